/** The routes of workers that have no connection to the database. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import { QueueOrder } from "../../engine/controls/Turns.ts"
import { Failure } from "../../engine/jobs/Failure.ts"
import { State } from "../../engine/jobs/State.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { errors } from "./ApiError.ts"
import { Declaration, Retry } from "./Declaration.ts"
import { Metered } from "./Middleware.ts"
import { about, fields, maybe, seconds } from "./Request.ts"
import { Time, wire } from "./Wire.ts"

const list = <A>(item: Schema.Codec<A, unknown>, most: number) =>
  Schema.Array(item).check(Schema.isMaxLength(most, { message: `Expected at most ${most} items` }))

const Slots = Input.int(1).check(Schema.isLessThanOrEqualTo(100_000))
const Queues = list(Input.QueueName, 1000).check(
  Schema.isMinLength(1, { message: "Expected at least one queue. Leave it out to serve them all" })
)
const Cursor = Schema.String.check(Schema.isPattern(/^\d{1,18}$/, { message: "Expected the cursor of the last reply" }))
const Lease = described(Input.int(1), "The run's fencing number, which grows with every start of the job")
const workerId = described(Input.Key, "The id that the worker is registered under.")

export const Registration = fields({
  workerId: maybe(Input.Key, "Makes a resend safe. It has to be another for each process. Default: a new UUID"),
  name: maybe(Input.Key, "Its name."),
  group: maybe(Input.Key, "The group that it is paused and listed with. Default: default."),
  host: maybe(Input.Key, "The machine that it runs on, for the dashboard."),
  pid: maybe(Input.int(0), "Its process's id, for the dashboard."),
  concurrency: maybe(
    Slots,
    "It is never given more jobs at once, unless an operator sets another number. Default: as many as its polls ask for"
  ),
  queues: maybe(Queues, "Default: every queue"),
  jobTypes: maybe(
    list(Schema.Union([Input.JobType, Declaration]), 1000),
    "A name leaves the type's settings as they are, and an object replaces them"
  ),
  deployedAt: maybe(Time, "Where two workers declare a type differently, the later wins. Default: now"),
  lease: maybe(seconds(0.5, 3600), "How long it may be silent. Default 30")
})
export type Registration = typeof Registration.Type

export const Registered = fields({
  workerId: Field.like(workerId, Schema.String),
  cursor: described(Cursor, "Send it with the next poll."),
  deployedAt: described(Time, "The time that its declarations are ranked by. Send it again when registering again."),
  lease: described(seconds(), "How long it may be silent."),
  heartbeat: described(seconds(), "How often to send a heartbeat.")
})
export type Registered = typeof Registered.Type

export const Poll = fields({
  workerId,
  queues: maybe(Queues, "Replaces those that it serves"),
  jobTypes: maybe(list(Input.JobType, 1000), "Replaces those that it serves"),
  order: maybe(
    QueueOrder.pick(["rotation", "oldest", "alphabetical", "strict"]),
    "Among its queues. Default: rotation"
  ),
  capacity: maybe(Slots, "How many more jobs it can take. A reply has at most 100. Default 1"),
  cursor: maybe(Cursor, "That of the last reply. Jobs whose reply was lost are then sent again"),
  wait: maybe(seconds(0, 30), "How long to wait for a job. Default 0")
})
export type Poll = typeof Poll.Type

/** A run that a worker is to do. */
export const Assignment = fields(
  {
    id: Field.id,
    type: Field.type,
    queue: Field.queue,
    project: Field.project,
    priority: Field.priority,
    payload: Field.payload,
    attempt: Field.attempt,
    maxAttempts: Field.maxAttempts,
    lease: Lease,
    enqueuedAt: described(Time, "When it was stored."),
    traceId: Field.traceId,
    traceparent: described(Schema.String, "The W3C context for the run's spans."),
    tracestate: maybe(Schema.String, "The W3C tracestate that goes with traceparent, if there is one."),
    baggage: maybe(Schema.String, "The W3C baggage that the job was enqueued with, if any."),
    limitedBy: described(Schema.Literals(["timeout", "deadline"]), "Whether its timeout or its deadline comes first."),
    retry: described(Schema.NullOr(Retry), "The waits between attempts."),
    parents: described(
      Schema.Array(Schema.Struct({ id: Field.id, name: Schema.optionalKey(Field.name) })),
      "The jobs and batches that it follows."
    ),
    batches: Field.batches,
    throttles: maybe(Schema.Array(Schema.String), "The names of its throttles, if it has any."),
    schedule: described(
      Schema.NullOr(
        wire(
          Schema.Struct({
            id: Field.id,
            tickAt: described(Schema.Date, "The time of the tick."),
            triggered: described(Schema.Boolean, "Whether the job was asked for, and not made by a tick.")
          })
        )
      ),
      "The schedule that made it."
    ),
    context: described(
      Schema.Record(Schema.String, Schema.Json),
      "What middleware carries from the enqueue to the run."
    ),
    timeout: described(seconds(), "The time allowed for one attempt."),
    timeLeft: described(seconds(), "Until its timeout or its deadline.")
  },
  "Assignment"
)
export type Assignment = typeof Assignment.Type

const LogLine = Schema.Union([
  Schema.String,
  fields({
    level: maybe(Schema.Literals(["trace", "debug", "info", "warn", "error", "fatal"]), "How grave it is."),
    message: Field.message
  })
])

