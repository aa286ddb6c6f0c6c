/** Hooks on a job's success, retry or dead letter. Each is a subscriber that enqueues a job per event, plus that job's handler. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type { Failure } from "../../../shared/engine/jobs/Failure.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import type { DeathReason } from "../../../shared/engine/jobs/State.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Call from "../../../shared/features/hooks/Call.ts"
import * as Input from "../../../shared/Input.ts"
import type { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { asJson, type Codecs, fire, read } from "../../features/hooks/Fire.ts"
import { DEFAULT_RETAIN } from "../../features/hooks/Subscriptions.ts"
import { addHandler } from "./Handler.ts"
import type { Optional } from "./Optional.ts"
import type { OptionsIn } from "./Options.ts"
import * as Reload from "./Reload.ts"
import { host, type Spoor } from "./Spoor.ts"
import { effectFunction } from "./UsageErrors.ts"

interface Call<Payload> {
  readonly jobId: string
  readonly type: string
  readonly queue: string
  readonly payload: Payload
  /** The job's latest attempt, or 0 if it never ran. */
  readonly attempt: number
  /** When it happened, however much later the hook runs. */
  readonly at: Date
}

interface FailedCall<Payload, Error> extends Call<Payload> {
  /** `null` if no handler failed: its process died, say, or its deadline passed. */
  readonly failure: Failure | null
  /** The job's declared error, if that is what it failed with. */
  readonly error: Error | undefined
}

/** The argument of an `onSuccess` hook. */
export type SuccessCall<Payload, Result> = Call<Payload> & { readonly result: Result }

/** The argument of an `onRetry` hook. */
export type RetryCall<Payload, Error> = FailedCall<Payload, Error> & { readonly retryAt: Date }

/** The argument of an `onDeadLetter` hook. */
export type DeadLetterCall<Payload, Error> = FailedCall<Payload, Error> & { readonly reason: DeathReason }

/** The settings of a hook's jobs. They have 10 attempts unless `maxAttempts` says otherwise. */
export type HookOptions = OptionsIn<"hook"> & Optional<{ transactional: boolean }>

/** `name` identifies the hook, so it must stay the same across deploys. */
type Arguments<Argument, R> = [
  name: string,
  handler: (call: Argument) => Effect.Effect<unknown, unknown, R>,
  options?: HookOptions
]

/** Provide this layer to a worker, like a handler's layer. */
type HookLayer<R> = Layer.Layer<never, InvalidInput | SqlError, Spoor | Exclude<R, Scope.Scope | CurrentJob>>

/** The hooks of a job type. Each call is a job of its own, so it runs at least once and cannot change the job. */
export interface Hooks<Payload, Result, Error> {
  /** Called after a job has succeeded. */
  onSuccess<R = never>(...args: Arguments<SuccessCall<Payload, Result>, R>): HookLayer<R>
  /** Called after a run has failed or been lost, if the job will run again. */
  onRetry<R = never>(...args: Arguments<RetryCall<Payload, Error>, R>): HookLayer<R>
  /** Called after a job has become a dead letter, for whatever reason. */
  onDeadLetter<R = never>(...args: Arguments<DeadLetterCall<Payload, Error>, R>): HookLayer<R>
}

const Options = Schema.Struct({
  ...Settings.unchecked(Settings.namesIn("hook")),
  transactional: Schema.optional(Schema.Unknown)
})
const Handler = effectFunction<(call: object) => Effect.Effect<unknown, unknown>>()

const hook = (moment: Call.Moment, of: Definition.Definition | undefined) => {
  const codecs: Codecs = of ?? asJson
  const root = of === undefined ? moment : `${of.type}.${moment}`
  const start = Effect.fnUntraced(function* (
    check: Reload.Check,
    name: unknown,
    handler: unknown,
    options: unknown = {}
  ) {
    const { client, subscriptions } = yield* host
    const type = `@${root}:${yield* Input.decode(Input.label(100), `${root}: name`, name)}`
    const handle = yield* Input.decode(Handler, `${root}: handler`, handler)
    const own = yield* Input.decode(Options, `${root}: options`, options)
    const declared = Settings.over(own, { maxAttempts: 10, queue: Call.QUEUE, payload: Call.Call })
    const made = yield* Effect.mapError(
      Effect.fromResult(Definition.make(moment, declared)),
      ({ message }) => new InvalidInput({ message })
    )
    const definition: Definition.Definition = { ...made, type, settings: "final" }
    const spec = Settings.spec(type, {}, Definition.resolve(definition, {}).settings)

    yield* subscriptions.run({
      project: client.project,
      name: type,
      selection: { events: Call.triggers[moment], type: of && [of.type] },
      from: "now",
      retain: DEFAULT_RETAIN,
      timeout: 30_000,
      atOnce: 100,
      handle: (items) => fire(client.store, spec, items)
    })
    yield* addHandler(definition, (call) =>
      Effect.flatMap(read(client, moment, codecs, call as typeof Call.Call.Type), (argument) =>
        check(() => handle(argument))
      )
    )
  })
  return (name: unknown, handler: unknown, options?: unknown) =>
    Layer.effectDiscard(start(Reload.handlerMade(`The hook ${root} "${String(name)}"`), name, handler, options))
}

/** The hooks of one job type, or of all. */
export const hooksOf = <Payload, Result, Error>(of?: Definition.Definition): Hooks<Payload, Result, Error> => ({
  onSuccess: hook("onSuccess", of),
  onRetry: hook("onRetry", of),
  onDeadLetter: hook("onDeadLetter", of)
})
