/** Short commands and serverless functions pay for every module that is loaded, and one import can bring hundreds. */
import { execFile } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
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
})

it.each(["server/index.ts", "server/entries/promise/index.ts"])("%s loads no HTTP server", async (entry) => {
  const urls = await loadedBy(entry)
  expect(urls).toContainEqual(expect.stringContaining("entries/api/Spoor.ts"))
  expect(urls.filter((url) => /HttpRouter|server\/entries\/http\//.test(url))).toEqual([])
})
