/**
 * The fast path of admission. One statement starts the jobs that need not compete: each of their throttle keys keeps no
 * turn, is not held, and has capacity for them and for all the jobs ahead of them. Whatever it leaves goes through the rules.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { costAt, type Permit } from "../../../shared/engine/throttles/Permit.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { starting } from "../../engine/jobs/Claim.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Count from "../../engine/telemetry/Count.ts"
import * as Db from "../../storage/database/Db.ts"
import { storedHold } from "./Holds.ts"
import { countHolders, loadState, storedTurns } from "./KeyState.ts"
import { ruleAt } from "./Locks.ts"
import { count } from "./React.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** What a worker needs to know of a job that it has started. */
export type Started = Pick<
  Job,
  "id" | "run" | "attempt" | "maxAttempts" | "enqueuedAt" | "startedAt" | "deadline" | "gates"
>

/** A job that was started, or one that is still pending, which has only its `id`. */
interface Row extends Started, Pick<Job, "type" | "queue" | "runAt" | "costs"> {
  /** Whether a job is parked at one of its keys. */
  readonly isContended: boolean
  readonly now: number
}

/** Jobs that would take the same permits. */
interface Group {
  readonly holds: ReadonlyArray<Permit>
  readonly ids: Array<string>
  readonly versions: Array<number | "null">
}

interface Start extends Group {
  readonly config: ProjectConfig
  readonly worker: string
  /** A JSON object: each key's capacity, less the chosen jobs. The key's holders and the jobs ahead have to fit in it. */
  readonly spare: string
}

const statement = (db: Db.Db, { config, holds, ids, spare, versions, worker }: Start): Statement<Row> => {
  const { project, revision } = config
  const { now, schema, sql } = db
  const gate = sql`asked.gate`
  const start = starting(db, {
    project,
    worker,
    at: now,
    most: ids.length,
    places: sql`
      select place from applicant where is_eligible and not gates && array(select gate from checked where is_short)`,
    returning: "type, queue, gates, costs",
    also: { event: { holds }, set: sql`line = null, holds = ${holds}::text[]` }
  })
  const ahead = (state: "pending" | "throttled") =>
    WaitQueue.countAhead(db, gate, state, sql`(asked.rank, asked.run_at, asked.seq)`, sql`select id from applicant`)
  // `asked` has each key, with the place of its last applicant.
  return sql<Row>`
    with applicant as materialized (
      select id, place, gates, rank, run_at, seq,
        holds = ${holds.map(() => "none")}::text[] and (deadline is null or deadline > ${now})
          and version = coalesce(seen, version) and ${revisionOf(db, project)} = ${String(revision)}::float8 as is_eligible
      from unnest(${ids}::uuid[], ${`{${versions.join()}}`}::text::integer[]) as wanted (id, seen), lateral (
        select ctid as place, version, state, gates, holds, -priority as rank, run_at, seq, deadline from ${schema}.jobs
        where id = wanted.id and worker is null limit 1 for update skip locked
      ) job where state = 'pending'
    ), checked as materialized (
      select gate, is_contended, coalesce(${storedTurns(db, project, gate)}, ${storedHold(db, project, gate, now)}) is not null or (
        ${countHolders(db, gate)} + ${ahead("pending")} + case when is_contended then ${ahead("throttled")} else 0 end
          <= ((select ${spare}::jsonb) -> gate)::integer
      ) is not true as is_short
      from (
        select *, ${WaitQueue.hasParked(db, sql`gate`)} as is_contended from (
          select distinct on (gate) gate, rank, run_at, seq
          from (select unnest(gates) as gate, rank, run_at, seq from applicant) each_key
          order by gate, rank desc, run_at desc, seq desc
        ) last offset 0
      ) asked
    ), ${start},
    permitted as (
      insert into ${schema}.permits (gate, held, seq, job, cost)
      select gate, true, seq, id, greatest(cost, 1) from (
        select seq, id, unnest(gates) as gate, unnest(costs) as cost, unnest(${holds}::text[]) as hold from started
      ) slot where hold <> 'none'
    )
    select id, type, queue, run, attempt, max_attempts as "maxAttempts", gates, costs, ${Db.millis(db, "enqueued_at")} as "enqueuedAt",
      ${Db.millis(db, "run_at")} as "runAt", ${Db.millis(db, "started_at")} as "startedAt", ${Db.millis(db, "deadline")} as deadline,
      gates && array(select gate from checked where is_contended) as "isContended", (select ${Db.millis(db, now)}) as now
    from started
    union all
    select id, null, null, null, null, null, null, null, null, null, null, null, null, null from applicant
    where (select count(*) from started) < (select count(*) from applicant) and id not in (select id from started)`
}

