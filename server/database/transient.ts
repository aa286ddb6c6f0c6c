import * as Predicate from "effect/Predicate"
import { isSqlError } from "effect/sql/SqlError"

/** Connection faults, rollbacks, exhausted resources, shutdowns, and a primary that has become a standby. */
const TRANSIENT = /^(08|40|53|57|58|55P03|25006|25P03)/

/** Whether the same statement may succeed later. The rest are faults of the statement or its data. */
export const isTransient = (error: unknown): boolean => {
  if (!isSqlError(error)) return false
  const { cause } = error.reason
  const code = Predicate.hasProperty(cause, "code") ? String(cause.code) : ""
  return error.isRetryable || TRANSIENT.test(code)
}
