/**
 * Stores and loads kept turns (see `KeptTurn.ts`). Each throttle key has a stream of them, written under its lock. The
 * wait-for graph that keeps a turn from causing a deadlock does the same for a costly job at the front of a wait queue.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { type Decided, withJumpers } from "../../../shared/features/throttles/Admit.ts"
import * as KeptTurn from "../../../shared/features/throttles/KeptTurn.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { type KeyState, loadState, selectFirst, storedTurns } from "./KeyState.ts"
import { ruleAt } from "./Locks.ts"
import { ofTurns } from "./Usage.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** The jobs of these turns that are still waiting, and that some worker serves. */
const findWaiting = (db: Db.Db, config: ProjectConfig, turns: ReadonlyArray<Pick<KeptTurn.Stored, "job">>) => {
  const statement = db.sql<Job>`
    select ${Rows.selection(db)} from unnest(${[...new Set(turns.map(({ job }) => job))]}::uuid[]) as wanted (id), lateral (
      select * from ${db.schema}.jobs where id = wanted.id limit 1
    ) job where job.state in ('pending', 'throttled') and ${WaitQueue.isServed(db, config)}`
  const found = turns.length === 0 ? Effect.succeed([]) : statement
  return Effect.map(found, (jobs) => new Map(jobs.map((job) => [job.id, job])))
}

/** The unfinished jobs that hold permits of these keys, last in queue order first: `most` for each key, or all. */
const selectHolders = (db: Db.Db, keys: Iterable<string>, most: number | null) => db.sql<
  KeptTurn.Holder & { readonly gate: string }
>`
  select wanted.gate, holder.id, holder.state = 'processing' as "isRunning", holder.gates, holder.rank, holder.cost,
    ${Db.millis(db, "holder.run_at")} as "runAt", holder.seq::float8 as seq, ${Db.millis(db, "holder.started_at")} as "startedAt"
  from unnest(${[...new Set(keys)]}::text[]) as wanted (gate), lateral (
    select job.*, permits.cost from ${db.schema}.permits, lateral (
      select id, state, gates, -priority as rank, run_at, seq, started_at from ${db.schema}.jobs
      where id = permits.job limit 1
    ) job where permits.gate = wanted.gate and held
    order by job.rank desc, job.run_at desc, job.seq desc limit ${most}::integer
  ) holder`

/** The `Throttled` events of jobs since each last started, in order. */
const selectStops = (db: Db.Db, ids: ReadonlyArray<string>) => db.sql<{
  readonly id: string
  readonly at: number
  readonly data: string
}>`
  select wanted.id, ${Db.millis(db, "stop.at")} as at, stop.data::text as data
  from unnest(${ids}::uuid[]) as wanted (id), lateral (
    select at, data, version from ${Streams.history(db, db.sql`wanted.id`)} event
    where type in ${Streams.tags(db, "Throttled")}
      and version > coalesce(${Streams.latest(db, db.sql`wanted.id`, Meaning.having("passesThrottles"), db.sql`version`)}, 0)
    offset 0
  ) stop order by stop.version`

/** How many members, holders or parents of one job to follow. As those finish, the next come into view. */
const FAN_OUT = 32

const MAX_AWAITED = 1000

/**
 * These jobs and all that they wait for, by a walk of the wait-for graph. Its edges go from an open batch to its
 * members, from a job to its parents or children, and from a parked job to its twins, to the holders of its key and to
 * jobs with an earlier turn there.
 */
const selectAwaited = (db: Db.Db, project: string, ids: ReadonlyArray<string>) => {
  const { schema, sql } = db
  return sql<{ readonly id: string }>`
    with recursive awaited (id) as (
      select unnest(${ids}::uuid[])
      union
      select next.id from awaited, lateral (
        select id, type, queue, priority, run_at, seq, gates, holds, costs, line, awaiting,
          case when state = 'throttled' then gates[line + 1] end as gate
        from ${schema}.jobs where id = awaited.id limit 1
      ) job, lateral (
        (select id from ${schema}.jobs where batches is not null and batches[cardinality(batches)] = job.id
          order by seq limit ${FAN_OUT})
        union all (select left(link, 36)::uuid from unnest(job.awaiting) as link limit ${FAN_OUT})
        union all select id from (${WaitQueue.twins(db)}) twin where job.gate is not null
        union all (select permits.job from ${schema}.permits where permits.gate = job.gate and held order by seq limit ${FAN_OUT})
        union all select first.job from (${selectFirst(db, "job.gate")}) first where first.job is not null
        union all select kept.id from json_array_elements(${storedTurns(db, project, sql`job.gate`)}::json -> 'turns') as turn, lateral (
          select id, priority, run_at, seq from ${schema}.jobs where id = (turn ->> 'job')::uuid limit 1
        ) kept where (-kept.priority, kept.run_at, kept.seq) < (-job.priority, job.run_at, job.seq)
      ) next
    ) select id from awaited limit ${MAX_AWAITED}`
}

