import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Text from "../../../shared/Text.ts"
import * as Db from "../../database/Db.ts"

const TOO_OLD = 120_000

/** Gives a chore that warns, once, of each transaction that keeps vacuum from clearing the queue's dead rows. */
export const watchOldTransactions = (db: Db.Db): Effect.Effect<void, SqlError> => {
  let reported: string | undefined
  // The real clock has a say too, or advancing a test's would make every transaction look old.
  const oldest = db.sql<{
    readonly pid: number
    readonly application: string
    readonly began: number
    readonly age: number
  }>`
    select pid, application_name as application, ${Db.millis(db, "xact_start")} as began,
      ${Db.millis(db, db.sql`${db.now} - xact_start`)} as age
    from pg_stat_activity
    where datname = current_database() and backend_type = 'client backend' and pid <> pg_backend_pid()
      and (backend_xmin is not null or backend_xid is not null) and xact_start < clock_timestamp() - interval '5 seconds'
    order by xact_start limit 1`
  return Effect.flatMap(oldest, ([found]) => {
    if (found === undefined || found.age < TOO_OLD || reported === `${found.pid}/${found.began}`) return Effect.void
    reported = `${found.pid}/${found.began}`
    const who = `Postgres process ${found.pid} (application ${JSON.stringify(found.application)})`
    return Effect.logWarning(`${who} has had a transaction open for ${Text.span(found.age)}, which slows the queue`)
  })
}
