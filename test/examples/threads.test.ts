import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"

it('the example of threads runs "examples/countPrimes.ts" from the built package', async () => {
  const options = { cwd: folderWith({}), timeout: 50_000 }
  const { stdout } = await promisify(execFile)(process.execPath, [join(checkout, "examples/threads.ts")], options)
  expect(stdout).toMatch(/^78498$[^]*reached its timeout of 200 ms[^]*^Out of time$/m)
})
