/** Kinds of flag and argument. They parse a value's format, and leave its range for the API to validate. */
import * as Argument from "effect/cli/Argument"
import * as Flag from "effect/cli/Flag"
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { Time } from "../../../../shared/Input.ts"

/** An argument that has to be given. */
export const argument = (name: string, description: string): Argument.Argument<string> =>
  Argument.withDescription(Argument.String(name), description)

/** An argument that is `undefined` when it is left out. */
export const optionalArgument = (name: string, description: string): Argument.Argument<string | undefined> =>
  argument(name, description).pipe(Argument.optional, Argument.map(Option.getOrUndefined))

/** A flag that is `undefined` when it is left out. */
export const optional = <A>(flag: Flag.Flag<A>, description: string): Flag.Flag<A | undefined> =>
  flag.pipe(Flag.withDescription(description), Flag.optional, Flag.map(Option.getOrUndefined))

/** A flag without a value. */
export const toggle = (name: string, description: string): Flag.Flag<boolean> =>
  Flag.Boolean(name).pipe(Flag.withoutNegation, Flag.withDescription(description), Flag.withDefault(false))

export const json: Flag.Flag<boolean> = toggle("json", "Print JSON")

/** A flag that may be repeated. Its values are taken whole, since they may hold commas. */
export const repeated = <A>(flag: Flag.Flag<A>, description: string): Flag.Flag<ReadonlyArray<A>> =>
  flag.pipe(Flag.withDescription(`${description}; may be repeated`), Flag.atLeast(0), Flag.withDefault([]))

/** A flag that takes a list with commas, and may be repeated. */
export const list = (flag: Flag.Flag<string>, description: string): Flag.Flag<ReadonlyArray<string> | undefined> =>
  flag.pipe(
    Flag.withMetavar("<a,b>"),
    Flag.withDescription(description),
    Flag.atLeast(0),
    Flag.withDefault([]),
    Flag.map((lists) => (lists.length === 0 ? undefined : lists.flatMap((text) => text.trim().split(/\s*,\s*/))))
  )

const UNITS: ReadonlyArray<readonly [RegExp, (amount: number) => Duration.Duration]> = [
  [/^(ms|millis?|milliseconds?)$/, Duration.millis],
  [/^(s|secs?|seconds?)$/, Duration.seconds],
  [/^(m|mins?|minutes?)$/, Duration.minutes],
  [/^(h|hours?)$/, Duration.hours],
  [/^(d|days?)$/, Duration.days],
  [/^(w|weeks?)$/, Duration.weeks]
]

/** A duration with its unit. */
export const readDuration = (text: string): Option.Option<Duration.Duration> => {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/.exec(text.trim()) ?? []
  return Option.fromUndefinedOr(UNITS.find(([names]) => names.test(unit))?.[1](Number(amount)))
}

/** `30s` or `30 seconds`. A bare number is refused, since seconds and milliseconds are equally likely to be meant. */
export const duration = (name: string): Flag.Flag<Duration.Duration> =>
  Flag.String(name).pipe(
    Flag.withMetavar("<duration>"),
    Flag.filterMap(readDuration, () => 'Expected a duration such as 500ms, 30s, 5m, 2h or "3 days"')
  )

/** An ISO 8601 time. One without a zone is refused as ambiguous. */
export const time = (name: string): Flag.Flag<Date> =>
  Flag.String(name).pipe(
    Flag.withMetavar("<time>"),
    Flag.filterMap(
      (text) => Option.map(Schema.decodeOption(Time)(text), (millis) => new Date(millis)),
      () => "Expected a time with its zone, such as 2030-01-31T09:00Z or 2030-01-31T09:00+01:00"
    )
  )
