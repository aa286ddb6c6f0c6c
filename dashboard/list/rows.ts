import type { JobSummary } from "../../shared/job/Info.ts"

/** A line of the table. */
export interface Row {
  readonly job: JobSummary
  /** When the job left this page of the list, if it has. `job` is then as it was last seen. */
  readonly leftAt?: number
}

/** The same rows in the same order, brought up to date where `latest` still has them. */
export const hold = (rows: ReadonlyArray<Row>, latest: ReadonlyArray<JobSummary>, now: number): ReadonlyArray<Row> => {
  const byId = new Map(latest.map((job) => [job.id, job]))
  return rows.map((row) => {
    const job = byId.get(row.job.id)
    return job === undefined ? { leftAt: now, ...row } : { job }
  })
}
