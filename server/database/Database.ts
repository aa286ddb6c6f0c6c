import * as PgClient from "@effect/sql-pg/PgClient"
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type { SqlClient } from "effect/sql/SqlClient"
import { resolve } from "node:path"
import { DatabaseUnavailable } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
import { inRealTime } from "./background.ts"
import { addressOf, describeSqlError, reach } from "./diagnose.ts"
import { lease } from "./embedded/lease.ts"

/** The options of `Database.layer`. */
export interface Options {
  /** Defaults to `DATABASE_URL`. */
  readonly url?: string | Redacted.Redacted | undefined
  /** The size of the pool. Defaults to 10. */
  readonly maxConnections?: number | undefined
  /** Set to `false` behind a pooler that cannot keep prepared statements. */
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
}

const optional = Schema.optional

const Given = Schema.Struct({
  url: optional(Schema.Union([Schema.String, Schema.Redacted(Schema.String)])),
  maxConnections: optional(Input.Count),
  prepare: optional(Schema.Boolean)
}).annotate({ message: "Expected object, such as { url }" })

const GivenEmbedded = Schema.Struct({
  dataDir: optional(Schema.String),
  temporary: optional(Schema.Boolean),
  maxConnections: optional(Input.Count)
})

/** Strictly, since a misspelt `url` would otherwise start an embedded Postgres and take the jobs there. */
const read = <A>(schema: Schema.ConstraintCodec<A, unknown>, root: string, options: unknown) =>
  Effect.mapError(Input.decode(schema, root, options), ({ message }) => new DatabaseUnavailable({ message }))

/**
 * A connection pool, checked when the layer is built. With neither `url` nor `DATABASE_URL` it is
 * {@link layerEmbedded}, except under `NODE_ENV=production`, where a missing URL is an error.
 */
export const layer = (options: Options = {}): Layer.Layer<PgClient.PgClient | SqlClient, DatabaseUnavailable> =>
  Effect.gen(function* () {
    const { url: given, ...pool } = yield* read(Given, "Database.layer", options)
    const url = (Redacted.isRedacted(given) ? Redacted.value(given) : given) || (yield* setting("DATABASE_URL"))
    if (url) return yield* connect(url, pool)
    if ((yield* setting("NODE_ENV")) === "production") {
      return yield* new DatabaseUnavailable({
        message:
          "DATABASE_URL is not set. Under NODE_ENV=production, only code that calls Database.layerEmbedded() runs without it"
      })
    }
    return yield* connectEmbedded({}, pool)
  }).pipe(inRealTime, PgClient.layerFrom)

/**
 * A connection pool to a Postgres that Spoor runs itself, on loopback. Processes that name the same folder share one
 * server, which stops when the last of them leaves.
 */
export const layerEmbedded = (
  options: EmbeddedOptions = {}
): Layer.Layer<PgClient.PgClient | SqlClient, DatabaseUnavailable> =>
  read(GivenEmbedded, "Database.layerEmbedded", options).pipe(
    Effect.flatMap(({ maxConnections, ...storage }) => connectEmbedded(storage, { maxConnections })),
    inRealTime,
    PgClient.layerFrom
  )

type Pool = Pick<PgClient.PgPoolConfig, "maxConnections" | "prepare">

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
  const sql = yield* PgClient.make({ ...pool, url: Redacted.make(url) }).pipe(
    Effect.mapError((error) => malformed(describeSqlError(error)))
  )
  yield* Effect.withTracerEnabled(reach(sql), false)
  return sql
})

const connectEmbedded = Effect.fnUntraced(function* (options: EmbeddedOptions, pool: Pool) {
  const dataDir = options.temporary
    ? undefined
    : resolve(options.dataDir || (yield* setting("SPOOR_DATA_DIR")) || ".spoor")
  const sql = yield* connect(yield* lease(dataDir), pool)
  const data = dataDir === undefined ? "temporary data" : `its data in ${dataDir}`
  yield* Effect.log(`Using embedded Postgres at ${addressOf(sql.config)}, with ${data}`)
  return sql
})
