/** The encryption key that a job needs, and those that a worker has. No row is rewritten. */
export const keyIds = (s: string): ReadonlyArray<string> => [
  `alter table ${s}.jobs add key_id text`,
  `alter table ${s}.finished_jobs add key_id text`,
  `alter table ${s}.workers add key_ids text[] not null default '{}'`
]
