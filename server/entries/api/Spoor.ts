/** The `Spoor` service, and how the rest of the API reaches its internals. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Schema from "effect/Schema"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { type Client, CurrentProject } from "../../engine/jobs/Client.ts"
import { make as carry } from "../../engine/jobs/PropagatedContext.ts"
import { untraced } from "../../engine/telemetry/Tracing.ts"
import type { Host } from "../../runtime/worker/Run.ts"
import { assemble, type StartError } from "./Assemble.ts"
import { otherCopy } from "./Copies.ts"
import * as Reload from "./Reload.ts"
import type { PropagatedContext, SpoorOptions } from "./SpoorOptions.ts"
import { required } from "./UsageErrors.ts"

export type { SpoorOptions }

/** The key of the service's internal state. */
export const internals: unique symbol = Symbol("spoor/internals")

interface Service {
  /** The project that it was made for. */
  readonly project: string
  /** The Postgres schema that holds Spoor's tables. */
  readonly schema: string
  /** @internal */
  readonly [internals]: Host
}

/** An application's connection to Spoor. Everything that enqueues, reads or runs jobs needs it. */
export class Spoor extends Context.Service<Spoor, Service>()("spoor/Spoor") {
  /** Migrates the schema if need be, and shares the `PgClient`, so that its transactions cover enqueues. */
  static readonly layer = (options: SpoorOptions = {}): Layer.Layer<Spoor, StartError, PgClient> => {
    const track = Reload.connectionMade()
    return untraced(assemble(options)).pipe(
      // Reloaded code may declare a throttle with another rule, which is then no conflict.
      Effect.tap(({ client }) => track(() => client.throttles.clear())),
      Effect.map((host) => ({ project: host.client.project, schema: host.client.store.schemaName, [internals]: host })),
      Layer.effect(Spoor)
    )
  }

  /** Runs an effect for another project than the layer's. */
  static readonly withProject =
    (project: string) =>
    <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | InvalidInput, R> =>
      Effect.provideServiceEffect(effect, CurrentProject, Input.decode(Input.ProjectName, "project", project))

  /** Declares a reference or service whose value travels with each job, for the `context` option. */
  static readonly carry: <I, S>(
    key: Context.Key<I, S>,
    schema: Schema.ConstraintCodec<S, unknown>
  ) => PropagatedContext = carry
}

/**
 * What a handler's layer needs: a place to be registered. `Spoor.layer` provides it, and so does `RemoteWorker.layer`.
 * It extends `Spoor` so that providing `Spoor` meets this need, and not the other way round.
 */
export interface HandlerRegistry extends Spoor {
  readonly "~spoor/HandlerRegistry": never
}

const NO_SPOOR =
  "Spoor.layer() has not been provided. Use Layer.provideMerge(Spoor.layer()), below the handlers and the worker. " +
  "A remote worker has no database, and so no hooks or subscribers: its handlers enqueue and read jobs with SpoorClient"

/** The service's internal state, with its client set to the current project. */
export const host: Effect.Effect<Host, never, Spoor> = Effect.flatMap(
  required(Spoor, NO_SPOOR),
  ({ [internals]: kept }: Partial<Service>) =>
    kept === undefined
      ? Effect.die(otherCopy("The connection, or what is used with it,"))
      : Effect.withFiberSucceed(({ context }) => {
          const project = Context.getOrUndefined(context, CurrentProject) ?? kept.client.project
          return project === kept.client.project ? kept : { ...kept, client: { ...kept.client, project } }
        })
)

/** Runs `f` with the application's client and the current project. */
export const withClient = <A, E, R>(
  f: (client: Client, project: string) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | Spoor> => Effect.flatMap(host, ({ client }) => f(client, client.project))
