/** What followers of the log get, and how they choose among it. */
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import { StoredEntry, TAGS } from "../../engine/jobs/Event.ts"
import type { EventTag, HistoryEntry } from "../../engine/jobs/History.ts"
import * as Input from "../../Input.ts"
import { Millis } from "../../Millis.ts"

/**
 * A place in the log. What is yet to be read is `page` past `position`, and every later page. A cursor means the same
 * in a restored copy of the database.
 */
export interface Cursor {
  readonly page: number
  readonly position: number
}

/** The place after all the pages up to this one. */
export const past = (page: number): Cursor => ({ page: page + 1, position: 0 })

export const start: Cursor = past(0)

export const format = ({ page, position }: Cursor): string => `${page}-${position}`

/** A cursor as users hold it. */
export const FromText: Schema.Codec<Cursor, string> = Schema.String.check(
  Schema.isPattern(/^[1-9]\d{0,14}-\d{1,15}$/, { message: "Expected the cursor of an event" })
).pipe(
  Schema.decodeTo(Schema.Struct({ page: Schema.Number, position: Schema.Number }), {
    decode: SchemaGetter.transform((text) => {
      const [page, position] = text.split("-")
      return { page: Number(page), position: Number(position) }
    }),
    encode: SchemaGetter.transform(format)
  })
)

/** Where an event is in the log, and enough about its job to act on it. */
const Place = Schema.Struct({
  /** Continues after this event. */
  cursor: Schema.String,
  jobId: Schema.String,
  type: Schema.String,
  queue: Schema.String,
  traceId: Schema.String,
  /** The job has been erased since, so the event is without its data. */
  erased: Schema.optionalKey(Schema.Literal(true))
})

/** An event of a job, and enough about the job to act on it. */
export type Entry<Tag extends EventTag = EventTag> = typeof Place.Type & {
  readonly event: Extract<HistoryEntry, { readonly _tag: Tag }>
}

/** An `Entry` with all that is stored of its event, for an export. */
export const Exported = Schema.Struct({ ...Place.fields, event: StoredEntry })

/** Where a reader without a cursor begins. */
export const Origin = Schema.Literals(["start", "now"])

const anyOf = <S extends Schema.Top>(item: S) =>
  Schema.optional(Schema.ArrayEnsure(item).check(Schema.isMinLength(1, { message: "Expected at least one" })))

/** An event has to match every filter that is given, and any one value of each. */
export const Filter = Schema.Struct({
  events: anyOf(
    Schema.String.check(
      Schema.makeFilter((tag) => TAGS.includes(tag), { message: `Expected one of ${TAGS.join(", ")}` })
    )
  ),
  type: anyOf(Input.JobType),
  queue: anyOf(Input.QueueName),
  jobId: anyOf(Schema.String.check(Schema.isGUID({ message: "Expected the id of a job" })))
})
export type Filter = typeof Filter.Type

/** A subscriber, a hook, or the metrics. */
export const SubscriberInfo = Schema.Struct({
  name: Schema.String,
  /** The age of the oldest event that it has yet to read, or 0. */
  lag: Millis,
  /** How many jobs retention has removed without waiting for it any longer. */
  passed: Schema.Int,
  /** Why its handler failed, while it is stuck. */
  error: Schema.NullOr(Schema.String)
})
export type SubscriberInfo = typeof SubscriberInfo.Type
