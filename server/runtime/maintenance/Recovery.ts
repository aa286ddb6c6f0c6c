/** Takes back the jobs of workers whose leases have run out. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Text from "../../../shared/Text.ts"
import { BATCH, executeInBatches } from "../../engine/jobs/Execute.ts"
import type { MaintenanceTask, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { isReadOnly } from "../../storage/database/Transient.ts"
import { lose, type RunId } from "../worker/Failures.ts"
import { changeWorkers } from "../worker/Registration.ts"

/** How long this process has watched the database, and the last outage that matters, in milliseconds. */
interface Connectivity {
  readonly watchedFor: number
  readonly outage: { readonly length: number; readonly endedAgo: number }
}

export interface Outages {
  /** The database will next be asked after this long. */
  readonly expectIn: (millis: number) => void
  readonly failed: () => void
  readonly reached: () => Connectivity
}

/** An answer that comes this much later than planned may have been held up by an outage. */
const LATE = 500

/** Tracks outages. Each matters for twice its length after it ends, and the one that matters longest is kept. */
export const trackOutages = (): Outages => {
  const startedAt = elapsed()
  let seenAt = startedAt
  let expectedAt = Infinity
  let outage = { length: 0, endedAt: seenAt }
  return {
    expectIn: (millis) => void (expectedAt = elapsed() + millis),
    failed: () => void (expectedAt = -Infinity),
    reached: () => {
      const now = elapsed()
      const length = now - seenAt
      const mattersLonger = now + 2 * length > outage.endedAt + 2 * outage.length
      if (now > expectedAt + LATE && mattersLonger) outage = { length, endedAt: now }
      seenAt = now
      return { watchedFor: now - startedAt, outage: { length: outage.length, endedAgo: now - outage.endedAt } }
    }
  }
}

/**
 * Gives an expired worker one more lease to come back, if an outage could explain its silence. Workers renew every
 * third of a lease, so an outage of less than half a lease explains nothing. A process that has just started must
 * assume an outage. That grace is stored and given only once, so that short-lived processes recover jobs too.
 */
const grantGrace = (store: Store, { outage, watchedFor }: Connectivity) => {
  const { now, schema, sql } = store
  const [watched, ago] = [Db.interval(store, watchedFor), Db.interval(store, outage.endedAgo)]
  return sql`
    update ${schema}.workers set grace_until = greatest(grace_until,
      case when grace_until is null then ${now} - ${watched} + lease end,
      case when lease <= ${Db.interval(store, outage.length * 2)} then ${now} - ${ago} + lease end)
    where id in (select id from ${schema}.workers where expires_at <= ${now} for update skip locked)`
}

/** How long the overview shows a lost worker. */
const REMEMBERED_FOR = 3_600_000

/** Moves a project's workers whose grace is over to `lost_workers`, and forgets those that were lost long ago. */
const bury = (store: Store, project: string) => {
  const { now, schema, sql } = store
  return sql.batch([
    sql`delete from ${schema}.lost_workers where project = ${project} and expires_at <= ${now}`,
    sql`
      with lost as (delete from ${schema}.workers where project = ${project} and grace_until <= ${now} returning *)
      insert into ${schema}.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at)
      select id, project, name, "group", host, expires_at - lease, ${now} + ${Db.interval(store, REMEMBERED_FOR)} from lost
      on conflict (id) do update set (heartbeat_at, expires_at) = (excluded.heartbeat_at, excluded.expires_at)`
  ])
}

/** Removes some workers whose grace is over, and gives whether there were any. */
const reap = Effect.fnUntraced(function* (store: Store, connectivity: Connectivity, size: number) {
  const { now, schema, sql } = store
  const [, expired] = yield* sql.batch([
    grantGrace(store, connectivity),
    sql<{ readonly project: string }>`
      select distinct project from ${schema}.workers where grace_until <= ${now} limit ${size}`
  ])
  let hasReaped = false
  for (const { project } of expired) {
    // A frozen process may have locked the project config's row. This lock only tests for that, and ends at once.
    const config = sql`select from ${schema}.rulebooks where project = ${project}`
    const busy = yield* sql`${config} and not exists (${config} for update skip locked)`
    if (busy.length > 0) continue
    yield* changeWorkers(store, project, bury(store, project))
    hasReaped = true
  }
  return hasReaped
})

/** Takes back some running jobs that have no worker. */
const recoverOrphans = Effect.fnUntraced(function* (store: Store, size: number) {
  const { schema, sql } = store
  const orphans = yield* sql<RunId>`
    select id, run from ${schema}.jobs job
    where state = 'processing' and not exists (select from ${schema}.workers where id = job.worker) limit ${size}`
  const recovered = (yield* executeInBatches(store, orphans.map(lose))).filter(Result.isSuccess).length
  if (recovered > 0)
    yield* Effect.logWarning(`Recovered ${Text.plural(recovered, "job")} from workers that went silent`)
  return { recovered, hasAll: recovered === orphans.length && recovered < size }
})

/** Recovery also runs this often when no lease has expired, for a claim that committed after its worker was removed. */
const LOOK_EVERY = 30_000

/** A read-only database answers, but no worker can renew its lease. So it counts as an outage of any length. */
const AFTER_READ_ONLY: Connectivity["outage"] = { length: 365 * 86_400_000, endedAgo: 0 }

export const recovery = (outages: Outages): MaintenanceTask => {
  let recoveredAt = -Infinity
  let wasReadOnly = false
  return {
    name: "recovery",
    rows: BATCH,
    due: ({ now, schema, sql }) =>
      elapsed() > recoveredAt + LOOK_EVERY
        ? now
        : sql`(select min(coalesce(grace_until, expires_at)) from ${schema}.workers)`,

    run: Effect.fnUntraced(
      function* (store: Store, size: number) {
        recoveredAt = -Infinity
        // This may be the first statement since an outage, and the outage has to be known before any lease is judged.
        yield* Db.now(store)
        const seen = outages.reached()
        const hasReaped = yield* reap(store, wasReadOnly ? { ...seen, outage: AFTER_READ_ONLY } : seen, size)
        wasReadOnly = false
        const { hasAll, recovered } = yield* recoverOrphans(store, size)
        if (hasAll) recoveredAt = elapsed()
        return hasReaped || recovered > 0
      },
      Effect.tapError((error) =>
        Effect.sync(() => {
          wasReadOnly ||= isReadOnly(error)
          outages.failed()
        })
      )
    )
  }
}
