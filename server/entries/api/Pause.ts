/** Pausing a queue, a job type, a worker or a worker group. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { Pause } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Input from "../../../shared/Input.ts"
import * as Operator from "./Operator.ts"
import type { Optional } from "./Optional.ts"

/** The options of a pause, which replace those of any pause before it. */
export type PauseOptions = Optional<{
  /** After this long it resumes by itself. Default: never. */
  for: Duration.Input
}>

/** A pause can be given to `forEach` or `map` as it is, so an index in place of its options is ignored. */
export type OptionsOrIndex = PauseOptions | number

const Options = Schema.Struct({ for: Schema.optional(Input.Period) })

export const pauseControl = (kind: Pause["kind"], name: string, options: OptionsOrIndex = {}): Operator.Operation =>
  Effect.flatMap(Input.decode(Options, "options", Predicate.isNumber(options) ? {} : options), (read) =>
    Operator.send(kind, name, { _tag: "Pause", reason: "requested", duration: read.for })
  )
