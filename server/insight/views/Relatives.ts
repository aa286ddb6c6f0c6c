/** A job's children and continuations. Most are found later in its trace, which avoids another index on all jobs. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import type { Relatives } from "../../../shared/insight/views/Search.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"

const SHOWN = 50

/** The jobs whose relatives are wanted, aliased `origin`. */
const origins = ({ sql }: Db, jobs: ReadonlyArray<Job>) => {
  const rows = jobs.map(({ id, project, seq, traceId }) => ({ id, project, seq, trace: Trace.idOf(id, traceId) }))
  return sql`json_to_recordset(${JSON.stringify(rows)}::json) as origin (id uuid, project text, seq bigint, trace text)`
}

/** How many of the later jobs in the trace to read, and whether to include batch members. */
interface Reach {
  readonly jobs: number
  readonly members: boolean
}

const later = (db: Db, { jobs, members }: Reach) => {
  const branch = (table: Rows.Table) => db.sql`
    select job.* from unnest(${members ? [0, 1] : [0]}::integer[]) as depth, lateral (
      select *, row_number() over (order by seq) = ${jobs} as last from ${Rows.table(db, table)} job
      where trace_id = origin.trace and num_nonnulls(batches) = depth and job.seq > origin.seq order by seq limit ${jobs}
    ) job`
  return db.sql`${branch("jobs")} union all ${branch("finished_jobs")}`
}

/** Finds continuations in any trace: unfinished ones by their edges, and finished ones by their first parent. */
const attached = (db: Db, limit: number) => db.sql`
  select job.*, false as last from unnest(array['success', 'failure', 'any', 'met', 'dropped']) as wanted (link), lateral (
    select child from ${db.schema}.edges where parent = origin.id and link = wanted.link order by child limit ${limit}
  ) edge, lateral (select * from ${Rows.all(db)} job where job.id = edge.child limit 1) job
  union all (
    select *, false from ${db.schema}.finished_jobs job
    where parents is not null and parents[1] = origin.id order by seq limit ${limit})`

type Relative = Job & { readonly origin: string }

const first = (db: Db, jobs: ReadonlyArray<Job>, among: Fragment, where: Fragment, limit: number) => db.sql<Relative>`
  select origin.id as origin, ${Rows.selection(db)} from ${origins(db, jobs)}, lateral (
    select distinct on (job.seq) * from (${among}) job
    where ${where} and job.project || '' = origin.project and state <> 'deleted' order by job.seq limit ${limit}
  ) job`

/** The first continuations of each of some jobs. */
export const following = (db: Db, jobs: ReadonlyArray<Job>, reach: Reach, limit: number): Statement<Relative> =>
  first(db, jobs, db.sql`${later(db, reach)} union all ${attached(db, limit)}`, db.sql`origin.id = any(parents)`, limit)

const REACH = 1000

/** A batch that the job has started is listed in place of its members. */
export const relatives: (store: Store, job: Job) => Effect.Effect<Relatives, SqlError> = Effect.fnUntraced(
  function* (store, job) {
    const { sql } = store
    const reach = { jobs: REACH, members: job.batches !== null }
    const among = later(store, reach)
    const isChild = sql`spawned_by = ${job.id} and coalesce(batches, '{}') <@ ${job.batches ?? []}::uuid[]`
    const [children, continuations, beyond] = yield* sql.batch([
      first(store, [job], among, isChild, SHOWN + 1),
      following(store, [job], reach, SHOWN + 1),
      sql`select from ${origins(store, [job])}, lateral (${among}) job where last limit 1`
    ])
    return {
      children: yield* describe(store, children.slice(0, SHOWN)),
      continuations: yield* describe(store, continuations.slice(0, SHOWN)),
      isCut: children.length > SHOWN || continuations.length > SHOWN || beyond.length > 0
    }
  }
)
