/** Finds what needs attention in a project, the most serious kinds first. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Hold from "../../../shared/engine/throttles/Hold.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type { AlertInfo } from "../../../shared/features/alerts/Info.ts"
import { summaryOf } from "../../../shared/features/alerts/Message.ts"
import type { ProjectUsage } from "../../../shared/features/projects/Info.ts"
import type { Plan } from "../../../shared/features/projects/Plan.ts"
import type { ScheduleInfo } from "../../../shared/features/schedules/Info.ts"
import { MAX_COUNTED } from "../../../shared/features/throttles/Info.ts"
import { isZero } from "../../../shared/features/throttles/Kinds.ts"
import { figuresOf } from "../../../shared/insight/metrics/Info.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import { DUE } from "../../../shared/insight/views/Action.ts"
import type { Concern } from "../../../shared/insight/views/Concern.ts"
import * as Count from "../../../shared/insight/views/Count.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Failures from "../../engine/telemetry/Failures.ts"
import * as Alerts from "../../features/alerts/Read.ts"
import { keyHolders, lacksKey } from "../../features/privacy/KeyHolders.ts"
import { loadProject } from "../../features/projects/Change.ts"
import { usage } from "../../features/projects/Usage.ts"
import * as Schedules from "../../features/schedules/Read.ts"
import { kind as schedules } from "../../features/schedules/Stream.ts"
import * as Db from "../../storage/database/Db.ts"
import { oldTransaction } from "../../storage/database/Diagnose.ts"
import { lags } from "../../storage/log/Followers.ts"
import { covering } from "../metrics/Read.ts"
import { stuckActors } from "./Actors.ts"
import { byLane, countOf, groupBy, type Lane } from "./Lanes.ts"
import { backlogs, LATELY } from "./Queues.ts"
import { keyViews, stuckKeys, tooDear, totals } from "./Throttles.ts"
import { liveWorkerGroups, lostWorkers, serves } from "./Workers.ts"

type Concerns = ReadonlyArray<Concern>

/** The most concerns of each kind. */
const MOST = 20

const LAG = 60_000

/** How many overdue jobs and ticks are read to find one of the project's. */
const SCANNED = 1000

/** An erased dead letter cannot be retried, so it is no concern. Past `MAX_COUNTED`, the lanes' estimate has to do. */
const deadLetters = Effect.fnUntraced(function* (db: Db.Db, project: string, lanes: ReadonlyArray<Lane>) {
  const dead = groupBy(
    lanes.filter(({ state }) => state === "dead_letter"),
    ({ type }) => type
  )
  if (dead.size === 0) return []
  const found = yield* db.sql<{ readonly name: string; readonly count: number; readonly at: number }>`
    select name, count(*)::integer as count, ${Db.millis(db, "max(finished_at)")} as at
    from unnest(${[...dead.keys()]}::text[]) as name, lateral (
      select finished_at from ${db.schema}.finished_jobs
      where project = ${project} and type = name and state = 'dead_letter' and erased_at is null
      order by finished_at desc limit ${MAX_COUNTED + 1}
    ) newest group by name order by name`
  if (found.length === 0) return []
  const types = found
    .map(({ count, name }) => ({
      name,
      count: count > MAX_COUNTED ? countOf(dead.get(name) ?? [], ["dead_letter"]) : Count.exactly(count)
    }))
    .toSorted((a, b) => b.count.value - a.count.value)
  const latestAt = new Date(Math.max(...found.map(({ at }) => at)))
  const concern: Concern = { _tag: "DeadLetters", count: Count.sum(types.map(({ count }) => count)), latestAt, types }
  return [concern]
})

/** The fewest failures that make a type count as failing. */
const LEAST_FAILURES = 5

const failing = Effect.fnUntraced(function* (db: Db.Db, project: string) {
  const { buckets } = yield* covering(db, { project, kind: "type" }, LATELY)
  return [...groupBy(buckets, ({ name }) => name)]
    .flatMap(([type, own]) => {
      const tally = Tally.sum(own.map((bucket) => bucket.tally))
      const { deadLettered, failed, lost, succeeded } = figuresOf(tally)
      const failures = failed + lost
      // A run that snoozes or waits for a signal has ended without failing.
      const isEveryRun = succeeded === 0 && failures >= Tally.size(tally, "run")
      return isEveryRun && failures >= LEAST_FAILURES && deadLettered === 0 ? [{ type, failures }] : []
    })
    .toSorted((a, b) => b.failures - a.failures)
    .map((found): Concern => ({ _tag: "Failing", ...found }))
})

