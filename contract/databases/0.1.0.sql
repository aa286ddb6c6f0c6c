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
  run_at timestamptz not null,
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
  run_at timestamptz not null,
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
('01a29258-144c-7000-afa7-dab63027e0a2', '01a29258-1454-7000-a0aa-2a6f9180d02e', 'success'),
('01a29258-14fb-7000-aa8b-96b90a64b96a', '01a29258-14fc-7000-a764-570cdea49f45', 'success'),
('01a29258-17c8-7000-b7cc-6ba01e7fa816', '01a29258-14f7-7000-ab95-c4acc87ddb19', 'any');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', '{"definition":{"settings":{},"throttles":[{"name":"account","byCode":true}]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-7a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-73f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"partner"}]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('0f10d884-6982-8f17-d4d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1a7172c5-1fcf-84d8-6433-b3e066391de3', '1', '0', '2026-12-21 07:42:13.639+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1797838933639,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797752533639}'),
('224cde31-6837-879e-cf2c-fb67dd7b17f1', '1', '0', NULL, NULL, 'acme', 'quota', '31', '{"used":1,"until":1797811200000}'),
('24bbb499-966a-8670-9384-a69e2106bf58', '2', '0', NULL, NULL, 'acme', 'key', 'efa8baa1e87c1d625fc8a46e82b25286005515e823429c2ac218bbb88dd1282a', '{"id":"key_4c71d24ff9ff6f43","label":null,"hint":"sp_test_sk_…64e6","createdAt":1797752531782,"revokedAt":1797752531801}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-46cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '3', '0', '2027-01-19 07:42:11.737+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1797752531737,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-5761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', '{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('3d2ed324-310c-864d-0ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1797752531768,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-f02a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1797751555235,"override":{},"paused":null}'),
('478b8220-3970-823f-ffe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1797751555235,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1797752409980,"pendingRule":null,"fault":null,"last":{"tickAt":1797752109980,"jobId":"01a29258-00aa-7000-b6e0-11046169dc6e","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-2414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', '{"definition":{"settings":{},"throttles":[{"name":"scarce"}]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-b414-39f7ba260b9b', '1', '0', '2026-12-21 07:55:16.403+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1797839716403,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797753316403}'),
('637cf560-040c-8218-1360-3698a31e40f2', '1', '0', NULL, NULL, 'acme', 'quota', '19', '{"used":1,"until":1797811200000}'),
('6adfa9a9-e7ab-8e86-4248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1797751555235,"override":{},"paused":null}'),
('6b23c125-e3db-831a-0f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('6de472e6-2022-8ede-7b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1797752651040,"pendingRule":null,"fault":null,"last":{"tickAt":1797752530646,"jobId":"01a29258-0234-7000-8569-9a53aa818b8a","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-0d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('7f9c26f1-62c4-83e0-922d-232f5ac3c58e', '2', '0', NULL, NULL, 'acme', 'key', '292466bfd1ca82092b286afc941fcb66bdd2db51c8312e7f5c0f3f46299716b6', '{"id":"key_b414873709b60f36","label":"thumbnails","hint":"sp_test_sk_…9278","createdAt":1797752531793,"revokedAt":null}'),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '7', '0', '2026-12-27 08:05:15.441+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1797753915441,"spreadUntil":1797753315085,"noticedUntil":0,"changedAt":1797753315441}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2026-12-21 07:55:15.676+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1797839715676,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797753315676}'),
('94763ae3-6884-82d7-1ca3-9cadb6a6af8c', '2', '0', NULL, '2026-12-20 08:55:15.813+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1797756915813,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '3', '0', NULL, '2027-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1797752531747,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1798761600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '12', '0', NULL, '2026-12-21 07:42:13.547+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797752531747,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1797838933547,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-017d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('b15c74cb-319f-8588-d657-8511bca2e0be', '3', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1797751555235,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1797753315621}}'),
('b5e7278a-1249-8b7c-1a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-6874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('b91543c3-b140-8225-e69b-f6e1ad0b9155', '1', '0', '2026-12-21 07:55:15.776+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1797839715776,"changedAt":1797753315776}'),
('bf3ca05f-c48e-89d9-b2a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-5282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', '{"definition":{"settings":{},"throttles":[{"name":"optional"}]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-0c1b-4e311e79aad8', '1', '0', '2026-12-21 07:55:16.335+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1797839716335,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797753316335}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1797751555235,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-9572-43a727916655', '261', '257', '2028-01-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1830297600000,2600,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797751560687}'),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1797751555235,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-1ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1797751555235,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-ca7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1797751555235,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-5a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-1840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"ordered"}]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-7231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-19ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('f0dc3075-2908-8698-fdb3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', '{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"throttles":[]},"deployedAt":1797751555235,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-e31d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', '{"definition":{"settings":{},"throttles":[{"name":"daily"}]},"deployedAt":1797751555235,"override":{},"paused":null}');

delete from spoor_frozen.events;

insert into spoor_frozen.events (stream, "position", tx, at, version, project, kind, type, data, body) overriding system value values
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '296', '1381', '2026-12-20 07:26:00.734+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"'),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '311', '1425', '2026-12-20 07:26:01.687+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568"}', NULL),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '312', '1426', '2026-12-20 07:26:01.751+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '313', '1426', '2026-12-20 07:26:01.751+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '341', '1518', '2026-12-20 07:26:03.623+00', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '342', '1519', '2026-12-20 07:26:03.644+00', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '349', '1551', '2026-12-20 07:28:04.953+00', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a29257-e764-7000-9120-838fa649900f"}', NULL),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '350', '1554', '2026-12-20 07:28:05.152+00', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '351', '1554', '2026-12-20 07:28:05.152+00', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29257-da34-7000-8232-abcd73c60a91', '297', '1388', '2026-12-20 07:26:00.811+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"'),
('01a29257-da34-7000-8232-abcd73c60a91', '298', '1390', '2026-12-20 07:26:00.843+00', '2', 'default', 'job', 'Hastened', '{}', NULL),
('01a29257-da34-7000-8232-abcd73c60a91', '314', '1428', '2026-12-20 07:26:01.793+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568"}', NULL),
('01a29257-da34-7000-8232-abcd73c60a91', '315', '1429', '2026-12-20 07:26:01.806+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"'),
('01a29257-da9f-7000-b505-fddd697b617d', '299', '1392', '2026-12-20 07:26:00.867+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"'),
('01a29257-da9f-7000-b505-fddd697b617d', '303', '1395', '2026-12-20 07:26:00.926+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a29257-da9f-7000-b505-fddd697b617d', '345', '1538', '2026-12-20 07:28:04.61+00', '3', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29257-da9f-7000-b505-fddd697b617d', '352', '1556', '2026-12-20 07:28:05.162+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-e764-7000-9120-838fa649900f"}', NULL),
('01a29257-da9f-7000-b505-fddd697b617d', '353', '1557', '2026-12-20 07:28:05.231+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"'),
('01a29257-daae-7000-891b-f38b618d92b8', '300', '1395', '2026-12-20 07:26:00.914+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a29257daae7000891bf38b618d92b8","after":[{"id":"01a29257-da9f-7000-b505-fddd697b617d","on":"success"}]}', 'null'),
('01a29257-daae-7000-891b-f38b618d92b8', '355', '1557', '2026-12-20 07:28:05.324+00', '2', 'default', 'job', 'Released', '{"parent":"01a29257-da9f-7000-b505-fddd697b617d"}', NULL),
('01a29257-daae-7000-891b-f38b618d92b8', '356', '1557', '2026-12-20 07:28:05.361+00', '3', 'default', 'job', 'Opened', '{}', NULL),
('01a29257-daae-7000-891b-f38b618d92b8', '368', '1596', '2026-12-20 07:28:05.818+00', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29257-daae-7000-891b-f38b618d92b8', '371', '1600', '2026-12-20 07:28:05.875+00', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29257-daae-7000-891b-f38b618d92b8', '372', '1600', '2026-12-20 07:28:05.875+00', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a29257-daae-7001-b089-e842e49cd3ed', '301', '1395', '2026-12-20 07:26:00.914+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29257daae7000891bf38b618d92b8","after":[{"id":"01a29257-daae-7000-891b-f38b618d92b8","on":"open"}],"batches":["01a29257-daae-7000-891b-f38b618d92b8"]}', '"one"'),
('01a29257-daae-7001-b089-e842e49cd3ed', '357', '1557', '2026-12-20 07:28:05.418+00', '2', 'default', 'job', 'Released', '{"parent":"01a29257-daae-7000-891b-f38b618d92b8"}', NULL),
('01a29257-daae-7001-b089-e842e49cd3ed', '366', '1594', '2026-12-20 07:28:05.757+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-e764-7000-9120-838fa649900f"}', NULL),
('01a29257-daae-7001-b089-e842e49cd3ed', '367', '1596', '2026-12-20 07:28:05.8+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a29257-daae-7002-a4d7-aaf95772884b', '302', '1395', '2026-12-20 07:26:00.914+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29257daae7000891bf38b618d92b8","after":[{"id":"01a29257-daae-7000-891b-f38b618d92b8","on":"open"}],"batches":["01a29257-daae-7000-891b-f38b618d92b8"]}', '"two"'),
('01a29257-daae-7002-a4d7-aaf95772884b', '358', '1557', '2026-12-20 07:28:05.418+00', '2', 'default', 'job', 'Released', '{"parent":"01a29257-daae-7000-891b-f38b618d92b8"}', NULL),
('01a29257-daae-7002-a4d7-aaf95772884b', '369', '1599', '2026-12-20 07:28:05.851+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-e764-7000-9120-838fa649900f"}', NULL),
('01a29257-daae-7002-a4d7-aaf95772884b', '370', '1600', '2026-12-20 07:28:05.865+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a29257-daee-7000-b9b6-a83d4a76c900', '304', '1399', '2026-12-20 07:26:00.948+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"throttles":[{"name":"account","key":null}]}', '{"account":"a-1","hangs":false}'),
('01a29257-daee-7000-b9b6-a83d4a76c900', '316', '1433', '2026-12-20 07:26:01.849+00', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL),
('01a29257-daee-7000-b9b6-a83d4a76c900', '317', '1433', '2026-12-20 07:26:01.849+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568","holds":["run"]}', NULL),
('01a29257-daee-7000-b9b6-a83d4a76c900', '319', '1439', '2026-12-20 07:26:02.007+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29257-daee-7001-bdb6-764560cd09a7', '305', '1399', '2026-12-20 07:26:00.948+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"throttles":[{"name":"account","key":null}]}', '"no payload of its type"'),
('01a29257-daee-7001-bdb6-764560cd09a7', '320', '1443', '2026-12-20 07:26:02.051+00', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL),
('01a29257-daee-7001-bdb6-764560cd09a7', '321', '1443', '2026-12-20 07:26:02.051+00', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL),
('01a29257-daf8-7000-8df6-187304e17b6b', '306', '1401', '2026-12-20 07:26:00.957+00', '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"ordered","key":"","serial":true}]}', '"fail"'),
('01a29257-daf8-7000-8df6-187304e17b6b', '325', '1456', '2026-12-20 07:26:02.163+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568","holds":["freeze"]}', NULL),
('01a29257-daf8-7000-8df6-187304e17b6b', '326', '1459', '2026-12-20 07:26:02.237+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29257-daf8-7000-8df6-187304e17b6b', '327', '1459', '2026-12-20 07:26:02.237+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29257-daf8-7000-8df6-187304e17b6b', '343', '1521', '2026-12-20 07:26:03.744+00', '5', 'default', 'job', 'Unfrozen', '{}', NULL),
('01a29257-daf8-7001-9cbd-83319e562a16', '307', '1401', '2026-12-20 07:26:00.957+00', '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"ordered","key":"","serial":true}]}', '"next"'),
('01a29257-daf8-7001-9cbd-83319e562a16', '328', '1465', '2026-12-20 07:26:02.372+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL),
('01a29257-daf8-7001-9cbd-83319e562a16', '344', '1521', '2026-12-20 07:26:03.999+00', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL),
('01a29257-daf8-7001-9cbd-83319e562a16', '347', '1544', '2026-12-20 07:28:04.735+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-e764-7000-9120-838fa649900f","holds":["freeze"]}', NULL),
('01a29257-daf8-7001-9cbd-83319e562a16', '348', '1547', '2026-12-20 07:28:04.877+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '308', '1404', '2026-12-20 07:26:00.97+00', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '309', '1409', '2026-12-20 07:26:01.03+00', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '310', '1415', '2026-12-20 07:26:01.149+00', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '332', '1479', '2026-12-20 07:26:02.735+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568"}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '333', '1481', '2026-12-20 07:26:02.777+00', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '334', '1487', '2026-12-20 07:26:02.83+00', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '335', '1489', '2026-12-20 07:26:02.932+00', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '336', '1494', '2026-12-20 07:26:03.028+00', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '337', '1498', '2026-12-20 07:26:03.153+00', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '338', '1502', '2026-12-20 07:26:03.228+00', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1797751623153,"signals":["never sent"]}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '346', '1545', '2026-12-20 07:28:04.743+00', '11', 'default', 'job', 'Resumed', '{}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '359', '1571', '2026-12-20 07:28:05.507+00', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a29257-e764-7000-9120-838fa649900f"}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '360', '1574', '2026-12-20 07:28:05.584+00', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '361', '1580', '2026-12-20 07:28:05.64+00', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '362', '1581', '2026-12-20 07:28:05.651+00', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '363', '1588', '2026-12-20 07:28:05.718+00', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1797751745651}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '373', '1619', '2026-12-20 07:30:07.259+00', '17', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '374', '1622', '2026-12-20 07:30:07.367+00', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a29257-ef3a-7000-a403-ae7c4c38315e"}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '375', '1623', '2026-12-20 07:30:07.401+00', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '376', '1625', '2026-12-20 07:30:07.518+00', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '380', '1628', '2026-12-20 07:30:07.661+00', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a29257-f50f-7000-af8d-bf2e7d11d00d","count":2}', '["01a29257-f510-7000-9faa-996089890c9d","01a29257-f510-7001-b6c2-084fb100ce56"]'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '381', '1635', '2026-12-20 07:30:07.728+00', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a29257-f50f-7000-af8d-bf2e7d11d00d"]}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '389', '1646', '2026-12-20 07:30:07.866+00', '23', 'default', 'job', 'Released', '{"parent":"01a29257-f50f-7000-af8d-bf2e7d11d00d"}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '390', '1653', '2026-12-20 07:30:07.943+00', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a29257-ef3a-7000-a403-ae7c4c38315e"}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '391', '1654', '2026-12-20 07:30:07.959+00', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '392', '1660', '2026-12-20 07:30:08.003+00', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a29257-f50f-7000-af8d-bf2e7d11d00d","failed":0}', '[{"id":"01a29257-f510-7000-9faa-996089890c9d","result":"one"},{"id":"01a29257-f510-7001-b6c2-084fb100ce56","result":"two"}]'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '393', '1662', '2026-12-20 07:30:08.045+00', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '395', '1670', '2026-12-20 07:30:08.395+00', '28', 'default', 'job', 'Replayed', '{"as":"01a29257-f7fe-7000-a3ec-e4f50e0efdef"}', NULL),
('01a29257-deb8-7000-b1ed-4b620b668b97', '318', '1435', '2026-12-20 07:26:01.955+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29257d9fe7000a0ca8134bd0607ef","spawnedBy":"01a29257-d9fe-7000-a0ca-8134bd0607ef"}', E'{"jobId":"01a29257-d9fe-7000-a0ca-8134bd0607ef","type":"Echo","queue":"default","at":1797751561751,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29257-deb8-7000-b1ed-4b620b668b97', '322', '1447', '2026-12-20 07:26:02.069+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568"}', NULL),
('01a29257-deb8-7000-b1ed-4b620b668b97', '323', '1450', '2026-12-20 07:26:02.098+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29257-df9b-7000-bd95-fca29aa0aaee', '324', '1453', '2026-12-20 07:26:02.14+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29257daee7001bdb6764560cd09a7","spawnedBy":"01a29257-daee-7001-bdb6-764560cd09a7"}', E'{"jobId":"01a29257-daee-7001-bdb6-764560cd09a7","type":"Transfer","queue":"default","at":1797751562051,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}'),
('01a29257-df9b-7000-bd95-fca29aa0aaee', '330', '1473', '2026-12-20 07:26:02.602+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568"}', NULL),
('01a29257-df9b-7000-bd95-fca29aa0aaee', '331', '1476', '2026-12-20 07:26:02.702+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29257-e0be-7000-bf71-a9d853045894', '329', '1467', '2026-12-20 07:26:02.432+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29257daf870008df6187304e17b6b","spawnedBy":"01a29257-daf8-7000-8df6-187304e17b6b"}', E'{"jobId":"01a29257-daf8-7000-8df6-187304e17b6b","type":"Ordered","queue":"default","at":1797751562237,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29257-e0be-7000-bf71-a9d853045894', '339', '1505', '2026-12-20 07:26:03.259+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-dc71-7000-9942-4c68ed77c568"}', NULL),
('01a29257-e0be-7000-bf71-a9d853045894', '340', '1508', '2026-12-20 07:26:03.281+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29257-ebf6-7000-9695-8377779ba4b5', '354', '1560', '2026-12-20 07:28:05.305+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29257d9fe7000a0ca8134bd0607ef","spawnedBy":"01a29257-d9fe-7000-a0ca-8134bd0607ef"}', E'{"jobId":"01a29257-d9fe-7000-a0ca-8134bd0607ef","type":"Echo","queue":"default","at":1797751685152,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29257-ebf6-7000-9695-8377779ba4b5', '364', '1590', '2026-12-20 07:28:05.736+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-e764-7000-9120-838fa649900f"}', NULL),
('01a29257-ebf6-7000-9695-8377779ba4b5', '365', '1593', '2026-12-20 07:28:05.747+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29257-f50f-7000-af8d-bf2e7d11d00d', '377', '1628', '2026-12-20 07:30:07.64+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a29257db047000ad5fade4d5c006f2","spawnedBy":"01a29257-db04-7000-ad5f-ade4d5c006f2","opened":true}', 'null'),
('01a29257-f50f-7000-af8d-bf2e7d11d00d', '384', '1642', '2026-12-20 07:30:07.825+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29257-f50f-7000-af8d-bf2e7d11d00d', '387', '1646', '2026-12-20 07:30:07.857+00', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29257-f50f-7000-af8d-bf2e7d11d00d', '388', '1646', '2026-12-20 07:30:07.857+00', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a29257-f510-7000-9faa-996089890c9d', '378', '1628', '2026-12-20 07:30:07.64+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29257db047000ad5fade4d5c006f2","spawnedBy":"01a29257-db04-7000-ad5f-ade4d5c006f2","batches":["01a29257-f50f-7000-af8d-bf2e7d11d00d"]}', '"one"'),
('01a29257-f510-7000-9faa-996089890c9d', '382', '1639', '2026-12-20 07:30:07.799+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-ef3a-7000-a403-ae7c4c38315e"}', NULL),
('01a29257-f510-7000-9faa-996089890c9d', '383', '1642', '2026-12-20 07:30:07.818+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a29257-f510-7001-b6c2-084fb100ce56', '379', '1628', '2026-12-20 07:30:07.64+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29257db047000ad5fade4d5c006f2","spawnedBy":"01a29257-db04-7000-ad5f-ade4d5c006f2","batches":["01a29257-f50f-7000-af8d-bf2e7d11d00d"]}', '"two"'),
('01a29257-f510-7001-b6c2-084fb100ce56', '385', '1645', '2026-12-20 07:30:07.851+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-ef3a-7000-a403-ae7c4c38315e"}', NULL),
('01a29257-f510-7001-b6c2-084fb100ce56', '386', '1646', '2026-12-20 07:30:07.855+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '394', '1670', '2026-12-20 07:30:08.386+00', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a29257-db04-7000-ad5f-ade4d5c006f2","from":"both"}}', 'null'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '396', '1670', '2026-12-20 07:30:08.395+00', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '397', '1670', '2026-12-20 07:30:08.395+00', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '398', '1670', '2026-12-20 07:30:08.395+00', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '399', '1670', '2026-12-20 07:30:08.395+00', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '400', '1670', '2026-12-20 07:30:08.395+00', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '401', '1680', '2026-12-20 07:30:09.1+00', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-f8e4-7000-9a2e-3eb0fde601f2"}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '402', '1681', '2026-12-20 07:30:09.129+00', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '406', '1683', '2026-12-20 07:30:09.176+00', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a29257-fb08-7000-95d5-373eaa5f0772","count":2}', '["01a29257-fb08-7001-86f0-aa682d1910fa","01a29257-fb08-7002-bd4f-0b00615b1ccc"]'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '407', '1689', '2026-12-20 07:30:09.204+00', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a29257-fb08-7000-95d5-373eaa5f0772"]}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '415', '1705', '2026-12-20 07:30:09.637+00', '11', 'default', 'job', 'Released', '{"parent":"01a29257-fb08-7000-95d5-373eaa5f0772"}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '416', '1710', '2026-12-20 07:30:09.653+00', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a29257-f8e4-7000-9a2e-3eb0fde601f2"}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '417', '1714', '2026-12-20 07:30:09.758+00', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '418', '1715', '2026-12-20 07:30:09.771+00', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a29257-fb08-7000-95d5-373eaa5f0772","failed":0}', '[{"id":"01a29257-fb08-7001-86f0-aa682d1910fa","result":"one"},{"id":"01a29257-fb08-7002-bd4f-0b00615b1ccc","result":"two"}]'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '419', '1720', '2026-12-20 07:30:09.788+00', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL),
('01a29257-fb08-7000-95d5-373eaa5f0772', '403', '1683', '2026-12-20 07:30:09.167+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a29257f7fe7000a3ece4f50e0efdef","spawnedBy":"01a29257-f7fe-7000-a3ec-e4f50e0efdef","opened":true}', 'null'),
('01a29257-fb08-7000-95d5-373eaa5f0772', '410', '1698', '2026-12-20 07:30:09.503+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29257-fb08-7000-95d5-373eaa5f0772', '413', '1705', '2026-12-20 07:30:09.623+00', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29257-fb08-7000-95d5-373eaa5f0772', '414', '1705', '2026-12-20 07:30:09.623+00', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a29257-fb08-7001-86f0-aa682d1910fa', '404', '1683', '2026-12-20 07:30:09.167+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29257f7fe7000a3ece4f50e0efdef","spawnedBy":"01a29257-f7fe-7000-a3ec-e4f50e0efdef","batches":["01a29257-fb08-7000-95d5-373eaa5f0772"]}', '"one"'),
('01a29257-fb08-7001-86f0-aa682d1910fa', '408', '1696', '2026-12-20 07:30:09.452+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-f8e4-7000-9a2e-3eb0fde601f2"}', NULL),
('01a29257-fb08-7001-86f0-aa682d1910fa', '409', '1698', '2026-12-20 07:30:09.485+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a29257-fb08-7002-bd4f-0b00615b1ccc', '405', '1683', '2026-12-20 07:30:09.167+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29257f7fe7000a3ece4f50e0efdef","spawnedBy":"01a29257-f7fe-7000-a3ec-e4f50e0efdef","batches":["01a29257-fb08-7000-95d5-373eaa5f0772"]}', '"two"'),
('01a29257-fb08-7002-bd4f-0b00615b1ccc', '411', '1704', '2026-12-20 07:30:09.53+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-f8e4-7000-9a2e-3eb0fde601f2"}', NULL),
('01a29257-fb08-7002-bd4f-0b00615b1ccc', '412', '1705', '2026-12-20 07:30:09.619+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a29258-008f-7000-8c63-756042cfc8c2', '430', '1760', '2026-12-20 07:36:10.583+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797752170358}}', 'null'),
('01a29258-008f-7000-8c63-756042cfc8c2', '438', '1768', '2026-12-20 07:36:10.621+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29257-ffe9-7000-89c7-21572acc2f49"}', NULL),
('01a29258-008f-7000-8c63-756042cfc8c2', '440', '1774', '2026-12-20 07:36:10.655+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-00aa-7000-b6e0-11046169dc6e', '434', '1763', '2026-12-20 07:36:10.602+00', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1797752109980}}', 'null'),
('01a29258-0234-7000-8569-9a53aa818b8a', '443', '1799', '2026-12-20 07:42:11.002+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797752530646}}', 'null'),
('01a29258-0234-7000-8569-9a53aa818b8a', '448', '1803', '2026-12-20 07:42:11.029+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-017a-7000-a4ea-66e7e0bc15ae"}', NULL),
('01a29258-0234-7000-8569-9a53aa818b8a', '451', '1808', '2026-12-20 07:42:11.066+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-031e-7000-b5a0-1fc832ec9dee', '454', '1826', '2026-12-20 07:42:11.231+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797752531229,"triggered":true}}', 'null'),
('01a29258-031e-7000-b5a0-1fc832ec9dee', '457', '1839', '2026-12-20 07:42:11.516+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-035a-7000-b403-9a8f78542ffa"}', NULL),
('01a29258-031e-7000-b5a0-1fc832ec9dee', '458', '1842', '2026-12-20 07:42:11.529+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '474', '1880', '2026-12-20 07:42:11.967+00', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}'),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '476', '1895', '2026-12-20 07:42:12.488+00', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"fa17c186-e7f6-8e86-89c0-eb6922ba6744"}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '477', '1901', '2026-12-20 07:42:13.002+00', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"fa17c186-e7f6-8e86-89c0-eb6922ba6744"}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '478', '1910', '2026-12-20 07:42:13.155+00', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_b414873709b60f36"}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '479', '1922', '2026-12-20 07:42:13.246+00', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"bb5c2871-9c38-8f82-8af2-88f7438f622f"}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '480', '1926', '2026-12-20 07:42:13.268+00', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_b414873709b60f36"}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '481', '1941', '2026-12-20 07:42:13.339+00', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"502b961f-25ef-815f-8999-d8880a56dd14"}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '482', '1942', '2026-12-20 07:42:13.35+00', '8', 'acme', 'job', 'CancelRequested', '{}', NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '483', '1944', '2026-12-20 07:42:13.369+00', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_b414873709b60f36"}', NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '484', '1951', '2026-12-20 07:42:13.411+00', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null'),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '488', '1964', '2026-12-20 07:42:13.639+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0bd6-7000-a090-483521d687f0","holds":["none"]}', NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '490', '1966', '2026-12-20 07:42:13.696+00', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '492', '1970', '2026-12-20 07:42:13.749+00', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1797752593696}', NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '493', '1990', '2026-12-20 07:44:14.098+00', '5', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '494', '1993', '2026-12-20 07:44:14.134+00', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1797752664134}', NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '525', '2068', '2026-12-20 07:55:14.988+00', '7', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '526', '2072', '2026-12-20 07:55:15.02+00', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1797753325020}', NULL),
('01a29258-0ec3-7000-8432-fc089d40a7c9', '495', '2002', '2026-12-20 07:44:14.213+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29258-0ec3-7000-8432-fc089d40a7c9', '500', '2011', '2026-12-20 07:44:14.428+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0ee3-7000-a08a-4f9139b1dd50","holds":["none"]}', NULL),
('01a29258-0ec3-7000-8432-fc089d40a7c9', '501', '2013', '2026-12-20 07:44:14.458+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29258-0ec3-7000-8432-fc089d40a7c9', '502', '2013', '2026-12-20 07:44:14.458+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29258-0ec3-7001-a374-42ed30d421d6', '496', '2002', '2026-12-20 07:44:14.213+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fine"'),
('01a29258-0ec3-7001-a374-42ed30d421d6', '504', '2017', '2026-12-20 07:44:14.496+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0ee3-7000-a08a-4f9139b1dd50","holds":["none"]}', NULL),
('01a29258-0ec3-7001-a374-42ed30d421d6', '506', '2019', '2026-12-20 07:44:14.51+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"'),
('01a29258-0ec3-7002-a538-3bc29ef09aef', '497', '2002', '2026-12-20 07:44:14.213+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29258-0ec3-7002-a538-3bc29ef09aef', '508', '2025', '2026-12-20 07:44:14.554+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0ee3-7000-a08a-4f9139b1dd50","holds":["none"]}', NULL),
('01a29258-0ec3-7002-a538-3bc29ef09aef', '509', '2028', '2026-12-20 07:44:14.564+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29258-0ec3-7002-a538-3bc29ef09aef', '510', '2028', '2026-12-20 07:44:14.564+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29258-0ec3-7003-b439-9e0097522616', '498', '2002', '2026-12-20 07:44:14.213+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29258-0ec3-7003-b439-9e0097522616', '514', '2034', '2026-12-20 07:44:14.596+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0ee3-7000-a08a-4f9139b1dd50","holds":["none"]}', NULL),
('01a29258-0ec3-7003-b439-9e0097522616', '516', '2038', '2026-12-20 07:44:14.624+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29258-0ec3-7003-b439-9e0097522616', '517', '2038', '2026-12-20 07:44:14.624+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29258-0ec3-7004-9c9c-6ff2f7fa215e', '499', '2002', '2026-12-20 07:44:14.213+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"probe"'),
('01a29258-0ec3-7004-9c9c-6ff2f7fa215e', '519', '2041', '2026-12-20 07:44:14.636+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL),
('01a29258-0ec3-7004-9c9c-6ff2f7fa215e', '527', '2073', '2026-12-20 07:55:15.051+00', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL),
('01a29258-0ec3-7004-9c9c-6ff2f7fa215e', '528', '2079', '2026-12-20 07:55:15.076+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1129-7000-9fe1-71f36eea94a9","holds":["run"]}', NULL),
('01a29258-0ec3-7004-9c9c-6ff2f7fa215e', '529', '2080', '2026-12-20 07:55:15.085+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"'),
('01a29258-0feb-7000-8827-a8927718fd38', '505', '2020', '2026-12-20 07:44:14.513+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292580ec370008432fc089d40a7c9","spawnedBy":"01a29258-0ec3-7000-8432-fc089d40a7c9"}', E'{"jobId":"01a29258-0ec3-7000-8432-fc089d40a7c9","type":"Partner","queue":"default","at":1797752654458,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29258-0feb-7000-8827-a8927718fd38', '512', '2029', '2026-12-20 07:44:14.574+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0ee3-7000-a08a-4f9139b1dd50"}', NULL),
('01a29258-0feb-7000-8827-a8927718fd38', '513', '2031', '2026-12-20 07:44:14.582+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-104b-7000-80f4-47d927ad1d83', '515', '2035', '2026-12-20 07:44:14.605+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292580ec37002a5383bc29ef09aef","spawnedBy":"01a29258-0ec3-7002-a538-3bc29ef09aef"}', E'{"jobId":"01a29258-0ec3-7002-a538-3bc29ef09aef","type":"Partner","queue":"default","at":1797752654564,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29258-104b-7000-80f4-47d927ad1d83', '520', '2044', '2026-12-20 07:44:14.657+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0ee3-7000-a08a-4f9139b1dd50"}', NULL),
('01a29258-104b-7000-80f4-47d927ad1d83', '522', '2048', '2026-12-20 07:44:14.666+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-108b-7000-88d5-ef3c8e1f227b', '521', '2046', '2026-12-20 07:44:14.667+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a292580ec37003b4399e0097522616","spawnedBy":"01a29258-0ec3-7003-b439-9e0097522616"}', E'{"jobId":"01a29258-0ec3-7003-b439-9e0097522616","type":"Partner","queue":"default","at":1797752654624,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29258-108b-7000-88d5-ef3c8e1f227b', '523', '2050', '2026-12-20 07:44:14.685+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-0ee3-7000-a08a-4f9139b1dd50"}', NULL),
('01a29258-108b-7000-88d5-ef3c8e1f227b', '524', '2053', '2026-12-20 07:44:14.691+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-1299-7000-a570-5d5aca0066fd', '531', '2089', '2026-12-20 07:55:15.195+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29258-1299-7000-a570-5d5aca0066fd', '533', '2096', '2026-12-20 07:55:15.392+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-12b9-7000-936c-7b8916a09adc","holds":["none"]}', NULL),
('01a29258-1299-7000-a570-5d5aca0066fd', '534', '2098', '2026-12-20 07:55:15.427+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29258-1299-7000-a570-5d5aca0066fd', '535', '2098', '2026-12-20 07:55:15.427+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29258-1299-7001-a1d3-6977c8531754', '532', '2089', '2026-12-20 07:55:15.195+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29258-1299-7001-a1d3-6977c8531754', '537', '2100', '2026-12-20 07:55:15.436+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-12b9-7000-936c-7b8916a09adc","holds":["none"]}', NULL),
('01a29258-1299-7001-a1d3-6977c8531754', '538', '2101', '2026-12-20 07:55:15.441+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29258-1299-7001-a1d3-6977c8531754', '539', '2101', '2026-12-20 07:55:15.441+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29258-13af-7000-8ece-c7fdb48f6c5c', '541', '2103', '2026-12-20 07:55:15.472+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2925812997000a5705d5aca0066fd","spawnedBy":"01a29258-1299-7000-a570-5d5aca0066fd"}', E'{"jobId":"01a29258-1299-7000-a570-5d5aca0066fd","type":"Partner","queue":"default","at":1797753315427,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29258-13af-7000-8ece-c7fdb48f6c5c', '543', '2105', '2026-12-20 07:55:15.475+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-12b9-7000-936c-7b8916a09adc"}', NULL),
('01a29258-13af-7000-8ece-c7fdb48f6c5c', '544', '2108', '2026-12-20 07:55:15.48+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-13af-7001-86e2-3d6bf6b0acbd', '542', '2103', '2026-12-20 07:55:15.472+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2925812997001a1d36977c8531754","spawnedBy":"01a29258-1299-7001-a1d3-6977c8531754"}', E'{"jobId":"01a29258-1299-7001-a1d3-6977c8531754","type":"Partner","queue":"default","at":1797753315441,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29258-13af-7001-86e2-3d6bf6b0acbd', '545', '2109', '2026-12-20 07:55:15.482+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-12b9-7000-936c-7b8916a09adc"}', NULL),
('01a29258-13af-7001-86e2-3d6bf6b0acbd', '546', '2113', '2026-12-20 07:55:15.49+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29258-1438-7000-823c-bd542adcfb22', '547', '2121', '2026-12-20 07:55:15.615+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"'),
('01a29258-1438-7000-823c-bd542adcfb22', '571', '2169', '2026-12-20 07:55:16.12+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL),
('01a29258-1441-7000-b8e2-150058fbe295', '548', '2123', '2026-12-20 07:55:15.618+00', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"'),
('01a29258-1448-7000-a0ea-908067967057', '550', '2127', '2026-12-20 07:55:15.627+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"'),
('01a29258-144c-7000-afa7-dab63027e0a2', '551', '2129', '2026-12-20 07:55:15.633+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"'),
('01a29258-144c-7000-afa7-dab63027e0a2', '553', '2131', '2026-12-20 07:55:15.648+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a29258-1454-7000-a0aa-2a6f9180d02e', '552', '2131', '2026-12-20 07:55:15.646+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a29258-144c-7000-afa7-dab63027e0a2","on":"success"}]}', '"follows"'),
('01a29258-1465-7000-ad4b-af24ae83bb65', '554', '2133', '2026-12-20 07:55:15.654+00', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"'),
('01a29258-1465-7000-ad4b-af24ae83bb65', '572', '2171', '2026-12-20 07:55:16.17+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813"}', NULL),
('01a29258-1465-7000-ad4b-af24ae83bb65', '573', '2173', '2026-12-20 07:55:16.185+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1797760516185}', NULL),
('01a29258-146b-7000-b64c-f160225f566a', '555', '2135', '2026-12-20 07:55:15.66+00', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null'),
('01a29258-146b-7000-b64c-f160225f566a', '574', '2174', '2026-12-20 07:55:16.192+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813"}', NULL),
('01a29258-146b-7000-b64c-f160225f566a', '575', '2179', '2026-12-20 07:55:16.226+00', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1797760516226}', NULL),
('01a29258-146e-7000-8dd2-3b3061e0be92', '556', '2138', '2026-12-20 07:55:15.662+00', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"'),
('01a29258-146e-7000-8dd2-3b3061e0be92', '576', '2181', '2026-12-20 07:55:16.235+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813"}', NULL),
('01a29258-146e-7000-8dd2-3b3061e0be92', '577', '2184', '2026-12-20 07:55:16.26+00', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":6}', '"shelf of o-1"'),
('01a29258-146e-7000-8dd2-3b3061e0be92', '578', '2188', '2026-12-20 07:55:16.283+00', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL),
('01a29258-146e-7000-8dd2-3b3061e0be92', '579', '2190', '2026-12-20 07:55:16.298+00', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1797839716283}', NULL),
('01a29258-1472-7000-86f7-34df1823b60c', '557', '2140', '2026-12-20 07:55:15.667+00', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"'),
('01a29258-1472-7000-86f7-34df1823b60c', '580', '2195', '2026-12-20 07:55:16.335+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813","holds":["none"]}', NULL),
('01a29258-1472-7000-86f7-34df1823b60c', '582', '2198', '2026-12-20 07:55:16.36+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"'),
('01a29258-1475-7000-a3e4-2179177087a1', '558', '2142', '2026-12-20 07:55:15.671+00', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"'),
('01a29258-1475-7000-a3e4-2179177087a1', '583', '2201', '2026-12-20 07:55:16.383+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL),
('01a29258-1478-7000-ad97-fd43b99017bc', '560', '2144', '2026-12-20 07:55:15.682+00', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"'),
('01a29258-1478-7000-ad97-fd43b99017bc', '584', '2206', '2026-12-20 07:55:16.403+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813","holds":["none"]}', NULL),
('01a29258-1478-7000-ad97-fd43b99017bc', '586', '2208', '2026-12-20 07:55:16.419+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"'),
('01a29258-14eb-7000-9a21-94d5ab3883ff', '562', '2151', '2026-12-20 07:55:15.791+00', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null'),
('01a29258-14eb-7000-9a21-94d5ab3883ff', '587', '2209', '2026-12-20 07:55:16.421+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813"}', NULL),
('01a29258-14eb-7000-9a21-94d5ab3883ff', '588', '2210', '2026-12-20 07:55:16.439+00', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL),
('01a29258-14f0-7000-a6f2-9c6bce1b3a57', '563', '2152', '2026-12-20 07:55:15.793+00', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null'),
('01a29258-14f0-7000-a6f2-9c6bce1b3a57', '589', '2212', '2026-12-20 07:55:16.444+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813"}', NULL),
('01a29258-14f0-7000-a6f2-9c6bce1b3a57', '590', '2215', '2026-12-20 07:55:16.486+00', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL),
('01a29258-14f7-7000-ab95-c4acc87ddb19', '564', '2155', '2026-12-20 07:55:15.801+00', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"'),
('01a29258-14f7-7000-ab95-c4acc87ddb19', '591', '2219', '2026-12-20 07:55:16.517+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813"}', NULL),
('01a29258-14f7-7000-ab95-c4acc87ddb19', '593', '2220', '2026-12-20 07:55:16.527+00', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a29258-17c8-7000-b7cc-6ba01e7fa816","count":1}', '["01a29258-17c8-7000-b7cc-6ba01e7fa816"]'),
('01a29258-14f7-7000-ab95-c4acc87ddb19', '594', '2224', '2026-12-20 07:55:16.553+00', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a29258-17c8-7000-b7cc-6ba01e7fa816"]}', NULL),
('01a29258-14fb-7000-aa8b-96b90a64b96a', '565', '2158', '2026-12-20 07:55:15.807+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2925814fb7000aa8b96b90a64b96a","opened":true,"watched":true}', 'null'),
('01a29258-14fb-7000-aa8b-96b90a64b96a', '598', '2227', '2026-12-20 07:55:16.59+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29258-14fb-7001-962a-b46d09b0bfdd', '566', '2158', '2026-12-20 07:55:15.807+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2925814fb7000aa8b96b90a64b96a","batches":["01a29258-14fb-7000-aa8b-96b90a64b96a"]}', '"done"'),
('01a29258-14fb-7001-962a-b46d09b0bfdd', '596', '2226', '2026-12-20 07:55:16.577+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-1531-7000-97c0-6b8f20d4b813"}', NULL),
('01a29258-14fb-7001-962a-b46d09b0bfdd', '597', '2227', '2026-12-20 07:55:16.582+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"'),
('01a29258-14fb-7002-8cd4-f65ab91bf370', '567', '2158', '2026-12-20 07:55:15.807+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2925814fb7000aa8b96b90a64b96a","batches":["01a29258-14fb-7000-aa8b-96b90a64b96a"]}', '"to do"'),
('01a29258-14fc-7000-a764-570cdea49f45', '568', '2158', '2026-12-20 07:55:15.807+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2925814fb7000aa8b96b90a64b96a","after":[{"id":"01a29258-14fb-7000-aa8b-96b90a64b96a","on":"success"}]}', '"last"'),
('01a29258-17c8-7000-b7cc-6ba01e7fa816', '592', '2220', '2026-12-20 07:55:16.522+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2925814f77000ab95c4acc87ddb19","spawnedBy":"01a29258-14f7-7000-ab95-c4acc87ddb19"}', '"from the child"'),
('01a29258-17c8-7000-b7cc-6ba01e7fa816', '595', '2224', '2026-12-20 07:55:16.565+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a29258-19bc-7000-92fe-06343cd380db', '599', '2237', '2026-12-20 07:55:17.03+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}'),
('01a29258-19bc-7000-92fe-06343cd380db', '600', '2244', '2026-12-20 07:55:17.252+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29258-18fd-7000-b111-82a70f90d49e","holds":["run"]}', NULL),
('01a29258-1ad3-7000-97b4-191f7b28a062', '601', '2245', '2026-12-20 07:55:17.301+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}'),
('01a29258-1ad3-7000-97b4-191f7b28a062', '602', '2248', '2026-12-20 07:55:17.33+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL),
('01a29258-1b54-7000-b51c-5fe15fd42e3c', '603', '2249', '2026-12-20 07:55:17.43+00', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"'),
('01a29258-1b54-7000-b51c-5fe15fd42e3c', '604', '2252', '2026-12-20 07:55:17.441+00', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL),
('01a29258-1b54-7000-b51c-5fe15fd42e3c', '605', '2252', '2026-12-20 07:55:17.441+00', '3', 'default', 'job', 'Deleted', '{}', NULL),
('01a29258-1bcb-7000-9ae9-0469893f02b5', '607', '2256', '2026-12-20 07:55:17.569+00', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}'),
('01a29258-1bcb-7000-9ae9-0469893f02b5', '608', '2267', '2026-12-20 07:55:17.906+00', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"a7806fb5-dced-809a-8d59-c523de8c825a"}', NULL),
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '15', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"account","byCode":true}]},"deployedAt":1797751555235,"name":"Transfer"}', NULL),
('0a4b5541-dc3f-8a14-7a21-a4f325bef520', '421', '1727', '2026-12-20 07:30:09.957+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Legacy"}', NULL),
('0c9e2f91-9dfb-8239-73f1-1b38999327a1', '12', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"partner"}]},"deployedAt":1797751555235,"name":"Partner"}', NULL),
('0f10d884-6982-8f17-d4d7-492844d5a0ec', '475', '1885', '2026-12-20 07:42:12.255+00', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_b414873709b60f36"}', NULL),
('1a7172c5-1fcf-84d8-6433-b3e066391de3', '489', '1964', '2026-12-20 07:42:13.639+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797838933639,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL),
('224cde31-6837-879e-cf2c-fb67dd7b17f1', '473', '1880', '2026-12-20 07:42:11.965+00', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1797811200000,"name":"31"}', NULL),
('24bbb499-966a-8670-9384-a69e2106bf58', '469', '1870', '2026-12-20 07:42:11.782+00', '1', 'acme', 'key', 'Issued', '{"id":"key_4c71d24ff9ff6f43","label":null,"hint":"sp_test_sk_…64e6","name":"efa8baa1e87c1d625fc8a46e82b25286005515e823429c2ac218bbb88dd1282a"}', NULL),
('24bbb499-966a-8670-9384-a69e2106bf58', '471', '1874', '2026-12-20 07:42:11.801+00', '2', 'acme', 'key', 'Revoked', '{"name":"efa8baa1e87c1d625fc8a46e82b25286005515e823429c2ac218bbb88dd1282a"}', NULL),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '31', '792', '2026-12-20 07:25:56.142+00', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '32', '797', '2026-12-20 07:25:56.169+00', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL),
('2b7bad98-b143-8889-46cd-d844e06d540d', '466', '1865', '2026-12-20 07:42:11.761+00', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '29', '784', '2026-12-20 07:25:56.089+00', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '30', '789', '2026-12-20 07:25:56.133+00', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '8', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Echo"}', NULL),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '463', '1859', '2026-12-20 07:42:11.731+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '464', '1859', '2026-12-20 07:42:11.731+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797818400000,"name":"removed"}', NULL),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '465', '1861', '2026-12-20 07:42:11.737+00', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL),
('3b56b7d9-ca04-8db0-5761-fffd681c7fbe', '23', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"throttles":[]},"deployedAt":1797751555235,"name":"@onDeadLetter:alert"}', NULL),
('3d2ed324-310c-864d-0ff7-29fc4aca436e', '467', '1867', '2026-12-20 07:42:11.768+00', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL),
('3d2ed324-310c-864d-0ff7-29fc4aca436e', '468', '1867', '2026-12-20 07:42:11.768+00', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL),
('46c65dad-0ad4-8333-f02a-ea174c83f65f', '3', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1797751555235,"name":"scarce"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '424', '1727', '2026-12-20 07:30:09.98+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1797751555235,"name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '425', '1727', '2026-12-20 07:30:09.98+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797752109980,"name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '435', '1763', '2026-12-20 07:36:10.6+00', '3', 'default', 'schedule', 'Fired', '{"tickAt":1797752109980,"jobId":"01a29258-00aa-7000-b6e0-11046169dc6e","name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '436', '1763', '2026-12-20 07:36:10.6+00', '4', 'default', 'schedule', 'Planned', '{"nextAt":1797752409980,"name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '447', '1802', '2026-12-20 07:42:11.022+00', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL),
('49d2c123-3566-8f51-2414-6a82c1cf9624', '10', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"scarce"}]},"deployedAt":1797751555235,"name":"Scarce"}', NULL),
('5f26dfd5-9ee0-88b8-b414-39f7ba260b9b', '585', '2206', '2026-12-20 07:55:16.403+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797839716403,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL),
('637cf560-040c-8218-1360-3698a31e40f2', '606', '2256', '2026-12-20 07:55:17.567+00', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1797811200000,"name":"19"}', NULL),
('6adfa9a9-e7ab-8e86-4248-4350f0634bcb', '4', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1797751555235,"name":"ordered"}', NULL),
('6b23c125-e3db-831a-0f09-2687dcb20b53', '18', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Approval"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '427', '1744', '2026-12-20 07:30:10.358+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '428', '1744', '2026-12-20 07:30:10.358+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797751870358,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '431', '1760', '2026-12-20 07:36:10.568+00', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1797751870358,"through":1797752110358,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '432', '1760', '2026-12-20 07:36:10.568+00', '4', 'default', 'schedule', 'Fired', '{"tickAt":1797752170358,"jobId":"01a29258-008f-7000-8c63-756042cfc8c2","name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '433', '1760', '2026-12-20 07:36:10.568+00', '5', 'default', 'schedule', 'Planned', '{"nextAt":1797752230358,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '439', '1770', '2026-12-20 07:36:10.646+00', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a29258-008f-7000-8c63-756042cfc8c2","nextAt":1797752290646,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '441', '1778', '2026-12-20 07:36:10.682+00', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a29258-008f-7000-8c63-756042cfc8c2","outcome":"succeeded","ranFor":34,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '444', '1799', '2026-12-20 07:42:10.995+00', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1797752290646,"through":1797752470646,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '445', '1799', '2026-12-20 07:42:10.995+00', '9', 'default', 'schedule', 'Fired', '{"tickAt":1797752530646,"jobId":"01a29258-0234-7000-8569-9a53aa818b8a","name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '446', '1799', '2026-12-20 07:42:10.995+00', '10', 'default', 'schedule', 'Planned', '{"nextAt":1797752590646,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '449', '1804', '2026-12-20 07:42:11.04+00', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a29258-0234-7000-8569-9a53aa818b8a","nextAt":1797752651040,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '452', '1816', '2026-12-20 07:42:11.122+00', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a29258-0234-7000-8569-9a53aa818b8a","outcome":"succeeded","ranFor":37,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '453', '1825', '2026-12-20 07:42:11.225+00', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '455', '1826', '2026-12-20 07:42:11.229+00', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a29258-031e-7000-b5a0-1fc832ec9dee","name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '459', '1844', '2026-12-20 07:42:11.553+00', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a29258-031e-7000-b5a0-1fc832ec9dee","outcome":"succeeded","ranFor":13,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '461', '1856', '2026-12-20 07:42:11.706+00', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '462', '1858', '2026-12-20 07:42:11.714+00', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL),
('7850573d-f36c-8ee5-0d7d-8ba74e2bf16c', '19', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Parent"}', NULL),
('7f9c26f1-62c4-83e0-922d-232f5ac3c58e', '470', '1872', '2026-12-20 07:42:11.793+00', '1', 'acme', 'key', 'Issued', '{"id":"key_b414873709b60f36","label":null,"hint":"sp_test_sk_…9278","name":"292466bfd1ca82092b286afc941fcb66bdd2db51c8312e7f5c0f3f46299716b6"}', NULL),
('7f9c26f1-62c4-83e0-922d-232f5ac3c58e', '472', '1875', '2026-12-20 07:42:11.807+00', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"292466bfd1ca82092b286afc941fcb66bdd2db51c8312e7f5c0f3f46299716b6"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '503', '2013', '2026-12-20 07:44:14.458+00', '1', 'default', 'gate', 'FailureCounted', E'{"until":1798357454458,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '507', '2019', '2026-12-20 07:44:14.51+00', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '511', '2028', '2026-12-20 07:44:14.564+00', '3', 'default', 'gate', 'FailureCounted', E'{"until":1798357454564,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '518', '2038', '2026-12-20 07:44:14.624+00', '4', 'default', 'gate', 'Opened', E'{"until":1797753254624,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '530', '2080', '2026-12-20 07:55:15.085+00', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1797753315085,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '536', '2098', '2026-12-20 07:55:15.427+00', '6', 'default', 'gate', 'FailureCounted', E'{"until":1798358115427,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '540', '2101', '2026-12-20 07:55:15.441+00', '7', 'default', 'gate', 'Opened', E'{"until":1797753915441,"name":"default\\u001fpartner\\u001f"}', NULL),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '559', '2144', '2026-12-20 07:55:15.676+00', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1797839715676,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL),
('94763ae3-6884-82d7-1ca3-9cadb6a6af8c', '569', '2160', '2026-12-20 07:55:15.813+00', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL),
('94763ae3-6884-82d7-1ca3-9cadb6a6af8c', '570', '2160', '2026-12-20 07:55:15.813+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797756915813,"name":"hourly"}', NULL),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '24', '764', '2026-12-20 07:25:55.663+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1797751555235,"name":"Yearly"}', NULL),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '25', '764', '2026-12-20 07:25:55.663+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798761600000,"name":"Yearly"}', NULL),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '485', '1956', '2026-12-20 07:42:13.54+00', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1797752531747,"name":"Yearly"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '422', '1727', '2026-12-20 07:30:09.976+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797751555235,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '423', '1727', '2026-12-20 07:30:09.976+00', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1797751809976,"coveredUntil":1797751809976,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '426', '1733', '2026-12-20 07:30:10.159+00', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797751811159,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '429', '1747', '2026-12-20 07:30:10.365+00', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1797751809976,"coveredUntil":1797751809976,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '437', '1766', '2026-12-20 07:36:10.616+00', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797752171616,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '442', '1789', '2026-12-20 07:36:10.787+00', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1797751809976,"coveredUntil":1797751809976,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '450', '1805', '2026-12-20 07:42:11.044+00', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797752532044,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '456', '1829', '2026-12-20 07:42:11.45+00', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1797751809976,"coveredUntil":1797751809976,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '460', '1845', '2026-12-20 07:42:11.56+00', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797752532560,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '486', '1956', '2026-12-20 07:42:13.547+00', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797752531747,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '487', '1956', '2026-12-20 07:42:13.547+00', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1797752533547,"coveredUntil":1797752533547,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '491', '1969', '2026-12-20 07:42:13.746+00', '12', 'default', 'schedule', 'Planned', '{"nextAt":1797838933547,"name":"Report"}', NULL),
('aa2c12aa-a9a9-8958-017d-543654b1beb0', '17', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Order"}', NULL),
('b15c74cb-319f-8588-d657-8511bca2e0be', '1', '755', '2026-12-20 07:25:55.278+00', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1797751555235,"name":"mail"}', NULL),
('b15c74cb-319f-8588-d657-8511bca2e0be', '28', '780', '2026-12-20 07:25:56.059+00', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL),
('b15c74cb-319f-8588-d657-8511bca2e0be', '549', '2125', '2026-12-20 07:55:15.621+00', '3', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL),
('b5e7278a-1249-8b7c-1a43-39086192785b', '420', '1727', '2026-12-20 07:30:09.957+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Report"}', NULL),
('b61a05c9-61cc-8fba-6874-f905106d35fa', '21', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Poll"}', NULL),
('b91543c3-b140-8225-e69b-f6e1ad0b9155', '561', '2149', '2026-12-20 07:55:15.776+00', '1', 'default', 'intake', 'Refused', E'{"until":1797839715776,"name":"refusals at default\\u001fscarce\\u001f"}', NULL),
('bf3ca05f-c48e-89d9-b2a9-6f2b66e74d1f', '22', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Yearly"}', NULL),
('c8f714a2-00e1-8983-5282-eb7f43050607', '16', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"optional"}]},"deployedAt":1797751555235,"name":"Optional"}', NULL),
('cbf63935-35e1-8d4c-0c1b-4e311e79aad8', '581', '2195', '2026-12-20 07:55:16.335+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797839716335,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '5', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1797751555235,"name":"partner"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '291', '1366', '2026-12-20 07:26:00.567+00', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1830297600000,2560,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797751560567},"name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '292', '1370', '2026-12-20 07:26:00.585+00', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '293', '1372', '2026-12-20 07:26:00.617+00', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '294', '1375', '2026-12-20 07:26:00.659+00', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '295', '1379', '2026-12-20 07:26:00.687+00', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '2', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1797751555235,"name":"daily"}', NULL),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '26', '776', '2026-12-20 07:25:55.987+00', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '27', '778', '2026-12-20 07:25:56.036+00', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL),
('d32dd9f7-1763-83d7-1ddb-4c2aecbb95bd', '6', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1797751555235,"name":"account"}', NULL),
('d867d75b-8c3e-83dc-ca7a-f517768340e9', '7', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1797751555235,"name":"optional"}', NULL),
('df3b153d-571c-8dc8-5a47-62fb101fc4b6', '33', '800', '2026-12-20 07:25:56.191+00', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL),
('df3b153d-571c-8dc8-5a47-62fb101fc4b6', '34', '805', '2026-12-20 07:25:56.218+00', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL),
('e34cecf6-95e8-8679-1840-fa0dc89e2b14', '11', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"ordered"}]},"deployedAt":1797751555235,"name":"Ordered"}', NULL),
('ee632b09-b6c4-8c58-7231-902c76cbe3fd', '20', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Saga"}', NULL),
('eff4ce33-e1e6-8063-19ab-773172a6d2b0', '14', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797751555235,"name":"Snooze"}', NULL),
('f0dc3075-2908-8698-fdb3-d70de502e1d9', '13', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"throttles":[]},"deployedAt":1797751555235,"name":"Flaky"}', NULL),
('ffaef4a5-5e96-8acc-e31d-7e67df3ef5a2', '9', '764', '2026-12-20 07:25:55.573+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"daily"}]},"deployedAt":1797751555235,"name":"Daily"}', NULL);

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached) overriding system value values
('01a29257-d9fe-7000-a0ca-8134bd0607ef', '296', '2026-12-20 07:26:00.734+00', '2026-12-20 07:26:03.644+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:28:04.953+00', '2026-12-20 07:28:05.152+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-da34-7000-8232-abcd73c60a91', '297', '2026-12-20 07:26:00.811+00', '2026-12-20 07:26:00.843+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:26:01.793+00', '2026-12-20 07:26:01.806+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-da9f-7000-b505-fddd697b617d', '299', '2026-12-20 07:26:00.867+00', '2026-12-20 07:27:00.867+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:28:05.162+00', '2026-12-20 07:28:05.231+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-daae-7000-891b-f38b618d92b8', '300', '2026-12-20 07:26:00.914+00', '2026-12-20 07:28:05.324+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2026-12-20 07:28:05.361+00', '2026-12-20 07:28:05.875+00', NULL, NULL, NULL, '01a29257daae7000891bf38b618d92b8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29257-da9f-7000-b505-fddd697b617d}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-daae-7001-b089-e842e49cd3ed', '301', '2026-12-20 07:26:00.914+00', '2026-12-20 07:28:05.418+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:28:05.757+00', '2026-12-20 07:28:05.8+00', NULL, NULL, NULL, '01a29257daae7000891bf38b618d92b8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29257-daae-7000-891b-f38b618d92b8}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-daae-7002-a4d7-aaf95772884b', '302', '2026-12-20 07:26:00.914+00', '2026-12-20 07:28:05.418+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:28:05.851+00', '2026-12-20 07:28:05.865+00', NULL, NULL, NULL, '01a29257daae7000891bf38b618d92b8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29257-daae-7000-891b-f38b618d92b8}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-daee-7000-b9b6-a83d4a76c900', '304', '2026-12-20 07:26:00.948+00', '2026-12-20 07:26:00.948+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:26:01.849+00', '2026-12-20 07:26:02.007+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-daee-7001-bdb6-764560cd09a7', '305', '2026-12-20 07:26:00.948+00', '2026-12-20 07:26:00.948+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2026-12-20 07:26:02.051+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-daf8-7000-8df6-187304e17b6b', '306', '2026-12-20 07:26:00.957+00', '2026-12-20 07:26:00.957+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:26:02.163+00', '2026-12-20 07:26:02.237+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-daf8-7001-9cbd-83319e562a16', '307', '2026-12-20 07:26:00.957+00', '2026-12-20 07:26:00.957+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:28:04.735+00', '2026-12-20 07:28:04.877+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '308', '2026-12-20 07:26:00.97+00', '2026-12-20 07:30:07.866+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:30:07.943+00', '2026-12-20 07:30:08.045+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL),
('01a29257-deb8-7000-b1ed-4b620b668b97', '318', '2026-12-20 07:26:01.955+00', '2026-12-20 07:26:01.955+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:26:02.069+00', '2026-12-20 07:26:02.098+00', NULL, NULL, NULL, '01a29257d9fe7000a0ca8134bd0607ef', '01a29257-d9fe-7000-a0ca-8134bd0607ef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-df9b-7000-bd95-fca29aa0aaee', '324', '2026-12-20 07:26:02.14+00', '2026-12-20 07:26:02.14+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:26:02.602+00', '2026-12-20 07:26:02.702+00', NULL, NULL, NULL, '01a29257daee7001bdb6764560cd09a7', '01a29257-daee-7001-bdb6-764560cd09a7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-e0be-7000-bf71-a9d853045894', '329', '2026-12-20 07:26:02.432+00', '2026-12-20 07:26:02.432+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:26:03.259+00', '2026-12-20 07:26:03.281+00', NULL, NULL, NULL, '01a29257daf870008df6187304e17b6b', '01a29257-daf8-7000-8df6-187304e17b6b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-ebf6-7000-9695-8377779ba4b5', '354', '2026-12-20 07:28:05.305+00', '2026-12-20 07:28:05.305+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:28:05.736+00', '2026-12-20 07:28:05.747+00', NULL, NULL, NULL, '01a29257d9fe7000a0ca8134bd0607ef', '01a29257-d9fe-7000-a0ca-8134bd0607ef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-f50f-7000-af8d-bf2e7d11d00d', '377', '2026-12-20 07:30:07.64+00', '2026-12-20 07:30:07.64+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-20 07:30:07.857+00', NULL, NULL, NULL, '01a29257db047000ad5fade4d5c006f2', '01a29257-db04-7000-ad5f-ade4d5c006f2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-f510-7000-9faa-996089890c9d', '378', '2026-12-20 07:30:07.64+00', '2026-12-20 07:30:07.64+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:30:07.799+00', '2026-12-20 07:30:07.818+00', NULL, NULL, NULL, '01a29257db047000ad5fade4d5c006f2', '01a29257-db04-7000-ad5f-ade4d5c006f2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29257-f50f-7000-af8d-bf2e7d11d00d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-f510-7001-b6c2-084fb100ce56', '379', '2026-12-20 07:30:07.64+00', '2026-12-20 07:30:07.64+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:30:07.851+00', '2026-12-20 07:30:07.855+00', NULL, NULL, NULL, '01a29257db047000ad5fade4d5c006f2', '01a29257-db04-7000-ad5f-ade4d5c006f2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29257-f50f-7000-af8d-bf2e7d11d00d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '394', '2026-12-20 07:30:08.386+00', '2026-12-20 07:30:09.637+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:30:09.653+00', '2026-12-20 07:30:09.788+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL),
('01a29257-fb08-7000-95d5-373eaa5f0772', '403', '2026-12-20 07:30:09.167+00', '2026-12-20 07:30:09.167+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-20 07:30:09.623+00', NULL, NULL, NULL, '01a29257f7fe7000a3ece4f50e0efdef', '01a29257-f7fe-7000-a3ec-e4f50e0efdef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-fb08-7001-86f0-aa682d1910fa', '404', '2026-12-20 07:30:09.167+00', '2026-12-20 07:30:09.167+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:30:09.452+00', '2026-12-20 07:30:09.485+00', NULL, NULL, NULL, '01a29257f7fe7000a3ece4f50e0efdef', '01a29257-f7fe-7000-a3ec-e4f50e0efdef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29257-fb08-7000-95d5-373eaa5f0772}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29257-fb08-7002-bd4f-0b00615b1ccc', '405', '2026-12-20 07:30:09.167+00', '2026-12-20 07:30:09.167+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:30:09.53+00', '2026-12-20 07:30:09.619+00', NULL, NULL, NULL, '01a29257f7fe7000a3ece4f50e0efdef', '01a29257-f7fe-7000-a3ec-e4f50e0efdef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29257-fb08-7000-95d5-373eaa5f0772}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-008f-7000-8c63-756042cfc8c2', '430', '2026-12-20 07:36:10.583+00', '2026-12-20 07:36:10.583+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:36:10.621+00', '2026-12-20 07:36:10.655+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0234-7000-8569-9a53aa818b8a', '443', '2026-12-20 07:42:11.002+00', '2026-12-20 07:42:11.002+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:42:11.029+00', '2026-12-20 07:42:11.066+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-031e-7000-b5a0-1fc832ec9dee', '454', '2026-12-20 07:42:11.231+00', '2026-12-20 07:42:11.231+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:42:11.516+00', '2026-12-20 07:42:11.529+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-05f4-7000-ab4b-85e7e4f99ccb', '474', '2026-12-20 07:42:11.967+00', '2026-12-20 07:42:11.967+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2026-12-20 07:42:13.339+00', '2026-12-20 07:42:13.369+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0ec3-7000-8432-fc089d40a7c9', '495', '2026-12-20 07:44:14.213+00', '2026-12-20 07:44:14.213+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:44:14.428+00', '2026-12-20 07:44:14.458+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0ec3-7001-a374-42ed30d421d6', '496', '2026-12-20 07:44:14.213+00', '2026-12-20 07:44:14.213+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:44:14.496+00', '2026-12-20 07:44:14.51+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0ec3-7002-a538-3bc29ef09aef', '497', '2026-12-20 07:44:14.213+00', '2026-12-20 07:44:14.213+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:44:14.554+00', '2026-12-20 07:44:14.564+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0ec3-7003-b439-9e0097522616', '498', '2026-12-20 07:44:14.213+00', '2026-12-20 07:44:14.213+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:44:14.596+00', '2026-12-20 07:44:14.624+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0ec3-7004-9c9c-6ff2f7fa215e', '499', '2026-12-20 07:44:14.213+00', '2026-12-20 07:44:14.213+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:55:15.076+00', '2026-12-20 07:55:15.085+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0feb-7000-8827-a8927718fd38', '505', '2026-12-20 07:44:14.513+00', '2026-12-20 07:44:14.513+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:44:14.574+00', '2026-12-20 07:44:14.582+00', NULL, NULL, NULL, '01a292580ec370008432fc089d40a7c9', '01a29258-0ec3-7000-8432-fc089d40a7c9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-104b-7000-80f4-47d927ad1d83', '515', '2026-12-20 07:44:14.605+00', '2026-12-20 07:44:14.605+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:44:14.657+00', '2026-12-20 07:44:14.666+00', NULL, NULL, NULL, '01a292580ec37002a5383bc29ef09aef', '01a29258-0ec3-7002-a538-3bc29ef09aef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-108b-7000-88d5-ef3c8e1f227b', '521', '2026-12-20 07:44:14.667+00', '2026-12-20 07:44:14.667+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:44:14.685+00', '2026-12-20 07:44:14.691+00', NULL, NULL, NULL, '01a292580ec37003b4399e0097522616', '01a29258-0ec3-7003-b439-9e0097522616', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1299-7000-a570-5d5aca0066fd', '531', '2026-12-20 07:55:15.195+00', '2026-12-20 07:55:15.195+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:55:15.392+00', '2026-12-20 07:55:15.427+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1299-7001-a1d3-6977c8531754', '532', '2026-12-20 07:55:15.195+00', '2026-12-20 07:55:15.195+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:55:15.436+00', '2026-12-20 07:55:15.441+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-13af-7000-8ece-c7fdb48f6c5c', '541', '2026-12-20 07:55:15.472+00', '2026-12-20 07:55:15.472+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:55:15.475+00', '2026-12-20 07:55:15.48+00', NULL, NULL, NULL, '01a2925812997000a5705d5aca0066fd', '01a29258-1299-7000-a570-5d5aca0066fd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-13af-7001-86e2-3d6bf6b0acbd', '542', '2026-12-20 07:55:15.472+00', '2026-12-20 07:55:15.472+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:55:15.482+00', '2026-12-20 07:55:15.49+00', NULL, NULL, NULL, '01a2925812997001a1d36977c8531754', '01a29258-1299-7001-a1d3-6977c8531754', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1472-7000-86f7-34df1823b60c', '557', '2026-12-20 07:55:15.667+00', '2026-12-20 07:55:15.667+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:55:16.335+00', '2026-12-20 07:55:16.36+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1478-7000-ad97-fd43b99017bc', '560', '2026-12-20 07:55:15.682+00', '2026-12-20 07:55:15.682+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:55:16.403+00', '2026-12-20 07:55:16.419+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-14fb-7001-962a-b46d09b0bfdd', '566', '2026-12-20 07:55:15.807+00', '2026-12-20 07:55:15.807+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:55:16.577+00', '2026-12-20 07:55:16.582+00', NULL, NULL, NULL, '01a2925814fb7000aa8b96b90a64b96a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29258-14fb-7000-aa8b-96b90a64b96a}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1b54-7000-b51c-5fe15fd42e3c', '603', '2026-12-20 07:55:17.43+00', '2026-12-20 07:55:17.43+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2026-12-20 07:55:17.441+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('461', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('599', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('608', '0', '0', '2026-12-20 07:25:55.235+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2026-12-20 08:05:15.441+00', 'defaultpartner'),
('2026-12-21 07:55:16.335+00', 'defaultdaily');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a29257-db04-7000-ad5f-ade4d5c006f2', '1', '1', '2026-12-20 07:26:02.745+00', 'Info', 'Starting'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '2', '1', '2026-12-20 07:28:05.519+00', 'Info', 'Starting'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '3', '1', '2026-12-20 07:30:07.391+00', 'Info', 'Starting'),
('01a29257-db04-7000-ad5f-ade4d5c006f2', '4', '1', '2026-12-20 07:30:07.955+00', 'Info', 'Starting'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '1', '1', '2026-12-20 07:30:09.103+00', 'Info', 'Starting'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '2', '1', '2026-12-20 07:30:09.655+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value) overriding system value values
('01a29257-db04-7000-ad5f-ade4d5c006f2', '4', '0.5'),
('01a29257-f7fe-7000-a3ec-e4f50e0efdef', '2', '0.5');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached) overriding system value values
('01a29258-00aa-7000-b6e0-11046169dc6e', '434', '2026-12-20 07:36:10.602+00', '2026-12-20 07:36:10.602+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-0b94-7000-acf3-9726e7a45b7a', '484', '2026-12-20 07:42:13.411+00', '2026-12-20 07:55:25.02+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2026-12-20 07:42:13.639+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL),
('01a29258-1438-7000-823c-bd542adcfb22', '547', '2026-12-20 07:55:15.615+00', '2026-12-20 07:55:15.615+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1441-7000-b8e2-150058fbe295', '548', '2026-12-20 07:55:15.618+00', '2026-12-20 07:55:15.618+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1448-7000-a0ea-908067967057', '550', '2026-12-20 07:55:15.627+00', '2026-12-20 07:55:15.627+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-144c-7000-afa7-dab63027e0a2', '551', '2026-12-20 07:55:15.633+00', '2026-12-21 07:55:15.633+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1454-7000-a0aa-2a6f9180d02e', '552', '2026-12-20 07:55:15.646+00', '2026-12-20 07:55:15.646+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29258-144c-7000-afa7-dab63027e0a2}', '{01a29258-144c-7000-afa7-dab63027e0a2:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1465-7000-ad4b-af24ae83bb65', '554', '2026-12-20 07:55:15.654+00', '2026-12-20 09:55:16.185+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2026-12-20 07:55:16.17+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-146b-7000-b64c-f160225f566a', '555', '2026-12-20 07:55:15.66+00', '2026-12-20 09:55:16.226+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2026-12-20 07:55:16.192+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-146e-7000-8dd2-3b3061e0be92', '556', '2026-12-20 07:55:15.662+00', '2026-12-21 07:55:16.283+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2026-12-20 07:55:16.235+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL),
('01a29258-1475-7000-a3e4-2179177087a1', '558', '2026-12-20 07:55:15.671+00', '2026-12-20 07:55:15.671+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-14eb-7000-9a21-94d5ab3883ff', '562', '2026-12-20 07:55:15.791+00', '2026-12-20 07:55:15.791+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-20 07:55:16.421+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL),
('01a29258-14f0-7000-a6f2-9c6bce1b3a57', '563', '2026-12-20 07:55:15.793+00', '2026-12-20 07:55:15.793+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-20 07:55:16.444+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL),
('01a29258-14f7-7000-ab95-c4acc87ddb19', '564', '2026-12-20 07:55:15.801+00', '2026-12-20 07:55:15.801+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2026-12-20 07:55:16.517+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29258-17c8-7000-b7cc-6ba01e7fa816:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a29258-17c8-7000-b7cc-6ba01e7fa816}', NULL),
('01a29258-14fb-7000-aa8b-96b90a64b96a', '565', '2026-12-20 07:55:15.807+00', '2026-12-20 07:55:15.807+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2925814fb7000aa8b96b90a64b96a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-14fb-7002-8cd4-f65ab91bf370', '567', '2026-12-20 07:55:15.807+00', '2026-12-21 07:55:15.807+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2925814fb7000aa8b96b90a64b96a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29258-14fb-7000-aa8b-96b90a64b96a}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-14fc-7000-a764-570cdea49f45', '568', '2026-12-20 07:55:15.807+00', '2026-12-20 07:55:15.807+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2925814fb7000aa8b96b90a64b96a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29258-14fb-7000-aa8b-96b90a64b96a}', '{01a29258-14fb-7000-aa8b-96b90a64b96a:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-17c8-7000-b7cc-6ba01e7fa816', '592', '2026-12-20 07:55:16.522+00', '2026-12-20 09:55:16.522+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2925814f77000ab95c4acc87ddb19', '01a29258-14f7-7000-ab95-c4acc87ddb19', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-19bc-7000-92fe-06343cd380db', '599', '2026-12-20 07:55:17.03+00', '2026-12-20 07:55:17.03+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a29258-18fd-7000-b111-82a70f90d49e', '2026-12-20 07:55:17.252+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1ad3-7000-97b4-191f7b28a062', '601', '2026-12-20 07:55:17.301+00', '2026-12-20 07:55:17.301+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29258-1bcb-7000-9ae9-0469893f02b5', '607', '2026-12-20 07:55:17.569+00', '2026-12-20 07:55:17.569+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, 'a7806fb5-dced-809a-8d59-c523de8c825a', '2026-12-20 07:55:17.906+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('106d7877-f57a-09fb-64b7-4b04315955e2', '2026-12-20 07:55:15.631+00'),
('2290c2fd-e387-ae6a-5faf-235968d63c46', '2026-12-20 07:26:00.722+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2026-12-20 07:55:17.811+00'),
('5d460b93-ca4c-6566-bbc6-9d03948884dd', '2026-12-20 07:42:11.806+00'),
('712f77f6-60e1-bb0a-9ae9-d85d88c0113e', '2026-12-20 07:55:15.775+00'),
('9ae0adc5-2d48-0512-50d3-cab5136f2e50', '2026-12-20 07:26:00.677+00'),
('e1062719-3152-5002-f4ed-21b7bcaaf2de', '2026-12-20 07:55:15.782+00');

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2259:2259:', '2259', '7721284127523300014', '2026-12-20 07:55:17.611+00', '607', '607', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2026-12-20 07:25:55.278+00', '2026-12-20 07:25:55.448+00', '2026-12-20 08:24:35.1+00', '{755}'),
('25', '2', '25', '2026-12-20 07:25:55.573+00', '2026-12-20 07:25:55.698+00', '2026-12-20 08:24:34.805+00', '{764}'),
('27', '26', '27', '2026-12-20 07:25:55.987+00', '2026-12-20 07:25:56.061+00', '2026-12-20 08:24:34.391+00', '{776,778}'),
('29', '28', '29', '2026-12-20 07:25:56.059+00', '2026-12-20 07:25:56.098+00', '2026-12-20 08:24:34.319+00', '{780,784}'),
('292', '290', '292', '2026-12-20 07:26:00.567+00', '2026-12-20 07:26:00.6+00', '2026-12-20 08:24:29.811+00', '{1366,1370}'),
('293', '293', '293', '2026-12-20 07:26:00.617+00', '2026-12-20 07:26:00.634+00', '2026-12-20 08:24:29.761+00', '{1372}'),
('294', '294', '294', '2026-12-20 07:26:00.659+00', '2026-12-20 07:26:00.69+00', '2026-12-20 08:24:29.719+00', '{1375}'),
('296', '295', '296', '2026-12-20 07:26:00.687+00', '2026-12-20 07:26:00.778+00', '2026-12-20 08:24:29.691+00', '{1379,1381}'),
('299', '297', '299', '2026-12-20 07:26:00.811+00', '2026-12-20 07:26:00.869+00', '2026-12-20 08:24:29.567+00', '{1388,1390,1392}'),
('30', '30', '30', '2026-12-20 07:25:56.133+00', '2026-12-20 07:25:56.143+00', '2026-12-20 08:24:34.245+00', '{789}'),
('307', '300', '307', '2026-12-20 07:26:00.914+00', '2026-12-20 07:26:00.969+00', '2026-12-20 08:24:29.464+00', '{1395,1399,1401}'),
('308', '308', '308', '2026-12-20 07:26:00.97+00', '2026-12-20 07:26:01.01+00', '2026-12-20 08:24:29.408+00', '{1404}'),
('309', '309', '309', '2026-12-20 07:26:01.03+00', '2026-12-20 07:26:01.048+00', '2026-12-20 08:24:29.348+00', '{1409}'),
('31', '31', '31', '2026-12-20 07:25:56.142+00', '2026-12-20 07:25:56.172+00', '2026-12-20 08:24:34.236+00', '{792}'),
('310', '310', '310', '2026-12-20 07:26:01.149+00', '2026-12-20 07:26:01.208+00', '2026-12-20 08:24:29.229+00', '{1415}'),
('315', '311', '315', '2026-12-20 07:26:01.687+00', '2026-12-20 07:26:01.836+00', '2026-12-20 08:24:28.691+00', '{1425,1426,1428,1429}'),
('317', '316', '317', '2026-12-20 07:26:01.849+00', '2026-12-20 07:26:01.959+00', '2026-12-20 08:24:28.529+00', '{1433}'),
('319', '318', '319', '2026-12-20 07:26:01.955+00', '2026-12-20 07:26:02.048+00', '2026-12-20 08:24:28.423+00', '{1435,1439}'),
('322', '320', '322', '2026-12-20 07:26:02.051+00', '2026-12-20 07:26:02.095+00', '2026-12-20 08:24:28.327+00', '{1443,1447}'),
('324', '323', '324', '2026-12-20 07:26:02.098+00', '2026-12-20 07:26:02.149+00', '2026-12-20 08:24:28.28+00', '{1450,1453}'),
('325', '325', '325', '2026-12-20 07:26:02.163+00', '2026-12-20 07:26:02.232+00', '2026-12-20 08:24:28.215+00', '{1456}'),
('327', '326', '327', '2026-12-20 07:26:02.237+00', '2026-12-20 07:26:02.349+00', '2026-12-20 08:24:28.141+00', '{1459}'),
('328', '329', '329', '2026-12-20 07:26:02.432+00', '2026-12-20 07:26:02.478+00', '2026-12-20 08:24:27.946+00', '{1467}'),
('329', '328', '328', '2026-12-20 07:26:02.372+00', '2026-12-20 07:26:02.593+00', '2026-12-20 08:24:28.006+00', '{1465}'),
('33', '32', '33', '2026-12-20 07:25:56.169+00', '2026-12-20 07:25:56.206+00', '2026-12-20 08:24:34.209+00', '{797,800}'),
('331', '330', '331', '2026-12-20 07:26:02.602+00', '2026-12-20 07:26:02.729+00', '2026-12-20 08:24:27.776+00', '{1473,1476}'),
('333', '332', '333', '2026-12-20 07:26:02.735+00', '2026-12-20 07:26:02.808+00', '2026-12-20 08:24:27.643+00', '{1479,1481}'),
('334', '334', '334', '2026-12-20 07:26:02.83+00', '2026-12-20 07:26:02.917+00', '2026-12-20 08:24:27.548+00', '{1487}'),
('335', '335', '335', '2026-12-20 07:26:02.932+00', '2026-12-20 07:26:02.96+00', '2026-12-20 08:24:27.446+00', '{1489}'),
('336', '336', '336', '2026-12-20 07:26:03.028+00', '2026-12-20 07:26:03.054+00', '2026-12-20 08:24:27.35+00', '{1494}'),
('337', '337', '337', '2026-12-20 07:26:03.153+00', '2026-12-20 07:26:03.214+00', '2026-12-20 08:24:27.225+00', '{1498}'),
('339', '338', '339', '2026-12-20 07:26:03.228+00', '2026-12-20 07:26:03.272+00', '2026-12-20 08:24:27.15+00', '{1502,1505}'),
('340', '340', '340', '2026-12-20 07:26:03.281+00', '2026-12-20 07:26:03.353+00', '2026-12-20 08:24:27.097+00', '{1508}'),
('342', '341', '342', '2026-12-20 07:26:03.623+00', '2026-12-20 07:26:03.985+00', '2026-12-20 08:24:26.755+00', '{1518,1519}'),
('344', '343', '344', '2026-12-20 07:26:03.744+00', '2026-12-20 07:26:04.045+00', '2026-12-20 08:24:26.634+00', '{1521}'),
('348', '345', '348', '2026-12-20 07:28:04.61+00', '2026-12-20 07:28:04.933+00', '2026-12-20 08:22:25.768+00', '{1538,1544,1545,1547}'),
('349', '349', '349', '2026-12-20 07:28:04.953+00', '2026-12-20 07:28:05.069+00', '2026-12-20 08:22:25.425+00', '{1551}'),
('352', '350', '352', '2026-12-20 07:28:05.152+00', '2026-12-20 07:28:05.233+00', '2026-12-20 08:22:25.226+00', '{1554,1556}'),
('353', '354', '354', '2026-12-20 07:28:05.305+00', '2026-12-20 07:28:05.333+00', '2026-12-20 08:22:25.073+00', '{1560}'),
('358', '353', '358', '2026-12-20 07:28:05.231+00', '2026-12-20 07:28:05.448+00', '2026-12-20 08:22:25.147+00', '{1557}'),
('359', '359', '359', '2026-12-20 07:28:05.507+00', '2026-12-20 07:28:05.53+00', '2026-12-20 08:22:24.871+00', '{1571}'),
('360', '360', '360', '2026-12-20 07:28:05.584+00', '2026-12-20 07:28:05.599+00', '2026-12-20 08:22:24.794+00', '{1574}'),
('361', '361', '361', '2026-12-20 07:28:05.64+00', '2026-12-20 07:28:05.655+00', '2026-12-20 08:22:24.738+00', '{1580}'),
('362', '362', '362', '2026-12-20 07:28:05.651+00', '2026-12-20 07:28:05.685+00', '2026-12-20 08:22:24.727+00', '{1581}'),
('366', '363', '366', '2026-12-20 07:28:05.718+00', '2026-12-20 07:28:05.767+00', '2026-12-20 08:22:24.66+00', '{1588,1590,1593,1594}'),
('369', '367', '369', '2026-12-20 07:28:05.8+00', '2026-12-20 07:28:05.874+00', '2026-12-20 08:22:24.578+00', '{1596,1599}'),
('372', '370', '372', '2026-12-20 07:28:05.865+00', '2026-12-20 07:28:05.933+00', '2026-12-20 08:22:24.513+00', '{1600}'),
('375', '373', '375', '2026-12-20 07:30:07.259+00', '2026-12-20 07:30:07.51+00', '2026-12-20 07:58:21.159+00', '{1619,1622,1623}'),
('376', '376', '376', '2026-12-20 07:30:07.518+00', '2026-12-20 07:30:07.65+00', '2026-12-20 07:58:20.9+00', '{1625}'),
('380', '377', '380', '2026-12-20 07:30:07.64+00', '2026-12-20 07:30:07.693+00', '2026-12-20 07:58:20.778+00', '{1628}'),
('381', '381', '381', '2026-12-20 07:30:07.728+00', '2026-12-20 07:30:07.788+00', '2026-12-20 07:58:20.69+00', '{1635}'),
('382', '382', '382', '2026-12-20 07:30:07.799+00', '2026-12-20 07:30:07.832+00', '2026-12-20 07:58:20.619+00', '{1639}'),
('385', '383', '385', '2026-12-20 07:30:07.818+00', '2026-12-20 07:30:07.866+00', '2026-12-20 07:58:20.6+00', '{1642,1645}'),
('389', '386', '389', '2026-12-20 07:30:07.855+00', '2026-12-20 07:30:07.936+00', '2026-12-20 07:58:20.563+00', '{1646}'),
('391', '390', '391', '2026-12-20 07:30:07.943+00', '2026-12-20 07:30:07.967+00', '2026-12-20 07:58:20.475+00', '{1653,1654}'),
('393', '392', '393', '2026-12-20 07:30:08.003+00', '2026-12-20 07:30:08.088+00', '2026-12-20 07:58:20.415+00', '{1660,1662}'),
('40', '34', '40', '2026-12-20 07:25:56.218+00', '2026-12-20 07:25:56.295+00', '2026-12-20 08:24:34.16+00', '{805,809,810,811,812,813,814}'),
('400', '394', '400', '2026-12-20 07:30:08.386+00', '2026-12-20 07:30:08.537+00', '2026-12-20 07:58:20.032+00', '{1670}'),
('402', '401', '402', '2026-12-20 07:30:09.1+00', '2026-12-20 07:30:09.187+00', '2026-12-20 07:58:19.318+00', '{1680,1681}'),
('406', '403', '406', '2026-12-20 07:30:09.167+00', '2026-12-20 07:30:09.215+00', '2026-12-20 07:58:19.251+00', '{1683}'),
('407', '407', '407', '2026-12-20 07:30:09.204+00', '2026-12-20 07:30:09.329+00', '2026-12-20 07:58:19.214+00', '{1689}'),
('408', '408', '408', '2026-12-20 07:30:09.452+00', '2026-12-20 07:30:09.484+00', '2026-12-20 07:58:18.966+00', '{1696}'),
('410', '409', '410', '2026-12-20 07:30:09.485+00', '2026-12-20 07:30:09.518+00', '2026-12-20 07:58:18.933+00', '{1698}'),
('411', '411', '411', '2026-12-20 07:30:09.53+00', '2026-12-20 07:30:09.641+00', '2026-12-20 07:58:18.888+00', '{1704}'),
('416', '412', '416', '2026-12-20 07:30:09.619+00', '2026-12-20 07:30:09.724+00', '2026-12-20 07:58:18.799+00', '{1705,1710}'),
('417', '417', '417', '2026-12-20 07:30:09.758+00', '2026-12-20 07:30:09.772+00', '2026-12-20 07:58:18.66+00', '{1714}'),
('419', '418', '419', '2026-12-20 07:30:09.771+00', '2026-12-20 07:30:09.799+00', '2026-12-20 07:58:18.647+00', '{1715,1720}'),
('425', '420', '425', '2026-12-20 07:30:09.957+00', '2026-12-20 07:30:10.16+00', '2026-12-20 07:58:18.461+00', '{1727}'),
('426', '426', '426', '2026-12-20 07:30:10.159+00', '2026-12-20 07:30:10.208+00', '2026-12-20 07:58:18.259+00', '{1733}'),
('429', '427', '429', '2026-12-20 07:30:10.358+00', '2026-12-20 07:36:10.39+00', '2026-12-20 08:20:20.02+00', '{1744,1747}'),
('437', '430', '437', '2026-12-20 07:36:10.568+00', '2026-12-20 07:36:10.628+00', '2026-12-20 08:14:19.81+00', '{1760,1763,1766}'),
('440', '438', '440', '2026-12-20 07:36:10.621+00', '2026-12-20 07:36:10.672+00', '2026-12-20 08:14:19.757+00', '{1768,1770,1774}'),
('441', '441', '441', '2026-12-20 07:36:10.682+00', '2026-12-20 07:36:10.689+00', '2026-12-20 08:14:19.696+00', '{1778}'),
('450', '442', '450', '2026-12-20 07:36:10.787+00', '2026-12-20 07:42:11.065+00', '2026-12-20 08:14:19.591+00', '{1789,1799,1802,1803,1804,1805}'),
('451', '451', '451', '2026-12-20 07:42:11.066+00', '2026-12-20 07:42:11.096+00', '2026-12-20 08:08:19.312+00', '{1808}'),
('452', '452', '452', '2026-12-20 07:42:11.122+00', '2026-12-20 07:42:11.147+00', '2026-12-20 08:08:19.256+00', '{1816}'),
('455', '453', '455', '2026-12-20 07:42:11.225+00', '2026-12-20 07:42:11.372+00', '2026-12-20 08:08:19.153+00', '{1825,1826}'),
('456', '456', '456', '2026-12-20 07:42:11.45+00', '2026-12-20 07:42:11.488+00', '2026-12-20 08:08:18.928+00', '{1829}'),
('459', '457', '459', '2026-12-20 07:42:11.516+00', '2026-12-20 07:42:11.56+00', '2026-12-20 08:08:18.862+00', '{1839,1842,1844}'),
('460', '460', '460', '2026-12-20 07:42:11.56+00', '2026-12-20 07:42:11.581+00', '2026-12-20 08:08:18.818+00', '{1845}'),
('465', '461', '465', '2026-12-20 07:42:11.706+00', '2026-12-20 07:42:11.763+00', '2026-12-20 08:08:18.672+00', '{1856,1858,1859,1861}'),
('469', '466', '469', '2026-12-20 07:42:11.761+00', '2026-12-20 07:42:11.79+00', '2026-12-20 08:08:18.617+00', '{1865,1867,1870}'),
('472', '470', '472', '2026-12-20 07:42:11.793+00', '2026-12-20 07:42:11.82+00', '2026-12-20 08:08:18.585+00', '{1872,1874,1875}'),
('474', '473', '474', '2026-12-20 07:42:11.965+00', '2026-12-20 07:42:11.996+00', '2026-12-20 08:08:18.413+00', '{1880}'),
('475', '475', '475', '2026-12-20 07:42:12.255+00', '2026-12-20 07:42:12.362+00', '2026-12-20 08:08:18.123+00', '{1885}'),
('476', '476', '476', '2026-12-20 07:42:12.488+00', '2026-12-20 07:42:12.6+00', '2026-12-20 08:08:17.89+00', '{1895}'),
('477', '477', '477', '2026-12-20 07:42:13.002+00', '2026-12-20 07:42:13.016+00', '2026-12-20 08:08:17.376+00', '{1901}'),
('478', '478', '478', '2026-12-20 07:42:13.155+00', '2026-12-20 07:42:13.245+00', '2026-12-20 08:08:17.223+00', '{1910}'),
('479', '479', '479', '2026-12-20 07:42:13.246+00', '2026-12-20 07:42:13.275+00', '2026-12-20 08:08:17.132+00', '{1922}'),
('480', '480', '480', '2026-12-20 07:42:13.268+00', '2026-12-20 07:42:13.305+00', '2026-12-20 08:08:17.11+00', '{1926}'),
('482', '481', '482', '2026-12-20 07:42:13.339+00', '2026-12-20 07:42:13.373+00', '2026-12-20 08:08:17.039+00', '{1941,1942}'),
('483', '483', '483', '2026-12-20 07:42:13.369+00', '2026-12-20 07:42:13.409+00', '2026-12-20 08:08:17.009+00', '{1944}'),
('484', '484', '484', '2026-12-20 07:42:13.411+00', '2026-12-20 07:42:13.454+00', '2026-12-20 08:08:16.967+00', '{1951}'),
('487', '485', '487', '2026-12-20 07:42:13.54+00', '2026-12-20 07:42:13.592+00', '2026-12-20 08:08:16.838+00', '{1956}'),
('490', '488', '490', '2026-12-20 07:42:13.639+00', '2026-12-20 07:42:13.737+00', '2026-12-20 08:08:16.739+00', '{1964,1966}'),
('491', '491', '491', '2026-12-20 07:42:13.746+00', '2026-12-20 07:42:13.769+00', '2026-12-20 08:08:16.632+00', '{1969}'),
('492', '492', '492', '2026-12-20 07:42:13.749+00', '2026-12-20 07:42:13.793+00', '2026-12-20 08:08:16.629+00', '{1970}'),
('494', '493', '494', '2026-12-20 07:44:14.098+00', '2026-12-20 07:44:14.153+00', '2026-12-20 08:06:16.28+00', '{1990,1993}'),
('499', '495', '499', '2026-12-20 07:44:14.213+00', '2026-12-20 07:44:14.229+00', '2026-12-20 08:06:16.165+00', '{2002}'),
('500', '500', '500', '2026-12-20 07:44:14.428+00', '2026-12-20 07:44:14.459+00', '2026-12-20 08:06:15.95+00', '{2011}'),
('503', '501', '503', '2026-12-20 07:44:14.458+00', '2026-12-20 07:44:14.491+00', '2026-12-20 08:06:15.92+00', '{2013}'),
('505', '504', '505', '2026-12-20 07:44:14.496+00', '2026-12-20 07:44:14.529+00', '2026-12-20 08:06:15.882+00', '{2017,2020}'),
('507', '506', '507', '2026-12-20 07:44:14.51+00', '2026-12-20 07:44:14.559+00', '2026-12-20 08:06:15.868+00', '{2019}'),
('513', '508', '513', '2026-12-20 07:44:14.554+00', '2026-12-20 07:44:14.588+00', '2026-12-20 08:06:15.824+00', '{2025,2028,2029,2031}'),
('515', '514', '515', '2026-12-20 07:44:14.596+00', '2026-12-20 07:44:14.621+00', '2026-12-20 08:06:15.782+00', '{2034,2035}'),
('518', '516', '518', '2026-12-20 07:44:14.624+00', '2026-12-20 07:44:14.652+00', '2026-12-20 08:06:15.754+00', '{2038}'),
('522', '519', '522', '2026-12-20 07:44:14.636+00', '2026-12-20 07:44:14.684+00', '2026-12-20 08:06:15.742+00', '{2041,2044,2046,2048}'),
('524', '523', '524', '2026-12-20 07:44:14.685+00', '2026-12-20 07:44:14.697+00', '2026-12-20 08:06:15.693+00', '{2050,2053}'),
('527', '525', '527', '2026-12-20 07:55:14.988+00', '2026-12-20 07:55:15.06+00', '2026-12-20 07:55:15.06+00', '{2068,2072,2073}'),
('528', '528', '528', '2026-12-20 07:55:15.076+00', '2026-12-20 07:55:15.089+00', '2026-12-20 07:55:15.089+00', '{2079}'),
('530', '529', '530', '2026-12-20 07:55:15.085+00', '2026-12-20 07:55:15.104+00', '2026-12-20 07:55:15.104+00', '{2080}'),
('540', '531', '540', '2026-12-20 07:55:15.195+00', '2026-12-20 07:55:15.456+00', '2026-12-20 07:55:15.456+00', '{2089,2096,2098,2100,2101}'),
('543', '541', '543', '2026-12-20 07:55:15.472+00', '2026-12-20 07:55:15.478+00', '2026-12-20 07:55:15.478+00', '{2103,2105}'),
('545', '544', '545', '2026-12-20 07:55:15.48+00', '2026-12-20 07:55:15.487+00', '2026-12-20 07:55:15.487+00', '{2108,2109}'),
('546', '546', '546', '2026-12-20 07:55:15.49+00', '2026-12-20 07:55:15.506+00', '2026-12-20 07:55:15.506+00', '{2113}'),
('555', '547', '555', '2026-12-20 07:55:15.615+00', '2026-12-20 07:55:15.664+00', '2026-12-20 07:55:15.664+00', '{2121,2123,2125,2127,2129,2131,2133,2135}'),
('560', '556', '560', '2026-12-20 07:55:15.662+00', '2026-12-20 07:55:15.698+00', '2026-12-20 07:55:15.698+00', '{2138,2140,2142,2144}'),
('561', '561', '561', '2026-12-20 07:55:15.776+00', '2026-12-20 07:55:15.789+00', '2026-12-20 07:55:15.789+00', '{2149}'),
('570', '562', '570', '2026-12-20 07:55:15.791+00', '2026-12-20 07:55:15.819+00', '2026-12-20 07:55:15.819+00', '{2151,2152,2155,2158,2160}'),
('572', '571', '572', '2026-12-20 07:55:16.12+00', '2026-12-20 07:55:16.186+00', '2026-12-20 07:55:16.186+00', '{2169,2171}'),
('576', '573', '576', '2026-12-20 07:55:16.185+00', '2026-12-20 07:55:16.247+00', '2026-12-20 07:55:16.247+00', '{2173,2174,2179,2181}'),
('577', '577', '577', '2026-12-20 07:55:16.26+00', '2026-12-20 07:55:16.277+00', '2026-12-20 07:55:16.277+00', '{2184}'),
('578', '578', '578', '2026-12-20 07:55:16.283+00', '2026-12-20 07:55:16.307+00', '2026-12-20 07:55:16.307+00', '{2188}'),
('579', '579', '579', '2026-12-20 07:55:16.298+00', '2026-12-20 07:55:16.336+00', '2026-12-20 07:55:16.336+00', '{2190}'),
('581', '580', '581', '2026-12-20 07:55:16.335+00', '2026-12-20 07:55:16.369+00', '2026-12-20 07:55:16.369+00', '{2195}'),
('583', '582', '583', '2026-12-20 07:55:16.36+00', '2026-12-20 07:55:16.402+00', '2026-12-20 07:55:16.402+00', '{2198,2201}'),
('587', '584', '587', '2026-12-20 07:55:16.403+00', '2026-12-20 07:55:16.438+00', '2026-12-20 07:55:16.438+00', '{2206,2208,2209}'),
('589', '588', '589', '2026-12-20 07:55:16.439+00', '2026-12-20 07:55:16.479+00', '2026-12-20 07:55:16.479+00', '{2210,2212}'),
('590', '590', '590', '2026-12-20 07:55:16.486+00', '2026-12-20 07:55:16.51+00', '2026-12-20 07:55:16.51+00', '{2215}'),
('593', '591', '593', '2026-12-20 07:55:16.517+00', '2026-12-20 07:55:16.541+00', '2026-12-20 07:55:16.541+00', '{2219,2220}'),
('598', '594', '598', '2026-12-20 07:55:16.553+00', '2026-12-20 07:55:16.605+00', '2026-12-20 07:55:16.605+00', '{2224,2226,2227}'),
('603', '599', '603', '2026-12-20 07:55:17.03+00', '2026-12-20 07:55:17.435+00', '2026-12-20 07:55:17.435+00', '{2237,2244,2245,2248,2249}'),
('605', '604', '605', '2026-12-20 07:55:17.441+00', '2026-12-20 07:55:17.504+00', '2026-12-20 07:55:17.504+00', '{2252}'),
('607', '606', '607', '2026-12-20 07:55:17.567+00', '2026-12-20 07:55:17.611+00', '2026-12-20 07:55:17.611+00', '{2256}');

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2026-12-20 06:00:00+00', '21600000', 'acme', 'project', '', '', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 06:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":54,"wait.33":6,"wait.sum":1112680,"run.12":3,"run.sum":3104,"run.17":2,"succeeded":29,"run.14":1,"wait.34":2,"run.5":3,"failed":9,"wait.32":3,"run.11":3,"run.19":1,"run.16":6,"wait.9":1,"run.8":4,"wait.3":1,"wait.27":2,"deadLettered":9,"wait.26":3,"wait.73":1,"wait.12":2,"run.6":1,"wait.19":1,"wait.18":1,"wait.28":3,"wait.29":2,"run.9":2,"run.15":3,"wait.30":2,"run.23":1,"run.10":2,"wait.15":1,"wait.16":1,"run.21":1,"run.22":3,"run.24":2,"run.4":1,"wait.25":1,"wait.59":3,"run.29":1,"wait.21":1,"wait.31":3,"run.20":3,"run.26":2,"wait.63":2,"run.13":1,"wait.39":1,"run.31":1,"wait.23":1,"wait.35":3,"wait.36":1,"run.25":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":158}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":110}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":216}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":131,"waited":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":16}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.9":1,"wait.sum":1978,"run.8":3,"run.sum":198,"wait.3":1,"run.5":1,"wait.12":1,"run.6":1,"wait.19":1,"wait.18":1,"wait.31":2,"run.9":1,"run.22":1,"wait.34":1,"run.13":1,"wait.23":1,"run.15":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1281,"run.12":1,"run.sum":60,"run.17":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.33":1,"wait.sum":668,"run.14":1,"run.sum":25}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":15,"succeeded":9,"wait.34":1,"wait.sum":190067,"run.5":1,"run.sum":552,"wait.30":1,"run.21":1,"wait.28":1,"run.16":1,"wait.26":1,"run.4":1,"wait.25":1,"run.12":1,"wait.31":1,"run.11":1,"wait.59":1,"run.20":2,"wait.29":1,"run.17":1,"failed":2,"wait.63":1,"run.26":1,"deadLettered":2,"wait.35":2,"run.10":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.32":1,"wait.sum":516,"run.11":1,"run.sum":15}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":228,"run.23":1,"run.sum":110}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":573,"run.19":1,"run.sum":63}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":124984,"run.24":1,"run.sum":216,"enqueued":2,"failed":1,"wait.36":1,"run.20":1,"deadLettered":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":716,"run.16":1,"run.sum":36}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.27":1,"wait.sum":662523,"run.5":1,"run.sum":131,"deadLettered":5,"wait.26":2,"run.16":1,"succeeded":2,"wait.73":1,"run.8":1,"wait.28":1,"run.11":1,"wait.29":1,"run.9":1,"run.15":2,"wait.30":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.28":1,"wait.sum":350,"run.10":1,"run.sum":84,"wait.15":1,"run.16":2,"wait.16":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.33":1,"wait.sum":126642,"run.22":2,"run.sum":1406,"succeeded":2,"wait.12":1,"run.24":1,"wait.59":2,"run.29":1,"wait.21":1,"run.26":1,"wait.39":1,"run.31":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":721,"run.12":1,"run.sum":16}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":532,"run.16":1,"run.sum":34}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":901,"run.25":1,"run.sum":158,"deadLettered":1}'),
('2026-12-20 07:00:00+00', '3600000', 'acme', 'project', '', '', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 07:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":54,"wait.33":6,"wait.sum":1112680,"run.12":3,"run.sum":3104,"run.17":2,"succeeded":29,"run.14":1,"wait.34":2,"run.5":3,"failed":9,"wait.32":3,"run.11":3,"run.19":1,"run.16":6,"wait.9":1,"run.8":4,"wait.3":1,"wait.27":2,"deadLettered":9,"wait.26":3,"wait.73":1,"wait.12":2,"run.6":1,"wait.19":1,"wait.18":1,"wait.28":3,"wait.29":2,"run.9":2,"run.15":3,"wait.30":2,"run.23":1,"run.10":2,"wait.15":1,"wait.16":1,"run.21":1,"run.22":3,"run.24":2,"run.4":1,"wait.25":1,"wait.59":3,"run.29":1,"wait.21":1,"wait.31":3,"run.20":3,"run.26":2,"wait.63":2,"run.13":1,"wait.39":1,"run.31":1,"wait.23":1,"wait.35":3,"wait.36":1,"run.25":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":158}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":110}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":216}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":131,"waited":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":16}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.9":1,"wait.sum":1978,"run.8":3,"run.sum":198,"wait.3":1,"run.5":1,"wait.12":1,"run.6":1,"wait.19":1,"wait.18":1,"wait.31":2,"run.9":1,"run.22":1,"wait.34":1,"run.13":1,"wait.23":1,"run.15":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1281,"run.12":1,"run.sum":60,"run.17":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.33":1,"wait.sum":668,"run.14":1,"run.sum":25}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":15,"succeeded":9,"wait.34":1,"wait.sum":190067,"run.5":1,"run.sum":552,"wait.30":1,"run.21":1,"wait.28":1,"run.16":1,"wait.26":1,"run.4":1,"wait.25":1,"run.12":1,"wait.31":1,"run.11":1,"wait.59":1,"run.20":2,"wait.29":1,"run.17":1,"failed":2,"wait.63":1,"run.26":1,"deadLettered":2,"wait.35":2,"run.10":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.32":1,"wait.sum":516,"run.11":1,"run.sum":15}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":228,"run.23":1,"run.sum":110}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":573,"run.19":1,"run.sum":63}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":124984,"run.24":1,"run.sum":216,"enqueued":2,"failed":1,"wait.36":1,"run.20":1,"deadLettered":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":716,"run.16":1,"run.sum":36}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.27":1,"wait.sum":662523,"run.5":1,"run.sum":131,"deadLettered":5,"wait.26":2,"run.16":1,"succeeded":2,"wait.73":1,"run.8":1,"wait.28":1,"run.11":1,"wait.29":1,"run.9":1,"run.15":2,"wait.30":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.28":1,"wait.sum":350,"run.10":1,"run.sum":84,"wait.15":1,"run.16":2,"wait.16":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.33":1,"wait.sum":126642,"run.22":2,"run.sum":1406,"succeeded":2,"wait.12":1,"run.24":1,"wait.59":2,"run.29":1,"wait.21":1,"run.26":1,"wait.39":1,"run.31":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":721,"run.12":1,"run.sum":16}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":532,"run.16":1,"run.sum":34}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":901,"run.25":1,"run.sum":158,"deadLettered":1}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'project', '', '', '{"succeeded":10,"wait.31":3,"wait.sum":380117,"run.9":1,"run.sum":1642,"run.11":1,"wait.59":2,"run.20":3,"wait.29":1,"run.17":1,"run.26":2,"enqueued":14,"wait.63":2,"run.24":1,"failed":3,"deadLettered":4,"run.22":1,"wait.34":1,"run.13":1,"wait.39":1,"run.31":1,"wait.23":1,"run.15":1,"wait.35":3,"run.10":1,"wait.36":1,"run.25":1}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":158}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":216}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":4,"wait.31":2,"wait.sum":1834,"run.9":1,"run.sum":162,"enqueued":4,"run.22":1,"wait.34":1,"run.13":1,"wait.23":1,"run.15":1}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":4,"wait.31":1,"wait.sum":188279,"run.11":1,"run.sum":402,"wait.59":1,"run.20":2,"wait.29":1,"run.17":1,"failed":2,"wait.63":1,"run.26":1,"deadLettered":2,"enqueued":5,"wait.35":2,"run.10":1}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":124984,"run.24":1,"run.sum":216,"enqueued":2,"failed":1,"wait.36":1,"run.20":1,"deadLettered":1}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":64119,"run.26":1,"run.sum":704,"wait.39":1,"run.31":1,"enqueued":1}'),
('2026-12-20 07:25:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":901,"run.25":1,"run.sum":158,"deadLettered":1}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'project', '', '', '{"succeeded":5,"wait.31":1,"wait.sum":7178,"run.22":1,"run.sum":953,"wait.34":1,"run.13":1,"wait.39":1,"run.31":1,"enqueued":13,"wait.23":1,"run.15":1,"wait.35":3,"run.10":1,"failed":2,"run.20":2,"deadLettered":3,"wait.36":1,"run.25":1}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":158}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":74}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":3,"wait.31":1,"wait.sum":1403,"run.22":1,"run.sum":151,"wait.34":1,"run.13":1,"enqueued":3,"wait.23":1,"run.15":1}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.35":2,"wait.sum":1903,"run.10":1,"run.sum":77,"failed":1,"run.20":1,"deadLettered":1}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.36":1,"wait.sum":1206,"run.20":1,"run.sum":74,"deadLettered":1}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.39":1,"wait.sum":1765,"run.31":1,"run.sum":493,"enqueued":1}'),
('2026-12-20 07:26:00+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":901,"run.25":1,"run.sum":158,"deadLettered":1}'),
('2026-12-20 07:28:00+00', '10000', 'default', 'project', '', '', '{"succeeded":5,"wait.31":2,"wait.sum":372939,"run.9":1,"run.sum":689,"run.11":1,"wait.59":2,"run.20":1,"wait.29":1,"run.17":1,"run.26":2,"enqueued":1,"wait.63":2,"run.24":1,"failed":1,"deadLettered":1}'),
('2026-12-20 07:28:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":142}'),
('2026-12-20 07:28:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":1,"wait.31":1,"wait.sum":431,"run.9":1,"run.sum":11,"enqueued":1}'),
('2026-12-20 07:28:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.31":1,"wait.sum":186376,"run.11":1,"run.sum":325,"wait.59":1,"run.20":1,"wait.29":1,"run.17":1,"failed":1,"wait.63":1,"run.26":1,"deadLettered":1}'),
('2026-12-20 07:28:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":123778,"run.24":1,"run.sum":142}'),
('2026-12-20 07:28:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":62354,"run.26":1,"run.sum":211}'),
('2026-12-20 07:30:00+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.30":1,"wait.sum":63541,"run.21":1,"run.sum":847,"wait.28":1,"run.16":1,"wait.33":1,"run.22":2,"wait.12":1,"run.24":1,"wait.26":1,"run.4":1,"wait.25":1,"run.12":1,"wait.59":1,"run.29":1,"wait.21":1}'),
('2026-12-20 07:30:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.30":1,"wait.sum":1018,"run.21":1,"run.sum":145,"wait.28":1,"run.16":1,"wait.26":1,"run.4":1,"wait.25":1,"run.12":1}'),
('2026-12-20 07:30:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":62523,"run.22":2,"run.sum":702,"succeeded":2,"wait.12":1,"run.24":1,"wait.59":1,"run.29":1,"wait.21":1}'),
('2026-12-20 07:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.30":1,"wait.sum":63541,"run.21":1,"run.sum":847,"wait.28":1,"run.16":1,"wait.33":1,"run.22":2,"wait.12":1,"run.24":1,"wait.26":1,"run.4":1,"wait.25":1,"run.12":1,"wait.59":1,"run.29":1,"wait.21":1}'),
('2026-12-20 07:30:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.30":1,"wait.sum":1018,"run.21":1,"run.sum":145,"wait.28":1,"run.16":1,"wait.26":1,"run.4":1,"wait.25":1,"run.12":1}'),
('2026-12-20 07:30:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":62523,"run.22":2,"run.sum":702,"succeeded":2,"wait.12":1,"run.24":1,"wait.59":1,"run.29":1,"wait.21":1}'),
('2026-12-20 07:35:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.16":1,"wait.sum":38,"run.16":1,"run.sum":34}'),
('2026-12-20 07:35:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 07:35:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.16":1,"wait.sum":38,"run.16":1,"run.sum":34}'),
('2026-12-20 07:36:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.16":1,"wait.sum":38,"run.16":1,"run.sum":34}'),
('2026-12-20 07:36:10+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 07:36:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.16":1,"wait.sum":38,"run.16":1,"run.sum":34}'),
('2026-12-20 07:40:00+00', '300000', 'acme', 'project', '', '', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 07:40:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":11,"succeeded":6,"wait.12":1,"wait.sum":1893,"run.6":1,"run.sum":265,"wait.19":1,"run.8":2,"wait.18":1,"wait.28":2,"run.11":1,"failed":3,"wait.29":1,"run.9":1,"deadLettered":3,"wait.26":1,"run.15":2,"wait.30":1,"wait.27":1,"run.23":1,"run.10":1,"wait.15":1,"run.16":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":110}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":82}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.12":1,"wait.sum":131,"run.6":1,"run.sum":23,"wait.19":1,"run.8":2,"wait.18":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":228,"run.23":1,"run.sum":110}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.28":1,"wait.sum":1222,"run.11":1,"run.sum":82,"failed":3,"wait.29":1,"run.9":1,"deadLettered":3,"wait.26":1,"run.15":2,"wait.30":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.28":1,"wait.sum":312,"run.10":1,"run.sum":50,"wait.15":1,"run.16":1}'),
('2026-12-20 07:42:10+00', '10000', 'acme', 'project', '', '', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 07:42:10+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.27":1,"wait.sum":836,"run.13":1,"run.sum":566,"cancelled":1,"wait.20":1,"run.15":1,"enqueued":1,"lost":1,"wait.32":1,"run.32":1}'),
('2026-12-20 07:42:10+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"wait.27":1,"wait.sum":540,"run.23":1,"run.sum":160,"succeeded":2,"wait.28":1,"run.10":1,"wait.15":1,"run.16":1}'),
('2026-12-20 07:42:10+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":110}'),
('2026-12-20 07:42:10+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":228,"run.23":1,"run.sum":110}'),
('2026-12-20 07:42:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.28":1,"wait.sum":312,"run.10":1,"run.sum":50,"wait.15":1,"run.16":1}'),
('2026-12-20 07:44:10+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.12":1,"wait.sum":1353,"run.6":1,"run.sum":105,"wait.19":1,"run.8":2,"wait.18":1,"wait.28":1,"run.11":1,"failed":3,"wait.29":1,"run.9":1,"deadLettered":3,"wait.26":1,"run.15":2,"wait.30":1}'),
('2026-12-20 07:44:10+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":82}'),
('2026-12-20 07:44:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.12":1,"wait.sum":131,"run.6":1,"run.sum":23,"wait.19":1,"run.8":2,"wait.18":1}'),
('2026-12-20 07:44:10+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.28":1,"wait.sum":1222,"run.11":1,"run.sum":82,"failed":3,"wait.29":1,"run.9":1,"deadLettered":3,"wait.26":1,"run.15":2,"wait.30":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'project', '', '', '{"enqueued":22,"wait.33":5,"wait.sum":667091,"run.12":2,"run.sum":316,"run.17":1,"succeeded":6,"run.14":1,"wait.34":1,"run.5":3,"failed":3,"wait.32":3,"run.11":1,"run.19":1,"run.16":3,"wait.9":1,"run.8":2,"wait.3":1,"wait.27":1,"deadLettered":2,"wait.26":1,"wait.73":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":49,"waited":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":16}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.9":1,"wait.sum":13,"run.8":1,"run.sum":13,"wait.3":1,"run.5":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1281,"run.12":1,"run.sum":60,"run.17":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.33":1,"wait.sum":668,"run.14":1,"run.sum":25}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.34":1,"wait.sum":770,"run.5":1,"run.sum":5}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.32":1,"wait.sum":516,"run.11":1,"run.sum":15}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":573,"run.19":1,"run.sum":63}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":716,"run.16":1,"run.sum":36}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.27":1,"wait.sum":661301,"run.5":1,"run.sum":49,"deadLettered":2,"wait.26":1,"run.16":1,"succeeded":1,"wait.73":1,"run.8":1}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":721,"run.12":1,"run.sum":16}'),
('2026-12-20 07:55:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":532,"run.16":1,"run.sum":34}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'project', '', '', '{"enqueued":22,"wait.33":5,"wait.sum":667091,"run.12":2,"run.sum":316,"run.17":1,"succeeded":6,"run.14":1,"wait.34":1,"run.5":3,"failed":3,"wait.32":3,"run.11":1,"run.19":1,"run.16":3,"wait.9":1,"run.8":2,"wait.3":1,"wait.27":1,"deadLettered":2,"wait.26":1,"wait.73":1}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":25}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":49,"waited":1}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":16}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.9":1,"wait.sum":13,"run.8":1,"run.sum":13,"wait.3":1,"run.5":1}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1281,"run.12":1,"run.sum":60,"run.17":1}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.33":1,"wait.sum":668,"run.14":1,"run.sum":25}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.34":1,"wait.sum":770,"run.5":1,"run.sum":5}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.32":1,"wait.sum":516,"run.11":1,"run.sum":15}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":573,"run.19":1,"run.sum":63}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":716,"run.16":1,"run.sum":36}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.27":1,"wait.sum":661301,"run.5":1,"run.sum":49,"deadLettered":2,"wait.26":1,"run.16":1,"succeeded":1,"wait.73":1,"run.8":1}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":721,"run.12":1,"run.sum":16}'),
('2026-12-20 07:55:10+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":532,"run.16":1,"run.sum":34}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a29257-d9fe-7000-a0ca-8134bd0607ef'),
('alerted', '01a29257-d9fe-7000-a0ca-8134bd0607ef'),
('alerted', '01a29257-daee-7001-bdb6-764560cd09a7'),
('alerted', '01a29257-daf8-7000-8df6-187304e17b6b'),
('alerted', '01a29258-0ec3-7000-8432-fc089d40a7c9'),
('alerted', '01a29258-0ec3-7002-a538-3bc29ef09aef'),
('alerted', '01a29258-0ec3-7003-b439-9e0097522616'),
('alerted', '01a29258-1299-7000-a570-5d5aca0066fd'),
('alerted', '01a29258-1299-7001-a1d3-6977c8531754'),
('key', 'sp_test_sk_887d84086c59454d6794431cac0ab46c2dc7106085b2b8b1188f93eb38159278'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_c242bbc0c5f60389a40af8413b46a1628ca5248554f705c28957a550ee3164e6'),
('succeeded', '01a29257-da34-7000-8232-abcd73c60a91'),
('succeeded', '01a29257-da9f-7000-b505-fddd697b617d'),
('succeeded', '01a29257-daae-7000-891b-f38b618d92b8'),
('succeeded', '01a29257-daae-7001-b089-e842e49cd3ed'),
('succeeded', '01a29257-daae-7002-a4d7-aaf95772884b'),
('succeeded', '01a29257-daee-7000-b9b6-a83d4a76c900'),
('succeeded', '01a29257-daf8-7001-9cbd-83319e562a16'),
('succeeded', '01a29257-db04-7000-ad5f-ade4d5c006f2'),
('succeeded', '01a29257-deb8-7000-b1ed-4b620b668b97'),
('succeeded', '01a29257-df9b-7000-bd95-fca29aa0aaee'),
('succeeded', '01a29257-e0be-7000-bf71-a9d853045894'),
('succeeded', '01a29257-ebf6-7000-9695-8377779ba4b5'),
('succeeded', '01a29257-f50f-7000-af8d-bf2e7d11d00d'),
('succeeded', '01a29257-f510-7000-9faa-996089890c9d'),
('succeeded', '01a29257-f510-7001-b6c2-084fb100ce56'),
('succeeded', '01a29257-f7fe-7000-a3ec-e4f50e0efdef'),
('succeeded', '01a29257-fb08-7000-95d5-373eaa5f0772'),
('succeeded', '01a29257-fb08-7001-86f0-aa682d1910fa'),
('succeeded', '01a29257-fb08-7002-bd4f-0b00615b1ccc'),
('succeeded', '01a29258-008f-7000-8c63-756042cfc8c2'),
('succeeded', '01a29258-0234-7000-8569-9a53aa818b8a'),
('succeeded', '01a29258-031e-7000-b5a0-1fc832ec9dee');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate) overriding system value values
('599', '01a29258-19bc-7000-92fe-06343cd380db', 'true', 'defaultaccounta-2');

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299625421', '1797756131993', '1', 'acme', ''),
('299625422', '1797756133319', '6', 'acme', ''),
('299625552', '1797756917811', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2026-12-20 07:26:17.837336+00'),
('default', '44', '44', '2026-12-20 07:26:17.120481+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2026-12-20 07:25:54.960905+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a29258-14f0-7000-a6f2-9c6bce1b3a57', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1797753317945}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a29258-18fd-7000-b111-82a70f90d49e', 'default', 'web-1', 'default', 'localhost', '29186', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2026-12-20 07:55:16.927+00', '2026-12-20 07:55:19.699+00', NULL, 'false', 'true'),
('a7806fb5-dced-809a-8d59-c523de8c825a', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2026-12-20 07:55:17.78+00', '2026-12-20 07:55:19.889+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a29258-1bcb-7000-9ae9-0469893f02b5', '1', 'a7806fb5-dced-809a-8d59-c523de8c825a', '4', '2026-12-20 08:25:17.911+00', '2026-12-20 07:55:19.911+00');

alter sequence spoor_frozen.positions restart with 609;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
