/** The rows of `workers`, local and remote. They are part of the project config, so each change revises it. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import { hostname } from "node:os"
import type { WorkerGroup } from "../../../shared/engine/controls/ProjectConfig.ts"
import { revise } from "../../engine/controls/Change.ts"
import { register } from "../../engine/jobs/Register.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { declare } from "../../features/schedules/Declare.ts"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import type { Registry } from "./Loop.ts"
import type { LocalGroup } from "./PostgresBackend.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

/** A registered worker group. */
export interface Worker extends WorkerGroup {
  readonly project: string
  /** Whether it has stated its concurrency. If not, that is the most that its polls have asked for. */
  readonly capped: boolean
  readonly lease: number
  /** How many threads it has for each type that runs in threads. */
  readonly threads?: Readonly<Record<string, number | undefined>>
}

export interface Process {
  readonly host: string | undefined
  readonly pid: number | undefined
}

/** Changes workers' rows and revises the project config, in one transaction. */
export const changeWorkers = <A, E>(
  store: Store,
  project: string,
  change: Effect.Effect<A, E>
): Effect.Effect<A, E | SqlError> => Transaction.atomically(store, Effect.andThen(revise(store, project), change))

/** Stores a worker with the keys of this process, and renews its lease. It does nothing if the id is taken in another project, or by another kind of worker. */
export const upsert = (db: Store, worker: Worker & Process, kind: "local" | "remote"): Statement<object> => {
  const { now, schema, sql } = db
  const { capped, concurrency, group, host, id, name, pid, project, queues, types } = worker
  const lease = Db.interval(db, worker.lease)
  return sql`
    insert into ${schema}.workers as stored
      (id, project, name, "group", host, pid, concurrency, capped, types, queues, lease, started_at, expires_at, remote, threads, key_ids)
    values (${id}, ${project}, ${name}, ${group}, ${host ?? null}, ${pid ?? null}, ${concurrency}, ${capped},
      ${types}::text[], ${queues}::text[], ${lease}, ${now}, ${now} + ${lease}, ${kind === "remote"},
      ${JSON.stringify(worker.threads ?? {})}::jsonb, ${db.keyring?.ids ?? []}::text[])
    on conflict (id) do update set (name, "group", host, pid, concurrency, capped, types, queues, lease, expires_at, grace_until, threads, key_ids) =
      (excluded.name, excluded."group", excluded.host, excluded.pid, excluded.concurrency, excluded.capped, excluded.types,
        excluded.queues, excluded.lease, greatest(stored.expires_at, excluded.expires_at), null, excluded.threads,
        excluded.key_ids)
    where stored.project = excluded.project and stored.remote = excluded.remote`
}

/** Registers a local worker: its job types, their schedules, and a row for each group. */
export const localRegistry = (env: WorkerEnv, groups: ReadonlyArray<LocalGroup>): Registry<SqlError> => {
  const { client, handlers, lease, project, queryTimeout, store } = env
  const { schema, sql } = store
  const common = { project, lease, capped: true, host: hostname(), pid: process.pid }
  const isOwn = sql`id = any(${groups.map(({ identity }) => identity.id)}::uuid[])`
  const withdraw = changeWorkers(store, project, sql`update ${schema}.workers set types = '{}' where ${isOwn}`)
  const deregister = Effect.andThen(
    Effect.forEach(groups, ({ reconcile }) => reconcile),
    changeWorkers(store, project, sql`delete from ${schema}.workers where ${isOwn}`)
  )
  return {
    register: Effect.gen(function* () {
      const present = [...handlers.byType.values()]
      const definitions = present.map(({ definition }) => definition)
      const types = definitions.map(({ type }) => type)
      const threads = Object.fromEntries(present.map(({ capacity, definition }) => [definition.type, capacity]))
      const rows = groups.map(({ group, identity }) =>
        upsert(store, { ...common, ...identity, concurrency: group.declared, types, threads }, "local")
      )
      const writes = Effect.all([register(store, client, definitions), declare(store, client, present), ...rows])
      yield* withTimeout(store, queryTimeout, changeWorkers(store, project, writes))
      for (const type of types) if (handlers.byType.has(type)) env.types.add(type)
      for (const { hear } of groups) hear(Wakeups.unknown)
    }),
    // These run in the fiber that closes the worker's scope, which may have a transaction open.
    withdraw: (timeout) => background(store, withTimeout(store, timeout, withdraw)),
    deregister: (timeout) => background(store, withTimeout(store, timeout, deregister))
  }
}
