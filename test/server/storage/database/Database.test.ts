import * as PgClient from "@effect/sql-pg/PgClient"
import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, type Layer, Redacted } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { ConnectionError, SqlError } from "effect/sql/SqlError"
import { randomUUID } from "node:crypto"
import * as Database from "../../../../server/storage/database/Database.ts"
import { describeSqlError, reach } from "../../../../server/storage/database/Diagnose.ts"
import { freePort } from "../../../../server/storage/database/embedded/Postmaster.ts"
import type { DatabaseUnavailable, InvalidInput } from "../../../../shared/Errors.ts"
import { databaseUrl } from "../../../support/postgres.ts"

const address = `${new URL(databaseUrl).hostname}:${new URL(databaseUrl).port || 5432}`

const urlWith = (parts: Partial<URL>) => Object.assign(new URL(databaseUrl), parts).href

const withEnv = (env: Record<string, string>) =>
  Effect.provideService(ConfigProvider.ConfigProvider, ConfigProvider.fromEnv({ env }))

const urlInUse = PgClient.PgClient.useSync(({ config }) => config.url && Redacted.value(config.url))

const refusal = (layer: Layer.Layer<SqlClient, DatabaseUnavailable | InvalidInput>) =>
  Effect.void.pipe(
    Effect.provide(layer),
    Effect.flip,
    Effect.map((error) => error.message)
  )

