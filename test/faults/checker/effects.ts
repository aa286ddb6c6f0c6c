/** What a transactional handler writes, and what it enqueues, is there once if it succeeded and otherwise not at all. */
import type { History } from "../History.ts"
import { byRef, type Jobs, tagged, type Violations } from "./Job.ts"

export function* effects({ tables, setup }: History, jobs: Jobs): Violations {
  const payments = Map.groupBy(tables.payments, ({ job }) => job)
  const refs = byRef(jobs)
  for (const id of payments.keys()) if (!jobs.has(id)) yield `${id} paid, but is not in the log`
  for (const job of jobs.values()) {
    if (!setup.paying.includes(job.type)) continue
    const succeeded = tagged(job, "Succeeded").map(({ data }) => data.run)
    const paid = payments.get(job.id)?.map(({ run }) => run) ?? []
    const receipts = refs.get(`${job.payload.ref}/receipt`)?.length ?? 0
    if (paid.join() !== succeeded.join())
      yield `${job.id} paid in runs [${paid.join()}] and succeeded in [${succeeded.join()}]`
    if (receipts !== succeeded.length) yield `${job.id} enqueued ${receipts} receipts for ${succeeded.length} successes`
  }
}
