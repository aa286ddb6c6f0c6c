/** Migrating a schema that is in use, and working under a publication, as tools for change capture make one. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, Logger, type Scope } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Job, Schedules, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Db from "../../../../server/storage/database/Db.ts"
import { migrate, VERSION } from "../../../../server/storage/database/Migrate.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import * as Release from "../../../support/release.ts"
import { emptyDatabase } from "../../../support/servers.ts"
import {
  collectLogs,
  eventually,
  expectVerified,
  listed,
  openTransaction,
  start,
  until
} from "../../../support/spoor.ts"

const run = (...statements: ReadonlyArray<string>) =>
  SqlClient.use((sql) => Effect.forEach(statements, (statement) => sql.unsafe(statement).unprepared))

const firstSchema = run(...Release.emptySchema("spoor"))

const upgrade = SqlClient.use((sql) => migrate(Db.make(sql, "spoor")))

const test = (title: string, body: (url: string) => Effect.Effect<void, unknown, SqlClient | Scope.Scope>) =>
  it.live(title, () =>
    Effect.flatMap(emptyDatabase, (url) =>
      Effect.provide(Effect.scoped(body(url)), [Database.layer({ url }), Logger.layer([])])
    )
  )

const application = (url: string) => Layer.provideMerge(Spoor.layer(), Database.layer({ url }))

describe.concurrent("under a publication for all tables", () => {
  test("every table can be deleted from, in a schema that was made before it or after", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient
      yield* Effect.all([firstSchema, run("create publication everything for all tables"), upgrade])
      yield* migrate(Db.make(sql, "later"))
      const tables = yield* sql<{ name: string }>`
        select format('%I.%I', schemaname, tablename) as name from pg_publication_tables`
      expect(tables.map(({ name }) => name)).toEqual(expect.arrayContaining(["spoor.gate_checks", "later.log"]))
      yield* run(...tables.map(({ name }) => `delete from ${name}`))
    }))

  test("the test clock can be advanced", (url) =>
    Effect.gen(function* () {
      yield* run("create publication everything for all tables")
      yield* TestSpoor.advance("1 day")
      expect(Number(yield* TestSpoor.now)).toBeGreaterThan(Date.now() + 80_000_000)
    }).pipe(Effect.provide(TestSpoor.layer({ url }))))

  test("a window opens again, and a schedule hears that its job has ended", (url) =>
    Effect.gen(function* () {
      const Limited = Job.make("Limited", { throttle: Throttle.slidingWindow("w", { limit: 5, per: "200 millis" }) })
      const Tick = Job.make("Tick")
      yield* start(
        Limited.toLayer(() => Effect.void),
        Tick.toLayer(() => Effect.void),
        Worker.layer()
      )
      yield* run("create publication everything for all tables")
      yield* Limited.enqueueAll(Array.from({ length: 20 }, () => undefined))
      yield* Schedules.set("often", { job: Tick, every: "1 second" })
      yield* eventually(listed({ type: "Limited", state: "succeeded" }), ({ length }) => length === 20)
      yield* eventually(listed({ type: "Tick", state: "succeeded" }), ({ length }) => length >= 2)
      yield* expectVerified
    }).pipe(Effect.scoped, Effect.provide(application(url))))
})

describe.concurrent("migrating the first schema", () => {
  test("waits for an open transaction without holding up the others, and keeps what they write", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient
      yield* firstSchema
      const leaveCheck = sql`insert into spoor.gate_checks (gate, at) values ('gate', now())`
      const open = yield* openTransaction(leaveCheck)
      const log: Array<string> = []
      const migrating = yield* Effect.forkScoped(Effect.provide(upgrade, collectLogs(log)))
      yield* Effect.andThen(open.blocksSomeone, leaveCheck)
      yield* until(() => log.length > 0)
      expect(log).toEqual([`Warn: Migrating schema "spoor" has to wait for a transaction that uses its tables`])

      yield* open.commit
      expect(yield* Fiber.join(migrating)).toBe(1)
      yield* leaveCheck
      expect(yield* sql`select from spoor.gate_checks`).toHaveLength(3)
      expect(yield* sql`select from spoor.spoor_migrations`).toHaveLength(VERSION)
    }))

  it.live("gives a role the same rights to the new tables as it has to the old", () =>
    Effect.gen(function* () {
      const role = `"Spoor-${crypto.randomUUID()}"`
      yield* Effect.acquireRelease(run(`create role ${role}`), () => Effect.orDie(run(`drop role ${role}`)))
      const url = yield* emptyDatabase
      const rights = yield* Effect.gen(function* () {
        const sql = yield* SqlClient
        yield* Effect.andThen(firstSchema, run(`grant select, insert on all tables in schema spoor to ${role}`))
        yield* Effect.andThen(run("create table spoor.private (id integer)"), upgrade)
        return yield* sql<{ name: string; held: string | null }>`
          select relname::text as name, (
            select string_agg(privilege_type, ' ' order by privilege_type) from aclexplode(relacl)
            where grantee = ${role}::text::regrole
          ) as held from pg_class where relnamespace = 'spoor'::regnamespace and relkind = 'r'`
      }).pipe(Effect.provide(Database.layer({ url })))
      expect(rights.filter(({ held }) => held !== "INSERT SELECT")).toEqual([{ name: "private", held: null }])
    }).pipe(Effect.scoped, Effect.provide(Database.layer({ url: databaseUrl })))
  )

  it.live("lets a role call the new functions if it could call the old, where not everybody may", () =>
    Effect.gen(function* () {
      const role = `"Spoor-${crypto.randomUUID()}"`
      yield* Effect.acquireRelease(run(`create role ${role}`), () => Effect.orDie(run(`drop role ${role}`)))
      const url = yield* emptyDatabase
      const rights = yield* Effect.gen(function* () {
        const sql = yield* SqlClient
        yield* Effect.andThen(run("alter default privileges revoke execute on functions from public"), firstSchema)
        yield* run(
          `grant execute on function spoor.now to ${role}`,
          `grant insert on spoor.jobs to ${role}`,
          "create function spoor.private() returns int return 1"
        )
        yield* upgrade
        return yield* sql<{ name: string; isGranted: boolean; isPublic: boolean }>`
          select proname::text as name, has_function_privilege(${role}::text::regrole, oid, 'execute') as "isGranted",
            has_function_privilege('public', oid, 'execute') as "isPublic"
          from pg_proc where pronamespace = 'spoor'::regnamespace order by 1`
      }).pipe(Effect.provide(Database.layer({ url })))
      expect(rights.filter(({ isGranted }) => !isGranted).map(({ name }) => name)).toEqual(["private"])
      expect(rights.filter(({ isPublic }) => isPublic)).toEqual([])
    }).pipe(Effect.scoped, Effect.provide(Database.layer({ url: databaseUrl })))
  )
})
