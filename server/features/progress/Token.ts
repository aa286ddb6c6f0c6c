/**
 * Watch tokens. A token is its own grant, sealed with AES-GCM under a key that the migration made. So none is stored,
 * every server can open one, and its holder can neither change it nor read even the job's id.
 */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { memoize } from "effect/Function"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"

export interface Grant {
  readonly id: string
  /** Tells the job from a later one with the same id, which may be another project's. */
  readonly seq: number
  /** By the database's clock. */
  readonly expiresAt: number
}

const CIPHER = "aes-256-gcm"
const PREFIX = "sp_watch_"

/** A nonce of 12 bytes, a grant of 32 and a tag of 16. That leaves base64 no spare bits, so a token has one spelling. */
const FORM = new RegExp(`^${PREFIX}[\\w-]{80}$`)

/** Callers share one read. The key is read again after a while, so that replacing it revokes all tokens. */
const keyOf = memoize((db: Db.Db) => {
  const stored = db.sql<{ readonly key: string }>`select key from ${db.schema}.secrets where name = 'watch'`
  const read = Effect.map(withTimeout(db, 5000, stored), (rows) => Buffer.from(Db.only(rows).key, "hex"))
  const cached = Effect.cachedWithTTL(read, (exit) => (Exit.isSuccess(exit) ? "10 seconds" : "1 second"))
  return background(db, Effect.uninterruptible(Effect.runSync(cached)))
})

export const seal = (db: Db.Db, { expiresAt, id, seq }: Grant): Effect.Effect<string, SqlError> =>
  Effect.map(keyOf(db), (key) => {
    const [nonce, grant] = [randomBytes(12), Buffer.alloc(32)]
    grant.write(id.replaceAll("-", ""), "hex")
    grant.writeDoubleBE(seq, 16)
    grant.writeDoubleBE(expiresAt, 24)
    const cipher = createCipheriv(CIPHER, key, nonce)
    const sealed = Buffer.concat([nonce, cipher.update(grant), cipher.final(), cipher.getAuthTag()])
    return PREFIX + sealed.toString("base64url")
  })

const unseal = (key: Buffer, sealed: Buffer): Grant => {
  const decipher = createDecipheriv(CIPHER, key, sealed.subarray(0, 12)).setAuthTag(sealed.subarray(44))
  const grant = Buffer.concat([decipher.update(sealed.subarray(12, 44)), decipher.final()])
  const id = grant.toString("hex", 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")
  return { id, seq: grant.readDoubleBE(16), expiresAt: grant.readDoubleBE(24) }
}

/** What a token grants, expired or not. `undefined` for text that this schema did not seal. */
export const open = (db: Db.Db, token: string): Effect.Effect<Grant | undefined, SqlError> =>
  FORM.test(token)
    ? Effect.map(keyOf(db), (key) =>
        Result.getOrUndefined(Result.try(() => unseal(key, Buffer.from(token.slice(PREFIX.length), "base64url"))))
      )
    : Effect.undefined
