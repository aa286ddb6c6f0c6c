/** Schemas for users' input, with messages that say what was expected. */
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { InvalidInput } from "./Errors.ts"
import { Millis } from "./Millis.ts"
import * as Text from "./Text.ts"

/** The longest duration accepted, so that adding one to the clock always gives a valid time. */
export const MAX_MILLIS: number = Duration.toMillis("36500 days")

const MAX_INT = 2 ** 31 - 1

/** Text of at most `length` characters that can be a column's value. */
export const name = (length: number): Schema.String =>
  Schema.String.check(
    Schema.isBetweenLength(1, length, { message: `Expected 1 to ${length} characters` }),
    Schema.makeFilter(Text.isStorable, { message: "Expected text without U+0000 or half a surrogate pair" })
  )

/** A name that can be part of a throttle key's id, where U+001F separates the parts. */
export const label = (length: number): Schema.String =>
  name(length).check(Schema.makeFilter((text) => !text.includes("\x1F"), { message: "Expected text without U+001F" }))

export const JobType: Schema.String = label(500)
export const QueueName: Schema.String = label(100)
export const ProjectName: Schema.String = label(100)
export const Key: Schema.String = name(200)

/** A whole number that an `integer` column holds, also when negated. */
export const int = (minimum: number, maximum: number = MAX_INT): Schema.Number =>
  Schema.Number.check(
    Schema.makeFilter((n) => Number.isInteger(n) && n >= minimum && n <= maximum, {
      message: `Expected a whole number from ${minimum} to ${maximum}`
    }),
    // Repeats the bounds for the OpenAPI document, which cannot inspect a custom filter.
    Schema.isInt({ toJsonSchema: () => ({ type: "integer", minimum, maximum }) })
  )

export const Count: Schema.Number = int(1)
export const Priority: Schema.Number = int(-MAX_INT)

/** A schema for any input that `read` can convert to a number. */
const reading = (
  to: Schema.Codec<number>,
  read: (input: unknown) => number | undefined,
  complaint: (input: unknown) => string
): Schema.Codec<number, unknown> =>
  Schema.Unknown.check(Schema.makeFilter((input) => read(input) !== undefined || complaint(input))).pipe(
    Schema.decodeTo(to, {
      decode: SchemaGetter.transform((input) => read(input) ?? Number.NaN),
      encode: SchemaGetter.passthroughSubtype()
    })
  )

const DURATION_UNITS = /^(weeks|days|hours|minutes|seconds|milliseconds|microseconds|nanoseconds)$/

// Effect reads NaN, a `Date` and `{ minute: 5 }` as zero, which would start a delayed job at once.
const isDurationInput = (input: unknown): input is Duration.Input =>
  Duration.isDuration(input) ||
  Predicate.isString(input) ||
  Predicate.isBigInt(input) ||
  Number.isFinite(input) ||
  (Array.isArray(input) && input.every(Number.isFinite)) ||
  (Predicate.isObject(input) &&
    Object.keys(input).length > 0 &&
    Object.entries(input).every(([unit, amount]) => DURATION_UNITS.test(unit) && Number.isFinite(amount ?? 0)))

const millisFrom = (least: number, most: number) => (input: unknown) => {
  const duration = isDurationInput(input) ? Option.getOrUndefined(Duration.fromInput(input)) : undefined
  const millis = duration === undefined ? Number.NaN : Math.ceil(Duration.toMillis(duration))
  return millis >= least && millis <= most ? millis : undefined
}

/** A duration from `least` to `most` milliseconds, read as whole milliseconds. */
export const millis = (least: number, most?: number): Schema.Codec<Millis, unknown> =>
  reading(
    Millis,
    millisFrom(least, most ?? MAX_MILLIS),
    () =>
      `Expected a duration such as "30 seconds", from ${Text.span(least)} to ${most ? Text.span(most) : "100 years"}`
  )

export const Delay: Schema.Codec<Millis, unknown> = millis(0)
export const Period: Schema.Codec<Millis, unknown> = millis(1)

/** ISO 8601 text, for an option that takes a duration too. With `string` a misspelt duration would compile. */
export type IsoText = `${number}-${number}-${number}T${string}`

/** Also accepts the zones that Postgres, Ruby and Go print, and a space for `+`, as a query string decodes it. */
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)(?: ?(Z|UTC|GMT)| ?([+ -]\d\d):?(\d\d)?)?)?$/i

const parseIso = (text: string) => {
  const [, day, time = "", utc, hours, minutes = "00"] = ISO.exec(text.trim()) ?? []
  const zone = utc === undefined ? hours && `${hours.replace(" ", "+")}:${minutes}` : "Z"
  return { day, time: time.replace(",", "."), zone }
}

/** ISO 8601 text with a zone. Any other text gives an invalid date. */
export const readIsoTime = (text: string): Date => {
  const { day = "", time, zone } = parseIso(text)
  // `Date` takes 30 February for a day in March.
  const exists = new Date(day).getUTCDate() === Number(day.slice(-2))
  return new Date(exists && zone !== undefined ? `${day}T${time}${zone}` : Number.NaN)
}

/** Whether it is ISO 8601 text that lacks only its zone. */
export const isZoneless = (input: unknown): boolean => {
  const parsed = Predicate.isString(input) ? parseIso(input) : undefined
  return parsed?.day !== undefined && parsed.zone === undefined
}

export const ZONELESS = "A time without a zone is ambiguous. Add one, as in 2030-01-31T09:00:00Z"

