/** A worker's own connections, so that handlers that use up the application's pool starve nothing. */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Reactivity from "effect/reactivity/Reactivity"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import * as Db from "../database/Db.ts"
import type { Store } from "../jobs/Store.ts"

/** Opened as they are needed. An idle worker has one or two. */
const MAX_CONNECTIONS = 6

/** `store`, on a pool of its own to the same database. */
export const ownStore = (store: Store, config: PgClient.PgClientConfig): Effect.Effect<Store, SqlError, Scope.Scope> =>
  PgClient.make({
    ...config,
    types: undefined,
    multiplex: false,
    minConnections: 0,
    maxConnections: MAX_CONNECTIONS
  }).pipe(
    Effect.provide(Reactivity.layer),
    Effect.map((sql) => ({ ...store, ...Db.make(sql, store.schemaName) }))
  )

/** Where to listen: where the application connects, or at a URL that bypasses its pooler. */
export const listenerConfig = (
  config: PgClient.PgClientConfig,
  url: Redacted.Redacted | true
): PgClient.PgClientConfig =>
  url === true ? config : { url, ssl: config.ssl, applicationName: config.applicationName }
