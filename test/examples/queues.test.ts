import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/cli/terminal.ts"

it("examples/queues.ts prints what it should", async () => {
  const path = join(checkout, "examples/queues.ts")
  const { stdout } = await promisify(execFile)(process.execPath, [path], { cwd: folderWith({}), timeout: 50_000 })
  expect(stdout).toContain("Waiting on: Paused\nAmong the first five of 1,001: true\n")
})
