/** The claim: one statement that picks pending jobs for a worker's free slots, and starts those that it can. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type { SqlError } from "effect/sql/SqlError"
import { type Fragment, isFragment, type Statement } from "effect/sql/Statement"
import * as Struct from "effect/Struct"
import type { Standing } from "../../../shared/engine/controls/Turns.ts"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import { comparePlaces, type Place, SUSPECT_CRASHES } from "../../../shared/engine/jobs/State.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Template from "../../storage/database/Template.ts"
import { continuingEach } from "../../storage/log/Append.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { revisionOf } from "../controls/ProjectConfigs.ts"
import * as Count from "../telemetry/Count.ts"
import type { JobContext } from "./CurrentJob.ts"
import { PAYLOAD_COLUMNS, payloadsOf } from "./Find.ts"
import * as Rows from "./Rows.ts"
import type { Granted, Needs, Store } from "./Store.ts"

interface Start extends Template.Given<{ project: string; worker: string }> {
  /** A query for the `ctid`s of pending jobs that this statement has locked. It is run twice. */
  readonly places: Fragment
  /** The most rows that it can give, if that is known. */
  readonly most?: number
  /**
   * The time of the start, as the job's throttles see it. By default it is no earlier than `run_at`, since a statement
   * can find a job that was enqueued after it read the clock.
   */
  readonly at?: Fragment
  /** Further columns of `started`. */
  readonly returning: string
  /** What a capability adds to the update's assignments, and to the event: fields, or SQL for their JSON by job `id`. */
  readonly also?: { readonly event: object | Fragment; readonly set: Fragment }
}

/**
 * `decide` and `evolve` for `Start`, set-based, as queries for a `with` clause. `started` has the updated rows. A row
 * that changed after the snapshot is left out: the lock is on its new version, which the update cannot see.
 */
export const starting = (
  db: Db.Db,
  { also, at, most = Infinity, places, project, returning, worker }: Start
): Fragment => {
  const { now, schema, sql } = db
  const more = also?.event
  const rest = isFragment(more) ? sql`'",' || substr(${more}, 2)` : more ? `",${JSON.stringify(more).slice(1)}` : '"}'
  const event = (run: string, attempt: string) =>
    sql`'{"run":' || ${sql.literal(run)} || ',"attempt":' || ${sql.literal(attempt)} || ',"worker":"' || ${worker}::text || ${rest}::text`
  const startedAt = at ?? sql`greatest(${now}, run_at)`
  const { head, queries } = continuingEach(db, "Started", {
    from: sql`${schema}.jobs where ctid = any(array(${places}))`,
    most,
    at: startedAt,
    project: sql`${project}::text`,
    data: sql`case when run = 0 and attempt = 0 then (select ${event("1", "1")}) else ${event("run + 1", "attempt + 1")} end`
  })
  return sql`
    ${queries},
    started as (
      update ${schema}.jobs set state = 'processing', version = version + 1, run = run + 1, attempt = attempt + 1,
        worker = ${worker}::uuid, started_at = ${startedAt}, head = ${sql.literal(head)}
        ${also === undefined ? sql`` : sql`, ${also.set}`}
      where ctid = any(array(${places}))
      returning id, seq, version, priority, run, attempt, max_attempts, enqueued_at, run_at, started_at, deadline,
        ${sql.literal(returning)}
    )`
}

/**
 * The pending jobs of one type in one queue, from a place on. Claiming by lane means that a worker never reads past
 * jobs that it cannot run.
 */
export interface Lane extends Standing {
  readonly type: string
  readonly queue: string
  readonly from: Place
  readonly turn: number
  /** The most jobs that may be taken from the lane's queue. */
  readonly capacity: number
  /**
   * The most jobs that may be taken from the lane itself. At 0 the lane is not read: it stands for the lanes that were
   * left out of the offer, and no job is taken whose turn comes after its `from`.
   */
  readonly depth: number
  /** Whether all of the lane's jobs have to be started by the rules, whatever they were enqueued with. */
  readonly needsRules: boolean
  /** Whether the claim only deals slots to the lane. It neither locks nor takes the jobs, which the caller starts. */
  readonly isOnlyDealt?: true
}

