import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Logger, Schema, type Scope } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Job, Jobs, Spoor, type SpoorOptions, Worker } from "spoor"
import { rebuild, verify } from "../../../../server/insight/projections/Audit.ts"
import { script, VERSION } from "../../../../server/storage/database/Migrate.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { expectVerified, start, store, story } from "../../../support/spoor.ts"

const Double = Job.make("Double", { payload: Schema.Number, success: Schema.Number })

const urlWith = (parts: Partial<URL>) => Object.assign(new URL(databaseUrl), parts).href

/** Runs an effect as an application that has just started. */
const application =
  (options: SpoorOptions, url = databaseUrl) =>
  <A, E, R>(effect: Effect.Effect<A, E, R>) =>
    Effect.provide(Effect.scoped(effect), Layer.provideMerge(Spoor.layer(options), Database.layer({ url })))

const runsAJob = Effect.gen(function* () {
  yield* start(
    Double.toLayer((n) => Effect.as(Effect.log("doubling"), n * 2)),
    Worker.layer()
  )
  expect(yield* Double.run(21, { unique: true, delay: 1 })).toBe(42)
  yield* expectVerified
})

/** The one line with which an application refuses to start. */
const mismatch = (options: SpoorOptions, url?: string) =>
  Effect.map(Effect.flip(application(options, url)(Effect.void)), (error) => {
    expect(error).toMatchObject({ _tag: "SchemaMismatch", message: expect.stringMatching(/^.+$/) })
    return error.message
  })

/** A name of the test's own, and what to drop under it afterwards. */
const named = Effect.fnUntraced(function* (...drops: ReadonlyArray<string>) {
  const sql = yield* SqlClient
  const name = `Spoor-${crypto.randomUUID()}`
  yield* Effect.addFinalizer(() =>
    Effect.orDie(Effect.forEach(drops, (drop) => sql.unsafe(drop.replace("@", `"${name}"`)).unprepared))
  )
  return name
})

const freshSchema = named("drop schema if exists @ cascade")

/** A role that may log in, and no more. */
const freshRole = Effect.gen(function* () {
  const sql = yield* SqlClient
  const role = yield* named("drop owned by @ cascade", "drop role @")
  const password = crypto.randomUUID()
  yield* sql.unsafe(`create role "${role}" login password '${password}'`)
  return { role, url: urlWith({ username: role, password }) }
})

const ownedSchema = Effect.gen(function* () {
  const sql = yield* SqlClient
  const { role, url } = yield* freshRole
  const schema = yield* freshSchema
  yield* sql`create schema ${sql(schema)} authorization ${sql(role)}`
  return { schema, url }
})

/** Everything that the catalog says of a schema, without its name. */
const shapeOf = Effect.fnUntraced(function* (schema: string) {
  const sql = yield* SqlClient
  const rows = yield* sql<{ line: string }>`
    with space as (select oid from pg_namespace where nspname = ${schema}),
      relation as (select * from pg_class where relnamespace = (table space))
    select concat_ws(' ', relname, relkind, reloptions, pg_get_indexdef(oid)) as line from relation
    union all
    select concat_ws(' ', relname, attnum, attname, format_type(atttypid, atttypmod), attnotnull, attcollation, pg_get_expr(adbin, adrelid))
    from relation join pg_attribute on attrelid = relation.oid and attnum > 0
      left join pg_attrdef on adrelid = attrelid and adnum = attnum
    union all
    select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = (table space)
    union all
    select pg_get_functiondef(oid) from pg_proc where pronamespace = (table space)
    union all
    select 'version ' || version from ${sql(schema)}.spoor_migrations`
  return rows.map(({ line }) => line.replaceAll(schema, "")).toSorted()
})

const test = (
  title: string,
  body: () => Generator<Effect.Effect<unknown, unknown, SqlClient | Scope.Scope>, void, never>
) =>
  it.live(title, () =>
    Effect.provide(Effect.scoped(Effect.gen(body)), [Database.layer({ url: databaseUrl }), Logger.layer([])])
  )

