/** The statement that stores new jobs. Adjacent jobs mostly share their spec, which is then sent only once. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Record from "effect/Record"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { camelToSnake } from "effect/String"
import { delayOf, given, heldBack, initial } from "../../../shared/engine/jobs/Evolve.ts"
import { hasKeys, isAlike, keyFields, keysOf, type NewJob, withoutKeys } from "../../../shared/engine/jobs/NewJob.ts"
import type { Inserted } from "../../../shared/engine/jobs/State.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Template from "../../storage/database/Template.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { areNew, beginning, blocksOf, nextBlock } from "../../storage/log/Append.ts"
import * as Count from "../telemetry/Count.ts"
import { announce } from "./Execute.ts"
import * as Rows from "./Rows.ts"
import type { Store } from "./Store.ts"

/** Adjacent jobs that differ only in id, payload and keys. */
export type Series = readonly [NewJob, ...ReadonlyArray<NewJob>]

const MAX_JOBS = 5000
const MAX_CHARACTERS = 4_000_000

/** Splits jobs into statements of bounded size, keeping their order. */
const pack = (jobs: ReadonlyArray<NewJob>): ReadonlyArray<ReadonlyArray<Series>> => {
  const chunks: Array<Array<[NewJob, ...Array<NewJob>]>> = []
  let count = MAX_JOBS
  let characters = 0
  for (const job of jobs) {
    if (count >= MAX_JOBS || characters >= MAX_CHARACTERS) {
      chunks.push([])
      count = characters = 0
    }
    const series = chunks.at(-1)?.at(-1)
    if (series !== undefined && isAlike(series[0], job)) series.push(job)
    else chunks.at(-1)?.push([job])
    count++
    characters += job.payload.length
  }
  return chunks
}

const arrayLiteral = (items: ReadonlyArray<string | number>) =>
  `{${items.map((item) => `"${String(item).replaceAll(/["\\]/g, "\\$&")}"`).join()}}`

/** Postgres's arrays of arrays must be rectangular, so each job's own array is sent as text. */
const asElement = <A>(value: A | ReadonlyArray<string | number>) => (Array.isArray(value) ? arrayLiteral(value) : value)

/** A job, and the JSON of its keys, which completes its event. */
interface Member {
  readonly job: NewJob
  readonly keys: string | undefined
}

const toMember = (job: NewJob): Member => ({ job, keys: hasKeys(job) ? JSON.stringify(keysOf(job)) : undefined })

/** Each job's keys: an array for each column that some job has, and one for its event. */
const keysOfEach = (members: ReadonlyArray<Member>) => ({
  ...Record.map(keyFields, ({ of }) => {
    const column = members.map(({ job }) => asElement(of(job)))
    return column.some((value) => value !== null) ? column : undefined
  }),
  extras: members.map(({ keys }) => keys)
})

/** A series as the records that the statement reads. In a record without keys, the key columns are null, not arrays. */
const toRecords = ({ capabilities }: Store, series: Series): ReadonlyArray<object> => {
  const [first] = series
  const { project, spec } = first
  const { deadline, deadlineIn, runAt, uniqueFor } = spec
  const shared = {
    ...given(project, spec),
    ...heldBack(spec),
    delay: delayOf(spec),
    runAt: runAt === undefined ? undefined : Db.timestamp(runAt),
    deadline: deadline === undefined ? undefined : Db.timestamp(deadline),
    deadlineIn,
    uniqueFor,
    data: JSON.stringify(withoutKeys(first))
  }
  const isAlone = capabilities.some(({ insert }) => insert?.needsOwnPin?.(spec))
  const sizeOf = ({ job, keys = "" }: Member) => (isAlone ? Infinity : job.payload.length + keys.length)
  return blocksOf(series.map(toMember), shared.data, sizeOf).map(({ jobs: members, ...rows }) => ({
    ...shared,
    ...rows,
    ids: members.map(({ job }) => job.id),
    payloads: members.map(({ job }) => job.payload),
    ...(members.some(({ keys }) => keys !== undefined) && keysOfEach(members))
  }))
}

interface Written {
  readonly now: number
  readonly value: number
}

/** SQL for the columns that the statement computes from a `series` and a `member` of it. */
const computed: Record<Inserted<"statement">, string> = {
  id: "member.id",
  seq: "position + nth - 1",
  version: "1",
  state: "coalesce(state, case when run_at > now then 'scheduled' else 'pending' end)",
  reason: "case when state is not null then reason when run_at > now then 'delay' end",
  enqueuedAt: "now",
  runAt: "run_at",
  deadline: "ends_at",
  uniqueUntil: "unique_until"
}

const inserted = (how: Rows.Column["insert"]) => Rows.columns.filter((column) => column.insert === how)

/** The parts of the statement that follow from the columns and from the capabilities. */
const partsOf = memoize((store: Store) => {
  const { capabilities, sql } = store
  const [ofSeries, ofJob] = [inserted("series"), inserted("job")]
  const values = [
    ...Object.entries(computed).map(([field, value]) => `${value} as ${camelToSnake(field)}`),
    ...ofSeries.map(({ field, name }) => `series."${field}" as ${name}`),
    ...ofJob.map(({ name, type }) => `member.${name}::${type} as ${name}`)
  ]
  const writes = capabilities.flatMap(({ insert }) => insert?.also?.(store) ?? [])
  const list = (items: ReadonlyArray<string>) => sql.literal(items.join(", "))
  return {
    sent: list([
      ...ofSeries.map(({ field, type }) => `"${field}" ${type}`),
      ...ofJob.map(({ field }) => `"${field}" text[]`)
    ]),
    keyArrays: list(ofJob.map(({ field }) => `series."${field}"`)),
    keyNames: list(ofJob.map(({ name }) => name)),
    values: list(values),
    names: list([...inserted("statement"), ...ofSeries, ...ofJob].map(({ name }) => name)),
    alsoWritten: writes.reduce((all, write, n) => sql`${all}, ${sql(`also_${n}`)} as (${write})`, sql``)
  }
})

