import { Effect, Schema } from "effect"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import * as Standard from "../../../../server/entries/promise/Standard.ts"
import { defaults } from "../../../../shared/Limits.ts"

/** What is stored for an input, and what a handler then gets; or why it is refused. */
const journey = (schema: StandardSchemaV1, input: unknown) => {
  const codec = Standard.make(schema)
  return Effect.gen(function* () {
    const stored = yield* codec.write("payload", yield* codec.accept("payload", input), defaults)
    return [stored, yield* codec.read("payload", stored)]
  }).pipe(
    Effect.catch(({ message }) => Effect.succeed(message)),
    Effect.runPromise
  )
}

const cyclic: Record<string, unknown> = {}
cyclic.self = cyclic
const day = new Date("2030-01-02T00:00:00Z")

describe("a Standard Schema", () => {
  it.each<[string, StandardSchemaV1, unknown, string, unknown]>([
    ["defaults, and no unknown field", z.object({ n: z.number().default(1) }), { secret: "x" }, '{"n":1}', { n: 1 }],
    [
      "a transform that is applied once",
      z.object({ cents: z.number().transform((n) => n * 100) }),
      { cents: 2 },
      '{"cents":2}',
      { cents: 200 }
    ],
    [
      "a transform to another type",
      z.object({ n: z.string().transform((s) => s.length) }),
      { n: "abc" },
      '{"n":"abc"}',
      { n: 3 }
    ],
    ["a date", z.object({ at: z.coerce.date() }), { at: day }, '{"at":"2030-01-02T00:00:00.000Z"}', { at: day }],
    ["a bigint", z.coerce.bigint(), 2n ** 53n + 1n, '"9007199254740993"', 2n ** 53n + 1n],
    ["an undefined field", z.object({ a: z.string().optional() }), { a: undefined }, "{}", {}],
    ["no payload", z.void(), undefined, "null", undefined],
    ["an async check", z.string().refine(async (s) => s !== ""), "a", '"a"', "a"],
    [
      "another library",
      Schema.toStandardSchemaV1(Schema.Struct({ n: Schema.FiniteFromString })),
      { n: "4" },
      '{"n":"4"}',
      { n: 4 }
    ]
  ])("stores %s", async (_, schema, input, stored, value) => {
    expect(await journey(schema, input)).toEqual([stored, value])
  })

  it("keeps the defaults that differ each time, beside a transform", async () => {
    let last = 0
    const [id, cents] = [z.number().default(() => ++last), z.number().transform((n) => n * 100)]
    const cases: Array<[StandardSchemaV1, unknown, unknown]> = [
      [z.object({ id, cents }), { cents: 2 }, { id: 1, cents: 200 }],
      [
        z.array(z.object({ id, cents })),
        [{ cents: 1 }, { cents: 2 }],
        [
          { id: 1, cents: 100 },
          { id: 2, cents: 200 }
        ]
      ],
      [z.object({ id, cents, fee: cents.default(5) }), { cents: 2 }, { id: 1, cents: 200, fee: 5 }],
      [z.object({ id, a: z.int() }).transform(({ a, ...rest }) => ({ ...rest, b: a })), { a: 2 }, { id: 1, b: 2 }]
    ]
    for (const [schema, input, value] of cases) {
      last = 0
      expect(await journey(schema, input)).toEqual([expect.any(String), value])
    }
    // As the time does, when it is read twice within a millisecond.
    const slow = z.object({ at: z.number().default(() => 7), cents })
    expect(await journey(slow, { cents: 2 })).toEqual(['{"cents":2,"at":7}', { at: 7, cents: 200 }])
    const through = z.object({ id: id.transform(String) })
    expect(await journey(through, {})).toMatch(/^payload\.id: /)
  })

  it.each<[StandardSchemaV1, unknown, RegExp]>([
    [
      z.object({ lines: z.array(z.object({ sku: z.string() })) }),
      { lines: [{ sku: 1 }] },
      /^payload\.lines\[0\]\.sku: /
    ],
    [z.object({ at: z.date() }), { at: day }, /^payload\.at: .* once it has been stored as JSON/],
    [z.any(), { seen: [new Set([1])] }, /^payload\.seen\[0\]: it would be another value/],
    [z.any(), { n: Number.NaN }, /^payload\.n: it would be another value/],
    [z.number().transform((n) => n * 100), 2, /^payload: it would be another value/],
    [z.any(), cyclic, /^payload: not JSON \(Converting circular/],
    [z.string(), "x".repeat(2 ** 20), /over the limit of 1048576/],
    [
      { "~standard": { version: 1, vendor: "test", validate: () => Promise.reject(new Error("No answer")) } },
      "a",
      /^payload: its schema threw \(No answer\)/
    ]
  ])("refuses what would not arrive as it was sent: %#", async (schema, input, message) => {
    expect(await journey(schema, input)).toMatch(message)
  })
})
