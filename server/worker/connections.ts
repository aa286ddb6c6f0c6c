/** A worker's own connections, so that handlers that use up the application's pool starve nothing. */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Reactivity from "effect/reactivity/Reactivity"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import { connect } from "node:net"
import type { Duplex } from "node:stream"
import * as Db from "../database/Db.ts"
import { endpointOf } from "../database/diagnose.ts"
import { tuning } from "../database/Transaction.ts"
import type { Store } from "../jobs/Store.ts"

type Config = PgClient.PgClientConfig

const tunedFromTheStart = (config: Config): Config => ({
  ...config,
  startupParameters: { ...config.startupParameters, ...tuning, default_transaction_isolation: "read committed" }
})

/** Poolers refuse or ignore settings that come with a connection. Then each transaction has to bring its own. */
const takesSettings = (config: Config): Effect.Effect<boolean> =>
  PgClient.makeClient(tunedFromTheStart(config)).pipe(
    Effect.flatMap((sql) => sql`select 1 where current_setting('enable_seqscan') = 'off'`),
    Effect.timeout("5 seconds"),
    Effect.match({ onSuccess: (rows) => rows.length > 0, onFailure: () => false }),
    Effect.scoped,
    Effect.provide(Reactivity.layer)
  )

/** A pool to the application's database. Its connections are opened as they are needed. */
export const ownPool: (
  config: Config,
  options: { readonly schemaName: string; readonly size: number; readonly tuned: boolean }
) => Effect.Effect<Db.Db, SqlError, Scope.Scope> = Effect.fnUntraced(function* (config, { schemaName, size, tuned }) {
  const sockets = new Set<Duplex>()
  const stream = () => {
    const socket: Duplex =
      config.stream?.() ??
      connect({ ...endpointOf(config), noDelay: true, keepAlive: true, keepAliveInitialDelay: 30_000 })
    sockets.add(socket)
    return socket.once("close", () => sockets.delete(socket))
  }
  const sql = yield* PgClient.make({
    ...(tuned ? tunedFromTheStart(config) : config),
    stream,
    types: undefined,
    multiplex: false,
    minConnections: 0,
    maxConnections: size
  }).pipe(Effect.provide(Reactivity.layer))
  return {
    ...Db.make(sql, schemaName),
    tuned,
    hangUp: Effect.sync(() => sockets.forEach((socket) => socket.destroy()))
  }
})

/** The application's store on `size` connections of its own, and two more that only renew leases. */
export const ownStore: (
  store: Store,
  config: Config,
  size: number
) => Effect.Effect<{ readonly store: Store; readonly heartbeats: Db.Db }, SqlError, Scope.Scope> = Effect.fnUntraced(
  function* (store, config, size) {
    const pool = { schemaName: store.schemaName, tuned: yield* takesSettings(config) }
    return {
      store: { ...store, ...(yield* ownPool(config, { ...pool, size })) },
      heartbeats: yield* ownPool(config, { ...pool, size: 2 })
    }
  }
)

/** Where to listen: where the application connects, or at a URL that bypasses its pooler. */
export const listenerConfig = (config: Config, url: Redacted.Redacted | true): Config =>
  url === true ? config : { url, ssl: config.ssl, applicationName: config.applicationName }
