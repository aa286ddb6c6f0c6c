/** The package as users get it. These tests need the npm registry, or a cache that has the same packages. */
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { compileExamples, environment, install, installNode, pack, publishToGit, run } from "./projects.ts"

const OLDEST_NODE = "20.20.2"

const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "spoor-package-")))
const projects = { "npm pack": join(folder, "packed"), "a git URL": join(folder, "cloned") }
const nodes = { "20.20": "", "24": process.execPath }

let packed: ReadonlyArray<string> = []

beforeAll(async () => {
  const fromTarball = async () => {
    const { files, tarball } = await pack(folder)
    packed = files
    await install(projects["npm pack"], tarball, nodes["24"])
    await compileExamples(projects["npm pack"])
  }
  // From git the package has to build itself, so this install gets the older Node.
  const fromGit = async () => {
    nodes["20.20"] = await installNode(join(folder, "node"), OLDEST_NODE)
    await install(projects["a git URL"], await publishToGit(join(folder, "repository")), nodes["20.20"])
  }
  // Both have to be over before the folder goes.
  for (const outcome of await Promise.allSettled([fromTarball(), fromGit()])) {
    if (outcome.status === "rejected") throw outcome.reason
  }
  fs.cpSync(join(projects["npm pack"], "out"), join(projects["a git URL"], "out"), { recursive: true })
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
  expect(packed).toContain("dist/server/cli/main.js")
  const expected = /^(package\.json|LICENSE|README\.md|otel\/\w+\.yml|dist\/dashboard\/.+|dist\/\w[^.]*(\.js|\.d\.ts))$/
  expect(packed.filter((path) => !expected.test(path))).toEqual([])
})

// Each runs on the Node that did not build it.
describe("installed", () => {
  const pairs = [
    ["npm pack", "20.20"],
    ["a git URL", "24"]
  ] as const
  it.each(pairs)(
    "from %s, runs jobs, tests and the command on Node %s",
    { timeout: 120_000 },
    async (source, version) => {
      const project = projects[source]
      const env = environment(nodes[version])
      const spoor = join(project, "node_modules/.bin/spoor")
      expect(await run(["node", "--version"], project, env)).toMatch(`v${version}.`)

      const [demo, worker, tested] = await Promise.all([
        start([spoor, "demo", "--port", "0"], project, env, /http:\/\/127\.0\.0\.1:\d+(?=\n)/),
        start([spoor, "work", "out/handlers.js"], project, env, /runs SendNewsletter/),
        run(["node", "--test-reporter=tap", "out/testing.js"], project, env)
      ])
      expect(tested).toMatch(/# pass 1\n# fail 0\n/)
      expect(await run(["node", "out/firstJob.js"], project, env)).toContain("Hello, world!")
      const entries = ["promise", "http", "otel"].map((entry) => `await import("spoor/${entry}")`).join()
      const loaded = `console.log([${entries}].flatMap(Object.keys).join())`
      expect(await run(["node", "--input-type=module", "-e", loaded], project, env)).toMatch(/Spoor.*Server.*Otel/)

      const id = await run([spoor, "jobs", "enqueue", "SendNewsletter", '{"to":["a@example.com"]}'], project, env)
      await expect.poll(() => run([spoor, "jobs", "show", id.trim()], project, env)).toContain("Succeeded on attempt 1")

      const page = await (await fetch(demo.match)).text()
      const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)?.[1] ?? "no-script", demo.match))
      expect(script.headers.get("content-type")).toContain("javascript")

      expect(await Promise.all([demo.stop(), worker.stop()])).toEqual([0, 0])
    }
  )
})
