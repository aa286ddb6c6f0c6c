/**
 * The lanes of a worker group that have pending jobs, but none that is ready to start. Such a lane rests: it is offered
 * to no claim until its time is up, or until a new job has come.
 */
import { laneKey } from "../../../shared/engine/controls/ProjectConfig.ts"
import { after } from "../../storage/database/Background.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import type { Head } from "./Lanes.ts"

export interface RestingLanes {
  /** Call this as a lane's read begins. It gives the function that rests the lane, if the read finds nothing ready. */
  readonly beginRead: () => (head: Head, millis: number) => void
  /** Takes the news of a job if its lane rests, and then ends the rest soon. */
  readonly defer: (head: Head) => boolean
  /** Ends every rest soon, and is in a hurry until the function that it gives is called. */
  readonly hurry: () => () => void
  /** Whether jobs are to start without waiting for others. */
  readonly isHurrying: () => boolean
  readonly stop: () => void
}

interface Rest {
  head: Head
  readonly earliest: number
  cancel: () => void
}

/** The share of the time that a lane may be read for nothing, however fast its jobs come. */
const DUTY = 1 / 5

/** `open` offers a lane to the group's claims again. */
export const make = (open: (head: Head) => void): RestingLanes => {
  const rests = new Map<string, Rest>()
  let hurrying = 0
  let isStopped = false

  const endAt = (rest: Rest, at: number) => {
    rest.cancel()
    if (isStopped) return
    rest.cancel = after(at - elapsed(), () => {
      rests.delete(laneKey(rest.head))
      open(rest.head)
    })
  }

  return {
    beginRead: () => {
      const [began, wasHurrying] = [elapsed(), hurrying > 0]
      return (head, millis) => {
        const now = elapsed()
        const rest = { head, earliest: now + Math.min(millis, (now - began) / DUTY), cancel: () => {} }
        rests.get(laneKey(head))?.cancel()
        rests.set(laneKey(head), rest)
        // The read has missed a hurry that began after it.
        endAt(rest, hurrying > 0 && !wasHurrying ? now : now + millis)
      }
    },
    defer: (head) => {
      const rest = rests.size === 0 ? undefined : rests.get(laneKey(head))
      if (rest === undefined) return false
      const { priority, runAt } = rest.head
      rest.head = { ...rest.head, priority: Math.max(priority, head.priority), runAt: Math.min(runAt, head.runAt) }
      endAt(rest, rest.earliest)
      return true
    },
    hurry: () => {
      hurrying++
      for (const rest of rests.values()) endAt(rest, rest.earliest)
      return () => {
        hurrying--
      }
    },
    isHurrying: () => hurrying > 0,
    stop: () => {
      isStopped = true
      for (const rest of rests.values()) rest.cancel()
    }
  }
}
