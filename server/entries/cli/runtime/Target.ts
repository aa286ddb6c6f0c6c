/** The schema and project that a command acts on, and how an action connects to them. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as References from "effect/References"
import * as Schema from "effect/Schema"
import { SqlClient } from "effect/sql/SqlClient"
import { Otel } from "../../../../otel/index.ts"
import type { DatabaseUnavailable, InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Text from "../../../../shared/Text.ts"
import { NeverEncrypts } from "../../../engine/controls/HashKey.ts"
import { Viewer } from "../../../engine/jobs/Masking.ts"
import { untraced } from "../../../engine/telemetry/Tracing.ts"
import * as Database from "../../../storage/database/Database.ts"
import * as Variables from "../../../storage/database/Variables.ts"
import { Spoor } from "../../api/Spoor.ts"
import { defaultProject, defaultSchema, SchemaName } from "../../api/SpoorOptions.ts"
import { blameFlag, CommandFailed, type Misuse } from "./Failure.ts"
import * as Output from "./Output.ts"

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
 * queue, or accept jobs that nothing runs. `read` creates that one too, and is for a command that only shows things.
 */
export type SchemaAccess = "upgrade" | "create-standard" | "read" | "none"

/** The database of a short command, which writes notes and no log. */
export const quietDatabase: Layer.Layer<PgClient | SqlClient, DatabaseUnavailable | InvalidInput> = Layer.provide(
  Database.layer(),
  Layer.succeed(References.MinimumLogLevel, "Warn")
)

/** Keeps someone who forgot `DATABASE_URL` from believing that the command reached their own database. */
export const noteEmbedded: Effect.Effect<void, InvalidInput> = Effect.flatMap(Variables.read("DATABASE_URL"), (url) =>
  url === undefined ? Output.note("Using embedded Postgres, since DATABASE_URL is not set.") : Effect.void
)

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
  const [exists, isShort] = [schemas.includes(schema), may !== "upgrade"]
  if (isShort && !(may === "read" && exists)) yield* noteEmbedded
  if (exists) return !isShort
  if (may === "none" || (isShort && schema !== STANDARD)) return yield* missing(schema, schemas)
  yield* (isShort ? Output.note : Effect.log)(`Creating Spoor's tables in schema ${schema}`)
  return true
})

/** OpenTelemetry, as the environment asks for it. It goes outermost, so that it is flushed last. */
export const telemetry: Layer.Layer<never> = Otel.layer({ serviceName: "spoor" })

/** `Spoor` for a target, on the database that the environment names. */
export const layer = (target: Target, may: SchemaAccess): Layer.Layer<Spoor | PgClient | SqlClient, unknown> =>
  Layer.unwrap(
    Effect.map(locate(target), (location) =>
      Effect.map(shouldMigrate(location.schema, may), (migrate) => Spoor.layer({ ...location, migrate })).pipe(
        Layer.unwrap,
        Layer.provide(Layer.succeed(NeverEncrypts, may === "read" || may === "none")),
        Layer.provideMerge(may === "upgrade" ? Database.layer() : quietDatabase),
        Layer.provideMerge(telemetry)
      )
    )
  )

/** Runs calls of the API on a target, as an operator. An error about one of their options names the flag. */
export const provide =
  (target: Target, may: SchemaAccess = "create-standard") =>
  <A, E>(calls: Effect.Effect<A, E, Spoor>): Effect.Effect<A, unknown> =>
    calls.pipe(
      Effect.mapError(blameFlag),
      Effect.provideService(Viewer, { canReveal: true }),
      Effect.provide(layer(target, may))
    )

type Connecting = <Input>(
  body: (input: Input, target: Target) => Effect.fn.Return<void, unknown, Spoor>
) => Action<Input>

const connecting =
  (may: SchemaAccess): Connecting =>
  (body) =>
  (input, target) =>
    Effect.gen(() => body(input, target)).pipe(provide(target, may))

/** An action that connects first. To validate input before connecting, use `provide` instead. */
export const action: Connecting = connecting("create-standard")

/** An `action` that only shows things. */
export const query: Connecting = connecting("read")

/** What a command does. A failure ends as one line, whatever its type. */
export type Action<Input> = (input: Input, target: Target) => Effect.Effect<void, unknown>
