/** A job as the API, the command line and the dashboard show it. */
import * as Schema from "effect/Schema"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import { Millis } from "../../Millis.ts"
import { KindName } from "../throttles/Rule.ts"
import { Members } from "./Batch.ts"
import { Failure } from "./Failure.ts"
import { Link } from "./Link.ts"
import { CancelReason, DeathReason, Pause, State } from "./State.ts"

const nullable = Schema.NullOr

/** The `null` of a field that an older server does not send. The client then reads it as `null`. */
const NullIfAbsent = Schema.Null.annotate({ ifAbsent: true })

/** A job that has a slot. It may be between attempts, or be the dead letter that freezes a serial group. */
export const Holder = Schema.Struct({
  id: Field.id,
  state: described(State, "Where the job is in its life."),
  since: described(Schema.Date, "When it began.")
})
export type Holder = typeof Holder.Type

/** The fields that describe a throttle key, both by itself and as the reason for a job's wait. */
export const keyFields = {
  name: Field.name,
  /** Empty for a throttle without keys. */
  key: described(Schema.String, "Which of the throttle's keys. It is empty for a throttle without keys."),
  kind: described(KindName, "The kind of throttle."),
  /** The first ten. */
  holders: described(Schema.Array(Holder), "The first ten jobs that have a slot."),
  opensAt: described(
    nullable(Schema.Date),
    "When a full window, an open circuit or a held key next lets a job through."
  ),
  circuit: described(
    nullable(Schema.Literals(["closed", "open", "half_open"])),
    "The state of the circuit, if the throttle is one."
  ),
  hold: described(
    Schema.optionalKey(
      Schema.Struct({
        jobId: described(Schema.String, "The id of the job that asked for it."),
        until: described(Schema.Date, "When it ends."),
        since: described(Schema.Date, "Since when the key has been held, with no break of a minute or more.")
      })
    ),
    "Present while a handler has closed the key with holdThrottle."
  ),
  /** An earlier job, which also needs another throttle, that the remaining capacity is kept for. */
  keptFor: described(
    Schema.optionalKey(Schema.String),
    "The id of an earlier job, which also needs another throttle, that the last free slot or start is kept for."
  )
}

const pausedUntil = described(Schema.optionalKey(Schema.Date), "When the pause ends by itself, if it was given a time.")

