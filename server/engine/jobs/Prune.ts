/** Retention: removes whole streams of finished jobs, in steps, by the rules of their project or their type. */
import * as Arr from "effect/Array"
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
import { finishedByLane } from "./Rows.ts"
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

/** A project's jobs that ended in one way. */
interface Category {
  readonly project: string
  readonly state: Retention.Prunable
  /** When the first of them ended. */
  readonly oldest: number
  /** The project's rules, and those of its job types. */
  readonly common: Retention.Retention
  readonly ofTypes: ReadonlyMap<string, Retention.OfType>
  readonly now: number
}

/** A position among finished jobs. `seq` orders those with the same time, which makes counts exact. */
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

/** The rules that are stored for a project. */
export const rulesOf = (db: Db.Db, project: string): Effect.Effect<Retention.Retention, SqlError> =>
  Effect.map(
    db.sql<{
      readonly rules: string | null
    }>`select rules::text from ${db.schema}.retention where project = ${project}`,
    (rows) => JSON.parse(rows[0]?.rules ?? "{}") as Retention.Retention
  )

interface ProjectRow {
  readonly project: string
  /** By state. */
  readonly oldest: ReadonlyArray<number | null>
  readonly common: string | null
  readonly ofTypes: string | null
  readonly now: number
}

/** `limit` of the projects that have finished jobs, from the name `first` on. */
const projectsFrom = (db: Store, first: string, limit: number) => {
  const { now, schema, sql } = db
  const oldest = (state: Category["state"]) => sql`(
    select ${Db.millis(db, "finished_at")} from ${schema}.finished_jobs job
    where job.project = page.project and ${isOn(db, state)} order by finished_at limit 1
  )`
  const from = sql`${schema}.finished_jobs`
  const projects = skipScan(db, { select: "project", from, where: sql`project >= ${first}`, key: ["project"] })
  // The `like` spares parsing the definitions that have no rules.
  return sql<ProjectRow>`
    select project, array[${sql.csv(Retention.prunable.map(oldest))}] as oldest, ${Db.millis(db, now)} as now,
      (select rules::text from ${schema}.retention where project = page.project) as common,
      (select json_agg(json_build_array(name, coalesce(state -> 'definition' -> 'retention', '{}')))::text
        from ${schema}.entities
        where project = page.project and kind = 'job_type' and state::text like '%"retention":%') as "ofTypes"
    from (select project from ${projects} found limit ${limit}) page order by project`
}

const categoriesOf = ({ now, project, ...row }: ProjectRow): ReadonlyArray<Category> => {
  const common = JSON.parse(row.common ?? "{}") as Retention.Retention
  const ofTypes = new Map(JSON.parse(row.ofTypes ?? "[]") as ReadonlyArray<[string, Retention.OfType]>)
  return Retention.prunable.flatMap((state, n) => {
    const oldest = row.oldest[n] ?? null
    return oldest === null ? [] : [{ project, state, oldest, now, common, ofTypes }]
  })
}

/** The times that finished jobs are indexed by: all of a category's by their end, and a lane's by their enqueue. */
type Time = "finished_at" | "enqueued_at"

/** The finished jobs, aliased `job`, for a query that reads them in the order of `by`. */
const finishedBy = (db: Db.Db, by: Time) =>
  by === "enqueued_at" ? finishedByLane(db) : db.sql`${db.schema}.finished_jobs job`

/** Compares a row aliased `job` with a place. An index may lack `seq`, so the time gets a condition of its own. */
const is = ({ sql }: Db.Db, side: "<" | "<=" | ">", { at, seq }: Place, by: Time = "finished_at") => {
  const [column, time] = [sql.literal(by), sql`${Db.timestamp(at)}::timestamptz`]
  return sql`${column} ${sql.literal(side === ">" ? ">=" : "<=")} ${time}
    and (${column} <> ${time} or job.seq ${sql.literal(side)} ${String(seq)}::bigint)`
}