const unserved = (workerGroups: ReadonlyArray<ProjectConfig.WorkerGroup>, due: ReadonlyArray<Lane>): Concerns => {
  const alone = due.filter((lane) => !workerGroups.some((workerGroup) => serves(workerGroup, lane)))
  return [...groupBy(alone, ({ queue, type }) => `${type}\x1F${queue}`).values()]
    .flatMap((own) => own.slice(0, 1).map(({ queue, type }) => ({ type, queue, waiting: countOf(own, DUE) })))
    .toSorted((a, b) => b.waiting.value - a.waiting.value)
    .map((lane) => ({ _tag: "Unserved", ...lane }))
}

/** Workers pass over the jobs whose key they lack, so those gather at the front of their lanes. */
const missingKeys = Effect.fnUntraced(function* (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  served: ReadonlyArray<Lane>
) {
  const lanes = served.flatMap(({ queue, state, type }) => (state === "pending" ? { queue, type } : []))
  if (lanes.length === 0 || !ProjectConfig.usesKeys(config)) return []
  const holders = yield* keyHolders(db, config.project)
  const found = yield* db.sql<ProjectConfig.Lane & { readonly keyId: string | null; readonly count: number }>`
    select type, queue, key_id as "keyId", count(*)::integer as count
    from (select distinct * from json_to_recordset(${JSON.stringify(lanes)}::json) as lane (type text, queue text)) lane, lateral (
      select key_id from ${db.schema}.jobs job
      where state = 'pending' and project = ${config.project} and job.type = lane.type and job.queue = lane.queue
      order by -priority, run_at, seq limit ${MAX_COUNTED + 1}
    ) front group by type, queue, key_id order by count desc`
  return found
    .filter((jobs) => lacksKey(config, holders, jobs))
    .map(({ count, ...jobs }): Concern => ({ _tag: "MissingKey", ...jobs, waiting: Count.upTo(MAX_COUNTED, count) }))
})

/** Each cause has its own `MOST`, so that many open circuits hide no frozen group. A key may have several causes. */
const stuck = Effect.fnUntraced(function* (db: Db.Db, config: ProjectConfig.ProjectConfig) {
  const found = yield* stuckKeys(db, config, [...config.rules.keys()], MOST)
  const ids = (["open", "frozen", "held"] as const).flatMap((wanted) =>
    found.flatMap(({ cause, gate }) => (cause === wanted ? gate : [])).slice(0, MOST)
  )
  const views = yield* keyViews(db, config, [...new Set(ids)])
  return views.flatMap(({ circuit, frozenBy, hold, key, name, opensAt, waiting }) => {
    const own: Array<Concern> = []
    if ((circuit ?? "closed") !== "closed") own.push({ _tag: "OpenCircuit", name, key, waiting, opensAt })
    if (frozenBy !== null) own.push({ _tag: "FrozenGroup", name, key, waiting, jobId: frozenBy })
    if (hold && +hold.until - +hold.since >= Hold.LONG)
      own.push({ _tag: "HeldKey", name, key, waiting, since: hold.since, until: hold.until })
    return own
  })
})

/** A paused worker that has since left blocks nothing, so it is not reported. */
const paused = (config: ProjectConfig.ProjectConfig, due: ReadonlyArray<Lane>): Concerns =>
  (["queue", "job_type", "worker", "group"] as const).flatMap((kind) =>
    [...config.controls[kind]].flatMap(([name, { paused: pause }]): Concerns => {
      const isOfWorkerGroup = kind === "worker" || kind === "group"
      const isNamed = (workerGroup: ProjectConfig.WorkerGroup) =>
        (kind === "group" ? [workerGroup.group] : [workerGroup.id, workerGroup.name]).includes(name)
      if (pause === null || (isOfWorkerGroup && !config.workerGroups.some(isNamed))) return []
      const lanes = due.filter((lane) => (kind === "queue" ? lane.queue : lane.type) === name)
      const waiting = isOfWorkerGroup ? null : countOf(lanes, DUE)
      return [{ _tag: "Paused", ...ProjectConfig.describePause(config, { kind, name, ...pause }), waiting }]
    })
  )

const lagging = (db: Db.Db, own: string) =>
  Effect.map(lags(db), (followers) =>
    followers
      .filter(({ error, project, seconds }) => [own, ""].includes(project) && (error !== null || seconds * 1000 > LAG))
      .map(({ error, name, seconds }): Concern => ({ _tag: "Lagging", name, lag: Math.round(seconds * 1000), error }))
  )

