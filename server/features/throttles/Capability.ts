/**
 * How throttles join the life of a job.
 *
 * 1. At enqueue a job gets its throttle keys, and joins the wait queue of one of them (`KeyResolution.ts` in shared).
 * 2. A claim hands a pending job to `Start.ts`, which locks the job's keys. If all of them have capacity, the job takes
 *    a permit of each and starts. Otherwise it is parked, as `throttled`, in the wait queue of a key that is full.
 * 3. When a job releases a permit (`React.ts`, `Succeed.ts`) or time frees capacity (`Maintenance.ts`), `Rebalance.ts`
 *    wakes the front of the wait queue. A woken job is pending, and goes through step 2 again.
 *
 * Only step 2 enforces a limit. Parking and waking just decide which jobs are offered to workers.
 */
import * as Num from "effect/Number"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { parkFollowers } from "../../../shared/features/throttles/KeyResolution.ts"
import type { Capability } from "../../engine/jobs/Store.ts"
import { guard } from "./EnqueueLimits.ts"
import { amend } from "./Holds.ts"
import { explain } from "./Inspect.ts"
import { checks, reviews } from "./Maintenance.ts"
import * as Permits from "./Permits.ts"
import { join } from "./React.ts"
import { succeedThrottled, throttled } from "./Succeed.ts"

/** Whether a project's workers may have more slots than its plan lets them use. */
const canFillPlan = (config: ProjectConfig.ProjectConfig | undefined) =>
  config === undefined ||
  Num.sumAll(ProjectConfig.working(config).map(({ concurrency }) => concurrency)) >
    (config.limits.concurrency ?? Infinity)

export const throttles: Capability = {
  join,
  amend,
  insert: {
    prepare: (jobs, { configs }) => parkFollowers(jobs, (project) => canFillPlan(configs.cached(project))),
    also: Permits.ofNewJobs
  },
  claim: { needs: ["gates", "costs"] },
  ties: [throttled],
  succeed: succeedThrottled,
  // Its group stays frozen until someone retries, deletes or unfreezes it.
  prune: {
    keeps: ({ sql }) => sql`(job.state = 'dead_letter' and job.holds is not null and 'freeze' = any(job.holds))`
  },
  tables: [Permits.table],
  guard,
  explain,
  task: [checks, reviews]
}
