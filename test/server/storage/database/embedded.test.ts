import * as PgClient from "@effect/sql-pg/PgClient"
import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Logger } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fs from "node:fs"
import { join } from "node:path"
import { vi } from "vitest"
import * as Database from "../../../../server/storage/database/Database.ts"
import { whyNoCluster } from "../../../../server/storage/database/embedded/Cluster.ts"
import { privateFolder } from "./sandbox.ts"

const show = (name: string) =>
  SqlClient.use((sql) => sql<{ value: string }>`SELECT current_setting(${name}) AS value`).pipe(
    Effect.map((rows) => rows[0]?.value)
  )

// `it.effect` provides a test clock that nothing here advances.
describe("embedded Postgres", () => {
  it.effect("is the default, lives in SPOOR_DATA_DIR, and says so without its password", () =>
    Effect.gen(function* () {
      const dataDir = join(privateFolder(), "a folder whose path is too long for a socket".repeat(3))
      const lines: Array<string> = []
      const port = yield* show("port").pipe(
        Effect.provide(Database.layer()),
        Effect.provide(Logger.layer([Logger.make(({ message }) => lines.push(String(message)))])),
        Effect.provide(
          ConfigProvider.layer(ConfigProvider.fromEnv({ env: { DATABASE_URL: "", SPOOR_DATA_DIR: dataDir } }))
        )
      )
      expect(lines).toEqual([
        `Using embedded Postgres at 127.0.0.1:${port}, with its data in ${dataDir}. Set DATABASE_URL to use your own`
      ])
      expect(fs.statSync(dataDir).mode & 0o777).toBe(0o700)
      expect(fs.statSync(join(dataDir, "password")).mode & 0o777).toBe(0o600)
    })
  )

  it.effect("is UTF-8, on loopback, and open to its own URL only", () =>
    Effect.gen(function* () {
      expect(yield* show("server_encoding")).toBe("UTF8")
      expect(yield* show("listen_addresses")).toBe("127.0.0.1")
      expect(yield* show("unix_socket_directories")).toBe("")
      expect(yield* show("fsync")).toBe("on")

      const { config } = yield* PgClient.PgClient
      const port = yield* show("port")
      expect(yield* Effect.provide(show("port"), PgClient.layer({ url: config.url }))).toBe(port)
      const guess = Database.layer({ url: `postgres://postgres:password@127.0.0.1:${port}/postgres` })
      expect((yield* Effect.flip(Effect.provide(Effect.void, guess))).message).toContain("authentication failed")
    }).pipe(Effect.provide(Database.layerEmbedded({ dataDir: privateFolder() })))
  )

  it.effect("gives each temporary layer a server of its own, and leaves dataDir alone", () =>
    Effect.gen(function* () {
      const dataDir = privateFolder()
      const temporary = () => Effect.provide(Database.layerEmbedded({ temporary: true, dataDir }))
      const [outer, inner] = yield* Effect.all([show("port"), show("port").pipe(temporary())]).pipe(temporary())
      expect(outer).not.toBe(inner)
      expect(fs.readdirSync(dataDir)).toEqual([])
    })
  )

  it.effect("deletes temporary data with the layer", () =>
    Effect.gen(function* () {
      const folder = privateFolder()
      fs.chmodSync(folder, 0o711)
      yield* Effect.acquireRelease(
        Effect.sync(() => vi.stubEnv("TMPDIR", folder)),
        () => Effect.sync(() => vi.unstubAllEnvs())
      )
      const during = yield* Effect.sync(() => fs.readdirSync(folder)).pipe(
        Effect.provide(Database.layerEmbedded({ temporary: true }))
      )
      expect(during).not.toEqual([])
      expect(fs.readdirSync(folder)).toEqual([])
    })
  )

  it.effect("says why a folder cannot be used", () =>
    Effect.gen(function* () {
      const dataDir = join(privateFolder(), "file")
      fs.writeFileSync(dataDir, "")
      const error = yield* Effect.flip(Effect.provide(Effect.void, Database.layerEmbedded({ dataDir })))
      expect(error.message).toContain(`Cannot start embedded Postgres in ${dataDir}: EEXIST`)
    })
  )

  it.effect("passes on why Postgres would not start", () =>
    Effect.gen(function* () {
      const dataDir = privateFolder()
      const start = Effect.provide(Effect.void, Database.layerEmbedded({ dataDir }))
      yield* start
      fs.writeFileSync(join(dataDir, "postgres/PG_VERSION"), "12\n")
      expect((yield* Effect.flip(start)).message).toBe(
        `Cannot start embedded Postgres in ${dataDir}: database files are incompatible with server`
      )
    })
  )
})

it.each([
  [
    "initdb: could not look up effective user ID 1234: user does not exist\n",
    /^initdb failed: could not .*\/etc\/passwd/
  ],
  ["spawn /app/native/bin/initdb ENOENT", /needs glibc.*DATABASE_URL/],
  ["initdb: error: could not write file: No space left on device\n", /^initdb failed: could not write .* device$/]
])("explains initdb's %j", (output, line) => expect(whyNoCluster(output)).toMatch(line))
