/**
 * The schema's hash key, which is random, is made when it is first needed, and never changes. Without encryption keys it
 * is in `secrets`. With them it is only in `encryption_keys`, wrapped under each key that has been some process's
 * first. So neither a rotation nor turning encryption on or off changes any hash.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { createHmac, createSecretKey, randomBytes } from "node:crypto"
import { type ProjectConfig, usesKeys } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Hashed from "../../../shared/features/privacy/Hashed.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import type { Encrypted, Keyring } from "../../storage/encryption/Keyring.ts"
import { type ControlStore, revise } from "./Change.ts"

export interface KeyStore extends ControlStore {
  readonly keyring: Keyring | undefined
}

const BOUND_TO = "hash key"

const newKey = () => randomBytes(32).toString("hex")

/** `usesKeys` in SQL, for a statement that must not go by a cached config. */
export const areKeysInUse = ({ schema, sql }: Db): Fragment => sql`exists (select from ${schema}.encryption_keys)`

/** The hash key under each encryption key. */
export const wrapped = ({ schema, sql }: Db): Effect.Effect<ReadonlyArray<Encrypted>, SqlError> =>
  sql<Encrypted>`select id as "keyId", hash_key as data from ${schema}.encryption_keys order by id`

export const unwrap = (keyring: Keyring, copies: ReadonlyArray<Encrypted>): string | undefined =>
  copies.map((copy) => keyring.decrypt(copy, BOUND_TO)).find(Result.isSuccess)?.success

/** The project is part of what is hashed, so that one cannot learn another's hashes by using the same keys. */
const hashWith = (hex: string): Hashed.Hash => {
  const secret = createSecretKey(hex, "hex")
  const digest = (text: string) => createHmac("sha256", secret).update(text).digest("base64url")
  return (project, key) => (Hashed.is(key) ? key : Hashed.PREFIX + digest(`${project}\0${key}`).slice(0, Hashed.LENGTH))
}

const hashes = memoize(({ hashKey }: ProjectConfig) => {
  const inClear = hashKey === undefined ? undefined : hashWith(hashKey)
  return { inClear, byKeyring: new WeakMap<Keyring, Hashed.Hash | undefined>() }
})

/** The schema's hash function, unless there is no hash key yet, or this process cannot unwrap it. */
export const hashOf = ({ keyring }: KeyStore, config: ProjectConfig): Hashed.Hash | undefined => {
  const { byKeyring, inClear } = hashes(config)
  if (keyring === undefined || config.wrappedKeys === undefined) return inClear
  if (!byKeyring.has(keyring)) {
    const hex = unwrap(keyring, config.wrappedKeys)
    byKeyring.set(keyring, hex === undefined ? undefined : hashWith(hex))
  }
  return byKeyring.get(keyring)
}

/** `hashOf`, by the config that the process has. A process with keys has read none from before they were in use. */
export const ofProject = (store: KeyStore, project: string): Effect.Effect<Hashed.Hash | undefined, SqlError> => {
  const cached = store.configs.cached(project)
  return Effect.map(cached ? Effect.succeed(cached) : store.configs.current(store, project), (config) =>
    hashOf(store, config)
  )
}

const reviseAll = Effect.fnUntraced(function* (store: ControlStore, own: string) {
  const { schema, sql } = store
  const projects = yield* sql<{ readonly project: string }>`
    select project from ${schema}.rulebooks union select ${own} order by project`
  for (const { project } of projects) yield* revise(store, project)
})

