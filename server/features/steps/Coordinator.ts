/**
 * Connects one run of a handler to its job's events. A single fiber does all reads and writes, and answers the
 * handler's calls one at a time in log order, so a later run sees what this one saw.
 */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import { Names } from "../../../shared/features/steps/Names.ts"
import * as StepJournal from "../../../shared/features/steps/StepJournal.ts"
import * as Wait from "../../../shared/features/steps/Wait.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Run } from "../../engine/jobs/Claim.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { background, inRealTime } from "../../storage/database/Background.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { areParked, Calls, type Parked } from "./Calls.ts"
import { RunStore, Superseded } from "./RunStore.ts"

export interface Coordinator {
  readonly client: Client
  readonly run: number
  readonly job: Pick<Run, "id" | "payload" | "spec">
  readonly calls: Calls
  readonly names: Names
  /** It is loaded before any call is performed. */
  readonly journal: StepJournal.StepJournal
  /** How long a branch that is busy outside any step can keep the job from being suspended. */
  readonly grace: number
  /** The run's outcome, if the coordinator has ended it. */
  readonly outcome: () => Outcome | undefined
  /** Whether the handler is held up by an outage, or was when it ended. */
  readonly isStalled: () => boolean
  /** To be run once the handler has ended. It waits briefly for the last entries to be stored, and stops the fiber. */
  readonly finish: Effect.Effect<void>
}

/** How often waits are checked while the handler is busy with something else. */
const WAIT_CHECK_INTERVAL = 250

/** How often to check whether the handler has become idle. Branches that are not fibers count as idle after this long. */
const POLL_INTERVAL = 10

/**
 * How long a branch that is busy outside any step can delay another branch's call, and the job's suspension. A branch
 * that is not a fiber counts as busy for `unseen` after a call has returned.
 */
const GRACE = { call: 100, suspension: 10_000, unseen: 1000 }

/** Without this warning, a race between a busy branch and a receive would leave a job waiting for no visible reason. */
const BUSY_BRANCH_WARNING =
  "The job is being suspended while a branch of its handler is busy outside any step. That branch, and its timers, " +
  "stop until a wait has ended. Put its work in job.step, and its pauses in job.sleep"

/** How long a run that has ended waits for the results of its finished steps to be stored. */
const FLUSH_TIMEOUT = 3000

/** Answers a call, then yields so that the handler can interrupt the losers of a race before the next answer. */
const answer = ({ resume }: Pick<Parked, "resume">, result: Effect.Effect<unknown, unknown>) =>
  Effect.exit(result).pipe(Effect.map(resume), Effect.andThen(Effect.yieldNow))

