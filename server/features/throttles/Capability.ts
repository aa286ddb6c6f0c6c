import { parkFollowers } from "../../../shared/features/throttles/KeyResolution.ts"
import type { Capability } from "../../engine/jobs/Store.ts"
import { guard } from "./EnqueueLimits.ts"
import { explain } from "./Inspect.ts"
import { checks, reviews } from "./Maintenance.ts"
import * as Permits from "./Permits.ts"
import { join } from "./React.ts"
import { succeedThrottled, throttled } from "./Succeed.ts"

/** Throttles, as they join the life of jobs. */
export const throttles: Capability = {
  join,
  insert: { prepare: parkFollowers, also: Permits.ofNewJobs },
  claim: { needs: "gates" },
  ties: [throttled],
  succeed: succeedThrottled,
  tables: [Permits.table],
  guard,
  explain,
  task: [checks, reviews]
}
