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

create function "spoor_frozen".tag_hashes(tags text[]) returns integer[] language plpgsql immutable strict parallel safe as $$
declare
  tag text;
  hashes integer[] := '{}';
begin
  foreach tag in array tags loop
    hashes := hashes || array[hashtext(tag) & 65535, (hashtext(tag) >> 16) & 65535];
  end loop;
  return hashes;
end $$;

drop index "spoor_frozen".jobs_tagged;

create index jobs_tagged on "spoor_frozen".jobs using gin ("spoor_frozen".tag_hashes(tags)) where tags is not null;

drop index "spoor_frozen".finished_jobs_tagged;

create index finished_jobs_tagged on "spoor_frozen".finished_jobs using gin ("spoor_frozen".tag_hashes(tags)) where tags is not null;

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

insert into spoor_frozen.actor_asks (source, message, holder, target) overriding system value values
('f8916d88-27c7-8653-8f60-bd6cb73307d1', '01a2d04e-a144-7000-8538-e2b79f510047', '01a2d04e-a130-7000-b1c3-c2cb0da00711', 'ddeba583-5d3e-8727-89da-a6dc305a9997');

delete from spoor_frozen.actor_expiries;

insert into spoor_frozen.actor_expiries (active_at, due_at, project, name, type) overriding system value values
('2027-01-01 08:30:20.859+00', '2126-12-08 08:30:20.859+00', 'default', 'Diary/a-1', 'Diary.write');

delete from spoor_frozen.alert_checks;

