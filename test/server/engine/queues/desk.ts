/** A job that records its starts, and whose runs a test can hold and end one by one. */
import { Deferred, Effect, Schema } from "effect"
import { Job, Jobs, Worker, type WorkerOptions } from "spoor"
import { expect } from "vitest"
import { eventually, until } from "../../../support/spoor.ts"

export const Named = Schema.Struct({ name: Schema.String })
export const Task = Job.make("Task", { payload: Named })

export const named = (name: string, count: number) => Array.from({ length: count }, () => ({ name }))

/** Fills each queue with jobs that are named after it. */
export const fill = (counts: Record<string, number>) =>
  Effect.forEach(Object.entries(counts), ([queue, count]) => Task.enqueueAll(named(queue, count), { queue }))

export const tally = (names: ReadonlyArray<string>) => {
  const counts: Record<string, number> = {}
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1
  return counts
}

/** Expects each name so many times, give or take `slack`. */
export const expectShares = (names: ReadonlyArray<string>, shares: Record<string, number>, slack: number) => {
  const counts = tally(names)
  const seen = Object.entries(shares).map(([name, share]) => {
    const count = counts[name] ?? 0
    return [name, Math.abs(count - share) <= slack ? share : count]
  })
  expect(Object.fromEntries(seen)).toEqual(shares)
}

export const succeeded = (count: number) => eventually(Jobs.counts(), (counts) => counts.succeeded === count)

export const waitingOn = (id: string) => Effect.map(Jobs.get(id), (job) => job.waitingOn)

/** A worker that does not wait for held runs as the test ends. */
export const worker = (options: WorkerOptions = {}) => Worker.layer({ shutdownGrace: 0, ...options })

/** The first `free` runs end at once. Later ones are held. */
export const desk = (free = Infinity) => {
  const started: Array<string> = []
  const held: Array<{ name: string; end: Deferred.Deferred<void> }> = []
  const handle = ({ name }: { readonly name: string }) =>
    Effect.suspend(() => {
      if (started.push(name) <= free) return Effect.void
      const end = Deferred.makeUnsafe<void>()
      held.push({ name, end })
      return Deferred.await(end)
    })
  const finish = (count: number) =>
    Effect.suspend(() => Effect.forEach(held.splice(0, count), ({ end }) => Deferred.succeed(end, undefined)))
  return {
    handle,
    layer: Task.toLayer(handle),
    /** The name of each run so far. */
    started,
    /** How many runs of each name are being held. */
    held: () => tally(held.map(({ name }) => name)),
    /** Waits for `count` starts, and gives their names. */
    first: (count: number) =>
      Effect.map(
        until(() => started.length >= count),
        () => started.slice(0, count)
      ),
    /** Ends the oldest held runs. */
    finish,
    /** Ends the held runs, and holds no more. */
    release: Effect.suspend(() => finish((free = Infinity)))
  }
}
