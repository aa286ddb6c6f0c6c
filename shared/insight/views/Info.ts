/** The parts of a project as the dashboard shows them. */
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import * as Backoff from "../../engine/jobs/Backoff.ts"
import { KeptMembers } from "../../engine/jobs/Batch.ts"
import { BatchInfo, JobSummary, JobTypeInfo, QueueInfo, WorkerInfo } from "../../engine/jobs/Info.ts"
import { State } from "../../engine/jobs/State.ts"
import { Limits } from "../../features/projects/Plan.ts"
import { Outcome } from "../../features/schedules/Event.ts"
import { ScheduleInfo } from "../../features/schedules/Info.ts"
import { ThrottleKeyInfo, ThrottleInfo } from "../../features/throttles/Info.ts"
import { described } from "../../Field.ts"
import { Millis } from "../../Millis.ts"
import { Figures } from "../metrics/Info.ts"
import { Count } from "./Count.ts"

const nullable = Schema.NullOr

/** Jobs by state. */
export const Counts = Schema.Record(State, described(Count, "The jobs in this state."))
export type Counts = typeof Counts.Type

/** Unfinished jobs by state. */
export const Backlog = Schema.Struct({
  scheduled: Count,
  waiting: Count,
  throttled: Count,
  pending: Count,
  processing: Count
})
export type Backlog = typeof Backlog.Type

/** A live worker, or one group of one. */
const Server = Schema.Struct(Struct.pick(WorkerInfo.fields, ["id", "name", "group", "concurrency", "paused"]))

const stoppages = {
  /** What stops some or all of the jobs of a queue or a type. */
  stoppedBy: nullable(Schema.Literals(["zero_limit", "workers_paused", "queue_paused", "type_paused", "unserved"])),
  /** The types of a queue's due jobs, or the queues of a type's. Their pauses and limits also apply to those jobs. */
  dependsOn: Schema.Array(
    Schema.Struct({
      kind: Schema.Literals(["queue", "job_type"]),
      name: Schema.String,
      throttles: Schema.Array(Schema.String)
    })
  )
}

/** The cap on the running jobs of a queue or a job type. `null` is none. */
export const CapView = Schema.Struct({
  inForce: nullable(Schema.Int),
  declared: nullable(Schema.Int),
  overridden: Schema.Boolean
})
export type CapView = typeof CapView.Type

/** A job type that is registered, is paused, or has jobs. */
export const JobTypeView = Schema.Struct({
  ...JobTypeInfo.fields,
  /** Without a registration, its settings are Spoor's defaults. */
  registered: Schema.Boolean,
  priority: Schema.Int,
  maxAttempts: Schema.Int,
  timeout: Millis,
  /** `null` where its own code, or the standard backoff, decides. */
  retry: nullable(Schema.toType(Backoff.Policy)),
  deadline: nullable(Millis),
  unique: Schema.Boolean,
  /** The message that it is subscribed to. */
  message: nullable(Schema.String),
  /** How many dead letters in a row pause it. */
  autoPause: nullable(Schema.Int),
  /** How its calls are made, if its handler takes many jobs in one. */
  calls: nullable(
    Schema.Struct({ size: Schema.Int, wait: Millis, keyed: Schema.Boolean, throttles: Schema.Array(Schema.String) })
  ),
  cap: CapView,
  ...stoppages,
  workers: Schema.Array(Server),
  backlog: Backlog,
  /** Over the range that was asked for. */
  figures: Figures,
  /** The share of its runs in that range that failed or were lost, or `null` if none ended. */
  failureRate: nullable(Schema.Finite)
})
export type JobTypeView = typeof JobTypeView.Type

/** How long the jobs of a type are kept after they have ended in one state. */
export const RetentionView = Schema.Struct({
  state: Schema.Literals(["succeeded", "cancelled", "dead_letter"]),
  /** How long their data is kept. `null` is for ever. */
  age: nullable(Millis),
  count: nullable(Schema.Int),
  /** Whether the rule is the type's, and not the project's. */
  own: Schema.Boolean
})
export type RetentionView = typeof RetentionView.Type

