/** The ticks that have fallen due. After a long outage there may be millions, so they are never all listed. */
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Input from "../../Input.ts"
import * as Text from "../../Text.ts"
import * as Cron from "./Cron.ts"
import type { Rule } from "./Spec.ts"

export interface Backlog {
  /** The latest due ticks, oldest first. */
  readonly latest: ReadonlyArray<number>
  /** The first tick that is still to come, if there is one. */
  readonly next: number | null
}

/** `first` is the earliest due tick, and `count` is how many of the latest to list. */
export interface Span {
  readonly first: number
  readonly now: number
  readonly count: number
}

export const ofInterval = (every: number, { count, first, now }: Span): Backlog => {
  const due = Math.floor((now - first) / every) + 1
  const length = Math.min(due, count)
  return { latest: Array.from({ length }, (_, n) => first + (due - length + n) * every), next: first + due * every }
}

export const ofCron = (cron: Cron.Cron, { count, first, now }: Span): Backlog => {
  const since = (time: number) => Cron.ticks(cron, time, count + 1, now)
  const following = since(first)
  if (following.length <= count) return { latest: [first, ...following].slice(-count), next: cron(now) }
  let [tooEarly, enough] = [first, now]
  while (enough - tooEarly > 1) {
    const middle = Math.floor((tooEarly + enough) / 2)
    if (since(middle).length > count) tooEarly = middle
    else enough = middle
  }
  return { latest: since(enough), next: cron(now) }
}

/** Calls a custom rule, which is the user's code and may throw or return anything. It fails with a message. */
export const ask = (rule: Rule, last: number): Result.Result<number | null, string> =>
  Result.flatMap(
    Result.try({
      try: () => rule(new Date(last)),
      catch: (error) => {
        const said = Predicate.isError(error) ? error.message : error
        return `Its rule threw${Predicate.isString(said) ? `: ${Text.clip(said, 1000)}` : ""}`
      }
    }),
    (given) => {
      if (Input.isZoneless(given)) return Result.fail(`Its rule has to give a zone. ${Input.ZONELESS}`)
      const time = given === null ? null : Result.getOrUndefined(Input.read(Input.Time, "next", given))
      return time === null || (time !== undefined && time > last)
        ? Result.succeed(time)
        : Result.fail(`Its rule has to give null, or a Date later than ${new Date(last).toISOString()}`)
    }
  )

/** A rule can only be followed tick by tick. After this many ticks it skips ahead to the present. */
const MAX_STEPS = 10_000

export const ofRule = (rule: Rule, { count, first, now }: Span): Result.Result<Backlog, string> =>
  Result.gen(function* () {
    const due: Array<number> = []
    let next: number | null = first
    while (next !== null && next <= now) {
      due.push(next)
      next = yield* ask(rule, due.length < MAX_STEPS ? next : now)
    }
    return { latest: due.slice(-count), next }
  })
