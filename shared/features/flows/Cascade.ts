/** What the ends of some parents do to the jobs below them. */
import * as Result from "effect/Result"
import type { Of } from "../../engine/jobs/Command.ts"
import { decide } from "../../engine/jobs/Decide.ts"
import { decode, type Edge, judge, type LinkState } from "../../engine/jobs/Link.ts"
import type { Job } from "../../engine/jobs/State.ts"

/** `undefined` for a parent that is gone. */
export type Parents = ReadonlyMap<string, Pick<Job, "state" | "reason" | "finishedAt"> | undefined>

const verdictOf = ({ link, parent }: Edge, parents: Parents, hasRun: boolean): LinkState =>
  link === "met" || link === "dropped" || !parents.has(parent) ? "unmet" : judge(link, parents.get(parent), hasRun)

/** Whether an edge's parent has ended in a way that cancels its child. */
export const cancels = (edge: Edge, parents: Parents): boolean =>
  ["parent_failed", "not_needed"].includes(verdictOf(edge, parents, false))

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
    const verdict = verdictOf(edge, parents, child.run > 0)
    if (verdict === "unmet") return []
    if (verdict === "met") return [{ id, command: { _tag: "Release", parent } }]
    const command = { _tag: "Abandon", parent, reason: verdict } as const
    if (Result.isFailure(decide(child, command, now))) return []
    cancelled.add(id)
    parents.set(id, { state: "cancelled", reason: verdict, finishedAt: now })
    return [{ id, command }]
  })
}

/** Those of some retried jobs that will be cancelled again, since they still follow a job that ended the wrong way. */
export const doomed = (
  jobs: ReadonlyArray<Pick<Job, "id" | "seq" | "awaiting" | "run">>,
  given: Parents
): ReadonlySet<string> => {
  const parents = new Map(given)
  const found = new Set<string>()
  // A parent usually comes before its children, so the second round is the last.
  const inOrder = jobs.toSorted((a, b) => a.seq - b.seq)
  for (let before = -1; before < found.size;) {
    before = found.size
    for (const { awaiting, id, run } of inOrder) {
      const reason = (awaiting ?? [])
        .map(decode)
        .map(({ id: parent, on }) => verdictOf({ parent, link: on, child: id }, parents, run > 0))
        .find((verdict) => verdict === "parent_failed" || verdict === "not_needed")
      if (reason === undefined) continue
      found.add(id)
      parents.set(id, { state: "cancelled", reason, finishedAt: 0 })
    }
  }
  return found
}
