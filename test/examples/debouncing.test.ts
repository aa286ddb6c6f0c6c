import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"

it("the recipe for debouncing indexes three saves once", async () => {
  const program = join(checkout, "examples/recipes/debouncing.ts")
  const { stdout } = await promisify(execFile)(process.execPath, [program], { cwd: folderWith({}), timeout: 50_000 })
  expect(stdout.match(/^(Cancelled|Indexed) .*/gm)).toEqual(["Cancelled 1", "Indexed home: Hello"])
})
