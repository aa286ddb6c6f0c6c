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
('2027-01-01 05:34:04.183+00', '2126-12-08 05:34:04.183+00', 'default', 'Diarya-1', 'Diary.write');

delete from spoor_frozen.alert_checks;

insert into spoor_frozen.alert_checks (due_at, concerns_due_at, checked_at, project, held_at, problem) overriding system value values
('2027-01-01 05:47:27.673+00', '2027-01-01 05:48:07.673+00', '2027-01-01 05:47:07.673+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

delete from spoor_frozen.dashboard_address;

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2cfad-3ec7-7000-88f1-3c15a6df5b71', '01a2cfad-3ecc-7000-bf5e-d110c02f57b4', 'success'),
('01a2cfad-3efe-7000-9731-2c215bbdeb87', '01a2cfad-3efe-7003-9094-4768ab854808', 'success'),
('01a2cfad-4004-7000-a4dc-05bd734702d2', '01a2cfad-3efb-7000-b960-25e1970471ad', 'any');

delete from spoor_frozen.encryption_keys;

insert into spoor_frozen.encryption_keys (id, hash_key) overriding system value values
('b9eefded', 'k3iAAkxWzz_MUDxnrV7JAbN8eylBlKP6e2I5lysGAEcw-NZjNd4yPMoKZlSLgoCiqoD-kFxVK1kzwOCEK3I2XMAU3uZWr5ZYweP3g6x9wK_bajISwP1KWcYDQZQ');

delete from spoor_frozen.enqueue_requests;

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state, pruned) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('099582dd-c5d5-8a25-83a4-80685452e128', '1', '0', '2028-01-01 05:34:04.661+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:16p6TU_Nvi8mMtu-e7_bz9wOw7PSmAPE', '{"spent":[[1830317644661,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798781644661}', '0'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}', '0'),
('0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', '0', NULL, NULL, 'vault', 'schedule', 'letters', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:cbIf_2qXhfitlOoDVS_-cZU6ZmMtzbyonw-f6Chcje5mlDYf7oCdfDeywHjFEIU0RAPZzq798fPQaHn0BxGZZHYJQ64mPUdZNQ\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798781644780,"override":{},"paused":null}', '0'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798780619730,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}', '0'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 05:34:05.746+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798868045746,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798781645746}', '0'),
('1ffe67c6-02bc-8004-8110-706680846291', '2', '0', NULL, NULL, 'vault', 'job_type', 'Letter', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798781644526,"override":{},"paused":null,"optedIn":true,"marked":{"payload":[["to"]]}}', '0'),
('205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', '0', NULL, NULL, 'default', 'job_type', 'Priced', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}', '0'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 05:34:03.698+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798781643698,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798781644793,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}', '0'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798780558619,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798781522709,"pendingRule":null,"fault":null,"last":{"tickAt":1798781222709,"jobId":"01a2cfad-2e14-7000-b9af-24d4b39ecc2c","outcome":null},"failures":0}', '0'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 05:47:07.524+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798868827524,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798782427524}', '0'),
('61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', '0', NULL, NULL, 'default', 'throttle', 'letters', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 05:47:37.871+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2cfad-4137-7000-a1d7-e8b208c3625b","run":0,"until":1798782457871,"length":30000}]}', '0'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('6db7b097-d2b1-8d49-832d-a5f4e430aab6', '2', '0', NULL, NULL, 'acme', 'quota', '6', '{"used" : 2, "until" : 1798848000000}', '0'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798781763212,"pendingRule":null,"fault":null,"last":{"tickAt":1798781642974,"jobId":"01a2cfad-2ee7-7000-b756-a227c4c1c421","outcome":"succeeded"},"failures":0}', '0'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 05:57:06.8+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798783026800,"spreadUntil":1798782426589,"noticedUntil":0,"changedAt":1798782426800}', '0'),
('8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', '0', '2027-01-01 07:47:07.447+00', NULL, 'default', 'hold', 'defaultbanned', '{"until":1798789627447,"job":"01a2cfad-3daa-7000-95ef-c6f9ab6ccc49","since":1798782427084}', '0'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 05:47:07.276+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798868827276,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798782427276}', '0'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 05:16:59.65+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798780619650,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2cfad-2122-7000-8e5b-589a1c819411"}', '0'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 06:47:07.307+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798786027307,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798781644780,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 05:47:37.871+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2cfad-4137-7000-a1d7-e8b208c3625b","run":0,"until":1798782457871,"length":30000}]}', '0'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', '0', NULL, '2027-01-02 05:34:05.674+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798781644780,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798868045674,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', '0', NULL, NULL, 'default', 'job_type', 'Diary.write', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798780558619,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798782427233}}', '0'),
('b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', '0', NULL, NULL, 'default', 'throttle', 'memory', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 05:47:07.282+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798868827282,"changedAt":1798782427282}', '0'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('c52fc497-3109-854b-8936-a68b92bf2e67', '4', '2', NULL, NULL, 'default', 'actor', 'Diarya-1', E'{"text":"[\\"A line that a patch need not repeat\\",\\"Another\\"]","cause":{"job":"01a2cfad-327b-7000-a00a-f087868f77e4","message":"write","expires":true},"at":1798781644183,"keptFrom":2}', '2'),
('c5b4afe7-50da-87a7-8db4-e0aad49f8aaf', '2', '0', NULL, NULL, 'acme', 'key', 'd37bc0680259d8e7d8b031a8c8acf227cd64eb00531a4399351a414dad4c35da', '{"id":"key_649802dd8b6a0c25","label":null,"hint":"sp_test_sk_…cd46","createdAt":1798781644807,"revokedAt":1798781644815}', '0'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 05:47:07.468+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798868827468,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798782427468}', '0'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798780680790}', '257'),
('d1fa1537-3e48-8bfc-871b-67a4835571ce', '1', '0', '2028-01-01 05:34:04.615+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:hGHVfjMljq_pC8SJZQN2BM5Irr2LMkqA', '{"spent":[[1830317644615,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798781644615}', '0'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('d3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', '0', '2027-01-31 05:34:04.484+00', NULL, 'default', 'actor_audit', 'da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277', '{"at":1798781644484}', '0'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('da37f965-a471-8100-8460-1f6470c752ae', '2', '0', NULL, NULL, 'acme', 'key', 'eac1ffefa146393189af7ee5f497992102de6923e1e1fc19b19d1fd1db46d7ef', '{"id":"key_bbdfa59eabbab464","label":"thumbnails","hint":"sp_test_sk_…3427","createdAt":1798781644811,"revokedAt":null}', '0'),
('de7602a7-619c-8af9-8526-99412f03d8b4', '2', '0', '2027-01-02 03:23:07.489+00', NULL, 'default', 'gate', 'defaultletters', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798782427498,"bucket":{"at":1798782427498,"gained":90,"per":86400000,"used":9,"fullAt":1798860187489}}', '0'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', '0', NULL, NULL, 'vault', 'throttle', 'recipient', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798781644526,"override":{},"paused":null}', '0'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"override":{},"paused":null}', '0'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798780558619,"override":{},"paused":null}', '0');

