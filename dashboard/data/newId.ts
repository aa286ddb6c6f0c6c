import * as SecureRandom from "effect/crypto/SecureRandom"

/** An id for what a request will make, so that sending it twice makes one. `crypto.randomUUID` would need HTTPS. */
export const newId = (): string => SecureRandom.uuidV4Unsafe()
