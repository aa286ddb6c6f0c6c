import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as Struct from "effect/Struct"

const statuses = {
  invalid_request: 400,
  forbidden: 403,
  job_not_found: 404,
  route_not_found: 404,
  invalid_state: 409,
  internal_error: 500,
  unavailable: 503
} as const

/** What went wrong, for programs. */
export type Code = keyof typeof statuses

/** A request that the HTTP API refused, or could not carry out. */
export class ApiError extends Schema.TaggedError<ApiError>("spoor/ApiError")("ApiError", {
  code: Schema.Literals(Struct.keys(statuses)),
  message: Schema.String,
  requestId: Schema.String
}) {
  get status(): number {
    return statuses[this.code]
  }
}

/** The body of every error reply. */
export interface Envelope {
  readonly error: { readonly code: Code; readonly message: string; readonly request_id: string }
}

/** An error as it is sent. */
export const envelope = ({ code, message, requestId }: ApiError): Envelope => ({
  error: { code, message, request_id: requestId }
})

const reply = (code: Code): Schema.Codec<ApiError, Envelope> => {
  const Body: Schema.Codec<Envelope> = Schema.Struct({
    error: Schema.Struct({ code: Schema.Literal(code), message: Schema.String, request_id: Schema.String })
  })
  return Body.pipe(
    Schema.decodeTo(Schema.toType(ApiError), {
      decode: SchemaGetter.transform(({ error }) => new ApiError({ ...error, requestId: error.request_id })),
      encode: SchemaGetter.transform(envelope)
    })
  ).annotate({ httpApiStatus: statuses[code] })
}

const everywhere: ReadonlyArray<Code> = ["invalid_request", "forbidden", "internal_error", "unavailable"]

/** The error replies of a route: its own, and those that any route can give. */
export const errors = (...own: ReadonlyArray<Code>): ReadonlyArray<Schema.Codec<ApiError, Envelope>> =>
  [...own, ...everywhere].map(reply)
