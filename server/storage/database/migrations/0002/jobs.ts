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

  // Postgres never removes a key from a GIN index, so tags such as an order's id would make one grow for good. Each tag
  // is therefore indexed as two of 65,536 numbers. With only one, a rare tag could share all the rows of a common one.
  `create function ${s}.tag_hashes(tags text[]) returns integer[] language plpgsql immutable strict parallel safe as $$
declare
  tag text;
  hashes integer[] := '{}';
begin
  foreach tag in array tags loop
    hashes := hashes || array[hashtext(tag) & 65535, (hashtext(tag) >> 16) & 65535];
  end loop;
  return hashes;
end $$`,
  ...["jobs", "finished_jobs"].flatMap((table) => [
    `drop index ${s}.${table}_tagged`,
    `create index ${table}_tagged on ${s}.${table} using gin (${s}.tag_hashes(tags)) where tags is not null`
  ]),

  // The replies to an operator's actions, for when one is sent again.
  `create table ${s}.receipts (
  key uuid primary key,
  at timestamptz not null,
  reply text
) ${churns}`,
  `create index receipts_at on ${s}.receipts (at)`
]
