/** Builds a job type's methods from its definition. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Result from "effect/Result"
import { read } from "../../../shared/Input.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type * as Definition from "../../engine/jobs/Definition.ts"
import { enqueue, type EnqueueError } from "../../engine/jobs/Enqueue.ts"
import { outsideTransaction, result } from "../../engine/jobs/Result.ts"
import type { Handler } from "../../runtime/worker/Handlers.ts"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import { childMethods } from "./Children.ts"
import { Registry } from "./Handler.ts"
import { hooksOf } from "./Hooks.ts"
import { type Codec, type Input, type Job, setDefinition } from "./JobType.ts"
import { manyLayer } from "./Many.ts"
import * as Reload from "./Reload.ts"
import { withClient } from "./Spoor.ts"
import { threadLayer } from "./Threads.ts"
import { effectFunction, withAdvice } from "./UsageErrors.ts"

/** How long to wait before warning, so that a worker that starts together with the caller has registered. */
const GRACE = "2 seconds"

/** The job types that have had the warning. Each gets it once. */
const warned = new WeakSet<Definition.Definition>()

const warn = Effect.fnUntraced(function* ({ project, store }: Client, definition: Definition.Definition) {
  const { type } = definition
  const { workerGroups } = yield* Effect.delay(store.configs.recent(store, project), GRACE)
  if (warned.has(definition) || workerGroups.some(({ types }) => types.includes(type))) return
  warned.add(definition)
  yield* Effect.logWarning(
    `Waiting for a ${type} job, but no worker has its handler. ` +
      `Provide ${type}.toLayer(…) to Worker.layer(), or pass ${type}.handle(…) to spoor.work().`
  )
})

/** Warns if no worker has a handler for the type, because `wait` would otherwise hang silently. */
export const warnIfUnhandled = <A, E>(
  wait: Effect.Effect<A, E>,
  client: Client,
  definition: Definition.Definition
): Effect.Effect<A, E> =>
  Effect.raceFirst(
    wait,
    Effect.andThen(Effect.ignore(background(client.store, warn(client, definition))), Effect.never)
  )

const Run = effectFunction<Handler["run"]>()

export const ofDefinition = <Payload extends Codec, Success extends Codec, Error extends Codec>(
  definition: Definition.Definition
): Job<Payload, Success, Error> => {
  const { type } = definition
  const enqueueOne = (client: Client, payload: unknown, given: unknown) =>
    Effect.map(enqueue(client, definition, [payload], given), Db.only)
  const waitFor = (call: string, id: (client: Client) => Effect.Effect<string, EnqueueError>) =>
    withClient((client) =>
      outsideTransaction(client.store, `${type}.${call}`).pipe(
        Effect.andThen(id(client)),
        Effect.flatMap((jobId) => warnIfUnhandled(result(client, definition, jobId), client, definition))
      )
    )
  const job: Job<Payload, Success, Error> = {
    type,
    ...childMethods<Input<Payload>, Payload["Type"], Success["Type"], Error["Type"]>(definition),
    enqueue: (payload, given) => withClient((client) => enqueueOne(client, payload, given)),
    enqueueAll: (payloads, given) => withClient((client) => enqueue(client, definition, payloads, given)),
    await: (id) => waitFor("await", () => Effect.succeed(id)),
    run: (payload, given) => waitFor("run", (client) => enqueueOne(client, payload, given)),
    // The layer's type asks for the handler's services, so they are in its context.
    toLayer: (given) => {
      const handle = Reload.warnIfStale(type, Result.getOrThrow(read(Run, `${type}.toLayer`, given)))
      return Layer.effectDiscard(Registry.use((add) => add(definition, handle)))
    },
    handleMany: (given, options) => manyLayer(definition, given, options),
    handleInThread: (module, options) => threadLayer(definition, module, options),
    ...hooksOf(definition)
  }
  const handle = `Write ${type}.toLayer(handler), or for async functions import Job from spoor/promise`
  return setDefinition(withAdvice(job, type, { handle }), definition)
}
