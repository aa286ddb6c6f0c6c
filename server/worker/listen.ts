import * as PgClient from "@effect/sql-pg/PgClient"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Queue from "effect/Queue"
import * as Reactivity from "effect/reactivity/Reactivity"
import { reasonOf } from "../database/supervise.ts"
import { within } from "../database/within.ts"
import type { Store } from "../jobs/Store.ts"
import * as Wakeups from "../log/Wakeups.ts"

const LONGEST_PAUSE = 30_000

const silent = new Cause.TimeoutError(
  "it hears no notifications. Behind a transaction pooler, set `listen` or SPOOR_PG_LISTEN to a direct URL or to false"
)

/**
 * Passes notifications on, for ever, from a connection of its own. A connection can go silent without closing, so
 * after each `quiet` spell it is sent a notification, and replaced if that does not arrive.
 */
export const listen: (store: Store, config: PgClient.PgClientConfig, quiet: number) => Effect.Effect<never> =
  Effect.fnUntraced(function* (store, config, quiet) {
    const { sql, wakeups } = store
    let failures = 0

    const session = Effect.gen(function* () {
      const inbox = yield* within(
        store,
        Math.max(quiet, 5000),
        Effect.flatMap(PgClient.makeClient(config), (client) => client.listen(wakeups.channel))
      )
      const next = Effect.timeoutOption(Queue.takeAll(inbox), quiet)
      const probe = Effect.andThen(
        within(store, quiet, sql`select pg_notify(${wakeups.channel}, ${Wakeups.ping})`),
        next
      )
      // Whatever was sent while nobody listened is lost.
      wakeups.deliver(Wakeups.unknown)
      for (let heard = yield* probe; Option.isSome(heard);) {
        if (failures > 0) yield* Effect.logInfo("Spoor's listener works again")
        failures = 0
        for (const { payload } of heard.value) wakeups.receive(payload)
        heard = yield* next
        if (Option.isNone(heard)) heard = yield* probe
      }
      return yield* silent
    }).pipe(Effect.scoped, Effect.provide(Reactivity.layer))

    while (true) {
      const cause = yield* Effect.flip(Effect.sandbox(session))
      if (failures++ === 0)
        yield* Effect.logWarning(`Spoor's listener failed, so polling finds work: ${reasonOf(cause)}`)
      yield* Effect.sleep(Math.min(LONGEST_PAUSE, 50 * 2 ** failures))
    }
  })
