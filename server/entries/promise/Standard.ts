/**
 * A Standard Schema as a codec. Such a schema only parses, and parsing its output again may change it: think of a
 * transform from euros to cents. So Spoor stores whichever JSON parses back to the value that was accepted.
 */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "effect/StandardSchema"
import { isDeepStrictEqual } from "node:util"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as Json from "../../../shared/Json.ts"
import * as Text from "../../../shared/Text.ts"
import type { Codec } from "../../engine/jobs/Codec.ts"

/** Checks that an option is a Standard Schema. */
export const Standard: Schema.declare<StandardSchemaV1> = Schema.declare(
  (input): input is StandardSchemaV1 =>
    Predicate.hasProperty(input, "~standard") && Predicate.hasProperty(input["~standard"], "validate"),
  { expected: "a Standard Schema, such as one from Zod or Valibot" }
)

const invalid = (message: string) => new InvalidInput({ message: Text.clip(message, 1000) })

const reasonOf = (error: unknown) => (Predicate.isError(error) ? error.message : String(error)).split("\n", 1).join("")

const describe = (root: string, { message, path = [] }: StandardSchemaV1.Issue) =>
  `${Input.path(
    root,
    path.map((step) => (Predicate.isPropertyKey(step) ? step : step.key))
  )}: ${message}`

const threw = (root: string, error: unknown) => invalid(`${root}: its schema threw (${reasonOf(error)})`)

const valueOf = (root: string, result: StandardSchemaV1.Result<unknown>): Effect.Effect<unknown, InvalidInput> =>
  result.issues === undefined
    ? Effect.succeed(result.value)
    : Effect.fail(invalid(result.issues.map((issue) => describe(root, issue)).join("; ")))

// Most schemas answer at once, and every payload passes here three times. So these functions are eager, as Effect's own
// parsers are: only an asynchronous schema leaves work to the fiber.

const validate = (schema: StandardSchemaV1, root: string, input: unknown): Effect.Effect<unknown, InvalidInput> => {
  try {
    const result = schema["~standard"].validate(input)
    if (!(result instanceof Promise)) return valueOf(root, result)
    const settled = Effect.tryPromise({ try: () => result, catch: (error) => threw(root, error) })
    return Effect.flatMap(settled, (later) => valueOf(root, later))
  } catch (error) {
    return Effect.fail(threw(root, error))
  }
}

const bigintsAsText = (_: string, value: unknown) => (Predicate.isBigInt(value) ? String(value) : value)

const throughJson = (root: string, value: unknown): Effect.Effect<Schema.Json, InvalidInput> => {
  try {
    return Effect.succeed(JSON.parse(JSON.stringify(value, bigintsAsText) ?? "null") as Schema.Json)
  } catch (error) {
    return Effect.fail(invalid(`${root}: not JSON (${reasonOf(error)})`))
  }
}

const isPlain = (value: unknown): value is Readonly<Record<string, unknown>> =>
  Array.isArray(value) ||
  (Predicate.isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null))

/** The path to the first difference between two values. An `undefined` field equals a missing one. */
const difference = (a: unknown, b: unknown): ReadonlyArray<PropertyKey> | undefined => {
  if (!isPlain(a) || !isPlain(b)) return a === b || isDeepStrictEqual(a, b) ? undefined : []
  for (const key of Object.keys(a).concat(Object.keys(b).filter((name) => !Object.hasOwn(a, name)))) {
    const below = difference(a[key], b[key])
    if (below !== undefined) return [Array.isArray(a) ? Number(key) : key, ...below]
  }
  return undefined
}

// JSON has no `undefined`, so `null` also stands for that.
const read = (schema: StandardSchemaV1, root: string, json: unknown) =>
  Effect.catchEager(validate(schema, root, json), (error) =>
    json === null ? Effect.mapError(validate(schema, root, undefined), () => error) : error
  )

const readBack = (schema: StandardSchemaV1, root: string, json: unknown) =>
  Effect.mapErrorEager(read(schema, root, json), ({ message }) =>
    invalid(`${message}, once it has been stored as JSON and read back`)
  )

/** `form` as JSON, if that reads back as `value`. */
const storing = (schema: StandardSchemaV1, root: string, form: unknown, value: unknown) =>
  Effect.flatMapEager(throughJson(root, form), (json) =>
    Effect.flatMapEager(readBack(schema, root, json), (again) => {
      const steps = difference(value, again)
      return steps === undefined
        ? Effect.succeed(json)
        : Effect.fail(
            invalid(`${Input.path(root, steps)}: it would be another value once stored as JSON and read back`)
          )
    })
  )

