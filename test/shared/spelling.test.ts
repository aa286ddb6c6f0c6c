import { expect, it } from "vitest"
import { nearest } from "../../shared/Text.ts"

it.each([
  ["dealy", "delay"],
  ["queu", "queue"],
  ["queues", "queue"],
  ["max_attempts", "maxAttempts"],
  ["maxAtempt", "maxAttempts"],
  ["timeZone", "timezone"],
  ["tag", "tags"],
  ["relays", undefined],
  ["priority", undefined],
  ["", undefined],
  ["d".repeat(100_000), undefined]
])("case %#: takes a misspelling for the nearest name, if one is near", (given, meant) => {
  expect(nearest(given, ["delay", "queue", "maxAttempts", "timezone", "tags"])).toBe(meant)
})
