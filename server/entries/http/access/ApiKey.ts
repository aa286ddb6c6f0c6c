/** The middleware that authenticates a project's API key, and applies its plan's rate limits. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Layer from "effect/Layer"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { ApiKey, MakesJobs, Metered } from "../../../../shared/entries/http/Middleware.ts"
import type { Quota } from "../../../../shared/features/projects/Quota.ts"
import { CurrentProject } from "../../../engine/jobs/Client.ts"
import type { Store } from "../../../engine/jobs/Store.ts"
import { untraced } from "../../../engine/telemetry/Tracing.ts"
import { QuotaObserver, quotaOf } from "../../../features/projects/quotas/Capability.ts"
import * as Requests from "../../../features/projects/Requests.ts"
import { Author } from "../../../storage/log/Append.ts"
import { catchErrors, errorReply, refuse, refuseFor } from "../request/Errors.ts"
import { withRequestTimeout } from "../request/Timeout.ts"
import { bearerOf, Reauthorize } from "./Guards.ts"

/** What a request's handler tells this middleware. */
interface Metering {
  /** Whether the request is refunded. */
  isFree: boolean
  quota: Quota | undefined
}

const Metering = Context.Reference<Metering>("spoor/http/Metering", {
  defaultValue: () => ({ isFree: false, quota: undefined })
})

/** Refunds this request to the plan's rate limit. */
export const waive: Effect.Effect<void> = Metering.use((metering) => Effect.sync(() => void (metering.isFree = true)))

/** Requests refused by a limit and server errors are refunded. Client errors count, or they would be unlimited. */
const isFree = ({ code, status }: ApiError) => status === 429 || status >= 500 || code === "plan_limit_exceeded"

/** The same for a key that is missing, malformed, unknown or revoked. */
const unauthorized = refuse("unauthorized", "Send a valid API key, as a bearer token or in X-Api-Key")

/** `X-Api-Key` takes precedence, since a gateway may use the bearer token for its own authentication. */
const keyOf = (request: HttpServerRequest) => request.headers["x-api-key"] || (bearerOf(request) ?? "")

/** Refunds a request, and gives the new allowance. A 503 refunds in the background, since the database may be down. */
const refund = (allowance: Requests.Allowance, status: number) =>
  status === 503 ? Effect.as(Effect.forkDetach(allowance.refund), allowance) : allowance.refund

const seconds = (time: Date) => String(Math.ceil(time.getTime() / 1000))

const headersOf = ({ rate, runsRemaining }: Requests.Allowance, quota: Quota | undefined) => ({
  ...(rate && {
    "x-ratelimit-limit": String(rate.limit),
    "x-ratelimit-remaining": String(rate.remaining),
    "x-ratelimit-reset": seconds(rate.resetAt)
  }),
  ...(runsRemaining !== undefined && { "x-execution-remaining": String(runsRemaining) }),
  ...(quota && {
    "x-quota-limit": String(quota.limit),
    "x-quota-used": String(quota.used),
    "x-quota-reset": seconds(quota.resetAt)
  })
})

const make = Effect.fnUntraced(function* (store: Store) {
  const requests = yield* Requests.make(store)
  const authenticate = (key: string) =>
    Effect.flatMapEager(requests.authenticate(key), (caller) => (caller ? Effect.succeed(caller) : unauthorized))

  const enter = Effect.fnUntraced(function* (key: string, isMetered: boolean) {
    const caller = yield* authenticate(key)
    return { caller, allowance: yield* isMetered ? requests.admit(caller) : requests.look(caller) }
  }, untraced)

  const guard: ApiKey["Service"] = Effect.fnUntraced(function* (handle, { endpoint: { annotations } }) {
    const key = keyOf(yield* HttpServerRequest)
    const { caller, allowance } = yield* withRequestTimeout(enter(key, Context.get(annotations, Metered)))
    const metering: Metering = { isFree: false, quota: undefined }
    const services = Context.make(CurrentProject, caller.project).pipe(
      Context.add(Author, `key ${caller.keyId}`),
      Context.add(Metering, metering),
      Context.add(QuotaObserver, (quota) => void (metering.quota = quota)),
      // A database outage during this check must not end a stream or a poll.
      Context.add(
        Reauthorize,
        Effect.catchTag(Effect.asVoid(authenticate(key)), "SqlError", () => Effect.void)
      )
    )
    const failed = (error: ApiError) => {
      metering.isFree ||= isFree(error)
      return Effect.succeed(errorReply(error))
    }
    const handled: Effect.Effect<
      Response.HttpServerResponse,
      unknown,
      Effect.Services<typeof handle>
    > = allowance.refusal ? Effect.fail(allowance.refusal) : Effect.provideContext(handle, services)
    const reply = yield* handled.pipe(
      Effect.catchCause((cause) => Effect.catch(refuseFor(cause), failed)),
      Effect.onInterrupt(() => (metering.isFree ? allowance.refund : Effect.void))
    )

    const last = metering.isFree ? yield* refund(allowance, reply.status) : allowance
    if (metering.quota === undefined && Context.get(annotations, MakesJobs) && reply.status < 500) {
      // The jobs may be stored already, so a failure here only leaves the headers out.
      const read = withRequestTimeout(untraced(quotaOf({ project: caller.project, store })))
      metering.quota = yield* Effect.orElseSucceed(read, () => undefined)
    }
    return Response.setHeaders(reply, headersOf(last, metering.quota))
  }, catchErrors)

  return guard
})

export const layer = (store: Store): Layer.Layer<ApiKey> => Layer.effect(ApiKey, make(store))
