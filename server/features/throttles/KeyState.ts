/** Reads what the rules need to know about gates, and works out their room. It is exact under the gates' locks. */
import * as Effect from "effect/Effect"
import * as Num from "effect/Number"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type * as Capacity from "../../../shared/features/throttles/Capacity.ts"
import * as KeptTurn from "../../../shared/features/throttles/KeptTurn.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as Fair from "../../../shared/features/throttles/kinds/Fair.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { counterOf } from "./Locks.ts"
import { ofKeys, ofTurns } from "./Usage.ts"
import * as WaitQueue from "./WaitQueue.ts"

// Runs that started before a queue, a job type or a project had its cap. They hold no slot, but count against it all
// the same.

/** The caps that were seen to have none. Under the same rulebook no more can start, so they need not be sought again. */
const clear = new WeakMap<ProjectConfig.ProjectConfig, Set<string>>()

/** How many there are at the gate of a cap. */
const countRunsWithoutPermit = (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  gate: string
): Effect.Effect<number, SqlError> => {
  if (clear.get(config)?.has(gate) === true) return Effect.succeed(0)
  const cap = ThrottleKey.parseBuiltIn(ThrottleKey.parse(gate).name)
  const isCapped =
    cap?.kind === "queue" || cap?.kind === "type" ? db.sql`${db.sql.literal(cap.kind)} = ${cap.subject}` : db.sql`true`
  const statement = db.sql<{ readonly count: number }>`
    select count(*)::integer as count from (select * from ${db.schema}.jobs where state = 'processing' offset 0) job
    where project = ${config.project} and ${isCapped} and holds[array_position(gates, ${gate})] is distinct from 'run'`
  return Effect.map(statement, (rows) => {
    const { count } = Db.only(rows)
    if (count === 0) clear.set(config, (clear.get(config) ?? new Set<string>()).add(gate))
    return count
  })
}

/** A gate that has a rule. */
export interface KeyState {
  readonly rule: Rule
  readonly facts: Capacity.Facts
  readonly capacity: Capacity.Capacity
  /** The turns that it has stored, unless all of them have lapsed. */
  readonly turns: ReadonlyArray<KeptTurn.Stored>
}

interface Asked {
  readonly gate: string
  readonly name: string
  readonly key: string
  readonly rule: Rule
}

/** Runs a statement about some gates, unless there are none, and gives its rows by gate. */
const byGate = <Row extends { readonly gate: string }>(
  asked: ReadonlyArray<Asked>,
  statement: (gates: ReadonlyArray<string>) => Statement<Row>
): Effect.Effect<ReadonlyMap<string, Row>, SqlError> =>
  asked.length === 0
    ? Effect.succeed(new Map())
    : Effect.map(statement(asked.map(({ gate }) => gate)), (rows) => new Map(rows.map((row) => [row.gate, row])))

/** A subquery for the JSON of the turns that a gate keeps. It is null if all of them have lapsed. */
export const storedTurns = ({ now, schema, sql }: Db.Db, project: string, gate: Fragment): Fragment => sql`(
  select state::text from (
    select state, expires_at from ${schema}.entities where project = ${project} and kind = ${ofTurns.kind} and name = ${gate}
    limit 1
  ) kept where expires_at > ${now})`

/** One statement reads both, so that a gate that keeps no turn pays no round trip for it. */
const readHoldersAndTurns = (db: Db.Db, project: string, asked: ReadonlyArray<Asked>) =>
  byGate<{ gate: string; holders: number; turns: string | null }>(
    asked,
    (gates) => db.sql`
    select gate, (select count(*)::integer from ${db.schema}.permits where gate = wanted.gate and held) as holders,
      ${storedTurns(db, project, db.sql`wanted.gate`)} as turns
    from unnest(${gates}::text[]) as wanted (gate)`
  )

const hasSlots = ({ rule }: Asked) => Kinds.of(rule).hasSlots(rule)

const findFirsts = (db: Db.Db, asked: ReadonlyArray<Asked>) => {
  const { schema, sql } = db
  const unkeyed = sql`split_part(asked.gate, chr(31), 1) || chr(31) || split_part(asked.gate, chr(31), 2)`
  return byGate<{ gate: string; job: string | null; seq: number; unkeyed: number | null }>(
    asked,
    (gates) => sql`
    select asked.gate, first.job, first.seq::float8 as seq,
      (select min(seq)::float8 from ${schema}.permits where gate = ${unkeyed} and not held) as unkeyed
    from unnest(${gates}::text[]) as asked (gate) left join lateral (
      select job, seq from ${schema}.permits where gate = asked.gate and not held order by seq limit 1
    ) first on true`
  )
}

const MAX_TICKETS = 1000

/** The tickets out in a fair queue, by gate, and how many each key may have. */
const countTickets = Effect.fnUntraced(function* (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  name: string,
  asked: ReadonlyArray<Asked>
) {
  const { from, to } = ThrottleKey.range(config.project, name)
  const queue = ThrottleKey.parseBuiltIn(name)?.subject ?? ""
  const serving = ProjectConfig.working(config).filter((group) => ProjectConfig.servesQueue(group, queue))
  const slots = Math.min(MAX_TICKETS, Num.sumAll(serving.map(({ concurrency }) => concurrency)))
  const tickets = (where: Fragment) => db.sql`
    from ${db.schema}.permits, lateral (
      select from ${db.schema}.jobs job where job.id = permits.job and ${WaitQueue.isServed(db, config)} limit 1
    ) served where ${where} and held`
  const [own, others] = yield* db.sql.batch([
    db.sql<{ readonly gate: string; readonly holders: number }>`
      select gate, count(*)::integer as holders ${tickets(db.sql`gate = any(${asked.map(({ gate }) => gate)}::text[])`)}
      group by gate`,
    db.sql<{ readonly gate: string }>`
      select distinct gate ${tickets(db.sql`gate >= ${from} and gate < ${to}`)} order by gate limit ${slots}`
  ])
  const keys = new Set([...others, ...asked].map(({ gate }) => gate)).size
  return { holders: new Map(own.map((row) => [row.gate, row.holders])), share: Fair.tickets(slots, keys) }
})

