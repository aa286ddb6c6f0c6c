/** Reads what a run has left in Postgres, with plain SQL and with `spoor verify`. */
import { Effect } from "effect"
import type { SqlClient } from "effect/sql/SqlClient"
import { spawnProgram } from "../../support/children.ts"
import { readRecords } from "../application/records.ts"
import { setup } from "../application/setup.ts"
import type { Event, Sighting, StoredActor } from "../History.ts"
import { millis, readPruning } from "./archive.ts"
import type { Postgres } from "./postgres.ts"
import { CLI } from "./Rig.ts"
import { findTraces } from "./traces.ts"

const number = <E>(rows: Effect.Effect<ReadonlyArray<{ readonly n: number }>, E>) =>
  Effect.map(rows, ([row]) => Number(row?.n))

/** The schema that has every event and finished job, given the run's retention. */
const whole = (retention: number | undefined) => (retention === undefined ? "spoor" : "archive")

/** The jobs that are unfinished, and those that a hook has yet to be called for. */
export const countBacklog = (postgres: Postgres, retention: number | undefined) =>
  postgres.use((sql) =>
    number(sql`
      select ((select count(*) from spoor.jobs) + (select count(*) from spoor.flow_notes) + greatest(0,
        (select count(*) from ${sql(whole(retention))}.finished_jobs where type = ${setup.paying[0]} and state = 'succeeded')
        - (select count(*) from hooked)))::integer as n`)
  )

/** The events that the subscriber and the stream have yet to be given. */
export const countUnread = (postgres: Postgres, retention: number | undefined, streamed: () => number) =>
  postgres.use((sql) =>
    number(sql`
      select (greatest(0, (select count(*) from ${sql(whole(retention))}.events where kind = 'job') - ${streamed()}) + greatest(0,
        (select sum(version) from ${sql(whole(retention))}.finished_jobs where type = any(${setup.copied}::text[]))
        - (select count(*) from copies)))::integer as n`)
  )

const verify = Effect.fnUntraced(function* (url: string) {
  const command = yield* spawnProgram(CLI, { args: ["verify"], env: { DATABASE_URL: url } })
  const isClean = (yield* command.exited) === 0
  return isClean ? [] : ["spoor verify failed", ...command.log.filter((line) => !line.startsWith("So far"))]
}, Effect.scoped)

const readTables = Effect.fnUntraced(function* (sql: SqlClient, retention: number | undefined) {
  const column = (query: string) => Effect.map(sql.unsafe(query).values, (rows) => rows.map(([value]) => String(value)))
  const times = retention === undefined ? ["at"] : ["at", "began", "written"]
  const log = yield* sql.unsafe<Event>(`
    select stream as job, version, type as tag, ${times.map((time) => `${millis(time)} as ${time}`).join()}, data, body::json as body
    from ${whole(retention)}.events where kind = 'job' order by position`)
  const pruning = retention === undefined ? undefined : yield* readPruning(sql, retention)
  const tables = {
    orders: yield* column("select name from orders"),
    payments: yield* sql<{ job: string; run: number }>`select job, run from payments`,
    hooked: yield* column("select job from hooked"),
    copies: (yield* sql`select job, version from copies order by place`.values) as ReadonlyArray<Sighting>
  }
  const actors = yield* sql<StoredActor>`
    select split_part(name, '/', 2) as key, state->>'text' as text, coalesce(changes, '[]') as changes
    from spoor.entities left join (
      select stream, json_agg(data order by version) as changes
      from ${sql(whole(retention))}.events where kind = 'actor' group by stream
    ) history using (stream) where kind = 'actor'`
  const traces = yield* findTraces(sql)
  const [version = ""] = yield* column("show server_version")
  return {
    log,
    pruning,
    tables,
    actors,
    traces,
    version,
    held: yield* column("select distinct gate from spoor.permits")
  }
})

/** For when the workers and servers have gone. */
export const collect = Effect.fnUntraced(function* (postgres: Postgres, retention: number | undefined) {
  const [stored, differences] = yield* Effect.all(
    [postgres.use((sql) => readTables(sql, retention)), Effect.suspend(() => verify(postgres.url()))],
    {
      concurrency: 2
    }
  )
  return { ...stored, differences, records: readRecords() }
})
