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
  known constant text[] := '{delay_seconds,id,idempotency_key,max_attempts,on_duplicate,parent_job_id,priority,queue,run_at,tags,timeout_seconds,traceparent}';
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

create view "spoor_frozen".backlog as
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
    select id, state, run_at from "spoor_frozen".jobs job
    where line is not null and state in ('pending', 'throttled') and gates[line + 1] = key.gate
      and coalesce(checked.at <= "spoor_frozen".clock(), true) and 
  (select state from "spoor_frozen".entities control where control.project = job.project and kind = 'queue' and name = job.queue) ->> 'paused' is null
  and (select state from "spoor_frozen".entities control where control.project = job.project and kind = 'job_type' and name = job.type) ->> 'paused' is null
      -- A serial group waits for its first job, wherever that is.
      and coalesce((select job.seq = min(seq) from "spoor_frozen".permits where gate = key.gate and not held), true)
    order by state, -priority, run_at, seq
    limit greatest(0, (
    select coalesce(
      case when state #>> '{override,removed}' = 'true' then 2147483647 end,
      (state #>> '{override,limit}')::bigint, (state #>> '{definition,limit}')::bigint,
      (state #>> '{definition,concurrency}')::bigint, 1)
    from (select state from "spoor_frozen".entities control where control.project = key.project and kind = case when key.throttle ^@ '@queue:' then 'queue' when key.throttle ^@ '@type:' then 'job_type' else 'throttle' end and name = regexp_replace(key.throttle, '^@(queue|type):', '')) as found (state) right join (select) one on true) - (select count(*) from "spoor_frozen".permits where gate = key.gate and held))
  ) front where front.state = 'throttled'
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
    case when coalesce(timeout, (settings ->> 'timeout')::numeric) > (settings #>> '{longJobs,over}')::numeric
      then settings #>> '{longJobs,queue}' end,
    settings ->> 'queue', 'default'), due, 0, since
  from (
    select project, type, options ->> 'queue' as queue,
      case when jsonb_typeof(options -> 'timeout_seconds') = 'number' then (options ->> 'timeout_seconds')::numeric * 1000 end as timeout,
      count(*) as due, min(at) as since
    from "spoor_frozen".enqueue_requests group by 1, 2, 3, 4
    union all
    select project, state #>> '{spec,type}', state #>> '{spec,options,queue}', (state #>> '{spec,options,timeout}')::numeric, 1, due_at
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
    ) part group by 1, 2, 3
  ) lane, lateral (select 
  (select state from "spoor_frozen".entities control where control.project = lane.project and kind = 'queue' and name = lane.queue) ->> 'paused' is null
  and (select state from "spoor_frozen".entities control where control.project = lane.project and kind = 'job_type' and name = lane.type) ->> 'paused' is null as is_unpaused offset 0) controls
) lane group by 1, 2 having sum(due + running) > 0;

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

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2cee5-7dc6-7000-8bf4-142fc9e84894', '01a2cee5-7dcb-7000-8377-7f5ead348e3d', 'success'),
('01a2cee5-7ded-7000-94af-46c52a62dce8', '01a2cee5-7ded-7003-8784-ea1d2bcd709a', 'success'),
('01a2cee5-7eae-7000-868d-e2686bf10228', '01a2cee5-7deb-7000-90bf-41e82e89c592', 'any');

