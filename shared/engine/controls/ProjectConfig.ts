import type { Sensitivity } from "../../features/privacy/Sensitivity.ts"
/** A project's config: its controls, its workers and its plan's limits, as of one revision. */
import * as Plan from "../../features/projects/Plan.ts"
import type * as Attachment from "../../features/throttles/Attachment.ts"
import { isZero, maxCost, overridden } from "../../features/throttles/Kinds.ts"
import * as Batch from "../jobs/Batch.ts"
import type { WaitingOn } from "../jobs/Info.ts"
import type { Rule } from "../throttles/Rule.ts"
import { builtIn, isBuiltIn } from "../throttles/ThrottleKey.ts"
import { type Control, type Definitions, initial, type Kind, sensitivityOf as sensitiveIn } from "./Control.ts"

/** What one group of one worker serves. */
export interface WorkerGroup {
  readonly id: string
  readonly name: string
  readonly group: string
  readonly concurrency: number
  readonly types: ReadonlyArray<string>
  readonly queues: ReadonlyArray<string> | null
}

/** A worker's groups share its name, so the group tells them apart. */
export const workerName = ({ group, name }: Pick<WorkerGroup, "name" | "group">): string =>
  group === "default" ? name : `${name}/${group}`

/** A job type in a queue. */
export interface Lane {
  readonly type: string
  readonly queue: string
}

/** A lane as the key of a map. No type or queue has a NUL in its name. */
export const laneKey = ({ queue, type }: Lane): string => `${type}\0${queue}`

export type Controls = { readonly [K in Kind]: ReadonlyMap<string, Control<Definitions[K]>> }

export interface ProjectConfig {
  readonly project: string
  readonly revision: number
  readonly controls: Controls
  /** Every worker that has not left or been declared dead, paused or not. */
  readonly workerGroups: ReadonlyArray<WorkerGroup>
  /** The limits of the project's plan, with the project's overrides. */
  readonly limits: Plan.Limits
  /** The rules in force, by throttle name. */
  readonly rules: ReadonlyMap<string, Rule>
  /** The schema's hash key, wrapped under each encryption key that is in use. */
  readonly wrappedKeys?: ReadonlyArray<{ readonly keyId: string; readonly data: string }> | undefined
  /** The hash key itself, if it has been needed, and no encryption keys are in use. */
  readonly hashKey?: string | undefined
  /** The throttles whose keys are stored as keyed hashes, if there are any. */
  readonly hashedThrottles?: ReadonlySet<string> | undefined
}

/** Whether encryption keys are in use in the schema, whether or not this process has them. */
export const usesKeys = (config: Pick<ProjectConfig, "wrappedKeys">): boolean => config.wrappedKeys !== undefined

export const controlOf = <K extends Kind>(
  config: Pick<ProjectConfig, "controls">,
  kind: K,
  name: string
): Control<Definitions[K]> => config.controls[kind].get(name) ?? initial

/** What is registered as sensitive for a job type. */
export const sensitivityOf = (config: Pick<ProjectConfig, "controls">, type: string): Sensitivity | undefined =>
  sensitiveIn(controlOf(config, "job_type", type))

/** The cluster-wide cap of a queue or a job type. */
export const capOf = (control: Control<{ readonly concurrency?: number | undefined }>): number | undefined =>
  control.override.removed === true ? undefined : (control.override.limit ?? control.definition?.concurrency)

/** The rule behind a cap. */
export const capRule = (limit: number): Rule => ({ _tag: "Semaphore", limit, strict: false, onLimit: "wait" })

function* rulesOf(controls: Controls, limits: Plan.Limits): Iterable<readonly [string, Rule]> {
  const { concurrency, overage, runsPerMonth: runs } = limits
  if ((concurrency ?? runs) !== null)
    yield [builtIn.plan, { _tag: "Plan", concurrency, runs, overage, onLimit: "wait" }]
  // Strict, so that a retry with an older payload cannot come after the job that has the newer.
  yield [builtIn.unique, { _tag: "Semaphore", limit: 1, strict: true, onLimit: "wait" }]
  // Whether a message freezes its mailbox is up to its actor's code.
  yield [builtIn.mailbox, { _tag: "Serial", freeze: false, onLimit: "wait" }]
  for (const [name, { definition, override }] of controls.throttle) {
    const rule = definition === null ? undefined : overridden(definition, override)
    if (rule !== undefined) yield [name, rule]
  }
  for (const [queue, control] of controls.queue) {
    const cap = capOf(control)
    if (cap !== undefined) yield [builtIn.queue(queue), capRule(cap)]
    if (control.definition?.throttles.some(({ name }) => name === builtIn.fair(queue)) === true) {
      yield [builtIn.fair(queue), { _tag: "Fair", onLimit: "wait" }]
    }
  }
  for (const [type, control] of controls.job_type) {
    const [cap, limit] = [capOf(control), control.definition?.autoPause]
    if (cap !== undefined) yield [builtIn.type(type), capRule(cap)]
    if (limit !== undefined) yield [builtIn.autoPause(type), { _tag: "AutoPause", limit, type, onLimit: "wait" }]
  }
}

export const make = (
  parts: Omit<ProjectConfig, "limits" | "rules">,
  limits: Plan.Limits = Plan.none
): ProjectConfig => ({
  ...parts,
  limits,
  rules: new Map(rulesOf(parts.controls, limits))
})

