/**
 * An alert's events, their fold, and its rules. The state keeps what is true (`firing`) apart from what the destination
 * has been told (`told`). A message closes the gap between the two, and a silence only puts that off.
 */
import * as Equal from "effect/Equal"
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"
import { Rule } from "./Rule.ts"

/** One thing that makes a condition hold. */
export const Finding = Schema.Struct({
  subject: described(Schema.String, "What it is about. It stays the same while the figures change."),
  text: described(Schema.String, "What was found, for people."),
  path: described(Schema.String, "The page that shows it, relative to the dashboard's address.")
})
export type Finding = typeof Finding.Type

const MessageKind = Schema.Literals(["firing", "updated", "resolved", "test"])
type MessageKind = typeof MessageKind.Type

const findings = described(Schema.Array(Finding), "What was found.")

/** These shapes are a stored format: add a field or an event, never change one. */
export const cases = {
  Defined: Rule.fields,
  Removed: {},
  Silenced: { until: described(Schema.DateFromMillis, "When the silence ends.") },
  Unsilenced: {},
  Fired: { findings },
  /** More was found while it was firing. */
  Widened: { findings },
  Resolved: {},
  Notified: {
    kind: described(MessageKind, "What the message says."),
    jobId: described(Schema.String, "The job that delivers it, which is also its webhook-id.")
  }
} as const

const Event = Schema.TaggedUnion(cases)
export type Event = typeof Event.Encoded

interface Firing {
  readonly since: number
  /** In the order that they were found. None is dropped, so one that comes and goes is reported once. */
  readonly findings: ReadonlyArray<Finding>
}

/** The fold of an alert's events. */
export interface Alert {
  /** `null` before it is defined, and once it is removed. */
  readonly rule: Rule | null
  /** When it was last defined or removed. */
  readonly changedAt: number
  readonly silencedUntil: number | null
  readonly firing: Firing | null
  /** The firing as the destination knows it. */
  readonly told: Firing | null
  /** The jobs of its latest messages, oldest first. */
  readonly deliveries: ReadonlyArray<string>
  /** The job that the next message has to wait for. A test neither waits nor is waited for. */
  readonly lastInOrder: string | null
}

export const initial: Alert = {
  rule: null,
  changedAt: 0,
  silencedUntil: null,
  firing: null,
  told: null,
  deliveries: [],
  lastInOrder: null
}

const KEPT_DELIVERIES = 20
const MAX_FINDINGS = 100

export const evolve = (alert: Alert, event: Event, at: number): Alert => {
  const { firing, lastInOrder } = alert
  switch (event._tag) {
    case "Defined":
      return { ...alert, rule: { when: event.when, notify: event.notify }, changedAt: at }
    case "Removed":
      return { ...initial, changedAt: at, lastInOrder }
    case "Silenced":
      return { ...alert, silencedUntil: event.until }
    case "Unsilenced":
      return { ...alert, silencedUntil: null }
    case "Fired":
      return { ...alert, firing: { since: at, findings: event.findings } }
    case "Widened":
      return { ...alert, firing: firing && { ...firing, findings: [...firing.findings, ...event.findings] } }
    case "Resolved":
      return { ...alert, firing: null }
    case "Notified": {
      const deliveries = [...alert.deliveries, event.jobId].slice(-KEPT_DELIVERIES)
      if (event.kind === "test") return { ...alert, deliveries }
      return { ...alert, deliveries, lastInOrder: event.jobId, told: event.kind === "resolved" ? null : firing }
    }
  }
}

export const isSilenced = ({ silencedUntil }: Alert, now: number): boolean => (silencedUntil ?? 0) > now

/** When a firing alert resolves, if its condition last held at `heldAt`: after a minute, or the rule's own span if less. */
export const resolvesAt = ({ firing, rule }: Alert, heldAt: number): number => {
  const { deadLetters, failureRate, waitOver } = rule?.when ?? {}
  const span = (deadLetters ?? failureRate)?.within ?? waitOver ?? Infinity
  return Math.max(heldAt, firing?.since ?? 0) + Math.min(span, 60_000)
}

