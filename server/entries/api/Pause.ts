/** Pausing a queue, a job type, a worker or a worker group. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Pause } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Input from "../../../shared/Input.ts"
import * as Operator from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import { unlessIndex } from "./UsageErrors.ts"

/** The options of a pause, which replace those of any pause before it. */
export type PauseOptions = Optional<{
  /** After this long it resumes by itself. Default: never. */
  for: Duration.Input
}>

/** A pause. The first form lets it be given to `forEach` as it is, and the index that this adds is ignored. */
export interface Pausing {
  (name: string): Operator.Operation
  (name: string, options?: PauseOptions): Operator.Operation
}

const Options = Schema.Struct({ for: Schema.optional(Input.Period) })

/** Plain JavaScript can pass a length where `map` passes an index. From this size on, it is probably a length. */
const LEAST_LENGTH = 1000

const warnOfLength = (name: string, options: unknown) =>
  typeof options === "number" && options >= LEAST_LENGTH
    ? Effect.logWarning(
        `${JSON.stringify(name)} is paused until you resume it. If ${options} is how long, write pause(name, { for: ${options} })`
      )
    : Effect.void

export const pauseOf =
  (kind: Pause["kind"]): Pausing =>
  (name: string, options: unknown = {}) =>
    Effect.flatMap(Input.decode(Options, "options", unlessIndex(options)), (read) =>
      Operator.send(kind, name, { _tag: "Pause", reason: "requested", duration: read.for })
    ).pipe(Effect.tap(warnOfLength(name, options)))
