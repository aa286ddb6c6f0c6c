/** The detail of progress reports, and the key of watch tokens. */
export const progress = (s: string): ReadonlyArray<string> => [
  `alter table ${s}.job_progress add column detail text`,

  // Without pgcrypto, UUIDs are Postgres's only strong source of randomness. Each has 122 bits of it.
  `create table ${s}.secrets (
  name text collate "C" primary key,
  key text not null default encode(sha256(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())), 'hex')
)`,
  `insert into ${s}.secrets (name) values ('watch')`
]
