/** Postgres never removes a key from a GIN index, so one that is given ever-new keys grows for good. */
import { Effect } from "effect"
import { Job } from "spoor"
import { expect } from "vitest"
import * as Rows from "../../../../server/engine/jobs/Rows.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import { scenario, store } from "../../../support/spoor.ts"

const Work = Job.make("Work")

scenario("the indexes of tags have a bounded number of keys, however many tags there have been", function* () {
  const { schema, sql } = yield* store
  const indexes = yield* sql<{ readonly key: string }>`
    select pg_get_indexdef(indexrelid, 1, false) as key from pg_index join pg_class on oid = indexrelid
    where relam = (select oid from pg_am where amname = 'gin')
      and relnamespace = (select relnamespace from pg_class where oid = (select tableoid from ${schema}.log_head))`
  expect(indexes).toHaveLength(2)
  for (const { key } of indexes) {
    const [found] = yield* sql<{ readonly keys: number }>`
      select count(distinct key)::integer as keys
      from (select array['order-' || n] as tags from generate_series(1, 70000) n) job, unnest(${sql.literal(key)}) key`
    expect(found?.keys).toBeLessThanOrEqual(65_536)
  }
})

scenario("a tag is found by its index, and apart from a tag with the same hash", function* () {
  const db = yield* store
  const { sql } = db
  const { twins } = Db.only(
    yield* sql<{ readonly twins: readonly [string, string] }>`
      select array_agg(n::text) as twins from generate_series(1, 300000) n
      group by hashtext(n::text) having count(*) = 2 limit 1`
  )
  const id = yield* Work.enqueue(undefined, { tags: ["other", twins[0]] })
  yield* Work.enqueue(undefined, { tags: [twins[1]] })

  const lookup = sql`select id from ${Rows.all(db)} job where ${Rows.hasTag(db, sql`${twins[0]}::text`)}`
  expect(yield* lookup).toEqual([{ id }])
  const plan = yield* Effect.andThen(sql`set local enable_bitmapscan = on`, sql`explain ${lookup}`).pipe(
    sql.withTransaction
  )
  expect(JSON.stringify(plan)).toMatch(/ jobs_tagged.* finished_jobs_tagged/)
})
