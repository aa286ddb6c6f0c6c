/** The types that both `spoor` and `spoor/promise` export. */
export type { EventTag, HistoryEntry } from "../../../shared/engine/jobs/History.ts"
export type { Failure, FailureCause } from "../../../shared/engine/jobs/Failure.ts"
export type {
  BatchInfo,
  JobInfo,
  JobSummary,
  JobTypeInfo,
  LogLine,
  QueueInfo,
  WaitingOn,
  WorkerInfo
} from "../../../shared/engine/jobs/Info.ts"
export type { State as JobState } from "../../../shared/engine/jobs/State.ts"
export type { ActorAudit, ActorChange, ActorInfo, ActorSummary } from "../../../shared/features/actors/Info.ts"
export type { AlertHistoryEntry, AlertInfo } from "../../../shared/features/alerts/Info.ts"
export type { Message as AlertMessage } from "../../../shared/features/alerts/Message.ts"
export type { SubscriberInfo } from "../../../shared/storage/log/Entry.ts"
export type { Figures, MetricsSummary, ThrottleUsage, Throughput } from "../../../shared/insight/metrics/Info.ts"
export type { JobProgress } from "../../../shared/features/progress/Progress.ts"
export type { KeyInfo, MeterInfo, NewKey, ProjectInfo, ProjectUsage } from "../../../shared/features/projects/Info.ts"
export type { HistoryEntry as ScheduleHistoryEntry } from "../../../shared/features/schedules/Event.ts"
export type { ScheduleInfo } from "../../../shared/features/schedules/Info.ts"
export type { ThrottleKeyInfo, ThrottleInfo } from "../../../shared/features/throttles/Info.ts"
export type { TraceEdge, TraceJob, TraceRun } from "../../../shared/insight/traces/Info.ts"
export type { Count } from "../../../shared/insight/views/Count.ts"
export type { DeadLetterGroup } from "../../../shared/insight/views/Search.ts"
export type { RetryFunction } from "../../engine/jobs/Definition.ts"
export type { Health as WorkerHealth } from "../../runtime/worker/Loop.ts"
export type { DeadLetterCall, HookOptions, RetryCall, SuccessCall } from "./Hooks.ts"
export type { ManyOptions } from "./Many.ts"
export type { EnqueueOptions } from "./Options.ts"
export type { PauseOptions } from "./Pause.ts"
export type { QueueOptions } from "./SpoorOptions.ts"
export type { Millis } from "../../../shared/Millis.ts"
export type { ThreadContext, ThreadOptions } from "./Threads.ts"
