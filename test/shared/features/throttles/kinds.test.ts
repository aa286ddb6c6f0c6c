import { String as Str } from "effect"
import { expect, it } from "vitest"
import { kinds, type Rule } from "../../../../shared/engine/throttles/Rule.ts"
import * as Kinds from "../../../../shared/features/throttles/Kinds.ts"
import * as Usage from "../../../../shared/features/throttles/Usage.ts"

it("names each kind as replies over HTTP spell its tag", () => {
  expect(Object.values(kinds)).toEqual(Object.keys(kinds).map(Str.pascalToSnake))
})

it("starts no job under a rule from a newer release, and looks at its key again", () => {
  const rule = { _tag: "Newer", limit: 5, onLimit: "wait" } as unknown as Rule
  const facts = { usage: Usage.initial, holders: 0, first: null, firstUnkeyed: null, share: 0 }
  expect(Kinds.overridden(rule, { limit: 2 })).toEqual({ ...rule, limit: 2 })
  for (const onLimit of ["skip", "refuse"] as const) expect(Kinds.overridden({ ...rule, onLimit }, {})).toEqual(rule)
  expect(Kinds.of(rule).capacity(rule, facts, 0)).toEqual({ available: 0, permit: "none", opensAt: 1000 })
})
