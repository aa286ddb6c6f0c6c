/** The parts that requests are described with. */
import * as OpenApi from "effect/http-api/OpenApi"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import { int, MAX_MILLIS } from "../Input.ts"
import { named, secondsToMillis, wireName } from "./wire.ts"

type Codec<A> = Schema.Codec<A, unknown>

/** A field that may be left out. `null` means the same, since many languages write that for a value they lack. */
export const maybe = <A>(schema: Codec<A>, description?: string): Schema.optional<Codec<A>> =>
  Schema.optionalKey(Schema.NullOr<Codec<unknown>>(schema).annotate({ description })).pipe(
    Schema.decodeTo(Schema.optional(Schema.toType<Codec<unknown>>(schema)), {
      decode: SchemaGetter.transformOptional(Option.filter(Predicate.isNotNull)),
      encode: SchemaGetter.transformOptional(Option.filter(Predicate.isNotUndefined))
    })
  ) as never

type Fields = Readonly<Record<string, Codec<unknown>>>

/** Like `fields`, but the names of `durations` end in `_seconds`. */
export const timed = <const Given extends Fields, const Durations extends Fields>(
  given: Given,
  durations: Durations,
  name?: string
): Codec<Schema.Struct.Type<Given & Durations>> => {
  const all = { ...given, ...durations }
  const names = Object.keys(all).map((key) => [key, wireName(key) + (key in durations ? "_seconds" : "")] as const)
  return named(Schema.Struct<Fields>(all).pipe(Schema.encodeKeys(Object.fromEntries(names))), name) as never
}

/** A body or a query, whose fields are sent in snake_case. `type` is sent as `job_type`. */
export const fields = <const Given extends Fields>(given: Given): Codec<Schema.Struct.Type<Given>> =>
  timed(given, {}) as never

/** A whole number in a body. The last two checks are for the OpenAPI document, which cannot see into the first. */
export const whole = (minimum: number): Schema.Number =>
  int(minimum).check(Schema.isInt(), Schema.isBetween({ minimum, maximum: 2 ** 31 - 1 }))

/** A duration that is sent in seconds and read as milliseconds. */
export const seconds = (minimum: number = 0, maximum?: number): Codec<number> =>
  Schema.Finite.check(
    Schema.isBetween(
      { minimum, maximum: maximum ?? MAX_MILLIS / 1000 },
      { message: `Expected seconds, from ${minimum} to ${maximum ?? "100 years"}` }
    )
  ).pipe(Schema.decodeTo(Schema.Number, secondsToMillis))

/** A whole number in a query, from 1 to 1,000. */
export const Count = Schema.String.annotate({ description: "From 1 to 1000." })
  .check(Schema.isPattern(/^([1-9]\d{0,2}|1000)$/, { message: "Expected a whole number from 1 to 1000" }))
  .pipe(Schema.decodeTo(Schema.Int, { decode: SchemaGetter.Number(), encode: SchemaGetter.String() }))

/** The header with which a command on a job, such as a retry, is safe to send twice. */
export const CALL_ID = "x-call-id"

/** What the reference says of a route. */
export const about = (summary: string, description?: string): ReturnType<typeof OpenApi.annotations> =>
  OpenApi.annotations({ summary, description })
