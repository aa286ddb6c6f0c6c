/** Checks one project's alerts. It reads and decides under the project's lock, so one process does it for the cluster. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Text from "../../../shared/Text.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { apply, loadAll } from "../../features/alerts/Stream.ts"
import { observe } from "../../insight/alerts/Observe.ts"
import * as Db from "../../storage/database/Db.ts"
import { reasonOf } from "../../storage/database/Supervise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isDisconnected, isReadOnly } from "../../storage/database/Transient.ts"

const CHECK_EVERY = 20_000

/** Finding the concerns takes up to some twenty statements, so it is done at every third check. */
const CONCERNS_EVERY = 3 * CHECK_EVERY

/** Less than the supervisor's patience, so that a slow project fails by itself, and the next has its turn. */
const STATEMENT_TIMEOUT = "4s"

const MAX_TEXT = 500

interface Taken {
  readonly project: string
  readonly now: number
  readonly dueAt: number
  readonly withConcerns: boolean
  /** When each alert's condition was last seen to hold, as JSON. That changes too often to be an event. */
  readonly heldAt: string
}

const take = (db: Db.Db) => {
  const { now, schema, sql } = db
  const nextConcerns = sql`${now} + ${Db.interval(db, CONCERNS_EVERY)}`
  return sql<Taken>`
    with due as materialized (
      select project, due_at, concerns_due_at <= ${now} as with_concerns from ${schema}.alert_checks
      where due_at <= ${now} order by due_at limit 1 for update skip locked
    )
    update ${schema}.alert_checks checks set due_at = ${now} + ${Db.interval(db, CHECK_EVERY)}, problem = null,
      concerns_due_at = case when with_concerns then ${nextConcerns} else concerns_due_at end
    from due where checks.project = due.project
    returning due.project, ${Db.millis(db, now)} as now, ${Db.millis(db, "due.due_at")} as "dueAt",
      with_concerns as "withConcerns", held_at::text as "heldAt",
      set_config('statement_timeout', ${STATEMENT_TIMEOUT}, true)`
}

const check = Effect.fnUntraced(function* (store: Store, { dueAt, now, project, withConcerns, ...taken }: Taken) {
  const alerts = yield* loadAll(store, project)
  const observed = yield* observe({ store, project, now, dueAt }, alerts, withConcerns)
  const before = new Map(Object.entries(JSON.parse(taken.heldAt) as Record<string, number>))
  const after = new Map<string, number>()
  for (const entity of alerts) {
    const heldAt = before.get(entity.name) ?? 0
    const findings = observed.get(entity.name)?.map((one) => ({ ...one, text: Text.clip(one.text, MAX_TEXT) }))
    const { state } = findings ? yield* apply(store, entity, { _tag: "Check", findings, heldAt }, now) : entity
    if (state.firing !== null) after.set(entity.name, findings?.length ? now : heldAt)
  }
  const heldAt = JSON.stringify(Object.fromEntries(after))
  if (heldAt !== taken.heldAt)
    yield* store.sql`update ${store.schema}.alert_checks set held_at = ${heldAt}::json where project = ${project}`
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

/** Checks the project that has been due longest, and gives whether there was one. */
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
