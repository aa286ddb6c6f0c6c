/** Checks each key of each throttle against its limit. Keys are derived from payloads, instead of trusting the log. */
import type { ClockStep, Event, History, Limit, Order } from "../History.ts"
import { hadCome, stretches } from "./clock.ts"
import { ENDS_JOB, endsRun, type Job, type Jobs, orderOf, type Violations } from "./Job.ts"

/** One key of a throttle, or all keys of a dynamic window, with the events of its jobs. */
export interface ThrottleKey {
  readonly name: string
  readonly limit: Limit
  readonly events: ReadonlyArray<Event>
  readonly jobs: ReadonlyArray<Job>
  readonly clockSteps: ReadonlyArray<ClockStep>
}

export const throttleKeysOf = ({ clockSteps, log, setup }: History, jobs: Jobs): ReadonlyArray<ThrottleKey> => {
  const keys = new Map<string, { limit: Limit; events: Set<Event>; jobs: Set<Job> }>()
  for (const event of log) {
    const job = jobs.get(event.job) as Job
    const add = (name: string, limit: Limit) => {
      const key = keys.get(name) ?? { limit, events: new Set(), jobs: new Set() }
      keys.set(name, { limit, events: key.events.add(event), jobs: key.jobs.add(job) })
    }
    for (const limit of setup.limits[job.type] ?? []) {
      const name = `${limit.name}:${limit.key ? job.payload[limit.key] : ""}`
      add(name, limit.kind === "dynamic" ? { ...limit, limit: limit.max } : limit)
      if (limit.kind === "dynamic") add(`${limit.name}:*`, limit)
    }
  }
  return [...keys].map(([name, key]) => ({
    name,
    limit: key.limit,
    events: [...key.events],
    jobs: [...key.jobs],
    clockSteps
  }))
}

const highest = (changes: ReadonlyArray<number>) => {
  let level = 0
  return changes.reduce((most, change) => Math.max(most, (level += change)), 0)
}

/** How much of a limit the job with this id takes. */
type CostOf = (job: string) => number

const mostHolders = (events: ReadonlyArray<Event>, frees: (event: Event) => boolean, costOf: CostOf) => {
  const holders = new Set<string>()
  return events.reduce((most, event) => {
    if (event.tag === "Started") holders.add(event.job)
    if (frees(event)) holders.delete(event.job)
    return Math.max(
      most,
      [...holders].reduce((sum, job) => sum + costOf(job), 0)
    )
  }, 0)
}

/** By the handlers' own clock. A run that was given up as lost may go on beside its successor, so it does not count. */
const mostHandlers = (jobs: ReadonlyArray<Job>, costOf: CostOf) => {
  const records = jobs.flatMap(({ events, records: own }) => {
    const accepted = events.filter(({ tag }) => tag === "Succeeded" || tag === "Failed").map(({ data }) => data.run)
    return own.filter(({ run }) => accepted.includes(run))
  })
  return highest(
    records.toSorted((a, b) => a.at - b.at).map(({ job, what }) => (what === "began" ? 1 : -1) * costOf(job))
  )
}

const mostStarts = (events: ReadonlyArray<Event>, areTogether: (earlier: number, later: number) => boolean) => {
  const times = events.flatMap(({ at, tag }) => (tag === "Started" ? [at] : [])).toSorted((a, b) => a - b)
  let first = 0
  return times.reduce((most, time, n) => {
    while (!areTogether(times[first] ?? time, time)) first++
    return Math.max(most, n - first + 1)
  }, 0)
}

/** The most by which the cost of the starts in any interval exceeds what a bucket gains in it. */
const mostDrawn = (events: ReadonlyArray<Event>, { limit, per }: { limit: number; per: number }, costOf: CostOf) => {
  const starts = events.filter(({ tag }) => tag === "Started").toSorted((a, b) => a.at - b.at)
  let [parts, last] = [0, -Infinity]
  return starts.reduce((most, { at, job }) => {
    parts = Math.max(0, parts - (at - last) * limit) + costOf(job) * per
    last = at
    return Math.max(most, Math.ceil(parts / per))
  }, 0)
}

