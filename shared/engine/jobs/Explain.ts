/** Says in words why a job is in its state. */
import { keyInWords } from "../../features/privacy/JobPart.ts"
import { isSuspended } from "../../features/steps/JobPart.ts"
import * as Text from "../../Text.ts"
import { inWords } from "../throttles/Rule.ts"
import * as ThrottleKey from "../throttles/ThrottleKey.ts"
import { isBatch, isOpen } from "./Batch.ts"
import * as Failure from "./Failure.ts"
import type { JobSummary, WaitingOn } from "./Info.ts"
import * as Link from "./Link.ts"
import type { Job, Pause } from "./State.ts"

const MAX_SHOWN = 10

/** What a `scheduled` or `waiting` job waits for. Its own fields say so, without a query. */
export const ownWait = (job: Job): WaitingOn | null => {
  if (job.state === "scheduled") return { _tag: "Time", until: new Date(job.runAt), cause: job.reason as Pause }
  if (job.state !== "waiting") return null
  if (isOpen(job)) return { _tag: "Members" }
  const count = job.awaiting?.length ?? 0
  const links = (job.awaiting ?? []).slice(0, MAX_SHOWN).map(Link.decode)
  if (!isSuspended(job)) return { _tag: "Parents", count, parents: links }
  const until = job.wakeAt === null ? null : new Date(job.wakeAt)
  return job.listening === null
    ? { _tag: "Children", count, ids: links.map(({ id }) => id), until }
    : { _tag: "Signal", names: job.listening, until }
}

const timeUntil = (time: Date, now: number) => Text.span(Math.max(0, time.getTime() - now))

const lastFailure = (job: JobSummary) =>
  job.failure === null ? "" : ` (${Text.clip(Failure.summary(job.failure).split("\n", 1).join(""), 160)})`

type On<Tag> = Extract<WaitingOn, { readonly _tag: Tag }>

const pausedThings = { queue: "Queue", job_type: "Job type", worker: "Worker", group: "Worker group" }

const slotsSet = ({ overridden: set }: On<"FreeSlot">) =>
  set === undefined
    ? ""
    : `, and an operator has set ${set.kind} ${set.workerName ?? set.name} to ${Text.plural(set.concurrency, "slot")}`

const builtIns: Readonly<Record<string, string>> = {
  queue: "the cap of queue",
  type: "the cap of job type",
  fair: "a turn in queue"
}

const nameOf = ({ key, kind, name }: On<"Throttle">) => {
  const builtIn = ThrottleKey.parseBuiltIn(name)
  const what = builtIn && builtIns[builtIn.kind]
  if (builtIn && what) return `${what} ${builtIn.subject}${key === "" ? "" : ` as ${key}`}`
  return `${inWords(kind)} ${name}${key === "" ? "" : `:${key}`}`
}

const obstacle = (
  { behind, circuit, hold, holders: [holder, ...others], keptFor, opensAt }: On<"Throttle">,
  now: number
) => {
  if (hold !== undefined) return `, which job ${hold.jobId} has put on hold for another ${timeUntil(hold.until, now)}`
  if (keptFor !== undefined) return `, which is keeping a turn for job ${keptFor}`
  if (opensAt !== null) return `, which ${circuit ? "lets a probe through" : "opens"} in ${timeUntil(opensAt, now)}`
  if (holder === undefined) return behind === null ? "" : `, behind job ${behind}`
  if (holder.state === "dead_letter") return `, frozen by dead letter ${holder.id}`
  if (circuit !== null) return `, which job ${holder.id} is probing`
  return `, held by job ${holder.id} for ${Text.span(Math.max(0, now - +holder.since))}${others.length > 0 ? " and by others" : ""}`
}

const price = ({ available, cost }: On<"Throttle">) =>
  cost === undefined ? "" : `; it costs ${cost}, with ${available} left`

const forPlan = ({ keptFor, opensAt, position }: On<"Throttle">, now: number) =>
  opensAt === null
    ? `${position === null ? "Far back" : Text.ordinal(position)} in line, since the project's plan limits how many jobs run at once${keptFor === undefined ? "" : `, and a turn is kept for job ${keptFor}`}`
    : `The project has used this month's runs; it waits ${timeUntil(opensAt, now)} for the 1st, or until its plan, or its override of the plan, is raised`

/** The earlier job keeps the key between its runs, which can be days apart. */
const forUniqueKey = ({ holders: [holder] }: On<"Throttle">) => {
  const between =
    holder === undefined || holder.state === "processing" ? "" : ` and is ${holder.state} between two runs`
  return `Waiting for ${holder ? `job ${holder.id}` : "an earlier job"}, which has the same unique key${between}, to end`
}

/** A key of the throttle `@mailbox` in a sentence. */
export const mailboxInWords = (throttleKey: string): string => {
  const { actor, key } = ThrottleKey.parseMailbox(throttleKey)
  return `the mailbox of ${actor} ${JSON.stringify(key)}`
}

const inMailbox = ({ behind, holders: [holder], key }: On<"Throttle">) => {
  const [ahead, mailbox] = [holder?.id ?? behind, mailboxInWords(key)]
  if (ahead === null) return `Next in ${mailbox}`
  return `Waiting behind message ${ahead} in ${mailbox}${holder?.state === "dead_letter" ? ", which that dead letter has frozen" : ""}`
}

const ends = { success: "succeed", failure: "fail", any: "end", open: "open" }

const parents = ({ count, parents: [first] }: On<"Parents">) => {
  const others = count > 1 ? `, and for ${Text.plural(count - 1, "other")}` : ""
  return first === undefined
    ? "Waiting"
    : `Waiting for ${first.on === "open" ? "batch " : ""}${first.id} to ${ends[first.on]}${others}`
}

