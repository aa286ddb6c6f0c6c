/** Operating on workers, from any process. A call gives `false` if it changed nothing. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { WorkerInfo } from "../../../shared/engine/jobs/Info.ts"
import { withoutHooks } from "../../../shared/features/hooks/Call.ts"
import * as Operator from "./Operator.ts"
import type { Spoor } from "./Spoor.ts"

/** The project's workers, one entry for each group. One that has died is listed until its lease has run out. */
export const list = (): Effect.Effect<ReadonlyArray<WorkerInfo>, SqlError, Spoor> =>
  Effect.map(Operator.config, (config) =>
    config.workerGroups.map((workerGroup) => ({
      ...workerGroup,
      queues: withoutHooks(workerGroup.queues),
      paused: ProjectConfig.pauseOfWorker(config, workerGroup) !== undefined
    }))
  )

/** Stops a worker from starting jobs; those that run finish. A pause by name also holds after a restart. */
export const pause = (idOrName: string): Operator.Operation => Operator.send("worker", idOrName, Operator.pause)

/** Ends the pause that was made with the same id or name. */
export const resume = (idOrName: string): Operator.Operation => Operator.send("worker", idOrName, Operator.resume)

/** Pauses the group of this name in every worker. */
export const pauseGroup = (group: string): Operator.Operation => Operator.send("group", group, Operator.pause)

/** Ends a group's pause. */
export const resumeGroup = (group: string): Operator.Operation => Operator.send("group", group, Operator.resume)
