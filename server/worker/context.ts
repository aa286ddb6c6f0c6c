/** The handler's second argument. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Input from "../../shared/Input.ts"
import * as Trace from "../../shared/job/Trace.ts"
import type { Tick } from "../jobs/CurrentJob.ts"
import { type Coordinated, coordinatorKey } from "../steps/call.ts"
import { step } from "../steps/step.ts"
import { receive, sleep } from "../steps/waits.ts"
import type { Attempt } from "./attempt.ts"
import type { RunOutput } from "./OutputWriter.ts"

const coordinatorFor = (attempt: Attempt) => {
  const { fiber, handler, run, site } = attempt
  if (handler.definition.transactional) return "in a transactional job, whose work takes effect all at once"
  if (fiber === undefined) return "after its handler has ended"
  const coordinator = attempt.coordinator ?? site.coordinate(run, fiber)
  if (typeof coordinator !== "string") attempt.coordinator = coordinator
  return coordinator
}

const tickOf = ({ run: { id: jobId, terms }, site }: Attempt): Tick | null => {
  if (terms.schedule === undefined) return null
  const { id, tickAt, triggered = false } = terms.schedule
  return { id, tickAt: new Date(tickAt), triggered, proposeNext: (when) => site.proposeNext({ id, jobId }, when) }
}

const readDelay = (root: string, delay: Duration.Input) => Input.decode(Input.Delay, root, delay)

const ask = (attempt: Attempt, requested: NonNullable<Attempt["requested"]>, end: Effect.Effect<never, unknown>) =>
  Effect.suspend(() => {
    attempt.requested = requested
    return end
  })

/** Every run makes one, so it is a single literal: a spread in it would be most of its cost. */
export const contextOf = (attempt: Attempt, output: RunOutput): Coordinated => {
  const { run, site } = attempt
  const getCoordinator = () => coordinatorFor(attempt)
  return {
    id: run.id,
    type: run.terms.type,
    queue: run.terms.queue,
    project: site.project,
    attempt: run.attempt,
    maxAttempts: run.maxAttempts,
    run: run.run,
    enqueuedAt: new Date(run.enqueuedAt),
    traceId: Trace.idOf(run.id, run.terms.traceId),
    parents: run.terms.after?.filter(({ on }) => on !== "open") ?? [],
    batches: run.terms.batches ?? [],
    schedule: tickOf(attempt),
    progress: (fraction) => Effect.sync(() => output.report(fraction)),
    failPermanently: (error) => ask(attempt, { retryIn: "never" }, Effect.fail(error)),
    retryAfter: (delay, error) =>
      Effect.flatMap(readDelay("retryAfter", delay), (retryIn) => ask(attempt, { retryIn }, Effect.fail(error))),
    snooze: (delay) =>
      Effect.flatMap(readDelay("snooze", delay), (snooze) => ask(attempt, { snooze }, Effect.interrupt)),
    isSuspending: () => attempt.coordinator?.outcome()?._tag === "Suspend",
    step: (name, schema, effect, options) => step(getCoordinator, name, schema, effect, options),
    sleep: (name, duration) => sleep(getCoordinator, name, duration),
    receive: (name, schema, options) => receive(getCoordinator, name, schema, options),
    [coordinatorKey]: getCoordinator
  }
}
