/**
 * Users' functions start in a clean async context. Otherwise a value that one stores with `AsyncLocalStorage.enterWith`
 * would stay with the loop that started it, and leak into later ones.
 */
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { AsyncResource } from "node:async_hooks"

const root = new AsyncResource("spoor/root", { requireManualDestroy: true })

// Node has no call that gives an empty context, and this module may be loaded within a request, by a dynamic import. A
// resource keeps its inherited context in symbol properties, so delete those. The numeric ones are its ids.
for (const key of Object.getOwnPropertySymbols(root)) {
  if (typeof Reflect.get(root, key) !== "number") Reflect.deleteProperty(root, key)
}

/** Up to Node 22, `enterWith` writes to the current resource, so each call gets a resource of its own. */
export const runClean = <A>(f: () => A): A =>
  root.runInAsyncScope(() => new AsyncResource("spoor/handler").runInAsyncScope(f))

/** Runs an effect in a fiber of its own, since a fiber carries its async context along. */
export const inCleanContext = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.acquireUseRelease(
    Effect.contextWith((context: Context.Context<R>) =>
      Effect.sync(() => runClean(() => Effect.runForkWith(context)(effect)))
    ),
    Fiber.join,
    Fiber.interrupt
  )
