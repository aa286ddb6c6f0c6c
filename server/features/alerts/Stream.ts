/**
 * Changes to alerts. A project that has rules has a row in `alert_checks`, which is the lock for all of its alerts. An
 * alert's events and the jobs of its messages commit together.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Alert from "../../../shared/features/alerts/Alert.ts"
import { MAX_RULES, type Rule } from "../../../shared/features/alerts/Rule.ts"
import { newId } from "../../engine/jobs/Enqueue.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import * as Deliveries from "./Deliveries.ts"

export type Stream = Entities.Entity<Alert.Alert>

/** How long the history of a removed alert is kept. */
const KEEP_REMOVED_FOR = 30 * 86_400_000

export const kind: Entities.Kind<Alert.Alert, Alert.Event> = {
  kind: "alert",
  initial: Alert.initial,
  evolve: Alert.evolve,
  expiry: ({ changedAt, rule }) => (rule === null ? changedAt + KEEP_REMOVED_FOR : null),
  trail: 1000
}

/** Reads an alert. One that does not exist has the initial state and version 0. */
export const load = (db: Db.Db, project: string, name: string, lock = false): Effect.Effect<Stream, SqlError> =>
  Entities.loadOne(db, kind, project, name, lock)

/** A project's alerts, by name. Only a removed one has an expiry. */
export const loadAll = (db: Db.Db, project: string): Effect.Effect<ReadonlyArray<Stream>, SqlError> =>
  Entities.select(db, db.sql`project = ${project} and kind = ${kind.kind} and expires_at is null order by name`)

/** Carries out a command on an alert whose project is locked. */
export const apply: (
  store: Store,
  entity: Stream,
  command: Alert.Command,
  now: number
) => Effect.Effect<Alert.Decision, SqlError> = Effect.fnUntraced(function* (store, entity, command, now) {
  const decision = Alert.decide(entity.state, command, now, newId)
  const { events, notices } = decision
  yield* Entities.record(store, kind, [{ entity, events }], now)
  for (const notice of notices) yield* Deliveries.enqueue(store, entity, notice, now)
  if (events.length > 0) yield* Wakeups.afterCommit(store, [{ _tag: "Due", at: now }])
  return decision
})

/** Runs `f` in a transaction that has the project's lock. */
const locked = <A, E>(
  store: Store,
  project: string,
  name: string,
  f: (entity: Stream, now: number) => Effect.Effect<A, E>
) =>
  Transaction.atomically(
    store,
    Effect.gen(function* () {
      const { now, schema, sql } = store
      // `where false` locks the row without writing it.
      yield* sql`
        insert into ${schema}.alert_checks (project, due_at, concerns_due_at, checked_at)
        values (${project}, ${now}, ${now}, ${now})
        on conflict (project) do update set problem = null where false`
      const result = yield* f(yield* load(store, project, name, true), yield* Db.now(store))
      yield* sql`
        delete from ${schema}.alert_checks where project = ${project} and not exists (
          select from ${schema}.entities where project = ${project} and kind = ${kind.kind} and expires_at is null)`
      return result
    })
  )

/** Makes all of a project's rules due for a check. */
export const makeDue = ({ now, schema, sql }: Db.Db, project: string): Effect.Effect<void, SqlError> =>
  Effect.asVoid(
    sql`update ${schema}.alert_checks set due_at = ${now}, concerns_due_at = ${now} where project = ${project}`
  )

/** Adds or replaces a rule, and has it checked at once. The same rule with the same secrets changes nothing. */
export const set = (
  store: Store,
  project: string,
  name: string,
  rule: Rule,
  secrets: Deliveries.Secrets | undefined
): Effect.Effect<Stream, InvalidInput | SqlError> =>
  locked(
    store,
    project,
    name,
    Effect.fnUntraced(function* (entity, at) {
      if (entity.state.rule === null && (yield* loadAll(store, project)).length >= MAX_RULES)
        return yield* new InvalidInput({ message: `alert name: A project can have at most ${MAX_RULES} alerts` })
      const hasNewSecrets = secrets !== undefined && (yield* Deliveries.keepSecrets(store, entity, secrets))
      const { events, state } = yield* apply(store, entity, { _tag: "Set", rule, hasNewSecrets }, at)
      if (events.length === 0) return entity
      if (secrets === undefined) yield* Deliveries.retireSecrets(store, entity)
      yield* makeDue(store, project)
      return { ...entity, state }
    })
  )

/** Carries out an operator's command. Gives `undefined` if there is no such alert. */
export const change = (
  store: Store,
  project: string,
  name: string,
  command: Exclude<Alert.Command, { readonly _tag: "Set" | "Check" }>
): Effect.Effect<Alert.Decision | undefined, SqlError> =>
  locked(
    store,
    project,
    name,
    Effect.fnUntraced(function* (entity, now) {
      if (entity.state.rule === null) return undefined
      const decision = yield* apply(store, entity, command, now)
      if (decision.state.rule === null) yield* Deliveries.retireSecrets(store, entity)
      return decision
    })
  )
