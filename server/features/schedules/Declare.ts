/** From what users write to stored schedules. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { PlanLimitExceeded } from "../../../shared/features/projects/Errors.ts"
import type { Command } from "../../../shared/features/schedules/Decide.ts"
import { caution } from "../../../shared/features/schedules/Dialects.ts"
import { fit } from "../../../shared/features/schedules/Limits.ts"
import type { Draft, Rule, Spec } from "../../../shared/features/schedules/Spec.ts"
import type { Schedule } from "../../../shared/features/schedules/State.ts"
import * as Text from "../../../shared/Text.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { change, kind, lock, type Pending } from "./Stream.ts"

// Defining a schedule, as far as its project's plan allows.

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
    const { schedules: most, shortestInterval } = (yield* store.configs.current(store, project)).limits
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

/** Logs a warning if a cron line may have been meant otherwise than it is read. */
export const warnOfDialect = (root: string, expression: string): Effect.Effect<void> => {
  const warning = caution(expression)
  return warning === undefined ? Effect.void : Effect.logWarning(`${root}: ${warning}`)
}

/**
 * Checks a draft's payload against its job type. The application's queue for scheduled jobs is settled here and stored,
 * since the process that fires a tick may not know of it.
 */
export const specOf: (
  client: Client,
  definition: Definition,
  draft: Draft,
  root: string
) => Effect.Effect<Spec, InvalidInput> = Effect.fnUntraced(function* (client, definition, { payload, spec }, root) {
  const value = yield* definition.payload.accept(`${root}.payload`, payload)
  if (spec.timing._tag === "Cron") yield* warnOfDialect(`${root}.cron`, spec.timing.expression)
  const queue = spec.options.queue ?? (definition.declared.queue === undefined ? client.schedules.queue : undefined)
  const text = yield* definition.payload.write(`${root}.payload`, value, client.limits)
  return {
    ...spec,
    type: definition.type,
    // A tick's unique key is the digest of this text, and has to be that of an enqueue with the same payload.
    payload: definition.payload.withoutDefaults?.(value) ?? text,
    options: { ...spec.options, queue }
  }
})

/** A schedule that a job type declares. */
export interface Declared {
  readonly id: string
  readonly spec: Spec
  readonly rule: Rule | undefined
}

/** Completes the drafts of a job type. */
export const complete = (
  client: Client,
  definition: Definition
): Effect.Effect<ReadonlyArray<Declared>, InvalidInput> =>
  Effect.forEach(definition.schedules, ([id, draft]) =>
    Effect.map(specOf(client, definition, draft, `${definition.type}.schedule`), (spec) => {
      return { id, spec, rule: draft.rule }
    })
  )

/** Stores the schedules of some job types, and removes those that they no longer declare. */
export const declare: (
  store: Store,
  client: Client,
  jobs: ReadonlyArray<{ readonly definition: Definition; readonly schedules: ReadonlyArray<Declared> }>
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, { deployedAt, project, schedules }, jobs) {
  const declared = jobs.flatMap((job) => job.schedules)
  schedules.rules.set(project, new Map(declared.flatMap(({ id, rule }) => (rule === undefined ? [] : [[id, rule]]))))
  const types = jobs.map(({ definition }) => definition.type)
  const stored = yield* Entities.select<Schedule>(
    store,
    store.sql`project = ${project} and kind = ${kind.kind} and state ->> 'declaredBy' = any(${types}::text[])`
  )
  const specs = new Map(declared.map(({ id, spec }) => [id, spec]))
  // First, to make room under the plan.
  for (const { name } of stored) {
    if (!specs.has(name)) yield* change(store, project, name, () => [{ _tag: "Declare", spec: null, deployedAt }])
  }
  for (const [id, given] of specs) {
    // The worker's other jobs should run all the same.
    yield* define(store, project, id, given, (spec) => [{ _tag: "Declare", spec, deployedAt }]).pipe(
      Effect.catchTag("PlanLimitExceeded", ({ message }) =>
        Effect.logError(`Schedule ${JSON.stringify(id)} is not set: ${message}`)
      )
    )
  }
})
