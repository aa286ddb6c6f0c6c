/** Runs Spoor's statements in the caller's transaction, when that is open on another driver, such as `pg`. */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as RcMap from "effect/RcMap"
import * as Reactivity from "effect/reactivity/Reactivity"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import * as SqlClient from "effect/sql/SqlClient"
import type { Connection } from "effect/sql/SqlConnection"
import { isSqlError, SqlError, UnknownError } from "effect/sql/SqlError"
import * as Stream from "effect/Stream"
import { InvalidInput } from "../../../shared/Errors.ts"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"

/** A connection on which `BEGIN` has been run: a `pg` client, or anything with the same `query`. */
export interface Transaction {
  /** Runs a statement, with `$1` and so on for its values, and gives its rows as objects. */
  query(text: string, values: Array<unknown>): PromiseLike<{ readonly rows: ReadonlyArray<unknown> }>
}

/** The `operation` of an `SqlError` that wraps an error of the caller's driver. */
const CALLERS_QUERY = "caller's query"

const typeOf = (value: unknown) => {
  if (Predicate.isBoolean(value)) return "::boolean"
  if (!Predicate.isNumber(value)) return ""
  return value === (value | 0) ? "::integer" : Number.isSafeInteger(value) ? "::bigint" : "::float8"
}

/** Spoor's own driver tells Postgres which parameters are numbers, and `pg` does not. */
const typed = (text: string, values: ReadonlyArray<unknown>) =>
  text.replaceAll(/\$(\d+)/g, (placeholder, n: string) => placeholder + typeOf(values[Number(n) - 1]))

const connect = (transaction: Transaction): Connection => {
  // Uninterruptible, so that no statement is still on its way when the caller goes on to commit.
  const execute = (text: string, values: ReadonlyArray<unknown>) =>
    Effect.tryPromise({
      try: async () => (await transaction.query(typed(text, values), [...values])).rows,
      catch: (cause) => new SqlError({ reason: new UnknownError({ cause, operation: CALLERS_QUERY }) })
    }).pipe(Effect.uninterruptible)
  const executeValues = (text: string, values: ReadonlyArray<unknown>) =>
    Effect.map(execute(text, values), (rows) => rows.map((row): Array<unknown> => Object.values(row as object)))
  return {
    execute,
    executeRaw: execute,
    executeUnprepared: execute,
    executeValues,
    executeValuesUnprepared: executeValues,
    executeStream: (text, values) => Stream.fromIterableEffect(execute(text, values))
  }
}

/** One `Connection` for each client, because concurrent calls are serialized by the identity of that object. */
const connections = new WeakMap<Transaction, Connection>()

/** The open transaction's id. Fails if there is none, since each statement would then commit and release its locks at once. */
const idOf = Effect.fnUntraced(function* (connection: Connection) {
  const ask = connection
    .execute("select pg_current_xact_id()::text as id", [], undefined)
    .pipe(Effect.map((rows) => (Db.only(rows) as { readonly id: string }).id))
  const [first, second] = [yield* ask, yield* ask]
  if (first === second) return first
  return yield* new InvalidInput({
    message: "options.transaction: No transaction is open on it. Pass the client on which BEGIN was run, not its pool"
  })
})

const polling = Schedule.min([Schedule.exponential("2 millis", 1.5), Schedule.spaced("500 millis")])

/** Waits for a transaction to end, and fails unless it has committed. */
const committed = (db: Db.Db, id: string) =>
  // oxlint-disable-next-line spoor/one-way-to-query -- It runs often, and reads no table.
  db.direct<{ readonly status: string | null }>`select pg_xact_status(${id}::xid8) as status`.pipe(
    Effect.map((rows) => Db.only(rows).status),
    Effect.repeat({ while: (status) => status === "in progress", schedule: polling }),
    Effect.flatMap((status) =>
      status === "committed" ? Effect.void : new SqlError({ reason: new UnknownError({ cause: status }) })
    )
  )

/** Unwraps the driver's own error, which is what the caller's retry logic recognizes. */
const asThrown = (error: unknown) =>
  isSqlError(error) && error.reason.operation === CALLERS_QUERY ? error.reason.cause : error

/** The same pool, behind a client that can run on another driver's connection. `PgClient` accepts only its own. */
export const layerAnyConnection: Layer.Layer<PgClient.PgClient, never, PgClient.PgClient> = Layer.effect(
  PgClient.PgClient,
  PgClient.PgClient.use((pg) => {
    const { driver, reserve: acquirer, transactionService, withTransaction } = pg
    const options = { driver, acquirer, transactionService, compiler: PgClient.makeCompiler(), spanAttributes: [] }
    return Effect.map(SqlClient.make(options), (sql) =>
      Object.assign(sql, Object.assign({}, pg, sql), { withTransaction })
    )
  })
).pipe(Layer.provide(Reactivity.layer))

/** Runs an effect in the caller's transaction. */
export type Join = <A, R>(
  transaction: Transaction,
  effect: Effect.Effect<A, unknown, R>
) => Effect.Effect<A, unknown, R>

/** After-commit work, such as waking workers, runs once Postgres reports that the caller's transaction has committed. */
export const makeJoin: (db: Db.Db) => Effect.Effect<Join, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  const scope = yield* Effect.scope
  const commits = yield* RcMap.make({ lookup: (id: string) => background(db, committed(db, id)) })

  const joining = (connection: Connection, id: string) =>
    SqlClient.makeWithTransaction({
      transactionService: db.sql.transactionService,
      spanAttributes: [],
      acquireConnection: () => Effect.succeed(connection),
      begin: () => Effect.void,
      commit: () => Effect.interruptible(Effect.scoped(RcMap.get(commits, id))),
      rollback: () => Effect.void,
      savepoint: () => Effect.void,
      rollbackSavepoint: () => Effect.void
    })

  return Effect.fnUntraced(function* <A, R>(transaction: Transaction, effect: Effect.Effect<A, unknown, R>) {
    const connection = connections.get(transaction) ?? connect(transaction)
    connections.set(transaction, connection)
    const id = yield* idOf(connection)

    // The transaction outlives this call, so a background fiber waits for its commit, and lends the effect its
    // connection.
    const opened = yield* Deferred.make<typeof db.sql.transactionService.Service>()
    const done = yield* Deferred.make<void>()
    const lend = Effect.contextWith((context: Context.Context<never>) =>
      Effect.andThen(
        Deferred.succeed(opened, Context.getUnsafe(context, db.sql.transactionService)),
        Deferred.await(done)
      )
    )
    yield* Effect.forkIn(Effect.ignoreCause(background(db, joining(connection, id)(lend))), scope, {
      startImmediately: true
    })
    return yield* Effect.provideServiceEffect(effect, db.sql.transactionService, Deferred.await(opened)).pipe(
      Effect.ensuring(Deferred.succeed(done, undefined))
    )
  }, Effect.mapError(asThrown))
})
