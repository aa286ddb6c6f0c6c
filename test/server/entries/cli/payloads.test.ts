import { Result } from "effect"
import { describe, expect, it } from "vitest"
import { parsePayloads } from "../../../../server/entries/cli/runtime/Json.ts"
import { decode } from "../../../../shared/Unicode.ts"

const read = (content: string | Uint8Array, each = false) =>
  decode("f", Buffer.from(content)).pipe(
    Result.flatMap((text) => parsePayloads("f", text, each)),
    Result.getOrElse(({ message }) => message)
  )

const values = [{ city: "Zürich 🏔", note: "a\u2028b" }, { city: "東京" }]
const ndjson = values.map((value) => `${JSON.stringify(value)}\n`).join("")
const document = JSON.stringify(values[0], undefined, 2)

const forms: Record<string, (text: string) => string | Uint8Array> = {
  "plain UTF-8": (text) => text,
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "a mark on every line, from joined files": (text) => text.replaceAll(/(^|\n)/g, "$1\uFEFF"),
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n \n${text.replaceAll("\n", "\n\t\n")}\n\n`,
  "no last line end": (text) => text.trimEnd()
}

describe("payload files", () => {
  it.each(Object.entries(forms))("read the same with %s", (_, save) => {
    expect(read(save(ndjson))).toEqual(values)
    expect(read(save(document))).toEqual([values[0]])
  })

  it("take an array for one payload, unless told otherwise", () => {
    expect(read("[1,\n2]")).toEqual([[1, 2]])
    expect(read("[1,\n2]", true)).toEqual([1, 2])
    expect(read("[[1],2]\n[3]", true)).toEqual([[1], 2, 3])
    expect(read("[1]\n{}", true)).toBe("f line 2: --each needs a JSON array")
  })

  it.each([
    ["a bad line of NDJSON", '{"a":1}\r\n\r\n{a:2}\r\n{"a":3}', /^f line 3: payload: not valid JSON/],
    ["a first line that is cut short", '{"a":1\n{"a":2}', /^f line 1: payload: not valid JSON/],
    ["a word in a document", '{\n "a": [1,\n 2],\n "b": True,\n "c": 1\n}', /^f line 4: payload: not valid JSON/],
    ["a comma too many", '{\n "a": 1,\n}\n', /^f line 3: /],
    ["a string that is not closed", '{\n "a": "x,\n "b": 1\n}\n', /^f line 2: /],
    ["a document that is cut short", '{\n "a": 1,\n "b": 2\n\n', /^f line 3: /],
    ["two documents", '{\n "a": 1\n}\n{\n "a": 2\n}\n', /^f line 4: /],
    ["a code page", Buffer.from('"a"\n"b"\n"Zürich"\n"d"', "latin1"), /^f line 3: not valid UTF-8\. Save it as/],
    ["half a character at the end", Buffer.from('1\n"é').subarray(0, -1), /^f line 2: not valid UTF-8/],
    ["half a surrogate pair", Buffer.from('\uFEFF1\r\n"\uD83C"\r\n3', "utf16le"), /^f line 2: not valid UTF-16LE/],
    ["UTF-16LE without a mark", Buffer.from("[1]", "utf16le"), /^f: not UTF-8 or UTF-16 with a byte-order mark/],
    ["UTF-16BE without a mark", Buffer.from("[1]", "utf16le").swap16(), /^f: not UTF-8 or UTF-16 with a byte-order/],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), /^f: not UTF-8 or UTF-16/],
    ["a payload that is too large", `1\n"${"x".repeat(2 ** 20)}"`, /^f line 2: payload: .* over the limit of 1048576/],
    ["one that is too deep", `1\n${"[".repeat(65)}${"]".repeat(65)}`, /^f line 2: payload: nested deeper/],
    ["only blank lines", "\n \n", /^f has no payload$/]
  ])("are refused for %s, with the place named", (_, content, message) => {
    expect(read(content)).toMatch(message)
  })
})
