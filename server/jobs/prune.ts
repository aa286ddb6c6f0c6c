/** Retention: removes whole streams of finished jobs, in batches. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../shared/job/Batch.ts"
import * as Retention from "../../shared/Retention.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import * as LogRetention from "../log/retention.ts"

const BATCH = 1000

/** The rules live in the database, so that a process that was not told them prunes by them all the same. */
export const setRetention = (
  { schema, sql }: Db.Db,
  project: string,
  rules: Retention.Retention
): Effect.Effect<void, SqlError> =>
  Effect.asVoid(sql`
    insert into ${schema}.retention (project, rules) values (${project}, ${JSON.stringify(rules)}::json)
    on conflict (project) do update set rules = excluded.rules`)

interface Category {
  readonly project: string
  readonly state: (typeof Retention.prunable)[number]
  readonly oldest: number
  readonly rules: string | null
  readonly now: number
}

/** Holds for a row aliased `job` that one rule of retention covers. */
const isOn = ({ sql }: Db.Db, category: Category["state"]) => {
  const batch = sql.literal(`'${Batch.TYPE}'`)
  if (category === "batches") return sql`job.type = ${batch} and job.state <> 'deleted'`
  return category === "deleted" ? sql`job.state = 'deleted'` : sql`job.state = ${category} and job.type <> ${batch}`
}

/**
 * Holds for a job that a flow still needs: a child waits to hear of it or may yet want its result, the handler that
 * started its batch has yet to read it, or a retry in its unfinished batch would bring it back.
 */
const isNeeded = ({ schema, sql }: Db.Db) => sql`
  (select true from ${schema}.edges where parent = job.id and link <> 'dropped' limit 1) is not null
  or case when job.batches is not null and job.spawned_by is not null then (
    select true from ${schema}.edges where child = job.spawned_by and parent = job.batches[1]) is not null else false end
  or case when job.batches is not null and job.reason in ('parent_failed', 'members_failed')
    then (select true from ${schema}.jobs outermost where outermost.id = job.batches[1]) is not null else false end`

/** Each project's oldest job of each state that expires. */
const categories = (db: Db.Db) => {
  const { now, schema, sql } = db
  const oldest = (state: Category["state"]) => sql`(
    select ${state}::text as state, finished_at as oldest from ${schema}.finished_jobs job
    where job.project = found.project and ${isOn(db, state)} order by finished_at limit 1)`
  return sql<Category>`
    with recursive found (project) as (
      select min(project) from ${schema}.finished_jobs
      union all
      select (select min(project) from ${schema}.finished_jobs where project > found.project) from found
      where project is not null
    )
    select project, category.state, ${Db.millis(db, "oldest")} as oldest, rules::text as rules, ${Db.millis(db, now)} as now
    from found left join ${schema}.retention using (project), lateral (
      ${sql.join(" union all ", false)(Retention.prunable.map(oldest))}
    ) category`
}

/** The place before which jobs go. Jobs that ended together share a time, so `seq` settles a count exactly. */
const cutoff = Effect.fnUntraced(function* (
  db: Db.Db,
  project: string,
  state: Category["state"],
  rule: ReturnType<typeof Retention.ruleFor>,
  now: number
) {
  const byAge = { at: now - rule.age, seq: Number.MAX_SAFE_INTEGER }
  if (rule.count === undefined) return byAge
  const [surplus] = yield* Transaction.sendOne(
    db,
    db.sql<typeof byAge>`
      select ${Db.millis(db, "finished_at")} as at, seq::float8 as seq from ${db.schema}.finished_jobs job
      where project = ${project} and ${isOn(db, state)} order by finished_at desc, job.seq desc offset ${rule.count} limit 1`
  )
  if (surplus === undefined || surplus.at <= byAge.at) return byAge
  return surplus.at < now - rule.minimumAge ? surplus : { ...byAge, at: now - rule.minimumAge }
})

/**
 * Those of some locked jobs that are still free to go. A transaction that is attaching to one has pinned its first event,
 * and one that has done so may have committed since the snapshot that they were chosen by.
 */