const fieldOf = (value: unknown, key: string) => (isPlain(value) && Object.hasOwn(value, key) ? value[key] : undefined)

/**
 * `input` plus the defaults that the schema filled in to make `value`. Given `again`, a second parse of the input, it
 * adds only the defaults that differ between the two. Otherwise it adds all, except in an object whose fields the
 * schema renamed.
 */
const withDefaults = (input: unknown, value: unknown, again?: { readonly value: unknown }): unknown => {
  if (input === undefined) return again && difference(value, again.value) === undefined ? undefined : value
  if (!isPlain(input) || !isPlain(value) || Array.isArray(input) !== Array.isArray(value)) return input
  const fill = (key: string) =>
    withDefaults(fieldOf(input, key), fieldOf(value, key), again && { value: fieldOf(again.value, key) })
  if (Array.isArray(input)) return Array.from(input, (_, n) => fill(String(n)))
  const isRenamed = again === undefined && Object.keys(input).some((key) => !Object.hasOwn(value, key))
  return Object.fromEntries(Object.keys(isRenamed ? input : { ...input, ...value }).map((key) => [key, fill(key)]))
}

/** `json` is what is stored. If that is the caller's input plus defaults, `input` is the input without them. */
interface Form {
  readonly json: Schema.Json
  readonly input?: Schema.Json
}

/** Stores the input with its defaults, because a random or time-based default would come out differently in the handler. */
const formOfInput = Effect.fnUntraced(function* (
  schema: StandardSchemaV1,
  root: string,
  given: unknown,
  value: unknown
) {
  // This rejects a circular input before `withDefaults` walks it.
  const input = yield* throughJson(root, given)
  const json = yield* Effect.catch(storing(schema, root, withDefaults(given, value), value), () =>
    Effect.flatMap(readBack(schema, root, input), (again) =>
      storing(schema, root, withDefaults(given, value, { value: again }), value)
    )
  )
  return { json, input }
})

/** The output has the defaults filled in and unknown fields left out, so it is stored unless a transform rules that out. */
const formOf = (schema: StandardSchemaV1, root: string, input: unknown, value: unknown) =>
  Effect.catchEager(
    Effect.mapEager(storing(schema, root, value, value), (json): Form => ({ json })),
    (): Effect.Effect<Form, InvalidInput> => formOfInput(schema, root, input, value)
  )

const encode = (schema: StandardSchemaV1, root: string, input: unknown) =>
  validate(schema, root, input).pipe(
    Effect.flatMap((value) => formOf(schema, root, input, value)),
    Effect.map(({ json }) => json)
  )

export const make = (schema: StandardSchemaV1): Codec => {
  /** The stored form of each accepted object. A primitive is no key for a `WeakMap`, so it must read back as itself. */
  const forms = new WeakMap<object, Form>()
  const knownForm = (value: unknown) => (Predicate.isObjectKeyword(value) ? forms.get(value) : undefined)
  const standard: StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props> = schema["~standard"]
  const { jsonSchema } = standard
  return {
    accept: (root, input) =>
      Effect.flatMapEager(validate(schema, root, input), (value) =>
        Predicate.isObjectKeyword(value)
          ? Effect.mapEager(formOf(schema, root, input, value), (form) => (forms.set(value, form), value))
          : Effect.mapEager(storing(schema, root, value, value), () => value)
      ),
    write: (root, value, limits) => {
      const known = knownForm(value)
      return Effect.flatMapEager(known ? Effect.succeed(known.json) : encode(schema, root, value), (json) =>
        Effect.fromResult(Json.stringify(root, json, limits))
      )
    },
    read: (root, text) => read(schema, root, JSON.parse(text)),
    // Without the option, Zod gives up on the whole schema for one field such as a date.
    jsonSchema:
      jsonSchema && (() => jsonSchema.input({ target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } })),
    withoutDefaults: (value) => {
      const input = knownForm(value)?.input
      return input === undefined ? undefined : JSON.stringify(input)
    }
  }
}

const asIssue = Effect.mapError(({ message }: InvalidInput) => new SchemaIssue.InvalidValue({ message }))

/** For where the Effect API takes a schema. It encodes what the Standard Schema takes, and decodes to what that gives. */
export const toSchema = (schema: StandardSchemaV1): Schema.Codec<unknown, Schema.Json> =>
  Schema.Json.pipe(
    Schema.decodeTo(Schema.Unknown, {
      decode: SchemaGetter.transformEffect((json) => asIssue(read(schema, "value", json))),
      encode: SchemaGetter.transformEffect((input) => asIssue(encode(schema, "value", input)))
    })
  )