describe("Database.layer", () => {
  it.effect("connects to DATABASE_URL", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient
      expect(yield* sql`SELECT 1 AS one`).toEqual([{ one: 1 }])
      expect(yield* urlInUse).toBe(databaseUrl)
      expect((yield* PgClient.PgClient).config).toMatchObject({ prepare: false })
    }).pipe(
      Effect.provide(Database.layer()),
      withEnv({ DATABASE_URL: `${databaseUrl}\n`, SPOOR_PG_PREPARE: "off", NODE_ENV: "production" })
    )
  )

  it.effect("prefers its options to the environment", () =>
    Effect.gen(function* () {
      expect(yield* urlInUse).toBe(databaseUrl)
      expect((yield* PgClient.PgClient).config).toMatchObject({ maxConnections: 3, prepare: false })
    }).pipe(
      Effect.provide(Database.layer({ url: Redacted.make(databaseUrl), maxConnections: 3, prepare: false })),
      withEnv({ DATABASE_URL: "nonsense", SPOOR_PG_PREPARE: "nonsense" })
    )
  )

  it.effect("says where a URL goes, without repeating it", () =>
    Effect.gen(function* () {
      const url = "postgres://app:hunter2@127.0.0.1:1/app"
      expect(yield* refusal(Database.layer(url as never))).toBe("Database.layer: Expected object, such as { url }")
      expect(yield* refusal(Database.layer({ connectionString: url } as never))).toBe(
        "Database.layer.connectionString: Unknown field. Did you mean url?"
      )
    })
  )

  it("says how to trust a private certificate", () => {
    const cause = Object.assign(new Error("self-signed certificate"), { code: "DEPTH_ZERO_SELF_SIGNED_CERT" })
    expect(describeSqlError(new SqlError({ reason: new ConnectionError({ cause }) }))).toContain("NODE_EXTRA_CA_CERTS")
  })

  it.effect("does not fall back to embedded Postgres in production", () =>
    Effect.gen(function* () {
      expect(yield* refusal(Database.layer())).toMatch(/DATABASE_URL is not set.*layerEmbedded/)
    }).pipe(withEnv({ NODE_ENV: "production", DATABASE_URL: "" }))
  )

  it.effect("refuses options that it cannot use, instead of starting an embedded Postgres", () =>
    Effect.gen(function* () {
      expect(yield* refusal(Database.layer({ url: databaseUrl, maxConnections: 0 }))).toContain("maxConnections")
      const url = "postgres://app:hunter2@127.0.0.1/app"
      const messages = yield* Effect.forEach(
        [
          Database.layer({ connectionString: url } as never),
          Database.layer(url as never),
          Database.layer({ url: new URL(url) } as never),
          Database.layerEmbedded({ temp: true } as never)
        ],
        refusal
      )
      expect(messages.map((message) => message.split(":")[0])).toEqual([
        "Database.layer.connectionString",
        "Database.layer",
        "Database.layer.url",
        "Database.layerEmbedded.temp"
      ])
      expect(messages.join()).not.toContain("hunter2")
    })
  )

  it.effect.each([
    "hunter2",
    "mysql://app:hunter2@127.0.0.1/app",
    "postgres://app:hunter2@127.0.0.1:port/app",
    "postgres://app:hunter2%@127.0.0.1/app",
    "postgres://app:hunter2@127.0.0.1/app?sslmode=maybe",
    "postgres://localhost:1/hunter2@127.0.0.1/app",
    "postgres://app:a@hunter2/b@127.0.0.1:1/app",
    "DATABASE_URL=postgres://app:hunter2@127.0.0.1:1/app",
    "host=127.0.0.1 port=1 password='hunter2"
  ])("calls %s malformed, without repeating the password", (url) =>
    Effect.gen(function* () {
      const message = yield* refusal(Database.layer({ url }))
      expect(message).toMatch(/^Cannot use the url option: .*Expected postgres:\/\/user:password@host/)
      expect(message).not.toContain("hunter2")
    })
  )

  it.effect.each([
    ["postgres://app@127.0.0.1:1/app?sslrootcert=ca.pem", "cannot use ca.pem as sslrootcert: no such file"],
    ["postgres://app@127.0.0.1:1/app?require_auth=scram-sha-256", "require_auth is not supported"],
    ["postgres://app@127.0.0.1:1/app?gssencmode=require", "gssencmode has to be one of disable, prefer"],
    ["host=127.0.0.1 port=1,2", "differ in length"],
    ["postgres://app@127.0.0.1:1/app?ssl=true&sslmode=require", "connection refused"],
    ["postgres://app@127.0.0.1:1/app?ssl=false", "connection refused"],
    ['"postgres://app@127.0.0.1:1/app"', "Cannot use DATABASE_URL: Remove the quotes"]
  ] as const)("answers %s with %s", ([url, advice]) =>
    Effect.map(refusal(Database.layer()), (message) => expect(message).toContain(advice)).pipe(
      withEnv({ DATABASE_URL: url })
    )
  )

  it.effect("names a refused connection", () =>
    Effect.gen(function* () {
      const port = yield* Effect.promise(() => freePort())
      expect(yield* refusal(Database.layer({ url: `postgres://app:hunter2@localhost:${port}/app` }))).toBe(
        `Cannot use Postgres at localhost:${port}: connection refused. Check that it is running, and the host and port in the url option`
      )
    })
  )

  it.effect("names an unknown host", () =>
    Effect.gen(function* () {
      // The resolver refuses an empty label by itself, so the test asks no name server.
      expect(yield* refusal(Database.layer({ url: "postgres://app:hunter2@db..invalid/app" }))).toBe(
        "Cannot use Postgres at db..invalid:5432: unknown host. Check that it is running, and the host and port in the url option"
      )
    })
  )

  it.effect("names a wrong password", () =>
    Effect.gen(function* () {
      expect(yield* refusal(Database.layer({ url: urlWith({ username: "stranger", password: "hunter2" }) }))).toBe(
        `Cannot use Postgres at ${address}: password authentication failed for user "stranger". Check the user and password in the url option`
      )
    })
  )

  it.effect("names a missing database", () =>
    Effect.gen(function* () {
      expect(yield* refusal(Database.layer({ url: urlWith({ pathname: "/absent" }) }))).toBe(
        `Cannot use Postgres at ${address}: database "absent" does not exist. Create it, or name another in the url option`
      )
    })
  )
})

it.layer(Database.layer({ url: databaseUrl }))("diagnosis", (it) => {
  it.effect("refuses a server older than 15", () =>
    Effect.gen(function* () {
      const sql = yield* PgClient.PgClient
      const schema = sql(`old_${randomUUID()}`)
      // The refusal also rolls back the function that makes this server pass for an old one.
      const error = yield* Effect.gen(function* () {
        yield* sql`CREATE SCHEMA ${schema}`
        yield* sql`CREATE FUNCTION ${schema}.current_setting(text) RETURNS text RETURN '140011'`
        yield* sql`SET LOCAL search_path = ${schema}, pg_catalog`
        yield* reach(sql)
      }).pipe(sql.withTransaction, Effect.flip)
      expect(error.message).toBe(`Cannot use Postgres at ${address}: it is version 14, and Spoor needs 15 or later`)
    })
  )

  it.effect("describes a failed statement in one line of Postgres's words", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient
      const error = yield* Effect.flip(sql`DO $$ BEGIN RAISE E'two\\n  lines'; END $$`)
      expect(describeSqlError(error)).toBe("two lines")
    })
  )
})
