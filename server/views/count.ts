/** Counts the jobs that a search matches. What a sample shows to be many is estimated, and the rest is counted. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import { State } from "../../shared/job/State.ts"
import * as Count from "../../shared/view/Count.ts"
import type { Counts } from "../../shared/view/Info.ts"
import type { Db } from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import * as Filter from "../jobs/search/Filter.ts"
import { FEW, narrow } from "../jobs/search/narrow.ts"
import * as Rack from "../jobs/search/Rack.ts"
import { isSound, sample } from "./sample.ts"

/** How many jobs of each state are looked at: by index alone, by their rows, and by their events. */
export interface Effort {
  readonly index: number
  readonly rows: number
  readonly events: number
}

/** For a page that asks again and again. */
const GLANCE: Effort = { index: FEW, rows: 2000, events: 500 }

/** For a count that someone is about to act on. */
export const THOROUGH: Effort = { index: 200_000, rows: 50_000, events: 20_000 }

const effortFor = (db: Db, search: Filter.Search, effort: Effort) => {
  if (Filter.onEvents(db, search).length > 0) return effort.events
  const isIndexed = Filter.onRest(db, { ...search, batch: undefined, worker: undefined }).length === 0
  return isIndexed || (search.among ?? search.id) !== undefined ? effort.index : effort.rows
}

interface Counted {
  /** The state of the shelves, or the empty string for those that have several. */
  readonly shelf: string
  readonly state: State
  readonly seen: number
  readonly count: number
}

const statement = (db: Db, search: Filter.Search, rack: Rack.Rack, most: number): Statement<Counted> => {
  const { sql } = db
  const matches = sql.and([sql`true`, ...Filter.onEvents(db, search)])
  return sql`
    with shelves as materialized (${rack.shelves})
    select wanted.state as shelf, counted.* from (select distinct state from shelves) wanted, lateral (
      select state, count(*)::integer as seen, count(*) filter (where case when fits then ${matches} end)::integer as count
      from (
        select job.* from shelves shelf, lateral (${Rack.newest(db, search, rack, sql`${most + 1}`)}) job
        where shelf.state = wanted.state limit ${most + 1}
      ) job group by state
    ) counted`
}

const count = Effect.fnUntraced(function* (db: Db, search: Filter.Search, effort: Effort) {
  const [states, most] = [Filter.statesOf(search), effortFor(db, search, effort)]
  const racks = states.length === 0 ? [] : Rack.all(db, search)
  const statements = racks.map((rack) => statement(db, search, rack, most))
  const found = racks.length === 0 ? [] : yield* Transaction.send(db, statements)
  const isCut = (state: State) =>
    found.some((rows, n) => {
      const isMixed = (racks[n]?.table === "finished_jobs") === Filter.isFinal(state)
      const own = rows.filter(({ shelf }) => shelf === state || (shelf === "" && isMixed))
      return own.reduce((sum, { seen }) => sum + seen, 0) > most
    })
  return states.map((state): readonly [State, Count.Count] => {
    const value = found.flat().reduce((sum, row) => sum + (row.state === state ? row.count : 0), 0)
    return [state, isCut(state) ? { value: Math.min(value, most), precision: "at_least" } : Count.exactly(value)]
  })
})

const samples = <Column extends "state" | "type" | "queue">(
  db: Db,
  search: Filter.Search,
  columns: ReadonlyArray<Column>
) => {
  const tables = new Set(Filter.statesOf(search).map((state) => (Filter.isFinal(state) ? "finished_jobs" : "jobs")))
  if (tables.size === 0 || search.id !== undefined || Filter.onEvents(db, search).length > 0) return Effect.succeed([])
  const statements = [...tables].map((table) => sample(db, table, columns, db.sql.and(Filter.onRow(db, search))))
  return Effect.map(Transaction.send(db, statements), (found) => found.flat())
}

const about = (value: number): Count.Count => ({ value, precision: "about" })

/** The jobs of each state. A state that the search rules out has none. */
export const byState: (db: Db, search: Filter.Search, effort?: Effort) => Effect.Effect<Counts, SqlError> =
  Effect.fnUntraced(function* (db, search, effort = GLANCE) {
    const guesses = yield* samples(db, search, ["state"])
    const sampled = guesses.filter(isSound)
    const many = sampled.filter(({ estimate }) => estimate > effort.index)
    const rest = { ...search, state: Filter.statesOf(search).filter((one) => !many.some(({ state }) => state === one)) }
    const counts = new Map(yield* count(db, rest, effort))

    // The index of finishes can be asked about each state alone. The others would give the many too.
    const crowded = guesses.filter(({ estimate, pages }) => estimate > FEW && pages > 2).map(({ state }) => state)
    const open = rest.state.filter((state) => counts.get(state)?.precision !== "exact" && !crowded.includes(state))
    const isWorthAsking = crowded.length === 0 || (search.tag ?? search.schedule) === undefined
    const few = open.length > 0 && isWorthAsking ? yield* narrow(db, { ...search, state: open }) : undefined
    for (const [state, better] of few === undefined ? [] : yield* count(db, few, effort)) counts.set(state, better)

    const countOf = (state: State) => {
      const [counted, guess] = [counts.get(state), sampled.find((one) => one.state === state)?.estimate]
      if (guess === undefined || counted?.precision === "exact") return counted ?? Count.exactly(0)
      return about(Math.max(guess, counted?.value ?? 0))
    }
    return Object.fromEntries(State.literals.map((state) => [state, countOf(state)])) as Counts
  })

/** The jobs of one type in one queue, in one state. */
export interface Lane {
  readonly state: State
  readonly type: string
  readonly queue: string
  readonly count: Count.Count
}

/** A lane with more is estimated, if the sample is sound. */
const EXACT_IN_LANE = 2000

const nameOf = ({ queue, state, type }: { state: string; type: string; queue: string }) =>
  [state, type, queue].join("\x1F")

/** The lanes that have jobs in some states. The pending jobs of one may come in two parts. */
export const byLane: (
  db: Db,
  search: Pick<Filter.Search, "project" | "state" | "type" | "queue">
) => Effect.Effect<ReadonlyArray<Lane>, SqlError> = Effect.fnUntraced(function* (db, search) {
  const { schema, sql } = db
  const many = (yield* samples(db, search, ["state", "type", "queue"])).filter(
    (lane) => isSound(lane) && lane.estimate > EXACT_IN_LANE && lane.state !== "processing"
  )
  const states = Filter.statesOf(search)
  type Row = Omit<Lane, "count"> & { readonly count: number }
  const shelved = Rack.all(db, { ...search, state: states.filter((state) => state !== "processing") }).map(
    (rack) => sql<Row>`
      select shelf.*, (select count(*)::integer from (${Rack.newest(db, search, rack, sql`${FEW + 1}`)}) job) as count
      from (${rack.shelves}) shelf where concat_ws(chr(31), state, type, queue) <> all(${many.map(nameOf)}::text[])`
  )
  const running = sql<Row>`
    select state, type, queue, count(*)::integer as count from (select * from ${schema}.jobs where state = 'processing' offset 0) job
    where ${sql.and(Filter.onRow(db, search))} group by state, type, queue`
  const counted = yield* Transaction.send(db, [...shelved, ...(states.includes("processing") ? [running] : [])])
  return [
    ...many.map(({ estimate, queue, state, type }) => ({ state: state as State, type, queue, count: about(estimate) })),
    ...counted
      .flat()
      .filter((row) => row.count > 0)
      .map(({ count: value, ...lane }): Lane => {
        return { ...lane, count: Count.upTo(FEW, value) }
      })
  ]
})
