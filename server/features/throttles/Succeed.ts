/** The fast path for the success of throttled jobs that only have permits to release. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Permit from "../../../shared/engine/throttles/Permit.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { following } from "../../engine/jobs/Execute.ts"
import type { Capability, Store, Success, Tie } from "../../engine/jobs/Store.ts"
import { type Extension, succeed, succeedAndReport, tiedOnlyBy } from "../../engine/jobs/Succeed.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import { fitting, lockKeysOf, locksOf, ruleAt } from "./Locks.ts"
import { expectsRebalance, rebalanceIfNeeded, scheduleChecks } from "./Rebalance.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** The end of a throttled job may release permits and wake other jobs. */
export const throttled: Tie = { absent: "gates is null", isKnown: ({ gates }) => gates !== undefined }

const AFTER_JOB = (["run", "job", "lead", "freeze"] as const).reduce(
  (holds, permit) => `array_replace(${holds}, '${permit}', '${Permit.afterJob(permit)}')`,
  "holds"
)

/** `Permit.afterJob` and `projectPermits` in SQL, for permits that end with the job. It ends no job if `config` is stale. */
const release = (db: Db.Db, { project, revision }: ProjectConfig, when: Fragment = db.sql`true`): Extension => ({
  tie: throttled,
  when: db.sql`holds <@ '{none,run,job,lead,freeze}' and ${revisionOf(db, project)} = ${String(revision)}::float8 and ${when}`,
  set: { holds: AFTER_JOB },
  also: db.sql`
    delete from ${db.schema}.permits where ctid = any(array(
      select (select ctid from ${db.schema}.permits where gate = slot.gate and held = true and seq = ended.seq)
      from ended, unnest(gates, holds) as slot (gate, hold) where hold <> 'none'
    )) returning 1`
})

const throttleKeysOf = ({ gates = [] }: Success) => gates

const needsRules = (config: ProjectConfig, key: string) => Kinds.countsOutcomes(ruleAt(config, key))

/** A window or a bucket counts starts, so the end of a run frees nothing there. */
const mayGainCapacity = (config: ProjectConfig, key: string) => {
  const rule = ruleAt(config, key)
  return rule === undefined || !Kinds.limitsRate(rule) || Kinds.sharesLimit(rule)
}

/** What another feature writes with the successes, and its condition for them. */
type Addition = Pick<Extension, "when" | "queries">

/**
 * Only the rebalance needs the keys' locks, so they are taken last, and other jobs can start while these are written.
 * That reverses the order of locks, which is safe because the wait is brief: a key that is not free gets a check.
 */
const record: <S extends Success>(
  store: Store,
  config: ProjectConfig,
  successes: ReadonlyArray<S>,
  addition: Addition
) => Effect.Effect<ReadonlyArray<S>, SqlError> = Effect.fnUntraced(function* (store, config, successes, addition) {
  const ended = yield* succeed(store, successes, { ...addition, ...release(store, config, addition.when) })
  const keys = [...new Set(ended.flatMap(throttleKeysOf))].filter((key) => mayGainCapacity(config, key))
  if (keys.length === 0) return ended
  const locked = yield* lockKeysOf(store, config, keys, (key) => [key])
  yield* following(rebalanceIfNeeded(store, config, locked))
  if (locked.length < keys.length) {
    const now = yield* Db.now(store)
    yield* scheduleChecks(store, new Map(Arr.difference(keys, locked).map((key) => [key, now])), now)
  }
  return ended
})

interface Report extends Locks.Taken {
  readonly hasChecks: boolean
}

/**
 * `record` in one statement, for the jobs that have nobody to wake. It needs no transaction, so it holds the keys for
 * no round trip. A job may be parked at a key until the statement has its lock, and that key gets a check.
 */
const recordUncontended: <S extends Success>(
  store: Store,
  config: ProjectConfig,
  successes: ReadonlyArray<S>,
  addition: Addition
) => Effect.Effect<ReadonlyArray<S>, SqlError> = Effect.fnUntraced(function* (store, config, successes, addition) {
  const { schema, sql } = store
  const keys = [...new Set(successes.flatMap(throttleKeysOf))]
  const when = sql`not gates && ${WaitQueue.withParked(store, keys)} and ${addition.when ?? sql`true`}`
  const extension = { ...addition, ...release(store, config, when) }
  const { recorded, taken } = yield* Locks.tryWithin(store, locksOf(new Map([[config, new Set(keys)]])), (locks) => {
    const report = sql`
      select json_build_object('missed', missed, 'share', share,
        'hasChecks', ${schema}.leave_checks(array(select distinct unnest(gates) from ended), missed <> '{}'))::text
      from ${locks} where (select count(*) from moved) + (select count(*) from also) > 0`
    return Effect.map(succeedAndReport(store, successes, { ...extension, report }), (result) => ({
      recorded: result.recorded,
      taken: result.report == null ? undefined : (JSON.parse(result.report) as Report)
    }))
  })
  if (taken?.hasChecks === true) yield* Wakeups.afterCommit(store, [{ _tag: "Due", at: 0 }])
  return recorded
})

/**
 * Records some of the successes, and gives them. The caller comes back with any that are left. `additionFor` is given
 * those that fit one write, and can refuse them by giving nothing. A worker's jobs are all of one project.
 */
export const succeedWith: <S extends Success>(
  store: Store,
  successes: ReadonlyArray<S>,
  additionFor: (batch: ReadonlyArray<S>) => Addition | undefined
) => Effect.Effect<ReadonlyArray<S>, SqlError> = Effect.fnUntraced(function* (store, successes, additionFor) {
  const tied = tiedOnlyBy(store, successes, throttled)
  const sample = tied[0]?.gates?.[0]
  if (sample === undefined) return []
  const { project } = ThrottleKey.parse(sample)
  const config = store.configs.cached(project) ?? (yield* store.configs.current(store, project))
  const simple = tied.filter(({ gates }) => gates?.every((key) => !needsRules(config, key)))
  if (simple.length === 0) return []
  const batch = fitting(store, simple, throttleKeysOf)
  const addition = additionFor(batch)
  if (addition === undefined) return []
  const isQuiet = !expectsRebalance(config, batch.flatMap(throttleKeysOf))
  const ended = isQuiet ? yield* recordUncontended(store, config, batch, addition) : []
  return ended.length > 0 ? ended : yield* Transaction.atomically(store, record(store, config, batch, addition))
})

export const succeedThrottled: NonNullable<Capability["succeed"]> = (store, successes) =>
  succeedWith(store, successes, () => ({}))