const endOf = (at: number): Place => ({ at, seq: Number.MAX_SAFE_INTEGER })

const isIn = (db: Store, { project, state }: Category) => db.sql`job.project = ${project} and ${isOn(db, state)}`

/** The types that have their own rule for a category. A type with any rule has one for its deleted jobs' copies. */
const typesWithOwnRule = ({ ofTypes, state }: Category) =>
  [...ofTypes].flatMap(([type, rules]) =>
    (Retention.given(rules, state) ?? (state === "deleted" && Object.keys(rules).length > 0)) ? [type] : []
  )

/** A condition that a category's job is under the project's rule. */
const isCommon = (db: Store, category: Category) => db.sql`job.type <> all(${typesWithOwnRule(category)}::text[])`

/** A step can count this many jobs for each one that it could remove. */
const COUNTED_PER_ROW = 20

/** The place of the newest job under the project's rule that is not among the latest `count`, if it ended after `since`. */
const firstSurplus = Effect.fnUntraced(function* (
  db: Store,
  step: Stepwise.Step,
  category: Category,
  count: number,
  since: number
) {
  const { schema, sql } = db
  let place: Place | undefined
  for (let left = count + 1; left > 0;) {
    const older = place === undefined ? sql`true` : is(db, "<", place)
    // Other types' jobs are read and not counted, so that a step is bounded however many there are.
    const [found] = yield* step(
      (size) => sql<Place & { readonly counted: number }>`
        select ${Db.millis(db, "finished_at")} as at, seq::float8 as seq, counted::integer from (
          select finished_at, seq, count(*) over newer as read, count(*) filter (where ${isCommon(db, category)}) over newer as counted
          from ${schema}.finished_jobs job where ${isIn(db, category)} and ${older}
          window newer as (order by finished_at desc, seq desc rows unbounded preceding)
        ) job where counted = ${left}::bigint or read = ${size * COUNTED_PER_ROW}::bigint limit 1`
    )
    if (found === undefined || found.at <= since) return undefined
    place = found
    left -= found.counted
  }
  return place
})

/**
 * `firstSurplus` for a type with its own rule. No index has a type's jobs by their end, so it sorts those that were
 * enqueued last. If there are more, the place may be too early, and the next round goes on.
 */
const firstSurplusOf = (db: Store, step: Stepwise.Step, category: Category, lanes: Lanes, count: number) => {
  const { sql } = db
  const statement = (size: number) => sql<Place>`
    select ${Db.millis(db, "finished_at")} as at, seq::float8 as seq
    from unnest(${lanes.map(({ queue }) => queue)}::text[]) as lane (queue), lateral (
      select finished_at, seq from ${finishedByLane(db)}
      where ${isIn(db, category)} and job.type = ${lanes[0].type} and job.queue = lane.queue
      order by enqueued_at desc, seq desc limit ${count + size * COUNTED_PER_ROW}
    ) job order by finished_at desc, job.seq desc offset ${count} limit 1`
  return Effect.map(step(statement), (rows) => rows.at(0))
}

/** The place up to which jobs have expired, given the first that is past the rule's count. */
const cutoff = ({ age, minimumAge }: Retention.Rule, now: number, surplus: Place | undefined): Place => {
  if (surplus === undefined || surplus.at <= now - age) return endOf(now - age)
  return surplus.at < now - minimumAge ? surplus : endOf(now - minimumAge)
}

const idsOf = (rows: ReadonlyArray<{ readonly id: string }>) => rows.map(({ id }) => id)

/**
 * Rechecks locked jobs, and returns those that can still be removed. A transaction that is attaching a child has pinned
 * its parent, and one may have committed since the snapshot that chose these jobs.
 */
