import type { Command } from "../../engine/jobs/Command.ts"
import { comparePlaces, type Job, placeOf } from "../../engine/jobs/State.ts"
import { type Permit, isThrough } from "../../engine/throttles/Permit.ts"
import type { Rule } from "../../engine/throttles/Rule.ts"
/** Which jobs a gate offers to workers, and which pending jobs start. A job takes all of its gates or none. */
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import type { Facts, Capacity } from "./Capacity.ts"
import { type Contender, contender, holdingBack, type KeptTurn } from "./KeptTurn.ts"
import * as Kinds from "./Kinds.ts"

/** A gate, under its lock. */
export interface View {
  readonly rule: Rule
  readonly capacity: Capacity
  /** The front of its line, in order. These have the first right to the room. */
  readonly front: ReadonlyArray<Contender>
  /** The turns that it keeps for jobs in other lines. */
  readonly kept: ReadonlyArray<KeptTurn>
}

/** The room that a job may use, which is one less if a turn is kept from it. */
const availableTo = ({ kept, capacity }: Pick<View, "kept" | "capacity">, available: number, job: Contender) =>
  holdingBack(kept, capacity, job) === undefined ? available : available - 1

/** The jobs whose turn it is. A serial group has only the one, its `first`, which need not be at the front of the line. */
export const offers = (view: Omit<View, "rule">, first: Facts["first"]): ReadonlyArray<string> => {
  const { available, upTo } = view.capacity
  if (upTo === undefined)
    return view.front.filter((job, n) => n < availableTo(view, available, job)).map(({ id }) => id)
  // A job that was enqueued before the throttle became serial has no place in the group, only in the line.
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
  /** How many of the front have been passed, and how many of those still wait. */
  passed: number
  ahead: number
}

/** Counts the waiters before `job` that are not being decided with it. Jobs come in order, so each is passed once. */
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

/** The command for each job. A gate that is not among the `views` limits nothing. */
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
    // Only a job that has had its fair turn may wait at another gate, or go without having stood in line. Otherwise one
    // key's backlog would form up where nothing gives turns.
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
