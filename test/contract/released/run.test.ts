/**
 * Builds each release from git's history, and tries both promises with the real packages: its programs keep working, and
 * the database that it leaves is upgraded and finished. Only `npm run test:released` runs this.
 */
import { afterAll, beforeAll, describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Logger } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { Database, Jobs, Projects, Queues, Spoor } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Clock from "../../../server/entries/testing/Clock.ts"
import { freePort } from "../../../server/storage/database/embedded/Postmaster.ts"
import { commandsOf } from "../../examples/manual.ts"
import { startReceiver } from "../../otel/receiver.ts"
import { checkout, environment, install, pack, run } from "../../package/projects.ts"
import { spawnCommand } from "../../support/children.ts"
import { emptyDatabase } from "../../support/servers.ts"
import { eventually, listed, reaches, start, story } from "../../support/spoor.ts"

const commits: Readonly<Record<string, string>> = { "0.1.0": "33f4bdc" }

const programs = ["program.ts", "idioms.ts"]
const TIMEOUT = 600_000
const scratch = fs.mkdtempSync(join(tmpdir(), "spoor-released-"))
const binOf = (project: string) => join(project, "node_modules/.bin/spoor")
const withEnv = (env: NodeJS.ProcessEnv) => ({ ...environment(process.execPath), ...env })

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

it("every earlier release has its commit here", () => {
  const { version } = JSON.parse(fs.readFileSync(join(checkout, "package.json"), "utf8")) as { version: string }
  const released = fs.readdirSync(join(checkout, "contract/released"))
  expect(released.filter((one) => one !== version && !(one in commits))).toEqual([])
})

