import { expect, it } from "vitest"
import { prunable, ruleFor } from "../../shared/Retention.ts"

it("keeps succeeded and cancelled jobs for 24 hours, however many there are", () => {
  for (const state of ["succeeded", "cancelled"] as const) {
    expect(ruleFor({}, state)).toMatchObject({ age: 86_400_000, count: undefined })
  }
})

it("has a rule for each state", () => {
  const retention = { succeeded: { age: 3_600_000 }, cancelled: { count: 5 } }
  expect(ruleFor(retention, "succeeded")).toMatchObject({ age: 3_600_000, count: undefined })
  expect(ruleFor(retention, "cancelled")).toMatchObject({ age: 86_400_000, count: 5 })
})

it.each(prunable)("keeps jobs for a minute under the rule for %s, whatever it says", (state) => {
  const none = { age: 0, count: 0 }
  expect(ruleFor({ succeeded: none, cancelled: none, deadLetters: none, batches: none }, state)).toMatchObject({
    age: 60_000,
    minimumAge: 60_000
  })
})