export interface Request {
  readonly project: string
  readonly worker: string
  /** The revision of the config that the lanes were chosen by. If that is out of date, nothing is claimed. */
  readonly revision: number
  readonly lanes: ReadonlyArray<Lane>
  readonly slots: number
  /** Whether the worker could take a job that keeps crashing. */
  readonly suspects: boolean
}

/** A run that has been recorded as started. */
export interface Run extends Granted {
  readonly id: string
  readonly run: number
  readonly attempt: number
  readonly maxAttempts: number
  readonly enqueuedAt: number
  /** The time left until the job's deadline. */
  readonly timeLeft: number | null
  readonly spec: JobSpec
  readonly payload: string
}

/** Carries out a run from its parts. It gives an outcome to record, or "recorded" if `transact` has stored that. */
export type Perform = (
  run: Run,
  job: JobContext,
  parts: {
    /** The worker's own, whose statements stay prepared and do not wait for the application's connections. */
    readonly store: Store
    /** Gives sensitive values beside the payload, which are taken out of the run's failure. */
    readonly conceal: (values: Effect.Effect<ReadonlyArray<unknown>>) => void
    /** Runs the handler. */
    readonly work: Effect.Effect<Outcome, unknown>
    /** Runs an effect in a transaction that also records its outcome, and is undone unless that is a success. */
    readonly transact: (work: Effect.Effect<Outcome, unknown>) => Effect.Effect<"recorded", unknown>
  }
) => Effect.Effect<Outcome | "recorded", unknown>

/** A job that is next in its queue, but that only the rules can start. It is still pending. */
export interface Candidate extends Pick<Run, "id" | "spec" | "payload">, Needs {
  readonly suspect: boolean
  /** The job may be updated before it is admitted, and must not then start with this payload. */
  readonly version: number
}

export interface Claim {
  readonly revision: number
  /** In queue order. */
  readonly runs: ReadonlyArray<Run>
  readonly candidates: ReadonlyArray<Candidate>
  /** For each lane: the number of jobs taken, and the place that the rest begin at, unless it has no more. */
  readonly lanes: ReadonlyArray<{ taken: number; rest: Place | undefined }>
}

/** A started job, a candidate (no `run`), a lane's share (no `id`), or the revision (neither `id` nor `lane`). */
interface Row
  extends Place, Omit<Run, "id" | "run" | "spec" | keyof Needs>, Needs, Pick<Candidate, "suspect" | "version"> {
  readonly lane: number | null
  readonly seen: number
  readonly share: number
  readonly id: string | null
  readonly run: number | null
  readonly data: string
  /** Where the payload is, if not in the first event. */
  readonly source: string | null
  readonly queue: string
  /** How long a started job had been due. */
  readonly waited: number | null
}

/** The capabilities' condition that a pending row, aliased `job`, may be picked. */
export const mayBePicked = (store: Store): Fragment =>
  store.sql.and(store.capabilities.flatMap(({ claim }) => claim?.where?.(store) ?? []))

/** The parts of the statement that come from the capabilities. */
const partsOf = memoize((store: Store) => {
  const { capabilities, sql } = store
  const needs = capabilities.flatMap(({ claim }) => claim?.needs ?? [])
  const columns = Rows.columns.filter(({ field }) => needs.some((need) => need === field))
  const list = (text: (column: Rows.Column) => string) => sql.literal(columns.map(text).join(""))
  return {
    needs,
    isAllowed: mayBePicked(store),
    andNoNeeds: list(({ name }) => ` and ${name} is null`),
    // These three are appended to select lists.
    needed: list(({ name }) => `, ${name}`),
    neededAsFields: list(({ field, name }) => `, ${name} as "${field}"`),
    noneNeeded: list(({ name }) => `, null as ${name}`)
  }
})

/** The job's columns after its id and its place, in a row of the result that is not a job. */
const NO_JOB = Array.from({ length: 12 }, () => "null").join(", ")

const valuesOf = ({ lanes, project, revision, slots, suspects, worker }: Request) => {
  const records = lanes.map(({ from, ...lane }, n) => ({ ...lane, ...from, runAt: Db.timestamp(from.runAt), n }))
  return { project, worker, slots, suspects, revision: String(revision), lanes: JSON.stringify(records) }
}

