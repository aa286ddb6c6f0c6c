/** Reads and validates a request's body and query string, before the route's schemas decode them. */
import * as ByteSize from "effect/ByteSize"
import * as Effect from "effect/Effect"
import * as Headers from "effect/http/Headers"
import { MaxBodySize } from "effect/http/HttpIncomingMessage"
import { HttpServerRequest, ParsedSearchParams } from "effect/http/HttpServerRequest"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { IncomingMessage } from "node:http"
import { StrictInput } from "../../../../shared/entries/http/Middleware.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Json from "../../../../shared/Json.ts"
import * as Text from "../../../../shared/Text.ts"
import { decode } from "../../../../shared/Unicode.ts"

/** The limits on a body. `payloadDepth` applies to the payloads inside it. */
export interface Limits {
  readonly requestBytes: number
  readonly payloadDepth: number
}

/** The levels that a flow's own nesting may add around its payloads. */
const ENVELOPE_DEPTH = 24

const tooLarge = ({ requestBytes }: Limits) =>
  new Json.TooLarge({ message: `body: over the limit of ${Text.plural(requestBytes, "byte")}` })

const CHARSET = /;\s*charset\s*=\s*"?([^\s;"]+)/i

/** A parser of the host application, such as `express.json()`, may have read the body already. */
const readBefore = ({ source }: HttpServerRequest) =>
  source instanceof IncomingMessage && source.readableEnded && Predicate.hasProperty(source, "body")
    ? source.body
    : undefined

/** Whatever the content type says, the body is taken for JSON: `curl -d` calls it a form, and `fetch` plain text. */
const textOf = (request: HttpServerRequest, limits: Limits): Effect.Effect<string, InvalidInput> => {
  const { "content-encoding": encoding, "content-length": length, "content-type": type = "" } = request.headers
  if (Number(length) > limits.requestBytes) return Effect.fail(tooLarge(limits))
  const fromBytes = (bytes: Uint8Array) => Effect.fromResult(decode("body", bytes, CHARSET.exec(type)?.[1]))

  const parsed = readBefore(request)
  if (parsed instanceof Uint8Array) return fromBytes(parsed)
  if (Predicate.isString(parsed)) return Effect.succeed(parsed)
  if (parsed !== undefined) return Effect.fromResult(Json.reprint("body", parsed))

  if (encoding !== undefined && encoding.toLowerCase() !== "identity") {
    return Effect.fromResult(Input.refuse(`Content-Encoding: ${encoding} is not supported. Send the body as it is`))
  }
  return request.arrayBuffer.pipe(
    Effect.provideService(MaxBodySize, ByteSize.bytes(limits.requestBytes)),
    Effect.matchEffect({
      onSuccess: (buffer) => fromBytes(new Uint8Array(buffer)),
      onFailure: ({ reason }) =>
        reason._tag === "RequestParseError" && reason.reason === "BodyTooLarge"
          ? Effect.fail(tooLarge(limits))
          : Effect.fromResult(Input.refuse("body: it could not be read to its end"))
    })
  )
}

/** An empty body is taken for one without fields, so that the reply names those that are missing. */
const check = (text: string, { payloadDepth }: Limits): Result.Result<string, InvalidInput> => {
  if (text.trim() === "") return Result.succeed("{}")
  if (Json.nestsDeeperThan(text, payloadDepth + ENVELOPE_DEPTH)) {
    return Input.refuse(`body: nested deeper than the limit of ${payloadDepth}`)
  }
  return Result.map(Json.parse("body", text), () => text)
}

/** The request with the decoded text as its body and a JSON content type, for the route's schema to read. */
const cleaned = (request: HttpServerRequest, text: string) =>
  Object.defineProperty(
    request.modify({ headers: Headers.set(request.headers, "content-type", "application/json") }),
    "text",
    { value: Effect.succeed(text) }
  )

/** The request with its body read and checked. */
const withJsonBody = (request: HttpServerRequest, limits: Limits): Effect.Effect<HttpServerRequest, InvalidInput> =>
  Effect.flatMapEager(textOf(request, limits), (text) =>
    Effect.fromResult(Result.map(check(text, limits), (json) => cleaned(request, json)))
  )

/** Refuses any query parameter. Otherwise one that belongs in the body, such as `?restore=true`, would be ignored. */
const refuseQuery = ParsedSearchParams.use((query) => {
  const [name] = Object.keys(query)
  return name === undefined ? Effect.void : Effect.fromResult(Input.refuse(`query.${name}: Unknown field`))
})

/** The sign-in routes need no authentication, so their bodies get a small limit. */
const SESSION_BYTES = 4096

// Middleware may fail only with errors that it declares, so these become defects. `refuseFor` treats both alike.
export const layer = (given: Limits): Layer.Layer<StrictInput> =>
  Layer.succeed(StrictInput, (handle, { endpoint, group }) =>
    HttpServerRequest.use((request) => {
      const isSession = group.identifier === "session"
      const limits = isSession ? { ...given, requestBytes: SESSION_BYTES } : given
      const rest =
        endpoint.payload.size === 0
          ? handle
          : Effect.flatMap(Effect.orDie(withJsonBody(request, limits)), (read) =>
              Effect.provideService(handle, HttpServerRequest, read)
            )
      // The dashboard names its project in every request, also to sign in.
      const mayHaveStrays = endpoint.query === undefined && !isSession && request.url.includes("?")
      return mayHaveStrays ? Effect.andThen(Effect.orDie(refuseQuery), rest) : rest
    })
  )
