import { Effect, Schema } from "effect"
import { Job, Jobs, Throttle } from "spoor"
import { expect } from "vitest"
import type { Filter } from "../../../../server/engine/jobs/search/Filter.ts"
import * as Matches from "../../../../server/features/privacy/Matches.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { scenario, store } from "../../../support/spoor.ts"

const Mail = Job.make("Mail", { payload: Schema.Int, throttle: Throttle.mutex("user", { key: (n: number) => n }) })
const ERASED = 10
const later = { delay: "1 day" } as const

/** How many rows of all tables an erasure reads. */
const rowsRead = Effect.fnUntraced(function* (filter: Filter) {
  const db = yield* store
  const read = Effect.map(
    db.sql<{ n: number }>`
      select sum(seq_tup_read + coalesce(idx_tup_fetch, 0))::integer as n from pg_stat_xact_user_tables
      where schemaname = ${db.schemaName}`,
    (rows) => Db.only(rows).n
  )
  const erase = Matches.step(db, { ...filter, project: "default" }, undefined)
  const [before, step, after] = yield* Transaction.atomically(db, Effect.all([read, erase, read]))
  expect(step).toEqual({ erased: ERASED, nextCursor: null })
  return after - before
})

/** Adds jobs of which half have finished, and erases some by id, by tag and by key. */
const costAmong = Effect.fnUntraced(function* (more: number) {
  const db = yield* store
  const numbers = (length: number) => Array.from({ length }, (_, n) => n)
  const id = yield* Mail.enqueueAll(numbers(ERASED), later)
  yield* Mail.enqueueAll(numbers(ERASED), { ...later, tags: ["user"] })
  for (const n of numbers(ERASED)) yield* Jobs.cancel(yield* Mail.enqueue(n, { unique: { key: "user" } }))
  yield* Mail.enqueueAll(numbers(more / 2), later)
  yield* Mail.enqueueAll(numbers(more / 2), { queue: "over" })
  yield* Jobs.cancelAll({ queue: "over" })
  yield* db.sql`analyze ${db.schema}.jobs, ${db.schema}.finished_jobs, ${db.schema}.log`
  return yield* Effect.forEach([{ id }, { tag: "user" }, { uniqueKey: "user" }], rowsRead)
})

scenario("erasing reads no more rows among four times as many jobs", function* () {
  const [few, many] = [yield* costAmong(1500), yield* costAmong(4500)]
  for (const [n, rows] of many.entries()) expect(rows).toBeLessThan((few[n] ?? 0) * 1.25)
  expect(Math.max(...many)).toBeLessThan(2000)
})
