/** What stands before the routes. The server implements it, and the OpenAPI document shows its replies. */
import * as Context from "effect/Context"
import * as HttpApiMiddleware from "effect/http-api/HttpApiMiddleware"
import { replies } from "./ApiError.ts"
import type { Session } from "./Session.ts"

/** The operator who is asking. */
export class CurrentSession extends Context.Service<CurrentSession, Session>()("spoor/http/CurrentSession") {}

/** Reads a body as JSON, within the limits on size and depth, and refuses a query where the route takes none. */
export class StrictInput extends HttpApiMiddleware.Service<StrictInput>()("spoor/http/StrictInput") {}

/** Admits a project's API key, within its plan's limits on requests. */
export class ApiKey extends HttpApiMiddleware.Service<ApiKey>()("spoor/http/ApiKey", {
  error: replies("unauthorized", "rate_limit_exceeded")
}) {}

/** Admits the operator, to the project that the `project` parameter names, or else to the server's own. */
export class Operator extends HttpApiMiddleware.Service<Operator, { provides: CurrentSession }>()(
  "spoor/http/Operator",
  {
    error: replies("unauthorized", "rate_limit_exceeded")
  }
) {}

/** An annotation. A route that has it as `false` is neither counted nor refused for rate. */
export const Metered: Context.Reference<boolean> = Context.Reference("spoor/http/Metered", {
  defaultValue: (): boolean => true
})

/** An annotation. The replies of a route that has it as `true` say where the daily quota stands. */
export const MakesJobs: Context.Reference<boolean> = Context.Reference("spoor/http/MakesJobs", {
  defaultValue: (): boolean => false
})

/** An annotation. A route that has it as `true` is carried out once for each `X-Call-Id`. */
export const TakesCallId: Context.Reference<boolean> = Context.Reference("spoor/http/TakesCallId", {
  defaultValue: (): boolean => false
})

/** An annotation: the milliseconds that a route may take before its reply is a 503. */
export const TimeLimit: Context.Reference<number> = Context.Reference("spoor/http/TimeLimit", {
  defaultValue: (): number => 10_000
})
