import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"
import { isNotice } from "./manual.ts"

it("the example of encryption gives the real value only to a process with the key", async () => {
  const options = { cwd: folderWith({}), timeout: 50_000 }
  const { stdout } = await promisify(execFile)(process.execPath, [join(checkout, "examples/encrypt.ts")], options)
  expect(stdout.split("\n").filter((line) => !isNotice(line))).toEqual([
    'Without the key: {"email":"[sensitive]","locale":"en"}',
    "The handler gets ada@example.com",
    ""
  ])
})
