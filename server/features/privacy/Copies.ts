/** Where Spoor has put a job's data beside its own events. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { isHookType } from "../../../shared/features/hooks/Call.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"
import { type Change, rewrite } from "../../storage/log/Rewrite.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { withoutOutcomes } from "../steps/Outcomes.ts"

/** A query for the ids of a job's replays. */
const replaysOf = (db: Db, id: Fragment) => db.sql`
  select (data ->> 'as')::uuid as id from ${Streams.history(db, id)} event where type in ${Streams.tags(db, "Replayed")}`

interface Copy {
  readonly original: string
  readonly copy: string
}

/**
 * The jobs that are made of these jobs' data, and are not erased: the calls of their hooks, their replays, and the
 * continuations whose payload is their result. It is one statement, so it misses none that finishes meanwhile.
 */
export const of = (db: Db, ids: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<Copy>, SqlError> => {
  const { schema, sql } = db
  const statement = sql<Copy & { readonly way: string; readonly type: string }>`
    select original, found.id as copy, way, job.type from unnest(${ids}::uuid[]) as original, lateral (
      select id, 'spawned' as way from ${Rows.all(db)} job where spawned_by = original and starts_with(type, '@')
      union all select id, 'replayed' from (${replaysOf(db, sql`original`)}) replay
      union all select child, 'follows' from ${schema}.edges where parent = original
      union all select id, 'follows' from ${schema}.finished_jobs where parents is not null and parents[1] = original
    ) found, lateral (select type, source, erased_at from ${Rows.all(db)} job where job.id = found.id limit 1) job
    where erased_at is null and (way <> 'follows' or source = original)`
  return Effect.map(statement, (rows) => rows.filter(({ type, way }) => way !== "spawned" || isHookType(type)))
}

/** For each of these jobs, those whose steps may have its outcome: the job that started it, and that one's replays. */
export const parentsOf = (
  db: Db,
  jobs: ReadonlyArray<Job>
): Effect.Effect<ReadonlyMap<string, ReadonlyArray<string>>, SqlError> => {
  const { sql } = db
  const spawners = new Set(jobs.flatMap(({ spawnedBy, type }) => (isHookType(type) ? [] : (spawnedBy ?? []))))
  if (spawners.size === 0) return Effect.succeed(new Map())
  const statement = sql<{ readonly spawner: string; readonly ids: ReadonlyArray<string> }>`
    with recursive family (spawner, member) as (
      select spawner, spawner from unnest(${[...spawners]}::uuid[]) as spawner
      where (select entries from ${Rows.all(db)} job where id = spawner limit 1) is not null
      union all select spawner, replay.id from family, lateral (${replaysOf(db, sql`family.member`)}) replay
    ) select spawner, array_agg(member) as ids from family group by spawner`
  return Effect.map(statement, (rows) => {
    const families = new Map<string | null, ReadonlyArray<string>>(rows.map(({ ids, spawner }) => [spawner, ids]))
    return new Map(jobs.map(({ id, spawnedBy }) => [id, families.get(spawnedBy) ?? []]))
  })
}

/** Takes the outcomes of some children out of the steps of their locked parents. That needs the key of one that is encrypted. */
export const removeOutcomes = Effect.fnUntraced(function* (
  store: Store,
  parents: ReadonlyArray<string>,
  children: ReadonlySet<string>
): Effect.fn.Return<void, InvalidInput | SqlError> {
  const errors: Array<InvalidInput> = []
  const change: Change = (event, parent) =>
    Result.getOrElse(withoutOutcomes(store, parent, event, children), (error) => {
      errors.push(error)
      return event
    })
  yield* rewrite(store, parents, change, ["ChildrenEnded"])
  if (errors[0] !== undefined) yield* errors[0]
})
