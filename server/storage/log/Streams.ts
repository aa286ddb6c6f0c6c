/**
 * Reading the log by stream. Most of these are subqueries, so that a caller can join them to its own tables in one
 * statement. To a caller an event is a row of `stream`, `version`, `position`, `tx`, `at`, `project`, `kind`, `type`,
 * `data` and `body`, however it is stored.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Db } from "../database/Db.ts"
import * as Log from "./Read.ts"

/** A stream's id, or an expression for one. */
type Id = string | Fragment

/** A stream's events, in no order. Postgres merges it into the query around it, whose conditions then use the index. */
export const history = ({ schema, sql }: Db, stream: Id): Fragment =>
  sql`(select * from ${schema}.events where stream = ${stream})`

/** The `data` and `body` of a stream's first event: for a job, its spec and its payload. */
export const first = ({ schema, sql }: Db, stream: Id): Fragment =>
  sql`(select data, body from ${schema}.events where stream = ${stream} and version = 1 limit 1)`

/** The first event of each of these streams. */
export const firstOfEach = ({ schema, sql }: Db, streams: ReadonlyArray<string>): Fragment =>
  sql`(select * from ${schema}.events where stream = any(${streams}::uuid[]) and version = 1)`

/**
 * Tags as a list of constants, for `type in`. Unlike a parameter, they are known to a prepared statement's plan. For a
 * stream that is not a job's, name the type of its events.
 */
export const tags = <E extends { readonly _tag: string } = Event>(
  { sql }: Db,
  ...given: ReadonlyArray<NoInfer<E>["_tag"]>
): Fragment => sql`(${sql.literal(given.map((tag) => `'${tag}'`).join(", "))})`

/** Selects `columns` from a job's latest event that has one of these tags and meets `where`. */
export const latest = (
  db: Db,
  job: Id,
  wanted: ReadonlyArray<Meaning.Tag>,
  columns: Fragment,
  where?: Fragment
): Fragment => db.sql`(
  select ${columns} from ${db.schema}.events
  where stream = ${job} and type in ${tags(db, ...wanted)}
    ${where === undefined ? db.sql`` : db.sql`and (${where})`}
  order by version desc limit 1)`

const FAILURES = Meaning.having("isFailure")

/** `latest`, among the events that carry a failure. */
export const lastFailure = (db: Db, job: Id, columns: Fragment, where?: Fragment): Fragment =>
  latest(db, job, FAILURES, columns, where)

/** True if the stream exists, and otherwise null. */
export const exists = ({ schema, sql }: Db, stream: Id): Fragment =>
  sql`(select true from ${schema}.events where stream = ${stream} and version = 1 limit 1)`

/** Those of some streams that exist, in any project. */
export const existing = (db: Db, streams: ReadonlyArray<string>): Effect.Effect<ReadonlySet<string>, SqlError> =>
  Effect.map(
    db.sql<{ readonly stream: string }>`select stream from ${firstOfEach(db, streams)} event`,
    (rows) => new Set(rows.map(({ stream }) => stream))
  )

/** A condition on a column of ids. */
export type Within = (column: Fragment) => Fragment

interface Scan {
  readonly kinds: ReadonlyArray<string>
  readonly within: Within
  readonly after: Pick<Log.Row, "stream" | "version"> | undefined
  readonly limit: number
}

/** The next events of a range of streams, by stream and version. */
export const scan = (
  db: Db,
  { after, kinds, limit, within }: Scan
): Effect.Effect<ReadonlyArray<Log.Row>, SqlError> => {
  const { schema, sql } = db
  const rest = after === undefined ? sql`true` : sql`(stream, version) > (${after.stream}::uuid, ${after.version})`
  return sql<Log.Row>`
    select ${Log.columns(db)} from ${schema}.events
    where ${within(sql`stream`)} and ${rest} and kind = any(${kinds}::text[]) order by stream, version limit ${limit}`
}

/** The stream that a scan of a range reaches after so many events, or null if the range has no more. */
export const idAfter = ({ schema, sql }: Db, within: Within, events: number): Fragment =>
  sql`(select stream from ${schema}.events where ${within(sql`stream`)} order by 1 offset ${events} limit 1)`

/** Removes all the events of these streams. */
export const remove = ({ schema, sql }: Db, streams: ReadonlyArray<string>): Statement<never> =>
  sql`delete from ${schema}.events where stream = any(${streams}::uuid[])`

// Pins: locks on a job's first event. Unlike the job's row, that event never moves and no claim or outcome needs it, so
// the caller's transaction may keep the lock for long. The pruner skips a pinned job.

type Pin = (db: Db, ids: ReadonlyArray<string>) => Effect.Effect<ReadonlySet<string>, SqlError>

const pin =
  (mode: string): Pin =>
  ({ schema, sql }, ids) =>
    ids.length === 0
      ? Effect.succeed(new Set())
      : Effect.map(
          sql<{ readonly stream: string }>`
            select stream from ${schema}.events where stream = any(${ids}::uuid[]) and version = 1
            order by stream for ${sql.literal(mode)}`,
          (rows) => new Set(rows.map(({ stream }) => stream))
        )

/** For attaching to jobs. */
export const lockToAttach: Pin = pin("key share")

/** For adding to batches, which then cannot close. */
export const lockToAdd: Pin = pin("share")

/** For closing batches. It gives those that nobody holds open. */
export const lockToClose: Pin = pin("no key update skip locked")

/** For removing jobs. It gives those that nobody has pinned, and can share a round trip with other statements. */
export const lockToRemove = ({ schema, sql }: Db, ids: ReadonlyArray<string>): Statement<{ readonly stream: string }> =>
  sql`select stream from ${schema}.events where stream = any(${ids}::uuid[]) and version = 1 for update skip locked`
