/** A remote worker's loops. Its jobs are the same actors as a local worker's, under the same lease. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Latch from "effect/Latch"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { Assignment } from "../../../../shared/entries/http/workers.ts"
import * as Limits from "../../../../shared/Limits.ts"
import type * as Carried from "../../../engine/jobs/Carried.ts"
import { Actor } from "../../../runtime/worker/Actor.ts"
import type { Ending } from "../../../runtime/worker/attempt.ts"
import type { Handlers } from "../../../runtime/worker/Handlers.ts"
import * as Lease from "../../../runtime/worker/Lease.ts"
import type { OutputWriter } from "../../../runtime/worker/OutputWriter.ts"
import * as Roster from "../../../runtime/worker/Roster.ts"
import { gather, supervise } from "../../../storage/database/supervise.ts"
import type { RequestError, WorkerSession } from "./HttpBackend.ts"
import { runOf } from "./messages.ts"
import { remoteSite } from "./remoteSite.ts"
import { askedWait } from "./transport.ts"

export interface WorkOptions {
  readonly name: string
  readonly concurrency: number
  readonly lease: number
  readonly shutdownGrace: number
  readonly carried: Carried.Declared
  readonly handlers: Handlers
}

/** How often running jobs report, and so hear of a cancel. */
const BUSY_HEARTBEAT = 1000

/** How long a shutdown waits for finalizers and acks after the grace period. Then the lease takes over. */
const SHUTDOWN_MARGIN = 5000

/** A higher limit may have been granted before the wait that a reply asks for is over. */
const LONGEST_WAIT = 60_000

/** A failed request is logged in one line, and not repeated before its time. */
const honouringRetryAfter = <A>(request: Effect.Effect<A, RequestError>) =>
  Effect.catch(request, (error) =>
    Effect.andThen(
      Effect.sleep(error._tag === "InvalidInput" ? 0 : Math.min(askedWait(error), LONGEST_WAIT)),
      Effect.fail(new Cause.TimeoutError(error.message))
    )
  )

/** Registers, and works until the scope closes. */
export const work: (session: WorkerSession, options: WorkOptions) => Effect.Effect<void, RequestError, Scope.Scope> =
  Effect.fnUntraced(function* (session, { carried, concurrency, handlers, lease: length, name, shutdownGrace }) {
    const [freed, started, forgotten] = [Latch.makeUnsafe(), Latch.makeUnsafe(), Latch.makeUnsafe()]
    const outputWriter: OutputWriter = { limits: Limits.defaults, unwritten: new Set(), flush: () => Effect.void }
    const roster = Roster.make(() => freed.openUnsafe())
    const fork = yield* FiberSet.makeRuntime()
    const lease = Lease.hold(
      { name, lease: length, reregister: () => forgotten.openUnsafe() },
      (patience) => Effect.suspend(() => session.heartbeat([...roster.actors], patience)),
      { gained: () => freed.openUnsafe(), lost: (outage) => roster.tell(outage ? "outage" : "lease_lost", () => true) }
    )

    const spawn = (job: Assignment) => {
      const own = handlers.byType.get(job.type)
      if (own === undefined) return
      // A policy that is stored with the job comes before the type's function.
      const handler = job.retry === null ? own : { ...own, retry: undefined }
      const actor = new Actor({ site: remoteSite(job.project, carried), handler, run: runOf(job) }, outputWriter)
      roster.add(actor)
      started.openUnsafe()
      actor.start((_, ending) => {
        const recording: Effect.Effect<Ending> =
          ending === "recorded" ? Effect.succeed(ending) : session.ack(actor, ending)
        fork(
          Effect.map(recording, (recorded) => {
            actor.retire(recorded)
            outputWriter.unwritten.delete(actor.output)
            roster.remove([actor])
          })
        )
      })
    }

    const poll = Effect.suspend(() => {
      const [free, term] = [concurrency - roster.actors.size, lease.term()]
      if (free <= 0 || term === undefined) return gather(freed)
      return session.poll(free, (jobs) => {
        const isValid = lease.term() === term
        if (isValid) jobs.forEach(spawn)
        return isValid
      })
    })

    const rest = Effect.suspend(() => {
      started.closeUnsafe()
      const soon = Effect.sleep(Math.min(BUSY_HEARTBEAT, length / 3))
      return roster.actors.size > 0 ? soon : Effect.raceFirst(lease.rest, Effect.andThen(started.await, soon))
    })

    const shutDown = Effect.gen(function* () {
      const ended = roster.without(() => true)
      const notice =
        roster.actors.size > 0 ? Effect.ignore(Effect.timeout(session.withdraw, SHUTDOWN_MARGIN)) : Effect.void
      yield* Effect.all([Effect.timeoutOption(ended, shutdownGrace), notice], { concurrency: 2 })
      roster.tell("shutdown", () => true)
      if (Option.isNone(yield* Effect.timeoutOption(ended, SHUTDOWN_MARGIN))) {
        return yield* Effect.logWarning(`Worker ${name} is leaving jobs behind; they come back when its lease runs out`)
      }
      yield* Effect.ignore(Effect.timeout(session.deregister, SHUTDOWN_MARGIN))
    })

    yield* session.register
    yield* Effect.forkScoped(
      supervise("heartbeat", Effect.andThen(honouringRetryAfter(lease.renew), rest), Math.min(2000, length / 6))
    )
    yield* Effect.forkScoped(supervise("lease watch", lease.watch))
    // Finalizers run last first: the poller and the registrar stop, and the heartbeats go on while the worker drains.
    yield* Effect.addFinalizer(() => shutDown)
    const reregister = Effect.all([
      forgotten.await,
      honouringRetryAfter(session.register),
      forgotten.close,
      honouringRetryAfter(lease.renew)
    ])
    yield* Effect.forkScoped(supervise("registrar", reregister))
    yield* Effect.forkScoped(supervise("poller", honouringRetryAfter(poll), 5000))
  })
