/**
 * Lines up the jobs of a fair queue that have come in without a place: those from before it was fair, those whose key
 * needs code, and retries. Claims would do it too, but a few at a time, with every other key's jobs stuck behind them.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Rulebook } from "../../../shared/engine/controls/Rulebook.ts"
import * as Gate from "../../../shared/engine/gates/Gate.ts"
import type { Terms } from "../../../shared/engine/jobs/Settings.ts"
import type { Candidate, Lane } from "../../engine/jobs/claim.ts"
import { BATCH } from "../../engine/jobs/execute.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Streams from "../../storage/log/streams.ts"

interface Row extends Pick<Candidate, "id" | "gates" | "payload"> {
  readonly data: string
}

/** The lanes that may hold such jobs: those of fair queues in which admission has `passed` a candidate over. */
export const lanesWithUnplaced = (
  book: Rulebook,
  lanes: ReadonlyArray<Lane>,
  passed: ReadonlyArray<Candidate>
): ReadonlyArray<Lane> =>
  lanes.filter(
    ({ queue, type }) =>
      book.rules.has(Gate.builtIn.fair(queue)) &&
      passed.some(({ terms }) => terms.type === type && terms.queue === queue)
  )

/** Such jobs near the front of a lane. Admission starts none of them, so they need no slots. */
export const unplaced = (
  db: Db.Db,
  project: string,
  { from, queue, type }: Lane
): Effect.Effect<ReadonlyArray<Candidate>, SqlError> => {
  const { schema, sql } = db
  const fair = Gate.range(project, Gate.builtIn.fair(queue)).from
  const statement = sql<Row>`
    select id, gates, first.data::text as data, first.body as payload from (
      select id, gates, holds, line from ${schema}.jobs
      where state = 'pending' and project = ${project} and type = ${type} and queue = ${queue}
        and (-priority, run_at, seq)
          >= (${from.rank}::integer, ${Db.timestamp(from.runAt)}::timestamptz, ${String(from.seq)}::bigint)
      order by -priority, run_at, seq limit ${BATCH}
    ) job, lateral ${Streams.first(db, sql`job.id`)} first
    where array_position(holds, 'ticket') is null
      and (line is null or not exists (select from unnest(gates) as gate where starts_with(gate, ${fair})))`
  return Effect.map(statement, (rows) =>
    rows.map(({ data, ...job }) => ({ ...job, terms: JSON.parse(data) as Terms, suspect: false }))
  )
}
