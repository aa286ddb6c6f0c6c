/** The step journal, folded from a job's events: which calls have begun and ended, and which signals are unread. */
import * as Result from "effect/Result"
import * as Struct from "effect/Struct"
import type { Recorded } from "../../engine/jobs/Event.ts"
import { InvalidInput } from "../../Errors.ts"
import * as Text from "../../Text.ts"
import { type Command, type Entry, isEntry, type Of as EntryOf } from "./JobPart.ts"

type Of<Tag extends Recorded["_tag"]> = Extract<Recorded, { readonly _tag: Tag }>

export type Signal = Of<"SignalSent">

export type Beginning = Of<"SleepStarted" | "SignalAwaited" | "ChildrenStarted">

/** How a call ended. A receive has the `signal` that it took. */
export type Ending = EntryOf<
  "StepCompleted" | "StepTimedOut" | "SleepEnded" | "SignalReceived" | "SignalTimedOut" | "ChildrenEnded"
> & { readonly signal?: Signal | undefined }

export interface StepJournal {
  /** The version of the last event read. */
  version: number
  /** By key. */
  readonly begun: Map<string, Beginning>
  /** By key, in the order of the log. */
  readonly ended: Map<string, Ending & { readonly version: number }>
  readonly mailbox: Array<Signal>
  /** The name of the error that the last attempt failed with. */
  failure: string | undefined
}

export const empty = (): StepJournal => ({
  version: 0,
  begun: new Map(),
  ended: new Map(),
  mailbox: [],
  failure: undefined
})

/** A call's identity within its job: its name and, for a receive, its number among those of that name. */
export const keyOf = ({ name, nth }: { readonly name: string; readonly nth?: number }): string =>
  nth === undefined ? name : `${name}\0${nth}`

const take = ({ mailbox }: StepJournal, name: string) => {
  const index = mailbox.findIndex((signal) => signal.name === name)
  return index === -1 ? undefined : mailbox.splice(index, 1)[0]
}

const end = ({ ended }: StepJournal, ending: Ending & { readonly version: number }) => {
  ended.delete(keyOf(ending))
  ended.set(keyOf(ending), ending)
}

/**
 * A step's timeout is remembered only for its attempt, so that a handler that caught it takes the same path on
 * resuming.
 */
const forgetTimeouts = ({ ended }: StepJournal) => {
  for (const [key, { _tag }] of ended) if (_tag === "StepTimedOut") ended.delete(key)
}

/** A manual retry restarts the waits that the job died of. Otherwise they could only end the same way again. */
const forgetLastWaits = ({ begun, ended, failure }: StepJournal) => {
  const latestFirst = [...ended].toReversed()
  const [key = "", last] = latestFirst[0] ?? []
  if (last?._tag === "SignalTimedOut" && failure === "SignalTimedOut") {
    begun.delete(key)
    ended.delete(key)
  }
  // Children are read again, not started again. Outcomes that a replay has inherited stay as they are.
  for (const [name, ending] of latestFirst) {
    if (ending._tag !== "ChildrenEnded" || ending.failed === 0 || !begun.has(name)) return
    ended.delete(name)
  }
}

/** Adds an ending that this run is storing, ahead of its event. */
export const addUnstored = (journal: StepJournal, ending: Ending): void =>
  end(journal, { ...ending, version: Infinity })

/** The result or the signal that is stored for a call. */
export const valueOf = ({ ended }: StepJournal, key: string): Ending | undefined => {
  const ending = ended.get(key)
  return ending?._tag === "StepCompleted" || ending?._tag === "SignalReceived" ? ending : undefined
}

/** Adds the next event. */
export const apply = (journal: StepJournal, event: Recorded): void => {
  journal.version = event.version
  switch (event._tag) {
    case "SignalSent":
      return void journal.mailbox.push(event)
    case "SignalRejected":
      return void take(journal, event.name)
    case "SignalReceived":
      return end(journal, { ...event, signal: take(journal, event.name) })
    case "SleepStarted":
    case "SignalAwaited":
    case "ChildrenStarted":
      return void journal.begun.set(keyOf(event), event)
    case "StepCompleted":
    case "StepTimedOut":
    case "SleepEnded":
    case "SignalTimedOut":
    case "ChildrenEnded":
      return end(journal, event)
    case "StepFailed":
      return void journal.ended.delete(event.name)
    case "Failed":
      journal.failure = event.failure.name
      return forgetTimeouts(journal)
    case "Snoozed":
      return forgetTimeouts(journal)
    case "Retried":
      forgetTimeouts(journal)
      forgetLastWaits(journal)
      journal.failure = undefined
      return
    default:
  }
}

export const of = (events: Iterable<Recorded>): StepJournal => {
  const journal = empty()
  for (const event of events) apply(journal, event)
  return journal
}

// Replay order: calls are answered in the order in which they ended in earlier runs, and new calls after those. So a
// race has the same winner in every run, and its losers do not start again.

/**
 * Returns the calls to admit next: one call with its stored ending, or all that have none. An ending that no call asks
 * for blocks them only until the handler `isIdle`, since its step may have been removed from the code.
 */
export type ReplayOrder = <Call extends { readonly key: string }>(
  waiting: ReadonlyArray<Call>,
  isIdle: () => boolean
) => ReadonlyArray<readonly [Call, Ending | undefined]>

export const replayOrder = ({ ended }: StepJournal): ReplayOrder => {
  const stored = new Map(ended)
  /** The versions of the endings that the handler has not reached, in reverse order. */
  const ahead = [...ended.values()].map(({ version }) => version).toReversed()
  const versionOf = (call: { readonly key: string }) => stored.get(call.key)?.version ?? Infinity

  return (waiting, isIdle) => {
    const version = waiting.reduce((least, call) => Math.min(least, versionOf(call)), Infinity)
    if (version > (ahead.at(-1) ?? Infinity) && !isIdle()) return []
    const calls = waiting
      .filter((call) => versionOf(call) === version)
      .map((call) => [call, stored.get(call.key)] as const)
    while (version < Infinity && (ahead.at(-1) ?? Infinity) <= version) ahead.pop()
    for (const [{ key }] of calls) stored.delete(key)
    return calls
  }
}

// What a replay keeps of its original.

type Inherit = Extract<Command, { readonly _tag: "Inherit" }>

/** Copies an ending without its position in the original's stream. */
const copyOf = (ending: Ending) =>
  ({ ...Struct.omit(ending as Ending & Recorded, ["signal", "version", "at", "position"]), run: 0 }) as Entry

/** The results that came before the first entry named `from`, each receive with its signal. */
export const inherit = (events: ReadonlyArray<Recorded>, from: string): Result.Result<Inherit, InvalidInput> => {
  const entries = events.filter(isEntry)
  // A receive without a timeout that never ended shows only in what the job was suspended for.
  const cut =
    entries.find(({ name }) => name === from) ??
    events.find((event) => event._tag === "Suspended" && event.signals?.includes(from) === true)
  if (cut === undefined) {
    const names = Text.clip([...new Set(entries.map(({ name }) => name))].join(", "), 500) || "none"
    return Result.fail(
      new InvalidInput({ message: `options.from: the job has no step ${JSON.stringify(from)}. It has ${names}` })
    )
  }
  const { ended } = of(events.filter(({ version }) => version < cut.version))
  const kept = [...ended.values()].flatMap((ending): Inherit["events"] => {
    const { name, signal } = ending
    return signal === undefined ? [copyOf(ending)] : [{ _tag: "SignalSent", name, value: signal.value }, copyOf(ending)]
  })
  return Result.succeed({ _tag: "Inherit", events: kept })
}
