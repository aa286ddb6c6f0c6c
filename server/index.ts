/** Spoor: background jobs on Effect and Postgres. */
export * from "./entries/api/Errors.ts"
export type * from "./entries/api/Types.ts"

export type { StartError } from "./entries/api/Assemble.ts"
export { type HandlerRegistry, Spoor, type SpoorOptions } from "./entries/api/Spoor.ts"
export { Worker, type WorkerOptions } from "./entries/api/Worker.ts"
export { CurrentJob, type JobContext, type Tick } from "./engine/jobs/CurrentJob.ts"
export type { ActorContext } from "./entries/api/ActorRef.ts"
export type { ManyContext, ManyItem, ManyItemContext } from "./entries/api/Many.ts"
export type { EnqueueError } from "./engine/jobs/Enqueue.ts"
export type { Middleware } from "./engine/jobs/Middleware.ts"
export type { AwaitError } from "./engine/jobs/Result.ts"

/** The layers that connect to Postgres, or start Spoor's own. */
export * as Database from "./storage/database/Database.ts"
/** Job types: what a job takes and gives, how it is enqueued, and how it is given a handler. */
export * as Job from "./entries/api/Job.ts"
/** Actor types: a state for each key, and messages that change it one at a time. */
export * as Actor from "./entries/api/Actor.ts"
/** Jobs that depend on one another: chains, batches and graphs. */
export * as Flow from "./entries/api/Flow.ts"
/** Messages: published once, and handled by each subscriber as a job of its own. */
export * as Message from "./entries/api/Message.ts"
/** Policies for the wait between attempts. */
export * as Retry from "./entries/api/Retry.ts"
/** Limits on when jobs start, exact across all workers. */
export * as Throttle from "./entries/api/Throttle.ts"

/** Sending to, reading and deleting actors of any type, without their code. */
export * as Actors from "./entries/api/Actors.ts"
/** Rules that send a message when something is wrong. */
export * as Alerts from "./entries/api/Alerts.ts"
/** Reading and operating on batches. */
export * as Batches from "./entries/api/Batches.ts"
/** Rotating encryption keys, and ending their use. */
export * as Encryption from "./entries/api/Encryption.ts"
/** Following the log: streams, subscribers and hooks. */
export * as Events from "./entries/api/Events.ts"
/** Reading and operating on jobs of any type, without their code. */
export * as Jobs from "./entries/api/Jobs.ts"
/** Listing, pausing and capping job types. */
export * as JobTypes from "./entries/api/JobTypes.ts"
/** The named monthly meters of a project. */
export * as Meters from "./entries/api/Meters.ts"
/** Counts, durations and waits over time. */
export * as Metrics from "./entries/api/Metrics.ts"
/** Projects, their plans and their API keys. */
export * as Projects from "./entries/api/Projects.ts"
/** Listing, pausing and capping queues. */
export * as Queues from "./entries/api/Queues.ts"
/** Setting, reading and operating on schedules. */
export * as Schedules from "./entries/api/Schedules.ts"
/** Reading and changing throttles. */
export * as Throttles from "./entries/api/Throttles.ts"
/** The jobs of a trace, and how they are linked. */
export * as Traces from "./entries/api/Traces.ts"
/** Listing and pausing workers, and setting their concurrency. */
export * as Workers from "./entries/api/Workers.ts"
