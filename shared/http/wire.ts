/** The JSON form of Spoor's own data, derived from its schemas so that a new field or event needs no change here. */
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"
import * as Str from "effect/String"

type Codec<A = unknown> = Schema.Codec<A, unknown>

/** Spoor counts in milliseconds, and the API in seconds. */
export const secondsToMillis: SchemaTransformation.Transformation<number, number> = SchemaTransformation.transform({
  decode: (seconds) => Math.round(seconds * 1000),
  encode: (millis) => millis / 1000
})

const Seconds = Schema.Finite.pipe(Schema.decodeTo(Schema.Int, secondsToMillis))

/** The durations that requests also have, and so give in seconds. */
export const inSeconds: ReadonlySet<string> = new Set(["timeout", "interval", "shortestInterval"])

const renamed: Readonly<Record<string, string>> = { _tag: "type", type: "job_type" }

/** The name that a field is sent under. */
export const wireName = (key: string): string => renamed[key] ?? Str.camelToSnake(key)

const field = ({ name, type }: AST.PropertySignature) => {
  const key = String(name)
  const [wireKey, schema] = inSeconds.has(key)
    ? [`${wireName(key)}_seconds`, AST.isNumber(type) ? Seconds : Schema.NullOr(Seconds)]
    : [wireName(key), derive(type)]
  return { key, wireKey, schema: AST.isOptional(type) ? Schema.optionalKey(schema) : schema }
}

const struct = (ast: AST.Objects): Codec => {
  const fields = ast.propertySignatures.map(field)
  return Schema.Struct(Object.fromEntries(fields.map(({ key, schema }) => [key, schema]))).pipe(
    Schema.encodeKeys(Object.fromEntries(fields.map(({ key, wireKey }) => [key, wireKey])))
  )
}

// Only declared fields are renamed. The keys of a record, and everything in a `Schema.Json`, are the user's.
const derive = (ast: AST.AST): Codec => {
  if (AST.isUnion(ast)) return Schema.Union(ast.types.map(derive))
  if (AST.isArrays(ast) && ast.elements.length === 0 && ast.rest[0]) return Schema.Array(derive(ast.rest[0]))
  if (!AST.isObjects(ast)) return Schema.make<Codec>(ast)
  const [entries] = ast.indexSignatures
  return entries === undefined ? struct(ast) : Schema.Record(Schema.String, derive(entries.type))
}

/** Gives the form that is sent a name, under which the OpenAPI document describes it once. */
export const named = <A>(schema: Codec<A>, name: string | undefined): Codec<A> =>
  name === undefined ? schema : Schema.annotateEncoded<Codec<A>>({ identifier: name })(schema)

/**
 * The same values as `schema`, with fields in snake_case and times in ISO 8601. `_tag` is `type`, a job's `type` is
 * `job_type`, and `timeout` is `timeout_seconds`. The OpenAPI document has it under `name`.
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
  Schema.Struct({ data: Schema.Array(wire(item, name)), nextCursor: Schema.NullOr(Schema.String) }).pipe(
    Schema.encodeKeys({ nextCursor: "next_cursor" })
  )
