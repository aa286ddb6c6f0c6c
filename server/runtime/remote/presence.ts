/** A remote worker's row and its lease. */
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Id from "../../../shared/Id.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/derivedId.ts"
import { lose, type RunId } from "../worker/failures.ts"
import type { Worker } from "../worker/registration.ts"
import type { RemoteEnv } from "./RemoteEnv.ts"
import * as Runs from "./runs.ts"

/** A request that this worker cannot make. */
export class Refused extends Data.TaggedError("RemoteWorkerRefused")<{
  readonly code: "worker_not_found" | "worker_mismatch" | "invalid_state"
  readonly message: string
}> {}

/** Who a request says that it is from. */
export interface Caller {
  readonly project: string
  readonly id: string
}

/** A worker's id may be any text. One that is not a UUID is hashed, with its project, into one. */
export const callerOf = (project: string, workerId: string): Caller => ({
  project,
  id: Id.parse(workerId) ?? derivedId([project, workerId])
})

/** The condition for a caller's row in `workers`. */
export const isCaller = ({ sql }: Db.Db, { id, project }: Caller): Fragment =>
  sql`id = ${id}::uuid and project = ${project} and remote`

export const notFound = (): Refused =>
  new Refused({
    code: "worker_not_found",
    message: "No such worker is registered. If it was silent for its lease, it has lost its jobs. Register again"
  })

/** A worker that has just been heard from. */
export interface Present extends Worker {
  /** How many runs it has, apart from those after the cursor. */
  readonly held: number
  /** Whether it has any after the cursor. */
  readonly hasUnsent: boolean
}

/** The runs that a request shows a worker to have: those that it names, and those that it is about to be sent again. */
export interface KnownRuns {
  readonly named: ReadonlyArray<RunId>
  readonly cursor: string | undefined
}

/**
 * Renews a worker's lease, and those of the runs that it is known to have. A run that it has not mentioned for a lease
 * is lost, since it may never have arrived. After an outage, in which the worker could not report, all are renewed.
 */
export const renew: (env: RemoteEnv, caller: Caller, known: KnownRuns) => Effect.Effect<Present, Refused | SqlError> =
  Effect.fnUntraced(function* (env, caller, { cursor, named }) {
    const { heartbeats: db, store } = env
    const { now, schema, sql } = db
    const [found] = yield* sql<Present & { readonly expired: string }>`
      with worker as (
        update ${schema}.workers set grace_until = null, expires_at = greatest(expires_at, ${now} + lease)
        where ${isCaller(db, caller)} returning *
      ), kept as (
        update ${schema}.remote_runs held set expires_at = ${now} + worker.lease from worker
        where held.worker = worker.id and (
          (job, run) in (select * from ${Runs.table(db, named)}) or delivery > ${cursor ?? null}::bigint
          or (select expires_at <= ${now} from ${schema}.workers where id = worker.id)
        ) returning job, run
      )
      select id, project, name, "group", concurrency, capped, types, queues, ${Db.millis(db, "lease")} as lease, runs.*
      from worker, lateral (
        select count(*) filter (where not unsent)::integer as held, coalesce(bool_or(unsent), false) as "hasUnsent",
          coalesce(json_agg(json_build_object('id', job, 'run', run))
            filter (where held.expires_at <= ${now} and (job, run) not in (select * from kept)), '[]')::text as expired
        from ${schema}.remote_runs held, coalesce(delivery > ${cursor ?? null}::bigint, false) as unsent
        where held.worker = worker.id
      ) runs`
    if (found === undefined) return yield* notFound()
    const { expired, ...worker } = found
    yield* Runs.end(store, (JSON.parse(expired) as ReadonlyArray<RunId>).map(lose))
    return worker
  })