const stillRemovable = <Row extends { readonly id: string }>(db: Store, rows: ReadonlyArray<Row>) => {
  if (rows.length === 0) return Effect.succeed(rows)
  const { schema, sql } = db
  const ids = idsOf(rows)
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

/** Which jobs to remove, as a condition on a row aliased `job`, and what goes with them. */
interface Removal {
  readonly where: Fragment
  /** Whether other jobs' copies of their data go with them. */
  readonly withCopies: boolean
  /** Whether only their data goes, since their rows have to stay a little longer. */
  readonly keepsRows?: boolean
}

/** Removes those of the jobs in a range that nothing needs any more, and gives their number. */
const remove = Effect.fnUntraced(
  function* (
    db: Store,
    project: string,
    { keepsRows = false, where, withCopies }: Removal,
    range: Fragment,
    by: Time,
    size: number
  ) {
    const { schema, sql } = db
    const expired = yield* sql<{ readonly id: string; readonly at: number; readonly hasExpired: boolean }>`
      with followed as materialized (select ${Followers.horizon(db, project)} as horizon)
      select id, ${Db.millis(db, "last.at")} as at,
        case when last.type in ${Streams.tags(db, "Erased")} then last.data ->> 'reason' = 'expired' else false end as "hasExpired"
      from ${finishedBy(db, by)}, lateral ${Streams.lastOf(db, "job")} last
      where ${sql.literal(by)} < (select horizon from followed) and last.at < (select horizon from followed)
        and ${isSealed(db, "last")} and ${range} and ${where} and not (${isNeeded(db)})
      order by ${sql.literal(by)} limit ${size} for update of job skip locked`
    let rows = yield* stillRemovable(db, expired)
    for (const { erasing } of db.capabilities.flatMap(({ prune }) => prune ?? [])) {
      if (erasing === undefined || rows.length === 0) continue
      const copied = withCopies ? yield* erasing.copies(db, idsOf(rows)) : undefined
      rows = rows.filter(({ id }) => !copied?.has(id))
      if (keepsRows) yield* erasing.jobs(db, idsOf(rows))
    }
    // A follower that has missed a job is told when the data goes, and not again when the row does.
    const missable = rows.flatMap(({ at, hasExpired }) => (hasExpired ? [] : [at]))
    if (missable.length > 0) yield* Followers.pass(db, project, missable)
    if (keepsRows || rows.length === 0) return 0
    const times = rows.map((row) => row.at)
    const streams = idsOf(rows)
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

/** A stretch of an index: the rows that meet `where`, by a time that is `from` or later. */
interface Stretch {
  readonly where: Fragment
  readonly by: Time
  readonly from: number
}

/** Walks the jobs of a stretch that ended by `until`, from the oldest, so that those that must stay are read only once. */
const walk = Effect.fnUntraced(function* (
  db: Store,
  step: Stepwise.Step,
  project: string,
  { by, from, where }: Stretch,
  until: Place,
  removal: Removal
) {
  if (from > until.at) return 0
  const { sql } = db
  // A job that ended by then was also enqueued by then. `is true` keeps the planner from using the index by end.
  const end = by === "finished_at" ? until : endOf(until.at)
  const hasEnded = sql`((finished_at, job.seq) <= (${Db.timestamp(until.at)}::timestamptz, ${String(until.seq)}::bigint)) is true`
  const due = { ...removal, where: sql`${removal.where} and ${hasEnded}` }
  const column = sql.literal(by)
  let removed = 0
  const removeNext = Effect.fnUntraced(function* (after: Place, size: number) {
    const upTo = (place: Place) => sql`${where} and ${is(db, ">", after, by)} and ${is(db, "<=", place, by)}`
    const [last] = yield* sql<Place>`
      select ${Db.millis(db, by)} as at, seq::float8 as seq from ${finishedBy(db, by)}
      where ${upTo(end)} and ${column} < ${Followers.horizon(db, project)}
      order by ${column}, job.seq offset ${size - 1} limit 1`
    const count = yield* remove(db, project, due, upTo(last ?? end), by, size)
    removed += count
    return last
  })
  yield* Stepwise.walk<Place>(step, { at: from, seq: 0 }, removeNext)
  return removed
})

/** A category's jobs of one type in one queue. `from` is the first of their enqueues. */
interface Lane {
  readonly type: string
  readonly queue: string
  readonly from: number
}

/** The lanes of one type. */
type Lanes = Arr.NonEmptyReadonlyArray<Lane>

/** A category's lanes, for each type. */
const lanesOf = Effect.fnUntraced(function* (db: Store, step: Stepwise.Step, category: Category) {
  const { sql } = db
  const lanes: Array<Lane> = []
  const readNext = Effect.fnUntraced(function* (after: Omit<Lane, "from">, size: number) {
    const found = skipScan(db, {
      select: "type, queue, enqueued_at",
      from: finishedByLane(db),
      where: sql`job.project = ${category.project} and job.state = ${category.state}`,
      key: ["type", "queue"],
      after: sql`${after.type}, ${after.queue}`,
      thenBy: "enqueued_at"
    })
    const page =
      yield* sql<Lane>`select type, queue, ${Db.millis(db, "enqueued_at")} as "from" from ${found} lane limit ${size}`
    lanes.push(...page)
    return page[size - 1]
  })
  yield* Stepwise.walk(step, { type: "", queue: "" }, readNext)
  return Arr.isArrayNonEmpty(lanes) ? Arr.groupWith(lanes, (one, other) => one.type === other.type) : []
})

/**
 * The project's rule walks the whole category. A type's rule walks that type's lanes, which needs no further index. If
 * some type may be kept for longer than the rest, the project's rule walks lanes too, so as not to read past its jobs.
 */
const pruneCategory = Effect.fnUntraced(function* (db: Store, step: Stepwise.Step, category: Category) {
  const { sql } = db
  const { common, now, ofTypes, oldest, project, state } = category
  const rule = Retention.ruleFor(common, state)
  const surplus =
    rule.count === undefined ? undefined : yield* firstSurplus(db, step, category, rule.count, now - rule.age)
  const until = cutoff(rule, now, surplus)
  const ownRules = new Map(
    typesWithOwnRule(category).map((type) => [type, Retention.ruleFor(common, state, ofTypes.get(type))])
  )
  const isOutlived = [...ownRules.values()].some(({ age }) => now - age < until.at)
  // The project's other rules already cover the jobs that have copies.
  const usual = { where: isCommon(db, category), withCopies: state === "dead_letter" }
  const whole = { where: isIn(db, category), by: "finished_at", from: oldest } as const
  let removed = isOutlived ? 0 : yield* walk(db, step, project, whole, until, usual)
  if (ownRules.size === 0) return removed

  for (const lanes of yield* lanesOf(db, step, category)) {
    const { type } = lanes[0]
    const sweep = Effect.fnUntraced(function* (end: Place, removal: Removal) {
      for (const { from, queue } of lanes) {
        const where = sql`${isIn(db, category)} and job.type = ${type} and job.queue = ${queue}`
        removed += yield* walk(db, step, project, { where, by: "enqueued_at", from }, end, removal)
      }
    })
    const own = ownRules.get(type)
    if (own === undefined) {
      if (isOutlived) yield* sweep(until, usual)
      continue
    }
    const past = own.count === undefined ? undefined : yield* firstSurplusOf(db, step, category, lanes, own.count)
    yield* sweep(cutoff(own, now, past), { where: sql`true`, withCopies: true })
    if (own.dataAge === own.age) continue
    // Erasing a job would free its idempotency key, which is promised for the minute.
    const where = sql`job.erased_at is null and job.idempotency_key is null`
    yield* sweep(endOf(now - own.dataAge), { where, withCopies: true, keepsRows: true })
  }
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
      Effect.map(projectsFrom(db, first, size), (rows) => [rows, size] as const)
    )
    for (const category of page.flatMap(categoriesOf)) removed += yield* pruneCategory(db, step, category)
    const last = page[limit - 1]?.project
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
