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

insert into spoor_frozen.actor_asks (source, message, holder, target) overriding system value values
('f8916d88-27c7-8653-8f60-bd6cb73307d1', '01a2d045-b7e9-7000-b40c-8504f53a9589', '01a2d045-b7cf-7000-bf1e-524e0f436e39', 'ddeba583-5d3e-8727-89da-a6dc305a9997');

delete from spoor_frozen.actor_expiries;

insert into spoor_frozen.actor_expiries (active_at, due_at, project, name, type) overriding system value values
('2027-01-01 08:20:37.047+00', '2126-12-08 08:20:37.047+00', 'default', 'Diary/a-1', 'Diary.write');

delete from spoor_frozen.alert_checks;

insert into spoor_frozen.alert_checks (due_at, concerns_due_at, checked_at, project, held_at, problem) overriding system value values
('2027-01-01 08:34:00.609+00', '2027-01-01 08:34:40.609+00', '2027-01-01 08:33:40.609+00', 'shop', '{"page":1798792420609,"webhook":1798792420609}', NULL),
('2027-01-01 08:34:01.831+00', '2027-01-01 08:34:41.831+00', '2027-01-01 08:33:41.831+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

insert into spoor_frozen.alert_destinations (is_retired, project, name, kind, url, secret) overriding system value values
('false', 'shop', 'webhook', 'webhook', 'http://alerts.invalid/', 'whsec_ZnJvemVuZnJvemVuZnJvemVuZnJvemVuZnJvemVuZnI=');

delete from spoor_frozen.dashboard_address;

insert into spoor_frozen.dashboard_address (one, is_guess, url) overriding system value values
('true', 'false', 'https://jobs.test');

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2d045-b77e-7000-9a3e-1ed07c70a56b', '01a2d045-b770-7000-b4a0-21b455b8e83c', 'any'),
('01a2d045-b7e9-7000-b40c-8504f53a9589', '01a2d045-b7cf-7000-bf1e-524e0f436e39', 'any'),
('01a2d056-32f3-7027-be12-abe80dec63e4', '01a2d056-32f3-7028-94bb-8ecfc3568846', 'success'),
('01a2d056-32f3-7036-b63c-bb187aba5954', '01a2d056-32f3-7039-ba9a-fcccf4a2b577', 'success'),
('01a2d056-32f3-703c-aab9-1ddcdf8a81f5', '01a2d056-32f3-7035-86fe-2b6bea7f7bd6', 'any');

delete from spoor_frozen.encryption_keys;

insert into spoor_frozen.encryption_keys (id, hash_key) overriding system value values
('b9eefded', '54e4_pO7fZ6kz-zzDSeai1xyYMOafhBEUZptWRuTCsi3vlmDPuGOZcZt9VRGuqHJeCdHwQnUgJlVQ-EV4d-a-EMo1Wt8u0nzfd8gpDA1YQGngaOm06r0oYgqNtM');

delete from spoor_frozen.enqueue_requests;

insert into spoor_frozen.enqueue_requests (seq, id, tx, at, project, type, payload, options) overriding system value values
('4', '01a2d062-2332-760a-90ca-c030cc64dd8a', '2574', '2027-01-01 08:33:42.194+00', 'shop', 'Echo', '"in transit"', '{"tags": ["from-sql"], "baggage": "till=1", "tracestate": "shop=1", "traceparent": "00-aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa-bbbbbbbbbbbbbbbb-01", "idempotency_key": "from-sql"}'),
('5', '01a2d062-2335-7f00-af83-c007c61d6f05', '2574', '2027-01-01 08:33:42.197+00', 'shop', 'Echo', '"in transit"', '{"tags": ["from-sql"], "idempotency_key": "from-sql"}'),
('6', '01a2d062-2335-717c-8098-c610e97aa196', '2574', '2027-01-01 08:33:42.197+00', 'shop', 'Echo', '"in transit"', '{"tags": ["from-sql"], "max_attempts": -1}');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state, pruned) overriding system value values
('004e37b9-59e6-8e60-8853-eeb6c2d58b25', '2', '0', NULL, NULL, 'acme', 'quota', '8', '{"used" : 2, "until" : 1798848000000}', '0'),
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('074faeb3-7e5d-8566-8aad-9d17cf5b3284', '2', '0', NULL, NULL, 'acme', 'key', '31f9b10c2faaeffd52a0382af9e98203bd71b25d6178ac15d9d28e16732f2098', '{"id":"key_903649d8d44ba10f","label":null,"hint":"sp_test_sk_…8fe8","createdAt":1798791637748,"revokedAt":1798791637770}', '0'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}', '0'),
('0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', '0', NULL, NULL, 'vault', 'schedule', 'letters', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:TRAtTZh2XubtiRTr-pZKSDHN9c5ji9boDaeBkve4HwLrVI1lUlJS_mHWFpAMrz8YqStMI8hhfdYvW6hr1l5ThcdMZtWb5CqnOA\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791637723,"override":{},"paused":null}', '0'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798790611449,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}', '0'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 08:20:39.915+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798878039915,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791639915}', '0'),
('1f8dc487-a3d4-8df0-8e9e-b85932dfd5dc', '1', '0', NULL, NULL, 'shop', 'job_type', 'Index', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","calls":{"size":2,"wait":86400000,"keyed":false,"throttles":[]},"throttles":[]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('1ffe67c6-02bc-8004-8110-706680846291', '2', '0', NULL, NULL, 'vault', 'job_type', 'Letter', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798791637375,"override":{},"paused":null,"optedIn":true,"marked":{"payload":[["to"]]}}', '0'),
('205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', '0', NULL, NULL, 'default', 'job_type', 'Priced', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('237c156e-6962-89b1-8402-e7426cd32a62', '1', '0', NULL, NULL, 'shop', 'throttle', 'credits', '{"definition":{"_tag":"TokenBucket","limit":1,"per":86400000,"burst":1,"onLimit":"wait"},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('28af4ab7-f82b-859f-8d63-53bb7e87c833', '1', '0', NULL, NULL, 'shop', 'throttle', 'site', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}', '0'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 08:20:36.442+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798791636442,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798791637740,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}', '0'),
('3d677291-56a9-8eab-8d7a-615a37c22145', '1', '0', '2027-01-02 08:20:39.184+00', NULL, 'shop', 'gate', 'shopcredits', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791639184,"bucket":{"at":1798791639184,"gained":0,"per":86400000,"used":1,"fullAt":1798878039184}}', '0'),
('451c2f4b-c1b1-8e7f-8e26-74b78fbf15a7', '2', '0', NULL, NULL, 'vault', 'job_type', 'Patient.move', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","sensitive":true,"optedIn":true,"actor":{"name":"Patient","sensitive":[[]]},"throttles":[]},"deployedAt":1798791637375,"override":{},"paused":null,"optedIn":true,"marked":true}', '0'),
('46800b1f-e259-83fe-85f3-889d83bb1772', '1', '0', '2028-01-01 08:20:37.579+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:Z9m5owRUEbWPR2w0LfB45GloyvPG_W6j', '{"spent":[[1830327637579,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791637579}', '0'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798790546373,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798791515465,"pendingRule":null,"fault":null,"last":{"tickAt":1798791215465,"jobId":"01a2d045-a862-7000-9f0a-900a26ba0873","outcome":null},"failures":0}', '0'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('4a4e6842-685d-888a-8a7f-e1a55f3b99c0', '1', '0', NULL, NULL, 'vault', 'actor', 'Patient/p-1', E'{"text" : " {\\"$encrypted\\":\\"b9eefded:nnHHcOVM147SMKkPSQSGDxkh50KB4PLFZAbiIO7FXsuO7_PS_bmkeGOd3jmrNw\\"}", "cause" : {"job" : "01a2d045-aee2-7000-a5eb-0e117ed20637", "message" : "move"}, "at" : 1798791637629, "keptFrom" : 0}', '0'),
('5448b10d-440a-8b71-806a-af533d30beaa', '1', '0', NULL, NULL, 'shop', 'actor', 'Till/busy', E'{"text" : "[\\"first\\"]", "cause" : {"job" : "01a2d045-b456-7000-8ebe-7c96e14e86b9", "message" : "ring"}, "at" : 1798791638939, "keptFrom" : 0}', '0'),
('5e3a1b36-925b-88d9-86b9-29e65ef200db', '1', '0', NULL, NULL, 'shop', 'job_type', 'Till.ring', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 08:33:41.644+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798878821644,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792421644}', '0'),
('61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', '0', NULL, NULL, 'default', 'throttle', 'letters', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('61bf3aa6-385c-8349-8563-9d1c32d4a7e5', '1', '0', NULL, NULL, 'shop', 'job_type', 'Metered', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"credits"}]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '3', '0', NULL, NULL, 'shop', 'alert', 'webhook', E'{"rule":{"when":{"concern":["Paused"]},"notify":{"kind":"webhook","target":"http://127.0.0.1:37031"}},"changedAt":1798791638783,"silencedUntil":null,"firing":{"since":1798791638928,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"told":{"since":1798791638928,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"deliveries":["01a2d045-b4fe-7000-b169-8027706840ab"],"lastInOrder":"01a2d045-b4fe-7000-b169-8027706840ab"}', '0'),
('68608b15-a45f-80c4-8f16-225be1b10f27', '1', '0', NULL, NULL, 'shop', 'job_type', 'Till.relay', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 08:34:12.033+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2d056-32f3-7040-98e7-acf51fd64f6f","run":0,"until":1798792452033,"length":30000}]}', '0'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798791756057,"pendingRule":null,"fault":null,"last":{"tickAt":1798791635751,"jobId":"01a2d045-a970-7000-8e38-5e9ad0977178","outcome":"succeeded"},"failures":0}', '0'),
('709ac593-0a0e-887b-807b-3560ba7e18ba', '4', '2', NULL, NULL, 'default', 'actor', 'Diary/a-1', E'{"text":"[\\"A line that a patch need not repeat\\",\\"Another\\"]","cause":{"job":"01a2d045-ad11-7000-b80c-f8ceadaaa7b4","message":"write","expires":true},"at":1798791637047,"keptFrom":2}', '2'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '4', '0', NULL, NULL, 'shop', 'schedule', 'yearly', E'{"spec":{"options":{"tags":["to-cancel"]},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Late","payload":"\\"\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('8124b624-6836-8c41-8e0d-9becdccd4fbd', '1', '0', NULL, '2027-01-02 08:20:38.798+00', 'shop', 'queue', 'night', '{"definition":null,"deployedAt":0,"override":{},"paused":{"reason":"requested","at":1798791638798,"until":1798878038798}}', '0'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 08:43:40.964+00', '2027-01-01 08:43:40.964+00', 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798793020964,"spreadUntil":1798792420786,"noticedUntil":0,"changedAt":1798792420964}', '0'),
('8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', '0', '2027-01-01 10:33:41.532+00', NULL, 'default', 'hold', 'defaultbanned', '{"until":1798799621532,"job":"01a2d056-32f3-7023-bca2-3a7b8351c977","since":1798792421257}', '0'),
('8b7f2d4d-6321-8d2c-8b03-12f9c8ded5fc', '1', '0', NULL, NULL, 'shop', 'job_type', 'Audit', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 08:33:41.432+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798878821432,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792421432}', '0'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 08:03:31.219+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798790611219,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2d045-96c6-7000-be96-5401aaa51710"}', '0'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 09:33:41.452+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798796021452,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798791637723,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 08:34:12.033+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2d056-32f3-7040-98e7-acf51fd64f6f","run":0,"until":1798792452033,"length":30000}]}', '0'),
('a5f08710-c8ff-8787-8362-4ae535634bb4', '1', '0', NULL, NULL, 'shop', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', '0', NULL, '2027-01-02 08:20:39.887+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798791637723,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798878039887,"pendingRule":null,"fault":null,"last":null,"failures":0}', '0'),
('a8e50367-8782-8e94-8fff-eca2e5249c9e', '3', '0', NULL, NULL, 'shop', 'alert', 'page', E'{"rule":{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"}},"changedAt":1798791638790,"silencedUntil":null,"firing":{"since":1798791638928,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"told":{"since":1798791638928,"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}]},"deliveries":["01a2d045-b4f6-7000-babf-5159ad06a0bf"],"lastInOrder":"01a2d045-b4f6-7000-babf-5159ad06a0bf"}', '0'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', '0', NULL, NULL, 'default', 'job_type', 'Diary.write', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('ad0b78f8-f84f-88d6-8469-69c00ee03672', '1', '0', '2027-01-02 08:20:39.157+00', NULL, 'shop', 'hold', 'shopsite', '{"until":1798878039157,"job":"01a2d045-b465-7000-adf2-e34bdbbc51ca","since":1798791639157}', '0'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798790546373,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798792421385}}', '0'),
('b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', '0', NULL, NULL, 'default', 'throttle', 'memory', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('b62937e2-19c8-8991-8fdc-fcab5aa02a50', '1', '0', NULL, NULL, 'shop', 'job_type', 'Sync', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 08:33:41.435+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798878821435,"changedAt":1798792421435}', '0'),
('bbe364db-486e-87e2-8b40-bad0d664c485', '1', '0', '2028-01-01 08:20:37.532+00', NULL, 'vault', 'gate', 'vaultrecipienthmac:-gYWFRDQ-UpYjjMTtiLDNi9BpaAqimVS', '{"spent":[[1830327637532,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798791637532}', '0'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('c1fa600d-41d5-8df8-8ab9-f5752afee806', '1', '0', NULL, NULL, 'shop', 'job_type', 'Fetch', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"site"}]},"deployedAt":1798791638745,"override":{},"paused":null}', '0'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 08:33:41.547+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798878821547,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792421547}', '0'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798790672850}', '257'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('d3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', '0', '2027-01-31 08:20:37.334+00', NULL, 'default', 'actor_audit', 'da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277', '{"at":1798791637334}', '0'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('de7602a7-619c-8af9-8526-99412f03d8b4', '2', '0', '2027-01-02 06:09:41.582+00', NULL, 'default', 'gate', 'defaultletters', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798792421596,"bucket":{"at":1798792421596,"gained":140,"per":86400000,"used":9,"fullAt":1798870181582}}', '0'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', '0', NULL, NULL, 'vault', 'throttle', 'recipient', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798791637375,"override":{},"paused":null}', '0'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('ef70ea8f-cd21-881c-86fd-43e9b60864eb', '2', '0', NULL, NULL, 'acme', 'key', '0fe7431cf11f98afb7969cf070b803627eff6fc1a0c58062d5fea856996d45c0', '{"id":"key_b626632f3b044f23","label":"thumbnails","hint":"sp_test_sk_…0983","createdAt":1798791637765,"revokedAt":null}', '0'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"override":{},"paused":null}', '0'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}', '0'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798790546373,"override":{},"paused":null}', '0');

