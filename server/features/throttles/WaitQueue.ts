/**
 * Queries on wait queues. A throttle key's wait queue is the parked and pending jobs whose `line` points to that key,
 * ordered by priority, due time and sequence number.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import { comparePlaces, type Place } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type { Capacity } from "../../../shared/features/throttles/Capacity.ts"
import { type Contender, type KeptTurn, passedOver } from "../../../shared/features/throttles/KeptTurn.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as Db from "../../storage/database/Db.ts"
import { isMailbox } from "../../storage/database/migrations/0002/mailboxes.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import { hasKeyHolder } from "../privacy/KeyHolders.ts"
import { ruleAt } from "./Locks.ts"

/** The key at which the row `job` is queued. It is the leading column of the index `jobs_lined`. */
const QUEUED_AT = "job.gates[job.line + 1]"
const queuedAt = ({ sql }: Db.Db): Fragment => sql.literal(QUEUED_AT)

/** `Permit.costAt` for the row `job`, at the key at which it is queued. */
const cost = ({ sql }: Db.Db): Fragment => sql`greatest(job.costs[job.line + 1], 1)`

/** True if the row `job` is in a wait queue. */
const isQueued = ({ sql }: Db.Db): Fragment => sql`job.line is not null and job.state in ('pending', 'throttled')`

/** The jobs of a wait queue that are in this state, as a `from` and a `where` clause. */
const inState = (db: Db.Db, key: Fragment, state: "pending" | "throttled") => db.sql`
  from ${db.schema}.jobs job
  where job.line is not null and job.state = ${db.sql.literal(`'${state}'`)} and ${queuedAt(db)} = ${key}`

/** True if some worker serves the `type` and the `queue` of the row `job`. */
const isLaneServed = ({ sql }: Db.Db, config: ProjectConfig.ProjectConfig): Fragment => {
  const { lanes, pausedQueues, types } = ProjectConfig.served(config)
  // A batch needs no worker.
  return sql`job.queue <> all(${pausedQueues}::text[]) and (job.type = any(${[...types, Batch.TYPE]}::text[])
    or job.type || chr(31) || job.queue = any(${lanes.map(({ queue, type }) => `${type}\x1F${queue}`)}::text[]))`
}

/** True if some worker would take the row `job`. A job that none would take must not block a wait queue. */
export const isServed = (db: Db.Db, config: ProjectConfig.ProjectConfig): Fragment =>
  db.sql`${isLaneServed(db, config)} and ${hasKeyHolder(db, config)}`

/**
 * A query for the twins that the row `job` follows. A twin has the same type, queue, throttle keys and permits, was
 * enqueued earlier, has no lower priority, and waits at another of those keys, where it costs no more. Waking the follower
 * would only move it to the twin's wait queue, and with both keys busy a whole backlog would bounce between them.
 *
 * A job that keeps a permit between attempts has no twin, since the earlier job may be waiting for that permit. A fair
 * queue's ticket is ignored in the comparison, unless the twin waits at a cap, where it keeps the ticket. The `order
 * by` keeps the planner to the index `jobs_twinned`. A message has no twin either: only the next of its mailbox goes on
 * to its other keys, and that may be ahead of a timer that was enqueued earlier.
 */
export const twins = ({ schema, sql }: Db.Db): Fragment => sql`
  select earlier.id from generate_series(0, cardinality(job.gates) - 1) as other (line), lateral (
    select twin.id, twin.priority, twin.costs from ${schema}.jobs twin
    where twin.line is not null and twin.state in ('pending', 'throttled') and cardinality(twin.gates) > 1
      and hash_array_extended(twin.gates, 0) = hash_array_extended(job.gates, 0) and twin.line = other.line
      and twin.seq < job.seq and twin.gates = job.gates
      and (twin.holds = job.holds or (array_replace(twin.holds, 'ticket', 'none') = job.holds
        and not split_part(job.gates[other.line + 1], chr(31), 2) ^@ any(${ThrottleKey.CAPS}::text[])))
      and twin.type = job.type and twin.queue = job.queue
    order by twin.seq desc limit 1
  ) earlier where other.line <> job.line and earlier.priority >= job.priority and not ${sql.literal(isMailbox("job.gates[1]"))}
    and greatest(earlier.costs[other.line + 1], 1) <= greatest(job.costs[other.line + 1], 1)`

const followsTwin = (db: Db.Db) => db.sql`(cardinality(job.gates) > 1 and exists (${twins(db)}))`

