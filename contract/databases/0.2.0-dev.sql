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
('2027-01-01 05:59:05.927+00', '2126-12-08 05:59:05.927+00', 'default', 'Diarya-1', 'Diary.write');

delete from spoor_frozen.alert_checks;

insert into spoor_frozen.alert_checks (due_at, concerns_due_at, checked_at, project, held_at, problem) overriding system value values
('2027-01-01 06:12:28.597+00', '2027-01-01 06:13:08.597+00', '2027-01-01 06:12:08.597+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

delete from spoor_frozen.dashboard_address;

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2cfc4-25f6-7000-9537-2c05311e5745', '01a2cfc4-25fa-7000-8d2a-8a59f0b2902e', 'success'),
('01a2cfc4-2618-7000-8e62-b676988663d4', '01a2cfc4-2618-7003-bdcb-bd2da26bf594', 'success'),
('01a2cfc4-2721-7000-b937-3d396bf2d4be', '01a2cfc4-2617-7000-abde-3299efed8f98', 'any');

delete from spoor_frozen.encryption_keys;

insert into spoor_frozen.encryption_keys (id, hash_key) overriding system value values
('b9eefded', 'aK6PIhAG1IJRjuk4b391Lc7lFT3G2QcJWwyp_QL6PLZXfOo_e70AqpgYORG2aaEfB8WzKp-CBHAbIxnZ8tZVJf2TI6K5GH1N3F45RflGQjszUeqlK6zFJxYQC5o');

delete from spoor_frozen.enqueue_requests;

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state, pruned) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}', '0'),
('0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', '0', NULL, NULL, 'vault', 'schedule', 'letters', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:iFtHNO_IV2UtjBtL0D3H94c4l-dH6hzYJQVlBzUhu1uEO5c9wnuPUak_4sHzQ2C5uzGemBOMcwuSRjYvNRmFGV4P31zNjoLf1w\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798783146383,"override":{},"paused":null}', '0'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798782122600,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}', '0'),
('196ad4bc-9d84-8510-84da-82cc3943cec9', '2', '0', NULL, NULL, 'acme', 'quota', '5', '{"used" : 2, "until" : 1798848000000}', '0'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 05:59:07.232+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798869547232,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798783147232}', '0'),
('1ffe67c6-02bc-8004-8110-706680846291', '2', '0', NULL, NULL, 'vault', 'job_type', 'Letter', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798783146205,"override":{},"paused":null,"optedIn":true,"marked":{"payload":[["to"]]}}', '0'),
('205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', '0', NULL, NULL, 'default', 'job_type', 'Priced', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}', '0'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 05:59:05.474+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798783145474,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798783146391,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}', '0'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798782061962,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798783024746,"pendingRule":null,"fault":null,"last":{"tickAt":1798782724746,"jobId":"01a2cfc4-1928-7000-bf80-0b676c4e40aa","outcome":null},"failures":0}', '0'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('4a3cbc09-6fc7-839b-875d-8994e111e018', '2', '0', NULL, NULL, 'acme', 'key', '0e62182da1a2cbe185ea76b84e91b389b6e9bd0f97e713d4c7d41efd47994743', '{"id":"key_38d13f4990b8c4d3","label":"thumbnails","hint":"sp_test_sk_…2213","createdAt":1798783146400,"revokedAt":null}', '0'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 06:12:08.485+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798870328485,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798783928485}', '0'),
('61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', '0', NULL, NULL, 'default', 'throttle', 'letters', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 06:12:38.765+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2cfc4-2812-7000-960d-4f21788b187b","run":0,"until":1798783958765,"length":30000}]}', '0'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798783265171,"pendingRule":null,"fault":null,"last":{"tickAt":1798783144948,"jobId":"01a2cfc4-19f4-7000-9954-0de90b441a43","outcome":"succeeded"},"failures":0}', '0'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 06:22:07.949+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798784527949,"spreadUntil":1798783927791,"noticedUntil":0,"changedAt":1798783927949}', '0'),
('8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', '0', '2027-01-01 08:12:08.372+00', NULL, 'default', 'hold', 'defaultbanned', '{"until":1798791128372,"job":"01a2cfc4-2559-7000-9182-ffef7807aefc","since":1798783928133}', '0'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 06:12:08.239+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798870328239,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798783928239}', '0'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 05:42:02.542+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798782122542,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2cfc4-0fce-7000-82bc-8b96e5e78418"}', '0'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 07:12:08.253+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798787528253,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798783146383,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 06:12:38.765+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2cfc4-2812-7000-960d-4f21788b187b","run":0,"until":1798783958765,"length":30000}]}', '0'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', '0', NULL, '2027-01-02 05:59:07.19+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798783146383,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798869547190,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', '0', NULL, NULL, 'default', 'job_type', 'Diary.write', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798782061962,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798783928210}}', '0'),
('b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', '0', NULL, NULL, 'default', 'throttle', 'memory', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 06:12:08.242+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798870328242,"changedAt":1798783928242}', '0'),
('bdc752d7-9fd8-8542-8c0c-c57e346a47bb', '1', '0', '2028-01-01 05:59:06.278+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:hpAPAb7v33BMO4f4yNiwCt2MU9c5haDK', '{"spent":[[1830319146278,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798783146278}', '0'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('c52fc497-3109-854b-8936-a68b92bf2e67', '4', '2', NULL, NULL, 'default', 'actor', 'Diarya-1', E'{"text":"[\\"A line that a patch need not repeat\\",\\"Another\\"]","cause":{"job":"01a2cfc4-1cc6-7000-bce5-ea67cf934b81","message":"write","expires":true},"at":1798783145927,"keptFrom":2}', '2'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 06:12:08.432+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798870328432,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798783928432}', '0'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798782183321}', '257'),
('cffefb8f-0edb-84f7-80c1-0a7e4ab8b1a0', '1', '0', '2028-01-01 05:59:06.307+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:n27VgqLLBo8m9GnW94CkoFRKG2kjV1QB', '{"spent":[[1830319146307,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798783146307}', '0'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('d3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', '0', '2027-01-31 05:59:06.172+00', NULL, 'default', 'actor_audit', 'da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277', '{"at":1798783146172}', '0'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('de7602a7-619c-8af9-8526-99412f03d8b4', '2', '0', '2027-01-02 03:48:08.451+00', NULL, 'default', 'gate', 'defaultletters', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798783928458,"bucket":{"at":1798783928458,"gained":70,"per":86400000,"used":9,"fullAt":1798861688451}}', '0'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', '0', NULL, NULL, 'vault', 'throttle', 'recipient', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798783146205,"override":{},"paused":null}', '0'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('efa924c5-75bb-8dfb-8734-3dbb06602941', '2', '0', NULL, NULL, 'acme', 'key', '76146ab7e58afddad353b24ff57b4467f048a9767583da0ef3681952d56b1595', '{"id":"key_84f72b3eed94a344","label":null,"hint":"sp_test_sk_…be64","createdAt":1798783146397,"revokedAt":1798783146403}', '0'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"override":{},"paused":null}', '0'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798782061962,"override":{},"paused":null}', '0');

delete from spoor_frozen.erasures;

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3', '2177', '2027-01-01 05:41:02.252+00', '2027-01-01 05:41:02.252+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:42:02.594+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3265'),
('01a2cfc4-0fb2-7000-ac7c-eb10afc777f2', '2561', '2027-01-01 05:42:02.524+00', '2027-01-01 05:42:02.524+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:42:02.588+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3}', '{01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3201'),
('01a2cfc4-0fce-7000-82bc-8b96e5e78418', '2881', '2027-01-01 05:42:02.548+00', '2027-01-01 05:42:02.548+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:42:02.582+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-0fb2-7000-ac7c-eb10afc777f2}', '{01a2cfc4-0fb2-7000-ac7c-eb10afc777f2:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3137'),
('01a2cfc4-12da-7000-b9ad-f15c48df1d10', '20801', '2027-01-01 05:43:03.33+00', '2027-01-01 05:43:03.851+00', '10', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:45:03.971+00', '2027-01-01 05:45:03.982+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2cfc4-12e5-7000-9d54-300cadf1efee', '20865', '2027-01-01 05:43:03.337+00', '2027-01-01 05:43:03.341+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:43:03.516+00', '2027-01-01 05:43:03.519+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2cfc4-12f1-7000-b658-dc33cb694891', '20993', '2027-01-01 05:43:03.346+00', '2027-01-01 05:43:03.354+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:43:03.47+00', '2027-01-01 05:43:03.485+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2cfc4-12f1-7000-b658-dc33cb694891', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2cfc4-12fd-7000-bfee-f692453bb8dd', '21121', '2027-01-01 05:43:03.358+00', '2027-01-01 05:44:03.358+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:45:03.992+00', '2027-01-01 05:45:04.001+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24641'),
('01a2cfc4-1300-7000-87c8-822438ae074b', '21185', '2027-01-01 05:43:03.368+00', '2027-01-01 05:45:04.009+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 05:45:04.016+00', '2027-01-01 05:45:04.058+00', NULL, NULL, NULL, '01a2cfc41300700087c8822438ae074b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-12fd-7000-bfee-f692453bb8dd}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25537'),
('01a2cfc4-1300-7001-a41e-4fc974b0e1e1', '21249', '2027-01-01 05:43:03.368+00', '2027-01-01 05:45:04.024+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:45:04.043+00', '2027-01-01 05:45:04.045+00', NULL, NULL, NULL, '01a2cfc41300700087c8822438ae074b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-1300-7000-87c8-822438ae074b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25217'),
('01a2cfc4-1300-7002-8f57-ddd39d8b566e', '21250', '2027-01-01 05:43:03.368+00', '2027-01-01 05:45:04.024+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:45:04.054+00', '2027-01-01 05:45:04.056+00', NULL, NULL, NULL, '01a2cfc41300700087c8822438ae074b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-1300-7000-87c8-822438ae074b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25409'),
('01a2cfc4-130e-7000-bf60-676b62caa925', '21377', '2027-01-01 05:43:03.378+00', '2027-01-01 05:43:03.378+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:43:03.531+00', '2027-01-01 05:43:03.569+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2cfc4-130e-7001-ba91-4555a3f3a571', '21378', '2027-01-01 05:43:03.378+00', '2027-01-01 05:43:03.378+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 05:43:03.58+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2cfc4-1313-7000-95db-dd4dc9e08650', '21441', '2027-01-01 05:43:03.381+00', '2027-01-01 05:43:03.381+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:43:03.601+00', '2027-01-01 05:43:03.608+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23937'),
('01a2cfc4-1313-7001-88e1-975a8cb1fc0e', '21442', '2027-01-01 05:43:03.381+00', '2027-01-01 05:43:03.381+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:45:03.948+00', '2027-01-01 05:45:03.959+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24193'),
('01a2cfc4-1316-7000-9af2-54f2923e490e', '21505', '2027-01-01 05:43:03.383+00', '2027-01-01 05:47:04.328+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:04.331+00', '2027-01-01 05:47:04.36+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25089'),
('01a2cfc4-13bc-7000-8f16-8fabe9904c35', '22209', '2027-01-01 05:43:03.551+00', '2027-01-01 05:43:03.551+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:43:03.592+00', '2027-01-01 05:43:03.598+00', NULL, NULL, NULL, '01a2cfc412da7000b9adf15c48df1d10', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22593'),
('01a2cfc4-1416-7000-ac97-9977ec65506c', '22977', '2027-01-01 05:43:03.639+00', '2027-01-01 05:43:03.639+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:43:03.721+00', '2027-01-01 05:43:03.724+00', NULL, NULL, NULL, '01a2cfc4130e7001ba914555a3f3a571', '01a2cfc4-130e-7001-ba91-4555a3f3a571', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23553'),
('01a2cfc4-1416-7001-bf32-835dc27435c9', '23041', '2027-01-01 05:43:03.639+00', '2027-01-01 05:43:03.639+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:43:03.728+00', '2027-01-01 05:43:03.731+00', NULL, NULL, NULL, '01a2cfc41313700095dbdd4dc9e08650', '01a2cfc4-1313-7000-95db-dd4dc9e08650', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23681'),
('01a2cfc4-15d5-7000-8cd6-6c799af84b49', '25601', '2027-01-01 05:45:04.086+00', '2027-01-01 05:45:04.086+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 05:45:04.089+00', '2027-01-01 05:45:04.094+00', NULL, NULL, NULL, '01a2cfc412da7000b9adf15c48df1d10', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2cfc4-167b-7000-99ad-45e3e8b9f356', '26049', '2027-01-01 05:47:04.255+00', '2027-01-01 05:47:04.255+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 05:47:04.317+00', NULL, NULL, NULL, '01a2cfc4131670009af254f2923e490e', '01a2cfc4-1316-7000-9af2-54f2923e490e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26689'),
('01a2cfc4-167b-7001-a0f1-f6af528594cd', '26113', '2027-01-01 05:47:04.255+00', '2027-01-01 05:47:04.255+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:04.299+00', '2027-01-01 05:47:04.302+00', NULL, NULL, NULL, '01a2cfc4131670009af254f2923e490e', '01a2cfc4-1316-7000-9af2-54f2923e490e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-167b-7000-99ad-45e3e8b9f356}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2cfc4-167b-7002-a2bc-68c16ef8f890', '26114', '2027-01-01 05:47:04.255+00', '2027-01-01 05:47:04.255+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:04.311+00', '2027-01-01 05:47:04.313+00', NULL, NULL, NULL, '01a2cfc4131670009af254f2923e490e', '01a2cfc4-1316-7000-9af2-54f2923e490e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-167b-7000-99ad-45e3e8b9f356}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26561'),
('01a2cfc4-1732-7000-9072-f2fd35cc20e7', '27073', '2027-01-01 05:47:04.437+00', '2027-01-02 05:47:04.437+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 05:47:04.447+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 05:47:04.458+00', NULL, '27201'),
('01a2cfc4-1759-7000-a72a-eed7e4425a0b', '27265', '2027-01-01 05:47:04.476+00', '2027-01-01 05:47:04.595+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:04.599+00', '2027-01-01 05:47:04.636+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28801'),
('01a2cfc4-17a2-7000-a120-b8c9c9e8201c', '27841', '2027-01-01 05:47:04.547+00', '2027-01-01 05:47:04.547+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 05:47:04.588+00', NULL, NULL, NULL, '01a2cfc417597000a72aeed7e4425a0b', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28481'),
('01a2cfc4-17a2-7001-99d2-d63a450cd829', '27905', '2027-01-01 05:47:04.547+00', '2027-01-01 05:47:04.547+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:04.576+00', '2027-01-01 05:47:04.58+00', NULL, NULL, NULL, '01a2cfc417597000a72aeed7e4425a0b', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-17a2-7000-a120-b8c9c9e8201c}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28161'),
('01a2cfc4-17a2-7002-b552-c531369a024a', '27906', '2027-01-01 05:47:04.547+00', '2027-01-01 05:47:04.547+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:47:04.584+00', '2027-01-01 05:47:04.587+00', NULL, NULL, NULL, '01a2cfc417597000a72aeed7e4425a0b', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-17a2-7000-a120-b8c9c9e8201c}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28353'),
('01a2cfc4-191c-7000-a31e-ef9a96cd6763', '29505', '2027-01-01 05:53:04.927+00', '2027-01-01 05:53:04.927+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:53:04.942+00', '2027-01-01 05:53:04.958+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30145'),
('01a2cfc4-19f4-7000-9954-0de90b441a43', '30337', '2027-01-01 05:59:05.144+00', '2027-01-01 05:59:05.144+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:59:05.163+00', '2027-01-01 05:59:05.176+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30849'),
('01a2cfc4-1a78-7000-9a14-448c90402e71', '31041', '2027-01-01 05:59:05.273+00', '2027-01-01 05:59:05.273+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:59:05.326+00', '2027-01-01 05:59:05.342+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31297'),
('01a2cfc4-1b4f-7000-9f02-a3e1503f3e7d', '31809', '2027-01-01 05:59:05.489+00', '2027-01-01 05:59:05.489+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:59:05.566+00', '2027-01-01 05:59:05.603+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2cfc4-1c1c-7000-b668-43ef22878a65', '32321', '2027-01-01 05:59:05.694+00', '2027-01-01 05:59:05.694+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:59:05.757+00', '2027-01-01 05:59:05.775+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32577'),
('01a2cfc4-1cc6-7000-bce5-ea67cf934b81', '32705', '2027-01-01 05:59:05.865+00', '2027-01-01 05:59:05.865+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:59:05.916+00', '2027-01-01 05:59:05.925+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32897'),
('01a2cfc4-1d5a-7000-9475-9fd9d3b0d7d6', '33089', '2027-01-01 05:59:06.013+00', '2027-01-01 05:59:06.013+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:59:06.065+00', '2027-01-01 05:59:06.079+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 05:59:06.182+00', NULL, '33601'),
('01a2cfc4-1e23-7000-a30b-13cb5a7001e6', '33793', '2027-01-01 05:59:06.224+00', '2027-01-01 05:59:06.224+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'succeeded', NULL, NULL, '2027-01-01 05:59:06.278+00', '2027-01-01 05:59:06.299+00', NULL, NULL, '{sent}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:hpAPAb7v33BMO4f4yNiwCt2MU9c5haDK}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34241'),
('01a2cfc4-1e31-7000-9ce9-156c38c64574', '33857', '2027-01-01 05:59:06.226+00', '2027-01-01 05:59:06.226+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 05:59:06.307+00', '2027-01-01 05:59:06.32+00', NULL, NULL, '{bounced}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:n27VgqLLBo8m9GnW94CkoFRKG2kjV1QB}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34561'),
('01a2cfc4-1f13-7000-b9f7-753846dea319', '35457', '2027-01-01 05:59:06.459+00', '2027-01-01 05:59:06.459+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 05:59:07.14+00', '2027-01-01 05:59:07.156+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36033'),
('01a2cfc4-2313-7000-8416-3ec0d62b8e9b', '36801', '2027-01-01 06:01:07.478+00', '2027-01-01 06:01:07.478+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 06:01:07.534+00', '2027-01-01 06:01:07.541+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36993'),
('01a2cfc4-2313-7001-a6c3-8e24e5fb9edf', '36802', '2027-01-01 06:01:07.478+00', '2027-01-01 06:01:07.478+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 06:01:07.55+00', '2027-01-01 06:01:07.552+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37185'),
('01a2cfc4-2313-7002-a78a-8e6742f003d6', '36803', '2027-01-01 06:01:07.478+00', '2027-01-01 06:01:07.478+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 06:01:07.559+00', '2027-01-01 06:01:07.564+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37441'),
('01a2cfc4-2313-7003-afc9-5246d1584872', '36804', '2027-01-01 06:01:07.478+00', '2027-01-01 06:01:07.478+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 06:01:07.569+00', '2027-01-01 06:01:07.571+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37697'),
('01a2cfc4-2313-7004-802c-5cf952f891ad', '36805', '2027-01-01 06:01:07.478+00', '2027-01-01 06:01:07.478+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 06:12:07.784+00', '2027-01-01 06:12:07.791+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38657'),
('01a2cfc4-2397-7000-9741-55160db982aa', '37889', '2027-01-01 06:01:07.608+00', '2027-01-01 06:01:07.608+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 06:01:07.61+00', '2027-01-01 06:01:07.613+00', NULL, NULL, NULL, '01a2cfc42313700084163ec0d62b8e9b', '01a2cfc4-2313-7000-8416-3ec0d62b8e9b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2cfc4-2398-7000-b887-912b2ab77ffd', '37953', '2027-01-01 06:01:07.608+00', '2027-01-01 06:01:07.608+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 06:01:07.617+00', '2027-01-01 06:01:07.618+00', NULL, NULL, NULL, '01a2cfc423137002a78a8e6742f003d6', '01a2cfc4-2313-7002-a78a-8e6742f003d6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38273'),
('01a2cfc4-2398-7001-adc4-e650a5a5efd4', '38017', '2027-01-01 06:01:07.608+00', '2027-01-01 06:01:07.608+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 06:01:07.619+00', '2027-01-01 06:01:07.622+00', NULL, NULL, NULL, '01a2cfc423137003afc95246d1584872', '01a2cfc4-2313-7003-afc9-5246d1584872', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38401'),
('01a2cfc4-24a0-7000-bb92-80bb8068d540', '38849', '2027-01-01 06:12:07.874+00', '2027-01-01 06:12:07.874+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 06:12:07.931+00', '2027-01-01 06:12:07.936+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39041'),
('01a2cfc4-24a0-7001-8cd2-cea4ee1ae239', '38850', '2027-01-01 06:12:07.874+00', '2027-01-01 06:12:07.874+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 06:12:07.946+00', '2027-01-01 06:12:07.949+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39297'),
('01a2cfc4-2509-7000-ad7c-45968ced930f', '39425', '2027-01-01 06:12:07.978+00', '2027-01-01 06:12:07.978+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 06:12:07.983+00', '2027-01-01 06:12:07.986+00', NULL, NULL, NULL, '01a2cfc424a07000bb9280bb8068d540', '01a2cfc4-24a0-7000-bb92-80bb8068d540', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39681'),
('01a2cfc4-2509-7001-b176-d47c99d8afc4', '39489', '2027-01-01 06:12:07.978+00', '2027-01-01 06:12:07.978+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 06:12:07.985+00', '2027-01-01 06:12:07.987+00', NULL, NULL, NULL, '01a2cfc424a070018cd2cea4ee1ae239', '01a2cfc4-24a0-7001-8cd2-cea4ee1ae239', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39745'),
('01a2cfc4-2606-7000-9560-09bf494d03a9', '40833', '2027-01-01 06:12:08.231+00', '2027-01-01 06:12:08.231+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 06:12:08.432+00', '2027-01-01 06:12:08.438+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42753'),
('01a2cfc4-2609-7000-87a2-6830250da1fa', '40961', '2027-01-01 06:12:08.235+00', '2027-01-01 06:12:08.235+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'succeeded', NULL, NULL, '2027-01-01 06:12:08.451+00', '2027-01-01 06:12:08.454+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{4,4}', NULL, NULL, NULL, '43009'),
('01a2cfc4-260c-7000-a0a7-39c9a2b7c275', '41089', '2027-01-01 06:12:08.24+00', '2027-01-01 06:12:08.24+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 06:12:08.485+00', '2027-01-01 06:12:08.488+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43457'),
('01a2cfc4-2618-7001-9bfe-ea258b513e55', '41473', '2027-01-01 06:12:08.249+00', '2027-01-01 06:12:08.249+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 06:12:08.534+00', '2027-01-01 06:12:08.537+00', NULL, NULL, NULL, '01a2cfc4261870008e62b676988663d4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-2618-7000-8e62-b676988663d4}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44161'),
('01a2cfc4-261e-7000-899b-5aa175ce9ee4', '41793', '2027-01-01 06:12:08.254+00', '2027-01-01 06:12:08.254+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 06:12:08.564+00', '2027-01-01 06:12:08.567+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44417'),
('01a2cfc4-283d-7000-82cc-48f4efe0079f', '44993', '2027-01-01 06:12:08.797+00', '2027-01-01 06:12:08.797+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 06:12:08.8+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45121');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 05:41:01.962+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('530', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('709', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('709', '0', '0', '2027-01-01 05:41:01.962+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 06:22:07.949+00', 'defaultpartner'),
('2027-01-01 08:12:08.372+00', 'defaultbanned'),
('2027-01-01 15:48:08.451+00', 'defaultletters'),
('2027-01-02 06:12:08.432+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.hashed_throttles;

insert into spoor_frozen.hashed_throttles (project, name) overriding system value values
('vault', 'recipient');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2cfc4-1316-7000-9af2-54f2923e490e', '1', '1', '2027-01-01 05:43:03.638+00', 'Info', 'Starting'),
('01a2cfc4-1316-7000-9af2-54f2923e490e', '2', '1', '2027-01-01 05:45:03.998+00', 'Info', 'Starting'),
('01a2cfc4-1316-7000-9af2-54f2923e490e', '3', '1', '2027-01-01 05:47:04.226+00', 'Info', 'Starting'),
('01a2cfc4-1316-7000-9af2-54f2923e490e', '4', '1', '2027-01-01 05:47:04.336+00', 'Info', 'Starting'),
('01a2cfc4-1759-7000-a72a-eed7e4425a0b', '1', '1', '2027-01-01 05:47:04.54+00', 'Info', 'Starting'),
('01a2cfc4-1759-7000-a72a-eed7e4425a0b', '2', '1', '2027-01-01 05:47:04.603+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2cfc4-1316-7000-9af2-54f2923e490e', '4', '0.5', NULL),
('01a2cfc4-1759-7000-a72a-eed7e4425a0b', '2', '0.5', NULL),
('01a2cfc4-1e23-7000-a30b-13cb5a7001e6', '1', '0.5', ' {"$encrypted":"b9eefded:hrkO2tCE37GqXMnY_q3Qky62RStJcgVlqDSjHFsbkLYsqruiIVJB460gQKEQZvUO-XJ3hQ"}'),
('01a2cfc4-1e31-7000-9ce9-156c38c64574', '1', '0.5', ' {"$encrypted":"b9eefded:fdlsEvL9FR-34l4AYIv7Lup2g30ye2Q4JR8lqTKKSc602JkF2inem1EGK4za2JYhVww2Bg"}');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2cfc4-1928-7000-bf80-0b676c4e40aa', '29761', '2027-01-01 05:53:04.937+00', '2027-01-01 05:53:04.937+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29761'),
('01a2cfc4-1eb5-7000-ad43-b54dd874c26a', '34625', '2027-01-01 05:59:06.363+00', '2027-01-01 05:59:06.363+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{unsent}', NULL, NULL, NULL, 'hmac:a0J1HV9UAgStjDMzECLzfAJsA5IRlGiN', 'hmac:a0J1HV9UAgStjDMzECLzfAJsA5IRlGiN', NULL, '{vaultrecipienthmac:a0J1HV9UAgStjDMzECLzfAJsA5IRlGiN}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{moved}', NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34689'),
('01a2cfc4-21db-7000-9214-a9d700ef81fa', '36097', '2027-01-01 05:59:07.168+00', '2027-01-01 06:12:17.803+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 05:59:07.232+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38785'),
('01a2cfc4-2555-7000-bae4-69563b4424bd', '39809', '2027-01-01 06:12:08.056+00', '2027-01-01 06:12:08.056+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39937'),
('01a2cfc4-2559-7000-9182-ffef7807aefc', '39873', '2027-01-01 06:12:08.058+00', '2027-01-01 06:12:08.058+00', '6', '0', '0', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'throttled', NULL, NULL, '2027-01-01 06:12:08.368+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42241'),
('01a2cfc4-25ef-7000-98c3-f0d0c1ac538a', '40257', '2027-01-01 06:12:08.208+00', '2027-01-01 06:12:08.208+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40257'),
('01a2cfc4-25f3-7000-9f71-1fbdb8054434', '40385', '2027-01-01 06:12:08.213+00', '2027-01-01 06:12:08.213+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40385'),
('01a2cfc4-25f6-7000-9537-2c05311e5745', '40449', '2027-01-01 06:12:08.217+00', '2027-01-02 06:12:08.217+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40577'),
('01a2cfc4-25fa-7000-8d2a-8a59f0b2902e', '40513', '2027-01-01 06:12:08.221+00', '2027-01-01 06:12:08.221+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-25f6-7000-9537-2c05311e5745}', '{01a2cfc4-25f6-7000-9537-2c05311e5745:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40513'),
('01a2cfc4-2601-7000-a1ae-f470fde4f7ca', '40641', '2027-01-01 06:12:08.227+00', '2027-01-01 08:12:08.327+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 06:12:08.312+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41921'),
('01a2cfc4-2603-7000-a357-952b56d6c5de', '40705', '2027-01-01 06:12:08.228+00', '2027-01-01 08:12:08.354+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 06:12:08.342+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42113'),
('01a2cfc4-2605-7000-895e-3ae3c2547285', '40769', '2027-01-01 06:12:08.229+00', '2027-01-02 06:12:08.412+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 06:12:08.392+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42561'),
('01a2cfc4-2608-7000-919c-daed5e642bf6', '40897', '2027-01-01 06:12:08.232+00', '2027-01-01 06:12:08.232+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '42817'),
('01a2cfc4-2609-7001-91d2-a23edffe4951', '40962', '2027-01-01 06:12:08.235+00', '2027-01-01 08:12:08.462+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 06:12:08.458+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '43201'),
('01a2cfc4-2609-7002-8329-d9fabfd846bd', '40963', '2027-01-01 06:12:08.235+00', '2027-01-01 06:12:08.235+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '43265'),
('01a2cfc4-2615-7000-819f-7ef0d2bd7a56', '41217', '2027-01-01 06:12:08.245+00', '2027-01-01 06:12:08.245+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 06:12:08.489+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43585'),
('01a2cfc4-2616-7000-8088-e0c65cafe193', '41281', '2027-01-01 06:12:08.246+00', '2027-01-01 06:12:08.246+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 06:12:08.5+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43713'),
('01a2cfc4-2617-7000-abde-3299efed8f98', '41345', '2027-01-01 06:12:08.247+00', '2027-01-01 06:12:08.247+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 06:12:08.51+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-2721-7000-b937-3d396bf2d4be:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2cfc4-2721-7000-b937-3d396bf2d4be}', NULL, NULL, NULL, NULL, NULL, '43969'),
('01a2cfc4-2618-7000-8e62-b676988663d4', '41409', '2027-01-01 06:12:08.249+00', '2027-01-01 06:12:08.249+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2cfc4261870008e62b676988663d4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44225'),
('01a2cfc4-2618-7002-842d-db68ed13fa82', '41537', '2027-01-01 06:12:08.249+00', '2027-01-02 06:12:08.249+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2cfc4261870008e62b676988663d4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-2618-7000-8e62-b676988663d4}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41537'),
('01a2cfc4-2618-7003-bdcb-bd2da26bf594', '41601', '2027-01-01 06:12:08.249+00', '2027-01-01 06:12:08.249+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2cfc4261870008e62b676988663d4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cfc4-2618-7000-8e62-b676988663d4}', '{01a2cfc4-2618-7000-8e62-b676988663d4:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41601'),
('01a2cfc4-2721-7000-b937-3d396bf2d4be', '43841', '2027-01-01 06:12:08.515+00', '2027-01-01 08:12:08.515+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2cfc426177000abde3299efed8f98', '01a2cfc4-2617-7000-abde-3299efed8f98', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44033'),
('01a2cfc4-27ad-7000-a07a-dbe0f80fa13e', '44481', '2027-01-01 06:12:08.658+00', '2027-01-01 06:12:08.658+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2cfc4-279b-7000-9b75-5e5ecb0623ce', '2027-01-01 06:12:08.694+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44545'),
('01a2cfc4-27e9-7000-aa30-e77d03d19682', '44609', '2027-01-01 06:12:08.714+00', '2027-01-01 06:12:08.714+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44673'),
('01a2cfc4-2812-7000-960d-4f21788b187b', '44737', '2027-01-01 06:12:08.755+00', '2027-01-01 06:12:08.755+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44929'),
('01a2cfc4-284b-7000-a71d-86c477ac2076', '45185', '2027-01-01 06:12:08.813+00', '2027-01-01 06:12:08.813+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 06:12:08.838+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45313');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 05:43:03.327+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 06:12:08.242+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 06:12:08.829+00'),
('345e0ae6-1e62-8b9a-859b-00f712e1efee', '2027-01-01 05:59:06.36+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 06:12:08.216+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 05:43:03.32+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 05:59:06.405+00'),
('b453b877-1f35-8472-8f45-b45bc41866cb', '2027-01-01 05:59:06.36+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 06:12:08.243+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 05:41:01.967+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798782061962,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '763', '2027-01-01 05:41:02.058+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('1089', '763', '2027-01-01 05:41:02.058+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798782061962,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('1153', '763', '2027-01-01 05:41:02.058+00', NULL, '205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798782061962,"name":"Priced"}', NULL, NULL, NULL, NULL, NULL),
('1217', '763', '2027-01-01 05:41:02.058+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798782061962,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('1281', '763', '2027-01-01 05:41:02.058+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798782061962,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL),
('129', '763', '2027-01-01 05:41:02.058+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798782061962,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '763', '2027-01-01 05:41:02.058+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1409', '763', '2027-01-01 05:41:02.058+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1473', '763', '2027-01-01 05:41:02.058+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1537', '763', '2027-01-01 05:41:02.058+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1601', '763', '2027-01-01 05:41:02.058+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('1665', '763', '2027-01-01 05:41:02.058+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1729', '763', '2027-01-01 05:41:02.058+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798782061962,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1793', '763', '2027-01-01 05:41:02.071+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798782061962,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1857', '763', '2027-01-01 05:41:02.071+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1921', '777', '2027-01-01 05:41:02.177+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('193', '763', '2027-01-01 05:41:02.058+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798782061962,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '779', '2027-01-01 05:41:02.182+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20481', '1136', '2027-01-01 05:43:03.311+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798782183311},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('2049', '787', '2027-01-01 05:41:02.239+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1139', '2027-01-01 05:43:03.314+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1140', '2027-01-01 05:43:03.316+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20673', '1141', '2027-01-01 05:43:03.319+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1142', '2027-01-01 05:43:03.321+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1143', '2027-01-01 05:43:03.33+00', NULL, '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('20865', '1147', '2027-01-01 05:43:03.337+00', NULL, '01a2cfc4-12e5-7000-9d54-300cadf1efee', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('20929', '1150', '2027-01-01 05:43:03.341+00', '20865', '01a2cfc4-12e5-7000-9d54-300cadf1efee', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('20993', '1153', '2027-01-01 05:43:03.346+00', NULL, '01a2cfc4-12f1-7000-b658-dc33cb694891', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21057', '1155', '2027-01-01 05:43:03.354+00', '20993', '01a2cfc4-12f1-7000-b658-dc33cb694891', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798782183354}', '"edited"', NULL, NULL, NULL, NULL),
('21121', '1157', '2027-01-01 05:43:03.358+00', NULL, '01a2cfc4-12fd-7000-bfee-f692453bb8dd', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('2113', '787', '2027-01-01 05:41:02.239+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1160', '2027-01-01 05:43:03.368+00', NULL, '01a2cfc4-1300-7000-87c8-822438ae074b', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cfc41300700087c8822438ae074b","after":[{"id":"01a2cfc4-12fd-7000-bfee-f692453bb8dd","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21249', '1160', '2027-01-01 05:43:03.368+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfc41300700087c8822438ae074b","after":[{"id":"01a2cfc4-1300-7000-87c8-822438ae074b","on":"open"}],"batches":["01a2cfc4-1300-7000-87c8-822438ae074b"]}', NULL, '{01a2cfc4-1300-7001-a41e-4fc974b0e1e1,01a2cfc4-1300-7002-8f57-ddd39d8b566e}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21313', '1160', '2027-01-01 05:43:03.371+00', '21121', '01a2cfc4-12fd-7000-bfee-f692453bb8dd', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21377', '1164', '2027-01-01 05:43:03.378+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2cfc4-130e-7000-bf60-676b62caa925,01a2cfc4-130e-7001-ba91-4555a3f3a571}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21441', '1166', '2027-01-01 05:43:03.381+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2cfc4-1313-7000-95db-dd4dc9e08650,01a2cfc4-1313-7001-88e1-975a8cb1fc0e}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('21505', '1168', '2027-01-01 05:43:03.383+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21569', '1170', '2027-01-01 05:43:03.391+00', '21505', '01a2cfc4-1316-7000-9af2-54f2923e490e', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21633', '1175', '2027-01-01 05:43:03.408+00', '21569', '01a2cfc4-1316-7000-9af2-54f2923e490e', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('21697', '1184', '2027-01-01 05:43:03.47+00', '21057', '01a2cfc4-12f1-7000-b658-dc33cb694891', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1187', '2027-01-01 05:43:03.485+00', '21697', '01a2cfc4-12f1-7000-b658-dc33cb694891', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('2177', '787', '2027-01-01 05:41:02.252+00', NULL, '01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T05:41:02.239Z","data":{"alert":"paused","project":"default","since":"2027-01-01T05:41:02.239Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('21825', '1188', '2027-01-01 05:43:03.491+00', '20801', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255"}', NULL, NULL, NULL, NULL, NULL),
('21889', '1192', '2027-01-01 05:43:03.509+00', '21825', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21953', '1192', '2027-01-01 05:43:03.509+00', '21889', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22017', '1194', '2027-01-01 05:43:03.516+00', '20929', '01a2cfc4-12e5-7000-9d54-300cadf1efee', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1196', '2027-01-01 05:43:03.519+00', '22017', '01a2cfc4-12e5-7000-9d54-300cadf1efee', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('22145', '1199', '2027-01-01 05:43:03.531+00', '21377', '01a2cfc4-130e-7000-bf60-676b62caa925', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22209', '1200', '2027-01-01 05:43:03.551+00', NULL, '01a2cfc4-13bc-7000-8f16-8fabe9904c35', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc412da7000b9adf15c48df1d10","spawnedBy":"01a2cfc4-12da-7000-b9ad-f15c48df1d10"}', E'{"jobId":"01a2cfc4-12da-7000-b9ad-f15c48df1d10","type":"Echo","queue":"default","at":1798782183509,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22273', '1199', '2027-01-01 05:43:03.531+00', '22145', '01a2cfc4-130e-7000-bf60-676b62caa925', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22337', '1206', '2027-01-01 05:43:03.569+00', '22273', '01a2cfc4-130e-7000-bf60-676b62caa925', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22401', '1209', '2027-01-01 05:43:03.58+00', '21378', '01a2cfc4-130e-7001-ba91-4555a3f3a571', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2241', '799', '2027-01-01 05:41:02.367+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798785662367,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('22465', '1209', '2027-01-01 05:43:03.58+00', '22401', '01a2cfc4-130e-7001-ba91-4555a3f3a571', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1211', '2027-01-01 05:43:03.592+00', '22209', '01a2cfc4-13bc-7000-8f16-8fabe9904c35', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255"}', NULL, NULL, NULL, NULL, NULL),
('22593', '1216', '2027-01-01 05:43:03.598+00', '22529', '01a2cfc4-13bc-7000-8f16-8fabe9904c35', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22657', '1217', '2027-01-01 05:43:03.601+00', '21441', '01a2cfc4-1313-7000-95db-dd4dc9e08650', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22721', '1218', '2027-01-01 05:43:03.608+00', '22657', '01a2cfc4-1313-7000-95db-dd4dc9e08650', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1218', '2027-01-01 05:43:03.608+00', '22721', '01a2cfc4-1313-7000-95db-dd4dc9e08650', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22849', '1221', '2027-01-01 05:43:03.615+00', '21442', '01a2cfc4-1313-7001-88e1-975a8cb1fc0e', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22913', '1225', '2027-01-01 05:43:03.633+00', '21633', '01a2cfc4-1316-7000-9af2-54f2923e490e', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255"}', NULL, NULL, NULL, NULL, NULL),
('22977', '1224', '2027-01-01 05:43:03.639+00', NULL, '01a2cfc4-1416-7000-ac97-9977ec65506c', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc4130e7001ba914555a3f3a571","spawnedBy":"01a2cfc4-130e-7001-ba91-4555a3f3a571"}', E'{"jobId":"01a2cfc4-130e-7001-ba91-4555a3f3a571","type":"Transfer","queue":"default","at":1798782183580,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('23041', '1224', '2027-01-01 05:43:03.639+00', NULL, '01a2cfc4-1416-7001-bf32-835dc27435c9', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc41313700095dbdd4dc9e08650","spawnedBy":"01a2cfc4-1313-7000-95db-dd4dc9e08650"}', E'{"jobId":"01a2cfc4-1313-7000-95db-dd4dc9e08650","type":"Ordered","queue":"default","at":1798782183608,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('2305', '801', '2027-01-01 05:41:02.375+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('23105', '1228', '2027-01-01 05:43:03.646+00', '22913', '01a2cfc4-1316-7000-9af2-54f2923e490e', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23169', '1231', '2027-01-01 05:43:03.667+00', '23105', '01a2cfc4-1316-7000-9af2-54f2923e490e', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23233', '1233', '2027-01-01 05:43:03.684+00', '23169', '01a2cfc4-1316-7000-9af2-54f2923e490e', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('23297', '1236', '2027-01-01 05:43:03.696+00', '23233', '01a2cfc4-1316-7000-9af2-54f2923e490e', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1237', '2027-01-01 05:43:03.701+00', '23297', '01a2cfc4-1316-7000-9af2-54f2923e490e', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23425', '1241', '2027-01-01 05:43:03.717+00', '23361', '01a2cfc4-1316-7000-9af2-54f2923e490e', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798782243701,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23489', '1244', '2027-01-01 05:43:03.721+00', '22977', '01a2cfc4-1416-7000-ac97-9977ec65506c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255"}', NULL, NULL, NULL, NULL, NULL),
('23553', '1246', '2027-01-01 05:43:03.724+00', '23489', '01a2cfc4-1416-7000-ac97-9977ec65506c', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23617', '1247', '2027-01-01 05:43:03.728+00', '23041', '01a2cfc4-1416-7001-bf32-835dc27435c9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1338-7000-b13a-03811a44a255"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1249', '2027-01-01 05:43:03.731+00', '23617', '01a2cfc4-1416-7001-bf32-835dc27435c9', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('2369', '811', '2027-01-01 05:42:02.424+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1259', '2027-01-01 05:43:03.826+00', '21953', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('23809', '1260', '2027-01-01 05:43:03.844+00', '23745', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '6', 'default', 'job', 'Revealed', '{"what":"payload"}', NULL, NULL, NULL, NULL, NULL),
('23873', '1261', '2027-01-01 05:43:03.851+00', '23809', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '7', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('23937', '1263', '2027-01-01 05:43:03.865+00', '22785', '01a2cfc4-1313-7000-95db-dd4dc9e08650', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('24001', '1263', '2027-01-01 05:43:03.878+00', '22849', '01a2cfc4-1313-7001-88e1-975a8cb1fc0e', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24065', '1274', '2027-01-01 05:45:03.939+00', '21313', '01a2cfc4-12fd-7000-bfee-f692453bb8dd', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('24129', '1276', '2027-01-01 05:45:03.948+00', '24001', '01a2cfc4-1313-7001-88e1-975a8cb1fc0e', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1513-7000-9fee-fb23e146f375","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24193', '1278', '2027-01-01 05:45:03.959+00', '24129', '01a2cfc4-1313-7001-88e1-975a8cb1fc0e', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24257', '1282', '2027-01-01 05:45:03.971+00', '23873', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '8', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2cfc4-1513-7000-9fee-fb23e146f375"}', NULL, NULL, NULL, NULL, NULL),
('24321', '1281', '2027-01-01 05:45:03.971+00', '23425', '01a2cfc4-1316-7000-9af2-54f2923e490e', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('2433', '824', '2027-01-01 05:42:02.514+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1285', '2027-01-01 05:45:03.982+00', '24257', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '9', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24449', '1285', '2027-01-01 05:45:03.982+00', '24385', '01a2cfc4-12da-7000-b9ad-f15c48df1d10', '10', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24513', '1286', '2027-01-01 05:45:03.992+00', '24065', '01a2cfc4-12fd-7000-bfee-f692453bb8dd', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1513-7000-9fee-fb23e146f375"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1287', '2027-01-01 05:45:03.995+00', '24321', '01a2cfc4-1316-7000-9af2-54f2923e490e', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cfc4-1513-7000-9fee-fb23e146f375"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1288', '2027-01-01 05:45:04.001+00', '24513', '01a2cfc4-12fd-7000-bfee-f692453bb8dd', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24705', '1289', '2027-01-01 05:45:04.005+00', '24577', '01a2cfc4-1316-7000-9af2-54f2923e490e', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24769', '1288', '2027-01-01 05:45:04.009+00', '21185', '01a2cfc4-1300-7000-87c8-822438ae074b', '2', 'default', 'job', 'Released', '{"parent":"01a2cfc4-12fd-7000-bfee-f692453bb8dd"}', NULL, NULL, NULL, NULL, NULL),
('24833', '1288', '2027-01-01 05:45:04.016+00', '24769', '01a2cfc4-1300-7000-87c8-822438ae074b', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('24897', '1290', '2027-01-01 05:45:04.021+00', '24705', '01a2cfc4-1316-7000-9af2-54f2923e490e', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('24961', '1288', '2027-01-01 05:45:04.024+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2cfc4-1300-7000-87c8-822438ae074b"}', NULL, '{01a2cfc4-1300-7001-a41e-4fc974b0e1e1,01a2cfc4-1300-7002-8f57-ddd39d8b566e}', '{21249,21250}', NULL, NULL),
('2497', '824', '2027-01-01 05:42:02.514+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2cfc4-0fb2-7000-ac7c-eb10afc777f2","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1291', '2027-01-01 05:45:04.026+00', '24897', '01a2cfc4-1316-7000-9af2-54f2923e490e', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('25089', '1295', '2027-01-01 05:45:04.037+00', '25025', '01a2cfc4-1316-7000-9af2-54f2923e490e', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798782364026}', NULL, NULL, NULL, NULL, NULL),
('25153', '1297', '2027-01-01 05:45:04.043+00', '24961', '01a2cfc4-1300-7001-a41e-4fc974b0e1e1', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1513-7000-9fee-fb23e146f375"}', NULL, NULL, NULL, NULL, NULL),
('25217', '1298', '2027-01-01 05:45:04.045+00', '25153', '01a2cfc4-1300-7001-a41e-4fc974b0e1e1', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25281', '1298', '2027-01-01 05:45:04.048+00', '24833', '01a2cfc4-1300-7000-87c8-822438ae074b', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25345', '1299', '2027-01-01 05:45:04.054+00', '24962', '01a2cfc4-1300-7002-8f57-ddd39d8b566e', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1513-7000-9fee-fb23e146f375"}', NULL, NULL, NULL, NULL, NULL),
('25409', '1300', '2027-01-01 05:45:04.056+00', '25345', '01a2cfc4-1300-7002-8f57-ddd39d8b566e', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25473', '1300', '2027-01-01 05:45:04.058+00', '25281', '01a2cfc4-1300-7000-87c8-822438ae074b', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25537', '1300', '2027-01-01 05:45:04.058+00', '25473', '01a2cfc4-1300-7000-87c8-822438ae074b', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('25601', '1302', '2027-01-01 05:45:04.086+00', NULL, '01a2cfc4-15d5-7000-8cd6-6c799af84b49', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc412da7000b9adf15c48df1d10","spawnedBy":"01a2cfc4-12da-7000-b9ad-f15c48df1d10"}', E'{"jobId":"01a2cfc4-12da-7000-b9ad-f15c48df1d10","type":"Echo","queue":"default","at":1798782303982,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('2561', '824', '2027-01-01 05:42:02.524+00', NULL, '01a2cfc4-0fb2-7000-ac7c-eb10afc777f2', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T05:42:02.514Z","data":{"alert":"paused","project":"default","since":"2027-01-01T05:41:02.239Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1306', '2027-01-01 05:45:04.089+00', '25601', '01a2cfc4-15d5-7000-8cd6-6c799af84b49', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1513-7000-9fee-fb23e146f375"}', NULL, NULL, NULL, NULL, NULL),
('257', '763', '2027-01-01 05:41:02.058+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798782061962,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1308', '2027-01-01 05:45:04.094+00', '25665', '01a2cfc4-15d5-7000-8cd6-6c799af84b49', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('25793', '1330', '2027-01-01 05:47:04.217+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('25857', '1333', '2027-01-01 05:47:04.222+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2cfc4-1636-7000-941d-a3ed5dd69b23"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1335', '2027-01-01 05:47:04.238+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25985', '1336', '2027-01-01 05:47:04.248+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('26049', '1337', '2027-01-01 05:47:04.255+00', NULL, '01a2cfc4-167b-7000-99ad-45e3e8b9f356', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cfc4131670009af254f2923e490e","spawnedBy":"01a2cfc4-1316-7000-9af2-54f2923e490e","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26113', '1337', '2027-01-01 05:47:04.255+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfc4131670009af254f2923e490e","spawnedBy":"01a2cfc4-1316-7000-9af2-54f2923e490e","batches":["01a2cfc4-167b-7000-99ad-45e3e8b9f356"]}', NULL, '{01a2cfc4-167b-7001-a0f1-f6af528594cd,01a2cfc4-167b-7002-a2bc-68c16ef8f890}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26177', '1337', '2027-01-01 05:47:04.262+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2cfc4-167b-7000-99ad-45e3e8b9f356","count":2}', '["01a2cfc4-167b-7001-a0f1-f6af528594cd","01a2cfc4-167b-7002-a2bc-68c16ef8f890"]', NULL, NULL, NULL, NULL),
('26241', '1343', '2027-01-01 05:47:04.28+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2cfc4-167b-7000-99ad-45e3e8b9f356"]}', NULL, NULL, NULL, NULL, NULL),
('2625', '824', '2027-01-01 05:42:02.528+00', '2177', '01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1347', '2027-01-01 05:47:04.299+00', '26113', '01a2cfc4-167b-7001-a0f1-f6af528594cd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1636-7000-941d-a3ed5dd69b23"}', NULL, NULL, NULL, NULL, NULL),
('26369', '1348', '2027-01-01 05:47:04.302+00', '26305', '01a2cfc4-167b-7001-a0f1-f6af528594cd', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26433', '1348', '2027-01-01 05:47:04.303+00', '26049', '01a2cfc4-167b-7000-99ad-45e3e8b9f356', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26497', '1349', '2027-01-01 05:47:04.311+00', '26114', '01a2cfc4-167b-7002-a2bc-68c16ef8f890', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1636-7000-941d-a3ed5dd69b23"}', NULL, NULL, NULL, NULL, NULL),
('26561', '1350', '2027-01-01 05:47:04.313+00', '26497', '01a2cfc4-167b-7002-a2bc-68c16ef8f890', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26625', '1350', '2027-01-01 05:47:04.317+00', '26433', '01a2cfc4-167b-7000-99ad-45e3e8b9f356', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26689', '1350', '2027-01-01 05:47:04.317+00', '26625', '01a2cfc4-167b-7000-99ad-45e3e8b9f356', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26753', '1350', '2027-01-01 05:47:04.328+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '23', 'default', 'job', 'Released', '{"parent":"01a2cfc4-167b-7000-99ad-45e3e8b9f356"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1355', '2027-01-01 05:47:04.331+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2cfc4-1636-7000-941d-a3ed5dd69b23"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1356', '2027-01-01 05:47:04.337+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2689', '827', '2027-01-01 05:42:02.542+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1359', '2027-01-01 05:47:04.351+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2cfc4-167b-7000-99ad-45e3e8b9f356","failed":0}', '[{"id":"01a2cfc4-167b-7001-a0f1-f6af528594cd","result":"one"},{"id":"01a2cfc4-167b-7002-a2bc-68c16ef8f890","result":"two"}]', NULL, NULL, NULL, NULL),
('27009', '1362', '2027-01-01 05:47:04.36+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27073', '1374', '2027-01-01 05:47:04.437+00', NULL, '01a2cfc4-1732-7000-9072-f2fd35cc20e7', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', 'null', NULL, NULL, NULL, NULL),
('27137', '1376', '2027-01-01 05:47:04.447+00', '27073', '01a2cfc4-1732-7000-9072-f2fd35cc20e7', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1377', '2027-01-01 05:47:04.458+00', '27137', '01a2cfc4-1732-7000-9072-f2fd35cc20e7', '3', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1378', '2027-01-01 05:47:04.476+00', NULL, '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2cfc4-1316-7000-9af2-54f2923e490e","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27329', '1378', '2027-01-01 05:47:04.479+00', NULL, '01a2cfc4-1316-7000-9af2-54f2923e490e', '28', 'default', 'job', 'Replayed', '{"as":"01a2cfc4-1759-7000-a72a-eed7e4425a0b"}', NULL, NULL, NULL, NULL, NULL),
('27393', '1378', '2027-01-01 05:47:04.479+00', '27265', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27457', '1378', '2027-01-01 05:47:04.479+00', '27393', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('27521', '1378', '2027-01-01 05:47:04.479+00', '27457', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('2753', '827', '2027-01-01 05:42:02.542+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2cfc4-0fce-7000-82bc-8b96e5e78418","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1378', '2027-01-01 05:47:04.479+00', '27521', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27649', '1378', '2027-01-01 05:47:04.479+00', '27585', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27713', '1387', '2027-01-01 05:47:04.523+00', '27649', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1769-7000-8348-d86af6d68319"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1388', '2027-01-01 05:47:04.542+00', '27713', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('27841', '1389', '2027-01-01 05:47:04.547+00', NULL, '01a2cfc4-17a2-7000-a120-b8c9c9e8201c', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cfc417597000a72aeed7e4425a0b","spawnedBy":"01a2cfc4-1759-7000-a72a-eed7e4425a0b","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27905', '1389', '2027-01-01 05:47:04.547+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfc417597000a72aeed7e4425a0b","spawnedBy":"01a2cfc4-1759-7000-a72a-eed7e4425a0b","batches":["01a2cfc4-17a2-7000-a120-b8c9c9e8201c"]}', NULL, '{01a2cfc4-17a2-7001-99d2-d63a450cd829,01a2cfc4-17a2-7002-b552-c531369a024a}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('27969', '1389', '2027-01-01 05:47:04.549+00', '27777', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2cfc4-17a2-7000-a120-b8c9c9e8201c","count":2}', '["01a2cfc4-17a2-7001-99d2-d63a450cd829","01a2cfc4-17a2-7002-b552-c531369a024a"]', NULL, NULL, NULL, NULL),
('28033', '1392', '2027-01-01 05:47:04.564+00', '27969', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cfc4-17a2-7000-a120-b8c9c9e8201c"]}', NULL, NULL, NULL, NULL, NULL),
('28097', '1393', '2027-01-01 05:47:04.576+00', '27905', '01a2cfc4-17a2-7001-99d2-d63a450cd829', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1769-7000-8348-d86af6d68319"}', NULL, NULL, NULL, NULL, NULL),
('28161', '1394', '2027-01-01 05:47:04.58+00', '28097', '01a2cfc4-17a2-7001-99d2-d63a450cd829', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('2817', '827', '2027-01-01 05:42:02.542+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1394', '2027-01-01 05:47:04.581+00', '27841', '01a2cfc4-17a2-7000-a120-b8c9c9e8201c', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28289', '1395', '2027-01-01 05:47:04.584+00', '27906', '01a2cfc4-17a2-7002-b552-c531369a024a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1769-7000-8348-d86af6d68319"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1396', '2027-01-01 05:47:04.587+00', '28289', '01a2cfc4-17a2-7002-b552-c531369a024a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28417', '1396', '2027-01-01 05:47:04.588+00', '28225', '01a2cfc4-17a2-7000-a120-b8c9c9e8201c', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28481', '1396', '2027-01-01 05:47:04.588+00', '28417', '01a2cfc4-17a2-7000-a120-b8c9c9e8201c', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28545', '1396', '2027-01-01 05:47:04.595+00', '28033', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '11', 'default', 'job', 'Released', '{"parent":"01a2cfc4-17a2-7000-a120-b8c9c9e8201c"}', NULL, NULL, NULL, NULL, NULL),
('28609', '1398', '2027-01-01 05:47:04.599+00', '28545', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cfc4-1769-7000-8348-d86af6d68319"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1399', '2027-01-01 05:47:04.608+00', '28609', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28737', '1400', '2027-01-01 05:47:04.622+00', '28673', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2cfc4-17a2-7000-a120-b8c9c9e8201c","failed":0}', '[{"id":"01a2cfc4-17a2-7001-99d2-d63a450cd829","result":"one"},{"id":"01a2cfc4-17a2-7002-b552-c531369a024a","result":"two"}]', NULL, NULL, NULL, NULL),
('28801', '1402', '2027-01-01 05:47:04.636+00', '28737', '01a2cfc4-1759-7000-a72a-eed7e4425a0b', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('2881', '827', '2027-01-01 05:42:02.548+00', NULL, '01a2cfc4-0fce-7000-82bc-8b96e5e78418', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cfc4-0fb2-7000-ac7c-eb10afc777f2","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T05:42:02.542Z","data":{"alert":"paused","project":"default","since":"2027-01-01T05:41:02.239Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('28865', '1412', '2027-01-01 05:47:04.735+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1412', '2027-01-01 05:47:04.735+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1412', '2027-01-01 05:47:04.744+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798782061962,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1412', '2027-01-01 05:47:04.744+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1412', '2027-01-01 05:47:04.746+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798782061962,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1412', '2027-01-01 05:47:04.746+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798782724746,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1420', '2027-01-01 05:47:04.785+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798782425785,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1431', '2027-01-01 05:47:04.87+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1431', '2027-01-01 05:47:04.87+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798782484870,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1434', '2027-01-01 05:47:04.876+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('2945', '827', '2027-01-01 05:42:02.55+00', '2561', '01a2cfc4-0fb2-7000-ac7c-eb10afc777f2', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('29505', '1445', '2027-01-01 05:53:04.927+00', NULL, '01a2cfc4-191c-7000-a31e-ef9a96cd6763', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798782784870}}', 'null', NULL, NULL, NULL, NULL),
('29569', '1445', '2027-01-01 05:53:04.923+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798782484870,"through":1798782724870,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29633', '1445', '2027-01-01 05:53:04.923+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798782784870,"jobId":"01a2cfc4-191c-7000-a31e-ef9a96cd6763","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1445', '2027-01-01 05:53:04.923+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798782844870,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1448', '2027-01-01 05:53:04.937+00', NULL, '01a2cfc4-1928-7000-bf80-0b676c4e40aa', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798782724746}}', 'null', NULL, NULL, NULL, NULL),
('29825', '1448', '2027-01-01 05:53:04.935+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798782724746,"jobId":"01a2cfc4-1928-7000-bf80-0b676c4e40aa","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29889', '1448', '2027-01-01 05:53:04.935+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798783024746,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1451', '2027-01-01 05:53:04.942+00', '29505', '01a2cfc4-191c-7000-a31e-ef9a96cd6763', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-18f4-7000-b42a-b83e9a86f26d"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1453', '2027-01-01 05:53:04.948+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cfc4-191c-7000-a31e-ef9a96cd6763","nextAt":1798782904948,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1454', '2027-01-01 05:53:04.951+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798782785951,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3009', '829', '2027-01-01 05:42:02.556+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1457', '2027-01-01 05:53:04.958+00', '29953', '01a2cfc4-191c-7000-a31e-ef9a96cd6763', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30209', '1460', '2027-01-01 05:53:04.985+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2cfc4-191c-7000-a31e-ef9a96cd6763","outcome":"succeeded","ranFor":16,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1473', '2027-01-01 05:53:05.075+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1484', '2027-01-01 05:59:05.144+00', NULL, '01a2cfc4-19f4-7000-9954-0de90b441a43', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798783144948}}', 'null', NULL, NULL, NULL, NULL),
('30401', '1484', '2027-01-01 05:59:05.138+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798782904948,"through":1798783084948,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1484', '2027-01-01 05:59:05.138+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798783144948,"jobId":"01a2cfc4-19f4-7000-9954-0de90b441a43","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1484', '2027-01-01 05:59:05.138+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798783204948,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1488', '2027-01-01 05:59:05.156+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1489', '2027-01-01 05:59:05.163+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798783146163,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1490', '2027-01-01 05:59:05.163+00', '30337', '01a2cfc4-19f4-7000-9954-0de90b441a43', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-19bb-7000-917b-14bc3d1b5904"}', NULL, NULL, NULL, NULL, NULL),
('3073', '831', '2027-01-01 05:42:02.559+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1492', '2027-01-01 05:59:05.171+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cfc4-19f4-7000-9954-0de90b441a43","nextAt":1798783265171,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30849', '1494', '2027-01-01 05:59:05.176+00', '30721', '01a2cfc4-19f4-7000-9954-0de90b441a43', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30913', '1497', '2027-01-01 05:59:05.19+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2cfc4-19f4-7000-9954-0de90b441a43","outcome":"succeeded","ranFor":13,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1509', '2027-01-01 05:59:05.265+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1510', '2027-01-01 05:59:05.273+00', NULL, '01a2cfc4-1a78-7000-9a14-448c90402e71', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798783145271,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('31105', '1510', '2027-01-01 05:59:05.271+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2cfc4-1a78-7000-9a14-448c90402e71","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31169', '1512', '2027-01-01 05:59:05.298+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1518', '2027-01-01 05:59:05.326+00', '31041', '01a2cfc4-1a78-7000-9a14-448c90402e71', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1a83-7000-92d2-ba0ad5558375"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1522', '2027-01-01 05:59:05.342+00', '31233', '01a2cfc4-1a78-7000-9a14-448c90402e71', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('31361', '1523', '2027-01-01 05:59:05.354+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798783146354,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3137', '833', '2027-01-01 05:42:02.582+00', '2881', '01a2cfc4-0fce-7000-82bc-8b96e5e78418', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1527', '2027-01-01 05:59:05.371+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2cfc4-1a78-7000-9a14-448c90402e71","outcome":"succeeded","ranFor":16,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31489', '1537', '2027-01-01 05:59:05.463+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1539', '2027-01-01 05:59:05.466+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31617', '1540', '2027-01-01 05:59:05.472+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1540', '2027-01-01 05:59:05.472+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1542', '2027-01-01 05:59:05.474+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1543', '2027-01-01 05:59:05.489+00', NULL, '01a2cfc4-1b4f-7000-9f02-a3e1503f3e7d', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Gone"', NULL, NULL, NULL, NULL),
('31873', '1545', '2027-01-01 05:59:05.506+00', NULL, 'ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798782061962,"name":"Diary.write"}', NULL, NULL, NULL, NULL, NULL),
('31937', '1545', '2027-01-01 05:59:05.514+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1556', '2027-01-01 05:59:05.566+00', '31809', '01a2cfc4-1b4f-7000-9f02-a3e1503f3e7d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1b5a-7000-9c9c-af376d38b003","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('3201', '834', '2027-01-01 05:42:02.588+00', '2945', '01a2cfc4-0fb2-7000-ac7c-eb10afc777f2', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1554', '2027-01-01 05:59:05.566+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798783146566,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('321', '763', '2027-01-01 05:41:02.058+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798782061962,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1559', '2027-01-01 05:59:05.603+00', '32001', '01a2cfc4-1b4f-7000-9f02-a3e1503f3e7d', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32257', '1570', '2027-01-01 05:59:05.69+00', NULL, 'c52fc497-3109-854b-8936-a68b92bf2e67', '2', 'default', 'actor', 'Snapshot', E'{"state":{"text":null,"cause":"deleted","at":1798783145690,"keptFrom":2},"name":"Diary\\u001fa-1"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1571', '2027-01-01 05:59:05.694+00', NULL, '01a2cfc4-1c1c-7000-b668-43ef22878a65', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"A line that a patch need not repeat"', NULL, NULL, NULL, NULL),
('32385', '1573', '2027-01-01 05:59:05.716+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1581', '2027-01-01 05:59:05.757+00', '32321', '01a2cfc4-1c1c-7000-b668-43ef22878a65', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1c26-7000-9b3e-da185bfcaac1","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32513', '1584', '2027-01-01 05:59:05.767+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '13', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798783146767,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32577', '1586', '2027-01-01 05:59:05.775+00', '32449', '01a2cfc4-1c1c-7000-b668-43ef22878a65', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32641', '1586', '2027-01-01 05:59:05.784+00', NULL, 'c52fc497-3109-854b-8936-a68b92bf2e67', '3', 'default', 'actor', 'Replaced', E'{"text":"[\\"A line that a patch need not repeat\\"]","job":"01a2cfc4-1c1c-7000-b668-43ef22878a65","message":"write","expires":true,"name":"Diary\\u001fa-1"}', NULL, NULL, NULL, NULL, NULL),
('3265', '835', '2027-01-01 05:42:02.594+00', '2625', '01a2cfc4-0ea3-7000-a2bd-ff4fb5f2e4b3', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32705', '1598', '2027-01-01 05:59:05.865+00', NULL, '01a2cfc4-1cc6-7000-bce5-ea67cf934b81', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Another"', NULL, NULL, NULL, NULL),
('32769', '1600', '2027-01-01 05:59:05.883+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '14', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1608', '2027-01-01 05:59:05.916+00', '32705', '01a2cfc4-1cc6-7000-bce5-ea67cf934b81', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1ccf-7000-a65a-0ed85989024c","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32897', '1610', '2027-01-01 05:59:05.925+00', '32833', '01a2cfc4-1cc6-7000-bce5-ea67cf934b81', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32961', '1611', '2027-01-01 05:59:05.927+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '15', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798783146927,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33025', '1610', '2027-01-01 05:59:05.927+00', NULL, 'c52fc497-3109-854b-8936-a68b92bf2e67', '4', 'default', 'actor', 'Patched', E'{"patch":"[[0,38],\\",\\\\\\"Another\\\\\\"\\",[38,1]]","job":"01a2cfc4-1cc6-7000-bce5-ea67cf934b81","message":"write","expires":true,"name":"Diary\\u001fa-1"}', NULL, NULL, NULL, NULL, NULL),
('33089', '1625', '2027-01-01 05:59:06.013+00', NULL, '01a2cfc4-1d5a-7000-9475-9fd9d3b0d7d6', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"[erased]","serial":true}]}', 'null', NULL, NULL, NULL, NULL),
('33153', '1627', '2027-01-01 05:59:06.034+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '16', 'default', 'schedule', 'RuleAwaited', '{"after":1798782424744,"coveredUntil":1798782424744,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33217', '1634', '2027-01-01 05:59:06.065+00', '33089', '01a2cfc4-1d5a-7000-9475-9fd9d3b0d7d6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1d63-7000-88f1-a83870c8ce03","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('33281', '1639', '2027-01-01 05:59:06.079+00', '33217', '01a2cfc4-1d5a-7000-9475-9fd9d3b0d7d6', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3329', '836', '2027-01-01 05:42:02.6+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('33345', '1637', '2027-01-01 05:59:06.08+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '17', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798783147080,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33473', '1652', '2027-01-01 05:59:06.17+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '1', 'default', 'actor_audit', 'Revealed', '{"of":1,"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33537', '1653', '2027-01-01 05:59:06.172+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', 'default', 'actor_audit', 'Erased', '{"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33601', '1654', '2027-01-01 05:59:06.182+00', '33281', '01a2cfc4-1d5a-7000-9475-9fd9d3b0d7d6', '4', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('33729', '1663', '2027-01-01 05:59:06.216+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '1', 'vault', 'job_type', 'Marked', '{"optedIn":true,"sensitive":{"payload":[["to"]]},"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('33793', '1667', '2027-01-01 05:59:06.224+00', NULL, '01a2cfc4-1e23-7000-a30b-13cb5a7001e6', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["sent"],"declares":{"deployedAt":1798783146205,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:hpAPAb7v33BMO4f4yNiwCt2MU9c5haDK"}]}', ' {"$encrypted":"b9eefded:42QhiWzAwFMRgNckyfpR3xxBnRgowWfgZHhF-TSgH9Rt18S6LZ2UCazYTk2Jy3GixII7v-nWejYAFrkxdwdkTl1zP56c7ACcCw","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('33857', '1669', '2027-01-01 05:59:06.226+00', NULL, '01a2cfc4-1e31-7000-9ce9-156c38c64574', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["bounced"],"declares":{"deployedAt":1798783146205,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:n27VgqLLBo8m9GnW94CkoFRKG2kjV1QB"}]}', ' {"$encrypted":"b9eefded:XKTP3XMkyBQ4-fFCHvM-7cDQr2mosreqTmsWgeL5aQTIUMXdxrvJlcb4u5tnjD4-xkFTFINFPfiyqGX4WQZawHpkrs6-ZhbdKw","to":"[sensitive]","template":"bounces"}', NULL, NULL, NULL, NULL),
('33921', '1671', '2027-01-01 05:59:06.238+00', NULL, 'ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', 'vault', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798783146205,"name":"recipient"}', NULL, NULL, NULL, NULL, NULL),
('3393', '838', '2027-01-01 05:42:02.605+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('33985', '1671', '2027-01-01 05:59:06.238+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '2', 'vault', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798783146205,"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('34049', '1681', '2027-01-01 05:59:06.278+00', '33793', '01a2cfc4-1e23-7000-a30b-13cb5a7001e6', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1e39-7000-89c1-1f49ba1643ae","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34113', '1681', '2027-01-01 05:59:06.278+00', NULL, 'bdc752d7-9fd8-8542-8c0c-c57e346a47bb', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830319146278,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:hpAPAb7v33BMO4f4yNiwCt2MU9c5haDK"}', NULL, NULL, NULL, NULL, NULL),
('34177', '1683', '2027-01-01 05:59:06.289+00', '34049', '01a2cfc4-1e23-7000-a30b-13cb5a7001e6', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:rUYMWgOgq-mKeXoDC4rE_1Svr0YmC_CMbaQxTdeEC384EcPzubrRXvdx6FUk0lXjfb3MoNa6dj5P"}', NULL, NULL, NULL, NULL),
('34241', '1685', '2027-01-01 05:59:06.299+00', '34177', '01a2cfc4-1e23-7000-a30b-13cb5a7001e6', '4', 'vault', 'job', 'Succeeded', '{"run":1}', ' {"$encrypted":"b9eefded:0zjBVBD_SpnFSEgw4X60stDuOJivXsTe1NiMxrWWKaKPl8VEmQuGiUzTgvnMqQMn2SFnd-CU6CL0"}', NULL, NULL, NULL, NULL),
('34305', '1687', '2027-01-01 05:59:06.307+00', '33857', '01a2cfc4-1e31-7000-9ce9-156c38c64574', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-1e39-7000-89c1-1f49ba1643ae","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34369', '1687', '2027-01-01 05:59:06.307+00', NULL, 'cffefb8f-0edb-84f7-80c1-0a7e4ab8b1a0', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830319146307,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:n27VgqLLBo8m9GnW94CkoFRKG2kjV1QB"}', NULL, NULL, NULL, NULL, NULL),
('34433', '1688', '2027-01-01 05:59:06.312+00', '34305', '01a2cfc4-1e31-7000-9ce9-156c38c64574', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:EWylSLi2t89WI8HpyfAX2KpPuL4hdRcClLDnFFTyChlD15w5ufCdZr3fyMZvPjYwUGTB-IK-rscf"}', NULL, NULL, NULL, NULL),
('34497', '1690', '2027-01-01 05:59:06.32+00', '34433', '01a2cfc4-1e31-7000-9ce9-156c38c64574', '4', 'vault', 'job', 'Failed', E'{"run":1,"failure":{"kind":"error","name":"Error","message":"[sensitive]","encrypted":" {\\"$encrypted\\":\\"b9eefded:WvF1hEMjmr-7nJ_ISQYTMNF0rOmau_8eyFSZ1HS5vojukIPgaHoZ0tRJeEf5CNPhWbCzQ6nvyj-ILR_GSgLUIehRh3HpXnvvjn4LOFQJeqPlF2TdlOlkgZfJFuIR6sG0TFQnMe4HgsS-7uSZU0e62394cH8M8TQjGH15Dms0Q2qhHQupgz8\\"}"}}', ' {"$encrypted":"b9eefded:IkDhaBVCwBrx9cSMtmpqINTizUjv_a-DO3MweekRUyiM73OfliRQz31lh6h_4gzc3pcDEpsWSh0"}', NULL, NULL, NULL, NULL),
('34561', '1690', '2027-01-01 05:59:06.32+00', '34497', '01a2cfc4-1e31-7000-9ce9-156c38c64574', '5', 'vault', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3457', '840', '2027-01-01 05:42:02.61+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('34625', '1695', '2027-01-01 05:59:06.363+00', NULL, '01a2cfc4-1eb5-7000-ad43-b54dd874c26a', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["unsent"],"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","idempotencyKey":"hmac:a0J1HV9UAgStjDMzECLzfAJsA5IRlGiN","uniqueKey":"hmac:a0J1HV9UAgStjDMzECLzfAJsA5IRlGiN","throttles":[{"name":"recipient","key":"hmac:a0J1HV9UAgStjDMzECLzfAJsA5IRlGiN"}]}', ' {"$encrypted":"b9eefded:jL4Enqx42tfDTx-VLzPnJFhlDA8AjaX1eBsXq_0PHqyJnwY0TzII5sEvYyLAPf_S-BIN-S4QB4Pu3IKbVZnZ5jbnwE57G5nh2A","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('34689', '1698', '2027-01-01 05:59:06.373+00', '34625', '01a2cfc4-1eb5-7000-ad43-b54dd874c26a', '2', 'vault', 'job', 'SignalSent', '{"name":"moved","idempotencyKey":"hmac:a0J1HV9UAgStjDMzECLzfAJsA5IRlGiN"}', ' {"$encrypted":"b9eefded:U0hBAMT9LC46mAW50e1qB8sIqnwpVWB6ktqXYowyoTxRfHdh9vg0fsHTwsSh"}', NULL, NULL, NULL, NULL),
('34753', '1701', '2027-01-01 05:59:06.377+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '1', 'vault', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:iFtHNO_IV2UtjBtL0D3H94c4l-dH6hzYJQVlBzUhu1uEO5c9wnuPUak_4sHzQ2C5uzGemBOMcwuSRjYvNRmFGV4P31zNjoLf1w\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34817', '1701', '2027-01-01 05:59:06.377+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '2', 'vault', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34881', '1703', '2027-01-01 05:59:06.38+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', 'vault', 'schedule', 'Paused', '{"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('34945', '1706', '2027-01-01 05:59:06.388+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('35009', '1707', '2027-01-01 05:59:06.391+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35073', '1707', '2027-01-01 05:59:06.391+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35137', '1710', '2027-01-01 05:59:06.397+00', NULL, 'efa924c5-75bb-8dfb-8734-3dbb06602941', '1', 'acme', 'key', 'Issued', '{"id":"key_84f72b3eed94a344","label":null,"hint":"sp_test_sk_…be64","name":"76146ab7e58afddad353b24ff57b4467f048a9767583da0ef3681952d56b1595"}', NULL, NULL, NULL, NULL, NULL),
('35201', '1712', '2027-01-01 05:59:06.4+00', NULL, '4a3cbc09-6fc7-839b-875d-8994e111e018', '1', 'acme', 'key', 'Issued', '{"id":"key_38d13f4990b8c4d3","label":null,"hint":"sp_test_sk_…2213","name":"0e62182da1a2cbe185ea76b84e91b389b6e9bd0f97e713d4c7d41efd47994743"}', NULL, NULL, NULL, NULL, NULL),
('3521', '842', '2027-01-01 05:42:02.613+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35265', '1713', '2027-01-01 05:59:06.403+00', NULL, 'efa924c5-75bb-8dfb-8734-3dbb06602941', '2', 'acme', 'key', 'Revoked', '{"name":"76146ab7e58afddad353b24ff57b4467f048a9767583da0ef3681952d56b1595"}', NULL, NULL, NULL, NULL, NULL),
('35329', '1714', '2027-01-01 05:59:06.405+00', NULL, '4a3cbc09-6fc7-839b-875d-8994e111e018', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"0e62182da1a2cbe185ea76b84e91b389b6e9bd0f97e713d4c7d41efd47994743"}', NULL, NULL, NULL, NULL, NULL),
('35393', '1718', '2027-01-01 05:59:06.458+00', NULL, '196ad4bc-9d84-8510-84da-82cc3943cec9', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"5"}', NULL, NULL, NULL, NULL, NULL),
('35457', '1718', '2027-01-01 05:59:06.459+00', NULL, '01a2cfc4-1f13-7000-b9f7-753846dea319', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('35521', '1724', '2027-01-01 05:59:06.497+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_38d13f4990b8c4d3"}', NULL, NULL, NULL, NULL, NULL),
('35585', '1736', '2027-01-01 05:59:06.55+00', '35457', '01a2cfc4-1f13-7000-b9f7-753846dea319', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('35649', '1745', '2027-01-01 05:59:07.045+00', '35585', '01a2cfc4-1f13-7000-b9f7-753846dea319', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('35713', '1752', '2027-01-01 05:59:07.09+00', '35649', '01a2cfc4-1f13-7000-b9f7-753846dea319', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_38d13f4990b8c4d3"}', NULL, NULL, NULL, NULL, NULL),
('35777', '1766', '2027-01-01 05:59:07.11+00', '35713', '01a2cfc4-1f13-7000-b9f7-753846dea319', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('35841', '1768', '2027-01-01 05:59:07.117+00', '35777', '01a2cfc4-1f13-7000-b9f7-753846dea319', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_38d13f4990b8c4d3"}', NULL, NULL, NULL, NULL, NULL),
('3585', '844', '2027-01-01 05:42:02.616+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798782182616,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35905', '1783', '2027-01-01 05:59:07.14+00', '35841', '01a2cfc4-1f13-7000-b9f7-753846dea319', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('35969', '1785', '2027-01-01 05:59:07.15+00', '35905', '01a2cfc4-1f13-7000-b9f7-753846dea319', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('36033', '1788', '2027-01-01 05:59:07.156+00', '35969', '01a2cfc4-1f13-7000-b9f7-753846dea319', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_38d13f4990b8c4d3"}', NULL, NULL, NULL, NULL, NULL),
('36097', '1792', '2027-01-01 05:59:07.168+00', NULL, '01a2cfc4-21db-7000-9214-a9d700ef81fa', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('36161', '1796', '2027-01-01 05:59:07.188+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798783146383,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('36225', '1796', '2027-01-01 05:59:07.19+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '18', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798783146383,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36289', '1796', '2027-01-01 05:59:07.19+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '19', 'default', 'schedule', 'RuleAwaited', '{"after":1798783147190,"coveredUntil":1798783147190,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36353', '1808', '2027-01-01 05:59:07.232+00', '36097', '01a2cfc4-21db-7000-9214-a9d700ef81fa', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-21e8-7000-a95a-7be92979f84d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36417', '1807', '2027-01-01 05:59:07.232+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', 'default', 'schedule', 'Planned', '{"nextAt":1798869547190,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('36481', '1808', '2027-01-01 05:59:07.232+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798869547232,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('3649', '853', '2027-01-01 05:43:02.658+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36545', '1811', '2027-01-01 05:59:07.244+00', '36353', '01a2cfc4-21db-7000-9214-a9d700ef81fa', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('36609', '1812', '2027-01-01 05:59:07.252+00', '36545', '01a2cfc4-21db-7000-9214-a9d700ef81fa', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798783207244}', NULL, NULL, NULL, NULL, NULL),
('36673', '1833', '2027-01-01 06:01:07.387+00', '36609', '01a2cfc4-21db-7000-9214-a9d700ef81fa', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('36737', '1837', '2027-01-01 06:01:07.404+00', '36673', '01a2cfc4-21db-7000-9214-a9d700ef81fa', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798783277404}', NULL, NULL, NULL, NULL, NULL),
('36801', '1850', '2027-01-01 06:01:07.478+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cfc4-2313-7000-8416-3ec0d62b8e9b,01a2cfc4-2313-7001-a6c3-8e24e5fb9edf,01a2cfc4-2313-7002-a78a-8e6742f003d6,01a2cfc4-2313-7003-afc9-5246d1584872,01a2cfc4-2313-7004-802c-5cf952f891ad}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('36865', '1859', '2027-01-01 06:01:07.534+00', '36801', '01a2cfc4-2313-7000-8416-3ec0d62b8e9b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-231c-7000-be83-a0d97d603dd7","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36929', '1860', '2027-01-01 06:01:07.541+00', '36865', '01a2cfc4-2313-7000-8416-3ec0d62b8e9b', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('36993', '1860', '2027-01-01 06:01:07.541+00', '36929', '01a2cfc4-2313-7000-8416-3ec0d62b8e9b', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37057', '1860', '2027-01-01 06:01:07.541+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799388067541,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37121', '1862', '2027-01-01 06:01:07.55+00', '36802', '01a2cfc4-2313-7001-a6c3-8e24e5fb9edf', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-231c-7000-be83-a0d97d603dd7","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('3713', '868', '2027-01-01 05:43:02.759+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37185', '1863', '2027-01-01 06:01:07.552+00', '37121', '01a2cfc4-2313-7001-a6c3-8e24e5fb9edf', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('37249', '1863', '2027-01-01 06:01:07.552+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37313', '1865', '2027-01-01 06:01:07.559+00', '36803', '01a2cfc4-2313-7002-a78a-8e6742f003d6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-231c-7000-be83-a0d97d603dd7","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('37377', '1866', '2027-01-01 06:01:07.564+00', '37313', '01a2cfc4-2313-7002-a78a-8e6742f003d6', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('37441', '1866', '2027-01-01 06:01:07.564+00', '37377', '01a2cfc4-2313-7002-a78a-8e6742f003d6', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37505', '1866', '2027-01-01 06:01:07.564+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799388067564,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37569', '1868', '2027-01-01 06:01:07.569+00', '36804', '01a2cfc4-2313-7003-afc9-5246d1584872', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-231c-7000-be83-a0d97d603dd7","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('37633', '1869', '2027-01-01 06:01:07.571+00', '37569', '01a2cfc4-2313-7003-afc9-5246d1584872', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('37697', '1869', '2027-01-01 06:01:07.571+00', '37633', '01a2cfc4-2313-7003-afc9-5246d1584872', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('37761', '1869', '2027-01-01 06:01:07.571+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798783867571,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('3777', '870', '2027-01-01 05:43:02.763+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37825', '1871', '2027-01-01 06:01:07.576+00', '36805', '01a2cfc4-2313-7004-802c-5cf952f891ad', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('37889', '1874', '2027-01-01 06:01:07.608+00', NULL, '01a2cfc4-2397-7000-9741-55160db982aa', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc42313700084163ec0d62b8e9b","spawnedBy":"01a2cfc4-2313-7000-8416-3ec0d62b8e9b"}', E'{"jobId":"01a2cfc4-2313-7000-8416-3ec0d62b8e9b","type":"Partner","queue":"default","at":1798783267541,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('37953', '1874', '2027-01-01 06:01:07.608+00', NULL, '01a2cfc4-2398-7000-b887-912b2ab77ffd', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc423137002a78a8e6742f003d6","spawnedBy":"01a2cfc4-2313-7002-a78a-8e6742f003d6"}', E'{"jobId":"01a2cfc4-2313-7002-a78a-8e6742f003d6","type":"Partner","queue":"default","at":1798783267564,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('38017', '1874', '2027-01-01 06:01:07.608+00', NULL, '01a2cfc4-2398-7001-adc4-e650a5a5efd4', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc423137003afc95246d1584872","spawnedBy":"01a2cfc4-2313-7003-afc9-5246d1584872"}', E'{"jobId":"01a2cfc4-2313-7003-afc9-5246d1584872","type":"Partner","queue":"default","at":1798783267571,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('38081', '1876', '2027-01-01 06:01:07.61+00', '37889', '01a2cfc4-2397-7000-9741-55160db982aa', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-231c-7000-be83-a0d97d603dd7"}', NULL, NULL, NULL, NULL, NULL),
('38145', '1878', '2027-01-01 06:01:07.613+00', '38081', '01a2cfc4-2397-7000-9741-55160db982aa', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('38209', '1879', '2027-01-01 06:01:07.617+00', '37953', '01a2cfc4-2398-7000-b887-912b2ab77ffd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-231c-7000-be83-a0d97d603dd7"}', NULL, NULL, NULL, NULL, NULL),
('38273', '1881', '2027-01-01 06:01:07.618+00', '38209', '01a2cfc4-2398-7000-b887-912b2ab77ffd', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('38337', '1882', '2027-01-01 06:01:07.619+00', '38017', '01a2cfc4-2398-7001-adc4-e650a5a5efd4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-231c-7000-be83-a0d97d603dd7"}', NULL, NULL, NULL, NULL, NULL),
('38401', '1884', '2027-01-01 06:01:07.622+00', '38337', '01a2cfc4-2398-7001-adc4-e650a5a5efd4', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3841', '872', '2027-01-01 05:43:02.765+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('38465', '1905', '2027-01-01 06:12:07.747+00', '36737', '01a2cfc4-21db-7000-9214-a9d700ef81fa', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('385', '763', '2027-01-01 05:41:02.058+00', NULL, '61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798782061962,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('38529', '1904', '2027-01-01 06:12:07.758+00', '37825', '01a2cfc4-2313-7004-802c-5cf952f891ad', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38593', '1912', '2027-01-01 06:12:07.784+00', '38529', '01a2cfc4-2313-7004-802c-5cf952f891ad', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-23f9-7000-813b-db9ad2cbe806","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('38657', '1913', '2027-01-01 06:12:07.791+00', '38593', '01a2cfc4-2313-7004-802c-5cf952f891ad', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('38721', '1913', '2027-01-01 06:12:07.791+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798783927791,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('38785', '1917', '2027-01-01 06:12:07.803+00', '38465', '01a2cfc4-21db-7000-9214-a9d700ef81fa', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798783937803}', NULL, NULL, NULL, NULL, NULL),
('38849', '1928', '2027-01-01 06:12:07.874+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cfc4-24a0-7000-bb92-80bb8068d540,01a2cfc4-24a0-7001-8cd2-cea4ee1ae239}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('38913', '1937', '2027-01-01 06:12:07.931+00', '38849', '01a2cfc4-24a0-7000-bb92-80bb8068d540', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-24a8-7000-844e-3c43d019afa0","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('38977', '1938', '2027-01-01 06:12:07.936+00', '38913', '01a2cfc4-24a0-7000-bb92-80bb8068d540', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('39041', '1938', '2027-01-01 06:12:07.936+00', '38977', '01a2cfc4-24a0-7000-bb92-80bb8068d540', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3905', '874', '2027-01-01 05:43:02.768+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('39105', '1938', '2027-01-01 06:12:07.936+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799388727936,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39169', '1940', '2027-01-01 06:12:07.946+00', '38850', '01a2cfc4-24a0-7001-8cd2-cea4ee1ae239', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-24a8-7000-844e-3c43d019afa0","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39233', '1941', '2027-01-01 06:12:07.949+00', '39169', '01a2cfc4-24a0-7001-8cd2-cea4ee1ae239', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('39297', '1941', '2027-01-01 06:12:07.949+00', '39233', '01a2cfc4-24a0-7001-8cd2-cea4ee1ae239', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('39361', '1941', '2027-01-01 06:12:07.949+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798784527949,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39425', '1943', '2027-01-01 06:12:07.978+00', NULL, '01a2cfc4-2509-7000-ad7c-45968ced930f', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc424a07000bb9280bb8068d540","spawnedBy":"01a2cfc4-24a0-7000-bb92-80bb8068d540"}', E'{"jobId":"01a2cfc4-24a0-7000-bb92-80bb8068d540","type":"Partner","queue":"default","at":1798783927936,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('39489', '1943', '2027-01-01 06:12:07.978+00', NULL, '01a2cfc4-2509-7001-b176-d47c99d8afc4', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cfc424a070018cd2cea4ee1ae239","spawnedBy":"01a2cfc4-24a0-7001-8cd2-cea4ee1ae239"}', E'{"jobId":"01a2cfc4-24a0-7001-8cd2-cea4ee1ae239","type":"Partner","queue":"default","at":1798783927949,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('39553', '1945', '2027-01-01 06:12:07.983+00', '39425', '01a2cfc4-2509-7000-ad7c-45968ced930f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-24a8-7000-844e-3c43d019afa0"}', NULL, NULL, NULL, NULL, NULL),
('39617', '1947', '2027-01-01 06:12:07.985+00', '39489', '01a2cfc4-2509-7001-b176-d47c99d8afc4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-24a8-7000-844e-3c43d019afa0"}', NULL, NULL, NULL, NULL, NULL),
('39681', '1948', '2027-01-01 06:12:07.986+00', '39553', '01a2cfc4-2509-7000-ad7c-45968ced930f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3969', '876', '2027-01-01 05:43:02.77+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('39745', '1950', '2027-01-01 06:12:07.987+00', '39617', '01a2cfc4-2509-7001-b176-d47c99d8afc4', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('39809', '1959', '2027-01-01 06:12:08.056+00', NULL, '01a2cfc4-2555-7000-bae4-69563b4424bd', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('39873', '1961', '2027-01-01 06:12:08.058+00', NULL, '01a2cfc4-2559-7000-9182-ffef7807aefc', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('39937', '1970', '2027-01-01 06:12:08.106+00', '39809', '01a2cfc4-2555-7000-bae4-69563b4424bd', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40001', '1975', '2027-01-01 06:12:08.128+00', '39873', '01a2cfc4-2559-7000-9182-ffef7807aefc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2560-7000-9f2a-31a790220414","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('40065', '1976', '2027-01-01 06:12:08.133+00', '40001', '01a2cfc4-2559-7000-9182-ffef7807aefc', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798791128133,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40129', '1976', '2027-01-01 06:12:08.133+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '1', 'default', 'hold', 'Held', E'{"until":1798791128133,"job":"01a2cfc4-2559-7000-9182-ffef7807aefc","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40193', '1986', '2027-01-01 06:12:08.199+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '2', 'default', 'hold', 'Released', E'{"name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40257', '1987', '2027-01-01 06:12:08.208+00', NULL, '01a2cfc4-25ef-7000-98c3-f0d0c1ac538a', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('40321', '1989', '2027-01-01 06:12:08.21+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('4033', '878', '2027-01-01 05:43:02.772+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('40385', '1991', '2027-01-01 06:12:08.213+00', NULL, '01a2cfc4-25f3-7000-9f71-1fbdb8054434', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('40449', '1993', '2027-01-01 06:12:08.217+00', NULL, '01a2cfc4-25f6-7000-9537-2c05311e5745', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('40513', '1996', '2027-01-01 06:12:08.221+00', NULL, '01a2cfc4-25fa-7000-8d2a-8a59f0b2902e', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2cfc4-25f6-7000-9537-2c05311e5745","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('40577', '1996', '2027-01-01 06:12:08.222+00', '40449', '01a2cfc4-25f6-7000-9537-2c05311e5745', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('40641', '1998', '2027-01-01 06:12:08.227+00', NULL, '01a2cfc4-2601-7000-a1ae-f470fde4f7ca', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('40705', '2000', '2027-01-01 06:12:08.228+00', NULL, '01a2cfc4-2603-7000-a357-952b56d6c5de', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('40769', '2002', '2027-01-01 06:12:08.229+00', NULL, '01a2cfc4-2605-7000-895e-3ae3c2547285', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('40833', '2004', '2027-01-01 06:12:08.231+00', NULL, '01a2cfc4-2606-7000-9560-09bf494d03a9', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('40897', '2006', '2027-01-01 06:12:08.232+00', NULL, '01a2cfc4-2608-7000-919c-daed5e642bf6', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('40961', '2008', '2027-01-01 06:12:08.235+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Priced","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0}', NULL, '{01a2cfc4-2609-7000-87a2-6830250da1fa,01a2cfc4-2609-7001-91d2-a23edffe4951,01a2cfc4-2609-7002-8329-d9fabfd846bd}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":4},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":4}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}"}', E'{"\\"ends\\"","\\"rests\\"","\\"waits\\""}'),
('41025', '2010', '2027-01-01 06:12:08.239+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798870328239,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41089', '2010', '2027-01-01 06:12:08.24+00', NULL, '01a2cfc4-260c-7000-a0a7-39c9a2b7c275', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('41153', '2012', '2027-01-01 06:12:08.242+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798870328242,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41217', '2013', '2027-01-01 06:12:08.245+00', NULL, '01a2cfc4-2615-7000-819f-7ef0d2bd7a56', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('41281', '2015', '2027-01-01 06:12:08.246+00', NULL, '01a2cfc4-2616-7000-8088-e0c65cafe193', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('41345', '2017', '2027-01-01 06:12:08.247+00', NULL, '01a2cfc4-2617-7000-abde-3299efed8f98', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('41409', '2019', '2027-01-01 06:12:08.249+00', NULL, '01a2cfc4-2618-7000-8e62-b676988663d4', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2cfc4261870008e62b676988663d4","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('41473', '2019', '2027-01-01 06:12:08.249+00', NULL, '01a2cfc4-2618-7001-9bfe-ea258b513e55', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cfc4261870008e62b676988663d4","batches":["01a2cfc4-2618-7000-8e62-b676988663d4"]}', '"done"', NULL, NULL, NULL, NULL),
('41537', '2019', '2027-01-01 06:12:08.249+00', NULL, '01a2cfc4-2618-7002-842d-db68ed13fa82', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2cfc4261870008e62b676988663d4","batches":["01a2cfc4-2618-7000-8e62-b676988663d4"]}', '"to do"', NULL, NULL, NULL, NULL),
('41601', '2019', '2027-01-01 06:12:08.249+00', NULL, '01a2cfc4-2618-7003-bdcb-bd2da26bf594', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2cfc4261870008e62b676988663d4","after":[{"id":"01a2cfc4-2618-7000-8e62-b676988663d4","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('41665', '2021', '2027-01-01 06:12:08.253+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('41729', '2021', '2027-01-01 06:12:08.253+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798787528253,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('41793', '2023', '2027-01-01 06:12:08.254+00', NULL, '01a2cfc4-261e-7000-899b-5aa175ce9ee4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798783146383,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('41857', '2035', '2027-01-01 06:12:08.312+00', '40641', '01a2cfc4-2601-7000-a1ae-f470fde4f7ca', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5"}', NULL, NULL, NULL, NULL, NULL),
('41921', '2037', '2027-01-01 06:12:08.327+00', '41857', '01a2cfc4-2601-7000-a1ae-f470fde4f7ca', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798791128327}', NULL, NULL, NULL, NULL, NULL),
('41985', '2040', '2027-01-01 06:12:08.342+00', '40705', '01a2cfc4-2603-7000-a357-952b56d6c5de', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5"}', NULL, NULL, NULL, NULL, NULL),
('42049', '2034', '2027-01-01 06:12:08.34+00', '40065', '01a2cfc4-2559-7000-9182-ffef7807aefc', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42113', '2043', '2027-01-01 06:12:08.354+00', '41985', '01a2cfc4-2603-7000-a357-952b56d6c5de', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798791128354}', NULL, NULL, NULL, NULL, NULL),
('42177', '2048', '2027-01-01 06:12:08.368+00', '42049', '01a2cfc4-2559-7000-9182-ffef7807aefc', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('42241', '2049', '2027-01-01 06:12:08.372+00', '42177', '01a2cfc4-2559-7000-9182-ffef7807aefc', '6', 'default', 'job', 'Snoozed', '{"run":2,"until":1798791128372,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42305', '2049', '2027-01-01 06:12:08.372+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', 'default', 'hold', 'Held', E'{"until":1798791128372,"job":"01a2cfc4-2559-7000-9182-ffef7807aefc","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42369', '2053', '2027-01-01 06:12:08.392+00', '40769', '01a2cfc4-2605-7000-895e-3ae3c2547285', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5"}', NULL, NULL, NULL, NULL, NULL),
('42433', '2055', '2027-01-01 06:12:08.396+00', '42369', '01a2cfc4-2605-7000-895e-3ae3c2547285', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":0}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('42497', '2057', '2027-01-01 06:12:08.412+00', '42433', '01a2cfc4-2605-7000-895e-3ae3c2547285', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('42561', '2059', '2027-01-01 06:12:08.419+00', '42497', '01a2cfc4-2605-7000-895e-3ae3c2547285', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798870328412}', NULL, NULL, NULL, NULL, NULL),
('42625', '2062', '2027-01-01 06:12:08.432+00', '40833', '01a2cfc4-2606-7000-9560-09bf494d03a9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('42689', '2062', '2027-01-01 06:12:08.432+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798870328432,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42753', '2064', '2027-01-01 06:12:08.438+00', '42625', '01a2cfc4-2606-7000-9560-09bf494d03a9', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('42817', '2066', '2027-01-01 06:12:08.442+00', '40897', '01a2cfc4-2608-7000-919c-daed5e642bf6', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('42881', '2070', '2027-01-01 06:12:08.451+00', '40961', '01a2cfc4-2609-7000-87a2-6830250da1fa', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('42945', '2070', '2027-01-01 06:12:08.451+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '1', 'default', 'gate', 'Spent', E'{"count":4,"until":1798818488451,"used":4,"limit":10,"refill":{"at":1798783928451,"gained":0,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43009', '2071', '2027-01-01 06:12:08.454+00', '42881', '01a2cfc4-2609-7000-87a2-6830250da1fa', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"ends"', NULL, NULL, NULL, NULL),
('43073', '2073', '2027-01-01 06:12:08.458+00', '40962', '01a2cfc4-2609-7001-91d2-a23edffe4951', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('43137', '2073', '2027-01-01 06:12:08.458+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '2', 'default', 'gate', 'Spent', E'{"count":5,"until":1798861688451,"used":9,"limit":10,"refill":{"at":1798783928458,"gained":70,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43201', '2074', '2027-01-01 06:12:08.462+00', '43073', '01a2cfc4-2609-7001-91d2-a23edffe4951', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798791128462}', NULL, NULL, NULL, NULL, NULL),
('43265', '2078', '2027-01-01 06:12:08.471+00', '40963', '01a2cfc4-2609-7002-8329-d9fabfd846bd', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"letters","key":""}}', NULL, NULL, NULL, NULL, NULL),
('43329', '2082', '2027-01-01 06:12:08.485+00', '41089', '01a2cfc4-260c-7000-a0a7-39c9a2b7c275', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43393', '2082', '2027-01-01 06:12:08.485+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798870328485,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43457', '2083', '2027-01-01 06:12:08.488+00', '43329', '01a2cfc4-260c-7000-a0a7-39c9a2b7c275', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('43521', '2084', '2027-01-01 06:12:08.489+00', '41217', '01a2cfc4-2615-7000-819f-7ef0d2bd7a56', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5"}', NULL, NULL, NULL, NULL, NULL),
('43585', '2085', '2027-01-01 06:12:08.496+00', '43521', '01a2cfc4-2615-7000-819f-7ef0d2bd7a56', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('43649', '2088', '2027-01-01 06:12:08.5+00', '41281', '01a2cfc4-2616-7000-8088-e0c65cafe193', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5"}', NULL, NULL, NULL, NULL, NULL),
('43713', '2089', '2027-01-01 06:12:08.508+00', '43649', '01a2cfc4-2616-7000-8088-e0c65cafe193', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('43777', '2090', '2027-01-01 06:12:08.51+00', '41345', '01a2cfc4-2617-7000-abde-3299efed8f98', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5"}', NULL, NULL, NULL, NULL, NULL),
('43841', '2091', '2027-01-01 06:12:08.515+00', NULL, '01a2cfc4-2721-7000-b937-3d396bf2d4be', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2cfc426177000abde3299efed8f98","spawnedBy":"01a2cfc4-2617-7000-abde-3299efed8f98"}', '"from the child"', NULL, NULL, NULL, NULL),
('43905', '2091', '2027-01-01 06:12:08.517+00', '43777', '01a2cfc4-2617-7000-abde-3299efed8f98', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2cfc4-2721-7000-b937-3d396bf2d4be","count":1}', '["01a2cfc4-2721-7000-b937-3d396bf2d4be"]', NULL, NULL, NULL, NULL),
('43969', '2093', '2027-01-01 06:12:08.522+00', '43905', '01a2cfc4-2617-7000-abde-3299efed8f98', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cfc4-2721-7000-b937-3d396bf2d4be"]}', NULL, NULL, NULL, NULL, NULL),
('44033', '2093', '2027-01-01 06:12:08.527+00', '43841', '01a2cfc4-2721-7000-b937-3d396bf2d4be', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('44097', '2097', '2027-01-01 06:12:08.534+00', '41473', '01a2cfc4-2618-7001-9bfe-ea258b513e55', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5"}', NULL, NULL, NULL, NULL, NULL),
('44161', '2098', '2027-01-01 06:12:08.537+00', '44097', '01a2cfc4-2618-7001-9bfe-ea258b513e55', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('44225', '2098', '2027-01-01 06:12:08.54+00', '41409', '01a2cfc4-2618-7000-8e62-b676988663d4', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('44289', '2100', '2027-01-01 06:12:08.544+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798783146383,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('44353', '2110', '2027-01-01 06:12:08.564+00', '41793', '01a2cfc4-261e-7000-899b-5aa175ce9ee4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-2624-7000-b90c-dd59918d93a5","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('44417', '2111', '2027-01-01 06:12:08.567+00', '44353', '01a2cfc4-261e-7000-899b-5aa175ce9ee4', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('44481', '2124', '2027-01-01 06:12:08.658+00', NULL, '01a2cfc4-27ad-7000-a07a-dbe0f80fa13e', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('44545', '2131', '2027-01-01 06:12:08.694+00', '44481', '01a2cfc4-27ad-7000-a07a-dbe0f80fa13e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cfc4-279b-7000-9b75-5e5ecb0623ce","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('44609', '2133', '2027-01-01 06:12:08.714+00', NULL, '01a2cfc4-27e9-7000-aa30-e77d03d19682', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('44673', '2137', '2027-01-01 06:12:08.733+00', '44609', '01a2cfc4-27e9-7000-aa30-e77d03d19682', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('44737', '2138', '2027-01-01 06:12:08.755+00', NULL, '01a2cfc4-2812-7000-960d-4f21788b187b', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('44801', '2141', '2027-01-01 06:12:08.765+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cfc4-2812-7000-960d-4f21788b187b","run":0,"until":1798783958765,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('44865', '2141', '2027-01-01 06:12:08.765+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cfc4-2812-7000-960d-4f21788b187b","run":0,"until":1798783958765,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('449', '763', '2027-01-01 05:41:02.058+00', NULL, 'b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798782061962,"name":"memory"}', NULL, NULL, NULL, NULL, NULL),
('44929', '2141', '2027-01-01 06:12:08.765+00', '44737', '01a2cfc4-2812-7000-960d-4f21788b187b', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798783958765}', NULL, NULL, NULL, NULL, NULL),
('44993', '2142', '2027-01-01 06:12:08.797+00', NULL, '01a2cfc4-283d-7000-82cc-48f4efe0079f', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('45057', '2144', '2027-01-01 06:12:08.8+00', '44993', '01a2cfc4-283d-7000-82cc-48f4efe0079f', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('45121', '2144', '2027-01-01 06:12:08.8+00', '45057', '01a2cfc4-283d-7000-82cc-48f4efe0079f', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('45185', '2145', '2027-01-01 06:12:08.813+00', NULL, '01a2cfc4-284b-7000-a71d-86c477ac2076', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('45249', '2145', '2027-01-01 06:12:08.813+00', NULL, '196ad4bc-9d84-8510-84da-82cc3943cec9', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1798848000000, "name" : "5"}', NULL, NULL, NULL, NULL, NULL),
('45313', '2154', '2027-01-01 06:12:08.838+00', '45185', '01a2cfc4-284b-7000-a71d-86c477ac2076', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('513', '763', '2027-01-01 05:41:02.058+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798782061962,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('577', '763', '2027-01-01 05:41:02.058+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798782061962,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('641', '763', '2027-01-01 05:41:02.058+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('65', '763', '2027-01-01 05:41:02.058+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798782061962,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '763', '2027-01-01 05:41:02.058+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798782061962,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('769', '763', '2027-01-01 05:41:02.058+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798782061962,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('833', '763', '2027-01-01 05:41:02.058+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798782061962,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('897', '763', '2027-01-01 05:41:02.058+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798782061962,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('961', '763', '2027-01-01 05:41:02.058+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798782061962,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2112:2112:', '2112', '7725710126240058994', '2027-01-01 06:12:08.577+00', '708', '44417', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 05:41:01.967+00', '2027-01-01 05:41:02.035+00', '2027-01-01 06:43:13.773+00', '{755}'),
('30', '65', '1857', '2027-01-01 05:41:02.058+00', '2027-01-01 05:41:02.112+00', '2027-01-01 06:43:13.682+00', '{763}'),
('317', '3713', '20225', '2027-01-01 05:43:02.759+00', '2027-01-01 05:43:03.304+00', '2027-01-01 06:41:12.981+00', '{1045,913,1129,1030,881,882,1034,923,1123,953,1090,1115,1033,872,946,889,1006,943,1089,945,981,1091,984,1081,1082,948,1121,893,1040,999,868,936,1025,975,1122,1079,1069,986,1094,1046,895,890,1104,1063,1097,1116,1087,969,1058,1052,1019,1132,965,1047,1016,1085,974,1078,1056,1110,931,885,1028,927,1060,1039,886,1032,914,1022,1065,1027,878,966,887,1070,1010,921,918,891,1120,903,1023,976,888,1053,1001,937,925,1107,996,995,1051,968,1037,1009,1076,907,1071,985,961,939,1113,896,1093,1067,1043,940,993,988,1020,924,1012,874,967,962,1128,910,897,951,920,983,900,1059,950,938,930,977,1119,942,1108,1112,1061,952,1080,978,1092,958,1049,1077,982,915,997,935,1102,1075,959,1057,1111,1084,970,964,963,933,919,1106,1002,1098,917,1074,1124,1018,991,1011,1083,906,1041,1099,880,1054,1013,972,905,1000,1100,1015,1066,960,929,901,876,971,1064,1007,1055,1026,1014,1072,944,904,932,1131,928,1096,1003,902,1073,1118,1038,955,898,1029,1062,1048,992,957,883,980,908,1004,1095,1103,998,894,1005,1130,916,973,1036,1127,941,1042,1068,1021,922,892,990,912,954,870,994,884,949,1086,1024,989,1031,1109,979,1044,1008,987,911,899,1101,956,909,1125,1088,934,1117,1105,1126,1114,947,1050,1017,1035,926}'),
('326', '20289', '20801', '2027-01-01 05:43:03.303+00', '2027-01-01 05:43:03.333+00', '2027-01-01 06:41:12.437+00', '{1133,1142,1135,1136,1143,1140,1141,1139}'),
('331', '20865', '21121', '2027-01-01 05:43:03.337+00', '2027-01-01 05:43:03.364+00', '2027-01-01 06:41:12.403+00', '{1150,1157,1147,1153,1155}'),
('340', '21185', '21505', '2027-01-01 05:43:03.368+00', '2027-01-01 05:43:03.392+00', '2027-01-01 06:41:12.372+00', '{1164,1168,1160,1166}'),
('342', '21569', '21633', '2027-01-01 05:43:03.391+00', '2027-01-01 05:43:03.42+00', '2027-01-01 06:41:12.349+00', '{1170,1175}'),
('344', '21697', '21761', '2027-01-01 05:43:03.47+00', '2027-01-01 05:43:03.493+00', '2027-01-01 06:41:12.27+00', '{1187,1184}'),
('349', '21825', '22081', '2027-01-01 05:43:03.491+00', '2027-01-01 05:43:03.526+00', '2027-01-01 06:41:12.249+00', '{1192,1196,1194,1188}'),
('35', '1921', '2177', '2027-01-01 05:41:02.177+00', '2027-01-01 05:41:02.263+00', '2027-01-01 06:43:13.563+00', '{779,777,787}'),
('350', '22209', '22209', '2027-01-01 05:43:03.551+00', '2027-01-01 05:43:03.556+00', '2027-01-01 06:41:12.189+00', '{1200}'),
('353', '22145', '22337', '2027-01-01 05:43:03.531+00', '2027-01-01 05:43:03.586+00', '2027-01-01 06:41:12.209+00', '{1199,1206}'),
('360', '22401', '22785', '2027-01-01 05:43:03.58+00', '2027-01-01 05:43:03.615+00', '2027-01-01 06:41:12.16+00', '{1217,1218,1209,1216,1211}'),
('364', '22849', '23041', '2027-01-01 05:43:03.615+00', '2027-01-01 05:43:03.644+00', '2027-01-01 06:41:12.125+00', '{1225,1224,1221}'),
('366', '23105', '23169', '2027-01-01 05:43:03.646+00', '2027-01-01 05:43:03.679+00', '2027-01-01 06:41:12.094+00', '{1231,1228}'),
('369', '23233', '23361', '2027-01-01 05:43:03.684+00', '2027-01-01 05:43:03.711+00', '2027-01-01 06:41:12.056+00', '{1236,1237,1233}'),
('374', '23425', '23681', '2027-01-01 05:43:03.717+00', '2027-01-01 05:43:03.739+00', '2027-01-01 06:41:12.023+00', '{1246,1247,1249,1241,1244}'),
('38', '2241', '2369', '2027-01-01 05:41:02.367+00', '2027-01-01 05:42:02.437+00', '2027-01-01 06:17:08.157+00', '{799,811,801}'),
('404', '23745', '25537', '2027-01-01 05:43:03.826+00', '2027-01-01 05:45:04.067+00', '2027-01-01 06:41:11.914+00', '{1300,1291,1287,1259,1261,1278,1286,1289,1299,1297,1295,1282,1288,1263,1274,1260,1281,1285,1290,1298,1276}'),
('405', '25601', '25601', '2027-01-01 05:45:04.086+00', '2027-01-01 05:45:04.089+00', '2027-01-01 06:39:11.654+00', '{1302}'),
('407', '25665', '25729', '2027-01-01 05:45:04.089+00', '2027-01-01 05:45:04.1+00', '2027-01-01 06:39:11.651+00', '{1306,1308}'),
('411', '25793', '25985', '2027-01-01 05:47:04.217+00', '2027-01-01 05:47:04.257+00', '2027-01-01 06:15:10.729+00', '{1333,1336,1330,1335}'),
('415', '26049', '26177', '2027-01-01 05:47:04.255+00', '2027-01-01 05:47:04.285+00', '2027-01-01 06:15:10.691+00', '{1337}'),
('420', '26241', '26497', '2027-01-01 05:47:04.28+00', '2027-01-01 05:47:04.314+00', '2027-01-01 06:15:10.666+00', '{1348,1347,1343,1349}'),
('426', '26561', '26881', '2027-01-01 05:47:04.313+00', '2027-01-01 05:47:04.342+00', '2027-01-01 06:15:10.633+00', '{1355,1350,1356}'),
('428', '26945', '27009', '2027-01-01 05:47:04.351+00', '2027-01-01 05:47:04.363+00', '2027-01-01 06:15:10.595+00', '{1359,1362}'),
('457', '27073', '28801', '2027-01-01 05:47:04.437+00', '2027-01-01 05:47:04.645+00', '2027-01-01 06:15:10.509+00', '{1402,1394,1399,1389,1392,1376,1387,1395,1374,1377,1388,1378,1398,1396,1393,1400}'),
('464', '28865', '29249', '2027-01-01 05:47:04.735+00', '2027-01-01 05:47:04.795+00', '2027-01-01 06:15:10.211+00', '{1412,1420}'),
('479', '29313', '30209', '2027-01-01 05:47:04.87+00', '2027-01-01 05:53:04.99+00', '2027-01-01 06:37:10.87+00', '{1434,1445,1457,1451,1460,1453,1448,1454,1431}'),
('490', '30273', '30913', '2027-01-01 05:53:05.075+00', '2027-01-01 05:59:05.194+00', '2027-01-01 06:31:10.665+00', '{1490,1484,1492,1488,1473,1489,1497,1494}'),
('498', '30977', '31425', '2027-01-01 05:59:05.265+00', '2027-01-01 05:59:05.379+00', '2027-01-01 06:25:10.475+00', '{1510,1512,1509,1527,1523,1518,1522}'),
('510', '31489', '32193', '2027-01-01 05:59:05.463+00', '2027-01-01 05:59:05.617+00', '2027-01-01 06:25:10.277+00', '{1556,1554,1540,1545,1542,1543,1559,1539,1537}'),
('517', '32257', '32641', '2027-01-01 05:59:05.69+00', '2027-01-01 05:59:05.794+00', '2027-01-01 06:25:10.05+00', '{1570,1586,1584,1571,1581,1573}'),
('523', '32705', '33025', '2027-01-01 05:59:05.865+00', '2027-01-01 05:59:05.944+00', '2027-01-01 06:25:09.875+00', '{1598,1610,1611,1600,1608}'),
('529', '33089', '33409', '2027-01-01 05:59:06.013+00', '2027-01-01 05:59:06.101+00', '2027-01-01 06:25:09.727+00', '{1625,1634,1639,1637,1627}'),
('547', '33473', '34561', '2027-01-01 05:59:06.17+00', '2027-01-01 05:59:06.332+00', '2027-01-01 06:25:09.57+00', '{1688,1653,1654,1669,1663,1687,1690,1681,1671,1685,1667,1656,1652,1683}'),
('553', '34625', '34945', '2027-01-01 05:59:06.363+00', '2027-01-01 05:59:06.393+00', '2027-01-01 06:25:09.377+00', '{1701,1703,1695,1706,1698}'),
('559', '35009', '35329', '2027-01-01 05:59:06.391+00', '2027-01-01 05:59:06.449+00', '2027-01-01 06:25:09.349+00', '{1710,1707,1712,1713,1714}'),
('561', '35393', '35457', '2027-01-01 05:59:06.458+00', '2027-01-01 05:59:06.479+00', '2027-01-01 06:25:09.282+00', '{1718}'),
('562', '35521', '35521', '2027-01-01 05:59:06.497+00', '2027-01-01 05:59:06.509+00', '2027-01-01 06:25:09.243+00', '{1724}'),
('563', '35585', '35585', '2027-01-01 05:59:06.55+00', '2027-01-01 05:59:06.584+00', '2027-01-01 06:25:09.19+00', '{1736}'),
('566', '35649', '35777', '2027-01-01 05:59:07.045+00', '2027-01-01 05:59:07.118+00', '2027-01-01 06:25:08.695+00', '{1766,1745,1752}'),
('568', '35841', '35905', '2027-01-01 05:59:07.117+00', '2027-01-01 05:59:07.144+00', '2027-01-01 06:25:08.623+00', '{1783,1768}'),
('571', '35969', '36097', '2027-01-01 05:59:07.15+00', '2027-01-01 05:59:07.174+00', '2027-01-01 06:25:08.59+00', '{1788,1792,1785}'),
('574', '36161', '36289', '2027-01-01 05:59:07.188+00', '2027-01-01 05:59:07.201+00', '2027-01-01 06:25:08.552+00', '{1796}'),
('579', '36353', '36609', '2027-01-01 05:59:07.232+00', '2027-01-01 05:59:07.26+00', '2027-01-01 06:25:08.508+00', '{1811,1807,1808,1812}'),
('58', '2433', '3649', '2027-01-01 05:42:02.514+00', '2027-01-01 05:43:02.681+00', '2027-01-01 06:42:13.226+00', '{834,853,831,840,833,829,827,836,838,844,842,824,835}'),
('581', '36673', '36737', '2027-01-01 06:01:07.387+00', '2027-01-01 06:01:07.411+00', '2027-01-01 06:23:08.353+00', '{1837,1833}'),
('602', '36801', '37825', '2027-01-01 06:01:07.478+00', '2027-01-01 06:01:07.592+00', '2027-01-01 06:23:08.262+00', '{1868,1866,1869,1859,1862,1871,1850,1863,1860,1865}'),
('611', '37889', '38401', '2027-01-01 06:01:07.608+00', '2027-01-01 06:01:07.632+00', '2027-01-01 06:23:08.132+00', '{1878,1876,1879,1884,1882,1881,1874}'),
('617', '38465', '38785', '2027-01-01 06:12:07.747+00', '2027-01-01 06:12:07.81+00', '2027-01-01 06:12:07.81+00', '{1913,1917,1904,1912,1905}'),
('627', '38849', '39361', '2027-01-01 06:12:07.874+00', '2027-01-01 06:12:07.963+00', '2027-01-01 06:12:07.963+00', '{1937,1941,1928,1940,1938}'),
('633', '39425', '39745', '2027-01-01 06:12:07.978+00', '2027-01-01 06:12:07.991+00', '2027-01-01 06:12:07.991+00', '{1947,1950,1943,1945,1948}'),
('639', '39809', '40129', '2027-01-01 06:12:08.056+00', '2027-01-01 06:12:08.148+00', '2027-01-01 06:12:08.148+00', '{1970,1961,1975,1959,1976}'),
('667', '40193', '41793', '2027-01-01 06:12:08.199+00', '2027-01-01 06:12:08.291+00', '2027-01-01 06:12:08.291+00', '{1998,2023,2021,2017,2002,1996,1993,1987,2000,2006,2010,1991,2015,2008,2013,2019,2012,1989,1986,2004}'),
('668', '41857', '41857', '2027-01-01 06:12:08.312+00', '2027-01-01 06:12:08.321+00', '2027-01-01 06:12:08.321+00', '{2035}'),
('670', '41921', '41985', '2027-01-01 06:12:08.327+00', '2027-01-01 06:12:08.349+00', '2027-01-01 06:12:08.349+00', '{2040,2037}'),
('673', '42049', '42177', '2027-01-01 06:12:08.34+00', '2027-01-01 06:12:08.377+00', '2027-01-01 06:12:08.377+00', '{2034,2043,2048}'),
('677', '42241', '42433', '2027-01-01 06:12:08.372+00', '2027-01-01 06:12:08.409+00', '2027-01-01 06:12:08.409+00', '{2053,2055,2049}'),
('681', '42497', '42689', '2027-01-01 06:12:08.412+00', '2027-01-01 06:12:08.437+00', '2027-01-01 06:12:08.437+00', '{2059,2057,2062}'),
('689', '42753', '43201', '2027-01-01 06:12:08.438+00', '2027-01-01 06:12:08.464+00', '2027-01-01 06:12:08.464+00', '{2071,2064,2074,2066,2073,2070}'),
('694', '43265', '43521', '2027-01-01 06:12:08.471+00', '2027-01-01 06:12:08.495+00', '2027-01-01 06:12:08.495+00', '{2083,2082,2084,2078}'),
('700', '43585', '43905', '2027-01-01 06:12:08.496+00', '2027-01-01 06:12:08.523+00', '2027-01-01 06:12:08.523+00', '{2085,2091,2088,2089,2090}'),
('706', '43969', '44289', '2027-01-01 06:12:08.522+00', '2027-01-01 06:12:08.551+00', '2027-01-01 06:12:08.551+00', '{2098,2097,2100,2093}'),
('708', '44353', '44417', '2027-01-01 06:12:08.564+00', '2027-01-01 06:12:08.577+00', '2027-01-01 06:12:08.577+00', '{2110,2111}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2027-01-01 05:59:06.529+00', '2027-01-01 06:59:07.035+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 00:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 00:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":33,"wait.20":1,"wait.sum":423764,"run.13":1,"run.sum":579,"succeeded":24,"wait.18":4,"run.11":2,"run.8":2,"wait.19":2,"run.12":4,"wait.21":3,"run.16":3,"wait.12":2,"run.10":1,"wait.11":1,"wait.15":2,"run.4":1,"wait.16":1,"run.3":5,"cancelled":4,"run.17":2,"wait.4":1,"run.2":3,"wait.17":2,"wait.59":3,"run.19":1,"wait.3":2,"run.15":1,"run.5":1,"failed":3,"wait.63":2,"run.9":2,"deadLettered":4,"run.6":1,"wait.25":3,"wait.23":1,"wait.27":2,"run.7":1,"run.21":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":78}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":38}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":18}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.3":1,"wait.sum":215,"run.5":1,"run.sum":17,"wait.17":1,"run.6":1,"wait.21":2,"run.3":2}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.18":2,"wait.sum":243,"run.11":1,"run.sum":78,"run.8":1,"wait.19":1,"run.12":1,"wait.21":1,"run.16":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":11,"succeeded":9,"wait.15":2,"wait.sum":181421,"run.4":1,"run.sum":72,"wait.16":1,"run.3":3,"cancelled":1,"wait.19":1,"run.2":3,"wait.17":1,"wait.12":1,"wait.59":1,"run.8":1,"failed":2,"wait.63":1,"run.9":1,"deadLettered":2,"wait.25":2,"wait.23":1,"run.11":1,"run.12":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":64,"run.13":1,"run.sum":20}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120787,"run.9":1,"run.sum":18,"enqueued":2,"failed":1,"wait.27":1,"run.7":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.18":1,"wait.sum":87,"run.12":2,"run.sum":45,"wait.12":1,"run.10":1,"wait.11":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.18":1,"wait.sum":120794,"run.17":2,"run.sum":291,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":2,"run.19":1,"wait.3":1,"run.15":1,"wait.27":1,"run.21":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":153,"run.16":1,"run.sum":38,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":34}'),
('2027-01-01 00:00:00+00', '21600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":33,"wait.20":1,"wait.sum":423764,"run.13":1,"run.sum":579,"succeeded":24,"wait.18":4,"run.11":2,"run.8":2,"wait.19":2,"run.12":4,"wait.21":3,"run.16":3,"wait.12":2,"run.10":1,"wait.11":1,"wait.15":2,"run.4":1,"wait.16":1,"run.3":5,"cancelled":4,"run.17":2,"wait.4":1,"run.2":3,"wait.17":2,"wait.59":3,"run.19":1,"wait.3":2,"run.15":1,"run.5":1,"failed":3,"wait.63":2,"run.9":2,"deadLettered":4,"run.6":1,"wait.25":3,"wait.23":1,"wait.27":2,"run.7":1,"run.21":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":78}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":38}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":18}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.3":1,"wait.sum":215,"run.5":1,"run.sum":17,"wait.17":1,"run.6":1,"wait.21":2,"run.3":2}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.18":2,"wait.sum":243,"run.11":1,"run.sum":78,"run.8":1,"wait.19":1,"run.12":1,"wait.21":1,"run.16":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":11,"succeeded":9,"wait.15":2,"wait.sum":181421,"run.4":1,"run.sum":72,"wait.16":1,"run.3":3,"cancelled":1,"wait.19":1,"run.2":3,"wait.17":1,"wait.12":1,"wait.59":1,"run.8":1,"failed":2,"wait.63":1,"run.9":1,"deadLettered":2,"wait.25":2,"wait.23":1,"run.11":1,"run.12":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":64,"run.13":1,"run.sum":20}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120787,"run.9":1,"run.sum":18,"enqueued":2,"failed":1,"wait.27":1,"run.7":1,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.18":1,"wait.sum":87,"run.12":2,"run.sum":45,"wait.12":1,"run.10":1,"wait.11":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.18":1,"wait.sum":120794,"run.17":2,"run.sum":291,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":2,"run.19":1,"wait.3":1,"run.15":1,"wait.27":1,"run.21":1}'),
('2027-01-01 05:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":153,"run.16":1,"run.sum":38,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 05:00:00+00', '3600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":34}'),
('2027-01-01 05:00:00+00', '3600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":17,"succeeded":6,"wait.17":1,"wait.sum":1287,"run.6":1,"run.sum":177,"wait.21":2,"run.3":3,"wait.25":3,"wait.23":1,"run.11":1,"failed":2,"run.12":1,"deadLettered":3,"wait.27":2,"run.7":1,"run.21":1,"run.16":1,"cancelled":3}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":38}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":7}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.17":1,"wait.sum":212,"run.6":1,"run.sum":12,"wait.21":2,"run.3":2}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.25":2,"wait.sum":452,"run.3":1,"run.sum":36,"wait.23":1,"run.11":1,"failed":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.27":1,"wait.sum":220,"run.7":1,"run.sum":7,"deadLettered":1}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":250,"run.21":1,"run.sum":84}'),
('2027-01-01 05:40:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":153,"run.16":1,"run.sum":38,"deadLettered":1}'),
('2027-01-01 05:41:00+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 05:41:00+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 05:42:00+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 05:42:00+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.17":1,"wait.sum":1287,"run.6":1,"run.sum":177,"wait.21":2,"run.3":3,"wait.25":3,"wait.23":1,"run.11":1,"failed":2,"run.12":1,"deadLettered":3,"wait.27":2,"run.7":1,"run.21":1,"run.16":1}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":38}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":7}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.17":1,"wait.sum":212,"run.6":1,"run.sum":12,"wait.21":2,"run.3":2}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.25":2,"wait.sum":452,"run.3":1,"run.sum":36,"wait.23":1,"run.11":1,"failed":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.27":1,"wait.sum":220,"run.7":1,"run.sum":7,"deadLettered":1}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":250,"run.21":1,"run.sum":84}'),
('2027-01-01 05:43:00+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":153,"run.16":1,"run.sum":38,"deadLettered":1}'),
('2027-01-01 05:45:00+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.3":1,"wait.sum":361667,"run.5":1,"run.sum":82,"wait.15":1,"run.2":2,"wait.12":1,"wait.59":2,"run.8":1,"failed":1,"wait.63":2,"run.9":2,"deadLettered":1,"run.17":1}'),
('2027-01-01 05:45:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":11}'),
('2027-01-01 05:45:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.3":1,"wait.sum":3,"run.5":1,"run.sum":5}'),
('2027-01-01 05:45:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.15":1,"wait.sum":180803,"run.2":2,"run.sum":24,"wait.12":1,"wait.59":1,"run.8":1,"failed":1,"wait.63":1,"run.9":1,"deadLettered":1}'),
('2027-01-01 05:45:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120567,"run.9":1,"run.sum":11}'),
('2027-01-01 05:45:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60294,"run.17":1,"run.sum":42}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":7,"succeeded":11,"wait.15":2,"wait.sum":422083,"run.4":1,"run.sum":259,"wait.16":1,"run.3":2,"cancelled":1,"wait.18":1,"run.17":2,"wait.4":1,"run.16":1,"wait.19":1,"run.2":3,"wait.17":1,"wait.59":3,"run.19":1,"wait.3":2,"run.15":1,"run.5":1,"wait.12":1,"run.8":1,"failed":1,"wait.63":2,"run.9":2,"deadLettered":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":11}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.3":1,"wait.sum":3,"run.5":1,"run.sum":5}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":7,"wait.15":2,"wait.sum":180969,"run.4":1,"run.sum":36,"wait.16":1,"run.3":2,"cancelled":1,"wait.19":1,"run.2":3,"wait.17":1,"wait.12":1,"wait.59":1,"run.8":1,"failed":1,"wait.63":1,"run.9":1,"deadLettered":1}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120567,"run.9":1,"run.sum":11}'),
('2027-01-01 05:45:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.18":1,"wait.sum":120544,"run.17":2,"run.sum":207,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":2,"run.19":1,"wait.3":1,"run.15":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":6,"wait.15":1,"wait.sum":60416,"run.4":1,"run.sum":177,"wait.16":1,"run.3":2,"cancelled":1,"wait.18":1,"run.17":1,"wait.4":1,"run.16":1,"wait.19":1,"run.2":1,"wait.17":1,"wait.59":1,"run.19":1,"wait.3":1,"run.15":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":4,"wait.15":1,"wait.sum":166,"run.4":1,"run.sum":12,"wait.16":1,"run.3":2,"cancelled":1,"wait.19":1,"run.2":1,"wait.17":1}'),
('2027-01-01 05:47:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.18":1,"wait.sum":60250,"run.17":1,"run.sum":165,"succeeded":2,"wait.4":1,"run.16":1,"wait.59":1,"run.19":1,"wait.3":1,"run.15":1}'),
('2027-01-01 05:50:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.11":1,"wait.sum":15,"run.12":1,"run.sum":16}'),
('2027-01-01 05:50:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 05:50:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.11":1,"wait.sum":15,"run.12":1,"run.sum":16}'),
('2027-01-01 05:53:00+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.11":1,"wait.sum":15,"run.12":1,"run.sum":16}'),
('2027-01-01 05:53:00+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 05:53:00+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.11":1,"wait.sum":15,"run.12":1,"run.sum":16}'),
('2027-01-01 05:55:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:55:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:55:00+00', '300000', 'default', 'project', '', '', '{"enqueued":7,"wait.20":1,"wait.sum":379,"run.13":1,"run.sum":127,"succeeded":6,"wait.18":3,"run.11":1,"run.8":1,"wait.19":1,"run.12":2,"wait.21":1,"run.16":1,"wait.12":1,"run.10":1}'),
('2027-01-01 05:55:00+00', '300000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":78}'),
('2027-01-01 05:55:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 05:55:00+00', '300000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.18":2,"wait.sum":243,"run.11":1,"run.sum":78,"run.8":1,"wait.19":1,"run.12":1,"wait.21":1,"run.16":1}'),
('2027-01-01 05:55:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":64,"run.13":1,"run.sum":20}'),
('2027-01-01 05:55:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.18":1,"wait.sum":72,"run.12":1,"run.sum":29,"wait.12":1,"run.10":1}'),
('2027-01-01 05:55:00+00', '300000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 05:55:00+00', '300000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":34}'),
('2027-01-01 05:55:00+00', '300000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 05:59:00+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:59:00+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.22":1,"wait.sum":179,"run.31":1,"run.sum":518,"wait.20":1,"run.7":1,"cancelled":1,"wait.14":1,"run.12":1}'),
('2027-01-01 05:59:00+00', '10000', 'default', 'project', '', '', '{"enqueued":7,"wait.20":1,"wait.sum":379,"run.13":1,"run.sum":127,"succeeded":6,"wait.18":3,"run.11":1,"run.8":1,"wait.19":1,"run.12":2,"wait.21":1,"run.16":1,"wait.12":1,"run.10":1}'),
('2027-01-01 05:59:00+00', '10000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":78}'),
('2027-01-01 05:59:00+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 05:59:00+00', '10000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.18":2,"wait.sum":243,"run.11":1,"run.sum":78,"run.8":1,"wait.19":1,"run.12":1,"wait.21":1,"run.16":1}'),
('2027-01-01 05:59:00+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":64,"run.13":1,"run.sum":20}'),
('2027-01-01 05:59:00+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.18":1,"wait.sum":72,"run.12":1,"run.sum":29,"wait.12":1,"run.10":1}'),
('2027-01-01 05:59:00+00', '10000', 'vault', 'project', '', '', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 05:59:00+00', '10000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":34}'),
('2027-01-01 05:59:00+00', '10000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.19":1,"wait.sum":135,"run.13":1,"run.sum":34,"failed":1,"wait.21":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":35,"wait.27":6,"wait.sum":663677,"run.7":3,"run.sum":155,"run.8":1,"succeeded":12,"wait.26":1,"run.6":1,"wait.29":1,"run.3":8,"wait.28":2,"failed":6,"wait.21":2,"run.11":1,"wait.25":1,"run.15":1,"run.10":2,"run.4":2,"wait.23":1,"wait.20":3,"run.5":3,"wait.7":1,"run.2":3,"wait.5":1,"wait.19":2,"deadLettered":5,"wait.73":1,"wait.8":1,"run.1":1,"wait.9":1,"wait.2":1,"wait.22":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":9}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":3}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":31,"waited":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":5,"succeeded":5,"wait.7":1,"wait.sum":34,"run.2":1,"run.sum":12,"wait.5":1,"run.3":3,"wait.8":1,"run.1":1,"wait.9":1,"wait.2":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":498,"run.7":1,"run.sum":15,"run.8":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":305,"run.4":1,"run.sum":9,"enqueued":1,"wait.20":1,"run.5":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.6":1,"run.sum":6}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.29":1,"wait.sum":595,"run.3":2,"run.sum":6,"wait.28":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":85,"run.11":1,"run.sum":15}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":163,"run.15":1,"run.sum":27}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.10":1,"run.sum":12}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.19":2,"wait.sum":660735,"run.5":2,"run.sum":31,"deadLettered":5,"wait.20":2,"run.3":1,"succeeded":2,"wait.73":1,"run.7":2,"run.2":2,"wait.21":1,"wait.22":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":439,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":245,"run.3":1,"run.sum":3}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":114,"run.10":1,"run.sum":12}'),
('2027-01-01 06:00:00+00', '300000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.8":1,"wait.sum":322,"run.1":1,"run.sum":23,"wait.9":1,"run.3":2,"wait.2":1,"wait.20":1,"run.2":2,"failed":3,"wait.19":1,"run.7":1,"deadLettered":3,"wait.21":1,"run.5":1,"wait.22":1}'),
('2027-01-01 06:00:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":16}'),
('2027-01-01 06:00:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.8":1,"wait.sum":22,"run.1":1,"run.sum":7,"wait.9":1,"run.3":2,"wait.2":1}'),
('2027-01-01 06:00:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.20":1,"wait.sum":300,"run.2":2,"run.sum":16,"failed":3,"wait.19":1,"run.7":1,"deadLettered":3,"wait.21":1,"run.5":1,"wait.22":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":35,"wait.27":6,"wait.sum":663677,"run.7":3,"run.sum":155,"run.8":1,"succeeded":12,"wait.26":1,"run.6":1,"wait.29":1,"run.3":8,"wait.28":2,"failed":6,"wait.21":2,"run.11":1,"wait.25":1,"run.15":1,"run.10":2,"run.4":2,"wait.23":1,"wait.20":3,"run.5":3,"wait.7":1,"run.2":3,"wait.5":1,"wait.19":2,"deadLettered":5,"wait.73":1,"wait.8":1,"run.1":1,"wait.9":1,"wait.2":1,"wait.22":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":9}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":3}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":31,"waited":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":5,"succeeded":5,"wait.7":1,"wait.sum":34,"run.2":1,"run.sum":12,"wait.5":1,"run.3":3,"wait.8":1,"run.1":1,"wait.9":1,"wait.2":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":498,"run.7":1,"run.sum":15,"run.8":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":305,"run.4":1,"run.sum":9,"enqueued":1,"wait.20":1,"run.5":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.6":1,"run.sum":6}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.29":1,"wait.sum":595,"run.3":2,"run.sum":6,"wait.28":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":85,"run.11":1,"run.sum":15}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":163,"run.15":1,"run.sum":27}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.10":1,"run.sum":12}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.19":2,"wait.sum":660735,"run.5":2,"run.sum":31,"deadLettered":5,"wait.20":2,"run.3":1,"succeeded":2,"wait.73":1,"run.7":2,"run.2":2,"wait.21":1,"wait.22":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":439,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":245,"run.3":1,"run.sum":3}'),
('2027-01-01 06:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":114,"run.10":1,"run.sum":12}'),
('2027-01-01 06:01:00+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.8":1,"wait.sum":322,"run.1":1,"run.sum":23,"wait.9":1,"run.3":2,"wait.2":1,"wait.20":1,"run.2":2,"failed":3,"wait.19":1,"run.7":1,"deadLettered":3,"wait.21":1,"run.5":1,"wait.22":1}'),
('2027-01-01 06:01:00+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":16}'),
('2027-01-01 06:01:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.8":1,"wait.sum":22,"run.1":1,"run.sum":7,"wait.9":1,"run.3":2,"wait.2":1}'),
('2027-01-01 06:01:00+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.20":1,"wait.sum":300,"run.2":2,"run.sum":16,"failed":3,"wait.19":1,"run.7":1,"deadLettered":3,"wait.21":1,"run.5":1,"wait.22":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":27,"wait.27":6,"wait.sum":663355,"run.7":2,"run.sum":132,"run.8":1,"succeeded":8,"wait.26":1,"run.6":1,"wait.29":1,"run.3":6,"wait.28":2,"failed":3,"wait.21":1,"run.11":1,"wait.25":1,"run.15":1,"run.10":2,"run.4":2,"wait.23":1,"wait.20":2,"run.5":2,"wait.7":1,"run.2":1,"wait.5":1,"wait.19":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":9}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":3}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":15,"waited":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.7":1,"wait.sum":12,"run.2":1,"run.sum":5,"wait.5":1,"run.3":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":498,"run.7":1,"run.sum":15,"run.8":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":305,"run.4":1,"run.sum":9,"enqueued":1,"wait.20":1,"run.5":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.6":1,"run.sum":6}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.29":1,"wait.sum":595,"run.3":2,"run.sum":6,"wait.28":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":85,"run.11":1,"run.sum":15}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":163,"run.15":1,"run.sum":27}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.10":1,"run.sum":12}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.19":1,"wait.sum":660435,"run.5":1,"run.sum":15,"deadLettered":2,"wait.20":1,"run.3":1,"succeeded":1,"wait.73":1,"run.7":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":439,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":245,"run.3":1,"run.sum":3}'),
('2027-01-01 06:10:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":114,"run.10":1,"run.sum":12}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'project', '', '', '{"enqueued":27,"wait.27":6,"wait.sum":663355,"run.7":2,"run.sum":132,"run.8":1,"succeeded":8,"wait.26":1,"run.6":1,"wait.29":1,"run.3":6,"wait.28":2,"failed":3,"wait.21":1,"run.11":1,"wait.25":1,"run.15":1,"run.10":2,"run.4":2,"wait.23":1,"wait.20":2,"run.5":2,"wait.7":1,"run.2":1,"wait.5":1,"wait.19":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":9}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":3}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":7}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":7}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":15,"waited":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.7":1,"wait.sum":12,"run.2":1,"run.sum":5,"wait.5":1,"run.3":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.27":2,"wait.sum":498,"run.7":1,"run.sum":15,"run.8":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":305,"run.4":1,"run.sum":9,"enqueued":1,"wait.20":1,"run.5":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.6":1,"run.sum":6}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.29":1,"wait.sum":595,"run.3":2,"run.sum":6,"wait.28":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":85,"run.11":1,"run.sum":15}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":163,"run.15":1,"run.sum":27}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":263,"run.10":1,"run.sum":12}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.19":1,"wait.sum":660435,"run.5":1,"run.sum":15,"deadLettered":2,"wait.20":1,"run.3":1,"succeeded":1,"wait.73":1,"run.7":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":439,"run.3":1,"run.sum":7,"run.4":1}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.27":1,"wait.sum":245,"run.3":1,"run.sum":3}'),
('2027-01-01 06:12:00+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":114,"run.10":1,"run.sum":12}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2cfc4-12da-7000-b9ad-f15c48df1d10'),
('alerted', '01a2cfc4-12da-7000-b9ad-f15c48df1d10'),
('alerted', '01a2cfc4-130e-7001-ba91-4555a3f3a571'),
('alerted', '01a2cfc4-1313-7000-95db-dd4dc9e08650'),
('alerted', '01a2cfc4-2313-7000-8416-3ec0d62b8e9b'),
('alerted', '01a2cfc4-2313-7002-a78a-8e6742f003d6'),
('alerted', '01a2cfc4-2313-7003-afc9-5246d1584872'),
('alerted', '01a2cfc4-24a0-7000-bb92-80bb8068d540'),
('alerted', '01a2cfc4-24a0-7001-8cd2-cea4ee1ae239'),
('key', 'sp_test_sk_9ffea996fdc3f7571a5262016dbd0b6974030d3b9b9d4d9f4c14c5d605162213'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_eb5c21a368d80b11feb6d8084747795eab44f4c08896759be13dcd2d71e8be64'),
('succeeded', '01a2cfc4-12e5-7000-9d54-300cadf1efee'),
('succeeded', '01a2cfc4-12f1-7000-b658-dc33cb694891'),
('succeeded', '01a2cfc4-12fd-7000-bfee-f692453bb8dd'),
('succeeded', '01a2cfc4-1300-7000-87c8-822438ae074b'),
('succeeded', '01a2cfc4-1300-7001-a41e-4fc974b0e1e1'),
('succeeded', '01a2cfc4-1300-7002-8f57-ddd39d8b566e'),
('succeeded', '01a2cfc4-130e-7000-bf60-676b62caa925'),
('succeeded', '01a2cfc4-1313-7001-88e1-975a8cb1fc0e'),
('succeeded', '01a2cfc4-1316-7000-9af2-54f2923e490e'),
('succeeded', '01a2cfc4-13bc-7000-8f16-8fabe9904c35'),
('succeeded', '01a2cfc4-1416-7000-ac97-9977ec65506c'),
('succeeded', '01a2cfc4-1416-7001-bf32-835dc27435c9'),
('succeeded', '01a2cfc4-15d5-7000-8cd6-6c799af84b49'),
('succeeded', '01a2cfc4-167b-7000-99ad-45e3e8b9f356'),
('succeeded', '01a2cfc4-167b-7001-a0f1-f6af528594cd'),
('succeeded', '01a2cfc4-167b-7002-a2bc-68c16ef8f890'),
('succeeded', '01a2cfc4-1759-7000-a72a-eed7e4425a0b'),
('succeeded', '01a2cfc4-17a2-7000-a120-b8c9c9e8201c'),
('succeeded', '01a2cfc4-17a2-7001-99d2-d63a450cd829'),
('succeeded', '01a2cfc4-17a2-7002-b552-c531369a024a'),
('succeeded', '01a2cfc4-191c-7000-a31e-ef9a96cd6763'),
('succeeded', '01a2cfc4-19f4-7000-9954-0de90b441a43'),
('succeeded', '01a2cfc4-1a78-7000-9a14-448c90402e71'),
('succeeded', '01a2cfc4-1b4f-7000-9f02-a3e1503f3e7d'),
('succeeded', '01a2cfc4-1c1c-7000-b668-43ef22878a65'),
('succeeded', '01a2cfc4-1cc6-7000-bce5-ea67cf934b81'),
('succeeded', '01a2cfc4-1d5a-7000-9475-9fd9d3b0d7d6');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('40962', '01a2cfc4-2609-7001-91d2-a23edffe4951', 'true', 'defaultmemory', '5'),
('44481', '01a2cfc4-27ad-7000-a07a-dbe0f80fa13e', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299797191', '1798786747133', '7', 'acme', ''),
('299797321', '1798787528829', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 05:41:08.830931+00'),
('default', '70', '70', '2027-01-01 05:41:08.68151+00'),
('vault', '7', '7', '2027-01-01 05:41:06.514392+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 05:41:01.819768+00'),
('2', 'false', '2027-01-01 05:41:01.819768+00'),
('3', 'false', '2027-01-01 05:41:01.819768+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2cfc4-2616-7000-8088-e0c65cafe193', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798783928847}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped, key_ids, threads) overriding system value values
('01a2cfc4-279b-7000-9b75-5e5ecb0623ce', 'default', 'web-1', 'default', 'localhost', '15963', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Banned,Priced,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 06:12:08.646+00', '2027-01-01 06:12:10.655+00', NULL, 'false', 'true', '{}', '{}'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 06:12:08.821+00', '2027-01-01 06:12:10.832+00', NULL, 'true', 'false', '{}', '{}');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2cfc4-284b-7000-a71d-86c477ac2076', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 06:42:08.838+00', '2027-01-01 06:12:10.838+00');

alter sequence spoor_frozen.positions restart with 45314;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
