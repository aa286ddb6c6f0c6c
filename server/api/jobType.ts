/** The methods of a job type. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as References from "effect/References"
import { note } from "../controls/declare.ts"
import { detach } from "../database/background.ts"
import * as Db from "../database/Db.ts"
import type { Client } from "../jobs/Client.ts"
import * as Definition from "../jobs/Definition.ts"
import { enqueue, type EnqueueError } from "../jobs/enqueue.ts"
import { outsideTransaction, result } from "../jobs/result.ts"
import { complete } from "../schedules/declare.ts"
import type { Handler } from "../worker/Handlers.ts"
import * as Journal from "../worker/Journal.ts"
import { remember } from "./definitions.ts"
import type { Codec, Job } from "./JobShape.ts"
import { host, withClient } from "./Spoor.ts"

const handlerOf = (
  client: Client,
  definition: Definition.Definition,
  handle: Handler["run"],
  services: Context.Context<never>
): Omit<Handler, "schedules"> => {
  const loggers = new Set(Context.get(services, References.CurrentLoggers))
  if (definition.logs ?? client.logs) loggers.add(Journal.logger)
  const context = Context.add(detach(client.store, services), References.CurrentLoggers, loggers)
  const run = [...client.middleware, ...definition.middleware].reduceRight<Handler["run"]>(
    (next, middleware) => (payload, job) => {
      const inner = Effect.scoped(Effect.suspend(() => next(payload, job)))
      return middleware.handler?.(inner, payload, job) ?? inner
    },
    handle
  )
  return { definition, context, run, retry: Definition.resolve(definition, client.defaults).retry }
}

export const ofDefinition = <Payload extends Codec, Success extends Codec, Error extends Codec>(
  definition: Definition.Definition,
  options: Job<Payload, Success, Error>["options"]
): Job<Payload, Success, Error> => {
  const { type } = definition
  const enqueueOne = (client: Client, payload: unknown, given: unknown) =>
    Effect.map(enqueue(client, definition, [payload], given), Db.only)
  const waitFor = (call: string, id: (client: Client) => Effect.Effect<string, EnqueueError>) =>
    withClient((client) =>
      outsideTransaction(client.store, `${type}.${call}`).pipe(
        Effect.andThen(id(client)),
        Effect.flatMap((jobId) => result(client, definition, jobId))
      )
    )
  const job: Job<Payload, Success, Error> = {
    type,
    options,
    enqueue: (payload, given) => withClient((client) => enqueueOne(client, payload, given)),
    enqueueAll: (payloads, given) => withClient((client) => enqueue(client, definition, payloads, given)),
    await: (id) => waitFor("await", () => Effect.succeed(id)),
    run: (payload, given) => waitFor("run", (client) => enqueueOne(client, payload, given)),
    toLayer: (handle) =>
      Layer.effectDiscard(
        Effect.gen(function* () {
          const { client, handlers } = yield* host
          yield* Effect.orDie(Effect.fromResult(note(client.throttles, definition.throttles)))
          // The layer's type asks for the handler's services, so they are in this context.
          const handler = handlerOf(client, definition, handle as Handler["run"], yield* Effect.context())
          yield* handlers.add({ ...handler, schedules: yield* Effect.orDie(complete(client, definition)) })
        })
      )
  }
  return remember(job, definition)
}
