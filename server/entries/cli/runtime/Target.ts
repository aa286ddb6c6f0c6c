/** The schema and project that a command acts on, and the way to them. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { SqlClient } from "effect/sql/SqlClient"
import { Otel } from "../../../../otel/index.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Text from "../../../../shared/Text.ts"
import { untraced } from "../../../engine/telemetry/Tracing.ts"
import * as Database from "../../../storage/database/Database.ts"
import { Spoor } from "../../api/Spoor.ts"
import { defaultProject, defaultSchema, SchemaName } from "../../api/SpoorOptions.ts"
import { blameFlag, CommandFailed, type Misuse } from "./Failure.ts"

/** What the flags name of the two. */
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
 * What a command may do to the schema. One that ends at once never upgrades it: run from a newer checkout, it would lock
 * out the workers that are deployed. Nor does it create any but the standard one, since a misspelt name would look like a
 * queue with no jobs, or take jobs that nothing runs.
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

/** Runs calls of the API on a target. A complaint about one of their options names its flag. */
export const provide =
  (target: Target) =>
  <A, E>(calls: Effect.Effect<A, E, Spoor>): Effect.Effect<A, unknown> =>
    Effect.provide(Effect.mapError(calls, blameFlag), layer(target, "create-standard"))

/** An action that runs on its target from the start. One that checks its input before it connects uses `provide`. */
export const action =
  <Input>(body: (input: Input, target: Target) => Effect.fn.Return<void, unknown, Spoor>) =>
  (input: Input, target: Target): Effect.Effect<void, unknown> =>
    Effect.gen(() => body(input, target)).pipe(provide(target))

/** What a command does. A failure ends as one line, whatever its type. */
export type Action<Input> = (input: Input, target: Target) => Effect.Effect<void, unknown>
