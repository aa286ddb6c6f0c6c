/** Takes back the jobs of workers whose leases have run out. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Job } from "../../../shared/job/State.ts"
import * as Text from "../../../shared/Text.ts"
import * as Transaction from "../../database/Transaction.ts"
import { execute } from "../../jobs/execute.ts"
import type { Store } from "../../jobs/Store.ts"

/** A stretch in which this process could not reach the database, in milliseconds. */
export interface Outage {
  readonly length: number
  readonly endedAgo: number
}

const BATCH = 1000

/**
 * Removes expired workers, but gives each one lease to come back after an outage that could explain its silence. A
 * worker renews every third of its lease, so an outage of less than half explains nothing.
 */
const reap = ({ now, schema, sql }: Store, outage: Outage) => {
  const span = (millis: number) => sql`${String(Math.round(millis))}::bigint * interval '1 millisecond'`
  return sql`
    delete from ${schema}.workers
    where expires_at <= ${now} and pg_postmaster_start_time() + lease <= clock_timestamp()
      and (lease <= ${span(outage.endedAgo)} or lease > ${span(outage.length * 2)})`
}

/** Recovers every running job that has no worker, and gives their number. */
export const recover: (store: Store, outage: Outage) => Effect.Effect<number, SqlError> = Effect.fnUntraced(
  function* (store, outage) {
    const { schema, sql } = store
    const orphans = sql<Pick<Job, "id" | "run">>`
      select id, run from ${schema}.jobs job
      where state = 'processing' and not exists (select from ${schema}.workers where id = job.worker) limit ${BATCH}`
    let total = 0
    for (let recovered = BATCH; recovered === BATCH; total += recovered) {
      const [, found] = yield* Transaction.send(store, [reap(store, outage), orphans])
      const requests = found.map(({ id, run }) => ({ id, command: { _tag: "Lose", run } as const }))
      recovered = (yield* execute(store, requests, "skip")).filter(Result.isSuccess).length
    }
    if (total > 0) yield* Effect.logWarning(`Recovered ${Text.plural(total, "job")} from workers that went silent`)
    return total
  }
)