/**
 * True if some job parked at `key` could be woken. It tests only the front job and, by a skip scan of `jobs_parked`,
 * the earliest of each group of like jobs. So a backlog that waits for another key or for a worker is not read through
 * whenever this key has capacity.
 */
const hasEligibleWaiter = (db: Db.Db, config: ProjectConfig.ProjectConfig, key: Fragment) => {
  const { schema, sql } = db
  const select = "gates, holds, costs, type, queue, line, priority, seq"
  const from = sql`${schema}.jobs job`
  const where = sql`job.line is not null and job.state = 'throttled' and ${queuedAt(db)} = ${key}`
  const kind = "hash_array_extended(job.gates || job.holds || job.type || job.queue, 0)"
  return sql`exists (
    select from (
      select ${sql.literal(select)} from ${skipScan(db, { select, from, where, key: [kind], thenBy: "job.seq" })} earliest
      union all (select ${sql.literal(select)} from ${from} where ${where} order by -priority, run_at, job.seq limit 1)
    ) job
    where ${isLaneServed(db, config)} and not ${followsTwin(db)})`
}

/** Admission takes account of no more than this many jobs ahead in a wait queue. */
export const MAX_FRONT = 1000

/**
 * How many pending jobs of a plan's wait queue are read in order. A whole backlog can be pending there, and have no free
 * worker. Beyond this depth, only the lanes that are served are read.
 */
const PLAN_DEPTH = 2 * MAX_FRONT

/** How much of one wait queue to read: so many parked and so many pending jobs, so many `inAll`, and no further than `upTo`. */
export interface Reach {
  readonly key: string
  readonly parked: number
  readonly pending: number
  readonly inAll?: number | undefined
  readonly upTo?: Place
  readonly kept?: { readonly capacity: Capacity; readonly turns: ReadonlyArray<KeptTurn> }
}

/** `KeptTurn.holdingBack` in SQL, for the row `job` and the turn that `passedOver` returns, if any. */
const isHeldBack = (db: Db.Db) => db.sql`(wanted.yields_to is not null
  and (-priority, run_at, job.seq) > (wanted.kept_rank, wanted.kept_at, wanted.kept_seq)
  and (wanted.is_strict or job.type = ${Batch.TYPE}) and ${cost(db)} > wanted.kept_spare
  and not (array[job.id, job.spawned_by] || job.batches) && wanted.yields_to)`

const yielding = ({ kept }: Reach) => {
  const turn = kept && passedOver(kept.turns, kept.capacity)
  if (turn === undefined) return undefined
  const place = { kept_rank: turn.rank, kept_at: Db.timestamp(turn.runAt), kept_seq: turn.seq, kept_spare: turn.spare }
  return { ...place, yields_to: turn.yieldsTo, is_strict: kept?.capacity.permit === "job" }
}

export interface Queued extends Contender {
  readonly parked: boolean
}

const END: Place = { rank: 2 ** 31 - 1, runAt: Date.UTC(9999, 0), seq: 0 }

/** `isDeepest` marks the last job that the depth allowed, if more were wanted. It is given even if it could not start. */
interface Row extends Queued {
  readonly n: number
  readonly canStart: boolean
  readonly isDeepest: boolean
}

const isInReach = ({ sql }: Db.Db) => sql`(-priority, run_at, job.seq) <= (wanted.rank, wanted.at, wanted.seq)`

/** A job that costs more than a lowered limit allows is passed over, like one that no worker would take. */
const canStart = (db: Db.Db, config: ProjectConfig.ProjectConfig) =>
  db.sql`((job.costs is null or (${cost(db)} > wanted.max_cost) is not true)
    and ${isServed(db, config)} and not ${isHeldBack(db)} and not ${followsTwin(db)})`

