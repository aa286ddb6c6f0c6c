/** What a run reads of its job, and the group commit that its reads and writes go through. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type * as Event from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { Progress } from "../../../shared/features/steps/Wait.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { BATCH } from "../../engine/jobs/Execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as GroupCommit from "../../storage/database/GroupCommit.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"

/** How long to wait for Postgres. */
export const TIMEOUT = 15_000

const MAX_CHARACTERS = 4_000_000

/**
 * Makes one group commit per store, so that all runs share round trips. `sizeOf` gives a request's size in characters.
 */
export const batched = <Request, A>(
  send: (store: Store, requests: ReadonlyArray<Request>) => Effect.Effect<ReadonlyArray<A>, SqlError>,
  sizeOf: (request: Request) => number = () => 0
): ((store: Store) => GroupCommit.GroupCommit<Request, A, SqlError>) =>
  memoize((store: Store) =>
    GroupCommit.make<Request, A, SqlError>(store, {
      write: (requests) => withTimeout(store, TIMEOUT, send(store, requests)),
      take: (requests) => GroupCommit.takeUpTo(requests.slice(0, BATCH), MAX_CHARACTERS, sizeOf).length
    })
  )

const decrypted = ({ keyring }: Store, id: string, events: ReadonlyArray<Event.Recorded>) =>
  Effect.fromResult(Result.all(events.map((event) => Cipher.decryptEvent(keyring, id, event))))

/** A job's events after `Enqueued`. */
export const history = (db: Store, id: string): Effect.Effect<ReadonlyArray<Event.Recorded>, InvalidInput | SqlError> =>
  Effect.flatMap(
    db.sql<Log.Row>`
      select ${Log.columns(db)}, body from ${Streams.history(db, id)} event where version > 1 order by version`,
    (rows) => decrypted(db, id, rows.map(Log.jobEvent))
  )

interface Query {
  readonly id: string
  /** The version after which to read. The first event is never read. */
  readonly after: number
  /** The children, and batches of children, to look at. */
  readonly children: ReadonlyArray<string>
}

export interface Snapshot extends Progress {
  /** Whether the job has undelivered outbox entries. */
  readonly hasOutboxEntries: boolean
  readonly events: ReadonlyArray<Event.Recorded>
}

const STEP_OUTCOMES = Meaning.having("isStepOutcome")

/** The status for the `n`th query, with one of its new events if it has any. */
interface Row extends Omit<Log.Row, "type">, Pick<Snapshot, "now" | "hasOutboxEntries"> {
  readonly n: number
  readonly type: string | null
  /** For each child: `null` while it is unfinished, and 0 if it is gone. */
  readonly ends: ReadonlyArray<number | null>
}

const statement = (db: Db.Db, queries: ReadonlyArray<Query>) => {
  const { now, schema, sql } = db
  return sql<Row>`
    with asked as materialized (
      select *, (select true from ${schema}.step_notes where job = given.id limit 1) is not null as in_outbox, array(
        select case when (select true from ${schema}.jobs where id = child) is null
          then coalesce((select ${Db.millis(db, "finished_at")} from ${schema}.finished_jobs where id = child), 0) end
        from unnest(children) with ordinality as listed (child, nth) order by nth
      ) as ends
      from json_to_recordset(${JSON.stringify(queries.map((query, n) => ({ n, ...query })))}::json)
        as given (n integer, id uuid, after integer, children uuid[])
    )
    select n, ${Db.millis(db, now)} as now, in_outbox as "hasOutboxEntries", ends, event.* from asked left join lateral (
      select ${Log.columns(db)}, body from ${Streams.history(db, sql`asked.id`, sql`greatest(1, asked.after)`)} event
      where type not in ${Streams.tags(db, ...STEP_OUTCOMES)} offset 0
    ) event on true`
}

const snapshotOf = ({ children }: Query, rows: ReadonlyArray<Row>): Snapshot => {
  const { ends, hasOutboxEntries, now } = Db.only(rows)
  return {
    now,
    hasOutboxEntries,
    finished: new Map(ends.flatMap((at, n) => (at === null ? [] : [[children[n] ?? "", at]]))),
    events: rows
      .flatMap(({ type, ...row }) => (type === null ? [] : Log.jobEvent({ ...row, type })))
      .toSorted((a, b) => a.version - b.version)
  }
}

const snapshots = batched((store, queries: ReadonlyArray<Query>) =>
  Effect.map(statement(store, queries), (rows) => {
    const groups = queries.map((): Array<Row> => [])
    for (const row of rows) groups[row.n]?.push(row)
    return queries.map((query, n) => snapshotOf(query, groups[n] ?? []))
  })
)

/**
 * Reads the time, the job's new events and its children's end times in one snapshot. It leaves out the results of
 * steps, which waits do not need.
 */
export const snapshot = (store: Store, query: Query): Effect.Effect<Snapshot, InvalidInput | SqlError> =>
  Effect.flatMap(snapshots(store).submit(query), (found) =>
    Effect.map(decrypted(store, query.id, found.events), (events) => ({ ...found, events }))
  )
