/** What lets maintenance go in bounded steps, and say when it fails. */
export const maintenance = (s: string): ReadonlyArray<string> => [
  `create table ${s}.maintenance_failures (
  task text collate "C" not null,
  process uuid not null,
  host text not null,
  reason text not null,
  since timestamptz not null,
  expires_at timestamptz not null,
  primary key (task, process)
)`,

  `create table ${s}.log_backlog (
  one boolean primary key default true check (one),
  tx xid8 not null default pg_current_xact_id(),
  cluster bigint not null,
  head_tx xid8 not null,
  snapshot pg_snapshot,
  foreign_until bigint not null,
  after_tx xid8 not null,
  after_position bigint not null default 0,
  drafted boolean not null default false
) with (fillfactor = 10)`,

  `create table ${s}.log_drafts (
  slot bigint primary key,
  size bigint not null,
  first bigint not null,
  last bigint not null,
  earliest timestamptz not null,
  txs xid8[] not null
)`,

  `create table ${s}.gate_reviews (
  revision bigint,
  project text collate "C" primary key,
  next_gate text collate "C" not null
) with (fillfactor = 50)`,

  // Not a column of `followers`, which busy subscribers would never leave free to be altered.
  `create table ${s}.follower_origins (
  position bigint not null,
  since timestamptz not null,
  project text collate "C" not null,
  name text collate "C" not null,
  primary key (project, name)
)`,

  // A circuit that is not closed is found by its `due_at`.
  `update ${s}.entities set due_at = to_timestamp(0) + (state ->> 'openUntil')::bigint * interval '1 millisecond'
    where kind = 'gate' and state ->> 'openUntil' is not null`,

  // Postgres refuses to delete from a published table that has no replica identity. A key would rewrite these two.
  `alter table ${s}.gate_checks replica identity full`,
  `alter table ${s}.schedule_notes replica identity full`
]
