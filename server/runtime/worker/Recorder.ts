/**
 * Records outcomes by group commit, and never drops one. After an outage the supervisor repeats the write. An outcome
 * whose job is locked, or that Postgres refuses, is postponed so that the others go on.
 *
 * A plain success gives up its slot as its write is sent, so the claim for that slot shares the round trip. Only one
 * write is in flight, and only a first try frees slots, so a group has at most twice its concurrency recorded as running.
 */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { SqlError } from "effect/sql/SqlError"
import * as Command from "../../../shared/engine/jobs/Command.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import * as Text from "../../../shared/Text.ts"
import { changesOf, executeInBatches, isBusy } from "../../engine/jobs/Execute.ts"
import type { Change, Store } from "../../engine/jobs/Store.ts"
import { amended, succeedAll, tiedOnlyBy } from "../../engine/jobs/Succeed.ts"
import * as Count from "../../engine/telemetry/Count.ts"
import * as GroupCommit from "../../storage/database/GroupCommit.ts"
import { gather, reasonOf } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import { type Actor, Actors } from "./Actor.ts"
import type { Ending } from "./Attempt.ts"
import type { OutputWriter } from "./OutputWriter.ts"

/** Quoted, since it is the user's text. The whole of it is in the job's history. */
const quote = (failure: Failure.Failure) => JSON.stringify(Text.clip(Failure.summary(failure), 300))

/** Logs a failure, or an outcome that came too late. */
const logOutcome = ({ after: job, events: [event] }: Change): Effect.Effect<void> => {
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
  /** The actors that have given up their slots: their outcomes are being written, or wait for someone else's lock. */
  readonly vacated: Actors
}

interface Entry {
  readonly actor: Actor
  /** Becomes `recorded` once `succeedAll` has stored it, so that a repeated write leaves it out. */
  ending: Ending
  /** The events that were recorded for it. */
  events?: ReadonlyArray<Event>
  /** Set once a write has included it. */
  wasSent?: true
  /** Set once Postgres has refused it, which is logged only the first time. */
  wasRefused?: true
}

/** How long an outcome waits when its job is locked by someone else, or when Postgres has refused it. */
const PAUSE = 200

const MAX_CHARACTERS = 4_000_000

const sizeOf = ({ ending }: Entry) => (ending === "recorded" ? 0 : Command.sizeOf(ending))

const successOf = (entry: Entry) => {
  const { actor, ending } = entry
  if (ending === "recorded" || ending._tag !== "Succeed") return []
  const { gates, id, spec } = actor.attempt.run
  return [{ entry, id, spec, gates, ...ending }]
}

/**
 * The actors that give up their slots as this write is sent: plain successes. Other outcomes can change which job is
 * next, by a retry, a freed permit or a continuation. A job with `restart: false` also keeps its slot: if the next job
 * crashed the process before the write arrived, it would become a dead letter although it has succeeded.
 */
const leavingEarly = (store: Store, entries: ReadonlyArray<Entry>) =>
  tiedOnlyBy(store, entries.flatMap(successOf))
    .filter(({ entry, spec }) => !entry.wasSent && spec.restart !== false)
    .map(({ entry }) => entry.actor)

/** Records outcomes by the rules, and gives the entries whose jobs are locked by someone else. */
const writeByRules = Effect.fnUntraced(function* (store: Store, entries: ReadonlyArray<Entry>) {
  const rest = entries.flatMap((entry) => {
    const { gates, id } = entry.actor.attempt.run
    return entry.ending === "recorded" ? [] : [{ entry, id, command: entry.ending, hasNoNeeds: gates === undefined }]
  })
  const results = yield* executeInBatches(store, rest)
  for (const [n, { entry }] of rest.entries()) {
    if (results[n]?._tag === "Success") entry.events = results[n].success.events
  }
  yield* Effect.forEach(changesOf(results), logOutcome, { discard: true })
  return rest.filter((_, n) => isBusy(results[n])).map(({ entry }) => entry)
})

