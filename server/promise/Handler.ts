import type * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type { Spoor } from "../api/Spoor.ts"

const layer: unique symbol = Symbol("spoor/promise/Handler")

/** Something for `spoor.work` to run: a job type's handler, a hook or a subscriber. */
export interface Handler {
  readonly [layer]: Layer.Layer<never, unknown, Spoor>
}

export const fromLayer = (made: Layer.Layer<never, unknown, Spoor>): Handler => ({ [layer]: made })

export const toLayer = (handler: Handler): Layer.Layer<never, unknown, Spoor> => handler[layer]

export const isHandler = (value: unknown): value is Handler => Predicate.hasProperty(value, layer)
