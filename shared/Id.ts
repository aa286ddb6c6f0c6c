const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i

let stamp = 0
let counter = 0
let prefix = ""

/**
 * A UUIDv7 that sorts after this process's previous one. Effect's monotonic ids have 32 random bits. These have 62,
 * because a root job's id is also its trace id, and samplers read the low 56.
 */
export const make = (now: number): string => {
  // A test's fake clock may stand at 0.
  if (now > stamp || stamp === 0 || counter === 0xfff) {
    stamp = Math.max(Math.floor(now), stamp + 1)
    counter = 0
    const hex = stamp.toString(16).padStart(12, "0")
    prefix = `${hex.slice(0, 8)}-${hex.slice(8)}-`
  } else {
    counter++
  }
  return prefix + (0x7000 + counter).toString(16) + crypto.randomUUID().slice(18)
}

/** The id as Postgres prints it, or `undefined` for text that is not one. */
export const parse = (text: string): string | undefined => (UUID.test(text) ? text.toLowerCase() : undefined)
