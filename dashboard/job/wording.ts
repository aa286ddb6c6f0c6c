/** Events in words. One that has no wording of its own is shown by its tag and fields. */
import * as Predicate from "effect/Predicate"
import * as Batch from "../../shared/engine/jobs/Batch.ts"
import type { StoredEntry } from "../../shared/engine/jobs/Event.ts"
import { mailboxInWords } from "../../shared/engine/jobs/Explain.ts"
import type { Link } from "../../shared/engine/jobs/Link.ts"
import { type ThrottleKey, parseBuiltIn } from "../../shared/engine/throttles/ThrottleKey.ts"
import * as Text from "../../shared/Text.ts"
import { capital, exact, number, phrase, shortId } from "../ui/format.ts"
import type { EventWording } from "./EventWording.ts"
import { failed, stepWording } from "./stepWording.ts"

/** The event that began a run. */
export type Start = Extract<StoredEntry, { readonly _tag: "Started" }>

/** Workers' names by their ids. The log has only the id, so a worker that has left has no name. */
export type WorkerNames = ReadonlyMap<string, string>

const between = (from: Date, to: Date) => Text.span(Math.max(0, to.getTime() - from.getTime()))

const show = (value: unknown): string => {
  if (Predicate.isDate(value)) return exact(value)
  if (Array.isArray(value)) return value.map(show).join(", ")
  return Predicate.isString(value) ? value : JSON.stringify(value)
}

const plainly = ({ _tag, at: _at, by: _by, version: _version, ...fields }: StoredEntry): EventWording => ({
  title: phrase(_tag),
  detail: Object.entries<unknown>(fields)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([name, value]) => `${phrase(name)}: ${Text.clip(show(value), 200)}`)
    .join(" · ")
})

const deaths: Partial<Record<string, string>> = {
  attempts_exhausted: "No attempts are left",
  permanent_failure: "The failure is permanent",
  deadline: "It cannot finish before its deadline",
  crashed: "Its worker died every time",
  cut_off: "It was cut off, and may not be restarted",
  rejected: "It was refused before it could run",
  members_failed: "Some of its members failed or were cancelled"
}

const cancellations: Partial<Record<string, string>> = {
  replaced: "Replaced by job",
  parent_failed: "It cannot run without",
  not_needed: "Not needed after",
  duplicate: "Another job has its key"
}

const withBatch = ({ batch }: { readonly batch?: string }) =>
  batch === undefined ? {} : { detail: "Along with its batch", job: batch }

const counted = (tally: Batch.MemberCounts): EventWording => {
  const { cancelled, skipped, succeeded } = tally
  const counts = Batch.toRow(tally)
  const detail = Object.entries({ succeeded, failed: tally.failed, cancelled, skipped })
    .filter(([, count]) => count !== 0)
    .map(([outcome, count]) => (count > 0 ? `${number(count)} ${outcome}` : `${number(-count)} no longer ${outcome}`))
    .join(", ")
  if (counts.some((count) => count < 0)) return { title: "Members were retried", detail }
  const total = counts.reduce((sum, count) => sum + count)
  return { title: `${Text.plural(total, "member")} finished`, detail }
}

const enqueuedAfter = ([first, ...others]: ReadonlyArray<Link>): EventWording => {
  const more = others.length > 0 ? `${Text.plural(others.length, "other")} and ` : ""
  return { title: "Enqueued", detail: `To wait for ${more}${first?.on === "open" ? "batch" : ""}`, job: first?.id }
}

const occasion = ({ message, schedule }: Extract<StoredEntry, { _tag: "Enqueued" }>) => {
  if (schedule !== undefined) return schedule.triggered ? " for a trigger of its schedule" : " on schedule"
  return message === undefined ? "" : ` for the message ${message}`
}

const handBacks = {
  shutdown: "Its worker was shutting down",
  outage: "Its worker could not reach the database",
  claim_unseen: "Its worker never began the run"
}

const builtIns = {
  queue: "the cap of queue",
  type: "the cap of job type",
  fair: "the turns of queue",
  autoPause: "the auto-pause of job type"
}

const nameOf = ({ key, name }: ThrottleKey) => {
  const builtIn = parseBuiltIn(name)
  if (builtIn === undefined) return `throttle ${name}${key ? `:${key}` : ""}`
  if (builtIn.kind === "plan") return "the project's plan"
  if (builtIn.kind === "mailbox") return key ? mailboxInWords(key) : "its mailbox"
  if (builtIn.kind === "unique") return "its unique key"
  return `${builtIns[builtIn.kind]} ${builtIn.subject}${key ? `, as ${key}` : ""}`
}

const updated = ({ at, payload, priority, queue, runAt }: Extract<StoredEntry, { _tag: "Updated" }>): EventWording => {
  const changes = [
    payload !== undefined && "a new payload",
    queue !== undefined && `queue ${queue}`,
    priority !== undefined && `priority ${priority}`,
    runAt !== undefined && (runAt > at ? `to run ${between(at, runAt)} later` : "due at once")
  ].filter((change) => change !== false)
  // Any edit names what it changes.
  if (changes.length === 0) return { title: "Encryption changed" }
  return {
    title: runAt !== undefined && changes.length === 1 ? "Rescheduled" : "Edited",
    detail: capital(changes.join(", ")),
    more: payload === undefined ? undefined : Text.clip(JSON.stringify(payload, null, 2), 20_000)
  }
}

