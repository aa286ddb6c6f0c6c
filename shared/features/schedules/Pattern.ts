/**
 * A cron expression, as the wall-clock times that it matches. A wall-clock time is represented as if it were UTC, in
 * milliseconds, so nothing here depends on a time zone.
 */
import * as Result from "effect/Result"
import * as Text from "../../Text.ts"
import { InvalidCron } from "./Errors.ts"

/** One value of a field. A day may be the `last` of its month, and a weekday the `nth` or the `last` of its kind. */
interface Choice {
  readonly value: number
  readonly last: boolean
  readonly nth: number
}

export interface Pattern {
  /** In ascending order. */
  readonly seconds: ReadonlyArray<number>
  readonly minutes: ReadonlyArray<number>
  readonly hours: ReadonlyArray<number>
  readonly months: ReadonlyArray<number>
  /** `undefined` where the field is `*` or `?`. */
  readonly days: ReadonlyArray<Choice> | undefined
  readonly weekdays: ReadonlyArray<Choice> | undefined
  /** Whether it lists fixed times of day, without `*`, a range or a step. */
  readonly isFixed: boolean
}

interface Field {
  readonly name: NonNullable<InvalidCron["field"]>
  readonly min: number
  readonly max: number
  /** The longest step. */
  readonly size: number
  /** The names of its values, from `min` on. */
  readonly names?: ReadonlyArray<string>
  readonly expected: string
}

const DAY_OF_MONTH: Field = { name: "day of month", min: 1, max: 31, size: 31, expected: "1 to 31, or L" }

const DAY_OF_WEEK: Field = {
  name: "day of week",
  min: 0,
  max: 7,
  size: 7,
  names: ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"],
  expected: "0 to 7 or SUN to SAT, alone or as in 5L or FRI#3"
}

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"]

const fields: ReadonlyArray<Field> = [
  { name: "second", min: 0, max: 59, size: 60, expected: "0 to 59" },
  { name: "minute", min: 0, max: 59, size: 60, expected: "0 to 59" },
  { name: "hour", min: 0, max: 23, size: 24, expected: "0 to 23" },
  DAY_OF_MONTH,
  { name: "month", min: 1, max: 12, size: 12, names: MONTHS, expected: "1 to 12, or JAN to DEC" },
  DAY_OF_WEEK
]

const macros = new Map([
  ["@HOURLY", "0 * * * *"],
  ["@DAILY", "0 0 * * *"],
  ["@MIDNIGHT", "0 0 * * *"],
  ["@WEEKLY", "0 0 * * 0"],
  ["@MONTHLY", "0 0 1 * *"],
  ["@YEARLY", "0 0 1 1 *"],
  ["@ANNUALLY", "0 0 1 1 *"]
])

/** The longest expression. */
export const MAX_LENGTH = 1000
const DAY = 86_400_000

/** Quotes part of an expression for a message. */
export const quote = (text: string): string => JSON.stringify(Text.clip(text, 100))

const refuse = (field: Field | undefined, problem: string) =>
  Result.fail(new InvalidCron({ field: field?.name ?? null, message: `${field?.name ?? "cron"}: ${problem}` }))

