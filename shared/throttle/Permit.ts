/** The rows of the table `stakes`, which follow from a job's grips. */
import * as Gate from "./Gate.ts"
import type { Grip } from "./Grip.ts"

/** What of a job its stakes depend on. */
export interface Holder {
  readonly id: string
  readonly seq: number
  readonly state: string
  readonly finishedAt: number | null
  readonly gates: ReadonlyArray<string> | null
  readonly grips: ReadonlyArray<Grip> | null
  readonly line: number | null
}

/** A row that lets a gate find a job: one that holds a slot or a ticket, or has a place in a serial group. */
export interface Stake {
  readonly gate: string
  readonly job: string
  readonly seq: number
  readonly held: boolean
}

/** A job that waits for its queue's cap or its plan keeps its turn: no other job of its key could do more with it. */
const awaitsCap = ({ gates, line, state }: Holder) =>
  state === "throttled" && Gate.CAPS.some((cap) => Gate.parse(gates?.[line ?? -1] ?? "").name.startsWith(cap))

/** Whether a job with this grip has a stake. `isKeyed` is false while the gate's key is not worked out. */
const counts = (job: Holder, grip: Grip, isKeyed: boolean) => {
  if (grip === "ticket") return job.state === "pending" || awaitsCap(job)
  // A job that waits for others takes no place, since they may be behind it.
  // A place without a key holds up every key, which it must not do through a long delay.
  if (grip === "place")
    return job.finishedAt === null && job.state !== "waiting" && (isKeyed || job.state !== "scheduled")
  return grip !== "none"
}

export const stakes = (job: Holder): ReadonlyArray<Stake> =>
  (job.gates ?? []).flatMap((gate, n) => {
    const grip = job.grips?.[n] ?? "none"
    if (grip === "none" || !counts(job, grip, Gate.parse(gate).key !== null)) return []
    return [{ gate, job: job.id, seq: job.seq, held: grip !== "place" }]
  })
