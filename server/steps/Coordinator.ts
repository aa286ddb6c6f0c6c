/**
 * Stands between one run of a handler and its job's events. A single fiber does all the reading and writing, and answers
 * the handler's calls one at a time in the order of the log, so what the handler saw is what a later run will see.
 */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import type { Outcome } from "../../shared/job/Command.ts"
import * as Ledger from "../../shared/step/Ledger.ts"
import { Names } from "../../shared/step/Names.ts"
import * as ReplayOrder from "../../shared/step/ReplayOrder.ts"
import * as Wait from "../../shared/step/Wait.ts"
import { background, inRealTime } from "../database/background.ts"
import { elapsed } from "../database/supervise.ts"
import type { Run } from "../jobs/claim.ts"
import type { Client } from "../jobs/Client.ts"
import * as Branches from "./Branches.ts"
import { Calls, type Parked } from "./Calls.ts"
import { Record, Superseded } from "./Record.ts"

export interface Coordinator {
  readonly client: Client
  readonly run: number
  readonly calls: Calls
  readonly names: Names
  /** It has been read by the time that a call is performed. */
  readonly ledger: Ledger.Ledger
  /** The run's outcome, if the coordinator has ended it. */
  readonly outcome: () => Outcome | undefined
  /** Whether the handler is held up by an outage, or was when it ended. */
  readonly isStalled: () => boolean
  /** Follows the end of the handler. */
  readonly finish: Effect.Effect<void>
}

/** How often waits are looked at while the handler is busy with something else. */
const LOOK_EVERY = 250

/** How often a handler is looked at that may have come to rest. Branches that cannot be seen get that long to do so. */
const GLANCE = 10

/**
 * How long a branch that is busy outside any step holds up the turn of another, and the suspension of the job. One that
 * cannot be seen is taken to be busy for a while after a call has returned.
 */
const GRACE = { turn: 100, suspension: 10_000, unseen: 1000 }

/** Left unsaid, a race between such a branch and a receive would be a job that waits for ever, for no visible reason. */
const CUT_OFF =
  "The job is being suspended while a branch of its handler is busy outside any step. That branch, and its timers, " +
  "stop until a wait has ended. Put its work in job.step, and its pauses in job.sleep"

/** How long a run that has ended waits for the results of its finished steps to be stored. */
const LAST_CALL = 3000

/** Lets the handler act on an answer, and so withdraw the losers of a race, before it gets another. */
const answer = ({ resume }: Pick<Parked, "resume">, result: Effect.Effect<unknown, unknown>) =>
  Effect.flatMap(Effect.exit(result), (exit) =>
    Effect.andThen(
      Effect.sync(() => resume(exit)),
      Effect.yieldNow
    )
  )

