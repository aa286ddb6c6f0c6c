import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Spoor } from "spoor"
import { VERSION } from "../../../server/storage/database/Migrate.ts"
import { startProxy } from "../../support/proxy.ts"
import { emptyDatabase } from "../../support/servers.ts"
import { eventually } from "../../support/spoor.ts"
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
