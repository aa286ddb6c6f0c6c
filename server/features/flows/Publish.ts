/** Publishes messages. A subscriber is a registered job type that names the message. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import type { Definitions } from "../../../shared/engine/controls/Control.ts"
import { controlOf, type ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { NoSubscribers } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { change, type ControlStore } from "../../engine/controls/Change.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { type EnqueueError, enqueueTogether } from "../../engine/jobs/Enqueue.ts"
import * as Db from "../../storage/database/Db.ts"

/** The types that are subscribed to a message, by name. */
export const subscribersOf = (
  config: ProjectConfig,
  message: string
): ReadonlyArray<readonly [type: string, Definitions["job_type"]]> =>
  [...config.controls.job_type]
    .flatMap(([type, { definition }]) => (definition?.message === message ? [[type, definition] as const] : []))
    .toSorted(([a], [b]) => (a < b ? -1 : 1))

/** The options of the publish as a whole. The others are passed to each job, and validated there. */
const ofWhole = ["idempotencyKey", ...Settings.ofTrace] as const

const Options = Schema.Struct({
  ...Settings.unchecked(Settings.namesIn("message")),
  ...Settings.fields(ofWhole),
  after: Schema.optional(Schema.Unknown)
})

export const publish: (
  client: Client,
  message: Definition.Definition,
  payload: unknown,
  options: unknown
) => Effect.Effect<Readonly<Record<string, string>>, NoSubscribers | EnqueueError> = Effect.fnUntraced(
  function* (client, message, payload, given) {
    const read = yield* Input.decode(Options, "options", given)
    yield* message.payload.accept("payload", payload)
    const subscribers = subscribersOf(yield* client.store.configs.inTurn(client.store, client.project), message.type)
    if (subscribers.length === 0) return yield* new NoSubscribers({ messageName: message.type })

    const options = Struct.omit(read, ofWhole)
    const requests = subscribers.map(([type, { settings }]) => ({
      definition: { ...Definition.byName(type, settings, "final"), payload: message.payload },
      payloads: [payload],
      options
    }))
    const { ids } = yield* enqueueTogether(client, message.type, requests, { ...read, message: message.type })
    return Object.fromEntries(ids.map((id, n) => [subscribers[n]?.[0] ?? "", id]))
  }
)

/**
 * Unsubscribes a job type, which stays registered for its queued jobs. A later deploy that still has the subscriber
 * subscribes it again.
 */
export const unsubscribe: (
  store: ControlStore,
  project: string,
  message: string,
  type: string
) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(function* (store, project, message, name) {
  const { definition, deployedAt } = controlOf(yield* store.configs.current(store, project), "job_type", name)
  if (definition?.message !== message) return false
  const command = {
    _tag: "Define",
    definition: { ...definition, message: undefined },
    deployedAt: Math.max(deployedAt + 1, yield* Db.now(store))
  } as const
  return yield* change(store, project, [{ kind: "job_type", name, command }])
})
