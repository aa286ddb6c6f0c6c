import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"

it("the example of a 429 is refused only its calls in flight, and its 404s open no circuit", async () => {
  const program = join(checkout, "examples/partners.ts")
  const { stdout } = await promisify(execFile)(process.execPath, [program], { cwd: folderWith({}), timeout: 50_000 })
  expect(stdout).toMatch(/^Synced 7 contacts, after [12] refusals$/m)
})
