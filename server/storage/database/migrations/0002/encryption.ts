/** A row for each encryption key that a process has had as its first. Keys are in use while there is one. */
export const encryption = (s: string): ReadonlyArray<string> => [
  `create table ${s}.encryption_keys (
  id text collate "C" primary key,
  hash_key text not null
)`
]