delete from spoor_frozen.enqueue_requests;

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798768434556,"override":{},"paused":null}'),
('11cf5348-d581-8230-8bf7-535d50d82900', '2', '0', NULL, NULL, 'acme', 'quota', '16', '{"used" : 2, "until" : 1798848000000}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 01:53:55.431+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798854835431,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798768435431}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 01:53:54.549+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798768434549,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798768434565,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798767471813,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798767471813,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798768313938,"pendingRule":null,"fault":null,"last":{"tickAt":1798768013938,"jobId":"01a2cee5-75c2-7000-8456-e4693fbe0f5b","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 02:06:56.362+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798855616362,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798769216362}'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 02:07:26.641+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2cee5-7f97-7000-907e-9c92e3202783","run":0,"until":1798769246641,"length":30000}]}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798767471813,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798768554291,"pendingRule":null,"fault":null,"last":{"tickAt":1798768434114,"jobId":"01a2cee5-7664-7000-9fee-f05f9931fdc7","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 02:16:56.065+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798769816065,"spreadUntil":1798769215939,"noticedUntil":0,"changedAt":1798769216065}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 02:06:56.193+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798855616193,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798769216193}'),
('8e6b62b8-12a9-8b3d-847c-0cb130b58fb5', '2', '0', NULL, NULL, 'acme', 'key', 'b9977b1568c661387bc21364fcc5500cdbf67e85459325155cc1fac3b86779b5', '{"id":"key_87a7503371cf1315","label":null,"hint":"sp_test_sk_…dcc5","createdAt":1798768434570,"revokedAt":1798768434577}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 03:06:56.212+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798772816212,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798768434556,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 02:07:26.641+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2cee5-7f97-7000-907e-9c92e3202783","run":0,"until":1798769246641,"length":30000}]}'),
('a324762e-edad-8861-80c0-7ffac7bb5549', '2', '0', NULL, NULL, 'acme', 'key', 'aca06abe3ed04b36260db0d9813a22392d759f4d8aaa9ec62064d09feaeed34b', '{"id":"key_a1bc33f04c3810d2","label":"thumbnails","hint":"sp_test_sk_…c073","createdAt":1798768434574,"revokedAt":null}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2027-01-02 01:53:55.389+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798768434556,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798854835389,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '3', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798767471813,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798769216160}}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 02:06:56.197+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798855616197,"changedAt":1798769216197}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 02:06:56.339+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798855616339,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798769216339}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798767471813,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798767472627}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798767471813,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798767471813,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798767471813,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798767471813,"override":{},"paused":null}');

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2cee5-6ff5-7000-83ed-4583a9549eac', '18881', '2027-01-01 01:37:52.64+00', '2027-01-01 01:37:53.149+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 01:39:53.294+00', '2027-01-01 01:39:53.298+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2cee5-7003-7000-8fd4-47fcaef22f48', '18945', '2027-01-01 01:37:52.647+00', '2027-01-01 01:37:52.656+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:37:52.852+00', '2027-01-01 01:37:52.856+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20161'),
('01a2cee5-7018-7000-995b-48964ccf9395', '19073', '2027-01-01 01:37:52.665+00', '2027-01-01 01:37:52.674+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:37:52.794+00', '2027-01-01 01:37:52.814+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2cee5-7018-7000-995b-48964ccf9395', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '19905'),
('01a2cee5-7028-7000-a1d0-3159a4f350c2', '19201', '2027-01-01 01:37:52.682+00', '2027-01-01 01:38:52.682+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:39:53.314+00', '2027-01-01 01:39:53.325+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22721'),
('01a2cee5-7030-7000-99c0-4e6b981768b7', '19265', '2027-01-01 01:37:52.699+00', '2027-01-01 01:39:53.344+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 01:39:53.351+00', '2027-01-01 01:39:53.399+00', NULL, NULL, NULL, '01a2cee57030700099c04e6b981768b7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7028-7000-a1d0-3159a4f350c2}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '23745'),
('01a2cee5-7030-7001-8146-254fd62175c9', '19329', '2027-01-01 01:37:52.699+00', '2027-01-01 01:39:53.359+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:39:53.381+00', '2027-01-01 01:39:53.383+00', NULL, NULL, NULL, '01a2cee57030700099c04e6b981768b7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7030-7000-99c0-4e6b981768b7}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23425'),
('01a2cee5-7030-7002-ad0e-a44c181db0a8', '19330', '2027-01-01 01:37:52.699+00', '2027-01-01 01:39:53.359+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:39:53.393+00', '2027-01-01 01:39:53.396+00', NULL, NULL, NULL, '01a2cee57030700099c04e6b981768b7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7030-7000-99c0-4e6b981768b7}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23617'),
('01a2cee5-7048-7000-bfd6-3d1073b1bd9a', '19457', '2027-01-01 01:37:52.715+00', '2027-01-01 01:37:52.715+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:37:52.873+00', '2027-01-01 01:37:52.904+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20353'),
('01a2cee5-7048-7001-80d9-4c9c3ed4d7ce', '19458', '2027-01-01 01:37:52.715+00', '2027-01-01 01:37:52.715+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 01:37:52.919+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20545'),
('01a2cee5-704c-7000-8287-98c57d759d15', '19521', '2027-01-01 01:37:52.719+00', '2027-01-01 01:37:52.719+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 01:37:52.927+00', '2027-01-01 01:37:52.94+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21953'),
('01a2cee5-704c-7001-8f8f-12a17f905143', '19522', '2027-01-01 01:37:52.719+00', '2027-01-01 01:37:52.719+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:39:53.248+00', '2027-01-01 01:39:53.281+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22273'),
('01a2cee5-7052-7000-bad4-2085adafacbd', '19585', '2027-01-01 01:37:52.723+00', '2027-01-01 01:41:53.598+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:41:53.601+00', '2027-01-01 01:41:53.625+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, '23169'),
('01a2cee5-710d-7000-99b4-1f1bff8c812f', '20417', '2027-01-01 01:37:52.911+00', '2027-01-01 01:37:52.911+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 01:37:52.946+00', '2027-01-01 01:37:52.95+00', NULL, NULL, NULL, '01a2cee56ff5700083ed4583a9549eac', '01a2cee5-6ff5-7000-83ed-4583a9549eac', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20865'),
('01a2cee5-713e-7000-bcec-4a7dde27e308', '20993', '2027-01-01 01:37:52.96+00', '2027-01-01 01:37:52.96+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 01:37:53.063+00', '2027-01-01 01:37:53.067+00', NULL, NULL, NULL, '01a2cee57048700180d94c9c3ed4d7ce', '01a2cee5-7048-7001-80d9-4c9c3ed4d7ce', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21633'),
('01a2cee5-715d-7000-80d8-8439d461017d', '21185', '2027-01-01 01:37:52.99+00', '2027-01-01 01:37:52.99+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 01:37:53.07+00', '2027-01-01 01:37:53.072+00', NULL, NULL, NULL, '01a2cee5704c7000828798c57d759d15', '01a2cee5-704c-7000-8287-98c57d759d15', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2cee5-72af-7000-ab6a-6489150c311e', '22657', '2027-01-01 01:39:53.328+00', '2027-01-01 01:39:53.328+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 01:39:53.376+00', '2027-01-01 01:39:53.38+00', NULL, NULL, NULL, '01a2cee56ff5700083ed4583a9549eac', '01a2cee5-6ff5-7000-83ed-4583a9549eac', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23297'),
('01a2cee5-7391-7000-8246-7020de1fe579', '24065', '2027-01-01 01:41:53.555+00', '2027-01-01 01:41:53.555+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 01:41:53.59+00', NULL, NULL, NULL, '01a2cee570527000bad42085adafacbd', '01a2cee5-7052-7000-bad4-2085adafacbd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '24705'),
('01a2cee5-7391-7001-b981-acf5bde7a7f3', '24129', '2027-01-01 01:41:53.555+00', '2027-01-01 01:41:53.555+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:41:53.58+00', '2027-01-01 01:41:53.583+00', NULL, NULL, NULL, '01a2cee570527000bad42085adafacbd', '01a2cee5-7052-7000-bad4-2085adafacbd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7391-7000-8246-7020de1fe579}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24385'),
('01a2cee5-7391-7002-ace1-584755db0cae', '24130', '2027-01-01 01:41:53.555+00', '2027-01-01 01:41:53.555+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:41:53.588+00', '2027-01-01 01:41:53.589+00', NULL, NULL, NULL, '01a2cee570527000bad42085adafacbd', '01a2cee5-7052-7000-bad4-2085adafacbd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7391-7000-8246-7020de1fe579}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24577'),
('01a2cee5-740e-7000-b391-f7393ed12ae0', '25089', '2027-01-01 01:41:53.68+00', '2027-01-01 01:41:53.816+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:41:53.824+00', '2027-01-01 01:41:53.851+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, '26625'),
('01a2cee5-7453-7000-bdf8-3e0dcd3af562', '25665', '2027-01-01 01:41:53.749+00', '2027-01-01 01:41:53.749+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 01:41:53.802+00', NULL, NULL, NULL, '01a2cee5740e7000b391f7393ed12ae0', '01a2cee5-740e-7000-b391-f7393ed12ae0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '26305'),
('01a2cee5-7453-7001-b1a0-cb381add349e', '25729', '2027-01-01 01:41:53.749+00', '2027-01-01 01:41:53.749+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:41:53.785+00', '2027-01-01 01:41:53.789+00', NULL, NULL, NULL, '01a2cee5740e7000b391f7393ed12ae0', '01a2cee5-740e-7000-b391-f7393ed12ae0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7453-7000-bdf8-3e0dcd3af562}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25985'),
('01a2cee5-7453-7002-bb5b-6cbefceb4566', '25730', '2027-01-01 01:41:53.749+00', '2027-01-01 01:41:53.749+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:41:53.795+00', '2027-01-01 01:41:53.8+00', NULL, NULL, NULL, '01a2cee5740e7000b391f7393ed12ae0', '01a2cee5-740e-7000-b391-f7393ed12ae0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7453-7000-bdf8-3e0dcd3af562}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26177'),
('01a2cee5-75ae-7000-87bd-148faf8caade', '27329', '2027-01-01 01:47:54.097+00', '2027-01-01 01:47:54.097+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:47:54.108+00', '2027-01-01 01:47:54.13+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27905'),
('01a2cee5-7664-7000-9fee-f05f9931fdc7', '28161', '2027-01-01 01:53:54.278+00', '2027-01-01 01:53:54.278+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:53:54.288+00', '2027-01-01 01:53:54.296+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28673'),
('01a2cee5-76bc-7000-98e9-5c5b1127f79e', '28865', '2027-01-01 01:53:54.364+00', '2027-01-01 01:53:54.364+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:53:54.411+00', '2027-01-01 01:53:54.428+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29121'),
('01a2cee5-77b9-7000-be6c-fe9590c9348f', '30145', '2027-01-01 01:53:54.629+00', '2027-01-01 01:53:54.629+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 01:53:55.332+00', '2027-01-01 01:53:55.346+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30721'),
('01a2cee5-7bab-7000-a9e3-4c0e4707c969', '31489', '2027-01-01 01:55:55.629+00', '2027-01-01 01:55:55.629+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 01:55:55.679+00', '2027-01-01 01:55:55.687+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31681'),
('01a2cee5-7bab-7001-97e6-522ae6e52a1c', '31490', '2027-01-01 01:55:55.629+00', '2027-01-01 01:55:55.629+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 01:55:55.699+00', '2027-01-01 01:55:55.701+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31873'),
('01a2cee5-7bab-7002-87e6-1112b257f42a', '31491', '2027-01-01 01:55:55.629+00', '2027-01-01 01:55:55.629+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 01:55:55.708+00', '2027-01-01 01:55:55.711+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2cee5-7bab-7003-aebd-1cc40370c1f1', '31492', '2027-01-01 01:55:55.629+00', '2027-01-01 01:55:55.629+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 01:55:55.716+00', '2027-01-01 01:55:55.718+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32385'),
('01a2cee5-7bab-7004-b07c-381dfebcdc5b', '31493', '2027-01-01 01:55:55.629+00', '2027-01-01 01:55:55.629+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:06:55.933+00', '2027-01-01 02:06:55.939+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33409'),
('01a2cee5-7c2c-7000-b002-5e024122fa4a', '32577', '2027-01-01 01:55:55.758+00', '2027-01-01 01:55:55.758+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 01:55:55.764+00', '2027-01-01 01:55:55.77+00', NULL, NULL, NULL, '01a2cee57bab7000a9e34c0e4707c969', '01a2cee5-7bab-7000-a9e3-4c0e4707c969', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32833'),
('01a2cee5-7c2c-7001-a3e9-b2bc0db9af85', '32641', '2027-01-01 01:55:55.758+00', '2027-01-01 01:55:55.758+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 01:55:55.771+00', '2027-01-01 01:55:55.774+00', NULL, NULL, NULL, '01a2cee57bab700287e61112b257f42a', '01a2cee5-7bab-7002-87e6-1112b257f42a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32961'),
('01a2cee5-7c2c-7002-8eee-4a07081ed213', '32705', '2027-01-01 01:55:55.758+00', '2027-01-01 01:55:55.758+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 01:55:55.778+00', '2027-01-01 01:55:55.779+00', NULL, NULL, NULL, '01a2cee57bab7003aebd1cc40370c1f1', '01a2cee5-7bab-7003-aebd-1cc40370c1f1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33089'),
('01a2cee5-7d07-7000-8485-f35edd33917f', '33537', '2027-01-01 02:06:55.977+00', '2027-01-01 02:06:55.977+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:06:56.046+00', '2027-01-01 02:06:56.054+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33729'),
('01a2cee5-7d07-7001-93d6-e922785b3225', '33538', '2027-01-01 02:06:55.977+00', '2027-01-01 02:06:55.977+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:06:56.063+00', '2027-01-01 02:06:56.065+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33985'),
('01a2cee5-7d7e-7000-908c-77fa8d9b5e40', '34113', '2027-01-01 02:06:56.096+00', '2027-01-01 02:06:56.096+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:06:56.098+00', '2027-01-01 02:06:56.101+00', NULL, NULL, NULL, '01a2cee57d0770008485f35edd33917f', '01a2cee5-7d07-7000-8485-f35edd33917f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34305'),
('01a2cee5-7d7e-7001-b37c-088af2df2631', '34177', '2027-01-01 02:06:56.096+00', '2027-01-01 02:06:56.096+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:06:56.105+00', '2027-01-01 02:06:56.109+00', NULL, NULL, NULL, '01a2cee57d07700193d6e922785b3225', '01a2cee5-7d07-7001-93d6-e922785b3225', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34433'),
('01a2cee5-7ddb-7000-b6a1-21c9b3dc5619', '35137', '2027-01-01 02:06:56.188+00', '2027-01-01 02:06:56.188+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:06:56.339+00', '2027-01-01 02:06:56.348+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36801'),
('01a2cee5-7ddf-7000-81e5-9eee162d5976', '35329', '2027-01-01 02:06:56.194+00', '2027-01-01 02:06:56.194+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:06:56.362+00', '2027-01-01 02:06:56.365+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37057'),
('01a2cee5-7ded-7001-a8d9-621cc7e734c4', '35713', '2027-01-01 02:06:56.208+00', '2027-01-01 02:06:56.208+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:06:56.422+00', '2027-01-01 02:06:56.424+00', NULL, NULL, NULL, '01a2cee57ded700094af46c52a62dce8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7ded-7000-94af-46c52a62dce8}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37761'),
('01a2cee5-7df7-7000-a1a5-fc4ffce66b20', '36033', '2027-01-01 02:06:56.216+00', '2027-01-01 02:06:56.216+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:06:56.45+00', '2027-01-01 02:06:56.454+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38017'),
('01a2cee5-7fc0-7000-8f07-6f9c31c34343', '38593', '2027-01-01 02:06:56.673+00', '2027-01-01 02:06:56.673+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 02:06:56.676+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38721');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 01:37:51.813+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('465', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('607', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('620', '0', '0', '2027-01-01 01:37:51.813+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 02:16:56.065+00', 'defaultpartner'),
('2027-01-02 02:06:56.339+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2cee5-7052-7000-bad4-2085adafacbd', '1', '1', '2027-01-01 01:37:52.972+00', 'Info', 'Starting'),
('01a2cee5-7052-7000-bad4-2085adafacbd', '2', '1', '2027-01-01 01:39:53.328+00', 'Info', 'Starting'),
('01a2cee5-7052-7000-bad4-2085adafacbd', '3', '1', '2027-01-01 01:41:53.526+00', 'Info', 'Starting'),
('01a2cee5-7052-7000-bad4-2085adafacbd', '4', '1', '2027-01-01 01:41:53.605+00', 'Info', 'Starting'),
('01a2cee5-740e-7000-b391-f7393ed12ae0', '1', '1', '2027-01-01 01:41:53.731+00', 'Info', 'Starting'),
('01a2cee5-740e-7000-b391-f7393ed12ae0', '2', '1', '2027-01-01 01:41:53.826+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value) overriding system value values
('01a2cee5-7052-7000-bad4-2085adafacbd', '4', '0.5'),
('01a2cee5-740e-7000-b391-f7393ed12ae0', '2', '0.5');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2cee5-75c2-7000-8456-e4693fbe0f5b', '27649', '2027-01-01 01:47:54.115+00', '2027-01-01 01:47:54.115+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27649'),
('01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '30785', '2027-01-01 01:53:55.366+00', '2027-01-01 02:07:05.917+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 01:53:55.431+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, '33281'),
('01a2cee5-7dba-7000-9833-f325b3a56293', '34497', '2027-01-01 02:06:56.156+00', '2027-01-01 02:06:56.156+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36097'),
('01a2cee5-7dbd-7000-b1cb-f2d2b8cc9adb', '34561', '2027-01-01 02:06:56.159+00', '2027-01-01 02:06:56.159+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34561'),
('01a2cee5-7dc2-7000-9d5b-0cae223148c1', '34689', '2027-01-01 02:06:56.165+00', '2027-01-01 02:06:56.165+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34689'),
('01a2cee5-7dc6-7000-8bf4-142fc9e84894', '34753', '2027-01-01 02:06:56.17+00', '2027-01-02 02:06:56.17+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34881'),
('01a2cee5-7dcb-7000-8377-7f5ead348e3d', '34817', '2027-01-01 02:06:56.175+00', '2027-01-01 02:06:56.175+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7dc6-7000-8bf4-142fc9e84894}', '{01a2cee5-7dc6-7000-8bf4-142fc9e84894:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34817'),
('01a2cee5-7dd5-7000-b0a2-bccfc8d15854', '34945', '2027-01-01 02:06:56.182+00', '2027-01-01 04:06:56.304+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 02:06:56.299+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36225'),
('01a2cee5-7dd8-7000-b441-827aefe94a6c', '35009', '2027-01-01 02:06:56.185+00', '2027-01-01 04:06:56.312+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 02:06:56.308+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36353'),
('01a2cee5-7dda-7000-8e0f-2d167215b633', '35073', '2027-01-01 02:06:56.187+00', '2027-01-02 02:06:56.327+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 02:06:56.317+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, '36609'),
('01a2cee5-7ddd-7000-bdb8-b50aedd348b7', '35201', '2027-01-01 02:06:56.19+00', '2027-01-01 02:06:56.19+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36865'),
('01a2cee5-7de8-7000-ae06-92cdce88986d', '35457', '2027-01-01 02:06:56.201+00', '2027-01-01 02:06:56.201+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 02:06:56.37+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '37185'),
('01a2cee5-7dea-7000-9d83-e10339e016c0', '35521', '2027-01-01 02:06:56.202+00', '2027-01-01 02:06:56.202+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 02:06:56.388+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '37313'),
('01a2cee5-7deb-7000-90bf-41e82e89c592', '35585', '2027-01-01 02:06:56.204+00', '2027-01-01 02:06:56.204+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 02:06:56.396+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7eae-7000-868d-e2686bf10228:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2cee5-7eae-7000-868d-e2686bf10228}', NULL, '37569'),
('01a2cee5-7ded-7000-94af-46c52a62dce8', '35649', '2027-01-01 02:06:56.208+00', '2027-01-01 02:06:56.208+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2cee57ded700094af46c52a62dce8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '37825'),
('01a2cee5-7ded-7002-acf3-ff73727063ce', '35777', '2027-01-01 02:06:56.208+00', '2027-01-02 02:06:56.208+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2cee57ded700094af46c52a62dce8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7ded-7000-94af-46c52a62dce8}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35777'),
('01a2cee5-7ded-7003-8784-ea1d2bcd709a', '35841', '2027-01-01 02:06:56.208+00', '2027-01-01 02:06:56.208+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2cee57ded700094af46c52a62dce8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cee5-7ded-7000-94af-46c52a62dce8}', '{01a2cee5-7ded-7000-94af-46c52a62dce8:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35841'),
('01a2cee5-7eae-7000-868d-e2686bf10228', '37441', '2027-01-01 02:06:56.4+00', '2027-01-01 04:06:56.4+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2cee57deb700090bf41e82e89c592', '01a2cee5-7deb-7000-90bf-41e82e89c592', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37633'),
('01a2cee5-7f39-7000-a787-c6a3f6a3ac04', '38081', '2027-01-01 02:06:56.542+00', '2027-01-01 02:06:56.542+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2cee5-7f24-7000-9414-8a99e821f177', '2027-01-01 02:06:56.57+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2cee5-7f6c-7000-a495-827f71e36f5f', '38209', '2027-01-01 02:06:56.589+00', '2027-01-01 02:06:56.589+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38273'),
('01a2cee5-7f97-7000-907e-9c92e3202783', '38337', '2027-01-01 02:06:56.632+00', '2027-01-01 02:06:56.632+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38529'),
('01a2cee5-7fd0-7000-9401-db0d439154aa', '38785', '2027-01-01 02:06:56.69+00', '2027-01-01 02:06:56.69+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 02:06:56.714+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38913');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 01:37:52.632+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 02:06:56.197+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 02:06:56.704+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 02:06:56.169+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 01:37:52.626+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 01:53:54.58+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 02:06:56.198+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 01:37:51.818+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798767471813,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '764', '2027-01-01 01:37:51.9+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1089', '764', '2027-01-01 01:37:51.9+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1153', '764', '2027-01-01 01:37:51.9+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1217', '764', '2027-01-01 01:37:51.9+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1281', '764', '2027-01-01 01:37:51.9+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('129', '764', '2027-01-01 01:37:51.9+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798767471813,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '764', '2027-01-01 01:37:51.9+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1409', '764', '2027-01-01 01:37:51.9+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798767471813,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1473', '764', '2027-01-01 01:37:51.912+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798767471813,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1537', '764', '2027-01-01 01:37:51.912+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1601', '777', '2027-01-01 01:37:52.016+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1665', '779', '2027-01-01 01:37:52.023+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1729', '781', '2027-01-01 01:37:52.029+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1793', '783', '2027-01-01 01:37:52.032+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18561', '1110', '2027-01-01 01:37:52.613+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798767472613},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('1857', '785', '2027-01-01 01:37:52.038+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18625', '1111', '2027-01-01 01:37:52.616+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18689', '1113', '2027-01-01 01:37:52.622+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18753', '1116', '2027-01-01 01:37:52.625+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18817', '1117', '2027-01-01 01:37:52.627+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18881', '1118', '2027-01-01 01:37:52.64+00', NULL, '01a2cee5-6ff5-7000-83ed-4583a9549eac', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('18945', '1122', '2027-01-01 01:37:52.647+00', NULL, '01a2cee5-7003-7000-8fd4-47fcaef22f48', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('19009', '1125', '2027-01-01 01:37:52.656+00', '18945', '01a2cee5-7003-7000-8fd4-47fcaef22f48', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('19073', '1128', '2027-01-01 01:37:52.665+00', NULL, '01a2cee5-7018-7000-995b-48964ccf9395', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('19137', '1130', '2027-01-01 01:37:52.674+00', '19073', '01a2cee5-7018-7000-995b-48964ccf9395', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798767472674}', '"edited"', NULL, NULL, NULL, NULL),
('19201', '1133', '2027-01-01 01:37:52.682+00', NULL, '01a2cee5-7028-7000-a1d0-3159a4f350c2', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('1921', '787', '2027-01-01 01:37:52.041+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19265', '1136', '2027-01-01 01:37:52.699+00', NULL, '01a2cee5-7030-7000-99c0-4e6b981768b7', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cee57030700099c04e6b981768b7","after":[{"id":"01a2cee5-7028-7000-a1d0-3159a4f350c2","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('193', '764', '2027-01-01 01:37:51.9+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798767471813,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('19329', '1136', '2027-01-01 01:37:52.699+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cee57030700099c04e6b981768b7","after":[{"id":"01a2cee5-7030-7000-99c0-4e6b981768b7","on":"open"}],"batches":["01a2cee5-7030-7000-99c0-4e6b981768b7"]}', NULL, '{01a2cee5-7030-7001-8146-254fd62175c9,01a2cee5-7030-7002-ad0e-a44c181db0a8}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('19393', '1136', '2027-01-01 01:37:52.702+00', '19201', '01a2cee5-7028-7000-a1d0-3159a4f350c2', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('19457', '1142', '2027-01-01 01:37:52.715+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2cee5-7048-7000-bfd6-3d1073b1bd9a,01a2cee5-7048-7001-80d9-4c9c3ed4d7ce}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('19521', '1144', '2027-01-01 01:37:52.719+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2cee5-704c-7000-8287-98c57d759d15,01a2cee5-704c-7001-8f8f-12a17f905143}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('19585', '1146', '2027-01-01 01:37:52.723+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('19649', '1148', '2027-01-01 01:37:52.734+00', '19585', '01a2cee5-7052-7000-bad4-2085adafacbd', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('19713', '1153', '2027-01-01 01:37:52.743+00', '19649', '01a2cee5-7052-7000-bad4-2085adafacbd', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('19777', '1162', '2027-01-01 01:37:52.794+00', '19137', '01a2cee5-7018-7000-995b-48964ccf9395', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c"}', NULL, NULL, NULL, NULL, NULL),
('19841', '1165', '2027-01-01 01:37:52.811+00', '18881', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c"}', NULL, NULL, NULL, NULL, NULL),
('1985', '789', '2027-01-01 01:37:52.043+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19905', '1166', '2027-01-01 01:37:52.814+00', '19777', '01a2cee5-7018-7000-995b-48964ccf9395', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('19969', '1168', '2027-01-01 01:37:52.83+00', '19841', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('20033', '1168', '2027-01-01 01:37:52.83+00', '19969', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('20097', '1173', '2027-01-01 01:37:52.852+00', '19009', '01a2cee5-7003-7000-8fd4-47fcaef22f48', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c"}', NULL, NULL, NULL, NULL, NULL),
('20161', '1174', '2027-01-01 01:37:52.856+00', '20097', '01a2cee5-7003-7000-8fd4-47fcaef22f48', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('20225', '1177', '2027-01-01 01:37:52.873+00', '19457', '01a2cee5-7048-7000-bfd6-3d1073b1bd9a', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('20289', '1177', '2027-01-01 01:37:52.873+00', '20225', '01a2cee5-7048-7000-bfd6-3d1073b1bd9a', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('20353', '1180', '2027-01-01 01:37:52.904+00', '20289', '01a2cee5-7048-7000-bfd6-3d1073b1bd9a', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20417', '1182', '2027-01-01 01:37:52.911+00', NULL, '01a2cee5-710d-7000-99b4-1f1bff8c812f', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee56ff5700083ed4583a9549eac","spawnedBy":"01a2cee5-6ff5-7000-83ed-4583a9549eac"}', E'{"jobId":"01a2cee5-6ff5-7000-83ed-4583a9549eac","type":"Echo","queue":"default","at":1798767472830,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('20481', '1186', '2027-01-01 01:37:52.919+00', '19458', '01a2cee5-7048-7001-80d9-4c9c3ed4d7ce', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2049', '791', '2027-01-01 01:37:52.046+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1186', '2027-01-01 01:37:52.919+00', '20481', '01a2cee5-7048-7001-80d9-4c9c3ed4d7ce', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1188', '2027-01-01 01:37:52.927+00', '19521', '01a2cee5-704c-7000-8287-98c57d759d15', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('20673', '1191', '2027-01-01 01:37:52.94+00', '20609', '01a2cee5-704c-7000-8287-98c57d759d15', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('20737', '1191', '2027-01-01 01:37:52.94+00', '20673', '01a2cee5-704c-7000-8287-98c57d759d15', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1193', '2027-01-01 01:37:52.946+00', '20417', '01a2cee5-710d-7000-99b4-1f1bff8c812f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c"}', NULL, NULL, NULL, NULL, NULL),
('20865', '1195', '2027-01-01 01:37:52.95+00', '20801', '01a2cee5-710d-7000-99b4-1f1bff8c812f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20929', '1197', '2027-01-01 01:37:52.955+00', '19522', '01a2cee5-704c-7001-8f8f-12a17f905143', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('20993', '1198', '2027-01-01 01:37:52.96+00', NULL, '01a2cee5-713e-7000-bcec-4a7dde27e308', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee57048700180d94c9c3ed4d7ce","spawnedBy":"01a2cee5-7048-7001-80d9-4c9c3ed4d7ce"}', E'{"jobId":"01a2cee5-7048-7001-80d9-4c9c3ed4d7ce","type":"Transfer","queue":"default","at":1798767472919,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('21057', '1201', '2027-01-01 01:37:52.969+00', '19713', '01a2cee5-7052-7000-bad4-2085adafacbd', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c"}', NULL, NULL, NULL, NULL, NULL),
('21121', '1203', '2027-01-01 01:37:52.978+00', '21057', '01a2cee5-7052-7000-bad4-2085adafacbd', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2113', '793', '2027-01-01 01:37:52.049+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1204', '2027-01-01 01:37:52.99+00', NULL, '01a2cee5-715d-7000-80d8-8439d461017d', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee5704c7000828798c57d759d15","spawnedBy":"01a2cee5-704c-7000-8287-98c57d759d15"}', E'{"jobId":"01a2cee5-704c-7000-8287-98c57d759d15","type":"Ordered","queue":"default","at":1798767472940,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('21249', '1207', '2027-01-01 01:37:53.001+00', '21121', '01a2cee5-7052-7000-bad4-2085adafacbd', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('21313', '1210', '2027-01-01 01:37:53.018+00', '21249', '01a2cee5-7052-7000-bad4-2085adafacbd', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('21377', '1214', '2027-01-01 01:37:53.031+00', '21313', '01a2cee5-7052-7000-bad4-2085adafacbd', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('21441', '1215', '2027-01-01 01:37:53.038+00', '21377', '01a2cee5-7052-7000-bad4-2085adafacbd', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('21505', '1218', '2027-01-01 01:37:53.053+00', '21441', '01a2cee5-7052-7000-bad4-2085adafacbd', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798767533038,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('21569', '1222', '2027-01-01 01:37:53.063+00', '20993', '01a2cee5-713e-7000-bcec-4a7dde27e308', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c"}', NULL, NULL, NULL, NULL, NULL),
('21633', '1224', '2027-01-01 01:37:53.067+00', '21569', '01a2cee5-713e-7000-bcec-4a7dde27e308', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('21697', '1225', '2027-01-01 01:37:53.07+00', '21185', '01a2cee5-715d-7000-80d8-8439d461017d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7070-7000-81f7-e3e61fe2d74c"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1227', '2027-01-01 01:37:53.072+00', '21697', '01a2cee5-715d-7000-80d8-8439d461017d', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('21825', '1234', '2027-01-01 01:37:53.139+00', '20033', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('21889', '1236', '2027-01-01 01:37:53.149+00', '21825', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('21953', '1240', '2027-01-01 01:37:53.163+00', '20737', '01a2cee5-704c-7000-8287-98c57d759d15', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('22017', '1240', '2027-01-01 01:37:53.177+00', '20929', '01a2cee5-704c-7001-8f8f-12a17f905143', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22081', '1257', '2027-01-01 01:39:53.239+00', '19393', '01a2cee5-7028-7000-a1d0-3159a4f350c2', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('22145', '1260', '2027-01-01 01:39:53.248+00', '22017', '01a2cee5-704c-7001-8f8f-12a17f905143', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7226-7000-90ac-801d0199de91","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22209', '1262', '2027-01-01 01:39:53.26+00', '21505', '01a2cee5-7052-7000-bad4-2085adafacbd', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('22273', '1267', '2027-01-01 01:39:53.281+00', '22145', '01a2cee5-704c-7001-8f8f-12a17f905143', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('22337', '1269', '2027-01-01 01:39:53.294+00', '21889', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2cee5-7226-7000-90ac-801d0199de91"}', NULL, NULL, NULL, NULL, NULL),
('22401', '1270', '2027-01-01 01:39:53.298+00', '22337', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22465', '1270', '2027-01-01 01:39:53.298+00', '22401', '01a2cee5-6ff5-7000-83ed-4583a9549eac', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1272', '2027-01-01 01:39:53.314+00', '22081', '01a2cee5-7028-7000-a1d0-3159a4f350c2', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7226-7000-90ac-801d0199de91"}', NULL, NULL, NULL, NULL, NULL),
('22593', '1274', '2027-01-01 01:39:53.323+00', '22209', '01a2cee5-7052-7000-bad4-2085adafacbd', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cee5-7226-7000-90ac-801d0199de91"}', NULL, NULL, NULL, NULL, NULL),
('22657', '1276', '2027-01-01 01:39:53.328+00', NULL, '01a2cee5-72af-7000-ab6a-6489150c311e', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee56ff5700083ed4583a9549eac","spawnedBy":"01a2cee5-6ff5-7000-83ed-4583a9549eac"}', E'{"jobId":"01a2cee5-6ff5-7000-83ed-4583a9549eac","type":"Echo","queue":"default","at":1798767593298,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22721', '1275', '2027-01-01 01:39:53.325+00', '22529', '01a2cee5-7028-7000-a1d0-3159a4f350c2', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('22785', '1279', '2027-01-01 01:39:53.337+00', '22593', '01a2cee5-7052-7000-bad4-2085adafacbd', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22849', '1275', '2027-01-01 01:39:53.344+00', '19265', '01a2cee5-7030-7000-99c0-4e6b981768b7', '2', 'default', 'job', 'Released', '{"parent":"01a2cee5-7028-7000-a1d0-3159a4f350c2"}', NULL, NULL, NULL, NULL, NULL),
('22913', '1282', '2027-01-01 01:39:53.349+00', '22785', '01a2cee5-7052-7000-bad4-2085adafacbd', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('22977', '1275', '2027-01-01 01:39:53.351+00', '22849', '01a2cee5-7030-7000-99c0-4e6b981768b7', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('23041', '1283', '2027-01-01 01:39:53.356+00', '22913', '01a2cee5-7052-7000-bad4-2085adafacbd', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('23105', '1275', '2027-01-01 01:39:53.359+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2cee5-7030-7000-99c0-4e6b981768b7"}', NULL, '{01a2cee5-7030-7001-8146-254fd62175c9,01a2cee5-7030-7002-ad0e-a44c181db0a8}', '{19329,19330}', NULL, NULL),
('23169', '1289', '2027-01-01 01:39:53.37+00', '23041', '01a2cee5-7052-7000-bad4-2085adafacbd', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798767653356}', NULL, NULL, NULL, NULL, NULL),
('23233', '1292', '2027-01-01 01:39:53.376+00', '22657', '01a2cee5-72af-7000-ab6a-6489150c311e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7226-7000-90ac-801d0199de91"}', NULL, NULL, NULL, NULL, NULL),
('23297', '1294', '2027-01-01 01:39:53.38+00', '23233', '01a2cee5-72af-7000-ab6a-6489150c311e', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1295', '2027-01-01 01:39:53.381+00', '23105', '01a2cee5-7030-7001-8146-254fd62175c9', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7226-7000-90ac-801d0199de91"}', NULL, NULL, NULL, NULL, NULL),
('23425', '1296', '2027-01-01 01:39:53.383+00', '23361', '01a2cee5-7030-7001-8146-254fd62175c9', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('23489', '1296', '2027-01-01 01:39:53.386+00', '22977', '01a2cee5-7030-7000-99c0-4e6b981768b7', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23553', '1298', '2027-01-01 01:39:53.393+00', '23106', '01a2cee5-7030-7002-ad0e-a44c181db0a8', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7226-7000-90ac-801d0199de91"}', NULL, NULL, NULL, NULL, NULL),
('23617', '1299', '2027-01-01 01:39:53.396+00', '23553', '01a2cee5-7030-7002-ad0e-a44c181db0a8', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('23681', '1299', '2027-01-01 01:39:53.399+00', '23489', '01a2cee5-7030-7000-99c0-4e6b981768b7', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23745', '1299', '2027-01-01 01:39:53.399+00', '23681', '01a2cee5-7030-7000-99c0-4e6b981768b7', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('23809', '1318', '2027-01-01 01:41:53.516+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('23873', '1321', '2027-01-01 01:41:53.524+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2cee5-7346-7000-9d61-a27d114c4d28"}', NULL, NULL, NULL, NULL, NULL),
('23937', '1322', '2027-01-01 01:41:53.534+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24001', '1323', '2027-01-01 01:41:53.545+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('24065', '1324', '2027-01-01 01:41:53.555+00', NULL, '01a2cee5-7391-7000-8246-7020de1fe579', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cee570527000bad42085adafacbd","spawnedBy":"01a2cee5-7052-7000-bad4-2085adafacbd","opened":true}', 'null', NULL, NULL, NULL, NULL),
('24129', '1324', '2027-01-01 01:41:53.555+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cee570527000bad42085adafacbd","spawnedBy":"01a2cee5-7052-7000-bad4-2085adafacbd","batches":["01a2cee5-7391-7000-8246-7020de1fe579"]}', NULL, '{01a2cee5-7391-7001-b981-acf5bde7a7f3,01a2cee5-7391-7002-ace1-584755db0cae}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('24193', '1324', '2027-01-01 01:41:53.558+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2cee5-7391-7000-8246-7020de1fe579","count":2}', '["01a2cee5-7391-7001-b981-acf5bde7a7f3","01a2cee5-7391-7002-ace1-584755db0cae"]', NULL, NULL, NULL, NULL),
('24257', '1327', '2027-01-01 01:41:53.568+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2cee5-7391-7000-8246-7020de1fe579"]}', NULL, NULL, NULL, NULL, NULL),
('24321', '1328', '2027-01-01 01:41:53.58+00', '24129', '01a2cee5-7391-7001-b981-acf5bde7a7f3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7346-7000-9d61-a27d114c4d28"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1329', '2027-01-01 01:41:53.583+00', '24321', '01a2cee5-7391-7001-b981-acf5bde7a7f3', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('24449', '1329', '2027-01-01 01:41:53.584+00', '24065', '01a2cee5-7391-7000-8246-7020de1fe579', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24513', '1330', '2027-01-01 01:41:53.588+00', '24130', '01a2cee5-7391-7002-ace1-584755db0cae', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7346-7000-9d61-a27d114c4d28"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1331', '2027-01-01 01:41:53.589+00', '24513', '01a2cee5-7391-7002-ace1-584755db0cae', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('24641', '1331', '2027-01-01 01:41:53.59+00', '24449', '01a2cee5-7391-7000-8246-7020de1fe579', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24705', '1331', '2027-01-01 01:41:53.59+00', '24641', '01a2cee5-7391-7000-8246-7020de1fe579', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('24769', '1331', '2027-01-01 01:41:53.598+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '23', 'default', 'job', 'Released', '{"parent":"01a2cee5-7391-7000-8246-7020de1fe579"}', NULL, NULL, NULL, NULL, NULL),
('24833', '1333', '2027-01-01 01:41:53.601+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2cee5-7346-7000-9d61-a27d114c4d28"}', NULL, NULL, NULL, NULL, NULL),
('24897', '1334', '2027-01-01 01:41:53.608+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24961', '1335', '2027-01-01 01:41:53.62+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2cee5-7391-7000-8246-7020de1fe579","failed":0}', '[{"id":"01a2cee5-7391-7001-b981-acf5bde7a7f3","result":"one"},{"id":"01a2cee5-7391-7002-ace1-584755db0cae","result":"two"}]', NULL, NULL, NULL, NULL),
('25025', '1337', '2027-01-01 01:41:53.625+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('25089', '1345', '2027-01-01 01:41:53.68+00', NULL, '01a2cee5-740e-7000-b391-f7393ed12ae0', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2cee5-7052-7000-bad4-2085adafacbd","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('25153', '1345', '2027-01-01 01:41:53.683+00', NULL, '01a2cee5-7052-7000-bad4-2085adafacbd', '28', 'default', 'job', 'Replayed', '{"as":"01a2cee5-740e-7000-b391-f7393ed12ae0"}', NULL, NULL, NULL, NULL, NULL),
('25217', '1345', '2027-01-01 01:41:53.683+00', '25089', '01a2cee5-740e-7000-b391-f7393ed12ae0', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('25281', '1345', '2027-01-01 01:41:53.683+00', '25217', '01a2cee5-740e-7000-b391-f7393ed12ae0', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('25345', '1345', '2027-01-01 01:41:53.683+00', '25281', '01a2cee5-740e-7000-b391-f7393ed12ae0', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25409', '1345', '2027-01-01 01:41:53.683+00', '25345', '01a2cee5-740e-7000-b391-f7393ed12ae0', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25473', '1345', '2027-01-01 01:41:53.683+00', '25409', '01a2cee5-740e-7000-b391-f7393ed12ae0', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('25537', '1353', '2027-01-01 01:41:53.729+00', '25473', '01a2cee5-740e-7000-b391-f7393ed12ae0', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-741c-7000-b94a-aad4948430b8"}', NULL, NULL, NULL, NULL, NULL),
('25601', '1355', '2027-01-01 01:41:53.74+00', '25537', '01a2cee5-740e-7000-b391-f7393ed12ae0', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25665', '1356', '2027-01-01 01:41:53.749+00', NULL, '01a2cee5-7453-7000-bdf8-3e0dcd3af562', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cee5740e7000b391f7393ed12ae0","spawnedBy":"01a2cee5-740e-7000-b391-f7393ed12ae0","opened":true}', 'null', NULL, NULL, NULL, NULL),
('257', '764', '2027-01-01 01:37:51.9+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798767471813,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1356', '2027-01-01 01:41:53.749+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cee5740e7000b391f7393ed12ae0","spawnedBy":"01a2cee5-740e-7000-b391-f7393ed12ae0","batches":["01a2cee5-7453-7000-bdf8-3e0dcd3af562"]}', NULL, '{01a2cee5-7453-7001-b1a0-cb381add349e,01a2cee5-7453-7002-bb5b-6cbefceb4566}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('25793', '1356', '2027-01-01 01:41:53.754+00', '25601', '01a2cee5-740e-7000-b391-f7393ed12ae0', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2cee5-7453-7000-bdf8-3e0dcd3af562","count":2}', '["01a2cee5-7453-7001-b1a0-cb381add349e","01a2cee5-7453-7002-bb5b-6cbefceb4566"]', NULL, NULL, NULL, NULL),
('25857', '1359', '2027-01-01 01:41:53.766+00', '25793', '01a2cee5-740e-7000-b391-f7393ed12ae0', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cee5-7453-7000-bdf8-3e0dcd3af562"]}', NULL, NULL, NULL, NULL, NULL),
('25921', '1363', '2027-01-01 01:41:53.785+00', '25729', '01a2cee5-7453-7001-b1a0-cb381add349e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-741c-7000-b94a-aad4948430b8"}', NULL, NULL, NULL, NULL, NULL),
('25985', '1364', '2027-01-01 01:41:53.789+00', '25921', '01a2cee5-7453-7001-b1a0-cb381add349e', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26049', '1364', '2027-01-01 01:41:53.789+00', '25665', '01a2cee5-7453-7000-bdf8-3e0dcd3af562', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26113', '1365', '2027-01-01 01:41:53.795+00', '25730', '01a2cee5-7453-7002-bb5b-6cbefceb4566', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-741c-7000-b94a-aad4948430b8"}', NULL, NULL, NULL, NULL, NULL),
('26177', '1366', '2027-01-01 01:41:53.8+00', '26113', '01a2cee5-7453-7002-bb5b-6cbefceb4566', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26241', '1366', '2027-01-01 01:41:53.802+00', '26049', '01a2cee5-7453-7000-bdf8-3e0dcd3af562', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26305', '1366', '2027-01-01 01:41:53.802+00', '26241', '01a2cee5-7453-7000-bdf8-3e0dcd3af562', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26369', '1366', '2027-01-01 01:41:53.816+00', '25857', '01a2cee5-740e-7000-b391-f7393ed12ae0', '11', 'default', 'job', 'Released', '{"parent":"01a2cee5-7453-7000-bdf8-3e0dcd3af562"}', NULL, NULL, NULL, NULL, NULL),
('26433', '1371', '2027-01-01 01:41:53.824+00', '26369', '01a2cee5-740e-7000-b391-f7393ed12ae0', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cee5-741c-7000-b94a-aad4948430b8"}', NULL, NULL, NULL, NULL, NULL),
('26497', '1373', '2027-01-01 01:41:53.831+00', '26433', '01a2cee5-740e-7000-b391-f7393ed12ae0', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('26561', '1376', '2027-01-01 01:41:53.846+00', '26497', '01a2cee5-740e-7000-b391-f7393ed12ae0', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2cee5-7453-7000-bdf8-3e0dcd3af562","failed":0}', '[{"id":"01a2cee5-7453-7001-b1a0-cb381add349e","result":"one"},{"id":"01a2cee5-7453-7002-bb5b-6cbefceb4566","result":"two"}]', NULL, NULL, NULL, NULL),
('26625', '1378', '2027-01-01 01:41:53.851+00', '26561', '01a2cee5-740e-7000-b391-f7393ed12ae0', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('26689', '1386', '2027-01-01 01:41:53.928+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26753', '1386', '2027-01-01 01:41:53.928+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1386', '2027-01-01 01:41:53.937+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798767471813,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1386', '2027-01-01 01:41:53.937+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798767713937,"coveredUntil":1798767713937,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1386', '2027-01-01 01:41:53.938+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798767471813,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27009', '1386', '2027-01-01 01:41:53.938+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798768013938,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27073', '1393', '2027-01-01 01:41:53.964+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798767714964,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27137', '1402', '2027-01-01 01:41:54.03+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1402', '2027-01-01 01:41:54.03+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798767774030,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1405', '2027-01-01 01:41:54.035+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798767713937,"coveredUntil":1798767713937,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27329', '1415', '2027-01-01 01:47:54.097+00', NULL, '01a2cee5-75ae-7000-87bd-148faf8caade', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798768074030}}', 'null', NULL, NULL, NULL, NULL),
('27393', '1415', '2027-01-01 01:47:54.088+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798767774030,"through":1798768014030,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27457', '1415', '2027-01-01 01:47:54.088+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798768074030,"jobId":"01a2cee5-75ae-7000-87bd-148faf8caade","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27521', '1415', '2027-01-01 01:47:54.088+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798768134030,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1420', '2027-01-01 01:47:54.108+00', '27329', '01a2cee5-75ae-7000-87bd-148faf8caade', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-757b-7000-9438-c12bbc5f049f"}', NULL, NULL, NULL, NULL, NULL),
('27649', '1419', '2027-01-01 01:47:54.115+00', NULL, '01a2cee5-75c2-7000-8456-e4693fbe0f5b', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798768013938}}', 'null', NULL, NULL, NULL, NULL),
('27713', '1421', '2027-01-01 01:47:54.114+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cee5-75ae-7000-87bd-148faf8caade","nextAt":1798768194114,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1419', '2027-01-01 01:47:54.113+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798768013938,"jobId":"01a2cee5-75c2-7000-8456-e4693fbe0f5b","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27841', '1419', '2027-01-01 01:47:54.113+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798768313938,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27905', '1423', '2027-01-01 01:47:54.13+00', '27585', '01a2cee5-75ae-7000-87bd-148faf8caade', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('27969', '1426', '2027-01-01 01:47:54.145+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798768075145,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28033', '1430', '2027-01-01 01:47:54.159+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2cee5-75ae-7000-87bd-148faf8caade","outcome":"succeeded","ranFor":22,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28097', '1440', '2027-01-01 01:47:54.218+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798767713937,"coveredUntil":1798767713937,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28161', '1451', '2027-01-01 01:53:54.278+00', NULL, '01a2cee5-7664-7000-9fee-f05f9931fdc7', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798768434114}}', 'null', NULL, NULL, NULL, NULL),
('28225', '1451', '2027-01-01 01:53:54.275+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798768194114,"through":1798768374114,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28289', '1451', '2027-01-01 01:53:54.275+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798768434114,"jobId":"01a2cee5-7664-7000-9fee-f05f9931fdc7","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1451', '2027-01-01 01:53:54.275+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798768494114,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28417', '1454', '2027-01-01 01:53:54.286+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28481', '1455', '2027-01-01 01:53:54.288+00', '28161', '01a2cee5-7664-7000-9fee-f05f9931fdc7', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7633-7000-bd08-b9c6fd3be22b"}', NULL, NULL, NULL, NULL, NULL),
('28545', '1457', '2027-01-01 01:53:54.291+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cee5-7664-7000-9fee-f05f9931fdc7","nextAt":1798768554291,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28609', '1456', '2027-01-01 01:53:54.291+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798768435291,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1460', '2027-01-01 01:53:54.296+00', '28481', '01a2cee5-7664-7000-9fee-f05f9931fdc7', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('28737', '1463', '2027-01-01 01:53:54.307+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2cee5-7664-7000-9fee-f05f9931fdc7","outcome":"succeeded","ranFor":8,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28801', '1472', '2027-01-01 01:53:54.359+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28865', '1473', '2027-01-01 01:53:54.364+00', NULL, '01a2cee5-76bc-7000-98e9-5c5b1127f79e', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798768434362,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('28929', '1473', '2027-01-01 01:53:54.362+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2cee5-76bc-7000-98e9-5c5b1127f79e","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1475', '2027-01-01 01:53:54.386+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798767713937,"coveredUntil":1798767713937,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1481', '2027-01-01 01:53:54.411+00', '28865', '01a2cee5-76bc-7000-98e9-5c5b1127f79e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-76c4-7000-8ea0-7f5d39192c2c"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1489', '2027-01-01 01:53:54.428+00', '29057', '01a2cee5-76bc-7000-98e9-5c5b1127f79e', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('29185', '1488', '2027-01-01 01:53:54.441+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798768435441,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1497', '2027-01-01 01:53:54.47+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2cee5-76bc-7000-98e9-5c5b1127f79e","outcome":"succeeded","ranFor":17,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1506', '2027-01-01 01:53:54.538+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1508', '2027-01-01 01:53:54.541+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1509', '2027-01-01 01:53:54.546+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29505', '1509', '2027-01-01 01:53:54.546+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798768800000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29569', '1511', '2027-01-01 01:53:54.549+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29633', '1515', '2027-01-01 01:53:54.562+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('29697', '1516', '2027-01-01 01:53:54.565+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1516', '2027-01-01 01:53:54.565+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29825', '1519', '2027-01-01 01:53:54.57+00', NULL, '8e6b62b8-12a9-8b3d-847c-0cb130b58fb5', '1', 'acme', 'key', 'Issued', '{"id":"key_87a7503371cf1315","label":null,"hint":"sp_test_sk_…dcc5","name":"b9977b1568c661387bc21364fcc5500cdbf67e85459325155cc1fac3b86779b5"}', NULL, NULL, NULL, NULL, NULL),
('29889', '1521', '2027-01-01 01:53:54.574+00', NULL, 'a324762e-edad-8861-80c0-7ffac7bb5549', '1', 'acme', 'key', 'Issued', '{"id":"key_a1bc33f04c3810d2","label":null,"hint":"sp_test_sk_…c073","name":"aca06abe3ed04b36260db0d9813a22392d759f4d8aaa9ec62064d09feaeed34b"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1522', '2027-01-01 01:53:54.577+00', NULL, '8e6b62b8-12a9-8b3d-847c-0cb130b58fb5', '2', 'acme', 'key', 'Revoked', '{"name":"b9977b1568c661387bc21364fcc5500cdbf67e85459325155cc1fac3b86779b5"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1523', '2027-01-01 01:53:54.58+00', NULL, 'a324762e-edad-8861-80c0-7ffac7bb5549', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"aca06abe3ed04b36260db0d9813a22392d759f4d8aaa9ec62064d09feaeed34b"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1528', '2027-01-01 01:53:54.626+00', NULL, '11cf5348-d581-8230-8bf7-535d50d82900', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"16"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1528', '2027-01-01 01:53:54.629+00', NULL, '01a2cee5-77b9-7000-be6c-fe9590c9348f', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('30209', '1533', '2027-01-01 01:53:54.668+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_a1bc33f04c3810d2"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1542', '2027-01-01 01:53:54.711+00', '30145', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1549', '2027-01-01 01:53:55.206+00', '30273', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30401', '1560', '2027-01-01 01:53:55.276+00', '30337', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_a1bc33f04c3810d2"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1575', '2027-01-01 01:53:55.302+00', '30401', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1578', '2027-01-01 01:53:55.312+00', '30465', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_a1bc33f04c3810d2"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1593', '2027-01-01 01:53:55.332+00', '30529', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1594', '2027-01-01 01:53:55.338+00', '30593', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('30721', '1596', '2027-01-01 01:53:55.346+00', '30657', '01a2cee5-77b9-7000-be6c-fe9590c9348f', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_a1bc33f04c3810d2"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1602', '2027-01-01 01:53:55.366+00', NULL, '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('30849', '1604', '2027-01-01 01:53:55.387+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798768434556,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('30913', '1604', '2027-01-01 01:53:55.389+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798768434556,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1604', '2027-01-01 01:53:55.389+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1798768435389,"coveredUntil":1798768435389,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1618', '2027-01-01 01:53:55.427+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'Planned', '{"nextAt":1798854835389,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31105', '1619', '2027-01-01 01:53:55.431+00', '30785', '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7aad-7000-a028-2c80c8df32e2","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31169', '1619', '2027-01-01 01:53:55.431+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798854835431,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1622', '2027-01-01 01:53:55.442+00', '31105', '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('31297', '1624', '2027-01-01 01:53:55.451+00', '31233', '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798768495442}', NULL, NULL, NULL, NULL, NULL),
('31361', '1642', '2027-01-01 01:55:55.56+00', '31297', '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('31425', '1645', '2027-01-01 01:55:55.578+00', '31361', '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798768565578}', NULL, NULL, NULL, NULL, NULL),
('31489', '1653', '2027-01-01 01:55:55.629+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cee5-7bab-7000-a9e3-4c0e4707c969,01a2cee5-7bab-7001-97e6-522ae6e52a1c,01a2cee5-7bab-7002-87e6-1112b257f42a,01a2cee5-7bab-7003-aebd-1cc40370c1f1,01a2cee5-7bab-7004-b07c-381dfebcdc5b}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('31553', '1662', '2027-01-01 01:55:55.679+00', '31489', '01a2cee5-7bab-7000-a9e3-4c0e4707c969', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7bb3-7000-a601-c2e0ea6524eb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31617', '1663', '2027-01-01 01:55:55.687+00', '31553', '01a2cee5-7bab-7000-a9e3-4c0e4707c969', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('31681', '1663', '2027-01-01 01:55:55.687+00', '31617', '01a2cee5-7bab-7000-a9e3-4c0e4707c969', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1663', '2027-01-01 01:55:55.687+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799373355687,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1665', '2027-01-01 01:55:55.699+00', '31490', '01a2cee5-7bab-7001-97e6-522ae6e52a1c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7bb3-7000-a601-c2e0ea6524eb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31873', '1666', '2027-01-01 01:55:55.701+00', '31809', '01a2cee5-7bab-7001-97e6-522ae6e52a1c', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('31937', '1666', '2027-01-01 01:55:55.701+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1668', '2027-01-01 01:55:55.708+00', '31491', '01a2cee5-7bab-7002-87e6-1112b257f42a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7bb3-7000-a601-c2e0ea6524eb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('32065', '1669', '2027-01-01 01:55:55.711+00', '32001', '01a2cee5-7bab-7002-87e6-1112b257f42a', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('321', '764', '2027-01-01 01:37:51.9+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798767471813,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1669', '2027-01-01 01:55:55.711+00', '32065', '01a2cee5-7bab-7002-87e6-1112b257f42a', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32193', '1669', '2027-01-01 01:55:55.711+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799373355711,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32257', '1671', '2027-01-01 01:55:55.716+00', '31492', '01a2cee5-7bab-7003-aebd-1cc40370c1f1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7bb3-7000-a601-c2e0ea6524eb","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('32321', '1672', '2027-01-01 01:55:55.718+00', '32257', '01a2cee5-7bab-7003-aebd-1cc40370c1f1', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('32385', '1672', '2027-01-01 01:55:55.718+00', '32321', '01a2cee5-7bab-7003-aebd-1cc40370c1f1', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1672', '2027-01-01 01:55:55.718+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798769155718,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32513', '1674', '2027-01-01 01:55:55.724+00', '31493', '01a2cee5-7bab-7004-b07c-381dfebcdc5b', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('32577', '1677', '2027-01-01 01:55:55.758+00', NULL, '01a2cee5-7c2c-7000-b002-5e024122fa4a', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee57bab7000a9e34c0e4707c969","spawnedBy":"01a2cee5-7bab-7000-a9e3-4c0e4707c969"}', E'{"jobId":"01a2cee5-7bab-7000-a9e3-4c0e4707c969","type":"Partner","queue":"default","at":1798768555687,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32641', '1677', '2027-01-01 01:55:55.758+00', NULL, '01a2cee5-7c2c-7001-a3e9-b2bc0db9af85', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee57bab700287e61112b257f42a","spawnedBy":"01a2cee5-7bab-7002-87e6-1112b257f42a"}', E'{"jobId":"01a2cee5-7bab-7002-87e6-1112b257f42a","type":"Partner","queue":"default","at":1798768555711,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32705', '1677', '2027-01-01 01:55:55.758+00', NULL, '01a2cee5-7c2c-7002-8eee-4a07081ed213', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee57bab7003aebd1cc40370c1f1","spawnedBy":"01a2cee5-7bab-7003-aebd-1cc40370c1f1"}', E'{"jobId":"01a2cee5-7bab-7003-aebd-1cc40370c1f1","type":"Partner","queue":"default","at":1798768555718,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32769', '1680', '2027-01-01 01:55:55.764+00', '32577', '01a2cee5-7c2c-7000-b002-5e024122fa4a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7bb3-7000-a601-c2e0ea6524eb"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1683', '2027-01-01 01:55:55.77+00', '32769', '01a2cee5-7c2c-7000-b002-5e024122fa4a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32897', '1684', '2027-01-01 01:55:55.771+00', '32641', '01a2cee5-7c2c-7001-a3e9-b2bc0db9af85', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7bb3-7000-a601-c2e0ea6524eb"}', NULL, NULL, NULL, NULL, NULL),
('32961', '1686', '2027-01-01 01:55:55.774+00', '32897', '01a2cee5-7c2c-7001-a3e9-b2bc0db9af85', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33025', '1687', '2027-01-01 01:55:55.778+00', '32705', '01a2cee5-7c2c-7002-8eee-4a07081ed213', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7bb3-7000-a601-c2e0ea6524eb"}', NULL, NULL, NULL, NULL, NULL),
('33089', '1689', '2027-01-01 01:55:55.779+00', '33025', '01a2cee5-7c2c-7002-8eee-4a07081ed213', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('33153', '1704', '2027-01-01 02:06:55.877+00', '31425', '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('33217', '1707', '2027-01-01 02:06:55.899+00', '32513', '01a2cee5-7bab-7004-b07c-381dfebcdc5b', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('33281', '1712', '2027-01-01 02:06:55.917+00', '33153', '01a2cee5-7a9f-7000-9f29-2e2e335f1d7e', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798769225917}', NULL, NULL, NULL, NULL, NULL),
('33345', '1717', '2027-01-01 02:06:55.933+00', '33217', '01a2cee5-7bab-7004-b07c-381dfebcdc5b', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7c7f-7000-9fd8-81c95de7832b","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('33409', '1718', '2027-01-01 02:06:55.939+00', '33345', '01a2cee5-7bab-7004-b07c-381dfebcdc5b', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('33473', '1718', '2027-01-01 02:06:55.939+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798769215939,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33537', '1725', '2027-01-01 02:06:55.977+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cee5-7d07-7000-8485-f35edd33917f,01a2cee5-7d07-7001-93d6-e922785b3225}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('33601', '1736', '2027-01-01 02:06:56.046+00', '33537', '01a2cee5-7d07-7000-8485-f35edd33917f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7d10-7000-97a5-310f156db3e6","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33665', '1737', '2027-01-01 02:06:56.054+00', '33601', '01a2cee5-7d07-7000-8485-f35edd33917f', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33729', '1737', '2027-01-01 02:06:56.054+00', '33665', '01a2cee5-7d07-7000-8485-f35edd33917f', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33793', '1737', '2027-01-01 02:06:56.054+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799374016054,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33857', '1739', '2027-01-01 02:06:56.063+00', '33538', '01a2cee5-7d07-7001-93d6-e922785b3225', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7d10-7000-97a5-310f156db3e6","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33921', '1740', '2027-01-01 02:06:56.065+00', '33857', '01a2cee5-7d07-7001-93d6-e922785b3225', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33985', '1740', '2027-01-01 02:06:56.065+00', '33921', '01a2cee5-7d07-7001-93d6-e922785b3225', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34049', '1740', '2027-01-01 02:06:56.065+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798769816065,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34113', '1742', '2027-01-01 02:06:56.096+00', NULL, '01a2cee5-7d7e-7000-908c-77fa8d9b5e40', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee57d0770008485f35edd33917f","spawnedBy":"01a2cee5-7d07-7000-8485-f35edd33917f"}', E'{"jobId":"01a2cee5-7d07-7000-8485-f35edd33917f","type":"Partner","queue":"default","at":1798769216054,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34177', '1742', '2027-01-01 02:06:56.096+00', NULL, '01a2cee5-7d7e-7001-b37c-088af2df2631', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cee57d07700193d6e922785b3225","spawnedBy":"01a2cee5-7d07-7001-93d6-e922785b3225"}', E'{"jobId":"01a2cee5-7d07-7001-93d6-e922785b3225","type":"Partner","queue":"default","at":1798769216065,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34241', '1744', '2027-01-01 02:06:56.098+00', '34113', '01a2cee5-7d7e-7000-908c-77fa8d9b5e40', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7d10-7000-97a5-310f156db3e6"}', NULL, NULL, NULL, NULL, NULL),
('34305', '1747', '2027-01-01 02:06:56.101+00', '34241', '01a2cee5-7d7e-7000-908c-77fa8d9b5e40', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34369', '1749', '2027-01-01 02:06:56.105+00', '34177', '01a2cee5-7d7e-7001-b37c-088af2df2631', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7d10-7000-97a5-310f156db3e6"}', NULL, NULL, NULL, NULL, NULL),
('34433', '1751', '2027-01-01 02:06:56.109+00', '34369', '01a2cee5-7d7e-7001-b37c-088af2df2631', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34497', '1757', '2027-01-01 02:06:56.156+00', NULL, '01a2cee5-7dba-7000-9833-f325b3a56293', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('34561', '1759', '2027-01-01 02:06:56.159+00', NULL, '01a2cee5-7dbd-7000-b1cb-f2d2b8cc9adb', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('34625', '1761', '2027-01-01 02:06:56.16+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('34689', '1763', '2027-01-01 02:06:56.165+00', NULL, '01a2cee5-7dc2-7000-9d5b-0cae223148c1', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('34753', '1765', '2027-01-01 02:06:56.17+00', NULL, '01a2cee5-7dc6-7000-8bf4-142fc9e84894', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('34817', '1768', '2027-01-01 02:06:56.175+00', NULL, '01a2cee5-7dcb-7000-8377-7f5ead348e3d', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2cee5-7dc6-7000-8bf4-142fc9e84894","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('34881', '1768', '2027-01-01 02:06:56.177+00', '34753', '01a2cee5-7dc6-7000-8bf4-142fc9e84894', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('34945', '1770', '2027-01-01 02:06:56.182+00', NULL, '01a2cee5-7dd5-7000-b0a2-bccfc8d15854', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('35009', '1772', '2027-01-01 02:06:56.185+00', NULL, '01a2cee5-7dd8-7000-b441-827aefe94a6c', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('35073', '1774', '2027-01-01 02:06:56.187+00', NULL, '01a2cee5-7dda-7000-8e0f-2d167215b633', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('35137', '1776', '2027-01-01 02:06:56.188+00', NULL, '01a2cee5-7ddb-7000-b6a1-21c9b3dc5619', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('35201', '1778', '2027-01-01 02:06:56.19+00', NULL, '01a2cee5-7ddd-7000-bdb8-b50aedd348b7', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('35265', '1780', '2027-01-01 02:06:56.193+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798855616193,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35329', '1780', '2027-01-01 02:06:56.194+00', NULL, '01a2cee5-7ddf-7000-81e5-9eee162d5976', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('35393', '1782', '2027-01-01 02:06:56.197+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798855616197,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35457', '1783', '2027-01-01 02:06:56.201+00', NULL, '01a2cee5-7de8-7000-ae06-92cdce88986d', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('35521', '1785', '2027-01-01 02:06:56.202+00', NULL, '01a2cee5-7dea-7000-9d83-e10339e016c0', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('35585', '1787', '2027-01-01 02:06:56.204+00', NULL, '01a2cee5-7deb-7000-90bf-41e82e89c592', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('35649', '1789', '2027-01-01 02:06:56.208+00', NULL, '01a2cee5-7ded-7000-94af-46c52a62dce8', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2cee57ded700094af46c52a62dce8","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('35713', '1789', '2027-01-01 02:06:56.208+00', NULL, '01a2cee5-7ded-7001-a8d9-621cc7e734c4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cee57ded700094af46c52a62dce8","batches":["01a2cee5-7ded-7000-94af-46c52a62dce8"]}', '"done"', NULL, NULL, NULL, NULL),
('35777', '1789', '2027-01-01 02:06:56.208+00', NULL, '01a2cee5-7ded-7002-acf3-ff73727063ce', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2cee57ded700094af46c52a62dce8","batches":["01a2cee5-7ded-7000-94af-46c52a62dce8"]}', '"to do"', NULL, NULL, NULL, NULL),
('35841', '1789', '2027-01-01 02:06:56.208+00', NULL, '01a2cee5-7ded-7003-8784-ea1d2bcd709a', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2cee57ded700094af46c52a62dce8","after":[{"id":"01a2cee5-7ded-7000-94af-46c52a62dce8","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('35905', '1792', '2027-01-01 02:06:56.212+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('35969', '1792', '2027-01-01 02:06:56.212+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798772816212,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('36033', '1794', '2027-01-01 02:06:56.216+00', NULL, '01a2cee5-7df7-7000-a1a5-fc4ffce66b20', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798768434556,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('36097', '1805', '2027-01-01 02:06:56.276+00', '34497', '01a2cee5-7dba-7000-9833-f325b3a56293', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36161', '1810', '2027-01-01 02:06:56.299+00', '34945', '01a2cee5-7dd5-7000-b0a2-bccfc8d15854', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9"}', NULL, NULL, NULL, NULL, NULL),
('36225', '1811', '2027-01-01 02:06:56.304+00', '36161', '01a2cee5-7dd5-7000-b0a2-bccfc8d15854', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798776416304}', NULL, NULL, NULL, NULL, NULL),
('36289', '1813', '2027-01-01 02:06:56.308+00', '35009', '01a2cee5-7dd8-7000-b441-827aefe94a6c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9"}', NULL, NULL, NULL, NULL, NULL),
('36353', '1814', '2027-01-01 02:06:56.312+00', '36289', '01a2cee5-7dd8-7000-b441-827aefe94a6c', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798776416312}', NULL, NULL, NULL, NULL, NULL),
('36417', '1818', '2027-01-01 02:06:56.317+00', '35073', '01a2cee5-7dda-7000-8e0f-2d167215b633', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9"}', NULL, NULL, NULL, NULL, NULL),
('36481', '1820', '2027-01-01 02:06:56.323+00', '36417', '01a2cee5-7dda-7000-8e0f-2d167215b633', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":0}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('36545', '1821', '2027-01-01 02:06:56.327+00', '36481', '01a2cee5-7dda-7000-8e0f-2d167215b633', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('36609', '1822', '2027-01-01 02:06:56.331+00', '36545', '01a2cee5-7dda-7000-8e0f-2d167215b633', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798855616327}', NULL, NULL, NULL, NULL, NULL),
('36673', '1825', '2027-01-01 02:06:56.339+00', '35137', '01a2cee5-7ddb-7000-b6a1-21c9b3dc5619', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36737', '1825', '2027-01-01 02:06:56.339+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798855616339,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36801', '1828', '2027-01-01 02:06:56.348+00', '36673', '01a2cee5-7ddb-7000-b6a1-21c9b3dc5619', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('36865', '1830', '2027-01-01 02:06:56.354+00', '35201', '01a2cee5-7ddd-7000-bdb8-b50aedd348b7', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36929', '1833', '2027-01-01 02:06:56.362+00', '35329', '01a2cee5-7ddf-7000-81e5-9eee162d5976', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36993', '1833', '2027-01-01 02:06:56.362+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798855616362,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37057', '1834', '2027-01-01 02:06:56.365+00', '36929', '01a2cee5-7ddf-7000-81e5-9eee162d5976', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('37121', '1836', '2027-01-01 02:06:56.37+00', '35457', '01a2cee5-7de8-7000-ae06-92cdce88986d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9"}', NULL, NULL, NULL, NULL, NULL),
('37185', '1838', '2027-01-01 02:06:56.378+00', '37121', '01a2cee5-7de8-7000-ae06-92cdce88986d', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('37249', '1839', '2027-01-01 02:06:56.388+00', '35521', '01a2cee5-7dea-7000-9d83-e10339e016c0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9"}', NULL, NULL, NULL, NULL, NULL),
('37313', '1840', '2027-01-01 02:06:56.395+00', '37249', '01a2cee5-7dea-7000-9d83-e10339e016c0', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('37377', '1841', '2027-01-01 02:06:56.396+00', '35585', '01a2cee5-7deb-7000-90bf-41e82e89c592', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9"}', NULL, NULL, NULL, NULL, NULL),
('37441', '1843', '2027-01-01 02:06:56.4+00', NULL, '01a2cee5-7eae-7000-868d-e2686bf10228', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2cee57deb700090bf41e82e89c592","spawnedBy":"01a2cee5-7deb-7000-90bf-41e82e89c592"}', '"from the child"', NULL, NULL, NULL, NULL),
('37505', '1843', '2027-01-01 02:06:56.404+00', '37377', '01a2cee5-7deb-7000-90bf-41e82e89c592', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2cee5-7eae-7000-868d-e2686bf10228","count":1}', '["01a2cee5-7eae-7000-868d-e2686bf10228"]', NULL, NULL, NULL, NULL),
('37569', '1846', '2027-01-01 02:06:56.411+00', '37505', '01a2cee5-7deb-7000-90bf-41e82e89c592', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cee5-7eae-7000-868d-e2686bf10228"]}', NULL, NULL, NULL, NULL, NULL),
('37633', '1846', '2027-01-01 02:06:56.415+00', '37441', '01a2cee5-7eae-7000-868d-e2686bf10228', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('37697', '1848', '2027-01-01 02:06:56.422+00', '35713', '01a2cee5-7ded-7001-a8d9-621cc7e734c4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9"}', NULL, NULL, NULL, NULL, NULL),
('37761', '1849', '2027-01-01 02:06:56.424+00', '37697', '01a2cee5-7ded-7001-a8d9-621cc7e734c4', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('37825', '1849', '2027-01-01 02:06:56.426+00', '35649', '01a2cee5-7ded-7000-94af-46c52a62dce8', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('37889', '1853', '2027-01-01 02:06:56.434+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798768434556,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('37953', '1859', '2027-01-01 02:06:56.45+00', '36033', '01a2cee5-7df7-7000-a1a5-fc4ffce66b20', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7e00-7000-82c2-367ae8bb33b9","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('38017', '1861', '2027-01-01 02:06:56.454+00', '37953', '01a2cee5-7df7-7000-a1a5-fc4ffce66b20', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('38081', '1874', '2027-01-01 02:06:56.542+00', NULL, '01a2cee5-7f39-7000-a787-c6a3f6a3ac04', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('38145', '1879', '2027-01-01 02:06:56.57+00', '38081', '01a2cee5-7f39-7000-a787-c6a3f6a3ac04', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cee5-7f24-7000-9414-8a99e821f177","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('38209', '1882', '2027-01-01 02:06:56.589+00', NULL, '01a2cee5-7f6c-7000-a495-827f71e36f5f', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('38273', '1886', '2027-01-01 02:06:56.605+00', '38209', '01a2cee5-7f6c-7000-a495-827f71e36f5f', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('38337', '1890', '2027-01-01 02:06:56.632+00', NULL, '01a2cee5-7f97-7000-907e-9c92e3202783', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('38401', '1894', '2027-01-01 02:06:56.641+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cee5-7f97-7000-907e-9c92e3202783","run":0,"until":1798769246641,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('38465', '1894', '2027-01-01 02:06:56.641+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cee5-7f97-7000-907e-9c92e3202783","run":0,"until":1798769246641,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('385', '764', '2027-01-01 01:37:51.9+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798767471813,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('38529', '1894', '2027-01-01 02:06:56.641+00', '38337', '01a2cee5-7f97-7000-907e-9c92e3202783', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798769246641}', NULL, NULL, NULL, NULL, NULL),
('38593', '1898', '2027-01-01 02:06:56.673+00', NULL, '01a2cee5-7fc0-7000-8f07-6f9c31c34343', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('38657', '1900', '2027-01-01 02:06:56.676+00', '38593', '01a2cee5-7fc0-7000-8f07-6f9c31c34343', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('38721', '1900', '2027-01-01 02:06:56.676+00', '38657', '01a2cee5-7fc0-7000-8f07-6f9c31c34343', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('38785', '1901', '2027-01-01 02:06:56.69+00', NULL, '01a2cee5-7fd0-7000-9401-db0d439154aa', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('38849', '1901', '2027-01-01 02:06:56.69+00', NULL, '11cf5348-d581-8230-8bf7-535d50d82900', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1798848000000, "name" : "16"}', NULL, NULL, NULL, NULL, NULL),
('38913', '1913', '2027-01-01 02:06:56.714+00', '38785', '01a2cee5-7fd0-7000-9401-db0d439154aa', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('449', '764', '2027-01-01 01:37:51.9+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('513', '764', '2027-01-01 01:37:51.9+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798767471813,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('577', '764', '2027-01-01 01:37:51.9+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798767471813,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('641', '764', '2027-01-01 01:37:51.9+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798767471813,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('65', '764', '2027-01-01 01:37:51.9+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798767471813,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '764', '2027-01-01 01:37:51.9+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798767471813,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('769', '764', '2027-01-01 01:37:51.9+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL),
('833', '764', '2027-01-01 01:37:51.9+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798767471813,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('897', '764', '2027-01-01 01:37:51.9+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798767471813,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('961', '764', '2027-01-01 01:37:51.9+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798767471813,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '1914:1914:', '1914', '7725647461892656246', '2027-01-01 02:06:56.723+00', '620', '38913', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 01:37:51.818+00', '2027-01-01 01:37:51.868+00', '2027-01-01 02:36:00.128+00', '{755}'),
('25', '65', '1537', '2027-01-01 01:37:51.9+00', '2027-01-01 01:37:51.942+00', '2027-01-01 02:36:00.046+00', '{764}'),
('291', '18049', '18561', '2027-01-01 01:37:52.59+00', '2027-01-01 01:37:52.618+00', '2027-01-01 02:35:59.356+00', '{1108,1110,1102,1106,1107,1109,1100,1105}'),
('296', '18625', '18881', '2027-01-01 01:37:52.616+00', '2027-01-01 01:37:52.646+00', '2027-01-01 02:35:59.33+00', '{1118,1111,1113,1117,1116}'),
('299', '18945', '19073', '2027-01-01 01:37:52.647+00', '2027-01-01 01:37:52.674+00', '2027-01-01 02:35:59.299+00', '{1122,1125,1128}'),
('301', '19137', '19201', '2027-01-01 01:37:52.674+00', '2027-01-01 01:37:52.703+00', '2027-01-01 02:35:59.272+00', '{1133,1130}'),
('310', '19265', '19585', '2027-01-01 01:37:52.699+00', '2027-01-01 01:37:52.731+00', '2027-01-01 02:35:59.247+00', '{1142,1136,1144,1146}'),
('312', '19649', '19713', '2027-01-01 01:37:52.734+00', '2027-01-01 01:37:52.76+00', '2027-01-01 02:35:59.212+00', '{1153,1148}'),
('315', '19777', '19905', '2027-01-01 01:37:52.794+00', '2027-01-01 01:37:52.834+00', '2027-01-01 02:35:59.152+00', '{1162,1165,1166}'),
('319', '19969', '20161', '2027-01-01 01:37:52.83+00', '2027-01-01 01:37:52.867+00', '2027-01-01 02:35:59.116+00', '{1174,1173,1168}'),
('321', '20225', '20289', '2027-01-01 01:37:52.873+00', '2027-01-01 01:37:52.899+00', '2027-01-01 02:35:59.073+00', '{1177}'),
('326', '20353', '20609', '2027-01-01 01:37:52.904+00', '2027-01-01 01:37:52.935+00', '2027-01-01 02:35:59.042+00', '{1182,1180,1188,1186}'),
('331', '20673', '20993', '2027-01-01 01:37:52.94+00', '2027-01-01 01:37:52.964+00', '2027-01-01 02:35:59.006+00', '{1195,1198,1191,1193}'),
('334', '20929', '21121', '2027-01-01 01:37:52.955+00', '2027-01-01 01:37:52.993+00', '2027-01-01 02:35:58.991+00', '{1201,1203,1197}'),
('336', '21185', '21249', '2027-01-01 01:37:52.99+00', '2027-01-01 01:37:53.021+00', '2027-01-01 02:35:58.956+00', '{1207,1204}'),
('339', '21313', '21441', '2027-01-01 01:37:53.018+00', '2027-01-01 01:37:53.052+00', '2027-01-01 02:35:58.928+00', '{1215,1214,1210}'),
('344', '21505', '21761', '2027-01-01 01:37:53.053+00', '2027-01-01 01:37:53.076+00', '2027-01-01 02:35:58.893+00', '{1222,1225,1218,1224,1227}'),
('345', '21825', '21825', '2027-01-01 01:37:53.139+00', '2027-01-01 01:37:53.143+00', '2027-01-01 02:35:58.807+00', '{1234}'),
('346', '21889', '21889', '2027-01-01 01:37:53.149+00', '2027-01-01 01:37:53.172+00', '2027-01-01 02:35:58.797+00', '{1236}'),
('348', '21953', '22017', '2027-01-01 01:37:53.163+00', '2027-01-01 01:39:53.199+00', '2027-01-01 02:35:58.783+00', '{1240}'),
('351', '22081', '22209', '2027-01-01 01:39:53.239+00', '2027-01-01 01:39:53.274+00', '2027-01-01 02:33:58.707+00', '{1262,1260,1257}'),
('355', '22273', '22465', '2027-01-01 01:39:53.281+00', '2027-01-01 01:39:53.304+00', '2027-01-01 02:33:58.665+00', '{1267,1270,1269}'),
('358', '22529', '22657', '2027-01-01 01:39:53.314+00', '2027-01-01 01:39:53.334+00', '2027-01-01 02:33:58.632+00', '{1274,1272,1276}'),
('366', '22721', '23106', '2027-01-01 01:39:53.325+00', '2027-01-01 01:39:53.363+00', '2027-01-01 02:33:58.621+00', '{1275,1279,1283,1282}'),
('37', '1601', '2305', '2027-01-01 01:37:52.016+00', '2027-01-01 01:37:52.063+00', '2027-01-01 02:35:59.93+00', '{783,796,795,789,779,781,791,777,797,785,787,793}'),
('370', '23169', '23361', '2027-01-01 01:39:53.37+00', '2027-01-01 01:39:53.392+00', '2027-01-01 02:33:58.576+00', '{1294,1289,1295,1292}'),
('376', '23425', '23745', '2027-01-01 01:39:53.383+00', '2027-01-01 01:39:53.414+00', '2027-01-01 02:33:58.563+00', '{1296,1299,1298}'),
('397', '23809', '25025', '2027-01-01 01:41:53.516+00', '2027-01-01 01:41:53.627+00', '2027-01-01 02:09:57.734+00', '{1331,1322,1323,1318,1333,1329,1321,1327,1334,1330,1328,1324,1337,1335}'),
('410', '25089', '25793', '2027-01-01 01:41:53.68+00', '2027-01-01 01:41:53.767+00', '2027-01-01 02:09:57.57+00', '{1355,1345,1353,1356}'),
('415', '25857', '26113', '2027-01-01 01:41:53.766+00', '2027-01-01 01:41:53.8+00', '2027-01-01 02:09:57.484+00', '{1365,1363,1364,1359}'),
('420', '26177', '26433', '2027-01-01 01:41:53.8+00', '2027-01-01 01:41:53.829+00', '2027-01-01 02:09:57.45+00', '{1366,1371}'),
('423', '26497', '26625', '2027-01-01 01:41:53.831+00', '2027-01-01 01:41:53.857+00', '2027-01-01 02:09:57.419+00', '{1373,1376,1378}'),
('430', '26689', '27073', '2027-01-01 01:41:53.928+00', '2027-01-01 01:41:53.977+00', '2027-01-01 02:09:57.322+00', '{1386,1393}'),
('445', '27137', '28033', '2027-01-01 01:41:54.03+00', '2027-01-01 01:47:54.167+00', '2027-01-01 02:31:57.916+00', '{1430,1402,1423,1415,1405,1420,1419,1421,1426}'),
('456', '28097', '28737', '2027-01-01 01:47:54.218+00', '2027-01-01 01:53:54.316+00', '2027-01-01 02:25:57.728+00', '{1440,1455,1457,1451,1460,1456,1454,1463}'),
('460', '28801', '28993', '2027-01-01 01:53:54.359+00', '2027-01-01 01:53:54.402+00', '2027-01-01 02:19:57.587+00', '{1473,1472,1475}'),
('461', '29057', '29057', '2027-01-01 01:53:54.411+00', '2027-01-01 01:53:54.429+00', '2027-01-01 02:19:57.535+00', '{1481}'),
('463', '29121', '29185', '2027-01-01 01:53:54.428+00', '2027-01-01 01:53:54.465+00', '2027-01-01 02:19:57.518+00', '{1488,1489}'),
('464', '29249', '29249', '2027-01-01 01:53:54.47+00', '2027-01-01 01:53:54.484+00', '2027-01-01 02:19:57.476+00', '{1497}'),
('469', '29313', '29569', '2027-01-01 01:53:54.538+00', '2027-01-01 01:53:54.552+00', '2027-01-01 02:19:57.408+00', '{1508,1506,1509,1511}'),
('470', '29633', '29633', '2027-01-01 01:53:54.562+00', '2027-01-01 01:53:54.566+00', '2027-01-01 02:19:57.384+00', '{1515}'),
('476', '29697', '30017', '2027-01-01 01:53:54.565+00', '2027-01-01 01:53:54.615+00', '2027-01-01 02:19:57.381+00', '{1516,1519,1523,1522,1521}'),
('478', '30081', '30145', '2027-01-01 01:53:54.626+00', '2027-01-01 01:53:54.648+00', '2027-01-01 02:19:57.32+00', '{1528}'),
('480', '30209', '30273', '2027-01-01 01:53:54.668+00', '2027-01-01 01:53:54.724+00', '2027-01-01 02:19:57.278+00', '{1542,1533}'),
('481', '30337', '30337', '2027-01-01 01:53:55.206+00', '2027-01-01 01:53:55.262+00', '2027-01-01 02:19:56.74+00', '{1549}'),
('482', '30401', '30401', '2027-01-01 01:53:55.276+00', '2027-01-01 01:53:55.298+00', '2027-01-01 02:19:56.67+00', '{1560}'),
('484', '30465', '30529', '2027-01-01 01:53:55.302+00', '2027-01-01 01:53:55.325+00', '2027-01-01 02:19:56.644+00', '{1575,1578}'),
('487', '30593', '30721', '2027-01-01 01:53:55.332+00', '2027-01-01 01:53:55.353+00', '2027-01-01 02:19:56.614+00', '{1596,1594,1593}'),
('488', '30785', '30785', '2027-01-01 01:53:55.366+00', '2027-01-01 01:53:55.381+00', '2027-01-01 02:19:56.58+00', '{1602}'),
('491', '30849', '30977', '2027-01-01 01:53:55.387+00', '2027-01-01 01:53:55.411+00', '2027-01-01 02:19:56.559+00', '{1604}'),
('494', '31041', '31169', '2027-01-01 01:53:55.427+00', '2027-01-01 01:53:55.439+00', '2027-01-01 02:19:56.519+00', '{1618,1619}'),
('496', '31233', '31297', '2027-01-01 01:53:55.442+00', '2027-01-01 01:53:55.458+00', '2027-01-01 02:19:56.504+00', '{1624,1622}'),
('498', '31361', '31425', '2027-01-01 01:55:55.56+00', '2027-01-01 01:55:55.585+00', '2027-01-01 02:17:56.386+00', '{1642,1645}'),
('519', '31489', '32513', '2027-01-01 01:55:55.629+00', '2027-01-01 01:55:55.741+00', '2027-01-01 02:17:56.317+00', '{1674,1653,1669,1663,1666,1671,1662,1672,1668,1665}'),
('522', '32577', '32705', '2027-01-01 01:55:55.758+00', '2027-01-01 01:55:55.764+00', '2027-01-01 02:17:56.188+00', '{1677}'),
('528', '32769', '33089', '2027-01-01 01:55:55.764+00', '2027-01-01 01:55:55.784+00', '2027-01-01 02:17:56.182+00', '{1680,1687,1689,1686,1684,1683}'),
('534', '33153', '33473', '2027-01-01 02:06:55.877+00', '2027-01-01 02:06:55.948+00', '2027-01-01 02:06:55.948+00', '{1718,1707,1712,1704,1717}'),
('536', '33537', '33538', '2027-01-01 02:06:55.977+00', '2027-01-01 02:06:56.008+00', '2027-01-01 02:06:56.008+00', '{1725}'),
('544', '33601', '34049', '2027-01-01 02:06:56.046+00', '2027-01-01 02:06:56.078+00', '2027-01-01 02:06:56.078+00', '{1739,1736,1737,1740}'),
('547', '34113', '34241', '2027-01-01 02:06:56.096+00', '2027-01-01 02:06:56.099+00', '2027-01-01 02:06:56.099+00', '{1742,1744}'),
('550', '34305', '34433', '2027-01-01 02:06:56.101+00', '2027-01-01 02:06:56.114+00', '2027-01-01 02:06:56.114+00', '{1747,1751,1749}'),
('572', '34497', '35841', '2027-01-01 02:06:56.156+00', '2027-01-01 02:06:56.213+00', '2027-01-01 02:06:56.213+00', '{1783,1774,1787,1780,1770,1761,1782,1776,1768,1772,1789,1763,1759,1778,1757,1785,1765}'),
('575', '35905', '36033', '2027-01-01 02:06:56.212+00', '2027-01-01 02:06:56.24+00', '2027-01-01 02:06:56.24+00', '{1792,1794}'),
('579', '36097', '36289', '2027-01-01 02:06:56.276+00', '2027-01-01 02:06:56.313+00', '2027-01-01 02:06:56.313+00', '{1811,1805,1813,1810}'),
('584', '36353', '36609', '2027-01-01 02:06:56.312+00', '2027-01-01 02:06:56.34+00', '2027-01-01 02:06:56.34+00', '{1818,1821,1820,1814,1822}'),
('591', '36673', '37057', '2027-01-01 02:06:56.339+00', '2027-01-01 02:06:56.369+00', '2027-01-01 02:06:56.369+00', '{1833,1828,1834,1830,1825}'),
('595', '37121', '37313', '2027-01-01 02:06:56.37+00', '2027-01-01 02:06:56.397+00', '2027-01-01 02:06:56.397+00', '{1840,1836,1838,1839}'),
('601', '37377', '37697', '2027-01-01 02:06:56.396+00', '2027-01-01 02:06:56.426+00', '2027-01-01 02:06:56.426+00', '{1841,1846,1848,1843}'),
('605', '37761', '37953', '2027-01-01 02:06:56.424+00', '2027-01-01 02:06:56.454+00', '2027-01-01 02:06:56.454+00', '{1849,1853,1859}'),
('606', '38017', '38017', '2027-01-01 02:06:56.454+00', '2027-01-01 02:06:56.466+00', '2027-01-01 02:06:56.466+00', '{1861}'),
('609', '38081', '38209', '2027-01-01 02:06:56.542+00', '2027-01-01 02:06:56.609+00', '2027-01-01 02:06:56.609+00', '{1879,1882,1874}'),
('611', '38273', '38337', '2027-01-01 02:06:56.605+00', '2027-01-01 02:06:56.639+00', '2027-01-01 02:06:56.639+00', '{1890,1886}'),
('614', '38401', '38529', '2027-01-01 02:06:56.641+00', '2027-01-01 02:06:56.665+00', '2027-01-01 02:06:56.665+00', '{1894}'),
('619', '38593', '38849', '2027-01-01 02:06:56.673+00', '2027-01-01 02:06:56.694+00', '2027-01-01 02:06:56.694+00', '{1901,1898,1900}'),
('620', '38913', '38913', '2027-01-01 02:06:56.714+00', '2027-01-01 02:06:56.723+00', '2027-01-01 02:06:56.723+00', '{1913}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2027-01-01 01:53:54.697+00', '2027-01-01 02:53:55.202+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 00:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 00:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":56,"wait.25":4,"wait.sum":1085992,"run.8":5,"run.sum":616,"wait.26":5,"run.7":1,"succeeded":31,"wait.24":2,"wait.27":2,"run.4":9,"run.2":6,"failed":9,"wait.23":3,"run.5":2,"run.11":2,"run.3":6,"wait.8":2,"wait.2":1,"wait.20":3,"deadLettered":9,"wait.21":4,"wait.73":1,"run.6":2,"wait.6":1,"wait.13":2,"run.1":2,"wait.10":1,"wait.18":5,"run.13":3,"run.12":2,"wait.9":2,"wait.16":4,"run.16":2,"run.15":2,"wait.14":1,"wait.59":3,"run.17":1,"wait.3":1,"run.14":1,"run.9":1,"wait.63":2,"run.18":1,"wait.22":1,"run.10":1,"run.21":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":31}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":46}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":31,"waited":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.8":1,"wait.sum":316,"run.4":4,"run.sum":31,"wait.2":1,"run.3":2,"wait.6":1,"run.6":1,"wait.13":1,"run.1":1,"wait.10":1,"wait.18":1,"wait.16":1,"wait.22":1,"wait.21":1,"run.2":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.25":1,"wait.sum":355,"run.8":1,"run.sum":15,"wait.26":1,"run.7":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.24":1,"wait.sum":151,"run.8":1,"run.sum":9}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":17,"succeeded":11,"wait.27":1,"wait.sum":181908,"run.4":4,"run.sum":82,"wait.26":2,"run.2":2,"wait.16":3,"wait.18":1,"run.5":1,"wait.14":1,"run.3":2,"run.1":1,"wait.59":1,"run.9":1,"wait.13":1,"failed":2,"wait.63":1,"deadLettered":2,"wait.23":1,"run.13":1,"wait.25":1,"run.12":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":117,"run.5":1,"run.sum":5}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":65,"run.13":1,"run.sum":20}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":130,"run.11":1,"run.sum":14}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120737,"run.16":1,"run.sum":46,"enqueued":2,"failed":1,"wait.26":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":192,"run.11":1,"run.sum":15}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.20":2,"wait.sum":660745,"run.8":2,"run.sum":31,"deadLettered":5,"wait.21":3,"run.2":3,"succeeded":2,"wait.73":1,"run.6":1,"wait.18":1,"run.3":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.18":1,"wait.sum":68,"run.12":1,"run.sum":47,"wait.9":2,"run.8":1,"run.13":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.18":1,"wait.sum":120759,"run.16":1,"run.sum":263,"succeeded":2,"wait.8":1,"run.15":1,"wait.59":2,"run.17":1,"wait.3":1,"run.14":1,"run.18":1,"wait.27":1,"run.21":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.25":1,"wait.sum":168,"run.3":1,"run.sum":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.4":1,"run.sum":4}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":158,"run.15":1,"run.sum":31,"deadLettered":1}'),
('2027-01-01 01:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 01:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":33,"succeeded":24,"wait.6":1,"wait.sum":423838,"run.6":1,"run.sum":522,"wait.13":2,"run.1":2,"wait.10":1,"run.3":4,"wait.20":2,"run.2":4,"failed":6,"wait.18":5,"run.8":2,"deadLettered":7,"wait.21":3,"run.13":3,"run.12":2,"wait.9":2,"wait.16":4,"run.4":6,"run.5":1,"run.16":2,"wait.8":1,"run.15":2,"wait.14":1,"wait.59":3,"run.17":1,"wait.3":1,"run.14":1,"run.9":1,"wait.63":2,"run.18":1,"wait.22":1,"wait.23":1,"wait.26":2,"wait.25":2,"run.10":1,"wait.27":1,"run.21":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":31}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":46}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":15}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":7,"succeeded":7,"wait.6":1,"wait.sum":305,"run.6":1,"run.sum":24,"wait.13":1,"run.1":1,"wait.10":1,"run.3":1,"wait.18":1,"run.4":3,"wait.16":1,"wait.22":1,"wait.21":1,"run.2":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":10,"succeeded":9,"wait.16":3,"wait.sum":181460,"run.4":3,"run.sum":76,"wait.18":1,"run.5":1,"wait.14":1,"run.3":2,"run.1":1,"wait.59":1,"run.9":1,"wait.13":1,"run.2":1,"failed":2,"wait.63":1,"deadLettered":2,"wait.23":1,"run.13":1,"wait.26":1,"wait.25":1,"run.12":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":65,"run.13":1,"run.sum":20}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120737,"run.16":1,"run.sum":46,"enqueued":2,"failed":1,"wait.26":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.20":1,"wait.sum":286,"run.2":2,"run.sum":15,"failed":3,"wait.18":1,"run.8":1,"deadLettered":3,"wait.21":2,"run.3":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.18":1,"wait.sum":68,"run.12":1,"run.sum":47,"wait.9":2,"run.8":1,"run.13":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.18":1,"wait.sum":120759,"run.16":1,"run.sum":263,"succeeded":2,"wait.8":1,"run.15":1,"wait.59":2,"run.17":1,"wait.3":1,"run.14":1,"run.18":1,"wait.27":1,"run.21":1}'),
('2027-01-01 01:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":158,"run.15":1,"run.sum":31,"deadLettered":1}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'project', '', '', '{"enqueued":15,"succeeded":11,"wait.18":1,"wait.sum":363012,"run.4":5,"run.sum":285,"wait.16":2,"run.3":1,"wait.59":2,"run.9":1,"wait.13":1,"run.2":2,"failed":3,"wait.63":2,"deadLettered":4,"run.16":1,"run.18":1,"wait.22":1,"wait.21":1,"wait.23":1,"run.13":1,"wait.26":2,"wait.25":2,"run.12":1,"run.10":1,"wait.27":1,"run.21":1,"run.15":1}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":31}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":46}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.18":1,"wait.sum":266,"run.4":3,"run.sum":14,"wait.16":1,"wait.22":1,"wait.21":1,"run.2":1}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":5,"wait.16":1,"wait.sum":181320,"run.3":1,"run.sum":63,"wait.59":1,"run.9":1,"wait.13":1,"run.2":1,"failed":2,"wait.63":1,"run.4":2,"deadLettered":2,"enqueued":6,"wait.23":1,"run.13":1,"wait.26":1,"wait.25":1,"run.12":1}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120737,"run.16":1,"run.sum":46,"enqueued":2,"failed":1,"wait.26":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60531,"run.18":1,"run.sum":131,"enqueued":1,"wait.27":1,"run.21":1}'),
('2027-01-01 01:35:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":158,"run.15":1,"run.sum":31,"deadLettered":1}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.16":1,"wait.sum":1317,"run.4":3,"run.sum":181,"wait.22":1,"wait.21":1,"run.2":1,"wait.23":1,"run.13":1,"wait.26":2,"failed":2,"wait.25":2,"run.12":1,"deadLettered":3,"run.10":1,"wait.27":1,"run.21":1,"run.15":1}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":31}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":13}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.16":1,"wait.sum":218,"run.4":2,"run.sum":10,"wait.22":1,"wait.21":1,"run.2":1}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.23":1,"wait.sum":487,"run.13":1,"run.sum":43,"wait.26":1,"run.4":1,"failed":1,"wait.25":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.26":1,"wait.sum":208,"run.10":1,"run.sum":13,"deadLettered":1}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":246,"run.21":1,"run.sum":84}'),
('2027-01-01 01:37:50+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":158,"run.15":1,"run.sum":31,"deadLettered":1}'),
('2027-01-01 01:39:50+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.18":1,"wait.sum":361695,"run.4":2,"run.sum":104,"wait.16":1,"run.3":1,"wait.59":2,"run.9":1,"wait.13":1,"run.2":1,"failed":1,"wait.63":2,"deadLettered":1,"run.16":1,"run.18":1}'),
('2027-01-01 01:39:50+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":33}'),
('2027-01-01 01:39:50+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.18":1,"wait.sum":48,"run.4":1,"run.sum":4}'),
('2027-01-01 01:39:50+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.16":1,"wait.sum":180833,"run.3":1,"run.sum":20,"wait.59":1,"run.9":1,"wait.13":1,"run.2":1,"failed":1,"wait.63":1,"run.4":1,"deadLettered":1}'),
('2027-01-01 01:39:50+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120529,"run.16":1,"run.sum":33}'),
('2027-01-01 01:39:50+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60285,"run.18":1,"run.sum":47}'),
('2027-01-01 01:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.16":2,"wait.sum":60368,"run.4":1,"run.sum":145,"wait.18":2,"run.5":1,"run.16":1,"wait.8":1,"run.15":1,"wait.14":1,"run.3":1,"run.1":1,"wait.59":1,"run.17":1,"wait.3":1,"run.14":1}'),
('2027-01-01 01:40:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.16":2,"wait.sum":140,"run.4":1,"run.sum":13,"wait.18":1,"run.5":1,"wait.14":1,"run.3":1,"run.1":1}'),
('2027-01-01 01:40:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.18":1,"wait.sum":60228,"run.16":1,"run.sum":132,"succeeded":2,"wait.8":1,"run.15":1,"wait.59":1,"run.17":1,"wait.3":1,"run.14":1}'),
('2027-01-01 01:41:50+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.16":2,"wait.sum":60368,"run.4":1,"run.sum":145,"wait.18":2,"run.5":1,"run.16":1,"wait.8":1,"run.15":1,"wait.14":1,"run.3":1,"run.1":1,"wait.59":1,"run.17":1,"wait.3":1,"run.14":1}'),
('2027-01-01 01:41:50+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.16":2,"wait.sum":140,"run.4":1,"run.sum":13,"wait.18":1,"run.5":1,"wait.14":1,"run.3":1,"run.1":1}'),
('2027-01-01 01:41:50+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.18":1,"wait.sum":60228,"run.16":1,"run.sum":132,"succeeded":2,"wait.8":1,"run.15":1,"wait.59":1,"run.17":1,"wait.3":1,"run.14":1}'),
('2027-01-01 01:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.9":1,"wait.sum":11,"run.13":1,"run.sum":22}'),
('2027-01-01 01:45:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 01:45:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.9":1,"wait.sum":11,"run.13":1,"run.sum":22}'),
('2027-01-01 01:47:50+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.9":1,"wait.sum":11,"run.13":1,"run.sum":22}'),
('2027-01-01 01:47:50+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 01:47:50+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.9":1,"wait.sum":11,"run.13":1,"run.sum":22}'),
('2027-01-01 01:50:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 01:50:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 01:50:00+00', '300000', 'default', 'project', '', '', '{"enqueued":3,"wait.20":1,"wait.sum":122,"run.13":1,"run.sum":45,"succeeded":2,"wait.18":1,"run.12":1,"wait.9":1,"run.8":1}'),
('2027-01-01 01:50:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 01:50:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":65,"run.13":1,"run.sum":20}'),
('2027-01-01 01:50:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.18":1,"wait.sum":57,"run.12":1,"run.sum":25,"wait.9":1,"run.8":1}'),
('2027-01-01 01:53:50+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 01:53:50+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":198,"run.31":1,"run.sum":519,"wait.22":1,"run.9":1,"cancelled":1,"wait.13":1,"run.11":1}'),
('2027-01-01 01:53:50+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"wait.20":1,"wait.sum":122,"run.13":1,"run.sum":45,"succeeded":2,"wait.18":1,"run.12":1,"wait.9":1,"run.8":1}'),
('2027-01-01 01:53:50+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":20}'),
('2027-01-01 01:53:50+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":65,"run.13":1,"run.sum":20}'),
('2027-01-01 01:53:50+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.18":1,"wait.sum":57,"run.12":1,"run.sum":25,"wait.9":1,"run.8":1}'),
('2027-01-01 01:55:00+00', '300000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.6":1,"wait.sum":325,"run.6":1,"run.sum":25,"wait.13":1,"run.1":1,"wait.10":1,"run.3":2,"wait.20":1,"run.2":2,"failed":3,"wait.18":1,"run.8":1,"deadLettered":3,"wait.21":2}'),
('2027-01-01 01:55:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":15}'),
('2027-01-01 01:55:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.6":1,"wait.sum":39,"run.6":1,"run.sum":10,"wait.13":1,"run.1":1,"wait.10":1,"run.3":1}'),
('2027-01-01 01:55:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.20":1,"wait.sum":286,"run.2":2,"run.sum":15,"failed":3,"wait.18":1,"run.8":1,"deadLettered":3,"wait.21":2,"run.3":1}'),
('2027-01-01 01:55:50+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.6":1,"wait.sum":325,"run.6":1,"run.sum":25,"wait.13":1,"run.1":1,"wait.10":1,"run.3":2,"wait.20":1,"run.2":2,"failed":3,"wait.18":1,"run.8":1,"deadLettered":3,"wait.21":2}'),
('2027-01-01 01:55:50+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":15}'),
('2027-01-01 01:55:50+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.6":1,"wait.sum":39,"run.6":1,"run.sum":10,"wait.13":1,"run.1":1,"wait.10":1,"run.3":1}'),
('2027-01-01 01:55:50+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.20":1,"wait.sum":286,"run.2":2,"run.sum":15,"failed":3,"wait.18":1,"run.8":1,"deadLettered":3,"wait.21":2,"run.3":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":23,"wait.25":2,"wait.sum":662154,"run.8":3,"run.sum":94,"wait.26":3,"run.7":1,"succeeded":7,"wait.24":2,"wait.27":1,"run.4":3,"run.2":2,"failed":3,"wait.23":2,"run.5":1,"run.11":2,"run.3":2,"wait.8":1,"wait.2":1,"wait.20":1,"deadLettered":2,"wait.21":1,"wait.73":1,"run.6":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":16,"waited":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":11,"run.4":1,"run.sum":7,"wait.2":1,"run.3":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.25":1,"wait.sum":355,"run.8":1,"run.sum":15,"wait.26":1,"run.7":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.24":1,"wait.sum":151,"run.8":1,"run.sum":9}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.27":1,"wait.sum":448,"run.4":1,"run.sum":6,"wait.26":1,"run.2":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":117,"run.5":1,"run.sum":5}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":130,"run.11":1,"run.sum":14}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":192,"run.11":1,"run.sum":15}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.20":1,"wait.sum":660459,"run.8":1,"run.sum":16,"deadLettered":2,"wait.21":1,"run.2":1,"succeeded":1,"wait.73":1,"run.6":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.25":1,"wait.sum":168,"run.3":1,"run.sum":3}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.4":1,"run.sum":4}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'project', '', '', '{"enqueued":23,"wait.25":2,"wait.sum":662154,"run.8":3,"run.sum":94,"wait.26":3,"run.7":1,"succeeded":7,"wait.24":2,"wait.27":1,"run.4":3,"run.2":2,"failed":3,"wait.23":2,"run.5":1,"run.11":2,"run.3":2,"wait.8":1,"wait.2":1,"wait.20":1,"deadLettered":2,"wait.21":1,"wait.73":1,"run.6":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":16,"waited":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":11,"run.4":1,"run.sum":7,"wait.2":1,"run.3":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.25":1,"wait.sum":355,"run.8":1,"run.sum":15,"wait.26":1,"run.7":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.24":1,"wait.sum":151,"run.8":1,"run.sum":9}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.27":1,"wait.sum":448,"run.4":1,"run.sum":6,"wait.26":1,"run.2":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":117,"run.5":1,"run.sum":5}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":130,"run.11":1,"run.sum":14}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":192,"run.11":1,"run.sum":15}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.20":1,"wait.sum":660459,"run.8":1,"run.sum":16,"deadLettered":2,"wait.21":1,"run.2":1,"succeeded":1,"wait.73":1,"run.6":1}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.25":1,"wait.sum":168,"run.3":1,"run.sum":3}'),
('2027-01-01 02:05:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.4":1,"run.sum":4}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'project', '', '', '{"enqueued":23,"wait.25":2,"wait.sum":662154,"run.8":3,"run.sum":94,"wait.26":3,"run.7":1,"succeeded":7,"wait.24":2,"wait.27":1,"run.4":3,"run.2":2,"failed":3,"wait.23":2,"run.5":1,"run.11":2,"run.3":2,"wait.8":1,"wait.2":1,"wait.20":1,"deadLettered":2,"wait.21":1,"wait.73":1,"run.6":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":9}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":16,"waited":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":3}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":11,"run.4":1,"run.sum":7,"wait.2":1,"run.3":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.25":1,"wait.sum":355,"run.8":1,"run.sum":15,"wait.26":1,"run.7":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.24":1,"wait.sum":151,"run.8":1,"run.sum":9}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.27":1,"wait.sum":448,"run.4":1,"run.sum":6,"wait.26":1,"run.2":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.23":1,"wait.sum":117,"run.5":1,"run.sum":5}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.24":1,"wait.sum":130,"run.11":1,"run.sum":14}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":192,"run.11":1,"run.sum":15}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.20":1,"wait.sum":660459,"run.8":1,"run.sum":16,"deadLettered":2,"wait.21":1,"run.2":1,"succeeded":1,"wait.73":1,"run.6":1}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.25":1,"wait.sum":168,"run.3":1,"run.sum":3}'),
('2027-01-01 02:06:50+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":123,"run.4":1,"run.sum":4}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2cee5-6ff5-7000-83ed-4583a9549eac'),
('alerted', '01a2cee5-6ff5-7000-83ed-4583a9549eac'),
('alerted', '01a2cee5-7048-7001-80d9-4c9c3ed4d7ce'),
('alerted', '01a2cee5-704c-7000-8287-98c57d759d15'),
('alerted', '01a2cee5-7bab-7000-a9e3-4c0e4707c969'),
('alerted', '01a2cee5-7bab-7002-87e6-1112b257f42a'),
('alerted', '01a2cee5-7bab-7003-aebd-1cc40370c1f1'),
('alerted', '01a2cee5-7d07-7000-8485-f35edd33917f'),
('alerted', '01a2cee5-7d07-7001-93d6-e922785b3225'),
('key', 'sp_test_sk_7c359eaef1c59386284cd376a8c4c4ef06483d272f53ec2ff0a1a9c3e0a5c073'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_a576d76c727573e8402e183acd65514fe187c5073d8454b04a7524d94ab1dcc5'),
('succeeded', '01a2cee5-7003-7000-8fd4-47fcaef22f48'),
('succeeded', '01a2cee5-7018-7000-995b-48964ccf9395'),
('succeeded', '01a2cee5-7028-7000-a1d0-3159a4f350c2'),
('succeeded', '01a2cee5-7030-7000-99c0-4e6b981768b7'),
('succeeded', '01a2cee5-7030-7001-8146-254fd62175c9'),
('succeeded', '01a2cee5-7030-7002-ad0e-a44c181db0a8'),
('succeeded', '01a2cee5-7048-7000-bfd6-3d1073b1bd9a'),
('succeeded', '01a2cee5-704c-7001-8f8f-12a17f905143'),
('succeeded', '01a2cee5-7052-7000-bad4-2085adafacbd'),
('succeeded', '01a2cee5-710d-7000-99b4-1f1bff8c812f'),
('succeeded', '01a2cee5-713e-7000-bcec-4a7dde27e308'),
('succeeded', '01a2cee5-715d-7000-80d8-8439d461017d'),
('succeeded', '01a2cee5-72af-7000-ab6a-6489150c311e'),
('succeeded', '01a2cee5-7391-7000-8246-7020de1fe579'),
('succeeded', '01a2cee5-7391-7001-b981-acf5bde7a7f3'),
('succeeded', '01a2cee5-7391-7002-ace1-584755db0cae'),
('succeeded', '01a2cee5-740e-7000-b391-f7393ed12ae0'),
('succeeded', '01a2cee5-7453-7000-bdf8-3e0dcd3af562'),
('succeeded', '01a2cee5-7453-7001-b1a0-cb381add349e'),
('succeeded', '01a2cee5-7453-7002-bb5b-6cbefceb4566'),
('succeeded', '01a2cee5-75ae-7000-87bd-148faf8caade'),
('succeeded', '01a2cee5-7664-7000-9fee-f05f9931fdc7'),
('succeeded', '01a2cee5-76bc-7000-98e9-5c5b1127f79e');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate) overriding system value values
('38081', '01a2cee5-7f39-7000-a787-c6a3f6a3ac04', 'true', 'defaultaccounta-2');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299794739', '1798772035327', '7', 'acme', ''),
('299794869', '1798772816704', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 01:37:56.708744+00'),
('default', '45', '45', '2027-01-01 01:37:56.577419+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 01:37:51.672803+00'),
('2', 'false', '2027-01-01 01:37:51.672803+00'),
('3', 'false', '2027-01-01 01:37:51.672803+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2cee5-7dea-7000-9d83-e10339e016c0', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798769216727}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a2cee5-7f24-7000-9414-8a99e821f177', 'default', 'web-1', 'default', 'localhost', '15339', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 02:06:56.529+00', '2027-01-01 02:06:58.54+00', NULL, 'false', 'true'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 02:06:56.699+00', '2027-01-01 02:06:58.707+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2cee5-7fd0-7000-9401-db0d439154aa', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 02:36:56.716+00', '2027-01-01 02:06:58.716+00');

alter sequence spoor_frozen.positions restart with 38914;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
