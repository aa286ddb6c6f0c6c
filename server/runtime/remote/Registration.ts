/** Registering and removing a remote worker. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { WorkerGroup } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { register } from "../../engine/jobs/Register.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { handBackUnseen } from "../worker/Failures.ts"
import { changeWorkers, type Process, upsert, type Worker } from "../worker/Registration.ts"
import { type Caller, isCaller, notFound, Refused } from "./Presence.ts"
import * as Runs from "./Runs.ts"

/** A worker as it describes itself. */
export interface Registration extends Worker, Process {
  /** Those of its types whose settings it declares. */
  readonly definitions: ReadonlyArray<Definition.Definition>
  readonly deployedAt: number
}

/** Registers a worker with its job types, and gives a cursor past the runs of any earlier worker with the same id. */
export const registerWorker: (
  store: Store,
  client: Client,
  worker: Registration
) => Effect.Effect<string, Refused | SqlError> = Effect.fnUntraced(
  function* (store: Store, client: Client, worker: Registration) {
    const { schema, sql } = store
    const { definitions, deployedAt, id, project, types } = worker
    const [found] = yield* sql<{ readonly cursor: string }>`${upsert(store, worker, "remote")}
      returning (select coalesce(max(delivery), 0)::text from ${schema}.remote_runs where worker = ${id}) as cursor`
    if (found === undefined) {
      return yield* new Refused({ code: "worker_mismatch", message: "Another worker has this id. Choose a new one" })
    }
    const own = { ...client, project, queues: new Map() }
    yield* register(store, { ...own, deployedAt }, definitions)
    // A type that is only named is registered as from the oldest possible deploy, so that any definition replaces it.
    const named = types.filter((type) => !definitions.some((definition) => definition.type === type))
    const placeholders = named.map((type) => Definition.byName(type, {}, "open"))
    yield* register(store, { ...own, deployedAt: 0 }, placeholders)
    return found.cursor
  },
  (effect, store, _, { project }) => changeWorkers(store, project, effect)
)

const isSame = (a: ReadonlyArray<string> | null, b: ReadonlyArray<string> | null) =>
  JSON.stringify(a?.toSorted()) === JSON.stringify(b?.toSorted())

/**
 * Stores the types and queues that a poll names, if they have changed. Throttles keep turns only for jobs that are
 * served.
 */
export const updateServed = (
  store: Store,
  worker: Worker,
  { concurrency, queues, types }: Pick<WorkerGroup, "types" | "queues" | "concurrency">
): Effect.Effect<void, SqlError> => {
  if (concurrency === worker.concurrency && isSame(types, worker.types) && isSame(queues, worker.queues))
    return Effect.void
  const update = store.sql`
    update ${store.schema}.workers set types = ${types}::text[], queues = ${queues}::text[],
      concurrency = case when capped then concurrency else greatest(concurrency, ${concurrency}) end
    where ${isCaller(store, worker)}`
  return Effect.asVoid(changeWorkers(store, worker.project, update))
}

/** Hands back a worker's jobs, and removes it. Those past `cursor` never reached it, so they count as not started. */
export const leave: (
  store: Store,
  caller: Caller,
  cursor: string | undefined
) => Effect.Effect<void, Refused | SqlError> = Effect.fnUntraced(function* (store, caller, cursor) {
  const { schema, sql } = store
  // From here on, a poll that is still waiting somewhere starts nothing.
  const closed = yield* Transaction.atomically(
    store,
    Effect.andThen(
      Runs.lockWorker(store, caller.id),
      sql`update ${schema}.workers set concurrency = 0, capped = true where ${isCaller(store, caller)} returning 1`
    )
  )
  if (closed.length === 0) return yield* notFound()
  const held = yield* Runs.read(store, sql`held.worker = ${caller.id}::uuid`, { limit: 2 ** 30 })
  yield* Runs.end(
    store,
    held.map(({ delivery, id, run }) =>
      cursor !== undefined && BigInt(delivery) > BigInt(cursor)
        ? handBackUnseen({ id, run })
        : { id, command: { _tag: "HandBack", run, reason: "shutdown" } }
    )
  )
  yield* changeWorkers(store, caller.project, sql`delete from ${schema}.workers where ${isCaller(store, caller)}`)
})
