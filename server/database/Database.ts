import * as PgClient from "@effect/sql-pg/PgClient"
import * as Clock from "effect/Clock"
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type { SqlClient } from "effect/sql/SqlClient"
import { resolve } from "node:path"
import { DatabaseUnavailable } from "../../shared/Errors.ts"
import { addressOf, describeSqlError, reach } from "./diagnose.ts"
import { lease } from "./embedded/lease.ts"

/**
 * A connection pool, checked when the layer is built. With neither `url` nor `DATABASE_URL` it is
 * {@link layerEmbedded}, except under `NODE_ENV=production`, where a missing URL is an error.
 */
export const layer = (
  options: {
    /** Defaults to `DATABASE_URL`. */
    readonly url?: string | Redacted.Redacted | undefined
    /** The size of the pool. Defaults to 10. */
    readonly maxConnections?: number | undefined
    /** Set to `false` behind a pooler that cannot keep prepared statements. */
    readonly prepare?: boolean | undefined
  } = {}
): Layer.Layer<PgClient.PgClient | SqlClient, DatabaseUnavailable> =>
  Effect.gen(function* () {
    const pool = { maxConnections: options.maxConnections, prepare: options.prepare }
    const given = Redacted.isRedacted(options.url) ? Redacted.value(options.url) : options.url
    const url = given || (yield* setting("DATABASE_URL"))
    if (url) return yield* connect(url, pool)
    if ((yield* setting("NODE_ENV")) === "production") {
      return yield* new DatabaseUnavailable({
        message:
          "DATABASE_URL is not set. Under NODE_ENV=production, only code that calls Database.layerEmbedded() runs without it"
      })
    }
    return yield* connectEmbedded({}, pool)
  }).pipe(onLiveClock, PgClient.layerFrom)

/**
 * A connection pool to a Postgres that Spoor runs itself, on loopback. Processes that name the same folder share one
 * server, which stops when the last of them leaves.
 */
export const layerEmbedded = (
  options: {
    /** Where the data lives. Defaults to `SPOOR_DATA_DIR`, then to `.spoor`. */
    readonly dataDir?: string | undefined
    /** A private, empty database that is deleted with the layer. It never touches `dataDir`. */
    readonly temporary?: boolean | undefined
    /** The size of the pool. Defaults to 10. */
    readonly maxConnections?: number | undefined
  } = {}
): Layer.Layer<PgClient.PgClient | SqlClient, DatabaseUnavailable> =>
  connectEmbedded(options, { maxConnections: options.maxConnections }).pipe(onLiveClock, PgClient.layerFrom)

type Storage = { readonly dataDir?: string | undefined; readonly temporary?: boolean | undefined }
type Pool = Pick<PgClient.PgPoolConfig, "maxConnections" | "prepare">

// Postgres starts, stops and times out in real time, whatever clock a test has provided.
const onLiveClock = Effect.provideService(Clock.Clock, Clock.Clock.defaultValue())

const setting = (name: string) =>
  Config.String(name).pipe(
    Config.withDefault(""),
    Effect.mapError((error) => new DatabaseUnavailable({ message: `Cannot read ${name}: ${error.message}` }))
  )

const malformed = (cause: string) => new DatabaseUnavailable({ message: `The database URL is malformed: ${cause}` })

/** A bare `/`, `?` or `#` in a password ends the host early, and part of the password would be shown as the address. */
const spillsPassword = ({ pathname, search, hash }: URL) => `${pathname}${search.split("=")[0]}${hash}`.includes("@")

const connect = Effect.fnUntraced(function* (url: string, pool: Pool) {
  if (!URL.canParse(url) || spillsPassword(new URL(url))) {
    return yield* malformed("expected postgres://user:password@host:port/database, with the password percent-encoded")
  }
  if (pool.maxConnections !== undefined && !(Number.isInteger(pool.maxConnections) && pool.maxConnections > 0)) {
    return yield* new DatabaseUnavailable({
      message: `maxConnections must be a positive whole number, not ${pool.maxConnections}`
    })
  }
  const sql = yield* PgClient.make({ ...pool, url: Redacted.make(url) }).pipe(
    Effect.mapError((error) => malformed(describeSqlError(error)))
  )
  yield* Effect.withTracerEnabled(reach(sql), false)
  return sql
})

const connectEmbedded = Effect.fnUntraced(function* (options: Storage, pool: Pool) {
  const dataDir = options.temporary
    ? undefined
    : resolve(options.dataDir || (yield* setting("SPOOR_DATA_DIR")) || ".spoor")
  const sql = yield* connect(yield* lease(dataDir), pool)
  const data = dataDir === undefined ? "temporary data" : `its data in ${dataDir}`
  yield* Effect.log(`Using embedded Postgres at ${addressOf(sql.config)}, with ${data}`)
  return sql
})
