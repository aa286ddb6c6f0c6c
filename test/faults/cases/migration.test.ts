import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Spoor } from "spoor"
import { VERSION } from "../../../server/storage/database/Migrate.ts"
import { STEP } from "../../../server/storage/database/migrations/0003/index.ts"
import { startProxy } from "../../support/proxy.ts"
import * as Release from "../../support/release.ts"
import { emptyDatabase } from "../../support/servers.ts"
import { eventually, expectVerified } from "../../support/spoor.ts"
import { Quick } from "./jobs.ts"
import { PATIENT, spawnWorkerOn } from "./spawnWorker.ts"

it.live(
  "nine processes start on an empty database after a tenth is killed while migrating, and each migration applies once",
  () =>
    Effect.gen(function* () {
      const url = yield* emptyDatabase
      const worker = { listen: false }
      const proxy = yield* startProxy(url)
      const halfway = proxy.stallBefore(/^create index/i)
      const victim = yield* spawnWorkerOn({ url: proxy.url, schema: "spoor", worker })
      yield* halfway

      yield* Effect.gen(function* () {
        const sql = yield* SqlClient
        const others = yield* Effect.replicateEffect(spawnWorkerOn({ url, schema: "spoor", worker }), 9)
        const blocked = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
        yield* eventually(blocked, (rows) => rows.length === 9, "200 seconds")
        yield* victim.kill
        proxy.refuse()

        for (const child of others) yield* child.logged("ready")
        const applied = yield* sql<{ version: number }>`select version from spoor.spoor_migrations order by version`
        expect(applied.map((row) => row.version)).toEqual(Array.from({ length: VERSION }, (_, n) => n + 1))
        yield* Effect.provide(Quick.run(), Spoor.layer({ migrate: false }))
        expect(others.flatMap((child) => child.log)).toEqual(others.map(() => "ready"))
      }).pipe(Effect.scoped, Effect.provide(Database.layer({ url })))
    }),
  PATIENT
)

it.live(
  "the conversion of 0.1's log is killed at each of its steps, and the next process takes it up",
  () =>
    Effect.gen(function* () {
      const url = yield* emptyDatabase
      const worker = { listen: false }
      yield* Effect.gen(function* () {
        const sql = yield* SqlClient
        for (const statement of [...Release.emptySchema("spoor"), Release.succeededJobs("spoor", STEP / 2)])
          yield* sql.unsafe(statement).unprepared
        const digest = sql`select md5(string_agg(event::text, '' order by position)) from spoor.events event where project = 'bulk'`
        const before = yield* digest.unprepared

        const killAt = Effect.fnUntraced(function* (trap: "stallBefore" | "stallReplyTo", statement: RegExp) {
          const proxy = yield* startProxy(url)
          const reached = proxy[trap](statement)
          const victim = yield* spawnWorkerOn({ url: proxy.url, schema: "spoor", worker })
          yield* Effect.andThen(reached, victim.kill)
        }, Effect.scoped)
        const isRefused = Effect.map(
          Effect.flip(Effect.provide(Effect.void, Spoor.layer({ migrate: false }))),
          (error) => expect(error.message).toContain('Run "spoor migrate"')
        )

        yield* killAt("stallBefore", /^create function \S+convert_log/)
        expect(yield* digest.unprepared).toEqual(before)

        // Postgres finishes the statement of a client that has died, so each of these takes one step.
        const steps = [
          ["events", STEP],
          ["events", 1.5 * STEP],
          ["jobs", 1.5 * STEP],
          ["jobs", 2 * STEP],
          ["done", 2 * STEP]
        ]
        for (const step of steps) {
          yield* killAt("stallReplyTo", /^select state/)
          yield* eventually(
            sql`select stage, done::integer from spoor.log_conversion`.values,
            ([row]) => row?.join() === step.join()
          )
          yield* isRefused
        }
        yield* killAt("stallBefore", /^insert into \S+spoor_migrations/)
        yield* isRefused

        yield* (yield* spawnWorkerOn({ url, schema: "spoor", worker })).logged("ready")
        expect(yield* digest.unprepared).toEqual(before)
        yield* Effect.provide(Effect.andThen(Quick.run(), expectVerified), Spoor.layer({ migrate: false }))
      }).pipe(Effect.scoped, Effect.provide(Database.layer({ url })))
    }),
  PATIENT
)
