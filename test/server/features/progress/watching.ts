import { Effect, Layer } from "effect"
import { Database, Spoor } from "spoor"
import { expect } from "vitest"
import { type Proxy, startProxy } from "../../../support/proxy.ts"

/** A second application on the test's schema, which reaches the database through a proxy. */
export const behindProxy = Effect.gen(function* () {
  const proxy = yield* startProxy()
  const spoor = Spoor.layer({ schema: (yield* Spoor).schema })
  return { proxy, services: yield* Layer.build(Layer.provideMerge(spoor, Database.layer({ url: proxy.url }))) }
})

/** Runs `open` and keeps its watchers for a second. Meanwhile there may be four polls a second, and afterwards none. */
export const expectFewPolls = Effect.fnUntraced(function* <E, R>(
  proxy: Proxy,
  open: () => Generator<Effect.Effect<unknown, E, R>, void, never>
) {
  const reads = () => proxy.statements().filter((sql) => !/^(select set_config|set )/.test(sql))
  proxy.forget()
  const startedAt = performance.now()
  yield* Effect.scoped(Effect.andThen(Effect.gen(open), Effect.sleep("1 second")))
  expect(reads().length).toBeGreaterThan(1)
  // The rest is for the first poll, the key of the tokens, and opening a connection.
  expect(reads().length).toBeLessThanOrEqual((performance.now() - startedAt) / 250 + 5)

  yield* Effect.sleep("1 second")
  proxy.forget()
  yield* Effect.sleep("600 millis")
  expect(proxy.statements()).toEqual([])
})
