import { isBatch } from "../../engine/jobs/Batch.ts"
import { comparePlaces, type Job, type Place, placeOf } from "../../engine/jobs/State.ts"
import { isThrough } from "../../engine/throttles/Permit.ts"
import type { Rule } from "../../engine/throttles/Rule.ts"
/**
 * What keeps a job with several gates from starving. It takes all of them or none, so others can use each one while it
 * waits for the next. Once that has happened, each of its gates keeps its last unit of room from later jobs.
 *
 * No starvation: while the turn is kept, later jobs cannot take back a gate that has come free, so the job starts when
 * the present holders have ended. The turn lapses, but each is longer than the last, so one of them is long enough.
 *
 * No deadlock: a turn is kept only from later jobs, so kept turns form no cycle among themselves. A turn is strict, and
 * holds back every later job, only while its job waits for what ends unaided: a run, a window or a worker's slot. A
 * batch or a job between attempts needs other jobs to start. So a turn that waits for one yields: it holds back only
 * later batches and strict jobs, and none that its job waits for, however indirectly.
 *
 * A running handler may await another job, which is stored nowhere. So a turn does not wait for a holder that has
 * already outlasted it. The lapse alone would not do, since new jobs keep bringing new turns.
 */
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import type { Capacity } from "./Capacity.ts"
import * as Kinds from "./Kinds.ts"

/** A turn as a gate stores it. It is void once the job has had a later `run`. This shape is a stored format. */
export interface Stored {
  readonly job: string
  readonly run: number
  readonly until: number
  /** How long it is kept in all. */
  readonly length: number
}

/** The turns that a gate keeps from here on, the earliest job's first. */
export interface Event {
  readonly _tag: "Kept"
  readonly turns: ReadonlyArray<Stored>
}

export interface State {
  readonly turns: ReadonlyArray<Stored>
}

/** A job that has a slot at a gate. */
export interface Holder extends Place {
  readonly id: string
  readonly isRunning: boolean
  readonly startedAt: number
  readonly gates: ReadonlyArray<string>
}

/** One of a job's `Throttled` events since it last started. */
export interface Stop {
  readonly gate: ThrottleKey.ThrottleKey
  readonly at: number
  readonly keptUntil?: number | undefined
}

/** How long a job's first turn is kept, and by what factor each further one is longer. */
export const FIRST_TURN = 30_000
const GROWTH = 4

/** How many turns one gate stores. The earliest job is always among them, and the others move up. */
const MAX_TURNS = 8

/** Nobody waits to be skipped. */
export const keepsTurns = (rule: Rule | undefined): boolean =>
  rule !== undefined && rule.onLimit !== "skip" && Kinds.of(rule).keepsTurns

/** The gates that could keep the turn of a job that is turned away at `stop`. One gate alone has its line for that. */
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

/**
 * Until when to keep the turn of a pending job that `gate` turns away, if it has been overtaken. That is so if a job of
 * lower priority holds the gate. It is also so if the job is sent back to a line that it has been through, and a later
 * job has the slot. A window does not remember who used it, so there it is enough to be sent back.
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
  // A holder of all the same gates gives them back together, so nothing has to be kept.
  const isOutranked = holder !== undefined && holder.rank > place.rank && !keys.every((id) => holder.gates.includes(id))
  const isTakenByLater = Kinds.limitsRate(key.rule) || (holder !== undefined && comparePlaces(holder, place) > 0)
  if (!isOutranked && !(isSentBack && isTakenByLater)) return undefined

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

/** What a gate stores once these jobs have been overtaken too. */
export const add = (present: ReadonlyArray<Claim>, added: ReadonlyArray<Claim>): ReadonlyArray<Stored> =>
  [...present.filter(({ job }) => !added.some((claim) => claim.job.id === job.id)), ...added]
    .toSorted((a, b) => comparePlaces(placeOf(a.job), placeOf(b.job)))
    .slice(0, MAX_TURNS)
    .map(({ job, length, until }) => ({ job: job.id, run: job.run, until, length }))

