/** A Postgres with a synchronous standby, in the current folder, set up like a small hosted plan. */
import { Effect, Exit, Schedule, Scope } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fs from "node:fs"
import { basename, join } from "node:path"
import { Database } from "../../../server/index.ts"
import { accountFor, binariesFor, fromInside, handOver } from "../../../server/storage/database/embedded/Binaries.ts"
import { loopback } from "../../../server/storage/database/embedded/Postmaster.ts"
import { spawnCommand } from "../../support/children.ts"
import { startProxy } from "../../support/proxy.ts"
import { bothWays, type Network, SUBNET } from "../hosts/network.ts"
import { keepLog } from "./logs.ts"
import { lastingPort } from "./ports.ts"

const SETTINGS = `
listen_addresses = '${loopback}'
unix_socket_directories = ''
# Three are kept for the superuser. The caps of the run's six processes add up to the rest.
max_connections = 40
max_locks_per_transaction = 32
wal_level = logical
# No fault here takes the kernel's cache with it.
fsync = off
# Checkpoints keep recovery short, and the WAL that is kept lets a standby catch up.
max_wal_size = 128MB
wal_keep_size = 512MB
wal_retrieve_retry_interval = 100ms
log_checkpoints = off
log_lock_waits = on
log_min_duration_statement = 1s
log_parameter_max_length = 200
`

/** The hosts that the primary and the standby take turns on. */
export const DATABASES = ["database-1", "database-2"]
const PORT = 5432

/** How soon Postgres gives up on a silent peer. Like the leases, it is much shorter than it would be in production. */
export const PEER_TIMEOUT = 8000

const ACROSS_HOSTS = `
listen_addresses = '*'
tcp_keepalives_idle = ${PEER_TIMEOUT / 2000}
tcp_keepalives_interval = 1
tcp_user_timeout = ${PEER_TIMEOUT}
# The sessions of a host that is cut off use up the application's 37, which must not lock the run itself out.
max_connections = 47
superuser_reserved_connections = 10
`

/** The application's role has no special rights, and a tool that captures changes has published every table. */
const planFor = (password: string) => [
  `create role application login password '${password}'`,
  "alter role application set statement_timeout = '2s'",
  "alter database postgres owner to application",
  "create publication everything for all tables"
]

/** Runs Postgres beside a watcher that stops it when this process has gone, however it went. */
const WATCHED = `exec 3<&0; (read _ <&3; kill -QUIT $$) >/dev/null 2>&1 & exec "$@"`

/** Runs an effect on a connection of its own, which no proxy is in the way of. */
const on =
  (url: string) =>
  <A, E>(use: (sql: SqlClient) => Effect.Effect<A, E>) =>
    Effect.provide(SqlClient.use(use), Database.layer({ url, maxConnections: 1 }), { local: true })

const untilSome = <E>(read: Effect.Effect<ReadonlyArray<unknown>, E>) =>
  Effect.repeat(read, { until: (rows) => rows.length > 0, schedule: Schedule.spaced(20) })

/** Files come and go while the primary runs. The WAL that the standby replays makes up for that. */
const copyLive = async (from: string, to: string): Promise<void> => {
  if (/^(postmaster\.pid|pgsql_tmp)$/.test(basename(from))) return
  try {
    if (!(await fs.promises.stat(from)).isDirectory()) return await fs.promises.copyFile(from, to)
    await fs.promises.mkdir(to, { mode: 0o700 })
    if (basename(from) === "pg_wal") return
    for (const name of await fs.promises.readdir(from)) await copyLive(join(from, name), join(to, name))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error
  }
}

