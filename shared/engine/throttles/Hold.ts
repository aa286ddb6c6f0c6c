/**
 * A hold closes one throttle key until a time, because a job's partner has asked it to wait. It is a stream of its own
 * and no part of a rule, so it works on every kind of throttle. `Event` and `Hold` are a stored format.
 */
import * as Result from "effect/Result"
import type { InvalidInput } from "../../Errors.ts"
import * as Input from "../../Input.ts"

export type Event =
  | { readonly _tag: "Held"; readonly until: number; readonly job: string }
  /** An operator has ended it early. */
  | { readonly _tag: "Released" }

export interface Hold {
  readonly until: number
  /** The job that asked for `until`. */
  readonly job: string
  /** When the first of an unbroken series of holds began. */
  readonly since: number
}

export const initial: Hold = { until: 0, job: "", since: 0 }

/** A hold that begins this soon after the last one's end continues it. */
const RENEWAL = 60_000

/** A series of holds that is shorter than this is a partner's ordinary way to set a pace. */
export const LONG: number = 5 * 60_000

export const evolve = (hold: Hold, event: Event, at: number): Hold =>
  event._tag === "Released"
    ? { ...hold, until: at }
    : { until: event.until, job: event.job, since: at - hold.until < RENEWAL ? hold.since : at }

/** A shorter hold never shortens a longer one. */
export const extend = (hold: Hold, until: number, job: string): ReadonlyArray<Event> =>
  until > hold.until ? [{ _tag: "Held", until, job }] : []

export const release = (hold: Hold, now: number): ReadonlyArray<Event> =>
  hold.until > now ? [{ _tag: "Released" }] : []

/** How long to hold a key: for a duration, or until a time. */
export type Length = { readonly delay: number } | { readonly until: number }

/** What a run asks for. */
export type Request = Length & {
  readonly name: string
  /** The ids of the keys to hold, if they are those of the job's call. Only one job of a call has them as its own. */
  readonly callKeys?: ReadonlyArray<string>
  /** An operator has lifted the throttle, so only the job itself waits. */
  readonly isLifted?: true
}

/**
 * A shorter wait comes from `Retry-After: 0`, a date that has passed, a missing header, or seconds taken for
 * milliseconds. None may send the job straight back, so it becomes `FALLBACK`.
 */
const SHORTEST = 100

const FALLBACK = 1000

const DAY = 86_400_000

/** Long enough for a monthly quota. */
const LONGEST = 31 * DAY

export const endOf = (length: Length, now: number): number => {
  const wait = "until" in length ? length.until - now : length.delay
  return now + (wait < SHORTEST ? FALLBACK : Math.min(wait, LONGEST))
}

/**
 * Reads a duration or a time. `now` need only be roughly right, since the bounds are there to catch a wrong unit, such
 * as seconds since the epoch taken for milliseconds.
 */
export const readLength = (
  root: string,
  given: unknown,
  { enqueuedAt, now }: { readonly enqueuedAt: number; readonly now: number }
): Result.Result<Length, InvalidInput> => {
  const delay = Result.getOrUndefined(Input.read(Input.Delay, root, given))
  if (delay !== undefined && delay <= LONGEST) return Result.succeed({ delay })
  const until = Result.getOrUndefined(Input.read(Input.Time, root, given))
  if (until !== undefined && until >= enqueuedAt - DAY && until <= Math.max(now, enqueuedAt) + LONGEST)
    return Result.succeed({ until })
  return Input.refuse(`${root}: Expected a duration such as "30 seconds", of at most 31 days, or a time within those`)
}