/** The throttles in force on every job of a type. A batch does not run, so the plan's throttle does not apply to it. */
export const onType = (config: ProjectConfig, type: string): ReadonlyArray<Attachment.Stored> =>
  [
    ...(controlOf(config, "job_type", type).definition?.throttles ?? []),
    { name: builtIn.type(type) },
    { name: builtIn.autoPause(type) },
    ...(type === Batch.TYPE ? [] : [{ name: builtIn.plan }])
  ].filter(({ name }) => config.rules.has(name))

/** The throttles in force on every job in a queue. */
export const onQueue = (config: ProjectConfig, queue: string): ReadonlyArray<Attachment.Stored> =>
  [...(controlOf(config, "queue", queue).definition?.throttles ?? []), { name: builtIn.queue(queue) }].filter(
    ({ name }) => config.rules.has(name)
  )

/** The throttles in force on every job in a lane. */
export const onLane = (config: ProjectConfig, { queue, type }: Lane): ReadonlyArray<Attachment.Stored> => [
  ...onType(config, type),
  ...onQueue(config, queue)
]

/** Whether any of these throttles has a limit of 0. */
export const hasZero = (config: ProjectConfig, throttles: ReadonlyArray<Attachment.Stored>): boolean =>
  throttles.some(({ name }) => isZero(config.rules.get(name)))

/** A pause, and what it is on. */
export interface Pause extends NonNullable<Control["paused"]> {
  readonly kind: Exclude<Kind, "throttle">
  readonly name: string
}

/** Whether something is paused and until when, as lists show it. */
export const pauseInfo = (
  pause: Control["paused"] | undefined
): { readonly paused: boolean; readonly pausedUntil?: Date } => ({
  paused: pause != null,
  ...(pause?.until !== undefined && { pausedUntil: new Date(pause.until) })
})

/** A pause as the reason for a wait. */
export const describePause = (
  config: ProjectConfig,
  { at, until, ...pause }: Pause
): Omit<Extract<WaitingOn, { readonly _tag: "Paused" }>, "_tag"> => ({
  ...pause,
  ...workerNameOf(config, pause),
  since: new Date(at),
  ...(until !== undefined && { until: new Date(until) })
})

const firstPause = (
  config: ProjectConfig,
  subjects: ReadonlyArray<readonly [Pause["kind"], string]>
): Pause | undefined => {
  for (const [kind, name] of subjects) {
    const { paused } = controlOf(config, kind, name)
    if (paused !== null) return { kind, name, ...paused }
  }
  return undefined
}

export const pauseOfLane = (config: ProjectConfig, { queue, type }: Lane): Pause | undefined =>
  firstPause(config, [
    ["queue", queue],
    ["job_type", type]
  ])

/** A worker is paused by its id, by its name or with its group. */
export const pauseOfWorker = (
  config: ProjectConfig,
  { group, id, name }: Pick<WorkerGroup, "group" | "id" | "name">
): Pause | undefined =>
  firstPause(config, [
    ["worker", id],
    ["worker", name],
    ["group", group]
  ])

/** The name of the worker that a pause is on, if the pause has only its id. */
export const workerNameOf = (
  config: ProjectConfig,
  { kind, name }: Pick<Pause, "kind" | "name">
): { readonly workerName?: string } => {
  const workerGroup = kind === "worker" ? config.workerGroups.find(({ id }) => id === name) : undefined
  return workerGroup === undefined ? {} : { workerName: workerName(workerGroup) }
}

export const servesQueue = (workerGroup: Pick<WorkerGroup, "queues">, queue: string): boolean =>
  workerGroup.queues?.includes(queue) ?? true

/** The worker groups that are not paused. */
export const working = (config: ProjectConfig): ReadonlyArray<WorkerGroup> =>
  config.workerGroups.filter((workerGroup) => pauseOfWorker(config, workerGroup) === undefined)

/** The lanes that some worker serves: `types` in any queue, and `lanes`, except for those in `pausedQueues`. */
export interface Served {
  readonly types: ReadonlyArray<string>
  readonly lanes: ReadonlyArray<Lane>
  readonly pausedQueues: ReadonlyArray<string>
}

export const served = (config: ProjectConfig): Served => {
  const groups = working(config)
  const typesOf = ({ types }: WorkerGroup) =>
    types.filter((type) => controlOf(config, "job_type", type).paused === null)
  return {
    types: [...new Set(groups.filter(({ queues }) => queues === null).flatMap(typesOf))],
    lanes: groups.flatMap((group) =>
      (group.queues ?? []).flatMap((queue) => typesOf(group).map((type) => ({ type, queue })))
    ),
    pausedQueues: [...config.controls.queue].filter(([, control]) => control.paused !== null).map(([queue]) => queue)
  }
}

/** A declared rule with the operator's override applied. */
export const withOverride = (config: ProjectConfig, name: string, rule: Rule): Rule | undefined =>
  overridden(rule, controlOf(config, "throttle", name).override)

/**
 * The rule that decides whether a job costs too much ever to start. It is the one in force, unless an operator has lowered
 * the limit: that may be for an hour, so it must only delay the jobs that fit the declared one.
 */
export const roomiestRule = (config: ProjectConfig, name: string, own?: Rule): Rule | undefined => {
  const inForce = own === undefined ? config.rules.get(name) : withOverride(config, name, own)
  const declared = own ?? controlOf(config, "throttle", name).definition ?? undefined
  return (maxCost(declared) ?? 0) > (maxCost(inForce) ?? Infinity) ? declared : inForce
}

/** The names of the user's throttles on a queue or a job type. */
export const namesOf = ({
  definition
}: Control<{ readonly throttles: ReadonlyArray<Attachment.Stored> }>): ReadonlyArray<string> => [
  ...new Set(definition?.throttles.map(({ name }) => name).filter((name) => !isBuiltIn(name)))
]
