/** Job types on their way between a remote worker and a server. The constructors that code uses check them. */
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Str from "effect/String"
import { InvalidInput } from "../../shared/Errors.ts"
import type * as Wire from "../../shared/http/declaration.ts"
import type * as Backoff from "../../shared/job/Backoff.ts"
import type * as Attachment from "../../shared/throttle/Attachment.ts"
import * as Retry from "../api/Retry.ts"
import * as Throttle from "../api/Throttle.ts"
import * as Definition from "../jobs/Definition.ts"

/** What is missing is left for the check of the policy to name. */
export const policyOf = ({ base, delays, kind, step, ...rest }: Wire.Retry): Retry.Policy => {
  const given = {
    ...rest,
    ...(base !== undefined && { base }),
    ...(step !== undefined && { step }),
    ...(delays && { delays })
  }
  if (kind === "delays") return Retry.delays(delays ?? [], given)
  return kind === "linear" ? Retry.linear(step ?? Number.NaN, given) : Retry.exponential(base ?? Number.NaN, given)
}

export const retryOf = ({ _tag, ...rest }: Backoff.Policy): Wire.Retry => ({ ...rest, kind: Str.toLowerCase(_tag) })

const constructors: Record<Wire.Throttle["kind"], (name: string, options: never) => Throttle.Throttle> = {
  mutex: Throttle.mutex,
  semaphore: Throttle.semaphore,
  serial: Throttle.serial,
  fixed_window: Throttle.fixedWindow,
  sliding_window: Throttle.slidingWindow,
  dynamic_window: Throttle.dynamicWindow,
  circuit_breaker: Throttle.circuitBreaker
}

/** Throws at a mistake, as `Job.make` does. */
export const definitionOf = ({
  message,
  name,
  retry,
  throttles = [],
  ...rest
}: Wire.Declaration): Definition.Definition => {
  const throttle = throttles.map(({ kind, name: its, ...options }) => constructors[kind](its, options as never))
  const definition = Result.getOrThrow(Definition.make(name, { ...rest, throttle, retry: retry && policyOf(retry) }))
  return message === undefined ? definition : { ...definition, message }
}

const throttleOf = (type: string, { key, name, rule }: Attachment.Declared): Wire.Throttle => {
  if (Predicate.isFunction(key)) {
    const message = `${type}: the key of throttle ${name} is a function, which a server cannot run. For a remote worker, give it as a path such as "customer.id"`
    throw new InvalidInput({ message })
  }
  const common = { name, key, onLimit: rule.onLimit }
  switch (rule._tag) {
    case "Semaphore":
      return { ...common, kind: "semaphore", limit: rule.limit, strict: rule.strict }
    case "Serial":
      return { ...common, kind: "serial", freeze: rule.freeze }
    case "FixedWindow":
    case "SlidingWindow":
      return {
        ...common,
        kind: rule._tag === "FixedWindow" ? "fixed_window" : "sliding_window",
        limit: rule.limit,
        per: rule.per
      }
    case "DynamicWindow":
      return { ...common, kind: "dynamic_window", capacity: rule.limit, per: rule.per, min: rule.min, max: rule.max }
    case "CircuitBreaker":
      return {
        ...common,
        kind: "circuit_breaker",
        failures: rule.limit,
        within: rule.within,
        openFor: rule.openFor,
        spread: rule.spread
      }
    default:
      throw new InvalidInput({ message: `${type}: throttle ${name} is one of Spoor's own` })
  }
}

/** A definition over an application's defaults. Throws at what takes code to apply, or a database. */
export const declarationOf = (definition: Definition.Definition, defaults: Definition.Declared): Wire.Declaration => {
  const { autoPause, concurrency, description, displayName, message, type } = definition
  if (definition.transactional) {
    throw new InvalidInput({
      message: `${type}: a remote worker has no database, so it cannot run a transactional job`
    })
  }
  const { longJobs: _, retry, ...settings } = Definition.resolve(definition, defaults).settings
  const throttles = definition.throttles.map((throttle) => throttleOf(type, throttle))
  return {
    ...settings,
    name: type,
    retry: retry && retryOf(retry),
    throttles,
    autoPause,
    concurrency,
    description,
    displayName,
    message
  }
}
