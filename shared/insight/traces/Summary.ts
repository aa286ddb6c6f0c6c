/** Summarises the jobs of a batch or a group, and turns the edges between jobs into edges between nodes. */
import * as Arr from "effect/Array"
import type * as Batch from "../../engine/jobs/Batch.ts"
import { State } from "../../engine/jobs/State.ts"
import type { Node, SlimJob } from "./Fold.ts"
import type { TraceEdge } from "./Info.ts"
import type { Fold } from "./Outline.ts"

export const countByState = (rows: ReadonlyArray<SlimJob>): Record<State, number> => {
  const counts = Object.fromEntries(State.literals.map((state) => [state, 0])) as Record<State, number>
  for (const { state } of rows) counts[state]++
  return counts
}

/** A group's jobs, counted as a batch's are. */
export const membersOf = (rows: ReadonlyArray<SlimJob>): Batch.Members => {
  const { cancelled, dead_letter: failed, succeeded } = countByState(rows)
  const skipped = rows.filter(({ reason }) => reason === "not_needed").length
  const unfinished = rows.length - succeeded - failed - cancelled
  return { succeeded, failed, cancelled: cancelled - skipped, skipped, unfinished, total: rows.length }
}

const PRECEDENCE = ["processing", "pending", "throttled", "scheduled", "waiting", "dead_letter", "succeeded"] as const

/** A group has the most active state of any of its jobs. Once all have ended, a dead letter outranks a success. */
export const stateOf = (rows: ReadonlyArray<SlimJob>): State => {
  const counts = countByState(rows)
  return PRECEDENCE.find((state) => counts[state] > 0) ?? "cancelled"
}

const date = (time: number) => (Number.isFinite(time) ? new Date(time) : null)

const MOST_GAPS = 50

/** The idle periods between runs, and after the last. The shortest are dropped if there are too many to draw. */
const gapsOf = (rows: ReadonlyArray<SlimJob>) => {
  const runs = [...new Set(rows.map(({ busy }) => busy))].flatMap((busy) => busy ?? []).sort(([a], [b]) => a - b)
  const gaps: Array<{ readonly from: number; readonly to: number }> = []
  let busyUntil = runs[0]?.[0] ?? Infinity
  for (const [from, to] of [...runs, [Infinity, null] as const]) {
    if (from > busyUntil) gaps.push({ from: busyUntil, to: from })
    busyUntil = Math.max(busyUntil, to ?? Infinity)
  }
  return gaps
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .slice(0, MOST_GAPS)
    .sort((a, b) => a.from - b.from)
    .map(({ from, to }) => ({ from: new Date(from), to: date(to) }))
}

export const timesOf = (rows: ReadonlyArray<SlimJob>): Pick<Fold, "readyAt" | "startedAt" | "endedAt" | "gaps"> => {
  let [ready, started, ended] = [Infinity, Infinity, -Infinity]
  for (const { finishedAt, runAt, startedAt, state } of rows) {
    const wasReady = startedAt !== null || state === "pending" || state === "throttled"
    ready = Math.min(ready, wasReady ? runAt : Infinity, startedAt ?? Infinity)
    started = Math.min(started, startedAt ?? Infinity)
    ended = Math.max(ended, finishedAt ?? Infinity)
  }
  const gaps = gapsOf(rows)
  return { readyAt: date(ready), startedAt: date(started), endedAt: date(ended), ...(gaps.length > 0 && { gaps }) }
}

/**
 * A node's edges, from those of its first job. A member's `Spawned` edge is dropped, since its batch has the same one.
 * A group gets the parents of all its jobs.
 */
export const edgesTo = (
  { first, id, members, within }: Node,
  own: ReadonlyArray<TraceEdge>,
  nodeOf: ReadonlyMap<string, string>
): ReadonlyArray<TraceEdge> => {
  const parents = new Set(id === first.id ? [] : members?.flatMap((row) => row.parents ?? []))
  const on = own.find((edge) => edge._tag === "Continuation")?.on ?? "success"
  const all = [...own, ...Array.from(parents, (from): TraceEdge => ({ _tag: "Continuation", from, on }))]
  const edges = all.flatMap((edge): ReadonlyArray<TraceEdge> => {
    if (edge._tag === "Member" || (within !== undefined && edge._tag !== "Continuation")) return []
    const from = nodeOf.get(edge.from ?? "")
    if (edge._tag === "Message") return [{ ...edge, from: from ?? null }]
    return from === undefined || from === id || from === within ? [] : [{ ...edge, from }]
  })
  const distinct = Arr.dedupeWith(edges, (a, b) => a._tag === b._tag && a.from === b.from)
  return within === undefined ? distinct : [{ _tag: "Member", from: within }, ...distinct]
}
