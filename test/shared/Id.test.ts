import { describe, expect, it } from "vitest"
import * as Id from "../../shared/Id.ts"

const millisOf = (id: string) => Number.parseInt(id.replace("-", "").slice(0, 12), 16)

// Ids never go back, so each test starts after the last id of this process, which other files share.
const later = () => millisOf(Id.make(0)) + 60_000

describe("Id.make", () => {
  it("makes a UUIDv7 of the time", () => {
    const now = later()
    const id = Id.make(now)
    expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
    expect(millisOf(id)).toBe(now)
  })

  it("keeps order and form when one millisecond has more ids than its counter holds", () => {
    const now = later()
    const ids = Array.from({ length: 10_000 }, () => Id.make(now))
    expect([...new Set(ids)].toSorted()).toEqual(ids)
    expect(ids.filter((id) => id[14] !== "7")).toEqual([])
  })

  it("keeps order when the clock goes back", () => {
    const now = later()
    const ids = [now, now - 5000, now + 0.5, now + 1].map(Id.make)
    expect(ids.toSorted()).toEqual(ids)
  })

  it("leaves each of the low 56 bits, which samplers read, to chance", () => {
    const now = later()
    const lows = Array.from({ length: 2000 }, () => BigInt(`0x${Id.make(now).replaceAll("-", "").slice(-14)}`))
    for (let bit = 0n; bit < 56n; bit++) {
      const share = lows.filter((low) => (low >> bit) & 1n).length / lows.length
      expect(Math.abs(share - 0.5)).toBeLessThan(0.1)
    }
  })
})

describe("Id.parse", () => {
  const id = "01a290f1-f20b-7000-98ca-aab45615e3d6"

  it("reads either case", () => {
    expect(Id.parse(id.toUpperCase())).toBe(id)
  })

  it.each(["", "42", ` ${id}`, `${id}\n`, `${id}0`, id.replace("a", "g")])("finds no id in %j", (text) => {
    expect(Id.parse(text)).toBeUndefined()
  })
})
