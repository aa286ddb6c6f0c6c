import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Redacted from "effect/Redacted"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import * as Database from "../../server/storage/database/Database.ts"

/** Gives the run one Postgres, and keeps the developer's own settings away from it. Workers inherit the result. */
export default async function setup() {
  // Each setting asks, and the first does it.
  if (process.env.TEST_SCHEMAS !== undefined) return undefined
  // Windows has no embedded Postgres. Elsewhere the tests stay away from the developer's database.
  const url = process.env.TEST_DATABASE_URL ?? (process.platform === "win32" ? process.env.DATABASE_URL : undefined)
  for (const name of Object.keys(process.env)) {
    if (name === "DATABASE_URL" || /^(SPOOR_|OTEL_|PG)/.test(name)) delete process.env[name]
  }
  process.env.NODE_ENV = "test"
  // Hundreds of child processes load the same source.
  const scratch = fs.mkdtempSync(join(tmpdir(), "spoor-run-"))
  process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }))
  process.env.NODE_COMPILE_CACHE ??= join(scratch, "compiled")
  process.env.TEST_BUNDLES = join(scratch, "bundles")

  const runtime = ManagedRuntime.make(url ? Database.layer({ url }) : Database.layerEmbedded({ temporary: true }))
  const sql = await runtime.runPromise(PgClient.PgClient)
  process.env.TEST_DATABASE_URL = sql.config.url && Redacted.value(sql.config.url)
  const prefix = (process.env.TEST_SCHEMAS = `spoor_test_${crypto.randomUUID().slice(-6)}_`)

  const dropSchemas = Effect.flatMap(
    sql<{ name: string }>`select nspname::text as name from pg_namespace where starts_with(nspname, ${prefix})`,
    Effect.forEach(({ name }) => sql`drop schema ${sql(name)} cascade`)
  )
  return () => runtime.runPromise(url ? dropSchemas : Effect.void).finally(() => runtime.dispose())
}
