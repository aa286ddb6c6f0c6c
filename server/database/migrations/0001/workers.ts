/** Workers and their leases. */
export const workers = (s: string): ReadonlyArray<string> => [
  `create table ${s}.workers (
  id uuid primary key,
  project text collate "C" not null,
  name text not null,
  "group" text not null,
  host text not null,
  pid integer not null,
  concurrency integer not null,
  types text[] not null,
  queues text[],
  lease interval not null,
  started_at timestamptz not null,
  expires_at timestamptz not null,
  spared_until timestamptz
) with (fillfactor = 50)`
]
