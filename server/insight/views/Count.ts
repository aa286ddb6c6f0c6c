/** Counts the jobs that a search matches. Large numbers are estimated from a sample, and small ones are exact. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import { State } from "../../../shared/engine/jobs/State.ts"
import * as Count from "../../../shared/insight/views/Count.ts"
import type { Counts } from "../../../shared/insight/views/Info.ts"
import * as Filter from "../../engine/jobs/search/Filter.ts"
import { FEW, narrow } from "../../engine/jobs/search/Narrow.ts"
import { isSound, sampleMatches } from "../../engine/jobs/search/Sample.ts"
import * as Scan from "../../engine/jobs/search/Scan.ts"
import type { Db } from "../../storage/database/Db.ts"

/** The most jobs to examine in each state, by what the filter has to read: an index, rows, or events. */
export interface Effort {
  readonly index: number
  readonly rows: number
  readonly events: number
}

/** For a page that polls. */
export const QUICK: Effort = { index: FEW, rows: 2000, events: 500 }

/** For a count that someone is about to act on. */
export const THOROUGH: Effort = { index: 200_000, rows: 50_000, events: 20_000 }

const effortFor = (db: Db, search: Filter.Search, effort: Effort) => {
  if (Filter.onContents(db, search).length > 0) return effort.events
  if (Filter.onEvents(db, search).length > 0) return effort.rows
  const isIndexed = Filter.onRest(db, { ...search, batch: undefined, worker: undefined }).length === 0
  return isIndexed || (search.candidates ?? search.id) !== undefined ? effort.index : effort.rows
}

interface Counted {
  /** The state of the segments, or the empty string for those that have several. */
  readonly segment: string
  readonly state: State
  readonly seen: number
  readonly count: number
}

/** What is counted: the jobs that match, or their events that do. */
type Unit = "jobs" | "events"

const statement = (db: Db, search: Filter.Search, scan: Scan.Scan, most: number, unit: Unit): Statement<Counted> => {
  const { sql } = db
  const matches = sql.and(Filter.onEvents(db, search))
  const weight = unit === "jobs" ? sql`1` : Filter.occurrences(db, search)
  return sql`
    with segments as materialized (${scan.segments})
    select wanted.state as segment, counted.* from (select distinct state from segments) wanted, lateral (
      select state, count(*)::integer as seen, coalesce(sum(case when fits then case when ${matches} then ${weight} end end), 0)::integer as count
      from (
        select job.* from segments segment, lateral (${Scan.newest(db, search, scan, sql`${most + 1}`)}) job
        where segment.state = wanted.state limit ${most + 1}
      ) job group by state
    ) counted`
}

const count = Effect.fnUntraced(function* (db: Db, search: Filter.Search, effort: Effort, unit: Unit) {
  const [states, most] = [Filter.statesOf(search), effortFor(db, search, effort)]
  const scans = states.length === 0 ? [] : Scan.all(db, search)
  const statements = scans.map((scan) => statement(db, search, scan, most, unit))
  const found = scans.length === 0 ? [] : yield* db.sql.batch(statements)
  const isCut = (state: State) =>
    found.some((rows, n) => {
      const isMixed = (scans[n]?.table === "finished_jobs") === Filter.isFinal(state)
      const own = rows.filter(({ segment }) => segment === state || (segment === "" && isMixed))
      return own.reduce((sum, { seen }) => sum + seen, 0) > most
    })
  return states.map((state): readonly [State, Count.Count] => {
    const value = found.flat().reduce((sum, row) => sum + (row.state === state ? row.count : 0), 0)
    return [state, isCut(state) ? { value: Math.min(value, most), precision: "at_least" } : Count.exactly(value)]
  })
})

/** Counts the matches in each state. A state that the search excludes has 0. */
export const byState: (db: Db, search: Filter.Search, effort?: Effort, unit?: Unit) => Effect.Effect<Counts, SqlError> =
  Effect.fnUntraced(function* (db, search, effort = QUICK, unit = "jobs") {
    const guesses = yield* sampleMatches(db, search, ["state"])
    const sampled = guesses.filter(isSound)
    const many = sampled.filter(({ estimate }) => estimate > effort.index)
    const rest = { ...search, state: Filter.statesOf(search).filter((one) => !many.some(({ state }) => state === one)) }
    const counts = new Map(yield* count(db, rest, effort, unit))

    // Where a count was cut short, a selective index may find all the matches. The indexes on tags and schedules have
    // no state column, so they are no help if any state is crowded.
    const crowded = guesses.filter(({ estimate, pages }) => estimate > FEW && pages > 2).map(({ state }) => state)
    const open = rest.state.filter((state) => counts.get(state)?.precision !== "exact" && !crowded.includes(state))
    const isWorthAsking = crowded.length === 0 || (search.tag ?? search.schedule) === undefined
    const few = open.length > 0 && isWorthAsking ? yield* narrow(db, { ...search, state: open }) : undefined
    for (const [state, better] of few === undefined ? [] : yield* count(db, few, effort, unit))
      counts.set(state, better)

    const countOf = (state: State) => {
      const [counted, guess] = [counts.get(state), sampled.find((one) => one.state === state)?.estimate]
      if (guess === undefined || counted?.precision === "exact") return counted ?? Count.exactly(0)
      return Count.about(Math.max(guess, counted?.value ?? 0))
    }
    return Object.fromEntries(State.literals.map((state) => [state, countOf(state)])) as Counts
  })
