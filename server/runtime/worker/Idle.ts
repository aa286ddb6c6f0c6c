/** Whether anything that a worker serves is due or running. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { mayRun } from "../../engine/jobs/Cipher.ts"
import { mayBePicked } from "../../engine/jobs/Claim.ts"
import type { MaintenanceTask, Store } from "../../engine/jobs/Store.ts"
import * as Failures from "../../engine/telemetry/Failures.ts"
import type { Subscriptions } from "../../features/hooks/Subscriptions.ts"
import { isHeldLong } from "../../features/throttles/Holds.ts"
import { isServed } from "../../features/throttles/WaitQueue.ts"
import * as Db from "../../storage/database/Db.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { dueTasks } from "../maintenance/Maintenance.ts"
import type { LocalGroup } from "./PostgresBackend.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

/**
 * A throttled job counts as due if its throttle opens this soon. So a rate is kept to, and a daily quota is not awaited.
 * Nor is a key that has been held for long, since its partner may refuse for ever.
 */
const THROTTLE_HORIZON = 10_000

/** A task is given up on once it has been reported for this long, since a report can outlast an outage by seconds. */
const GIVE_UP_AFTER = 5000

/**
 * Whether the database has work for these worker groups. The test is one statement, since a job that moves between
 * two snapshots could be missed by both.
 */
const hasWork = Effect.fnUntraced(function* (
  store: Store,
  project: string,
  given: ReadonlyArray<ProjectConfig.WorkerGroup>,
  isWorking: (task: string) => boolean
) {
  const { now, schema, sql } = store
  const current = yield* store.configs.current(store, project)
  const workerGroups = given.map((one) => ({ ...one, types: one.types.filter((type) => mayRun(store, current, type)) }))
  const config = { ...current, workerGroups }
  const served = sql`job.project = ${project} and ${isServed(store, config)}`
  const isAllowed = mayBePicked(store)
  const isDue = ({ due, name }: MaintenanceTask) => (isWorking(name) ? [sql`${due(store)} <= ${now}`] : [])
  // The types are repeated, so that the index skips the backlog of every other type.
  const types = [...new Set(workerGroups.flatMap((workerGroup) => workerGroup.types))]
  const horizon = sql`${now} + ${Db.interval(store, THROTTLE_HORIZON)}`
  const conditions = [
    sql`${revisionOf(store, project)} <> ${config.revision}`,
    sql`exists (
      select from ${schema}.jobs
      where state = 'processing' and worker = any(${workerGroups.map(({ id }) => id)}::uuid[]))`,
    sql`exists (
      select from ${schema}.jobs job
      where state = 'pending' and type = any(${types}::text[]) and ${served} and ${isAllowed})`,
    sql`exists (
      select from ${schema}.gate_checks soon join ${schema}.jobs job on gates[line + 1] = soon.gate
      where soon.at > ${now} and soon.at <= ${horizon} and not ${isHeldLong(store, project, sql`soon.gate`)}
        and line is not null and state = 'throttled' and ${served})`,
    // A job that keeps its slot waits out a hold in no wait queue.
    sql`exists (
      select from ${schema}.jobs job
      where state = 'scheduled' and run_at <= ${horizon} and reason = 'held' and ${served}
        and not exists (select from unnest(gates) as gate where ${isHeldLong(store, project, sql`gate`)}))`,
    // The jobs of a worker whose lease has run out are about to be recovered.
    sql`${isWorking("recovery")} and exists (
      select from ${schema}.jobs job where state = 'processing' and ${served}
        and not exists (select from ${schema}.workers where id = job.worker and expires_at > ${now}))`,
    ...dueTasks(store).flatMap(isDue)
  ]
  return (yield* sql`select where ${sql.or(conditions)}`).length > 0
})

/** Whether a remote worker is idle. Any server may be asked, so a task is given up on as soon as it is reported. */
export const ofRemote: (
  store: Store,
  project: string,
  worker: ProjectConfig.WorkerGroup
) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(function* (store, project, worker) {
  const failures = yield* Failures.list(store)
  return !(yield* hasWork(store, project, [worker], (name) => failures.every(({ task }) => task !== name)))
})

/** Gives the check of whether a local worker is idle. In an outage it is not, and its own loops log that. */
export const ofLocal = (
  { handlers, project, queryTimeout, store, types }: WorkerEnv,
  locals: ReadonlyArray<LocalGroup>,
  subscriptions: Subscriptions
): Effect.Effect<boolean> => {
  /** When each failing task was first seen to be reported. */
  let failing = new Map<string, number>()
  const isWorking = (task: string) => elapsed() - (failing.get(task) ?? Infinity) < GIVE_UP_AFTER

  const isBusy = Effect.gen(function* () {
    // A handler that has yet to be registered may bring a schedule.
    if ([...handlers.byType.keys()].some((type) => !types.has(type))) return true
    const failures = yield* Failures.list(store)
    failing = new Map(failures.map(({ task }) => [task, failing.get(task) ?? elapsed()]))
    const groups = locals.map(({ group, identity }) => ({
      ...identity,
      concurrency: group.concurrency,
      types: [...types]
    }))
    return yield* hasWork(store, project, groups, isWorking)
  }).pipe((check) => withTimeout(store, queryTimeout, check))

  return Effect.gen(function* () {
    if (yield* isBusy) return false
    // Hooks and subscribers may enqueue jobs for what has happened so far.
    const hasSubscribers = yield* subscriptions.catchUp
    return !hasSubscribers || !(yield* isBusy)
  }).pipe(
    Effect.orElseSucceed(() => {
      failing.clear()
      return false
    })
  )
}
