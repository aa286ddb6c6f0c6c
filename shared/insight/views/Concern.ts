/** The problems that the dashboard's overview reports. */
import * as Schema from "effect/Schema"
import { Millis } from "../../Millis.ts"
import { Count } from "./Count.ts"
import type { QueueView } from "./Info.ts"

const nullable = Schema.NullOr

/** A throttle key, and how many jobs are in its wait queue, counted up to 1,000. */
const throttleKey = { name: Schema.String, key: Schema.String, waiting: Schema.Int }

/** An actor, the job and the job type of the message that holds it up, and how many messages wait behind that. */
const stuckActor = {
  actor: Schema.String,
  key: Schema.String,
  jobId: Schema.String,
  type: Schema.String,
  waiting: Count
}

/** Something that an operator should know of. */
export const Concern = Schema.TaggedUnion({
  FiringAlert: {
    name: Schema.String,
    since: Schema.Date,
    summary: Schema.String,
    silencedUntil: nullable(Schema.Date)
  },
  /** An alert is not being checked, or its messages are not arriving. */
  BrokenAlert: { name: Schema.String, problem: Schema.String },
  /** `types` are the five that have the most. */
  DeadLetters: {
    count: Count,
    latestAt: Schema.Date,
    types: Schema.Array(Schema.Struct({ name: Schema.String, count: Count }))
  },
  /** Every run of a type has failed for five minutes, without a dead letter: its jobs are still retrying. */
  Failing: { type: Schema.String, failures: Schema.Int },
  /** `opensAt` is when the circuit lets a probe through, or `null` once it is half open. */
  OpenCircuit: { ...throttleKey, opensAt: nullable(Schema.Date) },
  /** `jobId` is the dead letter that holds the group up. */
  FrozenGroup: { ...throttleKey, jobId: Schema.String },
  FrozenActor: stuckActor,
  /** The actor's state cannot be read. `misfit` and `missingKey` are as in `ActorView`. */
  StoppedActor: { ...stuckActor, misfit: Schema.String, missingKey: nullable(Schema.String) },
  /** Handlers have held a throttle key for five minutes or more, at once or again and again. */
  HeldKey: { ...throttleKey, since: Schema.Date, until: Schema.Date },
  /** `waiting` counts the jobs of a queue or a type that are due. It is `null` for workers. */
  Paused: {
    kind: Schema.Literals(["queue", "job_type", "worker", "group"]),
    name: Schema.String,
    /** The name of a worker that was paused by its id. */
    workerName: Schema.optionalKey(Schema.String),
    reason: Schema.Literals(["requested", "dead_letters"]),
    since: Schema.Date,
    until: Schema.optionalKey(Schema.Date),
    waiting: nullable(Count)
  },
  PausedSchedule: { id: Schema.String },
  /** A throttle, or the cap of a queue or a job type, lets no job through. `waiting` is counted up to 1,000. */
  ZeroLimit: { kind: Schema.Literals(["throttle", "queue", "job_type"]), name: Schema.String, waiting: Count },
  /** Jobs cost up to `cost` at a throttle that allows only `maxCost` at once, so they wait until that is raised. */
  LowLimit: { name: Schema.String, cost: Schema.Int, maxCost: Schema.Int, waiting: Count },
  /** Workers of this name were recently lost, `times` times. The latest keeps its jobs until `isRemoved`. */
  LostWorker: {
    name: Schema.String,
    host: nullable(Schema.String),
    heartbeatAt: Schema.Date,
    times: Schema.Int,
    isRemoved: Schema.Boolean,
    /** Whether a live worker has the name. */
    isBack: Schema.Boolean
  },
  /** A queue's due jobs wait long, or are piling up. `growth` is over the last five minutes, and 0 if it is slight. */
  Backlog: { queue: Schema.String, waiting: Count, oldestAt: Schema.Date, growth: Schema.Int },
  /** A delayed job or a schedule's tick has been due for over a minute, and no process has taken it up. */
  Overdue: { since: Schema.Date },
  /** Jobs are due, and no live worker has their type and serves their queue. */
  Unserved: { type: Schema.String, queue: Schema.String, waiting: Count },
  /** Jobs are due, and none of their workers has this encryption key or, with `null`, any. */
  MissingKey: { type: Schema.String, queue: Schema.String, keyId: nullable(Schema.String), waiting: Count },
  /** A subscriber, a hook or `@metrics` is over a minute behind, or is stuck on `error`. */
  Lagging: { name: Schema.String, lag: Millis, error: nullable(Schema.String) },
  /** A maintenance task keeps failing in a process on `host`. `reason` is in the words of Postgres, if it gave any. */
  FailingMaintenance: { task: Schema.String, reason: Schema.String, host: Schema.String, since: Schema.Date },
  /** A transaction is old enough to keep vacuum from cleaning the jobs table. */
  OldTransaction: { pid: Schema.Int, application: Schema.String, since: Schema.Date },
  /** `name` is a field of the project's usage, such as `jobsPerDay`, or `meters.` and the name of a meter. */
  PlanLimit: {
    name: Schema.String,
    used: Schema.Int,
    limit: Schema.Int,
    resetAt: nullable(Schema.Date),
    overridden: Schema.Boolean
  },
  /** No plan has the name that the project was given, so it has the limits of `free`. */
  UnknownPlan: { plan: Schema.String },
  /** A schedule cannot tick. If `problem` is `null`, the cause is that no worker has its code. */
  StuckSchedule: { id: Schema.String, problem: nullable(Schema.String) }
})
export type Concern = typeof Concern.Type

