import * as Schema from "effect/Schema"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import * as Job from "../../../../server/entries/api/Job.ts"
import * as PromiseJob from "../../../../server/entries/promise/Job.ts"
import * as Control from "../../../../shared/engine/controls/Control.ts"
import { redacted } from "../../../../shared/features/privacy/SchemaPaths.ts"
import { fromOption, MASK, mask, overlaps, toOption, union } from "../../../../shared/features/privacy/Sensitivity.ts"

const paths = (...all: ReadonlyArray<string>) => all.map((path) => path.split("."))

describe("a mask", () => {
  it("passes through arrays, and leaves the rest", () => {
    const value = { id: 1, to: [{ mail: "a", n: 1 }, [{ mail: "b" }]], by: { x: { pin: 1 } }, card: { cvc: 1 } }
    expect(mask(value, paths("to.mail", "by.*.pin", "card", "absent.deep", "id.deep"))).toEqual({
      id: 1,
      to: [{ mail: MASK, n: 1 }, [{ mail: MASK }]],
      by: { x: { pin: MASK } },
      card: MASK
    })
    expect(mask({ to: [{ a: 1 }, { a: 2 }] }, paths("to.*.a"))).toEqual({ to: [{ a: MASK }, { a: MASK }] })
  })

  it("knows which paths touch it", () => {
    const touched = ["card", "card.number", "card.number.x", "card.brand", "id"]
    expect(touched.map((path) => overlaps(paths("card.number"), path))).toEqual([true, true, true, false, false])
  })

  it("has one form for equal declarations, and widens to true where the option has no other", () => {
    expect(union(fromOption(["b", "a.x"]), fromOption(["a"]))).toEqual({ payload: [["a"], ["b"]] })
    expect([fromOption([]), fromOption(false)]).toEqual([undefined, undefined])
    const all = [{ payload: [["a", "b"]] }, { payload: [["a.b"]] }, { payload: [[]] }, { result: [["a"]] }]
    expect(all.map(toOption)).toEqual([["a.b"], true, true, true])
  })
})

describe("Redacted values", () => {
  const Secret = Schema.Redacted(Schema.String)
  const Plain = Schema.RedactedFromValue(Schema.String)
  class Card extends Schema.Class<Card>("Card")({ number: Plain, brand: Schema.String }) {}
  const Tree: Schema.Codec<unknown, unknown> = Schema.Struct({
    pin: Secret,
    more: Schema.Array(Schema.suspend(() => Tree))
  })

  it.each<[string, Schema.Top, ReadonlyArray<string>]>([
    ["none", Schema.Struct({ a: Schema.Date, b: Schema.Json }), []],
    ["fields", Schema.Struct({ a: Secret, b: Schema.optional(Plain), c: Schema.String }), ["a", "b"]],
    ["arrays of classes", Schema.Struct({ cards: Schema.Array(Card) }), ["cards.number"]],
    ["records", Schema.Record(Schema.String, Schema.Struct({ a: Secret })), ["*.a"]],
    ["options", Schema.Struct({ a: Schema.Option(Secret) }), ["a.value"]],
    ["renamed fields", Schema.Struct({ a: Secret, c: Schema.String }).pipe(Schema.encodeKeys({ a: "b" })), ["b"]],
    ["JSON in text", Schema.Struct({ a: Schema.fromJsonString(Schema.Struct({ b: Plain })) }), ["a"]],
    ["recursion", Tree, ["pin", "more.pin", "more.more"]]
  ])("are found in %s", (_, schema, expected) => {
    expect(redacted(Schema.toCodecJson(schema).ast).map((path) => path.join("."))).toEqual(expected)
  })
})

describe("the option", () => {
  const effect = Schema.Struct({
    id: Schema.String,
    lines: Schema.Array(Schema.NullOr(Schema.Struct({ sku: Schema.String }))),
    meta: Schema.Record(Schema.String, Schema.Json)
  })
  const zod = z.object({
    id: z.string(),
    lines: z.array(z.object({ sku: z.string() }).nullable()),
    meta: z.record(z.string(), z.unknown())
  })

  it.each([
    ["Effect", (sensitive: ReadonlyArray<string>) => Job.make("a", { payload: effect, sensitive })],
    ["Zod", (sensitive: ReadonlyArray<string>) => PromiseJob.make("a", { payload: zod, sensitive })]
  ])("takes only paths that a schema of %s can have", (_, make) => {
    expect(make(["id", "lines.sku", "lines.*.sku", "meta.any.thing"]).type).toBe("a")
    for (const path of ["di", "id.x", "lines.skew"]) expect(() => make([path])).toThrow(`has no ${path}`)
    expect(() => make(["lines[].sku"])).toThrow("needs no brackets")
    expect(() => make(Array.from({ length: 101 }, () => "id"))).toThrow("at most 100 paths")
  })
})

describe("a registration", () => {
  const after = (...commands: ReadonlyArray<Control.Command>) =>
    Control.sensitivityOf(
      commands.reduce<Control.Control>(
        (control, command) => Control.decide(control, command, 0).reduce((c, e) => Control.evolve(c, e, 0), control),
        Control.initial
      )
    )
  const define = (deployedAt: number, sensitive?: true) =>
    ({ _tag: "Define", definition: { sensitive }, deployedAt }) as const
  const mark = (deployedAt: number) => ({ _tag: "Mark", sensitive: true, deployedAt }) as const

  it("keeps an enqueuer's mark beside a worker that declares nothing", () => {
    expect([after(mark(1), define(2)), after(define(2), mark(1))]).toEqual([true, true])
  })

  it("ends with the deploy that removes the option, whatever older processes do", () => {
    expect(after(mark(1), define(1, true), define(2), mark(1))).toBeUndefined()
    expect(after(define(1, true), define(2), mark(3))).toBe(true)
  })
})
