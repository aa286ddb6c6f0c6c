/** Checks and migrates the schema. */
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import { SchemaMismatch } from "../../../shared/Errors.ts"
import { BLOCK, LAST, sequence } from "../log/Layout.ts"
import { inRealTime } from "./Background.ts"
import * as Db from "./Db.ts"
import { describeSqlError } from "./Diagnose.ts"
import * as Locks from "./Locks.ts"
import * as first from "./migrations/0001/index.ts"
import * as second from "./migrations/0002/index.ts"
import * as third from "./migrations/0003/index.ts"
import * as Transaction from "./Transaction.ts"
import { codeOf, isLockTimeout, isTransient } from "./Transient.ts"

interface Migration {
  readonly statements: (schema: string) => ReadonlyArray<string>
  /** Whether the version of Spoor before it can go on using the schema, as it has to during a rolling deploy. */
  readonly additive: boolean
  /**
   * Does the long part of the statements' work beforehand, in steps that commit. They still have to work without it, as
   * they do for a new schema and in the printed script.
   */
  readonly prepare?: (db: Db.Db) => Effect.Effect<void, SqlError>
}

const migrations: ReadonlyArray<Migration> = [
  { statements: first.statements, additive: false },
  { statements: second.statements, additive: false },
  { statements: third.statements, additive: false, prepare: third.convert }
]

/** The schema version that this code reads and writes. */
export const VERSION: number = migrations.length

const createVersions = (s: string) => `create table if not exists ${s}.spoor_migrations (
  version integer primary key,
  additive boolean not null default false,
  applied_at timestamptz not null default now()
)`

/** `if not exists` would still ask for the right to create schemas, which the schema's owner need not have. */
const createSchema = (s: string) =>
  `do $$ begin if to_regnamespace('${s}') is null then create schema ${s}; end if; end $$`

/**
 * Workers queue behind a migration that waits for a table, which an application's transaction may lock for minutes. So
 * the migration gives way, and does so before Postgres's deadlock check could end a worker's transaction instead.
 */
const GIVE_WAY = "set local lock_timeout = '250ms'"

/** Every statement from one version to another. */
const plan = (s: string, from: number, to: number = VERSION) => [
  GIVE_WAY,
  "set local statement_timeout = 0",
  createSchema(s),
  createVersions(s),
  ...migrations
    .slice(from, to)
    .flatMap(({ additive, statements }, n) => [
      ...statements(s),
      `insert into ${s}.spoor_migrations (version, additive) values (${from + n + 1}, ${additive})`
    ])
]

/** The SQL that takes a schema at version `from` to the latest, as one transaction for `psql`. */
export const script = (schemaName: string, from: number = 0): string => {
  const s = Db.quote(schemaName)
  const statements = ["begin", ...plan(s, from), "commit"]
  return statements.map((statement) => `${statement};\n`).join("\n")
}

const tooNew = ({ schemaName }: Db.Db, version: number) =>
  new SchemaMismatch({
    message: `Schema ${Db.quote(schemaName)} is at version ${version}, but this Spoor knows only up to ${VERSION}. Upgrade the spoor package.`
  })

const INSUFFICIENT_PRIVILEGE = "42501"

/** Says what Postgres refused, and what to grant if that is the reason. An outage stays an `SqlError`. */
const refused = (db: Db.Db, verb: string, grant: string) => (error: SchemaMismatch | SqlError) => {
  if (error._tag !== "SqlError" || isTransient(error)) return error
  const hint = codeOf(error) === INSUFFICIENT_PRIVILEGE ? `. Grant this role ${grant}.` : ""
  return new SchemaMismatch({
    message: `Cannot ${verb} schema ${Db.quote(db.schemaName)}: ${describeSqlError(error)}${hint}`
  })
}

const TO_USE = "USAGE on the schema, and all privileges on its tables, sequences and functions"
const TO_MIGRATE = "CREATE on the database, or create the schema and make the role its owner"

/** The schema's version. It may be later than this code's, if every migration since is additive. */
const versionOf = Effect.fnUntraced(
  function* (db: Db.Db) {
    const { schema, schemaName, sql } = db
    const [found] = yield* sql<{ readonly migrated: boolean }>`
    select exists (select from pg_class where relnamespace = n.oid and relname = 'spoor_migrations') as migrated
    from pg_namespace n where nspname = ${schemaName}`
    if (found?.migrated !== true) return 0
    const { required, version } = Db.only(
      yield* sql<{ readonly version: number; readonly required: number }>`
      select coalesce(max(version), 0) as version, coalesce(max(version) filter (where not additive), 0) as required
      from ${schema}.spoor_migrations`
    )
    return required <= VERSION ? version : yield* tooNew(db, version)
  },
  (effect, db) => Effect.mapError(effect, refused(db, "use", TO_USE))
)

