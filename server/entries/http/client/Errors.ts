/** Why a request to a Spoor server failed. */
import * as Data from "effect/Data"
import type { Headers } from "effect/http/Headers"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Millis } from "../../../../shared/Millis.ts"
import * as Text from "../../../../shared/Text.ts"

interface Facts {
  /** The HTTP status, or 0 if there was no reply. */
  readonly status: number
  /** The API's code, such as `job_not_found`. Where there is none, `network_error`, `timeout` or `unexpected_reply`. */
  readonly code: string
  readonly message: string
  /** Finds the request in the server's log. `null` if the server did not answer it. */
  readonly requestId: string | null
}

interface Waits {
  /** How long the reply asks to wait before another try. */
  readonly retryAfter: Millis | null
}

/** The key is missing, wrong or revoked. */
export class Unauthorized extends Data.TaggedError("Unauthorized")<Facts> {}

/** The project has no such job, schedule or worker. */
export class NotFound extends Data.TaggedError("NotFound")<Facts> {}

/** The request clashes with what is stored. `jobId` is the job that it clashes with, if it is one. */
export class Conflict extends Data.TaggedError("Conflict")<Facts & { readonly jobId: string | null }> {}

/** A rate, a quota or a throttle is at its limit. What the reply does not say is `null`. */
export class RateLimited extends Data.TaggedError("RateLimited")<
  Facts & Waits & { readonly limit: number | null; readonly remaining: number | null; readonly resetAt: Date | null }
> {}

/** Any other failure: a request that was refused, a fault of the server, or no reply. */
export class RequestFailed extends Data.TaggedError("RequestFailed")<Facts & Waits & { readonly cause?: unknown }> {}

/** Every way in which a request can fail. */
export type ClientError = Unauthorized | NotFound | Conflict | RateLimited | RequestFailed

/** The error for a request that got no reply. */
export const unanswered = (code: string, message: string, cause?: unknown): RequestFailed =>
  new RequestFailed({ status: 0, code, message, requestId: null, retryAfter: null, cause })

const optional = Schema.optionalKey

/** Looser than the server's own, since a newer server may have more codes. */
const readBody = Schema.decodeUnknownOption(
  Schema.fromJsonString(
    Schema.Struct({
      error: Schema.Struct({
        code: Schema.String,
        message: Schema.String,
        request_id: optional(Schema.String),
        job_id: optional(Schema.String),
        limit: optional(Schema.Number),
        reset_at: optional(Schema.DateFromString)
      })
    })
  )
)

const numberIn = (text: string | undefined) => (text !== undefined && /^\d+(\.\d+)?$/.test(text) ? Number(text) : null)

/** `Retry-After` is seconds or a date. A date counts from the reply's own, so that this host's clock does not matter. */
const retryAfterIn = (headers: Headers, now: number) => {
  const seconds = numberIn(headers["retry-after"])
  if (seconds !== null) return Math.ceil(seconds * 1000)
  const wait = Date.parse(headers["retry-after"] ?? "") - (Date.parse(headers.date ?? "") || now)
  return Number.isNaN(wait) ? null : Math.max(0, wait)
}

/** This can be above 0: a batch is refused whole, even if some of its jobs would fit. */
const quotaLeft = (headers: Headers) =>
  Math.max(0, (numberIn(headers["x-quota-limit"]) ?? 0) - (numberIn(headers["x-quota-used"]) ?? 0))

/** The error for a reply that is not a 2xx. The reply may come from a proxy, so its body can be anything. */
export const ofReply = (status: number, headers: Headers, text: string, now: number): ClientError => {
  const body = Option.getOrUndefined(readBody(text))?.error
  const facts = {
    status,
    code: body?.code ?? "unexpected_reply",
    message: body?.message ?? `The reply was a ${status} that is not Spoor's: ${JSON.stringify(Text.clip(text, 200))}`,
    requestId: body?.request_id ?? headers["x-request-id"] ?? null
  }
  if (status === 401) return new Unauthorized(facts)
  if (status === 404) return new NotFound(facts)
  if (status === 409) return new Conflict({ ...facts, jobId: body?.job_id ?? null })
  const retryAfter = retryAfterIn(headers, now)
  if (status !== 429) return new RequestFailed({ ...facts, retryAfter })

  // The X-RateLimit headers describe the request rate, so they do not apply when a quota or a throttle refused.
  const isRate = body === undefined || body.code === "rate_limit_exceeded"
  const header = (name: string) => (isRate ? numberIn(headers[`x-ratelimit-${name}`]) : null)
  const reset = header("reset")
  return new RateLimited({
    ...facts,
    retryAfter,
    limit: body?.limit ?? header("limit"),
    remaining: body?.code === "daily_quota_exceeded" ? quotaLeft(headers) : header("remaining"),
    resetAt: body?.reset_at ?? (reset === null ? null : new Date(reset * 1000))
  })
}

/** Whether the same request may succeed later. */
export const isTransient = ({ code, status }: ClientError): boolean =>
  status === 408 || status === 429 || status >= 500 || code === "network_error" || code === "timeout"