/** `start` began the run that the event belongs to, if it belongs to one. */
export const wording = (event: StoredEntry, start: Start | undefined, names: WorkerNames): EventWording => {
  const after = start === undefined ? "" : ` after ${between(start.at, event.at)}`
  switch (event._tag) {
    case "Enqueued": {
      if (event.replayOf !== undefined) return { title: "Enqueued", detail: "As a replay of", job: event.replayOf.id }
      if (event.after !== undefined) return enqueuedAfter(event.after)
      if (Batch.isBatch(event)) return { title: "Enqueued", detail: event.opened ? "Open from the start" : undefined }
      const runAt = event.runAt ?? new Date(event.at.getTime() + (event.delay ?? 0))
      const later = runAt > event.at ? `, to run ${between(event.at, runAt)} later` : ""
      const throttle = event.parked && event.throttles?.[event.line ?? -1]
      return {
        title: `Enqueued${occasion(event)}`,
        detail: `In queue ${event.queue}${throttle ? `, in line for ${nameOf(throttle)}` : later}`
      }
    }
    case "Watched":
      return { title: "Given a continuation", rank: "minor" }
    case "BecameDue":
      return { title: "Became due", rank: "minor" }
    case "Hastened":
      return { title: "Made due early", tone: "pending" }
    case "Updated":
      return updated(event)
    case "CancelRequested":
      return { title: "Asked to stop", tone: "cancelled", ...withBatch(event) }
    case "Released":
      return { title: "Released", detail: "It no longer waits for", job: event.parent }
    case "Opened":
      return { title: "Opened", tone: "waiting", detail: "Its members may start" }
    case "Counted":
      return counted(event)
    case "Gated":
      return {
        title: "Throttles worked out",
        rank: "minor",
        detail: `Subject to ${event.throttles.map(nameOf).join("; ") || "none"}`
      }
    case "Throttled":
      return { title: "Throttled", tone: "throttled", detail: `In line for ${nameOf(event.gate)}` }
    case "Woken": {
      const later = event.until === undefined ? "" : `, to run ${between(event.at, event.until)} later`
      const tone = event.until === undefined ? "pending" : "scheduled"
      return { title: `Its turn came${later}`, tone, detail: `Released by ${nameOf(event.gate)}` }
    }
    case "Postponed":
      if (event.held)
        return { title: `Put off for ${between(event.at, event.until)}`, detail: `A hold on ${nameOf(event.gate)}` }
      return { title: `Put off for ${between(event.at, event.until)}`, detail: `No room at ${nameOf(event.gate)}` }
    case "Rejected":
      return { title: "Could not be run", ...failed(event.failure) }
    case "Unfrozen":
      return { title: "Unfrozen", detail: "It no longer holds up the jobs behind it" }
    case "Started":
      return {
        title: `Attempt ${event.attempt} started`,
        tone: "processing",
        detail: `On worker ${names.get(event.worker) ?? shortId(event.worker)}${event.call === undefined ? "" : `, in call ${shortId(event.call)}`}`
      }
    case "Succeeded":
      return { title: `Succeeded${after}`, tone: "succeeded" }
    case "Failed": {
      const next = event.retryAt === undefined ? "" : `, to retry in ${between(event.at, event.retryAt)}`
      const more = event.error === undefined ? undefined : JSON.stringify(event.error, null, 2)
      const ignored = event.notCountedBy ? `, not counted by ${event.notCountedBy.join(", ")}` : ""
      return { title: `Failed${after}${next}${ignored}`, ...failed(event.failure), more }
    }
    case "Snoozed":
      if (event.gate)
        return { title: `Put ${nameOf(event.gate)} on hold for ${between(event.at, event.until)}`, tone: "throttled" }
      return { title: `Snoozed for ${between(event.at, event.until)}`, tone: "scheduled" }
    case "HandedBack":
      return { title: `Handed back${after}`, tone: "warning", detail: handBacks[event.reason] }
    case "Lost":
      return {
        title: `Lost${after}`,
        tone: "warning",
        detail: "Its worker stopped renewing its lease, or its transaction lost its connection"
      }
    case "OutcomeRefused":
      return {
        title: "A late outcome was refused",
        tone: "warning",
        detail: `Run ${event.run} ${event.outcome} after it had been given up as lost`
      }
    case "DeadLettered":
      return {
        title: "Became a dead letter",
        tone: "dead_letter",
        detail: deaths[event.reason] ?? phrase(event.reason)
      }
    case "Cancelled": {
      if (event.gate !== undefined) {
        return { title: "Skipped", tone: "cancelled", detail: `No room at ${nameOf(event.gate)}` }
      }
      if (event.reason === "requested") return { title: `Cancelled${after}`, tone: "cancelled", ...withBatch(event) }
      const detail = cancellations[event.reason] ?? phrase(event.reason)
      return { title: `Cancelled${after}`, tone: "cancelled", detail, job: event.replacedBy ?? event.parent }
    }
    case "Retried":
      return { title: "Retried", tone: "pending", detail: `Up to ${Text.plural(event.maxAttempts, "attempt")} in all` }
    case "Revealed": {
      const what = {
        payload: "Payload",
        result: "Result",
        progress: "Progress detail",
        event: "An event",
        job: "All values"
      }
      return { title: `${what[event.what]} revealed`, detail: event.event ? `As of event ${event.event}` : undefined }
    }
    case "Erased":
      return {
        title: "Erased",
        detail: event.reason === "expired" ? "Retention keeps no data of this job" : "On request"
      }
    case "Tagged":
      return { title: "Tagged", detail: event.tags.join(", ") }
    default:
      return stepWording(event) ?? plainly(event)
  }
}
