import type { State } from "../../shared/job/State.ts"

/** What the job list shows, as its query string names it. */
export interface Filters {
  readonly state?: State | undefined
  readonly type?: string | undefined
  readonly queue?: string | undefined
  readonly tag?: string | undefined
  /** The id of the batch whose members are shown. */
  readonly batch?: string | undefined
  /** How recently the job was enqueued. */
  readonly within?: string | undefined
  readonly cursor?: string | undefined
}

/** The address of the job list. */
export const toJobs = (filters: Filters = {}): string => {
  const given = Object.entries<string | undefined>({ ...filters }).flatMap(([name, value]) =>
    value ? [[name, value]] : []
  )
  return given.length === 0 ? "jobs" : `jobs?${new URLSearchParams(given).toString()}`
}

/** The address of a job. */
export const toJob = (id: string): string => `jobs/${id}`
