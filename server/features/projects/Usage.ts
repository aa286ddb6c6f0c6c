/** Reads what a project has used of its plan. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type { ProjectUsage } from "../../../shared/features/projects/Info.ts"
import * as Plan from "../../../shared/features/projects/Plan.ts"
import * as Month from "../../../shared/features/throttles/Month.ts"
import type { ControlStore } from "../../engine/controls/Change.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Declare from "../schedules/Declare.ts"
import { loadPlans, loadProject } from "./Change.ts"
import * as Keys from "./Keys.ts"
import * as Meters from "./Meters.ts"
import { quotaOf } from "./quotas/Capability.ts"
import * as Windows from "./Windows.ts"

const uncounted = { used: null, limit: null, resetAt: null }

/** A project's use against its limits. Runs and meters are those of `month`, or else of this one. */
export const usage: (
  store: ControlStore,
  project: string,
  month: string | undefined
) => Effect.Effect<ProjectUsage, SqlError> = Effect.fnUntraced(function* (store, project, asked) {
  const config = yield* store.configs.current(store, project)
  const { limits } = config
  const keyIds = (yield* Keys.list(store, project)).filter(Keys.isActive).map(({ state }) => state.id)
  const { now, runs, windows } = yield* Windows.count(store, config, keyIds, 0)
  const { running } = Db.only(
    yield* store.sql<{ readonly running: number }>`
      select count(*)::integer as running from (select project from ${store.schema}.jobs where state = 'processing' offset 0) job
      where project = ${project}`
  )
  const month = asked ?? Month.of(now)
  const windowOf = (holder: string) => {
    const window = windows.find((one) => one.holder === holder)
    if (window === undefined) return uncounted
    const { limit, opensAt, used } = window
    return { used, limit, resetAt: opensAt === null ? null : new Date(opensAt) }
  }
  const countsRuns = config.rules.has(ThrottleKey.builtIn.plan) || Month.used(runs, month) > 0
  return {
    project,
    plan: Plan.inForce((yield* loadPlans(store)).state, (yield* loadProject(store, project)).state.plan),
    month,
    requestsPerHour: windowOf(""),
    requestsPerMinute: keyIds.map((keyId) => ({ keyId, ...windowOf(keyId) })),
    jobsPerDay: (yield* quotaOf({ project, store })) ?? uncounted,
    runsPerMonth: {
      ...(countsRuns
        ? { used: Month.used(runs, month), limit: limits.runsPerMonth, resetAt: new Date(Month.end(month)) }
        : uncounted),
      overage: Month.overage(runs, month)
    },
    concurrency: { used: running, limit: limits.concurrency },
    schedules: { used: yield* Declare.count(store, project), limit: limits.schedules },
    keys: { used: keyIds.length, limit: limits.keys },
    meters: yield* Meters.list(store, project, limits, month),
    limits
  }
})
