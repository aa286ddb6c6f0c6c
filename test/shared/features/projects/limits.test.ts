import { Result } from "effect"
import { describe, expect, it } from "vitest"
import { excess, plan, type Shape } from "../../../../shared/features/flows/Plan.ts"
import * as Plan from "../../../../shared/features/projects/Plan.ts"
import * as Rate from "../../../../shared/features/projects/Rate.ts"
import { fit, tooSoon } from "../../../../shared/features/schedules/Limits.ts"
import * as Pattern from "../../../../shared/features/schedules/Pattern.ts"
import * as Spec from "../../../../shared/features/schedules/Spec.ts"
import * as Month from "../../../../shared/features/throttles/Month.ts"

const limitsOf = (name: string, overrides: Plan.Plan = {}, plans: Plan.Plans = Plan.standard) =>
  Plan.limitsOf(plans, { plan: name, overrides })

describe("a project's limits", () => {
  it("are those of free for an unknown plan, even where the plans lack that too", () => {
    for (const name of ["gold", "constructor"]) expect(limitsOf(name)).toEqual(limitsOf("free"))
    expect(limitsOf("pro", {}, { free: { keys: 2 } })).toEqual({ ...Plan.none, keys: 2 })
    expect(limitsOf("pro", {}, {})).toEqual(limitsOf("free"))
    expect(limitsOf("unlimited", {}, {})).toEqual(Plan.none)
  })

  it("are overridden one by one, and meter by meter", () => {
    const plans = { ai: { keys: 1, schedules: 2, meters: { tokens: 5, images: 6 } } }
    expect(limitsOf("ai", { keys: null, meters: { images: 7 } }, plans)).toMatchObject({
      keys: null,
      schedules: 2,
      meters: { tokens: 5, images: 7 }
    })
  })
})

it("a month ends on the 1st in UTC, also in December", () => {
  expect(new Date(Month.end(Month.of(Date.parse("2030-12-31T23:59:59.999Z"))))).toEqual(new Date("2031-01-01Z"))
})

it("of two full windows, a refusal names the one that opens later", () => {
  const hour = { per: "hour", limit: 100, used: 100, opensAt: 1500 } as const
  const minute = { per: "minute", limit: 60, used: 60, opensAt: 30_001 } as const
  expect(Rate.refusalOf([hour, minute], 0)).toMatchObject({ limit: 60, retryAfter: 30_001 })
  expect(Rate.refusalOf([hour, { ...minute, used: 59 }], 0)).toMatchObject({ limit: 100, retryAfter: 1500 })
  expect(Rate.refusalOf([{ ...minute, used: 59 }], 0)).toBeUndefined()
})

describe("a flow", () => {
  const jobs = (count: number): Shape<null> => ({ _tag: "Jobs", work: null, count })
  const batch = (...members: Array<Shape<null>>): Shape<null> => ({ _tag: "Batch", work: null, members, waits: false })
  const line = (...shapes: Array<Shape<null>>): Shape<null> => ({
    _tag: "Sequence",
    steps: shapes.map((shape) => ({ shape, on: "success" }))
  })
  const graph = (only: Shape<null>): Shape<null> => ({ _tag: "Graph", nodes: { only }, after: {} })
  const chain = (length: number) => line(...Array.from({ length }, () => jobs(1)))

  it.each([
    ["500 in a chain", chain(500), 0, undefined],
    ["501 in a chain", chain(501), 0, "flowNodes"],
    ["a chain in a batch", batch(chain(500)), 0, "flowNodes"],
    ["a large plain batch", line(jobs(1), batch(jobs(5000)), jobs(1)), 0, undefined],
    ["25 before 40", line(jobs(25), jobs(40)), 0, undefined],
    ["one edge more", line(jobs(1), jobs(1), jobs(1), jobs(27), jobs(36)), 0, "flowEdges"],
    ["3 levels", batch(line(graph(batch(jobs(1))))), 0, undefined],
    ["4 levels", graph(batch(graph(batch(jobs(1))))), 0, "flowDepth"],
    ["a batch added inside three", batch(jobs(1)), 3, "flowDepth"]
  ])("of %s", (_, shape, around, limit) => {
    let id = 0
    const placed = Result.getOrThrow(plan(shape, { after: [], batches: [], isOpen: true }, () => String(id++)))
    expect(excess(limitsOf("business"), shape, placed, around)?.limit).toBe(limit)
    expect(excess(Plan.none, shape, placed, around)).toBeUndefined()
  })
})

describe("the shortest interval", () => {
  it.each([
    ["* * * * *", 60],
    ["0,59 * * * * *", 1],
    ["*/45 * * * * *", 15],
    ["0 0,23 * * *", 3600],
    ["0 0,23 * * MON", 23 * 3600],
    ["0 0 1,L * *", 86_400]
  ])("of %s is %d s", (cron, seconds) => {
    expect(Pattern.shortestGap(Result.getOrThrow(Pattern.parse(cron)))).toBe(seconds * 1000)
  })

  it("refuses a rhythm, and raises a guardrail", () => {
    const fitted = (options: Spec.Options) =>
      Result.match(fit({ ...Result.getOrThrow(Spec.draft("", options)).spec, type: "", payload: "" }, 60_000), {
        onSuccess: ({ timing }) => timing,
        onFailure: ({ limit }) => limit
      })
    expect([fitted({ every: 59_999 }), fitted({ cron: "*/30 * * * * *" })]).toEqual(Array(2).fill("shortestInterval"))
    expect(fitted({ every: 60_000, min: 100 })).toMatchObject({ every: 60_000, min: 60_000 })
    expect(fitted({ every: 90_000, min: 70_000 })).toMatchObject({ min: 70_000 })
    expect(fitted({ continuous: true })).toMatchObject({ rest: 60_000 })
  })

  it("thins out the ticks that it could not refuse", () => {
    expect([...tooSoon([5, 10, 15, 20, 25], 0, 10)]).toEqual([5, 15, 25])
  })
})
