import { describe, expect, it } from "vitest"
import { over, spec, uniqueness } from "../../../../shared/engine/jobs/Settings.ts"

describe("a job's spec", () => {
  const ofType = { queue: "mail", priority: 5, maxAttempts: 9, timeout: 1000, restart: false, deadline: 7000 }

  it("are Spoor's where nothing is set", () => {
    expect(spec("T", {}, {})).toEqual({ type: "T", queue: "default", priority: 0, maxAttempts: 3, timeout: 1_800_000 })
  })

  it("are the type's where the call is silent or says undefined", () => {
    const { deadline, ...rest } = ofType
    expect(spec("T", { queue: undefined }, ofType)).toEqual({ type: "T", ...rest, deadlineIn: deadline })
  })

  it("are the call's, also where it goes back to Spoor's own value", () => {
    const call = { queue: "default", priority: 0, maxAttempts: 3, timeout: 5 }
    expect(spec("T", { ...call, restart: true, deadline: { at: 99 } }, ofType)).toEqual({
      type: "T",
      ...call,
      deadline: 99
    })
  })

  it("have the options that are stored as they are given, and nothing that only a newer version knows", () => {
    const retry = { _tag: "Delays", delays: [5], jitter: 0 } as const
    const call = { delay: 0, idempotencyKey: "k", runAt: undefined, traceparent: "00-", unique: true }
    const stored = { retry, addedLater: 1 }
    expect(spec("T", call, stored)).toStrictEqual({ ...spec("T", {}, {}), retry, delay: 0, idempotencyKey: "k" })
  })

  it("have the tags of both, once each", () => {
    expect(spec("T", { tags: ["b", "c", "c"] }, { tags: ["a", "b"] }).tags).toEqual(["a", "b", "c"])
  })
})

it("lets zero and false override, but not undefined", () => {
  expect(over({ a: 0, b: false, c: undefined }, { a: 1, b: true, c: 2, d: 3 })).toEqual({ a: 0, b: false, c: 2, d: 3 })
})

describe("uniqueness", () => {
  const rule = { onConflict: "replace", expiresAfter: 1000 } as const

  it.each([
    [undefined, undefined, undefined],
    [true, undefined, {}],
    [undefined, true, {}],
    [true, false, {}],
    [false, rule, undefined],
    [true, rule, rule],
    [{ key: "k" }, rule, { ...rule, key: "k" }],
    [{ onConflict: "skip" }, rule, { ...rule, onConflict: "skip" }]
  ] as const)("of a call with %j and a type with %j is %j", (call, ofType, expected) => {
    expect(uniqueness({ unique: call }, { unique: ofType })).toEqual(expected)
  })
})
