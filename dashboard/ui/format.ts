/** How values are put into words. */
import type { State } from "../../shared/engine/jobs/State.ts"
import type { Count } from "../../shared/insight/views/Count.ts"
import * as Text from "../../shared/Text.ts"

/** `dead_letter`, `BecameDue` or `replacedBy` as the start of a sentence. */
export const phrase = (name: string): string => capital(name.replaceAll(/(?<=[a-z\d])(?=[A-Z])|_/g, " ").toLowerCase())

/** The label of a state. */
export const stateName: (state: State) => string = phrase

/** For sorting by name, with what is Spoor's own last. */
export const ownLast = (a: { name: string }, b: { name: string }): number =>
  Number(a.name.startsWith("@")) - Number(b.name.startsWith("@"))

/** The end of an id. Its start is a time, which jobs of the same moment share. */
export const shortId = (id: string): string => id.slice(-8)

/** A count that fits a tab: `9,999`, `12K`. */
export const count = (n: number): string => n.toLocaleString("en-US", n < 10_000 ? {} : { notation: "compact" })

/** A count that may not be exact: `412`, `~1.2M`, `10K+`. */
export const tally = ({ precision, value }: Count): string =>
  `${precision === "about" ? "~" : ""}${count(value)}${precision === "at_least" ? "+" : ""}`

/** The same in a sentence: `1 job`, `about 1,200,000 jobs`, `at least 10,000 jobs`. */
export const counted = ({ precision, value }: Count, noun: string): string =>
  `${{ exact: "", about: "about ", at_least: "at least " }[precision]}${Text.plural(value, noun)}`

/** Text as the start of a sentence. */
export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** A whole number in full: `1,204,000`. */
export const number = (n: number): string => Math.round(n).toLocaleString("en-US")

/** `1 job`, `2,000 jobs`. */
export const plural: (count: number, noun: string) => string = Text.plural

/** Milliseconds in their largest unit: `340 ms`, `1.5 h`. */
export const duration: (millis: number) => string = Text.span

const UNITS = [86_400_000, 3_600_000, 60_000, 1000, 1]

/** The same for a setting, which is not rounded: 100 minutes are `1 h 40 min`. */
export const exactly = (millis: number): string =>
  UNITS.flatMap((unit, index) => {
    const part = Math.floor((millis % (UNITS[index - 1] ?? Infinity)) / unit) * unit
    return part > 0 ? [duration(part)] : []
  }).join(" ") || "0 s"

/** A fraction as `12%` or `0.4%`. Only none is `0%`, and only all is `100%`. */
export const percent = (fraction: number): string => {
  if (fraction > 0 && fraction < 0.001) return "<0.1%"
  const figure = fraction < 0.1 ? Math.round(fraction * 1000) / 10 : Math.round(fraction * 100)
  return `${fraction < 1 ? Math.min(figure, 99) : figure}%`
}

/** `3 min ago`, `in 12 s`. */
export const relative = (time: Date, now: number): string => {
  const seconds = Math.round((now - time.getTime()) / 1000)
  if (seconds === 0) return "just now"
  // Tenths of a minute would keep changing, and say little.
  const length = Math.abs(seconds)
  const span = length < 100 ? `${length} s` : Text.span(Math.round(length / 60) * 60_000)
  return seconds > 0 ? `${span} ago` : `in ${span}`
}

const ofDay = { hour: "2-digit", minute: "2-digit", second: "2-digit", hourCycle: "h23" } as const
const formats = {
  day: new Intl.DateTimeFormat(undefined, { dateStyle: "medium" }),
  clock: new Intl.DateTimeFormat(undefined, { ...ofDay, fractionalSecondDigits: 3 }),
  exact: new Intl.DateTimeFormat(undefined, {
    ...ofDay,
    year: "numeric",
    month: "short",
    day: "numeric",
    timeZoneName: "short"
  })
}

/** The date, in the reader's zone. */
export const day = (time: Date): string => formats.day.format(time)

/** The time of day to the millisecond, in the reader's zone. */
export const clock = (time: Date): string => formats.clock.format(time)

/** The date and time, with the reader's zone named. */
export const exact = (time: Date): string => formats.exact.format(time)

/** A time as the value of a `datetime-local` input. */
export const local = (at: Date): string => new Date(+at - at.getTimezoneOffset() * 60_000).toISOString().slice(0, 19)

/** A string as it is, and any other value as JSON. */
export const valueText = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value))
