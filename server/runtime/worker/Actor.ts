/**
 * A running job: one supervised fiber, which can be told to stop. Every job runs as one. The keyed actors that users
 * define, with a state and a mailbox, are in `features/actors`.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import * as References from "effect/References"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { CurrentProject } from "../../engine/jobs/Client.ts"
import { CurrentJob, type JobContext } from "../../engine/jobs/CurrentJob.ts"
import * as Consumer from "../../engine/telemetry/Consumer.ts"
import { type Attempt, type Ending, failed, timedOut } from "./Attempt.ts"
import { runClean } from "./CleanContext.ts"
import { contextOf } from "./Context.ts"
import type { Handler } from "./Handlers.ts"
import { CurrentOutput, RunOutput, type Sink } from "./OutputWriter.ts"
import * as Timeout from "./Timeout.ts"
import * as Watchdog from "./Watchdog.ts"

/** Why a run has to stop. The first reason decides the outcome. */
export type StopReason = "cancel" | "shutdown" | "outage" | "lease_lost" | "timeout"

const contextFor = ({ context }: Handler, job: JobContext, output: RunOutput) => {
  const annotations = { ...Context.get(context, References.CurrentLogAnnotations), job: job.id }
  const ofJob = Context.add(Context.add(context, CurrentJob, job), CurrentProject, job.project)
  return Context.add(Context.add(ofJob, CurrentOutput, output), References.CurrentLogAnnotations, annotations)
}

export class Actor {
  readonly attempt: Attempt
  readonly output: RunOutput
  /** When the run began, by `performance.now()`. */
  readonly since: number = performance.now()
  /** Its index among its group's `Actors`, and among those that have given up their slots. */
  groupIndex = -1
  vacatedIndex = -1
  #span: Consumer.RunSpan | undefined
  #fiber: Fiber.Fiber<Ending, unknown> | undefined
  #stopReason: StopReason | undefined

  constructor(attempt: Attempt, sink: Sink) {
    this.attempt = attempt
    const { config, keyring } = attempt.environment
    const key = keyring && (() => Cipher.keyFor(keyring, config?.(), attempt.run.spec))
    this.output = new RunOutput(sink, attempt.run.id, attempt.run.run, 0, key)
  }

  /** Runs the handler, and calls `ended` once there is an outcome. Nothing that the handler does can prevent that. */
  start(ended: (actor: Actor, ending: Ending) => void): void {
    runClean(() => Watchdog.watch(this.attempt.handler, (watched) => this.#start(watched, ended)))
  }

  #start(watched: Watchdog.Watched, ended: (actor: Actor, ending: Ending) => void): void {
    const { attempt, output } = this
    const { handler, run } = attempt
    const job = contextOf(attempt, output)
    const context = contextFor(handler, job, output)
    this.#span = Consumer.open(context, job.project, run)
    const fork = Effect.runForkWith(this.#span?.context ?? context)
    const fiber = fork(attempt.environment.perform(attempt, job))
    this.#fiber = fiber

    // A handler that ended without waiting needs no timer.
    const stopTimer = fiber.pollUnsafe() === undefined ? Timeout.start(run, job, () => this.tell("timeout")) : undefined

    const finish = (ending: Ending) => ended(this, ending)
    fiber.addObserver((exit) => {
      const { coordinator } = attempt
      // The fiber holds most of a run's memory, which need not wait for the outcome to be recorded.
      attempt.fiber = this.#fiber = undefined
      stopTimer?.()
      Watchdog.ended(watched)
      this.#span?.stop()
      if (coordinator === undefined && Exit.isSuccess(exit)) return finish(exit.value)
      fork(
        Effect.map(Effect.andThen(coordinator?.finish ?? Effect.void, this.#endingOf(exit, this.#stopReason)), finish)
      )
    })
  }

  /** Whether it has been told to stop. */
  get isTold(): boolean {
    return this.#stopReason !== undefined
  }

  /** Interrupts the handler, which runs its finalizers. */
  tell(stopReason: StopReason): void {
    this.#stopReason ??= stopReason
    this.#fiber?.interruptUnsafe()
  }

  /** Ends the run's span, with the events that were recorded for its ending, if those are known. */
  retire(ending: Ending, events: ReadonlyArray<Event> = []): void {
    this.#span?.close(Consumer.conclude(ending, events))
  }

  #endingOf(exit: Exit.Exit<Ending, unknown>, stopReason: StopReason | undefined): Effect.Effect<Ending> {
    const { attempt } = this
    const { run } = attempt.run
    return Effect.suspend((): Effect.Effect<Ending> => {
      if (Exit.isSuccess(exit)) return Effect.succeed(exit.value)
      if (stopReason === undefined || !Exit.hasInterrupts(exit)) return failed(attempt, exit.cause)
      if (stopReason === "lease_lost") return Effect.succeed({ _tag: "Lose", run })
      if (attempt.requested !== undefined) return failed(attempt, exit.cause)
      if (stopReason === "timeout") return timedOut(attempt)
      // A cancel ends here too: the rules treat a hand-back or a suspension as its confirmation.
      const reason = stopReason === "outage" ? "outage" : "shutdown"
      return Effect.succeed(attempt.coordinator?.outcome() ?? { _tag: "HandBack", run, reason })
    })
  }
}

/**
 * A set of actors, in no order. A `Set` would keep finished actors in memory: as it grows and shrinks, V8 leaves
 * their references in its discarded tables, and once those are in the old generation only a full collection frees them.
 */
export class Actors implements Iterable<Actor> {
  readonly #list: Array<Actor> = []
  readonly #index: "groupIndex" | "vacatedIndex"

  /** `index` is the field in which each member keeps its place. An actor can be in one set for each field. */
  constructor(index: "groupIndex" | "vacatedIndex" = "groupIndex") {
    this.#index = index
  }

  get size(): number {
    return this.#list.length
  }

  has(actor: Actor): boolean {
    const at = actor[this.#index]
    return at >= 0 && this.#list[at] === actor
  }

  add(actor: Actor): this {
    if (!this.has(actor)) actor[this.#index] = this.#list.push(actor) - 1
    return this
  }

  /** Moves the last actor into the gap, so delete only from a copy while iterating. */
  delete(actor: Actor): boolean {
    if (!this.has(actor)) return false
    const last = this.#list.pop() as Actor
    if (last !== actor) this.#list[(last[this.#index] = actor[this.#index])] = last
    return true
  }

  [Symbol.iterator](): Iterator<Actor> {
    return this.#list.values()
  }
}
