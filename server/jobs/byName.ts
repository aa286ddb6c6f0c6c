import * as Effect from "effect/Effect"
import { controlOf } from "../../shared/control/Rulebook.ts"
import { untraced } from "../telemetry/tracing.ts"
import type { Client } from "./Client.ts"
import * as Definition from "./Definition.ts"
import { enqueue, type EnqueueError } from "./enqueue.ts"

/** Enqueues jobs without their code, with the settings that their type's workers registered. */
export const enqueueByName = (
  client: Client,
  type: string,
  payloads: Iterable<unknown>,
  options: unknown
): Effect.Effect<ReadonlyArray<string>, EnqueueError> =>
  Effect.flatMap(untraced(client.store.rulebooks.current(client.store, client.project)), (book) => {
    const stored = controlOf(book, "job_type", type).definition
    const definition = Definition.byName(type, stored?.settings ?? {}, stored === null ? "open" : "settled")
    return enqueue(client, definition, payloads, options)
  })
