/**
 * The state of a window, a bucket or a circuit. It is a stream of its own, so it does not depend on how long jobs are
 * kept. These shapes are a stored format. Each event carries the times that follow from the rule, so the fold needs no
 * rule.
 */

/**
 * Starts that cost `count` units, which count until `until` and bring a window to `used` of its `limit`. A dynamic
 * window also records their `key`. A bucket records its `refill`, and is full again at `until`.
 */
export interface Spent {
  readonly _tag: "Spent"
  readonly count: number
  readonly until: number
  readonly used?: number
  readonly limit?: number
  readonly key?: string
  readonly refill?: Refill
}

/** At the time `at`, a bucket had `gained` this many of the `per` parts of its next token. */
export interface Refill {
  readonly at: number
  readonly gained: number
  readonly per: number
}

export type Event =
  | Spent
  /** The first refusal at enqueue in a window. */
  | { readonly _tag: "Refused"; readonly until: number }
  /** A failure, which counts until `until` or until it is `Cleared`. */
  | { readonly _tag: "FailureCounted"; readonly until: number }
  | { readonly _tag: "Cleared" }
  | { readonly _tag: "Opened"; readonly until: number }
  /** Jobs that were waiting are released over the time until `spreadUntil`. */
  | { readonly _tag: "Closed"; readonly spreadUntil: number }

/** Some starts: until when they count, what they cost, and under which key. */
export type Entry = readonly [until: number, count: number, key?: string]

export interface Usage {
  readonly spent: ReadonlyArray<Entry>
  /** A bucket as its last start left it, `used` tokens short. */
  readonly bucket?: Refill & { readonly used: number; readonly fullAt: number }
  /** Until when each failure counts. */
  readonly failures: ReadonlyArray<number>
  /** Set while a circuit is open. Once it has passed, the circuit is half open. */
  readonly openUntil: number | null
  readonly spreadUntil: number
  readonly noticedUntil: number
  readonly changedAt: number
}

export const initial: Usage = {
  spent: [],
  failures: [],
  openUntil: null,
  spreadUntil: 0,
  noticedUntil: 0,
  changedAt: 0
}

/** How long failures in a row, and a circuit that nobody probes, are remembered. */
export const MEMORY: number = 7 * 86_400_000

/** The starts that count at `now`. */
export const current = (usage: Usage, now: number): ReadonlyArray<Entry> => usage.spent.filter(([until]) => until > now)

const add = (entries: ReadonlyArray<Entry>, { count, key, until }: Spent) => {
  const same = entries.findLastIndex((entry) => entry[0] === until && entry[2] === key)
  const total = count + (entries[same]?.[1] ?? 0)
  const entry: Entry = key === undefined ? [until, total] : [until, total, key]
  return same === -1 ? [...entries, entry] : entries.with(same, entry)
}

/** The same usage, with its starts under other keys. */
export const renamed = (usage: Usage, rename: (key: string) => string): Usage => {
  const merged = new Map<string, Entry>()
  for (const [until, count, old] of usage.spent) {
    const key = old === undefined ? undefined : rename(old)
    const total = count + (merged.get(`${until} ${key}`)?.[1] ?? 0)
    merged.set(`${until} ${key}`, key === undefined ? [until, total] : [until, total, key])
  }
  return { ...usage, spent: [...merged.values()] }
}

const changed = (usage: Usage, event: Event, at: number): Usage => {
  switch (event._tag) {
    case "Spent":
      return event.refill === undefined
        ? { ...usage, spent: add(current(usage, at), event) }
        : { ...usage, bucket: { ...event.refill, used: event.used ?? 0, fullAt: event.until } }
    case "Refused":
      return { ...usage, noticedUntil: event.until }
    case "FailureCounted":
      return { ...usage, failures: [...usage.failures.filter((until) => until > at), event.until] }
    case "Cleared":
      return { ...usage, failures: [] }
    case "Opened":
      return { ...usage, failures: [], openUntil: event.until }
    case "Closed":
      return { ...usage, failures: [], openUntil: null, spreadUntil: event.spreadUntil }
  }
}

export const evolve = (usage: Usage, event: Event, at: number): Usage => ({
  ...changed(usage, event, at),
  changedAt: at
})

/** When nothing in the usage counts any longer, so that its stream can be deleted. */
export const expiry = ({ bucket, changedAt, noticedUntil, openUntil, spent, spreadUntil, failures }: Usage): number =>
  [...spent.map(([until]) => until), ...failures].reduce(
    (latest, time) => Math.max(latest, time),
    Math.max(changedAt, bucket?.fullAt ?? 0, noticedUntil, spreadUntil, openUntil === null ? 0 : openUntil + MEMORY)
  )
