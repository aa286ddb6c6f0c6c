/** A running job: one fiber, and a mailbox whose messages interrupt it. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"
import type { Outcome } from "../../shared/job/Command.ts"
import type { Run } from "../jobs/claim.ts"
import { CurrentProject } from "../jobs/Client.ts"
import { CurrentJob, type JobContext } from "../jobs/CurrentJob.ts"
import { allowance, type Attempt, contextOf, type Ending, failed, perform, timedOut } from "./attempt.ts"
import type { Handler } from "./Handlers.ts"
import { CurrentPage, type Journal, Page } from "./Journal.ts"

/** Why a run has to stop. The first message decides the outcome. */
export type Message = "cancel" | "shutdown" | "outage" | "lease_lost" | "timeout"

const traced = (run: Run, job: JobContext, effect: Effect.Effect<Ending, unknown>) => {
  // A job that was enqueued without a span has a stand-in parent, so that its runs are in its own trace.
  const parent = run.terms.parentSpan ?? { spanId: run.id.replaceAll("-", "").slice(16), sampled: true }
  return Effect.withSpan(effect, `process ${job.type}`, {
    kind: "consumer",
    parent: Tracer.externalSpan({ traceId: job.traceId, ...parent })
  })
}

const contextFor = (handler: Handler, job: JobContext, page: Page) => {
  const annotations = { ...Context.get(handler.context, References.CurrentLogAnnotations), job: job.id }
  return handler.context.pipe(
    Context.add(CurrentJob, job),
    Context.add(CurrentProject, job.project),
    Context.add(CurrentPage, page),
    Context.add(References.CurrentLogAnnotations, annotations)
  )
}

export class Actor {
  readonly attempt: Attempt
  readonly page: Page
  #fiber: Fiber<Ending, unknown> | undefined
  #message: Message | undefined

  constructor(attempt: Attempt, journal: Journal) {
    this.attempt = attempt
    this.page = new Page(journal, attempt.run.id, attempt.run.run)
  }

  /** Runs the handler, and calls `ended` once there is an outcome. Nothing that the handler does can prevent that. */
  start(ended: (actor: Actor, ending: Ending) => void): void {
    const { attempt, page } = this
    const { handler, run } = attempt
    const job = contextOf(attempt, page)
    const fork = Effect.runForkWith(contextFor(handler, job, page))
    const isTraced = Context.get(handler.context, Tracer.Tracer) !== Tracer.nativeTracer
    const fiber = fork(isTraced ? traced(run, job, perform(attempt, job)) : perform(attempt, job))
    this.#fiber = fiber

    // A handler that ended without waiting needs no timer.
    const timer =
      fiber.pollUnsafe() === undefined
        ? Effect.runFork(Effect.map(Effect.sleep(allowance(run)), () => this.tell("timeout")))
        : undefined

    const settle = (ending: Ending) => ended(this, ending)
    fiber.addObserver((exit) => {
      timer?.interruptUnsafe()
      if (Exit.isSuccess(exit)) return settle(exit.value)
      const stopped = this.#message !== undefined && Exit.hasInterrupts(exit) ? this.#stopped(this.#message) : undefined
      fork(Effect.map(stopped ?? failed(attempt, exit.cause), settle))
    })
  }

  /** Interrupts the handler, which runs its finalizers. */
  tell(message: Message): void {
    this.#message ??= message
    this.#fiber?.interruptUnsafe()
  }

  #stopped(message: Message): Effect.Effect<Outcome> {
    const { run } = this.attempt.run
    if (message === "timeout") return timedOut(this.attempt)
    if (message === "lease_lost") return Effect.succeed({ _tag: "Lose", run })
    // The rules know that a cancel was asked for, and take the hand-back as its confirmation.
    return Effect.succeed({ _tag: "HandBack", run, reason: message === "outage" ? "outage" : "shutdown" })
  }
}
