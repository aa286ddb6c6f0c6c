/** Finds jobs newest first, by merging the segments that can hold them. Its cost does not grow with the number of jobs. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Job } from "../../../../shared/engine/jobs/State.ts"
import type { Db } from "../../../storage/database/Db.ts"
import * as Rows from "../Rows.ts"
import * as Filter from "./Filter.ts"
import { FEW, narrow } from "./Narrow.ts"
import * as Scan from "./Scan.ts"

/** A number for each of some segments. */
type BySegment = Readonly<Record<string, number>>

export interface Options {
  readonly before: Scan.Place | undefined
  /** How many jobs are wanted. */
  readonly limit: number
  /** A further condition on the `id`, `version` and `state` of a row aliased `job`. */
  readonly also?: Fragment | undefined
}

interface Pass extends Options {
  /** How many to read from each segment, where that is more than `limit`. */
  readonly quotas: BySegment
}

/** The first row also reports the pass's progress. If nothing matches, it is the only row and has no job. */
type Row = (Job | { readonly id: null }) & { readonly horizon: Scan.Place | null; readonly seen: string | null }

/**
 * Reads the newest jobs of each segment. The merge is complete down to the horizon, the newest cut-off of a segment.
 */
const statement = (db: Db, search: Filter.Search, { also, before, limit, quotas }: Pass): Statement<Row> => {
  const { sql } = db
  // Jobs that are known by id have to be sorted, and so are all read at once.
  const least = (search.candidates ?? search.id) === undefined ? limit : FEW + 1
  const read = (scan: Scan.Scan, n: number) => sql`
    select segment.name, segment.quota, job.*, ${Scan.placeOf(db, search)} as place from (
      select *, greatest(${least}::integer, (${JSON.stringify(quotas)}::jsonb ->> name)::integer) as quota
      from (select *, concat_ws(chr(31), ${n}::integer, state, type, queue) as name from (${scan.segments}) segment) segment
    ) segment, lateral (${Scan.newest(db, search, scan, sql`segment.quota`, before)}) job`
  const matches = sql.and([...Filter.onEvents(db, search), ...(also ? [also] : [])])
  return sql`
    with scanned as materialized (${sql.join(" union all ", false)(Scan.all(db, search).map(read))}),
    reach as materialized (
      select max(place) as horizon from (
        select min(place) as place from scanned group by name, quota having count(*) = quota
      ) cut
    ),
    seen as materialized (select scanned.* from scanned, reach where horizon is null or place >= horizon),
    found as (
      select id, place from (select * from seen where fits order by place desc offset 0) job where ${matches} limit ${limit}
    )
    select ${Rows.selection(db)}, horizon, case when row_number() over (order by place desc) = 1 then (
      select json_object_agg(name, count)::text from (select name, count(*) from seen group by name) segment
    ) end as seen
    from reach left join found on true
      left join lateral (select * from ${Rows.all(db)} job where job.id = found.id limit 1) job on true
    order by place desc`
}

const pass = (db: Db, search: Filter.Search, how: Pass) =>
  Effect.map(statement(db, search, how), (rows) => ({
    jobs: rows.flatMap((row): ReadonlyArray<Job> => (row.id === null ? [] : [row])),
    horizon: rows[0]?.horizon ?? undefined,
    seen: JSON.parse(rows[0]?.seen ?? "{}") as BySegment
  }))

/** About how many jobs one walk reads. */
const REACH = 5000

const MAX_PASSES = 6

/** A pass goes this many times as far as the one before, so that little is read where matches are common. */
const GROWTH = 10

export interface Walk {
  readonly jobs: ReadonlyArray<Job>
  /** Where to go on from, unless there is nothing more. */
  readonly next: Scan.Place | undefined
  /** How many jobs it looked at. */
  readonly searched: number
}

/** Finds up to `limit` jobs. After reading about `REACH` it stops early, and returns a place to continue from. */
export const walk: (db: Db, search: Filter.Search, options: Options) => Effect.Effect<Walk, SqlError> =
  Effect.fnUntraced(function* (db, given, { also, before: start, limit }) {
    let [search, before, searched] = [given, start, 0]
    let jobs: ReadonlyArray<Job> = []
    let quotas: BySegment = {}
    if (Filter.statesOf(search).length === 0) return { jobs, next: undefined, searched }
    // A key has few jobs as a rule, so its index is asked first.
    if (Filter.isByKey(search)) search = (yield* narrow(db, search)) ?? search

    for (let n = 0; n < MAX_PASSES && (n < 2 || searched < REACH); n++) {
      const found = yield* pass(db, search, { also, before, limit: limit + 1 - jobs.length, quotas })
      const count = Object.values(found.seen).reduce((sum, one) => sum + one, 0)
      before = found.horizon
      searched += count
      jobs = jobs.concat(found.jobs)
      const last = jobs.length > limit ? jobs[limit - 1] : undefined
      if (last !== undefined) {
        const next = [search.batch === undefined ? last.enqueuedAt : 0, last.seq] as const
        return { jobs: jobs.slice(0, limit), next, searched }
      }
      if (before === undefined) break

      // Narrow only if matches are rare. Otherwise the next pass fills the page.
      const few = n === 0 && jobs.length * GROWTH < limit ? yield* narrow(db, search) : undefined
      if (few !== undefined) search = few
      const growth = Math.min(GROWTH, Math.max(0, REACH - searched) / count)
      quotas = Object.fromEntries(Object.entries(found.seen).map(([name, one]) => [name, Math.ceil(one * growth)]))
    }
    return { jobs, next: before, searched }
  })
