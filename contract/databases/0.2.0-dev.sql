-- A database that Spoor 0.2.0-dev made and left unfinished. Once that version is released, never change it.
begin;

set local lock_timeout = '250ms';

set local statement_timeout = 0;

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

lock table "spoor_frozen".workers in share mode;

do $$ declare live record; begin
  select count(*) as count, array_agg(distinct name) as names, ceil(extract(epoch from max(expires_at) - "spoor_frozen".now())) as seconds
  into live from "spoor_frozen".workers where expires_at > "spoor_frozen".now();
  if live.count > 0 then
    raise 'Workers of Spoor 0.1 hold leases (%), and cannot run beside this version. Stop every process of 0.1, and migrate again. If they have been killed, their leases run out in % s.',
      array_to_string(live.names[:5], ', ') || case when cardinality(live.names) > 5 then ', ...' else '' end, live.seconds;
  end if;
end $$;

lock table "spoor_frozen".events;

do $$ declare
  old pg_class := (select class from pg_class class where oid = '"spoor_frozen".events'::regclass);
  objects text;
begin
  select string_agg(distinct object, ', ') into objects from (
    select regexp_replace(pg_describe_object(classid, objid, objsubid), '^rule _RETURN on ', '') from pg_depend
    where (refclassid, refobjid) in (('pg_class'::regclass, old.oid), ('pg_type'::regclass, old.reltype))
      and deptype in ('n', 'a') and classid <> 'pg_attrdef'::regclass
      and (classid, objid) not in (
        select tableoid, oid from pg_constraint where conrelid = old.oid and contype in ('p', 'n')
        union all
        select tableoid, oid from pg_class where relnamespace = old.relnamespace and relname = 'events_by_transaction'
      )
    union all
    select pg_describe_object('pg_class'::regclass, attrelid, attnum) from pg_attribute
    where attrelid = old.oid and attnum > 10 and not attisdropped
    union all
    select 'row-level security' where old.relrowsecurity
  ) as dependent (object);
  if objects is not null and not (old.relkind = 'r' and (select xmin from pg_type where oid = old.reltype) = pg_current_xact_id()::xid) then
    raise 'The table % becomes a view, and these depend on it: %. Remove them, migrate, and then make those that you need again.',
      '"spoor_frozen".events', objects;
  end if;
end $$;

do $$ declare streams text; begin
  select string_agg(stream::text, ', ') into streams from (
    select stream from "spoor_frozen".events
    where position = any(array(select position from "spoor_frozen".events group by 1 having count(*) > 1 limit 5))
    union
    select stream from (
      select stream, position <= lag(position) over (partition by stream order by version) as is_early
      from "spoor_frozen".events where kind = 'job'
    ) event where is_early
    limit 10
  ) as faulty (stream);
  if streams is not null then
    raise 'Some events share a position, or are out of order, as in a database that was copied without its sequences. Their streams include %. Remove those jobs, or correct their positions in % and run "spoor rebuild" of 0.1. Then migrate again.',
      streams, '"spoor_frozen".events';
  end if;
end $$;

select setval('"spoor_frozen".positions', last)
from (select greatest(highest, (select max(position) from "spoor_frozen".events)) as last from "spoor_frozen".log_head offset 0) used
where case when last > 0 then last >= nextval('"spoor_frozen".positions') end;

alter function "spoor_frozen".now() rename to clock;

create function "spoor_frozen".now() returns timestamptz language plpgsql immutable as $$
begin
  raise 'This schema has been upgraded, and Spoor 0.1 cannot use it. Upgrade the spoor package.';
end $$;

create or replace function "spoor_frozen".count_requests(
  owner text, asked json, wanted integer, out now bigint, out granted integer, out windows json
) language plpgsql set enable_seqscan = off set enable_bitmapscan = off set plan_cache_mode = force_generic_plan as $$
declare
  w record;
  used bigint[] := '{}';
  opens bigint[] := '{}';
  total bigint;
  earliest bigint;
begin
  now := round(date_part('epoch', "spoor_frozen".clock()) * 1000);
  granted := wanted;
  if wanted > 0 then
    insert into "spoor_frozen".key_locks (key, locked_at)
    values (left(encode(sha256(convert_to('requests ' || owner, 'UTF8')), 'hex'), 32)::uuid, "spoor_frozen".clock())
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

alter table "spoor_frozen".jobs add costs integer[];

alter table "spoor_frozen".finished_jobs add costs integer[];

alter table "spoor_frozen".permits add cost integer not null default 1;

alter table "spoor_frozen".jobs add key_id text;

alter table "spoor_frozen".finished_jobs add key_id text;

alter table "spoor_frozen".workers add key_ids text[] not null default '{}';

alter table "spoor_frozen".jobs add erased_at timestamptz;

create index jobs_hooks on "spoor_frozen".jobs (spawned_by) where spawned_by is not null and starts_with(type, '@');

alter table "spoor_frozen".finished_jobs add erased_at timestamptz;

create index finished_jobs_hooks on "spoor_frozen".finished_jobs (spawned_by) where spawned_by is not null and starts_with(type, '@');

create index finished_jobs_retryable on "spoor_frozen".finished_jobs (project, type, finished_at)
    where state = 'dead_letter' and erased_at is null;

create table "spoor_frozen".erasures (job uuid not null, request uuid not null, primary key (job, request));

alter table "spoor_frozen".jobs add placed_at timestamptz;

alter table "spoor_frozen".finished_jobs add placed_at timestamptz;

create index jobs_timers on "spoor_frozen".jobs ((gates[1]), (case when reason = 'delay' then run_at else placed_at end), seq) where (reason = 'delay' or placed_at is not null) and state <> 'waiting' and holds[1] = 'place' and split_part(gates[1], chr(31), 2) = '@mailbox';

create function "spoor_frozen".clock_at_call() returns timestamptz language plpgsql as $$
begin
  return "spoor_frozen".clock() + (date_trunc('milliseconds', clock_timestamp(), 'UTC') - date_trunc('milliseconds', statement_timestamp(), 'UTC'));
end $$;

create function "spoor_frozen".next_in_groups(
  keys text[], hold_streams uuid[], of_project text, seen_revision float8
) returns uuid[] language plpgsql as $$
begin
  return array(
    select first.job from unnest(keys, hold_streams) as wanted (gate, hold),
      lateral (
  select coalesce(timer.id, placed.job) as job, coalesce(timer.seq, placed.seq) as seq, (
    select seq from "spoor_frozen".permits
    where gate = split_part(wanted.gate, chr(31), 1) || chr(31) || split_part(wanted.gate, chr(31), 2) and not held order by seq limit 1
  ) as unkeyed
  from (select) one
  left join (select job, seq from "spoor_frozen".permits where gate = wanted.gate and not held order by seq limit 1) placed on true
  left join lateral (
    select id, seq from (
      select id, seq, (case when reason = 'delay' then run_at else placed_at end) as at from "spoor_frozen".jobs where (reason = 'delay' or placed_at is not null) and state <> 'waiting' and holds[1] = 'place' and split_part(gates[1], chr(31), 2) = '@mailbox' and gates[1] = wanted.gate order by (case when reason = 'delay' then run_at else placed_at end), seq limit 1
    ) earliest
    where placed.job is null or (at, seq) < ((select enqueued_at from "spoor_frozen".jobs where id = placed.job), placed.seq)
  ) timer on true offset 0) first
    where coalesce((select revision from "spoor_frozen".rulebooks where project = of_project), 0) = seen_revision
      and first.seq < coalesce(first.unkeyed, first.seq + 1)
      and (select true from "spoor_frozen".permits where gate = wanted.gate and held limit 1) is null
      and (select expires_at > "spoor_frozen".clock() from "spoor_frozen".entities where stream = wanted.hold) is not true
  );
end $$;

create table "spoor_frozen".maintenance_failures (
  task text collate "C" not null,
  process uuid not null,
  host text not null,
  reason text not null,
  since timestamptz not null,
  expires_at timestamptz not null,
  primary key (task, process)
);

create table "spoor_frozen".log_backlog (
  one boolean primary key default true check (one),
  tx xid8 not null default pg_current_xact_id(),
  cluster bigint not null,
  head_tx xid8 not null,
  snapshot pg_snapshot,
  foreign_until bigint not null,
  after_tx xid8 not null,
  after_position bigint not null default 0,
  drafted boolean not null default false
) with (fillfactor = 10);

create table "spoor_frozen".log_drafts (
  slot bigint primary key,
  size bigint not null,
  first bigint not null,
  last bigint not null,
  earliest timestamptz not null,
  txs xid8[] not null
);

create table "spoor_frozen".gate_reviews (
  revision bigint,
  project text collate "C" primary key,
  next_gate text collate "C" not null
) with (fillfactor = 50);

create table "spoor_frozen".follower_origins (
  position bigint not null,
  since timestamptz not null,
  project text collate "C" not null,
  name text collate "C" not null,
  primary key (project, name)
);

update "spoor_frozen".entities set due_at = to_timestamp(0) + (state ->> 'openUntil')::bigint * interval '1 millisecond'
    where kind = 'gate' and state ->> 'openUntil' is not null;

alter table "spoor_frozen".gate_checks replica identity full;

alter table "spoor_frozen".schedule_notes replica identity full;

create function "spoor_frozen".take_locks(
  names text[], shared boolean[], essential boolean[], patience integer, out missed integer[], out share integer
) language plpgsql set lock_timeout = 0 as $$
declare
  one record;
begin
  missed := '{}';
  share := current_setting('max_locks_per_transaction')::integer * current_setting('max_connections')::integer / 8;
  for one in
    select hashtextextended(name, 0) as key, is_shared, is_essential, place::integer
    from unnest(names, shared, essential) with ordinality as wanted (name, is_shared, is_essential, place)
    order by is_shared desc, key
  loop
    continue when case when one.is_shared then pg_try_advisory_xact_lock_shared(one.key) else pg_try_advisory_xact_lock(one.key) end;
    if one.is_essential or missed = '{}' then
      begin
        perform set_config('lock_timeout', case when one.is_essential then 0 else patience end::text, true);
        perform case when one.is_shared then pg_advisory_xact_lock_shared(one.key) else pg_advisory_xact_lock(one.key) end;
        continue;
      exception when lock_not_available then null;
      end;
    end if;
    missed := missed || one.place;
  end loop;
end $$;

create function "spoor_frozen".leave_checks(keys text[], at_all boolean) returns boolean language plpgsql as $$
begin
  insert into "spoor_frozen".gate_checks (gate, at)
  select wanted, "spoor_frozen".clock() from unnest(keys) as wanted where at_all or (
    select true from "spoor_frozen".jobs where line is not null and state = 'throttled' and gates[line + 1] = wanted limit 1
  );
  return found;
end $$;

create table "spoor_frozen".replacements (
  job uuid primary key,
  successor uuid not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

drop index "spoor_frozen".jobs_unique;

create index jobs_unique on "spoor_frozen".jobs (project, unique_key, type) where unique_key is not null;

create index finished_jobs_unique on "spoor_frozen".finished_jobs (project, unique_key) where unique_key is not null;

create table "spoor_frozen".receipts (
  key uuid primary key,
  at timestamptz not null,
  reply text
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index receipts_at on "spoor_frozen".receipts (at);

alter table "spoor_frozen".workers add column threads jsonb;

create table "spoor_frozen".lost_workers (
  id uuid primary key,
  project text collate "C" not null,
  name text not null,
  "group" text not null,
  host text,
  heartbeat_at timestamptz not null,
  expires_at timestamptz not null
);

create function "spoor_frozen".take_key_locks(keys uuid[], moment timestamptz, patience integer, out missed uuid[])
language plpgsql set lock_timeout = 1 as $$
declare
  one uuid;
begin
  missed := '{}';
  begin
    insert into "spoor_frozen".key_locks (key, locked_at)
      select distinct key, moment from unnest(keys) as key order by 1
      on conflict (key) do update set locked_at = excluded.locked_at;
    return;
  exception when lock_not_available then null;
  end;
  for one in select distinct unnest(keys) order by 1 loop
    begin
      perform set_config('lock_timeout', case when missed = '{}' then patience else 1 end::text, true);
      insert into "spoor_frozen".key_locks (key, locked_at)
      select distinct key, moment from unnest(array[one]) as key order by 1
      on conflict (key) do update set locked_at = excluded.locked_at;
    exception when lock_not_available then missed := missed || one;
    end;
  end loop;
end $$;

create function "spoor_frozen".insert_jobs(text, text, is_known_open boolean) returns text
language plpgsql set plan_cache_mode = force_generic_plan as $$
declare
  statement_row record;
begin
  if not is_known_open and pg_current_xact_id_if_assigned() is null then
    perform pg_current_xact_id();
    return null;
  end if;
  with  series as materialized (
      select given.*, clock.now, nextval($1::regclass) as position,
        greatest(clock.now, "runAt", clock.now + delay * interval '1 millisecond') as run_at,
        coalesce(deadline, clock.now + "deadlineIn" * interval '1 millisecond') as ends_at,
        clock.now + "uniqueFor" * interval '1 millisecond' as unique_until
      from (select (select "spoor_frozen".clock()) as now ) clock, json_to_recordset($2::json) as given (
        "project" text, "type" text, "queue" text, "priority" integer, "maxAttempts" integer, "restart" boolean, "tags" text[], "traceId" text, "spawnedBy" uuid, "holds" text[], "line" integer, "parents" uuid[], "awaiting" text[], "source" uuid, "releaseDelay" float8, "batches" uuid[], "watched" boolean, "schedule" text, "keyId" text, "idempotencyKey" text[], "uniqueKey" text[], "gates" text[], "costs" text[], "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], extras text[], lows integer[], highs integer[]
      )
    ), job as (
      select member.id as id, position + nth - 1 as seq, 1 as version, coalesce(state, case when run_at > now then 'scheduled' else 'pending' end) as state, case when state is not null then reason when run_at > now then 'delay' end as reason, now as enqueued_at, run_at as run_at, ends_at as deadline, unique_until as unique_until, series."project" as project, series."type" as type, series."queue" as queue, series."priority" as priority, series."maxAttempts" as max_attempts, series."restart" as restart, series."tags" as tags, series."traceId" as trace_id, series."spawnedBy" as spawned_by, series."holds" as holds, series."line" as line, series."parents" as parents, series."awaiting" as awaiting, series."source" as source, series."releaseDelay" as release_delay, series."batches" as batches, series."watched" as watched, series."schedule" as schedule, series."keyId" as key_id, member.idempotency_key::text as idempotency_key, member.unique_key::text as unique_key, member.gates::text[] as gates, member.costs::integer[] as costs from series, unnest(ids, series."idempotencyKey", series."uniqueKey", series."gates", series."costs") with ordinality as member (id, idempotency_key, unique_key, gates, costs, nth)
    ), logged as (
  insert into "spoor_frozen".log (position, at, project, kind, type, version, data, stream, previous, body)
  select position, at, project, 'job', type, version, data, stream, previous, body from (
    select position, at, project, 'Enqueued' as type, 1 as version, case when extras[1] is null then data else (left(data::text, -1) || ',' || substr(extras[1], 2))::json end as data, streams[1] as stream,
      null::bigint as previous, bodies[1] as body
    from (
    select position, now as at, project, data::json, lows, highs, ids as streams, payloads as bodies, extras from series) block) single),
    projected as (insert into "spoor_frozen".jobs (id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, key_id, idempotency_key, unique_key, gates, costs, head) select id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, key_id, idempotency_key, unique_key, gates, costs, seq from job returning id) , "also_0" as (
  insert into "spoor_frozen".permits (gate, held, seq, job)
  select gate, false, seq, id from job, unnest(gates, holds) as permit (gate, hold)
  where 'place' = any(holds) and hold = 'place' and awaiting is null
    and (run_at <= enqueued_at or (gate ~ '\x1F.*\x1F' and not split_part(gates[1], chr(31), 2) = '@mailbox')))
    select round(date_part('epoch', (select "spoor_frozen".clock())) * 1000) as now, 0 as value 
    where "spoor_frozen".refuse_finished(array(table projected))
  into statement_row;
  return json_build_object('id', pg_current_xact_id()::text, 'row', statement_row)::text;
end $$;

create table "spoor_frozen".enqueue_requests (
  seq bigint generated always as identity,
  id uuid not null,
  tx xid8 not null default pg_current_xact_id(),
  at timestamptz not null,
  project text collate "C" not null,
  type text collate "C" not null,
  payload text not null,
  options jsonb not null,
  primary key (project, seq)
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index enqueue_requests_by_id on "spoor_frozen".enqueue_requests (id);

create function "spoor_frozen".enqueue(
  job_type text, payload text default 'null', options text default '{}', project text default 'default'
) returns uuid language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
  known constant text[] := '{baggage,delay_seconds,id,idempotency_key,max_attempts,on_duplicate,parent_job_id,priority,queue,run_at,tags,timeout_seconds,traceparent,tracestate}';
  called_at constant timestamptz := "spoor_frozen".clock();
  given jsonb;
  stray text;
  job uuid;
begin
  if job_type is null or job_type = '' or strpos(job_type, chr(31)) > 0
    or (octet_length(job_type) > 500 and length(job_type) + regexp_count(job_type, '[^' || chr(1) || '-' || chr(65535) || ']') > 500) then
    raise invalid_parameter_value using message = format('job_type: Expected 1 to 500 characters, without U+001F');
  end if;
  if job_type ~ '^@(batch$|(.*[.])?on(Success|Retry|DeadLetter):)' then
    raise invalid_parameter_value using message = format('job_type: This name is reserved');
  end if;
  if project is null or project = '' or strpos(project, chr(31)) > 0
    or (octet_length(project) > 100 and length(project) + regexp_count(project, '[^' || chr(1) || '-' || chr(65535) || ']') > 100) then
    raise invalid_parameter_value using message = format('project: Expected 1 to 100 characters, without U+001F');
  end if;
  if payload is null then
    raise invalid_parameter_value using message = format('payload: Expected JSON, and got NULL. For none, pass ''null'' or leave it out');
  elsif octet_length(payload) > 1048576 then
    raise invalid_parameter_value using message = format('payload: %s bytes is over the limit of 1048576', octet_length(payload));
  end if;
  perform payload::json;
  if options is null then
    raise invalid_parameter_value using message = format('options: Expected JSON, and got NULL. For none, pass ''{}'' or leave it out');
  elsif octet_length(options) > 65536 then
    raise invalid_parameter_value using message = format('options: %s bytes is over the limit of 65536', octet_length(options));
  end if;
  perform options::json;
  given := options::jsonb;
  if jsonb_typeof(given) <> 'object' then
    raise invalid_parameter_value using message = format('options: Expected a JSON object');
  elsif given - known <> '{}' then
    stray := (select min(key) from jsonb_object_keys(given - known) as key);
    raise invalid_parameter_value using message = format('options.%s: Unknown field. The options are %s', left(stray, 100), array_to_string(known, ', '));
  elsif given ->> 'id' !~* '^[0-9a-f]{8}-[0-9a-f]{4}-[47][0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{12}$' then
    raise invalid_parameter_value using message = format('options.id: Expected a UUID of version 4 or 7');
  end if;
  if exists (select from "spoor_frozen".encryption_keys) then
    if exists (
      select from "spoor_frozen".entities control
      where control.project = enqueue.project and kind = 'job_type' and name = job_type
        and coalesce(state -> 'definition' ->> 'sensitive', state ->> 'marked') is not null
    ) then
      raise invalid_parameter_value using message = format('job_type: %s is sensitive and encryption keys are in use, but SQL cannot encrypt. Enqueue it from code or over HTTP', job_type);
    end if;
  end if;
  job := coalesce((given ->> 'id')::uuid, encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid())
    placing substring(int8send((extract(epoch from called_at) * 1000)::bigint) from 3) from 1), 52, 1), 53, 1), 'hex')::uuid);
  insert into "spoor_frozen".enqueue_requests (id, at, project, type, payload, options)
  values (job, called_at, project, job_type, payload, given);
  perform pg_notify('spoor_frozen', '{"from":"","wakeups":[{"_tag":"Due","at":0}]}');
  return job;
end $$;

revoke execute on function "spoor_frozen".enqueue(text, text, text, text) from public;

