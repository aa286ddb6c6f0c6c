import { between } from "../list/filters.ts"
import type { Filters } from "../navigation/links.ts"
import type { Tone } from "../ui/Tone.ts"

/** One measure over time. */
export interface Series {
  readonly label: string
  readonly tone: Tone
  /** Bars stack, in the order given, in front of a `backdrop`. A `limit` is a dashed line, level through each step. */
  readonly shape: "backdrop" | "bars" | "line" | "limit"
  /** One for each step. `null` is a step in which nothing was measured, which is not zero. */
  readonly values: ReadonlyArray<number | null>
  /** Its figure over the whole range, for the legend. */
  readonly overall?: number | undefined
  /** Links to the jobs that the series counts in a period: a range such as `15m`, or one step. */
  readonly jobs?: (time: string) => Filters
}

/** Even steps of time. The last is still filling. */
export interface Steps {
  /** In milliseconds. */
  readonly step: number
  readonly points: ReadonlyArray<{ readonly at: Date }>
}

/** The time of the step that begins `at`, as a filter. */
export const timeOf = (at: Date, { step }: Steps): string => between(at, new Date(+at + step))

/** Durations span orders of magnitude, so their scale is logarithmic. */
export type Unit = "count" | "duration"
