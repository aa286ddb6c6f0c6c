/** A hook's layer: a subscriber that makes its jobs, and their handler. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Call from "../../../shared/features/hooks/Call.ts"
import * as Input from "../../../shared/Input.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { asJson, type Codecs, read } from "../../features/hooks/call.ts"
import { fire } from "../../features/hooks/fire.ts"
import { DEFAULT_RETAIN } from "../../features/hooks/Subscriptions.ts"
import { addHandler } from "./handler.ts"
import type { Hooks } from "./HookShape.ts"
import { effectFunction } from "./mistakes.ts"
import { host } from "./Spoor.ts"

const Options = Schema.Struct({
  ...Settings.unchecked(Settings.namesIn("hook")),
  transactional: Schema.optional(Schema.Unknown)
})
const Handler = effectFunction<(call: object) => Effect.Effect<unknown, unknown>>()

const hook = (moment: Call.Moment, of: Definition.Definition | undefined) => {
  const codecs: Codecs = of ?? asJson
  const root = of === undefined ? moment : `${of.type}.${moment}`
  const start = Effect.fnUntraced(function* (name: unknown, handler: unknown, options: unknown = {}) {
    const { client, subscriptions } = yield* host
    const type = `@${root}:${yield* Input.decode(Input.label(100), `${root}: name`, name)}`
    const handle = yield* Input.decode(Handler, `${root}: handler`, handler)
    const own = yield* Input.decode(Options, `${root}: options`, options)
    const declared = Settings.over(own, { maxAttempts: 10, queue: Call.QUEUE, payload: Call.Call })
    const made = yield* Effect.mapError(
      Effect.fromResult(Definition.make(moment, declared)),
      ({ message }) => new InvalidInput({ message })
    )
    const definition: Definition.Definition = { ...made, type, settings: "settled" }
    const terms = Settings.terms(type, {}, Definition.resolve(definition, {}).settings)

    yield* subscriptions.run({
      project: client.project,
      name: type,
      selection: { events: Call.triggers[moment], type: of && [of.type] },
      from: "now",
      retain: DEFAULT_RETAIN,
      timeout: 30_000,
      atOnce: 100,
      handle: (items) => fire(client.store, terms, items)
    })
    yield* addHandler(definition, (call) =>
      Effect.flatMap(read(client, moment, codecs, call as typeof Call.Call.Type), handle)
    )
  })
  return (name: unknown, handler: unknown, options?: unknown) => Layer.effectDiscard(start(name, handler, options))
}

/** The hooks of one job type, or of all. */
export const hooksOf = <Payload, Result, Error>(of?: Definition.Definition): Hooks<Payload, Result, Error> => ({
  onSuccess: hook("onSuccess", of),
  onRetry: hook("onRetry", of),
  onDeadLetter: hook("onDeadLetter", of)
})
