/** Places the nodes and edges of a graph. Its library is large, so only the graph's view imports this. */
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from "@dagrejs/dagre"
import type { TraceEdge } from "../../shared/insight/traces/Info.ts"
import type { TraceNode } from "../../shared/insight/traces/Outline.ts"

export interface Box {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

export interface Line {
  readonly kind: TraceEdge["_tag"]
  /** An SVG path. */
  readonly path: string
  readonly label: (Point & { readonly text: string }) | undefined
}

export interface Layout {
  readonly width: number
  readonly height: number
  readonly boxes: ReadonlyMap<string, Box>
  readonly lines: ReadonlyArray<Line>
}

/** All that a layout depends on. */
export type Shape = ReadonlyArray<Pick<TraceNode, "id" | "edges"> & { readonly isFold: boolean }>

const LONGEST_LABEL = 22

const wordsOn = (edge: TraceEdge) => {
  if (edge._tag === "Continuation") return { success: "", failure: "on failure", any: "on any end" }[edge.on]
  if (edge._tag !== "Message") return ""
  const letters = Array.from(edge.message)
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : edge.message
}

/** A curve that is level at each of its points. */
const through = (points: ReadonlyArray<Point>) =>
  points
    .map(({ x, y }, index) => {
      const before = points[index - 1]
      if (before === undefined) return `M${x},${y}`
      const middle = (before.x + x) / 2
      return `C${middle},${before.y} ${middle},${y} ${x},${y}`
    })
    .join("")

/** A flow is spawned as a whole, so only the edge to its start is drawn. */
const drawn = (shape: Shape) => {
  const spawners = new Map(shape.map(({ edges, id }) => [id, edges.find(({ _tag }) => _tag === "Spawned")?.from]))
  return shape.flatMap(({ edges, id: to }) => {
    const parents = edges.flatMap((edge) => (edge._tag === "Continuation" ? [edge.from, spawners.get(edge.from)] : []))
    return edges.flatMap((edge) => {
      const { _tag, from } = edge
      return from === null || !spawners.has(from) || (_tag === "Spawned" && parents.includes(from))
        ? []
        : { edge, from, to }
    })
  })
}

/** Lays a trace out from left to right. */
export const arrange = (shape: Shape): Layout => {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true })
  graph.setGraph({ rankdir: "LR", nodesep: 16, edgesep: 16, ranksep: 64, marginx: 24, marginy: 24 })
  for (const { id, isFold } of shape) graph.setNode(id, { width: 208, height: isFold ? 92 : 54 })
  const edges = drawn(shape)
  for (const { edge, from, to } of edges) {
    const width = wordsOn(edge).length * 6.5
    // Continuations show the flow's structure, so their edges are kept straightest.
    const weight = edge._tag === "Continuation" ? 4 : 1
    graph.setEdge(from, to, { weight, width, height: width && 16, labelpos: "c" }, edge._tag)
  }
  layout(graph)
  const { height = 0, width = 0 } = graph.graph()

  // The library may put the last sibling on top. Mirroring the layout mends that, and adds no crossings.
  const places = shape.map(({ id }) => graph.node(id))
  const descents = places.map(({ x, y = 0 }, n) =>
    x === places[n - 1]?.x ? Math.sign(y - (places[n - 1]?.y ?? 0)) : 0
  )
  if (descents.reduce((sum, sign) => sum + sign, 0) < 0) {
    const bends = graph.edges().flatMap((edge) => [graph.edge(edge), ...(graph.edge(edge).points ?? [])])
    for (const point of [...places, ...bends]) point.y = height - (point.y ?? 0)
  }

  const boxOf = (id: string): Box => {
    const { height, width, x = 0, y = 0 } = graph.node(id)
    return { left: x - width / 2, top: y - height / 2, width, height }
  }
  const lines = edges.map(({ edge, from, to }): Line => {
    const { points = [], width = 0, x = 0, y = 0 } = graph.edge(from, to, edge._tag)
    const [start, end, text] = [boxOf(from), boxOf(to), wordsOn(edge)]
    const between = points.length > 3 || text !== "" ? points.slice(1, -1) : []
    const path = through([
      { x: start.left + start.width, y: start.top + start.height / 2 },
      // It runs level under its label.
      ...between.flatMap((point) =>
        text && point.x === x ? [-1, 1].map((side) => ({ x: x + (side * width) / 2, y })) : point
      ),
      { x: end.left - 7, y: end.top + end.height / 2 }
    ])
    return { kind: edge._tag, path, label: text === "" ? undefined : { x, y, text } }
  })
  return { width, height, boxes: new Map(shape.map(({ id }) => [id, boxOf(id)])), lines }
}
