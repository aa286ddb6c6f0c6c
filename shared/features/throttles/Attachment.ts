/** A throttle on a job type, a queue or a call, and the key and the cost that it gives a payload. */
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { Rule } from "../../engine/throttles/Rule.ts"
import { builtIn } from "../../engine/throttles/ThrottleKey.ts"
import type { InvalidInput } from "../../Errors.ts"
import * as Input from "../../Input.ts"
import * as Text from "../../Text.ts"
import * as Scrub from "../privacy/Scrub.ts"
import type { Sensitivity } from "../privacy/Sensitivity.ts"
import * as Kinds from "./Kinds.ts"

/** How many throttles one job can have, with those of its type and its queue. */
export const MAX_KEYS = 16

/** The highest limit that a throttle can have. */
const MAX_COST = 2 ** 31 - 1

/** A throttle's name. */
export const Name: Schema.String = Input.label(100).check(
  Schema.isPattern(/^[^@]/, { message: "Expected a name that does not begin with @" })
)

/** Where a key or a cost comes from: a path into the payload's JSON, such as `customer.id`, or a function of the payload. */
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
  readonly cost?: KeySource | undefined
  /** Which errors a circuit breaker counts. */
  readonly counts?: ((error: unknown) => unknown) | undefined
}

/** An attachment as it is stored. A function cannot be stored, so the `…ByCode` fields only record that there is one. */
export interface Stored {
  readonly name: string
  readonly path?: string
  readonly byCode?: true
  readonly costPath?: string
  readonly costByCode?: true
  readonly countsByCode?: true
}

export const toStored = ({ cost, counts, key, name }: Omit<Declared, "rule">): Stored => ({
  name,
  ...(Predicate.isString(key) ? { path: key } : key !== undefined && { byCode: true }),
  ...(Predicate.isString(cost) ? { costPath: cost } : cost !== undefined && { costByCode: true }),
  ...(counts !== undefined && { countsByCode: true })
})

export const hasCost = ({ costByCode, costPath }: Stored): boolean => (costPath ?? costByCode) !== undefined

/** Whether only a process with the throttle's functions can work out its key and its cost. */
export const needsCode = ({ byCode, costByCode }: Stored): boolean => (byCode ?? costByCode) !== undefined

/** A payload as its handler sees it, and as JSON. Each is computed only if a key or a cost needs it. */
export interface Payload {
  readonly value: () => unknown
  readonly json: () => unknown
  /** What an error must not quote of it. */
  readonly sensitive?: Sensitivity | undefined
}

const follow = (json: unknown, path: string) =>
  path.split(".").reduce((value, step) => (Predicate.hasProperty(value, step) ? value[step] : undefined), json)

const refuse = (what: "key" | "cost", name: string, source: KeySource, problem: string) =>
  Input.refuse(`The ${what} of throttle ${name}${Predicate.isString(source) ? ` (payload.${source})` : ""} ${problem}`)

const evaluate = (what: "key" | "cost", name: string, source: KeySource, payload: Payload) =>
  Result.orElse(
    Result.try(() => (Predicate.isString(source) ? follow(payload.json(), source) : source(payload.value() as never))),
    (error) => {
      const text = payload.sensitive ? Scrub.ofPayload(payload.json(), payload.sensitive)(String(error)) : String(error)
      return refuse(what, name, source, `could not be worked out: ${Text.clip(text, 500)}`)
    }
  )

/** The key of a payload. A missing key is an error unless `optional`, since unrelated jobs would share a limit. */
export const keyOf = (
  { key: source, name }: Pick<Declared, "key" | "name">,
  payload: Payload,
  optional: boolean
): Result.Result<string, InvalidInput> => {
  if (source === undefined) return Result.succeed("")
  const fail = (problem: string) => refuse("key", name, source, problem)
  return Result.flatMap(evaluate("key", name, source, payload), (found) => {
    if (Predicate.isNullish(found)) return optional ? Result.succeed("") : fail("is missing")
    const isScalar = Predicate.isString(found) || Predicate.isBigInt(found) || Predicate.isNumber(found)
    if (!isScalar) return fail("is neither a string nor a number")
    const key = String(found)
    // A mailbox's key has its actor's name as well.
    if (key.length > 200 && name !== builtIn.mailbox) return fail("is longer than the limit of 200 characters")
    return Text.isStorable(key) ? Result.succeed(key) : fail("has U+0000 or half a surrogate pair")
  })
}

/** The cost of a payload, rounded up to at least one whole unit, so that a full or paused key starts no job at all. */
export const costOf = (
  { name, rule }: { readonly name: string; readonly rule: Rule | undefined },
  source: KeySource,
  payload: Payload
): Result.Result<number, InvalidInput> => {
  const fail = (problem: string) => refuse("cost", name, source, problem)
  return Result.flatMap(evaluate("cost", name, source, payload), (found) => {
    if (Predicate.isNullish(found)) return fail("is missing")
    if (!Predicate.isNumber(found) || !(found >= 0 && found <= MAX_COST))
      return fail(`is not a number from 0 to ${MAX_COST}`)
    const cost = Math.max(1, Math.ceil(found))
    return Kinds.isTooDear(rule, cost)
      ? fail(`is ${cost}, and the throttle never allows more than ${Kinds.maxCost(rule)} at once`)
      : Result.succeed(cost)
  })
}
