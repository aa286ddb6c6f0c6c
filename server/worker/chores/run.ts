/** The work that no handler does. Every process that runs chores may do any of them; row locks keep them apart. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import * as Db from "../../database/Db.ts"
import { elapsed, supervise } from "../../database/supervise.ts"
import { within } from "../../database/within.ts"
import type { Chore, Store } from "../../jobs/Store.ts"
import { recover, type Connectivity } from "./recover.ts"
import { stage } from "./stage.ts"
import { upkeep, UPKEEP_EVERY } from "./upkeep.ts"

const TIMEOUT = 30_000

/** The wait when something is due that could not be done, such as a job whose row is locked. */
const BLOCKED_PAUSE = 250

/** A look that comes this much later than planned may have been held up by an outage. */
const LATE = 500

interface Agenda {
  readonly now: number
  /** When each chore is next due. */
  readonly due: ReadonlyArray<number | null>
  readonly expiry: number | null
}

const readAgenda = (db: Db.Db, chores: ReadonlyArray<Chore>) => {
  const { now, schema, sql } = db
  const expiry = sql`(select min(coalesce(grace_until, expires_at)) from ${schema}.workers)`
  return Effect.map(
    sql<Agenda>`
      select ${Db.millis(db, now)} as now, ${Db.millis(db, expiry)} as expiry,
        array[${sql.csv(chores.map((chore) => Db.millis(db, chore.due(db))))}] as due`.unprepared,
    Db.only
  )
}

/** Remembers the outage that matters most: one matters for twice its length. */
const trackOutages = () => {
  const startedAt = elapsed()
  let seenAt = startedAt
  let expectedAt = Infinity
  let outage = { length: 0, endedAt: seenAt }
  return {
    expectIn: (millis: number) => void (expectedAt = elapsed() + millis),
    failed: () => void (expectedAt = -Infinity),
    reached: (): Connectivity => {
      const now = elapsed()
      const length = now - seenAt
      const mattersLonger = now + 2 * length > outage.endedAt + 2 * outage.length
      if (now > expectedAt + LATE && mattersLonger) outage = { length, endedAt: now }
      seenAt = now
      return { watchedFor: now - startedAt, outage: { length: outage.length, endedAgo: now - outage.endedAt } }
    }
  }
}

/** Does what is due, and sleeps until the next thing is, or for at most `longestPause`. */
const timekeeper = Effect.fnUntraced(function* (store: Store, longestPause: number) {
  const chores = [stage, ...store.capabilities.flatMap(({ chore }) => chore ?? [])]
  const outages = trackOutages()
  const woken = Latch.makeUnsafe()
  let wakeAt = Infinity
  let recoveredAt = -Infinity
  yield* store.wakeups.subscribe((wakeup) => {
    if (wakeup._tag === "Unknown" || (wakeup._tag === "Due" && wakeup.at < wakeAt)) woken.openUnsafe()
  })

  const step = Effect.gen(function* () {
    woken.closeUnsafe()
    wakeAt = Infinity
    const { due, expiry, now } = yield* within(store, TIMEOUT, readAgenda(store, chores))
    const connectivity = outages.reached()
    const isDue = (time: number | null) => time !== null && time <= now
    // Also now and then, for a claim that committed just after its worker was removed.
    if (isDue(expiry) || elapsed() > recoveredAt + 2 * UPKEEP_EVERY) {
      recoveredAt = -Infinity
      if (yield* within(store, TIMEOUT, recover(store, connectivity))) recoveredAt = elapsed()
    }
    let madeProgress = false
    for (const [n, chore] of chores.entries()) {
      if (isDue(due[n] ?? null) && (yield* within(store, TIMEOUT, chore.run(store)))) madeProgress = true
    }
    const waits = [...due, expiry].map((time) => (isDue(time) ? BLOCKED_PAUSE : (time ?? Infinity) - now))
    const pause = madeProgress ? 0 : Math.min(recoveredAt === -Infinity ? BLOCKED_PAUSE : longestPause, ...waits)
    wakeAt = now + pause
    outages.expectIn(pause)
    if (pause > 0) yield* Effect.timeoutOption(woken.await, pause)
  })
  return yield* supervise(
    "timekeeper",
    Effect.onError(step, () => Effect.sync(outages.failed))
  )
})

/** Starts the chores, for every project, until the scope closes. */
export const run = (store: Store, longestPause: number): Effect.Effect<void, never, Scope.Scope> =>
  Effect.andThen(Effect.forkScoped(timekeeper(store, longestPause)), upkeep(store))
