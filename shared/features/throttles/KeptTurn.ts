/**
 * Kept turns stop a job with several throttle keys from starving. The job takes all its keys or none, so other jobs can
 * take each key while it waits for another. Once it has been overtaken like this, each of its keys reserves the last
 * of its capacity, as much as the job costs, against later jobs.
 *
 * No starvation: while the turn is kept, later jobs cannot retake a key that has come free, so the job starts when the
 * present holders have ended. A turn lapses, but each is longer than the last, so one will be long enough.
 *
 * No deadlock: a turn blocks only later jobs, so turns form no cycle among themselves. A turn is strict, blocking every
 * later job, only while its job waits for something that ends unaided: a run, a window or a worker's slot. A batch or a
 * job between attempts may need other jobs to start, so a turn that waits for one yields. It then blocks only later
 * batches and strict jobs, and none that its job waits for, even indirectly.
 *
 * A running handler may await another job, which is recorded nowhere. So a turn does not wait for a holder that has
 * already run for longer than the turn lasts. Lapsing alone would not do, since new jobs keep bringing new turns.
 */
import { isBatch } from "../../engine/jobs/Batch.ts"
import { comparePlaces, type Job, type Place, placeOf } from "../../engine/jobs/State.ts"
import { costAt, isThrough } from "../../engine/throttles/Permit.ts"
import type { Rule } from "../../engine/throttles/Rule.ts"
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import { type Capacity, type Facts, isNext } from "./Capacity.ts"
import * as Kinds from "./Kinds.ts"

/** A kept turn, in its stored format. It is void once the job has had a later `run`. */
export interface Stored {
  readonly job: string
  readonly run: number
  readonly until: number
  /** The turn's whole duration. */
  readonly length: number
}

/** Replaces a throttle key's kept turns. The earliest job's comes first. */
export interface Event {
  readonly _tag: "Kept"
  readonly turns: ReadonlyArray<Stored>
}

export interface State {
  readonly turns: ReadonlyArray<Stored>
}

/** A job that holds a permit of a throttle key. */
export interface Holder extends Place {
  readonly id: string
  readonly isRunning: boolean
  readonly startedAt: number
  readonly gates: ReadonlyArray<string>
  readonly cost: number
}

/** One of a job's `Throttled` events since it last started. */
export interface Stop {
  readonly gate: ThrottleKey.ThrottleKey
  readonly at: number
  readonly keptUntil?: number | undefined
}

/** How long a job's first turn is kept, and by what factor each further one is longer. */
const FIRST_TURN = 30_000
const GROWTH = 4

/** How many turns one key stores. The earliest job's is always among them. */
const MAX_TURNS = 8

/** A throttle that skips has no waiting jobs, so it keeps no turns. */
export const keepsTurns = (rule: Rule | undefined): boolean =>
  rule !== undefined && rule.onLimit !== "skip" && Kinds.of(rule).keepsTurns

/** The keys that could keep a turn for a job that is parked at `stop`. With a single key, the wait queue is enough. */
export const keysToKeep = (
  job: Job,
  stop: string,
  ruleAt: (key: string) => Rule | undefined
): ReadonlyArray<string> => {
  const keys = (job.gates ?? []).filter((key) => keepsTurns(ruleAt(key)))
  return keys.length > 1 && keys.includes(stop) ? keys : []
}

/** The length of the turn that ends at `until`. One that no stop mentions begins `now`. */
export const lengthOf = (until: number, stops: ReadonlyArray<Stop>, now: number): number =>
  until - (stops.find((stop) => stop.keptUntil === until)?.at ?? now)

/** Whether a holder has a lower priority. One that holds all the same keys releases them together, and does not count. */
export const outranks = (job: Job, holder: Holder | undefined): boolean =>
  holder !== undefined && holder.rank > placeOf(job).rank && !(job.gates ?? []).every((id) => holder.gates.includes(id))

