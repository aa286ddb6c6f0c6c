/** What a job's events tell its handler: which of its calls have begun and ended, and which signals wait. */
import type { Recorded } from "../../engine/jobs/Event.ts"
import type { Entry } from "./JobPart.ts"

type Of<Tag extends Recorded["_tag"]> = Extract<Recorded, { readonly _tag: Tag }>

export type Signal = Of<"SignalSent">

export type Beginning = Of<"SleepStarted" | "SignalAwaited" | "ChildrenStarted">

/** How a call ended. A receive has the `signal` that it took. */
export type Ending = Extract<
  Entry,
  {
    readonly _tag:
      | "StepCompleted"
      | "StepTimedOut"
      | "SleepEnded"
      | "SignalReceived"
      | "SignalTimedOut"
      | "ChildrenEnded"
  }
> & { readonly signal?: Signal | undefined }

export interface Ledger {
  /** That of the last event read. */
  version: number
  /** By key. */
  readonly begun: Map<string, Beginning>
  /** By key, in the order of the log. */
  readonly ended: Map<string, Ending & { readonly version: number }>
  readonly mailbox: Array<Signal>
  /** The name of the error that the last attempt failed with. */
  failure: string | undefined
}

export const empty = (): Ledger => ({ version: 0, begun: new Map(), ended: new Map(), mailbox: [], failure: undefined })

/** What tells a call from the job's others: its name, and for a receive its place among those of that name. */
export const keyOf = ({ name, nth }: { readonly name: string; readonly nth?: number }): string =>
  nth === undefined ? name : `${name}\0${nth}`

const take = ({ mailbox }: Ledger, name: string) => {
  const index = mailbox.findIndex((signal) => signal.name === name)
  return index === -1 ? undefined : mailbox.splice(index, 1)[0]
}

const end = ({ ended }: Ledger, ending: Ending & { readonly version: number }) => {
  ended.delete(keyOf(ending))
  ended.set(keyOf(ending), ending)
}

/** A step's timeout stands for the rest of its attempt, so that a handler that caught it goes the same way on waking. */
const forgetTimeouts = ({ ended }: Ledger) => {
  for (const [key, { _tag }] of ended) if (_tag === "StepTimedOut") ended.delete(key)
}

/** A manual retry begins again the waits that the job died of. Otherwise they could only end as they did before. */
const forgetLastWaits = ({ begun, ended, failure }: Ledger) => {
  const latestFirst = [...ended].toReversed()
  const [key = "", last] = latestFirst[0] ?? []
  if (last?._tag === "SignalTimedOut" && failure === "SignalTimedOut") {
    begun.delete(key)
    ended.delete(key)
  }
  // Children are read again, not started again. Those that a replay has inherited are not its own to read.
  for (const [name, ending] of latestFirst) {
    if (ending._tag !== "ChildrenEnded" || ending.failed === 0 || !begun.has(name)) return
    ended.delete(name)
  }
}

/** Adds an ending that this run is storing, ahead of its event. */
export const addUnstored = (ledger: Ledger, ending: Ending): void => end(ledger, { ...ending, version: Infinity })

/** The result or the signal that is stored for a call. */
export const valueOf = ({ ended }: Ledger, key: string): Ending | undefined => {
  const ending = ended.get(key)
  return ending?._tag === "StepCompleted" || ending?._tag === "SignalReceived" ? ending : undefined
}

/** Adds the next event. */
export const apply = (ledger: Ledger, event: Recorded): void => {
  ledger.version = event.version
  switch (event._tag) {
    case "SignalSent":
      return void ledger.mailbox.push(event)
    case "SignalRejected":
      return void take(ledger, event.name)
    case "SignalReceived":
      return end(ledger, { ...event, signal: take(ledger, event.name) })
    case "SleepStarted":
    case "SignalAwaited":
    case "ChildrenStarted":
      return void ledger.begun.set(keyOf(event), event)
    case "StepCompleted":
    case "StepTimedOut":
    case "SleepEnded":
    case "SignalTimedOut":
    case "ChildrenEnded":
      return end(ledger, event)
    case "StepFailed":
      return void ledger.ended.delete(event.name)
    case "Failed":
      ledger.failure = event.failure.name
      return forgetTimeouts(ledger)
    case "Snoozed":
      return forgetTimeouts(ledger)
    case "Retried":
      forgetTimeouts(ledger)
      forgetLastWaits(ledger)
      ledger.failure = undefined
      return
    default:
  }
}

export const of = (events: Iterable<Recorded>): Ledger => {
  const ledger = empty()
  for (const event of events) apply(ledger, event)
  return ledger
}