const withAwaited = (db: Db.Db, project: string, turn: KeptTurn.KeptTurn) =>
  turn.yieldsTo === null
    ? Effect.succeed(turn)
    : Effect.map(selectAwaited(db, project, turn.yieldsTo), (rows) => ({
        ...turn,
        yieldsTo: rows.map(({ id }) => id)
      }))

/** `WaitQueue.fronts`, with the jobs that jump a queue because a costly job needs the slots of holders that wait for them. */
export const fronts: typeof WaitQueue.fronts = Effect.fnUntraced(function* (db, config, reaches) {
  const found = yield* WaitQueue.fronts(db, config, reaches)
  const costly = [...found.keys()].filter((key) => {
    const rule = found.get(key)?.some(({ cost }) => cost > 1) ? ruleAt(config, key) : undefined
    return rule !== undefined && Kinds.of(rule).hasSlots(rule)
  })
  if (costly.length === 0) return found

  const blocked = yield* db.sql<{ readonly gate: string; readonly ids: ReadonlyArray<string>; readonly units: number }>`
    select gate, array_agg(job) as ids, sum(cost)::float8 as units from ${db.schema}.permits
    where gate = any(${costly}::text[]) and held
      and (select state in ('waiting', 'throttled') from ${db.schema}.jobs where id = permits.job)
    group by gate`
  const all = new Map(found)
  for (const { gate, ids, units } of blocked) {
    const [rule, awaited] = [ruleAt(config, gate), yield* selectAwaited(db, config.project, ids)]
    const waiting = yield* findWaiting(
      db,
      config,
      awaited.map(({ id }) => ({ job: id }))
    )
    const queued = [...waiting.values()]
      .filter(({ gates, line }) => gates?.[line ?? -1] === gate)
      .map((job) => ({
        ...KeptTurn.contender(job, KeptTurn.unitsAt(job, gate, rule)),
        parked: job.state === "throttled"
      }))
    all.set(gate, withJumpers(found.get(gate) ?? [], queued, (Kinds.maxCost(rule) ?? 0) - units))
  }
  return all
})

/**
 * The turns in force at each of these keys that has capacity. The other keys of those turns' jobs are read without
 * locks, which is safe because a kept turn can only let fewer jobs start.
 */
export const inForce: (
  db: Db.Db,
  config: ProjectConfig,
  states: ReadonlyMap<string, KeyState>,
  now: number
) => Effect.Effect<ReadonlyMap<string, ReadonlyArray<KeptTurn.KeptTurn>>, SqlError> = Effect.fnUntraced(
  function* (db, config, states, now) {
    const keeping = [...states].filter(([, { capacity, turns }]) => turns.length > 0 && capacity.available > 0)
    if (keeping.length === 0) return new Map()
    const stored = keeping.flatMap(([, { turns }]) => turns)
    const waiting = yield* findWaiting(db, config, stored)
    const claims = keeping.map(
      ([key, { turns }]) => [key, KeptTurn.fromElsewhere(key, KeptTurn.claims(turns, waiting, now))] as const
    )
    const wanted = new Set(claims.flatMap(([, own]) => own.flatMap(({ job }) => job.gates ?? [])))
    if (wanted.size === 0) return new Map()

    const loaded = [...(yield* loadState(db, config, wanted, { now, wanting: true }))]
    const jobs = claims.flatMap(([, own]) => own.map(({ job }) => job))
    const full = loaded
      .filter(
        ([id, { facts, capacity, rule }]) =>
          facts.holders > 0 && jobs.some((job) => capacity.available < KeptTurn.unitsAt(job, id, rule))
      )
      .map(([id]) => id)
    const holders = full.length === 0 ? [] : yield* selectHolders(db, full, null)
    const needed = new Map(
      loaded.map(([id, { capacity, facts, rule }]) => [
        id,
        { rule, facts, capacity, holders: holders.filter((holder) => holder.gate === id) }
      ])
    )
    const kept = new Map<string, ReadonlyArray<KeptTurn.KeptTurn>>()
    for (const [key, own] of claims) {
      const turns = KeptTurn.inForce(key, own, needed, now)
      kept.set(key, yield* Effect.forEach(turns, (turn) => withAwaited(db, config.project, turn)))
    }
    return kept
  }
)

