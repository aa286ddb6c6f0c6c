/** The guard that enforces the daily quota at enqueue, and the quota as it is reported to callers. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { isBatch } from "../../../../shared/engine/jobs/Batch.ts"
import { QuotaExceeded } from "../../../../shared/features/projects/Errors.ts"
import { endOfDay, type Quota } from "../../../../shared/features/projects/Quota.ts"
import type { ControlStore } from "../../../engine/controls/Change.ts"
import type { Capability, Guard } from "../../../engine/jobs/Store.ts"
import { insertCounted, reserve, loadShards } from "./Shards.ts"

/** Called with the state of the quota, once this fiber's jobs have been counted. */
export const QuotaObserver: Context.Reference<(quota: Quota) => void> = Context.Reference<(quota: Quota) => void>(
  "spoor/quotas/QuotaObserver",
  { defaultValue: () => () => {} }
)

/** Counts or refuses new jobs. A plan's limits on runs are not here: they are the throttle `@plan`. */
const guard: Guard = {
  concerns: ({ spec }, config) => config.limits.jobsPerDay !== null && !isBatch(spec),
  validate: Effect.fnUntraced(function* (store, jobs, { project }) {
    const found = yield* reserve(store, project, jobs.filter(({ spec }) => !isBatch(spec)).length, "wait")
    if (found === undefined || found instanceof QuotaExceeded) return found
    const tell = yield* QuotaObserver
    return { record: Effect.map(found.record, () => tell(found.quota)) }
  }),
  insertGroup: Effect.fnUntraced(function* (store, jobs, project) {
    const counted = yield* insertCounted(store, jobs, project)
    return counted && { at: counted.at, notify: QuotaObserver.useSync((tell) => tell(counted.quota)) }
  })
}

export const quotas: Capability = { guard }

interface Tenant {
  readonly project: string
  readonly store: ControlStore
}

/** The state of a project's quota, if it has one. */
export const quotaOf: (client: Tenant) => Effect.Effect<Quota | undefined, SqlError> = Effect.fnUntraced(function* ({
  project,
  store
}) {
  if ((yield* store.configs.recent(store, project)).limits.jobsPerDay === null) return undefined
  const { limit, now, total } = yield* loadShards(store, project)
  return limit === null ? undefined : { limit, used: total, resetAt: new Date(endOfDay(now)) }
})
