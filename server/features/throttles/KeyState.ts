/** Loads the state of throttle keys and computes their capacity. The result is exact while the keys are locked. */
import * as Effect from "effect/Effect"
import * as Num from "effect/Number"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Hold } from "../../../shared/engine/throttles/Hold.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type * as Capacity from "../../../shared/features/throttles/Capacity.ts"
import * as KeptTurn from "../../../shared/features/throttles/KeptTurn.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as Fair from "../../../shared/features/throttles/kinds/Fair.ts"
import * as Db from "../../storage/database/Db.ts"
import { firstInGroup } from "../../storage/database/migrations/0002/mailboxes.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { storedHold } from "./Holds.ts"
import { counterOf } from "./Locks.ts"
import { ofKeys, ofTurns, reclaimed } from "./Usage.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** Caps found to have no runs without a permit. None can start under the same project config, so the zero is cached. */
const knownEmpty = new WeakMap<ProjectConfig.ProjectConfig, Set<string>>()

/**
 * Counts the runs that started before their queue, job type or project got its cap. They hold no permit, but count
 * against the cap.
 */
const countRunsWithoutPermit = (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  throttleKey: string
): Effect.Effect<number, SqlError> => {
  if (knownEmpty.get(config)?.has(throttleKey) === true) return Effect.succeed(0)
  const cap = ThrottleKey.parseBuiltIn(ThrottleKey.parse(throttleKey).name)
  // A job has its mailbox, or the mutex of its unique key, from its enqueue or never.
  if (cap?.kind === "unique" || cap?.kind === "mailbox") return Effect.succeed(0)
  const isCapped =
    cap?.kind === "queue" || cap?.kind === "type" ? db.sql`${db.sql.literal(cap.kind)} = ${cap.subject}` : db.sql`true`
  const statement = db.sql<{ readonly count: number }>`
    select count(*)::integer as count from (select * from ${db.schema}.jobs where state = 'processing' offset 0) job
    where project = ${config.project} and ${isCapped} and holds[array_position(gates, ${throttleKey})] is distinct from 'run'`
  return Effect.map(statement, (rows) => {
    const { count } = Db.only(rows)
    if (count === 0) knownEmpty.set(config, (knownEmpty.get(config) ?? new Set<string>()).add(throttleKey))
    return count
  })
}

/** The state of a throttle key that has a rule. */
export interface KeyState {
  readonly rule: Rule
  readonly facts: Capacity.Facts
  readonly capacity: Capacity.Capacity
  /** The key's kept turns. Empty if all of them have lapsed. */
  readonly turns: ReadonlyArray<KeptTurn.Stored>
}

interface Asked {
  readonly throttleKey: string
  readonly name: string
  readonly key: string
  readonly rule: Rule
}

/** Runs a statement for some throttle keys, unless there are none, and indexes its rows by key. */
const byKey = <Row extends { readonly gate: string }>(
  asked: ReadonlyArray<Asked>,
  statement: (throttleKeys: ReadonlyArray<string>) => Statement<Row>
): Effect.Effect<ReadonlyMap<string, Row>, SqlError> =>
  asked.length === 0
    ? Effect.succeed(new Map())
    : Effect.map(
        statement(asked.map(({ throttleKey }) => throttleKey)),
        (rows) => new Map(rows.map((row) => [row.gate, row]))
      )

/** A subquery for a throttle key's kept turns, as JSON. It is null if all of them have lapsed. */
export const storedTurns = ({ now, schema, sql }: Db.Db, project: string, throttleKey: Fragment): Fragment => sql`(
  select state::text from (
    select state, expires_at from ${schema}.entities where project = ${project} and kind = ${ofTurns.kind} and name = ${throttleKey}
    limit 1
  ) kept where expires_at > ${now})`

/** A subquery for the units that the holders of a throttle key take. */
export const countHolders = ({ schema, sql }: Db.Db, throttleKey: Fragment): Fragment =>
  sql`(select coalesce(sum(cost), 0)::float8 from ${schema}.permits where gate = ${throttleKey} and held)`

