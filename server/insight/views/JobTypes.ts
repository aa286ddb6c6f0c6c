/** The dashboard's view of job types. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { JobTypeInfo } from "../../../shared/engine/jobs/Info.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { DUE, UNFINISHED } from "../../../shared/insight/views/Action.ts"
import { type JobTypeView, RetentionView } from "../../../shared/insight/views/Info.ts"
import * as Retention from "../../../shared/Retention.ts"
import { rulesOf } from "../../engine/jobs/Prune.ts"
import type { Db } from "../../storage/database/Db.ts"
import { covering } from "../metrics/Read.ts"
import { figuresIn } from "./Figures.ts"
import { backlogOf, byLane, configured, groupBy, stoppagesOf } from "./Lanes.ts"
import { capView } from "./Throttles.ts"
import { liveWorkerGroups, serversOf } from "./Workers.ts"

/** A job type as its workers last registered it, or with Spoor's defaults if none has. */
export const jobTypeInfo = (config: ProjectConfig.ProjectConfig, name: string): JobTypeInfo => {
  const control = ProjectConfig.controlOf(config, "job_type", name)
  const { description = null, displayName = null, settings = {} } = control.definition ?? {}
  return {
    name,
    displayName,
    description,
    queue: Settings.spec(name, {}, settings).queue,
    tags: settings.tags ?? [],
    throttles: ProjectConfig.namesOf(control),
    concurrency: ProjectConfig.capOf(control) ?? null,
    ...ProjectConfig.pauseInfo(control.paused)
  }
}

/** The rules of retention that are in force for a type. */
export const retentionViews = (
  db: Db,
  config: ProjectConfig.ProjectConfig,
  type: string
): Effect.Effect<ReadonlyArray<RetentionView>, SqlError> =>
  Effect.map(rulesOf(db, config.project), (common) => {
    const own = ProjectConfig.controlOf(config, "job_type", type).definition?.retention ?? {}
    return RetentionView.fields.state.literals.map((state) => {
      const { count = null, dataAge } = Retention.ruleFor(common, isBatch({ type }) ? "batches" : state, own)
      return {
        state,
        age: dataAge === Infinity ? null : dataAge,
        count,
        own: Retention.given(own, state) !== undefined
      }
    })
  })

/** All job types, sorted by name, with the figures of the last `over` milliseconds. */
export const jobTypeViews: (
  db: Db,
  config: ProjectConfig.ProjectConfig,
  over: number | undefined
) => Effect.Effect<ReadonlyArray<JobTypeView>, SqlError> = Effect.fnUntraced(function* (db, config, over) {
  const { project } = config
  const workerGroups = yield* liveWorkerGroups(db, project)
  const lanes = groupBy(yield* byLane(db, { project, state: UNFINISHED }), ({ type }) => type)
  const buckets = groupBy((yield* covering(db, { project, kind: "type" }, over)).buckets, ({ name }) => name)
  const names = new Set([...configured(config, "job_type"), ...lanes.keys(), ...buckets.keys()])

  return [...names].toSorted().map((name) => {
    const { definition } = ProjectConfig.controlOf(config, "job_type", name)
    const settings = definition?.settings ?? {}
    const { deadlineIn = null, maxAttempts, priority, retry = null, timeout } = Settings.spec(name, {}, settings)
    const figures = figuresIn(buckets.get(name) ?? [])
    const failures = figures.failed + figures.lost
    const servers = workerGroups.filter(({ types }) => types.includes(name))
    const due = (lanes.get(name) ?? []).filter(({ state }) => DUE.includes(state))
    return {
      ...jobTypeInfo(config, name),
      registered: definition !== null,
      priority,
      maxAttempts,
      timeout,
      retry,
      deadline: deadlineIn,
      unique: Settings.uniqueness({}, settings) !== undefined,
      message: definition?.message ?? null,
      autoPause: definition?.autoPause ?? null,
      calls: definition?.calls ?? null,
      cap: capView(config, "job_type", name),
      ...stoppagesOf(config, { kind: "job_type", name }, servers, due),
      workers: serversOf(config, servers),
      backlog: backlogOf(lanes.get(name) ?? []),
      figures,
      failureRate: failures + figures.succeeded === 0 ? null : failures / (failures + figures.succeeded)
    }
  })
})
