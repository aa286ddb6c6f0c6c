-- A database that Spoor 0.1.0 made and left unfinished. Once that version is released, never change it.
begin;

do $$ begin if to_regnamespace('"spoor_frozen"') is null then create schema "spoor_frozen"; end if; end $$;

create table if not exists "spoor_frozen".spoor_migrations (
  version integer primary key,
  additive boolean not null default false,
  applied_at timestamptz not null default now()
);

create function "spoor_frozen".now() returns timestamptz language sql stable parallel safe
  return date_trunc('milliseconds', statement_timestamp(), 'UTC');

create sequence "spoor_frozen".positions;

create table "spoor_frozen".events (
  stream uuid not null,
  position bigint not null default nextval('"spoor_frozen".positions'),
  tx xid8 not null default pg_current_xact_id(),
  at timestamptz not null,
  version integer not null,
  project text collate "C" not null,
  kind text collate "C" not null,
  type text collate "C" not null,
  data json not null,
  body text,
  primary key (stream, version)
);

create index events_by_transaction on "spoor_frozen".events (tx, position);

create table "spoor_frozen".log_head (
  one boolean primary key default true check (one),
  snapshot pg_snapshot not null default '1:1:',
  tx xid8 not null default pg_current_xact_id(),
  cluster bigint not null,
  sealed_at timestamptz not null default 'epoch',
  sealed bigint not null default 0,
  highest bigint not null default 0,
  foreign_until bigint not null default 0
) with (fillfactor = 10);

insert into "spoor_frozen".log_head (cluster) select system_identifier from pg_control_system();

