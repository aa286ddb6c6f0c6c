/** A cron expression in a time zone, as the instants at which it fires. */
import * as DateTime from "effect/DateTime"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Dialects from "./Dialects.ts"
import { InvalidCron, InvalidTimeZone } from "./Errors.ts"
import * as Pattern from "./Pattern.ts"

/** Gives the first tick after a time. It depends on nothing but that time, so a restart cannot change it. */
export type Cron = (after: number) => number

const DAY = 86_400_000

/** A zone's offset from UTC is `early` until `at`, and `late` from then. On most days the two are equal. */
interface Shift {
  readonly early: number
  readonly late: number
  readonly at: number
}

/** Finds a zone's clock change within a day of `midnight`, by bisection. No zone has two in that time. */
const shiftAround = (zone: DateTime.TimeZone, midnight: number): Shift => {
  const offset = (time: number) => DateTime.zonedOffset(DateTime.makeZonedUnsafe(time, { timeZone: zone }))
  let [before, at] = [midnight - DAY, midnight + DAY]
  const [early, late] = [offset(before), offset(at)]
  if (early === late) return { early, late, at: before }
  while (at - before > 1000) {
    const middle = before + Math.floor((at - before) / 2000) * 1000
    if (offset(middle) === early) before = middle
    else at = middle
  }
  return { early, late, at }
}

/**
 * The next tick across a clock change. A skipped time is read with the early offset, which delays it by the gap. A
 * repeated fixed time is not read with the late offset, so it fires once.
 */
const nextAcross = (pattern: Pattern.Pattern, { at, early, late }: Shift, after: number) => {
  const by = (offset: number, time: number) => Pattern.next(pattern, time + offset) - offset
  if (early === late) return by(late, after)
  const byEarly = by(early, after)
  const resumesAt = pattern.isFixed ? at + Math.max(0, early - late) : at
  return Math.min(
    byEarly < at + Math.max(0, late - early) ? byEarly : Infinity,
    by(late, Math.max(after, resumesAt - 1))
  )
}

const inZone = (pattern: Pattern.Pattern, zone: DateTime.TimeZone): Cron => {
  let known: { readonly midnight: number; readonly shift: Shift } | undefined
  return (after) => {
    for (let from = after; ;) {
      const midnight = Math.floor(from / DAY) * DAY
      if (known?.midnight !== midnight) known = { midnight, shift: shiftAround(zone, midnight) }
      const tick = nextAcross(pattern, known.shift, from)
      if (tick <= midnight + DAY) return tick
      // The offset may have changed by then, so search again from closer to the tick.
      from = Math.max(midnight + DAY, tick - 2 * DAY)
    }
  }
}

/** Offsets such as "+02:00" are refused: only newer runtimes accept them, and any process may fire a schedule. */
const zoneOf = (name: string) =>
  Result.fromOption(/^[a-z]/i.test(name) ? DateTime.zoneMakeNamed(name) : Option.none(), () => {
    const message = `timezone: ${Pattern.quote(name)} is not an IANA name such as "Europe/Paris"`
    return new InvalidTimeZone({ message })
  })

const MAX_CACHED = 1000
const cache = new Map<string, Result.Result<Cron, InvalidCron | InvalidTimeZone>>()

/**
 * Parses a stored schedule's expression and zone, without the check for other dialects, so that it keeps ticking.
 * Parsing costs far more than finding a tick, so the result is cached.
 */
export const stored = (expression: string, timezone: string): Result.Result<Cron, InvalidCron | InvalidTimeZone> => {
  const key = JSON.stringify([expression, timezone])
  const cron =
    cache.get(key) ??
    Result.flatMap(Pattern.parse(expression), (pattern) =>
      Result.map(zoneOf(timezone), (zone) => inZone(pattern, zone))
    )
  if (cache.size >= MAX_CACHED) cache.clear()
  if (Result.isSuccess(cron)) cache.set(key, cron)
  return cron
}

/** Reads an expression and a zone that a user has given. */
export const make = (expression: string, timezone: string): Result.Result<Cron, InvalidCron | InvalidTimeZone> => {
  const rejection = expression.length > Pattern.MAX_LENGTH ? undefined : Dialects.rejection(expression)
  return rejection === undefined
    ? stored(expression, timezone)
    : Result.fail(new InvalidCron({ field: null, message: `cron: ${rejection}` }))
}

/** The first `count` ticks after a time, or as many of them as come by `until`. */
export const ticks = (cron: Cron, after: number, count: number, until: number = Infinity): ReadonlyArray<number> => {
  const found: Array<number> = []
  for (let tick = cron(after); tick <= until && found.length < count; tick = cron(tick)) found.push(tick)
  return found
}
