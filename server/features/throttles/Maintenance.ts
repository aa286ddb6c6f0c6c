/**
 * Rebalances throttle keys when no job's change does. A check is an outbox entry that asks for one key to be
 * rebalanced, as when a window reopens. A review adds a check for every wait queue of a project whose config has
 * changed.
 */
import * as Effect from "effect/Effect"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { MaintenanceTask, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { fitting, lockKeys, quiesce } from "./Locks.ts"
import { BUSY_PAUSE, outbox, rebalanceIfNeeded } from "./Rebalance.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** What one project costs of a step's size. Most have few throttle keys, but each takes two round trips. */
const ROWS_PER_PROJECT = 50

/**
 * A review is due after a change of config, and every ten minutes, so that no fault can strand a parked job for good.
 * The interval is in real time, even under a test clock.
 */
const isUnreviewed = ({ sql }: Db.Db) =>
  sql`reviewed < revision or reviewed_at < clock_timestamp() - interval '10 minutes'`

/** A project that is due a review. `next` is the throttle key at which an unfinished review resumes. */
interface Review {
  readonly project: string
  /** The revision to mark as reviewed at the end, if any. */
  readonly revision: string | null
  readonly next: string | null
}

/** Adds checks for the project's next `size` wait queues. The last page ends the review. */
const checkWaitQueues = (store: Store, { next, project, revision }: Review, size: number) => {
  const { now, schema, sql } = store
  const { from, to } = ThrottleKey.range(project)
  const statement = sql`
    with page as materialized (
      select gate from (${WaitQueue.busyKeys(store, { from: next ?? from, to })}) busy limit ${size + 1}
    ), rest as materialized (select max(gate) as gate from page having count(*) > ${size}),
    continued as (
      insert into ${schema}.gate_reviews (project, revision, next_gate) select ${project}, ${revision}::bigint, gate from rest
      on conflict (project) do update set revision = excluded.revision, next_gate = excluded.next_gate
    ), ended as (delete from ${schema}.gate_reviews where project = ${project} and not exists (table rest)),
    reviewed as (
      update ${schema}.rulebooks set reviewed = greatest(reviewed, ${revision}::bigint), reviewed_at = clock_timestamp()
      where project = ${project} and ${revision}::bigint is not null and (${isUnreviewed(store)}) and not exists (table rest)
    )
    insert into ${schema}.gate_checks (gate, at) select gate, ${now} from page where gate is distinct from (table rest)`
  return Effect.as(statement, true)
}

/** The project configs that this process has reviewed while an older transaction may still have been open. */
const reviewedEarly = new WeakSet<ProjectConfig>()

/**
 * Takes one step of a project's review, and returns whether it did. If a frozen process still holds a key, the project
 * is reviewed twice: at once, so that the other keys get the new rules, and again when the lock is released.
 */
const review = Effect.fnUntraced(function* (store: Store, wanted: Review, size: number) {
  const { next, project, revision } = wanted
  if (next !== null || (yield* quiesce(store, project))) return yield* checkWaitQueues(store, wanted, size)
  const config = yield* store.configs.at(store, project, Number(revision))
  if (reviewedEarly.has(config)) return false
  yield* checkWaitQueues(store, { ...wanted, revision: null }, size)
  reviewedEarly.add(config)
  return true
})

/** An SQL condition for the due checks of these keys, skipping rows that another transaction has locked. */
export const isDueAt = (
  { schema, sql }: Db.Db,
  keys: ReadonlyArray<string>,
  now: number
): Fragment => sql`ctid = any(array(
  select place from unnest(${keys}::text[]) as wanted, lateral (
    select ctid as place, at from ${schema}.gate_checks where gate = wanted offset 0 for update skip locked
  ) found where at <= ${Db.timestamp(now)}::timestamptz))`

const check = Effect.fnUntraced(
  function* (store: Store, keys: ReadonlyArray<string>) {
    const { schema, sql } = store
    const wanted = new Map<ProjectConfig, ReadonlySet<string>>()
    for (const project of new Set(keys.map((key) => ThrottleKey.parse(key).project))) {
      const own = keys.filter((key) => ThrottleKey.parse(key).project === project)
      wanted.set(yield* store.configs.current(store, project), new Set(own))
    }
    const held = yield* lockKeys(store, wanted)
    const now = yield* Db.now(store)
    const locked = new Set([...held.values()].flatMap((own) => [...own]))
    const missed = keys.filter((key) => !locked.has(key))
    const later = sql`${Db.timestamp(now + BUSY_PAUSE)}::timestamptz`
    // Delete the checks before reading the wait queues, so that the read sees every change that added one.
    yield* sql.batch([
      sql`delete from ${schema}.gate_checks where ${isDueAt(store, [...locked], now)}`,
      ...(missed.length > 0
        ? [sql`update ${schema}.gate_checks set at = ${later} where ${isDueAt(store, missed, now)}`]
        : [])
    ])
    for (const [config, own] of held) yield* rebalanceIfNeeded(store, config, [...own], now)
  },
  (effect, store) => Transaction.atomically(store, effect)
)

export const checks: MaintenanceTask = {
  name: "throttles",
  rows: 200,
  due: (db) => Outbox.due(db, outbox),

  run: Effect.fnUntraced(function* (store: Store, size: number) {
    const { now, schema, sql } = store
    // The row locks end with this statement. They only serve to skip the checks that a frozen process holds.
    const due = yield* sql<{ readonly gate: string }>`
      select gate from ${schema}.gate_checks where at <= ${now} order by at limit ${size} for update skip locked`
    const keys = fitting(store, [...new Set(due.map(({ gate }) => gate))], (key) => [key])
    if (keys.length > 0) yield* check(store, keys)
    return keys.length > 0
  })
}

export const reviews: MaintenanceTask = {
  name: "throttle-review",
  rows: 1000,
  due: (db) => db.sql`(select ${db.now} from ${db.schema}.rulebooks where ${isUnreviewed(db)} limit 1)`,

  run: Effect.fnUntraced(function* (store: Store, size: number) {
    const { schema, sql } = store
    // As for checks, the row locks only serve to skip rows that a frozen process holds.
    const unreviewed = yield* sql<Review>`
      select project, next_gate as next,
        (case when next_gate is null then config.revision else begun.revision end)::text as revision
      from (
        select * from ${schema}.rulebooks where ${isUnreviewed(store)}
        limit ${Math.ceil(size / ROWS_PER_PROJECT)} for update skip locked
      ) config
      left join ${schema}.gate_reviews begun using (project)`
    return (yield* Effect.forEach(unreviewed, (one) => review(store, one, size))).includes(true)
  })
}
