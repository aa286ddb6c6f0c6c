/** The `Worker` service and its options. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type { SqlError } from "effect/sql/SqlError"
import type { QueueOrder } from "../../../shared/engine/controls/Turns.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Options from "../../runtime/worker/Options.ts"
import type { Running } from "../../runtime/worker/Run.ts"
import * as Variables from "../../storage/database/Variables.ts"
import type { Optional } from "./Optional.ts"
import { host, type Spoor } from "./Spoor.ts"

/** A queue that a worker serves. */
export type WorkerQueue =
  | string
  | ({ readonly name: string } & Optional<{
      /** Its share of the starts under backlog, against the other queues' weights. Default 1. */
      weight: number
      /** How many of its jobs this worker runs at once. */
      concurrency: number
    }>)

/** What a worker does, or one group of it. */
export type WorkerGroup = Optional<{
  /** How many jobs it runs at once. Default 10. */
  concurrency: number
  /** Default: every queue, for the job types that it has handlers for. */
  queues: ReadonlyArray<WorkerQueue>
  /** Which queue gets a free slot. `strict` goes by the list's order. Default: `weighted` with weights, else `rotation`. */
  order: QueueOrder
  /** The wait between polls, which doubles from `min` (250 ms) to `max` (2 seconds) while there is no work. */
  polling: Optional<{ min: Duration.Input; max: Duration.Input }>
}>

/** The options of `Worker.layer`. */
export type WorkerOptions = WorkerGroup &
  Optional<{
    /** Shown wherever the worker is. Default: the host's name and the process id. */
    name: string
    /** Separate sets of slots, by name. What a group leaves out comes from the worker's own options. */
    groups: Readonly<Record<string, WorkerGroup>>
    /** How long the worker may miss heartbeats before its jobs are given to others. Default 30 seconds. */
    lease: Duration.Input
    /** How long running jobs get to finish at shutdown, before they are handed back. Default 20 seconds. */
    shutdownGrace: Duration.Input
    /** A port on which to answer `/health/live`, `/health/ready` and `/metrics`. Default: none. */
    healthPort: number
    /** The address of that port. Default: all of the machine's. */
    healthHost: string
    /** Behind a transaction pooler, `false` to rely on polling, or a direct URL to LISTEN on. Default: `SPOOR_PG_LISTEN`. */
    listen: boolean | string | Redacted.Redacted
  }>

/** A running worker. */
export class Worker extends Context.Service<Worker, Running>()("spoor/Worker") {
  /** Runs the jobs of its project that have handlers, until the layer is released. */
  static readonly layer = (options: WorkerOptions = {}): Layer.Layer<Worker, InvalidInput | SqlError, Spoor> =>
    Layer.effect(
      Worker,
      Effect.gen(function* () {
        const checked = yield* Effect.fromResult(Options.read(options))
        const listen = options.listen === undefined ? yield* Variables.listen : checked.listen
        // Loaded here, so that a process that only enqueues does not pay for it.
        const { run } = yield* Effect.promise(() => import("../../runtime/worker/Run.ts"))
        return yield* run(yield* host, { ...checked, listen })
      })
    )
}
