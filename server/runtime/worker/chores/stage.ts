/** Lets time pass for jobs: makes pending those that are due, and dead letters of those past their deadline. */
import * as Effect from "effect/Effect"
import { BATCH, changesOf, executeInBatches } from "../../../engine/jobs/execute.ts"
import type { Chore, Store } from "../../../engine/jobs/Store.ts"

const stageBatch = Effect.fnUntraced(function* (store: Store, size: number) {
  const { now, schema, sql } = store
  // These locks end with the look. They only serve to pass over rows that someone holds for long.
  const found = yield* sql.batch([
    sql<{ readonly id: string }>`
      select id from ${schema}.jobs where state = 'scheduled' and run_at <= ${now}
      order by run_at limit ${size} for update skip locked`,
    sql<{ readonly id: string }>`
      select id from ${schema}.jobs where deadline <= ${now} and state <> 'processing'
      order by deadline limit ${size} for update skip locked`
  ])
  const requests = found.flat().map(({ id }) => ({ id, command: { _tag: "Tick" } as const }))
  return changesOf(yield* executeInBatches(store, requests)).length > 0
})

export const stage: Chore = {
  name: "delayed-jobs",
  rows: BATCH,
  due: ({ schema, sql }) => sql`least(
    (select min(run_at) from ${schema}.jobs where state = 'scheduled'),
    (select min(deadline) from ${schema}.jobs where state <> 'processing'))`,
  run: stageBatch
}
