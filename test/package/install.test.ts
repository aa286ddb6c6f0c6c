/** The package as users get it. These tests need the npm registry, or a cache that has the same packages. */
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest"
import {
  checkout,
  compileExamples,
  contentsOf,
  environment,
  install,
  installNode,
  pack,
  publishToGit,
  run
} from "./projects.ts"

const OLDEST_NODE = "20.20.2"

const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "spoor-package-")))
const packed = join(folder, "packed")
const cloned = join(folder, "cloned")
let oldestNode = ""
let tarball = ""
let files: ReadonlyArray<string> = []

beforeAll(async () => {
  const fromTarball = async () => {
    const made = await pack(folder)
    tarball = made.tarball
    files = made.files
    await install(packed, tarball, process.execPath)
    await compileExamples(packed)
  }
  // From git the package has to build itself, so this install gets the older Node.
  const fromGit = async () => {
    oldestNode = await installNode(join(folder, "node"), OLDEST_NODE)
    await install(cloned, await publishToGit(join(folder, "repository")), oldestNode)
  }
  // Both have to be over before the folder goes.
  for (const outcome of await Promise.allSettled([fromTarball(), fromGit()])) {
    if (outcome.status === "rejected") throw outcome.reason
  }
}, 420_000)

afterAll(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }))

/** Starts a command that runs until it is stopped, and waits for its output to match. */
const start = async ([command = "", ...args]: Array<string>, cwd: string, env: NodeJS.ProcessEnv, ready: RegExp) => {
  const child = spawn(command, args, { cwd, env })
  const closed = once(child, "close")
  const stop = async () => {
    child.kill("SIGINT")
    await closed
    return child.exitCode
  }
  onTestFinished(async () => {
    await stop()
  })
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += String(chunk)))
  await expect.poll(() => output, { timeout: 45_000 }).toMatch(ready)
  return { match: ready.exec(output)?.[0] ?? "", stop }
}

it("the tarball holds only what runs", () => {
  expect(files).toContain("dist/server/entries/cli/main.js")
  const expected =
    /^(package\.json|LICENSE|README\.md|otel\/\w+\.yml|dist\/dashboard\/.+|dist\/\w[^.]*(\.c?js|\.d\.c?ts))$/
  expect(files.filter((path) => !expected.test(path))).toEqual([])
})

it("publint finds nothing wrong with it", async () => {
  const publint = join(checkout, "node_modules/.bin/publint")
  expect(await run([publint, "run", "--strict", tarball], folder)).toContain("All good")
})

it("an install from git builds the same package under Node 20.20, which runs on Node 24", async () => {
  expect(contentsOf(cloned)).toEqual(contentsOf(packed))
  fs.cpSync(join(packed, "out"), join(cloned, "out"), { recursive: true })
  expect(await run(["node", "out/firstJob.js"], cloned)).toContain("Hello, world!")
})

it("an install of the tarball runs jobs, tests and the command on Node 20.20", { timeout: 120_000 }, async () => {
  const env = environment(oldestNode)
  const spoor = join(packed, "node_modules/.bin/spoor")
  expect(await run(["node", "--version"], packed, env)).toBe(`v${OLDEST_NODE}\n`)

  const [demo, worker, tested] = await Promise.all([
    start([spoor, "demo", "--port", "0"], packed, env, /http:\/\/127\.0\.0\.1:\d+(?=\n)/),
    start([spoor, "work", "out/handlers.js"], packed, env, /runs SendNewsletter/),
    run(["node", "--test-reporter=tap", "out/testing.js"], packed, env)
  ])
  expect(tested).toMatch(/# pass 1\n# fail 0\n/)
  expect(await run(["node", "out/firstJob.js"], packed, env)).toContain("Hello, world!")
  const entries = ["promise", "http", "otel"].map((entry) => `await import("spoor/${entry}")`).join()
  const loaded = `console.log([${entries}].flatMap(Object.keys).join())`
  expect(await run(["node", "--input-type=module", "-e", loaded], packed, env)).toMatch(/Spoor.*Server.*Otel/)
  expect(await run(["node", "-p", 'typeof require("spoor/promise").Spoor.connect'], packed, env)).toBe("function\n")

  const id = await run([spoor, "jobs", "enqueue", "SendNewsletter", '{"to":["a@example.com"]}'], packed, env)
  await expect.poll(() => run([spoor, "jobs", "show", id.trim()], packed, env)).toContain("Succeeded on attempt 1")

  const page = await (await fetch(demo.match)).text()
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)?.[1] ?? "no-script", demo.match))
  expect(script.headers.get("content-type")).toContain("javascript")

  expect(await Promise.all([demo.stop(), worker.stop()])).toEqual([0, 0])
})
