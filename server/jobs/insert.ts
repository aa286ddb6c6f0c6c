import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { NewJob } from "../../shared/job/admitKeys.ts"
import { gated, heldBack, initial } from "../../shared/job/evolve.ts"
import { linked } from "../../shared/job/links.ts"
import type { Terms } from "../../shared/job/Settings.ts"
import { parkFollowers } from "../../shared/throttle/gating.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { announce } from "./announce.ts"
import type { Store } from "./Store.ts"

const MAX_JOBS = 5000
const MAX_CHARACTERS = 4_000_000

/** Neighbours that differ only in id and payload. A bulk enqueue is usually one of these. */
interface Series {
  readonly project: string
  readonly terms: Terms
  readonly ids: Array<string>
  readonly payloads: Array<string>
}

/** Splits jobs into statements of bounded size, keeping their order. */
const pack = (jobs: ReadonlyArray<NewJob>) => {
  const chunks: Array<Array<Series>> = []
  let chunk: Array<Series> = []
  let count = MAX_JOBS
  let characters = 0
  for (const { id, payload, project, terms } of jobs) {
    if (count >= MAX_JOBS || characters >= MAX_CHARACTERS) {
      chunks.push((chunk = []))
      count = characters = 0
    }
    let series = chunk.at(-1)
    if (series?.terms !== terms || series.project !== project) {
      chunk.push((series = { project, terms, ids: [], payloads: [] }))
    }
    series.ids.push(id)
    series.payloads.push(payload)
    count++
    characters += payload.length
  }
  return chunks
}

/** What each job of a series is like, if it is stored at `now`. */
const sampleOf = ({ project, terms }: Pick<Series, "project" | "terms">, now: number) =>
  initial({ id: "", project }, { ...terms, _tag: "Enqueued", payload: "" }, now, 0)

/** The statement reads the fields of the terms that it knows, and ignores the rest. */
const toRecord = ({ ids, payloads, project, terms }: Series) => ({
  ...terms,
  ...gated({ project, gates: null, grips: null }, terms),
  ...linked(terms),
  ...heldBack(terms),
  delay: terms.after === undefined ? terms.delay : undefined,
  after: undefined,
  runAt: terms.runAt === undefined ? undefined : Db.timestamp(terms.runAt),
  deadline: terms.deadline === undefined ? undefined : Db.timestamp(terms.deadline),
  throttles: undefined,
  declares: undefined,
  context: undefined,
  project,
  data: JSON.stringify(terms),
  ids,
  payloads
})

/** `initial`, set-based. It is one statement with one text parameter, and locks nothing but its own rows. */
const statement = (db: Db.Db, chunk: ReadonlyArray<Series>) => {
  const { now, schema, sql } = db
  return sql<{ readonly now: number }>`
    with series as materialized (
      select given.*, clock.now,
        greatest(clock.now, "runAt", clock.now + delay * interval '1 millisecond') as run_at,
        coalesce(deadline, clock.now + "deadlineIn" * interval '1 millisecond') as ends_at,
        clock.now + "uniqueFor" * interval '1 millisecond' as unique_until, data::json as fields
      from (select ${now} as now) clock, json_to_recordset(${JSON.stringify(chunk.map(toRecord))}::json) as given (
        project text, type text, queue text, priority integer, "maxAttempts" integer, restart boolean, tags text[],
        delay bigint, "runAt" timestamptz, deadline timestamptz, "deadlineIn" bigint, "traceId" text, "spawnedBy" uuid,
        "idempotencyKey" text, "uniqueKey" text, "uniqueFor" bigint, gates text[], grips text[], line integer,
        parents uuid[], awaiting text[], source uuid, lag float8, batches uuid[], watched boolean, state text, reason text,
        data text, ids uuid[], payloads text[]
      )
    ), job as materialized (
      select nextval(${`${Db.quote(db.schemaName)}.positions`}::regclass) as seq, member.id, member.payload,
        now, project, type, queue, priority, "maxAttempts", restart, tags, run_at, ends_at, "traceId", "spawnedBy",
        "idempotencyKey", "uniqueKey", unique_until, gates, grips, line,
        parents, awaiting, source, lag, batches, watched, state, reason, fields
      from series, unnest(ids, payloads) as member (id, payload)
    ), logged as (
      insert into ${schema}.events (stream, version, position, at, project, kind, type, data, body)
      select id, 1, seq, now, project, 'job', 'Enqueued', fields, payload from job
    ), projected as (
      insert into ${schema}.jobs (
        id, seq, version, enqueued_at, project, type, queue, priority, max_attempts, restart, tags, run_at, deadline,
        trace_id, spawned_by, idempotency_key, unique_key, unique_until, gates, grips, line,
        parents, awaiting, source, lag, batches, watched, state, reason
      )
      select id, seq, 1, now, project, type, queue, priority, "maxAttempts", coalesce(restart, true), tags, run_at,
        ends_at, "traceId", "spawnedBy", "idempotencyKey", "uniqueKey", unique_until, gates, grips, line,
        parents, awaiting, source, lag, batches, watched,
        coalesce(state, case when run_at > now then 'scheduled' else 'pending' end),
        case when state is not null then reason when run_at > now then 'delay' end
      from job
    ), placed as (
      insert into ${schema}.stakes (gate, held, seq, job)
      select gate, false, seq, id from job, unnest(gates, grips) as stake (gate, grip)
      where 'place' = any(grips) and grip = 'place' and awaiting is null and (run_at <= now or gate ~ '\\x1F.*\\x1F')
    )
    select ${Db.millis(db, now)} as now`
}

const write = (store: Store, chunk: ReadonlyArray<Series>) =>
  Effect.flatMap(statement(store, chunk), (rows) => {
    const { now } = Db.only(rows)
    return announce(
      store,
      chunk
        .filter(({ terms }) => !terms.parked || terms.deadline || terms.deadlineIn)
        .map((series) => sampleOf(series, now))
    )
  })

/** Stores new jobs, all or none. */
export const insert = (store: Store, jobs: ReadonlyArray<NewJob>): Effect.Effect<void, SqlError> => {
  const chunks = pack(parkFollowers(jobs))
  const writeAll = Effect.forEach(chunks, (chunk) => write(store, chunk), { discard: true })
  return chunks.length > 1 ? Transaction.atomically(store, Transaction.whole(store, writeAll)) : writeAll
}
