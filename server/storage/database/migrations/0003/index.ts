/** Ends the conversion that the second migration began. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { inRealTime } from "../../Background.ts"
import * as Db from "../../Db.ts"
import * as Stepwise from "../../Stepwise.ts"
import { elapsed } from "../../Supervise.ts"
import { codeOf } from "../../Transient.ts"
import { backlogView } from "../0002/backlog.ts"
import { copyFunctionGrants, copyGrants } from "../0002/grants.ts"
import { successors } from "../0002/log.ts"

/** The most rows in one step. */
export const STEP = 10_000

interface Progress {
  readonly state: "busy" | "more" | "done"
  readonly done: number
  readonly total: number
}

const REPORT_EVERY = 3000

const report = ({ schemaName }: Db.Db, { done, state, total }: Progress) => {
  const who = state === "busy" ? "Waiting for another process, which is converting" : "Converting"
  const [some, all] = [done, Math.max(done, total)].map((rows) => rows.toLocaleString("en-US"))
  return Effect.logInfo(`${who} schema ${Db.quote(schemaName)}: ${some} of about ${all} rows`)
}

/**
 * A step that timed out is tried again at half the size, down to one row. Where transactions are `repeatable read`
 * by default, one that meets another process's step fails to serialize.
 */
const retries = {
  while: (error: SqlError) => ["57014", "55P03", "40001"].includes(codeOf(error)),
  times: Math.ceil(Math.log2(STEP))
}

/** Converts what is left, a step at a time. Any process may take the next step, and the others wait meanwhile. */
export const convert: (db: Db.Db) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (db) {
  const step = Stepwise.make(STEP)
  const take = (size: number) =>
    db.sql<Progress>`select state, done::float8, total::float8 from ${db.schema}.convert_log(${size}::integer)`
  const reportedAt = { busy: -Infinity, more: -Infinity }
  for (;;) {
    const progress = Db.only(yield* Effect.retry(step(take), retries))
    const { state } = progress
    if (state === "done") return
    if (elapsed() >= reportedAt[state] + REPORT_EVERY) {
      reportedAt[state] = elapsed()
      yield* report(db, progress)
    }
    if (state === "busy") yield* inRealTime(Effect.sleep(500))
  }
})

/** The third schema. `s` is its quoted name. Unless `convert` has run, its transaction does all of that work. */
export const statements = (s: string): ReadonlyArray<string> => [
  `lock table ${s}.log_conversion`,
  `do $$ begin while (select state from ${s}.convert_log(${STEP})) <> 'done' loop end loop; end $$`,
  ...successors(s),
  ...backlogView(s),
  copyGrants(`${s}.events_unpacked`, "made.relname = 'events'", "SELECT"),
  copyFunctionGrants(s),
  `drop function ${s}.convert_log`,
  `drop table ${s}.log_conversion, ${s}.events_unpacked`
]
