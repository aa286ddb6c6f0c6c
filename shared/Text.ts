/** Text helpers: spelling suggestions, sizes in UTF-8, and the wording of numbers. */

/** Whether `a` becomes `b` in so many edits. An edit adds, drops or changes a letter, or swaps two neighbours. */
const isWithin = (a: string, b: string, edits: number): boolean => {
  if (a === b) return true
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), edits)
  if (edits === 0) return false
  const isSwap = a[0] === b[1] && a[1] === b[0]
  return (
    isWithin(a.slice(1), b, edits - 1) ||
    isWithin(a, b.slice(1), edits - 1) ||
    isWithin(a.slice(1), b.slice(1), edits - 1) ||
    (isSwap && isWithin(a.slice(2), b.slice(2), edits - 1))
  )
}

const plain = (name: string) => name.toLowerCase().replaceAll(/[-_]/g, "")

/** The one of `names` that is nearest to `given`, if any is near. Case, `-` and `_` do not count. */
export const nearest = (given: string, names: ReadonlyArray<string>): string | undefined => {
  const wanted = plain(given)
  return (wanted.length > 6 ? [0, 1, 2] : [0, 1])
    .flatMap((edits) => names.filter((name) => isWithin(wanted, plain(name), edits)))
    .at(0)
}

const encoder = new TextEncoder()

const CUT_MARK = "… [cut]"

/** The size of `text` in UTF-8. */
export const byteLength = (text: string): number => encoder.encode(text).length

/** Whether `text` fits in `bytes`. It measures only when the length leaves doubt. */
export const fits = (text: string, bytes: number): boolean =>
  text.length * 3 <= bytes || (text.length <= bytes && byteLength(text) <= bytes)

/** Whether Postgres can hold `text` unchanged: it refuses U+0000, and UTF-8 has no form for half a character. */
export const isStorable = (text: string): boolean => text.isWellFormed() && !text.includes("\0")

/** Makes any text storable in at most `bytes`. A cut falls between characters and is marked. */
export const clip = (text: string, bytes: number): string => {
  const clean = text
    .slice(0, bytes + 1)
    .toWellFormed()
    .replaceAll("\0", "\uFFFD")
  if (fits(clean, bytes)) return clean
  const { read } = encoder.encodeInto(clean, new Uint8Array(Math.max(0, bytes - byteLength(CUT_MARK))))
  return clean.slice(0, read) + CUT_MARK
}

/** `1 attempt`, `2 attempts`. */
export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`

const UNITS = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["min", 60_000],
  ["s", 1000]
] as const

/** A span of time in its largest unit, such as `12 s` or `1.5 h`. */
export const span = (millis: number): string => {
  const [unit, size] = UNITS.find(([, least]) => millis >= least) ?? ["ms", 1]
  const amount = millis / size
  return `${amount < 10 ? Math.round(amount * 10) / 10 : Math.round(amount)} ${unit}`
}

/** `1st`, `22nd`, `113th`. */
export const ordinal = (place: number): string => {
  const suffix = Math.floor(place / 10) % 10 === 1 ? "th" : (["th", "st", "nd", "rd"][place % 10] ?? "th")
  return `${place.toLocaleString("en-US")}${suffix}`
}

/** What is shown in place of a sensitive value. */
export const MASK = "[sensitive]"
