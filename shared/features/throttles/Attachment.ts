/** A throttle on a job type, a queue or a call, and the key that it gives a payload. */
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { Rule } from "../../engine/throttles/Rule.ts"
import { InvalidInput } from "../../Errors.ts"
import * as Input from "../../Input.ts"
import * as Text from "../../Text.ts"

/** How many throttles one job can have, with those of its type and its queue. */
export const MAX_KEYS = 16

/** A throttle's name. */
export const Name: Schema.String = Input.label(100).check(
  Schema.isPattern(/^[^@]/, { message: "Expected a name that does not begin with @" })
)

/** Where a key comes from: a path into the payload's JSON, such as `customer.id`, or a function of the payload. */
export type KeySource = string | ((payload: never) => unknown)

export const KeySource: Schema.ConstraintCodec<KeySource, unknown> = Schema.Union([
  Input.Key,
  Input.callback<(payload: never) => unknown>()
])

/** A throttle as code declares it. */
export interface Declared {
  readonly name: string
  readonly rule: Rule
  readonly key: KeySource | undefined
}

/** An attachment as it is stored. A key function cannot be stored, so `byCode` only records that there is one. */
export interface Stored {
  readonly name: string
  readonly path?: string
  readonly byCode?: true
}

export const toStored = ({ key, name }: Pick<Declared, "key" | "name">): Stored => ({
  name,
  ...(Predicate.isString(key) ? { path: key } : key !== undefined && { byCode: true })
})

/** A payload as its handler sees it, and as JSON. Each is computed only if a key needs it. */
export interface Payload {
  readonly value: () => unknown
  readonly json: () => unknown
}

const follow = (json: unknown, path: string) =>
  path.split(".").reduce((value, step) => (Predicate.hasProperty(value, step) ? value[step] : undefined), json)

/** The key of a payload. A missing key is an error unless `optional`, since unrelated jobs would share a limit. */
export const keyOf = (
  { key: source, name }: Pick<Declared, "key" | "name">,
  payload: Payload,
  optional: boolean
): Result.Result<string, InvalidInput> => {
  if (source === undefined) return Result.succeed("")
  const refuse = (problem: string) =>
    new InvalidInput({
      message: `The key of throttle ${name}${Predicate.isString(source) ? ` (payload.${source})` : ""} ${problem}`
    })
  return Result.flatMap(
    Result.try({
      try: () => (Predicate.isString(source) ? follow(payload.json(), source) : source(payload.value() as never)),
      catch: (error) => refuse(`could not be worked out: ${Text.clip(String(error), 500)}`)
    }),
    (found) => {
      if (Predicate.isNullish(found)) return optional ? Result.succeed("") : Result.fail(refuse("is missing"))
      const isScalar = Predicate.isString(found) || Predicate.isBigInt(found) || Predicate.isNumber(found)
      if (!isScalar) return Result.fail(refuse("is neither a string nor a number"))
      const key = String(found)
      if (key.length > 200) return Result.fail(refuse("is longer than the limit of 200 characters"))
      return Text.isStorable(key) ? Result.succeed(key) : Result.fail(refuse("has U+0000 or half a surrogate pair"))
    }
  )
}
