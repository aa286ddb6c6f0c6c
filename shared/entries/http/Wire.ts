/** The JSON form of Spoor's own data, derived from its schemas so that a new field or event needs no change here. */
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { described, like, nextCursor } from "../../Field.ts"
import { isZoneless, readIsoTime, ZONELESS } from "../../Input.ts"
import { FractionalMillis, isMillis } from "../../Millis.ts"
import { type Field, fieldsOf, tagOf } from "./Spelling.ts"

const complaint = (text: string) => {
  const time = readIsoTime(text)
  if (time.getTime() >= 0 && time.getUTCFullYear() < 9999) return undefined
  return isZoneless(text)
    ? ZONELESS
    : "Expected an ISO 8601 time from 1970 on, with a zone, such as 2030-01-31T09:00:00Z"
}

/** A time in a request. Without a zone it would be ambiguous, so it is refused. */
export const Time: Schema.Codec<Date, string> = Schema.String.annotate({ format: "date-time" })
  .check(Schema.makeFilter(complaint))
  .pipe(
    Schema.decodeTo(Schema.Date, {
      decode: SchemaGetter.transform(readIsoTime),
      encode: SchemaGetter.transform((time) => time.toISOString())
    })
  )

type Codec<A = unknown> = Schema.Codec<A, unknown>

/** Spoor counts in milliseconds, and JSON in seconds. Without the rounding, 1.001 would be 1000.9999999999999. */
export const toSeconds = (millis: number): number => Number((millis / 1000).toPrecision(15))
const toMillis = (seconds: number) => Number((seconds * 1000).toPrecision(15))

const Seconds = Schema.Finite.pipe(
  Schema.decodeTo(FractionalMillis, SchemaTransformation.transform({ decode: toMillis, encode: toSeconds }))
)

/** A time in a reply: ISO 8601, in UTC. */
export const Instant: Schema.Codec<Date, string> = Schema.String.annotate({ format: "date-time" }).pipe(
  Schema.decodeTo(Schema.Date, SchemaTransformation.dateFromString)
)

const isA = (id: string, annotations: Schema.Annotations.Annotations | undefined) =>
  (annotations?.representation as { readonly id: string } | undefined)?.id === `effect/schema/${id}`

/** Effect would describe any number that is not known to be finite as one that may also be the text "NaN". */
const number = (ast: AST.Number): Codec => {
  if (isMillis(ast)) return Seconds
  return ast.checks?.some(({ annotations }) => isA("isInt", annotations)) ? Schema.Int : Schema.Finite
}

/** These fields, each under the name that it is sent by. */
export const structOf = (fields: ReadonlyArray<Field>, schemaOf: (field: Field) => Codec): Codec =>
  Schema.Struct(Object.fromEntries(fields.map((field) => [field.key, schemaOf(field)]))).pipe(
    Schema.encodeKeys(Object.fromEntries(fields.map(({ key, name }) => [key, name])))
  )

type Derive = (ast: AST.AST) => Codec

const struct = (inner: Derive, ast: AST.Objects): Codec => {
  const tag = tagOf(ast) ?? ""
  return structOf(fieldsOf(ast), ({ key, kind, type }) => {
    if (key === "_tag") {
      return kind === undefined
        ? described(Schema.Literal(tag), "Which of the forms of this type it has.")
        : described(Schema.Literal(kind).transform(tag), "The kind of throttle or retry policy.")
    }
    const field = like({ ast: type }, inner(type))
    return AST.isOptional(type) ? Schema.optionalKey(field) : field
  })
}

/**
 * The JSON form of one level of a schema, where `inner` gives the forms of its children. Only declared fields are
 * renamed: the keys of a record, and everything in a `Schema.Json`, belong to the user.
 */
export const deriveWith = (inner: Derive, ast: AST.AST): Codec => {
  if (AST.isNumber(ast)) return number(ast)
  if (isA("Date", ast.annotations)) return Instant
  if (AST.isUnion(ast)) return Schema.Union(ast.types.map(inner))
  if (AST.isArrays(ast) && ast.elements.length === 0 && ast.rest[0]) return Schema.Array(inner(ast.rest[0]))
  if (!AST.isObjects(ast)) return Schema.make<Codec>(ast)
  const [entries] = ast.indexSignatures
  return entries === undefined ? struct(inner, ast) : Schema.Record(Schema.String, inner(entries.type))
}

const derive: Derive = (ast) => deriveWith(derive, ast)

/** Names a schema's JSON form, so that the OpenAPI document describes it once. */
export const named = <A>(schema: Codec<A>, name: string | undefined): Codec<A> =>
  name === undefined ? schema : Schema.annotateEncoded<Codec<A>>({ identifier: name })(schema)

/**
 * The JSON form of `schema`: fields named by `Spelling.ts`, times in ISO 8601 and durations in seconds. `name` is its
 * type's name in the OpenAPI document.
 */
export const wire = <A>(schema: Codec<A>, name?: string): Codec<A> =>
  named(derive(AST.toType(schema.ast)), name) as Codec<A>

/** One page of a list. `nextCursor` is `null` on the last. */
export interface Page<A> {
  readonly data: ReadonlyArray<A>
  readonly nextCursor: string | null
}

/** The form of every list. */
export const page = <A>(item: Codec<A>, name?: string): Codec<Page<A>> =>
  Schema.Struct({ data: described(Schema.Array(wire(item, name)), "The items of this page."), nextCursor }).pipe(
    Schema.encodeKeys({ nextCursor: "next_cursor" })
  )
