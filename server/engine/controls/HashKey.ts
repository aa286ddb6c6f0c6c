/**
 * The schema's hash key, which is random and never changes. The table `encryption_keys` has it wrapped under each
 * encryption key that has been some process's first, so a rotation only wraps it again, and every hash stays the same.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { randomBytes } from "node:crypto"
import type { Db } from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import type { Encrypted, Keyring } from "../../storage/encryption/Keyring.ts"
import { type ControlStore, revise } from "./Change.ts"

const BOUND_TO = "hash key"

/** The hash key under each encryption key. */
export const wrapped = ({ schema, sql }: Db): Effect.Effect<ReadonlyArray<Encrypted>, SqlError> =>
  sql<Encrypted>`select id as "keyId", hash_key as data from ${schema}.encryption_keys order by id`

const unwrap = (keyring: Keyring, copies: ReadonlyArray<Encrypted>) =>
  copies.map((copy) => keyring.decrypt(copy, BOUND_TO)).find(Result.isSuccess)?.success

const reviseAll = Effect.fnUntraced(function* (store: ControlStore, own: string) {
  const { schema, sql } = store
  const projects = yield* sql<{ readonly project: string }>`
    select project from ${schema}.rulebooks union select ${own} order by project`
  for (const { project } of projects) yield* revise(store, project)
})

/** Changes `encryption_keys`, one process at a time. If `act` gives true, every process reloads its configs. */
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

/** Records, as a process starts, that its first key is in use. The first process with keys makes the hash key. */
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
        const hashKey = copies.length === 0 ? randomBytes(32).toString("base64") : unwrap(keyring, copies)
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
