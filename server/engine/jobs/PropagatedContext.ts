/** Values that travel from an enqueuer's context to the handler's, such as a user or a locale. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import type { Limits } from "../../../shared/Limits.ts"
import * as Codec from "./Codec.ts"

/** A service or reference, with the schema that stores its value. */
export interface PropagatedContext {
  readonly key: Context.Key<unknown, unknown>
  readonly codec: Codec.Codec
}

/** Propagated values, by the names that they are stored under. */
export type Declared = Readonly<Record<string, PropagatedContext>>

export const Declared: Schema.ConstraintCodec<Declared, unknown> = Schema.Record(
  Input.Key,
  Schema.declare((input): input is PropagatedContext => Predicate.hasProperty(input, "codec"), {
    expected: "Spoor.carry(…)"
  })
)

export const make = <I, S>(key: Context.Key<I, S>, schema: Schema.ConstraintCodec<S, unknown>): PropagatedContext => ({
  key,
  codec: Codec.make(schema)
})

/** The declared values that `context` has, as JSON text. A reference's default is not one of them. */
export const capture = (
  declared: Declared,
  context: Context.Context<never>,
  limits: Limits
): Effect.Effect<Readonly<Record<string, string>>, InvalidInput> =>
  Effect.all(
    Object.fromEntries(
      Object.entries(declared).flatMap(([name, { codec, key }]) => {
        const value = Context.getOrUndefined(context, key)
        return value === undefined ? [] : [[name, codec.write(`context.${name}`, value, limits)]]
      })
    )
  )

/** A context of the stored values. Those that are no longer declared are left out. */
export const restore = (
  declared: Declared,
  stored: Readonly<Record<string, string>>
): Effect.Effect<Context.Context<never>, InvalidInput> =>
  Effect.reduce(Object.entries(declared), Context.empty, (context, [name, { codec, key }]) => {
    const text = Object.hasOwn(stored, name) ? stored[name] : undefined
    if (text === undefined) return Effect.succeed(context)
    return Effect.map(codec.read(`context.${name}`, text), (value) => Context.add(context, key, value))
  })
