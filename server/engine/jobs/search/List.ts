/** Lists and counts a project's jobs. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import { type Job, State } from "../../../../shared/engine/jobs/State.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Db from "../../../storage/database/Db.ts"
import type { KeyStore } from "../../controls/HashKey.ts"
import * as Rows from "../Rows.ts"
import * as Filter from "./Filter.ts"
import { asStored } from "./Narrow.ts"
import type { Place } from "./Scan.ts"
import { walk } from "./Walk.ts"

/** Which page of which jobs. */
export const Query = Schema.Struct({
  ...Filter.fields,
  limit: Schema.optional(Input.int(1, 1000)),
  cursor: Schema.optional(
    Schema.String.check(
      Schema.isPattern(/^\d{1,14}-\d{1,15}$/, { message: "Expected the cursor that the page before gave" })
    )
  )
}).check(Filter.isWhole)
export type Query = typeof Query.Type

export const placeAt = (cursor: string): Place => {
  const [at = 0, seq = 0] = cursor.split("-").map(Number)
  return [at, seq]
}

export interface Page {
  readonly jobs: ReadonlyArray<Job>
  readonly nextCursor: string | null
}

/** A page of jobs, newest first. If the search stopped before the page was full, `searched` is how many it read. */
export const search = (
  db: KeyStore,
  project: string,
  { cursor, limit = 50, ...filter }: Query
): Effect.Effect<Page & { readonly searched: number | null }, InvalidInput | SqlError> =>
  Effect.map(
    Effect.flatMap(asStored(db, { ...filter, project }), (whole) =>
      walk(db, whole, { limit, before: cursor === undefined ? undefined : placeAt(cursor) })
    ),
    ({ jobs, next, searched }) => ({
      jobs,
      nextCursor: next?.join("-") ?? null,
      searched: next === undefined || jobs.length === limit ? null : searched
    })
  )

/** A whole page, however far it has to search. */
export const list: (db: KeyStore, project: string, query: Query) => Effect.Effect<Page, InvalidInput | SqlError> =
  Effect.fnUntraced(function* (db, project, { limit = 50, ...query }) {
    let jobs: ReadonlyArray<Job> = []
    for (let { cursor } = query; ;) {
      const { nextCursor, ...found } = yield* search(db, project, { ...query, cursor, limit: limit - jobs.length })
      jobs = jobs.concat(found.jobs)
      if (nextCursor === null || found.searched === null) return { jobs, nextCursor }
      cursor = nextCursor
    }
  })

/** How many of a project's jobs are in each state. */
export const count = (db: Db.Db, project: string): Effect.Effect<Record<State, number>, SqlError> =>
  Effect.map(
    Db.withFreePlanner(db).sql<{ readonly state: string; readonly count: number }>`
      select state, count(*)::float8 as count from ${Rows.all(db)} job where project = ${project} and type <> ${Batch.TYPE} group by state`,
    (rows) => {
      const counts = State.literals.map((state) => [state, rows.find((row) => row.state === state)?.count ?? 0])
      return Object.fromEntries(counts) as Record<State, number>
    }
  )
