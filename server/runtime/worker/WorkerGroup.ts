/** One group of a worker: its own slots, queues and lease. To the rest of the cluster each worker group is a worker. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Id from "../../../shared/Id.ts"
import type { Run } from "../../engine/jobs/claim.ts"
import { supervise } from "../../storage/database/supervise.ts"
import type { Wakeup } from "../../storage/log/Wakeups.ts"
import { Actor } from "./Actor.ts"
import * as Lease from "./Lease.ts"
import { localSite } from "./localSite.ts"
import type { Group } from "./Options.ts"
import * as Poller from "./Poller.ts"
import * as Dispatcher from "./PostgresBackend.ts"
import * as Roster from "./Roster.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

export interface WorkerGroup {
  readonly id: string
  readonly group: Group
  readonly roster: Roster.Roster
  readonly hear: (wakeup: Wakeup) => boolean
  readonly renew: Effect.Effect<void, SqlError>
  /** Its loops, each of which runs for ever. */
  readonly parts: ReadonlyArray<Effect.Effect<never>>
  /** Starts no more jobs. */
  readonly stop: Effect.Effect<void>
}

export const make = (env: WorkerEnv, group: Group, now: number): WorkerGroup => {
  const { client, handlers, isolation, outputWriter, recorder, store } = env
  const id = Id.make(now)
  const site = localSite(client)

  const roster = Roster.make((left) => {
    for (const { attempt } of left) {
      store.meters.of(attempt.run.terms).active(-1)
      isolation.release(attempt.run.id)
      client.awaiter.nudge(attempt.run.id)
    }
    dispatcher.wake()
  })

  const spawn = (run: Run) => {
    const handler = handlers.byType.get(run.terms.type)
    if (handler === undefined) return false
    const actor = new Actor({ site, handler, run }, outputWriter)
    roster.add(actor)
    store.meters.of(run.terms).active(1)
    actor.start(recorder.submit)
    return true
  }

  const hear = (wakeup: Wakeup): boolean => {
    if (wakeup._tag === "Unknown") poller.hurry()
    if (wakeup._tag === "Stop")
      roster.tell("cancel", ({ attempt: { run } }) => run.id === wakeup.job && run.run === wakeup.run)
    return wakeup._tag === "Ready" && dispatcher.hear(wakeup)
  }

  const rewind = () => poller.hurry()
  const lease = Lease.make(env, id, {
    gained: rewind,
    lost: (outage) => roster.tell(outage ? "outage" : "lease_lost", () => true)
  })
  const dispatcher: Dispatcher.Dispatcher = Dispatcher.make(env, { id, group, lease, roster, spawn, rewind })
  const poller: Poller.Poller = Poller.make(env, {
    id,
    polling: group.polling,
    follow: dispatcher.follow,
    found: hear
  })

  const findStops = Effect.suspend(() => (roster.actors.size > 0 ? poller.findStops : Effect.void))
  const parts = [
    supervise("heartbeat", Effect.andThen(lease.renew, lease.rest), Math.min(2000, env.lease / 6)),
    supervise("lease watch", lease.watch),
    supervise("dispatcher", dispatcher.step),
    supervise("poller", poller.step),
    supervise("cancel poller", Effect.delay(findStops, 500)),
    supervise("reconciler", Effect.delay(Effect.sync(dispatcher.doubt), env.lease))
  ]
  return { id, group, roster, hear, parts, renew: lease.renew, stop: dispatcher.stop }
}
