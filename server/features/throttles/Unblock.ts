/** What an operator can do about a throttle key that lets no job through: reset, release or unfreeze it. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Hold from "../../../shared/engine/throttles/Hold.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Circuit from "../../../shared/features/throttles/kinds/CircuitBreaker.ts"
import { changesOf, execute, executeInBatches } from "../../engine/jobs/Execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { ofHolds } from "./Holds.ts"
import { lockKeys } from "./Locks.ts"
import { isDueAt } from "./Maintenance.ts"
import { rebalance } from "./Rebalance.ts"
import { ofKeys } from "./Usage.ts"

/** Waits for a throttle key's lock, and then reads one of its streams, and the time. */
const lockStream = Effect.fnUntraced(function* <State>(
  store: Store,
  config: ProjectConfig,
  kind: Pick<Entities.Kind<State>, "kind" | "initial">,
  id: string
) {
  yield* lockKeys(store, new Map([[config, new Set([id])]]), new Set([id]))
  return { entity: yield* Entities.loadOne(store, kind, config.project, id, true), now: yield* Db.now(store) }
})

/**
 * Clears a throttle key's failures and closes its circuit, if that is open. Returns whether anything changed. `spread`
 * overrides the rule's.
 */
export const resetKey: (
  store: Store,
  project: string,
  key: ThrottleKey.ThrottleKey,
  spread?: number
) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(
  function* (store: Store, project: string, key: ThrottleKey.ThrottleKey, spread?: number) {
    const config = yield* store.configs.current(store, project)
    const rule = config.rules.get(key.name)
    if (rule === undefined) return false
    const id = ThrottleKey.id(project, key)
    const { entity, now } = yield* lockStream(store, config, ofKeys, id)
    const events = Circuit.reset(entity.state, rule._tag === "CircuitBreaker" ? (spread ?? rule.spread) : 0, now)
    yield* Entities.record(store, ofKeys, [{ entity, events }], now)
    yield* rebalance(store, yield* store.configs.current(store, project), [id], now)
    return events.length > 0
  },
  (effect, store) => Transaction.atomically(store, effect)
)

/** Ends a throttle key's hold early, and returns whether it had one. */
export const releaseKey: (
  store: Store,
  project: string,
  key: ThrottleKey.ThrottleKey
) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(function* (store, project, key) {
  const [{ schema, sql }, id] = [store, ThrottleKey.id(project, key)]
  const release = Effect.gen(function* () {
    const { entity, now } = yield* lockStream(store, yield* store.configs.current(store, project), ofHolds, id)
    const events = Hold.release(entity.state, now)
    yield* Entities.record(store, ofHolds, [{ entity, events }], now)
    // A check that stayed at the hold's end would tell the view `backlog` that the key is closed until then.
    yield* sql`delete from ${schema}.gate_checks where ${isDueAt(store, [id], entity.state.until)}`
    yield* rebalance(store, yield* store.configs.current(store, project), [id], now)
    return events.length > 0
  })
  const wasHeld = yield* Transaction.atomically(store, release)
  // The jobs that have a slot of the key wait for a time, and not in its wait queue.
  const holders = yield* sql<{ readonly id: string }>`
      select job as id from ${schema}.permits where gate = ${id} and held
        and (select reason = 'held' from ${schema}.jobs where id = permits.job)`
  yield* executeInBatches(
    store,
    holders.map((job) => ({ id: job.id, command: { _tag: "Hasten" } }))
  )
  return wasHeld
})

/** The options of an unfreeze. */
export const Unfreeze = Schema.Struct({
  jobId: Schema.optional(Schema.String.check(Schema.isGUID({ message: "Expected the id of a job" })))
})

/**
 * Lets a serial group or a mailbox go on past the dead letter that has frozen it, and returns whether it had one. With
 * `jobId`, no other dead letter is passed over.
 */
export const unfreezeKey: (
  store: Store,
  project: string,
  key: ThrottleKey.ThrottleKey,
  options: typeof Unfreeze.Type
) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(function* (store, project, key, { jobId = null }) {
  const holders = yield* store.sql<{ readonly id: string }>`
    select job as id from ${store.schema}.permits where gate = ${ThrottleKey.id(project, key)} and held
      and job = coalesce(${jobId}::uuid, job)`
  const requests = holders.map(({ id }) => ({ id, command: { _tag: "Unfreeze" } as const }))
  return changesOf(yield* execute(store, requests)).length > 0
})
