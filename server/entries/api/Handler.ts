/** Turns a user's function into a handler that a worker can run, and registers it. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as References from "effect/References"
import type * as Scope from "effect/Scope"
import { addRules } from "../../engine/controls/Declare.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { complete } from "../../features/schedules/Declare.ts"
import { withIdleDetection } from "../../features/steps/Calls.ts"
import type { Handler } from "../../runtime/worker/Handlers.ts"
import * as OutputWriter from "../../runtime/worker/OutputWriter.ts"
import { detach } from "../../storage/database/Background.ts"
import { host, type Spoor } from "./Spoor.ts"

/** What a handler takes from the options of its application, or of its remote worker. */
export type HandlerSettings = Pick<Client, "defaults" | "logs" | "middleware">

/** Wraps `handle` in its middleware, and adds the logger that stores a job's log lines to `services`. */
export const handlerOf = (
  settings: HandlerSettings,
  definition: Definition.Definition,
  handle: Handler["run"],
  services: Context.Context<never>
): Omit<Handler, "schedules"> => {
  const loggers = new Set(Context.get(services, References.CurrentLoggers))
  if (definition.logs ?? settings.logs) loggers.add(OutputWriter.logger)
  const context = Context.add(services, References.CurrentLoggers, loggers)
  const run = [...settings.middleware, ...definition.middleware].reduceRight<Handler["run"]>(
    (next, middleware) => (payload, job) => {
      const inner = Effect.scoped(Effect.suspend(() => next(payload, job)))
      return middleware.handler?.(inner, payload, job) ?? inner
    },
    handle
  )
  return { definition, context, run, retry: Definition.resolve(definition, settings.defaults).retry }
}

/** Gives a job type its handler, with the services of this context, until the scope closes. */
export type AddHandler<R = never> = (
  definition: Definition.Definition,
  handle: Handler["run"],
  capacity?: number
) => Effect.Effect<void, never, R | Scope.Scope>

/** Registers a handler for the application's own workers. */
export const addLocalHandler = Effect.fnUntraced(function* (
  definition: Definition.Definition,
  handle: Handler["run"],
  more: Pick<Handler, "capacity" | "perform">
): Effect.fn.Return<void, never, Spoor | Scope.Scope> {
  const { client, handlers } = yield* host
  yield* Effect.orDie(Effect.fromResult(addRules(client.throttles, definition.throttles)))
  const handler = handlerOf(
    client,
    definition,
    handle,
    withIdleDetection(detach(client.store, yield* Effect.context()))
  )
  yield* handlers.add({ ...handler, ...more, schedules: yield* Effect.orDie(complete(client, definition)) })
})

export const addHandler: AddHandler<Spoor> = (definition, handle, capacity) =>
  addLocalHandler(definition, handle, { capacity })

/** Where `toLayer` adds a handler. A remote worker sets it for the layers that it builds. */
export const Registry: Context.Reference<AddHandler> = Context.Reference("spoor/HandlerRegistry", {
  // `HandlerRegistry` is in the type of every such layer, and only `Spoor` or a remote worker provides that.
  defaultValue: () => addHandler as AddHandler
})
