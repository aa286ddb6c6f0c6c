import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { BATCH } from "./execute.ts"
import type { Store, Success } from "./Store.ts"
import { succeed, tiedOnlyBy } from "./succeed.ts"

/**
 * Records the successes that need no rule: those of plain jobs, and those that concern one capability alone. It hands
 * each group to `recorded` once it has committed.
 */
export const succeedAll: <S extends Success>(
  store: Store,
  successes: ReadonlyArray<S>,
  recorded: (successes: ReadonlyArray<S>) => Effect.Effect<void>
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, successes, recorded) {
  const plain = tiedOnlyBy(store, successes)
  yield* Effect.flatMap(succeed(store, plain), recorded)
  if (plain.length === successes.length) return
  for (const some of Arr.chunksOf(successes, BATCH)) {
    for (const { succeed: record } of store.capabilities) {
      // A capability takes only as many as it has locks for.
      for (let left: ReadonlyArray<(typeof some)[number]> = some; record !== undefined && left.length > 0;) {
        const done = new Set(yield* Effect.tap(record(store, left), recorded))
        left = done.size === 0 ? [] : left.filter((success) => !done.has(success))
      }
    }
  }
})
