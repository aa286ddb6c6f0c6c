/** The successes of jobs that only have slots to give back. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Rulebook } from "../../../shared/engine/controls/Rulebook.ts"
import * as Gate from "../../../shared/engine/gates/Gate.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { following } from "../../engine/jobs/execute.ts"
import type { Capability, Store, Success, Tie } from "../../engine/jobs/Store.ts"
import { type Extension, succeed, tiedOnlyBy } from "../../engine/jobs/succeed.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { fitting, lockGatesOf, ruleAt } from "./locks.ts"
import { settleIfNeeded } from "./settle.ts"

/** A job's end may give back permits, and let others go. */
export const throttled: Tie = { absent: "gates is null", isKnown: ({ gates }) => gates !== undefined }

/** `Hold.afterJob` and `projectPermits`, set-based, for holds that leave nothing behind. */
const release = ({ schema, sql }: Db.Db): Extension => ({
  tie: throttled,
  when: sql`holds <@ '{none,run,job}'`,
  set: { holds: "array_fill('none'::text, array[cardinality(holds)])" },
  also: sql`
    delete from ${schema}.permits where ctid = any(array(
      select (select ctid from ${schema}.permits where gate = slot.gate and held = true and seq = ended.seq)
      from ended, unnest(gates, holds) as slot (gate, hold) where hold <> 'none'
    ))`
})

const gatesOf = ({ gates = [] }: Success) => gates

const needsRules = (book: Rulebook, gate: string) => {
  const rule = ruleAt(book, gate)
  return Kinds.countsOutcomes(rule) || Kinds.orderOf(rule) === "serial"
}

const record: <S extends Success>(
  store: Store,
  book: Rulebook,
  successes: ReadonlyArray<S>
) => Effect.Effect<ReadonlyArray<S>, SqlError> = Effect.fnUntraced(function* (store, book, successes) {
  const { covered } = yield* lockGatesOf(store, book, fitting(store, successes, gatesOf), gatesOf)
  const ended = yield* succeed(store, covered, release(store))
  yield* following(settleIfNeeded(store, book, [...new Set(ended.flatMap(gatesOf))], yield* Db.now(store)))
  return ended
})

/** A worker's jobs are all of one project. */
export const succeedGated: NonNullable<Capability["succeed"]> = Effect.fnUntraced(function* (store, successes) {
  const gated = tiedOnlyBy(store, successes, throttled)
  const sample = gated[0]?.gates?.[0]
  if (sample === undefined) return []
  const book = yield* store.rulebooks.current(store, Gate.parse(sample).project)
  const simple = gated.filter(({ gates }) => gates?.every((gate) => !needsRules(book, gate)))
  return simple.length === 0 ? [] : yield* Transaction.atomically(store, record(store, book, simple))
})
