import * as Rec from "effect/Record"

/**
 * What happened in some span of time, as numbers by name. This shape is a stored format.
 *
 * A histogram is the names `wait.0`, `wait.1` and so on, one for each bin that is not empty, with `wait.sum`.
 */
export type Tally = Readonly<Record<string, number>>

/** The names that are combined by maximum. All others are summed. */
export const LEVELS: ReadonlySet<string> = new Set(["peak", "limit"])

/** Adds `more` to a tally that is being built. */
export const addTo = (tally: Record<string, number>, more: Tally): Record<string, number> => {
  for (const name in more) {
    const value = more[name] ?? 0
    tally[name] = LEVELS.has(name) ? Math.max(tally[name] ?? 0, value) : (tally[name] ?? 0) + value
  }
  return tally
}

export const sum = (tallies: Iterable<Tally>): Tally => {
  const total: Record<string, number> = {}
  for (const tally of tallies) addTo(total, tally)
  return total
}

/** The sum of `count` equal tallies. */
export const repeated = (tally: Tally, count: number): Tally =>
  count === 1 ? tally : Rec.map(tally, (value, name) => (LEVELS.has(name) ? value : value * count))

/** The lower bound of each bin, in milliseconds. Each is 19% above the last, up to about 35 years. */
export const BINS: ReadonlyArray<number> = [
  ...new Set([0, ...Array.from({ length: 161 }, (_, n) => Math.ceil(2 ** (n / 4)))])
]

export const binOf = (millis: number): number =>
  Math.max(
    0,
    BINS.findLastIndex((least) => least <= millis)
  )

/** Which time a histogram is of. */
export type Phase = "wait" | "run"

/** A tally of `count` durations that fall in one bin, and add up to `total`. */
export const times = (phase: Phase, bin: number, count: number, total: number): Tally => ({
  [`${phase}.${bin}`]: count,
  [`${phase}.sum`]: total
})

const binsIn = (tally: Tally, phase: Phase) =>
  Object.entries(tally)
    .filter(([name]) => name.startsWith(`${phase}.`) && name !== `${phase}.sum`)
    .map(([name, count]) => ({ bin: Number(name.slice(phase.length + 1)), count }))

/** How many durations the histogram of a phase has. */
export const size = (tally: Tally, phase: Phase): number =>
  binsIn(tally, phase).reduce((all, { count }) => all + count, 0)

/** A histogram's figures in milliseconds, or `null` if it is empty. Within a bin, times are taken to be evenly spread. */
export const spread = (
  tally: Tally,
  phase: Phase
): { readonly mean: number; readonly p50: number; readonly p95: number; readonly p99: number } | null => {
  const [bins, total] = [binsIn(tally, phase).toSorted((a, b) => a.bin - b.bin), size(tally, phase)]
  if (total === 0) return null

  const quantile = (fraction: number) => {
    let rank = fraction * total
    const { bin, count } = bins.find((one) => (rank -= one.count) <= 0) ?? { bin: BINS.length - 1, count: 1 }
    const [least = 0, next = least + 1] = BINS.slice(bin)
    return Math.round(least + (next - 1 - least) * (1 + rank / count))
  }
  return { mean: (tally[`${phase}.sum`] ?? 0) / total, p50: quantile(0.5), p95: quantile(0.95), p99: quantile(0.99) }
}
