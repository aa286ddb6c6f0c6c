import * as PgClient from "@effect/sql-pg/PgClient"
import { afterAll, beforeAll, describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Exit, Layer, Redacted, Result, Scope } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { join } from "node:path"
import * as tls from "node:tls"
import { Database, Job, Spoor, Worker } from "spoor"
import * as Plain from "spoor/promise"
import { z } from "zod"
import { isTransient } from "../../../../server/storage/database/Transient.ts"
import { parse } from "../../../../server/storage/database/Url.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { collectLogs, eventually, reaches, until } from "../../../support/spoor.ts"
import { programs, securedPostgres } from "./secured.ts"

type Env = Readonly<Record<string, string>>

const WHO = `select concat_ws(' ', current_user, current_database(), current_setting('work_mem'), case
  when inet_client_addr() is null then 'socket' when ssl then 'tls' else 'clear' end) from pg_stat_ssl where pid = pg_backend_pid()`

/** Each is the password of the role p<n>, and goes into a URL as it is. */
const PASSWORDS = [
  "a#b",
  "a?b",
  "a b",
  "a+b",
  "a:b",
  "[a]",
  "a\\b",
  "a&b=c",
  "ü€😀",
  "u\u0308",
  "ﬁ\u00a0\u00ad",
  "a\u0007ﬁ"
]

const withEnv = (env: Env) => Effect.provideService(ConfigProvider.ConfigProvider, ConfigProvider.fromEnv({ env }))

