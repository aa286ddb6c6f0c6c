/** Reading and changing throttles, from any process. A call gives `false` if it changed nothing. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { inWords, kindOf } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput, ThrottleNotFound } from "../../../shared/Errors.ts"
import type { ThrottleInfo, ThrottleKeyInfo } from "../../../shared/features/throttles/Info.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as Input from "../../../shared/Input.ts"
import { lacksKey } from "../../engine/jobs/HashedKeys.ts"
import * as ClearKeys from "../../features/throttles/ClearKeys.ts"
import { inspect } from "../../features/throttles/Inspect.ts"
import { releaseKey, resetKey, Unfreeze, unfreezeKey } from "../../features/throttles/Unblock.ts"
import { throttleInfos } from "../../insight/views/Throttles.ts"
import * as Operator from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import type { Spoor } from "./Spoor.ts"

type Operation = Operator.Operation<ThrottleNotFound>

/** The throttles that have been declared, by name. */
export const list = (): Effect.Effect<ReadonlyArray<ThrottleInfo>, SqlError, Spoor> =>
  Effect.map(Operator.config, throttleInfos)

const declared = (throttle: string) =>
  Effect.flatMap(Operator.config, (config) =>
    Effect.mapError(
      Effect.fromNullishOr(ProjectConfig.controlOf(config, "throttle", throttle).definition),
      () => new ThrottleNotFound({ throttle })
    )
  )

const readKey = (key: string) => (key === "" ? Effect.succeed(key) : Input.decode(Input.Key, "key", key))

/** The forms that a key is stored in. The last has counted every start. */
const formsOf = Effect.fnUntraced(function* (name: string, key: string) {
  const forms = yield* Operator.withConfig((store, config) => ClearKeys.formsOf(store, config, { name, key }))
  return forms ?? (yield* lacksKey(`Throttle ${name}`))
})

/** Changes a key as it is given and as it is stored, and gives whether that changed any. */
const inAllForms = Effect.fnUntraced(function* (name: string, given: string, act: typeof releaseKey) {
  const keys = new Set([given, ...(yield* formsOf(name, given))])
  const changed = yield* Operator.outsideTransaction((store, project) =>
    Effect.forEach(keys, (key) => act(store, project, { name, key }))
  )
  return changed.includes(true)
})

/** One key of an active throttle: which jobs hold its permits, how many wait, and when it opens. */
export const get: (
  name: string,
  key?: string
) => Effect.Effect<ThrottleKeyInfo, ThrottleNotFound | InvalidInput | SqlError, Spoor> = Effect.fnUntraced(function* (
  name,
  key = ""
) {
  const config = yield* Operator.config
  const id = ThrottleKey.id(config.project, { name, key: (yield* formsOf(name, yield* readKey(key))).at(-1) ?? key })
  const info = config.rules.has(name)
    ? (yield* Operator.outsideTransaction((store) => inspect(store, config, [id]))).get(id)
    : undefined
  return info === undefined
    ? yield* new ThrottleNotFound({ throttle: name })
    : { ...Struct.omit(info, ["nextCost", "used", "usedSince"]), key }
})

const Changes = Schema.Struct({
  limit: Schema.optional(Input.int(0)),
  per: Schema.optional(Input.Period),
  burst: Schema.optional(Input.Count),
  min: Schema.optional(Input.Count),
  max: Schema.optional(Input.Count)
})

/**
 * Overrides the limit in the code, until `restore`. `limit` is also a dynamic window's capacity and a circuit breaker's
 * `failures`. `burst` is a token bucket's size, and `min` and `max` bound each key's share of a dynamic window.
 * Lowering a limit interrupts no job.
 */
export const set: (
  name: string,
  changes: Optional<{ limit: number; per: Duration.Input; burst: number; min: number; max: number }>
) => Operation = Effect.fnUntraced(function* (name, given) {
  const changes = yield* Input.decode(Changes, name, given)
  const rule = yield* declared(name)
  const { override } = ProjectConfig.controlOf(yield* Operator.config, "throttle", name)
  const rejection = Kinds.rejectionOf(changes, rule, override)
  if (rejection !== undefined) return yield* new InvalidInput({ message: `${name}.${rejection}` })
  return yield* Operator.send("throttle", name, { _tag: "Override", changes: { ...changes, removed: false } })
})

/** Turns a throttle off until `restore` or `set`, and releases the jobs that waited on it. */
export const remove = (name: string): Operation =>
  Effect.andThen(declared(name), Operator.send("throttle", name, { _tag: "Override", changes: { removed: true } }))

/** Goes back to what the code declares. */
export const restore = (name: string): Operation =>
  Effect.andThen(declared(name), Operator.send("throttle", name, { _tag: "Restore" }))

const Reset = Schema.Struct({ spread: Schema.optional(Input.Delay) })

/** Closes a circuit breaker and clears its failures. Waiting jobs are released over `spread`, by default the declared one. */
export const reset: (name: string, key?: string, options?: Optional<{ spread: Duration.Input }>) => Operation =
  Effect.fnUntraced(function* (name, given = "", options = {}) {
    const { spread } = yield* Input.decode(Reset, "options", options)
    const [rule, key] = [yield* declared(name), yield* readKey(given)]
    if (rule._tag !== "CircuitBreaker")
      return yield* new InvalidInput({ message: `${name} is a ${inWords(kindOf(rule))}, not a circuit breaker` })
    return yield* inAllForms(name, key, (store, project, one) => resetKey(store, project, one, spread))
  })

/** Ends early the hold that a handler has put on a key with `job.holdThrottle`. */
export const release: (name: string, key?: string) => Operation = Effect.fnUntraced(function* (name, given = "") {
  yield* declared(name)
  const key = yield* readKey(given)
  return yield* inAllForms(name, key, releaseKey)
})

/** Lets a serial group go on past the dead letter that has frozen it, which stays. With `jobId`, only past that one. */
export const unfreeze: (name: string, key?: string, options?: Optional<{ jobId: string }>) => Operation =
  Effect.fnUntraced(function* (name, key, options = {}) {
    const [read, found] = [yield* Input.decode(Unfreeze, "options", options), yield* get(name, key)]
    return yield* inAllForms(name, found.key, (store, project, one) => unfreezeKey(store, project, one, read))
  })
