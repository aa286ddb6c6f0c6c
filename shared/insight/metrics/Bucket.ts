/**
 * Tallies by subject and time. Each sample is counted at four widths, so no later roll-up is needed. Finer buckets
 * expire sooner.
 */
import * as Tally from "./Tally.ts"

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000]

/** A bucket width, the longest range that is read at that width, and how long its buckets are kept. */
export interface Tier {
  readonly width: number
  readonly range: number
  readonly keep: number
}

export const FINEST: Tier = { width: 10 * SECOND, range: HOUR, keep: 2 * HOUR }
export const COARSEST: Tier = { width: 6 * HOUR, range: 30 * DAY, keep: 30 * DAY }

export const TIERS: ReadonlyArray<Tier> = [
  FINEST,
  { width: 5 * MINUTE, range: DAY, keep: 2 * DAY },
  { width: HOUR, range: 7 * DAY, keep: 8 * DAY },
  COARSEST
]

export const startOf = (time: number, { width }: Pick<Tier, "width">): number => Math.floor(time / width) * width

/** The whole buckets that make up `length` at `now`. The last is still filling. */
export const rangeAt = (now: number, length: number): { tier: Tier; steps: number; from: number; to: number } => {
  const tier = TIERS.find(({ range }) => range >= length) ?? COARSEST
  const steps = Math.ceil(length / tier.width)
  const to = startOf(now, tier) + tier.width
  return { tier, steps, from: to - steps * tier.width, to }
}

/** The start of a tier's oldest bucket that is still kept. */
export const oldest = (tier: Tier, now: number): number => startOf(now - tier.keep, tier)

/** A job type in a queue, a throttle, or all of a project's jobs. What does not apply is the empty string. */
export interface Subject {
  readonly project: string
  readonly kind: "type" | "throttle" | "project"
  readonly name: string
  readonly queue: string
}

/** Something that happened at a time. */
export interface Sample extends Subject {
  readonly at: number
  readonly tally: Tally.Tally
}

/** All that happened to a subject in `width` from `at`. */
export interface Bucket extends Sample {
  readonly width: number
}

export const isKept = ({ at, width }: Bucket, now: number): boolean =>
  TIERS.some((tier) => tier.width === width && at >= oldest(tier, now))

export const keyOf = ({ at, kind, name, project, queue, width }: Omit<Bucket, "tally">): string =>
  [project, kind, width, at, name, queue].join("\0")

/** Buckets by key, while they are being filled. */
export type Filling = Map<string, Bucket & { readonly tally: Record<string, number> }>

const addTo = (into: Filling, bucket: Bucket) => {
  const key = keyOf(bucket)
  const filling = into.get(key)
  if (filling === undefined) into.set(key, { ...bucket, tally: { ...bucket.tally } })
  else Tally.addTo(filling.tally, bucket.tally)
}

/** Adds each sample to its bucket in every tier that still keeps that time. */
export const fill = (into: Filling, samples: Iterable<Sample>, now: number): Filling => {
  // Merge at the finest width first, since most samples share a bucket with many others.
  const finest: Filling = new Map()
  for (const sample of samples) addTo(finest, { ...sample, at: startOf(sample.at, FINEST), width: FINEST.width })
  for (const sample of finest.values()) {
    for (const tier of TIERS.filter((one) => sample.at >= oldest(one, now))) {
      const bucket = { ...sample, at: startOf(sample.at, tier), width: tier.width }
      addTo(into, bucket)
      if (sample.kind === "type") addTo(into, { ...bucket, kind: "project", name: "", queue: "" })
    }
  }
  return into
}

/** The correct tally, given a recount of the log. If events may have been pruned, the recount is only a lower bound. */
export const mended = (stored: Tally.Tally, logged: Tally.Tally, isComplete: boolean): Tally.Tally =>
  Object.fromEntries(
    Object.keys({ ...stored, ...logged }).flatMap((name) => {
      // Levels are always a lower bound: a window's stream is pruned a minute after the window stops counting.
      const value =
        isComplete && !Tally.LEVELS.has(name) ? logged[name] : Math.max(stored[name] ?? 0, logged[name] ?? 0)
      return value === undefined ? [] : [[name, value]]
    })
  )
