/** Holds the log to what the producer was told. */
import type { History } from "../History.ts"
import { byRef, type Job, type Jobs, orderOf, tagged, type Violations } from "./Job.ts"

export function* acknowledgements({ orders, tables }: History, jobs: Jobs): Violations {
  const refs = byRef(jobs)
  for (const [ref, { length }] of refs) if (ref !== undefined && length > 1) yield `${ref} was stored ${length} times`

  const booked = new Set(tables.orders)
  for (const { answer, ids, name, size, way } of orders) {
    const found = Array.from({ length: size }, (_, n) => `${name}.${n}`).filter((ref) => refs.has(ref)).length
    const allowed = { stored: [size], "rolled back": [0], unknown: [0, size] }[answer]
    if (!allowed.includes(found)) yield `order ${name} (${way}, ${answer}) has ${found} of its ${size} jobs`
    if (way === "in a transaction" && booked.has(name) !== found > 0) {
      yield `order ${name} did not commit together with its jobs`
    }
    for (const id of ids) {
      const job = jobs.get(id)
      if (job === undefined || (orderOf(job) ?? name) !== name)
        yield `order ${name} was given ${id}, which is not its job`
    }
  }
}

/** As the manual has it. */
const CRASHES_ALLOWED = 5

const isExplained = (job: Job, cancels: ReadonlySet<string>, reason: string | undefined) => {
  switch (reason) {
    case "attempts_exhausted":
      return tagged(job, "Failed").length >= (job.spec.maxAttempts ?? Infinity)
    case "crashed":
      return tagged(job, "Lost").length >= CRASHES_ALLOWED
    case "requested":
      return [job.id, ...(job.spec.batches ?? [])].some((id) => cancels.has(id))
    case "replaced":
      return job.spec.uniqueKey !== undefined
    // The rules for flows judge these.
    case "members_failed":
      return job.type === "@batch"
    case "parent_failed":
    case "not_needed":
      return job.spec.after !== undefined || job.spec.batches !== undefined
    default:
      return false
  }
}

export function* endings(history: History, jobs: Jobs): Violations {
  const cancels = new Set(history.cancels)
  for (const job of jobs.values()) {
    const { end, events, id, type } = job
    if (end === undefined) yield `${id} (${type}) never finished: its last event is ${events.at(-1)?.tag}`
    for (const { data, tag } of [...tagged(job, "DeadLettered"), ...tagged(job, "Cancelled")]) {
      if (!isExplained(job, cancels, data.reason)) yield `${id} (${type}) was ${tag} (${data.reason}) without cause`
    }
  }
}
