import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Rows from "./rows.ts"
import type { Capability, Joined, Reaction, Store } from "./Store.ts"

/** Whether to wait for a row that another transaction holds. Workers do not: the holder may be an application's. */
export type IfLocked = "wait" | "skip"

/** Jobs that this transaction has locked, and the time once it had. */
export interface Locked {
  readonly jobs: Map<string, Job>
  /** Jobs that exist, but were passed over. */
  readonly busy: ReadonlySet<string>
  readonly now: number
  /** What the capabilities do about changes to these jobs. */
  readonly reactions: ReadonlyArray<Reaction>
}

const lockIn = (store: Store, table: Rows.Table, ids: ReadonlyArray<string>, ifLocked: IfLocked) => store.sql<Job>`
  select ${Rows.selection(store)} from ${Rows.table(store, table)} job where id = any(${ids}::uuid[])
  order by id for update ${store.sql.literal(ifLocked === "skip" ? "skip locked" : "")}`

/** Locks jobs in whichever table they are in, for changes that no capability need hear of. */
export const lockRows: (
  store: Store,
  ids: ReadonlyArray<string>,
  ifLocked: IfLocked
) => Effect.Effect<Locked, SqlError> = Effect.fnUntraced(function* (store, ids, ifLocked) {
  const [unfinished, clock] = yield* store.sql.batch([lockIn(store, "jobs", ids, ifLocked), Db.selectNow(store)])
  const jobs = new Map(unfinished.map((job) => [job.id, job]))
  let { now } = Db.only(clock)
  let missing = ids.filter((id) => !jobs.has(id))

  // A row can move from either table to the other between two statements, so look until it is locked or gone.
  for (let table: Rows.Table = "finished_jobs"; missing.length > 0;) {
    const [found, existing, later] = yield* store.sql.batch([
      lockIn(store, table, missing, ifLocked),
      store.sql<Pick<Job, "id">>`select id from ${Rows.all(store)} job where id = any(${missing}::uuid[])`,
      Db.selectNow(store)
    ])
    for (const job of found) jobs.set(job.id, job)
    now = Db.only(later).now
    missing = existing.map((job) => job.id).filter((id) => !jobs.has(id))
    if (ifLocked === "skip") break
    table = table === "jobs" ? "finished_jobs" : "jobs"
  }
  return { jobs, busy: new Set(missing), now, reactions: [] }
})

/** Locks jobs, after whatever the capabilities must lock first. `joined` is one that the caller has seen to. */
export const lock: (
  store: Store,
  ids: ReadonlyArray<string>,
  ifLocked: IfLocked,
  joined?: { readonly capability: Capability; readonly reaction: Reaction }
) => Effect.Effect<Locked, SqlError> = Effect.fnUntraced(function* (store, ids, ifLocked, joined) {
  const parts: Array<Joined> = []
  for (const capability of store.capabilities) {
    if (capability === joined?.capability) parts.push({ react: joined.reaction })
    else if (capability.join) parts.push(yield* capability.join(store, ids, ifLocked))
  }
  const busy = new Set(parts.flatMap((part) => part.busy ?? []))
  const free = ids.filter((id) => !busy.has(id))
  const rows = yield* lockRows(store, free, ifLocked)
  return { ...rows, busy: new Set([...busy, ...rows.busy]), reactions: parts.map(({ react }) => react) }
})
