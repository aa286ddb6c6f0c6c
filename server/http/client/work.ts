/** A remote worker's loops. Its jobs are the same actors as a local worker's, under the same lease. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Latch from "effect/Latch"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { Assignment } from "../../../shared/http/workers.ts"
import * as Limits from "../../../shared/Limits.ts"
import { gather, supervise } from "../../database/supervise.ts"
import type { Client } from "../../jobs/Client.ts"
import { Actor } from "../../worker/Actor.ts"
import type { Ending } from "../../worker/attempt.ts"
import type { Handlers } from "../../worker/Handlers.ts"
import type { Journal } from "../../worker/Journal.ts"
import * as Lease from "../../worker/Lease.ts"
import * as Roster from "../../worker/Roster.ts"
import type { Fault, Line } from "./Line.ts"
import { askedWait } from "./transport.ts"
import { runOf } from "./words.ts"

export interface Setting {
  readonly name: string
  readonly concurrency: number
  readonly lease: number
  readonly shutdownGrace: number
  readonly client: Client
  readonly handlers: Handlers
}

/** How often running jobs report, and so hear of a cancel. */
const BUSY_BEAT = 1000

/** How long a shutdown waits for finalizers and acks after the grace period. Then the lease takes over. */
const LAST_CALL = 5000

/** A higher limit may have been granted before the wait that a reply asks for is over. */
const LONGEST_WAIT = 60_000

/** A failed request is logged in one line, and not repeated before its time. */
const politely = <A>(request: Effect.Effect<A, Fault>) =>
  Effect.catch(request, (error) =>
    Effect.andThen(
      Effect.sleep(error._tag === "InvalidInput" ? 0 : Math.min(askedWait(error), LONGEST_WAIT)),
      Effect.fail(new Cause.TimeoutError(error.message))
    )
  )

/** Registers, and works until the scope closes. */
export const work: (line: Line, setting: Setting) => Effect.Effect<void, Fault, Scope.Scope> = Effect.fnUntraced(
  function* (line, { client, concurrency, handlers, lease: length, name, shutdownGrace }) {
    const [freed, started, forgotten] = [Latch.makeUnsafe(), Latch.makeUnsafe(), Latch.makeUnsafe()]
    const journal: Journal = { limits: Limits.defaults, unwritten: new Set(), flush: () => Effect.void }
    const roster = Roster.make(() => freed.openUnsafe())
    const fork = yield* FiberSet.makeRuntime()
    const lease = Lease.hold(
      { name, lease: length, reenlist: () => forgotten.openUnsafe() },
      (patience) => Effect.suspend(() => line.heartbeat([...roster.actors], patience)),
      { gained: () => freed.openUnsafe(), lost: (outage) => roster.tell(outage ? "outage" : "lease_lost", () => true) }
    )

    const spawn = (job: Assignment) => {
      const handler = handlers.byType.get(job.type)
      if (handler === undefined) return
      const actor = new Actor(
        { client: { ...client, project: job.project }, handler, run: runOf(job), isRemote: true },
        journal
      )
      roster.add(actor)
      started.openUnsafe()
      actor.start((_, ending) => {
        const recording: Effect.Effect<Ending> =
          ending === "recorded" ? Effect.succeed(ending) : line.ack(actor, ending)
        fork(
          Effect.map(recording, (recorded) => {
            actor.retire(recorded)
            journal.unwritten.delete(actor.page)
            roster.remove([actor])
          })
        )
      })
    }

    const poll = Effect.suspend(() => {
      const [free, term] = [concurrency - roster.actors.size, lease.term()]
      if (free <= 0 || term === undefined) return gather(freed)
      return line.poll(free, (jobs) => {
        const isValid = lease.term() === term
        if (isValid) jobs.forEach(spawn)
        return isValid
      })
    })

    const rest = Effect.suspend(() => {
      started.closeUnsafe()
      const soon = Effect.sleep(Math.min(BUSY_BEAT, length / 3))
      return roster.actors.size > 0 ? soon : Effect.raceFirst(lease.rest, Effect.andThen(started.await, soon))
    })

    const shutDown = Effect.gen(function* () {
      const ended = roster.without(() => true)
      const notice = roster.actors.size > 0 ? Effect.ignore(Effect.timeout(line.withdraw, LAST_CALL)) : Effect.void
      yield* Effect.all([Effect.timeoutOption(ended, shutdownGrace), notice], { concurrency: 2 })
      roster.tell("shutdown", () => true)
      if (Option.isNone(yield* Effect.timeoutOption(ended, LAST_CALL))) {
        return yield* Effect.logWarning(`Worker ${name} is leaving jobs behind; they come back when its lease runs out`)
      }
      yield* Effect.ignore(Effect.timeout(line.deregister, LAST_CALL))
    })

    yield* line.register
    yield* Effect.forkScoped(
      supervise("heartbeat", Effect.andThen(politely(lease.renew), rest), Math.min(2000, length / 6))
    )
    yield* Effect.forkScoped(supervise("lease watch", lease.watch))
    // Finalizers run last first: the poller and the registrar stop, and the heartbeats go on while the worker drains.
    yield* Effect.addFinalizer(() => shutDown)
    const reregister = Effect.all([forgotten.await, politely(line.register), forgotten.close, politely(lease.renew)])
    yield* Effect.forkScoped(supervise("registrar", reregister))
    yield* Effect.forkScoped(supervise("poller", politely(poll), 5000))
  }
)
