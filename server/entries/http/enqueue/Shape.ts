/** Converts a request's fields to enqueue options, and its parts to the shape of a flow. */
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { hasTracer } from "../../../../otel/HasTracer.ts"
import type { ProjectConfig } from "../../../../shared/engine/controls/ProjectConfig.ts"
import * as Settings from "../../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../../shared/engine/jobs/Trace.ts"
import { type JobFields, type Part, sentName } from "../../../../shared/entries/http/Enqueue.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import type { Shape } from "../../../../shared/features/flows/Plan.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Definition from "../../../engine/jobs/Definition.ts"
import { definitionIn } from "../../../engine/jobs/Enqueue.ts"
import type { Work } from "../../../features/flows/Enqueue.ts"
import type { EnqueueOptions } from "../../api/Options.ts"

const names = Settings.namesIn("http")

export const optionsOf = (job: JobFields): EnqueueOptions => Settings.pick(job, names)

/** Drops unset options, which saves validating them. */
export const withoutUndefined = (options: Readonly<Record<string, unknown>>): object =>
  Record.filter(options, Predicate.isNotUndefined)

const isTraceparent = Schema.is(Trace.Traceparent)

/**
 * A request's trace options, from its body or else its headers. As W3C requires, a malformed `traceparent` header is
 * ignored, along with the `tracestate` beside it. If the server already has a span in that trace, this gives no
 * `traceparent`, so that the job becomes a child of that span.
 */
export const traceOf = ({ headers }: HttpServerRequest, body: Settings.OfTrace): Effect.Effect<Settings.OfTrace> =>
  Effect.withFiberSucceed((fiber) => {
    const sent = Trace.carried({ tracestate: headers.tracestate, baggage: headers.baggage })
    const [{ traceparent }, baggage] = [headers, body.baggage ?? sent.baggage]
    if (body.traceparent !== undefined) return { traceparent: body.traceparent, tracestate: body.tracestate, baggage }
    if (traceparent === undefined || !isTraceparent(traceparent)) return { baggage }
    const hasSpan = hasTracer(fiber.context) && fiber.cache.span?.traceId === Trace.fromTraceparent(traceparent).traceId
    return { traceparent: hasSpan ? undefined : traceparent, tracestate: body.tracestate ?? sent.tracestate, baggage }
  })

type Read = Result.Result<Shape<Work>, InvalidInput>

const kinds = ["type", "batch", "chain", "nodes"] as const

/** The fields of a part that would have no effect where they are. */
const strays = (part: Part, kind: (typeof kinds)[number], isNode: boolean) =>
  Struct.keys(part).filter((field) => {
    if (field === kind || part[field] === undefined || (field === "payload" && part.payload === null)) return false
    if (field === "after") return !isNode
    if (kind === "type") return field === "payload" && part.payloadFromParent === true
    return !(kind === "batch" && field === "tags")
  })

/** Reads the three kinds of list. `at` is the list's path in the request. */
export interface Reader {
  readonly batch: (at: string, parts: ReadonlyArray<Part>, tags: Part["tags"]) => Read
  readonly chain: (at: string, parts: ReadonlyArray<Part>) => Read
  readonly graph: (at: string, nodes: Readonly<Record<string, Part>>) => Read
}

export const reader = (config: ProjectConfig): Reader => {
  // Middleware runs once for each definition, so a type has only one.
  const definitions = new Map<string, Definition.Definition>()

  const job = (at: string, part: Part): Read =>
    Result.map(Input.read(Definition.Name, `${at}.job_type`, part.type), (type) => {
      const definition = definitions.get(type) ?? definitionIn(config, type)
      definitions.set(type, definition)
      const options = optionsOf(part)
      return part.payloadFromParent
        ? { _tag: "Piped", work: { definition, payloads: undefined, options } }
        : { _tag: "Jobs", count: 1, work: { definition, payloads: [part.payload ?? null], options } }
    })

  const one = (at: string, part: Part, isNode = false): Read => {
    const [kind, other] = kinds.filter((field) => part[field] !== undefined)
    if (kind === undefined || other !== undefined)
      return Input.refuse(`${at}: Give one of job_type, batch, chain and nodes`)
    const [stray] = strays(part, kind, isNode)
    if (stray !== undefined) return Input.refuse(`${at}.${sentName(stray)}: It has no effect here`)
    if (part.batch) return batch(`${at}.batch`, part.batch, part.tags)
    if (part.chain) return chain(`${at}.chain`, part.chain)
    return part.nodes ? graph(`${at}.nodes`, part.nodes) : job(at, part)
  }

  const all = (at: string, parts: ReadonlyArray<Part>) => Result.all(parts.map((part, n) => one(`${at}[${n}]`, part)))

  const batch: Reader["batch"] = (at, parts, tags) =>
    Result.map(all(at, parts), (members) => {
      const work = { definition: "batch", payloads: [null], options: { tags } } as const
      return { _tag: "Batch", work, members, waits: false }
    })

  const chain: Reader["chain"] = (at, parts) =>
    parts.length === 0
      ? Input.refuse(`${at}: Expected at least one job`)
      : Result.map(all(at, parts), (shapes) => ({
          _tag: "Sequence",
          steps: shapes.map((shape) => ({ shape, on: "success" }))
        }))

  const graph: Reader["graph"] = (at, nodes) => {
    const entries = Object.entries(nodes)
    if (entries.length === 0) return Input.refuse(`${at}: Expected at least one node`)
    const shapes = entries.map(([name, part]) =>
      Result.map(one(`${at}.${name}`, part, true), (shape) => [name, shape] as const)
    )
    const parents = entries.map(
      ([child, { after = [] }]) =>
        [child, after.map((name) => (Predicate.isString(name) ? { name, on: "success" as const } : name))] as const
    )
    return Result.map(Result.all(shapes), (read) => ({
      _tag: "Graph",
      nodes: Object.fromEntries(read),
      after: Object.fromEntries(parents)
    }))
  }

  return { batch, chain, graph }
}
