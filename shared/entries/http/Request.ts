/** The building blocks of request schemas. */
import * as OpenApi from "effect/http-api/OpenApi"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { described, descriptionOf } from "../../Field.ts"
import { MAX_MILLIS } from "../../Input.ts"
import { Millis } from "../../Millis.ts"
import { wireName } from "./Spelling.ts"
import { named, toSeconds } from "./Wire.ts"

type Codec<A> = Schema.Codec<A, unknown>

/** A field that may be left out. `null` means the same, since many languages write that for a value they lack. */
export const maybe = <A>(schema: Codec<A>, description = descriptionOf(schema)): Schema.optional<Codec<A>> =>
  Schema.optionalKey(Schema.NullOr<Codec<unknown>>(schema).annotate({ description })).pipe(
    Schema.decodeTo(Schema.optional(Schema.toType<Codec<unknown>>(schema)), {
      decode: SchemaGetter.transformOptional(Option.filter(Predicate.isNotNull)),
      encode: SchemaGetter.transformOptional(Option.filter(Predicate.isNotUndefined))
    })
  ) as never

type Fields = Readonly<Record<string, Codec<unknown>>>

/** A body or a query, with fields named by `Spelling.ts`. `name` is its type's name in the OpenAPI document. */
export const fields = <const Given extends Fields>(given: Given, name?: string): Codec<Schema.Struct.Type<Given>> => {
  const names = Object.entries(given).map(([key, { ast }]) => [key, wireName(key, AST.toType(ast))] as const)
  return named(Schema.Struct<Fields>(given).pipe(Schema.encodeKeys(Object.fromEntries(names))), name) as never
}

/** Reads a number of seconds as whole milliseconds. */
export const inMillis = (given: Codec<number>): Codec<number> =>
  given.pipe(
    Schema.decodeTo(Millis, {
      decode: SchemaGetter.transform((count) => Math.round(count * 1000)),
      encode: SchemaGetter.transform(toSeconds)
    })
  )

/** A duration that is sent in seconds and read as milliseconds. */
export const seconds = (minimum: number = 0, maximum?: number): Codec<number> =>
  Schema.Finite.check(
    Schema.isBetween(
      { minimum, maximum: maximum ?? MAX_MILLIS / 1000 },
      { message: `Expected seconds, from ${minimum} to ${maximum ?? "100 years"}` }
    )
  ).pipe(inMillis)

/** A positive integer in a path or a query. Its `format` makes the OpenAPI document show it as an integer. */
export const digits = (most: number, message: string): Codec<number> =>
  Schema.String.annotate({ format: "int32" })
    .check(Schema.makeFilter((text) => /^[1-9]\d*$/.test(text) && Number(text) <= most, { message }))
    .pipe(Schema.decodeTo(Schema.Int, { decode: SchemaGetter.Number(), encode: SchemaGetter.String() }))

/** A parameter of a query that may be left out. */
export const parameter = <S extends Schema.Top>(schema: S, description: string): Schema.optional<S> =>
  described(Schema.optional(schema), description)

/** How many items to give. */
export const limit = (byDefault: number | "all"): Schema.optional<Codec<number>> =>
  parameter(
    digits(1000, "Expected a whole number from 1 to 1000"),
    `How many to give, from 1 to 1000. Default: ${byDefault}.`
  )

/** The position at which a list continues. */
export const cursor = (form: Schema.String): Schema.optional<Schema.String> =>
  parameter(form, "The next_cursor of the page before.")

/** The query of a list. */
export const paging = { limit: limit("all"), cursor: cursor(Schema.String) }

/** The header with which a command on a job, such as a retry, is safe to send twice. */
export const CALL_ID = "x-call-id"

/** What the reference says of a route. */
export const about = (summary: string, description?: string): ReturnType<typeof OpenApi.annotations> =>
  OpenApi.annotations({ summary, description })