/** A queue that has settings, a pause, unfinished jobs, or had jobs in the last hour. */
export const QueueView = Schema.Struct({
  ...Struct.omit(QueueInfo.fields, ["depth", "running"]),
  /** Its jobs that are due and not running: the pending and the throttled. */
  due: Count,
  backlog: Backlog,
  /** When the oldest due job became due. */
  oldestAt: nullable(Schema.Date),
  /** Jobs a second, over the last five minutes. */
  enqueueRate: Schema.Finite,
  finishRate: Schema.Finite,
  /** The time to drain the due jobs at those rates: 0 if there are none, and `null` if they are not decreasing. */
  drainsIn: nullable(Millis),
  cap: CapView,
  ...stoppages,
  workers: Schema.Array(Server),
  /** The types of its due jobs that none of those workers has. */
  unserved: Schema.Array(Schema.String)
})
export type QueueView = typeof QueueView.Type

/** One key of a throttle. */
export const ThrottleKeyView = Schema.Struct({
  ...ThrottleKeyInfo.fields,
  /** What counts against the limit: a window's starts, a bucket's missing tokens, a semaphore's permits, or a closed circuit's failures. */
  used: Schema.Int,
  /** What the next parked job costs, or else 1. */
  nextCost: Schema.Int,
  /** The start of the period that `used` covers. */
  usedSince: nullable(Schema.Date),
  /** The dead letter that holds up a serial group. */
  frozenBy: nullable(Schema.String)
})
export type ThrottleKeyView = typeof ThrottleKeyView.Type

export const ThrottleView = Schema.Struct({
  ...ThrottleInfo.fields,
  /** Whether an operator has changed or lifted it. */
  overridden: Schema.Boolean,
  /** Whether a job type or a queue gives its jobs a cost at it. */
  hasCosts: Schema.Boolean,
  /** The job types and the queues that declare it. */
  types: Schema.Array(Schema.String),
  queues: Schema.Array(Schema.String),
  /** The jobs in the wait queues of all its keys. */
  waiting: Count,
  /** Keys in use: frozen groups and open circuits, then the busiest. A throttle without keys has the one key `""`. */
  keys: Schema.Array(ThrottleKeyView),
  hasMoreKeys: Schema.Boolean
})
export type ThrottleView = typeof ThrottleView.Type

export const ScheduleView = Schema.Struct({
  ...ScheduleInfo.fields,
  /** Up to five, from `nextRunAt` on. */
  nextRuns: Schema.Array(Schema.Date),
  /** Up to ten ticks and triggers, newest first. A skipped one has a `reason`, and no job. */
  recent: Schema.Array(
    Schema.Struct({
      at: Schema.Date,
      jobId: nullable(Schema.String),
      outcome: Schema.Literals([...Outcome.literals, "unfinished", "skipped"]),
      reason: nullable(Schema.String),
      ranFor: nullable(Millis)
    })
  )
})
export type ScheduleView = typeof ScheduleView.Type

/** A job in brief. */
export const Brief = Schema.Struct(Struct.pick(JobSummary.fields, ["id", "type", "state"]))
export type Brief = typeof Brief.Type

export const BatchView = Schema.Struct({
  ...BatchInfo.fields,
  members: KeptMembers,
  /** Whether `members` is exact. A very large batch has more `unfinished`, and so a larger `total`. */
  isCounted: Schema.Boolean,
  /** The type of one of its members, as a label for the batch. */
  memberType: nullable(Schema.String),
  /** Its first five continuations. */
  continuations: Schema.Array(Brief)
})
export type BatchView = typeof BatchView.Type

/** The worker or the group that a pause or an override names. */
const WorkerControl = Schema.Struct({ kind: Schema.Literals(["worker", "group"]), name: Schema.String })

/** A worker, or one group of a worker that has several. */
export const WorkerView = Schema.Struct({
  ...WorkerInfo.fields,
  host: nullable(Schema.String),
  pid: nullable(Schema.Int),
  remote: Schema.Boolean,
  startedAt: Schema.Date,
  heartbeatAt: Schema.Date,
  /** When its lease runs out, unless it is renewed. */
  expiresAt: Schema.Date,
  /** A `draining` one is shutting down. A `silent` one has let its lease run out, and will be declared dead. */
  status: Schema.Literals(["working", "paused", "draining", "silent"]),
  /** The pause to lift, so that it takes jobs again. */
  pausedAs: nullable(WorkerControl),
  /** What its code asks for. */
  declaredConcurrency: Schema.Int,
  /** Where an operator has set its concurrency. */
  overriddenAs: nullable(WorkerControl),
  /** Slots in use. */
  running: Schema.Int
})
export type WorkerView = typeof WorkerView.Type

/** A plan that a project can be on. */
export const PlanView = Schema.Struct({ name: Schema.String, limits: Limits })
export type PlanView = typeof PlanView.Type
