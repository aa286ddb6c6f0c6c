import * as Schema from "effect/Schema"

/** A payload, option or setting was refused. The message names the field and what it should be. */
export class InvalidInput extends Schema.TaggedError<InvalidInput>("spoor/InvalidInput")("InvalidInput", {
  message: Schema.String
}) {}

/** Postgres could not be started or reached. */
export class DatabaseUnavailable extends Schema.TaggedError<DatabaseUnavailable>("spoor/DatabaseUnavailable")(
  "DatabaseUnavailable",
  { message: Schema.String }
) {}

/** The database's schema is not one that this version of Spoor can use. */
export class SchemaMismatch extends Schema.TaggedError<SchemaMismatch>("spoor/SchemaMismatch")("SchemaMismatch", {
  message: Schema.String
}) {}

/** Another job, which has not been pruned yet, has this idempotency key. `jobId` is that job. */
export class IdempotencyConflict extends Schema.TaggedError<IdempotencyConflict>("spoor/IdempotencyConflict")(
  "IdempotencyConflict",
  { key: Schema.String, jobId: Schema.String }
) {
  override get message(): string {
    return `Job ${this.jobId} already has the idempotency key ${JSON.stringify(this.key)}`
  }
}

/** Middleware refused the enqueue. */
export class EnqueueRefused extends Schema.TaggedError<EnqueueRefused>("spoor/EnqueueRefused")("EnqueueRefused", {
  message: Schema.String
}) {}

/** A throttle with `onLimit: "refuse"` is at its limit. `resetAt` is when capacity returns, if that is known. */
export class ThrottleRefused extends Schema.TaggedError<ThrottleRefused>("spoor/ThrottleRefused")("ThrottleRefused", {
  throttle: Schema.String,
  key: Schema.String,
  resetAt: Schema.NullOr(Schema.Date)
}) {
  override get message(): string {
    const key = this.key === "" ? "" : ` for the key ${JSON.stringify(this.key)}`
    return `Throttle ${this.throttle} is at its limit${key}${this.resetAt ? ` until ${this.resetAt.toISOString()}` : ""}`
  }
}

/** No process has declared a throttle of this name in the project. */
export class ThrottleNotFound extends Schema.TaggedError<ThrottleNotFound>("spoor/ThrottleNotFound")(
  "ThrottleNotFound",
  { throttle: Schema.String }
) {
  override get message(): string {
    return `No throttle is named ${JSON.stringify(this.throttle)}`
  }
}

/** A flow is invalid: for example, it has a cycle or names a node that does not exist. */
export class InvalidFlow extends Schema.TaggedError<InvalidFlow>("spoor/InvalidFlow")("InvalidFlow", {
  message: Schema.String
}) {}

/** A message was published that no job type is subscribed to. Nothing was stored. */
export class NoSubscribers extends Schema.TaggedError<NoSubscribers>("spoor/NoSubscribers")("NoSubscribers", {
  messageName: Schema.String
}) {
  override get message(): string {
    return `No job type is subscribed to ${this.messageName}. A subscription begins when its worker first starts`
  }
}

/** The project has no job with this id. It may have been deleted or pruned. With `erased`, the job is there, but its outcome is not. */
export class JobNotFound extends Schema.TaggedError<JobNotFound>("spoor/JobNotFound")("JobNotFound", {
  jobId: Schema.String,
  erased: Schema.optionalKey(Schema.Literal(true))
}) {
  override get message(): string {
    if (this.erased) return `Job ${this.jobId} has been erased, with its payload, result and errors`
    if (this.jobId === "[object Promise]") return "Expected the id of a job, but got a promise. Await it first"
    return `No job has the id ${JSON.stringify(this.jobId)}`
  }
}

/** The awaited job was cancelled. */
export class JobCancelled extends Schema.TaggedError<JobCancelled>("spoor/JobCancelled")("JobCancelled", {
  jobId: Schema.String,
  message: Schema.String
}) {}

/** The awaited job ran out of time on its last attempt, or passed its deadline. */
export class JobTimedOut extends Schema.TaggedError<JobTimedOut>("spoor/JobTimedOut")("JobTimedOut", {
  jobId: Schema.String,
  message: Schema.String
}) {}

/** The awaited job became a dead letter with something other than its declared error. */
export class JobDied extends Schema.TaggedError<JobDied>("spoor/JobDied")("JobDied", {
  jobId: Schema.String,
  message: Schema.String
}) {}

/** A handler misused its steps, or a stored result no longer fits its code. It is a defect, and is not retried. */
export class InvalidStep extends Schema.TaggedError<InvalidStep>("spoor/InvalidStep")("InvalidStep", {
  message: Schema.String
}) {}

/** A step took longer than its own timeout, and was interrupted. */
export class StepTimedOut extends Schema.TaggedError<StepTimedOut>("spoor/StepTimedOut")("StepTimedOut", {
  step: Schema.String,
  message: Schema.String
}) {}

/** No signal came within the timeout of a `receive`. */
export class SignalTimedOut extends Schema.TaggedError<SignalTimedOut>("spoor/SignalTimedOut")("SignalTimedOut", {
  signal: Schema.String
}) {
  override get message(): string {
    return `The signal ${JSON.stringify(this.signal)} did not come in time`
  }
}

/** The job's mailbox is at its limit of waiting signals. This signal was not stored. */
export class MailboxFull extends Schema.TaggedError<MailboxFull>("spoor/MailboxFull")("MailboxFull", {
  jobId: Schema.String,
  limit: Schema.Int
}) {
  override get message(): string {
    return `The mailbox of job ${this.jobId} is at its limit of ${this.limit} waiting signals`
  }
}

/** The job cannot be replayed: it is unfinished or erased, it is a batch, or another job has its unique key. */
export class ReplayRefused extends Schema.TaggedError<ReplayRefused>("spoor/ReplayRefused")("ReplayRefused", {
  jobId: Schema.String,
  message: Schema.String
}) {}
