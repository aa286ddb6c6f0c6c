/** What is stored of workers, live and lost. */
export const workers = (s: string): ReadonlyArray<string> => [
  // How many threads a worker has for each type that runs in threads.
  `alter table ${s}.workers add column threads jsonb`,

  // The workers that were given up for dead, which outlast their rows in `workers` for a while.
  `create table ${s}.lost_workers (
  id uuid primary key,
  project text collate "C" not null,
  name text not null,
  "group" text not null,
  host text,
  heartbeat_at timestamptz not null,
  expires_at timestamptz not null
)`
]
