import * as Effect from "effect/Effect"
import { controlOf, type Rulebook } from "../../shared/control/Rulebook.ts"
import { untraced } from "../telemetry/tracing.ts"
import type { Client } from "./Client.ts"
import * as Definition from "./Definition.ts"
import { enqueue, type EnqueueError } from "./enqueue.ts"

/** A job type without its code, with the settings that its workers registered. */
export const definitionIn = (book: Rulebook, type: string): Definition.Definition => {
  const stored = controlOf(book, "job_type", type).definition
  return Definition.byName(type, stored?.settings ?? {}, stored === null ? "open" : "settled")
}

/** Enqueues jobs without their code. */
export const enqueueByName = (
  client: Client,
  type: string,
  payloads: Iterable<unknown>,
  options: unknown
): Effect.Effect<ReadonlyArray<string>, EnqueueError> =>
  Effect.flatMap(untraced(client.store.rulebooks.current(client.store, client.project)), (book) =>
    enqueue(client, definitionIn(book, type), payloads, options)
  )
