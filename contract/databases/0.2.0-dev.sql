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

create table "spoor_frozen".replacements (
  job uuid primary key,
  successor uuid not null
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create table "spoor_frozen".receipts (
  key uuid primary key,
  at timestamptz not null,
  reply text
) with (
  autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_cost_limit = 2000,
  vacuum_index_cleanup = on, vacuum_truncate = false
);

create index receipts_at on "spoor_frozen".receipts (at);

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
        "project" text, "type" text, "queue" text, "priority" integer, "maxAttempts" integer, "restart" boolean, "tags" text[], "traceId" text, "spawnedBy" uuid, "holds" text[], "line" integer, "parents" uuid[], "awaiting" text[], "source" uuid, "releaseDelay" float8, "batches" uuid[], "watched" boolean, "schedule" text, "idempotencyKey" text[], "uniqueKey" text[], "gates" text[], "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], extras text[], lows integer[], highs integer[]
      )
    ), job as (
      select member.id as id, position + nth - 1 as seq, 1 as version, coalesce(state, case when run_at > now then 'scheduled' else 'pending' end) as state, case when state is not null then reason when run_at > now then 'delay' end as reason, now as enqueued_at, run_at as run_at, ends_at as deadline, unique_until as unique_until, series."project" as project, series."type" as type, series."queue" as queue, series."priority" as priority, series."maxAttempts" as max_attempts, series."restart" as restart, series."tags" as tags, series."traceId" as trace_id, series."spawnedBy" as spawned_by, series."holds" as holds, series."line" as line, series."parents" as parents, series."awaiting" as awaiting, series."source" as source, series."releaseDelay" as release_delay, series."batches" as batches, series."watched" as watched, series."schedule" as schedule, member.idempotency_key::text as idempotency_key, member.unique_key::text as unique_key, member.gates::text[] as gates from series, unnest(ids, series."idempotencyKey", series."uniqueKey", series."gates") with ordinality as member (id, idempotency_key, unique_key, gates, nth)
    ), logged as (
  insert into "spoor_frozen".log (position, at, project, kind, type, version, data, stream, previous, body)
  select position, at, project, 'job', type, version, data, stream, previous, body from (
    select position, at, project, 'Enqueued' as type, 1 as version, case when extras[1] is null then data else (left(data::text, -1) || ',' || substr(extras[1], 2))::json end as data, streams[1] as stream,
      null::bigint as previous, bodies[1] as body
    from (
    select position, now as at, project, data::json, lows, highs, ids as streams, payloads as bodies, extras from series) block) single),
    projected as (insert into "spoor_frozen".jobs (id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates, head) select id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates, seq from job returning id) , "also_0" as (
  insert into "spoor_frozen".permits (gate, held, seq, job)
  select gate, false, seq, id from job, unnest(gates, holds) as permit (gate, hold)
  where 'place' = any(holds) and hold = 'place' and awaiting is null and (run_at <= enqueued_at or gate ~ '\x1F.*\x1F'))
    select round(date_part('epoch', (select "spoor_frozen".clock())) * 1000) as now, 0 as value 
    where "spoor_frozen".refuse_finished(array(table projected))
  into statement_row;
  return json_build_object('id', pg_current_xact_id()::text, 'row', statement_row)::text;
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

drop function "spoor_frozen".convert_log;

drop table "spoor_frozen".log_conversion, "spoor_frozen".events_unpacked;

insert into "spoor_frozen".spoor_migrations (version, additive) values (3, false);

