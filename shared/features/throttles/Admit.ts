/**
 * The rules of admission: which jobs a throttle key offers to workers, and which pending jobs start. A job takes a
 * permit of all its keys or of none. The jobs ahead in a wait queue have the first right to what they cost, even if that
 * is not there yet, so cheap jobs cannot starve a costly one.
 */
import type { Command } from "../../engine/jobs/Command.ts"
import { comparePlaces, type Job, placeOf } from "../../engine/jobs/State.ts"
import { type Permit, isThrough } from "../../engine/throttles/Permit.ts"
import type { Rule } from "../../engine/throttles/Rule.ts"
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import { type Capacity, type Facts, isNext } from "./Capacity.ts"
import { type Contender, contender, holdingBack, type KeptTurn, unitsAt } from "./KeptTurn.ts"
import * as Kinds from "./Kinds.ts"

/** A job in a wait queue. One that `jumps` it goes before the others. */
export type Waiter = Contender & { readonly jumps?: true }

/**
 * Prevents a deadlock. A costly job may need the slots of holders that wait for other jobs, as a batch waits for its
 * members. If those `awaited` jobs stayed behind it, all would wait for ever, so they jump the queue. `capacity` is
 * the limit, less what such holders have.
 */
export const withJumpers = <W extends Waiter>(
  front: ReadonlyArray<W>,
  awaited: ReadonlyArray<W>,
  capacity: number
): ReadonlyArray<W> => {
  const jumpers = awaited.filter(({ cost }) => cost <= capacity).toSorted(comparePlaces)
  if (jumpers.length === 0 || front.every(({ cost }) => cost <= Math.max(1, capacity))) return front
  const ids = new Set(jumpers.map(({ id }) => id))
  return [...jumpers.map((job) => ({ ...job, jumps: true })), ...front.filter(({ id }) => !ids.has(id))]
}

/** The state of a throttle key, read under its lock. */
export interface View {
  readonly rule: Rule
  readonly capacity: Capacity
  /** The front of the wait queue, in order. These jobs have the first right to the capacity. */
  readonly front: ReadonlyArray<Waiter>
  /** The turns that the key keeps for jobs in other wait queues. */
  readonly kept: ReadonlyArray<KeptTurn>
}

/** The capacity that a job may use: all but what is reserved by a turn that is kept for an earlier job. */
const availableTo = ({ kept, capacity }: Pick<View, "kept" | "capacity">, available: number, job: Contender) =>
  kept.length === 0 ? available : available - (holdingBack(kept, capacity, job)?.cost ?? 0)

/** The units that a wait queue needs before it can offer one more job than the `offered`. */
export const unitsWanted = (front: ReadonlyArray<Contender>, offered: ReadonlySet<string>): number =>
  front.reduce(
    (sum, { cost, id }) => sum + (offered.has(id) ? cost : 0),
    front.find(({ id }) => !offered.has(id))?.cost ?? 1
  )

/** The jobs that should be pending. A serial group offers only its earliest, which may not be at the queue's front. */
export const offers = (view: Omit<View, "rule">, first: Facts["first"]): ReadonlyArray<string> => {
  const { available, upTo } = view.capacity
  if (upTo === undefined) {
    let wanted = 0
    return view.front.filter((job) => (wanted += job.cost) <= availableTo(view, available, job)).map(({ id }) => id)
  }
  // A job enqueued before the throttle became serial is in the wait queue, but has no place in the group.
  const placed = first === null ? [] : [{ id: first.job, seq: first.seq }]
  const [next] = [...placed, ...view.front]
    .filter(({ seq }) => isNext(view.capacity, seq))
    .toSorted((a, b) => a.seq - b.seq)
  return available > 0 && next !== undefined ? [next.id] : []
}

export interface Decided {
  readonly id: string
  readonly command: Command
}

interface Budget extends View {
  left: number
  kept: ReadonlyArray<KeptTurn>
  readonly jumpers: ReadonlySet<string>
  /** How many jobs of `front` have been passed, and the cost of the jobs that stay ahead in the wait queue. */
  passed: number
  ahead: number
}

