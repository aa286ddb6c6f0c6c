/**
 * The lanes in which a worker expects pending jobs. Stride scheduling decides which queue is served next.
 *
 * A claim is offered only the lanes whose turn it can be, so its cost does not grow with their number. For each lane
 * the worker knows a place that no job is ahead of, and it keeps lanes and queues sorted by those. The offer is the
 * front of that order, and marks where the lanes that it leaves out begin. The claim takes nothing beyond such a mark,
 * so it starts what an offer of every lane would have started first. It also reports where each lane really begins.
 */
import * as Order from "effect/Order"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Turns from "../../../shared/engine/controls/Turns.ts"
import { comparePlaces, type Job, type Place } from "../../../shared/engine/jobs/State.ts"
import type { Claim, Lane } from "../../engine/jobs/Claim.ts"

/** The first pending job of a lane. A wake-up does not have its `seq`. */
export type Head = ProjectConfig.Lane & Pick<Job, "priority" | "runAt"> & Partial<Pick<Job, "seq">>

export interface Lanes {
  /** Marks a lane as having jobs from `head` on. Its scan resumes where it stopped, unless `head` is earlier. */
  readonly open: (head: Head) => void
  /** Whether a lane may still have jobs. */
  readonly has: (lane: ProjectConfig.Lane) => boolean
  /** Forgets the lanes that the worker does not serve. */
  readonly keep: (serves: (lane: ProjectConfig.Lane) => boolean) => void
  /** The lanes to offer a claim for so many slots: the first in turn, of the queues that have capacity. */
  readonly offer: (
    config: ProjectConfig.ProjectConfig,
    slots: number,
    capacityIn: (queue: string) => number
  ) => ReadonlyArray<Lane>
  /**
   * Moves each offered lane's scan, and its queue's turn, past the jobs that the claim took. Gives whether it left slots
   * free that another claim may fill.
   */
  readonly advance: (offered: ReadonlyArray<Lane>, slots: number, found: Claim["lanes"]) => boolean
}

interface Cursor {
  readonly type: string
  readonly from: Place
}

interface Queue {
  readonly name: string
  readonly stride: number
  /** Each job taken moves its queue's turn back by its stride. */
  turn: number
  readonly byType: Map<string, Cursor>
  /** Sorted by `compareCursors`. */
  readonly cursors: Array<Cursor>
}

type Compare<A> = (a: A, b: A) => number

/** Binary search: the index that `item` has in a sorted array, or would be inserted at. */
const indexIn = <A>(sorted: ReadonlyArray<A>, item: A, compare: Compare<A>) => {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (compare(sorted[middle] as A, item) < 0) low = middle + 1
    else high = middle
  }
  return low
}

const compareCursors: Compare<Cursor> = (a, b) => comparePlaces(a.from, b.from) || Order.String(a.type, b.type)

/** Sets the place that a lane's scan resumes at, or without one removes the lane. */
const moveCursor = ({ byType, cursors }: Queue, type: string, from: Place | undefined) => {
  const known = byType.get(type)
  if (known !== undefined) cursors.splice(indexIn(cursors, known, compareCursors), 1)
  if (from === undefined) return void byType.delete(type)
  const cursor = { type, from }
  byType.set(type, cursor)
  cursors.splice(indexIn(cursors, cursor, compareCursors), 0, cursor)
}

const compareAges = ({ cursors: [a] }: Queue, { cursors: [b] }: Queue) =>
  a === undefined || b === undefined ? 0 : a.from.runAt - b.from.runAt || a.from.seq - b.from.seq

const isThrottled = (config: ProjectConfig.ProjectConfig, { queue, type }: ProjectConfig.Lane) =>
  ProjectConfig.onType(config, type).length + ProjectConfig.onQueue(config, queue).length > 0

/** Whether a worker group may take jobs from a lane of one of its types. */
export const isOpenTo = (
  config: ProjectConfig.ProjectConfig,
  workerGroup: Omit<ProjectConfig.WorkerGroup, "types" | "concurrency">,
  lane: ProjectConfig.Lane
): boolean =>
  ProjectConfig.servesQueue(workerGroup, lane.queue) &&
  (ProjectConfig.pauseOfLane(config, lane) ?? ProjectConfig.pauseOfWorker(config, workerGroup)) === undefined

/** Reads a lane no deeper than the jobs that are due by `turn`, at which the queues that were left out begin. */
const readUntil = (lane: Lane, turn: number): Lane =>
  lane.stride === 0
    ? lane
    : { ...lane, depth: Math.min(lane.depth, Math.max(1, Math.round((turn - lane.turn) / lane.stride))) }