/** `root` is the handler's fiber. */
export const make = (client: Client, { id, run, terms }: Run, root: Fiber<unknown, unknown>): Coordinator => {
  const calls = new Calls()
  const record = new Record(client, id)
  const { ledger } = record
  let outcome: Outcome | undefined
  let lookedAt = -Infinity

  /** The handler is interrupted first, so that nothing in it can catch the end of its calls. */
  const end = (ending: Outcome) => {
    outcome = ending
    root.interruptUnsafe()
    calls.close(Effect.interrupt)
  }

  const isSettled = (grace: number) => {
    const quiet = elapsed() - calls.stirredAt
    if (calls.isUnseen) return quiet >= (calls.hasReturned ? Math.min(grace, GRACE.unseen) : GLANCE)
    return quiet >= grace || Branches.areParked(root)
  }

  const flush = Effect.gen(function* () {
    const letters = calls.outbox.splice(0)
    const plain = letters.filter(({ jobs }) => jobs === undefined)
    if (plain.length > 0) yield* record.write(plain.map(({ entry }) => entry))
    for (const { entry } of plain) if (entry._tag === "StepCompleted") Ledger.foresee(ledger, entry)
    for (const letter of plain) yield* answer(letter, Effect.void)
    for (const { entry, jobs, resume } of letters) {
      if (jobs === undefined) continue
      const exit = yield* Effect.exit(record.launch(entry, jobs))
      yield* Exit.isFailure(exit) && Cause.squash(exit.cause) instanceof Superseded ? exit : answer({ resume }, exit)
    }
    if (calls.outbox.length === 0) calls.flushed.openUnsafe()
  })

  /** A call that was interrupted as its value was being stored may be made again, and then gets that value. */
  const admit = Effect.fnUntraced(function* (replayOrder: ReplayOrder.ReplayOrder) {
    const storing = new Set(calls.outbox.map(({ entry }) => entry.name))
    const admitted = replayOrder(
      [...calls.turns].filter(({ key }) => !storing.has(key)),
      () => isSettled(GRACE.turn)
    )
    for (const [turn, stored] of admitted) {
      const ending = stored ?? Ledger.valueOf(ledger, turn.key)
      if (ending === undefined) turn.resume(turn.perform)
      else yield* answer(turn, turn.recall(ending))
    }
    return admitted.length > 0
  })

  /** Ends the wait that was over first, if any is. */
  const look = Effect.gen(function* () {
    calls.hasNewWait = false
    const waits = [...calls.waits]
    const outlook = yield* record.look(waits.flatMap((wait) => Wait.childOf(ledger, wait) ?? []))
    lookedAt = elapsed()
    const over = Wait.first(ledger, waits, outlook)
    if (over === undefined) return false
    const { signal, wait } = over
    lookedAt = -Infinity
    const concluded = yield* Effect.exit(record.persist(wait.conclude(signal)))
    if (Exit.isFailure(concluded)) return yield* Effect.as(answer(wait, Effect.orDie(concluded)), true)
    const entry = concluded.value
    if (entry === undefined || !calls.waits.has(wait)) return true
    const ending = entry._tag === "SignalRejected" ? undefined : ({ ...entry, signal } as Ledger.Ending)
    if (ending !== undefined) Ledger.foresee(ledger, ending)
    yield* record.write([entry])
    if (ending !== undefined) yield* answer(wait, wait.recall(ending))
    return true
  })

  const round = Effect.fnUntraced(function* (replayOrder: ReplayOrder.ReplayOrder) {
    yield* Effect.yieldNow
    calls.stirred.closeUnsafe()
    if (calls.outbox.length > 0) yield* flush
    if (calls.turns.size > 0 && (yield* admit(replayOrder))) calls.stirred.openUnsafe()
    const isDue = calls.hasNewWait || elapsed() - lookedAt >= LOOK_EVERY
    if (calls.waits.size > 0 && isDue && (yield* look)) return
    if (calls.stirred.isOpen() || calls.hasNewWait) return
    if (calls.areAllWaits && isSettled(Math.min(GRACE.suspension, terms.timeout / 2))) {
      if (!calls.isUnseen && !Branches.areParked(root)) yield* Effect.logWarning(CUT_OFF)
      return yield* Effect.fail(Wait.suspension(ledger, [...calls.waits], run))
    }
    if (calls.turns.size + calls.waits.size === 0) return yield* calls.stirred.await
    yield* Effect.timeoutOption(calls.stirred.await, calls.turns.size > 0 || calls.areAllWaits ? GLANCE : LOOK_EVERY)
  })

  const fiber = (run > 1 || terms.replayOf?.from !== undefined ? record.load() : Effect.void).pipe(
    Effect.andThen(() => Effect.forever(round(ReplayOrder.make(ledger)))),
    Effect.catchTags({
      Suspend: (suspension) => Effect.sync(() => end(suspension)),
      Superseded: () =>
        Effect.map(Effect.logWarning(`Run ${run} of job ${id} has lost its lease, so its step was refused`), () =>
          end({ _tag: "Lose", run })
        )
    }),
    Effect.catchCause((cause) => Effect.sync(() => calls.close(Effect.die(Cause.squash(cause))))),
    (loop) => Effect.runForkWith(root.context)(background(client.store, loop))
  )

  const dismiss = Effect.sync(() => {
    fiber.interruptUnsafe()
    calls.close(Effect.interrupt)
  })

  return {
    client,
    run,
    calls,
    ledger,
    names: new Names(ledger, client.limits.steps),
    outcome: () => outcome,
    isStalled: () => record.isStalled,
    finish: Effect.suspend(() =>
      calls.flushed.isOpen()
        ? dismiss
        : Effect.andThen(inRealTime(Effect.timeoutOption(calls.flushed.await, LAST_CALL)), dismiss)
    )
  }
}
