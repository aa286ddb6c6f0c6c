/** The chore that looks at gates when no job's change does: a window has moved on, or the rulebook has. */
import * as Effect from "effect/Effect"
import type { Rulebook } from "../../shared/control/Rulebook.ts"
import * as Gate from "../../shared/gate/Gate.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import type { Chore, Store } from "../jobs/Store.ts"
import * as Lines from "./lines.ts"
import { lockGates, quiesce } from "./locks.ts"
import { settleIfNeeded } from "./settle.ts"

const BATCH = 200

/** Also every ten minutes, so that no fault can strand a parked job for good. Tests' clocks do not hasten that. */
const isUnreviewed = ({ sql }: Db.Db) =>
  sql`reviewed < revision or reviewed_at < clock_timestamp() - interval '10 minutes'`

/** Leaves a check at every gate of a project that has a line. */
const review = Effect.fnUntraced(function* (store: Store, project: string, revision: string) {
  const { now, schema, sql } = store
  yield* quiesce(store, project)
  yield* Transaction.sendOne(
    store,
    sql`
      with taken as (
        update ${schema}.rulebooks set reviewed = greatest(reviewed, ${revision}::bigint), reviewed_at = clock_timestamp()
        where project = ${project} and (${isUnreviewed(store)}) returning project
      )
      insert into ${schema}.gate_checks (gate, at)
      select gate, ${now} from (${Lines.busyGates(store, Gate.range(project))}) busy where exists (select from taken)`
  )
})

const check = Effect.fnUntraced(
  function* (store: Store, gates: ReadonlyArray<string>) {
    const { schema, sql } = store
    const held = new Map<Rulebook, ReadonlyArray<string>>()
    for (const project of new Set(gates.map((gate) => Gate.parse(gate).project))) {
      const own = gates.filter((gate) => Gate.parse(gate).project === project)
      held.set(yield* store.rulebooks.current(store, project), own)
    }
    yield* lockGates(store, held)
    const now = yield* Db.now(store)
    // Before the lines are read, so that whatever left one of these checks is seen.
    yield* Transaction.sendOne(
      store,
      sql`
        delete from ${schema}.gate_checks where ctid = any(array(
          select place from unnest(${gates}::text[]) as wanted, lateral (
            select ctid as place, at from ${schema}.gate_checks where gate = wanted offset 0
          ) found where at <= ${Db.timestamp(now)}::timestamptz))`
    )
    for (const [book, own] of held) yield* settleIfNeeded(store, book, own, now)
  },
  (effect, store) => Transaction.atomically(store, effect)
)

export const chore: Chore = {
  due: (db) => db.sql`least(
    (select min(at) from ${db.schema}.gate_checks),
    (select ${db.now} from ${db.schema}.rulebooks where ${isUnreviewed(db)} limit 1))`,

  run: Effect.fnUntraced(function* (store: Store) {
    const { now, schema, sql } = store
    const unreviewed = yield* sql<{ readonly project: string; readonly revision: string }>`
      select project, revision::text as revision from ${schema}.rulebooks where ${isUnreviewed(store)} limit ${BATCH}`
    for (const { project, revision } of unreviewed) yield* review(store, project, revision)

    const due = yield* Transaction.sendOne(
      store,
      sql<{
        readonly gate: string
      }>`select gate from ${schema}.gate_checks where at <= ${now} order by at limit ${BATCH}`
    )
    if (due.length > 0) yield* check(store, [...new Set(due.map(({ gate }) => gate))])
    return unreviewed.length + due.length > 0
  })
}
