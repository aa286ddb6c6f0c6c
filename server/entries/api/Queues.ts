/** Operating on queues, from any process. A call gives `false` if it changed nothing. */
import type * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { QueueInfo } from "../../../shared/engine/jobs/Info.ts"
import { queueInfos } from "../../insight/views/Queues.ts"
import * as Operator from "./Operator.ts"
import { pauseOf, type Pausing } from "./Pause.ts"
import type { Spoor } from "./Spoor.ts"

/** The queues that have unfinished jobs, settings or a pause, by name. A `depth` in the thousands may be an estimate. */
export const list = (): Effect.Effect<ReadonlyArray<QueueInfo>, SqlError, Spoor> => Operator.withConfig(queueInfos)

/** Starts no more jobs from a queue, `for` a time or until `resume`. Running jobs finish, and enqueues go on. */
export const pause: Pausing = pauseOf("queue")

/** Ends a queue's pause. */
export const resume = (queue: string): Operator.Operation => Operator.send("queue", queue, Operator.resume)

/**
 * Overrides the cluster-wide cap on a queue's running jobs. `null` removes the cap, and `"declared"` restores the one
 * in the code.
 */
export const setConcurrency = (queue: string, cap: number | null | "declared"): Operator.Operation =>
  Operator.setCap("queue", queue, cap)
