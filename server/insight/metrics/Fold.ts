/** Measures jobs by folding their events, for all but the common case that `Samples.ts` counts in SQL. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Order from "effect/Order"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import * as Event from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Sample } from "../../../shared/insight/metrics/Bucket.ts"
import * as Measure from "../../../shared/insight/metrics/Measure.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"

/** The versions of a job whose events are to be counted. */
export interface Range {
  readonly id: string
  readonly project: string
  readonly first: number
  readonly last: number
}

/** Decodes an event if it can. Damage must not stop the counting, and `verify` reports it. */
const readable = (row: Log.Row) =>
  Result.try(() => Log.jobEvent({ ...row, body: "null" })).pipe(
    Result.filterOrFail(
      (event) => Event.isEvent(event),
      () => row
    )
  )

/**
 * Reads short histories whole. Jobs that ran and failed together share their events, so each event is decoded once, and
 * jobs that share all of theirs are measured once.
 */
const foldShort = Effect.fnUntraced(function* (db: Db, ranges: ReadonlyArray<Range>) {
  const ids = ranges.map(({ id }) => id)
  const rows = yield* db.sql<Log.Row & { readonly streams: ReadonlyArray<string> }>`
    select ${Log.columns(db)}, streams from ${Streams.earlyOfEach(db, ids)} event
    where type = any(${Measure.READ}::text[]) order by version`
  const events = rows.map((row) => Result.getOrUndefined(readable(row)))
  const jobs = new Map(ranges.map((range) => [range.id, { ...range, history: Arr.empty<number>() }]))
  for (const [n, { streams, version }] of rows.entries()) {
    for (const stream of streams) {
      const job = jobs.get(stream)
      if (job !== undefined && version <= job.last) job.history.push(n)
    }
  }
  const groups = Arr.groupBy(jobs.values(), ({ first, history }) => `${first} ${history.join()}`)
  return Object.values(groups).flatMap((alike) => {
    const [{ first, history, project }] = alike
    const own = history.flatMap((n) => events[n] ?? [])
    return Array.from(Measure.ofJob(project, own, first), (sample) => ({
      ...sample,
      tally: Tally.repeated(sample.tally, alike.length)
    }))
  })
})

/** Reads only the end of long histories. `first` may end a run, so that begins at the start of the run before that one. */
const foldLong = Effect.fnUntraced(function* (db: Db, ranges: ReadonlyArray<Range>) {
  const { sql } = db
  const isEarlierStart = sql`version < job.first and type in ${Streams.tags(db, "Started")}`
  const rows = yield* sql<Log.Row>`
    select event.* from json_to_recordset(${JSON.stringify(ranges)}::json) as job (id uuid, first integer, last integer), lateral (
      select ${Log.columns(db)} from ${Streams.history(db, sql`job.id`)} event
      where version <= job.last and type = any(${Measure.READ}::text[])
        and (type in ${Streams.tags(db, ...Meaning.having("setsThrottles"))} or version > coalesce((
          select version from ${Streams.newest(db, sql`job.id`, isEarlierStart, 2)} start order by version desc offset 1
        ), 0))
      order by version offset 0
    ) event`
  const streams = Arr.groupBy(rows, (row) => row.stream)
  return ranges.flatMap(({ first, id, project }) =>
    Array.from(Measure.ofJob(project, Arr.filterMap(streams[id] ?? [], readable), first))
  )
})

/** How many jobs are folded at once. It bounds memory, since events carry the text of failures. */
const BATCH = 500

/** The samples of the events in these ranges. */
export const fold: (db: Db, ranges: ReadonlyArray<Range>) => Effect.Effect<ReadonlyArray<Sample>, SqlError> =
  Effect.fnUntraced(function* (db, ranges) {
    // Ids rise with time, so this keeps together the jobs that share rows of the log.
    const short = Arr.sortWith(ranges, ({ id }) => id, Order.String).filter(({ last }) => last <= Streams.EARLY)
    const long = ranges.filter(({ last }) => last > Streams.EARLY)
    const ofShort = yield* Effect.forEach(Arr.chunksOf(short, BATCH), (some) => foldShort(db, some))
    const ofLong = yield* Effect.forEach(Arr.chunksOf(long, BATCH), (some) => foldLong(db, some))
    return [...ofShort, ...ofLong].flat()
  })