/** The highest use at any time, to compare with the key's limit. */
export const peak = ({ clockSteps, events, jobs, limit }: ThrottleKey): number => {
  const costs = new Map(limit.hasCosts ? jobs.map(({ id, payload }) => [id, payload.cost]) : [])
  const costOf = (job: string) => costs.get(job) ?? 1
  const inAnyStretch = (most: (own: ReadonlyArray<Event>) => number) =>
    Math.max(0, ...stretches(events, clockSteps).map(most))
  switch (limit.kind) {
    case "bucket":
      return inAnyStretch((own) => mostDrawn(own, limit, costOf))
    case "slots":
    case "serial": {
      const isStrict = limit.kind === "slots" && limit.strict === true
      return Math.max(
        mostHolders(events, isStrict ? ({ tag }) => ENDS_JOB.has(tag) : endsRun, costOf),
        mostHandlers(jobs, costOf)
      )
    }
    case "fixed":
      return inAnyStretch((own) =>
        mostStarts(own, (earlier, later) => Math.floor(earlier / limit.per) === Math.floor(later / limit.per))
      )
    case "sliding":
    case "dynamic":
      return inAnyStretch((own) => mostStarts(own, (earlier, later) => later - earlier < limit.per))
    case "circuit":
      return 0
  }
}

/** How much may be in use. A circuit limits no number. */
export const allowance = (limit: Limit) =>
  "burst" in limit ? limit.burst : "limit" in limit ? limit.limit : limit.kind === "serial" ? 1 : 0

/** Of two enqueues that overlap, either may count as the first. */
function* overtakers({ events }: ThrottleKey, jobs: Jobs, orders: ReadonlyMap<string | undefined, Order>): Violations {
  const orderFor = (id: string) => orders.get(orderOf(jobs.get(id) as Job))
  const unfinished = new Set<string>()
  for (const { job, tag } of events) {
    if (tag === "Enqueued") unfinished.add(job)
    if (ENDS_JOB.has(tag)) unfinished.delete(job)
    if (tag !== "Started") continue
    for (const earlier of unfinished) {
      if (earlier === job) break
      const [first, second] = [orderFor(earlier), orderFor(job)]
      const isKnown = first === second || (first?.answer === "stored" && first.answeredAt < (second?.askedAt ?? 0))
      if (isKnown) yield `${job} overtook ${earlier}`
    }
  }
}

/** For a circuit that opens on one failure. */
function* intruders({ clockSteps, events }: ThrottleKey, openFor: number): Violations {
  let opening: Event | undefined
  let probe: string | undefined
  for (const event of events) {
    const { job, tag } = event
    if (opening === undefined) {
      if (tag === "Failed") opening = event
    } else if (tag === "Started") {
      const isOver = hadCome(opening.at + openFor, { since: opening, event }, clockSteps)
      if (!isOver || probe !== undefined) yield `${job} started while the circuit was open`
      probe = job
    } else if (job === probe && endsRun(event)) {
      probe = undefined
      if (tag === "Succeeded") opening = undefined
      if (tag === "Failed" || tag === "Lost") opening = event
    }
  }
}

function* startsWhileHeld({ clockSteps, events, name }: ThrottleKey): Violations {
  const holds: Array<Event> = []
  for (const event of events) {
    const { data, job, tag } = event
    const isOver = (hold: Event) => hadCome(hold.data.until ?? 0, { since: hold, event }, clockSteps)
    if (tag === "Started" && !holds.every(isOver)) yield `${job} started while the key was held`
    if (tag === "Snoozed" && name === `${data.gate?.name}:${data.gate?.key}`) holds.push(event)
  }
}

/** The run's jobs with a unique key all have the same, and are unique only while they wait. */
function* overlaps({ log }: History, jobs: Jobs): Violations {
  const events = log.filter(({ job }) => jobs.get(job)?.spec.uniqueKey !== undefined)
  const most = mostHolders(
    events,
    ({ tag }) => ENDS_JOB.has(tag),
    () => 1
  )
  if (most > 1) yield `${most} jobs with one unique key were under way at once`
}

export function* throttles(history: History, jobs: Jobs): Violations {
  yield* overlaps(history, jobs)
  const orders = new Map(history.orders.map((order) => [order.name, order]))
  for (const key of throttleKeysOf(history, jobs)) {
    const { limit, name } = key
    if (peak(key) > allowance(limit)) yield `${name} allows ${allowance(limit)}, and had ${peak(key)}`
    const others =
      limit.kind === "serial"
        ? overtakers(key, jobs, orders)
        : limit.kind === "circuit"
          ? intruders(key, limit.openFor)
          : []
    for (const violation of [...others, ...startsWhileHeld(key)]) yield `${name}: ${violation}`
  }
}
