import { describe, expect, it } from "vitest"
import { fold, MAX_NODES, type SlimJob, type View } from "../../../../shared/insight/traces/Fold.ts"
import type { TraceEdge } from "../../../../shared/insight/traces/Info.ts"
import { edgesTo, membersOf, stateOf, timesOf } from "../../../../shared/insight/traces/Summary.ts"

let seq = 0

const twig = (id: string, type: string, fields: Partial<SlimJob> = {}): SlimJob => ({
  id,
  seq: ++seq,
  type,
  state: "succeeded",
  reason: null,
  spawnedBy: null,
  parents: null,
  batch: null,
  enqueuedAt: 0,
  runAt: 1,
  startedAt: 2,
  finishedAt: 3,
  ...fields
})

const many = (count: number, type: string, fields: (n: number) => Partial<SlimJob>) =>
  Array.from({ length: count }, (_, n) => twig(`${type}${n}`, type, fields(n)))

const ids = (twigs: ReadonlyArray<SlimJob>, view: View = {}) => fold(twigs, view).nodes.map(({ id }) => id)

const root = twig("root", "Root")
const order = [
  root,
  twig("batch", "@batch", { spawnedBy: "root" }),
  ...many(10_000, "p", (n) => ({ spawnedBy: "root", batch: "batch", state: n === 7000 ? "dead_letter" : "succeeded" })),
  twig("ship", "Ship", { spawnedBy: "root", parents: ["batch"] }),
  ...many(10_000, "m", (n) => ({ spawnedBy: `p${n}` }))
]

describe("folding a trace", () => {
  it("makes one node of a batch, and one of all that its members spawn", () => {
    const { nodeOf, nodes } = fold(order, {})
    expect(nodes.map(({ id, leaves }) => [id, leaves.length])).toEqual([
      ["root", 0],
      ["batch", 10_000],
      ["ship", 0],
      ["like-m0", 10_000]
    ])
    expect([nodeOf.size, nodeOf.get("p5"), nodeOf.get("m5")]).toEqual([order.length, "batch", "like-m0"])
  })

  it("shows 20 more members for each opening, dead letters among the first", () => {
    const members = (open: ReadonlyArray<string>) => ids(order, { open }).filter((id) => id.startsWith("p"))
    expect(members(["batch"])).toEqual([...many(19, "p", () => ({})).map(({ id }) => id), "p7000"])
    expect(members(["batch", "batch"])).toHaveLength(40)
  })

  it("shows the job that is asked for, inside the batches around it", () => {
    const nested = [twig("outer", "@batch"), twig("inner", "@batch", { batch: "outer" })]
    const twigs = [...nested, ...many(9, "p", () => ({ batch: "inner" }))]
    expect(fold(twigs, {}).nodes).toMatchObject([{ id: "outer", leaves: { length: 9 } }])
    expect(ids(twigs, { job: "p4" })).toEqual(["outer", "inner", "p4"])
  })

  it("groups more than five siblings of a type, and a job's descendants of its own type", () => {
    const spawned = (count: number) => [root, ...many(count, "__proto__", () => ({ spawnedBy: "root" }))]
    expect(ids(spawned(5))).toHaveLength(6)
    expect(ids(spawned(6))).toEqual(["root", "like-__proto__0"])
    expect(ids(many(10_000, "page", (n) => ({ spawnedBy: `page${n - 1}` })))).toEqual(["page0", "like-page1"])
  })

  it("stops at its limit where nothing folds, with the earliest generations", () => {
    const chain = many(1000, "j", (n) => ({ type: `Type${n % 2}`, spawnedBy: `j${n - 1}` }))
    expect(ids(chain)).toEqual(chain.slice(0, MAX_NODES).map(({ id }) => id))
  })

  it("leads edges from the nodes that jobs are folded into, and has a group follow every parent of its jobs", () => {
    const parents = [twig("a", "A"), twig("b", "B")]
    const { nodeOf, nodes } = fold([...order, ...parents, ...many(6, "c", (n) => ({ parents: [n ? "b" : "a"] }))], {
      job: "p1"
    })
    const edges = (id: string, ...own: ReadonlyArray<TraceEdge>) =>
      nodes.filter((node) => node.id === id).flatMap((node) => edgesTo(node, own, nodeOf))
    expect(edges("like-m0", { _tag: "Spawned", from: "p0" })).toEqual([{ _tag: "Spawned", from: "batch" }])
    expect(edges("p1", { _tag: "Spawned", from: "root" })).toEqual([{ _tag: "Member", from: "batch" }])
    expect(edges("ship", { _tag: "Spawned", from: "pruned" })).toEqual([])
    expect(edges("like-c0", { _tag: "Continuation", from: "a", on: "any" }).map(({ from }) => from)).toEqual(["a", "b"])
  })

  it("sums up a group", () => {
    const ended = [root, twig("b", "B", { state: "dead_letter", runAt: 9, startedAt: 9, finishedAt: 12 })]
    const waiting = twig("c", "C", { state: "waiting", runAt: 0, startedAt: null, finishedAt: null })
    expect([stateOf(ended), stateOf([...ended, waiting])]).toEqual(["dead_letter", "waiting"])
    expect(membersOf([...ended, waiting])).toMatchObject({ succeeded: 1, failed: 1, unfinished: 1, total: 3 })
    expect(timesOf(ended)).toEqual({ readyAt: new Date(1), startedAt: new Date(2), endedAt: new Date(12) })
    expect(timesOf([...ended, waiting])).toMatchObject({ readyAt: new Date(1), endedAt: null })
  })
})