/** Changes how the hash key is stored, one process at a time. If `act` gives true, every process reloads its configs. */
export const change = <E>(
  store: ControlStore,
  project: string,
  act: (copies: ReadonlyArray<Encrypted>) => Effect.Effect<boolean, E>
): Effect.Effect<boolean, E | SqlError> =>
  Effect.gen(function* () {
    yield* store.sql`lock table ${store.schema}.encryption_keys in exclusive mode`
    const isChanged = yield* act(yield* wrapped(store))
    if (isChanged) yield* reviseAll(store, project)
    return isChanged
  }).pipe(
    (effect) => Transaction.atomically(store, effect),
    // Again, for a project whose first revision was being committed meanwhile.
    Effect.tap((isChanged) => (isChanged ? Transaction.atomically(store, reviseAll(store, project)) : Effect.void))
  )

/** Stores the hash key in clear, unless it is there already, and gives whether it did. */
export const storeInClear = ({ schema, sql }: Db, hex: string): Effect.Effect<boolean, SqlError> =>
  Effect.map(
    sql`insert into ${schema}.secrets (name, key) values ('hash', ${hex}) on conflict do nothing returning name`,
    (rows) => rows.length > 0
  )

const takeFromClear = ({ schema, sql }: Db) =>
  Effect.map(
    sql<{ readonly key: string }>`delete from ${schema}.secrets where name = 'hash' returning key`,
    ([found]) => found?.key ?? newKey()
  )

/** True for a process that stores nothing sensitive. It does not `announce` its key, which would turn encryption on. */
export const NeverEncrypts: Context.Reference<boolean> = Context.Reference("spoor/NeverEncrypts", {
  defaultValue: (): boolean => false
})

/** Records, as a process starts, that its first key is in use. */
export const announce: (store: ControlStore, keyring: Keyring, project: string) => Effect.Effect<void, SqlError> =
  Effect.fnUntraced(function* (store, keyring, project) {
    const { schema, sql } = store
    const isKnown = (copies: ReadonlyArray<Encrypted>) => copies.some(({ keyId }) => keyId === keyring.ids[0])
    if (isKnown(yield* wrapped(store))) return
    yield* change(
      store,
      project,
      Effect.fnUntraced(function* (copies) {
        if (isKnown(copies)) return false
        const hashKey = copies.length === 0 ? yield* takeFromClear(store) : unwrap(keyring, copies)
        if (hashKey === undefined) {
          const theirs = copies.map(({ keyId }) => keyId).join(", ")
          yield* Effect.logWarning(
            `This schema uses the encryption keys ${theirs}, and this process has only ${keyring.ids.join(", ")}. ` +
              "To rotate keys, keep the old one after the new one"
          )
          return false
        }
        const { data, keyId } = keyring.encrypt(hashKey, BOUND_TO)
        yield* sql`insert into ${schema}.encryption_keys (id, hash_key) values (${keyId}, ${data})`
        return true
      })
    )
  })

/**
 * Marks throttles as hashed, and makes the hash key if there is none. It waits for every start that knows only clear
 * keys, so none commits after the mark. If one is frozen, the throttles stay unmarked, and a worker tries again before
 * it starts a sensitive job there.
 */
export const markThrottles = Effect.fnUntraced(function* (
  store: ControlStore,
  config: ProjectConfig,
  names: ReadonlyArray<string>
): Effect.fn.Return<void, SqlError> {
  const [{ schema, sql }, { project }] = [store, config]
  if (config.hashKey === undefined && !usesKeys(config))
    yield* change(store, project, (copies) =>
      copies.length > 0 ? Effect.succeed(false) : storeInClear(store, newKey())
    )
  const mark = Effect.gen(function* () {
    if ((yield* Locks.tryAll(store, [{ name: ["rules", project] }])).length > 0) return
    const added = yield* sql`
      insert into ${schema}.hashed_throttles select ${project}, unnest(${names}::text[])
      on conflict do nothing returning name`
    if (added.length > 0) yield* revise(store, project)
  })
  yield* Transaction.atomically(store, mark)
})

/** Those of some throttles that are not hashed yet. */
export const unmarked = (config: ProjectConfig, names: Iterable<string>): ReadonlyArray<string> =>
  [...names].filter((name) => config.hashedThrottles?.has(name) !== true)
