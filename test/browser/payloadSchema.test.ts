/** From a type's schema, through the JSON Schema that its worker registers, to the enqueue dialog's example and check. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { Job } from "spoor"
import { Job as PromiseJob } from "spoor/promise"
import { z } from "zod"
import { exampleOf, mismatchOf } from "../../dashboard/types/payloadSchema.ts"
import { register } from "../../server/engine/jobs/Register.ts"
import { definitionOf } from "../../server/entries/api/JobType.ts"
import { host } from "../../server/entries/api/Spoor.ts"
import { serve, tenant } from "../server/entries/http/server.ts"
import { operator } from "../server/insight/views/operator.ts"
import { scenario } from "../support/spoor.ts"

interface Tree {
  readonly children: ReadonlyArray<Tree>
}
const Tree: Schema.Codec<Tree> = Schema.Struct({ children: Schema.Array(Schema.suspend(() => Tree)) }).annotate({
  identifier: "Tree"
})
const Folder = z.object({
  get folders() {
    return z.array(Folder)
  }
})

const Order = z.object({
  id: z.uuid(),
  to: z.email(),
  lines: z.array(z.object({ count: z.int().positive() })),
  note: z.string().optional()
})

class Visit extends Schema.Class<Visit>("Visit")({ at: Schema.DateTimeUtc }) {}

const types = {
  struct: Job.make("A", {
    payload: Schema.Struct({
      name: Schema.NonEmptyString,
      cents: Schema.Int.check(Schema.isGreaterThan(0)),
      rate: Schema.Number,
      kind: Schema.Literals(["card", "cash"]),
      pair: Schema.Tuple([Schema.Boolean, Schema.NullOr(Schema.String)]),
      tags: Schema.Record(Schema.String, Schema.String)
    })
  }),
  dates: Job.make("A", { payload: Schema.Struct({ at: Schema.Date, site: Schema.URL, big: Schema.BigInt }) }),
  times: Job.make("A", {
    payload: Schema.Struct({
      utc: Schema.DateTimeUtc,
      maybe: Schema.optionalKey(Schema.DateTimeUtc),
      visits: Schema.Array(Visit),
      zoned: Schema.DateTimeZoned,
      zone: Schema.TimeZone,
      wait: Schema.DurationFromString
    })
  }),
  union: Job.make("A", { payload: Schema.TaggedUnion({ Paid: { cents: Schema.Int }, Void: {} }) }),
  recursive: Job.make("A", { payload: Tree }),
  none: Job.make("A"),
  zod: PromiseJob.make("A", { payload: Order }),
  zodRecursive: PromiseJob.make("A", { payload: Folder }),
  zodTransform: PromiseJob.make("A", {
    payload: z.object({
      euros: z
        .number()
        .gt(0)
        .lt(1)
        .transform((n) => n * 100),
      at: z.iso.datetime(),
      site: z.url()
    })
  })
}

const schemaOf = (type: { readonly type: string }) => definitionOf(type).payload.jsonSchema?.() ?? {}

describe("a payload's JSON Schema", () => {
  it.effect.each(Object.entries(types))("gives an example that fits, and that the handler can read: %s", ([, type]) =>
    Effect.gen(function* () {
      const example = exampleOf(schemaOf(type))
      expect(mismatchOf(schemaOf(type), example)).toBe("")
      yield* definitionOf(type).payload.read("payload", JSON.stringify(example))
    })
  )

  it("names each place that does not fit", () => {
    const payload = { id: "00000000-0000-4000-8000-000000000000", lines: [{ count: "2" }] }
    expect(mismatchOf(schemaOf(types.zod), payload)).toBe(
      'Payload: It needs "to". Payload.lines.0.count: Expected integer, not string.'
    )
    expect(mismatchOf(schemaOf(types.none), { to: "a" })).toBe("Payload: Expected null, not object.")
    expect(mismatchOf({ exclusiveMinimum: 0 }, 0)).toBe("Payload: 0 is not more than 0.")
    expect(mismatchOf({ pattern: "(?P<python>" }, "a")).toContain("cannot be checked")
  })

  scenario("is registered with its type, unless there is none or it is too large", function* () {
    const api = yield* operator
    const { client } = yield* host
    const plain = { "~standard": { version: 1, vendor: "own", validate: (value: unknown) => ({ value }) } } as const
    const Large = Job.make("Large", { payload: Schema.String.annotate({ description: "x".repeat(40_000) }) })
    const definitions = [types.zod, Large, PromiseJob.make("Plain", { payload: plain })].map((type) =>
      definitionOf(type)
    )
    yield* register(client.store, client, definitions)
    const http = yield* tenant(yield* serve(), "default")
    const declared = [{ name: "Remote", payload_schema: { type: "string" } }, { name: "Bare" }, "Named"]
    yield* http.post("/v1/workers/register", { job_types: declared })

    const texts = yield* Effect.forEach(["A", "Remote", "Large", "Plain", "Bare", "Named"], (type) =>
      Effect.map(api.payloadSchema({ query: { type } }), ({ text }) => text)
    )
    expect(texts).toEqual([JSON.stringify(schemaOf(types.zod)), '{"type":"string"}', null, null, null, null])
  })
})
