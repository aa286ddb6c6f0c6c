/**
 * The fast path of admission for jobs whose only throttle key is a serial group or a mailbox. One statement locks the
 * groups, and starts each job that is the next of a free one. It needs no transaction, so it holds the keys for no round
 * trip. A group's last job may end while it waits for the locks, so it reads the groups, the config's revision and the
 * time after them.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { starting } from "../../engine/jobs/Claim.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Count from "../../engine/telemetry/Count.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedIdOf } from "../../storage/database/DerivedId.ts"
import * as Locks from "../../storage/database/Locks.ts"
import { ofHolds } from "./Holds.ts"
import { locksOf, ruleAt } from "./Locks.ts"
import type { Entrant, Started } from "./Uncontended.ts"

/** The row of the locks, with a job that was started if there is any. */
type Row = Locks.Taken & ((Started & Pick<Job, "type" | "queue" | "runAt">) | { readonly id: null })

interface Contestant extends Pick<Entrant, "id" | "version"> {
  readonly gate: string
  readonly permit: "lead" | "freeze"
}

/** The jobs of the groups in which no job needs the rules. Such a job may be ahead of the others without having a place. */
const contestants = (config: ProjectConfig, jobs: ReadonlyArray<Entrant>): ReadonlyArray<Contestant> => {
  const closed = new Set(jobs.flatMap(({ gates, mustUseRules }) => (mustUseRules || gates.length > 1 ? gates : [])))
  return jobs.flatMap(({ freezes, gates: [gate], id, version }) => {
    if (gate === undefined || closed.has(gate)) return []
    const rule = ruleAt(config, gate)
    return rule?._tag === "Serial" ? { id, version, gate, permit: freezes || rule.freeze ? "freeze" : "lead" } : []
  })
}

const statement = (
  db: Db.Db,
  { project, revision }: ProjectConfig,
  worker: string,
  jobs: ReadonlyArray<Contestant>,
  locks: Fragment
) => {
  const { schema, sql } = db
  const now = sql`(select at from locks)`
  const permits = `{${jobs.map(({ id, permit }) => `"${id}":"${permit}"`).join()}}`
  const permit = sql`((select ${permits}::jsonb) ->> id::text)`
  const start = starting(
    { ...db, now },
    {
      project,
      worker,
      at: now,
      most: jobs.length,
      places: sql`select place from applicant where is_eligible and id in (table leader)`,
      returning: "type, queue, gates",
      also: { event: sql`('{"holds":["' || ${permit} || '"]}')`, set: sql`line = null, holds = array[${permit}]` }
    }
  )
  return sql<Row>`
    with locks as materialized (select missed, share, ${schema}.clock_at_call() as at from ${locks}),
    applicant as materialized (
      select id, place, gate, holds = '{place}' as is_placed,
        (deadline is null or deadline > ${now}) and version = coalesce(seen, version) and gates = array[gate] as is_eligible
      from json_to_recordset(${JSON.stringify(jobs.map(({ gate, id, version }) => ({ id, gate, seen: version })))}::json)
        as wanted (id uuid, gate text, seen integer), lateral (
        select ctid as place, version, state, gates, holds, deadline from ${schema}.jobs
        where id = wanted.id and worker is null limit 1 for update skip locked
      ) job
      where state = 'pending' and (select missed = '{}' from locks)
    ), leader as materialized (
      select unnest(${schema}.next_in_groups(
        array_agg(gate), array_agg(${derivedIdOf(db, [project, ofHolds.kind, sql`gate`])}), ${project}, ${String(revision)}::float8
      ))
      from (select gate from applicant group by gate having bool_and(is_placed)) contested
    ), ${start},
    unplaced as (
      delete from ${schema}.permits where ctid = any(array(
        select (select ctid from ${schema}.permits where gate = started.gates[1] and held = false and seq = started.seq) from started
      ))
    ), permitted as (insert into ${schema}.permits (gate, held, seq, job) select gates[1], true, seq, id from started)
    select missed, share, id, type, queue, run, attempt, max_attempts as "maxAttempts", gates,
      ${Db.millis(db, "enqueued_at")} as "enqueuedAt", ${Db.millis(db, "run_at")} as "runAt",
      ${Db.millis(db, "started_at")} as "startedAt", ${Db.millis(db, "deadline")} as deadline
    from locks left join started on true`
}

/** Starts the jobs that lead their groups, or none if `config` is out of date or a group stays locked. */
export const startLeaders: (
  store: Store,
  config: ProjectConfig,
  worker: string,
  jobs: ReadonlyArray<Entrant>
) => Effect.Effect<ReadonlyArray<Started>, SqlError> = Effect.fnUntraced(function* (store, config, worker, jobs) {
  const own = contestants(config, jobs)
  if (own.length === 0) return []
  const wanted = locksOf(new Map([[config, new Set(own.map(({ gate }) => gate))]]))
  const { rows } = yield* Locks.tryWithin(store, wanted, (locks) =>
    Effect.map(statement(store, config, worker, own, locks), (found) => ({ rows: found, taken: found[0] }))
  )
  const started = rows.filter((row) => row.id !== null)
  const waits = started.map((job) => ({ lane: job, millis: (job.startedAt ?? 0) - job.runAt }))
  yield* Count.started(store, waits)
  return started
})
