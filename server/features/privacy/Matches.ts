/** Erases all that a search matches, which is more than a list shows: also deleted jobs, and batches that have the tag. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Filter from "../../engine/jobs/search/Filter.ts"
import { placeAt } from "../../engine/jobs/search/List.ts"
import type { Place } from "../../engine/jobs/search/Scan.ts"
import { walk } from "../../engine/jobs/search/Walk.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { STEP } from "./Drop.ts"
import { begun, erase } from "./Erase.ts"

interface Page {
  readonly jobs: ReadonlyArray<{ readonly id: string }>
  readonly next: Place | undefined
}

type Source = (before: Place | undefined) => Effect.Effect<Page, SqlError>

const listed =
  (db: Db.Db, search: Filter.Search): Source =>
  (before) =>
    walk(db, search, { before, limit: STEP })

/** A deleted job has given up its idempotency key, which only its first event still has. */
const deleted =
  (store: Db.Db, search: Filter.Search): Source =>
  (before) => {
    const db = Db.withFreePlanner(store)
    const { schema, sql } = db
    const rest = { ...search, uniqueKey: undefined, idempotencyKey: undefined, anyKey: undefined }
    const keys = sql`select job.unique_key, data ->> 'idempotencyKey' as idempotency_key from ${Streams.firstOf(db, "job")} first`
    const conditions = [
      ...Filter.onLane(db, search),
      ...Filter.onEnqueue(db, search),
      ...Filter.onRest(db, rest),
      ...Filter.onKeys(db, search).map((has) => sql`exists (select from (${keys}) job where ${has})`),
      ...Filter.onEvents(db, search),
      ...Filter.when(before, ([at]) => sql`finished_at <= ${Filter.time(db, at)}`)
    ]
    const statement = sql<{ readonly id: string; readonly at: number }>`
      select id, ${Db.millis(db, "finished_at")} as at from ${schema}.finished_jobs job
      where project = ${search.project} and state = 'deleted' and erased_at is null and ${sql.and(conditions)}
      order by finished_at desc limit ${STEP}`
    return Effect.map(statement, (jobs) => {
      const last = jobs[STEP - 1]
      return { jobs, next: last && [last.at, 0] }
    })
  }

/** Deleted jobs come last, so that one which is deleted meanwhile is not missed. They are in no `state`. */
const sourcesOf = (db: Db.Db, search: Filter.Search): ReadonlyArray<Source> => {
  const hasBatches = search.tag !== undefined && search.type === undefined
  const searches = hasBatches ? [search, { ...search, type: Batch.TYPE }] : [search]
  return [
    ...searches.map((one) => listed(db, one)),
    ...(search.state === undefined ? searches.map((one) => deleted(db, one)) : [])
  ]
}

/** What one step has done. */
export interface Step {
  readonly erased: number
  readonly nextCursor: string | null
}

/** Erases the next jobs that match. A cursor is the number of a source, and a place in it. */
export const step = Effect.fnUntraced(function* (
  store: Store,
  search: Filter.Search,
  cursor: string | undefined
): Effect.fn.Return<Step, InvalidInput | SqlError> {
  const [, first = "0", place] = /^([0-3])@(\d{1,14}-\d{1,15})$/.exec(cursor ?? "") ?? []
  if (cursor !== undefined && place === undefined)
    return yield* new InvalidInput({ message: "cursor: Expected the next_cursor of the call before" })
  const request = derivedId([JSON.stringify({ ...search, maskedIn: undefined })])
  let erased = 0
  if (cursor === undefined)
    for (const ids of Arr.chunksOf(yield* begun(store, request), STEP))
      erased += yield* erase(store, search.project, ids, request)
  for (const [n, source] of [...sourcesOf(store, search).entries()].slice(Number(first))) {
    const { jobs, next } = yield* source(n === Number(first) && place !== undefined ? placeAt(place) : undefined)
    erased += yield* erase(
      store,
      search.project,
      jobs.map(({ id }) => id),
      request
    )
    if (next !== undefined) return { erased, nextCursor: `${n}@${next.join("-")}` }
  }
  return { erased, nextCursor: null }
})
