/** Writes the entries of all of a process's runs. Those that arrive while a write is in flight share the next one. */
import * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { SqlError } from "effect/sql/SqlError"
import type { Entry } from "../../shared/step/Event.ts"
import { background } from "../database/background.ts"
import * as Db from "../database/Db.ts"
import { isTransient } from "../database/transient.ts"
import { within } from "../database/within.ts"
import { BATCH, execute, type Request, type Verdict } from "../jobs/execute.ts"
import type { Store } from "../jobs/Store.ts"

interface Line {
  readonly request: Request
  readonly size: number
  readonly written: Deferred.Deferred<Verdict, SqlError>
}

/** How long to wait for Postgres before trying again. */
export const PATIENCE = 15_000

const MAX_CHARACTERS = 4_000_000

/** A store has a queue for as long as a fiber is writing for it. */
const queues = new WeakMap<Store, Array<Line>>()

/** One entry that Postgres will not take must not keep the others out. */
const writeTogether = (store: Store, lines: ReadonlyArray<Line>): Effect.Effect<void> => {
  const requests = lines.map(({ request }) => request)
  return Effect.flatMap(Effect.exit(within(store, PATIENCE, execute(store, requests, "skip"))), (exit) => {
    if (Exit.isFailure(exit) && lines.length > 1 && !isTransient(Cause.squash(exit.cause)))
      return Effect.forEach(lines, (line) => writeTogether(store, [line]), { discard: true })
    const verdictOf = (n: number) => Exit.map(exit, (verdicts) => Db.only(verdicts.slice(n, n + 1)))
    return Effect.sync(() => lines.forEach(({ written }, n) => Deferred.doneUnsafe(written, verdictOf(n))))
  })
}

const drain = Effect.fnUntraced(function* (store: Store, queue: Array<Line>) {
  for (yield* Effect.yieldNow; queue.length > 0;) {
    let room = MAX_CHARACTERS
    const last = queue.findIndex(({ size }, n) => (room -= size) <= 0 || n + 1 === BATCH)
    yield* writeTogether(store, queue.splice(0, last === -1 ? queue.length : last + 1))
  }
  queues.delete(store)
})

const sizeOf = (entry: Entry) => {
  if (entry._tag === "StepCompleted") return entry.result.length
  return entry._tag === "ChildrenEnded" ? entry.outcomes.length : 0
}

/** Writes a job's next entries, which follow the `count` that it has. It can be repeated, and waits for no lock. */
export const write = (
  store: Store,
  id: string,
  count: number,
  entries: ReadonlyArray<Entry>
): Effect.Effect<ReadonlyArray<Verdict>, SqlError> =>
  Effect.suspend(() => {
    const lines = entries.map((entry, n): Line => {
      const command = { _tag: "Record", entry, ordinal: count + n + 1 } as const
      return { request: { id, command }, size: sizeOf(entry), written: Deferred.makeUnsafe() }
    })
    const queue = queues.get(store) ?? []
    for (const line of lines) queue.push(line)
    if (!queues.has(store)) {
      queues.set(store, queue)
      Effect.runFork(background(store, drain(store, queue)))
    }
    return Effect.forEach(lines, ({ written }) => Deferred.await(written))
  })
