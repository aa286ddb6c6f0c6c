/** What a job costs at each of its throttle keys, and how much of a key's limit a permit takes. No row is rewritten. */
export const costs = (s: string): ReadonlyArray<string> => [
  `alter table ${s}.jobs add costs integer[]`,
  `alter table ${s}.finished_jobs add costs integer[]`,
  `alter table ${s}.permits add cost integer not null default 1`
]
