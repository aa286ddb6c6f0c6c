import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Terms } from "../../shared/job/Settings.ts"
import { SUSPECT_CRASHES } from "../../shared/job/State.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"

/** A place in a queue. `rank` is the priority negated, so that all three ascend. */
export interface Place {
  readonly rank: number
  readonly runAt: number
  readonly seq: number
}

export const comparePlaces = (a: Place, b: Place): number => a.rank - b.rank || a.runAt - b.runAt || a.seq - b.seq

/**
 * The pending jobs of one type in one queue, from a place on. Claiming by lane means that a worker never reads past
 * jobs that it cannot run. Slots are dealt to the `n`th job of a queue in order of `turn + n`.
 */
export interface Lane {
  readonly type: string
  readonly queue: string
  readonly from: Place
  readonly turn: number
}

export interface Request {
  readonly project: string
  readonly worker: string
  readonly lanes: ReadonlyArray<Lane>
  readonly slots: number
  /** Whether the worker could take a job that keeps crashing. */
  readonly suspects: boolean
}

/** A run that has been recorded as started. */
export interface Run {
  readonly id: string
  readonly run: number
  readonly attempt: number
  readonly maxAttempts: number
  readonly enqueuedAt: number
  /** The time left until the job's deadline. */
  readonly timeLeft: number | null
  readonly terms: Terms
  readonly payload: string
}

export interface Claim {
  /** In order of their places. */
  readonly runs: ReadonlyArray<Run>
  /** Jobs whose turn it is, but whose start is for the rules to decide. They are still pending. */
  readonly candidates: ReadonlyArray<string>
  /** For each lane, the place of the last job taken, how many were, and whether that was all of them. */
  readonly lanes: ReadonlyArray<{ last: Place | undefined; taken: number; drained: boolean }>
}

interface Row extends Place, Omit<Run, "id" | "run" | "terms"> {
  readonly lane: number
  readonly seen: number
  readonly share: number
  readonly id: string | null
  readonly run: number | null
  readonly data: string
}

/** `decide` and `evolve` for `Start`, set-based, for the jobs that need no more than a free slot. */
export const statement = (db: Db.Db, request: Request): ReturnType<typeof db.sql.unsafe<Row>> => {
  const { now, schema, sql } = db
  const { project, slots, suspects, worker } = request
  const lanes = request.lanes.map(({ from, ...lane }, n) => ({ ...lane, ...from, runAt: Db.timestamp(from.runAt), n }))
  const ready = sql`
    from ${schema}.jobs job
    where state = 'pending' and project = ${project} and job.type = lane.type and job.queue = lane.queue
      and (-priority, run_at, job.seq) >= (lane.rank, lane."runAt", lane.seq)
      and (deadline is null or deadline > ${now}) and (crashes < ${SUSPECT_CRASHES} or ${suspects})
    order by -priority, run_at, job.seq`

  // Slots are dealt from a look without locks, so that each lane locks only as many rows as it starts.
  const tally =
    lanes.length === 1
      ? sql`select lane.*, ${slots}::integer as seen, ${slots}::integer as share from lane`
      : sql`
        select lane.*, counted.seen, counted.share from (
          select n, count(*)::integer as seen, count(*) filter (where dealt <= ${slots})::integer as share from (
            select n, row_number() over (order by turn, run_at, seq) as dealt from (
              select n, run_at, head.seq,
                turn + row_number() over (partition by queue order by head.rank, run_at, head.seq) as turn
              from lane, lateral (select -priority as rank, run_at, job.seq ${ready} limit ${slots}) head
            ) placed
          ) ordered group by n
        ) counted join lane using (n)`

  return sql<Row>`
    with lane as materialized (
      select * from json_to_recordset(${JSON.stringify(lanes)}::json) as lane (
        n integer, type text, queue text, rank integer, "runAt" timestamptz, seq bigint, turn float8
      ) where exists (select from ${schema}.workers where id = ${worker}::uuid)
    ), tally as materialized (${tally}),
    picked as materialized (
      select n, job.* from tally lane, lateral (
        select ctid as place, id, -priority as rank, run_at, job.seq, crashes < ${SUSPECT_CRASHES} as plain
        ${ready} limit lane.share for update skip locked
      ) job
    ), started as (
      update ${schema}.jobs job set state = 'processing', version = version + 1, run = run + 1, attempt = attempt + 1,
        worker = ${worker}::uuid, started_at = greatest(${now}, job.run_at)
      from picked where job.ctid = picked.place and picked.plain
      returning n, picked.rank, job.id, job.run_at, job.seq, version, run, attempt, max_attempts, enqueued_at,
        started_at, deadline
    ), logged as (
      insert into ${schema}.events (stream, version, at, project, kind, type, data)
      select id, version, started_at, ${project}, 'job', 'Started',
        ('{"run":' || run || ',"attempt":' || attempt || ',"worker":"' || ${worker}::uuid || '"}')::json
      from started
    )
    select n as lane, null::integer as seen, null::integer as share, id, rank, ${Db.millis(db, "run_at")} as "runAt",
      seq::float8 as seq, run, attempt, max_attempts as "maxAttempts", ${Db.millis(db, "enqueued_at")} as "enqueuedAt",
      ${Db.millis(db, "deadline - started_at")} as "timeLeft", first.data::text as data, first.body as payload
    from started join ${schema}.events first on first.stream = started.id and first.version = 1
    union all
    select n, null, null, id, rank, ${Db.millis(db, "run_at")}, seq, null, null, null, null, null, null, null
    from picked where id not in (select id from started)
    union all
    select n, seen, share, null, null, null, null, null, null, null, null, null, null, null from tally`
}

const summarise = (request: Request, rows: ReadonlyArray<Row>): Claim => {
  const runs: Array<Run> = []
  const candidates: Array<string> = []
  const lanes: Claim["lanes"] = request.lanes.map(() => ({ last: undefined, taken: 0, drained: true }))
  for (const row of rows.filter(({ id }) => id !== null).toSorted(comparePlaces)) {
    const { attempt, enqueuedAt, id, maxAttempts, payload, run, timeLeft } = row
    const lane = lanes[row.lane]
    if (lane === undefined || id === null) continue
    lane.last = row
    lane.taken++
    if (run === null) candidates.push(id)
    else
      runs.push({ id, run, attempt, maxAttempts, enqueuedAt, timeLeft, payload, terms: JSON.parse(row.data) as Terms })
  }
  for (const { id, lane: n, seen, share } of rows) {
    const lane = lanes[n]
    if (id === null && lane !== undefined) lane.drained = lane.taken < share || (seen === share && seen < request.slots)
  }
  return { runs, candidates, lanes }
}

/** Starts up to `slots` jobs from the given lanes. */
export const claim = (db: Db.Db, request: Request): Effect.Effect<Claim, SqlError> =>
  Effect.map(Transaction.send(db, [statement(db, request)]), ([rows]) => summarise(request, rows))
