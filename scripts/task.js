// What the npm scripts do. This is plain JavaScript because on a fresh clone it runs on Node 20 with nothing installed.
import { existsSync } from "node:fs"
import { join } from "node:path"
import { build } from "./build.js"
import { install, installToolchain } from "./install.js"
import { root, run, Stopped } from "./run.js"

const bench = join(root, "test", "bench")

const generatePrismaClient = () => run("node", ["test/support/prismaClient.ts"])

const installAndBuild = async () => {
  await installToolchain()
  await build()
}

/** @type {Record<string, (args: Array<string>) => Promise<void>>} */
const tasks = {
  build: installAndBuild,

  async start(args) {
    await installAndBuild()
    await run("node", ["dist/server/entries/cli/main.js", "demo", ...args])
  },

  async test(args) {
    await installAndBuild()
    await generatePrismaClient()
    await run("vitest", ["run", ...args])
  },

  async "test:compat"(args) {
    process.env.TEST_COMPAT = "1"
    await tasks.test?.(args)
  },

  async "test:jaeger"(args) {
    process.env.TEST_APART = "jaeger"
    await tasks.test?.(args)
  },

  async "test:hosts"(args) {
    process.env.TEST_APART = "hosts"
    await tasks.test?.(args)
  },

  async "test:released"(args) {
    process.env.TEST_APART = "released"
    await tasks.test?.(args)
  },

  async bench(args) {
    await installAndBuild()
    await install(bench)
    await run("node", ["test/bench/main.ts", ...args])
  },

  async faults(args) {
    await installToolchain()
    await run("node", ["test/faults/main.ts", ...args])
  },

  async contract(args) {
    await installToolchain()
    await run("vitest", ["run", "test/contract/listings.test.ts", "--update", ...args])
  },

  async freeze(args) {
    await installToolchain()
    await run("node", ["test/contract/freeze/main.ts", ...args])
  },

  async screenshots(args) {
    await installAndBuild()
    await run("node", ["scripts/screenshots.js", ...args])
  },

  async check() {
    await installToolchain()
    // The linter reads the types of what the benchmark and the recipes import.
    await install(bench)
    await generatePrismaClient()
    await run("oxfmt", ["--check"])
    // This also checks the types of the tests and the scripts.
    await run("oxlint", ["--type-aware", "--type-check", "--deny-warnings", "--report-unused-disable-directives"])
    // Each of these uses one core.
    await Promise.all([
      run("tsc", ["--project", "."]),
      run("svelte-check", ["--workspace", "dashboard", "--fail-on-warnings"])
    ])
  },

  async format(args) {
    await installToolchain()
    await run("oxfmt", args)
  },

  // npm runs this before it packs, and at the end of an install: in a checkout, or of this package from a git URL.
  async prepare() {
    if (["pack", "publish"].includes(process.env.npm_command ?? "")) await install(root)
    if (existsSync(join(root, "node_modules", "typescript"))) await build()
    else console.error("Not building, because the development dependencies are not installed")
  }
}

const [name = "", ...args] = process.argv.slice(2)
const task = tasks[name]
if (task === undefined) throw new Error(`The tasks are: ${Object.keys(tasks).join(", ")}`)

try {
  await task(args)
} catch (error) {
  if (!(error instanceof Stopped)) throw error
  process.exitCode = error.exitCode
}
