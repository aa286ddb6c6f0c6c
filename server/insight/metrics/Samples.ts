/** Turns a span of the log into metric samples. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type * as Event from "../../../shared/engine/jobs/Event.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type * as Usage from "../../../shared/features/throttles/Usage.ts"
import { FINEST, type Sample } from "../../../shared/insight/metrics/Bucket.ts"
import * as Measure from "../../../shared/insight/metrics/Measure.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import * as Db from "../../storage/database/Db.ts"
import { groupsIn, type Span } from "../../storage/log/Pages.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { fold } from "./Fold.ts"

/** A group of events that count alike, or (`Fold`) a range of one job's versions that has to be folded. */
type Row = { readonly project: string; readonly slot: number; readonly count: number } & (
  | { readonly tag: "Enqueued"; readonly name: string; readonly queue: string }
  | { readonly tag: "Woken" | "Spent"; readonly name: string }
  | {
      readonly tag: "Succeeded"
      readonly name: string
      readonly queue: string
      readonly throttles: ReadonlyArray<string> | null
      readonly numbers: readonly [waitBin: number, waited: number, runBin: number, ran: number]
    }
  | { readonly tag: "Fold"; readonly name: string; readonly numbers: readonly [first: number, last: number] }
)

/** The events of a job that are counted by their `data` alone. */
const ALIKE = ["Enqueued", "Woken"] as const

/**
 * `Measure.ofJob` in set-based SQL, for the common case: a job that succeeds on its first run. Its row has all the
 * times, unless a throttle moved its `run_at`, it ran under a throttle across two buckets, or it has been erased. Other
 * jobs are left to `fold`. A property test checks that both ways agree.
 */
const statement = (db: Db.Db, span: Span): Statement<Row> => {
  const { schema, sql } = db
  const slotOf = (time: string) => sql.literal(`date_bin('${FINEST.width} milliseconds', ${time}, timestamptz 'epoch')`)
  const bin = (millis: string) => sql.literal(`width_bucket(${millis}, '{${Tally.BINS.join()}}'::float8[]) - 1`)
  const enqueued = Streams.tags(db, "Enqueued")
  // A job is counted in the queue that it was enqueued in. Its data may have U+0000, so only that field is parsed.
  // Damaged data may have no queue. That must not stop the counting, and `verify` reports it.
  const firstQueue = sql`case when strpos(data, '"queue":' || to_json(queue)::text) > 0 then queue
    else coalesce(substring(data from ${String.raw`"queue":("(?:[^"\\]|\\.)*")`}::text)::json #>> '{}', queue) end`
  return sql<Row>`
    with written as materialized (
      select project, streams, version, at, type, ${slotOf("at")} as slot,
        case when type in ${Streams.tags<Event.Event | Usage.Event>(db, ...ALIKE, "Spent")} then data::text collate "C" end as data
      from ${groupsIn(db, span)} events
      where case kind when 'job' then type = any(${[...ALIKE, ...Measure.COUNTED]}::text[])
        else kind in ('gate', 'intake') and type in ${Streams.tags<Usage.Event>(db, "Spent")} end
    ), alike as materialized (
      select type, project, slot, data, sum(cardinality(streams)) as count, (array_agg(streams[1]))[1] as sample
      from written where data is not null group by data, slot, type, project
    ), ended as materialized (
      select project, version, slot, jobs.* from written, lateral (
        with timed as (
          select array_agg(id) as ids, job.type as name, queue, ${Db.millis(db, "started_at - run_at")} as waited,
            ${Db.millis(db, "at - started_at")} as ran,
            case when gates is not null then array(select split_part(gate, e'\\x1F', 2) from unnest(gates) gate) end as throttles
          from ${schema}.finished_jobs job
          where written.type in ${Streams.tags(db, "Succeeded")} and id = any(streams) and run = 1 and erased_at is null
            and started_at between run_at and at and (gates is null or (run_at = enqueued_at and started_at >= slot))
          group by started_at, run_at, job.type, queue, gates
        )
        table timed union all
        select array(select unnest(streams) except select unnest(ids) from timed), null, null, null, null, null
        where (select coalesce(sum(cardinality(ids)), 0) from timed) < cardinality(streams)
      ) jobs where data is null
    )
    select tag, project, ${Db.millis(db, "slot")} as slot, count::integer, name, queue, throttles, numbers from (
      select 'Enqueued' as tag, project, slot, sum(count) as count, job.type as name, queue,
        null::text[] as throttles, null::float8[] as numbers
      from alike, lateral (
        select type, ${firstQueue} as queue from (
          select type, queue from ${schema}.jobs where id = sample
          union all select type, queue from ${schema}.finished_jobs where id = sample limit 1
        ) present offset 0
      ) job where alike.type in ${enqueued} group by project, slot, job.type, queue
      union all
      select type, project, slot, count, data, null, null, null from alike where type not in ${enqueued}
      union all
      select 'Succeeded', project, slot, sum(count), name, queue, throttles,
        array[wait_bin, sum(waited * count), run_bin, sum(ran * count)]
      from (
        select *, cardinality(ids) as count, ${bin("waited")} as wait_bin, ${bin("ran")} as run_bin from ended where name is not null
      ) binned
      group by project, slot, name, queue, throttles, wait_bin, run_bin
      union all
      select 'Fold', project, null, null, stream::text, null, null, array[min(version), max(version)]
      from ended, unnest(ids) as stream where name is null group by project, stream
    ) counted`
}

function* ofRow(row: Exclude<Row, { readonly tag: "Fold" }>): Iterable<Sample> {
  const { count, project, slot: at } = row
  if (row.tag === "Woken") {
    const { gate } = JSON.parse(row.name) as Event.Of<"Woken">
    yield { ...Measure.ofThrottle(project, gate.name), at, tally: { waited: count } }
  } else if (row.tag === "Spent") {
    const { limit, name, used } = JSON.parse(row.name) as Usage.Spent & { readonly name: string }
    if (used !== undefined && limit !== undefined)
      yield { ...Measure.ofThrottle(project, ThrottleKey.parse(name).name), at, tally: { peak: used, limit } }
  } else if (row.tag === "Enqueued") {
    const job = { type: row.name, queue: row.queue }
    if (!isBatch(job)) yield { ...Measure.ofType(project, job), at, tally: { enqueued: count } }
  } else if (row.tag === "Succeeded") {
    const [waitBin, waited, runBin, ran] = row.numbers
    const times = { ...Tally.times("wait", waitBin, count, waited), ...Tally.times("run", runBin, count, ran) }
    const subject = Measure.ofType(project, { type: row.name, queue: row.queue })
    yield { ...subject, at, tally: { succeeded: count, ...times } }
    for (const name of row.throttles ?? [])
      yield { ...Measure.ofThrottle(project, name), at, tally: { starts: count, ...(ran > 0 && { held: ran }) } }
  }
}

export const samplesIn: (db: Db.Db, span: Span) => Effect.Effect<ReadonlyArray<Sample>, SqlError> = Effect.fnUntraced(
  function* (db, span) {
    const rows = yield* statement(db, span)
    const ranges = rows
      .filter((row) => row.tag === "Fold")
      .map(({ name: id, numbers: [first, last], project }) => ({ id, project, first, last }))
    const folded = yield* fold(db, ranges)
    return [...rows.flatMap((row) => (row.tag === "Fold" ? [] : Array.from(ofRow(row)))), ...folded]
  }
)
