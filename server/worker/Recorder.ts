/** Writes outcomes. Those that arrive while a write is in flight go into the next, and none is ever dropped. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Outcome } from "../../shared/job/Command.ts"
import { describeSqlError } from "../database/diagnose.ts"
import { isTransient } from "../database/transient.ts"
import { execute, type Verdict } from "../jobs/execute.ts"
import type { Store } from "../jobs/Store.ts"
import { succeed } from "../jobs/succeed.ts"
import type { Actor } from "./Actor.ts"
import type { Journal } from "./Journal.ts"
import { within } from "./supervise.ts"

export interface Recorder {
  /** Takes an actor that has its outcome. */
  readonly submit: (actor: Actor) => void
  /** Waits for outcomes and writes them. */
  readonly step: Effect.Effect<void, SqlError | Cause.TimeoutError>
}

interface Entry {
  readonly actor: Actor
  readonly id: string
  readonly command: Outcome
}

/** How long an outcome waits when its job is locked by someone else, or when Postgres has refused it. */
const PAUSE = 200

const isBusy = (verdict: Verdict | undefined) =>
  verdict !== undefined && Result.isFailure(verdict) && verdict.failure === "busy"

const warnIfRefused = (verdict: Verdict) => {
  const change = Result.getOrUndefined(verdict)
  const event = change?.events[0]
  return event?._tag === "OutcomeRefused"
    ? Effect.logWarning(
        `Run ${event.run} of job ${change?.after.id} ${event.outcome} after its lease was lost, so that was refused`
      )
    : Effect.void
}

/** Gives the entries that have to wait. */
const write = Effect.fnUntraced(function* (store: Store, entries: ReadonlyArray<Entry>) {
  const others: Array<Entry> = []
  const successes = []
  for (const entry of entries) {
    const { command, id } = entry
    if (command._tag === "Succeed") successes.push({ entry, id, run: command.run, result: command.result })
    else others.push(entry)
  }
  const rest = [...(yield* succeed(store, successes)).map(({ entry }) => entry), ...others]
  const verdicts = yield* execute(store, rest, "skip")
  yield* Effect.forEach(verdicts, warnIfRefused, { discard: true })
  return rest.filter((_, n) => isBusy(verdicts[n]))
})

export const make = (options: {
  readonly store: Store
  readonly journal: Journal
  /** How long to wait for Postgres before trying again. */
  readonly patience: number
  readonly recorded: (actors: ReadonlyArray<Actor>) => void
}): Recorder => {
  const { journal, patience, recorded, store } = options
  const filled = Latch.makeUnsafe()
  const refused = new WeakSet<Entry>()
  let queued: Array<Entry> = []
  let deferred: Array<Entry> = []

  /** One outcome that Postgres will not take must not keep the others out. */
  const writeApart = (entry: Entry) =>
    Effect.catchIf(
      write(store, [entry]),
      (error) => !isTransient(error),
      (error) => {
        const warn = Effect.logError(`The outcome of job ${entry.id} could not be recorded: ${describeSqlError(error)}`)
        return Effect.as(refused.has(entry) ? Effect.void : (refused.add(entry), warn), [entry])
      }
    )

  const writeAll = (entries: ReadonlyArray<Entry>) =>
    Effect.catchIf(
      write(store, entries),
      (error) => !isTransient(error),
      () => Effect.map(Effect.forEach(entries, writeApart), (waiting) => waiting.flat())
    )

  const step = Effect.gen(function* () {
    yield* deferred.length > 0 ? Effect.timeoutOption(filled.await, PAUSE) : filled.await
    filled.closeUnsafe()
    // Until the write is known to have gone through, these are the ones to try again.
    deferred = [...deferred, ...queued]
    queued = []
    const entries = deferred
    // First, so that whoever sees the outcome also sees the run's last lines.
    yield* Effect.ignore(within(patience, journal.flush(entries.map((entry) => entry.actor.page))))
    deferred = yield* within(patience, writeAll(entries))
    const waiting = new Set(deferred)
    recorded(entries.filter((entry) => !waiting.has(entry)).map((entry) => entry.actor))
  })

  return {
    step,
    submit: (actor) => {
      if (actor.outcome !== undefined) queued.push({ actor, id: actor.attempt.run.id, command: actor.outcome })
      filled.openUnsafe()
    }
  }
}
