/** One trip to the database for all of a process's runs. Requests that arrive while it is in flight share the next. */
import * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { SqlError } from "effect/sql/SqlError"
import { background } from "../database/background.ts"
import * as Db from "../database/Db.ts"
import { isTransient } from "../database/transient.ts"
import { within } from "../database/within.ts"
import { BATCH } from "../jobs/execute.ts"
import type { Store } from "../jobs/Store.ts"

/** Gives an answer for each request, in order. */
type Trip<Request, Answer> = (
  store: Store,
  requests: ReadonlyArray<Request>
) => Effect.Effect<ReadonlyArray<Answer>, SqlError>

interface Line<Request, Answer> {
  readonly request: Request
  readonly answered: Deferred.Deferred<Answer, SqlError>
}

/** How long to wait for Postgres before giving up on a trip. */
export const TIMEOUT = 15_000

const MAX_CHARACTERS = 4_000_000

/** Makes a trip one that is shared. `sizeOf` gives the characters that a request sends. */
export const together = <Request, Answer>(
  trip: Trip<Request, Answer>,
  sizeOf: (request: Request) => number = () => 0
): Trip<Request, Answer> => {
  /** A store has a queue for as long as a fiber is draining it. */
  const queues = new WeakMap<Store, Array<Line<Request, Answer>>>()

  /** One request that Postgres will not take must not keep the others out. */
  const send = (store: Store, lines: ReadonlyArray<Line<Request, Answer>>): Effect.Effect<void> => {
    const requests = lines.map(({ request }) => request)
    return Effect.flatMap(Effect.exit(within(store, TIMEOUT, trip(store, requests))), (exit) => {
      if (Exit.isFailure(exit) && lines.length > 1 && !isTransient(Cause.squash(exit.cause)))
        return Effect.forEach(lines, (line) => send(store, [line]), { discard: true })
      const answerOf = (n: number) => Exit.map(exit, (answers) => Db.only(answers.slice(n, n + 1)))
      return Effect.sync(() => lines.forEach(({ answered }, n) => Deferred.doneUnsafe(answered, answerOf(n))))
    })
  }

  const drain = Effect.fnUntraced(function* (store: Store, queue: Array<Line<Request, Answer>>) {
    for (yield* Effect.yieldNow; queue.length > 0; yield* Effect.yieldNow) {
      let room = MAX_CHARACTERS
      const last = queue.findIndex(({ request }, n) => (room -= sizeOf(request)) <= 0 || n + 1 === BATCH)
      yield* send(store, queue.splice(0, last === -1 ? queue.length : last + 1))
    }
    queues.delete(store)
  })

  return (store, requests) =>
    Effect.suspend(() => {
      const lines = requests.map((request) => ({ request, answered: Deferred.makeUnsafe<Answer, SqlError>() }))
      const queue = queues.get(store) ?? []
      for (const line of lines) queue.push(line)
      if (!queues.has(store)) {
        queues.set(store, queue)
        Effect.runFork(background(store, drain(store, queue)))
      }
      return Effect.forEach(lines, ({ answered }) => Deferred.await(answered))
    })
}