/**
 * Until when to keep a turn for a job that is being parked at `key`, or `undefined` if it has not been overtaken. A job
 * is overtaken if one of lower priority holds the key, or if it returns to a wait queue and a later job holds the key.
 * A window does not record who used it, so there the return alone is enough.
 */
export const keptUntil = (
  job: Job,
  key: { readonly id: string; readonly rule: Rule; readonly latestHolder: Holder | undefined },
  stops: ReadonlyArray<Stop>,
  now: number
): number | undefined => {
  const [holder, place, keys] = [key.latestHolder, placeOf(job), job.gates ?? []]
  const isSentBack =
    keys[job.line ?? -1] !== key.id && stops.some((stop) => ThrottleKey.id(job.project, stop.gate) === key.id)
  const isTakenByLater = Kinds.limitsRate(key.rule) || (holder !== undefined && comparePlaces(holder, place) > 0)
  if (!outranks(job, holder) && !(isSentBack && isTakenByLater)) return undefined

  const until = stops.findLast((stop) => stop.keptUntil !== undefined)?.keptUntil
  if (until === undefined) return now + FIRST_TURN
  return until > now ? until : now + lengthOf(until, stops, now) * GROWTH
}

/** A stored turn, with its job. */
export interface Claim extends Pick<Stored, "until" | "length"> {
  readonly job: Job
}

/** The turns that still count, earliest job first. `waiting` has the pending and parked jobs that a worker would take. */
export const claims = (
  turns: ReadonlyArray<Stored>,
  waiting: ReadonlyMap<string, Job>,
  now: number
): ReadonlyArray<Claim> =>
  turns
    .flatMap(({ job: id, length, run, until }) => {
      const job = waiting.get(id)
      return job?.run === run && until > now ? [{ job, until, length }] : []
    })
    .toSorted((a, b) => comparePlaces(placeOf(a.job), placeOf(b.job)))

/** The turns to store once the `added` jobs have been overtaken too. */
export const add = (present: ReadonlyArray<Claim>, added: ReadonlyArray<Claim>): ReadonlyArray<Stored> =>
  [...present.filter(({ job }) => !added.some((claim) => claim.job.id === job.id)), ...added]
    .toSorted((a, b) => comparePlaces(placeOf(a.job), placeOf(b.job)))
    .slice(0, MAX_TURNS)
    .map(({ job, length, until }) => ({ job: job.id, run: job.run, until, length }))

/** A turn that is in force at a throttle key. */
export interface KeptTurn extends Place {
  readonly job: string
  /** The units that the key reserves. */
  readonly cost: number
  /**
   * `null` if the turn is strict. Otherwise the job itself, and the batches and jobs between attempts that hold its
   * keys. The caller adds whatever those wait for.
   */
  readonly yieldsTo: ReadonlyArray<string> | null
}

/** A throttle key that a job with a kept turn needs. */
export interface Needed {
  readonly rule: Rule
  readonly facts: Facts
  readonly capacity: Capacity
  readonly holders: ReadonlyArray<Holder>
}

/** The units that a job needs of one of its throttle keys. */
export const unitsAt = (job: Job, key: string, rule: Rule | undefined): number =>
  job.costs === null ? 1 : Kinds.unitsOf(rule, costAt(job, job.gates?.indexOf(key) ?? -1))

/** Whether a key has `cost` units once some of its holders have ended. */
const fitsAfter = ({ capacity, holders }: Needed, cost: number, ends: (holder: Holder) => boolean) =>
  holders.filter(ends).reduce((free, holder) => free + holder.cost, capacity.available) >= cost

/** Whether a key cannot be relied on to have capacity for the job before its turn lapses. */
const isClosed = (key: Needed, cost: number, { job, length, until }: Claim, now: number) => {
  const { capacity, facts, rule } = key
  if (capacity.upTo !== undefined) return capacity.available < 1 || !isNext(capacity, job.seq)
  if (Kinds.orderOf(rule) === "fair" || facts.hold !== undefined) return true
  if (capacity.available >= cost) return false
  if (!keepsTurns(rule) || ("limit" in rule && rule.limit === 0) || Kinds.isTooDear(rule, cost)) return true
  const { opensAt } = Kinds.of(rule).capacity(rule, facts, now, cost)
  if (opensAt !== null) return opensAt >= until
  return !fitsAfter(key, cost, ({ startedAt }) => startedAt + length > now)
}

