/** Operating on workers, from any process. A call gives `false` if it changed nothing. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { Concurrency } from "../../../shared/engine/controls/Slots.ts"
import type { WorkerInfo } from "../../../shared/engine/jobs/Info.ts"
import { withoutHooks } from "../../../shared/features/hooks/Call.ts"
import * as Input from "../../../shared/Input.ts"
import * as Operator from "./Operator.ts"
import { pauseOf, type Pausing } from "./Pause.ts"
import type { Spoor } from "./Spoor.ts"

/** The project's workers, one entry for each group. One that has died is listed until its lease has run out. */
export const list = (): Effect.Effect<ReadonlyArray<WorkerInfo>, SqlError, Spoor> =>
  Effect.map(Operator.config, (config) =>
    config.workerGroups.map((workerGroup) => ({
      ...workerGroup,
      queues: withoutHooks(workerGroup.queues),
      ...ProjectConfig.pauseInfo(ProjectConfig.pauseOfWorker(config, workerGroup))
    }))
  )

/** Stops the worker with this id or name from starting jobs; those that run finish. A pause by name also holds after a restart. */
export const pause: Pausing = pauseOf("worker")

/** Ends the pause that was made with the same id or name. */
export const resume = (idOrName: string): Operator.Operation => Operator.send("worker", idOrName, Operator.resume)

const override = (kind: "worker" | "group", name: string, given: number | "declared"): Operator.Operation =>
  given === "declared"
    ? Operator.send(kind, name, { _tag: "Restore" })
    : Effect.flatMap(Input.decode(Concurrency, "concurrency", given), (limit) =>
        Operator.send(kind, name, { _tag: "Override", changes: { limit } })
      )

/**
 * Sets how many jobs a worker runs at once, whatever its code says, until `"declared"` undoes that. It interrupts no job.
 * By name, it applies to each of the worker's groups, and also holds after a restart.
 */
export const setConcurrency = (idOrName: string, concurrency: number | "declared"): Operator.Operation =>
  override("worker", idOrName, concurrency)

/** Sets the concurrency of the group of this name in every worker that has no override of its own. */
export const setGroupConcurrency = (group: string, concurrency: number | "declared"): Operator.Operation =>
  override("group", group, concurrency)

/** Pauses the group of this name in every worker. */
export const pauseGroup: Pausing = pauseOf("group")

/** Ends a group's pause. */
export const resumeGroup = (group: string): Operator.Operation => Operator.send("group", group, Operator.resume)
