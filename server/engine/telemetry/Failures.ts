/** The maintenance tasks that keep failing. They are stored, since another process may serve the dashboard. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import { hostname } from "node:os"
import * as Text from "../../../shared/Text.ts"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import type { Wrapper } from "../../storage/database/Stepwise.ts"
import { elapsed } from "../../storage/database/Supervise.ts"

export interface Failure {
  readonly task: string
  readonly reason: string
  readonly host: string
  readonly since: number
}

/** Each failing task, as reported by the process in which it has failed for longest. */
export const list = (db: Db.Db): Effect.Effect<ReadonlyArray<Failure>, SqlError> =>
  db.sql<Failure>`
    select distinct on (task) task, reason, host, ${Db.millis(db, "since")} as since from ${db.schema}.maintenance_failures
    where expires_at > ${db.now} order by task, since`

/** A failure in this process. `since` is on the clock of `elapsed`. */
type Own = Pick<Failure, "reason" | "since">

export interface Reporter {
  readonly set: (task: string, failure: Own) => void
  readonly clear: (task: string) => void
}

/** A process renews its reports, so that they lapse if it dies. */
const [RENEW_EVERY, LAPSE_AFTER] = [4000, 20_000]

const REASON_BYTES = 500

/** Replaces a process's reports, and removes those that have lapsed. */
const store = (db: Db.Db, process: string, failures: ReadonlyMap<string, Own>) => {
  const { now, schema, sql } = db
  const rows = [...failures].map(([task, { reason, since }]) => ({
    task,
    reason: Text.clip(reason, REASON_BYTES),
    age: Math.round(elapsed() - since)
  }))
  return sql.batch([
    sql`delete from ${schema}.maintenance_failures where process = ${process} or expires_at <= ${now}`,
    sql`
      insert into ${schema}.maintenance_failures (task, process, host, reason, since, expires_at)
      select task, ${process}::uuid, ${hostname()}, reason, ${now} - age * interval '1 millisecond',
        ${now} + ${Db.interval(db, LAPSE_AFTER)}
      from json_to_recordset(${JSON.stringify(rows)}::json) as failure (task text, reason text, age bigint)`
  ])
}

/** Keeps this process's reports up to date until the scope closes. While no task fails, it sends nothing. */
export const reporter: (db: Db.Db, wrap: Wrapper) => Effect.Effect<Reporter, never, Scope.Scope> = Effect.fnUntraced(
  function* (db, wrap) {
    const id = crypto.randomUUID()
    const failures = new Map<string, Own>()
    const changed = Latch.makeUnsafe()
    let isStored = false

    const report = Effect.gen(function* () {
      yield* isStored || failures.size > 0 ? Effect.timeoutOption(changed.await, RENEW_EVERY) : changed.await
      changed.closeUnsafe()
      const current = new Map(failures)
      // The task's failure is logged already, and this write may fail for the same reason, so ignore its error.
      if (yield* Effect.isSuccess(wrap(Effect.suspend(() => store(db, id, current))))) isStored = current.size > 0
    })
    yield* Effect.addFinalizer(() =>
      isStored ? background(db, Effect.ignore(wrap(store(db, id, new Map()), 1000))) : Effect.void
    )
    yield* Effect.forkScoped(Effect.forever(report))
    return {
      set: (task, failure) => void (failures.set(task, failure), changed.openUnsafe()),
      clear: (task) => void (failures.delete(task), changed.openUnsafe())
    }
  }
)
