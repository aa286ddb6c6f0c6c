/** The events of each family of streams, as the log holds them. */
export type { Event as control } from "../../shared/engine/controls/Control.ts"
export type { Event as job } from "../../shared/engine/jobs/Event.ts"
export type { Event as alert } from "../../shared/features/alerts/Alert.ts"
export type { KeyEvent as key, PlansEvent as plans, Event as project } from "../../shared/features/projects/Project.ts"
export type { Event as quota } from "../../shared/features/projects/Quota.ts"
export type { Event as schedule } from "../../shared/features/schedules/Event.ts"
export type { Event as turns } from "../../shared/features/throttles/KeptTurn.ts"
export type { Event as usage } from "../../shared/features/throttles/Usage.ts"
