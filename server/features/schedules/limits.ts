/** Defining a schedule, as far as its project's plan allows. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { PlanLimitExceeded } from "../../../shared/features/projects/Errors.ts"
import type { Command } from "../../../shared/features/schedules/decide.ts"
import { fit } from "../../../shared/features/schedules/limits.ts"
import type { Spec } from "../../../shared/features/schedules/Spec.ts"
import * as Text from "../../../shared/Text.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { change, kind, lock, type Pending } from "./stream.ts"

/** How many schedules a project has, paused or not. Those with an expiry have been removed. */
export const count = (db: Db.Db, project: string): Effect.Effect<number, SqlError> =>
  Effect.map(
    db.sql<{ readonly count: number }>`
      select count(*)::integer as count from ${db.schema}.entities
      where project = ${project} and kind = ${kind.kind} and expires_at is null`,
    (rows) => Db.only(rows).count
  )

/** Carries out the commands that define a schedule. They are given its spec as the plan has adjusted it. */
export const define: (
  store: Store,
  project: string,
  id: string,
  spec: Spec,
  commands: (spec: Spec) => ReadonlyArray<Command>
) => Effect.Effect<Pending, PlanLimitExceeded | SqlError> = Effect.fnUntraced(
  function* (store: Store, project: string, id: string, spec: Spec, commands: (spec: Spec) => ReadonlyArray<Command>) {
    const { schedules: most, shortestInterval } = (yield* store.rulebooks.current(store, project)).limits
    const fitted = yield* Effect.fromResult(fit(spec, shortestInterval))
    if (most !== null) {
      yield* Locks.takeRows(store, [["schedules", project]])
      if ((yield* lock(store, project, id)).state.spec === null && (yield* count(store, project)) >= most) {
        const message = `The plan allows ${Text.plural(most, "schedule")}. Remove one first`
        return yield* new PlanLimitExceeded({ limit: "schedules", message })
      }
    }
    return yield* change(store, project, id, () => commands(fitted))
  },
  (effect, store) => Transaction.atomically(store, effect)
)
