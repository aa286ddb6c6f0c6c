/** Groups dead letters by type and error. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { fairShare } from "../../../shared/insight/views/Count.ts"
import type { DeadLetterGroup } from "../../../shared/insight/views/Search.ts"
import { errorOf } from "../../engine/jobs/search/Contents.ts"
import * as Filter from "../../engine/jobs/search/Filter.ts"
import { narrow } from "../../engine/jobs/search/Narrow.ts"
import * as Scan from "../../engine/jobs/search/Scan.ts"
import * as Db from "../../storage/database/Db.ts"
import { byLane } from "./Lanes.ts"

/** How many dead letters are read. Lanes share the budget, so that a flood of one type hides no other. */
const BUDGET = 1000
const LEAST_SHARE = 10
const MAX_GROUPS = 100

type Row = Pick<DeadLetterGroup, "type" | "error" | "latestId"> & { count: number; isCut: boolean; latestAt: number }

/** The newest dead letters that match, by type and error. */
export const groupDeadLetters: (
  db: Db.Db,
  search: Filter.Search
) => Effect.Effect<ReadonlyArray<DeadLetterGroup>, SqlError> = Effect.fnUntraced(function* (db, given) {
  const { sql } = db
  const { project, queue, type } = given
  const state = ["dead_letter"] as const
  const search = (yield* narrow(db, { ...given, state })) ?? { ...given, state }
  const isByLane = (search.candidates ?? search.id ?? search.batch) === undefined
  const sizes = isByLane ? (yield* byLane(db, { project, queue, state, type })).map(({ count }) => count.value) : []
  const share = Math.max(LEAST_SHARE, fairShare(sizes, BUDGET))

  const scan = Scan.all(db, search).find(({ table }) => table === "finished_jobs")
  if (scan === undefined) return []
  const rows = yield* sql<Row>`
    with seen as materialized (
      select job.* from (${scan.segments}) segment, lateral (
        select *, count(*) over () > ${share} as cut, row_number() over () as n
        from (${Scan.newest(db, search, scan, sql`${share + 1}`)}) job
      ) job where n <= ${share})
    select type, error, count(*)::integer as count, type in (select type from seen where cut) as "isCut",
      (array_agg(id order by finished_at desc, seq desc))[1] as "latestId", ${Db.millis(db, "max(finished_at)")} as "latestAt"
    from (
      select *, ${errorOf(db, search.maskedIn)} as error from (select * from seen where fits offset 0) job
      where ${sql.and(Filter.onEvents(db, search))} offset 0
    ) job group by type, error order by count desc, type, error limit ${MAX_GROUPS}`
  return rows.map(({ count: value, isCut, latestAt, ...group }) => ({
    ...group,
    count: { value, precision: isCut ? "at_least" : "exact" },
    latestAt: new Date(latestAt)
  }))
})