const subjectOf = Concern.match({
  FiringAlert: ({ name }) => [name],
  BrokenAlert: ({ name }) => [name],
  DeadLetters: () => [],
  Failing: ({ type }) => [type],
  OpenCircuit: ({ key, name }) => [name, key],
  FrozenGroup: ({ key, name }) => [name, key],
  FrozenActor: ({ actor, key }) => [actor, key],
  StoppedActor: ({ actor, key }) => [actor, key],
  HeldKey: ({ key, name }) => [name, key],
  Paused: ({ kind, name }) => [kind, name],
  PausedSchedule: ({ id }) => [id],
  ZeroLimit: ({ kind, name }) => [kind, name],
  LowLimit: ({ name }) => [name],
  LostWorker: ({ name }) => [name],
  Backlog: ({ queue }) => [queue],
  Overdue: () => [],
  Unserved: ({ queue, type }) => [type, queue],
  MissingKey: ({ keyId, queue, type }) => [type, queue, keyId ?? ""],
  Lagging: ({ name }) => [name],
  FailingMaintenance: ({ task }) => [task],
  OldTransaction: ({ pid }) => [String(pid)],
  PlanLimit: ({ name }) => [name],
  UnknownPlan: () => [],
  StuckSchedule: ({ id }) => [id]
})

/** What a concern is about. It is unique within a project, and stays the same while the concern's figures change. */
export const identityOf = (concern: Concern): string => JSON.stringify([concern._tag, ...subjectOf(concern)])

/** Whether a concern stops the jobs of a queue or a job type, other than by its own pause or cap. */
export const holdsUp = (
  concern: Concern,
  { dependsOn, throttles, workers }: Pick<QueueView, "dependsOn" | "throttles" | "workers">
): boolean => {
  const hasThrottle = (name: string) => [{ throttles }, ...dependsOn].some((one) => one.throttles.includes(name))
  const isDependency = ({ kind, name }: { readonly kind: string; readonly name: string }) =>
    dependsOn.some((one) => one.kind === kind && one.name === name)
  switch (concern._tag) {
    case "OpenCircuit":
    case "FrozenGroup":
    case "HeldKey":
    case "LowLimit":
      return hasThrottle(concern.name)
    case "ZeroLimit":
      return concern.kind === "throttle" ? hasThrottle(concern.name) : isDependency(concern)
    case "Paused":
      if (isDependency(concern)) return true
      return workers.some(({ group, id, name }) =>
        concern.kind === "group"
          ? concern.name === group
          : concern.kind === "worker" && [id, name].includes(concern.name)
      )
    case "PlanLimit":
      return concern.name === "runsPerMonth" || (concern.name === "concurrency" && concern.limit === 0)
    default:
      return false
  }
}

/**
 * A backlog is old once a job has been due for `oldAfter`. It is growing once a job has been due for `growingAfter`,
 * and the queue has recently gained at least `leastGrowth` jobs and a tenth of those enqueued.
 */
export const BACKLOG = { oldAfter: 300_000, growingAfter: 60_000, leastGrowth: 100 } as const

/** A queue's due jobs, and how many jobs were recently `enqueued` and `finished` in it. */
interface Load {
  readonly queue: string
  readonly waiting: Count
  readonly oldestAt: number
  readonly enqueued: number
  readonly finished: number
}

/** A `Backlog` concern, if the queue's backlog is old or growing. */
export const backlog = ({ enqueued, finished, oldestAt, queue, waiting }: Load, now: number): Concern | undefined => {
  // The gain is capped by the due jobs, to leave out those enqueued for later.
  const gain = Math.min(enqueued - finished, waiting.value)
  const growth = gain >= Math.max(BACKLOG.leastGrowth, enqueued / 10) ? gain : 0
  return now - oldestAt >= (growth > 0 ? BACKLOG.growingAfter : BACKLOG.oldAfter)
    ? { _tag: "Backlog", queue, waiting, oldestAt: new Date(oldestAt), growth }
    : undefined
}