const unclaimed = <Row extends { readonly id: string }>(db: Db.Db, rows: ReadonlyArray<Row>) => {
  if (rows.length === 0) return Effect.succeed(rows)
  const { schema, sql } = db
  const ids = sql`any(${rows.map(({ id }) => id)}::uuid[])`
  const statements = [
    sql<Row>`select stream as id from ${schema}.events where stream = ${ids} and version = 1 for update skip locked`,
    sql<Row>`select id from ${schema}.finished_jobs job where id = ${ids} and (${isNeeded(db)})`
  ] as const
  return Effect.map(Transaction.send(db, statements), ([unpinned, needed]) => {
    const free = new Set(unpinned.map(({ id }) => id))
    for (const { id } of needed) free.delete(id)
    return rows.filter(({ id }) => free.has(id))
  })
}

const removeBatch = Effect.fnUntraced(
  function* (
    db: Db.Db,
    project: string,
    state: Category["state"],
    before: { readonly at: number; readonly seq: number }
  ) {
    const { schema, sql } = db
    const at = sql`${Db.timestamp(before.at)}::timestamptz`
    const expired = yield* Transaction.sendOne(
      db,
      sql<{ readonly id: string; readonly at: number }>`
      with hold as materialized (select ${LogRetention.horizon(db, project)} as horizon)
      select id, ${Db.millis(db, "last.at")} as at from ${schema}.finished_jobs job, lateral (
        select at, version from ${schema}.events where stream = job.id and version = job.version limit 1
      ) last
      where last.version = job.version and finished_at < (select horizon from hold) and last.at < (select horizon from hold)
        and job.project = ${project} and ${isOn(db, state)} and not (${isNeeded(db)})
        and finished_at <= ${at} and (finished_at < ${at} or seq <= ${String(before.seq)}::bigint)
      order by finished_at limit ${BATCH} for update of job skip locked`
    )
    const rows = yield* unclaimed(db, expired)
    if (rows.length === 0) return { count: 0, hasMore: false }
    const times = rows.map((row) => row.at)
    yield* LogRetention.pass(db, project, times)
    const ids = sql`any(${rows.map((row) => row.id)}::uuid[])`
    yield* Transaction.send(db, [
      sql`delete from ${schema}.finished_jobs where id = ${ids}`,
      sql`delete from ${schema}.events where stream = ${ids}`,
      sql`delete from ${schema}.edges where child = ${ids}`,
      sql`delete from ${schema}.job_logs where job = ${ids}`,
      sql`delete from ${schema}.job_progress where job = ${ids}`,
      sql`
        insert into ${schema}.retention as known (project, pruned_until)
        values (${project}, ${Db.timestamp(Math.max(...times))}::timestamptz)
        on conflict (project) do update set pruned_until = greatest(known.pruned_until, excluded.pruned_until)`
    ])
    return { count: rows.length, hasMore: expired.length === BATCH }
  },
  (effect, db) => Transaction.atomically(db, effect)
)

/** A key's row is only a lock. It stays a while, for the sake of `repeatable read` transactions that began before it. */
const sweepKeyLocks = ({ now, schema, sql }: Db.Db) =>
  sql`
  delete from ${schema}.key_locks where key in (
    select key from ${schema}.key_locks where locked_at < ${now} - interval '1 hour' limit 50000 for update skip locked
  )`.unprepared

/** Removes what every project's rules have let go, and gives the number of jobs. */
export const prune: (db: Db.Db) => Effect.Effect<number, SqlError> = Effect.fnUntraced(function* (db) {
  let removed = 0
  for (const { now, oldest, project, rules, state } of yield* categories(db).unprepared) {
    const rule = Retention.ruleFor(JSON.parse(rules ?? "{}") as Retention.Retention, state)
    const before = yield* cutoff(db, project, state, rule, now)
    if (oldest > before.at) continue
    for (let batch = { count: 0, hasMore: true }; batch.hasMore; removed += batch.count)
      batch = yield* removeBatch(db, project, state, before)
  }
  yield* sweepKeyLocks(db)
  return removed
})
