/** Counts that are found in bounded time, and so state their precision. */
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"

/** A number of jobs. `about` is estimated from a sample. `at_least` is a lower bound, which may be 0. */
export const Count = Schema.Struct({
  value: described(Schema.Int, "How many jobs."),
  precision: described(
    Schema.Literals(["exact", "about", "at_least"]),
    "about is from a sample, and at_least is what was found before the counting stopped."
  )
})
export type Count = typeof Count.Type

export const exactly = (value: number): Count => ({ value, precision: "exact" })

export const about = (value: number): Count => ({ value, precision: "about" })

/** A count that stopped once it was past `most`. */
export const upTo = (most: number, value: number): Count =>
  value > most ? { value: most, precision: "at_least" } : exactly(value)

/** A sum with inexact parts is `about` or `at_least`, whichever of the two contributes more. */
export const sum = (counts: ReadonlyArray<Count>): Count => {
  const totals = { exact: 0, about: 0, at_least: 0 }
  for (const { precision, value } of counts) totals[precision] += value
  const value = totals.exact + totals.about + totals.at_least
  if (counts.every(({ precision }) => precision === "exact")) return exactly(value)
  return { value, precision: totals.about > totals.at_least ? "about" : "at_least" }
}

/** Max-min fairness: the largest cap for which the capped sizes add up to no more than `budget`. */
export const fairShare = (sizes: ReadonlyArray<number>, budget: number): number => {
  let left = budget
  for (const [n, size] of sizes.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (sizes.length - n))
    if (size > share) return share
    left -= size
  }
  return budget
}