const turnOf = (at: string, claim: Claim, keys: ReadonlyMap<string, Needed>, now: number): KeptTurn | undefined => {
  const { job } = claim
  const needed = (job.gates ?? []).flatMap((id, n) => {
    const key = isThrough(job.holds?.[n]) ? undefined : keys.get(id)
    return key === undefined ? [] : [{ key, cost: unitsAt(job, id, key.rule), isLine: n === job.line }]
  })
  if (needed.some(({ cost, key }) => isClosed(key, cost, claim, now))) return undefined
  const resting = needed
    .filter(({ cost, key }) => !fitsAfter(key, cost, ({ isRunning }) => isRunning))
    .flatMap(({ key }) => key.holders.map(({ id }) => id))
  // A job parked at a key with capacity is behind other waiting jobs, and those may be waiting for a batch.
  const isBehindOthers =
    job.state === "throttled" && !needed.some(({ cost, isLine, key }) => isLine && key.capacity.available < cost)
  return {
    ...placeOf(job),
    job: job.id,
    cost: unitsAt(job, at, keys.get(at)?.rule),
    yieldsTo: resting.length > 0 || isBehindOthers ? [job.id, ...resting] : null
  }
}

/** The claims on a key by jobs that are neither in its wait queue nor hold its permit. */
export const fromElsewhere = (key: string, all: ReadonlyArray<Claim>): ReadonlyArray<Claim> =>
  all.filter(({ job }) => {
    const n = job.gates?.indexOf(key) ?? -1
    return n !== -1 && n !== job.line && !isThrough(job.holds?.[n])
  })

/** The turns in force at a key: the earliest strict turn, and the earliest of all if that one yields. */
export const inForce = (
  key: string,
  all: ReadonlyArray<Claim>,
  keys: ReadonlyMap<string, Needed>,
  now: number
): ReadonlyArray<KeptTurn> => {
  const turns = all.flatMap((claim) => turnOf(key, claim, keys, now) ?? [])
  const strict = turns.find(({ yieldsTo }) => yieldsTo === null)
  return turns.filter((turn, n) => n === 0 || turn === strict)
}

/** What decides whether a key has capacity for a job, and whether a kept turn holds the job back. */
export type Contender = Place & Pick<Job, "id" | "type" | "batches" | "spawnedBy"> & { readonly cost: number }

export const contender = (job: Job, cost: number): Contender => {
  const { batches, id, spawnedBy, type } = job
  return { ...placeOf(job), id, type, batches, spawnedBy, cost }
}

/** The turn, if any, that denies this job the last of the key's capacity. Of several, it is the costliest. */
export const holdingBack = (turns: ReadonlyArray<KeptTurn>, capacity: Capacity, job: Contender): KeptTurn | undefined =>
  turns
    .toSorted((a, b) => b.cost - a.cost)
    .find(({ yieldsTo, ...place }) => {
      if (comparePlaces(place, job) >= 0) return false
      if (yieldsTo === null) return true
      const isNeeded = [job.id, job.spawnedBy, ...(job.batches ?? [])].some(
        (id) => id !== null && yieldsTo.includes(id)
      )
      return !isNeeded && (capacity.permit === "job" || isBatch(job))
    })

/**
 * The yielding turn, if there is one. A job that it holds back, and that costs more than it leaves `spare`, is skipped in
 * the wait queue, so that those behind can use what the turn reserves.
 */
export const passedOver = (
  turns: ReadonlyArray<KeptTurn>,
  capacity: Capacity
): (KeptTurn & { readonly spare: number }) | undefined => {
  const turn = turns.find(({ yieldsTo }) => yieldsTo !== null)
  return turn && { ...turn, spare: capacity.available - turn.cost }
}
