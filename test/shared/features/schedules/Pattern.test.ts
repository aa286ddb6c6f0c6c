/** Release 0.1.0 read each item of an expression with cron-parser, and its stored schedules must keep their meaning. */
import { CronExpressionParser } from "cron-parser"
import { Result } from "effect"
import { expect, it } from "vitest"
import * as Pattern from "../../../../shared/features/schedules/Pattern.ts"

const starts = ["", "*", "?", "0", "1", "05", "7", "12", "31", "60", "L", "FEB", "SUN", "FRI", "FRIDAY"]
const ends = ["", "-", "-3", "-7", "-13", "-59", "-SAT", "-DEC", "-*"]
const suffixes = ["", "/", "/0", "/2", "/05", "/MON", "/2/2", "L", "#2", "#6", "#MON"]
const items = starts.flatMap((start) => ends.flatMap((end) => suffixes.map((suffix) => start + end + suffix)))

const fields = [
  ["second", "seconds"],
  ["minute", "minutes"],
  ["hour", "hours"],
  ["dayOfMonth", "days"],
  ["month", "months"],
  ["dayOfWeek", "weekdays"]
] as const

it.each(fields)("reads the same items of the field %s as cron-parser, with the same values", (theirs, ours) => {
  const print = (value: number, last: boolean, nth: number) =>
    `${ours === "weekdays" ? value % 7 : value} ${last} ${nth}`
  let accepted = 0
  for (const item of items.filter((one) => one !== "" && one !== "*" && one !== "?")) {
    const expression = fields.map(([name]) => (name === theirs ? item : "*")).join(" ")
    const expected = Result.map(
      Result.try(() => CronExpressionParser.parse(expression).fields),
      (read) =>
        read[theirs].values.map((value) =>
          print(Number.parseInt(String(value)), typeof value === "string", read.dayOfWeek.nthDay)
        )
    )
    const found = Result.map(Pattern.parse(expression), (pattern) =>
      (pattern[ours] ?? []).map((one) =>
        typeof one === "number" ? print(one, false, 0) : print(one.value, one.last, one.nth)
      )
    )
    expect(new Set(Result.getOrNull(found)), `the item ${item}`).toEqual(new Set(Result.getOrNull(expected)))
    accepted += Number(Result.isSuccess(found))
  }
  expect(accepted).toBeGreaterThan(30)
})
