/**
 * The rules of admission: which jobs a throttle key offers to workers, and which pending jobs start. A job takes a
 * permit of all its keys or of none.
 */
import type { Command } from "../../engine/jobs/Command.ts"
import { comparePlaces, type Job, placeOf } from "../../engine/jobs/State.ts"
import { type Permit, isThrough } from "../../engine/throttles/Permit.ts"
import type { Rule } from "../../engine/throttles/Rule.ts"
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import type { Facts, Capacity } from "./Capacity.ts"
import { type Contender, contender, holdingBack, type KeptTurn } from "./KeptTurn.ts"
import * as Kinds from "./Kinds.ts"

/** The state of a throttle key, read under its lock. */
export interface View {
  readonly rule: Rule
  readonly capacity: Capacity
  /** The front of the wait queue, in order. These jobs have the first right to the capacity. */
  readonly front: ReadonlyArray<Contender>
  /** The turns that the key keeps for jobs in other wait queues. */
  readonly kept: ReadonlyArray<KeptTurn>
}

/** The capacity that a job may use: one less if a turn is kept for an earlier job. */
const availableTo = ({ kept, capacity }: Pick<View, "kept" | "capacity">, available: number, job: Contender) =>
  holdingBack(kept, capacity, job) === undefined ? available : available - 1

/** The jobs that should be pending. A serial group offers only its earliest, which may not be at the queue's front. */
export const offers = (view: Omit<View, "rule">, first: Facts["first"]): ReadonlyArray<string> => {
  const { available, upTo } = view.capacity
  if (upTo === undefined)
    return view.front.filter((job, n) => n < availableTo(view, available, job)).map(({ id }) => id)
  // A job enqueued before the throttle became serial is in the wait queue, but has no place in the group.
  const placed = first === null ? [] : [{ id: first.job, seq: first.seq }]
  const [next] = [...placed, ...view.front].filter(({ seq }) => seq <= upTo).toSorted((a, b) => a.seq - b.seq)
  return available > 0 && next !== undefined ? [next.id] : []
}

export interface Decided {
  readonly id: string
  readonly command: Command
}

interface Budget extends View {
  left: number
  kept: ReadonlyArray<KeptTurn>
  /** How many jobs of `front` have been passed, and how many of those are not being decided and so stay ahead. */
  passed: number
  ahead: number
}

/** Counts the jobs ahead of `job` that are not being decided with it. Jobs come in order, so `front` is read once. */
const advance = (budget: Budget, job: Job, deciding: ReadonlySet<string>) => {
  const place = placeOf(job)
  let next = budget.front[budget.passed]
  while (next !== undefined && comparePlaces(next, place) < 0) {
    if (!deciding.has(next.id)) budget.ahead++
    next = budget.front[++budget.passed]
  }
}

const isBlocked = (budget: Budget, job: Job) => {
  const { ahead, left, capacity } = budget
  return capacity.upTo === undefined
    ? ahead >= availableTo(budget, left, contender(job))
    : left < 1 || job.seq > capacity.upTo
}

/** Decides whether each job starts, is parked or is skipped. A key that is not in `views` limits nothing. */
export const admit = (
  jobs: ReadonlyArray<Job>,
  views: ReadonlyMap<string, View>,
  worker: string
): ReadonlyArray<Decided> => {
  const budgets = new Map<string, Budget>()
  for (const [throttleKey, { front, kept, capacity, rule }] of views) {
    budgets.set(throttleKey, { rule, capacity, front, kept, left: capacity.available, passed: 0, ahead: 0 })
  }
  const deciding = new Set(jobs.map((job) => job.id))

  const decide = (job: Job): Command => {
    if (job.gates === null) return { _tag: "Start", worker }
    const asked = job.gates.flatMap((throttleKey, n) => {
      const budget = isThrough(job.holds?.[n]) ? undefined : budgets.get(throttleKey)
      return budget === undefined ? [] : [{ throttleKey, n, budget }]
    })
    for (const { budget } of asked) advance(budget, job, deciding)

    const blocking = asked.filter(({ budget }) => isBlocked(budget, job))
    // A job needs its fair queue's ticket before it may wait at another key, or start without having queued. Otherwise
    // one key's backlog would build up in a wait queue that is not fair.
    const turn = asked.find(
      ({ budget }) => Kinds.orderOf(budget.rule) === "fair" && (job.line === null || blocking.length > 0)
    )
    const stop = blocking.find(({ budget }) => budget.rule.onLimit === "skip") ?? turn ?? blocking[0]
    if (stop !== undefined) {
      const { key, name } = ThrottleKey.parse(stop.throttleKey)
      return { _tag: stop.budget.rule.onLimit === "skip" ? "Skip" : "Park", gate: { name, key } }
    }

    const holds = job.gates.map((_, n): Permit => (job.holds?.[n] === "ticket" ? "none" : (job.holds?.[n] ?? "none")))
    for (const { n, budget } of asked) {
      // A fair queue only orders its jobs, so a start uses nothing up.
      if (Kinds.orderOf(budget.rule) !== "fair") budget.left--
      budget.kept = budget.kept.filter((kept) => kept.job !== job.id)
      holds[n] = budget.capacity.permit
    }
    return { _tag: "Start", worker, holds }
  }

  return jobs
    .toSorted((a, b) => comparePlaces(placeOf(a), placeOf(b)))
    .map((job) => ({ id: job.id, command: decide(job) }))
}
