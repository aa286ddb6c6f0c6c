/**
 * Recognises cron expressions written for other schedulers, which would be misread or refused with a confusing error.
 */
import { quote } from "./Pattern.ts"

const WEEKDAYS = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"]

/** A number that stands for a weekday, as opposed to the count in `FRI#3` or the step in `MON/2`. */
const WEEKDAY_NUMBER = /(?<![#/\d])\d(?!\d)/g

const YEARS = /^\d{4}\b/

const fieldsOf = (expression: string) => expression.trim().split(/\s+/)

/** Quartz and AWS count weekdays from 1 for Sunday. Names mean the same everywhere. */
const named = (weekdays: string) => weekdays.replaceAll(WEEKDAY_NUMBER, (n) => WEEKDAYS[Number(n) - 1] ?? n)

/** Suggests a replacement for an expression that ends in a weekday and a year. */
const withoutYear = (fields: ReadonlyArray<string>) => {
  const [weekdays = "", year] = fields.slice(-2)
  const line = [...fields.slice(0, -2), named(weekdays)].map((field) => (field === "?" ? "*" : field)).join(" ")
  return `${year === "*" ? "" : "Spoor has no years. "}Write ${quote(line)}`
}

/**
 * AWS requires a `?` in one of its day fields. Read with seconds first, those are the hour and the month, which take
 * none.
 */
const isOfAws = ([, , day, , weekday, year = "", ...more]: ReadonlyArray<string>) =>
  more.length === 0 && (YEARS.test(year) || ((day === "?" || weekday === "?") && year === "*"))

/** If an expression is in another known dialect, says why it is refused and what to write instead. */
export const rejection = (expression: string): string | undefined => {
  const line = expression.trim()
  const [, zone] = /^(?:CRON_)?TZ=(\S*)/i.exec(line) ?? /\s((?:[A-Za-z]{4,}\/[A-Za-z]\S*)|UTC)$/.exec(line) ?? []
  if (zone !== undefined) return `${quote(line)} names a time zone. Leave that out, and give timezone: ${quote(zone)}`
  if (/^(@every\b|rate\()/i.test(line)) {
    return `${quote(line)} is an interval. Give every instead of cron, as in every: "5 minutes"`
  }
  if (/^at\(/i.test(line)) return `${quote(line)} is a single time, in the dialect of AWS. Enqueue a job with runAt`

  const [, wrapped] = /^cron\((.*)\)$/i.exec(line) ?? []
  const fields = fieldsOf(wrapped ?? line)
  if (isOfAws(fields)) {
    return `${quote(line)} is in the dialect of AWS, whose six fields end with a year; here they begin with seconds. ${withoutYear(fields)}`
  }
  if (wrapped !== undefined) return `${quote(line)} is in the dialect of AWS. Leave out cron( and )`
  return fields.length === 7 && (fields[6] === "*" || YEARS.test(fields[6] ?? ""))
    ? `${quote(line)} is in the dialect of Quartz, whose seventh field is a year. ${withoutYear(fields)}`
    : undefined
}

/** A warning for a valid expression that may have been written for Quartz. */
export const caution = (expression: string): string | undefined => {
  const [day, , weekdays = ""] = fieldsOf(expression).slice(-3)
  const numbers: ReadonlyArray<string> = weekdays.match(WEEKDAY_NUMBER) ?? []
  // Quartz has no weekday 0.
  return day === "?" && numbers.length > 0 && !numbers.includes("0")
    ? `${quote(expression)} looks like a line of Quartz's, which counts weekdays from 1 for Sunday. Here 1 is Monday. If it is one, write ${quote(named(weekdays))} for ${quote(weekdays)}`
    : undefined
}
