/** The errors that both `spoor` and `spoor/promise` export. */
export * from "../../../shared/Errors.ts"
export { AlertNotFound } from "../../../shared/features/alerts/Info.ts"
export {
  KeyNotFound,
  MeterExhausted,
  PlanLimitExceeded,
  ProjectExists,
  ProjectNotFound,
  QuotaExceeded
} from "../../../shared/features/projects/Errors.ts"
export * from "../../../shared/features/schedules/Errors.ts"
export { TraceNotFound } from "../../../shared/insight/traces/Info.ts"