/**
 * Fails if new events would take positions among the old ones, which would hide either from readers. The sequence is read
 * after the snapshot, so concurrent appends cannot make it look behind.
 */
const checkSequence = (db: Db.Db) => {
  const { schema, schemaName, sql } = db
  const s = Db.quote(schemaName)
  // A sequence that has just been restarted has no last value.
  const next = sql`coalesce(pg_sequence_last_value(${sequence(db)}) + ${BLOCK}::integer, nextval(${sequence(db)}))`
  const behind = sql<{ readonly last: string }>`
    select last::text from (
      select greatest(highest, (select ${sql.literal(LAST)} from ${schema}.log order by position desc limit 1)) as last
      from ${schema}.log_head
    ) used where case when last > 0 then last >= ${next} end`
  return Effect.flatMap(Effect.mapError(behind, refused(db, "use", TO_USE)), ([row]) =>
    row === undefined
      ? Effect.void
      : new SchemaMismatch({
          message: `Schema ${s} seems to have been copied without the value of its sequence. Run: select setval('${s}.positions', ${row.last})`
        })
  )
}

/** Fails unless this code can use the schema as it is. */
export const check = (db: Db.Db): Effect.Effect<void, SchemaMismatch | SqlError> =>
  Effect.flatMap(versionOf(db), (version) =>
    version >= VERSION
      ? checkSequence(db)
      : new SchemaMismatch({
          message: `Schema ${Db.quote(db.schemaName)} is at version ${version} and needs ${VERSION}. Run "spoor migrate".`
        })
  )

/** Fails if the schema is later than this code, even by an additive migration. */
export const checkKnown = (db: Db.Db): Effect.Effect<void, SchemaMismatch | SqlError> =>
  Effect.flatMap(versionOf(db), (version) => (version > VERSION ? tooNew(db, version) : Effect.void))

/** Takes the schema to version `to`, unless another process has, and gives the version that it had. */
const apply = Effect.fnUntraced(function* (db: Db.Db, to: number) {
  const { schemaName, sql } = db
  // A timeout that suits the application's statements would fail the processes that wait here for the first.
  yield* sql`select set_config('statement_timeout', '0', true), set_config('lock_timeout', '0', true)`
  yield* Locks.take(db, ["migrate"])
  const version = yield* versionOf(db)
  const { encoding } = Db.only(
    yield* sql<{ readonly encoding: string }>`select getdatabaseencoding()::text as encoding`
  )
  if (encoding !== "UTF8") {
    return yield* new SchemaMismatch({ message: `The database's encoding is ${encoding}, and Spoor needs UTF8.` })
  }
  for (const statement of plan(Db.quote(schemaName), version, to)) yield* sql.unsafe(statement).unprepared
  return version
})

/** Tries again for as long as a transaction holds a table that has to be altered. */
const applyWhenFree = (db: Db.Db, to: number) => {
  const notice = `Migrating schema ${Db.quote(db.schemaName)} has to wait for a transaction that uses its tables`
  const everySecond = Schedule.tap(Schedule.jittered(Schedule.spaced(1000)), ({ attempt }) =>
    attempt % 60 === 3 ? Effect.logWarning(notice) : Effect.void
  )
  return Effect.retry(Transaction.atomically(db, apply(db, to)), {
    while: isLockTimeout,
    schedule: everySecond
  }).pipe(inRealTime)
}

/** Applies one migration at a time to a schema that has data, and gives the version that it had. */
const upgrade = Effect.fnUntraced(function* (db: Db.Db, from: number) {
  for (const [before, { prepare }] of [...migrations.entries()].slice(from)) {
    // Another process that finishes the migration removes what its steps use.
    const unlessApplied = (error: SqlError) =>
      Effect.flatMap(versionOf(db), (version) => (version > before ? Effect.void : Effect.fail(error)))
    if (prepare !== undefined) yield* Effect.catch(prepare(db), unlessApplied)
    yield* applyWhenFree(db, before + 1)
  }
  return from
})

/**
 * Brings the schema up to date, and gives the version that it had. Effect's migrator is not used: it makes its table
 * before it takes its lock, so processes that start together on an empty database race.
 */
export const migrate = (db: Db.Db): Effect.Effect<number, SchemaMismatch | SqlError> =>
  Effect.flatMap(versionOf(db), (version) =>
    version >= VERSION
      ? Effect.as(checkSequence(db), version)
      : Effect.mapError(
          version === 0 ? applyWhenFree(db, VERSION) : upgrade(db, version),
          refused(db, "migrate", TO_MIGRATE)
        )
  )
