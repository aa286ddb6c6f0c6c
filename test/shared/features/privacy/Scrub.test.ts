import { describe, expect, it } from "vitest"
import * as Scrub from "../../../../shared/features/privacy/Scrub.ts"

describe("scrubbing", () => {
  it.each<[string, ReadonlyArray<unknown>, string, string]>([
    ["nested strings and numbers", [{ a: ["ada@x.org", 4242] }], "ada@x.org has 4242", "# has #"],
    ["what JSON and URLs make of them", ['a "b"@c'], String.raw`a \"b\"@c, ?to=a%20%22b%22%40c`, "#, ?to=#"],
    ["a value that was cut", ["0123456789abcdefghijklmnop"], "got 0123456789abcdefgh…", "got #…"],
    ["values that overlap", ["abcd", "cdef"], "<abcdef>", "<#>"],
    ["values inside JSON text", ['{"to":"ada@x.org"}'], "to ada@x.org", "to #"],
    ["no value too short to tell", ["a", 7, true], "a 7 true", "a 7 true"],
    ["everything, if there are too many", Array.from({ length: 3000 }, (_, n) => `v${n}`), "any text", "#"]
  ])("masks %s", (_, values, text, expected) => {
    expect(Scrub.of(values)(text)).toBe(expected.replaceAll("#", "[sensitive]"))
  })
})