const report = {
  jobId: Field.jobId,
  lease: Lease,
  progress: maybe(
    Schema.Finite.check(Schema.isBetween({ minimum: 0, maximum: 1 })),
    "What its latest run last reported, from 0 to 1."
  ),
  detail: described(Schema.optional(Schema.Json), "What is reported with progress: JSON of up to 1,024 bytes."),
  logs: maybe(Schema.Array(LogLine), "Lines that the handler has logged since the last report."),
  logOffset: maybe(
    Input.int(0).check(Schema.isLessThanOrEqualTo(2_000_000)),
    "How many lines the run has sent before. It makes a resend safe"
  )
}

export const Report = fields(report)
export type Report = typeof Report.Type

/** What a worker should do about a run. */
export const Action = Schema.Literals(["continue", "cancel", "timeout", "lost"])
export type Action = typeof Action.Type

const ofError = {
  message: Field.message,
  name: maybe(Schema.String, "The error's class."),
  stack: maybe(Schema.String, "The stack, followed by those of the error's causes."),
  fields: maybe(Schema.Record(Schema.String, Schema.Json), "The error's own fields, such as a code or a status")
}

const Cause = fields({
  ...ofError,
  depth: maybe(Input.int(0), "1, the default, for a direct cause; 2 for a cause of that")
})

const Fault = fields({
  ...ofError,
  causes: maybe(list(Cause, 1000), "The errors behind it, each before its own causes"),
  kind: maybe(Failure.fields.kind),
  data: maybe(Schema.Json, "The job's declared error")
})

export const Ack = fields({
  workerId,
  ...report,
  status: described(
    Schema.Literals(["succeeded", "failed", "snoozed", "stopped"]),
    "How the run ended. After stopped, the job is cancelled if that was asked for, and otherwise handed back."
  ),
  result: maybe(Schema.Json, "What the handler returned: any JSON."),
  error: maybe(Schema.Union([Schema.String, Fault]), "Why it failed."),
  retry: maybe(Schema.Boolean, "With false, a failed job is a dead letter whatever attempts are left"),
  reason: maybe(Schema.Literals(["shutdown", "outage"]), "Why it stopped, unless for a cancel. Default: shutdown"),
  retryAfter: maybe(seconds(), "The wait of a snooze, or after a failure instead of the job's backoff"),
  holdThrottle: maybe(Input.Key, "With snoozed, a throttle of the job's. Its key is closed for every worker meanwhile"),
  holdUntil: maybe(Time, "The end of that hold, instead of retry_after_seconds"),
  notCountedBy: maybe(list(Input.Key, 16), "With failed, the job's circuit breakers that are not to count the failure")
})
export type Ack = typeof Ack.Type

const unknown = errors("worker_not_found")

export const endpoints = [
  HttpApiEndpoint.post("register", "/register", {
    payload: Registration,
    success: Registered,
    error: errors("worker_mismatch")
  }).annotateMerge(
    about("Register a worker", "Registering again with the same id changes the worker and keeps its jobs.")
  ),

  HttpApiEndpoint.post("poll", "/poll", {
    payload: Poll,
    success: fields({
      jobs: described(Schema.Array(Assignment), "The runs that have been started for this worker."),
      cursor: described(Schema.NullOr(Cursor), "Send it with the next poll.")
    }),
    error: unknown
  }).annotateMerge(
    about("Wait for jobs, and start them", "A poll that waits in vain is not counted against the rate.")
  ),

  HttpApiEndpoint.post("heartbeat", "/heartbeat", {
    payload: fields({ workerId, jobs: maybe(list(Report, 100_000), "The runs that the worker has.") }),
    success: fields({
      jobs: described(
        Schema.Array(
          fields({
            jobId: Field.jobId,
            lease: Lease,
            action: described(Action, "After cancel or timeout, stop the run and ack. After lost, only stop it.")
          })
        ),
        "The runs that the worker has."
      ),
      concurrency: maybe(Slots, "Present while an operator has set how many jobs the worker runs at once.")
    }),
    error: unknown
  })
    .annotate(Metered, false)
    .annotateMerge(about("Keep jobs, and report on them", "A job that no heartbeat names for a lease is taken back.")),

  HttpApiEndpoint.post("ack", "/ack", {
    payload: Ack,
    success: fields({ jobId: Field.jobId, state: described(State, "Where the job is in its life.") }),
    error: errors("job_not_found", "worker_mismatch", "invalid_state", "payload_too_large")
  })
    .annotate(Metered, false)
    .annotateMerge(about("Record how a run ended", "A repeat changes nothing, and succeeds.")),

  HttpApiEndpoint.post("checkIdle", "/idle", {
    payload: fields({ workerId }),
    success: fields({ idle: described(Schema.Boolean, "Whether nothing that it serves is due, and it has no job.") }),
    error: unknown
  }).annotateMerge(
    about(
      "Ask whether a worker is idle",
      "An empty poll does not show that, since jobs may be about to become pending."
    )
  ),

  HttpApiEndpoint.post("deregister", "/deregister", {
    payload: fields({
      workerId,
      cursor: maybe(Cursor, "That of the last reply. Jobs whose reply was lost are then handed back too.")
    }),
    error: unknown
  })
    .annotate(Metered, false)
    .annotateMerge(about("Leave", "The jobs that it still has are pending again at once, with no attempt spent."))
] as const