/** Runs the query `jobs` for each reach, which it knows as `wanted`. */
const select = (db: Db.Db, config: ProjectConfig.ProjectConfig, reaches: ReadonlyArray<Reach>, jobs: Fragment) => {
  const wanted = reaches.map((reach, n) => {
    const { inAll, key, parked, pending, upTo = END } = reach
    const last = { rank: upTo.rank, at: Db.timestamp(upTo.runAt), seq: upTo.seq }
    const depth = key === ThrottleKey.ofPlan(config.project) ? PLAN_DEPTH : null
    const maxCost = Kinds.maxCost(ruleAt(config, key))
    return { n, key, parked, pending, in_all: inAll, depth, max_cost: maxCost, ...last, ...yielding(reach) }
  })
  return db.sql<Row>`
    select n, id, state = 'throttled' as parked, job.rank, ${Db.millis(db, "run_at")} as "runAt", job.seq::float8 as seq,
      type, batches, spawned_by as "spawnedBy", case when max_cost is null then 1 else cost end as cost,
      can_start as "canStart", is_deepest as "isDeepest"
    from json_to_recordset(${JSON.stringify(wanted)}::json) as wanted (
      n integer, key text, parked integer, pending integer, depth integer, rank integer, at timestamptz, seq bigint,
      kept_rank integer, kept_at timestamptz, kept_seq bigint, kept_spare float8, yields_to uuid[], is_strict boolean,
      max_cost float8, in_all integer
    ), lateral (${jobs}) job`
}

/** The first of `jobs` that could start. */
const front = (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  jobs: Fragment,
  limit: string,
  when?: Fragment
) => db.sql`(
  select id, state, type, batches, spawned_by, job.rank, run_at, job.seq, is_deepest, ${cost(db)} as cost,
    not is_deepest or ${canStart(db, config)} as can_start
  from (${jobs}) job where (is_deepest or ${canStart(db, config)}) and ${when ?? db.sql`true`}
  order by job.rank, run_at, job.seq limit ${db.sql.literal(limit)})`

/** The pending jobs of a plan's wait queue after `deepest`, from the front of each lane that is served. */
const readLanes = (db: Db.Db, config: ProjectConfig.ProjectConfig, reach: Reach, deepest: Place) => {
  const { schema, sql } = db
  const [from, where] = [sql`${schema}.jobs job`, sql`state = 'pending' and project = ${config.project}`]
  const lanes = skipScan(db, {
    select: "type, queue",
    from,
    where,
    key: ["type", "queue"],
    thenBy: "-priority, run_at, seq"
  })
  const after = sql`(${deepest.rank}::integer, ${Db.timestamp(deepest.runAt)}::timestamptz, ${String(deepest.seq)}::bigint)`
  const nearest = sql`
    select *, -priority as rank, false as is_deepest from ${from}
    where ${where} and job.type = lane.type and job.queue = lane.queue and (-priority, run_at, job.seq) > ${after}
      and ${isInReach(db)}
    order by -priority, run_at, job.seq limit wanted.depth`
  const jobs = sql`
    select job.* from (select type, queue from ${lanes} job where ${isLaneServed(db, config)} offset 0) lane,
      lateral ${front(db, config, nearest, "wanted.pending", sql`${queuedAt(db)} = wanted.key`)} job
    order by job.rank, run_at, job.seq limit wanted.pending`
  return select(db, config, [reach], jobs)
}

const read: (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  reaches: ReadonlyArray<Reach>
) => Effect.Effect<ReadonlyMap<string, ReadonlyArray<Queued>>, SqlError> = Effect.fnUntraced(
  function* (db, config, reaches) {
    if (reaches.length === 0) return new Map()
    const { sql } = db
    const inReach = (state: "pending" | "throttled") => sql`${inState(db, sql`wanted.key`, state)} and ${isInReach(db)}`
    const parked = sql`select *, -priority as rank, false as is_deepest ${inReach("throttled")}`
    const nearest = sql`
    select *, -priority as rank,
      (row_number() over (order by -priority, run_at, job.seq rows unbounded preceding) = wanted.depth) is true as is_deepest
    ${inReach("pending")} order by -priority, run_at, job.seq limit wanted.depth`
    const jobs = sql`
    ${front(db, config, parked, "wanted.parked", hasEligibleWaiter(db, config, sql`wanted.key`))}
    union all ${front(db, config, nearest, "wanted.pending")}
    order by rank, run_at, seq limit wanted.in_all`
    const found = yield* select(db, config, reaches, jobs)
    const queues = reaches.map(({ key }) => [key, [] as Array<Queued>] as const)
    for (const row of found) if (row.canStart) queues[row.n]?.[1].push(row)

    const deepest = found.find(({ isDeepest }) => isDeepest)
    const [reach, queue] = [reaches[deepest?.n ?? -1], queues[deepest?.n ?? -1]?.[1]]
    if (deepest !== undefined && reach !== undefined && queue !== undefined) {
      const pending = reach.pending - queue.filter((job) => !job.parked).length
      queue.push(...(yield* readLanes(db, config, { ...reach, pending }, deepest)))
    }
    for (const [, own] of queues) own.sort(comparePlaces)
    return new Map(queues)
  }
)

