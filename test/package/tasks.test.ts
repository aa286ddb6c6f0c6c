import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import manifest from "../../package.json" with { type: "json" }
import { folderWith } from "../server/entries/cli/terminal.ts"
import { databaseUrl } from "../support/postgres.ts"
import { checkout, environment, run } from "./projects.ts"

it("the tasks start on a fresh clone, where nothing is installed", () => {
  const cwd = folderWith({ "package.json": '{"type":"module"}' })
  cpSync(join(checkout, "scripts"), join(cwd, "scripts"), { recursive: true })
  expect(spawnSync(process.execPath, ["scripts/task.js", "prepare"], { cwd, env: {}, encoding: "utf8" })).toMatchObject(
    {
      status: 0,
      stderr: "Not building, because the development dependencies are not installed\n"
    }
  )
})

it("on Windows, the tests use DATABASE_URL", async () => {
  const program = `
    const { default: setup } = await import("./test/support/globalSetup.ts")
    Object.defineProperty(process, "platform", { value: "win32" })
    await (await setup())()
    console.log(process.env.TEST_DATABASE_URL)`
  const env = { DATABASE_URL: databaseUrl }
  expect(await run([process.execPath, "--input-type=module", "-e", program], checkout, env)).toBe(`${databaseUrl}\n`)
})

const TOOL = `
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {
    console.log("Stopped by " + signal)
    process.exit()
  })
  console.log("Started with " + process.argv.slice(2).join("|"))
  setTimeout(() => console.log("Never stopped"), 15_000)`

it.each([
  { signal: "SIGTERM", to: "npm" },
  { signal: "SIGINT", to: "the terminal's processes" }
] as const)("$signal to $to stops a task's tool, which is started without its shim", async ({ signal, to }) => {
  const cwd = folderWith({
    "package.json": JSON.stringify({ type: "module", scripts: { format: manifest.scripts.format } }),
    "node_modules/oxfmt/package.json": JSON.stringify({ bin: { oxfmt: "tool.js" } }),
    "node_modules/oxfmt/tool.js": TOOL
  })
  cpSync(join(checkout, "scripts"), join(cwd, "scripts"), { recursive: true })
  mkdirSync(join(cwd, "node_modules/node/bin"), { recursive: true })
  symlinkSync(process.execPath, join(cwd, "node_modules/node/bin/node"))
  const env = environment(process.execPath)
  const npm = spawn("npm", ["run", "--silent", "format", "--", "a b", "&"], { cwd, env, detached: true })
  const closed = once(npm, "close")
  let output = ""
  for (const stream of [npm.stdout, npm.stderr]) stream.on("data", (chunk) => (output += String(chunk)))
  await expect.poll(() => output).toBe("Started with a b|&\n")
  process.kill(to === "npm" ? Number(npm.pid) : -Number(npm.pid), signal)
  await closed
  expect(output).toBe(`Started with a b|&\nStopped by ${signal}\n`)
})
