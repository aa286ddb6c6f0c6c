import { churns } from "../0001/churns.ts"

/** When idle actors expire, which actors wait for each other, and how far each entity's events have been pruned. */
export const actors = (s: string): ReadonlyArray<string> => [
  `create table ${s}.actor_expiries (
  active_at timestamptz not null,
  due_at timestamptz not null,
  project text collate "C" not null,
  name text collate "C" not null,
  type text collate "C" not null,
  primary key (project, name)
) ${churns}`,
  `create index actor_expiries_due on ${s}.actor_expiries (due_at)`,

  `create table ${s}.actor_asks (
  source uuid not null,
  message uuid not null,
  holder uuid not null,
  target uuid not null,
  primary key (source, message)
) ${churns}`,
  `create index actor_asks_by_message on ${s}.actor_asks (message)`,

  `alter table ${s}.entities add column pruned integer not null default 0`,
  `drop index ${s}.entities_snapshotted`,
  `create index entities_superseded on ${s}.entities (stream) where snapshot > pruned`
]