describe.skipIf(Object.values(programs).includes(undefined))("on a Postgres with TLS", () => {
  const scope = Scope.makeUnsafe()
  let server: Effect.Success<typeof securedPostgres>

  /** In a sample, `PORT`, `SOCKET` and `HOME` stand for the server's. */
  const fill = (text: string) =>
    text.replaceAll(/\b(?:PORT|SOCKET|HOME)\b/g, (word) =>
      word === "PORT" ? String(server.port) : word === "HOME" ? server.home : server.socket
    )
  const environment = (env: Env) =>
    Object.fromEntries(Object.entries({ HOME: "HOME", ...env }).map(([name, value]) => [name, fill(value)]))
  const file = (name: string) => fs.readFileSync(join(server.home, name), "utf8")

  /** Who Spoor is once it has connected, and by what way, or else its error. */
  const spoor = (url: string, env: Env = {}, options: Database.Options = {}) =>
    SqlClient.use((sql) => sql.unsafe(WHO).values).pipe(
      Effect.provide(Database.layer({ url: fill(url), ...options })),
      withEnv(environment(env)),
      Effect.match({ onSuccess: (rows) => String(rows[0]?.[0]), onFailure: ({ message }) => message }),
      Effect.runPromise
    )
  const psql = (url: string, env: Env = {}) => {
    const { stderr, stdout } = spawnSync(
      fs.realpathSync(programs.initdb ?? "").replace(/initdb$/, "psql"),
      [fill(url), "-XAtwc", WHO],
      {
        env: environment(env),
        encoding: "utf8"
      }
    )
    return stdout.trim() || stderr
  }

  beforeAll(async () => {
    server = await Effect.runPromise(Scope.provide(securedPostgres, scope))
    server.admin(
      ...["app", "strict", "plain", "carded", "rotated", "me@corp"].map(
        (name) => `create user "${name}" password 'pw'`
      ),
      ...PASSWORDS.map((password, n) => `create user p${n} password '${password}'`),
      "create user spaced password ' a''b/@ '",
      "set password_encryption = md5",
      "create user legacy password 'ﬁ'",
      ...["db", "app", "a b#c+d", "a/b@c", "a@b"].map((name) => `create database "${name}" owner app`),
      "grant create on database db to rotated",
      "create database frozen",
      "alter database frozen set default_transaction_read_only = on"
    )
    const write = (name: string, text: string, mode = 0o600) =>
      fs.writeFileSync(join(server.home, name), fill(text), { mode })
    write(".pgpass", "# mine\r\nelsewhere:*:*:p4:no\r\n127.0.0.1:PORT:db:p4:a\\:b\r\n*:*:*:p6:a\\\\b\r\n")
    write("public", "*:*:*:app:pw\n", 0o644)
    write("private", "*:*:*:app:pw\n")
    write(".pg_service.conf", "[other]\nUser=nobody\n[jobs]\n# ours\nhost=127.0.0.1\nport=PORT\nuser=app\ndbname=db\n")
    fs.mkdirSync(join(server.home, "own/.postgresql"), { recursive: true })
    for (const [from, to] of Object.entries({
      "ca.crt": "root.crt",
      "client.crt": "postgresql.crt",
      "client.key": "postgresql.key"
    }))
      write(`own/.postgresql/${to}`, file(from))
  })
  afterAll(() => Effect.runPromise(Scope.close(scope, Exit.void)))

  const at = "127.0.0.1:PORT/db"
  const app = `postgres://app:pw@${at}`
  const named = "postgres://app:pw@localhost:PORT/db"
  const carded =
    "postgres://carded@localhost:PORT/db?sslmode=verify-full&sslrootcert=HOME/ca.crt&sslcert=HOME/client.crt"

  it.for<readonly [url: string, outcome: string, env?: Env]>([
    [app, "app db 4MB tls"],
    [`${app}?sslmode=prefer`, "tls"],
    [`${app}?sslmode=disable`, "clear", { PGSSLMODE: "require" }],
    [app, "clear", { PGSSLMODE: "disable" }],
    [named, "tls", { PGSSLMODE: "require", PGSSLROOTCERT: "HOME/ca.crt", PGHOSTADDR: "127.0.0.1" }],
    [`postgres://strict:pw@${at}`, "tls"],
    [`postgres://strict:pw@${at}?sslmode=allow`, "tls"],
    [`postgres://plain:pw@${at}`, "clear"],
    [`${named}?sslmode=verify-full&sslrootcert=HOME/ca.crt`, "tls"],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME/ca.crt`, "tls"],
    [`${app}?sslrootcert=HOME/ca.crt`, "tls"],
    [`${named}?ssl=true&sslrootcert=HOME/ca.crt&channel_binding=require`, "tls"],
    [app, "tls", { PGSSLROOTCERT: "HOME/absent.crt" }],
    [`${app}?sslmode=prefer&sslrootcert=HOME/ca.crt`, "tls"],
    [`${named}?sslmode=require&sslrootcert=HOME/ca.crt&sslcert=HOME/absent.crt`, "tls"],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME/ca.crt&ssl=true`, "tls"],
    [`${app}?sslmode=disable&ssl=true&sslrootcert=HOME/ca.crt&host=localhost`, "tls"],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME/ca.crt&sslcrl=HOME/none.crl`, "tls"],
    [`${carded}&sslkey=HOME/client.key`, "carded db 4MB tls"],
    [`${carded}&sslkey=HOME/locked.key&sslpassword=sesame`, "carded db 4MB tls"],
    ["postgres://carded@localhost:PORT/db?sslmode=verify-full", "carded db 4MB tls", { HOME: "HOME/own" }],
    ["postgresql://app:pw@/db?host=SOCKET&port=PORT", "socket"],
    ["postgresql://app:pw@:PORT/db?host=SOCKET&sslmode=require", "socket"],
    ["postgres://app:pw@127.0.0.1:1,127.0.0.1:PORT/db?target_session_attrs=read-write", "tls"],
    [`${app}?target_session_attrs=prefer-standby`, "tls"],
    ["postgres://app:pw@127.0.0.1:PORT/frozen?target_session_attrs=primary", "app frozen"],
    ["postgres://app:pw@127.0.0.1:PORT", "app app"],
    ["postgres://app:pw@127.0.0.1:PORT/a b#c+d", "app a b#c+d"],
    ["postgres://app:pw@127.0.0.1:PORT/a%2Fb%40c", "app a/b@c"],
    ["postgres://app:pw@127.0.0.1:PORT/a@b", "app a@b"],
    [`postgres://me%40corp:pw@${at}`, "me@corp db"],
    [`postgres://${at}?user=p3&password=a+b`, "p3 db"],
    [`postgres://spaced:%20a'b%2F%40%20@${at}`, "spaced db"],
    [`postgres://legacy:ﬁ@${at}`, "legacy db"],
    [`${app}?options=-c%20work_mem%3D9MB&connect_timeout=0&keepalives=1`, "9MB"],
    [
      "postgres://",
      "app db 7MB",
      {
        PGHOST: "127.0.0.1",
        PGPORT: "PORT",
        PGUSER: "app",
        PGPASSWORD: "pw",
        PGDATABASE: "db",
        PGOPTIONS: "-c work_mem=7MB"
      }
    ],
    [app, "app db", { PGHOST: "SOCKET", PGPORT: "1", PGUSER: "strict", PGPASSWORD: "no", PGDATABASE: "app" }],
    [`postgres://spaced@${at}`, "spaced db", { PGPASSWORD: " a'b/@ " }],
    [`postgres://p4@${at}`, "p4 db"],
    [`postgres://p6@${at}`, "p6 db"],
    [`postgres://app@${at}`, "app db", { PGPASSFILE: "HOME/private" }],
    ["postgres://?service=jobs", "app db", { PGPASSWORD: "pw", PGUSER: "strict" }],
    ["host=SOCKET port = PORT user=spaced password=' a\\'b/@ ' dbname=a\\ b#c+d", "spaced a b#c+d 4MB socket"],
    ["hostaddr=127.0.0.1 port=PORT user=app password=pw sslmode=verify-ca sslrootcert=HOME/ca.crt", "tls"],
    ...PASSWORDS.map((password, n) => [`postgres://p${n}:${password}@${at}`, `p${n} db`] as const)
  ])("%s connects as psql does: %s", async ([url, outcome, env]) => {
    const expected = psql(url, env)
    expect(expected).toMatch(/MB (tls|clear|socket)$/)
    expect(expected).toContain(outcome)
    expect(await spoor(url, env)).toBe(expected)
  })

  it.for<readonly [url: string, message: string, env?: Env]>([
    [
      `postgres://plain:pw@localhost:PORT/db`,
      "rejects connection",
      { PGSSLMODE: "require", PGSSLROOTCERT: "HOME/ca.crt" }
    ],
    [`postgres://strict:pw@${at}?sslmode=disable`, "Check the user, sslmode"],
    [`postgres://strict:no@${at}`, "password authentication failed"],
    [
      `${app}?sslmode=verify-full&sslrootcert=HOME/ca.crt`,
      "for another name. Connect by that name, use sslmode=verify-ca"
    ],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME/other.crt`, "not trusted"],
    [`${app}?sslmode=verify-ca`, "not trusted"],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME/absent.crt`, "as sslrootcert: no such file"],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME/ca.crt&sslcrl=HOME/server.crl`, "certificate revoked"],
    [`postgres://strict:pw@${at}?sslmode=prefer&sslrootcert=HOME/other.crt`, "not trusted"],
    [`${app}?sslmode=`, "sslmode has to be one of", { PGSSLMODE: "require" }],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME/client.key`, "as sslrootcert: it has no CERTIFICATE"],
    [`${app}?sslmode=verify-ca&sslrootcert=HOME`, "as sslrootcert: it is not a file"],
    [`${carded}&sslkey=HOME/other.key`, "cannot use the certificates and key"],
    [`${carded}&sslkey=HOME/locked.key&sslpassword=no`, "cannot use the certificates and key"],
    [`postgres://carded@${at}`, "requires a valid client certificate"],
    [`${app}?sslmode=disable&channel_binding=require`, "needs a verified certificate"],
    [`postgres://app@${at}`, "Check the user and password", { PGPASSFILE: "HOME/public" }],
    ["postgres://app:pw@127.0.0.1:PORT/frozen?target_session_attrs=read-write", "it is read-only"],
    [
      "postgres://app:pw@127.0.0.1:1,127.0.0.1:PORT/db?target_session_attrs=standby",
      "connection refused; it is not a standby"
    ],
    [app, "PGSSLMODE has to be one of", { PGSSLMODE: "required" }],
    [`${app}?service=other`, "Expected only libpq's parameters"],
    ["host=127.0.0.1 port=PORT user=app password=pw dbnam=db", "Expected postgres://"],
    [`${app}?service=absent`, "The service absent is not in"]
  ])("%s is refused, as by psql: %s", async ([url, message, env]) => {
    expect(psql(url, env)).toMatch(/^psql: error/m)
    expect(await spoor(url, env)).toContain(message)
  })

  it.for<readonly [url: string, outcome: string | RegExp, env?: Env]>([
    [`${app}?sslmode=require`, /not trusted.*sslrootcert.*NODE_EXTRA_CA_CERTS.*sslmode=no-verify/],
    [app, "not trusted", { PGSSLMODE: "require" }],
    [app, "not trusted", { PGREQUIRESSL: "1" }],
    [`${app}?ssl=true`, "not trusted"],
    [`${app}?sslMode=require`, "not trusted"],
    [`${app}?sslmode=require&sslMode=disable`, "not trusted"],
    [`${app}?sslmode=require&ssl=no-verify`, "not trusted"],
    [`${app}?sslmode=require&ssl-mode=REQUIRED`, "not trusted"],
    [`${app}?sslmode=require&sslrootcert=HOME/absent.crt`, "not trusted"],
    [`${app}?sslkey=HOME/client.key`, "not trusted"],
    [`${app}?sslmode=allow`, "not trusted", { PGSSLROOTCERT: "HOME/other.crt" }],
    [`postgres://plain:pw@${at}?sslmode=prefer`, "rejects connection"],
    [`${app}?sample=100%`, "4MB tls"],
    [`postgres://app:p@127.0.0.1:PORT?word@${at}`, /^Cannot use the url option: Expected postgres/],
    ["host=127.0.0.1 port=PORT user=app password=pw sslkeylogfile=HOME/keys", "4MB tls"],
    [`${app}?channel_binding=require`, "not trusted"],
    [`${named}?sslrootcert=system`, "not trusted"],
    [`${app}?sslmode=require&sslrootcert=HOME/ca.crt`, "for another name"],
    [`${app}?sslmode=no-verify`, "4MB tls"],
    [app, "4MB tls", { PGSSLMODE: "no-verify" }],
    [`postgres://plain:pw@${at}?sslmode=no-verify`, "rejects connection"],
    [`postgres://me@corp:pw@${at}`, "me@corp db"],
    ["postgres://127.0.0.1:PORT?user=me@corp&password=pw&dbname=db", "me@corp db"],
    [`${app}?options=-c+work_mem%3D9MB&schema=public&pgbouncer=true`, "9MB"]
  ])("%s goes beyond psql: %s", async ([url, outcome, env]) => {
    expect(await spoor(url, env)).toMatch(outcome)
  })

  it("takes Node's TLS options, and refuses those that contradict the URL", async () => {
    const [ca, cert, key] = [file("ca.crt"), file("client.crt"), file("client.key")]
    const outcomes = await Promise.all([
      spoor("postgres://carded@localhost:PORT/db", {}, { ssl: { ca, cert, key } }),
      spoor(`${app}?sslmode=disable`, {}, { ssl: { ca, servername: "localhost" } }),
      spoor(`${app}?sslmode=require`, {}, { ssl: { rejectUnauthorized: false } }),
      spoor(app, {}, { ssl: false }),
      spoor(app, {}, { ssl: { ca } }),
      spoor(app, { PGSSLMODE: "no-verify" }, { ssl: true }),
      spoor(`${app}?sslmode=require`, {}, { ssl: false }),
      spoor(`${app}?sslmode=verify-full`, {}, { ssl: { rejectUnauthorized: false } }),
      spoor(app, {}, { ssl: { cert, key: "hunter2" } }),
      spoor(app, {}, { ssl: "hunter2" as never }),
      spoor(app, {}, { password: { hunter2: true } as never })
    ])
    expect(outcomes).toEqual(
      [
        "carded db 4MB tls",
        "4MB tls",
        "4MB tls",
        "4MB clear",
        "for another name",
        "not trusted",
        "which ssl: false rules out",
        "which rejectUnauthorized: false rules out",
        "cannot use the certificates and key",
        "Database.layer.ssl: Expected a boolean",
        "Database.layer.password: Expected text"
      ].map((part): unknown => expect.stringContaining(part))
    )
    expect(outcomes.join()).not.toContain("hunter2")
  })

  it("verifies by Node's own authorities wherever it verifies without a file", async () => {
    const standard = tls.getCACertificates("default")
    tls.setDefaultCACertificates([file("ca.crt")])
    const outcomes = await Promise.all([
      spoor(`${named}?sslmode=require`),
      spoor(`${named}?sslrootcert=system`),
      spoor(named, {}, { ssl: true }),
      spoor(`${named}?sslmode=no-verify`, {}, { ssl: { rejectUnauthorized: true } }),
      spoor(`${app}?sslmode=require`),
      spoor(`${named}?sslmode=verify-full&sslrootcert=HOME/other.crt`)
    ]).finally(() => tls.setDefaultCACertificates(standard))
    expect(outcomes).toEqual(
      ["4MB tls", "4MB tls", "4MB tls", "4MB tls", "for another name", "not trusted"].map((part): unknown =>
        expect.stringContaining(part)
      )
    )
  })

  it("takes a password in any form, and says at once when it cannot get one", async () => {
    const using = (password: Database.Options["password"]) => spoor(`postgres://app:old@${at}`, {}, { password })
    const good = ["pw", Redacted.make("pw"), () => "pw", async () => "pw", Effect.succeed(Redacted.make("pw"))]
    expect(await Promise.all(good.map(using))).toEqual(good.map(() => "app db 4MB tls"))
    expect(await using(() => Promise.reject(new Error("no token")))).toMatch(/: the password option failed: no token$/)
    expect(await using((() => undefined) as never)).toContain("the password option gave no text")
  })

  it("goes on through a rotation, in which the password is first wrong and then not to be had", async () => {
    const vault: { password?: string | undefined; asked: number } = { password: "pw", asked: 0 }
    const password = async () => (vault.asked++, vault.password ?? Promise.reject(new Error("sealed")))
    const url = fill("postgres://rotated@localhost:PORT/db")
    await using connection = await Plain.Spoor.connect({
      url,
      schema: "rotated",
      password,
      ssl: { ca: file("ca.crt") },
      logger: () => {}
    })
    const Charge = Plain.Job.make("Charge", { maxAttempts: 1 })
    const rotated = Promise.withResolvers<void>()
    let charges = 0
    await connection.work([Charge.handle((_, job) => job.step("charge", z.void(), () => (charges++, rotated.promise)))])
    const id = await connection.enqueue(Charge)
    await expect.poll(() => charges).toBe(1)

    server.admin(
      "alter user rotated password 'new'",
      "select pg_terminate_backend(pid, 5000) from pg_stat_activity where usename = 'rotated'"
    )
    rotated.resolve()
    for (const next of [undefined, "new"]) {
      const { asked } = vault
      await expect.poll(() => vault.asked).toBeGreaterThan(asked + 8)
      await expect(connection.enqueue(Charge)).rejects.toSatisfy(isTransient)
      vault.password = next
    }
    await connection.await(Charge, id)
    expect(charges).toBe(1)
  })

  it.live("cancels a statement over TLS, and goes on", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient
      for (let round = 0; round < 20; round++) {
        yield* Effect.timeoutOption(sql`select pg_sleep(${round % 2 === 0 ? 60 : 0.012}::float8)`, 10)
        expect(yield* sql`select 1`.values).toEqual([[1]])
      }
    }).pipe(Effect.provide(Layer.suspend(() => Database.layer({ url: fill(app), maxConnections: 1 }))))
  )

  it.live("reads SPOOR_PG_LISTEN as it reads the main URL", () =>
    Effect.gen(function* () {
      const log: Array<string> = []
      const work = (listen: string) =>
        Worker.layer().pipe(
          Layer.provide(Spoor.layer()),
          Layer.provide(Layer.merge(Database.layer({ url: fill(app) }), collectLogs(log))),
          Layer.build,
          withEnv(environment({ SPOOR_PG_LISTEN: listen, PGPASSWORD: "pw" }))
        )
      expect((yield* Effect.flip(work(`${app}?sslmode=maybe`))).message).toMatch(/^SPOOR_PG_LISTEN: sslmode has to be/)
      yield* work(`${app}?ssl=true`)
      yield* until(() => log.some((line) => /listener failed.*not trusted/.test(line)))
      yield* work("postgres://strict@127.0.0.1:1,localhost:PORT/db?ssl=true&sslrootcert=HOME/ca.crt")
      const listeners = "select string_agg(usename, ',') from pg_stat_activity where query like 'LISTEN%'"
      yield* eventually(
        Effect.sync(() => server.admin(listeners)),
        (users) => users === "strict"
      )
    })
  )

  it("spreads its connections over the hosts with load_balance_hosts=random", async () => {
    const url = "postgres://app:pw@/db?host=127.0.0.1,SOCKET&port=PORT&load_balance_hosts=random"
    const ways = new Set<string>()
    await expect
      .poll(async () => [...ways.add(await spoor(url))].toSorted())
      .toEqual(["app db 4MB socket", "app db 4MB tls"])
  })

  it.live("follows a failover from one host to the other", () =>
    Effect.gen(function* () {
      const Task = Job.make("Task")
      const [first, second] = [yield* startProxy(fill(app)), yield* startProxy(fill(app))]
      const hosts = [first, second].map(({ url }) => new URL(url).host).join()
      const database = Database.layer({
        url: `postgres://app:pw@${hosts}/db?sslmode=disable&target_session_attrs=read-write`
      })
      const application = Layer.merge(
        Task.toLayer(() => Effect.void),
        Worker.layer()
      ).pipe(
        Layer.provideMerge(Spoor.layer({ schema: "failover" })),
        Layer.provideMerge(Layer.merge(database, collectLogs([])))
      )
      const run = Effect.provideContext(yield* Layer.build(application))
      const roundTrip = run(Effect.flatMap(Task.enqueue(), (id) => reaches(id, "succeeded")))
      yield* roundTrip
      expect(second.links).toEqual([])
      first.refuse()
      yield* roundTrip
      expect(second.links.length).toBeGreaterThan(0)
    })
  )
})

