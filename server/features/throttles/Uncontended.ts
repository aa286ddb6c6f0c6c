/**
 * The fast path of admission, in one statement, for the usual case of a keyed mutex. The job has a single throttle key,
 * which has no holder, no kept turn, no parked job and no pending job ahead of this one.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { Permit } from "../../../shared/engine/throttles/Permit.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Semaphore from "../../../shared/features/throttles/kinds/Semaphore.ts"
import { starting } from "../../engine/jobs/Claim.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Count from "../../engine/telemetry/Count.ts"
import * as Db from "../../storage/database/Db.ts"
import { storedTurns } from "./KeyState.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** What a worker needs to know of a job that it has started. */
export type Started = Pick<
  Job,
  "id" | "run" | "attempt" | "maxAttempts" | "enqueuedAt" | "startedAt" | "deadline" | "gates"
>

type Row = Started & Pick<Job, "type" | "queue" | "runAt">

interface Start {
  readonly project: string
  readonly worker: string
  readonly permit: Permit
  readonly ids: ReadonlyArray<string>
  /** The throttle key that the claim saw for each job. */
  readonly gates: ReadonlyArray<string>
}

const statement = (db: Db.Db, { gates, permit, ids, project, worker }: Start): Statement<Row> => {
  const { now, schema, sql } = db
  const start = starting(db, {
    project,
    worker,
    places: sql`select place from picked`,
    returning: "type, queue, gates",
    also: { event: { holds: [permit] }, set: sql`line = null, holds = ${[permit]}::text[]` }
  })
  return sql<Row>`
    with picked as materialized (
      select place from unnest(${ids}::uuid[], ${gates}::text[]) as wanted (id, gate), lateral (
        select ctid as place, gates, holds, deadline from ${schema}.jobs
        where id = wanted.id limit 1 for update skip locked
      ) job
      where gates = array[gate] and holds = '{none}' and (deadline is null or deadline > ${now})
        and (select true from ${schema}.permits where gate = wanted.gate and held = true order by seq limit 1) is null
        and ${WaitQueue.isUnopposed(db, sql`wanted.gate`, sql`wanted.id`)}
        and ${storedTurns(db, project, sql`wanted.gate`)} is null
    ), ${start},
    permitted as (insert into ${schema}.permits (gate, held, seq, job) select gates[1], true, seq, id from started)
    select id, type, queue, run, attempt, max_attempts as "maxAttempts", gates, ${Db.millis(db, "enqueued_at")} as "enqueuedAt",
      ${Db.millis(db, "run_at")} as "runAt", ${Db.millis(db, "started_at")} as "startedAt", ${Db.millis(db, "deadline")} as deadline
    from started`
}

/**
 * The permit that a job takes of a free key. Built-in caps are left out, since they also count runs without a permit.
 */
const permitAt = (config: ProjectConfig, throttleKey: string) => {
  const { key, name } = ThrottleKey.parse(throttleKey)
  const rule = config.rules.get(name)
  return rule?._tag === "Semaphore" && key !== null && !ThrottleKey.isBuiltIn(name)
    ? Semaphore.permitWhenFree(rule)
    : undefined
}

/** Starts the jobs that are uncontended. The caller has locked their keys and checked the project config's revision. */
export const startUncontended: (
  store: Store,
  config: ProjectConfig,
  worker: string,
  jobs: ReadonlyArray<Pick<Job, "id" | "gates">>
) => Effect.Effect<ReadonlyArray<Started>, SqlError> = Effect.fnUntraced(function* (store, config, worker, jobs) {
  const byPermit = new Map<Permit, Map<string, string>>()
  for (const { gates, id } of jobs) {
    const throttleKey = gates?.length === 1 ? gates[0] : undefined
    const permit = throttleKey === undefined ? undefined : permitAt(config, throttleKey)
    if (throttleKey === undefined || permit === undefined) continue
    const firsts = byPermit.get(permit) ?? new Map<string, string>()
    byPermit.set(permit, firsts.has(throttleKey) ? firsts : firsts.set(throttleKey, id))
  }
  const started = yield* Effect.forEach(byPermit, ([permit, firsts]) => {
    const start = { project: config.project, worker, permit, gates: [...firsts.keys()], ids: [...firsts.values()] }
    return statement(store, start)
  })
  const waits = started.flat().map((job) => ({ lane: job, millis: (job.startedAt ?? 0) - job.runAt }))
  yield* Count.started(store, waits)
  return started.flat()
})
