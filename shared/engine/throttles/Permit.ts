/** The rows of the table `permits`, which follow from a job's holds. */
import * as Schema from "effect/Schema"
import * as ThrottleKey from "./ThrottleKey.ts"

// What a job holds at each of its gates, and how its events change that.

export const Permit = Schema.Literals([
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
export type Permit = typeof Permit.Type

/** Whether the job has already been let through, and need not ask again. */
export const isThrough = (permit: Permit | undefined): boolean =>
  permit !== undefined && permit !== "none" && permit !== "place"

export const afterRun = (permit: Permit): Permit => (permit === "run" ? "none" : permit)

/** A finished job's place counts for nothing, but a retry takes it up again. */
export const afterJob = (permit: Permit): Permit =>
  permit === "place" || permit === "lead" || permit === "freeze" ? "place" : "none"

export const afterDeath = (permit: Permit): Permit => (permit === "freeze" ? permit : afterJob(permit))

/** What of a job its permits depend on. */
export interface Holder {
  readonly id: string
  readonly seq: number
  readonly state: string
  readonly finishedAt: number | null
  readonly gates: ReadonlyArray<string> | null
  readonly holds: ReadonlyArray<Permit> | null
  readonly line: number | null
}

/** A row that lets a gate find a job: one that holds a slot or a ticket, or has a place in a serial group. */
export interface PermitRow {
  readonly gate: string
  readonly job: string
  readonly seq: number
  readonly held: boolean
}

/** A job that waits for its queue's cap or its plan keeps its turn: no other job of its key could do more with it. */
const awaitsCap = ({ gates, line, state }: Holder) =>
  state === "throttled" &&
  ThrottleKey.CAPS.some((cap) => ThrottleKey.parse(gates?.[line ?? -1] ?? "").name.startsWith(cap))

/** Whether a job with this hold has a permit. `isKeyed` is false while the gate's key is not worked out. */
const counts = (job: Holder, permit: Permit, isKeyed: boolean) => {
  if (permit === "ticket") return job.state === "pending" || awaitsCap(job)
  // A job that waits for others takes no place, since they may be behind it.
  // A place without a key holds up every key, which it must not do through a long delay.
  if (permit === "place")
    return job.finishedAt === null && job.state !== "waiting" && (isKeyed || job.state !== "scheduled")
  return permit !== "none"
}

export const permits = (job: Holder): ReadonlyArray<PermitRow> =>
  (job.gates ?? []).flatMap((key, n) => {
    const permit = job.holds?.[n] ?? "none"
    if (permit === "none" || !counts(job, permit, ThrottleKey.parse(key).key !== null)) return []
    return [{ gate: key, job: job.id, seq: job.seq, held: permit !== "place" }]
  })
