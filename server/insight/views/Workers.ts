/** The dashboard's view of workers, live and lost. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import { withoutHooks } from "../../../shared/features/hooks/Call.ts"
import type { QueueView, WorkerView } from "../../../shared/insight/views/Info.ts"
import { slotOf } from "../../features/calls/Capability.ts"
import * as Db from "../../storage/database/Db.ts"

interface Row extends ProjectConfig.WorkerGroup, Pick<WorkerView, "host" | "pid" | "remote"> {
  readonly startedAt: number
  readonly heartbeatAt: number
  readonly expiresAt: number
  readonly isAlive: boolean
}

const workerGroupsOf = (db: Db.Db, project: string) => db.sql<Row>`
  select id, name, "group", concurrency, types, queues, host, pid, remote, expires_at > ${db.now} as "isAlive",
    ${Db.millis(db, "started_at")} as "startedAt", ${Db.millis(db, "expires_at")} as "expiresAt",
    ${Db.millis(db, db.sql`least(expires_at - lease, ${db.now})`)} as "heartbeatAt"
  from ${db.schema}.workers where project = ${project} order by name, "group", id`

/** The worker groups whose lease has not run out. */
export const liveWorkerGroups = (
  db: Db.Db,
  project: string
): Effect.Effect<ReadonlyArray<ProjectConfig.WorkerGroup>, SqlError> =>
  Effect.map(workerGroupsOf(db, project), (rows) => rows.filter(({ isAlive }) => isAlive))

export const serves = (workerGroup: ProjectConfig.WorkerGroup, { queue, type }: ProjectConfig.Lane): boolean =>
  workerGroup.types.includes(type) && ProjectConfig.servesQueue(workerGroup, queue)

/** Whether there are worker groups, and all of them are paused. */
export const arePaused = (
  config: ProjectConfig.ProjectConfig,
  workerGroups: ReadonlyArray<ProjectConfig.WorkerGroup>
): boolean =>
  workerGroups.length > 0 &&
  workerGroups.every((workerGroup) => ProjectConfig.pauseOfWorker(config, workerGroup) !== undefined)

/** A worker, or several of one name, that stopped renewing its lease without having shut down. */
interface Lost {
  readonly name: string
  readonly host: string | null
  readonly heartbeatAt: number
  readonly times: number
  readonly isRemoved: boolean
}

/** The workers whose lease has run out, including those recently removed for it, the latest first. */
export const lostWorkers = (db: Db.Db, project: string, most: number): Effect.Effect<ReadonlyArray<Lost>, SqlError> => {
  const { now, schema, sql } = db
  return sql<Lost>`
    select name, (array_agg(host order by at desc))[1] as host, ${Db.millis(db, "max(at)")} as "heartbeatAt",
      max(times)::integer as times, bool_and(removed) as "isRemoved"
    from (
      select *, count(*) over (partition by name, "group") as times from (
        select name, "group", host, heartbeat_at as at, true as removed from ${schema}.lost_workers
        where project = ${project} and expires_at > ${now}
        union all select name, "group", host, expires_at - lease, false from ${schema}.workers
        where project = ${project} and expires_at <= ${now}
      ) lost
    ) lost group by name order by max(at) desc, name limit ${most}`
}

/** Forgets a worker's losses up to the one that was seen. Returns whether there were any. */
export const dismissLost = (
  db: Db.Db,
  project: string,
  seen: { readonly name: string; readonly heartbeatAt: Date }
): Effect.Effect<boolean, SqlError> =>
  Effect.map(
    db.sql`
      delete from ${db.schema}.lost_workers
      where project = ${project} and name = ${seen.name} and ${Db.millis(db, "heartbeat_at")} <= ${seen.heartbeatAt.getTime()}::float8 returning 1`,
    (rows) => rows.length > 0
  )

const statusOf = ({ isAlive, remote, types }: Row, isPaused: boolean): WorkerView["status"] => {
  if (!isAlive) return "silent"
  if (types.length === 0 && !remote) return "draining"
  return isPaused ? "paused" : "working"
}

export const workerViews: (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig
) => Effect.Effect<ReadonlyArray<WorkerView>, SqlError> = Effect.fnUntraced(function* (db, config) {
  const workerGroups = yield* workerGroupsOf(db, config.project)
  const running = yield* db.sql<{ readonly id: string; readonly running: number }>`
    select id, (select count(distinct ${slotOf(db, config)})::integer from ${db.schema}.jobs job
      where state = 'processing' and worker = wanted.id) as running
    from unnest(${workerGroups.map(({ id }) => id)}::uuid[]) as wanted (id)`
  return workerGroups.map((workerGroup) => {
    const { isAlive: _, ...shown } = workerGroup
    const pause = ProjectConfig.pauseOfWorker(config, workerGroup)
    const override = Slots.overrideOf(config, workerGroup)
    return {
      ...Slots.inForce(config, shown),
      declaredConcurrency: shown.concurrency,
      overriddenAs: override === undefined ? null : { kind: override.kind, name: override.name },
      queues: withoutHooks(workerGroup.queues),
      startedAt: new Date(workerGroup.startedAt),
      heartbeatAt: new Date(workerGroup.heartbeatAt),
      expiresAt: new Date(workerGroup.expiresAt),
      ...ProjectConfig.pauseInfo(pause),
      status: statusOf(workerGroup, pause !== undefined),
      pausedAs: pause === undefined ? null : { kind: pause.kind === "group" ? "group" : "worker", name: pause.name },
      running: running.find(({ id }) => id === workerGroup.id)?.running ?? 0
    }
  })
})

/** Worker groups as the pages of queues and job types list them. */
export const serversOf = (
  config: ProjectConfig.ProjectConfig,
  workerGroups: ReadonlyArray<ProjectConfig.WorkerGroup>
): QueueView["workers"] =>
  workerGroups.map((workerGroup) => {
    const { concurrency, group, id, name } = Slots.inForce(config, workerGroup)
    return { id, name, group, concurrency, paused: ProjectConfig.pauseOfWorker(config, workerGroup) !== undefined }
  })
