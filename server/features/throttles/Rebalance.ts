/**
 * Rebalances wait queues: as many jobs as a throttle key has capacity for are made pending, and the rest are parked.
 * This only decides which jobs are offered to workers. The limit itself is enforced when a job starts.
 */
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { offers, unitsWanted } from "../../../shared/features/throttles/Admit.ts"
import { unlimited } from "../../../shared/features/throttles/Capacity.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { apply, changesOf, lockRows } from "../../engine/jobs/Execute.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Request, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { loadState, type KeyState } from "./KeyState.ts"
import { ruleAt } from "./Locks.ts"
import { projectPermits } from "./Permits.ts"
import * as Turns from "./Turns.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** The outbox of checks. Each asks for a throttle key (the column `gate`) to be rebalanced at the time `at`. */
export const outbox: Outbox.Outbox<{ readonly gate: string; readonly at: string }, "gate"> = {
  table: "gate_checks",
  columns: { gate: "text", at: "timestamptz" },
  key: ["gate"],
  dueAt: "at"
}

/** The delay before another try when a throttle key, or a job in its wait queue, is locked by someone else. */
export const BUSY_PAUSE = 250

/**
 * Schedules a rebalance of each key at the given time, unless a future check already comes no later. It takes no lock,
 * so any transaction can call it.
 */
export const scheduleChecks = (
  store: Store,
  checks: ReadonlyMap<string, number>,
  now: number
): Effect.Effect<void, SqlError> => {
  if (checks.size === 0) return Effect.void
  const entries = Array.from(checks, ([throttleKey, at]) => ({ gate: throttleKey, at: Db.timestamp(at) }))
  // As `not exists` it may be planned as a join that reads every later check.
  const clause = store.sql`where (
    select true from ${store.schema}.gate_checks planned
    where planned.gate = entry.gate and planned.at <= entry.at and planned.at > ${Db.timestamp(now)}::timestamptz limit 1
  ) is null`
  return Outbox.add(store, outbox, entries, { clause })
}

/** The most jobs that one transaction wakes, and the most that it parks. A check takes up the rest. */
const STRIDE = 1000

/**
 * Above this many keys, a few surplus pending jobs are not parked. Claims are large then, and the key may be free by
 * the time that one reaches those jobs. Small claims would spend a transaction on each, so there they are parked.
 */
const FEW_KEYS = 8

/** How often to poll a key that keeps a turn, since changes at the job's other keys do not rebalance this one. */
const KEPT_PAUSE = 1000

const wake = (state: KeyState | undefined, key: ThrottleKey.ThrottleKey, now: number, random: number): Command => {
  const command = { _tag: "Wake", gate: key } as const
  if (Kinds.orderOf(state?.rule) === "fair") return { ...command, ticket: true }
  const spread = (state?.facts.usage.spreadUntil ?? 0) - now
  return spread > 0 ? { ...command, until: now + Math.ceil(spread * random) } : command
}

