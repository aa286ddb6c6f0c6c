/** A chart's scales, and their times in words. It does not import uPlot, which is loaded on demand. */

/** How much of the chart's width its scale takes, in pixels. */
export const SCALE_WIDTH = 50

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000]
export const DURATIONS: Array<number> = [
  1,
  10,
  100,
  SECOND,
  10 * SECOND,
  MINUTE,
  10 * MINUTE,
  HOUR,
  6 * HOUR,
  DAY,
  30 * DAY
]
export const COUNTS: Array<number> = Array.from({ length: 12 }, (_, power) =>
  [1, 2, 5].map((digit) => digit * 10 ** power)
).flat()

const ofDay = new Intl.DateTimeFormat(undefined, { hour: "2-digit", minute: "2-digit", hourCycle: "h23" })
const toTheSecond = new Intl.DateTimeFormat(undefined, { timeStyle: "medium", hourCycle: "h23" })
const ofYear = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric" })

export const tick = (at: number): string =>
  (ofDay.format(at) === ofDay.format(new Date(at).setHours(0, 0)) ? ofYear : ofDay).format(at)

/** The span of a step in words, such as `Mar 3, 14:05 – 14:06`. */
export const spanOf = (at: Date, step: number): string => {
  const clock = step < MINUTE ? toTheSecond : ofDay
  return `${ofYear.format(at)}, ${clock.format(at)} – ${clock.format(+at + step)}`
}