const failingMaintenance = (db: Db.Db) =>
  Effect.map(Failures.list(db), (failures) =>
    failures.map(({ since, ...failure }): Concern => ({
      _tag: "FailingMaintenance",
      ...failure,
      since: new Date(since)
    }))
  )

const oldTransactions = (db: Db.Db) =>
  Effect.map(oldTransaction(db), (found): Concerns =>
    found === undefined
      ? []
      : [{ _tag: "OldTransaction", pid: found.pid, application: found.application, since: new Date(found.began) }]
  )

/**
 * The plan limits that are stopping jobs. The limits on API keys and schedules never do. Nor does the limit on runs if
 * overage is billed, or the limit on concurrency while no job is due.
 */
const atLimits = (levels: ProjectUsage, { meters: ownMeters = {}, ...own }: Plan, hasDueJobs: boolean): Concerns => {
  const { concurrency, jobsPerDay, limits, meters, requestsPerHour, requestsPerMinute, runsPerMonth } = levels
  const busiestKey = requestsPerMinute.toSorted((a, b) => (b.used ?? 0) - (a.used ?? 0)).slice(0, 1)
  const overrides = new Set([...Object.keys(own), ...Object.keys(ownMeters).map((name) => `meters.${name}`)])
  return [
    { name: "jobsPerDay", ...jobsPerDay },
    { name: "requestsPerHour", ...requestsPerHour },
    ...busiestKey.map((level) => ({ ...level, name: "requestsPerMinute" })),
    ...(limits.overage ? [] : [{ name: "runsPerMonth", ...runsPerMonth }]),
    ...(hasDueJobs || concurrency.limit === 0 ? [{ name: "concurrency", ...concurrency, resetAt: null }] : []),
    ...meters.map((meter) => ({ ...meter, name: `meters.${meter.name}` }))
  ].flatMap(({ limit, name, resetAt, used }) =>
    used === null || limit === null || used < limit
      ? []
      : [{ _tag: "PlanLimit", name, used, limit, resetAt, overridden: overrides.has(name) }]
  )
}

const ofPlan = Effect.fnUntraced(function* (store: Store, project: string, hasDueJobs: boolean) {
  const [levels, { state }] = [yield* usage(store, project, undefined), yield* loadProject(store, project)]
  const unknown: Concerns = levels.plan === state.plan ? [] : [{ _tag: "UnknownPlan", plan: state.plan }]
  return [...unknown, ...atLimits(levels, state.overrides, hasDueJobs)]
})

const ofSchedule = ({ id, problem, status }: ScheduleInfo): Concern =>
  status === "paused" ? { _tag: "PausedSchedule", id } : { _tag: "StuckSchedule", id, problem }

/** Throttles and caps with a limit of 0. `atLimits` reports those of the plan. */
const zeroLimits = Effect.fnUntraced(function* (db: Db.Db, config: ProjectConfig.ProjectConfig) {
  const names = [...config.rules].flatMap(([name, rule]) =>
    name !== ThrottleKey.builtIn.plan && isZero(rule) ? [name] : []
  )
  if (names.length === 0) return []
  const counts = yield* totals(db, config, names)
  return counts
    .toSorted((a, b) => b.waiting - a.waiting)
    .map(({ name, waiting }): Concern => {
      const cap = ThrottleKey.parseBuiltIn(name)
      const kind = cap === undefined ? "throttle" : cap.kind === "queue" ? "queue" : "job_type"
      return { _tag: "ZeroLimit", kind, name: cap?.subject ?? name, waiting: Count.upTo(MAX_COUNTED, waiting) }
    })
})

const lowLimits = (db: Db.Db, config: ProjectConfig.ProjectConfig) =>
  Effect.map(tooDear(db, config), (found) =>
    found.map(({ waiting, ...rest }): Concern => ({
      _tag: "LowLimit",
      ...rest,
      waiting: Count.upTo(MAX_COUNTED, waiting)
    }))
  )

const lost = (db: Db.Db, project: string, live: ReadonlyArray<ProjectConfig.WorkerGroup>) =>
  Effect.map(lostWorkers(db, project, MOST), (workers) =>
    workers.map(({ heartbeatAt, ...worker }): Concern => ({
      _tag: "LostWorker",
      ...worker,
      heartbeatAt: new Date(heartbeatAt),
      isBack: live.some(({ name }) => name === worker.name)
    }))
  )

/**
 * Detects that no process is doing maintenance, in which case none reports a failure either. The indexes on these times
 * span all projects, so the scans are bounded.
 */