/** Whether a key's capacity is the same for every job, and depends on no other key. */
const isPlain = (config: ProjectConfig, throttleKey: string) => {
  const rule = ruleAt(config, throttleKey)
  return Kinds.orderOf(rule) === "priority" && !Kinds.sharesLimit(rule)
}

const hasMeter = (config: ProjectConfig, throttleKey: string) => {
  const rule = ruleAt(config, throttleKey)
  return rule !== undefined && Kinds.of(rule).meter !== null
}

/** Stands for no limit, as a Postgres integer. */
const MAX_SPARE = 2 ** 31 - 1

/** A pending job, with its throttle keys. `mustUseRules` marks one that only the rules can start. */
export interface Entrant extends Pick<Job, "costs"> {
  readonly id: string
  readonly version?: number | undefined
  readonly gates: ReadonlyArray<string>
  readonly mustUseRules: boolean
  readonly freezes?: boolean | undefined
}

/**
 * Chooses the jobs that would fit if no key had a holder. Once a job is left to the rules, so is every later job that
 * shares a key with it, which could otherwise overtake it.
 */
const choose = Effect.fnUntraced(function* (store: Store, config: ProjectConfig, jobs: ReadonlyArray<Entrant>) {
  const plain = [...new Set(jobs.flatMap(({ gates }) => gates))].filter((key) => isPlain(config, key))
  // Time changes only the capacity of a key that has a meter.
  const now = plain.some((key) => hasMeter(config, key)) ? yield* Db.now(store) : 0
  const states = yield* loadState(store, config, plain, { now, wanting: true, ignoresHolders: true })
  const spare = new Map<string, number>()
  const spareAt = (key: string) => spare.get(key) ?? Math.min(MAX_SPARE, states.get(key)?.capacity.available ?? 0)
  const closed = new Set<string>()
  const groups = new Map<string, Group>()
  for (const job of jobs) {
    const { gates, id, mustUseRules, version } = job
    if (mustUseRules || gates.some((key, n) => closed.has(key) || spareAt(key) < costAt(job, n))) {
      for (const key of gates) closed.add(key)
      continue
    }
    for (const [n, key] of gates.entries()) spare.set(key, spareAt(key) - costAt(job, n))
    const holds = gates.map((key) => states.get(key)?.capacity.permit ?? "none")
    const group = groups.get(holds.join()) ?? { holds, ids: [], versions: [] }
    groups.set(holds.join(), group)
    group.ids.push(id)
    group.versions.push(version ?? "null")
  }
  // As text, since an object with a property for each key is slow to make.
  const pairs = Array.from(spare, ([key, left]) => `${JSON.stringify(key)}:${Math.floor(left)}`)
  return { groups: [...groups.values()], spare: `{${pairs.join()}}` }
})

export interface Outcome {
  readonly started: ReadonlyArray<Started>
  /** The jobs that need no further decision: those that were started, and those that someone else has taken. */
  readonly decided: ReadonlySet<string>
  /** The keys that the caller has to rebalance. */
  readonly unbalanced: ReadonlyArray<string>
}

/**
 * Starts the jobs that are uncontended, or none if `config` is out of date. They come in queue order, and the caller
 * has locked their keys.
 */
export const startUncontended: (
  store: Store,
  config: ProjectConfig,
  worker: string,
  jobs: ReadonlyArray<Entrant>
) => Effect.Effect<Outcome, SqlError> = Effect.fnUntraced(function* (store, config, worker, jobs) {
  const { groups, spare } = yield* choose(store, config, jobs)
  const started: Array<Row> = []
  const decided = new Set(groups.flatMap(({ ids }) => ids))
  for (const group of groups) {
    const rows = yield* statement(store, { ...group, config, worker, spare })
    for (const { id, startedAt } of rows) if (startedAt === null) decided.delete(id)
    const own = rows.filter(({ startedAt }) => startedAt !== null)
    const changes = own.map(({ attempt, costs, gates, run }) => ({
      before: { gates, costs, holds: null },
      events: [{ _tag: "Started", run, attempt, worker } as const]
    }))
    // A window counts a start at the time that the log gives it.
    if (own[0] !== undefined) yield* count(store, config, changes, own[0].now)
    started.push(...own)
  }
  const waits = started.map((job) => ({ lane: job, millis: (job.startedAt ?? 0) - job.runAt }))
  yield* Count.started(store, waits)
  return { started, decided, unbalanced: started.flatMap(({ gates, isContended }) => (isContended && gates) || []) }
})
