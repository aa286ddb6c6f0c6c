/** Classifies SQL errors: which are outages, and which are worth a retry. */
import * as Predicate from "effect/Predicate"
import * as Schedule from "effect/Schedule"
import { ConnectionError, isSqlError, LockTimeoutError, SqlError, UnknownError } from "effect/sql/SqlError"

/** Connection faults, rollbacks, exhausted resources, shutdowns, and a primary that has become a standby. */
const TRANSIENT = /^(08|40|53|57|58|55P03|25006)/

/** Connection faults, shutdowns, and the timeouts that end a session. */
const DISCONNECTED = /^(08|57P0|25P03|25P04)/

/** Postgres's code for an error, or the empty string. */
export const codeOf = ({ reason: { cause } }: SqlError): string =>
  Predicate.hasProperty(cause, "code") ? String(cause.code) : ""

/** Whether the same statement may succeed later. The rest are faults of the statement or its data. */
export const isTransient = (error: unknown): boolean =>
  isSqlError(error) && (error.isRetryable || TRANSIENT.test(codeOf(error)) || isDisconnected(error))

/** A pooler ends a session with whatever code it likes, but like Postgres it calls that `FATAL`. */
const isFatal = ({ reason: { cause } }: SqlError) =>
  (Predicate.hasProperty(cause, "severityUnlocalized") && cause.severityUnlocalized === "FATAL") ||
  (Predicate.hasProperty(cause, "severity") && cause.severity === "FATAL")

/**
 * Whether the connection is gone, or could not be made for whatever reason. A transaction whose connection went earlier
 * fails without any cause.
 */
export const isDisconnected = (error: unknown): boolean =>
  isSqlError(error) &&
  (error.reason._tag === "ConnectionError" ||
    error.reason.operation === "connect" ||
    error.reason.cause === undefined ||
    isFatal(error) ||
    DISCONNECTED.test(codeOf(error)))

/** Whether a write was refused because the session or the server is read-only. */
export const isReadOnly = (error: unknown): boolean => isSqlError(error) && codeOf(error) === "25006"

/** Whether the server, the database or the role has reached its limit on connections. */
export const isOutOfConnections = (error: unknown): boolean => isSqlError(error) && codeOf(error) === "53300"

export const cannotConnect = (cause: unknown): SqlError =>
  new SqlError({ reason: new ConnectionError({ cause, message: "Failed to connect", operation: "connect" }) })

/** What Postgres would answer to a write in a read-only transaction. */
export const readOnly = (): SqlError =>
  new SqlError({ reason: new UnknownError({ cause: Object.assign(new Error("it is read-only"), { code: "25006" }) }) })

/** The error of a wait that Spoor has given up itself, with the code that Postgres uses for that. */
export const lockTimeout = (message: string): SqlError =>
  new SqlError({
    reason: new LockTimeoutError({ cause: Object.assign(new Error(message), { code: "55P03" }), message })
  })

export const isLockTimeout = (error: unknown): boolean => isSqlError(error) && codeOf(error) === "55P03"

/** Retries a read for as long as the database is away. */
export const throughOutages: { readonly while: typeof isTransient; readonly schedule: Schedule.Schedule<number> } = {
  while: isTransient,
  schedule: Schedule.spaced("1 second")
}
