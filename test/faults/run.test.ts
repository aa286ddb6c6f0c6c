import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import * as fs from "node:fs"
import { until } from "../support/spoor.ts"
import { faults, folderOf, processesIn, reportOf } from "./command.ts"

describe("npm run faults", { timeout: 480_000 }, () => {
  it.live("finds every promise kept through each kind of fault, in its short form", () =>
    Effect.gen(function* () {
      const run = yield* faults("--short", "--json", "--seed", process.env.TEST_SEED ?? "1")
      const folder = folderOf(yield* run.logged("Seed"))
      const code = yield* run.exited
      expect(code === 0 ? [] : run.log).toEqual([])
      const report = reportOf(run)
      expect(report.properties.flatMap(({ examples }) => examples)).toEqual([])
      expect(Object.keys(report.faults)).toHaveLength(14)
      expect([processesIn(folder), fs.existsSync(folder)]).toEqual([[], false])
    })
  )

  it.live("leaves no process and no file behind when it is interrupted", () =>
    Effect.gen(function* () {
      const run = yield* faults("--short")
      const folder = folderOf(yield* run.logged("Seed"))
      yield* until(() => processesIn(folder).some((command) => command.includes("worker.mjs")))
      yield* run.signal("SIGINT")
      expect(yield* run.exited).toBe(130)
      expect([processesIn(folder), fs.existsSync(folder)]).toEqual([[], false])
    })
  )
})
