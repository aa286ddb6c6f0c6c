/** How many jobs a worker group runs at once: what its code says, unless an operator has said otherwise. */
import * as Input from "../../Input.ts"
import { controlOf, type ProjectConfig, type WorkerGroup, workerNameOf, working } from "./ProjectConfig.ts"

/** A worker group's concurrency. One that is to start nothing is paused instead. */
export const Concurrency = Input.int(1, 100_000)

type Config = Pick<ProjectConfig, "controls">

/** The concurrency that an operator has set, and the control that it is on. */
export interface Override {
  readonly kind: "worker" | "group"
  readonly name: string
  readonly concurrency: number
}

/** The narrowest override wins: by the worker's id, then by its name, then by its group. */
export const overrideOf = (
  config: Config,
  { group, id, name }: Pick<WorkerGroup, "group" | "id" | "name">
): Override | undefined => {
  const on = (kind: Override["kind"], subject: string) => {
    const { limit } = controlOf(config, kind, subject).override
    return limit === undefined ? undefined : { kind, name: subject, concurrency: limit }
  }
  return on("worker", id) ?? on("worker", name) ?? on("group", group)
}

/** A registered worker group, with the concurrency that is in force. */
export const inForce = <Group extends WorkerGroup>(config: Config, workerGroup: Group): Group => ({
  ...workerGroup,
  concurrency: (overrideOf(config, workerGroup) ?? workerGroup).concurrency
})

/** The first override on any of these workers that is not paused, as part of the reason for a job's wait. */
export const asReason = (
  config: ProjectConfig,
  workers: ReadonlyArray<string>
): { readonly overridden?: Override & { readonly workerName?: string } } => {
  const [override] = working(config).flatMap((one) => (workers.includes(one.id) && overrideOf(config, one)) || [])
  return override === undefined ? {} : { overridden: { ...override, ...workerNameOf(config, override) } }
}
