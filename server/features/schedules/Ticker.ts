/** The capability of schedules: an outbox of their jobs' ends, and the maintenance task that fires them. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Random from "effect/Random"
import { isSqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Command } from "../../../shared/features/schedules/Decide.ts"
import { tooSoon } from "../../../shared/features/schedules/Limits.ts"
import type { Spec } from "../../../shared/features/schedules/Spec.ts"
import type { Schedule } from "../../../shared/features/schedules/State.ts"
import { type Attempt, round } from "../../../shared/features/schedules/Tick.ts"
import * as Text from "../../../shared/Text.ts"
import { type Client, neutralClient } from "../../engine/jobs/Client.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Capability, MaintenanceTask, Reaction, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { describeSqlError } from "../../storage/database/Diagnose.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isDisconnected } from "../../storage/database/Transient.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { launch, observe } from "./Launch.ts"
import * as Payload from "./Payload.ts"
import { decideAll, kind, load, record, type Stream } from "./Stream.ts"

// The outbox that tells a schedule that one of its jobs has ended. Recording an outcome only adds an entry, so it never
// takes a schedule's lock.

interface Entry {
  readonly job: string
  readonly project: string
  readonly schedule: string | null
  readonly outcome: string
  readonly ran_for: number
  readonly at: string
}

const outbox: Outbox.Outbox<Entry, "project" | "schedule"> = {
  table: "schedule_notes",
  columns: { job: "uuid", project: "text", schedule: "text", outcome: "text", ran_for: "float8", at: "timestamptz" },
  key: ["project", "schedule"],
  batch: { order: "at, job", limit: 1000 }
}

/** Adds an outbox entry for each scheduled job that has just ended. */
const reaction =
  (store: Store): Reaction =>
  (changes, now) => {
    const ended = changes.filter(
      ({ after, before }) => after.schedule !== null && after.finishedAt !== null && before.finishedAt === null
    )
    const entries = ended.map(({ after: { id, project, schedule, startedAt, state } }) => ({
      job: id,
      project,
      schedule,
      outcome: state === "deleted" ? "cancelled" : state,
      ran_for: Math.max(0, now - (startedAt ?? now)),
      at: Db.timestamp(now)
    }))
    return Outbox.add(store, outbox, entries)
  }

type End = Extract<Command, { readonly _tag: "End" }>

/** Takes a schedule's oldest outbox entries, in order, as commands. */
const takeEnds = Effect.fnUntraced(function* (db: Db.Db, project: string, id: string) {
  const entries = yield* db.sql<Omit<End, "_tag" | "random">>`
      with taken as (${Outbox.taking(db, outbox, { project: [project], schedule: [id] })})
      select job as "jobId", outcome, ran_for as "ranFor", ${Db.millis(db, "at")} as at from taken order by at, job`
  const random = yield* Random.next
  return entries.map((one): End => ({ ...one, _tag: "End", random }))
})

// The maintenance task. Each schedule gets its own transaction, so one failure stops no other.

interface Key {
  readonly project: string
  readonly name: string
}

/** The caller's transaction may hold the unique key of a tick's job for minutes. */
const LOCK_TIMEOUT = "200ms"

const attempt = (client: Client, id: string, spec: Spec, tickAt: number) =>
  launch(client, spec, { id, tickAt }).pipe(
    Effect.map(({ isNew, jobId }): Attempt =>
      isNew ? { _tag: "Fired", tickAt, jobId } : { _tag: "Skipped", reason: "duplicate", tickAt, jobId }
    ),
    Effect.catchTag("ThrottleRefused", ({ throttle }) =>
      Effect.succeed<Attempt>({ _tag: "Skipped", reason: "throttled", tickAt, throttle })
    ),
    Effect.catchTag("QuotaExceeded", () => Effect.succeed<Attempt>({ _tag: "Skipped", reason: "quota", tickAt }))
  )

/** Runs `f` with a schedule locked, or skips it if another transaction has the lock. */
const ifFree = <E>(store: Store, { name, project }: Key, f: (entity: Stream) => Effect.Effect<boolean, E>) =>
  Transaction.atomically(
    store,
    Effect.gen(function* () {
      const { sql } = store
      yield* sql`select set_config('lock_timeout', ${LOCK_TIMEOUT}, true)`
      const named = sql`project = ${project} and kind = ${kind.kind} and name = ${name} for update skip locked`
      const [entity] = yield* Entities.select<Schedule>(store, named)
      if (entity !== undefined) return yield* f(entity)
      // A job can end after its removed schedule has been pruned. Its outbox entry is then dropped.
      const isGone = (yield* load(store, project, name, false)).version === 0
      return isGone && (yield* takeEnds(store, project, name)).length > 0
    })
  )

const warn = (name: string, message: string) =>
  Effect.logWarning(`Schedule ${JSON.stringify(name)} failed and will be tried again: ${message}`)

