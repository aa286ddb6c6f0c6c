/** Spoor's own transactions, and how it behaves as a guest in the application's. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { BeginTransaction } from "effect/sql/SqlClient"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import type { Db } from "./Db.ts"

/** Present while the open transaction is Spoor's to tune, and to hold locks in. */
class Owned extends Context.Service<Owned, { tuned: boolean }>()("spoor/database/Owned") {}

/** Whether a transaction is open in this context, whoever owns it. */
export const isOpen = (db: Db, context: Context.Context<never>): boolean =>
  Context.getOrUndefined(context, db.sql.transactionService) !== undefined

/** Whether the open transaction is the application's, which may hold any lock taken in it for minutes. */
export const isForeign = (db: Db, context: Context.Context<never>): boolean =>
  isOpen(db, context) && Context.getOrUndefined(context, Owned) === undefined

/** Treats the open transaction as Spoor's own. Only for the last step before a commit. */
export const adopt = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.suspend(() => Effect.provideService(effect, Owned, { tuned: false }))

const isConflict = (error: unknown) =>
  isSqlError(error) && (error.reason._tag === "DeadlockError" || error.reason._tag === "SerializationError")

const conflictRetries = { while: isConflict, times: 8, schedule: Schedule.jittered(Schedule.exponential(2)) }

/**
 * Runs `effect` atomically: in the transaction that is open, or else in a new one, which is repeated if Postgres picks
 * it as a deadlock's victim.
 */
export const atomically = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> =>
  Effect.withFiber((fiber) => {
    if (isForeign(db, fiber.context)) return db.sql.withTransaction(effect)
    if (isOpen(db, fiber.context)) return effect
    return db.sql.withTransaction(adopt(effect)).pipe(
      // The rules rely on each statement seeing what committed before it, whatever the server's default.
      Effect.provideService(BeginTransaction, "begin isolation level read committed"),
      Effect.retry(conflictRetries)
    )
  })

/** Runs `effect` against one snapshot, without the right to write. */
export const snapshot = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> =>
  Effect.provideService(
    db.sql.withTransaction(effect),
    BeginTransaction,
    "begin isolation level repeatable read read only"
  )

/**
 * A queue goes from no rows to millions between two runs of ANALYZE, and a scan that was planned while it was empty
 * stays cached. So the plans are pinned to the indexes. The timeout frees the locks of a process that has frozen.
 * All of it is local to the transaction, which keeps it safe behind a pooler.
 */
const tuning = ({ sql }: Db) => sql`
  select set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
    set_config('enable_hashjoin', 'off', true), set_config('enable_mergejoin', 'off', true),
    set_config('jit', 'off', true), set_config('plan_cache_mode', 'force_generic_plan', true),
    set_config('idle_in_transaction_session_timeout', '10s', true)`

/** The rows of each statement in `S`. */
export type Rows<S extends ReadonlyArray<Statement<object>>> = { readonly [K in keyof S]: Effect.Success<S[K]> }

/** Sends statements that find their rows by index, in one round trip and one transaction. */
export const send = <const S extends ReadonlyArray<Statement<object>>>(
  db: Db,
  statements: S
): Effect.Effect<Rows<S>, SqlError> =>
  Effect.withFiber((fiber) => {
    const owned = Context.getOrUndefined(fiber.context, Owned)
    if (owned?.tuned === true || isForeign(db, fiber.context)) return db.sql.batch(statements)
    if (owned !== undefined) owned.tuned = true
    return Effect.map(db.sql.batch([tuning(db), ...statements]), ([, ...rows]) => rows)
  })
