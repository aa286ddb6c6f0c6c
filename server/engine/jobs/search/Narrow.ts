/** Narrows a search to a list of candidates, by indexes that are not in list order. This helps if matches are few. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../../shared/engine/controls/ProjectConfig.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Hashed from "../../../../shared/features/privacy/Hashed.ts"
import { isShortId } from "../../../../shared/insight/views/Pasted.ts"
import * as Db from "../../../storage/database/Db.ts"
import { hashOf, type KeyStore } from "../../controls/HashKey.ts"
import { needsKeys } from "../Cipher.ts"
import { lacksKey } from "../HashedKeys.ts"
import { Viewer } from "../Masking.ts"
import * as Rows from "../Rows.ts"
import * as Filter from "./Filter.ts"
import * as Scan from "./Scan.ts"

export const FEW = 10_000

/** The most rows that are checked for a possible event, and the most jobs whose events are then read. */
const [SIFTED, READ] = [1_000_000, 50_000]

/**
 * Finds the jobs with an event in a time range. Events have no index by time, which every job would pay for. But such a
 * job was unfinished when the range began, and row conditions exclude most others. Past the limits every row passes,
 * which makes `narrow` give up.
 */
const withEvent = (db: Db.Db, search: Filter.Search, after: number) => {
  const { schema, sql } = db
  const states = Filter.statesOf(search)
  const unfinished = Scan.all(db, { ...search, state: states.filter((state) => !Filter.isFinal(state)) }).map(
    (scan) => sql`
      select job.id, job.fits from (${scan.segments}) segment,
        lateral (${Scan.newest(db, search, scan, sql`${SIFTED + FEW + 1}`)}) job`
  )
  const finished = sql`
    select job.* from unnest(${states.filter(Filter.isFinal)}::text[]) as wanted (state), lateral (
      select id, ${sql.and(Filter.onRow(db, search))} as fits from ${schema}.finished_jobs job
      where project = ${search.project} and job.state = wanted.state and finished_at >= ${Filter.time(db, after)}
      order by finished_at limit ${SIFTED + FEW + 1}
    ) job`
  return sql`
    select id from (
      select id, n > ${SIFTED} or row_number() over () > ${READ} as is_past from (
        select *, row_number() over () as n from (${sql.join(" union all ", false)([...unfinished, finished])}) job
      ) job where fits or n > ${SIFTED}
    ) job where case when is_past then true else ${Filter.occurrences(db, search)} > 0 end`
}

const lookups = (db: Db.Db, search: Filter.Search): ReadonlyArray<Fragment> => {
  const { schema, sql } = db
  const { project } = search
  const finish = Filter.onFinish(db, search)
  const atThrottle = (name: string) => sql`
    select id from ${schema}.jobs job where line is not null and state in ('pending', 'throttled')
      and ${Filter.isThrottleKey(db, sql`gates[line + 1]`, search, name)}
    union all select job from ${schema}.permits where held and ${Filter.isThrottleKey(db, sql`gate`, search, name)}`
  const keys = Filter.onKeys(db, search)
  return [
    ...Filter.when(
      keys[0],
      () => sql`
        select id from ${Rows.all(db)} job
        where project = ${project} and ${sql.and(keys)} and state || '' = any(${Filter.statesOf(search)}::text[])`
    ),
    ...Filter.when(search.throttleRole === "subject" ? undefined : search.throttle, atThrottle),
    ...Filter.when(
      search.schedule,
      (id) => sql`select id from ${Rows.all(db)} job where schedule = ${id} and project = ${project}`
    ),
    ...Filter.when(
      search.tag,
      (tag) => sql`
        select id from ${Rows.all(db)} job where ${Rows.hasTag(db, sql`${tag}::text`)} and project || '' = ${project}`
    ),
    ...Filter.when(
      finish[0],
      () => sql`
        select id from ${schema}.finished_jobs job
        where project = ${project} and state = any(${Filter.statesOf(search)}::text[]) and ${sql.and(finish)}`
    ),
    ...(search.event === undefined || Filter.isForSuccess(search)
      ? []
      : [withEvent(db, search, search.eventAfter ?? 0)])
  ]
}

