/** The schema and project that a command acts on, and how an action connects to them. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { SqlClient } from "effect/sql/SqlClient"
import { Otel } from "../../../../otel/index.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Text from "../../../../shared/Text.ts"
import { Viewer } from "../../../engine/jobs/Masking.ts"
import { untraced } from "../../../engine/telemetry/Tracing.ts"
import * as Database from "../../../storage/database/Database.ts"
import { Spoor } from "../../api/Spoor.ts"
import { defaultProject, defaultSchema, SchemaName } from "../../api/SpoorOptions.ts"
import { blameFlag, CommandFailed, type Misuse } from "./Failure.ts"

/** The values of `--schema` and `--project`. */
export interface Target {
  readonly schema: string | undefined
  readonly project: string | undefined
}

const Flags = Schema.Struct({ schema: Schema.optional(SchemaName), project: Schema.optional(Input.ProjectName) })

/** The flags, else `otherwise`, else the environment. */
export const locate: (
  flags: Target,
  otherwise?: Partial<Target>
) => Effect.Effect<{ readonly schema: string; readonly project: string }, InvalidInput | Misuse> = Effect.fnUntraced(
  function* (flags, otherwise = {}) {
    const { project, schema } = yield* Effect.mapError(Input.decode(Flags, "options", flags), blameFlag)
    return {
      schema: schema ?? otherwise.schema ?? (yield* defaultSchema),
      project: project ?? otherwise.project ?? (yield* defaultProject)
    }
  }
)

/**
 * What a command may do to the schema. A short command never upgrades it, because from a newer checkout that would lock
 * out the deployed workers. It creates only the standard schema, because a misspelt name would look like an empty
 * queue, or accept jobs that nothing runs.
 */
export type SchemaAccess = "upgrade" | "create-standard" | "none"

const STANDARD = "spoor"

const missing = (schema: string, others: ReadonlyArray<string>) => {
  const migrate = `spoor migrate${schema === STANDARD ? "" : ` --schema ${schema}`}`
  const elsewhere = others.length === 0 ? "" : `, or pass a --schema that has: ${Text.clip(others.join(", "), 200)}`
  return new CommandFailed({ message: `Schema ${schema} has none of Spoor's tables. Run "${migrate}"${elsewhere}` })
}

const shouldMigrate = Effect.fnUntraced(function* (schema: string, may: SchemaAccess) {
  const sql = yield* SqlClient
  const rows = yield* untraced(sql<{ readonly name: string }>`
    select schemaname::text as name from pg_tables where tablename = 'spoor_migrations' order by 1`)
  const schemas = rows.map(({ name }) => name)
  if (schemas.includes(schema)) return may === "upgrade"
  const mayCreate = may === "upgrade" || (may === "create-standard" && schema === STANDARD)
  if (!mayCreate) return yield* missing(schema, schemas)
  return yield* Effect.as(Effect.log(`Creating Spoor's tables in schema ${schema}`), true)
})

/** OpenTelemetry, as the environment asks for it. It goes outermost, so that it is flushed last. */
export const telemetry: Layer.Layer<never> = Otel.layer({ serviceName: "spoor" })

/** `Spoor` for a target, on the database that the environment names. */
export const layer = (target: Target, may: SchemaAccess): Layer.Layer<Spoor | PgClient | SqlClient, unknown> =>
  Layer.unwrap(
    Effect.map(locate(target), (location) =>
      Effect.map(shouldMigrate(location.schema, may), (migrate) => Spoor.layer({ ...location, migrate })).pipe(
        Layer.unwrap,
        Layer.provideMerge(Database.layer()),
        Layer.provideMerge(telemetry)
      )
    )
  )

/** Runs calls of the API on a target, as an operator. An error about one of their options names the flag. */
export const provide =
  (target: Target) =>
  <A, E>(calls: Effect.Effect<A, E, Spoor>): Effect.Effect<A, unknown> =>
    calls.pipe(
      Effect.mapError(blameFlag),
      Effect.provideService(Viewer, { canReveal: true }),
      Effect.provide(layer(target, "create-standard"))
    )

/** An action that connects first. To validate input before connecting, use `provide` instead. */
export const action =
  <Input>(body: (input: Input, target: Target) => Effect.fn.Return<void, unknown, Spoor>) =>
  (input: Input, target: Target): Effect.Effect<void, unknown> =>
    Effect.gen(() => body(input, target)).pipe(provide(target))

/** What a command does. A failure ends as one line, whatever its type. */
export type Action<Input> = (input: Input, target: Target) => Effect.Effect<void, unknown>
