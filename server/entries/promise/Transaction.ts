/**
 * Runs Spoor's statements in the caller's transaction, when that is open on another driver or an ORM. Only text goes
 * in, and one column of text comes out, so it does not matter how the library converts values and names.
 */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as Reactivity from "effect/reactivity/Reactivity"
import * as Scope from "effect/Scope"
import * as SqlClient from "effect/sql/SqlClient"
import type { Connection } from "effect/sql/SqlConnection"
import { isSqlError, SqlError, UnknownError } from "effect/sql/SqlError"
import * as Stream from "effect/Stream"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import { insertStatement } from "../../storage/database/migrations/0002/insertStatement.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import { type AnyTransaction, type Driver, driverOf, isKnownOpen, notOpen, otherDatabase } from "./Drivers.ts"
import { parameterText, withJsonRows } from "./SqlText.ts"

export type { AnyTransaction, Transaction } from "./Drivers.ts"

/** The `operation` of an `SqlError` that wraps an error of the caller's driver. */
const CALLERS_QUERY = "caller's query"

const typeOf = (value: unknown) => {
  if (Predicate.isBoolean(value)) return "::boolean"
  if (!Predicate.isNumber(value)) return ""
  return value === (value | 0) ? "::integer" : Number.isSafeInteger(value) ? "::bigint" : "::float8"
}

/** Spoor's own driver tells Postgres which parameters are numbers, and text does not. */
const typed = (text: string, values: ReadonlyArray<unknown>) =>
  text.replaceAll(
    /\$(\d+)(?=(::json)?)/g,
    (placeholder, n: string, isJson?: string) =>
      // postgres.js encodes JSON again, and may be hidden beneath another library.
      placeholder + (isJson ? "::text" : typeOf(values[Number(n) - 1]))
  )

/** The database that Spoor is connected to. */
interface Database {
  readonly name: string
  /** The clients that have been found to be in it, and are not checked again. */
  readonly handles: WeakSet<object>
  /** Has the next call read the name again, in case it has changed. */
  readonly forget: () => void
}

/** One call of Spoor's in the caller's transaction. */
class Call extends Context.Service<
  Call,
  {
    /** The text of the enqueue's insert, and the name of the function that has it as its body. */
    readonly insert: { readonly statement: string; readonly name: string }
    readonly database: Database
    /** The transaction's id, once a statement has shown that one is open. */
    id: string | undefined
  }
>()("spoor/promise/Call") {}

/** By position, since a plugin may rename the column. */
const textOf = (row: unknown) => Object.values(row as object)[0] as string | null

/**
 * Sends a `select` whose answer is null if the transaction has no id yet. The statement then assigns one, so in an open
 * transaction a second try has an answer. If that has none either, each statement is committing by itself, and the call
 * is refused. In another database the statement does nothing.
 */
const askIfOpen = async (
  driver: Driver,
  { database }: Call["Service"],
  select: string,
  values: Array<string | null>
) => {
  const ask = async () => {
    const [row] = await (database.handles.has(driver.handle)
      ? driver.query(select, values)
      : driver.query(`${select} where current_catalog = $${values.length + 1}`, [...values, database.name]))
    if (row === undefined) {
      database.forget()
      throw otherDatabase(database.name)
    }
    database.handles.add(driver.handle)
    return textOf(row)
  }
  const answer = (await ask()) ?? (await ask())
  if (answer === null) throw notOpen()
  return answer
}

const PROBE =
  "select id, pg_current_xact_id()::text as assigned from (select pg_current_xact_id_if_assigned()::text as id offset 0) earlier"

const requireOpen = async (driver: Driver, call: Call["Service"]) => {
  call.id ??= await askIfOpen(driver, call, PROBE, [])
}

/** The caller's driver prepares nothing, so the insert goes through a function, which keeps its plan and also probes. */
const send = async (driver: Driver, call: Call["Service"], text: string, values: ReadonlyArray<unknown>) => {
  const texts = values.map((value) => parameterText(value))
  if (text.trim() !== call.insert.statement) {
    await requireOpen(driver, call)
    const asJson = withJsonRows(text)
    const rows = await driver.query(typed(asJson ?? text, values), texts)
    return asJson === undefined ? [] : rows.map((row) => JSON.parse(textOf(row) ?? "") as unknown)
  }
  const placeholders = values.map((_, n) => `$${n + 1}`).join(", ")
  // While `pg` runs a query's callback it reports being ready, although a rollback may be next in its queue.
  await Promise.resolve()
  const calling = `select ${call.insert.name}(${placeholders}, ${isKnownOpen(driver)})`
  const { id, row } = JSON.parse(await askIfOpen(driver, call, calling, texts)) as { id: string; row: unknown }
  call.id = id
  return [row]
}

/** Uninterruptible, so that no statement is still on its way when the caller goes on to commit. */
const attempt = <A>(queries: (call: Call["Service"]) => Promise<A>) =>
  Effect.withFiber((fiber) =>
    Effect.tryPromise({
      try: () => queries(Context.getUnsafe(fiber.context, Call)),
      catch: (cause) => new SqlError({ reason: new UnknownError({ cause, operation: CALLERS_QUERY }) })
    })
  ).pipe(Effect.uninterruptible)

