import { parkFollowers } from "../../../shared/features/throttles/gating.ts"
import type { Capability } from "../../engine/jobs/Store.ts"
import { checks, reviews } from "./chore.ts"
import { explain } from "./inspect.ts"
import { guard } from "./intake.ts"
import * as Permits from "./permits.ts"
import { join } from "./react.ts"
import { succeedGated, throttled } from "./succeed.ts"

/** Throttles, as they join the life of jobs. */
export const throttles: Capability = {
  join,
  insert: { prepare: parkFollowers, also: Permits.ofNewJobs },
  claim: { needs: "gates" },
  ties: [throttled],
  succeed: succeedGated,
  tables: [Permits.table],
  guard,
  explain,
  task: [checks, reviews]
}