/** Why a job that is neither running nor finished is not running. */
export const WaitingOn = Schema.TaggedUnion({
  /** A delay, a backoff, a snooze or a sleep has not run out. */
  Time: {
    until: described(Schema.Date, "When the wait ends."),
    cause: described(Pause, "What the job is waiting out.")
  },
  /** It is next when its turn comes. A job that keeps crashing also waits to be the only such job on a worker. */
  FreeSlot: {
    workers: described(Schema.Int, "How many live workers would take it."),
    alone: described(Schema.Boolean, "Whether it keeps crashing, and so waits to be the only such job on a worker."),
    busyThreads: described(
      Schema.optionalKey(Schema.Int),
      "How many threads those workers have for its type, if all of them are busy."
    ),
    overridden: described(
      Schema.optionalKey(
        Schema.Struct({
          kind: described(Schema.Literals(["worker", "group"]), "What it is set on."),
          name: Field.name,
          workerName: described(Schema.optionalKey(Schema.String), "The name of a worker that `name` has the id of."),
          concurrency: described(Schema.Int, "How many jobs it runs at once.")
        })
      ),
      "The concurrency that an operator has set for one of those workers."
    )
  },
  /** Its handler takes many jobs in one call, and its call is not full. */
  Call: {
    size: described(Schema.Int, "How many jobs fill a call."),
    until: described(Schema.Date, "When it stops waiting for other jobs, at the latest.")
  },
  /** It is a message, and its actor's stored state does not fit the schema. It spends no attempt meanwhile. */
  ActorState: {
    actor: described(Schema.String, "The name of its actor type."),
    key: described(Schema.String, "Which actor of that type it is."),
    field: described(Schema.String, "The part of the state that does not fit, such as state.balance."),
    until: described(Schema.Date, "When it looks again, unless a deploy comes first.")
  },
  /** No live worker has a handler for its type and serves its queue. */
  NoWorker: {},
  /** None of the workers that would take it has its encryption key. */
  NoKey: {
    keyId: described(nullable(Schema.String), "The id of the key. It is null if the job could use any.")
  },
  /** Jobs or batches have yet to end, or its batch has yet to open. `parents` are the first ten of `count`. */
  Parents: { count: Field.count, parents: described(Schema.Array(Link), "The first ten.") },
  /** It is a batch, and some of its members are unfinished. */
  Members: {},
  /** Its handler waits for a signal with any of these names. At `until` a timeout or a sleep wakes it regardless. */
  Signal: {
    names: described(Schema.Array(Schema.String), "The signals that would wake it."),
    until: described(nullable(Schema.Date), "When the wait ends.")
  },
  /** Its handler waits for children. `ids` are the first ten of `count`, each a child or a batch of them. */
  Children: {
    count: Field.count,
    ids: described(Schema.Array(Schema.String), "The first ten, each a child or a batch of them."),
    until: described(nullable(Schema.Date), "When the wait ends.")
  },
  /** Its queue or its type is paused, or every worker that would take it is. */
  Paused: {
    kind: described(Schema.Literals(["queue", "job_type", "worker", "group"]), "What it is that is paused."),
    name: Field.name,
    workerName: described(Schema.optionalKey(Schema.String), "The name of a worker that was paused by its id."),
    reason: described(Schema.Literals(["requested", "dead_letters"]), "Why."),
    since: described(Schema.Date, "When it began."),
    until: pausedUntil
  },
  Throttle: {
    ...keyFields,
    /** Its place in the wait queue, from 1, or `null` if it is beyond 1,000. */
    position: described(nullable(Schema.Int), "Its place in the line, from 1, or null if it is beyond 1000."),
    /** The earlier job of its serial group that goes next. */
    behind: described(nullable(Schema.String), "The id of the earlier job of its serial group that goes next."),
    cost: described(Schema.optionalKey(Schema.Int), "How many units of the limit it takes, if it has a cost."),
    available: described(Schema.optionalKey(Schema.Int), "How many units are left, if it has a cost."),
    maxCost: described(
      Schema.optionalKey(Schema.Int),
      "The most that the throttle allows at once, if that is less than its cost. It waits until the limit is raised."
    )
  }
})
export type WaitingOn = typeof WaitingOn.Type

/** A job in a list. */
export const JobSummary = Schema.Struct({
  id: Field.id,
  type: Field.type,
  queue: Field.queue,
  priority: Field.priority,
  state: described(State, "Where the job is in its life."),
  waitingOn: described(
    nullable(WaitingOn),
    "What keeps it from running. It is null for a job that is running or has finished."
  ),
  endReason: described(
    nullable(Schema.Union([DeathReason, CancelReason])),
    "Why it is a dead letter, or was cancelled."
  ),
  cancelledWith: described(
    Schema.optionalKey(Schema.String),
    "The id of its batch, if it was cancelled along with that."
  ),
  cancelRequested: described(Schema.Boolean, "Whether it is running and has been asked to stop."),
  /** Attempts used, with the one that is running. */
  attempt: Field.attempt,
  maxAttempts: Field.maxAttempts,
  /** The number of events in its history. */
  version: described(Schema.Int, "The number of events in its history."),
  /** What its latest run last reported, from 0 to 1. */
  progress: described(nullable(Schema.Finite), "What its latest run last reported, from 0 to 1."),
  /** The detail that was reported with `progress`, if any. */
  progressDetail: described(Schema.optionalKey(Schema.Json), "The detail that was reported with progress: any JSON."),
  /** Its latest failure, unless it has since succeeded. */
  failure: described(nullable(Failure), "Its latest failure, unless it has since succeeded."),
  worker: described(
    nullable(Schema.Struct({ id: Field.id, name: described(nullable(Schema.String), "Its name.") })),
    "The worker that is running it."
  ),
  tags: Field.tags,
  traceId: Field.traceId,
  spawnedBy: described(nullable(Schema.String), "The id of the job whose handler enqueued it."),
  schedule: described(nullable(Schema.String), "The schedule that made it."),
  parents: described(Schema.Array(Schema.String), "The jobs and batches that it follows."),
  batch: described(nullable(Schema.String), "The id of the batch that the job is directly in."),
  idempotencyKey: described(nullable(Schema.String), "A key that can be used once, for as long as its job is kept."),
  uniqueKey: described(
    Schema.Union([Schema.String, NullIfAbsent]),
    "The key that it is unique by: as given, or a digest of its payload."
  ),
  enqueuedAt: described(Schema.Date, "When it was stored."),
  runAt: described(Schema.Date, "When it is, or was, due."),
  startedAt: described(nullable(Schema.Date), "When the run began. Of a job, that is its latest."),
  finishedAt: described(nullable(Schema.Date), "When it reached a final state."),
  deadline: described(nullable(Schema.Date), "When it becomes a dead letter if it has not finished."),
  /** When its data was erased, if it was. Its payload and result are then `null`. */
  erasedAt: described(
    Schema.optionalKey(Schema.Date),
    "When its data was erased. Its payload and result are then null."
  )
})
export type JobSummary = typeof JobSummary.Type