/** Replaces names with their numbers. No name stands for a step or a count, and only `L` may follow one. */
const withNumbers = ({ min, names = [] }: Field, item: string) =>
  item.replaceAll(/(?<![\w/#])[A-Z]{3}(?=L?\b)/g, (name) =>
    names.includes(name) ? `${min + names.indexOf(name)}` : name
  )

/** The values of `*`, `5` or `1-5`, each with or without a step. A step from a single value runs to the field's end. */
const valuesOf = ({ max, min }: Field, text: string) => {
  const [isRange, from, to, step] = /^(?:[*?]|(\d+)(?:-(\d+))?)(?:\/(\d+))?$/.exec(text) ?? []
  const first = Number(from ?? min)
  const last = Number(to ?? (step === undefined ? from : undefined) ?? max)
  const by = Number(step ?? 1)
  if (isRange === undefined || first < min || last > max || first > last || by === 0) return []
  return Array.from({ length: Math.floor((last - first) / by) + 1 }, (_, n) => first + n * by)
}

/** What one item of a field's list chooses. It is empty if the item cannot be read. */
const choicesOf = (field: Field, item: string): ReadonlyArray<Choice> => {
  const each = (text: string, nth = 0) => valuesOf(field, text).map((value) => ({ value, last: false, nth }))
  if (field === DAY_OF_MONTH && item === "L") return [{ value: Number.NaN, last: true, nth: 0 }]
  if (field !== DAY_OF_WEEK) return each(withNumbers(field, item))
  // Sunday may end a range as well as begin one.
  const text = withNumbers(field, item.replace(/^(?!SUN|0)(\w+)-(SUN|0)\b/, "$1-7"))
  if (/^[0-7]L$/.test(text)) return [{ value: Number.parseInt(text), last: true, nth: 0 }]
  const [, day, nth] = /^(\d+|[*?])#0*([1-5])$/.exec(text) ?? []
  return day === undefined ? each(text) : each(day, Number(nth))
}

/** `H` is refused, as each process would draw another number for it. */
const readItem = (field: Field, item: string): Result.Result<ReadonlyArray<Choice>, InvalidCron> => {
  if (Number(item.split("/")[1]) > field.size) {
    return refuse(field, `the step in ${quote(item)} is longer than the field. Use an interval for that`)
  }
  if (/^H(?![A-Z])/.test(item)) {
    return refuse(field, `${quote(item)} is in the dialect of Jenkins, which picks a value for H. Choose one instead`)
  }
  const choices = choicesOf(field, item)
  return choices.length > 0
    ? Result.succeed(choices)
    : refuse(field, `cannot read ${quote(item)}. Expected ${field.expected}, in a list, a rising range or a step`)
}

const numbers = (choices: ReadonlyArray<Choice> = []) =>
  [...new Set(choices.map(({ value }) => value))].toSorted((a, b) => a - b)

const daysIn = (year: number, month: number) => new Date(Date.UTC(year, month, 0)).getUTCDate()

const A_LEAP_YEAR = 2000

/** Reads 5 fields, 6 with seconds first, or a macro. */
export const parse = (expression: string): Result.Result<Pattern, InvalidCron> =>
  Result.gen(function* () {
    if (expression.length > MAX_LENGTH) return yield* refuse(undefined, `Expected at most ${MAX_LENGTH} characters`)
    const upper = expression.trim().toUpperCase()
    const given = (macros.get(upper) ?? upper).split(/\s+/)
    if (given.length !== 5 && given.length !== 6) {
      const named = [...macros.keys()].join(", ").toLowerCase()
      return yield* refuse(undefined, `${quote(expression)} is not 5 fields, 6 with seconds first, or one of ${named}`)
    }
    const texts = given.length === 5 ? ["0", ...given] : given
    const read = yield* Result.all(
      fields.map((field, n) => Result.all((texts[n] ?? "").split(",").map((item) => readItem(field, item))))
    )
    const choices = (n: number) => (/^[*?]$/.test(texts[n] ?? "") ? undefined : read[n]?.flat())
    const values = (n: number) => numbers(read[n]?.flat())
    const [days, months, weekdays] = [choices(3), values(4), choices(5)]
    const longest = Math.max(...months.map((month) => daysIn(A_LEAP_YEAR, month)))
    if (weekdays === undefined && days?.every(({ value }) => value > longest) === true) {
      return yield* refuse(DAY_OF_MONTH, `${quote(expression)} never fires, as none of its months has such a day`)
    }
    const isFixed = !/[*?/-]/.test(texts.slice(0, 3).join(""))
    return { seconds: values(0), minutes: values(1), hours: values(2), months, days, weekdays, isFixed }
  })

const matchesDay = ({ days, months, weekdays }: Pattern, date: Date) => {
  const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()]
  if (!months.includes(month)) return false
  const left = daysIn(date.getUTCFullYear(), month) - day
  const byDate = days?.some(({ last, value }) => (last ? left === 0 : value === day))
  const byWeekday = weekdays?.some(
    ({ last, nth, value }) =>
      value % 7 === date.getUTCDay() && (!last || left < 7) && (nth === 0 || nth === Math.ceil(day / 7))
  )
  return byDate === true || (byWeekday ?? byDate ?? true)
}

/** The first matching second of a day that is not before `from`. */
const secondFrom = ({ hours, minutes, seconds }: Pattern, from: number) => {
  for (const hour of hours.filter((one) => (one + 1) * 3600 > from)) {
    for (const minute of minutes) {
      const start = hour * 3600 + minute * 60
      const second = start + 60 > from ? seconds.find((one) => start + one >= from) : undefined
      if (second !== undefined) return start + second
    }
  }
  return undefined
}

/**
 * The first match after a wall-clock time. There always is one: the rarest, a fifth weekday of February, recurs within
 * 40 years.
 */
export const next = (pattern: Pattern, after: number): number => {
  const from = Math.floor(after / 1000) * 1000 + 1000
  for (let day = Math.floor(from / DAY) * DAY; ; day += DAY) {
    const second = matchesDay(pattern, new Date(day)) ? secondFrom(pattern, (from - day) / 1000) : undefined
    if (second !== undefined) return day + second * 1000
  }
}

/** Long enough for every day of the year to have fallen on every weekday. */
const CALENDAR = { from: Date.UTC(2000, 0), days: 28 * 366 }

/** The least time between two matches, on the wall clock. */
export const shortestGap = (pattern: Pattern): number => {
  const { hours, minutes, seconds } = pattern
  const times = hours.flatMap((h) => minutes.flatMap((m) => seconds.map((s) => (h * 3600 + m * 60 + s) * 1000)))
  const days = Array.from({ length: CALENDAR.days }, (_, n) => CALENDAR.from + n * DAY).filter((day) =>
    matchesDay(pattern, new Date(day))
  )
  const least = (sorted: ReadonlyArray<number>) =>
    sorted.reduce((gap, time, n) => Math.min(gap, time - (sorted[n - 1] ?? -Infinity)), Infinity)
  return Math.min(least(times), least(days) - ((times.at(-1) ?? 0) - (times[0] ?? 0)))
}
