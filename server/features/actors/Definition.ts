/** An actor type, with validated options. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Message from "../../../shared/features/actors/Message.ts"
import * as SchemaPaths from "../../../shared/features/privacy/SchemaPaths.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as Input from "../../../shared/Input.ts"
import { type Limits, widest } from "../../../shared/Limits.ts"
import { type Codec, discreet } from "../../engine/jobs/Codec.ts"
import { type Definition, withSensitive } from "../../engine/jobs/Definition.ts"

export interface ActorDefinition {
  readonly name: string
  readonly state: Codec
  /** The initial state as JSON text, so that each message gets a copy of its own. */
  readonly initial: Effect.Effect<string, InvalidInput>
  readonly migrate: ((stored: unknown) => unknown) | undefined
  /** The sensitive parts of the state: those of the option, and its `Redacted` fields. */
  readonly sensitive: ReadonlyArray<Sensitivity.Path>
  readonly history: number
  readonly expiresAfter: number | undefined
  /** Their job types, by the messages' names. */
  readonly messages: ReadonlyMap<string, Definition>
}

/** How one of the two APIs reads its schemas. Both functions throw on a mistake. */
export interface Dialect {
  readonly codecOf: (root: string, schema: unknown) => Codec
  readonly define: (type: string, options: object) => Definition
  /** As for `SchemaPaths.canHave`. */
  readonly dropping?: true
}

const Options = Schema.Struct({
  state: Schema.Unknown,
  initial: Schema.Unknown,
  messages: Schema.Record(Schema.String, Schema.Record(Schema.String, Schema.Unknown)).check(
    Schema.isMinProperties(1, { message: "Expected at least one message" })
  ),
  migrate: Schema.optional(Input.callback<(stored: unknown) => unknown>()),
  history: Schema.optional(Input.int(0)),
  expiresAfter: Schema.optional(Input.Period),
  freeze: Schema.optional(Schema.Boolean),
  sensitive: Schema.optional(Sensitivity.Option)
})

/** How many earlier versions are kept at least, unless an actor type says otherwise. */
const DEFAULT_HISTORY = 1000

/** A state is stored as a string within JSON, which can double its size, and the driver refuses a row of 16 MiB. */
const MAX_BYTES = 7 * 1024 * 1024

const capped = (codec: Codec): Codec => ({
  ...codec,
  write: (root, value, limits) =>
    codec.write(root, value, { ...limits, payloadBytes: Math.min(limits.payloadBytes, MAX_BYTES) })
})

/** Throws for a path that the state cannot have, since a misspelt one would hide nothing. */
const sensitivePaths = (name: string, state: Codec, option: Sensitivity.Option | undefined, dropping?: true) => {
  const declared = Sensitivity.pathsOf(Sensitivity.fromOption(option), "payload")
  const schema = Array.isArray(option) && state.jsonSchema && Result.getOrUndefined(Result.try(state.jsonSchema))
  const wrong = schema && declared.find((path) => !SchemaPaths.canHave(schema, path, dropping))
  if (wrong)
    throw new InvalidInput({ message: `${name}.sensitive: the state, as it is stored, has no ${wrong.join(".")}` })
  return Sensitivity.pathsOf(Sensitivity.union({ payload: [...declared, ...(state.redacted?.() ?? [])] }), "payload")
}

/** A reply or an error can be made of the state, so both are sensitive if that is, whatever the message says. */
const readingSensitive = (message: Definition) => {
  const sensitive = Sensitivity.union(message.sensitive, { result: [[]], error: [[]] })
  return Result.getOrThrow(withSensitive({ ...message, sensitive }, false))
}

/** Throws if the options are invalid. */
export const make = (type: unknown, options: unknown, { codecOf, define, dropping }: Dialect): ActorDefinition => {
  const name = Result.getOrThrow(Input.read(Message.ActorName, "actor type", type))
  const read = Result.getOrThrow(Input.read(Options, name, options))
  const { expiresAfter, freeze, history = DEFAULT_HISTORY, migrate } = read
  const codec = capped(codecOf(`${name}.state`, read.state))
  const sensitive = sensitivePaths(name, codec, read.sensitive, dropping)
  const [state, isSensitive] = [discreet(codec, sensitive), sensitive.length > 0]
  const actor = { name, expiresAfter, ...(isSensitive && { sensitive }) }

  // Only an asynchronous schema leaves this unfinished, and its error is then that of the first use.
  const initial = Effect.runFork(state.write(`${name}.initial`, read.initial, widest))
  const exit = initial.pollUnsafe()
  if (exit?._tag === "Failure") throw Cause.squash(exit.cause)

  const messages = Object.entries(read.messages).map(([message, own]): [string, Definition] => {
    const root = `${name}.messages.${message}`
    Result.getOrThrow(Input.read(Message.Name, root, message))
    if (own.schedule !== undefined)
      throw new InvalidInput({
        message: `${root}.schedule: a schedule has no key. Schedule a job that tells the actor`
      })
    const definition = isSensitive
      ? readingSensitive(define(Message.typeOf(name, message), { ...own, sensitive: own.sensitive ?? true }))
      : define(Message.typeOf(name, message), own)
    return [message, { ...definition, actor, ...(freeze && { freezes: true }) }]
  })
  return {
    name,
    state,
    initial: Fiber.join(initial),
    migrate,
    sensitive,
    history,
    expiresAfter,
    messages: new Map(messages)
  }
}

/** A state as its handlers get it. `migrated` is its new text, if the stored one had to be brought forward. */
export interface Decoded {
  readonly value: unknown
  readonly migrated?: string
}

/** Reads a stored state, or the initial one. If it does not fit, even after `migrate`, the error begins with the field. */
export const decode = (
  { initial, migrate, state }: ActorDefinition,
  text: string | null,
  limits: Limits
): Effect.Effect<Decoded, InvalidInput> => {
  const read = (json: string) => Effect.map(state.read("state", json), (value) => ({ value }))
  if (text === null) return Effect.flatMap(initial, read)
  if (migrate === undefined) return read(text)
  return Effect.catch(read(text), (misfit) =>
    Effect.try({
      try: () => migrate(JSON.parse(text)),
      catch: (error) => new InvalidInput({ message: `${misfit.message}, and migrate threw ${String(error)}` })
    }).pipe(
      Effect.flatMap((value) => state.write("state", value, limits)),
      Effect.flatMap((migrated) => Effect.map(read(migrated), ({ value }) => ({ value, migrated })))
    )
  )
}