/** Wakes and parks jobs at some throttle keys of one project. The caller has locked the keys, and then read `config`. */
export const rebalance: (
  store: Store,
  config: ProjectConfig,
  keys: ReadonlyArray<string>,
  now: number
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, config, given, now) {
  if (given.length === 0) return
  const states = yield* loadState(store, config, given, { now, wanting: false })
  const keys = [...new Set([...given, ...states.keys()])]
  const most = Math.max(32, Math.floor(STRIDE / keys.length))
  const keptTurns = yield* Turns.inForce(store, config, states, now)

  // A mailbox offers its next message wherever that is, so its wait queue need not be read.
  const queued = keys.filter((throttleKey) => !ThrottleKey.isMailbox(throttleKey))
  const reaches = queued.map((throttleKey) => {
    const capacity = states.get(throttleKey)?.capacity ?? unlimited
    const front = Math.min(most, capacity.available)
    const kept = { capacity, turns: keptTurns.get(throttleKey) ?? [] }
    if (capacity.available <= most) return { key: throttleKey, parked: front, pending: front + most, kept }
    // This key will park no job, so only those that it offers matter. Unless it keeps a turn, they are the first.
    return { key: throttleKey, parked: most, pending: most, inAll: kept.turns.length === 0 ? most : undefined, kept }
  })
  const fronts = yield* Turns.fronts(store, config, reaches)

  const requests: Array<Request> = []
  const checks = new Map<string, number>()
  const keyOfJob = new Map<string, string>()
  for (const id of keys) {
    const { key, name } = ThrottleKey.parse(id)
    const [state, front = [], throttleKey] = [states.get(id), fronts.get(id), { name, key }]
    const [capacity, kept] = [state?.capacity ?? unlimited, keptTurns.get(id) ?? []]
    const offered = new Set(offers({ capacity, kept, front }, state?.facts.first ?? null).slice(0, most))
    const pending = new Set(front.filter(({ parked }) => !parked).map((job) => job.id))
    const woken = [...offered].filter((job) => !pending.has(job))
    const beyond = capacity.available > most ? [] : [...pending].filter((job) => !offered.has(job))
    const surplus =
      keys.length <= FEW_KEYS || beyond.length >= most || Kinds.orderOf(state?.rule) === "fair" ? beyond : []

    for (const job of woken) requests.push({ id: job, command: wake(state, throttleKey, now, yield* Random.next) })
    for (const job of surplus) requests.push({ id: job, command: { _tag: "Park", gate: throttleKey } })
    for (const job of [...woken, ...surplus]) keyOfJob.set(job, id)
    // With nothing available no parked job was read, so the next job's cost is not known.
    const units = capacity.available === 0 ? 1 : unitsWanted(front, offered)
    const next = state && Kinds.capacityOf(state.rule, state.facts, now, units)
    const opensAt = woken.length >= most || surplus.length >= most ? now : next?.opensAt
    const lookAt = Math.min(opensAt ?? Infinity, kept.length > 0 ? now + KEPT_PAUSE : Infinity)
    if (lookAt < Infinity) checks.set(id, lookAt)
  }

  if (requests.length > 0) {
    const locked = yield* lockRows(store, [...keyOfJob.keys()], "skip")
    // A turn is kept under the locks of all its job's keys, so such a job stays pending for admission to park.
    const owed = yield* Turns.owed(store, config, locked.jobs, requests)
    const rest = requests.filter(({ id }) => !owed.has(id))
    yield* projectPermits(store, changesOf(yield* apply(store, locked, rest)))
    for (const job of owed) {
      // A check that is due at once would find the same jobs, again and again.
      const throttleKey = keyOfJob.get(job) ?? ""
      if (checks.get(throttleKey) === now) checks.set(throttleKey, now + BUSY_PAUSE)
    }
    for (const job of locked.busy) {
      const throttleKey = keyOfJob.get(job) ?? ""
      checks.set(throttleKey, Math.min(checks.get(throttleKey) ?? Infinity, now + BUSY_PAUSE))
    }
  }
  yield* scheduleChecks(store, checks, now)
})

/** The keys of a fair queue or a dynamic window affect each other, so they are rebalanced even with no job parked. */
const isAlwaysRebalanced = (config: ProjectConfig, throttleKey: string) => {
  const rule = ruleAt(config, throttleKey)
  return Kinds.orderOf(rule) === "fair" || Kinds.sharesLimit(rule)
}

/** The projects in which this process found a parked job when it last looked. */
const contended = new WeakSet<ProjectConfig>()

/**
 * Whether a change at these keys is likely to call for a rebalance. If not, the keys need one only where a job is
 * parked.
 */
export const expectsRebalance = (config: ProjectConfig, keys: ReadonlyArray<string>): boolean =>
  contended.has(config) || keys.some((throttleKey) => isAlwaysRebalanced(config, throttleKey))

/**
 * `rebalance`, skipping the keys at which there is nothing to do. The caller has locked the keys. One statement finds
 * the keys with a parked job, checks that `config` is still current, and reads the time unless that is given.
 */
export const rebalanceIfNeeded: (
  store: Store,
  config: ProjectConfig,
  keys: ReadonlyArray<string>,
  now?: number
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, config, keys, now) {
  if (keys.length === 0) return
  const [{ sql }, { project }] = [store, config]
  const always = keys.filter((throttleKey) => isAlwaysRebalanced(config, throttleKey))
  const others = always.length === 0 ? keys : keys.filter((throttleKey) => !isAlwaysRebalanced(config, throttleKey))
  const found = Db.only(
    yield* sql<{ readonly contended: ReadonlyArray<string>; readonly revision: number; readonly now: number }>`
      select ${WaitQueue.withParked(store, others)} as contended,
        ${revisionOf(store, project)} as revision, ${Db.millis(store, store.now)} as now`
  )
  if (found.contended.length > 0) contended.add(config)
  else contended.delete(config)
  const needy = [...always, ...found.contended]
  if (needy.length === 0) return
  yield* rebalance(store, yield* store.configs.at(store, project, found.revision), needy, now ?? found.now)
})