create function "spoor_frozen".enqueue(
  job_type text, payload text, options json, project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create function "spoor_frozen".enqueue(
  job_type text, payload text, options jsonb, project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create function "spoor_frozen".enqueue(
  job_type text, payload json, options text default '{}', project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create function "spoor_frozen".enqueue(
  job_type text, payload json, options json, project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create function "spoor_frozen".enqueue(
  job_type text, payload json, options jsonb, project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create function "spoor_frozen".enqueue(
  job_type text, payload jsonb, options text default '{}', project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create function "spoor_frozen".enqueue(
  job_type text, payload jsonb, options json, project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create function "spoor_frozen".enqueue(
  job_type text, payload jsonb, options jsonb, project text default 'default'
) returns uuid language sql return "spoor_frozen".enqueue(job_type, payload::text, options::text, project);

create index entities_unplanned on "spoor_frozen".entities (project) where kind = 'schedule' and due_at is null;

create function "spoor_frozen".describe(statement text, types integer[]) returns jsonb
language plpgsql as $$
declare
  prepared_as text := 'spoor_' || gen_random_uuid();
  columns integer[];
begin
  execute format('prepare %I %s as %s', prepared_as,
    (select '(' || string_agg(type::regtype::text, ', ' order by n) || ')' from unnest(types) with ordinality as given (type, n)),
    statement);
  if current_setting('server_version_num')::integer >= 160000 then
    select result_types::integer[] into columns from pg_prepared_statements where name = prepared_as;
  end if;
  execute format('deallocate %I', prepared_as);
  return jsonb_build_object('columns', columns);
exception when syntax_error_or_access_rule_violation or data_exception then
  return null;
end $$;

alter table "spoor_frozen".job_progress add column detail text;

create table "spoor_frozen".secrets (
  name text collate "C" primary key,
  key text not null default encode(sha256(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())), 'hex')
);

insert into "spoor_frozen".secrets (name) values ('watch');

create table "spoor_frozen".alert_destinations (
  is_retired boolean not null default false,
  project text collate "C" not null,
  name text collate "C" not null,
  kind text not null,
  url text not null,
  secret text,
  primary key (project, name)
);

create index alert_destinations_retired on "spoor_frozen".alert_destinations (project) where is_retired;

create table "spoor_frozen".alert_checks (
  due_at timestamptz not null,
  concerns_due_at timestamptz not null,
  checked_at timestamptz not null,
  project text collate "C" primary key,
  held_at json not null default '{}',
  problem text
) with (fillfactor = 50);

create index alert_checks_due on "spoor_frozen".alert_checks (due_at);

create index alert_checks_done on "spoor_frozen".alert_checks (checked_at);

create table "spoor_frozen".dashboard_address (
  one boolean primary key default true check (one),
  is_guess boolean not null,
  url text not null
);

create function "spoor_frozen".masked(value json, paths jsonb) returns text
language plpgsql immutable as $$
begin
  if paths is null then return value::text; end if;
  if exists (select from jsonb_array_elements(paths) path where path = '[]') then return 'null'; end if;
  if json_typeof(value) = 'object' then
    return '{' || coalesce((
      select string_agg(to_json(name)::text || ':' || "spoor_frozen".masked(child,
        (select jsonb_agg(path - 0) from jsonb_array_elements(paths) path where path ->> 0 in ('*', name))), ',' order by n)
      from json_each(value) with ordinality as field (name, child, n)), '') || '}';
  end if;
  if json_typeof(value) = 'array' then
    return '[' || coalesce((
      select string_agg("spoor_frozen".masked(child, (
        select jsonb_agg(distinct rest) from jsonb_array_elements(paths) path,
          lateral (select path union all select path - 0 where path ->> 0 in ('*', (n - 1)::text)) below (rest)
      )), ',' order by n)
      from json_array_elements(value) with ordinality as element (child, n)), '') || ']';
  end if;
  return value::text;
end $$;

create table "spoor_frozen".actor_expiries (
  active_at timestamptz not null,
  due_at timestamptz not null,
  project text collate "C" not null,
  name text collate "C" not null,
  type text collate "C" not null,
  primary key (project, name)
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index actor_expiries_due on "spoor_frozen".actor_expiries (due_at);

create table "spoor_frozen".actor_asks (
  source uuid not null,
  message uuid not null,
  holder uuid not null,
  target uuid not null,
  primary key (source, message)
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index actor_asks_by_message on "spoor_frozen".actor_asks (message);

alter table "spoor_frozen".entities add column pruned integer not null default 0;

drop index "spoor_frozen".entities_snapshotted;

create index entities_superseded on "spoor_frozen".entities (stream) where snapshot > pruned;

create table "spoor_frozen".encryption_keys (
  id text collate "C" primary key,
  hash_key text not null
);

create table "spoor_frozen".hashed_throttles (
  project text collate "C" not null,
  name text collate "C" not null,
  primary key (project, name)
);

do $$ declare granted record; begin
  for granted in
    select privilege_type as privilege, columns, made.oid::regclass as relation,
      case grantee when 0 then 'public' else grantee::regrole::text end as role,
      case when is_grantable then 'with grant option' end as option
    from pg_class model, pg_class made, lateral (
      select coalesce(model.relacl, acldefault('r', model.relowner)) as acl, null as columns
      union all
      select attacl, format('(%I)', attname) from pg_attribute where attrelid = model.oid and made.relkind = 'v'
    ) part, aclexplode(acl)
    where model.oid = '"spoor_frozen".followers'::regclass and made.relnamespace = model.relnamespace and grantee <> made.relowner
      and privilege_type like '%' and made.relkind = 'r' and (select xmin from pg_type where oid = made.reltype) = pg_current_xact_id()::xid
  loop
    execute format('grant %s %s on %s to %s %s', granted.privilege, granted.columns, granted.relation, granted.role, granted.option);
  end loop;
end $$;

alter table "spoor_frozen".events rename to events_unpacked;

create table "spoor_frozen".log (
  position bigint not null,
  tx xid8 not null default pg_current_xact_id(),
  at timestamptz not null,
  previous bigint,
  stream uuid,
  version integer not null,
  project text collate "C" not null,
  kind text collate "C" not null,
  type text collate "C" not null,
  data json not null,
  body text,
  streams uuid[],
  predecessors bigint[],
  extras text[],
  bodies text[]
);

alter table "spoor_frozen".log add primary key (position);

create index log_by_transaction on "spoor_frozen".log (tx, position);

create unique index log_by_stream on "spoor_frozen".log (stream, version, kind) where kind <> 'job' or version > 16;

alter table "spoor_frozen".jobs add head bigint not null default 0;

alter table "spoor_frozen".jobs alter head drop default;

alter table "spoor_frozen".finished_jobs add head bigint not null default 0;

alter table "spoor_frozen".finished_jobs alter head drop default;

create table "spoor_frozen".log_conversion (
  one boolean primary key default true check (one),
  stage text not null default 'events',
  after_tx xid8 default '0',
  after_position bigint default 0,
  after_job uuid default '00000000-0000-0000-0000-000000000000',
  done bigint not null default 0,
  total bigint not null
);

insert into "spoor_frozen".log_conversion (total) select sum(greatest(reltuples::bigint, pg_stat_get_live_tuples(oid))) from pg_class
where oid in ('"spoor_frozen".events_unpacked'::regclass, '"spoor_frozen".jobs'::regclass, '"spoor_frozen".finished_jobs'::regclass);

create function "spoor_frozen".convert_log(size integer, out state text, out done bigint, out total bigint) language plpgsql
set enable_seqscan = off set enable_bitmapscan = off set jit = off set work_mem = '32MB' as $$
declare
  place "spoor_frozen".log_conversion;
  moved bigint;
  last_job uuid;
begin
  select * into place from "spoor_frozen".log_conversion for update skip locked;
  if not found then
    select 'busy', progress.done, progress.total into state, done, total from "spoor_frozen".log_conversion progress;
    return;
  end if;

  if place.stage = 'events' then
  with next as (
    select *, data::text collate "C" as text, octet_length(data::text) as shared, 32 + coalesce(octet_length(body), 0) as own
    from "spoor_frozen".events_unpacked where (tx, position) > (place.after_tx, place.after_position) order by tx, position limit size
  ), weighed as (
    select *, case when kind <> 'job' or version > 16 or shared + 2 * own > 1800 or (version = 1 and text like '%"@batch"%')
      then 1024 else greatest(16, 1024 * own / (1800 - shared - own)) end as parts
    from next
  ), compared as (
    select *, sum(shared + own) over log - shared - own as bytes_before, coalesce(
      parts < 1024 and lag(parts) over log < 1024 and (sum(parts) over log - 1) % 1024 >= parts
      and position = lag(position) over log + 1 and position % 1000 <> 0 and tx = lag(tx) over log and at = lag(at) over log
      and version = lag(version) over log and project = lag(project) over log and type = lag(type) over log
      and text = lag(text) over log, false
    ) as joins
    from weighed window log as (order by tx, position rows unbounded preceding)
  ), event as materialized (
    select position, tx, at, stream, version, project, kind, type, text, body,
      count(*) filter (where not joins) over log as nth, joins or lead(joins, 1, false) over log as is_packed,
      case when kind = 'job' and version between 2 and 16 then (
      select earlier.position from "spoor_frozen".events_unpacked earlier where earlier.stream = compared.stream and earlier.version < compared.version
      order by earlier.version desc limit 1
    ) end as previous
    from compared where bytes_before < 16000000 window log as (order by tx, position rows unbounded preceding)
  ), single as (
    insert into "spoor_frozen".log (position, tx, at, version, project, kind, type, data, stream, previous, body)
    select position, tx, at, version, project, kind, type, text::json, stream, previous, body from event where not is_packed
  ), packed as (
    insert into "spoor_frozen".log (position, tx, at, version, project, kind, type, data, streams, predecessors, bodies)
    select min(position), tx, at, version, project, kind, type, text::json, array_agg(stream order by position),
      case when count(previous) > 0 then array_agg(previous order by position) end,
      case when count(body) > 0 then array_agg(body order by position) end
    from event where is_packed group by nth, tx, at, version, project, kind, type, text
  )
  select tx, position, (select count(*) from event) into place.after_tx, place.after_position, moved
  from event order by tx desc, position desc limit 1;
    if not found then place.stage := 'jobs'; end if;
  elsif place.stage = 'jobs' then
    select count(*), (array_agg(id order by id desc))[1] into moved, last_job from (
      (select id from "spoor_frozen".jobs where id > place.after_job order by id limit size)
      union all
      (select id from "spoor_frozen".finished_jobs where id > place.after_job order by id limit size)
      order by id limit size
    ) next;
    update "spoor_frozen".jobs job
    set head = coalesce((
      select earlier.position from "spoor_frozen".events_unpacked earlier where earlier.stream = job.id and earlier.version < 17
      order by earlier.version desc limit 1
    ), seq)
    where id > place.after_job and id <= last_job;
    update "spoor_frozen".finished_jobs job
    set head = coalesce((
      select earlier.position from "spoor_frozen".events_unpacked earlier where earlier.stream = job.id and earlier.version < 17
      order by earlier.version desc limit 1
    ), seq)
    where id > place.after_job and id <= last_job;
    place.after_job := last_job;
    if moved = 0 then place.stage := 'done'; end if;
  end if;

  update "spoor_frozen".log_conversion progress set stage = place.stage, after_tx = place.after_tx,
    after_position = place.after_position, after_job = place.after_job, done = place.done + coalesce(moved, 0)
  returning case stage when 'done' then 'done' else 'more' end, progress.done, progress.total into state, done, total;
end $$;

do $$ declare granted record; begin
  for granted in
    select privilege_type as privilege, columns, made.oid::regclass as relation,
      case grantee when 0 then 'public' else grantee::regrole::text end as role,
      case when is_grantable then 'with grant option' end as option
    from pg_class model, pg_class made, lateral (
      select coalesce(model.relacl, acldefault('r', model.relowner)) as acl, null as columns
      union all
      select attacl, format('(%I)', attname) from pg_attribute where attrelid = model.oid and made.relkind = 'v'
    ) part, aclexplode(acl)
    where model.oid = '"spoor_frozen".events_unpacked'::regclass and made.relnamespace = model.relnamespace and grantee <> made.relowner
      and privilege_type like '%' and made.relname in ('log', 'log_conversion')
  loop
    execute format('grant %s %s on %s to %s %s', granted.privilege, granted.columns, granted.relation, granted.role, granted.option);
  end loop;
end $$;

do $$ declare granted record; begin
  for granted in
    select made.oid::regprocedure as function, case grantee when 0 then 'public' else grantee::regrole::text end as role,
      case when is_grantable then 'with grant option' end as option
    from pg_proc model, aclexplode(coalesce(model.proacl, acldefault('f', model.proowner))), pg_proc made
    where model.oid = '"spoor_frozen".clock()'::regprocedure and made.pronamespace = model.pronamespace and made.oid <> model.oid
      and grantee <> made.proowner and made.xmin = pg_current_xact_id()::xid
      and case when not made.prosecdef then true when grantee <> 0 then has_table_privilege(grantee, '"spoor_frozen".jobs', 'insert') end
  loop
    execute format('grant execute on function %s to %s %s', granted.function, granted.role, granted.option);
  end loop;
end $$;

insert into "spoor_frozen".spoor_migrations (version, additive) values (2, false);

lock table "spoor_frozen".log_conversion;

do $$ begin while (select state from "spoor_frozen".convert_log(10000)) <> 'done' loop end loop; end $$;

alter sequence "spoor_frozen".positions increment by 64;

create view "spoor_frozen".events as
select member.stream, position + nth - 1 as position, tx, at, version, project, kind, type,
  case when extra is null then data else (left(data::text, -1) || ',' || substr(extra, 2))::json end as data,
  coalesce(member.body, log.body) as body
from "spoor_frozen".log, unnest(coalesce(streams, array[stream]), extras, bodies) with ordinality as member (stream, extra, body, nth)
where member.stream is not null;

create function "spoor_frozen".refuse_finished(ids uuid[]) returns boolean language plpgsql volatile
set enable_seqscan = off set plan_cache_mode = force_generic_plan as $$
begin
  if current_setting('transaction_isolation') = 'read committed' then
    if not exists (select from "spoor_frozen".finished_jobs where id = any(ids)) then return true; end if;
  else
    begin
      insert into "spoor_frozen".finished_jobs (id, seq, head, enqueued_at, run_at, version, priority, max_attempts, restart, project, type, queue, state)
      select unnest(ids), 0, 0, 'epoch', 'epoch', 0, 0, 0, false, '', '', '', '';
      raise no_data_found;
    exception when no_data_found then return true; when unique_violation then null;
    end;
  end if;
  raise unique_violation using constraint = 'jobs_pkey', message = 'A job with this id has already finished';
end $$;

create function "spoor_frozen".read_backlog()
returns table (project text, queue text, due integer, running integer, oldest_due_seconds float8)
language plpgsql stable security definer set search_path = pg_catalog, pg_temp set jit = off as $$
#variable_conflict use_column
begin
  if not has_any_column_privilege(coalesce(nullif(current_setting('role'), 'none'), session_user), '"spoor_frozen".backlog', 'select') then
    raise insufficient_privilege using message = 'permission denied for view backlog';
  end if;
  return query 
select project, queue, sum(due)::integer as due, sum(running)::integer as running,
  greatest(0, extract(epoch from "spoor_frozen".clock() - min(since)))::float8 as oldest_due_seconds
from (
  select project, queue, case when is_unpaused then due else 0 end as due, running, case when is_unpaused then since end as since
  from (
    select project, type, queue, sum(due) as due, sum(running) as running, min(since) as since
    from (
  select project, type, queue, count(*) as due, 0 as running, min(run_at) as since from "spoor_frozen".jobs
  where state = 'pending' and type <> '@batch' group by 1, 2, 3
  union all
  select project, type, queue, count(*), 0, min(run_at) from "spoor_frozen".jobs
  where state = 'scheduled' and run_at <= "spoor_frozen".clock() and type <> '@batch' group by 1, 2, 3
  union all
  select job.project, type, queue, count(*) filter (where is_lost), count(*) filter (where not is_lost),
    min(coalesce(expires_at, job.started_at)) filter (where is_lost)
  from "spoor_frozen".jobs job left join "spoor_frozen".workers on workers.id = job.worker,
    lateral (select coalesce(expires_at <= "spoor_frozen".clock(), true) as is_lost) lease
  where state = 'processing' group by 1, 2, 3
  union all
  select job.project, coalesce(member.type, job.type), coalesce(member.queue, job.queue), 1, 0, found.since from (
    select id, min(since) as since from (
      select id, wake_at from "spoor_frozen".jobs where wake_at <= "spoor_frozen".clock()
      union all
      select id, deadline from "spoor_frozen".jobs where deadline <= "spoor_frozen".clock() and state <> 'processing'
      union all
      select id, run_at from "spoor_frozen".jobs where type = '@batch' and (state = 'pending' or cancel_requested)
      union all
      select id, run_at from "spoor_frozen".jobs where state = 'scheduled' and run_at <= "spoor_frozen".clock() and type = '@batch'
      union all
      select job, null from "spoor_frozen".step_notes
      union all
      select job, null from "spoor_frozen".flow_notes
      union all
      select child, null from (select distinct job from "spoor_frozen".flow_notes) note,
        lateral (select child from "spoor_frozen".edges where parent = note.job offset 0) edge
      union all 
  select front.id, coalesce(checked.at, front.run_at) from (
    with recursive parked as (
      (select gates[line + 1] as gate from "spoor_frozen".jobs where line is not null and state = 'throttled' order by 1 limit 1)
      union all
      select next.gate from parked, lateral (select gates[line + 1] as gate from "spoor_frozen".jobs where line is not null and state = 'throttled' and gates[line + 1] > parked.gate order by 1 limit 1) next
    ) select gate, split_part(gate, chr(31), 1) as project, split_part(gate, chr(31), 2) as throttle from parked
  ) key,
  lateral (select min(at) as at from "spoor_frozen".gate_checks where gate = key.gate) checked,
  lateral (
    select most, most - (select coalesce(sum(cost), 0) from "spoor_frozen".permits where gate = key.gate and held) as free
    from (select (
    select coalesce(
      case when state #>> '{override,removed}' = 'true' then 2147483647 end,
      case when coalesce(state #>> '{override,limit}', state #>> '{definition,limit}') <> '0' and state #>> '{definition,burst}' is not null
        then coalesce(state #>> '{override,burst}', state #>> '{definition,burst}')::bigint end,
      (state #>> '{override,limit}')::bigint, (state #>> '{definition,limit}')::bigint,
      (state #>> '{definition,concurrency}')::bigint, 1)
    from (select state from "spoor_frozen".entities control where control.project = key.project and kind = case when key.throttle ^@ '@queue:' then 'queue' when key.throttle ^@ '@type:' then 'job_type' else 'throttle' end and name = regexp_replace(key.throttle, '^@(queue|type):', '')) as found (state) right join (select) one on true) as most offset 0) rule offset 0
  ) capacity,
  lateral (
  select coalesce(timer.id, placed.job) as job, coalesce(timer.seq, placed.seq) as seq, (
    select seq from "spoor_frozen".permits
    where gate = split_part(key.gate, chr(31), 1) || chr(31) || split_part(key.gate, chr(31), 2) and not held order by seq limit 1
  ) as unkeyed
  from (select) one
  left join (select job, seq from "spoor_frozen".permits where gate = key.gate and not held order by seq limit 1) placed on true
  left join lateral (
    select id, seq from (
      select id, seq, (case when reason = 'delay' then run_at else placed_at end) as at from "spoor_frozen".jobs where (reason = 'delay' or placed_at is not null) and state <> 'waiting' and holds[1] = 'place' and split_part(gates[1], chr(31), 2) = '@mailbox' and gates[1] = key.gate order by (case when reason = 'delay' then run_at else placed_at end), seq limit 1
    ) earliest
    where placed.job is null or (at, seq) < ((select enqueued_at from "spoor_frozen".jobs where id = placed.job), placed.seq)
  ) timer on true offset 0) first,
  lateral (
    select id, state, run_at,
      sum(greatest(costs[line + 1], 1)) over (order by state, -priority, run_at, seq rows unbounded preceding) as needed
    from "spoor_frozen".jobs job
    where line is not null and state in ('pending', 'throttled') and gates[line + 1] = key.gate
      and greatest(costs[line + 1], 1) <= most and coalesce(checked.at <= "spoor_frozen".clock(), true) and coalesce((
    select state ->> 'paused' is null or (due_at <= "spoor_frozen".clock()) is true from "spoor_frozen".entities control
    where control.project = job.project and kind = 'queue' and name = job.queue), true) and coalesce((
    select state ->> 'paused' is null or (due_at <= "spoor_frozen".clock()) is true from "spoor_frozen".entities control
    where control.project = job.project and kind = 'job_type' and name = job.type), true)
      and coalesce((
        select expires_at <= "spoor_frozen".clock() from "spoor_frozen".entities where project = key.project and kind = 'hold' and name = key.gate), true)
      -- A serial group waits for its first job, wherever that is.
      and job.seq = coalesce(first.seq, job.seq)
    order by state, -priority, run_at, seq
    limit greatest(0, free)
  ) front where front.state = 'throttled' and needed <= free
    ) cause (id, since) group by id
  ) found,
  lateral (select * from "spoor_frozen".jobs where id = found.id offset 0) job
  left join lateral (
    select type, queue from "spoor_frozen".jobs
    where job.type = '@batch' and batches is not null and batches[cardinality(batches)] = job.id order by seq limit 1
  ) member on true
  where job.state <> 'processing' and (job.type = '@batch'
    or not (job.state = 'pending' or (job.state = 'scheduled' and job.run_at <= "spoor_frozen".clock())))
  union all
  select project, type, coalesce(
    queue,
    case when coalesce(seconds, (settings ->> 'timeout')::numeric / 1000) > (settings #>> '{longJobs,over}')::numeric / 1000
      then settings #>> '{longJobs,queue}' end,
    settings ->> 'queue', 'default'), due, 0, since
  from (
    select project, type, options ->> 'queue' as queue,
      case when jsonb_typeof(options -> 'timeout_seconds') = 'number' then (options ->> 'timeout_seconds')::numeric end as seconds,
      count(*) as due, min(at) as since
    from "spoor_frozen".enqueue_requests group by 1, 2, 3, 4
    union all
    select project, state #>> '{spec,type}', state #>> '{spec,options,queue}', (state #>> '{spec,options,timeout}')::numeric / 1000, 1, due_at
    from (
      select project, state, due_at from "spoor_frozen".entities where kind = 'schedule' and due_at <= "spoor_frozen".clock()
      union all
      -- Its next tick is yet to be planned: by its custom rule, or after the end of its last job.
      select project, state, null from "spoor_frozen".entities schedule
      where kind = 'schedule' and due_at is null and state ->> 'paused' = 'false' and state ->> 'spec' is not null and (
        (state ->> 'pendingRule' is not null
          and coalesce(to_timestamp((state #>> '{fault,retryAt}')::float8 / 1000) <= "spoor_frozen".clock(), true))
        or exists (select from "spoor_frozen".schedule_notes note where note.project = schedule.project and note.schedule = name))
    ) schedule
  ) wanted,
  lateral (select (select state from "spoor_frozen".entities control where control.project = wanted.project and kind = 'job_type' and name = wanted.type) #> '{definition,settings}' as settings offset 0) registered
  union all
  select follower.project, follower.name, '@hooks', 1, 0, since.at
  from "spoor_frozen".followers follower, substring(follower.name from '^@(?:.*[.])?on(Success|Retry|DeadLetter):') as moment, lateral (
    select min(at) filter (where calls) as at from (
      select at, project = follower.project and kind = 'job' and type = any(case moment
        when 'Success' then '{Succeeded}' when 'Retry' then '{Failed,Lost}' else '{DeadLettered}'::text[] end) as calls
      from (
        select event.* from (select * from "spoor_frozen".log_pages where id >= follower.page order by id) page, lateral (
          select at, project, kind, type from "spoor_frozen".log where tx = any(page.txs) and position between page.first and page.last offset 0
        ) event
        union all
        select event.* from "spoor_frozen".log_head head, lateral (
          select open, (open::text::bigint + 1)::text::xid8 from pg_snapshot_xip(head.snapshot) as open
          union all select pg_snapshot_xmax(head.snapshot), pg_snapshot_xmax(pg_current_snapshot())
        ) range (low, high), lateral (
          select at, project, kind, type from "spoor_frozen".log where tx >= low and tx < high and position > head.foreign_until offset 0
        ) event
      ) event limit 1000
    ) unread having bool_or(calls) or count(*) = 1000
  ) since where moment is not null
    ) part group by 1, 2, 3
  ) lane, lateral (select coalesce((
    select state ->> 'paused' is null or (due_at <= "spoor_frozen".clock()) is true from "spoor_frozen".entities control
    where control.project = lane.project and kind = 'queue' and name = lane.queue), true) and coalesce((
    select state ->> 'paused' is null or (due_at <= "spoor_frozen".clock()) is true from "spoor_frozen".entities control
    where control.project = lane.project and kind = 'job_type' and name = lane.type), true) as is_unpaused offset 0) controls
) lane group by 1, 2 having sum(due + running) > 0;
end $$;

create view "spoor_frozen".backlog as select * from "spoor_frozen".read_backlog();

do $$ declare granted record; begin
  for granted in
    select privilege_type as privilege, columns, made.oid::regclass as relation,
      case grantee when 0 then 'public' else grantee::regrole::text end as role,
      case when is_grantable then 'with grant option' end as option
    from pg_class model, pg_class made, lateral (
      select coalesce(model.relacl, acldefault('r', model.relowner)) as acl, null as columns
      union all
      select attacl, format('(%I)', attname) from pg_attribute where attrelid = model.oid and made.relkind = 'v'
    ) part, aclexplode(acl)
    where model.oid = '"spoor_frozen".events_unpacked'::regclass and made.relnamespace = model.relnamespace and grantee <> made.relowner
      and privilege_type like 'SELECT' and made.relname = 'events'
  loop
    execute format('grant %s %s on %s to %s %s', granted.privilege, granted.columns, granted.relation, granted.role, granted.option);
  end loop;
end $$;

do $$ declare granted record; begin
  for granted in
    select made.oid::regprocedure as function, case grantee when 0 then 'public' else grantee::regrole::text end as role,
      case when is_grantable then 'with grant option' end as option
    from pg_proc model, aclexplode(coalesce(model.proacl, acldefault('f', model.proowner))), pg_proc made
    where model.oid = '"spoor_frozen".clock()'::regprocedure and made.pronamespace = model.pronamespace and made.oid <> model.oid
      and grantee <> made.proowner and made.xmin = pg_current_xact_id()::xid
      and case when not made.prosecdef then true when grantee <> 0 then has_table_privilege(grantee, '"spoor_frozen".jobs', 'insert') end
  loop
    execute format('grant execute on function %s to %s %s', granted.function, granted.role, granted.option);
  end loop;
end $$;

drop function "spoor_frozen".convert_log;

drop table "spoor_frozen".log_conversion, "spoor_frozen".events_unpacked;

insert into "spoor_frozen".spoor_migrations (version, additive) values (3, false);

create table spoor_frozen.notes (topic text not null, value text not null);

delete from spoor_frozen.actor_asks;

delete from spoor_frozen.actor_expiries;

insert into spoor_frozen.actor_expiries (active_at, due_at, project, name, type) overriding system value values
('2027-01-01 08:07:15.325+00', '2126-12-08 08:07:15.325+00', 'default', 'Diary/a-1', 'Diary.write');

delete from spoor_frozen.alert_checks;

insert into spoor_frozen.alert_checks (due_at, concerns_due_at, checked_at, project, held_at, problem) overriding system value values
('2027-01-01 08:20:47.987+00', '2027-01-01 08:21:27.987+00', '2027-01-01 08:20:27.987+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

delete from spoor_frozen.dashboard_address;

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2d039-9a0c-7000-870f-ba2aded2e84e', '01a2d039-9a3f-7000-b3fe-f4d17ee3a681', 'success'),
('01a2d039-9af4-7000-9dd4-450e749172a5', '01a2d039-9af7-7000-80ba-e1182ac38c34', 'success'),
('01a2d039-a159-7000-8a50-1f250a2f643f', '01a2d039-9aef-7000-9968-93d38a77cb64', 'any');

delete from spoor_frozen.encryption_keys;

insert into spoor_frozen.encryption_keys (id, hash_key) overriding system value values
('b9eefded', '_s4GfXQlTbCQL2hvfQPdLSsVLAbudq2B7qNphykx_b_wJtAC34i6-o073ptoZgDMbCNO2-Fb9us7UsePqxwEicoTcjrsCezp57fK_hSMJzoNDh-AF7uGd4lv4og');

delete from spoor_frozen.enqueue_requests;

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state, pruned) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}', '0'),
('0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', '0', NULL, NULL, 'vault', 'schedule', 'letters', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:yBx4zNhSUap08L5zkNYXhNN2oeelZzpRCkIbw94MOrnyGa6B72BA9zpVk8haFmxiIKYmiTtF91BGS8pm1CAh4fECs7BVc4ySZQ\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798790837846,"override":{},"paused":null}', '0'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798789799915,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}', '0'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 08:07:20.075+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798877240075,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798790840075}', '0'),
('1ffe67c6-02bc-8004-8110-706680846291', '2', '0', NULL, NULL, 'vault', 'job_type', 'Letter', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798790836725,"override":{},"paused":null,"optedIn":true,"marked":{"payload":[["to"]]}}', '0'),
('205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', '0', NULL, NULL, 'default', 'job_type', 'Priced', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}', '0'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 08:07:13.825+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798790833825,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798790837868,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}', '0'),
('43f6a01c-2844-8119-8ff9-b07d08627284', '1', '0', '2028-01-01 08:07:17.194+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:-jHAs_qIXK4OHiaiLz_weWiEop1bdAAF', '{"spent":[[1830326837194,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798790837194}', '0'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798789736797,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798790711620,"pendingRule":null,"fault":null,"last":{"tickAt":1798790411620,"jobId":"01a2d039-65a4-7000-a93a-09e63760111a","outcome":null},"failures":0}', '0'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 08:20:27.324+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798878027324,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791627324}', '0'),
('61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', '0', NULL, NULL, 'default', 'throttle', 'letters', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 08:20:58.915+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2d039-a69f-7000-8461-852a3818af4c","run":0,"until":1798791658915,"length":30000}]}', '0'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('6ced2cc7-d683-808b-8c40-e657541bd922', '2', '0', NULL, NULL, 'acme', 'key', '02e41b1f191244a94ac705e85aa9e459ea19943bbfcb9ca71f334fee83271e7d', '{"id":"key_4215531fd63be6cd","label":"thumbnails","hint":"sp_test_sk_…1bcb","createdAt":1798790837906,"revokedAt":null}', '0'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798790952844,"pendingRule":null,"fault":null,"last":{"tickAt":1798790832231,"jobId":"01a2d039-67e4-7000-a5cf-6a8356253076","outcome":"succeeded"},"failures":0}', '0'),
('709ac593-0a0e-887b-807b-3560ba7e18ba', '4', '2', NULL, NULL, 'default', 'actor', 'Diary/a-1', E'{"text":"[\\"A line that a patch need not repeat\\",\\"Another\\"]","cause":{"job":"01a2d039-70a8-7000-8f3e-5a2846130cdf","message":"write","expires":true},"at":1798790835325,"keptFrom":2}', '2'),
('72a82f19-eb73-807c-8c05-393e431e3129', '1', '0', NULL, NULL, 'acme', 'quota', '30', '{"used":1,"until":1798848000000}', '0'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('7d26d53b-a3bc-8c4f-8299-9f80ef9690cf', '2', '0', NULL, NULL, 'acme', 'key', '3469c0b6dec4f1285f7f7e13bad34bbe6be151d3048770206057c14ea561ce92', '{"id":"key_b033fc33c8527b65","label":null,"hint":"sp_test_sk_…1177","createdAt":1798790837888,"revokedAt":1798790837916}', '0'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 08:30:23.975+00', '2027-01-01 08:30:23.975+00', 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798792223975,"spreadUntil":1798791623010,"noticedUntil":0,"changedAt":1798791623975}', '0'),
('8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', '0', '2027-01-01 10:20:26.589+00', NULL, 'default', 'hold', 'defaultbanned', '{"until":1798798826589,"job":"01a2d039-9588-7000-b8d3-03af3e16e59f","since":1798791624990}', '0'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 08:20:25.807+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798878025807,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791625807}', '0'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 07:49:59.571+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798789799571,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2d039-3433-7000-b508-7e6e2cf2fa4a"}', '0'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 09:20:25.924+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798795225924,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798790837846,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 08:20:58.915+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2d039-a69f-7000-8461-852a3818af4c","run":0,"until":1798791658915,"length":30000}]}', '0'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', '0', NULL, '2027-01-02 08:07:19.938+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798790837846,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798877239938,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', '0', NULL, NULL, 'default', 'job_type', 'Diary.write', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798789736797,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798791625623}}', '0'),
('b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', '0', NULL, NULL, 'default', 'throttle', 'memory', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 08:20:25.83+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798878025830,"changedAt":1798791625830}', '0'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 08:20:26.667+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798878026667,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791626667}', '0'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798789865561}', '257'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('d3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', '0', '2027-01-31 08:07:16.536+00', NULL, 'default', 'actor_audit', 'da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277', '{"at":1798790836536}', '0'),
('d7efc359-f07d-862e-8199-8469c70f1942', '1', '0', '2028-01-01 08:07:17.49+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:zyZthS6Pi_0d4tE49jby8yfh8aXJcPdd', '{"spent":[[1830326837490,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798790837490}', '0'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('de7602a7-619c-8af9-8526-99412f03d8b4', '2', '0', '2027-01-02 05:56:26.851+00', NULL, 'default', 'gate', 'defaultletters', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791626929,"bucket":{"at":1798791626929,"gained":780,"per":86400000,"used":9,"fullAt":1798869386851}}', '0'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', '0', NULL, NULL, 'vault', 'throttle', 'recipient', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798790836725,"override":{},"paused":null}', '0'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"override":{},"paused":null}', '0'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('fbbffbdc-ec07-8aab-8f44-d504e05944dc', '1', '0', NULL, NULL, 'acme', 'quota', '29', '{"used":1,"until":1798848000000}', '0'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798789736797,"override":{},"paused":null}', '0');

delete from spoor_frozen.erasures;

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2d039-2f95-7000-bc59-4a2ed7bcfc49', '2177', '2027-01-01 07:48:58.408+00', '2027-01-01 07:48:58.408+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 07:49:59.859+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3265'),
('01a2d039-33c2-7000-9ec1-6fe3e5502d22', '2561', '2027-01-01 07:49:59.486+00', '2027-01-01 07:49:59.486+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 07:49:59.808+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-2f95-7000-bc59-4a2ed7bcfc49}', '{01a2d039-2f95-7000-bc59-4a2ed7bcfc49:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3201'),
('01a2d039-3433-7000-b508-7e6e2cf2fa4a', '2881', '2027-01-01 07:49:59.608+00', '2027-01-01 07:49:59.608+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 07:49:59.762+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-33c2-7000-9ec1-6fe3e5502d22}', '{01a2d039-33c2-7000-9ec1-6fe3e5502d22:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3137'),
('01a2d039-4ba0-7000-93e4-38c09e178f7c', '20801', '2027-01-01 07:51:05.593+00', '2027-01-01 07:51:07.927+00', '10', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 07:53:08.355+00', '2027-01-01 07:53:08.392+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2d039-4bc0-7000-9eb5-748fa595dca2', '20865', '2027-01-01 07:51:05.605+00', '2027-01-01 07:51:05.635+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:51:06.36+00', '2027-01-01 07:51:06.391+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2d039-4bf9-7000-866b-2dce5f2692a8', '20993', '2027-01-01 07:51:05.664+00', '2027-01-01 07:51:05.683+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:51:06.09+00', '2027-01-01 07:51:06.17+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2d039-4bf9-7000-866b-2dce5f2692a8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2d039-4c1c-7000-8ec0-0e0f1d324835', '21121', '2027-01-01 07:51:05.7+00', '2027-01-01 07:52:05.7+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:53:08.415+00', '2027-01-01 07:53:08.445+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24577'),
('01a2d039-4c2d-7000-b1b2-167b0e181720', '21185', '2027-01-01 07:51:05.725+00', '2027-01-01 07:53:08.569+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 07:53:08.638+00', '2027-01-01 07:53:08.925+00', NULL, NULL, NULL, '01a2d0394c2d7000b1b2167b0e181720', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-4c1c-7000-8ec0-0e0f1d324835}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2d039-4c2d-7001-9544-158dca3fcf43', '21249', '2027-01-01 07:51:05.725+00', '2027-01-01 07:53:08.696+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:53:08.807+00', '2027-01-01 07:53:08.842+00', NULL, NULL, NULL, '01a2d0394c2d7000b1b2167b0e181720', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-4c2d-7000-b1b2-167b0e181720}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25409'),
('01a2d039-4c2d-7002-9307-d816e3bb541f', '21250', '2027-01-01 07:51:05.725+00', '2027-01-01 07:53:08.696+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:53:08.899+00', '2027-01-01 07:53:08.912+00', NULL, NULL, NULL, '01a2d0394c2d7000b1b2167b0e181720', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-4c2d-7000-b1b2-167b0e181720}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25601'),
('01a2d039-4c61-7000-bdce-d7f383ba3c11', '21377', '2027-01-01 07:51:05.766+00', '2027-01-01 07:51:05.766+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:51:06.504+00', '2027-01-01 07:51:06.616+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2d039-4c61-7001-a9af-a6db5c84c33e', '21378', '2027-01-01 07:51:05.766+00', '2027-01-01 07:51:05.766+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 07:51:06.675+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2d039-4c68-7000-ab9b-0c8e35f4143b', '21441', '2027-01-01 07:51:05.774+00', '2027-01-01 07:51:05.774+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 07:51:06.775+00', '2027-01-01 07:51:06.824+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23937'),
('01a2d039-4c68-7001-9279-5c49e0ab0f5b', '21442', '2027-01-01 07:51:05.774+00', '2027-01-01 07:51:05.774+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:53:08.306+00', '2027-01-01 07:53:08.33+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24193'),
('01a2d039-4c71-7000-839a-eb23b4ae5743', '21505', '2027-01-01 07:51:05.778+00', '2027-01-01 07:55:10.036+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:55:10.058+00', '2027-01-01 07:55:10.158+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25153'),
('01a2d039-4f44-7000-aafc-e651a55dccdf', '22145', '2027-01-01 07:51:06.502+00', '2027-01-01 07:51:06.502+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 07:51:06.716+00', '2027-01-01 07:51:06.755+00', NULL, NULL, NULL, '01a2d0394ba0700093e438c09e178f7c', '01a2d039-4ba0-7000-93e4-38c09e178f7c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22593'),
('01a2d039-508d-7000-af29-e92ff4d64947', '22849', '2027-01-01 07:51:06.835+00', '2027-01-01 07:51:06.835+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 07:51:07.453+00', '2027-01-01 07:51:07.486+00', NULL, NULL, NULL, '01a2d0394c617001a9afa6db5c84c33e', '01a2d039-4c61-7001-a9af-a6db5c84c33e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23553'),
('01a2d039-510e-7000-be90-9d50d3650f4a', '23041', '2027-01-01 07:51:06.959+00', '2027-01-01 07:51:06.959+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 07:51:07.495+00', '2027-01-01 07:51:07.536+00', NULL, NULL, NULL, '01a2d0394c687000ab9b0c8e35f4143b', '01a2d039-4c68-7000-ab9b-0c8e35f4143b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23681'),
('01a2d039-5763-7000-9879-9bbb9bd6e7d5', '24769', '2027-01-01 07:53:08.584+00', '2027-01-01 07:53:08.584+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 07:53:08.792+00', '2027-01-01 07:53:08.803+00', NULL, NULL, NULL, '01a2d0394ba0700093e438c09e178f7c', '01a2d039-4ba0-7000-93e4-38c09e178f7c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25281'),
('01a2d039-5c00-7000-9f5c-d188f35d36f1', '26049', '2027-01-01 07:55:09.788+00', '2027-01-01 07:55:09.788+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 07:55:09.987+00', NULL, NULL, NULL, '01a2d0394c717000839aeb23b4ae5743', '01a2d039-4c71-7000-839a-eb23b4ae5743', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26689'),
('01a2d039-5c00-7001-87dc-0f06734ce808', '26113', '2027-01-01 07:55:09.788+00', '2027-01-01 07:55:09.788+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:55:09.91+00', '2027-01-01 07:55:09.92+00', NULL, NULL, NULL, '01a2d0394c717000839aeb23b4ae5743', '01a2d039-4c71-7000-839a-eb23b4ae5743', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-5c00-7000-9f5c-d188f35d36f1}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2d039-5c00-7002-9b2b-848a24f6e569', '26114', '2027-01-01 07:55:09.788+00', '2027-01-01 07:55:09.788+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:55:09.962+00', '2027-01-01 07:55:09.977+00', NULL, NULL, NULL, '01a2d0394c717000839aeb23b4ae5743', '01a2d039-4c71-7000-839a-eb23b4ae5743', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-5c00-7000-9f5c-d188f35d36f1}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26561'),
('01a2d039-5ee0-7000-b505-c1181ff97bbd', '27073', '2027-01-01 07:55:10.504+00', '2027-01-02 07:55:10.504+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 07:55:10.536+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 07:55:10.558+00', NULL, '27201'),
('01a2d039-5f57-7000-a831-1f8a95bf24f5', '27265', '2027-01-01 07:55:10.617+00', '2027-01-01 07:55:11.105+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:55:11.164+00', '2027-01-01 07:55:11.246+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28801'),
('01a2d039-6059-7000-8598-d1bfde8abff6', '27841', '2027-01-01 07:55:10.876+00', '2027-01-01 07:55:10.876+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 07:55:11.073+00', NULL, NULL, NULL, '01a2d0395f577000a8311f8a95bf24f5', '01a2d039-5f57-7000-a831-1f8a95bf24f5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28481'),
('01a2d039-6059-7001-88c3-3e11cd8eaa68', '27905', '2027-01-01 07:55:10.876+00', '2027-01-01 07:55:10.876+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:55:11.005+00', '2027-01-01 07:55:11.012+00', NULL, NULL, NULL, '01a2d0395f577000a8311f8a95bf24f5', '01a2d039-5f57-7000-a831-1f8a95bf24f5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-6059-7000-8598-d1bfde8abff6}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28161'),
('01a2d039-6059-7002-9b12-cbba9c6cb979', '27906', '2027-01-01 07:55:10.876+00', '2027-01-01 07:55:10.876+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 07:55:11.052+00', '2027-01-01 07:55:11.063+00', NULL, NULL, NULL, '01a2d0395f577000a8311f8a95bf24f5', '01a2d039-5f57-7000-a831-1f8a95bf24f5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-6059-7000-8598-d1bfde8abff6}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28353'),
('01a2d039-6560-7000-822c-1a3b1ca805cd', '29505', '2027-01-01 08:01:12.17+00', '2027-01-01 08:01:12.17+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:01:12.212+00', '2027-01-01 08:01:12.28+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30145'),
('01a2d039-67e4-7000-a5cf-6a8356253076', '30337', '2027-01-01 08:07:12.807+00', '2027-01-01 08:07:12.807+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:07:12.839+00', '2027-01-01 08:07:12.863+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30849'),
('01a2d039-696e-7000-89fe-b6a74f8a7937', '31041', '2027-01-01 08:07:13.204+00', '2027-01-01 08:07:13.204+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:07:13.324+00', '2027-01-01 08:07:13.36+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31297'),
('01a2d039-6c01-7000-a26c-09ed1ffcb46f', '31809', '2027-01-01 08:07:13.86+00', '2027-01-01 08:07:13.86+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:07:14.112+00', '2027-01-01 08:07:14.204+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2d039-6e85-7000-9cce-5116b0ec83b2', '32321', '2027-01-01 08:07:14.504+00', '2027-01-01 08:07:14.504+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:07:14.707+00', '2027-01-01 08:07:14.786+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32577'),
('01a2d039-70a8-7000-8f3e-5a2846130cdf', '32705', '2027-01-01 08:07:15.06+00', '2027-01-01 08:07:15.06+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:07:15.234+00', '2027-01-01 08:07:15.301+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32961'),
('01a2d039-736e-7000-b4a1-6dc6c4cdac37', '33089', '2027-01-01 08:07:15.762+00', '2027-01-01 08:07:15.762+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:07:16.084+00', '2027-01-01 08:07:16.13+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 08:07:16.551+00', NULL, '33601'),
('01a2d039-776f-7000-99dc-502c991421ee', '33793', '2027-01-01 08:07:16.847+00', '2027-01-01 08:07:16.847+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:07:17.194+00', '2027-01-01 08:07:17.425+00', NULL, NULL, '{sent}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:-jHAs_qIXK4OHiaiLz_weWiEop1bdAAF}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34241'),
('01a2d039-77bc-7000-ab42-f9555b364841', '33857', '2027-01-01 08:07:16.862+00', '2027-01-01 08:07:16.862+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:07:17.49+00', '2027-01-01 08:07:17.611+00', NULL, NULL, '{bounced}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:zyZthS6Pi_0d4tE49jby8yfh8aXJcPdd}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34561'),
('01a2d039-7cac-7000-a47c-4ab152eeaee4', '35457', '2027-01-01 08:07:18.151+00', '2027-01-01 08:07:18.151+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 08:07:19.6+00', '2027-01-01 08:07:19.697+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36033'),
('01a2d039-8901-7000-8d2b-a7e345733aed', '36801', '2027-01-01 08:09:21.299+00', '2027-01-01 08:09:21.299+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:09:21.588+00', '2027-01-01 08:09:21.605+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36993'),
('01a2d039-8901-7001-9cba-ea098b5ee108', '36802', '2027-01-01 08:09:21.299+00', '2027-01-01 08:09:21.299+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:09:21.644+00', '2027-01-01 08:09:21.656+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37185'),
('01a2d039-8901-7002-8e42-4de6bf99c52f', '36803', '2027-01-01 08:09:21.299+00', '2027-01-01 08:09:21.299+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:09:21.701+00', '2027-01-01 08:09:21.725+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37441'),
('01a2d039-8901-7003-b794-37a6f593028e', '36804', '2027-01-01 08:09:21.299+00', '2027-01-01 08:09:21.299+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:09:21.772+00', '2027-01-01 08:09:21.822+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37761'),
('01a2d039-8901-7004-9663-43caf4cc5d67', '36805', '2027-01-01 08:09:21.299+00', '2027-01-01 08:09:21.299+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:22.973+00', '2027-01-01 08:20:23.01+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38721'),
('01a2d039-8ae9-7000-b9fc-c0cf4879096a', '37569', '2027-01-01 08:09:21.772+00', '2027-01-01 08:09:21.772+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:09:21.973+00', '2027-01-01 08:09:21.99+00', NULL, NULL, NULL, '01a2d039890170008d2ba7e345733aed', '01a2d039-8901-7000-8d2b-a7e345733aed', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2d039-8b59-7000-b43c-e75713dc2486', '37889', '2027-01-01 08:09:21.887+00', '2027-01-01 08:09:21.887+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:09:21.988+00', '2027-01-01 08:09:22.007+00', NULL, NULL, NULL, '01a2d039890170028e424de6bf99c52f', '01a2d039-8901-7002-8e42-4de6bf99c52f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38209'),
('01a2d039-8c11-7000-b84a-a49eb51c9687', '38273', '2027-01-01 08:09:22.076+00', '2027-01-01 08:09:22.076+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:09:22.089+00', '2027-01-01 08:09:22.095+00', NULL, NULL, NULL, '01a2d03989017003b79437a6f593028e', '01a2d039-8901-7003-b794-37a6f593028e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38401'),
('01a2d039-9166-7000-b7ab-37780a93330b', '38849', '2027-01-01 08:20:23.436+00', '2027-01-01 08:20:23.436+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:20:23.767+00', '2027-01-01 08:20:23.82+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39041'),
('01a2d039-9166-7001-9e28-eb2623cb5656', '38850', '2027-01-01 08:20:23.436+00', '2027-01-01 08:20:23.436+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:20:23.942+00', '2027-01-01 08:20:23.975+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39361'),
('01a2d039-9375-7000-b9af-1a8774066a46', '39233', '2027-01-01 08:20:23.962+00', '2027-01-01 08:20:23.962+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:20:24.021+00', '2027-01-01 08:20:24.039+00', NULL, NULL, NULL, '01a2d03991667000b7ab37780a93330b', '01a2d039-9166-7000-b7ab-37780a93330b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39553'),
('01a2d039-93fc-7000-9be6-9d20485063e5', '39617', '2027-01-01 08:20:24.095+00', '2027-01-01 08:20:24.095+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:20:24.105+00', '2027-01-01 08:20:24.118+00', NULL, NULL, NULL, '01a2d039916670019e28eb2623cb5656', '01a2d039-9166-7001-9e28-eb2623cb5656', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39745'),
('01a2d039-9a81-7000-a19e-ff567668fe9b', '40833', '2027-01-01 08:20:25.767+00', '2027-01-01 08:20:25.767+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:26.667+00', '2027-01-01 08:20:26.69+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42753'),
('01a2d039-9a90-7000-94b4-24f7f88b3a4a', '40961', '2027-01-01 08:20:25.78+00', '2027-01-01 08:20:25.78+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:26.851+00', '2027-01-01 08:20:26.888+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{4,4}', NULL, NULL, NULL, '43009'),
('01a2d039-9a95-7000-abf7-90849ccf9581', '41089', '2027-01-01 08:20:25.813+00', '2027-01-01 08:20:25.813+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:27.324+00', '2027-01-01 08:20:27.37+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43457'),
('01a2d039-9af4-7001-812a-96542b165c49', '41473', '2027-01-01 08:20:25.889+00', '2027-01-01 08:20:25.889+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:27.654+00', '2027-01-01 08:20:27.665+00', NULL, NULL, NULL, '01a2d0399af470009dd4450e749172a5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-9af4-7000-9dd4-450e749172a5}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44161'),
('01a2d039-9b2c-7000-bba7-c83935535c9e', '41793', '2027-01-01 08:20:25.941+00', '2027-01-01 08:20:25.941+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:27.726+00', '2027-01-01 08:20:27.743+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44417'),
('01a2d039-a76b-7000-8a47-106c22e4434c', '44993', '2027-01-01 08:20:29.068+00', '2027-01-01 08:20:29.068+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 08:20:29.09+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45121');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 07:48:56.797+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('534', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('709', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('722', '0', '0', '2027-01-01 07:48:56.797+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 08:30:23.975+00', 'defaultpartner'),
('2027-01-01 10:20:26.589+00', 'defaultbanned'),
('2027-01-01 17:56:26.851+00', 'defaultletters'),
('2027-01-02 08:20:26.667+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.hashed_throttles;

insert into spoor_frozen.hashed_throttles (project, name) overriding system value values
('vault', 'recipient');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2d039-4c71-7000-839a-eb23b4ae5743', '1', '1', '2027-01-01 07:51:06.958+00', 'Info', 'Starting'),
('01a2d039-4c71-7000-839a-eb23b4ae5743', '2', '1', '2027-01-01 07:53:08.469+00', 'Info', 'Starting'),
('01a2d039-4c71-7000-839a-eb23b4ae5743', '3', '1', '2027-01-01 07:55:09.622+00', 'Info', 'Starting'),
('01a2d039-4c71-7000-839a-eb23b4ae5743', '4', '1', '2027-01-01 07:55:10.083+00', 'Info', 'Starting'),
('01a2d039-5f57-7000-a831-1f8a95bf24f5', '1', '1', '2027-01-01 07:55:10.868+00', 'Info', 'Starting'),
('01a2d039-5f57-7000-a831-1f8a95bf24f5', '2', '1', '2027-01-01 07:55:11.175+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2d039-4c71-7000-839a-eb23b4ae5743', '4', '0.5', NULL),
('01a2d039-5f57-7000-a831-1f8a95bf24f5', '2', '0.5', NULL),
('01a2d039-776f-7000-99dc-502c991421ee', '1', '0.5', ' {"$encrypted":"b9eefded:rjBrNuS2wfwSfw6a28XoPtJMdoWz_JI8AZl-QtTjUEAt_G9wijSCXn8xlw-GhldoWPvIxw"}'),
('01a2d039-77bc-7000-ab42-f9555b364841', '1', '0.5', ' {"$encrypted":"b9eefded:9RFNmBVPTvJrbv-tBrFZFKdp0iiDihFfm6j9a3w645kDTIc-v-j14vSCb5YwcrowlwGUYg"}');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2d039-65a4-7000-a93a-09e63760111a', '29825', '2027-01-01 08:01:12.231+00', '2027-01-01 08:01:12.231+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29825'),
('01a2d039-7b35-7000-ac84-0128ff1f1dc7', '34625', '2027-01-01 08:07:17.775+00', '2027-01-01 08:07:17.775+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{unsent}', NULL, NULL, NULL, 'hmac:UPA631_9MOFy29xTNjLJhRjFYSg6WV-6', 'hmac:UPA631_9MOFy29xTNjLJhRjFYSg6WV-6', NULL, '{vaultrecipienthmac:UPA631_9MOFy29xTNjLJhRjFYSg6WV-6}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{moved}', NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34689'),
('01a2d039-8319-7000-ba68-50e27ce598f7', '36097', '2027-01-01 08:07:19.785+00', '2027-01-01 08:20:32.847+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 08:07:20.075+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38593'),
('01a2d039-9573-7000-823a-27e3a39ac508', '39809', '2027-01-01 08:20:24.484+00', '2027-01-01 08:20:24.484+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39937'),
('01a2d039-9588-7000-b8d3-03af3e16e59f', '39873', '2027-01-01 08:20:24.495+00', '2027-01-01 08:20:24.495+00', '6', '0', '0', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'throttled', NULL, NULL, '2027-01-01 08:20:26.571+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42497'),
('01a2d039-99e4-7000-924f-75d090c60ce1', '40257', '2027-01-01 08:20:25.611+00', '2027-01-01 08:20:25.611+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40257'),
('01a2d039-9a04-7000-be9a-c5d5569cd455', '40385', '2027-01-01 08:20:25.641+00', '2027-01-01 08:20:25.641+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40385'),
('01a2d039-9a0c-7000-870f-ba2aded2e84e', '40449', '2027-01-01 08:20:25.677+00', '2027-01-02 08:20:25.677+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40577'),
('01a2d039-9a3f-7000-b3fe-f4d17ee3a681', '40513', '2027-01-01 08:20:25.72+00', '2027-01-01 08:20:25.72+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-9a0c-7000-870f-ba2aded2e84e}', '{01a2d039-9a0c-7000-870f-ba2aded2e84e:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40513'),
('01a2d039-9a70-7000-9491-e85f4d4b7bff', '40641', '2027-01-01 08:20:25.745+00', '2027-01-01 10:20:26.236+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 08:20:26.194+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41921'),
('01a2d039-9a73-7000-8874-a5a4dc84cfa8', '40705', '2027-01-01 08:20:25.752+00', '2027-01-01 10:20:26.37+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 08:20:26.313+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42049'),
('01a2d039-9a7a-7000-8c88-8473bfc323f0', '40769', '2027-01-01 08:20:25.76+00', '2027-01-02 08:20:26.53+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 08:20:26.402+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42369'),
('01a2d039-9a88-7000-bf05-4b9c76663bbb', '40897', '2027-01-01 08:20:25.77+00', '2027-01-01 08:20:25.77+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42817'),
('01a2d039-9a90-7001-9a25-7dbcc072632e', '40962', '2027-01-01 08:20:25.78+00', '2027-01-01 10:20:26.981+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 08:20:26.929+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '43201'),
('01a2d039-9a90-7002-b69e-84a01394be70', '40963', '2027-01-01 08:20:25.78+00', '2027-01-01 08:20:25.78+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '43265'),
('01a2d039-9adf-7000-9a6d-0415b7820ce9', '41217', '2027-01-01 08:20:25.865+00', '2027-01-01 08:20:25.865+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:20:27.426+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43585'),
('01a2d039-9aeb-7000-9c81-3fe4744dcf12', '41281', '2027-01-01 08:20:25.867+00', '2027-01-01 08:20:25.867+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:20:27.466+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43713'),
('01a2d039-9aef-7000-9968-93d38a77cb64', '41345', '2027-01-01 08:20:25.872+00', '2027-01-01 08:20:25.872+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:20:27.51+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-a159-7000-8a50-1f250a2f643f:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2d039-a159-7000-8a50-1f250a2f643f}', NULL, NULL, NULL, NULL, NULL, '43969'),
('01a2d039-9af4-7000-9dd4-450e749172a5', '41409', '2027-01-01 08:20:25.889+00', '2027-01-01 08:20:25.889+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2d0399af470009dd4450e749172a5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44225'),
('01a2d039-9af4-7002-a4d5-f2173438404e', '41537', '2027-01-01 08:20:25.889+00', '2027-01-02 08:20:25.889+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2d0399af470009dd4450e749172a5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-9af4-7000-9dd4-450e749172a5}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41537'),
('01a2d039-9af7-7000-80ba-e1182ac38c34', '41601', '2027-01-01 08:20:25.889+00', '2027-01-01 08:20:25.889+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2d0399af470009dd4450e749172a5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d039-9af4-7000-9dd4-450e749172a5}', '{01a2d039-9af4-7000-9dd4-450e749172a5:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41601'),
('01a2d039-a159-7000-8a50-1f250a2f643f', '43841', '2027-01-01 08:20:27.537+00', '2027-01-01 10:20:27.537+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2d0399aef7000996893d38a77cb64', '01a2d039-9aef-7000-9968-93d38a77cb64', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44033'),
('01a2d039-a4cc-7000-a055-a00ea1ad5fab', '44481', '2027-01-01 08:20:28.414+00', '2027-01-01 08:20:28.414+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2d039-a425-7000-9001-f5f9a0e7d542', '2027-01-01 08:20:28.525+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44545'),
('01a2d039-a5bf-7000-b1d3-fea61f00f8cb', '44609', '2027-01-01 08:20:28.655+00', '2027-01-01 08:20:28.655+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44673'),
('01a2d039-a69f-7000-8461-852a3818af4c', '44737', '2027-01-01 08:20:28.872+00', '2027-01-01 08:20:28.872+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44929'),
('01a2d039-a7cb-7000-9d12-86f0f041f91e', '45249', '2027-01-01 08:20:29.205+00', '2027-01-01 08:20:29.205+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 08:20:29.334+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45313');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 07:51:05.581+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 08:20:25.826+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 08:20:29.306+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 08:20:25.657+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 07:51:05.559+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 08:07:17.924+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 08:20:25.846+00'),
('d80fbb1a-eb89-8ee2-899d-c01633e7f899', '2027-01-01 08:07:17.76+00'),
('e15ff959-8adc-86cc-8b3e-1f4c0a03196b', '2027-01-01 08:07:17.76+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 07:48:56.84+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798789736797,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '763', '2027-01-01 07:48:57.416+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('1089', '763', '2027-01-01 07:48:57.416+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798789736797,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('1153', '763', '2027-01-01 07:48:57.416+00', NULL, '205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798789736797,"name":"Priced"}', NULL, NULL, NULL, NULL, NULL),
('1217', '763', '2027-01-01 07:48:57.416+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798789736797,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('1281', '763', '2027-01-01 07:48:57.416+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798789736797,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL),
('129', '763', '2027-01-01 07:48:57.416+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798789736797,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '763', '2027-01-01 07:48:57.416+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1409', '763', '2027-01-01 07:48:57.416+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1473', '763', '2027-01-01 07:48:57.416+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1537', '763', '2027-01-01 07:48:57.416+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1601', '763', '2027-01-01 07:48:57.416+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('1665', '763', '2027-01-01 07:48:57.416+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1729', '763', '2027-01-01 07:48:57.416+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798789736797,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1793', '763', '2027-01-01 07:48:57.509+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798789736797,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1857', '763', '2027-01-01 07:48:57.509+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1921', '777', '2027-01-01 07:48:58.179+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('193', '763', '2027-01-01 07:48:57.416+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798789736797,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '779', '2027-01-01 07:48:58.192+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20481', '1467', '2027-01-01 07:51:05.537+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798789865537},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('2049', '787', '2027-01-01 07:48:58.374+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1469', '2027-01-01 07:51:05.543+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1470', '2027-01-01 07:51:05.549+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20673', '1471', '2027-01-01 07:51:05.556+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1472', '2027-01-01 07:51:05.561+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1474', '2027-01-01 07:51:05.593+00', NULL, '01a2d039-4ba0-7000-93e4-38c09e178f7c', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('20865', '1480', '2027-01-01 07:51:05.605+00', NULL, '01a2d039-4bc0-7000-9eb5-748fa595dca2', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('20929', '1482', '2027-01-01 07:51:05.635+00', '20865', '01a2d039-4bc0-7000-9eb5-748fa595dca2', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('20993', '1487', '2027-01-01 07:51:05.664+00', NULL, '01a2d039-4bf9-7000-866b-2dce5f2692a8', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21057', '1491', '2027-01-01 07:51:05.683+00', '20993', '01a2d039-4bf9-7000-866b-2dce5f2692a8', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798789865683}', '"edited"', NULL, NULL, NULL, NULL),
('21121', '1494', '2027-01-01 07:51:05.7+00', NULL, '01a2d039-4c1c-7000-8ec0-0e0f1d324835', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('2113', '787', '2027-01-01 07:48:58.374+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2d039-2f95-7000-bc59-4a2ed7bcfc49","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1498', '2027-01-01 07:51:05.725+00', NULL, '01a2d039-4c2d-7000-b1b2-167b0e181720', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d0394c2d7000b1b2167b0e181720","after":[{"id":"01a2d039-4c1c-7000-8ec0-0e0f1d324835","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21249', '1498', '2027-01-01 07:51:05.725+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d0394c2d7000b1b2167b0e181720","after":[{"id":"01a2d039-4c2d-7000-b1b2-167b0e181720","on":"open"}],"batches":["01a2d039-4c2d-7000-b1b2-167b0e181720"]}', NULL, '{01a2d039-4c2d-7001-9544-158dca3fcf43,01a2d039-4c2d-7002-9307-d816e3bb541f}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21313', '1498', '2027-01-01 07:51:05.735+00', '21121', '01a2d039-4c1c-7000-8ec0-0e0f1d324835', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21377', '1504', '2027-01-01 07:51:05.766+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2d039-4c61-7000-bdce-d7f383ba3c11,01a2d039-4c61-7001-a9af-a6db5c84c33e}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21441', '1505', '2027-01-01 07:51:05.774+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2d039-4c68-7000-ab9b-0c8e35f4143b,01a2d039-4c68-7001-9279-5c49e0ab0f5b}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('21505', '1507', '2027-01-01 07:51:05.778+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21569', '1510', '2027-01-01 07:51:05.799+00', '21505', '01a2d039-4c71-7000-839a-eb23b4ae5743', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21633', '1517', '2027-01-01 07:51:05.831+00', '21569', '01a2d039-4c71-7000-839a-eb23b4ae5743', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('21697', '1529', '2027-01-01 07:51:06.09+00', '21057', '01a2d039-4bf9-7000-866b-2dce5f2692a8', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1533', '2027-01-01 07:51:06.17+00', '21697', '01a2d039-4bf9-7000-866b-2dce5f2692a8', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('2177', '787', '2027-01-01 07:48:58.408+00', NULL, '01a2d039-2f95-7000-bc59-4a2ed7bcfc49', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T07:48:58.374Z","data":{"alert":"paused","project":"default","since":"2027-01-01T07:48:58.374Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('21825', '1535', '2027-01-01 07:51:06.209+00', '20801', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf"}', NULL, NULL, NULL, NULL, NULL),
('21889', '1538', '2027-01-01 07:51:06.277+00', '21825', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21953', '1538', '2027-01-01 07:51:06.277+00', '21889', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22017', '1544', '2027-01-01 07:51:06.36+00', '20929', '01a2d039-4bc0-7000-9eb5-748fa595dca2', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1545', '2027-01-01 07:51:06.391+00', '22017', '01a2d039-4bc0-7000-9eb5-748fa595dca2', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('22145', '1547', '2027-01-01 07:51:06.502+00', NULL, '01a2d039-4f44-7000-aafc-e651a55dccdf', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0394ba0700093e438c09e178f7c","spawnedBy":"01a2d039-4ba0-7000-93e4-38c09e178f7c"}', E'{"jobId":"01a2d039-4ba0-7000-93e4-38c09e178f7c","type":"Echo","queue":"default","at":1798789866277,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22209', '1551', '2027-01-01 07:51:06.504+00', '21377', '01a2d039-4c61-7000-bdce-d7f383ba3c11', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22273', '1551', '2027-01-01 07:51:06.504+00', '22209', '01a2d039-4c61-7000-bdce-d7f383ba3c11', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22337', '1559', '2027-01-01 07:51:06.616+00', '22273', '01a2d039-4c61-7000-bdce-d7f383ba3c11', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22401', '1563', '2027-01-01 07:51:06.675+00', '21378', '01a2d039-4c61-7001-a9af-a6db5c84c33e', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2241', '799', '2027-01-01 07:48:58.814+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798793338814,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('22465', '1563', '2027-01-01 07:51:06.675+00', '22401', '01a2d039-4c61-7001-a9af-a6db5c84c33e', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1565', '2027-01-01 07:51:06.716+00', '22145', '01a2d039-4f44-7000-aafc-e651a55dccdf', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf"}', NULL, NULL, NULL, NULL, NULL),
('22593', '1568', '2027-01-01 07:51:06.755+00', '22529', '01a2d039-4f44-7000-aafc-e651a55dccdf', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22657', '1570', '2027-01-01 07:51:06.775+00', '21441', '01a2d039-4c68-7000-ab9b-0c8e35f4143b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22721', '1574', '2027-01-01 07:51:06.824+00', '22657', '01a2d039-4c68-7000-ab9b-0c8e35f4143b', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1574', '2027-01-01 07:51:06.824+00', '22721', '01a2d039-4c68-7000-ab9b-0c8e35f4143b', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22849', '1571', '2027-01-01 07:51:06.835+00', NULL, '01a2d039-508d-7000-af29-e92ff4d64947', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0394c617001a9afa6db5c84c33e","spawnedBy":"01a2d039-4c61-7001-a9af-a6db5c84c33e"}', E'{"jobId":"01a2d039-4c61-7001-a9af-a6db5c84c33e","type":"Transfer","queue":"default","at":1798789866675,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('22913', '1581', '2027-01-01 07:51:06.893+00', '21442', '01a2d039-4c68-7001-9279-5c49e0ab0f5b', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22977', '1584', '2027-01-01 07:51:06.934+00', '21633', '01a2d039-4c71-7000-839a-eb23b4ae5743', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1583', '2027-01-01 07:51:06.959+00', NULL, '01a2d039-510e-7000-be90-9d50d3650f4a', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0394c687000ab9b0c8e35f4143b","spawnedBy":"01a2d039-4c68-7000-ab9b-0c8e35f4143b"}', E'{"jobId":"01a2d039-4c68-7000-ab9b-0c8e35f4143b","type":"Ordered","queue":"default","at":1798789866824,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('2305', '801', '2027-01-01 07:48:58.842+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('23105', '1585', '2027-01-01 07:51:06.98+00', '22977', '01a2d039-4c71-7000-839a-eb23b4ae5743', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23169', '1592', '2027-01-01 07:51:07.082+00', '23105', '01a2d039-4c71-7000-839a-eb23b4ae5743', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23233', '1597', '2027-01-01 07:51:07.202+00', '23169', '01a2d039-4c71-7000-839a-eb23b4ae5743', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('23297', '1600', '2027-01-01 07:51:07.268+00', '23233', '01a2d039-4c71-7000-839a-eb23b4ae5743', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1603', '2027-01-01 07:51:07.335+00', '23297', '01a2d039-4c71-7000-839a-eb23b4ae5743', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23425', '1609', '2027-01-01 07:51:07.413+00', '23361', '01a2d039-4c71-7000-839a-eb23b4ae5743', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798789927335,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23489', '1611', '2027-01-01 07:51:07.453+00', '22849', '01a2d039-508d-7000-af29-e92ff4d64947', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf"}', NULL, NULL, NULL, NULL, NULL),
('23553', '1615', '2027-01-01 07:51:07.486+00', '23489', '01a2d039-508d-7000-af29-e92ff4d64947', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23617', '1616', '2027-01-01 07:51:07.495+00', '23041', '01a2d039-510e-7000-be90-9d50d3650f4a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-4cdd-7000-9a03-8b0c02dc79bf"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1619', '2027-01-01 07:51:07.536+00', '23617', '01a2d039-510e-7000-be90-9d50d3650f4a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('2369', '813', '2027-01-01 07:49:59.043+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1631', '2027-01-01 07:51:07.841+00', '21953', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('23809', '1632', '2027-01-01 07:51:07.895+00', '23745', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '6', 'default', 'job', 'Revealed', '{"what":"payload"}', NULL, NULL, NULL, NULL, NULL),
('23873', '1633', '2027-01-01 07:51:07.927+00', '23809', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '7', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('23937', '1635', '2027-01-01 07:51:08.006+00', '22785', '01a2d039-4c68-7000-ab9b-0c8e35f4143b', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('24001', '1635', '2027-01-01 07:51:08.059+00', '22913', '01a2d039-4c68-7001-9279-5c49e0ab0f5b', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24065', '1645', '2027-01-01 07:53:08.262+00', '21313', '01a2d039-4c1c-7000-8ec0-0e0f1d324835', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('24129', '1649', '2027-01-01 07:53:08.306+00', '24001', '01a2d039-4c68-7001-9279-5c49e0ab0f5b', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5588-7000-b08b-1041ed65a22a","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24193', '1652', '2027-01-01 07:53:08.33+00', '24129', '01a2d039-4c68-7001-9279-5c49e0ab0f5b', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24257', '1654', '2027-01-01 07:53:08.347+00', '23425', '01a2d039-4c71-7000-839a-eb23b4ae5743', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('24321', '1655', '2027-01-01 07:53:08.355+00', '23873', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '8', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2d039-5588-7000-b08b-1041ed65a22a"}', NULL, NULL, NULL, NULL, NULL),
('2433', '827', '2027-01-01 07:49:59.457+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1659', '2027-01-01 07:53:08.392+00', '24321', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '9', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24449', '1659', '2027-01-01 07:53:08.392+00', '24385', '01a2d039-4ba0-7000-93e4-38c09e178f7c', '10', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24513', '1663', '2027-01-01 07:53:08.415+00', '24065', '01a2d039-4c1c-7000-8ec0-0e0f1d324835', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5588-7000-b08b-1041ed65a22a"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1666', '2027-01-01 07:53:08.445+00', '24513', '01a2d039-4c1c-7000-8ec0-0e0f1d324835', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24641', '1668', '2027-01-01 07:53:08.451+00', '24257', '01a2d039-4c71-7000-839a-eb23b4ae5743', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d039-5588-7000-b08b-1041ed65a22a"}', NULL, NULL, NULL, NULL, NULL),
('24705', '1671', '2027-01-01 07:53:08.492+00', '24641', '01a2d039-4c71-7000-839a-eb23b4ae5743', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24769', '1670', '2027-01-01 07:53:08.584+00', NULL, '01a2d039-5763-7000-9879-9bbb9bd6e7d5', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0394ba0700093e438c09e178f7c","spawnedBy":"01a2d039-4ba0-7000-93e4-38c09e178f7c"}', E'{"jobId":"01a2d039-4ba0-7000-93e4-38c09e178f7c","type":"Echo","queue":"default","at":1798789988392,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('24833', '1666', '2027-01-01 07:53:08.569+00', '21185', '01a2d039-4c2d-7000-b1b2-167b0e181720', '2', 'default', 'job', 'Released', '{"parent":"01a2d039-4c1c-7000-8ec0-0e0f1d324835"}', NULL, NULL, NULL, NULL, NULL),
('24897', '1666', '2027-01-01 07:53:08.638+00', '24833', '01a2d039-4c2d-7000-b1b2-167b0e181720', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('24961', '1676', '2027-01-01 07:53:08.68+00', '24705', '01a2d039-4c71-7000-839a-eb23b4ae5743', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('2497', '827', '2027-01-01 07:49:59.457+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2d039-33c2-7000-9ec1-6fe3e5502d22","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1666', '2027-01-01 07:53:08.696+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2d039-4c2d-7000-b1b2-167b0e181720"}', NULL, '{01a2d039-4c2d-7001-9544-158dca3fcf43,01a2d039-4c2d-7002-9307-d816e3bb541f}', '{21249,21250}', NULL, NULL),
('25089', '1680', '2027-01-01 07:53:08.706+00', '24961', '01a2d039-4c71-7000-839a-eb23b4ae5743', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('25153', '1687', '2027-01-01 07:53:08.749+00', '25089', '01a2d039-4c71-7000-839a-eb23b4ae5743', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798790048706}', NULL, NULL, NULL, NULL, NULL),
('25217', '1690', '2027-01-01 07:53:08.792+00', '24769', '01a2d039-5763-7000-9879-9bbb9bd6e7d5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5588-7000-b08b-1041ed65a22a"}', NULL, NULL, NULL, NULL, NULL),
('25281', '1692', '2027-01-01 07:53:08.803+00', '25217', '01a2d039-5763-7000-9879-9bbb9bd6e7d5', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('25345', '1693', '2027-01-01 07:53:08.807+00', '25025', '01a2d039-4c2d-7001-9544-158dca3fcf43', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5588-7000-b08b-1041ed65a22a"}', NULL, NULL, NULL, NULL, NULL),
('25409', '1696', '2027-01-01 07:53:08.842+00', '25345', '01a2d039-4c2d-7001-9544-158dca3fcf43', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25473', '1696', '2027-01-01 07:53:08.853+00', '24897', '01a2d039-4c2d-7000-b1b2-167b0e181720', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25537', '1701', '2027-01-01 07:53:08.899+00', '25026', '01a2d039-4c2d-7002-9307-d816e3bb541f', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5588-7000-b08b-1041ed65a22a"}', NULL, NULL, NULL, NULL, NULL),
('25601', '1703', '2027-01-01 07:53:08.912+00', '25537', '01a2d039-4c2d-7002-9307-d816e3bb541f', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('2561', '827', '2027-01-01 07:49:59.486+00', NULL, '01a2d039-33c2-7000-9ec1-6fe3e5502d22', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2d039-2f95-7000-bc59-4a2ed7bcfc49","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T07:49:59.457Z","data":{"alert":"paused","project":"default","since":"2027-01-01T07:48:58.374Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1703', '2027-01-01 07:53:08.925+00', '25473', '01a2d039-4c2d-7000-b1b2-167b0e181720', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('257', '763', '2027-01-01 07:48:57.416+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798789736797,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1703', '2027-01-01 07:53:08.925+00', '25665', '01a2d039-4c2d-7000-b1b2-167b0e181720', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('25793', '1728', '2027-01-01 07:55:09.569+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('25857', '1730', '2027-01-01 07:55:09.595+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2d039-5a92-7000-8057-44c68c0d8544"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1734', '2027-01-01 07:55:09.66+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25985', '1735', '2027-01-01 07:55:09.744+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('26049', '1736', '2027-01-01 07:55:09.788+00', NULL, '01a2d039-5c00-7000-9f5c-d188f35d36f1', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d0394c717000839aeb23b4ae5743","spawnedBy":"01a2d039-4c71-7000-839a-eb23b4ae5743","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26113', '1736', '2027-01-01 07:55:09.788+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d0394c717000839aeb23b4ae5743","spawnedBy":"01a2d039-4c71-7000-839a-eb23b4ae5743","batches":["01a2d039-5c00-7000-9f5c-d188f35d36f1"]}', NULL, '{01a2d039-5c00-7001-87dc-0f06734ce808,01a2d039-5c00-7002-9b2b-848a24f6e569}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26177', '1736', '2027-01-01 07:55:09.795+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2d039-5c00-7000-9f5c-d188f35d36f1","count":2}', '["01a2d039-5c00-7001-87dc-0f06734ce808","01a2d039-5c00-7002-9b2b-848a24f6e569"]', NULL, NULL, NULL, NULL),
('26241', '1739', '2027-01-01 07:55:09.87+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2d039-5c00-7000-9f5c-d188f35d36f1"]}', NULL, NULL, NULL, NULL, NULL),
('2625', '827', '2027-01-01 07:49:59.49+00', '2177', '01a2d039-2f95-7000-bc59-4a2ed7bcfc49', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1740', '2027-01-01 07:55:09.91+00', '26113', '01a2d039-5c00-7001-87dc-0f06734ce808', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5a92-7000-8057-44c68c0d8544"}', NULL, NULL, NULL, NULL, NULL),
('26369', '1741', '2027-01-01 07:55:09.92+00', '26305', '01a2d039-5c00-7001-87dc-0f06734ce808', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26433', '1741', '2027-01-01 07:55:09.938+00', '26049', '01a2d039-5c00-7000-9f5c-d188f35d36f1', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26497', '1742', '2027-01-01 07:55:09.962+00', '26114', '01a2d039-5c00-7002-9b2b-848a24f6e569', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5a92-7000-8057-44c68c0d8544"}', NULL, NULL, NULL, NULL, NULL),
('26561', '1743', '2027-01-01 07:55:09.977+00', '26497', '01a2d039-5c00-7002-9b2b-848a24f6e569', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26625', '1743', '2027-01-01 07:55:09.987+00', '26433', '01a2d039-5c00-7000-9f5c-d188f35d36f1', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26689', '1743', '2027-01-01 07:55:09.987+00', '26625', '01a2d039-5c00-7000-9f5c-d188f35d36f1', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26753', '1743', '2027-01-01 07:55:10.036+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '23', 'default', 'job', 'Released', '{"parent":"01a2d039-5c00-7000-9f5c-d188f35d36f1"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1745', '2027-01-01 07:55:10.058+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2d039-5a92-7000-8057-44c68c0d8544"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1746', '2027-01-01 07:55:10.086+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2689', '830', '2027-01-01 07:49:59.571+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1747', '2027-01-01 07:55:10.124+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2d039-5c00-7000-9f5c-d188f35d36f1","failed":0}', '[{"id":"01a2d039-5c00-7001-87dc-0f06734ce808","result":"one"},{"id":"01a2d039-5c00-7002-9b2b-848a24f6e569","result":"two"}]', NULL, NULL, NULL, NULL),
('27009', '1749', '2027-01-01 07:55:10.158+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27073', '1760', '2027-01-01 07:55:10.504+00', NULL, '01a2d039-5ee0-7000-b505-c1181ff97bbd', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', 'null', NULL, NULL, NULL, NULL),
('27137', '1762', '2027-01-01 07:55:10.536+00', '27073', '01a2d039-5ee0-7000-b505-c1181ff97bbd', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1763', '2027-01-01 07:55:10.558+00', '27137', '01a2d039-5ee0-7000-b505-c1181ff97bbd', '3', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1764', '2027-01-01 07:55:10.617+00', NULL, '01a2d039-5f57-7000-a831-1f8a95bf24f5', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2d039-4c71-7000-839a-eb23b4ae5743","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27329', '1764', '2027-01-01 07:55:10.628+00', NULL, '01a2d039-4c71-7000-839a-eb23b4ae5743', '28', 'default', 'job', 'Replayed', '{"as":"01a2d039-5f57-7000-a831-1f8a95bf24f5"}', NULL, NULL, NULL, NULL, NULL),
('27393', '1764', '2027-01-01 07:55:10.628+00', '27265', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27457', '1764', '2027-01-01 07:55:10.628+00', '27393', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('27521', '1764', '2027-01-01 07:55:10.628+00', '27457', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('2753', '830', '2027-01-01 07:49:59.571+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2d039-3433-7000-b508-7e6e2cf2fa4a","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1764', '2027-01-01 07:55:10.628+00', '27521', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27649', '1764', '2027-01-01 07:55:10.628+00', '27585', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27713', '1772', '2027-01-01 07:55:10.83+00', '27649', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5f80-7000-9cd8-20781cc900ec"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1774', '2027-01-01 07:55:10.864+00', '27713', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('27841', '1775', '2027-01-01 07:55:10.876+00', NULL, '01a2d039-6059-7000-8598-d1bfde8abff6', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d0395f577000a8311f8a95bf24f5","spawnedBy":"01a2d039-5f57-7000-a831-1f8a95bf24f5","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27905', '1775', '2027-01-01 07:55:10.876+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d0395f577000a8311f8a95bf24f5","spawnedBy":"01a2d039-5f57-7000-a831-1f8a95bf24f5","batches":["01a2d039-6059-7000-8598-d1bfde8abff6"]}', NULL, '{01a2d039-6059-7001-88c3-3e11cd8eaa68,01a2d039-6059-7002-9b12-cbba9c6cb979}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('27969', '1775', '2027-01-01 07:55:10.884+00', '27777', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2d039-6059-7000-8598-d1bfde8abff6","count":2}', '["01a2d039-6059-7001-88c3-3e11cd8eaa68","01a2d039-6059-7002-9b12-cbba9c6cb979"]', NULL, NULL, NULL, NULL),
('28033', '1778', '2027-01-01 07:55:10.953+00', '27969', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2d039-6059-7000-8598-d1bfde8abff6"]}', NULL, NULL, NULL, NULL, NULL),
('28097', '1779', '2027-01-01 07:55:11.005+00', '27905', '01a2d039-6059-7001-88c3-3e11cd8eaa68', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5f80-7000-9cd8-20781cc900ec"}', NULL, NULL, NULL, NULL, NULL),
('28161', '1780', '2027-01-01 07:55:11.012+00', '28097', '01a2d039-6059-7001-88c3-3e11cd8eaa68', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('2817', '830', '2027-01-01 07:49:59.571+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1780', '2027-01-01 07:55:11.026+00', '27841', '01a2d039-6059-7000-8598-d1bfde8abff6', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28289', '1781', '2027-01-01 07:55:11.052+00', '27906', '01a2d039-6059-7002-9b12-cbba9c6cb979', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-5f80-7000-9cd8-20781cc900ec"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1782', '2027-01-01 07:55:11.063+00', '28289', '01a2d039-6059-7002-9b12-cbba9c6cb979', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28417', '1782', '2027-01-01 07:55:11.073+00', '28225', '01a2d039-6059-7000-8598-d1bfde8abff6', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28481', '1782', '2027-01-01 07:55:11.073+00', '28417', '01a2d039-6059-7000-8598-d1bfde8abff6', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28545', '1782', '2027-01-01 07:55:11.105+00', '28033', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '11', 'default', 'job', 'Released', '{"parent":"01a2d039-6059-7000-8598-d1bfde8abff6"}', NULL, NULL, NULL, NULL, NULL),
('28609', '1784', '2027-01-01 07:55:11.164+00', '28545', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d039-5f80-7000-9cd8-20781cc900ec"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1785', '2027-01-01 07:55:11.184+00', '28609', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28737', '1786', '2027-01-01 07:55:11.223+00', '28673', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2d039-6059-7000-8598-d1bfde8abff6","failed":0}', '[{"id":"01a2d039-6059-7001-88c3-3e11cd8eaa68","result":"one"},{"id":"01a2d039-6059-7002-9b12-cbba9c6cb979","result":"two"}]', NULL, NULL, NULL, NULL),
('28801', '1788', '2027-01-01 07:55:11.246+00', '28737', '01a2d039-5f57-7000-a831-1f8a95bf24f5', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('2881', '830', '2027-01-01 07:49:59.608+00', NULL, '01a2d039-3433-7000-b508-7e6e2cf2fa4a', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2d039-33c2-7000-9ec1-6fe3e5502d22","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T07:49:59.571Z","data":{"alert":"paused","project":"default","since":"2027-01-01T07:48:58.374Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('28865', '1798', '2027-01-01 07:55:11.58+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1798', '2027-01-01 07:55:11.58+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1798', '2027-01-01 07:55:11.618+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798789736797,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1798', '2027-01-01 07:55:11.618+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1798', '2027-01-01 07:55:11.62+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798789736797,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1798', '2027-01-01 07:55:11.62+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798790411620,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1806', '2027-01-01 07:55:11.749+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790112749,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1817', '2027-01-01 07:55:11.973+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1817', '2027-01-01 07:55:11.973+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798790171973,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1820', '2027-01-01 07:55:11.994+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('2945', '830', '2027-01-01 07:49:59.617+00', '2561', '01a2d039-33c2-7000-9ec1-6fe3e5502d22', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('29505', '1834', '2027-01-01 08:01:12.17+00', NULL, '01a2d039-6560-7000-822c-1a3b1ca805cd', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798790471973}}', 'null', NULL, NULL, NULL, NULL),
('29569', '1834', '2027-01-01 08:01:12.157+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798790171973,"through":1798790411973,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29633', '1834', '2027-01-01 08:01:12.157+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798790471973,"jobId":"01a2d039-6560-7000-822c-1a3b1ca805cd","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1834', '2027-01-01 08:01:12.157+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798790531973,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1840', '2027-01-01 08:01:12.212+00', '29505', '01a2d039-6560-7000-822c-1a3b1ca805cd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-64cb-7000-b002-034ec8aebb38"}', NULL, NULL, NULL, NULL, NULL),
('29825', '1837', '2027-01-01 08:01:12.231+00', NULL, '01a2d039-65a4-7000-a93a-09e63760111a', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798790411620}}', 'null', NULL, NULL, NULL, NULL),
('29889', '1841', '2027-01-01 08:01:12.231+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2d039-6560-7000-822c-1a3b1ca805cd","nextAt":1798790592231,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1837', '2027-01-01 08:01:12.215+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798790411620,"jobId":"01a2d039-65a4-7000-a93a-09e63760111a","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1837', '2027-01-01 08:01:12.215+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798790711620,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1848', '2027-01-01 08:01:12.279+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790473279,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3009', '832', '2027-01-01 07:49:59.656+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1846', '2027-01-01 08:01:12.28+00', '29761', '01a2d039-6560-7000-822c-1a3b1ca805cd', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30209', '1858', '2027-01-01 08:01:12.386+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2d039-6560-7000-822c-1a3b1ca805cd","outcome":"succeeded","ranFor":68,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1873', '2027-01-01 08:01:12.559+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1888', '2027-01-01 08:07:12.807+00', NULL, '01a2d039-67e4-7000-a5cf-6a8356253076', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798790832231}}', 'null', NULL, NULL, NULL, NULL),
('30401', '1888', '2027-01-01 08:07:12.796+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798790592231,"through":1798790772231,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1888', '2027-01-01 08:07:12.796+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798790832231,"jobId":"01a2d039-67e4-7000-a5cf-6a8356253076","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1888', '2027-01-01 08:07:12.796+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798790892231,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1890', '2027-01-01 08:07:12.839+00', '30337', '01a2d039-67e4-7000-a5cf-6a8356253076', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-6710-7000-8425-ed3c3672b412"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1893', '2027-01-01 08:07:12.845+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1891', '2027-01-01 08:07:12.844+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2d039-67e4-7000-a5cf-6a8356253076","nextAt":1798790952844,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('3073', '834', '2027-01-01 07:49:59.669+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1894', '2027-01-01 08:07:12.862+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790833862,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30849', '1895', '2027-01-01 08:07:12.863+00', '30593', '01a2d039-67e4-7000-a5cf-6a8356253076', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30913', '1900', '2027-01-01 08:07:12.936+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2d039-67e4-7000-a5cf-6a8356253076","outcome":"succeeded","ranFor":24,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1912', '2027-01-01 08:07:13.171+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1913', '2027-01-01 08:07:13.204+00', NULL, '01a2d039-696e-7000-89fe-b6a74f8a7937', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798790833196,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('31105', '1913', '2027-01-01 08:07:13.196+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2d039-696e-7000-89fe-b6a74f8a7937","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31169', '1915', '2027-01-01 08:07:13.262+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1920', '2027-01-01 08:07:13.324+00', '31041', '01a2d039-696e-7000-89fe-b6a74f8a7937', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-6990-7000-8511-e0430514feb5"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1924', '2027-01-01 08:07:13.36+00', '31233', '01a2d039-696e-7000-89fe-b6a74f8a7937', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('31361', '1926', '2027-01-01 08:07:13.378+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790834378,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3137', '836', '2027-01-01 07:49:59.762+00', '2881', '01a2d039-3433-7000-b508-7e6e2cf2fa4a', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1930', '2027-01-01 08:07:13.46+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2d039-696e-7000-89fe-b6a74f8a7937","outcome":"succeeded","ranFor":36,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31489', '1940', '2027-01-01 08:07:13.737+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1942', '2027-01-01 08:07:13.751+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31617', '1943', '2027-01-01 08:07:13.8+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1943', '2027-01-01 08:07:13.8+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1945', '2027-01-01 08:07:13.825+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1946', '2027-01-01 08:07:13.86+00', NULL, '01a2d039-6c01-7000-a26c-09ed1ffcb46f', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Gone"', NULL, NULL, NULL, NULL),
('31873', '1948', '2027-01-01 08:07:13.934+00', NULL, 'ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798789736797,"name":"Diary.write"}', NULL, NULL, NULL, NULL, NULL),
('31937', '1948', '2027-01-01 08:07:13.986+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1957', '2027-01-01 08:07:14.112+00', '31809', '01a2d039-6c01-7000-a26c-09ed1ffcb46f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-6c25-7000-9f2e-2e2c491143a6","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('3201', '837', '2027-01-01 07:49:59.808+00', '2945', '01a2d039-33c2-7000-9ec1-6fe3e5502d22', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1958', '2027-01-01 08:07:14.189+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790835189,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('321', '763', '2027-01-01 07:48:57.416+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798789736797,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1962', '2027-01-01 08:07:14.204+00', '32001', '01a2d039-6c01-7000-a26c-09ed1ffcb46f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32257', '1973', '2027-01-01 08:07:14.492+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '2', 'default', 'actor', 'Snapshot', '{"state":{"text":null,"cause":"deleted","at":1798790834492,"keptFrom":2},"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1974', '2027-01-01 08:07:14.504+00', NULL, '01a2d039-6e85-7000-9cce-5116b0ec83b2', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"A line that a patch need not repeat"', NULL, NULL, NULL, NULL),
('32385', '1976', '2027-01-01 08:07:14.59+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1987', '2027-01-01 08:07:14.707+00', '32321', '01a2d039-6e85-7000-9cce-5116b0ec83b2', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-6ea2-7000-9b2a-384ba3bf36db","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32513', '1993', '2027-01-01 08:07:14.771+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '13', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790835771,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32577', '1992', '2027-01-01 08:07:14.786+00', '32449', '01a2d039-6e85-7000-9cce-5116b0ec83b2', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32641', '1992', '2027-01-01 08:07:14.818+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '3', 'default', 'actor', 'Replaced', E'{"text":"[\\"A line that a patch need not repeat\\"]","job":"01a2d039-6e85-7000-9cce-5116b0ec83b2","message":"write","expires":true,"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('3265', '838', '2027-01-01 07:49:59.859+00', '2625', '01a2d039-2f95-7000-bc59-4a2ed7bcfc49', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32705', '2013', '2027-01-01 08:07:15.06+00', NULL, '01a2d039-70a8-7000-8f3e-5a2846130cdf', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Another"', NULL, NULL, NULL, NULL),
('32769', '2015', '2027-01-01 08:07:15.137+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '14', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32833', '2022', '2027-01-01 08:07:15.234+00', '32705', '01a2d039-70a8-7000-8f3e-5a2846130cdf', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-70d3-7000-ac24-e7d0e8facf5c","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32897', '2025', '2027-01-01 08:07:15.278+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '15', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790836278,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32961', '2027', '2027-01-01 08:07:15.301+00', '32833', '01a2d039-70a8-7000-8f3e-5a2846130cdf', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33025', '2027', '2027-01-01 08:07:15.325+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '4', 'default', 'actor', 'Patched', E'{"patch":"[[0,38],\\",\\\\\\"Another\\\\\\"\\",[38,1]]","job":"01a2d039-70a8-7000-8f3e-5a2846130cdf","message":"write","expires":true,"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('33089', '2040', '2027-01-01 08:07:15.762+00', NULL, '01a2d039-736e-7000-b4a1-6dc6c4cdac37', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"[erased]","serial":true}]}', 'null', NULL, NULL, NULL, NULL),
('33153', '2042', '2027-01-01 08:07:15.859+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '16', 'default', 'schedule', 'RuleAwaited', '{"after":1798790111618,"coveredUntil":1798790111618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33217', '2056', '2027-01-01 08:07:16.084+00', '33089', '01a2d039-736e-7000-b4a1-6dc6c4cdac37', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-738b-7000-94ef-f6c978d2938f","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('33281', '2061', '2027-01-01 08:07:16.13+00', '33217', '01a2d039-736e-7000-b4a1-6dc6c4cdac37', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3329', '839', '2027-01-01 07:49:59.915+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('33345', '2059', '2027-01-01 08:07:16.139+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '17', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790837139,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33473', '2079', '2027-01-01 08:07:16.517+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '1', 'default', 'actor_audit', 'Revealed', '{"of":1,"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33537', '2080', '2027-01-01 08:07:16.536+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', 'default', 'actor_audit', 'Erased', '{"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33601', '2081', '2027-01-01 08:07:16.551+00', '33281', '01a2d039-736e-7000-b4a1-6dc6c4cdac37', '4', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('33729', '2096', '2027-01-01 08:07:16.805+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '1', 'vault', 'job_type', 'Marked', '{"optedIn":true,"sensitive":{"payload":[["to"]]},"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('33793', '2100', '2027-01-01 08:07:16.847+00', NULL, '01a2d039-776f-7000-99dc-502c991421ee', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["sent"],"declares":{"deployedAt":1798790836725,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:-jHAs_qIXK4OHiaiLz_weWiEop1bdAAF"}]}', ' {"$encrypted":"b9eefded:_NLdl-KkNgNUJjsZDR3DKSOXZhV6wUKSP4ZenTvilQNSj-F4fh46AiZsq_5nmvCxE8WO9Yul94qjDwmKtPksRpnuwTV9H0JYVg","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('33857', '2102', '2027-01-01 08:07:16.862+00', NULL, '01a2d039-77bc-7000-ab42-f9555b364841', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["bounced"],"declares":{"deployedAt":1798790836725,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:zyZthS6Pi_0d4tE49jby8yfh8aXJcPdd"}]}', ' {"$encrypted":"b9eefded:ujELCvXWrulB_maLd2GuwScvASB_4wz8MWp5aiUPfjtIGM_i64yPTegqJqfumy_1UfI8-RP6OuY8JoZoAdE3yYhzqMREC_OTMQ","to":"[sensitive]","template":"bounces"}', NULL, NULL, NULL, NULL),
('33921', '2104', '2027-01-01 08:07:16.945+00', NULL, 'ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', 'vault', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798790836725,"name":"recipient"}', NULL, NULL, NULL, NULL, NULL),
('3393', '841', '2027-01-01 07:49:59.96+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('33985', '2104', '2027-01-01 08:07:16.945+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '2', 'vault', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798790836725,"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('34049', '2112', '2027-01-01 08:07:17.194+00', '33793', '01a2d039-776f-7000-99dc-502c991421ee', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-77e4-7000-a6d8-c45cd29d2554","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34113', '2112', '2027-01-01 08:07:17.194+00', NULL, '43f6a01c-2844-8119-8ff9-b07d08627284', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830326837194,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:-jHAs_qIXK4OHiaiLz_weWiEop1bdAAF"}', NULL, NULL, NULL, NULL, NULL),
('34177', '2116', '2027-01-01 08:07:17.328+00', '34049', '01a2d039-776f-7000-99dc-502c991421ee', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:x1TmTglpwlJpLrcuELDkXqyirWrrYlEteZlWRlsqPhp2cyz7eovuuEajNTo_My6GyuCquEBiWG6u"}', NULL, NULL, NULL, NULL),
('34241', '2118', '2027-01-01 08:07:17.425+00', '34177', '01a2d039-776f-7000-99dc-502c991421ee', '4', 'vault', 'job', 'Succeeded', '{"run":1}', ' {"$encrypted":"b9eefded:njCQQQ-RB6KnwVbURf9QI6K9ChDO3ElW2WLd2GLCy-l3jlgJQzRSa55PN79CEpfUc_bYjve3jKNZ"}', NULL, NULL, NULL, NULL),
('34305', '2120', '2027-01-01 08:07:17.49+00', '33857', '01a2d039-77bc-7000-ab42-f9555b364841', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-77e4-7000-a6d8-c45cd29d2554","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34369', '2120', '2027-01-01 08:07:17.49+00', NULL, 'd7efc359-f07d-862e-8199-8469c70f1942', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830326837490,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:zyZthS6Pi_0d4tE49jby8yfh8aXJcPdd"}', NULL, NULL, NULL, NULL, NULL),
('34433', '2121', '2027-01-01 08:07:17.55+00', '34305', '01a2d039-77bc-7000-ab42-f9555b364841', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:OU-MvDeta6xLQ2k2KUaetkJ0ObWfvrzW2KNwCusr18GqsLrUJqsWb-MWli-ou9sdfFREPKQPa1Uy"}', NULL, NULL, NULL, NULL),
('34497', '2123', '2027-01-01 08:07:17.611+00', '34433', '01a2d039-77bc-7000-ab42-f9555b364841', '4', 'vault', 'job', 'Failed', E'{"run":1,"failure":{"kind":"error","name":"Error","message":"[sensitive]","encrypted":" {\\"$encrypted\\":\\"b9eefded:EoLgP1LMBaqz0kmtoKDoJIx_cW42qBU9qsG-YiJIOjsNSAj_HTvZG8AFuj5kO5FkJlcuxVSwqtDjnYxhpI7-TpktVAfYyJqPr6CHp_3AIu6dzyPb-_aTsfZAAJhUkqiO3YTSJygOXU83zXcayVHXu9uuOAQkZS5Ci_OYOux-xFRyUK2ad0M\\"}"}}', ' {"$encrypted":"b9eefded:3pBUjCC1XFc1vOLikaBkYoCCNJkH_TkQ0QHXXLqCTepVs5cb3OLYjqhr7G1a_sxsWSXDl8bSpBY"}', NULL, NULL, NULL, NULL),
('34561', '2123', '2027-01-01 08:07:17.611+00', '34497', '01a2d039-77bc-7000-ab42-f9555b364841', '5', 'vault', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3457', '843', '2027-01-01 07:49:59.985+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('34625', '2128', '2027-01-01 08:07:17.775+00', NULL, '01a2d039-7b35-7000-ac84-0128ff1f1dc7', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["unsent"],"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","idempotencyKey":"hmac:UPA631_9MOFy29xTNjLJhRjFYSg6WV-6","uniqueKey":"hmac:UPA631_9MOFy29xTNjLJhRjFYSg6WV-6","throttles":[{"name":"recipient","key":"hmac:UPA631_9MOFy29xTNjLJhRjFYSg6WV-6"}]}', ' {"$encrypted":"b9eefded:SQuzIkm9DcIaH5_PGrHme_30FnDMgFndRePLH2D5GYDoLBuZQvs7alRXoccYFZ-WK49OZX76o4lZaUXi7meVRYGLe1vO2DAEAg","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('34689', '2131', '2027-01-01 08:07:17.812+00', '34625', '01a2d039-7b35-7000-ac84-0128ff1f1dc7', '2', 'vault', 'job', 'SignalSent', '{"name":"moved","idempotencyKey":"hmac:UPA631_9MOFy29xTNjLJhRjFYSg6WV-6"}', ' {"$encrypted":"b9eefded:QB-o2U1bK6TT72BBYdTRpL1lH8O0IsZnNOWP8wy3RpqyivHGzvq23IR2IrGM"}', NULL, NULL, NULL, NULL),
('34753', '2134', '2027-01-01 08:07:17.824+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '1', 'vault', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:yBx4zNhSUap08L5zkNYXhNN2oeelZzpRCkIbw94MOrnyGa6B72BA9zpVk8haFmxiIKYmiTtF91BGS8pm1CAh4fECs7BVc4ySZQ\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34817', '2134', '2027-01-01 08:07:17.824+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '2', 'vault', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34881', '2135', '2027-01-01 08:07:17.84+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', 'vault', 'schedule', 'Paused', '{"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34945', '2139', '2027-01-01 08:07:17.86+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('35009', '2141', '2027-01-01 08:07:17.868+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35073', '2141', '2027-01-01 08:07:17.868+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35137', '2144', '2027-01-01 08:07:17.888+00', NULL, '7d26d53b-a3bc-8c4f-8299-9f80ef9690cf', '1', 'acme', 'key', 'Issued', '{"id":"key_b033fc33c8527b65","label":null,"hint":"sp_test_sk_…1177","name":"3469c0b6dec4f1285f7f7e13bad34bbe6be151d3048770206057c14ea561ce92"}', NULL, NULL, NULL, NULL, NULL),
('35201', '2146', '2027-01-01 08:07:17.906+00', NULL, '6ced2cc7-d683-808b-8c40-e657541bd922', '1', 'acme', 'key', 'Issued', '{"id":"key_4215531fd63be6cd","label":null,"hint":"sp_test_sk_…1bcb","name":"02e41b1f191244a94ac705e85aa9e459ea19943bbfcb9ca71f334fee83271e7d"}', NULL, NULL, NULL, NULL, NULL),
('3521', '845', '2027-01-01 07:49:59.998+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35265', '2148', '2027-01-01 08:07:17.916+00', NULL, '7d26d53b-a3bc-8c4f-8299-9f80ef9690cf', '2', 'acme', 'key', 'Revoked', '{"name":"3469c0b6dec4f1285f7f7e13bad34bbe6be151d3048770206057c14ea561ce92"}', NULL, NULL, NULL, NULL, NULL),
('35329', '2149', '2027-01-01 08:07:17.927+00', NULL, '6ced2cc7-d683-808b-8c40-e657541bd922', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"02e41b1f191244a94ac705e85aa9e459ea19943bbfcb9ca71f334fee83271e7d"}', NULL, NULL, NULL, NULL, NULL),
('35393', '2155', '2027-01-01 08:07:18.148+00', NULL, 'fbbffbdc-ec07-8aab-8f44-d504e05944dc', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"29"}', NULL, NULL, NULL, NULL, NULL),
('35457', '2155', '2027-01-01 08:07:18.151+00', NULL, '01a2d039-7cac-7000-a47c-4ab152eeaee4', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('35521', '2161', '2027-01-01 08:07:18.318+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_4215531fd63be6cd"}', NULL, NULL, NULL, NULL, NULL),
('35585', '2175', '2027-01-01 08:07:18.443+00', '35457', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('35649', '2182', '2027-01-01 08:07:18.969+00', '35585', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('35713', '2193', '2027-01-01 08:07:19.262+00', '35649', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_4215531fd63be6cd"}', NULL, NULL, NULL, NULL, NULL),
('35777', '2210', '2027-01-01 08:07:19.453+00', '35713', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('35841', '2213', '2027-01-01 08:07:19.5+00', '35777', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_4215531fd63be6cd"}', NULL, NULL, NULL, NULL, NULL),
('3585', '847', '2027-01-01 07:50:00.026+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798789860026,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35905', '2229', '2027-01-01 08:07:19.6+00', '35841', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('35969', '2231', '2027-01-01 08:07:19.659+00', '35905', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('36033', '2234', '2027-01-01 08:07:19.697+00', '35969', '01a2d039-7cac-7000-a47c-4ab152eeaee4', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_4215531fd63be6cd"}', NULL, NULL, NULL, NULL, NULL),
('36097', '2242', '2027-01-01 08:07:19.785+00', NULL, '01a2d039-8319-7000-ba68-50e27ce598f7', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('36161', '2246', '2027-01-01 08:07:19.931+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798790837846,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('36225', '2246', '2027-01-01 08:07:19.938+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '18', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798790837846,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36289', '2246', '2027-01-01 08:07:19.938+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '19', 'default', 'schedule', 'RuleAwaited', '{"after":1798790839938,"coveredUntil":1798790839938,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36353', '2258', '2027-01-01 08:07:20.075+00', '36097', '01a2d039-8319-7000-ba68-50e27ce598f7', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-8355-7000-8ed8-e5b97b036cf2","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36417', '2257', '2027-01-01 08:07:20.081+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', 'default', 'schedule', 'Planned', '{"nextAt":1798877239938,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36481', '2258', '2027-01-01 08:07:20.075+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798877240075,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('3649', '856', '2027-01-01 07:51:00.4+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36545', '2264', '2027-01-01 08:07:20.156+00', '36353', '01a2d039-8319-7000-ba68-50e27ce598f7', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('36609', '2267', '2027-01-01 08:07:20.208+00', '36545', '01a2d039-8319-7000-ba68-50e27ce598f7', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798790900156}', NULL, NULL, NULL, NULL, NULL),
('36673', '2289', '2027-01-01 08:09:20.816+00', '36609', '01a2d039-8319-7000-ba68-50e27ce598f7', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('36737', '2293', '2027-01-01 08:09:20.888+00', '36673', '01a2d039-8319-7000-ba68-50e27ce598f7', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798790970888}', NULL, NULL, NULL, NULL, NULL),
('36801', '2306', '2027-01-01 08:09:21.299+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2d039-8901-7000-8d2b-a7e345733aed,01a2d039-8901-7001-9cba-ea098b5ee108,01a2d039-8901-7002-8e42-4de6bf99c52f,01a2d039-8901-7003-b794-37a6f593028e,01a2d039-8901-7004-9663-43caf4cc5d67}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('36865', '2317', '2027-01-01 08:09:21.588+00', '36801', '01a2d039-8901-7000-8d2b-a7e345733aed', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-893d-7000-985f-46eced409d97","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36929', '2318', '2027-01-01 08:09:21.605+00', '36865', '01a2d039-8901-7000-8d2b-a7e345733aed', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('36993', '2318', '2027-01-01 08:09:21.605+00', '36929', '01a2d039-8901-7000-8d2b-a7e345733aed', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37057', '2318', '2027-01-01 08:09:21.605+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799395761605,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37121', '2321', '2027-01-01 08:09:21.644+00', '36802', '01a2d039-8901-7001-9cba-ea098b5ee108', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-893d-7000-985f-46eced409d97","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('3713', '871', '2027-01-01 07:51:01.529+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37185', '2322', '2027-01-01 08:09:21.656+00', '37121', '01a2d039-8901-7001-9cba-ea098b5ee108', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('37249', '2322', '2027-01-01 08:09:21.656+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37313', '2325', '2027-01-01 08:09:21.701+00', '36803', '01a2d039-8901-7002-8e42-4de6bf99c52f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-893d-7000-985f-46eced409d97","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('37377', '2326', '2027-01-01 08:09:21.725+00', '37313', '01a2d039-8901-7002-8e42-4de6bf99c52f', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('37441', '2326', '2027-01-01 08:09:21.725+00', '37377', '01a2d039-8901-7002-8e42-4de6bf99c52f', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37505', '2326', '2027-01-01 08:09:21.725+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799395761725,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37569', '2323', '2027-01-01 08:09:21.772+00', NULL, '01a2d039-8ae9-7000-b9fc-c0cf4879096a', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d039890170008d2ba7e345733aed","spawnedBy":"01a2d039-8901-7000-8d2b-a7e345733aed"}', E'{"jobId":"01a2d039-8901-7000-8d2b-a7e345733aed","type":"Partner","queue":"default","at":1798790961605,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('37633', '2328', '2027-01-01 08:09:21.772+00', '36804', '01a2d039-8901-7003-b794-37a6f593028e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-893d-7000-985f-46eced409d97","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('37697', '2331', '2027-01-01 08:09:21.822+00', '37633', '01a2d039-8901-7003-b794-37a6f593028e', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('37761', '2331', '2027-01-01 08:09:21.822+00', '37697', '01a2d039-8901-7003-b794-37a6f593028e', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3777', '874', '2027-01-01 07:51:01.563+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37825', '2331', '2027-01-01 08:09:21.822+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798791561822,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37889', '2332', '2027-01-01 08:09:21.887+00', NULL, '01a2d039-8b59-7000-b43c-e75713dc2486', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d039890170028e424de6bf99c52f","spawnedBy":"01a2d039-8901-7002-8e42-4de6bf99c52f"}', E'{"jobId":"01a2d039-8901-7002-8e42-4de6bf99c52f","type":"Partner","queue":"default","at":1798790961725,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('37953', '2334', '2027-01-01 08:09:21.887+00', '36805', '01a2d039-8901-7004-9663-43caf4cc5d67', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38017', '2339', '2027-01-01 08:09:21.973+00', '37569', '01a2d039-8ae9-7000-b9fc-c0cf4879096a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-893d-7000-985f-46eced409d97"}', NULL, NULL, NULL, NULL, NULL),
('38081', '2341', '2027-01-01 08:09:21.988+00', '37889', '01a2d039-8b59-7000-b43c-e75713dc2486', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-893d-7000-985f-46eced409d97"}', NULL, NULL, NULL, NULL, NULL),
('38145', '2342', '2027-01-01 08:09:21.99+00', '38017', '01a2d039-8ae9-7000-b9fc-c0cf4879096a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('38209', '2344', '2027-01-01 08:09:22.007+00', '38081', '01a2d039-8b59-7000-b43c-e75713dc2486', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('38273', '2337', '2027-01-01 08:09:22.076+00', NULL, '01a2d039-8c11-7000-b84a-a49eb51c9687', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d03989017003b79437a6f593028e","spawnedBy":"01a2d039-8901-7003-b794-37a6f593028e"}', E'{"jobId":"01a2d039-8901-7003-b794-37a6f593028e","type":"Partner","queue":"default","at":1798790961822,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('38337', '2346', '2027-01-01 08:09:22.089+00', '38273', '01a2d039-8c11-7000-b84a-a49eb51c9687', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-893d-7000-985f-46eced409d97"}', NULL, NULL, NULL, NULL, NULL),
('38401', '2348', '2027-01-01 08:09:22.095+00', '38337', '01a2d039-8c11-7000-b84a-a49eb51c9687', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3841', '879', '2027-01-01 07:51:01.614+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('38465', '2369', '2027-01-01 08:20:22.731+00', '36737', '01a2d039-8319-7000-ba68-50e27ce598f7', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('385', '763', '2027-01-01 07:48:57.416+00', NULL, '61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798789736797,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('38529', '2368', '2027-01-01 08:20:22.756+00', '37953', '01a2d039-8901-7004-9663-43caf4cc5d67', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38593', '2376', '2027-01-01 08:20:22.847+00', '38465', '01a2d039-8319-7000-ba68-50e27ce598f7', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798791632847}', NULL, NULL, NULL, NULL, NULL),
('38657', '2381', '2027-01-01 08:20:22.973+00', '38529', '01a2d039-8901-7004-9663-43caf4cc5d67', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-8d81-7000-9b28-fc9343ac2b8e","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('38721', '2382', '2027-01-01 08:20:23.01+00', '38657', '01a2d039-8901-7004-9663-43caf4cc5d67', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('38785', '2382', '2027-01-01 08:20:23.01+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798791623010,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('38849', '2392', '2027-01-01 08:20:23.436+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2d039-9166-7000-b7ab-37780a93330b,01a2d039-9166-7001-9e28-eb2623cb5656}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('38913', '2403', '2027-01-01 08:20:23.767+00', '38849', '01a2d039-9166-7000-b7ab-37780a93330b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9190-7000-95ac-1f2e6e2343dc","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('38977', '2404', '2027-01-01 08:20:23.82+00', '38913', '01a2d039-9166-7000-b7ab-37780a93330b', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('39041', '2404', '2027-01-01 08:20:23.82+00', '38977', '01a2d039-9166-7000-b7ab-37780a93330b', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3905', '883', '2027-01-01 07:51:01.648+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('39105', '2404', '2027-01-01 08:20:23.82+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799396423820,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39169', '2410', '2027-01-01 08:20:23.942+00', '38850', '01a2d039-9166-7001-9e28-eb2623cb5656', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9190-7000-95ac-1f2e6e2343dc","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39233', '2409', '2027-01-01 08:20:23.962+00', NULL, '01a2d039-9375-7000-b9af-1a8774066a46', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d03991667000b7ab37780a93330b","spawnedBy":"01a2d039-9166-7000-b7ab-37780a93330b"}', E'{"jobId":"01a2d039-9166-7000-b7ab-37780a93330b","type":"Partner","queue":"default","at":1798791623820,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('39297', '2412', '2027-01-01 08:20:23.975+00', '39169', '01a2d039-9166-7001-9e28-eb2623cb5656', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('39361', '2412', '2027-01-01 08:20:23.975+00', '39297', '01a2d039-9166-7001-9e28-eb2623cb5656', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('39425', '2412', '2027-01-01 08:20:23.975+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798792223975,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39489', '2416', '2027-01-01 08:20:24.021+00', '39233', '01a2d039-9375-7000-b9af-1a8774066a46', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9190-7000-95ac-1f2e6e2343dc"}', NULL, NULL, NULL, NULL, NULL),
('39553', '2419', '2027-01-01 08:20:24.039+00', '39489', '01a2d039-9375-7000-b9af-1a8774066a46', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('39617', '2418', '2027-01-01 08:20:24.095+00', NULL, '01a2d039-93fc-7000-9be6-9d20485063e5', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d039916670019e28eb2623cb5656","spawnedBy":"01a2d039-9166-7001-9e28-eb2623cb5656"}', E'{"jobId":"01a2d039-9166-7001-9e28-eb2623cb5656","type":"Partner","queue":"default","at":1798791623975,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('39681', '2421', '2027-01-01 08:20:24.105+00', '39617', '01a2d039-93fc-7000-9be6-9d20485063e5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9190-7000-95ac-1f2e6e2343dc"}', NULL, NULL, NULL, NULL, NULL),
('3969', '887', '2027-01-01 07:51:01.699+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('39745', '2425', '2027-01-01 08:20:24.118+00', '39681', '01a2d039-93fc-7000-9be6-9d20485063e5', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('39809', '2434', '2027-01-01 08:20:24.484+00', NULL, '01a2d039-9573-7000-823a-27e3a39ac508', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('39873', '2436', '2027-01-01 08:20:24.495+00', NULL, '01a2d039-9588-7000-b8d3-03af3e16e59f', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('39937', '2446', '2027-01-01 08:20:24.805+00', '39809', '01a2d039-9573-7000-823a-27e3a39ac508', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40001', '2450', '2027-01-01 08:20:24.969+00', '39873', '01a2d039-9588-7000-b8d3-03af3e16e59f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-95ad-7000-bf45-ea75390321c6","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('40065', '2451', '2027-01-01 08:20:24.99+00', '40001', '01a2d039-9588-7000-b8d3-03af3e16e59f', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798798824990,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40129', '2451', '2027-01-01 08:20:24.99+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '1', 'default', 'hold', 'Held', E'{"until":1798798824990,"job":"01a2d039-9588-7000-b8d3-03af3e16e59f","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40193', '2461', '2027-01-01 08:20:25.554+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '2', 'default', 'hold', 'Released', E'{"name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40257', '2462', '2027-01-01 08:20:25.611+00', NULL, '01a2d039-99e4-7000-924f-75d090c60ce1', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('40321', '2464', '2027-01-01 08:20:25.623+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('4033', '891', '2027-01-01 07:51:01.743+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('40385', '2466', '2027-01-01 08:20:25.641+00', NULL, '01a2d039-9a04-7000-be9a-c5d5569cd455', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('40449', '2468', '2027-01-01 08:20:25.677+00', NULL, '01a2d039-9a0c-7000-870f-ba2aded2e84e', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('40513', '2471', '2027-01-01 08:20:25.72+00', NULL, '01a2d039-9a3f-7000-b3fe-f4d17ee3a681', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2d039-9a0c-7000-870f-ba2aded2e84e","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('40577', '2471', '2027-01-01 08:20:25.727+00', '40449', '01a2d039-9a0c-7000-870f-ba2aded2e84e', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('40641', '2472', '2027-01-01 08:20:25.745+00', NULL, '01a2d039-9a70-7000-9491-e85f4d4b7bff', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('40705', '2474', '2027-01-01 08:20:25.752+00', NULL, '01a2d039-9a73-7000-8874-a5a4dc84cfa8', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('40769', '2477', '2027-01-01 08:20:25.76+00', NULL, '01a2d039-9a7a-7000-8c88-8473bfc323f0', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('40833', '2479', '2027-01-01 08:20:25.767+00', NULL, '01a2d039-9a81-7000-a19e-ff567668fe9b', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('40897', '2481', '2027-01-01 08:20:25.77+00', NULL, '01a2d039-9a88-7000-bf05-4b9c76663bbb', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('40961', '2482', '2027-01-01 08:20:25.78+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Priced","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0}', NULL, '{01a2d039-9a90-7000-94b4-24f7f88b3a4a,01a2d039-9a90-7001-9a25-7dbcc072632e,01a2d039-9a90-7002-b69e-84a01394be70}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":4},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":4}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}"}', E'{"\\"ends\\"","\\"rests\\"","\\"waits\\""}'),
('41025', '2485', '2027-01-01 08:20:25.807+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798878025807,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41089', '2485', '2027-01-01 08:20:25.813+00', NULL, '01a2d039-9a95-7000-abf7-90849ccf9581', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('41153', '2487', '2027-01-01 08:20:25.83+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798878025830,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41217', '2488', '2027-01-01 08:20:25.865+00', NULL, '01a2d039-9adf-7000-9a6d-0415b7820ce9', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('41281', '2490', '2027-01-01 08:20:25.867+00', NULL, '01a2d039-9aeb-7000-9c81-3fe4744dcf12', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('41345', '2492', '2027-01-01 08:20:25.872+00', NULL, '01a2d039-9aef-7000-9968-93d38a77cb64', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('41409', '2494', '2027-01-01 08:20:25.889+00', NULL, '01a2d039-9af4-7000-9dd4-450e749172a5', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2d0399af470009dd4450e749172a5","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('41473', '2494', '2027-01-01 08:20:25.889+00', NULL, '01a2d039-9af4-7001-812a-96542b165c49', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d0399af470009dd4450e749172a5","batches":["01a2d039-9af4-7000-9dd4-450e749172a5"]}', '"done"', NULL, NULL, NULL, NULL),
('41537', '2494', '2027-01-01 08:20:25.889+00', NULL, '01a2d039-9af4-7002-a4d5-f2173438404e', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2d0399af470009dd4450e749172a5","batches":["01a2d039-9af4-7000-9dd4-450e749172a5"]}', '"to do"', NULL, NULL, NULL, NULL),
('41601', '2494', '2027-01-01 08:20:25.889+00', NULL, '01a2d039-9af7-7000-80ba-e1182ac38c34', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2d0399af470009dd4450e749172a5","after":[{"id":"01a2d039-9af4-7000-9dd4-450e749172a5","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('41665', '2496', '2027-01-01 08:20:25.924+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('41729', '2496', '2027-01-01 08:20:25.924+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798795225924,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('41793', '2498', '2027-01-01 08:20:25.941+00', NULL, '01a2d039-9b2c-7000-bba7-c83935535c9e', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798790837846,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('41857', '2507', '2027-01-01 08:20:26.194+00', '40641', '01a2d039-9a70-7000-9491-e85f4d4b7bff', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281"}', NULL, NULL, NULL, NULL, NULL),
('41921', '2509', '2027-01-01 08:20:26.236+00', '41857', '01a2d039-9a70-7000-9491-e85f4d4b7bff', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798798826236}', NULL, NULL, NULL, NULL, NULL),
('41985', '2514', '2027-01-01 08:20:26.313+00', '40705', '01a2d039-9a73-7000-8874-a5a4dc84cfa8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281"}', NULL, NULL, NULL, NULL, NULL),
('42049', '2517', '2027-01-01 08:20:26.37+00', '41985', '01a2d039-9a73-7000-8874-a5a4dc84cfa8', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798798826370}', NULL, NULL, NULL, NULL, NULL),
('42113', '2519', '2027-01-01 08:20:26.402+00', '40769', '01a2d039-9a7a-7000-8c88-8473bfc323f0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281"}', NULL, NULL, NULL, NULL, NULL),
('42177', '2524', '2027-01-01 08:20:26.48+00', '42113', '01a2d039-9a7a-7000-8c88-8473bfc323f0', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":12}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('42241', '2520', '2027-01-01 08:20:26.486+00', '40065', '01a2d039-9588-7000-b8d3-03af3e16e59f', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42305', '2528', '2027-01-01 08:20:26.53+00', '42177', '01a2d039-9a7a-7000-8c88-8473bfc323f0', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('42369', '2531', '2027-01-01 08:20:26.553+00', '42305', '01a2d039-9a7a-7000-8c88-8473bfc323f0', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798878026530}', NULL, NULL, NULL, NULL, NULL),
('42433', '2536', '2027-01-01 08:20:26.571+00', '42241', '01a2d039-9588-7000-b8d3-03af3e16e59f', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('42497', '2538', '2027-01-01 08:20:26.589+00', '42433', '01a2d039-9588-7000-b8d3-03af3e16e59f', '6', 'default', 'job', 'Snoozed', '{"run":2,"until":1798798826589,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42561', '2538', '2027-01-01 08:20:26.589+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', 'default', 'hold', 'Held', E'{"until":1798798826589,"job":"01a2d039-9588-7000-b8d3-03af3e16e59f","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42625', '2543', '2027-01-01 08:20:26.667+00', '40833', '01a2d039-9a81-7000-a19e-ff567668fe9b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('42689', '2543', '2027-01-01 08:20:26.667+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798878026667,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42753', '2545', '2027-01-01 08:20:26.69+00', '42625', '01a2d039-9a81-7000-a19e-ff567668fe9b', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('42817', '2549', '2027-01-01 08:20:26.741+00', '40897', '01a2d039-9a88-7000-bf05-4b9c76663bbb', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42881', '2555', '2027-01-01 08:20:26.851+00', '40961', '01a2d039-9a90-7000-94b4-24f7f88b3a4a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('42945', '2555', '2027-01-01 08:20:26.851+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '1', 'default', 'gate', 'Spent', E'{"count":4,"until":1798826186851,"used":4,"limit":10,"refill":{"at":1798791626851,"gained":0,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43009', '2556', '2027-01-01 08:20:26.888+00', '42881', '01a2d039-9a90-7000-94b4-24f7f88b3a4a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"ends"', NULL, NULL, NULL, NULL),
('43073', '2559', '2027-01-01 08:20:26.929+00', '40962', '01a2d039-9a90-7001-9a25-7dbcc072632e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('43137', '2559', '2027-01-01 08:20:26.929+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '2', 'default', 'gate', 'Spent', E'{"count":5,"until":1798869386851,"used":9,"limit":10,"refill":{"at":1798791626929,"gained":780,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43201', '2563', '2027-01-01 08:20:26.981+00', '43073', '01a2d039-9a90-7001-9a25-7dbcc072632e', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798798826981}', NULL, NULL, NULL, NULL, NULL),
('43265', '2566', '2027-01-01 08:20:27.049+00', '40963', '01a2d039-9a90-7002-b69e-84a01394be70', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"letters","key":""}}', NULL, NULL, NULL, NULL, NULL),
('43329', '2575', '2027-01-01 08:20:27.324+00', '41089', '01a2d039-9a95-7000-abf7-90849ccf9581', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43393', '2575', '2027-01-01 08:20:27.324+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798878027324,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43457', '2576', '2027-01-01 08:20:27.37+00', '43329', '01a2d039-9a95-7000-abf7-90849ccf9581', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('43521', '2578', '2027-01-01 08:20:27.426+00', '41217', '01a2d039-9adf-7000-9a6d-0415b7820ce9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281"}', NULL, NULL, NULL, NULL, NULL),
('43585', '2580', '2027-01-01 08:20:27.452+00', '43521', '01a2d039-9adf-7000-9a6d-0415b7820ce9', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('43649', '2582', '2027-01-01 08:20:27.466+00', '41281', '01a2d039-9aeb-7000-9c81-3fe4744dcf12', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281"}', NULL, NULL, NULL, NULL, NULL),
('43713', '2585', '2027-01-01 08:20:27.504+00', '43649', '01a2d039-9aeb-7000-9c81-3fe4744dcf12', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('43777', '2586', '2027-01-01 08:20:27.51+00', '41345', '01a2d039-9aef-7000-9968-93d38a77cb64', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281"}', NULL, NULL, NULL, NULL, NULL),
('43841', '2588', '2027-01-01 08:20:27.537+00', NULL, '01a2d039-a159-7000-8a50-1f250a2f643f', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2d0399aef7000996893d38a77cb64","spawnedBy":"01a2d039-9aef-7000-9968-93d38a77cb64"}', '"from the child"', NULL, NULL, NULL, NULL),
('43905', '2588', '2027-01-01 08:20:27.569+00', '43777', '01a2d039-9aef-7000-9968-93d38a77cb64', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2d039-a159-7000-8a50-1f250a2f643f","count":1}', '["01a2d039-a159-7000-8a50-1f250a2f643f"]', NULL, NULL, NULL, NULL),
('43969', '2593', '2027-01-01 08:20:27.614+00', '43905', '01a2d039-9aef-7000-9968-93d38a77cb64', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2d039-a159-7000-8a50-1f250a2f643f"]}', NULL, NULL, NULL, NULL, NULL),
('44033', '2593', '2027-01-01 08:20:27.636+00', '43841', '01a2d039-a159-7000-8a50-1f250a2f643f', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('44097', '2596', '2027-01-01 08:20:27.654+00', '41473', '01a2d039-9af4-7001-812a-96542b165c49', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281"}', NULL, NULL, NULL, NULL, NULL),
('44161', '2597', '2027-01-01 08:20:27.665+00', '44097', '01a2d039-9af4-7001-812a-96542b165c49', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('44225', '2597', '2027-01-01 08:20:27.667+00', '41409', '01a2d039-9af4-7000-9dd4-450e749172a5', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('44289', '2600', '2027-01-01 08:20:27.694+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798790837846,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('44353', '2605', '2027-01-01 08:20:27.726+00', '41793', '01a2d039-9b2c-7000-bba7-c83935535c9e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-9b5f-7000-abfe-7004730c9281","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('44417', '2608', '2027-01-01 08:20:27.743+00', '44353', '01a2d039-9b2c-7000-bba7-c83935535c9e', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('44481', '2625', '2027-01-01 08:20:28.414+00', NULL, '01a2d039-a4cc-7000-a055-a00ea1ad5fab', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('44545', '2631', '2027-01-01 08:20:28.525+00', '44481', '01a2d039-a4cc-7000-a055-a00ea1ad5fab', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d039-a425-7000-9001-f5f9a0e7d542","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('44609', '2635', '2027-01-01 08:20:28.655+00', NULL, '01a2d039-a5bf-7000-b1d3-fea61f00f8cb', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('44673', '2638', '2027-01-01 08:20:28.715+00', '44609', '01a2d039-a5bf-7000-b1d3-fea61f00f8cb', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('44737', '2639', '2027-01-01 08:20:28.872+00', NULL, '01a2d039-a69f-7000-8461-852a3818af4c', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('44801', '2642', '2027-01-01 08:20:28.915+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2d039-a69f-7000-8461-852a3818af4c","run":0,"until":1798791658915,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('44865', '2642', '2027-01-01 08:20:28.915+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2d039-a69f-7000-8461-852a3818af4c","run":0,"until":1798791658915,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('449', '763', '2027-01-01 07:48:57.416+00', NULL, 'b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798789736797,"name":"memory"}', NULL, NULL, NULL, NULL, NULL),
('44929', '2642', '2027-01-01 08:20:28.915+00', '44737', '01a2d039-a69f-7000-8461-852a3818af4c', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798791658915}', NULL, NULL, NULL, NULL, NULL),
('44993', '2645', '2027-01-01 08:20:29.068+00', NULL, '01a2d039-a76b-7000-8a47-106c22e4434c', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('45057', '2649', '2027-01-01 08:20:29.09+00', '44993', '01a2d039-a76b-7000-8a47-106c22e4434c', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('45121', '2649', '2027-01-01 08:20:29.09+00', '45057', '01a2d039-a76b-7000-8a47-106c22e4434c', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('45185', '2652', '2027-01-01 08:20:29.198+00', NULL, '72a82f19-eb73-807c-8c05-393e431e3129', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"30"}', NULL, NULL, NULL, NULL, NULL),
('45249', '2652', '2027-01-01 08:20:29.205+00', NULL, '01a2d039-a7cb-7000-9d12-86f0f041f91e', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('45313', '2664', '2027-01-01 08:20:29.334+00', '45249', '01a2d039-a7cb-7000-9d12-86f0f041f91e', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('513', '763', '2027-01-01 07:48:57.416+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798789736797,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('577', '763', '2027-01-01 07:48:57.416+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798789736797,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('641', '763', '2027-01-01 07:48:57.416+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('65', '763', '2027-01-01 07:48:57.416+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798789736797,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '763', '2027-01-01 07:48:57.416+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798789736797,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('769', '763', '2027-01-01 07:48:57.416+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798789736797,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('833', '763', '2027-01-01 07:48:57.416+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798789736797,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('897', '763', '2027-01-01 07:48:57.416+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798789736797,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('961', '763', '2027-01-01 07:48:57.416+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798789736797,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2656:2656:', '2656', '7725743083498233399', '2027-01-01 08:20:29.226+00', '721', '45249', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 07:48:56.84+00', '2027-01-01 07:48:57.297+00', '2027-01-01 08:51:50.002+00', '{755}'),
('30', '65', '1857', '2027-01-01 07:48:57.416+00', '2027-01-01 07:48:57.531+00', '2027-01-01 08:51:49.426+00', '{763}'),
('324', '20289', '20673', '2027-01-01 07:51:05.522+00', '2027-01-01 07:51:05.563+00', '2027-01-01 08:49:41.32+00', '{1465,1467,1469,1470,1471,1463}'),
('325', '20737', '20737', '2027-01-01 07:51:05.561+00', '2027-01-01 07:51:05.595+00', '2027-01-01 08:49:41.281+00', '{1472}'),
('327', '20801', '20865', '2027-01-01 07:51:05.593+00', '2027-01-01 07:51:05.648+00', '2027-01-01 08:49:41.249+00', '{1474,1480}'),
('329', '20929', '20993', '2027-01-01 07:51:05.635+00', '2027-01-01 07:51:05.683+00', '2027-01-01 08:49:41.207+00', '{1487,1482}'),
('331', '21057', '21121', '2027-01-01 07:51:05.683+00', '2027-01-01 07:51:05.718+00', '2027-01-01 08:49:41.159+00', '{1494,1491}'),
('335', '21185', '21313', '2027-01-01 07:51:05.725+00', '2027-01-01 07:51:05.762+00', '2027-01-01 08:49:41.117+00', '{1498}'),
('340', '21377', '21505', '2027-01-01 07:51:05.766+00', '2027-01-01 07:51:05.802+00', '2027-01-01 08:49:41.076+00', '{1507,1505,1504}'),
('341', '21569', '21569', '2027-01-01 07:51:05.799+00', '2027-01-01 07:51:05.834+00', '2027-01-01 08:49:41.043+00', '{1510}'),
('342', '21633', '21633', '2027-01-01 07:51:05.831+00', '2027-01-01 07:51:05.867+00', '2027-01-01 08:49:41.011+00', '{1517}'),
('343', '21697', '21697', '2027-01-01 07:51:06.09+00', '2027-01-01 07:51:06.133+00', '2027-01-01 08:49:40.752+00', '{1529}'),
('345', '21761', '21825', '2027-01-01 07:51:06.17+00', '2027-01-01 07:51:06.284+00', '2027-01-01 08:49:40.672+00', '{1533,1535}'),
('348', '21889', '22017', '2027-01-01 07:51:06.277+00', '2027-01-01 07:51:06.393+00', '2027-01-01 08:49:40.565+00', '{1538,1544}'),
('349', '22081', '22081', '2027-01-01 07:51:06.391+00', '2027-01-01 07:51:06.479+00', '2027-01-01 08:49:40.451+00', '{1545}'),
('35', '1921', '2177', '2027-01-01 07:48:58.179+00', '2027-01-01 07:48:58.455+00', '2027-01-01 08:51:48.663+00', '{779,777,787}'),
('350', '22145', '22145', '2027-01-01 07:51:06.502+00', '2027-01-01 07:51:06.523+00', '2027-01-01 08:49:40.34+00', '{1547}'),
('353', '22209', '22337', '2027-01-01 07:51:06.504+00', '2027-01-01 07:51:06.622+00', '2027-01-01 08:49:40.338+00', '{1559,1551}'),
('356', '22401', '22529', '2027-01-01 07:51:06.675+00', '2027-01-01 07:51:06.749+00', '2027-01-01 08:49:40.167+00', '{1565,1563}'),
('358', '22593', '22657', '2027-01-01 07:51:06.755+00', '2027-01-01 07:51:06.813+00', '2027-01-01 08:49:40.087+00', '{1568,1570}'),
('361', '22721', '22849', '2027-01-01 07:51:06.824+00', '2027-01-01 07:51:06.859+00', '2027-01-01 08:49:40.018+00', '{1571,1574}'),
('364', '22913', '23041', '2027-01-01 07:51:06.893+00', '2027-01-01 07:51:06.993+00', '2027-01-01 08:49:39.949+00', '{1583,1584,1581}'),
('365', '23105', '23105', '2027-01-01 07:51:06.98+00', '2027-01-01 07:51:07.07+00', '2027-01-01 08:49:39.862+00', '{1585}'),
('366', '23169', '23169', '2027-01-01 07:51:07.082+00', '2027-01-01 07:51:07.18+00', '2027-01-01 08:49:39.76+00', '{1592}'),
('367', '23233', '23233', '2027-01-01 07:51:07.202+00', '2027-01-01 07:51:07.27+00', '2027-01-01 08:49:39.64+00', '{1597}'),
('368', '23297', '23297', '2027-01-01 07:51:07.268+00', '2027-01-01 07:51:07.335+00', '2027-01-01 08:49:39.574+00', '{1600}'),
('369', '23361', '23361', '2027-01-01 07:51:07.335+00', '2027-01-01 07:51:07.403+00', '2027-01-01 08:49:39.507+00', '{1603}'),
('37', '2241', '2305', '2027-01-01 07:48:58.814+00', '2027-01-01 07:49:59+00', '2027-01-01 08:25:27.482+00', '{799,801}'),
('373', '23425', '23617', '2027-01-01 07:51:07.413+00', '2027-01-01 07:51:07.501+00', '2027-01-01 08:49:39.429+00', '{1616,1609,1611,1615}'),
('374', '23681', '23681', '2027-01-01 07:51:07.536+00', '2027-01-01 07:51:07.553+00', '2027-01-01 08:49:39.306+00', '{1619}'),
('38', '2369', '2369', '2027-01-01 07:49:59.043+00', '2027-01-01 07:49:59.093+00', '2027-01-01 08:50:47.799+00', '{813}'),
('383', '23745', '24257', '2027-01-01 07:51:07.841+00', '2027-01-01 07:53:08.368+00', '2027-01-01 08:49:39.001+00', '{1649,1632,1635,1633,1654,1652,1631,1645}'),
('384', '24321', '24321', '2027-01-01 07:53:08.355+00', '2027-01-01 07:53:08.405+00', '2027-01-01 08:47:38.487+00', '{1655}'),
('387', '24385', '24513', '2027-01-01 07:53:08.392+00', '2027-01-01 07:53:08.447+00', '2027-01-01 08:47:38.45+00', '{1659,1663}'),
('389', '24641', '24705', '2027-01-01 07:53:08.451+00', '2027-01-01 07:53:08.612+00', '2027-01-01 08:47:38.391+00', '{1671,1668}'),
('391', '24769', '24961', '2027-01-01 07:53:08.584+00', '2027-01-01 07:53:08.694+00', '2027-01-01 08:47:38.258+00', '{1676,1670}'),
('397', '24577', '25089', '2027-01-01 07:53:08.445+00', '2027-01-01 07:53:08.724+00', '2027-01-01 08:47:38.397+00', '{1680,1666}'),
('400', '25153', '25281', '2027-01-01 07:53:08.749+00', '2027-01-01 07:53:08.809+00', '2027-01-01 08:47:38.093+00', '{1687,1690,1692}'),
('401', '25345', '25345', '2027-01-01 07:53:08.807+00', '2027-01-01 07:53:08.85+00', '2027-01-01 08:47:38.035+00', '{1693}'),
('403', '25409', '25473', '2027-01-01 07:53:08.842+00', '2027-01-01 07:53:08.905+00', '2027-01-01 08:47:38+00', '{1696}'),
('404', '25537', '25537', '2027-01-01 07:53:08.899+00', '2027-01-01 07:53:08.934+00', '2027-01-01 08:47:37.943+00', '{1701}'),
('407', '25601', '25729', '2027-01-01 07:53:08.912+00', '2027-01-01 07:53:09+00', '2027-01-01 08:47:37.93+00', '{1703}'),
('428', '25793', '27009', '2027-01-01 07:55:09.569+00', '2027-01-01 07:55:10.172+00', '2027-01-01 08:23:32.967+00', '{1747,1743,1746,1735,1730,1742,1741,1734,1740,1739,1736,1745,1728,1749}'),
('457', '27073', '28801', '2027-01-01 07:55:10.504+00', '2027-01-01 07:55:11.257+00', '2027-01-01 08:23:32.032+00', '{1772,1763,1774,1778,1781,1762,1760,1779,1764,1780,1785,1788,1782,1786,1784,1775}'),
('464', '28865', '29249', '2027-01-01 07:55:11.58+00', '2027-01-01 07:55:11.755+00', '2027-01-01 08:23:30.956+00', '{1806,1798}'),
('467', '29313', '29441', '2027-01-01 07:55:11.973+00', '2027-01-01 08:01:12.114+00', '2027-01-01 08:45:34.869+00', '{1817,1820}'),
('471', '29505', '29697', '2027-01-01 08:01:12.157+00', '2027-01-01 08:01:12.199+00', '2027-01-01 08:39:34.685+00', '{1834}'),
('476', '29761', '30017', '2027-01-01 08:01:12.212+00', '2027-01-01 08:01:12.262+00', '2027-01-01 08:39:34.63+00', '{1837,1841,1840}'),
('477', '30081', '30081', '2027-01-01 08:01:12.279+00', '2027-01-01 08:01:12.327+00', '2027-01-01 08:39:34.563+00', '{1848}'),
('478', '30145', '30145', '2027-01-01 08:01:12.28+00', '2027-01-01 08:01:12.371+00', '2027-01-01 08:39:34.562+00', '{1846}'),
('479', '30209', '30209', '2027-01-01 08:01:12.386+00', '2027-01-01 08:01:12.408+00', '2027-01-01 08:39:34.456+00', '{1858}'),
('480', '30273', '30273', '2027-01-01 08:01:12.559+00', '2027-01-01 08:07:12.579+00', '2027-01-01 08:39:34.283+00', '{1873}'),
('490', '30337', '30913', '2027-01-01 08:07:12.796+00', '2027-01-01 08:07:12.951+00', '2027-01-01 08:33:34.046+00', '{1894,1890,1891,1888,1900,1893,1895}'),
('498', '30977', '31425', '2027-01-01 08:07:13.171+00', '2027-01-01 08:07:13.487+00', '2027-01-01 08:33:33.671+00', '{1930,1920,1924,1913,1915,1912,1926}'),
('510', '31489', '32193', '2027-01-01 08:07:13.737+00', '2027-01-01 08:07:14.265+00', '2027-01-01 08:33:33.105+00', '{1946,1962,1958,1943,1957,1945,1948,1940,1942}'),
('512', '32257', '32321', '2027-01-01 08:07:14.492+00', '2027-01-01 08:07:14.568+00', '2027-01-01 08:33:32.35+00', '{1974,1973}'),
('513', '32385', '32385', '2027-01-01 08:07:14.59+00', '2027-01-01 08:07:14.655+00', '2027-01-01 08:33:32.252+00', '{1976}'),
('514', '32449', '32449', '2027-01-01 08:07:14.707+00', '2027-01-01 08:07:14.773+00', '2027-01-01 08:33:32.135+00', '{1987}'),
('515', '32513', '32513', '2027-01-01 08:07:14.771+00', '2027-01-01 08:07:14.805+00', '2027-01-01 08:33:32.071+00', '{1993}'),
('517', '32577', '32641', '2027-01-01 08:07:14.786+00', '2027-01-01 08:07:14.838+00', '2027-01-01 08:33:32.056+00', '{1992}'),
('523', '32705', '33025', '2027-01-01 08:07:15.06+00', '2027-01-01 08:07:15.396+00', '2027-01-01 08:33:31.782+00', '{2025,2027,2022,2015,2013}'),
('524', '33089', '33089', '2027-01-01 08:07:15.762+00', '2027-01-01 08:07:15.824+00', '2027-01-01 08:33:31.08+00', '{2040}'),
('525', '33153', '33153', '2027-01-01 08:07:15.859+00', '2027-01-01 08:07:15.906+00', '2027-01-01 08:33:30.983+00', '{2042}'),
('526', '33217', '33217', '2027-01-01 08:07:16.084+00', '2027-01-01 08:07:16.121+00', '2027-01-01 08:33:30.758+00', '{2056}'),
('527', '33345', '33345', '2027-01-01 08:07:16.139+00', '2027-01-01 08:07:16.165+00', '2027-01-01 08:33:30.703+00', '{2059}'),
('529', '33281', '33409', '2027-01-01 08:07:16.13+00', '2027-01-01 08:07:16.195+00', '2027-01-01 08:33:30.712+00', '{2061}'),
('532', '33473', '33601', '2027-01-01 08:07:16.517+00', '2027-01-01 08:07:16.648+00', '2027-01-01 08:33:30.325+00', '{2079,2081,2080}'),
('547', '33729', '34561', '2027-01-01 08:07:16.805+00', '2027-01-01 08:07:17.649+00', '2027-01-01 08:33:30.037+00', '{2104,2116,2123,2118,2112,2120,2096,2100,2102,2121}'),
('552', '34625', '34881', '2027-01-01 08:07:17.775+00', '2027-01-01 08:07:17.863+00', '2027-01-01 08:33:29.067+00', '{2135,2134,2128,2131}'),
('555', '34945', '35073', '2027-01-01 08:07:17.86+00', '2027-01-01 08:07:17.893+00', '2027-01-01 08:33:28.982+00', '{2139,2141}'),
('558', '35137', '35265', '2027-01-01 08:07:17.888+00', '2027-01-01 08:07:17.925+00', '2027-01-01 08:33:28.954+00', '{2148,2146,2144}'),
('559', '35329', '35329', '2027-01-01 08:07:17.927+00', '2027-01-01 08:07:18.134+00', '2027-01-01 08:33:28.915+00', '{2149}'),
('561', '35393', '35457', '2027-01-01 08:07:18.148+00', '2027-01-01 08:07:18.179+00', '2027-01-01 08:33:28.694+00', '{2155}'),
('562', '35521', '35521', '2027-01-01 08:07:18.318+00', '2027-01-01 08:07:18.366+00', '2027-01-01 08:33:28.524+00', '{2161}'),
('563', '35585', '35585', '2027-01-01 08:07:18.443+00', '2027-01-01 08:07:18.45+00', '2027-01-01 08:33:28.399+00', '{2175}'),
('564', '35649', '35649', '2027-01-01 08:07:18.969+00', '2027-01-01 08:07:18.994+00', '2027-01-01 08:33:27.873+00', '{2182}'),
('565', '35713', '35713', '2027-01-01 08:07:19.262+00', '2027-01-01 08:07:19.317+00', '2027-01-01 08:33:27.58+00', '{2193}'),
('566', '35777', '35777', '2027-01-01 08:07:19.453+00', '2027-01-01 08:07:19.499+00', '2027-01-01 08:33:27.389+00', '{2210}'),
('567', '35841', '35841', '2027-01-01 08:07:19.5+00', '2027-01-01 08:07:19.536+00', '2027-01-01 08:33:27.342+00', '{2213}'),
('568', '35905', '35905', '2027-01-01 08:07:19.6+00', '2027-01-01 08:07:19.654+00', '2027-01-01 08:33:27.242+00', '{2229}'),
('569', '35969', '35969', '2027-01-01 08:07:19.659+00', '2027-01-01 08:07:19.697+00', '2027-01-01 08:33:27.183+00', '{2231}'),
('570', '36033', '36033', '2027-01-01 08:07:19.697+00', '2027-01-01 08:07:19.737+00', '2027-01-01 08:33:27.145+00', '{2234}'),
('571', '36097', '36097', '2027-01-01 08:07:19.785+00', '2027-01-01 08:07:19.802+00', '2027-01-01 08:33:27.057+00', '{2242}'),
('574', '36161', '36289', '2027-01-01 08:07:19.931+00', '2027-01-01 08:07:19.955+00', '2027-01-01 08:33:26.911+00', '{2246}'),
('575', '36417', '36417', '2027-01-01 08:07:20.081+00', '2027-01-01 08:07:20.112+00', '2027-01-01 08:33:26.761+00', '{2257}'),
('577', '36353', '36481', '2027-01-01 08:07:20.075+00', '2027-01-01 08:07:20.153+00', '2027-01-01 08:33:26.767+00', '{2258}'),
('578', '36545', '36545', '2027-01-01 08:07:20.156+00', '2027-01-01 08:07:20.189+00', '2027-01-01 08:33:26.686+00', '{2264}'),
('579', '36609', '36609', '2027-01-01 08:07:20.208+00', '2027-01-01 08:07:20.237+00', '2027-01-01 08:33:26.634+00', '{2267}'),
('58', '2433', '3649', '2027-01-01 07:49:59.457+00', '2027-01-01 07:51:00.511+00', '2027-01-01 08:50:47.385+00', '{834,830,839,837,832,856,827,847,841,836,838,845,843}'),
('581', '36673', '36737', '2027-01-01 08:09:20.816+00', '2027-01-01 08:09:20.926+00', '2027-01-01 08:31:26.026+00', '{2289,2293}'),
('586', '36801', '36805', '2027-01-01 08:09:21.299+00', '2027-01-01 08:09:21.506+00', '2027-01-01 08:31:25.543+00', '{2306}'),
('59', '3713', '3713', '2027-01-01 07:51:01.529+00', '2027-01-01 07:51:01.56+00', '2027-01-01 08:49:45.313+00', '{871}'),
('590', '36865', '37057', '2027-01-01 08:09:21.588+00', '2027-01-01 08:09:21.636+00', '2027-01-01 08:31:25.254+00', '{2318,2317}'),
('599', '37121', '37633', '2027-01-01 08:09:21.644+00', '2027-01-01 08:09:21.803+00', '2027-01-01 08:31:25.198+00', '{2328,2326,2322,2323,2321,2325}'),
('60', '3777', '3777', '2027-01-01 07:51:01.563+00', '2027-01-01 07:51:01.59+00', '2027-01-01 08:49:45.279+00', '{874}'),
('603', '37697', '37889', '2027-01-01 08:09:21.822+00', '2027-01-01 08:09:21.913+00', '2027-01-01 08:31:25.02+00', '{2332,2331}'),
('61', '3841', '3841', '2027-01-01 07:51:01.614+00', '2027-01-01 07:51:01.642+00', '2027-01-01 08:49:45.228+00', '{879}'),
('611', '37953', '38401', '2027-01-01 08:09:21.887+00', '2027-01-01 08:09:22.102+00', '2027-01-01 08:31:24.955+00', '{2339,2334,2346,2337,2344,2342,2348,2341}'),
('617', '38465', '38785', '2027-01-01 08:20:22.731+00', '2027-01-01 08:20:23.103+00', '2027-01-01 08:20:23.103+00', '{2376,2368,2369,2382,2381}'),
('619', '38849', '38850', '2027-01-01 08:20:23.436+00', '2027-01-01 08:20:23.643+00', '2027-01-01 08:20:23.643+00', '{2392}'),
('620', '38913', '38913', '2027-01-01 08:20:23.767+00', '2027-01-01 08:20:23.842+00', '2027-01-01 08:20:23.842+00', '{2403}'),
('623', '38977', '39105', '2027-01-01 08:20:23.82+00', '2027-01-01 08:20:23.883+00', '2027-01-01 08:20:23.883+00', '{2404}'),
('625', '39169', '39233', '2027-01-01 08:20:23.942+00', '2027-01-01 08:20:23.976+00', '2027-01-01 08:20:23.976+00', '{2409,2410}'),
('628', '39297', '39425', '2027-01-01 08:20:23.975+00', '2027-01-01 08:20:24.006+00', '2027-01-01 08:20:24.006+00', '{2412}'),
('63', '3905', '3969', '2027-01-01 07:51:01.648+00', '2027-01-01 07:51:01.73+00', '2027-01-01 08:49:45.194+00', '{883,887}'),
('630', '39489', '39553', '2027-01-01 08:20:24.021+00', '2027-01-01 08:20:24.073+00', '2027-01-01 08:20:24.073+00', '{2419,2416}'),
('633', '39617', '39745', '2027-01-01 08:20:24.095+00', '2027-01-01 08:20:24.125+00', '2027-01-01 08:20:24.125+00', '{2421,2425,2418}'),
('639', '39809', '40129', '2027-01-01 08:20:24.484+00', '2027-01-01 08:20:25.118+00', '2027-01-01 08:20:25.118+00', '{2436,2446,2434,2451,2450}'),
('64', '4033', '4033', '2027-01-01 07:51:01.743+00', '2027-01-01 07:51:01.782+00', '2027-01-01 08:49:45.099+00', '{891}'),
('667', '40193', '41793', '2027-01-01 08:20:25.554+00', '2027-01-01 08:20:26.106+00', '2027-01-01 08:20:26.106+00', '{2464,2482,2481,2472,2494,2477,2462,2461,2471,2479,2488,2487,2498,2466,2474,2492,2496,2485,2468,2490}'),
('668', '41857', '41857', '2027-01-01 08:20:26.194+00', '2027-01-01 08:20:26.197+00', '2027-01-01 08:20:26.197+00', '{2507}'),
('669', '41921', '41921', '2027-01-01 08:20:26.236+00', '2027-01-01 08:20:26.3+00', '2027-01-01 08:20:26.3+00', '{2509}'),
('670', '41985', '41985', '2027-01-01 08:20:26.313+00', '2027-01-01 08:20:26.399+00', '2027-01-01 08:20:26.399+00', '{2514}'),
('673', '42049', '42177', '2027-01-01 08:20:26.37+00', '2027-01-01 08:20:26.498+00', '2027-01-01 08:20:26.498+00', '{2524,2519,2517}'),
('674', '42241', '42241', '2027-01-01 08:20:26.486+00', '2027-01-01 08:20:26.541+00', '2027-01-01 08:20:26.541+00', '{2520}'),
('676', '42305', '42369', '2027-01-01 08:20:26.53+00', '2027-01-01 08:20:26.569+00', '2027-01-01 08:20:26.569+00', '{2528,2531}'),
('677', '42433', '42433', '2027-01-01 08:20:26.571+00', '2027-01-01 08:20:26.601+00', '2027-01-01 08:20:26.601+00', '{2536}'),
('681', '42497', '42689', '2027-01-01 08:20:26.589+00', '2027-01-01 08:20:26.689+00', '2027-01-01 08:20:26.689+00', '{2543,2538}'),
('682', '42753', '42753', '2027-01-01 08:20:26.69+00', '2027-01-01 08:20:26.722+00', '2027-01-01 08:20:26.722+00', '{2545}'),
('683', '42817', '42817', '2027-01-01 08:20:26.741+00', '2027-01-01 08:20:26.822+00', '2027-01-01 08:20:26.822+00', '{2549}'),
('686', '42881', '43009', '2027-01-01 08:20:26.851+00', '2027-01-01 08:20:26.905+00', '2027-01-01 08:20:26.905+00', '{2555,2556}'),
('688', '43073', '43137', '2027-01-01 08:20:26.929+00', '2027-01-01 08:20:26.95+00', '2027-01-01 08:20:26.95+00', '{2559}'),
('689', '43201', '43201', '2027-01-01 08:20:26.981+00', '2027-01-01 08:20:27.044+00', '2027-01-01 08:20:27.044+00', '{2563}'),
('690', '43265', '43265', '2027-01-01 08:20:27.049+00', '2027-01-01 08:20:27.167+00', '2027-01-01 08:20:27.167+00', '{2566}'),
('693', '43329', '43457', '2027-01-01 08:20:27.324+00', '2027-01-01 08:20:27.418+00', '2027-01-01 08:20:27.418+00', '{2575,2576}'),
('694', '43521', '43521', '2027-01-01 08:20:27.426+00', '2027-01-01 08:20:27.451+00', '2027-01-01 08:20:27.451+00', '{2578}'),
('696', '43585', '43649', '2027-01-01 08:20:27.452+00', '2027-01-01 08:20:27.49+00', '2027-01-01 08:20:27.49+00', '{2582,2580}'),
('698', '43713', '43777', '2027-01-01 08:20:27.504+00', '2027-01-01 08:20:27.538+00', '2027-01-01 08:20:27.538+00', '{2585,2586}'),
('700', '43841', '43905', '2027-01-01 08:20:27.537+00', '2027-01-01 08:20:27.597+00', '2027-01-01 08:20:27.597+00', '{2588}'),
('703', '43969', '44097', '2027-01-01 08:20:27.614+00', '2027-01-01 08:20:27.681+00', '2027-01-01 08:20:27.681+00', '{2593,2596}'),
('707', '44161', '44353', '2027-01-01 08:20:27.665+00', '2027-01-01 08:20:27.732+00', '2027-01-01 08:20:27.732+00', '{2600,2597,2605}'),
('708', '44417', '44417', '2027-01-01 08:20:27.743+00', '2027-01-01 08:20:27.808+00', '2027-01-01 08:20:27.808+00', '{2608}'),
('716', '44481', '44929', '2027-01-01 08:20:28.414+00', '2027-01-01 08:20:29.037+00', '2027-01-01 08:20:29.037+00', '{2642,2639,2625,2631,2638,2635}'),
('717', '44993', '44993', '2027-01-01 08:20:29.068+00', '2027-01-01 08:20:29.071+00', '2027-01-01 08:20:29.071+00', '{2645}'),
('719', '45057', '45121', '2027-01-01 08:20:29.09+00', '2027-01-01 08:20:29.182+00', '2027-01-01 08:20:29.182+00', '{2649}'),
('721', '45185', '45249', '2027-01-01 08:20:29.198+00', '2027-01-01 08:20:29.226+00', '2027-01-01 08:20:29.226+00', '{2652}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2027-01-01 08:07:18.417+00', '2027-01-01 09:07:18.947+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 06:00:00+00', '21600000', 'acme', 'project', '', '', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 06:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":68,"succeeded":36,"wait.39":2,"wait.sum":1117633,"run.12":6,"run.sum":3490,"run.9":4,"wait.38":5,"run.18":6,"run.14":5,"run.16":8,"run.22":3,"wait.35":2,"failed":9,"wait.31":4,"run.17":3,"wait.33":3,"run.24":2,"wait.36":3,"wait.32":2,"run.19":1,"run.13":1,"wait.9":1,"run.10":3,"wait.19":2,"wait.29":3,"deadLettered":9,"wait.73":1,"wait.26":6,"wait.22":1,"wait.10":1,"run.6":1,"wait.28":2,"wait.30":2,"wait.25":3,"run.20":3,"run.21":3,"wait.27":1,"wait.23":3,"wait.16":1,"wait.17":1,"wait.24":1,"run.7":1,"cancelled":4,"run.23":2,"run.11":1,"wait.59":3,"run.28":2,"wait.13":1,"wait.63":2,"run.15":2,"run.31":1,"wait.34":2}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":284}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":112}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":39}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":17}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":23}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":89}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":89}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":133}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":73}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":226,"waited":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":46}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.9":1,"wait.sum":1960,"run.10":1,"run.sum":197,"wait.19":1,"run.12":3,"wait.26":3,"wait.22":1,"wait.10":1,"run.6":1,"run.9":1,"wait.32":1,"run.17":2,"wait.33":1,"run.16":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3160,"run.14":1,"run.sum":64,"run.16":1,"enqueued":2}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"wait.38":1,"wait.sum":2055,"run.12":1,"run.sum":39,"enqueued":1,"wait.31":1,"run.13":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":900,"run.14":1,"run.sum":23}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.29":1,"wait.sum":951,"run.18":1,"run.sum":284,"wait.25":1,"run.20":1,"wait.26":1,"run.21":1,"wait.27":1,"run.22":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":18,"succeeded":11,"wait.39":2,"wait.sum":189356,"run.12":1,"run.sum":365,"run.9":3,"wait.25":2,"wait.24":1,"run.7":1,"cancelled":1,"run.11":1,"wait.23":2,"wait.59":1,"run.15":2,"wait.26":1,"run.10":1,"run.16":2,"failed":2,"wait.63":1,"deadLettered":2,"wait.34":1,"wait.30":1,"run.21":1,"wait.33":1,"run.20":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.31":1,"wait.sum":449,"run.17":1,"run.sum":42}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":290,"run.24":1,"run.sum":133}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":642,"run.24":1,"run.sum":151}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":123533,"run.14":1,"run.sum":73,"enqueued":2,"failed":1,"wait.35":1,"run.18":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1638,"run.22":1,"run.sum":104,"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.29":2,"wait.sum":664020,"run.18":2,"run.sum":226,"deadLettered":5,"wait.31":2,"run.16":2,"succeeded":2,"wait.73":1,"run.10":1,"wait.28":1,"run.12":1,"wait.30":1,"run.14":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.23":1,"wait.sum":194,"run.16":1,"run.sum":128,"wait.16":1,"run.14":1,"wait.17":1,"run.20":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.36":2,"wait.sum":2220,"run.16":1,"run.sum":89,"run.18":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.26":1,"wait.sum":123455,"run.23":1,"run.sum":1357,"succeeded":2,"wait.19":1,"run.21":1,"wait.59":2,"run.28":2,"wait.13":1,"run.22":1,"wait.36":1,"run.31":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.38":1,"wait.sum":1511,"run.18":1,"run.sum":46,"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":561,"run.19":1,"run.sum":57}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.34":1,"wait.sum":738,"run.23":1,"run.sum":112,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":352}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":24,"succeeded":17,"wait.25":2,"wait.sum":435108,"run.9":3,"run.sum":2003,"wait.24":1,"run.7":1,"cancelled":4,"wait.26":4,"run.23":2,"wait.19":1,"run.21":2,"run.11":1,"wait.23":2,"wait.59":3,"run.28":2,"wait.13":1,"run.22":1,"wait.63":2,"run.14":1,"run.15":2,"run.10":1,"run.16":3,"failed":3,"deadLettered":4,"wait.32":1,"run.17":2,"wait.33":2,"wait.36":1,"run.31":1,"wait.34":2,"wait.30":1,"run.20":1,"wait.35":1,"run.18":1}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":112}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":73}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.26":2,"wait.sum":1576,"run.9":1,"run.sum":124,"wait.32":1,"run.17":2,"wait.33":1,"run.16":1}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":11,"succeeded":9,"wait.25":2,"wait.sum":185806,"run.9":2,"run.sum":337,"wait.24":1,"run.7":1,"cancelled":1,"run.11":1,"wait.23":2,"wait.59":1,"run.15":2,"wait.26":1,"run.10":1,"run.16":2,"failed":2,"wait.63":1,"deadLettered":2,"wait.34":1,"wait.30":1,"run.21":1,"wait.33":1,"run.20":1}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":123533,"run.14":1,"run.sum":73,"enqueued":2,"failed":1,"wait.35":1,"run.18":1,"deadLettered":1}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.26":1,"wait.sum":123455,"run.23":1,"run.sum":1357,"succeeded":2,"wait.19":1,"run.21":1,"wait.59":2,"run.28":2,"wait.13":1,"run.22":1,"wait.36":1,"run.31":1}'),
('2027-01-01 07:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.34":1,"wait.sum":738,"run.23":1,"run.sum":112,"deadLettered":1}'),
('2027-01-01 07:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 07:45:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 07:48:50+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 07:48:50+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 07:49:50+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 07:49:50+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'project', '', '', '{"enqueued":15,"succeeded":11,"wait.26":3,"wait.sum":373324,"run.9":1,"run.sum":1380,"wait.63":2,"run.14":1,"wait.59":2,"run.15":2,"run.10":1,"wait.23":1,"run.16":3,"failed":3,"deadLettered":4,"run.28":1,"wait.32":1,"run.17":2,"wait.33":2,"wait.36":1,"run.31":1,"wait.34":2,"wait.30":1,"run.21":1,"run.20":1,"wait.35":1,"run.18":1,"run.23":1}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":112}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":73}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.26":2,"wait.sum":1576,"run.9":1,"run.sum":124,"wait.32":1,"run.17":2,"wait.33":1,"run.16":1}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":5,"wait.59":1,"wait.sum":185205,"run.15":2,"run.sum":294,"wait.26":1,"run.10":1,"wait.23":1,"run.16":2,"failed":2,"wait.63":1,"deadLettered":2,"enqueued":6,"wait.34":1,"wait.30":1,"run.21":1,"wait.33":1,"run.20":1}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":123533,"run.14":1,"run.sum":73,"enqueued":2,"failed":1,"wait.35":1,"run.18":1,"deadLettered":1}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":62272,"run.28":1,"run.sum":777,"wait.36":1,"run.31":1,"enqueued":1}'),
('2027-01-01 07:50:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.34":1,"wait.sum":738,"run.23":1,"run.sum":112,"deadLettered":1}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'project', '', '', '{"succeeded":6,"wait.32":1,"wait.sum":6011,"run.17":2,"run.sum":932,"wait.33":2,"run.16":1,"wait.36":1,"run.31":1,"enqueued":14,"wait.26":1,"wait.34":2,"run.15":1,"wait.30":1,"run.21":1,"failed":2,"run.20":1,"deadLettered":3,"wait.35":1,"run.18":1,"run.23":1}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":112}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":49}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":3,"wait.32":1,"wait.sum":1368,"run.17":2,"run.sum":113,"wait.33":1,"run.16":1,"enqueued":3,"wait.26":1}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.34":1,"wait.sum":1748,"run.15":1,"run.sum":179,"wait.30":1,"run.21":1,"failed":1,"wait.33":1,"run.20":1,"deadLettered":1}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.35":1,"wait.sum":1001,"run.18":1,"run.sum":49,"deadLettered":1}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.36":1,"wait.sum":1156,"run.31":1,"run.sum":479,"enqueued":1}'),
('2027-01-01 07:51:00+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.34":1,"wait.sum":738,"run.23":1,"run.sum":112,"deadLettered":1}'),
('2027-01-01 07:53:00+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.26":2,"wait.sum":367313,"run.9":1,"run.sum":448,"wait.63":2,"run.14":1,"wait.59":2,"run.15":1,"run.10":1,"wait.23":1,"run.16":2,"failed":1,"deadLettered":1,"run.28":1}'),
('2027-01-01 07:53:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":24}'),
('2027-01-01 07:53:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.26":1,"wait.sum":208,"run.9":1,"run.sum":11}'),
('2027-01-01 07:53:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.59":1,"wait.sum":183457,"run.15":1,"run.sum":115,"wait.26":1,"run.10":1,"wait.23":1,"run.16":2,"failed":1,"wait.63":1,"deadLettered":1}'),
('2027-01-01 07:53:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":122532,"run.14":1,"run.sum":24}'),
('2027-01-01 07:53:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":61116,"run.28":1,"run.sum":298}'),
('2027-01-01 07:55:00+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":2,"wait.25":1,"wait.sum":61185,"run.11":1,"run.sum":300,"wait.23":1,"run.9":1,"wait.59":1,"run.28":1}'),
('2027-01-01 07:55:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":2,"succeeded":2,"wait.25":1,"wait.sum":296,"run.11":1,"run.sum":25,"wait.23":1,"run.9":1}'),
('2027-01-01 07:55:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60889,"run.28":1,"run.sum":275}'),
('2027-01-01 07:55:00+00', '300000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":6,"wait.25":2,"wait.sum":61784,"run.9":2,"run.sum":623,"wait.24":1,"run.7":1,"cancelled":1,"wait.26":1,"run.23":1,"wait.19":1,"run.21":1,"run.11":1,"wait.23":1,"wait.59":1,"run.28":1,"wait.13":1,"run.22":1}'),
('2027-01-01 07:55:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":4,"wait.25":2,"wait.sum":601,"run.9":2,"run.sum":43,"wait.24":1,"run.7":1,"cancelled":1,"run.11":1,"wait.23":1}'),
('2027-01-01 07:55:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":61183,"run.23":1,"run.sum":580,"succeeded":2,"wait.19":1,"run.21":1,"wait.59":1,"run.28":1,"wait.13":1,"run.22":1}'),
('2027-01-01 07:55:10+00', '10000', 'default', 'project', '', '', '{"enqueued":4,"succeeded":4,"wait.25":1,"wait.sum":599,"run.9":1,"run.sum":323,"wait.24":1,"run.7":1,"cancelled":1,"wait.26":1,"run.23":1,"wait.19":1,"run.21":1,"wait.13":1,"run.22":1}'),
('2027-01-01 07:55:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":3,"succeeded":2,"wait.25":1,"wait.sum":305,"run.9":1,"run.sum":18,"wait.24":1,"run.7":1,"cancelled":1}'),
('2027-01-01 07:55:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":294,"run.23":1,"run.sum":305,"succeeded":2,"wait.19":1,"run.21":1,"wait.13":1,"run.22":1}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.17":1,"wait.sum":42,"run.20":1,"run.sum":68}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.17":1,"wait.sum":42,"run.20":1,"run.sum":68}'),
('2027-01-01 08:00:00+00', '3600000', 'acme', 'project', '', '', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 08:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":44,"succeeded":19,"wait.39":2,"wait.sum":682525,"run.12":6,"run.sum":1487,"run.9":1,"wait.38":5,"run.18":5,"run.14":4,"run.16":5,"run.22":2,"wait.35":1,"failed":6,"wait.31":4,"run.17":1,"wait.33":1,"run.24":2,"wait.36":2,"wait.32":1,"run.19":1,"run.13":1,"wait.9":1,"run.10":2,"wait.19":1,"wait.29":3,"deadLettered":5,"wait.73":1,"wait.26":2,"wait.22":1,"wait.10":1,"run.6":1,"wait.28":2,"wait.30":1,"wait.25":1,"run.20":2,"run.21":1,"wait.27":1,"wait.23":1,"wait.16":1,"wait.17":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":284}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":39}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":17}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":23}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":89}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":89}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":133}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":226,"waited":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":46}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":5,"succeeded":5,"wait.9":1,"wait.sum":384,"run.10":1,"run.sum":73,"wait.19":1,"run.12":3,"wait.26":1,"wait.22":1,"wait.10":1,"run.6":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3160,"run.14":1,"run.sum":64,"run.16":1,"enqueued":2}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"wait.38":1,"wait.sum":2055,"run.12":1,"run.sum":39,"enqueued":1,"wait.31":1,"run.13":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":900,"run.14":1,"run.sum":23}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.29":1,"wait.sum":951,"run.18":1,"run.sum":284,"wait.25":1,"run.20":1,"wait.26":1,"run.21":1,"wait.27":1,"run.22":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.39":2,"wait.sum":3550,"run.12":1,"run.sum":28,"run.9":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.31":1,"wait.sum":449,"run.17":1,"run.sum":42}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":290,"run.24":1,"run.sum":133}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":642,"run.24":1,"run.sum":151}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1638,"run.22":1,"run.sum":104,"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.29":2,"wait.sum":664020,"run.18":2,"run.sum":226,"deadLettered":5,"wait.31":2,"run.16":2,"succeeded":2,"wait.73":1,"run.10":1,"wait.28":1,"run.12":1,"wait.30":1,"run.14":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.23":1,"wait.sum":194,"run.16":1,"run.sum":128,"wait.16":1,"run.14":1,"wait.17":1,"run.20":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.36":2,"wait.sum":2220,"run.16":1,"run.sum":89,"run.18":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.38":1,"wait.sum":1511,"run.18":1,"run.sum":46,"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":561,"run.19":1,"run.sum":57}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":352}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 08:01:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.17":1,"wait.sum":42,"run.20":1,"run.sum":68}'),
('2027-01-01 08:01:10+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:01:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.17":1,"wait.sum":42,"run.20":1,"run.sum":68}'),
('2027-01-01 08:05:00+00', '300000', 'acme', 'project', '', '', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 08:05:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'project', '', '', '{"enqueued":15,"succeeded":10,"wait.26":2,"wait.sum":3217,"run.12":3,"run.sum":622,"wait.22":1,"wait.10":1,"run.6":1,"wait.29":2,"run.10":1,"failed":3,"wait.28":2,"deadLettered":3,"wait.30":1,"run.14":2,"wait.31":1,"run.18":2,"run.24":1,"wait.25":1,"run.20":1,"run.21":1,"wait.27":1,"run.22":1,"wait.23":1,"run.16":1,"wait.16":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":284}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":133}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":103}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.26":1,"wait.sum":315,"run.12":2,"run.sum":42,"wait.22":1,"wait.10":1,"run.6":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.29":1,"wait.sum":951,"run.18":1,"run.sum":284,"wait.25":1,"run.20":1,"wait.26":1,"run.21":1,"wait.27":1,"run.22":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":290,"run.24":1,"run.sum":133}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.29":1,"wait.sum":1509,"run.10":1,"run.sum":103,"failed":3,"wait.28":1,"run.12":1,"deadLettered":3,"wait.30":1,"run.14":1,"wait.31":1,"run.18":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":152,"run.16":1,"run.sum":60,"wait.16":1,"run.14":1}'),
('2027-01-01 08:05:00+00', '300000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 08:05:00+00', '300000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":352}'),
('2027-01-01 08:05:00+00', '300000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 08:07:10+00', '10000', 'acme', 'project', '', '', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 08:07:10+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.31":1,"wait.sum":876,"run.18":1,"run.sum":670,"cancelled":1,"wait.22":1,"run.22":1,"enqueued":1,"lost":1,"wait.28":1,"run.32":1}'),
('2027-01-01 08:07:10+00', '10000', 'default', 'project', '', '', '{"enqueued":7,"succeeded":6,"wait.29":1,"wait.sum":1103,"run.18":1,"run.sum":344,"wait.25":1,"run.20":1,"wait.26":1,"run.21":1,"wait.27":1,"run.22":1,"wait.23":1,"run.16":1,"wait.16":1,"run.14":1}'),
('2027-01-01 08:07:10+00', '10000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":284}'),
('2027-01-01 08:07:10+00', '10000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.29":1,"wait.sum":951,"run.18":1,"run.sum":284,"wait.25":1,"run.20":1,"wait.26":1,"run.21":1,"wait.27":1,"run.22":1}'),
('2027-01-01 08:07:10+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1}'),
('2027-01-01 08:07:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":152,"run.16":1,"run.sum":60,"wait.16":1,"run.14":1}'),
('2027-01-01 08:07:10+00', '10000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 08:07:10+00', '10000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":352}'),
('2027-01-01 08:07:10+00', '10000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.29":1,"wait.sum":975,"run.27":1,"run.sum":352,"failed":1,"wait.33":1,"run.23":1,"deadLettered":1}'),
('2027-01-01 08:07:20+00', '10000', 'default', 'project', '', '', '{"wait.28":1,"wait.sum":290,"run.24":1,"run.sum":133}'),
('2027-01-01 08:07:20+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":133}'),
('2027-01-01 08:07:20+00', '10000', 'default', 'type', 'Optional', 'default', '{"wait.28":1,"wait.sum":290,"run.24":1,"run.sum":133}'),
('2027-01-01 08:09:20+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.26":1,"wait.sum":1824,"run.12":3,"run.sum":145,"wait.22":1,"wait.10":1,"run.6":1,"wait.29":1,"run.10":1,"failed":3,"wait.28":1,"deadLettered":3,"wait.30":1,"run.14":1,"wait.31":1,"run.18":1}'),
('2027-01-01 08:09:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":103}'),
('2027-01-01 08:09:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.26":1,"wait.sum":315,"run.12":2,"run.sum":42,"wait.22":1,"wait.10":1,"run.6":1}'),
('2027-01-01 08:09:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.29":1,"wait.sum":1509,"run.10":1,"run.sum":103,"failed":3,"wait.28":1,"run.12":1,"deadLettered":3,"wait.30":1,"run.14":1,"wait.31":1,"run.18":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'project', '', '', '{"enqueued":27,"succeeded":8,"wait.39":2,"wait.sum":679266,"run.12":3,"run.sum":797,"run.9":1,"wait.38":5,"run.18":3,"run.14":2,"run.16":4,"run.22":1,"wait.35":1,"failed":3,"wait.31":3,"run.17":1,"wait.33":1,"run.24":1,"wait.36":2,"wait.32":1,"run.19":1,"run.13":1,"wait.9":1,"run.10":1,"wait.19":1,"wait.29":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":39}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":17}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":23}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":89}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":89}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":123,"waited":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":46}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.9":1,"wait.sum":69,"run.10":1,"run.sum":31,"wait.19":1,"run.12":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3160,"run.14":1,"run.sum":64,"run.16":1,"enqueued":2}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"wait.38":1,"wait.sum":2055,"run.12":1,"run.sum":39,"enqueued":1,"wait.31":1,"run.13":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":900,"run.14":1,"run.sum":23}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.39":2,"wait.sum":3550,"run.12":1,"run.sum":28,"run.9":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.31":1,"wait.sum":449,"run.17":1,"run.sum":42}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":642,"run.24":1,"run.sum":151}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1638,"run.22":1,"run.sum":104,"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.29":1,"wait.sum":662511,"run.18":1,"run.sum":123,"deadLettered":2,"wait.31":1,"run.16":2,"succeeded":1,"wait.73":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.36":2,"wait.sum":2220,"run.16":1,"run.sum":89,"run.18":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.38":1,"wait.sum":1511,"run.18":1,"run.sum":46,"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":561,"run.19":1,"run.sum":57}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'project', '', '', '{"enqueued":27,"succeeded":8,"wait.39":2,"wait.sum":679266,"run.12":3,"run.sum":797,"run.9":1,"wait.38":5,"run.18":3,"run.14":2,"run.16":4,"run.22":1,"wait.35":1,"failed":3,"wait.31":3,"run.17":1,"wait.33":1,"run.24":1,"wait.36":2,"wait.32":1,"run.19":1,"run.13":1,"wait.9":1,"run.10":1,"wait.19":1,"wait.29":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":39}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":17}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":23}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":89}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":89}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":123,"waited":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":46}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.9":1,"wait.sum":69,"run.10":1,"run.sum":31,"wait.19":1,"run.12":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3160,"run.14":1,"run.sum":64,"run.16":1,"enqueued":2}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Banned', 'default', '{"wait.38":1,"wait.sum":2055,"run.12":1,"run.sum":39,"enqueued":1,"wait.31":1,"run.13":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":900,"run.14":1,"run.sum":23}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.39":2,"wait.sum":3550,"run.12":1,"run.sum":28,"run.9":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.31":1,"wait.sum":449,"run.17":1,"run.sum":42}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":642,"run.24":1,"run.sum":151}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1638,"run.22":1,"run.sum":104,"enqueued":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.29":1,"wait.sum":662511,"run.18":1,"run.sum":123,"deadLettered":2,"wait.31":1,"run.16":2,"succeeded":1,"wait.73":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.36":2,"wait.sum":2220,"run.16":1,"run.sum":89,"run.18":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.38":1,"wait.sum":1511,"run.18":1,"run.sum":46,"enqueued":1}'),
('2027-01-01 08:20:20+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":561,"run.19":1,"run.sum":57}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2d039-4ba0-7000-93e4-38c09e178f7c'),
('alerted', '01a2d039-4ba0-7000-93e4-38c09e178f7c'),
('alerted', '01a2d039-4c61-7001-a9af-a6db5c84c33e'),
('alerted', '01a2d039-4c68-7000-ab9b-0c8e35f4143b'),
('alerted', '01a2d039-8901-7000-8d2b-a7e345733aed'),
('alerted', '01a2d039-8901-7002-8e42-4de6bf99c52f'),
('alerted', '01a2d039-8901-7003-b794-37a6f593028e'),
('alerted', '01a2d039-9166-7000-b7ab-37780a93330b'),
('alerted', '01a2d039-9166-7001-9e28-eb2623cb5656'),
('key', 'sp_test_sk_d61a2616d0be57a17e487a17218133cdf3383aff5ee55cdaef1e10953cc71bcb'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_9b122bd0c7e07d718a3f600d92c853d738d76d5b97ed445885fdb51125891177'),
('succeeded', '01a2d039-4bc0-7000-9eb5-748fa595dca2'),
('succeeded', '01a2d039-4bf9-7000-866b-2dce5f2692a8'),
('succeeded', '01a2d039-4c1c-7000-8ec0-0e0f1d324835'),
('succeeded', '01a2d039-4c2d-7000-b1b2-167b0e181720'),
('succeeded', '01a2d039-4c2d-7001-9544-158dca3fcf43'),
('succeeded', '01a2d039-4c2d-7002-9307-d816e3bb541f'),
('succeeded', '01a2d039-4c61-7000-bdce-d7f383ba3c11'),
('succeeded', '01a2d039-4c68-7001-9279-5c49e0ab0f5b'),
('succeeded', '01a2d039-4c71-7000-839a-eb23b4ae5743'),
('succeeded', '01a2d039-4f44-7000-aafc-e651a55dccdf'),
('succeeded', '01a2d039-508d-7000-af29-e92ff4d64947'),
('succeeded', '01a2d039-510e-7000-be90-9d50d3650f4a'),
('succeeded', '01a2d039-5763-7000-9879-9bbb9bd6e7d5'),
('succeeded', '01a2d039-5c00-7000-9f5c-d188f35d36f1'),
('succeeded', '01a2d039-5c00-7001-87dc-0f06734ce808'),
('succeeded', '01a2d039-5c00-7002-9b2b-848a24f6e569'),
('succeeded', '01a2d039-5f57-7000-a831-1f8a95bf24f5'),
('succeeded', '01a2d039-6059-7000-8598-d1bfde8abff6'),
('succeeded', '01a2d039-6059-7001-88c3-3e11cd8eaa68'),
('succeeded', '01a2d039-6059-7002-9b12-cbba9c6cb979'),
('succeeded', '01a2d039-6560-7000-822c-1a3b1ca805cd'),
('succeeded', '01a2d039-67e4-7000-a5cf-6a8356253076'),
('succeeded', '01a2d039-696e-7000-89fe-b6a74f8a7937'),
('succeeded', '01a2d039-6c01-7000-a26c-09ed1ffcb46f'),
('succeeded', '01a2d039-6e85-7000-9cce-5116b0ec83b2'),
('succeeded', '01a2d039-70a8-7000-8f3e-5a2846130cdf'),
('succeeded', '01a2d039-736e-7000-b4a1-6dc6c4cdac37');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('40962', '01a2d039-9a90-7001-9a25-7dbcc072632e', 'true', 'defaultmemory', '5'),
('44481', '01a2d039-a4cc-7000-a055-a00ea1ad5fab', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299798473', '1798794439577', '7', 'acme', ''),
('299798604', '1798795229306', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 07:49:29.306971+00'),
('default', '70', '70', '2027-01-01 07:49:28.510162+00'),
('vault', '7', '7', '2027-01-01 07:49:18.321705+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 07:48:56.2962+00'),
('2', 'false', '2027-01-01 07:48:56.2962+00'),
('3', 'false', '2027-01-01 07:48:56.2962+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2d039-9aeb-7000-9c81-3fe4744dcf12', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798791629384}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped, key_ids, threads) overriding system value values
('01a2d039-a425-7000-9001-f5f9a0e7d542', 'default', 'web-1', 'default', 'localhost', '7470', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Banned,Priced,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 08:20:28.368+00', '2027-01-01 08:20:31.086+00', NULL, 'false', 'true', '{}', '{}'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 08:20:29.257+00', '2027-01-01 08:20:31.313+00', NULL, 'true', 'false', '{}', '{}');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2d039-a7cb-7000-9d12-86f0f041f91e', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 08:50:29.337+00', '2027-01-01 08:20:31.337+00');

alter sequence spoor_frozen.positions restart with 45314;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
