/** Rotating encryption keys, and ending their use: which key can go, and in what order a change is safe. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as HashKey from "../../engine/controls/HashKey.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { states } from "../actors/StoredStates.ts"
import * as Reencrypt from "./Reencrypt.ts"
import { jobs } from "./StoredJobs.ts"
import { schedules } from "./StoredSchedules.ts"

/** Everything that stores encrypted values. */
const sources: ReadonlyArray<Reencrypt.Source> = [jobs, schedules, states]

/** One key that this process has, or that the schema has needed. */
export interface KeyStatus {
  /** It is derived from the key, and gives nothing away. */
  readonly id: string
  /** Its place in this process's list, from 1. `null` if this process lacks it. */
  readonly position: number | null
  /** How many jobs, schedules and actors have values under it. */
  readonly stored: number
  /** How many running worker groups have it first, and so encrypt with it. */
  readonly workers: number
}

/** What is stored under which key. A key can go once `stored` is 0 and no process has it first. */
export interface Status {
  /** Whether processes without keys are kept from storing sensitive values. */
  readonly inUse: boolean
  readonly keys: ReadonlyArray<KeyStatus>
  /** How many jobs, schedules and actors have sensitive values in clear. */
  readonly clear: number
}

/** The status afterwards. Jobs that were running or locked are left for the next run. */
export interface Report extends Status {
  /** How many jobs, schedules and actors were rewritten. */
  readonly rewritten: number
}

const workersWithKeys = ({ now, schema, sql }: Store) => sql<{ name: string; keyIds: ReadonlyArray<string> }>`
  select name, key_ids as "keyIds" from ${schema}.workers where expires_at > ${now} and cardinality(key_ids) > 0`

export const statusOf = Effect.fnUntraced(function* (store: Store): Effect.fn.Return<Status, SqlError> {
  const { byKey, clear } = yield* Reencrypt.count(store, sources)
  const [wrapped, own] = [yield* HashKey.wrapped(store), store.keyring?.ids ?? []]
  const writing = (yield* workersWithKeys(store)).flatMap(({ keyIds }) => keyIds.slice(0, 1))
  const ids = new Set<string>([...own, ...wrapped.map(({ keyId }) => keyId), ...byKey.keys(), ...writing])
  const keys = [...ids].map((id, n) => ({
    id,
    position: n < own.length ? n + 1 : null,
    stored: byKey.get(id) ?? 0,
    workers: writing.filter((first) => first === id).length
  }))
  return { inUse: wrapped.length > 0, keys, clear }
})

const refuse = (message: string) => new InvalidInput({ message })

/** This process's keys, if they are the schema's. */
const ownKeys = Effect.fnUntraced(function* (store: Store) {
  const { keyring } = store
  if (keyring === undefined) return yield* refuse("This process has no encryption keys. Set SPOOR_ENCRYPTION_KEYS")
  const hashKey = HashKey.unwrap(keyring, yield* HashKey.wrapped(store))
  return hashKey === undefined
    ? yield* refuse(
        "None of this process's encryption keys is in use in the schema. Keep the old key after the new one"
      )
    : { keyring, hashKey }
})

const forget = ({ schema, sql }: Store, ids: ReadonlyArray<string>) =>
  Effect.map(
    sql`delete from ${schema}.encryption_keys where id = any(${ids}::text[]) returning id`,
    (rows) => rows.length > 0
  )

export const reencrypt = Effect.fnUntraced(function* (
  store: Store,
  project: string
): Effect.fn.Return<Report, InvalidInput | SqlError> {
  const { keyring } = yield* ownKeys(store)
  const [id] = keyring.ids
  const lacking = (yield* workersWithKeys(store)).find(({ keyIds }) => !keyIds.includes(id))
  if (lacking !== undefined)
    return yield* refuse(`Worker ${lacking.name} lacks the first key, ${id}. Deploy it to every process first`)
  yield* HashKey.announce(store, keyring, project)
  const rewritten = yield* Reencrypt.run(store, sources, { keyring, key: { keyring, id } })
  const after = yield* statusOf(store)
  // A key that has leaked must not go on opening the hash key.
  const unused = after.keys.filter((key) => key.id !== id && key.stored + key.workers === 0).map((key) => key.id)
  yield* HashKey.change(store, project, (copies) =>
    copies.some(({ keyId }) => keyId === id) ? forget(store, unused) : Effect.succeed(false)
  )
  return { ...after, rewritten }
})

export const disable = Effect.fnUntraced(function* (
  store: Store,
  project: string
): Effect.fn.Return<Report, InvalidInput | SqlError> {
  const { hashKey, keyring } = yield* ownKeys(store)
  const [worker] = yield* workersWithKeys(store)
  if (worker !== undefined) return yield* refuse(`Worker ${worker.name} still encrypts. Stop it first`)
  const rewritten = yield* Reencrypt.run(store, sources, { keyring, key: undefined })
  const after = yield* statusOf(store)
  if (after.keys.some(({ stored }) => stored > 0)) return { ...after, rewritten }
  yield* HashKey.change(store, project, (copies) =>
    Effect.andThen(
      HashKey.storeInClear(store, hashKey),
      forget(
        store,
        copies.map(({ keyId }) => keyId)
      )
    )
  )
  return { ...after, inUse: false, rewritten }
})
