/** What alerts keep outside the log: their secrets, the time of their next check, and the address for their links. */
export const alerts = (s: string): ReadonlyArray<string> => [
  `create table ${s}.alert_destinations (
  is_retired boolean not null default false,
  project text collate "C" not null,
  name text collate "C" not null,
  kind text not null,
  url text not null,
  secret text,
  primary key (project, name)
)`,
  `create index alert_destinations_retired on ${s}.alert_destinations (project) where is_retired`,

  `create table ${s}.alert_checks (
  due_at timestamptz not null,
  concerns_due_at timestamptz not null,
  checked_at timestamptz not null,
  project text collate "C" primary key,
  held_at json not null default '{}',
  problem text
) with (fillfactor = 50)`,
  `create index alert_checks_due on ${s}.alert_checks (due_at)`,
  `create index alert_checks_done on ${s}.alert_checks (checked_at)`,

  `create table ${s}.dashboard_address (
  one boolean primary key default true check (one),
  is_guess boolean not null,
  url text not null
)`
]
