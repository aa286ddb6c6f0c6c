/** The lanes in which a worker expects pending jobs. Stride scheduling decides which queue is served next. */
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Turns from "../../../shared/engine/controls/Turns.ts"
import { comparePlaces, type Job, type Place } from "../../../shared/engine/jobs/State.ts"
import type { Claim, Lane } from "../../engine/jobs/Claim.ts"

/** The first pending job of a lane. */
export type Head = ProjectConfig.Lane & Pick<Job, "priority" | "runAt">

export interface Lanes {
  /** Marks a lane as having jobs from `head` on. Its scan resumes where it stopped, unless `head` is earlier. */
  readonly open: (head: Head) => void
  /** Forgets the lanes that the worker does not serve. */
  readonly keep: (serves: (lane: ProjectConfig.Lane) => boolean) => void
  /** The lanes to offer a claim: those whose queue has capacity. */
  readonly offer: (config: ProjectConfig.ProjectConfig, capacityIn: (queue: string) => number) => ReadonlyArray<Lane>
  /** Moves each offered lane's scan, and its queue's turn, past the jobs that the claim took. */
  readonly advance: (offered: ReadonlyArray<Lane>, found: Claim["lanes"]) => void
}

interface Queue {
  /** Each job taken moves its queue's turn back by its stride. */
  turn: number
  readonly lanes: Map<string, Place>
}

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

export const make = (order: Turns.QueueOrder, listed: ReadonlyArray<Turns.Listed>): Lanes => {
  const queues = new Map<string, Queue>()
  // The turn that was served last. An empty or full queue catches up to it, and so cannot save up turns.
  let current = 0

  const drop = ({ queue: name, type }: ProjectConfig.Lane) => {
    const queue = queues.get(name)
    if (queue?.lanes.delete(type) === true && queue.lanes.size === 0) queues.delete(name)
  }

  return {
    open: ({ priority, queue: name, runAt, type }) => {
      const from = { rank: -priority, runAt, seq: 0 }
      const queue = queues.get(name) ?? { turn: current, lanes: new Map<string, Place>() }
      queues.set(name, queue)
      const known = queue.lanes.get(type)
      if (known === undefined || comparePlaces(from, known) < 0) queue.lanes.set(type, from)
    },
    keep: (serves) => {
      for (const [queue, { lanes }] of queues)
        for (const type of lanes.keys()) if (!serves({ type, queue })) drop({ type, queue })
    },
    offer: (config, capacityIn) => {
      const active = [...queues.keys()]
      return [...queues].flatMap(([queue, state]) => {
        const capacity = capacityIn(queue)
        if (capacity <= 0) return []
        const standing = Turns.standing(order, listed, active, queue)
        const turn = (state.turn = Math.max(state.turn, current - standing.stride))
        return [...state.lanes].map(([type, from]) => ({
          type,
          queue,
          from,
          turn,
          capacity,
          needsRules: isThrottled(config, { type, queue }),
          ...standing
        }))
      })
    },
    advance: (offered, found) =>
      offered.forEach((lane, n) => {
        const queue = queues.get(lane.queue)
        const { drained, last, taken } = found[n] ?? { drained: true, last: undefined, taken: 0 }
        if (queue === undefined) return
        queue.turn += taken * lane.stride
        if (taken > 0) current = Math.max(current, queue.turn)
        if (drained) drop(lane)
        else if (last !== undefined)
          queue.lanes.set(lane.type, { rank: last.rank, runAt: last.runAt, seq: last.seq + 1 })
      })
  }
}