/** `programs` is the folder of `initdb` and `postgres`. Without it, they are the embedded ones. */
export const startPostgres = Effect.fnUntraced(function* (programs: string | undefined, network: Network | undefined) {
  const scope = yield* Effect.scope
  const account = accountFor(".")
  const bin = programs ?? binariesFor(account)
  const password = crypto.randomUUID()
  const urlAt = (place: string) => `postgres://postgres:${password}@${place}/postgres?sslmode=disable`
  const newPort = network === undefined ? lastingPort : Effect.succeed(PORT)
  let made = 0
  const newFolder = () => `postgres-${++made}`

  const launch = Effect.fnUntraced(function* (folder: string, host: string, port: number) {
    const life = yield* Scope.fork(scope)
    const args = ["-c", WATCHED, "sh", join(bin, "postgres"), "-D", fromInside(folder, account), "-p", String(port)]
    // Only root can enter a namespace, so `nsenter` changes the user afterwards.
    const user = account === undefined ? [] : [`--setuid=${account.uid}`, `--setgid=${account.gid}`]
    const [command, ...via] = network === undefined ? ["sh"] : [...network.enter(host), ...user, "sh"]
    const server = yield* Effect.acquireRelease(
      Effect.tap(
        spawnCommand(command, [...via, ...args], { ...(network === undefined && account), cwd: folder }),
        keepLog(folder)
      ),
      (child) => Effect.andThen(child.signal("SIGQUIT"), child.exited)
    ).pipe(Scope.provide(life))
    yield* server.logged("database system is ready to accept")
    /** Stops it without a checkpoint, as `pg_ctl stop --mode=immediate` does. */
    const crash = Scope.close(life, Exit.void)
    return { folder, host, port, url: urlAt(`${network?.controlAddress(host) ?? loopback}:${port}`), crash }
  })

  const create = Effect.gen(function* () {
    const folder = newFolder()
    fs.mkdirSync(folder, { mode: 0o700 })
    fs.writeFileSync("password", password, { mode: 0o600 })
    handOver(".", account)
    const args = ["-D", fromInside(folder, account), "-U", "postgres", "-E", "UTF8", "--no-locale", "--no-sync"]
    const access = ["--pwfile=../password", "--auth=password"]
    const initdb = yield* spawnCommand(join(bin, "initdb"), [...args, ...access], { ...account, cwd: folder })
    if ((yield* initdb.exited) !== 0) yield* Effect.die(new Error(`initdb failed:\n${initdb.log.join("\n")}`))
    fs.appendFileSync(join(folder, "postgresql.conf"), SETTINGS)
    if (network !== undefined) {
      fs.appendFileSync(join(folder, "postgresql.conf"), ACROSS_HOSTS)
      fs.appendFileSync(join(folder, "pg_hba.conf"), `host all,replication all ${SUBNET} password\n`)
    }
    return yield* launch(folder, DATABASES[0] as string, yield* newPort)
  })

  let primary = yield* create
  yield* on(primary.url)((sql) => Effect.forEach(planFor(password), (statement) => sql.unsafe(statement)))
  const asApplication = (url: string) => Object.assign(new URL(url), { username: "application" }).href
  const placeOf = (host: string) => `${network?.address(host)}:${PORT}`

  /** The standby's way to the primary, and how to silence it until a scope closes. */
  const replication =
    network === undefined
      ? yield* Effect.map(startProxy(primary.url), (proxy) => {
          const reconnect = Effect.sync(() => (proxy.cut(), proxy.redirect(primary.url), proxy.resume()))
          return { url: () => proxy.url, silence: Effect.acquireRelease(Effect.sync(proxy.stall), () => reconnect) }
        })
      : { url: () => urlAt(placeOf(primary.host)), silence: network.drop(bothWays(DATABASES, DATABASES)) }

  /** Copies the primary while it works, and from then on has each commit wait for the copy. */
  const addStandby = Effect.gen(function* () {
    const folder = newFolder()
    const [backup] = yield* on(primary.url)((sql) =>
      sql`select from pg_backup_start('standby', true)`.pipe(
        Effect.andThen(Effect.promise(() => copyLive(primary.folder, folder))),
        Effect.andThen(sql<{ labelfile: string }>`select labelfile from pg_backup_stop(false)`)
      )
    )
    for (const name of fs.readdirSync(join(primary.folder, "pg_wal")).filter((file) => file.endsWith(".history"))) {
      fs.copyFileSync(join(primary.folder, "pg_wal", name), join(folder, "pg_wal", name))
    }
    fs.writeFileSync(join(folder, "backup_label"), backup?.labelfile ?? "")
    fs.writeFileSync(join(folder, "standby.signal"), "")
    fs.writeFileSync(join(folder, "postgresql.auto.conf"), `primary_conninfo = '${replication.url()}'\n`)
    handOver(folder, account)
    const copy = yield* launch(folder, DATABASES.find((host) => host !== primary.host) as string, yield* newPort)
    yield* on(primary.url)(
      Effect.fnUntraced(function* (sql) {
        yield* sql`alter system set synchronous_standby_names = '*'`
        yield* sql`select from pg_reload_conf()`
        yield* untilSome(sql`select from pg_stat_replication where sync_state = 'sync'`)
      })
    )
    return copy
  })

  /** Waits until the standby has all that the primary has so far, which it may lack just after either has started. */
  const catchUp = Effect.suspend(() =>
    on(primary.url)(
      Effect.fnUntraced(function* (sql) {
        const [now] = yield* sql<{ lsn: string }>`select pg_current_wal_flush_lsn()::text as lsn`
        yield* untilSome(sql`select from pg_stat_replication where flush_lsn >= ${now?.lsn}::text::pg_lsn`)
      })
    )
  )

  let standby = yield* addStandby

  return {
    /** The application's URL for the primary. */
    url: () => asApplication(primary.url),
    /** The application's URL across hosts, which finds the primary on either. */
    urlOfBoth: () =>
      `postgres://application:${password}@${DATABASES.map(placeOf).join()}/postgres?sslmode=disable&target_session_attrs=primary`,
    /** Where the primary is. */
    host: () => primary.host,
    /** Runs some SQL on the primary, as the superuser. It fails while there is none. */
    use: <A, E>(use: (sql: SqlClient) => Effect.Effect<A, E>) => Effect.suspend(() => on(primary.url)(use)),

    restart: Effect.gen(function* () {
      yield* primary.crash
      primary = yield* launch(primary.folder, primary.host, primary.port)
    }),

    /**
     * The standby hears nothing for `silence` milliseconds, so the primary dies with commits that it alone has. Then
     * the standby is promoted, and gets a standby of its own. The scope of `beforeCrash` lasts until then.
     */
    failOver: Effect.fnUntraced(function* (
      silence: number,
      steps: {
        readonly beforeCrash?: Effect.Effect<unknown, never, Scope.Scope>
        readonly afterPromotion: (url: string) => Effect.Effect<void>
      }
    ) {
      const old = primary
      yield* catchUp
      yield* Effect.scoped(
        Effect.gen(function* () {
          yield* replication.silence
          yield* Effect.sleep(silence)
          yield* steps.beforeCrash ?? Effect.void
          yield* old.crash
          yield* on(standby.url)((sql) => untilSome(sql`select where pg_promote()`))
          primary = standby
          yield* steps.afterPromotion(primary.url)
        })
      )
      yield* Effect.promise(() => fs.promises.rm(old.folder, { recursive: true }))
      standby = yield* addStandby
    })
  }
})

export type Postgres = Effect.Success<ReturnType<typeof startPostgres>>
