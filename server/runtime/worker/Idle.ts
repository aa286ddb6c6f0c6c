/** Waits until nothing that a local worker serves is due or running. */
import * as Effect from "effect/Effect"
import type * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import type { MaintenanceTask, Store } from "../../engine/jobs/Store.ts"
import * as Failures from "../../engine/telemetry/Failures.ts"
import type { Subscriptions } from "../../features/hooks/Subscriptions.ts"
import { isServed } from "../../features/throttles/WaitQueue.ts"
import * as Db from "../../storage/database/Db.ts"
import { backOff, elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { dueTasks } from "../maintenance/Maintenance.ts"
import type { LocalGroup } from "./PostgresBackend.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

/** A throttled job counts as due if its throttle opens this soon. So a rate is kept to, and a daily quota is not awaited. */
const THROTTLE_HORIZON = 10_000

/** A task is given up on once it has been reported for this long, since a report can outlast an outage by seconds. */
const GIVE_UP_AFTER = 5000

const LONGEST_PAUSE = 250

/**
 * Whether the database has work for the worker groups of `config`. It is one statement, since a job that moves between
 * two snapshots could be missed by both.
 */
const hasWork = (store: Store, config: ProjectConfig.ProjectConfig, isWorking: (task: string) => boolean) => {
  const { capabilities, now, schema, sql } = store
  const { project, revision, workerGroups } = config
  const served = sql`job.project = ${project} and ${isServed(store, config)}`
  const isAllowed = sql.and(capabilities.flatMap(({ claim }) => claim?.where?.(store) ?? []))
  const isDue = ({ due, name }: MaintenanceTask) => (isWorking(name) ? [sql`${due(store)} <= ${now}`] : [])
  // The types are repeated, so that the index skips the backlog of every other type.
  const types = [...new Set(workerGroups.flatMap((workerGroup) => workerGroup.types))]
  const conditions = [
    sql`${revisionOf(store, project)} <> ${revision}`,
    sql`exists (
      select from ${schema}.jobs
      where state = 'processing' and worker = any(${workerGroups.map(({ id }) => id)}::uuid[]))`,
    sql`exists (
      select from ${schema}.jobs job
      where state = 'pending' and type = any(${types}::text[]) and ${served} and ${isAllowed})`,
    sql`exists (
      select from ${schema}.gate_checks soon join ${schema}.jobs job on gates[line + 1] = soon.gate
      where soon.at > ${now} and soon.at <= ${now} + ${Db.interval(store, THROTTLE_HORIZON)}
        and line is not null and state = 'throttled' and ${served})`,
    // The jobs of a worker whose lease has run out are about to be recovered.
    sql`${isWorking("recovery")} and exists (
      select from ${schema}.jobs job where state = 'processing' and ${served}
        and not exists (select from ${schema}.workers where id = job.worker and expires_at > ${now}))`,
    ...dueTasks(store).flatMap(isDue)
  ]
  return Effect.map(sql`select where ${sql.or(conditions)}`, (rows) => rows.length > 0)
}

/** Gives the wait, which lasts through an outage. It sends no statement while the worker runs a job. */
export const make = (
  { handlers, project, queryTimeout, store, types }: WorkerEnv,
  locals: ReadonlyArray<LocalGroup>,
  subscriptions: Subscriptions
): Effect.Effect<void> => {
  /** When each failing task was first seen to be reported. */
  let failing = new Map<string, number>()
  const isWorking = (task: string) => elapsed() - (failing.get(task) ?? Infinity) < GIVE_UP_AFTER

  const isBusy = Effect.gen(function* () {
    // A handler that has yet to be registered may bring a schedule.
    if ([...handlers.byType.keys()].some((type) => !types.has(type))) return true
    const failures = yield* Failures.list(store)
    failing = new Map(failures.map(({ task }) => [task, failing.get(task) ?? elapsed()]))
    const config = yield* store.configs.current(store, project)
    const workerGroups = locals.map(({ group, identity }) => ({
      ...identity,
      concurrency: group.concurrency,
      types: [...types]
    }))
    return yield* hasWork(store, { ...config, workerGroups }, isWorking)
  }).pipe((check) => withTimeout(store, queryTimeout, check))

  const starts = () => locals.reduce((sum, { group }) => sum + group.starts, 0)

  const isIdle = Effect.gen(function* () {
    for (const { group } of locals) yield* group.awaitRemoved(() => true)
    const before = starts()
    if (yield* isBusy) return false
    // Hooks and subscribers enqueue jobs for what has happened so far. A run since then would give them more to read.
    if ((yield* subscriptions.catchUp) && (yield* isBusy)) return false
    return starts() === before && locals.every(({ group }) => group.actors.size === 0)
  })

  return Effect.gen(function* () {
    // The worker's own loops log an outage.
    const look = Effect.catch(isIdle, () => Effect.sync(() => (failing.clear(), false)))
    for (let round = -2; !(yield* look); round++) yield* backOff(round, LONGEST_PAUSE)
  })
}
