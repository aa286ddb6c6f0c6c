/** Runs the manual's shell samples in bash, a page at a time, in a project like the reader's. */
import { Effect, Layer, Record } from "effect"
import * as fs from "node:fs"
import { delimiter, dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { Job, Jobs, Projects, Spoor } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect, it } from "vitest"
import { freePort } from "../../server/storage/database/embedded/Postmaster.ts"
import { startReceiver } from "../otel/receiver.ts"
import { bearer, clientOf } from "../server/entries/http/server.ts"
import { bundled } from "../support/bundle.ts"
import { spawnCommand } from "../support/children.ts"
import { databaseUrl } from "../support/postgres.ts"
import { describeWithProgram } from "../support/programs.ts"
import { scratchFolder } from "../support/servers.ts"
import { eventually, reaches, scenario, until } from "../support/spoor.ts"
import { blocksOf, commandsOf, pages, read, root } from "./manual.ts"

const files = {
  "package.json": '{ "type": "module" }',
  "dist/handlers.js": `export * from "${pathToFileURL(join(root, "examples/handlers.ts")).href}"`,
  "newsletters.ndjson": '{"to": ["b@example.com"]}\n{"to": ["c@example.com", "d@example.com"]}\n'
}

const killAll = (list: string) => {
  for (const pid of fs.readFileSync(list, "utf8").match(/\d+/g) ?? []) {
    try {
      process.kill(Number(pid), "SIGKILL")
    } catch {
      // It has ended by itself.
    }
  }
}

const port = Effect.promise(() => freePort())

/** Runs a page's samples, and then `last`. Only the addresses differ from the page: all are free ones on loopback. */
const follow = Effect.fnUntraced(function* (
  page: string,
  collector: string = "",
  last: string = "",
  ownFiles: Record<string, string> = {}
) {
  const cwd = yield* scratchFolder
  for (const [name, text] of Object.entries({ ...files, ...ownFiles, pids: "" })) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true })
    fs.writeFileSync(join(cwd, name), text)
  }
  yield* Effect.addFinalizer(() => Effect.sync(() => killAll(join(cwd, "pids"))))

  const [server, exporter] = [yield* port, yield* port]
  const env = {
    ...process.env,
    PATH: [import.meta.dirname, dirname(process.execPath), process.env.PATH].join(delimiter),
    NO_COLOR: "1",
    no_proxy: "127.0.0.1",
    DATABASE_URL: databaseUrl,
    SPOOR_SCHEMA: (yield* Spoor).schema,
    OTEL_EXPORTER_PROMETHEUS_PORT: String(exporter),
    OTEL_BSP_SCHEDULE_DELAY: "50",
    TEST_PORT: String(server),
    TEST_BUNDLE: yield* bundled(join(root, "server/entries/cli/main.ts")),
    TEST_BUILT: join(root, "dist/server/entries/cli/main.js")
  }
  const script = [...commandsOf(read(page)).filter((command) => !command.startsWith("npm install ")), "wait", last]
    .join("\n")
    .replaceAll("0.0.0.0", "127.0.0.1")
    .replaceAll(":4747", `:${server}`)
    .replaceAll("http://localhost:4318", collector)
  const shell = yield* spawnCommand("bash", ["-euo", "pipefail", "-c", script], { cwd, env })
  expect((yield* shell.exited) === 0 ? [] : ["It failed:", ...shell.log]).toEqual([])
  const output = shell.log.join("\n")
  return { output, server: clientOf(`http://127.0.0.1:${server}`), exporter: clientOf(`http://127.0.0.1:${exporter}`) }
})

const followed = new Set<string>()

/** The test of a page, whose samples need this program beside `spoor`. */
const samples = (page: string, program: string, test: (page: string) => ReturnType<Parameters<typeof scenario>[1]>) => {
  followed.add(page)
  describeWithProgram(program, page, () => scenario("does what its shell samples say", () => test(page)))
}

