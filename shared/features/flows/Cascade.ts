/** How the end of a parent releases or cancels its descendants. */
import * as Result from "effect/Result"
import type { Of } from "../../engine/jobs/Command.ts"
import { decide } from "../../engine/jobs/Decide.ts"
import { decode, type Edge, judge, type LinkState } from "../../engine/jobs/Link.ts"
import type { Job } from "../../engine/jobs/State.ts"

/** `undefined` for a parent that is gone. */
export type Parents = ReadonlyMap<string, Pick<Job, "state" | "reason" | "finishedAt"> | undefined>

const stateOf = ({ link, parent }: Edge, parents: Parents, hasRun: boolean): LinkState =>
  link === "met" || link === "dropped" || !parents.has(parent) ? "unmet" : judge(link, parents.get(parent), hasRun)

/** Whether an edge's parent has ended in a way that cancels its child. */
export const cancels = (edge: Edge, parents: Parents): boolean =>
  ["parent_failed", "not_needed"].includes(stateOf(edge, parents, false))

/** The commands for the children of some edges, in order. A child that is cancelled counts as a parent for later edges. */
export const cascade = (
  edges: ReadonlyArray<Edge>,
  given: Parents,
  children: ReadonlyMap<string, Job>,
  now: number
): ReadonlyArray<{ readonly id: string; readonly command: Of<"Release" | "Abandon"> }> => {
  const parents = new Map(given)
  const cancelled = new Set<string>()
  return edges.flatMap((edge): ReturnType<typeof cascade> => {
    const { child: id, parent } = edge
    const child = children.get(id)
    if (child === undefined || cancelled.has(id)) return []
    const state = stateOf(edge, parents, child.run > 0)
    if (state === "unmet") return []
    if (state === "met") return [{ id, command: { _tag: "Release", parent } }]
    const command = { _tag: "Abandon", parent, reason: state } as const
    if (Result.isFailure(decide(child, command, now))) return []
    cancelled.add(id)
    parents.set(id, { state: "cancelled", reason: state, finishedAt: now })
    return [{ id, command }]
  })
}

/** The retried jobs that will be cancelled again, because a parent of theirs still has the wrong outcome. */
export const doomed = (
  jobs: ReadonlyArray<Pick<Job, "id" | "seq" | "awaiting" | "run">>,
  given: Parents
): ReadonlySet<string> => {
  const parents = new Map(given)
  const found = new Set<string>()
  // Iterate to a fixed point. Parents usually precede their children, so two rounds are usually enough.
  const inOrder = jobs.toSorted((a, b) => a.seq - b.seq)
  for (let before = -1; before < found.size;) {
    before = found.size
    for (const { awaiting, id, run } of inOrder) {
      const reason = (awaiting ?? [])
        .map(decode)
        .map(({ id: parent, on }) => stateOf({ parent, link: on, child: id }, parents, run > 0))
        .find((state) => state === "parent_failed" || state === "not_needed")
      if (reason === undefined) continue
      found.add(id)
      parents.set(id, { state: "cancelled", reason, finishedAt: 0 })
    }
  }
  return found
}
