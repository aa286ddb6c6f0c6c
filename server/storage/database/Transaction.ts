/** Spoor's own transactions, and how it works inside the caller's transaction, which the application owns. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import * as Semaphore from "effect/Semaphore"
import { BeginTransaction } from "effect/sql/SqlClient"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import type { Db } from "./Db.ts"

/** Present while Spoor owns the open transaction, and so may change its settings and take any lock in it. */
export class Owned extends Context.Service<Owned, { tuned: boolean }>()("spoor/database/Owned") {}

/** Whether a transaction is open in this context, whoever owns it. */
export const isOpen = (db: Db, context: Context.Context<never>): boolean =>
  Context.getOrUndefined(context, db.sql.transactionService) !== undefined

/** Whether the open transaction is the application's, which may hold any lock taken in it for minutes. */
export const isCallers = (db: Db, context: Context.Context<never>): boolean =>
  isOpen(db, context) && Context.getOrUndefined(context, Owned) === undefined

/** Treats the open transaction as Spoor's own. Only for the last step before a commit. */
export const adopt = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.suspend(() => Effect.provideService(effect, Owned, { tuned: false }))

/** Whether Postgres rolled a transaction back in favour of another. */
const isConflict = (error: unknown) =>
  isSqlError(error) && (error.reason._tag === "DeadlockError" || error.reason._tag === "SerializationError")

/** The rules rely on each statement seeing what committed before it, whatever the server's default. */
const BEGIN = "begin isolation level read committed"

const conflictRetries = { while: isConflict, times: 8, schedule: Schedule.jittered(Schedule.exponential(2)) }

/** Present while this fiber has the mutex of the caller's transaction. */
class HasMutex extends Context.Service<HasMutex, true>()("spoor/database/HasMutex") {}

const mutexes = new WeakMap<object, Semaphore.Semaphore>()

/**
 * Postgres's locks do not keep apart fibers that share a transaction, so a mutex does. There is no savepoint: rolling
 * back to one would silently undo whatever the application's other fibers did meanwhile.
 */
const inCallers = <A, E, R>(connection: object, effect: Effect.Effect<A, E, R>) =>
  Effect.withFiber((fiber) => {
    if (Context.getOrUndefined(fiber.context, HasMutex)) return effect
    const mutex = mutexes.get(connection) ?? Semaphore.makeUnsafe(1)
    mutexes.set(connection, mutex)
    return mutex.withPermit(Effect.provideService(effect, HasMutex, true))
  })

/**
 * For writes that belong together. In the caller's transaction they cannot be interrupted, since the application may
 * still commit it. Spoor's own transaction is simply rolled back.
 */
export const uninterrupted = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiber((fiber) => (isCallers(db, fiber.context) ? Effect.uninterruptible(effect) : effect))

/**
 * Runs `effect` atomically: in the transaction that is open, or else in a new one, which is repeated if Postgres picks
 * it as a deadlock's victim. It must not fail, other than by an SQL error, once it has begun to write.
 */
export const atomically = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> =>
  Effect.withFiber((fiber) => {
    const open = Context.getOrUndefined(fiber.context, db.sql.transactionService)
    if (open !== undefined) return isCallers(db, fiber.context) ? inCallers(open[0], effect) : effect
    return db.sql
      .withTransaction(adopt(effect))
      .pipe(Effect.provideService(BeginTransaction, BEGIN), Effect.retry(conflictRetries))
  })

/**
 * `atomically`, for work that may be long. It is treated as the caller's transaction, and so takes the fewest locks.
 */
export const withFewLocks = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> =>
  atomically(
    db,
    Effect.updateContext(effect, (context: Context.Context<R>) => Context.omit(Owned)(context) as Context.Context<R>)
  )

/** Runs users' code in a new transaction, which is treated as the caller's and is never repeated. */
export const forUser = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> =>
  Effect.provideService(db.sql.withTransaction(effect), BeginTransaction, BEGIN)

/** Runs `effect` against one snapshot, without the right to write. */
export const snapshot = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> =>
  Effect.provideService(
    db.sql.withTransaction(effect),
    BeginTransaction,
    "begin isolation level repeatable read read only"
  )

/**
 * Call this before acknowledging a repeat whose first write was found. That write may be visible and yet not have
 * reached a synchronous standby, if its wait was cancelled, and a failover would lose it. This writes a row, so that
 * the commit waits for the standby to have everything before it. Retention removes the row.
 */
export const awaitReplication = ({ now, schema, sql }: Db): Effect.Effect<void, SqlError> =>
  Effect.asVoid(sql`insert into ${schema}.key_locks (key, locked_at) values (gen_random_uuid(), ${now})`)