const record = Effect.fnUntraced(function* (
  db: Db.Db,
  config: ProjectConfig,
  overtaken: ReadonlyArray<KeptTurn.Claim & { readonly keys: ReadonlyArray<string> }>,
  now: number
) {
  const names = [...new Set(overtaken.flatMap(({ keys }) => keys))]
  const find = yield* Entities.load(db, ofTurns, { project: config.project, names, lock: true })
  const stored = names.flatMap((key) => find(key).state.turns)
  const waiting = yield* findWaiting(db, config, stored)
  const changes = names.map((key) => {
    const entity = find(key)
    const added = overtaken.filter(({ keys }) => keys.includes(key))
    const turns = KeptTurn.add(KeptTurn.claims(entity.state.turns, waiting, now), added)
    const isNews = JSON.stringify(turns) !== JSON.stringify(entity.state.turns)
    return { entity, events: isNews ? [{ _tag: "Kept", turns } as const] : [] }
  })
  yield* Entities.record(db, ofTurns, changes, now)
})

/** The jobs that are about to be parked at a `key`, and have `keys` that could keep their turn. */
const couldKeep = (config: ProjectConfig, jobs: ReadonlyMap<string, Job>, decided: ReadonlyArray<Decided>) =>
  decided.flatMap(({ command, id }) => {
    const job = jobs.get(id)
    if (job === undefined || command._tag !== "Park") return []
    const key = ThrottleKey.id(config.project, command.gate)
    const [rule, keys] = [ruleAt(config, key), KeptTurn.keysToKeep(job, key, (one) => ruleAt(config, one))]
    return rule === undefined || keys.length === 0 ? [] : [{ job, key, keys, rule }]
  })

/** Of the jobs that are about to be parked in the wait queue that they are in, those that are owed a turn. */
export const owed: (
  db: Db.Db,
  config: ProjectConfig,
  jobs: ReadonlyMap<string, Job>,
  decided: ReadonlyArray<Decided>
) => Effect.Effect<ReadonlySet<string>, SqlError> = Effect.fnUntraced(function* (db, config, jobs, decided) {
  const parked = couldKeep(config, jobs, decided)
  const parkedAt = parked.map(({ key }) => key)
  const holders = parked.length === 0 ? [] : yield* selectHolders(db, parkedAt, 1)
  const latest = new Map(holders.map((holder) => [holder.gate, holder]))
  return new Set(parked.filter(({ job, key }) => KeptTurn.outranks(job, latest.get(key))).map(({ job }) => job.id))
})

/**
 * Keeps a turn for each overtaken job that is about to be parked, and adds `keptUntil` to its `Park` command. The
 * caller has locked all the jobs' throttle keys.
 */
export const keep: (
  db: Db.Db,
  config: ProjectConfig,
  jobs: ReadonlyMap<string, Job>,
  decided: ReadonlyArray<Decided>,
  now: number
) => Effect.Effect<ReadonlyArray<Decided>, SqlError> = Effect.fnUntraced(function* (db, config, jobs, decided, now) {
  const parked = couldKeep(config, jobs, decided)
  if (parked.length === 0) return decided

  const parkedAt = parked.map(({ key }) => key)
  const ids = parked.map(({ job }) => job.id)
  const [holders, stops] = yield* db.sql.batch([selectHolders(db, parkedAt, 1), selectStops(db, ids)])
  const overtaken = parked.flatMap(({ key, keys, job, rule }) => {
    const latestHolder = holders.find((holder) => holder.gate === key)
    const own = stops
      .filter(({ id }) => id === job.id)
      .map(({ at, data }): KeptTurn.Stop => ({ ...(JSON.parse(data) as Omit<KeptTurn.Stop, "at">), at }))
    const until = KeptTurn.keptUntil(job, { id: key, rule, latestHolder }, own, now)
    return until === undefined ? [] : [{ job, keys, until, length: KeptTurn.lengthOf(until, own, now) }]
  })
  if (overtaken.length === 0) return decided

  yield* record(db, config, overtaken, now)
  const untils = new Map(overtaken.map(({ job, until }) => [job.id, until]))
  return decided.map(({ command, id }) => {
    const keptUntil = untils.get(id)
    return { id, command: keptUntil === undefined || command._tag !== "Park" ? command : { ...command, keptUntil } }
  })
})
