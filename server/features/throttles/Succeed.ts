/** The fast path for the success of throttled jobs that only have permits to release. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { following } from "../../engine/jobs/Execute.ts"
import type { Capability, Store, Success, Tie } from "../../engine/jobs/Store.ts"
import { type Extension, succeed, tiedOnlyBy } from "../../engine/jobs/Succeed.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { fitting, lockKeysOf, ruleAt } from "./Locks.ts"
import { rebalanceIfNeeded } from "./Rebalance.ts"

/** The end of a throttled job may release permits and wake other jobs. */
export const throttled: Tie = { absent: "gates is null", isKnown: ({ gates }) => gates !== undefined }

/** `Permit.afterJob` and `projectPermits` in SQL, for permits that end with the job. */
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

const throttleKeysOf = ({ gates = [] }: Success) => gates

const needsRules = (config: ProjectConfig, key: string) => {
  const rule = ruleAt(config, key)
  return Kinds.countsOutcomes(rule) || Kinds.orderOf(rule) === "serial"
}

const record: <S extends Success>(
  store: Store,
  config: ProjectConfig,
  successes: ReadonlyArray<S>
) => Effect.Effect<ReadonlyArray<S>, SqlError> = Effect.fnUntraced(function* (store, config, successes) {
  const { covered } = yield* lockKeysOf(store, config, fitting(store, successes, throttleKeysOf), throttleKeysOf)
  const ended = yield* succeed(store, covered, release(store))
  yield* following(rebalanceIfNeeded(store, config, [...new Set(ended.flatMap(throttleKeysOf))], yield* Db.now(store)))
  return ended
})

/** A worker's jobs are all of one project. */
export const succeedThrottled: NonNullable<Capability["succeed"]> = Effect.fnUntraced(function* (store, successes) {
  const tied = tiedOnlyBy(store, successes, throttled)
  const sample = tied[0]?.gates?.[0]
  if (sample === undefined) return []
  const config = yield* store.configs.current(store, ThrottleKey.parse(sample).project)
  const simple = tied.filter(({ gates }) => gates?.every((key) => !needsRules(config, key)))
  return simple.length === 0 ? [] : yield* Transaction.atomically(store, record(store, config, simple))
})