const isHold = ({ ending }: Entry) => ending !== "recorded" && ending._tag === "Snooze" && ending.hold !== undefined

/** Gives the entries whose jobs are locked by someone else. */
const write = Effect.fnUntraced(function* (store: Store, entries: ReadonlyArray<Entry>) {
  // Holds go first, or a permit that another outcome frees would start a job at a key that is about to close.
  const holds = entries.filter(isHold)
  const locked = holds.length === 0 ? [] : yield* writeByRules(store, holds)
  const successes = entries
    .flatMap(successOf)
    .map((success) => amended(store, success.entry.actor.attempt.environment.project, success))
  yield* succeedAll(store, successes, (recorded) => {
    const now = performance.now()
    for (const { entry } of recorded) entry.ending = "recorded"
    return Count.succeeded(
      store,
      recorded.map(({ entry, spec }) => ({ lane: spec, millis: now - entry.actor.since }))
    )
  })
  const rest = entries.filter((entry) => !isHold(entry))
  return [...locked, ...(yield* writeByRules(store, rest))]
})

export const make = (options: {
  readonly store: Store
  readonly outputWriter: OutputWriter
  /** How long to wait for Postgres before trying again. */
  readonly queryTimeout: number
  readonly recorded: (actors: ReadonlyArray<Actor>) => void
  /** Called when these actors have joined `vacated`. */
  readonly onVacated: (actors: ReadonlyArray<Actor>) => void
}): Recorder => {
  const { onVacated, outputWriter, queryTimeout, recorded, store } = options
  const filled = Latch.makeUnsafe()
  const vacated = new Actors("vacatedIndex")
  const postponed = new Set<Entry>()

  const vacate = (actors: ReadonlyArray<Actor>) => {
    for (const actor of actors) vacated.add(actor)
    if (actors.length > 0) onVacated(actors)
  }

  const afterWrite = (entries: ReadonlyArray<Entry>, locked: ReadonlyArray<Entry>) => {
    for (const entry of locked) postponed.add(entry)
    vacate(locked.flatMap((entry) => (entry.wasRefused ? [] : entry.actor)))
    const done = entries.filter((entry) => !postponed.has(entry))
    for (const { actor, ending, events } of done) {
      vacated.delete(actor)
      actor.retire(ending, events)
    }
    recorded(done.map((entry) => entry.actor))
  }

  const queue = GroupCommit.makeQueue<Entry, SqlError, SqlError>({
    take: (entries) => GroupCommit.takeUpTo(entries, MAX_CHARACTERS, sizeOf).length,
    // Logs go first, so that whoever sees the outcome also sees the run's last lines.
    beforeWrite: (entries) => Effect.ignore(outputWriter.flush(entries.map((entry) => entry.actor.output))),
    write: (entries) => {
      const early = leavingEarly(store, entries)
      for (const entry of entries) entry.wasSent = true
      vacate(early)
      return withTimeout(store, queryTimeout, write(store, entries)).pipe(
        Effect.onError(() => Effect.sync(() => early.forEach((actor) => vacated.delete(actor)))),
        Effect.map((locked) => afterWrite(entries, locked))
      )
    },
    onFailure: ([entry], cause) => {
      if (isTransient(Cause.squash(cause))) return Effect.failCause(cause)
      postponed.add(entry)
      if (entry.wasRefused) return Effect.void
      entry.wasRefused = true
      return Effect.logError(
        `The outcome of job ${entry.actor.attempt.run.id} could not be recorded: ${reasonOf(cause)}`
      )
    }
  })

  return {
    vacated,
    step: Effect.gen(function* () {
      if (queue.isEmpty()) yield* postponed.size > 0 ? Effect.timeoutOption(gather(filled), PAUSE) : gather(filled)
      filled.closeUnsafe()
      postponed.forEach(queue.add)
      postponed.clear()
      yield* queue.writeNext
    }),
    submit: (actor, ending) => {
      queue.add({ actor, ending })
      filled.openUnsafe()
    }
  }
}
