import type * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import type { SqlError } from "effect/sql/SqlError"
import * as Text from "../../../shared/Text.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Within } from "../../storage/log/streams.ts"

/** A way in which a table disagrees with the log. One in `events` is damage to the log itself. */
export interface Difference {
  readonly projection: string
  readonly id: string
  readonly problem: string
}

/** Tables that follow from some kinds of stream. */
export interface Projection {
  /** The differences among some streams, and how many jobs those were. It needs a snapshot. */
  readonly compare: (
    store: Store,
    within: Within
  ) => Effect.Effect<{ jobs: number; differences: ReadonlyArray<Difference> }, SqlError>
  /** Folds these streams again under their locks, since they may have moved on, and writes their rows anew. */
  readonly rewrite: (store: Store, ids: ReadonlyArray<string>) => Effect.Effect<void, SqlError>
}

const show = (value: unknown) => Text.clip(JSON.stringify(value) ?? "nothing", 200)

/** The fields in which a row differs from the fold, or the empty string. */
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
