/**
 * `TestSpoor.layer`, on schemas that are emptied and used again. Migrating and dropping one for each test would be a
 * fifth of the whole run, and would bloat the catalogs that every new connection reads.
 */
import { Effect, Exit, Layer } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Spoor, type SpoorOptions } from "spoor"
import * as Clock from "../../server/entries/testing/Clock.ts"
import { statements } from "../../server/storage/database/migrations/0001/index.ts"
import { sharedDatabase } from "./database.ts"

interface Slot {
  readonly name: string
  /** What its catalog was when it was new. */
  mint?: Catalog
}

interface Catalog {
  readonly digest: string
  readonly tables: ReadonlyArray<string>
  readonly isInUse: boolean
}

const free: Array<Slot> = []

const catalogOf = (name: string) =>
  Effect.flatMap(SqlClient, (sql) => {
    const own = sql`${name}::text::regnamespace`
    return sql<Catalog>`
      with class as materialized (select oid, xmin, relname, relkind, reltuples, relhastriggers from pg_class where relnamespace = ${own})
      select md5(concat(
          (select string_agg(concat(oid, xmin, reltuples, relhastriggers), '' order by oid) from class),
          (select string_agg(xmin::text, '' order by oid) from pg_proc where pronamespace = ${own}),
          (select string_agg(oid::text, '' order by oid) from pg_attrdef where adrelid in (select oid from class))
        )) as digest,
        array(select relname::text from class where relkind = 'r' and relname not in ('spoor_migrations', 'secrets')) as tables,
        exists (select from pg_locks where relation in (select oid from class)) as "isInUse"`.unprepared
  }).pipe(Effect.map(([catalog]) => catalog))

/** Puts a schema back as it was, unless the test has changed its definition, or something is still at work in it. */
const recycle = Effect.fnUntraced(function* (slot: Slot) {
  const sql = yield* SqlClient
  const catalog = yield* catalogOf(slot.name)
  if (catalog === undefined || catalog.isInUse || catalog.digest !== slot.mint?.digest) return false
  const steps = [
    ...catalog.tables.map((table) => `delete from ${slot.name}.${table}`),
    ...statements(slot.name).filter((statement) => statement.startsWith("insert")),
    `insert into ${slot.name}.test_clock values ('0')`,
    `perform setval('${slot.name}.positions', 1, false)`
  ]
  yield* sql.unsafe(`do $$ begin ${steps.join("; ")}; end $$`).unprepared
  free.push(slot)
  return true
})

const release = Effect.fnUntraced(function* (slot: Slot, exit: Exit.Exit<unknown, unknown>) {
  const sql = yield* SqlClient
  if (Exit.isSuccess(exit) && (yield* Effect.orElseSucceed(recycle(slot), () => false))) return
  yield* Effect.ignore(sql`drop schema if exists ${sql(slot.name)} cascade`)
})

export const recycled = (options: SpoorOptions) =>
  Effect.gen(function* () {
    const slot = yield* Effect.acquireRelease(
      Effect.sync((): Slot => free.pop() ?? { name: `${process.env.TEST_SCHEMAS}${crypto.randomUUID().slice(-8)}` }),
      release
    )
    const spoor = Spoor.layer({ ...options, schema: slot.name })
    if (slot.mint !== undefined) return spoor
    const mint = Layer.effectDiscard(Effect.map(catalogOf(slot.name), (catalog) => catalog && (slot.mint = catalog)))
    return mint.pipe(Layer.provide(Layer.fresh(Clock.layer)), Layer.provideMerge(spoor))
  }).pipe(Layer.unwrap, Layer.provideMerge(sharedDatabase()))
