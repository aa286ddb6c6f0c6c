import { Result } from "effect"
import { Throttle } from "spoor"
import { expect, it } from "vitest"
import * as Definition from "../../../../../server/engine/jobs/Definition.ts"
import { declarationOf, definitionOf } from "../../../../../server/entries/http/request/Declarations.ts"
import type { Declared } from "../../../../../shared/engine/throttles/Rule.ts"

const samples: Record<Declared["_tag"], Throttle.Throttle> = {
  Semaphore: Throttle.semaphore("t", { limit: 0, strict: true, onLimit: "skip" }),
  Serial: Throttle.serial("t", { key: "id", freeze: true }),
  FixedWindow: Throttle.fixedWindow("t", { limit: 2, per: "1 hour" }),
  SlidingWindow: Throttle.slidingWindow("t", { limit: 3, per: "1 minute", onLimit: "refuse" }),
  DynamicWindow: Throttle.dynamicWindow("t", { key: "id", capacity: 9, per: "1 hour", min: 2, max: 4 }),
  CircuitBreaker: Throttle.circuitBreaker("t", { failures: 5, within: "1 hour", openFor: "2 minutes", spread: 0 })
}

it.each(Object.entries(samples))("a server gets the rule of a %s that a remote worker declares", (tag, throttle) => {
  const definition = Result.getOrThrow(Definition.make("Call", { throttle }))
  const { throttles } = definitionOf(Result.getOrThrow(declarationOf(definition, {})))
  expect(throttles).toEqual(definition.throttles)
  expect(throttles).toMatchObject([{ rule: { _tag: tag } }])
})
