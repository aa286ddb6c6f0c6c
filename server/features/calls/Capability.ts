/**
 * How calls of many jobs join the life of a job. A call has no row: it is the jobs whose `Started` events name it.
 *
 * 1. A claim deals slots to the lane as to any other, but starts none of its jobs.
 * 2. `runtime/worker/Gatherer.ts` reads the lane under its lock, and `Grouping.ts` in shared picks a call for each slot.
 *    Jobs whose call is not ready stay pending. A backlog without keys or throttles skips the read.
 * 3. `Start.ts` starts each call's jobs, and `runtime/worker/BulkCall.ts` runs them.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fragment } from "effect/sql/Statement"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import type { WaitingOn } from "../../../shared/engine/jobs/Info.ts"
import { isSuspect, type Job } from "../../../shared/engine/jobs/State.ts"
import * as Grouping from "../../../shared/features/calls/Grouping.ts"
import type { Capability, Request, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Streams from "../../storage/log/Streams.ts"

/** The id of the call whose jobs the rules are starting. */
export const Starting: Context.Reference<string | undefined> = Context.Reference<string | undefined>(
  "spoor/calls/Starting",
  { defaultValue: () => undefined }
)

/** Set for a worker that never waits for a call to fill, such as a test's. */
export const NoWait: Context.Reference<boolean> = Context.Reference("spoor/calls/NoWait", { defaultValue: () => false })

const inCall = (call: string) => (request: Request) =>
  request.command._tag === "Start" ? { ...request, command: { ...request.command, call } } : request

const callsOf = (config: ProjectConfig.ProjectConfig | undefined, type: string) =>
  config && ProjectConfig.controlOf(config, "job_type", type).definition?.calls

/** The id under which a running job, aliased `job`, holds its slot: its call's, or else its own. */
export const slotOf = (db: Db.Db, config: ProjectConfig.ProjectConfig): Fragment => {
  const { sql } = db
  const types = [...config.controls.job_type.keys()].filter((type) => callsOf(config, type) !== undefined)
  if (types.length === 0) return sql`job.id`
  const call = Streams.latest(db, sql`job.id`, ["Started"], sql`(data->>'call')::uuid`)
  return sql`coalesce(case when job.type = any(${types}::text[]) then ${call} end, job.id)`
}

interface Front {
  readonly now: number
  readonly count: number
  readonly runAt: number | null
}

const frontOf = (db: Db.Db, { project, queue, type }: Job, size: number) => db.sql<Front>`
  select ${Db.millis(db, db.now)} as now, count(*)::integer as count, ${Db.millis(db, "min(run_at)")} as "runAt" from (
    select run_at from ${db.schema}.jobs
    where state = 'pending' and project = ${project} and type = ${type} and queue = ${queue}
    order by -priority, run_at, seq limit ${size}
  ) front`

/** Whether a worker that serves the job could start another call. */
const hasFreeSlot = (db: Db.Db, config: ProjectConfig.ProjectConfig, { queue, type }: Job) => {
  const workers = config.workerGroups
    .filter((group) => group.types.includes(type) && ProjectConfig.servesQueue(group, queue))
    .map((group) => Slots.inForce(config, group))
  const free = db.sql`
    select from unnest(${workers.map(({ id }) => id)}::uuid[], ${workers.map(({ concurrency }) => concurrency)}::integer[])
      as serving (id, slots)
    where slots > (
      select count(distinct ${slotOf(db, config)}) from ${db.schema}.jobs job
      where state = 'processing' and worker = serving.id
    ) limit 1`
  return Effect.map(free, (rows) => rows.length > 0)
}

/**
 * Until when the jobs of a lane may be waiting for others. Only a worker can work out their keys. So if a keyed
 * lane has enough jobs for a call while a worker has a free slot, assume that no single key has enough.
 */
const fillsUntil = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig.ProjectConfig,
  job: Job,
  { keyed, size, wait }: Grouping.Stored
) {
  const { count, now, runAt } = Db.only(yield* frontOf(store, job, size))
  const mayFill = count < size || (keyed && (yield* hasFreeSlot(store, config, job)))
  return { now, until: !mayFill ? now : keyed ? Infinity : (runAt ?? Infinity) + wait }
})

const explain = Effect.fnUntraced(function* (store: Store, jobs: ReadonlyArray<Job>) {
  const reasons = new Map<string, WaitingOn>()
  const lanes = new Map<string, { readonly now: number; readonly until: number }>()
  for (const job of jobs) {
    const config = job.state === "pending" ? store.configs.cached(job.project) : undefined
    const calls = callsOf(config, job.type)
    if (config === undefined || calls === undefined || isSuspect(job)) continue
    const name = ProjectConfig.laneKey(job)
    const lane = lanes.get(name) ?? (yield* fillsUntil(store, config, job, calls))
    lanes.set(name, lane)
    const until = Math.min(Grouping.dueAt(job, calls.wait), lane.until)
    if (until > lane.now) reasons.set(job.id, { _tag: "Call", size: calls.size, until: new Date(until) })
  }
  return reasons
})

/** Whether a job of this type may wait for its call to fill, which only its lane can tell. */
export const mayWaitForCall = (config: ProjectConfig.ProjectConfig, type: string): boolean =>
  (callsOf(config, type)?.wait ?? 0) > 0

export const calls: Capability = {
  amend: (_store, _jobs, requests) =>
    Starting.useSync((call) => (call === undefined ? requests : requests.map(inCall(call)))),
  explain
}
