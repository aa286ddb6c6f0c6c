/** Jobs' events in the order of the log, a batch at a time. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import * as Event from "../../../shared/engine/jobs/Event.ts"
import { show } from "../../../shared/engine/jobs/History.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Cursor from "../../../shared/storage/log/Entry.ts"
import type { Entry, Exported, Filter } from "../../../shared/storage/log/Entry.ts"
import * as Db from "../../storage/database/Db.ts"
import { PAGE_SIZE } from "../../storage/log/Head.ts"
import { eventsIn, type Span, spanFrom } from "../../storage/log/Pages.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Cipher from "./Cipher.ts"

/** Which events to read. */
export interface Selection extends Filter {
  readonly project: string
  /** Leaves out the events up to this position. */
  readonly after?: number
  readonly since?: number
}

/** An event, its place, and its job. */
export interface Item extends Log.Row, Cursor.Cursor {
  readonly jobType: string
  readonly queue: string
  readonly traceId: string | null
  readonly erased: boolean
  /** Whether this event brought the batch to its size limit. */
  readonly fills: boolean
}

export interface Batch {
  readonly items: ReadonlyArray<Item>
  /** Where the next batch begins, which may be well past the last item. */
  readonly next: Cursor.Cursor
}

/** A batch ends with the event that takes it past this size. */
const MAX_BYTES = 4_000_000

const statement = (db: Db.Db, selection: Selection, span: Span): Statement<Item> => {
  const { schema, sql } = db
  const among = (column: string, values: ReadonlyArray<string> | undefined, type = "text") =>
    values === undefined ? sql`true` : sql`${sql.literal(column)} = any(${values}::${sql.literal(type)}[])`
  return sql<Item>`
    select ${Log.columns(db)}, body, page::float8 as page, "jobType", queue, "traceId", erased, bytes >= ${MAX_BYTES} as fills from (
      select event.*, job.*, size, sum(size) over (order by page, position) as bytes
      from ${eventsIn(db, span)} event, lateral (
        select type as "jobType", queue, trace_id as "traceId", false as erased from ${schema}.jobs where id = stream
        union all select type, queue, trace_id, erased_at is not null from ${schema}.finished_jobs where id = stream limit 1
      ) job, lateral (select coalesce(octet_length(body), 0) + octet_length(data::text) as size) measured
      where kind = 'job' and project = ${selection.project} and at >= ${Db.timestamp(selection.since ?? 0)}::timestamptz
        and position > ${String(selection.after ?? 0)}::bigint
        and ${among("type", selection.events)} and ${among("stream", selection.jobId, "uuid")}
        and ${among('"jobType"', selection.type)} and ${among("queue", selection.queue)}
    ) chosen where bytes - size < ${MAX_BYTES} order by chosen.page, chosen.position`
}

/** The next events after a cursor, up to the page `head`. The batch is empty if none of those read is selected. */
export const read: (
  db: Db.Db,
  selection: Selection,
  from: Cursor.Cursor,
  head: number
) => Effect.Effect<Batch, SqlError> = Effect.fnUntraced(function* (db, selection, from, head) {
  const span = yield* spanFrom(db, from, head, PAGE_SIZE)
  const items = yield* statement(db, selection, span)
  const last = items.at(-1)
  return { items, next: last?.fills === true ? last : Cursor.past(span.to) }
})

const placeOf = (item: Item) => ({
  cursor: Cursor.format(item),
  jobId: item.stream,
  type: item.jobType,
  queue: item.queue,
  traceId: Trace.idOf(item.stream, item.traceId),
  ...(item.erased && { erased: true as const })
})

/** An item's event as a reader is shown it. */
const eventOf = (item: Item, { keyring }: Cipher.Keys) => Cipher.showEvent(keyring, item.stream, Log.jobEvent(item))

/** Throws at an event that only a newer Spoor knows, so that a follower stops there and does not skip it. */
export const entryOf = (item: Item, keys: Cipher.Keys): Entry => ({
  ...placeOf(item),
  event: show(eventOf(item, keys))
})

/** Fails if the event has a value whose key this process lacks. A subscriber then waits, and does not store a mask. */
export const requireKeys = (item: Item, { keyring }: Cipher.Keys): Effect.Effect<void, InvalidInput> => {
  const decrypted = Cipher.decryptEvent(keyring, item.stream, Log.jobEvent(item))
  return decrypted._tag === "Failure" && decrypted.failure instanceof Cipher.MissingKey
    ? decrypted.failure
    : Effect.void
}

const decodeStored = Schema.decodeUnknownSync(Event.StoredEntry)

/** Shows a job's event to whoever is reading. */
export type Mask = (event: Event.Recorded, job: string) => Event.Recorded

/** `entryOf`, with all that is stored of the event. */
export const exportedOf = (item: Item, keys: Cipher.Keys, mask: Mask): typeof Exported.Type => ({
  ...placeOf(item),
  event: decodeStored(mask(eventOf(item, keys), item.stream))
})
