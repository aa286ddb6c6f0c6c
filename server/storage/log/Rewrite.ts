/**
 * Changes jobs' events in place, which is the one exception to the log being append-only. It is for users' data that has
 * to go, or to be stored in another form. Positions, versions and transactions stay, so chains, pages and cursors do too.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import { bodyField, type Tag } from "../../../shared/engine/jobs/Meaning.ts"
import type { Db } from "../database/Db.ts"
import { split } from "./Append.ts"
import { IS_LATE, STREAMS } from "./Layout.ts"
import { jobFields } from "./Read.ts"
import { lockChains } from "./Streams.ts"

/** Gives what an event of a job becomes, or the same object to leave it as it is. The tag cannot change. */
export type Change = (event: Event, job: string) => Event

/** A row of the log. If it is not packed, its one event has `data` and `body`. */
interface Row {
  readonly position: string
  readonly type: string
  readonly data: string
  readonly body: string | null
  readonly streams: ReadonlyArray<string | null>
  readonly extras: ReadonlyArray<string | null> | null
  readonly bodies: ReadonlyArray<string | null> | null
}

/** An event's stored form. */
interface Member {
  readonly data: string
  readonly body: string | null
}

/** Each field of some JSON, as the text `"name":value`. Of two with one name the later counts, as in Postgres. */
const fieldsOf = (data: string) =>
  Object.entries(JSON.parse(data) as object)
    .filter(([name]) => name !== "_tag")
    .map(([name, value]) => `${JSON.stringify(name)}:${JSON.stringify(value)}`)

/** Moves the fields that not all events have alike out of a row's `data`, and into their `extras`. `null` is a hole. */
const pack = (type: string, members: ReadonlyArray<Member | null>) => {
  const own = members.map((member) => member && fieldsOf(member.data))
  const [first = [], ...others] = own.filter((fields) => fields !== null)
  const common = first.filter((field) => others.every((fields) => fields.includes(field)))
  const extras = own
    .map((fields) => fields?.filter((field) => !common.includes(field)) ?? [])
    .map((fields) => (fields.length === 0 ? null : `{${fields.join()}}`))
  const hasExtras = extras.some((extra) => extra !== null)
  // An extra is merged as text, which takes a `data` with at least one field.
  const data = common.length === 0 && hasExtras ? JSON.stringify({ _tag: type }) : `{${common.join()}}`
  return { data, extras: hasExtras ? extras : null, bodies: members.map((member) => member?.body ?? null) }
}

/** The row's new columns, unless none of its events changes. */
const rewritten = (row: Row, jobs: ReadonlySet<string>, change: Change) => {
  const { position, type } = row
  let hasChanged = false
  const members = row.streams.map((job, n): Member | null => {
    if (job === null) return null
    const extra = row.extras?.[n]
    const data = extra ? `${row.data.slice(0, -1)},${extra.slice(1)}` : row.data
    const stored = { data, body: row.bodies?.[n] ?? row.body }
    if (!jobs.has(job)) return stored
    const before = jobFields({ type, ...stored })
    const after = change(before, job)
    if (after === before) return stored
    hasChanged = true
    const next = split(after, bodyField)
    return { data: next.data, body: next.body ?? null }
  })
  if (!hasChanged) return []
  return [{ position, ...(members.length === 1 ? members[0] : pack(type, members)) }]
}

/** About how much of the log is in memory at once. */
const MAX_BYTES = 4_000_000

/** Locks every row that has an event of these jobs, in the order that `Streams.remove` does, and gives their positions. */
export const lock = (db: Db, jobs: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<string>, SqlError> => {
  const late = db.sql<{ readonly position: string }>`
    select position::text from ${db.schema}.log
    where stream = any(${jobs}::uuid[]) and ${db.sql.literal(IS_LATE)} for no key update`
  return Effect.map(db.sql.batch([lockChains(db, jobs), late]), (rows) => rows.flat().map(({ position }) => position))
}

/**
 * Applies `change` to the events of these jobs, or to those of some `types`. Other jobs that share a row keep their
 * events. Call it in a transaction that has locked the jobs' rows, and keep those equal to the fold of the new events.
 */
export const rewrite: (
  db: Db,
  jobs: ReadonlyArray<string>,
  change: Change,
  types?: ReadonlyArray<Tag>
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (db, jobs, change, types) {
  if (jobs.length === 0) return
  const { schema, sql } = db
  const wanted = new Set(jobs)
  const parts = yield* sql<{ readonly positions: ReadonlyArray<string> }>`
    select array_agg(position::text) as positions from (
      select position, sum(pg_column_size(data) + coalesce(octet_length(body), 0)) over (order by position) as bytes
      from ${schema}.log where position = any(${yield* lock(db, jobs)}::bigint[])
        and ${types === undefined ? sql`true` : sql`type = any(${types}::text[])`}
    ) sized group by bytes / ${sql.literal(String(MAX_BYTES))}`
  for (const { positions } of parts) {
    const rows = yield* sql<Row>`
      select position::text, type, data::text, body, ${sql.literal(STREAMS)}::text[] as streams, extras, bodies
      from ${schema}.log where position = any(${positions}::bigint[])`
    const changed = rows.flatMap((row) => rewritten(row, wanted, change))
    if (changed.length === 0) continue
    yield* sql`
      update ${schema}.log set data = next.data::json, body = next.body, extras = next.extras, bodies = next.bodies
      from (
        select (select ctid from ${schema}.log where position = given.position) as place, given.*
        from json_to_recordset(${JSON.stringify(changed)}::json)
          as given (position bigint, data text, body text, extras text[], bodies text[]) offset 0
      ) next where log.ctid = next.place`
  }
})
