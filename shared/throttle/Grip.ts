/** What a job has of each of its gates, and how its events change that. */
import * as Schema from "effect/Schema"
import * as Gate from "./Gate.ts"
import type { Rule } from "./Rule.ts"

export const Grip = Schema.Literals([
  "none",
  /** A slot, until the run ends. */
  "run",
  /** A slot, until the job ends. */
  "job",
  /** A place in a serial group. */
  "place",
  /** A serial group's one slot, until the job ends. */
  "lead",
  /** The same, but kept as a dead letter, which freezes the group. */
  "freeze",
  /** Its key's fair turn, until it starts. */
  "ticket"
])
export type Grip = typeof Grip.Type

/** The grip that a job has from its enqueue. */
export const atFirst = (rule: Rule | undefined): Grip => (rule?._tag === "Serial" ? "place" : "none")

/** Whether the job has already been let through, and need not ask again. */
export const isThrough = (grip: Grip | undefined): boolean => grip !== undefined && grip !== "none" && grip !== "place"

export const afterRun = (grip: Grip): Grip => (grip === "run" ? "none" : grip)

/** A finished job's place counts for nothing, but a retry takes it up again. */
export const afterJob = (grip: Grip): Grip =>
  grip === "place" || grip === "lead" || grip === "freeze" ? "place" : "none"

export const afterDeath = (grip: Grip): Grip => (grip === "freeze" ? grip : afterJob(grip))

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
