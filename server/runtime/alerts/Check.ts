/** Checks one project's alerts. It reads and decides under the project's lock, so one process does it for the cluster. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import { resolvesAt } from "../../../shared/features/alerts/Alert.ts"
import * as Text from "../../../shared/Text.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { lane } from "../../features/alerts/Deliveries.ts"
import { apply, loadAll, makeDue } from "../../features/alerts/Stream.ts"
import { observe } from "../../insight/alerts/Observe.ts"
import * as Buckets from "../../insight/metrics/Buckets.ts"
import * as Db from "../../storage/database/Db.ts"
import { reasonOf } from "../../storage/database/Supervise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isDisconnected, isReadOnly } from "../../storage/database/Transient.ts"
import { lastGrewAt } from "../../storage/log/Head.ts"
import { EARLY_GAP, earlyAt } from "./Capability.ts"

/** How often rules are checked while the log does not grow. */
const CHECK_EVERY = 20_000

/** Finding the concerns takes up to some twenty statements, so an idle cluster does it at every third check. */
const CONCERNS_EVERY = 3 * CHECK_EVERY

/** Less than the supervisor's patience, so that a slow project fails by itself, and the next has its turn. */
const STATEMENT_TIMEOUT = "4s"

const MAX_TEXT = 500

/** How long `flush` waits for requests. That covers a receiver's timeout twice. */
const FLUSH_LIMIT = 35_000

interface Taken {
  readonly project: string
  readonly now: number
  readonly dueAt: number
  readonly checkedAt: number
  readonly withConcerns: boolean
  /** When each alert's condition was last seen to hold, as JSON. That changes too often to be an event. */
  readonly heldAt: string
}

const take = (db: Db.Db) => {
  const { now, schema, sql } = db
  const nextConcerns = sql`${now} + ${Db.interval(db, CONCERNS_EVERY)}`
  const hasNews = sql`coalesce(checked_at < ${lastGrewAt(db)}, false)`
  return sql<Taken>`
    with due as materialized (
      select project, due_at, checked_at, concerns_due_at <= ${now} or ${hasNews} as with_concerns
      from ${schema}.alert_checks where due_at <= ${now} or (${earlyAt(db)} <= ${now} and ${hasNews} and problem is null)
      order by checked_at limit 1 for update skip locked
    )
    update ${schema}.alert_checks checks
    set checked_at = ${now}, due_at = ${now} + ${Db.interval(db, CHECK_EVERY)}, problem = null,
      concerns_due_at = case when with_concerns then ${nextConcerns} else concerns_due_at end
    from due where checks.project = due.project
    returning due.project, ${Db.millis(db, now)} as now, ${Db.millis(db, sql`least(due.due_at, ${now})`)} as "dueAt",
      ${Db.millis(db, "due.checked_at")} as "checkedAt", with_concerns as "withConcerns", held_at::text as "heldAt",
      set_config('statement_timeout', ${STATEMENT_TIMEOUT}, true)`
}

const check = Effect.fnUntraced(function* (store: Store, { withConcerns, ...taken }: Taken) {
  const { now, project } = taken
  const alerts = yield* loadAll(store, project)
  const before = new Map(Object.entries(JSON.parse(taken.heldAt) as Record<string, number>))
  const observed = yield* observe({ ...taken, store, heldAt: before }, alerts, withConcerns)
  const after = new Map<string, number>()
  // Time alone can fire or resolve an alert, and the next check is then brought forward.
  let dueAt = now + CHECK_EVERY
  for (const entity of alerts) {
    const heldAt = before.get(entity.name) ?? 0
    const { findings: found, holdsAt = Infinity } = observed.get(entity.name) ?? {}
    const findings = found?.map((one) => ({ ...one, text: Text.clip(one.text, MAX_TEXT) }))
    const { state } = findings ? yield* apply(store, entity, { _tag: "Check", findings, heldAt }, now) : entity
    if (state.firing !== null) after.set(entity.name, findings?.length ? now : heldAt)
    if (findings?.length === 0) dueAt = Math.min(dueAt, state.firing ? resolvesAt(state, heldAt) : holdsAt)
  }
  const heldAt = JSON.stringify(Object.fromEntries(after))
  if (heldAt === taken.heldAt && dueAt === now + CHECK_EVERY) return
  yield* store.sql`
    update ${store.schema}.alert_checks
    set held_at = ${heldAt}::json, due_at = ${Db.timestamp(Math.max(dueAt, now + EARLY_GAP))}::timestamptz
    where project = ${project}`
})

/** Puts a project off until its next check, and keeps the reason for its alerts to show. */
const recordFailure = Effect.fnUntraced(function* (db: Db.Db, project: string, reason: string) {
  const { now, schema, sql } = db
  const problem = Text.clip(reason, MAX_TEXT)
  const [row] = yield* sql<{ readonly isNews: boolean }>`
    update ${schema}.alert_checks set due_at = ${now} + ${Db.interval(db, CHECK_EVERY)}, problem = ${problem}
    where project = ${project}
    returning (select problem is null from ${schema}.alert_checks where project = ${project}) as "isNews"`
  if (row?.isNews) yield* Effect.logWarning(`The alerts of ${JSON.stringify(project)} cannot be checked: ${problem}`)
  return true
})

/** Checks one project that is due, and gives whether there was one. */
export const checkNext = (store: Store): Effect.Effect<boolean, SqlError> =>
  Effect.suspend(() => {
    let project: string | undefined
    const checking = Effect.flatMap(take(store), ([taken]) => {
      project = taken?.project
      return taken === undefined ? Effect.succeed(false) : Effect.as(check(store, taken), true)
    })
    return Effect.catchCause(Transaction.atomically(store, checking), (cause) => {
      const error = Cause.squash(cause)
      return project === undefined || isDisconnected(error) || isReadOnly(error)
        ? Effect.failCause(cause)
        : recordFailure(store, project, reasonOf(cause))
    })
  })

/**
 * For a worker that is about to stop because it is idle: checks its project's rules against what it has just done, and
 * waits for the messages that are being sent. Its maintenance does the work, and `idle` waits for that.
 */
export const flush: (
  store: Store,
  project: string,
  idle: Effect.Effect<unknown, SqlError>
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, project, idle) {
  const { schema, sql } = store
  if ((yield* sql`select from ${schema}.alert_checks where project = ${project}`).length > 0) {
    yield* Effect.andThen(Buckets.catchUp(store), makeDue(store, project))
    store.wakeups.send([{ _tag: "Due", at: 0 }])
    yield* idle
  }
  const inLane = sql`select from ${schema}.jobs where project = ${lane.project} and type = ${lane.type} and queue = ${lane.queue}`
  const sending = sql`select where exists (${inLane} and state = 'pending') or exists (${inLane} and state = 'processing')`
  const sent = Effect.repeat(sending, { until: (rows) => rows.length === 0, schedule: Schedule.spaced(25) })
  yield* Effect.timeoutOption(sent, FLUSH_LIMIT)
})
