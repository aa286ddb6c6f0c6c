/** The handlers of one application. Workers follow it as it changes, so layers can be built in any order. */
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { Perform } from "../../engine/jobs/Claim.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import type { Definition, RetryFunction } from "../../engine/jobs/Definition.ts"
import type { Declared } from "../../features/schedules/Declare.ts"

export interface Handler {
  readonly definition: Definition
  /** The user's function, inside its middleware. */
  readonly run: (payload: unknown, job: JobContext) => Effect.Effect<unknown, unknown, Scope.Scope>
  /** The most jobs that it can run at once, if it has such a limit. A worker group claims no more than that. */
  readonly capacity?: number | undefined
  /** Takes over each run, to do something before the handler or with its outcome. Only a local worker applies it. */
  readonly perform?: Perform
  readonly retry: RetryFunction | undefined
  readonly schedules: ReadonlyArray<Declared>
  /** The services of the layer that it was built in. */
  readonly context: Context.Context<never>
}

export interface Watcher {
  readonly added: () => void
  /** Waits for the handler's runs to end, since its services are released afterwards. */
  readonly removed: (handler: Handler) => Effect.Effect<void>
}

export interface Handlers {
  readonly byType: ReadonlyMap<string, Handler>
  readonly add: (handler: Handler) => Effect.Effect<void, never, Scope.Scope>
  readonly watch: (watcher: Watcher) => Effect.Effect<void, never, Scope.Scope>
}

export const make = (): Handlers => {
  const byType = new Map<string, Handler>()
  const watchers = new Set<Watcher>()

  const put = (handler: Handler) => {
    const { type } = handler.definition
    if (byType.has(type)) return Effect.die(new InvalidInput({ message: `Job type ${type} has two handlers` }))
    byType.set(type, handler)
    for (const watcher of watchers) watcher.added()
    return Effect.void
  }

  const take = (handler: Handler) => {
    byType.delete(handler.definition.type)
    return Effect.forEach([...watchers], (watcher) => watcher.removed(handler), { concurrency: "unbounded" })
  }

  return {
    byType,
    add: (handler) =>
      Effect.acquireRelease(
        Effect.suspend(() => put(handler)),
        () => take(handler)
      ),
    watch: (watcher) =>
      Effect.acquireRelease(
        Effect.sync(() => void watchers.add(watcher)),
        () => Effect.sync(() => watchers.delete(watcher))
      )
  }
}
