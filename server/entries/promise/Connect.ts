/** Turns the options of `Spoor.connect` into the layers of the Effect API. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Cause from "effect/Cause"
import * as Formatter from "effect/Formatter"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as Predicate from "effect/Predicate"
import * as References from "effect/References"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { SqlClient } from "effect/sql/SqlClient"
import * as Struct from "effect/Struct"
import type { ConnectionOptions } from "node:tls"
import * as Input from "../../../shared/Input.ts"
import * as Database from "../../storage/database/Database.ts"
import * as Target from "../../storage/database/Target.ts"
import { Cap } from "../../storage/database/Variables.ts"
import type { Optional } from "../api/Optional.ts"
import * as EffectApi from "../api/Spoor.ts"
import { Options as LayerOptions } from "../api/SpoorOptions.ts"
import * as Middleware from "./Middleware.ts"
import { layerAnyConnection } from "./Transaction.ts"

/** A line that Spoor, or a handler through `job.log`, has logged. `fields` has the job's id, if there is one. */
export interface LogRecord {
  readonly level: "debug" | "info" | "warn" | "error"
  readonly message: string
  readonly fields: Readonly<Record<string, unknown>>
}

/** The options of `Spoor.connect`. */
export type SpoorOptions = Omit<EffectApi.SpoorOptions, "middleware" | "context"> &
  Optional<{
    /** Defaults to `DATABASE_URL`. Without either, Spoor runs its own Postgres, except under `NODE_ENV=production`. */
    url: string
    /** `true` for TLS with a verified certificate, or Node's TLS options. Default: what `sslmode` says. */
    ssl: boolean | ConnectionOptions
    /** Replaces the URL's password. A function is called for each new connection. */
    password: string | (() => string | PromiseLike<string>)
    /** Runs Spoor's own Postgres, with its data in a folder, or deleted at the close. */
    embedded: Optional<{ dataDir: string; temporary: boolean }>
    /** The size of the pool. Default 10. */
    maxConnections: number
    /** A cap on all connections, the pool's and Spoor's own together. At least 4. Default: `SPOOR_PG_CONNECTIONS`. */
    connections: number
    /** Set to `false` behind a pooler that cannot keep prepared statements. */
    prepare: boolean
    /** Runs around every job, outside the job's own. */
    middleware: ReadonlyArray<Middleware.Middleware>
    /** Set to `false`, and only calls through `job.spoor` get a job's transaction, project and trace. */
    ambient: boolean
    /** Takes the log lines, which otherwise go to the console. */
    logger: (record: LogRecord) => void
  }>

const optional = Schema.optional

const Options = Schema.Struct({
  ...Struct.omit(LayerOptions.fields, ["context"]),
  ...Target.fields,
  url: optional(Schema.String),
  embedded: optional(Schema.Struct({ dataDir: optional(Schema.String), temporary: optional(Schema.Boolean) })),
  maxConnections: optional(Input.Count),
  connections: optional(Cap),
  prepare: optional(Schema.Boolean),
  ambient: optional(Schema.Boolean),
  logger: optional(Input.callback<(record: LogRecord) => void>())
})
  .annotate({ message: "Expected object, such as { url }" })
  .check(
    Schema.makeFilter(({ embedded, url }) => embedded === undefined || url === undefined, {
      message: "Give url or embedded, not both"
    })
  )

const levels: Readonly<Record<string, LogRecord["level"]>> = {
  Info: "info",
  Warn: "warn",
  Error: "error",
  Fatal: "error"
}

/** A logger that throws must not end the loop that logged. */
const loggingTo = (logger: (record: LogRecord) => void) =>
  Logger.make(({ cause, fiber, logLevel, message }) => {
    const parts = [message].flat().map((part: unknown) => (Predicate.isString(part) ? part : Formatter.format(part)))
    const text = parts.join(" ") + (cause.reasons.length > 0 ? `\n${Cause.pretty(cause)}` : "")
    const fields = fiber.getRef(References.CurrentLogAnnotations)
    Result.try(() => logger({ level: levels[logLevel] ?? "debug", message: text, fields }))
  })

/** Validates the options first and throws, so that a misspelt `url` cannot start an embedded Postgres. */
export const layerOf = (
  options: SpoorOptions,
  spoor: (options: EffectApi.SpoorOptions) => Layer.Layer<EffectApi.Spoor, unknown, PgClient | SqlClient> = EffectApi
    .Spoor.layer
): Layer.Layer<EffectApi.Spoor, unknown> => {
  Result.getOrThrow(Input.read(Options, "Spoor.connect", options))
  const {
    ambient: _,
    connections,
    embedded,
    logger,
    maxConnections,
    middleware,
    password,
    prepare,
    ssl,
    url,
    ...rest
  } = options
  return spoor({ ...rest, middleware: Middleware.adapt("Spoor.connect.middleware", middleware) }).pipe(
    Layer.provide(layerAnyConnection),
    Layer.provide(
      embedded
        ? Database.layerEmbedded({ ...embedded, connections, maxConnections })
        : Database.layer({ url, ssl, password, connections, maxConnections, prepare })
    ),
    Layer.provideMerge(logger ? Logger.layer([loggingTo(logger)]) : Layer.empty)
  )
}
