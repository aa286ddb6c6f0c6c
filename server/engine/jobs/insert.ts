import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { initial } from "../../../shared/engine/jobs/evolve.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { appending, nextPosition } from "../../storage/log/append.ts"
import * as Count from "../telemetry/count.ts"
import { announce } from "./announce.ts"
import { pack, type Series, toRecord } from "./series.ts"
import type { Store } from "./Store.ts"

interface Written {
  readonly now: number
  readonly value: number
}

/** What the capabilities write with new jobs, as further queries of a `with` clause. */
const alsoWritten = memoize((store: Store) => {
  const { capabilities, sql } = store
  const writes = capabilities.flatMap(({ insert }) => insert?.also?.(store) ?? [])
  return writes.reduce((all, write, n) => sql`${all}, ${sql(`also_${n}`)} as (${write})`, sql``)
})

/** `initial`, set-based. It is one statement with text parameters, and locks nothing but its own rows. */
const statement = (db: Store, chunk: ReadonlyArray<Series>, precondition?: Fragment) => {
  const { now, schema, sql } = db
  const [before, from] = precondition === undefined ? [sql``, sql``] : [sql`${precondition},`, sql`from precondition`]
  const logged = appending(db, "job", "Enqueued", {
    from: sql`job`,
    stream: sql`id`,
    version: sql`1`,
    position: sql`seq`,
    at: sql`now`,
    project: sql`project`,
    data: sql`fields`,
    body: sql`payload`
  })
  return sql<Written>`
    with ${before} series as materialized (
      select given.*, clock.now,
        greatest(clock.now, "runAt", clock.now + delay * interval '1 millisecond') as run_at,
        coalesce(deadline, clock.now + "deadlineIn" * interval '1 millisecond') as ends_at,
        clock.now + "uniqueFor" * interval '1 millisecond' as unique_until, data::json as fields
      from (select ${now} as now ${from}) clock, json_to_recordset(${JSON.stringify(chunk.map(toRecord))}::json) as given (
        project text, type text, queue text, priority integer, "maxAttempts" integer, restart boolean, tags text[],
        delay bigint, "runAt" timestamptz, deadline timestamptz, "deadlineIn" bigint, "traceId" text, "spawnedBy" uuid,
        "uniqueFor" bigint, holds text[], line integer, parents uuid[], awaiting text[], source uuid, "releaseDelay" float8,
        batches uuid[], watched boolean, schedule text, state text, reason text, data text,
        ids uuid[], payloads text[], "idempotencyKeys" text[], "uniqueKeys" text[], gates text[], keys text[]
      )
    ), job as materialized (
      select ${nextPosition(db)} as seq, id, payload, idempotency_key, unique_key,
        member.gates::text[] as gates, now, now as enqueued_at, project, type, queue, priority, "maxAttempts", restart, tags, run_at, ends_at,
        "traceId", "spawnedBy", unique_until, holds, line, parents, awaiting, source, "releaseDelay", batches, watched, schedule, state, reason,
        case when own <> '{}' then (left(data, -1) || ',' || substr(own, 2))::json else fields end as fields
      from series, unnest(ids, payloads, "idempotencyKeys", "uniqueKeys", series.gates, keys)
        as member (id, payload, idempotency_key, unique_key, gates, own)
    ), logged as (${logged}),
    projected as (
      insert into ${schema}.jobs (
        id, seq, version, enqueued_at, project, type, queue, priority, max_attempts, restart, tags, run_at, deadline,
        trace_id, spawned_by, idempotency_key, unique_key, unique_until, gates, holds, line,
        parents, awaiting, source, release_delay, batches, watched, schedule, state, reason
      )
      select id, seq, 1, now, project, type, queue, priority, "maxAttempts", coalesce(restart, true), tags, run_at, ends_at,
        "traceId", "spawnedBy", idempotency_key, unique_key, unique_until, gates, holds, line,
        parents, awaiting, source, "releaseDelay", batches, watched, schedule,
        coalesce(state, case when run_at > now then 'scheduled' else 'pending' end),
        case when state is not null then reason when run_at > now then 'delay' end
      from job
    ) ${alsoWritten(db)}
    select ${Db.millis(db, now)} as now, ${sql.literal(precondition === undefined ? "0" : "value")} as value ${from}`
}

/** The first job of a series stands for it: they all wake the same workers at the same time. */
const report = (store: Store, chunk: ReadonlyArray<Series>, now: number) => {
  const firsts = chunk.map(([job]) => initial(job, { ...job.terms, _tag: "Enqueued", payload: "" }, now, 0))
  return Effect.andThen(announce(store, firsts), Count.enqueued(store, chunk.flat()))
}

const write = (store: Store, chunk: ReadonlyArray<Series>) =>
  Effect.flatMap(statement(store, chunk), (rows) => {
    const { now } = Db.only(rows)
    return Effect.as(report(store, chunk, now), now)
  })

/**
 * Stores new jobs as they are, in one statement with the queries of a `with` clause. The last of those is named
 * `precondition`, and has a numeric `value`. If it has no row, or the jobs need several statements, none is stored.
 */
export const insertIf = (
  store: Store,
  jobs: ReadonlyArray<NewJob>,
  precondition: Fragment
): Effect.Effect<Written | undefined, SqlError> => {
  const [chunk, ...more] = pack(jobs)
  if (chunk === undefined || more.length > 0) return Effect.undefined
  return Effect.flatMap(statement(store, chunk, precondition), ([written]) =>
    written === undefined ? Effect.undefined : Effect.as(report(store, chunk, written.now), written)
  )
}

/** New jobs as the capabilities want them stored. */
export const prepare = (store: Store, jobs: ReadonlyArray<NewJob>): ReadonlyArray<NewJob> =>
  store.capabilities.reduce((all, { insert }) => insert?.prepare?.(all) ?? all, jobs)

/** Stores new jobs, all or none. Gives the time of their enqueue, if one statement wrote them all as they were given. */
export const insert = (store: Store, jobs: ReadonlyArray<NewJob>): Effect.Effect<number | undefined, SqlError> => {
  const prepared = prepare(store, jobs)
  const chunks = pack(prepared)
  if (chunks[0] === undefined) return Effect.undefined
  if (chunks.length === 1) {
    const written = write(store, chunks[0])
    return prepared.every((job, n) => job === jobs[n]) ? written : Effect.as(written, undefined)
  }
  const writeAll = Effect.forEach(chunks, (chunk) => write(store, chunk), { discard: true })
  return Effect.as(Transaction.atomically(store, Transaction.uninterrupted(store, writeAll)), undefined)
}
