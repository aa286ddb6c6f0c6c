/**
 * Limits on when jobs start, exact across all workers. A throttle is known by its name, so job types that name the same
 * one share it. With a `key`, each key has a limit of its own. A mistake in the options throws `InvalidInput`.
 */
import type * as Duration from "effect/Duration"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { type Declared, inWords, kindOf, OnLimit } from "../../../shared/engine/throttles/Rule.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as Input from "../../../shared/Input.ts"
import { declaration } from "../../engine/controls/Declare.ts"
import type { Optional } from "./Optional.ts"

/** A throttle for jobs with this payload. Called with a payload, it gives the key. */
export interface Throttle<in Payload = unknown> {
  // The call signature is also what lets TypeScript infer the payload of a `key` function inside `Job.make`.
  (payload: Payload): string
  readonly [declaration]: unknown
}

/** A function of the payload, or a path into its JSON, such as `"customer.id"`, which needs no code to follow. */
export type Key<Payload> = string | ((payload: Payload) => string | number | bigint)

/** What every throttle takes. */
export type Options<Payload> = Optional<{
  key: Key<Payload>
  /** At the limit a job waits (the default), is cancelled (`skip`), or fails to enqueue with `ThrottleRefused`. */
  onLimit: OnLimit
}>

/**
 * How many units of the limit a job takes, instead of one: a function of the payload, or a path into its JSON. It is
 * rounded up, to at least 1. A job that costs more than the throttle ever allows at once fails to enqueue.
 */
export type Cost<Payload> = string | ((payload: Payload) => number)

type Costed<Payload> = Options<Payload> & Optional<{ cost: Cost<Payload> }>

/** The options of a window: at most `limit` starts `per` length of time. */
export type WindowOptions<Payload> = Costed<Payload> & { readonly limit: number; readonly per: Duration.Input }

/** With `strict`, a job keeps its permit between attempts, until it has finished. */
type Strictness = Optional<{ strict: boolean }>

const optional = Schema.optional
const Common = Schema.Struct({ key: optional(Attachment.KeySource), onLimit: optional(OnLimit) })
const cost = optional(Attachment.KeySource)
const Window = Schema.Struct({ limit: Input.int(0), per: Input.Period, cost })

type WithoutOnLimit<R> = R extends Declared ? Omit<R, "onLimit"> : never

/** Makes the constructor of one kind of throttle, from the schema of that kind's options. */
const define =
  <Own extends object & Pick<Attachment.Declared, "cost" | "counts">>(
    own: Schema.ConstraintCodec<Own, unknown>,
    toRule: (options: Own, name: string) => WithoutOnLimit<Declared>
  ) =>
  <Payload>(given: string, { key, onLimit, ...rest }: Options<never> = {}): Throttle<Payload> => {
    const name = Result.getOrThrow(Input.read(Attachment.Name, "throttle name", given))
    const read = Result.getOrThrow(Input.read(Common, name, { key, onLimit }))
    const options = Result.getOrThrow(Input.read(own, name, rest))
    const rule = { ...toRule(options, name), onLimit: read.onLimit ?? "wait" }
    if (Kinds.sharesLimit(rule) && read.key === undefined) {
      throw new InvalidInput({ message: `${name}.key: A ${inWords(kindOf(rule))} needs a key` })
    }
    const declared = { name, key: read.key, cost: options.cost, counts: options.counts, rule }
    const keyOf = (payload: Payload) =>
      Result.getOrThrow(Attachment.keyOf(declared, { value: () => payload, json: () => payload }, false))
    return Object.assign(keyOf, { [declaration]: declared })
  }

/** One job at a time. */
export const mutex: <Payload = unknown>(name: string, options?: Options<Payload> & Strictness) => Throttle<Payload> =
  define(Schema.Struct({ strict: optional(Schema.Boolean) }), ({ strict = false }) => ({
    _tag: "Semaphore",
    limit: 1,
    strict
  }))

/** At most `limit` jobs at a time. */
export const semaphore: <Payload = unknown>(
  name: string,
  options: Costed<Payload> & Strictness & { readonly limit: number }
) => Throttle<Payload> = define(
  Schema.Struct({ limit: Input.int(0), strict: optional(Schema.Boolean), cost }),
  ({ limit, strict = false }) => ({ _tag: "Semaphore", limit, strict })
)