create table "spoor_frozen".log_pages (
  id bigint primary key,
  first bigint not null,
  last bigint not null,
  earliest timestamptz not null,
  sealed_at timestamptz not null,
  check_at timestamptz not null,
  txs xid8[] not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index log_pages_due on "spoor_frozen".log_pages (check_at);

create index log_pages_late on "spoor_frozen".log_pages (id) where sealed_at - earliest > interval '10 seconds';

create table "spoor_frozen".followers (
  page bigint not null default 1,
  position bigint not null default 0,
  passed bigint not null default 0,
  since timestamptz not null default 'epoch',
  retain interval not null,
  project text collate "C" not null,
  name text collate "C" not null,
  error text,
  primary key (project, name)
) with (fillfactor = 10);

insert into "spoor_frozen".followers (project, name, retain) values ('', '@metrics', '3 days');

create table "spoor_frozen".metric_buckets (
  at timestamptz not null,
  width integer not null,
  project text collate "C" not null,
  kind text collate "C" not null,
  name text collate "C" not null,
  queue text collate "C" not null,
  tally json not null,
  primary key (project, kind, width, at, name, queue)
) with (fillfactor = 70);

create index metric_buckets_aging on "spoor_frozen".metric_buckets (width, at);

create table "spoor_frozen".entities (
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
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index entities_expiring on "spoor_frozen".entities (expires_at) where expires_at is not null;

create index entities_snapshotted on "spoor_frozen".entities (stream) where snapshot > 0;

create index entities_due on "spoor_frozen".entities (kind, due_at) where due_at is not null;

create table "spoor_frozen".retention (
  project text collate "C" primary key,
  rules json not null default '{}',
  pruned_until timestamptz not null default 'epoch'
);

create table "spoor_frozen".jobs (
  id uuid primary key,
  seq bigint not null,
  enqueued_at timestamptz not null,
  run_at timestamptz(3) not null,
  version integer not null,
  priority integer not null,
  attempt integer not null default 0,
  max_attempts integer not null,
  run integer not null default 0,
  crashes integer not null default 0,
  cancel_requested boolean not null default false,
  restart boolean not null,
  watched boolean not null default false,
  project text collate "C" not null,
  type text collate "C" not null,
  queue text collate "C" not null,
  state text collate "C" not null,
  reason text,
  worker uuid,
  started_at timestamptz,
  finished_at timestamptz,
  deadline timestamptz,
  lost_runs integer[],
  tags text[],
  trace_id text collate "C",
  spawned_by uuid,
  schedule text collate "C",
  idempotency_key text collate "C",
  unique_key text collate "C",
  unique_until timestamptz,
  gates text[] collate "C",
  holds text[],
  line integer,
  parents uuid[],
  awaiting text[],
  source uuid,
  release_delay double precision,
  batches uuid[],
  members integer[],
  entries integer,
  mailbox text[],
  listening text[],
  wake_at timestamptz,
  children uuid[],
  detached uuid[]
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index jobs_ready on "spoor_frozen".jobs (project, type, queue, (-priority), run_at, seq) where state = 'pending';

create index jobs_listed on "spoor_frozen".jobs (project, state, type, queue, enqueued_at, seq)
  where worker is null and (state <> 'pending' or run_at <> enqueued_at or priority <> 0);

create index jobs_tagged on "spoor_frozen".jobs using gin (tags) where tags is not null;

create index jobs_scheduled on "spoor_frozen".jobs (run_at) where state = 'scheduled';

create index jobs_waking on "spoor_frozen".jobs (wake_at) where wake_at is not null;

create index jobs_running on "spoor_frozen".jobs (worker) where state = 'processing';

create index jobs_stopping on "spoor_frozen".jobs (worker) where cancel_requested;

create index jobs_expiring on "spoor_frozen".jobs (deadline) where deadline is not null and state <> 'processing';

create index jobs_idempotent on "spoor_frozen".jobs (project, idempotency_key) where idempotency_key is not null;

create index jobs_unique on "spoor_frozen".jobs (project, type, unique_key) where unique_key is not null;

create index jobs_of_schedule on "spoor_frozen".jobs (schedule, project) where schedule is not null;

create index jobs_traced on "spoor_frozen".jobs (trace_id, num_nonnulls(batches), seq) where trace_id is not null;

create index jobs_lined on "spoor_frozen".jobs ((gates[line + 1]), state, (-priority), run_at, seq)
  where line is not null and state in ('pending', 'throttled');

create index jobs_twinned on "spoor_frozen".jobs (hash_array_extended(gates, 0), line, seq)
  where line is not null and state in ('pending', 'throttled') and cardinality(gates) > 1;

create index jobs_members on "spoor_frozen".jobs ((batches[cardinality(batches)]), seq) where batches is not null;

create index jobs_batches on "spoor_frozen".jobs (seq) where type = '@batch' and (state = 'pending' or cancel_requested);

create index jobs_parked on "spoor_frozen".jobs ((gates[line + 1]), hash_array_extended(gates || holds || type || queue, 0), seq)
  where line is not null and state = 'throttled';

create table "spoor_frozen".finished_jobs (
  id uuid primary key,
  seq bigint not null,
  enqueued_at timestamptz not null,
  run_at timestamptz(3) not null,
  version integer not null,
  priority integer not null,
  attempt integer not null default 0,
  max_attempts integer not null,
  run integer not null default 0,
  crashes integer not null default 0,
  cancel_requested boolean not null default false,
  restart boolean not null,
  watched boolean not null default false,
  project text collate "C" not null,
  type text collate "C" not null,
  queue text collate "C" not null,
  state text collate "C" not null,
  reason text,
  worker uuid,
  started_at timestamptz,
  finished_at timestamptz,
  deadline timestamptz,
  lost_runs integer[],
  tags text[],
  trace_id text collate "C",
  spawned_by uuid,
  schedule text collate "C",
  idempotency_key text collate "C",
  unique_key text collate "C",
  unique_until timestamptz,
  gates text[] collate "C",
  holds text[],
  line integer,
  parents uuid[],
  awaiting text[],
  source uuid,
  release_delay double precision,
  batches uuid[],
  members integer[],
  entries integer,
  mailbox text[],
  listening text[],
  wake_at timestamptz,
  children uuid[],
  detached uuid[]
);

create index finished_jobs_listed on "spoor_frozen".finished_jobs (project, state, type, queue, enqueued_at, seq);

create index finished_jobs_aging on "spoor_frozen".finished_jobs (project, state, finished_at);

create index finished_jobs_tagged on "spoor_frozen".finished_jobs using gin (tags) where tags is not null;

create index finished_jobs_of_schedule on "spoor_frozen".finished_jobs (schedule, project) where schedule is not null;

create index finished_jobs_following on "spoor_frozen".finished_jobs ((parents[1]), seq) where parents is not null;

create index finished_jobs_traced on "spoor_frozen".finished_jobs (trace_id, num_nonnulls(batches), seq) where trace_id is not null;

create index finished_jobs_idempotent on "spoor_frozen".finished_jobs (project, idempotency_key)
  where idempotency_key is not null;

create index finished_jobs_members on "spoor_frozen".finished_jobs ((batches[cardinality(batches)]), state, seq)
  where batches is not null;

create index finished_jobs_batches on "spoor_frozen".finished_jobs (project, finished_at) where type = '@batch';

create table "spoor_frozen".key_locks (
  key uuid primary key,
  locked_at timestamptz not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create table "spoor_frozen".job_logs (
  job uuid not null,
  run integer not null,
  line integer not null,
  at timestamptz not null,
  level text not null,
  message text not null,
  primary key (job, run, line)
);

create table "spoor_frozen".job_progress (
  job uuid primary key,
  run integer not null,
  value double precision not null
) with (fillfactor = 50);

create table "spoor_frozen".edges (
  parent uuid not null,
  child uuid not null,
  link text collate "C" not null,
  primary key (child, parent)
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index edges_by_parent on "spoor_frozen".edges (parent, link, child);

create table "spoor_frozen".flow_notes (
  id bigint generated always as identity primary key,
  job uuid not null,
  tally integer[] not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index flow_notes_by_job on "spoor_frozen".flow_notes (job);

create table "spoor_frozen".step_notes (
  id bigint generated always as identity primary key,
  job uuid not null,
  idempotency_key text collate "C",
  command text not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index step_notes_by_job on "spoor_frozen".step_notes (job, id);

create table "spoor_frozen".workers (
  id uuid primary key,
  project text collate "C" not null,
  name text not null,
  "group" text not null,
  host text,
  pid integer,
  concurrency integer not null,
  types text[] not null,
  queues text[],
  lease interval not null,
  started_at timestamptz not null,
  expires_at timestamptz not null,
  grace_until timestamptz,
  remote boolean not null default false,
  capped boolean not null default true
) with (fillfactor = 50);

create table "spoor_frozen".remote_runs (
  job uuid not null,
  run integer not null,
  worker uuid not null references "spoor_frozen".workers on delete cascade,
  delivery bigint generated always as identity,
  ends_at timestamptz not null,
  expires_at timestamptz not null,
  primary key (job, run)
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index remote_runs_held on "spoor_frozen".remote_runs (worker, delivery);

create index remote_runs_ending on "spoor_frozen".remote_runs (ends_at);

create table "spoor_frozen".schedule_notes (
  job uuid not null,
  at timestamptz not null,
  ran_for double precision not null,
  project text collate "C" not null,
  schedule text collate "C" not null,
  outcome text not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index schedule_notes_due on "spoor_frozen".schedule_notes (at);

create index schedule_notes_by_schedule on "spoor_frozen".schedule_notes (project, schedule);

create table "spoor_frozen".rulebooks (
  project text collate "C" primary key,
  revision bigint not null,
  reviewed bigint not null default 0,
  reviewed_at timestamptz not null default now()
) with (fillfactor = 50);

create table "spoor_frozen".permits (
  seq bigint not null,
  job uuid not null,
  held boolean not null,
  gate text collate "C" not null,
  primary key (gate, held, seq)
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create table "spoor_frozen".gate_checks (
  at timestamptz not null,
  gate text collate "C" not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index gate_checks_due on "spoor_frozen".gate_checks (at);

create index gate_checks_by_gate on "spoor_frozen".gate_checks (gate, at);

create index entities_projects on "spoor_frozen".entities (name) where kind = 'project';

create index entities_keys on "spoor_frozen".entities (name) where kind = 'key';

create table "spoor_frozen".requests (
  bucket bigint not null,
  until bigint not null,
  count integer not null,
  project text collate "C" not null,
  holder text collate "C" not null,
  primary key (project, holder, bucket)
) with (fillfactor = 50);

create function "spoor_frozen".count_requests(
  owner text, asked json, wanted integer, out now bigint, out granted integer, out windows json
) language plpgsql set enable_seqscan = off set enable_bitmapscan = off set plan_cache_mode = force_generic_plan as $$
declare
  w record;
  used bigint[] := '{}';
  opens bigint[] := '{}';
  total bigint;
  earliest bigint;
begin
  now := round(date_part('epoch', "spoor_frozen".now()) * 1000);
  granted := wanted;
  if wanted > 0 then
    insert into "spoor_frozen".key_locks (key, locked_at)
    values (left(encode(sha256(convert_to('requests ' || owner, 'UTF8')), 'hex'), 32)::uuid, "spoor_frozen".now())
    on conflict (key) do update set locked_at = excluded.locked_at;
  end if;
  for w in select * from json_to_recordset(asked) as given (holder text, most bigint) loop
    select coalesce(sum(count), 0), min(until) into total, earliest from "spoor_frozen".requests
    where project = owner and holder = w.holder and until > now and count > 0;
    if total > w.most or w.most = 0 then
      select min(until) into earliest from (
        select until, sum(count) over (order by bucket) as gone from "spoor_frozen".requests
        where project = owner and holder = w.holder and until > now
      ) leaving where total - gone < w.most;
    end if;
    granted := least(granted, greatest(0, w.most - total));
    used := used || total;
    opens := opens || earliest;
  end loop;
  for w in select * from json_to_recordset(asked) as given (holder text, length bigint, step bigint) where granted > 0 loop
    update "spoor_frozen".requests set count = count + granted, until = greatest(until, now + w.length)
    where project = owner and holder = w.holder and bucket = now / w.step;
    if not found then
      delete from "spoor_frozen".requests where project = owner and holder = w.holder and bucket < (now - w.length) / w.step;
      insert into "spoor_frozen".requests values (now / w.step, now + w.length, granted, owner, w.holder);
    end if;
  end loop;
  select coalesce(json_agg(json_build_array(one.used + granted, one.opens)), '[]') into windows
  from unnest(used, opens) as one (used, opens);
end $$;

insert into "spoor_frozen".spoor_migrations (version, additive) values (1, false);

create table spoor_frozen.notes (topic text not null, value text not null);

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a292f2-3182-7000-adb2-e73bc1377aa5', '01a292f2-318b-7000-b786-9bc34b767967', 'success'),
('01a292f2-31b9-7000-a4b6-f76cb8393b70', '01a292f2-31b9-7003-995b-ebe68fc8ae86', 'success'),
('01a292f2-333e-7000-b515-5dfbfccc67c1', '01a292f2-31b3-7000-8f79-885de86d4913', 'any');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', '{"definition":{"settings":{},"throttles":[{"name":"account","byCode":true}]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('0545263f-cdc6-8344-81df-7a78343278f6', '2', '0', NULL, NULL, 'acme', 'key', '7eb2731926d6989e15d0a945ef6efb7217edb80eb6272b8310eb79080b3073a7', '{"id":"key_39e062ac9ec86119","label":null,"hint":"sp_test_sk_…9ac3","createdAt":1797762633292,"revokedAt":1797762633304}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"partner"}]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2026-12-21 10:30:34.373+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1797849034373,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797762634373}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-19 10:30:33.264+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1797762633264,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', '{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1797762633285,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1797761668675,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1797761668675,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1797762512247,"pendingRule":null,"fault":null,"last":{"tickAt":1797762212247,"jobId":"01a292f2-256b-7000-b9b8-21af7b644d0a","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', '{"definition":{"settings":{},"throttles":[{"name":"scarce"}]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('523c4519-fc92-87e1-8ce6-8a8667981ec3', '2', '0', NULL, NULL, 'acme', 'key', '59bdc34bdba93cf3550d7fb88cb0924dc96626b3976370e7b6f1d7251c35787a', '{"id":"key_9299949125559b65","label":"thumbnails","hint":"sp_test_sk_…e4a0","createdAt":1797762633298,"revokedAt":null}'),
('5b916cb4-ad0e-8110-8fb7-9ff0a3d874f8', '2', '0', NULL, NULL, 'acme', 'quota', '10', '{"used" : 2, "until" : 1797811200000}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2026-12-21 10:43:36.058+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1797849816058,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797763416058}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1797761668675,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1797762752850,"pendingRule":null,"fault":null,"last":{"tickAt":1797762632579,"jobId":"01a292f2-2663-7000-bfb9-ea25f91b48f8","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2026-12-27 10:53:35.532+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1797764015532,"spreadUntil":1797763415307,"noticedUntil":0,"changedAt":1797763415532}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2026-12-21 10:43:35.685+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1797849815685,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797763415685}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2026-12-20 11:43:35.714+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1797767015714,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2027-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1797762633270,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1798761600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2026-12-21 10:30:34.302+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797762633270,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1797849034302,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '3', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1797761668675,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1797763415643}}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2026-12-21 10:43:35.691+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1797849815691,"changedAt":1797763415691}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', '{"definition":{"settings":{},"throttles":[{"name":"optional"}]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2026-12-21 10:43:36.01+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1797849816010,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797763416010}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1797761668675,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-01-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1830297600000,2600,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797761670139}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1797761668675,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1797761668675,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1797761668675,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"ordered"}]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', '{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"throttles":[]},"deployedAt":1797761668675,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', '{"definition":{"settings":{},"throttles":[{"name":"daily"}]},"deployedAt":1797761668675,"override":{},"paused":null}');

delete from spoor_frozen.events;

insert into spoor_frozen.events (stream, "position", tx, at, version, project, kind, type, data, body) overriding system value values
('01a292f2-1bfd-7000-882d-a3088a1160c4', '296', '1151', '2026-12-20 10:14:30.149+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"'),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '311', '1189', '2026-12-20 10:14:30.438+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6"}', NULL),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '312', '1191', '2026-12-20 10:14:30.461+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '313', '1191', '2026-12-20 10:14:30.461+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '341', '1260', '2026-12-20 10:14:30.87+00', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '342', '1261', '2026-12-20 10:14:30.881+00', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '349', '1293', '2026-12-20 10:16:31.154+00', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a292f2-1f23-7000-89b8-d997dc04d946"}', NULL),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '350', '1294', '2026-12-20 10:16:31.165+00', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-1bfd-7000-882d-a3088a1160c4', '351', '1294', '2026-12-20 10:16:31.165+00', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-1c09-7000-a24e-836b74367de8', '297', '1155', '2026-12-20 10:14:30.158+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"'),
('01a292f2-1c09-7000-a24e-836b74367de8', '298', '1158', '2026-12-20 10:14:30.172+00', '2', 'default', 'job', 'Hastened', '{}', NULL),
('01a292f2-1c09-7000-a24e-836b74367de8', '314', '1192', '2026-12-20 10:14:30.472+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6"}', NULL),
('01a292f2-1c09-7000-a24e-836b74367de8', '315', '1194', '2026-12-20 10:14:30.477+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"'),
('01a292f2-1c22-7000-b79a-d82b59c260fa', '299', '1160', '2026-12-20 10:14:30.18+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"'),
('01a292f2-1c22-7000-b79a-d82b59c260fa', '303', '1164', '2026-12-20 10:14:30.193+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a292f2-1c22-7000-b79a-d82b59c260fa', '345', '1277', '2026-12-20 10:16:31.054+00', '3', 'default', 'job', 'BecameDue', '{}', NULL),
('01a292f2-1c22-7000-b79a-d82b59c260fa', '352', '1296', '2026-12-20 10:16:31.184+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1f23-7000-89b8-d997dc04d946"}', NULL),
('01a292f2-1c22-7000-b79a-d82b59c260fa', '353', '1300', '2026-12-20 10:16:31.201+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"'),
('01a292f2-1c26-7000-aab8-f51eeebe683f', '300', '1164', '2026-12-20 10:14:30.189+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a292f21c267000aab8f51eeebe683f","after":[{"id":"01a292f2-1c22-7000-b79a-d82b59c260fa","on":"success"}]}', 'null'),
('01a292f2-1c26-7000-aab8-f51eeebe683f', '355', '1300', '2026-12-20 10:16:31.217+00', '2', 'default', 'job', 'Released', '{"parent":"01a292f2-1c22-7000-b79a-d82b59c260fa"}', NULL),
('01a292f2-1c26-7000-aab8-f51eeebe683f', '356', '1300', '2026-12-20 10:16:31.222+00', '3', 'default', 'job', 'Opened', '{}', NULL),
('01a292f2-1c26-7000-aab8-f51eeebe683f', '368', '1325', '2026-12-20 10:16:31.335+00', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a292f2-1c26-7000-aab8-f51eeebe683f', '371', '1331', '2026-12-20 10:16:31.363+00', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a292f2-1c26-7000-aab8-f51eeebe683f', '372', '1331', '2026-12-20 10:16:31.363+00', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a292f2-1c26-7001-966f-03d0e293f88f', '301', '1164', '2026-12-20 10:14:30.189+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a292f21c267000aab8f51eeebe683f","after":[{"id":"01a292f2-1c26-7000-aab8-f51eeebe683f","on":"open"}],"batches":["01a292f2-1c26-7000-aab8-f51eeebe683f"]}', '"one"'),
('01a292f2-1c26-7001-966f-03d0e293f88f', '357', '1300', '2026-12-20 10:16:31.229+00', '2', 'default', 'job', 'Released', '{"parent":"01a292f2-1c26-7000-aab8-f51eeebe683f"}', NULL),
('01a292f2-1c26-7001-966f-03d0e293f88f', '366', '1324', '2026-12-20 10:16:31.315+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1f23-7000-89b8-d997dc04d946"}', NULL),
('01a292f2-1c26-7001-966f-03d0e293f88f', '367', '1325', '2026-12-20 10:16:31.327+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a292f2-1c26-7002-9e60-4d4979a52c9c', '302', '1164', '2026-12-20 10:14:30.189+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a292f21c267000aab8f51eeebe683f","after":[{"id":"01a292f2-1c26-7000-aab8-f51eeebe683f","on":"open"}],"batches":["01a292f2-1c26-7000-aab8-f51eeebe683f"]}', '"two"'),
('01a292f2-1c26-7002-9e60-4d4979a52c9c', '358', '1300', '2026-12-20 10:16:31.229+00', '2', 'default', 'job', 'Released', '{"parent":"01a292f2-1c26-7000-aab8-f51eeebe683f"}', NULL),
('01a292f2-1c26-7002-9e60-4d4979a52c9c', '369', '1330', '2026-12-20 10:16:31.356+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1f23-7000-89b8-d997dc04d946"}', NULL),
('01a292f2-1c26-7002-9e60-4d4979a52c9c', '370', '1331', '2026-12-20 10:16:31.36+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a292f2-1c40-7000-94ec-ef41edfa5d93', '304', '1167', '2026-12-20 10:14:30.211+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"throttles":[{"name":"account","key":null}]}', '{"account":"a-1","hangs":false}'),
('01a292f2-1c40-7000-94ec-ef41edfa5d93', '316', '1196', '2026-12-20 10:14:30.503+00', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL),
('01a292f2-1c40-7000-94ec-ef41edfa5d93', '318', '1196', '2026-12-20 10:14:30.503+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6","holds":["run"]}', NULL),
('01a292f2-1c40-7000-94ec-ef41edfa5d93', '319', '1203', '2026-12-20 10:14:30.544+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-1c40-7001-ad90-35f11cc40e29', '305', '1167', '2026-12-20 10:14:30.211+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"throttles":[{"name":"account","key":null}]}', '"no payload of its type"'),
('01a292f2-1c40-7001-ad90-35f11cc40e29', '320', '1207', '2026-12-20 10:14:30.559+00', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL),
('01a292f2-1c40-7001-ad90-35f11cc40e29', '321', '1207', '2026-12-20 10:14:30.559+00', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL),
('01a292f2-1c45-7000-ae9d-b301a56f3274', '306', '1171', '2026-12-20 10:14:30.228+00', '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"ordered","key":"","serial":true}]}', '"fail"'),
('01a292f2-1c45-7000-ae9d-b301a56f3274', '325', '1214', '2026-12-20 10:14:30.592+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6","holds":["freeze"]}', NULL),
('01a292f2-1c45-7000-ae9d-b301a56f3274', '326', '1218', '2026-12-20 10:14:30.609+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-1c45-7000-ae9d-b301a56f3274', '327', '1218', '2026-12-20 10:14:30.609+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-1c45-7000-ae9d-b301a56f3274', '343', '1263', '2026-12-20 10:14:30.9+00', '5', 'default', 'job', 'Unfrozen', '{}', NULL),
('01a292f2-1c45-7001-83dd-071a857a89ce', '307', '1171', '2026-12-20 10:14:30.228+00', '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"ordered","key":"","serial":true}]}', '"next"'),
('01a292f2-1c45-7001-83dd-071a857a89ce', '328', '1222', '2026-12-20 10:14:30.623+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL),
('01a292f2-1c45-7001-83dd-071a857a89ce', '344', '1263', '2026-12-20 10:14:30.914+00', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL),
('01a292f2-1c45-7001-83dd-071a857a89ce', '347', '1285', '2026-12-20 10:16:31.107+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1f23-7000-89b8-d997dc04d946","holds":["freeze"]}', NULL),
('01a292f2-1c45-7001-83dd-071a857a89ce', '348', '1290', '2026-12-20 10:16:31.144+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '308', '1173', '2026-12-20 10:14:30.24+00', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '309', '1178', '2026-12-20 10:14:30.257+00', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '310', '1180', '2026-12-20 10:14:30.266+00', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '332', '1230', '2026-12-20 10:14:30.659+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6"}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '333', '1233', '2026-12-20 10:14:30.674+00', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '334', '1236', '2026-12-20 10:14:30.698+00', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '335', '1239', '2026-12-20 10:14:30.715+00', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '336', '1240', '2026-12-20 10:14:30.723+00', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '337', '1242', '2026-12-20 10:14:30.734+00', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '338', '1247', '2026-12-20 10:14:30.762+00', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1797761730734,"signals":["never sent"]}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '346', '1283', '2026-12-20 10:16:31.094+00', '11', 'default', 'job', 'Resumed', '{}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '359', '1308', '2026-12-20 10:16:31.243+00', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a292f2-1f23-7000-89b8-d997dc04d946"}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '360', '1310', '2026-12-20 10:16:31.253+00', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '361', '1314', '2026-12-20 10:16:31.275+00', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '362', '1315', '2026-12-20 10:16:31.283+00', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '363', '1317', '2026-12-20 10:16:31.296+00', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1797761851283}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '373', '1351', '2026-12-20 10:18:31.601+00', '17', 'default', 'job', 'BecameDue', '{}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '374', '1353', '2026-12-20 10:18:31.626+00', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a292f2-2149-7000-bdac-a1ed9c09b156"}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '375', '1355', '2026-12-20 10:18:31.65+00', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '376', '1356', '2026-12-20 10:18:31.669+00', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '380', '1357', '2026-12-20 10:18:31.682+00', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a292f2-21fc-7000-b4d0-15e3cbe4ff22","count":2}', '["01a292f2-21fc-7001-83d7-05c8bba51c3b","01a292f2-21fc-7002-abd0-44e742c3a6d3"]'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '381', '1360', '2026-12-20 10:18:31.705+00', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a292f2-21fc-7000-b4d0-15e3cbe4ff22"]}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '389', '1364', '2026-12-20 10:18:31.741+00', '23', 'default', 'job', 'Released', '{"parent":"01a292f2-21fc-7000-b4d0-15e3cbe4ff22"}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '390', '1368', '2026-12-20 10:18:31.761+00', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a292f2-2149-7000-bdac-a1ed9c09b156"}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '391', '1370', '2026-12-20 10:18:31.775+00', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '392', '1372', '2026-12-20 10:18:31.795+00', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a292f2-21fc-7000-b4d0-15e3cbe4ff22","failed":0}', '[{"id":"01a292f2-21fc-7001-83d7-05c8bba51c3b","result":"one"},{"id":"01a292f2-21fc-7002-abd0-44e742c3a6d3","result":"two"}]'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '393', '1376', '2026-12-20 10:18:31.804+00', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '395', '1384', '2026-12-20 10:18:31.884+00', '28', 'default', 'job', 'Replayed', '{"as":"01a292f2-22c4-7000-9cc7-857f06346bdc"}', NULL),
('01a292f2-1d78-7000-8b08-ca20e6114b70', '317', '1198', '2026-12-20 10:14:30.521+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f21bfd7000882da3088a1160c4","spawnedBy":"01a292f2-1bfd-7000-882d-a3088a1160c4"}', E'{"jobId":"01a292f2-1bfd-7000-882d-a3088a1160c4","type":"Echo","queue":"default","at":1797761670461,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-1d78-7000-8b08-ca20e6114b70', '322', '1208', '2026-12-20 10:14:30.564+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6"}', NULL),
('01a292f2-1d78-7000-8b08-ca20e6114b70', '323', '1211', '2026-12-20 10:14:30.574+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-1dbf-7000-95f8-819703dbe287', '324', '1215', '2026-12-20 10:14:30.592+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f21c407001ad9035f11cc40e29","spawnedBy":"01a292f2-1c40-7001-ad90-35f11cc40e29"}', E'{"jobId":"01a292f2-1c40-7001-ad90-35f11cc40e29","type":"Transfer","queue":"default","at":1797761670559,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}'),
('01a292f2-1dbf-7000-95f8-819703dbe287', '329', '1224', '2026-12-20 10:14:30.636+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6"}', NULL),
('01a292f2-1dbf-7000-95f8-819703dbe287', '331', '1228', '2026-12-20 10:14:30.646+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-1df2-7000-b55a-ee723c6ed173', '330', '1226', '2026-12-20 10:14:30.643+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f21c457000ae9db301a56f3274","spawnedBy":"01a292f2-1c45-7000-ae9d-b301a56f3274"}', E'{"jobId":"01a292f2-1c45-7000-ae9d-b301a56f3274","type":"Ordered","queue":"default","at":1797761670609,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-1df2-7000-b55a-ee723c6ed173', '339', '1251', '2026-12-20 10:14:30.778+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1ca4-7000-bd52-7b3bcab131c6"}', NULL),
('01a292f2-1df2-7000-b55a-ee723c6ed173', '340', '1253', '2026-12-20 10:14:30.785+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-2029-7000-988c-5a2b5650bf47', '354', '1302', '2026-12-20 10:16:31.21+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f21bfd7000882da3088a1160c4","spawnedBy":"01a292f2-1bfd-7000-882d-a3088a1160c4"}', E'{"jobId":"01a292f2-1bfd-7000-882d-a3088a1160c4","type":"Echo","queue":"default","at":1797761791165,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-2029-7000-988c-5a2b5650bf47', '364', '1318', '2026-12-20 10:16:31.301+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-1f23-7000-89b8-d997dc04d946"}', NULL),
('01a292f2-2029-7000-988c-5a2b5650bf47', '365', '1322', '2026-12-20 10:16:31.31+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-21fc-7000-b4d0-15e3cbe4ff22', '377', '1357', '2026-12-20 10:18:31.679+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a292f21c5a70008a3d52d88ddcd3aa","spawnedBy":"01a292f2-1c5a-7000-8a3d-52d88ddcd3aa","opened":true}', 'null'),
('01a292f2-21fc-7000-b4d0-15e3cbe4ff22', '384', '1362', '2026-12-20 10:18:31.728+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a292f2-21fc-7000-b4d0-15e3cbe4ff22', '387', '1364', '2026-12-20 10:18:31.734+00', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a292f2-21fc-7000-b4d0-15e3cbe4ff22', '388', '1364', '2026-12-20 10:18:31.734+00', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a292f2-21fc-7001-83d7-05c8bba51c3b', '378', '1357', '2026-12-20 10:18:31.679+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a292f21c5a70008a3d52d88ddcd3aa","spawnedBy":"01a292f2-1c5a-7000-8a3d-52d88ddcd3aa","batches":["01a292f2-21fc-7000-b4d0-15e3cbe4ff22"]}', '"one"'),
('01a292f2-21fc-7001-83d7-05c8bba51c3b', '382', '1361', '2026-12-20 10:18:31.721+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2149-7000-bdac-a1ed9c09b156"}', NULL),
('01a292f2-21fc-7001-83d7-05c8bba51c3b', '383', '1362', '2026-12-20 10:18:31.725+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a292f2-21fc-7002-abd0-44e742c3a6d3', '379', '1357', '2026-12-20 10:18:31.679+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a292f21c5a70008a3d52d88ddcd3aa","spawnedBy":"01a292f2-1c5a-7000-8a3d-52d88ddcd3aa","batches":["01a292f2-21fc-7000-b4d0-15e3cbe4ff22"]}', '"two"'),
('01a292f2-21fc-7002-abd0-44e742c3a6d3', '385', '1363', '2026-12-20 10:18:31.731+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2149-7000-bdac-a1ed9c09b156"}', NULL),
('01a292f2-21fc-7002-abd0-44e742c3a6d3', '386', '1364', '2026-12-20 10:18:31.733+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '394', '1384', '2026-12-20 10:18:31.879+00', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a292f2-1c5a-7000-8a3d-52d88ddcd3aa","from":"both"}}', 'null'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '396', '1384', '2026-12-20 10:18:31.884+00', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '397', '1384', '2026-12-20 10:18:31.884+00', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '398', '1384', '2026-12-20 10:18:31.884+00', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '399', '1384', '2026-12-20 10:18:31.884+00', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '400', '1384', '2026-12-20 10:18:31.884+00', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '401', '1391', '2026-12-20 10:18:32.004+00', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-22e1-7000-ac62-d7e007798176"}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '402', '1392', '2026-12-20 10:18:32.014+00', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '406', '1393', '2026-12-20 10:18:32.025+00', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a292f2-2353-7000-be5c-0675a4f5d044","count":2}', '["01a292f2-2353-7001-8811-11a5336586c4","01a292f2-2353-7002-bcbe-a878caa7b8f4"]'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '407', '1397', '2026-12-20 10:18:32.042+00', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a292f2-2353-7000-be5c-0675a4f5d044"]}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '415', '1401', '2026-12-20 10:18:32.082+00', '11', 'default', 'job', 'Released', '{"parent":"01a292f2-2353-7000-be5c-0675a4f5d044"}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '416', '1403', '2026-12-20 10:18:32.086+00', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a292f2-22e1-7000-ac62-d7e007798176"}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '417', '1404', '2026-12-20 10:18:32.098+00', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '418', '1405', '2026-12-20 10:18:32.112+00', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a292f2-2353-7000-be5c-0675a4f5d044","failed":0}', '[{"id":"01a292f2-2353-7001-8811-11a5336586c4","result":"one"},{"id":"01a292f2-2353-7002-bcbe-a878caa7b8f4","result":"two"}]'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '419', '1407', '2026-12-20 10:18:32.118+00', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL),
('01a292f2-2353-7000-be5c-0675a4f5d044', '403', '1393', '2026-12-20 10:18:32.021+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a292f222c470009cc7857f06346bdc","spawnedBy":"01a292f2-22c4-7000-9cc7-857f06346bdc","opened":true}', 'null'),
('01a292f2-2353-7000-be5c-0675a4f5d044', '410', '1399', '2026-12-20 10:18:32.068+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a292f2-2353-7000-be5c-0675a4f5d044', '413', '1401', '2026-12-20 10:18:32.075+00', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a292f2-2353-7000-be5c-0675a4f5d044', '414', '1401', '2026-12-20 10:18:32.075+00', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a292f2-2353-7001-8811-11a5336586c4', '404', '1393', '2026-12-20 10:18:32.021+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a292f222c470009cc7857f06346bdc","spawnedBy":"01a292f2-22c4-7000-9cc7-857f06346bdc","batches":["01a292f2-2353-7000-be5c-0675a4f5d044"]}', '"one"'),
('01a292f2-2353-7001-8811-11a5336586c4', '408', '1398', '2026-12-20 10:18:32.062+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-22e1-7000-ac62-d7e007798176"}', NULL),
('01a292f2-2353-7001-8811-11a5336586c4', '409', '1399', '2026-12-20 10:18:32.067+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a292f2-2353-7002-bcbe-a878caa7b8f4', '405', '1393', '2026-12-20 10:18:32.021+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a292f222c470009cc7857f06346bdc","spawnedBy":"01a292f2-22c4-7000-9cc7-857f06346bdc","batches":["01a292f2-2353-7000-be5c-0675a4f5d044"]}', '"two"'),
('01a292f2-2353-7002-bcbe-a878caa7b8f4', '411', '1400', '2026-12-20 10:18:32.072+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-22e1-7000-ac62-d7e007798176"}', NULL),
('01a292f2-2353-7002-bcbe-a878caa7b8f4', '412', '1401', '2026-12-20 10:18:32.074+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a292f2-254d-7000-91ec-617c383fb3c7', '430', '1441', '2026-12-20 10:24:32.528+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797762272390}}', 'null'),
('01a292f2-254d-7000-91ec-617c383fb3c7', '438', '1450', '2026-12-20 10:24:32.568+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-24e6-7000-9899-cb7d0e0899d7"}', NULL),
('01a292f2-254d-7000-91ec-617c383fb3c7', '440', '1455', '2026-12-20 10:24:32.587+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-256b-7000-b9b8-21af7b644d0a', '434', '1443', '2026-12-20 10:24:32.555+00', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1797762212247}}', 'null'),
('01a292f2-2663-7000-bfb9-ea25f91b48f8', '443', '1483', '2026-12-20 10:30:32.807+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797762632579}}', 'null'),
('01a292f2-2663-7000-bfb9-ea25f91b48f8', '449', '1491', '2026-12-20 10:30:32.84+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2600-7000-8a5e-b124ce534fd9"}', NULL),
('01a292f2-2663-7000-bfb9-ea25f91b48f8', '451', '1498', '2026-12-20 10:30:32.877+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-2711-7000-8d78-0704cbabb3ee', '454', '1513', '2026-12-20 10:30:32.979+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797762632976,"triggered":true}}', 'null'),
('01a292f2-2711-7000-8d78-0704cbabb3ee', '457', '1523', '2026-12-20 10:30:33.124+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-272a-7000-95cc-fec05667cc60"}', NULL),
('01a292f2-2711-7000-8d78-0704cbabb3ee', '458', '1525', '2026-12-20 10:30:33.136+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '474', '1567', '2026-12-20 10:30:33.371+00', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}'),
('01a292f2-2891-7000-9810-481b862fbccc', '476', '1581', '2026-12-20 10:30:33.555+00', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '477', '1587', '2026-12-20 10:30:34.04+00', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '478', '1594', '2026-12-20 10:30:34.098+00', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_9299949125559b65"}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '479', '1607', '2026-12-20 10:30:34.14+00', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '480', '1609', '2026-12-20 10:30:34.151+00', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_9299949125559b65"}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '481', '1621', '2026-12-20 10:30:34.199+00', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '482', '1623', '2026-12-20 10:30:34.208+00', '8', 'acme', 'job', 'CancelRequested', '{}', NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '483', '1625', '2026-12-20 10:30:34.216+00', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_9299949125559b65"}', NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '484', '1630', '2026-12-20 10:30:34.24+00', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null'),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '488', '1643', '2026-12-20 10:30:34.373+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2c17-7000-874b-d79d59c95552","holds":["none"]}', NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '491', '1647', '2026-12-20 10:30:34.413+00', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '492', '1649', '2026-12-20 10:30:34.427+00', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1797762694413}', NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '493', '1665', '2026-12-20 10:32:34.621+00', '5', 'default', 'job', 'BecameDue', '{}', NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '494', '1669', '2026-12-20 10:32:34.666+00', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1797762764666}', NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '525', '1732', '2026-12-20 10:43:35.224+00', '7', 'default', 'job', 'BecameDue', '{}', NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '526', '1736', '2026-12-20 10:43:35.257+00', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1797763425257}', NULL),
('01a292f2-2dfe-7000-8bc8-6696c449da58', '495', '1677', '2026-12-20 10:32:34.753+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a292f2-2dfe-7000-8bc8-6696c449da58', '500', '1687', '2026-12-20 10:32:34.89+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2e1c-7000-bdb8-8675deeae42b","holds":["none"]}', NULL),
('01a292f2-2dfe-7000-8bc8-6696c449da58', '501', '1688', '2026-12-20 10:32:34.91+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-2dfe-7000-8bc8-6696c449da58', '502', '1688', '2026-12-20 10:32:34.91+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-2dfe-7001-ae81-1707d3d2d9c0', '496', '1677', '2026-12-20 10:32:34.753+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fine"'),
('01a292f2-2dfe-7001-ae81-1707d3d2d9c0', '504', '1690', '2026-12-20 10:32:34.92+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2e1c-7000-bdb8-8675deeae42b","holds":["none"]}', NULL),
('01a292f2-2dfe-7001-ae81-1707d3d2d9c0', '505', '1691', '2026-12-20 10:32:34.926+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"'),
('01a292f2-2dfe-7002-ad5b-e00ace0082d9', '497', '1677', '2026-12-20 10:32:34.753+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a292f2-2dfe-7002-ad5b-e00ace0082d9', '507', '1693', '2026-12-20 10:32:34.965+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2e1c-7000-bdb8-8675deeae42b","holds":["none"]}', NULL),
('01a292f2-2dfe-7002-ad5b-e00ace0082d9', '508', '1694', '2026-12-20 10:32:34.981+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-2dfe-7002-ad5b-e00ace0082d9', '509', '1694', '2026-12-20 10:32:34.981+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-2dfe-7003-b26b-71ef21faf6de', '498', '1677', '2026-12-20 10:32:34.753+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a292f2-2dfe-7003-b26b-71ef21faf6de', '512', '1699', '2026-12-20 10:32:34.999+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2e1c-7000-bdb8-8675deeae42b","holds":["none"]}', NULL),
('01a292f2-2dfe-7003-b26b-71ef21faf6de', '513', '1700', '2026-12-20 10:32:35.007+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-2dfe-7003-b26b-71ef21faf6de', '514', '1700', '2026-12-20 10:32:35.007+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-2dfe-7004-9d26-d0175ebe8e34', '499', '1677', '2026-12-20 10:32:34.753+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"probe"'),
('01a292f2-2dfe-7004-9d26-d0175ebe8e34', '518', '1705', '2026-12-20 10:32:35.027+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL),
('01a292f2-2dfe-7004-9d26-d0175ebe8e34', '527', '1738', '2026-12-20 10:43:35.281+00', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL),
('01a292f2-2dfe-7004-9d26-d0175ebe8e34', '528', '1745', '2026-12-20 10:43:35.298+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2f82-7000-b9c9-05b074489566","holds":["run"]}', NULL),
('01a292f2-2dfe-7004-9d26-d0175ebe8e34', '529', '1746', '2026-12-20 10:43:35.307+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"'),
('01a292f2-2eef-7000-9d45-4bac83ffd9b3', '511', '1696', '2026-12-20 10:32:34.993+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f22dfe70008bc86696c449da58","spawnedBy":"01a292f2-2dfe-7000-8bc8-6696c449da58"}', E'{"jobId":"01a292f2-2dfe-7000-8bc8-6696c449da58","type":"Partner","queue":"default","at":1797762754910,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-2eef-7000-9d45-4bac83ffd9b3', '519', '1708', '2026-12-20 10:32:35.046+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2e1c-7000-bdb8-8675deeae42b"}', NULL),
('01a292f2-2eef-7000-9d45-4bac83ffd9b3', '520', '1711', '2026-12-20 10:32:35.052+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-2f0d-7000-9d79-fbafacf91984', '516', '1702', '2026-12-20 10:32:35.022+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f22dfe7002ad5be00ace0082d9","spawnedBy":"01a292f2-2dfe-7002-ad5b-e00ace0082d9"}', E'{"jobId":"01a292f2-2dfe-7002-ad5b-e00ace0082d9","type":"Partner","queue":"default","at":1797762754981,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-2f0d-7000-9d79-fbafacf91984', '521', '1712', '2026-12-20 10:32:35.053+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2e1c-7000-bdb8-8675deeae42b"}', NULL),
('01a292f2-2f0d-7000-9d79-fbafacf91984', '522', '1714', '2026-12-20 10:32:35.056+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-2f0d-7001-b0ba-fc2925c13508', '517', '1702', '2026-12-20 10:32:35.022+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f22dfe7003b26b71ef21faf6de","spawnedBy":"01a292f2-2dfe-7003-b26b-71ef21faf6de"}', E'{"jobId":"01a292f2-2dfe-7003-b26b-71ef21faf6de","type":"Partner","queue":"default","at":1797762755007,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-2f0d-7001-b0ba-fc2925c13508', '523', '1715', '2026-12-20 10:32:35.057+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-2e1c-7000-bdb8-8675deeae42b"}', NULL),
('01a292f2-2f0d-7001-b0ba-fc2925c13508', '524', '1717', '2026-12-20 10:32:35.059+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-306f-7000-965d-73c9d0cabf8a', '531', '1753', '2026-12-20 10:43:35.377+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a292f2-306f-7000-965d-73c9d0cabf8a', '533', '1760', '2026-12-20 10:43:35.498+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-3087-7000-abe5-0359595c66b7","holds":["none"]}', NULL),
('01a292f2-306f-7000-965d-73c9d0cabf8a', '534', '1761', '2026-12-20 10:43:35.517+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-306f-7000-965d-73c9d0cabf8a', '535', '1761', '2026-12-20 10:43:35.517+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-306f-7001-b1f4-de72ec5f9f94', '532', '1753', '2026-12-20 10:43:35.377+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a292f2-306f-7001-b1f4-de72ec5f9f94', '537', '1763', '2026-12-20 10:43:35.526+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-3087-7000-abe5-0359595c66b7","holds":["none"]}', NULL),
('01a292f2-306f-7001-b1f4-de72ec5f9f94', '538', '1765', '2026-12-20 10:43:35.532+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a292f2-306f-7001-b1f4-de72ec5f9f94', '539', '1765', '2026-12-20 10:43:35.532+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a292f2-311e-7000-a9b4-1dedcee4c109', '541', '1767', '2026-12-20 10:43:35.55+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f2306f7000965d73c9d0cabf8a","spawnedBy":"01a292f2-306f-7000-965d-73c9d0cabf8a"}', E'{"jobId":"01a292f2-306f-7000-965d-73c9d0cabf8a","type":"Partner","queue":"default","at":1797763415517,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-311e-7000-a9b4-1dedcee4c109', '543', '1769', '2026-12-20 10:43:35.558+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-3087-7000-abe5-0359595c66b7"}', NULL),
('01a292f2-311e-7000-a9b4-1dedcee4c109', '544', '1771', '2026-12-20 10:43:35.563+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-311e-7001-a12f-ad0adeb0e2ef', '542', '1767', '2026-12-20 10:43:35.55+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292f2306f7001b1f4de72ec5f9f94","spawnedBy":"01a292f2-306f-7001-b1f4-de72ec5f9f94"}', E'{"jobId":"01a292f2-306f-7001-b1f4-de72ec5f9f94","type":"Partner","queue":"default","at":1797763415532,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a292f2-311e-7001-a12f-ad0adeb0e2ef', '545', '1772', '2026-12-20 10:43:35.564+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-3087-7000-abe5-0359595c66b7"}', NULL),
('01a292f2-311e-7001-a12f-ad0adeb0e2ef', '546', '1774', '2026-12-20 10:43:35.569+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a292f2-3174-7000-b683-20dfb3c50452', '547', '1780', '2026-12-20 10:43:35.639+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"'),
('01a292f2-3174-7000-b683-20dfb3c50452', '571', '1830', '2026-12-20 10:43:35.884+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL),
('01a292f2-3178-7000-9399-3112a8c333a0', '548', '1782', '2026-12-20 10:43:35.641+00', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"'),
('01a292f2-317e-7000-8f1e-c2d7f45b5c68', '550', '1786', '2026-12-20 10:43:35.649+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"'),
('01a292f2-3182-7000-adb2-e73bc1377aa5', '551', '1789', '2026-12-20 10:43:35.657+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"'),
('01a292f2-3182-7000-adb2-e73bc1377aa5', '553', '1792', '2026-12-20 10:43:35.664+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a292f2-318b-7000-b786-9bc34b767967', '552', '1792', '2026-12-20 10:43:35.662+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a292f2-3182-7000-adb2-e73bc1377aa5","on":"success"}]}', '"follows"'),
('01a292f2-3194-7000-bc85-9df3dc2816a9', '554', '1794', '2026-12-20 10:43:35.669+00', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"'),
('01a292f2-3194-7000-bc85-9df3dc2816a9', '572', '1832', '2026-12-20 10:43:35.928+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312"}', NULL),
('01a292f2-3194-7000-bc85-9df3dc2816a9', '573', '1833', '2026-12-20 10:43:35.939+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1797770615939}', NULL),
('01a292f2-3197-7000-be48-45a0282f683d', '555', '1796', '2026-12-20 10:43:35.671+00', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null'),
('01a292f2-3197-7000-be48-45a0282f683d', '574', '1835', '2026-12-20 10:43:35.944+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312"}', NULL),
('01a292f2-3197-7000-be48-45a0282f683d', '575', '1836', '2026-12-20 10:43:35.957+00', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1797770615957}', NULL),
('01a292f2-3198-7000-bc0e-9d3bad649fd0', '556', '1798', '2026-12-20 10:43:35.673+00', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"'),
('01a292f2-3198-7000-bc0e-9d3bad649fd0', '576', '1840', '2026-12-20 10:43:35.978+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312"}', NULL),
('01a292f2-3198-7000-bc0e-9d3bad649fd0', '577', '1842', '2026-12-20 10:43:35.99+00', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":3}', '"shelf of o-1"'),
('01a292f2-3198-7000-bc0e-9d3bad649fd0', '578', '1844', '2026-12-20 10:43:35.996+00', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL),
('01a292f2-3198-7000-bc0e-9d3bad649fd0', '579', '1846', '2026-12-20 10:43:36.002+00', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1797849815996}', NULL),
('01a292f2-319a-7000-98f6-a2abd70c1d1e', '557', '1800', '2026-12-20 10:43:35.674+00', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"'),
('01a292f2-319a-7000-98f6-a2abd70c1d1e', '580', '1849', '2026-12-20 10:43:36.01+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312","holds":["none"]}', NULL),
('01a292f2-319a-7000-98f6-a2abd70c1d1e', '582', '1852', '2026-12-20 10:43:36.035+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"'),
('01a292f2-319b-7000-afc4-c81a37262aaa', '558', '1802', '2026-12-20 10:43:35.677+00', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"'),
('01a292f2-319b-7000-afc4-c81a37262aaa', '583', '1854', '2026-12-20 10:43:36.043+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL),
('01a292f2-319e-7000-90bc-f1ee0185c08f', '560', '1805', '2026-12-20 10:43:35.687+00', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"'),
('01a292f2-319e-7000-90bc-f1ee0185c08f', '584', '1859', '2026-12-20 10:43:36.058+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312","holds":["none"]}', NULL),
('01a292f2-319e-7000-90bc-f1ee0185c08f', '586', '1860', '2026-12-20 10:43:36.065+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"'),
('01a292f2-31af-7000-bea4-50801808adbb', '562', '1809', '2026-12-20 10:43:35.696+00', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null'),
('01a292f2-31af-7000-bea4-50801808adbb', '587', '1861', '2026-12-20 10:43:36.068+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312"}', NULL),
('01a292f2-31af-7000-bea4-50801808adbb', '588', '1862', '2026-12-20 10:43:36.074+00', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL),
('01a292f2-31b1-7000-acc9-50e6c883eb68', '563', '1811', '2026-12-20 10:43:35.698+00', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null'),
('01a292f2-31b1-7000-acc9-50e6c883eb68', '589', '1863', '2026-12-20 10:43:36.076+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312"}', NULL),
('01a292f2-31b1-7000-acc9-50e6c883eb68', '590', '1865', '2026-12-20 10:43:36.088+00', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL),
('01a292f2-31b3-7000-8f79-885de86d4913', '564', '1813', '2026-12-20 10:43:35.703+00', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"'),
('01a292f2-31b3-7000-8f79-885de86d4913', '591', '1867', '2026-12-20 10:43:36.092+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312"}', NULL),
('01a292f2-31b3-7000-8f79-885de86d4913', '593', '1868', '2026-12-20 10:43:36.098+00', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a292f2-333e-7000-b515-5dfbfccc67c1","count":1}', '["01a292f2-333e-7000-b515-5dfbfccc67c1"]'),
('01a292f2-31b3-7000-8f79-885de86d4913', '594', '1870', '2026-12-20 10:43:36.105+00', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a292f2-333e-7000-b515-5dfbfccc67c1"]}', NULL),
('01a292f2-31b9-7000-a4b6-f76cb8393b70', '565', '1815', '2026-12-20 10:43:35.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a292f231b97000a4b6f76cb8393b70","opened":true,"watched":true}', 'null'),
('01a292f2-31b9-7000-a4b6-f76cb8393b70', '598', '1874', '2026-12-20 10:43:36.121+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a292f2-31b9-7001-aa15-afb20b0a9c68', '566', '1815', '2026-12-20 10:43:35.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a292f231b97000a4b6f76cb8393b70","batches":["01a292f2-31b9-7000-a4b6-f76cb8393b70"]}', '"done"'),
('01a292f2-31b9-7001-aa15-afb20b0a9c68', '596', '1872', '2026-12-20 10:43:36.113+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-31f4-7000-9188-3c17dba42312"}', NULL),
('01a292f2-31b9-7001-aa15-afb20b0a9c68', '597', '1874', '2026-12-20 10:43:36.118+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"'),
('01a292f2-31b9-7002-b240-367a2a86b150', '567', '1815', '2026-12-20 10:43:35.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a292f231b97000a4b6f76cb8393b70","batches":["01a292f2-31b9-7000-a4b6-f76cb8393b70"]}', '"to do"'),
('01a292f2-31b9-7003-995b-ebe68fc8ae86', '568', '1815', '2026-12-20 10:43:35.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a292f231b97000a4b6f76cb8393b70","after":[{"id":"01a292f2-31b9-7000-a4b6-f76cb8393b70","on":"success"}]}', '"last"'),
('01a292f2-333e-7000-b515-5dfbfccc67c1', '592', '1868', '2026-12-20 10:43:36.096+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a292f231b370008f79885de86d4913","spawnedBy":"01a292f2-31b3-7000-8f79-885de86d4913"}', '"from the child"'),
('01a292f2-333e-7000-b515-5dfbfccc67c1', '595', '1870', '2026-12-20 10:43:36.109+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a292f2-33eb-7000-ab90-df53ca254572', '599', '1885', '2026-12-20 10:43:36.275+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}'),
('01a292f2-33eb-7000-ab90-df53ca254572', '600', '1893', '2026-12-20 10:43:36.344+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a292f2-33a5-7000-9905-a36dd8b80fa0","holds":["run"]}', NULL),
('01a292f2-3454-7000-9b49-428212c80e7e', '601', '1897', '2026-12-20 10:43:36.373+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}'),
('01a292f2-3454-7000-9b49-428212c80e7e', '602', '1900', '2026-12-20 10:43:36.38+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL),
('01a292f2-3476-7000-ae4f-0bcb173c8910', '603', '1903', '2026-12-20 10:43:36.408+00', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"'),
('01a292f2-3476-7000-ae4f-0bcb173c8910', '604', '1905', '2026-12-20 10:43:36.412+00', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL),
('01a292f2-3476-7000-ae4f-0bcb173c8910', '605', '1905', '2026-12-20 10:43:36.412+00', '3', 'default', 'job', 'Deleted', '{}', NULL),
('01a292f2-348c-7000-ad4a-e6db178a300f', '606', '1908', '2026-12-20 10:43:36.432+00', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}'),
('01a292f2-348c-7000-ad4a-e6db178a300f', '608', '1918', '2026-12-20 10:43:36.575+00', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL),
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '15', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"account","byCode":true}]},"deployedAt":1797761668675,"name":"Transfer"}', NULL),
('0545263f-cdc6-8344-81df-7a78343278f6', '469', '1557', '2026-12-20 10:30:33.292+00', '1', 'acme', 'key', 'Issued', '{"id":"key_39e062ac9ec86119","label":null,"hint":"sp_test_sk_…9ac3","name":"7eb2731926d6989e15d0a945ef6efb7217edb80eb6272b8310eb79080b3073a7"}', NULL),
('0545263f-cdc6-8344-81df-7a78343278f6', '471', '1559', '2026-12-20 10:30:33.304+00', '2', 'acme', 'key', 'Revoked', '{"name":"7eb2731926d6989e15d0a945ef6efb7217edb80eb6272b8310eb79080b3073a7"}', NULL),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '421', '1414', '2026-12-20 10:18:32.228+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Legacy"}', NULL),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '12', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"partner"}]},"deployedAt":1797761668675,"name":"Partner"}', NULL),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '475', '1572', '2026-12-20 10:30:33.477+00', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_9299949125559b65"}', NULL),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '489', '1643', '2026-12-20 10:30:34.373+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797849034373,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '31', '786', '2026-12-20 10:14:29.046+00', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '32', '788', '2026-12-20 10:14:29.052+00', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL),
('2b7bad98-b143-8889-86cd-d844e06d540d', '466', '1552', '2026-12-20 10:30:33.278+00', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '29', '782', '2026-12-20 10:14:29.031+00', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '30', '784', '2026-12-20 10:14:29.041+00', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '8', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Echo"}', NULL),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '463', '1546', '2026-12-20 10:30:33.261+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '464', '1546', '2026-12-20 10:30:33.261+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797818400000,"name":"removed"}', NULL),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '465', '1548', '2026-12-20 10:30:33.264+00', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '23', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"throttles":[]},"deployedAt":1797761668675,"name":"@onDeadLetter:alert"}', NULL),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '467', '1554', '2026-12-20 10:30:33.285+00', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '468', '1554', '2026-12-20 10:30:33.285+00', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '3', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1797761668675,"name":"scarce"}', NULL),
('478b8220-3970-823f-8fe4-e054dba3991b', '424', '1414', '2026-12-20 10:18:32.247+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1797761668675,"name":"Legacy"}', NULL),
('478b8220-3970-823f-8fe4-e054dba3991b', '425', '1414', '2026-12-20 10:18:32.247+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797762212247,"name":"Legacy"}', NULL),
('478b8220-3970-823f-8fe4-e054dba3991b', '435', '1443', '2026-12-20 10:24:32.549+00', '3', 'default', 'schedule', 'Fired', '{"tickAt":1797762212247,"jobId":"01a292f2-256b-7000-b9b8-21af7b644d0a","name":"Legacy"}', NULL),
('478b8220-3970-823f-8fe4-e054dba3991b', '436', '1443', '2026-12-20 10:24:32.549+00', '4', 'default', 'schedule', 'Planned', '{"nextAt":1797762512247,"name":"Legacy"}', NULL),
('478b8220-3970-823f-8fe4-e054dba3991b', '447', '1486', '2026-12-20 10:30:32.819+00', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '10', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"scarce"}]},"deployedAt":1797761668675,"name":"Scarce"}', NULL),
('523c4519-fc92-87e1-8ce6-8a8667981ec3', '470', '1558', '2026-12-20 10:30:33.298+00', '1', 'acme', 'key', 'Issued', '{"id":"key_9299949125559b65","label":null,"hint":"sp_test_sk_…e4a0","name":"59bdc34bdba93cf3550d7fb88cb0924dc96626b3976370e7b6f1d7251c35787a"}', NULL),
('523c4519-fc92-87e1-8ce6-8a8667981ec3', '472', '1561', '2026-12-20 10:30:33.312+00', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"59bdc34bdba93cf3550d7fb88cb0924dc96626b3976370e7b6f1d7251c35787a"}', NULL),
('5b916cb4-ad0e-8110-8fb7-9ff0a3d874f8', '473', '1567', '2026-12-20 10:30:33.369+00', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1797811200000,"name":"10"}', NULL),
('5b916cb4-ad0e-8110-8fb7-9ff0a3d874f8', '607', '1908', '2026-12-20 10:43:36.432+00', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1797811200000, "name" : "10"}', NULL),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '585', '1859', '2026-12-20 10:43:36.058+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797849816058,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '4', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1797761668675,"name":"ordered"}', NULL),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '18', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Approval"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '427', '1428', '2026-12-20 10:18:32.39+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '428', '1428', '2026-12-20 10:18:32.39+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797761972390,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '431', '1441', '2026-12-20 10:24:32.524+00', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1797761972390,"through":1797762212390,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '432', '1441', '2026-12-20 10:24:32.524+00', '4', 'default', 'schedule', 'Fired', '{"tickAt":1797762272390,"jobId":"01a292f2-254d-7000-91ec-617c383fb3c7","name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '433', '1441', '2026-12-20 10:24:32.524+00', '5', 'default', 'schedule', 'Planned', '{"nextAt":1797762332390,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '439', '1451', '2026-12-20 10:24:32.579+00', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a292f2-254d-7000-91ec-617c383fb3c7","nextAt":1797762392579,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '441', '1460', '2026-12-20 10:24:32.612+00', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a292f2-254d-7000-91ec-617c383fb3c7","outcome":"succeeded","ranFor":19,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '444', '1483', '2026-12-20 10:30:32.802+00', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1797762392579,"through":1797762572579,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '445', '1483', '2026-12-20 10:30:32.802+00', '9', 'default', 'schedule', 'Fired', '{"tickAt":1797762632579,"jobId":"01a292f2-2663-7000-bfb9-ea25f91b48f8","name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '446', '1483', '2026-12-20 10:30:32.802+00', '10', 'default', 'schedule', 'Planned', '{"nextAt":1797762692579,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '450', '1493', '2026-12-20 10:30:32.85+00', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a292f2-2663-7000-bfb9-ea25f91b48f8","nextAt":1797762752850,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '452', '1503', '2026-12-20 10:30:32.916+00', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a292f2-2663-7000-bfb9-ea25f91b48f8","outcome":"succeeded","ranFor":37,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '453', '1512', '2026-12-20 10:30:32.973+00', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '455', '1513', '2026-12-20 10:30:32.976+00', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a292f2-2711-7000-8d78-0704cbabb3ee","name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '459', '1528', '2026-12-20 10:30:33.166+00', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a292f2-2711-7000-8d78-0704cbabb3ee","outcome":"succeeded","ranFor":12,"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '461', '1540', '2026-12-20 10:30:33.245+00', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL),
('6de472e6-2022-8ede-8b35-6e96cede7888', '462', '1542', '2026-12-20 10:30:33.249+00', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '19', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Parent"}', NULL),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '503', '1688', '2026-12-20 10:32:34.91+00', '1', 'default', 'gate', 'FailureCounted', E'{"until":1798367554910,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '506', '1691', '2026-12-20 10:32:34.926+00', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '510', '1694', '2026-12-20 10:32:34.981+00', '3', 'default', 'gate', 'FailureCounted', E'{"until":1798367554981,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '515', '1700', '2026-12-20 10:32:35.007+00', '4', 'default', 'gate', 'Opened', E'{"until":1797763355007,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '530', '1746', '2026-12-20 10:43:35.307+00', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1797763415307,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '536', '1761', '2026-12-20 10:43:35.517+00', '6', 'default', 'gate', 'FailureCounted', E'{"until":1798368215517,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '540', '1765', '2026-12-20 10:43:35.532+00', '7', 'default', 'gate', 'Opened', E'{"until":1797764015532,"name":"default\\u001fpartner\\u001f"}', NULL),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '559', '1805', '2026-12-20 10:43:35.685+00', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1797849815685,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '569', '1819', '2026-12-20 10:43:35.714+00', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '570', '1819', '2026-12-20 10:43:35.714+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797767015714,"name":"hourly"}', NULL),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '24', '763', '2026-12-20 10:14:28.836+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1797761668675,"name":"Yearly"}', NULL),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '25', '763', '2026-12-20 10:14:28.836+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798761600000,"name":"Yearly"}', NULL),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '485', '1635', '2026-12-20 10:30:34.299+00', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1797762633270,"name":"Yearly"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '422', '1414', '2026-12-20 10:18:32.245+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797761668675,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '423', '1414', '2026-12-20 10:18:32.245+00', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1797761912245,"coveredUntil":1797761912245,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '426', '1420', '2026-12-20 10:18:32.309+00', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797761913309,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '429', '1431', '2026-12-20 10:18:32.396+00', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1797761912245,"coveredUntil":1797761912245,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '437', '1447', '2026-12-20 10:24:32.565+00', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797762273565,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '442', '1470', '2026-12-20 10:24:32.68+00', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1797761912245,"coveredUntil":1797761912245,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '448', '1488', '2026-12-20 10:30:32.84+00', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797762633840,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '456', '1515', '2026-12-20 10:30:33.048+00', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1797761912245,"coveredUntil":1797761912245,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '460', '1532', '2026-12-20 10:30:33.178+00', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797762634178,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '486', '1635', '2026-12-20 10:30:34.302+00', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797762633270,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '487', '1635', '2026-12-20 10:30:34.302+00', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1797762634302,"coveredUntil":1797762634302,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '490', '1646', '2026-12-20 10:30:34.412+00', '12', 'default', 'schedule', 'Planned', '{"nextAt":1797849034302,"name":"Report"}', NULL),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '17', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Order"}', NULL),
('b15c74cb-319f-8588-8657-8511bca2e0be', '1', '755', '2026-12-20 10:14:28.685+00', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1797761668675,"name":"mail"}', NULL),
('b15c74cb-319f-8588-8657-8511bca2e0be', '28', '780', '2026-12-20 10:14:29.024+00', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL),
('b15c74cb-319f-8588-8657-8511bca2e0be', '549', '1783', '2026-12-20 10:43:35.643+00', '3', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL),
('b5e7278a-1249-8b7c-8a43-39086192785b', '420', '1414', '2026-12-20 10:18:32.228+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Report"}', NULL),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '21', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Poll"}', NULL),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '561', '1808', '2026-12-20 10:43:35.691+00', '1', 'default', 'intake', 'Refused', E'{"until":1797849815691,"name":"refusals at default\\u001fscarce\\u001f"}', NULL),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '22', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Yearly"}', NULL),
('c8f714a2-00e1-8983-8282-eb7f43050607', '16', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"optional"}]},"deployedAt":1797761668675,"name":"Optional"}', NULL),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '581', '1849', '2026-12-20 10:43:36.01+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797849816010,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '5', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1797761668675,"name":"partner"}', NULL),
('cf65da48-92c9-8e3f-8572-43a727916655', '291', '1145', '2026-12-20 10:14:30.128+00', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1830297600000,2560,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797761670128},"name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-8572-43a727916655', '292', '1146', '2026-12-20 10:14:30.131+00', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-8572-43a727916655', '293', '1148', '2026-12-20 10:14:30.134+00', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-8572-43a727916655', '294', '1149', '2026-12-20 10:14:30.137+00', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-8572-43a727916655', '295', '1150', '2026-12-20 10:14:30.139+00', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1797761668675,"name":"daily"}', NULL),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '26', '776', '2026-12-20 10:14:29.008+00', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '27', '778', '2026-12-20 10:14:29.018+00', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '6', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1797761668675,"name":"account"}', NULL),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '7', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1797761668675,"name":"optional"}', NULL),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '33', '790', '2026-12-20 10:14:29.057+00', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '34', '792', '2026-12-20 10:14:29.062+00', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '11', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"ordered"}]},"deployedAt":1797761668675,"name":"Ordered"}', NULL),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '20', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Saga"}', NULL),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '14', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797761668675,"name":"Snooze"}', NULL),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '13', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"throttles":[]},"deployedAt":1797761668675,"name":"Flaky"}', NULL),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '9', '763', '2026-12-20 10:14:28.81+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"daily"}]},"deployedAt":1797761668675,"name":"Daily"}', NULL);

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached) overriding system value values
('01a292f2-1bfd-7000-882d-a3088a1160c4', '296', '2026-12-20 10:14:30.149+00', '2026-12-20 10:14:30.881+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 10:16:31.154+00', '2026-12-20 10:16:31.165+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c09-7000-a24e-836b74367de8', '297', '2026-12-20 10:14:30.158+00', '2026-12-20 10:14:30.172+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:14:30.472+00', '2026-12-20 10:14:30.477+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c22-7000-b79a-d82b59c260fa', '299', '2026-12-20 10:14:30.18+00', '2026-12-20 10:15:30.18+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:16:31.184+00', '2026-12-20 10:16:31.201+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c26-7000-aab8-f51eeebe683f', '300', '2026-12-20 10:14:30.189+00', '2026-12-20 10:16:31.217+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2026-12-20 10:16:31.222+00', '2026-12-20 10:16:31.363+00', NULL, NULL, NULL, '01a292f21c267000aab8f51eeebe683f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-1c22-7000-b79a-d82b59c260fa}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c26-7001-966f-03d0e293f88f', '301', '2026-12-20 10:14:30.189+00', '2026-12-20 10:16:31.229+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:16:31.315+00', '2026-12-20 10:16:31.327+00', NULL, NULL, NULL, '01a292f21c267000aab8f51eeebe683f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-1c26-7000-aab8-f51eeebe683f}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c26-7002-9e60-4d4979a52c9c', '302', '2026-12-20 10:14:30.189+00', '2026-12-20 10:16:31.229+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:16:31.356+00', '2026-12-20 10:16:31.36+00', NULL, NULL, NULL, '01a292f21c267000aab8f51eeebe683f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-1c26-7000-aab8-f51eeebe683f}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c40-7000-94ec-ef41edfa5d93', '304', '2026-12-20 10:14:30.211+00', '2026-12-20 10:14:30.211+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:14:30.503+00', '2026-12-20 10:14:30.544+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c40-7001-ad90-35f11cc40e29', '305', '2026-12-20 10:14:30.211+00', '2026-12-20 10:14:30.211+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2026-12-20 10:14:30.559+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c45-7000-ae9d-b301a56f3274', '306', '2026-12-20 10:14:30.228+00', '2026-12-20 10:14:30.228+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 10:14:30.592+00', '2026-12-20 10:14:30.609+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c45-7001-83dd-071a857a89ce', '307', '2026-12-20 10:14:30.228+00', '2026-12-20 10:14:30.228+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:16:31.107+00', '2026-12-20 10:16:31.144+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '308', '2026-12-20 10:14:30.24+00', '2026-12-20 10:18:31.741+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:18:31.761+00', '2026-12-20 10:18:31.804+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL),
('01a292f2-1d78-7000-8b08-ca20e6114b70', '317', '2026-12-20 10:14:30.521+00', '2026-12-20 10:14:30.521+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:14:30.564+00', '2026-12-20 10:14:30.574+00', NULL, NULL, NULL, '01a292f21bfd7000882da3088a1160c4', '01a292f2-1bfd-7000-882d-a3088a1160c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1dbf-7000-95f8-819703dbe287', '324', '2026-12-20 10:14:30.592+00', '2026-12-20 10:14:30.592+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:14:30.636+00', '2026-12-20 10:14:30.646+00', NULL, NULL, NULL, '01a292f21c407001ad9035f11cc40e29', '01a292f2-1c40-7001-ad90-35f11cc40e29', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-1df2-7000-b55a-ee723c6ed173', '330', '2026-12-20 10:14:30.643+00', '2026-12-20 10:14:30.643+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:14:30.778+00', '2026-12-20 10:14:30.785+00', NULL, NULL, NULL, '01a292f21c457000ae9db301a56f3274', '01a292f2-1c45-7000-ae9d-b301a56f3274', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2029-7000-988c-5a2b5650bf47', '354', '2026-12-20 10:16:31.21+00', '2026-12-20 10:16:31.21+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:16:31.301+00', '2026-12-20 10:16:31.31+00', NULL, NULL, NULL, '01a292f21bfd7000882da3088a1160c4', '01a292f2-1bfd-7000-882d-a3088a1160c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-21fc-7000-b4d0-15e3cbe4ff22', '377', '2026-12-20 10:18:31.679+00', '2026-12-20 10:18:31.679+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-20 10:18:31.734+00', NULL, NULL, NULL, '01a292f21c5a70008a3d52d88ddcd3aa', '01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-21fc-7001-83d7-05c8bba51c3b', '378', '2026-12-20 10:18:31.679+00', '2026-12-20 10:18:31.679+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:18:31.721+00', '2026-12-20 10:18:31.725+00', NULL, NULL, NULL, '01a292f21c5a70008a3d52d88ddcd3aa', '01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-21fc-7000-b4d0-15e3cbe4ff22}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-21fc-7002-abd0-44e742c3a6d3', '379', '2026-12-20 10:18:31.679+00', '2026-12-20 10:18:31.679+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:18:31.731+00', '2026-12-20 10:18:31.733+00', NULL, NULL, NULL, '01a292f21c5a70008a3d52d88ddcd3aa', '01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-21fc-7000-b4d0-15e3cbe4ff22}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '394', '2026-12-20 10:18:31.879+00', '2026-12-20 10:18:32.082+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:18:32.086+00', '2026-12-20 10:18:32.118+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL),
('01a292f2-2353-7000-be5c-0675a4f5d044', '403', '2026-12-20 10:18:32.021+00', '2026-12-20 10:18:32.021+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-20 10:18:32.075+00', NULL, NULL, NULL, '01a292f222c470009cc7857f06346bdc', '01a292f2-22c4-7000-9cc7-857f06346bdc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2353-7001-8811-11a5336586c4', '404', '2026-12-20 10:18:32.021+00', '2026-12-20 10:18:32.021+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:18:32.062+00', '2026-12-20 10:18:32.067+00', NULL, NULL, NULL, '01a292f222c470009cc7857f06346bdc', '01a292f2-22c4-7000-9cc7-857f06346bdc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-2353-7000-be5c-0675a4f5d044}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2353-7002-bcbe-a878caa7b8f4', '405', '2026-12-20 10:18:32.021+00', '2026-12-20 10:18:32.021+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:18:32.072+00', '2026-12-20 10:18:32.074+00', NULL, NULL, NULL, '01a292f222c470009cc7857f06346bdc', '01a292f2-22c4-7000-9cc7-857f06346bdc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-2353-7000-be5c-0675a4f5d044}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-254d-7000-91ec-617c383fb3c7', '430', '2026-12-20 10:24:32.528+00', '2026-12-20 10:24:32.528+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:24:32.568+00', '2026-12-20 10:24:32.587+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2663-7000-bfb9-ea25f91b48f8', '443', '2026-12-20 10:30:32.807+00', '2026-12-20 10:30:32.807+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:30:32.84+00', '2026-12-20 10:30:32.877+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2711-7000-8d78-0704cbabb3ee', '454', '2026-12-20 10:30:32.979+00', '2026-12-20 10:30:32.979+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:30:33.124+00', '2026-12-20 10:30:33.136+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2891-7000-9810-481b862fbccc', '474', '2026-12-20 10:30:33.371+00', '2026-12-20 10:30:33.371+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2026-12-20 10:30:34.199+00', '2026-12-20 10:30:34.216+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2dfe-7000-8bc8-6696c449da58', '495', '2026-12-20 10:32:34.753+00', '2026-12-20 10:32:34.753+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 10:32:34.89+00', '2026-12-20 10:32:34.91+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2dfe-7001-ae81-1707d3d2d9c0', '496', '2026-12-20 10:32:34.753+00', '2026-12-20 10:32:34.753+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:32:34.92+00', '2026-12-20 10:32:34.926+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2dfe-7002-ad5b-e00ace0082d9', '497', '2026-12-20 10:32:34.753+00', '2026-12-20 10:32:34.753+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 10:32:34.965+00', '2026-12-20 10:32:34.981+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2dfe-7003-b26b-71ef21faf6de', '498', '2026-12-20 10:32:34.753+00', '2026-12-20 10:32:34.753+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 10:32:34.999+00', '2026-12-20 10:32:35.007+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2dfe-7004-9d26-d0175ebe8e34', '499', '2026-12-20 10:32:34.753+00', '2026-12-20 10:32:34.753+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:43:35.298+00', '2026-12-20 10:43:35.307+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2eef-7000-9d45-4bac83ffd9b3', '511', '2026-12-20 10:32:34.993+00', '2026-12-20 10:32:34.993+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:32:35.046+00', '2026-12-20 10:32:35.052+00', NULL, NULL, NULL, '01a292f22dfe70008bc86696c449da58', '01a292f2-2dfe-7000-8bc8-6696c449da58', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2f0d-7000-9d79-fbafacf91984', '516', '2026-12-20 10:32:35.022+00', '2026-12-20 10:32:35.022+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:32:35.053+00', '2026-12-20 10:32:35.056+00', NULL, NULL, NULL, '01a292f22dfe7002ad5be00ace0082d9', '01a292f2-2dfe-7002-ad5b-e00ace0082d9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2f0d-7001-b0ba-fc2925c13508', '517', '2026-12-20 10:32:35.022+00', '2026-12-20 10:32:35.022+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:32:35.057+00', '2026-12-20 10:32:35.059+00', NULL, NULL, NULL, '01a292f22dfe7003b26b71ef21faf6de', '01a292f2-2dfe-7003-b26b-71ef21faf6de', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-306f-7000-965d-73c9d0cabf8a', '531', '2026-12-20 10:43:35.377+00', '2026-12-20 10:43:35.377+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 10:43:35.498+00', '2026-12-20 10:43:35.517+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-306f-7001-b1f4-de72ec5f9f94', '532', '2026-12-20 10:43:35.377+00', '2026-12-20 10:43:35.377+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 10:43:35.526+00', '2026-12-20 10:43:35.532+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-311e-7000-a9b4-1dedcee4c109', '541', '2026-12-20 10:43:35.55+00', '2026-12-20 10:43:35.55+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:43:35.558+00', '2026-12-20 10:43:35.563+00', NULL, NULL, NULL, '01a292f2306f7000965d73c9d0cabf8a', '01a292f2-306f-7000-965d-73c9d0cabf8a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-311e-7001-a12f-ad0adeb0e2ef', '542', '2026-12-20 10:43:35.55+00', '2026-12-20 10:43:35.55+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 10:43:35.564+00', '2026-12-20 10:43:35.569+00', NULL, NULL, NULL, '01a292f2306f7001b1f4de72ec5f9f94', '01a292f2-306f-7001-b1f4-de72ec5f9f94', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-319a-7000-98f6-a2abd70c1d1e', '557', '2026-12-20 10:43:35.674+00', '2026-12-20 10:43:35.674+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:43:36.01+00', '2026-12-20 10:43:36.035+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-319e-7000-90bc-f1ee0185c08f', '560', '2026-12-20 10:43:35.687+00', '2026-12-20 10:43:35.687+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:43:36.058+00', '2026-12-20 10:43:36.065+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-31b9-7001-aa15-afb20b0a9c68', '566', '2026-12-20 10:43:35.709+00', '2026-12-20 10:43:35.709+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 10:43:36.113+00', '2026-12-20 10:43:36.118+00', NULL, NULL, NULL, '01a292f231b97000a4b6f76cb8393b70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-31b9-7000-a4b6-f76cb8393b70}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-3476-7000-ae4f-0bcb173c8910', '603', '2026-12-20 10:43:36.408+00', '2026-12-20 10:43:36.408+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2026-12-20 10:43:36.412+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('463', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('599', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('608', '0', '0', '2026-12-20 10:14:28.675+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2026-12-20 10:53:35.532+00', 'defaultpartner'),
('2026-12-21 10:43:36.01+00', 'defaultdaily');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '1', '1', '2026-12-20 10:14:30.665+00', 'Info', 'Starting'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '2', '1', '2026-12-20 10:16:31.247+00', 'Info', 'Starting'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '3', '1', '2026-12-20 10:18:31.634+00', 'Info', 'Starting'),
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '4', '1', '2026-12-20 10:18:31.769+00', 'Info', 'Starting'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '1', '1', '2026-12-20 10:18:32.007+00', 'Info', 'Starting'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '2', '1', '2026-12-20 10:18:32.089+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value) overriding system value values
('01a292f2-1c5a-7000-8a3d-52d88ddcd3aa', '4', '0.5'),
('01a292f2-22c4-7000-9cc7-857f06346bdc', '2', '0.5');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached) overriding system value values
('01a292f2-256b-7000-b9b8-21af7b644d0a', '434', '2026-12-20 10:24:32.555+00', '2026-12-20 10:24:32.555+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-2bfb-7000-a24d-2de8db8d7b23', '484', '2026-12-20 10:30:34.24+00', '2026-12-20 10:43:45.257+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2026-12-20 10:30:34.373+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL),
('01a292f2-3174-7000-b683-20dfb3c50452', '547', '2026-12-20 10:43:35.639+00', '2026-12-20 10:43:35.639+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-3178-7000-9399-3112a8c333a0', '548', '2026-12-20 10:43:35.641+00', '2026-12-20 10:43:35.641+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-317e-7000-8f1e-c2d7f45b5c68', '550', '2026-12-20 10:43:35.649+00', '2026-12-20 10:43:35.649+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-3182-7000-adb2-e73bc1377aa5', '551', '2026-12-20 10:43:35.657+00', '2026-12-21 10:43:35.657+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-318b-7000-b786-9bc34b767967', '552', '2026-12-20 10:43:35.662+00', '2026-12-20 10:43:35.662+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-3182-7000-adb2-e73bc1377aa5}', '{01a292f2-3182-7000-adb2-e73bc1377aa5:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-3194-7000-bc85-9df3dc2816a9', '554', '2026-12-20 10:43:35.669+00', '2026-12-20 12:43:35.939+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2026-12-20 10:43:35.928+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-3197-7000-be48-45a0282f683d', '555', '2026-12-20 10:43:35.671+00', '2026-12-20 12:43:35.957+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2026-12-20 10:43:35.944+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-3198-7000-bc0e-9d3bad649fd0', '556', '2026-12-20 10:43:35.673+00', '2026-12-21 10:43:35.996+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2026-12-20 10:43:35.978+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL),
('01a292f2-319b-7000-afc4-c81a37262aaa', '558', '2026-12-20 10:43:35.677+00', '2026-12-20 10:43:35.677+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-31af-7000-bea4-50801808adbb', '562', '2026-12-20 10:43:35.696+00', '2026-12-20 10:43:35.696+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-20 10:43:36.068+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL),
('01a292f2-31b1-7000-acc9-50e6c883eb68', '563', '2026-12-20 10:43:35.698+00', '2026-12-20 10:43:35.698+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-20 10:43:36.076+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL),
('01a292f2-31b3-7000-8f79-885de86d4913', '564', '2026-12-20 10:43:35.703+00', '2026-12-20 10:43:35.703+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2026-12-20 10:43:36.092+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-333e-7000-b515-5dfbfccc67c1:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a292f2-333e-7000-b515-5dfbfccc67c1}', NULL),
('01a292f2-31b9-7000-a4b6-f76cb8393b70', '565', '2026-12-20 10:43:35.709+00', '2026-12-20 10:43:35.709+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a292f231b97000a4b6f76cb8393b70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-31b9-7002-b240-367a2a86b150', '567', '2026-12-20 10:43:35.709+00', '2026-12-21 10:43:35.709+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a292f231b97000a4b6f76cb8393b70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-31b9-7000-a4b6-f76cb8393b70}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-31b9-7003-995b-ebe68fc8ae86', '568', '2026-12-20 10:43:35.709+00', '2026-12-20 10:43:35.709+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a292f231b97000a4b6f76cb8393b70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a292f2-31b9-7000-a4b6-f76cb8393b70}', '{01a292f2-31b9-7000-a4b6-f76cb8393b70:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-333e-7000-b515-5dfbfccc67c1', '592', '2026-12-20 10:43:36.096+00', '2026-12-20 12:43:36.096+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a292f231b370008f79885de86d4913', '01a292f2-31b3-7000-8f79-885de86d4913', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-33eb-7000-ab90-df53ca254572', '599', '2026-12-20 10:43:36.275+00', '2026-12-20 10:43:36.275+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a292f2-33a5-7000-9905-a36dd8b80fa0', '2026-12-20 10:43:36.344+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-3454-7000-9b49-428212c80e7e', '601', '2026-12-20 10:43:36.373+00', '2026-12-20 10:43:36.373+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a292f2-348c-7000-ad4a-e6db178a300f', '606', '2026-12-20 10:43:36.432+00', '2026-12-20 10:43:36.432+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2026-12-20 10:43:36.575+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2026-12-20 10:14:30.145+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2026-12-20 10:43:35.69+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2026-12-20 10:43:36.509+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2026-12-20 10:43:35.652+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2026-12-20 10:14:30.139+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2026-12-20 10:30:33.312+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2026-12-20 10:43:35.693+00');

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '1911:1911:', '1911', '7721327568465126480', '2026-12-20 10:43:36.451+00', '607', '607', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2026-12-20 10:14:28.685+00', '2026-12-20 10:14:28.754+00', '2026-12-20 11:12:42.061+00', '{755}'),
('25', '2', '25', '2026-12-20 10:14:28.81+00', '2026-12-20 10:14:28.851+00', '2026-12-20 11:12:41.936+00', '{763}'),
('291', '281', '291', '2026-12-20 10:14:30.105+00', '2026-12-20 10:14:30.132+00', '2026-12-20 11:12:40.641+00', '{1133,1135,1137,1139,1140,1141,1142,1143,1144,1145}'),
('297', '292', '297', '2026-12-20 10:14:30.131+00', '2026-12-20 10:14:30.161+00', '2026-12-20 11:12:40.615+00', '{1146,1148,1149,1150,1151,1155}'),
('299', '298', '299', '2026-12-20 10:14:30.172+00', '2026-12-20 10:14:30.194+00', '2026-12-20 11:12:40.574+00', '{1158,1160}'),
('307', '300', '307', '2026-12-20 10:14:30.189+00', '2026-12-20 10:14:30.237+00', '2026-12-20 11:12:40.557+00', '{1164,1167,1171}'),
('310', '308', '310', '2026-12-20 10:14:30.24+00', '2026-12-20 10:14:30.277+00', '2026-12-20 11:12:40.506+00', '{1173,1178,1180}'),
('315', '311', '315', '2026-12-20 10:14:30.438+00', '2026-12-20 10:14:30.502+00', '2026-12-20 11:12:40.308+00', '{1189,1191,1192,1194}'),
('318', '316', '318', '2026-12-20 10:14:30.503+00', '2026-12-20 10:14:30.541+00', '2026-12-20 11:12:40.243+00', '{1196,1198}'),
('322', '319', '322', '2026-12-20 10:14:30.544+00', '2026-12-20 10:14:30.57+00', '2026-12-20 11:12:40.202+00', '{1203,1207,1208}'),
('325', '323', '325', '2026-12-20 10:14:30.574+00', '2026-12-20 10:14:30.602+00', '2026-12-20 11:12:40.172+00', '{1211,1214,1215}'),
('327', '326', '327', '2026-12-20 10:14:30.609+00', '2026-12-20 10:14:30.632+00', '2026-12-20 11:12:40.137+00', '{1218}'),
('332', '328', '332', '2026-12-20 10:14:30.623+00', '2026-12-20 10:14:30.662+00', '2026-12-20 11:12:40.123+00', '{1222,1224,1226,1228,1230}'),
('333', '333', '333', '2026-12-20 10:14:30.674+00', '2026-12-20 10:14:30.695+00', '2026-12-20 11:12:40.072+00', '{1233}'),
('335', '334', '335', '2026-12-20 10:14:30.698+00', '2026-12-20 10:14:30.725+00', '2026-12-20 11:12:40.048+00', '{1236,1239}'),
('337', '336', '337', '2026-12-20 10:14:30.723+00', '2026-12-20 10:14:30.756+00', '2026-12-20 11:12:40.023+00', '{1240,1242}'),
('340', '338', '340', '2026-12-20 10:14:30.762+00', '2026-12-20 10:14:30.787+00', '2026-12-20 11:12:39.984+00', '{1247,1251,1253}'),
('344', '341', '344', '2026-12-20 10:14:30.87+00', '2026-12-20 10:16:30.962+00', '2026-12-20 11:12:39.876+00', '{1260,1261,1263}'),
('345', '345', '345', '2026-12-20 10:16:31.054+00', '2026-12-20 10:16:31.099+00', '2026-12-20 11:10:39.692+00', '{1277}'),
('347', '346', '347', '2026-12-20 10:16:31.094+00', '2026-12-20 10:16:31.132+00', '2026-12-20 11:10:39.652+00', '{1283,1285}'),
('349', '348', '349', '2026-12-20 10:16:31.144+00', '2026-12-20 10:16:31.166+00', '2026-12-20 11:10:39.602+00', '{1290,1293}'),
('352', '350', '352', '2026-12-20 10:16:31.165+00', '2026-12-20 10:16:31.198+00', '2026-12-20 11:10:39.581+00', '{1294,1296}'),
('353', '354', '354', '2026-12-20 10:16:31.21+00', '2026-12-20 10:16:31.227+00', '2026-12-20 11:10:39.536+00', '{1302}'),
('360', '353', '360', '2026-12-20 10:16:31.201+00', '2026-12-20 10:16:31.259+00', '2026-12-20 11:10:39.545+00', '{1300,1308,1310}'),
('364', '361', '364', '2026-12-20 10:16:31.275+00', '2026-12-20 10:16:31.306+00', '2026-12-20 11:10:39.471+00', '{1314,1315,1317,1318}'),
('366', '365', '366', '2026-12-20 10:16:31.31+00', '2026-12-20 10:16:31.337+00', '2026-12-20 11:10:39.436+00', '{1322,1324}'),
('369', '367', '369', '2026-12-20 10:16:31.327+00', '2026-12-20 10:16:31.369+00', '2026-12-20 11:10:39.419+00', '{1325,1330}'),
('372', '370', '372', '2026-12-20 10:16:31.36+00', '2026-12-20 10:16:31.387+00', '2026-12-20 11:10:39.386+00', '{1331}'),
('389', '373', '389', '2026-12-20 10:18:31.601+00', '2026-12-20 10:18:31.752+00', '2026-12-20 10:46:37.895+00', '{1351,1353,1355,1356,1357,1360,1361,1362,1363,1364}'),
('391', '390', '391', '2026-12-20 10:18:31.761+00', '2026-12-20 10:18:31.788+00', '2026-12-20 10:46:37.735+00', '{1368,1370}'),
('393', '392', '393', '2026-12-20 10:18:31.795+00', '2026-12-20 10:18:31.809+00', '2026-12-20 10:46:37.701+00', '{1372,1376}'),
('419', '394', '419', '2026-12-20 10:18:31.879+00', '2026-12-20 10:18:32.123+00', '2026-12-20 10:46:37.617+00', '{1384,1391,1392,1393,1397,1398,1399,1400,1401,1403,1404,1405,1407}'),
('426', '420', '426', '2026-12-20 10:18:32.228+00', '2026-12-20 10:18:32.325+00', '2026-12-20 10:46:37.268+00', '{1414,1420}'),
('436', '427', '436', '2026-12-20 10:18:32.39+00', '2026-12-20 10:24:32.566+00', '2026-12-20 11:08:38.356+00', '{1428,1431,1441,1443}'),
('440', '437', '440', '2026-12-20 10:24:32.565+00', '2026-12-20 10:24:32.601+00', '2026-12-20 11:02:38.181+00', '{1447,1450,1451,1455}'),
('441', '441', '441', '2026-12-20 10:24:32.612+00', '2026-12-20 10:24:32.618+00', '2026-12-20 11:02:38.134+00', '{1460}'),
('442', '442', '442', '2026-12-20 10:24:32.68+00', '2026-12-20 10:30:32.687+00', '2026-12-20 11:02:38.066+00', '{1470}'),
('446', '443', '446', '2026-12-20 10:30:32.802+00', '2026-12-20 10:30:32.825+00', '2026-12-20 10:56:37.944+00', '{1483}'),
('450', '447', '450', '2026-12-20 10:30:32.819+00', '2026-12-20 10:30:32.86+00', '2026-12-20 10:56:37.927+00', '{1486,1488,1491,1493}'),
('451', '451', '451', '2026-12-20 10:30:32.877+00', '2026-12-20 10:30:32.893+00', '2026-12-20 10:56:37.869+00', '{1498}'),
('452', '452', '452', '2026-12-20 10:30:32.916+00', '2026-12-20 10:30:32.924+00', '2026-12-20 10:56:37.83+00', '{1503}'),
('456', '453', '456', '2026-12-20 10:30:32.973+00', '2026-12-20 10:30:33.086+00', '2026-12-20 10:56:37.773+00', '{1512,1513,1515}'),
('458', '457', '458', '2026-12-20 10:30:33.124+00', '2026-12-20 10:30:33.163+00', '2026-12-20 10:56:37.622+00', '{1523,1525}'),
('460', '459', '460', '2026-12-20 10:30:33.166+00', '2026-12-20 10:30:33.184+00', '2026-12-20 10:56:37.58+00', '{1528,1532}'),
('462', '461', '462', '2026-12-20 10:30:33.245+00', '2026-12-20 10:30:33.256+00', '2026-12-20 10:56:37.501+00', '{1540,1542}'),
('465', '463', '465', '2026-12-20 10:30:33.261+00', '2026-12-20 10:30:33.281+00', '2026-12-20 10:56:37.485+00', '{1546,1548}'),
('471', '466', '471', '2026-12-20 10:30:33.278+00', '2026-12-20 10:30:33.309+00', '2026-12-20 10:56:37.468+00', '{1552,1554,1557,1558,1559}'),
('472', '472', '472', '2026-12-20 10:30:33.312+00', '2026-12-20 10:30:33.348+00', '2026-12-20 10:56:37.434+00', '{1561}'),
('474', '473', '474', '2026-12-20 10:30:33.369+00', '2026-12-20 10:30:33.385+00', '2026-12-20 10:56:37.377+00', '{1567}'),
('475', '475', '475', '2026-12-20 10:30:33.477+00', '2026-12-20 10:30:33.519+00', '2026-12-20 10:56:37.269+00', '{1572}'),
('476', '476', '476', '2026-12-20 10:30:33.555+00', '2026-12-20 10:30:33.591+00', '2026-12-20 10:56:37.191+00', '{1581}'),
('478', '477', '478', '2026-12-20 10:30:34.04+00', '2026-12-20 10:30:34.128+00', '2026-12-20 10:56:36.706+00', '{1587,1594}'),
('480', '479', '480', '2026-12-20 10:30:34.14+00', '2026-12-20 10:30:34.158+00', '2026-12-20 10:56:36.606+00', '{1607,1609}'),
('483', '481', '483', '2026-12-20 10:30:34.199+00', '2026-12-20 10:30:34.226+00', '2026-12-20 10:56:36.547+00', '{1621,1623,1625}'),
('484', '484', '484', '2026-12-20 10:30:34.24+00', '2026-12-20 10:30:34.257+00', '2026-12-20 10:56:36.506+00', '{1630}'),
('487', '485', '487', '2026-12-20 10:30:34.299+00', '2026-12-20 10:30:34.325+00', '2026-12-20 10:56:36.447+00', '{1635}'),
('49', '26', '49', '2026-12-20 10:14:29.008+00', '2026-12-20 10:14:29.146+00', '2026-12-20 11:12:41.738+00', '{776,778,780,782,784,786,788,790,792,794,795,796,797,798,799,800,801,802,803,804,805,806,807,808}'),
('492', '488', '492', '2026-12-20 10:30:34.373+00', '2026-12-20 10:30:34.435+00', '2026-12-20 10:56:36.373+00', '{1643,1646,1647,1649}'),
('494', '493', '494', '2026-12-20 10:32:34.621+00', '2026-12-20 10:32:34.684+00', '2026-12-20 10:54:36.125+00', '{1665,1669}'),
('499', '495', '499', '2026-12-20 10:32:34.753+00', '2026-12-20 10:32:34.761+00', '2026-12-20 10:54:35.993+00', '{1677}'),
('507', '500', '507', '2026-12-20 10:32:34.89+00', '2026-12-20 10:32:34.984+00', '2026-12-20 10:54:35.856+00', '{1687,1688,1690,1691,1693}'),
('515', '508', '515', '2026-12-20 10:32:34.981+00', '2026-12-20 10:32:35.013+00', '2026-12-20 10:54:35.765+00', '{1694,1696,1699,1700}'),
('517', '516', '517', '2026-12-20 10:32:35.022+00', '2026-12-20 10:32:35.042+00', '2026-12-20 10:54:35.724+00', '{1702}'),
('524', '518', '524', '2026-12-20 10:32:35.027+00', '2026-12-20 10:32:35.065+00', '2026-12-20 10:54:35.719+00', '{1705,1708,1711,1712,1714,1715,1717}'),
('525', '525', '525', '2026-12-20 10:43:35.224+00', '2026-12-20 10:43:35.261+00', '2026-12-20 10:43:35.261+00', '{1732}'),
('527', '526', '527', '2026-12-20 10:43:35.257+00', '2026-12-20 10:43:35.29+00', '2026-12-20 10:43:35.29+00', '{1736,1738}'),
('530', '528', '530', '2026-12-20 10:43:35.298+00', '2026-12-20 10:43:35.316+00', '2026-12-20 10:43:35.316+00', '{1745,1746}'),
('540', '531', '540', '2026-12-20 10:43:35.377+00', '2026-12-20 10:43:35.543+00', '2026-12-20 10:43:35.543+00', '{1753,1760,1761,1763,1765}'),
('546', '541', '546', '2026-12-20 10:43:35.55+00', '2026-12-20 10:43:35.575+00', '2026-12-20 10:43:35.575+00', '{1767,1769,1771,1772,1774}'),
('550', '547', '550', '2026-12-20 10:43:35.639+00', '2026-12-20 10:43:35.65+00', '2026-12-20 10:43:35.65+00', '{1780,1782,1783,1786}'),
('558', '551', '558', '2026-12-20 10:43:35.657+00', '2026-12-20 10:43:35.679+00', '2026-12-20 10:43:35.679+00', '{1789,1792,1794,1796,1798,1800,1802}'),
('564', '559', '564', '2026-12-20 10:43:35.685+00', '2026-12-20 10:43:35.708+00', '2026-12-20 10:43:35.708+00', '{1805,1808,1809,1811,1813}'),
('570', '565', '570', '2026-12-20 10:43:35.709+00', '2026-12-20 10:43:35.739+00', '2026-12-20 10:43:35.739+00', '{1815,1819}'),
('574', '571', '574', '2026-12-20 10:43:35.884+00', '2026-12-20 10:43:35.958+00', '2026-12-20 10:43:35.958+00', '{1830,1832,1833,1835}'),
('576', '575', '576', '2026-12-20 10:43:35.957+00', '2026-12-20 10:43:35.99+00', '2026-12-20 10:43:35.99+00', '{1836,1840}'),
('579', '577', '579', '2026-12-20 10:43:35.99+00', '2026-12-20 10:43:36.022+00', '2026-12-20 10:43:36.022+00', '{1842,1844,1846}'),
('583', '580', '583', '2026-12-20 10:43:36.01+00', '2026-12-20 10:43:36.052+00', '2026-12-20 10:43:36.052+00', '{1849,1852,1854}'),
('589', '584', '589', '2026-12-20 10:43:36.058+00', '2026-12-20 10:43:36.083+00', '2026-12-20 10:43:36.083+00', '{1859,1860,1861,1862,1863}'),
('595', '590', '595', '2026-12-20 10:43:36.088+00', '2026-12-20 10:43:36.113+00', '2026-12-20 10:43:36.113+00', '{1865,1867,1868,1870}'),
('598', '596', '598', '2026-12-20 10:43:36.113+00', '2026-12-20 10:43:36.133+00', '2026-12-20 10:43:36.133+00', '{1872,1874}'),
('599', '599', '599', '2026-12-20 10:43:36.275+00', '2026-12-20 10:43:36.333+00', '2026-12-20 10:43:36.333+00', '{1885}'),
('600', '600', '600', '2026-12-20 10:43:36.344+00', '2026-12-20 10:43:36.361+00', '2026-12-20 10:43:36.361+00', '{1893}'),
('601', '601', '601', '2026-12-20 10:43:36.373+00', '2026-12-20 10:43:36.389+00', '2026-12-20 10:43:36.389+00', '{1897}'),
('605', '602', '605', '2026-12-20 10:43:36.38+00', '2026-12-20 10:43:36.422+00', '2026-12-20 10:43:36.422+00', '{1900,1903,1905}'),
('607', '606', '607', '2026-12-20 10:43:36.432+00', '2026-12-20 10:43:36.451+00', '2026-12-20 10:43:36.451+00', '{1908}');

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2026-12-20 06:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 06:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":54,"wait.30":7,"wait.sum":1090689,"run.10":5,"run.sum":907,"run.6":4,"succeeded":29,"wait.29":2,"run.14":3,"run.5":5,"failed":9,"wait.28":5,"run.9":4,"run.7":2,"wait.11":1,"wait.8":1,"wait.24":5,"deadLettered":9,"wait.23":3,"run.12":5,"wait.73":1,"run.8":3,"wait.16":2,"run.2":3,"wait.15":1,"run.3":1,"wait.18":3,"wait.25":1,"wait.26":1,"wait.27":1,"run.13":1,"run.19":1,"run.16":4,"wait.17":5,"wait.4":1,"run.4":2,"wait.59":3,"run.21":1,"wait.13":1,"run.17":2,"wait.22":1,"wait.63":2,"wait.21":1,"run.18":1,"run.22":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":41}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":54}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":54}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":84,"waited":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.11":1,"wait.sum":454,"run.5":2,"run.sum":57,"wait.8":1,"wait.16":1,"run.2":1,"wait.15":1,"run.3":1,"wait.18":1,"run.6":1,"wait.22":1,"run.8":1,"wait.24":1,"run.7":1,"wait.17":2,"run.9":2}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.30":2,"wait.sum":750,"run.10":1,"run.sum":18,"run.6":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":336,"run.14":1,"run.sum":25}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":15,"succeeded":9,"wait.30":1,"wait.sum":182669,"run.5":3,"run.sum":90,"wait.17":2,"wait.18":2,"run.2":2,"run.4":2,"wait.23":1,"wait.21":1,"run.10":1,"wait.59":1,"run.12":1,"failed":2,"wait.63":1,"run.9":1,"deadLettered":2,"wait.28":2,"run.14":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.28":1,"wait.sum":259,"run.9":1,"run.sum":11}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":133,"run.19":1,"run.sum":54}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":305,"run.14":1,"run.sum":24}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121243,"run.16":1,"run.sum":54,"enqueued":2,"failed":1,"wait.30":1,"run.12":1,"deadLettered":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":389,"run.10":1,"run.sum":13}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.24":2,"wait.sum":661577,"run.6":2,"run.sum":84,"deadLettered":5,"wait.23":1,"run.12":2,"succeeded":2,"wait.73":1,"run.8":2,"wait.25":1,"wait.26":1,"wait.27":1,"run.13":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.24":1,"wait.sum":218,"run.10":1,"run.sum":68,"wait.16":1,"run.16":1,"wait.17":1,"run.12":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.23":1,"wait.sum":121420,"run.16":2,"run.sum":348,"succeeded":2,"wait.4":1,"wait.59":2,"run.21":1,"wait.13":1,"run.17":1,"run.18":1,"wait.30":1,"run.22":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.30":1,"wait.sum":371,"run.7":1,"run.sum":7}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":273,"run.10":1,"run.sum":13}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.17":1,"run.sum":41,"deadLettered":1}'),
('2026-12-20 10:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 10:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":54,"wait.30":7,"wait.sum":1090689,"run.10":5,"run.sum":907,"run.6":4,"succeeded":29,"wait.29":2,"run.14":3,"run.5":5,"failed":9,"wait.28":5,"run.9":4,"run.7":2,"wait.11":1,"wait.8":1,"wait.24":5,"deadLettered":9,"wait.23":3,"run.12":5,"wait.73":1,"run.8":3,"wait.16":2,"run.2":3,"wait.15":1,"run.3":1,"wait.18":3,"wait.25":1,"wait.26":1,"wait.27":1,"run.13":1,"run.19":1,"run.16":4,"wait.17":5,"wait.4":1,"run.4":2,"wait.59":3,"run.21":1,"wait.13":1,"run.17":2,"wait.22":1,"wait.63":2,"wait.21":1,"run.18":1,"run.22":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":41}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":54}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":54}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":84,"waited":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.11":1,"wait.sum":454,"run.5":2,"run.sum":57,"wait.8":1,"wait.16":1,"run.2":1,"wait.15":1,"run.3":1,"wait.18":1,"run.6":1,"wait.22":1,"run.8":1,"wait.24":1,"run.7":1,"wait.17":2,"run.9":2}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.30":2,"wait.sum":750,"run.10":1,"run.sum":18,"run.6":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":336,"run.14":1,"run.sum":25}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":15,"succeeded":9,"wait.30":1,"wait.sum":182669,"run.5":3,"run.sum":90,"wait.17":2,"wait.18":2,"run.2":2,"run.4":2,"wait.23":1,"wait.21":1,"run.10":1,"wait.59":1,"run.12":1,"failed":2,"wait.63":1,"run.9":1,"deadLettered":2,"wait.28":2,"run.14":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.28":1,"wait.sum":259,"run.9":1,"run.sum":11}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":133,"run.19":1,"run.sum":54}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":305,"run.14":1,"run.sum":24}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121243,"run.16":1,"run.sum":54,"enqueued":2,"failed":1,"wait.30":1,"run.12":1,"deadLettered":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":389,"run.10":1,"run.sum":13}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.24":2,"wait.sum":661577,"run.6":2,"run.sum":84,"deadLettered":5,"wait.23":1,"run.12":2,"succeeded":2,"wait.73":1,"run.8":2,"wait.25":1,"wait.26":1,"wait.27":1,"run.13":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.24":1,"wait.sum":218,"run.10":1,"run.sum":68,"wait.16":1,"run.16":1,"wait.17":1,"run.12":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.23":1,"wait.sum":121420,"run.16":2,"run.sum":348,"succeeded":2,"wait.4":1,"wait.59":2,"run.21":1,"wait.13":1,"run.17":1,"run.18":1,"wait.30":1,"run.22":1}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.30":1,"wait.sum":371,"run.7":1,"run.sum":7}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":273,"run.10":1,"run.sum":13}'),
('2026-12-20 10:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.17":1,"run.sum":41,"deadLettered":1}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":13,"succeeded":5,"wait.24":1,"wait.sum":1886,"run.7":1,"run.sum":216,"wait.17":2,"run.9":2,"wait.28":3,"run.5":1,"failed":2,"run.14":1,"deadLettered":3,"wait.30":2,"run.12":1,"run.22":1,"run.17":1}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":41}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":17}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.24":1,"wait.sum":222,"run.7":1,"run.sum":27,"wait.17":2,"run.9":2}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.28":2,"wait.sum":589,"run.5":1,"run.sum":28,"failed":1,"run.14":1,"deadLettered":1}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.30":1,"wait.sum":364,"run.12":1,"run.sum":17,"deadLettered":1}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":419,"run.22":1,"run.sum":103}'),
('2026-12-20 10:10:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.17":1,"run.sum":41,"deadLettered":1}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'project', '', '', '{"enqueued":13,"succeeded":5,"wait.24":1,"wait.sum":1886,"run.7":1,"run.sum":216,"wait.17":2,"run.9":2,"wait.28":3,"run.5":1,"failed":2,"run.14":1,"deadLettered":3,"wait.30":2,"run.12":1,"run.22":1,"run.17":1}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":41}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":17}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.24":1,"wait.sum":222,"run.7":1,"run.sum":27,"wait.17":2,"run.9":2}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.28":2,"wait.sum":589,"run.5":1,"run.sum":28,"failed":1,"run.14":1,"deadLettered":1}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.30":1,"wait.sum":364,"run.12":1,"run.sum":17,"deadLettered":1}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":419,"run.22":1,"run.sum":103}'),
('2026-12-20 10:14:30+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.17":1,"run.sum":41,"deadLettered":1}'),
('2026-12-20 10:15:00+00', '300000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":11,"wait.17":2,"wait.sum":423647,"run.5":1,"run.sum":348,"wait.18":2,"run.2":2,"wait.23":2,"run.16":3,"wait.4":1,"run.4":2,"wait.59":3,"run.21":1,"wait.13":1,"run.17":1,"wait.22":1,"run.8":1,"wait.63":2,"wait.21":1,"run.10":1,"run.12":1,"failed":1,"run.9":1,"deadLettered":1,"run.18":1}'),
('2026-12-20 10:15:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":37}'),
('2026-12-20 10:15:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.22":1,"wait.sum":91,"run.8":1,"run.sum":9}'),
('2026-12-20 10:15:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":7,"wait.17":2,"wait.sum":181676,"run.5":1,"run.sum":57,"wait.18":2,"run.2":2,"run.4":2,"wait.23":1,"wait.21":1,"run.10":1,"wait.59":1,"run.12":1,"failed":1,"wait.63":1,"run.9":1,"deadLettered":1}'),
('2026-12-20 10:15:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120879,"run.16":1,"run.sum":37}'),
('2026-12-20 10:15:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":121001,"run.16":2,"run.sum":245,"succeeded":2,"wait.4":1,"wait.59":2,"run.21":1,"wait.13":1,"run.17":1,"run.18":1}'),
('2026-12-20 10:16:30+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.22":1,"wait.sum":362969,"run.8":1,"run.sum":143,"wait.63":2,"run.16":1,"wait.23":1,"run.4":1,"wait.21":1,"run.10":1,"wait.59":2,"run.12":1,"failed":1,"run.9":1,"deadLettered":1,"run.18":1}'),
('2026-12-20 10:16:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":37}'),
('2026-12-20 10:16:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.22":1,"wait.sum":91,"run.8":1,"run.sum":9}'),
('2026-12-20 10:16:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.23":1,"wait.sum":181490,"run.4":1,"run.sum":44,"wait.21":1,"run.10":1,"wait.59":1,"run.12":1,"failed":1,"wait.63":1,"run.9":1,"deadLettered":1}'),
('2026-12-20 10:16:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120879,"run.16":1,"run.sum":37}'),
('2026-12-20 10:16:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60509,"run.18":1,"run.sum":53}'),
('2026-12-20 10:18:30+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.17":2,"wait.sum":60678,"run.5":1,"run.sum":205,"wait.18":2,"run.2":2,"wait.23":1,"run.16":2,"wait.4":1,"run.4":1,"wait.59":1,"run.21":1,"wait.13":1,"run.17":1}'),
('2026-12-20 10:18:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.17":2,"wait.sum":186,"run.5":1,"run.sum":13,"wait.18":2,"run.2":2,"run.4":1}'),
('2026-12-20 10:18:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":60492,"run.16":2,"run.sum":192,"succeeded":2,"wait.4":1,"wait.59":1,"run.21":1,"wait.13":1,"run.17":1}'),
('2026-12-20 10:20:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.17":1,"wait.sum":40,"run.12":1,"run.sum":19}'),
('2026-12-20 10:20:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 10:20:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.17":1,"wait.sum":40,"run.12":1,"run.sum":19}'),
('2026-12-20 10:24:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.17":1,"wait.sum":40,"run.12":1,"run.sum":19}'),
('2026-12-20 10:24:30+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 10:24:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.17":1,"wait.sum":40,"run.12":1,"run.sum":19}'),
('2026-12-20 10:30:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 10:30:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 10:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":11,"succeeded":6,"wait.16":2,"wait.sum":1192,"run.2":1,"run.sum":164,"wait.15":1,"run.3":1,"wait.18":1,"run.6":2,"wait.25":1,"failed":3,"wait.26":1,"run.12":1,"deadLettered":3,"wait.27":1,"run.8":1,"wait.24":3,"run.13":1,"run.19":1,"run.10":1,"run.16":1}'),
('2026-12-20 10:30:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":54}'),
('2026-12-20 10:30:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":50}'),
('2026-12-20 10:30:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.16":1,"wait.sum":119,"run.2":1,"run.sum":11,"wait.15":1,"run.3":1,"wait.18":1,"run.6":1}'),
('2026-12-20 10:30:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":133,"run.19":1,"run.sum":54}'),
('2026-12-20 10:30:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.25":1,"wait.sum":762,"run.6":1,"run.sum":50,"failed":3,"wait.26":1,"run.12":1,"deadLettered":3,"wait.27":1,"run.8":1,"wait.24":1,"run.13":1}'),
('2026-12-20 10:30:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.24":1,"wait.sum":178,"run.10":1,"run.sum":49,"wait.16":1,"run.16":1}'),
('2026-12-20 10:30:30+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 10:30:30+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":332,"run.31":1,"run.sum":513,"wait.22":1,"run.9":1,"cancelled":1,"wait.18":1,"run.12":1}'),
('2026-12-20 10:30:30+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"wait.24":2,"wait.sum":311,"run.19":1,"run.sum":103,"succeeded":2,"run.10":1,"wait.16":1,"run.16":1}'),
('2026-12-20 10:30:30+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":54}'),
('2026-12-20 10:30:30+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":133,"run.19":1,"run.sum":54}'),
('2026-12-20 10:30:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.24":1,"wait.sum":178,"run.10":1,"run.sum":49,"wait.16":1,"run.16":1}'),
('2026-12-20 10:32:30+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.16":1,"wait.sum":881,"run.2":1,"run.sum":61,"wait.15":1,"run.3":1,"wait.18":1,"run.6":2,"wait.25":1,"failed":3,"wait.26":1,"run.12":1,"deadLettered":3,"wait.27":1,"run.8":1,"wait.24":1,"run.13":1}'),
('2026-12-20 10:32:30+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":50}'),
('2026-12-20 10:32:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.16":1,"wait.sum":119,"run.2":1,"run.sum":11,"wait.15":1,"run.3":1,"wait.18":1,"run.6":1}'),
('2026-12-20 10:32:30+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.25":1,"wait.sum":762,"run.6":1,"run.sum":50,"failed":3,"wait.26":1,"run.12":1,"deadLettered":3,"wait.27":1,"run.8":1,"wait.24":1,"run.13":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":22,"wait.30":5,"wait.sum":663924,"run.10":3,"run.sum":160,"run.6":2,"succeeded":6,"wait.29":2,"run.14":2,"run.5":3,"failed":3,"wait.28":2,"run.9":1,"run.7":1,"wait.11":1,"wait.8":1,"wait.24":1,"deadLettered":2,"wait.23":1,"run.12":1,"wait.73":1,"run.8":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":34,"waited":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.11":1,"wait.sum":22,"run.5":2,"run.sum":10,"wait.8":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.30":2,"wait.sum":750,"run.10":1,"run.sum":18,"run.6":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":336,"run.14":1,"run.sum":25}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.30":1,"wait.sum":404,"run.5":1,"run.sum":5}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.28":1,"wait.sum":259,"run.9":1,"run.sum":11}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":305,"run.14":1,"run.sum":24}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":389,"run.10":1,"run.sum":13}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.24":1,"wait.sum":660815,"run.6":1,"run.sum":34,"deadLettered":2,"wait.23":1,"run.12":1,"succeeded":1,"wait.73":1,"run.8":1}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.30":1,"wait.sum":371,"run.7":1,"run.sum":7}'),
('2026-12-20 10:40:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":273,"run.10":1,"run.sum":13}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'project', '', '', '{"enqueued":22,"wait.30":5,"wait.sum":663924,"run.10":3,"run.sum":160,"run.6":2,"succeeded":6,"wait.29":2,"run.14":2,"run.5":3,"failed":3,"wait.28":2,"run.9":1,"run.7":1,"wait.11":1,"wait.8":1,"wait.24":1,"deadLettered":2,"wait.23":1,"run.12":1,"wait.73":1,"run.8":1}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":34,"waited":1}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.11":1,"wait.sum":22,"run.5":2,"run.sum":10,"wait.8":1}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.30":2,"wait.sum":750,"run.10":1,"run.sum":18,"run.6":1}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":336,"run.14":1,"run.sum":25}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.30":1,"wait.sum":404,"run.5":1,"run.sum":5}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.28":1,"wait.sum":259,"run.9":1,"run.sum":11}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":305,"run.14":1,"run.sum":24}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":389,"run.10":1,"run.sum":13}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.24":1,"wait.sum":660815,"run.6":1,"run.sum":34,"deadLettered":2,"wait.23":1,"run.12":1,"succeeded":1,"wait.73":1,"run.8":1}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.30":1,"wait.sum":371,"run.7":1,"run.sum":7}'),
('2026-12-20 10:43:30+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":273,"run.10":1,"run.sum":13}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a292f2-1bfd-7000-882d-a3088a1160c4'),
('alerted', '01a292f2-1bfd-7000-882d-a3088a1160c4'),
('alerted', '01a292f2-1c40-7001-ad90-35f11cc40e29'),
('alerted', '01a292f2-1c45-7000-ae9d-b301a56f3274'),
('alerted', '01a292f2-2dfe-7000-8bc8-6696c449da58'),
('alerted', '01a292f2-2dfe-7002-ad5b-e00ace0082d9'),
('alerted', '01a292f2-2dfe-7003-b26b-71ef21faf6de'),
('alerted', '01a292f2-306f-7000-965d-73c9d0cabf8a'),
('alerted', '01a292f2-306f-7001-b1f4-de72ec5f9f94'),
('key', 'sp_test_sk_99e6485d4d45b8199cf839fcfbf97b5a867caa88837e547cbafe9f3d3ebde4a0'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_eb41a0bb63ae72db73510f292e33a25ac8c756a59258956857f7360db9909ac3'),
('succeeded', '01a292f2-1c09-7000-a24e-836b74367de8'),
('succeeded', '01a292f2-1c22-7000-b79a-d82b59c260fa'),
('succeeded', '01a292f2-1c26-7000-aab8-f51eeebe683f'),
('succeeded', '01a292f2-1c26-7001-966f-03d0e293f88f'),
('succeeded', '01a292f2-1c26-7002-9e60-4d4979a52c9c'),
('succeeded', '01a292f2-1c40-7000-94ec-ef41edfa5d93'),
('succeeded', '01a292f2-1c45-7001-83dd-071a857a89ce'),
('succeeded', '01a292f2-1c5a-7000-8a3d-52d88ddcd3aa'),
('succeeded', '01a292f2-1d78-7000-8b08-ca20e6114b70'),
('succeeded', '01a292f2-1dbf-7000-95f8-819703dbe287'),
('succeeded', '01a292f2-1df2-7000-b55a-ee723c6ed173'),
('succeeded', '01a292f2-2029-7000-988c-5a2b5650bf47'),
('succeeded', '01a292f2-21fc-7000-b4d0-15e3cbe4ff22'),
('succeeded', '01a292f2-21fc-7001-83d7-05c8bba51c3b'),
('succeeded', '01a292f2-21fc-7002-abd0-44e742c3a6d3'),
('succeeded', '01a292f2-22c4-7000-9cc7-857f06346bdc'),
('succeeded', '01a292f2-2353-7000-be5c-0675a4f5d044'),
('succeeded', '01a292f2-2353-7001-8811-11a5336586c4'),
('succeeded', '01a292f2-2353-7002-bcbe-a878caa7b8f4'),
('succeeded', '01a292f2-254d-7000-91ec-617c383fb3c7'),
('succeeded', '01a292f2-2663-7000-bfb9-ea25f91b48f8'),
('succeeded', '01a292f2-2711-7000-8d78-0704cbabb3ee');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate) overriding system value values
('599', '01a292f2-33eb-7000-ab90-df53ca254572', 'true', 'defaultaccounta-2');

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299627105', '1797766234181', '7', 'acme', ''),
('299627236', '1797767016509', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2026-12-20 10:14:36.509942+00'),
('default', '44', '44', '2026-12-20 10:14:36.309413+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2026-12-20 10:14:28.537958+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a292f2-31b1-7000-acc9-50e6c883eb68', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1797763416587}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a292f2-33a5-7000-9905-a36dd8b80fa0', 'default', 'web-1', 'default', 'localhost', '9272', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2026-12-20 10:43:36.237+00', '2026-12-20 10:43:38.269+00', NULL, 'false', 'true'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2026-12-20 10:43:36.498+00', '2026-12-20 10:43:38.56+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a292f2-348c-7000-ad4a-e6db178a300f', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2026-12-20 11:13:36.578+00', '2026-12-20 10:43:38.578+00');

alter sequence spoor_frozen.positions restart with 609;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
