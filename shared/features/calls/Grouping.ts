/** The rules of `handleMany`: which jobs share a call, and when it is made. */
import type { Job } from "../../engine/jobs/State.ts"
import { inWords, kindOf } from "../../engine/throttles/Rule.ts"
import type * as Attachment from "../throttles/Attachment.ts"

/** The most jobs in one call. */
export const MAX_SIZE = 1000

/** How a type's calls are made, as its registration stores it. */
export interface Stored {
  readonly size: number
  readonly wait: number
  readonly keyed: boolean
  /** The names of the throttles that count calls. */
  readonly throttles: ReadonlyArray<string>
}

/** The same, as code declares it. */
export interface Declared extends Pick<Stored, "size" | "wait"> {
  readonly key: Attachment.KeySource | undefined
  readonly throttles: ReadonlyArray<Attachment.Declared>
}

export const toStored = ({ key, size, throttles, wait }: Declared): Stored => ({
  size,
  wait,
  keyed: key !== undefined,
  throttles: throttles.map(({ name }) => name)
})

/** When a job stops waiting for its call to fill. It keeps at least half of the time before its deadline for the call. */
export const dueAt = ({ deadline, runAt }: Pick<Job, "deadline" | "runAt">, wait: number): number =>
  runAt + Math.min(wait, Math.floor(((deadline ?? Infinity) - runAt) / 2))

export interface Waiting {
  /** Only jobs of one group share a call. A job without one goes alone, and at once. */
  readonly group: string | undefined
  readonly dueAt: number
}

export interface Grouped<J> {
  /** The calls that are full or due, in the order of their first jobs. */
  readonly ready: ReadonlyArray<ReadonlyArray<J>>
  /** The others, in the same order. */
  readonly filling: ReadonlyArray<ReadonlyArray<J>>
}

/** Deals jobs, which come in queue order, into calls. */
export const group = <J extends Waiting>(jobs: ReadonlyArray<J>, size: number, now: number): Grouped<J> => {
  const calls: Array<Array<J>> = []
  const latest = new Map<string | undefined, Array<J>>()
  for (const job of jobs) {
    const open = job.group === undefined ? undefined : latest.get(job.group)
    if (open !== undefined && open.length < size) open.push(job)
    else {
      const call = [job]
      calls.push(call)
      latest.set(job.group, call)
    }
  }
  const isReady = (call: ReadonlyArray<J>) =>
    call.length === size || call.some((job) => job.group === undefined || job.dueAt <= now)
  return { ready: calls.filter(isReady), filling: calls.filter((call) => !isReady(call)) }
}

/** Why a throttle cannot count calls. One job of a call stands for it, so no rule about that job alone may apply. */
export const rejectionOf = (
  throttle: Attachment.Declared,
  ofType: ReadonlyArray<{ readonly name: string }>
): string | undefined => {
  const { name, rule } = throttle
  if (ofType.some((own) => own.name === name)) return "the job type has it too, to count jobs"
  if (rule._tag === "Serial" || rule._tag === "CircuitBreaker") return `it is a ${inWords(kindOf(rule))}`
  if (rule._tag === "Semaphore" && rule.strict) return "it is strict"
  if ("cost" in throttle && throttle.cost !== undefined) return "it has a cost"
  return rule.onLimit === "wait" ? undefined : `its onLimit is "${rule.onLimit}"`
}
