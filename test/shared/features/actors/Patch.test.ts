import * as fc from "fast-check"
import { expect, it } from "vitest"
import * as Patch from "../../../../shared/features/actors/Patch.ts"

/** Few different characters, so that blocks repeat, and ones that an edit can cut in half. */
const text = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom("a", "b", '"', "\\", "🦊", "🦋"), maxLength, size: "max" })

const edit = fc.record({ at: fc.nat(600), removed: fc.nat(80), added: text(40) })

it("a patch gives back the new text exactly, and is shorter than that", async () => {
  let patched = 0
  await fc.assert(
    fc.property(text(600), fc.array(edit, { maxLength: 4 }), (before, edits) => {
      const after = edits.reduce(
        (all, { added, at, removed }) => all.slice(0, at) + added + all.slice(at + removed),
        before
      )
      const patch = Patch.between(before, after)
      if (patch === undefined) return
      patched++
      expect(Patch.apply(before, patch)).toBe(after)
      expect([patch.length < after.length, patch.isWellFormed()]).toEqual([true, true])
    }),
    { seed: 1, numRuns: 1000 }
  )
  expect(patched).toBeGreaterThan(700)
})

const lines = (from: number, to: number) => Array.from({ length: to - from }, (_, n) => `line ${from + n}`)

it.each([
  ["changes at both ends", { turns: 1, lines: lines(0, 5001) }, 100],
  ["a window that slides", { turns: 0, lines: lines(100, 5001) }, 100],
  ["two halves that swap", { turns: 0, lines: [...lines(2500, 5000), ...lines(0, 2500)] }, 100],
  ["a long insertion", { turns: 1, lines: [...lines(0, 10), "x".repeat(9000), ...lines(10, 5001)] }, 9100]
])("a patch for %s costs about what is new", (_, after, most) => {
  const patch = Patch.between(JSON.stringify({ turns: 0, lines: lines(0, 5000) }), JSON.stringify(after))
  expect(patch?.length).toBeLessThan(most)
})

it("unrelated texts have no patch", () => {
  expect(Patch.between("a".repeat(1000), "b".repeat(1000))).toBeUndefined()
})
