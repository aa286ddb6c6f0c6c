import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { SchemaMismatch } from "../../shared/Errors.ts"
import * as Db from "./Db.ts"
import { describeSqlError } from "./diagnose.ts"
import * as first from "./migrations/0001/index.ts"
import * as Transaction from "./Transaction.ts"
import { isTransient } from "./transient.ts"

const migrations = [first]

/** The schema version that this code reads and writes. */
export const VERSION: number = migrations.length

const ledger = (s: string) =>
  `create table if not exists ${s}.spoor_migrations (version integer primary key, applied_at timestamptz not null default now())`

/** `if not exists` would still ask for the right to create schemas, which the schema's owner need not have. */
const createSchema = (s: string) =>
  `do $$ begin if to_regnamespace('${s}') is null then create schema ${s}; end if; end $$`

/** Every statement from version `from` to the latest. */
const plan = (s: string, from: number) => [
  createSchema(s),
  ledger(s),
  ...migrations.flatMap((migration, index) =>
    index < from
      ? []
      : [...migration.statements(s), `insert into ${s}.spoor_migrations (version) values (${index + 1})`]
  )
]

/** The SQL that takes a schema at version `from` to the latest, as one transaction for `psql`. */
export const script = (schemaName: string, from: number = 0): string => {
  const s = Db.quote(schemaName)
  const statements = ["begin", ...plan(s, from), "commit"]
  return statements.map((statement) => `${statement};\n`).join("\n")
}

const inspect = Effect.fnUntraced(function* ({ schema, schemaName, sql }: Db.Db) {
  const [found] = yield* sql<{ readonly migrated: boolean }>`
    select exists (select from pg_class where relnamespace = n.oid and relname = 'spoor_migrations') as migrated
    from pg_namespace n where nspname = ${schemaName}`
  if (found?.migrated !== true) return 0
  const { version } = Db.only(
    yield* sql<{
      readonly version: number
    }>`select coalesce(max(version), 0) as version from ${schema}.spoor_migrations`
  )
  if (version <= VERSION) return version
  return yield* new SchemaMismatch({
    message: `Schema ${Db.quote(schemaName)} is at version ${version}, but this Spoor knows only up to ${VERSION}. Upgrade the spoor package.`
  })
})

/** Fails unless the schema is at this code's version. */
export const check = (db: Db.Db): Effect.Effect<void, SchemaMismatch | SqlError> =>
  Effect.flatMap(inspect(db), (version) =>
    version === VERSION
      ? Effect.void
      : new SchemaMismatch({
          message: `Schema ${Db.quote(db.schemaName)} is at version ${version} and needs ${VERSION}. Run "spoor migrate".`
        })
  )

const apply = Effect.fnUntraced(function* (db: Db.Db) {
  const { schemaName, sql } = db
  yield* sql`select pg_advisory_xact_lock(hashtextextended(${`spoor migrate ${schemaName}`}, 0))`
  const version = yield* inspect(db)
  const { encoding } = Db.only(
    yield* sql<{ readonly encoding: string }>`select getdatabaseencoding()::text as encoding`
  )
  if (encoding !== "UTF8") {
    return yield* new SchemaMismatch({ message: `The database's encoding is ${encoding}, and Spoor needs UTF8.` })
  }
  for (const statement of plan(Db.quote(schemaName), version)) yield* sql.unsafe(statement).unprepared
  return version
})

const refused = (db: Db.Db) => (error: SchemaMismatch | SqlError) =>
  error._tag === "SqlError" && !isTransient(error)
    ? new SchemaMismatch({ message: `Cannot migrate schema ${Db.quote(db.schemaName)}: ${describeSqlError(error)}` })
    : error

/**
 * Brings the schema up to date, and gives the version that it had. Effect's migrator is not used: it makes its table
 * before it takes its lock, so processes that start together on an empty database race.
 */
export const migrate = (db: Db.Db): Effect.Effect<number, SchemaMismatch | SqlError> =>
  Effect.flatMap(inspect(db), (version) =>
    version === VERSION ? Effect.succeed(version) : Effect.mapError(Transaction.atomically(db, apply(db)), refused(db))
  )
