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

/** A job that is made of another's data: the call of its hook, its replay, or a continuation whose payload is its result. */
export interface Copy extends Pick<Job, "project" | "type" | "state"> {
  readonly original: string
  readonly copy: string
  readonly way: "hook" | "replay" | "continuation"
}

/**
 * The copies of these jobs that are not erased. It is one statement, so it misses none that finishes meanwhile. Only
 * replays take a read of each job's events.
 */
export const of = (
  db: Db,
  ids: ReadonlyArray<string>,
  { replays }: { readonly replays: boolean }
): Effect.Effect<ReadonlyArray<Copy>, SqlError> => {
  const { schema, sql } = db
  const statement = sql<Copy>`
    select original, found.id as copy, way, job.project, job.type, job.state from unnest(${ids}::uuid[]) as original, lateral (
      select id, 'hook' as way from ${Rows.all(db)} job where spawned_by = original and starts_with(type, '@')
      ${replays ? sql`union all select id, 'replay' from (${replaysOf(db, sql`original`)}) replay` : sql``}
      union all select child, 'continuation' from ${schema}.edges where parent = original
      union all select id, 'continuation' from ${schema}.finished_jobs where parents is not null and parents[1] = original
    ) found, lateral (select project, type, state, source, erased_at from ${Rows.all(db)} job where job.id = found.id limit 1) job
    where erased_at is null and (way <> 'continuation' or source = original)`
  return Effect.map(statement, (rows) => rows.filter(({ type, way }) => way !== "hook" || isHookType(type)))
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
