import * as Context from "effect/Context"
import type { Rule } from "../../../shared/features/schedules/Spec.ts"
import type { Limits } from "../../../shared/Limits.ts"
import type * as Declare from "../controls/Declare.ts"
import type { Awaiter } from "./Awaiter.ts"
import type { Declared, Known } from "./Definition.ts"
import { type Enqueuer, inTransaction } from "./Enqueuer.ts"
import type { Middleware } from "./Middleware.ts"
import type * as PropagatedContext from "./PropagatedContext.ts"
import type { Store } from "./Store.ts"

/** One application's settings, and what it uses to reach the database. */
export interface Client {
  readonly store: Store
  readonly enqueuer: Enqueuer
  readonly awaiter: Awaiter
  readonly project: string
  readonly defaults: Declared
  readonly limits: Limits
  readonly middleware: ReadonlyArray<Middleware>
  readonly propagated: PropagatedContext.Declared
  readonly logs: boolean
  readonly queues: ReadonlyMap<string, Declare.Queue>
  /** The job types whose code this process has enqueued with or serves. */
  readonly definitions: Known
  /** The throttles that this process has declared so far. */
  readonly throttles: Declare.Declared
  /** The queue for scheduled jobs that have none, and the custom rules that this process has, by project and id. */
  readonly schedules: { readonly queue: string | undefined; readonly rules: Map<string, ReadonlyMap<string, Rule>> }
  /** Orders deploys, so that the newest one's definitions win. It defaults to the start of the process. */
  readonly deployedAt: number
}

/** A client for a maintenance task's enqueues. Any process may run the task, so it has no middleware and no limits of its own. */
export const neutralClient = (client: Client, store: Store, project: string): Client => ({
  ...client,
  store,
  project,
  enqueuer: inTransaction(store),
  middleware: [],
  propagated: {},
  queues: new Map(),
  limits: { ...client.limits, payloadBytes: Infinity, payloadDepth: Infinity }
})

/** Overrides the client's project. */
export class CurrentProject extends Context.Service<CurrentProject, string>()("spoor/CurrentProject") {}
