/** Stores what code declares, so that processes without the code enqueue by the same settings and obey the same limits. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type { SqlError } from "effect/sql/SqlError"
import * as Control from "../../../shared/engine/controls/Control.ts"
import { controlOf, type ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Grouping from "../../../shared/features/calls/Grouping.ts"
import { toStored } from "../../../shared/features/throttles/Attachment.ts"
import { type Flights, singleFlight } from "../../storage/database/GroupCommit.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { change, type ControlStore } from "../controls/Change.ts"
import { define, defineThrottles, throttlesOf } from "../controls/Declare.ts"
import type { Client } from "./Client.ts"
import { storedSchema } from "./Codec.ts"
import * as Definition from "./Definition.ts"

const optedIn = (definition: Definition.Definition) => Definition.hasOptedIn(definition) && { optedIn: true as const }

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
      sensitive: Definition.sensitivityOf(definition),
      ...optedIn(definition),
      actor: definition.actor,
      retention: definition.retention,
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

const MARK_TIMEOUT = 2000
const marking = memoize<ControlStore["configs"], Flights<boolean, SqlError>>(() => new Map())

/**
 * Registers what is sensitive in a type that this process enqueues, for its older jobs and those enqueued by name. It
 * stays out of the caller's transaction, which must not hold the config's lock. The job's own spec says the same, so
 * a failure does not stop the enqueue, and the next one tries again. Concurrent enqueues share the write.
 */
export const markSensitive = (
  { deployedAt, project, store }: Client,
  config: ProjectConfig,
  definition: Definition.Definition
): Effect.Effect<void> => {
  const [name, sensitive] = [definition.type, Definition.sensitivityOf(definition)]
  if (sensitive === undefined) return Effect.void
  const command = { _tag: "Mark", sensitive, ...optedIn(definition), deployedAt } as const
  if (Control.decide(controlOf(config, "job_type", name), command, 0).length === 0) return Effect.void
  const write = withTimeout(store, MARK_TIMEOUT, change(store, project, [{ kind: "job_type", name, command }]))
  return Effect.ignore(singleFlight(store, marking(store.configs), JSON.stringify([project, name, command]), write))
}
