/** The state of throttle keys for the API and the dashboard, and the reason why each parked job waits. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Holder, WaitingOn } from "../../../shared/engine/jobs/Info.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { kindOf } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { type ThrottleKeyInfo, MAX_COUNTED } from "../../../shared/features/throttles/Info.ts"
import * as KeptTurn from "../../../shared/features/throttles/KeptTurn.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { isMailbox } from "../../storage/database/migrations/0002/mailboxes.ts"
import { loadState } from "./KeyState.ts"
import * as Turns from "./Turns.ts"
import * as WaitQueue from "./WaitQueue.ts"

const MAX_HOLDERS = 10

const readHolders = (db: Db.Db, keys: ReadonlyArray<string>) => db.sql<
  Omit<Holder, "since"> & { gate: string; since: number }
>`
  select gate, job.id, job.state, ${Db.millis(db, "job.started_at")} as since
  from unnest(${keys}::text[]) as wanted (gate), lateral (
    select job from ${db.schema}.permits where permits.gate = wanted.gate and held order by seq limit ${MAX_HOLDERS}
  ) permit, lateral (select * from ${Rows.all(db)} job where job.id = permit.job limit 1) job`

type Inspected = ThrottleKeyInfo & { readonly nextCost: number; readonly used: number; readonly usedSince: Date | null }

const load = Effect.fnUntraced(function* (db: Db.Db, config: ProjectConfig, keys: ReadonlyArray<string>) {
  const now = yield* Db.now(db)
  const states = yield* loadState(db, config, keys, { now, wanting: true })
  const kept = yield* Turns.inForce(db, config, states, now)
  // A key is full, and opens, by what its next job costs.
  const priced = [...states].filter(([, { rule }]) => (Kinds.maxCost(rule) ?? 1) > 1)
  const fronts = yield* WaitQueue.fronts(
    db,
    config,
    priced.map(([key]) => ({ key, parked: 1, pending: 0 }))
  )
  const [holders, lengths] = yield* db.sql.batch([
    readHolders(db, keys),
    db.sql<{ readonly gate: string; readonly waiting: number }>`
      select gate, ${WaitQueue.length(db, db.sql`wanted.gate`, MAX_COUNTED)} as waiting from unnest(${keys}::text[]) as wanted (gate)`
  ])
  return new Map(
    lengths.flatMap(({ gate: throttleKey, waiting }) => {
      const found = states.get(throttleKey)
      if (found === undefined) return []
      const { facts, capacity, rule } = found
      const { key, name } = ThrottleKey.parse(throttleKey)
      const { circuit = null, opensWithTime, used, usedSince } = Kinds.of(rule).inspect(rule, facts, key, now)
      const own = holders.filter((holder) => holder.gate === throttleKey && Kinds.orderOf(rule) !== "fair")
      const turns = kept.get(throttleKey) ?? []
      const units = fronts.get(throttleKey)?.[0]?.cost ?? 1
      const { opensAt } = Kinds.capacityOf(rule, facts, now, units)
      const { hold } = facts
      const info: Inspected = {
        name,
        key: key ?? "",
        kind: kindOf(rule),
        available: capacity.available === Infinity ? null : capacity.available,
        nextCost: units,
        used,
        usedSince,
        waiting,
        holders: own.map(({ id, since, state }) => ({ id, state, since: new Date(since) })),
        next: facts.first?.job ?? null,
        opensAt: capacity.available >= units || opensAt === null || !(opensWithTime || hold) ? null : new Date(opensAt),
        circuit,
        ...(hold && { hold: { jobId: hold.job, until: new Date(hold.until), since: new Date(hold.since) } }),
        ...(turns[0] !== undefined && { keptFor: turns[0].job })
      }
      return [[throttleKey, { info, capacity, rule, turns }] as const]
    })
  )
})

/** The state of these throttle keys. Keys without a rule are left out. */
export const inspect = (
  db: Db.Db,
  config: ProjectConfig,
  keys: ReadonlyArray<string>
): Effect.Effect<ReadonlyMap<string, Inspected>, SqlError> =>
  Effect.map(load(db, config, keys), (found) => new Map([...found].map(([key, { info }]) => [key, info])))

/** The positions of jobs in these wait queues, for jobs within `MAX_COUNTED` of the front. Each queue is read once. */
const readPositions = (db: Db.Db, keys: ReadonlyArray<string>, ids: ReadonlyArray<string>) =>
  Effect.map(
    db.sql<{ readonly id: string; readonly position: number }>`
      select id, position from (
        select id, row_number() over (partition by gate order by rank, run_at, seq)::integer as position
        from unnest(${keys}::text[]) as wanted (gate), unnest(array['pending', 'throttled']) as queued (state), lateral (
          select id, case when ${db.sql.literal(isMailbox("gate"))} then 0 else -priority end as rank, run_at, seq
          from ${db.schema}.jobs job
          where line is not null and job.state in ('pending', 'throttled') and gates[line + 1] = gate and job.state = queued.state
          order by -priority, run_at, seq limit ${MAX_COUNTED}
        ) job
      ) front where position <= ${MAX_COUNTED} and id = any(${ids}::uuid[])`,
    (found) => new Map(found.map(({ id, position }) => [id, position]))
  )

/** What each parked job is waiting on. The jobs must all be of one project. */
export const explain: (
  store: Store,
  jobs: ReadonlyArray<Job>
) => Effect.Effect<ReadonlyMap<string, WaitingOn>, SqlError> = Effect.fnUntraced(function* (store, jobs) {
  const parked = jobs.flatMap((job) => {
    // A job that waits out a hold is in no wait queue. Of its keys, only those that are held explain it.
    if (job.reason === "held") return (job.gates ?? []).map((throttleKey) => ({ job, throttleKey }))
    const throttleKey = job.state === "throttled" && job.line !== null ? job.gates?.[job.line] : undefined
    return throttleKey === undefined ? [] : [{ job, throttleKey }]
  })
  if (parked[0] === undefined) return new Map()
  const config = yield* store.configs.current(store, parked[0].job.project)
  const parkedAt = [...new Set(parked.map(({ throttleKey }) => throttleKey))]
  const inspected = yield* load(store, config, parkedAt)
  const ids = parked.map(({ job }) => job.id)
  const positions = yield* readPositions(store, parkedAt, ids)
  return new Map(
    parked.flatMap(({ throttleKey, job }): ReadonlyArray<[string, WaitingOn]> => {
      const found = inspected.get(throttleKey)
      if (found === undefined || (job.reason === "held" && found.info.hold === undefined)) return []
      const { info, capacity, rule, turns } = found
      const cost = KeptTurn.unitsAt(job, throttleKey, rule)
      const turn = KeptTurn.holdingBack(turns, capacity, KeptTurn.contender(job, cost))
      const [hasCost, maxCost] = [(job.costs?.[job.line ?? -1] ?? 0) > 0, Kinds.maxCost(rule) ?? Infinity]
      const rest = {
        ...Struct.omit(info, ["available", "keptFor", "next", "nextCost", "used", "usedSince", "waiting"]),
        ...(turn !== undefined && { keptFor: turn.job }),
        ...(hasCost && info.available !== null && { cost, available: info.available }),
        ...(cost > maxCost && { maxCost, opensAt: null })
      }
      // A job that is missing from a short queue has just left it, so it was at the front.
      const position = positions.get(job.id) ?? (info.waiting < MAX_COUNTED ? 1 : null)
      return [[job.id, { _tag: "Throttle", ...rest, position, behind: info.next === job.id ? null : info.next }]]
    })
  )
})