delete from spoor_frozen.erasures;

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2d045-8f5f-7000-9acf-7938e87988da', '2177', '2027-01-01 08:02:29.451+00', '2027-01-01 08:02:29.451+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:03:31.419+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3265'),
('01a2d045-9673-7000-997e-c7536ff83334', '2561', '2027-01-01 08:03:31.17+00', '2027-01-01 08:03:31.17+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:03:31.392+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-8f5f-7000-9acf-7938e87988da}', '{01a2d045-8f5f-7000-9acf-7938e87988da:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3201'),
('01a2d045-96c6-7000-be96-5401aaa51710', '2881', '2027-01-01 08:03:31.274+00', '2027-01-01 08:03:31.274+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:03:31.378+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-9673-7000-997e-c7536ff83334}', '{01a2d045-9673-7000-997e-c7536ff83334:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3137'),
('01a2d045-9d14-7000-b75d-5bb8f3a0d770', '20801', '2027-01-01 08:04:32.861+00', '2027-01-01 08:04:34.029+00', '10', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:06:34.259+00', '2027-01-01 08:06:34.281+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2d045-9d1e-7000-87b8-a34a5c42e245', '20865', '2027-01-01 08:04:32.866+00', '2027-01-01 08:04:32.871+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:04:33.122+00', '2027-01-01 08:04:33.123+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2d045-9d2a-7000-9b42-d7efc5087e22', '20993', '2027-01-01 08:04:32.876+00', '2027-01-01 08:04:32.885+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:04:33.035+00', '2027-01-01 08:04:33.058+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2d045-9d2a-7000-9b42-d7efc5087e22', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2d045-9d37-7000-90e9-e57d04fb6a8d', '21121', '2027-01-01 08:04:32.889+00', '2027-01-01 08:05:32.889+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:06:34.299+00', '2027-01-01 08:06:34.324+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24641'),
('01a2d045-9d3a-7000-88eb-33ab223243e1', '21185', '2027-01-01 08:04:32.898+00', '2027-01-01 08:06:34.364+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 08:06:34.38+00', '2027-01-01 08:06:34.503+00', NULL, NULL, NULL, '01a2d0459d3a700088eb33ab223243e1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-9d37-7000-90e9-e57d04fb6a8d}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2d045-9d3a-7001-b926-a0c42f3f586f', '21249', '2027-01-01 08:04:32.898+00', '2027-01-01 08:06:34.397+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:06:34.478+00', '2027-01-01 08:06:34.481+00', NULL, NULL, NULL, '01a2d0459d3a700088eb33ab223243e1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-9d3a-7000-88eb-33ab223243e1}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25409'),
('01a2d045-9d3a-7002-ae39-ab88e2389c67', '21250', '2027-01-01 08:04:32.898+00', '2027-01-01 08:06:34.397+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:06:34.493+00', '2027-01-01 08:06:34.5+00', NULL, NULL, NULL, '01a2d0459d3a700088eb33ab223243e1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-9d3a-7000-88eb-33ab223243e1}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25601'),
('01a2d045-9d4c-7000-9ff7-7086c6af65f0', '21377', '2027-01-01 08:04:32.911+00', '2027-01-01 08:04:32.911+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:04:33.143+00', '2027-01-01 08:04:33.194+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2d045-9d4c-7001-b8e8-cdb7bf57479e', '21378', '2027-01-01 08:04:32.911+00', '2027-01-01 08:04:32.911+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 08:04:33.213+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2d045-9d51-7000-b113-66f7a0e98322', '21441', '2027-01-01 08:04:32.915+00', '2027-01-01 08:04:32.915+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:04:33.271+00', '2027-01-01 08:04:33.292+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23937'),
('01a2d045-9d51-7001-8e7f-5fa2cf7f1a6c', '21442', '2027-01-01 08:04:32.915+00', '2027-01-01 08:04:32.915+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:06:34.238+00', '2027-01-01 08:06:34.248+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24193'),
('01a2d045-9d59-7000-b826-845b05873d25', '21505', '2027-01-01 08:04:32.924+00', '2027-01-01 08:08:34.872+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:08:34.876+00', '2027-01-01 08:08:34.913+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25153'),
('01a2d045-9e5d-7000-9379-3d7faf7974bb', '22273', '2027-01-01 08:04:33.183+00', '2027-01-01 08:04:33.183+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:04:33.224+00', '2027-01-01 08:04:33.265+00', NULL, NULL, NULL, '01a2d0459d147000b75d5bb8f3a0d770', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22593'),
('01a2d045-9ee0-7000-a327-23b055d4e7f6', '22849', '2027-01-01 08:04:33.316+00', '2027-01-01 08:04:33.316+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:04:33.649+00', '2027-01-01 08:04:33.667+00', NULL, NULL, NULL, '01a2d0459d4c7001b8e8cdb7bf57479e', '01a2d045-9d4c-7001-b8e8-cdb7bf57479e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23553'),
('01a2d045-9f22-7000-964e-c8a0632620b5', '23041', '2027-01-01 08:04:33.381+00', '2027-01-01 08:04:33.381+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:04:33.669+00', '2027-01-01 08:04:33.69+00', NULL, NULL, NULL, '01a2d0459d517000b11366f7a0e98322', '01a2d045-9d51-7000-b113-66f7a0e98322', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23681'),
('01a2d045-a30b-7000-b989-b65b51d4b1a9', '24897', '2027-01-01 08:06:34.384+00', '2027-01-01 08:06:34.384+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:06:34.473+00', '2027-01-01 08:06:34.479+00', NULL, NULL, NULL, '01a2d0459d147000b75d5bb8f3a0d770', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25345'),
('01a2d045-a4a7-7000-bc90-f24165e9de2d', '26049', '2027-01-01 08:08:34.798+00', '2027-01-01 08:08:34.798+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 08:08:34.855+00', NULL, NULL, NULL, '01a2d0459d597000b826845b05873d25', '01a2d045-9d59-7000-b826-845b05873d25', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26689'),
('01a2d045-a4a7-7001-9a5e-2b0f4c47751a', '26113', '2027-01-01 08:08:34.798+00', '2027-01-01 08:08:34.798+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:08:34.839+00', '2027-01-01 08:08:34.845+00', NULL, NULL, NULL, '01a2d0459d597000b826845b05873d25', '01a2d045-9d59-7000-b826-845b05873d25', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-a4a7-7000-bc90-f24165e9de2d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2d045-a4a7-7002-a894-1f7592dcdbe9', '26114', '2027-01-01 08:08:34.798+00', '2027-01-01 08:08:34.798+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:08:34.852+00', '2027-01-01 08:08:34.854+00', NULL, NULL, NULL, '01a2d0459d597000b826845b05873d25', '01a2d045-9d59-7000-b826-845b05873d25', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-a4a7-7000-bc90-f24165e9de2d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26561'),
('01a2d045-a594-7000-89f3-87071ce601f3', '27073', '2027-01-01 08:08:35.031+00', '2027-01-02 08:08:35.031+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:08:35.045+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 08:08:35.053+00', NULL, '27201'),
('01a2d045-a5c6-7000-a67b-d3f962ddd92d', '27265', '2027-01-01 08:08:35.08+00', '2027-01-01 08:08:35.283+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:08:35.287+00', '2027-01-01 08:08:35.322+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28801'),
('01a2d045-a62a-7000-899b-fcf6f05b7178', '27841', '2027-01-01 08:08:35.189+00', '2027-01-01 08:08:35.189+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 08:08:35.273+00', NULL, NULL, NULL, '01a2d045a5c67000a67bd3f962ddd92d', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28481'),
('01a2d045-a62a-7001-859f-1efab0e4d33a', '27905', '2027-01-01 08:08:35.189+00', '2027-01-01 08:08:35.189+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:08:35.253+00', '2027-01-01 08:08:35.259+00', NULL, NULL, NULL, '01a2d045a5c67000a67bd3f962ddd92d', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-a62a-7000-899b-fcf6f05b7178}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28161'),
('01a2d045-a62a-7002-a899-84f1815ea0a5', '27906', '2027-01-01 08:08:35.189+00', '2027-01-01 08:08:35.189+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:08:35.268+00', '2027-01-01 08:08:35.27+00', NULL, NULL, NULL, '01a2d045a5c67000a67bd3f962ddd92d', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-a62a-7000-899b-fcf6f05b7178}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28353'),
('01a2d045-a843-7000-9d69-b8e87cb881d1', '29505', '2027-01-01 08:14:35.719+00', '2027-01-01 08:14:35.719+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:14:35.738+00', '2027-01-01 08:14:35.767+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30145'),
('01a2d045-a970-7000-8e38-5e9ad0977178', '30337', '2027-01-01 08:20:36.019+00', '2027-01-01 08:20:36.019+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:36.051+00', '2027-01-01 08:20:36.063+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30849'),
('01a2d045-aa28-7000-8823-7b5df227a1fb', '31041', '2027-01-01 08:20:36.201+00', '2027-01-01 08:20:36.201+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:36.283+00', '2027-01-01 08:20:36.308+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31361'),
('01a2d045-ab24-7000-9aa8-306564024c4a', '31809', '2027-01-01 08:20:36.454+00', '2027-01-01 08:20:36.454+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:36.527+00', '2027-01-01 08:20:36.585+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2d045-ac1f-7000-9f00-544ba2023d1d', '32321', '2027-01-01 08:20:36.706+00', '2027-01-01 08:20:36.706+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:36.788+00', '2027-01-01 08:20:36.805+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32577'),
('01a2d045-ad11-7000-b80c-f8ceadaaa7b4', '32705', '2027-01-01 08:20:36.95+00', '2027-01-01 08:20:36.95+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:37.018+00', '2027-01-01 08:20:37.035+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{default@mailboxDiary/a-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32961'),
('01a2d045-add8-7000-b62b-52f73f338a2c', '33089', '2027-01-01 08:20:37.149+00', '2027-01-01 08:20:37.149+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Diary.write', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:37.217+00', '2027-01-01 08:20:37.227+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-01 08:20:37.339+00', NULL, '33601'),
('01a2d045-aecb-7000-8f48-7a6b6758a2b4', '33793', '2027-01-01 08:20:37.404+00', '2027-01-01 08:20:37.404+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:37.532+00', '2027-01-01 08:20:37.561+00', NULL, NULL, '{sent}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:-gYWFRDQ-UpYjjMTtiLDNi9BpaAqimVS}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34433'),
('01a2d045-aede-7000-b6d4-532b0bafd0d5', '33857', '2027-01-01 08:20:37.409+00', '2027-01-01 08:20:37.409+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:20:37.579+00', '2027-01-01 08:20:37.612+00', NULL, NULL, '{bounced}', NULL, NULL, NULL, NULL, NULL, NULL, '{vaultrecipienthmac:Z9m5owRUEbWPR2w0LfB45GloyvPG_W6j}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34753'),
('01a2d045-aee2-7000-a5eb-0e117ed20637', '33985', '2027-01-01 08:20:37.416+00', '2027-01-01 08:20:37.416+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'vault', 'Patient.move', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:37.62+00', '2027-01-01 08:20:37.629+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{vault@mailboxPatient/p-1}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '34881'),
('01a2d045-b0cd-7000-88db-89ea61874049', '35905', '2027-01-01 08:20:37.91+00', '2027-01-01 08:20:37.91+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 08:20:38.706+00', '2027-01-01 08:20:38.723+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36481'),
('01a2d045-b456-7000-8ebe-7c96e14e86b9', '36801', '2027-01-01 08:20:38.807+00', '2027-01-01 08:20:38.807+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:38.905+00', '2027-01-01 08:20:38.939+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37889'),
('01a2d045-b458-7000-9501-88d68e4d3d28', '36865', '2027-01-01 08:20:38.808+00', '2027-01-01 08:20:38.808+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:20:38.988+00', '2027-01-01 08:20:39.038+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/frozen}', '{freeze}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39041'),
('01a2d045-b469-7000-a5c5-fcef5278a5f8', '37121', '2027-01-01 08:20:38.826+00', '2027-01-01 08:20:38.826+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Metered', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:39.184+00', '2027-01-01 08:20:39.191+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shopcredits}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39553'),
('01a2d056-2f1a-7106-900a-f2b625169343', '38209', '2027-01-01 08:20:38.972+00', '2027-01-01 08:20:38.972+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:20:39.196+00', '2027-01-01 08:20:39.2+00', NULL, NULL, '{taken-in}', 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', NULL, NULL, 'taken-in', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39681'),
('01a2d056-2f1d-734e-bb34-8f9bc152be6a', '38529', '2027-01-01 08:20:38.986+00', '2027-01-01 08:20:38.986+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'cancelled', 'duplicate', NULL, NULL, '2027-01-01 08:20:39+00', NULL, NULL, '{taken-in}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38849'),
('01a2d056-2f1d-7b80-b3d7-32ca5023d7e3', '38465', '2027-01-01 08:20:38.986+00', '2027-01-01 08:20:38.986+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 08:20:39+00', NULL, NULL, '{taken-in}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38785'),
('01a2d056-32f3-7009-b0f3-ada799460c00', '41601', '2027-01-01 08:20:39.855+00', '2027-01-01 08:20:39.855+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Late', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:33:42.22+00', NULL, NULL, '{to-cancel}', '01a2d05632f37008bb4c09a37fd6a3e7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d056-32f3-7008-bb4c-09a37fd6a3e7}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51841'),
('01a2d056-32f3-700b-b5fd-9b80e3879ec1', '41857', '2027-01-01 08:20:39.866+00', '2027-01-01 08:20:39.866+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Late', 'default', 'cancelled', 'requested', NULL, NULL, '2027-01-01 08:33:42.218+00', NULL, NULL, '{to-cancel}', NULL, NULL, 'yearly', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51777'),
('01a2d056-32f3-7011-8c39-dc1fe676c436', '42945', '2027-01-01 08:22:40.33+00', '2027-01-01 08:22:40.33+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:22:40.368+00', '2027-01-01 08:22:40.378+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43137'),
('01a2d056-32f3-7012-9e50-9b0a360eb84a', '42946', '2027-01-01 08:22:40.33+00', '2027-01-01 08:22:40.33+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:22:40.402+00', '2027-01-01 08:22:40.406+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43329'),
('01a2d056-32f3-7013-ad08-85206ae689b3', '42947', '2027-01-01 08:22:40.33+00', '2027-01-01 08:22:40.33+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:22:40.414+00', '2027-01-01 08:22:40.419+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43585'),
('01a2d056-32f3-7014-8ac5-c3bcc466966c', '42948', '2027-01-01 08:22:40.33+00', '2027-01-01 08:22:40.33+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:22:40.425+00', '2027-01-01 08:22:40.43+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '43841'),
('01a2d056-32f3-7015-a0b5-cd9def17515b', '42949', '2027-01-01 08:22:40.33+00', '2027-01-01 08:22:40.33+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:33:40.776+00', '2027-01-01 08:33:40.786+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45057'),
('01a2d056-32f3-7017-83f1-a61e31d25645', '44033', '2027-01-01 08:22:40.487+00', '2027-01-01 08:22:40.487+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:22:40.491+00', '2027-01-01 08:22:40.496+00', NULL, NULL, NULL, '01a2d05632f370118c39dc1fe676c436', '01a2d056-32f3-7011-8c39-dc1fe676c436', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44289'),
('01a2d056-32f3-7018-9f87-d8668ea0761d', '44097', '2027-01-01 08:22:40.487+00', '2027-01-01 08:22:40.487+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:22:40.5+00', '2027-01-01 08:22:40.501+00', NULL, NULL, NULL, '01a2d05632f37013ad0885206ae689b3', '01a2d056-32f3-7013-ad08-85206ae689b3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44417'),
('01a2d056-32f3-7019-839c-23e8fdc9bc5b', '44161', '2027-01-01 08:22:40.487+00', '2027-01-01 08:22:40.487+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:22:40.501+00', '2027-01-01 08:22:40.505+00', NULL, NULL, NULL, '01a2d05632f370148ac5c3bcc466966c', '01a2d056-32f3-7014-8ac5-c3bcc466966c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44545'),
('01a2d056-32f3-701d-87d3-64e064afc07e', '45185', '2027-01-01 08:33:40.9+00', '2027-01-01 08:33:40.9+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:33:40.934+00', '2027-01-01 08:33:40.948+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45377'),
('01a2d056-32f3-701e-8935-a6e33a1df9c4', '45186', '2027-01-01 08:33:40.9+00', '2027-01-01 08:33:40.9+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 08:33:40.96+00', '2027-01-01 08:33:40.964+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45633'),
('01a2d056-32f3-7020-bfac-b5c424c40d5c', '45761', '2027-01-01 08:33:41.005+00', '2027-01-01 08:33:41.005+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:33:41.008+00', '2027-01-01 08:33:41.012+00', NULL, NULL, NULL, '01a2d05632f3701d87d364e064afc07e', '01a2d056-32f3-701d-87d3-64e064afc07e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '45953'),
('01a2d056-32f3-7021-93cc-0170e0fe22ab', '45825', '2027-01-01 08:33:41.005+00', '2027-01-01 08:33:41.005+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 08:33:41.012+00', '2027-01-01 08:33:41.021+00', NULL, NULL, NULL, '01a2d05632f3701e8935a6e33a1df9c4', '01a2d056-32f3-701e-8935-a6e33a1df9c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46081'),
('01a2d056-32f3-702c-b4b8-28746154ce45', '47169', '2027-01-01 08:33:41.421+00', '2027-01-01 08:33:41.421+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:33:41.547+00', '2027-01-01 08:33:41.553+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49089'),
('01a2d056-32f3-702e-8f51-7c0b6b481f7d', '47297', '2027-01-01 08:33:41.425+00', '2027-01-01 08:33:41.425+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:33:41.582+00', '2027-01-01 08:33:41.588+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{4,4}', NULL, NULL, NULL, '49345'),
('01a2d056-32f3-7031-a238-b5bb71d4267b', '47425', '2027-01-01 08:33:41.433+00', '2027-01-01 08:33:41.433+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:33:41.644+00', '2027-01-01 08:33:41.653+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49793'),
('01a2d056-32f3-7037-a230-66a03ea6d676', '47809', '2027-01-01 08:33:41.448+00', '2027-01-01 08:33:41.448+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:33:41.706+00', '2027-01-01 08:33:41.709+00', NULL, NULL, NULL, '01a2d05632f37036b63cbb187aba5954', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d056-32f3-7036-b63c-bb187aba5954}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50497'),
('01a2d056-32f3-703a-865c-7a4b3d00a545', '48129', '2027-01-01 08:33:41.455+00', '2027-01-01 08:33:41.455+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 08:33:41.73+00', '2027-01-01 08:33:41.737+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50753'),
('01a2d056-32f3-7041-a958-53ff450e51ff', '51329', '2027-01-01 08:33:42.075+00', '2027-01-01 08:33:42.075+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 08:33:42.08+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51457');

delete from spoor_frozen.flow_notes;

insert into spoor_frozen.flow_notes (id, job, tally) overriding system value values
('1', '01a2d056-32f3-7008-bb4c-09a37fd6a3e7', '{0,0,1,0}');

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 08:02:26.373+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('530', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('809', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('809', '0', '0', '2027-01-01 08:02:26.373+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 08:43:40.964+00', 'defaultpartner'),
('2027-01-01 10:33:41.532+00', 'defaultbanned'),
('2027-01-01 18:09:41.582+00', 'defaultletters'),
('2027-01-02 08:20:39.157+00', 'shopsite'),
('2027-01-02 08:20:39.184+00', 'shopcredits'),
('2027-01-02 08:33:41.547+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.hashed_throttles;

insert into spoor_frozen.hashed_throttles (project, name) overriding system value values
('vault', 'recipient');

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2d045-9d59-7000-b826-845b05873d25', '1', '1', '2027-01-01 08:04:33.379+00', 'Info', 'Starting'),
('01a2d045-9d59-7000-b826-845b05873d25', '2', '1', '2027-01-01 08:06:34.325+00', 'Info', 'Starting'),
('01a2d045-9d59-7000-b826-845b05873d25', '3', '1', '2027-01-01 08:08:34.766+00', 'Info', 'Starting'),
('01a2d045-9d59-7000-b826-845b05873d25', '4', '1', '2027-01-01 08:08:34.881+00', 'Info', 'Starting'),
('01a2d045-a5c6-7000-a67b-d3f962ddd92d', '1', '1', '2027-01-01 08:08:35.167+00', 'Info', 'Starting'),
('01a2d045-a5c6-7000-a67b-d3f962ddd92d', '2', '1', '2027-01-01 08:08:35.294+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2d045-9d59-7000-b826-845b05873d25', '4', '0.5', NULL),
('01a2d045-a5c6-7000-a67b-d3f962ddd92d', '2', '0.5', NULL),
('01a2d045-aecb-7000-8f48-7a6b6758a2b4', '1', '0.5', ' {"$encrypted":"b9eefded:SLTDTDIl_j26CsfO51RqEl9aV49H3fPC7oh9Luy3wxtyBbj3i4THKF3DfXVgirn3JxlTog"}'),
('01a2d045-aede-7000-b6d4-532b0bafd0d5', '1', '0.5', ' {"$encrypted":"b9eefded:Uv4cMdrgdW4k1yWAa3xJ_QW8GRkQv8bFA81xIdu4_w0UV5TbaY8taE0m6B5NRimw0VnrpQ"}');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, key_id, erased_at, placed_at, head) overriding system value values
('01a2d045-a862-7000-9f0a-900a26ba0873', '29825', '2027-01-01 08:14:35.747+00', '2027-01-01 08:14:35.747+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29825'),
('01a2d045-afeb-7000-99fa-e7737ed98c13', '35009', '2027-01-01 08:20:37.679+00', '2027-01-01 08:20:37.679+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'vault', 'Patient.move', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{vault@mailboxPatient/p-1}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '35009'),
('01a2d045-aff0-7000-8fa6-993b0ddc011f', '35073', '2027-01-01 08:20:37.689+00', '2027-01-01 08:20:37.689+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'vault', 'Letter', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{unsent}', NULL, NULL, NULL, 'hmac:wJm31MSOo6Ky6NINAETL9-vGAwCaW1Uj', 'hmac:wJm31MSOo6Ky6NINAETL9-vGAwCaW1Uj', NULL, '{vaultrecipienthmac:wJm31MSOo6Ky6NINAETL9-vGAwCaW1Uj}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{moved}', NULL, NULL, NULL, NULL, NULL, 'b9eefded', NULL, NULL, '35137'),
('01a2d045-b451-7000-bbdd-e44a38db8456', '36737', '2027-01-01 08:20:38.803+00', '2027-01-01 08:20:38.803+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'night', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{timed-pause}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36737'),
('01a2d045-b45e-7000-83da-3fd457909474', '36929', '2027-01-01 08:20:38.816+00', '2027-01-01 08:20:38.816+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-frozen}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/frozen}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39169'),
('01a2d045-b462-7000-a6e8-77bcfd8275e8', '36993', '2027-01-01 08:20:38.819+00', '2027-01-02 08:20:38.819+00', '1', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{timer}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36993'),
('01a2d045-b465-7000-adf2-e34bdbbc51ca', '37057', '2027-01-01 08:20:38.823+00', '2027-01-01 08:20:38.823+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Fetch', 'default', 'throttled', NULL, NULL, '2027-01-01 08:20:39.146+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{shopsite}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39297'),
('01a2d045-b4f6-7000-babf-5159ad06a0bf', '38145', '2027-01-01 08:20:38.972+00', '2027-01-01 08:20:38.972+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Page', '@hooks', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2d045-b4fe-7000-b169-8027706840ab', '38401', '2027-01-01 08:20:38.981+00', '2027-01-01 08:33:58.881+00', '9', '0', '3', '100', '3', '0', 'false', 'true', 'false', '', '@alert', '@alerts', 'scheduled', 'backoff', NULL, '2027-01-01 08:33:40.665+00', NULL, '2027-01-02 08:20:38.981+00', NULL, '{shopwebhook}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44865'),
('01a2d045-b659-7000-91eb-e8c3ed75f3a6', '39745', '2027-01-01 08:20:39.332+00', '2027-01-01 08:20:39.332+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Fetch', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{held-key}', NULL, NULL, NULL, NULL, NULL, NULL, '{shopsite}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39809'),
('01a2d045-b6d2-7000-bccb-c89d506fd67e', '39873', '2027-01-01 08:20:39.443+00', '2027-01-01 08:20:39.443+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Metered', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-bucket}', NULL, NULL, NULL, NULL, NULL, NULL, '{shopcredits}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39937'),
('01a2d045-b70e-7000-a477-53c77a8fd155', '40001', '2027-01-01 08:20:39.504+00', '2027-01-01 08:20:39.504+00', '2', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'processing', NULL, '01a2d045-b642-7000-98ef-f95b7ae5627d', '2027-01-01 08:20:39.51+00', NULL, NULL, NULL, '{running-message}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{freeze}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40065'),
('01a2d045-b737-7000-a47c-ff045c6eb479', '40129', '2027-01-01 08:20:39.544+00', '2027-01-01 08:20:39.544+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{in-mailbox}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40193'),
('01a2d045-b770-7000-b4a0-21b455b8e83c', '40257', '2027-01-01 08:20:39.6+00', '2027-01-01 08:20:39.6+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Audit', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:20:39.602+00', NULL, NULL, NULL, '{asking-job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d045-b77e-7000-9a3e-1ed07c70a56b:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2d045-b77e-7000-9a3e-1ed07c70a56b}', NULL, NULL, NULL, NULL, NULL, '40513'),
('01a2d045-b77e-7000-9a3e-1ed07c70a56b', '40385', '2027-01-01 08:20:39.619+00', '2027-01-01 08:20:39.619+00', '3', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2d045b7707000b4a021b455b8e83c', '01a2d045-b770-7000-b4a0-21b455b8e83c', NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40641'),
('01a2d045-b7cf-7000-bf1e-524e0f436e39', '40705', '2027-01-01 08:20:39.695+00', '2027-01-01 08:20:39.695+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Till.relay', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:20:39.704+00', NULL, NULL, NULL, '{asking-actor}', NULL, NULL, NULL, NULL, NULL, NULL, '{shop@mailboxTill/other}', '{freeze}', NULL, NULL, '{01a2d045-b7e9-7000-b40c-8504f53a9589:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2d045-b7e9-7000-b40c-8504f53a9589}', NULL, NULL, NULL, NULL, NULL, '41025'),
('01a2d045-b7e9-7000-b40c-8504f53a9589', '40833', '2027-01-01 08:20:39.725+00', '2027-01-01 08:20:39.725+00', '3', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'shop', 'Till.ring', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2d045b7cf7000bf1e524e0f436e39', '01a2d045-b7cf-7000-bf1e-524e0f436e39', NULL, NULL, NULL, NULL, '{shop@mailboxTill/busy}', '{place}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41089'),
('01a2d045-b82d-7000-a762-dc6b2e4cab75', '41153', '2027-01-01 08:20:39.79+00', '2027-01-01 08:20:39.79+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Index', 'default', 'processing', NULL, '01a2d045-b642-7000-98ef-f95b7ae5627d', '2027-01-01 08:20:39.807+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41281'),
('01a2d045-b82f-7000-864d-e6f3daa9f95a', '41217', '2027-01-01 08:20:39.792+00', '2027-01-01 08:20:39.792+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Index', 'default', 'processing', NULL, '01a2d045-b642-7000-98ef-f95b7ae5627d', '2027-01-01 08:20:39.807+00', NULL, NULL, NULL, '{in-call}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41282'),
('01a2d056-32f3-7006-a4e4-6d8dc25cc0ec', '41345', '2027-01-01 08:20:39.83+00', '2027-01-01 08:20:39.83+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Index', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{awaiting-call}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41345'),
('01a2d056-32f3-7007-90c7-b3323c1c7da2', '41409', '2027-01-01 08:20:39.84+00', '2027-01-01 08:20:39.84+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'shop', 'Sync', 'default', 'processing', NULL, '01a2d045-b642-7000-98ef-f95b7ae5627d', '2027-01-01 08:20:39.842+00', NULL, NULL, NULL, '{replaced}', NULL, NULL, NULL, NULL, 'catalogue', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41473'),
('01a2d056-32f3-7008-bb4c-09a37fd6a3e7', '41537', '2027-01-01 08:20:39.855+00', '2027-01-01 08:20:39.855+00', '1', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'shop', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, NULL, '01a2d05632f37008bb4c09a37fd6a3e7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41537'),
('01a2d056-32f3-700a-8420-27a82039e2a3', '41665', '2027-01-01 08:20:39.855+00', '2027-01-02 08:20:39.855+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2d05632f37008bb4c09a37fd6a3e7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d056-32f3-7008-bb4c-09a37fd6a3e7}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41665'),
('01a2d056-32f3-700c-aecf-66680fae537b', '42049', '2027-01-01 08:20:39.871+00', '2027-01-01 08:33:50.654+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 08:20:39.915+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '44737'),
('01a2d056-32f3-7022-a33c-ac1933df7ab6', '46145', '2027-01-01 08:33:41.165+00', '2027-01-01 08:33:41.165+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46273'),
('01a2d056-32f3-7023-bca2-3a7b8351c977', '46209', '2027-01-01 08:33:41.168+00', '2027-01-01 08:33:41.168+00', '6', '0', '0', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'throttled', NULL, NULL, '2027-01-01 08:33:41.527+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48833'),
('01a2d056-32f3-7025-bd54-3875214d8278', '46593', '2027-01-01 08:33:41.383+00', '2027-01-01 08:33:41.383+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46593'),
('01a2d056-32f3-7026-96dc-82ca4c631ddb', '46721', '2027-01-01 08:33:41.389+00', '2027-01-01 08:33:41.389+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46721'),
('01a2d056-32f3-7027-be12-abe80dec63e4', '46785', '2027-01-01 08:33:41.396+00', '2027-01-02 08:33:41.396+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46913'),
('01a2d056-32f3-7028-94bb-8ecfc3568846', '46849', '2027-01-01 08:33:41.402+00', '2027-01-01 08:33:41.402+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d056-32f3-7027-be12-abe80dec63e4}', '{01a2d056-32f3-7027-be12-abe80dec63e4:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '46849'),
('01a2d056-32f3-7029-b937-94f6ffd7a1e6', '46977', '2027-01-01 08:33:41.411+00', '2027-01-01 10:33:41.478+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 08:33:41.47+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48257'),
('01a2d056-32f3-702a-a728-5b91c742a056', '47041', '2027-01-01 08:33:41.414+00', '2027-01-01 10:33:41.489+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 08:33:41.483+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48449'),
('01a2d056-32f3-702b-b38c-01694f2bbae0', '47105', '2027-01-01 08:33:41.42+00', '2027-01-02 08:33:41.505+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 08:33:41.493+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '48705'),
('01a2d056-32f3-702d-a5b0-557cb6324079', '47233', '2027-01-01 08:33:41.423+00', '2027-01-01 08:33:41.423+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49153'),
('01a2d056-32f3-702f-8228-b194a323177a', '47298', '2027-01-01 08:33:41.425+00', '2027-01-01 10:33:41.603+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 08:33:41.596+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '49537'),
('01a2d056-32f3-7030-aeb6-8789101bb23b', '47299', '2027-01-01 08:33:41.425+00', '2027-01-01 08:33:41.425+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', NULL, NULL, NULL, '49601'),
('01a2d056-32f3-7033-8f0c-e91cfad34d49', '47553', '2027-01-01 08:33:41.441+00', '2027-01-01 08:33:41.441+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:33:41.656+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '49921'),
('01a2d056-32f3-7034-9461-8e5f3db5351e', '47617', '2027-01-01 08:33:41.443+00', '2027-01-01 08:33:41.443+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:33:41.672+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50049'),
('01a2d056-32f3-7035-86fe-2b6bea7f7bd6', '47681', '2027-01-01 08:33:41.444+00', '2027-01-01 08:33:41.444+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 08:33:41.684+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d056-32f3-703c-aab9-1ddcdf8a81f5:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2d056-32f3-703c-aab9-1ddcdf8a81f5}', NULL, NULL, NULL, NULL, NULL, '50305'),
('01a2d056-32f3-7036-b63c-bb187aba5954', '47745', '2027-01-01 08:33:41.448+00', '2027-01-01 08:33:41.448+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2d05632f37036b63cbb187aba5954', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50561'),
('01a2d056-32f3-7038-8d6b-7b7efb47eecb', '47873', '2027-01-01 08:33:41.448+00', '2027-01-02 08:33:41.448+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2d05632f37036b63cbb187aba5954', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d056-32f3-7036-b63c-bb187aba5954}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '47873'),
('01a2d056-32f3-7039-ba9a-fcccf4a2b577', '47937', '2027-01-01 08:33:41.448+00', '2027-01-01 08:33:41.448+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2d05632f37036b63cbb187aba5954', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2d056-32f3-7036-b63c-bb187aba5954}', '{01a2d056-32f3-7036-b63c-bb187aba5954:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '47937'),
('01a2d056-32f3-703c-aab9-1ddcdf8a81f5', '50177', '2027-01-01 08:33:41.687+00', '2027-01-01 10:33:41.687+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2d05632f3703586fe2b6bea7f7bd6', '01a2d056-32f3-7035-86fe-2b6bea7f7bd6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50369'),
('01a2d056-32f3-703e-bbb8-df89994c89b6', '50817', '2027-01-01 08:33:41.891+00', '2027-01-01 08:33:41.891+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2d056-32f3-703d-bf6c-e0ae4033075b', '2027-01-01 08:33:41.932+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '50881'),
('01a2d056-32f3-703f-bf4b-1a0f72b7bfaf', '50945', '2027-01-01 08:33:41.975+00', '2027-01-01 08:33:41.975+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51009'),
('01a2d056-32f3-7040-98e7-acf51fd64f6f', '51073', '2027-01-01 08:33:42.021+00', '2027-01-01 08:33:42.021+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51265'),
('01a2d056-32f3-7042-b8d8-e7b743992859', '51521', '2027-01-01 08:33:42.129+00', '2027-01-01 08:33:42.129+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 08:33:42.182+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51649'),
('01a2d056-32f3-7043-b5ed-57209b525c32', '51713', '2027-01-01 08:33:42.201+00', '2027-01-01 08:33:42.201+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'shop', 'Sync', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{replacing}', NULL, NULL, NULL, NULL, 'catalogue', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '51713');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 08:04:32.855+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 08:33:41.435+00'),
('1b05404f-ad1b-88fc-8ebd-037af5b5484e', '2027-01-01 08:20:39.727+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 08:33:42.162+00'),
('42dedcef-97df-8352-86d5-5c97c52d961b', '2027-01-01 08:20:38.978+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 08:33:41.392+00'),
('58598a24-d3fc-83be-8cb8-d5843ecee4b8', '2027-01-01 08:20:37.683+00'),
('5c75217d-d6a8-8335-8f2f-1ca4d6692d98', '2027-01-01 08:20:39.727+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 08:04:32.85+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 08:20:37.774+00'),
('a66610a8-1cef-8099-899b-317343167d56', '2027-01-01 08:20:37.683+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 08:33:41.439+00'),
('d319b186-393c-8724-85a1-49622ad4d8ca', '2027-01-01 08:33:42.199+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 08:02:26.466+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798790546373,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '764', '2027-01-01 08:02:27.39+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('1089', '764', '2027-01-01 08:02:27.39+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798790546373,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('1153', '764', '2027-01-01 08:02:27.39+00', NULL, '205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798790546373,"name":"Priced"}', NULL, NULL, NULL, NULL, NULL),
('1217', '764', '2027-01-01 08:02:27.39+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798790546373,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('1281', '764', '2027-01-01 08:02:27.39+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798790546373,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL),
('129', '764', '2027-01-01 08:02:27.39+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798790546373,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '764', '2027-01-01 08:02:27.39+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1409', '764', '2027-01-01 08:02:27.39+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1473', '764', '2027-01-01 08:02:27.39+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1537', '764', '2027-01-01 08:02:27.39+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1601', '764', '2027-01-01 08:02:27.39+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('1665', '764', '2027-01-01 08:02:27.39+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1729', '764', '2027-01-01 08:02:27.39+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"source\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]},\\"encrypted\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798790546373,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1793', '764', '2027-01-01 08:02:27.476+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798790546373,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1857', '764', '2027-01-01 08:02:27.476+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1921', '777', '2027-01-01 08:02:28.593+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('193', '764', '2027-01-01 08:02:27.39+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798790546373,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '779', '2027-01-01 08:02:28.636+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20481', '1237', '2027-01-01 08:04:32.84+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798790672840},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('2049', '788', '2027-01-01 08:02:29.229+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1238', '2027-01-01 08:04:32.843+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1239', '2027-01-01 08:04:32.845+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20673', '1241', '2027-01-01 08:04:32.847+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1243', '2027-01-01 08:04:32.85+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1245', '2027-01-01 08:04:32.861+00', NULL, '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('20865', '1248', '2027-01-01 08:04:32.866+00', NULL, '01a2d045-9d1e-7000-87b8-a34a5c42e245', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('20929', '1250', '2027-01-01 08:04:32.871+00', '20865', '01a2d045-9d1e-7000-87b8-a34a5c42e245', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('20993', '1253', '2027-01-01 08:04:32.876+00', NULL, '01a2d045-9d2a-7000-9b42-d7efc5087e22', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21057', '1257', '2027-01-01 08:04:32.885+00', '20993', '01a2d045-9d2a-7000-9b42-d7efc5087e22', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798790672885}', '"edited"', NULL, NULL, NULL, NULL),
('21121', '1259', '2027-01-01 08:04:32.889+00', NULL, '01a2d045-9d37-7000-90e9-e57d04fb6a8d', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('2113', '788', '2027-01-01 08:02:29.229+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2d045-8f5f-7000-9acf-7938e87988da","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1261', '2027-01-01 08:04:32.898+00', NULL, '01a2d045-9d3a-7000-88eb-33ab223243e1', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d0459d3a700088eb33ab223243e1","after":[{"id":"01a2d045-9d37-7000-90e9-e57d04fb6a8d","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21249', '1261', '2027-01-01 08:04:32.898+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d0459d3a700088eb33ab223243e1","after":[{"id":"01a2d045-9d3a-7000-88eb-33ab223243e1","on":"open"}],"batches":["01a2d045-9d3a-7000-88eb-33ab223243e1"]}', NULL, '{01a2d045-9d3a-7001-b926-a0c42f3f586f,01a2d045-9d3a-7002-ae39-ab88e2389c67}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21313', '1261', '2027-01-01 08:04:32.901+00', '21121', '01a2d045-9d37-7000-90e9-e57d04fb6a8d', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21377', '1266', '2027-01-01 08:04:32.911+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2d045-9d4c-7000-9ff7-7086c6af65f0,01a2d045-9d4c-7001-b8e8-cdb7bf57479e}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21441', '1268', '2027-01-01 08:04:32.915+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2d045-9d51-7000-b113-66f7a0e98322,01a2d045-9d51-7001-8e7f-5fa2cf7f1a6c}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('21505', '1270', '2027-01-01 08:04:32.924+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21569', '1272', '2027-01-01 08:04:32.937+00', '21505', '01a2d045-9d59-7000-b826-845b05873d25', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21633', '1277', '2027-01-01 08:04:32.96+00', '21569', '01a2d045-9d59-7000-b826-845b05873d25', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('21697', '1290', '2027-01-01 08:04:33.035+00', '21057', '01a2d045-9d2a-7000-9b42-d7efc5087e22', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1292', '2027-01-01 08:04:33.058+00', '21697', '01a2d045-9d2a-7000-9b42-d7efc5087e22', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('2177', '788', '2027-01-01 08:02:29.451+00', NULL, '01a2d045-8f5f-7000-9acf-7938e87988da', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T08:02:29.229Z","data":{"alert":"paused","project":"default","since":"2027-01-01T08:02:29.229Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('21825', '1293', '2027-01-01 08:04:33.06+00', '20801', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27"}', NULL, NULL, NULL, NULL, NULL),
('21889', '1295', '2027-01-01 08:04:33.103+00', '21825', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21953', '1295', '2027-01-01 08:04:33.103+00', '21889', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22017', '1300', '2027-01-01 08:04:33.122+00', '20929', '01a2d045-9d1e-7000-87b8-a34a5c42e245', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1301', '2027-01-01 08:04:33.123+00', '22017', '01a2d045-9d1e-7000-87b8-a34a5c42e245', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('22145', '1304', '2027-01-01 08:04:33.143+00', '21377', '01a2d045-9d4c-7000-9ff7-7086c6af65f0', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22209', '1304', '2027-01-01 08:04:33.143+00', '22145', '01a2d045-9d4c-7000-9ff7-7086c6af65f0', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22273', '1305', '2027-01-01 08:04:33.183+00', NULL, '01a2d045-9e5d-7000-9379-3d7faf7974bb', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0459d147000b75d5bb8f3a0d770","spawnedBy":"01a2d045-9d14-7000-b75d-5bb8f3a0d770"}', E'{"jobId":"01a2d045-9d14-7000-b75d-5bb8f3a0d770","type":"Echo","queue":"default","at":1798790673103,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22337', '1311', '2027-01-01 08:04:33.194+00', '22209', '01a2d045-9d4c-7000-9ff7-7086c6af65f0', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22401', '1316', '2027-01-01 08:04:33.213+00', '21378', '01a2d045-9d4c-7001-b8e8-cdb7bf57479e', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2241', '802', '2027-01-01 08:02:30.715+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798794150715,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('22465', '1316', '2027-01-01 08:04:33.213+00', '22401', '01a2d045-9d4c-7001-b8e8-cdb7bf57479e', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1318', '2027-01-01 08:04:33.224+00', '22273', '01a2d045-9e5d-7000-9379-3d7faf7974bb', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27"}', NULL, NULL, NULL, NULL, NULL),
('22593', '1321', '2027-01-01 08:04:33.265+00', '22529', '01a2d045-9e5d-7000-9379-3d7faf7974bb', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22657', '1322', '2027-01-01 08:04:33.271+00', '21441', '01a2d045-9d51-7000-b113-66f7a0e98322', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22721', '1325', '2027-01-01 08:04:33.292+00', '22657', '01a2d045-9d51-7000-b113-66f7a0e98322', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1325', '2027-01-01 08:04:33.292+00', '22721', '01a2d045-9d51-7000-b113-66f7a0e98322', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22849', '1324', '2027-01-01 08:04:33.316+00', NULL, '01a2d045-9ee0-7000-a327-23b055d4e7f6', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0459d4c7001b8e8cdb7bf57479e","spawnedBy":"01a2d045-9d4c-7001-b8e8-cdb7bf57479e"}', E'{"jobId":"01a2d045-9d4c-7001-b8e8-cdb7bf57479e","type":"Transfer","queue":"default","at":1798790673213,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('22913', '1330', '2027-01-01 08:04:33.318+00', '21442', '01a2d045-9d51-7001-8e7f-5fa2cf7f1a6c', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22977', '1336', '2027-01-01 08:04:33.348+00', '21633', '01a2d045-9d59-7000-b826-845b05873d25', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1335', '2027-01-01 08:04:33.381+00', NULL, '01a2d045-9f22-7000-964e-c8a0632620b5', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0459d517000b11366f7a0e98322","spawnedBy":"01a2d045-9d51-7000-b113-66f7a0e98322"}', E'{"jobId":"01a2d045-9d51-7000-b113-66f7a0e98322","type":"Ordered","queue":"default","at":1798790673292,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('2305', '804', '2027-01-01 08:02:30.75+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('23105', '1340', '2027-01-01 08:04:33.408+00', '22977', '01a2d045-9d59-7000-b826-845b05873d25', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23169', '1345', '2027-01-01 08:04:33.443+00', '23105', '01a2d045-9d59-7000-b826-845b05873d25', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23233', '1347', '2027-01-01 08:04:33.49+00', '23169', '01a2d045-9d59-7000-b826-845b05873d25', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('23297', '1351', '2027-01-01 08:04:33.56+00', '23233', '01a2d045-9d59-7000-b826-845b05873d25', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1354', '2027-01-01 08:04:33.604+00', '23297', '01a2d045-9d59-7000-b826-845b05873d25', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23425', '1359', '2027-01-01 08:04:33.638+00', '23361', '01a2d045-9d59-7000-b826-845b05873d25', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798790733604,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23489', '1361', '2027-01-01 08:04:33.649+00', '22849', '01a2d045-9ee0-7000-a327-23b055d4e7f6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27"}', NULL, NULL, NULL, NULL, NULL),
('23553', '1364', '2027-01-01 08:04:33.667+00', '23489', '01a2d045-9ee0-7000-a327-23b055d4e7f6', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23617', '1365', '2027-01-01 08:04:33.669+00', '23041', '01a2d045-9f22-7000-964e-c8a0632620b5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-9d90-7000-8062-51983b70fd27"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1367', '2027-01-01 08:04:33.69+00', '23617', '01a2d045-9f22-7000-964e-c8a0632620b5', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('2369', '815', '2027-01-01 08:03:30.914+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1379', '2027-01-01 08:04:33.974+00', '21953', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('23809', '1383', '2027-01-01 08:04:34.012+00', '23745', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '6', 'default', 'job', 'Revealed', '{"what":"payload"}', NULL, NULL, NULL, NULL, NULL),
('23873', '1387', '2027-01-01 08:04:34.029+00', '23809', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '7', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('23937', '1392', '2027-01-01 08:04:34.064+00', '22785', '01a2d045-9d51-7000-b113-66f7a0e98322', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('24001', '1392', '2027-01-01 08:04:34.096+00', '22913', '01a2d045-9d51-7001-8e7f-5fa2cf7f1a6c', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24065', '1406', '2027-01-01 08:06:34.218+00', '21313', '01a2d045-9d37-7000-90e9-e57d04fb6a8d', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('24129', '1409', '2027-01-01 08:06:34.238+00', '24001', '01a2d045-9d51-7001-8e7f-5fa2cf7f1a6c', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a20e-7000-b308-a9772db2a024","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24193', '1412', '2027-01-01 08:06:34.248+00', '24129', '01a2d045-9d51-7001-8e7f-5fa2cf7f1a6c', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24257', '1415', '2027-01-01 08:06:34.259+00', '23873', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '8', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2d045-a20e-7000-b308-a9772db2a024"}', NULL, NULL, NULL, NULL, NULL),
('24321', '1414', '2027-01-01 08:06:34.266+00', '23425', '01a2d045-9d59-7000-b826-845b05873d25', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('2433', '827', '2027-01-01 08:03:31.155+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1417', '2027-01-01 08:06:34.281+00', '24257', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '9', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24449', '1417', '2027-01-01 08:06:34.281+00', '24385', '01a2d045-9d14-7000-b75d-5bb8f3a0d770', '10', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24513', '1422', '2027-01-01 08:06:34.299+00', '24065', '01a2d045-9d37-7000-90e9-e57d04fb6a8d', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a20e-7000-b308-a9772db2a024"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1425', '2027-01-01 08:06:34.311+00', '24321', '01a2d045-9d59-7000-b826-845b05873d25', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d045-a20e-7000-b308-a9772db2a024"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1426', '2027-01-01 08:06:34.324+00', '24513', '01a2d045-9d37-7000-90e9-e57d04fb6a8d', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24705', '1430', '2027-01-01 08:06:34.358+00', '24577', '01a2d045-9d59-7000-b826-845b05873d25', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24769', '1426', '2027-01-01 08:06:34.364+00', '21185', '01a2d045-9d3a-7000-88eb-33ab223243e1', '2', 'default', 'job', 'Released', '{"parent":"01a2d045-9d37-7000-90e9-e57d04fb6a8d"}', NULL, NULL, NULL, NULL, NULL),
('24833', '1426', '2027-01-01 08:06:34.38+00', '24769', '01a2d045-9d3a-7000-88eb-33ab223243e1', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('24897', '1428', '2027-01-01 08:06:34.384+00', NULL, '01a2d045-a30b-7000-b989-b65b51d4b1a9', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d0459d147000b75d5bb8f3a0d770","spawnedBy":"01a2d045-9d14-7000-b75d-5bb8f3a0d770"}', E'{"jobId":"01a2d045-9d14-7000-b75d-5bb8f3a0d770","type":"Echo","queue":"default","at":1798790794281,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('24961', '1433', '2027-01-01 08:06:34.39+00', '24705', '01a2d045-9d59-7000-b826-845b05873d25', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('2497', '827', '2027-01-01 08:03:31.155+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2d045-9673-7000-997e-c7536ff83334","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1426', '2027-01-01 08:06:34.397+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2d045-9d3a-7000-88eb-33ab223243e1"}', NULL, '{01a2d045-9d3a-7001-b926-a0c42f3f586f,01a2d045-9d3a-7002-ae39-ab88e2389c67}', '{21249,21250}', NULL, NULL),
('25089', '1439', '2027-01-01 08:06:34.422+00', '24961', '01a2d045-9d59-7000-b826-845b05873d25', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('25153', '1445', '2027-01-01 08:06:34.469+00', '25089', '01a2d045-9d59-7000-b826-845b05873d25', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798790854422}', NULL, NULL, NULL, NULL, NULL),
('25217', '1448', '2027-01-01 08:06:34.473+00', '24897', '01a2d045-a30b-7000-b989-b65b51d4b1a9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a20e-7000-b308-a9772db2a024"}', NULL, NULL, NULL, NULL, NULL),
('25281', '1451', '2027-01-01 08:06:34.478+00', '25025', '01a2d045-9d3a-7001-b926-a0c42f3f586f', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a20e-7000-b308-a9772db2a024"}', NULL, NULL, NULL, NULL, NULL),
('25345', '1452', '2027-01-01 08:06:34.479+00', '25217', '01a2d045-a30b-7000-b989-b65b51d4b1a9', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('25409', '1453', '2027-01-01 08:06:34.481+00', '25281', '01a2d045-9d3a-7001-b926-a0c42f3f586f', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25473', '1453', '2027-01-01 08:06:34.482+00', '24833', '01a2d045-9d3a-7000-88eb-33ab223243e1', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25537', '1455', '2027-01-01 08:06:34.493+00', '25026', '01a2d045-9d3a-7002-ae39-ab88e2389c67', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a20e-7000-b308-a9772db2a024"}', NULL, NULL, NULL, NULL, NULL),
('25601', '1456', '2027-01-01 08:06:34.5+00', '25537', '01a2d045-9d3a-7002-ae39-ab88e2389c67', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('2561', '827', '2027-01-01 08:03:31.17+00', NULL, '01a2d045-9673-7000-997e-c7536ff83334', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2d045-8f5f-7000-9acf-7938e87988da","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T08:03:31.155Z","data":{"alert":"paused","project":"default","since":"2027-01-01T08:02:29.229Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1456', '2027-01-01 08:06:34.503+00', '25473', '01a2d045-9d3a-7000-88eb-33ab223243e1', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('257', '764', '2027-01-01 08:02:27.39+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798790546373,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1456', '2027-01-01 08:06:34.503+00', '25665', '01a2d045-9d3a-7000-88eb-33ab223243e1', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('25793', '1477', '2027-01-01 08:08:34.718+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('25857', '1482', '2027-01-01 08:08:34.762+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2d045-a427-7000-b630-c9df73f60a48"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1483', '2027-01-01 08:08:34.773+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25985', '1484', '2027-01-01 08:08:34.788+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('26049', '1485', '2027-01-01 08:08:34.798+00', NULL, '01a2d045-a4a7-7000-bc90-f24165e9de2d', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d0459d597000b826845b05873d25","spawnedBy":"01a2d045-9d59-7000-b826-845b05873d25","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26113', '1485', '2027-01-01 08:08:34.798+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d0459d597000b826845b05873d25","spawnedBy":"01a2d045-9d59-7000-b826-845b05873d25","batches":["01a2d045-a4a7-7000-bc90-f24165e9de2d"]}', NULL, '{01a2d045-a4a7-7001-9a5e-2b0f4c47751a,01a2d045-a4a7-7002-a894-1f7592dcdbe9}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26177', '1485', '2027-01-01 08:08:34.804+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2d045-a4a7-7000-bc90-f24165e9de2d","count":2}', '["01a2d045-a4a7-7001-9a5e-2b0f4c47751a","01a2d045-a4a7-7002-a894-1f7592dcdbe9"]', NULL, NULL, NULL, NULL),
('26241', '1488', '2027-01-01 08:08:34.82+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2d045-a4a7-7000-bc90-f24165e9de2d"]}', NULL, NULL, NULL, NULL, NULL),
('2625', '827', '2027-01-01 08:03:31.177+00', '2177', '01a2d045-8f5f-7000-9acf-7938e87988da', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1489', '2027-01-01 08:08:34.839+00', '26113', '01a2d045-a4a7-7001-9a5e-2b0f4c47751a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a427-7000-b630-c9df73f60a48"}', NULL, NULL, NULL, NULL, NULL),
('26369', '1490', '2027-01-01 08:08:34.845+00', '26305', '01a2d045-a4a7-7001-9a5e-2b0f4c47751a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26433', '1490', '2027-01-01 08:08:34.848+00', '26049', '01a2d045-a4a7-7000-bc90-f24165e9de2d', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26497', '1491', '2027-01-01 08:08:34.852+00', '26114', '01a2d045-a4a7-7002-a894-1f7592dcdbe9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a427-7000-b630-c9df73f60a48"}', NULL, NULL, NULL, NULL, NULL),
('26561', '1492', '2027-01-01 08:08:34.854+00', '26497', '01a2d045-a4a7-7002-a894-1f7592dcdbe9', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26625', '1492', '2027-01-01 08:08:34.855+00', '26433', '01a2d045-a4a7-7000-bc90-f24165e9de2d', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26689', '1492', '2027-01-01 08:08:34.855+00', '26625', '01a2d045-a4a7-7000-bc90-f24165e9de2d', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26753', '1492', '2027-01-01 08:08:34.872+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '23', 'default', 'job', 'Released', '{"parent":"01a2d045-a4a7-7000-bc90-f24165e9de2d"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1494', '2027-01-01 08:08:34.876+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2d045-a427-7000-b630-c9df73f60a48"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1495', '2027-01-01 08:08:34.884+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2689', '830', '2027-01-01 08:03:31.219+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1496', '2027-01-01 08:08:34.897+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2d045-a4a7-7000-bc90-f24165e9de2d","failed":0}', '[{"id":"01a2d045-a4a7-7001-9a5e-2b0f4c47751a","result":"one"},{"id":"01a2d045-a4a7-7002-a894-1f7592dcdbe9","result":"two"}]', NULL, NULL, NULL, NULL),
('27009', '1498', '2027-01-01 08:08:34.913+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27073', '1510', '2027-01-01 08:08:35.031+00', NULL, '01a2d045-a594-7000-89f3-87071ce601f3', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', 'null', NULL, NULL, NULL, NULL),
('27137', '1512', '2027-01-01 08:08:35.045+00', '27073', '01a2d045-a594-7000-89f3-87071ce601f3', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1513', '2027-01-01 08:08:35.053+00', '27137', '01a2d045-a594-7000-89f3-87071ce601f3', '3', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1514', '2027-01-01 08:08:35.08+00', NULL, '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2d045-9d59-7000-b826-845b05873d25","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27329', '1514', '2027-01-01 08:08:35.086+00', NULL, '01a2d045-9d59-7000-b826-845b05873d25', '28', 'default', 'job', 'Replayed', '{"as":"01a2d045-a5c6-7000-a67b-d3f962ddd92d"}', NULL, NULL, NULL, NULL, NULL),
('27393', '1514', '2027-01-01 08:08:35.086+00', '27265', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27457', '1514', '2027-01-01 08:08:35.086+00', '27393', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('27521', '1514', '2027-01-01 08:08:35.086+00', '27457', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('2753', '830', '2027-01-01 08:03:31.219+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2d045-96c6-7000-be96-5401aaa51710","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1514', '2027-01-01 08:08:35.086+00', '27521', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27649', '1514', '2027-01-01 08:08:35.086+00', '27585', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27713', '1522', '2027-01-01 08:08:35.16+00', '27649', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a5da-7000-9e56-df9a970c8fc3"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1524', '2027-01-01 08:08:35.172+00', '27713', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('27841', '1525', '2027-01-01 08:08:35.189+00', NULL, '01a2d045-a62a-7000-899b-fcf6f05b7178', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d045a5c67000a67bd3f962ddd92d","spawnedBy":"01a2d045-a5c6-7000-a67b-d3f962ddd92d","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27905', '1525', '2027-01-01 08:08:35.189+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d045a5c67000a67bd3f962ddd92d","spawnedBy":"01a2d045-a5c6-7000-a67b-d3f962ddd92d","batches":["01a2d045-a62a-7000-899b-fcf6f05b7178"]}', NULL, '{01a2d045-a62a-7001-859f-1efab0e4d33a,01a2d045-a62a-7002-a899-84f1815ea0a5}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('27969', '1525', '2027-01-01 08:08:35.198+00', '27777', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2d045-a62a-7000-899b-fcf6f05b7178","count":2}', '["01a2d045-a62a-7001-859f-1efab0e4d33a","01a2d045-a62a-7002-a899-84f1815ea0a5"]', NULL, NULL, NULL, NULL),
('28033', '1528', '2027-01-01 08:08:35.239+00', '27969', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2d045-a62a-7000-899b-fcf6f05b7178"]}', NULL, NULL, NULL, NULL, NULL),
('28097', '1529', '2027-01-01 08:08:35.253+00', '27905', '01a2d045-a62a-7001-859f-1efab0e4d33a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a5da-7000-9e56-df9a970c8fc3"}', NULL, NULL, NULL, NULL, NULL),
('28161', '1530', '2027-01-01 08:08:35.259+00', '28097', '01a2d045-a62a-7001-859f-1efab0e4d33a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('2817', '830', '2027-01-01 08:03:31.219+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1530', '2027-01-01 08:08:35.259+00', '27841', '01a2d045-a62a-7000-899b-fcf6f05b7178', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28289', '1531', '2027-01-01 08:08:35.268+00', '27906', '01a2d045-a62a-7002-a899-84f1815ea0a5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a5da-7000-9e56-df9a970c8fc3"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1532', '2027-01-01 08:08:35.27+00', '28289', '01a2d045-a62a-7002-a899-84f1815ea0a5', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28417', '1532', '2027-01-01 08:08:35.273+00', '28225', '01a2d045-a62a-7000-899b-fcf6f05b7178', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28481', '1532', '2027-01-01 08:08:35.273+00', '28417', '01a2d045-a62a-7000-899b-fcf6f05b7178', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28545', '1532', '2027-01-01 08:08:35.283+00', '28033', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '11', 'default', 'job', 'Released', '{"parent":"01a2d045-a62a-7000-899b-fcf6f05b7178"}', NULL, NULL, NULL, NULL, NULL),
('28609', '1533', '2027-01-01 08:08:35.287+00', '28545', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d045-a5da-7000-9e56-df9a970c8fc3"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1535', '2027-01-01 08:08:35.3+00', '28609', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28737', '1536', '2027-01-01 08:08:35.312+00', '28673', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2d045-a62a-7000-899b-fcf6f05b7178","failed":0}', '[{"id":"01a2d045-a62a-7001-859f-1efab0e4d33a","result":"one"},{"id":"01a2d045-a62a-7002-a899-84f1815ea0a5","result":"two"}]', NULL, NULL, NULL, NULL),
('28801', '1538', '2027-01-01 08:08:35.322+00', '28737', '01a2d045-a5c6-7000-a67b-d3f962ddd92d', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('2881', '830', '2027-01-01 08:03:31.274+00', NULL, '01a2d045-96c6-7000-be96-5401aaa51710', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2d045-9673-7000-997e-c7536ff83334","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T08:03:31.219Z","data":{"alert":"paused","project":"default","since":"2027-01-01T08:02:29.229Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('28865', '1548', '2027-01-01 08:08:35.453+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1548', '2027-01-01 08:08:35.453+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1548', '2027-01-01 08:08:35.463+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798790546373,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1548', '2027-01-01 08:08:35.463+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1548', '2027-01-01 08:08:35.465+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798790546373,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1548', '2027-01-01 08:08:35.465+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798791215465,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1556', '2027-01-01 08:08:35.511+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798790916511,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1567', '2027-01-01 08:08:35.622+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1567', '2027-01-01 08:08:35.622+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798790975622,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1570', '2027-01-01 08:08:35.628+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('2945', '830', '2027-01-01 08:03:31.286+00', '2561', '01a2d045-9673-7000-997e-c7536ff83334', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('29505', '1584', '2027-01-01 08:14:35.719+00', NULL, '01a2d045-a843-7000-9d69-b8e87cb881d1', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798791275622}}', 'null', NULL, NULL, NULL, NULL),
('29569', '1584', '2027-01-01 08:14:35.71+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798790975622,"through":1798791215622,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29633', '1584', '2027-01-01 08:14:35.71+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798791275622,"jobId":"01a2d045-a843-7000-9d69-b8e87cb881d1","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1584', '2027-01-01 08:14:35.71+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798791335622,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1588', '2027-01-01 08:14:35.738+00', '29505', '01a2d045-a843-7000-9d69-b8e87cb881d1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a7f8-7000-a545-3e15752b17c0"}', NULL, NULL, NULL, NULL, NULL),
('29825', '1587', '2027-01-01 08:14:35.747+00', NULL, '01a2d045-a862-7000-9f0a-900a26ba0873', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798791215465}}', 'null', NULL, NULL, NULL, NULL),
('29889', '1587', '2027-01-01 08:14:35.74+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798791215465,"jobId":"01a2d045-a862-7000-9f0a-900a26ba0873","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1587', '2027-01-01 08:14:35.74+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798791515465,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1590', '2027-01-01 08:14:35.751+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2d045-a843-7000-9d69-b8e87cb881d1","nextAt":1798791395751,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1593', '2027-01-01 08:14:35.761+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791276761,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3009', '835', '2027-01-01 08:03:31.31+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1594', '2027-01-01 08:14:35.767+00', '29761', '01a2d045-a843-7000-9d69-b8e87cb881d1', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30209', '1601', '2027-01-01 08:14:35.816+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2d045-a843-7000-9d69-b8e87cb881d1","outcome":"succeeded","ranFor":29,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1617', '2027-01-01 08:14:35.936+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1628', '2027-01-01 08:20:36.019+00', NULL, '01a2d045-a970-7000-8e38-5e9ad0977178', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798791635751}}', 'null', NULL, NULL, NULL, NULL),
('30401', '1628', '2027-01-01 08:20:36.014+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798791395751,"through":1798791575751,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1628', '2027-01-01 08:20:36.014+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798791635751,"jobId":"01a2d045-a970-7000-8e38-5e9ad0977178","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1628', '2027-01-01 08:20:36.014+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798791695751,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1630', '2027-01-01 08:20:36.042+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1633', '2027-01-01 08:20:36.048+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791637048,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1635', '2027-01-01 08:20:36.051+00', '30337', '01a2d045-a970-7000-8e38-5e9ad0977178', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-a92a-7000-8c1d-e7460a40c09d"}', NULL, NULL, NULL, NULL, NULL),
('3073', '837', '2027-01-01 08:03:31.324+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1636', '2027-01-01 08:20:36.057+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2d045-a970-7000-8e38-5e9ad0977178","nextAt":1798791756057,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30849', '1638', '2027-01-01 08:20:36.063+00', '30721', '01a2d045-a970-7000-8e38-5e9ad0977178', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30913', '1641', '2027-01-01 08:20:36.095+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2d045-a970-7000-8e38-5e9ad0977178","outcome":"succeeded","ranFor":12,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1653', '2027-01-01 08:20:36.195+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1654', '2027-01-01 08:20:36.201+00', NULL, '01a2d045-aa28-7000-8823-7b5df227a1fb', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798791636199,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('31105', '1654', '2027-01-01 08:20:36.199+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2d045-aa28-7000-8823-7b5df227a1fb","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31169', '1656', '2027-01-01 08:20:36.236+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1662', '2027-01-01 08:20:36.283+00', '31041', '01a2d045-aa28-7000-8823-7b5df227a1fb', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-aa35-7000-a2a5-74a5c3a4888d"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1666', '2027-01-01 08:20:36.305+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791637305,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31361', '1667', '2027-01-01 08:20:36.308+00', '31233', '01a2d045-aa28-7000-8823-7b5df227a1fb', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3137', '842', '2027-01-01 08:03:31.378+00', '2881', '01a2d045-96c6-7000-be96-5401aaa51710', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1671', '2027-01-01 08:20:36.339+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2d045-aa28-7000-8823-7b5df227a1fb","outcome":"succeeded","ranFor":25,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31489', '1681', '2027-01-01 08:20:36.429+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1683', '2027-01-01 08:20:36.431+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31617', '1684', '2027-01-01 08:20:36.439+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1684', '2027-01-01 08:20:36.439+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1686', '2027-01-01 08:20:36.442+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1687', '2027-01-01 08:20:36.454+00', NULL, '01a2d045-ab24-7000-9aa8-306564024c4a', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Gone"', NULL, NULL, NULL, NULL),
('31873', '1689', '2027-01-01 08:20:36.473+00', NULL, 'ac25ee1d-83f7-8a3d-8a1a-76dd2f98c57f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Diary","expiresAfter":3153600000000},"throttles":[]},"deployedAt":1798790546373,"name":"Diary.write"}', NULL, NULL, NULL, NULL, NULL),
('31937', '1689', '2027-01-01 08:20:36.483+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1697', '2027-01-01 08:20:36.527+00', '31809', '01a2d045-ab24-7000-9aa8-306564024c4a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-ab31-7000-b0a0-f27998027fd2","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('3201', '843', '2027-01-01 08:03:31.392+00', '2945', '01a2d045-9673-7000-997e-c7536ff83334', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1700', '2027-01-01 08:20:36.573+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791637573,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('321', '764', '2027-01-01 08:02:27.39+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798790546373,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1705', '2027-01-01 08:20:36.585+00', '32001', '01a2d045-ab24-7000-9aa8-306564024c4a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32257', '1720', '2027-01-01 08:20:36.701+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '2', 'default', 'actor', 'Snapshot', '{"state":{"text":null,"cause":"deleted","at":1798791636701,"keptFrom":2},"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1721', '2027-01-01 08:20:36.706+00', NULL, '01a2d045-ac1f-7000-9f00-544ba2023d1d', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"A line that a patch need not repeat"', NULL, NULL, NULL, NULL),
('32385', '1723', '2027-01-01 08:20:36.737+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1735', '2027-01-01 08:20:36.788+00', '32321', '01a2d045-ac1f-7000-9f00-544ba2023d1d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-ac2b-7000-b429-326779b58d3c","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32513', '1734', '2027-01-01 08:20:36.792+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '13', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791637792,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32577', '1736', '2027-01-01 08:20:36.805+00', '32449', '01a2d045-ac1f-7000-9f00-544ba2023d1d', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32641', '1736', '2027-01-01 08:20:36.811+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '3', 'default', 'actor', 'Replaced', E'{"text":"[\\"A line that a patch need not repeat\\"]","job":"01a2d045-ac1f-7000-9f00-544ba2023d1d","message":"write","expires":true,"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('3265', '845', '2027-01-01 08:03:31.419+00', '2625', '01a2d045-8f5f-7000-9acf-7938e87988da', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32705', '1748', '2027-01-01 08:20:36.95+00', NULL, '01a2d045-ad11-7000-b80c-f8ceadaaa7b4', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Diary/a-1","serial":true}]}', '"Another"', NULL, NULL, NULL, NULL),
('32769', '1750', '2027-01-01 08:20:36.977+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '14', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1758', '2027-01-01 08:20:37.018+00', '32705', '01a2d045-ad11-7000-b80c-f8ceadaaa7b4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-ad1f-7000-87ff-80d1662e1758","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('32897', '1760', '2027-01-01 08:20:37.032+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '15', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791638032,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32961', '1762', '2027-01-01 08:20:37.035+00', '32833', '01a2d045-ad11-7000-b80c-f8ceadaaa7b4', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33025', '1762', '2027-01-01 08:20:37.047+00', NULL, '709ac593-0a0e-887b-807b-3560ba7e18ba', '4', 'default', 'actor', 'Patched', E'{"patch":"[[0,38],\\",\\\\\\"Another\\\\\\"\\",[38,1]]","job":"01a2d045-ad11-7000-b80c-f8ceadaaa7b4","message":"write","expires":true,"name":"Diary/a-1"}', NULL, NULL, NULL, NULL, NULL),
('33089', '1775', '2027-01-01 08:20:37.149+00', NULL, '01a2d045-add8-7000-b62b-52f73f338a2c', '1', 'default', 'job', 'Enqueued', '{"type":"Diary.write","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"[erased]","serial":true}]}', 'null', NULL, NULL, NULL, NULL),
('33153', '1777', '2027-01-01 08:20:37.172+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '16', 'default', 'schedule', 'RuleAwaited', '{"after":1798790915463,"coveredUntil":1798790915463,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33217', '1784', '2027-01-01 08:20:37.217+00', '33089', '01a2d045-add8-7000-b62b-52f73f338a2c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-ade4-7000-9494-0482a87457eb","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('33281', '1786', '2027-01-01 08:20:37.221+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '17', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798791638221,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3329', '848', '2027-01-01 08:03:31.449+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('33345', '1788', '2027-01-01 08:20:37.227+00', '33217', '01a2d045-add8-7000-b62b-52f73f338a2c', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33473', '1800', '2027-01-01 08:20:37.331+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '1', 'default', 'actor_audit', 'Revealed', '{"of":1,"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33537', '1801', '2027-01-01 08:20:37.334+00', NULL, 'd3bd1fea-f985-8455-8ed4-f94d8e297ce3', '2', 'default', 'actor_audit', 'Erased', '{"name":"da5fb78c-c6eb-8d2e-8bf5-f11b2d71c277"}', NULL, NULL, NULL, NULL, NULL),
('33601', '1802', '2027-01-01 08:20:37.339+00', '33345', '01a2d045-add8-7000-b62b-52f73f338a2c', '4', 'default', 'job', 'Erased', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('33729', '1811', '2027-01-01 08:20:37.39+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '1', 'vault', 'job_type', 'Marked', '{"optedIn":true,"sensitive":{"payload":[["to"]]},"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('33793', '1815', '2027-01-01 08:20:37.404+00', NULL, '01a2d045-aecb-7000-8f48-7a6b6758a2b4', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["sent"],"declares":{"deployedAt":1798791637375,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:-gYWFRDQ-UpYjjMTtiLDNi9BpaAqimVS"}]}', ' {"$encrypted":"b9eefded:pZui-mpZJsYQXjYXHsFq1oEPzf34Kc8h3W7LNgaeSHzokJOOryUId5epJQp5NMElIf351qcb8EgFOloGHI6SmJ-51_o9M8zKgw","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('33857', '1817', '2027-01-01 08:20:37.409+00', NULL, '01a2d045-aede-7000-b6d4-532b0bafd0d5', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["bounced"],"declares":{"deployedAt":1798791637375,"rules":{"recipient":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"}}},"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","throttles":[{"name":"recipient","key":"hmac:Z9m5owRUEbWPR2w0LfB45GloyvPG_W6j"}]}', ' {"$encrypted":"b9eefded:S87y9Ykgow6df_q2VKFRZUndSTjLn4ky9SajvQf5Yjc3lFayK86ZXTL63bo_K2EnuRfo-UY4v2I7KMvtwz5QMrxqzl3HSm8O2w","to":"[sensitive]","template":"bounces"}', NULL, NULL, NULL, NULL),
('33921', '1819', '2027-01-01 08:20:37.412+00', NULL, '451c2f4b-c1b1-8e7f-8e26-74b78fbf15a7', '1', 'vault', 'job_type', 'Marked', '{"optedIn":true,"sensitive":true,"name":"Patient.move"}', NULL, NULL, NULL, NULL, NULL),
('3393', '854', '2027-01-01 08:03:31.508+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('33985', '1821', '2027-01-01 08:20:37.416+00', NULL, '01a2d045-aee2-7000-a5eb-0e117ed20637', '1', 'vault', 'job', 'Enqueued', '{"type":"Patient.move","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"sensitive":true,"line":0,"keyId":"b9eefded","throttles":[{"name":"@mailbox","key":"Patient/p-1","serial":true}]}', ' {"$encrypted":"b9eefded:KC8EsovRC6G-F9qGNcUP0vnZ2HPHpN3aeiz9WWvFOYsRR3mvi1ZapzHSs0-r"}', NULL, NULL, NULL, NULL),
('34049', '1823', '2027-01-01 08:20:37.44+00', NULL, 'ed7621a4-3db4-8ed1-8b79-a8af764dca92', '1', 'vault', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":31536000000,"onLimit":"wait"},"deployedAt":1798791637375,"name":"recipient"}', NULL, NULL, NULL, NULL, NULL),
('34113', '1823', '2027-01-01 08:20:37.44+00', NULL, '1ffe67c6-02bc-8004-8110-706680846291', '2', 'vault', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"to\\":{\\"type\\":\\"string\\"},\\"template\\":{\\"type\\":\\"string\\"}},\\"required\\":[\\"to\\",\\"template\\"],\\"additionalProperties\\":true}","sensitive":{"payload":[["to"]]},"optedIn":true,"throttles":[{"name":"recipient","path":"to"}]},"deployedAt":1798791637375,"name":"Letter"}', NULL, NULL, NULL, NULL, NULL),
('34177', '1823', '2027-01-01 08:20:37.44+00', NULL, '451c2f4b-c1b1-8e7f-8e26-74b78fbf15a7', '2', 'vault', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","sensitive":true,"optedIn":true,"actor":{"name":"Patient","sensitive":[[]]},"throttles":[]},"deployedAt":1798791637375,"name":"Patient.move"}', NULL, NULL, NULL, NULL, NULL),
('34241', '1833', '2027-01-01 08:20:37.532+00', '33793', '01a2d045-aecb-7000-8f48-7a6b6758a2b4', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-aef5-7000-a9cb-5e120d2f7b5b","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34305', '1833', '2027-01-01 08:20:37.532+00', NULL, 'bbe364db-486e-87e2-8b40-bad0d664c485', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830327637532,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:-gYWFRDQ-UpYjjMTtiLDNi9BpaAqimVS"}', NULL, NULL, NULL, NULL, NULL),
('34369', '1835', '2027-01-01 08:20:37.544+00', '34241', '01a2d045-aecb-7000-8f48-7a6b6758a2b4', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:SWT4fruyqvoj9eEwsgNsuDRLBQmOpr14NGoxHLRhdUyKZlMaZZ9ASYorhrQJutIk4y2zfXDdXzDg"}', NULL, NULL, NULL, NULL),
('34433', '1837', '2027-01-01 08:20:37.561+00', '34369', '01a2d045-aecb-7000-8f48-7a6b6758a2b4', '4', 'vault', 'job', 'Succeeded', '{"run":1}', ' {"$encrypted":"b9eefded:248rRsKb18fGBZhTD_qlQ_HRi8cd4hWktCro7HUrhMHgaDLjKvBobsHjvybTdJ4GbVrM1KD_WD1h"}', NULL, NULL, NULL, NULL),
('34497', '1839', '2027-01-01 08:20:37.579+00', '33857', '01a2d045-aede-7000-b6d4-532b0bafd0d5', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-aef5-7000-a9cb-5e120d2f7b5b","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34561', '1839', '2027-01-01 08:20:37.579+00', NULL, '46800b1f-e259-83fe-85f3-889d83bb1772', '1', 'vault', 'gate', 'Spent', E'{"count":1,"until":1830327637579,"used":1,"limit":1,"name":"vault\\u001frecipient\\u001fhmac:Z9m5owRUEbWPR2w0LfB45GloyvPG_W6j"}', NULL, NULL, NULL, NULL, NULL),
('3457', '859', '2027-01-01 08:03:31.539+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('34625', '1840', '2027-01-01 08:20:37.595+00', '34497', '01a2d045-aede-7000-b6d4-532b0bafd0d5', '3', 'vault', 'job', 'StepCompleted', '{"run":1,"name":"draft","duration":0}', ' {"$encrypted":"b9eefded:wzXY3sD5c8R2jTVRuCB-Usdz4X_ifBxgteO0TAMcvakOtW2RCoP0Xd3XXm2oVsV0boTO30orfaey"}', NULL, NULL, NULL, NULL),
('34689', '1842', '2027-01-01 08:20:37.612+00', '34625', '01a2d045-aede-7000-b6d4-532b0bafd0d5', '4', 'vault', 'job', 'Failed', E'{"run":1,"failure":{"kind":"error","name":"Error","message":"[sensitive]","encrypted":" {\\"$encrypted\\":\\"b9eefded:t5FXmTHI1fsaJAk5GcFcW_6246Gc9CUNvAtmDxn-ctGZ6MOvT0EwB_jZ6RSRUnLCm5VUH_Fu1T0oZVQiyWaZtuVKZYLez-OvxdI_jyFMhCAnhkWoowUUxn5k4WD13Irhn0T1D4U29hYAeMKdDXXlK0wOmNzeZPuS1AWREk76cDIBxcsIL5g\\"}"}}', ' {"$encrypted":"b9eefded:lFcAjAPlND5R44SIrpYmJnHSpab44mUbWpVi6I1bTaWxOM_CO56n9NxSt3tAcOT5glz2sSHgtOE"}', NULL, NULL, NULL, NULL),
('34753', '1842', '2027-01-01 08:20:37.612+00', '34689', '01a2d045-aede-7000-b6d4-532b0bafd0d5', '5', 'vault', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34817', '1844', '2027-01-01 08:20:37.62+00', '33985', '01a2d045-aee2-7000-a5eb-0e117ed20637', '2', 'vault', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-aef5-7000-a9cb-5e120d2f7b5b","holds":["lead"]}', NULL, NULL, NULL, NULL, NULL),
('34881', '1845', '2027-01-01 08:20:37.629+00', '34817', '01a2d045-aee2-7000-a5eb-0e117ed20637', '3', 'vault', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34945', '1845', '2027-01-01 08:20:37.629+00', NULL, '4a4e6842-685d-888a-8a7f-e1a55f3b99c0', '1', 'vault', 'actor', 'Replaced', E'{"text":" {\\"$encrypted\\":\\"b9eefded:nnHHcOVM147SMKkPSQSGDxkh50KB4PLFZAbiIO7FXsuO7_PS_bmkeGOd3jmrNw\\"}","job":"01a2d045-aee2-7000-a5eb-0e117ed20637","message":"move","name":"Patient/p-1"}', NULL, NULL, NULL, NULL, NULL),
('35009', '1850', '2027-01-01 08:20:37.679+00', NULL, '01a2d045-afeb-7000-99fa-e7737ed98c13', '1', 'vault', 'job', 'Enqueued', '{"type":"Patient.move","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"sensitive":true,"line":0,"keyId":"b9eefded","throttles":[{"name":"@mailbox","key":"Patient/p-1","serial":true}]}', ' {"$encrypted":"b9eefded:W7uySuq5CtK12NGRC_pQy1IJTLVnHuLb8YOrclKzuIUG28lS3EFxo8YlFa1u"}', NULL, NULL, NULL, NULL),
('35073', '1852', '2027-01-01 08:20:37.689+00', NULL, '01a2d045-aff0-7000-8fa6-993b0ddc011f', '1', 'vault', 'job', 'Enqueued', '{"type":"Letter","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["unsent"],"sensitive":{"payload":[["to"]]},"line":0,"keyId":"b9eefded","idempotencyKey":"hmac:wJm31MSOo6Ky6NINAETL9-vGAwCaW1Uj","uniqueKey":"hmac:wJm31MSOo6Ky6NINAETL9-vGAwCaW1Uj","throttles":[{"name":"recipient","key":"hmac:wJm31MSOo6Ky6NINAETL9-vGAwCaW1Uj"}]}', ' {"$encrypted":"b9eefded:ZhSurEGKTSaHjHYsueBAVgnQXPuPc4Tl_rQ7AZcFTbRqxNcX7dn84GCaExC6CF6z6lURqnB4De-bOln07ONjgvrXfZDtN-6fMg","to":"[sensitive]","template":"welcome"}', NULL, NULL, NULL, NULL),
('35137', '1855', '2027-01-01 08:20:37.704+00', '35073', '01a2d045-aff0-7000-8fa6-993b0ddc011f', '2', 'vault', 'job', 'SignalSent', '{"name":"moved","idempotencyKey":"hmac:wJm31MSOo6Ky6NINAETL9-vGAwCaW1Uj"}', ' {"$encrypted":"b9eefded:969c9nKzjb9K6T2SFFKD3a0l0HBWnR_YHHGykDqZstqqHQd-DVeVY77f8hqa"}', NULL, NULL, NULL, NULL),
('35201', '1858', '2027-01-01 08:20:37.713+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '1', 'vault', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Letter","payload":" {\\"$encrypted\\":\\"b9eefded:TRAtTZh2XubtiRTr-pZKSDHN9c5ji9boDaeBkve4HwLrVI1lUlJS_mHWFpAMrz8YqStMI8hhfdYvW6hr1l5ThcdMZtWb5CqnOA\\",\\"to\\":\\"[sensitive]\\",\\"template\\":\\"welcome\\"}"},"deployedAt":null,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('3521', '863', '2027-01-01 08:03:31.562+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35265', '1858', '2027-01-01 08:20:37.713+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '2', 'vault', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('35329', '1860', '2027-01-01 08:20:37.717+00', NULL, '0ffefcaf-fe62-8f74-8e98-6848ac623785', '3', 'vault', 'schedule', 'Paused', '{"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('35393', '1863', '2027-01-01 08:20:37.731+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('35457', '1865', '2027-01-01 08:20:37.74+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35521', '1865', '2027-01-01 08:20:37.74+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('35585', '1868', '2027-01-01 08:20:37.748+00', NULL, '074faeb3-7e5d-8566-8aad-9d17cf5b3284', '1', 'acme', 'key', 'Issued', '{"id":"key_903649d8d44ba10f","label":null,"hint":"sp_test_sk_…8fe8","name":"31f9b10c2faaeffd52a0382af9e98203bd71b25d6178ac15d9d28e16732f2098"}', NULL, NULL, NULL, NULL, NULL),
('35649', '1870', '2027-01-01 08:20:37.765+00', NULL, 'ef70ea8f-cd21-881c-86fd-43e9b60864eb', '1', 'acme', 'key', 'Issued', '{"id":"key_b626632f3b044f23","label":null,"hint":"sp_test_sk_…0983","name":"0fe7431cf11f98afb7969cf070b803627eff6fc1a0c58062d5fea856996d45c0"}', NULL, NULL, NULL, NULL, NULL),
('35713', '1872', '2027-01-01 08:20:37.77+00', NULL, '074faeb3-7e5d-8566-8aad-9d17cf5b3284', '2', 'acme', 'key', 'Revoked', '{"name":"31f9b10c2faaeffd52a0382af9e98203bd71b25d6178ac15d9d28e16732f2098"}', NULL, NULL, NULL, NULL, NULL),
('35777', '1873', '2027-01-01 08:20:37.774+00', NULL, 'ef70ea8f-cd21-881c-86fd-43e9b60864eb', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"0fe7431cf11f98afb7969cf070b803627eff6fc1a0c58062d5fea856996d45c0"}', NULL, NULL, NULL, NULL, NULL),
('35841', '1878', '2027-01-01 08:20:37.909+00', NULL, '004e37b9-59e6-8e60-8853-eeb6c2d58b25', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"8"}', NULL, NULL, NULL, NULL, NULL),
('3585', '868', '2027-01-01 08:03:31.575+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798790671575,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35905', '1878', '2027-01-01 08:20:37.91+00', NULL, '01a2d045-b0cd-7000-88db-89ea61874049', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('35969', '1884', '2027-01-01 08:20:38.014+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_b626632f3b044f23"}', NULL, NULL, NULL, NULL, NULL),
('36033', '1897', '2027-01-01 08:20:38.088+00', '35905', '01a2d045-b0cd-7000-88db-89ea61874049', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('36097', '1904', '2027-01-01 08:20:38.578+00', '36033', '01a2d045-b0cd-7000-88db-89ea61874049', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('36161', '1913', '2027-01-01 08:20:38.629+00', '36097', '01a2d045-b0cd-7000-88db-89ea61874049', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_b626632f3b044f23"}', NULL, NULL, NULL, NULL, NULL),
('36225', '1927', '2027-01-01 08:20:38.666+00', '36161', '01a2d045-b0cd-7000-88db-89ea61874049', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('36289', '1931', '2027-01-01 08:20:38.683+00', '36225', '01a2d045-b0cd-7000-88db-89ea61874049', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_b626632f3b044f23"}', NULL, NULL, NULL, NULL, NULL),
('36353', '1946', '2027-01-01 08:20:38.706+00', '36289', '01a2d045-b0cd-7000-88db-89ea61874049', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('36417', '1947', '2027-01-01 08:20:38.712+00', '36353', '01a2d045-b0cd-7000-88db-89ea61874049', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('36481', '1950', '2027-01-01 08:20:38.723+00', '36417', '01a2d045-b0cd-7000-88db-89ea61874049', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_b626632f3b044f23"}', NULL, NULL, NULL, NULL, NULL),
('3649', '880', '2027-01-01 08:04:31.706+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36545', '1958', '2027-01-01 08:20:38.783+00', NULL, '66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '1', 'shop', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"webhook","target":"http://127.0.0.1:37031"},"name":"webhook"}', NULL, NULL, NULL, NULL, NULL),
('36609', '1961', '2027-01-01 08:20:38.79+00', NULL, 'a8e50367-8782-8e94-8fff-eca2e5249c9e', '1', 'shop', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"page"}', NULL, NULL, NULL, NULL, NULL),
('36673', '1964', '2027-01-01 08:20:38.798+00', NULL, '8124b624-6836-8c41-8e0d-9becdccd4fbd', '1', 'shop', 'queue', 'Paused', '{"reason":"requested","until":1798878038798,"name":"night"}', NULL, NULL, NULL, NULL, NULL),
('36737', '1966', '2027-01-01 08:20:38.803+00', NULL, '01a2d045-b451-7000-bbdd-e44a38db8456', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"night","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["timed-pause"]}', '"at dawn"', NULL, NULL, NULL, NULL),
('36801', '1968', '2027-01-01 08:20:38.807+00', NULL, '01a2d045-b456-7000-8ebe-7c96e14e86b9', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"first"', NULL, NULL, NULL, NULL),
('36865', '1970', '2027-01-01 08:20:38.808+00', NULL, '01a2d045-b458-7000-9501-88d68e4d3d28', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0,"throttles":[{"name":"@mailbox","key":"Till/frozen","serial":true}]}', '"fail"', NULL, NULL, NULL, NULL),
('36929', '1975', '2027-01-01 08:20:38.816+00', NULL, '01a2d045-b45e-7000-83da-3fd457909474', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-frozen"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/frozen","serial":true}]}', '"thawed"', NULL, NULL, NULL, NULL),
('36993', '1978', '2027-01-01 08:20:38.819+00', NULL, '01a2d045-b462-7000-a6e8-77bcfd8275e8', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"delay":86400000,"tags":["timer"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"later"', NULL, NULL, NULL, NULL),
('37057', '1980', '2027-01-01 08:20:38.823+00', NULL, '01a2d045-b465-7000-adf2-e34bdbbc51ca', '1', 'shop', 'job', 'Enqueued', '{"type":"Fetch","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798791638745,"rules":{"site":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"site","key":""}]}', '"banned"', NULL, NULL, NULL, NULL),
('37121', '1983', '2027-01-01 08:20:38.826+00', NULL, '01a2d045-b469-7000-a5c5-fcef5278a5f8', '1', 'shop', 'job', 'Enqueued', '{"type":"Metered","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798791638745,"rules":{"credits":{"_tag":"TokenBucket","limit":1,"per":86400000,"burst":1,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"credits","key":""}]}', '"spends"', NULL, NULL, NULL, NULL),
('3713', '895', '2027-01-01 08:04:31.972+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37185', '1985', '2027-01-01 08:20:38.844+00', NULL, '237c156e-6962-89b1-8402-e7426cd32a62', '1', 'shop', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":1,"per":86400000,"burst":1,"onLimit":"wait"},"deployedAt":1798791638745,"name":"credits"}', NULL, NULL, NULL, NULL, NULL),
('37249', '1985', '2027-01-01 08:20:38.844+00', NULL, '28af4ab7-f82b-859f-8d63-53bb7e87c833', '1', 'shop', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791638745,"name":"site"}', NULL, NULL, NULL, NULL, NULL),
('37313', '1985', '2027-01-01 08:20:38.844+00', NULL, 'a5f08710-c8ff-8787-8362-4ae535634bb4', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791638745,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37377', '1985', '2027-01-01 08:20:38.844+00', NULL, '61bf3aa6-385c-8349-8563-9d1c32d4a7e5', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"credits"}]},"deployedAt":1798791638745,"name":"Metered"}', NULL, NULL, NULL, NULL, NULL),
('37441', '1985', '2027-01-01 08:20:38.844+00', NULL, '8b7f2d4d-6321-8d2c-8b03-12f9c8ded5fc', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791638745,"name":"Audit"}', NULL, NULL, NULL, NULL, NULL),
('37505', '1985', '2027-01-01 08:20:38.844+00', NULL, 'b62937e2-19c8-8991-8fdc-fcab5aa02a50', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798791638745,"name":"Sync"}', NULL, NULL, NULL, NULL, NULL),
('37569', '1985', '2027-01-01 08:20:38.844+00', NULL, 'c1fa600d-41d5-8df8-8ab9-f5752afee806', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"site"}]},"deployedAt":1798791638745,"name":"Fetch"}', NULL, NULL, NULL, NULL, NULL),
('37633', '1985', '2027-01-01 08:20:38.844+00', NULL, '1f8dc487-a3d4-8df0-8e9e-b85932dfd5dc', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","calls":{"size":2,"wait":86400000,"keyed":false,"throttles":[]},"throttles":[]},"deployedAt":1798791638745,"name":"Index"}', NULL, NULL, NULL, NULL, NULL),
('37697', '1985', '2027-01-01 08:20:38.844+00', NULL, '5e3a1b36-925b-88d9-86b9-29e65ef200db', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798791638745,"name":"Till.ring"}', NULL, NULL, NULL, NULL, NULL),
('37761', '1985', '2027-01-01 08:20:38.844+00', NULL, '68608b15-a45f-80c4-8f16-225be1b10f27', '1', 'shop', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","actor":{"name":"Till"},"throttles":[]},"deployedAt":1798791638745,"name":"Till.relay"}', NULL, NULL, NULL, NULL, NULL),
('3777', '897', '2027-01-01 08:04:31.98+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37825', '1997', '2027-01-01 08:20:38.905+00', '36801', '01a2d045-b456-7000-8ebe-7c96e14e86b9', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b473-7000-b6b4-be920ae6edb3","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('37889', '2001', '2027-01-01 08:20:38.939+00', '37825', '01a2d045-b456-7000-8ebe-7c96e14e86b9', '3', 'shop', 'job', 'Succeeded', '{"run":1}', '"first"', NULL, NULL, NULL, NULL),
('37953', '2001', '2027-01-01 08:20:38.939+00', NULL, '5448b10d-440a-8b71-806a-af533d30beaa', '1', 'shop', 'actor', 'Replaced', E'{"text":"[\\"first\\"]","job":"01a2d045-b456-7000-8ebe-7c96e14e86b9","message":"ring","name":"Till/busy"}', NULL, NULL, NULL, NULL, NULL),
('38017', '2000', '2027-01-01 08:20:38.928+00', NULL, 'a8e50367-8782-8e94-8fff-eca2e5249c9e', '2', 'shop', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}],"name":"page"}', NULL, NULL, NULL, NULL, NULL),
('38081', '2000', '2027-01-01 08:20:38.928+00', NULL, 'a8e50367-8782-8e94-8fff-eca2e5249c9e', '3', 'shop', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2d045-b4f6-7000-babf-5159ad06a0bf","name":"page"}', NULL, NULL, NULL, NULL, NULL),
('38145', '2000', '2027-01-01 08:20:38.972+00', NULL, '01a2d045-b4f6-7000-babf-5159ad06a0bf', '1', 'shop', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T08:20:38.928Z","data":{"alert":"page","project":"shop","since":"2027-01-01T08:20:38.928Z","summary":"Queue night is paused","url":"https://jobs.test/?project=shop","findings":[{"text":"Queue night is paused","url":"https://jobs.test/?project=shop"}]}}', NULL, NULL, NULL, NULL),
('38209', '2002', '2027-01-01 08:20:38.972+00', NULL, '01a2d056-2f1a-7106-900a-f2b625169343', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["taken-in"],"traceId":"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa","parentSpan":{"spanId":"bbbbbbbbbbbbbbbb","sampled":true},"tracestate":"shop=1","baggage":"till=1","idempotencyKey":"taken-in"}', '"taken in"', NULL, NULL, NULL, NULL),
('38273', '2000', '2027-01-01 08:20:38.928+00', NULL, '66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '2', 'shop', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"night\\"]","text":"Queue night is paused","path":"?project=shop"}],"name":"webhook"}', NULL, NULL, NULL, NULL, NULL),
('38337', '2000', '2027-01-01 08:20:38.928+00', NULL, '66e0f50b-6c9e-83ff-8a1b-25f45c2f1630', '3', 'shop', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2d045-b4fe-7000-b169-8027706840ab","name":"webhook"}', NULL, NULL, NULL, NULL, NULL),
('38401', '2000', '2027-01-01 08:20:38.981+00', NULL, '01a2d045-b4fe-7000-b169-8027706840ab', '1', '', 'job', 'Enqueued', E'{"type":"@alert","queue":"@alerts","priority":0,"maxAttempts":100,"timeout":15000,"deadlineIn":86400000,"retry":{"_tag":"Exponential","base":5000,"factor":2,"max":3600000,"jitter":0.2},"tags":["shop\\u001fwebhook"]}', '{"type":"alert.firing","timestamp":"2027-01-01T08:20:38.928Z","data":{"alert":"webhook","project":"shop","since":"2027-01-01T08:20:38.928Z","summary":"Queue night is paused","url":"https://jobs.test/?project=shop","findings":[{"text":"Queue night is paused","url":"https://jobs.test/?project=shop"}]}}', NULL, NULL, NULL, NULL),
('3841', '899', '2027-01-01 08:04:31.984+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('38465', '2002', '2027-01-01 08:20:38.986+00', NULL, '01a2d056-2f1d-7b80-b3d7-32ca5023d7e3', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["taken-in"]}', '"taken in"', NULL, NULL, NULL, NULL),
('385', '764', '2027-01-01 08:02:27.39+00', NULL, '61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798790546373,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('38529', '2002', '2027-01-01 08:20:38.986+00', NULL, '01a2d056-2f1d-734e-bb34-8f9bc152be6a', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["taken-in"]}', '"taken in"', NULL, NULL, NULL, NULL),
('38593', '2010', '2027-01-01 08:20:38.988+00', '36865', '01a2d045-b458-7000-9501-88d68e4d3d28', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b473-7000-b6b4-be920ae6edb3","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('38657', '2002', '2027-01-01 08:20:39+00', '38465', '01a2d056-2f1d-7b80-b3d7-32ca5023d7e3', '2', 'shop', 'job', 'Rejected', '{"failure":{"kind":"error","name":"InvalidInput","message":"options.max_attempts: Expected a whole number from 1 to 2147483647"}}', NULL, NULL, NULL, NULL, NULL),
('38721', '2002', '2027-01-01 08:20:39+00', '38529', '01a2d056-2f1d-734e-bb34-8f9bc152be6a', '2', 'shop', 'job', 'Rejected', '{"failure":{"kind":"error","name":"Duplicate","message":"Job 01a2d056-2f1a-7106-900a-f2b625169343 has its key","fields":{"jobId":"01a2d056-2f1a-7106-900a-f2b625169343"}}}', NULL, NULL, NULL, NULL, NULL),
('38785', '2002', '2027-01-01 08:20:39+00', '38657', '01a2d056-2f1d-7b80-b3d7-32ca5023d7e3', '3', 'shop', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('38849', '2002', '2027-01-01 08:20:39+00', '38721', '01a2d056-2f1d-734e-bb34-8f9bc152be6a', '3', 'shop', 'job', 'Cancelled', '{"reason":"duplicate"}', NULL, NULL, NULL, NULL, NULL),
('38913', '2018', '2027-01-01 08:20:39.044+00', '38401', '01a2d045-b4fe-7000-b169-8027706840ab', '2', '', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b531-7000-b52b-c238c351abed"}', NULL, NULL, NULL, NULL, NULL),
('38977', '2020', '2027-01-01 08:20:39.038+00', '38593', '01a2d045-b458-7000-9501-88d68e4d3d28', '3', 'shop', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('39041', '2020', '2027-01-01 08:20:39.038+00', '38977', '01a2d045-b458-7000-9501-88d68e4d3d28', '4', 'shop', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3905', '901', '2027-01-01 08:04:31.988+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('39105', '2028', '2027-01-01 08:20:39.122+00', '38913', '01a2d045-b4fe-7000-b169-8027706840ab', '3', '', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"DeliveryFailed","message":"The receiver answered 503"},"retryAt":1798791643745}', NULL, NULL, NULL, NULL, NULL),
('39169', '2026', '2027-01-01 08:20:39.118+00', '36929', '01a2d045-b45e-7000-83da-3fd457909474', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/frozen"}}', NULL, NULL, NULL, NULL, NULL),
('39233', '2033', '2027-01-01 08:20:39.146+00', '37057', '01a2d045-b465-7000-adf2-e34bdbbc51ca', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b473-7000-b6b4-be920ae6edb3","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('39297', '2034', '2027-01-01 08:20:39.157+00', '39233', '01a2d045-b465-7000-adf2-e34bdbbc51ca', '3', 'shop', 'job', 'Snoozed', '{"run":1,"until":1798878039157,"gate":{"name":"site","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39361', '2034', '2027-01-01 08:20:39.157+00', NULL, 'ad0b78f8-f84f-88d6-8469-69c00ee03672', '1', 'shop', 'hold', 'Held', E'{"until":1798878039157,"job":"01a2d045-b465-7000-adf2-e34bdbbc51ca","name":"shop\\u001fsite\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39425', '2039', '2027-01-01 08:20:39.184+00', '37121', '01a2d045-b469-7000-a5c5-fcef5278a5f8', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b473-7000-b6b4-be920ae6edb3","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39489', '2039', '2027-01-01 08:20:39.184+00', NULL, '3d677291-56a9-8eab-8d7a-615a37c22145', '1', 'shop', 'gate', 'Spent', E'{"count":1,"until":1798878039184,"used":1,"limit":1,"refill":{"at":1798791639184,"gained":0,"per":86400000},"name":"shop\\u001fcredits\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39553', '2041', '2027-01-01 08:20:39.191+00', '39425', '01a2d045-b469-7000-a5c5-fcef5278a5f8', '3', 'shop', 'job', 'Succeeded', '{"run":1}', '"spends"', NULL, NULL, NULL, NULL),
('39617', '2042', '2027-01-01 08:20:39.196+00', '38209', '01a2d056-2f1a-7106-900a-f2b625169343', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b473-7000-b6b4-be920ae6edb3"}', NULL, NULL, NULL, NULL, NULL),
('39681', '2043', '2027-01-01 08:20:39.2+00', '39617', '01a2d056-2f1a-7106-900a-f2b625169343', '3', 'shop', 'job', 'Succeeded', '{"run":1}', '"taken in"', NULL, NULL, NULL, NULL),
('3969', '903', '2027-01-01 08:04:31.996+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('39745', '2057', '2027-01-01 08:20:39.332+00', NULL, '01a2d045-b659-7000-91eb-e8c3ed75f3a6', '1', 'shop', 'job', 'Enqueued', '{"type":"Fetch","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["held-key"],"line":0,"throttles":[{"name":"site","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('39809', '2065', '2027-01-01 08:20:39.387+00', '39745', '01a2d045-b659-7000-91eb-e8c3ed75f3a6', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"site","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39873', '2070', '2027-01-01 08:20:39.443+00', NULL, '01a2d045-b6d2-7000-bccb-c89d506fd67e', '1', 'shop', 'job', 'Enqueued', '{"type":"Metered","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-bucket"],"line":0,"throttles":[{"name":"credits","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('39937', '2075', '2027-01-01 08:20:39.46+00', '39873', '01a2d045-b6d2-7000-bccb-c89d506fd67e', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"credits","key":""}}', NULL, NULL, NULL, NULL, NULL),
('40001', '2081', '2027-01-01 08:20:39.504+00', NULL, '01a2d045-b70e-7000-a477-53c77a8fd155', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["running-message"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"hangs"', NULL, NULL, NULL, NULL),
('40065', '2084', '2027-01-01 08:20:39.51+00', '40001', '01a2d045-b70e-7000-a477-53c77a8fd155', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b642-7000-98ef-f95b7ae5627d","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('40129', '2087', '2027-01-01 08:20:39.544+00', NULL, '01a2d045-b737-7000-a47c-ff045c6eb479', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["in-mailbox"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"next"', NULL, NULL, NULL, NULL),
('40193', '2093', '2027-01-01 08:20:39.558+00', '40129', '01a2d045-b737-7000-a47c-ff045c6eb479', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/busy"}}', NULL, NULL, NULL, NULL, NULL),
('40257', '2096', '2027-01-01 08:20:39.6+00', NULL, '01a2d045-b770-7000-b4a0-21b455b8e83c', '1', 'shop', 'job', 'Enqueued', '{"type":"Audit","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["asking-job"]}', '"busy"', NULL, NULL, NULL, NULL),
('40321', '2098', '2027-01-01 08:20:39.602+00', '40257', '01a2d045-b770-7000-b4a0-21b455b8e83c', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b642-7000-98ef-f95b7ae5627d"}', NULL, NULL, NULL, NULL, NULL),
('4033', '905', '2027-01-01 08:04:32.001+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('40385', '2100', '2027-01-01 08:20:39.619+00', NULL, '01a2d045-b77e-7000-9a3e-1ed07c70a56b', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d045b7707000b4a021b455b8e83c","spawnedBy":"01a2d045-b770-7000-b4a0-21b455b8e83c","line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"audited"', NULL, NULL, NULL, NULL),
('40449', '2100', '2027-01-01 08:20:39.624+00', '40321', '01a2d045-b770-7000-b4a0-21b455b8e83c', '3', 'shop', 'job', 'ChildrenStarted', '{"run":1,"name":"ring","type":"Till.ring","child":"01a2d045-b77e-7000-9a3e-1ed07c70a56b","count":1}', '["01a2d045-b77e-7000-9a3e-1ed07c70a56b"]', NULL, NULL, NULL, NULL),
('40513', '2106', '2027-01-01 08:20:39.639+00', '40449', '01a2d045-b770-7000-b4a0-21b455b8e83c', '4', 'shop', 'job', 'Suspended', '{"run":1,"children":["01a2d045-b77e-7000-9a3e-1ed07c70a56b"]}', NULL, NULL, NULL, NULL, NULL),
('40577', '2105', '2027-01-01 08:20:39.639+00', '40385', '01a2d045-b77e-7000-9a3e-1ed07c70a56b', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/busy"}}', NULL, NULL, NULL, NULL, NULL),
('40641', '2106', '2027-01-01 08:20:39.652+00', '40577', '01a2d045-b77e-7000-9a3e-1ed07c70a56b', '3', 'shop', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('40705', '2114', '2027-01-01 08:20:39.695+00', NULL, '01a2d045-b7cf-7000-bf1e-524e0f436e39', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.relay","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["asking-actor"],"line":0,"throttles":[{"name":"@mailbox","key":"Till/other","serial":true}]}', '"busy"', NULL, NULL, NULL, NULL),
('40769', '2117', '2027-01-01 08:20:39.704+00', '40705', '01a2d045-b7cf-7000-bf1e-524e0f436e39', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b642-7000-98ef-f95b7ae5627d","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('40833', '2119', '2027-01-01 08:20:39.725+00', NULL, '01a2d045-b7e9-7000-b40c-8504f53a9589', '1', 'shop', 'job', 'Enqueued', '{"type":"Till.ring","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d045b7cf7000bf1e524e0f436e39","spawnedBy":"01a2d045-b7cf-7000-bf1e-524e0f436e39","line":0,"throttles":[{"name":"@mailbox","key":"Till/busy","serial":true}]}', '"relayed"', NULL, NULL, NULL, NULL),
('40897', '2119', '2027-01-01 08:20:39.732+00', '40769', '01a2d045-b7cf-7000-bf1e-524e0f436e39', '3', 'shop', 'job', 'ChildrenStarted', '{"run":1,"name":"ring","type":"Till.ring","child":"01a2d045-b7e9-7000-b40c-8504f53a9589","count":1}', '["01a2d045-b7e9-7000-b40c-8504f53a9589"]', NULL, NULL, NULL, NULL),
('40961', '2125', '2027-01-01 08:20:39.74+00', '40833', '01a2d045-b7e9-7000-b40c-8504f53a9589', '2', 'shop', 'job', 'Throttled', '{"gate":{"name":"@mailbox","key":"Till/busy"}}', NULL, NULL, NULL, NULL, NULL),
('41025', '2126', '2027-01-01 08:20:39.743+00', '40897', '01a2d045-b7cf-7000-bf1e-524e0f436e39', '4', 'shop', 'job', 'Suspended', '{"run":1,"children":["01a2d045-b7e9-7000-b40c-8504f53a9589"]}', NULL, NULL, NULL, NULL, NULL),
('41089', '2126', '2027-01-01 08:20:39.75+00', '40961', '01a2d045-b7e9-7000-b40c-8504f53a9589', '3', 'shop', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('41153', '2134', '2027-01-01 08:20:39.79+00', NULL, '01a2d045-b82d-7000-a762-dc6b2e4cab75', '1', 'shop', 'job', 'Enqueued', '{"type":"Index","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"shares the call"', NULL, NULL, NULL, NULL),
('41217', '2136', '2027-01-01 08:20:39.792+00', NULL, '01a2d045-b82f-7000-864d-e6f3daa9f95a', '1', 'shop', 'job', 'Enqueued', '{"type":"Index","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["in-call"]}', '"hangs"', NULL, NULL, NULL, NULL),
('41281', '2138', '2027-01-01 08:20:39.807+00', NULL, NULL, '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b642-7000-98ef-f95b7ae5627d","call":"01a2d056-32f3-7000-a9e1-7c05f8734ed3"}', NULL, '{01a2d045-b82d-7000-a762-dc6b2e4cab75,01a2d045-b82f-7000-864d-e6f3daa9f95a}', '{41153,41217}', NULL, NULL),
('41345', '2141', '2027-01-01 08:20:39.83+00', NULL, '01a2d056-32f3-7006-a4e4-6d8dc25cc0ec', '1', 'shop', 'job', 'Enqueued', '{"type":"Index","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-call"]}', '"alone"', NULL, NULL, NULL, NULL),
('41409', '2143', '2027-01-01 08:20:39.84+00', NULL, '01a2d056-32f3-7007-90c7-b3323c1c7da2', '1', 'shop', 'job', 'Enqueued', '{"type":"Sync","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["replaced"],"uniqueKey":"catalogue"}', '"hangs"', NULL, NULL, NULL, NULL),
('41473', '2146', '2027-01-01 08:20:39.842+00', '41409', '01a2d056-32f3-7007-90c7-b3323c1c7da2', '2', 'shop', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d045-b642-7000-98ef-f95b7ae5627d"}', NULL, NULL, NULL, NULL, NULL),
('41537', '2149', '2027-01-01 08:20:39.855+00', NULL, '01a2d056-32f3-7008-bb4c-09a37fd6a3e7', '1', 'shop', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2d05632f37008bb4c09a37fd6a3e7","opened":true}', 'null', NULL, NULL, NULL, NULL),
('41601', '2149', '2027-01-01 08:20:39.855+00', NULL, '01a2d056-32f3-7009-b0f3-ada799460c00', '1', 'shop', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["to-cancel"],"traceId":"01a2d05632f37008bb4c09a37fd6a3e7","batches":["01a2d056-32f3-7008-bb4c-09a37fd6a3e7"]}', '"cancelled"', NULL, NULL, NULL, NULL),
('41665', '2149', '2027-01-01 08:20:39.855+00', NULL, '01a2d056-32f3-700a-8420-27a82039e2a3', '1', 'shop', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"traceId":"01a2d05632f37008bb4c09a37fd6a3e7","batches":["01a2d056-32f3-7008-bb4c-09a37fd6a3e7"]}', '""', NULL, NULL, NULL, NULL),
('41729', '2151', '2027-01-01 08:20:39.862+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '1', 'shop', 'schedule', 'Defined', E'{"spec":{"options":{"tags":["to-cancel"]},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Late","payload":"\\"\\""},"deployedAt":null,"name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('41793', '2151', '2027-01-01 08:20:39.862+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '2', 'shop', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('41857', '2153', '2027-01-01 08:20:39.866+00', NULL, '01a2d056-32f3-700b-b5fd-9b80e3879ec1', '1', 'shop', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["to-cancel"],"schedule":{"id":"yearly","tickAt":1798791639865,"triggered":true}}', '""', NULL, NULL, NULL, NULL),
('41921', '2153', '2027-01-01 08:20:39.865+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '3', 'shop', 'schedule', 'Triggered', '{"jobId":"01a2d056-32f3-700b-b5fd-9b80e3879ec1","name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('41985', '2156', '2027-01-01 08:20:39.868+00', NULL, '7e150aa6-e64c-8bea-8ef5-ee17ce1b52e1', '4', 'shop', 'schedule', 'Paused', '{"name":"yearly"}', NULL, NULL, NULL, NULL, NULL),
('42049', '2157', '2027-01-01 08:20:39.871+00', NULL, '01a2d056-32f3-700c-aecf-66680fae537b', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('42113', '2159', '2027-01-01 08:20:39.885+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798791637723,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('42177', '2159', '2027-01-01 08:20:39.887+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '18', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798791637723,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('42241', '2159', '2027-01-01 08:20:39.887+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '19', 'default', 'schedule', 'RuleAwaited', '{"after":1798791639887,"coveredUntil":1798791639887,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('42305', '2172', '2027-01-01 08:20:39.915+00', '42049', '01a2d056-32f3-700c-aecf-66680fae537b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-700d-b117-c75575e011ad","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('42369', '2173', '2027-01-01 08:20:39.918+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '20', 'default', 'schedule', 'Planned', '{"nextAt":1798878039887,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('42433', '2172', '2027-01-01 08:20:39.915+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798878039915,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('42497', '2176', '2027-01-01 08:20:39.931+00', '42305', '01a2d056-32f3-700c-aecf-66680fae537b', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('42561', '2179', '2027-01-01 08:20:39.948+00', '42497', '01a2d056-32f3-700c-aecf-66680fae537b', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798791699931}', NULL, NULL, NULL, NULL, NULL),
('42625', '2197', '2027-01-01 08:22:40.061+00', '39105', '01a2d045-b4fe-7000-b169-8027706840ab', '4', '', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('42689', '2200', '2027-01-01 08:22:40.068+00', '42561', '01a2d056-32f3-700c-aecf-66680fae537b', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('42753', '2203', '2027-01-01 08:22:40.08+00', '42625', '01a2d045-b4fe-7000-b169-8027706840ab', '5', '', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2d056-32f3-700f-88fd-3ad973651813"}', NULL, NULL, NULL, NULL, NULL),
('42817', '2212', '2027-01-01 08:22:40.185+00', '42689', '01a2d056-32f3-700c-aecf-66680fae537b', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798791770185}', NULL, NULL, NULL, NULL, NULL),
('42881', '2213', '2027-01-01 08:22:40.186+00', '42753', '01a2d045-b4fe-7000-b169-8027706840ab', '6', '', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"DeliveryFailed","message":"The receiver answered 503"},"retryAt":1798791768543}', NULL, NULL, NULL, NULL, NULL),
('42945', '2232', '2027-01-01 08:22:40.33+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2d056-32f3-7011-8c39-dc1fe676c436,01a2d056-32f3-7012-9e50-9b0a360eb84a,01a2d056-32f3-7013-ad08-85206ae689b3,01a2d056-32f3-7014-8ac5-c3bcc466966c,01a2d056-32f3-7015-a0b5-cd9def17515b}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('43009', '2243', '2027-01-01 08:22:40.368+00', '42945', '01a2d056-32f3-7011-8c39-dc1fe676c436', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7016-bd0b-f4352ae49700","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43073', '2244', '2027-01-01 08:22:40.378+00', '43009', '01a2d056-32f3-7011-8c39-dc1fe676c436', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('43137', '2244', '2027-01-01 08:22:40.378+00', '43073', '01a2d056-32f3-7011-8c39-dc1fe676c436', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('43201', '2244', '2027-01-01 08:22:40.378+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799396560378,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43265', '2247', '2027-01-01 08:22:40.402+00', '42946', '01a2d056-32f3-7012-9e50-9b0a360eb84a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7016-bd0b-f4352ae49700","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43329', '2248', '2027-01-01 08:22:40.406+00', '43265', '01a2d056-32f3-7012-9e50-9b0a360eb84a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('43393', '2248', '2027-01-01 08:22:40.406+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43457', '2250', '2027-01-01 08:22:40.414+00', '42947', '01a2d056-32f3-7013-ad08-85206ae689b3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7016-bd0b-f4352ae49700","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43521', '2251', '2027-01-01 08:22:40.419+00', '43457', '01a2d056-32f3-7013-ad08-85206ae689b3', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('43585', '2251', '2027-01-01 08:22:40.419+00', '43521', '01a2d056-32f3-7013-ad08-85206ae689b3', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('43649', '2251', '2027-01-01 08:22:40.419+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799396560419,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43713', '2253', '2027-01-01 08:22:40.425+00', '42948', '01a2d056-32f3-7014-8ac5-c3bcc466966c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7016-bd0b-f4352ae49700","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('43777', '2254', '2027-01-01 08:22:40.43+00', '43713', '01a2d056-32f3-7014-8ac5-c3bcc466966c', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('43841', '2254', '2027-01-01 08:22:40.43+00', '43777', '01a2d056-32f3-7014-8ac5-c3bcc466966c', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('43905', '2254', '2027-01-01 08:22:40.43+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798792360430,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('43969', '2256', '2027-01-01 08:22:40.434+00', '42949', '01a2d056-32f3-7015-a0b5-cd9def17515b', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('44033', '2259', '2027-01-01 08:22:40.487+00', NULL, '01a2d056-32f3-7017-83f1-a61e31d25645', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05632f370118c39dc1fe676c436","spawnedBy":"01a2d056-32f3-7011-8c39-dc1fe676c436"}', E'{"jobId":"01a2d056-32f3-7011-8c39-dc1fe676c436","type":"Partner","queue":"default","at":1798791760378,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('44097', '2259', '2027-01-01 08:22:40.487+00', NULL, '01a2d056-32f3-7018-9f87-d8668ea0761d', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05632f37013ad0885206ae689b3","spawnedBy":"01a2d056-32f3-7013-ad08-85206ae689b3"}', E'{"jobId":"01a2d056-32f3-7013-ad08-85206ae689b3","type":"Partner","queue":"default","at":1798791760419,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('44161', '2259', '2027-01-01 08:22:40.487+00', NULL, '01a2d056-32f3-7019-839c-23e8fdc9bc5b', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05632f370148ac5c3bcc466966c","spawnedBy":"01a2d056-32f3-7014-8ac5-c3bcc466966c"}', E'{"jobId":"01a2d056-32f3-7014-8ac5-c3bcc466966c","type":"Partner","queue":"default","at":1798791760430,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('44225', '2261', '2027-01-01 08:22:40.491+00', '44033', '01a2d056-32f3-7017-83f1-a61e31d25645', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7016-bd0b-f4352ae49700"}', NULL, NULL, NULL, NULL, NULL),
('44289', '2263', '2027-01-01 08:22:40.496+00', '44225', '01a2d056-32f3-7017-83f1-a61e31d25645', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('44353', '2264', '2027-01-01 08:22:40.5+00', '44097', '01a2d056-32f3-7018-9f87-d8668ea0761d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7016-bd0b-f4352ae49700"}', NULL, NULL, NULL, NULL, NULL),
('44417', '2266', '2027-01-01 08:22:40.501+00', '44353', '01a2d056-32f3-7018-9f87-d8668ea0761d', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('44481', '2267', '2027-01-01 08:22:40.501+00', '44161', '01a2d056-32f3-7019-839c-23e8fdc9bc5b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7016-bd0b-f4352ae49700"}', NULL, NULL, NULL, NULL, NULL),
('44545', '2269', '2027-01-01 08:22:40.505+00', '44481', '01a2d056-32f3-7019-839c-23e8fdc9bc5b', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('44609', '2288', '2027-01-01 08:33:40.595+00', '42881', '01a2d045-b4fe-7000-b169-8027706840ab', '7', '', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('44673', '2291', '2027-01-01 08:33:40.603+00', '42817', '01a2d056-32f3-700c-aecf-66680fae537b', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('44737', '2301', '2027-01-01 08:33:40.654+00', '44673', '01a2d056-32f3-700c-aecf-66680fae537b', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798792430654}', NULL, NULL, NULL, NULL, NULL),
('44801', '2302', '2027-01-01 08:33:40.665+00', '44609', '01a2d045-b4fe-7000-b169-8027706840ab', '8', '', 'job', 'Started', '{"run":3,"attempt":3,"worker":"01a2d056-32f3-701b-8b4c-8d10739e606b"}', NULL, NULL, NULL, NULL, NULL),
('44865', '2310', '2027-01-01 08:33:40.714+00', '44801', '01a2d045-b4fe-7000-b169-8027706840ab', '9', '', 'job', 'Failed', '{"run":3,"failure":{"kind":"error","name":"DeliveryFailed","message":"The receiver answered 503"},"retryAt":1798792438881}', NULL, NULL, NULL, NULL, NULL),
('449', '764', '2027-01-01 08:02:27.39+00', NULL, 'b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798790546373,"name":"memory"}', NULL, NULL, NULL, NULL, NULL),
('44929', '2311', '2027-01-01 08:33:40.745+00', '43969', '01a2d056-32f3-7015-a0b5-cd9def17515b', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('44993', '2317', '2027-01-01 08:33:40.776+00', '44929', '01a2d056-32f3-7015-a0b5-cd9def17515b', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-701a-8dd1-b44a82f6f929","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('45057', '2318', '2027-01-01 08:33:40.786+00', '44993', '01a2d056-32f3-7015-a0b5-cd9def17515b', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('45121', '2318', '2027-01-01 08:33:40.786+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798792420786,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('45185', '2330', '2027-01-01 08:33:40.9+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2d056-32f3-701d-87d3-64e064afc07e,01a2d056-32f3-701e-8935-a6e33a1df9c4}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('45249', '2340', '2027-01-01 08:33:40.934+00', '45185', '01a2d056-32f3-701d-87d3-64e064afc07e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-701f-a3f1-f61be493a869","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('45313', '2341', '2027-01-01 08:33:40.948+00', '45249', '01a2d056-32f3-701d-87d3-64e064afc07e', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('45377', '2341', '2027-01-01 08:33:40.948+00', '45313', '01a2d056-32f3-701d-87d3-64e064afc07e', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('45441', '2341', '2027-01-01 08:33:40.948+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799397220948,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('45505', '2343', '2027-01-01 08:33:40.96+00', '45186', '01a2d056-32f3-701e-8935-a6e33a1df9c4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-701f-a3f1-f61be493a869","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('45569', '2344', '2027-01-01 08:33:40.964+00', '45505', '01a2d056-32f3-701e-8935-a6e33a1df9c4', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('45633', '2344', '2027-01-01 08:33:40.964+00', '45569', '01a2d056-32f3-701e-8935-a6e33a1df9c4', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('45697', '2344', '2027-01-01 08:33:40.964+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798793020964,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('45761', '2346', '2027-01-01 08:33:41.005+00', NULL, '01a2d056-32f3-7020-bfac-b5c424c40d5c', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05632f3701d87d364e064afc07e","spawnedBy":"01a2d056-32f3-701d-87d3-64e064afc07e"}', E'{"jobId":"01a2d056-32f3-701d-87d3-64e064afc07e","type":"Partner","queue":"default","at":1798792420948,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('45825', '2346', '2027-01-01 08:33:41.005+00', NULL, '01a2d056-32f3-7021-93cc-0170e0fe22ab', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2d05632f3701e8935a6e33a1df9c4","spawnedBy":"01a2d056-32f3-701e-8935-a6e33a1df9c4"}', E'{"jobId":"01a2d056-32f3-701e-8935-a6e33a1df9c4","type":"Partner","queue":"default","at":1798792420964,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('45889', '2348', '2027-01-01 08:33:41.008+00', '45761', '01a2d056-32f3-7020-bfac-b5c424c40d5c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-701f-a3f1-f61be493a869"}', NULL, NULL, NULL, NULL, NULL),
('45953', '2350', '2027-01-01 08:33:41.012+00', '45889', '01a2d056-32f3-7020-bfac-b5c424c40d5c', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('46017', '2351', '2027-01-01 08:33:41.012+00', '45825', '01a2d056-32f3-7021-93cc-0170e0fe22ab', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-701f-a3f1-f61be493a869"}', NULL, NULL, NULL, NULL, NULL),
('46081', '2353', '2027-01-01 08:33:41.021+00', '46017', '01a2d056-32f3-7021-93cc-0170e0fe22ab', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('46145', '2364', '2027-01-01 08:33:41.165+00', NULL, '01a2d056-32f3-7022-a33c-ac1933df7ab6', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('46209', '2366', '2027-01-01 08:33:41.168+00', NULL, '01a2d056-32f3-7023-bca2-3a7b8351c977', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('46273', '2380', '2027-01-01 08:33:41.218+00', '46145', '01a2d056-32f3-7022-a33c-ac1933df7ab6', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('46337', '2383', '2027-01-01 08:33:41.252+00', '46209', '01a2d056-32f3-7023-bca2-3a7b8351c977', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-7024-936c-8a6caf6f3e63","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('46401', '2384', '2027-01-01 08:33:41.257+00', '46337', '01a2d056-32f3-7023-bca2-3a7b8351c977', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798799621257,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('46465', '2384', '2027-01-01 08:33:41.257+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '1', 'default', 'hold', 'Held', E'{"until":1798799621257,"job":"01a2d056-32f3-7023-bca2-3a7b8351c977","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('46529', '2400', '2027-01-01 08:33:41.371+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '2', 'default', 'hold', 'Released', E'{"name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('46593', '2401', '2027-01-01 08:33:41.383+00', NULL, '01a2d056-32f3-7025-bd54-3875214d8278', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('46657', '2403', '2027-01-01 08:33:41.385+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('46721', '2405', '2027-01-01 08:33:41.389+00', NULL, '01a2d056-32f3-7026-96dc-82ca4c631ddb', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('46785', '2407', '2027-01-01 08:33:41.396+00', NULL, '01a2d056-32f3-7027-be12-abe80dec63e4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('46849', '2413', '2027-01-01 08:33:41.402+00', NULL, '01a2d056-32f3-7028-94bb-8ecfc3568846', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2d056-32f3-7027-be12-abe80dec63e4","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('46913', '2413', '2027-01-01 08:33:41.404+00', '46785', '01a2d056-32f3-7027-be12-abe80dec63e4', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('46977', '2416', '2027-01-01 08:33:41.411+00', NULL, '01a2d056-32f3-7029-b937-94f6ffd7a1e6', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('47041', '2419', '2027-01-01 08:33:41.414+00', NULL, '01a2d056-32f3-702a-a728-5b91c742a056', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('47105', '2421', '2027-01-01 08:33:41.42+00', NULL, '01a2d056-32f3-702b-b38c-01694f2bbae0', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('47169', '2423', '2027-01-01 08:33:41.421+00', NULL, '01a2d056-32f3-702c-b4b8-28746154ce45', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('47233', '2425', '2027-01-01 08:33:41.423+00', NULL, '01a2d056-32f3-702d-a5b0-557cb6324079', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('47297', '2426', '2027-01-01 08:33:41.425+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Priced","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0}', NULL, '{01a2d056-32f3-702e-8f51-7c0b6b481f7d,01a2d056-32f3-702f-8228-b194a323177a,01a2d056-32f3-7030-aeb6-8789101bb23b}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":4},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":4}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}"}', E'{"\\"ends\\"","\\"rests\\"","\\"waits\\""}'),
('47361', '2429', '2027-01-01 08:33:41.432+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798878821432,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('47425', '2429', '2027-01-01 08:33:41.433+00', NULL, '01a2d056-32f3-7031-a238-b5bb71d4267b', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('47489', '2431', '2027-01-01 08:33:41.435+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798878821435,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('47553', '2432', '2027-01-01 08:33:41.441+00', NULL, '01a2d056-32f3-7033-8f0c-e91cfad34d49', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('47617', '2434', '2027-01-01 08:33:41.443+00', NULL, '01a2d056-32f3-7034-9461-8e5f3db5351e', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('47681', '2436', '2027-01-01 08:33:41.444+00', NULL, '01a2d056-32f3-7035-86fe-2b6bea7f7bd6', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('47745', '2437', '2027-01-01 08:33:41.448+00', NULL, '01a2d056-32f3-7036-b63c-bb187aba5954', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2d05632f37036b63cbb187aba5954","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('47809', '2437', '2027-01-01 08:33:41.448+00', NULL, '01a2d056-32f3-7037-a230-66a03ea6d676', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2d05632f37036b63cbb187aba5954","batches":["01a2d056-32f3-7036-b63c-bb187aba5954"]}', '"done"', NULL, NULL, NULL, NULL),
('47873', '2437', '2027-01-01 08:33:41.448+00', NULL, '01a2d056-32f3-7038-8d6b-7b7efb47eecb', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2d05632f37036b63cbb187aba5954","batches":["01a2d056-32f3-7036-b63c-bb187aba5954"]}', '"to do"', NULL, NULL, NULL, NULL),
('47937', '2437', '2027-01-01 08:33:41.448+00', NULL, '01a2d056-32f3-7039-ba9a-fcccf4a2b577', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2d05632f37036b63cbb187aba5954","after":[{"id":"01a2d056-32f3-7036-b63c-bb187aba5954","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('48001', '2440', '2027-01-01 08:33:41.452+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('48065', '2440', '2027-01-01 08:33:41.452+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798796021452,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('48129', '2442', '2027-01-01 08:33:41.455+00', NULL, '01a2d056-32f3-703a-865c-7a4b3d00a545', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798791637723,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('48193', '2448', '2027-01-01 08:33:41.47+00', '46977', '01a2d056-32f3-7029-b937-94f6ffd7a1e6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00"}', NULL, NULL, NULL, NULL, NULL),
('48257', '2453', '2027-01-01 08:33:41.478+00', '48193', '01a2d056-32f3-7029-b937-94f6ffd7a1e6', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798799621478}', NULL, NULL, NULL, NULL, NULL),
('48321', '2457', '2027-01-01 08:33:41.483+00', '47041', '01a2d056-32f3-702a-a728-5b91c742a056', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00"}', NULL, NULL, NULL, NULL, NULL),
('48385', '2455', '2027-01-01 08:33:41.487+00', '46401', '01a2d056-32f3-7023-bca2-3a7b8351c977', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('48449', '2458', '2027-01-01 08:33:41.489+00', '48321', '01a2d056-32f3-702a-a728-5b91c742a056', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798799621489}', NULL, NULL, NULL, NULL, NULL),
('48513', '2462', '2027-01-01 08:33:41.493+00', '47105', '01a2d056-32f3-702b-b38c-01694f2bbae0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00"}', NULL, NULL, NULL, NULL, NULL),
('48577', '2464', '2027-01-01 08:33:41.501+00', '48513', '01a2d056-32f3-702b-b38c-01694f2bbae0', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":2}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('48641', '2465', '2027-01-01 08:33:41.505+00', '48577', '01a2d056-32f3-702b-b38c-01694f2bbae0', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('48705', '2466', '2027-01-01 08:33:41.513+00', '48641', '01a2d056-32f3-702b-b38c-01694f2bbae0', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798878821505}', NULL, NULL, NULL, NULL, NULL),
('48769', '2469', '2027-01-01 08:33:41.527+00', '48385', '01a2d056-32f3-7023-bca2-3a7b8351c977', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('48833', '2470', '2027-01-01 08:33:41.532+00', '48769', '01a2d056-32f3-7023-bca2-3a7b8351c977', '6', 'default', 'job', 'Snoozed', '{"run":2,"until":1798799621532,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('48897', '2470', '2027-01-01 08:33:41.532+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', 'default', 'hold', 'Held', E'{"until":1798799621532,"job":"01a2d056-32f3-7023-bca2-3a7b8351c977","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('48961', '2473', '2027-01-01 08:33:41.547+00', '47169', '01a2d056-32f3-702c-b4b8-28746154ce45', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('49025', '2473', '2027-01-01 08:33:41.547+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798878821547,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49089', '2474', '2027-01-01 08:33:41.553+00', '48961', '01a2d056-32f3-702c-b4b8-28746154ce45', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('49153', '2476', '2027-01-01 08:33:41.564+00', '47233', '01a2d056-32f3-702d-a5b0-557cb6324079', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('49217', '2479', '2027-01-01 08:33:41.582+00', '47297', '01a2d056-32f3-702e-8f51-7c0b6b481f7d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('49281', '2479', '2027-01-01 08:33:41.582+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '1', 'default', 'gate', 'Spent', E'{"count":4,"until":1798826981582,"used":4,"limit":10,"refill":{"at":1798792421582,"gained":0,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49345', '2480', '2027-01-01 08:33:41.588+00', '49217', '01a2d056-32f3-702e-8f51-7c0b6b481f7d', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"ends"', NULL, NULL, NULL, NULL),
('49409', '2482', '2027-01-01 08:33:41.596+00', '47298', '01a2d056-32f3-702f-8228-b194a323177a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('49473', '2482', '2027-01-01 08:33:41.596+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '2', 'default', 'gate', 'Spent', E'{"count":5,"until":1798870181582,"used":9,"limit":10,"refill":{"at":1798792421596,"gained":140,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49537', '2483', '2027-01-01 08:33:41.603+00', '49409', '01a2d056-32f3-702f-8228-b194a323177a', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798799621603}', NULL, NULL, NULL, NULL, NULL),
('49601', '2486', '2027-01-01 08:33:41.617+00', '47299', '01a2d056-32f3-7030-aeb6-8789101bb23b', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"letters","key":""}}', NULL, NULL, NULL, NULL, NULL),
('49665', '2489', '2027-01-01 08:33:41.644+00', '47425', '01a2d056-32f3-7031-a238-b5bb71d4267b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('49729', '2489', '2027-01-01 08:33:41.644+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798878821644,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('49793', '2490', '2027-01-01 08:33:41.653+00', '49665', '01a2d056-32f3-7031-a238-b5bb71d4267b', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('49857', '2491', '2027-01-01 08:33:41.656+00', '47553', '01a2d056-32f3-7033-8f0c-e91cfad34d49', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00"}', NULL, NULL, NULL, NULL, NULL),
('49921', '2492', '2027-01-01 08:33:41.664+00', '49857', '01a2d056-32f3-7033-8f0c-e91cfad34d49', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('49985', '2493', '2027-01-01 08:33:41.672+00', '47617', '01a2d056-32f3-7034-9461-8e5f3db5351e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00"}', NULL, NULL, NULL, NULL, NULL),
('50049', '2494', '2027-01-01 08:33:41.682+00', '49985', '01a2d056-32f3-7034-9461-8e5f3db5351e', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('50113', '2495', '2027-01-01 08:33:41.684+00', '47681', '01a2d056-32f3-7035-86fe-2b6bea7f7bd6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00"}', NULL, NULL, NULL, NULL, NULL),
('50177', '2496', '2027-01-01 08:33:41.687+00', NULL, '01a2d056-32f3-703c-aab9-1ddcdf8a81f5', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2d05632f3703586fe2b6bea7f7bd6","spawnedBy":"01a2d056-32f3-7035-86fe-2b6bea7f7bd6"}', '"from the child"', NULL, NULL, NULL, NULL),
('50241', '2496', '2027-01-01 08:33:41.692+00', '50113', '01a2d056-32f3-7035-86fe-2b6bea7f7bd6', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2d056-32f3-703c-aab9-1ddcdf8a81f5","count":1}', '["01a2d056-32f3-703c-aab9-1ddcdf8a81f5"]', NULL, NULL, NULL, NULL),
('50305', '2498', '2027-01-01 08:33:41.698+00', '50241', '01a2d056-32f3-7035-86fe-2b6bea7f7bd6', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2d056-32f3-703c-aab9-1ddcdf8a81f5"]}', NULL, NULL, NULL, NULL, NULL),
('50369', '2498', '2027-01-01 08:33:41.704+00', '50177', '01a2d056-32f3-703c-aab9-1ddcdf8a81f5', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('50433', '2499', '2027-01-01 08:33:41.706+00', '47809', '01a2d056-32f3-7037-a230-66a03ea6d676', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00"}', NULL, NULL, NULL, NULL, NULL),
('50497', '2501', '2027-01-01 08:33:41.709+00', '50433', '01a2d056-32f3-7037-a230-66a03ea6d676', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('50561', '2501', '2027-01-01 08:33:41.712+00', '47745', '01a2d056-32f3-7036-b63c-bb187aba5954', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('50625', '2503', '2027-01-01 08:33:41.718+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798791637723,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('50689', '2510', '2027-01-01 08:33:41.73+00', '48129', '01a2d056-32f3-703a-865c-7a4b3d00a545', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703b-b765-2d2a86fd3d00","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('50753', '2513', '2027-01-01 08:33:41.737+00', '50689', '01a2d056-32f3-703a-865c-7a4b3d00a545', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('50817', '2536', '2027-01-01 08:33:41.891+00', NULL, '01a2d056-32f3-703e-bbb8-df89994c89b6', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('50881', '2545', '2027-01-01 08:33:41.932+00', '50817', '01a2d056-32f3-703e-bbb8-df89994c89b6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2d056-32f3-703d-bf6c-e0ae4033075b","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('50945', '2550', '2027-01-01 08:33:41.975+00', NULL, '01a2d056-32f3-703f-bf4b-1a0f72b7bfaf', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('51009', '2553', '2027-01-01 08:33:41.985+00', '50945', '01a2d056-32f3-703f-bf4b-1a0f72b7bfaf', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('51073', '2555', '2027-01-01 08:33:42.021+00', NULL, '01a2d056-32f3-7040-98e7-acf51fd64f6f', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('51137', '2558', '2027-01-01 08:33:42.033+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2d056-32f3-7040-98e7-acf51fd64f6f","run":0,"until":1798792452033,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('51201', '2558', '2027-01-01 08:33:42.033+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2d056-32f3-7040-98e7-acf51fd64f6f","run":0,"until":1798792452033,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('51265', '2558', '2027-01-01 08:33:42.033+00', '51073', '01a2d056-32f3-7040-98e7-acf51fd64f6f', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798792452033}', NULL, NULL, NULL, NULL, NULL),
('513', '764', '2027-01-01 08:02:27.39+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798790546373,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('51329', '2559', '2027-01-01 08:33:42.075+00', NULL, '01a2d056-32f3-7041-a958-53ff450e51ff', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('51393', '2561', '2027-01-01 08:33:42.08+00', '51329', '01a2d056-32f3-7041-a958-53ff450e51ff', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('51457', '2561', '2027-01-01 08:33:42.08+00', '51393', '01a2d056-32f3-7041-a958-53ff450e51ff', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('51521', '2562', '2027-01-01 08:33:42.129+00', NULL, '01a2d056-32f3-7042-b8d8-e7b743992859', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('51585', '2562', '2027-01-01 08:33:42.129+00', NULL, '004e37b9-59e6-8e60-8853-eeb6c2d58b25', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1798848000000, "name" : "8"}', NULL, NULL, NULL, NULL, NULL),
('51649', '2573', '2027-01-01 08:33:42.182+00', '51521', '01a2d056-32f3-7042-b8d8-e7b743992859', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('51713', '2574', '2027-01-01 08:33:42.201+00', NULL, '01a2d056-32f3-7043-b5ed-57209b525c32', '1', 'shop', 'job', 'Enqueued', '{"type":"Sync","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["replacing"],"uniqueKey":"catalogue"}', '"newer"', NULL, NULL, NULL, NULL),
('51777', '2574', '2027-01-01 08:33:42.218+00', '41857', '01a2d056-32f3-700b-b5fd-9b80e3879ec1', '2', 'shop', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('51841', '2574', '2027-01-01 08:33:42.22+00', '41601', '01a2d056-32f3-7009-b0f3-ada799460c00', '2', 'shop', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('577', '764', '2027-01-01 08:02:27.39+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798790546373,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('641', '764', '2027-01-01 08:02:27.39+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('65', '764', '2027-01-01 08:02:27.39+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798790546373,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '764', '2027-01-01 08:02:27.39+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798790546373,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('769', '764', '2027-01-01 08:02:27.39+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798790546373,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('833', '764', '2027-01-01 08:02:27.39+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798790546373,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('897', '764', '2027-01-01 08:02:27.39+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798790546373,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('961', '764', '2027-01-01 08:02:27.39+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798790546373,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2517:2517:', '2518', '7725746558287813631', '2027-01-01 08:33:41.772+00', '808', '50753', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 08:02:26.466+00', '2027-01-01 08:02:27.177+00', '2027-01-01 09:04:55.316+00', '{755}'),
('104', '3713', '6593', '2027-01-01 08:04:31.972+00', '2027-01-01 08:04:32.138+00', '2027-01-01 09:02:49.81+00', '{938,928,930,942,913,931,927,915,935,908,914,923,933,921,918,903,919,937,925,946,943,916,945,917,941,907,939,922,912,940,936,905,911,899,924,929,909,901,895,934,910,897,920,944,926,932}'),
('30', '65', '1857', '2027-01-01 08:02:27.39+00', '2027-01-01 08:02:27.613+00', '2027-01-01 09:04:54.392+00', '{764}'),
('32', '1921', '1985', '2027-01-01 08:02:28.593+00', '2027-01-01 08:02:29.222+00', '2027-01-01 09:04:53.189+00', '{779,777}'),
('322', '19521', '20545', '2027-01-01 08:04:32.816+00', '2027-01-01 08:04:32.845+00', '2027-01-01 09:02:48.966+00', '{1220,1222,1234,1231,1235,1229,1238,1236,1232,1230,1237,1228,1224,1227,1233,1226}'),
('327', '20609', '20865', '2027-01-01 08:04:32.845+00', '2027-01-01 08:04:32.873+00', '2027-01-01 09:02:48.937+00', '{1243,1239,1248,1245,1241}'),
('331', '20929', '21121', '2027-01-01 08:04:32.871+00', '2027-01-01 08:04:32.901+00', '2027-01-01 09:02:48.911+00', '{1259,1253,1250,1257}'),
('340', '21185', '21505', '2027-01-01 08:04:32.898+00', '2027-01-01 08:04:32.932+00', '2027-01-01 09:02:48.884+00', '{1261,1266,1268,1270}'),
('341', '21569', '21569', '2027-01-01 08:04:32.937+00', '2027-01-01 08:04:32.961+00', '2027-01-01 09:02:48.845+00', '{1272}'),
('342', '21633', '21633', '2027-01-01 08:04:32.96+00', '2027-01-01 08:04:32.989+00', '2027-01-01 09:02:48.822+00', '{1277}'),
('345', '21697', '21825', '2027-01-01 08:04:33.035+00', '2027-01-01 08:04:33.081+00', '2027-01-01 09:02:48.747+00', '{1293,1290,1292}'),
('348', '21889', '22017', '2027-01-01 08:04:33.103+00', '2027-01-01 08:04:33.123+00', '2027-01-01 09:02:48.679+00', '{1295,1300}'),
('349', '22081', '22081', '2027-01-01 08:04:33.123+00', '2027-01-01 08:04:33.157+00', '2027-01-01 09:02:48.659+00', '{1301}'),
('35', '2049', '2177', '2027-01-01 08:02:29.229+00', '2027-01-01 08:02:29.527+00', '2027-01-01 09:04:52.553+00', '{788}'),
('351', '22145', '22209', '2027-01-01 08:04:33.143+00', '2027-01-01 08:04:33.192+00', '2027-01-01 09:02:48.639+00', '{1304}'),
('355', '22273', '22465', '2027-01-01 08:04:33.183+00', '2027-01-01 08:04:33.223+00', '2027-01-01 09:02:48.599+00', '{1305,1316,1311}'),
('358', '22529', '22657', '2027-01-01 08:04:33.224+00', '2027-01-01 08:04:33.293+00', '2027-01-01 09:02:48.558+00', '{1322,1318,1321}'),
('361', '22721', '22849', '2027-01-01 08:04:33.292+00', '2027-01-01 08:04:33.322+00', '2027-01-01 09:02:48.49+00', '{1325,1324}'),
('363', '22913', '22977', '2027-01-01 08:04:33.318+00', '2027-01-01 08:04:33.38+00', '2027-01-01 09:02:48.464+00', '{1336,1330}'),
('365', '23041', '23105', '2027-01-01 08:04:33.381+00', '2027-01-01 08:04:33.421+00', '2027-01-01 09:02:48.401+00', '{1340,1335}'),
('366', '23169', '23169', '2027-01-01 08:04:33.443+00', '2027-01-01 08:04:33.461+00', '2027-01-01 09:02:48.339+00', '{1345}'),
('367', '23233', '23233', '2027-01-01 08:04:33.49+00', '2027-01-01 08:04:33.533+00', '2027-01-01 09:02:48.292+00', '{1347}'),
('369', '23297', '23361', '2027-01-01 08:04:33.56+00', '2027-01-01 08:04:33.621+00', '2027-01-01 09:02:48.222+00', '{1354,1351}'),
('371', '23425', '23489', '2027-01-01 08:04:33.638+00', '2027-01-01 08:04:33.659+00', '2027-01-01 09:02:48.144+00', '{1359,1361}'),
('374', '23553', '23681', '2027-01-01 08:04:33.667+00', '2027-01-01 08:04:33.728+00', '2027-01-01 09:02:48.115+00', '{1365,1364,1367}'),
('375', '23745', '23745', '2027-01-01 08:04:33.974+00', '2027-01-01 08:04:33.991+00', '2027-01-01 09:02:47.808+00', '{1379}'),
('376', '23809', '23809', '2027-01-01 08:04:34.012+00', '2027-01-01 08:04:34.018+00', '2027-01-01 09:02:47.77+00', '{1383}'),
('377', '23873', '23873', '2027-01-01 08:04:34.029+00', '2027-01-01 08:04:34.046+00', '2027-01-01 09:02:47.753+00', '{1387}'),
('379', '23937', '24001', '2027-01-01 08:04:34.064+00', '2027-01-01 08:06:34.117+00', '2027-01-01 09:02:47.718+00', '{1392}'),
('38', '2241', '2369', '2027-01-01 08:02:30.715+00', '2027-01-01 08:03:30.954+00', '2027-01-01 08:38:41.667+00', '{804,802,815}'),
('383', '24065', '24257', '2027-01-01 08:06:34.218+00', '2027-01-01 08:06:34.267+00', '2027-01-01 09:00:47.564+00', '{1412,1406,1415,1409}'),
('387', '24321', '24513', '2027-01-01 08:06:34.266+00', '2027-01-01 08:06:34.313+00', '2027-01-01 09:00:47.516+00', '{1414,1422,1417}'),
('388', '24577', '24577', '2027-01-01 08:06:34.311+00', '2027-01-01 08:06:34.357+00', '2027-01-01 09:00:47.471+00', '{1425}'),
('389', '24705', '24705', '2027-01-01 08:06:34.358+00', '2027-01-01 08:06:34.387+00', '2027-01-01 09:00:47.424+00', '{1430}'),
('396', '24641', '25026', '2027-01-01 08:06:34.324+00', '2027-01-01 08:06:34.42+00', '2027-01-01 09:00:47.458+00', '{1433,1428,1426}'),
('397', '25089', '25089', '2027-01-01 08:06:34.422+00', '2027-01-01 08:06:34.458+00', '2027-01-01 09:00:47.36+00', '{1439}'),
('403', '25153', '25473', '2027-01-01 08:06:34.469+00', '2027-01-01 08:06:34.493+00', '2027-01-01 09:00:47.313+00', '{1445,1451,1452,1453,1448}'),
('407', '25537', '25729', '2027-01-01 08:06:34.493+00', '2027-01-01 08:06:34.521+00', '2027-01-01 09:00:47.289+00', '{1455,1456}'),
('42', '2433', '2625', '2027-01-01 08:03:31.155+00', '2027-01-01 08:03:31.251+00', '2027-01-01 09:03:50.627+00', '{827}'),
('428', '25793', '27009', '2027-01-01 08:08:34.718+00', '2027-01-01 08:08:34.924+00', '2027-01-01 08:36:45.924+00', '{1483,1490,1484,1485,1492,1488,1482,1498,1495,1489,1477,1494,1496,1491}'),
('457', '27073', '28801', '2027-01-01 08:08:35.031+00', '2027-01-01 08:08:35.33+00', '2027-01-01 08:36:45.611+00', '{1538,1531,1530,1532,1514,1510,1535,1513,1528,1524,1512,1529,1533,1536,1522,1525}'),
('464', '28865', '29249', '2027-01-01 08:08:35.453+00', '2027-01-01 08:08:35.525+00', '2027-01-01 08:36:45.189+00', '{1556,1548}'),
('467', '29313', '29441', '2027-01-01 08:08:35.622+00', '2027-01-01 08:14:35.69+00', '2027-01-01 08:58:46.16+00', '{1570,1567}'),
('477', '29505', '30081', '2027-01-01 08:14:35.71+00', '2027-01-01 08:14:35.767+00', '2027-01-01 08:52:46.072+00', '{1587,1588,1590,1584,1593}'),
('478', '30145', '30145', '2027-01-01 08:14:35.767+00', '2027-01-01 08:14:35.814+00', '2027-01-01 08:52:46.015+00', '{1594}'),
('479', '30209', '30209', '2027-01-01 08:14:35.816+00', '2027-01-01 08:14:35.832+00', '2027-01-01 08:52:45.966+00', '{1601}'),
('49', '2689', '3073', '2027-01-01 08:03:31.219+00', '2027-01-01 08:03:31.337+00', '2027-01-01 09:03:50.563+00', '{830,837,835}'),
('490', '30273', '30913', '2027-01-01 08:14:35.936+00', '2027-01-01 08:20:36.105+00', '2027-01-01 08:52:45.846+00', '{1617,1628,1630,1641,1635,1633,1638,1636}'),
('498', '30977', '31425', '2027-01-01 08:20:36.195+00', '2027-01-01 08:20:36.348+00', '2027-01-01 08:46:45.587+00', '{1653,1654,1666,1671,1662,1667,1656}'),
('507', '31489', '32001', '2027-01-01 08:20:36.429+00', '2027-01-01 08:20:36.543+00', '2027-01-01 08:46:45.353+00', '{1697,1687,1689,1681,1686,1684,1683}'),
('508', '32065', '32065', '2027-01-01 08:20:36.573+00', '2027-01-01 08:20:36.591+00', '2027-01-01 08:46:45.209+00', '{1700}'),
('51', '3137', '3201', '2027-01-01 08:03:31.378+00', '2027-01-01 08:03:31.413+00', '2027-01-01 09:03:50.404+00', '{842,843}'),
('510', '32129', '32193', '2027-01-01 08:20:36.585+00', '2027-01-01 08:20:36.615+00', '2027-01-01 08:46:45.197+00', '{1705}'),
('517', '32257', '32641', '2027-01-01 08:20:36.701+00', '2027-01-01 08:20:36.822+00', '2027-01-01 08:46:45.081+00', '{1735,1736,1723,1721,1734,1720}'),
('52', '3265', '3265', '2027-01-01 08:03:31.419+00', '2027-01-01 08:03:31.446+00', '2027-01-01 09:03:50.363+00', '{845}'),
('523', '32705', '33025', '2027-01-01 08:20:36.95+00', '2027-01-01 08:20:37.061+00', '2027-01-01 08:46:44.832+00', '{1760,1748,1750,1762,1758}'),
('529', '33089', '33409', '2027-01-01 08:20:37.149+00', '2027-01-01 08:20:37.239+00', '2027-01-01 08:46:44.633+00', '{1788,1786,1775,1777,1784}'),
('53', '3329', '3329', '2027-01-01 08:03:31.449+00', '2027-01-01 08:03:31.484+00', '2027-01-01 09:03:50.333+00', '{848}'),
('54', '3393', '3393', '2027-01-01 08:03:31.508+00', '2027-01-01 08:03:31.527+00', '2027-01-01 09:03:50.274+00', '{854}'),
('55', '3457', '3457', '2027-01-01 08:03:31.539+00', '2027-01-01 08:03:31.561+00', '2027-01-01 09:03:50.243+00', '{859}'),
('553', '33473', '34945', '2027-01-01 08:20:37.331+00', '2027-01-01 08:20:37.638+00', '2027-01-01 08:46:44.451+00', '{1800,1819,1837,1811,1833,1840,1842,1821,1802,1801,1835,1817,1823,1844,1845,1815,1804,1839}'),
('559', '35009', '35329', '2027-01-01 08:20:37.679+00', '2027-01-01 08:20:37.733+00', '2027-01-01 08:46:44.103+00', '{1852,1858,1855,1850,1860}'),
('563', '35393', '35585', '2027-01-01 08:20:37.731+00', '2027-01-01 08:20:37.762+00', '2027-01-01 08:46:44.051+00', '{1868,1863,1865}'),
('566', '35649', '35777', '2027-01-01 08:20:37.765+00', '2027-01-01 08:20:37.872+00', '2027-01-01 08:46:44.017+00', '{1870,1872,1873}'),
('568', '35841', '35905', '2027-01-01 08:20:37.909+00', '2027-01-01 08:20:37.943+00', '2027-01-01 08:46:43.873+00', '{1878}'),
('569', '35969', '35969', '2027-01-01 08:20:38.014+00', '2027-01-01 08:20:38.049+00', '2027-01-01 08:46:43.768+00', '{1884}'),
('57', '3521', '3585', '2027-01-01 08:03:31.562+00', '2027-01-01 08:04:31.594+00', '2027-01-01 09:03:50.22+00', '{868,863}'),
('570', '36033', '36033', '2027-01-01 08:20:38.088+00', '2027-01-01 08:20:38.12+00', '2027-01-01 08:46:43.694+00', '{1897}'),
('572', '36097', '36161', '2027-01-01 08:20:38.578+00', '2027-01-01 08:20:38.662+00', '2027-01-01 08:46:43.204+00', '{1913,1904}'),
('574', '36225', '36289', '2027-01-01 08:20:38.666+00', '2027-01-01 08:20:38.691+00', '2027-01-01 08:46:43.116+00', '{1931,1927}'),
('576', '36353', '36417', '2027-01-01 08:20:38.706+00', '2027-01-01 08:20:38.718+00', '2027-01-01 08:46:43.076+00', '{1946,1947}'),
('577', '36481', '36481', '2027-01-01 08:20:38.723+00', '2027-01-01 08:20:38.747+00', '2027-01-01 08:46:43.059+00', '{1950}'),
('578', '36545', '36545', '2027-01-01 08:20:38.783+00', '2027-01-01 08:20:38.788+00', '2027-01-01 08:46:42.999+00', '{1958}'),
('58', '3649', '3649', '2027-01-01 08:04:31.706+00', '2027-01-01 08:04:31.756+00', '2027-01-01 09:02:50.076+00', '{880}'),
('584', '36609', '36929', '2027-01-01 08:20:38.79+00', '2027-01-01 08:20:38.817+00', '2027-01-01 08:46:42.992+00', '{1970,1964,1961,1975,1968,1966}'),
('587', '36993', '37121', '2027-01-01 08:20:38.819+00', '2027-01-01 08:20:38.845+00', '2027-01-01 08:46:42.963+00', '{1980,1983,1978}'),
('597', '37185', '37761', '2027-01-01 08:20:38.844+00', '2027-01-01 08:20:38.874+00', '2027-01-01 08:46:42.938+00', '{1985}'),
('598', '37825', '37825', '2027-01-01 08:20:38.905+00', '2027-01-01 08:20:38.922+00', '2027-01-01 08:46:42.877+00', '{1997}'),
('600', '37889', '37953', '2027-01-01 08:20:38.939+00', '2027-01-01 08:20:38.967+00', '2027-01-01 08:46:42.843+00', '{2001}'),
('607', '38017', '38593', '2027-01-01 08:20:38.928+00', '2027-01-01 08:20:38.995+00', '2027-01-01 08:46:42.854+00', '{2000,2010}'),
('614', '38209', '38849', '2027-01-01 08:20:38.972+00', '2027-01-01 08:20:39.029+00', '2027-01-01 08:46:42.81+00', '{2002}'),
('617', '38913', '39041', '2027-01-01 08:20:39.038+00', '2027-01-01 08:20:39.072+00', '2027-01-01 08:46:42.744+00', '{2018,2020}'),
('620', '39105', '39233', '2027-01-01 08:20:39.118+00', '2027-01-01 08:20:39.162+00', '2027-01-01 08:46:42.664+00', '{2028,2033,2026}'),
('624', '39297', '39489', '2027-01-01 08:20:39.157+00', '2027-01-01 08:20:39.19+00', '2027-01-01 08:46:42.625+00', '{2034,2039}'),
('627', '39553', '39681', '2027-01-01 08:20:39.191+00', '2027-01-01 08:20:39.204+00', '2027-01-01 08:46:42.591+00', '{2041,2042,2043}'),
('628', '39745', '39745', '2027-01-01 08:20:39.332+00', '2027-01-01 08:20:39.359+00', '2027-01-01 08:46:42.45+00', '{2057}'),
('629', '39809', '39809', '2027-01-01 08:20:39.387+00', '2027-01-01 08:20:39.435+00', '2027-01-01 08:46:42.395+00', '{2065}'),
('630', '39873', '39873', '2027-01-01 08:20:39.443+00', '2027-01-01 08:20:39.464+00', '2027-01-01 08:46:42.339+00', '{2070}'),
('631', '39937', '39937', '2027-01-01 08:20:39.46+00', '2027-01-01 08:20:39.492+00', '2027-01-01 08:46:42.322+00', '{2075}'),
('633', '40001', '40065', '2027-01-01 08:20:39.504+00', '2027-01-01 08:20:39.52+00', '2027-01-01 08:46:42.278+00', '{2081,2084}'),
('634', '40129', '40129', '2027-01-01 08:20:39.544+00', '2027-01-01 08:20:39.549+00', '2027-01-01 08:46:42.238+00', '{2087}'),
('635', '40193', '40193', '2027-01-01 08:20:39.558+00', '2027-01-01 08:20:39.579+00', '2027-01-01 08:46:42.224+00', '{2093}'),
('637', '40257', '40321', '2027-01-01 08:20:39.6+00', '2027-01-01 08:20:39.617+00', '2027-01-01 08:46:42.182+00', '{2098,2096}'),
('640', '40385', '40577', '2027-01-01 08:20:39.619+00', '2027-01-01 08:20:39.65+00', '2027-01-01 08:46:42.163+00', '{2105,2100}'),
('642', '40513', '40641', '2027-01-01 08:20:39.639+00', '2027-01-01 08:20:39.684+00', '2027-01-01 08:46:42.143+00', '{2106}'),
('644', '40705', '40769', '2027-01-01 08:20:39.695+00', '2027-01-01 08:20:39.715+00', '2027-01-01 08:46:42.087+00', '{2117,2114}'),
('647', '40833', '40961', '2027-01-01 08:20:39.725+00', '2027-01-01 08:20:39.746+00', '2027-01-01 08:46:42.057+00', '{2119,2125}'),
('649', '41025', '41089', '2027-01-01 08:20:39.743+00', '2027-01-01 08:20:39.78+00', '2027-01-01 08:46:42.039+00', '{2126}'),
('653', '41153', '41282', '2027-01-01 08:20:39.79+00', '2027-01-01 08:20:39.815+00', '2027-01-01 08:46:41.992+00', '{2138,2134,2136}'),
('656', '41345', '41473', '2027-01-01 08:20:39.83+00', '2027-01-01 08:20:39.846+00', '2027-01-01 08:46:41.952+00', '{2146,2141,2143}'),
('665', '41537', '42049', '2027-01-01 08:20:39.855+00', '2027-01-01 08:20:39.876+00', '2027-01-01 08:46:41.927+00', '{2153,2156,2149,2157,2151}'),
('668', '42113', '42241', '2027-01-01 08:20:39.885+00', '2027-01-01 08:20:39.908+00', '2027-01-01 08:46:41.897+00', '{2159}'),
('672', '42305', '42497', '2027-01-01 08:20:39.915+00', '2027-01-01 08:20:39.937+00', '2027-01-01 08:46:41.867+00', '{2173,2176,2172}'),
('673', '42561', '42561', '2027-01-01 08:20:39.948+00', '2027-01-01 08:20:39.964+00', '2027-01-01 08:46:41.834+00', '{2179}'),
('676', '42625', '42753', '2027-01-01 08:22:40.061+00', '2027-01-01 08:22:40.138+00', '2027-01-01 08:44:41.721+00', '{2203,2200,2197}'),
('678', '42817', '42881', '2027-01-01 08:22:40.185+00', '2027-01-01 08:22:40.216+00', '2027-01-01 08:44:41.597+00', '{2213,2212}'),
('683', '42945', '42949', '2027-01-01 08:22:40.33+00', '2027-01-01 08:22:40.339+00', '2027-01-01 08:44:41.452+00', '{2232}'),
('699', '43009', '43969', '2027-01-01 08:22:40.368+00', '2027-01-01 08:22:40.464+00', '2027-01-01 08:44:41.414+00', '{2251,2244,2254,2253,2247,2248,2243,2250,2256}'),
('708', '44033', '44545', '2027-01-01 08:22:40.487+00', '2027-01-01 08:22:40.517+00', '2027-01-01 08:44:41.295+00', '{2259,2261,2267,2263,2269,2264,2266}'),
('717', '44609', '45121', '2027-01-01 08:33:40.595+00', '2027-01-01 08:33:40.813+00', '2027-01-01 08:33:40.813+00', '{2310,2311,2302,2291,2301,2318,2317,2288}'),
('727', '45185', '45697', '2027-01-01 08:33:40.9+00', '2027-01-01 08:33:40.984+00', '2027-01-01 08:33:40.984+00', '{2340,2344,2341,2343,2330}'),
('733', '45761', '46081', '2027-01-01 08:33:41.005+00', '2027-01-01 08:33:41.03+00', '2027-01-01 08:33:41.03+00', '{2346,2353,2351,2350,2348}'),
('739', '46145', '46465', '2027-01-01 08:33:41.165+00', '2027-01-01 08:33:41.277+00', '2027-01-01 08:33:41.277+00', '{2380,2383,2364,2366,2384}'),
('808', '46529', '50753', '2027-01-01 08:33:41.371+00', '2027-01-01 08:33:41.772+00', '2027-01-01 08:33:41.772+00', '{2513,2419,2436,2464,2482,2416,2470,2421,2489,2425,2494,2400,2499,2491,2405,2462,2480,2440,2458,2442,2423,2476,2407,2457,2503,2413,2437,2434,2479,2510,2448,2486,2473,2401,2498,2466,2474,2493,2492,2432,2453,2465,2429,2496,2495,2490,2426,2455,2469,2501,2483,2403,2431}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', 'localhost', '2027-01-01 08:20:38.06+00', '2027-01-01 09:20:38.572+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 06:00:00+00', '21600000', '', 'project', '', '', '{"failed":3,"wait.73":1,"wait.sum":768520,"run.18":1,"run.sum":233,"wait.63":1,"run.22":1,"enqueued":1,"wait.19":1,"run.21":1}'),
('2027-01-01 06:00:00+00', '21600000', '', 'type', '@alert', '@alerts', '{"failed":3,"wait.73":1,"wait.sum":768520,"run.18":1,"run.sum":233,"wait.63":1,"run.22":1,"enqueued":1,"wait.19":1,"run.21":1}'),
('2027-01-01 06:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 06:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":68,"wait.26":3,"wait.sum":1090651,"run.8":4,"run.sum":1355,"wait.27":4,"run.9":5,"succeeded":36,"wait.23":1,"run.6":6,"wait.28":4,"run.7":3,"run.3":2,"failed":9,"wait.19":3,"wait.20":7,"run.13":4,"run.11":2,"wait.25":2,"run.5":5,"wait.21":8,"wait.3":1,"run.4":4,"wait.7":1,"wait.16":3,"deadLettered":9,"wait.73":1,"wait.10":1,"run.1":2,"wait.11":1,"wait.4":3,"wait.22":2,"wait.17":3,"run.16":3,"run.12":3,"run.19":2,"run.14":3,"run.10":1,"wait.12":1,"run.15":1,"run.2":2,"cancelled":4,"run.21":1,"wait.59":3,"wait.63":2,"run.25":1,"run.17":2,"wait.29":2,"wait.24":1,"wait.30":1,"run.28":1,"run.18":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":102}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":51}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":10}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":13}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":13}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":33}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":31}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":52,"waited":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.3":1,"wait.sum":792,"run.4":2,"run.sum":109,"wait.7":1,"run.8":1,"wait.10":1,"run.1":1,"wait.11":1,"wait.4":1,"run.5":1,"wait.21":1,"run.6":1,"wait.17":1,"run.17":1,"wait.29":1,"run.12":1,"wait.28":1,"run.13":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.26":1,"wait.sum":444,"run.8":1,"run.sum":18,"wait.27":1,"run.9":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"wait.28":1,"wait.sum":354,"run.5":2,"run.sum":10,"enqueued":1,"wait.21":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.23":1,"wait.sum":126,"run.6":1,"run.sum":6}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.20":3,"wait.sum":291,"run.9":1,"run.sum":102,"run.12":2,"wait.21":1,"run.19":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":18,"succeeded":11,"wait.28":2,"wait.sum":183188,"run.7":2,"run.sum":150,"run.3":2,"wait.21":2,"run.2":2,"wait.20":1,"run.6":2,"cancelled":1,"wait.17":1,"wait.19":1,"wait.22":1,"wait.59":1,"run.14":2,"failed":2,"wait.63":1,"run.13":1,"deadLettered":2,"wait.27":1,"run.1":1,"wait.24":1,"wait.26":1,"run.17":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.19":1,"wait.sum":59,"run.8":1,"run.sum":8}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":44,"run.16":1,"run.sum":33}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":73,"run.13":1,"run.sum":20}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121679,"run.9":1,"run.sum":31,"enqueued":2,"failed":1,"wait.29":1,"run.13":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":240,"run.11":1,"run.sum":14}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.16":2,"wait.sum":660829,"run.11":1,"run.sum":52,"deadLettered":5,"wait.19":1,"run.4":2,"succeeded":2,"wait.73":1,"run.9":2,"wait.20":1,"wait.21":1,"run.5":2,"wait.22":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.21":1,"wait.sum":133,"run.14":1,"run.sum":66,"wait.16":1,"run.10":1,"wait.12":1,"run.15":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.25":2,"wait.sum":328,"run.6":1,"run.sum":13,"run.7":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.21":1,"wait.sum":121559,"run.21":1,"run.sum":657,"succeeded":2,"wait.4":2,"run.16":2,"wait.59":2,"run.19":1,"run.25":1,"wait.30":1,"run.28":1}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.26":1,"wait.sum":211,"run.8":1,"run.sum":9}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":69,"run.6":1,"run.sum":6}'),
('2027-01-01 06:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":232,"run.18":1,"run.sum":51,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1194,"run.16":2,"run.sum":182,"wait.8":1,"run.17":1,"succeeded":3,"wait.27":1,"run.4":1,"cancelled":1,"deadLettered":2,"wait.29":2,"run.9":1,"run.7":1,"wait.22":1,"failed":1,"wait.25":1,"run.18":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":123}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":11}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.16":1,"run.sum":37}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":224,"run.4":1,"run.sum":4,"cancelled":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":323,"run.9":1,"run.sum":11}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":358,"run.7":1,"run.sum":7}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.8":1,"wait.sum":9,"run.17":1,"run.sum":39}'),
('2027-01-01 06:00:00+00', '21600000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.22":1,"wait.sum":278,"run.16":1,"run.sum":84,"failed":1,"wait.25":1,"run.18":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.24":1,"wait.sum":502,"run.15":1,"run.sum":71,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1,"wait.26":1,"run.8":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":9}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":62}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.24":1,"wait.sum":298,"run.15":1,"run.sum":62,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1}'),
('2027-01-01 06:00:00+00', '21600000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":204,"run.8":1,"run.sum":9}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'project', '', '', '{"enqueued":17,"succeeded":6,"wait.17":1,"wait.sum":2274,"run.17":2,"run.sum":509,"wait.29":2,"run.12":1,"wait.28":1,"run.13":2,"wait.27":2,"run.1":1,"wait.24":1,"run.14":1,"failed":2,"wait.26":1,"deadLettered":3,"wait.30":1,"run.28":1,"run.18":1,"cancelled":3}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":51}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":21}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.17":1,"wait.sum":662,"run.17":1,"run.sum":80,"wait.29":1,"run.12":1,"wait.28":1,"run.13":1}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.27":1,"wait.sum":600,"run.1":1,"run.sum":67,"wait.24":1,"run.14":1,"failed":1,"wait.26":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.29":1,"wait.sum":356,"run.13":1,"run.sum":21,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":424,"run.28":1,"run.sum":290}'),
('2027-01-01 08:00:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":232,"run.18":1,"run.sum":51,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', '', 'project', '', '', '{"failed":3,"wait.73":1,"wait.sum":768520,"run.18":1,"run.sum":233,"wait.63":1,"run.22":1,"enqueued":1,"wait.19":1,"run.21":1}'),
('2027-01-01 08:00:00+00', '3600000', '', 'type', '@alert', '@alerts', '{"failed":3,"wait.73":1,"wait.sum":768520,"run.18":1,"run.sum":233,"wait.63":1,"run.22":1,"enqueued":1,"wait.19":1,"run.21":1}'),
('2027-01-01 08:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 08:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":68,"wait.26":3,"wait.sum":1090651,"run.8":4,"run.sum":1355,"wait.27":4,"run.9":5,"succeeded":36,"wait.23":1,"run.6":6,"wait.28":4,"run.7":3,"run.3":2,"failed":9,"wait.19":3,"wait.20":7,"run.13":4,"run.11":2,"wait.25":2,"run.5":5,"wait.21":8,"wait.3":1,"run.4":4,"wait.7":1,"wait.16":3,"deadLettered":9,"wait.73":1,"wait.10":1,"run.1":2,"wait.11":1,"wait.4":3,"wait.22":2,"wait.17":3,"run.16":3,"run.12":3,"run.19":2,"run.14":3,"run.10":1,"wait.12":1,"run.15":1,"run.2":2,"cancelled":4,"run.21":1,"wait.59":3,"wait.63":2,"run.25":1,"run.17":2,"wait.29":2,"wait.24":1,"wait.30":1,"run.28":1,"run.18":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":102}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":51}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":10}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":13}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":13}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":33}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":31}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":52,"waited":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.3":1,"wait.sum":792,"run.4":2,"run.sum":109,"wait.7":1,"run.8":1,"wait.10":1,"run.1":1,"wait.11":1,"wait.4":1,"run.5":1,"wait.21":1,"run.6":1,"wait.17":1,"run.17":1,"wait.29":1,"run.12":1,"wait.28":1,"run.13":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.26":1,"wait.sum":444,"run.8":1,"run.sum":18,"wait.27":1,"run.9":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"wait.28":1,"wait.sum":354,"run.5":2,"run.sum":10,"enqueued":1,"wait.21":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.23":1,"wait.sum":126,"run.6":1,"run.sum":6}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.20":3,"wait.sum":291,"run.9":1,"run.sum":102,"run.12":2,"wait.21":1,"run.19":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":18,"succeeded":11,"wait.28":2,"wait.sum":183188,"run.7":2,"run.sum":150,"run.3":2,"wait.21":2,"run.2":2,"wait.20":1,"run.6":2,"cancelled":1,"wait.17":1,"wait.19":1,"wait.22":1,"wait.59":1,"run.14":2,"failed":2,"wait.63":1,"run.13":1,"deadLettered":2,"wait.27":1,"run.1":1,"wait.24":1,"wait.26":1,"run.17":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.19":1,"wait.sum":59,"run.8":1,"run.sum":8}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":44,"run.16":1,"run.sum":33}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":73,"run.13":1,"run.sum":20}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121679,"run.9":1,"run.sum":31,"enqueued":2,"failed":1,"wait.29":1,"run.13":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":240,"run.11":1,"run.sum":14}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.16":2,"wait.sum":660829,"run.11":1,"run.sum":52,"deadLettered":5,"wait.19":1,"run.4":2,"succeeded":2,"wait.73":1,"run.9":2,"wait.20":1,"wait.21":1,"run.5":2,"wait.22":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.21":1,"wait.sum":133,"run.14":1,"run.sum":66,"wait.16":1,"run.10":1,"wait.12":1,"run.15":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.25":2,"wait.sum":328,"run.6":1,"run.sum":13,"run.7":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.21":1,"wait.sum":121559,"run.21":1,"run.sum":657,"succeeded":2,"wait.4":2,"run.16":2,"wait.59":2,"run.19":1,"run.25":1,"wait.30":1,"run.28":1}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.26":1,"wait.sum":211,"run.8":1,"run.sum":9}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":69,"run.6":1,"run.sum":6}'),
('2027-01-01 08:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":232,"run.18":1,"run.sum":51,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1194,"run.16":2,"run.sum":182,"wait.8":1,"run.17":1,"succeeded":3,"wait.27":1,"run.4":1,"cancelled":1,"deadLettered":2,"wait.29":2,"run.9":1,"run.7":1,"wait.22":1,"failed":1,"wait.25":1,"run.18":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":123}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":11}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.16":1,"run.sum":37}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":224,"run.4":1,"run.sum":4,"cancelled":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":323,"run.9":1,"run.sum":11}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":358,"run.7":1,"run.sum":7}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.8":1,"wait.sum":9,"run.17":1,"run.sum":39}'),
('2027-01-01 08:00:00+00', '3600000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.22":1,"wait.sum":278,"run.16":1,"run.sum":84,"failed":1,"wait.25":1,"run.18":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.24":1,"wait.sum":502,"run.15":1,"run.sum":71,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1,"wait.26":1,"run.8":1}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":9}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":62}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.24":1,"wait.sum":298,"run.15":1,"run.sum":62,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1}'),
('2027-01-01 08:00:00+00', '3600000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":204,"run.8":1,"run.sum":9}'),
('2027-01-01 08:02:20+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 08:02:20+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:03:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 08:03:30+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.17":1,"wait.sum":2274,"run.17":2,"run.sum":509,"wait.29":2,"run.12":1,"wait.28":1,"run.13":2,"wait.27":2,"run.1":1,"wait.24":1,"run.14":1,"failed":2,"wait.26":1,"deadLettered":3,"wait.30":1,"run.28":1,"run.18":1}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":51}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":21}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.17":1,"wait.sum":662,"run.17":1,"run.sum":80,"wait.29":1,"run.12":1,"wait.28":1,"run.13":1}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.27":1,"wait.sum":600,"run.1":1,"run.sum":67,"wait.24":1,"run.14":1,"failed":1,"wait.26":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.29":1,"wait.sum":356,"run.13":1,"run.sum":21,"deadLettered":1}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":424,"run.28":1,"run.sum":290}'),
('2027-01-01 08:04:30+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":232,"run.18":1,"run.sum":51,"deadLettered":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'project', '', '', '{"enqueued":7,"succeeded":11,"wait.21":4,"wait.sum":424602,"run.2":2,"run.sum":456,"wait.20":1,"run.6":3,"cancelled":1,"run.21":1,"wait.4":2,"run.16":2,"wait.17":1,"wait.19":1,"wait.59":3,"run.19":1,"wait.63":2,"run.9":1,"wait.22":1,"run.7":1,"run.3":1,"run.14":1,"failed":1,"run.13":1,"deadLettered":1,"run.25":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":10}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.21":1,"wait.sum":89,"run.6":1,"run.sum":6}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":7,"wait.21":2,"wait.sum":182055,"run.2":2,"run.sum":73,"wait.20":1,"run.6":2,"cancelled":1,"wait.17":1,"wait.19":1,"wait.22":1,"run.7":1,"run.3":1,"wait.59":1,"run.14":1,"failed":1,"wait.63":1,"run.13":1,"deadLettered":1}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121323,"run.9":1,"run.sum":10}'),
('2027-01-01 08:05:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.21":1,"wait.sum":121135,"run.21":1,"run.sum":367,"succeeded":2,"wait.4":2,"run.16":2,"wait.59":2,"run.19":1,"run.25":1}'),
('2027-01-01 08:06:30+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.21":2,"wait.sum":363936,"run.6":1,"run.sum":231,"wait.63":2,"run.9":1,"wait.22":1,"run.7":1,"run.3":1,"wait.59":2,"run.14":1,"failed":1,"run.13":1,"deadLettered":1,"run.25":1}'),
('2027-01-01 08:06:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":10}'),
('2027-01-01 08:06:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.21":1,"wait.sum":89,"run.6":1,"run.sum":6}'),
('2027-01-01 08:06:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.22":1,"wait.sum":181817,"run.7":1,"run.sum":57,"wait.21":1,"run.3":1,"wait.59":1,"run.14":1,"failed":1,"wait.63":1,"run.13":1,"deadLettered":1}'),
('2027-01-01 08:06:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121323,"run.9":1,"run.sum":10}'),
('2027-01-01 08:06:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60707,"run.25":1,"run.sum":158}'),
('2027-01-01 08:08:30+00', '10000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":6,"wait.21":2,"wait.sum":60666,"run.2":2,"run.sum":225,"wait.20":1,"run.6":2,"cancelled":1,"run.21":1,"wait.4":2,"run.16":2,"wait.17":1,"wait.19":1,"wait.59":1,"run.19":1}'),
('2027-01-01 08:08:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":4,"wait.21":1,"wait.sum":238,"run.2":2,"run.sum":16,"wait.20":1,"run.6":2,"cancelled":1,"wait.17":1,"wait.19":1}'),
('2027-01-01 08:08:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.21":1,"wait.sum":60428,"run.21":1,"run.sum":209,"succeeded":2,"wait.4":2,"run.16":2,"wait.59":1,"run.19":1}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.12":1,"wait.sum":19,"run.15":1,"run.sum":29}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:10:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.12":1,"wait.sum":19,"run.15":1,"run.sum":29}'),
('2027-01-01 08:14:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.12":1,"wait.sum":19,"run.15":1,"run.sum":29}'),
('2027-01-01 08:14:30+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 08:14:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.12":1,"wait.sum":19,"run.15":1,"run.sum":29}'),
('2027-01-01 08:20:00+00', '300000', '', 'project', '', '', '{"failed":2,"wait.63":1,"wait.sum":116398,"run.22":1,"run.sum":184,"enqueued":1,"wait.19":1,"run.21":1}'),
('2027-01-01 08:20:00+00', '300000', '', 'type', '@alert', '@alerts', '{"failed":2,"wait.63":1,"wait.sum":116398,"run.22":1,"run.sum":184,"enqueued":1,"wait.19":1,"run.21":1}'),
('2027-01-01 08:20:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 08:20:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'project', '', '', '{"enqueued":15,"succeeded":10,"wait.10":1,"wait.sum":769,"run.1":1,"run.sum":206,"wait.11":1,"run.4":2,"wait.4":1,"run.5":3,"wait.20":4,"failed":3,"wait.16":2,"run.9":2,"deadLettered":3,"wait.21":3,"wait.22":1,"wait.17":1,"run.16":1,"run.12":2,"run.19":1,"run.14":1,"run.10":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":102}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":33}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":24}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.10":1,"wait.sum":31,"run.1":1,"run.sum":10,"wait.11":1,"run.4":1,"wait.4":1,"run.5":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.20":3,"wait.sum":291,"run.9":1,"run.sum":102,"run.12":2,"wait.21":1,"run.19":1}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":44,"run.16":1,"run.sum":33}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"succeeded":1,"wait.20":1,"wait.sum":289,"run.4":1,"run.sum":24,"failed":3,"wait.16":1,"run.9":1,"deadLettered":3,"wait.21":1,"run.5":2,"wait.22":1,"enqueued":5}'),
('2027-01-01 08:20:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.21":1,"wait.sum":114,"run.14":1,"run.sum":37,"wait.16":1,"run.10":1}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1194,"run.16":2,"run.sum":182,"wait.8":1,"run.17":1,"succeeded":3,"wait.27":1,"run.4":1,"cancelled":1,"deadLettered":2,"wait.29":2,"run.9":1,"run.7":1,"wait.22":1,"failed":1,"wait.25":1,"run.18":1}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":123}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":11}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.16":1,"run.sum":37}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":224,"run.4":1,"run.sum":4,"cancelled":1,"deadLettered":1}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":323,"run.9":1,"run.sum":11}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":358,"run.7":1,"run.sum":7}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.8":1,"wait.sum":9,"run.17":1,"run.sum":39}'),
('2027-01-01 08:20:00+00', '300000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.22":1,"wait.sum":278,"run.16":1,"run.sum":84,"failed":1,"wait.25":1,"run.18":1,"deadLettered":1}'),
('2027-01-01 08:20:00+00', '300000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.24":1,"wait.sum":502,"run.15":1,"run.sum":71,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1,"wait.26":1,"run.8":1}'),
('2027-01-01 08:20:00+00', '300000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":9}'),
('2027-01-01 08:20:00+00', '300000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":62}'),
('2027-01-01 08:20:00+00', '300000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.24":1,"wait.sum":298,"run.15":1,"run.sum":62,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1}'),
('2027-01-01 08:20:00+00', '300000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":204,"run.8":1,"run.sum":9}'),
('2027-01-01 08:20:30+00', '10000', '', 'project', '', '', '{"enqueued":1,"failed":1,"wait.19":1,"wait.sum":63,"run.21":1,"run.sum":78}'),
('2027-01-01 08:20:30+00', '10000', '', 'type', '@alert', '@alerts', '{"enqueued":1,"failed":1,"wait.19":1,"wait.sum":63,"run.21":1,"run.sum":78}'),
('2027-01-01 08:20:30+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 08:20:30+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.25":1,"wait.sum":289,"run.31":1,"run.sum":524,"wait.21":1,"run.12":2,"cancelled":1,"wait.14":1}'),
('2027-01-01 08:20:30+00', '10000', 'default', 'project', '', '', '{"enqueued":7,"wait.17":1,"wait.sum":449,"run.16":1,"run.sum":172,"succeeded":6,"wait.20":3,"run.9":1,"run.12":2,"wait.21":2,"run.19":1,"run.14":1,"wait.16":1,"run.10":1}'),
('2027-01-01 08:20:30+00', '10000', 'default', 'throttle', '@mailbox', '', '{"starts":4,"held":102}'),
('2027-01-01 08:20:30+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":33}'),
('2027-01-01 08:20:30+00', '10000', 'default', 'type', 'Diary.write', 'default', '{"enqueued":4,"succeeded":4,"wait.20":3,"wait.sum":291,"run.9":1,"run.sum":102,"run.12":2,"wait.21":1,"run.19":1}'),
('2027-01-01 08:20:30+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.17":1,"wait.sum":44,"run.16":1,"run.sum":33}'),
('2027-01-01 08:20:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.21":1,"wait.sum":114,"run.14":1,"run.sum":37,"wait.16":1,"run.10":1}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'project', '', '', '{"enqueued":26,"wait.2":1,"wait.sum":1194,"run.16":2,"run.sum":182,"wait.8":1,"run.17":1,"succeeded":3,"wait.27":1,"run.4":1,"cancelled":1,"deadLettered":2,"wait.29":2,"run.9":1,"run.7":1,"wait.22":1,"failed":1,"wait.25":1,"run.18":1}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'throttle', '@mailbox', '', '{"starts":3,"held":123}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'throttle', 'credits', '', '{"peak":1,"limit":1,"starts":1,"held":7}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'throttle', 'site', '', '{"starts":1,"held":11}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Audit', 'default', '{"enqueued":1,"wait.2":1,"wait.sum":2,"run.16":1,"run.sum":37}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":1,"wait.27":1,"wait.sum":224,"run.4":1,"run.sum":4,"cancelled":1,"deadLettered":1}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Echo', 'night', '{"enqueued":1}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Fetch', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":323,"run.9":1,"run.sum":11}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Index', 'default', '{"enqueued":3}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Late', 'default', '{"enqueued":2}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Metered', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":358,"run.7":1,"run.sum":7}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Sync', 'default', '{"enqueued":1}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Till.relay', 'default', '{"enqueued":1,"wait.8":1,"wait.sum":9,"run.17":1,"run.sum":39}'),
('2027-01-01 08:20:30+00', '10000', 'shop', 'type', 'Till.ring', 'default', '{"enqueued":8,"succeeded":1,"wait.22":1,"wait.sum":278,"run.16":1,"run.sum":84,"failed":1,"wait.25":1,"run.18":1,"deadLettered":1}'),
('2027-01-01 08:20:30+00', '10000', 'vault', 'project', '', '', '{"enqueued":5,"succeeded":2,"wait.24":1,"wait.sum":502,"run.15":1,"run.sum":71,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1,"wait.26":1,"run.8":1}'),
('2027-01-01 08:20:30+00', '10000', 'vault', 'throttle', '@mailbox', '', '{"starts":1,"held":9}'),
('2027-01-01 08:20:30+00', '10000', 'vault', 'throttle', 'recipient', '', '{"peak":1,"limit":1,"starts":2,"held":62}'),
('2027-01-01 08:20:30+00', '10000', 'vault', 'type', 'Letter', 'default', '{"enqueued":3,"succeeded":1,"wait.24":1,"wait.sum":298,"run.15":1,"run.sum":62,"failed":1,"wait.25":1,"run.16":1,"deadLettered":1}'),
('2027-01-01 08:20:30+00', '10000', 'vault', 'type', 'Patient.move', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":204,"run.8":1,"run.sum":9}'),
('2027-01-01 08:22:40+00', '10000', '', 'project', '', '', '{"failed":1,"wait.63":1,"wait.sum":116335,"run.22":1,"run.sum":106}'),
('2027-01-01 08:22:40+00', '10000', '', 'type', '@alert', '@alerts', '{"failed":1,"wait.63":1,"wait.sum":116335,"run.22":1,"run.sum":106}'),
('2027-01-01 08:22:40+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.10":1,"wait.sum":320,"run.1":1,"run.sum":34,"wait.11":1,"run.4":2,"wait.4":1,"run.5":3,"wait.20":1,"failed":3,"wait.16":1,"run.9":1,"deadLettered":3,"wait.21":1,"wait.22":1}'),
('2027-01-01 08:22:40+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":24}'),
('2027-01-01 08:22:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.10":1,"wait.sum":31,"run.1":1,"run.sum":10,"wait.11":1,"run.4":1,"wait.4":1,"run.5":1}'),
('2027-01-01 08:22:40+00', '10000', 'default', 'type', 'Partner', 'default', '{"succeeded":1,"wait.20":1,"wait.sum":289,"run.4":1,"run.sum":24,"failed":3,"wait.16":1,"run.9":1,"deadLettered":3,"wait.21":1,"run.5":2,"wait.22":1,"enqueued":5}'),
('2027-01-01 08:30:00+00', '300000', '', 'project', '', '', '{"failed":1,"wait.73":1,"wait.sum":652122,"run.18":1,"run.sum":49}'),
('2027-01-01 08:30:00+00', '300000', '', 'type', '@alert', '@alerts', '{"failed":1,"wait.73":1,"wait.sum":652122,"run.18":1,"run.sum":49}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":27,"wait.26":2,"wait.sum":662987,"run.8":4,"run.sum":155,"wait.27":2,"run.9":2,"succeeded":8,"wait.23":1,"run.6":3,"wait.28":3,"run.7":2,"run.3":1,"failed":3,"wait.19":2,"wait.20":2,"run.13":1,"run.11":2,"wait.25":2,"run.5":2,"wait.21":1,"wait.3":1,"run.4":2,"wait.7":1,"wait.16":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":10}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":13}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":13}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":28,"waited":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.3":1,"wait.sum":10,"run.4":1,"run.sum":13,"wait.7":1,"run.8":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.26":1,"wait.sum":444,"run.8":1,"run.sum":18,"wait.27":1,"run.9":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"wait.28":1,"wait.sum":354,"run.5":2,"run.sum":10,"enqueued":1,"wait.21":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.23":1,"wait.sum":126,"run.6":1,"run.sum":6}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.28":2,"wait.sum":533,"run.7":1,"run.sum":10,"run.3":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.19":1,"wait.sum":59,"run.8":1,"run.sum":8}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":73,"run.13":1,"run.sum":20}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":240,"run.11":1,"run.sum":14}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.16":1,"wait.sum":660540,"run.11":1,"run.sum":28,"deadLettered":2,"wait.19":1,"run.4":1,"succeeded":1,"wait.73":1,"run.9":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.25":2,"wait.sum":328,"run.6":1,"run.sum":13,"run.7":1}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.26":1,"wait.sum":211,"run.8":1,"run.sum":9}'),
('2027-01-01 08:30:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":69,"run.6":1,"run.sum":6}'),
('2027-01-01 08:33:40+00', '10000', '', 'project', '', '', '{"failed":1,"wait.73":1,"wait.sum":652122,"run.18":1,"run.sum":49}'),
('2027-01-01 08:33:40+00', '10000', '', 'type', '@alert', '@alerts', '{"failed":1,"wait.73":1,"wait.sum":652122,"run.18":1,"run.sum":49}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'project', '', '', '{"enqueued":27,"wait.26":2,"wait.sum":662987,"run.8":4,"run.sum":155,"wait.27":2,"run.9":2,"succeeded":8,"wait.23":1,"run.6":3,"wait.28":3,"run.7":2,"run.3":1,"failed":3,"wait.19":2,"wait.20":2,"run.13":1,"run.11":2,"wait.25":2,"run.5":2,"wait.21":1,"wait.3":1,"run.4":2,"wait.7":1,"wait.16":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":10}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":13}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":13}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":28,"waited":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.3":1,"wait.sum":10,"run.4":1,"run.sum":13,"wait.7":1,"run.8":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.26":1,"wait.sum":444,"run.8":1,"run.sum":18,"wait.27":1,"run.9":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Banned', 'default', '{"wait.28":1,"wait.sum":354,"run.5":2,"run.sum":10,"enqueued":1,"wait.21":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.23":1,"wait.sum":126,"run.6":1,"run.sum":6}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.28":2,"wait.sum":533,"run.7":1,"run.sum":10,"run.3":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.19":1,"wait.sum":59,"run.8":1,"run.sum":8}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":73,"run.13":1,"run.sum":20}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":240,"run.11":1,"run.sum":14}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.16":1,"wait.sum":660540,"run.11":1,"run.sum":28,"deadLettered":2,"wait.19":1,"run.4":1,"succeeded":1,"wait.73":1,"run.9":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.25":2,"wait.sum":328,"run.6":1,"run.sum":13,"run.7":1}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.26":1,"wait.sum":211,"run.8":1,"run.sum":9}'),
('2027-01-01 08:33:40+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":69,"run.6":1,"run.sum":6}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2d045-9d14-7000-b75d-5bb8f3a0d770'),
('alerted', '01a2d045-9d14-7000-b75d-5bb8f3a0d770'),
('alerted', '01a2d045-9d4c-7001-b8e8-cdb7bf57479e'),
('alerted', '01a2d045-9d51-7000-b113-66f7a0e98322'),
('alerted', '01a2d056-32f3-7011-8c39-dc1fe676c436'),
('alerted', '01a2d056-32f3-7013-ad08-85206ae689b3'),
('alerted', '01a2d056-32f3-7014-8ac5-c3bcc466966c'),
('alerted', '01a2d056-32f3-701d-87d3-64e064afc07e'),
('alerted', '01a2d056-32f3-701e-8935-a6e33a1df9c4'),
('key', 'sp_test_sk_b5edda8b7cf9c8a51096323e34b9ecd8170ecb2d1d0fa6ca0cc4ae77fc130983'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_b1be4b69d7c65b2f403b1f47ea1530ec4c537794be49ee7f2aa6c1c4fe838fe8'),
('succeeded', '01a2d045-9d1e-7000-87b8-a34a5c42e245'),
('succeeded', '01a2d045-9d2a-7000-9b42-d7efc5087e22'),
('succeeded', '01a2d045-9d37-7000-90e9-e57d04fb6a8d'),
('succeeded', '01a2d045-9d3a-7000-88eb-33ab223243e1'),
('succeeded', '01a2d045-9d3a-7001-b926-a0c42f3f586f'),
('succeeded', '01a2d045-9d3a-7002-ae39-ab88e2389c67'),
('succeeded', '01a2d045-9d4c-7000-9ff7-7086c6af65f0'),
('succeeded', '01a2d045-9d51-7001-8e7f-5fa2cf7f1a6c'),
('succeeded', '01a2d045-9d59-7000-b826-845b05873d25'),
('succeeded', '01a2d045-9e5d-7000-9379-3d7faf7974bb'),
('succeeded', '01a2d045-9ee0-7000-a327-23b055d4e7f6'),
('succeeded', '01a2d045-9f22-7000-964e-c8a0632620b5'),
('succeeded', '01a2d045-a30b-7000-b989-b65b51d4b1a9'),
('succeeded', '01a2d045-a4a7-7000-bc90-f24165e9de2d'),
('succeeded', '01a2d045-a4a7-7001-9a5e-2b0f4c47751a'),
('succeeded', '01a2d045-a4a7-7002-a894-1f7592dcdbe9'),
('succeeded', '01a2d045-a5c6-7000-a67b-d3f962ddd92d'),
('succeeded', '01a2d045-a62a-7000-899b-fcf6f05b7178'),
('succeeded', '01a2d045-a62a-7001-859f-1efab0e4d33a'),
('succeeded', '01a2d045-a62a-7002-a899-84f1815ea0a5'),
('succeeded', '01a2d045-a843-7000-9d69-b8e87cb881d1'),
('succeeded', '01a2d045-a970-7000-8e38-5e9ad0977178'),
('succeeded', '01a2d045-aa28-7000-8823-7b5df227a1fb'),
('succeeded', '01a2d045-ab24-7000-9aa8-306564024c4a'),
('succeeded', '01a2d045-ac1f-7000-9f00-544ba2023d1d'),
('succeeded', '01a2d045-ad11-7000-b80c-f8ceadaaa7b4'),
('succeeded', '01a2d045-add8-7000-b62b-52f73f338a2c');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('35009', '01a2d045-afeb-7000-99fa-e7737ed98c13', 'false', 'vault@mailboxPatient/p-1', '1'),
('36865', '01a2d045-b458-7000-9501-88d68e4d3d28', 'true', 'shop@mailboxTill/frozen', '1'),
('36929', '01a2d045-b45e-7000-83da-3fd457909474', 'false', 'shop@mailboxTill/frozen', '1'),
('40001', '01a2d045-b70e-7000-a477-53c77a8fd155', 'true', 'shop@mailboxTill/busy', '1'),
('40129', '01a2d045-b737-7000-a47c-ff045c6eb479', 'false', 'shop@mailboxTill/busy', '1'),
('40385', '01a2d045-b77e-7000-9a3e-1ed07c70a56b', 'false', 'shop@mailboxTill/busy', '1'),
('40705', '01a2d045-b7cf-7000-bf1e-524e0f436e39', 'true', 'shop@mailboxTill/other', '1'),
('40833', '01a2d045-b7e9-7000-b40c-8504f53a9589', 'false', 'shop@mailboxTill/busy', '1'),
('47298', '01a2d056-32f3-702f-8228-b194a323177a', 'true', 'defaultmemory', '5'),
('50817', '01a2d056-32f3-703e-bbb8-df89994c89b6', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

insert into spoor_frozen.receipts (key, at, reply) overriding system value values
('714e80c7-be93-8552-8bc8-923862dafde2', '2027-01-01 08:33:42.225+00', '{"changed":1}');

delete from spoor_frozen.replacements;

insert into spoor_frozen.replacements (job, successor) overriding system value values
('01a2d056-32f3-7007-90c7-b3323c1c7da2', '01a2d056-32f3-7043-b5ed-57209b525c32');

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299798606', '1798795238700', '7', 'acme', ''),
('299798737', '1798796022162', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 08:02:42.169572+00'),
('default', '70', '70', '2027-01-01 08:02:41.901837+00'),
('shop', '5', '5', '2027-01-01 08:02:39.373697+00'),
('vault', '8', '8', '2027-01-01 08:02:38.009277+00');

delete from spoor_frozen.schedule_notes;

insert into spoor_frozen.schedule_notes (job, at, ran_for, project, schedule, outcome) overriding system value values
('01a2d056-32f3-700b-b5fd-9b80e3879ec1', '2027-01-01 08:33:42.218+00', '0', 'shop', 'yearly', 'cancelled');

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 08:02:25.280824+00'),
('2', 'false', '2027-01-01 08:02:25.280824+00'),
('3', 'false', '2027-01-01 08:02:25.280824+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2d056-32f3-7034-9461-8e5f3db5351e', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798792422193}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped, key_ids, threads) overriding system value values
('01a2d045-b642-7000-98ef-f95b7ae5627d', 'shop', 'shop-1', 'default', 'localhost', '7095', '10', '{Echo,Metered,Audit,Sync,Fetch,Index,Till.ring,Till.relay}', NULL, '00:00:02', '2027-01-01 08:20:39.31+00', '2027-01-01 08:33:44.007+00', NULL, 'false', 'true', '{}', '{}'),
('01a2d056-32f3-703d-bf6c-e0ae4033075b', 'default', 'web-1', 'default', 'localhost', '7095', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Banned,Priced,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 08:33:41.882+00', '2027-01-01 08:33:43.885+00', NULL, 'false', 'true', '{}', '{}'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 08:33:42.141+00', '2027-01-01 08:33:44.179+00', NULL, 'true', 'false', '{}', '{}');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2d056-32f3-7042-b8d8-e7b743992859', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 09:03:42.183+00', '2027-01-01 08:33:44.183+00');

alter sequence spoor_frozen.enqueue_requests_seq_seq restart with 7;

alter sequence spoor_frozen.flow_notes_id_seq restart with 2;

alter sequence spoor_frozen.positions restart with 51842;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
