/**
 * The daily quota of jobs, as a sharded counter. Each shard is a stream with its own lock, so a transaction that stays
 * open blocks only the shards that it has used. These shapes are a stored format.
 */

export const SHARDS = 32

const DAY = 86_400_000

/** Jobs that count until `until`. The count is negative where some have been moved to another shard. */
export interface Event {
  readonly _tag: "Counted"
  readonly count: number
  readonly until: number
}

export interface Shard {
  readonly used: number
  readonly until: number
}

export const initial: Shard = { used: 0, until: 0 }

export const evolve = (shard: Shard, { count, until }: Event): Shard => ({
  used: (shard.until === until ? shard.used : 0) + count,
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

/** What a shard has used of the day of `now`. */
export const usedBy = ({ until, used }: Shard, now: number): number => (until > now ? used : 0)

/** A shard's part of the limit. The parts add up to it, and none shrinks as it grows. */
export const share = (limit: number, shard: number): number => Math.floor((limit + SHARDS - 1 - shard) / SHARDS)

/** What one transaction knows of the shards, and which of them it has locked. */
export interface Standing {
  readonly limit: number
  /** What each shard has used, as this transaction sees it. */
  readonly used: ReadonlyArray<number>
  /** The shards that this transaction has locked. */
  readonly held: ReadonlySet<number>
  /** The shards that it found locked by others. */
  readonly busy: ReadonlySet<number>
  /** The shard to try first. It varies, so that transactions seldom contend. */
  readonly first: number
}

export type Decision =
  | { readonly _tag: "Count"; readonly counts: ReadonlyMap<number, number> }
  | { readonly _tag: "Lock"; readonly shards: ReadonlyArray<number> }
  /** There is capacity, but in shards that others have locked. */
  | { readonly _tag: "Wait" }
  | { readonly _tag: "Refuse" }

/** Fills shards in turn with `count` jobs, or returns `undefined` if they lack the capacity. */
const deal = (shards: ReadonlyArray<number>, capacityIn: (shard: number) => number, count: number) => {
  const counts = new Map<number, number>()
  let left = count
  for (const shard of shards) {
    const part = Math.min(left, capacityIn(shard))
    if (part > 0) counts.set(shard, part)
    left -= part
  }
  return left > 0 ? undefined : counts
}

/** The next step towards counting `count` jobs. */
export const decide = ({ busy, first, held, limit, used }: Standing, count: number): Decision => {
  const total = used.reduce((sum, part) => sum + part, count)
  if (total > limit) return { _tag: "Refuse" }
  const all = used.map((_, n) => (first + n) % SHARDS)
  const capacityIn = (shard: number) => share(limit, shard) - (used[shard] ?? 0)
  const free = all.filter((shard) => !held.has(shard) && !busy.has(shard))

  // A lowered limit can leave a shard over its share, so the others overstate what is left. Redistribute them all.
  if (all.some((shard) => capacityIn(shard) < 0)) {
    // Lock in one order, so that two transactions do not end with half the shards each.
    const next = used.findIndex((_, shard) => !held.has(shard))
    if (next !== -1) return busy.has(next) ? { _tag: "Wait" } : { _tag: "Lock", shards: next === 0 ? [0] : free }
    const dealt = deal(all, (shard) => share(limit, shard), total)
    const moves = used.map((part, shard) => [shard, (dealt?.get(shard) ?? 0) - part] as const)
    return { _tag: "Count", counts: new Map(moves.filter(([, move]) => move !== 0)) }
  }

  const counts = deal([...held, ...free], capacityIn, count)
  if (counts === undefined) return { _tag: "Wait" }
  const shards = [...counts.keys()].filter((shard) => !held.has(shard))
  return shards.length > 0 ? { _tag: "Lock", shards } : { _tag: "Count", counts }
}
