/**
 * A `PgClient` on one of Spoor's pools. It watches the errors of statements, and retires the sessions that are broken.
 */
import * as PgClient from "@effect/sql-pg/PgClient"
import type { PgConnection, Row } from "@effect/sql-pg/PgConnection"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Reactivity } from "effect/reactivity/Reactivity"
import * as SqlClient from "effect/sql/SqlClient"
import type { Connection } from "effect/sql/SqlConnection"
import { SqlError, UnknownError } from "effect/sql/SqlError"
import * as Statement from "effect/sql/Statement"
import * as Stream from "effect/Stream"
import { endpointOf } from "./Diagnose.ts"
import type { Lender } from "./Planner.ts"
import type { Pool } from "./Pool.ts"
import type { Session } from "./Session.ts"
import { codeOf, isDisconnected, isReadOnly } from "./Transient.ts"

type Params = ReadonlyArray<unknown>
type Transform = (<A extends object>(rows: ReadonlyArray<A>) => ReadonlyArray<A>) | undefined

/**
 * A session as a `SqlClient` connection. The driver's own client reads `connection` when it joins a transaction here.
 */
class Watched implements Connection {
  readonly connection: PgConnection
  readonly session: Session
  readonly #failed: (error: SqlError) => Effect.Effect<void>

  constructor(session: Session, connection: PgConnection, failed: (error: SqlError) => void) {
    this.session = session
    this.connection = connection
    this.#failed = (error) => Effect.sync(() => failed(error))
  }

