/** The layers that connect to Postgres, or run an embedded one. */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type { SqlClient } from "effect/sql/SqlClient"
import { resolve } from "node:path"
import type { ConnectionOptions } from "node:tls"
import { DatabaseUnavailable, type InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { inRealTime } from "./Background.ts"
import * as Connections from "./Connections.ts"
import { addressOf, reach } from "./Diagnose.ts"
import * as Target from "./Target.ts"
import * as Variables from "./Variables.ts"

/** The options of `Database.layer`. */
export interface Options {
  /** A connection string, as `psql` takes it. Defaults to `DATABASE_URL`. The `PG*` variables fill in the rest. */
  readonly url?: string | Redacted.Redacted | undefined
  /** `true` for TLS with a verified certificate, or Node's TLS options. Defaults to what `sslmode` says. */
  readonly ssl?: boolean | ConnectionOptions | undefined
  /** Replaces the URL's password. A function or an effect is run for each new connection. */
  readonly password?: Target.Password | undefined
  /** The size of the pool. Defaults to 10. */
  readonly maxConnections?: number | undefined
  /** A cap on all connections, the pool's and Spoor's own together. At least 4. Defaults to `SPOOR_PG_CONNECTIONS`. */
  readonly connections?: number | undefined
  /** Set to `false` behind a pooler that cannot keep prepared statements. Defaults to `SPOOR_PG_PREPARE`. */
  readonly prepare?: boolean | undefined
}

/** The options of `Database.layerEmbedded`. */
export interface EmbeddedOptions {
  /** Where the data lives. Defaults to `SPOOR_DATA_DIR`, then to `.spoor`. */
  readonly dataDir?: string | undefined
  /** A private, empty database that is deleted with the layer. It never touches `dataDir`. */
  readonly temporary?: boolean | undefined
  /** The size of the pool. Defaults to 10. */
  readonly maxConnections?: number | undefined
  /** A cap on all connections, the pool's and Spoor's own together. At least 4. Defaults to `SPOOR_PG_CONNECTIONS`. */
  readonly connections?: number | undefined
}

const optional = Schema.optional

/** Read strictly, since a misspelt `url` would otherwise start an embedded Postgres and take the jobs there. */
const Given = Schema.Struct({
  ...Target.fields,
  url: optional(Schema.Union([Schema.String, Schema.Redacted(Schema.String)])),
  maxConnections: optional(Input.Count),
  connections: optional(Variables.Cap),
  prepare: optional(Schema.Boolean)
}).annotate({ message: "Expected object, such as { url }" })

const GivenEmbedded = Schema.Struct({
  dataDir: optional(Schema.String),
  temporary: optional(Schema.Boolean),
  maxConnections: optional(Input.Count),
  connections: optional(Variables.Cap)
})

/**
 * A connection pool, checked when the layer is built. With neither `url` nor `DATABASE_URL` it is
 * {@link layerEmbedded}, except under `NODE_ENV=production`, where a missing URL is an error.
 */
export const layer = (
  options: Options = {}
): Layer.Layer<PgClient.PgClient | SqlClient, DatabaseUnavailable | InvalidInput> =>
  Effect.gen(function* () {
    const { connections, maxConnections, prepare, url } = yield* Input.decode(Given, "Database.layer", options)
    const pool = { connections, maxConnections, prepare: prepare ?? (yield* Variables.prepare) }
    const given = Input.unredacted(url)
    if (given) return yield* connect("the url option", given, pool, options)
    const named = yield* Variables.read("DATABASE_URL")
    if (named !== undefined) return yield* connect("DATABASE_URL", named, pool, options)
    if ((yield* Variables.read("NODE_ENV")) === "production") {
      return yield* new DatabaseUnavailable({
        message:
          "DATABASE_URL is not set. Under NODE_ENV=production, only code that calls Database.layerEmbedded() runs without it"
      })
    }
    return yield* connectEmbedded({}, pool, ". Set DATABASE_URL to use your own")
  }).pipe(inRealTime, PgClient.layerFrom)

/**
 * A connection pool to a Postgres that Spoor runs itself, on loopback. Processes that name the same folder share one
 * server, which stops when the last of them leaves.
 */
export const layerEmbedded = (
  options: EmbeddedOptions = {}
): Layer.Layer<PgClient.PgClient | SqlClient, DatabaseUnavailable | InvalidInput> =>
  Input.decode(GivenEmbedded, "Database.layerEmbedded", options).pipe(
    Effect.flatMap(({ connections, maxConnections, ...storage }) =>
      connectEmbedded(storage, { connections, maxConnections })
    ),
    inRealTime,
    PgClient.layerFrom
  )

type Pool = Pick<Options, "connections" | "maxConnections" | "prepare">

/** `source` says where the target came from. */
const open = Effect.fnUntraced(function* (source: string, target: Target.Target, pool: Pool) {
  const budget = Connections.divide(pool.connections ?? (yield* Variables.connections), pool.maxConnections)
  const config = { ...target.config, maxConnections: budget.application }
  const sql = yield* Connections.open({ ...target, config }, budget)
  yield* Effect.withTracerEnabled(reach(sql, source, target.address), false)
  return sql
})

const connect = Effect.fnUntraced(function* (source: string, url: string, pool: Pool, { password, ssl }: Options) {
  // Connections are opened outside any caller's context.
  const own = Effect.isEffect(password) ? Effect.provideContext(password, yield* Effect.context()) : password
  const target = yield* Effect.mapError(
    Target.fromUrl(url, { prepare: pool.prepare, password: own, ssl }),
    (fault) => new DatabaseUnavailable({ message: `Cannot use ${source}: ${fault}` })
  )
  return yield* open(source, target, pool)
})

const connectEmbedded = Effect.fnUntraced(function* (options: EmbeddedOptions, pool: Pool, advice = "") {
  const dataDir = options.temporary
    ? undefined
    : resolve(options.dataDir || ((yield* Variables.read("SPOOR_DATA_DIR")) ?? ".spoor"))
  const { lease } = yield* Effect.promise(() => import("./embedded/Lease.ts"))
  // The `PG*` variables are meant for some other database.
  const config = { url: Redacted.make(yield* lease(dataDir)), database: "postgres", prepare: pool.prepare }
  const sql = yield* open("the data folder", Target.fromConfig(config), pool)
  const data = dataDir === undefined ? "temporary data" : `its data in ${dataDir}`
  yield* Effect.log(`Using embedded Postgres at ${addressOf(sql.config)}, with ${data}${advice}`)
  return sql
})