/** Picks the jobs whose turn it is, and starts those that need no more than a free slot. */
const build = (
  db: Store,
  given: Template.Given<ReturnType<typeof valuesOf>>,
  isOneLane: boolean,
  isOneSlot: boolean
) => {
  const { now, schema, sql } = db
  const { andNoNeeds, isAllowed, needed, neededAsFields, noneNeeded } = partsOf(db)
  const forPayload = sql.literal(PAYLOAD_COLUMNS)
  const { lanes, project, revision, slots, suspects, worker } = given
  const ready = sql`
    from ${schema}.jobs job
    where state = 'pending' and project = ${project} and job.type = lane.type and job.queue = lane.queue
      and (-priority, run_at, job.seq) >= (lane.rank, lane."runAt", lane.seq)
      and (deadline is null or deadline > ${now}) and (crashes < ${SUSPECT_CRASHES} or ${suspects})
      and ${isAllowed}
    order by -priority, run_at, job.seq`

  // Slots are shared out by a read that takes no locks, so that each lane locks only the rows that it starts. A job
  // counts as no older than those ahead of it in its queue, so that age never overrides priority. A mark is the place
  // from which jobs have not been read. One of those could be next, so the dealing stops at the first mark.
  const shares = isOneLane
    ? sql`select lane.*, capacity + 1 as seen, capacity as share, null::float8[] as next from lane`
    : sql`
        select lane.*, counted.seen, counted.share, counted.next from (
          select n, count(*)::integer as seen, count(*) filter (where is_dealt)::integer as share,
            min(array[rank, ${Db.millis(db, "run_at")}, seq]::float8[]) filter (where not is_dealt) as next
          from (
            select n, rank, run_at, seq,
              nth <= capacity and row_number() over deal <= ${slots} and not bool_or(is_mark) over deal as is_dealt
            from (
              select n, capacity, tier, turn, stride, head.*, row_number() over queue as nth,
                max(run_at) over queue as age, max(head.seq) over queue as newest
              from lane, lateral (
                select *, row_number() over () > depth as is_mark
                from (select -priority as rank, run_at, job.seq ${ready} limit depth + 1) job where depth > 0
                union all select lane.rank, lane."runAt", lane.seq, true where depth = 0
              ) head
              window queue as (partition by queue order by head.rank, run_at, head.seq rows unbounded preceding)
            ) placed
            window deal as (order by nth > capacity, tier, turn + nth * stride, age, newest, nth rows unbounded preceding)
          ) ordered group by n
        ) counted join lane using (n)`

  return sql`
    with config as materialized (select ${revisionOf(db, project)} as revision),
    lane as materialized (
      select * from json_to_recordset(${lanes}::json) as lane (
        n integer, type text, queue text, rank integer, "runAt" timestamptz, seq bigint,
        tier integer, turn float8, stride float8, capacity integer, depth integer, "needsRules" boolean,
        "isOnlyDealt" boolean
      ) where exists (select from ${schema}.workers where id = ${worker}::uuid)
        and (select revision from config) = ${revision}::float8
    ), shares as materialized (${shares}),
    picked as materialized (
      select job.*, not ("needsRules" or suspect) ${andNoNeeds} as is_free from shares lane, lateral (
        select ctid as place, id, -priority as rank, run_at, job.seq, version, ${forPayload},
          crashes >= ${SUSPECT_CRASHES} as suspect ${needed}
        ${ready} limit lane.share for update skip locked
      ) job where "isOnlyDealt" is null
    ), ${starting(db, { project, worker, most: isOneSlot ? 1 : Infinity, places: sql`select place from picked where is_free`, returning: PAYLOAD_COLUMNS })},
    taken as (
      select id, -priority as rank, run_at, seq, run, attempt, max_attempts, enqueued_at, deadline - started_at as time_left,
        started_at - run_at as waited, null::boolean as suspect, version, ${forPayload} ${noneNeeded}
      from started
      union all
      select id, rank, run_at, seq, null, null, null, null, null, null, suspect, version, ${forPayload} ${needed} from picked
      where (select count(*) from started) < (select count(*) from picked) and id not in (select id from started)
    )
    select null::integer as lane, null::float8 as seen, null::integer as share, id, rank, ${Db.millis(db, "run_at")} as "runAt",
      seq::float8 as seq, run, attempt, max_attempts as "maxAttempts", ${Db.millis(db, "enqueued_at")} as "enqueuedAt",
      ${Db.millis(db, "time_left")} as "timeLeft", ${Db.millis(db, "waited")} as waited, suspect, taken.version,
      first.data::text as data, first.body as payload, ${forPayload} ${neededAsFields}
    from taken, lateral ${Streams.firstOf(db, "taken")} first
    union all
    select n, seen, share, null, next[1]::integer, next[2], next[3], ${sql.literal(NO_JOB)} ${noneNeeded} from shares
    union all
    select null, revision, null, null, null, null, null, ${sql.literal(NO_JOB)} ${noneNeeded} from config`
}

