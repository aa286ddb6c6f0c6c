/**
 * Brings lines into step with their gates: as many as can go are pending, and the rest are parked. This only decides
 * who is offered to workers. The limit itself is checked again as a job starts.
 */
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { offers } from "../../../shared/features/throttles/Admit.ts"
import { unlimited } from "../../../shared/features/throttles/Capacity.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { apply, changesOf, lockRows } from "../../engine/jobs/Execute.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Request, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { loadState, type KeyState } from "./KeyState.ts"
import { ruleAt } from "./Locks.ts"
import { projectPermits } from "./Permits.ts"
import * as Turns from "./Turns.ts"
import * as WaitQueue from "./WaitQueue.ts"

// Notes that a gate has to be looked at, now or later. Writing one takes no lock, so any transaction can.

export const outbox: Outbox.Outbox<{ readonly gate: string; readonly at: string }, "gate"> = {
  table: "gate_checks",
  columns: { gate: "text", at: "timestamptz" },
  key: ["gate"],
  dueAt: "at"
}

/** How soon to look again at a gate when someone else has its lock, or that of a job in its line. */
export const BUSY_PAUSE = 250

/** Schedules checks, by gate. One that is still to come, and no later, makes another needless. */
export const scheduleChecks = (
  store: Store,
  checks: ReadonlyMap<string, number>,
  now: number
): Effect.Effect<void, SqlError> => {
  if (checks.size === 0) return Effect.void
  const entries = Array.from(checks, ([gate, at]) => ({ gate, at: Db.timestamp(at) }))
  // As `not exists` it may be planned as a join that reads every later check.
  const clause = store.sql`where (
    select true from ${store.schema}.gate_checks planned
    where planned.gate = entry.gate and planned.at <= entry.at and planned.at > ${Db.timestamp(now)}::timestamptz limit 1
  ) is null`
  return Outbox.add(store, outbox, entries, { clause })
}

/** The most jobs woken, and the most parked, in one transaction. Another takes up the rest. */
const STRIDE = 1000

/**
 * With more gates than this at once, claims are large, and a short tail of pending jobs is left to them: by the time that
 * they reach it, the gate may well be free. Small claims would take a transaction for each job of the tail.
 */
const FEW_KEYS = 8

/** How soon to look again at a gate that keeps a turn. It does not hear of what happens at that job's other gates. */
const KEPT_PAUSE = 1000

const wake = (view: KeyState | undefined, gate: ThrottleKey.ThrottleKey, now: number, random: number): Command => {
  if (Kinds.orderOf(view?.rule) === "fair") return { _tag: "Wake", gate, ticket: true }
  const spread = (view?.facts.usage.spreadUntil ?? 0) - now
  return spread > 0 ? { _tag: "Wake", gate, until: now + Math.ceil(spread * random) } : { _tag: "Wake", gate }
}

/** Settles gates of one project, whose locks the caller holds. */
export const rebalance: (
  store: Store,
  project: string,
  gates: ReadonlyArray<string>,
  now: number
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, project, given, now) {
  if (given.length === 0) return
  const config = yield* store.configs.current(store, project)
  const views = yield* loadState(store, config, given, { now, wanting: false })
  const gates = [...new Set([...given, ...views.keys()])]
  const most = Math.max(32, Math.floor(STRIDE / gates.length))
  const keptTurns = yield* Turns.inForce(store, config, views, now)

  const reaches = gates.map((gate) => {
    const capacity = views.get(gate)?.capacity ?? unlimited
    const front = Math.min(most, capacity.available)
    const kept = { capacity, turns: keptTurns.get(gate) ?? [] }
    return { gate, parked: front, pending: capacity.available > most ? front : front + most, kept }
  })
  const lines = yield* WaitQueue.fronts(store, config, reaches)

  const requests: Array<Request> = []
  const checks = new Map<string, number>()
  const gateOfJob = new Map<string, string>()
  for (const id of gates) {
    const { key, name } = ThrottleKey.parse(id)
    const [view, line = [], gate] = [views.get(id), lines.get(id), { name, key }]
    const [capacity, kept] = [view?.capacity ?? unlimited, keptTurns.get(id) ?? []]
    const turns = new Set(offers({ capacity, kept, front: line }, view?.facts.first ?? null).slice(0, most))
    const pending = new Set(line.filter(({ parked }) => !parked).map((job) => job.id))
    const woken = [...turns].filter((job) => !pending.has(job))
    const beyond = capacity.available > most ? [] : [...pending].filter((job) => !turns.has(job))
    const surplus =
      gates.length <= FEW_KEYS || beyond.length >= most || Kinds.orderOf(view?.rule) === "fair" ? beyond : []

    for (const job of woken) requests.push({ id: job, command: wake(view, gate, now, yield* Random.next) })
    for (const job of surplus) requests.push({ id: job, command: { _tag: "Park", gate } })
    for (const job of [...woken, ...surplus]) gateOfJob.set(job, id)
    const opensAt = woken.length >= most || surplus.length >= most ? now : capacity.opensAt
    const lookAt = Math.min(opensAt ?? Infinity, kept.length > 0 ? now + KEPT_PAUSE : Infinity)
    if (lookAt < Infinity) checks.set(id, lookAt)
  }

  if (requests.length > 0) {
    const locked = yield* lockRows(store, [...gateOfJob.keys()], "skip")
    const verdicts = yield* apply(store, locked, requests)
    yield* projectPermits(store, changesOf(verdicts))
    for (const job of locked.busy) {
      const gate = gateOfJob.get(job) ?? ""
      checks.set(gate, Math.min(checks.get(gate) ?? Infinity, now + BUSY_PAUSE))
    }
  }
  yield* scheduleChecks(store, checks, now)
})

/** A fair queue and a dynamic window have something to do even where the gate that changed has nobody parked. */
const isAlwaysSettled = (config: ProjectConfig, gate: string) => {
  const rule = ruleAt(config, gate)
  return Kinds.orderOf(rule) === "fair" || Kinds.sharesLimit(rule)
}

/** Settles those of these gates that may have something to do. The caller holds their locks. */
export const rebalanceIfNeeded: (
  store: Store,
  config: ProjectConfig,
  gates: ReadonlyArray<string>,
  now: number
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, config, gates, now) {
  const others = gates.filter((gate) => !isAlwaysSettled(config, gate))
  const contended = others.length === 0 ? [] : yield* WaitQueue.contended(store, others)
  yield* rebalance(store, config.project, [...gates.filter((gate) => isAlwaysSettled(config, gate)), ...contended], now)
})