const LAST_TIME = Date.UTC(9999, 0)

const timeFrom = (input: unknown) => {
  const date = Predicate.isString(input) ? readIsoTime(input) : input
  const time = DateTime.isDateTime(date) ? DateTime.toEpochMillis(date) : Predicate.isDate(date) ? +date : -1
  return time >= 0 && time < LAST_TIME ? time : undefined
}

/** A `Date`, a `DateTime` or ISO 8601 text with a zone, read as milliseconds since the epoch. */
export const Time: Schema.Codec<number, unknown> = reading(Schema.Number, timeFrom, (input) => {
  const expected = "Expected a valid Date, DateTime or ISO 8601 time with a zone"
  return isZoneless(input) ? `${expected}. ${ZONELESS}` : `${expected}, between 1970 and 9999`
})

/** A function supplied by the user. Its signature is checked only at compile time. */
export const callback = <F>(): Schema.declare<F> =>
  Schema.declare((input): input is F => Predicate.isFunction(input), { expected: "a function" })

/** A path into a value, as it would be written in code: `payload.lines[2].sku`. */
export const path = (root: string, steps: ReadonlyArray<PropertyKey>): string =>
  root + steps.map((step) => (Predicate.isNumber(step) ? `[${step}]` : `.${String(step)}`)).join("")

const childOf = (value: unknown, step: PropertyKey): unknown =>
  Predicate.hasProperty(value, step) ? value[step] : undefined

const isJson = Schema.is(Schema.Json)

/** The path to the part of a value that is not JSON. Effect's own issue names only the whole value. */
const stepsToNonJson = (value: unknown, above: ReadonlyArray<unknown> = []): ReadonlyArray<PropertyKey> => {
  if (!Predicate.isObjectOrArray(value) || above.includes(value)) return []
  const steps: ReadonlyArray<PropertyKey> = Array.isArray(value) ? [...value.keys()] : Object.keys(value)
  const step = steps.find((key) => !isJson(childOf(value, key)))
  return step === undefined ? [] : [step, ...stepsToNonJson(childOf(value, step), [...above, value])]
}

const UNKNOWN = "Unknown field"

/** What `pg` and other job queues call Spoor's options. */
const SYNONYMS = new Map([
  ["connectionString", "url"],
  ["attempts", "maxAttempts"],
  ["retries", "maxAttempts"],
  ["retryLimit", "maxAttempts"],
  ["backoff", "retry"]
])

const meantBy = (field: string, known: ReadonlyArray<string>) =>
  known.find((candidate) => candidate === SYNONYMS.get(field) || candidate === `${field}_seconds`) ??
  Text.nearest(field, known)

/** Each issue's message and path. For an unknown field, the message suggests the nearest known one. */
const flatten = (whole: SchemaIssue.Issue) => {
  // The hook is told an unknown field's schema, but not its name.
  const known: Array<ReadonlyArray<string>> = []
  const format = SchemaIssue.makeFormatterStandardSchemaV1({
    leafHook: (issue) => {
      if (issue._tag !== "UnexpectedKey") return SchemaIssue.defaultLeafHook(issue)
      known.push(issue.ast._tag === "Objects" ? issue.ast.propertySignatures.map((field) => String(field.name)) : [])
      return UNKNOWN
    }
  })
  return format(whole).issues.map(({ message, path: found = [] }) => {
    const steps = found.map((step) => (Predicate.isPropertyKey(step) ? step : step.key))
    const meant = message === UNKNOWN ? meantBy(String(steps.at(-1)), known.shift() ?? []) : undefined
    return { steps, message: meant === undefined ? message : `${message}. Did you mean ${meant}?` }
  })
}

/** Turns a schema issue into a one-line error that begins with the field's path. */
export const invalid = (root: string, issue: SchemaIssue.Issue, input?: unknown): InvalidInput => {
  const lines = flatten(issue).map(({ message, steps }) => {
    const deeper = message === "Expected JSON value" ? stepsToNonJson(steps.reduce(childOf, input)) : []
    return { depth: steps.length, text: `${path(root, [...steps, ...deeper])}: ${message}` }
  })
  // Of a union's issues, the deepest is most likely about the member that the user meant.
  const depth = Math.max(...lines.map((line) => line.depth))
  const closest = lines.filter((line) => line.depth === depth).map((line) => line.text)
  return new InvalidInput({ message: Text.clip(closest.join("; ").replaceAll(/\s*\n\s*/g, " "), 1000) })
}

/** Reads `input` strictly, so that a misspelt field is named instead of ignored. */
export const read = <A>(
  schema: Schema.ConstraintCodec<A, unknown>,
  root: string,
  input: unknown
): Result.Result<A, InvalidInput> =>
  Result.mapError(Schema.decodeUnknownResult(schema)(input, { onExcessProperty: "error" }), (error) =>
    invalid(root, error.issue)
  )

/** `read`, as an effect. */
export const decode = <A>(
  schema: Schema.ConstraintCodec<A, unknown>,
  root: string,
  input: unknown
): Effect.Effect<A, InvalidInput> => Effect.fromResult(read(schema, root, input))

/** Refuses input for a reason that no schema checks. */
export const refuse = (message: string): Result.Result<never, InvalidInput> =>
  Result.fail(new InvalidInput({ message }))

/** The value of a secret, which may be given plain or as a `Redacted`. */
export const unredacted = <A>(given: A | Redacted.Redacted<A>): A =>
  Redacted.isRedacted(given) ? Redacted.value(given) : given
