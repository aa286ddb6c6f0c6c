/** Limits on requests: two sliding windows, of which a request has to fit both. */
import { RateLimited, until } from "./Errors.ts"

export const LENGTHS = { hour: 3_600_000, minute: 60_000 } as const

/**
 * A window is kept as this many buckets at most, whatever its limit. A bucket counts until its latest request has
 * left the window, which can only make the window open later.
 */
export const BUCKETS = 600

/** A window at some moment. */
export interface Window {
  readonly per: keyof typeof LENGTHS
  readonly limit: number
  readonly used: number
  /** When the window next gains usable capacity, or `null` if time alone adds none. */
  readonly opensAt: number | null
}

/** The tighter window, as replies state it. */
export interface Rate {
  readonly limit: number
  readonly remaining: number
  readonly resetAt: Date
}

const remaining = ({ limit, used }: Window) => Math.max(0, limit - used)

const resetOf = ({ opensAt, per }: Window, now: number) => opensAt ?? now + LENGTHS[per]

/** The window with the least left. Of two full ones it is the later to open, so that a retry then fits both. */
const tighter = (windows: ReadonlyArray<Window>, now: number) =>
  windows.toSorted((a, b) => remaining(a) - remaining(b) || resetOf(b, now) - resetOf(a, now))[0]

export const rateOf = (windows: ReadonlyArray<Window>, now: number): Rate | undefined => {
  const window = tighter(windows, now)
  return window && { limit: window.limit, remaining: remaining(window), resetAt: new Date(resetOf(window, now)) }
}

/** The refusal of one more request, if a window is full. */
export const refusalOf = (windows: ReadonlyArray<Window>, now: number): RateLimited | undefined => {
  const window = tighter(windows, now)
  if (window === undefined || remaining(window) > 0) return undefined
  return new RateLimited({ per: window.per, limit: window.limit, ...until(resetOf(window, now), now) })
}
