/** The routes' middleware and annotations. The server implements them, and the OpenAPI document shows their replies. */
import * as Context from "effect/Context"
import * as HttpApiMiddleware from "effect/http-api/HttpApiMiddleware"
import { replies } from "./ApiError.ts"
import type { Session } from "./Session.ts"

const error = replies("unauthorized", "rate_limit_exceeded")

/** The operator who is asking. */
export class CurrentSession extends Context.Service<CurrentSession, Session>()("spoor/http/CurrentSession") {}

/** Reads a body as JSON, within the limits on size and depth, and refuses a query where the route takes none. */
export class StrictInput extends HttpApiMiddleware.Service<StrictInput>()("spoor/http/StrictInput") {}

/** Admits a project's API key, within its plan's limits on requests. */
export class ApiKey extends HttpApiMiddleware.Service<ApiKey>()("spoor/http/ApiKey", { error }) {}

/** Admits the operator, to the project that the `project` parameter names, or else to the server's own. */
export class Operator extends HttpApiMiddleware.Service<Operator, { provides: CurrentSession }>()(
  "spoor/http/Operator",
  { error }
) {}

/** Whether a route counts against the plan's rate limit. */
export const Metered: Context.Reference<boolean> = Context.Reference("spoor/http/Metered", {
  defaultValue: (): boolean => true
})

/** Whether a route makes jobs. Its replies then have the daily quota's headers. */
export const MakesJobs: Context.Reference<boolean> = Context.Reference("spoor/http/MakesJobs", {
  defaultValue: (): boolean => false
})

/** Whether a route runs only once for each `X-Call-Id`. */
export const TakesCallId: Context.Reference<boolean> = Context.Reference("spoor/http/TakesCallId", {
  defaultValue: (): boolean => false
})

/** The milliseconds that a route may take before its reply is a 503. */
export const TimeLimit: Context.Reference<number> = Context.Reference("spoor/http/TimeLimit", {
  defaultValue: (): number => 10_000
})
