/** Spoor: background jobs on Effect and Postgres. */
export * from "../shared/Errors.ts"
export type { HistoryEntry } from "../shared/job/Event.ts"
export type { Failure } from "../shared/job/Failure.ts"
export type {
  BatchInfo,
  JobInfo,
  JobSummary,
  JobTypeInfo,
  LogLine,
  QueueInfo,
  WaitingOn,
  WorkerInfo
} from "../shared/job/Info.ts"
export type { State as JobState } from "../shared/job/State.ts"
export {
  KeyNotFound,
  MeterExhausted,
  PlanLimitExceeded,
  ProjectExists,
  ProjectNotFound,
  QuotaExceeded
} from "../shared/project/Errors.ts"
export type { KeyInfo, MeterInfo, NewKey, ProjectInfo, ProjectUsage } from "../shared/project/Info.ts"
export type { LogEntry, SubscriberInfo } from "../shared/log/Entry.ts"
export type { Figures, MetricsSummary, ThrottleUsage, Throughput } from "../shared/metrics/Info.ts"
export * from "../shared/schedule/Errors.ts"
export type { HistoryEntry as ScheduleHistoryEntry } from "../shared/schedule/Event.ts"
export type { ScheduleInfo } from "../shared/schedule/Info.ts"
export type { GateInfo, ThrottleInfo } from "../shared/throttle/Info.ts"
export { type TraceEdge, type TraceJob, TraceNotFound, type TraceRun } from "../shared/trace/Info.ts"
export type { Count } from "../shared/view/Count.ts"
export type { DeadLetterGroup } from "../shared/view/Search.ts"
export * as Batches from "./api/Batches.ts"
export * as Events from "./api/Events.ts"
export * as Flow from "./api/Flow.ts"
export type { DeadLetterCall, HookOptions, RetryCall, SuccessCall } from "./api/HookShape.ts"
export * as Job from "./api/Job.ts"
export * as Jobs from "./api/Jobs.ts"
export * as JobTypes from "./api/JobTypes.ts"
export * as Message from "./api/Message.ts"
export * as Meters from "./api/Meters.ts"
export * as Metrics from "./api/Metrics.ts"
export type { EnqueueOptions } from "./api/Options.ts"
export * as Projects from "./api/Projects.ts"
export * as Queues from "./api/Queues.ts"
export * as Retry from "./api/Retry.ts"
export * as Schedules from "./api/Schedules.ts"
export { Spoor, type SpoorOptions } from "./api/Spoor.ts"
export * as Throttle from "./api/Throttle.ts"
export * as Throttles from "./api/Throttles.ts"
export * as Traces from "./api/Traces.ts"
export { Worker, type WorkerOptions } from "./api/Worker.ts"
export * as Workers from "./api/Workers.ts"
export * as Database from "./database/Database.ts"
export { CurrentJob, type JobContext, type Tick } from "./jobs/CurrentJob.ts"
export type { EnqueueError } from "./jobs/enqueue.ts"
export type { Middleware } from "./jobs/Middleware.ts"
export type { AwaitError } from "./jobs/result.ts"
