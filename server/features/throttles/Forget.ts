/**
 * Removes the text of throttle keys whose jobs have been erased. What a key has counted stays: its streams are found by
 * their ids, which are digests of its text, so the next job with that key meets the same window, circuit and hold.
 */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { ERASED } from "../../../shared/features/privacy/Erasure.ts"
import * as Usage from "../../../shared/features/throttles/Usage.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { ofHolds } from "./Holds.ts"
import { aliasOf, noticesOf, ofEnqueueLimits, ofKeys, ofTurns } from "./Usage.ts"

/** A query for those of some throttle keys that no job holds or waits for. */
const selectUnused = ({ schema, sql }: Db, throttleKeys: ReadonlyArray<string>) => sql<{ readonly gate: string }>`
  select gate from unnest(${throttleKeys}::text[]) as given (gate) where coalesce(
    (select true from ${schema}.permits where gate = given.gate limit 1),
    (select true from ${schema}.jobs where gates[line + 1] = given.gate
      and line is not null and state in ('pending', 'throttled') limit 1)
  ) is null`

/**
 * Deletes the checks of the keys that are still unused. A job that is being parked relies on a check that it has seen,
 * so unless all the keys are locked, this also makes the project's review due, which adds the check again.
 */
const forgetChecks = (db: Db, project: string, throttleKeys: ReadonlyArray<string>, areLocked: boolean) => db.sql`
  with unused as materialized (${selectUnused(db, throttleKeys)}),
  checks as (delete from ${db.schema}.gate_checks where gate = any(array(table unused)) returning 1),
  reviews as (
    update ${db.schema}.gate_reviews set next_gate = left(next_gate, -strpos(reverse(next_gate), chr(31)))
    where next_gate = any(array(table unused))
  )
  update ${db.schema}.rulebooks set reviewed_at = 'epoch'
  where project = ${project} and not ${areLocked}::boolean and exists (table checks)`

/** The key under which a dynamic window counts all of its keys. */
const windowOf = (project: string, name: string) => ThrottleKey.id(project, { name, key: null })

/**
 * Locks as many of the keys as it can, and gives whether that is all of them. They go before their streams, since a start
 * waits for a stream however long that is locked, but only briefly for a key.
 */
const lockKeys = (db: Db, project: string, throttleKeys: ReadonlyArray<string>) => {
  const windows = new Set(throttleKeys.map((key) => windowOf(project, ThrottleKey.parse(key).name)))
  const locks = [...windows, ...throttleKeys].map((key) => ({ name: ["gate", key] as const }))
  const most = Locks.budget(db)
  return Effect.map(Locks.tryAll(db, locks.slice(0, most)), (missed) => missed.length === 0 && locks.length <= most)
}

/** A dynamic window counts all of its keys in one stream, where each start names its key. */
const forgetShares = Effect.fnUntraced(function* (db: Db, project: string, throttleKeys: ReadonlyArray<string>) {
  const byWindow = Arr.groupBy(throttleKeys.map(ThrottleKey.parse), ({ name }) => windowOf(project, name))
  for (const kind of [ofKeys, ofEnqueueLimits]) {
    const find = yield* Entities.load(db, kind, { project, names: Object.keys(byWindow), lock: true })
    for (const [window, own] of Object.entries(byWindow)) {
      const keys = new Set(own.map(({ key }) => key))
      const rename = (key: string) => (keys.has(key) ? aliasOf(key) : key)
      const entity = find(window)
      if (entity.version === 0) continue
      yield* Entities.rewrite(db, kind, [{ ...entity, state: Usage.renamed(entity.state, rename) }], (event) => {
        if (event._tag === "Snapshot") return { ...event, state: Usage.renamed(event.state, rename) }
        return event._tag === "Spent" && event.key !== undefined ? { ...event, key: rename(event.key) } : event
      })
    }
  }
})

/** The new name of an erased key's stream. It is in no project, but keeps the throttle's name for the metrics. */
const nameless = ({ name, stream }: Entities.Entity) =>
  ThrottleKey.id(`${ERASED} ${stream}`, { name: ThrottleKey.parse(name).name, key: null })

/** Renames the streams of some keys. One that is locked is being written for another job, whose key it then is. */
const forgetNames = Effect.fnUntraced(function* (db: Db, project: string, throttleKeys: ReadonlyArray<string>) {
  const names = [...throttleKeys, ...throttleKeys.map(noticesOf)]
  const kinds: ReadonlyArray<Entities.Kind> = [ofKeys, ofEnqueueLimits, ofHolds, ofTurns]
  for (const kind of kinds) {
    const find = yield* Entities.load(db, kind, { project, names, lock: "skip" })
    const found = names.map(find).filter(({ version }) => version > 0)
    yield* Entities.rewrite(
      db,
      kind,
      found.map((entity) => ({ ...entity, name: nameless(entity) }))
    )
  }
})

/** Forgets those of some throttle keys that no other job is using. Call it in the transaction that erases their jobs. */
export const forget: (db: Db, throttleKeys: ReadonlyArray<string>) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (db, throttleKeys) {
    if (throttleKeys.length === 0) return
    const unused = (yield* selectUnused(db, throttleKeys)).map(({ gate }) => gate)
    for (const [project, own] of Object.entries(Arr.groupBy(unused, (key) => ThrottleKey.parse(key).project))) {
      yield* forgetChecks(db, project, own, yield* lockKeys(db, project, own))
      yield* forgetShares(db, project, own)
      yield* forgetNames(db, project, own)
    }
  }
)
