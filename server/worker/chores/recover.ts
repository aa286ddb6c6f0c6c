/** Takes back the jobs of workers whose leases have run out. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Job } from "../../../shared/job/State.ts"
import * as Text from "../../../shared/Text.ts"
import { revise } from "../../controls/change.ts"
import * as Db from "../../database/Db.ts"
import * as Transaction from "../../database/Transaction.ts"
import { BATCH, execute } from "../../jobs/execute.ts"
import type { Store } from "../../jobs/Store.ts"

/** What this process can say about the database having been reachable, in milliseconds. */
export interface Connectivity {
  readonly watchedFor: number
  readonly outage: { readonly length: number; readonly endedAgo: number }
}

/**
 * A worker gets one lease to come back after an outage that could explain its silence. It renews every third of its
 * lease, so an outage of less than half explains nothing. A process that has only just started must assume an outage;
 * that grace is stored and given once, so that short-lived processes recover jobs too.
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

/** Recovers the running jobs that have no worker. Gives whether it could get at them all. */
export const recover: (store: Store, connectivity: Connectivity) => Effect.Effect<boolean, SqlError> =
  Effect.fnUntraced(function* (store, connectivity) {
    const { now, schema, sql } = store
    const [, expired] = yield* Transaction.send(store, [
      grantGrace(store, connectivity),
      sql<{ readonly project: string }>`select distinct project from ${schema}.workers where grace_until <= ${now}`
    ])
    for (const { project } of expired) {
      const reap = sql`delete from ${schema}.workers where project = ${project} and grace_until <= ${now}`
      yield* Transaction.atomically(store, Effect.andThen(revise(store, project), reap))
    }
    const orphans = yield* Transaction.sendOne(
      store,
      sql<Pick<Job, "id" | "run">>`
        select id, run from ${schema}.jobs job
        where state = 'processing' and not exists (select from ${schema}.workers where id = job.worker) limit ${BATCH}`
    )
    const requests = orphans.map(({ id, run }) => ({ id, command: { _tag: "Lose", run } as const }))
    const recovered = (yield* execute(store, requests, "skip")).filter(Result.isSuccess).length
    if (recovered > 0)
      yield* Effect.logWarning(`Recovered ${Text.plural(recovered, "job")} from workers that went silent`)
    return recovered === orphans.length && recovered < BATCH
  })
