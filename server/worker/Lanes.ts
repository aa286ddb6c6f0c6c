/** Where a worker believes there are pending jobs, and whose turn it is. */
import { type Claim, comparePlaces, type Lane, type Place } from "../jobs/claim.ts"

export interface Lanes {
  /** Notes pending work from `from` on. A lane's scan resumes where it stopped, unless this lies before that. */
  readonly open: (type: string, queue: string, from: Place) => void
  readonly close: (which: (lane: Pick<Lane, "type" | "queue">) => boolean) => void
  /** The lanes to offer a claim. */
  readonly offer: () => ReadonlyArray<Lane>
  /** Takes in what the claim found in the lanes that were offered. */
  readonly settle: (offered: ReadonlyArray<Lane>, found: Claim["lanes"]) => void
}

interface Queue {
  /** Queues take turns: each job taken moves its queue one turn back. */
  turn: number
  readonly lanes: Map<string, Place>
}

export const make = (): Lanes => {
  const queues = new Map<string, Queue>()

  const drop = (name: string, type: string) => {
    const queue = queues.get(name)
    if (queue?.lanes.delete(type) === true && queue.lanes.size === 0) queues.delete(name)
  }

  const offer = () =>
    [...queues].flatMap(([queue, { lanes, turn }]) => [...lanes].map(([type, from]) => ({ type, queue, from, turn })))

  return {
    offer,
    open: (type, name, from) => {
      // A queue that was empty has saved up no turns.
      const queue = queues.get(name) ?? {
        turn: queues.size === 0 ? 0 : Math.min(...[...queues.values()].map(({ turn }) => turn)),
        lanes: new Map<string, Place>()
      }
      queues.set(name, queue)
      const known = queue.lanes.get(type)
      if (known === undefined || comparePlaces(from, known) < 0) queue.lanes.set(type, from)
    },
    close: (which) => {
      for (const lane of offer().filter(which)) drop(lane.queue, lane.type)
    },
    settle: (offered, found) =>
      offered.forEach(({ queue: name, type }, n) => {
        const queue = queues.get(name)
        const { drained, last, taken } = found[n] ?? { drained: true, last: undefined, taken: 0 }
        if (queue === undefined) return
        queue.turn += taken
        if (drained) drop(name, type)
        else if (last !== undefined) queue.lanes.set(type, { rank: last.rank, runAt: last.runAt, seq: last.seq + 1 })
      })
  }
}
