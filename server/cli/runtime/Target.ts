/** The schema and project that a command acts on, and the way to them. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Schema from "effect/Schema"
import { SqlClient } from "effect/sql/SqlClient"
import { Otel } from "../../../otel/index.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { SchemaName, Spoor } from "../../api/Spoor.ts"
import * as Database from "../../database/Database.ts"
import { untraced } from "../../telemetry/tracing.ts"
import { blameFlag } from "./Failure.ts"

/** What the user has named of the two. */
export interface Target {
  readonly schema: string | undefined
  readonly project: string | undefined
}

/** An environment variable. An empty one counts as unset. */
export const variable = (name: string): Effect.Effect<string | undefined> =>
  Effect.orDie(Config.withDefault(Config.String(name), undefined))

const check = (schema: Schema.String, source: string, value: string | undefined) =>
  value === undefined ? Effect.undefined : Input.decode(schema, source, value)

/** The flags alone, checked. */
export const fromFlags = (flags: Target): Effect.Effect<Target, InvalidInput> =>
  Effect.all({
    schema: check(SchemaName, "--schema", flags.schema),
    project: check(Input.ProjectName, "--project", flags.project)
  })

const fromVariable = (schema: Schema.String, name: string) =>
  Effect.flatMap(variable(name), (value) => check(schema, name, value))

/** The flags, else the environment. */
export const read: (flags: Target) => Effect.Effect<Target, InvalidInput> = Effect.fnUntraced(function* (flags) {
  const { project, schema } = yield* fromFlags(flags)
  return {
    schema: schema ?? (yield* fromVariable(SchemaName, "SPOOR_SCHEMA")),
    project: project ?? (yield* fromVariable(Input.ProjectName, "SPOOR_PROJECT"))
  }
})

/** The schema's name, with the default applied. */
export const schemaOf = (target: Target): string => target.schema ?? "spoor"

const isMigrated = (sql: SqlClient, schema: string) =>
  Effect.map(
    untraced(sql`select from pg_tables where schemaname = ${schema} and tablename = 'spoor_migrations'`),
    (rows) => rows.length > 0
  )

/**
 * What a command may do to the schema. One that ends at once never upgrades it: run from a newer checkout, it would
 * lock out the workers that are deployed.
 */
export type SchemaAccess = "upgrade" | "create" | "none"

/** OpenTelemetry, as the environment asks for it. It goes outermost, so that it is flushed last. */
export const telemetry: Layer.Layer<never> = Otel.layer({ serviceName: "spoor" })

/** `Spoor` for a target, on the database that the environment names. */
export const layer = (flags: Target, may: SchemaAccess): Layer.Layer<Spoor | PgClient | SqlClient, unknown> =>
  Layer.unwrap(
    Effect.map(read(flags), (target) =>
      Effect.gen(function* () {
        const creates = may !== "none" && !(yield* isMigrated(yield* SqlClient, schemaOf(target)))
        // A misspelt name would otherwise look like a queue with no jobs.
        if (creates) yield* Effect.log(`Creating Spoor's tables in schema ${schemaOf(target)}`)
        return Spoor.layer({ ...target, migrate: creates || may === "upgrade" })
      }).pipe(Layer.unwrap, Layer.provideMerge(Database.layer()), Layer.provideMerge(telemetry))
    )
  )

/** Runs calls of the API on a target. A complaint about one of their options names its flag. */
export const provide =
  (target: Target, may: SchemaAccess) =>
  <A, E>(calls: Effect.Effect<A, E, Spoor>): Effect.Effect<A, unknown> =>
    calls.pipe(
      Effect.mapError((error) => (error instanceof InvalidInput ? blameFlag(error) : error)),
      Effect.provide(layer(target, may))
    )