/** A turn that is in force at a gate. */
export interface KeptTurn extends Place {
  readonly job: string
  /**
   * `null` if the turn is strict. Otherwise the job, and the batches and jobs between attempts that hold its gates, to
   * which the caller adds whatever those wait for.
   */
  readonly yieldsTo: ReadonlyArray<string> | null
}

/** One of the gates of a job whose turn is kept. */
export interface Needed {
  readonly rule: Rule
  readonly capacity: Capacity
  readonly holders: ReadonlyArray<Holder>
}

/** Whether a gate cannot be counted on to have room for a job within its turn. */
const isClosed = ({ holders, capacity, rule }: Needed, { job, length, until }: Claim, now: number) => {
  if (capacity.upTo !== undefined) return capacity.available < 1 || job.seq > capacity.upTo
  if (Kinds.orderOf(rule) === "fair") return true
  if (capacity.available > 0) return false
  if (!keepsTurns(rule) || ("limit" in rule && rule.limit === 0)) return true
  if (capacity.opensAt !== null) return capacity.opensAt >= until
  return holders.every(({ startedAt }) => startedAt + length <= now)
}

const turnOf = (claim: Claim, keys: ReadonlyMap<string, Needed>, now: number): KeptTurn | undefined => {
  const { job } = claim
  const needed = (job.gates ?? []).flatMap((id, n) => (isThrough(job.holds?.[n]) ? [] : (keys.get(id) ?? [])))
  if (needed.some((key) => isClosed(key, claim, now))) return undefined
  const resting = needed
    .filter(({ holders, capacity }) => capacity.available === 0 && !holders.some(({ isRunning }) => isRunning))
    .flatMap(({ holders }) => holders.map(({ id }) => id))
  // A job that is parked where there is room waits for other waiting jobs, which may wait for a batch in turn.
  const isBehindOthers =
    job.state === "throttled" && keys.get(job.gates?.[job.line ?? -1] ?? "")?.capacity.available !== 0
  return {
    ...placeOf(job),
    job: job.id,
    yieldsTo: resting.length > 0 || isBehindOthers ? [job.id, ...resting] : null
  }
}

/** Those of a gate's claims that its line does not already count, and whose job has no slot there yet. */
export const fromElsewhere = (key: string, all: ReadonlyArray<Claim>): ReadonlyArray<Claim> =>
  all.filter(({ job }) => {
    const n = job.gates?.indexOf(key) ?? -1
    return n !== -1 && n !== job.line && !isThrough(job.holds?.[n])
  })

/** The turns in force at a gate: the earliest that is strict, and before it the earliest that yields. */
export const inForce = (
  all: ReadonlyArray<Claim>,
  keys: ReadonlyMap<string, Needed>,
  now: number
): ReadonlyArray<KeptTurn> => {
  const turns = all.flatMap((claim) => turnOf(claim, keys, now) ?? [])
  const strict = turns.find(({ yieldsTo }) => yieldsTo === null)
  return turns.filter((turn, n) => n === 0 || turn === strict)
}

/** What decides whether a kept turn holds a job back. */
export type Contender = Place & Pick<Job, "id" | "type" | "batches" | "spawnedBy">

export const contender = (job: Job): Contender => {
  const { batches, id, spawnedBy, type } = job
  return { ...placeOf(job), id, type, batches, spawnedBy }
}

/** The turn for which a gate keeps its last unit of room from a job. */
export const holdingBack = (turns: ReadonlyArray<KeptTurn>, capacity: Capacity, job: Contender): KeptTurn | undefined =>
  turns.find(({ yieldsTo, ...place }) => {
    if (comparePlaces(place, job) >= 0) return false
    if (yieldsTo === null) return true
    const isNeeded = [job.id, job.spawnedBy, ...(job.batches ?? [])].some((id) => id !== null && yieldsTo.includes(id))
    return !isNeeded && (capacity.permit === "job" || isBatch(job))
  })

/** The turn whose held-back jobs are left out of a line, so that the jobs behind them can use the last unit of room. */
export const passedOver = (turns: ReadonlyArray<KeptTurn>, capacity: Capacity): KeptTurn | undefined =>
  capacity.available === 1 ? turns.find(({ yieldsTo }) => yieldsTo !== null) : undefined
