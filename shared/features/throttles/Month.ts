/** Counts by calendar month, in UTC. They are kept in a `Usage`, with the month as the key. */
import * as Window from "./kinds/Window.ts"
import type * as Usage from "./Usage.ts"

/** How many months a count can still be read after its own, for billing. */
const KEPT = 12

/** The month of a time, as in `2030-01`. */
export const of = (time: number): string => new Date(time).toISOString().slice(0, 7)

/** When a month is over, or the one that is `later` months on. */
export const end = (month: string, later: number = 0): number =>
  Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)) + later)

const overageIn = (month: string) => `${month} overage`

const sum = ({ spent }: Usage.Usage, key: string) => Window.total(spent.filter((entry) => entry[2] === key))

/** A month's count, with its overage. */
export const used = (usage: Usage.Usage, month: string): number => sum(usage, month) + overage(usage, month)

/** How much of a month's count was over the limit in force at the time. */
export const overage = (usage: Usage.Usage, month: string): number => sum(usage, overageIn(month))

/** How much of `limit` the month of `now` has left. */
export const left = (usage: Usage.Usage, limit: number | null, now: number): number =>
  Math.max(0, (limit ?? Infinity) - used(usage, of(now)))

/** The events that count `count` more at `now`. */
export const spend = (
  usage: Usage.Usage,
  limit: number | null,
  count: number,
  now: number
): ReadonlyArray<Usage.Event> => {
  const [month, allowed] = [of(now), Math.min(count, left(usage, limit, now))]
  const spent = (key: string, part: number): ReadonlyArray<Usage.Event> =>
    part > 0 ? [{ _tag: "Spent", count: part, until: end(month, KEPT), key }] : []
  return [...spent(month, allowed), ...spent(overageIn(month), count - allowed)]
}
