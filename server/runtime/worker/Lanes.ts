/**
 * The lanes in which a worker expects pending jobs. Stride scheduling decides which queue is served next.
 *
 * A claim is offered only the first few lanes, so its cost does not grow with their number. Each lane has a cursor,
 * which is at or before its first job, and lanes and queues are kept sorted by their cursors. The offer is the front of
 * that order, and a mark: the first lane that it leaves out. The claim takes no job that comes after a mark, so it starts
 * the same jobs as if it had been offered every lane. Its reply moves each cursor up to the lane's real first job.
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
  /**
   * Opens the lanes that a poll has found. An urgent job that has gone since the last claim may have hidden an older
   * one, so its queue counts as old as its oldest head until a claim has read it again.
   */
  readonly refresh: (heads: ReadonlyArray<Head>) => void
  /** Whether a lane may still have jobs. */
  readonly has: (lane: ProjectConfig.Lane) => boolean
  /** Forgets the lanes that the worker does not serve. */
  readonly keep: (serves: (lane: ProjectConfig.Lane) => boolean) => void
  /**
   * The lanes to offer a claim for so many slots: the first in turn, of the queues that have capacity. `capacityFor`
   * gives the capacity of a job type that has a limit of its own, all of which goes to its first lane.
   */
  readonly offer: (
    config: ProjectConfig.ProjectConfig,
    slots: number,
    capacityIn: (queue: string) => number,
    capacityFor?: (type: string) => number | undefined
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

const placeOf = ({ priority, runAt, seq = 0 }: Head): Place => ({ rank: -priority, runAt, seq })

const byAge: Compare<Place> = (a, b) => a.runAt - b.runAt || a.seq - b.seq

const compareAges = ({ cursors: [a] }: Queue, { cursors: [b] }: Queue) =>
  a === undefined || b === undefined ? 0 : byAge(a.from, b.from)

/**
 * The cursors to move back, given where the queue's lanes begin: those that wait at a priority which their lane has no
 * job of, ahead of an older job. Moving one back loses no job, even if the poll is out of date.
 */
const backdated = ({ cursors }: Queue, heads: ReadonlyMap<string, Place>): ReadonlyArray<Cursor> => {
  const places = [...heads.values()]
  const oldest = places.reduce((a, b) => (byAge(a, b) <= 0 ? a : b))
  const lastRank = places.reduce((last, { rank }) => Math.max(last, rank), -Infinity)
  return cursors
    .filter(({ from, type }) => from.rank < lastRank && from.rank !== heads.get(type)?.rank && byAge(oldest, from) < 0)
    .map(({ from: { rank }, type }) => ({ type, from: { ...oldest, rank } }))
}

/** Whether a worker group may take jobs from a lane of one of its types. */
export const isOpenTo = (
  config: ProjectConfig.ProjectConfig,
  workerGroup: Omit<ProjectConfig.WorkerGroup, "types" | "concurrency">,
  lane: ProjectConfig.Lane
): boolean =>
  ProjectConfig.servesQueue(workerGroup, lane.queue) &&
  (ProjectConfig.pauseOfLane(config, lane) ?? ProjectConfig.pauseOfWorker(config, workerGroup)) === undefined

/** Limits a lane's depth to the jobs whose turns come by `turn`, which is that of the first queue that was left out. */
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

  const open = (head: Head) => {
    const [queue, from] = [byName.get(head.queue) ?? newQueue(head.queue), placeOf(head)]
    const known = queue.byType.get(head.type)
    if (known === undefined || comparePlaces(from, known.from) < 0)
      update(queue, () => moveCursor(queue, head.type, from))
    return queue
  }

  return {
    open,
    refresh: (heads) => {
      const found = new Map<Queue, Map<string, Place>>()
      for (const head of heads) {
        const queue = open(head)
        found.set(queue, (found.get(queue) ?? new Map<string, Place>()).set(head.type, placeOf(head)))
      }
      for (const [queue, places] of found)
        for (const { from, type } of backdated(queue, places)) update(queue, () => moveCursor(queue, type, from))
    },
    has: ({ queue, type }) => byName.get(queue)?.byType.has(type) === true,
    keep: (serves) => {
      for (const queue of queues.slice())
        for (const type of queue.byType.keys())
          if (!serves({ type, queue: queue.name })) update(queue, () => moveCursor(queue, type, undefined))
    },
    offer: (config, slots, capacityIn, capacityFor) => {
      catchUp()
      const budget = Math.max(width, slots, MIN_WIDTH)
      const offered: Array<Lane> = []
      const limitedTypes = new Set<string>()
      let nthQueue = 0
      for (const { cursors, name: queue, stride, turn } of queues) {
        const capacity = capacityIn(queue)
        if (capacity <= 0) continue
        const last = offered.at(-1)
        const tier = last === undefined ? 0 : last.tier + Math.sign(compareTiers(queue, last.queue))
        let nthLane = 0
        // The further back a lane is, the fewer slots it is likely to get, and it is read to twice that share. The first
        // lane whose share is under one job is a mark for the rest of its queue, or if it leads its queue, for all the rest.
        for (const { from, type } of cursors) {
          const limit = capacityFor?.(type)
          if (limit !== undefined && (limit <= 0 || limitedTypes.has(type))) continue
          if (limit !== undefined) limitedTypes.add(type)
          if (++nthLane === 1) nthQueue++
          const share = budget / (nthQueue * nthLane)
          const depth = share < 1 ? 0 : Math.min(capacity, limit ?? capacity, Math.ceil(2 * share))
          const needsRules = ProjectConfig.onLane(config, { type, queue }).length > 0
          offered.push({ type, queue, from, tier, turn, stride, capacity, depth, needsRules })
          if (depth === 0) break
        }
        if (nthQueue > budget) return offered.map((lane) => readUntil(lane, turn + stride))
      }
      // A claim takes a lane that is offered alone to its capacity, whatever its depth.
      if (offered.length === 1 && limitedTypes.size === 1)
        return offered.map((lane) => ({ ...lane, capacity: lane.depth }))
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
