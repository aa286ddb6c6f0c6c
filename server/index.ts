/** Spoor: background jobs on Effect and Postgres. */
export * from "./api/errors.ts"
export type * from "./api/types.ts"

export type { StartError } from "./api/assemble.ts"
export { type HandlerRegistry, Spoor, type SpoorOptions } from "./api/Spoor.ts"
export { Worker, type WorkerOptions } from "./api/Worker.ts"
export { CurrentJob, type JobContext, type Tick } from "./jobs/CurrentJob.ts"
export type { EnqueueError } from "./jobs/enqueue.ts"
export type { Middleware } from "./jobs/Middleware.ts"
export type { AwaitError } from "./jobs/result.ts"

/** The layers that connect to Postgres, or start Spoor's own. */
export * as Database from "./database/Database.ts"
/** Job types: what a job takes and gives, how it is enqueued, and how it is given a handler. */
export * as Job from "./api/Job.ts"
/** Jobs that depend on one another: chains, batches and graphs. */
export * as Flow from "./api/Flow.ts"
/** Messages: published once, and handled by each subscriber as a job of its own. */
export * as Message from "./api/Message.ts"
/** Policies for the wait between attempts. */
export * as Retry from "./api/Retry.ts"
/** Limits on when jobs start, exact across all workers. */
export * as Throttle from "./api/Throttle.ts"

/** Reading and operating on batches. */
export * as Batches from "./api/Batches.ts"
/** Following the log: streams, subscribers and hooks. */
export * as Events from "./api/Events.ts"
/** Reading and operating on jobs of any type, without their code. */
export * as Jobs from "./api/Jobs.ts"
/** Listing, pausing and capping job types. */
export * as JobTypes from "./api/JobTypes.ts"
/** The named monthly meters of a project. */
export * as Meters from "./api/Meters.ts"
/** Counts, durations and waits over time. */
export * as Metrics from "./api/Metrics.ts"
/** Projects, their plans and their API keys. */
export * as Projects from "./api/Projects.ts"
/** Listing, pausing and capping queues. */
export * as Queues from "./api/Queues.ts"
/** Setting, reading and operating on schedules. */
export * as Schedules from "./api/Schedules.ts"
/** Reading and changing throttles. */
export * as Throttles from "./api/Throttles.ts"
/** The jobs of a trace, and how they are linked. */
export * as Traces from "./api/Traces.ts"
/** Listing and pausing workers. */
export * as Workers from "./api/Workers.ts"
