/** The errors that both `spoor` and `spoor/promise` export. */
export * from "../../shared/Errors.ts"
export {
  KeyNotFound,
  MeterExhausted,
  PlanLimitExceeded,
  ProjectExists,
  ProjectNotFound,
  QuotaExceeded
} from "../../shared/project/Errors.ts"
export * from "../../shared/schedule/Errors.ts"
export { TraceNotFound } from "../../shared/trace/Info.ts"