samples("docs/cli.md", "jq", function* (page) {
  const Broken = Job.make("Broken", { maxAttempts: 1 })
  const dead = yield* Broken.enqueue()
  yield* Effect.provide(TestSpoor.drain, Layer.fresh(Broken.toLayer(() => Effect.fail("broken"))))
  yield* reaches(dead, "dead_letter")

  const { output } = yield* follow(page)
  expect(output).toContain("runs SendNewsletter from queues mail, billing")
  expect(output).toContain("a@example.com")
  expect((yield* Jobs.get(dead)).state).toBe("pending")

  const { data } = yield* eventually(Jobs.list({ state: "succeeded" }), (found) => found.data.length === 2)
  expect(yield* Effect.forEach(data, ({ id }) => Jobs.get(id))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ queue: "mail", maxAttempts: 5, progress: 1, result: { sent: 2 } })
    ])
  )
  expect((yield* Jobs.list({ state: "scheduled" })).data).toMatchObject([{ type: "SendNewsletter" }])

  const limits = { jobsPerDay: 5000, concurrency: 25, meters: { tokens: 100_000 } }
  expect(yield* Projects.get("acme")).toMatchObject({ plan: "starter", limits })
  expect(yield* Projects.keys("acme")).toMatchObject([{ name: "web shop" }])
})

samples("docs/dashboard.md", "bash", function* (page) {
  const { output, server } = yield* follow(page)
  const reply = yield* server.get(/\/sign-in\S+/.exec(output)?.[0] ?? "/no-link")
  const cookie = reply.headers["set-cookie"]?.[0]?.split(";")[0] ?? ""
  expect((yield* server.get("/api/jobs")).status).toBe(401)
  expect((yield* server.get("/api/jobs", { cookie })).status).toBe(200)
})

/** A line of output, without the ids, ports and tokens that differ from run to run. */
const masked = (line: string) =>
  line.replaceAll(/[\da-f-]{36}|(?<=Worker )\S+|(?<=127\.0\.0\.1:)\d+|(?<=token=)\S+/g, "…").replace(/^\S+Z /, "")

for (const programs of [
  { "jobs.ts": "examples/start/jobs.ts", "signup.ts": "examples/start/signup.ts" },
  { "jobs.ts": "examples/start/effect/jobs.ts", "signup.ts": "examples/start/effect/signup.ts" }
]) {
  samples("docs/getting-started.md", "npm", function* (page) {
    const own = Record.map(programs, (path) => `export * from "${pathToFileURL(join(root, path)).href}"`)
    const { output } = yield* follow(page, "", "until grep -q ERROR work.log; do sleep 0.1; done; cat work.log", own)
    const printed = blocksOf(read(page)).flatMap(({ code, language }) =>
      language === "text" ? code.trimEnd().split("\n") : []
    )
    expect(printed).not.toEqual([])
    expect(output.split("\n").map(masked)).toEqual(expect.arrayContaining(printed.map(masked)))

    const { id } = (yield* Jobs.list({ state: "dead_letter" })).data[0]!
    yield* Jobs.retry(id)
    yield* reaches(id, "succeeded")
    expect((yield* Jobs.get(id)).result).toBe("Welcomed grace@example.com on attempt 2")
  })
}

samples("docs/http.md", "curl", function* (page) {
  yield* follow(page)
  const jobs = yield* Effect.forEach((yield* Jobs.list()).data, ({ id }) => Jobs.get(id))
  expect(jobs).toMatchObject([{ type: "SendReceipt", payload: { order: 1042 } }])
})

samples("docs/observability.md", "openssl", function* (page) {
  const receiver = yield* startReceiver
  const { exporter, output, server } = yield* follow(page, receiver.url, 'echo "$SPOOR_METRICS_TOKEN"')
  yield* reaches(yield* Jobs.enqueue("SendNewsletter", { to: [] }), "succeeded")

  yield* until(() => receiver.spans().some(({ name }) => name === "process mail"))
  expect((yield* exporter.get("/metrics")).text).toContain("spoor_job_started_total")
  const token = /^[\da-f]{48}$/m.exec(output)?.[0] ?? ""
  expect((yield* server.get("/metrics", bearer(token))).text).toMatch(/^spoor_database_up\S* 1$/m)
})

/** What a test cannot run from here. `references.test.ts` checks that the scripts exist. */
const elsewhere = [
  /^npm test$/, // This run.
  /^npm start$/, // It builds and runs `spoor demo`, as test/package does.
  /^npm install effect@\S+ zod \S+\.tgz$/ // test/package installs the tarball.
]

it("every shell sample is run", () => {
  const commands = pages.filter((page) => !followed.has(page)).flatMap((page) => commandsOf(read(page)))
  const bare = commands.map((command) => command.replace(/ +#.*/, ""))
  expect(bare.filter((command) => !elsewhere.some((pattern) => pattern.test(command)))).toEqual([])
})
