/** Code that compiled against 0.1.0, of kinds that a comparison of the listings cannot judge. It is never run. */
import { Effect } from "effect"
import type { Pool } from "pg"
import { Jobs, JobTypes, Queues, Workers } from "spoor"
import type { JobContext, Spoor, SqlQuery, Transaction } from "spoor/promise"

/** These functions are also given an index, so a parameter that they gain has to accept one. */
export const pointFree = (names: ReadonlyArray<string>, filters: ReadonlyArray<Jobs.Filter>) => [
  ...[Queues.pause, JobTypes.pause, Workers.pause, Workers.pauseGroup].map((pause) => Effect.forEach(names, pause)),
  Effect.forEach(names, Jobs.cancel),
  Effect.forEach(filters, Jobs.retryAll)
]

export const pointFreeAsync = ({ jobs, jobTypes, queues, workers }: Spoor, job: JobContext, names: Array<string>) => [
  ...[queues.pause, jobTypes.pause, workers.pause, workers.pauseGroup].map((pause) => names.map(pause)),
  names.map(jobs.cancel),
  [0.5, 1].map(job.progress)
]

/** Users implement these types, so they cannot ask for more. */
export const queries = (pool: Pool, job: JobContext): ReadonlyArray<SqlQuery> => [
  job.query,
  async () => ({ rows: [] }),
  (text, values = []) => pool.query(text, [...values])
]

export const transaction: Transaction = { query: async () => ({ rows: [] }) }
