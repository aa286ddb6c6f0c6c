/** Permits: what a job holds of each of its throttle keys, how its events change that, and the rows of `permits`. */
import * as Schema from "effect/Schema"
import * as ThrottleKey from "./ThrottleKey.ts"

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
  /** Its key's turn in a fair queue, until the job starts. */
  "ticket"
])
export type Permit = typeof Permit.Type

/** Whether the key has already admitted the job, which then need not ask again. */
export const isThrough = (permit: Permit | undefined): boolean =>
  permit !== undefined && permit !== "none" && permit !== "place"

export const afterRun = (permit: Permit): Permit => (permit === "run" ? "none" : permit)

/** A finished job's place in a serial group has no effect, but a retry takes it up again. */
export const afterJob = (permit: Permit): Permit =>
  permit === "place" || permit === "lead" || permit === "freeze" ? "place" : "none"

export const afterDeath = (permit: Permit): Permit => (permit === "freeze" ? permit : afterJob(permit))

/** The fields of a job that its rows of `permits` depend on. */
export interface Holder {
  readonly id: string
  readonly seq: number
  readonly state: string
  readonly reason: string | null
  readonly placedAt: number | null
  readonly finishedAt: number | null
  readonly gates: ReadonlyArray<string> | null
  readonly costs: ReadonlyArray<number> | null
  readonly holds: ReadonlyArray<Permit> | null
  readonly line: number | null
}

/** How many units of the limit a job takes at its `n`th throttle key. Without a cost it takes one. */
export const costAt = ({ costs }: Pick<Holder, "costs">, n: number): number => Math.max(1, costs?.[n] ?? 1)

/** A row of `permits`. `gate` is the throttle key. `held` is true for a slot or a ticket, and false for a place. */
export interface PermitRow {
  readonly gate: string
  readonly job: string
  readonly seq: number
  readonly held: boolean
  readonly cost: number
}

/**
 * A job parked at its queue's cap or its plan keeps its ticket, since any other job of its key would wait there too.
 */
const awaitsCap = ({ gates, line, state }: Holder) =>
  state === "throttled" &&
  ThrottleKey.CAPS.some((cap) => ThrottleKey.parse(gates?.[line ?? -1] ?? "").name.startsWith(cap))

/** Whether a job is a message that is or was delayed. Its place in its mailbox is a time, and has no row in `permits`. */
const isTimer = ({ gates, placedAt, reason }: Holder) =>
  (reason === "delay" || placedAt !== null) && ThrottleKey.isMailbox(gates?.[0])

/** Whether this permit has a row in `permits`. */
const counts = (job: Holder, permit: Permit, key: string, n: number) => {
  if (permit === "ticket") return job.state === "pending" || awaitsCap(job)
  if (permit !== "place") return permit !== "none"
  // A job that waits for other jobs takes no place, since they may be behind it in the group. A place with an
  // unresolved key blocks every group, so a scheduled job does not take one.
  if (job.finishedAt !== null || job.state === "waiting") return false
  // In any other serial group a timer has a place only while it waits there, as the next of its mailbox. Before that it
  // would hold up the messages that it has to follow.
  if (isTimer(job)) return n > 0 && job.line === n
  return job.state !== "scheduled" || ThrottleKey.parse(key).key !== null
}

export const permits = (job: Holder): ReadonlyArray<PermitRow> =>
  (job.gates ?? []).flatMap((key, n) => {
    const permit = job.holds?.[n] ?? "none"
    if (permit === "none" || !counts(job, permit, key, n)) return []
    const cost = permit === "run" || permit === "job" ? costAt(job, n) : 1
    return [{ gate: key, job: job.id, seq: job.seq, held: permit !== "place", cost }]
  })
