import { churns } from "./churns.ts"

/** The clock, the log, and the folds of streams other than jobs. */
export const log = (s: string): ReadonlyArray<string> => [
  `create function ${s}.now() returns timestamptz language sql stable parallel safe
  return date_trunc('milliseconds', statement_timestamp(), 'UTC')`,

  `create sequence ${s}.positions`,

  `create table ${s}.events (
  stream uuid not null,
  position bigint not null default nextval('${s}.positions'),
  tx xid8 not null default pg_current_xact_id(),
  at timestamptz not null,
  version integer not null,
  project text collate "C" not null,
  kind text collate "C" not null,
  type text collate "C" not null,
  data json not null,
  body text,
  primary key (stream, version)
)`,
  `create index events_by_transaction on ${s}.events (tx, position)`,

  `create table ${s}.entities (
  stream uuid primary key,
  version integer not null,
  snapshot integer not null,
  expires_at timestamptz,
  due_at timestamptz,
  project text collate "C" not null,
  kind text collate "C" not null,
  name text collate "C" not null,
  state json not null,
  unique (project, kind, name)
) ${churns}`,
  `create index entities_expiring on ${s}.entities (expires_at) where expires_at is not null`,
  `create index entities_snapshotted on ${s}.entities (stream) where snapshot > 0`,
  `create index entities_due on ${s}.entities (kind, due_at) where due_at is not null`,

  `create table ${s}.retention (
  project text collate "C" primary key,
  rules json not null
)`
]
