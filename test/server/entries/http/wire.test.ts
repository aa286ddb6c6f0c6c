import { Schema } from "effect"
import { expect, it } from "vitest"
import { Policy } from "../../../../shared/engine/jobs/Backoff.ts"
import { printer } from "../../../../shared/entries/http/Printer.ts"
import { wire } from "../../../../shared/entries/http/Wire.ts"
import { FractionalMillis, Millis } from "../../../../shared/Millis.ts"

it("derives the JSON form of shapes that it has never seen, there and back", () => {
  const Novel = Schema.TaggedUnion({
    Parked: {
      heldBy: Schema.Array(Schema.Struct({ jobId: Schema.String, since: Schema.DateFromMillis })),
      opensAt: Schema.optionalKey(Schema.NullOr(Schema.Date)),
      byKey: Schema.Record(Schema.String, Schema.Struct({ inUse: Schema.Int })),
      userValue: Schema.fromJsonString(Schema.Json)
    },
    Woken: { wokenBy: Schema.optional(Schema.String) }
  })
  const codec = Schema.toCodecJson(wire(Schema.Array(Novel)))
  const values: ReadonlyArray<typeof Novel.Type> = [
    {
      _tag: "Parked",
      heldBy: [{ jobId: "a", since: new Date(0) }],
      opensAt: new Date(1),
      byKey: { orderId: { inUse: 1 } },
      userValue: { _tag: "Mine", someKey: [] }
    },
    { _tag: "Woken" }
  ]

  const json = Schema.encodeSync(codec)(values)
  expect(json).toEqual([
    {
      type: "Parked",
      held_by: [{ job_id: "a", since: "1970-01-01T00:00:00.000Z" }],
      opens_at: "1970-01-01T00:00:00.001Z",
      by_key: { orderId: { in_use: 1 } },
      user_value: { _tag: "Mine", someKey: [] }
    },
    { type: "Woken" }
  ])
  expect(Schema.decodeSync(codec)(json)).toEqual(values)
  expect(printer(Schema.Array(Novel))(values)).toBe(JSON.stringify(json))
})

it("gives every length of time in seconds, under a name that says so, and reads it back exactly", () => {
  const Timed = Schema.Struct({
    took: Millis,
    mean: FractionalMillis,
    limit: Schema.NullOr(Millis),
    left: Schema.optional(Millis),
    count: Schema.Int,
    retry: Schema.toType(Policy)
  })
  const codec = Schema.toCodecJson(wire(Timed))
  const retry = { _tag: "Delays", delays: [1, 3_153_600_000_000], jitter: 0.5 } as const
  const value = { took: 1001, mean: 12.3456, limit: null, left: 0, count: 1000, retry }

  const json = Schema.encodeSync(codec)(value)
  expect(json).toEqual({
    took_seconds: 1.001,
    mean_seconds: 0.0123456,
    limit_seconds: null,
    left_seconds: 0,
    count: 1000,
    retry: { kind: "delays", delays_seconds: [0.001, 3_153_600_000], jitter: 0.5 }
  })
  expect(Schema.decodeSync(codec)(json)).toEqual(value)
  expect(printer(Timed)(value)).toBe(JSON.stringify(json))
})
