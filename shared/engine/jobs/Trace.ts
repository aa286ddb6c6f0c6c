/** A job's place in a distributed trace. */
import * as Schema from "effect/Schema"

/** The span that enqueued a job, which its runs take as their parent. */
export const Parent = Schema.Struct({ spanId: Schema.String, sampled: Schema.Boolean })

/** A place in a trace. */
export interface Origin {
  readonly traceId: string
  readonly parent?: typeof Parent.Type
}

/** A W3C `traceparent` header. */
export const Traceparent: Schema.String = Schema.String.check(
  Schema.isPattern(/^(?!ff)[\da-f]{2}-(?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2}(-.*)?$/, {
    message: "Expected a W3C traceparent: 00-<32 hex digits>-<16 hex digits>-<flags>"
  })
)

/** The place that a valid `traceparent` names. */
export const fromTraceparent = (header: string): Origin => ({
  traceId: header.slice(3, 35),
  parent: { spanId: header.slice(36, 52), sampled: (Number.parseInt(header.slice(53, 55), 16) & 1) === 1 }
})

/** A job that joined no trace is the root of its own. */
export const idOf = (jobId: string, traceId: string | null | undefined): string => traceId ?? jobId.replaceAll("-", "")

/** The span id that a job's runs take as their parent if no span enqueued it. */
export const standInSpanId = (jobId: string): string => idOf(jobId, undefined).slice(16)
