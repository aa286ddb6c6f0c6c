/** Lets a project's key act on that project, as often as its plan allows. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Layer from "effect/Layer"
import { ApiKey, MakesJobs, Metered } from "../../../shared/http/middleware.ts"
import type { Quota } from "../../../shared/project/Quota.ts"
import { CurrentProject } from "../../jobs/Client.ts"
import type { Store } from "../../jobs/Store.ts"
import { Author } from "../../log/Author.ts"
import * as Door from "../../projects/Door.ts"
import { Onlooker, quotaOf } from "../../projects/quota.ts"
import { untraced } from "../../telemetry/tracing.ts"
import { answer } from "../answer.ts"
import { refuse, settle } from "../errors.ts"
import { bearerOf } from "./bearer.ts"
import { Warrant } from "./Warrant.ts"

/** What a request has run up. */
interface Tab {
  isWaived: boolean
  quota: Quota | undefined
}

const Tab = Context.Reference<Tab>("spoor/http/Tab", { defaultValue: () => ({ isWaived: false, quota: undefined }) })

/** Gives back the allowance that this request used. */
export const waive: Effect.Effect<void> = Tab.use((tab) => Effect.sync(() => void (tab.isWaived = true)))

/** The same for a key that is missing, malformed, unknown or revoked. */
const stranger = refuse("unauthorized", "Send a valid API key, as a bearer token or in X-Api-Key")

/** A gateway may have a bearer token of its own, so the header that can only mean a key goes first. */
const keyOf = (request: HttpServerRequest) => request.headers["x-api-key"] || (bearerOf(request) ?? "")

/** The pass once a request has its reply. A 503 does not wait for its refund, since the database may be away. */
const checkOut = (pass: Door.Pass, { isWaived }: Tab, status: number) => {
  if (status === 503) return Effect.as(Effect.forkDetach(pass.refund), pass)
  return isWaived || status >= 400 ? pass.refund : Effect.succeed(pass)
}

const seconds = (time: Date) => String(Math.ceil(time.getTime() / 1000))

const headersOf = ({ rate, runsRemaining }: Door.Pass, quota: Quota | undefined) => ({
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
  const door = yield* Door.make(store)
  const authenticate = (key: string) =>
    Effect.flatMapEager(door.authenticate(key), (caller) => (caller ? Effect.succeed(caller) : stranger))

  const enter = Effect.fnUntraced(function* (key: string, isMetered: boolean) {
    const caller = yield* authenticate(key)
    return { caller, pass: yield* isMetered ? door.admit(caller) : door.look(caller) }
  }, untraced)

  const guard: ApiKey["Service"] = Effect.fnUntraced(function* (handle, { endpoint: { annotations } }) {
    const key = keyOf(yield* HttpServerRequest)
    const { caller, pass } = yield* answer(enter(key, Context.get(annotations, Metered)))
    const tab: Tab = { isWaived: false, quota: undefined }
    const services = Context.make(CurrentProject, caller.project).pipe(
      Context.add(Author, `key ${caller.keyId}`),
      Context.add(Tab, tab),
      Context.add(Onlooker, (quota) => void (tab.quota = quota)),
      // A stream or a poll sits out an outage, as it would without this check.
      Context.add(
        Warrant,
        Effect.catchTag(Effect.asVoid(authenticate(key)), "SqlError", () => Effect.void)
      )
    )
    const reply = yield* pass.refusal
      ? settle(Effect.fail(pass.refusal))
      : Effect.onInterrupt(Effect.provideContext(settle(handle), services), () =>
          tab.isWaived ? pass.refund : Effect.void
        )

    const last = yield* checkOut(pass, tab, reply.status)
    if (tab.quota === undefined && Context.get(annotations, MakesJobs) && reply.status < 500) {
      // Jobs may have been stored, and a header is no reason to say otherwise.
      const read = answer(untraced(quotaOf({ project: caller.project, store })))
      tab.quota = yield* Effect.orElseSucceed(read, () => undefined)
    }
    return Response.setHeaders(reply, headersOf(last, tab.quota))
  }, settle)

  return guard
})

export const layer = (store: Store): Layer.Layer<ApiKey> => Layer.effect(ApiKey, make(store))
