import type { Payload } from "./System.ts"

const CHUNK = 10_000

/** Payloads numbered from 0, in chunks, so that a million are never in memory at once. */
export function* chunks(count: number, size = CHUNK, keyOf?: (n: number) => number): Iterable<Array<Payload>> {
  for (let from = 0; from < count; from += size) {
    yield Array.from({ length: Math.min(size, count - from) }, (_, offset) => {
      const n = from + offset
      return keyOf ? { n, key: `key-${keyOf(n)}` } : { n }
    })
  }
}
