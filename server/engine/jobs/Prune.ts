/** Retention: removes whole streams of finished jobs, in steps. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Retention from "../../../shared/Retention.ts"
import * as Db from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import * as Stepwise from "../../storage/database/Stepwise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Followers from "../../storage/log/Followers.ts"
import { isSealed } from "../../storage/log/Head.ts"
import * as Streams from "../../storage/log/Streams.ts"
import type { Store } from "./Store.ts"

/** Retention rules are stored, so that every process prunes by them, even one that was not configured with them. */
export const setRetention = (
  { schema, sql }: Db.Db,
  project: string,
  rules: Retention.Retention
): Effect.Effect<void, SqlError> =>
  Effect.asVoid(sql`
    insert into ${schema}.retention (project, rules) values (${project}, ${JSON.stringify(rules)}::json)
    on conflict (project) do update set rules = excluded.rules`)

/** A project's jobs that one rule of retention covers. */
interface Category {
  readonly project: string
  readonly state: (typeof Retention.prunable)[number]
  /** When the first of them ended, if there are any. */
  readonly oldest: number | null
  readonly rules: string | null
  readonly now: number
}

/** A position among finished jobs. `seq` orders those that ended at the same time, which makes counts exact. */
interface Place {
  readonly at: number
  readonly seq: number
}

/** A condition that a row aliased `job` is in a category, in any project. */
const isOn = ({ capabilities, sql }: Store, category: Category["state"]) => {
  if (category === "deleted") return sql`job.state = 'deleted'`
  // Types are literals, so that a partial index can serve them.
  const ownRules = capabilities.flatMap(({ prune }) => prune?.ownRule ?? [])
  const own = ownRules.find(({ name }) => name === category)
  return own === undefined
    ? sql.and([sql`job.state = ${category}`, ...ownRules.map(({ type }) => `job.type <> '${type}'`)])
    : sql.literal(`job.type = '${own.type}' and job.state <> 'deleted'`)
}

/** A condition that some capability still needs a row aliased `job`. */
const isNeeded = memoize((store: Store) =>
  store.sql.join(" or ", true, "false")(store.capabilities.flatMap(({ prune }) => prune?.keeps?.(store) ?? []))
)

/** The categories of `limit` projects, from the name `first` on. */
const categories = (db: Store, first: string, limit: number) => {
  const { now, schema, sql } = db
  const oldest = (state: Category["state"]) => sql`
    select ${state}::text as state, (
      select finished_at from ${schema}.finished_jobs job where job.project = page.project and ${isOn(db, state)}
      order by finished_at limit 1
    ) as oldest`
  const from = sql`${schema}.finished_jobs`
  const projects = skipScan(db, { select: "project", from, where: sql`project >= ${first}`, key: ["project"] })
  return sql<Category>`
    select project, category.state, ${Db.millis(db, "oldest")} as oldest, ${Db.millis(db, now)} as now,
      (select rules::text from ${schema}.retention where project = page.project) as rules
    from (select project from ${projects} found limit ${limit}) page, lateral (
      ${sql.join(" union all ", false)(Retention.prunable.map(oldest))}
    ) category order by project`
}

/** Compares a row aliased `job` with a place. The index has only the time, so the time gets a condition of its own. */
const is = ({ sql }: Db.Db, side: "<" | "<=" | ">", { at, seq }: Place) => {
  const time = sql`${Db.timestamp(at)}::timestamptz`
  return sql`finished_at ${sql.literal(side === ">" ? ">=" : "<=")} ${time}
    and (finished_at <> ${time} or job.seq ${sql.literal(side)} ${String(seq)}::bigint)`
}

const isIn = (db: Store, { project, state }: Category) => db.sql`job.project = ${project} and ${isOn(db, state)}`

/** The place of the `nth` job of a category that meets a condition, counted from the oldest or the newest. */
const placeOf = (db: Store, category: Category, where: Fragment, nth: number, order: "asc" | "desc") => {
  const direction = db.sql.literal(order)
  const statement = db.sql<Place>`
    select ${Db.millis(db, "finished_at")} as at, seq::float8 as seq from ${db.schema}.finished_jobs job
    where ${isIn(db, category)} and ${where}
    order by finished_at ${direction}, job.seq ${direction} offset ${nth - 1} limit 1`
  return Effect.map(statement, (rows) => rows.at(0))
}

/** A step can count this many jobs for each one that it could remove. */
const COUNTED_PER_ROW = 20

/** The place of the newest job that is not among the latest `count`. */
const firstSurplus = Effect.fnUntraced(function* (db: Store, step: Stepwise.Step, category: Category, count: number) {
  let place: Place | undefined
  for (let left = count + 1; left > 0;) {
    const older = place === undefined ? db.sql`true` : is(db, "<", place)
    const [found, passed] = yield* step((size) => {
      const nth = Math.min(left, size * COUNTED_PER_ROW)
      return Effect.map(placeOf(db, category, older, nth, "desc"), (one) => [one, nth] as const)
    })
    if (found === undefined) return undefined
    place = found
    left -= passed
  }
  return place
})

/** The place up to which a category's jobs have expired. */
const cutoff = Effect.fnUntraced(function* (db: Store, step: Stepwise.Step, category: Category) {
  const { now, rules, state } = category
  const rule = Retention.ruleFor(JSON.parse(rules ?? "{}") as Retention.Retention, state)
  const byAge: Place = { at: now - rule.age, seq: Number.MAX_SAFE_INTEGER }
  const surplus = rule.count === undefined ? undefined : yield* firstSurplus(db, step, category, rule.count)
  if (surplus === undefined || surplus.at <= byAge.at) return byAge
  return surplus.at < now - rule.minimumAge ? surplus : { ...byAge, at: now - rule.minimumAge }
})

