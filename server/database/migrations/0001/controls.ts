import { churns } from "./churns.ts"

/** Rulebooks, throttles and schedules. */
export const controls = (s: string): ReadonlyArray<string> => [
  `create table ${s}.schedule_notes (
  job uuid not null,
  at timestamptz not null,
  ran_for double precision not null,
  project text collate "C" not null,
  schedule text collate "C" not null,
  outcome text not null
) ${churns}`,
  `create index schedule_notes_due on ${s}.schedule_notes (at)`,
  `create index schedule_notes_by_schedule on ${s}.schedule_notes (project, schedule)`,

  `create table ${s}.rulebooks (
  project text collate "C" primary key,
  revision bigint not null,
  reviewed bigint not null default 0,
  reviewed_at timestamptz not null default now()
) with (fillfactor = 50)`,

  `create table ${s}.stakes (
  seq bigint not null,
  job uuid not null,
  held boolean not null,
  gate text collate "C" not null,
  primary key (gate, held, seq)
) ${churns}`,

  `create table ${s}.gate_checks (
  at timestamptz not null,
  gate text collate "C" not null
) ${churns}`,
  `create index gate_checks_due on ${s}.gate_checks (at)`,
  `create index gate_checks_by_gate on ${s}.gate_checks (gate, at)`
]
