/** What the pages of queues and of job types have in common. */
import * as Rulebook from "../../shared/control/Rulebook.ts"
import type { State } from "../../shared/job/State.ts"
import type { Bucket } from "../../shared/metrics/Bucket.ts"
import { type Figures, figuresOf } from "../../shared/metrics/Info.ts"
import * as Tally from "../../shared/metrics/Tally.ts"
import * as Count from "../../shared/view/Count.ts"
import type { Backlog, QueueView } from "../../shared/view/Info.ts"
import type { Lane } from "./count.ts"

export const UNFINISHED: ReadonlyArray<State> = ["scheduled", "waiting", "throttled", "pending", "processing"]

/** The states of jobs that only workers, pauses and limits hold back. */
export const DUE: ReadonlyArray<State> = ["pending", "throttled"]

export const countOf = (lanes: ReadonlyArray<Lane>, states: ReadonlyArray<State>): Count.Count =>
  Count.sum(lanes.filter(({ state }) => states.includes(state)).map(({ count }) => count))

export const backlogOf = (lanes: ReadonlyArray<Lane>): Backlog =>
  Object.fromEntries(UNFINISHED.map((state) => [state, countOf(lanes, [state])])) as Backlog

export const figuresIn = (buckets: ReadonlyArray<Bucket>): Figures =>
  figuresOf(Tally.sum(buckets.map(({ tally }) => tally)))

export const serversOf = (book: Rulebook.Rulebook, crews: ReadonlyArray<Rulebook.Crew>): QueueView["workers"] =>
  crews.map((crew) => {
    const { concurrency, group, id, name } = crew
    return { id, name, group, concurrency, paused: Rulebook.pauseOfCrew(book, crew) !== undefined }
  })

/** Finds the items that have a name, which may be any text. */
export const indexBy = <A>(items: ReadonlyArray<A>, nameOf: (item: A) => string): Map<string, Array<A>> => {
  const groups = new Map<string, Array<A>>()
  for (const item of items) {
    const group = groups.get(nameOf(item)) ?? []
    groups.set(nameOf(item), group)
    group.push(item)
  }
  return groups
}