/** The gates of a dynamic window that could use a share, the longest waiting first, with when each next job fell due. */
const findBusy = Effect.fnUntraced(function* (db: Db.Db, config: ProjectConfig.ProjectConfig, name: string) {
  const lined = yield* WaitQueue.busy(db, ThrottleKey.range(config.project, name))
  const reaches = lined.map((gate) => ({ gate, parked: 1, pending: 1 }))
  const fronts = yield* WaitQueue.fronts(db, config, reaches)
  const nexts = lined.flatMap((gate) => (fronts.get(gate) ?? []).slice(0, 1).map((job) => ({ ...job, gate })))
  return new Map(nexts.toSorted((a, b) => a.runAt - b.runAt || a.seq - b.seq).map(({ gate, runAt }) => [gate, runAt]))
})

const groupByName = (asked: ReadonlyArray<Asked>, isWanted: (rule: Rule) => boolean) => {
  const groups = new Map<string, Array<Asked>>()
  for (const one of asked) {
    if (isWanted(one.rule)) groups.set(one.name, [...(groups.get(one.name) ?? []), one])
  }
  return groups
}

/**
 * The given gates that have a rule, and with a dynamic window all its other busy gates. The gates in `wanting` count
 * as busy even without a line.
 */
export const loadState: (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  gates: Iterable<string>,
  options: { readonly now: number; readonly wanting: boolean }
) => Effect.Effect<ReadonlyMap<string, KeyState>, SqlError> = Effect.fnUntraced(function* (
  db,
  config,
  gates,
  { now, wanting }
) {
  const ask = (gate: string): ReadonlyArray<Asked> => {
    const { key, name } = ThrottleKey.parse(gate)
    const rule = config.rules.get(name)
    return rule === undefined || key === null ? [] : [{ gate, name, key, rule }]
  }
  const asked = [...gates].flatMap(ask)
  const meters = asked
    .filter(({ rule }) => Kinds.of(rule).meter !== null)
    .map(({ gate, rule }) => counterOf(rule, gate))
  const usageOf = yield* Entities.load(db, ofKeys, { project: config.project, names: meters, lock: false })
  const serial = asked.filter(({ rule }) => Kinds.orderOf(rule) === "serial")
  const firsts = yield* findFirsts(db, serial)

  const runsWithoutPermit = new Map<string, number>()
  for (const { gate, name } of asked.filter(hasSlots))
    if (ThrottleKey.isBuiltIn(name)) runsWithoutPermit.set(gate, yield* countRunsWithoutPermit(db, config, gate))

  const [holders, shares] = [new Map<string, number>(), new Map<string, number>()]
  for (const [name, ofName] of groupByName(asked, (rule) => Kinds.orderOf(rule) === "fair")) {
    const tickets = yield* countTickets(db, config, name, ofName)
    for (const { gate } of ofName) {
      holders.set(gate, tickets.holders.get(gate) ?? 0)
      shares.set(gate, tickets.share)
    }
  }
  for (const [name, ofName] of groupByName(asked, Kinds.sharesLimit)) {
    const dueSince = yield* findBusy(db, config, name)
    const busy = [...dueSince.keys()].flatMap(ask)
    const rule = config.rules.get(name)
    if (rule === undefined) continue
    const keys = [...busy, ...(wanting ? ofName : [])].map(({ key }) => key)
    const usage = usageOf(ThrottleKey.id(config.project, { name, key: null })).state
    const waits = new Map(busy.map(({ gate, key }) => [key, now - (dueSince.get(gate) ?? now)]))
    for (const [key, share] of Kinds.of(rule).shares?.(rule, usage, keys, now, waits) ?? [])
      shares.set(ThrottleKey.id(config.project, { name, key }), share)
    for (const one of busy) asked.push(one)
  }

  const counted = asked.filter((one) => hasSlots(one) || KeptTurn.keepsTurns(one.rule))
  const taken = yield* readHoldersAndTurns(db, config.project, counted)
  for (const { gate } of asked.filter(hasSlots)) holders.set(gate, taken.get(gate)?.holders ?? 0)

  return new Map(
    asked.map(({ gate, rule }) => {
      const first = firsts.get(gate)
      const stored = KeptTurn.keepsTurns(rule) ? taken.get(gate)?.turns : null
      const turns = stored == null ? [] : (JSON.parse(stored) as KeptTurn.State).turns
      const facts: Capacity.Facts = {
        usage: usageOf(counterOf(rule, gate)).state,
        holders: holders.get(gate) ?? 0,
        runsWithoutPermit: runsWithoutPermit.get(gate) ?? 0,
        first: first?.job ? { job: first.job, seq: first.seq } : null,
        firstUnkeyed: first?.unkeyed ?? null,
        share: shares.get(gate) ?? 0
      }
      return [gate, { rule, facts, capacity: Kinds.of(rule).capacity(rule, facts, now), turns }]
    })
  )
})
