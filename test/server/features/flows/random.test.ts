/** Random flows on two workers, against a model that just evaluates the shape. */
import { Effect } from "effect"
import * as fc from "fast-check"
import { Flow, Jobs, Worker } from "spoor"
import { expect } from "vitest"
import { startPeer } from "../../../support/peers.ts"
import { eventually, scenario, start, tables } from "../../../support/spoor.ts"
import { Step, step } from "./work.ts"

type On = "success" | "failure" | "any"
type Tree =
  | { readonly fails: boolean }
  | { readonly members: ReadonlyArray<Tree> }
  | { readonly first: Tree; readonly on: On; readonly next: Tree }
type End = "succeeded" | "failed" | "cancelled" | "skipped"

const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: "xlarge" },
    fc.record({ fails: fc.constantFrom(false, false, false, true) }),
    fc.record({ members: fc.array(tie("tree"), { maxLength: 3 }) }),
    fc.record({
      first: tie("tree"),
      on: fc.constantFrom<On>("success", "success", "failure", "any"),
      next: tie("tree")
    })
  )
}))

const build = (node: Tree, path: string): Flow.Flow => {
  if ("fails" in node) return step(`${path}${node.fails ? "!" : ""}`)
  if ("members" in node) return Flow.batch(node.members.map((member, n) => build(member, `${path}.${n}`)))
  return build(node.first, `${path}a`).pipe(Flow.followedBy(build(node.next, `${path}b`), { on: node.on }))
}

const barredBy = (end: End, on: On): End | undefined => {
  if (on === "any" || end === (on === "success" ? "succeeded" : "failed")) return undefined
  return on === "failure" || end === "skipped" ? "skipped" : "cancelled"
}

/** How each job or batch at this level ends, the last one last. It records the jobs that run. */
const evaluate = (node: Tree, path: string, barred: End | undefined, ran: Array<string>): ReadonlyArray<End> => {
  if ("first" in node) {
    const first = evaluate(node.first, `${path}a`, barred, ran)
    return [...first, ...evaluate(node.next, `${path}b`, barredBy(first.at(-1) ?? "succeeded", node.on), ran)]
  }
  if (barred !== undefined) return [barred]
  if ("fails" in node) {
    ran.push(`${path}${node.fails ? "!" : ""}`)
    return [node.fails ? "failed" : "succeeded"]
  }
  const ends = node.members.flatMap((member, n) => evaluate(member, `${path}.${n}`, undefined, ran))
  return [ends.includes("failed") || ends.includes("cancelled") ? "failed" : "succeeded"]
}

scenario(
  "random flows run exactly the jobs that their shapes call for, each once, and leave nothing behind",
  function* () {
    const { schema, sql } = yield* tables
    const trees = yield* Effect.promise(() =>
      fc.sample(tree, { seed: Number(process.env.TEST_SEED ?? 4), numRuns: 60 })
    )
    const ran: Array<string> = []
    const handler = () =>
      Step.toLayer((name) => (ran.push(name) && name.endsWith("!") ? Effect.fail("no") : Effect.succeed(name)))
    yield* start(handler(), Worker.layer({ concurrency: 8 }))
    yield* startPeer({}, handler(), Worker.layer({ concurrency: 8 }))

    yield* Effect.forEach(trees, (node, n) => Flow.enqueue(build(node, `t${n}`)), { concurrency: 4 })
    yield* eventually(
      sql`select from ${schema}.jobs union all select from ${schema}.flow_notes`,
      (rows) => rows.length === 0
    )

    const expected: Array<string> = []
    trees.forEach((node, n) => evaluate(node, `t${n}`, undefined, expected))
    expect(ran.toSorted()).toEqual(expected.toSorted())
    expect((yield* Jobs.counts()).cancelled).toBeGreaterThan(20)
  }
)
