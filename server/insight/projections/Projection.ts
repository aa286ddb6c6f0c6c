/** What `verify` and `rebuild` need of a projection, and the helpers that projections share. */
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import * as Text from "../../../shared/Text.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type * as Log from "../../storage/log/Read.ts"
import type { Range, Start } from "../../storage/log/Scan.ts"

/** A disagreement between a table and the log. If `projection` is `events`, the log itself is damaged. */
export interface Difference {
  readonly projection: string
  readonly id: string
  readonly problem: string
}

/** Tables that are derived from some kinds of stream. */
export interface Projection {
  /** Finds the differences in a range of streams, and counts the jobs in it. Run it in a snapshot transaction. */
  readonly compare: (
    store: Store,
    range: Range
  ) => Effect.Effect<{ jobs: number; differences: ReadonlyArray<Difference> }, SqlError>
  /** Rewrites the rows of these streams. It folds them again under their locks, since they may have new events. */
  readonly rewrite: (
    store: Store,
    ids: ReadonlyArray<string>,
    strays: ReadonlyArray<Start>
  ) => Effect.Effect<void, SqlError>
}

const show = (value: unknown) => Text.clip(JSON.stringify(value) ?? "nothing", 200)

/** Describes the fields in which a row differs from the fold. Returns the empty string if none does. */
export const mismatch = <A extends object>(expected: A, row: A): string =>
  (Object.keys(expected) as Array<keyof A & string>)
    .filter((field) => !Equal.equals(expected[field], row[field]))
    .map((field) => `${field} is ${show(row[field])}, but the log says ${show(expected[field])}`)
    .join("; ")

export const gaps = (damaged: ReadonlySet<string>): ReadonlyArray<Difference> =>
  [...damaged].map((id) => ({
    projection: "events",
    id,
    problem: "has a gap in its events, or one that cannot be read"
  }))

/** What an audit has found so far, or in all. */
export interface Report {
  /** How many jobs were checked. */
  readonly jobs: number
  /** How many differences were found. */
  readonly differences: number
  /** How many of them were repaired. A gap in the log cannot be. */
  readonly repaired: number
  /** The first hundred differences. */
  readonly examples: ReadonlyArray<Difference>
}

const MAX_EXAMPLES = 100

export const empty: Report = { jobs: 0, differences: 0, repaired: 0, examples: [] }

/** Adds differences to a report. `repaired` says how many of them were repaired. */
export const add = (report: Report, differences: ReadonlyArray<Difference>, repaired: number): Report => ({
  ...report,
  differences: report.differences + differences.length,
  repaired: report.repaired + repaired,
  examples: [...report.examples, ...differences].slice(0, MAX_EXAMPLES)
})

/**
 * Folds the events that `scan` visits. A stream is intact if its fold ends at the version of its last event, so `step`
 * must count versions instead of copying them.
 */
export const foldStreams = Effect.fnUntraced(function* <State extends { readonly version: number }, Scanned>(
  scan: (visit: (row: Log.Row) => void) => Effect.Effect<Scanned, SqlError>,
  step: (state: State | undefined, row: Log.Row) => State | undefined
): Effect.fn.Return<{ states: Map<string, State>; damaged: Set<string>; scanned: Scanned }, SqlError> {
  const states = new Map<string, State>()
  const damaged = new Set<string>()
  const scanned = yield* scan((row) => {
    const state = Result.getOrUndefined(Result.try(() => step(states.get(row.stream), row)))
    if (state !== undefined) states.set(row.stream, state)
    if (state?.version === row.version) damaged.delete(row.stream)
    else damaged.add(row.stream)
  })
  for (const id of damaged) states.delete(id)
  return { states, damaged, scanned }
})
