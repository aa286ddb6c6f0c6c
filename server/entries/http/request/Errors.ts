/** How a failure becomes a reply. */
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { HttpApiSchemaError } from "effect/http-api/HttpApiError"
import { isHttpServerError } from "effect/http/HttpServerError"
import * as Response from "effect/http/HttpServerResponse"
import * as Schema from "effect/Schema"
import { isSqlError } from "effect/sql/SqlError"
import { ApiError, type Code, type Details, Envelope } from "../../../../shared/entries/http/ApiError.ts"
import * as Errors from "../../../../shared/Errors.ts"
import { AlertNotFound } from "../../../../shared/features/alerts/Info.ts"
import * as Project from "../../../../shared/features/projects/Errors.ts"
import {
  InvalidCron,
  InvalidTimeZone,
  ScheduleBusy,
  ScheduleNotFound
} from "../../../../shared/features/schedules/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import { TraceNotFound } from "../../../../shared/insight/traces/Info.ts"
import { TooLarge } from "../../../../shared/Json.ts"
import * as Text from "../../../../shared/Text.ts"
import { Refused } from "../../../runtime/remote/Presence.ts"
import { describeSqlError } from "../../../storage/database/Diagnose.ts"
import { isLockTimeout, isTransient } from "../../../storage/database/Transient.ts"

/** The id of the request that is being answered. */
export const RequestId: Context.Reference<string> = Context.Reference("spoor/http/RequestId", {
  defaultValue: () => ""
})

/** A request that ends in an error reply. */
export type Refusal = Effect.Effect<never, ApiError>

/** Refuses the request. */
export const refuse = (code: Code, message: string, details?: Details): Refusal =>
  RequestId.use((requestId) =>
    Effect.fail(new ApiError({ code, message: Text.clip(message, 1000), requestId, ...details }))
  )

/** A URL without its query. */
export const pathOf = (url: string): string => url.split("?", 1).join("")

export const routeNotFound = ({ method, url }: { readonly method: string; readonly url: string }): Refusal =>
  refuse("route_not_found", `There is no route for ${method} ${pathOf(url)}`)

/** The errors whose own message is the reply's. A subclass comes before its parent. */
const codes: ReadonlyArray<readonly [abstract new (...args: never) => Error, Code]> = [
  [TooLarge, "payload_too_large"],
  [Errors.InvalidInput, "invalid_request"],
  [Errors.InvalidFlow, "invalid_request"],
  [Errors.EnqueueRefused, "forbidden"],
  [Errors.JobNotFound, "job_not_found"],
  [Errors.IdempotencyConflict, "idempotency_conflict"],
  [Errors.ThrottleNotFound, "throttle_not_found"],
  [TraceNotFound, "trace_not_found"],
  [InvalidCron, "invalid_cron_expression"],
  [InvalidTimeZone, "invalid_timezone"],
  [ScheduleNotFound, "schedule_not_found"],
  [AlertNotFound, "alert_not_found"],
  [ScheduleBusy, "invalid_state"],
  [Errors.ReplayRefused, "invalid_state"],
  [Errors.MailboxFull, "mailbox_full"],
  [Errors.ThrottleRefused, "throttled"],
  [Project.RateLimited, "rate_limit_exceeded"],
  [Project.QuotaExceeded, "daily_quota_exceeded"],
  [Project.PlanLimitExceeded, "plan_limit_exceeded"],
  [Project.ProjectNotFound, "project_not_found"],
  [Project.ProjectExists, "project_exists"],
  [Project.KeyNotFound, "key_not_found"]
]

/** A reply asks for a wait in whole seconds. */
const waitOf = ({ resetAt, retryAfter }: ReturnType<typeof Project.until>) => ({
  resetAt,
  retryAfter: Math.ceil(retryAfter / 1000)
})

const detailsOf = (error: Error, now: number): Details => {
  if (error instanceof Errors.IdempotencyConflict || error instanceof ScheduleBusy) return { jobId: error.jobId }
  if (error instanceof Errors.ThrottleRefused)
    return error.resetAt ? waitOf(Project.until(error.resetAt.getTime(), now)) : {}
  const isLimit = error instanceof Project.RateLimited || error instanceof Project.QuotaExceeded
  return isLimit ? { limit: error.limit, ...waitOf(error) } : {}
}

/** Turns any failure into an API error. An unexpected failure is logged, and hidden from the caller. */
export const refuseFor = (cause: Cause.Cause<unknown>): Refusal => {
  if (Cause.hasInterruptsOnly(cause)) return Effect.interrupt
  const error = Cause.squash(cause)
  if (error instanceof ApiError) return Effect.fail(error)
  if (error instanceof Refused) return refuse(error.code, error.message)
  for (const [kind, code] of codes) {
    if (!(error instanceof kind)) continue
    return Effect.flatMap(Clock.currentTimeMillis, (now) => refuse(code, error.message, detailsOf(error, now)))
  }
  if (HttpApiSchemaError.is(error) && error.kind !== "Body" && error.kind !== "ResponseHeaders") {
    const root = error.kind === "Payload" ? "body" : error.kind.toLowerCase()
    return refuse("invalid_request", Input.invalid(root, error.cause.issue).message)
  }
  if (isHttpServerError(error) && error.reason._tag === "RouteNotFound") return routeNotFound(error.reason.request)
  if (isLockTimeout(error)) return refuse("unavailable", "This waits for a lock that an open transaction holds")
  if (isSqlError(error) && isTransient(error)) {
    // The cause can name the database's host, which is not for every caller to see.
    return Effect.logDebug(`The database is unavailable: ${describeSqlError(error)}`).pipe(
      Effect.andThen(refuse("unavailable", "The database is unavailable"))
    )
  }
  return RequestId.use((id) => Effect.logError(`Request ${id} failed`, cause)).pipe(
    Effect.andThen(refuse("internal_error", "The server failed. Its log has the cause, under this request's id"))
  )
}

const encode = Schema.encodeSync(Envelope)

export const errorReply = (error: ApiError): Response.HttpServerResponse =>
  Response.jsonUnsafe(encode(error), {
    status: error.status,
    headers: {
      ...(error.status === 401 && { "www-authenticate": "Bearer" }),
      ...(error.retryAfter !== undefined && { "retry-after": String(error.retryAfter) })
    }
  })

/** Turns any failure into an error reply. */
export const catchErrors = <E, R>(
  reply: Effect.Effect<Response.HttpServerResponse, E, R>
): Effect.Effect<Response.HttpServerResponse, never, R> =>
  Effect.catchCause(reply, (cause) => Effect.catch(refuseFor(cause), (error) => Effect.succeed(errorReply(error))))
