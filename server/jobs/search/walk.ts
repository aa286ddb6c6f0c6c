/** Finds jobs newest first, by merging the shelves that can hold them. Its cost does not grow with the number of jobs. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Job } from "../../../shared/job/State.ts"
import type { Db } from "../../database/Db.ts"
import * as Transaction from "../../database/Transaction.ts"
import * as Rows from "../rows.ts"
import * as Filter from "./Filter.ts"
import { FEW, narrow } from "./narrow.ts"
import * as Rack from "./Rack.ts"

/** A number for each of some shelves. */
type ByShelf = Readonly<Record<string, number>>

interface Stride {
  readonly before: Rack.Place | undefined
  /** How many jobs are wanted. */
  readonly limit: number
  /** How many to read from each shelf, where that is more than `limit`. */
  readonly quotas: ByShelf
  /** A further condition on the `id`, `version` and `state` of a row aliased `job`. */
  readonly also: Fragment | undefined
}

/** The first row says how far it got. If nothing matches there is no other, and this one has no job. */
type Row = (Job | { readonly id: null }) & { readonly horizon: Rack.Place | null; readonly seen: string | null }

/** Reads the newest of each shelf. That is all the jobs down to the horizon, where the first shelf was cut off. */
const statement = (db: Db, search: Filter.Search, { also, before, limit, quotas }: Stride): Statement<Row> => {
  const { sql } = db
  // Jobs that are known by id have to be sorted, and so are all read at once.
  const least = (search.among ?? search.id) === undefined ? limit : FEW + 1
  const read = (rack: Rack.Rack, n: number) => sql`
    select shelf.name, shelf.quota, job.*, ${Rack.placeOf(db, search)} as place from (
      select *, greatest(${least}::integer, (${JSON.stringify(quotas)}::jsonb ->> name)::integer) as quota
      from (select *, concat_ws(chr(31), ${n}::integer, state, type, queue) as name from (${rack.shelves}) shelf) shelf
    ) shelf, lateral (${Rack.newest(db, search, rack, sql`shelf.quota`, before)}) job`
  const matches = sql.and([sql`true`, ...Filter.onEvents(db, search), ...(also ? [also] : [])])
  return sql`
    with shelved as materialized (${sql.join(" union all ", false)(Rack.all(db, search).map(read))}),
    reach as materialized (
      select max(place) as horizon from (
        select min(place) as place from shelved group by name, quota having count(*) = quota
      ) cut
    ),
    seen as materialized (select shelved.* from shelved, reach where horizon is null or place >= horizon),
    found as (
      select id, place from (select * from seen where fits order by place desc offset 0) job where ${matches} limit ${limit}
    )
    select ${Rows.selection(db)}, horizon, case when row_number() over (order by place desc) = 1 then (
      select json_object_agg(name, count)::text from (select name, count(*) from seen group by name) shelf
    ) end as seen
    from reach left join found on true
      left join lateral (select * from ${Rows.all(db)} job where job.id = found.id limit 1) job on true
    order by place desc`
}

const stride = (db: Db, search: Filter.Search, how: Stride) =>
  Effect.map(Transaction.send(db, [statement(db, search, how)]), ([rows]) => ({
    jobs: rows.flatMap((row): ReadonlyArray<Job> => (row.id === null ? [] : [row])),
    horizon: rows[0]?.horizon ?? undefined,
    seen: JSON.parse(rows[0]?.seen ?? "{}") as ByShelf
  }))

/** How many jobs one walk looks at, give or take. */
const REACH = 5000

const MAX_STRIDES = 6

/** A stride goes this many times as far as the one before, so that little is read where matches are common. */
const GROWTH = 10

export interface Walk {
  readonly jobs: ReadonlyArray<Job>
  /** Where to go on from, unless there is nothing more. */
  readonly next: Rack.Place | undefined
  /** How many jobs it looked at. */
  readonly searched: number
}

export interface Options {
  readonly before: Rack.Place | undefined
  readonly limit: number
  readonly also?: Fragment | undefined
}

/** Up to `limit` jobs. It gives fewer, and a place to go on from, if those are all that are within reach. */
export const walk: (db: Db, search: Filter.Search, options: Options) => Effect.Effect<Walk, SqlError> =
  Effect.fnUntraced(function* (db, given, { also, before: start, limit }) {
    let [search, before, searched] = [given, start, 0]
    let jobs: ReadonlyArray<Job> = []
    let quotas: ByShelf = {}
    if (Filter.statesOf(search).length === 0) return { jobs, next: undefined, searched }

    for (let n = 0; n < MAX_STRIDES && (n < 2 || searched < REACH); n++) {
      const found = yield* stride(db, search, { also, before, limit: limit + 1 - jobs.length, quotas })
      const count = Object.values(found.seen).reduce((sum, one) => sum + one, 0)
      before = found.horizon
      searched += count
      jobs = jobs.concat(found.jobs)
      const last = jobs.length > limit ? jobs[limit - 1] : undefined
      if (last !== undefined) {
        return {
          jobs: jobs.slice(0, limit),
          next: [search.batch === undefined ? last.enqueuedAt : 0, last.seq],
          searched
        }
      }
      if (before === undefined) break

      // Where more than one in a few match, the next stride will fill the page.
      const few = n === 0 && jobs.length * GROWTH < limit ? yield* narrow(db, search) : undefined
      if (few !== undefined) search = few
      const growth = Math.min(GROWTH, Math.max(0, REACH - searched) / count)
      quotas = Object.fromEntries(Object.entries(found.seen).map(([name, one]) => [name, Math.ceil(one * growth)]))
    }
    return { jobs, next: before, searched }
  })