const connect = (driver: Driver): Connection => {
  const execute = (text: string, values: ReadonlyArray<unknown>) => attempt((call) => send(driver, call, text, values))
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
const connections = new WeakMap<object, Connection>()

/** Pauses in milliseconds: before the first poll, between two at most, and after a poll that found an end. */
const POLLING = { first: 2, longest: 500, rest: 10 }

const POLL_TIMEOUT = 2000

/** Gives a way to wait for a transaction's end, and to learn whether it committed. One poll serves all that are open. */
const watchCommits = Effect.fnUntraced(function* (db: Db.Db) {
  const open = new Map<string, Deferred.Deferred<boolean>>()
  const added = Latch.makeUnsafe()
  const end = (id: string, isCommitted: boolean) => {
    const waiters = open.get(id)
    open.delete(id)
    if (waiters) Deferred.doneUnsafe(waiters, Effect.succeed(isCommitted))
  }

  /** Gives how many have ended. The snapshot also keeps out ids from the future, which `pg_xact_status` refuses. */
  const poll = Effect.suspend(() => {
    const ids = [...open.keys()]
    if (ids.length === 0) return Effect.succeed(0)
    // oxlint-disable-next-line spoor/one-way-to-query -- It runs often, and reads no table.
    const ended = db.direct<{ readonly id: string; readonly status: string | null }>`
      select id, pg_xact_status(id::xid8) as status from unnest(${ids}::text[]) as id
      where pg_visible_in_snapshot(id::xid8, (select pg_current_snapshot()))`
    return withTimeout(db, POLL_TIMEOUT, ended).pipe(
      Effect.catch((error) => Effect.succeed(isTransient(error) ? [] : ids.map((id) => ({ id, status: null })))),
      Effect.map((rows) => {
        for (const { id, status } of rows) end(id, status === "committed")
        return rows.length
      })
    )
  })

  const pollUntilNoneIsOpen = Effect.gen(function* () {
    for (let pause = POLLING.first; open.size > 0; pause = Math.min(POLLING.longest, 1.5 * pause)) {
      if (added.isOpen()) yield* Effect.sleep((pause = POLLING.first))
      added.closeUnsafe()
      // The rest lets the commits of a busy process share a poll, and a notification.
      if ((yield* poll) > 0) yield* Effect.sleep(POLLING.rest)
      else yield* Effect.timeoutOption(added.await, pause)
    }
    added.closeUnsafe()
  })
  // A process may commit and exit at once.
  yield* Effect.addFinalizer(() => background(db, poll))
  yield* Effect.forkScoped(background(db, Effect.forever(added.whenOpen(pollUntilNoneIsOpen))))

  return (id: string) => {
    const waiters = open.get(id) ?? Deferred.makeUnsafe<boolean>()
    open.set(id, waiters)
    added.openUnsafe()
    return Deferred.await(waiters)
  }
})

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
  transaction: AnyTransaction,
  effect: Effect.Effect<A, unknown, R>
) => Effect.Effect<A, unknown, R>

/** After-commit work, such as waking workers, runs once Postgres reports that the caller's transaction has committed. */
export const makeJoin: (db: Db.Db) => Effect.Effect<Join, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  // Made first, so that the fibers that wait for commits outlast the last poll.
  const scope = yield* Scope.fork(yield* Effect.scope)
  const hasCommitted = yield* watchCommits(db)
  const schema = Db.quote(db.schemaName)
  const insert = { statement: insertStatement(schema), name: `${schema}.insert_jobs` }

  let database: Database | undefined
  // The URL may have a pooler's alias instead.
  const readDatabase = Effect.map(db.sql<{ readonly name: string }>`select current_catalog as name`, (rows) => ({
    name: Db.only(rows).name,
    handles: new WeakSet(),
    forget: () => (database = undefined)
  }))

  const committed = ({ id }: Call["Service"]) =>
    Effect.flatMap(id === undefined ? Effect.succeed(false) : hasCommitted(id), (isCommitted) =>
      isCommitted ? Effect.void : new SqlError({ reason: new UnknownError({ cause: "not committed" }) })
    )

  const joining = (connection: Connection, call: Call["Service"]) =>
    SqlClient.makeWithTransaction({
      transactionService: db.sql.transactionService,
      spanAttributes: [],
      acquireConnection: () => Effect.succeed(connection),
      begin: () => Effect.void,
      commit: () => Effect.interruptible(committed(call)),
      rollback: () => Effect.void,
      savepoint: () => Effect.void,
      rollbackSavepoint: () => Effect.void
    })

  return Effect.fnUntraced(function* <A, R>(transaction: AnyTransaction, effect: Effect.Effect<A, unknown, R>) {
    const driver = yield* Effect.fromResult(driverOf(transaction))
    const connection = connections.get(driver.handle) ?? connect(driver)
    connections.set(driver.handle, connection)
    const call: Call["Service"] = {
      insert,
      database: (database ??= yield* background(db, readDatabase)),
      id: undefined
    }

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
    yield* Effect.forkIn(Effect.ignoreCause(background(db, joining(connection, call)(lend))), scope, {
      startImmediately: true
    })
    return yield* Effect.provideServiceEffect(effect, db.sql.transactionService, Deferred.await(opened)).pipe(
      // A call that had nothing to send is refused like any other.
      Effect.tap(() => (call.id === undefined ? attempt(() => requireOpen(driver, call)) : Effect.void)),
      Effect.provideService(Call, call),
      Effect.ensuring(Deferred.succeed(done, undefined))
    )
  }, Effect.mapError(asThrown))
})