/**
 * Rechecks locked jobs, and returns those that can still be removed. A transaction that is attaching a child has pinned
 * its parent, and one may have committed since the snapshot that chose these jobs.
 */
const unclaimed = <Row extends { readonly id: string }>(db: Store, rows: ReadonlyArray<Row>) => {
  if (rows.length === 0) return Effect.succeed(rows)
  const { schema, sql } = db
  const ids = rows.map(({ id }) => id)
  const statements = [
    Streams.lockToRemove(db, ids),
    sql<Row>`select id from ${schema}.finished_jobs job where id = any(${ids}::uuid[]) and (${isNeeded(db)})`
  ] as const
  return Effect.map(sql.batch(statements), ([unpinned, needed]) => {
    const free = new Set(unpinned.map(({ stream }) => stream))
    for (const { id } of needed) free.delete(id)
    return rows.filter(({ id }) => free.has(id))
  })
}

/** Removes those of a category's jobs in a range that nothing needs any more, and gives their number. */
const remove = Effect.fnUntraced(
  function* (db: Store, category: Category, range: Fragment, size: number) {
    const { schema, sql } = db
    const { project } = category
    const expired = yield* sql<{ readonly id: string; readonly at: number }>`
      with followed as materialized (select ${Followers.horizon(db, project)} as horizon)
      select id, ${Db.millis(db, "last.at")} as at from ${schema}.finished_jobs job, lateral ${Streams.lastOf(db, "job")} last
      where finished_at < (select horizon from followed) and last.at < (select horizon from followed)
        and ${isSealed(db, "last")} and ${isIn(db, category)} and ${range} and not (${isNeeded(db)})
      order by finished_at limit ${size} for update of job skip locked`
    const rows = yield* unclaimed(db, expired)
    if (rows.length === 0) return 0
    const times = rows.map((row) => row.at)
    yield* Followers.pass(db, project, times)
    const streams = rows.map((row) => row.id)
    const ids = sql`any(${streams}::uuid[])`
    yield* Streams.remove(db, streams)
    yield* sql.batch([
      sql`delete from ${schema}.finished_jobs where id = ${ids}`,
      ...db.capabilities.flatMap(({ prune }) => (prune?.remove ? [prune.remove(db, streams)] : [])),
      sql`delete from ${schema}.job_logs where job = ${ids}`,
      sql`delete from ${schema}.job_progress where job = ${ids}`,
      sql`
        insert into ${schema}.retention as known (project, pruned_until)
        values (${project}, ${Db.timestamp(Math.max(...times))}::timestamptz)
        on conflict (project) do update set pruned_until = greatest(known.pruned_until, excluded.pruned_until)`
    ])
    return rows.length
  },
  (effect, db) => Transaction.atomically(db, effect)
)

/** Walks a category's expired jobs from the oldest, so that those that must stay are read only once. */
const pruneCategory = Effect.fnUntraced(function* (db: Store, step: Stepwise.Step, category: Category) {
  const { oldest, project } = category
  if (oldest === null) return 0
  const until = yield* cutoff(db, step, category)
  if (oldest > until.at) return 0
  let removed = 0
  const removeNext = Effect.fnUntraced(function* (after: Place, size: number) {
    const upTo = (place: Place) => db.sql`${is(db, ">", after)} and ${is(db, "<=", place)}`
    const isRead = db.sql`${upTo(until)} and finished_at < ${Followers.horizon(db, project)}`
    const last = yield* placeOf(db, category, isRead, size, "asc")
    const count = yield* remove(db, category, upTo(last ?? until), size)
    removed += count
    return last
  })
  yield* Stepwise.walk<Place>(step, { at: oldest, seq: 0 }, removeNext)
  return removed
})

/** Removes the expired jobs of every project, and returns their number. */
export const prune = Effect.fnUntraced(function* (
  db: Store,
  step: Stepwise.Step = Stepwise.make(1000)
): Effect.fn.Return<number, SqlError> {
  let removed = 0
  // The project with no name has the jobs that deliver alerts.
  for (let next: string | undefined = ""; next !== undefined;) {
    const first: string = next
    const [page, limit] = yield* step((size) =>
      Effect.map(categories(db, first, size), (rows) => [rows, size] as const)
    )
    for (const category of page) removed += yield* pruneCategory(db, step, category)
    const last = page[limit * Retention.prunable.length - 1]?.project
    // The least name after it.
    next = last === undefined ? undefined : `${last}\x01`
  }
  return removed
})

/** Deletes old rows of `key_locks`. Each stays an hour, so that older `repeatable read` transactions still conflict. */
export const sweepKeyLocks = (db: Db.Db, step: Stepwise.Step): Effect.Effect<void, SqlError> =>
  Stepwise.walk(step, Stepwise.BEFORE_ALL, (after, size) => {
    const { now, schema, sql } = db
    const statement = sql<{ readonly key: string }>`
      with last as materialized (
        select key from ${schema}.key_locks where key > ${after}::uuid order by key offset ${size - 1} limit 1
      ), gone as (
        delete from ${schema}.key_locks where key = any(array(
          select key from ${schema}.key_locks
          where key > ${after}::uuid and key <= coalesce((table last), 'ffffffff-ffff-ffff-ffff-ffffffffffff')
            and locked_at < ${now} - interval '1 hour' for update skip locked
        ))
      ) table last`
    return Effect.map(statement, (rows) => rows[0]?.key)
  })
