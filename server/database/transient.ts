import * as Predicate from "effect/Predicate"
import * as Schedule from "effect/Schedule"
import { isSqlError, type SqlError } from "effect/sql/SqlError"

/** Connection faults, rollbacks, exhausted resources, shutdowns, and a primary that has become a standby. */
const TRANSIENT = /^(08|40|53|57|58|55P03|25006|25P03)/

const DISCONNECTED = /^(08|57P0|25P03)/

/** Postgres's code for an error, or the empty string. */
export const codeOf = ({ reason: { cause } }: SqlError): string =>
  Predicate.hasProperty(cause, "code") ? String(cause.code) : ""

/** Whether the same statement may succeed later. The rest are faults of the statement or its data. */
export const isTransient = (error: unknown): boolean =>
  isSqlError(error) && (error.isRetryable || TRANSIENT.test(codeOf(error)) || isDisconnected(error))

/** Whether the connection is gone. A transaction whose connection went earlier fails without any cause. */
export const isDisconnected = (error: unknown): boolean =>
  isSqlError(error) &&
  (error.reason._tag === "ConnectionError" || error.reason.cause === undefined || DISCONNECTED.test(codeOf(error)))

/** Retries a read for as long as the database is away. */
export const throughOutages: { readonly while: typeof isTransient; readonly schedule: Schedule.Schedule<number> } = {
  while: isTransient,
  schedule: Schedule.spaced("1 second")
}
