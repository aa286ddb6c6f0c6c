/** Queues, as the API and the dashboard show them. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { QueueInfo } from "../../../shared/engine/jobs/Info.ts"
import { DUE, UNFINISHED } from "../../../shared/insight/views/Action.ts"
import { BACKLOG, backlog, type Concern } from "../../../shared/insight/views/Concern.ts"
import type { QueueView } from "../../../shared/insight/views/Info.ts"
import { IS_LISTED } from "../../engine/jobs/search/Scan.ts"
import * as Db from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import { covering } from "../metrics/Read.ts"
import { figuresIn } from "./Figures.ts"
import { backlogOf, byLane, configured, countOf, groupBy, type Lane, stoppageOf, stoppagesOf } from "./Lanes.ts"
import { capView } from "./Throttles.ts"
import { liveWorkerGroups, serves, serversOf } from "./Workers.ts"

const byQueue = <A extends { readonly queue: string }>(items: ReadonlyArray<A>) => groupBy(items, ({ queue }) => queue)

const queueSettings = (config: ProjectConfig.ProjectConfig, name: string): Omit<QueueInfo, "depth" | "running"> => {
  const control = ProjectConfig.controlOf(config, "queue", name)
  const concurrency = ProjectConfig.capOf(control) ?? null
  return { name, ...ProjectConfig.pauseInfo(control.paused), concurrency, throttles: ProjectConfig.namesOf(control) }
}

/** The queues that have unfinished jobs, settings or a pause, by name. */
export const queueInfos = (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig
): Effect.Effect<ReadonlyArray<QueueInfo>, SqlError> =>
  Effect.map(byLane(db, { project: config.project, state: UNFINISHED }), (all) => {
    const lanes = byQueue(all)
    return [...new Set([...lanes.keys(), ...config.controls.queue.keys()])].toSorted().map((name) => ({
      ...queueSettings(config, name),
      depth: countOf(lanes.get(name) ?? [], UNFINISHED).value,
      running: countOf(lanes.get(name) ?? [], ["processing"]).value
    }))
  })

/** The period that rates are measured over. */
export const LATELY = 300_000

const flowIn = (buckets: Parameters<typeof figuresIn>[0]) => {
  const { cancelled, deadLettered, enqueued, succeeded } = figuresIn(buckets)
  return { enqueued, finished: succeeded + deadLettered + cancelled }
}

/** The most priorities examined in a lane. Each costs an index probe. */
const MAX_PRIORITIES = 100

/**
 * When the oldest job of a row `lane`, with a `state`, a `type` and a `queue`, became due. For throttled jobs it takes the
 * first enqueued as an approximation.
 */
export const dueSince = (db: Db.Db, project: string): Fragment => {
  const { schema, sql } = db
  const inLane = sql`project = ${project} and job.type = lane.type and job.queue = lane.queue`
  const heads = skipScan(db, {
    select: "run_at",
    from: sql`${schema}.jobs job`,
    where: sql`${inLane} and job.state = 'pending'`,
    key: ["-priority"],
    thenBy: "run_at"
  })
  return sql`case lane.state when 'pending' then (
    select min(run_at) from (select run_at from ${heads} head limit ${MAX_PRIORITIES}) head
  ) else (
    select run_at from ${schema}.jobs job where ${inLane} and job.state = lane.state and ${sql.literal(IS_LISTED)}
    order by enqueued_at, seq limit 1
  ) end`
}

/** When each queue's oldest due job became due. */
const oldestIn = (db: Db.Db, project: string, lanes: ReadonlyArray<Lane>) =>
  db.sql<{ readonly queue: string; readonly at: number | null }>`
    select queue, ${Db.millis(db, "min(at)")} as at
    from json_to_recordset(${JSON.stringify(lanes)}::json) as lane (state text, type text, queue text),
      lateral (select ${dueSince(db, project)} as at) oldest
    group by queue`

/** The queues that are being worked on, but too slowly. A stopped queue has a concern of another kind. */
export const backlogs: (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  workerGroups: ReadonlyArray<ProjectConfig.WorkerGroup>,
  due: ReadonlyArray<Lane>
) => Effect.Effect<ReadonlyArray<Concern>, SqlError> = Effect.fnUntraced(function* (db, config, workerGroups, due) {
  const moving = due.filter((lane) => stoppageOf(config, workerGroups, lane) === null)
  if (moving.length === 0) return []
  const now = yield* Db.now(db)
  const oldest = yield* oldestIn(db, config.project, moving)
  const late = oldest.flatMap(({ at, queue }) =>
    at !== null && now - at >= BACKLOG.growingAfter ? [{ at, queue }] : []
  )
  if (late.length === 0) return []
  const { buckets } = yield* covering(db, { project: config.project, kind: "type" }, LATELY)
  return late
    .toSorted((a, b) => a.at - b.at)
    .flatMap(({ at, queue }) => {
      const isOwn = (one: { readonly queue: string }) => one.queue === queue
      const waiting = countOf(moving.filter(isOwn), DUE)
      return backlog({ queue, waiting, oldestAt: at, ...flowIn(buckets.filter(isOwn)) }, now) ?? []
    })
})

export const queueViews: (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig
) => Effect.Effect<ReadonlyArray<QueueView>, SqlError> = Effect.fnUntraced(function* (db, config) {
  const { project } = config
  const workerGroups = yield* liveWorkerGroups(db, project)
  const all = yield* byLane(db, { project, state: UNFINISHED })
  const dueLanes = all.filter(({ state }) => DUE.includes(state))
  const [lanes, ages] = [byQueue(all), byQueue(yield* oldestIn(db, project, dueLanes))]
  const inHour = byQueue((yield* covering(db, { project, kind: "type" }, undefined)).buckets)
  const lately = yield* covering(db, { project, kind: "type" }, LATELY)
  const inLately = byQueue(lately.buckets)
  const seconds = (lately.to - lately.from) / 1000

  return [...new Set([...configured(config, "queue"), ...lanes.keys(), ...inHour.keys()])].toSorted().map((name) => {
    const [own, at = null] = [lanes.get(name) ?? [], ages.get(name)?.[0]?.at]
    const { enqueued, finished } = flowIn(inLately.get(name) ?? [])
    const [enqueueRate, finishRate] = [enqueued / seconds, finished / seconds]
    const due = countOf(own, DUE)
    const types = new Set([...own.map(({ type }) => type), ...(inHour.get(name) ?? []).map((one) => one.name)])
    const isServer = (workerGroup: ProjectConfig.WorkerGroup) =>
      types.size === 0
        ? ProjectConfig.servesQueue(workerGroup, name)
        : [...types].some((type) => serves(workerGroup, { type, queue: name }))
    const ownDue = own.filter(({ state }) => DUE.includes(state))
    const unserved = ownDue.filter((lane) => !workerGroups.some((workerGroup) => serves(workerGroup, lane)))
    const servers = workerGroups.filter(isServer)
    const stoppages = stoppagesOf(config, { kind: "queue", name }, servers, ownDue)
    const isDraining = finishRate > enqueueRate && stoppages.stoppedBy === null
    return {
      ...queueSettings(config, name),
      due,
      backlog: backlogOf(own),
      oldestAt: at === null ? null : new Date(at),
      enqueueRate,
      finishRate,
      drainsIn: due.value === 0 ? 0 : isDraining ? Math.ceil((due.value / (finishRate - enqueueRate)) * 1000) : null,
      cap: capView(config, "queue", name),
      ...stoppages,
      workers: serversOf(config, servers),
      unserved: [...new Set(unserved.map(({ type }) => type))].toSorted()
    }
  })
})