/** Hysteresis: a firing alert is held to a lower threshold, so that a figure that hovers at it does not flap. */
export const thresholdOf = ({ firing }: Alert, threshold: number): number => (firing ? threshold * 0.75 : threshold)

export type Command =
  /** `hasNewSecrets`: the URL or the secret has changed, which the rule does not show. */
  | { readonly _tag: "Set"; readonly rule: Rule; readonly hasNewSecrets: boolean }
  | { readonly _tag: "Remove" | "Unsilence" | "Test" }
  | { readonly _tag: "Silence"; readonly length: number }
  /** `heldAt` is when the condition was last seen to hold before this check. */
  | { readonly _tag: "Check"; readonly findings: ReadonlyArray<Finding>; readonly heldAt: number }

const check = (alert: Alert, found: ReadonlyArray<Finding>, heldAt: number, now: number): ReadonlyArray<Event> => {
  const { firing } = alert
  if (firing === null) return found.length === 0 ? [] : [{ _tag: "Fired", findings: found.slice(0, MAX_FINDINGS) }]
  if (found.length === 0) return now >= resolvesAt(alert, heldAt) ? [{ _tag: "Resolved" }] : []
  const known = new Set(firing.findings.map(({ subject }) => subject))
  const more = found.filter(({ subject }) => !known.has(subject)).slice(0, MAX_FINDINGS - firing.findings.length)
  return more.length === 0 ? [] : [{ _tag: "Widened", findings: more }]
}

const changes = (alert: Alert, command: Command, now: number): ReadonlyArray<Event> => {
  switch (command._tag) {
    case "Set":
      return Equal.equals(alert.rule, command.rule) && !command.hasNewSecrets
        ? []
        : [{ _tag: "Defined", ...command.rule }]
    case "Remove":
      return alert.firing === null ? [] : [{ _tag: "Resolved" }]
    case "Silence":
      return [{ _tag: "Silenced", until: now + command.length }]
    case "Unsilence":
      return isSilenced(alert, now) ? [{ _tag: "Unsilenced" }] : []
    case "Test":
      return []
    case "Check":
      return check(alert, command.findings, command.heldAt, now)
  }
}

/** What a message says. */
export interface News extends Firing {
  readonly kind: MessageKind
}

/** The next message that the destination is owed. */
const owed = ({ firing, told }: Alert): News | undefined => {
  if (told === null) return firing === null ? undefined : { kind: "firing", ...firing }
  if (firing?.since !== told.since) return { kind: "resolved", ...told }
  const more = firing.findings.slice(told.findings.length)
  return more.length === 0 ? undefined : { kind: "updated", since: firing.since, findings: more }
}

/** A message to enqueue, as the job `jobId`, behind the job `after`. */
export interface Notice extends News {
  readonly jobId: string
  readonly after: string | null
  readonly rule: Rule
  readonly isRemoval: boolean
}

export interface Decision {
  readonly events: ReadonlyArray<Event>
  readonly notices: ReadonlyArray<Notice>
  readonly state: Alert
}

/** What `command` does to an alert. Only `Set` does anything to one that has no rule. */
export const decide = (alert: Alert, command: Command, now: number, newId: () => string): Decision => {
  const [events, notices]: [Array<Event>, Array<Notice>] = [[], []]
  let state = alert
  const emit = (event: Event) => {
    events.push(event)
    state = evolve(state, event, now)
  }
  const rule = command._tag === "Set" ? command.rule : alert.rule
  if (rule === null) return { events, notices, state }
  const isRemoval = command._tag === "Remove"
  const send = (news: News) => {
    const jobId = newId()
    notices.push({ ...news, jobId, rule, isRemoval, after: news.kind === "test" ? null : state.lastInOrder })
    emit({ _tag: "Notified", kind: news.kind, jobId })
  }

  changes(alert, command, now).forEach(emit)
  // A removal is the last chance to close the destination's incident, so it ignores a silence.
  if (isRemoval || !isSilenced(state, now)) for (let news = owed(state); news; news = owed(state)) send(news)
  if (command._tag === "Test") send({ kind: "test", since: now, findings: [] })
  if (isRemoval) emit({ _tag: "Removed" })
  return { events, notices, state }
}
