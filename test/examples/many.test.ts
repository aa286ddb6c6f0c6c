import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"

it("the example of handleMany sends its mails in three requests", async () => {
  const options = { cwd: folderWith({}), timeout: 50_000 }
  const { stdout } = await promisify(execFile)(process.execPath, [join(checkout, "examples/many.ts")], options)
  expect(stdout.match(/One request for \d+|\d+ refused/g)).toEqual([
    ...[100, 100, 50].map((n) => `One request for ${n}`),
    "1 refused"
  ])
})