const advance = Effect.fnUntraced(function* (client: Client, entity: Stream) {
  const { project, schedules, store } = client
  const { name } = entity
  if (yield* Payload.isLeftToOthers(store, entity)) return false
  const ends = yield* takeEnds(store, project, name)
  const { now, ...around } = yield* observe(store, entity)
  const afterEnds = decideAll(entity.state, ends, now)
  const { spec } = afterEnds.state
  const rule = schedules.rules.get(project)?.get(name)
  const due = round(afterEnds.state, { ...around, now, rule, random: yield* Random.next })
  const { limits } = yield* store.configs.recent(store, project)
  const early = tooSoon(due.ticks, afterEnds.state.last?.tickAt, limits.shortestInterval)
  const attempts = yield* Effect.forEach(due.ticks, (tickAt) =>
    spec === null || early.has(tickAt)
      ? Effect.succeed<Attempt>({ _tag: "Skipped", reason: "too_soon", tickAt })
      : attempt(client, name, spec, tickAt)
  )
  const events = [...afterEnds.events, ...due.events(attempts)]
  yield* record(store, entity, events, now)
  for (const event of events) if (event._tag === "Faulted") yield* warn(name, event.message)
  return ends.length > 0 || events.length > 0
})

const recordFault = (store: Store, key: Key, error: unknown) =>
  ifFree(
    store,
    key,
    Effect.fnUntraced(function* (entity) {
      const said = isSqlError(error) ? describeSqlError(error) : Predicate.isError(error) ? error.message : "unknown"
      const message = Text.clip(`Its job could not be enqueued: ${said}`, 1000)
      const now = yield* Db.now(store)
      const { events } = decideAll(entity.state, [{ _tag: "Fault", message }], now)
      yield* record(store, entity, events, now)
      yield* warn(key.name, message)
      return events.length > 0
    })
  )

const visit = (client: Client, store: Store, key: Key) =>
  ifFree(store, key, (entity) => advance(neutralClient(client, store, key.project), entity)).pipe(
    Effect.catchCause((cause) => {
      const error = Cause.squash(cause)
      return isSqlError(error) && isDisconnected(error) ? Effect.fail(error) : recordFault(store, key, error)
    })
  )

/** `State.askAt` for the schedules whose custom rules this process has. */
const pendingRules = ({ schema, sql }: Db.Db, { schedules }: Client) => {
  const known = [...schedules.rules].flatMap(([project, rules]) => [...rules.keys()].map((name) => ({ project, name })))
  return sql`(
    select project, name, to_timestamp(coalesce((state -> 'fault' ->> 'retryAt')::float8, 0) / 1000) as at
    from json_to_recordset(${JSON.stringify(known)}::json) as known (project text, name text), lateral (
      select state from ${schema}.entities where project = known.project and kind = ${kind.kind} and name = known.name limit 1
    ) entity
    where state ->> 'pendingRule' is not null and state ->> 'paused' = 'false'
  ) pendingRule`
}

/** More keys than an outbox can have. The skip scan is lazy, so it stops once the query around it has enough. */
const ALL_KEYS = 2 ** 31 - 1

/** Up to `limit` of the schedules in a subquery, skipping those that are locked. One that has been pruned has no lock. */
const unlocked = ({ schema, sql }: Db.Db, keys: Fragment, limit: number) => {
  const row = sql`select true from ${schema}.entities where project = found.project and kind = ${kind.kind} and name = found.name`
  return sql<Key>`
    select project, name from (${keys} offset 0) found
    where coalesce((${row} for update skip locked), (${row}) is null) limit ${limit}`
}

const run = Effect.fnUntraced(function* (client: Client, store: Store, size: number) {
  const { now, schema, sql } = store
  // These locks are released at once. They only keep schedules that others have locked from filling the step.
  const found = yield* sql.batch([
    sql<Key>`
      select project, name from ${schema}.entities where due_at <= ${now} and kind = ${kind.kind}
      order by due_at limit ${size} for update skip locked`,
    unlocked(store, sql`select project, schedule as name from (${Outbox.keys(store, outbox, ALL_KEYS)}) ended`, size),
    unlocked(store, sql`select project, name from ${pendingRules(store, client)} where at <= ${now}`, size)
  ])
  const keys = new Map(found.flat().map((key) => [JSON.stringify(key), key]))
  return (yield* Effect.forEach(keys.values(), (key) => visit(client, store, key))).includes(true)
})

/** `client` is lazy because the client is built from the store, which holds this task. */
const ticker = (client: () => Client): MaintenanceTask => ({
  name: "schedules",
  rows: 50,
  due: (db) => db.sql`least(
    (select due_at from ${db.schema}.entities where due_at is not null and kind = ${kind.kind} order by due_at limit 1),
    ${Outbox.due(db, outbox)},
    (select min(at) from ${pendingRules(db, client())}))`,
  run: (store, size) => run(client(), store, size)
})

/** Schedules take no lock for a job, and neither refuse nor delay one. */
export const schedules = (client: () => Client): Capability => ({
  join: (store) => Effect.succeed({ react: reaction(store) }),
  ties: [{ absent: "schedule is null", isKnown: ({ spec }) => spec.schedule !== undefined }],
  task: ticker(client)
})
