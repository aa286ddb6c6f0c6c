/** The fast path for the success of throttled jobs that only have permits to release. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { following } from "../../engine/jobs/Execute.ts"
import type { Capability, Store, Success, Tie } from "../../engine/jobs/Store.ts"
import { type Extension, succeed, tiedOnlyBy } from "../../engine/jobs/Succeed.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { fitting, lockKeysOf, ruleAt } from "./Locks.ts"
import { rebalanceIfNeeded, scheduleChecks } from "./Rebalance.ts"

/** The end of a throttled job may release permits and wake other jobs. */
export const throttled: Tie = { absent: "gates is null", isKnown: ({ gates }) => gates !== undefined }

/** `Permit.afterJob` and `projectPermits` in SQL, for permits that end with the job. It ends no job if `config` is stale. */
const release = (db: Db.Db, { project, revision }: ProjectConfig): Extension => ({
  tie: throttled,
  when: db.sql`holds <@ '{none,run,job}' and ${revisionOf(db, project)} = ${String(revision)}::float8`,
  set: { holds: "array_fill('none'::text, array[cardinality(holds)])" },
  also: db.sql`
    delete from ${db.schema}.permits where ctid = any(array(
      select (select ctid from ${db.schema}.permits where gate = slot.gate and held = true and seq = ended.seq)
      from ended, unnest(gates, holds) as slot (gate, hold) where hold <> 'none'
    ))`
})

const throttleKeysOf = ({ gates = [] }: Success) => gates

const needsRules = (config: ProjectConfig, key: string) => {
  const rule = ruleAt(config, key)
  return Kinds.countsOutcomes(rule) || Kinds.orderOf(rule) === "serial"
}

/**
 * Only the rebalance needs the keys' locks, so they are taken last, and other jobs can start while these are written.
 * That reverses the order of locks, which is safe because the wait is brief: a key that is not free gets a check.
 */
const record: <S extends Success>(
  store: Store,
  config: ProjectConfig,
  successes: ReadonlyArray<S>
) => Effect.Effect<ReadonlyArray<S>, SqlError> = Effect.fnUntraced(function* (store, config, successes) {
  const ended = yield* succeed(store, fitting(store, successes, throttleKeysOf), release(store, config))
  const keys = [...new Set(ended.flatMap(throttleKeysOf))]
  if (keys.length === 0) return ended
  const locked = yield* lockKeysOf(store, config, keys, (key) => [key])
  yield* following(rebalanceIfNeeded(store, config, locked))
  if (locked.length < keys.length) {
    const now = yield* Db.now(store)
    yield* scheduleChecks(store, new Map(Arr.difference(keys, locked).map((key) => [key, now])), now)
  }
  return ended
})

/** A worker's jobs are all of one project. */
export const succeedThrottled: NonNullable<Capability["succeed"]> = Effect.fnUntraced(function* (store, successes) {
  const tied = tiedOnlyBy(store, successes, throttled)
  const sample = tied[0]?.gates?.[0]
  if (sample === undefined) return []
  const { project } = ThrottleKey.parse(sample)
  const config = store.configs.cached(project) ?? (yield* store.configs.current(store, project))
  const simple = tied.filter(({ gates }) => gates?.every((key) => !needsRules(config, key)))
  return simple.length === 0 ? [] : yield* Transaction.atomically(store, record(store, config, simple))
})
