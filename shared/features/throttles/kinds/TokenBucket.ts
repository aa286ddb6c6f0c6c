/**
 * A bucket of `burst` tokens, which gains `limit` of them in each `per`. A start takes a token for each unit of its cost.
 *
 * The arithmetic is in whole numbers, so nothing drifts: a token has `per` parts, and each millisecond adds `limit`
 * parts. Such products can pass 2^53, hence `bigint`.
 */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Text from "../../../Text.ts"
import * as Capacity from "../Capacity.ts"
import type * as Usage from "../Usage.ts"
import type { DeclaredKind } from "./Kind.ts"

type Bucket = Of<"TokenBucket">

/** A bucket can take longer to fill than a date can say. */
const END_OF_TIME = Date.UTC(9999, 0)

const divideUp = (a: bigint, b: number) => Number((a + BigInt(b - 1)) / BigInt(b))

const partsOf = (tokens: number, { per }: Bucket) => BigInt(tokens) * BigInt(per)

/**
 * How many parts the bucket lacks, and as of when. If the clock has stepped back, that is the time of the last start,
 * so that no span of time refills the bucket twice.
 */
const shortfall = (rule: Bucket, { bucket }: Usage.Usage, now: number) => {
  // From `fullAt` on the stream may have been pruned, so even a rule that has since been slowed has a full bucket.
  if (bucket === undefined || bucket.fullAt <= now) return { parts: 0n, at: now }
  const at = Math.max(now, bucket.at)
  const gained =
    (BigInt(bucket.gained) * BigInt(rule.per)) / BigInt(bucket.per) + BigInt(at - bucket.at) * BigInt(rule.limit)
  const parts = partsOf(Math.min(bucket.used, rule.burst), rule) - gained
  return { parts: parts > 0n ? parts : 0n, at }
}

const used = (rule: Bucket, usage: Usage.Usage, now: number) => divideUp(shortfall(rule, usage, now).parts, rule.per)

/** The tokens that there are, and when there will be `units` of them. */
const capacity = (rule: Bucket, usage: Usage.Usage, now: number, units: number) => {
  const { burst, limit, per } = rule
  if (limit === 0) return Capacity.make(0, "none")
  const { at, parts } = shortfall(rule, usage, now)
  const available = burst - divideUp(parts, per)
  if (units <= available || units > burst) return Capacity.make(available, "none")
  const opensAt = at + divideUp(parts - partsOf(burst - units, rule), limit)
  return Capacity.make(available, "none", Math.min(opensAt, usage.bucket?.fullAt ?? Infinity))
}

const spend = (rule: Bucket, usage: Usage.Usage, count: number, now: number): Usage.Event => {
  const { at, parts: before } = shortfall(rule, usage, now)
  const parts = before + partsOf(count, rule)
  const lacking = divideUp(parts, rule.per)
  return {
    _tag: "Spent",
    count,
    until: Math.min(END_OF_TIME, at + divideUp(parts, Math.max(1, rule.limit))),
    used: lacking,
    limit: rule.burst,
    refill: { at, gained: Number(partsOf(lacking, rule) - parts), per: rule.per }
  }
}

export const kind: DeclaredKind<Bucket> = {
  order: "priority",
  queueRank: 2,
  keepsTurns: true,
  meter: {
    counts: "starts",
    spend: (rule, usage, { count }, now) => [spend(rule, usage, count, now)],
    enqueueCapacity: (rule, usage, { count }, now) => ({
      ...capacity(rule, usage, now, count),
      quietUntil: now + rule.per
    })
  },
  hasSlots: () => false,
  isZero: ({ limit }) => limit === 0,
  maxCost: ({ burst }) => burst,
  capacity: (rule, { usage }, now, units = 1) => capacity(rule, usage, now, units),
  inspect: (rule, { usage }, _, now) => ({ used: used(rule, usage, now), usedSince: null, opensWithTime: true }),
  describe: ({ burst, limit, per }, { duration, number, unit = "start" }) =>
    `${Text.plural(limit, unit)} per ${duration(per)}, in bursts of up to ${number(burst)}`
}