/** The project config without the workers that have no free slot. */
const withIdle = (db: Db.Db, config: ProjectConfig.ProjectConfig) =>
  Effect.map(
    db.sql<{ readonly id: string; readonly running: number }>`
      select id, (select count(*)::integer from ${db.schema}.jobs where state = 'processing' and worker = known.id) as running
      from unnest(${config.workerGroups.map(({ id }) => id)}::uuid[]) as known (id)`,
    (rows) => {
      const running = new Map(rows.map((row) => [row.id, row.running]))
      const workerGroups = config.workerGroups.filter(({ concurrency, id }) => (running.get(id) ?? 0) < concurrency)
      return { ...config, workerGroups }
    }
  )

/**
 * The front of each wait queue, without the jobs that could not start if woken. At a plan's cap that also leaves out
 * jobs whose workers are all busy, or one slow queue would block the project. They are not stranded, since the end of
 * every run rebalances that key.
 */
export const fronts: typeof read = Effect.fnUntraced(function* (db, config, reaches) {
  const atCap =
    config.limits.concurrency === null
      ? undefined
      : reaches.find(({ key }) => key === ThrottleKey.ofPlan(config.project))
  if (atCap === undefined) return yield* read(db, config, reaches)
  const rest = reaches.filter((reach) => reach !== atCap)
  const others = yield* read(db, config, rest)
  return new Map([...others, ...(yield* read(db, yield* withIdle(db, config), [atCap]))])
})

/** True if a job is parked at `key`. Two indexes can say, and with an `order by` one of them would read every such job. */
export const hasParked = (db: Db.Db, key: Fragment): Fragment =>
  db.sql`((select true ${inState(db, key, "throttled")} limit 1) is not null)`

/** An array of those of `keys` at which a job is parked. */
export const withParked = (db: Db.Db, keys: ReadonlyArray<string>): Fragment =>
  db.sql`array(select gate from unnest(${keys}::text[]) as gate where ${hasParked(db, db.sql`gate`)})`

/**
 * A subquery for the cost of a wait queue's jobs in this state that are ahead of `place`, apart from those whose ids the
 * query `except` gives. It stops once it has counted past `MAX_FRONT`.
 */
export const countAhead = (
  db: Db.Db,
  key: Fragment,
  state: "pending" | "throttled",
  place: Fragment,
  except: Fragment
): Fragment => db.sql`(
  select coalesce(sum(cost), 0) from (
    select ${cost(db)} as cost ${inState(db, key, state)} and (-priority, job.run_at, job.seq) < ${place} and job.id not in (${except})
    order by -priority, job.run_at, job.seq limit ${db.sql.literal(String(MAX_FRONT + 1))}
  ) ahead)`

/** A query for the keys in a range that have jobs in their wait queue, by a skip scan. */
export const busyKeys = (db: Db.Db, { from, to }: ThrottleKey.Range): Fragment => {
  const found = skipScan(db, {
    select: `${QUEUED_AT} as gate`,
    from: db.sql`${db.schema}.jobs job`,
    where: db.sql`${isQueued(db)} and ${queuedAt(db)} >= ${from} and ${queuedAt(db)} < ${to}`,
    key: [QUEUED_AT],
    thenBy: "state, -priority, run_at, seq"
  })
  return db.sql`select gate from ${found} busy`
}

/** Runs `busyKeys`. */
export const busy = (db: Db.Db, range: ThrottleKey.Range): Effect.Effect<ReadonlyArray<string>, SqlError> =>
  Effect.map(db.sql<{ readonly gate: string }>`${busyKeys(db, range)}`, (rows) => rows.map((row) => row.gate))

/** A subquery for the length of a wait queue, in jobs or in the units that they cost. It reads up to `most` jobs. */
export const length = (db: Db.Db, key: Fragment, most: number, of: "jobs" | "units" = "jobs"): Fragment => db.sql`(
  select ${db.sql.literal(of === "jobs" ? "count(*)::integer" : "coalesce(sum(cost), 0)::float8")} from (
    select cost from unnest(array['pending', 'throttled']) as queued (state), lateral (
      select ${cost(db)} as cost from ${db.schema}.jobs job
      where ${isQueued(db)} and ${queuedAt(db)} = ${key} and job.state = queued.state
      limit ${most}
    ) some_of limit ${most}
  ) counted)`
