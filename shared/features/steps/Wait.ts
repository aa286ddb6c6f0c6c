/** When a handler's waits are over, and what its job is suspended for while they are not. */
import type { Suspend } from "./JobPart.ts"
import { keyOf, type StepJournal, type Signal } from "./StepJournal.ts"

/** A sleep, a set of children, or, with `nth`, a receive. */
export interface Wait {
  readonly name: string
  readonly nth?: number
}

/** The child, or the batch of children, that a wait is for. */
export const childOf = (journal: StepJournal, wait: Wait): string | undefined => {
  const begun = journal.begun.get(keyOf(wait))
  return begun?._tag === "ChildrenStarted" ? begun.child : undefined
}

const limitOf = (journal: StepJournal, wait: Wait) => {
  const begun = journal.begun.get(keyOf(wait))
  if (begun?._tag === "SleepStarted") return begun.at + begun.duration
  return begun?._tag === "SignalAwaited" ? begun.at + begun.timeout : Infinity
}

/** What a wait depends on besides the job's own events. */
export interface Progress {
  readonly now: number
  /** The end time of each child that has finished. */
  readonly finished: ReadonlyMap<string, number>
}

/** A wait that is over, with the signal that ends it, if one does. */
export interface Over<W> {
  readonly wait: W
  readonly at: number
  readonly signal?: Signal
}

const judge = <W extends Wait>(journal: StepJournal, wait: W, { finished, now }: Progress): Over<W> | undefined => {
  const limit = limitOf(journal, wait)
  const signal = wait.nth === undefined ? undefined : journal.mailbox.find(({ name }) => name === wait.name)
  const sentAt = signal?.sentAt ?? signal?.at ?? Infinity
  if (signal !== undefined && sentAt <= limit) return { wait, at: sentAt, signal }
  const at = limit <= now ? limit : finished.get(childOf(journal, wait) ?? "")
  return at === undefined ? undefined : { wait, at }
}

/** The wait that was over first. It compares when things happened, so a late worker cannot change who wins a race. */
export const first = <W extends Wait>(
  journal: StepJournal,
  waits: ReadonlyArray<W>,
  progress: Progress
): Over<W> | undefined =>
  waits.flatMap((wait) => judge(journal, wait, progress) ?? []).toSorted((a, b) => a.at - b.at)[0]

/** The outcome of a run that is left with these waits. */
export const suspension = (journal: StepJournal, waits: ReadonlyArray<Wait>, run: number): Suspend => {
  const until = waits.reduce((earliest, wait) => Math.min(earliest, limitOf(journal, wait)), Infinity)
  const signals = [...new Set(waits.flatMap(({ name, nth }) => (nth === undefined ? [] : name)))]
  const children = waits.flatMap((wait) => childOf(journal, wait) ?? [])
  return {
    _tag: "Suspend",
    run,
    ...(until < Infinity && { until }),
    ...(signals.length > 0 && { signals }),
    ...(children.length > 0 && { children })
  }
}
