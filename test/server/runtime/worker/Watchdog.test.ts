import { Effect, Layer } from "effect"
import { execFileSync } from "node:child_process"
import { setTimeout as wait } from "node:timers/promises"
import { Job as EffectJob, Worker } from "spoor"
import { Job } from "spoor/promise"
import { describe, expect, it, vi } from "vitest"
import { z } from "zod"
import { collectLogs, scenario, start, until } from "../../../support/spoor.ts"
import { connect } from "../../entries/promise/connect.ts"

const block = () => {
  const cell = new Int32Array(new SharedArrayBuffer(4))
  for (const end = performance.now() + 2500; performance.now() < end;) Atomics.wait(cell, 0, 0, 5)
}

const blamed = (lines: ReadonlyArray<string>) =>
  lines.flatMap((line) => /handler of "(\w+)" blocked the event loop.*handleInThread/.exec(line)?.[1] ?? [])

const [Blocker, Neighbour] = [Job.make("Blocker"), Job.make("Neighbour")]

describe("the warning of a blocked event loop", () => {
  it("names the type that blocked between two awaits, once, and no neighbour", async () => {
    const { lines, spoor } = await connect()
    let isOver = false
    await spoor.work([
      Blocker.handle(() =>
        wait(20)
          .then(block)
          .then(() => wait(300))
      ),
      Neighbour.handle(async () => {
        while (!isOver) await wait(1)
      })
    ])
    await spoor.enqueue(Neighbour, undefined)
    await spoor.run(Blocker, undefined)
    expect(blamed(lines)).toEqual(["Blocker"])
    await spoor.run(Blocker, undefined)
    isOver = true
    expect(blamed(lines)).toEqual(["Blocker"])
  })

  scenario("names an Effect handler that blocks in a native call", function* () {
    const lines: Array<string> = []
    const Shell = EffectJob.make("Shell")
    const native = Effect.sync(() => void execFileSync(process.execPath, ["-e", "setTimeout(() => {}, 2500)"]))
    const handler = Shell.toLayer(() => Effect.delay(native, 10))
    yield* start(Layer.provide(handler, collectLogs(lines)), Worker.layer())
    yield* Shell.run()
    yield* until(() => lines.length > 0)
    expect(blamed(lines)).toEqual(["Shell"])
  })

  it("blames no job for the application's own code, fake timers or a suspended process", async () => {
    const { lines, spoor } = await connect()
    let release: (() => void) | undefined
    const suspend = `kill -STOP ${process.pid}; sleep 2; kill -CONT ${process.pid}`
    await spoor.work([
      Neighbour.handle(() => new Promise<void>((resolve) => (release = resolve))),
      Blocker.handle(async () => {
        execFileSync("sh", ["-c", suspend])
        await wait(300)
        vi.useFakeTimers().advanceTimersByTime(60_000).useRealTimers()
        await wait(300)
      })
    ])
    await spoor.enqueue(Neighbour, undefined)
    await expect.poll(() => release).toBeDefined()
    block()
    await spoor.run(Blocker, undefined)
    release?.()
    expect(blamed(lines)).toEqual([])
  })

  it("starts no thread, and in a busy process times only the starts of runs until a block has been seen", async () => {
    const { lines, spoor } = await connect()
    const [AtOnce, Later, Busy] = [Job.make("AtOnce"), Job.make("Later"), Job.make("Busy", { success: z.boolean() })]
    const spawned = vi.fn<() => void>()
    process.once("worker", spawned)
    const isHooked = () =>
      Object.getOwnPropertySymbols(Promise.resolve()).some((key) => key.description === "spoor/owner")
    await spoor.work([
      AtOnce.handle(block),
      Later.handle(() => wait(20).then(block)),
      Busy.handle(async () => {
        for (let n = 0; n < 30_000; n++) await Promise.resolve()
        await wait(600)
        return isHooked()
      })
    ])
    expect(await spoor.run(Busy, undefined)).toBe(false)
    await spoor.run(AtOnce, undefined)
    await expect.poll(() => blamed(lines)).toEqual(["AtOnce"])
    expect(await spoor.run(Busy, undefined)).toBe(true)
    await spoor.run(Later, undefined)
    await expect.poll(() => blamed(lines)).toEqual(["AtOnce", "Later"])
    expect(spawned).not.toHaveBeenCalled()
  })
})
