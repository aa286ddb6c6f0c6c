/** Ends the pauses that were given a time. A pause is in force until its `Resumed` is recorded. */
import * as Effect from "effect/Effect"
import * as Control from "../../../shared/engine/controls/Control.ts"
import type * as Db from "../../storage/database/Db.ts"
import type { MaintenanceTask, Store } from "../jobs/Store.ts"
import { change } from "./Change.ts"

/** The controls whose pause ends first, up to `most` of each kind. */
const earliest = ({ schema, sql }: Db.Db, most: number) => sql`
  unnest(${Control.kinds}::text[]) as wanted, lateral (
    select project, kind, name, due_at from ${schema}.entities
    where due_at is not null and kind = wanted order by due_at limit ${sql.literal(String(most))}
  ) control`

interface Due {
  readonly project: string
  readonly kind: Control.Kind
  readonly name: string
}

export const expiredPauses: MaintenanceTask = {
  name: "pauses",
  rows: 20,
  due: (db) => db.sql`(select min(due_at) from ${earliest(db, 1)})`,

  run: Effect.fnUntraced(function* (store: Store, size: number) {
    const due = yield* store.sql<Due>`
      select project, kind, name from ${earliest(store, size)} where due_at <= ${store.now}`
    // The rules look at the time again under the lock, since the pause may have been replaced or ended meanwhile.
    const ended = yield* Effect.forEach(due, ({ kind, name, project }) =>
      change(store, project, [{ kind, name, command: { _tag: "Expire" } }])
    )
    return ended.includes(true)
  })
}
