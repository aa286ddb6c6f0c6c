/** All else that one version writes and another has to understand: JSON in rows, locks and notifications. */
import type { Control } from "../../shared/engine/controls/Control.ts"

export type { Advisory as AdvisoryLock, Row as RowLock } from "../../server/storage/database/Locks.ts"
export type { Outcome as ChildOutcome } from "../../server/engine/jobs/Result.ts"
export type { Wakeup } from "../../server/storage/log/Wakeups.ts"
export type { StepRequest as StepNote } from "../../server/features/steps/StepOutbox.ts"
export type { Definitions as ControlDefinitions } from "../../shared/engine/controls/Control.ts"
export type { State as ActorState } from "../../shared/features/actors/State.ts"
export type { Alert as AlertState } from "../../shared/features/alerts/Alert.ts"
export type { Message as AlertMessage } from "../../shared/features/alerts/Message.ts"
export type { Call as HookCall } from "../../shared/features/hooks/Call.ts"
export type { Plans as PlansState } from "../../shared/features/projects/Plan.ts"
export type { Key as KeyState, Project as ProjectState } from "../../shared/features/projects/Project.ts"
export type { Shard as QuotaState } from "../../shared/features/projects/Quota.ts"
export type { Retention } from "../../shared/Retention.ts"
export type { Schedule as ScheduleState } from "../../shared/features/schedules/State.ts"
export type { State as TurnsState } from "../../shared/features/throttles/KeptTurn.ts"
export type { Usage as UsageState } from "../../shared/features/throttles/Usage.ts"

export type ControlState = Control
