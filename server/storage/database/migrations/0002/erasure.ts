/** When a job was erased, and the indexes that lead from a job to its hooks' jobs, whose types begin with `@`. */
export const erasure = (s: string): ReadonlyArray<string> =>
  ["jobs", "finished_jobs"].flatMap((table) => [
    `alter table ${s}.${table} add erased_at timestamptz`,
    `create index ${table}_hooks on ${s}.${table} (spawned_by) where spawned_by is not null and starts_with(type, '@')`
  ])
