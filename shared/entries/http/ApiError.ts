/** The API's error codes, their statuses, and the body of an error reply. */
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as Struct from "effect/Struct"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import { Instant } from "./Wire.ts"

const statuses = {
  invalid_request: 400,
  invalid_cron_expression: 400,
  invalid_timezone: 400,
  plan_limit_exceeded: 400,
  unauthorized: 401,
  forbidden: 403,
  job_not_found: 404,
  trace_not_found: 404,
  schedule_not_found: 404,
  alert_not_found: 404,
  throttle_not_found: 404,
  worker_not_found: 404,
  project_not_found: 404,
  key_not_found: 404,
  route_not_found: 404,
  method_not_allowed: 405,
  idempotency_conflict: 409,
  invalid_state: 409,
  mailbox_full: 409,
  worker_mismatch: 409,
  parent_terminal: 409,
  project_exists: 409,
  payload_too_large: 413,
  rate_limit_exceeded: 429,
  daily_quota_exceeded: 429,
  throttled: 429,
  internal_error: 500,
  unavailable: 503
} as const

/** What went wrong, for programs. */
export type Code = keyof typeof statuses

const optional = Schema.optionalKey

const Details = Schema.Struct({
  jobId: described(optional(Schema.String), "The job that the conflict is with."),
  retryAfter: described(
    optional(Schema.Int),
    "The whole seconds until the request would be accepted, as in the header Retry-After."
  ),
  limit: described(optional(Schema.Int), "The limit that was met."),
  resetAt: described(optional(Schema.Date), "When there is room again.")
})

/** The fields that some errors have besides their message. */
export type Details = typeof Details.Type

/** A request that the HTTP API refused, or could not carry out. */
export class ApiError extends Schema.TaggedError<ApiError>("spoor/ApiError")("ApiError", {
  code: Schema.Literals(Struct.keys(statuses)),
  message: Schema.String,
  requestId: Schema.String,
  ...Details.fields
}) {
  get status(): number {
    return statuses[this.code]
  }
}

const bodyOf = (codes: ReadonlyArray<Code>) =>
  Schema.Struct({
    error: described(
      Schema.Struct({
        code: described(Schema.Literals(codes), "What went wrong, for programs."),
        message: Field.message,
        requestId: described(Schema.String, "The reply's X-Request-Id."),
        ...Details.fields,
        resetAt: optional(Field.like(Details.fields.resetAt, Instant))
      }).pipe(
        Schema.encodeKeys({ requestId: "request_id", jobId: "job_id", retryAfter: "retry_after", resetAt: "reset_at" })
      ),
      "What went wrong."
    )
  }).pipe(
    Schema.decodeTo(Schema.toType(ApiError), {
      decode: SchemaGetter.transform(({ error }) => new ApiError(error)),
      encode: SchemaGetter.transform((error) => ({ error }))
    })
  )

/** The body of every error reply. */
export const Envelope: Schema.Codec<ApiError, unknown> = bodyOf(Struct.keys(statuses))

const everywhere: ReadonlyArray<Code> = ["invalid_request", "forbidden", "internal_error", "unavailable"]

/** A reply for each status that these codes have. The OpenAPI document describes it by its codes. */
export const replies = (...codes: ReadonlyArray<Code>): ReadonlyArray<Schema.Codec<ApiError, unknown>> =>
  [...new Set(codes.map((code) => statuses[code]))].map((status) => {
    const own = codes.filter((code) => statuses[code] === status)
    return bodyOf(own).annotate({ httpApiStatus: status, description: own.join(" | ") })
  })

/** The error replies of a route: its own, and those that any route can give. */
export const errors = (...own: ReadonlyArray<Code>): ReadonlyArray<Schema.Codec<ApiError, unknown>> =>
  replies(...own, ...everywhere)
