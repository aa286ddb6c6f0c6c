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
('01a29268-e143-7000-b096-76b86a16d336', '01a29268-e148-7000-9634-d1f6427a365d', 'success'),
('01a29268-e163-7000-a978-11fdeee6afd4', '01a29268-e163-7003-a8f5-a85ffa8e4f43', 'success'),
('01a29268-e285-7000-90b6-200287107184', '01a29268-e162-7000-80b8-2440e17e6cd1', 'any');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', '{"definition":{"settings":{},"throttles":[{"name":"account","byCode":true}]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-7a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-73f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"partner"}]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('0f10d884-6982-8f17-d4d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1a7172c5-1fcf-84d8-6433-b3e066391de3', '1', '0', '2026-12-21 08:00:35.547+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1797840035547,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797753635547}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b506c3f-a826-8385-56cf-dd20797bd299', '2', '0', NULL, NULL, 'acme', 'key', 'b6f8fc93346ca508181c3af071bc99dfa68296c670463e0667d557d19d4682eb', '{"id":"key_494e7eba910bddae","label":"thumbnails","hint":"sp_test_sk_…a13b","createdAt":1797753634528,"revokedAt":null}'),
('2b7bad98-b143-8889-46cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '3', '0', '2027-01-19 08:00:34.501+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1797753634501,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-5761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', '{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('3d2ed324-310c-864d-0ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1797753634517,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-f02a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1797752670540,"override":{},"paused":null}'),
('478b8220-3970-823f-ffe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1797752670540,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1797753513665,"pendingRule":null,"fault":null,"last":{"tickAt":1797753213665,"jobId":"01a29268-d683-7000-bbfa-a9ed4959113b","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-2414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', '{"definition":{"settings":{},"throttles":[{"name":"scarce"}]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-b414-39f7ba260b9b', '1', '0', '2026-12-21 08:13:36.968+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1797840816968,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797754416968}'),
('6adfa9a9-e7ab-8e86-4248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1797752670540,"override":{},"paused":null}'),
('6b23c125-e3db-831a-0f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('6de472e6-2022-8ede-7b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1797753754188,"pendingRule":null,"fault":null,"last":{"tickAt":1797753633940,"jobId":"01a29268-d771-7000-8a16-12dee707ba49","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-0d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '7', '0', '2026-12-27 08:23:36.586+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1797755016586,"spreadUntil":1797754416365,"noticedUntil":0,"changedAt":1797754416586}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2026-12-21 08:13:36.695+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1797840816695,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797754416695}'),
('94763ae3-6884-82d7-1ca3-9cadb6a6af8c', '2', '0', NULL, '2026-12-20 09:13:36.712+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1797758016712,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '3', '0', NULL, '2027-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1797753634504,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1798761600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '12', '0', NULL, '2026-12-21 08:00:35.478+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797753634504,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1797840035478,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-017d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('b15c74cb-319f-8588-d657-8511bca2e0be', '3', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1797752670540,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1797754416670}}'),
('b5e7278a-1249-8b7c-1a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-6874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('b91543c3-b140-8225-e69b-f6e1ad0b9155', '1', '0', '2026-12-21 08:13:36.7+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1797840816700,"changedAt":1797754416700}'),
('bf3ca05f-c48e-89d9-b2a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('c0f710f1-efa4-847d-ff14-353ae1bba969', '2', '0', NULL, NULL, 'acme', 'quota', '3', '{"used" : 2, "until" : 1797811200000}'),
('c8f714a2-00e1-8983-5282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', '{"definition":{"settings":{},"throttles":[{"name":"optional"}]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-0c1b-4e311e79aad8', '1', '0', '2026-12-21 08:13:36.94+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1797840816940,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797754416940}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1797752670540,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-9572-43a727916655', '261', '257', '2028-01-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1830297600000,2600,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797752671827}'),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1797752670540,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-1ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1797752670540,"override":{},"paused":null}'),
('d3e8ebad-3f6a-8c2c-e26a-d2c9421a4538', '2', '0', NULL, NULL, 'acme', 'key', '5bf42df1ac2a872140a9a146266b8e2c175e3a0611760f50ea83178627100557', '{"id":"key_5a9aaa51fd88757f","label":null,"hint":"sp_test_sk_…c0c9","createdAt":1797753634523,"revokedAt":1797753634532}'),
('d867d75b-8c3e-83dc-ca7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1797752670540,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-5a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-1840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"ordered"}]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-7231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-19ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('f0dc3075-2908-8698-fdb3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', '{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"throttles":[]},"deployedAt":1797752670540,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-e31d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', '{"definition":{"settings":{},"throttles":[{"name":"daily"}]},"deployedAt":1797752670540,"override":{},"paused":null}');

delete from spoor_frozen.events;

insert into spoor_frozen.events (stream, "position", tx, at, version, project, kind, type, data, body) overriding system value values
('01a29268-ce55-7000-828d-406caab47fc3', '296', '1153', '2026-12-20 07:44:31.836+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"'),
('01a29268-ce55-7000-828d-406caab47fc3', '311', '1189', '2026-12-20 07:44:32.042+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2"}', NULL),
('01a29268-ce55-7000-828d-406caab47fc3', '312', '1190', '2026-12-20 07:44:32.056+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-ce55-7000-828d-406caab47fc3', '313', '1190', '2026-12-20 07:44:32.056+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-ce55-7000-828d-406caab47fc3', '341', '1257', '2026-12-20 07:44:32.419+00', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL),
('01a29268-ce55-7000-828d-406caab47fc3', '342', '1258', '2026-12-20 07:44:32.428+00', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL),
('01a29268-ce55-7000-828d-406caab47fc3', '349', '1281', '2026-12-20 07:46:32.646+00', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a29268-d0e6-7000-be1c-12505f875e6f"}', NULL),
('01a29268-ce55-7000-828d-406caab47fc3', '350', '1282', '2026-12-20 07:46:32.653+00', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-ce55-7000-828d-406caab47fc3', '351', '1282', '2026-12-20 07:46:32.653+00', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-ce5f-7000-a11d-827f233bc0cf', '297', '1156', '2026-12-20 07:44:31.843+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"'),
('01a29268-ce5f-7000-a11d-827f233bc0cf', '298', '1159', '2026-12-20 07:44:31.849+00', '2', 'default', 'job', 'Hastened', '{}', NULL),
('01a29268-ce5f-7000-a11d-827f233bc0cf', '314', '1191', '2026-12-20 07:44:32.062+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2"}', NULL),
('01a29268-ce5f-7000-a11d-827f233bc0cf', '315', '1192', '2026-12-20 07:44:32.066+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"'),
('01a29268-ce6e-7000-ba31-be6fe049483d', '299', '1162', '2026-12-20 07:44:31.855+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"'),
('01a29268-ce6e-7000-ba31-be6fe049483d', '303', '1164', '2026-12-20 07:44:31.865+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a29268-ce6e-7000-ba31-be6fe049483d', '345', '1271', '2026-12-20 07:46:32.583+00', '3', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29268-ce6e-7000-ba31-be6fe049483d', '352', '1283', '2026-12-20 07:46:32.657+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d0e6-7000-be1c-12505f875e6f"}', NULL),
('01a29268-ce6e-7000-ba31-be6fe049483d', '353', '1284', '2026-12-20 07:46:32.663+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"'),
('01a29268-ce71-7000-9980-b7188778499b', '300', '1164', '2026-12-20 07:44:31.861+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a29268ce7170009980b7188778499b","after":[{"id":"01a29268-ce6e-7000-ba31-be6fe049483d","on":"success"}]}', 'null'),
('01a29268-ce71-7000-9980-b7188778499b', '354', '1284', '2026-12-20 07:46:32.672+00', '2', 'default', 'job', 'Released', '{"parent":"01a29268-ce6e-7000-ba31-be6fe049483d"}', NULL),
('01a29268-ce71-7000-9980-b7188778499b', '355', '1284', '2026-12-20 07:46:32.682+00', '3', 'default', 'job', 'Opened', '{}', NULL),
('01a29268-ce71-7000-9980-b7188778499b', '366', '1305', '2026-12-20 07:46:32.821+00', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29268-ce71-7000-9980-b7188778499b', '371', '1313', '2026-12-20 07:46:32.838+00', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29268-ce71-7000-9980-b7188778499b', '372', '1313', '2026-12-20 07:46:32.838+00', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a29268-ce71-7001-a787-182f702ec79b', '301', '1164', '2026-12-20 07:44:31.861+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29268ce7170009980b7188778499b","after":[{"id":"01a29268-ce71-7000-9980-b7188778499b","on":"open"}],"batches":["01a29268-ce71-7000-9980-b7188778499b"]}', '"one"'),
('01a29268-ce71-7001-a787-182f702ec79b', '356', '1284', '2026-12-20 07:46:32.694+00', '2', 'default', 'job', 'Released', '{"parent":"01a29268-ce71-7000-9980-b7188778499b"}', NULL),
('01a29268-ce71-7001-a787-182f702ec79b', '364', '1304', '2026-12-20 07:46:32.805+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d0e6-7000-be1c-12505f875e6f"}', NULL),
('01a29268-ce71-7001-a787-182f702ec79b', '365', '1305', '2026-12-20 07:46:32.81+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a29268-ce71-7002-9daa-9b6df458ef41', '302', '1164', '2026-12-20 07:44:31.861+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29268ce7170009980b7188778499b","after":[{"id":"01a29268-ce71-7000-9980-b7188778499b","on":"open"}],"batches":["01a29268-ce71-7000-9980-b7188778499b"]}', '"two"'),
('01a29268-ce71-7002-9daa-9b6df458ef41', '357', '1284', '2026-12-20 07:46:32.694+00', '2', 'default', 'job', 'Released', '{"parent":"01a29268-ce71-7000-9980-b7188778499b"}', NULL),
('01a29268-ce71-7002-9daa-9b6df458ef41', '369', '1312', '2026-12-20 07:46:32.833+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d0e6-7000-be1c-12505f875e6f"}', NULL),
('01a29268-ce71-7002-9daa-9b6df458ef41', '370', '1313', '2026-12-20 07:46:32.836+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a29268-ce7e-7000-8ffc-da9ae14a3aa1', '304', '1167', '2026-12-20 07:44:31.873+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"throttles":[{"name":"account","key":null}]}', '{"account":"a-1","hangs":false}'),
('01a29268-ce7e-7000-8ffc-da9ae14a3aa1', '316', '1194', '2026-12-20 07:44:32.076+00', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL),
('01a29268-ce7e-7000-8ffc-da9ae14a3aa1', '317', '1194', '2026-12-20 07:44:32.076+00', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2","holds":["run"]}', NULL),
('01a29268-ce7e-7000-8ffc-da9ae14a3aa1', '318', '1198', '2026-12-20 07:44:32.116+00', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-ce7e-7001-a3e2-ebde26c4b7f6', '305', '1167', '2026-12-20 07:44:31.873+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"throttles":[{"name":"account","key":null}]}', '"no payload of its type"'),
('01a29268-ce7e-7001-a3e2-ebde26c4b7f6', '320', '1205', '2026-12-20 07:44:32.153+00', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL),
('01a29268-ce7e-7001-a3e2-ebde26c4b7f6', '321', '1205', '2026-12-20 07:44:32.153+00', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL),
('01a29268-ce84-7000-bc71-e838227bb7f2', '306', '1171', '2026-12-20 07:44:31.887+00', '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"ordered","key":"","serial":true}]}', '"fail"'),
('01a29268-ce84-7000-bc71-e838227bb7f2', '325', '1213', '2026-12-20 07:44:32.183+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2","holds":["freeze"]}', NULL),
('01a29268-ce84-7000-bc71-e838227bb7f2', '326', '1217', '2026-12-20 07:44:32.202+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-ce84-7000-bc71-e838227bb7f2', '327', '1217', '2026-12-20 07:44:32.202+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-ce84-7000-bc71-e838227bb7f2', '343', '1260', '2026-12-20 07:44:32.444+00', '5', 'default', 'job', 'Unfrozen', '{}', NULL),
('01a29268-ce84-7001-bf4e-4ff21be52047', '307', '1171', '2026-12-20 07:44:31.887+00', '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"ordered","key":"","serial":true}]}', '"next"'),
('01a29268-ce84-7001-bf4e-4ff21be52047', '328', '1222', '2026-12-20 07:44:32.217+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL),
('01a29268-ce84-7001-bf4e-4ff21be52047', '344', '1260', '2026-12-20 07:44:32.456+00', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL),
('01a29268-ce84-7001-bf4e-4ff21be52047', '347', '1279', '2026-12-20 07:46:32.623+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d0e6-7000-be1c-12505f875e6f","holds":["freeze"]}', NULL),
('01a29268-ce84-7001-bf4e-4ff21be52047', '348', '1280', '2026-12-20 07:46:32.64+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"'),
('01a29268-ce95-7000-82de-60a3250585a0', '308', '1173', '2026-12-20 07:44:31.895+00', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null'),
('01a29268-ce95-7000-82de-60a3250585a0', '309', '1175', '2026-12-20 07:44:31.902+00', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"'),
('01a29268-ce95-7000-82de-60a3250585a0', '310', '1177', '2026-12-20 07:44:31.91+00', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5'),
('01a29268-ce95-7000-82de-60a3250585a0', '331', '1226', '2026-12-20 07:44:32.232+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2"}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '333', '1230', '2026-12-20 07:44:32.255+00', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '334', '1233', '2026-12-20 07:44:32.277+00', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '335', '1236', '2026-12-20 07:44:32.292+00', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '336', '1238', '2026-12-20 07:44:32.305+00', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '337', '1241', '2026-12-20 07:44:32.314+00', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '338', '1243', '2026-12-20 07:44:32.326+00', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1797752732314,"signals":["never sent"]}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '346', '1276', '2026-12-20 07:46:32.605+00', '11', 'default', 'job', 'Resumed', '{}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '359', '1291', '2026-12-20 07:46:32.728+00', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a29268-d0e6-7000-be1c-12505f875e6f"}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '360', '1295', '2026-12-20 07:46:32.764+00', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '361', '1296', '2026-12-20 07:46:32.773+00', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '362', '1297', '2026-12-20 07:46:32.779+00', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '363', '1302', '2026-12-20 07:46:32.801+00', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1797752852779}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '373', '1333', '2026-12-20 07:48:33.046+00', '17', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '374', '1336', '2026-12-20 07:48:33.082+00', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a29268-d2ba-7000-afe0-32986c1319b1"}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '375', '1337', '2026-12-20 07:48:33.092+00', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '376', '1338', '2026-12-20 07:48:33.099+00', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '380', '1339', '2026-12-20 07:48:33.113+00', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a29268-d351-7000-90d0-2342d03a413f","count":2}', '["01a29268-d352-7000-98f4-988ce440e310","01a29268-d352-7001-9262-39a3e57b169d"]'),
('01a29268-ce95-7000-82de-60a3250585a0', '381', '1342', '2026-12-20 07:48:33.125+00', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a29268-d351-7000-90d0-2342d03a413f"]}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '389', '1346', '2026-12-20 07:48:33.175+00', '23', 'default', 'job', 'Released', '{"parent":"01a29268-d351-7000-90d0-2342d03a413f"}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '390', '1348', '2026-12-20 07:48:33.181+00', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a29268-d2ba-7000-afe0-32986c1319b1"}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '391', '1349', '2026-12-20 07:48:33.191+00', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '392', '1350', '2026-12-20 07:48:33.208+00', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a29268-d351-7000-90d0-2342d03a413f","failed":0}', '[{"id":"01a29268-d352-7000-98f4-988ce440e310","result":"one"},{"id":"01a29268-d352-7001-9262-39a3e57b169d","result":"two"}]'),
('01a29268-ce95-7000-82de-60a3250585a0', '393', '1353', '2026-12-20 07:48:33.227+00', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '395', '1363', '2026-12-20 07:48:33.305+00', '28', 'default', 'job', 'Replayed', '{"as":"01a29268-d414-7000-a0d2-13e9e63003f3"}', NULL),
('01a29268-cf7f-7000-bb23-cfa012d04441', '319', '1201', '2026-12-20 07:44:32.13+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268ce557000828d406caab47fc3","spawnedBy":"01a29268-ce55-7000-828d-406caab47fc3"}', E'{"jobId":"01a29268-ce55-7000-828d-406caab47fc3","type":"Echo","queue":"default","at":1797752672056,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-cf7f-7000-bb23-cfa012d04441', '322', '1208', '2026-12-20 07:44:32.163+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2"}', NULL),
('01a29268-cf7f-7000-bb23-cfa012d04441', '323', '1210', '2026-12-20 07:44:32.167+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-cfb6-7000-95f3-c995aa68ca36', '324', '1215', '2026-12-20 07:44:32.186+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268ce7e7001a3e2ebde26c4b7f6","spawnedBy":"01a29268-ce7e-7001-a3e2-ebde26c4b7f6"}', E'{"jobId":"01a29268-ce7e-7001-a3e2-ebde26c4b7f6","type":"Transfer","queue":"default","at":1797752672153,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}'),
('01a29268-cfb6-7000-95f3-c995aa68ca36', '329', '1223', '2026-12-20 07:44:32.226+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2"}', NULL),
('01a29268-cfb6-7000-95f3-c995aa68ca36', '330', '1225', '2026-12-20 07:44:32.229+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-cffb-7000-a0dd-d42b20fb8d32', '332', '1228', '2026-12-20 07:44:32.252+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268ce847000bc71e838227bb7f2","spawnedBy":"01a29268-ce84-7000-bc71-e838227bb7f2"}', E'{"jobId":"01a29268-ce84-7000-bc71-e838227bb7f2","type":"Ordered","queue":"default","at":1797752672202,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-cffb-7000-a0dd-d42b20fb8d32', '339', '1246', '2026-12-20 07:44:32.33+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-cec0-7000-8780-1292cdc766a2"}', NULL),
('01a29268-cffb-7000-a0dd-d42b20fb8d32', '340', '1248', '2026-12-20 07:44:32.338+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-d1cf-7000-8084-ffade986d5ce', '358', '1289', '2026-12-20 07:46:32.72+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268ce557000828d406caab47fc3","spawnedBy":"01a29268-ce55-7000-828d-406caab47fc3"}', E'{"jobId":"01a29268-ce55-7000-828d-406caab47fc3","type":"Echo","queue":"default","at":1797752792653,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-d1cf-7000-8084-ffade986d5ce', '367', '1309', '2026-12-20 07:46:32.827+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d0e6-7000-be1c-12505f875e6f"}', NULL),
('01a29268-d1cf-7000-8084-ffade986d5ce', '368', '1311', '2026-12-20 07:46:32.831+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-d351-7000-90d0-2342d03a413f', '377', '1339', '2026-12-20 07:48:33.109+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a29268ce95700082de60a3250585a0","spawnedBy":"01a29268-ce95-7000-82de-60a3250585a0","opened":true}', 'null'),
('01a29268-d351-7000-90d0-2342d03a413f', '384', '1344', '2026-12-20 07:48:33.151+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29268-d351-7000-90d0-2342d03a413f', '387', '1346', '2026-12-20 07:48:33.163+00', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29268-d351-7000-90d0-2342d03a413f', '388', '1346', '2026-12-20 07:48:33.163+00', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a29268-d352-7000-98f4-988ce440e310', '378', '1339', '2026-12-20 07:48:33.109+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29268ce95700082de60a3250585a0","spawnedBy":"01a29268-ce95-7000-82de-60a3250585a0","batches":["01a29268-d351-7000-90d0-2342d03a413f"]}', '"one"'),
('01a29268-d352-7000-98f4-988ce440e310', '382', '1343', '2026-12-20 07:48:33.145+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d2ba-7000-afe0-32986c1319b1"}', NULL),
('01a29268-d352-7000-98f4-988ce440e310', '383', '1344', '2026-12-20 07:48:33.149+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a29268-d352-7001-9262-39a3e57b169d', '379', '1339', '2026-12-20 07:48:33.109+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29268ce95700082de60a3250585a0","spawnedBy":"01a29268-ce95-7000-82de-60a3250585a0","batches":["01a29268-d351-7000-90d0-2342d03a413f"]}', '"two"'),
('01a29268-d352-7001-9262-39a3e57b169d', '385', '1345', '2026-12-20 07:48:33.16+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d2ba-7000-afe0-32986c1319b1"}', NULL),
('01a29268-d352-7001-9262-39a3e57b169d', '386', '1346', '2026-12-20 07:48:33.162+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '394', '1363', '2026-12-20 07:48:33.302+00', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a29268-ce95-7000-82de-60a3250585a0","from":"both"}}', 'null'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '396', '1363', '2026-12-20 07:48:33.305+00', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '397', '1363', '2026-12-20 07:48:33.305+00', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '398', '1363', '2026-12-20 07:48:33.305+00', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '399', '1363', '2026-12-20 07:48:33.305+00', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '400', '1363', '2026-12-20 07:48:33.305+00', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '401', '1374', '2026-12-20 07:48:33.419+00', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d430-7000-9fe1-885e6e6f8552"}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '402', '1375', '2026-12-20 07:48:33.432+00', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '406', '1376', '2026-12-20 07:48:33.447+00', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a29268-d4a1-7000-a66a-3b2f0bfcfc72","count":2}', '["01a29268-d4a1-7001-8ab4-72a3cd84263d","01a29268-d4a1-7002-95d3-968d8985613b"]'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '407', '1379', '2026-12-20 07:48:33.459+00', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a29268-d4a1-7000-a66a-3b2f0bfcfc72"]}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '415', '1387', '2026-12-20 07:48:33.507+00', '11', 'default', 'job', 'Released', '{"parent":"01a29268-d4a1-7000-a66a-3b2f0bfcfc72"}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '416', '1391', '2026-12-20 07:48:33.521+00', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a29268-d430-7000-9fe1-885e6e6f8552"}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '417', '1393', '2026-12-20 07:48:33.53+00', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '418', '1396', '2026-12-20 07:48:33.54+00', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a29268-d4a1-7000-a66a-3b2f0bfcfc72","failed":0}', '[{"id":"01a29268-d4a1-7001-8ab4-72a3cd84263d","result":"one"},{"id":"01a29268-d4a1-7002-95d3-968d8985613b","result":"two"}]'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '419', '1398', '2026-12-20 07:48:33.548+00', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL),
('01a29268-d4a1-7000-a66a-3b2f0bfcfc72', '403', '1376', '2026-12-20 07:48:33.443+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a29268d4147000a0d213e9e63003f3","spawnedBy":"01a29268-d414-7000-a0d2-13e9e63003f3","opened":true}', 'null'),
('01a29268-d4a1-7000-a66a-3b2f0bfcfc72', '410', '1384', '2026-12-20 07:48:33.489+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29268-d4a1-7000-a66a-3b2f0bfcfc72', '413', '1387', '2026-12-20 07:48:33.499+00', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29268-d4a1-7000-a66a-3b2f0bfcfc72', '414', '1387', '2026-12-20 07:48:33.499+00', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL),
('01a29268-d4a1-7001-8ab4-72a3cd84263d', '404', '1376', '2026-12-20 07:48:33.443+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29268d4147000a0d213e9e63003f3","spawnedBy":"01a29268-d414-7000-a0d2-13e9e63003f3","batches":["01a29268-d4a1-7000-a66a-3b2f0bfcfc72"]}', '"one"'),
('01a29268-d4a1-7001-8ab4-72a3cd84263d', '408', '1383', '2026-12-20 07:48:33.481+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d430-7000-9fe1-885e6e6f8552"}', NULL),
('01a29268-d4a1-7001-8ab4-72a3cd84263d', '409', '1384', '2026-12-20 07:48:33.486+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"'),
('01a29268-d4a1-7002-95d3-968d8985613b', '405', '1376', '2026-12-20 07:48:33.443+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29268d4147000a0d213e9e63003f3","spawnedBy":"01a29268-d414-7000-a0d2-13e9e63003f3","batches":["01a29268-d4a1-7000-a66a-3b2f0bfcfc72"]}', '"two"'),
('01a29268-d4a1-7002-95d3-968d8985613b', '411', '1385', '2026-12-20 07:48:33.493+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d430-7000-9fe1-885e6e6f8552"}', NULL),
('01a29268-d4a1-7002-95d3-968d8985613b', '412', '1387', '2026-12-20 07:48:33.497+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"'),
('01a29268-d66f-7000-a612-7ffcd52a2bbd', '430', '1432', '2026-12-20 07:54:33.907+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797753273772}}', 'null'),
('01a29268-d66f-7000-a612-7ffcd52a2bbd', '437', '1442', '2026-12-20 07:54:33.935+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d615-7000-8b99-4fbaa891ae2e"}', NULL),
('01a29268-d66f-7000-a612-7ffcd52a2bbd', '440', '1448', '2026-12-20 07:54:33.951+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-d683-7000-bbfa-a9ed4959113b', '434', '1436', '2026-12-20 07:54:33.924+00', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1797753213665}}', 'null'),
('01a29268-d771-7000-8a16-12dee707ba49', '443', '1474', '2026-12-20 08:00:34.164+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797753633940}}', 'null'),
('01a29268-d771-7000-8a16-12dee707ba49', '448', '1478', '2026-12-20 08:00:34.182+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d71a-7000-9d61-4ea2f090dc2c"}', NULL),
('01a29268-d771-7000-8a16-12dee707ba49', '451', '1483', '2026-12-20 08:00:34.202+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-d7e6-7000-ac30-c0432e73c02d', '454', '1495', '2026-12-20 08:00:34.279+00', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1797753634277,"triggered":true}}', 'null'),
('01a29268-d7e6-7000-ac30-c0432e73c02d', '457', '1505', '2026-12-20 08:00:34.39+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-d7fc-7000-81d2-80721bd55b52"}', NULL),
('01a29268-d7e6-7000-ac30-c0432e73c02d', '458', '1507', '2026-12-20 08:00:34.402+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '474', '1544', '2026-12-20 08:00:34.584+00', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}'),
('01a29268-d90e-7000-89c9-621e473ae989', '476', '1556', '2026-12-20 08:00:34.728+00', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"fa17c186-e7f6-8e86-89c0-eb6922ba6744"}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '477', '1564', '2026-12-20 08:00:35.225+00', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"fa17c186-e7f6-8e86-89c0-eb6922ba6744"}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '478', '1571', '2026-12-20 08:00:35.292+00', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_494e7eba910bddae"}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '479', '1584', '2026-12-20 08:00:35.342+00', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"bb5c2871-9c38-8f82-8af2-88f7438f622f"}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '480', '1587', '2026-12-20 08:00:35.352+00', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_494e7eba910bddae"}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '481', '1599', '2026-12-20 08:00:35.389+00', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"502b961f-25ef-815f-8999-d8880a56dd14"}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '482', '1601', '2026-12-20 08:00:35.397+00', '8', 'acme', 'job', 'CancelRequested', '{}', NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '483', '1604', '2026-12-20 08:00:35.404+00', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_494e7eba910bddae"}', NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '484', '1609', '2026-12-20 08:00:35.424+00', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null'),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '488', '1621', '2026-12-20 08:00:35.547+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-dc74-7000-a6af-81217c3a223a","holds":["none"]}', NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '490', '1624', '2026-12-20 08:00:35.579+00', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '492', '1627', '2026-12-20 08:00:35.599+00', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1797753695579}', NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '493', '1643', '2026-12-20 08:02:35.754+00', '5', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '494', '1647', '2026-12-20 08:02:35.803+00', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1797753765803}', NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '525', '1715', '2026-12-20 08:13:36.3+00', '7', 'default', 'job', 'BecameDue', '{}', NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '526', '1718', '2026-12-20 08:13:36.317+00', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1797754426317}', NULL),
('01a29268-de10-7000-a0f6-c31fc71d2987', '495', '1655', '2026-12-20 08:02:35.857+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29268-de10-7000-a0f6-c31fc71d2987', '500', '1664', '2026-12-20 08:02:35.991+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-de28-7000-b2dc-c62978121373","holds":["none"]}', NULL),
('01a29268-de10-7000-a0f6-c31fc71d2987', '501', '1668', '2026-12-20 08:02:36.018+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-de10-7000-a0f6-c31fc71d2987', '502', '1668', '2026-12-20 08:02:36.018+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-de10-7001-aad5-be46a8d9c8ba', '496', '1655', '2026-12-20 08:02:35.857+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fine"'),
('01a29268-de10-7001-aad5-be46a8d9c8ba', '504', '1671', '2026-12-20 08:02:36.041+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-de28-7000-b2dc-c62978121373","holds":["none"]}', NULL),
('01a29268-de10-7001-aad5-be46a8d9c8ba', '506', '1673', '2026-12-20 08:02:36.046+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"'),
('01a29268-de10-7002-8339-42b8aa927864', '497', '1655', '2026-12-20 08:02:35.857+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29268-de10-7002-8339-42b8aa927864', '508', '1676', '2026-12-20 08:02:36.063+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-de28-7000-b2dc-c62978121373","holds":["none"]}', NULL),
('01a29268-de10-7002-8339-42b8aa927864', '509', '1679', '2026-12-20 08:02:36.076+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-de10-7002-8339-42b8aa927864', '510', '1679', '2026-12-20 08:02:36.076+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-de10-7003-9f89-3ddb52963cf3', '498', '1655', '2026-12-20 08:02:35.857+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29268-de10-7003-9f89-3ddb52963cf3', '515', '1685', '2026-12-20 08:02:36.104+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-de28-7000-b2dc-c62978121373","holds":["none"]}', NULL),
('01a29268-de10-7003-9f89-3ddb52963cf3', '516', '1688', '2026-12-20 08:02:36.116+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-de10-7003-9f89-3ddb52963cf3', '517', '1688', '2026-12-20 08:02:36.116+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-de10-7004-9e18-8892472cf073', '499', '1655', '2026-12-20 08:02:35.857+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"probe"'),
('01a29268-de10-7004-9e18-8892472cf073', '519', '1690', '2026-12-20 08:02:36.127+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL),
('01a29268-de10-7004-9e18-8892472cf073', '527', '1721', '2026-12-20 08:13:36.342+00', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL),
('01a29268-de10-7004-9e18-8892472cf073', '528', '1724', '2026-12-20 08:13:36.353+00', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-df78-7000-a49d-14d08f0827fc","holds":["run"]}', NULL),
('01a29268-de10-7004-9e18-8892472cf073', '529', '1725', '2026-12-20 08:13:36.365+00', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"'),
('01a29268-decc-7000-9dcb-4af9b34e67c8', '505', '1672', '2026-12-20 08:02:36.045+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268de107000a0f6c31fc71d2987","spawnedBy":"01a29268-de10-7000-a0f6-c31fc71d2987"}', E'{"jobId":"01a29268-de10-7000-a0f6-c31fc71d2987","type":"Partner","queue":"default","at":1797753756018,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-decc-7000-9dcb-4af9b34e67c8', '512', '1680', '2026-12-20 08:02:36.081+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-de28-7000-b2dc-c62978121373"}', NULL),
('01a29268-decc-7000-9dcb-4af9b34e67c8', '513', '1682', '2026-12-20 08:02:36.086+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-df08-7000-8bf3-07797b8b2751', '514', '1686', '2026-12-20 08:02:36.105+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268de107002833942b8aa927864","spawnedBy":"01a29268-de10-7002-8339-42b8aa927864"}', E'{"jobId":"01a29268-de10-7002-8339-42b8aa927864","type":"Partner","queue":"default","at":1797753756076,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-df08-7000-8bf3-07797b8b2751', '521', '1695', '2026-12-20 08:02:36.142+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-de28-7000-b2dc-c62978121373"}', NULL),
('01a29268-df08-7000-8bf3-07797b8b2751', '522', '1697', '2026-12-20 08:02:36.144+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-df24-7000-a9d3-c99ecd643922', '520', '1692', '2026-12-20 08:02:36.132+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268de1070039f893ddb52963cf3","spawnedBy":"01a29268-de10-7003-9f89-3ddb52963cf3"}', E'{"jobId":"01a29268-de10-7003-9f89-3ddb52963cf3","type":"Partner","queue":"default","at":1797753756116,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-df24-7000-a9d3-c99ecd643922', '523', '1698', '2026-12-20 08:02:36.146+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-de28-7000-b2dc-c62978121373"}', NULL),
('01a29268-df24-7000-a9d3-c99ecd643922', '524', '1700', '2026-12-20 08:02:36.148+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-e045-7000-a2f9-4028369c18bf', '531', '1732', '2026-12-20 08:13:36.423+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29268-e045-7000-a2f9-4028369c18bf', '533', '1739', '2026-12-20 08:13:36.531+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e05b-7000-b13a-6a072e9250d0","holds":["none"]}', NULL),
('01a29268-e045-7000-a2f9-4028369c18bf', '534', '1741', '2026-12-20 08:13:36.557+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-e045-7000-a2f9-4028369c18bf', '535', '1741', '2026-12-20 08:13:36.557+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-e045-7001-a3c7-b1bc35e8dcba', '532', '1732', '2026-12-20 08:13:36.423+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"throttles":[{"name":"partner","key":""}]}', '"fail"'),
('01a29268-e045-7001-a3c7-b1bc35e8dcba', '537', '1743', '2026-12-20 08:13:36.578+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e05b-7000-b13a-6a072e9250d0","holds":["none"]}', NULL),
('01a29268-e045-7001-a3c7-b1bc35e8dcba', '538', '1744', '2026-12-20 08:13:36.586+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL),
('01a29268-e045-7001-a3c7-b1bc35e8dcba', '539', '1744', '2026-12-20 08:13:36.586+00', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL),
('01a29268-e0f6-7000-80df-cd4fc57f0304', '541', '1746', '2026-12-20 08:13:36.599+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268e0457000a2f94028369c18bf","spawnedBy":"01a29268-e045-7000-a2f9-4028369c18bf"}', E'{"jobId":"01a29268-e045-7000-a2f9-4028369c18bf","type":"Partner","queue":"default","at":1797754416557,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-e0f6-7000-80df-cd4fc57f0304', '543', '1748', '2026-12-20 08:13:36.6+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e05b-7000-b13a-6a072e9250d0"}', NULL),
('01a29268-e0f6-7000-80df-cd4fc57f0304', '544', '1752', '2026-12-20 08:13:36.607+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-e0f6-7001-99f0-1cda68a0e65a', '542', '1746', '2026-12-20 08:13:36.599+00', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a29268e0457001a3c7b1bc35e8dcba","spawnedBy":"01a29268-e045-7001-a3c7-b1bc35e8dcba"}', E'{"jobId":"01a29268-e045-7001-a3c7-b1bc35e8dcba","type":"Partner","queue":"default","at":1797754416586,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}'),
('01a29268-e0f6-7001-99f0-1cda68a0e65a', '545', '1753', '2026-12-20 08:13:36.608+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e05b-7000-b13a-6a072e9250d0"}', NULL),
('01a29268-e0f6-7001-99f0-1cda68a0e65a', '546', '1755', '2026-12-20 08:13:36.609+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL),
('01a29268-e139-7000-b98b-ce3c01796758', '547', '1761', '2026-12-20 08:13:36.666+00', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"'),
('01a29268-e139-7000-b98b-ce3c01796758', '571', '1803', '2026-12-20 08:13:36.823+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL),
('01a29268-e13b-7000-8f72-9a23c1d8b175', '548', '1763', '2026-12-20 08:13:36.668+00', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"'),
('01a29268-e140-7000-af08-b30798a1eca0', '550', '1767', '2026-12-20 08:13:36.674+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"'),
('01a29268-e143-7000-b096-76b86a16d336', '551', '1769', '2026-12-20 08:13:36.679+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"'),
('01a29268-e143-7000-b096-76b86a16d336', '553', '1771', '2026-12-20 08:13:36.683+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a29268-e148-7000-9634-d1f6427a365d', '552', '1771', '2026-12-20 08:13:36.682+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a29268-e143-7000-b096-76b86a16d336","on":"success"}]}', '"follows"'),
('01a29268-e14e-7000-a8d3-3a036427981d', '554', '1773', '2026-12-20 08:13:36.687+00', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"'),
('01a29268-e14e-7000-a8d3-3a036427981d', '572', '1806', '2026-12-20 08:13:36.858+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822"}', NULL),
('01a29268-e14e-7000-a8d3-3a036427981d', '573', '1807', '2026-12-20 08:13:36.867+00', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1797761616867}', NULL),
('01a29268-e150-7000-869b-7d4299d4768f', '555', '1775', '2026-12-20 08:13:36.688+00', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null'),
('01a29268-e150-7000-869b-7d4299d4768f', '574', '1810', '2026-12-20 08:13:36.875+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822"}', NULL),
('01a29268-e150-7000-869b-7d4299d4768f', '575', '1811', '2026-12-20 08:13:36.884+00', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1797761616884}', NULL),
('01a29268-e151-7000-8ddd-2a8c7f5e209e', '556', '1777', '2026-12-20 08:13:36.689+00', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"'),
('01a29268-e151-7000-8ddd-2a8c7f5e209e', '576', '1813', '2026-12-20 08:13:36.886+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822"}', NULL),
('01a29268-e151-7000-8ddd-2a8c7f5e209e', '577', '1816', '2026-12-20 08:13:36.892+00', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":1}', '"shelf of o-1"'),
('01a29268-e151-7000-8ddd-2a8c7f5e209e', '578', '1819', '2026-12-20 08:13:36.912+00', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL),
('01a29268-e151-7000-8ddd-2a8c7f5e209e', '579', '1820', '2026-12-20 08:13:36.921+00', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1797840816912}', NULL),
('01a29268-e152-7000-a11e-7fdfd42b5e93', '557', '1779', '2026-12-20 08:13:36.69+00', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"'),
('01a29268-e152-7000-a11e-7fdfd42b5e93', '580', '1825', '2026-12-20 08:13:36.94+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822","holds":["none"]}', NULL),
('01a29268-e152-7000-a11e-7fdfd42b5e93', '582', '1827', '2026-12-20 08:13:36.953+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"'),
('01a29268-e153-7000-b2fd-b03414af4d08', '558', '1781', '2026-12-20 08:13:36.692+00', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"'),
('01a29268-e153-7000-b2fd-b03414af4d08', '583', '1830', '2026-12-20 08:13:36.962+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL),
('01a29268-e155-7000-a1da-8e7dececb5ef', '560', '1783', '2026-12-20 08:13:36.696+00', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"'),
('01a29268-e155-7000-a1da-8e7dececb5ef', '584', '1833', '2026-12-20 08:13:36.968+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822","holds":["none"]}', NULL),
('01a29268-e155-7000-a1da-8e7dececb5ef', '586', '1834', '2026-12-20 08:13:36.971+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"'),
('01a29268-e15f-7000-b438-075f93e0e2ea', '562', '1786', '2026-12-20 08:13:36.703+00', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null'),
('01a29268-e15f-7000-b438-075f93e0e2ea', '587', '1835', '2026-12-20 08:13:36.972+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822"}', NULL),
('01a29268-e15f-7000-b438-075f93e0e2ea', '588', '1836', '2026-12-20 08:13:36.978+00', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL),
('01a29268-e160-7000-8117-5bde7624a16e', '563', '1788', '2026-12-20 08:13:36.705+00', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null'),
('01a29268-e160-7000-8117-5bde7624a16e', '589', '1838', '2026-12-20 08:13:36.982+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822"}', NULL),
('01a29268-e160-7000-8117-5bde7624a16e', '590', '1840', '2026-12-20 08:13:36.992+00', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL),
('01a29268-e162-7000-80b8-2440e17e6cd1', '564', '1790', '2026-12-20 08:13:36.706+00', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"'),
('01a29268-e162-7000-80b8-2440e17e6cd1', '591', '1841', '2026-12-20 08:13:36.995+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822"}', NULL),
('01a29268-e162-7000-80b8-2440e17e6cd1', '593', '1842', '2026-12-20 08:13:37+00', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a29268-e285-7000-90b6-200287107184","count":1}', '["01a29268-e285-7000-90b6-200287107184"]'),
('01a29268-e162-7000-80b8-2440e17e6cd1', '594', '1844', '2026-12-20 08:13:37.006+00', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a29268-e285-7000-90b6-200287107184"]}', NULL),
('01a29268-e163-7000-a978-11fdeee6afd4', '565', '1792', '2026-12-20 08:13:36.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a29268e1637000a97811fdeee6afd4","opened":true,"watched":true}', 'null'),
('01a29268-e163-7000-a978-11fdeee6afd4', '598', '1849', '2026-12-20 08:13:37.019+00', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL),
('01a29268-e163-7001-ba1a-7b5666412804', '566', '1792', '2026-12-20 08:13:36.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a29268e1637000a97811fdeee6afd4","batches":["01a29268-e163-7000-a978-11fdeee6afd4"]}', '"done"'),
('01a29268-e163-7001-ba1a-7b5666412804', '596', '1848', '2026-12-20 08:13:37.014+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e17b-7000-bb0b-d7792197d822"}', NULL),
('01a29268-e163-7001-ba1a-7b5666412804', '597', '1849', '2026-12-20 08:13:37.018+00', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"'),
('01a29268-e163-7002-8fb0-d484e3bc2604', '567', '1792', '2026-12-20 08:13:36.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a29268e1637000a97811fdeee6afd4","batches":["01a29268-e163-7000-a978-11fdeee6afd4"]}', '"to do"'),
('01a29268-e163-7003-a8f5-a85ffa8e4f43', '568', '1792', '2026-12-20 08:13:36.709+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a29268e1637000a97811fdeee6afd4","after":[{"id":"01a29268-e163-7000-a978-11fdeee6afd4","on":"success"}]}', '"last"'),
('01a29268-e285-7000-90b6-200287107184', '592', '1842', '2026-12-20 08:13:36.998+00', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a29268e162700080b82440e17e6cd1","spawnedBy":"01a29268-e162-7000-80b8-2440e17e6cd1"}', '"from the child"'),
('01a29268-e285-7000-90b6-200287107184', '595', '1844', '2026-12-20 08:13:37.01+00', '2', 'default', 'job', 'Watched', '{}', NULL),
('01a29268-e31b-7000-841a-17c9d36bb1dd', '599', '1859', '2026-12-20 08:13:37.156+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}'),
('01a29268-e31b-7000-841a-17c9d36bb1dd', '600', '1863', '2026-12-20 08:13:37.201+00', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a29268-e2e1-7000-bd4b-aee92ba0cfd5","holds":["run"]}', NULL),
('01a29268-e369-7000-bc2d-359d43ea0672', '601', '1865', '2026-12-20 08:13:37.226+00', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}'),
('01a29268-e369-7000-bc2d-359d43ea0672', '602', '1870', '2026-12-20 08:13:37.24+00', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL),
('01a29268-e390-7000-a82a-bed51158e97b', '603', '1875', '2026-12-20 08:13:37.265+00', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"'),
('01a29268-e390-7000-a82a-bed51158e97b', '604', '1877', '2026-12-20 08:13:37.269+00', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL),
('01a29268-e390-7000-a82a-bed51158e97b', '605', '1877', '2026-12-20 08:13:37.269+00', '3', 'default', 'job', 'Deleted', '{}', NULL),
('01a29268-e3a3-7000-9145-c82a05161944', '606', '1878', '2026-12-20 08:13:37.285+00', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}'),
('01a29268-e3a3-7000-9145-c82a05161944', '608', '1888', '2026-12-20 08:13:37.407+00', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"a7806fb5-dced-809a-8d59-c523de8c825a"}', NULL),
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '15', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"account","byCode":true}]},"deployedAt":1797752670540,"name":"Transfer"}', NULL),
('0a4b5541-dc3f-8a14-7a21-a4f325bef520', '421', '1405', '2026-12-20 07:48:33.65+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Legacy"}', NULL),
('0c9e2f91-9dfb-8239-73f1-1b38999327a1', '12', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"partner"}]},"deployedAt":1797752670540,"name":"Partner"}', NULL),
('0f10d884-6982-8f17-d4d7-492844d5a0ec', '475', '1549', '2026-12-20 08:00:34.669+00', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_494e7eba910bddae"}', NULL),
('1a7172c5-1fcf-84d8-6433-b3e066391de3', '489', '1621', '2026-12-20 08:00:35.547+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797840035547,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '31', '786', '2026-12-20 07:44:30.87+00', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '32', '788', '2026-12-20 07:44:30.873+00', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL),
('2b506c3f-a826-8385-56cf-dd20797bd299', '470', '1537', '2026-12-20 08:00:34.528+00', '1', 'acme', 'key', 'Issued', '{"id":"key_494e7eba910bddae","label":null,"hint":"sp_test_sk_…a13b","name":"b6f8fc93346ca508181c3af071bc99dfa68296c670463e0667d557d19d4682eb"}', NULL),
('2b506c3f-a826-8385-56cf-dd20797bd299', '472', '1539', '2026-12-20 08:00:34.536+00', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"b6f8fc93346ca508181c3af071bc99dfa68296c670463e0667d557d19d4682eb"}', NULL),
('2b7bad98-b143-8889-46cd-d844e06d540d', '466', '1531', '2026-12-20 08:00:34.51+00', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '29', '782', '2026-12-20 07:44:30.857+00', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '30', '784', '2026-12-20 07:44:30.865+00', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL),
('34bee8ea-b855-82b9-05f1-a4ae81c7d860', '8', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Echo"}', NULL),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '463', '1525', '2026-12-20 08:00:34.498+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '464', '1525', '2026-12-20 08:00:34.498+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797818400000,"name":"removed"}', NULL),
('356e2a0d-a00f-8a0e-7578-3b76a0664384', '465', '1527', '2026-12-20 08:00:34.501+00', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL),
('3b56b7d9-ca04-8db0-5761-fffd681c7fbe', '23', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"throttles":[]},"deployedAt":1797752670540,"name":"@onDeadLetter:alert"}', NULL),
('3d2ed324-310c-864d-0ff7-29fc4aca436e', '467', '1533', '2026-12-20 08:00:34.517+00', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL),
('3d2ed324-310c-864d-0ff7-29fc4aca436e', '468', '1533', '2026-12-20 08:00:34.517+00', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL),
('46c65dad-0ad4-8333-f02a-ea174c83f65f', '3', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1797752670540,"name":"scarce"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '424', '1405', '2026-12-20 07:48:33.665+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1797752670540,"name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '425', '1405', '2026-12-20 07:48:33.665+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797753213665,"name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '435', '1436', '2026-12-20 07:54:33.915+00', '3', 'default', 'schedule', 'Fired', '{"tickAt":1797753213665,"jobId":"01a29268-d683-7000-bbfa-a9ed4959113b","name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '436', '1436', '2026-12-20 07:54:33.915+00', '4', 'default', 'schedule', 'Planned', '{"nextAt":1797753513665,"name":"Legacy"}', NULL),
('478b8220-3970-823f-ffe4-e054dba3991b', '447', '1477', '2026-12-20 08:00:34.174+00', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL),
('49d2c123-3566-8f51-2414-6a82c1cf9624', '10', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"scarce"}]},"deployedAt":1797752670540,"name":"Scarce"}', NULL),
('5f26dfd5-9ee0-88b8-b414-39f7ba260b9b', '585', '1833', '2026-12-20 08:13:36.968+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797840816968,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL),
('6adfa9a9-e7ab-8e86-4248-4350f0634bcb', '4', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1797752670540,"name":"ordered"}', NULL),
('6b23c125-e3db-831a-0f09-2687dcb20b53', '18', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Approval"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '427', '1419', '2026-12-20 07:48:33.772+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '428', '1419', '2026-12-20 07:48:33.772+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797752973772,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '431', '1432', '2026-12-20 07:54:33.902+00', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1797752973772,"through":1797753213772,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '432', '1432', '2026-12-20 07:54:33.902+00', '4', 'default', 'schedule', 'Fired', '{"tickAt":1797753273772,"jobId":"01a29268-d66f-7000-a612-7ffcd52a2bbd","name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '433', '1432', '2026-12-20 07:54:33.902+00', '5', 'default', 'schedule', 'Planned', '{"nextAt":1797753333772,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '438', '1444', '2026-12-20 07:54:33.94+00', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a29268-d66f-7000-a612-7ffcd52a2bbd","nextAt":1797753393940,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '441', '1454', '2026-12-20 07:54:33.973+00', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a29268-d66f-7000-a612-7ffcd52a2bbd","outcome":"succeeded","ranFor":16,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '444', '1474', '2026-12-20 08:00:34.161+00', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1797753393940,"through":1797753573940,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '445', '1474', '2026-12-20 08:00:34.161+00', '9', 'default', 'schedule', 'Fired', '{"tickAt":1797753633940,"jobId":"01a29268-d771-7000-8a16-12dee707ba49","name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '446', '1474', '2026-12-20 08:00:34.161+00', '10', 'default', 'schedule', 'Planned', '{"nextAt":1797753693940,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '449', '1479', '2026-12-20 08:00:34.188+00', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a29268-d771-7000-8a16-12dee707ba49","nextAt":1797753754188,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '452', '1485', '2026-12-20 08:00:34.222+00', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a29268-d771-7000-8a16-12dee707ba49","outcome":"succeeded","ranFor":20,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '453', '1494', '2026-12-20 08:00:34.272+00', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '455', '1495', '2026-12-20 08:00:34.277+00', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a29268-d7e6-7000-ac30-c0432e73c02d","name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '459', '1512', '2026-12-20 08:00:34.43+00', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a29268-d7e6-7000-ac30-c0432e73c02d","outcome":"succeeded","ranFor":12,"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '461', '1522', '2026-12-20 08:00:34.489+00', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL),
('6de472e6-2022-8ede-7b35-6e96cede7888', '462', '1524', '2026-12-20 08:00:34.492+00', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL),
('7850573d-f36c-8ee5-0d7d-8ba74e2bf16c', '19', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Parent"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '503', '1668', '2026-12-20 08:02:36.018+00', '1', 'default', 'gate', 'FailureCounted', E'{"until":1798358556018,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '507', '1673', '2026-12-20 08:02:36.046+00', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '511', '1679', '2026-12-20 08:02:36.076+00', '3', 'default', 'gate', 'FailureCounted', E'{"until":1798358556076,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '518', '1688', '2026-12-20 08:02:36.116+00', '4', 'default', 'gate', 'Opened', E'{"until":1797754356116,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '530', '1725', '2026-12-20 08:13:36.365+00', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1797754416365,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '536', '1741', '2026-12-20 08:13:36.557+00', '6', 'default', 'gate', 'FailureCounted', E'{"until":1798359216557,"name":"default\\u001fpartner\\u001f"}', NULL),
('84f16f10-53a5-84e0-9277-52f6ae934cfb', '540', '1744', '2026-12-20 08:13:36.586+00', '7', 'default', 'gate', 'Opened', E'{"until":1797755016586,"name":"default\\u001fpartner\\u001f"}', NULL),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '559', '1783', '2026-12-20 08:13:36.695+00', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1797840816695,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL),
('94763ae3-6884-82d7-1ca3-9cadb6a6af8c', '569', '1794', '2026-12-20 08:13:36.712+00', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL),
('94763ae3-6884-82d7-1ca3-9cadb6a6af8c', '570', '1794', '2026-12-20 08:13:36.712+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1797758016712,"name":"hourly"}', NULL),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '24', '764', '2026-12-20 07:44:30.681+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1797752670540,"name":"Yearly"}', NULL),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '25', '764', '2026-12-20 07:44:30.681+00', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798761600000,"name":"Yearly"}', NULL),
('9ca8194a-cc57-809a-16a2-0fc4037afbb1', '485', '1613', '2026-12-20 08:00:35.475+00', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1797753634504,"name":"Yearly"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '422', '1405', '2026-12-20 07:48:33.663+00', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797752670540,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '423', '1405', '2026-12-20 07:48:33.663+00', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1797752913663,"coveredUntil":1797752913663,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '426', '1411', '2026-12-20 07:48:33.716+00', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797752914716,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '429', '1422', '2026-12-20 07:48:33.789+00', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1797752913663,"coveredUntil":1797752913663,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '439', '1441', '2026-12-20 07:54:33.944+00', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797753274944,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '442', '1464', '2026-12-20 07:54:34.053+00', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1797752913663,"coveredUntil":1797752913663,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '450', '1481', '2026-12-20 08:00:34.193+00', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797753635193,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '456', '1497', '2026-12-20 08:00:34.332+00', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1797752913663,"coveredUntil":1797752913663,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '460', '1514', '2026-12-20 08:00:34.433+00', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1797753635433,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '486', '1613', '2026-12-20 08:00:35.478+00', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1797753634504,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '487', '1613', '2026-12-20 08:00:35.478+00', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1797753635478,"coveredUntil":1797753635478,"name":"Report"}', NULL),
('a7e9d2f1-d640-815f-e46b-dd6dc831046e', '491', '1625', '2026-12-20 08:00:35.587+00', '12', 'default', 'schedule', 'Planned', '{"nextAt":1797840035478,"name":"Report"}', NULL),
('aa2c12aa-a9a9-8958-017d-543654b1beb0', '17', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Order"}', NULL),
('b15c74cb-319f-8588-d657-8511bca2e0be', '1', '755', '2026-12-20 07:44:30.547+00', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1797752670540,"name":"mail"}', NULL),
('b15c74cb-319f-8588-d657-8511bca2e0be', '28', '780', '2026-12-20 07:44:30.853+00', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL),
('b15c74cb-319f-8588-d657-8511bca2e0be', '549', '1765', '2026-12-20 08:13:36.67+00', '3', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL),
('b5e7278a-1249-8b7c-1a43-39086192785b', '420', '1405', '2026-12-20 07:48:33.65+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Report"}', NULL),
('b61a05c9-61cc-8fba-6874-f905106d35fa', '21', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Poll"}', NULL),
('b91543c3-b140-8225-e69b-f6e1ad0b9155', '561', '1785', '2026-12-20 08:13:36.7+00', '1', 'default', 'intake', 'Refused', E'{"until":1797840816700,"name":"refusals at default\\u001fscarce\\u001f"}', NULL),
('bf3ca05f-c48e-89d9-b2a9-6f2b66e74d1f', '22', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Yearly"}', NULL),
('c0f710f1-efa4-847d-ff14-353ae1bba969', '473', '1544', '2026-12-20 08:00:34.581+00', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1797811200000,"name":"3"}', NULL),
('c0f710f1-efa4-847d-ff14-353ae1bba969', '607', '1878', '2026-12-20 08:13:37.285+00', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1797811200000, "name" : "3"}', NULL),
('c8f714a2-00e1-8983-5282-eb7f43050607', '16', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"optional"}]},"deployedAt":1797752670540,"name":"Optional"}', NULL),
('cbf63935-35e1-8d4c-0c1b-4e311e79aad8', '581', '1825', '2026-12-20 08:13:36.94+00', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1797840816940,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '5', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1797752670540,"name":"partner"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '291', '1146', '2026-12-20 07:44:31.817+00', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1830297600000,2560,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1797752671817},"name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '292', '1149', '2026-12-20 07:44:31.821+00', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '293', '1150', '2026-12-20 07:44:31.823+00', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '294', '1151', '2026-12-20 07:44:31.825+00', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('cf65da48-92c9-8e3f-9572-43a727916655', '295', '1152', '2026-12-20 07:44:31.827+00', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '2', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1797752670540,"name":"daily"}', NULL),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '26', '776', '2026-12-20 07:44:30.841+00', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL),
('d2fe8bc0-d8a2-8ecb-c493-9e34a2c83d75', '27', '778', '2026-12-20 07:44:30.847+00', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL),
('d32dd9f7-1763-83d7-1ddb-4c2aecbb95bd', '6', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1797752670540,"name":"account"}', NULL),
('d3e8ebad-3f6a-8c2c-e26a-d2c9421a4538', '469', '1536', '2026-12-20 08:00:34.523+00', '1', 'acme', 'key', 'Issued', '{"id":"key_5a9aaa51fd88757f","label":null,"hint":"sp_test_sk_…c0c9","name":"5bf42df1ac2a872140a9a146266b8e2c175e3a0611760f50ea83178627100557"}', NULL),
('d3e8ebad-3f6a-8c2c-e26a-d2c9421a4538', '471', '1538', '2026-12-20 08:00:34.532+00', '2', 'acme', 'key', 'Revoked', '{"name":"5bf42df1ac2a872140a9a146266b8e2c175e3a0611760f50ea83178627100557"}', NULL),
('d867d75b-8c3e-83dc-ca7a-f517768340e9', '7', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1797752670540,"name":"optional"}', NULL),
('df3b153d-571c-8dc8-5a47-62fb101fc4b6', '33', '791', '2026-12-20 07:44:30.889+00', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL),
('df3b153d-571c-8dc8-5a47-62fb101fc4b6', '34', '794', '2026-12-20 07:44:30.899+00', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL),
('e34cecf6-95e8-8679-1840-fa0dc89e2b14', '11', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"maxAttempts":1},"throttles":[{"name":"ordered"}]},"deployedAt":1797752670540,"name":"Ordered"}', NULL),
('ee632b09-b6c4-8c58-7231-902c76cbe3fd', '20', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Saga"}', NULL),
('eff4ce33-e1e6-8063-19ab-773172a6d2b0', '14', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":1797752670540,"name":"Snooze"}', NULL),
('f0dc3075-2908-8698-fdb3-d70de502e1d9', '13', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"throttles":[]},"deployedAt":1797752670540,"name":"Flaky"}', NULL),
('ffaef4a5-5e96-8acc-e31d-7e67df3ef5a2', '9', '764', '2026-12-20 07:44:30.661+00', '1', 'default', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[{"name":"daily"}]},"deployedAt":1797752670540,"name":"Daily"}', NULL);

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached) overriding system value values
('01a29268-ce55-7000-828d-406caab47fc3', '296', '2026-12-20 07:44:31.836+00', '2026-12-20 07:44:32.428+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:46:32.646+00', '2026-12-20 07:46:32.653+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce5f-7000-a11d-827f233bc0cf', '297', '2026-12-20 07:44:31.843+00', '2026-12-20 07:44:31.849+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:44:32.062+00', '2026-12-20 07:44:32.066+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce6e-7000-ba31-be6fe049483d', '299', '2026-12-20 07:44:31.855+00', '2026-12-20 07:45:31.855+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:46:32.657+00', '2026-12-20 07:46:32.663+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce71-7000-9980-b7188778499b', '300', '2026-12-20 07:44:31.861+00', '2026-12-20 07:46:32.672+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2026-12-20 07:46:32.682+00', '2026-12-20 07:46:32.838+00', NULL, NULL, NULL, '01a29268ce7170009980b7188778499b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-ce6e-7000-ba31-be6fe049483d}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce71-7001-a787-182f702ec79b', '301', '2026-12-20 07:44:31.861+00', '2026-12-20 07:46:32.694+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:46:32.805+00', '2026-12-20 07:46:32.81+00', NULL, NULL, NULL, '01a29268ce7170009980b7188778499b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-ce71-7000-9980-b7188778499b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce71-7002-9daa-9b6df458ef41', '302', '2026-12-20 07:44:31.861+00', '2026-12-20 07:46:32.694+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:46:32.833+00', '2026-12-20 07:46:32.836+00', NULL, NULL, NULL, '01a29268ce7170009980b7188778499b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-ce71-7000-9980-b7188778499b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce7e-7000-8ffc-da9ae14a3aa1', '304', '2026-12-20 07:44:31.873+00', '2026-12-20 07:44:31.873+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:44:32.076+00', '2026-12-20 07:44:32.116+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce7e-7001-a3e2-ebde26c4b7f6', '305', '2026-12-20 07:44:31.873+00', '2026-12-20 07:44:31.873+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2026-12-20 07:44:32.153+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce84-7000-bc71-e838227bb7f2', '306', '2026-12-20 07:44:31.887+00', '2026-12-20 07:44:31.887+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 07:44:32.183+00', '2026-12-20 07:44:32.202+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce84-7001-bf4e-4ff21be52047', '307', '2026-12-20 07:44:31.887+00', '2026-12-20 07:44:31.887+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:46:32.623+00', '2026-12-20 07:46:32.64+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-ce95-7000-82de-60a3250585a0', '308', '2026-12-20 07:44:31.895+00', '2026-12-20 07:48:33.175+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:48:33.181+00', '2026-12-20 07:48:33.227+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL),
('01a29268-cf7f-7000-bb23-cfa012d04441', '319', '2026-12-20 07:44:32.13+00', '2026-12-20 07:44:32.13+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:44:32.163+00', '2026-12-20 07:44:32.167+00', NULL, NULL, NULL, '01a29268ce557000828d406caab47fc3', '01a29268-ce55-7000-828d-406caab47fc3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-cfb6-7000-95f3-c995aa68ca36', '324', '2026-12-20 07:44:32.186+00', '2026-12-20 07:44:32.186+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:44:32.226+00', '2026-12-20 07:44:32.229+00', NULL, NULL, NULL, '01a29268ce7e7001a3e2ebde26c4b7f6', '01a29268-ce7e-7001-a3e2-ebde26c4b7f6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-cffb-7000-a0dd-d42b20fb8d32', '332', '2026-12-20 07:44:32.252+00', '2026-12-20 07:44:32.252+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:44:32.33+00', '2026-12-20 07:44:32.338+00', NULL, NULL, NULL, '01a29268ce847000bc71e838227bb7f2', '01a29268-ce84-7000-bc71-e838227bb7f2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d1cf-7000-8084-ffade986d5ce', '358', '2026-12-20 07:46:32.72+00', '2026-12-20 07:46:32.72+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 07:46:32.827+00', '2026-12-20 07:46:32.831+00', NULL, NULL, NULL, '01a29268ce557000828d406caab47fc3', '01a29268-ce55-7000-828d-406caab47fc3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d351-7000-90d0-2342d03a413f', '377', '2026-12-20 07:48:33.109+00', '2026-12-20 07:48:33.109+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-20 07:48:33.163+00', NULL, NULL, NULL, '01a29268ce95700082de60a3250585a0', '01a29268-ce95-7000-82de-60a3250585a0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d352-7000-98f4-988ce440e310', '378', '2026-12-20 07:48:33.109+00', '2026-12-20 07:48:33.109+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:48:33.145+00', '2026-12-20 07:48:33.149+00', NULL, NULL, NULL, '01a29268ce95700082de60a3250585a0', '01a29268-ce95-7000-82de-60a3250585a0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-d351-7000-90d0-2342d03a413f}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d352-7001-9262-39a3e57b169d', '379', '2026-12-20 07:48:33.109+00', '2026-12-20 07:48:33.109+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:48:33.16+00', '2026-12-20 07:48:33.162+00', NULL, NULL, NULL, '01a29268ce95700082de60a3250585a0', '01a29268-ce95-7000-82de-60a3250585a0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-d351-7000-90d0-2342d03a413f}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d414-7000-a0d2-13e9e63003f3', '394', '2026-12-20 07:48:33.302+00', '2026-12-20 07:48:33.507+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:48:33.521+00', '2026-12-20 07:48:33.548+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL),
('01a29268-d4a1-7000-a66a-3b2f0bfcfc72', '403', '2026-12-20 07:48:33.443+00', '2026-12-20 07:48:33.443+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-20 07:48:33.499+00', NULL, NULL, NULL, '01a29268d4147000a0d213e9e63003f3', '01a29268-d414-7000-a0d2-13e9e63003f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d4a1-7001-8ab4-72a3cd84263d', '404', '2026-12-20 07:48:33.443+00', '2026-12-20 07:48:33.443+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:48:33.481+00', '2026-12-20 07:48:33.486+00', NULL, NULL, NULL, '01a29268d4147000a0d213e9e63003f3', '01a29268-d414-7000-a0d2-13e9e63003f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-d4a1-7000-a66a-3b2f0bfcfc72}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d4a1-7002-95d3-968d8985613b', '405', '2026-12-20 07:48:33.443+00', '2026-12-20 07:48:33.443+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:48:33.493+00', '2026-12-20 07:48:33.497+00', NULL, NULL, NULL, '01a29268d4147000a0d213e9e63003f3', '01a29268-d414-7000-a0d2-13e9e63003f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-d4a1-7000-a66a-3b2f0bfcfc72}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d66f-7000-a612-7ffcd52a2bbd', '430', '2026-12-20 07:54:33.907+00', '2026-12-20 07:54:33.907+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 07:54:33.935+00', '2026-12-20 07:54:33.951+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d771-7000-8a16-12dee707ba49', '443', '2026-12-20 08:00:34.164+00', '2026-12-20 08:00:34.164+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 08:00:34.182+00', '2026-12-20 08:00:34.202+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d7e6-7000-ac30-c0432e73c02d', '454', '2026-12-20 08:00:34.279+00', '2026-12-20 08:00:34.279+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-20 08:00:34.39+00', '2026-12-20 08:00:34.402+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-d90e-7000-89c9-621e473ae989', '474', '2026-12-20 08:00:34.584+00', '2026-12-20 08:00:34.584+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2026-12-20 08:00:35.389+00', '2026-12-20 08:00:35.404+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-de10-7000-a0f6-c31fc71d2987', '495', '2026-12-20 08:02:35.857+00', '2026-12-20 08:02:35.857+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 08:02:35.991+00', '2026-12-20 08:02:36.018+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-de10-7001-aad5-be46a8d9c8ba', '496', '2026-12-20 08:02:35.857+00', '2026-12-20 08:02:35.857+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-20 08:02:36.041+00', '2026-12-20 08:02:36.046+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-de10-7002-8339-42b8aa927864', '497', '2026-12-20 08:02:35.857+00', '2026-12-20 08:02:35.857+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 08:02:36.063+00', '2026-12-20 08:02:36.076+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-de10-7003-9f89-3ddb52963cf3', '498', '2026-12-20 08:02:35.857+00', '2026-12-20 08:02:35.857+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 08:02:36.104+00', '2026-12-20 08:02:36.116+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-de10-7004-9e18-8892472cf073', '499', '2026-12-20 08:02:35.857+00', '2026-12-20 08:02:35.857+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-20 08:13:36.353+00', '2026-12-20 08:13:36.365+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-decc-7000-9dcb-4af9b34e67c8', '505', '2026-12-20 08:02:36.045+00', '2026-12-20 08:02:36.045+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 08:02:36.081+00', '2026-12-20 08:02:36.086+00', NULL, NULL, NULL, '01a29268de107000a0f6c31fc71d2987', '01a29268-de10-7000-a0f6-c31fc71d2987', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-df08-7000-8bf3-07797b8b2751', '514', '2026-12-20 08:02:36.105+00', '2026-12-20 08:02:36.105+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 08:02:36.142+00', '2026-12-20 08:02:36.144+00', NULL, NULL, NULL, '01a29268de107002833942b8aa927864', '01a29268-de10-7002-8339-42b8aa927864', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-df24-7000-a9d3-c99ecd643922', '520', '2026-12-20 08:02:36.132+00', '2026-12-20 08:02:36.132+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 08:02:36.146+00', '2026-12-20 08:02:36.148+00', NULL, NULL, NULL, '01a29268de1070039f893ddb52963cf3', '01a29268-de10-7003-9f89-3ddb52963cf3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e045-7000-a2f9-4028369c18bf', '531', '2026-12-20 08:13:36.423+00', '2026-12-20 08:13:36.423+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 08:13:36.531+00', '2026-12-20 08:13:36.557+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e045-7001-a3c7-b1bc35e8dcba', '532', '2026-12-20 08:13:36.423+00', '2026-12-20 08:13:36.423+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-20 08:13:36.578+00', '2026-12-20 08:13:36.586+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e0f6-7000-80df-cd4fc57f0304', '541', '2026-12-20 08:13:36.599+00', '2026-12-20 08:13:36.599+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 08:13:36.6+00', '2026-12-20 08:13:36.607+00', NULL, NULL, NULL, '01a29268e0457000a2f94028369c18bf', '01a29268-e045-7000-a2f9-4028369c18bf', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e0f6-7001-99f0-1cda68a0e65a', '542', '2026-12-20 08:13:36.599+00', '2026-12-20 08:13:36.599+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-20 08:13:36.608+00', '2026-12-20 08:13:36.609+00', NULL, NULL, NULL, '01a29268e0457001a3c7b1bc35e8dcba', '01a29268-e045-7001-a3c7-b1bc35e8dcba', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e152-7000-a11e-7fdfd42b5e93', '557', '2026-12-20 08:13:36.69+00', '2026-12-20 08:13:36.69+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2026-12-20 08:13:36.94+00', '2026-12-20 08:13:36.953+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e155-7000-a1da-8e7dececb5ef', '560', '2026-12-20 08:13:36.696+00', '2026-12-20 08:13:36.696+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2026-12-20 08:13:36.968+00', '2026-12-20 08:13:36.971+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e163-7001-ba1a-7b5666412804', '566', '2026-12-20 08:13:36.709+00', '2026-12-20 08:13:36.709+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-20 08:13:37.014+00', '2026-12-20 08:13:37.018+00', NULL, NULL, NULL, '01a29268e1637000a97811fdeee6afd4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-e163-7000-a978-11fdeee6afd4}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e390-7000-a82a-bed51158e97b', '603', '2026-12-20 08:13:37.265+00', '2026-12-20 08:13:37.265+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2026-12-20 08:13:37.269+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('461', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('599', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('608', '0', '0', '2026-12-20 07:44:30.54+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2026-12-20 08:23:36.586+00', 'defaultpartner'),
('2026-12-21 08:13:36.94+00', 'defaultdaily');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a29268-ce95-7000-82de-60a3250585a0', '1', '1', '2026-12-20 07:44:32.236+00', 'Info', 'Starting'),
('01a29268-ce95-7000-82de-60a3250585a0', '2', '1', '2026-12-20 07:46:32.736+00', 'Info', 'Starting'),
('01a29268-ce95-7000-82de-60a3250585a0', '3', '1', '2026-12-20 07:48:33.088+00', 'Info', 'Starting'),
('01a29268-ce95-7000-82de-60a3250585a0', '4', '1', '2026-12-20 07:48:33.184+00', 'Info', 'Starting'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '1', '1', '2026-12-20 07:48:33.428+00', 'Info', 'Starting'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '2', '1', '2026-12-20 07:48:33.523+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value) overriding system value values
('01a29268-ce95-7000-82de-60a3250585a0', '4', '0.5'),
('01a29268-d414-7000-a0d2-13e9e63003f3', '2', '0.5');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached) overriding system value values
('01a29268-d683-7000-bbfa-a9ed4959113b', '434', '2026-12-20 07:54:33.924+00', '2026-12-20 07:54:33.924+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-dc57-7000-90a7-9ed24e8b1a43', '484', '2026-12-20 08:00:35.424+00', '2026-12-20 08:13:46.317+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2026-12-20 08:00:35.547+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL),
('01a29268-e139-7000-b98b-ce3c01796758', '547', '2026-12-20 08:13:36.666+00', '2026-12-20 08:13:36.666+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e13b-7000-8f72-9a23c1d8b175', '548', '2026-12-20 08:13:36.668+00', '2026-12-20 08:13:36.668+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e140-7000-af08-b30798a1eca0', '550', '2026-12-20 08:13:36.674+00', '2026-12-20 08:13:36.674+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e143-7000-b096-76b86a16d336', '551', '2026-12-20 08:13:36.679+00', '2026-12-21 08:13:36.679+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e148-7000-9634-d1f6427a365d', '552', '2026-12-20 08:13:36.682+00', '2026-12-20 08:13:36.682+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-e143-7000-b096-76b86a16d336}', '{01a29268-e143-7000-b096-76b86a16d336:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e14e-7000-a8d3-3a036427981d', '554', '2026-12-20 08:13:36.687+00', '2026-12-20 10:13:36.867+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2026-12-20 08:13:36.858+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e150-7000-869b-7d4299d4768f', '555', '2026-12-20 08:13:36.688+00', '2026-12-20 10:13:36.884+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2026-12-20 08:13:36.875+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e151-7000-8ddd-2a8c7f5e209e', '556', '2026-12-20 08:13:36.689+00', '2026-12-21 08:13:36.912+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2026-12-20 08:13:36.886+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL),
('01a29268-e153-7000-b2fd-b03414af4d08', '558', '2026-12-20 08:13:36.692+00', '2026-12-20 08:13:36.692+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e15f-7000-b438-075f93e0e2ea', '562', '2026-12-20 08:13:36.703+00', '2026-12-20 08:13:36.703+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-20 08:13:36.972+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL),
('01a29268-e160-7000-8117-5bde7624a16e', '563', '2026-12-20 08:13:36.705+00', '2026-12-20 08:13:36.705+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-20 08:13:36.982+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL),
('01a29268-e162-7000-80b8-2440e17e6cd1', '564', '2026-12-20 08:13:36.706+00', '2026-12-20 08:13:36.706+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2026-12-20 08:13:36.995+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-e285-7000-90b6-200287107184:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a29268-e285-7000-90b6-200287107184}', NULL),
('01a29268-e163-7000-a978-11fdeee6afd4', '565', '2026-12-20 08:13:36.709+00', '2026-12-20 08:13:36.709+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a29268e1637000a97811fdeee6afd4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e163-7002-8fb0-d484e3bc2604', '567', '2026-12-20 08:13:36.709+00', '2026-12-21 08:13:36.709+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a29268e1637000a97811fdeee6afd4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-e163-7000-a978-11fdeee6afd4}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e163-7003-a8f5-a85ffa8e4f43', '568', '2026-12-20 08:13:36.709+00', '2026-12-20 08:13:36.709+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a29268e1637000a97811fdeee6afd4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a29268-e163-7000-a978-11fdeee6afd4}', '{01a29268-e163-7000-a978-11fdeee6afd4:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e285-7000-90b6-200287107184', '592', '2026-12-20 08:13:36.998+00', '2026-12-20 10:13:36.998+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a29268e162700080b82440e17e6cd1', '01a29268-e162-7000-80b8-2440e17e6cd1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e31b-7000-841a-17c9d36bb1dd', '599', '2026-12-20 08:13:37.156+00', '2026-12-20 08:13:37.156+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a29268-e2e1-7000-bd4b-aee92ba0cfd5', '2026-12-20 08:13:37.201+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e369-7000-bc2d-359d43ea0672', '601', '2026-12-20 08:13:37.226+00', '2026-12-20 08:13:37.226+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a29268-e3a3-7000-9145-c82a05161944', '606', '2026-12-20 08:13:37.285+00', '2026-12-20 08:13:37.285+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, 'a7806fb5-dced-809a-8d59-c523de8c825a', '2026-12-20 08:13:37.407+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('106d7877-f57a-09fb-64b7-4b04315955e2', '2026-12-20 08:13:36.676+00'),
('2290c2fd-e387-ae6a-5faf-235968d63c46', '2026-12-20 07:44:31.832+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2026-12-20 08:13:37.358+00'),
('5d460b93-ca4c-6566-bbc6-9d03948884dd', '2026-12-20 08:00:34.536+00'),
('712f77f6-60e1-bb0a-9ae9-d85d88c0113e', '2026-12-20 08:13:36.699+00'),
('9ae0adc5-2d48-0512-50d3-cab5136f2e50', '2026-12-20 07:44:31.826+00'),
('e1062719-3152-5002-f4ed-21b7bcaaf2de', '2026-12-20 08:13:36.701+00');

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '1880:1880:', '1880', '7721288922369152911', '2026-12-20 08:13:37.289+00', '607', '607', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2026-12-20 07:44:30.547+00', '2026-12-20 07:44:30.602+00', '2026-12-20 08:42:42.293+00', '{755}'),
('25', '2', '25', '2026-12-20 07:44:30.661+00', '2026-12-20 07:44:30.751+00', '2026-12-20 08:42:42.179+00', '{764}'),
('296', '288', '296', '2026-12-20 07:44:31.812+00', '2026-12-20 07:44:31.84+00', '2026-12-20 08:42:41.028+00', '{1144,1145,1146,1149,1150,1151,1152,1153}'),
('303', '297', '303', '2026-12-20 07:44:31.843+00', '2026-12-20 07:44:31.871+00', '2026-12-20 08:42:40.997+00', '{1156,1159,1162,1164}'),
('309', '304', '309', '2026-12-20 07:44:31.873+00', '2026-12-20 07:44:31.91+00', '2026-12-20 08:42:40.967+00', '{1167,1171,1173,1175}'),
('31', '26', '31', '2026-12-20 07:44:30.841+00', '2026-12-20 07:44:30.876+00', '2026-12-20 08:42:41.999+00', '{776,778,780,782,784,786}'),
('310', '310', '310', '2026-12-20 07:44:31.91+00', '2026-12-20 07:44:31.946+00', '2026-12-20 08:42:40.93+00', '{1177}'),
('315', '311', '315', '2026-12-20 07:44:32.042+00', '2026-12-20 07:44:32.096+00', '2026-12-20 08:42:40.798+00', '{1189,1190,1191,1192}'),
('319', '316', '319', '2026-12-20 07:44:32.076+00', '2026-12-20 07:44:32.135+00', '2026-12-20 08:42:40.764+00', '{1194,1198,1201}'),
('323', '320', '323', '2026-12-20 07:44:32.153+00', '2026-12-20 07:44:32.172+00', '2026-12-20 08:42:40.687+00', '{1205,1208,1210}'),
('325', '324', '325', '2026-12-20 07:44:32.183+00', '2026-12-20 07:44:32.204+00', '2026-12-20 08:42:40.657+00', '{1213,1215}'),
('331', '326', '331', '2026-12-20 07:44:32.202+00', '2026-12-20 07:44:32.234+00', '2026-12-20 08:42:40.638+00', '{1217,1222,1223,1225,1226}'),
('333', '332', '333', '2026-12-20 07:44:32.252+00', '2026-12-20 07:44:32.271+00', '2026-12-20 08:42:40.588+00', '{1228,1230}'),
('335', '334', '335', '2026-12-20 07:44:32.277+00', '2026-12-20 07:44:32.303+00', '2026-12-20 08:42:40.563+00', '{1233,1236}'),
('338', '336', '338', '2026-12-20 07:44:32.305+00', '2026-12-20 07:44:32.33+00', '2026-12-20 08:42:40.535+00', '{1238,1241,1243}'),
('340', '339', '340', '2026-12-20 07:44:32.33+00', '2026-12-20 07:44:32.345+00', '2026-12-20 08:42:40.51+00', '{1246,1248}'),
('35', '32', '35', '2026-12-20 07:44:30.873+00', '2026-12-20 07:44:30.913+00', '2026-12-20 08:42:41.967+00', '{788,791,794,795}'),
('357', '341', '357', '2026-12-20 07:44:32.419+00', '2026-12-20 07:46:32.706+00', '2026-12-20 08:42:40.421+00', '{1257,1258,1260,1271,1276,1279,1280,1281,1282,1283,1284}'),
('359', '358', '359', '2026-12-20 07:46:32.72+00', '2026-12-20 07:46:32.738+00', '2026-12-20 08:40:40.12+00', '{1289,1291}'),
('362', '360', '362', '2026-12-20 07:46:32.764+00', '2026-12-20 07:46:32.783+00', '2026-12-20 08:40:40.076+00', '{1295,1296,1297}'),
('364', '363', '364', '2026-12-20 07:46:32.801+00', '2026-12-20 07:46:32.812+00', '2026-12-20 08:40:40.039+00', '{1302,1304}'),
('369', '365', '369', '2026-12-20 07:46:32.81+00', '2026-12-20 07:46:32.841+00', '2026-12-20 08:40:40.03+00', '{1305,1309,1311,1312}'),
('372', '370', '372', '2026-12-20 07:46:32.836+00', '2026-12-20 07:46:32.862+00', '2026-12-20 08:40:40.004+00', '{1313}'),
('392', '373', '392', '2026-12-20 07:48:33.046+00', '2026-12-20 07:48:33.22+00', '2026-12-20 08:16:38.662+00', '{1333,1336,1337,1338,1339,1342,1343,1344,1345,1346,1348,1349,1350}'),
('393', '393', '393', '2026-12-20 07:48:33.227+00', '2026-12-20 07:48:33.232+00', '2026-12-20 08:16:38.481+00', '{1353}'),
('400', '394', '400', '2026-12-20 07:48:33.302+00', '2026-12-20 07:48:33.336+00', '2026-12-20 08:16:38.406+00', '{1363}'),
('406', '401', '406', '2026-12-20 07:48:33.419+00', '2026-12-20 07:48:33.467+00', '2026-12-20 08:16:38.289+00', '{1374,1375,1376}'),
('411', '407', '411', '2026-12-20 07:48:33.459+00', '2026-12-20 07:48:33.496+00', '2026-12-20 08:16:38.249+00', '{1379,1383,1384,1385}'),
('416', '412', '416', '2026-12-20 07:48:33.497+00', '2026-12-20 07:48:33.526+00', '2026-12-20 08:16:38.211+00', '{1387,1391}'),
('419', '417', '419', '2026-12-20 07:48:33.53+00', '2026-12-20 07:48:33.55+00', '2026-12-20 08:16:38.178+00', '{1393,1396,1398}'),
('426', '420', '426', '2026-12-20 07:48:33.65+00', '2026-12-20 07:48:33.722+00', '2026-12-20 08:16:38.058+00', '{1405,1411}'),
('429', '427', '429', '2026-12-20 07:48:33.772+00', '2026-12-20 07:54:33.908+00', '2026-12-20 08:38:39.068+00', '{1419,1422}'),
('437', '430', '437', '2026-12-20 07:54:33.902+00', '2026-12-20 07:54:33.937+00', '2026-12-20 08:32:38.938+00', '{1432,1436,1442}'),
('440', '438', '440', '2026-12-20 07:54:33.94+00', '2026-12-20 07:54:33.966+00', '2026-12-20 08:32:38.9+00', '{1441,1444,1448}'),
('441', '441', '441', '2026-12-20 07:54:33.973+00', '2026-12-20 07:54:33.98+00', '2026-12-20 08:32:38.867+00', '{1454}'),
('452', '442', '452', '2026-12-20 07:54:34.053+00', '2026-12-20 08:00:34.229+00', '2026-12-20 08:32:38.787+00', '{1464,1474,1477,1478,1479,1481,1483,1485}'),
('456', '453', '456', '2026-12-20 08:00:34.272+00', '2026-12-20 08:00:34.339+00', '2026-12-20 08:26:38.568+00', '{1494,1495,1497}'),
('458', '457', '458', '2026-12-20 08:00:34.39+00', '2026-12-20 08:00:34.414+00', '2026-12-20 08:26:38.45+00', '{1505,1507}'),
('460', '459', '460', '2026-12-20 08:00:34.43+00', '2026-12-20 08:00:34.441+00', '2026-12-20 08:26:38.41+00', '{1512,1514}'),
('465', '461', '465', '2026-12-20 08:00:34.489+00', '2026-12-20 08:00:34.513+00', '2026-12-20 08:26:38.351+00', '{1522,1524,1525,1527}'),
('472', '466', '472', '2026-12-20 08:00:34.51+00', '2026-12-20 08:00:34.563+00', '2026-12-20 08:26:38.33+00', '{1531,1533,1536,1537,1538,1539}'),
('474', '473', '474', '2026-12-20 08:00:34.581+00', '2026-12-20 08:00:34.595+00', '2026-12-20 08:26:38.259+00', '{1544}'),
('475', '475', '475', '2026-12-20 08:00:34.669+00', '2026-12-20 08:00:34.728+00', '2026-12-20 08:26:38.171+00', '{1549}'),
('476', '476', '476', '2026-12-20 08:00:34.728+00', '2026-12-20 08:00:34.758+00', '2026-12-20 08:26:38.112+00', '{1556}'),
('478', '477', '478', '2026-12-20 08:00:35.225+00', '2026-12-20 08:00:35.301+00', '2026-12-20 08:26:37.615+00', '{1564,1571}'),
('480', '479', '480', '2026-12-20 08:00:35.342+00', '2026-12-20 08:00:35.372+00', '2026-12-20 08:26:37.498+00', '{1584,1587}'),
('482', '481', '482', '2026-12-20 08:00:35.389+00', '2026-12-20 08:00:35.401+00', '2026-12-20 08:26:37.451+00', '{1599,1601}'),
('484', '483', '484', '2026-12-20 08:00:35.404+00', '2026-12-20 08:00:35.429+00', '2026-12-20 08:26:37.436+00', '{1604,1609}'),
('487', '485', '487', '2026-12-20 08:00:35.475+00', '2026-12-20 08:00:35.498+00', '2026-12-20 08:26:37.365+00', '{1613}'),
('492', '488', '492', '2026-12-20 08:00:35.547+00', '2026-12-20 08:00:35.605+00', '2026-12-20 08:26:37.293+00', '{1621,1624,1625,1627}'),
('494', '493', '494', '2026-12-20 08:02:35.754+00', '2026-12-20 08:02:35.817+00', '2026-12-20 08:24:37.086+00', '{1643,1647}'),
('499', '495', '499', '2026-12-20 08:02:35.857+00', '2026-12-20 08:02:35.94+00', '2026-12-20 08:24:36.983+00', '{1655}'),
('500', '500', '500', '2026-12-20 08:02:35.991+00', '2026-12-20 08:02:36.009+00', '2026-12-20 08:24:36.849+00', '{1664}'),
('503', '501', '503', '2026-12-20 08:02:36.018+00', '2026-12-20 08:02:36.038+00', '2026-12-20 08:24:36.822+00', '{1668}'),
('507', '504', '507', '2026-12-20 08:02:36.041+00', '2026-12-20 08:02:36.068+00', '2026-12-20 08:24:36.799+00', '{1671,1672,1673}'),
('513', '508', '513', '2026-12-20 08:02:36.063+00', '2026-12-20 08:02:36.099+00', '2026-12-20 08:24:36.777+00', '{1676,1679,1680,1682}'),
('518', '514', '518', '2026-12-20 08:02:36.104+00', '2026-12-20 08:02:36.126+00', '2026-12-20 08:24:36.736+00', '{1685,1686,1688}'),
('524', '519', '524', '2026-12-20 08:02:36.127+00', '2026-12-20 08:02:36.154+00', '2026-12-20 08:24:36.713+00', '{1690,1692,1695,1697,1698,1700}'),
('530', '525', '530', '2026-12-20 08:13:36.3+00', '2026-12-20 08:13:36.375+00', '2026-12-20 08:13:36.375+00', '{1715,1718,1721,1724,1725}'),
('540', '531', '540', '2026-12-20 08:13:36.423+00', '2026-12-20 08:13:36.591+00', '2026-12-20 08:13:36.591+00', '{1732,1739,1741,1743,1744}'),
('543', '541', '543', '2026-12-20 08:13:36.599+00', '2026-12-20 08:13:36.603+00', '2026-12-20 08:13:36.603+00', '{1746,1748}'),
('546', '544', '546', '2026-12-20 08:13:36.607+00', '2026-12-20 08:13:36.613+00', '2026-12-20 08:13:36.613+00', '{1752,1753,1755}'),
('570', '547', '570', '2026-12-20 08:13:36.666+00', '2026-12-20 08:13:36.758+00', '2026-12-20 08:13:36.758+00', '{1761,1763,1765,1767,1769,1771,1773,1775,1777,1779,1781,1783,1785,1786,1788,1790,1792,1794}'),
('576', '571', '576', '2026-12-20 08:13:36.823+00', '2026-12-20 08:13:36.893+00', '2026-12-20 08:13:36.893+00', '{1803,1806,1807,1810,1811,1813}'),
('578', '577', '578', '2026-12-20 08:13:36.892+00', '2026-12-20 08:13:36.921+00', '2026-12-20 08:13:36.921+00', '{1816,1819}'),
('581', '579', '581', '2026-12-20 08:13:36.921+00', '2026-12-20 08:13:36.949+00', '2026-12-20 08:13:36.949+00', '{1820,1825}'),
('587', '582', '587', '2026-12-20 08:13:36.953+00', '2026-12-20 08:13:36.978+00', '2026-12-20 08:13:36.978+00', '{1827,1830,1833,1834,1835}'),
('593', '588', '593', '2026-12-20 08:13:36.978+00', '2026-12-20 08:13:37.008+00', '2026-12-20 08:13:37.008+00', '{1836,1838,1840,1841,1842}'),
('598', '594', '598', '2026-12-20 08:13:37.006+00', '2026-12-20 08:13:37.026+00', '2026-12-20 08:13:37.026+00', '{1844,1848,1849}'),
('601', '599', '601', '2026-12-20 08:13:37.156+00', '2026-12-20 08:13:37.231+00', '2026-12-20 08:13:37.231+00', '{1859,1863,1865}'),
('602', '602', '602', '2026-12-20 08:13:37.24+00', '2026-12-20 08:13:37.258+00', '2026-12-20 08:13:37.258+00', '{1870}'),
('607', '603', '607', '2026-12-20 08:13:37.265+00', '2026-12-20 08:13:37.289+00', '2026-12-20 08:13:37.289+00', '{1875,1877,1878}');

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2026-12-20 06:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 06:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":54,"wait.28":5,"wait.sum":1088672,"run.9":2,"run.sum":792,"run.6":2,"succeeded":29,"wait.27":2,"run.10":5,"wait.29":2,"run.4":6,"failed":9,"wait.25":2,"run.8":4,"wait.26":7,"run.16":1,"run.3":3,"wait.8":1,"run.1":1,"wait.1":1,"run.7":2,"deadLettered":9,"wait.23":5,"run.14":1,"wait.73":1,"wait.16":5,"run.2":3,"run.5":4,"wait.11":2,"wait.24":2,"run.15":2,"run.18":2,"wait.12":1,"run.13":1,"wait.15":1,"run.12":3,"wait.18":2,"run.17":3,"wait.59":3,"wait.6":1,"wait.22":1,"wait.63":2,"run.20":1,"wait.21":1,"wait.17":1,"run.11":1,"run.22":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":40}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":13}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":52}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":36}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":103,"waited":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.8":1,"wait.sum":355,"run.1":1,"run.sum":36,"wait.1":1,"run.7":1,"wait.16":3,"run.2":2,"run.5":1,"wait.11":1,"wait.22":1,"run.4":2,"wait.21":1,"run.8":1,"wait.17":1,"run.3":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":546,"run.9":1,"run.sum":16,"run.6":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":250,"run.10":1,"run.sum":13}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":15,"succeeded":9,"wait.29":1,"wait.sum":182169,"run.4":4,"run.sum":58,"wait.18":2,"wait.16":2,"run.5":2,"run.2":1,"wait.23":1,"wait.24":1,"run.3":1,"wait.59":1,"run.6":1,"failed":2,"wait.63":1,"run.7":1,"deadLettered":2,"wait.26":2,"run.11":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":171,"run.8":1,"run.sum":9}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.18":1,"run.sum":52}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":197,"run.16":1,"run.sum":35}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121032,"run.12":2,"run.sum":36,"enqueued":2,"failed":1,"wait.28":1,"deadLettered":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":289,"run.9":1,"run.sum":11}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.25":1,"wait.sum":661530,"run.8":1,"run.sum":103,"deadLettered":5,"wait.23":1,"run.14":1,"succeeded":2,"wait.73":1,"run.10":3,"wait.26":2,"run.5":1,"wait.27":1,"wait.24":1,"run.15":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.23":1,"wait.sum":157,"run.10":1,"run.sum":48,"wait.12":1,"run.13":1,"wait.15":1,"run.12":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.23":1,"wait.sum":121191,"run.17":2,"run.sum":323,"succeeded":2,"wait.11":1,"run.15":1,"wait.59":2,"wait.6":1,"run.18":1,"run.20":1,"wait.29":1,"run.22":1}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":272,"run.3":1,"run.sum":3}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.8":1,"run.sum":9}'),
('2026-12-20 06:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.17":1,"run.sum":40,"deadLettered":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":21,"succeeded":17,"wait.15":1,"wait.sum":424576,"run.12":3,"run.sum":488,"wait.18":2,"run.4":5,"wait.16":3,"run.5":2,"wait.23":2,"run.17":3,"wait.11":1,"run.15":1,"run.2":1,"wait.59":3,"wait.6":1,"run.18":1,"wait.22":1,"wait.24":1,"run.3":2,"run.6":1,"failed":3,"wait.63":2,"run.7":1,"deadLettered":4,"run.20":1,"wait.21":1,"run.8":1,"wait.17":1,"wait.26":3,"run.11":1,"wait.28":1,"wait.29":1,"run.22":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":40}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":36}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.22":1,"wait.sum":258,"run.4":2,"run.sum":19,"wait.21":1,"run.8":1,"wait.17":1,"run.3":1,"wait.16":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":9,"succeeded":8,"wait.18":2,"wait.sum":181864,"run.4":3,"run.sum":54,"wait.16":2,"run.5":2,"run.2":1,"wait.23":1,"wait.24":1,"run.3":1,"wait.59":1,"run.6":1,"failed":2,"wait.63":1,"run.7":1,"deadLettered":2,"wait.26":2,"run.11":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121032,"run.12":2,"run.sum":36,"enqueued":2,"failed":1,"wait.28":1,"deadLettered":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.15":1,"wait.sum":28,"run.12":1,"run.sum":16}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.23":1,"wait.sum":121191,"run.17":2,"run.sum":323,"succeeded":2,"wait.11":1,"run.15":1,"wait.59":2,"wait.6":1,"run.18":1,"run.20":1,"wait.29":1,"run.22":1}'),
('2026-12-20 07:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.17":1,"run.sum":40,"deadLettered":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":13,"succeeded":5,"wait.21":1,"wait.sum":1406,"run.8":1,"run.sum":186,"wait.17":1,"run.3":1,"wait.16":1,"run.4":2,"wait.26":3,"failed":2,"run.11":1,"deadLettered":3,"wait.28":1,"run.12":1,"wait.29":1,"run.22":1,"run.17":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":40}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":19}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.21":1,"wait.sum":151,"run.8":1,"run.sum":15,"wait.17":1,"run.3":1,"wait.16":1,"run.4":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.26":2,"wait.sum":419,"run.4":1,"run.sum":18,"failed":1,"run.11":1,"deadLettered":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.28":1,"wait.sum":296,"run.12":1,"run.sum":19,"deadLettered":1}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":337,"run.22":1,"run.sum":94}'),
('2026-12-20 07:40:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.17":1,"run.sum":40,"deadLettered":1}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'project', '', '', '{"enqueued":13,"succeeded":5,"wait.21":1,"wait.sum":1406,"run.8":1,"run.sum":186,"wait.17":1,"run.3":1,"wait.16":1,"run.4":2,"wait.26":3,"failed":2,"run.11":1,"deadLettered":3,"wait.28":1,"run.12":1,"wait.29":1,"run.22":1,"run.17":1}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":40}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":19}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.21":1,"wait.sum":151,"run.8":1,"run.sum":15,"wait.17":1,"run.3":1,"wait.16":1,"run.4":1}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.26":2,"wait.sum":419,"run.4":1,"run.sum":18,"failed":1,"run.11":1,"deadLettered":1}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.28":1,"wait.sum":296,"run.12":1,"run.sum":19,"deadLettered":1}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":337,"run.22":1,"run.sum":94}'),
('2026-12-20 07:44:30+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.17":1,"run.sum":40,"deadLettered":1}'),
('2026-12-20 07:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":11,"wait.18":2,"wait.sum":423142,"run.4":3,"run.sum":286,"wait.16":2,"run.5":2,"wait.23":2,"run.17":2,"wait.11":1,"run.15":1,"run.2":1,"wait.59":3,"wait.6":1,"run.18":1,"wait.22":1,"wait.24":1,"run.3":1,"run.6":1,"failed":1,"wait.63":2,"run.7":1,"deadLettered":1,"run.12":1,"run.20":1}'),
('2026-12-20 07:45:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":17}'),
('2026-12-20 07:45:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.22":1,"wait.sum":107,"run.4":1,"run.sum":4}'),
('2026-12-20 07:45:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":7,"wait.18":2,"wait.sum":181445,"run.4":2,"run.sum":36,"wait.16":2,"run.5":2,"run.2":1,"wait.23":1,"wait.24":1,"run.3":1,"wait.59":1,"run.6":1,"failed":1,"wait.63":1,"run.7":1,"deadLettered":1}'),
('2026-12-20 07:45:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120736,"run.12":1,"run.sum":17}'),
('2026-12-20 07:45:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":120854,"run.17":2,"run.sum":229,"succeeded":2,"wait.11":1,"run.15":1,"wait.59":2,"wait.6":1,"run.18":1,"run.20":1}'),
('2026-12-20 07:46:30+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.22":1,"wait.sum":362527,"run.4":1,"run.sum":115,"wait.23":1,"run.5":1,"wait.24":1,"run.3":1,"wait.59":2,"run.6":1,"failed":1,"wait.63":2,"run.7":1,"deadLettered":1,"run.12":1,"run.20":1}'),
('2026-12-20 07:46:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":17}'),
('2026-12-20 07:46:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.22":1,"wait.sum":107,"run.4":1,"run.sum":4}'),
('2026-12-20 07:46:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.23":1,"wait.sum":181270,"run.5":1,"run.sum":21,"wait.24":1,"run.3":1,"wait.59":1,"run.6":1,"failed":1,"wait.63":1,"run.7":1,"deadLettered":1}'),
('2026-12-20 07:46:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120736,"run.12":1,"run.sum":17}'),
('2026-12-20 07:46:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60414,"run.20":1,"run.sum":73}'),
('2026-12-20 07:48:30+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.18":2,"wait.sum":60615,"run.4":2,"run.sum":171,"wait.16":2,"run.5":1,"wait.23":1,"run.17":2,"wait.11":1,"run.15":1,"run.2":1,"wait.59":1,"wait.6":1,"run.18":1}'),
('2026-12-20 07:48:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.18":2,"wait.sum":175,"run.4":2,"run.sum":15,"wait.16":2,"run.5":1,"run.2":1}'),
('2026-12-20 07:48:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":60440,"run.17":2,"run.sum":156,"succeeded":2,"wait.11":1,"run.15":1,"wait.59":1,"wait.6":1,"run.18":1}'),
('2026-12-20 07:50:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.15":1,"wait.sum":28,"run.12":1,"run.sum":16}'),
('2026-12-20 07:50:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 07:50:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.15":1,"wait.sum":28,"run.12":1,"run.sum":16}'),
('2026-12-20 07:54:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.15":1,"wait.sum":28,"run.12":1,"run.sum":16}'),
('2026-12-20 07:54:30+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-20 07:54:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.15":1,"wait.sum":28,"run.12":1,"run.sum":16}'),
('2026-12-20 08:00:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 08:00:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 08:00:00+00', '300000', 'default', 'project', '', '', '{"enqueued":11,"succeeded":6,"wait.16":2,"wait.sum":1110,"run.2":2,"run.sum":150,"run.5":2,"wait.11":1,"wait.26":2,"failed":3,"wait.27":1,"run.10":3,"deadLettered":3,"wait.24":1,"run.15":1,"wait.23":2,"run.18":1,"wait.12":1,"run.13":1}'),
('2026-12-20 08:00:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":52}'),
('2026-12-20 08:00:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":57}'),
('2026-12-20 08:00:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.16":2,"wait.sum":87,"run.2":2,"run.sum":9,"run.5":1,"wait.11":1}'),
('2026-12-20 08:00:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.18":1,"run.sum":52}'),
('2026-12-20 08:00:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.26":2,"wait.sum":771,"run.5":1,"run.sum":57,"failed":3,"wait.27":1,"run.10":2,"deadLettered":3,"wait.24":1,"run.15":1}'),
('2026-12-20 08:00:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":129,"run.10":1,"run.sum":32,"wait.12":1,"run.13":1}'),
('2026-12-20 08:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 08:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":33,"wait.28":4,"wait.sum":664096,"run.9":2,"run.sum":304,"run.6":1,"succeeded":12,"wait.27":2,"run.10":5,"wait.29":1,"run.4":1,"failed":6,"wait.25":2,"run.8":3,"wait.26":4,"run.16":1,"run.3":1,"wait.8":1,"run.1":1,"wait.1":1,"run.7":1,"deadLettered":5,"wait.23":3,"run.14":1,"wait.73":1,"wait.16":2,"run.2":2,"run.5":2,"wait.11":1,"wait.24":1,"run.15":1,"run.18":1,"wait.12":1,"run.13":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":13}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":52}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":103,"waited":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":5,"succeeded":5,"wait.8":1,"wait.sum":97,"run.1":1,"run.sum":17,"wait.1":1,"run.7":1,"wait.16":2,"run.2":2,"run.5":1,"wait.11":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":546,"run.9":1,"run.sum":16,"run.6":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":250,"run.10":1,"run.sum":13}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.29":1,"wait.sum":305,"run.4":1,"run.sum":4}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":171,"run.8":1,"run.sum":9}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.18":1,"run.sum":52}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":197,"run.16":1,"run.sum":35}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":289,"run.9":1,"run.sum":11}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.25":1,"wait.sum":661530,"run.8":1,"run.sum":103,"deadLettered":5,"wait.23":1,"run.14":1,"succeeded":2,"wait.73":1,"run.10":3,"wait.26":2,"run.5":1,"wait.27":1,"wait.24":1,"run.15":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":129,"run.10":1,"run.sum":32,"wait.12":1,"run.13":1}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":272,"run.3":1,"run.sum":3}'),
('2026-12-20 08:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.8":1,"run.sum":9}'),
('2026-12-20 08:00:30+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 08:00:30+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.24":1,"wait.sum":298,"run.31":1,"run.sum":522,"wait.23":1,"run.9":1,"cancelled":1,"wait.16":1,"run.11":1}'),
('2026-12-20 08:00:30+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"wait.23":2,"wait.sum":252,"run.18":1,"run.sum":84,"succeeded":2,"run.10":1,"wait.12":1,"run.13":1}'),
('2026-12-20 08:00:30+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":52}'),
('2026-12-20 08:00:30+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.18":1,"run.sum":52}'),
('2026-12-20 08:00:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":129,"run.10":1,"run.sum":32,"wait.12":1,"run.13":1}'),
('2026-12-20 08:02:30+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.16":2,"wait.sum":858,"run.2":2,"run.sum":66,"run.5":2,"wait.11":1,"wait.26":2,"failed":3,"wait.27":1,"run.10":2,"deadLettered":3,"wait.24":1,"run.15":1}'),
('2026-12-20 08:02:30+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":57}'),
('2026-12-20 08:02:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.16":2,"wait.sum":87,"run.2":2,"run.sum":9,"run.5":1,"wait.11":1}'),
('2026-12-20 08:02:30+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.26":2,"wait.sum":771,"run.5":1,"run.sum":57,"failed":3,"wait.27":1,"run.10":2,"deadLettered":3,"wait.24":1,"run.15":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":22,"wait.28":4,"wait.sum":662986,"run.9":2,"run.sum":154,"run.6":1,"succeeded":6,"wait.27":1,"run.10":2,"wait.29":1,"run.4":1,"failed":3,"wait.25":2,"run.8":3,"wait.26":2,"run.16":1,"run.3":1,"wait.8":1,"run.1":1,"wait.1":1,"run.7":1,"deadLettered":2,"wait.23":1,"run.14":1,"wait.73":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":13}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":46,"waited":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":10,"run.1":1,"run.sum":8,"wait.1":1,"run.7":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":546,"run.9":1,"run.sum":16,"run.6":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":250,"run.10":1,"run.sum":13}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.29":1,"wait.sum":305,"run.4":1,"run.sum":4}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":171,"run.8":1,"run.sum":9}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":197,"run.16":1,"run.sum":35}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":289,"run.9":1,"run.sum":11}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.25":1,"wait.sum":660759,"run.8":1,"run.sum":46,"deadLettered":2,"wait.23":1,"run.14":1,"succeeded":1,"wait.73":1,"run.10":1}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":272,"run.3":1,"run.sum":3}'),
('2026-12-20 08:10:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.8":1,"run.sum":9}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'project', '', '', '{"enqueued":22,"wait.28":4,"wait.sum":662986,"run.9":2,"run.sum":154,"run.6":1,"succeeded":6,"wait.27":1,"run.10":2,"wait.29":1,"run.4":1,"failed":3,"wait.25":2,"run.8":3,"wait.26":2,"run.16":1,"run.3":1,"wait.8":1,"run.1":1,"wait.1":1,"run.7":1,"deadLettered":2,"wait.23":1,"run.14":1,"wait.73":1}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":13}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":46,"waited":1}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":10,"run.1":1,"run.sum":8,"wait.1":1,"run.7":1}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":546,"run.9":1,"run.sum":16,"run.6":1}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":250,"run.10":1,"run.sum":13}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.29":1,"wait.sum":305,"run.4":1,"run.sum":4}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":171,"run.8":1,"run.sum":9}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":197,"run.16":1,"run.sum":35}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":289,"run.9":1,"run.sum":11}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.25":1,"wait.sum":660759,"run.8":1,"run.sum":46,"deadLettered":2,"wait.23":1,"run.14":1,"succeeded":1,"wait.73":1,"run.10":1}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":272,"run.3":1,"run.sum":3}'),
('2026-12-20 08:13:30+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.8":1,"run.sum":9}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a29268-ce55-7000-828d-406caab47fc3'),
('alerted', '01a29268-ce55-7000-828d-406caab47fc3'),
('alerted', '01a29268-ce7e-7001-a3e2-ebde26c4b7f6'),
('alerted', '01a29268-ce84-7000-bc71-e838227bb7f2'),
('alerted', '01a29268-de10-7000-a0f6-c31fc71d2987'),
('alerted', '01a29268-de10-7002-8339-42b8aa927864'),
('alerted', '01a29268-de10-7003-9f89-3ddb52963cf3'),
('alerted', '01a29268-e045-7000-a2f9-4028369c18bf'),
('alerted', '01a29268-e045-7001-a3c7-b1bc35e8dcba'),
('key', 'sp_test_sk_d07fa3a6ee876f92e159013d547a877c6d5a01640399a03bfcc1efe30c01a13b'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_fcbe0868e97707c5f566c80f6960f404c53b48e1a595ebf3cc0d402851aac0c9'),
('succeeded', '01a29268-ce5f-7000-a11d-827f233bc0cf'),
('succeeded', '01a29268-ce6e-7000-ba31-be6fe049483d'),
('succeeded', '01a29268-ce71-7000-9980-b7188778499b'),
('succeeded', '01a29268-ce71-7001-a787-182f702ec79b'),
('succeeded', '01a29268-ce71-7002-9daa-9b6df458ef41'),
('succeeded', '01a29268-ce7e-7000-8ffc-da9ae14a3aa1'),
('succeeded', '01a29268-ce84-7001-bf4e-4ff21be52047'),
('succeeded', '01a29268-ce95-7000-82de-60a3250585a0'),
('succeeded', '01a29268-cf7f-7000-bb23-cfa012d04441'),
('succeeded', '01a29268-cfb6-7000-95f3-c995aa68ca36'),
('succeeded', '01a29268-cffb-7000-a0dd-d42b20fb8d32'),
('succeeded', '01a29268-d1cf-7000-8084-ffade986d5ce'),
('succeeded', '01a29268-d351-7000-90d0-2342d03a413f'),
('succeeded', '01a29268-d352-7000-98f4-988ce440e310'),
('succeeded', '01a29268-d352-7001-9262-39a3e57b169d'),
('succeeded', '01a29268-d414-7000-a0d2-13e9e63003f3'),
('succeeded', '01a29268-d4a1-7000-a66a-3b2f0bfcfc72'),
('succeeded', '01a29268-d4a1-7001-8ab4-72a3cd84263d'),
('succeeded', '01a29268-d4a1-7002-95d3-968d8985613b'),
('succeeded', '01a29268-d66f-7000-a612-7ffcd52a2bbd'),
('succeeded', '01a29268-d771-7000-8a16-12dee707ba49'),
('succeeded', '01a29268-d7e6-7000-ac30-c0432e73c02d');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate) overriding system value values
('599', '01a29268-e31b-7000-841a-17c9d36bb1dd', 'true', 'defaultaccounta-2');

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299625605', '1797757235376', '7', 'acme', ''),
('299625736', '1797758017358', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2026-12-20 07:44:37.362426+00'),
('default', '44', '44', '2026-12-20 07:44:37.222213+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2026-12-20 07:44:30.441101+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a29268-e160-7000-8117-5bde7624a16e', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1797754417416}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a29268-e2e1-7000-bd4b-aee92ba0cfd5', 'default', 'web-1', 'default', 'localhost', '14199', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2026-12-20 08:13:37.124+00', '2026-12-20 08:13:39.147+00', NULL, 'false', 'true'),
('a7806fb5-dced-809a-8d59-c523de8c825a', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2026-12-20 08:13:37.346+00', '2026-12-20 08:13:39.394+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a29268-e3a3-7000-9145-c82a05161944', '1', 'a7806fb5-dced-809a-8d59-c523de8c825a', '4', '2026-12-20 08:43:37.408+00', '2026-12-20 08:13:39.408+00');

alter sequence spoor_frozen.positions restart with 609;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
