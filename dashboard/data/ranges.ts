/** How far back figures and filters look. */
import { route } from "../navigation/route.svelte.ts"

export interface Range {
  /** As the address names it. */
  readonly value: string
  readonly label: string
  /** As in "the last hour". */
  readonly words: string
  readonly millis: number
}

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

const shortest: Range = { value: "15m", label: "15 min", words: "15 minutes", millis: 15 * MINUTE }

export const ranges: ReadonlyArray<Range> = [
  shortest,
  { value: "1h", label: "1 h", words: "hour", millis: 60 * MINUTE },
  { value: "24h", label: "24 h", words: "24 hours", millis: DAY },
  { value: "7d", label: "7 d", words: "7 days", millis: 7 * DAY },
  { value: "30d", label: "30 d", words: "30 days", millis: 30 * DAY }
]

const rangeNamed = (name: string | undefined): Range | undefined => ranges.find(({ value }) => value === name)

/** The range in the address. */
export const chosenRange = (): Range => rangeNamed(route.query("over")) ?? shortest
