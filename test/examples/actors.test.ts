/** Runs the examples of docs/actors.md as a reader would, against the built package. */
import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"
import { databaseUrl } from "../support/postgres.ts"
import { isNotice } from "./manual.ts"

const statement = ["Balance: 505", "Paid 295 short", "From 5 to 105: deposit, deposit, transfer"]

it.each([
  ["examples/account.ts", statement],
  ["examples/actors.ts", statement],
  ["examples/cart.ts", ["Reminding ada of tea,milk", "A month later: 0 items"]],
  ["examples/customer.ts", ["Mail goes to ada@example.com", "Erased 1 message, for ticket 4711", "Left: null"]]
])("%s prints what it should", async (path, lines) => {
  const options = { cwd: folderWith({}), env: { ...process.env, TEST_DATABASE_URL: databaseUrl }, timeout: 50_000 }
  const { stdout } = await promisify(execFile)(process.execPath, [join(checkout, path)], options)
  expect(stdout.split("\n").filter((line) => !isNotice(line))).toEqual([...lines, ""])
})
