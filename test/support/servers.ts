/** Databases and servers of a test's own, which end with its scope. */
import * as PgClient from "@effect/sql-pg/PgClient"
import { Context, Effect, Layer } from "effect"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { Database } from "spoor"
import { accountFor, handOver } from "../../server/storage/database/embedded/Binaries.ts"
import { freePort, loopback } from "../../server/storage/database/embedded/Postmaster.ts"
import { spawnCommand } from "./children.ts"
import { databaseUrl } from "./postgres.ts"

/** An empty folder. */
export const scratchFolder = Effect.acquireRelease(
  Effect.sync(() => fs.mkdtempSync(join(tmpdir(), "spoor-test-"))),
  (folder) => Effect.sync(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }))
)

/** The URL of an empty database on the shared Postgres, for a test that looks beyond one schema. */
export const emptyDatabase = Effect.gen(function* () {
  const sql = Context.get(yield* Layer.build(Database.layer({ url: databaseUrl })), PgClient.PgClient)
  const name = `spoor_test_${crypto.randomUUID().slice(-12)}`
  yield* Effect.acquireRelease(sql`create database ${sql(name)}`, () =>
    Effect.orDie(sql`drop database ${sql(name)} with (force)`)
  )
  return Object.assign(new URL(databaseUrl), { pathname: name }).href
})

/**
 * Runs `program`, a PgBouncer, in transaction mode, and gives its URL. Server connections are few and taken in turn,
 * so that anything left in a session is soon missed.
 */
export const startPgBouncer = Effect.fnUntraced(function* (program: string, poolSize: number = 4) {
  const url = new URL(databaseUrl)
  const folder = yield* scratchFolder
  const port = yield* Effect.promise(() => freePort())
  const settings = [
    "[databases]",
    `* = host=${url.hostname} port=${url.port || 5432}`,
    "[pgbouncer]",
    `listen_addr = ${loopback}`,
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = scram-sha-256",
    "auth_file = users.txt",
    "pool_mode = transaction",
    `default_pool_size = ${poolSize}`,
    "max_client_conn = 500",
    "server_round_robin = 1"
  ]
  const user = [url.username, url.password].map((part) => `"${decodeURIComponent(part).replaceAll('"', '""')}"`)
  fs.writeFileSync(join(folder, "pgbouncer.ini"), `${settings.join("\n")}\n`)
  fs.writeFileSync(join(folder, "users.txt"), `${user.join(" ")}\n`)

  // Like Postgres, it refuses to run as root.
  const account = accountFor(folder)
  handOver(folder, account)
  const pgbouncer = yield* spawnCommand(program, ["pgbouncer.ini"], { ...account, cwd: folder })
  yield* pgbouncer.logged("process up")
  url.host = `${loopback}:${port}`
  url.searchParams.set("sslmode", "disable")
  return url.href
})

/** A cluster of the system's own Postgres, whose `initdb` is at this path. `own` are settings, as `name=value`. */
export const systemPostgres = Effect.fnUntraced(function* (initdb: string, ...own: ReadonlyArray<string>) {
  const programs = dirname(fs.realpathSync(initdb))
  const folder = yield* scratchFolder
  const port = yield* Effect.promise(() => freePort())
  const options = { ...accountFor(folder), cwd: folder }
  handOver(folder, accountFor(folder))
  const run = Effect.fnUntraced(function* (program: string, ...args: ReadonlyArray<string>) {
    const child = yield* spawnCommand(join(programs, program), args, options)
    if ((yield* child.exited) !== 0) yield* Effect.die(new Error(`${program} failed:\n${child.log.join("\n")}`))
  })
  yield* run("initdb", "-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
  const settings = [
    `port=${port}`,
    `listen_addresses=${loopback}`,
    "unix_socket_directories=",
    "max_connections=300",
    "fsync=off",
    "full_page_writes=off",
    ...own
  ]
  const args = ["-D", "data", ...settings.flatMap((setting) => ["-c", setting])]
  const server = yield* spawnCommand(join(programs, "postgres"), args, options)
  yield* Effect.addFinalizer(() => Effect.andThen(server.signal("SIGQUIT"), server.exited))
  yield* server.logged("ready to accept connections")
  return {
    run,
    log: server.log,
    folder,
    urlOf: (database: string) => `postgres://postgres@${loopback}:${port}/${database}?sslmode=disable`
  }
})
