import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import * as Text from "../../shared/Text.ts"

const awkward = fc.string({
  unit: fc.constantFrom("a", "é", "€", "😀", "\0", "\uD83D", "\uDE00"),
  maxLength: 80,
  size: "max"
})

describe("Text.clip", () => {
  it("leaves text that fits exactly", () => {
    expect(Text.clip("😀".repeat(25), 100)).toBe("😀".repeat(25))
  })

  it("marks a cut, and keeps as much as there is room for", () => {
    const clipped = Text.clip("a".repeat(101), 100)
    expect(clipped).toMatch(/^a+… \[cut\]$/)
    expect(Buffer.byteLength(clipped)).toBe(100)
  })

  it.each([100, 101, 102, 103])("leaves no half of an emoji at %i bytes", (bytes) => {
    expect(Text.clip("😀".repeat(1000), bytes)).toMatch(/^(😀)+… \[cut\]$/u)
  })

  it("replaces what Postgres cannot hold", () => {
    expect(Text.clip("a\0b\uD83Dc", 100)).toBe("a\uFFFDb\uFFFDc")
  })

  it("makes any text storable within the limit, and loses nothing without a mark", async () => {
    await fc.assert(
      fc.property(awkward, fc.integer({ min: 10, max: 200 }), (text, bytes) => {
        const clipped = Text.clip(text, bytes)
        const whole = text.toWellFormed().replaceAll("\0", "\uFFFD")
        expect(Text.isStorable(clipped)).toBe(true)
        expect(Buffer.byteLength(clipped)).toBeLessThanOrEqual(bytes)
        expect(clipped === whole).toBe(Buffer.byteLength(whole) <= bytes)
        expect(clipped === whole || clipped.endsWith("… [cut]")).toBe(true)
        expect(whole.startsWith(clipped.replace("… [cut]", ""))).toBe(true)
      }),
      { seed: 1, numRuns: 1000 }
    )
  })
})

it("measures text in UTF-8", async () => {
  await fc.assert(
    fc.property(awkward, fc.nat(200), (text, bytes) => Text.fits(text, bytes) === Buffer.byteLength(text) <= bytes),
    { seed: 1, numRuns: 1000 }
  )
})

it("counts, orders and times in words", () => {
  expect([0, 1, 1200].map((count) => Text.plural(count, "job"))).toEqual(["0 jobs", "1 job", "1,200 jobs"])
  expect([1, 2, 3, 4, 11, 12, 13, 21, 113, 1002].map(Text.ordinal).join(" ")).toBe(
    "1st 2nd 3rd 4th 11th 12th 13th 21st 113th 1,002nd"
  )
  expect([0, 999, 1000, 12_400, 90_000, 5_400_000, 2_592_000_000].map(Text.span).join(", ")).toBe(
    "0 ms, 999 ms, 1 s, 12 s, 1.5 min, 1.5 h, 30 d"
  )
})
