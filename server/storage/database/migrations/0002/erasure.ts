/**
 * When a job was erased, the indexes that lead from a job to its hooks' jobs, whose types begin with `@`, and one of the
 * dead letters that can still be retried. `erasures` has the jobs that a request has cancelled, and not erased yet.
 */
export const erasure = (s: string): ReadonlyArray<string> => [
  ...["jobs", "finished_jobs"].flatMap((table) => [
    `alter table ${s}.${table} add erased_at timestamptz`,
    `create index ${table}_hooks on ${s}.${table} (spawned_by) where spawned_by is not null and starts_with(type, '@')`
  ]),
  `create index finished_jobs_retryable on ${s}.finished_jobs (project, type, finished_at)
    where state = 'dead_letter' and erased_at is null`,
  `create table ${s}.erasures (job uuid not null, request uuid not null, primary key (job, request))`
]
