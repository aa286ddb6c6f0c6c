import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"
import { isNotice } from "./manual.ts"

it("the async example of an event subscriber fills its table, and its stream reads the job's events", async () => {
  const options = { cwd: folderWith({}), timeout: 50_000 }
  const example = join(checkout, "examples/promiseSubscriber.ts")
  const { stdout } = await promisify(execFile)(process.execPath, [example], options)
  expect(stdout.split("\n").filter((line) => !isNotice(line))).toEqual([
    '[{"number":"r-500"}]',
    "Charge Enqueued",
    "Charge Started",
    "Charge Succeeded",
    ""
  ])
})
