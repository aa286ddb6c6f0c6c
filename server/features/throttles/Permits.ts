/** The table `permits`, which finds the holders of a throttle key. It is a projection of jobs' rows. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import { type PermitRow, permits } from "../../../shared/engine/throttles/Permit.ts"
import type { Change, DerivedTable } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"
import { isMailbox } from "../../storage/database/migrations/0002/mailboxes.ts"

const records = ({ sql }: Db, rows: ReadonlyArray<PermitRow>) =>
  sql`json_to_recordset(${JSON.stringify(rows)}::json) as given (gate text, held boolean, seq bigint, job uuid, cost integer)`

const insert = (db: Db, rows: ReadonlyArray<PermitRow>): Statement<never> => db.sql`
  insert into ${db.schema}.permits (gate, held, seq, job, cost) select gate, held, seq, job, cost from ${records(db, rows)}`

const remove = (db: Db, rows: ReadonlyArray<PermitRow>): Statement<never> => db.sql`
  delete from ${db.schema}.permits where ctid = any(array(
    select (select ctid from ${db.schema}.permits where gate = given.gate and held = given.held and seq = given.seq)
    from ${records(db, rows)}
  ))`

const without = (these: ReadonlyArray<PermitRow>, those: ReadonlyArray<PermitRow>) =>
  these.filter((permit) => !those.some(({ gate, held }) => gate === permit.gate && held === permit.held))

/** Updates `permits` to match these changes to jobs. */
export const projectPermits = (db: Db, changes: ReadonlyArray<Change>): Effect.Effect<void, SqlError> => {
  const pairs = changes.map(({ after, before }) => [permits(before), permits(after)] as const)
  const lost = pairs.flatMap(([before, after]) => without(before, after))
  const gained = pairs.flatMap(([before, after]) => without(after, before))
  if (gained.length === 0) return lost.length === 0 ? Effect.void : Effect.asVoid(remove(db, lost))
  if (lost.length === 0) return Effect.asVoid(insert(db, gained))
  return Effect.asVoid(db.sql`with removed as (${remove(db, lost)}) ${insert(db, gained)}`)
}

/** `permits` in SQL, for the jobs of an insert. A new job's only permits are places in serial groups. */
export const ofNewJobs = ({ schema, sql }: Db): Fragment => sql`
  insert into ${schema}.permits (gate, held, seq, job)
  select gate, false, seq, id from job, unnest(gates, holds) as permit (gate, hold)
  where 'place' = any(holds) and hold = 'place' and awaiting is null
    and (run_at <= enqueued_at or (gate ~ '\\x1F.*\\x1F' and not ${sql.literal(isMailbox("gates[1]"))}))`

export const table: DerivedTable = {
  name: "permits",
  owner: "job",
  columns: "gate, job, seq::float8 as seq, held, cost",
  rowsOf: permits,
  restore: (store, jobs) => Effect.asVoid(insert(store, jobs.flatMap(permits)))
}