/**
 * One job at a time, in the order enqueued, whatever their priority, and none overtakes a job that is being retried.
 * With `freeze`, a dead letter holds up its group until it is retried, deleted or unfrozen.
 */
export const serial: <Payload = unknown>(
  name: string,
  options?: Options<Payload> & Optional<{ freeze: boolean }>
) => Throttle<Payload> = define(Schema.Struct({ freeze: optional(Schema.Boolean) }), ({ freeze = false }) => ({
  _tag: "Serial",
  freeze
}))

/** At most `limit` starts in each window. Windows follow the clock: one of an hour begins on the hour, UTC. */
export const fixedWindow: <Payload = unknown>(name: string, options: WindowOptions<Payload>) => Throttle<Payload> =
  define(Window, ({ limit, per }) => ({ _tag: "FixedWindow", limit, per }))

/** At most `limit` starts in any span of that length. */
export const slidingWindow: <Payload = unknown>(name: string, options: WindowOptions<Payload>) => Throttle<Payload> =
  define(Window, ({ limit, per }) => ({ _tag: "SlidingWindow", limit, per }))

/** A steady `limit` starts `per` length of time. What goes unused is saved for a burst, up to `burst` (the limit). */
export const tokenBucket: <Payload = unknown>(
  name: string,
  options: WindowOptions<Payload> & Optional<{ burst: number }>
) => Throttle<Payload> = define(
  Schema.Struct({ ...Window.fields, burst: optional(Input.Count) }),
  ({ limit, per, burst = Math.max(1, limit) }) => ({ _tag: "TokenBucket", limit, per, burst })
)

/**
 * A sliding window of `capacity` starts that all keys share. Each key gets `limit` of them, or else an even share
 * among the busy keys, from `min` (1) to `max` (the capacity). Keys that would get less than `min` wait.
 */
export const dynamicWindow: <Payload = unknown>(
  name: string,
  options: Costed<Payload> & {
    readonly key: Key<Payload>
    readonly capacity: number
    readonly per: Duration.Input
  } & Optional<{ limit: number; min: number; max: number }>
) => Throttle<Payload> = define(
  Schema.Struct({
    capacity: Input.Count,
    per: Input.Period,
    limit: optional(Input.Count),
    min: optional(Input.Count),
    max: optional(Input.Count),
    cost
  }),
  ({ capacity, limit, max, min, per }, name) => {
    const share = { min: limit ?? min ?? 1, max: limit ?? max ?? capacity }
    if (limit !== undefined && (min ?? max) !== undefined) {
      throw new InvalidInput({ message: `${name}: Give limit, or min and max, not both` })
    }
    if (share.min > Math.min(share.max, capacity)) {
      throw new InvalidInput({
        message: `${name}: A key's least share cannot be more than its most, or than the capacity`
      })
    }
    return { _tag: "DynamicWindow", limit: capacity, per, ...share }
  }
)

/**
 * Opens after `failures` (3) failed attempts in a row, or `within` a time, and starts nothing for `openFor` (1 minute).
 * Then one job goes as a probe. If it succeeds, those that waited are released at random over `spread` (a tenth of
 * `openFor`); if it fails or its worker dies, the circuit opens again.
 *
 * `counts` says which of a handler's errors are the partner's fault. The others fail their attempts as usual, and
 * neither open nor close the circuit. A timeout and a defect always count.
 */
export const circuitBreaker: <Payload = unknown, Failure = unknown>(
  name: string,
  options?: Options<Payload> &
    Optional<{
      failures: number
      within: Duration.Input
      openFor: Duration.Input
      spread: Duration.Input
      counts: (error: Failure) => boolean
    }>
) => Throttle<Payload> = define(
  Schema.Struct({
    failures: optional(Input.int(1, 10_000)),
    within: optional(Input.Period),
    openFor: optional(Input.Period),
    spread: optional(Input.Delay),
    counts: optional(Input.callback<(error: unknown) => unknown>())
  }),
  ({ failures = 3, openFor = 60_000, spread = Math.round(openFor / 10), within }) => ({
    _tag: "CircuitBreaker",
    limit: failures,
    openFor,
    spread,
    ...(within !== undefined && { within })
  })
)