/** An offer has room for this many lanes even for one slot, since the first may turn out to be empty. */
const MIN_WIDTH = 4

/** `phase` gives the share of its stride that a queue waits for when it gets work. */
export const make = (order: Turns.QueueOrder, listed: ReadonlyArray<Turns.Listed>, phase = (): number => 0): Lanes => {
  const { compareTiers, strideOf } = Turns.ranking(order, listed)
  const byName = new Map<string, Queue>()
  // Sorted by `compareQueues`, which is the order in which a claim deals to their first jobs.
  const queues: Array<Queue> = []
  // The turn that was served last. An empty or full queue catches up to it, and so cannot save up turns.
  let current = 0
  // Doubles while claims fall short, as they do when other workers have taken the jobs that this one knows of.
  let width = 0

  const compareQueues: Compare<Queue> = (a, b) =>
    compareTiers(a.name, b.name) ||
    a.turn + a.stride - (b.turn + b.stride) ||
    compareAges(a, b) ||
    Order.String(a.name, b.name)

  /** Changes a queue, and keeps it in order. One without lanes is forgotten. */
  const update = (queue: Queue, change: () => void) => {
    if (byName.delete(queue.name)) queues.splice(indexIn(queues, queue, compareQueues), 1)
    change()
    if (queue.cursors.length === 0) return
    byName.set(queue.name, queue)
    queues.splice(indexIn(queues, queue, compareQueues), 0, queue)
  }

  const newQueue = (name: string): Queue => {
    const stride = strideOf(name)
    return { name, stride, turn: current + stride * phase(), byType: new Map(), cursors: [] }
  }

  const catchUp = () => {
    for (let [first] = queues; first !== undefined && first.turn < current - first.stride; [first] = queues) {
      const behind = first
      update(behind, () => (behind.turn = current - behind.stride))
    }
  }

  return {
    open: ({ priority, queue: name, runAt, seq = 0, type }) => {
      const from = { rank: -priority, runAt, seq }
      const queue = byName.get(name) ?? newQueue(name)
      const known = queue.byType.get(type)
      if (known === undefined || comparePlaces(from, known.from) < 0) update(queue, () => moveCursor(queue, type, from))
    },
    has: ({ queue, type }) => byName.get(queue)?.byType.has(type) === true,
    keep: (serves) => {
      for (const queue of queues.slice())
        for (const type of queue.byType.keys())
          if (!serves({ type, queue: queue.name })) update(queue, () => moveCursor(queue, type, undefined))
    },
    offer: (config, slots, capacityIn) => {
      catchUp()
      const budget = Math.max(width, slots, MIN_WIDTH)
      const offered: Array<Lane> = []
      let nthQueue = 0
      for (const { cursors, name: queue, stride, turn } of queues) {
        const capacity = capacityIn(queue)
        if (capacity <= 0) continue
        const last = offered.at(-1)
        const tier = last === undefined ? 0 : last.tier + Math.sign(compareTiers(queue, last.queue))
        nthQueue++
        // A lane with `n` others ahead of it seldom gets more than an `n`th of the slots, so it is read no deeper than
        // twice that. The first that is beyond the budget is the mark, for its queue or for all the queues that are left.
        for (const [n, { from, type }] of cursors.entries()) {
          const share = budget / (nthQueue * (n + 1))
          const depth = share < 1 ? 0 : Math.min(capacity, Math.ceil(2 * share))
          const needsRules = isThrottled(config, { type, queue })
          offered.push({ type, queue, from, tier, turn, stride, capacity, depth, needsRules })
          if (depth === 0) break
        }
        if (nthQueue > budget) return offered.map((lane) => readUntil(lane, turn + stride))
      }
      return offered
    },
    advance: (offered, slots, found) => {
      const takenFrom = new Map<string, number>()
      let total = 0
      for (const [n, lane] of offered.entries()) {
        const [queue, { rest, taken } = { rest: undefined, taken: 0 }] = [byName.get(lane.queue), found[n]]
        if (queue === undefined) continue
        update(queue, () => {
          queue.turn += taken * lane.stride
          moveCursor(queue, lane.type, rest)
        })
        if (taken > 0) current = Math.max(current, queue.turn)
        takenFrom.set(lane.queue, (takenFrom.get(lane.queue) ?? 0) + taken)
        total += taken
      }
      const isShort =
        total < slots &&
        offered.some(({ capacity, queue }) => byName.has(queue) && (takenFrom.get(queue) ?? 0) < capacity)
      const wasNarrowed = offered.some(({ capacity, depth }) => depth < capacity)
      width = isShort && wasNarrowed ? 2 * Math.max(width, slots, MIN_WIDTH) : width / 2
      return isShort
    }
  }
}
