/** Plans a flow: gives each job its id, its parents and its batches. Nothing is stored here. */
import * as Graph from "effect/Graph"
import * as Result from "effect/Result"
import type * as Event from "../../engine/jobs/Event.ts"
import type { Link, On } from "../../engine/jobs/Link.ts"
import { InvalidFlow } from "../../Errors.ts"
import * as Text from "../../Text.ts"
import { PlanLimitExceeded } from "../projects/Errors.ts"
import type { Limits } from "../projects/Plan.ts"

/** The shape of a flow. `Work` is whatever the caller needs to make the jobs of a leaf. */
export type Shape<Work> =
  | { readonly _tag: "Jobs"; readonly work: Work; readonly count: number }
  /** One job, whose payload is the result of the one before it. */
  | { readonly _tag: "Piped"; readonly work: Work }
  | { readonly _tag: "Sequence"; readonly steps: ReadonlyArray<{ readonly shape: Shape<Work>; readonly on: On }> }
  | {
      readonly _tag: "Batch"
      readonly work: Work
      readonly members: ReadonlyArray<Shape<Work>>
      /** Whether it has to wait for anything of its own before it opens. */
      readonly waits: boolean
    }
  | {
      readonly _tag: "Graph"
      readonly nodes: Readonly<Record<string, Shape<Work>>>
      readonly after: Readonly<Record<string, ReadonlyArray<{ readonly name: string; readonly on: On }> | undefined>>
    }

/** The position of some jobs in their flow. */
export type Placement = Pick<Event.Of<"Enqueued">, "after" | "batches" | "source" | "watched" | "opened">

/** Jobs that share their definition, options and placement. */
export interface Part<Work> {
  readonly work: Work
  readonly ids: ReadonlyArray<string>
  placement: Placement
}

export interface Plan<Work> {
  /** Parents come before their children, and batches before their members. */
  readonly parts: ReadonlyArray<Part<Work>>
  /** The jobs and batches that nothing else in the flow follows. */
  readonly last: ReadonlyArray<string>
  /** The last job or batch of each named node. */
  readonly named: Readonly<Record<string, string>>
}

/** The parents and batches that a shape is placed under. */
export interface Setting {
  readonly after: ReadonlyArray<Link>
  readonly batches: ReadonlyArray<string>
  /** Whether the innermost batch is open from the start. */
  readonly isOpen: boolean
}

/** Nesting is limited because each job lists the batches around it, and planning is recursive. */
const MAX_NESTING = 100

const refuse = (message: string) => Result.fail(new InvalidFlow({ message }))

/** Sorts the names of a graph's nodes topologically. */
const sortNodes = <Work>({
  after,
  nodes
}: Extract<Shape<Work>, { _tag: "Graph" }>): Result.Result<ReadonlyArray<string>, InvalidFlow> => {
  const index = new Map(Object.keys(nodes).map((name, n) => [name, n]))
  const links = Object.entries(after).flatMap(([child, parents = []]) =>
    parents.map(({ name }) => [name, child] as const)
  )
  const missing = [...Object.keys(after), ...links.map(([parent]) => parent)].find((name) => !index.has(name))
  if (missing !== undefined) return refuse(`The graph has no node named ${JSON.stringify(missing)}`)

  const graph = Graph.directed<string, null>((mutable) => {
    for (const name of index.keys()) Graph.addNode(mutable, name)
    for (const [parent, child] of links) Graph.addEdge(mutable, index.get(parent) ?? 0, index.get(child) ?? 0, null)
  })
  if (Graph.isAcyclic(graph)) return Result.succeed([...Graph.values(Graph.topo(graph))])
  const names = [...index.keys()]
  const cycle = Graph.stronglyConnectedComponents(graph)
    .find((part) => part.length > 1)
    ?.map((n) => names[n])
  const through = (cycle ?? links.find(([a, b]) => a === b)?.slice(1) ?? []).join(", ")
  return refuse(`The graph has a cycle through ${Text.clip(through, 300)}`)
}

