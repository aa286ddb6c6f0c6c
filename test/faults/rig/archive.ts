/**
 * The record that pruning does not take, in the schema `archive`. Triggers write it, in the transactions that write the
 * log. A follower would not do, since followers are among what is checked.
 */
import { Effect } from "effect"
import type { SqlClient } from "effect/sql/SqlClient"
import type { Pruning } from "../History.ts"

export const millis = (time: string) => `(extract(epoch from ${time}) * 1000)::float8`

const copying = (change: "insert" | "delete", table: string, into: string, columns: string) => [
  `create function ${into}() returns trigger language plpgsql as $$
    begin insert into ${into} select ${columns} from changed; return null; end $$`,
  `create trigger archive after ${change} on ${table} referencing ${change === "insert" ? "new" : "old"} table as changed
    for each statement execute function ${into}()`
]

const ARCHIVE = [
  "create table archive.log (like spoor.log, began timestamptz, written timestamptz)",
  ...copying("insert", "spoor.log", "archive.log", "*, transaction_timestamp(), clock_timestamp()"),
  "create table archive.removals (id uuid, type text, state text, version integer, at timestamptz, written timestamptz)",
  ...copying(
    "delete",
    "spoor.finished_jobs",
    "archive.removals",
    "id, type, state, version, spoor.clock(), clock_timestamp()"
  ),
  // A retry also takes a job out of `finished_jobs`.
  `create view archive.pruned as select distinct on (id) * from archive.removals removal
    where not exists (select from spoor.jobs where id = removal.id)
      and not exists (select from spoor.finished_jobs where id = removal.id) order by id, version desc`,
  `create view archive.finished_jobs as
    select type, state, version from spoor.finished_jobs union all select type, state, version from archive.pruned`
]

/** Gives `archive` the relations `events` and `finished_jobs`, which are Spoor's with all that has been pruned. */
export const startArchive = Effect.fnUntraced(function* (sql: SqlClient) {
  const [view] = yield* sql<{ readonly query: string }>`select pg_get_viewdef('spoor.events') as query`
  const events = view?.query.replace("spoor.log", "archive.log").replace("SELECT", "SELECT began, written,")
  const statements = [
    "set role application",
    "create schema archive",
    ...ARCHIVE,
    `create view archive.events as ${events}`
  ]
  for (const statement of statements) yield* sql.unsafe(statement)
})

/** As `jsonb`, since erasing one event of a row can reorder the fields of the others. */
const EVENT = "stream, position, version, type, at, data::jsonb, coalesce(body, '') as body"

export const readPruning = Effect.fnUntraced(function* (sql: SqlClient, age: number) {
  const [clock] = yield* sql.unsafe<{ readonly now: number }>(`select ${millis("spoor.clock()")} as now`)
  const pruned = yield* sql.unsafe<Pruning["pruned"][number]>(
    `select id as job, ${millis("at")} as at, ${millis("written")} as written from archive.pruned`
  )
  const left = yield* sql.unsafe<Pruning["left"][number]>(`
    select stream as job, count(*)::integer as events, count(copy.stream)::integer as intact
    from (select ${EVENT} from spoor.events where kind = 'job') event
    left join (select ${EVENT} from archive.events) copy using (stream, position, version, type, at, data, body)
    group by stream`)
  return { age, until: Number(clock?.now), pruned, left } satisfies Pruning
})