  #rows(text: string, params: Params, transform: Transform, prepare: boolean) {
    return Effect.map(this.executeRaw(text, params, prepare), ({ rows }) => transform?.(rows) ?? rows)
  }

  executeRaw(text: string, params: Params, prepare = true) {
    return Effect.tapError(this.connection.query(text, params, prepare), this.#failed)
  }

  execute(text: string, params: Params, transform: Transform) {
    return this.#rows(text, params, transform, true)
  }

  executeUnprepared(text: string, params: Params, transform: Transform) {
    return this.#rows(text, params, transform, false)
  }

  executeValues(text: string, params: Params) {
    return Effect.tapError(this.connection.queryValues(text, params), this.#failed)
  }

  executeValuesUnprepared(text: string, params: Params) {
    return Effect.tapError(this.connection.queryValues(text, params, false), this.#failed)
  }

  executeTextValues(text: string, params?: Params) {
    return Effect.tapError(this.connection.queryTextValues(text, params), this.#failed)
  }

  executeBatch(statements: ReadonlyArray<readonly [string, Params]>) {
    return this.connection.batch(statements.map(([sql, params]) => ({ sql, params }))).pipe(
      Effect.tapError(this.#failed),
      Effect.map((results) => results.map(({ rows }) => rows))
    )
  }

  executeStream(text: string, params: Params): Stream.Stream<Row, SqlError> {
    return Stream.tapError(this.connection.stream(text, params), this.#failed)
  }
}

/** The driver's connection beneath a client's, whether that client is Spoor's or the driver's own. */
export const pgConnectionOf = (connection: Connection): PgConnection => (connection as Watched).connection

const failure = (message: string, operation: string) =>
  new SqlError({ reason: new UnknownError({ cause: new Error(message), message, operation }) })

/** Postgres answers the commit of a failed transaction with a rollback, and no error. */
const commit = (connection: Connection) =>
  Effect.flatMap((connection as Watched).executeRaw("COMMIT", []), ({ command }) =>
    command === "ROLLBACK" ? failure("COMMIT rolled back an aborted transaction", "commit") : Effect.void
  )

export type Transact = SqlClient.SqlClient["withTransaction"]

/**
 * If the connection is lost during a rollback, the driver turns the body's error into a defect, which nothing retries or
 * catches. Losing the connection rolls back too, so this fails as the body did.
 */
export const keepingFailure =
  (withTransaction: Transact): Transact =>
  <A, E, R>(body: Effect.Effect<A, E, R>) =>
    Effect.suspend(() => {
      let failed: Cause.Cause<E> | undefined
      const watched = Effect.tapCause(body, (cause) => Effect.sync(() => (failed = cause)))
      return Effect.catchCause(withTransaction(watched), (cause) => {
        const isLost = cause.reasons.some((reason) => Cause.isDieReason(reason) && isDisconnected(reason.defect))
        return Effect.failCause(isLost ? (failed ?? cause) : cause)
      })
    })

const spanAttributesOf = (config: PgClient.PgClientConfig) => {
  const endpoint = endpointOf(config)
  return Object.entries({
    "db.system.name": "postgresql",
    "db.namespace": config.database ?? config.username,
    ...("host" in endpoint ? { "server.address": endpoint.host, "server.port": endpoint.port } : {})
  })
}

export interface Options {
  readonly pool: Pool
  readonly config: PgClient.PgClientConfig
  /** Called when a write is refused as read-only. */
  readonly onReadOnly: () => void
  /** Another client's transaction service, so that the two share their transactions. */
  readonly transactionService?: SqlClient.SqlClient["transactionService"]
}

export type Client = PgClient.PgClient & SqlClient.SqlClient

export type OwnClient = Client & { readonly lender: Lender }

export const make: (options: Options) => Effect.Effect<OwnClient, never, Reactivity> = Effect.fnUntraced(function* ({
  config,
  onReadOnly,
  pool,
  transactionService
}) {
  const watch = (session: Session, connection: PgConnection) =>
    new Watched(session, connection, (error) => {
      // A failed transaction on a session that nobody has reserved would fail every later borrower.
      const isStuck = connection === session.connection && codeOf(error) === "25P02"
      if (isReadOnly(error)) onReadOnly()
      else if (isStuck || isDisconnected(error)) pool.retire(session)
    })
  const share = (session: Session) => watch(session, session.connection)
  const borrow = <A, E, R>(f: (connection: Watched) => Effect.Effect<A, E, R>) =>
    pool.use((session) => f(share(session)))
  const reserve = Effect.flatMap(pool.get, (session) =>
    Effect.map(session.connection.pin, (pinned) => watch(session, pinned))
  )
  const lender: Lender = { borrower: borrow, spanAttributes: spanAttributesOf(config) }
  const sql = yield* SqlClient.make({
    ...lender,
    driver: "pg",
    compiler: PgClient.makeCompiler(),
    acquirer: Effect.map(pool.get, share),
    transactionAcquirer: reserve,
    ...(transactionService && { transactionService }),
    prepareTransactionControls: true,
    commit,
    onCommitFailure: (connection) => Effect.ignore(connection.executeUnprepared("ROLLBACK", [], undefined)),
    isTransaction: (connection) => !(connection instanceof Watched && connection.session.socket.destroyed),
    releaseSavepoint: (name) => `RELEASE SAVEPOINT ${name}`
  })

  const onConnection = <A>(f: (connection: Watched) => Effect.Effect<A, SqlError>) =>
    Effect.withFiber((fiber) => {
      const open = Context.getOrUndefined(fiber.context, sql.transactionService)
      return open === undefined
        ? borrow(f)
        : Effect.flatMap(SqlClient.activeTransactionConnection(open), (connection) => f(connection as Watched))
    })
  const extras: Pick<PgClient.PgClient, Exclude<keyof PgClient.PgClient, keyof SqlClient.Base>> = {
    [PgClient.TypeId]: PgClient.TypeId,
    config,
    poolStats: pool.stats,
    json: (value) => Statement.fragment([Statement.custom<PgClient.PgCustom>("PgJson")(value)]),
    listen: (channel) =>
      Effect.flatMap(reserve, ({ connection, session }) =>
        Effect.tap(connection.listen(channel), pool.overlook(session))
      ),
    notify: (channel, payload) =>
      Effect.asVoid(borrow((connection) => connection.executeRaw("SELECT pg_notify($1, $2)", [channel, payload]))),
    queryTextValues: (text, params) => onConnection((connection) => connection.executeTextValues(text, params))
  }
  return Object.assign(sql, extras, { lender, withTransaction: keepingFailure(sql.withTransaction) })
})
