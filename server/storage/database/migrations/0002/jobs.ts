import { churns } from "../0001/churns.ts"

export const jobs = (s: string): ReadonlyArray<string> => [
  // The outbox for running jobs that a unique enqueue has replaced, whose rows it must not lock.
  `create table ${s}.replacements (
  job uuid primary key,
  successor uuid not null
) ${churns}`,

  // A search by unique key need not name the type, and also finds finished jobs.
  `drop index ${s}.jobs_unique`,
  `create index jobs_unique on ${s}.jobs (project, unique_key, type) where unique_key is not null`,
  `create index finished_jobs_unique on ${s}.finished_jobs (project, unique_key) where unique_key is not null`,

  // The replies to an operator's actions, for when one is sent again.
  `create table ${s}.receipts (
  key uuid primary key,
  at timestamptz not null,
  reply text
) ${churns}`,
  `create index receipts_at on ${s}.receipts (at)`
]
