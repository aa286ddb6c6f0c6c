/** The indexes that find a filter's jobs in no useful order. They help where those jobs are few. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Db } from "../../database/Db.ts"
import * as Rows from "../rows.ts"
import * as Filter from "./Filter.ts"

export const FEW = 10_000

const lookups = (db: Db, search: Filter.Search): ReadonlyArray<Fragment> => {
  const { schema, sql } = db
  const { project } = search
  const finish = Filter.onFinish(db, search)
  const atThrottle = (name: string) => sql`
    select id from ${schema}.jobs job where line is not null and state in ('pending', 'throttled')
      and ${Filter.isGate(db, sql`gates[line + 1]`, search, name)}
    union all select job from ${schema}.permits where held and ${Filter.isGate(db, sql`gate`, search, name)}`
  return [
    ...Filter.when(search.throttle, atThrottle),
    ...Filter.when(
      search.schedule,
      (id) => sql`select id from ${Rows.all(db)} job where schedule = ${id} and project = ${project}`
    ),
    ...Filter.when(
      search.tag,
      (tag) => sql`select id from ${Rows.all(db)} job where tags @> array[${tag}::text] and project || '' = ${project}`
    ),
    ...Filter.when(
      finish[0],
      () => sql`
        select id from ${schema}.finished_jobs job
        where project = ${project} and state = any(${Filter.statesOf(search)}::text[]) and ${sql.and(finish)}`
    )
  ]
}

/** The same search among the few jobs that can match, if an index can name them. */
export const narrow: (db: Db, search: Filter.Search) => Effect.Effect<Filter.Search | undefined, SqlError> =
  Effect.fnUntraced(function* (db, search) {
    if ((search.candidates ?? search.id) !== undefined) return undefined
    for (const lookup of lookups(db, search)) {
      // Materialized, so that the limit does not tempt the planner to scan the table in the hope of stopping early.
      const [found] = yield* db.sql<{ readonly ids: ReadonlyArray<string> }>`
        with found as materialized (${lookup})
        select coalesce(array_agg(id), '{}') as ids from (select id from found limit ${FEW + 1}) some_of
        having count(*) <= ${FEW}`.unprepared
      if (found !== undefined) return { ...search, candidates: found.ids }
    }
    return undefined
  })
