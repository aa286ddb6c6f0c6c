/** Spoor for plain async code, with `AbortSignal` and any Standard Schema. */
export { SqlError } from "effect/sql/SqlError"
export * from "../api/Errors.ts"
export type * from "../api/Types.ts"

export { standardPlans } from "../api/Projects.ts"
export type { ActorContext } from "./ActorMethods.ts"
export type { CallOptions } from "./Promised.ts"
export type { LogRecord, SpoorOptions } from "./Connect.ts"
export type { Handler, WorkerOptions } from "./Handler.ts"
export type { JobContext, Tick } from "./JobContext.ts"
export type { CountingQuery, SqlQuery } from "./Query.ts"
export { JobFailed } from "./Hooks.ts"
export type { ManyContext, ManyItem, ManyItemContext } from "./Many.ts"
export type { Middleware } from "./Middleware.ts"
export { type Dashboard, Spoor, type Worker } from "./Spoor.ts"
export type { AnyTransaction, Transaction } from "./Transaction.ts"

/** Job types: what a job takes and gives, and how it is given a handler. */
export * as Job from "./Job.ts"
/** Actor types: a state for each key, and messages that change it one at a time. */
export * as Actor from "./Actor.ts"
/** Jobs that depend on one another: chains, batches and graphs. */
export * as Flow from "./Flow.ts"
/** Messages: published once, and handled by each subscriber as a job of its own. */
export * as Message from "./Message.ts"
/** Subscribers, and hooks on jobs of any type. */
export * as Events from "./Events.ts"
/** Policies for the wait between attempts. */
export * as Retry from "../api/Retry.ts"
/** Limits on when jobs start, exact across all workers. */
export * as Throttle from "../api/Throttle.ts"
