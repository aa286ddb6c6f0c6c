/** Stores what code declares, so that processes without the code enqueue by the same settings and obey the same limits. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Grouping from "../../../shared/features/calls/Grouping.ts"
import { toStored } from "../../../shared/features/throttles/Attachment.ts"
import { change, type ControlStore } from "../controls/Change.ts"
import { define, defineThrottles, throttlesOf } from "../controls/Declare.ts"
import type { Client } from "./Client.ts"
import { storedSchema } from "./Codec.ts"
import * as Definition from "./Definition.ts"

/** Registers job types and the application's queues. Definitions from a newer deploy are kept. */
export const register = (
  store: ControlStore,
  { defaults, definitions: known, deployedAt, project, queues }: Client,
  definitions: ReadonlyArray<Definition.Definition>
): Effect.Effect<void, SqlError> => {
  for (const definition of definitions) Definition.remember(known, project, definition)
  const ofTypes = definitions.map((definition) => {
    const { autoPause, concurrency, description, displayName, message, throttles, type } = definition
    const { settings } = Definition.resolve(definition, defaults)
    const stored = {
      displayName,
      description,
      settings,
      payloadSchema: storedSchema(definition.payload),
      message,
      concurrency,
      autoPause,
      calls: definition.calls && Grouping.toStored(definition.calls),
      throttles: throttles.map(toStored)
    }
    return define("job_type", type, stored, deployedAt)
  })
  const ofQueues = [...queues].map(([name, queue]) => {
    const stored = { concurrency: queue.concurrency, throttles: throttlesOf(name, queue).map(toStored) }
    return define("queue", name, stored, deployedAt)
  })
  const throttles = [
    ...definitions.flatMap((one) => [...one.throttles, ...(one.calls?.throttles ?? [])]),
    ...[...queues.values()].flatMap((one) => one.throttle ?? [])
  ]
  const requests = [...ofTypes, ...ofQueues, ...defineThrottles(throttles, deployedAt)]
  return requests.length === 0 ? Effect.void : Effect.asVoid(change(store, project, requests))
}
