/** Short commands and serverless functions pay for every module that is loaded, and one import can bring hundreds. */
import { execFile } from "node:child_process"
import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { promisify } from "node:util"
import { build } from "rolldown"
import { expect, it } from "vitest"
import { databaseUrl } from "../../support/postgres.ts"
import { checkout, folderWith } from "./cli/terminal.ts"

const spy = `
  import { writeFileSync } from "node:fs"
  import { registerHooks } from "node:module"
  const urls = []
  registerHooks({ load: (url, context, next) => (urls.push(url), next(url, context)) })
  process.on("exit", () => writeFileSync(new URL("urls", import.meta.url), urls.join("\\n")))`

const loadedBy = async (file: string, ...args: ReadonlyArray<string>) => {
  const folder = folderWith({ "spy.mjs": spy })
  await promisify(execFile)(process.execPath, ["--import", join(folder, "spy.mjs"), join(checkout, file), ...args])
  return readFileSync(join(folder, "urls"), "utf8").split("\n")
}

it("spoor --help loads no action, database driver, text decoder or wire format", async () => {
  const urls = await loadedBy("server/entries/cli/main.ts", "--help")
  expect(urls).toContainEqual(expect.stringContaining("cli/commands/Jobs.ts"))
  expect(urls.filter((url) => /cli\/actions\/|@effect\/sql-pg|@exodus\/bytes|entries\/http\//.test(url))).toEqual([])
  expect(urls.filter((url) => url.includes("/features/"))).toEqual([])
})

it.each(["server/index.ts", "server/entries/promise/index.ts"])(
  "%s loads nothing that is only for serving or working",
  async (entry) => {
    const urls = await loadedBy(entry)
    expect(urls).toContainEqual(expect.stringContaining("entries/api/Spoor.ts"))
    expect(urls.filter((url) => /HttpRouter|server\/entries\/http\//.test(url))).toEqual([])
    const others =
      /worker\/(Run|Actor|Watchdog)\.ts|runtime\/maintenance\/(Maintenance|Supervisor)|database\/embedded\/|insight\/projections\/|effect\/dist\/persistence\/|cron-parser|@opentelemetry\/sdk/
    expect(urls.filter((url) => others.test(url))).toEqual([])
    const ofActors = /features\/actors\/(Ask|Circles|Commit|Expiry|Misfits|Shortcut|Turn)\.ts/
    expect(urls.filter((url) => ofActors.test(url))).toEqual([])
  }
)

it.each(["dist/server/index.js", "dist/server/entries/promise/index.js"])("%s is a few files", async (entry) => {
  const urls = await loadedBy(entry)
  const own = urls.filter((url) => url.startsWith(pathToFileURL(join(checkout, "dist")).href))
  expect(own).toContainEqual(expect.stringContaining(entry))
  expect(own.length).toBeLessThanOrEqual(5)
  expect(urls.length).toBeLessThan(275)
})

it("the built spoor --help loads no database driver", async () => {
  const urls = await loadedBy("dist/server/entries/cli/main.js", "--help")
  expect(urls).toContainEqual(expect.stringContaining("effect/dist/cli/"))
  expect(urls.filter((url) => url.includes("@effect/sql-pg"))).toEqual([])
})

it("the build has each module once, so that the entries share their classes and services", () => {
  const files = globSync("dist/{chunks,otel,server}/**/*.js", { cwd: checkout })
  const modules = files.flatMap((file) => readFileSync(join(checkout, file), "utf8").match(/^\/\/ \S+\.ts$/gm) ?? [])
  expect(modules).toContain("// shared/Errors.ts")
  expect(modules).toHaveLength(new Set(modules).size)
})

// A chunk that is loaded on demand waits for ever if it imports from an entry that is awaiting it.
it("an application that is bundled with the package can await a worker at its top level", async () => {
  const folder = folderWith({
    "app.mjs": `
      import { Job, Spoor } from "${join(checkout, "dist/server/entries/promise/index.js")}"
      const spoor = await Spoor.connect({ url: process.argv[2], schema: "bundled_" + process.pid })
      const Ping = Job.make("Ping")
      await spoor.work([Ping.handle(() => console.log("ran"))])
      await spoor.run(Ping)
      await spoor.close()`
  })
  const output = { dir: join(folder, "out"), entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" }
  await build({ input: join(folder, "app.mjs"), platform: "node", logLevel: "silent", output })
  const { stdout } = await promisify(execFile)(process.execPath, [join(output.dir, "app.mjs"), databaseUrl])
  expect(stdout).toBe("ran\n")
})
