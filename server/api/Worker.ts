import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../shared/Errors.ts"
import * as Options from "../worker/Options.ts"
import { run } from "../worker/run.ts"
import type { Optional } from "./Optional.ts"
import { host, type Spoor } from "./Spoor.ts"

/** The options of `Worker.layer`. */
export type WorkerOptions = Optional<{
  /** Shown wherever the worker is. Default: the host's name and the process id. */
  name: string
  /** How many jobs it runs at once. Default 10. */
  concurrency: number
  /** Default: every queue, for the job types that it has handlers for. */
  queues: ReadonlyArray<string>
  /** How long it may be silent before its jobs are taken back. Default 30 seconds. */
  lease: Duration.Input
  /** How long running jobs get to finish at shutdown, before they are handed back. Default 20 seconds. */
  shutdownGrace: Duration.Input
  /** The wait between polls, which doubles from `min` (250 ms) to `max` (2 seconds) while there is no work. */
  polling: Optional<{ min: Duration.Input; max: Duration.Input }>
  /** Behind a transaction pooler, `false` to rely on polling, or a direct URL to LISTEN on. */
  listen: boolean | string | Redacted.Redacted
}>

/** A running worker. */
export class Worker extends Context.Service<Worker, { readonly id: string; readonly name: string }>()("spoor/Worker") {
  /** Runs the jobs of its project that have handlers, until the layer is released. */
  static readonly layer = (options: WorkerOptions = {}): Layer.Layer<Worker, InvalidInput | SqlError, Spoor> =>
    Layer.effect(
      Worker,
      Effect.gen(function* () {
        return yield* run(yield* host, yield* Effect.fromResult(Options.read(options)))
      })
    )
}
