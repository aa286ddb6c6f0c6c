/** How a job depends on another job or on a batch. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import type { Fields as Job } from "./Core.ts"

/** Which end of its parent a continuation waits for. A cancelled parent has neither succeeded nor failed. */
export const On = Schema.Literals(["success", "failure", "any"])
export type On = typeof On.Type

/** A member also waits for its batch to `open`. */
export const Condition = Schema.Literals([...On.literals, "open"])
export type Condition = typeof Condition.Type

/** A parent. `name` is the one that it has in a graph. */
export const Link = Schema.Struct({
  id: Field.id,
  on: described(Condition, "The end of the parent that it waits for."),
  name: Schema.optionalKey(Field.name)
})
export type Link = typeof Link.Type

/** Limited because each parent's end rewrites the list of those that remain. To wait for more, use a batch. */
export const MAX_PARENTS = 1000

/** The `after` option: ids, or ids with the end to wait for. */
export const After: Schema.ConstraintCodec<ReadonlyArray<Link>, unknown> = Schema.ArrayEnsure(
  Schema.Union([Schema.String, Schema.Struct({ id: Schema.String, on: Schema.optional(On) })]).pipe(
    Schema.decodeTo(Link, {
      decode: SchemaGetter.transform((given): Link => {
        const { id, on = "success" } = Predicate.isString(given) ? { id: given, on: undefined } : given
        return { id: id.toLowerCase(), on }
      }),
      encode: SchemaGetter.transform(({ id }) => id)
    })
  )
)

/** A link as a job's row holds it. */
export const encode = ({ id, on }: Link): string => `${id}:${on}`

export const decode = (text: string): Link => ({ id: text.slice(0, 36), on: text.slice(37) as Condition })

/** What a parent's state means for a child. */
export type LinkState = "met" | "unmet" | "parent_failed" | "not_needed"

type Erasable = { readonly erasedAt?: number | null }

/** A parent that is gone counts as cancelled. `hasRun` says whether the child has ever run. */
export const judge = (
  on: Condition,
  parent: (Pick<Job, "state" | "reason" | "finishedAt"> & Erasable) | undefined,
  hasRun = false
): LinkState => {
  if (parent?.finishedAt === null) return on === "open" && parent.reason === "members" ? "met" : "unmet"
  if (on === "any" || (on !== "open" && parent?.state === (on === "failure" ? "dead_letter" : "succeeded")))
    return "met"
  // A dead letter outlives its batch, and can be retried without it.
  if (on === "open" && (parent === undefined || ((parent.state === "deleted" || parent.erasedAt) && hasRun)))
    return "met"
  return on === "failure" || parent?.reason === "not_needed" ? "not_needed" : "parent_failed"
}

/**
 * A row that leads from a parent to a child: one that waits for it, may still read its result (`met`), or was cancelled
 * because of it (`dropped`). The jobs that a handler has started and awaits count as its parents here.
 */
export interface Edge {
  readonly parent: string
  readonly link: Condition | "met" | "dropped"
  readonly child: string
}

export const edges = (
  job: Pick<Job, "id" | "state" | "reason" | "finishedAt"> &
    Erasable &
    Readonly<Record<"parents" | "awaiting" | "children", ReadonlyArray<string> | null>>
): ReadonlyArray<Edge> => {
  if (job.parents === null && job.awaiting === null && job.children === null) return []
  // An erased job is never retried, so it needs no parent.
  if (job.erasedAt) return []
  const isDropped = job.reason === "parent_failed" || job.reason === "not_needed"
  // A dead letter keeps its parents, since a retry will want their results.
  if (job.finishedAt !== null && !isDropped && job.state !== "dead_letter") return []
  const awaited = (job.awaiting ?? []).map(decode)
  const ids = new Set(awaited.map(({ id }) => id))
  const met = [...(job.parents ?? []), ...(job.children ?? [])]
    .filter((id) => !ids.has(id))
    .map((parent): Edge => ({ parent, link: "met", child: job.id }))
  if (job.finishedAt !== null && !isDropped) return met
  return [
    ...met,
    ...awaited.map(({ id, on }): Edge => ({ parent: id, link: isDropped ? "dropped" : on, child: job.id }))
  ]
}
