/**
 * An actor takes one message at a time, in the order sent. That order is known from the senders' own clock, and not from
 * the log. Of two sends that overlap, either may count as the first.
 */
import type { ClockStep, Event, History } from "../History.ts"
import { accountOf, successes } from "./accounts.ts"
import { hadCome, trueTime } from "./clock.ts"
import { byRef, ENDS_JOB, type Job, type Jobs, type Violations } from "./Job.ts"

/** When a message was sent, by the machine's clock. One of an order also has that order's name, and its number in it. */
interface Sending {
  readonly from: number
  readonly until: number
  readonly order?: string
  readonly nth?: number
}

/** A timer's place is a time, which the database keeps in whole milliseconds. */
const ROUNDING = 3

/** When the run that ended a job began. */
const beginningOf = ({ end, records }: Job) => records.find(({ run }) => run === end?.data.run)?.at

const sendings = (history: History, jobs: Jobs) => {
  const [orders, refs] = [new Map(history.orders.map((order) => [order.name, order])), byRef(jobs)]
  // A message's sends have committed by the time that its account's next message begins.
  const committedBy = new Map(
    [...successes(history, jobs).values()].flatMap((own) =>
      own.slice(1).map((next, n) => [own[n], beginningOf(next)] as const)
    )
  )
  const sendingOf = (job: Job): Sending => {
    const { ref = "" } = job.payload
    if (!ref.includes("/")) {
      const [order = "", nth] = ref.split(".")
      const { answer, answeredAt = Infinity, askedAt = -Infinity } = orders.get(order) ?? {}
      return { from: askedAt, until: answer === "stored" ? answeredAt : Infinity, order, nth: Number(nth) }
    }
    const [sender] = refs.get(ref.slice(0, ref.lastIndexOf("/"))) ?? []
    // An ask is sent at once, by whichever run gets that far.
    if (sender === undefined || !ref.endsWith("/deposit"))
      return { from: sender?.records[0]?.at ?? -Infinity, until: Infinity }
    return { from: beginningOf(sender) ?? -Infinity, until: committedBy.get(sender) ?? Infinity }
  }
  const messages = [...jobs.values()].filter((job) => accountOf(history.setup, job) !== undefined)
  return new Map(messages.map((job) => [job, sendingOf(job)]))
}

/** Whether a step of the database's clock can have changed which of two times came first. */
const isBlurred = (events: ReadonlyArray<Event>, steps: ReadonlyArray<ClockStep>) => {
  const [first, last] = [Math.min(...events.map(({ at, began }) => began ?? at)), Math.max(...events.map(trueTime))]
  return steps.some(({ at, by, until }) => until + Math.max(0, -by) >= first && at <= last)
}

export function* mailboxes(history: History, jobs: Jobs): Violations {
  const { clockSteps, log, setup } = history
  const sent = sendings(history, jobs)

  const precedes = (first: Job, second: Job) => {
    const [one, other] = [sent.get(first) as Sending, sent.get(second) as Sending]
    const [wait = 0, otherWait = 0] = [first.payload.delay, second.payload.delay]
    if (wait + otherWait > 0) {
      const enqueues = [first, second].flatMap(({ events }) => events.slice(0, 1))
      return one.until + wait + ROUNDING < other.from + otherWait && !isBlurred(enqueues, clockSteps)
    }
    return one.until <= other.from || (one.order === other.order && Number(one.nth) < Number(other.nth))
  }

  const each = Map.groupBy(log, ({ job }) => accountOf(setup, jobs.get(job)))
  each.delete(undefined)
  for (const [key, events] of each) {
    // It has them all from the start, so that the place of an enqueue in the log decides nothing.
    const unfinished = new Set(events.map(({ job }) => jobs.get(job) as Job))
    let holder: Job | undefined
    for (const event of events) {
      const job = jobs.get(event.job) as Job
      if (ENDS_JOB.has(event.tag)) unfinished.delete(job)
      if (event.tag !== "Started" || job === holder) continue
      if (holder && unfinished.has(holder)) yield `account ${key}: ${job.id} started before ${holder.id} had finished`
      holder = job
      for (const other of unfinished) if (precedes(other, job)) yield `account ${key}: ${job.id} overtook ${other.id}`
      const [since = event] = job.events
      const { delay } = job.payload
      if (delay !== undefined && !hadCome(since.at + delay, { since, event }, clockSteps))
        yield `account ${key}: ${job.id} started before it was due`
    }
  }
}
