/** A remote worker's requests to its server, with what has to be remembered between them. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Struct from "effect/Struct"
import * as Backoff from "../../../../shared/engine/jobs/Backoff.ts"
import type { Outcome } from "../../../../shared/engine/jobs/Command.ts"
import type * as Failure from "../../../../shared/engine/jobs/Failure.ts"
import type { Assignment, Poll, Registration } from "../../../../shared/entries/http/workers.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import type { Actor } from "../../../runtime/worker/Actor.ts"
import type { ClientError } from "./errors.ts"
import { reportsOf, ackOf } from "./messages.ts"
import type { Routes } from "./routes.ts"
import { RetryOverride, type RetryOptions } from "./transport.ts"

export type RequestError = ClientError | InvalidInput

export interface WorkerSession {
  readonly register: Effect.Effect<void, RequestError>
  /** Says that it will start no more jobs, so that no throttle keeps a turn for it. */
  readonly withdraw: Effect.Effect<void, RequestError>
  readonly deregister: Effect.Effect<void, RequestError>
  /** Waits for jobs. Unless `accept` takes them, the next poll is sent them again. */
  readonly poll: (
    capacity: number,
    accept: (jobs: ReadonlyArray<Assignment>) => boolean
  ) => Effect.Effect<void, RequestError>
  /** Reports on actors, and passes on what the server says to each. Gives whether it still knows the worker. */
  readonly heartbeat: (actors: ReadonlyArray<Actor>, timeout: number) => Effect.Effect<boolean, RequestError>
  /** Sends an outcome until it is recorded or refused, and gives the one that stands. */
  readonly ack: (actor: Actor, outcome: Outcome) => Effect.Effect<Outcome>
}

/** Less than the 30 seconds after which many proxies give up. */
const WAIT = 25_000

/** The actions that stop a run. It goes on after any other, also one that only a later server knows. */
const stops = new Map<string, Parameters<Actor["tell"]>[0]>([
  ["cancel", "cancel"],
  ["timeout", "timeout"],
  ["lost", "lease_lost"]
])

const withRetries = (options: Partial<RetryOptions>) => Effect.provideService(RetryOverride, options)

/** An outcome is worth any number of tries, and its run is kept by the heartbeats meanwhile. */
const untilRecorded = withRetries({
  retries: Infinity,
  maxRetryAfter: Infinity,
  backoff: { ...Backoff.standard, base: 100, max: 2000 }
})

/** Whether a request was refused for what it holds, so that one with less may be taken. */
const isForContent = (error: RequestError) =>
  error._tag === "InvalidInput" || error.status === 400 || error.status === 413

/**
 * The outcome to send instead, when the server will not store the result or the declared error, or is too old to know of
 * an error's fields and causes.
 */
const withoutValue = (outcome: Outcome, message: string): Outcome | undefined => {
  if (outcome._tag === "Fail" && (outcome.failure.fields ?? outcome.failure.causes) !== undefined) {
    // A declared error that is refused says so, and is no reason to drop the rest.
    if (outcome.error === undefined || !message.includes("error.data")) {
      return { ...outcome, failure: Struct.omit(outcome.failure, ["fields", "causes"]) }
    }
  }
  if (outcome._tag === "Fail" && outcome.error !== undefined) return { ...outcome, error: undefined }
  const failure: Failure.Failure = { kind: "invalid_result", name: "InvalidResult", message }
  return outcome._tag === "Succeed"
    ? { _tag: "Fail", run: outcome.run, failure, error: undefined, retryIn: "never" }
    : undefined
}

export const make = (
  routes: Routes<"workers">,
  registration: Registration & { readonly workerId: string },
  order: Poll["order"]
): WorkerSession => {
  const { workerId } = registration
  let { deployedAt } = registration
  let cursor: string | undefined

  const beat = Effect.fnUntraced(function* (actors: ReadonlyArray<Actor>) {
    const reports = reportsOf(actors.map(({ output }) => output))
    const { jobs } = yield* routes.heartbeat({ payload: { workerId, jobs: reports.map(({ report }) => report) } })
    for (const { arrived } of reports) arrived()
    for (const [n, { action }] of jobs.entries()) {
      const stop = stops.get(action)
      if (stop !== undefined) actors[n]?.tell(stop)
    }
    return true
  })

  // A proxy's 404 says nothing about the worker.
  const heartbeat: WorkerSession["heartbeat"] = (actors, timeout) =>
    Effect.catchTag(withRetries({ retries: 0, timeout })(beat(actors)), "NotFound", (error) =>
      error.code === "worker_not_found" ? Effect.succeed(false) : Effect.fail(error)
    )

  const send = Effect.fnUntraced(function* ({ output }: Actor, fields: NonNullable<ReturnType<typeof ackOf>>) {
    for (;;) {
      const [pending] = reportsOf([output])
      if (pending === undefined) return
      const { arrived, report } = pending
      if ((report.logs?.length ?? 0) === output.lines.length)
        return yield* routes.ack({ payload: { workerId, ...report, ...fields } })
      // The lines that do not fit go ahead. They are not worth the outcome.
      yield* Effect.ignore(routes.heartbeat({ payload: { workerId, jobs: [report] } }))
      arrived()
    }
  }, untilRecorded)

  const ack: WorkerSession["ack"] = (actor, outcome) => {
    const fields = ackOf(actor.attempt, outcome)
    if (fields === undefined) return Effect.succeed(outcome)
    return Effect.catch(Effect.as(send(actor, fields), outcome), (error) => {
      const rest = isForContent(error) ? withoutValue(outcome, error.message) : undefined
      if (rest !== undefined) return ack(actor, rest)
      const warning = `The outcome of run ${outcome.run} of job ${actor.output.job} was refused: ${error.message}`
      return Effect.as(Effect.logWarning(warning), { _tag: "Lose", run: outcome.run } as const)
    })
  }

  return {
    heartbeat,
    ack,
    register: Effect.gen(function* () {
      const payload = { ...registration, deployedAt }
      // An older server knows no schemas, and many together may be too large. The worker runs as well without them.
      const jobTypes = payload.jobTypes?.map((type) =>
        Predicate.isString(type) ? type : Struct.omit(type, ["payloadSchema"])
      )
      const reply = yield* Effect.catchIf(routes.register({ payload }), isForContent, () =>
        routes.register({ payload: { ...payload, jobTypes } })
      )
      // A later registration is no newer a deploy than the first.
      deployedAt = reply.deployedAt
      cursor = reply.cursor
    }),
    withdraw: Effect.asVoid(routes.register({ payload: { ...registration, jobTypes: [] } })),
    deregister: Effect.suspend(() => routes.deregister({ payload: { workerId, cursor } })),
    poll: Effect.fnUntraced(
      function* (capacity: number, accept: (jobs: ReadonlyArray<Assignment>) => boolean) {
        const reply = yield* routes.poll({ payload: { workerId, capacity, cursor, order, wait: WAIT } })
        if (accept(reply.jobs)) cursor = reply.cursor ?? cursor
      },
      (effect) => withRetries({ retries: 0, timeout: WAIT + 15_000 })(effect)
    )
  }
}