const template = Template.make(build)

const statement = (db: Store, request: Request): Statement<Row> =>
  db.sql.unsafe(...template(db, valuesOf(request), request.lanes.length === 1, request.slots === 1))

/** Reads the payloads that are a parent's result or an update's. As a part of the claim, that would be set up for every claim. */
const withPipedPayloads = (db: Store, rows: ReadonlyArray<Row>) => {
  const piped = rows.flatMap(({ id, source }) => (id === null || source === null ? [] : { id, source }))
  if (piped.length === 0) return Effect.succeed(rows)
  return Effect.map(payloadsOf(db, piped), (payloads) =>
    rows.map((row) => ({ ...row, payload: payloads.get(row.id ?? "") ?? row.payload }))
  )
}

/** Parses specs and caches the last one, since adjacent jobs were usually enqueued together. The row has any update. */
const specReader = ({ lanes }: Request) => {
  let last: { readonly data: string; readonly spec: JobSpec; readonly lane: number } | undefined
  return ({ data, queue: current, rank }: Row) => {
    if (last?.data === data && last.spec.queue === current && last.spec.priority === -rank) return last
    const spec: JobSpec = Object.assign(JSON.parse(data) as JobSpec, { queue: current, priority: 0 - rank })
    const lane = lanes.findIndex(({ queue, type }) => type === spec.type && queue === spec.queue)
    return (last = { data, spec, lane })
  }
}

const summarise = (request: Request, needs: ReadonlyArray<keyof Needs>, rows: ReadonlyArray<Row>) => {
  const runs: Array<Run> = []
  const candidates: Array<Candidate> = []
  const waits: Array<Count.Timed> = []
  const lanes: Claim["lanes"] = request.lanes.map(() => ({ taken: 0, rest: undefined }))
  const read = specReader(request)
  for (const row of rows.filter(({ id }) => id !== null).toSorted(comparePlaces)) {
    const { attempt, enqueuedAt, id, maxAttempts, payload, run, suspect, timeLeft, waited } = row
    const { lane: n, spec } = read(row)
    const lane = lanes[n]
    if (lane === undefined || id === null) continue
    lane.rest = { rank: row.rank, runAt: row.runAt, seq: row.seq + 1 }
    lane.taken++
    if (run === null) candidates.push({ id, spec, payload, suspect, version: row.version, ...Struct.pick(row, needs) })
    else runs.push({ id, run, attempt, maxAttempts, enqueuedAt, timeLeft, payload, spec })
    if (waited !== null) waits.push({ lane: spec, millis: waited })
  }
  let { revision } = request
  for (const { lane: n, rank, runAt, seen, seq, share } of rows.filter(({ id }) => id === null)) {
    const [lane, next] = [lanes[n ?? -1], { rank, runAt, seq }]
    if (lane !== undefined && request.lanes[n ?? -1]?.isOnlyDealt) lane.taken = share
    if (lane === undefined) revision = seen
    else if (lane.taken < share || seen === share) lane.rest = undefined
    // A lane that is offered alone is not read ahead. One whose rows were locked has been taken from beyond `next`.
    else if (request.lanes.length > 1 && comparePlaces(lane.rest ?? next, next) <= 0) lane.rest = next
  }
  return { revision, runs, candidates, lanes, waits }
}

/** Starts up to `slots` jobs from the given lanes. No lane's `capacity` may exceed `slots`. */
export const claim = (db: Store, request: Request): Effect.Effect<Claim, SqlError> =>
  statement(db, request).pipe(
    Effect.flatMap((rows) => withPipedPayloads(db, rows)),
    Effect.flatMap((rows) => {
      const { waits, ...found } = summarise(request, partsOf(db).needs, rows)
      return Effect.as(Count.started(db, waits), found)
    })
  )