describe.each(Object.entries(commits))("the release %s", (version, commit) => {
  /** Its checkout, and two projects that have its examples: one with its package, and one with today's. */
  const [source, before, after] = ["source", "before", "after"].map((name) => join(scratch, version, name)) as [
    string,
    string,
    string
  ]

  beforeAll(async () => {
    fs.mkdirSync(source, { recursive: true })
    await run(["git", "archive", commit, "--output", `${source}.tar`], checkout)
    await run(["tar", "-xf", `${source}.tar`], source)
    const tarballs = [
      [before, await pack(source, source)],
      [after, await pack(scratch)]
    ] as const
    for (const [project, { tarball }] of tarballs) {
      await install(project, tarball, process.execPath)
      fs.cpSync(join(source, "examples"), join(project, "examples"), { recursive: true })
      for (const file of programs) fs.copyFileSync(join(import.meta.dirname, file), join(project, file))
    }
    // What the examples use beside Spoor.
    fs.mkdirSync(join(after, "node_modules/@types"), { recursive: true })
    for (const name of ["zod", "pg", "express", "@types/pg", "@types/express"]) {
      fs.symlinkSync(join(source, "node_modules", name), join(after, "node_modules", name))
    }
  }, TIMEOUT)

  it("has examples that compile against today's package", { timeout: TIMEOUT }, async () => {
    const compilerOptions = { paths: {}, typeRoots: [join(source, "node_modules/@types")] }
    const config = { extends: join(source, "tsconfig.json"), compilerOptions, include: ["examples", ...programs] }
    fs.writeFileSync(join(after, "tsconfig.json"), JSON.stringify(config))
    const files = await run([join(source, "node_modules/.bin/tsc"), "--listFiles"], after)
    expect(files).toContain(join(after, "node_modules/spoor/dist"))
    expect(files).not.toContain(join(source, "server"))
  })

  it("has examples that pass its own tests on today's package", { timeout: TIMEOUT }, async () => {
    // Node resolves a program's imports from its real path.
    fs.rmSync(join(source, "examples"), { recursive: true })
    fs.symlinkSync(join(after, "examples"), join(source, "examples"))
    const files = ["examples", "clients", "telemetry"].map((name) => `test/examples/${name}.test.ts`)
    // Those two tests pair the example with the release's own producer or server, so they are redone below.
    const command = ["node_modules/.bin/vitest", "run", ...files, "-t", "^(?!.*examples/(production|client).ts)"]
    const env = Object.entries(withEnv({})).filter(([name]) => !/^(TEST_|VITEST)/.test(name))
    expect(await run(command, source, Object.fromEntries(env))).toMatch(/Tests +\d\d passed \| 2 skipped/)
  })

  it.live("has a production example that runs jobs on today's package", () =>
    Effect.gen(function* () {
      const env = withEnv({
        DATABASE_URL: yield* emptyDatabase,
        NODE_ENV: "production",
        BUILT_AT: "2020-01-31T09:00:00Z"
      })
      const worker = yield* spawnCommand("node", ["examples/production.ts"], { cwd: after, env })
      for (const args of [["migrate"], ["jobs", "enqueue", "SendNewsletter", '{"to": ["ada"]}']]) {
        yield* Effect.promise(() => run([binOf(after), ...args], after, env))
      }
      yield* Effect.andThen(worker.logged("Mailed ada"), worker.signal("SIGTERM"))
      expect(yield* worker.exited).toBe(130)
    }).pipe(Effect.scoped)
  )

  it.live.each([
    ["cli", "a@example.com"],
    ["dashboard", "/sign-in"],
    ["http", '"SendReceipt"'],
    ["observability", "runs SendNewsletter"]
  ] as const)("has shell samples in docs/%s.md that run on today's package", ([page, expected]) =>
    Effect.gen(function* () {
      fs.mkdirSync(join(after, "dist"), { recursive: true })
      fs.writeFileSync(join(after, "dist/handlers.js"), 'export * from "../examples/handlers.ts"')
      fs.writeFileSync(join(after, "newsletters.ndjson"), '{"to": ["b@example.com"]}\n')
      const port = String(yield* Effect.promise(() => freePort()))
      // The release's stand-in for `npx` leaves servers and workers in the background, and lists them in `pids`.
      const env = withEnv({
        PATH: [join(source, "test/examples"), withEnv({}).PATH].join(delimiter),
        no_proxy: "127.0.0.1",
        DATABASE_URL: yield* emptyDatabase,
        OTEL_EXPORTER_PROMETHEUS_PORT: String(yield* Effect.promise(() => freePort())),
        TEST_PORT: port,
        TEST_BUNDLE: binOf(after),
        TEST_BUILT: binOf(after)
      })
      const commands = commandsOf(fs.readFileSync(join(source, "docs", `${page}.md`), "utf8"))
      const script = [": >pids", "trap 'kill -KILL $(cat pids)' EXIT", ...commands, "wait"]
        .join("\n")
        .replaceAll("0.0.0.0", "127.0.0.1")
        .replaceAll(":4747", `:${port}`)
        .replaceAll("http://localhost:4318", (yield* startReceiver).url)
      expect(yield* Effect.promise(() => run(["bash", "-euo", "pipefail", "-c", script], after, env))).toContain(
        expected
      )
    }).pipe(Effect.scoped)
  )

  const upgrade = Effect.fnUntraced(function* (url: string) {
    const sql = yield* SqlClient
    const notes = (topic: string) =>
      Effect.map(sql<{ value: string }>`select value from notes where topic = ${topic}`, (rows) =>
        rows.map(({ value }) => value).toSorted()
      )
    const port = String(yield* Effect.promise(() => freePort()))
    const env = withEnv({ DATABASE_URL: url, SPOOR_URL: `http://127.0.0.1:${port}` })
    const spoor = (project: string, ...args: Array<string>) => spawnCommand(binOf(project), args, { cwd: project, env })
    const program = Effect.fnUntraced(function* (cwd: string, mode: string, keyOf: string = "") {
      const [SPOOR_API_KEY] = keyOf ? yield* notes(`key of ${keyOf}`) : []
      return yield* spawnCommand("node", ["program.ts", mode], { cwd, env: { ...env, SPOOR_API_KEY } })
    })
    const output = Effect.fnUntraced(function* (started: ReturnType<typeof program>, code: number = 0) {
      const { exited, log } = yield* started
      expect((yield* exited) === code ? [] : [`It did not exit with ${code}:`, ...log]).toEqual([])
      return log.join("\n")
    })
    const ready = (started: ReturnType<typeof program>, text: string) => Effect.tap(started, (one) => one.logged(text))
    const serve = (project: string) => ready(spoor(project, "serve", "--port", port), "Dashboard:")

    const old = [
      yield* ready(program(before, "fill"), "Ready"),
      yield* serve(before),
      yield* ready(program(before, "workRemotely", "acme"), "Running")
    ]
    const keyed = yield* output(program(before, "keyed"))
    expect(yield* output(spoor(after, "migrate"), 1)).toContain("web-1")
    for (const child of old) yield* child.kill
    yield* eventually(sql`select from spoor.workers where expires_at > now()`, (rows) => rows.length === 0)
    const stored = JSON.parse(yield* output(program(before, "read"))) as object

    // The first try is killed in the last stage of the conversion, where this trigger holds it.
    yield* sql`create function stall() returns trigger language plpgsql as 'begin perform pg_sleep(600); return new; end'`
    yield* sql`create trigger stall before update on spoor.finished_jobs execute function stall()`
    const migration = yield* spoor(after, "migrate")
    const stalled = sql`from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`
    yield* eventually(sql`select ${stalled}`, (rows) => rows.length > 0)
    yield* Effect.andThen(migration.kill, sql`select pg_terminate_backend(pid) ${stalled}`)
    yield* sql`drop function stall cascade`
    expect(yield* output(program(before, "work"), 1)).toContain("SchemaMismatch")

    yield* Effect.andThen(output(spoor(after, "migrate")), output(spoor(after, "verify")))
    expect(yield* output(program(before, "work"), 1)).toContain("SchemaMismatch")
    expect(JSON.parse(yield* output(program(after, "read")))).toMatchObject(stored)
    expect(yield* output(program(after, "keyed"))).toBe(keyed)

    yield* Effect.gen(function* () {
      const jobs = (query: Jobs.Query) =>
        Effect.flatMap(
          listed(query),
          Effect.forEach((id) => Jobs.get(id))
        )
      const running = yield* listed({ state: "processing" })
      expect(running).toHaveLength(2)

      // The release's client and remote worker stay as they are, with a new server.
      yield* serve(after)
      expect(JSON.parse(yield* output(program(before, "readRemotely", "default")))).toEqual(
        (yield* listed()).toReversed()
      )
      yield* program(before, "workRemotely", "acme")
      for (const [name, cwd] of Object.entries({ before, after })) {
        const { key } = yield* Effect.andThen(Projects.create(name), Projects.createKey(name))
        const client = spawnCommand("node", ["examples/client.ts"], { cwd, env: { ...env, SPOOR_API_KEY: key } })
        expect(yield* output(client)).toContain('One job: true. Cancelled: false. Result: "coast-800.jpg"')
      }
      yield* Effect.gen(function* () {
        const [id = ""] = yield* listed()
        expect(yield* reaches(id, "succeeded")).toMatchObject({ result: "coast.jpg" })
        const refused = yield* Effect.flip(Jobs.enqueueAll("Thumbnail", ["one", "too many"]))
        expect(refused).toMatchObject({ _tag: "QuotaExceeded", limit: 2 })
      }).pipe(Spoor.withProject("acme"))

      yield* start(Clock.layer)
      yield* ready(program(after, "work"), "Ready")
      yield* eventually(listed({ queue: "fair", state: "succeeded" }), (ids) => ids.length === 41)
      // Only the mutex is free, since its holder has run again.
      const limited = yield* eventually(jobs({ tag: "limited" }), ([mutex]) => mutex?.state === "succeeded")
      expect(limited.slice(1).map(({ state }) => state)).toEqual(Array<string>(7).fill("throttled"))

      expect(yield* Queues.resume("mail")).toBe(true)
      for (const id of yield* listed({ tag: "signal" })) yield* Jobs.signal(id, "approval", "granted")
      expect(yield* Jobs.retryAll({ state: "dead_letter" })).toBe(2)
      yield* eventually(listed({ state: "processing" }), (ids) => ids.length === 0)
      yield* TestSpoor.advance("31 days")
      yield* eventually(listed({ schedule: "weekly" }), (ids) => ids.length > 0)
      yield* eventually(jobs({}), (all) => all.every(({ state }) => state === "succeeded"))

      expect((yield* jobs({ type: "Order" })).map(({ result }) => result)).toEqual([
        "granted",
        "ends,snoozes",
        "rested"
      ])
      expect(yield* notes("reserved")).toEqual((yield* listed({ type: "Order" })).toSorted())
      for (const id of running) expect((yield* story(id)).filter((tag) => tag === "Lost")).toHaveLength(1)
      const tasks = yield* jobs({ type: "Task" })
      const runs = tasks.flatMap(({ id, payload }) => (payload === "ends" ? [id] : [id, id]))
      expect(yield* notes("ran")).toEqual(runs.toSorted())
      for (const topic of ["ledger", "hook"]) {
        const heard = yield* eventually(notes(topic), (ids) => ids.length >= tasks.length)
        expect(heard).toEqual(tasks.map(({ id }) => id).toSorted())
      }
    }).pipe(Effect.scoped, Effect.provide(Spoor.layer({ migrate: false })))
    yield* output(spoor(after, "verify"))
  })

  it.live(
    "leaves a database, when it is killed, that the same program finishes on today's package",
    () =>
      Effect.flatMap(emptyDatabase, (url) =>
        Effect.provide(Effect.scoped(upgrade(url)), Layer.merge(Database.layer({ url }), Logger.layer([])))
      ).pipe(Effect.scoped),
    TIMEOUT
  )
})