create table spoor_frozen.notes (topic text not null, value text not null);

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2ce70-24ca-7000-bfd8-58c8386177f9', '01a2ce70-2513-7000-95e4-a1edcbf094f5', 'success'),
('01a2ce70-2602-7000-9b85-39e4afa0a203', '01a2ce70-2604-7000-a116-dad3b6e32fae', 'success'),
('01a2ce70-2cf2-7000-a6d9-1fc34647b350', '01a2ce70-25f6-7000-bb9d-f37e2d8bbff3', 'any');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798760737571,"override":{},"paused":null}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-01 23:45:40.655+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798847140655,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798760740655}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-30 23:45:37.498+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798760737498,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798760737713,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798759760715,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798759760715,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798760613798,"pendingRule":null,"fault":null,"last":{"tickAt":1798760313798,"jobId":"01a2ce6f-f9f7-7000-9e0a-c58b5259487b","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-01 23:58:47.209+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798847927209,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798761527209}'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2026-12-31 23:59:19.436+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2ce70-335d-7000-91bc-6f0a38f502b3","run":0,"until":1798761559436,"length":30000}]}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798759760715,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798760855843,"pendingRule":null,"fault":null,"last":{"tickAt":1798760734705,"jobId":"01a2ce6f-fde8-7000-a0a1-b43188af4744","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 00:08:45.102+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798762125102,"spreadUntil":1798761523943,"noticedUntil":0,"changedAt":1798761525102}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-01 23:58:45.881+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798847925881,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798761525881}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 00:58:46.015+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798765126015,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2027-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798760737571,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1798761600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9d945ff8-8245-8ed2-8115-9a19db82a3b7', '2', '0', NULL, NULL, 'acme', 'key', 'bea10b26589ce4ec50c6260144415f1d2c32bc25d6cba24c2951403b64a4a69c', '{"id":"key_424807a885c9692b","label":"thumbnails","hint":"sp_test_sk_…5507","createdAt":1798760737851,"revokedAt":null}'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2026-12-31 23:59:19.436+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2ce70-335d-7000-91bc-6f0a38f502b3","run":0,"until":1798761559436,"length":30000}]}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2027-01-01 23:45:40.404+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798760737571,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798847140404,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a81e0d2e-82b6-8143-861b-d7c4ad786d86', '2', '0', NULL, NULL, 'acme', 'key', '5da8922121fc37cf7ac797cbbae83a585129baadcda211f350a1d0932cff2478', '{"id":"key_5a7353473f2a7941","label":null,"hint":"sp_test_sk_…57e2","createdAt":1798760737796,"revokedAt":1798760737944}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '3', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798759760715,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798761525585}}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-01 23:58:45.94+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798847925940,"changedAt":1798761525940}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-01 23:58:46.866+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798847926866,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798761526866}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798759760715,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-01-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1830297600000,2600,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798759766002}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798759760715,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798759760715,"override":{},"paused":null}'),
('d384a1ad-6e63-8632-8505-af1d26caea17', '2', '0', NULL, NULL, 'acme', 'quota', '13', '{"used" : 2, "until" : 1798761600000}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798759760715,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798759760715,"override":{},"paused":null}');

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '18881', '2026-12-31 23:29:26.039+00', '2026-12-31 23:29:28.14+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:31:28.934+00', '2026-12-31 23:31:29.004+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22209'),
('01a2ce6f-d81f-7000-8f51-4100f9a5294b', '18945', '2026-12-31 23:29:26.06+00', '2026-12-31 23:29:26.091+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:29:26.677+00', '2026-12-31 23:29:26.698+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '19905'),
('01a2ce6f-d866-7000-9830-e827c9d55fea', '19073', '2026-12-31 23:29:26.121+00', '2026-12-31 23:30:26.121+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:31:29.059+00', '2026-12-31 23:31:29.154+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22401'),
('01a2ce6f-d876-7000-b393-ab32e432b3db', '19137', '2026-12-31 23:29:26.162+00', '2026-12-31 23:31:29.265+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2026-12-31 23:31:29.313+00', '2026-12-31 23:31:29.912+00', NULL, NULL, NULL, '01a2ce6fd8767000b393ab32e432b3db', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce6f-d866-7000-9830-e827c9d55fea}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '23489'),
('01a2ce6f-d876-7001-bdf6-a4c2a6e79878', '19201', '2026-12-31 23:29:26.162+00', '2026-12-31 23:31:29.372+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:31:29.692+00', '2026-12-31 23:31:29.726+00', NULL, NULL, NULL, '01a2ce6fd8767000b393ab32e432b3db', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce6f-d876-7000-b393-ab32e432b3db}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23169'),
('01a2ce6f-d876-7002-9418-d9ce7ddd2054', '19202', '2026-12-31 23:29:26.162+00', '2026-12-31 23:31:29.372+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:31:29.833+00', '2026-12-31 23:31:29.873+00', NULL, NULL, NULL, '01a2ce6fd8767000b393ab32e432b3db', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce6f-d876-7000-b393-ab32e432b3db}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23361'),
('01a2ce6f-d8b5-7000-ae5f-70d25c824a52', '19329', '2026-12-31 23:29:26.209+00', '2026-12-31 23:29:26.209+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:29:26.798+00', '2026-12-31 23:29:26.899+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20161'),
('01a2ce6f-d8b5-7001-a8d1-2eb3cb130383', '19330', '2026-12-31 23:29:26.209+00', '2026-12-31 23:29:26.209+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2026-12-31 23:29:27.02+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20289'),
('01a2ce6f-d8d3-7000-8f46-4cc2b6320233', '19393', '2026-12-31 23:29:26.238+00', '2026-12-31 23:29:26.238+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:29:27.139+00', '2026-12-31 23:29:27.232+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21697'),
('01a2ce6f-d8d3-7001-83b6-da372db94283', '19394', '2026-12-31 23:29:26.238+00', '2026-12-31 23:29:26.238+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:31:28.553+00', '2026-12-31 23:31:28.803+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22017'),
('01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '19457', '2026-12-31 23:29:26.261+00', '2026-12-31 23:33:30.975+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:33:31.014+00', '2026-12-31 23:33:31.337+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, '22913'),
('01a2ce6f-daed-7000-9d17-86a86e1267db', '19969', '2026-12-31 23:29:26.767+00', '2026-12-31 23:29:26.767+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:29:27.058+00', '2026-12-31 23:29:27.09+00', NULL, NULL, NULL, '01a2ce6fd7f47000bbd5ae43e75f12ee', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20417'),
('01a2ce6f-dc9f-7000-9b77-8bade0972a90', '20545', '2026-12-31 23:29:27.207+00', '2026-12-31 23:29:27.207+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:29:27.425+00', '2026-12-31 23:29:27.456+00', NULL, NULL, NULL, '01a2ce6fd8b57001a8d12eb3cb130383', '01a2ce6f-d8b5-7001-a8d1-2eb3cb130383', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20929'),
('01a2ce6f-dd8b-7000-aa0d-d07b60e4d135', '20865', '2026-12-31 23:29:27.442+00', '2026-12-31 23:29:27.442+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:29:27.825+00', '2026-12-31 23:29:27.84+00', NULL, NULL, NULL, '01a2ce6fd8d370008f464cc2b6320233', '01a2ce6f-d8d3-7000-8f46-4cc2b6320233', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21505'),
('01a2ce6f-e491-7000-9610-10364dd1ca25', '22529', '2026-12-31 23:31:29.235+00', '2026-12-31 23:31:29.235+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:31:29.618+00', '2026-12-31 23:31:29.671+00', NULL, NULL, NULL, '01a2ce6fd7f47000bbd5ae43e75f12ee', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23041'),
('01a2ce6f-e9e7-7000-b6f5-a71ca72075ce', '23809', '2026-12-31 23:33:30.623+00', '2026-12-31 23:33:30.623+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-31 23:33:30.906+00', NULL, NULL, NULL, '01a2ce6fd8e87000b608b7fc88cf53e9', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2ce6f-e9e7-7001-abd4-b482f7a33cbc', '23873', '2026-12-31 23:33:30.623+00', '2026-12-31 23:33:30.623+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:33:30.784+00', '2026-12-31 23:33:30.796+00', NULL, NULL, NULL, '01a2ce6fd8e87000b608b7fc88cf53e9', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce6f-e9e7-7000-b6f5-a71ca72075ce}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24129'),
('01a2ce6f-e9e7-7002-87eb-848dfbabe478', '23874', '2026-12-31 23:33:30.623+00', '2026-12-31 23:33:30.623+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:33:30.863+00', '2026-12-31 23:33:30.883+00', NULL, NULL, NULL, '01a2ce6fd8e87000b608b7fc88cf53e9', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce6f-e9e7-7000-b6f5-a71ca72075ce}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24321'),
('01a2ce6f-ee5c-7000-9164-db25ba0caed5', '24833', '2026-12-31 23:33:31.749+00', '2026-12-31 23:33:32.816+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:33:32.92+00', '2026-12-31 23:33:33.323+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2ce6f-f032-7000-8621-a1bb95f44134', '25409', '2026-12-31 23:33:32.239+00', '2026-12-31 23:33:32.239+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-31 23:33:32.69+00', NULL, NULL, NULL, '01a2ce6fee5c70009164db25ba0caed5', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '26049'),
('01a2ce6f-f032-7001-aef4-96b36b70bdf5', '25473', '2026-12-31 23:33:32.239+00', '2026-12-31 23:33:32.239+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:33:32.552+00', '2026-12-31 23:33:32.561+00', NULL, NULL, NULL, '01a2ce6fee5c70009164db25ba0caed5', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce6f-f032-7000-8621-a1bb95f44134}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2ce6f-f032-7002-b182-7861896ba010', '25474', '2026-12-31 23:33:32.239+00', '2026-12-31 23:33:32.239+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:33:32.623+00', '2026-12-31 23:33:32.667+00', NULL, NULL, NULL, '01a2ce6fee5c70009164db25ba0caed5', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce6f-f032-7000-8621-a1bb95f44134}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25921'),
('01a2ce6f-f9a2-7000-a8e7-58e03ffe179f', '27073', '2026-12-31 23:39:34.631+00', '2026-12-31 23:39:34.631+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:39:34.678+00', '2026-12-31 23:39:34.756+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27649'),
('01a2ce6f-fde8-7000-a0a1-b43188af4744', '27905', '2026-12-31 23:45:35.731+00', '2026-12-31 23:45:35.731+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:45:35.786+00', '2026-12-31 23:45:35.913+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28353'),
('01a2ce70-00a6-7000-affd-85ca1c738b6e', '28609', '2026-12-31 23:45:36.423+00', '2026-12-31 23:45:36.423+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:45:36.725+00', '2026-12-31 23:45:36.9+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28929'),
('01a2ce70-0788-7000-8297-8ff5ecb14410', '29889', '2026-12-31 23:45:38.251+00', '2026-12-31 23:45:38.251+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2026-12-31 23:45:40.051+00', '2026-12-31 23:45:40.157+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30465'),
('01a2ce70-158f-7000-96da-142b9edf54ba', '31233', '2026-12-31 23:47:41.792+00', '2026-12-31 23:47:41.792+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:47:42.079+00', '2026-12-31 23:47:42.152+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31425'),
('01a2ce70-158f-7001-b9b4-8c9aabfa284c', '31234', '2026-12-31 23:47:41.792+00', '2026-12-31 23:47:41.792+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:47:42.263+00', '2026-12-31 23:47:42.315+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31681'),
('01a2ce70-158f-7002-a2a3-1d77ff4e3a80', '31235', '2026-12-31 23:47:41.792+00', '2026-12-31 23:47:41.792+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:47:42.466+00', '2026-12-31 23:47:42.571+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31937'),
('01a2ce70-158f-7003-a6cc-9829935823f6', '31236', '2026-12-31 23:47:41.792+00', '2026-12-31 23:47:41.792+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:47:42.789+00', '2026-12-31 23:47:42.917+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32385'),
('01a2ce70-158f-7004-9926-1d8943e8049a', '31237', '2026-12-31 23:47:41.792+00', '2026-12-31 23:47:41.792+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:58:43.909+00', '2026-12-31 23:58:43.943+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33153'),
('01a2ce70-17af-7000-bd98-4f1f6871a2f6', '31617', '2026-12-31 23:47:42.33+00', '2026-12-31 23:47:42.33+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:47:42.611+00', '2026-12-31 23:47:42.649+00', NULL, NULL, NULL, '01a2ce70158f700096da142b9edf54ba', '01a2ce70-158f-7000-96da-142b9edf54ba', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2ce70-1a04-7000-96f1-87ed6977a6bb', '32257', '2026-12-31 23:47:42.919+00', '2026-12-31 23:47:42.919+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:47:43.211+00', '2026-12-31 23:47:43.248+00', NULL, NULL, NULL, '01a2ce70158f7002a2a31d77ff4e3a80', '01a2ce70-158f-7002-a2a3-1d77ff4e3a80', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32705'),
('01a2ce70-1b12-7000-8170-5998ee90473f', '32577', '2026-12-31 23:47:43.189+00', '2026-12-31 23:47:43.189+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:47:43.272+00', '2026-12-31 23:47:43.287+00', NULL, NULL, NULL, '01a2ce70158f7003a6cc9829935823f6', '01a2ce70-158f-7003-a6cc-9829935823f6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32833'),
('01a2ce70-1f95-7000-91d7-545bc1159497', '33281', '2026-12-31 23:58:44.356+00', '2026-12-31 23:58:44.356+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:58:44.853+00', '2026-12-31 23:58:44.906+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33473'),
('01a2ce70-1f95-7001-8046-5a72b4bcd737', '33282', '2026-12-31 23:58:44.356+00', '2026-12-31 23:58:44.356+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:58:45.025+00', '2026-12-31 23:58:45.102+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33793'),
('01a2ce70-2274-7000-bb0a-6fa9354492b8', '33665', '2026-12-31 23:58:45.083+00', '2026-12-31 23:58:45.083+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:58:45.174+00', '2026-12-31 23:58:45.205+00', NULL, NULL, NULL, '01a2ce701f95700091d7545bc1159497', '01a2ce70-1f95-7000-91d7-545bc1159497', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33985'),
('01a2ce70-231e-7000-9b8c-c3ea472b4ed8', '34049', '2026-12-31 23:58:45.248+00', '2026-12-31 23:58:45.248+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:58:45.279+00', '2026-12-31 23:58:45.309+00', NULL, NULL, NULL, '01a2ce701f95700180465a72b4bcd737', '01a2ce70-1f95-7001-8046-5a72b4bcd737', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34177'),
('01a2ce70-2569-7000-a60e-823152564c65', '34881', '2026-12-31 23:58:45.846+00', '2026-12-31 23:58:45.846+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:58:46.866+00', '2026-12-31 23:58:46.937+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36545'),
('01a2ce70-2585-7000-a842-4c4c6f5d7b29', '35073', '2026-12-31 23:58:45.893+00', '2026-12-31 23:58:45.893+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:58:47.209+00', '2026-12-31 23:58:47.27+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36801'),
('01a2ce70-2602-7001-b624-bc9984e50ce5', '35457', '2026-12-31 23:58:45.995+00', '2026-12-31 23:58:45.995+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:58:48.06+00', '2026-12-31 23:58:48.095+00', NULL, NULL, NULL, '01a2ce70260270009b8539e4afa0a203', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce70-2602-7000-9b85-39e4afa0a203}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37505'),
('01a2ce70-2625-7000-a8d4-c4471fda1953', '35777', '2026-12-31 23:58:46.025+00', '2026-12-31 23:58:46.025+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:58:48.419+00', '2026-12-31 23:58:48.453+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37761'),
('01a2ce70-3419-7000-b535-41b3d6b107b4', '38337', '2026-12-31 23:58:49.595+00', '2026-12-31 23:58:49.595+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2026-12-31 23:58:49.635+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38465');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2026-12-31 23:29:20.715+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('461', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('616', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('616', '0', '0', '2026-12-31 23:29:20.715+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 00:08:45.102+00', 'defaultpartner'),
('2027-01-01 23:58:46.866+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '1', '1', '2026-12-31 23:29:27.475+00', 'Info', 'Starting'),
('01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '2', '1', '2026-12-31 23:31:29.139+00', 'Info', 'Starting'),
('01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '3', '1', '2026-12-31 23:33:30.508+00', 'Info', 'Starting'),
('01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '4', '1', '2026-12-31 23:33:31.043+00', 'Info', 'Starting'),
('01a2ce6f-ee5c-7000-9164-db25ba0caed5', '1', '1', '2026-12-31 23:33:32.018+00', 'Info', 'Starting'),
('01a2ce6f-ee5c-7000-9164-db25ba0caed5', '2', '1', '2026-12-31 23:33:32.952+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value) overriding system value values
('01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '4', '0.5'),
('01a2ce6f-ee5c-7000-9164-db25ba0caed5', '2', '0.5');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2ce6f-f9f7-7000-9e0a-c58b5259487b', '27393', '2026-12-31 23:39:34.712+00', '2026-12-31 23:39:34.712+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27393'),
('01a2ce70-0f97-7000-bbe4-eba25292d5b4', '30529', '2026-12-31 23:45:40.261+00', '2026-12-31 23:58:53.822+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2026-12-31 23:45:40.655+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, '33025'),
('01a2ce70-2438-7000-b998-de9989c68482', '34241', '2026-12-31 23:58:45.544+00', '2026-12-31 23:58:45.544+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35841'),
('01a2ce70-2451-7000-8449-a6158637b245', '34305', '2026-12-31 23:58:45.556+00', '2026-12-31 23:58:45.556+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34305'),
('01a2ce70-249c-7000-be6d-26c06594bac8', '34433', '2026-12-31 23:58:45.661+00', '2026-12-31 23:58:45.661+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34433'),
('01a2ce70-24ca-7000-bfd8-58c8386177f9', '34497', '2026-12-31 23:58:45.732+00', '2027-01-01 23:58:45.732+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34625'),
('01a2ce70-2513-7000-95e4-a1edcbf094f5', '34561', '2026-12-31 23:58:45.767+00', '2026-12-31 23:58:45.767+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce70-24ca-7000-bfd8-58c8386177f9}', '{01a2ce70-24ca-7000-bfd8-58c8386177f9:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34561'),
('01a2ce70-2555-7000-bcf1-bd0e53e89b92', '34689', '2026-12-31 23:58:45.815+00', '2027-01-01 01:58:46.468+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2026-12-31 23:58:46.442+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35969'),
('01a2ce70-2561-7000-84e7-a3df3167d1d6', '34753', '2026-12-31 23:58:45.826+00', '2027-01-01 01:58:46.544+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2026-12-31 23:58:46.513+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36097'),
('01a2ce70-2564-7000-851c-ad6d5656b8cc', '34817', '2026-12-31 23:58:45.829+00', '2027-01-01 23:58:46.709+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2026-12-31 23:58:46.596+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, '36353'),
('01a2ce70-2579-7000-ab35-d4ade2484d66', '34945', '2026-12-31 23:58:45.855+00', '2026-12-31 23:58:45.855+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36609'),
('01a2ce70-25df-7000-bd57-d3e6dcf1498a', '35201', '2026-12-31 23:58:45.952+00', '2026-12-31 23:58:45.952+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:58:47.458+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '36929'),
('01a2ce70-25e1-7000-9c62-cc1f9234b939', '35265', '2026-12-31 23:58:45.954+00', '2026-12-31 23:58:45.954+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:58:47.647+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '37057'),
('01a2ce70-25f6-7000-bb9d-f37e2d8bbff3', '35329', '2026-12-31 23:58:45.982+00', '2026-12-31 23:58:45.982+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:58:47.747+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce70-2cf2-7000-a6d9-1fc34647b350:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2ce70-2cf2-7000-a6d9-1fc34647b350}', NULL, '37313'),
('01a2ce70-2602-7000-9b85-39e4afa0a203', '35393', '2026-12-31 23:58:45.995+00', '2026-12-31 23:58:45.995+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2ce70260270009b8539e4afa0a203', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '37569'),
('01a2ce70-2602-7002-a090-2fda8af11730', '35521', '2026-12-31 23:58:45.995+00', '2027-01-01 23:58:45.995+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2ce70260270009b8539e4afa0a203', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce70-2602-7000-9b85-39e4afa0a203}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35521'),
('01a2ce70-2604-7000-a116-dad3b6e32fae', '35585', '2026-12-31 23:58:45.995+00', '2026-12-31 23:58:45.995+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2ce70260270009b8539e4afa0a203', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce70-2602-7000-9b85-39e4afa0a203}', '{01a2ce70-2602-7000-9b85-39e4afa0a203:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35585'),
('01a2ce70-2cf2-7000-a6d9-1fc34647b350', '37185', '2026-12-31 23:58:47.793+00', '2027-01-01 01:58:47.793+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2ce7025f67000bb9df37e2d8bbff3', '01a2ce70-25f6-7000-bb9d-f37e2d8bbff3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37377'),
('01a2ce70-319e-7000-9915-90e8c4db902f', '37825', '2026-12-31 23:58:48.989+00', '2026-12-31 23:58:48.989+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2ce70-30f5-7000-a3af-6f96e8de937c', '2026-12-31 23:58:49.198+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37889'),
('01a2ce70-32b9-7000-9ef1-c90b38f66ba6', '37953', '2026-12-31 23:58:49.251+00', '2026-12-31 23:58:49.251+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38017'),
('01a2ce70-335d-7000-91bc-6f0a38f502b3', '38081', '2026-12-31 23:58:49.407+00', '2026-12-31 23:58:49.407+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38273'),
('01a2ce70-3505-7000-ab60-c67a14bfdc8a', '38529', '2026-12-31 23:58:49.863+00', '2026-12-31 23:58:49.863+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2026-12-31 23:58:50.212+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38657');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2026-12-31 23:29:26.016+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2026-12-31 23:58:45.921+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2026-12-31 23:58:50.004+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2026-12-31 23:58:45.717+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2026-12-31 23:29:26+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2026-12-31 23:45:37.967+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2026-12-31 23:58:45.944+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2026-12-31 23:29:20.742+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798759760715,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '763', '2026-12-31 23:29:20.926+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1089', '763', '2026-12-31 23:29:20.926+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1153', '763', '2026-12-31 23:29:20.926+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1217', '763', '2026-12-31 23:29:20.926+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1281', '763', '2026-12-31 23:29:20.926+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('129', '763', '2026-12-31 23:29:20.926+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798759760715,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '763', '2026-12-31 23:29:20.926+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1409', '763', '2026-12-31 23:29:20.926+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798759760715,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1473', '763', '2026-12-31 23:29:20.981+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798759760715,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1537', '763', '2026-12-31 23:29:20.981+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798761600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1601', '777', '2026-12-31 23:29:21.481+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1665', '779', '2026-12-31 23:29:21.51+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1729', '782', '2026-12-31 23:29:21.548+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1793', '787', '2026-12-31 23:29:21.582+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18561', '1372', '2026-12-31 23:29:25.963+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1830297600000,2560,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798759765963},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('1857', '792', '2026-12-31 23:29:21.661+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18625', '1375', '2026-12-31 23:29:25.971+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18689', '1377', '2026-12-31 23:29:25.988+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18753', '1380', '2026-12-31 23:29:25.998+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18817', '1381', '2026-12-31 23:29:26.002+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18881', '1383', '2026-12-31 23:29:26.039+00', NULL, '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('18945', '1389', '2026-12-31 23:29:26.06+00', NULL, '01a2ce6f-d81f-7000-8f51-4100f9a5294b', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('19009', '1391', '2026-12-31 23:29:26.091+00', '18945', '01a2ce6f-d81f-7000-8f51-4100f9a5294b', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('19073', '1396', '2026-12-31 23:29:26.121+00', NULL, '01a2ce6f-d866-7000-9830-e827c9d55fea', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('19137', '1400', '2026-12-31 23:29:26.162+00', NULL, '01a2ce6f-d876-7000-b393-ab32e432b3db', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce6fd8767000b393ab32e432b3db","after":[{"id":"01a2ce6f-d866-7000-9830-e827c9d55fea","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('19201', '1400', '2026-12-31 23:29:26.162+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce6fd8767000b393ab32e432b3db","after":[{"id":"01a2ce6f-d876-7000-b393-ab32e432b3db","on":"open"}],"batches":["01a2ce6f-d876-7000-b393-ab32e432b3db"]}', NULL, '{01a2ce6f-d876-7001-bdf6-a4c2a6e79878,01a2ce6f-d876-7002-9418-d9ce7ddd2054}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('1921', '797', '2026-12-31 23:29:21.713+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19265', '1400', '2026-12-31 23:29:26.174+00', '19073', '01a2ce6f-d866-7000-9830-e827c9d55fea', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('193', '763', '2026-12-31 23:29:20.926+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798759760715,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('19329', '1406', '2026-12-31 23:29:26.209+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2ce6f-d8b5-7000-ae5f-70d25c824a52,01a2ce6f-d8b5-7001-a8d1-2eb3cb130383}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('19393', '1408', '2026-12-31 23:29:26.238+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2ce6f-d8d3-7000-8f46-4cc2b6320233,01a2ce6f-d8d3-7001-83b6-da372db94283}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('19457', '1412', '2026-12-31 23:29:26.261+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('19521', '1415', '2026-12-31 23:29:26.29+00', '19457', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('19585', '1420', '2026-12-31 23:29:26.335+00', '19521', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('19649', '1432', '2026-12-31 23:29:26.516+00', '18881', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810"}', NULL, NULL, NULL, NULL, NULL),
('19713', '1435', '2026-12-31 23:29:26.594+00', '19649', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('19777', '1435', '2026-12-31 23:29:26.594+00', '19713', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('19841', '1441', '2026-12-31 23:29:26.677+00', '19009', '01a2ce6f-d81f-7000-8f51-4100f9a5294b', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810"}', NULL, NULL, NULL, NULL, NULL),
('1985', '801', '2026-12-31 23:29:21.734+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19905', '1443', '2026-12-31 23:29:26.698+00', '19841', '01a2ce6f-d81f-7000-8f51-4100f9a5294b', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('19969', '1446', '2026-12-31 23:29:26.767+00', NULL, '01a2ce6f-daed-7000-9d17-86a86e1267db', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce6fd7f47000bbd5ae43e75f12ee","spawnedBy":"01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee"}', E'{"jobId":"01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee","type":"Echo","queue":"default","at":1798759766594,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('20033', '1447', '2026-12-31 23:29:26.798+00', '19329', '01a2ce6f-d8b5-7000-ae5f-70d25c824a52', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('20097', '1447', '2026-12-31 23:29:26.798+00', '20033', '01a2ce6f-d8b5-7000-ae5f-70d25c824a52', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('20161', '1456', '2026-12-31 23:29:26.899+00', '20097', '01a2ce6f-d8b5-7000-ae5f-70d25c824a52', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20225', '1463', '2026-12-31 23:29:27.02+00', '19330', '01a2ce6f-d8b5-7001-a8d1-2eb3cb130383', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('20289', '1463', '2026-12-31 23:29:27.02+00', '20225', '01a2ce6f-d8b5-7001-a8d1-2eb3cb130383', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('20353', '1464', '2026-12-31 23:29:27.058+00', '19969', '01a2ce6f-daed-7000-9d17-86a86e1267db', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810"}', NULL, NULL, NULL, NULL, NULL),
('20417', '1467', '2026-12-31 23:29:27.09+00', '20353', '01a2ce6f-daed-7000-9d17-86a86e1267db', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20481', '1470', '2026-12-31 23:29:27.139+00', '19393', '01a2ce6f-d8d3-7000-8f46-4cc2b6320233', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('2049', '804', '2026-12-31 23:29:21.765+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1473', '2026-12-31 23:29:27.207+00', NULL, '01a2ce6f-dc9f-7000-9b77-8bade0972a90', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce6fd8b57001a8d12eb3cb130383","spawnedBy":"01a2ce6f-d8b5-7001-a8d1-2eb3cb130383"}', E'{"jobId":"01a2ce6f-d8b5-7001-a8d1-2eb3cb130383","type":"Transfer","queue":"default","at":1798759767020,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('20609', '1475', '2026-12-31 23:29:27.232+00', '20481', '01a2ce6f-d8d3-7000-8f46-4cc2b6320233', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('20673', '1475', '2026-12-31 23:29:27.232+00', '20609', '01a2ce6f-d8d3-7000-8f46-4cc2b6320233', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1481', '2026-12-31 23:29:27.33+00', '19394', '01a2ce6f-d8d3-7001-83b6-da372db94283', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('20801', '1483', '2026-12-31 23:29:27.425+00', '20545', '01a2ce6f-dc9f-7000-9b77-8bade0972a90', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810"}', NULL, NULL, NULL, NULL, NULL),
('20865', '1485', '2026-12-31 23:29:27.442+00', NULL, '01a2ce6f-dd8b-7000-aa0d-d07b60e4d135', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce6fd8d370008f464cc2b6320233","spawnedBy":"01a2ce6f-d8d3-7000-8f46-4cc2b6320233"}', E'{"jobId":"01a2ce6f-d8d3-7000-8f46-4cc2b6320233","type":"Ordered","queue":"default","at":1798759767232,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('20929', '1487', '2026-12-31 23:29:27.456+00', '20801', '01a2ce6f-dc9f-7000-9b77-8bade0972a90', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20993', '1489', '2026-12-31 23:29:27.469+00', '19585', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810"}', NULL, NULL, NULL, NULL, NULL),
('21057', '1491', '2026-12-31 23:29:27.495+00', '20993', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21121', '1497', '2026-12-31 23:29:27.544+00', '21057', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('2113', '809', '2026-12-31 23:29:21.796+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1502', '2026-12-31 23:29:27.601+00', '21121', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('21249', '1508', '2026-12-31 23:29:27.708+00', '21185', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('21313', '1509', '2026-12-31 23:29:27.732+00', '21249', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('21377', '1514', '2026-12-31 23:29:27.808+00', '21313', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798759827732,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('21441', '1516', '2026-12-31 23:29:27.825+00', '20865', '01a2ce6f-dd8b-7000-aa0d-d07b60e4d135', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-d971-7000-bf6e-20f1d142e810"}', NULL, NULL, NULL, NULL, NULL),
('21505', '1518', '2026-12-31 23:29:27.84+00', '21441', '01a2ce6f-dd8b-7000-aa0d-d07b60e4d135', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('21569', '1525', '2026-12-31 23:29:28.102+00', '19777', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('21633', '1526', '2026-12-31 23:29:28.14+00', '21569', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('21697', '1528', '2026-12-31 23:29:28.202+00', '20673', '01a2ce6f-d8d3-7000-8f46-4cc2b6320233', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('21761', '1528', '2026-12-31 23:29:28.258+00', '20737', '01a2ce6f-d8d3-7001-83b6-da372db94283', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('21825', '1546', '2026-12-31 23:31:28.553+00', '21761', '01a2ce6f-d8d3-7001-83b6-da372db94283', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-e12d-7000-8d7f-d66d1d4838cd","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('21889', '1547', '2026-12-31 23:31:28.578+00', '19265', '01a2ce6f-d866-7000-9830-e827c9d55fea', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('21953', '1552', '2026-12-31 23:31:28.796+00', '21377', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('22017', '1553', '2026-12-31 23:31:28.803+00', '21825', '01a2ce6f-d8d3-7001-83b6-da372db94283', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('22081', '1558', '2026-12-31 23:31:28.934+00', '21633', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2ce6f-e12d-7000-8d7f-d66d1d4838cd"}', NULL, NULL, NULL, NULL, NULL),
('22145', '1560', '2026-12-31 23:31:29.004+00', '22081', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22209', '1560', '2026-12-31 23:31:29.004+00', '22145', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22273', '1563', '2026-12-31 23:31:29.059+00', '21889', '01a2ce6f-d866-7000-9830-e827c9d55fea', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-e12d-7000-8d7f-d66d1d4838cd"}', NULL, NULL, NULL, NULL, NULL),
('22337', '1564', '2026-12-31 23:31:29.13+00', '21953', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2ce6f-e12d-7000-8d7f-d66d1d4838cd"}', NULL, NULL, NULL, NULL, NULL),
('22401', '1566', '2026-12-31 23:31:29.154+00', '22273', '01a2ce6f-d866-7000-9830-e827c9d55fea', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('22465', '1568', '2026-12-31 23:31:29.2+00', '22337', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22529', '1569', '2026-12-31 23:31:29.235+00', NULL, '01a2ce6f-e491-7000-9610-10364dd1ca25', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce6fd7f47000bbd5ae43e75f12ee","spawnedBy":"01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee"}', E'{"jobId":"01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee","type":"Echo","queue":"default","at":1798759889004,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22593', '1566', '2026-12-31 23:31:29.265+00', '19137', '01a2ce6f-d876-7000-b393-ab32e432b3db', '2', 'default', 'job', 'Released', '{"parent":"01a2ce6f-d866-7000-9830-e827c9d55fea"}', NULL, NULL, NULL, NULL, NULL),
('22657', '1566', '2026-12-31 23:31:29.313+00', '22593', '01a2ce6f-d876-7000-b393-ab32e432b3db', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('22721', '1574', '2026-12-31 23:31:29.35+00', '22465', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('22785', '1566', '2026-12-31 23:31:29.372+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2ce6f-d876-7000-b393-ab32e432b3db"}', NULL, '{01a2ce6f-d876-7001-bdf6-a4c2a6e79878,01a2ce6f-d876-7002-9418-d9ce7ddd2054}', '{19201,19202}', NULL, NULL),
('22849', '1575', '2026-12-31 23:31:29.387+00', '22721', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('22913', '1583', '2026-12-31 23:31:29.537+00', '22849', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798759949387}', NULL, NULL, NULL, NULL, NULL),
('22977', '1586', '2026-12-31 23:31:29.618+00', '22529', '01a2ce6f-e491-7000-9610-10364dd1ca25', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-e12d-7000-8d7f-d66d1d4838cd"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1590', '2026-12-31 23:31:29.671+00', '22977', '01a2ce6f-e491-7000-9610-10364dd1ca25', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23105', '1591', '2026-12-31 23:31:29.692+00', '22785', '01a2ce6f-d876-7001-bdf6-a4c2a6e79878', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-e12d-7000-8d7f-d66d1d4838cd"}', NULL, NULL, NULL, NULL, NULL),
('23169', '1593', '2026-12-31 23:31:29.726+00', '23105', '01a2ce6f-d876-7001-bdf6-a4c2a6e79878', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('23233', '1593', '2026-12-31 23:31:29.755+00', '22657', '01a2ce6f-d876-7000-b393-ab32e432b3db', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23297', '1601', '2026-12-31 23:31:29.833+00', '22786', '01a2ce6f-d876-7002-9418-d9ce7ddd2054', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-e12d-7000-8d7f-d66d1d4838cd"}', NULL, NULL, NULL, NULL, NULL),
('23361', '1602', '2026-12-31 23:31:29.873+00', '23297', '01a2ce6f-d876-7002-9418-d9ce7ddd2054', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('23425', '1602', '2026-12-31 23:31:29.912+00', '23233', '01a2ce6f-d876-7000-b393-ab32e432b3db', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23489', '1602', '2026-12-31 23:31:29.912+00', '23425', '01a2ce6f-d876-7000-b393-ab32e432b3db', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('23553', '1624', '2026-12-31 23:33:30.443+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('23617', '1627', '2026-12-31 23:33:30.498+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2ce6f-e8a6-7000-ad01-57f4fec32cbd"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1628', '2026-12-31 23:33:30.526+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23745', '1629', '2026-12-31 23:33:30.582+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('23809', '1630', '2026-12-31 23:33:30.623+00', NULL, '01a2ce6f-e9e7-7000-b6f5-a71ca72075ce', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce6fd8e87000b608b7fc88cf53e9","spawnedBy":"01a2ce6f-d8e8-7000-b608-b7fc88cf53e9","opened":true}', 'null', NULL, NULL, NULL, NULL),
('23873', '1630', '2026-12-31 23:33:30.623+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce6fd8e87000b608b7fc88cf53e9","spawnedBy":"01a2ce6f-d8e8-7000-b608-b7fc88cf53e9","batches":["01a2ce6f-e9e7-7000-b6f5-a71ca72075ce"]}', NULL, '{01a2ce6f-e9e7-7001-abd4-b482f7a33cbc,01a2ce6f-e9e7-7002-87eb-848dfbabe478}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('23937', '1630', '2026-12-31 23:33:30.644+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2ce6f-e9e7-7000-b6f5-a71ca72075ce","count":2}', '["01a2ce6f-e9e7-7001-abd4-b482f7a33cbc","01a2ce6f-e9e7-7002-87eb-848dfbabe478"]', NULL, NULL, NULL, NULL),
('24001', '1638', '2026-12-31 23:33:30.736+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2ce6f-e9e7-7000-b6f5-a71ca72075ce"]}', NULL, NULL, NULL, NULL, NULL),
('24065', '1640', '2026-12-31 23:33:30.784+00', '23873', '01a2ce6f-e9e7-7001-abd4-b482f7a33cbc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-e8a6-7000-ad01-57f4fec32cbd"}', NULL, NULL, NULL, NULL, NULL),
('24129', '1642', '2026-12-31 23:33:30.796+00', '24065', '01a2ce6f-e9e7-7001-abd4-b482f7a33cbc', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('24193', '1642', '2026-12-31 23:33:30.813+00', '23809', '01a2ce6f-e9e7-7000-b6f5-a71ca72075ce', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24257', '1646', '2026-12-31 23:33:30.863+00', '23874', '01a2ce6f-e9e7-7002-87eb-848dfbabe478', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-e8a6-7000-ad01-57f4fec32cbd"}', NULL, NULL, NULL, NULL, NULL),
('24321', '1648', '2026-12-31 23:33:30.883+00', '24257', '01a2ce6f-e9e7-7002-87eb-848dfbabe478', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('24385', '1648', '2026-12-31 23:33:30.906+00', '24193', '01a2ce6f-e9e7-7000-b6f5-a71ca72075ce', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24449', '1648', '2026-12-31 23:33:30.906+00', '24385', '01a2ce6f-e9e7-7000-b6f5-a71ca72075ce', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('24513', '1648', '2026-12-31 23:33:30.975+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '23', 'default', 'job', 'Released', '{"parent":"01a2ce6f-e9e7-7000-b6f5-a71ca72075ce"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1654', '2026-12-31 23:33:31.014+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2ce6f-e8a6-7000-ad01-57f4fec32cbd"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1656', '2026-12-31 23:33:31.074+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24705', '1662', '2026-12-31 23:33:31.29+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2ce6f-e9e7-7000-b6f5-a71ca72075ce","failed":0}', '[{"id":"01a2ce6f-e9e7-7001-abd4-b482f7a33cbc","result":"one"},{"id":"01a2ce6f-e9e7-7002-87eb-848dfbabe478","result":"two"}]', NULL, NULL, NULL, NULL),
('24769', '1664', '2026-12-31 23:33:31.337+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('24833', '1672', '2026-12-31 23:33:31.749+00', NULL, '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2ce6f-d8e8-7000-b608-b7fc88cf53e9","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('24897', '1672', '2026-12-31 23:33:31.764+00', NULL, '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9', '28', 'default', 'job', 'Replayed', '{"as":"01a2ce6f-ee5c-7000-9164-db25ba0caed5"}', NULL, NULL, NULL, NULL, NULL),
('24961', '1672', '2026-12-31 23:33:31.764+00', '24833', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('25025', '1672', '2026-12-31 23:33:31.764+00', '24961', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('25089', '1672', '2026-12-31 23:33:31.764+00', '25025', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25153', '1672', '2026-12-31 23:33:31.764+00', '25089', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25217', '1672', '2026-12-31 23:33:31.764+00', '25153', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('25281', '1679', '2026-12-31 23:33:32.003+00', '25217', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-eeaa-7000-b230-0b4ce6bbc192"}', NULL, NULL, NULL, NULL, NULL),
('25345', '1685', '2026-12-31 23:33:32.143+00', '25281', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25409', '1686', '2026-12-31 23:33:32.239+00', NULL, '01a2ce6f-f032-7000-8621-a1bb95f44134', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce6fee5c70009164db25ba0caed5","spawnedBy":"01a2ce6f-ee5c-7000-9164-db25ba0caed5","opened":true}', 'null', NULL, NULL, NULL, NULL),
('25473', '1686', '2026-12-31 23:33:32.239+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce6fee5c70009164db25ba0caed5","spawnedBy":"01a2ce6f-ee5c-7000-9164-db25ba0caed5","batches":["01a2ce6f-f032-7000-8621-a1bb95f44134"]}', NULL, '{01a2ce6f-f032-7001-aef4-96b36b70bdf5,01a2ce6f-f032-7002-b182-7861896ba010}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('25537', '1686', '2026-12-31 23:33:32.281+00', '25345', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2ce6f-f032-7000-8621-a1bb95f44134","count":2}', '["01a2ce6f-f032-7001-aef4-96b36b70bdf5","01a2ce6f-f032-7002-b182-7861896ba010"]', NULL, NULL, NULL, NULL),
('25601', '1694', '2026-12-31 23:33:32.44+00', '25537', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2ce6f-f032-7000-8621-a1bb95f44134"]}', NULL, NULL, NULL, NULL, NULL),
('25665', '1696', '2026-12-31 23:33:32.552+00', '25473', '01a2ce6f-f032-7001-aef4-96b36b70bdf5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-eeaa-7000-b230-0b4ce6bbc192"}', NULL, NULL, NULL, NULL, NULL),
('257', '763', '2026-12-31 23:29:20.926+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798759760715,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1697', '2026-12-31 23:33:32.561+00', '25665', '01a2ce6f-f032-7001-aef4-96b36b70bdf5', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25793', '1697', '2026-12-31 23:33:32.58+00', '25409', '01a2ce6f-f032-7000-8621-a1bb95f44134', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25857', '1700', '2026-12-31 23:33:32.623+00', '25474', '01a2ce6f-f032-7002-b182-7861896ba010', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-eeaa-7000-b230-0b4ce6bbc192"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1703', '2026-12-31 23:33:32.667+00', '25857', '01a2ce6f-f032-7002-b182-7861896ba010', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25985', '1703', '2026-12-31 23:33:32.69+00', '25793', '01a2ce6f-f032-7000-8621-a1bb95f44134', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26049', '1703', '2026-12-31 23:33:32.69+00', '25985', '01a2ce6f-f032-7000-8621-a1bb95f44134', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26113', '1703', '2026-12-31 23:33:32.816+00', '25601', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '11', 'default', 'job', 'Released', '{"parent":"01a2ce6f-f032-7000-8621-a1bb95f44134"}', NULL, NULL, NULL, NULL, NULL),
('26177', '1708', '2026-12-31 23:33:32.92+00', '26113', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2ce6f-eeaa-7000-b230-0b4ce6bbc192"}', NULL, NULL, NULL, NULL, NULL),
('26241', '1711', '2026-12-31 23:33:32.994+00', '26177', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('26305', '1719', '2026-12-31 23:33:33.251+00', '26241', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2ce6f-f032-7000-8621-a1bb95f44134","failed":0}', '[{"id":"01a2ce6f-f032-7001-aef4-96b36b70bdf5","result":"one"},{"id":"01a2ce6f-f032-7002-b182-7861896ba010","result":"two"}]', NULL, NULL, NULL, NULL),
('26369', '1721', '2026-12-31 23:33:33.323+00', '26305', '01a2ce6f-ee5c-7000-9164-db25ba0caed5', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('26433', '1728', '2026-12-31 23:33:33.74+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26497', '1728', '2026-12-31 23:33:33.74+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26561', '1728', '2026-12-31 23:33:33.782+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798759760715,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26625', '1728', '2026-12-31 23:33:33.782+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798760013782,"coveredUntil":1798760013782,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26689', '1728', '2026-12-31 23:33:33.798+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798759760715,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26753', '1728', '2026-12-31 23:33:33.798+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798760313798,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1736', '2026-12-31 23:33:33.926+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798760014926,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1744', '2026-12-31 23:33:34.182+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1744', '2026-12-31 23:33:34.182+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798760074182,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27009', '1747', '2026-12-31 23:33:34.236+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798760013782,"coveredUntil":1798760013782,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27073', '1758', '2026-12-31 23:39:34.631+00', NULL, '01a2ce6f-f9a2-7000-a8e7-58e03ffe179f', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798760374182}}', 'null', NULL, NULL, NULL, NULL),
('27137', '1758', '2026-12-31 23:39:34.621+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798760074182,"through":1798760314182,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1758', '2026-12-31 23:39:34.621+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798760374182,"jobId":"01a2ce6f-f9a2-7000-a8e7-58e03ffe179f","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1758', '2026-12-31 23:39:34.621+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798760434182,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27329', '1761', '2026-12-31 23:39:34.678+00', '27073', '01a2ce6f-f9a2-7000-a8e7-58e03ffe179f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-f861-7000-b760-68610911b57f"}', NULL, NULL, NULL, NULL, NULL),
('27393', '1763', '2026-12-31 23:39:34.712+00', NULL, '01a2ce6f-f9f7-7000-9e0a-c58b5259487b', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798760313798}}', 'null', NULL, NULL, NULL, NULL),
('27457', '1765', '2026-12-31 23:39:34.705+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2ce6f-f9a2-7000-a8e7-58e03ffe179f","nextAt":1798760494705,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27521', '1763', '2026-12-31 23:39:34.705+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798760313798,"jobId":"01a2ce6f-f9f7-7000-9e0a-c58b5259487b","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1763', '2026-12-31 23:39:34.705+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798760613798,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27649', '1771', '2026-12-31 23:39:34.756+00', '27329', '01a2ce6f-f9a2-7000-a8e7-58e03ffe179f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('27713', '1772', '2026-12-31 23:39:34.762+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798760375762,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1781', '2026-12-31 23:39:34.879+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce6f-f9a2-7000-a8e7-58e03ffe179f","outcome":"succeeded","ranFor":78,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27841', '1794', '2026-12-31 23:39:35.287+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798760013782,"coveredUntil":1798760013782,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27905', '1806', '2026-12-31 23:45:35.731+00', NULL, '01a2ce6f-fde8-7000-a0a1-b43188af4744', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798760734705}}', 'null', NULL, NULL, NULL, NULL),
('27969', '1806', '2026-12-31 23:45:35.697+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798760494705,"through":1798760674705,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28033', '1806', '2026-12-31 23:45:35.697+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798760734705,"jobId":"01a2ce6f-fde8-7000-a0a1-b43188af4744","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28097', '1806', '2026-12-31 23:45:35.697+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798760794705,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28161', '1810', '2026-12-31 23:45:35.786+00', '27905', '01a2ce6f-fde8-7000-a0a1-b43188af4744', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce6f-fc56-7000-ba59-7351075d7a39"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1813', '2026-12-31 23:45:35.843+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2ce6f-fde8-7000-a0a1-b43188af4744","nextAt":1798760855843,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28289', '1812', '2026-12-31 23:45:35.841+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1819', '2026-12-31 23:45:35.913+00', '28161', '01a2ce6f-fde8-7000-a0a1-b43188af4744', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('28417', '1818', '2026-12-31 23:45:35.927+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798760736927,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28481', '1827', '2026-12-31 23:45:36.134+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce6f-fde8-7000-a0a1-b43188af4744","outcome":"succeeded","ranFor":127,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28545', '1838', '2026-12-31 23:45:36.393+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28609', '1839', '2026-12-31 23:45:36.423+00', NULL, '01a2ce70-00a6-7000-affd-85ca1c738b6e', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798760736417,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('28673', '1839', '2026-12-31 23:45:36.417+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2ce70-00a6-7000-affd-85ca1c738b6e","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28737', '1841', '2026-12-31 23:45:36.554+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798760013782,"coveredUntil":1798760013782,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28801', '1852', '2026-12-31 23:45:36.725+00', '28609', '01a2ce70-00a6-7000-affd-85ca1c738b6e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-00c5-7000-8efb-e02047f4733e"}', NULL, NULL, NULL, NULL, NULL),
('28865', '1858', '2026-12-31 23:45:36.874+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798760737874,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1861', '2026-12-31 23:45:36.9+00', '28801', '01a2ce70-00a6-7000-affd-85ca1c738b6e', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('28993', '1869', '2026-12-31 23:45:37.039+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce70-00a6-7000-affd-85ca1c738b6e","outcome":"succeeded","ranFor":175,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1878', '2026-12-31 23:45:37.397+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1880', '2026-12-31 23:45:37.428+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1881', '2026-12-31 23:45:37.487+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1881', '2026-12-31 23:45:37.487+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798768800000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1883', '2026-12-31 23:45:37.498+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1886', '2026-12-31 23:45:37.65+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('29441', '1888', '2026-12-31 23:45:37.713+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29505', '1888', '2026-12-31 23:45:37.713+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29569', '1892', '2026-12-31 23:45:37.796+00', NULL, 'a81e0d2e-82b6-8143-861b-d7c4ad786d86', '1', 'acme', 'key', 'Issued', '{"id":"key_5a7353473f2a7941","label":null,"hint":"sp_test_sk_…57e2","name":"5da8922121fc37cf7ac797cbbae83a585129baadcda211f350a1d0932cff2478"}', NULL, NULL, NULL, NULL, NULL),
('29633', '1894', '2026-12-31 23:45:37.851+00', NULL, '9d945ff8-8245-8ed2-8115-9a19db82a3b7', '1', 'acme', 'key', 'Issued', '{"id":"key_424807a885c9692b","label":null,"hint":"sp_test_sk_…5507","name":"bea10b26589ce4ec50c6260144415f1d2c32bc25d6cba24c2951403b64a4a69c"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1896', '2026-12-31 23:45:37.944+00', NULL, 'a81e0d2e-82b6-8143-861b-d7c4ad786d86', '2', 'acme', 'key', 'Revoked', '{"name":"5da8922121fc37cf7ac797cbbae83a585129baadcda211f350a1d0932cff2478"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1899', '2026-12-31 23:45:37.97+00', NULL, '9d945ff8-8245-8ed2-8115-9a19db82a3b7', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"bea10b26589ce4ec50c6260144415f1d2c32bc25d6cba24c2951403b64a4a69c"}', NULL, NULL, NULL, NULL, NULL),
('29825', '1904', '2026-12-31 23:45:38.237+00', NULL, 'd384a1ad-6e63-8632-8505-af1d26caea17', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798761600000,"name":"13"}', NULL, NULL, NULL, NULL, NULL),
('29889', '1904', '2026-12-31 23:45:38.251+00', NULL, '01a2ce70-0788-7000-8297-8ff5ecb14410', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('29953', '1910', '2026-12-31 23:45:38.497+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_424807a885c9692b"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1921', '2026-12-31 23:45:38.743+00', '29889', '01a2ce70-0788-7000-8297-8ff5ecb14410', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1928', '2026-12-31 23:45:39.238+00', '30017', '01a2ce70-0788-7000-8297-8ff5ecb14410', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1939', '2026-12-31 23:45:39.529+00', '30081', '01a2ce70-0788-7000-8297-8ff5ecb14410', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_424807a885c9692b"}', NULL, NULL, NULL, NULL, NULL),
('30209', '1956', '2026-12-31 23:45:39.758+00', '30145', '01a2ce70-0788-7000-8297-8ff5ecb14410', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1960', '2026-12-31 23:45:39.864+00', '30209', '01a2ce70-0788-7000-8297-8ff5ecb14410', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_424807a885c9692b"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1975', '2026-12-31 23:45:40.051+00', '30273', '01a2ce70-0788-7000-8297-8ff5ecb14410', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('30401', '1977', '2026-12-31 23:45:40.098+00', '30337', '01a2ce70-0788-7000-8297-8ff5ecb14410', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('30465', '1981', '2026-12-31 23:45:40.157+00', '30401', '01a2ce70-0788-7000-8297-8ff5ecb14410', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_424807a885c9692b"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1988', '2026-12-31 23:45:40.261+00', NULL, '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('30593', '1991', '2026-12-31 23:45:40.392+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798760737571,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1991', '2026-12-31 23:45:40.404+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798760737571,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1991', '2026-12-31 23:45:40.404+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1798760740404,"coveredUntil":1798760740404,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30785', '2004', '2026-12-31 23:45:40.628+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'Planned', '{"nextAt":1798847140404,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30849', '2007', '2026-12-31 23:45:40.655+00', '30529', '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-0fb0-7000-80cb-41e2dcae3377","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('30913', '2007', '2026-12-31 23:45:40.655+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798847140655,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('30977', '2010', '2026-12-31 23:45:40.815+00', '30849', '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('31041', '2014', '2026-12-31 23:45:40.912+00', '30977', '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798760800815}', NULL, NULL, NULL, NULL, NULL),
('31105', '2031', '2026-12-31 23:47:41.384+00', '31041', '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('31169', '2035', '2026-12-31 23:47:41.497+00', '31105', '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798760871497}', NULL, NULL, NULL, NULL, NULL),
('31233', '2043', '2026-12-31 23:47:41.792+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2ce70-158f-7000-96da-142b9edf54ba,01a2ce70-158f-7001-b9b4-8c9aabfa284c,01a2ce70-158f-7002-a2a3-1d77ff4e3a80,01a2ce70-158f-7003-a6cc-9829935823f6,01a2ce70-158f-7004-9926-1d8943e8049a}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('31297', '2052', '2026-12-31 23:47:42.079+00', '31233', '01a2ce70-158f-7000-96da-142b9edf54ba', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-15c6-7000-944d-49109f39beda","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31361', '2056', '2026-12-31 23:47:42.152+00', '31297', '01a2ce70-158f-7000-96da-142b9edf54ba', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('31425', '2056', '2026-12-31 23:47:42.152+00', '31361', '01a2ce70-158f-7000-96da-142b9edf54ba', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('31489', '2056', '2026-12-31 23:47:42.152+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799365662152,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31553', '2060', '2026-12-31 23:47:42.263+00', '31234', '01a2ce70-158f-7001-b9b4-8c9aabfa284c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-15c6-7000-944d-49109f39beda","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31617', '2062', '2026-12-31 23:47:42.33+00', NULL, '01a2ce70-17af-7000-bd98-4f1f6871a2f6', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce70158f700096da142b9edf54ba","spawnedBy":"01a2ce70-158f-7000-96da-142b9edf54ba"}', E'{"jobId":"01a2ce70-158f-7000-96da-142b9edf54ba","type":"Partner","queue":"default","at":1798760862152,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('31681', '2061', '2026-12-31 23:47:42.315+00', '31553', '01a2ce70-158f-7001-b9b4-8c9aabfa284c', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('31745', '2061', '2026-12-31 23:47:42.315+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31809', '2067', '2026-12-31 23:47:42.466+00', '31235', '01a2ce70-158f-7002-a2a3-1d77ff4e3a80', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-15c6-7000-944d-49109f39beda","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31873', '2069', '2026-12-31 23:47:42.571+00', '31809', '01a2ce70-158f-7002-a2a3-1d77ff4e3a80', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('31937', '2069', '2026-12-31 23:47:42.571+00', '31873', '01a2ce70-158f-7002-a2a3-1d77ff4e3a80', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32001', '2069', '2026-12-31 23:47:42.571+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799365662571,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32065', '2072', '2026-12-31 23:47:42.611+00', '31617', '01a2ce70-17af-7000-bd98-4f1f6871a2f6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-15c6-7000-944d-49109f39beda"}', NULL, NULL, NULL, NULL, NULL),
('321', '763', '2026-12-31 23:29:20.926+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798759760715,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('32129', '2074', '2026-12-31 23:47:42.649+00', '32065', '01a2ce70-17af-7000-bd98-4f1f6871a2f6', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32193', '2078', '2026-12-31 23:47:42.789+00', '31236', '01a2ce70-158f-7003-a6cc-9829935823f6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-15c6-7000-944d-49109f39beda","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('32257', '2080', '2026-12-31 23:47:42.919+00', NULL, '01a2ce70-1a04-7000-96f1-87ed6977a6bb', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce70158f7002a2a31d77ff4e3a80","spawnedBy":"01a2ce70-158f-7002-a2a3-1d77ff4e3a80"}', E'{"jobId":"01a2ce70-158f-7002-a2a3-1d77ff4e3a80","type":"Partner","queue":"default","at":1798760862571,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32321', '2079', '2026-12-31 23:47:42.917+00', '32193', '01a2ce70-158f-7003-a6cc-9829935823f6', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('32385', '2079', '2026-12-31 23:47:42.917+00', '32321', '01a2ce70-158f-7003-a6cc-9829935823f6', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32449', '2079', '2026-12-31 23:47:42.917+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798761462917,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32513', '2085', '2026-12-31 23:47:43.082+00', '31237', '01a2ce70-158f-7004-9926-1d8943e8049a', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('32577', '2088', '2026-12-31 23:47:43.189+00', NULL, '01a2ce70-1b12-7000-8170-5998ee90473f', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce70158f7003a6cc9829935823f6","spawnedBy":"01a2ce70-158f-7003-a6cc-9829935823f6"}', E'{"jobId":"01a2ce70-158f-7003-a6cc-9829935823f6","type":"Partner","queue":"default","at":1798760862917,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32641', '2090', '2026-12-31 23:47:43.211+00', '32257', '01a2ce70-1a04-7000-96f1-87ed6977a6bb', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-15c6-7000-944d-49109f39beda"}', NULL, NULL, NULL, NULL, NULL),
('32705', '2094', '2026-12-31 23:47:43.248+00', '32641', '01a2ce70-1a04-7000-96f1-87ed6977a6bb', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32769', '2095', '2026-12-31 23:47:43.272+00', '32577', '01a2ce70-1b12-7000-8170-5998ee90473f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-15c6-7000-944d-49109f39beda"}', NULL, NULL, NULL, NULL, NULL),
('32833', '2097', '2026-12-31 23:47:43.287+00', '32769', '01a2ce70-1b12-7000-8170-5998ee90473f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32897', '2115', '2026-12-31 23:58:43.699+00', '31169', '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('32961', '2114', '2026-12-31 23:58:43.746+00', '32513', '01a2ce70-158f-7004-9926-1d8943e8049a', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('33025', '2123', '2026-12-31 23:58:43.822+00', '32897', '01a2ce70-0f97-7000-bbe4-eba25292d5b4', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798761533822}', NULL, NULL, NULL, NULL, NULL),
('33089', '2126', '2026-12-31 23:58:43.909+00', '32961', '01a2ce70-158f-7004-9926-1d8943e8049a', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-1c47-7000-864a-946b884383e8","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('33153', '2127', '2026-12-31 23:58:43.943+00', '33089', '01a2ce70-158f-7004-9926-1d8943e8049a', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('33217', '2127', '2026-12-31 23:58:43.943+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798761523943,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33281', '2134', '2026-12-31 23:58:44.356+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2ce70-1f95-7000-91d7-545bc1159497,01a2ce70-1f95-7001-8046-5a72b4bcd737}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('33345', '2145', '2026-12-31 23:58:44.853+00', '33281', '01a2ce70-1f95-7000-91d7-545bc1159497', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-1ff3-7000-b01c-953a4d486fb2","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33409', '2146', '2026-12-31 23:58:44.906+00', '33345', '01a2ce70-1f95-7000-91d7-545bc1159497', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33473', '2146', '2026-12-31 23:58:44.906+00', '33409', '01a2ce70-1f95-7000-91d7-545bc1159497', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33537', '2146', '2026-12-31 23:58:44.906+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799366324906,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33601', '2151', '2026-12-31 23:58:45.025+00', '33282', '01a2ce70-1f95-7001-8046-5a72b4bcd737', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-1ff3-7000-b01c-953a4d486fb2","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33665', '2152', '2026-12-31 23:58:45.083+00', NULL, '01a2ce70-2274-7000-bb0a-6fa9354492b8', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce701f95700091d7545bc1159497","spawnedBy":"01a2ce70-1f95-7000-91d7-545bc1159497"}', E'{"jobId":"01a2ce70-1f95-7000-91d7-545bc1159497","type":"Partner","queue":"default","at":1798761524906,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('33729', '2153', '2026-12-31 23:58:45.102+00', '33601', '01a2ce70-1f95-7001-8046-5a72b4bcd737', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33793', '2153', '2026-12-31 23:58:45.102+00', '33729', '01a2ce70-1f95-7001-8046-5a72b4bcd737', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33857', '2153', '2026-12-31 23:58:45.102+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798762125102,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33921', '2158', '2026-12-31 23:58:45.174+00', '33665', '01a2ce70-2274-7000-bb0a-6fa9354492b8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-1ff3-7000-b01c-953a4d486fb2"}', NULL, NULL, NULL, NULL, NULL),
('33985', '2160', '2026-12-31 23:58:45.205+00', '33921', '01a2ce70-2274-7000-bb0a-6fa9354492b8', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34049', '2161', '2026-12-31 23:58:45.248+00', NULL, '01a2ce70-231e-7000-9b8c-c3ea472b4ed8', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce701f95700180465a72b4bcd737","spawnedBy":"01a2ce70-1f95-7001-8046-5a72b4bcd737"}', E'{"jobId":"01a2ce70-1f95-7001-8046-5a72b4bcd737","type":"Partner","queue":"default","at":1798761525102,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34113', '2164', '2026-12-31 23:58:45.279+00', '34049', '01a2ce70-231e-7000-9b8c-c3ea472b4ed8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-1ff3-7000-b01c-953a4d486fb2"}', NULL, NULL, NULL, NULL, NULL),
('34177', '2168', '2026-12-31 23:58:45.309+00', '34113', '01a2ce70-231e-7000-9b8c-c3ea472b4ed8', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34241', '2176', '2026-12-31 23:58:45.544+00', NULL, '01a2ce70-2438-7000-b998-de9989c68482', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('34305', '2178', '2026-12-31 23:58:45.556+00', NULL, '01a2ce70-2451-7000-8449-a6158637b245', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('34369', '2180', '2026-12-31 23:58:45.585+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('34433', '2182', '2026-12-31 23:58:45.661+00', NULL, '01a2ce70-249c-7000-be6d-26c06594bac8', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('34497', '2185', '2026-12-31 23:58:45.732+00', NULL, '01a2ce70-24ca-7000-bfd8-58c8386177f9', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('34561', '2189', '2026-12-31 23:58:45.767+00', NULL, '01a2ce70-2513-7000-95e4-a1edcbf094f5', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2ce70-24ca-7000-bfd8-58c8386177f9","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('34625', '2189', '2026-12-31 23:58:45.777+00', '34497', '01a2ce70-24ca-7000-bfd8-58c8386177f9', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('34689', '2193', '2026-12-31 23:58:45.815+00', NULL, '01a2ce70-2555-7000-bcf1-bd0e53e89b92', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('34753', '2194', '2026-12-31 23:58:45.826+00', NULL, '01a2ce70-2561-7000-84e7-a3df3167d1d6', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('34817', '2196', '2026-12-31 23:58:45.829+00', NULL, '01a2ce70-2564-7000-851c-ad6d5656b8cc', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('34881', '2199', '2026-12-31 23:58:45.846+00', NULL, '01a2ce70-2569-7000-a60e-823152564c65', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('34945', '2202', '2026-12-31 23:58:45.855+00', NULL, '01a2ce70-2579-7000-ab35-d4ade2484d66', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('35009', '2204', '2026-12-31 23:58:45.881+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798847925881,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35073', '2204', '2026-12-31 23:58:45.893+00', NULL, '01a2ce70-2585-7000-a842-4c4c6f5d7b29', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('35137', '2209', '2026-12-31 23:58:45.94+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798847925940,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35201', '2212', '2026-12-31 23:58:45.952+00', NULL, '01a2ce70-25df-7000-bd57-d3e6dcf1498a', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('35265', '2214', '2026-12-31 23:58:45.954+00', NULL, '01a2ce70-25e1-7000-9c62-cc1f9234b939', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('35329', '2217', '2026-12-31 23:58:45.982+00', NULL, '01a2ce70-25f6-7000-bb9d-f37e2d8bbff3', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('35393', '2220', '2026-12-31 23:58:45.995+00', NULL, '01a2ce70-2602-7000-9b85-39e4afa0a203', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2ce70260270009b8539e4afa0a203","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('35457', '2220', '2026-12-31 23:58:45.995+00', NULL, '01a2ce70-2602-7001-b624-bc9984e50ce5', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce70260270009b8539e4afa0a203","batches":["01a2ce70-2602-7000-9b85-39e4afa0a203"]}', '"done"', NULL, NULL, NULL, NULL),
('35521', '2220', '2026-12-31 23:58:45.995+00', NULL, '01a2ce70-2602-7002-a090-2fda8af11730', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2ce70260270009b8539e4afa0a203","batches":["01a2ce70-2602-7000-9b85-39e4afa0a203"]}', '"to do"', NULL, NULL, NULL, NULL),
('35585', '2220', '2026-12-31 23:58:45.995+00', NULL, '01a2ce70-2604-7000-a116-dad3b6e32fae', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2ce70260270009b8539e4afa0a203","after":[{"id":"01a2ce70-2602-7000-9b85-39e4afa0a203","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('35649', '2223', '2026-12-31 23:58:46.015+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('35713', '2223', '2026-12-31 23:58:46.015+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798765126015,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('35777', '2226', '2026-12-31 23:58:46.025+00', NULL, '01a2ce70-2625-7000-a8d4-c4471fda1953', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798760737571,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('35841', '2237', '2026-12-31 23:58:46.339+00', '34241', '01a2ce70-2438-7000-b998-de9989c68482', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('35905', '2241', '2026-12-31 23:58:46.442+00', '34689', '01a2ce70-2555-7000-bcf1-bd0e53e89b92', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e"}', NULL, NULL, NULL, NULL, NULL),
('35969', '2242', '2026-12-31 23:58:46.468+00', '35905', '01a2ce70-2555-7000-bcf1-bd0e53e89b92', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798768726468}', NULL, NULL, NULL, NULL, NULL),
('36033', '2245', '2026-12-31 23:58:46.513+00', '34753', '01a2ce70-2561-7000-84e7-a3df3167d1d6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e"}', NULL, NULL, NULL, NULL, NULL),
('36097', '2247', '2026-12-31 23:58:46.544+00', '36033', '01a2ce70-2561-7000-84e7-a3df3167d1d6', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798768726544}', NULL, NULL, NULL, NULL, NULL),
('36161', '2250', '2026-12-31 23:58:46.596+00', '34817', '01a2ce70-2564-7000-851c-ad6d5656b8cc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e"}', NULL, NULL, NULL, NULL, NULL),
('36225', '2253', '2026-12-31 23:58:46.649+00', '36161', '01a2ce70-2564-7000-851c-ad6d5656b8cc', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":1}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('36289', '2255', '2026-12-31 23:58:46.709+00', '36225', '01a2ce70-2564-7000-851c-ad6d5656b8cc', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('36353', '2258', '2026-12-31 23:58:46.788+00', '36289', '01a2ce70-2564-7000-851c-ad6d5656b8cc', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798847926709}', NULL, NULL, NULL, NULL, NULL),
('36417', '2263', '2026-12-31 23:58:46.866+00', '34881', '01a2ce70-2569-7000-a60e-823152564c65', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36481', '2263', '2026-12-31 23:58:46.866+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798847926866,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36545', '2266', '2026-12-31 23:58:46.937+00', '36417', '01a2ce70-2569-7000-a60e-823152564c65', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('36609', '2270', '2026-12-31 23:58:46.998+00', '34945', '01a2ce70-2579-7000-ab35-d4ade2484d66', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36673', '2276', '2026-12-31 23:58:47.209+00', '35073', '01a2ce70-2585-7000-a842-4c4c6f5d7b29', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36737', '2276', '2026-12-31 23:58:47.209+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798847927209,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36801', '2277', '2026-12-31 23:58:47.27+00', '36673', '01a2ce70-2585-7000-a842-4c4c6f5d7b29', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('36865', '2281', '2026-12-31 23:58:47.458+00', '35201', '01a2ce70-25df-7000-bd57-d3e6dcf1498a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e"}', NULL, NULL, NULL, NULL, NULL),
('36929', '2283', '2026-12-31 23:58:47.594+00', '36865', '01a2ce70-25df-7000-bd57-d3e6dcf1498a', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('36993', '2286', '2026-12-31 23:58:47.647+00', '35265', '01a2ce70-25e1-7000-9c62-cc1f9234b939', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e"}', NULL, NULL, NULL, NULL, NULL),
('37057', '2288', '2026-12-31 23:58:47.712+00', '36993', '01a2ce70-25e1-7000-9c62-cc1f9234b939', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('37121', '2290', '2026-12-31 23:58:47.747+00', '35329', '01a2ce70-25f6-7000-bb9d-f37e2d8bbff3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e"}', NULL, NULL, NULL, NULL, NULL),
('37185', '2292', '2026-12-31 23:58:47.793+00', NULL, '01a2ce70-2cf2-7000-a6d9-1fc34647b350', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2ce7025f67000bb9df37e2d8bbff3","spawnedBy":"01a2ce70-25f6-7000-bb9d-f37e2d8bbff3"}', '"from the child"', NULL, NULL, NULL, NULL),
('37249', '2292', '2026-12-31 23:58:47.816+00', '37121', '01a2ce70-25f6-7000-bb9d-f37e2d8bbff3', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2ce70-2cf2-7000-a6d9-1fc34647b350","count":1}', '["01a2ce70-2cf2-7000-a6d9-1fc34647b350"]', NULL, NULL, NULL, NULL),
('37313', '2297', '2026-12-31 23:58:47.914+00', '37249', '01a2ce70-25f6-7000-bb9d-f37e2d8bbff3', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2ce70-2cf2-7000-a6d9-1fc34647b350"]}', NULL, NULL, NULL, NULL, NULL),
('37377', '2297', '2026-12-31 23:58:47.969+00', '37185', '01a2ce70-2cf2-7000-a6d9-1fc34647b350', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('37441', '2301', '2026-12-31 23:58:48.06+00', '35457', '01a2ce70-2602-7001-b624-bc9984e50ce5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e"}', NULL, NULL, NULL, NULL, NULL),
('37505', '2303', '2026-12-31 23:58:48.095+00', '37441', '01a2ce70-2602-7001-b624-bc9984e50ce5', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('37569', '2303', '2026-12-31 23:58:48.122+00', '35393', '01a2ce70-2602-7000-9b85-39e4afa0a203', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('37633', '2308', '2026-12-31 23:58:48.252+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798760737571,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('37697', '2318', '2026-12-31 23:58:48.419+00', '35777', '01a2ce70-2625-7000-a8d4-c4471fda1953', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-265f-7000-a5de-982735aa2d6e","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('37761', '2320', '2026-12-31 23:58:48.453+00', '37697', '01a2ce70-2625-7000-a8d4-c4471fda1953', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('37825', '2333', '2026-12-31 23:58:48.989+00', NULL, '01a2ce70-319e-7000-9915-90e8c4db902f', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('37889', '2340', '2026-12-31 23:58:49.198+00', '37825', '01a2ce70-319e-7000-9915-90e8c4db902f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce70-30f5-7000-a3af-6f96e8de937c","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('37953', '2343', '2026-12-31 23:58:49.251+00', NULL, '01a2ce70-32b9-7000-9ef1-c90b38f66ba6', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('38017', '2346', '2026-12-31 23:58:49.289+00', '37953', '01a2ce70-32b9-7000-9ef1-c90b38f66ba6', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('38081', '2349', '2026-12-31 23:58:49.407+00', NULL, '01a2ce70-335d-7000-91bc-6f0a38f502b3', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('38145', '2352', '2026-12-31 23:58:49.436+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2ce70-335d-7000-91bc-6f0a38f502b3","run":0,"until":1798761559436,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('38209', '2352', '2026-12-31 23:58:49.436+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2ce70-335d-7000-91bc-6f0a38f502b3","run":0,"until":1798761559436,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('38273', '2352', '2026-12-31 23:58:49.436+00', '38081', '01a2ce70-335d-7000-91bc-6f0a38f502b3', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798761559436}', NULL, NULL, NULL, NULL, NULL),
('38337', '2357', '2026-12-31 23:58:49.595+00', NULL, '01a2ce70-3419-7000-b535-41b3d6b107b4', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('38401', '2359', '2026-12-31 23:58:49.635+00', '38337', '01a2ce70-3419-7000-b535-41b3d6b107b4', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('38465', '2359', '2026-12-31 23:58:49.635+00', '38401', '01a2ce70-3419-7000-b535-41b3d6b107b4', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('385', '763', '2026-12-31 23:29:20.926+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798759760715,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('38529', '2365', '2026-12-31 23:58:49.863+00', NULL, '01a2ce70-3505-7000-ab60-c67a14bfdc8a', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('38593', '2365', '2026-12-31 23:58:49.863+00', NULL, 'd384a1ad-6e63-8632-8505-af1d26caea17', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1798761600000, "name" : "13"}', NULL, NULL, NULL, NULL, NULL),
('38657', '2377', '2026-12-31 23:58:50.212+00', '38529', '01a2ce70-3505-7000-ab60-c67a14bfdc8a', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('449', '763', '2026-12-31 23:29:20.926+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('513', '763', '2026-12-31 23:29:20.926+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798759760715,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('577', '763', '2026-12-31 23:29:20.926+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798759760715,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('641', '763', '2026-12-31 23:29:20.926+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798759760715,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('65', '763', '2026-12-31 23:29:20.926+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798759760715,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '763', '2026-12-31 23:29:20.926+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798759760715,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('769', '763', '2026-12-31 23:29:20.926+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL),
('833', '763', '2026-12-31 23:29:20.926+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759760715,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('897', '763', '2026-12-31 23:29:20.926+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798759760715,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('961', '763', '2026-12-31 23:29:20.926+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798759760715,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2367:2367:', '2367', '7725614339529790569', '2026-12-31 23:58:49.885+00', '615', '38593', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2026-12-31 23:29:20.742+00', '2026-12-31 23:29:20.87+00', '2027-01-01 00:28:07.896+00', '{755}'),
('25', '65', '1537', '2026-12-31 23:29:20.926+00', '2026-12-31 23:29:21.068+00', '2027-01-01 00:28:07.712+00', '{763}'),
('27', '1601', '1665', '2026-12-31 23:29:21.481+00', '2026-12-31 23:29:21.53+00', '2027-01-01 00:28:07.157+00', '{779,777}'),
('28', '1729', '1729', '2026-12-31 23:29:21.548+00', '2026-12-31 23:29:21.57+00', '2027-01-01 00:28:07.09+00', '{782}'),
('29', '1793', '1793', '2026-12-31 23:29:21.582+00', '2026-12-31 23:29:21.64+00', '2027-01-01 00:28:07.056+00', '{787}'),
('292', '18433', '18625', '2026-12-31 23:29:25.95+00', '2026-12-31 23:29:25.977+00', '2027-01-01 00:28:02.688+00', '{1372,1375,1370}'),
('295', '18689', '18817', '2026-12-31 23:29:25.988+00', '2026-12-31 23:29:26.014+00', '2027-01-01 00:28:02.65+00', '{1380,1377,1381}'),
('296', '18881', '18881', '2026-12-31 23:29:26.039+00', '2026-12-31 23:29:26.051+00', '2027-01-01 00:28:02.599+00', '{1383}'),
('297', '18945', '18945', '2026-12-31 23:29:26.06+00', '2026-12-31 23:29:26.11+00', '2027-01-01 00:28:02.578+00', '{1389}'),
('299', '19009', '19073', '2026-12-31 23:29:26.091+00', '2026-12-31 23:29:26.16+00', '2027-01-01 00:28:02.547+00', '{1391,1396}'),
('30', '1857', '1857', '2026-12-31 23:29:21.661+00', '2026-12-31 23:29:21.695+00', '2027-01-01 00:28:06.977+00', '{792}'),
('303', '19137', '19265', '2026-12-31 23:29:26.162+00', '2026-12-31 23:29:26.198+00', '2027-01-01 00:28:02.476+00', '{1400}'),
('308', '19329', '19457', '2026-12-31 23:29:26.209+00', '2026-12-31 23:29:26.27+00', '2027-01-01 00:28:02.429+00', '{1408,1412,1406}'),
('309', '19521', '19521', '2026-12-31 23:29:26.29+00', '2026-12-31 23:29:26.309+00', '2027-01-01 00:28:02.348+00', '{1415}'),
('31', '1921', '1921', '2026-12-31 23:29:21.713+00', '2026-12-31 23:29:21.742+00', '2027-01-01 00:28:06.925+00', '{797}'),
('310', '19585', '19585', '2026-12-31 23:29:26.335+00', '2026-12-31 23:29:26.347+00', '2027-01-01 00:28:02.303+00', '{1420}'),
('311', '19649', '19649', '2026-12-31 23:29:26.516+00', '2026-12-31 23:29:26.567+00', '2027-01-01 00:28:02.122+00', '{1432}'),
('313', '19713', '19777', '2026-12-31 23:29:26.594+00', '2026-12-31 23:29:26.648+00', '2027-01-01 00:28:02.044+00', '{1435}'),
('315', '19841', '19905', '2026-12-31 23:29:26.677+00', '2026-12-31 23:29:26.728+00', '2027-01-01 00:28:01.961+00', '{1441,1443}'),
('316', '19969', '19969', '2026-12-31 23:29:26.767+00', '2026-12-31 23:29:26.86+00', '2027-01-01 00:28:01.871+00', '{1446}'),
('318', '20033', '20097', '2026-12-31 23:29:26.798+00', '2026-12-31 23:29:26.898+00', '2027-01-01 00:28:01.84+00', '{1447}'),
('319', '20161', '20161', '2026-12-31 23:29:26.899+00', '2026-12-31 23:29:26.934+00', '2027-01-01 00:28:01.739+00', '{1456}'),
('32', '1985', '1985', '2026-12-31 23:29:21.734+00', '2026-12-31 23:29:21.777+00', '2027-01-01 00:28:06.904+00', '{801}'),
('322', '20225', '20353', '2026-12-31 23:29:27.02+00', '2026-12-31 23:29:27.083+00', '2027-01-01 00:28:01.618+00', '{1463,1464}'),
('323', '20417', '20417', '2026-12-31 23:29:27.09+00', '2026-12-31 23:29:27.137+00', '2027-01-01 00:28:01.548+00', '{1467}'),
('324', '20481', '20481', '2026-12-31 23:29:27.139+00', '2026-12-31 23:29:27.218+00', '2027-01-01 00:28:01.499+00', '{1470}'),
('327', '20545', '20673', '2026-12-31 23:29:27.207+00', '2026-12-31 23:29:27.298+00', '2027-01-01 00:28:01.431+00', '{1473,1475}'),
('329', '20737', '20801', '2026-12-31 23:29:27.33+00', '2026-12-31 23:29:27.446+00', '2027-01-01 00:28:01.308+00', '{1481,1483}'),
('332', '20865', '20993', '2026-12-31 23:29:27.442+00', '2026-12-31 23:29:27.477+00', '2027-01-01 00:28:01.196+00', '{1489,1485,1487}'),
('333', '21057', '21057', '2026-12-31 23:29:27.495+00', '2026-12-31 23:29:27.535+00', '2027-01-01 00:28:01.143+00', '{1491}'),
('334', '21121', '21121', '2026-12-31 23:29:27.544+00', '2026-12-31 23:29:27.582+00', '2027-01-01 00:28:01.094+00', '{1497}'),
('335', '21185', '21185', '2026-12-31 23:29:27.601+00', '2026-12-31 23:29:27.643+00', '2027-01-01 00:28:01.037+00', '{1502}'),
('337', '21249', '21313', '2026-12-31 23:29:27.708+00', '2026-12-31 23:29:27.759+00', '2027-01-01 00:28:00.93+00', '{1509,1508}'),
('34', '2049', '2113', '2026-12-31 23:29:21.765+00', '2026-12-31 23:29:21.815+00', '2027-01-01 00:28:06.873+00', '{804,809}'),
('340', '21377', '21505', '2026-12-31 23:29:27.808+00', '2026-12-31 23:29:27.845+00', '2027-01-01 00:28:00.83+00', '{1516,1514,1518}'),
('342', '21569', '21633', '2026-12-31 23:29:28.102+00', '2026-12-31 23:29:28.192+00', '2027-01-01 00:28:00.536+00', '{1525,1526}'),
('344', '21697', '21761', '2026-12-31 23:29:28.202+00', '2026-12-31 23:29:28.293+00', '2027-01-01 00:28:00.436+00', '{1528}'),
('347', '21825', '21953', '2026-12-31 23:31:28.553+00', '2026-12-31 23:31:28.819+00', '2027-01-01 00:26:00.085+00', '{1547,1552,1546}'),
('349', '22017', '22081', '2026-12-31 23:31:28.803+00', '2026-12-31 23:31:28.985+00', '2027-01-01 00:25:59.835+00', '{1558,1553}'),
('353', '22145', '22337', '2026-12-31 23:31:29.004+00', '2026-12-31 23:31:29.14+00', '2027-01-01 00:25:59.634+00', '{1560,1564,1563}'),
('355', '22465', '22529', '2026-12-31 23:31:29.2+00', '2026-12-31 23:31:29.273+00', '2027-01-01 00:25:59.438+00', '{1568,1569}'),
('357', '22721', '22849', '2026-12-31 23:31:29.35+00', '2026-12-31 23:31:29.406+00', '2027-01-01 00:25:59.288+00', '{1575,1574}'),
('362', '22401', '22786', '2026-12-31 23:31:29.154+00', '2026-12-31 23:31:29.485+00', '2027-01-01 00:25:59.484+00', '{1566}'),
('364', '22913', '22977', '2026-12-31 23:31:29.537+00', '2026-12-31 23:31:29.663+00', '2027-01-01 00:25:59.101+00', '{1583,1586}'),
('366', '23041', '23105', '2026-12-31 23:31:29.671+00', '2026-12-31 23:31:29.734+00', '2027-01-01 00:25:58.967+00', '{1591,1590}'),
('368', '23169', '23233', '2026-12-31 23:31:29.726+00', '2026-12-31 23:31:29.824+00', '2027-01-01 00:25:58.912+00', '{1593}'),
('369', '23297', '23297', '2026-12-31 23:31:29.833+00', '2026-12-31 23:31:29.935+00', '2027-01-01 00:25:58.805+00', '{1601}'),
('372', '23361', '23489', '2026-12-31 23:31:29.873+00', '2026-12-31 23:31:29.993+00', '2027-01-01 00:25:58.765+00', '{1602}'),
('376', '23553', '23745', '2026-12-31 23:33:30.443+00', '2026-12-31 23:33:30.65+00', '2027-01-01 00:01:53.077+00', '{1628,1627,1629,1624}'),
('380', '23809', '23937', '2026-12-31 23:33:30.623+00', '2026-12-31 23:33:30.699+00', '2027-01-01 00:01:52.897+00', '{1630}'),
('382', '24001', '24065', '2026-12-31 23:33:30.736+00', '2026-12-31 23:33:30.786+00', '2027-01-01 00:01:52.784+00', '{1640,1638}'),
('384', '24129', '24193', '2026-12-31 23:33:30.796+00', '2026-12-31 23:33:30.844+00', '2027-01-01 00:01:52.724+00', '{1642}'),
('385', '24257', '24257', '2026-12-31 23:33:30.863+00', '2026-12-31 23:33:30.891+00', '2027-01-01 00:01:52.657+00', '{1646}'),
('390', '24321', '24577', '2026-12-31 23:33:30.883+00', '2026-12-31 23:33:31.064+00', '2027-01-01 00:01:52.637+00', '{1654,1648}'),
('391', '24641', '24641', '2026-12-31 23:33:31.074+00', '2026-12-31 23:33:31.133+00', '2027-01-01 00:01:52.446+00', '{1656}'),
('393', '24705', '24769', '2026-12-31 23:33:31.29+00', '2026-12-31 23:33:31.346+00', '2027-01-01 00:01:52.23+00', '{1662,1664}'),
('401', '24833', '25281', '2026-12-31 23:33:31.749+00', '2026-12-31 23:33:32.022+00', '2027-01-01 00:01:51.771+00', '{1679,1672}'),
('402', '25345', '25345', '2026-12-31 23:33:32.143+00', '2026-12-31 23:33:32.258+00', '2027-01-01 00:01:51.377+00', '{1685}'),
('406', '25409', '25537', '2026-12-31 23:33:32.239+00', '2026-12-31 23:33:32.362+00', '2027-01-01 00:01:51.281+00', '{1686}'),
('408', '25601', '25665', '2026-12-31 23:33:32.44+00', '2026-12-31 23:33:32.574+00', '2027-01-01 00:01:51.08+00', '{1696,1694}'),
('411', '25729', '25857', '2026-12-31 23:33:32.561+00', '2026-12-31 23:33:32.647+00', '2027-01-01 00:01:50.959+00', '{1700,1697}'),
('415', '25921', '26113', '2026-12-31 23:33:32.667+00', '2026-12-31 23:33:32.924+00', '2027-01-01 00:01:50.853+00', '{1703}'),
('416', '26177', '26177', '2026-12-31 23:33:32.92+00', '2026-12-31 23:33:32.946+00', '2027-01-01 00:01:50.6+00', '{1708}'),
('417', '26241', '26241', '2026-12-31 23:33:32.994+00', '2026-12-31 23:33:33.101+00', '2027-01-01 00:01:50.526+00', '{1711}'),
('419', '26305', '26369', '2026-12-31 23:33:33.251+00', '2026-12-31 23:33:33.354+00', '2027-01-01 00:01:50.269+00', '{1721,1719}'),
('426', '26433', '26817', '2026-12-31 23:33:33.74+00', '2026-12-31 23:33:33.953+00', '2027-01-01 00:01:49.78+00', '{1736,1728}'),
('429', '26881', '27009', '2026-12-31 23:33:34.182+00', '2026-12-31 23:39:34.648+00', '2027-01-01 00:23:54.456+00', '{1747,1744}'),
('434', '27073', '27329', '2026-12-31 23:39:34.621+00', '2026-12-31 23:39:34.708+00', '2027-01-01 00:17:54.017+00', '{1761,1758}'),
('438', '27393', '27585', '2026-12-31 23:39:34.705+00', '2026-12-31 23:39:34.782+00', '2027-01-01 00:17:53.933+00', '{1763,1765}'),
('440', '27649', '27713', '2026-12-31 23:39:34.756+00', '2026-12-31 23:39:34.882+00', '2027-01-01 00:17:53.882+00', '{1772,1771}'),
('441', '27777', '27777', '2026-12-31 23:39:34.879+00', '2026-12-31 23:39:34.913+00', '2027-01-01 00:17:53.759+00', '{1781}'),
('442', '27841', '27841', '2026-12-31 23:39:35.287+00', '2026-12-31 23:45:35.619+00', '2027-01-01 00:17:53.351+00', '{1794}'),
('447', '27905', '28161', '2026-12-31 23:45:35.697+00', '2026-12-31 23:45:35.839+00', '2027-01-01 00:11:52.941+00', '{1806,1810}'),
('449', '28225', '28289', '2026-12-31 23:45:35.841+00', '2026-12-31 23:45:35.94+00', '2027-01-01 00:11:52.797+00', '{1813,1812}'),
('451', '28353', '28417', '2026-12-31 23:45:35.913+00', '2026-12-31 23:45:36.081+00', '2027-01-01 00:11:52.725+00', '{1819,1818}'),
('452', '28481', '28481', '2026-12-31 23:45:36.134+00', '2026-12-31 23:45:36.157+00', '2027-01-01 00:11:52.504+00', '{1827}'),
('455', '28545', '28673', '2026-12-31 23:45:36.393+00', '2026-12-31 23:45:36.539+00', '2027-01-01 00:11:52.245+00', '{1838,1839}'),
('456', '28737', '28737', '2026-12-31 23:45:36.554+00', '2026-12-31 23:45:36.576+00', '2027-01-01 00:11:52.084+00', '{1841}'),
('457', '28801', '28801', '2026-12-31 23:45:36.725+00', '2026-12-31 23:45:36.803+00', '2027-01-01 00:11:51.913+00', '{1852}'),
('458', '28865', '28865', '2026-12-31 23:45:36.874+00', '2026-12-31 23:45:36.906+00', '2027-01-01 00:11:51.764+00', '{1858}'),
('459', '28929', '28929', '2026-12-31 23:45:36.9+00', '2026-12-31 23:45:36.984+00', '2027-01-01 00:11:51.738+00', '{1861}'),
('460', '28993', '28993', '2026-12-31 23:45:37.039+00', '2026-12-31 23:45:37.071+00', '2027-01-01 00:11:51.599+00', '{1869}'),
('466', '29057', '29377', '2026-12-31 23:45:37.397+00', '2026-12-31 23:45:37.696+00', '2027-01-01 00:11:51.241+00', '{1883,1886,1878,1881,1880}'),
('468', '29441', '29505', '2026-12-31 23:45:37.713+00', '2026-12-31 23:45:37.779+00', '2027-01-01 00:11:50.925+00', '{1888}'),
('469', '29569', '29569', '2026-12-31 23:45:37.796+00', '2026-12-31 23:45:37.88+00', '2027-01-01 00:11:50.842+00', '{1892}'),
('471', '29633', '29697', '2026-12-31 23:45:37.851+00', '2026-12-31 23:45:37.965+00', '2027-01-01 00:11:50.787+00', '{1896,1894}'),
('472', '29761', '29761', '2026-12-31 23:45:37.97+00', '2026-12-31 23:45:38.231+00', '2027-01-01 00:11:50.668+00', '{1899}'),
('474', '29825', '29889', '2026-12-31 23:45:38.237+00', '2026-12-31 23:45:38.422+00', '2027-01-01 00:11:50.401+00', '{1904}'),
('475', '29953', '29953', '2026-12-31 23:45:38.497+00', '2026-12-31 23:45:38.643+00', '2027-01-01 00:11:50.141+00', '{1910}'),
('476', '30017', '30017', '2026-12-31 23:45:38.743+00', '2026-12-31 23:45:38.779+00', '2027-01-01 00:11:49.895+00', '{1921}'),
('477', '30081', '30081', '2026-12-31 23:45:39.238+00', '2026-12-31 23:45:39.366+00', '2027-01-01 00:11:49.4+00', '{1928}'),
('478', '30145', '30145', '2026-12-31 23:45:39.529+00', '2026-12-31 23:45:39.638+00', '2027-01-01 00:11:49.109+00', '{1939}'),
('479', '30209', '30209', '2026-12-31 23:45:39.758+00', '2026-12-31 23:45:39.79+00', '2027-01-01 00:11:48.88+00', '{1956}'),
('480', '30273', '30273', '2026-12-31 23:45:39.864+00', '2026-12-31 23:45:39.904+00', '2027-01-01 00:11:48.774+00', '{1960}'),
('481', '30337', '30337', '2026-12-31 23:45:40.051+00', '2026-12-31 23:45:40.093+00', '2027-01-01 00:11:48.587+00', '{1975}'),
('482', '30401', '30401', '2026-12-31 23:45:40.098+00', '2026-12-31 23:45:40.151+00', '2027-01-01 00:11:48.54+00', '{1977}'),
('483', '30465', '30465', '2026-12-31 23:45:40.157+00', '2026-12-31 23:45:40.2+00', '2027-01-01 00:11:48.481+00', '{1981}'),
('484', '30529', '30529', '2026-12-31 23:45:40.261+00', '2026-12-31 23:45:40.306+00', '2027-01-01 00:11:48.377+00', '{1988}'),
('487', '30593', '30721', '2026-12-31 23:45:40.392+00', '2026-12-31 23:45:40.432+00', '2027-01-01 00:11:48.246+00', '{1991}'),
('488', '30785', '30785', '2026-12-31 23:45:40.628+00', '2026-12-31 23:45:40.652+00', '2027-01-01 00:11:48.01+00', '{2004}'),
('490', '30849', '30913', '2026-12-31 23:45:40.655+00', '2026-12-31 23:45:40.801+00', '2027-01-01 00:11:47.983+00', '{2007}'),
('491', '30977', '30977', '2026-12-31 23:45:40.815+00', '2026-12-31 23:45:40.892+00', '2027-01-01 00:11:47.823+00', '{2010}'),
('492', '31041', '31041', '2026-12-31 23:45:40.912+00', '2026-12-31 23:45:40.931+00', '2027-01-01 00:11:47.726+00', '{2014}'),
('494', '31105', '31169', '2026-12-31 23:47:41.384+00', '2026-12-31 23:47:41.533+00', '2027-01-01 00:09:47.254+00', '{2035,2031}'),
('499', '31233', '31237', '2026-12-31 23:47:41.792+00', '2026-12-31 23:47:42.035+00', '2027-01-01 00:09:46.846+00', '{2043}'),
('500', '31297', '31297', '2026-12-31 23:47:42.079+00', '2026-12-31 23:47:42.139+00', '2027-01-01 00:09:46.559+00', '{2052}'),
('503', '31361', '31489', '2026-12-31 23:47:42.152+00', '2026-12-31 23:47:42.237+00', '2027-01-01 00:09:46.486+00', '{2056}'),
('505', '31553', '31617', '2026-12-31 23:47:42.263+00', '2026-12-31 23:47:42.358+00', '2027-01-01 00:09:46.375+00', '{2062,2060}'),
('507', '31681', '31745', '2026-12-31 23:47:42.315+00', '2026-12-31 23:47:42.479+00', '2027-01-01 00:09:46.323+00', '{2061}'),
('508', '31809', '31809', '2026-12-31 23:47:42.466+00', '2026-12-31 23:47:42.591+00', '2027-01-01 00:09:46.172+00', '{2067}'),
('513', '31873', '32129', '2026-12-31 23:47:42.571+00', '2026-12-31 23:47:42.784+00', '2027-01-01 00:09:46.067+00', '{2069,2074,2072}'),
('515', '32193', '32257', '2026-12-31 23:47:42.789+00', '2026-12-31 23:47:42.956+00', '2027-01-01 00:09:45.849+00', '{2078,2080}'),
('518', '32321', '32449', '2026-12-31 23:47:42.917+00', '2026-12-31 23:47:43.07+00', '2027-01-01 00:09:45.721+00', '{2079}'),
('521', '32513', '32641', '2026-12-31 23:47:43.082+00', '2026-12-31 23:47:43.245+00', '2027-01-01 00:09:45.556+00', '{2085,2088,2090}'),
('524', '32705', '32833', '2026-12-31 23:47:43.248+00', '2026-12-31 23:47:43.295+00', '2027-01-01 00:09:45.39+00', '{2094,2095,2097}'),
('530', '32897', '33217', '2026-12-31 23:58:43.699+00', '2026-12-31 23:58:44.018+00', '2026-12-31 23:58:44.018+00', '{2126,2123,2114,2115,2127}'),
('532', '33281', '33282', '2026-12-31 23:58:44.356+00', '2026-12-31 23:58:44.382+00', '2026-12-31 23:58:44.382+00', '{2134}'),
('533', '33345', '33345', '2026-12-31 23:58:44.853+00', '2026-12-31 23:58:44.897+00', '2026-12-31 23:58:44.897+00', '{2145}'),
('536', '33409', '33537', '2026-12-31 23:58:44.906+00', '2026-12-31 23:58:44.95+00', '2026-12-31 23:58:44.95+00', '{2146}'),
('538', '33601', '33665', '2026-12-31 23:58:45.025+00', '2026-12-31 23:58:45.133+00', '2026-12-31 23:58:45.133+00', '{2152,2151}'),
('541', '33729', '33857', '2026-12-31 23:58:45.102+00', '2026-12-31 23:58:45.166+00', '2026-12-31 23:58:45.166+00', '{2153}'),
('543', '33921', '33985', '2026-12-31 23:58:45.174+00', '2026-12-31 23:58:45.269+00', '2026-12-31 23:58:45.269+00', '{2160,2158}'),
('544', '34049', '34049', '2026-12-31 23:58:45.248+00', '2026-12-31 23:58:45.278+00', '2026-12-31 23:58:45.278+00', '{2161}'),
('546', '34113', '34177', '2026-12-31 23:58:45.279+00', '2026-12-31 23:58:45.329+00', '2026-12-31 23:58:45.329+00', '{2164,2168}'),
('550', '34241', '34433', '2026-12-31 23:58:45.544+00', '2026-12-31 23:58:45.707+00', '2026-12-31 23:58:45.707+00', '{2180,2178,2176,2182}'),
('551', '34497', '34497', '2026-12-31 23:58:45.732+00', '2026-12-31 23:58:45.762+00', '2026-12-31 23:58:45.762+00', '{2185}'),
('556', '34561', '34817', '2026-12-31 23:58:45.767+00', '2026-12-31 23:58:45.838+00', '2026-12-31 23:58:45.838+00', '{2194,2196,2193,2189}'),
('558', '34881', '34945', '2026-12-31 23:58:45.846+00', '2026-12-31 23:58:45.882+00', '2026-12-31 23:58:45.882+00', '{2199,2202}'),
('560', '35009', '35073', '2026-12-31 23:58:45.881+00', '2026-12-31 23:58:45.938+00', '2026-12-31 23:58:45.938+00', '{2204}'),
('563', '35137', '35265', '2026-12-31 23:58:45.94+00', '2026-12-31 23:58:45.977+00', '2026-12-31 23:58:45.977+00', '{2214,2209,2212}'),
('568', '35329', '35585', '2026-12-31 23:58:45.982+00', '2026-12-31 23:58:46.01+00', '2026-12-31 23:58:46.01+00', '{2220,2217}'),
('571', '35649', '35777', '2026-12-31 23:58:46.015+00', '2026-12-31 23:58:46.056+00', '2026-12-31 23:58:46.056+00', '{2223,2226}'),
('574', '35841', '35969', '2026-12-31 23:58:46.339+00', '2026-12-31 23:58:46.484+00', '2026-12-31 23:58:46.484+00', '{2237,2242,2241}'),
('575', '36033', '36033', '2026-12-31 23:58:46.513+00', '2026-12-31 23:58:46.557+00', '2026-12-31 23:58:46.557+00', '{2245}'),
('577', '36097', '36161', '2026-12-31 23:58:46.544+00', '2026-12-31 23:58:46.653+00', '2026-12-31 23:58:46.653+00', '{2247,2250}'),
('579', '36225', '36289', '2026-12-31 23:58:46.649+00', '2026-12-31 23:58:46.755+00', '2026-12-31 23:58:46.755+00', '{2253,2255}'),
('580', '36353', '36353', '2026-12-31 23:58:46.788+00', '2026-12-31 23:58:46.845+00', '2026-12-31 23:58:46.845+00', '{2258}'),
('582', '36417', '36481', '2026-12-31 23:58:46.866+00', '2026-12-31 23:58:46.929+00', '2026-12-31 23:58:46.929+00', '{2263}'),
('583', '36545', '36545', '2026-12-31 23:58:46.937+00', '2026-12-31 23:58:46.977+00', '2026-12-31 23:58:46.977+00', '{2266}'),
('584', '36609', '36609', '2026-12-31 23:58:46.998+00', '2026-12-31 23:58:47.166+00', '2026-12-31 23:58:47.166+00', '{2270}'),
('586', '36673', '36737', '2026-12-31 23:58:47.209+00', '2026-12-31 23:58:47.311+00', '2026-12-31 23:58:47.311+00', '{2276}'),
('588', '36801', '36865', '2026-12-31 23:58:47.27+00', '2026-12-31 23:58:47.518+00', '2026-12-31 23:58:47.518+00', '{2281,2277}'),
('589', '36929', '36929', '2026-12-31 23:58:47.594+00', '2026-12-31 23:58:47.628+00', '2026-12-31 23:58:47.628+00', '{2283}'),
('590', '36993', '36993', '2026-12-31 23:58:47.647+00', '2026-12-31 23:58:47.715+00', '2026-12-31 23:58:47.715+00', '{2286}'),
('592', '37057', '37121', '2026-12-31 23:58:47.712+00', '2026-12-31 23:58:47.817+00', '2026-12-31 23:58:47.817+00', '{2290,2288}'),
('594', '37185', '37249', '2026-12-31 23:58:47.793+00', '2026-12-31 23:58:47.894+00', '2026-12-31 23:58:47.894+00', '{2292}'),
('596', '37313', '37377', '2026-12-31 23:58:47.914+00', '2026-12-31 23:58:48.017+00', '2026-12-31 23:58:48.017+00', '{2297}'),
('597', '37441', '37441', '2026-12-31 23:58:48.06+00', '2026-12-31 23:58:48.117+00', '2026-12-31 23:58:48.117+00', '{2301}'),
('599', '37505', '37569', '2026-12-31 23:58:48.095+00', '2026-12-31 23:58:48.176+00', '2026-12-31 23:58:48.176+00', '{2303}'),
('600', '37633', '37633', '2026-12-31 23:58:48.252+00', '2026-12-31 23:58:48.354+00', '2026-12-31 23:58:48.354+00', '{2308}'),
('601', '37697', '37697', '2026-12-31 23:58:48.419+00', '2026-12-31 23:58:48.498+00', '2026-12-31 23:58:48.498+00', '{2318}'),
('602', '37761', '37761', '2026-12-31 23:58:48.453+00', '2026-12-31 23:58:48.536+00', '2026-12-31 23:58:48.536+00', '{2320}'),
('606', '37825', '38017', '2026-12-31 23:58:48.989+00', '2026-12-31 23:58:49.372+00', '2026-12-31 23:58:49.372+00', '{2340,2346,2343,2333}'),
('607', '38081', '38081', '2026-12-31 23:58:49.407+00', '2026-12-31 23:58:49.458+00', '2026-12-31 23:58:49.458+00', '{2349}'),
('610', '38145', '38273', '2026-12-31 23:58:49.436+00', '2026-12-31 23:58:49.554+00', '2026-12-31 23:58:49.554+00', '{2352}'),
('611', '38337', '38337', '2026-12-31 23:58:49.595+00', '2026-12-31 23:58:49.676+00', '2026-12-31 23:58:49.676+00', '{2357}'),
('613', '38401', '38465', '2026-12-31 23:58:49.635+00', '2026-12-31 23:58:49.823+00', '2026-12-31 23:58:49.823+00', '{2359}'),
('615', '38529', '38593', '2026-12-31 23:58:49.863+00', '2026-12-31 23:58:49.885+00', '2026-12-31 23:58:49.885+00', '{2365}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2026-12-31 23:45:38.699+00', '2027-01-01 00:45:39.228+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2026-12-31 18:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":2,"wait.32":1,"wait.sum":1199,"run.22":2,"run.sum":707,"cancelled":1,"wait.26":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 18:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":2,"wait.32":1,"wait.sum":1199,"run.22":2,"run.sum":707,"cancelled":1,"wait.26":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":59,"cancelled":1,"succeeded":30,"wait.40":2,"wait.sum":1116996,"run.16":7,"run.sum":5273,"wait.37":1,"run.19":1,"wait.38":2,"run.24":2,"run.20":4,"wait.39":1,"run.25":2,"wait.35":3,"failed":9,"wait.33":4,"run.14":1,"wait.34":1,"run.26":1,"run.15":4,"wait.15":1,"wait.22":2,"wait.31":4,"run.18":3,"deadLettered":9,"run.21":3,"wait.73":1,"wait.28":5,"wait.21":1,"run.11":2,"run.22":4,"wait.30":4,"run.28":1,"wait.19":1,"run.23":1,"wait.18":1,"run.30":2,"wait.29":2,"run.8":1,"run.17":2,"wait.27":3,"run.31":1,"run.13":2,"wait.25":1,"run.10":1,"wait.59":3,"run.27":2,"wait.17":1,"run.29":2,"wait.63":2,"wait.36":1,"wait.32":2}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":101}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":34}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":257}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":343}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":522,"waited":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":61}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.15":1,"wait.sum":2053,"run.15":3,"run.sum":282,"wait.22":1,"wait.28":3,"run.16":3,"wait.21":1,"run.11":2,"wait.30":2,"run.18":1,"wait.27":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3199,"run.24":1,"run.sum":201,"run.20":1,"enqueued":2}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":1020,"run.20":1,"run.sum":71}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"succeeded":10,"wait.40":2,"wait.sum":191133,"run.16":3,"run.sum":492,"enqueued":16,"wait.29":2,"run.8":1,"wait.30":1,"run.17":2,"wait.27":1,"run.13":2,"wait.25":1,"run.10":1,"wait.31":2,"wait.59":1,"run.22":1,"failed":2,"wait.63":1,"run.20":1,"deadLettered":2,"wait.32":1,"run.21":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.33":1,"wait.sum":627,"run.14":1,"run.sum":26}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":394,"run.28":1,"run.sum":257}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.34":1,"wait.sum":767,"run.26":1,"run.sum":192}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":123216,"run.27":1,"run.sum":343,"enqueued":2,"failed":1,"wait.35":1,"run.22":1,"deadLettered":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"wait.39":1,"wait.sum":1765,"run.25":1,"run.sum":167,"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.31":2,"wait.sum":665712,"run.18":2,"run.sum":522,"deadLettered":5,"wait.33":2,"run.21":1,"succeeded":2,"wait.73":1,"run.16":1,"wait.35":1,"run.24":1,"run.22":1,"wait.28":1,"run.20":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.28":1,"wait.sum":404,"run.25":1,"run.sum":380,"wait.19":1,"run.23":1,"wait.18":1,"run.21":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"succeeded":2,"wait.22":1,"wait.sum":124114,"run.30":2,"run.sum":2147,"enqueued":2,"wait.27":1,"run.31":1,"wait.59":2,"run.27":1,"wait.17":1,"run.29":2,"wait.36":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1316,"run.19":1,"run.sum":61,"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":687,"run.15":1,"run.sum":31}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":5,"succeeded":1,"wait.32":1,"wait.sum":589,"run.22":1,"run.sum":101,"deadLettered":1}'),
('2026-12-31 23:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":2,"wait.32":1,"wait.sum":1199,"run.22":2,"run.sum":707,"cancelled":1,"wait.26":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 23:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":2,"wait.32":1,"wait.sum":1199,"run.22":2,"run.sum":707,"cancelled":1,"wait.26":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":59,"cancelled":1,"succeeded":30,"wait.40":2,"wait.sum":1116996,"run.16":7,"run.sum":5273,"wait.37":1,"run.19":1,"wait.38":2,"run.24":2,"run.20":4,"wait.39":1,"run.25":2,"wait.35":3,"failed":9,"wait.33":4,"run.14":1,"wait.34":1,"run.26":1,"run.15":4,"wait.15":1,"wait.22":2,"wait.31":4,"run.18":3,"deadLettered":9,"run.21":3,"wait.73":1,"wait.28":5,"wait.21":1,"run.11":2,"run.22":4,"wait.30":4,"run.28":1,"wait.19":1,"run.23":1,"wait.18":1,"run.30":2,"wait.29":2,"run.8":1,"run.17":2,"wait.27":3,"run.31":1,"run.13":2,"wait.25":1,"run.10":1,"wait.59":3,"run.27":2,"wait.17":1,"run.29":2,"wait.63":2,"wait.36":1,"wait.32":2}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":101}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":34}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":257}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":343}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":522,"waited":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":61}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.15":1,"wait.sum":2053,"run.15":3,"run.sum":282,"wait.22":1,"wait.28":3,"run.16":3,"wait.21":1,"run.11":2,"wait.30":2,"run.18":1,"wait.27":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3199,"run.24":1,"run.sum":201,"run.20":1,"enqueued":2}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":1020,"run.20":1,"run.sum":71}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"succeeded":10,"wait.40":2,"wait.sum":191133,"run.16":3,"run.sum":492,"enqueued":16,"wait.29":2,"run.8":1,"wait.30":1,"run.17":2,"wait.27":1,"run.13":2,"wait.25":1,"run.10":1,"wait.31":2,"wait.59":1,"run.22":1,"failed":2,"wait.63":1,"run.20":1,"deadLettered":2,"wait.32":1,"run.21":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.33":1,"wait.sum":627,"run.14":1,"run.sum":26}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":394,"run.28":1,"run.sum":257}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.34":1,"wait.sum":767,"run.26":1,"run.sum":192}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":123216,"run.27":1,"run.sum":343,"enqueued":2,"failed":1,"wait.35":1,"run.22":1,"deadLettered":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"wait.39":1,"wait.sum":1765,"run.25":1,"run.sum":167,"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.31":2,"wait.sum":665712,"run.18":2,"run.sum":522,"deadLettered":5,"wait.33":2,"run.21":1,"succeeded":2,"wait.73":1,"run.16":1,"wait.35":1,"run.24":1,"run.22":1,"wait.28":1,"run.20":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.28":1,"wait.sum":404,"run.25":1,"run.sum":380,"wait.19":1,"run.23":1,"wait.18":1,"run.21":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"succeeded":2,"wait.22":1,"wait.sum":124114,"run.30":2,"run.sum":2147,"enqueued":2,"wait.27":1,"run.31":1,"wait.59":2,"run.27":1,"wait.17":1,"run.29":2,"wait.36":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1316,"run.19":1,"run.sum":61,"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":687,"run.15":1,"run.sum":31}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":5,"succeeded":1,"wait.32":1,"wait.sum":589,"run.22":1,"run.sum":101,"deadLettered":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'project', '', '', '{"succeeded":5,"wait.30":1,"wait.sum":4653,"run.11":1,"run.sum":710,"wait.36":1,"run.29":1,"enqueued":13,"wait.28":1,"run.16":1,"wait.27":1,"run.15":1,"wait.32":2,"run.13":1,"failed":2,"wait.31":1,"run.21":1,"deadLettered":3,"wait.35":1,"run.22":2}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":101}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":93}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":3,"wait.30":1,"wait.sum":892,"run.11":1,"run.sum":78,"enqueued":3,"wait.28":1,"run.16":1,"wait.27":1,"run.15":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.32":1,"wait.sum":1063,"run.13":1,"run.sum":99,"failed":1,"wait.31":1,"run.21":1,"deadLettered":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.35":1,"wait.sum":901,"run.22":1,"run.sum":93,"deadLettered":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"wait.36":1,"wait.sum":1208,"run.29":1,"run.sum":339,"enqueued":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.32":1,"wait.sum":589,"run.22":1,"run.sum":101,"deadLettered":1}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'project', '', '', '{"succeeded":5,"wait.30":1,"wait.sum":4653,"run.11":1,"run.sum":710,"wait.36":1,"run.29":1,"enqueued":13,"wait.28":1,"run.16":1,"wait.27":1,"run.15":1,"wait.32":2,"run.13":1,"failed":2,"wait.31":1,"run.21":1,"deadLettered":3,"wait.35":1,"run.22":2}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":101}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":93}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":3,"wait.30":1,"wait.sum":892,"run.11":1,"run.sum":78,"enqueued":3,"wait.28":1,"run.16":1,"wait.27":1,"run.15":1}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.32":1,"wait.sum":1063,"run.13":1,"run.sum":99,"failed":1,"wait.31":1,"run.21":1,"deadLettered":1}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.35":1,"wait.sum":901,"run.22":1,"run.sum":93,"deadLettered":1}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.36":1,"wait.sum":1208,"run.29":1,"run.sum":339,"enqueued":1}'),
('2026-12-31 23:29:20+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.32":1,"wait.sum":589,"run.22":1,"run.sum":101,"deadLettered":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'project', '', '', '{"succeeded":11,"wait.22":1,"wait.sum":431215,"run.30":2,"run.sum":2435,"enqueued":6,"wait.29":2,"run.8":1,"wait.30":2,"run.17":2,"wait.27":2,"run.31":1,"run.13":1,"wait.25":1,"run.10":1,"wait.59":3,"run.27":2,"wait.17":1,"run.29":1,"run.16":1,"wait.31":1,"run.18":1,"wait.63":2,"run.22":1,"failed":1,"run.20":1,"deadLettered":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":250}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":1,"wait.30":1,"wait.sum":383,"run.18":1,"run.sum":53,"enqueued":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":7,"wait.29":2,"wait.sum":185611,"run.8":1,"run.sum":324,"wait.30":1,"run.17":2,"wait.27":1,"run.13":1,"wait.25":1,"run.10":1,"run.16":1,"wait.31":1,"wait.59":1,"run.22":1,"failed":1,"wait.63":1,"run.20":1,"deadLettered":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":122315,"run.27":1,"run.sum":250}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"succeeded":2,"wait.22":1,"wait.sum":122906,"run.30":2,"run.sum":1808,"enqueued":1,"wait.27":1,"run.31":1,"wait.59":2,"run.27":1,"wait.17":1,"run.29":1}'),
('2026-12-31 23:31:20+00', '10000', 'default', 'project', '', '', '{"succeeded":5,"wait.29":1,"wait.sum":368609,"run.16":1,"run.sum":949,"wait.31":1,"run.17":1,"wait.30":1,"run.18":1,"wait.59":2,"run.30":1,"enqueued":1,"wait.63":2,"run.27":1,"run.22":1,"failed":1,"run.20":1,"deadLettered":1}'),
('2026-12-31 23:31:20+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":250}'),
('2026-12-31 23:31:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":1,"wait.30":1,"wait.sum":383,"run.18":1,"run.sum":53,"enqueued":1}'),
('2026-12-31 23:31:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.29":1,"wait.sum":184513,"run.16":1,"run.sum":239,"wait.31":1,"run.17":1,"wait.59":1,"run.22":1,"failed":1,"wait.63":1,"run.20":1,"deadLettered":1}'),
('2026-12-31 23:31:20+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":122315,"run.27":1,"run.sum":250}'),
('2026-12-31 23:31:20+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":61398,"run.30":1,"run.sum":407}'),
('2026-12-31 23:33:30+00', '10000', 'default', 'project', '', '', '{"succeeded":6,"wait.22":1,"wait.sum":62606,"run.30":1,"run.sum":1486,"enqueued":5,"wait.29":1,"run.8":1,"wait.30":1,"run.17":1,"wait.27":2,"run.31":1,"run.13":1,"wait.25":1,"run.10":1,"wait.59":1,"run.27":1,"wait.17":1,"run.29":1}'),
('2026-12-31 23:33:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.29":1,"wait.sum":1098,"run.8":1,"run.sum":85,"wait.30":1,"run.17":1,"wait.27":1,"run.13":1,"wait.25":1,"run.10":1}'),
('2026-12-31 23:33:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"succeeded":2,"wait.22":1,"wait.sum":61508,"run.30":1,"run.sum":1401,"enqueued":1,"wait.27":1,"run.31":1,"wait.59":1,"run.27":1,"wait.17":1,"run.29":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.18":1,"wait.sum":47,"run.21":1,"run.sum":78}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.18":1,"wait.sum":47,"run.21":1,"run.sum":78}'),
('2026-12-31 23:39:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.18":1,"wait.sum":47,"run.21":1,"run.sum":78}'),
('2026-12-31 23:39:30+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:39:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.18":1,"wait.sum":47,"run.21":1,"run.sum":78}'),
('2026-12-31 23:45:00+00', '300000', 'acme', 'project', '', '', '{"wait.32":1,"wait.sum":1199,"run.22":2,"run.sum":707,"cancelled":1,"wait.26":1,"enqueued":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 23:45:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.32":1,"wait.sum":1199,"run.22":2,"run.sum":707,"cancelled":1,"wait.26":1,"enqueued":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":11,"succeeded":6,"wait.28":4,"wait.sum":3836,"run.16":2,"run.sum":1007,"wait.21":1,"run.11":1,"failed":3,"wait.35":1,"run.24":1,"deadLettered":3,"wait.31":1,"run.18":1,"wait.33":1,"run.22":1,"run.20":1,"wait.30":1,"run.28":1,"run.25":1,"wait.19":1,"run.23":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":257}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":358}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.28":2,"wait.sum":656,"run.16":2,"run.sum":90,"wait.21":1,"run.11":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":394,"run.28":1,"run.sum":257}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"failed":3,"wait.35":1,"wait.sum":2429,"run.24":1,"run.sum":358,"deadLettered":3,"enqueued":5,"succeeded":1,"wait.31":1,"run.18":1,"wait.33":1,"run.22":1,"wait.28":1,"run.20":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.28":1,"wait.sum":357,"run.25":1,"run.sum":302,"wait.19":1,"run.23":1}'),
('2026-12-31 23:45:30+00', '10000', 'acme', 'project', '', '', '{"wait.32":1,"wait.sum":1012,"run.22":1,"run.sum":601,"enqueued":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 23:45:30+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.32":1,"wait.sum":1012,"run.22":1,"run.sum":601,"enqueued":1,"lost":1,"wait.31":1,"run.31":1}'),
('2026-12-31 23:45:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":2,"wait.28":1,"wait.sum":357,"run.25":1,"run.sum":302,"wait.19":1,"run.23":1}'),
('2026-12-31 23:45:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.28":1,"wait.sum":357,"run.25":1,"run.sum":302,"wait.19":1,"run.23":1}'),
('2026-12-31 23:45:40+00', '10000', 'acme', 'project', '', '', '{"cancelled":1,"wait.26":1,"wait.sum":187,"run.22":1,"run.sum":106}'),
('2026-12-31 23:45:40+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"cancelled":1,"wait.26":1,"wait.sum":187,"run.22":1,"run.sum":106}'),
('2026-12-31 23:45:40+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"wait.30":1,"wait.sum":394,"run.28":1,"run.sum":257}'),
('2026-12-31 23:45:40+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":257}'),
('2026-12-31 23:45:40+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.30":1,"wait.sum":394,"run.28":1,"run.sum":257}'),
('2026-12-31 23:47:40+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.28":3,"wait.sum":3085,"run.16":2,"run.sum":448,"wait.21":1,"run.11":1,"failed":3,"wait.35":1,"run.24":1,"deadLettered":3,"wait.31":1,"run.18":1,"wait.33":1,"run.22":1,"run.20":1}'),
('2026-12-31 23:47:40+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":358}'),
('2026-12-31 23:47:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.28":2,"wait.sum":656,"run.16":2,"run.sum":90,"wait.21":1,"run.11":1}'),
('2026-12-31 23:47:40+00', '10000', 'default', 'type', 'Partner', 'default', '{"failed":3,"wait.35":1,"wait.sum":2429,"run.24":1,"run.sum":358,"deadLettered":3,"enqueued":5,"succeeded":1,"wait.31":1,"run.18":1,"wait.33":1,"run.22":1,"wait.28":1,"run.20":1}'),
('2026-12-31 23:55:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1}'),
('2026-12-31 23:55:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'project', '', '', '{"enqueued":27,"cancelled":1,"succeeded":7,"wait.40":2,"wait.sum":677245,"run.16":3,"run.sum":1043,"wait.37":1,"run.19":1,"wait.38":2,"run.24":1,"run.20":2,"wait.39":1,"run.25":1,"wait.35":1,"failed":3,"wait.33":3,"run.14":1,"wait.34":1,"run.26":1,"run.15":3,"wait.15":1,"wait.22":1,"wait.31":1,"run.18":1,"deadLettered":2,"run.21":1,"wait.73":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":34}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":164,"waited":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":61}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.15":1,"wait.sum":122,"run.15":2,"run.sum":61,"wait.22":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3199,"run.24":1,"run.sum":201,"run.20":1,"enqueued":2}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":1020,"run.20":1,"run.sum":71}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":2,"wait.40":2,"wait.sum":4459,"run.16":2,"run.sum":69,"enqueued":7}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.33":1,"wait.sum":627,"run.14":1,"run.sum":26}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.34":1,"wait.sum":767,"run.26":1,"run.sum":192}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"wait.39":1,"wait.sum":1765,"run.25":1,"run.sum":167,"enqueued":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.31":1,"wait.sum":663283,"run.18":1,"run.sum":164,"deadLettered":2,"wait.33":1,"run.21":1,"succeeded":1,"wait.73":1,"run.16":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1316,"run.19":1,"run.sum":61,"enqueued":1}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":687,"run.15":1,"run.sum":31}'),
('2026-12-31 23:55:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":3}'),
('2026-12-31 23:58:40+00', '10000', 'acme', 'project', '', '', '{"enqueued":1}'),
('2026-12-31 23:58:40+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'project', '', '', '{"enqueued":27,"cancelled":1,"succeeded":7,"wait.40":2,"wait.sum":677245,"run.16":3,"run.sum":1043,"wait.37":1,"run.19":1,"wait.38":2,"run.24":1,"run.20":2,"wait.39":1,"run.25":1,"wait.35":1,"failed":3,"wait.33":3,"run.14":1,"wait.34":1,"run.26":1,"run.15":3,"wait.15":1,"wait.22":1,"wait.31":1,"run.18":1,"deadLettered":2,"run.21":1,"wait.73":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":34}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":164,"waited":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":61}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.15":1,"wait.sum":122,"run.15":2,"run.sum":61,"wait.22":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3199,"run.24":1,"run.sum":201,"run.20":1,"enqueued":2}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.35":1,"wait.sum":1020,"run.20":1,"run.sum":71}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":2,"wait.40":2,"wait.sum":4459,"run.16":2,"run.sum":69,"enqueued":7}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.33":1,"wait.sum":627,"run.14":1,"run.sum":26}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.34":1,"wait.sum":767,"run.26":1,"run.sum":192}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Parent', 'default', '{"wait.39":1,"wait.sum":1765,"run.25":1,"run.sum":167,"enqueued":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.31":1,"wait.sum":663283,"run.18":1,"run.sum":164,"deadLettered":2,"wait.33":1,"run.21":1,"succeeded":1,"wait.73":1,"run.16":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1316,"run.19":1,"run.sum":61,"enqueued":1}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":687,"run.15":1,"run.sum":31}'),
('2026-12-31 23:58:40+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":3}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee'),
('alerted', '01a2ce6f-d7f4-7000-bbd5-ae43e75f12ee'),
('alerted', '01a2ce6f-d8b5-7001-a8d1-2eb3cb130383'),
('alerted', '01a2ce6f-d8d3-7000-8f46-4cc2b6320233'),
('alerted', '01a2ce70-158f-7000-96da-142b9edf54ba'),
('alerted', '01a2ce70-158f-7002-a2a3-1d77ff4e3a80'),
('alerted', '01a2ce70-158f-7003-a6cc-9829935823f6'),
('alerted', '01a2ce70-1f95-7000-91d7-545bc1159497'),
('alerted', '01a2ce70-1f95-7001-8046-5a72b4bcd737'),
('key', 'sp_test_sk_8a9c7fad101bab691c2345d68f915a6dafb9ff7795d4cb1630c8cdcfe76e5507'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_af97ba01a61b043e8e74eba6e38da61d18df3318034c5ca7f51cf19d12b157e2'),
('succeeded', '01a2ce6f-d81f-7000-8f51-4100f9a5294b'),
('succeeded', '01a2ce6f-d866-7000-9830-e827c9d55fea'),
('succeeded', '01a2ce6f-d876-7000-b393-ab32e432b3db'),
('succeeded', '01a2ce6f-d876-7001-bdf6-a4c2a6e79878'),
('succeeded', '01a2ce6f-d876-7002-9418-d9ce7ddd2054'),
('succeeded', '01a2ce6f-d8b5-7000-ae5f-70d25c824a52'),
('succeeded', '01a2ce6f-d8d3-7001-83b6-da372db94283'),
('succeeded', '01a2ce6f-d8e8-7000-b608-b7fc88cf53e9'),
('succeeded', '01a2ce6f-daed-7000-9d17-86a86e1267db'),
('succeeded', '01a2ce6f-dc9f-7000-9b77-8bade0972a90'),
('succeeded', '01a2ce6f-dd8b-7000-aa0d-d07b60e4d135'),
('succeeded', '01a2ce6f-e491-7000-9610-10364dd1ca25'),
('succeeded', '01a2ce6f-e9e7-7000-b6f5-a71ca72075ce'),
('succeeded', '01a2ce6f-e9e7-7001-abd4-b482f7a33cbc'),
('succeeded', '01a2ce6f-e9e7-7002-87eb-848dfbabe478'),
('succeeded', '01a2ce6f-ee5c-7000-9164-db25ba0caed5'),
('succeeded', '01a2ce6f-f032-7000-8621-a1bb95f44134'),
('succeeded', '01a2ce6f-f032-7001-aef4-96b36b70bdf5'),
('succeeded', '01a2ce6f-f032-7002-b182-7861896ba010'),
('succeeded', '01a2ce6f-f9a2-7000-a8e7-58e03ffe179f'),
('succeeded', '01a2ce6f-fde8-7000-a0a1-b43188af4744'),
('succeeded', '01a2ce70-00a6-7000-affd-85ca1c738b6e');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate) overriding system value values
('37825', '01a2ce70-319e-7000-9915-90e8c4db902f', 'true', 'defaultaccounta-2');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299793456', '1798764340007', '7', 'acme', ''),
('299793588', '1798765130004', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2026-12-31 23:29:50.094492+00'),
('default', '45', '45', '2026-12-31 23:29:49.140632+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2026-12-31 23:29:20.33352+00'),
('2', 'false', '2026-12-31 23:29:20.33352+00'),
('3', 'false', '2026-12-31 23:29:20.33352+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2ce70-25e1-7000-9c62-cc1f9234b939', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798761530280}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a2ce70-30f5-7000-a3af-6f96e8de937c', 'default', 'web-1', 'default', 'localhost', '29654', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2026-12-31 23:58:48.924+00', '2026-12-31 23:58:51.67+00', NULL, 'false', 'true'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2026-12-31 23:58:49.956+00', '2026-12-31 23:58:52.043+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2ce70-3505-7000-ab60-c67a14bfdc8a', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 00:28:50.218+00', '2026-12-31 23:58:52.218+00');

alter sequence spoor_frozen.positions restart with 38658;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
