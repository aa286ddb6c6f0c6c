import { Result } from "effect"
import { describe, expect, it } from "vitest"
import { plan, type Shape } from "../../../../shared/features/flows/Plan.ts"

type Node = Shape<string>

const job = (work: string, count = 1): Node => ({ _tag: "Jobs", work, count })
const piped: Node = { _tag: "Piped", work: "piped" }
const batch = (members: ReadonlyArray<Node>, waits = false): Node => ({ _tag: "Batch", work: "batch", members, waits })
const line = (...shapes: ReadonlyArray<Node>): Node => ({
  _tag: "Sequence",
  steps: shapes.map((shape) => ({ shape, on: "success" }))
})
const graph = (nodes: Record<string, Node>, after: Record<string, ReadonlyArray<string>>): Node => ({
  _tag: "Graph",
  nodes,
  after: Object.fromEntries(
    Object.entries(after).map(([child, names]) => [child, names.map((name) => ({ name, on: "any" as const }))])
  )
})

/** Ids count from 1. */
const planned = (shape: Node) => {
  let last = 0
  return plan(shape, { after: [], batches: [], isOpen: true }, () => String(++last))
}

const placements = (shape: Node) => Result.getOrThrow(planned(shape)).parts.map(({ placement }) => placement)
const fault = (shape: Node) => Result.getOrThrow(Result.flip(planned(shape))).message

const on = (id: string, condition = "success") => ({ id, on: condition })

describe("a plan", () => {
  it("has each step wait for all of the one before, which is watched", () => {
    expect(placements(line(job("a", 2), job("b"), piped))).toEqual([
      { watched: true },
      { after: [on("1"), on("2")], watched: true },
      { after: [on("3")], source: "3" }
    ])
  })

  it("opens at once the batches that wait for nothing", () => {
    expect(placements(batch([batch([job("a")])]))).toEqual([
      { opened: true },
      { batches: ["1"], opened: true },
      { batches: ["1", "2"] }
    ])
  })

  it("has members wait for their own batch alone, at every depth", () => {
    expect(placements(batch([batch([job("a")])], true))).toEqual([
      {},
      { batches: ["1"], after: [on("1", "open")] },
      { batches: ["1", "2"], after: [on("2", "open")] }
    ])
  })

  it("puts a graph's parents first, and prefers its own names to those inside it", () => {
    const shape = graph({ end: graph({ start: job("inner") }, {}), start: job("outer") }, { end: ["start"] })
    expect(Result.getOrThrow(planned(shape))).toMatchObject({
      parts: [{ work: "outer" }, { work: "inner", placement: { after: [{ id: "1", on: "any", name: "start" }] } }],
      last: ["2"],
      named: { start: "1", end: "2" }
    })
  })

  it("takes a graph that is 5,000 long, and finds a cycle in it", () => {
    const names = Array.from({ length: 5000 }, (_, n) => `n${n}`)
    const nodes = Object.fromEntries(names.map((name) => [name, job(name)]))
    const after = Object.fromEntries(names.slice(1).map((name, n) => [name, [`n${n}`]]))
    expect(Result.getOrThrow(planned(graph(nodes, after))).last).toEqual(["5000"])
    expect(fault(graph(nodes, { ...after, n0: ["n4999"] }))).toMatch(/^The graph has a cycle through n.{1,400}$/)
  })

  it.each([piped, line(job("a", 2), piped), line(batch([]), piped)])("pipes only from a single job", (shape) => {
    expect(fault(shape)).toContain("only the result of a single job")
  })
})
