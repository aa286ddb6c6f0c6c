/** Writes outcomes. Those that arrive while a write is in flight go into the next, and none is ever dropped. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { SqlError } from "effect/sql/SqlError"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import * as Text from "../../../shared/Text.ts"
import { changesOf, executeInBatches, isBusy } from "../../engine/jobs/Execute.ts"
import type { Change, Store } from "../../engine/jobs/Store.ts"
import { succeedAll } from "../../engine/jobs/Succeed.ts"
import * as Count from "../../engine/telemetry/Count.ts"
import { describeSqlError } from "../../storage/database/Diagnose.ts"
import { takeUpTo } from "../../storage/database/GroupCommit.ts"
import { gather } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import type { Actor } from "./Actor.ts"
import type { Ending } from "./Attempt.ts"
import type { OutputWriter } from "./OutputWriter.ts"

// What a worker says in its own log about the outcomes that it has recorded.

/** Quoted, since it is the user's text. The whole of it is in the job's history. */
const quote = (failure: Failure.Failure) => JSON.stringify(Text.clip(Failure.summary(failure), 300))

/** Logs a failure, or an outcome that came too late. */
const notice = ({ after: job, events: [event] }: Change): Effect.Effect<void> => {
  if (event?._tag === "OutcomeRefused") {
    return Effect.logWarning(
      `Run ${event.run} of job ${job.id} ${event.outcome} after its lease was lost, so that was refused`
    )
  }
  if (event?._tag !== "Failed") return Effect.void
  const failed = `Job ${JSON.stringify(job.type)} failed on attempt ${job.attempt} of ${job.maxAttempts}`
  const line =
    job.state === "dead_letter"
      ? Effect.logError(`${failed}, and is a dead letter: ${quote(event.failure)}`)
      : Effect.logWarning(`${failed}: ${quote(event.failure)}`)
  return Effect.annotateLogs(line, "job", job.id)
}

export interface Recorder {
  /** Takes an actor that has its outcome. */
  readonly submit: (actor: Actor, ending: Ending) => void
  /** Waits for outcomes and writes them. */
  readonly step: Effect.Effect<void, SqlError>
  /** The actors whose outcomes wait for someone else's lock. */
  readonly blocked: ReadonlySet<Actor>
}

interface Entry {
  readonly actor: Actor
  readonly id: string
  /** It becomes `recorded` once a set-based statement has done that, so a write that is repeated leaves it out. */
  ending: Ending
  /** What the rules made of it. */
  events?: ReadonlyArray<Event>
}

/** How long an outcome waits when its job is locked by someone else, or when Postgres has refused it. */
const PAUSE = 200

const MAX_CHARACTERS = 4_000_000

const sizeOf = ({ ending }: Entry) => {
  if (ending === "recorded") return 0
  if (ending._tag === "Succeed") return ending.result?.length ?? 0
  return ending._tag === "Fail" ? (ending.error?.length ?? 0) + (ending.failure.stack?.length ?? 0) : 0
}

const successOf = (entry: Entry) => {
  const { actor, ending, id } = entry
  if (ending === "recorded" || ending._tag !== "Succeed") return []
  const { gates, spec } = actor.attempt.run
  return [{ entry, id, run: ending.run, result: ending.result, spec, gates }]
}

/** Gives the entries that have to wait. */
const write = Effect.fnUntraced(function* (store: Store, entries: ReadonlyArray<Entry>) {
  yield* succeedAll(store, entries.flatMap(successOf), (recorded) => {
    const now = performance.now()
    for (const { entry } of recorded) entry.ending = "recorded"
    return Count.succeeded(
      store,
      recorded.map(({ entry, spec }) => ({ lane: spec, millis: now - entry.actor.since }))
    )
  })
  const rest = entries.flatMap((entry) =>
    entry.ending === "recorded" ? [] : [{ entry, id: entry.id, command: entry.ending }]
  )
  const verdicts = yield* executeInBatches(store, rest)
  for (const [n, { entry }] of rest.entries()) {
    if (verdicts[n]?._tag === "Success") entry.events = verdicts[n].success.events
  }
  yield* Effect.forEach(changesOf(verdicts), notice, { discard: true })
  return rest.filter((_, n) => isBusy(verdicts[n])).map(({ entry }) => entry)
})

export const make = (options: {
  readonly store: Store
  readonly outputWriter: OutputWriter
  /** How long to wait for Postgres before trying again. */
  readonly queryTimeout: number
  readonly recorded: (actors: ReadonlyArray<Actor>) => void
}): Recorder => {
  const { outputWriter, queryTimeout, recorded, store } = options
  const filled = Latch.makeUnsafe()
  const refused = new WeakSet<Entry>()
  const blocked = new Set<Actor>()
  let queued: Array<Entry> = []
  let deferred: Array<Entry> = []

  /** One outcome that Postgres will not take must not keep the others out. */
  const writeApart = (entry: Entry) =>
    Effect.catchIf(
      write(store, [entry]),
      (error) => !isTransient(error),
      (error) => {
        const warn = Effect.logError(`The outcome of job ${entry.id} could not be recorded: ${describeSqlError(error)}`)
        const isNews = !refused.has(entry)
        refused.add(entry)
        return Effect.as(isNews ? warn : Effect.void, [entry])
      }
    )

  const writeAll = (entries: ReadonlyArray<Entry>) =>
    Effect.catchIf(
      write(store, entries),
      (error) => !isTransient(error),
      () => Effect.map(Effect.forEach(entries, writeApart), (waiting) => waiting.flat())
    )

  const step = Effect.gen(function* () {
    if (queued.length === 0) yield* deferred.length > 0 ? Effect.timeoutOption(gather(filled), PAUSE) : gather(filled)
    filled.closeUnsafe()
    // Until the write is known to have gone through, these stay at the front of the line.
    queued = [...queued, ...deferred]
    deferred = []
    const entries = takeUpTo(queued, MAX_CHARACTERS, sizeOf)
    // First, so that whoever sees the outcome also sees the run's last lines.
    yield* Effect.ignore(outputWriter.flush(entries.map((entry) => entry.actor.output)))
    deferred = yield* withTimeout(store, queryTimeout, writeAll(entries))
    queued = queued.slice(entries.length)
    const waiting = new Set(deferred)
    const done = entries.filter((entry) => !waiting.has(entry))
    for (const entry of deferred) if (!refused.has(entry)) blocked.add(entry.actor)
    for (const { actor, ending, events } of done) {
      blocked.delete(actor)
      actor.retire(ending, events)
    }
    recorded(done.map((entry) => entry.actor))
  })

  return {
    step,
    blocked,
    submit: (actor, ending) => {
      queued.push({ actor, id: actor.attempt.run.id, ending })
      filled.openUnsafe()
    }
  }
}
