/**
 * The jobs of a day. The quota is divided among purses, each a stream with a lock of its own, so that a transaction
 * that stays open holds up no other: it has only its own purse. These shapes are a stored format.
 */

export const PURSES = 32

const DAY = 86_400_000

/** Jobs that count until `until`. The count is negative where some have been moved to another purse. */
export interface Event {
  readonly _tag: "Counted"
  readonly count: number
  readonly until: number
}

export interface Purse {
  readonly used: number
  readonly until: number
}

export const initial: Purse = { used: 0, until: 0 }

export const evolve = (purse: Purse, { count, until }: Event): Purse => ({
  used: (purse.until === until ? purse.used : 0) + count,
  until
})

/** A project's quota, as replies state it. */
export interface Quota {
  readonly limit: number
  readonly used: number
  readonly resetAt: Date
}

/** The next midnight, UTC. */
export const endOfDay = (now: number): number => (Math.floor(now / DAY) + 1) * DAY

/** What a purse has used of the day of `now`. */
export const usedBy = ({ until, used }: Purse, now: number): number => (until > now ? used : 0)

/** A purse's part of the limit. The parts add up to it, and none shrinks as it grows. */
export const share = (limit: number, purse: number): number => Math.floor((limit + PURSES - 1 - purse) / PURSES)

/** Where a transaction stands. */
export interface Hand {
  readonly limit: number
  /** What each purse has used, as far as that has been committed or is its own doing. */
  readonly used: ReadonlyArray<number>
  /** The purses that it has locked. */
  readonly held: ReadonlySet<number>
  /** The purses that it has found locked by others. */
  readonly busy: ReadonlySet<number>
  /** Where it begins to look, so that transactions seldom meet. */
  readonly first: number
}

export type Decision =
  | { readonly _tag: "Count"; readonly counts: ReadonlyMap<number, number> }
  | { readonly _tag: "Lock"; readonly purses: ReadonlyArray<number> }
  /** There is room, but in purses that others hold. */
  | { readonly _tag: "Wait" }
  | { readonly _tag: "Refuse" }

/** Deals `count` out to purses in turn, or gives `undefined` if they lack the room. */
const deal = (purses: ReadonlyArray<number>, roomIn: (purse: number) => number, count: number) => {
  const counts = new Map<number, number>()
  let left = count
  for (const purse of purses) {
    const part = Math.min(left, roomIn(purse))
    if (part > 0) counts.set(purse, part)
    left -= part
  }
  return left > 0 ? undefined : counts
}

/** The next step towards counting `count` jobs. */
export const decide = ({ busy, first, held, limit, used }: Hand, count: number): Decision => {
  const total = used.reduce((sum, part) => sum + part, count)
  if (total > limit) return { _tag: "Refuse" }
  const all = used.map((_, n) => (first + n) % PURSES)
  const roomIn = (purse: number) => share(limit, purse) - (used[purse] ?? 0)
  const free = all.filter((purse) => !held.has(purse) && !busy.has(purse))

  // A lower limit can leave a purse overdrawn, and the others' room untrue. Then all of them are dealt afresh.
  if (all.some((purse) => roomIn(purse) < 0)) {
    // In one order, so that two transactions do not end with half each.
    const next = used.findIndex((_, purse) => !held.has(purse))
    if (next !== -1) return busy.has(next) ? { _tag: "Wait" } : { _tag: "Lock", purses: next === 0 ? [0] : free }
    const dealt = deal(all, (purse) => share(limit, purse), total)
    const moves = used.map((part, purse) => [purse, (dealt?.get(purse) ?? 0) - part] as const)
    return { _tag: "Count", counts: new Map(moves.filter(([, move]) => move !== 0)) }
  }

  const counts = deal([...held, ...free], roomIn, count)
  if (counts === undefined) return { _tag: "Wait" }
  const purses = [...counts.keys()].filter((purse) => !held.has(purse))
  return purses.length > 0 ? { _tag: "Lock", purses } : { _tag: "Count", counts }
}
