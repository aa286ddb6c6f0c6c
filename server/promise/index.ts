/** Spoor for plain async code, with `AbortSignal` and any Standard Schema. */
export { SqlError } from "effect/sql/SqlError"
export * from "../../shared/Errors.ts"
export type { HistoryEntry } from "../../shared/job/Event.ts"
export type { BatchInfo, JobInfo, JobSummary, LogLine, WaitingOn } from "../../shared/job/Info.ts"
export type { State as JobState } from "../../shared/job/State.ts"
export type { LogEntry } from "../../shared/log/Entry.ts"
export {
  KeyNotFound,
  MeterExhausted,
  PlanLimitExceeded,
  ProjectExists,
  ProjectNotFound,
  QuotaExceeded
} from "../../shared/project/Errors.ts"
export * from "../../shared/schedule/Errors.ts"
export type { ScheduleInfo } from "../../shared/schedule/Info.ts"
export { TraceNotFound } from "../../shared/trace/Info.ts"
export type { EnqueueOptions } from "../api/Options.ts"
export { standardPlans } from "../api/Projects.ts"
export * as Retry from "../api/Retry.ts"
export * as Throttle from "../api/Throttle.ts"
export type { LogRecord, SpoorOptions } from "./connect.ts"
export * as Events from "./Events.ts"
export * as Flow from "./Flow.ts"
export type { Transaction } from "./guest.ts"
export type { Handler } from "./Handler.ts"
export * as Job from "./Job.ts"
export type { JobContext } from "./JobContext.ts"
export { JobFailed } from "./JobFailed.ts"
export * as Message from "./Message.ts"
export type { Middleware } from "./middleware.ts"
export { Spoor, type Worker } from "./Spoor.ts"
export type { WorkerOptions } from "./work.ts"