insert into spoor_frozen.alert_checks (due_at, concerns_due_at, checked_at, project, held_at, problem) overriding system value values
('2027-01-01 08:43:44.755+00', '2027-01-01 08:44:24.755+00', '2027-01-01 08:43:24.755+00', 'shop', '{"page":1798793004755,"webhook":1798793004755}', NULL),
('2027-01-01 08:43:46.06+00', '2027-01-01 08:44:26.06+00', '2027-01-01 08:43:26.06+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

insert into spoor_frozen.alert_destinations (is_retired, project, name, kind, url, secret) overriding system value values
('false', 'shop', 'webhook', 'webhook', 'http://alerts.invalid/', 'whsec_ZnJvemVuZnJvemVuZnJvemVuZnJvemVuZnJvemVuZnI=');

delete from spoor_frozen.dashboard_address;

insert into spoor_frozen.dashboard_address (one, is_guess, url) overriding system value values
('true', 'false', 'https://jobs.test');

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2d04e-a0e0-7000-9448-1e4fb18863b8', '01a2d04e-a0cc-7000-9740-61abec7ba4ee', 'any'),
('01a2d04e-a144-7000-8538-e2b79f510047', '01a2d04e-a130-7000-b1c3-c2cb0da00711', 'any'),
('01a2d05f-1c5f-7028-adde-d54a615de994', '01a2d05f-1c5f-7029-ab11-db9dbc0ce4eb', 'success'),
('01a2d05f-1c5f-7037-9585-e3c654837a8b', '01a2d05f-1c5f-703a-9230-dd561a06d71c', 'success'),
('01a2d05f-1c5f-703d-8399-19bbe69f29d1', '01a2d05f-1c5f-7036-8655-7e5bbb94faa8', 'any');

delete from spoor_frozen.encryption_keys;

insert into spoor_frozen.encryption_keys (id, hash_key) overriding system value values
('b9eefded', '1uIis0gLS2OukLbInQzxKUaaAupz_Pbp7NQkeLcjP6VsXswFad1gSQKfgXMX2HnLlpYZw-uU1ZylNIp8F70_JKIIbHP-7JmDvSplqB4v20CRs4hMEhPJl5s7H1g');

delete from spoor_frozen.enqueue_requests;

insert into spoor_frozen.enqueue_requests (seq, id, tx, at, project, type, payload, options) overriding system value values
('4', '01a2d06b-0d7e-7a3b-a5f3-6148c0043f8d', '2593', '2027-01-01 08:43:26.462+00', 'shop', 'Echo', '"in transit"', '{"tags": ["from-sql"], "baggage": "till=1", "tracestate": "shop=1", "traceparent": "00-aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa-bbbbbbbbbbbbbbbb-01", "idempotency_key": "from-sql"}'),
('5', '01a2d06b-0d81-7f50-907c-3903ef47e25c', '2593', '2027-01-01 08:43:26.465+00', 'shop', 'Echo', '"in transit"', '{"tags": ["from-sql"], "idempotency_key": "from-sql"}'),
('6', '01a2d06b-0d81-778d-b574-c81dfdb6d644', '2593', '2027-01-01 08:43:26.465+00', 'shop', 'Echo', '"in transit"', '{"tags": ["from-sql"], "max_attempts": -1}');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state, pruned) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}', '0'),
('0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', '0', NULL, NULL, 'vault', 'schedule', 'letters', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:M0Bi-cYfJWrk7M4Tl0poCsXa488HP37O2w7DXaePduTWeeYKaiPO0IuR9HcxekXa5Dpk7hCVQ5ai4flVCsQgjyYk3OqxkJlvlw\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798792221617,"override":{},"paused":null}', '0'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798791195053,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}', '0'),
('196ad4bc-9d84-8510-84da-82cc3943cec9', '1', '0', NULL, NULL, 'acme', 'quota', '5', '{"used":1,"until":1798848000000}', '0'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 08:30:24.022+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798878624022,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792224022}', '0'),
('1f8dc487-a3d4-8df0-8e9e-b85932dfd5dc', '1', '0', NULL, NULL, 'shop', 'job_type', 'Index', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","calls":{"size":2,"wait":86400000,"keyed":false,"throttles":[]},"throttles":[]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('1ffe67c6-02bc-8004-8110-706680846291', '2', '0', NULL, NULL, 'vault', 'job_type', 'Letter', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798792221282,"override":{},"paused":null,"optedIn":true,"marked":{"payload":[["to"]]}}', '0'),
('205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', '0', NULL, NULL, 'default', 'job_type', 'Priced', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('237c156e-6962-89b1-8402-e7426cd32a62', '1', '0', NULL, NULL, 'shop', 'throttle', 'credits', '{"definition":{"_tag":"TokenBucket","limit":1,"per":86400000,"burst":1,"onLimit":"wait"},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('28af4ab7-f82b-859f-8d63-53bb7e87c833', '1', '0', NULL, NULL, 'shop', 'throttle', 'site', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}', '0'),
('2d173b94-f201-86cc-8d83-f41844ec93db', '1', '0', NULL, NULL, 'acme', 'quota', '21', '{"used":1,"until":1798848000000}', '0'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 08:30:20.086+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798792220086,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798792221632,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}', '0'),
('3d677291-56a9-8eab-8d7a-615a37c22145', '1', '0', '2027-01-02 08:30:23.105+00', NULL, 'shop', 'gate', 'shopcredits', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792223105,"bucket":{"at":1798792223105,"gained":0,"per":86400000,"used":1,"fullAt":1798878623105}}', '0'),
('451c2f4b-c1b1-8e7f-8e26-74b78fbf15a7', '2', '0', NULL, NULL, 'vault', 'job_type', 'Patient.move', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","sensitive":true,"optedIn":true,"actor":{"name":"Patient","sensitive":[[]]},"throttles":[]},"deployedAt":1798792221282,"override":{},"paused":null,"optedIn":true,"marked":true}', '0'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798791133961,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798792098978,"pendingRule":null,"fault":null,"last":{"tickAt":1798791798978,"jobId":"01a2d04e-8fd4-7000-a666-5d7e5512a10f","outcome":null},"failures":0}', '0'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('4a4e6842-685d-888a-8a7f-e1a55f3b99c0', '1', '0', NULL, NULL, 'vault', 'actor', 'Patient/p-1', E'{"text" : " {\\"$encrypted\\":\\"b9eefded:2TCVxbEf0D3UgdJwjJvMHlVr5caTqd2zFhgup-TriiARlN3iH2wmxixJO8qGYQ\\"}", "cause" : {"job" : "01a2d04e-97c2-7000-9c8f-8189b449fb5e", "message" : "move"}, "at" : 1798792221517, "keptFrom" : 0}', '0'),
('5448b10d-440a-8b71-806a-af533d30beaa', '1', '0', NULL, NULL, 'shop', 'actor', 'Till/busy', E'{"text" : "[\\"first\\"]", "cause" : {"job" : "01a2d04e-9d11-7000-b453-742e59bc8c32", "message" : "ring"}, "at" : 1798792222855, "keptFrom" : 0}', '0'),
('582c1df3-3284-82da-858d-00b4766bd741', '2', '0', NULL, NULL, 'acme', 'key', '43dca0cf65924241a236427f208fea7eb9d7a2b0aa92ca27a251069236ba7e05', '{"id":"key_e63b5826b894c6a6","label":"thumbnails","hint":"sp_test_sk_…1744","createdAt":1798792221642,"revokedAt":null}', '0'),
('5e3a1b36-925b-88d9-86b9-29e65ef200db', '1', '0', NULL, NULL, 'shop', 'job_type', 'Till.ring', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 08:43:25.82+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798879405820,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798793005820}', '0'),
('61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', '0', NULL, NULL, 'default', 'throttle', 'letters', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('61bf3aa6-385c-8349-8563-9d1c32d4a7e5', '1', '0', NULL, NULL, 'shop', 'job_type', 'Metered', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"credits"}]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '3', '0', NULL, NULL, 'shop', 'alert', 'webhook', E'{"rule":{"when":{"concern":["Paused"]},"notify":{"kind":"webhook","target":"http://127.0.0.1:46767"}},"changedAt":1798792222650,"silencedUntil":null,"firing":{"since":1798792222838,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"told":{"since":1798792222838,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"deliveries":["01a2d04e-9de0-7000-a5cc-ae5acf488be3"],"lastInOrder":"01a2d04e-9de0-7000-a5cc-ae5acf488be3"}', '0'),
('68608b15-a45f-80c4-8f16-225be1b10f27', '1', '0', NULL, NULL, 'shop', 'job_type', 'Till.relay', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 08:43:56.293+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2d05f-1c5f-7041-8818-85ec9e3f742c","run":0,"until":1798793036293,"length":30000}]}', '0'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798792339596,"pendingRule":null,"fault":null,"last":{"tickAt":1798792219308,"jobId":"01a2d04e-90e9-7000-a8c1-4e463fe30aeb","outcome":"succeeded"},"failures":0}', '0'),
('709ac593-0a0e-887b-807b-3560ba7e18ba', '4', '2', NULL, NULL, 'default', 'actor', 'Diary/a-1', E'{"text":"[\\"A line that a patch need not repeat\\",\\"Another\\"]","cause":{"job":"01a2d04e-9551-7000-87e4-36c78ec95f54","message":"write","expires":true},"at":1798792220859,"keptFrom":2}', '2'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '4', '0', NULL, NULL, 'shop', 'schedule', 'yearly', E'{"spec":{"options":{"tags":["to-cancel"]},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Late","payload":"\\"\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('8124b624-6836-8c41-8e0d-9becdccd4fbd', '1', '0', NULL, '2027-01-02 08:30:22.665+00', 'shop', 'queue', 'night', '{"definition":null,"deployedAt":0,"override":{},"paused":{"reason":"requested","at":1798792222665,"until":1798878622665}}', '0'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 08:53:25.098+00', '2027-01-01 08:53:25.098+00', 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798793605098,"spreadUntil":1798793004911,"noticedUntil":0,"changedAt":1798793005098}', '0'),
('8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', '0', '2027-01-01 10:43:25.693+00', NULL, 'default', 'hold', 'defaultbanned', '{"until":1798800205693,"job":"01a2d05f-1c5f-7024-8407-3b8e437cb8ca","since":1798793005318}', '0'),
('8b7f2d4d-6321-8d2c-8b03-12f9c8ded5fc', '1', '0', NULL, NULL, 'shop', 'job_type', 'Audit', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 08:43:25.514+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798879405514,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798793005514}', '0'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 08:13:14.98+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798791194980,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2d04e-7f04-7000-b006-72f7eaab3aaa"}', '0'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 09:43:25.544+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798796605544,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798792221617,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 08:43:56.293+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2d05f-1c5f-7041-8818-85ec9e3f742c","run":0,"until":1798793036293,"length":30000}]}', '0'),
('a5f08710-c8ff-8787-8362-4ae535634bb4', '1', '0', NULL, NULL, 'shop', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', '0', NULL, '2027-01-02 08:30:23.996+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798792221617,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798878623996,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('a8e50367-8782-8e94-8fff-eca2e5249c9e', '3', '0', NULL, NULL, 'shop', 'alert', 'page', E'{"rule":{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"}},"changedAt":1798792222657,"silencedUntil":null,"firing":{"since":1798792222838,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"told":{"since":1798792222838,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"deliveries":["01a2d04e-9dc7-7000-8bee-9f1aec6b7dc9"],"lastInOrder":"01a2d04e-9dc7-7000-8bee-9f1aec6b7dc9"}', '0'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('ac132af9-32ec-8961-888f-afb877e382be', '1', '0', '2028-01-01 08:30:21.465+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:NRi4XV4QEr1y7g3LiAyWN3pO8-JtAe6x', '{"spent":[[1830328221465,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792221465}', '0'),
('ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', '0', NULL, NULL, 'default', 'job_type', 'Diary.write', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('ad0b78f8-f84f-88d6-8469-69c00ee03672', '1', '0', '2027-01-02 08:30:23.07+00', NULL, 'shop', 'hold', 'shopsite', '{"until":1798878623070,"job":"01a2d04e-9d22-7000-9273-7b73b879dfa5","since":1798792223070}', '0'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798791133961,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798793005461}}', '0'),
('b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', '0', NULL, NULL, 'default', 'throttle', 'memory', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('b62937e2-19c8-8991-8fdc-fcab5aa02a50', '1', '0', NULL, NULL, 'shop', 'job_type', 'Sync', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 08:43:25.52+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798879405520,"changedAt":1798793005520}', '0'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('c1fa600d-41d5-8df8-8ab9-f5752afee806', '1', '0', NULL, NULL, 'shop', 'job_type', 'Fetch', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"site"}]},"deployedAt":1798792222608,"override":{},"paused":null}', '0'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 08:43:25.704+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798879405704,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798793005704}', '0'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791256288}', '257'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('d3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', '0', '2027-01-31 08:30:21.229+00', NULL, 'default', 'actor_audit', 'da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277', '{"at":1798792221229}', '0'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('de7602a7-619c-8af9-8526-99412f03d8b4', '2', '0', '2027-01-02 06:19:25.742+00', NULL, 'default', 'gate', 'defaultletters', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798793005757,"bucket":{"at":1798793005757,"gained":150,"per":86400000,"used":9,"fullAt":1798870765742}}', '0'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('e7a43779-4ec4-8ed3-86d9-6838ff0efb4d', '2', '0', NULL, NULL, 'acme', 'key', 'e92df7c5b354ab8efb0ebec7585178925f282270ac85e610942e662f52262533', '{"id":"key_520f23c78375367c","label":null,"hint":"sp_test_sk_…2e25","createdAt":1798792221638,"revokedAt":1798792221645}', '0'),
('ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', '0', NULL, NULL, 'vault', 'throttle', 'recipient', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798792221282,"override":{},"paused":null}', '0'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"override":{},"paused":null}', '0'),
('f78dd67c-30e8-867c-8bb7-78f798ca67f5', '1', '0', '2028-01-01 08:30:21.408+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:FkPUbYiVFHm5ssyickkPCf9-prx0q3gl', '{"spent":[[1830328221408,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792221408}', '0'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798791133961,"override":{},"paused":null}', '0');

delete from spoor_frozen.erasures;

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2d04e-7d0e-7000-89e6-bcb685846827', '2177', '2027-01-01 08:12:14.498+00', '2027-01-01 08:12:14.498+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:13:15.044+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3265'),
('01a2d04e-7ee1-7000-9fb5-398aa5427015', '2561', '2027-01-01 08:13:14.957+00', '2027-01-01 08:13:14.957+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:13:15.035+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-7d0e-7000-89e6-bcb685846827}', '{01a2d04e-7d0e-7000-89e6-bcb685846827:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3201'),
('01a2d04e-7f04-7000-b006-72f7eaab3aaa', '2881', '2027-01-01 08:13:14.987+00', '2027-01-01 08:13:14.987+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:13:15.028+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-7ee1-7000-9fb5-398aa5427015}', '{01a2d04e-7ee1-7000-9fb5-398aa5427015:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3137'),
('01a2d04e-8422-7000-b215-aa2817fb2ec4', '20801', '2027-01-01 08:14:16.301+00', '2027-01-01 08:14:17.252+00', '10', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:16:17.499+00', '2027-01-01 08:16:17.511+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2d04e-8432-7000-a1d8-d7def905bbd4', '20865', '2027-01-01 08:14:16.31+00', '2027-01-01 08:14:16.318+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:14:16.618+00', '2027-01-01 08:14:16.626+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2d04e-8443-7000-821b-13beb81d02be', '20993', '2027-01-01 08:14:16.327+00', '2027-01-01 08:14:16.342+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:14:16.513+00', '2027-01-01 08:14:16.55+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2d04e-8443-7000-821b-13beb81d02be', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2d04e-845a-7000-9cfc-6628505c1252', '21121', '2027-01-01 08:14:16.348+00', '2027-01-01 08:15:16.348+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:16:17.518+00', '2027-01-01 08:16:17.523+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24641'),
('01a2d04e-845f-7000-b8f3-692f41a3c226', '21185', '2027-01-01 08:14:16.361+00', '2027-01-01 08:16:17.564+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 08:16:17.593+00', '2027-01-01 08:16:17.722+00', NULL, NULL, NULL, '01a2d04e845f7000b8f3692f41a3c226', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-845a-7000-9cfc-6628505c1252}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2d04e-845f-7001-9085-9491b5107ddb', '21249', '2027-01-01 08:14:16.361+00', '2027-01-01 08:16:17.617+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:16:17.69+00', '2027-01-01 08:16:17.694+00', NULL, NULL, NULL, '01a2d04e845f7000b8f3692f41a3c226', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-845f-7000-b8f3-692f41a3c226}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25409'),
('01a2d04e-845f-7002-bfd7-85de851c5ce7', '21250', '2027-01-01 08:14:16.361+00', '2027-01-01 08:16:17.617+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:16:17.717+00', '2027-01-01 08:16:17.72+00', NULL, NULL, NULL, '01a2d04e845f7000b8f3692f41a3c226', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-845f-7000-b8f3-692f41a3c226}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25601'),
('01a2d04e-8475-7000-be53-f6ccbcaf0feb', '21377', '2027-01-01 08:14:16.379+00', '2027-01-01 08:14:16.379+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:14:16.659+00', '2027-01-01 08:14:16.722+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2d04e-8475-7001-b022-62d19ed022c3', '21378', '2027-01-01 08:14:16.379+00', '2027-01-01 08:14:16.379+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 08:14:16.732+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2d04e-847e-7000-a3e5-f3bb0b1b5614', '21441', '2027-01-01 08:14:16.388+00', '2027-01-01 08:14:16.388+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:14:16.759+00', '2027-01-01 08:14:16.782+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23937'),
('01a2d04e-847f-7000-b5e8-1e345b9f31b2', '21442', '2027-01-01 08:14:16.388+00', '2027-01-01 08:14:16.388+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:16:17.447+00', '2027-01-01 08:16:17.471+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24257'),
('01a2d04e-8487-7000-b495-a0dc9b5e97f5', '21505', '2027-01-01 08:14:16.394+00', '2027-01-01 08:18:18.127+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:18:18.137+00', '2027-01-01 08:18:18.198+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25153'),
('01a2d04e-85c5-7000-a84d-0d42c4839373', '22273', '2027-01-01 08:14:16.71+00', '2027-01-01 08:14:16.71+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:14:16.739+00', '2027-01-01 08:14:16.752+00', NULL, NULL, NULL, '01a2d04e84227000b215aa2817fb2ec4', '01a2d04e-8422-7000-b215-aa2817fb2ec4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22593'),
('01a2d04e-8632-7000-ad53-f0c84441382f', '22849', '2027-01-01 08:14:16.821+00', '2027-01-01 08:14:16.821+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:14:17.031+00', '2027-01-01 08:14:17.035+00', NULL, NULL, NULL, '01a2d04e84757001b02262d19ed022c3', '01a2d04e-8475-7001-b022-62d19ed022c3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23553'),
('01a2d04e-8668-7000-b67d-826f621b54a0', '23041', '2027-01-01 08:14:16.874+00', '2027-01-01 08:14:16.874+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:14:17.039+00', '2027-01-01 08:14:17.046+00', NULL, NULL, NULL, '01a2d04e847e7000a3e5f3bb0b1b5614', '01a2d04e-847e-7000-a3e5-f3bb0b1b5614', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23681'),
('01a2d04e-8939-7000-a842-e4b17b4e8e3f', '24897', '2027-01-01 08:16:17.596+00', '2027-01-01 08:16:17.596+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:16:17.67+00', '2027-01-01 08:16:17.679+00', NULL, NULL, NULL, '01a2d04e84227000b215aa2817fb2ec4', '01a2d04e-8422-7000-b215-aa2817fb2ec4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25281'),
('01a2d04e-8ae1-7000-a546-fc070b2c6a96', '26049', '2027-01-01 08:18:18.022+00', '2027-01-01 08:18:18.022+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 08:18:18.114+00', NULL, NULL, NULL, '01a2d04e84877000b495a0dc9b5e97f5', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26689'),
('01a2d04e-8ae1-7001-bcc4-ed5a14e3f891', '26113', '2027-01-01 08:18:18.022+00', '2027-01-01 08:18:18.022+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:18:18.086+00', '2027-01-01 08:18:18.092+00', NULL, NULL, NULL, '01a2d04e84877000b495a0dc9b5e97f5', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-8ae1-7000-a546-fc070b2c6a96}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2d04e-8ae1-7002-8d32-0023ed5f07fd', '26114', '2027-01-01 08:18:18.022+00', '2027-01-01 08:18:18.022+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:18:18.109+00', '2027-01-01 08:18:18.112+00', NULL, NULL, NULL, '01a2d04e84877000b495a0dc9b5e97f5', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-8ae1-7000-a546-fc070b2c6a96}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26561'),
('01a2d04e-8c31-7000-bc24-1e28a7abb145', '27073', '2027-01-01 08:18:18.359+00', '2027-01-02 08:18:18.359+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:18:18.378+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 08:18:18.39+00', NULL, '27201'),
('01a2d04e-8c85-7000-88bb-151a0e8772ae', '27265', '2027-01-01 08:18:18.44+00', '2027-01-01 08:18:18.704+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:18:18.73+00', '2027-01-01 08:18:18.795+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28801'),
('01a2d04e-8cfe-7000-8367-7da0a52da029', '27841', '2027-01-01 08:18:18.562+00', '2027-01-01 08:18:18.562+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 08:18:18.676+00', NULL, NULL, NULL, '01a2d04e8c85700088bb151a0e8772ae', '01a2d04e-8c85-7000-88bb-151a0e8772ae', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28481'),
('01a2d04e-8cfe-7001-996f-87409605d194', '27905', '2027-01-01 08:18:18.562+00', '2027-01-01 08:18:18.562+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:18:18.637+00', '2027-01-01 08:18:18.647+00', NULL, NULL, NULL, '01a2d04e8c85700088bb151a0e8772ae', '01a2d04e-8c85-7000-88bb-151a0e8772ae', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-8cfe-7000-8367-7da0a52da029}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28161'),
('01a2d04e-8cfe-7002-b881-e30aad8500d8', '27906', '2027-01-01 08:18:18.562+00', '2027-01-01 08:18:18.562+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:18:18.665+00', '2027-01-01 08:18:18.674+00', NULL, NULL, NULL, '01a2d04e8c85700088bb151a0e8772ae', '01a2d04e-8c85-7000-88bb-151a0e8772ae', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-8cfe-7000-8367-7da0a52da029}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28353'),
('01a2d04e-8fbd-7000-a2ba-ee5b49d177d1', '29505', '2027-01-01 08:24:19.265+00', '2027-01-01 08:24:19.265+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:24:19.301+00', '2027-01-01 08:24:19.312+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30145'),
('01a2d04e-90e9-7000-a8c1-4e463fe30aeb', '30337', '2027-01-01 08:30:19.565+00', '2027-01-01 08:30:19.565+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:19.589+00', '2027-01-01 08:30:19.615+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30849'),
('01a2d04e-91bb-7000-aa50-c167af8a1962', '31041', '2027-01-01 08:30:19.772+00', '2027-01-01 08:30:19.772+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:19.842+00', '2027-01-01 08:30:19.864+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31361'),
('01a2d04e-930a-7000-b5f4-b92d3032d6a3', '31809', '2027-01-01 08:30:20.108+00', '2027-01-01 08:30:20.108+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:20.2+00', '2027-01-01 08:30:20.257+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32065'),
('01a2d04e-944c-7000-b653-496bd8c8cba1', '32321', '2027-01-01 08:30:20.432+00', '2027-01-01 08:30:20.432+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:20.533+00', '2027-01-01 08:30:20.565+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32577'),
('01a2d04e-9551-7000-87e4-36c78ec95f54', '32705', '2027-01-01 08:30:20.693+00', '2027-01-01 08:30:20.693+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:20.814+00', '2027-01-01 08:30:20.848+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32961'),
('01a2d04e-9670-7000-b81d-d3837c13c3ec', '33089', '2027-01-01 08:30:20.979+00', '2027-01-01 08:30:20.979+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:21.062+00', '2027-01-01 08:30:21.088+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 08:30:21.234+00', NULL, '33601'),
('01a2d04e-97ad-7000-aea4-0483bd33aff2', '33793', '2027-01-01 08:30:21.308+00', '2027-01-01 08:30:21.308+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:21.408+00', '2027-01-01 08:30:21.442+00', NULL, NULL, '{sent}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:FkPUbYiVFHm5ssyickkPCf9-prx0q3gl}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34433'),
('01a2d04e-97be-7000-8098-ed3473dafc74', '33857', '2027-01-01 08:30:21.312+00', '2027-01-01 08:30:21.312+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:30:21.465+00', '2027-01-01 08:30:21.495+00', NULL, NULL, '{bounced}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:NRi4XV4QEr1y7g3LiAyWN3pO8-JtAe6x}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34753'),
('01a2d04e-97c2-7000-9c8f-8189b449fb5e', '33985', '2027-01-01 08:30:21.318+00', '2027-01-01 08:30:21.318+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'vault', 'Patient.move', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:21.507+00', '2027-01-01 08:30:21.517+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{vault@mailboxPatient/p-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34881'),
('01a2d04e-9956-7000-b21b-3139e5f3b835', '35905', '2027-01-01 08:30:21.728+00', '2027-01-01 08:30:21.728+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 08:30:22.534+00', '2027-01-01 08:30:22.558+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36481'),
('01a2d04e-9d11-7000-b453-742e59bc8c32', '36801', '2027-01-01 08:30:22.675+00', '2027-01-01 08:30:22.675+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:22.823+00', '2027-01-01 08:30:22.855+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37889'),
('01a2d04e-9d15-7000-909f-91353d158a0a', '36865', '2027-01-01 08:30:22.678+00', '2027-01-01 08:30:22.678+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:30:22.887+00', '2027-01-01 08:30:22.918+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/frozen}', '{freeze}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38977'),
('01a2d04e-9d25-7000-affa-4278195caed6', '37121', '2027-01-01 08:30:22.695+00', '2027-01-01 08:30:22.695+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Metered', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:23.105+00', '2027-01-01 08:30:23.114+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shopcredits}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39553'),
('01a2d05f-17d8-77f7-8399-b7d4f789ea47', '38209', '2027-01-01 08:30:22.878+00', '2027-01-01 08:30:22.878+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:30:23.12+00', '2027-01-01 08:30:23.124+00', NULL, NULL, '{taken-in}', 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', NULL, NULL, 'taken-in', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39681'),
('01a2d05f-17db-707e-ae42-122a1dc9b3c5', '38529', '2027-01-01 08:30:22.898+00', '2027-01-01 08:30:22.898+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 08:30:22.913+00', NULL, NULL, '{taken-in}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38785'),
('01a2d05f-17db-7467-9d06-e6c4ca4f7a89', '38593', '2027-01-01 08:30:22.898+00', '2027-01-01 08:30:22.898+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'cancelled', 'duplicate', NULL, NULL, '2027-01-01 08:30:22.913+00', NULL, NULL, '{taken-in}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38849'),
('01a2d05f-1c5f-7009-b4fd-4f00a48d8700', '41601', '2027-01-01 08:30:23.957+00', '2027-01-01 08:30:23.957+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Late', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:43:26.506+00', NULL, NULL, '{to-cancel}', '01a2d05f1c5f7008a916331fabc7ee32', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d05f-1c5f-7008-a916-331fabc7ee32}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51841'),
('01a2d05f-1c5f-700b-baf4-a2c734384694', '41857', '2027-01-01 08:30:23.968+00', '2027-01-01 08:30:23.968+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Late', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:43:26.5+00', NULL, NULL, '{to-cancel}', NULL, NULL, 'yearly', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51777'),
('01a2d05f-1c5f-7011-81b3-f17f507fab21', '42945', '2027-01-01 08:32:24.452+00', '2027-01-01 08:32:24.452+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:32:24.495+00', '2027-01-01 08:32:24.504+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43137'),
('01a2d05f-1c5f-7012-a239-ae0fd441e285', '42946', '2027-01-01 08:32:24.452+00', '2027-01-01 08:32:24.452+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:32:24.529+00', '2027-01-01 08:32:24.534+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43329'),
('01a2d05f-1c5f-7013-b1f5-2d1b137dc946', '42947', '2027-01-01 08:32:24.452+00', '2027-01-01 08:32:24.452+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:32:24.549+00', '2027-01-01 08:32:24.554+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43585'),
('01a2d05f-1c5f-7014-aaae-01589d9e47d8', '42948', '2027-01-01 08:32:24.452+00', '2027-01-01 08:32:24.452+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:32:24.568+00', '2027-01-01 08:32:24.572+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43841'),
('01a2d05f-1c5f-7015-b0bc-7632d2b9ab74', '42949', '2027-01-01 08:32:24.452+00', '2027-01-01 08:32:24.452+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:43:24.907+00', '2027-01-01 08:43:24.911+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45057'),
('01a2d05f-1c5f-7017-ba9f-bc965ea8cf19', '44033', '2027-01-01 08:32:24.634+00', '2027-01-01 08:32:24.634+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:32:24.639+00', '2027-01-01 08:32:24.643+00', NULL, NULL, NULL, '01a2d05f1c5f701181b3f17f507fab21', '01a2d05f-1c5f-7011-81b3-f17f507fab21', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44289'),
('01a2d05f-1c5f-7018-ba63-a2bbe34f7d35', '44097', '2027-01-01 08:32:24.634+00', '2027-01-01 08:32:24.634+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:32:24.644+00', '2027-01-01 08:32:24.647+00', NULL, NULL, NULL, '01a2d05f1c5f7013b1f52d1b137dc946', '01a2d05f-1c5f-7013-b1f5-2d1b137dc946', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44481'),
('01a2d05f-1c5f-7019-8a15-06538a4bdc04', '44161', '2027-01-01 08:32:24.634+00', '2027-01-01 08:32:24.634+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:32:24.646+00', '2027-01-01 08:32:24.649+00', NULL, NULL, NULL, '01a2d05f1c5f7014aaae01589d9e47d8', '01a2d05f-1c5f-7014-aaae-01589d9e47d8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44545'),
('01a2d05f-1c5f-701e-abe2-ef698a23ced6', '45185', '2027-01-01 08:43:25.041+00', '2027-01-01 08:43:25.041+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:43:25.072+00', '2027-01-01 08:43:25.08+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45377'),
('01a2d05f-1c5f-701f-9321-1fc40c0c5a1e', '45186', '2027-01-01 08:43:25.041+00', '2027-01-01 08:43:25.041+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:43:25.093+00', '2027-01-01 08:43:25.098+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45633'),
('01a2d05f-1c5f-7021-aeb6-29189411f12d', '45761', '2027-01-01 08:43:25.131+00', '2027-01-01 08:43:25.131+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:43:25.134+00', '2027-01-01 08:43:25.139+00', NULL, NULL, NULL, '01a2d05f1c5f701eabe2ef698a23ced6', '01a2d05f-1c5f-701e-abe2-ef698a23ced6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46017'),
('01a2d05f-1c5f-7022-833b-91a2e6c14ef4', '45825', '2027-01-01 08:43:25.131+00', '2027-01-01 08:43:25.131+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:43:25.138+00', '2027-01-01 08:43:25.141+00', NULL, NULL, NULL, '01a2d05f1c5f701f93211fc40c0c5a1e', '01a2d05f-1c5f-701f-9321-1fc40c0c5a1e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46081'),
('01a2d05f-1c5f-702d-9f16-72cc2995747d', '47169', '2027-01-01 08:43:25.503+00', '2027-01-01 08:43:25.503+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:43:25.704+00', '2027-01-01 08:43:25.711+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49089'),
('01a2d05f-1c5f-702f-b884-e351a251f2f1', '47297', '2027-01-01 08:43:25.509+00', '2027-01-01 08:43:25.509+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:43:25.742+00', '2027-01-01 08:43:25.749+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{4,4}', NULL, NULL, NULL, '49345'),
('01a2d05f-1c5f-7032-9aa8-09f84959a7e0', '47425', '2027-01-01 08:43:25.515+00', '2027-01-01 08:43:25.515+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:43:25.82+00', '2027-01-01 08:43:25.824+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49793'),
('01a2d05f-1c5f-7038-a24d-018acd8a3f0e', '47809', '2027-01-01 08:43:25.536+00', '2027-01-01 08:43:25.536+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:43:25.935+00', '2027-01-01 08:43:25.939+00', NULL, NULL, NULL, '01a2d05f1c5f70379585e3c654837a8b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d05f-1c5f-7037-9585-e3c654837a8b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50497'),
('01a2d05f-1c5f-703b-a5d9-b4186b13e096', '48129', '2027-01-01 08:43:25.549+00', '2027-01-01 08:43:25.549+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:43:25.969+00', '2027-01-01 08:43:25.98+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50753'),
('01a2d05f-1c5f-7042-a011-8dc0ac5a328f', '51329', '2027-01-01 08:43:26.348+00', '2027-01-01 08:43:26.348+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 08:43:26.355+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51457');

delete from spoor_frozen.flow_notes;

insert into spoor_frozen.flow_notes (id, job, tally) overriding system value values
('1', '01a2d05f-1c5f-7008-a916-331fabc7ee32', '{0,0,1,0}');

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 08:12:13.961+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('530', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('817', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('822', '0', '0', '2027-01-01 08:12:13.961+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 08:53:25.098+00', 'defaultpartner'),
('2027-01-01 10:43:25.693+00', 'defaultbanned'),
('2027-01-01 18:19:25.742+00', 'defaultletters'),
('2027-01-02 08:30:23.07+00', 'shopsite'),
('2027-01-02 08:30:23.105+00', 'shopcredits'),
('2027-01-02 08:43:25.704+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.hashed_throttles;

insert into spoor_frozen.hashed_throttles (project, name) overriding system value values
('vault', 'recipient');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2d04e-8487-7000-b495-a0dc9b5e97f5', '1', '1', '2027-01-01 08:14:16.889+00', 'Info', 'Starting'),
('01a2d04e-8487-7000-b495-a0dc9b5e97f5', '2', '1', '2027-01-01 08:16:17.537+00', 'Info', 'Starting'),
('01a2d04e-8487-7000-b495-a0dc9b5e97f5', '3', '1', '2027-01-01 08:18:17.993+00', 'Info', 'Starting'),
('01a2d04e-8487-7000-b495-a0dc9b5e97f5', '4', '1', '2027-01-01 08:18:18.143+00', 'Info', 'Starting'),
('01a2d04e-8c85-7000-88bb-151a0e8772ae', '1', '1', '2027-01-01 08:18:18.545+00', 'Info', 'Starting'),
('01a2d04e-8c85-7000-88bb-151a0e8772ae', '2', '1', '2027-01-01 08:18:18.742+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2d04e-8487-7000-b495-a0dc9b5e97f5', '4', '0.5', NULL),
('01a2d04e-8c85-7000-88bb-151a0e8772ae', '2', '0.5', NULL),
('01a2d04e-97ad-7000-aea4-0483bd33aff2', '1', '0.5', ' {"$encrypted":"b9eefded:78eUbMb6L6YZ_32UnNdFVZgJyqsIp34CrgSTkUAvehS40Q75Bof3k3vYsoEA6jY9zWZuug"}'),
('01a2d04e-97be-7000-8098-ed3473dafc74', '1', '0.5', ' {"$encrypted":"b9eefded:5_VqyWcrSWRE0e2r4hVNmixMzdmegku2TEzUdMsyTejygtwfyw2ryHBufpk3u7S5LZB8cw"}');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2d04e-8fd4-7000-a666-5d7e5512a10f', '29761', '2027-01-01 08:24:19.285+00', '2027-01-01 08:24:19.285+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29761'),
('01a2d04e-98c3-7000-8f59-fc09e79afce8', '35009', '2027-01-01 08:30:21.574+00', '2027-01-01 08:30:21.574+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'vault', 'Patient.move', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{vault@mailboxPatient/p-1}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '35009'),
('01a2d04e-98c8-7000-b6ab-10b3625baf5c', '35073', '2027-01-01 08:30:21.584+00', '2027-01-01 08:30:21.584+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{unsent}', NULL, NULL, NULL, 'hmac:lpSHQvEyR42Ny27SQIZqXyFkJRgTVPqS', 'hmac:lpSHQvEyR42Ny27SQIZqXyFkJRgTVPqS', NULL, '{vaultrecipienthmac:lpSHQvEyR42Ny27SQIZqXyFkJRgTVPqS}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{moved}', NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '35137'),
('01a2d04e-9d0b-7000-9006-6822457d62a7', '36737', '2027-01-01 08:30:22.671+00', '2027-01-01 08:30:22.671+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'night', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{timed-pause}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36737'),
('01a2d04e-9d1c-7000-9005-7ddf670cfa37', '36929', '2027-01-01 08:30:22.685+00', '2027-01-01 08:30:22.685+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-frozen}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/frozen}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39105'),
('01a2d04e-9d1f-7000-9abf-e4990eb3b51b', '36993', '2027-01-01 08:30:22.689+00', '2027-01-02 08:30:22.689+00', '1', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{timer}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36993'),
('01a2d04e-9d22-7000-9273-7b73b879dfa5', '37057', '2027-01-01 08:30:22.692+00', '2027-01-01 08:30:22.692+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Fetch', 'default', 'throttled', NULL, NULL, '2027-01-01 08:30:23.053+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shopsite}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39297'),
('01a2d04e-9dc7-7000-8bee-9f1aec6b7dc9', '38145', '2027-01-01 08:30:22.872+00', '2027-01-01 08:30:22.872+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Page', '@hooks', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2d04e-9de0-7000-a5cc-ae5acf488be3', '38401', '2027-01-01 08:30:22.89+00', '2027-01-01 08:43:45.246+00', '9', '0', '3', '100', '3', '0', 'false', 'true', 'false', '', '@alert', '@alerts', 'scheduled', 'backoff', NULL, '2027-01-01 08:43:24.786+00', NULL, '2027-01-02 08:30:22.89+00', NULL, '{shopwebhook}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44929'),
('01a2d04e-9f6d-7000-91e0-810c3a424c02', '39745', '2027-01-01 08:30:23.288+00', '2027-01-01 08:30:23.288+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Fetch', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{held-key}', NULL, NULL, NULL, NULL, NULL, NULL, '{shopsite}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39809'),
('01a2d04e-a013-7000-8105-e98f301bb984', '39873', '2027-01-01 08:30:23.445+00', '2027-01-01 08:30:23.445+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Metered', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-bucket}', NULL, NULL, NULL, NULL, NULL, NULL, '{shopcredits}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39937'),
('01a2d04e-a057-7000-a873-509d496dafe6', '40001', '2027-01-01 08:30:23.512+00', '2027-01-01 08:30:23.512+00', '2', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'processing', NULL, '01a2d04e-9f4c-7000-b8fa-f8b8067f083a', '2027-01-01 08:30:23.521+00', NULL, NULL, NULL, '{running-message}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{freeze}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40065'),
('01a2d04e-a091-7000-96bf-7c1de1e39e4a', '40129', '2027-01-01 08:30:23.571+00', '2027-01-01 08:30:23.571+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{in-mailbox}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40193'),
('01a2d04e-a0cc-7000-9740-61abec7ba4ee', '40257', '2027-01-01 08:30:23.63+00', '2027-01-01 08:30:23.63+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Audit', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:30:23.632+00', NULL, NULL, NULL, '{asking-job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d04e-a0e0-7000-9448-1e4fb18863b8:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2d04e-a0e0-7000-9448-1e4fb18863b8}', NULL, NULL, NULL, NULL, NULL, '40577'),
('01a2d04e-a0e0-7000-9448-1e4fb18863b8', '40385', '2027-01-01 08:30:23.652+00', '2027-01-01 08:30:23.652+00', '3', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2d04ea0cc7000974061abec7ba4ee', '01a2d04e-a0cc-7000-9740-61abec7ba4ee', NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40641'),
('01a2d04e-a130-7000-b1c3-c2cb0da00711', '40705', '2027-01-01 08:30:23.729+00', '2027-01-01 08:30:23.729+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Till.relay', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:30:23.739+00', NULL, NULL, NULL, '{asking-actor}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/other}', '{freeze}', NULL, NULL, '{01a2d04e-a144-7000-8538-e2b79f510047:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2d04e-a144-7000-8538-e2b79f510047}', NULL, NULL, NULL, NULL, NULL, '41025'),
('01a2d04e-a144-7000-8538-e2b79f510047', '40833', '2027-01-01 08:30:23.751+00', '2027-01-01 08:30:23.751+00', '3', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2d04ea1307000b1c3c2cb0da00711', '01a2d04e-a130-7000-b1c3-c2cb0da00711', NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41089'),
('01a2d04e-a193-7000-9b34-00fa8f282d85', '41153', '2027-01-01 08:30:23.828+00', '2027-01-01 08:30:23.828+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Index', 'default', 'processing', NULL, '01a2d04e-9f4c-7000-b8fa-f8b8067f083a', '2027-01-01 08:30:23.856+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41281'),
('01a2d04e-a197-7000-b6ee-263fa4c88d98', '41217', '2027-01-01 08:30:23.833+00', '2027-01-01 08:30:23.833+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Index', 'default', 'processing', NULL, '01a2d04e-9f4c-7000-b8fa-f8b8067f083a', '2027-01-01 08:30:23.856+00', NULL, NULL, NULL, '{in-call}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41282'),
('01a2d05f-1c5f-7006-bd17-fa7e636befc1', '41345', '2027-01-01 08:30:23.895+00', '2027-01-01 08:30:23.895+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Index', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{awaiting-call}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41345'),
('01a2d05f-1c5f-7007-ba6f-2f7d988e9bc6', '41409', '2027-01-01 08:30:23.905+00', '2027-01-01 08:30:23.905+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Sync', 'default', 'processing', NULL, '01a2d04e-9f4c-7000-b8fa-f8b8067f083a', '2027-01-01 08:30:23.909+00', NULL, NULL, NULL, '{replaced}', NULL, NULL, NULL, NULL, 'catalogue', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41473'),
('01a2d05f-1c5f-7008-a916-331fabc7ee32', '41537', '2027-01-01 08:30:23.957+00', '2027-01-01 08:30:23.957+00', '1', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, NULL, '01a2d05f1c5f7008a916331fabc7ee32', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41537'),
('01a2d05f-1c5f-700a-b541-d10a5a230843', '41665', '2027-01-01 08:30:23.957+00', '2027-01-02 08:30:23.957+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2d05f1c5f7008a916331fabc7ee32', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d05f-1c5f-7008-a916-331fabc7ee32}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41665'),
('01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '42049', '2027-01-01 08:30:23.98+00', '2027-01-01 08:43:34.802+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 08:30:24.022+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44801'),
('01a2d05f-1c5f-7023-8176-956d5d63cc48', '46145', '2027-01-01 08:43:25.231+00', '2027-01-01 08:43:25.231+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46273'),
('01a2d05f-1c5f-7024-8407-3b8e437cb8ca', '46209', '2027-01-01 08:43:25.234+00', '2027-01-01 08:43:25.234+00', '6', '0', '0', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'throttled', NULL, NULL, '2027-01-01 08:43:25.689+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48833'),
('01a2d05f-1c5f-7026-b515-b566f024dcb2', '46593', '2027-01-01 08:43:25.458+00', '2027-01-01 08:43:25.458+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46593'),
('01a2d05f-1c5f-7027-9ab6-22e32e77252e', '46721', '2027-01-01 08:43:25.466+00', '2027-01-01 08:43:25.466+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46721'),
('01a2d05f-1c5f-7028-adde-d54a615de994', '46785', '2027-01-01 08:43:25.477+00', '2027-01-02 08:43:25.477+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46913'),
('01a2d05f-1c5f-7029-ab11-db9dbc0ce4eb', '46849', '2027-01-01 08:43:25.484+00', '2027-01-01 08:43:25.484+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d05f-1c5f-7028-adde-d54a615de994}', '{01a2d05f-1c5f-7028-adde-d54a615de994:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46849'),
('01a2d05f-1c5f-702a-b07e-6aef836351f8', '46977', '2027-01-01 08:43:25.495+00', '2027-01-01 10:43:25.6+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 08:43:25.582+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48257'),
('01a2d05f-1c5f-702b-bdb8-cc578f5eea44', '47041', '2027-01-01 08:43:25.498+00', '2027-01-01 10:43:25.627+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 08:43:25.614+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48385'),
('01a2d05f-1c5f-702c-b4cc-52af9a2c2099', '47105', '2027-01-01 08:43:25.5+00', '2027-01-02 08:43:25.662+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 08:43:25.634+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48705'),
('01a2d05f-1c5f-702e-a734-0017974c7d36', '47233', '2027-01-01 08:43:25.505+00', '2027-01-01 08:43:25.505+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49153'),
('01a2d05f-1c5f-7030-86c0-f53af3607799', '47298', '2027-01-01 08:43:25.509+00', '2027-01-01 10:43:25.772+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 08:43:25.757+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '49537'),
('01a2d05f-1c5f-7031-955d-877181810f52', '47299', '2027-01-01 08:43:25.509+00', '2027-01-01 08:43:25.509+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '49601'),
('01a2d05f-1c5f-7034-b56d-d94aa1cb2db5', '47553', '2027-01-01 08:43:25.526+00', '2027-01-01 08:43:25.526+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:43:25.826+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49921'),
('01a2d05f-1c5f-7035-950e-0de6ea9ebffd', '47617', '2027-01-01 08:43:25.528+00', '2027-01-01 08:43:25.528+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:43:25.857+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50049'),
('01a2d05f-1c5f-7036-8655-7e5bbb94faa8', '47681', '2027-01-01 08:43:25.531+00', '2027-01-01 08:43:25.531+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:43:25.882+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d05f-1c5f-703d-8399-19bbe69f29d1:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2d05f-1c5f-703d-8399-19bbe69f29d1}', NULL, NULL, NULL, NULL, NULL, '50305'),
('01a2d05f-1c5f-7037-9585-e3c654837a8b', '47745', '2027-01-01 08:43:25.536+00', '2027-01-01 08:43:25.536+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2d05f1c5f70379585e3c654837a8b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50561'),
('01a2d05f-1c5f-7039-839d-0bc94ded7fd6', '47873', '2027-01-01 08:43:25.536+00', '2027-01-02 08:43:25.536+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2d05f1c5f70379585e3c654837a8b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d05f-1c5f-7037-9585-e3c654837a8b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '47873'),
('01a2d05f-1c5f-703a-9230-dd561a06d71c', '47937', '2027-01-01 08:43:25.536+00', '2027-01-01 08:43:25.536+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2d05f1c5f70379585e3c654837a8b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d05f-1c5f-7037-9585-e3c654837a8b}', '{01a2d05f-1c5f-7037-9585-e3c654837a8b:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '47937'),
('01a2d05f-1c5f-703d-8399-19bbe69f29d1', '50177', '2027-01-01 08:43:25.893+00', '2027-01-01 10:43:25.893+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2d05f1c5f703686557e5bbb94faa8', '01a2d05f-1c5f-7036-8655-7e5bbb94faa8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50369'),
('01a2d05f-1c5f-703f-b1b5-82dd59fedf10', '50817', '2027-01-01 08:43:26.162+00', '2027-01-01 08:43:26.162+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2d05f-1c5f-703e-b82e-02434ea315c3', '2027-01-01 08:43:26.2+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50881'),
('01a2d05f-1c5f-7040-8746-08320d1f1ecd', '50945', '2027-01-01 08:43:26.225+00', '2027-01-01 08:43:26.225+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51009'),
('01a2d05f-1c5f-7041-8818-85ec9e3f742c', '51073', '2027-01-01 08:43:26.284+00', '2027-01-01 08:43:26.284+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51265'),
('01a2d05f-1c5f-7043-948c-96fbb4bf47a1', '51585', '2027-01-01 08:43:26.397+00', '2027-01-01 08:43:26.397+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 08:43:26.441+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51649'),
('01a2d05f-1c5f-7044-8fe5-00d345a864e6', '51713', '2027-01-01 08:43:26.472+00', '2027-01-01 08:43:26.472+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Sync', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{replacing}', NULL, NULL, NULL, NULL, 'catalogue', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51713');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 08:14:16.295+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 08:43:25.519+00'),
('1b05404f-ad1b-88fc-8ebd-037af5b5484e', '2027-01-01 08:30:23.76+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 08:43:26.424+00'),
('42dedcef-97df-8352-86d5-5c97c52d961b', '2027-01-01 08:30:22.889+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 08:43:25.471+00'),
('5c75217d-d6a8-8335-8f2f-1ca4d6692d98', '2027-01-01 08:30:23.76+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 08:14:16.288+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 08:30:21.648+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 08:43:25.522+00'),
('c78d3527-615d-84ea-84b1-d47627fa8228', '2027-01-01 08:30:21.579+00'),
('d319b186-393c-8724-85a1-49622ad4d8ca', '2027-01-01 08:43:26.467+00'),
('d68ff2f1-4da5-8de6-8e11-614c8ecb7eee', '2027-01-01 08:30:21.579+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 08:12:13.969+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798791133961,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '764', '2027-01-01 08:12:14.16+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('1089', '764', '2027-01-01 08:12:14.16+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798791133961,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('1153', '764', '2027-01-01 08:12:14.16+00', NULL, '205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798791133961,"name":"Priced"}', NULL, NULL, NULL, NULL, NULL),
('1217', '764', '2027-01-01 08:12:14.16+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798791133961,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('1281', '764', '2027-01-01 08:12:14.16+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798791133961,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL),
('129', '764', '2027-01-01 08:12:14.16+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798791133961,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '764', '2027-01-01 08:12:14.16+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1409', '764', '2027-01-01 08:12:14.16+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1473', '764', '2027-01-01 08:12:14.16+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1537', '764', '2027-01-01 08:12:14.16+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1601', '764', '2027-01-01 08:12:14.16+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('1665', '764', '2027-01-01 08:12:14.16+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1729', '764', '2027-01-01 08:12:14.16+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798791133961,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1793', '764', '2027-01-01 08:12:14.181+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798791133961,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1857', '764', '2027-01-01 08:12:14.181+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1921', '777', '2027-01-01 08:12:14.371+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('193', '764', '2027-01-01 08:12:14.16+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798791133961,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '779', '2027-01-01 08:12:14.38+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20481', '1207', '2027-01-01 08:14:16.28+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791256280},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('2049', '786', '2027-01-01 08:12:14.472+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1208', '2027-01-01 08:14:16.282+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1209', '2027-01-01 08:14:16.285+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20673', '1210', '2027-01-01 08:14:16.286+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1211', '2027-01-01 08:14:16.288+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1212', '2027-01-01 08:14:16.301+00', NULL, '01a2d04e-8422-7000-b215-aa2817fb2ec4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('20865', '1218', '2027-01-01 08:14:16.31+00', NULL, '01a2d04e-8432-7000-a1d8-d7def905bbd4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('20929', '1220', '2027-01-01 08:14:16.318+00', '20865', '01a2d04e-8432-7000-a1d8-d7def905bbd4', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('20993', '1222', '2027-01-01 08:14:16.327+00', NULL, '01a2d04e-8443-7000-821b-13beb81d02be', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21057', '1226', '2027-01-01 08:14:16.342+00', '20993', '01a2d04e-8443-7000-821b-13beb81d02be', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798791256342}', '"edited"', NULL, NULL, NULL, NULL),
('21121', '1229', '2027-01-01 08:14:16.348+00', NULL, '01a2d04e-845a-7000-9cfc-6628505c1252', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('2113', '786', '2027-01-01 08:12:14.472+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2d04e-7d0e-7000-89e6-bcb685846827","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1231', '2027-01-01 08:14:16.361+00', NULL, '01a2d04e-845f-7000-b8f3-692f41a3c226', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d04e845f7000b8f3692f41a3c226","after":[{"id":"01a2d04e-845a-7000-9cfc-6628505c1252","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21249', '1231', '2027-01-01 08:14:16.361+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d04e845f7000b8f3692f41a3c226","after":[{"id":"01a2d04e-845f-7000-b8f3-692f41a3c226","on":"open"}],"batches":["01a2d04e-845f-7000-b8f3-692f41a3c226"]}', NULL, '{01a2d04e-845f-7001-9085-9491b5107ddb,01a2d04e-845f-7002-bfd7-85de851c5ce7}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21313', '1231', '2027-01-01 08:14:16.364+00', '21121', '01a2d04e-845a-7000-9cfc-6628505c1252', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21377', '1236', '2027-01-01 08:14:16.379+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2d04e-8475-7000-be53-f6ccbcaf0feb,01a2d04e-8475-7001-b022-62d19ed022c3}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21441', '1238', '2027-01-01 08:14:16.388+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2d04e-847e-7000-a3e5-f3bb0b1b5614,01a2d04e-847f-7000-b5e8-1e345b9f31b2}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('21505', '1240', '2027-01-01 08:14:16.394+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21569', '1243', '2027-01-01 08:14:16.41+00', '21505', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21633', '1247', '2027-01-01 08:14:16.428+00', '21569', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('21697', '1259', '2027-01-01 08:14:16.513+00', '21057', '01a2d04e-8443-7000-821b-13beb81d02be', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1263', '2027-01-01 08:14:16.55+00', '21697', '01a2d04e-8443-7000-821b-13beb81d02be', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('2177', '786', '2027-01-01 08:12:14.498+00', NULL, '01a2d04e-7d0e-7000-89e6-bcb685846827', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T08:12:14.472Z","data":{"alert":"paused","project":"default","since":"2027-01-01T08:12:14.472Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('21825', '1265', '2027-01-01 08:14:16.561+00', '20801', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd"}', NULL, NULL, NULL, NULL, NULL),
('21889', '1267', '2027-01-01 08:14:16.585+00', '21825', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21953', '1267', '2027-01-01 08:14:16.585+00', '21889', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22017', '1272', '2027-01-01 08:14:16.618+00', '20929', '01a2d04e-8432-7000-a1d8-d7def905bbd4', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1273', '2027-01-01 08:14:16.626+00', '22017', '01a2d04e-8432-7000-a1d8-d7def905bbd4', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('22145', '1277', '2027-01-01 08:14:16.659+00', '21377', '01a2d04e-8475-7000-be53-f6ccbcaf0feb', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22209', '1277', '2027-01-01 08:14:16.659+00', '22145', '01a2d04e-8475-7000-be53-f6ccbcaf0feb', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22273', '1279', '2027-01-01 08:14:16.71+00', NULL, '01a2d04e-85c5-7000-a84d-0d42c4839373', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d04e84227000b215aa2817fb2ec4","spawnedBy":"01a2d04e-8422-7000-b215-aa2817fb2ec4"}', E'{"jobId":"01a2d04e-8422-7000-b215-aa2817fb2ec4","type":"Echo","queue":"default","at":1798791256585,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22337', '1281', '2027-01-01 08:14:16.722+00', '22209', '01a2d04e-8475-7000-be53-f6ccbcaf0feb', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22401', '1284', '2027-01-01 08:14:16.732+00', '21378', '01a2d04e-8475-7001-b022-62d19ed022c3', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2241', '799', '2027-01-01 08:12:14.686+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798794734686,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('22465', '1284', '2027-01-01 08:14:16.732+00', '22401', '01a2d04e-8475-7001-b022-62d19ed022c3', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1286', '2027-01-01 08:14:16.739+00', '22273', '01a2d04e-85c5-7000-a84d-0d42c4839373', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd"}', NULL, NULL, NULL, NULL, NULL),
('22593', '1289', '2027-01-01 08:14:16.752+00', '22529', '01a2d04e-85c5-7000-a84d-0d42c4839373', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22657', '1292', '2027-01-01 08:14:16.759+00', '21441', '01a2d04e-847e-7000-a3e5-f3bb0b1b5614', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22721', '1294', '2027-01-01 08:14:16.782+00', '22657', '01a2d04e-847e-7000-a3e5-f3bb0b1b5614', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1294', '2027-01-01 08:14:16.782+00', '22721', '01a2d04e-847e-7000-a3e5-f3bb0b1b5614', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22849', '1296', '2027-01-01 08:14:16.821+00', NULL, '01a2d04e-8632-7000-ad53-f0c84441382f', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d04e84757001b02262d19ed022c3","spawnedBy":"01a2d04e-8475-7001-b022-62d19ed022c3"}', E'{"jobId":"01a2d04e-8475-7001-b022-62d19ed022c3","type":"Transfer","queue":"default","at":1798791256732,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('22913', '1301', '2027-01-01 08:14:16.818+00', '21442', '01a2d04e-847f-7000-b5e8-1e345b9f31b2', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22977', '1306', '2027-01-01 08:14:16.873+00', '21633', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1304', '2027-01-01 08:14:16.874+00', NULL, '01a2d04e-8668-7000-b67d-826f621b54a0', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d04e847e7000a3e5f3bb0b1b5614","spawnedBy":"01a2d04e-847e-7000-a3e5-f3bb0b1b5614"}', E'{"jobId":"01a2d04e-847e-7000-a3e5-f3bb0b1b5614","type":"Ordered","queue":"default","at":1798791256782,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('2305', '801', '2027-01-01 08:12:14.697+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('23105', '1308', '2027-01-01 08:14:16.902+00', '22977', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23169', '1313', '2027-01-01 08:14:16.935+00', '23105', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23233', '1317', '2027-01-01 08:14:16.971+00', '23169', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('23297', '1320', '2027-01-01 08:14:16.991+00', '23233', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1322', '2027-01-01 08:14:17.001+00', '23297', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23425', '1327', '2027-01-01 08:14:17.02+00', '23361', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798791317001,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23489', '1329', '2027-01-01 08:14:17.031+00', '22849', '01a2d04e-8632-7000-ad53-f0c84441382f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd"}', NULL, NULL, NULL, NULL, NULL),
('23553', '1331', '2027-01-01 08:14:17.035+00', '23489', '01a2d04e-8632-7000-ad53-f0c84441382f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23617', '1332', '2027-01-01 08:14:17.039+00', '23041', '01a2d04e-8668-7000-b67d-826f621b54a0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-84bc-7000-8c8d-1d8c0602a3fd"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1335', '2027-01-01 08:14:17.046+00', '23617', '01a2d04e-8668-7000-b67d-826f621b54a0', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('2369', '811', '2027-01-01 08:13:14.778+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1347', '2027-01-01 08:14:17.214+00', '21953', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('23809', '1348', '2027-01-01 08:14:17.241+00', '23745', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '6', 'default', 'job', 'Revealed', '{"what":"payload"}', NULL, NULL, NULL, NULL, NULL),
('23873', '1349', '2027-01-01 08:14:17.252+00', '23809', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '7', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('23937', '1351', '2027-01-01 08:14:17.272+00', '22785', '01a2d04e-847e-7000-a3e5-f3bb0b1b5614', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('24001', '1351', '2027-01-01 08:14:17.295+00', '22913', '01a2d04e-847f-7000-b5e8-1e345b9f31b2', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24065', '1362', '2027-01-01 08:16:17.418+00', '21313', '01a2d04e-845a-7000-9cfc-6628505c1252', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('24129', '1369', '2027-01-01 08:16:17.447+00', '24001', '01a2d04e-847f-7000-b5e8-1e345b9f31b2', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8823-7000-a100-4352dbd361e1","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24193', '1371', '2027-01-01 08:16:17.454+00', '23425', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('24257', '1376', '2027-01-01 08:16:17.471+00', '24129', '01a2d04e-847f-7000-b5e8-1e345b9f31b2', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24321', '1382', '2027-01-01 08:16:17.499+00', '23873', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '8', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2d04e-8823-7000-a100-4352dbd361e1"}', NULL, NULL, NULL, NULL, NULL),
('2433', '824', '2027-01-01 08:13:14.944+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1384', '2027-01-01 08:16:17.511+00', '24321', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '9', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24449', '1384', '2027-01-01 08:16:17.511+00', '24385', '01a2d04e-8422-7000-b215-aa2817fb2ec4', '10', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24513', '1385', '2027-01-01 08:16:17.518+00', '24065', '01a2d04e-845a-7000-9cfc-6628505c1252', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8823-7000-a100-4352dbd361e1"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1388', '2027-01-01 08:16:17.525+00', '24193', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d04e-8823-7000-a100-4352dbd361e1"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1387', '2027-01-01 08:16:17.523+00', '24513', '01a2d04e-845a-7000-9cfc-6628505c1252', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24705', '1390', '2027-01-01 08:16:17.546+00', '24577', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24769', '1387', '2027-01-01 08:16:17.564+00', '21185', '01a2d04e-845f-7000-b8f3-692f41a3c226', '2', 'default', 'job', 'Released', '{"parent":"01a2d04e-845a-7000-9cfc-6628505c1252"}', NULL, NULL, NULL, NULL, NULL),
('24833', '1394', '2027-01-01 08:16:17.579+00', '24705', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('24897', '1391', '2027-01-01 08:16:17.596+00', NULL, '01a2d04e-8939-7000-a842-e4b17b4e8e3f', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d04e84227000b215aa2817fb2ec4","spawnedBy":"01a2d04e-8422-7000-b215-aa2817fb2ec4"}', E'{"jobId":"01a2d04e-8422-7000-b215-aa2817fb2ec4","type":"Echo","queue":"default","at":1798791377511,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('24961', '1387', '2027-01-01 08:16:17.593+00', '24769', '01a2d04e-845f-7000-b8f3-692f41a3c226', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('2497', '824', '2027-01-01 08:13:14.944+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2d04e-7ee1-7000-9fb5-398aa5427015","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1397', '2027-01-01 08:16:17.606+00', '24833', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('25089', '1387', '2027-01-01 08:16:17.617+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2d04e-845f-7000-b8f3-692f41a3c226"}', NULL, '{01a2d04e-845f-7001-9085-9491b5107ddb,01a2d04e-845f-7002-bfd7-85de851c5ce7}', '{21249,21250}', NULL, NULL),
('25153', '1405', '2027-01-01 08:16:17.656+00', '25025', '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798791437606}', NULL, NULL, NULL, NULL, NULL),
('25217', '1409', '2027-01-01 08:16:17.67+00', '24897', '01a2d04e-8939-7000-a842-e4b17b4e8e3f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8823-7000-a100-4352dbd361e1"}', NULL, NULL, NULL, NULL, NULL),
('25281', '1412', '2027-01-01 08:16:17.679+00', '25217', '01a2d04e-8939-7000-a842-e4b17b4e8e3f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('25345', '1414', '2027-01-01 08:16:17.69+00', '25089', '01a2d04e-845f-7001-9085-9491b5107ddb', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8823-7000-a100-4352dbd361e1"}', NULL, NULL, NULL, NULL, NULL),
('25409', '1415', '2027-01-01 08:16:17.694+00', '25345', '01a2d04e-845f-7001-9085-9491b5107ddb', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25473', '1415', '2027-01-01 08:16:17.705+00', '24961', '01a2d04e-845f-7000-b8f3-692f41a3c226', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25537', '1419', '2027-01-01 08:16:17.717+00', '25090', '01a2d04e-845f-7002-bfd7-85de851c5ce7', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8823-7000-a100-4352dbd361e1"}', NULL, NULL, NULL, NULL, NULL),
('25601', '1420', '2027-01-01 08:16:17.72+00', '25537', '01a2d04e-845f-7002-bfd7-85de851c5ce7', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('2561', '824', '2027-01-01 08:13:14.957+00', NULL, '01a2d04e-7ee1-7000-9fb5-398aa5427015', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2d04e-7d0e-7000-89e6-bcb685846827","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T08:13:14.944Z","data":{"alert":"paused","project":"default","since":"2027-01-01T08:12:14.472Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1420', '2027-01-01 08:16:17.722+00', '25473', '01a2d04e-845f-7000-b8f3-692f41a3c226', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('257', '764', '2027-01-01 08:12:14.16+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798791133961,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1420', '2027-01-01 08:16:17.722+00', '25665', '01a2d04e-845f-7000-b8f3-692f41a3c226', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('25793', '1445', '2027-01-01 08:18:17.955+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('25857', '1447', '2027-01-01 08:18:17.98+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2d04e-8a55-7000-818e-eecdcf75386e"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1448', '2027-01-01 08:18:18+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25985', '1449', '2027-01-01 08:18:18.013+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('26049', '1450', '2027-01-01 08:18:18.022+00', NULL, '01a2d04e-8ae1-7000-a546-fc070b2c6a96', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d04e84877000b495a0dc9b5e97f5","spawnedBy":"01a2d04e-8487-7000-b495-a0dc9b5e97f5","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26113', '1450', '2027-01-01 08:18:18.022+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d04e84877000b495a0dc9b5e97f5","spawnedBy":"01a2d04e-8487-7000-b495-a0dc9b5e97f5","batches":["01a2d04e-8ae1-7000-a546-fc070b2c6a96"]}', NULL, '{01a2d04e-8ae1-7001-bcc4-ed5a14e3f891,01a2d04e-8ae1-7002-8d32-0023ed5f07fd}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26177', '1450', '2027-01-01 08:18:18.026+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2d04e-8ae1-7000-a546-fc070b2c6a96","count":2}', '["01a2d04e-8ae1-7001-bcc4-ed5a14e3f891","01a2d04e-8ae1-7002-8d32-0023ed5f07fd"]', NULL, NULL, NULL, NULL),
('26241', '1453', '2027-01-01 08:18:18.056+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2d04e-8ae1-7000-a546-fc070b2c6a96"]}', NULL, NULL, NULL, NULL, NULL),
('2625', '824', '2027-01-01 08:13:14.962+00', '2177', '01a2d04e-7d0e-7000-89e6-bcb685846827', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1454', '2027-01-01 08:18:18.086+00', '26113', '01a2d04e-8ae1-7001-bcc4-ed5a14e3f891', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8a55-7000-818e-eecdcf75386e"}', NULL, NULL, NULL, NULL, NULL),
('26369', '1455', '2027-01-01 08:18:18.092+00', '26305', '01a2d04e-8ae1-7001-bcc4-ed5a14e3f891', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26433', '1455', '2027-01-01 08:18:18.095+00', '26049', '01a2d04e-8ae1-7000-a546-fc070b2c6a96', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26497', '1456', '2027-01-01 08:18:18.109+00', '26114', '01a2d04e-8ae1-7002-8d32-0023ed5f07fd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8a55-7000-818e-eecdcf75386e"}', NULL, NULL, NULL, NULL, NULL),
('26561', '1457', '2027-01-01 08:18:18.112+00', '26497', '01a2d04e-8ae1-7002-8d32-0023ed5f07fd', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26625', '1457', '2027-01-01 08:18:18.114+00', '26433', '01a2d04e-8ae1-7000-a546-fc070b2c6a96', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26689', '1457', '2027-01-01 08:18:18.114+00', '26625', '01a2d04e-8ae1-7000-a546-fc070b2c6a96', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26753', '1457', '2027-01-01 08:18:18.127+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '23', 'default', 'job', 'Released', '{"parent":"01a2d04e-8ae1-7000-a546-fc070b2c6a96"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1459', '2027-01-01 08:18:18.137+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2d04e-8a55-7000-818e-eecdcf75386e"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1460', '2027-01-01 08:18:18.15+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2689', '827', '2027-01-01 08:13:14.98+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1461', '2027-01-01 08:18:18.18+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2d04e-8ae1-7000-a546-fc070b2c6a96","failed":0}', '[{"id":"01a2d04e-8ae1-7001-bcc4-ed5a14e3f891","result":"one"},{"id":"01a2d04e-8ae1-7002-8d32-0023ed5f07fd","result":"two"}]', NULL, NULL, NULL, NULL),
('27009', '1463', '2027-01-01 08:18:18.198+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27073', '1475', '2027-01-01 08:18:18.359+00', NULL, '01a2d04e-8c31-7000-bc24-1e28a7abb145', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', 'null', NULL, NULL, NULL, NULL),
('27137', '1477', '2027-01-01 08:18:18.378+00', '27073', '01a2d04e-8c31-7000-bc24-1e28a7abb145', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1478', '2027-01-01 08:18:18.39+00', '27137', '01a2d04e-8c31-7000-bc24-1e28a7abb145', '3', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1479', '2027-01-01 08:18:18.44+00', NULL, '01a2d04e-8c85-7000-88bb-151a0e8772ae', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2d04e-8487-7000-b495-a0dc9b5e97f5","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27329', '1479', '2027-01-01 08:18:18.449+00', NULL, '01a2d04e-8487-7000-b495-a0dc9b5e97f5', '28', 'default', 'job', 'Replayed', '{"as":"01a2d04e-8c85-7000-88bb-151a0e8772ae"}', NULL, NULL, NULL, NULL, NULL),
('27393', '1479', '2027-01-01 08:18:18.449+00', '27265', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27457', '1479', '2027-01-01 08:18:18.449+00', '27393', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('27521', '1479', '2027-01-01 08:18:18.449+00', '27457', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('2753', '827', '2027-01-01 08:13:14.98+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2d04e-7f04-7000-b006-72f7eaab3aaa","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1479', '2027-01-01 08:18:18.449+00', '27521', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27649', '1479', '2027-01-01 08:18:18.449+00', '27585', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27713', '1493', '2027-01-01 08:18:18.533+00', '27649', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8ca4-7000-b19a-e1f9a533af79"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1494', '2027-01-01 08:18:18.545+00', '27713', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('27841', '1497', '2027-01-01 08:18:18.562+00', NULL, '01a2d04e-8cfe-7000-8367-7da0a52da029', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d04e8c85700088bb151a0e8772ae","spawnedBy":"01a2d04e-8c85-7000-88bb-151a0e8772ae","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27905', '1497', '2027-01-01 08:18:18.562+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d04e8c85700088bb151a0e8772ae","spawnedBy":"01a2d04e-8c85-7000-88bb-151a0e8772ae","batches":["01a2d04e-8cfe-7000-8367-7da0a52da029"]}', NULL, '{01a2d04e-8cfe-7001-996f-87409605d194,01a2d04e-8cfe-7002-b881-e30aad8500d8}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('27969', '1497', '2027-01-01 08:18:18.573+00', '27777', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2d04e-8cfe-7000-8367-7da0a52da029","count":2}', '["01a2d04e-8cfe-7001-996f-87409605d194","01a2d04e-8cfe-7002-b881-e30aad8500d8"]', NULL, NULL, NULL, NULL),
('28033', '1505', '2027-01-01 08:18:18.605+00', '27969', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2d04e-8cfe-7000-8367-7da0a52da029"]}', NULL, NULL, NULL, NULL, NULL),
('28097', '1506', '2027-01-01 08:18:18.637+00', '27905', '01a2d04e-8cfe-7001-996f-87409605d194', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8ca4-7000-b19a-e1f9a533af79"}', NULL, NULL, NULL, NULL, NULL),
('28161', '1507', '2027-01-01 08:18:18.647+00', '28097', '01a2d04e-8cfe-7001-996f-87409605d194', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('2817', '827', '2027-01-01 08:13:14.98+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1507', '2027-01-01 08:18:18.649+00', '27841', '01a2d04e-8cfe-7000-8367-7da0a52da029', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28289', '1509', '2027-01-01 08:18:18.665+00', '27906', '01a2d04e-8cfe-7002-b881-e30aad8500d8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8ca4-7000-b19a-e1f9a533af79"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1510', '2027-01-01 08:18:18.674+00', '28289', '01a2d04e-8cfe-7002-b881-e30aad8500d8', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28417', '1510', '2027-01-01 08:18:18.676+00', '28225', '01a2d04e-8cfe-7000-8367-7da0a52da029', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28481', '1510', '2027-01-01 08:18:18.676+00', '28417', '01a2d04e-8cfe-7000-8367-7da0a52da029', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28545', '1510', '2027-01-01 08:18:18.704+00', '28033', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '11', 'default', 'job', 'Released', '{"parent":"01a2d04e-8cfe-7000-8367-7da0a52da029"}', NULL, NULL, NULL, NULL, NULL),
('28609', '1518', '2027-01-01 08:18:18.73+00', '28545', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d04e-8ca4-7000-b19a-e1f9a533af79"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1521', '2027-01-01 08:18:18.75+00', '28609', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28737', '1525', '2027-01-01 08:18:18.773+00', '28673', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2d04e-8cfe-7000-8367-7da0a52da029","failed":0}', '[{"id":"01a2d04e-8cfe-7001-996f-87409605d194","result":"one"},{"id":"01a2d04e-8cfe-7002-b881-e30aad8500d8","result":"two"}]', NULL, NULL, NULL, NULL),
('28801', '1528', '2027-01-01 08:18:18.795+00', '28737', '01a2d04e-8c85-7000-88bb-151a0e8772ae', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('2881', '827', '2027-01-01 08:13:14.987+00', NULL, '01a2d04e-7f04-7000-b006-72f7eaab3aaa', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2d04e-7ee1-7000-9fb5-398aa5427015","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T08:13:14.980Z","data":{"alert":"paused","project":"default","since":"2027-01-01T08:12:14.472Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('28865', '1540', '2027-01-01 08:18:18.961+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1540', '2027-01-01 08:18:18.961+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1540', '2027-01-01 08:18:18.976+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798791133961,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1540', '2027-01-01 08:18:18.976+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1540', '2027-01-01 08:18:18.978+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798791133961,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1540', '2027-01-01 08:18:18.978+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798791798978,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1547', '2027-01-01 08:18:19.023+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791500023,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1559', '2027-01-01 08:18:19.159+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1559', '2027-01-01 08:18:19.159+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798791559159,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1563', '2027-01-01 08:18:19.172+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('2945', '827', '2027-01-01 08:13:14.99+00', '2561', '01a2d04e-7ee1-7000-9fb5-398aa5427015', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('29505', '1578', '2027-01-01 08:24:19.265+00', NULL, '01a2d04e-8fbd-7000-a2ba-ee5b49d177d1', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798791859159}}', 'null', NULL, NULL, NULL, NULL),
('29569', '1578', '2027-01-01 08:24:19.259+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798791559159,"through":1798791799159,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29633', '1578', '2027-01-01 08:24:19.259+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798791859159,"jobId":"01a2d04e-8fbd-7000-a2ba-ee5b49d177d1","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1578', '2027-01-01 08:24:19.259+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798791919159,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1583', '2027-01-01 08:24:19.285+00', NULL, '01a2d04e-8fd4-7000-a666-5d7e5512a10f', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798791798978}}', 'null', NULL, NULL, NULL, NULL),
('29825', '1583', '2027-01-01 08:24:19.283+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798791798978,"jobId":"01a2d04e-8fd4-7000-a666-5d7e5512a10f","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29889', '1583', '2027-01-01 08:24:19.283+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798792098978,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1586', '2027-01-01 08:24:19.29+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791860290,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1588', '2027-01-01 08:24:19.301+00', '29505', '01a2d04e-8fbd-7000-a2ba-ee5b49d177d1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-8f72-7000-ab19-c73a66cd215b"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1589', '2027-01-01 08:24:19.308+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2d04e-8fbd-7000-a2ba-ee5b49d177d1","nextAt":1798791979308,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('3009', '829', '2027-01-01 08:13:14.998+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1591', '2027-01-01 08:24:19.312+00', '30017', '01a2d04e-8fbd-7000-a2ba-ee5b49d177d1', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30209', '1594', '2027-01-01 08:24:19.33+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2d04e-8fbd-7000-a2ba-ee5b49d177d1","outcome":"succeeded","ranFor":11,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1610', '2027-01-01 08:24:19.489+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1620', '2027-01-01 08:30:19.565+00', NULL, '01a2d04e-90e9-7000-a8c1-4e463fe30aeb', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798792219308}}', 'null', NULL, NULL, NULL, NULL),
('30401', '1620', '2027-01-01 08:30:19.56+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798791979308,"through":1798792159308,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1620', '2027-01-01 08:30:19.56+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798792219308,"jobId":"01a2d04e-90e9-7000-a8c1-4e463fe30aeb","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1620', '2027-01-01 08:30:19.56+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798792279308,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1626', '2027-01-01 08:30:19.589+00', '30337', '01a2d04e-90e9-7000-a8c1-4e463fe30aeb', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-90ae-7000-8217-9be112c8d74e"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1625', '2027-01-01 08:30:19.59+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1627', '2027-01-01 08:30:19.596+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2d04e-90e9-7000-a8c1-4e463fe30aeb","nextAt":1798792339596,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('3073', '831', '2027-01-01 08:13:15.002+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1628', '2027-01-01 08:30:19.599+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798792220599,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30849', '1630', '2027-01-01 08:30:19.615+00', '30593', '01a2d04e-90e9-7000-a8c1-4e463fe30aeb', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30913', '1634', '2027-01-01 08:30:19.641+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2d04e-90e9-7000-a8c1-4e463fe30aeb","outcome":"succeeded","ranFor":26,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1646', '2027-01-01 08:30:19.765+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1647', '2027-01-01 08:30:19.772+00', NULL, '01a2d04e-91bb-7000-aa50-c167af8a1962', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798792219770,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('31105', '1647', '2027-01-01 08:30:19.77+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2d04e-91bb-7000-aa50-c167af8a1962","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31169', '1649', '2027-01-01 08:30:19.805+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1655', '2027-01-01 08:30:19.842+00', '31041', '01a2d04e-91bb-7000-aa50-c167af8a1962', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-91c9-7000-84a1-b6626ebea4b1"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1659', '2027-01-01 08:30:19.864+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798792220864,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31361', '1660', '2027-01-01 08:30:19.864+00', '31233', '01a2d04e-91bb-7000-aa50-c167af8a1962', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3137', '833', '2027-01-01 08:13:15.028+00', '2881', '01a2d04e-7f04-7000-b006-72f7eaab3aaa', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1664', '2027-01-01 08:30:19.907+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2d04e-91bb-7000-aa50-c167af8a1962","outcome":"succeeded","ranFor":22,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31489', '1674', '2027-01-01 08:30:20.072+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1676', '2027-01-01 08:30:20.075+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31617', '1677', '2027-01-01 08:30:20.082+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1677', '2027-01-01 08:30:20.082+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1679', '2027-01-01 08:30:20.086+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1680', '2027-01-01 08:30:20.108+00', NULL, '01a2d04e-930a-7000-b5f4-b92d3032d6a3', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Gone"', NULL, NULL, NULL, NULL),
('31873', '1682', '2027-01-01 08:30:20.13+00', NULL, 'ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798791133961,"name":"Diary.write"}', NULL, NULL, NULL, NULL, NULL),
('31937', '1682', '2027-01-01 08:30:20.144+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1689', '2027-01-01 08:30:20.2+00', '31809', '01a2d04e-930a-7000-b5f4-b92d3032d6a3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9318-7000-80b3-1d8c7f810cbb","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('3201', '834', '2027-01-01 08:13:15.035+00', '2945', '01a2d04e-7ee1-7000-9fb5-398aa5427015', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1693', '2027-01-01 08:30:20.257+00', '32001', '01a2d04e-930a-7000-b5f4-b92d3032d6a3', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('321', '764', '2027-01-01 08:12:14.16+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791133961,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('32193', '1692', '2027-01-01 08:30:20.259+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798792221259,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32257', '1707', '2027-01-01 08:30:20.426+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '2', 'default', 'actor', 'Snapshot', '{"state":{"text":null,"cause":"deleted","at":1798792220426,"keptFrom":2},"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1708', '2027-01-01 08:30:20.432+00', NULL, '01a2d04e-944c-7000-b653-496bd8c8cba1', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"A line that a patch need not repeat"', NULL, NULL, NULL, NULL),
('32385', '1710', '2027-01-01 08:30:20.462+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1719', '2027-01-01 08:30:20.533+00', '32321', '01a2d04e-944c-7000-b653-496bd8c8cba1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9459-7000-91e5-2c3a973511b4","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32513', '1720', '2027-01-01 08:30:20.548+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '13', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798792221548,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32577', '1723', '2027-01-01 08:30:20.565+00', '32449', '01a2d04e-944c-7000-b653-496bd8c8cba1', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32641', '1723', '2027-01-01 08:30:20.568+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '3', 'default', 'actor', 'Replaced', E'{"text":"[\\"A line that a patch need not repeat\\"]","job":"01a2d04e-944c-7000-b653-496bd8c8cba1","message":"write","expires":true,"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('3265', '835', '2027-01-01 08:13:15.044+00', '2625', '01a2d04e-7d0e-7000-89e6-bcb685846827', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32705', '1735', '2027-01-01 08:30:20.693+00', NULL, '01a2d04e-9551-7000-87e4-36c78ec95f54', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Another"', NULL, NULL, NULL, NULL),
('32769', '1740', '2027-01-01 08:30:20.74+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '14', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1748', '2027-01-01 08:30:20.814+00', '32705', '01a2d04e-9551-7000-87e4-36c78ec95f54', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9563-7000-980c-b3db5f4c883d","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32897', '1754', '2027-01-01 08:30:20.839+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '15', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798792221839,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32961', '1756', '2027-01-01 08:30:20.848+00', '32833', '01a2d04e-9551-7000-87e4-36c78ec95f54', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33025', '1756', '2027-01-01 08:30:20.859+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '4', 'default', 'actor', 'Patched', E'{"patch":"[[0,38],\\",\\\\\\"Another\\\\\\"\\",[38,1]]","job":"01a2d04e-9551-7000-87e4-36c78ec95f54","message":"write","expires":true,"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('33089', '1774', '2027-01-01 08:30:20.979+00', NULL, '01a2d04e-9670-7000-b81d-d3837c13c3ec', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"[erased]","serial":true}]}', 'null', NULL, NULL, NULL, NULL),
('33153', '1776', '2027-01-01 08:30:21.009+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '16', 'default', 'schedule', 'RuleAwaited', '{"after":1798791498976,"coveredUntil":1798791498976,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33217', '1786', '2027-01-01 08:30:21.069+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '17', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798792222069,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33281', '1785', '2027-01-01 08:30:21.062+00', '33089', '01a2d04e-9670-7000-b81d-d3837c13c3ec', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-967c-7000-9d68-6087d1d1b046","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('3329', '836', '2027-01-01 08:13:15.053+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('33345', '1789', '2027-01-01 08:30:21.088+00', '33281', '01a2d04e-9670-7000-b81d-d3837c13c3ec', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33473', '1801', '2027-01-01 08:30:21.226+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '1', 'default', 'actor_audit', 'Revealed', '{"of":1,"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33537', '1802', '2027-01-01 08:30:21.229+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', 'default', 'actor_audit', 'Erased', '{"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33601', '1803', '2027-01-01 08:30:21.234+00', '33345', '01a2d04e-9670-7000-b81d-d3837c13c3ec', '4', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('33729', '1812', '2027-01-01 08:30:21.296+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '1', 'vault', 'job_type', 'Marked', '{"optedIn":true,"sensitive":{"payload":[["to"]]},"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('33793', '1816', '2027-01-01 08:30:21.308+00', NULL, '01a2d04e-97ad-7000-aea4-0483bd33aff2', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["sent"],"declares":{"deployedAt":1798792221282,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:FkPUbYiVFHm5ssyickkPCf9-prx0q3gl"}]}', ' {"$encrypted":"b9eefded:DHKVa4yn2C_S1OydSAMLrJ7ni1gf5WrPRlQIvnCFUbPHatqKmJB8zyiuDXN1FFjM4pc6Mq9r1CiXHeeYx16WFEeTXrbS51a0RQ","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('33857', '1818', '2027-01-01 08:30:21.312+00', NULL, '01a2d04e-97be-7000-8098-ed3473dafc74', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["bounced"],"declares":{"deployedAt":1798792221282,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:NRi4XV4QEr1y7g3LiAyWN3pO8-JtAe6x"}]}', ' {"$encrypted":"b9eefded:9FtcrncgTjl9576a3xPnVGxd364YruNJPT_w5OMnzIglSPI1wZtNWxeiKqQccLed3YhQXDC9n9Cw84euDhktZZrduC59ZJQZ7Q","to":"[sensitive]","template":"bounces"}', NULL, NULL, NULL, NULL),
('33921', '1820', '2027-01-01 08:30:21.315+00', NULL, '451c2f4b-c1b1-8e7f-8e26-74b78fbf15a7', '1', 'vault', 'job_type', 'Marked', '{"optedIn":true,"sensitive":true,"name":"Patient.move"}', NULL, NULL, NULL, NULL, NULL),
('3393', '838', '2027-01-01 08:13:15.064+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('33985', '1822', '2027-01-01 08:30:21.318+00', NULL, '01a2d04e-97c2-7000-9c8f-8189b449fb5e', '1', 'vault', 'job', 'Enqueued', '{"type":"Patient.move","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"sensitive":true,"line":0,"keyId":"b9eefded","throttles":[{"name":"@mailbox","key":"Patient/p-1","serial":true}]}', ' {"$encrypted":"b9eefded:O9Y50zKIkOSjMQlIS0W6RkhgPJxS0Lwml7WmBukOVAZQdzyUkzRZnA9qdB6i"}', NULL, NULL, NULL, NULL),
('34049', '1824', '2027-01-01 08:30:21.339+00', NULL, 'ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', 'vault', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798792221282,"name":"recipient"}', NULL, NULL, NULL, NULL, NULL),
('34113', '1824', '2027-01-01 08:30:21.339+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '2', 'vault', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798792221282,"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('34177', '1824', '2027-01-01 08:30:21.339+00', NULL, '451c2f4b-c1b1-8e7f-8e26-74b78fbf15a7', '2', 'vault', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","sensitive":true,"optedIn":true,"actor":{"name":"Patient","sensitive":[[]]},"throttles":[]},"deployedAt":1798792221282,"name":"Patient.move"}', NULL, NULL, NULL, NULL, NULL),
('34241', '1834', '2027-01-01 08:30:21.408+00', '33793', '01a2d04e-97ad-7000-aea4-0483bd33aff2', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-97d3-7000-9b9f-632f1bff9f3b","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34305', '1834', '2027-01-01 08:30:21.408+00', NULL, 'f78dd67c-30e8-867c-8bb7-78f798ca67f5', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830328221408,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:FkPUbYiVFHm5ssyickkPCf9-prx0q3gl"}', NULL, NULL, NULL, NULL, NULL),
('34369', '1836', '2027-01-01 08:30:21.424+00', '34241', '01a2d04e-97ad-7000-aea4-0483bd33aff2', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:EcDc-euqiKjRX5YESz-cFxMihzmP4F_gNLFe81BaBIiwGgCGannW2hBv1atYEqMnFl2KScC4ArEl"}', NULL, NULL, NULL, NULL),
('34433', '1838', '2027-01-01 08:30:21.442+00', '34369', '01a2d04e-97ad-7000-aea4-0483bd33aff2', '4', 'vault', 'job', 'Succeeded', '{"run":1}', ' {"$encrypted":"b9eefded:VHxHWliWLK0xZG-YUmkdS1sMib5owDBbIBqCOrqWgZAJO2IqIrfiMbY48LNsv1UA8i3oKgH4NFUk"}', NULL, NULL, NULL, NULL),
('34497', '1840', '2027-01-01 08:30:21.465+00', '33857', '01a2d04e-97be-7000-8098-ed3473dafc74', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-97d3-7000-9b9f-632f1bff9f3b","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34561', '1840', '2027-01-01 08:30:21.465+00', NULL, 'ac132af9-32ec-8961-888f-afb877e382be', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830328221465,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:NRi4XV4QEr1y7g3LiAyWN3pO8-JtAe6x"}', NULL, NULL, NULL, NULL, NULL),
('3457', '840', '2027-01-01 08:13:15.071+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('34625', '1841', '2027-01-01 08:30:21.477+00', '34497', '01a2d04e-97be-7000-8098-ed3473dafc74', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:LTemoo8Q6uTtk7zW-J-5wEN8B6J14QGUVLkPiz073KqDsMJLUrsiHeBlpl1qA1iMBYdQyx2zG90Q"}', NULL, NULL, NULL, NULL),
('34689', '1843', '2027-01-01 08:30:21.495+00', '34625', '01a2d04e-97be-7000-8098-ed3473dafc74', '4', 'vault', 'job', 'Failed', E'{"run":1,"failure":{"kind":"error","name":"Error","message":"[sensitive]","encrypted":" {\\"$encrypted\\":\\"b9eefded:SZ6tZ7yU0o1migXOU-hroKUNpsRaG1oukTu0rjP1UcaOvgWKOPZ6wvRGpgSr9IOKIh8Cwcx6fttBSlsEjwplhGyerY0Wa27Z6TPiLAT7PTvtIZ5tEqEHOeuyQYkBKesaDcjJnwYqcTLUnvUSQRHnuSt_cgXW35w0hrheNEnbdsg9pywxLu8\\"}"}}', ' {"$encrypted":"b9eefded:104J6B4WkL74v9NybSLVPoNNEDv1TmVId5F8Hy-smhl5QzX4FztvOg3KiQIdctohQsujLiBuhCQ"}', NULL, NULL, NULL, NULL),
('34753', '1843', '2027-01-01 08:30:21.495+00', '34689', '01a2d04e-97be-7000-8098-ed3473dafc74', '5', 'vault', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34817', '1845', '2027-01-01 08:30:21.507+00', '33985', '01a2d04e-97c2-7000-9c8f-8189b449fb5e', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-97d3-7000-9b9f-632f1bff9f3b","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('34881', '1846', '2027-01-01 08:30:21.517+00', '34817', '01a2d04e-97c2-7000-9c8f-8189b449fb5e', '3', 'vault', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34945', '1846', '2027-01-01 08:30:21.517+00', NULL, '4a4e6842-685d-888a-8a7f-e1a55f3b99c0', '1', 'vault', 'actor', 'Replaced', E'{"text":" {\\"$encrypted\\":\\"b9eefded:2TCVxbEf0D3UgdJwjJvMHlVr5caTqd2zFhgup-TriiARlN3iH2wmxixJO8qGYQ\\"}","job":"01a2d04e-97c2-7000-9c8f-8189b449fb5e","message":"move","name":"Patient/p-1"}', NULL, NULL, NULL, NULL, NULL),
('35009', '1851', '2027-01-01 08:30:21.574+00', NULL, '01a2d04e-98c3-7000-8f59-fc09e79afce8', '1', 'vault', 'job', 'Enqueued', '{"type":"Patient.move","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"sensitive":true,"line":0,"keyId":"b9eefded","throttles":[{"name":"@mailbox","key":"Patient/p-1","serial":true}]}', ' {"$encrypted":"b9eefded:offdUEWLzmZaLC1fAQeowf85Bc_T1jzNE9dfwutfkNkTDBH1RFrst0vsnOi5"}', NULL, NULL, NULL, NULL),
('35073', '1853', '2027-01-01 08:30:21.584+00', NULL, '01a2d04e-98c8-7000-b6ab-10b3625baf5c', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["unsent"],"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","idempotencyKey":"hmac:lpSHQvEyR42Ny27SQIZqXyFkJRgTVPqS","uniqueKey":"hmac:lpSHQvEyR42Ny27SQIZqXyFkJRgTVPqS","throttles":[{"name":"recipient","key":"hmac:lpSHQvEyR42Ny27SQIZqXyFkJRgTVPqS"}]}', ' {"$encrypted":"b9eefded:73EGeXiYYzdVNhR7tEgH2P--aUm2trCjxzjeuOwxwYg7AUIIZJskePJTQtY-KthkLeRBuDubnmAcKKZbT-1gcI3y-Mh8wM45Hw","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('35137', '1856', '2027-01-01 08:30:21.6+00', '35073', '01a2d04e-98c8-7000-b6ab-10b3625baf5c', '2', 'vault', 'job', 'SignalSent', '{"name":"moved","idempotencyKey":"hmac:lpSHQvEyR42Ny27SQIZqXyFkJRgTVPqS"}', ' {"$encrypted":"b9eefded:784HazPG_4YYnm1f-FSuIGwvnZohjEB_OuEAPxfucAqIAU7UqnnZlos_z_Or"}', NULL, NULL, NULL, NULL),
('35201', '1859', '2027-01-01 08:30:21.607+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '1', 'vault', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:M0Bi-cYfJWrk7M4Tl0poCsXa488HP37O2w7DXaePduTWeeYKaiPO0IuR9HcxekXa5Dpk7hCVQ5ai4flVCsQgjyYk3OqxkJlvlw\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('3521', '842', '2027-01-01 08:13:15.076+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35265', '1859', '2027-01-01 08:30:21.607+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '2', 'vault', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('35329', '1861', '2027-01-01 08:30:21.611+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', 'vault', 'schedule', 'Paused', '{"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('35393', '1864', '2027-01-01 08:30:21.625+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('35457', '1867', '2027-01-01 08:30:21.632+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35521', '1867', '2027-01-01 08:30:21.632+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35585', '1869', '2027-01-01 08:30:21.638+00', NULL, 'e7a43779-4ec4-8ed3-86d9-6838ff0efb4d', '1', 'acme', 'key', 'Issued', '{"id":"key_520f23c78375367c","label":null,"hint":"sp_test_sk_…2e25","name":"e92df7c5b354ab8efb0ebec7585178925f282270ac85e610942e662f52262533"}', NULL, NULL, NULL, NULL, NULL),
('35649', '1870', '2027-01-01 08:30:21.642+00', NULL, '582c1df3-3284-82da-858d-00b4766bd741', '1', 'acme', 'key', 'Issued', '{"id":"key_e63b5826b894c6a6","label":null,"hint":"sp_test_sk_…1744","name":"43dca0cf65924241a236427f208fea7eb9d7a2b0aa92ca27a251069236ba7e05"}', NULL, NULL, NULL, NULL, NULL),
('35713', '1871', '2027-01-01 08:30:21.645+00', NULL, 'e7a43779-4ec4-8ed3-86d9-6838ff0efb4d', '2', 'acme', 'key', 'Revoked', '{"name":"e92df7c5b354ab8efb0ebec7585178925f282270ac85e610942e662f52262533"}', NULL, NULL, NULL, NULL, NULL),
('35777', '1872', '2027-01-01 08:30:21.649+00', NULL, '582c1df3-3284-82da-858d-00b4766bd741', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"43dca0cf65924241a236427f208fea7eb9d7a2b0aa92ca27a251069236ba7e05"}', NULL, NULL, NULL, NULL, NULL),
('35841', '1877', '2027-01-01 08:30:21.726+00', NULL, '2d173b94-f201-86cc-8d83-f41844ec93db', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"21"}', NULL, NULL, NULL, NULL, NULL),
('3585', '844', '2027-01-01 08:13:15.082+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798791255082,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35905', '1877', '2027-01-01 08:30:21.728+00', NULL, '01a2d04e-9956-7000-b21b-3139e5f3b835', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('35969', '1882', '2027-01-01 08:30:21.785+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_e63b5826b894c6a6"}', NULL, NULL, NULL, NULL, NULL),
('36033', '1894', '2027-01-01 08:30:21.853+00', '35905', '01a2d04e-9956-7000-b21b-3139e5f3b835', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('36097', '1903', '2027-01-01 08:30:22.349+00', '36033', '01a2d04e-9956-7000-b21b-3139e5f3b835', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('36161', '1911', '2027-01-01 08:30:22.42+00', '36097', '01a2d04e-9956-7000-b21b-3139e5f3b835', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_e63b5826b894c6a6"}', NULL, NULL, NULL, NULL, NULL),
('36225', '1927', '2027-01-01 08:30:22.48+00', '36161', '01a2d04e-9956-7000-b21b-3139e5f3b835', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('36289', '1929', '2027-01-01 08:30:22.5+00', '36225', '01a2d04e-9956-7000-b21b-3139e5f3b835', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_e63b5826b894c6a6"}', NULL, NULL, NULL, NULL, NULL),
('36353', '1944', '2027-01-01 08:30:22.534+00', '36289', '01a2d04e-9956-7000-b21b-3139e5f3b835', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('36417', '1945', '2027-01-01 08:30:22.543+00', '36353', '01a2d04e-9956-7000-b21b-3139e5f3b835', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('36481', '1949', '2027-01-01 08:30:22.558+00', '36417', '01a2d04e-9956-7000-b21b-3139e5f3b835', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_e63b5826b894c6a6"}', NULL, NULL, NULL, NULL, NULL),
('3649', '853', '2027-01-01 08:14:15.162+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36545', '1956', '2027-01-01 08:30:22.65+00', NULL, '66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '1', 'shop', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"webhook","target":"http://127.0.0.1:46767"},"name":"webhook"}', NULL, NULL, NULL, NULL, NULL),
('36609', '1958', '2027-01-01 08:30:22.657+00', NULL, 'a8e50367-8782-8e94-8fff-eca2e5249c9e', '1', 'shop', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"page"}', NULL, NULL, NULL, NULL, NULL),
('36673', '1960', '2027-01-01 08:30:22.665+00', NULL, '8124b624-6836-8c41-8e0d-9becdccd4fbd', '1', 'shop', 'queue', 'Paused', '{"reason":"requested","until":1798878622665,"name":"night"}', NULL, NULL, NULL, NULL, NULL),
('36737', '1962', '2027-01-01 08:30:22.671+00', NULL, '01a2d04e-9d0b-7000-9006-6822457d62a7', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"night","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["timed-pause"]}', '"at dawn"', NULL, NULL, NULL, NULL),
('36801', '1964', '2027-01-01 08:30:22.675+00', NULL, '01a2d04e-9d11-7000-b453-742e59bc8c32', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"first"', NULL, NULL, NULL, NULL),
('36865', '1966', '2027-01-01 08:30:22.678+00', NULL, '01a2d04e-9d15-7000-909f-91353d158a0a', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Till/frozen","serial":true}]}', '"fail"', NULL, NULL, NULL, NULL),
('36929', '1972', '2027-01-01 08:30:22.685+00', NULL, '01a2d04e-9d1c-7000-9005-7ddf670cfa37', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-frozen"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/frozen","serial":true}]}', '"thawed"', NULL, NULL, NULL, NULL),
('36993', '1975', '2027-01-01 08:30:22.689+00', NULL, '01a2d04e-9d1f-7000-9abf-e4990eb3b51b', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"delay":86400000,"tags":["timer"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"later"', NULL, NULL, NULL, NULL),
('37057', '1977', '2027-01-01 08:30:22.692+00', NULL, '01a2d04e-9d22-7000-9273-7b73b879dfa5', '1', 'shop', 'job', 'Enqueued', '{"type":"Fetch","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798792222608,"rules":{"site":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"site","key":""}]}', '"banned"', NULL, NULL, NULL, NULL),
('37121', '1979', '2027-01-01 08:30:22.695+00', NULL, '01a2d04e-9d25-7000-affa-4278195caed6', '1', 'shop', 'job', 'Enqueued', '{"type":"Metered","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798792222608,"rules":{"credits":{"_tag":"TokenBucket","limit":1,"per":86400000,"burst":1,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"credits","key":""}]}', '"spends"', NULL, NULL, NULL, NULL),
('3713', '868', '2027-01-01 08:14:15.312+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37185', '1982', '2027-01-01 08:30:22.72+00', NULL, '237c156e-6962-89b1-8402-e7426cd32a62', '1', 'shop', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":1,"per":86400000,"burst":1,"onLimit":"wait"},"deployedAt":1798792222608,"name":"credits"}', NULL, NULL, NULL, NULL, NULL),
('37249', '1982', '2027-01-01 08:30:22.72+00', NULL, '28af4ab7-f82b-859f-8d63-53bb7e87c833', '1', 'shop', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798792222608,"name":"site"}', NULL, NULL, NULL, NULL, NULL),
('37313', '1982', '2027-01-01 08:30:22.72+00', NULL, 'a5f08710-c8ff-8787-8362-4ae535634bb4', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798792222608,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37377', '1982', '2027-01-01 08:30:22.72+00', NULL, '61bf3aa6-385c-8349-8563-9d1c32d4a7e5', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"credits"}]},"deployedAt":1798792222608,"name":"Metered"}', NULL, NULL, NULL, NULL, NULL),
('37441', '1982', '2027-01-01 08:30:22.72+00', NULL, '8b7f2d4d-6321-8d2c-8b03-12f9c8ded5fc', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798792222608,"name":"Audit"}', NULL, NULL, NULL, NULL, NULL),
('37505', '1982', '2027-01-01 08:30:22.72+00', NULL, 'b62937e2-19c8-8991-8fdc-fcab5aa02a50', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798792222608,"name":"Sync"}', NULL, NULL, NULL, NULL, NULL),
('37569', '1982', '2027-01-01 08:30:22.72+00', NULL, 'c1fa600d-41d5-8df8-8ab9-f5752afee806', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"site"}]},"deployedAt":1798792222608,"name":"Fetch"}', NULL, NULL, NULL, NULL, NULL),
('37633', '1982', '2027-01-01 08:30:22.72+00', NULL, '1f8dc487-a3d4-8df0-8e9e-b85932dfd5dc', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","calls":{"size":2,"wait":86400000,"keyed":false,"throttles":[]},"throttles":[]},"deployedAt":1798792222608,"name":"Index"}', NULL, NULL, NULL, NULL, NULL),
('37697', '1982', '2027-01-01 08:30:22.72+00', NULL, '5e3a1b36-925b-88d9-86b9-29e65ef200db', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798792222608,"name":"Till.ring"}', NULL, NULL, NULL, NULL, NULL),
('37761', '1982', '2027-01-01 08:30:22.72+00', NULL, '68608b15-a45f-80c4-8f16-225be1b10f27', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798792222608,"name":"Till.relay"}', NULL, NULL, NULL, NULL, NULL),
('3777', '870', '2027-01-01 08:14:15.319+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37825', '1994', '2027-01-01 08:30:22.823+00', '36801', '01a2d04e-9d11-7000-b453-742e59bc8c32', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9d32-7000-83c0-1d1b59b9d6f6","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('37889', '2000', '2027-01-01 08:30:22.855+00', '37825', '01a2d04e-9d11-7000-b453-742e59bc8c32', '3', 'shop', 'job', 'Succeeded', '{"run":1}', '"first"', NULL, NULL, NULL, NULL),
('37953', '2000', '2027-01-01 08:30:22.855+00', NULL, '5448b10d-440a-8b71-806a-af533d30beaa', '1', 'shop', 'actor', 'Replaced', E'{"text":"[\\"first\\"]","job":"01a2d04e-9d11-7000-b453-742e59bc8c32","message":"ring","name":"Till/busy"}', NULL, NULL, NULL, NULL, NULL),
('38017', '1998', '2027-01-01 08:30:22.838+00', NULL, 'a8e50367-8782-8e94-8fff-eca2e5249c9e', '2', 'shop', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}],"name":"page"}', NULL, NULL, NULL, NULL, NULL),
('38081', '1998', '2027-01-01 08:30:22.838+00', NULL, 'a8e50367-8782-8e94-8fff-eca2e5249c9e', '3', 'shop', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2d04e-9dc7-7000-8bee-9f1aec6b7dc9","name":"page"}', NULL, NULL, NULL, NULL, NULL),
('38145', '1998', '2027-01-01 08:30:22.872+00', NULL, '01a2d04e-9dc7-7000-8bee-9f1aec6b7dc9', '1', 'shop', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T08:30:22.838Z","data":{"alert":"page","project":"shop","since":"2027-01-01T08:30:22.838Z","summary":"Queue night is paused","url":"https://jobs.test/?project=shop","findings":[{"text":"Queue night is paused","url":"https://jobs.test/?project=shop"}]}}', NULL, NULL, NULL, NULL),
('38209', '1995', '2027-01-01 08:30:22.878+00', NULL, '01a2d05f-17d8-77f7-8399-b7d4f789ea47', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["taken-in"],"traceId":"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa","parentSpan":{"spanId":"bbbbbbbbbbbbbbbb","sampled":true},"tracestate":"shop=1","baggage":"till=1","idempotencyKey":"taken-in"}', '"taken in"', NULL, NULL, NULL, NULL),
('38273', '1998', '2027-01-01 08:30:22.838+00', NULL, '66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '2', 'shop', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}],"name":"webhook"}', NULL, NULL, NULL, NULL, NULL),
('38337', '1998', '2027-01-01 08:30:22.838+00', NULL, '66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '3', 'shop', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2d04e-9de0-7000-a5cc-ae5acf488be3","name":"webhook"}', NULL, NULL, NULL, NULL, NULL),
('38401', '1998', '2027-01-01 08:30:22.89+00', NULL, '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '1', '', 'job', 'Enqueued', E'{"type":"@alert","queue":"@alerts","priority":0,"maxAttempts":100,"timeout":15000,"deadlineIn":86400000,"retry":{"_tag":"Exponential","base":5000,"factor":2,"max":3600000,"jitter":0.2},"tags":["shop\\u001fwebhook"]}', '{"type":"alert.firing","timestamp":"2027-01-01T08:30:22.838Z","data":{"alert":"webhook","project":"shop","since":"2027-01-01T08:30:22.838Z","summary":"Queue night is paused","url":"https://jobs.test/?project=shop","findings":[{"text":"Queue night is paused","url":"https://jobs.test/?project=shop"}]}}', NULL, NULL, NULL, NULL),
('3841', '872', '2027-01-01 08:14:15.324+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('38465', '2004', '2027-01-01 08:30:22.887+00', '36865', '01a2d04e-9d15-7000-909f-91353d158a0a', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9d32-7000-83c0-1d1b59b9d6f6","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('385', '764', '2027-01-01 08:12:14.16+00', NULL, '61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798791133961,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('38529', '1995', '2027-01-01 08:30:22.898+00', NULL, '01a2d05f-17db-707e-ae42-122a1dc9b3c5', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["taken-in"]}', '"taken in"', NULL, NULL, NULL, NULL),
('38593', '1995', '2027-01-01 08:30:22.898+00', NULL, '01a2d05f-17db-7467-9d06-e6c4ca4f7a89', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["taken-in"]}', '"taken in"', NULL, NULL, NULL, NULL),
('38657', '1995', '2027-01-01 08:30:22.913+00', '38529', '01a2d05f-17db-707e-ae42-122a1dc9b3c5', '2', 'shop', 'job', 'Rejected', '{"failure":{"kind":"error","name":"InvalidInput","message":"options.max_attempts: Expected a whole number from 1 to 2147483647"}}', NULL, NULL, NULL, NULL, NULL),
('38721', '1995', '2027-01-01 08:30:22.913+00', '38593', '01a2d05f-17db-7467-9d06-e6c4ca4f7a89', '2', 'shop', 'job', 'Rejected', '{"failure":{"kind":"error","name":"Duplicate","message":"Job 01a2d05f-17d8-77f7-8399-b7d4f789ea47 has its key","fields":{"jobId":"01a2d05f-17d8-77f7-8399-b7d4f789ea47"}}}', NULL, NULL, NULL, NULL, NULL),
('38785', '1995', '2027-01-01 08:30:22.913+00', '38657', '01a2d05f-17db-707e-ae42-122a1dc9b3c5', '3', 'shop', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('38849', '1995', '2027-01-01 08:30:22.913+00', '38721', '01a2d05f-17db-7467-9d06-e6c4ca4f7a89', '3', 'shop', 'job', 'Cancelled', '{"reason":"duplicate"}', NULL, NULL, NULL, NULL, NULL),
('38913', '2010', '2027-01-01 08:30:22.918+00', '38465', '01a2d04e-9d15-7000-909f-91353d158a0a', '3', 'shop', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('38977', '2010', '2027-01-01 08:30:22.918+00', '38913', '01a2d04e-9d15-7000-909f-91353d158a0a', '4', 'shop', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('39041', '2017', '2027-01-01 08:30:22.962+00', '38401', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '2', '', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9e22-7000-a96a-b6a4c374d55c"}', NULL, NULL, NULL, NULL, NULL),
('3905', '874', '2027-01-01 08:14:15.339+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('39105', '2020', '2027-01-01 08:30:22.977+00', '36929', '01a2d04e-9d1c-7000-9005-7ddf670cfa37', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/frozen"}}', NULL, NULL, NULL, NULL, NULL),
('39169', '2024', '2027-01-01 08:30:23.048+00', '39041', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '3', '', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"DeliveryFailed","message":"The receiver answered 503"},"retryAt":1798792227062}', NULL, NULL, NULL, NULL, NULL),
('39233', '2026', '2027-01-01 08:30:23.053+00', '37057', '01a2d04e-9d22-7000-9273-7b73b879dfa5', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9d32-7000-83c0-1d1b59b9d6f6","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('39297', '2031', '2027-01-01 08:30:23.07+00', '39233', '01a2d04e-9d22-7000-9273-7b73b879dfa5', '3', 'shop', 'job', 'Snoozed', '{"run":1,"until":1798878623070,"gate":{"name":"site","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39361', '2031', '2027-01-01 08:30:23.07+00', NULL, 'ad0b78f8-f84f-88d6-8469-69c00ee03672', '1', 'shop', 'hold', 'Held', E'{"until":1798878623070,"job":"01a2d04e-9d22-7000-9273-7b73b879dfa5","name":"shop\\u001fsite\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39425', '2035', '2027-01-01 08:30:23.105+00', '37121', '01a2d04e-9d25-7000-affa-4278195caed6', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9d32-7000-83c0-1d1b59b9d6f6","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39489', '2035', '2027-01-01 08:30:23.105+00', NULL, '3d677291-56a9-8eab-8d7a-615a37c22145', '1', 'shop', 'gate', 'Spent', E'{"count":1,"until":1798878623105,"used":1,"limit":1,"refill":{"at":1798792223105,"gained":0,"per":86400000},"name":"shop\\u001fcredits\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39553', '2036', '2027-01-01 08:30:23.114+00', '39425', '01a2d04e-9d25-7000-affa-4278195caed6', '3', 'shop', 'job', 'Succeeded', '{"run":1}', '"spends"', NULL, NULL, NULL, NULL),
('39617', '2037', '2027-01-01 08:30:23.12+00', '38209', '01a2d05f-17d8-77f7-8399-b7d4f789ea47', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9d32-7000-83c0-1d1b59b9d6f6"}', NULL, NULL, NULL, NULL, NULL),
('39681', '2038', '2027-01-01 08:30:23.124+00', '39617', '01a2d05f-17d8-77f7-8399-b7d4f789ea47', '3', 'shop', 'job', 'Succeeded', '{"run":1}', '"taken in"', NULL, NULL, NULL, NULL),
('3969', '876', '2027-01-01 08:14:15.344+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('39745', '2051', '2027-01-01 08:30:23.288+00', NULL, '01a2d04e-9f6d-7000-91e0-810c3a424c02', '1', 'shop', 'job', 'Enqueued', '{"type":"Fetch","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["held-key"],"line":0,"throttles":[{"name":"site","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('39809', '2058', '2027-01-01 08:30:23.357+00', '39745', '01a2d04e-9f6d-7000-91e0-810c3a424c02', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"site","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39873', '2066', '2027-01-01 08:30:23.445+00', NULL, '01a2d04e-a013-7000-8105-e98f301bb984', '1', 'shop', 'job', 'Enqueued', '{"type":"Metered","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-bucket"],"line":0,"throttles":[{"name":"credits","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('39937', '2069', '2027-01-01 08:30:23.457+00', '39873', '01a2d04e-a013-7000-8105-e98f301bb984', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"credits","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40001', '2075', '2027-01-01 08:30:23.512+00', NULL, '01a2d04e-a057-7000-a873-509d496dafe6', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["running-message"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"hangs"', NULL, NULL, NULL, NULL),
('40065', '2078', '2027-01-01 08:30:23.521+00', '40001', '01a2d04e-a057-7000-a873-509d496dafe6', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9f4c-7000-b8fa-f8b8067f083a","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('40129', '2081', '2027-01-01 08:30:23.571+00', NULL, '01a2d04e-a091-7000-96bf-7c1de1e39e4a', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["in-mailbox"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"next"', NULL, NULL, NULL, NULL),
('40193', '2085', '2027-01-01 08:30:23.581+00', '40129', '01a2d04e-a091-7000-96bf-7c1de1e39e4a', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/busy"}}', NULL, NULL, NULL, NULL, NULL),
('40257', '2088', '2027-01-01 08:30:23.63+00', NULL, '01a2d04e-a0cc-7000-9740-61abec7ba4ee', '1', 'shop', 'job', 'Enqueued', '{"type":"Audit","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["asking-job"]}', '"busy"', NULL, NULL, NULL, NULL),
('40321', '2090', '2027-01-01 08:30:23.632+00', '40257', '01a2d04e-a0cc-7000-9740-61abec7ba4ee', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9f4c-7000-b8fa-f8b8067f083a"}', NULL, NULL, NULL, NULL, NULL),
('4033', '878', '2027-01-01 08:14:15.347+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('40385', '2092', '2027-01-01 08:30:23.652+00', NULL, '01a2d04e-a0e0-7000-9448-1e4fb18863b8', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d04ea0cc7000974061abec7ba4ee","spawnedBy":"01a2d04e-a0cc-7000-9740-61abec7ba4ee","line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"audited"', NULL, NULL, NULL, NULL),
('40449', '2092', '2027-01-01 08:30:23.66+00', '40321', '01a2d04e-a0cc-7000-9740-61abec7ba4ee', '3', 'shop', 'job', 'ChildrenStarted', '{"run":1,"name":"ring","type":"Till.ring","child":"01a2d04e-a0e0-7000-9448-1e4fb18863b8","count":1}', '["01a2d04e-a0e0-7000-9448-1e4fb18863b8"]', NULL, NULL, NULL, NULL),
('40513', '2097', '2027-01-01 08:30:23.672+00', '40385', '01a2d04e-a0e0-7000-9448-1e4fb18863b8', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/busy"}}', NULL, NULL, NULL, NULL, NULL),
('40577', '2098', '2027-01-01 08:30:23.677+00', '40449', '01a2d04e-a0cc-7000-9740-61abec7ba4ee', '4', 'shop', 'job', 'Suspended', '{"run":1,"children":["01a2d04e-a0e0-7000-9448-1e4fb18863b8"]}', NULL, NULL, NULL, NULL, NULL),
('40641', '2098', '2027-01-01 08:30:23.682+00', '40513', '01a2d04e-a0e0-7000-9448-1e4fb18863b8', '3', 'shop', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('40705', '2105', '2027-01-01 08:30:23.729+00', NULL, '01a2d04e-a130-7000-b1c3-c2cb0da00711', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.relay","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["asking-actor"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/other","serial":true}]}', '"busy"', NULL, NULL, NULL, NULL),
('40769', '2109', '2027-01-01 08:30:23.739+00', '40705', '01a2d04e-a130-7000-b1c3-c2cb0da00711', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9f4c-7000-b8fa-f8b8067f083a","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('40833', '2110', '2027-01-01 08:30:23.751+00', NULL, '01a2d04e-a144-7000-8538-e2b79f510047', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d04ea1307000b1c3c2cb0da00711","spawnedBy":"01a2d04e-a130-7000-b1c3-c2cb0da00711","line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"relayed"', NULL, NULL, NULL, NULL),
('40897', '2110', '2027-01-01 08:30:23.77+00', '40769', '01a2d04e-a130-7000-b1c3-c2cb0da00711', '3', 'shop', 'job', 'ChildrenStarted', '{"run":1,"name":"ring","type":"Till.ring","child":"01a2d04e-a144-7000-8538-e2b79f510047","count":1}', '["01a2d04e-a144-7000-8538-e2b79f510047"]', NULL, NULL, NULL, NULL),
('40961', '2117', '2027-01-01 08:30:23.783+00', '40833', '01a2d04e-a144-7000-8538-e2b79f510047', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/busy"}}', NULL, NULL, NULL, NULL, NULL),
('41025', '2119', '2027-01-01 08:30:23.794+00', '40897', '01a2d04e-a130-7000-b1c3-c2cb0da00711', '4', 'shop', 'job', 'Suspended', '{"run":1,"children":["01a2d04e-a144-7000-8538-e2b79f510047"]}', NULL, NULL, NULL, NULL, NULL),
('41089', '2119', '2027-01-01 08:30:23.797+00', '40961', '01a2d04e-a144-7000-8538-e2b79f510047', '3', 'shop', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('41153', '2126', '2027-01-01 08:30:23.828+00', NULL, '01a2d04e-a193-7000-9b34-00fa8f282d85', '1', 'shop', 'job', 'Enqueued', '{"type":"Index","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"shares the call"', NULL, NULL, NULL, NULL),
('41217', '2128', '2027-01-01 08:30:23.833+00', NULL, '01a2d04e-a197-7000-b6ee-263fa4c88d98', '1', 'shop', 'job', 'Enqueued', '{"type":"Index","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["in-call"]}', '"hangs"', NULL, NULL, NULL, NULL),
('41281', '2131', '2027-01-01 08:30:23.856+00', NULL, NULL, '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9f4c-7000-b8fa-f8b8067f083a","call":"01a2d05f-1c5f-7000-a5ab-69998321ab34"}', NULL, '{01a2d04e-a193-7000-9b34-00fa8f282d85,01a2d04e-a197-7000-b6ee-263fa4c88d98}', '{41153,41217}', NULL, NULL),
('41345', '2134', '2027-01-01 08:30:23.895+00', NULL, '01a2d05f-1c5f-7006-bd17-fa7e636befc1', '1', 'shop', 'job', 'Enqueued', '{"type":"Index","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-call"]}', '"alone"', NULL, NULL, NULL, NULL),
('41409', '2137', '2027-01-01 08:30:23.905+00', NULL, '01a2d05f-1c5f-7007-ba6f-2f7d988e9bc6', '1', 'shop', 'job', 'Enqueued', '{"type":"Sync","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["replaced"],"uniqueKey":"catalogue"}', '"hangs"', NULL, NULL, NULL, NULL),
('41473', '2140', '2027-01-01 08:30:23.909+00', '41409', '01a2d05f-1c5f-7007-ba6f-2f7d988e9bc6', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d04e-9f4c-7000-b8fa-f8b8067f083a"}', NULL, NULL, NULL, NULL, NULL),
('41537', '2144', '2027-01-01 08:30:23.957+00', NULL, '01a2d05f-1c5f-7008-a916-331fabc7ee32', '1', 'shop', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d05f1c5f7008a916331fabc7ee32","opened":true}', 'null', NULL, NULL, NULL, NULL),
('41601', '2144', '2027-01-01 08:30:23.957+00', NULL, '01a2d05f-1c5f-7009-b4fd-4f00a48d8700', '1', 'shop', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["to-cancel"],"traceId":"01a2d05f1c5f7008a916331fabc7ee32","batches":["01a2d05f-1c5f-7008-a916-331fabc7ee32"]}', '"cancelled"', NULL, NULL, NULL, NULL),
('41665', '2144', '2027-01-01 08:30:23.957+00', NULL, '01a2d05f-1c5f-700a-b541-d10a5a230843', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"traceId":"01a2d05f1c5f7008a916331fabc7ee32","batches":["01a2d05f-1c5f-7008-a916-331fabc7ee32"]}', '""', NULL, NULL, NULL, NULL),
('41729', '2146', '2027-01-01 08:30:23.962+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '1', 'shop', 'schedule', 'Defined', E'{"spec":{"options":{"tags":["to-cancel"]},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Late","payload":"\\"\\""},"deployedAt":null,"name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('41793', '2146', '2027-01-01 08:30:23.962+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '2', 'shop', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('41857', '2148', '2027-01-01 08:30:23.968+00', NULL, '01a2d05f-1c5f-700b-baf4-a2c734384694', '1', 'shop', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["to-cancel"],"schedule":{"id":"yearly","tickAt":1798792223967,"triggered":true}}', '""', NULL, NULL, NULL, NULL),
('41921', '2148', '2027-01-01 08:30:23.967+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '3', 'shop', 'schedule', 'Triggered', '{"jobId":"01a2d05f-1c5f-700b-baf4-a2c734384694","name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('41985', '2151', '2027-01-01 08:30:23.974+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '4', 'shop', 'schedule', 'Paused', '{"name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('42049', '2152', '2027-01-01 08:30:23.98+00', NULL, '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('42113', '2154', '2027-01-01 08:30:23.994+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798792221617,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('42177', '2154', '2027-01-01 08:30:23.996+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '18', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798792221617,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('42241', '2154', '2027-01-01 08:30:23.996+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '19', 'default', 'schedule', 'RuleAwaited', '{"after":1798792223996,"coveredUntil":1798792223996,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('42305', '2165', '2027-01-01 08:30:24.022+00', '42049', '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-700d-82df-9ae7ef1158fb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('42369', '2165', '2027-01-01 08:30:24.022+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798878624022,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42433', '2170', '2027-01-01 08:30:24.055+00', '42305', '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('42497', '2168', '2027-01-01 08:30:24.054+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', 'default', 'schedule', 'Planned', '{"nextAt":1798878623996,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('42561', '2174', '2027-01-01 08:30:24.085+00', '42433', '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798792284055}', NULL, NULL, NULL, NULL, NULL),
('42625', '2192', '2027-01-01 08:32:24.22+00', '39169', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '4', '', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('42689', '2198', '2027-01-01 08:32:24.245+00', '42561', '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('42753', '2199', '2027-01-01 08:32:24.249+00', '42625', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '5', '', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2d05f-1c5f-700f-9da2-408c748568c0"}', NULL, NULL, NULL, NULL, NULL),
('42817', '2204', '2027-01-01 08:32:24.289+00', '42753', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '6', '', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"DeliveryFailed","message":"The receiver answered 503"},"retryAt":1798792352317}', NULL, NULL, NULL, NULL, NULL),
('42881', '2206', '2027-01-01 08:32:24.293+00', '42689', '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798792354293}', NULL, NULL, NULL, NULL, NULL),
('42945', '2226', '2027-01-01 08:32:24.452+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2d05f-1c5f-7011-81b3-f17f507fab21,01a2d05f-1c5f-7012-a239-ae0fd441e285,01a2d05f-1c5f-7013-b1f5-2d1b137dc946,01a2d05f-1c5f-7014-aaae-01589d9e47d8,01a2d05f-1c5f-7015-b0bc-7632d2b9ab74}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('43009', '2235', '2027-01-01 08:32:24.495+00', '42945', '01a2d05f-1c5f-7011-81b3-f17f507fab21', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7016-8e65-791f2ae53afb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43073', '2236', '2027-01-01 08:32:24.504+00', '43009', '01a2d05f-1c5f-7011-81b3-f17f507fab21', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('43137', '2236', '2027-01-01 08:32:24.504+00', '43073', '01a2d05f-1c5f-7011-81b3-f17f507fab21', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('43201', '2236', '2027-01-01 08:32:24.504+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799397144504,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43265', '2238', '2027-01-01 08:32:24.529+00', '42946', '01a2d05f-1c5f-7012-a239-ae0fd441e285', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7016-8e65-791f2ae53afb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43329', '2239', '2027-01-01 08:32:24.534+00', '43265', '01a2d05f-1c5f-7012-a239-ae0fd441e285', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('43393', '2239', '2027-01-01 08:32:24.534+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43457', '2241', '2027-01-01 08:32:24.549+00', '42947', '01a2d05f-1c5f-7013-b1f5-2d1b137dc946', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7016-8e65-791f2ae53afb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43521', '2242', '2027-01-01 08:32:24.554+00', '43457', '01a2d05f-1c5f-7013-b1f5-2d1b137dc946', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('43585', '2242', '2027-01-01 08:32:24.554+00', '43521', '01a2d05f-1c5f-7013-b1f5-2d1b137dc946', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('43649', '2242', '2027-01-01 08:32:24.554+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799397144554,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43713', '2244', '2027-01-01 08:32:24.568+00', '42948', '01a2d05f-1c5f-7014-aaae-01589d9e47d8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7016-8e65-791f2ae53afb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43777', '2245', '2027-01-01 08:32:24.572+00', '43713', '01a2d05f-1c5f-7014-aaae-01589d9e47d8', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('43841', '2245', '2027-01-01 08:32:24.572+00', '43777', '01a2d05f-1c5f-7014-aaae-01589d9e47d8', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('43905', '2245', '2027-01-01 08:32:24.572+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798792944572,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43969', '2247', '2027-01-01 08:32:24.58+00', '42949', '01a2d05f-1c5f-7015-b0bc-7632d2b9ab74', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('44033', '2252', '2027-01-01 08:32:24.634+00', NULL, '01a2d05f-1c5f-7017-ba9f-bc965ea8cf19', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05f1c5f701181b3f17f507fab21","spawnedBy":"01a2d05f-1c5f-7011-81b3-f17f507fab21"}', E'{"jobId":"01a2d05f-1c5f-7011-81b3-f17f507fab21","type":"Partner","queue":"default","at":1798792344504,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('44097', '2252', '2027-01-01 08:32:24.634+00', NULL, '01a2d05f-1c5f-7018-ba63-a2bbe34f7d35', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05f1c5f7013b1f52d1b137dc946","spawnedBy":"01a2d05f-1c5f-7013-b1f5-2d1b137dc946"}', E'{"jobId":"01a2d05f-1c5f-7013-b1f5-2d1b137dc946","type":"Partner","queue":"default","at":1798792344554,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('44161', '2252', '2027-01-01 08:32:24.634+00', NULL, '01a2d05f-1c5f-7019-8a15-06538a4bdc04', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05f1c5f7014aaae01589d9e47d8","spawnedBy":"01a2d05f-1c5f-7014-aaae-01589d9e47d8"}', E'{"jobId":"01a2d05f-1c5f-7014-aaae-01589d9e47d8","type":"Partner","queue":"default","at":1798792344572,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('44225', '2255', '2027-01-01 08:32:24.639+00', '44033', '01a2d05f-1c5f-7017-ba9f-bc965ea8cf19', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7016-8e65-791f2ae53afb"}', NULL, NULL, NULL, NULL, NULL),
('44289', '2257', '2027-01-01 08:32:24.643+00', '44225', '01a2d05f-1c5f-7017-ba9f-bc965ea8cf19', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('44353', '2259', '2027-01-01 08:32:24.644+00', '44097', '01a2d05f-1c5f-7018-ba63-a2bbe34f7d35', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7016-8e65-791f2ae53afb"}', NULL, NULL, NULL, NULL, NULL),
('44417', '2261', '2027-01-01 08:32:24.646+00', '44161', '01a2d05f-1c5f-7019-8a15-06538a4bdc04', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7016-8e65-791f2ae53afb"}', NULL, NULL, NULL, NULL, NULL),
('44481', '2262', '2027-01-01 08:32:24.647+00', '44353', '01a2d05f-1c5f-7018-ba63-a2bbe34f7d35', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('44545', '2264', '2027-01-01 08:32:24.649+00', '44417', '01a2d05f-1c5f-7019-8a15-06538a4bdc04', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('44609', '2285', '2027-01-01 08:43:24.733+00', '42817', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '7', '', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('44673', '2288', '2027-01-01 08:43:24.74+00', '42881', '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('44737', '2297', '2027-01-01 08:43:24.786+00', '44609', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '8', '', 'job', 'Started', '{"run":3,"attempt":3,"worker":"01a2d05f-1c5f-701b-8fa7-3fd5e292c3f5"}', NULL, NULL, NULL, NULL, NULL),
('44801', '2302', '2027-01-01 08:43:24.802+00', '44673', '01a2d05f-1c5f-700c-8e8d-1b5cec8de207', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798793014802}', NULL, NULL, NULL, NULL, NULL),
('44865', '2304', '2027-01-01 08:43:24.858+00', '43969', '01a2d05f-1c5f-7015-b0bc-7632d2b9ab74', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('449', '764', '2027-01-01 08:12:14.16+00', NULL, 'b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798791133961,"name":"memory"}', NULL, NULL, NULL, NULL, NULL),
('44929', '2308', '2027-01-01 08:43:24.889+00', '44737', '01a2d04e-9de0-7000-a5cc-ae5acf488be3', '9', '', 'job', 'Failed', '{"run":3,"failure":{"kind":"error","name":"DeliveryFailed","message":"The receiver answered 503"},"retryAt":1798793025246}', NULL, NULL, NULL, NULL, NULL),
('44993', '2311', '2027-01-01 08:43:24.907+00', '44865', '01a2d05f-1c5f-7015-b0bc-7632d2b9ab74', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-701a-b38b-9487a9d7ab8f","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('45057', '2313', '2027-01-01 08:43:24.911+00', '44993', '01a2d05f-1c5f-7015-b0bc-7632d2b9ab74', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('45121', '2313', '2027-01-01 08:43:24.911+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798793004911,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('45185', '2325', '2027-01-01 08:43:25.041+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2d05f-1c5f-701e-abe2-ef698a23ced6,01a2d05f-1c5f-701f-9321-1fc40c0c5a1e}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('45249', '2334', '2027-01-01 08:43:25.072+00', '45185', '01a2d05f-1c5f-701e-abe2-ef698a23ced6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7020-9bd3-b261288eac4b","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('45313', '2335', '2027-01-01 08:43:25.08+00', '45249', '01a2d05f-1c5f-701e-abe2-ef698a23ced6', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('45377', '2335', '2027-01-01 08:43:25.08+00', '45313', '01a2d05f-1c5f-701e-abe2-ef698a23ced6', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('45441', '2335', '2027-01-01 08:43:25.08+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799397805080,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('45505', '2337', '2027-01-01 08:43:25.093+00', '45186', '01a2d05f-1c5f-701f-9321-1fc40c0c5a1e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7020-9bd3-b261288eac4b","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('45569', '2338', '2027-01-01 08:43:25.098+00', '45505', '01a2d05f-1c5f-701f-9321-1fc40c0c5a1e', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('45633', '2338', '2027-01-01 08:43:25.098+00', '45569', '01a2d05f-1c5f-701f-9321-1fc40c0c5a1e', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('45697', '2338', '2027-01-01 08:43:25.098+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798793605098,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('45761', '2340', '2027-01-01 08:43:25.131+00', NULL, '01a2d05f-1c5f-7021-aeb6-29189411f12d', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05f1c5f701eabe2ef698a23ced6","spawnedBy":"01a2d05f-1c5f-701e-abe2-ef698a23ced6"}', E'{"jobId":"01a2d05f-1c5f-701e-abe2-ef698a23ced6","type":"Partner","queue":"default","at":1798793005080,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('45825', '2340', '2027-01-01 08:43:25.131+00', NULL, '01a2d05f-1c5f-7022-833b-91a2e6c14ef4', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05f1c5f701f93211fc40c0c5a1e","spawnedBy":"01a2d05f-1c5f-701f-9321-1fc40c0c5a1e"}', E'{"jobId":"01a2d05f-1c5f-701f-9321-1fc40c0c5a1e","type":"Partner","queue":"default","at":1798793005098,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('45889', '2342', '2027-01-01 08:43:25.134+00', '45761', '01a2d05f-1c5f-7021-aeb6-29189411f12d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7020-9bd3-b261288eac4b"}', NULL, NULL, NULL, NULL, NULL),
('45953', '2344', '2027-01-01 08:43:25.138+00', '45825', '01a2d05f-1c5f-7022-833b-91a2e6c14ef4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7020-9bd3-b261288eac4b"}', NULL, NULL, NULL, NULL, NULL),
('46017', '2345', '2027-01-01 08:43:25.139+00', '45889', '01a2d05f-1c5f-7021-aeb6-29189411f12d', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('46081', '2347', '2027-01-01 08:43:25.141+00', '45953', '01a2d05f-1c5f-7022-833b-91a2e6c14ef4', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('46145', '2358', '2027-01-01 08:43:25.231+00', NULL, '01a2d05f-1c5f-7023-8176-956d5d63cc48', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('46209', '2360', '2027-01-01 08:43:25.234+00', NULL, '01a2d05f-1c5f-7024-8407-3b8e437cb8ca', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('46273', '2371', '2027-01-01 08:43:25.272+00', '46145', '01a2d05f-1c5f-7023-8176-956d5d63cc48', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('46337', '2377', '2027-01-01 08:43:25.309+00', '46209', '01a2d05f-1c5f-7024-8407-3b8e437cb8ca', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-7025-b290-8f126abcd17e","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('46401', '2379', '2027-01-01 08:43:25.318+00', '46337', '01a2d05f-1c5f-7024-8407-3b8e437cb8ca', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798800205318,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('46465', '2379', '2027-01-01 08:43:25.318+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '1', 'default', 'hold', 'Held', E'{"until":1798800205318,"job":"01a2d05f-1c5f-7024-8407-3b8e437cb8ca","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('46529', '2395', '2027-01-01 08:43:25.443+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '2', 'default', 'hold', 'Released', E'{"name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('46593', '2396', '2027-01-01 08:43:25.458+00', NULL, '01a2d05f-1c5f-7026-b515-b566f024dcb2', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('46657', '2398', '2027-01-01 08:43:25.461+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('46721', '2400', '2027-01-01 08:43:25.466+00', NULL, '01a2d05f-1c5f-7027-9ab6-22e32e77252e', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('46785', '2404', '2027-01-01 08:43:25.477+00', NULL, '01a2d05f-1c5f-7028-adde-d54a615de994', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('46849', '2410', '2027-01-01 08:43:25.484+00', NULL, '01a2d05f-1c5f-7029-ab11-db9dbc0ce4eb', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2d05f-1c5f-7028-adde-d54a615de994","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('46913', '2410', '2027-01-01 08:43:25.487+00', '46785', '01a2d05f-1c5f-7028-adde-d54a615de994', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('46977', '2412', '2027-01-01 08:43:25.495+00', NULL, '01a2d05f-1c5f-702a-b07e-6aef836351f8', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('47041', '2414', '2027-01-01 08:43:25.498+00', NULL, '01a2d05f-1c5f-702b-bdb8-cc578f5eea44', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('47105', '2416', '2027-01-01 08:43:25.5+00', NULL, '01a2d05f-1c5f-702c-b4cc-52af9a2c2099', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('47169', '2418', '2027-01-01 08:43:25.503+00', NULL, '01a2d05f-1c5f-702d-9f16-72cc2995747d', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('47233', '2420', '2027-01-01 08:43:25.505+00', NULL, '01a2d05f-1c5f-702e-a734-0017974c7d36', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('47297', '2422', '2027-01-01 08:43:25.509+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Priced","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0}', NULL, '{01a2d05f-1c5f-702f-b884-e351a251f2f1,01a2d05f-1c5f-7030-86c0-f53af3607799,01a2d05f-1c5f-7031-955d-877181810f52}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":4},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":4}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}"}', E'{"\\"ends\\"","\\"rests\\"","\\"waits\\""}'),
('47361', '2424', '2027-01-01 08:43:25.514+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798879405514,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('47425', '2424', '2027-01-01 08:43:25.515+00', NULL, '01a2d05f-1c5f-7032-9aa8-09f84959a7e0', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('47489', '2426', '2027-01-01 08:43:25.52+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798879405520,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('47553', '2427', '2027-01-01 08:43:25.526+00', NULL, '01a2d05f-1c5f-7034-b56d-d94aa1cb2db5', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('47617', '2429', '2027-01-01 08:43:25.528+00', NULL, '01a2d05f-1c5f-7035-950e-0de6ea9ebffd', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('47681', '2431', '2027-01-01 08:43:25.531+00', NULL, '01a2d05f-1c5f-7036-8655-7e5bbb94faa8', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('47745', '2433', '2027-01-01 08:43:25.536+00', NULL, '01a2d05f-1c5f-7037-9585-e3c654837a8b', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2d05f1c5f70379585e3c654837a8b","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('47809', '2433', '2027-01-01 08:43:25.536+00', NULL, '01a2d05f-1c5f-7038-a24d-018acd8a3f0e', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d05f1c5f70379585e3c654837a8b","batches":["01a2d05f-1c5f-7037-9585-e3c654837a8b"]}', '"done"', NULL, NULL, NULL, NULL),
('47873', '2433', '2027-01-01 08:43:25.536+00', NULL, '01a2d05f-1c5f-7039-839d-0bc94ded7fd6', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2d05f1c5f70379585e3c654837a8b","batches":["01a2d05f-1c5f-7037-9585-e3c654837a8b"]}', '"to do"', NULL, NULL, NULL, NULL),
('47937', '2433', '2027-01-01 08:43:25.536+00', NULL, '01a2d05f-1c5f-703a-9230-dd561a06d71c', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2d05f1c5f70379585e3c654837a8b","after":[{"id":"01a2d05f-1c5f-7037-9585-e3c654837a8b","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('48001', '2435', '2027-01-01 08:43:25.544+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('48065', '2435', '2027-01-01 08:43:25.544+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798796605544,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('48129', '2437', '2027-01-01 08:43:25.549+00', NULL, '01a2d05f-1c5f-703b-a5d9-b4186b13e096', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798792221617,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('48193', '2446', '2027-01-01 08:43:25.582+00', '46977', '01a2d05f-1c5f-702a-b07e-6aef836351f8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f"}', NULL, NULL, NULL, NULL, NULL),
('48257', '2447', '2027-01-01 08:43:25.6+00', '48193', '01a2d05f-1c5f-702a-b07e-6aef836351f8', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798800205600}', NULL, NULL, NULL, NULL, NULL),
('48321', '2451', '2027-01-01 08:43:25.614+00', '47041', '01a2d05f-1c5f-702b-bdb8-cc578f5eea44', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f"}', NULL, NULL, NULL, NULL, NULL),
('48385', '2454', '2027-01-01 08:43:25.627+00', '48321', '01a2d05f-1c5f-702b-bdb8-cc578f5eea44', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798800205627}', NULL, NULL, NULL, NULL, NULL),
('48449', '2456', '2027-01-01 08:43:25.634+00', '47105', '01a2d05f-1c5f-702c-b4cc-52af9a2c2099', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f"}', NULL, NULL, NULL, NULL, NULL),
('48513', '2453', '2027-01-01 08:43:25.645+00', '46401', '01a2d05f-1c5f-7024-8407-3b8e437cb8ca', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('48577', '2458', '2027-01-01 08:43:25.647+00', '48449', '01a2d05f-1c5f-702c-b4cc-52af9a2c2099', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":1}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('48641', '2462', '2027-01-01 08:43:25.662+00', '48577', '01a2d05f-1c5f-702c-b4cc-52af9a2c2099', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('48705', '2463', '2027-01-01 08:43:25.673+00', '48641', '01a2d05f-1c5f-702c-b4cc-52af9a2c2099', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798879405662}', NULL, NULL, NULL, NULL, NULL),
('48769', '2469', '2027-01-01 08:43:25.689+00', '48513', '01a2d05f-1c5f-7024-8407-3b8e437cb8ca', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('48833', '2470', '2027-01-01 08:43:25.693+00', '48769', '01a2d05f-1c5f-7024-8407-3b8e437cb8ca', '6', 'default', 'job', 'Snoozed', '{"run":2,"until":1798800205693,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('48897', '2470', '2027-01-01 08:43:25.693+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', 'default', 'hold', 'Held', E'{"until":1798800205693,"job":"01a2d05f-1c5f-7024-8407-3b8e437cb8ca","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('48961', '2473', '2027-01-01 08:43:25.704+00', '47169', '01a2d05f-1c5f-702d-9f16-72cc2995747d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('49025', '2473', '2027-01-01 08:43:25.704+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798879405704,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49089', '2475', '2027-01-01 08:43:25.711+00', '48961', '01a2d05f-1c5f-702d-9f16-72cc2995747d', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('49153', '2477', '2027-01-01 08:43:25.719+00', '47233', '01a2d05f-1c5f-702e-a734-0017974c7d36', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('49217', '2482', '2027-01-01 08:43:25.742+00', '47297', '01a2d05f-1c5f-702f-b884-e351a251f2f1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('49281', '2482', '2027-01-01 08:43:25.742+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '1', 'default', 'gate', 'Spent', E'{"count":4,"until":1798827565742,"used":4,"limit":10,"refill":{"at":1798793005742,"gained":0,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49345', '2484', '2027-01-01 08:43:25.749+00', '49217', '01a2d05f-1c5f-702f-b884-e351a251f2f1', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"ends"', NULL, NULL, NULL, NULL),
('49409', '2486', '2027-01-01 08:43:25.757+00', '47298', '01a2d05f-1c5f-7030-86c0-f53af3607799', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('49473', '2486', '2027-01-01 08:43:25.757+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '2', 'default', 'gate', 'Spent', E'{"count":5,"until":1798870765742,"used":9,"limit":10,"refill":{"at":1798793005757,"gained":150,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49537', '2488', '2027-01-01 08:43:25.772+00', '49409', '01a2d05f-1c5f-7030-86c0-f53af3607799', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798800205772}', NULL, NULL, NULL, NULL, NULL),
('49601', '2492', '2027-01-01 08:43:25.788+00', '47299', '01a2d05f-1c5f-7031-955d-877181810f52', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"letters","key":""}}', NULL, NULL, NULL, NULL, NULL),
('49665', '2497', '2027-01-01 08:43:25.82+00', '47425', '01a2d05f-1c5f-7032-9aa8-09f84959a7e0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('49729', '2497', '2027-01-01 08:43:25.82+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798879405820,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49793', '2498', '2027-01-01 08:43:25.824+00', '49665', '01a2d05f-1c5f-7032-9aa8-09f84959a7e0', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('49857', '2499', '2027-01-01 08:43:25.826+00', '47553', '01a2d05f-1c5f-7034-b56d-d94aa1cb2db5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f"}', NULL, NULL, NULL, NULL, NULL),
('49921', '2501', '2027-01-01 08:43:25.841+00', '49857', '01a2d05f-1c5f-7034-b56d-d94aa1cb2db5', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('49985', '2503', '2027-01-01 08:43:25.857+00', '47617', '01a2d05f-1c5f-7035-950e-0de6ea9ebffd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f"}', NULL, NULL, NULL, NULL, NULL),
('50049', '2506', '2027-01-01 08:43:25.87+00', '49985', '01a2d05f-1c5f-7035-950e-0de6ea9ebffd', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('50113', '2507', '2027-01-01 08:43:25.882+00', '47681', '01a2d05f-1c5f-7036-8655-7e5bbb94faa8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f"}', NULL, NULL, NULL, NULL, NULL),
('50177', '2509', '2027-01-01 08:43:25.893+00', NULL, '01a2d05f-1c5f-703d-8399-19bbe69f29d1', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2d05f1c5f703686557e5bbb94faa8","spawnedBy":"01a2d05f-1c5f-7036-8655-7e5bbb94faa8"}', '"from the child"', NULL, NULL, NULL, NULL),
('50241', '2509', '2027-01-01 08:43:25.901+00', '50113', '01a2d05f-1c5f-7036-8655-7e5bbb94faa8', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2d05f-1c5f-703d-8399-19bbe69f29d1","count":1}', '["01a2d05f-1c5f-703d-8399-19bbe69f29d1"]', NULL, NULL, NULL, NULL),
('50305', '2512', '2027-01-01 08:43:25.912+00', '50241', '01a2d05f-1c5f-7036-8655-7e5bbb94faa8', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2d05f-1c5f-703d-8399-19bbe69f29d1"]}', NULL, NULL, NULL, NULL, NULL),
('50369', '2512', '2027-01-01 08:43:25.922+00', '50177', '01a2d05f-1c5f-703d-8399-19bbe69f29d1', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('50433', '2516', '2027-01-01 08:43:25.935+00', '47809', '01a2d05f-1c5f-7038-a24d-018acd8a3f0e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f"}', NULL, NULL, NULL, NULL, NULL),
('50497', '2517', '2027-01-01 08:43:25.939+00', '50433', '01a2d05f-1c5f-7038-a24d-018acd8a3f0e', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('50561', '2517', '2027-01-01 08:43:25.942+00', '47745', '01a2d05f-1c5f-7037-9585-e3c654837a8b', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('50625', '2521', '2027-01-01 08:43:25.954+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798792221617,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('50689', '2528', '2027-01-01 08:43:25.969+00', '48129', '01a2d05f-1c5f-703b-a5d9-b4186b13e096', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703c-b0ba-99f3d018c64f","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('50753', '2529', '2027-01-01 08:43:25.98+00', '50689', '01a2d05f-1c5f-703b-a5d9-b4186b13e096', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('50817', '2552', '2027-01-01 08:43:26.162+00', NULL, '01a2d05f-1c5f-703f-b1b5-82dd59fedf10', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('50881', '2561', '2027-01-01 08:43:26.2+00', '50817', '01a2d05f-1c5f-703f-b1b5-82dd59fedf10', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d05f-1c5f-703e-b82e-02434ea315c3","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('50945', '2564', '2027-01-01 08:43:26.225+00', NULL, '01a2d05f-1c5f-7040-8746-08320d1f1ecd', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('51009', '2567', '2027-01-01 08:43:26.239+00', '50945', '01a2d05f-1c5f-7040-8746-08320d1f1ecd', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('51073', '2568', '2027-01-01 08:43:26.284+00', NULL, '01a2d05f-1c5f-7041-8818-85ec9e3f742c', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('51137', '2571', '2027-01-01 08:43:26.293+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2d05f-1c5f-7041-8818-85ec9e3f742c","run":0,"until":1798793036293,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('51201', '2571', '2027-01-01 08:43:26.293+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2d05f-1c5f-7041-8818-85ec9e3f742c","run":0,"until":1798793036293,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('51265', '2571', '2027-01-01 08:43:26.293+00', '51073', '01a2d05f-1c5f-7041-8818-85ec9e3f742c', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798793036293}', NULL, NULL, NULL, NULL, NULL),
('513', '764', '2027-01-01 08:12:14.16+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791133961,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('51329', '2574', '2027-01-01 08:43:26.348+00', NULL, '01a2d05f-1c5f-7042-a011-8dc0ac5a328f', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('51393', '2576', '2027-01-01 08:43:26.355+00', '51329', '01a2d05f-1c5f-7042-a011-8dc0ac5a328f', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('51457', '2576', '2027-01-01 08:43:26.355+00', '51393', '01a2d05f-1c5f-7042-a011-8dc0ac5a328f', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('51521', '2579', '2027-01-01 08:43:26.395+00', NULL, '196ad4bc-9d84-8510-84da-82cc3943cec9', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"5"}', NULL, NULL, NULL, NULL, NULL),
('51585', '2579', '2027-01-01 08:43:26.397+00', NULL, '01a2d05f-1c5f-7043-948c-96fbb4bf47a1', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('51649', '2591', '2027-01-01 08:43:26.441+00', '51585', '01a2d05f-1c5f-7043-948c-96fbb4bf47a1', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('51713', '2593', '2027-01-01 08:43:26.472+00', NULL, '01a2d05f-1c5f-7044-8fe5-00d345a864e6', '1', 'shop', 'job', 'Enqueued', '{"type":"Sync","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["replacing"],"uniqueKey":"catalogue"}', '"newer"', NULL, NULL, NULL, NULL),
('51777', '2593', '2027-01-01 08:43:26.5+00', '41857', '01a2d05f-1c5f-700b-baf4-a2c734384694', '2', 'shop', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('51841', '2593', '2027-01-01 08:43:26.506+00', '41601', '01a2d05f-1c5f-7009-b4fd-4f00a48d8700', '2', 'shop', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('577', '764', '2027-01-01 08:12:14.16+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798791133961,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('641', '764', '2027-01-01 08:12:14.16+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('65', '764', '2027-01-01 08:12:14.16+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798791133961,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '764', '2027-01-01 08:12:14.16+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798791133961,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('769', '764', '2027-01-01 08:12:14.16+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798791133961,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('833', '764', '2027-01-01 08:12:14.16+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798791133961,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('897', '764', '2027-01-01 08:12:14.16+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798791133961,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('961', '764', '2027-01-01 08:12:14.16+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791133961,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2592:2592:', '2592', '7725749087962100556', '2027-01-01 08:43:26.451+00', '822', '51649', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 08:12:13.969+00', '2027-01-01 08:12:14.116+00', '2027-01-01 09:14:36.093+00', '{755}'),
('144', '3713', '9153', '2027-01-01 08:14:15.312+00', '2027-01-01 08:14:15.602+00', '2027-01-01 09:12:34.75+00', '{938,928,930,942,902,913,955,898,952,931,958,885,881,882,927,957,915,883,935,908,886,914,959,923,878,887,953,933,921,918,891,903,919,888,937,925,872,894,946,889,943,916,945,917,941,907,939,922,892,948,906,896,893,912,954,870,884,949,940,868,936,880,905,911,899,956,924,929,909,901,874,876,895,934,890,910,897,951,947,920,900,944,926,950,904,932}'),
('30', '65', '1857', '2027-01-01 08:12:14.16+00', '2027-01-01 08:12:14.216+00', '2027-01-01 09:14:35.902+00', '{764}'),
('325', '20161', '20737', '2027-01-01 08:14:16.269+00', '2027-01-01 08:14:16.298+00', '2027-01-01 09:12:33.793+00', '{1205,1209,1201,1207,1211,1202,1206,1208,1210}'),
('328', '20801', '20929', '2027-01-01 08:14:16.301+00', '2027-01-01 08:14:16.33+00', '2027-01-01 09:12:33.761+00', '{1212,1220,1218}'),
('331', '20993', '21121', '2027-01-01 08:14:16.327+00', '2027-01-01 08:14:16.36+00', '2027-01-01 09:12:33.735+00', '{1222,1229,1226}'),
('340', '21185', '21505', '2027-01-01 08:14:16.361+00', '2027-01-01 08:14:16.397+00', '2027-01-01 09:12:33.701+00', '{1231,1238,1236,1240}'),
('341', '21569', '21569', '2027-01-01 08:14:16.41+00', '2027-01-01 08:14:16.429+00', '2027-01-01 09:12:33.652+00', '{1243}'),
('342', '21633', '21633', '2027-01-01 08:14:16.428+00', '2027-01-01 08:14:16.458+00', '2027-01-01 09:12:33.634+00', '{1247}'),
('343', '21697', '21697', '2027-01-01 08:14:16.513+00', '2027-01-01 08:14:16.545+00', '2027-01-01 09:12:33.549+00', '{1259}'),
('345', '21761', '21825', '2027-01-01 08:14:16.55+00', '2027-01-01 08:14:16.601+00', '2027-01-01 09:12:33.512+00', '{1265,1263}'),
('349', '21889', '22081', '2027-01-01 08:14:16.585+00', '2027-01-01 08:14:16.634+00', '2027-01-01 09:12:33.477+00', '{1267,1273,1272}'),
('35', '1921', '2177', '2027-01-01 08:12:14.371+00', '2027-01-01 08:12:14.514+00', '2027-01-01 09:14:35.691+00', '{779,777,786}'),
('353', '22145', '22337', '2027-01-01 08:14:16.659+00', '2027-01-01 08:14:16.738+00', '2027-01-01 09:12:33.403+00', '{1279,1277,1281}'),
('358', '22401', '22657', '2027-01-01 08:14:16.732+00', '2027-01-01 08:14:16.77+00', '2027-01-01 09:12:33.33+00', '{1286,1289,1284,1292}'),
('360', '22721', '22785', '2027-01-01 08:14:16.782+00', '2027-01-01 08:14:16.804+00', '2027-01-01 09:12:33.28+00', '{1294}'),
('361', '22849', '22849', '2027-01-01 08:14:16.821+00', '2027-01-01 08:14:16.838+00', '2027-01-01 09:12:33.241+00', '{1296}'),
('364', '22913', '23041', '2027-01-01 08:14:16.818+00', '2027-01-01 08:14:16.91+00', '2027-01-01 09:12:33.244+00', '{1306,1301,1304}'),
('366', '23105', '23169', '2027-01-01 08:14:16.902+00', '2027-01-01 08:14:16.944+00', '2027-01-01 09:12:33.16+00', '{1308,1313}'),
('367', '23233', '23233', '2027-01-01 08:14:16.971+00', '2027-01-01 08:14:16.979+00', '2027-01-01 09:12:33.091+00', '{1317}'),
('369', '23297', '23361', '2027-01-01 08:14:16.991+00', '2027-01-01 08:14:17.012+00', '2027-01-01 09:12:33.071+00', '{1322,1320}'),
('373', '23425', '23617', '2027-01-01 08:14:17.02+00', '2027-01-01 08:14:17.041+00', '2027-01-01 09:12:33.042+00', '{1331,1329,1332,1327}'),
('374', '23681', '23681', '2027-01-01 08:14:17.046+00', '2027-01-01 08:14:17.059+00', '2027-01-01 09:12:33.016+00', '{1335}'),
('38', '2241', '2369', '2027-01-01 08:12:14.686+00', '2027-01-01 08:13:14.795+00', '2027-01-01 08:48:24.832+00', '{799,811,801}'),
('380', '23745', '24065', '2027-01-01 08:14:17.214+00', '2027-01-01 08:16:17.426+00', '2027-01-01 09:12:32.848+00', '{1348,1347,1349,1362,1351}'),
('381', '24129', '24129', '2027-01-01 08:16:17.447+00', '2027-01-01 08:16:17.46+00', '2027-01-01 09:10:32.615+00', '{1369}'),
('383', '24193', '24257', '2027-01-01 08:16:17.454+00', '2027-01-01 08:16:17.49+00', '2027-01-01 09:10:32.608+00', '{1376,1371}'),
('387', '24321', '24513', '2027-01-01 08:16:17.499+00', '2027-01-01 08:16:17.521+00', '2027-01-01 09:10:32.563+00', '{1384,1385,1382}'),
('389', '24577', '24705', '2027-01-01 08:16:17.525+00', '2027-01-01 08:16:17.554+00', '2027-01-01 09:10:32.537+00', '{1390,1388}'),
('390', '24833', '24833', '2027-01-01 08:16:17.579+00', '2027-01-01 08:16:17.586+00', '2027-01-01 09:10:32.483+00', '{1394}'),
('392', '24897', '25025', '2027-01-01 08:16:17.596+00', '2027-01-01 08:16:17.625+00', '2027-01-01 09:10:32.466+00', '{1391,1397}'),
('398', '24641', '25153', '2027-01-01 08:16:17.523+00', '2027-01-01 08:16:17.665+00', '2027-01-01 09:10:32.539+00', '{1405,1387}'),
('401', '25217', '25345', '2027-01-01 08:16:17.67+00', '2027-01-01 08:16:17.699+00', '2027-01-01 09:10:32.392+00', '{1412,1409,1414}'),
('404', '25409', '25537', '2027-01-01 08:16:17.694+00', '2027-01-01 08:16:17.732+00', '2027-01-01 09:10:32.368+00', '{1415,1419}'),
('407', '25601', '25729', '2027-01-01 08:16:17.72+00', '2027-01-01 08:16:17.75+00', '2027-01-01 09:10:32.342+00', '{1420}'),
('428', '25793', '27009', '2027-01-01 08:18:17.955+00', '2027-01-01 08:18:18.214+00', '2027-01-01 08:46:30.935+00', '{1449,1447,1460,1459,1445,1455,1457,1453,1456,1450,1448,1461,1454,1463}'),
('431', '27073', '27201', '2027-01-01 08:18:18.359+00', '2027-01-01 08:18:18.449+00', '2027-01-01 08:46:30.531+00', '{1477,1478,1475}'),
('438', '27265', '27649', '2027-01-01 08:18:18.44+00', '2027-01-01 08:18:18.478+00', '2027-01-01 08:46:30.45+00', '{1479}'),
('440', '27713', '27777', '2027-01-01 08:18:18.533+00', '2027-01-01 08:18:18.555+00', '2027-01-01 08:46:30.357+00', '{1493,1494}'),
('444', '27841', '27969', '2027-01-01 08:18:18.562+00', '2027-01-01 08:18:18.592+00', '2027-01-01 08:46:30.328+00', '{1497}'),
('448', '28033', '28225', '2027-01-01 08:18:18.605+00', '2027-01-01 08:18:18.666+00', '2027-01-01 08:46:30.285+00', '{1507,1505,1506}'),
('449', '28289', '28289', '2027-01-01 08:18:18.665+00', '2027-01-01 08:18:18.7+00', '2027-01-01 08:46:30.225+00', '{1509}'),
('453', '28353', '28545', '2027-01-01 08:18:18.674+00', '2027-01-01 08:18:18.729+00', '2027-01-01 08:46:30.216+00', '{1510}'),
('455', '28609', '28673', '2027-01-01 08:18:18.73+00', '2027-01-01 08:18:18.759+00', '2027-01-01 08:46:30.16+00', '{1518,1521}'),
('456', '28737', '28737', '2027-01-01 08:18:18.773+00', '2027-01-01 08:18:18.789+00', '2027-01-01 08:46:30.117+00', '{1525}'),
('457', '28801', '28801', '2027-01-01 08:18:18.795+00', '2027-01-01 08:18:18.804+00', '2027-01-01 08:46:30.095+00', '{1528}'),
('464', '28865', '29249', '2027-01-01 08:18:18.961+00', '2027-01-01 08:18:19.035+00', '2027-01-01 08:46:29.929+00', '{1540,1547}'),
('466', '29313', '29377', '2027-01-01 08:18:19.159+00', '2027-01-01 08:18:19.165+00', '2027-01-01 08:46:29.731+00', '{1559}'),
('467', '29441', '29441', '2027-01-01 08:18:19.172+00', '2027-01-01 08:24:19.195+00', '2027-01-01 09:08:30.89+00', '{1563}'),
('478', '29505', '30145', '2027-01-01 08:24:19.259+00', '2027-01-01 08:24:19.332+00', '2027-01-01 09:02:30.803+00', '{1578,1583,1591,1588,1586,1589}'),
('479', '30209', '30209', '2027-01-01 08:24:19.33+00', '2027-01-01 08:24:19.351+00', '2027-01-01 09:02:30.732+00', '{1594}'),
('490', '30273', '30913', '2027-01-01 08:24:19.489+00', '2027-01-01 08:30:19.656+00', '2027-01-01 09:02:30.573+00', '{1628,1620,1630,1627,1626,1625,1634,1610}'),
('498', '30977', '31425', '2027-01-01 08:30:19.765+00', '2027-01-01 08:30:19.922+00', '2027-01-01 08:56:30.297+00', '{1659,1647,1649,1655,1660,1664,1646}'),
('510', '31489', '32193', '2027-01-01 08:30:20.072+00', '2027-01-01 08:30:20.302+00', '2027-01-01 08:56:29.99+00', '{1676,1674,1677,1680,1679,1682,1689,1693,1692}'),
('517', '32257', '32641', '2027-01-01 08:30:20.426+00', '2027-01-01 08:30:20.584+00', '2027-01-01 08:56:29.636+00', '{1710,1707,1723,1719,1720,1708}'),
('518', '32705', '32705', '2027-01-01 08:30:20.693+00', '2027-01-01 08:30:20.714+00', '2027-01-01 08:56:29.369+00', '{1735}'),
('519', '32769', '32769', '2027-01-01 08:30:20.74+00', '2027-01-01 08:30:20.789+00', '2027-01-01 08:56:29.322+00', '{1740}'),
('520', '32833', '32833', '2027-01-01 08:30:20.814+00', '2027-01-01 08:30:20.831+00', '2027-01-01 08:56:29.248+00', '{1748}'),
('521', '32897', '32897', '2027-01-01 08:30:20.839+00', '2027-01-01 08:30:20.865+00', '2027-01-01 08:56:29.223+00', '{1754}'),
('523', '32961', '33025', '2027-01-01 08:30:20.848+00', '2027-01-01 08:30:20.88+00', '2027-01-01 08:56:29.214+00', '{1756}'),
('529', '33089', '33409', '2027-01-01 08:30:20.979+00', '2027-01-01 08:30:21.112+00', '2027-01-01 08:56:29.083+00', '{1774,1786,1776,1789,1785}'),
('553', '33473', '34945', '2027-01-01 08:30:21.226+00', '2027-01-01 08:30:21.531+00', '2027-01-01 08:56:28.836+00', '{1803,1841,1818,1840,1836,1802,1801,1816,1820,1805,1845,1834,1846,1838,1824,1812,1822,1843}'),
('559', '35009', '35329', '2027-01-01 08:30:21.574+00', '2027-01-01 08:30:21.627+00', '2027-01-01 08:56:28.488+00', '{1856,1853,1851,1859,1861}'),
('566', '35393', '35777', '2027-01-01 08:30:21.625+00', '2027-01-01 08:30:21.717+00', '2027-01-01 08:56:28.437+00', '{1870,1864,1867,1872,1869,1871}'),
('568', '35841', '35905', '2027-01-01 08:30:21.726+00', '2027-01-01 08:30:21.752+00', '2027-01-01 08:56:28.336+00', '{1877}'),
('569', '35969', '35969', '2027-01-01 08:30:21.785+00', '2027-01-01 08:30:21.826+00', '2027-01-01 08:56:28.277+00', '{1882}'),
('570', '36033', '36033', '2027-01-01 08:30:21.853+00', '2027-01-01 08:30:21.897+00', '2027-01-01 08:56:28.209+00', '{1894}'),
('572', '36097', '36161', '2027-01-01 08:30:22.349+00', '2027-01-01 08:30:22.44+00', '2027-01-01 08:56:27.713+00', '{1911,1903}'),
('574', '36225', '36289', '2027-01-01 08:30:22.48+00', '2027-01-01 08:30:22.515+00', '2027-01-01 08:56:27.582+00', '{1929,1927}'),
('575', '36353', '36353', '2027-01-01 08:30:22.534+00', '2027-01-01 08:30:22.543+00', '2027-01-01 08:56:27.528+00', '{1944}'),
('577', '36417', '36481', '2027-01-01 08:30:22.543+00', '2027-01-01 08:30:22.573+00', '2027-01-01 08:56:27.519+00', '{1949,1945}'),
('58', '2433', '3649', '2027-01-01 08:13:14.944+00', '2027-01-01 08:14:15.205+00', '2027-01-01 09:13:35.118+00', '{834,853,831,840,833,829,827,836,838,844,842,824,835}'),
('583', '36545', '36865', '2027-01-01 08:30:22.65+00', '2027-01-01 08:30:22.68+00', '2027-01-01 08:56:27.412+00', '{1956,1962,1964,1960,1958,1966}'),
('587', '36929', '37121', '2027-01-01 08:30:22.685+00', '2027-01-01 08:30:22.711+00', '2027-01-01 08:56:27.377+00', '{1972,1977,1979,1975}'),
('597', '37185', '37761', '2027-01-01 08:30:22.72+00', '2027-01-01 08:30:22.744+00', '2027-01-01 08:56:27.342+00', '{1982}'),
('598', '37825', '37825', '2027-01-01 08:30:22.823+00', '2027-01-01 08:30:22.835+00', '2027-01-01 08:56:27.239+00', '{1994}'),
('600', '37889', '37953', '2027-01-01 08:30:22.855+00', '2027-01-01 08:30:22.871+00', '2027-01-01 08:56:27.207+00', '{2000}'),
('607', '38017', '38465', '2027-01-01 08:30:22.838+00', '2027-01-01 08:30:22.907+00', '2027-01-01 08:56:27.224+00', '{1998,2004}'),
('616', '38209', '38977', '2027-01-01 08:30:22.878+00', '2027-01-01 08:30:22.962+00', '2027-01-01 08:56:27.184+00', '{1995,2010}'),
('617', '39041', '39041', '2027-01-01 08:30:22.962+00', '2027-01-01 08:30:23.02+00', '2027-01-01 08:56:27.1+00', '{2017}'),
('620', '39105', '39233', '2027-01-01 08:30:22.977+00', '2027-01-01 08:30:23.059+00', '2027-01-01 08:56:27.085+00', '{2024,2026,2020}'),
('627', '39297', '39681', '2027-01-01 08:30:23.07+00', '2027-01-01 08:30:23.134+00', '2027-01-01 08:56:26.992+00', '{2038,2036,2037,2035,2031}'),
('628', '39745', '39745', '2027-01-01 08:30:23.288+00', '2027-01-01 08:30:23.358+00', '2027-01-01 08:56:26.774+00', '{2051}'),
('629', '39809', '39809', '2027-01-01 08:30:23.357+00', '2027-01-01 08:30:23.394+00', '2027-01-01 08:56:26.705+00', '{2058}'),
('630', '39873', '39873', '2027-01-01 08:30:23.445+00', '2027-01-01 08:30:23.466+00', '2027-01-01 08:56:26.617+00', '{2066}'),
('631', '39937', '39937', '2027-01-01 08:30:23.457+00', '2027-01-01 08:30:23.497+00', '2027-01-01 08:56:26.605+00', '{2069}'),
('633', '40001', '40065', '2027-01-01 08:30:23.512+00', '2027-01-01 08:30:23.536+00', '2027-01-01 08:56:26.55+00', '{2075,2078}'),
('635', '40129', '40193', '2027-01-01 08:30:23.571+00', '2027-01-01 08:30:23.607+00', '2027-01-01 08:56:26.491+00', '{2081,2085}'),
('637', '40257', '40321', '2027-01-01 08:30:23.63+00', '2027-01-01 08:30:23.65+00', '2027-01-01 08:56:26.432+00', '{2088,2090}'),
('640', '40385', '40513', '2027-01-01 08:30:23.652+00', '2027-01-01 08:30:23.682+00', '2027-01-01 08:56:26.41+00', '{2092,2097}'),
('642', '40577', '40641', '2027-01-01 08:30:23.677+00', '2027-01-01 08:30:23.72+00', '2027-01-01 08:56:26.385+00', '{2098}'),
('644', '40705', '40769', '2027-01-01 08:30:23.729+00', '2027-01-01 08:30:23.758+00', '2027-01-01 08:56:26.333+00', '{2105,2109}'),
('647', '40833', '40961', '2027-01-01 08:30:23.751+00', '2027-01-01 08:30:23.791+00', '2027-01-01 08:56:26.311+00', '{2117,2110}'),
('649', '41025', '41089', '2027-01-01 08:30:23.794+00', '2027-01-01 08:30:23.82+00', '2027-01-01 08:56:26.268+00', '{2119}'),
('651', '41153', '41217', '2027-01-01 08:30:23.828+00', '2027-01-01 08:30:23.851+00', '2027-01-01 08:56:26.234+00', '{2128,2126}'),
('653', '41281', '41282', '2027-01-01 08:30:23.856+00', '2027-01-01 08:30:23.884+00', '2027-01-01 08:56:26.206+00', '{2131}'),
('656', '41345', '41473', '2027-01-01 08:30:23.895+00', '2027-01-01 08:30:23.914+00', '2027-01-01 08:56:26.167+00', '{2137,2134,2140}'),
('665', '41537', '42049', '2027-01-01 08:30:23.957+00', '2027-01-01 08:30:23.989+00', '2027-01-01 08:56:26.105+00', '{2148,2146,2144,2152,2151}'),
('670', '42113', '42369', '2027-01-01 08:30:23.994+00', '2027-01-01 08:30:24.03+00', '2027-01-01 08:56:26.068+00', '{2154,2165}'),
('672', '42433', '42497', '2027-01-01 08:30:24.054+00', '2027-01-01 08:30:24.066+00', '2027-01-01 08:56:26.008+00', '{2168,2170}'),
('673', '42561', '42561', '2027-01-01 08:30:24.085+00', '2027-01-01 08:30:24.098+00', '2027-01-01 08:56:25.977+00', '{2174}'),
('676', '42625', '42753', '2027-01-01 08:32:24.22+00', '2027-01-01 08:32:24.292+00', '2027-01-01 08:54:25.842+00', '{2198,2192,2199}'),
('678', '42817', '42881', '2027-01-01 08:32:24.289+00', '2027-01-01 08:32:24.327+00', '2027-01-01 08:54:25.773+00', '{2204,2206}'),
('698', '42945', '43905', '2027-01-01 08:32:24.452+00', '2027-01-01 08:32:24.604+00', '2027-01-01 08:54:25.61+00', '{2244,2239,2238,2235,2236,2226,2242,2245,2241}'),
('699', '43969', '43969', '2027-01-01 08:32:24.58+00', '2027-01-01 08:32:24.615+00', '2027-01-01 08:54:25.482+00', '{2247}'),
('702', '44033', '44161', '2027-01-01 08:32:24.634+00', '2027-01-01 08:32:24.639+00', '2027-01-01 08:54:25.428+00', '{2252}'),
('708', '44225', '44545', '2027-01-01 08:32:24.639+00', '2027-01-01 08:32:24.653+00', '2027-01-01 08:54:25.423+00', '{2259,2261,2264,2257,2255,2262}'),
('717', '44609', '45121', '2027-01-01 08:43:24.733+00', '2027-01-01 08:43:24.93+00', '2027-01-01 08:43:24.93+00', '{2311,2302,2304,2285,2313,2297,2308,2288}'),
('727', '45185', '45697', '2027-01-01 08:43:25.041+00', '2027-01-01 08:43:25.106+00', '2027-01-01 08:43:25.106+00', '{2334,2338,2337,2335,2325}'),
('733', '45761', '46081', '2027-01-01 08:43:25.131+00', '2027-01-01 08:43:25.147+00', '2027-01-01 08:43:25.147+00', '{2347,2340,2344,2342,2345}'),
('736', '46145', '46273', '2027-01-01 08:43:25.231+00', '2027-01-01 08:43:25.301+00', '2027-01-01 08:43:25.301+00', '{2371,2360,2358}'),
('737', '46337', '46337', '2027-01-01 08:43:25.309+00', '2027-01-01 08:43:25.315+00', '2027-01-01 08:43:25.315+00', '{2377}'),
('739', '46401', '46465', '2027-01-01 08:43:25.318+00', '2027-01-01 08:43:25.343+00', '2027-01-01 08:43:25.343+00', '{2379}'),
('775', '46529', '48641', '2027-01-01 08:43:25.443+00', '2027-01-01 08:43:25.678+00', '2027-01-01 08:43:25.678+00', '{2424,2416,2400,2462,2458,2410,2398,2446,2420,2456,2412,2433,2437,2435,2447,2451,2427,2422,2404,2395,2453,2429,2418,2426,2454,2396,2414,2431}'),
('781', '48705', '49025', '2027-01-01 08:43:25.673+00', '2027-01-01 08:43:25.708+00', '2027-01-01 08:43:25.708+00', '{2470,2473,2463,2469}'),
('783', '49089', '49153', '2027-01-01 08:43:25.711+00', '2027-01-01 08:43:25.74+00', '2027-01-01 08:43:25.74+00', '{2475,2477}'),
('788', '49217', '49473', '2027-01-01 08:43:25.742+00', '2027-01-01 08:43:25.77+00', '2027-01-01 08:43:25.77+00', '{2482,2486,2484}'),
('789', '49537', '49537', '2027-01-01 08:43:25.772+00', '2027-01-01 08:43:25.799+00', '2027-01-01 08:43:25.799+00', '{2488}'),
('793', '49601', '49793', '2027-01-01 08:43:25.788+00', '2027-01-01 08:43:25.827+00', '2027-01-01 08:43:25.827+00', '{2498,2497,2492}'),
('795', '49857', '49921', '2027-01-01 08:43:25.826+00', '2027-01-01 08:43:25.857+00', '2027-01-01 08:43:25.857+00', '{2499,2501}'),
('798', '49985', '50113', '2027-01-01 08:43:25.857+00', '2027-01-01 08:43:25.889+00', '2027-01-01 08:43:25.889+00', '{2507,2503,2506}'),
('800', '50177', '50241', '2027-01-01 08:43:25.893+00', '2027-01-01 08:43:25.921+00', '2027-01-01 08:43:25.921+00', '{2509}'),
('805', '50305', '50561', '2027-01-01 08:43:25.912+00', '2027-01-01 08:43:25.949+00', '2027-01-01 08:43:25.949+00', '{2512,2517,2516}'),
('807', '50625', '50689', '2027-01-01 08:43:25.954+00', '2027-01-01 08:43:25.984+00', '2027-01-01 08:43:25.984+00', '{2528,2521}'),
('808', '50753', '50753', '2027-01-01 08:43:25.98+00', '2027-01-01 08:43:26.001+00', '2027-01-01 08:43:26.001+00', '{2529}'),
('816', '50817', '51265', '2027-01-01 08:43:26.162+00', '2027-01-01 08:43:26.312+00', '2027-01-01 08:43:26.312+00', '{2568,2561,2552,2564,2571,2567}'),
('819', '51329', '51457', '2027-01-01 08:43:26.348+00', '2027-01-01 08:43:26.382+00', '2027-01-01 08:43:26.382+00', '{2576,2574}'),
('821', '51521', '51585', '2027-01-01 08:43:26.395+00', '2027-01-01 08:43:26.414+00', '2027-01-01 08:43:26.414+00', '{2579}'),
('822', '51649', '51649', '2027-01-01 08:43:26.441+00', '2027-01-01 08:43:26.451+00', '2027-01-01 08:43:26.451+00', '{2591}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', 'localhost', '2027-01-01 08:30:21.828+00', '2027-01-01 09:30:22.339+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 06:00:00+00', '21600000', '', 'project', '', '', '{"failed":3,"wait.73":1,"wait.sum":769728,"run.22":1,"run.sum":229,"wait.63":1,"run.17":1,"enqueued":1,"wait.20":1,"run.21":1}'),
('2027-01-01 06:00:00+00', '21600000', '', 'type', '@alert', '@alerts', '{"failed":3,"wait.73":1,"wait.sum":769728,"run.22":1,"run.sum":229,"wait.63":1,"run.17":1,"enqueued":1,"wait.20":1,"run.21":1}'),
('2027-01-01 06:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 06:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":71,"wait.28":4,"wait.sum":1091390,"run.11":2,"run.sum":1334,"wait.29":3,"run.10":4,"succeeded":36,"wait.26":2,"run.7":3,"wait.30":4,"run.4":8,"run.9":3,"failed":9,"wait.21":4,"run.12":1,"wait.24":1,"run.17":1,"run.15":1,"wait.27":2,"wait.23":3,"wait.20":6,"run.8":6,"wait.3":1,"run.5":5,"wait.7":1,"run.3":5,"wait.15":2,"deadLettered":9,"wait.18":1,"wait.73":1,"wait.5":1,"wait.10":1,"wait.9":2,"wait.17":2,"wait.22":6,"run.19":4,"run.14":5,"run.16":3,"run.13":1,"wait.14":2,"wait.16":1,"cancelled":4,"run.20":3,"run.6":1,"wait.59":3,"wait.63":2,"run.24":2,"wait.25":2,"wait.31":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":149}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":63}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":13}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":11}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":22}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":22}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":63}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":47}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":40,"waited":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.3":1,"wait.sum":515,"run.5":1,"run.sum":51,"wait.7":1,"run.3":3,"wait.5":1,"run.4":2,"wait.10":1,"wait.9":1,"wait.20":1,"run.8":1,"wait.15":1,"run.10":1,"wait.25":1,"run.7":1,"wait.26":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":629,"run.11":1,"run.sum":28,"wait.29":1,"run.10":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"wait.30":1,"wait.sum":446,"run.4":1,"run.sum":13,"wait.20":1,"run.8":1,"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.7":1,"run.sum":7}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":397,"run.14":1,"run.sum":149,"wait.23":1,"run.16":2,"wait.22":2,"run.19":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":18,"succeeded":11,"wait.30":2,"wait.sum":183469,"run.4":2,"run.sum":136,"run.9":2,"wait.22":2,"run.8":2,"wait.20":3,"cancelled":1,"wait.21":1,"run.3":2,"run.6":1,"wait.59":1,"run.5":1,"failed":2,"wait.63":1,"run.10":1,"deadLettered":2,"wait.25":1,"run.16":1,"wait.28":2,"run.14":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":87,"run.12":1,"run.sum":18}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":42,"run.19":1,"run.sum":63}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":134,"run.17":1,"run.sum":39}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121430,"run.14":2,"run.sum":47,"enqueued":2,"failed":1,"wait.30":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":351,"run.15":1,"run.sum":30}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.15":1,"wait.sum":660871,"run.8":2,"run.sum":40,"deadLettered":5,"wait.18":1,"run.5":3,"succeeded":2,"wait.73":1,"run.4":2,"wait.21":1,"wait.17":1,"wait.22":1,"wait.23":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.20":1,"wait.sum":130,"run.13":1,"run.sum":59,"wait.14":1,"run.14":1,"wait.16":1,"run.9":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":481,"run.7":1,"run.sum":22,"run.11":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.22":1,"wait.sum":121506,"run.20":3,"run.sum":552,"succeeded":2,"wait.14":1,"wait.59":2,"wait.9":1,"run.19":1,"run.24":2,"wait.31":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.29":1,"wait.sum":305,"run.4":1,"run.sum":4}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":116,"run.10":1,"run.sum":13}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":5,"succeeded":1,"wait.28":1,"wait.sum":280,"run.19":1,"run.sum":63,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1382,"run.17":1,"run.sum":193,"wait.9":1,"run.19":1,"succeeded":3,"wait.27":1,"run.4":1,"deadLettered":2,"cancelled":1,"wait.29":1,"run.12":1,"wait.30":1,"run.8":1,"wait.24":1,"run.16":1,"failed":1,"wait.26":1,"run.15":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":118}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":17}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.17":1,"run.sum":45}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":242,"run.4":1,"run.sum":4,"deadLettered":1,"cancelled":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":361,"run.12":1,"run.sum":17}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.30":1,"wait.sum":410,"run.8":1,"run.sum":9}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.9":1,"wait.sum":10,"run.19":1,"run.sum":55}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.24":1,"wait.sum":357,"run.16":1,"run.sum":63,"failed":1,"wait.26":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.22":1,"wait.sum":442,"run.16":1,"run.sum":74,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1,"wait.26":1,"run.9":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":10}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":64}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.22":1,"wait.sum":253,"run.16":1,"run.sum":64,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":189,"run.9":1,"run.sum":10}'),
('2027-01-01 08:00:00+00', '3600000', '', 'project', '', '', '{"failed":3,"wait.73":1,"wait.sum":769728,"run.22":1,"run.sum":229,"wait.63":1,"run.17":1,"enqueued":1,"wait.20":1,"run.21":1}'),
('2027-01-01 08:00:00+00', '3600000', '', 'type', '@alert', '@alerts', '{"failed":3,"wait.73":1,"wait.sum":769728,"run.22":1,"run.sum":229,"wait.63":1,"run.17":1,"enqueued":1,"wait.20":1,"run.21":1}'),
('2027-01-01 08:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 08:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":71,"wait.28":4,"wait.sum":1091390,"run.11":2,"run.sum":1334,"wait.29":3,"run.10":4,"succeeded":36,"wait.26":2,"run.7":3,"wait.30":4,"run.4":8,"run.9":3,"failed":9,"wait.21":4,"run.12":1,"wait.24":1,"run.17":1,"run.15":1,"wait.27":2,"wait.23":3,"wait.20":6,"run.8":6,"wait.3":1,"run.5":5,"wait.7":1,"run.3":5,"wait.15":2,"deadLettered":9,"wait.18":1,"wait.73":1,"wait.5":1,"wait.10":1,"wait.9":2,"wait.17":2,"wait.22":6,"run.19":4,"run.14":5,"run.16":3,"run.13":1,"wait.14":2,"wait.16":1,"cancelled":4,"run.20":3,"run.6":1,"wait.59":3,"wait.63":2,"run.24":2,"wait.25":2,"wait.31":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":149}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":63}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":13}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":11}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":22}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":22}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":63}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":47}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":40,"waited":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.3":1,"wait.sum":515,"run.5":1,"run.sum":51,"wait.7":1,"run.3":3,"wait.5":1,"run.4":2,"wait.10":1,"wait.9":1,"wait.20":1,"run.8":1,"wait.15":1,"run.10":1,"wait.25":1,"run.7":1,"wait.26":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":629,"run.11":1,"run.sum":28,"wait.29":1,"run.10":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"wait.30":1,"wait.sum":446,"run.4":1,"run.sum":13,"wait.20":1,"run.8":1,"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.7":1,"run.sum":7}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":397,"run.14":1,"run.sum":149,"wait.23":1,"run.16":2,"wait.22":2,"run.19":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":18,"succeeded":11,"wait.30":2,"wait.sum":183469,"run.4":2,"run.sum":136,"run.9":2,"wait.22":2,"run.8":2,"wait.20":3,"cancelled":1,"wait.21":1,"run.3":2,"run.6":1,"wait.59":1,"run.5":1,"failed":2,"wait.63":1,"run.10":1,"deadLettered":2,"wait.25":1,"run.16":1,"wait.28":2,"run.14":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":87,"run.12":1,"run.sum":18}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":42,"run.19":1,"run.sum":63}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":134,"run.17":1,"run.sum":39}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121430,"run.14":2,"run.sum":47,"enqueued":2,"failed":1,"wait.30":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":351,"run.15":1,"run.sum":30}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.15":1,"wait.sum":660871,"run.8":2,"run.sum":40,"deadLettered":5,"wait.18":1,"run.5":3,"succeeded":2,"wait.73":1,"run.4":2,"wait.21":1,"wait.17":1,"wait.22":1,"wait.23":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.20":1,"wait.sum":130,"run.13":1,"run.sum":59,"wait.14":1,"run.14":1,"wait.16":1,"run.9":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":481,"run.7":1,"run.sum":22,"run.11":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.22":1,"wait.sum":121506,"run.20":3,"run.sum":552,"succeeded":2,"wait.14":1,"wait.59":2,"wait.9":1,"run.19":1,"run.24":2,"wait.31":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.29":1,"wait.sum":305,"run.4":1,"run.sum":4}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":116,"run.10":1,"run.sum":13}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":5,"succeeded":1,"wait.28":1,"wait.sum":280,"run.19":1,"run.sum":63,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1382,"run.17":1,"run.sum":193,"wait.9":1,"run.19":1,"succeeded":3,"wait.27":1,"run.4":1,"deadLettered":2,"cancelled":1,"wait.29":1,"run.12":1,"wait.30":1,"run.8":1,"wait.24":1,"run.16":1,"failed":1,"wait.26":1,"run.15":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":118}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":17}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.17":1,"run.sum":45}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":242,"run.4":1,"run.sum":4,"deadLettered":1,"cancelled":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":361,"run.12":1,"run.sum":17}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.30":1,"wait.sum":410,"run.8":1,"run.sum":9}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.9":1,"wait.sum":10,"run.19":1,"run.sum":55}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.24":1,"wait.sum":357,"run.16":1,"run.sum":63,"failed":1,"wait.26":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.22":1,"wait.sum":442,"run.16":1,"run.sum":74,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1,"wait.26":1,"run.9":1}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":10}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":64}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.22":1,"wait.sum":253,"run.16":1,"run.sum":64,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":189,"run.9":1,"run.sum":10}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":17,"succeeded":6,"wait.15":1,"wait.sum":2265,"run.10":1,"run.sum":326,"wait.25":2,"run.7":1,"wait.26":1,"run.4":1,"run.16":1,"wait.28":3,"run.8":1,"failed":2,"run.14":2,"deadLettered":3,"wait.30":1,"wait.31":1,"run.24":1,"run.19":1,"cancelled":3}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":63}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":23}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.15":1,"wait.sum":404,"run.10":1,"run.sum":24,"wait.25":1,"run.7":1,"wait.26":1,"run.4":1}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.25":1,"wait.sum":731,"run.16":1,"run.sum":69,"wait.28":2,"run.8":1,"failed":1,"run.14":1,"deadLettered":1}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.30":1,"wait.sum":371,"run.14":1,"run.sum":23,"deadLettered":1}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.31":1,"wait.sum":479,"run.24":1,"run.sum":147}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":280,"run.19":1,"run.sum":63,"deadLettered":1}'),
('2027-01-01 08:12:10+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 08:12:10+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:13:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 08:13:10+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.15":1,"wait.sum":2265,"run.10":1,"run.sum":326,"wait.25":2,"run.7":1,"wait.26":1,"run.4":1,"run.16":1,"wait.28":3,"run.8":1,"failed":2,"run.14":2,"deadLettered":3,"wait.30":1,"wait.31":1,"run.24":1,"run.19":1}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":63}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":23}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.15":1,"wait.sum":404,"run.10":1,"run.sum":24,"wait.25":1,"run.7":1,"wait.26":1,"run.4":1}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.25":1,"wait.sum":731,"run.16":1,"run.sum":69,"wait.28":2,"run.8":1,"failed":1,"run.14":1,"deadLettered":1}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.30":1,"wait.sum":371,"run.14":1,"run.sum":23,"deadLettered":1}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.31":1,"wait.sum":479,"run.24":1,"run.sum":147}'),
('2027-01-01 08:14:10+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":280,"run.19":1,"run.sum":63,"deadLettered":1}'),
('2027-01-01 08:15:00+00', '300000', 'default', 'project', '', '', '{"enqueued":7,"succeeded":11,"wait.22":3,"wait.sum":424079,"run.8":2,"run.sum":490,"wait.20":4,"run.9":1,"cancelled":1,"run.20":3,"wait.14":1,"wait.21":1,"run.3":2,"run.6":1,"wait.59":3,"wait.9":1,"run.19":1,"run.4":1,"run.5":1,"failed":1,"wait.63":2,"run.10":1,"deadLettered":1,"run.14":1,"run.24":1}'),
('2027-01-01 08:15:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":24}'),
('2027-01-01 08:15:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.20":1,"wait.sum":74,"run.8":1,"run.sum":9}'),
('2027-01-01 08:15:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":7,"wait.22":2,"wait.sum":181919,"run.8":1,"run.sum":52,"wait.20":3,"run.9":1,"cancelled":1,"wait.21":1,"run.3":2,"run.6":1,"run.4":1,"wait.59":1,"run.5":1,"failed":1,"wait.63":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 08:15:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121059,"run.14":1,"run.sum":24}'),
('2027-01-01 08:15:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.22":1,"wait.sum":121027,"run.20":3,"run.sum":405,"succeeded":2,"wait.14":1,"wait.59":2,"wait.9":1,"run.19":1,"run.24":1}'),
('2027-01-01 08:16:10+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.20":2,"wait.sum":363247,"run.8":1,"run.sum":188,"run.4":1,"wait.59":2,"run.5":1,"wait.22":1,"run.3":1,"failed":1,"wait.63":2,"run.10":1,"deadLettered":1,"run.14":1,"run.24":1}'),
('2027-01-01 08:16:10+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":24}'),
('2027-01-01 08:16:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.20":1,"wait.sum":74,"run.8":1,"run.sum":9}'),
('2027-01-01 08:16:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.20":1,"wait.sum":181590,"run.4":1,"run.sum":24,"wait.59":1,"run.5":1,"wait.22":1,"run.3":1,"failed":1,"wait.63":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 08:16:10+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121059,"run.14":1,"run.sum":24}'),
('2027-01-01 08:16:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60524,"run.24":1,"run.sum":131}'),
('2027-01-01 08:18:10+00', '10000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":6,"wait.22":2,"wait.sum":60832,"run.8":1,"run.sum":302,"wait.20":2,"run.9":1,"cancelled":1,"run.20":3,"wait.14":1,"wait.21":1,"run.3":1,"run.6":1,"wait.59":1,"wait.9":1,"run.19":1}'),
('2027-01-01 08:18:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":4,"wait.22":1,"wait.sum":329,"run.8":1,"run.sum":28,"wait.20":2,"run.9":1,"cancelled":1,"wait.21":1,"run.3":1,"run.6":1}'),
('2027-01-01 08:18:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.22":1,"wait.sum":60503,"run.20":3,"run.sum":274,"succeeded":2,"wait.14":1,"wait.59":1,"wait.9":1,"run.19":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.16":1,"wait.sum":36,"run.9":1,"run.sum":11}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.16":1,"wait.sum":36,"run.9":1,"run.sum":11}'),
('2027-01-01 08:24:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.16":1,"wait.sum":36,"run.9":1,"run.sum":11}'),
('2027-01-01 08:24:10+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:24:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.16":1,"wait.sum":36,"run.9":1,"run.sum":11}'),
('2027-01-01 08:30:00+00', '300000', '', 'project', '', '', '{"failed":2,"wait.63":1,"wait.sum":117259,"run.17":1,"run.sum":126,"enqueued":1,"wait.20":1,"run.21":1}'),
('2027-01-01 08:30:00+00', '300000', '', 'type', '@alert', '@alerts', '{"failed":2,"wait.63":1,"wait.sum":117259,"run.17":1,"run.sum":126,"enqueued":1,"wait.20":1,"run.21":1}'),
('2027-01-01 08:30:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 08:30:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":15,"succeeded":10,"wait.5":1,"wait.sum":893,"run.4":2,"run.sum":293,"wait.10":1,"run.3":2,"wait.9":1,"wait.21":2,"run.5":2,"failed":3,"wait.17":2,"run.8":1,"deadLettered":3,"wait.22":3,"wait.23":2,"run.19":2,"run.14":2,"run.16":2,"wait.20":1,"run.13":1,"wait.14":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":149}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":63}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":23}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.5":1,"wait.sum":27,"run.4":1,"run.sum":10,"wait.10":1,"run.3":2,"wait.9":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":397,"run.14":1,"run.sum":149,"wait.23":1,"run.16":2,"wait.22":2,"run.19":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":42,"run.19":1,"run.sum":63}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.21":1,"wait.sum":333,"run.5":2,"run.sum":23,"failed":3,"wait.17":1,"run.8":1,"deadLettered":3,"wait.22":1,"wait.23":1,"run.4":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.20":1,"wait.sum":94,"run.13":1,"run.sum":48,"wait.14":1,"run.14":1}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1382,"run.17":1,"run.sum":193,"wait.9":1,"run.19":1,"succeeded":3,"wait.27":1,"run.4":1,"deadLettered":2,"cancelled":1,"wait.29":1,"run.12":1,"wait.30":1,"run.8":1,"wait.24":1,"run.16":1,"failed":1,"wait.26":1,"run.15":1}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":118}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":17}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.17":1,"run.sum":45}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":242,"run.4":1,"run.sum":4,"deadLettered":1,"cancelled":1}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":361,"run.12":1,"run.sum":17}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.30":1,"wait.sum":410,"run.8":1,"run.sum":9}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.9":1,"wait.sum":10,"run.19":1,"run.sum":55}'),
('2027-01-01 08:30:00+00', '300000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.24":1,"wait.sum":357,"run.16":1,"run.sum":63,"failed":1,"wait.26":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 08:30:00+00', '300000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.22":1,"wait.sum":442,"run.16":1,"run.sum":74,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1,"wait.26":1,"run.9":1}'),
('2027-01-01 08:30:00+00', '300000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":10}'),
('2027-01-01 08:30:00+00', '300000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":64}'),
('2027-01-01 08:30:00+00', '300000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.22":1,"wait.sum":253,"run.16":1,"run.sum":64,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 08:30:00+00', '300000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":189,"run.9":1,"run.sum":10}'),
('2027-01-01 08:30:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":2,"wait.20":1,"wait.sum":94,"run.13":1,"run.sum":48,"wait.14":1,"run.14":1}'),
('2027-01-01 08:30:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.20":1,"wait.sum":94,"run.13":1,"run.sum":48,"wait.14":1,"run.14":1}'),
('2027-01-01 08:30:20+00', '10000', '', 'project', '', '', '{"enqueued":1,"failed":1,"wait.20":1,"wait.sum":72,"run.21":1,"run.sum":86}'),
('2027-01-01 08:30:20+00', '10000', '', 'type', '@alert', '@alerts', '{"enqueued":1,"failed":1,"wait.20":1,"wait.sum":72,"run.21":1,"run.sum":86}'),
('2027-01-01 08:30:20+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 08:30:20+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":290,"run.31":1,"run.sum":540,"wait.24":1,"run.13":1,"cancelled":1,"wait.16":1,"run.14":1}'),
('2027-01-01 08:30:20+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"wait.17":1,"wait.sum":439,"run.19":2,"run.sum":212,"succeeded":4,"wait.21":1,"run.14":1,"wait.23":1,"run.16":2,"wait.22":2}'),
('2027-01-01 08:30:20+00', '10000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":149}'),
('2027-01-01 08:30:20+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":63}'),
('2027-01-01 08:30:20+00', '10000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.21":1,"wait.sum":397,"run.14":1,"run.sum":149,"wait.23":1,"run.16":2,"wait.22":2,"run.19":1}'),
('2027-01-01 08:30:20+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":42,"run.19":1,"run.sum":63}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1382,"run.17":1,"run.sum":193,"wait.9":1,"run.19":1,"succeeded":3,"wait.27":1,"run.4":1,"deadLettered":2,"cancelled":1,"wait.29":1,"run.12":1,"wait.30":1,"run.8":1,"wait.24":1,"run.16":1,"failed":1,"wait.26":1,"run.15":1}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":118}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":17}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.17":1,"run.sum":45}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":242,"run.4":1,"run.sum":4,"deadLettered":1,"cancelled":1}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":361,"run.12":1,"run.sum":17}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.30":1,"wait.sum":410,"run.8":1,"run.sum":9}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.9":1,"wait.sum":10,"run.19":1,"run.sum":55}'),
('2027-01-01 08:30:20+00', '10000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.24":1,"wait.sum":357,"run.16":1,"run.sum":63,"failed":1,"wait.26":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 08:30:20+00', '10000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.22":1,"wait.sum":442,"run.16":1,"run.sum":74,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1,"wait.26":1,"run.9":1}'),
('2027-01-01 08:30:20+00', '10000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":10}'),
('2027-01-01 08:30:20+00', '10000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":64}'),
('2027-01-01 08:30:20+00', '10000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.22":1,"wait.sum":253,"run.16":1,"run.sum":64,"failed":1,"wait.25":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 08:30:20+00', '10000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":189,"run.9":1,"run.sum":10}'),
('2027-01-01 08:32:20+00', '10000', '', 'project', '', '', '{"failed":1,"wait.63":1,"wait.sum":117187,"run.17":1,"run.sum":40}'),
('2027-01-01 08:32:20+00', '10000', '', 'type', '@alert', '@alerts', '{"failed":1,"wait.63":1,"wait.sum":117187,"run.17":1,"run.sum":40}'),
('2027-01-01 08:32:20+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.5":1,"wait.sum":360,"run.4":2,"run.sum":33,"wait.10":1,"run.3":2,"wait.9":1,"wait.21":1,"run.5":2,"failed":3,"wait.17":1,"run.8":1,"deadLettered":3,"wait.22":1,"wait.23":1}'),
('2027-01-01 08:32:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":23}'),
('2027-01-01 08:32:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.5":1,"wait.sum":27,"run.4":1,"run.sum":10,"wait.10":1,"run.3":2,"wait.9":1}'),
('2027-01-01 08:32:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.21":1,"wait.sum":333,"run.5":2,"run.sum":23,"failed":3,"wait.17":1,"run.8":1,"deadLettered":3,"wait.22":1,"wait.23":1,"run.4":1}'),
('2027-01-01 08:40:00+00', '300000', '', 'project', '', '', '{"failed":1,"wait.73":1,"wait.sum":652469,"run.22":1,"run.sum":103}'),
('2027-01-01 08:40:00+00', '300000', '', 'type', '@alert', '@alerts', '{"failed":1,"wait.73":1,"wait.sum":652469,"run.22":1,"run.sum":103}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":30,"wait.28":1,"wait.sum":664117,"run.11":2,"run.sum":214,"wait.29":3,"run.10":2,"succeeded":8,"wait.26":1,"run.7":2,"wait.30":3,"run.4":4,"run.9":1,"failed":3,"wait.21":1,"run.12":1,"wait.24":1,"run.17":1,"run.15":1,"wait.27":2,"wait.23":1,"wait.20":1,"run.8":2,"wait.3":1,"run.5":2,"wait.7":1,"run.3":1,"wait.15":1,"deadLettered":2,"wait.18":1,"wait.73":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":13}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":11}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":22}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":22}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":17,"waited":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.3":1,"wait.sum":10,"run.5":1,"run.sum":8,"wait.7":1,"run.3":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":629,"run.11":1,"run.sum":28,"wait.29":1,"run.10":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"wait.30":1,"wait.sum":446,"run.4":1,"run.sum":13,"wait.20":1,"run.8":1,"enqueued":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.7":1,"run.sum":7}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.30":2,"wait.sum":819,"run.4":1,"run.sum":15,"run.9":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":87,"run.12":1,"run.sum":18}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":134,"run.17":1,"run.sum":39}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":351,"run.15":1,"run.sum":30}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.15":1,"wait.sum":660538,"run.8":1,"run.sum":17,"deadLettered":2,"wait.18":1,"run.5":1,"succeeded":1,"wait.73":1,"run.4":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":481,"run.7":1,"run.sum":22,"run.11":1}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.29":1,"wait.sum":305,"run.4":1,"run.sum":4}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":116,"run.10":1,"run.sum":13}'),
('2027-01-01 08:40:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":3}'),
('2027-01-01 08:43:20+00', '10000', '', 'project', '', '', '{"failed":1,"wait.73":1,"wait.sum":652469,"run.22":1,"run.sum":103}'),
('2027-01-01 08:43:20+00', '10000', '', 'type', '@alert', '@alerts', '{"failed":1,"wait.73":1,"wait.sum":652469,"run.22":1,"run.sum":103}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'project', '', '', '{"enqueued":30,"wait.28":1,"wait.sum":664117,"run.11":2,"run.sum":214,"wait.29":3,"run.10":2,"succeeded":8,"wait.26":1,"run.7":2,"wait.30":3,"run.4":4,"run.9":1,"failed":3,"wait.21":1,"run.12":1,"wait.24":1,"run.17":1,"run.15":1,"wait.27":2,"wait.23":1,"wait.20":1,"run.8":2,"wait.3":1,"run.5":2,"wait.7":1,"run.3":1,"wait.15":1,"deadLettered":2,"wait.18":1,"wait.73":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":13}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":11}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":22}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":22}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":17,"waited":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":4}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.3":1,"wait.sum":10,"run.5":1,"run.sum":8,"wait.7":1,"run.3":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":629,"run.11":1,"run.sum":28,"wait.29":1,"run.10":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Banned', 'default', '{"wait.30":1,"wait.sum":446,"run.4":1,"run.sum":13,"wait.20":1,"run.8":1,"enqueued":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":201,"run.7":1,"run.sum":7}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.30":2,"wait.sum":819,"run.4":1,"run.sum":15,"run.9":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.21":1,"wait.sum":87,"run.12":1,"run.sum":18}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":134,"run.17":1,"run.sum":39}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":351,"run.15":1,"run.sum":30}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.15":1,"wait.sum":660538,"run.8":1,"run.sum":17,"deadLettered":2,"wait.18":1,"run.5":1,"succeeded":1,"wait.73":1,"run.4":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":481,"run.7":1,"run.sum":22,"run.11":1}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.29":1,"wait.sum":305,"run.4":1,"run.sum":4}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":116,"run.10":1,"run.sum":13}'),
('2027-01-01 08:43:20+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":3}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2d04e-8422-7000-b215-aa2817fb2ec4'),
('alerted', '01a2d04e-8422-7000-b215-aa2817fb2ec4'),
('alerted', '01a2d04e-8475-7001-b022-62d19ed022c3'),
('alerted', '01a2d04e-847e-7000-a3e5-f3bb0b1b5614'),
('alerted', '01a2d05f-1c5f-7011-81b3-f17f507fab21'),
('alerted', '01a2d05f-1c5f-7013-b1f5-2d1b137dc946'),
('alerted', '01a2d05f-1c5f-7014-aaae-01589d9e47d8'),
('alerted', '01a2d05f-1c5f-701e-abe2-ef698a23ced6'),
('alerted', '01a2d05f-1c5f-701f-9321-1fc40c0c5a1e'),
('key', 'sp_test_sk_59a716b3312f695689043d574c3808bf7cb5b21f2ac7afe1096ef6c679541744'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_606e1fd6dc618dd006da0ec9e83a86dc9112ef9a0d719e5919282feffca42e25'),
('succeeded', '01a2d04e-8432-7000-a1d8-d7def905bbd4'),
('succeeded', '01a2d04e-8443-7000-821b-13beb81d02be'),
('succeeded', '01a2d04e-845a-7000-9cfc-6628505c1252'),
('succeeded', '01a2d04e-845f-7000-b8f3-692f41a3c226'),
('succeeded', '01a2d04e-845f-7001-9085-9491b5107ddb'),
('succeeded', '01a2d04e-845f-7002-bfd7-85de851c5ce7'),
('succeeded', '01a2d04e-8475-7000-be53-f6ccbcaf0feb'),
('succeeded', '01a2d04e-847f-7000-b5e8-1e345b9f31b2'),
('succeeded', '01a2d04e-8487-7000-b495-a0dc9b5e97f5'),
('succeeded', '01a2d04e-85c5-7000-a84d-0d42c4839373'),
('succeeded', '01a2d04e-8632-7000-ad53-f0c84441382f'),
('succeeded', '01a2d04e-8668-7000-b67d-826f621b54a0'),
('succeeded', '01a2d04e-8939-7000-a842-e4b17b4e8e3f'),
('succeeded', '01a2d04e-8ae1-7000-a546-fc070b2c6a96'),
('succeeded', '01a2d04e-8ae1-7001-bcc4-ed5a14e3f891'),
('succeeded', '01a2d04e-8ae1-7002-8d32-0023ed5f07fd'),
('succeeded', '01a2d04e-8c85-7000-88bb-151a0e8772ae'),
('succeeded', '01a2d04e-8cfe-7000-8367-7da0a52da029'),
('succeeded', '01a2d04e-8cfe-7001-996f-87409605d194'),
('succeeded', '01a2d04e-8cfe-7002-b881-e30aad8500d8'),
('succeeded', '01a2d04e-8fbd-7000-a2ba-ee5b49d177d1'),
('succeeded', '01a2d04e-90e9-7000-a8c1-4e463fe30aeb'),
('succeeded', '01a2d04e-91bb-7000-aa50-c167af8a1962'),
('succeeded', '01a2d04e-930a-7000-b5f4-b92d3032d6a3'),
('succeeded', '01a2d04e-944c-7000-b653-496bd8c8cba1'),
('succeeded', '01a2d04e-9551-7000-87e4-36c78ec95f54'),
('succeeded', '01a2d04e-9670-7000-b81d-d3837c13c3ec');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('35009', '01a2d04e-98c3-7000-8f59-fc09e79afce8', 'false', 'vault@mailboxPatient/p-1', '1'),
('36865', '01a2d04e-9d15-7000-909f-91353d158a0a', 'true', 'shop@mailboxTill/frozen', '1'),
('36929', '01a2d04e-9d1c-7000-9005-7ddf670cfa37', 'false', 'shop@mailboxTill/frozen', '1'),
('40001', '01a2d04e-a057-7000-a873-509d496dafe6', 'true', 'shop@mailboxTill/busy', '1'),
('40129', '01a2d04e-a091-7000-96bf-7c1de1e39e4a', 'false', 'shop@mailboxTill/busy', '1'),
('40385', '01a2d04e-a0e0-7000-9448-1e4fb18863b8', 'false', 'shop@mailboxTill/busy', '1'),
('40705', '01a2d04e-a130-7000-b1c3-c2cb0da00711', 'true', 'shop@mailboxTill/other', '1'),
('40833', '01a2d04e-a144-7000-8538-e2b79f510047', 'false', 'shop@mailboxTill/busy', '1'),
('47298', '01a2d05f-1c5f-7030-86c0-f53af3607799', 'true', 'defaultmemory', '5'),
('50817', '01a2d05f-1c5f-703f-b1b5-82dd59fedf10', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

insert into spoor_frozen.receipts (key, at, reply) overriding system value values
('714e80c7-be93-8552-8bc8-923862dafde2', '2027-01-01 08:43:26.512+00', '{"changed":1}');

delete from spoor_frozen.replacements;

insert into spoor_frozen.replacements (job, successor) overriding system value values
('01a2d05f-1c5f-7007-ba6f-2f7d988e9bc6', '01a2d05f-1c5f-7044-8fe5-00d345a864e6');

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299798703', '1798795822527', '7', 'acme', ''),
('299798834', '1798796606424', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 08:12:26.430617+00'),
('default', '70', '70', '2027-01-01 08:12:26.169449+00'),
('shop', '5', '5', '2027-01-01 08:12:23.334456+00'),
('vault', '8', '8', '2027-01-01 08:12:21.802956+00');

delete from spoor_frozen.schedule_notes;

insert into spoor_frozen.schedule_notes (job, at, ran_for, project, schedule, outcome) overriding system value values
('01a2d05f-1c5f-700b-baf4-a2c734384694', '2027-01-01 08:43:26.5+00', '0', 'shop', 'yearly', 'cancelled');

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 08:12:13.704978+00'),
('2', 'false', '2027-01-01 08:12:13.704978+00'),
('3', 'false', '2027-01-01 08:12:13.704978+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2d05f-1c5f-7035-950e-0de6ea9ebffd', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798793006460}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped, key_ids, threads) overriding system value values
('01a2d04e-9f4c-7000-b8fa-f8b8067f083a', 'shop', 'shop-1', 'default', 'localhost', '17205', '10', '{Echo,Metered,Audit,Sync,Fetch,Index,Till.ring,Till.relay}', NULL, '00:00:02', '2027-01-01 08:30:23.263+00', '2027-01-01 08:43:27.952+00', NULL, 'false', 'true', '{}', '{}'),
('01a2d05f-1c5f-703e-b82e-02434ea315c3', 'default', 'web-1', 'default', 'localhost', '17205', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Banned,Priced,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 08:43:26.15+00', '2027-01-01 08:43:28.156+00', NULL, 'false', 'true', '{}', '{}'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 08:43:26.41+00', '2027-01-01 08:43:28.434+00', NULL, 'true', 'false', '{}', '{}');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2d05f-1c5f-7043-948c-96fbb4bf47a1', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 09:13:26.444+00', '2027-01-01 08:43:28.444+00');

alter sequence spoor_frozen.enqueue_requests_seq_seq restart with 7;

alter sequence spoor_frozen.flow_notes_id_seq restart with 2;

alter sequence spoor_frozen.positions restart with 51842;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
