/** Operating on job types, from any process. A call gives `false` if it changed nothing. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { JobTypeInfo } from "../../../shared/engine/jobs/Info.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { resetKey } from "../../features/throttles/Unblock.ts"
import { jobTypeInfo } from "../../insight/views/JobTypes.ts"
import * as Operator from "./Operator.ts"
import { pauseOf, type Pausing } from "./Pause.ts"
import type { Spoor } from "./Spoor.ts"

/** The job types that workers have registered, by name. */
export const list = (): Effect.Effect<ReadonlyArray<JobTypeInfo>, SqlError, Spoor> =>
  Effect.map(Operator.config, (config) =>
    [...config.controls.job_type]
      .flatMap(([name, { definition }]) => (definition === null ? [] : [name]))
      .toSorted()
      .map((name) => jobTypeInfo(config, name))
  )

/** Starts no more jobs of a type, `for` a time or until `resume`. Running jobs finish, and enqueues go on. */
export const pause: Pausing = pauseOf("job_type")

/** Ends a type's pause, and clears its count of dead letters in a row. */
export const resume = (type: string): Operator.Operation =>
  Effect.andThen(
    Operator.outsideTransaction((store, project) =>
      resetKey(store, project, { name: ThrottleKey.builtIn.autoPause(type), key: "" })
    ),
    Operator.send("job_type", type, Operator.resume)
  )

/**
 * Overrides the cluster-wide cap on a type's running jobs. `null` removes the cap, and `"declared"` restores the one in
 * the code.
 */
export const setConcurrency = (type: string, cap: number | null | "declared"): Operator.Operation =>
  Operator.setCap("job_type", type, cap)