/** `initial`, set-based. The statement has only text parameters, and locks only the rows that it inserts. */
const build = (
  db: Store,
  { records }: Template.Given<{ records: string }>,
  isSingle: boolean,
  precondition?: Fragment
) => {
  const { now, schema, sql } = db
  const { alsoWritten, keyArrays, keyNames, names, sent, values } = partsOf(db)
  const [before, from] = precondition === undefined ? [sql``, sql``] : [sql`${precondition},`, sql`from precondition`]
  const blocks = sql`(
    select position, now as at, project, data::json, lows, highs, ids as streams, payloads as bodies, extras from series)`
  return sql`
    with ${before} series as materialized (
      select given.*, clock.now, ${nextBlock(db)} as position,
        greatest(clock.now, "runAt", clock.now + delay * interval '1 millisecond') as run_at,
        coalesce(deadline, clock.now + "deadlineIn" * interval '1 millisecond') as ends_at,
        clock.now + "uniqueFor" * interval '1 millisecond' as unique_until
      from (select ${now} as now ${from}) clock, json_to_recordset(${records}::json) as given (
        ${sent}, "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], extras text[], lows integer[], highs integer[]
      )
    ), job as (
      select ${values} from series, unnest(ids, ${keyArrays}) with ordinality as member (id, ${keyNames}, nth)
    ), logged as (${beginning(db, blocks, isSingle)}),
    projected as (insert into ${schema}.jobs (${names}, head) select ${names}, seq from job returning id) ${alsoWritten}
    select ${Db.millis(db, now)} as now, ${sql.literal(precondition === undefined ? "0" : "value")} as value ${from}
    where ${areNew(db, sql`array(table projected)`)}`
}

const template = Template.make((db: Store, given: Template.Given<{ records: string }>, isSingle: boolean) =>
  build(db, given, isSingle)
)

const statement = (db: Store, chunk: ReadonlyArray<Series>, precondition?: Fragment) => {
  const values = { records: JSON.stringify(chunk.flatMap((series) => toRecords(db, series))) }
  const isSingle = chunk.length === 1 && chunk[0]?.length === 1
  const query = precondition ? build(db, values, isSingle, precondition).compile() : template(db, values, isSingle)
  // oxlint-disable-next-line spoor/one-way-to-query -- Every enqueue runs it, so it has to stay prepared.
  return db.direct.unsafe<Written>(...query)
}

/** Wakes workers and counts the jobs. One wake-up serves a series, whose jobs share a lane and a time. */
const report = (store: Store, chunk: ReadonlyArray<Series>, now: number) => {
  const firsts = chunk.map(([job]) => initial(job, { ...job.spec, _tag: "Enqueued", payload: "" }, now, 0))
  return Effect.andThen(announce(store, firsts), Count.enqueued(store, chunk.flat()))
}

const write = (store: Store, chunk: ReadonlyArray<Series>) =>
  Effect.flatMap(statement(store, chunk), (rows) => {
    const { now } = Db.only(rows)
    return Effect.as(report(store, chunk, now), now)
  })

/**
 * Stores new jobs unchanged, in one statement that begins with the given `with` queries. The last query is named
 * `precondition`, and has a numeric `value`. Stores nothing if that has no row, or if the jobs need several statements.
 */
export const insertIf = (
  store: Store,
  jobs: ReadonlyArray<NewJob>,
  precondition: Fragment
): Effect.Effect<Written | undefined, SqlError> => {
  const [chunk, ...more] = pack(jobs)
  if (chunk === undefined || more.length > 0) return Effect.undefined
  return Effect.flatMap(statement(store, chunk, precondition), ([written]) =>
    written === undefined ? Effect.undefined : Effect.as(report(store, chunk, written.now), written)
  )
}

/** Applies the capabilities' changes to new jobs. */
export const prepare = (store: Store, jobs: ReadonlyArray<NewJob>): ReadonlyArray<NewJob> =>
  store.capabilities.reduce((all, { insert }) => insert?.prepare?.(all, store) ?? all, jobs)

/** Stores new jobs, all or none. Returns the time of the enqueue if one statement stored them all unchanged. */
export const insert = (store: Store, jobs: ReadonlyArray<NewJob>): Effect.Effect<number | undefined, SqlError> => {
  const prepared = prepare(store, jobs)
  const chunks = pack(prepared)
  if (chunks[0] === undefined) return Effect.undefined
  if (chunks.length === 1) {
    const written = write(store, chunks[0])
    return prepared.every((job, n) => job === jobs[n]) ? written : Effect.as(written, undefined)
  }
  const writeAll = Effect.forEach(chunks, (chunk) => write(store, chunk), { discard: true })
  return Effect.as(Transaction.atomically(store, Transaction.uninterrupted(store, writeAll)), undefined)
}
