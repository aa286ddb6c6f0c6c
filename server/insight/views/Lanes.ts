/** Lanes: how many jobs each has, counted in bounded time, and what stops them from starting. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { State } from "../../../shared/engine/jobs/State.ts"
import { UNFINISHED } from "../../../shared/insight/views/Action.ts"
import * as Count from "../../../shared/insight/views/Count.ts"
import type { Backlog, QueueView } from "../../../shared/insight/views/Info.ts"
import * as Filter from "../../engine/jobs/search/Filter.ts"
import { FEW } from "../../engine/jobs/search/Narrow.ts"
import { isSound, sampleMatches } from "../../engine/jobs/search/Sample.ts"
import * as Scan from "../../engine/jobs/search/Scan.ts"
import type { Db } from "../../storage/database/Db.ts"
import { arePaused, serves } from "./Workers.ts"

/** `Map.groupBy`, which Node 20 lacks. */
export const groupBy = <A>(items: ReadonlyArray<A>, nameOf: (item: A) => string): Map<string, Array<A>> => {
  const groups = new Map<string, Array<A>>()
  for (const item of items) {
    const group = groups.get(nameOf(item)) ?? []
    groups.set(nameOf(item), group)
    group.push(item)
  }
  return groups
}

/** The names of the queues or job types that are declared, paused, or have an operator's limit. */
export const configured = (config: ProjectConfig.ProjectConfig, kind: "queue" | "job_type"): ReadonlyArray<string> =>
  [...config.controls[kind]].flatMap(([name, { definition, override, paused }]) =>
    (definition ?? paused ?? override.limit ?? null) === null ? [] : [name]
  )

type WorkerGroups = ReadonlyArray<ProjectConfig.WorkerGroup>

/** What keeps every job of a lane from starting. */
export const stoppageOf = (
  config: ProjectConfig.ProjectConfig,
  workerGroups: WorkerGroups,
  lane: ProjectConfig.Lane
): QueueView["stoppedBy"] => {
  const pause = ProjectConfig.pauseOfLane(config, lane)
  if (pause !== undefined) return pause.kind === "queue" ? "queue_paused" : "type_paused"
  const throttles = [...ProjectConfig.onQueue(config, lane.queue), ...ProjectConfig.onType(config, lane.type)]
  if (ProjectConfig.hasZero(config, throttles)) return "zero_limit"
  const servers = workerGroups.filter((workerGroup) => serves(workerGroup, lane))
  if (servers.length === 0) return "unserved"
  return arePaused(config, servers) ? "workers_paused" : null
}

/**
 * What stops a queue or a type, given its workers and its due lanes. A job obeys the settings of both its queue and its
 * type, so `dependsOn` lists the other side.
 */
export const stoppagesOf = (
  config: ProjectConfig.ProjectConfig,
  { kind, name }: { readonly kind: "queue" | "job_type"; readonly name: string },
  servers: WorkerGroups,
  due: ReadonlyArray<ProjectConfig.Lane>
): Pick<QueueView, "stoppedBy" | "dependsOn"> => {
  const [otherKind, field] = kind === "queue" ? (["job_type", "type"] as const) : (["queue", "queue"] as const)
  const own = kind === "queue" ? ProjectConfig.onQueue(config, name) : ProjectConfig.onType(config, name)
  const stoppages = [
    ProjectConfig.hasZero(config, own) ? ("zero_limit" as const) : null,
    arePaused(config, servers) ? ("workers_paused" as const) : null,
    ...due.map((lane) => stoppageOf(config, servers, lane))
  ]
  return {
    stoppedBy: stoppages.find((stoppage) => stoppage !== null) ?? null,
    dependsOn: [...new Set(due.map((lane) => lane[field]))].map((other) => ({
      kind: otherKind,
      name: other,
      throttles: ProjectConfig.namesOf(ProjectConfig.controlOf(config, otherKind, other))
    }))
  }
}

/** The jobs of one type in one queue, in one state. */
export interface Lane {
  readonly state: State
  readonly type: string
  readonly queue: string
  readonly count: Count.Count
}

/** A lane with more jobs than this is estimated, if the sample is sound. */
const EXACT_IN_LANE = 2000

const nameOf = ({ queue, state, type }: { state: string; type: string; queue: string }) =>
  [state, type, queue].join("\x1F")

/** The lanes that have jobs in some states. A lane's pending jobs are in two indexes, and may come as two entries. */
export const byLane: (
  db: Db,
  search: Pick<Filter.Search, "project" | "state" | "type" | "queue">
) => Effect.Effect<ReadonlyArray<Lane>, SqlError> = Effect.fnUntraced(function* (db, search) {
  const { schema, sql } = db
  const many = (yield* sampleMatches(db, search, ["state", "type", "queue"])).filter(
    (lane) => isSound(lane) && lane.estimate > EXACT_IN_LANE && lane.state !== "processing"
  )
  const states = Filter.statesOf(search)
  type Row = Omit<Lane, "count"> & { readonly count: number }
  const scanned = Scan.all(db, { ...search, state: states.filter((state) => state !== "processing") }).map(
    (scan) => sql<Row>`
      select segment.*, (select count(*)::integer from (${Scan.newest(db, search, scan, sql`${FEW + 1}`)}) job) as count
      from (${scan.segments}) segment where concat_ws(chr(31), state, type, queue) <> all(${many.map(nameOf)}::text[])`
  )
  const running = sql<Row>`
    select state, type, queue, count(*)::integer as count from (select * from ${schema}.jobs where state = 'processing' offset 0) job
    where ${sql.and(Filter.onRow(db, search))} group by state, type, queue`
  const counted = yield* sql.batch([...scanned, ...(states.includes("processing") ? [running] : [])])
  return [
    ...many.map(({ estimate, queue, state, type }) => ({ state, type, queue, count: Count.about(estimate) }) as Lane),
    ...counted
      .flat()
      .filter((row) => row.count > 0)
      .map(({ count: value, ...lane }): Lane => ({ ...lane, count: Count.upTo(FEW, value) }))
  ]
})

export const countOf = (lanes: ReadonlyArray<Lane>, states: ReadonlyArray<State>): Count.Count =>
  Count.sum(lanes.filter(({ state }) => states.includes(state)).map(({ count }) => count))

export const backlogOf = (lanes: ReadonlyArray<Lane>): Backlog =>
  Object.fromEntries(UNFINISHED.map((state) => [state, countOf(lanes, [state])])) as Backlog
