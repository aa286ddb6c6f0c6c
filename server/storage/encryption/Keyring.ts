/** A process's encryption keys, and AES-256-GCM under them. Only closures hold the keys, so nothing can print them. */
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { createCipheriv, createDecipheriv, createHmac, createSecretKey, randomFillSync } from "node:crypto"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"

export interface Encrypted {
  readonly keyId: string
  /** The nonce, the ciphertext and the tag, in base64url. */
  readonly data: string
}

/** A value is not authentic if it was changed, or bound to something else. */
export type DecryptError = "missing key" | "not authentic"

export interface Keyring {
  /** The first key encrypts. */
  readonly ids: readonly [string, ...Array<string>]
  /** `boundTo` is the associated data: it is not stored, and decrypting needs the same. `keyId` must be in `ids`. */
  readonly encrypt: (text: string, boundTo: string, keyId?: string) => Encrypted
  readonly decrypt: (value: Encrypted, boundTo: string) => Result.Result<string, DecryptError>
}

const MAX_KEYS = 8

const CIPHER = "aes-256-gcm"
const KEY_BYTES = 32
const NONCE_BYTES = 12
const TAG_BYTES = 16

/** Random bytes are drawn for many nonces at once, which is much quicker. */
const nonces = Buffer.alloc(NONCE_BYTES * 256)
let used = nonces.length

const nextNonce = () => {
  if (used === nonces.length) {
    randomFillSync(nonces)
    used = 0
  }
  return nonces.subarray(used, (used += NONCE_BYTES))
}

const idOf = (key: Buffer) => createHmac("sha256", key).update("spoor key id").digest("hex").slice(0, 8)

const make = (first: Buffer, others: ReadonlyArray<Buffer>): Keyring => {
  const firstId = idOf(first)
  const byId = new Map([first, ...others].map((key) => [idOf(key), createSecretKey(key)]))
  return {
    ids: [firstId, ...[...byId.keys()].slice(1)],
    encrypt: (text, boundTo, keyId = firstId) => {
      const [key, nonce] = [byId.get(keyId), nextNonce()]
      if (key === undefined) throw new Error(`This process lacks the encryption key ${keyId}`)
      const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(boundTo))
      const parts = [nonce, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()]
      return { keyId, data: Buffer.concat(parts).toString("base64url") }
    },
    decrypt: (value, boundTo) => {
      const [key, bytes] = [byId.get(value.keyId), Buffer.from(value.data, "base64url")]
      if (key === undefined) return Result.fail("missing key")
      return Result.try({
        try: () => {
          const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES })
          decipher.setAAD(Buffer.from(boundTo)).setAuthTag(bytes.subarray(-TAG_BYTES))
          const text = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES))
          decipher.final()
          return text.toString()
        },
        catch: (): DecryptError => "not authentic"
      })
    }
  }
}

const HOW = "Make one with: openssl rand -base64 32"

/** The bytes of a key, or what is wrong with it. `Buffer` alone would skip whatever is not base64. */
const decode = (given: unknown): Buffer | string => {
  if (!Predicate.isString(given)) return given === undefined ? "is undefined" : "is not a string"
  const text = given.replace(/^[\s"'[]+/, "").replace(/(?<![\s"'\]])[\s"'\]]+$/, "")
  if (text === "") return "is empty"
  if (/^[\da-f]{64}$/i.test(text)) return "is in hex, not base64"
  if (/[\s,]/.test(text)) return "has a space or a comma in it"
  if (!/^[\w+/-]+={0,2}$/.test(text)) return "is not base64"
  const key = Buffer.from(text, "base64")
  return key.length === KEY_BYTES ? key : `has ${key.length} bytes, not ${KEY_BYTES}`
}

/**
 * Reads a list of keys, or a text with commas or lines between them. An empty list gives no keyring. An error names
 * `source` and the key's position, and never quotes the text.
 */
export const parse = (source: string, input: unknown): Result.Result<Keyring | undefined, InvalidInput> => {
  const given = Input.unredacted(input)
  const list: unknown = Predicate.isString(given)
    ? given
        .trim()
        .replace(/,$/, "")
        .split(/,\s*|\n/)
    : given
  if (!Array.isArray(list)) return Input.refuse(`${source}: Expected a list of keys in base64`)
  if (list.length > MAX_KEYS) return Input.refuse(`${source}: Expected at most ${MAX_KEYS} keys`)
  const keys: Array<Buffer> = []
  for (const [index, one] of list.entries()) {
    const key = decode(Input.unredacted(one))
    if (Predicate.isString(key)) return Input.refuse(`${source}: key ${index + 1} of ${list.length} ${key}. ${HOW}`)
    keys.push(key)
  }
  const [first, ...others] = keys
  return Result.succeed(first && make(first, others))
}
