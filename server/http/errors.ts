/** How a failure becomes a reply. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { HttpApiSchemaError } from "effect/http-api/HttpApiError"
import { isHttpServerError } from "effect/http/HttpServerError"
import { isSqlError } from "effect/sql/SqlError"
import { InvalidInput, JobNotFound } from "../../shared/Errors.ts"
import { ApiError, type Code } from "../../shared/http/ApiError.ts"
import * as Input from "../../shared/Input.ts"
import * as Text from "../../shared/Text.ts"
import { describeSqlError } from "../database/diagnose.ts"
import { isTransient } from "../database/transient.ts"

/** The id of the request that is being answered. */
export class RequestId extends Context.Service<RequestId, string>()("spoor/http/RequestId") {}

/** A request that ends in an error reply. */
export type Refusal = Effect.Effect<never, ApiError, RequestId>

/** Refuses the request. */
export const refuse = (code: Code, message: string): Refusal =>
  RequestId.use((requestId) => Effect.fail(new ApiError({ code, message: Text.clip(message, 1000), requestId })))

/** The reply to any failure. What is not the caller's doing, nor an outage, is logged and not shown. */
export const refuseFor = (cause: Cause.Cause<unknown>): Refusal => {
  if (Cause.hasInterruptsOnly(cause)) return Effect.interrupt
  const error = Cause.squash(cause)
  if (error instanceof ApiError) return Effect.fail(error)
  if (error instanceof InvalidInput) return refuse("invalid_request", error.message)
  if (error instanceof JobNotFound) return refuse("job_not_found", error.message)
  if (HttpApiSchemaError.is(error) && error.kind !== "Body" && error.kind !== "ResponseHeaders") {
    return refuse("invalid_request", Input.invalid(error.kind.toLowerCase(), error.cause.issue).message)
  }
  if (isHttpServerError(error) && error.reason._tag === "RouteNotFound") {
    const { method, url } = error.reason.request
    return refuse("route_not_found", `There is no route for ${method} ${url.split("?", 1).join("")}`)
  }
  if (isSqlError(error) && isTransient(error)) {
    return refuse("unavailable", `The database is unavailable: ${describeSqlError(error)}`)
  }
  return RequestId.use((id) => Effect.logError(`Request ${id} failed`, cause)).pipe(
    Effect.andThen(refuse("internal_error", "The server failed. Its log has the cause, under this request's id"))
  )
}

/** A call of the Effect API as a handler's answer. A database that has gone silent counts as down after `patience`. */
export const answer = <A, E, R>(
  call: Effect.Effect<A, E, R>,
  patience: Duration.Input = "10 seconds"
): Effect.Effect<A, ApiError, R | RequestId> =>
  // The driver takes seconds to give up a silent connection, and the reply need not wait for that.
  Effect.acquireUseRelease(Effect.forkDetach(call, { startImmediately: true }), Fiber.join, (fiber) =>
    Effect.sync(() => fiber.interruptUnsafe())
  ).pipe(
    Effect.timeoutOrElse({
      duration: patience,
      orElse: () => refuse("unavailable", "The database did not answer in time")
    }),
    Effect.catchCause(refuseFor)
  )
