/** The connection that listens for other processes' wake-ups. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Queue from "effect/Queue"
import type * as Redacted from "effect/Redacted"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Connections } from "../../storage/database/Connections.ts"
import type { Connector } from "../../storage/database/Session.ts"
import { elapsed, reasonOf } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"

/** The longest waits before reconnecting. An outage ends soon, but a pooler goes on dropping notifications. */
const LONGEST_PAUSE = { outage: 3000, silence: 30_000 }

/** A read-only session has a short lifetime to protect writers. It can still listen, so a listener keeps it longer. */
const SHORTEST_SESSION = 60_000

const silent = new Cause.TimeoutError(
  "it hears no notifications. Behind a transaction pooler, set `listen` or SPOOR_PG_LISTEN to a direct URL or to false"
)

const keepListening = Effect.fnUntraced(function* (store: Store, connect: Connector, quiet: number) {
  const { sql, wakeups } = store
  let failures = 0

  const session = Effect.gen(function* () {
    const { connection, lifetime } = yield* connect()
    const until = elapsed() + Math.max(lifetime, SHORTEST_SESSION)
    const inbox = yield* withTimeout(store, Math.max(quiet, 5000), connection.listen(wakeups.channel))
    const next = Effect.timeoutOption(Queue.takeAll(inbox), quiet)
    const probe = Effect.andThen(
      withTimeout(store, quiet, sql`select pg_notify(${wakeups.channel}, ${Wakeups.ping})`),
      next
    )
    // Whatever was sent while nobody listened is lost.
    wakeups.deliver(Wakeups.unknown)
    for (let heard = yield* probe; Option.isSome(heard);) {
      if (failures > 0) yield* Effect.logInfo("Spoor's listener works again")
      failures = 0
      for (const { payload } of heard.value) wakeups.receive(payload)
      if (elapsed() > until) return
      heard = yield* next
      if (Option.isNone(heard)) heard = yield* probe
    }
    return yield* silent
  }).pipe(Effect.scoped)

  while (true) {
    const cause = yield* Effect.flip(Effect.sandbox(Effect.forever(session)))
    if (failures++ === 0) yield* Effect.logWarning(`Spoor's listener failed, so polling finds work: ${reasonOf(cause)}`)
    const longest = Cause.squash(cause) === silent ? LONGEST_PAUSE.silence : LONGEST_PAUSE.outage
    yield* Effect.sleep(Math.min(longest, 50 * 2 ** failures))
  }
})

/**
 * Delivers notifications for ever, from a connection of its own: to the application's database, or to a URL that
 * bypasses its pooler. A connection can go silent without closing, so after `quiet` milliseconds of silence it is
 * pinged, and replaced if the ping does not arrive. Under a cap on connections, one listener serves the process and the
 * others stand by.
 */
export const listen = (
  store: Store,
  connections: Connections,
  where: boolean | Redacted.Redacted,
  quiet: number
): Effect.Effect<never> =>
  where === false
    ? Effect.never
    : connections.listeners.withPermit(
        keepListening(store, where === true ? connections.connect : connections.at(where), quiet)
      )
