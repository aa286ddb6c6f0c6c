/** What an actor's messages cost, beside the jobs that they are built on. */
import assert from "node:assert/strict"
import { setTimeout } from "node:timers/promises"
import { loadPromiseEntry } from "../Package.ts"
import { type Bench, scaled, type Trial } from "../Scenario.ts"
import { percentile } from "../statistics.ts"
import { costOf, heapUsed } from "../Usage.ts"

const IN_FLIGHT = 500

/** A job of a serial group, a plain job, or a message that changes its actor's state. */
export type Kind = "serial" | "plain" | "actor"

interface Payload {
  readonly n: number
  readonly key: string
}

/** Sends and handles numbered work, and checks that the numbers of each key arrive in order. */
const open = async (bench: Bench, kind: Kind) => {
  const [{ Actor, Job, Throttle }, { z }] = [await loadPromiseEntry(), await import("zod")]
  const { connect } = await import("../systems/SpoorPromise.ts")
  const spoor = await connect(bench.url)
  const options = { payload: z.object({ n: z.number(), key: z.string() }), success: z.number() }
  const Work = Job.make("bench", {
    ...options,
    throttle: kind === "serial" ? Throttle.serial("key", { key: "key" }) : []
  })
  const Counter = Actor.make("Counter", {
    state: z.object({ count: z.number() }),
    initial: { count: 0 },
    messages: { add: options }
  })

  let [sent, handled] = [0, 0]
  const send = (key: string) =>
    kind === "actor"
      ? spoor.actor(Counter, key).tell("add", { n: sent++, key })
      : spoor.enqueue(Work, { n: sent++, key })

  return {
    /** Sends one at a time, as an application does, from many callers. */
    sendAll: async (count: number, keyOf: (n: number) => string) => {
      for (let from = 0; from < count; from += IN_FLIGHT)
        await Promise.all(Array.from({ length: Math.min(IN_FLIGHT, count - from) }, (_, n) => send(keyOf(from + n))))
    },
    call: (key: string) =>
      kind === "actor" ? spoor.actor(Counter, key).ask("add", { n: sent++, key }) : spoor.run(Work, { n: sent++, key }),
    work: (concurrency: number, note: (payload: Payload) => void = () => {}) => {
      const handle = (payload: Payload) => {
        note(payload)
        return ++handled
      }
      const actors = Counter.handle({
        add: (payload, actor) => {
          actor.setState({ count: actor.state.count + 1 })
          return handle(payload)
        }
      })
      return spoor.work([kind === "actor" ? actors : Work.handle(handle)], { concurrency })
    },
    drained: async () => {
      const isBehind = () => handled < sent
      while (isBehind() || (await bench.count("spoor.jobs")) > 0) await setTimeout(5)
    },
    close: async () => {
      await spoor.close()
      assert.equal(handled, sent, "Each runs once")
      if (kind !== "actor") return
      const { rows } = await bench.database.query<{ sum: string }>(
        "select sum(((state ->> 'text')::json ->> 'count')::integer) from spoor.entities where kind = 'actor'"
      )
      assert.equal(Number(rows[0]?.sum), sent, "Each takes effect once")
    }
  }
}

/** Sends jobs to the keys in turn, and then drains them. */
export const overKeys =
  (kind: Kind, options: { readonly jobs: number; readonly keys: number }): Trial =>
  async (bench) => {
    const [jobs, system] = [scaled(bench, options.jobs), await open(bench, kind)]
    const latest = new Map<string, number>()
    let overtaken = 0
    await bench.restartProfile()
    const began = performance.now()
    await system.sendAll(jobs, (n) => `key-${n % options.keys}`)
    const stored = performance.now()
    const { cpu } = await costOf(bench, async () => {
      await system.work(IN_FLIGHT, ({ key, n }) => {
        if (n < (latest.get(key) ?? 0)) overtaken++
        latest.set(key, n)
      })
      await system.drained()
    })
    const ended = performance.now()
    await system.close()
    assert.equal(overtaken, 0, "Each key keeps its order")
    return {
      "jobs/s": (jobs / (ended - began)) * 1000,
      "drain/s": (jobs / (ended - stored)) * 1000,
      "Postgres µs/job": cpu / jobs
    }
  }

const WARM_UP = 200

/** From a call to its reply, on an idle worker of the same client, so that no poll for the reply hides the difference. */
export const replies =
  (kind: Kind, options: { readonly samples: number }): Trial =>
  async (bench) => {
    const system = await open(bench, kind)
    await system.work(10)
    for (let n = 0; n < WARM_UP; n++) await system.call("key")
    await bench.restartProfile()
    const times: Array<number> = []
    for (let n = 0; n < scaled(bench, options.samples); n++) {
      await setTimeout(10)
      const began = performance.now()
      await system.call("key")
      times.push(performance.now() - began)
    }
    await system.close()
    return { "p50 ms": percentile(times, 50), "p99 ms": percentile(times, 99) }
  }

/** How many messages are timed at each stage. */
const STRETCH = 300

/**
 * The time from one message of an actor to its next: in a short mailbox, at the head of a long one, and at the end of
 * that, when the actor has a long history and the indexes have all that it has left behind.
 */
export const longMailbox =
  (options: { readonly messages: number }): Trial =>
  async (bench) => {
    const system = await open(bench, "actor")
    const gapsIn = async (key: string, count: number) => {
      const starts: Array<number> = []
      await system.sendAll(count, () => key)
      const worker = await system.work(IN_FLIGHT, () => starts.push(performance.now()))
      await system.drained()
      await worker.close()
      return starts.slice(1).map((start, n) => start - (starts[n] ?? NaN))
    }
    await gapsIn("warm", 2 * STRETCH)
    const short = await gapsIn("short", 100 + STRETCH)
    await bench.restartProfile()
    const long = await gapsIn("long", Math.max(100 + STRETCH, scaled(bench, options.messages)))
    await system.close()
    return {
      "100th ms": percentile(short.slice(100), 50),
      "100th of many ms": percentile(long.slice(100, 100 + STRETCH), 50),
      "last ms": percentile(long.slice(-STRETCH), 50)
    }
  }

/** The heap of a worker before and after it has given many actors a state. */
export const idleActors =
  (options: { readonly actors: number }): Trial =>
  async (bench) => {
    const [actors, system] = [scaled(bench, options.actors), await open(bench, "actor")]
    await system.work(IN_FLIGHT)
    const create = async (prefix: string, count: number) => {
      await system.sendAll(count, (n) => `${prefix}-${n}`)
      await system.drained()
      return heapUsed()
    }
    // These only warm the process up, so that its heap has the code and the buffers that it will keep.
    const before = await create("warm", Math.min(actors, 20_000))
    const after = await create("key", actors)
    assert.equal(await bench.count("spoor.permits"), 0, "An idle actor has no permit")
    await system.close()
    return { "heap growth MB": (after - before) / 1e6 }
  }
