/** A running job: one fiber, and a mailbox whose messages interrupt it. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as References from "effect/References"
import { AsyncResource } from "node:async_hooks"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import { CurrentProject } from "../../engine/jobs/Client.ts"
import { CurrentJob, type JobContext } from "../../engine/jobs/CurrentJob.ts"
import * as Consumer from "../../engine/telemetry/Consumer.ts"
import { realTime } from "../../storage/database/Background.ts"
import { type Attempt, type Ending, failed, timedOut } from "./Attempt.ts"
import { contextOf } from "./Context.ts"
import { allowance } from "./Failures.ts"
import type { Handler } from "./Handlers.ts"
import { CurrentOutput, RunOutput, type Sink } from "./OutputWriter.ts"

// Each handler starts in a clean async context. Otherwise a value that it stores with `AsyncLocalStorage.enterWith`
// would stay with the loop that started it, and leak into later handlers.

const root = new AsyncResource("spoor/root", { requireManualDestroy: true })

// Node has no call that gives an empty context, and this module may be loaded within a request, by a dynamic import. A
// resource keeps its inherited context in symbol properties, so delete those. The numeric ones are its ids.
for (const key of Object.getOwnPropertySymbols(root)) {
  if (typeof Reflect.get(root, key) !== "number") Reflect.deleteProperty(root, key)
}

/** Up to Node 22, `enterWith` writes to the current resource, so each call gets a resource of its own. */
const runClean = <A>(f: () => A): A => root.runInAsyncScope(() => new AsyncResource("spoor/handler").runInAsyncScope(f))

/** Runs an effect in a fiber of its own, since a fiber carries its async context along. */
export const inCleanContext = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.acquireUseRelease(
    Effect.contextWith((context: Context.Context<R>) =>
      Effect.sync(() => runClean(() => Effect.runForkWith(context)(effect)))
    ),
    Fiber.join,
    Fiber.interrupt
  )

/** Why a run has to stop. The first message decides the outcome. */
export type Message = "cancel" | "shutdown" | "outage" | "lease_lost" | "timeout"

const forkTimer = Effect.runForkWith(realTime)

/** A wait for a connection counts towards the job's deadline, but not towards its timeout. */
const timeIsUp = ({ connected, run }: Attempt) =>
  connected === undefined
    ? Effect.sleep(allowance(run))
    : Effect.raceFirst(connected.whenOpen(Effect.sleep(run.spec.timeout)), Effect.sleep(run.timeLeft ?? Infinity))

const contextFor = (handler: Handler, job: JobContext, output: RunOutput) => {
  const annotations = { ...Context.get(handler.context, References.CurrentLogAnnotations), job: job.id }
  return handler.context.pipe(
    Context.add(CurrentJob, job),
    Context.add(CurrentProject, job.project),
    Context.add(CurrentOutput, output),
    Context.add(References.CurrentLogAnnotations, annotations)
  )
}

export class Actor {
  readonly attempt: Attempt
  readonly output: RunOutput
  /** When the run began, by `performance.now()`. */
  readonly since: number = performance.now()
  #span: Consumer.RunSpan | undefined
  #fiber: Fiber.Fiber<Ending, unknown> | undefined
  #message: Message | undefined

  constructor(attempt: Attempt, sink: Sink) {
    this.attempt = attempt
    this.output = new RunOutput(sink, attempt.run.id, attempt.run.run)
  }

  /** Runs the handler, and calls `ended` once there is an outcome. Nothing that the handler does can prevent that. */
  start(ended: (actor: Actor, ending: Ending) => void): void {
    runClean(() => this.#start(ended))
  }

  #start(ended: (actor: Actor, ending: Ending) => void): void {
    const { attempt, output } = this
    const { handler, run } = attempt
    const job = contextOf(attempt, output)
    const context = contextFor(handler, job, output)
    this.#span = Consumer.open(context, job.project, run)
    const fork = Effect.runForkWith(this.#span?.context ?? context)
    const fiber = fork(attempt.environment.perform(attempt, job))
    this.#fiber = fiber

    // A handler that ended without waiting needs no timer.
    const timer =
      fiber.pollUnsafe() === undefined
        ? forkTimer(Effect.map(timeIsUp(attempt), () => this.tell("timeout")))
        : undefined

    const finish = (ending: Ending) => ended(this, ending)
    fiber.addObserver((exit) => {
      const { coordinator } = attempt
      attempt.fiber = undefined
      timer?.interruptUnsafe()
      this.#span?.stop()
      if (coordinator === undefined && Exit.isSuccess(exit)) return finish(exit.value)
      fork(Effect.map(Effect.andThen(coordinator?.finish ?? Effect.void, this.#endingOf(exit, this.#message)), finish))
    })
  }

  /** Interrupts the handler, which runs its finalizers. */
  tell(message: Message): void {
    this.#message ??= message
    this.#fiber?.interruptUnsafe()
  }

  /** Ends the run's span, with the events that were recorded for its ending, if those are known. */
  retire(ending: Ending, events: ReadonlyArray<Event> = []): void {
    this.#span?.close(Consumer.conclude(ending, events))
  }

  #endingOf(exit: Exit.Exit<Ending, unknown>, message: Message | undefined): Effect.Effect<Ending> {
    const { attempt } = this
    const { run } = attempt.run
    return Effect.suspend((): Effect.Effect<Ending> => {
      if (Exit.isSuccess(exit)) return Effect.succeed(exit.value)
      if (message === undefined || !Exit.hasInterrupts(exit)) return failed(attempt, exit.cause)
      if (message === "lease_lost") return Effect.succeed({ _tag: "Lose", run })
      if (attempt.requested !== undefined) return failed(attempt, exit.cause)
      if (message === "timeout") return timedOut(attempt)
      // A cancel ends here too: the rules treat a hand-back or a suspension as its confirmation.
      const reason = message === "outage" ? "outage" : "shutdown"
      return Effect.succeed(attempt.coordinator?.outcome() ?? { _tag: "HandBack", run, reason })
    })
  }
}