/** Adds up the jobs ahead of `job` that are not being decided with it. Jobs come in order, so `front` is read once. */
const advance = (budget: Budget, job: Job, deciding: ReadonlySet<string>) => {
  const place = placeOf(job)
  let next = budget.front[budget.passed]
  while (next !== undefined && (next.jumps ?? comparePlaces(next, place) < 0)) {
    if (!deciding.has(next.id)) budget.ahead += next.cost
    next = budget.front[++budget.passed]
  }
}

const isBlocked = (budget: Budget, job: Job, cost: number) => {
  const { jumpers, left, capacity } = budget
  const ahead = jumpers.has(job.id) ? 0 : budget.ahead
  return capacity.upTo === undefined
    ? ahead + cost > availableTo(budget, left, contender(job, cost))
    : left < 1 || !isNext(capacity, job.seq)
}

/**
 * Decides whether each job starts, is parked or is skipped. A key that is not in `views` limits nothing. `freezing` has
 * the messages that would stop their mailboxes as dead letters.
 */
export const admit = (
  jobs: ReadonlyArray<Job>,
  views: ReadonlyMap<string, View>,
  worker: string,
  freezing: ReadonlySet<string> = new Set()
): ReadonlyArray<Decided> => {
  const budgets = new Map<string, Budget>()
  for (const [throttleKey, { front, kept, capacity, rule }] of views) {
    const jumpers = new Set(front.filter(({ jumps }) => jumps).map(({ id }) => id))
    budgets.set(throttleKey, { rule, capacity, front, kept, jumpers, left: capacity.available, passed: 0, ahead: 0 })
  }
  const deciding = new Set(jobs.map((job) => job.id))

  const decide = (job: Job): Command => {
    if (job.gates === null) return { _tag: "Start", worker }
    for (const [n, throttleKey] of job.gates.entries()) {
      const until = isThrough(job.holds?.[n]) ? views.get(throttleKey)?.capacity.heldUntil : undefined
      if (until === undefined) continue
      const { key, name } = ThrottleKey.parse(throttleKey)
      return { _tag: "AwaitHold", gate: { name, key }, until }
    }
    const asked = job.gates.flatMap((throttleKey, n) => {
      const budget = isThrough(job.holds?.[n]) ? undefined : budgets.get(throttleKey)
      return budget === undefined ? [] : [{ throttleKey, n, budget, cost: unitsAt(job, throttleKey, budget.rule) }]
    })
    for (const { budget } of asked) advance(budget, job, deciding)

    const blocking = asked.filter(({ budget, cost }) => isBlocked(budget, job, cost))
    // A job needs its fair queue's ticket before it may wait at another key, or start without having queued. Otherwise
    // one key's backlog would build up in a wait queue that is not fair.
    const turn = asked.find(
      ({ budget }) => Kinds.orderOf(budget.rule) === "fair" && (job.line === null || blocking.length > 0)
    )
    // A job that a lowered limit cannot admit waits at that key, which passes over it, and holds up no other.
    const tooDear = blocking.find(({ budget, cost }) => Kinds.isTooDear(budget.rule, cost))
    const stop = blocking.find(({ budget }) => budget.rule.onLimit === "skip") ?? tooDear ?? turn ?? blocking[0]
    if (stop !== undefined) {
      const { budget, cost } = stop
      const isSavingUp = budget.rule.onLimit !== "skip" && stop !== tooDear && budget.ahead + cost > budget.left
      if (isSavingUp) budget.ahead += cost
      const { key, name } = ThrottleKey.parse(stop.throttleKey)
      return { _tag: budget.rule.onLimit === "skip" ? "Skip" : "Park", gate: { name, key } }
    }

    const holds = job.gates.map((_, n): Permit => (job.holds?.[n] === "ticket" ? "none" : (job.holds?.[n] ?? "none")))
    for (const { n, budget, cost } of asked) {
      // A fair queue only orders its jobs, so a start uses nothing up.
      if (Kinds.orderOf(budget.rule) !== "fair") budget.left -= cost
      budget.kept = budget.kept.filter((kept) => kept.job !== job.id)
      holds[n] = n === 0 && freezing.has(job.id) ? "freeze" : budget.capacity.permit
    }
    return { _tag: "Start", worker, holds }
  }

  return jobs
    .toSorted((a, b) => comparePlaces(placeOf(a), placeOf(b)))
    .map((job) => ({ id: job.id, command: decide(job) }))
}