delete from spoor_frozen.erasures;

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2cfad-1ee5-7000-b693-f5e2221e09f8', '2177', '2027-01-01 05:15:59.09+00', '2027-01-01 05:15:59.09+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:16:59.721+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3265'),
('01a2cfad-2102-7000-b9b2-3e376abdb6e7', '2561', '2027-01-01 05:16:59.625+00', '2027-01-01 05:16:59.625+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:16:59.714+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-1ee5-7000-b693-f5e2221e09f8}', '{01a2cfad-1ee5-7000-b693-f5e2221e09f8:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3201'),
('01a2cfad-2122-7000-8e5b-589a1c819411', '2881', '2027-01-01 05:16:59.657+00', '2027-01-01 05:16:59.657+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:16:59.707+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-2102-7000-b9b2-3e376abdb6e7}', '{01a2cfad-2102-7000-b9b2-3e376abdb6e7:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3137'),
('01a2cfad-2599-7000-9a54-00f4680f58ef', '20801', '2027-01-01 05:18:00.804+00', '2027-01-01 05:18:01.481+00', '10', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:20:01.636+00', '2027-01-01 05:20:01.645+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2cfad-25a6-7000-a093-2a1594ab0d10', '20865', '2027-01-01 05:18:00.809+00', '2027-01-01 05:18:00.814+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:18:01.034+00', '2027-01-01 05:18:01.039+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2cfad-25b3-7000-934b-e0080c5109ca', '20993', '2027-01-01 05:18:00.821+00', '2027-01-01 05:18:00.835+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:18:00.971+00', '2027-01-01 05:18:00.998+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2cfad-25b3-7000-934b-e0080c5109ca', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2cfad-25c7-7000-b191-ec60bd03cdb2', '21121', '2027-01-01 05:18:00.841+00', '2027-01-01 05:19:00.841+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:20:01.667+00', '2027-01-01 05:20:01.675+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24577'),
('01a2cfad-25cc-7000-a23d-25006edf520d', '21185', '2027-01-01 05:18:00.856+00', '2027-01-01 05:20:01.685+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 05:20:01.697+00', '2027-01-01 05:20:01.77+00', NULL, NULL, NULL, '01a2cfad25cc7000a23d25006edf520d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-25c7-7000-b191-ec60bd03cdb2}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25537'),
('01a2cfad-25cc-7001-8470-2ce891e4f130', '21249', '2027-01-01 05:18:00.856+00', '2027-01-01 05:20:01.714+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:20:01.749+00', '2027-01-01 05:20:01.752+00', NULL, NULL, NULL, '01a2cfad25cc7000a23d25006edf520d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-25cc-7000-a23d-25006edf520d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25217'),
('01a2cfad-25cc-7002-8b08-02300c26360e', '21250', '2027-01-01 05:18:00.856+00', '2027-01-01 05:20:01.714+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:20:01.762+00', '2027-01-01 05:20:01.766+00', NULL, NULL, NULL, '01a2cfad25cc7000a23d25006edf520d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-25cc-7000-a23d-25006edf520d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25409'),
('01a2cfad-25e4-7000-8d86-33dcfefb1e46', '21377', '2027-01-01 05:18:00.871+00', '2027-01-01 05:18:00.871+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:18:01.062+00', '2027-01-01 05:18:01.101+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22273'),
('01a2cfad-25e4-7001-829f-81ef6b5c7042', '21378', '2027-01-01 05:18:00.871+00', '2027-01-01 05:18:00.871+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 05:18:01.114+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2cfad-25e8-7000-af3f-0247c751c9fa', '21441', '2027-01-01 05:18:00.875+00', '2027-01-01 05:18:00.875+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:18:01.128+00', '2027-01-01 05:18:01.137+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23937'),
('01a2cfad-25e8-7001-aa9e-2d836a0093e9', '21442', '2027-01-01 05:18:00.875+00', '2027-01-01 05:18:00.875+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:20:01.6+00', '2027-01-01 05:20:01.618+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24257'),
('01a2cfad-25ed-7000-9b39-0811ab6dce83', '21505', '2027-01-01 05:18:00.879+00', '2027-01-01 05:22:02.241+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:22:02.246+00', '2027-01-01 05:22:02.285+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25089'),
('01a2cfad-26cf-7000-812d-c399c5a1351b', '22337', '2027-01-01 05:18:01.105+00', '2027-01-01 05:18:01.105+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:18:01.153+00', '2027-01-01 05:18:01.16+00', NULL, NULL, NULL, '01a2cfad259970009a5400f4680f58ef', '01a2cfad-2599-7000-9a54-00f4680f58ef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22785'),
('01a2cfad-2726-7000-a89e-ba9cd7685991', '22913', '2027-01-01 05:18:01.191+00', '2027-01-01 05:18:01.191+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:18:01.314+00', '2027-01-01 05:18:01.318+00', NULL, NULL, NULL, '01a2cfad25e47001829f81ef6b5c7042', '01a2cfad-25e4-7001-829f-81ef6b5c7042', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23553'),
('01a2cfad-2742-7000-ad91-e5b1a2309264', '23105', '2027-01-01 05:18:01.219+00', '2027-01-01 05:18:01.219+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:18:01.321+00', '2027-01-01 05:18:01.325+00', NULL, NULL, NULL, '01a2cfad25e87000af3f0247c751c9fa', '01a2cfad-25e8-7000-af3f-0247c751c9fa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23681'),
('01a2cfad-2998-7000-9614-82418b0ad45f', '25601', '2027-01-01 05:20:01.82+00', '2027-01-01 05:20:01.82+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:20:01.836+00', '2027-01-01 05:20:01.843+00', NULL, NULL, NULL, '01a2cfad259970009a5400f4680f58ef', '01a2cfad-2599-7000-9a54-00f4680f58ef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2cfad-2aea-7000-82a0-488366c2dd09', '26049', '2027-01-01 05:22:02.163+00', '2027-01-01 05:22:02.163+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 05:22:02.233+00', NULL, NULL, NULL, '01a2cfad25ed70009b390811ab6dce83', '01a2cfad-25ed-7000-9b39-0811ab6dce83', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26689'),
('01a2cfad-2aea-7001-b6c2-5e0b57f66895', '26113', '2027-01-01 05:22:02.163+00', '2027-01-01 05:22:02.163+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:22:02.214+00', '2027-01-01 05:22:02.218+00', NULL, NULL, NULL, '01a2cfad25ed70009b390811ab6dce83', '01a2cfad-25ed-7000-9b39-0811ab6dce83', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-2aea-7000-82a0-488366c2dd09}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2cfad-2aea-7002-841e-775c59d3b494', '26114', '2027-01-01 05:22:02.163+00', '2027-01-01 05:22:02.163+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:22:02.228+00', '2027-01-01 05:22:02.231+00', NULL, NULL, NULL, '01a2cfad25ed70009b390811ab6dce83', '01a2cfad-25ed-7000-9b39-0811ab6dce83', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-2aea-7000-82a0-488366c2dd09}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26561'),
('01a2cfad-2bcb-7000-82aa-2901629867da', '27073', '2027-01-01 05:22:02.388+00', '2027-01-02 05:22:02.388+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:22:02.399+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 05:22:02.41+00', NULL, '27201'),
('01a2cfad-2bfc-7000-9da6-5cefcf99c516', '27265', '2027-01-01 05:22:02.43+00', '2027-01-01 05:22:02.555+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:22:02.559+00', '2027-01-01 05:22:02.595+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28801'),
('01a2cfad-2c44-7000-a455-25bd538105b3', '27841', '2027-01-01 05:22:02.505+00', '2027-01-01 05:22:02.505+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 05:22:02.547+00', NULL, NULL, NULL, '01a2cfad2bfc70009da65cefcf99c516', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28481'),
('01a2cfad-2c44-7001-b854-c9bb8dc6de73', '27905', '2027-01-01 05:22:02.505+00', '2027-01-01 05:22:02.505+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:22:02.535+00', '2027-01-01 05:22:02.538+00', NULL, NULL, NULL, '01a2cfad2bfc70009da65cefcf99c516', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-2c44-7000-a455-25bd538105b3}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28161'),
('01a2cfad-2c44-7002-a173-855e0cac15de', '27906', '2027-01-01 05:22:02.505+00', '2027-01-01 05:22:02.505+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:22:02.544+00', '2027-01-01 05:22:02.546+00', NULL, NULL, NULL, '01a2cfad2bfc70009da65cefcf99c516', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-2c44-7000-a455-25bd538105b3}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28353'),
('01a2cfad-2df2-7000-a960-bd612f82db40', '29505', '2027-01-01 05:28:02.934+00', '2027-01-01 05:28:02.934+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:28:02.963+00', '2027-01-01 05:28:02.981+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30145'),
('01a2cfad-2ee7-7000-b756-a227c4c1c421', '30337', '2027-01-01 05:34:03.179+00', '2027-01-01 05:34:03.179+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:34:03.203+00', '2027-01-01 05:34:03.22+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30849'),
('01a2cfad-2f88-7000-9ba5-98067bbeb5bb', '31041', '2027-01-01 05:34:03.337+00', '2027-01-01 05:34:03.337+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:34:03.429+00', '2027-01-01 05:34:03.46+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31361'),
('01a2cfad-30fc-7000-8209-36be09313521', '31809', '2027-01-01 05:34:03.71+00', '2027-01-01 05:34:03.71+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:34:03.777+00', '2027-01-01 05:34:03.812+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2cfad-31c6-7000-b25e-745ba8948264', '32321', '2027-01-01 05:34:03.913+00', '2027-01-01 05:34:03.913+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:34:03.97+00', '2027-01-01 05:34:03.983+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32513'),
('01a2cfad-327b-7000-a00a-f087868f77e4', '32705', '2027-01-01 05:34:04.093+00', '2027-01-01 05:34:04.093+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:34:04.153+00', '2027-01-01 05:34:04.175+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32897'),
('01a2cfad-3338-7000-b048-77724ab0690a', '33089', '2027-01-01 05:34:04.283+00', '2027-01-01 05:34:04.283+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:34:04.367+00', '2027-01-01 05:34:04.387+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 05:34:04.498+00', NULL, '33601'),
('01a2cfad-3436-7000-b31c-85228834c10f', '33793', '2027-01-01 05:34:04.547+00', '2027-01-01 05:34:04.547+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:34:04.615+00', '2027-01-01 05:34:04.645+00', NULL, NULL, '{sent}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:hGHVfjMljq_pC8SJZQN2BM5Irr2LMkqA}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34241'),
('01a2cfad-3444-7000-a377-14ffdd81f5e8', '33857', '2027-01-01 05:34:04.55+00', '2027-01-01 05:34:04.55+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:34:04.661+00', '2027-01-01 05:34:04.704+00', NULL, NULL, '{bounced}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:16p6TU_Nvi8mMtu-e7_bz9wOw7PSmAPE}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34561'),
('01a2cfad-3588-7000-8337-ad7c5de0492b', '35457', '2027-01-01 05:34:04.881+00', '2027-01-01 05:34:04.881+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 05:34:05.603+00', '2027-01-01 05:34:05.623+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36033'),
('01a2cfad-3a82-7000-9bb2-840068d40458', '36801', '2027-01-01 05:36:06.149+00', '2027-01-01 05:36:06.149+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:36:06.211+00', '2027-01-01 05:36:06.222+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36993'),
('01a2cfad-3a82-7001-a484-0b326d9b4406', '36802', '2027-01-01 05:36:06.149+00', '2027-01-01 05:36:06.149+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:36:06.246+00', '2027-01-01 05:36:06.254+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37185'),
('01a2cfad-3a82-7002-aabe-5c45cd9a2399', '36803', '2027-01-01 05:36:06.149+00', '2027-01-01 05:36:06.149+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:36:06.265+00', '2027-01-01 05:36:06.272+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37441'),
('01a2cfad-3a82-7003-a81d-8b41d62f7880', '36804', '2027-01-01 05:36:06.149+00', '2027-01-01 05:36:06.149+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:36:06.278+00', '2027-01-01 05:36:06.285+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37697'),
('01a2cfad-3a82-7004-ac51-685e6d860353', '36805', '2027-01-01 05:36:06.149+00', '2027-01-01 05:36:06.149+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:06.577+00', '2027-01-01 05:47:06.589+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38721'),
('01a2cfad-3b43-7000-b084-f1df99b3ea28', '37889', '2027-01-01 05:36:06.34+00', '2027-01-01 05:36:06.34+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:36:06.344+00', '2027-01-01 05:36:06.349+00', NULL, NULL, NULL, '01a2cfad3a8270009bb2840068d40458', '01a2cfad-3a82-7000-9bb2-840068d40458', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2cfad-3b43-7001-91d9-f454d2a82cf9', '37953', '2027-01-01 05:36:06.34+00', '2027-01-01 05:36:06.34+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:36:06.349+00', '2027-01-01 05:36:06.352+00', NULL, NULL, NULL, '01a2cfad3a827002aabe5c45cd9a2399', '01a2cfad-3a82-7002-aabe-5c45cd9a2399', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38273'),
('01a2cfad-3b43-7002-9eaa-09daadce3c70', '38017', '2027-01-01 05:36:06.34+00', '2027-01-01 05:36:06.34+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:36:06.353+00', '2027-01-01 05:36:06.355+00', NULL, NULL, NULL, '01a2cfad3a827003a81d8b41d62f7880', '01a2cfad-3a82-7003-a81d-8b41d62f7880', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38401'),
('01a2cfad-3c9e-7000-9c0e-4ccaff8070c3', '38849', '2027-01-01 05:47:06.689+00', '2027-01-01 05:47:06.689+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:47:06.766+00', '2027-01-01 05:47:06.777+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39041'),
('01a2cfad-3c9e-7001-9773-38a601e465c5', '38850', '2027-01-01 05:47:06.689+00', '2027-01-01 05:47:06.689+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:47:06.796+00', '2027-01-01 05:47:06.8+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39297'),
('01a2cfad-3d2b-7000-985f-b14cc3da4c01', '39425', '2027-01-01 05:47:06.827+00', '2027-01-01 05:47:06.827+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:47:06.834+00', '2027-01-01 05:47:06.839+00', NULL, NULL, NULL, '01a2cfad3c9e70009c0e4ccaff8070c3', '01a2cfad-3c9e-7000-9c0e-4ccaff8070c3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39553'),
('01a2cfad-3d43-7000-b128-dede8f26adb9', '39617', '2027-01-01 05:47:06.852+00', '2027-01-01 05:47:06.852+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:47:06.854+00', '2027-01-01 05:47:06.86+00', NULL, NULL, NULL, '01a2cfad3c9e7001977338a601e465c5', '01a2cfad-3c9e-7001-9773-38a601e465c5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39745'),
('01a2cfad-3eda-7000-87aa-867e664a83a6', '40833', '2027-01-01 05:47:07.259+00', '2027-01-01 05:47:07.259+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:07.468+00', '2027-01-01 05:47:07.474+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42753'),
('01a2cfad-3edf-7000-9b05-14ff69b640bc', '40961', '2027-01-01 05:47:07.27+00', '2027-01-01 05:47:07.27+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:07.489+00', '2027-01-01 05:47:07.492+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{4,4}', NULL, NULL, NULL, '43009'),
('01a2cfad-3ee8-7000-a812-47929926939a', '41089', '2027-01-01 05:47:07.278+00', '2027-01-01 05:47:07.278+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:07.524+00', '2027-01-01 05:47:07.528+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43457'),
('01a2cfad-3efe-7001-b2a8-37ea686b136f', '41473', '2027-01-01 05:47:07.299+00', '2027-01-01 05:47:07.299+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:07.586+00', '2027-01-01 05:47:07.589+00', NULL, NULL, NULL, '01a2cfad3efe700097312c215bbdeb87', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-3efe-7000-9731-2c215bbdeb87}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44161'),
('01a2cfad-3f0d-7000-b65a-ed53b5293edd', '41793', '2027-01-01 05:47:07.31+00', '2027-01-01 05:47:07.31+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:07.605+00', '2027-01-01 05:47:07.609+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44417'),
('01a2cfad-4163-7000-9b14-e3823d7ba305', '44993', '2027-01-01 05:47:07.908+00', '2027-01-01 05:47:07.908+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 05:47:07.911+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45121');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 05:15:58.619+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('532', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('709', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('709', '0', '0', '2027-01-01 05:15:58.619+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 05:57:06.8+00', 'defaultpartner'),
('2027-01-01 07:47:07.447+00', 'defaultbanned'),
('2027-01-01 15:23:07.489+00', 'defaultletters'),
('2027-01-02 05:47:07.468+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.hashed_throttles;

insert into spoor_frozen.hashed_throttles (project, name) overriding system value values
('vault', 'recipient');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2cfad-25ed-7000-9b39-0811ab6dce83', '1', '1', '2027-01-01 05:18:01.207+00', 'Info', 'Starting'),
('01a2cfad-25ed-7000-9b39-0811ab6dce83', '2', '1', '2027-01-01 05:20:01.689+00', 'Info', 'Starting'),
('01a2cfad-25ed-7000-9b39-0811ab6dce83', '3', '1', '2027-01-01 05:22:02.084+00', 'Info', 'Starting'),
('01a2cfad-25ed-7000-9b39-0811ab6dce83', '4', '1', '2027-01-01 05:22:02.25+00', 'Info', 'Starting'),
('01a2cfad-2bfc-7000-9da6-5cefcf99c516', '1', '1', '2027-01-01 05:22:02.49+00', 'Info', 'Starting'),
('01a2cfad-2bfc-7000-9da6-5cefcf99c516', '2', '1', '2027-01-01 05:22:02.566+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2cfad-25ed-7000-9b39-0811ab6dce83', '4', '0.5', NULL),
('01a2cfad-2bfc-7000-9da6-5cefcf99c516', '2', '0.5', NULL),
('01a2cfad-3436-7000-b31c-85228834c10f', '1', '0.5', ' {"$encrypted":"b9eefded:0wlIeI2vAuMq1_ziJ6bEpalv9tt17zOi9aLfpESjL1O775b3HvdnW2HvVJHv2RxJsJqFqQ"}'),
('01a2cfad-3444-7000-a377-14ffdd81f5e8', '1', '0.5', ' {"$encrypted":"b9eefded:gdWRDD_gaoWrTHEcz75YPqn0lulls27Y8_ju9y10dGS3LN57_7mBud_rxBF1OsXZTYWBQQ"}');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2cfad-2e14-7000-b9af-24d4b39ecc2c', '29761', '2027-01-01 05:28:02.965+00', '2027-01-01 05:28:02.965+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29761'),
('01a2cfad-350b-7000-9f2d-6594aae3ff04', '34625', '2027-01-01 05:34:04.754+00', '2027-01-01 05:34:04.754+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{unsent}', NULL, NULL, NULL, 'hmac:YWMDl8lkJMGH-hUJdKC0QPAqRYmtYD-b', 'hmac:YWMDl8lkJMGH-hUJdKC0QPAqRYmtYD-b', NULL, '{vaultrecipienthmac:YWMDl8lkJMGH-hUJdKC0QPAqRYmtYD-b}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{moved}', NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34689'),
('01a2cfad-3888-7000-935f-e687e47d45de', '36097', '2027-01-01 05:34:05.646+00', '2027-01-01 05:47:16.543+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 05:34:05.746+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38529'),
('01a2cfad-3da6-7000-b9c7-fa29e6a1da19', '39809', '2027-01-01 05:47:06.953+00', '2027-01-01 05:47:06.953+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39937'),
('01a2cfad-3daa-7000-95ef-c6f9ab6ccc49', '39873', '2027-01-01 05:47:06.955+00', '2027-01-01 05:47:06.955+00', '6', '0', '0', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'throttled', NULL, NULL, '2027-01-01 05:47:07.442+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42497'),
('01a2cfad-3ebd-7000-9bf2-8de2b8b988a1', '40257', '2027-01-01 05:47:07.23+00', '2027-01-01 05:47:07.23+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40257'),
('01a2cfad-3ec3-7000-bd35-4666c50c67e5', '40385', '2027-01-01 05:47:07.237+00', '2027-01-01 05:47:07.237+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40385'),
('01a2cfad-3ec7-7000-88f1-3c15a6df5b71', '40449', '2027-01-01 05:47:07.243+00', '2027-01-02 05:47:07.243+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40577'),
('01a2cfad-3ecc-7000-bf5e-d110c02f57b4', '40513', '2027-01-01 05:47:07.248+00', '2027-01-01 05:47:07.248+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-3ec7-7000-88f1-3c15a6df5b71}', '{01a2cfad-3ec7-7000-88f1-3c15a6df5b71:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40513'),
('01a2cfad-3ed3-7000-a2a6-54e6cc5eeda3', '40641', '2027-01-01 05:47:07.252+00', '2027-01-01 07:47:07.381+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 05:47:07.376+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41921'),
('01a2cfad-3ed6-7000-97bf-6c89faec708e', '40705', '2027-01-01 05:47:07.255+00', '2027-01-01 07:47:07.404+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 05:47:07.397+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42049'),
('01a2cfad-3ed8-7000-8a69-93eadd196c68', '40769', '2027-01-01 05:47:07.257+00', '2027-01-02 05:47:07.423+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 05:47:07.408+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42369'),
('01a2cfad-3edd-7000-864e-ea4e451708be', '40897', '2027-01-01 05:47:07.262+00', '2027-01-01 05:47:07.262+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42817'),
('01a2cfad-3edf-7001-a9f0-cadad1079a36', '40962', '2027-01-01 05:47:07.27+00', '2027-01-01 07:47:07.502+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 05:47:07.498+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '43201'),
('01a2cfad-3edf-7002-b470-f4cb2dd62e10', '40963', '2027-01-01 05:47:07.27+00', '2027-01-01 05:47:07.27+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '43265'),
('01a2cfad-3ef6-7000-9f4c-59f9ed7d9d9a', '41217', '2027-01-01 05:47:07.287+00', '2027-01-01 05:47:07.287+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 05:47:07.529+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43585'),
('01a2cfad-3ef9-7000-b69d-241c2a0890c9', '41281', '2027-01-01 05:47:07.29+00', '2027-01-01 05:47:07.29+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 05:47:07.543+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43713'),
('01a2cfad-3efb-7000-b960-25e1970471ad', '41345', '2027-01-01 05:47:07.292+00', '2027-01-01 05:47:07.292+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 05:47:07.555+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-4004-7000-a4dc-05bd734702d2:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2cfad-4004-7000-a4dc-05bd734702d2}', NULL, NULL, NULL, NULL, NULL, '43969'),
('01a2cfad-3efe-7000-9731-2c215bbdeb87', '41409', '2027-01-01 05:47:07.299+00', '2027-01-01 05:47:07.299+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2cfad3efe700097312c215bbdeb87', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44225'),
('01a2cfad-3efe-7002-9876-0557e15c6e12', '41537', '2027-01-01 05:47:07.299+00', '2027-01-02 05:47:07.299+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2cfad3efe700097312c215bbdeb87', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-3efe-7000-9731-2c215bbdeb87}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41537'),
('01a2cfad-3efe-7003-9094-4768ab854808', '41601', '2027-01-01 05:47:07.299+00', '2027-01-01 05:47:07.299+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2cfad3efe700097312c215bbdeb87', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfad-3efe-7000-9731-2c215bbdeb87}', '{01a2cfad-3efe-7000-9731-2c215bbdeb87:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41601'),
('01a2cfad-4004-7000-a4dc-05bd734702d2', '43841', '2027-01-01 05:47:07.561+00', '2027-01-01 07:47:07.561+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2cfad3efb7000b96025e1970471ad', '01a2cfad-3efb-7000-b960-25e1970471ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44033'),
('01a2cfad-40bc-7000-b957-60dbf54810be', '44481', '2027-01-01 05:47:07.743+00', '2027-01-01 05:47:07.743+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2cfad-40a6-7000-80f0-db990465d793', '2027-01-01 05:47:07.78+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44545'),
('01a2cfad-410c-7000-ac55-9ae2131ef7d4', '44609', '2027-01-01 05:47:07.821+00', '2027-01-01 05:47:07.821+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44673'),
('01a2cfad-4137-7000-a1d7-e8b208c3625b', '44737', '2027-01-01 05:47:07.864+00', '2027-01-01 05:47:07.864+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44929'),
('01a2cfad-417d-7000-aa74-1b017b6c0a9b', '45185', '2027-01-01 05:47:07.935+00', '2027-01-01 05:47:07.935+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 05:47:07.965+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45313');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 05:18:00.798+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 05:47:07.281+00'),
('20a577c0-15de-8e8e-8546-5217278114f2', '2027-01-01 05:34:04.751+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 05:47:07.948+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 05:47:07.241+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 05:18:00.789+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 05:34:04.82+00'),
('aca30057-cb21-8904-81cb-e41efc6e2dc3', '2027-01-01 05:34:04.751+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 05:47:07.283+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 05:15:58.625+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798780558619,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '764', '2027-01-01 05:15:58.79+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('1089', '764', '2027-01-01 05:15:58.79+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798780558619,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('1153', '764', '2027-01-01 05:15:58.79+00', NULL, '205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798780558619,"name":"Priced"}', NULL, NULL, NULL, NULL, NULL),
('1217', '764', '2027-01-01 05:15:58.79+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798780558619,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('1281', '764', '2027-01-01 05:15:58.79+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798780558619,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL),
('129', '764', '2027-01-01 05:15:58.79+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798780558619,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '764', '2027-01-01 05:15:58.79+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1409', '764', '2027-01-01 05:15:58.79+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1473', '764', '2027-01-01 05:15:58.79+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1537', '764', '2027-01-01 05:15:58.79+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1601', '764', '2027-01-01 05:15:58.79+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('1665', '764', '2027-01-01 05:15:58.79+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1729', '764', '2027-01-01 05:15:58.79+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798780558619,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1793', '764', '2027-01-01 05:15:58.808+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798780558619,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1857', '764', '2027-01-01 05:15:58.808+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1921', '777', '2027-01-01 05:15:58.962+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('193', '764', '2027-01-01 05:15:58.79+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798780558619,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '779', '2027-01-01 05:15:58.971+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20481', '1216', '2027-01-01 05:18:00.774+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798780680774},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('2049', '787', '2027-01-01 05:15:59.062+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1217', '2027-01-01 05:18:00.779+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1218', '2027-01-01 05:18:00.784+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20673', '1219', '2027-01-01 05:18:00.787+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1220', '2027-01-01 05:18:00.79+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1222', '2027-01-01 05:18:00.804+00', NULL, '01a2cfad-2599-7000-9a54-00f4680f58ef', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('20865', '1227', '2027-01-01 05:18:00.809+00', NULL, '01a2cfad-25a6-7000-a093-2a1594ab0d10', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('20929', '1229', '2027-01-01 05:18:00.814+00', '20865', '01a2cfad-25a6-7000-a093-2a1594ab0d10', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('20993', '1231', '2027-01-01 05:18:00.821+00', NULL, '01a2cfad-25b3-7000-934b-e0080c5109ca', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21057', '1236', '2027-01-01 05:18:00.835+00', '20993', '01a2cfad-25b3-7000-934b-e0080c5109ca', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798780680835}', '"edited"', NULL, NULL, NULL, NULL),
('21121', '1238', '2027-01-01 05:18:00.841+00', NULL, '01a2cfad-25c7-7000-b191-ec60bd03cdb2', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('2113', '787', '2027-01-01 05:15:59.062+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2cfad-1ee5-7000-b693-f5e2221e09f8","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1240', '2027-01-01 05:18:00.856+00', NULL, '01a2cfad-25cc-7000-a23d-25006edf520d', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cfad25cc7000a23d25006edf520d","after":[{"id":"01a2cfad-25c7-7000-b191-ec60bd03cdb2","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21249', '1240', '2027-01-01 05:18:00.856+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfad25cc7000a23d25006edf520d","after":[{"id":"01a2cfad-25cc-7000-a23d-25006edf520d","on":"open"}],"batches":["01a2cfad-25cc-7000-a23d-25006edf520d"]}', NULL, '{01a2cfad-25cc-7001-8470-2ce891e4f130,01a2cfad-25cc-7002-8b08-02300c26360e}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21313', '1240', '2027-01-01 05:18:00.861+00', '21121', '01a2cfad-25c7-7000-b191-ec60bd03cdb2', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21377', '1245', '2027-01-01 05:18:00.871+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2cfad-25e4-7000-8d86-33dcfefb1e46,01a2cfad-25e4-7001-829f-81ef6b5c7042}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21441', '1247', '2027-01-01 05:18:00.875+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2cfad-25e8-7000-af3f-0247c751c9fa,01a2cfad-25e8-7001-aa9e-2d836a0093e9}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('21505', '1249', '2027-01-01 05:18:00.879+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21569', '1252', '2027-01-01 05:18:00.89+00', '21505', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21633', '1256', '2027-01-01 05:18:00.904+00', '21569', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('21697', '1266', '2027-01-01 05:18:00.971+00', '21057', '01a2cfad-25b3-7000-934b-e0080c5109ca', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1270', '2027-01-01 05:18:00.998+00', '21697', '01a2cfad-25b3-7000-934b-e0080c5109ca', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('2177', '787', '2027-01-01 05:15:59.09+00', NULL, '01a2cfad-1ee5-7000-b693-f5e2221e09f8', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T05:15:59.062Z","data":{"alert":"paused","project":"default","since":"2027-01-01T05:15:59.062Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('21825', '1272', '2027-01-01 05:18:01.004+00', '20801', '01a2cfad-2599-7000-9a54-00f4680f58ef', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a"}', NULL, NULL, NULL, NULL, NULL),
('21889', '1273', '2027-01-01 05:18:01.023+00', '21825', '01a2cfad-2599-7000-9a54-00f4680f58ef', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21953', '1273', '2027-01-01 05:18:01.023+00', '21889', '01a2cfad-2599-7000-9a54-00f4680f58ef', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22017', '1277', '2027-01-01 05:18:01.034+00', '20929', '01a2cfad-25a6-7000-a093-2a1594ab0d10', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1279', '2027-01-01 05:18:01.039+00', '22017', '01a2cfad-25a6-7000-a093-2a1594ab0d10', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('22145', '1283', '2027-01-01 05:18:01.062+00', '21377', '01a2cfad-25e4-7000-8d86-33dcfefb1e46', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22209', '1283', '2027-01-01 05:18:01.062+00', '22145', '01a2cfad-25e4-7000-8d86-33dcfefb1e46', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22273', '1287', '2027-01-01 05:18:01.101+00', '22209', '01a2cfad-25e4-7000-8d86-33dcfefb1e46', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22337', '1284', '2027-01-01 05:18:01.105+00', NULL, '01a2cfad-26cf-7000-812d-c399c5a1351b', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad259970009a5400f4680f58ef","spawnedBy":"01a2cfad-2599-7000-9a54-00f4680f58ef"}', E'{"jobId":"01a2cfad-2599-7000-9a54-00f4680f58ef","type":"Echo","queue":"default","at":1798780681023,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22401', '1290', '2027-01-01 05:18:01.114+00', '21378', '01a2cfad-25e4-7001-829f-81ef6b5c7042', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2241', '799', '2027-01-01 05:15:59.267+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798784159267,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('22465', '1290', '2027-01-01 05:18:01.114+00', '22401', '01a2cfad-25e4-7001-829f-81ef6b5c7042', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1292', '2027-01-01 05:18:01.128+00', '21441', '01a2cfad-25e8-7000-af3f-0247c751c9fa', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22593', '1293', '2027-01-01 05:18:01.137+00', '22529', '01a2cfad-25e8-7000-af3f-0247c751c9fa', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22657', '1293', '2027-01-01 05:18:01.137+00', '22593', '01a2cfad-25e8-7000-af3f-0247c751c9fa', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22721', '1295', '2027-01-01 05:18:01.153+00', '22337', '01a2cfad-26cf-7000-812d-c399c5a1351b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a"}', NULL, NULL, NULL, NULL, NULL),
('22785', '1298', '2027-01-01 05:18:01.16+00', '22721', '01a2cfad-26cf-7000-812d-c399c5a1351b', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22849', '1303', '2027-01-01 05:18:01.179+00', '21442', '01a2cfad-25e8-7001-aa9e-2d836a0093e9', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22913', '1300', '2027-01-01 05:18:01.191+00', NULL, '01a2cfad-2726-7000-a89e-ba9cd7685991', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad25e47001829f81ef6b5c7042","spawnedBy":"01a2cfad-25e4-7001-829f-81ef6b5c7042"}', E'{"jobId":"01a2cfad-25e4-7001-829f-81ef6b5c7042","type":"Transfer","queue":"default","at":1798780681114,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('22977', '1306', '2027-01-01 05:18:01.197+00', '21633', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1309', '2027-01-01 05:18:01.21+00', '22977', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2305', '801', '2027-01-01 05:15:59.275+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('23105', '1308', '2027-01-01 05:18:01.219+00', NULL, '01a2cfad-2742-7000-ad91-e5b1a2309264', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad25e87000af3f0247c751c9fa","spawnedBy":"01a2cfad-25e8-7000-af3f-0247c751c9fa"}', E'{"jobId":"01a2cfad-25e8-7000-af3f-0247c751c9fa","type":"Ordered","queue":"default","at":1798780681137,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('23169', '1314', '2027-01-01 05:18:01.239+00', '23041', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23233', '1317', '2027-01-01 05:18:01.259+00', '23169', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('23297', '1321', '2027-01-01 05:18:01.278+00', '23233', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1322', '2027-01-01 05:18:01.285+00', '23297', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23425', '1326', '2027-01-01 05:18:01.308+00', '23361', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798780741285,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23489', '1329', '2027-01-01 05:18:01.314+00', '22913', '01a2cfad-2726-7000-a89e-ba9cd7685991', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a"}', NULL, NULL, NULL, NULL, NULL),
('23553', '1331', '2027-01-01 05:18:01.318+00', '23489', '01a2cfad-2726-7000-a89e-ba9cd7685991', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23617', '1332', '2027-01-01 05:18:01.321+00', '23105', '01a2cfad-2742-7000-ad91-e5b1a2309264', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2615-7000-86c9-1c16356f6a9a"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1335', '2027-01-01 05:18:01.325+00', '23617', '01a2cfad-2742-7000-ad91-e5b1a2309264', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('2369', '812', '2027-01-01 05:16:59.412+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1347', '2027-01-01 05:18:01.45+00', '21953', '01a2cfad-2599-7000-9a54-00f4680f58ef', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('23809', '1348', '2027-01-01 05:18:01.471+00', '23745', '01a2cfad-2599-7000-9a54-00f4680f58ef', '6', 'default', 'job', 'Revealed', '{"what":"payload"}', NULL, NULL, NULL, NULL, NULL),
('23873', '1349', '2027-01-01 05:18:01.481+00', '23809', '01a2cfad-2599-7000-9a54-00f4680f58ef', '7', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('23937', '1351', '2027-01-01 05:18:01.5+00', '22657', '01a2cfad-25e8-7000-af3f-0247c751c9fa', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('24001', '1351', '2027-01-01 05:18:01.514+00', '22849', '01a2cfad-25e8-7001-aa9e-2d836a0093e9', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24065', '1361', '2027-01-01 05:20:01.572+00', '21313', '01a2cfad-25c7-7000-b191-ec60bd03cdb2', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('24129', '1367', '2027-01-01 05:20:01.6+00', '24001', '01a2cfad-25e8-7001-aa9e-2d836a0093e9', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2878-7000-af97-9cb295a2b7bd","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24193', '1369', '2027-01-01 05:20:01.607+00', '23425', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('24257', '1370', '2027-01-01 05:20:01.618+00', '24129', '01a2cfad-25e8-7001-aa9e-2d836a0093e9', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24321', '1373', '2027-01-01 05:20:01.636+00', '23873', '01a2cfad-2599-7000-9a54-00f4680f58ef', '8', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2cfad-2878-7000-af97-9cb295a2b7bd"}', NULL, NULL, NULL, NULL, NULL),
('2433', '824', '2027-01-01 05:16:59.617+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1374', '2027-01-01 05:20:01.645+00', '24321', '01a2cfad-2599-7000-9a54-00f4680f58ef', '9', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24449', '1374', '2027-01-01 05:20:01.645+00', '24385', '01a2cfad-2599-7000-9a54-00f4680f58ef', '10', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24513', '1376', '2027-01-01 05:20:01.667+00', '24065', '01a2cfad-25c7-7000-b191-ec60bd03cdb2', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2878-7000-af97-9cb295a2b7bd"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1377', '2027-01-01 05:20:01.675+00', '24513', '01a2cfad-25c7-7000-b191-ec60bd03cdb2', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24641', '1378', '2027-01-01 05:20:01.681+00', '24193', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cfad-2878-7000-af97-9cb295a2b7bd"}', NULL, NULL, NULL, NULL, NULL),
('24705', '1377', '2027-01-01 05:20:01.685+00', '21185', '01a2cfad-25cc-7000-a23d-25006edf520d', '2', 'default', 'job', 'Released', '{"parent":"01a2cfad-25c7-7000-b191-ec60bd03cdb2"}', NULL, NULL, NULL, NULL, NULL),
('24769', '1377', '2027-01-01 05:20:01.697+00', '24705', '01a2cfad-25cc-7000-a23d-25006edf520d', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('24833', '1379', '2027-01-01 05:20:01.699+00', '24641', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24897', '1380', '2027-01-01 05:20:01.713+00', '24833', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('24961', '1377', '2027-01-01 05:20:01.714+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2cfad-25cc-7000-a23d-25006edf520d"}', NULL, '{01a2cfad-25cc-7001-8470-2ce891e4f130,01a2cfad-25cc-7002-8b08-02300c26360e}', '{21249,21250}', NULL, NULL),
('2497', '824', '2027-01-01 05:16:59.617+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2cfad-2102-7000-b9b2-3e376abdb6e7","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1381', '2027-01-01 05:20:01.72+00', '24897', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('25089', '1385', '2027-01-01 05:20:01.742+00', '25025', '01a2cfad-25ed-7000-9b39-0811ab6dce83', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798780861720}', NULL, NULL, NULL, NULL, NULL),
('25153', '1387', '2027-01-01 05:20:01.749+00', '24961', '01a2cfad-25cc-7001-8470-2ce891e4f130', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2878-7000-af97-9cb295a2b7bd"}', NULL, NULL, NULL, NULL, NULL),
('25217', '1388', '2027-01-01 05:20:01.752+00', '25153', '01a2cfad-25cc-7001-8470-2ce891e4f130', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25281', '1388', '2027-01-01 05:20:01.754+00', '24769', '01a2cfad-25cc-7000-a23d-25006edf520d', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25345', '1389', '2027-01-01 05:20:01.762+00', '24962', '01a2cfad-25cc-7002-8b08-02300c26360e', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2878-7000-af97-9cb295a2b7bd"}', NULL, NULL, NULL, NULL, NULL),
('25409', '1390', '2027-01-01 05:20:01.766+00', '25345', '01a2cfad-25cc-7002-8b08-02300c26360e', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25473', '1390', '2027-01-01 05:20:01.77+00', '25281', '01a2cfad-25cc-7000-a23d-25006edf520d', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25537', '1390', '2027-01-01 05:20:01.77+00', '25473', '01a2cfad-25cc-7000-a23d-25006edf520d', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('25601', '1392', '2027-01-01 05:20:01.82+00', NULL, '01a2cfad-2998-7000-9614-82418b0ad45f', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad259970009a5400f4680f58ef","spawnedBy":"01a2cfad-2599-7000-9a54-00f4680f58ef"}', E'{"jobId":"01a2cfad-2599-7000-9a54-00f4680f58ef","type":"Echo","queue":"default","at":1798780801645,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('2561', '824', '2027-01-01 05:16:59.625+00', NULL, '01a2cfad-2102-7000-b9b2-3e376abdb6e7', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cfad-1ee5-7000-b693-f5e2221e09f8","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T05:16:59.617Z","data":{"alert":"paused","project":"default","since":"2027-01-01T05:15:59.062Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1397', '2027-01-01 05:20:01.836+00', '25601', '01a2cfad-2998-7000-9614-82418b0ad45f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2878-7000-af97-9cb295a2b7bd"}', NULL, NULL, NULL, NULL, NULL),
('257', '764', '2027-01-01 05:15:58.79+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798780558619,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1399', '2027-01-01 05:20:01.843+00', '25665', '01a2cfad-2998-7000-9614-82418b0ad45f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('25793', '1419', '2027-01-01 05:22:02.059+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('25857', '1422', '2027-01-01 05:22:02.073+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2cfad-2a46-7000-876e-af6040150ecf"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1425', '2027-01-01 05:22:02.1+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25985', '1426', '2027-01-01 05:22:02.141+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('26049', '1427', '2027-01-01 05:22:02.163+00', NULL, '01a2cfad-2aea-7000-82a0-488366c2dd09', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cfad25ed70009b390811ab6dce83","spawnedBy":"01a2cfad-25ed-7000-9b39-0811ab6dce83","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26113', '1427', '2027-01-01 05:22:02.163+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfad25ed70009b390811ab6dce83","spawnedBy":"01a2cfad-25ed-7000-9b39-0811ab6dce83","batches":["01a2cfad-2aea-7000-82a0-488366c2dd09"]}', NULL, '{01a2cfad-2aea-7001-b6c2-5e0b57f66895,01a2cfad-2aea-7002-841e-775c59d3b494}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26177', '1427', '2027-01-01 05:22:02.168+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2cfad-2aea-7000-82a0-488366c2dd09","count":2}', '["01a2cfad-2aea-7001-b6c2-5e0b57f66895","01a2cfad-2aea-7002-841e-775c59d3b494"]', NULL, NULL, NULL, NULL),
('26241', '1430', '2027-01-01 05:22:02.196+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2cfad-2aea-7000-82a0-488366c2dd09"]}', NULL, NULL, NULL, NULL, NULL),
('2625', '824', '2027-01-01 05:16:59.63+00', '2177', '01a2cfad-1ee5-7000-b693-f5e2221e09f8', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1431', '2027-01-01 05:22:02.214+00', '26113', '01a2cfad-2aea-7001-b6c2-5e0b57f66895', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2a46-7000-876e-af6040150ecf"}', NULL, NULL, NULL, NULL, NULL),
('26369', '1432', '2027-01-01 05:22:02.218+00', '26305', '01a2cfad-2aea-7001-b6c2-5e0b57f66895', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26433', '1432', '2027-01-01 05:22:02.221+00', '26049', '01a2cfad-2aea-7000-82a0-488366c2dd09', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26497', '1433', '2027-01-01 05:22:02.228+00', '26114', '01a2cfad-2aea-7002-841e-775c59d3b494', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2a46-7000-876e-af6040150ecf"}', NULL, NULL, NULL, NULL, NULL),
('26561', '1434', '2027-01-01 05:22:02.231+00', '26497', '01a2cfad-2aea-7002-841e-775c59d3b494', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26625', '1434', '2027-01-01 05:22:02.233+00', '26433', '01a2cfad-2aea-7000-82a0-488366c2dd09', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26689', '1434', '2027-01-01 05:22:02.233+00', '26625', '01a2cfad-2aea-7000-82a0-488366c2dd09', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26753', '1434', '2027-01-01 05:22:02.241+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '23', 'default', 'job', 'Released', '{"parent":"01a2cfad-2aea-7000-82a0-488366c2dd09"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1436', '2027-01-01 05:22:02.246+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2cfad-2a46-7000-876e-af6040150ecf"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1437', '2027-01-01 05:22:02.256+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2689', '827', '2027-01-01 05:16:59.65+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1438', '2027-01-01 05:22:02.271+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2cfad-2aea-7000-82a0-488366c2dd09","failed":0}', '[{"id":"01a2cfad-2aea-7001-b6c2-5e0b57f66895","result":"one"},{"id":"01a2cfad-2aea-7002-841e-775c59d3b494","result":"two"}]', NULL, NULL, NULL, NULL),
('27009', '1440', '2027-01-01 05:22:02.285+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27073', '1452', '2027-01-01 05:22:02.388+00', NULL, '01a2cfad-2bcb-7000-82aa-2901629867da', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', 'null', NULL, NULL, NULL, NULL),
('27137', '1454', '2027-01-01 05:22:02.399+00', '27073', '01a2cfad-2bcb-7000-82aa-2901629867da', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1455', '2027-01-01 05:22:02.41+00', '27137', '01a2cfad-2bcb-7000-82aa-2901629867da', '3', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1456', '2027-01-01 05:22:02.43+00', NULL, '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2cfad-25ed-7000-9b39-0811ab6dce83","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27329', '1456', '2027-01-01 05:22:02.433+00', NULL, '01a2cfad-25ed-7000-9b39-0811ab6dce83', '28', 'default', 'job', 'Replayed', '{"as":"01a2cfad-2bfc-7000-9da6-5cefcf99c516"}', NULL, NULL, NULL, NULL, NULL),
('27393', '1456', '2027-01-01 05:22:02.433+00', '27265', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27457', '1456', '2027-01-01 05:22:02.433+00', '27393', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('27521', '1456', '2027-01-01 05:22:02.433+00', '27457', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('2753', '827', '2027-01-01 05:16:59.65+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2cfad-2122-7000-8e5b-589a1c819411","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1456', '2027-01-01 05:22:02.433+00', '27521', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27649', '1456', '2027-01-01 05:22:02.433+00', '27585', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27713', '1464', '2027-01-01 05:22:02.481+00', '27649', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2c0b-7000-a8b2-d032c926f3a3"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1466', '2027-01-01 05:22:02.496+00', '27713', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('27841', '1467', '2027-01-01 05:22:02.505+00', NULL, '01a2cfad-2c44-7000-a455-25bd538105b3', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cfad2bfc70009da65cefcf99c516","spawnedBy":"01a2cfad-2bfc-7000-9da6-5cefcf99c516","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27905', '1467', '2027-01-01 05:22:02.505+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfad2bfc70009da65cefcf99c516","spawnedBy":"01a2cfad-2bfc-7000-9da6-5cefcf99c516","batches":["01a2cfad-2c44-7000-a455-25bd538105b3"]}', NULL, '{01a2cfad-2c44-7001-b854-c9bb8dc6de73,01a2cfad-2c44-7002-a173-855e0cac15de}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('27969', '1467', '2027-01-01 05:22:02.508+00', '27777', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2cfad-2c44-7000-a455-25bd538105b3","count":2}', '["01a2cfad-2c44-7001-b854-c9bb8dc6de73","01a2cfad-2c44-7002-a173-855e0cac15de"]', NULL, NULL, NULL, NULL),
('28033', '1470', '2027-01-01 05:22:02.521+00', '27969', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cfad-2c44-7000-a455-25bd538105b3"]}', NULL, NULL, NULL, NULL, NULL),
('28097', '1471', '2027-01-01 05:22:02.535+00', '27905', '01a2cfad-2c44-7001-b854-c9bb8dc6de73', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2c0b-7000-a8b2-d032c926f3a3"}', NULL, NULL, NULL, NULL, NULL),
('28161', '1472', '2027-01-01 05:22:02.538+00', '28097', '01a2cfad-2c44-7001-b854-c9bb8dc6de73', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('2817', '827', '2027-01-01 05:16:59.65+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1472', '2027-01-01 05:22:02.539+00', '27841', '01a2cfad-2c44-7000-a455-25bd538105b3', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28289', '1473', '2027-01-01 05:22:02.544+00', '27906', '01a2cfad-2c44-7002-a173-855e0cac15de', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2c0b-7000-a8b2-d032c926f3a3"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1474', '2027-01-01 05:22:02.546+00', '28289', '01a2cfad-2c44-7002-a173-855e0cac15de', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28417', '1474', '2027-01-01 05:22:02.547+00', '28225', '01a2cfad-2c44-7000-a455-25bd538105b3', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28481', '1474', '2027-01-01 05:22:02.547+00', '28417', '01a2cfad-2c44-7000-a455-25bd538105b3', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28545', '1474', '2027-01-01 05:22:02.555+00', '28033', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '11', 'default', 'job', 'Released', '{"parent":"01a2cfad-2c44-7000-a455-25bd538105b3"}', NULL, NULL, NULL, NULL, NULL),
('28609', '1476', '2027-01-01 05:22:02.559+00', '28545', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cfad-2c0b-7000-a8b2-d032c926f3a3"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1477', '2027-01-01 05:22:02.568+00', '28609', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28737', '1478', '2027-01-01 05:22:02.586+00', '28673', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2cfad-2c44-7000-a455-25bd538105b3","failed":0}', '[{"id":"01a2cfad-2c44-7001-b854-c9bb8dc6de73","result":"one"},{"id":"01a2cfad-2c44-7002-a173-855e0cac15de","result":"two"}]', NULL, NULL, NULL, NULL),
('28801', '1480', '2027-01-01 05:22:02.595+00', '28737', '01a2cfad-2bfc-7000-9da6-5cefcf99c516', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('2881', '827', '2027-01-01 05:16:59.657+00', NULL, '01a2cfad-2122-7000-8e5b-589a1c819411', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cfad-2102-7000-b9b2-3e376abdb6e7","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T05:16:59.650Z","data":{"alert":"paused","project":"default","since":"2027-01-01T05:15:59.062Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('28865', '1490', '2027-01-01 05:22:02.695+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1490', '2027-01-01 05:22:02.695+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1490', '2027-01-01 05:22:02.707+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798780558619,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1490', '2027-01-01 05:22:02.707+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1490', '2027-01-01 05:22:02.709+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798780558619,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1490', '2027-01-01 05:22:02.709+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798781222709,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1498', '2027-01-01 05:22:02.757+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798780923757,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1509', '2027-01-01 05:22:02.848+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1509', '2027-01-01 05:22:02.848+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798780982848,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1512', '2027-01-01 05:22:02.855+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('2945', '827', '2027-01-01 05:16:59.66+00', '2561', '01a2cfad-2102-7000-b9b2-3e376abdb6e7', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('29505', '1522', '2027-01-01 05:28:02.934+00', NULL, '01a2cfad-2df2-7000-a960-bd612f82db40', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798781282848}}', 'null', NULL, NULL, NULL, NULL),
('29569', '1522', '2027-01-01 05:28:02.928+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798780982848,"through":1798781222848,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29633', '1522', '2027-01-01 05:28:02.928+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798781282848,"jobId":"01a2cfad-2df2-7000-a960-bd612f82db40","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1522', '2027-01-01 05:28:02.928+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798781342848,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1526', '2027-01-01 05:28:02.965+00', NULL, '01a2cfad-2e14-7000-b9af-24d4b39ecc2c', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798781222709}}', 'null', NULL, NULL, NULL, NULL),
('29825', '1526', '2027-01-01 05:28:02.96+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798781222709,"jobId":"01a2cfad-2e14-7000-b9af-24d4b39ecc2c","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29889', '1526', '2027-01-01 05:28:02.96+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798781522709,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1528', '2027-01-01 05:28:02.963+00', '29505', '01a2cfad-2df2-7000-a960-bd612f82db40', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2db0-7000-af1e-7897da938c66"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1530', '2027-01-01 05:28:02.972+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798781283972,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1532', '2027-01-01 05:28:02.974+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cfad-2df2-7000-a960-bd612f82db40","nextAt":1798781402974,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('3009', '829', '2027-01-01 05:16:59.671+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1535', '2027-01-01 05:28:02.981+00', '29953', '01a2cfad-2df2-7000-a960-bd612f82db40', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30209', '1538', '2027-01-01 05:28:02.999+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2cfad-2df2-7000-a960-bd612f82db40","outcome":"succeeded","ranFor":18,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1551', '2027-01-01 05:28:03.113+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1561', '2027-01-01 05:34:03.179+00', NULL, '01a2cfad-2ee7-7000-b756-a227c4c1c421', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798781642974}}', 'null', NULL, NULL, NULL, NULL),
('30401', '1561', '2027-01-01 05:34:03.173+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798781402974,"through":1798781582974,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1561', '2027-01-01 05:34:03.173+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798781642974,"jobId":"01a2cfad-2ee7-7000-b756-a227c4c1c421","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1561', '2027-01-01 05:34:03.173+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798781702974,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1566', '2027-01-01 05:34:03.198+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1568', '2027-01-01 05:34:03.203+00', '30337', '01a2cfad-2ee7-7000-b756-a227c4c1c421', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2eb3-7000-be0a-1f62c2660d36"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1567', '2027-01-01 05:34:03.207+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798781644207,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3073', '831', '2027-01-01 05:16:59.675+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1569', '2027-01-01 05:34:03.212+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cfad-2ee7-7000-b756-a227c4c1c421","nextAt":1798781763212,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30849', '1572', '2027-01-01 05:34:03.22+00', '30657', '01a2cfad-2ee7-7000-b756-a227c4c1c421', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30913', '1575', '2027-01-01 05:34:03.237+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2cfad-2ee7-7000-b756-a227c4c1c421","outcome":"succeeded","ranFor":17,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1587', '2027-01-01 05:34:03.328+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1588', '2027-01-01 05:34:03.337+00', NULL, '01a2cfad-2f88-7000-9ba5-98067bbeb5bb', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798781643334,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('31105', '1588', '2027-01-01 05:34:03.334+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2cfad-2f88-7000-9ba5-98067bbeb5bb","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31169', '1590', '2027-01-01 05:34:03.371+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1595', '2027-01-01 05:34:03.429+00', '31041', '01a2cfad-2f88-7000-9ba5-98067bbeb5bb', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-2f95-7000-bc4c-876d922aa79d"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1600', '2027-01-01 05:34:03.458+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798781644458,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31361', '1601', '2027-01-01 05:34:03.46+00', '31233', '01a2cfad-2f88-7000-9ba5-98067bbeb5bb', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3137', '833', '2027-01-01 05:16:59.707+00', '2881', '01a2cfad-2122-7000-8e5b-589a1c819411', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1605', '2027-01-01 05:34:03.518+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2cfad-2f88-7000-9ba5-98067bbeb5bb","outcome":"succeeded","ranFor":31,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31489', '1615', '2027-01-01 05:34:03.686+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1617', '2027-01-01 05:34:03.689+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31617', '1618', '2027-01-01 05:34:03.694+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1618', '2027-01-01 05:34:03.694+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1620', '2027-01-01 05:34:03.698+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1621', '2027-01-01 05:34:03.71+00', NULL, '01a2cfad-30fc-7000-8209-36be09313521', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Gone"', NULL, NULL, NULL, NULL),
('31873', '1623', '2027-01-01 05:34:03.727+00', NULL, 'ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798780558619,"name":"Diary.write"}', NULL, NULL, NULL, NULL, NULL),
('31937', '1623', '2027-01-01 05:34:03.735+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1632', '2027-01-01 05:34:03.774+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798781644774,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3201', '834', '2027-01-01 05:16:59.714+00', '2945', '01a2cfad-2102-7000-b9b2-3e376abdb6e7', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1634', '2027-01-01 05:34:03.777+00', '31809', '01a2cfad-30fc-7000-8209-36be09313521', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3106-7000-9257-26fed5e0e13f","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('321', '764', '2027-01-01 05:15:58.79+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798780558619,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1637', '2027-01-01 05:34:03.812+00', '32065', '01a2cfad-30fc-7000-8209-36be09313521', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32257', '1648', '2027-01-01 05:34:03.908+00', NULL, 'c52fc497-3109-854b-8936-a68b92bf2e67', '2', 'default', 'actor', 'Snapshot', E'{"state":{"text":null,"cause":"deleted","at":1798781643908,"keptFrom":2},"name":"Diary\\u001fa-1"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1649', '2027-01-01 05:34:03.913+00', NULL, '01a2cfad-31c6-7000-b25e-745ba8948264', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"A line that a patch need not repeat"', NULL, NULL, NULL, NULL),
('32385', '1651', '2027-01-01 05:34:03.933+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1658', '2027-01-01 05:34:03.97+00', '32321', '01a2cfad-31c6-7000-b25e-745ba8948264', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-31d0-7000-b3e7-52b1280e60a2","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32513', '1662', '2027-01-01 05:34:03.983+00', '32449', '01a2cfad-31c6-7000-b25e-745ba8948264', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32577', '1661', '2027-01-01 05:34:03.983+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '13', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798781644983,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32641', '1662', '2027-01-01 05:34:03.989+00', NULL, 'c52fc497-3109-854b-8936-a68b92bf2e67', '3', 'default', 'actor', 'Replaced', E'{"text":"[\\"A line that a patch need not repeat\\"]","job":"01a2cfad-31c6-7000-b25e-745ba8948264","message":"write","expires":true,"name":"Diary\\u001fa-1"}', NULL, NULL, NULL, NULL, NULL),
('3265', '835', '2027-01-01 05:16:59.721+00', '2625', '01a2cfad-1ee5-7000-b693-f5e2221e09f8', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32705', '1676', '2027-01-01 05:34:04.093+00', NULL, '01a2cfad-327b-7000-a00a-f087868f77e4', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Another"', NULL, NULL, NULL, NULL),
('32769', '1678', '2027-01-01 05:34:04.114+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '14', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1685', '2027-01-01 05:34:04.153+00', '32705', '01a2cfad-327b-7000-a00a-f087868f77e4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3284-7000-a3e6-671626d85872","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32897', '1689', '2027-01-01 05:34:04.175+00', '32833', '01a2cfad-327b-7000-a00a-f087868f77e4', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32961', '1690', '2027-01-01 05:34:04.179+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '15', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798781645179,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33025', '1689', '2027-01-01 05:34:04.183+00', NULL, 'c52fc497-3109-854b-8936-a68b92bf2e67', '4', 'default', 'actor', 'Patched', E'{"patch":"[[0,38],\\",\\\\\\"Another\\\\\\"\\",[38,1]]","job":"01a2cfad-327b-7000-a00a-f087868f77e4","message":"write","expires":true,"name":"Diary\\u001fa-1"}', NULL, NULL, NULL, NULL, NULL),
('33089', '1703', '2027-01-01 05:34:04.283+00', NULL, '01a2cfad-3338-7000-b048-77724ab0690a', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"[erased]","serial":true}]}', 'null', NULL, NULL, NULL, NULL),
('33153', '1705', '2027-01-01 05:34:04.31+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '16', 'default', 'schedule', 'RuleAwaited', '{"after":1798780922707,"coveredUntil":1798780922707,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33217', '1716', '2027-01-01 05:34:04.365+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '17', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798781645365,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33281', '1717', '2027-01-01 05:34:04.367+00', '33089', '01a2cfad-3338-7000-b048-77724ab0690a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3344-7000-9667-9bb92297026a","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('3329', '836', '2027-01-01 05:16:59.73+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('33345', '1719', '2027-01-01 05:34:04.387+00', '33281', '01a2cfad-3338-7000-b048-77724ab0690a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33473', '1730', '2027-01-01 05:34:04.481+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '1', 'default', 'actor_audit', 'Revealed', '{"of":1,"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33537', '1731', '2027-01-01 05:34:04.484+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', 'default', 'actor_audit', 'Erased', '{"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33601', '1732', '2027-01-01 05:34:04.498+00', '33345', '01a2cfad-3338-7000-b048-77724ab0690a', '4', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('33729', '1745', '2027-01-01 05:34:04.536+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '1', 'vault', 'job_type', 'Marked', '{"optedIn":true,"sensitive":{"payload":[["to"]]},"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('33793', '1749', '2027-01-01 05:34:04.547+00', NULL, '01a2cfad-3436-7000-b31c-85228834c10f', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["sent"],"declares":{"deployedAt":1798781644526,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:hGHVfjMljq_pC8SJZQN2BM5Irr2LMkqA"}]}', ' {"$encrypted":"b9eefded:N9i8y9XpCpFGY-UnouA5Weelqq7WiBoacVwyvvtQHCAfy6itRPc3bXbHTpaW-N4iBAGbYPgXFz1yctl-q1HNZf-SsKxpEVwZUA","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('33857', '1751', '2027-01-01 05:34:04.55+00', NULL, '01a2cfad-3444-7000-a377-14ffdd81f5e8', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["bounced"],"declares":{"deployedAt":1798781644526,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:16p6TU_Nvi8mMtu-e7_bz9wOw7PSmAPE"}]}', ' {"$encrypted":"b9eefded:ppRKf74dg3tkw8bJAapPdAJZTyQa6bK0gNCkk370LNnB3SYTLuuVA7qI3Jw2nOVUuBdECvVa21Scvv_5cOh2ujn60ZylihDQEQ","to":"[sensitive]","template":"bounces"}', NULL, NULL, NULL, NULL),
('33921', '1753', '2027-01-01 05:34:04.563+00', NULL, 'ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', 'vault', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798781644526,"name":"recipient"}', NULL, NULL, NULL, NULL, NULL),
('3393', '838', '2027-01-01 05:16:59.738+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('33985', '1753', '2027-01-01 05:34:04.563+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '2', 'vault', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798781644526,"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('34049', '1761', '2027-01-01 05:34:04.615+00', '33793', '01a2cfad-3436-7000-b31c-85228834c10f', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-344d-7000-a3d5-fe66a492c69d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34113', '1761', '2027-01-01 05:34:04.615+00', NULL, 'd1fa1537-3e48-8bfc-871b-67a4835571ce', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830317644615,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:hGHVfjMljq_pC8SJZQN2BM5Irr2LMkqA"}', NULL, NULL, NULL, NULL, NULL),
('34177', '1763', '2027-01-01 05:34:04.63+00', '34049', '01a2cfad-3436-7000-b31c-85228834c10f', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:RyizbDSEkLmmoxD9eU_5VuDDCrOooimwNMSo-wp09tIxDNQcg4rpKtN0fq6AJ32J0EzvD8-2EMQP"}', NULL, NULL, NULL, NULL),
('34241', '1767', '2027-01-01 05:34:04.645+00', '34177', '01a2cfad-3436-7000-b31c-85228834c10f', '4', 'vault', 'job', 'Succeeded', '{"run":1}', ' {"$encrypted":"b9eefded:VuVVnxQAMjTQ6MzPmYhz3b6JxQowfpIDJ0wAt7qoxcGWGxOJLn8Mw4BMWpH7H3qhFLUNMiyyX2qe"}', NULL, NULL, NULL, NULL),
('34305', '1769', '2027-01-01 05:34:04.661+00', '33857', '01a2cfad-3444-7000-a377-14ffdd81f5e8', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-344d-7000-a3d5-fe66a492c69d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34369', '1769', '2027-01-01 05:34:04.661+00', NULL, '099582dd-c5d5-8a25-83a4-80685452e128', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830317644661,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:16p6TU_Nvi8mMtu-e7_bz9wOw7PSmAPE"}', NULL, NULL, NULL, NULL, NULL),
('34433', '1770', '2027-01-01 05:34:04.677+00', '34305', '01a2cfad-3444-7000-a377-14ffdd81f5e8', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:DPlObYj7uXg9JqMwioKjba1eH7E8zmyjRV_-l_CcQUvA0ocv_7ER9tGAG5ystgBT2IRdE0yI8PcU"}', NULL, NULL, NULL, NULL),
('34497', '1772', '2027-01-01 05:34:04.704+00', '34433', '01a2cfad-3444-7000-a377-14ffdd81f5e8', '4', 'vault', 'job', 'Failed', E'{"run":1,"failure":{"kind":"error","name":"Error","message":"[sensitive]","encrypted":" {\\"$encrypted\\":\\"b9eefded:uccj2ovFOY8eUEeauhBmgUdp6v8-aGs7EudcIdYZI7junPuwVnet7L0Uln3gzT5SRlVjjdJdQ81hUCp2PnrdpiHiX1h3SylkvZaARncq079w9l_G5L4G4z_hiLt3wxQRyfV2UwPvBhyhbMHg-dxb_kTGwPVOoQRqt1-iQ3Rn2PtYOl26oYE\\"}"}}', ' {"$encrypted":"b9eefded:n-5NLK4FS6dk9LDyq86YmVFuEQbO_qJcBfrFUY1_0i4-88OxTG9pImqwx33Dm3ngFfJBH4n6GqQ"}', NULL, NULL, NULL, NULL),
('34561', '1772', '2027-01-01 05:34:04.704+00', '34497', '01a2cfad-3444-7000-a377-14ffdd81f5e8', '5', 'vault', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3457', '840', '2027-01-01 05:16:59.743+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('34625', '1777', '2027-01-01 05:34:04.754+00', NULL, '01a2cfad-350b-7000-9f2d-6594aae3ff04', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["unsent"],"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","idempotencyKey":"hmac:YWMDl8lkJMGH-hUJdKC0QPAqRYmtYD-b","uniqueKey":"hmac:YWMDl8lkJMGH-hUJdKC0QPAqRYmtYD-b","throttles":[{"name":"recipient","key":"hmac:YWMDl8lkJMGH-hUJdKC0QPAqRYmtYD-b"}]}', ' {"$encrypted":"b9eefded:1bKa41kpYho2PYReWRLYBc8J7BnG6EQZIpCaHeYkfyx4h0cl_er95CfKMb6s2ypA-An3zHmz54LrJrvDOcY_WTNtOJBKSJhCjA","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('34689', '1780', '2027-01-01 05:34:04.766+00', '34625', '01a2cfad-350b-7000-9f2d-6594aae3ff04', '2', 'vault', 'job', 'SignalSent', '{"name":"moved","idempotencyKey":"hmac:YWMDl8lkJMGH-hUJdKC0QPAqRYmtYD-b"}', ' {"$encrypted":"b9eefded:0r0J3HTXdcD6H-AHi6RxZ6zo0vIMpaz0SlxM8QRKR2xVCNOoM9CE7z3gBsZa"}', NULL, NULL, NULL, NULL),
('34753', '1783', '2027-01-01 05:34:04.771+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '1', 'vault', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:cbIf_2qXhfitlOoDVS_-cZU6ZmMtzbyonw-f6Chcje5mlDYf7oCdfDeywHjFEIU0RAPZzq798fPQaHn0BxGZZHYJQ64mPUdZNQ\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34817', '1783', '2027-01-01 05:34:04.771+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '2', 'vault', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34881', '1785', '2027-01-01 05:34:04.775+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', 'vault', 'schedule', 'Paused', '{"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34945', '1788', '2027-01-01 05:34:04.787+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('35009', '1790', '2027-01-01 05:34:04.793+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35073', '1790', '2027-01-01 05:34:04.793+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35137', '1793', '2027-01-01 05:34:04.807+00', NULL, 'c5b4afe7-50da-87a7-8db4-e0aad49f8aaf', '1', 'acme', 'key', 'Issued', '{"id":"key_649802dd8b6a0c25","label":null,"hint":"sp_test_sk_…cd46","name":"d37bc0680259d8e7d8b031a8c8acf227cd64eb00531a4399351a414dad4c35da"}', NULL, NULL, NULL, NULL, NULL),
('35201', '1794', '2027-01-01 05:34:04.811+00', NULL, 'da37f965-a471-8100-8460-1f6470c752ae', '1', 'acme', 'key', 'Issued', '{"id":"key_bbdfa59eabbab464","label":null,"hint":"sp_test_sk_…3427","name":"eac1ffefa146393189af7ee5f497992102de6923e1e1fc19b19d1fd1db46d7ef"}', NULL, NULL, NULL, NULL, NULL),
('3521', '842', '2027-01-01 05:16:59.748+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35265', '1795', '2027-01-01 05:34:04.815+00', NULL, 'c5b4afe7-50da-87a7-8db4-e0aad49f8aaf', '2', 'acme', 'key', 'Revoked', '{"name":"d37bc0680259d8e7d8b031a8c8acf227cd64eb00531a4399351a414dad4c35da"}', NULL, NULL, NULL, NULL, NULL),
('35329', '1797', '2027-01-01 05:34:04.821+00', NULL, 'da37f965-a471-8100-8460-1f6470c752ae', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"eac1ffefa146393189af7ee5f497992102de6923e1e1fc19b19d1fd1db46d7ef"}', NULL, NULL, NULL, NULL, NULL),
('35393', '1803', '2027-01-01 05:34:04.879+00', NULL, '6db7b097-d2b1-8d49-832d-a5f4e430aab6', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"6"}', NULL, NULL, NULL, NULL, NULL),
('35457', '1803', '2027-01-01 05:34:04.881+00', NULL, '01a2cfad-3588-7000-8337-ad7c5de0492b', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('35521', '1808', '2027-01-01 05:34:04.929+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_bbdfa59eabbab464"}', NULL, NULL, NULL, NULL, NULL),
('35585', '1819', '2027-01-01 05:34:04.982+00', '35457', '01a2cfad-3588-7000-8337-ad7c5de0492b', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('35649', '1828', '2027-01-01 05:34:05.478+00', '35585', '01a2cfad-3588-7000-8337-ad7c5de0492b', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('35713', '1837', '2027-01-01 05:34:05.533+00', '35649', '01a2cfad-3588-7000-8337-ad7c5de0492b', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_bbdfa59eabbab464"}', NULL, NULL, NULL, NULL, NULL),
('35777', '1853', '2027-01-01 05:34:05.564+00', '35713', '01a2cfad-3588-7000-8337-ad7c5de0492b', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('35841', '1856', '2027-01-01 05:34:05.575+00', '35777', '01a2cfad-3588-7000-8337-ad7c5de0492b', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_bbdfa59eabbab464"}', NULL, NULL, NULL, NULL, NULL),
('3585', '844', '2027-01-01 05:16:59.752+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798780679752,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35905', '1870', '2027-01-01 05:34:05.603+00', '35841', '01a2cfad-3588-7000-8337-ad7c5de0492b', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('35969', '1873', '2027-01-01 05:34:05.614+00', '35905', '01a2cfad-3588-7000-8337-ad7c5de0492b', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('36033', '1875', '2027-01-01 05:34:05.623+00', '35969', '01a2cfad-3588-7000-8337-ad7c5de0492b', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_bbdfa59eabbab464"}', NULL, NULL, NULL, NULL, NULL),
('36097', '1881', '2027-01-01 05:34:05.646+00', NULL, '01a2cfad-3888-7000-935f-e687e47d45de', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('36161', '1884', '2027-01-01 05:34:05.672+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798781644780,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('36225', '1884', '2027-01-01 05:34:05.674+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '18', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798781644780,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36289', '1884', '2027-01-01 05:34:05.674+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '19', 'default', 'schedule', 'RuleAwaited', '{"after":1798781645674,"coveredUntil":1798781645674,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36353', '1897', '2027-01-01 05:34:05.746+00', '36097', '01a2cfad-3888-7000-935f-e687e47d45de', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3895-7000-b517-6f7294a9c7bb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36417', '1897', '2027-01-01 05:34:05.746+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798868045746,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36481', '1896', '2027-01-01 05:34:05.748+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', 'default', 'schedule', 'Planned', '{"nextAt":1798868045674,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3649', '853', '2027-01-01 05:17:59.803+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36545', '1900', '2027-01-01 05:34:05.762+00', '36353', '01a2cfad-3888-7000-935f-e687e47d45de', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('36609', '1902', '2027-01-01 05:34:05.776+00', '36545', '01a2cfad-3888-7000-935f-e687e47d45de', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798781705762}', NULL, NULL, NULL, NULL, NULL),
('36673', '1922', '2027-01-01 05:36:05.998+00', '36609', '01a2cfad-3888-7000-935f-e687e47d45de', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('36737', '1928', '2027-01-01 05:36:06.038+00', '36673', '01a2cfad-3888-7000-935f-e687e47d45de', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798781776038}', NULL, NULL, NULL, NULL, NULL),
('36801', '1941', '2027-01-01 05:36:06.149+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cfad-3a82-7000-9bb2-840068d40458,01a2cfad-3a82-7001-a484-0b326d9b4406,01a2cfad-3a82-7002-aabe-5c45cd9a2399,01a2cfad-3a82-7003-a81d-8b41d62f7880,01a2cfad-3a82-7004-ac51-685e6d860353}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('36865', '1949', '2027-01-01 05:36:06.211+00', '36801', '01a2cfad-3a82-7000-9bb2-840068d40458', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3a8d-7000-805e-6ee824ee60b5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36929', '1951', '2027-01-01 05:36:06.222+00', '36865', '01a2cfad-3a82-7000-9bb2-840068d40458', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('36993', '1951', '2027-01-01 05:36:06.222+00', '36929', '01a2cfad-3a82-7000-9bb2-840068d40458', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37057', '1951', '2027-01-01 05:36:06.222+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799386566222,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37121', '1953', '2027-01-01 05:36:06.246+00', '36802', '01a2cfad-3a82-7001-a484-0b326d9b4406', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3a8d-7000-805e-6ee824ee60b5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('3713', '868', '2027-01-01 05:17:59.899+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37185', '1954', '2027-01-01 05:36:06.254+00', '37121', '01a2cfad-3a82-7001-a484-0b326d9b4406', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('37249', '1954', '2027-01-01 05:36:06.254+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37313', '1956', '2027-01-01 05:36:06.265+00', '36803', '01a2cfad-3a82-7002-aabe-5c45cd9a2399', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3a8d-7000-805e-6ee824ee60b5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('37377', '1957', '2027-01-01 05:36:06.272+00', '37313', '01a2cfad-3a82-7002-aabe-5c45cd9a2399', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('37441', '1957', '2027-01-01 05:36:06.272+00', '37377', '01a2cfad-3a82-7002-aabe-5c45cd9a2399', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37505', '1957', '2027-01-01 05:36:06.272+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799386566272,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37569', '1959', '2027-01-01 05:36:06.278+00', '36804', '01a2cfad-3a82-7003-a81d-8b41d62f7880', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3a8d-7000-805e-6ee824ee60b5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('37633', '1960', '2027-01-01 05:36:06.285+00', '37569', '01a2cfad-3a82-7003-a81d-8b41d62f7880', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('37697', '1960', '2027-01-01 05:36:06.285+00', '37633', '01a2cfad-3a82-7003-a81d-8b41d62f7880', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37761', '1960', '2027-01-01 05:36:06.285+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798782366285,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('3777', '870', '2027-01-01 05:17:59.905+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37825', '1962', '2027-01-01 05:36:06.292+00', '36805', '01a2cfad-3a82-7004-ac51-685e6d860353', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('37889', '1965', '2027-01-01 05:36:06.34+00', NULL, '01a2cfad-3b43-7000-b084-f1df99b3ea28', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad3a8270009bb2840068d40458","spawnedBy":"01a2cfad-3a82-7000-9bb2-840068d40458"}', E'{"jobId":"01a2cfad-3a82-7000-9bb2-840068d40458","type":"Partner","queue":"default","at":1798781766222,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('37953', '1965', '2027-01-01 05:36:06.34+00', NULL, '01a2cfad-3b43-7001-91d9-f454d2a82cf9', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad3a827002aabe5c45cd9a2399","spawnedBy":"01a2cfad-3a82-7002-aabe-5c45cd9a2399"}', E'{"jobId":"01a2cfad-3a82-7002-aabe-5c45cd9a2399","type":"Partner","queue":"default","at":1798781766272,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('38017', '1965', '2027-01-01 05:36:06.34+00', NULL, '01a2cfad-3b43-7002-9eaa-09daadce3c70', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad3a827003a81d8b41d62f7880","spawnedBy":"01a2cfad-3a82-7003-a81d-8b41d62f7880"}', E'{"jobId":"01a2cfad-3a82-7003-a81d-8b41d62f7880","type":"Partner","queue":"default","at":1798781766285,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('38081', '1967', '2027-01-01 05:36:06.344+00', '37889', '01a2cfad-3b43-7000-b084-f1df99b3ea28', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3a8d-7000-805e-6ee824ee60b5"}', NULL, NULL, NULL, NULL, NULL),
('38145', '1969', '2027-01-01 05:36:06.349+00', '38081', '01a2cfad-3b43-7000-b084-f1df99b3ea28', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('38209', '1970', '2027-01-01 05:36:06.349+00', '37953', '01a2cfad-3b43-7001-91d9-f454d2a82cf9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3a8d-7000-805e-6ee824ee60b5"}', NULL, NULL, NULL, NULL, NULL),
('38273', '1972', '2027-01-01 05:36:06.352+00', '38209', '01a2cfad-3b43-7001-91d9-f454d2a82cf9', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('38337', '1973', '2027-01-01 05:36:06.353+00', '38017', '01a2cfad-3b43-7002-9eaa-09daadce3c70', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3a8d-7000-805e-6ee824ee60b5"}', NULL, NULL, NULL, NULL, NULL),
('38401', '1975', '2027-01-01 05:36:06.355+00', '38337', '01a2cfad-3b43-7002-9eaa-09daadce3c70', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3841', '872', '2027-01-01 05:17:59.907+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('38465', '1995', '2027-01-01 05:47:06.509+00', '36737', '01a2cfad-3888-7000-935f-e687e47d45de', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('385', '764', '2027-01-01 05:15:58.79+00', NULL, '61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798780558619,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('38529', '2000', '2027-01-01 05:47:06.543+00', '38465', '01a2cfad-3888-7000-935f-e687e47d45de', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798782436543}', NULL, NULL, NULL, NULL, NULL),
('38593', '1996', '2027-01-01 05:47:06.545+00', '37825', '01a2cfad-3a82-7004-ac51-685e6d860353', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38657', '2007', '2027-01-01 05:47:06.577+00', '38593', '01a2cfad-3a82-7004-ac51-685e6d860353', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3bb9-7000-8684-820c08a1c8ed","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('38721', '2009', '2027-01-01 05:47:06.589+00', '38657', '01a2cfad-3a82-7004-ac51-685e6d860353', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('38785', '2009', '2027-01-01 05:47:06.589+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798782426589,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('38849', '2019', '2027-01-01 05:47:06.689+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cfad-3c9e-7000-9c0e-4ccaff8070c3,01a2cfad-3c9e-7001-9773-38a601e465c5}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('38913', '2028', '2027-01-01 05:47:06.766+00', '38849', '01a2cfad-3c9e-7000-9c0e-4ccaff8070c3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3ca9-7000-b20b-47a94b026ce5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('38977', '2029', '2027-01-01 05:47:06.777+00', '38913', '01a2cfad-3c9e-7000-9c0e-4ccaff8070c3', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('39041', '2029', '2027-01-01 05:47:06.777+00', '38977', '01a2cfad-3c9e-7000-9c0e-4ccaff8070c3', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3905', '874', '2027-01-01 05:17:59.909+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('39105', '2029', '2027-01-01 05:47:06.777+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799387226777,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39169', '2033', '2027-01-01 05:47:06.796+00', '38850', '01a2cfad-3c9e-7001-9773-38a601e465c5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3ca9-7000-b20b-47a94b026ce5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39233', '2034', '2027-01-01 05:47:06.8+00', '39169', '01a2cfad-3c9e-7001-9773-38a601e465c5', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('39297', '2034', '2027-01-01 05:47:06.8+00', '39233', '01a2cfad-3c9e-7001-9773-38a601e465c5', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('39361', '2034', '2027-01-01 05:47:06.8+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798783026800,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39425', '2036', '2027-01-01 05:47:06.827+00', NULL, '01a2cfad-3d2b-7000-985f-b14cc3da4c01', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad3c9e70009c0e4ccaff8070c3","spawnedBy":"01a2cfad-3c9e-7000-9c0e-4ccaff8070c3"}', E'{"jobId":"01a2cfad-3c9e-7000-9c0e-4ccaff8070c3","type":"Partner","queue":"default","at":1798782426777,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('39489', '2039', '2027-01-01 05:47:06.834+00', '39425', '01a2cfad-3d2b-7000-985f-b14cc3da4c01', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3ca9-7000-b20b-47a94b026ce5"}', NULL, NULL, NULL, NULL, NULL),
('39553', '2041', '2027-01-01 05:47:06.839+00', '39489', '01a2cfad-3d2b-7000-985f-b14cc3da4c01', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('39617', '2042', '2027-01-01 05:47:06.852+00', NULL, '01a2cfad-3d43-7000-b128-dede8f26adb9', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfad3c9e7001977338a601e465c5","spawnedBy":"01a2cfad-3c9e-7001-9773-38a601e465c5"}', E'{"jobId":"01a2cfad-3c9e-7001-9773-38a601e465c5","type":"Partner","queue":"default","at":1798782426800,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('39681', '2045', '2027-01-01 05:47:06.854+00', '39617', '01a2cfad-3d43-7000-b128-dede8f26adb9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3ca9-7000-b20b-47a94b026ce5"}', NULL, NULL, NULL, NULL, NULL),
('3969', '876', '2027-01-01 05:17:59.916+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('39745', '2047', '2027-01-01 05:47:06.86+00', '39681', '01a2cfad-3d43-7000-b128-dede8f26adb9', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('39809', '2057', '2027-01-01 05:47:06.953+00', NULL, '01a2cfad-3da6-7000-b9c7-fa29e6a1da19', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('39873', '2059', '2027-01-01 05:47:06.955+00', NULL, '01a2cfad-3daa-7000-95ef-c6f9ab6ccc49', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('39937', '2070', '2027-01-01 05:47:07.029+00', '39809', '01a2cfad-3da6-7000-b9c7-fa29e6a1da19', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40001', '2075', '2027-01-01 05:47:07.074+00', '39873', '01a2cfad-3daa-7000-95ef-c6f9ab6ccc49', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3db5-7000-aefc-f454b32cc3fe","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('40065', '2076', '2027-01-01 05:47:07.084+00', '40001', '01a2cfad-3daa-7000-95ef-c6f9ab6ccc49', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798789627084,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40129', '2076', '2027-01-01 05:47:07.084+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '1', 'default', 'hold', 'Held', E'{"until":1798789627084,"job":"01a2cfad-3daa-7000-95ef-c6f9ab6ccc49","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40193', '2088', '2027-01-01 05:47:07.218+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '2', 'default', 'hold', 'Released', E'{"name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40257', '2089', '2027-01-01 05:47:07.23+00', NULL, '01a2cfad-3ebd-7000-9bf2-8de2b8b988a1', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('40321', '2091', '2027-01-01 05:47:07.233+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('4033', '878', '2027-01-01 05:17:59.918+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('40385', '2093', '2027-01-01 05:47:07.237+00', NULL, '01a2cfad-3ec3-7000-bd35-4666c50c67e5', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('40449', '2095', '2027-01-01 05:47:07.243+00', NULL, '01a2cfad-3ec7-7000-88f1-3c15a6df5b71', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('40513', '2098', '2027-01-01 05:47:07.248+00', NULL, '01a2cfad-3ecc-7000-bf5e-d110c02f57b4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2cfad-3ec7-7000-88f1-3c15a6df5b71","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('40577', '2098', '2027-01-01 05:47:07.249+00', '40449', '01a2cfad-3ec7-7000-88f1-3c15a6df5b71', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('40641', '2100', '2027-01-01 05:47:07.252+00', NULL, '01a2cfad-3ed3-7000-a2a6-54e6cc5eeda3', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('40705', '2102', '2027-01-01 05:47:07.255+00', NULL, '01a2cfad-3ed6-7000-97bf-6c89faec708e', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('40769', '2103', '2027-01-01 05:47:07.257+00', NULL, '01a2cfad-3ed8-7000-8a69-93eadd196c68', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('40833', '2105', '2027-01-01 05:47:07.259+00', NULL, '01a2cfad-3eda-7000-87aa-867e664a83a6', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('40897', '2107', '2027-01-01 05:47:07.262+00', NULL, '01a2cfad-3edd-7000-864e-ea4e451708be', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('40961', '2108', '2027-01-01 05:47:07.27+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Priced","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0}', NULL, '{01a2cfad-3edf-7000-9b05-14ff69b640bc,01a2cfad-3edf-7001-a9f0-cadad1079a36,01a2cfad-3edf-7002-b470-f4cb2dd62e10}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":4},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":4}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}"}', E'{"\\"ends\\"","\\"rests\\"","\\"waits\\""}'),
('41025', '2111', '2027-01-01 05:47:07.276+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798868827276,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41089', '2111', '2027-01-01 05:47:07.278+00', NULL, '01a2cfad-3ee8-7000-a812-47929926939a', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('41153', '2113', '2027-01-01 05:47:07.282+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798868827282,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41217', '2114', '2027-01-01 05:47:07.287+00', NULL, '01a2cfad-3ef6-7000-9f4c-59f9ed7d9d9a', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('41281', '2116', '2027-01-01 05:47:07.29+00', NULL, '01a2cfad-3ef9-7000-b69d-241c2a0890c9', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('41345', '2118', '2027-01-01 05:47:07.292+00', NULL, '01a2cfad-3efb-7000-b960-25e1970471ad', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('41409', '2120', '2027-01-01 05:47:07.299+00', NULL, '01a2cfad-3efe-7000-9731-2c215bbdeb87', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2cfad3efe700097312c215bbdeb87","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('41473', '2120', '2027-01-01 05:47:07.299+00', NULL, '01a2cfad-3efe-7001-b2a8-37ea686b136f', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfad3efe700097312c215bbdeb87","batches":["01a2cfad-3efe-7000-9731-2c215bbdeb87"]}', '"done"', NULL, NULL, NULL, NULL),
('41537', '2120', '2027-01-01 05:47:07.299+00', NULL, '01a2cfad-3efe-7002-9876-0557e15c6e12', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2cfad3efe700097312c215bbdeb87","batches":["01a2cfad-3efe-7000-9731-2c215bbdeb87"]}', '"to do"', NULL, NULL, NULL, NULL),
('41601', '2120', '2027-01-01 05:47:07.299+00', NULL, '01a2cfad-3efe-7003-9094-4768ab854808', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2cfad3efe700097312c215bbdeb87","after":[{"id":"01a2cfad-3efe-7000-9731-2c215bbdeb87","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('41665', '2122', '2027-01-01 05:47:07.307+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('41729', '2122', '2027-01-01 05:47:07.307+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798786027307,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('41793', '2124', '2027-01-01 05:47:07.31+00', NULL, '01a2cfad-3f0d-7000-b65a-ed53b5293edd', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798781644780,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('41857', '2132', '2027-01-01 05:47:07.376+00', '40641', '01a2cfad-3ed3-7000-a2a6-54e6cc5eeda3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9"}', NULL, NULL, NULL, NULL, NULL),
('41921', '2133', '2027-01-01 05:47:07.381+00', '41857', '01a2cfad-3ed3-7000-a2a6-54e6cc5eeda3', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798789627381}', NULL, NULL, NULL, NULL, NULL),
('41985', '2137', '2027-01-01 05:47:07.397+00', '40705', '01a2cfad-3ed6-7000-97bf-6c89faec708e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9"}', NULL, NULL, NULL, NULL, NULL),
('42049', '2138', '2027-01-01 05:47:07.404+00', '41985', '01a2cfad-3ed6-7000-97bf-6c89faec708e', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798789627404}', NULL, NULL, NULL, NULL, NULL),
('42113', '2140', '2027-01-01 05:47:07.408+00', '40769', '01a2cfad-3ed8-7000-8a69-93eadd196c68', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9"}', NULL, NULL, NULL, NULL, NULL),
('42177', '2142', '2027-01-01 05:47:07.414+00', '42113', '01a2cfad-3ed8-7000-8a69-93eadd196c68', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":1}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('42241', '2136', '2027-01-01 05:47:07.417+00', '40065', '01a2cfad-3daa-7000-95ef-c6f9ab6ccc49', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42305', '2143', '2027-01-01 05:47:07.423+00', '42177', '01a2cfad-3ed8-7000-8a69-93eadd196c68', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('42369', '2146', '2027-01-01 05:47:07.433+00', '42305', '01a2cfad-3ed8-7000-8a69-93eadd196c68', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798868827423}', NULL, NULL, NULL, NULL, NULL),
('42433', '2149', '2027-01-01 05:47:07.442+00', '42241', '01a2cfad-3daa-7000-95ef-c6f9ab6ccc49', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('42497', '2150', '2027-01-01 05:47:07.447+00', '42433', '01a2cfad-3daa-7000-95ef-c6f9ab6ccc49', '6', 'default', 'job', 'Snoozed', '{"run":2,"until":1798789627447,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42561', '2150', '2027-01-01 05:47:07.447+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', 'default', 'hold', 'Held', E'{"until":1798789627447,"job":"01a2cfad-3daa-7000-95ef-c6f9ab6ccc49","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42625', '2153', '2027-01-01 05:47:07.468+00', '40833', '01a2cfad-3eda-7000-87aa-867e664a83a6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('42689', '2153', '2027-01-01 05:47:07.468+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798868827468,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42753', '2154', '2027-01-01 05:47:07.474+00', '42625', '01a2cfad-3eda-7000-87aa-867e664a83a6', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('42817', '2156', '2027-01-01 05:47:07.478+00', '40897', '01a2cfad-3edd-7000-864e-ea4e451708be', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42881', '2159', '2027-01-01 05:47:07.489+00', '40961', '01a2cfad-3edf-7000-9b05-14ff69b640bc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('42945', '2159', '2027-01-01 05:47:07.489+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '1', 'default', 'gate', 'Spent', E'{"count":4,"until":1798816987489,"used":4,"limit":10,"refill":{"at":1798782427489,"gained":0,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43009', '2160', '2027-01-01 05:47:07.492+00', '42881', '01a2cfad-3edf-7000-9b05-14ff69b640bc', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"ends"', NULL, NULL, NULL, NULL),
('43073', '2162', '2027-01-01 05:47:07.498+00', '40962', '01a2cfad-3edf-7001-a9f0-cadad1079a36', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('43137', '2162', '2027-01-01 05:47:07.498+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '2', 'default', 'gate', 'Spent', E'{"count":5,"until":1798860187489,"used":9,"limit":10,"refill":{"at":1798782427498,"gained":90,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43201', '2163', '2027-01-01 05:47:07.502+00', '43073', '01a2cfad-3edf-7001-a9f0-cadad1079a36', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798789627502}', NULL, NULL, NULL, NULL, NULL),
('43265', '2166', '2027-01-01 05:47:07.509+00', '40963', '01a2cfad-3edf-7002-b470-f4cb2dd62e10', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"letters","key":""}}', NULL, NULL, NULL, NULL, NULL),
('43329', '2169', '2027-01-01 05:47:07.524+00', '41089', '01a2cfad-3ee8-7000-a812-47929926939a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43393', '2169', '2027-01-01 05:47:07.524+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798868827524,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43457', '2170', '2027-01-01 05:47:07.528+00', '43329', '01a2cfad-3ee8-7000-a812-47929926939a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('43521', '2171', '2027-01-01 05:47:07.529+00', '41217', '01a2cfad-3ef6-7000-9f4c-59f9ed7d9d9a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9"}', NULL, NULL, NULL, NULL, NULL),
('43585', '2172', '2027-01-01 05:47:07.536+00', '43521', '01a2cfad-3ef6-7000-9f4c-59f9ed7d9d9a', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('43649', '2173', '2027-01-01 05:47:07.543+00', '41281', '01a2cfad-3ef9-7000-b69d-241c2a0890c9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9"}', NULL, NULL, NULL, NULL, NULL),
('43713', '2174', '2027-01-01 05:47:07.553+00', '43649', '01a2cfad-3ef9-7000-b69d-241c2a0890c9', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('43777', '2175', '2027-01-01 05:47:07.555+00', '41345', '01a2cfad-3efb-7000-b960-25e1970471ad', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9"}', NULL, NULL, NULL, NULL, NULL),
('43841', '2176', '2027-01-01 05:47:07.561+00', NULL, '01a2cfad-4004-7000-a4dc-05bd734702d2', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2cfad3efb7000b96025e1970471ad","spawnedBy":"01a2cfad-3efb-7000-b960-25e1970471ad"}', '"from the child"', NULL, NULL, NULL, NULL),
('43905', '2176', '2027-01-01 05:47:07.564+00', '43777', '01a2cfad-3efb-7000-b960-25e1970471ad', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2cfad-4004-7000-a4dc-05bd734702d2","count":1}', '["01a2cfad-4004-7000-a4dc-05bd734702d2"]', NULL, NULL, NULL, NULL),
('43969', '2178', '2027-01-01 05:47:07.571+00', '43905', '01a2cfad-3efb-7000-b960-25e1970471ad', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cfad-4004-7000-a4dc-05bd734702d2"]}', NULL, NULL, NULL, NULL, NULL),
('44033', '2178', '2027-01-01 05:47:07.577+00', '43841', '01a2cfad-4004-7000-a4dc-05bd734702d2', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('44097', '2180', '2027-01-01 05:47:07.586+00', '41473', '01a2cfad-3efe-7001-b2a8-37ea686b136f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9"}', NULL, NULL, NULL, NULL, NULL),
('44161', '2181', '2027-01-01 05:47:07.589+00', '44097', '01a2cfad-3efe-7001-b2a8-37ea686b136f', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('44225', '2181', '2027-01-01 05:47:07.59+00', '41409', '01a2cfad-3efe-7000-9731-2c215bbdeb87', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('44289', '2183', '2027-01-01 05:47:07.595+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798781644780,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('44353', '2188', '2027-01-01 05:47:07.605+00', '41793', '01a2cfad-3f0d-7000-b65a-ed53b5293edd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-3f1b-7000-b302-8ab8a8dc34f9","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('44417', '2190', '2027-01-01 05:47:07.609+00', '44353', '01a2cfad-3f0d-7000-b65a-ed53b5293edd', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('44481', '2205', '2027-01-01 05:47:07.743+00', NULL, '01a2cfad-40bc-7000-b957-60dbf54810be', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('44545', '2211', '2027-01-01 05:47:07.78+00', '44481', '01a2cfad-40bc-7000-b957-60dbf54810be', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfad-40a6-7000-80f0-db990465d793","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('44609', '2215', '2027-01-01 05:47:07.821+00', NULL, '01a2cfad-410c-7000-ac55-9ae2131ef7d4', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('44673', '2218', '2027-01-01 05:47:07.835+00', '44609', '01a2cfad-410c-7000-ac55-9ae2131ef7d4', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('44737', '2219', '2027-01-01 05:47:07.864+00', NULL, '01a2cfad-4137-7000-a1d7-e8b208c3625b', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('44801', '2222', '2027-01-01 05:47:07.871+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cfad-4137-7000-a1d7-e8b208c3625b","run":0,"until":1798782457871,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('44865', '2222', '2027-01-01 05:47:07.871+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cfad-4137-7000-a1d7-e8b208c3625b","run":0,"until":1798782457871,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('449', '764', '2027-01-01 05:15:58.79+00', NULL, 'b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798780558619,"name":"memory"}', NULL, NULL, NULL, NULL, NULL),
('44929', '2222', '2027-01-01 05:47:07.871+00', '44737', '01a2cfad-4137-7000-a1d7-e8b208c3625b', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798782457871}', NULL, NULL, NULL, NULL, NULL),
('44993', '2223', '2027-01-01 05:47:07.908+00', NULL, '01a2cfad-4163-7000-9b14-e3823d7ba305', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('45057', '2225', '2027-01-01 05:47:07.911+00', '44993', '01a2cfad-4163-7000-9b14-e3823d7ba305', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('45121', '2225', '2027-01-01 05:47:07.911+00', '45057', '01a2cfad-4163-7000-9b14-e3823d7ba305', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('45185', '2226', '2027-01-01 05:47:07.935+00', NULL, '01a2cfad-417d-7000-aa74-1b017b6c0a9b', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('45249', '2226', '2027-01-01 05:47:07.935+00', NULL, '6db7b097-d2b1-8d49-832d-a5f4e430aab6', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1798848000000, "name" : "6"}', NULL, NULL, NULL, NULL, NULL),
('45313', '2235', '2027-01-01 05:47:07.965+00', '45185', '01a2cfad-417d-7000-aa74-1b017b6c0a9b', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('513', '764', '2027-01-01 05:15:58.79+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798780558619,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('577', '764', '2027-01-01 05:15:58.79+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798780558619,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('641', '764', '2027-01-01 05:15:58.79+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('65', '764', '2027-01-01 05:15:58.79+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798780558619,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '764', '2027-01-01 05:15:58.79+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798780558619,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('769', '764', '2027-01-01 05:15:58.79+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798780558619,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('833', '764', '2027-01-01 05:15:58.79+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798780558619,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('897', '764', '2027-01-01 05:15:58.79+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798780558619,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('961', '764', '2027-01-01 05:15:58.79+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798780558619,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2193:2193:', '2193', '7725703668703100921', '2027-01-01 05:47:07.628+00', '708', '44417', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 05:15:58.625+00', '2027-01-01 05:15:58.765+00', '2027-01-01 06:18:14.743+00', '{755}'),
('30', '65', '1857', '2027-01-01 05:15:58.79+00', '2027-01-01 05:15:58.855+00', '2027-01-01 06:18:14.578+00', '{764}'),
('324', '20161', '20673', '2027-01-01 05:18:00.764+00', '2027-01-01 05:18:00.79+00', '2027-01-01 06:16:12.604+00', '{1217,1218,1215,1216,1214,1211,1219,1210}'),
('328', '20737', '20929', '2027-01-01 05:18:00.79+00', '2027-01-01 05:18:00.82+00', '2027-01-01 06:16:12.578+00', '{1220,1222,1229,1227}'),
('331', '20993', '21121', '2027-01-01 05:18:00.821+00', '2027-01-01 05:18:00.851+00', '2027-01-01 06:16:12.547+00', '{1231,1238,1236}'),
('340', '21185', '21505', '2027-01-01 05:18:00.856+00', '2027-01-01 05:18:00.885+00', '2027-01-01 06:16:12.512+00', '{1247,1249,1245,1240}'),
('342', '21569', '21633', '2027-01-01 05:18:00.89+00', '2027-01-01 05:18:00.914+00', '2027-01-01 06:16:12.478+00', '{1256,1252}'),
('343', '21697', '21697', '2027-01-01 05:18:00.971+00', '2027-01-01 05:18:00.986+00', '2027-01-01 06:16:12.397+00', '{1266}'),
('345', '21761', '21825', '2027-01-01 05:18:00.998+00', '2027-01-01 05:18:01.022+00', '2027-01-01 06:16:12.37+00', '{1270,1272}'),
('349', '21889', '22081', '2027-01-01 05:18:01.023+00', '2027-01-01 05:18:01.055+00', '2027-01-01 06:16:12.345+00', '{1279,1277,1273}'),
('35', '1921', '2177', '2027-01-01 05:15:58.962+00', '2027-01-01 05:15:59.106+00', '2027-01-01 06:18:14.406+00', '{779,777,787}'),
('356', '22145', '22529', '2027-01-01 05:18:01.062+00', '2027-01-01 05:18:01.137+00', '2027-01-01 06:16:12.306+00', '{1287,1283,1284,1290,1292}'),
('360', '22593', '22785', '2027-01-01 05:18:01.137+00', '2027-01-01 05:18:01.175+00', '2027-01-01 06:16:12.231+00', '{1295,1293,1298}'),
('363', '22849', '22977', '2027-01-01 05:18:01.179+00', '2027-01-01 05:18:01.206+00', '2027-01-01 06:16:12.189+00', '{1306,1303,1300}'),
('365', '23041', '23105', '2027-01-01 05:18:01.21+00', '2027-01-01 05:18:01.237+00', '2027-01-01 06:16:12.158+00', '{1308,1309}'),
('366', '23169', '23169', '2027-01-01 05:18:01.239+00', '2027-01-01 05:18:01.265+00', '2027-01-01 06:16:12.129+00', '{1314}'),
('369', '23233', '23361', '2027-01-01 05:18:01.259+00', '2027-01-01 05:18:01.295+00', '2027-01-01 06:16:12.109+00', '{1322,1321,1317}'),
('373', '23425', '23617', '2027-01-01 05:18:01.308+00', '2027-01-01 05:18:01.325+00', '2027-01-01 06:16:12.06+00', '{1331,1329,1326,1332}'),
('374', '23681', '23681', '2027-01-01 05:18:01.325+00', '2027-01-01 05:18:01.335+00', '2027-01-01 06:16:12.043+00', '{1335}'),
('38', '2241', '2369', '2027-01-01 05:15:59.267+00', '2027-01-01 05:16:59.445+00', '2027-01-01 05:52:07.383+00', '{799,812,801}'),
('404', '23745', '25537', '2027-01-01 05:18:01.45+00', '2027-01-01 05:20:01.791+00', '2027-01-01 06:16:11.918+00', '{1348,1347,1373,1369,1380,1389,1376,1349,1385,1387,1390,1379,1370,1374,1377,1381,1388,1378,1351,1361,1367}'),
('405', '25601', '25601', '2027-01-01 05:20:01.82+00', '2027-01-01 05:20:01.826+00', '2027-01-01 06:14:11.548+00', '{1392}'),
('407', '25665', '25729', '2027-01-01 05:20:01.836+00', '2027-01-01 05:20:01.855+00', '2027-01-01 06:14:11.532+00', '{1399,1397}'),
('428', '25793', '27009', '2027-01-01 05:22:02.059+00', '2027-01-01 05:22:02.295+00', '2027-01-01 05:50:10.229+00', '{1433,1430,1427,1438,1434,1440,1436,1419,1437,1422,1425,1432,1431,1426}'),
('457', '27073', '28801', '2027-01-01 05:22:02.388+00', '2027-01-01 05:22:02.602+00', '2027-01-01 05:50:09.9+00', '{1466,1455,1473,1480,1470,1471,1472,1464,1476,1452,1467,1477,1474,1456,1454,1478}'),
('464', '28865', '29249', '2027-01-01 05:22:02.695+00', '2027-01-01 05:22:02.769+00', '2027-01-01 05:50:09.593+00', '{1490,1498}'),
('479', '29313', '30209', '2027-01-01 05:22:02.848+00', '2027-01-01 05:28:03.007+00', '2027-01-01 06:12:10.52+00', '{1538,1530,1532,1535,1528,1526,1512,1509,1522}'),
('490', '30273', '30913', '2027-01-01 05:28:03.113+00', '2027-01-01 05:34:03.241+00', '2027-01-01 06:06:10.255+00', '{1575,1566,1568,1569,1567,1572,1561,1551}'),
('498', '30977', '31425', '2027-01-01 05:34:03.328+00', '2027-01-01 05:34:03.541+00', '2027-01-01 06:00:10.04+00', '{1587,1601,1588,1590,1595,1600,1605}'),
('510', '31489', '32193', '2027-01-01 05:34:03.686+00', '2027-01-01 05:34:03.826+00', '2027-01-01 06:00:09.682+00', '{1621,1615,1617,1634,1620,1637,1632,1623,1618}'),
('517', '32257', '32641', '2027-01-01 05:34:03.908+00', '2027-01-01 05:34:04.012+00', '2027-01-01 06:00:09.46+00', '{1651,1649,1661,1662,1648,1658}'),
('523', '32705', '33025', '2027-01-01 05:34:04.093+00', '2027-01-01 05:34:04.2+00', '2027-01-01 06:00:09.275+00', '{1676,1689,1690,1685,1678}'),
('529', '33089', '33409', '2027-01-01 05:34:04.283+00', '2027-01-01 05:34:04.403+00', '2027-01-01 06:00:09.085+00', '{1716,1705,1717,1703,1719}'),
('531', '33473', '33537', '2027-01-01 05:34:04.481+00', '2027-01-01 05:34:04.492+00', '2027-01-01 06:00:08.887+00', '{1730,1731}'),
('533', '33601', '33665', '2027-01-01 05:34:04.498+00', '2027-01-01 05:34:04.519+00', '2027-01-01 06:00:08.87+00', '{1737,1732}'),
('547', '33729', '34561', '2027-01-01 05:34:04.536+00', '2027-01-01 05:34:04.716+00', '2027-01-01 06:00:08.832+00', '{1751,1767,1770,1761,1769,1772,1763,1753,1745,1749}'),
('552', '34625', '34881', '2027-01-01 05:34:04.754+00', '2027-01-01 05:34:04.79+00', '2027-01-01 06:00:08.614+00', '{1783,1780,1777,1785}'),
('558', '34945', '35265', '2027-01-01 05:34:04.787+00', '2027-01-01 05:34:04.817+00', '2027-01-01 06:00:08.581+00', '{1795,1788,1794,1793,1790}'),
('559', '35329', '35329', '2027-01-01 05:34:04.821+00', '2027-01-01 05:34:04.866+00', '2027-01-01 06:00:08.547+00', '{1797}'),
('561', '35393', '35457', '2027-01-01 05:34:04.879+00', '2027-01-01 05:34:04.904+00', '2027-01-01 06:00:08.489+00', '{1803}'),
('562', '35521', '35521', '2027-01-01 05:34:04.929+00', '2027-01-01 05:34:04.979+00', '2027-01-01 06:00:08.439+00', '{1808}'),
('563', '35585', '35585', '2027-01-01 05:34:04.982+00', '2027-01-01 05:34:05.009+00', '2027-01-01 06:00:08.386+00', '{1819}'),
('565', '35649', '35713', '2027-01-01 05:34:05.478+00', '2027-01-01 05:34:05.543+00', '2027-01-01 06:00:07.89+00', '{1837,1828}'),
('566', '35777', '35777', '2027-01-01 05:34:05.564+00', '2027-01-01 05:34:05.571+00', '2027-01-01 06:00:07.804+00', '{1853}'),
('567', '35841', '35841', '2027-01-01 05:34:05.575+00', '2027-01-01 05:34:05.6+00', '2027-01-01 06:00:07.793+00', '{1856}'),
('570', '35905', '36033', '2027-01-01 05:34:05.603+00', '2027-01-01 05:34:05.63+00', '2027-01-01 06:00:07.765+00', '{1870,1875,1873}'),
('571', '36097', '36097', '2027-01-01 05:34:05.646+00', '2027-01-01 05:34:05.659+00', '2027-01-01 06:00:07.722+00', '{1881}'),
('574', '36161', '36289', '2027-01-01 05:34:05.672+00', '2027-01-01 05:34:05.69+00', '2027-01-01 06:00:07.696+00', '{1884}'),
('578', '36353', '36545', '2027-01-01 05:34:05.746+00', '2027-01-01 05:34:05.768+00', '2027-01-01 06:00:07.622+00', '{1897,1896,1900}'),
('579', '36609', '36609', '2027-01-01 05:34:05.776+00', '2027-01-01 05:34:05.794+00', '2027-01-01 06:00:07.592+00', '{1902}'),
('58', '2433', '3649', '2027-01-01 05:16:59.617+00', '2027-01-01 05:17:59.831+00', '2027-01-01 06:17:13.751+00', '{834,853,831,840,833,829,827,836,838,844,842,824,835}'),
('581', '36673', '36737', '2027-01-01 05:36:05.998+00', '2027-01-01 05:36:06.057+00', '2027-01-01 05:58:07.37+00', '{1928,1922}'),
('602', '36801', '37825', '2027-01-01 05:36:06.149+00', '2027-01-01 05:36:06.323+00', '2027-01-01 05:58:07.219+00', '{1951,1956,1949,1954,1941,1962,1960,1957,1959,1953}'),
('611', '37889', '38401', '2027-01-01 05:36:06.34+00', '2027-01-01 05:36:06.367+00', '2027-01-01 05:58:07.028+00', '{1972,1969,1967,1970,1965,1975,1973}'),
('617', '38465', '38785', '2027-01-01 05:47:06.509+00', '2027-01-01 05:47:06.608+00', '2027-01-01 05:47:06.608+00', '{1995,1996,2009,2000,2007}'),
('620', '38849', '38913', '2027-01-01 05:47:06.689+00', '2027-01-01 05:47:06.778+00', '2027-01-01 05:47:06.778+00', '{2028,2019}'),
('624', '38977', '39169', '2027-01-01 05:47:06.777+00', '2027-01-01 05:47:06.809+00', '2027-01-01 05:47:06.809+00', '{2033,2029}'),
('627', '39233', '39361', '2027-01-01 05:47:06.8+00', '2027-01-01 05:47:06.819+00', '2027-01-01 05:47:06.819+00', '{2034}'),
('630', '39425', '39553', '2027-01-01 05:47:06.827+00', '2027-01-01 05:47:06.845+00', '2027-01-01 05:47:06.845+00', '{2041,2036,2039}'),
('633', '39617', '39745', '2027-01-01 05:47:06.852+00', '2027-01-01 05:47:06.864+00', '2027-01-01 05:47:06.864+00', '{2045,2047,2042}'),
('635', '39809', '39873', '2027-01-01 05:47:06.953+00', '2027-01-01 05:47:07.024+00', '2027-01-01 05:47:07.024+00', '{2059,2057}'),
('637', '39937', '40001', '2027-01-01 05:47:07.029+00', '2027-01-01 05:47:07.095+00', '2027-01-01 05:47:07.095+00', '{2075,2070}'),
('639', '40065', '40129', '2027-01-01 05:47:07.084+00', '2027-01-01 05:47:07.11+00', '2027-01-01 05:47:07.11+00', '{2076}'),
('708', '40193', '44417', '2027-01-01 05:47:07.218+00', '2027-01-01 05:47:07.628+00', '2027-01-01 05:47:07.628+00', '{2137,2138,2113,2107,2098,2103,2154,2095,2122,2163,2180,2166,2150,2160,2146,2108,2136,2169,2143,2124,2173,2178,2116,2171,2132,2091,2153,2105,2176,2190,2162,2114,2118,2188,2159,2088,2156,2133,2183,2149,2175,2170,2120,2181,2111,2172,2174,2089,2100,2093,2140,2102,2142}'),
('95', '3713', '6017', '2027-01-01 05:17:59.899+00', '2027-01-01 05:17:59.991+00', '2027-01-01 06:16:13.469+00', '{902,898,885,881,882,883,908,886,878,887,891,903,888,872,894,889,907,892,906,896,893,870,884,868,880,905,899,909,901,874,876,895,890,910,897,900,904}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2027-01-01 05:34:04.963+00', '2027-01-01 06:34:05.472+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 00:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 00:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":68,"wait.27":7,"wait.sum":1089090,"run.7":6,"run.sum":961,"run.9":4,"succeeded":36,"wait.26":3,"run.6":2,"wait.28":3,"run.4":8,"run.3":6,"failed":9,"wait.23":4,"run.5":5,"wait.24":4,"run.14":1,"run.12":5,"wait.29":2,"wait.2":1,"wait.7":1,"wait.21":2,"deadLettered":9,"wait.22":5,"wait.73":1,"run.10":2,"wait.4":2,"wait.8":1,"wait.10":1,"run.2":2,"run.8":4,"wait.19":3,"run.15":3,"run.13":2,"wait.20":2,"run.16":2,"wait.14":1,"wait.15":2,"wait.17":1,"cancelled":4,"wait.18":4,"run.17":3,"wait.59":3,"run.23":2,"wait.5":1,"wait.12":1,"wait.16":1,"wait.63":2,"run.19":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":90}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":39}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":15}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":27}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":60,"waited":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.2":1,"wait.sum":324,"run.6":1,"run.sum":43,"wait.7":1,"run.5":2,"wait.4":1,"wait.8":1,"run.3":1,"wait.10":1,"run.2":1,"wait.12":1,"run.7":2,"wait.18":1,"wait.23":1,"run.4":2,"wait.22":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":495,"run.7":1,"run.sum":17,"run.9":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"wait.29":1,"wait.sum":477,"run.5":1,"run.sum":15,"enqueued":1,"wait.23":1,"run.9":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":209,"run.6":1,"run.sum":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":268,"run.13":2,"run.sum":90,"wait.19":2,"run.10":1,"wait.20":1,"run.16":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":18,"succeeded":11,"wait.28":2,"wait.sum":182387,"run.4":3,"run.sum":94,"run.3":4,"wait.17":1,"run.2":1,"wait.15":1,"cancelled":1,"wait.20":1,"wait.18":2,"wait.16":1,"wait.59":1,"run.8":2,"failed":2,"wait.63":1,"deadLettered":2,"wait.24":1,"run.15":1,"wait.27":1,"run.5":1,"wait.26":1,"run.12":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":124,"run.5":1,"run.sum":5}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.22":1,"wait.sum":100,"run.15":1,"run.sum":30}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":151,"run.14":1,"run.sum":25}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120978,"run.12":1,"run.sum":27,"enqueued":2,"failed":1,"wait.27":1,"run.8":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.12":1,"run.sum":16}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.21":1,"wait.sum":661016,"run.9":2,"run.sum":60,"deadLettered":5,"wait.22":2,"run.4":1,"succeeded":2,"wait.73":1,"run.10":1,"run.8":1,"wait.19":1,"wait.23":1,"run.7":2,"wait.24":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.22":1,"wait.sum":145,"run.15":1,"run.sum":66,"wait.14":1,"run.12":2,"wait.15":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":447,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.18":1,"wait.sum":121127,"run.17":2,"run.sum":410,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":2,"run.23":2,"wait.5":1,"run.19":1,"wait.29":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":246,"run.4":1,"run.sum":4}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":142,"run.7":1,"run.sum":7}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":191,"run.17":1,"run.sum":39,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":73}'),
('2027-01-01 00:00:00+00', '21600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 05:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":68,"wait.27":7,"wait.sum":1089090,"run.7":6,"run.sum":961,"run.9":4,"succeeded":36,"wait.26":3,"run.6":2,"wait.28":3,"run.4":8,"run.3":6,"failed":9,"wait.23":4,"run.5":5,"wait.24":4,"run.14":1,"run.12":5,"wait.29":2,"wait.2":1,"wait.7":1,"wait.21":2,"deadLettered":9,"wait.22":5,"wait.73":1,"run.10":2,"wait.4":2,"wait.8":1,"wait.10":1,"run.2":2,"run.8":4,"wait.19":3,"run.15":3,"run.13":2,"wait.20":2,"run.16":2,"wait.14":1,"wait.15":2,"wait.17":1,"cancelled":4,"wait.18":4,"run.17":3,"wait.59":3,"run.23":2,"wait.5":1,"wait.12":1,"wait.16":1,"wait.63":2,"run.19":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":90}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":39}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":15}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":27}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":60,"waited":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.2":1,"wait.sum":324,"run.6":1,"run.sum":43,"wait.7":1,"run.5":2,"wait.4":1,"wait.8":1,"run.3":1,"wait.10":1,"run.2":1,"wait.12":1,"run.7":2,"wait.18":1,"wait.23":1,"run.4":2,"wait.22":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":495,"run.7":1,"run.sum":17,"run.9":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"wait.29":1,"wait.sum":477,"run.5":1,"run.sum":15,"enqueued":1,"wait.23":1,"run.9":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":209,"run.6":1,"run.sum":6}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":268,"run.13":2,"run.sum":90,"wait.19":2,"run.10":1,"wait.20":1,"run.16":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":18,"succeeded":11,"wait.28":2,"wait.sum":182387,"run.4":3,"run.sum":94,"run.3":4,"wait.17":1,"run.2":1,"wait.15":1,"cancelled":1,"wait.20":1,"wait.18":2,"wait.16":1,"wait.59":1,"run.8":2,"failed":2,"wait.63":1,"deadLettered":2,"wait.24":1,"run.15":1,"wait.27":1,"run.5":1,"wait.26":1,"run.12":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":124,"run.5":1,"run.sum":5}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.22":1,"wait.sum":100,"run.15":1,"run.sum":30}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":151,"run.14":1,"run.sum":25}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120978,"run.12":1,"run.sum":27,"enqueued":2,"failed":1,"wait.27":1,"run.8":1,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.12":1,"run.sum":16}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.21":1,"wait.sum":661016,"run.9":2,"run.sum":60,"deadLettered":5,"wait.22":2,"run.4":1,"succeeded":2,"wait.73":1,"run.10":1,"run.8":1,"wait.19":1,"wait.23":1,"run.7":2,"wait.24":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.22":1,"wait.sum":145,"run.15":1,"run.sum":66,"wait.14":1,"run.12":2,"wait.15":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":447,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.18":1,"wait.sum":121127,"run.17":2,"run.sum":410,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":2,"run.23":2,"wait.5":1,"run.19":1,"wait.29":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":246,"run.4":1,"run.sum":4}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":142,"run.7":1,"run.sum":7}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":191,"run.17":1,"run.sum":39,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":73}'),
('2027-01-01 05:00:00+00', '3600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'project', '', '', '{"enqueued":17,"succeeded":6,"wait.18":1,"wait.sum":1591,"run.7":1,"run.sum":225,"wait.23":1,"run.4":2,"wait.22":1,"wait.24":1,"run.15":1,"wait.27":2,"run.5":1,"failed":2,"wait.26":2,"run.12":1,"deadLettered":3,"run.8":1,"wait.29":1,"run.23":1,"run.17":1,"cancelled":3}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":39}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":9}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.18":1,"wait.sum":273,"run.7":1,"run.sum":15,"wait.23":1,"run.4":2,"wait.22":1}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.24":1,"wait.sum":556,"run.15":1,"run.sum":51,"wait.27":1,"run.5":1,"failed":1,"wait.26":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.27":1,"wait.sum":253,"run.8":1,"run.sum":9,"deadLettered":1}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":318,"run.23":1,"run.sum":111}'),
('2027-01-01 05:15:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":191,"run.17":1,"run.sum":39,"deadLettered":1}'),
('2027-01-01 05:15:50+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 05:15:50+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 05:16:50+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 05:16:50+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.18":1,"wait.sum":1591,"run.7":1,"run.sum":225,"wait.23":1,"run.4":2,"wait.22":1,"wait.24":1,"run.15":1,"wait.27":2,"run.5":1,"failed":2,"wait.26":2,"run.12":1,"deadLettered":3,"run.8":1,"wait.29":1,"run.23":1,"run.17":1}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":39}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":9}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.18":1,"wait.sum":273,"run.7":1,"run.sum":15,"wait.23":1,"run.4":2,"wait.22":1}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.24":1,"wait.sum":556,"run.15":1,"run.sum":51,"wait.27":1,"run.5":1,"failed":1,"wait.26":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.27":1,"wait.sum":253,"run.8":1,"run.sum":9,"deadLettered":1}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":318,"run.23":1,"run.sum":111}'),
('2027-01-01 05:18:00+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":191,"run.17":1,"run.sum":39,"deadLettered":1}'),
('2027-01-01 05:20:00+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.12":1,"wait.sum":362201,"run.7":1,"run.sum":110,"wait.18":1,"run.4":1,"wait.16":1,"run.3":1,"wait.59":2,"run.8":2,"failed":1,"wait.63":2,"deadLettered":1,"run.12":1,"run.19":1}'),
('2027-01-01 05:20:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":18}'),
('2027-01-01 05:20:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.12":1,"wait.sum":16,"run.7":1,"run.sum":7}'),
('2027-01-01 05:20:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.18":1,"wait.sum":181064,"run.4":1,"run.sum":24,"wait.16":1,"run.3":1,"wait.59":1,"run.8":2,"failed":1,"wait.63":1,"deadLettered":1}'),
('2027-01-01 05:20:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120725,"run.12":1,"run.sum":18}'),
('2027-01-01 05:20:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60396,"run.19":1,"run.sum":61}'),
('2027-01-01 05:20:00+00', '300000', 'default', 'project', '', '', '{"enqueued":7,"succeeded":11,"wait.17":1,"wait.sum":422799,"run.2":1,"run.sum":360,"wait.15":1,"run.3":3,"cancelled":1,"wait.18":3,"run.17":2,"wait.4":1,"run.16":1,"wait.20":1,"run.4":2,"wait.59":3,"run.23":1,"wait.5":1,"wait.12":1,"run.7":1,"wait.16":1,"run.8":2,"failed":1,"wait.63":2,"deadLettered":1,"run.12":1,"run.19":1}'),
('2027-01-01 05:20:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":18}'),
('2027-01-01 05:20:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.12":1,"wait.sum":16,"run.7":1,"run.sum":7}'),
('2027-01-01 05:20:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":7,"wait.17":1,"wait.sum":181249,"run.2":1,"run.sum":36,"wait.15":1,"run.3":3,"cancelled":1,"wait.20":1,"wait.18":2,"run.4":2,"wait.16":1,"wait.59":1,"run.8":2,"failed":1,"wait.63":1,"deadLettered":1}'),
('2027-01-01 05:20:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120725,"run.12":1,"run.sum":18}'),
('2027-01-01 05:20:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.18":1,"wait.sum":120809,"run.17":2,"run.sum":299,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":2,"run.23":1,"wait.5":1,"run.19":1}'),
('2027-01-01 05:22:00+00', '10000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":6,"wait.17":1,"wait.sum":60598,"run.2":1,"run.sum":250,"wait.15":1,"run.3":2,"cancelled":1,"wait.18":2,"run.17":2,"wait.4":1,"run.16":1,"wait.20":1,"run.4":1,"wait.59":1,"run.23":1,"wait.5":1}'),
('2027-01-01 05:22:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":4,"wait.17":1,"wait.sum":185,"run.2":1,"run.sum":12,"wait.15":1,"run.3":2,"cancelled":1,"wait.20":1,"wait.18":1,"run.4":1}'),
('2027-01-01 05:22:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.18":1,"wait.sum":60413,"run.17":2,"run.sum":238,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":1,"run.23":1,"wait.5":1}'),
('2027-01-01 05:25:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.15":1,"wait.sum":29,"run.12":1,"run.sum":18}'),
('2027-01-01 05:25:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 05:25:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.15":1,"wait.sum":29,"run.12":1,"run.sum":18}'),
('2027-01-01 05:28:00+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.15":1,"wait.sum":29,"run.12":1,"run.sum":18}'),
('2027-01-01 05:28:00+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 05:28:00+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.15":1,"wait.sum":29,"run.12":1,"run.sum":18}'),
('2027-01-01 05:30:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 05:30:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 05:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":7,"wait.22":2,"wait.sum":484,"run.15":2,"run.sum":168,"succeeded":6,"wait.21":1,"run.13":2,"wait.19":2,"run.10":1,"wait.20":1,"run.16":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:30:00+00', '300000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":90}'),
('2027-01-01 05:30:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 05:30:00+00', '300000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":268,"run.13":2,"run.sum":90,"wait.19":2,"run.10":1,"wait.20":1,"run.16":1}'),
('2027-01-01 05:30:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.22":1,"wait.sum":100,"run.15":1,"run.sum":30}'),
('2027-01-01 05:30:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.22":1,"wait.sum":116,"run.15":1,"run.sum":48,"wait.14":1,"run.12":1}'),
('2027-01-01 05:30:00+00', '300000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 05:30:00+00', '300000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":73}'),
('2027-01-01 05:30:00+00', '300000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 05:34:00+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 05:34:00+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":215,"run.31":1,"run.sum":527,"wait.21":1,"run.9":1,"cancelled":1,"wait.15":1,"run.13":1}'),
('2027-01-01 05:34:00+00', '10000', 'default', 'project', '', '', '{"enqueued":7,"wait.22":2,"wait.sum":484,"run.15":2,"run.sum":168,"succeeded":6,"wait.21":1,"run.13":2,"wait.19":2,"run.10":1,"wait.20":1,"run.16":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:34:00+00', '10000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":90}'),
('2027-01-01 05:34:00+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 05:34:00+00', '10000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":268,"run.13":2,"run.sum":90,"wait.19":2,"run.10":1,"wait.20":1,"run.16":1}'),
('2027-01-01 05:34:00+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.22":1,"wait.sum":100,"run.15":1,"run.sum":30}'),
('2027-01-01 05:34:00+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.22":1,"wait.sum":116,"run.15":1,"run.sum":48,"wait.14":1,"run.12":1}'),
('2027-01-01 05:34:00+00', '10000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 05:34:00+00', '10000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":73}'),
('2027-01-01 05:34:00+00', '10000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.20":1,"wait.sum":179,"run.15":1,"run.sum":73,"failed":1,"wait.23":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 05:35:00+00', '300000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.4":1,"wait.sum":430,"run.5":1,"run.sum":43,"wait.8":1,"run.3":1,"wait.10":1,"run.2":1,"wait.22":1,"run.8":1,"failed":3,"wait.19":1,"run.9":1,"deadLettered":3,"wait.23":1,"run.7":2,"wait.24":1}'),
('2027-01-01 05:35:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":33}'),
('2027-01-01 05:35:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.4":1,"wait.sum":26,"run.5":1,"run.sum":10,"wait.8":1,"run.3":1,"wait.10":1,"run.2":1}'),
('2027-01-01 05:35:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.22":1,"wait.sum":404,"run.8":1,"run.sum":33,"failed":3,"wait.19":1,"run.9":1,"deadLettered":3,"wait.23":1,"run.7":2,"wait.24":1}'),
('2027-01-01 05:36:00+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.4":1,"wait.sum":430,"run.5":1,"run.sum":43,"wait.8":1,"run.3":1,"wait.10":1,"run.2":1,"wait.22":1,"run.8":1,"failed":3,"wait.19":1,"run.9":1,"deadLettered":3,"wait.23":1,"run.7":2,"wait.24":1}'),
('2027-01-01 05:36:00+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":33}'),
('2027-01-01 05:36:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.4":1,"wait.sum":26,"run.5":1,"run.sum":10,"wait.8":1,"run.3":1,"wait.10":1,"run.2":1}'),
('2027-01-01 05:36:00+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.22":1,"wait.sum":404,"run.8":1,"run.sum":33,"failed":3,"wait.19":1,"run.9":1,"deadLettered":3,"wait.23":1,"run.7":2,"wait.24":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":27,"wait.27":5,"wait.sum":663757,"run.7":2,"run.sum":147,"run.9":3,"succeeded":8,"wait.26":1,"run.6":2,"wait.28":3,"run.4":4,"run.3":2,"failed":3,"wait.23":2,"run.5":3,"wait.24":2,"run.14":1,"run.12":1,"wait.29":1,"wait.2":1,"wait.7":1,"wait.21":1,"deadLettered":2,"wait.22":1,"wait.73":1,"run.10":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":15}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":27,"waited":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.2":1,"wait.sum":9,"run.6":1,"run.sum":11,"wait.7":1,"run.5":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":495,"run.7":1,"run.sum":17,"run.9":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"wait.29":1,"wait.sum":477,"run.5":1,"run.sum":15,"enqueued":1,"wait.23":1,"run.9":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":209,"run.6":1,"run.sum":6}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.28":2,"wait.sum":582,"run.4":1,"run.sum":7,"run.3":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":124,"run.5":1,"run.sum":5}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":151,"run.14":1,"run.sum":25}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.12":1,"run.sum":16}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.21":1,"wait.sum":660612,"run.9":1,"run.sum":27,"deadLettered":2,"wait.22":1,"run.4":1,"succeeded":1,"wait.73":1,"run.10":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":447,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":246,"run.4":1,"run.sum":4}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":142,"run.7":1,"run.sum":7}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'project', '', '', '{"enqueued":27,"wait.27":5,"wait.sum":663757,"run.7":2,"run.sum":147,"run.9":3,"succeeded":8,"wait.26":1,"run.6":2,"wait.28":3,"run.4":4,"run.3":2,"failed":3,"wait.23":2,"run.5":3,"wait.24":2,"run.14":1,"run.12":1,"wait.29":1,"wait.2":1,"wait.7":1,"wait.21":1,"deadLettered":2,"wait.22":1,"wait.73":1,"run.10":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":15}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":27,"waited":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.2":1,"wait.sum":9,"run.6":1,"run.sum":11,"wait.7":1,"run.5":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":495,"run.7":1,"run.sum":17,"run.9":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Banned', 'default', '{"wait.29":1,"wait.sum":477,"run.5":1,"run.sum":15,"enqueued":1,"wait.23":1,"run.9":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":209,"run.6":1,"run.sum":6}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.28":2,"wait.sum":582,"run.4":1,"run.sum":7,"run.3":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":124,"run.5":1,"run.sum":5}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":151,"run.14":1,"run.sum":25}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.12":1,"run.sum":16}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.21":1,"wait.sum":660612,"run.9":1,"run.sum":27,"deadLettered":2,"wait.22":1,"run.4":1,"succeeded":1,"wait.73":1,"run.10":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":447,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":246,"run.4":1,"run.sum":4}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":142,"run.7":1,"run.sum":7}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2cfad-2599-7000-9a54-00f4680f58ef'),
('alerted', '01a2cfad-2599-7000-9a54-00f4680f58ef'),
('alerted', '01a2cfad-25e4-7001-829f-81ef6b5c7042'),
('alerted', '01a2cfad-25e8-7000-af3f-0247c751c9fa'),
('alerted', '01a2cfad-3a82-7000-9bb2-840068d40458'),
('alerted', '01a2cfad-3a82-7002-aabe-5c45cd9a2399'),
('alerted', '01a2cfad-3a82-7003-a81d-8b41d62f7880'),
('alerted', '01a2cfad-3c9e-7000-9c0e-4ccaff8070c3'),
('alerted', '01a2cfad-3c9e-7001-9773-38a601e465c5'),
('key', 'sp_test_sk_bc66ba4f3328992e2ec11958649256fa8bc8c6a187d44657acc2606ec8b63427'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_bc81bae3aeb3356ba5277f1c50406959d76d7d4923884f0dde8ce12efde3cd46'),
('succeeded', '01a2cfad-25a6-7000-a093-2a1594ab0d10'),
('succeeded', '01a2cfad-25b3-7000-934b-e0080c5109ca'),
('succeeded', '01a2cfad-25c7-7000-b191-ec60bd03cdb2'),
('succeeded', '01a2cfad-25cc-7000-a23d-25006edf520d'),
('succeeded', '01a2cfad-25cc-7001-8470-2ce891e4f130'),
('succeeded', '01a2cfad-25cc-7002-8b08-02300c26360e'),
('succeeded', '01a2cfad-25e4-7000-8d86-33dcfefb1e46'),
('succeeded', '01a2cfad-25e8-7001-aa9e-2d836a0093e9'),
('succeeded', '01a2cfad-25ed-7000-9b39-0811ab6dce83'),
('succeeded', '01a2cfad-26cf-7000-812d-c399c5a1351b'),
('succeeded', '01a2cfad-2726-7000-a89e-ba9cd7685991'),
('succeeded', '01a2cfad-2742-7000-ad91-e5b1a2309264'),
('succeeded', '01a2cfad-2998-7000-9614-82418b0ad45f'),
('succeeded', '01a2cfad-2aea-7000-82a0-488366c2dd09'),
('succeeded', '01a2cfad-2aea-7001-b6c2-5e0b57f66895'),
('succeeded', '01a2cfad-2aea-7002-841e-775c59d3b494'),
('succeeded', '01a2cfad-2bfc-7000-9da6-5cefcf99c516'),
('succeeded', '01a2cfad-2c44-7000-a455-25bd538105b3'),
('succeeded', '01a2cfad-2c44-7001-b854-c9bb8dc6de73'),
('succeeded', '01a2cfad-2c44-7002-a173-855e0cac15de'),
('succeeded', '01a2cfad-2df2-7000-a960-bd612f82db40'),
('succeeded', '01a2cfad-2ee7-7000-b756-a227c4c1c421'),
('succeeded', '01a2cfad-2f88-7000-9ba5-98067bbeb5bb'),
('succeeded', '01a2cfad-30fc-7000-8209-36be09313521'),
('succeeded', '01a2cfad-31c6-7000-b25e-745ba8948264'),
('succeeded', '01a2cfad-327b-7000-a00a-f087868f77e4'),
('succeeded', '01a2cfad-3338-7000-b048-77724ab0690a');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('40962', '01a2cfad-3edf-7001-a9f0-cadad1079a36', 'true', 'defaultmemory', '5'),
('44481', '01a2cfad-40bc-7000-b957-60dbf54810be', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299796940', '1798785245591', '7', 'acme', ''),
('299797071', '1798786027948', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 05:16:07.952065+00'),
('default', '70', '70', '2027-01-01 05:16:07.775573+00'),
('vault', '7', '7', '2027-01-01 05:16:04.941959+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 05:15:58.451724+00'),
('2', 'false', '2027-01-01 05:15:58.451724+00'),
('3', 'false', '2027-01-01 05:15:58.451724+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2cfad-3ef9-7000-b69d-241c2a0890c9', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798782427979}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped, key_ids, threads) overriding system value values
('01a2cfad-40a6-7000-80f0-db990465d793', 'default', 'web-1', 'default', 'localhost', '24480', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Banned,Priced,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 05:47:07.732+00', '2027-01-01 05:47:09.744+00', NULL, 'false', 'true', '{}', '{}'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 05:47:07.944+00', '2027-01-01 05:47:09.952+00', NULL, 'true', 'false', '{}', '{}');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2cfad-417d-7000-aa74-1b017b6c0a9b', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 06:17:07.967+00', '2027-01-01 05:47:09.967+00');

alter sequence spoor_frozen.positions restart with 45314;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
