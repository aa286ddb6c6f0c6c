import { Result } from "effect"
import { Throttle } from "spoor"
import { expect, it } from "vitest"
import * as Definition from "../../../../../server/engine/jobs/Definition.ts"
import { document } from "../../../../../server/entries/http/reference/Document.ts"
import type { Shape } from "../../../../../server/entries/http/reference/Shape.ts"
import { declarationOf, definitionOf } from "../../../../../server/entries/http/request/Declarations.ts"
import type { Declared } from "../../../../../shared/engine/throttles/Rule.ts"
import type { Declaration } from "../../../../../shared/entries/http/Declaration.ts"

const samples: Record<Declared["_tag"], Throttle.Throttle> = {
  Semaphore: Throttle.semaphore("t", { limit: 0, strict: true, onLimit: "skip" }),
  Serial: Throttle.serial("t", { key: "id", freeze: true }),
  FixedWindow: Throttle.fixedWindow("t", { limit: 2, per: "1 hour" }),
  SlidingWindow: Throttle.slidingWindow("t", { limit: 3, per: "1 minute", onLimit: "refuse" }),
  TokenBucket: Throttle.tokenBucket("t", { limit: 3, per: "1 minute", burst: 9, cost: "tokens" }),
  DynamicWindow: Throttle.dynamicWindow("t", { key: "id", capacity: 9, per: "1 hour", min: 2, max: 4 }),
  CircuitBreaker: Throttle.circuitBreaker("t", { failures: 5, within: "1 hour", openFor: "2 minutes", spread: 0 })
}

it.each(Object.entries(samples))("a server gets the rule of a %s that a remote worker declares", (tag, throttle) => {
  const definition = Result.getOrThrow(Definition.make("Call", { throttle }))
  const { throttles } = definitionOf(Result.getOrThrow(declarationOf(definition, {})))
  expect(throttles).toEqual(definition.throttles)
  expect(throttles).toMatchObject([{ rule: { _tag: tag } }])
})

const fieldsIn = ({ anyOf = [], items, properties = {} }: Shape): ReadonlyArray<readonly [string, Shape]> => [
  ...Object.entries(properties),
  ...[...anyOf, ...Object.values(properties), ...(items ? [items] : [])].flatMap(fieldsIn)
]

const documented = fieldsIn(document().components.schemas.JobTypeDeclaration ?? {})
const circuit = { name: "t", kind: "circuit_breaker", failures: 1 } as const

const withDuration: Record<string, (millis: number) => Omit<Declaration, "name">> = {
  timeout_seconds: (timeout) => ({ timeout }),
  deadline_seconds: (deadline) => ({ deadline }),
  expires_after_seconds: (expiresAfter) => ({ unique: { expiresAfter } }),
  per_seconds: (per) => ({ throttles: [{ name: "t", kind: "fixed_window", limit: 1, per }] }),
  within_seconds: (within) => ({ throttles: [{ ...circuit, within }] }),
  open_for_seconds: (openFor) => ({ throttles: [{ ...circuit, openFor }] }),
  spread_seconds: (spread) => ({ throttles: [{ ...circuit, spread }] }),
  base_seconds: (base) => ({ retry: { kind: "exponential", base } })
}

it.each(Object.entries(withDuration))("the reference says whether %s may be 0", (name, options) => {
  const accepts = (millis: number) =>
    Result.isSuccess(Result.try(() => definitionOf({ name: "Call", ...options(millis) })))
  const description = documented.find(([field]) => field === name)?.[1].description
  expect(accepts(1000)).toBe(true)
  expect(description?.endsWith("It has to be above 0.")).toBe(!accepts(0))
})
