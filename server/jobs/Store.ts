import type * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import type { Event } from "../../shared/job/Event.ts"
import type { Job } from "../../shared/job/State.ts"
import type { Db } from "../database/Db.ts"
import type { Wakeups } from "../log/Wakeups.ts"

/** What some events did to one job. */
export interface Change {
  readonly before: Job
  readonly after: Job
  readonly events: ReadonlyArray<Event>
}

/** How a capability joins the path of every change, in the same transaction, without a branch in the core. */
export interface Reaction {
  /** Takes the locks that must be held before the rows of these jobs are. */
  readonly lock: (store: Store, ids: ReadonlyArray<string>) => Statement<object>
  /** Follows changes that have just been written. It may execute further commands. */
  readonly react: (store: Store, changes: ReadonlyArray<Change>, now: number) => Effect.Effect<void, SqlError>
}

/** All that is needed to change jobs. A worker has one of its own, on its own connections. */
export interface Store extends Db {
  readonly wakeups: Wakeups
  readonly reactions: ReadonlyArray<Reaction>
}
