export const encryption = (s: string): ReadonlyArray<string> => [
  // A row for each encryption key that a process has had as its first. Keys are in use while there is one.
  `create table ${s}.encryption_keys (
  id text collate "C" primary key,
  hash_key text not null
)`,

  `create table ${s}.hashed_throttles (
  project text collate "C" not null,
  name text collate "C" not null,
  primary key (project, name)
)`
]