describe("on a Postgres without TLS", () => {
  const outcome = (url: string | undefined, env: Env) =>
    PgClient.PgClient.use((sql) => sql`select 1`).pipe(
      Effect.provide(url === undefined ? Database.layerEmbedded({ temporary: true }) : Database.layer({ url })),
      Effect.provide(collectLogs([])),
      withEnv(env),
      Effect.match({ onSuccess: () => "connected", onFailure: ({ message }) => message })
    )

  it.live("nothing that asks for TLS goes without", () =>
    Effect.gen(function* () {
      for (const PGSSLMODE of ["require", "no-verify", "verify-ca", "verify-full"])
        expect(yield* outcome(databaseUrl, { PGSSLMODE })).toContain("does not support TLS")
      expect(yield* outcome(`${databaseUrl}?ssl=1`, {})).toContain("does not support TLS")
      expect(yield* outcome(databaseUrl, { PGSSLMODE: "prefer" })).toBe("connected")
    })
  )

  it.live("the embedded one pays no heed to the PG* variables", () =>
    Effect.map(outcome(undefined, { PGSSLMODE: "require", PGOPTIONS: "nonsense" }), (said) =>
      expect(said).toBe("connected")
    )
  )
})

it("reads IPv6 addresses and sockets among the hosts", () => {
  expect(Object.fromEntries(Result.getOrThrow(parse("postgres://[::1]:1,%2Frun%2Fpg,b:3/db")))).toEqual({
    host: "::1,/run/pg,b",
    port: "1,,3",
    dbname: "db"
  })
})