/** The same search among the few jobs that can match, if an index can name them. */
export const narrow: (db: Db.Db, search: Filter.Search) => Effect.Effect<Filter.Search | undefined, SqlError> =
  Effect.fnUntraced(function* (db, search) {
    if ((search.candidates ?? search.id) !== undefined) return undefined
    for (const lookup of lookups(db, search)) {
      // Materialized, so that the limit does not tempt the planner to scan the table in the hope of stopping early.
      const [found] = yield* Db.withFreePlanner(db).sql<{ readonly ids: ReadonlyArray<string> }>`
        with found as materialized (${lookup})
        select coalesce(array_agg(id), '{}') as ids from (select id from found limit ${FEW + 1}) some_of
        having count(*) <= ${FEW}`
      if (found !== undefined) return { ...search, candidates: found.ids }
    }
    return undefined
  })

const forViewer = (search: Filter.Search) =>
  Effect.map(Viewer, (viewer) => (viewer === undefined ? search : { ...search, maskedIn: search.project }))

/** How many of each table's newest ids, and how many dead letters, are searched for a short id. */
const [NEWEST_IDS, DEAD_LETTERS] = [1_000_000, 100_000]

/** The same search with each short id replaced by the ids that end in it. */
const withWholeIds = (db: Db.Db, search: Filter.Search): Effect.Effect<Filter.Search, SqlError> => {
  const { schema, sql } = db
  const { id: given = [], project } = search
  const short = given.filter(isShortId).map((id) => id.toLowerCase())
  if (short.length === 0) return forViewer(search)
  const newest = (table: Rows.Table) =>
    sql`(select id from ${Rows.table(db, table)} order by id desc limit ${NEWEST_IDS})`
  const found = sql<{ readonly id: string }>`
    select distinct id from (
      ${newest("jobs")} union all ${newest("finished_jobs")} union all (
        select id from ${schema}.finished_jobs where project = ${project} and state = 'dead_letter'
        order by finished_at desc limit ${DEAD_LETTERS})
    ) job where right(id::text, 8) = any(${short}::text[])`
  return Effect.zipWith(found, forViewer(search), (rows, whole) => ({
    ...whole,
    id: [...given.filter((id) => !isShortId(id)), ...rows.map(({ id }) => id)]
  }))
}

/** A throttle or a job type at which the search's key may be stored as a hash. */
const hashedAt = (config: ProjectConfig, search: Filter.Search) => {
  const { anyKey, idempotencyKey, throttle = "", throttleKey, type, uniqueKey } = search
  const isText = (key: string | undefined) => Boolean(key) && !Hashed.is(key ?? "")
  if (isText(throttleKey) && config.hashedThrottles?.has(throttle) === true) return `Throttle ${throttle}`
  if (![anyKey, idempotencyKey, uniqueKey].some(isText)) return undefined
  const types = type === undefined ? [...config.controls.job_type.keys()] : [type]
  return types.find((name) => needsKeys(config, { type: name }))
}

/**
 * A user's search in the terms of what is stored: with whole ids, and able to find a key by its hash. A process that
 * cannot hash refuses a search that would miss jobs.
 */
export const asStored = (
  store: KeyStore,
  search: Filter.Search
): Effect.Effect<Filter.Search, InvalidInput | SqlError> =>
  Filter.isByKey(search) || search.throttleKey !== undefined
    ? Effect.flatMap(store.configs.current(store, search.project), (config): ReturnType<typeof asStored> => {
        const hash = hashOf(store, config)
        const missed = hash === undefined ? hashedAt(config, search) : undefined
        return missed === undefined ? withWholeIds(store, { ...search, hash }) : Effect.fail(lacksKey(missed))
      })
    : withWholeIds(store, search)
