/** Sends a request until it is answered, and turns every failure into one of the client's errors. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as HttpClient from "effect/http/HttpClient"
import type { HttpClientError } from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type { HttpClientResponse } from "effect/http/HttpClientResponse"
import * as Predicate from "effect/Predicate"
import * as Random from "effect/Random"
import type * as Redacted from "effect/Redacted"
import * as Backoff from "../../../../shared/engine/jobs/Backoff.ts"
import { CALL_ID } from "../../../../shared/entries/http/Request.ts"
import * as Text from "../../../../shared/Text.ts"
import { newId } from "../../../engine/jobs/Enqueue.ts"
import { type ClientError, isTransient, ofReply, unanswered } from "./Errors.ts"

/** Durations are in milliseconds. */
export interface RetryOptions {
  readonly retries: number
  /** For one try. */
  readonly timeout: number
  readonly maxRetryAfter: number
  readonly backoff: Backoff.Policy
}

/** Overrides the client's retry options for the requests of one effect. */
export const RetryOverride: Context.Reference<Partial<RetryOptions>> = Context.Reference(
  "spoor/http/client/RetryOverride",
  { defaultValue: () => ({}) }
)

/** The message of the innermost cause, since `fetch` itself only says "fetch failed". */
const rootOf = (error: unknown, depth: number = 0): string => {
  if (depth < 8 && Predicate.hasProperty(error, "cause") && Predicate.isError(error.cause))
    return rootOf(error.cause, depth + 1)
  return Predicate.isError(error) && error.message !== ""
    ? error.message
    : String(Predicate.hasProperty(error, "code") ? error.code : error)
}

/** The body is read here, since a reply can break off in the middle. */
const tryOnce = (send: Effect.Effect<HttpClientResponse, HttpClientError>, timeout: number) =>
  Effect.tap(send, (reply) => reply.arrayBuffer).pipe(
    Effect.flatMap((reply) =>
      reply.status >= 200 && reply.status < 300
        ? Effect.succeed(reply)
        : Effect.flatMap(Effect.all([reply.text, Clock.currentTimeMillis]), ([text, now]) =>
            Effect.fail(ofReply(reply.status, reply.headers, text, now))
          )
    ),
    Effect.catchTag("HttpClientError", ({ reason }) =>
      unanswered("network_error", `The server could not be reached: ${rootOf(reason)}`, reason.cause)
    ),
    Effect.timeoutOrElse({
      duration: timeout,
      orElse: () => unanswered("timeout", `The server did not answer in ${Text.span(timeout)}`)
    })
  )

/** The wait that a reply has asked for, in milliseconds. */
export const askedWait = (error: ClientError): number => ("retryAfter" in error ? (error.retryAfter ?? 0) : 0)

const sendWithRetries = Effect.fnUntraced(function* (
  send: Effect.Effect<HttpClientResponse, HttpClientError>,
  own: RetryOptions
) {
  const { backoff, maxRetryAfter, retries, timeout } = { ...own, ...(yield* RetryOverride) }
  for (let tries = 1; ; tries++) {
    const result = yield* Effect.result(tryOnce(send, timeout))
    if (result._tag === "Success") return result.success
    const error = result.failure
    if (tries > retries || !isTransient(error) || askedWait(error) > maxRetryAfter) return yield* error
    // Add jitter to `Retry-After`, so that clients that were given the same time do not all return at once.
    yield* Effect.sleep(askedWait(error) + Backoff.delay(backoff, tries, yield* Random.next))
  }
})

/** The same for every try of one call. */
const CallId = Context.Reference<string>("spoor/http/client/CallId", { defaultValue: () => "" })

const signed = (key: Redacted.Redacted) => (request: HttpClientRequest.HttpClientRequest) =>
  Effect.map(CallId, (id) => HttpClientRequest.setHeader(HttpClientRequest.bearerToken(request, key), CALL_ID, id))

/** `base` with the key and the retries. Every request that it is given has to be safe to send twice. */
export const make = (
  base: HttpClient.HttpClient,
  key: Redacted.Redacted,
  options: RetryOptions
): HttpClient.HttpClient.With<ClientError> =>
  HttpClient.transformResponse(HttpClient.mapRequestEffect(base, signed(key)), (send) =>
    sendWithRetries(send, options).pipe(
      Effect.provideServiceEffect(CallId, Effect.sync(newId)),
      // Effect would send the ids of spans that are never exported. Enqueues put `traceparent` in the body instead.
      Effect.provideService(HttpClient.TracerPropagationEnabled, false),
      // Following a redirect would turn a POST into a GET.
      Effect.provideService(FetchHttpClient.RequestInit, { redirect: "manual" })
    )
  )
