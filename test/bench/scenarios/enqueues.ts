/** Single enqueues: plain, with a key, in the caller's transaction, and as the first thing that a process does. */
import assert from "node:assert/strict"
import { hash } from "node:crypto"
import { Client } from "pg"
import { runProgram } from "../Package.ts"
import type { Bench, Trial } from "../Scenario.ts"
import { median } from "../statistics.ts"
import { type Deduplication, supporting } from "../System.ts"
import type { SystemName } from "../systems/index.ts"

const WARM_UP = 1000

interface Load {
  readonly callers: number
  readonly seconds: number
}

/** Each caller makes a call, waits for it, and makes the next. Gives the calls a second, and their number with the warm-up. */
const callRepeatedly = async (
  bench: Bench,
  seconds: number,
  callers: ReadonlyArray<(n: number) => Promise<unknown>>
) => {
  let calls = 0
  const rateFor = async (millis: number) => {
    const [began, before] = [performance.now(), calls]
    await Promise.all(
      callers.map(async (call) => {
        do await call(calls++)
        while (performance.now() - began < millis)
      })
    )
    return ((calls - before) / (performance.now() - began)) * 1000
  }
  await rateFor(WARM_UP * Math.min(1, bench.scale))
  await bench.restartProfile()
  return { rate: await rateFor(seconds * 1000 * bench.scale), calls }
}

const times = <A>(length: number, value: A) => Array.from({ length }, () => value)

export const enqueues =
  ({ callers, seconds }: Load): Trial =>
  async (bench) => {
    const system = await bench.open()
    const enqueue = (n: number) => system.enqueue({ n })
    const { calls, rate } = await callRepeatedly(bench, seconds, times(callers, enqueue))
    assert.equal(await system.unfinished(), calls, "Every job is stored")
    await system.close()
    return { "enqueues/s": rate }
  }

/** In no order, as real keys are, and in the form of a UUID, which pg-boss needs. */
const keyOf = (n: number) => hash("md5", String(n)).replace(/(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-8$4-")

/** Enqueues with new keys, and then for a second with the same keys again. */
export const keyedEnqueues =
  (deduplication: Deduplication, { callers, seconds }: Load): Trial =>
  async (bench) => {
    const system = supporting(await bench.open({ deduplication }), "enqueueOnce")
    const enqueue = (n: number) => system.enqueueOnce({ n }, keyOf(n))
    const { calls, rate } = await callRepeatedly(bench, seconds, times(callers, enqueue))
    assert.equal(await system.unfinished(), calls, "Every new key makes a job")

    const repeat = (n: number) => enqueue(n % calls)
    // The profile stays that of the new keys, with these added.
    const duplicates = await callRepeatedly({ ...bench, restartProfile: async () => {} }, 1, times(callers, repeat))
    assert.equal(await system.unfinished(), calls, "Every duplicate is refused")
    await system.close()
    return { "enqueues/s": rate, "duplicates/s": duplicates.rate }
  }

/** Each caller has a `pg` client, on which it begins, enqueues and commits. */
export const transactionalEnqueues =
  ({ callers, seconds }: Load): Trial =>
  async (bench) => {
    const system = supporting(await bench.open(), "enqueueIn")
    const clients = Array.from({ length: callers }, () => new Client(bench.url))
    for (const client of clients) await client.connect()
    const transact = async (client: Client, n: number, end: "commit" | "rollback") => {
      await client.query("begin")
      await system.enqueueIn(client, { n })
      await client.query(end)
    }

    const committers = clients.map((client) => (n: number) => transact(client, n, "commit"))
    const { calls, rate } = await callRepeatedly(bench, seconds, committers)
    for (const client of clients) await transact(client, calls, "rollback")
    assert.equal(await system.unfinished(), calls, "A commit leaves a job, and a rollback none")
    for (const client of clients) await client.end()
    await system.close()
    return { "enqueues/s": rate }
  }

/** The median of several fresh processes, from before the import until the job is stored. */
export const coldStart =
  (name: SystemName, options: { readonly processes: number }): Trial =>
  async ({ open, scale }) => {
    const system = await open()
    const starts = []
    while (starts.length < options.processes * scale) starts.push(await runProgram("enqueueOnce", name))
    assert.equal(await system.unfinished(), starts.length, "Every process stores its job")
    await system.close()
    return {
      ms: median(starts.map((start) => start.ms ?? NaN)),
      "resident MB": median(starts.map((start) => start["resident MB"] ?? NaN))
    }
  }
