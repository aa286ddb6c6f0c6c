/** Lets time pass for jobs: makes pending those that are due, and dead letters of those past their deadline. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import * as Transaction from "../../database/Transaction.ts"
import { execute } from "../../jobs/execute.ts"
import type { Store } from "../../jobs/Store.ts"

const BATCH = 1000

/** Stages one batch, and gives the number of jobs that it changed. */
export const stage: (store: Store) => Effect.Effect<number, SqlError> = Effect.fnUntraced(function* (store) {
  const { now, schema, sql } = store
  // These locks end with the look. They only serve to pass over rows that someone holds for long.
  const found = yield* Transaction.send(store, [
    sql<{ readonly id: string }>`
      select id from ${schema}.jobs where state = 'scheduled' and run_at <= ${now}
      order by run_at limit ${BATCH} for update skip locked`,
    sql<{ readonly id: string }>`
      select id from ${schema}.jobs where deadline <= ${now} and state <> 'processing'
      order by deadline limit ${BATCH} for update skip locked`
  ])
  const requests = found.flat().map(({ id }) => ({ id, command: { _tag: "Tick" } as const }))
  const verdicts = yield* execute(store, requests, "skip")
  return verdicts.filter((verdict) => Result.isSuccess(verdict) && verdict.success.events.length > 0).length
})