/** One statement reads them all, so that kept turns and holds cost no extra round trip. */
const readHoldersAndTurns = (db: Db.Db, project: string, asked: ReadonlyArray<Asked>, now: number) =>
  byKey<{ gate: string; holders: number; turns: string | null; hold: string | null }>(
    asked,
    (throttleKeys) => db.sql`
    select gate, ${countHolders(db, db.sql`wanted.gate`)} as holders,
      ${storedTurns(db, project, db.sql`wanted.gate`)} as turns,
      ${storedHold(db, project, db.sql`wanted.gate`, db.sql`${Db.timestamp(now)}::timestamptz`)} as hold
    from unnest(${throttleKeys}::text[]) as wanted (gate)`
  )

const hasSlots = ({ rule }: Asked) => Kinds.of(rule).hasSlots(rule)

/** A query for the next `job` of the serial group `gate` and its `seq`, and for `Facts.firstUnkeyed` as `unkeyed`. */
export const selectFirst = ({ schemaName, sql }: Db.Db, gate: string): Fragment =>
  sql.literal(firstInGroup(Db.quote(schemaName), gate))

const findFirsts = (db: Db.Db, asked: ReadonlyArray<Asked>) =>
  byKey<{ gate: string; job: string | null; seq: number; unkeyed: number | null }>(
    asked,
    (throttleKeys) => db.sql`
    select gate, job, seq::float8 as seq, unkeyed::float8 as unkeyed
    from unnest(${throttleKeys}::text[]) as wanted (gate), lateral (${selectFirst(db, "wanted.gate")}) first`
  )

const MAX_TICKETS = 1000

