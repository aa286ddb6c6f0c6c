import * as Context from "effect/Context"
import type { Limits } from "../../shared/Limits.ts"
import type { Awaiter } from "./Awaiter.ts"
import type * as Carried from "./Carried.ts"
import type { Declared } from "./Definition.ts"
import type { Enqueuer } from "./Enqueuer.ts"
import type { Middleware } from "./Middleware.ts"
import type { Store } from "./Store.ts"

/** One application's settings, and its way to the database. */
export interface Client {
  readonly store: Store
  readonly enqueuer: Enqueuer
  readonly awaiter: Awaiter
  readonly project: string
  readonly defaults: Declared
  readonly limits: Limits
  readonly middleware: ReadonlyArray<Middleware>
  readonly carried: Carried.Declared
  readonly logs: boolean
  /** When this process started, on the database's clock. It tells a newer deploy from an older one. */
  readonly startedAt: number
}

/** Overrides the client's project. */
export class CurrentProject extends Context.Service<CurrentProject, string>()("spoor/CurrentProject") {}
