/** What the capabilities share that leave notes: rows that hand work on a job to a chore. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Transaction from "../database/Transaction.ts"
import { BATCH } from "./execute.ts"
import { Depth, type Store } from "./Store.ts"

/** How far a cascade of reactions goes in one transaction. */
const MAX_DEPTH = 4

/** Whether a reaction has to leave notes, instead of changing this many more jobs in its own transaction. */
export const mustDefer = (store: Store, jobs: number): Effect.Effect<boolean> =>
  Effect.withFiberSucceed(
    (fiber) => Transaction.isForeign(store, fiber.context) || fiber.getRef(Depth) > MAX_DEPTH || jobs > BATCH
  )

const PAGE = 100

const BEFORE_ALL = "00000000-0000-0000-0000-000000000000"

/**
 * Hands the jobs in a table of notes to `read`, and gives whether that made progress. It goes on to the next page while a
 * whole one is locked, so that a locked job holds up no other.
 */
export const sweep: (
  store: Store,
  table: string,
  read: (ids: ReadonlyArray<string>) => Effect.Effect<boolean, SqlError>
) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(function* ({ schema, sql }, table, read) {
  for (let after: string | undefined = BEFORE_ALL; after !== undefined;) {
    const noted: ReadonlyArray<{ readonly job: string }> = yield* sql<{ readonly job: string }>`
      select distinct job from ${schema}.${sql(table)} where job > ${after}::uuid order by job limit ${PAGE}`.unprepared
    const ids = noted.map(({ job }) => job)
    if (ids.length > 0 && (yield* read(ids))) return true
    after = ids[PAGE - 1]
  }
  return false
})
