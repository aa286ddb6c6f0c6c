import * as SecureRandom from "effect/crypto/SecureRandom"

/** An id or idempotency key that makes a form safe to send twice. `crypto.randomUUID` would need HTTPS. */
export const newId = (): string => SecureRandom.uuidV4Unsafe()
