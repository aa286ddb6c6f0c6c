/** Validates and stores schedules, whether they are set at run time or declared by job types. */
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
import { type Definition, sensitivityOf } from "../../engine/jobs/Definition.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Payload from "./Payload.ts"
import { change, kind, lock, type Pending } from "./Stream.ts"

/** Counts a project's schedules, paused ones included. Only a removed schedule has an expiry. */
export const count = (db: Db.Db, project: string): Effect.Effect<number, SqlError> =>
  Effect.map(
    db.sql<{ readonly count: number }>`
      select count(*)::integer as count from ${db.schema}.entities
      where project = ${project} and kind = ${kind.kind} and expires_at is null`,
    (rows) => Db.only(rows).count
  )

/** Defines a schedule within the limits of its project's plan. `commands` gets the spec as adjusted to the plan. */
export const define = (
  store: Store,
  project: string,
  id: string,
  spec: Payload.Clear,
  commands: (spec: Spec) => ReadonlyArray<Command>
): Effect.Effect<Pending, PlanLimitExceeded | InvalidInput | SqlError> =>
  Effect.gen(function* () {
    const config = yield* store.configs.current(store, project)
    const { schedules: most, shortestInterval } = config.limits
    const fitted = yield* Effect.fromResult(fit(spec, shortestInterval))
    if (most !== null) {
      yield* Locks.takeRows(store, [["schedules", project]])
      if ((yield* lock(store, project, id)).state.spec === null && (yield* count(store, project)) >= most) {
        const message = `The plan allows ${Text.plural(most, "schedule")}. Remove one first`
        return yield* new PlanLimitExceeded({ limit: "schedules", message })
      }
    }
    const stored = yield* Payload.encrypt(store, config, id, { ...spec, ...fitted })
    return yield* change(store, project, id, () => commands(stored))
  }).pipe((effect) => Transaction.atomically(store, effect))

/** Logs a warning if a cron expression looks like one of another dialect. */
export const warnOfDialect = (root: string, expression: string): Effect.Effect<void> => {
  const warning = caution(expression)
  return warning === undefined ? Effect.void : Effect.logWarning(`${root}: ${warning}`)
}

/**
 * Validates a draft's payload against its job type. The application's default queue for scheduled jobs is stored in the
 * spec, since the process that fires a tick may not know it.
 */
export const specOf: (
  client: Client,
  definition: Definition,
  draft: Draft,
  root: string
) => Effect.Effect<Payload.Clear, InvalidInput> = Effect.fnUntraced(function* (
  client,
  definition,
  { payload, spec },
  root
) {
  const value = yield* definition.payload.accept(`${root}.payload`, payload)
  if (spec.timing._tag === "Cron") yield* warnOfDialect(`${root}.cron`, spec.timing.expression)
  const queue = spec.options.queue ?? (definition.declared.queue === undefined ? client.schedules.queue : undefined)
  const text = yield* definition.payload.write(`${root}.payload`, value, client.limits)
  return {
    ...spec,
    type: definition.type,
    // A tick's unique key is the digest of this text, and has to match that of an enqueue with the same payload.
    payload: definition.payload.withoutDefaults?.(value) ?? text,
    sensitive: sensitivityOf(definition),
    options: { ...spec.options, queue }
  }
})

/** A schedule that a job type declares. */
export interface Declared {
  readonly id: string
  readonly spec: Payload.Clear
  readonly rule: Rule | undefined
}

/** Turns a job type's schedule drafts into specs. */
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
  // Remove first, to free up the plan's limit on schedules.
  for (const { name } of stored) {
    if (!specs.has(name)) yield* change(store, project, name, () => [{ _tag: "Declare", spec: null, deployedAt }])
  }
  for (const [id, given] of specs) {
    // A schedule that exceeds the plan, or needs a key, must not keep the worker from starting.
    yield* define(store, project, id, given, (spec) => [{ _tag: "Declare", spec, deployedAt }]).pipe(
      Effect.catchTag(["PlanLimitExceeded", "InvalidInput"], ({ message }) =>
        Effect.logError(`Schedule ${JSON.stringify(id)} is not set: ${message}`)
      )
    )
  }
  for (const name of yield* Payload.waitingForOwnKeys(store, project))
    yield* change(store, project, name, () => [{ _tag: "Revive" }])
})
