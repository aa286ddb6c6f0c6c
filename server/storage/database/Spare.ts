/**
 * How Spoor shares the application's pool. Transactions may have every one of its connections, and each be waiting for a
 * call that needs another. So while the pool is used up, Spoor's own statements also queue for a spare connection.
 */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Reactivity } from "effect/reactivity/Reactivity"
import * as Schedule from "effect/Schedule"
import * as Semaphore from "effect/Semaphore"
import * as SqlClient from "effect/sql/SqlClient"
import type { Connection } from "effect/sql/SqlConnection"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import { inRealTime } from "./Background.ts"
import { type Client, keepingFailure, pgConnectionOf, type Transact } from "./Client.ts"
import type { Lender } from "./Planner.ts"
import { elapsed } from "./Supervise.ts"
import { cannotConnect, isDisconnected, isReadOnly } from "./Transient.ts"

/** The longest wait for a lock on the spare connection. The lock's holder may itself be waiting for the spare. */
const LOCK_TIMEOUT = 1000

/** A transaction has given up the spare, and queues again. */
class GaveWay extends Data.TaggedError("GaveWay") {}

/** Gives up the spare if the transaction has to wait for a lock. Spoor's transactions can all be repeated. */
const givingWay = Effect.fnUntraced(function* <A, E, R>(spare: Client, effect: Effect.Effect<A, E, R>) {
  yield* spare.unsafe(`set local lock_timeout = ${LOCK_TIMEOUT}`)
  const until = elapsed() + LOCK_TIMEOUT
  const hasWaited = (error: E) => isSqlError(error) && error.reason._tag === "LockTimeoutError" && elapsed() >= until
  return yield* Effect.mapError(effect, (error) => (hasWaited(error) ? new GaveWay() : error))
})

/** Runs `effect` in whichever of two transactions begins first, and withdraws the other. */
const inFirst = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  ways: ReadonlyArray<
    (body: Effect.Effect<A, E, R>, hasBegun: () => boolean) => Effect.Effect<A, E | SqlError | GaveWay, R>
  >
) =>
  Effect.suspend(() => {
    const begun = Latch.makeUnsafe()
    let winner: unknown
    const enter = (way: (typeof ways)[number]) => {
      const body = Effect.suspend(() => ((winner ??= way) === way ? Effect.andThen(begun.open, effect) : Effect.never))
      const beaten = Effect.flatMap(begun.await, () => (winner === way ? Effect.never : Effect.interrupt))
      return Effect.raceFirst(Effect.exit(way(body, () => winner === way)), beaten)
    }
    return Effect.flatten(Effect.raceAll(ways.map(enter)))
  })

interface Shared {
  readonly sql: SqlClient.SqlClient
  readonly lender: Lender
  readonly withUserTransaction: Transact
}

/** Gives a client for Spoor's statements. `heal` is run when one is refused as read-only. */
export const withSpare: (
  application: Client,
  spare: Client,
  heal: Effect.Effect<void>
) => Effect.Effect<Shared, never, Reactivity> = Effect.fnUntraced(function* (application, spare, heal) {
  const { driver, transactionService } = application
  const usedUp = application.poolStats.pipe(
    Effect.repeat({ until: ({ max, used }) => used >= max, schedule: Schedule.spaced(50) }),
    inRealTime
  )
  /** Retries when the spare cannot be had. The caller does not fail, since it is still queued for the pool. */
  const onSpare = <A, E, R>(effect: Effect.Effect<A, E, R>, hasBegun: () => boolean): Effect.Effect<A, E, R> =>
    Effect.catchIf(
      Effect.andThen(usedUp, effect),
      () => !hasBegun(),
      () => Effect.andThen(inRealTime(Effect.sleep(500)), onSpare(effect, hasBegun))
    )
  const healing = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
    Effect.tapCause(effect, (cause) => (isReadOnly(Cause.squash(cause)) ? heal : Effect.void))
  // The driver turns a failure of the application's `password` into a defect.
  const reserve = Effect.catchDefect(application.reserve, (defect) => cannotConnect(defect))
  const acquirer = Effect.raceFirst(
    reserve,
    onSpare(spare.reserve, () => false)
  )

  const withUserTransaction: Transact = (effect) =>
    Effect.suspend(() => {
      const state = { hasBegun: false }
      const body = Effect.suspend(() => ((state.hasBegun = true), effect))
      return keepingFailure(application.withTransaction)(body).pipe(
        Effect.catchDefect((defect) => {
          // The driver makes a defect of a rollback that fails, too.
          if (isDisconnected(defect)) return Effect.fail(defect as SqlError)
          return state.hasBegun ? Effect.die(defect) : cannotConnect(defect)
        }),
        healing
      )
    })

  const withTransaction = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> =>
    Effect.withFiber((fiber) =>
      Context.getOrUndefined(fiber.context, transactionService) !== undefined
        ? application.withTransaction(effect)
        : Effect.catch(
            inFirst(effect, [
              withUserTransaction,
              (body, hasBegun) => onSpare(spare.withTransaction(givingWay(spare, body)), hasBegun)
            ]),
            (error) => (error instanceof GaveWay ? withTransaction(effect) : Effect.fail(error))
          )
    )

  const lender: Lender = { borrower: (f) => healing(Effect.scoped(Effect.flatMap(acquirer, f))), spanAttributes: [] }
  const sql = yield* SqlClient.make({
    ...lender,
    driver,
    transactionService,
    acquirer,
    compiler: PgClient.makeCompiler()
  })
  const queryTextValues: Client["queryTextValues"] = (text, values) =>
    Effect.withFiber((fiber) =>
      Context.getOrUndefined(fiber.context, transactionService) !== undefined
        ? application.queryTextValues(text, values)
        : lender.borrower((lent) => pgConnectionOf(lent).queryTextValues(text, values))
    )
  return { sql: Object.assign(sql, { queryTextValues, withTransaction }), lender, withUserTransaction }
})

/** The driver closes a connection that is given back with a transaction open. */
const dropIfReadOnly = (connection: Connection) =>
  Effect.flatMap(connection.executeValuesUnprepared("show transaction_read_only", []), (rows) =>
    rows[0]?.[0] === "on" ? connection.executeUnprepared("begin", [], undefined) : Effect.void
  )

/** Gives an effect that closes the idle read-only connections of a pool that the application has made itself. */
export const dropReadOnly = (application: Client): Effect.Effect<Effect.Effect<void>> =>
  Effect.map(Semaphore.make(1), (sweeping) =>
    application.poolStats.pipe(
      Effect.flatMap(({ idle }) =>
        Effect.replicateEffect(Effect.flatMap(application.reserve, dropIfReadOnly), idle, { concurrency: "unbounded" })
      ),
      Effect.timeout("1 second"),
      Effect.scoped,
      Effect.ignoreCause,
      sweeping.withPermitsIfAvailable(1),
      Effect.asVoid,
      inRealTime
    )
  )
