/** The table of metric buckets. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import { type Bucket, oldest, TIERS } from "../../../shared/insight/metrics/Bucket.ts"
import type { Tally } from "../../../shared/insight/metrics/Tally.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Stepwise from "../../storage/database/stepwise.ts"

type Row = Omit<Bucket, "tally"> & { readonly tally: string }

/** The buckets that `from` gives. */
export const select = (db: Db.Db, from: Fragment): Effect.Effect<ReadonlyArray<Bucket>, SqlError> =>
  Effect.map(
    db.sql<Row>`select project, kind, width, ${Db.millis(db, "at")} as at, name, queue, tally::text as tally from ${from}`,
    (rows) => rows.map((row) => ({ ...row, tally: JSON.parse(row.tally) as Tally }))
  )

/** A page of all the buckets. */
export const after = (
  db: Db.Db,
  last: Bucket | undefined,
  limit: number
): Effect.Effect<ReadonlyArray<Bucket>, SqlError> => {
  const { schema, sql } = db
  const key = sql`project, kind, width, bucket.at, name, queue`
  const rest =
    last === undefined
      ? sql`true`
      : sql`(${key}) > (${last.project}, ${last.kind}, ${last.width}, ${Db.timestamp(last.at)}::timestamptz, ${last.name}, ${last.queue})`
  return select(db, sql`${schema}.metric_buckets bucket where ${rest} order by ${key} limit ${limit}`)
}

const given = ({ sql }: Db.Db, buckets: ReadonlyArray<Bucket>) => sql`
  json_to_recordset(${JSON.stringify(buckets.map((bucket) => ({ ...bucket, at: Db.timestamp(bucket.at) })))}::json)
  as given (project text, kind text, width integer, at timestamptz, name text, queue text, tally json)`

const matching = (db: Db.Db, buckets: ReadonlyArray<Bucket>) => db.sql`(
  select found.* from ${given(db, buckets)}, lateral (
    select ctid as place, * from ${db.schema}.metric_buckets
    where (project, kind, width, at, name, queue) = (given.project, given.kind, given.width, given.at, given.name, given.queue)
    limit 1
  ) found
) found`

/** Those of some buckets that are stored, as they are stored. */
export const stored = (db: Db.Db, buckets: ReadonlyArray<Bucket>): Effect.Effect<ReadonlyArray<Bucket>, SqlError> =>
  select(db, matching(db, buckets))

export const write = (db: Db.Db, buckets: ReadonlyArray<Bucket>): Statement<never> => db.sql`
  insert into ${db.schema}.metric_buckets (project, kind, width, at, name, queue, tally) select * from ${given(db, buckets)}
  on conflict (project, kind, width, at, name, queue) do update set tally = excluded.tally`

export const remove = (db: Db.Db, buckets: ReadonlyArray<Bucket>): Statement<never> => db.sql`
  delete from ${db.schema}.metric_buckets where ctid = any(array(select place from ${matching(db, buckets)}))`

const expireSome = Effect.fnUntraced(function* (db: Db.Db, size: number) {
  const { schema, sql } = db
  const now = yield* Db.now(db)
  const [widths, ends] = [TIERS.map(({ width }) => width), TIERS.map((tier) => Db.timestamp(oldest(tier, now)))]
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
