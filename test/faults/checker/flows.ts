/**
 * Replays the log, and checks continuations and batches against the states of their parents and members at each moment.
 */
import type { Event, History } from "../History.ts"
import { type Jobs, tagged, type Violations } from "./Job.ts"

const ends = ["succeeded", "failed", "cancelled", "skipped"] as const

const accepted: Record<string, ReadonlyArray<string>> = {
  success: ["succeeded"],
  failure: ["failed"],
  any: ends,
  open: ["open"]
}

const hasEnded = (state: string) => accepted.any?.includes(state)

const stateAfter = ({ data, tag }: Event): string | undefined =>
  ({
    Enqueued: data.opened ? "open" : "unfinished",
    Opened: "open",
    Retried: "unfinished",
    Succeeded: "succeeded",
    DeadLettered: "failed",
    Cancelled: data.reason === "not_needed" ? "skipped" : "cancelled"
  })[tag]

export function* flows({ log }: History, jobs: Jobs): Violations {
  const batches = Map.groupBy(jobs.values(), ({ spec }) => spec.batches?.at(-1))
  const states = new Map<string, string>()
  const released = new Set<string>()
  const stateOf = (job: string) => states.get(job) ?? "unfinished"
  const membersOf = (batch: string) => batches.get(batch)?.flatMap(({ id }) => states.get(id) ?? []) ?? []

  for (const event of log) {
    const { data, job, tag } = event
    const { after = [], batches: around = [], type } = jobs.get(job)?.spec ?? {}
    const { parent = "" } = data
    // A job waits for its parents, for its batch to open, or for the end of its children.
    const on = after.find(({ id }) => id === parent)?.on ?? (around.includes(parent) ? "open" : "any")
    const isMet = accepted[on]?.includes(stateOf(parent))

    if (tag === "Released") {
      if (!isMet) yield `${job} was released too soon`
      if (on !== "open" && released.has(job + parent)) yield `${job} was released twice`
      released.add(job + parent)
    }
    if (tag === "Cancelled" && parent && (isMet || !hasEnded(stateOf(parent)))) yield `${job} was dropped for no reason`
    if (tag === "Started" || tag === "Opened") {
      if (after.some(({ id }) => !released.has(job + id))) yield `${job} started before its parents`
      if (around.some((batch) => stateOf(batch) !== "open")) yield `${job} started outside its batch`
    }
    const state = stateAfter(event)
    if (type === "@batch" && stateOf(job) === "open" && state !== undefined) {
      const members = membersOf(job)
      const isGood = members.every((end) => end === "succeeded" || end === "skipped")
      if (!members.every(hasEnded)) yield `${job} closed early`
      else if (state !== "cancelled" && isGood !== (state === "succeeded")) yield `${job} ended unlike its members`
    }
    if (state !== undefined) states.set(job, state)
  }

  for (const batch of jobs.values()) {
    if (batch.type !== "@batch") continue
    const [counts, members] = [tagged(batch, "Counted"), membersOf(batch.id)]
    const isRight = (end: (typeof ends)[number]) =>
      counts.reduce((sum, { data }) => sum + (data[end] ?? 0), 0) === members.filter((one) => one === end).length
    if (!ends.every(isRight)) yield `${batch.id} has a wrong tally`
  }
}