const overdue = (db: Db.Db, project: string) => {
  const { now, schema, sql } = db
  const late = sql`${now} - ${Db.interval(db, LAG)}`
  const statement = sql<{ readonly since: number | null }>`
    select ${Db.millis(db, "min(at)")} as since from (
      (select project, run_at as at from ${schema}.jobs where state = 'scheduled' and run_at < ${late} order by run_at limit ${SCANNED})
      union all
      (select project, due_at from ${schema}.entities where due_at < ${late} and kind = ${schedules.kind} order by due_at limit ${SCANNED})
    ) late where project = ${project}`
  return Effect.map(statement, (rows) =>
    rows.flatMap(({ since }): Concerns => (since === null ? [] : [{ _tag: "Overdue", since: new Date(since) }]))
  )
}

/** What alerts watch: the concerns of some kinds or of all, but none about alerts. */
export const findConcerns: (
  store: Store,
  config: ProjectConfig.ProjectConfig,
  kinds?: ReadonlyArray<string>
) => Effect.Effect<Concerns, SqlError> = Effect.fnUntraced(function* (store, config, kinds) {
  const { project } = config
  const ifWanted = <A>(read: Effect.Effect<ReadonlyArray<A>, SqlError>, ...by: ReadonlyArray<Concern["_tag"]>) =>
    kinds === undefined || by.some((kind) => kinds.includes(kind)) ? read : Effect.succeed([])
  const counted = byLane(store, { project, state: [...DUE, "dead_letter"] })
  const lanes = yield* ifWanted(counted, "DeadLetters", "Unserved", "MissingKey", "Backlog", "PlanLimit")
  const due = lanes.filter(({ state }) => DUE.includes(state))
  const live = yield* ifWanted(liveWorkerGroups(store, project), "Unserved", "MissingKey", "Backlog", "LostWorker")
  const stopped = yield* ifWanted(Schedules.halted(store, project, 2 * MOST), "StuckSchedule", "PausedSchedule")
  const halted = stopped.map(ofSchedule)
  const served = due.filter((lane) => live.some((workerGroup) => serves(workerGroup, lane)))
  return [
    yield* ifWanted(failingMaintenance(store), "FailingMaintenance"),
    yield* ifWanted(deadLetters(store, project, lanes), "DeadLetters"),
    yield* ifWanted(failing(store, project), "Failing"),
    unserved(live, due),
    yield* ifWanted(missingKeys(store, config, served), "MissingKey"),
    yield* ifWanted(overdue(store, project), "Overdue"),
    yield* ifWanted(lost(store, project, live), "LostWorker"),
    yield* ifWanted(stuck(store, config), "OpenCircuit", "FrozenGroup", "HeldKey"),
    yield* ifWanted(stuckActors(store, config, MOST), "FrozenActor", "StoppedActor"),
    yield* ifWanted(zeroLimits(store, config), "ZeroLimit"),
    yield* ifWanted(lowLimits(store, config), "LowLimit"),
    yield* ifWanted(ofPlan(store, project, due.length > 0), "PlanLimit", "UnknownPlan"),
    halted.filter(({ _tag }) => _tag === "StuckSchedule"),
    paused(config, due),
    halted.filter(({ _tag }) => _tag === "PausedSchedule"),
    yield* ifWanted(backlogs(store, config, live, due), "Backlog"),
    yield* ifWanted(lagging(store, project), "Lagging"),
    yield* ifWanted(oldTransactions(store), "OldTransaction")
  ]
    .flat()
    .filter(({ _tag }) => kinds?.includes(_tag) ?? true)
})

const ofAlerts = (alerts: ReadonlyArray<AlertInfo>): Concerns => [
  ...alerts.flatMap(({ findings, firedAt: since, name, silencedUntil }): Concerns =>
    since === null ? [] : [{ _tag: "FiringAlert", name, since, summary: summaryOf(findings), silencedUntil }]
  ),
  ...alerts.flatMap(({ name, problem }): Concerns => (problem === null ? [] : [{ _tag: "BrokenAlert", name, problem }]))
]

export const concerns: (store: Store, config: ProjectConfig.ProjectConfig) => Effect.Effect<Concerns, SqlError> =
  Effect.fnUntraced(function* (store, config) {
    const all = [...ofAlerts(yield* Alerts.list(store, config.project)), ...(yield* findConcerns(store, config))]
    return [...groupBy(all, ({ _tag }) => _tag).values()]
      .flatMap((some) => some.slice(0, MOST))
      .map((one) => (one._tag === "DeadLetters" ? { ...one, types: one.types.slice(0, 5) } : one))
  })
