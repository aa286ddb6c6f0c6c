/** A worker's rows. Who serves what is part of the rulebook, so each change to them revises it. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { hostname } from "node:os"
import { revise } from "../../engine/controls/change.ts"
import { register } from "../../engine/jobs/register.ts"
import { declare } from "../../features/schedules/declare.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import type { Handler } from "./Handlers.ts"
import type { LocalGroup } from "./PostgresBackend.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

const upsert = (
  { lease: length, name, project, store }: WorkerEnv,
  { id, options: group }: LocalGroup,
  types: ReadonlyArray<string>
) => {
  const { now, schema, sql } = store
  const lease = Db.interval(store, length)
  return sql`
    insert into ${schema}.workers
      (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at)
    values (${id}, ${project}, ${name}, ${group.name}, ${hostname()}, ${process.pid}, ${group.concurrency}, ${types}::text[],
      ${group.queues?.map((queue) => queue.name) ?? null}::text[], ${lease}, ${now}, ${now} + ${lease})
    on conflict (id) do update set types = excluded.types`
}

/** Registers a worker's job types with their schedules, and its worker groups as serving them. */
export const registerWorker = (
  env: WorkerEnv,
  workerGroups: ReadonlyArray<LocalGroup>,
  handlers: ReadonlyArray<Handler>
): Effect.Effect<void, SqlError> => {
  const { client, project, store } = env
  const definitions = handlers.map(({ definition }) => definition)
  const types = definitions.map(({ type }) => type)
  const steps = [
    revise(store, project),
    register(store, client, definitions),
    declare(store, client, handlers),
    ...workerGroups.map((workerGroup) => upsert(env, workerGroup, types))
  ]
  return Transaction.atomically(store, Effect.all(steps, { discard: true }))
}

/** Says that a worker will start no more jobs, so that no throttle keeps a turn for it while it drains. */
export const withdraw = (
  { project, store }: WorkerEnv,
  workerGroups: ReadonlyArray<LocalGroup>
): Effect.Effect<void, SqlError> => {
  const clear = store.sql`update ${store.schema}.workers set types = '{}' where id = any(${workerGroups.map(({ id }) => id)}::uuid[])`
  return Transaction.atomically(store, Effect.all([revise(store, project), clear], { discard: true }))
}

/** Removes a worker that holds no jobs. */
export const unregisterWorker = (
  { project, store }: WorkerEnv,
  workerGroups: ReadonlyArray<LocalGroup>
): Effect.Effect<void, SqlError> => {
  const remove = store.sql`delete from ${store.schema}.workers where id = any(${workerGroups.map(({ id }) => id)}::uuid[])`
  return Transaction.atomically(store, Effect.all([revise(store, project), remove], { discard: true }))
}
