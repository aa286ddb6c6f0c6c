/** These need root, so only `npm run test:hosts` runs them. */
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { join } from "node:path"
import { spawnCommand } from "../../support/children.ts"
import { eventually } from "../../support/eventually.ts"
import { faults, folderOf, MAIN, processesIn, reportOf } from "../command.ts"
import { SANDBOX } from "./sandbox.ts"

const PROBE = join(import.meta.dirname, "probe.ts")

const machine = () =>
  ["ip -brief address", "ip route show table all", "ip rule", "nft -s list ruleset"].map((command) =>
    execFileSync("sh", ["-c", command], { encoding: "utf8" })
  )

describe("the network", () => {
  it.live("cuts, loses and delays packets without a word to the sender, and heals", () =>
    Effect.gen(function* () {
      const probe = yield* spawnCommand("unshare", [...SANDBOX, process.execPath, PROBE])
      const seen = JSON.parse(yield* probe.logged("healed")) as Record<string, { heard: number; soonest: number }>
      const silently = { errors: [], hasStruck: true }
      expect(seen).toMatchObject({
        cut: { heard: 0, answered: 0, ...silently },
        "one way": { heard: 100, answered: 0, ...silently },
        lossy: { heard: expect.toSatisfy((count: number) => count > 10 && count < 90), ...silently },
        delayed: { answered: 100, soonest: expect.toSatisfy((millis: number) => millis >= 300), ...silently },
        healed: { answered: 100, hasStruck: false }
      })
    })
  )

  it.live("is not made outside the sandbox", () =>
    Effect.gen(function* () {
      const probe = yield* spawnCommand("unshare", ["--net", process.execPath, PROBE])
      expect(yield* probe.exited).toBe(1)
      yield* probe.logged("only inside the sandbox")
    })
  )
})

describe("npm run faults -- --hosts", { timeout: 600_000 }, () => {
  it.live("finds every promise kept through each kind of fault, in its short form", () =>
    Effect.gen(function* () {
      const run = yield* faults("--hosts", "--short", "--json", "--seed", process.env.TEST_SEED ?? "1")
      const folder = folderOf(yield* run.logged("Seed"))
      expect((yield* run.exited) === 0 ? [] : run.log).toEqual([])
      expect(Object.keys(reportOf(run).faults)).toHaveLength(19)
      expect(reportOf(run).pruned).toBeGreaterThan(0)
      expect([processesIn(folder), fs.existsSync(folder)]).toEqual([[], false])
    })
  )

  it.live.each(["SIGINT", "SIGKILL"] as const)("leaves the machine as it was after %s", (signal) =>
    Effect.gen(function* () {
      const before = machine()
      const run = yield* faults("--hosts", "--short")
      const folder = folderOf(yield* run.logged("Seed"))
      const running = Effect.sync(() => processesIn(folder))
      yield* eventually(running, (commands) => commands.some((command) => command.includes("worker.mjs")), "2 minutes")
      expect(machine()).toEqual(before)
      yield* run.signal(signal)
      expect(yield* run.exited).toBe(signal === "SIGINT" ? 130 : signal)
      expect([processesIn(folder), fs.existsSync(folder), machine()]).toEqual([[], false, before])
    })
  )

  it.live("says that it lacks the privilege", () =>
    Effect.gen(function* () {
      const run = yield* spawnCommand("setpriv", ["--bounding-set=-sys_admin", process.execPath, MAIN, "--hosts"])
      expect(yield* run.exited).toBe(2)
      expect(run.log).toEqual([expect.stringContaining("Cannot run with --hosts: it needs root")])
    })
  )
})