/** How many tickets each key of a fair queue holds, and how many each may hold. */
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
      select gate, count(*)::integer as holders ${tickets(db.sql`gate = any(${asked.map(({ throttleKey }) => throttleKey)}::text[])`)}
      group by gate`,
    db.sql<{ readonly gate: string }>`
      select distinct gate ${tickets(db.sql`gate >= ${from} and gate < ${to}`)} order by gate limit ${slots}`
  ])
  const keys = new Set([...others.map((row) => row.gate), ...asked.map((one) => one.throttleKey)]).size
  return { holders: new Map(own.map((row) => [row.gate, row.holders])), share: Fair.tickets(slots, keys) }
})

/** The keys of a dynamic window that have a job waiting, with that job. The longest wait comes first. */
const findBusy = Effect.fnUntraced(function* (db: Db.Db, config: ProjectConfig.ProjectConfig, name: string) {
  const contended = yield* WaitQueue.busy(db, ThrottleKey.range(config.project, name))
  const reaches = contended.map((throttleKey) => ({ key: throttleKey, parked: 1, pending: 1 }))
  const fronts = yield* WaitQueue.fronts(db, config, reaches)
  const nexts = contended.flatMap((throttleKey) =>
    (fronts.get(throttleKey) ?? []).slice(0, 1).map((job) => ({ ...job, throttleKey }))
  )
  return new Map(nexts.toSorted((a, b) => a.runAt - b.runAt || a.seq - b.seq).map((job) => [job.throttleKey, job]))
})

const groupByName = (asked: ReadonlyArray<Asked>, isWanted: (rule: Rule) => boolean) => {
  const wanted = asked.filter(({ rule }) => isWanted(rule))
  return [...new Set(wanted.map(({ name }) => name))].map(
    (name) => [name, wanted.filter((one) => one.name === name)] as const
  )
}

/**
 * Loads those of the given throttle keys that have a rule. For a dynamic window it also loads every other key with jobs
 * waiting, since they share one limit. With `wanting`, the given keys get a share even if no job waits at them.
 * `ignoresHolders` leaves out holders, kept turns and holds, for a caller that checks them in its own statement.
 */
export const loadState: (
  db: Db.Db,
  config: ProjectConfig.ProjectConfig,
  throttleKeys: Iterable<string>,
  options: { readonly now: number; readonly wanting: boolean; readonly ignoresHolders?: boolean }
) => Effect.Effect<ReadonlyMap<string, KeyState>, SqlError> = Effect.fnUntraced(function* (
  db,
  config,
  throttleKeys,
  { ignoresHolders = false, now, wanting }
) {
  const ask = (throttleKey: string): ReadonlyArray<Asked> => {
    const { key, name } = ThrottleKey.parse(throttleKey)
    const rule = config.rules.get(name)
    return rule === undefined || key === null ? [] : [{ throttleKey, name, key, rule }]
  }
  const asked = [...throttleKeys].flatMap(ask)
  const meters = asked
    .filter(({ rule }) => Kinds.of(rule).meter !== null)
    .map(({ throttleKey, rule }) => counterOf(rule, throttleKey))
  const usageOf = yield* Entities.load(db, ofKeys, { project: config.project, names: meters, lock: false })
  const serial = asked.filter(({ rule }) => Kinds.orderOf(rule) === "serial")
  const firsts = yield* findFirsts(db, serial)

  const runsWithoutPermit = new Map<string, number>()
  for (const { throttleKey, name } of asked.filter(hasSlots))
    if (ThrottleKey.isBuiltIn(name))
      runsWithoutPermit.set(throttleKey, yield* countRunsWithoutPermit(db, config, throttleKey))

  const [holders, shares] = [new Map<string, number>(), new Map<string, number>()]
  for (const [name, ofName] of groupByName(asked, (rule) => Kinds.orderOf(rule) === "fair")) {
    const tickets = yield* countTickets(db, config, name, ofName)
    for (const { throttleKey } of ofName) {
      holders.set(throttleKey, tickets.holders.get(throttleKey) ?? 0)
      shares.set(throttleKey, tickets.share)
    }
  }
  const sharing = []
  for (const [name, ofName] of groupByName(asked, Kinds.sharesLimit)) {
    const nexts = yield* findBusy(db, config, name)
    const busy = [...nexts.keys()].flatMap(ask)
    sharing.push({ name, ofName, nexts, busy })
    for (const one of busy) asked.push(one)
  }

  // Any of a user's throttles can be held.
  const isCounted = (one: Asked) => !ThrottleKey.isBuiltIn(one.name) || hasSlots(one) || KeptTurn.keepsTurns(one.rule)
  const taken = yield* readHoldersAndTurns(db, config.project, ignoresHolders ? [] : asked.filter(isCounted), now)
  for (const { throttleKey } of asked.filter(hasSlots)) holders.set(throttleKey, taken.get(throttleKey)?.holders ?? 0)

  for (const { busy, name, nexts, ofName } of sharing) {
    const rule = config.rules.get(name)
    if (rule === undefined) continue
    // A held key could not use a share.
    const open = [...busy, ...(wanting ? ofName : [])].filter(({ throttleKey }) => taken.get(throttleKey)?.hold == null)
    const keys = open.map(({ key }) => key)
    const usage = reclaimed(usageOf(ThrottleKey.id(config.project, { name, key: null })).state, keys)
    const waits = new Map(busy.map(({ throttleKey, key }) => [key, now - (nexts.get(throttleKey)?.runAt ?? now)]))
    const costs = new Map(busy.map(({ throttleKey, key }) => [key, nexts.get(throttleKey)?.cost ?? 1]))
    for (const [key, share] of Kinds.of(rule).shares?.(rule, usage, keys, now, waits, costs) ?? [])
      shares.set(ThrottleKey.id(config.project, { name, key }), share)
  }

  return new Map(
    asked.map(({ throttleKey, rule }) => {
      const first = firsts.get(throttleKey)
      const stored = KeptTurn.keepsTurns(rule) ? taken.get(throttleKey)?.turns : null
      const turns = stored == null ? [] : (JSON.parse(stored) as KeptTurn.State).turns
      const hold = taken.get(throttleKey)?.hold
      const facts: Capacity.Facts = {
        usage: usageOf(counterOf(rule, throttleKey)).state,
        holders: holders.get(throttleKey) ?? 0,
        runsWithoutPermit: runsWithoutPermit.get(throttleKey) ?? 0,
        first: first?.job ? { job: first.job, seq: first.seq } : null,
        firstUnkeyed: first?.unkeyed ?? null,
        isMailbox: ThrottleKey.isMailbox(throttleKey),
        share: shares.get(throttleKey) ?? 0,
        hold: hold == null ? undefined : (JSON.parse(hold) as Hold)
      }
      return [throttleKey, { rule, facts, capacity: Kinds.capacityOf(rule, facts, now), turns }]
    })
  )
})
