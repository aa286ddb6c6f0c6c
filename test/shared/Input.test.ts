import { DateTime, Duration, Schema } from "effect"
import { describe, expect, it } from "vitest"
import * as Input from "../../shared/Input.ts"
import { accepted, refused } from "./result.ts"

describe("a duration", () => {
  it.each([
    ["30 seconds", 30_000],
    ["1.5 hours", 5_400_000],
    ["30 days", 2_592_000_000],
    [250, 250],
    [0, 0],
    [Duration.minutes(2), 120_000],
    [{ minutes: 1, seconds: 30 }, 90_000],
    ["1 micro", 1]
  ])("reads %s as %i ms, never less than was asked", (input, millis) => {
    expect(accepted(Input.read(Input.Delay, "delay", input))).toBe(millis)
  })

  it.each([
    ["soon"],
    ["30"],
    ["30s"],
    [""],
    ["-1 second"],
    [-1],
    [Number.NaN],
    [Infinity],
    [Duration.infinity],
    ["36501 days"],
    [new Date()],
    [{ minute: 5 }],
    [{}],
    [[]],
    [null],
    [true]
  ])("refuses %o, with an example of a good one", (input) => {
    expect(refused(Input.read(Input.Delay, "delay", input))).toMatch(/^delay: Expected a duration such as "30 seconds"/)
  })

  it("is not zero where it is a period", () => {
    expect(refused(Input.read(Input.Period, "timeout", 0))).toContain("from 1 ms")
  })
})

describe("a time", () => {
  it("is a Date or a DateTime in any zone", () => {
    const date = new Date("2030-06-01T12:00:00.123Z")
    for (const input of [date, DateTime.makeUnsafe(date), DateTime.makeZonedUnsafe(date, { timeZone: "Asia/Tokyo" })]) {
      expect(accepted(Input.read(Input.Time, "runAt", input))).toBe(date.getTime())
    }
  })

  it.each([new Date(Number.NaN), new Date(-1), new Date(8.64e15), "2030-01-01", 1_900_000_000])(
    "is not %o",
    (input) => {
      expect(refused(Input.read(Input.Time, "runAt", input))).toMatch(/^runAt: Expected a valid Date/)
    }
  )
})

describe("a name", () => {
  it.each([
    ["job type", Input.JobType, 500],
    ["queue", Input.QueueName, 100],
    ["key", Input.Key, 200]
  ])("of a %s has a limit, which the refusal names", (root, schema, limit) => {
    expect(accepted(Input.read(schema, root, "x".repeat(limit)))).toHaveLength(limit)
    for (const name of ["", "x".repeat(limit + 1)]) {
      expect(refused(Input.read(schema, root, name))).toBe(`${root}: Expected 1 to ${limit} characters`)
    }
  })

  it.each(["a\0b", "a\uD83D"])("is refused, not altered, where Postgres could not hold %j", (name) => {
    expect(refused(Input.read(Input.Key, "key", name))).toContain("U+0000 or half a surrogate pair")
  })
})

it.each([0, 1.5, 2 ** 31, Number.NaN, Infinity])("refuses %d as a count", (input) => {
  expect(refused(Input.read(Input.Count, "maxAttempts", input))).toContain("a whole number from 1 to 2147483647")
})

describe("Input.read", () => {
  const Order = Schema.Struct({ lines: Schema.Array(Schema.Struct({ sku: Schema.String })) })

  it("names the path to a fault", () => {
    expect(refused(Input.read(Order, "order", { lines: [{ sku: "a" }, { sku: 2 }] }))).toBe(
      "order.lines[1].sku: Expected string"
    )
  })

  it("names a misspelt field", () => {
    expect(refused(Input.read(Order, "order", { lines: [], lnies: [] }))).toBe(
      "order.lnies: Unknown field. Did you mean lines?"
    )
  })

  it("complains in one short line, whatever the input", () => {
    expect(refused(Input.read(Order, "order", { lines: [], ["a\n".repeat(5000)]: 1 }))).toMatch(/^.{1,1000}$/)
  })
})