describe("migrating at start", () => {
  test("makes a schema of the given name, and keeps its jobs at the next start", function* () {
    const schema = yield* freshSchema
    yield* application({ schema })(runsAJob)
    const shape = yield* shapeOf(schema)
    expect(shape).toContain(`version ${VERSION}`)
    expect(yield* application({ schema })(Jobs.counts())).toMatchObject({ succeeded: 1 })
    expect(yield* shapeOf(schema)).toEqual(shape)
  })

  test("needs only a role that owns the schema", function* () {
    const { schema, url } = yield* ownedSchema
    yield* application({ schema }, url)(runsAJob)
  })

  test("needs no right to change a schema that is up to date", function* () {
    const sql = yield* SqlClient
    const { role, url } = yield* freshRole
    const schema = yield* freshSchema
    yield* application({ schema })(Effect.void)
    expect(yield* mismatch({ schema }, url)).toMatch(/^Cannot use schema .*permission denied.*Grant this role USAGE/)
    yield* sql`grant usage on schema ${sql(schema)} to ${sql(role)}`
    yield* sql`grant select, insert, update, delete on all tables in schema ${sql(schema)} to ${sql(role)}`
    yield* sql`grant usage on all sequences in schema ${sql(schema)} to ${sql(role)}`
    yield* application({ schema }, url)(runsAJob)
  })

  test("says why, in Postgres's words, when the role may not make the schema", function* () {
    const { url } = yield* freshRole
    expect(yield* mismatch({ schema: yield* freshSchema }, url)).toMatch(/permission denied.*Grant this role CREATE/)
  })

  test("leaves another tool's migrations table alone", function* () {
    const sql = yield* SqlClient
    const schema = yield* freshSchema
    yield* sql`create schema ${sql(schema)}`
    yield* sql`create table ${sql(schema)}.migrations as select 20240101 as version`
    yield* application({ schema })(runsAJob)
    expect(yield* sql`table ${sql(schema)}.migrations`).toEqual([{ version: 20_240_101 }])
  })

  test("names a table that is in the way, and leaves nothing half made", function* () {
    const sql = yield* SqlClient
    const schema = yield* freshSchema
    yield* sql`create schema ${sql(schema)}`
    yield* sql`create table ${sql(schema)}.jobs (title text)`
    expect(yield* mismatch({ schema })).toContain(`"jobs" already exists`)
    expect(yield* sql`select tablename::text from pg_tables where schemaname = ${schema}`.values).toEqual([["jobs"]])
  })

  test("refuses a schema that is too new, and says what to do", function* () {
    const sql = yield* SqlClient
    const schema = yield* freshSchema
    yield* application({ schema })(sql`insert into ${sql(schema)}.spoor_migrations (version) values (${VERSION + 1})`)
    for (const migrate of [true, false]) {
      expect(yield* mismatch({ schema, migrate })).toMatch(new RegExp(`${schema}.*version ${VERSION + 1}.*Upgrade`))
    }
  })

  test("works beside a later version whose migration only added, but leaves verifying and rebuilding to it", function* () {
    const sql = yield* SqlClient
    const name = yield* freshSchema
    const schema = sql(name)
    yield* application({ schema: name })(
      Effect.gen(function* () {
        yield* start(
          Double.toLayer((n) => Effect.succeed(n * 2)),
          Worker.layer()
        )
        // Its statements are prepared by now, as those of a deployed process are.
        yield* Double.run(1, { delay: 1 })
        for (const table of ["jobs", "finished_jobs", "log", "entities", "workers"])
          yield* sql`alter table ${schema}.${sql(table)} add column later text`
        yield* sql`insert into ${schema}.spoor_migrations (version, additive) values (${VERSION + 1}, true)`
        expect(yield* Double.run(2, { delay: 1 })).toBe(4)

        const id = yield* Double.enqueue(3, { delay: "1 hour" })
        yield* sql`
          with job as (
            update ${schema}.jobs set version = 2, head = nextval(${`"${name}".positions`}::text::regclass) where id = ${id} returning *
          )
          insert into ${schema}.log (position, previous, stream, version, at, project, kind, type, data)
          select head, seq, id, version, enqueued_at, project, 'job', 'Later', '{}' from job`
        yield* Jobs.runNow(id)
        expect(yield* Double.await(id)).toBe(6)
        expect(yield* story(id)).toEqual(["Enqueued", "Hastened", "Started", "Succeeded"])
        for (const audit of [verify, rebuild])
          expect((yield* Effect.flip(audit(yield* store))).message).toContain("Upgrade")
      })
    )
    for (const migrate of [true, false])
      expect(yield* application({ schema: name, migrate })(Jobs.counts())).toMatchObject({ succeeded: 3 })
  })

  test("refuses a database that is not in UTF-8", function* () {
    const sql = yield* SqlClient
    const name = yield* named("drop database if exists @ with (force)")
    yield* sql`create database ${sql(name)} template template0 encoding 'LATIN1' locale 'C' locale_provider libc`
      .unprepared
    expect(yield* mismatch({}, urlWith({ pathname: `/${name}` }))).toMatch(/LATIN1.*UTF8/)
  })

  test("can be turned off, and then a schema that is behind is refused and not touched", function* () {
    const sql = yield* SqlClient
    const schema = yield* freshSchema
    expect(yield* mismatch({ schema, migrate: false })).toContain("spoor migrate")
    expect(yield* sql`select from pg_namespace where nspname = ${schema}`).toEqual([])
  })
})

describe("the printed script", () => {
  /** Postgres splits the text into statements here, as `psql` would. The block is the transaction. */
  const apply = (url: string, text: string) => {
    const body = /^begin;\n([^]+)\ncommit;\n$/.exec(text)?.[1]
    expect(body).toBeDefined()
    const run = SqlClient.use(
      (sql) => sql.unsafe(`do $run$ begin execute $script$${body}$script$; end $run$`).unprepared
    )
    return Effect.provide(run, Database.layer({ url }))
  }

  test("gives the same schema as migrating at start", function* () {
    const [printed, migrated] = [yield* freshSchema, yield* freshSchema]
    yield* apply(databaseUrl, script(printed))
    yield* application({ schema: migrated })(Effect.void)
    expect(yield* shapeOf(printed)).toEqual(yield* shapeOf(migrated))
    yield* application({ schema: printed, migrate: false })(runsAJob)
  })

  test("needs only a role that owns the schema", function* () {
    const { schema, url } = yield* ownedSchema
    yield* apply(url, script(schema))
    yield* application({ schema, migrate: false }, url)(runsAJob)
  })
})
