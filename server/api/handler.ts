import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as References from "effect/References"
import type * as Scope from "effect/Scope"
import { note } from "../controls/declare.ts"
import { detach } from "../database/background.ts"
import type { Client } from "../jobs/Client.ts"
import * as Definition from "../jobs/Definition.ts"
import { complete } from "../schedules/declare.ts"
import { watched } from "../steps/Branches.ts"
import type { Handler } from "../worker/Handlers.ts"
import * as OutputWriter from "../worker/OutputWriter.ts"
import { host, type Spoor } from "./Spoor.ts"

const handlerOf = (
  client: Client,
  definition: Definition.Definition,
  handle: Handler["run"],
  services: Context.Context<never>
): Omit<Handler, "schedules"> => {
  const loggers = new Set(Context.get(services, References.CurrentLoggers))
  if (definition.logs ?? client.logs) loggers.add(OutputWriter.logger)
  const context = Context.add(watched(detach(client.store, services)), References.CurrentLoggers, loggers)
  const run = [...client.middleware, ...definition.middleware].reduceRight<Handler["run"]>(
    (next, middleware) => (payload, job) => {
      const inner = Effect.scoped(Effect.suspend(() => next(payload, job)))
      return middleware.handler?.(inner, payload, job) ?? inner
    },
    handle
  )
  return { definition, context, run, retry: Definition.resolve(definition, client.defaults).retry }
}

/** Gives a job type its handler, with the services of this context, until the scope closes. */
export const addHandler: (
  definition: Definition.Definition,
  handle: Handler["run"]
) => Effect.Effect<void, never, Spoor | Scope.Scope> = Effect.fnUntraced(function* (definition, handle) {
  const { client, handlers } = yield* host
  yield* Effect.orDie(Effect.fromResult(note(client.throttles, definition.throttles)))
  const handler = handlerOf(client, definition, handle, yield* Effect.context())
  yield* handlers.add({ ...handler, schedules: yield* Effect.orDie(complete(client, definition)) })
})