/** Places a flow. `newId` is called once for each job and batch, in the order of the parts. */
export const plan = <Work>(
  root: Shape<Work>,
  outer: Setting,
  newId: () => string
): Result.Result<Plan<Work>, InvalidFlow> => {
  const parts: Array<Part<Work>> = []
  const named = new Map<string, string>()
  const jobs = new Set<string>()
  const followed = new Set<string>()

  const add = (work: Work, count: number, { after, batches, isOpen }: Setting, more?: Placement) => {
    const [batch, ids] = [batches.at(-1), Array.from({ length: count }, newId)]
    const links = batch === undefined || isOpen ? after : [...after, { id: batch, on: "open" as const }]
    if (count > 0) for (const { id } of after) followed.add(id)
    parts.push({
      work,
      ids,
      placement: { ...(links.length > 0 && { after: links }), ...(batch && { batches }), ...more }
    })
    return ids
  }

  /** Returns the last jobs of the shape, or none if it is empty. */
  const place = (
    shape: Shape<Work>,
    setting: Setting,
    depth: number
  ): Result.Result<ReadonlyArray<string>, InvalidFlow> =>
    Result.gen(function* () {
      if (depth > MAX_NESTING) return yield* refuse(`A flow can be nested ${MAX_NESTING} deep`)
      const follow = (ids: ReadonlyArray<string>, on: On, name?: string) =>
        ids.map((id): Link => ({ id, on, ...(name !== undefined && { name }) }))
      switch (shape._tag) {
        case "Jobs": {
          const ids = add(shape.work, shape.count, setting)
          if (ids.length === 1) for (const id of ids) jobs.add(id)
          return ids
        }
        case "Piped": {
          const [parent, ...others] = setting.after
          if (parent === undefined || others.length > 0 || !jobs.has(parent.id)) {
            return yield* refuse("A job can take as its payload only the result of a single job before it")
          }
          const ids = add(shape.work, 1, setting, { source: parent.id })
          for (const id of ids) jobs.add(id)
          return ids
        }
        case "Sequence": {
          let last: ReadonlyArray<string> = []
          for (const { on, shape: step } of shape.steps) {
            const inner = last.length === 0 ? setting : { ...setting, after: follow(last, on) }
            const ids = yield* place(step, inner, depth + 1)
            if (ids.length > 0) last = ids
          }
          return last
        }
        case "Batch": {
          const isOpen = setting.isOpen && setting.after.length === 0 && !shape.waits
          const ids = add(shape.work, 1, setting, isOpen ? { opened: true } : {})
          const inside = { after: [], batches: [...setting.batches, ...ids], isOpen }
          for (const member of shape.members) yield* place(member, inside, depth + 1)
          return ids
        }
        case "Graph": {
          const lasts = new Map<string, ReadonlyArray<string>>()
          for (const name of yield* sortNodes(shape)) {
            const parents = (Object.hasOwn(shape.after, name) ? shape.after[name] : undefined) ?? []
            const after = parents.flatMap((parent) => follow(lasts.get(parent.name) ?? [], parent.on, parent.name))
            const inner = after.length === 0 ? setting : { ...setting, after }
            lasts.set(name, yield* place(shape.nodes[name] ?? { _tag: "Sequence", steps: [] }, inner, depth + 1))
          }
          // Last, so that a graph's names win over those of the graphs inside it.
          for (const [name, ids] of lasts) for (const id of ids.slice(-1)) named.set(name, id)
          return [...lasts.values()].flat().filter((id) => !followed.has(id))
        }
      }
    })

  return Result.map(place(root, outer, outer.batches.length), (last) => {
    for (const part of parts)
      if (part.ids.some((id) => followed.has(id))) part.placement = { ...part.placement, watched: true }
    return { parts: parts.filter(({ ids }) => ids.length > 0), last, named: Object.fromEntries(named) }
  })
}

// The size of a flow, against the limits of the project's plan.

const partsOf = <Work>(shape: Shape<Work>): ReadonlyArray<Shape<Work>> => {
  if (shape._tag === "Sequence") return shape.steps.map((step) => step.shape)
  if (shape._tag === "Graph") return Object.values(shape.nodes)
  // A batch of plain jobs counts as one node. The quota limits its size.
  return shape._tag === "Batch" ? shape.members.filter(({ _tag }) => _tag !== "Jobs") : []
}

const nodes = <Work>(shape: Shape<Work>): number => {
  const own = shape._tag === "Jobs" ? shape.count : Number(shape._tag === "Piped" || shape._tag === "Batch")
  return partsOf(shape).reduce((sum, part) => sum + nodes(part), own)
}

const depth = <Work>(shape: Shape<Work>): number =>
  partsOf(shape).reduce((most, part) => Math.max(most, depth(part)), 0) +
  Number(shape._tag === "Batch" || shape._tag === "Graph")

const edges = <Work>({ parts }: Plan<Work>) =>
  parts.reduce(
    (sum, { ids, placement: { after = [] } }) => sum + ids.length * after.filter(({ on }) => on !== "open").length,
    0
  )

/** Why a flow is too large, if it is. `around` is how many batches it is being added inside. */
export const excess = <Work>(
  limits: Limits,
  shape: Shape<Work>,
  placed: Plan<Work>,
  around: number
): PlanLimitExceeded | undefined => {
  const measures = [
    ["flowNodes", "nodes", () => nodes(shape)],
    ["flowEdges", "edges", () => edges(placed)],
    ["flowDepth", "levels of nesting", () => around + depth(shape)]
  ] as const
  for (const [limit, unit, measure] of measures) {
    const most = limits[limit]
    if (most !== null && measure() > most) {
      return new PlanLimitExceeded({ limit, message: `The flow has ${measure()} ${unit}, and the plan allows ${most}` })
    }
  }
  return undefined
}