/** One job, with its payload and result in their JSON form. */
export const JobInfo = Schema.Struct({
  ...JobSummary.fields,
  payload: Field.payload,
  result: described(Schema.Json, "What the handler returned: any JSON."),
  replayOf: described(
    nullable(
      Schema.Struct({ id: Field.id, from: described(nullable(Schema.String), "The first step that is run again.") })
    ),
    "The job that this one runs again."
  ),
  /** The names of the signals that it has been sent and has not received, oldest first. */
  mailbox: described(
    Schema.Array(Schema.String),
    "The names of the signals that it has been sent and has not received, oldest first."
  ),
  timeout: described(Millis, "The time allowed for one attempt.")
})
export type JobInfo = typeof JobInfo.Type

/** A batch, with its members counted. */
export const BatchInfo = Schema.Struct({
  ...JobSummary.fields,
  members: described(Members, "A batch's members, with a nested batch as one.")
})
export type BatchInfo = typeof BatchInfo.Type

/** A line that a handler logged. `line` counts from 1 within its run. */
export const LogLine = Schema.Struct({
  run: Field.run,
  line: described(Schema.Int, "Its place among the lines of its run, from 1."),
  at: described(Schema.Date, "When it happened."),
  level: described(Schema.Literals(["trace", "debug", "info", "warn", "error", "fatal"]), "How grave it is."),
  message: Field.message
})
export type LogLine = typeof LogLine.Type

const throttles = described(Schema.Array(Schema.String), "The names of its throttles.")
const concurrency = described(
  nullable(Schema.Int),
  "The jobs that run at once, across all workers. As a limit, null is none."
)
const paused = described(Schema.Boolean, "Whether it is paused.")

/** A job type as its workers last registered it. */
export const JobTypeInfo = Schema.Struct({
  name: Field.name,
  displayName: described(nullable(Schema.String), "What the dashboard calls it."),
  description: described(nullable(Schema.String), "What it does, for the dashboard."),
  queue: Field.queue,
  tags: Field.tags,
  throttles,
  concurrency,
  paused,
  pausedUntil
})
export type JobTypeInfo = typeof JobTypeInfo.Type

/** A queue that has unfinished jobs, settings or a pause. */
export const QueueInfo = Schema.Struct({
  name: Field.name,
  paused,
  pausedUntil,
  /** Its cap across the cluster. */
  concurrency,
  throttles,
  /** How many unfinished jobs it has. */
  depth: described(Schema.Int, "How many unfinished jobs it has. In the thousands, that may be an estimate."),
  running: described(Schema.Int, "How many of its jobs are running.")
})
export type QueueInfo = typeof QueueInfo.Type

/** A worker, or one group of a worker that has several. */
export const WorkerInfo = Schema.Struct({
  id: Schema.String,
  name: Schema.String,
  group: Schema.String,
  concurrency: Schema.Int,
  types: Schema.Array(Schema.String),
  /** `null` for every queue. */
  queues: nullable(Schema.Array(Schema.String)),
  paused: Schema.Boolean,
  pausedUntil
})
export type WorkerInfo = typeof WorkerInfo.Type
