/** The parts that requests are described with. */
import * as OpenApi from "effect/http-api/OpenApi"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import { int, MAX_MILLIS } from "../Input.ts"
import { named, wireName } from "./wire.ts"

type Codec<A> = Schema.Codec<A, unknown>

/** A field that may be left out. `null` means the same, since many languages write that for a value they lack. */
export const maybe = <A>(schema: Codec<A>, description?: string): Schema.optional<Codec<A>> =>
  Schema.optionalKey(Schema.NullOr<Codec<unknown>>(schema).annotate({ description })).pipe(
    Schema.decodeTo(Schema.optional(Schema.toType<Codec<unknown>>(schema)), {
      decode: SchemaGetter.transformOptional(Option.filter(Predicate.isNotNull)),
      encode: SchemaGetter.transformOptional(Option.filter(Predicate.isNotUndefined))
    })
  ) as never

/** A body or a query, whose fields are sent in snake_case. `type` is sent as `job_type`. */
export const fields = <const Fields extends Readonly<Record<string, Codec<unknown>>>>(
  given: Fields,
  name?: string
): Codec<Schema.Struct.Type<Fields>> =>
  Schema.Struct<Readonly<Record<string, Codec<unknown>>>>(given).pipe(
    Schema.encodeKeys(Object.fromEntries(Object.keys(given).map((key) => [key, wireName(key)]))),
    (schema) => named(schema, name)
  ) as never

/** A whole number in a body. The last two checks are for the OpenAPI document, which cannot see into the first. */
export const whole = (minimum: number): Schema.Number =>
  int(minimum).check(Schema.isInt(), Schema.isBetween({ minimum, maximum: 2 ** 31 - 1 }))

/** A duration in a body. */
export const Seconds = Schema.Finite.check(
  Schema.isBetween(
    { minimum: 0.001, maximum: MAX_MILLIS / 1000 },
    { message: "Expected seconds, from 0.001 to 100 years" }
  )
)

/** A whole number in a query, from 1 to 1,000. */
export const Count = Schema.String.annotate({ description: "From 1 to 1000." })
  .check(Schema.isPattern(/^([1-9]\d{0,2}|1000)$/, { message: "Expected a whole number from 1 to 1000" }))
  .pipe(Schema.decodeTo(Schema.Int, { decode: SchemaGetter.Number(), encode: SchemaGetter.String() }))

/** The header with which a command on a job, such as a retry, is safe to send twice. */
export const CALL_ID = "x-call-id"

/** What the reference says of a route. */
export const about = (summary: string, description?: string): ReturnType<typeof OpenApi.annotations> =>
  OpenApi.annotations({ summary, description })
