import { expect, it } from "vitest"
import { dueAt, group } from "../../../../shared/features/calls/Grouping.ts"

/** Each letter is a job of that group. A capital is due, and a dot goes alone. */
const deal = (jobs: string, size: number) => {
  const waiting = jobs.split("").map((letter, n) => ({
    n,
    group: letter === "." ? undefined : letter.toLowerCase(),
    dueAt: /[A-Z]/.test(letter) ? 10 : 11
  }))
  const { filling, ready } = group(waiting, size, 10)
  return [ready, filling].map((calls) => calls.map((call) => call.map(({ n }) => n).join("")).join(" "))
}

it.each([
  ["aaaaa", 2, "01 23", "4"],
  ["abababa", 3, "024 135", "6"],
  ["Rababc", 2, "0 13 24", "5"],
  ["abA", 5, "02", "1"],
  ["a..a", 3, "1 2", "03"]
])("deals %s into calls of %d", (jobs, size, ready, filling) => {
  expect(deal(jobs, size)).toEqual([ready, filling])
})

it("keeps half of the time before a deadline for the call", () => {
  expect(dueAt({ runAt: 100, deadline: null }, 50)).toBe(150)
  expect(dueAt({ runAt: 100, deadline: 1000 }, 50)).toBe(150)
  expect(dueAt({ runAt: 100, deadline: 160 }, 50)).toBe(130)
})