const orUntil = (until: Date | null, now: number) => (until === null ? "" : `, for up to ${timeUntil(until, now)}`)

const wait = (job: JobSummary, on: WaitingOn, now: number): string => {
  switch (on._tag) {
    case "Time": {
      const left = timeUntil(on.until, now)
      if (on.cause === "delay") return `Scheduled to run in ${left}`
      if (on.cause === "spread") return `Released by a circuit that has closed, to run in ${left}`
      if (on.cause === "sleep") return `Sleeping for another ${left}`
      if (on.cause === "postponed") return `One of its throttles had no room, so it asks again in ${left}`
      if (on.cause === "held") return `One of its throttles was put on hold, so it asks again in ${left}`
      if (on.cause === "snooze") return `Snoozed by its handler for another ${left}`
      return `Attempt ${job.attempt} of ${job.maxAttempts} failed${lastFailure(job)}; the next is in ${left}`
    }
    case "FreeSlot":
      if (isBatch(job)) return on.workers > 0 ? "About to open" : "Waiting for a worker to open it"
      if (on.busyThreads !== undefined)
        return `Waiting for a free thread; the workers of queue ${job.queue} have ${on.busyThreads} for ${job.type}, all busy`
      return on.alone
        ? "Its workers keep dying, so it waits for one that runs no other such job"
        : `Waiting for a free slot; queue ${job.queue} has ${Text.plural(on.workers, "worker")} for it${slotsSet(on)}`
    case "Call":
      return `Waiting for a call of ${Text.plural(on.size, "job")} to fill${orUntil(on.until, now)}`
    case "Paused":
      return `${pausedThings[on.kind]} ${on.workerName ?? on.name} is paused${on.until ? ` for another ${timeUntil(on.until, now)}` : ""}${on.reason === "dead_letters" ? ", after too many dead letters in a row" : ""}`
    case "Throttle":
      if (on.name === ThrottleKey.builtIn.plan) return forPlan(on, now)
      if (on.name === ThrottleKey.builtIn.unique) return forUniqueKey(on)
      if (on.name === ThrottleKey.builtIn.mailbox) return inMailbox(on)
      if (on.maxCost !== undefined)
        return `It costs ${on.cost}, and ${nameOf(on)} allows at most ${on.maxCost} at once, so it waits until that is raised`
      return `${on.position === null ? "Far back" : Text.ordinal(on.position)} in line for ${nameOf(on)}${obstacle(on, now)}${price(on)}`
    case "Parents":
      return parents(on)
    case "Signal":
      return `Waiting for the signal ${Text.clip(on.names.join(" or "), 400)}${orUntil(on.until, now)}`
    case "Children":
      return `Waiting for the jobs that it has started${orUntil(on.until, now)}`
    case "Members":
      return job.cancelRequested
        ? "Cancelled; no member can start, and the last are being stopped"
        : "Waiting for its members to finish"
    case "NoKey":
      return `No worker for ${job.type} has ${keyInWords(on.keyId)}`
    case "ActorState":
      return `${on.actor} ${JSON.stringify(on.key)} is stopped, since ${on.field} does not fit its schema; it goes on after a deploy with one that fits, or with migrate`
    case "NoWorker":
      return `No running worker handles ${job.type} in queue ${job.queue}`
  }
}

const end = (job: JobSummary): string => {
  switch (job.endReason) {
    case null:
      return isBatch(job) ? "All of its members succeeded" : `Succeeded on attempt ${job.attempt}`
    case "members_failed":
      return "Some of its members failed or were cancelled"
    case "parent_failed":
      return "Cancelled, because something that it waited for did not succeed"
    case "not_needed":
      return "Not needed, because the failure that it was there for did not come"
    case "attempts_exhausted":
      return `Failed after ${Text.plural(job.attempt, "attempt")}${lastFailure(job)}`
    case "permanent_failure":
      return `Failed for good on attempt ${job.attempt}${lastFailure(job)}`
    case "deadline":
      return `Could not finish before its deadline${lastFailure(job)}`
    case "crashed":
      return "Its worker died every time that it ran"
    case "cut_off":
      return "Its worker stopped in the middle of a run, and it may not be restarted"
    case "rejected":
      return `Could not be run${lastFailure(job)}`
    case "throttled":
      return "Skipped, because one of its throttles was at its limit"
    case "requested":
      return job.cancelledWith ? `Cancelled along with its batch ${job.cancelledWith}` : "Cancelled on request"
    case "duplicate":
      return job.failure === null ? "Skipped as a duplicate" : `Skipped as a duplicate. ${job.failure.message}`
    case "replaced":
      return "Replaced by a newer job with the same unique key"
  }
}

const run = (job: JobSummary, now: number) => {
  const worker = job.worker?.name ?? "a worker that has gone silent"
  if (job.cancelRequested) return `Asked to stop; waiting for ${worker} to confirm`
  const elapsed = Text.span(Math.max(0, now - (job.startedAt?.getTime() ?? now)))
  return `Running attempt ${job.attempt} of ${job.maxAttempts} on ${worker} for ${elapsed}`
}

/** Describes a job that has no `waitingOn`. That includes a pending or throttled job as of a past event. */
const standing = (job: JobSummary, now: number) => {
  if (job.state === "pending") return "Ready to run"
  if (job.state === "throttled") return "In line at a throttle"
  return job.state === "processing" ? run(job, now) : end(job)
}

/** One sentence on why a job is where it is. */
export const explain = (job: JobSummary, now: number): string =>
  `${job.waitingOn !== null ? wait(job, job.waitingOn, now) : standing(job, now)}.${job.erasedAt ? " Its data has been erased." : ""}`
