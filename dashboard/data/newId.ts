import * as SecureRandom from "effect/crypto/SecureRandom"

/** An id or an idempotency key, with which a form is safe to send twice. `crypto.randomUUID` would need HTTPS. */
export const newId = (): string => SecureRandom.uuidV4Unsafe()
