/** Opens one connection to Postgres. Whatever goes wrong on the way is reported as a failure to connect. */
import type { PgClientConfig } from "@effect/sql-pg/PgClient"
import * as PgConnection from "@effect/sql-pg/PgConnection"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Random from "effect/Random"
import type * as Scope from "effect/Scope"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import { connect } from "node:net"
import type { Duplex } from "node:stream"
import * as Text from "../../../shared/Text.ts"
import * as Db from "./Db.ts"
import { endpointOf } from "./Diagnose.ts"
import { cannotConnect } from "./Transient.ts"

export interface Session {
  readonly connection: PgConnection.PgConnection
  readonly socket: Duplex
  readonly isReadOnly: boolean
  readonly isStandby: boolean
  /** Whether Spoor's planner settings and isolation level are in force. A pooler may have ignored them. */
  readonly isTuned: boolean
  /** Its process in Postgres, unless a pooler is in between. */
  readonly pid: number | null
  /** How many milliseconds it may be used for. */
  readonly lifetime: number
}

/** What one of Spoor's pools changes about the application's way to connect. */
export interface Overrides extends Pick<PgClientConfig, "startupParameters" | "types"> {
  /** How many milliseconds the first statement may take. A busy pooler lets a client in at once, and queues that. */
  readonly answerWithin?: number
}

/** Opens a session, which lasts until the scope closes. */
export type Connector = (overrides?: Overrides) => Effect.Effect<Session, SqlError, Scope.Scope>

const MINUTE = 60_000

/** Jittered, so that connections which were opened together are not replaced together. */
const lifetime = Random.nextBetween(20 * MINUTE, 40 * MINUTE)

/** A read-only session serves reads during a failover, but must not be there to refuse a write afterwards. */
const READ_ONLY_LIFETIME = 1000

/**
 * By default Postgres takes over two hours to notice that a client has vanished, and keeps its locks and its connection
 * slot meanwhile. This makes it a minute, unless someone has chosen a time.
 */
const KEEP_ALIVE = `case when current_setting('tcp_keepalives_idle') = '7200' then
  set_config('tcp_keepalives_idle', '30', false) || set_config('tcp_keepalives_interval', '10', false)
    || set_config('tcp_keepalives_count', '3', false) end`

/** A pooler greets its clients with a process id of its own invention, and shares its sessions, so those get no setting. */
const inspection = ({
  processId
}: PgConnection.PgConnection) => `select current_setting('transaction_read_only') = 'on' as "isReadOnly",
  pg_is_in_recovery() as "isStandby",
  current_setting('enable_seqscan') = 'off' and current_setting('transaction_isolation') = 'read committed' as "isTuned",
  case when pg_backend_pid() = ${processId} then pg_backend_pid() end as pid,
  case when pg_backend_pid() = ${processId} then ${KEEP_ALIVE} end as "keepAlive"`

const inspect = (connection: PgConnection.PgConnection, within: number) =>
  connection.query(inspection(connection), [], false).pipe(
    Effect.map(({ rows }) => Db.only(rows) as Pick<Session, "isReadOnly" | "isStandby" | "isTuned" | "pid">),
    Effect.timeoutOrElse({
      duration: within,
      orElse: () => cannotConnect(new Error(`no answer in ${Text.span(within)}`))
    })
  )

const closed = (socket: Duplex) =>
  Effect.callback<void>((resume) => {
    if (socket.closed) resume(Effect.void)
    else socket.once("close", () => resume(Effect.void))
  })

const asFailureToConnect = (cause: Cause.Cause<SqlError>) => {
  if (Cause.hasInterruptsOnly(cause)) return Effect.failCause(cause)
  const error = Cause.squash(cause)
  if (!isSqlError(error)) return Effect.fail(cannotConnect(error))
  return Effect.fail(error.reason.operation === "connect" ? error : cannotConnect(error.reason.cause))
}

/** Connects as the driver would with these settings. */
export const connector = (config: PgClientConfig): Connector =>
  Effect.fnUntraced(function* ({ answerWithin = 30_000, ...overrides }: Overrides = {}) {
    const dial = () =>
      config.stream?.() ??
      connect({ ...endpointOf(config), noDelay: true, keepAlive: true, keepAliveInitialDelay: 30_000 })
    const first: { socket?: Duplex } = {}
    // A connection counts against the cap until its socket has closed.
    yield* Effect.addFinalizer(() => (first.socket === undefined ? Effect.void : closed(first.socket)))
    const connection = yield* PgConnection.make({
      ...config,
      ...overrides,
      startupParameters: { ...config.startupParameters, ...overrides.startupParameters },
      multiplex: false,
      // The driver dials again to cancel a statement.
      stream: () => (first.socket === undefined ? (first.socket = dial()) : dial())
    })
    const socket = first.socket as Duplex
    // On interruption, close the socket. The driver would spend seconds on cancelling the statement.
    const inspecting = yield* Effect.forkChild(inspect(connection, answerWithin), { startImmediately: true })
    const found = yield* Effect.onInterrupt(Fiber.join(inspecting), () => Effect.sync(() => socket.destroy()))
    return { ...found, connection, socket, lifetime: found.isReadOnly ? READ_ONLY_LIFETIME : yield* lifetime }
  }, Effect.catchCause(asFailureToConnect))
