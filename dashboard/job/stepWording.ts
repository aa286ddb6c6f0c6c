/** The events of steps, signals and replays in words. */
import * as Predicate from "effect/Predicate"
import type { StoredEntry } from "../../shared/engine/jobs/Event.ts"
import * as Failure from "../../shared/engine/jobs/Failure.ts"
import { isEntry } from "../../shared/features/steps/JobPart.ts"
import * as Text from "../../shared/Text.ts"
import type { EventWording } from "./EventWording.ts"

const quoted = (name: string) => `“${name}”`

/** A user's value: in full if it is short, and otherwise with the whole folded away. */
const value = (json: unknown): Pick<EventWording, "detail" | "isCode" | "more"> => {
  if (json === null) return {}
  const text = JSON.stringify(json)
  return text.length <= 80
    ? { detail: text, isCode: true }
    : {
        detail: `${text.slice(0, 79).toWellFormed()}…`,
        isCode: true,
        more: Text.clip(JSON.stringify(json, null, 2), 20_000)
      }
}

/** A failure in a line, with its stack folded away. */
export const failed = (failure: Failure.Failure): Pick<EventWording, "tone" | "detail" | "failure"> => ({
  tone: "danger",
  detail: Text.clip(Failure.summary(failure), 200),
  failure
})

const suspended = ({ at, children, signals, until }: Extract<StoredEntry, { _tag: "Suspended" }>): EventWording => {
  const left = until && Text.span(Math.max(0, +until - +at))
  const awaited = [signals && `the signal ${signals.map(quoted).join(" or ")}`, children && "its children"]
    .filter(Predicate.isString)
    .join(" or ")
  return awaited === ""
    ? { title: "Suspended", tone: "scheduled", detail: `It holds no worker for ${left}` }
    : { title: "Suspended", tone: "waiting", detail: `It waits for ${awaited}${left ? `, for up to ${left}` : ""}` }
}

const own = (event: StoredEntry): EventWording | undefined => {
  const name = "name" in event ? quoted(event.name) : ""
  switch (event._tag) {
    case "StepCompleted":
      return { title: `Step ${name}`, tone: "succeeded", took: event.duration, ...value(event.result) }
    case "StepFailed":
      return { title: `Step ${name} failed`, took: event.duration, ...failed(event.failure) }
    case "StepTimedOut":
      return { title: `Step ${name} timed out`, tone: "danger", took: event.timeout }
    case "SleepStarted":
      return { title: `Sleep ${name} began`, detail: `To last ${Text.span(event.duration)}` }
    case "SleepEnded":
      return { title: `Sleep ${name} ended` }
    case "SignalSent":
      return { title: `Signal ${name} sent`, tone: "accent", ...value(event.value) }
    case "SignalAwaited":
      return { title: `Asked for the signal ${name}`, detail: `With a timeout of ${Text.span(event.timeout)}` }
    case "SignalReceived":
      return { title: `Signal ${name} was received`, tone: "succeeded" }
    case "SignalRejected":
      return { title: `Signal ${name} does not fit, and was set aside`, tone: "warning", detail: event.message }
    case "SignalTimedOut":
      return { title: `Signal ${name} did not come in time`, tone: "warning" }
    case "ChildrenStarted":
      return {
        title: `Step ${name} started ${Text.plural(event.count, `${event.type} job`)}`,
        detail: event.count === 1 ? "Job" : "In batch",
        job: event.child
      }
    case "ChildrenEnded":
      return event.failed === 0
        ? { title: `The jobs of step ${name} succeeded`, tone: "succeeded" }
        : { title: `The jobs of step ${name} ended`, tone: "danger", detail: `${event.failed} did not succeed` }
    case "Suspended":
      return suspended(event)
    case "Resumed":
      return { title: "Ready to go on", rank: "minor" }
    case "Replayed":
      return { title: "Replayed", detail: "As job", job: event.as }
    default:
      return undefined
  }
}

/** `undefined` for any other event. */
export const stepWording = (event: StoredEntry): EventWording | undefined => {
  const told = own(event)
  if (told === undefined || !isEntry(event)) return told
  return { ...told, rank: "step", title: event.run === 0 ? `${told.title} in the original` : told.title }
}
