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

/** The W3C headers that travel with a job, beside its place in a trace. Both are users' data. */
export interface Headers {
  readonly tracestate?: string
  readonly baggage?: string
}

/** The longest `tracestate` or `baggage` that is read at all, which is also Node's limit on a request's headers. */
const MAX_HEADER = 16_384

/** A `tracestate` or a `baggage`, before its bad members are dropped. */
export const Header: Schema.String = Schema.String.check(
  Schema.isMaxLength(MAX_HEADER, { message: `Expected at most ${MAX_HEADER} characters` })
)

const membersOf = (header: string, form: RegExp) =>
  header
    .slice(0, header.length > MAX_HEADER ? Math.max(0, header.lastIndexOf(",", MAX_HEADER)) : undefined)
    .split(",")
    .map((member) => member.trim())
    .filter((member) => form.test(member))

/** Drops whole members from the end, until the list is no longer than `most`. */
const fitting = (members: ReadonlyArray<string>, most: number) => {
  let length = -1
  return members.filter((member) => (length += member.length + 1) <= most).join(",")
}

const STATE_MEMBER = /^[a-z\d][a-z\d_*/@-]{0,255}=[ -+\--<>-~]{1,256}$/

const keyOf = (member: string) => member.slice(0, member.indexOf("="))

/** At most 32 members and 512 characters. To fit, members of over 128 characters go first, as W3C asks. */
const cleanTracestate = (header: string) => {
  const valid = membersOf(header, STATE_MEMBER).slice(0, 32)
  const members = valid.filter((member, n) => valid.findIndex((other) => keyOf(other) === keyOf(member)) === n)
  for (let n = members.length - 1; n >= 0 && members.join(",").length > 512; n--)
    if ((members[n]?.length ?? 0) > 128) members.splice(n, 1)
  return fitting(members, 512)
}

const TOKEN = "[\\w!#$%&'*+.^`|~-]+"
const VALUE = "[ \\t]*=(?:[ \\t]*[!#-+\\--:<-[\\]-~]+)?"
const BAGGAGE_MEMBER = new RegExp(`^${TOKEN}${VALUE}(?:[ \\t]*;[ \\t]*${TOKEN}(?:${VALUE})?)*$`)

/** At most the 180 members that W3C allows, and the 8,192 bytes that it asks to be passed on. */
const cleanBaggage = (header: string) => {
  const members = membersOf(header, BAGGAGE_MEMBER).filter(({ length }) => length <= 8192)
  return fitting(members.slice(0, 180), 8192)
}

/** These headers, without the members that are malformed or past a limit. One with no member left is absent. */
export const carried = (given: { readonly [Name in keyof Headers]?: string | undefined }): Headers => {
  const tracestate = given.tracestate && cleanTracestate(given.tracestate)
  const baggage = given.baggage && cleanBaggage(given.baggage)
  return { ...(tracestate && { tracestate }), ...(baggage && { baggage }) }
}

/** A job that joined no trace is the root of its own. */
export const idOf = (jobId: string, traceId: string | null | undefined): string => traceId ?? jobId.replaceAll("-", "")

/** The span id that a job's runs take as their parent if no span enqueued it. */
export const standInSpanId = (jobId: string): string => idOf(jobId, undefined).slice(16)

/** What a job's spec has of its place in a trace. */
interface Stored {
  readonly traceId?: string
  readonly parentSpan?: typeof Parent.Type
}

/** A job's place as a `traceparent`. A job without a parent span gets the stand-in, as a local run does. */
export const toTraceparent = (jobId: string, { parentSpan, traceId }: Stored): string => {
  const { sampled, spanId } = parentSpan ?? { spanId: standInSpanId(jobId), sampled: true }
  return `00-${idOf(jobId, traceId)}-${spanId}-${sampled ? "01" : "00"}`
}

/** The inverse of `toTraceparent`. */
export const toStored = (jobId: string, traceparent: string): Stored => {
  const { parent, traceId } = fromTraceparent(traceparent)
  const isStandIn = traceparent === toTraceparent(jobId, { traceId })
  return { traceId, ...(parent && !isStandIn && { parentSpan: parent }) }
}