/** `root` is the handler's fiber. */
export const make = (client: Client, { id, payload, run, spec }: Run, root: Fiber<unknown, unknown>): Coordinator => {
  const calls = new Calls()
  const runStore = new RunStore(client, id)
  const { journal } = runStore
  const grace = Math.min(GRACE.suspension, spec.timeout / 2)
  let outcome: Outcome | undefined
  let lookedAt = -Infinity

  /** The handler is interrupted first, so that nothing in it can catch the end of its calls. */
  const end = (ending: Outcome) => {
    outcome = ending
    root.interruptUnsafe()
    calls.close(Effect.interrupt)
  }

  /** Whether the handler is idle, or has made no call for `patience`. */
  const isIdle = (patience: number) => {
    const quiet = elapsed() - calls.changedAt
    if (calls.hasHiddenBranches) return quiet >= (calls.hasReturned ? Math.min(patience, GRACE.unseen) : POLL_INTERVAL)
    return quiet >= patience || areParked(root)
  }

  /** Stores the entries that are waiting, and answers their calls. */
  const flush = Effect.gen(function* () {
    const writes = calls.writes.splice(0)
    const plain = writes.filter(({ enqueue }) => enqueue === undefined)
    if (plain.length > 0) yield* runStore.write(plain.map(({ entry }) => entry))
    for (const { entry } of plain) if (entry._tag === "StepCompleted") StepJournal.addUnstored(journal, entry)
    for (const write of plain) yield* answer(write, Effect.void)
    for (const { enqueue, entry, resume } of writes) {
      if (enqueue === undefined) continue
      const exit = yield* Effect.exit(runStore.writeWith(entry, enqueue))
      yield* Exit.isFailure(exit) && Cause.squash(exit.cause) instanceof Superseded ? exit : answer({ resume }, exit)
    }
    if (calls.writes.length === 0) calls.flushed.openUnsafe()
  })

  /**
   * Admits waiting calls. A call that was interrupted while its value was being stored gets that value if it is
   * repeated.
   */
  const admit = Effect.fnUntraced(function* (replayOrder: StepJournal.ReplayOrder) {
    const storing = new Set(calls.writes.map(({ entry }) => entry.name))
    const admitted = replayOrder(
      [...calls.arrivals].filter(({ key }) => !storing.has(key)),
      () => isIdle(GRACE.call)
    )
    for (const [arrival, stored] of admitted) {
      const ending = stored ?? StepJournal.valueOf(journal, arrival.key)
      if (ending === undefined) arrival.resume(arrival.perform)
      else yield* answer(arrival, arrival.recall(ending))
    }
    return admitted.length > 0
  })

  /** Ends the earliest wait that is over, and returns whether there was one. */
  const look = Effect.gen(function* () {
    calls.hasNewWait = false
    const waits = [...calls.waits]
    const progress = yield* runStore.look(waits.flatMap((wait) => Wait.childOf(journal, wait) ?? []))
    lookedAt = elapsed()
    const over = Wait.first(journal, waits, progress)
    if (over === undefined) return false
    const { signal, wait } = over
    lookedAt = -Infinity
    const concluded = yield* Effect.exit(runStore.retrying(wait.conclude(signal)))
    const error = Exit.isFailure(concluded) && Cause.squash(concluded.cause)
    if (error instanceof Cipher.MissingKey) return yield* error
    if (Exit.isFailure(concluded)) return yield* Effect.as(answer(wait, Effect.orDie(concluded)), true)
    const entry = concluded.value
    if (entry === undefined || !calls.waits.has(wait)) return true
    const ending = entry._tag === "SignalRejected" ? undefined : ({ ...entry, signal } as StepJournal.Ending)
    if (ending !== undefined) StepJournal.addUnstored(journal, ending)
    yield* runStore.write([entry])
    if (ending !== undefined) yield* answer(wait, wait.recall(ending))
    return true
  })

  const round = Effect.fnUntraced(function* (replayOrder: StepJournal.ReplayOrder) {
    yield* Effect.yieldNow
    calls.changed.closeUnsafe()
    if (calls.writes.length > 0) yield* flush
    if (calls.arrivals.size > 0 && (yield* admit(replayOrder))) calls.changed.openUnsafe()
    const isDue = calls.hasNewWait || elapsed() - lookedAt >= WAIT_CHECK_INTERVAL
    if (calls.waits.size > 0 && isDue && (yield* look)) return
    if (calls.changed.isOpen() || calls.hasNewWait) return
    if (calls.areAllWaits && isIdle(grace)) {
      if (!calls.hasHiddenBranches && !areParked(root)) yield* Effect.logWarning(BUSY_BRANCH_WARNING)
      return yield* Effect.fail(Wait.suspension(journal, [...calls.waits], run))
    }
    if (calls.arrivals.size + calls.waits.size === 0) return yield* calls.changed.await
    yield* Effect.timeoutOption(
      calls.changed.await,
      calls.arrivals.size > 0 || calls.areAllWaits ? POLL_INTERVAL : WAIT_CHECK_INTERVAL
    )
  })

  const fiber = (run > 1 || spec.replayOf?.from !== undefined ? runStore.load() : Effect.void).pipe(
    Effect.andThen(() => Effect.forever(round(StepJournal.replayOrder(journal)))),
    Effect.catchTags({
      Suspend: (suspension) => Effect.sync(() => end(suspension)),
      InvalidInput: (error) => Effect.map(Cipher.outcomeOf(run, error), end),
      Superseded: () =>
        Effect.map(Effect.logWarning(`Run ${run} of job ${id} has lost its lease, so its step was refused`), () =>
          end({ _tag: "Lose", run })
        )
    }),
    Effect.catchCause((cause) => Effect.sync(() => calls.close(Effect.die(Cause.squash(cause))))),
    (loop) => Effect.runForkWith(root.context)(background(client.store, loop))
  )

  const stop = Effect.sync(() => {
    fiber.interruptUnsafe()
    calls.close(Effect.interrupt)
  })

  return {
    job: { id, payload, spec },
    client,
    run,
    calls,
    journal,
    grace,
    names: new Names(journal, client.limits.steps),
    outcome: () => outcome,
    isStalled: () => runStore.isStalled,
    finish: Effect.suspend(() =>
      calls.flushed.isOpen()
        ? stop
        : Effect.andThen(inRealTime(Effect.timeoutOption(calls.flushed.await, FLUSH_TIMEOUT)), stop)
    )
  }
}
