import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import * as Json from "../../shared/Json.ts"
import { defaults } from "../../shared/Limits.ts"
import { accepted, refused } from "./result.ts"

const MIB = 1024 * 1024

const nested = (depth: number) =>
  Array.from({ length: depth }).reduce((inner, _, n) => (n % 2 ? [inner] : { inner }), 0)

describe("Json.stringify", () => {
  const stringify = (value: unknown) => Json.stringify("payload", value, defaults)

  it("takes 1 MiB, and names the limit past it", () => {
    expect(accepted(stringify("a".repeat(MIB - 2)))).toHaveLength(MIB)
    expect(refused(stringify("a".repeat(MIB - 1)))).toMatch(/^payload: 1,048,577 bytes .*limit of 1,?048,?576/)
  })

  it("counts bytes, not characters", () => {
    expect(refused(stringify("€".repeat(MIB / 2)))).toContain("limit")
  })

  it("takes 64 levels, and names the limit past them", () => {
    expect(JSON.parse(accepted(stringify(nested(64))))).toEqual(nested(64))
    expect(refused(stringify(nested(65)))).toBe("payload: nested deeper than the limit of 64")
    expect(refused(stringify(nested(100_000)))).toBe("payload: nested deeper than the limit of 64")
  })

  it("escapes what Postgres cannot hold", () => {
    expect(accepted(stringify("\0\uD83D"))).toBe(String.raw`"\u0000\ud83d"`)
  })
})

describe("Json.parse", () => {
  const parse = (text: string) => Json.parse("payload", text)

  it.each([
    "0",
    "-0.0",
    "0e999",
    "1.50",
    "1E3",
    "1e+21",
    "0.1",
    "0.10000000000000001",
    "9007199254740991",
    "-9007199254740992",
    "5e-324",
    "1.7976931348623157e308"
  ])("takes %s", (literal) => {
    expect(accepted(parse(literal))).toBe(Number(literal))
  })

  it.each([
    "9007199254740993",
    "-9007199254740993",
    "9007199254740993.0",
    "9.007199254740993e15",
    "12345678901234567890",
    "0.12345678901234567890123",
    "1.00000000000000000001",
    "1e400",
    "1e-400"
  ])("refuses %s, which would be rounded", (literal) => {
    expect(refused(parse(`{"id":${literal}}`))).toBe(`payload.id: ${literal} would be rounded; send it as a string`)
  })

  it.each([
    [`{"lines":[{"n":1},{"tags":[],"n":@}]}`, "payload.lines[1].n"],
    [`{"a":{"b":[1,2]},"c":[[0],[true,null,@]]}`, "payload.c[1][2]"],
    [String.raw`{"note":"a, [b]: {\"c\\","id" : @}`, "payload.id"]
  ])("names the field in %s", (text, field) => {
    expect(refused(parse(text.replace("@", "9007199254740993"))).split(": ")[0]).toBe(field)
  })

  it("takes digits in strings for text", () => {
    expect(accepted(parse(`{"9007199254740993":"9007199254740993"}`))).toEqual({
      "9007199254740993": "9007199254740993"
    })
  })

  it("takes whatever JavaScript wrote", async () => {
    await fc.assert(
      fc.property(fc.json(), (text) => {
        expect(accepted(parse(text))).toEqual(JSON.parse(text))
      }),
      { seed: 1, numRuns: 500 }
    )
  })

  it("reads the largest request when it is all escapes", () => {
    expect(accepted(parse(JSON.stringify("\n".repeat(4 * MIB - 1))))).toHaveLength(4 * MIB - 1)
  })

  it.each(["", "{", "{'a':1}", "NaN"])("says that %j is not JSON", (text) => {
    expect(refused(parse(text))).toMatch(/^payload: not valid JSON/)
  })
})

describe("Json.canonical", () => {
  it("ignores the order of fields at any depth", () => {
    expect(Json.canonical(`{"b":[{"y":1,"x":2}],"a":null,"2":0,"10":0}`)).toBe(
      Json.canonical(`{"10":0,"a":null,"2":0,"b":[{"x":2,"y":1}]}`)
    )
  })

  it.each([
    ["[1,2]", "[2,1]"],
    [`["a"]`, `{"0":"a"}`],
    [`{"a":1}`, `{"A":1}`],
    [`{"a":1}`, `{"a":"1"}`],
    [`{"a":null}`, "{}"],
    [`{"__proto__":1}`, `{"__proto__":2}`]
  ])("tells %s from %s", (a, b) => {
    expect(Json.canonical(a)).not.toBe(Json.canonical(b))
  })
})
