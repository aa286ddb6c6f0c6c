/** The `metric_buckets` table, and the follower that counts every project's events into it. */
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import * as Bucket from "../../../shared/insight/metrics/Bucket.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import * as Entry from "../../../shared/storage/log/Entry.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Stepwise from "../../storage/database/Stepwise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Followers from "../../storage/log/Followers.ts"
import { spanFrom } from "../../storage/log/Pages.ts"
import { sealAll } from "../../storage/log/Seal.ts"
import { samplesIn } from "./Samples.ts"

type Row = Omit<Bucket.Bucket, "tally"> & { readonly tally: string }

/** Reads buckets. `from` is the SQL after that keyword. */
export const select = (db: Db.Db, from: Fragment): Effect.Effect<ReadonlyArray<Bucket.Bucket>, SqlError> =>
  Effect.map(
    db.sql<Row>`select project, kind, width, ${Db.millis(db, "at")} as at, name, queue, tally::text as tally from ${from}`,
    (rows) => rows.map((row) => ({ ...row, tally: JSON.parse(row.tally) as Tally.Tally }))
  )

/** The page of buckets after `last`, in key order. */
export const after = (
  db: Db.Db,
  last: Bucket.Bucket | undefined,
  limit: number
): Effect.Effect<ReadonlyArray<Bucket.Bucket>, SqlError> => {
  const { schema, sql } = db
  const key = sql`project, kind, width, bucket.at, name, queue`
  const rest =
    last === undefined
      ? sql`true`
      : sql`(${key}) > (${last.project}, ${last.kind}, ${last.width}, ${Db.timestamp(last.at)}::timestamptz, ${last.name}, ${last.queue})`
  return select(db, sql`${schema}.metric_buckets bucket where ${rest} order by ${key} limit ${limit}`)
}

const given = ({ sql }: Db.Db, buckets: ReadonlyArray<Bucket.Bucket>) => sql`
  json_to_recordset(${JSON.stringify(buckets.map((bucket) => ({ ...bucket, at: Db.timestamp(bucket.at) })))}::json)
  as given (project text, kind text, width integer, at timestamptz, name text, queue text, tally json)`

/** A subquery for the stored rows of these buckets. */
const matching = (db: Db.Db, buckets: ReadonlyArray<Bucket.Bucket>) => db.sql`(
  select found.* from ${given(db, buckets)}, lateral (
    select ctid as place, * from ${db.schema}.metric_buckets
    where (project, kind, width, at, name, queue) = (given.project, given.kind, given.width, given.at, given.name, given.queue)
    limit 1
  ) found
) found`

export const write = (db: Db.Db, buckets: ReadonlyArray<Bucket.Bucket>): Statement<never> => db.sql`
  insert into ${db.schema}.metric_buckets (project, kind, width, at, name, queue, tally) select * from ${given(db, buckets)}
  on conflict (project, kind, width, at, name, queue) do update set tally = excluded.tally`

export const remove = (db: Db.Db, buckets: ReadonlyArray<Bucket.Bucket>): Statement<never> => db.sql`
  delete from ${db.schema}.metric_buckets where ctid = any(array(select place from ${matching(db, buckets)}))`

const expireSome = Effect.fnUntraced(function* (db: Db.Db, size: number) {
  const { schema, sql } = db
  const now = yield* Db.now(db)
  const widths = Bucket.TIERS.map(({ width }) => width)
  const ends = Bucket.TIERS.map((tier) => Db.timestamp(Bucket.oldest(tier, now)))
  const statement = sql<{ readonly removed: number }>`
    with gone as (
      delete from ${schema}.metric_buckets where ctid = any(array(
        select old.ctid from unnest(${widths}::integer[], ${ends}::timestamptz[]) as tier (width, oldest), lateral (
          select ctid from ${schema}.metric_buckets where width = tier.width and at < oldest for update skip locked
        ) old limit ${size}
      )) returning 1
    ) select count(*)::integer as removed from gone`
  return Db.only(yield* statement).removed === size
})

/** Removes the buckets that have outlived their tier. */
export const expire = (db: Db.Db, step: Stepwise.Step): Effect.Effect<void, SqlError> =>
  Stepwise.repeat(step, (size) => expireSome(db, size))

/** The first migration registers this follower. */
export const follower: Followers.Follower = { project: "", name: "@metrics" }

/** The most events that one step counts. A step always counts at least one page. */
export const SPAN = 20_000

const SILENCE = 10_000

const countSome = Effect.fnUntraced(
  function* (db: Db.Db, head: number, size: number) {
    if (!(yield* Followers.tryLock(db, follower, SILENCE))) return "busy"
    const from = yield* Followers.checkpoint(db, follower)
    if (from === undefined || from.page > head) return "done"
    const span = yield* spanFrom(db, from, head, size)
    const filling = Bucket.fill(new Map(), yield* samplesIn(db, span), yield* Db.now(db))
    for (const before of yield* select(db, matching(db, [...filling.values()]))) {
      Tally.addTo(filling.get(Bucket.keyOf(before))?.tally ?? {}, before.tally)
    }
    yield* write(db, [...filling.values()])
    yield* Followers.advance(db, follower, Entry.past(span.to))
    return span.to < head ? "behind" : "done"
  },
  (effect, db) => Transaction.atomically(db, effect)
)

/** Counts the events up to the page `head`. Returns `false` if another process is counting. */
export const project = (db: Db.Db, head: number, step: Stepwise.Step): Effect.Effect<boolean, SqlError> =>
  step((size) => countSome(db, head, size)).pipe(
    Effect.repeat({ while: (state) => state === "behind" }),
    Effect.map((state) => state === "done")
  )

/** Waits until every committed event is counted, by this process or another. */
export const catchUp = (db: Db.Db): Effect.Effect<void, SqlError> =>
  Effect.flatMap(sealAll(db), (head) =>
    project(db, head, Stepwise.make(SPAN)).pipe(
      Effect.repeat({ until: (isDone) => isDone, schedule: Schedule.spaced(5) }),
      Effect.asVoid
    )
  )
