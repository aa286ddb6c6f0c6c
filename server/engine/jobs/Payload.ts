/** Catches payloads and misplaced options that would be dropped silently. Not every caller is type-checked. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Limits from "../../../shared/Limits.ts"
import * as Codec from "./Codec.ts"

/** The options of an enqueue, in either API. */
const OPTIONS = new Set([
  ...Object.keys(Settings.OfCall.fields),
  "after",
  "throttle",
  "transaction",
  "signal",
  "project"
])

/** The options whose names are unlikely to be fields that a schema strips on purpose. */
const UNMISTAKABLE = new Set(["delay", "runAt", "maxAttempts", "idempotencyKey", "unique", "throttle", "transaction"])

const ADVICE = "Options go after the payload"

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  Predicate.isObject(value) && Object.prototype.toString.call(value) === "[object Object]"

const fieldsOf = (value: unknown) =>
  isRecord(value) ? Object.keys(value).filter((field) => value[field] !== undefined) : []

/** `{}` and `[]` count as no payload, as `null` does. */
export const isEmpty = (payload: unknown): boolean =>
  Array.isArray(payload)
    ? payload.length === 0
    : Predicate.isNullish(payload) || (isRecord(payload) && fieldsOf(payload).length === 0)

const misplaced = (root: string, type: string, options: ReadonlyArray<string>) =>
  `${root}: ${type} has no ${options.join(" or ")} in its payload. ${ADVICE}`

const nothing = Codec.make(Schema.Void)

/** The codec of a type without a payload. An enqueue by name can still store one, so `read` ignores it. */
export const none = (type: string): Codec.Codec => ({
  ...nothing,
  accept: (root, input) => {
    if (isEmpty(input)) return Effect.undefined
    const fields = fieldsOf(input)
    const advice =
      fields.length > 0 && fields.every((field) => OPTIONS.has(field))
        ? `${ADVICE}, so pass undefined before them`
        : "To pass one, give its definition a payload schema"
    return Effect.fail(new InvalidInput({ message: `${root}: ${type} takes no payload. ${advice}` }))
  },
  read: () => Effect.undefined,
  jsonSchema: () => ({ type: "null" })
})

/**
 * Schemas may strip unknown fields, and programs rely on that. This codec refuses a payload that has only options, all
 * of which would be stripped. It warns once if an option is stripped from among other fields.
 */
export const checked = (type: string, codec: Codec.Codec): Codec.Codec => {
  let hasWarned = false

  const check = Effect.fnUntraced(function* (root: string, given: ReadonlyArray<string>, value: unknown) {
    const absent = given.filter((field) => OPTIONS.has(field) && !Predicate.hasProperty(value, field))
    const mayBeOptions = absent.length === given.length
    if (!mayBeOptions && (hasWarned || !absent.some((field) => UNMISTAKABLE.has(field)))) return
    // A schema that renames a field has it only in the stored form.
    const stored: unknown = JSON.parse(yield* codec.write(root, value, Limits.widest))
    const dropped = absent.filter((field) => !Predicate.hasProperty(stored, field))
    if (dropped.length === given.length) return yield* new InvalidInput({ message: misplaced(root, type, dropped) })
    const options = dropped.filter((field) => UNMISTAKABLE.has(field))
    if (options.length === 0) return
    hasWarned = true
    yield* Effect.logWarning(`${misplaced(root, type, options)}, and have no effect within it`)
  })

  return {
    ...codec,
    accept: (root, input) => {
      const accepted = codec.accept(root, input)
      const given = fieldsOf(input)
      return given.some((field) => OPTIONS.has(field))
        ? Effect.tap(accepted, (value) => check(root, given, value))
        : accepted
    }
  }
}
