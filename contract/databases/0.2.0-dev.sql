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
        "project" text, "type" text, "queue" text, "priority" integer, "maxAttempts" integer, "restart" boolean, "tags" text[], "traceId" text, "spawnedBy" uuid, "holds" text[], "line" integer, "parents" uuid[], "awaiting" text[], "source" uuid, "releaseDelay" float8, "batches" uuid[], "watched" boolean, "schedule" text, "idempotencyKey" text[], "uniqueKey" text[], "gates" text[], "costs" text[], "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], extras text[], lows integer[], highs integer[]
      )
    ), job as (
      select member.id as id, position + nth - 1 as seq, 1 as version, coalesce(state, case when run_at > now then 'scheduled' else 'pending' end) as state, case when state is not null then reason when run_at > now then 'delay' end as reason, now as enqueued_at, run_at as run_at, ends_at as deadline, unique_until as unique_until, series."project" as project, series."type" as type, series."queue" as queue, series."priority" as priority, series."maxAttempts" as max_attempts, series."restart" as restart, series."tags" as tags, series."traceId" as trace_id, series."spawnedBy" as spawned_by, series."holds" as holds, series."line" as line, series."parents" as parents, series."awaiting" as awaiting, series."source" as source, series."releaseDelay" as release_delay, series."batches" as batches, series."watched" as watched, series."schedule" as schedule, member.idempotency_key::text as idempotency_key, member.unique_key::text as unique_key, member.gates::text[] as gates, member.costs::integer[] as costs from series, unnest(ids, series."idempotencyKey", series."uniqueKey", series."gates", series."costs") with ordinality as member (id, idempotency_key, unique_key, gates, costs, nth)
    ), logged as (
  insert into "spoor_frozen".log (position, at, project, kind, type, version, data, stream, previous, body)
  select position, at, project, 'job', type, version, data, stream, previous, body from (
    select position, at, project, 'Enqueued' as type, 1 as version, case when extras[1] is null then data else (left(data::text, -1) || ',' || substr(extras[1], 2))::json end as data, streams[1] as stream,
      null::bigint as previous, bodies[1] as body
    from (
    select position, now as at, project, data::json, lows, highs, ids as streams, payloads as bodies, extras from series) block) single),
    projected as (insert into "spoor_frozen".jobs (id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates, costs, head) select id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates, costs, seq from job returning id) , "also_0" as (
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
  project text collate "C" primary key,
  held_at json not null default '{}',
  problem text
) with (fillfactor = 50);

create index alert_checks_due on "spoor_frozen".alert_checks (due_at);

create table "spoor_frozen".dashboard_address (
  one boolean primary key default true check (one),
  is_guess boolean not null,
  url text not null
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
      and coalesce((select job.seq = min(seq) from "spoor_frozen".permits where gate = key.gate and not held), true)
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

delete from spoor_frozen.alert_checks;

insert into spoor_frozen.alert_checks (due_at, concerns_due_at, project, held_at, problem) overriding system value values
('2027-01-01 02:42:47.653+00', '2027-01-01 02:43:27.653+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

delete from spoor_frozen.dashboard_address;

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2cf04-313c-7000-be3e-d8dd9e6f3e66', '01a2cf04-3144-7000-a6dc-7a723e93f529', 'success'),
('01a2cf04-3172-7000-9819-99e51c1b49f7', '01a2cf04-3172-7003-aeec-bf42a2a40ead', 'success'),
('01a2cf04-32dd-7000-a096-e27ea5b80c1a', '01a2cf04-316f-7000-9fbf-518cfaf91bef', 'any');

delete from spoor_frozen.enqueue_requests;

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798770565618,"override":{},"paused":null}'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798769541006,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}'),
('1a238430-2e70-895f-8934-ee9d49e30ec6', '2', '0', NULL, NULL, 'acme', 'key', 'e452d6ee9c6756e13748243ec2a56f21ab15be05f49fc52bbb6aefd0e47eafdd', '{"id":"key_9398c18ca1232f33","label":null,"hint":"sp_test_sk_…e41f","createdAt":1798770565647,"revokedAt":1798770565660}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 02:29:26.851+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798856966851,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798770566851}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('2d173b94-f201-86cc-8d83-f41844ec93db', '1', '0', NULL, NULL, 'acme', 'quota', '21', '{"used":1,"until":1798848000000}'),
('337b54c8-96df-8659-8e7e-88c98fab905e', '1', '0', NULL, NULL, 'acme', 'quota', '22', '{"used":1,"until":1798848000000}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 02:29:25.608+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798770565608,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798770565638,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798769480208,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798769480208,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798770444750,"pendingRule":null,"fault":null,"last":{"tickAt":1798770144750,"jobId":"01a2cf04-24ab-7000-a5a6-56a5700baaa8","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 02:42:28.525+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798857748525,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798771348525}'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 02:42:59.273+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2cf04-3564-7000-bb7a-67e41e7f560d","run":0,"until":1798771379273,"length":30000}]}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798769480208,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798770685226,"pendingRule":null,"fault":null,"last":{"tickAt":1798770564987,"jobId":"01a2cf04-2588-7000-a507-6b01971e6cca","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 02:52:28.026+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798771948026,"spreadUntil":1798771347722,"noticedUntil":0,"changedAt":1798771348026}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 02:42:28.222+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798857748222,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798771348222}'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 02:12:20.917+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798769540917,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2cf04-14d6-7000-bd67-99d4f77769bc"}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 03:42:28.253+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798774948253,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798769480208,"override":{},"paused":null}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798770565618,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 02:42:59.273+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2cf04-3564-7000-bb7a-67e41e7f560d","run":0,"until":1798771379273,"length":30000}]}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2027-01-02 02:29:26.773+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798770565618,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798856966773,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a9a48709-514b-812d-8fc8-59ed2a38748d', '2', '0', NULL, NULL, 'acme', 'key', 'df718ff5dee969d8ea12f34f7466166242f3edd8c70a3569b6e32ee989c495cf', '{"id":"key_0575ed04e8a746f2","label":"thumbnails","hint":"sp_test_sk_…61a5","createdAt":1798770565655,"revokedAt":null}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798769480208,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798771348179}}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 02:42:28.229+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798857748229,"changedAt":1798771348229}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 02:42:28.457+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798857748457,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798771348457}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798769480208,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798769602925}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798769480208,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798769480208,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798769480208,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"override":{},"paused":null}'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798769480208,"override":{},"paused":null}');

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, head) overriding system value values
('01a2cf04-13a9-7000-8ef3-839a55d4a7d2', '1857', '2027-01-01 02:11:20.63+00', '2027-01-01 02:11:20.63+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 02:12:20.996+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2945'),
('01a2cf04-14b3-7000-a5f9-288c2d27339e', '2241', '2027-01-01 02:12:20.894+00', '2027-01-01 02:12:20.894+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 02:12:20.985+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-13a9-7000-8ef3-839a55d4a7d2}', '{01a2cf04-13a9-7000-8ef3-839a55d4a7d2:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2881'),
('01a2cf04-14d6-7000-bd67-99d4f77769bc', '2561', '2027-01-01 02:12:20.927+00', '2027-01-01 02:12:20.927+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 02:12:20.977+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-14b3-7000-a5f9-288c2d27339e}', '{01a2cf04-14b3-7000-a5f9-288c2d27339e:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2817'),
('01a2cf04-154a-7000-8f7f-de640e50d51b', '3265', '2027-01-01 02:12:21.041+00', '2027-01-01 02:12:21.041+00', '6', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:12:21.585+00', '2027-01-01 02:12:21.593+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3841'),
('01a2cf04-1caf-7000-9e07-8543f0580d9e', '21121', '2027-01-01 02:13:22.932+00', '2027-01-01 02:13:23.605+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:15:23.782+00', '2027-01-01 02:15:23.785+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24705'),
('01a2cf04-1cb7-7000-96c8-2a222fdedf0a', '21185', '2027-01-01 02:13:22.938+00', '2027-01-01 02:13:22.945+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:13:23.162+00', '2027-01-01 02:13:23.169+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22401'),
('01a2cf04-1cc5-7000-8662-4d6c8ad4758a', '21313', '2027-01-01 02:13:22.952+00', '2027-01-01 02:13:22.961+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:13:23.129+00', '2027-01-01 02:13:23.146+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2cf04-1cc5-7000-8662-4d6c8ad4758a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2cf04-1cdc-7000-805a-328d8fe1603f', '21441', '2027-01-01 02:13:22.975+00', '2027-01-01 02:14:22.975+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:15:23.799+00', '2027-01-01 02:15:23.821+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24897'),
('01a2cf04-1ce8-7000-9e70-329cce8c68f3', '21505', '2027-01-01 02:13:22.995+00', '2027-01-01 02:15:23.848+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 02:15:23.856+00', '2027-01-01 02:15:23.947+00', NULL, NULL, NULL, '01a2cf041ce870009e70329cce8c68f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-1cdc-7000-805a-328d8fe1603f}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25985'),
('01a2cf04-1ce8-7001-b6a3-95479b6a4627', '21569', '2027-01-01 02:13:22.995+00', '2027-01-01 02:15:23.863+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:15:23.918+00', '2027-01-01 02:15:23.921+00', NULL, NULL, NULL, '01a2cf041ce870009e70329cce8c68f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-1ce8-7000-9e70-329cce8c68f3}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25537'),
('01a2cf04-1ce8-7002-b1e9-b7048b5618fd', '21570', '2027-01-01 02:13:22.995+00', '2027-01-01 02:15:23.863+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:15:23.938+00', '2027-01-01 02:15:23.945+00', NULL, NULL, NULL, '01a2cf041ce870009e70329cce8c68f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-1ce8-7000-9e70-329cce8c68f3}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25857'),
('01a2cf04-1d02-7000-8a4d-3b4a500d7f30', '21697', '2027-01-01 02:13:23.013+00', '2027-01-01 02:13:23.013+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:13:23.186+00', '2027-01-01 02:13:23.23+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22657'),
('01a2cf04-1d02-7001-bbaf-ce6286329396', '21698', '2027-01-01 02:13:23.013+00', '2027-01-01 02:13:23.013+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 02:13:23.25+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22785'),
('01a2cf04-1d08-7000-a807-978f08aaff70', '21761', '2027-01-01 02:13:23.019+00', '2027-01-01 02:13:23.019+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:13:23.267+00', '2027-01-01 02:13:23.298+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24193'),
('01a2cf04-1d08-7001-87c5-ab7f100b7a70', '21762', '2027-01-01 02:13:23.019+00', '2027-01-01 02:13:23.019+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:15:23.727+00', '2027-01-01 02:15:23.766+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24513'),
('01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '21825', '2027-01-01 02:13:23.023+00', '2027-01-01 02:17:24.237+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:17:24.243+00', '2027-01-01 02:17:24.287+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, '25409'),
('01a2cf04-1ddb-7000-b54c-47fa011a1baa', '22593', '2027-01-01 02:13:23.228+00', '2027-01-01 02:13:23.228+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:13:23.305+00', '2027-01-01 02:13:23.314+00', NULL, NULL, NULL, '01a2cf041caf70009e078543f0580d9e', '01a2cf04-1caf-7000-9e07-8543f0580d9e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23169'),
('01a2cf04-1e20-7000-8e03-e2ad63a07a27', '22913', '2027-01-01 02:13:23.297+00', '2027-01-01 02:13:23.297+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:13:23.363+00', '2027-01-01 02:13:23.367+00', NULL, NULL, NULL, '01a2cf041d027001bbafce6286329396', '01a2cf04-1d02-7001-bbaf-ce6286329396', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23425'),
('01a2cf04-1e72-7000-8963-5805595e09b3', '23489', '2027-01-01 02:13:23.383+00', '2027-01-01 02:13:23.383+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:13:23.511+00', '2027-01-01 02:13:23.518+00', NULL, NULL, NULL, '01a2cf041d087000a807978f08aaff70', '01a2cf04-1d08-7000-a807-978f08aaff70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24001'),
('01a2cf04-206b-7000-865c-5614ff3754bc', '25281', '2027-01-01 02:15:23.884+00', '2027-01-01 02:15:23.884+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:15:23.934+00', '2027-01-01 02:15:23.94+00', NULL, NULL, NULL, '01a2cf041caf70009e078543f0580d9e', '01a2cf04-1caf-7000-9e07-8543f0580d9e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25793'),
('01a2cf04-217b-7000-af97-f0a661fa5593', '26305', '2027-01-01 02:17:24.157+00', '2027-01-01 02:17:24.157+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 02:17:24.21+00', NULL, NULL, NULL, '01a2cf041d0d7000a27450e25fc1fe8e', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26945'),
('01a2cf04-217b-7001-a4a6-ea0cc9cbd70a', '26369', '2027-01-01 02:17:24.157+00', '2027-01-01 02:17:24.157+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:17:24.193+00', '2027-01-01 02:17:24.199+00', NULL, NULL, NULL, '01a2cf041d0d7000a27450e25fc1fe8e', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-217b-7000-af97-f0a661fa5593}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26625'),
('01a2cf04-217b-7002-a47e-d72faead983c', '26370', '2027-01-01 02:17:24.157+00', '2027-01-01 02:17:24.157+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:17:24.207+00', '2027-01-01 02:17:24.209+00', NULL, NULL, NULL, '01a2cf041d0d7000a27450e25fc1fe8e', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-217b-7000-af97-f0a661fa5593}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26817'),
('01a2cf04-2264-7000-be02-07c84641cd3e', '27329', '2027-01-01 02:17:24.39+00', '2027-01-01 02:17:24.579+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:17:24.586+00', '2027-01-01 02:17:24.63+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, '28865'),
('01a2cf04-22c7-7000-9229-0a35671e755b', '27905', '2027-01-01 02:17:24.492+00', '2027-01-01 02:17:24.492+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 02:17:24.567+00', NULL, NULL, NULL, '01a2cf0422647000be0207c84641cd3e', '01a2cf04-2264-7000-be02-07c84641cd3e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28545'),
('01a2cf04-22c7-7001-83d6-68704f79f0d1', '27969', '2027-01-01 02:17:24.492+00', '2027-01-01 02:17:24.492+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:17:24.532+00', '2027-01-01 02:17:24.544+00', NULL, NULL, NULL, '01a2cf0422647000be0207c84641cd3e', '01a2cf04-2264-7000-be02-07c84641cd3e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-22c7-7000-9229-0a35671e755b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28225'),
('01a2cf04-22c7-7002-be2b-65c13cd91f37', '27970', '2027-01-01 02:17:24.492+00', '2027-01-01 02:17:24.492+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:17:24.559+00', '2027-01-01 02:17:24.562+00', NULL, NULL, NULL, '01a2cf0422647000be0207c84641cd3e', '01a2cf04-2264-7000-be02-07c84641cd3e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-22c7-7000-9229-0a35671e755b}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28417'),
('01a2cf04-2494-7000-a9ff-b1fae6489312', '29569', '2027-01-01 02:23:24.951+00', '2027-01-01 02:23:24.951+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:23:24.976+00', '2027-01-01 02:23:24.996+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30209'),
('01a2cf04-2588-7000-a507-6b01971e6cca', '30401', '2027-01-01 02:29:25.199+00', '2027-01-01 02:29:25.199+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:29:25.219+00', '2027-01-01 02:29:25.232+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30849'),
('01a2cf04-2624-7000-8350-1b157630e4ef', '31105', '2027-01-01 02:29:25.35+00', '2027-01-01 02:29:25.35+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:29:25.422+00', '2027-01-01 02:29:25.45+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31425'),
('01a2cf04-27c6-7000-ab2c-c80434d9112e', '32385', '2027-01-01 02:29:25.784+00', '2027-01-01 02:29:25.784+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 02:29:26.669+00', '2027-01-01 02:29:26.694+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32961'),
('01a2cf04-2d35-7000-8824-282335220c77', '33729', '2027-01-01 02:31:27.161+00', '2027-01-01 02:31:27.161+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:31:27.252+00', '2027-01-01 02:31:27.261+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33921'),
('01a2cf04-2d35-7001-bf43-63a8f47d625e', '33730', '2027-01-01 02:31:27.161+00', '2027-01-01 02:31:27.161+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:31:27.285+00', '2027-01-01 02:31:27.29+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34113'),
('01a2cf04-2d35-7002-aa71-07e61dc7779e', '33731', '2027-01-01 02:31:27.161+00', '2027-01-01 02:31:27.161+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:31:27.302+00', '2027-01-01 02:31:27.306+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34369'),
('01a2cf04-2d35-7003-885f-501d00a23bd2', '33732', '2027-01-01 02:31:27.161+00', '2027-01-01 02:31:27.161+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:31:27.314+00', '2027-01-01 02:31:27.32+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34625'),
('01a2cf04-2d35-7004-a43d-ed99ff9dabc3', '33733', '2027-01-01 02:31:27.161+00', '2027-01-01 02:31:27.161+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:42:27.711+00', '2027-01-01 02:42:27.722+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35649'),
('01a2cf04-2df1-7000-86f9-7d469332b66c', '34817', '2027-01-01 02:31:27.346+00', '2027-01-01 02:31:27.346+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:31:27.363+00', '2027-01-01 02:31:27.37+00', NULL, NULL, NULL, '01a2cf042d3570008824282335220c77', '01a2cf04-2d35-7000-8824-282335220c77', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34945'),
('01a2cf04-2e19-7000-8abc-64241aa37f37', '35009', '2027-01-01 02:31:27.387+00', '2027-01-01 02:31:27.387+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:31:27.394+00', '2027-01-01 02:31:27.408+00', NULL, NULL, NULL, '01a2cf042d357002aa7107e61dc7779e', '01a2cf04-2d35-7002-aa71-07e61dc7779e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35201'),
('01a2cf04-2e19-7001-8434-085078f9013a', '35073', '2027-01-01 02:31:27.387+00', '2027-01-01 02:31:27.387+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:31:27.41+00', '2027-01-01 02:31:27.413+00', NULL, NULL, NULL, '01a2cf042d357003885f501d00a23bd2', '01a2cf04-2d35-7003-885f-501d00a23bd2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35329'),
('01a2cf04-2fab-7000-89f9-8157ee2f1eba', '35777', '2027-01-01 02:42:27.791+00', '2027-01-01 02:42:27.791+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:42:27.983+00', '2027-01-01 02:42:27.998+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35969'),
('01a2cf04-2fac-7000-a5eb-904017814da8', '35778', '2027-01-01 02:42:27.791+00', '2027-01-01 02:42:27.791+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:42:28.016+00', '2027-01-01 02:42:28.026+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36225'),
('01a2cf04-30c0-7000-87f3-700dae455afc', '36353', '2027-01-01 02:42:28.065+00', '2027-01-01 02:42:28.065+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:42:28.073+00', '2027-01-01 02:42:28.081+00', NULL, NULL, NULL, '01a2cf042fab700089f98157ee2f1eba', '01a2cf04-2fab-7000-89f9-8157ee2f1eba', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36545'),
('01a2cf04-30c0-7001-845d-f04317df6f6a', '36417', '2027-01-01 02:42:28.065+00', '2027-01-01 02:42:28.065+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:42:28.085+00', '2027-01-01 02:42:28.092+00', NULL, NULL, NULL, '01a2cf042fac7000a5eb904017814da8', '01a2cf04-2fac-7000-a5eb-904017814da8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36673'),
('01a2cf04-3154-7000-9b47-36f8a84b538f', '37377', '2027-01-01 02:42:28.214+00', '2027-01-01 02:42:28.214+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:42:28.457+00', '2027-01-01 02:42:28.475+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39041'),
('01a2cf04-315b-7000-9e88-968b3b0939df', '37569', '2027-01-01 02:42:28.224+00', '2027-01-01 02:42:28.224+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:42:28.525+00', '2027-01-01 02:42:28.531+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39297'),
('01a2cf04-3172-7001-aff0-029bbec5b4d4', '37953', '2027-01-01 02:42:28.245+00', '2027-01-01 02:42:28.245+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:42:28.679+00', '2027-01-01 02:42:28.692+00', NULL, NULL, NULL, '01a2cf0431727000981999e51c1b49f7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-3172-7000-9819-99e51c1b49f7}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40001'),
('01a2cf04-3180-7000-9694-e7fd41f79e28', '38273', '2027-01-01 02:42:28.257+00', '2027-01-01 02:42:28.257+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:42:28.791+00', '2027-01-01 02:42:28.803+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40257'),
('01a2cf04-35d8-7000-b040-acbf47d1367b', '40833', '2027-01-01 02:42:29.369+00', '2027-01-01 02:42:29.369+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 02:42:29.378+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40961');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 02:11:20.208+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('500', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('642', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('655', '0', '0', '2027-01-01 02:11:20.208+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 02:52:28.026+00', 'defaultpartner'),
('2027-01-02 02:42:28.457+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '1', '1', '2027-01-01 02:13:23.374+00', 'Info', 'Starting'),
('01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '2', '1', '2027-01-01 02:15:23.816+00', 'Info', 'Starting'),
('01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '3', '1', '2027-01-01 02:17:24.113+00', 'Info', 'Starting'),
('01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '4', '1', '2027-01-01 02:17:24.246+00', 'Info', 'Starting'),
('01a2cf04-2264-7000-be02-07c84641cd3e', '1', '1', '2027-01-01 02:17:24.471+00', 'Info', 'Starting'),
('01a2cf04-2264-7000-be02-07c84641cd3e', '2', '1', '2027-01-01 02:17:24.588+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '4', '0.5', NULL),
('01a2cf04-2264-7000-be02-07c84641cd3e', '2', '0.5', NULL);

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, head) overriding system value values
('01a2cf04-24ab-7000-a5a6-56a5700baaa8', '29825', '2027-01-01 02:23:24.972+00', '2027-01-01 02:23:24.972+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29825'),
('01a2cf04-2b82-7000-a55b-e05a0fc722af', '33025', '2027-01-01 02:29:26.731+00', '2027-01-01 02:42:37.61+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 02:29:26.851+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, '35457'),
('01a2cf04-3129-7000-8173-9e2d6112bcd4', '36737', '2027-01-01 02:42:28.173+00', '2027-01-01 02:42:28.173+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38337'),
('01a2cf04-312e-7000-a32d-429ab258df76', '36801', '2027-01-01 02:42:28.176+00', '2027-01-01 02:42:28.176+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36801'),
('01a2cf04-3136-7000-8b60-6f6416e102ce', '36929', '2027-01-01 02:42:28.186+00', '2027-01-01 02:42:28.186+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36929'),
('01a2cf04-313c-7000-be3e-d8dd9e6f3e66', '36993', '2027-01-01 02:42:28.194+00', '2027-01-02 02:42:28.194+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37121'),
('01a2cf04-3144-7000-a6dc-7a723e93f529', '37057', '2027-01-01 02:42:28.2+00', '2027-01-01 02:42:28.2+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-313c-7000-be3e-d8dd9e6f3e66}', '{01a2cf04-313c-7000-be3e-d8dd9e6f3e66:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37057'),
('01a2cf04-314c-7000-ade8-e8af1e5d5d26', '37185', '2027-01-01 02:42:28.205+00', '2027-01-01 04:42:28.389+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 02:42:28.384+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38465'),
('01a2cf04-314f-7000-aeb4-35f498d5399d', '37249', '2027-01-01 02:42:28.208+00', '2027-01-01 04:42:28.399+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 02:42:28.395+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38593'),
('01a2cf04-3151-7000-b74a-fee9d9403c92', '37313', '2027-01-01 02:42:28.21+00', '2027-01-02 02:42:28.431+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 02:42:28.406+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, '38849'),
('01a2cf04-3157-7000-b9c6-b9f44f703203', '37441', '2027-01-01 02:42:28.218+00', '2027-01-01 02:42:28.218+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39105'),
('01a2cf04-3169-7000-8e26-bb53abe81249', '37697', '2027-01-01 02:42:28.235+00', '2027-01-01 02:42:28.235+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 02:42:28.535+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, '39425'),
('01a2cf04-316c-7000-9a0d-419881e1b55c', '37761', '2027-01-01 02:42:28.238+00', '2027-01-01 02:42:28.238+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 02:42:28.573+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, '39553'),
('01a2cf04-316f-7000-9fbf-518cfaf91bef', '37825', '2027-01-01 02:42:28.24+00', '2027-01-01 02:42:28.24+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 02:42:28.601+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-32dd-7000-a096-e27ea5b80c1a:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2cf04-32dd-7000-a096-e27ea5b80c1a}', NULL, NULL, '39809'),
('01a2cf04-3172-7000-9819-99e51c1b49f7', '37889', '2027-01-01 02:42:28.245+00', '2027-01-01 02:42:28.245+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2cf0431727000981999e51c1b49f7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40065'),
('01a2cf04-3172-7002-958f-a2a3d118b27c', '38017', '2027-01-01 02:42:28.245+00', '2027-01-02 02:42:28.245+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2cf0431727000981999e51c1b49f7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-3172-7000-9819-99e51c1b49f7}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38017'),
('01a2cf04-3172-7003-aeec-bf42a2a40ead', '38081', '2027-01-01 02:42:28.245+00', '2027-01-01 02:42:28.245+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2cf0431727000981999e51c1b49f7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf04-3172-7000-9819-99e51c1b49f7}', '{01a2cf04-3172-7000-9819-99e51c1b49f7:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38081'),
('01a2cf04-32dd-7000-a096-e27ea5b80c1a', '39681', '2027-01-01 02:42:28.612+00', '2027-01-01 04:42:28.612+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2cf04316f70009fbf518cfaf91bef', '01a2cf04-316f-7000-9fbf-518cfaf91bef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39873'),
('01a2cf04-3487-7000-99f1-6f1c9a2b01c1', '40321', '2027-01-01 02:42:29.043+00', '2027-01-01 02:42:29.043+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2cf04-3448-7000-85ab-dd013b31606a', '2027-01-01 02:42:29.115+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40385'),
('01a2cf04-3511-7000-bc3c-e246191b5b8e', '40449', '2027-01-01 02:42:29.17+00', '2027-01-01 02:42:29.17+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40513'),
('01a2cf04-3564-7000-bb7a-67e41e7f560d', '40577', '2027-01-01 02:42:29.254+00', '2027-01-01 02:42:29.254+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40769'),
('01a2cf04-35f4-7000-b4fb-3efb7856dda1', '41089', '2027-01-01 02:42:29.402+00', '2027-01-01 02:42:29.402+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 02:42:29.462+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41153');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 02:13:22.929+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 02:42:28.228+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 02:42:29.431+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 02:42:28.19+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 02:13:22.924+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 02:29:25.666+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 02:42:28.231+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 02:11:20.214+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798769480208,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '763', '2027-01-01 02:11:20.346+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1089', '763', '2027-01-01 02:11:20.346+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1153', '763', '2027-01-01 02:11:20.346+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1217', '763', '2027-01-01 02:11:20.346+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1281', '763', '2027-01-01 02:11:20.346+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('129', '763', '2027-01-01 02:11:20.346+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798769480208,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '763', '2027-01-01 02:11:20.346+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1409', '763', '2027-01-01 02:11:20.346+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798769480208,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1473', '763', '2027-01-01 02:11:20.378+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798769480208,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1537', '763', '2027-01-01 02:11:20.378+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1601', '777', '2027-01-01 02:11:20.534+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('1665', '779', '2027-01-01 02:11:20.543+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('1729', '786', '2027-01-01 02:11:20.613+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('1793', '786', '2027-01-01 02:11:20.613+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2cf04-13a9-7000-8ef3-839a55d4a7d2","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('1857', '786', '2027-01-01 02:11:20.63+00', NULL, '01a2cf04-13a9-7000-8ef3-839a55d4a7d2', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T02:11:20.613Z","data":{"alert":"paused","project":"default","since":"2027-01-01T02:11:20.613Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('1921', '796', '2027-01-01 02:11:20.717+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798773080717,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('193', '763', '2027-01-01 02:11:20.346+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798769480208,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '798', '2027-01-01 02:11:20.727+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('2049', '809', '2027-01-01 02:12:20.803+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1273', '2027-01-01 02:13:22.915+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798769602915},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20865', '1274', '2027-01-01 02:13:22.918+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20929', '1275', '2027-01-01 02:13:22.921+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20993', '1276', '2027-01-01 02:13:22.923+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('21057', '1277', '2027-01-01 02:13:22.925+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('21121', '1278', '2027-01-01 02:13:22.932+00', NULL, '01a2cf04-1caf-7000-9e07-8543f0580d9e', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('2113', '818', '2027-01-01 02:12:20.883+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1282', '2027-01-01 02:13:22.938+00', NULL, '01a2cf04-1cb7-7000-96c8-2a222fdedf0a', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('21249', '1285', '2027-01-01 02:13:22.945+00', '21185', '01a2cf04-1cb7-7000-96c8-2a222fdedf0a', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('21313', '1288', '2027-01-01 02:13:22.952+00', NULL, '01a2cf04-1cc5-7000-8662-4d6c8ad4758a', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21377', '1290', '2027-01-01 02:13:22.961+00', '21313', '01a2cf04-1cc5-7000-8662-4d6c8ad4758a', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798769602961}', '"edited"', NULL, NULL, NULL, NULL),
('21441', '1293', '2027-01-01 02:13:22.975+00', NULL, '01a2cf04-1cdc-7000-805a-328d8fe1603f', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('21505', '1297', '2027-01-01 02:13:22.995+00', NULL, '01a2cf04-1ce8-7000-9e70-329cce8c68f3', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf041ce870009e70329cce8c68f3","after":[{"id":"01a2cf04-1cdc-7000-805a-328d8fe1603f","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21569', '1297', '2027-01-01 02:13:22.995+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf041ce870009e70329cce8c68f3","after":[{"id":"01a2cf04-1ce8-7000-9e70-329cce8c68f3","on":"open"}],"batches":["01a2cf04-1ce8-7000-9e70-329cce8c68f3"]}', NULL, '{01a2cf04-1ce8-7001-b6a3-95479b6a4627,01a2cf04-1ce8-7002-b1e9-b7048b5618fd}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21633', '1297', '2027-01-01 02:13:23.001+00', '21441', '01a2cf04-1cdc-7000-805a-328d8fe1603f', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21697', '1302', '2027-01-01 02:13:23.013+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2cf04-1d02-7000-8a4d-3b4a500d7f30,01a2cf04-1d02-7001-bbaf-ce6286329396}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21761', '1304', '2027-01-01 02:13:23.019+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2cf04-1d08-7000-a807-978f08aaff70,01a2cf04-1d08-7001-87c5-ab7f100b7a70}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('2177', '818', '2027-01-01 02:12:20.883+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2cf04-14b3-7000-a5f9-288c2d27339e","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21825', '1306', '2027-01-01 02:13:23.023+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21889', '1308', '2027-01-01 02:13:23.032+00', '21825', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21953', '1311', '2027-01-01 02:13:23.044+00', '21889', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('22017', '1324', '2027-01-01 02:13:23.129+00', '21377', '01a2cf04-1cc5-7000-8662-4d6c8ad4758a', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1327', '2027-01-01 02:13:23.146+00', '22017', '01a2cf04-1cc5-7000-8662-4d6c8ad4758a', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('22145', '1328', '2027-01-01 02:13:23.148+00', '21121', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7"}', NULL, NULL, NULL, NULL, NULL),
('22209', '1329', '2027-01-01 02:13:23.156+00', '22145', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22273', '1329', '2027-01-01 02:13:23.156+00', '22209', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22337', '1330', '2027-01-01 02:13:23.162+00', '21249', '01a2cf04-1cb7-7000-96c8-2a222fdedf0a', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7"}', NULL, NULL, NULL, NULL, NULL),
('22401', '1331', '2027-01-01 02:13:23.169+00', '22337', '01a2cf04-1cb7-7000-96c8-2a222fdedf0a', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('2241', '818', '2027-01-01 02:12:20.894+00', NULL, '01a2cf04-14b3-7000-a5f9-288c2d27339e', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cf04-13a9-7000-8ef3-839a55d4a7d2","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T02:12:20.883Z","data":{"alert":"paused","project":"default","since":"2027-01-01T02:11:20.613Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('22465', '1333', '2027-01-01 02:13:23.186+00', '21697', '01a2cf04-1d02-7000-8a4d-3b4a500d7f30', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22529', '1333', '2027-01-01 02:13:23.186+00', '22465', '01a2cf04-1d02-7000-8a4d-3b4a500d7f30', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22593', '1337', '2027-01-01 02:13:23.228+00', NULL, '01a2cf04-1ddb-7000-b54c-47fa011a1baa', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf041caf70009e078543f0580d9e","spawnedBy":"01a2cf04-1caf-7000-9e07-8543f0580d9e"}', E'{"jobId":"01a2cf04-1caf-7000-9e07-8543f0580d9e","type":"Echo","queue":"default","at":1798769603156,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22657', '1338', '2027-01-01 02:13:23.23+00', '22529', '01a2cf04-1d02-7000-8a4d-3b4a500d7f30', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22721', '1343', '2027-01-01 02:13:23.25+00', '21698', '01a2cf04-1d02-7001-bbaf-ce6286329396', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1343', '2027-01-01 02:13:23.25+00', '22721', '01a2cf04-1d02-7001-bbaf-ce6286329396', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22849', '1346', '2027-01-01 02:13:23.267+00', '21761', '01a2cf04-1d08-7000-a807-978f08aaff70', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22913', '1349', '2027-01-01 02:13:23.297+00', NULL, '01a2cf04-1e20-7000-8e03-e2ad63a07a27', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf041d027001bbafce6286329396","spawnedBy":"01a2cf04-1d02-7001-bbaf-ce6286329396"}', E'{"jobId":"01a2cf04-1d02-7001-bbaf-ce6286329396","type":"Transfer","queue":"default","at":1798769603250,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('22977', '1350', '2027-01-01 02:13:23.298+00', '22849', '01a2cf04-1d08-7000-a807-978f08aaff70', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23041', '1350', '2027-01-01 02:13:23.298+00', '22977', '01a2cf04-1d08-7000-a807-978f08aaff70', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('2305', '818', '2027-01-01 02:12:20.9+00', '1857', '01a2cf04-13a9-7000-8ef3-839a55d4a7d2', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('23105', '1353', '2027-01-01 02:13:23.305+00', '22593', '01a2cf04-1ddb-7000-b54c-47fa011a1baa', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7"}', NULL, NULL, NULL, NULL, NULL),
('23169', '1357', '2027-01-01 02:13:23.314+00', '23105', '01a2cf04-1ddb-7000-b54c-47fa011a1baa', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23233', '1359', '2027-01-01 02:13:23.333+00', '21762', '01a2cf04-1d08-7001-87c5-ab7f100b7a70', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('23297', '1362', '2027-01-01 02:13:23.363+00', '22913', '01a2cf04-1e20-7000-8e03-e2ad63a07a27', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7"}', NULL, NULL, NULL, NULL, NULL),
('23361', '1364', '2027-01-01 02:13:23.371+00', '21953', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7"}', NULL, NULL, NULL, NULL, NULL),
('23425', '1366', '2027-01-01 02:13:23.367+00', '23297', '01a2cf04-1e20-7000-8e03-e2ad63a07a27', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23489', '1367', '2027-01-01 02:13:23.383+00', NULL, '01a2cf04-1e72-7000-8963-5805595e09b3', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf041d087000a807978f08aaff70","spawnedBy":"01a2cf04-1d08-7000-a807-978f08aaff70"}', E'{"jobId":"01a2cf04-1d08-7000-a807-978f08aaff70","type":"Ordered","queue":"default","at":1798769603298,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('23553', '1368', '2027-01-01 02:13:23.387+00', '23361', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23617', '1374', '2027-01-01 02:13:23.416+00', '23553', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23681', '1377', '2027-01-01 02:13:23.44+00', '23617', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('2369', '821', '2027-01-01 02:12:20.917+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1380', '2027-01-01 02:13:23.465+00', '23681', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23809', '1384', '2027-01-01 02:13:23.479+00', '23745', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23873', '1386', '2027-01-01 02:13:23.499+00', '23809', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798769663479,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23937', '1391', '2027-01-01 02:13:23.511+00', '23489', '01a2cf04-1e72-7000-8963-5805595e09b3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1d31-7000-8c14-f0e5290e52b7"}', NULL, NULL, NULL, NULL, NULL),
('24001', '1393', '2027-01-01 02:13:23.518+00', '23937', '01a2cf04-1e72-7000-8963-5805595e09b3', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('24065', '1400', '2027-01-01 02:13:23.594+00', '22273', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('24129', '1402', '2027-01-01 02:13:23.605+00', '24065', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('24193', '1406', '2027-01-01 02:13:23.625+00', '23041', '01a2cf04-1d08-7000-a807-978f08aaff70', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('24257', '1406', '2027-01-01 02:13:23.643+00', '23233', '01a2cf04-1d08-7001-87c5-ab7f100b7a70', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24321', '1424', '2027-01-01 02:15:23.738+00', '21633', '01a2cf04-1cdc-7000-805a-328d8fe1603f', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('2433', '821', '2027-01-01 02:12:20.917+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2cf04-14d6-7000-bd67-99d4f77769bc","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1423', '2027-01-01 02:15:23.727+00', '24257', '01a2cf04-1d08-7001-87c5-ab7f100b7a70', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1f8c-7000-9cf6-e0060b07cc1a","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24449', '1429', '2027-01-01 02:15:23.761+00', '23873', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('24513', '1431', '2027-01-01 02:15:23.766+00', '24385', '01a2cf04-1d08-7001-87c5-ab7f100b7a70', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24577', '1433', '2027-01-01 02:15:23.782+00', '24129', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2cf04-1f8c-7000-9cf6-e0060b07cc1a"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1434', '2027-01-01 02:15:23.785+00', '24577', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24705', '1434', '2027-01-01 02:15:23.785+00', '24641', '01a2cf04-1caf-7000-9e07-8543f0580d9e', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24769', '1436', '2027-01-01 02:15:23.799+00', '24321', '01a2cf04-1cdc-7000-805a-328d8fe1603f', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1f8c-7000-9cf6-e0060b07cc1a"}', NULL, NULL, NULL, NULL, NULL),
('24833', '1437', '2027-01-01 02:15:23.807+00', '24449', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf04-1f8c-7000-9cf6-e0060b07cc1a"}', NULL, NULL, NULL, NULL, NULL),
('24897', '1440', '2027-01-01 02:15:23.821+00', '24769', '01a2cf04-1cdc-7000-805a-328d8fe1603f', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24961', '1442', '2027-01-01 02:15:23.837+00', '24833', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2497', '821', '2027-01-01 02:12:20.917+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1440', '2027-01-01 02:15:23.848+00', '21505', '01a2cf04-1ce8-7000-9e70-329cce8c68f3', '2', 'default', 'job', 'Released', '{"parent":"01a2cf04-1cdc-7000-805a-328d8fe1603f"}', NULL, NULL, NULL, NULL, NULL),
('25089', '1440', '2027-01-01 02:15:23.856+00', '25025', '01a2cf04-1ce8-7000-9e70-329cce8c68f3', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('25153', '1440', '2027-01-01 02:15:23.863+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2cf04-1ce8-7000-9e70-329cce8c68f3"}', NULL, '{01a2cf04-1ce8-7001-b6a3-95479b6a4627,01a2cf04-1ce8-7002-b1e9-b7048b5618fd}', '{21569,21570}', NULL, NULL),
('25217', '1447', '2027-01-01 02:15:23.88+00', '24961', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25281', '1449', '2027-01-01 02:15:23.884+00', NULL, '01a2cf04-206b-7000-865c-5614ff3754bc', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf041caf70009e078543f0580d9e","spawnedBy":"01a2cf04-1caf-7000-9e07-8543f0580d9e"}', E'{"jobId":"01a2cf04-1caf-7000-9e07-8543f0580d9e","type":"Echo","queue":"default","at":1798769723785,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('25345', '1451', '2027-01-01 02:15:23.897+00', '25217', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('25409', '1457', '2027-01-01 02:15:23.911+00', '25345', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798769783897}', NULL, NULL, NULL, NULL, NULL),
('25473', '1459', '2027-01-01 02:15:23.918+00', '25153', '01a2cf04-1ce8-7001-b6a3-95479b6a4627', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1f8c-7000-9cf6-e0060b07cc1a"}', NULL, NULL, NULL, NULL, NULL),
('25537', '1460', '2027-01-01 02:15:23.921+00', '25473', '01a2cf04-1ce8-7001-b6a3-95479b6a4627', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25601', '1460', '2027-01-01 02:15:23.922+00', '25089', '01a2cf04-1ce8-7000-9e70-329cce8c68f3', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('2561', '821', '2027-01-01 02:12:20.927+00', NULL, '01a2cf04-14d6-7000-bd67-99d4f77769bc', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cf04-14b3-7000-a5f9-288c2d27339e","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T02:12:20.917Z","data":{"alert":"paused","project":"default","since":"2027-01-01T02:11:20.613Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1461', '2027-01-01 02:15:23.934+00', '25281', '01a2cf04-206b-7000-865c-5614ff3754bc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1f8c-7000-9cf6-e0060b07cc1a"}', NULL, NULL, NULL, NULL, NULL),
('257', '763', '2027-01-01 02:11:20.346+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798769480208,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1464', '2027-01-01 02:15:23.938+00', '25154', '01a2cf04-1ce8-7002-b1e9-b7048b5618fd', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-1f8c-7000-9cf6-e0060b07cc1a"}', NULL, NULL, NULL, NULL, NULL),
('25793', '1465', '2027-01-01 02:15:23.94+00', '25665', '01a2cf04-206b-7000-865c-5614ff3754bc', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('25857', '1467', '2027-01-01 02:15:23.945+00', '25729', '01a2cf04-1ce8-7002-b1e9-b7048b5618fd', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25921', '1467', '2027-01-01 02:15:23.947+00', '25601', '01a2cf04-1ce8-7000-9e70-329cce8c68f3', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25985', '1467', '2027-01-01 02:15:23.947+00', '25921', '01a2cf04-1ce8-7000-9e70-329cce8c68f3', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26049', '1484', '2027-01-01 02:17:24.097+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('26113', '1488', '2027-01-01 02:17:24.11+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2cf04-210c-7000-809d-6f6ad0a72f1e"}', NULL, NULL, NULL, NULL, NULL),
('26177', '1491', '2027-01-01 02:17:24.124+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('26241', '1494', '2027-01-01 02:17:24.151+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('2625', '821', '2027-01-01 02:12:20.931+00', '2241', '01a2cf04-14b3-7000-a5f9-288c2d27339e', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1495', '2027-01-01 02:17:24.157+00', NULL, '01a2cf04-217b-7000-af97-f0a661fa5593', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf041d0d7000a27450e25fc1fe8e","spawnedBy":"01a2cf04-1d0d-7000-a274-50e25fc1fe8e","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26369', '1495', '2027-01-01 02:17:24.157+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf041d0d7000a27450e25fc1fe8e","spawnedBy":"01a2cf04-1d0d-7000-a274-50e25fc1fe8e","batches":["01a2cf04-217b-7000-af97-f0a661fa5593"]}', NULL, '{01a2cf04-217b-7001-a4a6-ea0cc9cbd70a,01a2cf04-217b-7002-a47e-d72faead983c}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26433', '1495', '2027-01-01 02:17:24.161+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2cf04-217b-7000-af97-f0a661fa5593","count":2}', '["01a2cf04-217b-7001-a4a6-ea0cc9cbd70a","01a2cf04-217b-7002-a47e-d72faead983c"]', NULL, NULL, NULL, NULL),
('26497', '1501', '2027-01-01 02:17:24.18+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2cf04-217b-7000-af97-f0a661fa5593"]}', NULL, NULL, NULL, NULL, NULL),
('26561', '1503', '2027-01-01 02:17:24.193+00', '26369', '01a2cf04-217b-7001-a4a6-ea0cc9cbd70a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-210c-7000-809d-6f6ad0a72f1e"}', NULL, NULL, NULL, NULL, NULL),
('26625', '1504', '2027-01-01 02:17:24.199+00', '26561', '01a2cf04-217b-7001-a4a6-ea0cc9cbd70a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26689', '1504', '2027-01-01 02:17:24.202+00', '26305', '01a2cf04-217b-7000-af97-f0a661fa5593', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26753', '1507', '2027-01-01 02:17:24.207+00', '26370', '01a2cf04-217b-7002-a47e-d72faead983c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-210c-7000-809d-6f6ad0a72f1e"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1508', '2027-01-01 02:17:24.209+00', '26753', '01a2cf04-217b-7002-a47e-d72faead983c', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26881', '1508', '2027-01-01 02:17:24.21+00', '26689', '01a2cf04-217b-7000-af97-f0a661fa5593', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('2689', '823', '2027-01-01 02:12:20.941+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1508', '2027-01-01 02:17:24.21+00', '26881', '01a2cf04-217b-7000-af97-f0a661fa5593', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('27009', '1508', '2027-01-01 02:17:24.237+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '23', 'default', 'job', 'Released', '{"parent":"01a2cf04-217b-7000-af97-f0a661fa5593"}', NULL, NULL, NULL, NULL, NULL),
('27073', '1513', '2027-01-01 02:17:24.243+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2cf04-210c-7000-809d-6f6ad0a72f1e"}', NULL, NULL, NULL, NULL, NULL),
('27137', '1515', '2027-01-01 02:17:24.257+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('27201', '1518', '2027-01-01 02:17:24.278+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2cf04-217b-7000-af97-f0a661fa5593","failed":0}', '[{"id":"01a2cf04-217b-7001-a4a6-ea0cc9cbd70a","result":"one"},{"id":"01a2cf04-217b-7002-a47e-d72faead983c","result":"two"}]', NULL, NULL, NULL, NULL),
('27265', '1521', '2027-01-01 02:17:24.287+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27329', '1531', '2027-01-01 02:17:24.39+00', NULL, '01a2cf04-2264-7000-be02-07c84641cd3e', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2cf04-1d0d-7000-a274-50e25fc1fe8e","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27393', '1531', '2027-01-01 02:17:24.394+00', NULL, '01a2cf04-1d0d-7000-a274-50e25fc1fe8e', '28', 'default', 'job', 'Replayed', '{"as":"01a2cf04-2264-7000-be02-07c84641cd3e"}', NULL, NULL, NULL, NULL, NULL),
('27457', '1531', '2027-01-01 02:17:24.394+00', '27329', '01a2cf04-2264-7000-be02-07c84641cd3e', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27521', '1531', '2027-01-01 02:17:24.394+00', '27457', '01a2cf04-2264-7000-be02-07c84641cd3e', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('2753', '825', '2027-01-01 02:12:20.946+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1531', '2027-01-01 02:17:24.394+00', '27521', '01a2cf04-2264-7000-be02-07c84641cd3e', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27649', '1531', '2027-01-01 02:17:24.394+00', '27585', '01a2cf04-2264-7000-be02-07c84641cd3e', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27713', '1531', '2027-01-01 02:17:24.394+00', '27649', '01a2cf04-2264-7000-be02-07c84641cd3e', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1539', '2027-01-01 02:17:24.461+00', '27713', '01a2cf04-2264-7000-be02-07c84641cd3e', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2277-7000-a33f-a4bf2468ef8e"}', NULL, NULL, NULL, NULL, NULL),
('27841', '1541', '2027-01-01 02:17:24.48+00', '27777', '01a2cf04-2264-7000-be02-07c84641cd3e', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('27905', '1542', '2027-01-01 02:17:24.492+00', NULL, '01a2cf04-22c7-7000-9229-0a35671e755b', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf0422647000be0207c84641cd3e","spawnedBy":"01a2cf04-2264-7000-be02-07c84641cd3e","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27969', '1542', '2027-01-01 02:17:24.492+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf0422647000be0207c84641cd3e","spawnedBy":"01a2cf04-2264-7000-be02-07c84641cd3e","batches":["01a2cf04-22c7-7000-9229-0a35671e755b"]}', NULL, '{01a2cf04-22c7-7001-83d6-68704f79f0d1,01a2cf04-22c7-7002-be2b-65c13cd91f37}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('28033', '1542', '2027-01-01 02:17:24.496+00', '27841', '01a2cf04-2264-7000-be02-07c84641cd3e', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2cf04-22c7-7000-9229-0a35671e755b","count":2}', '["01a2cf04-22c7-7001-83d6-68704f79f0d1","01a2cf04-22c7-7002-be2b-65c13cd91f37"]', NULL, NULL, NULL, NULL),
('28097', '1545', '2027-01-01 02:17:24.516+00', '28033', '01a2cf04-2264-7000-be02-07c84641cd3e', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cf04-22c7-7000-9229-0a35671e755b"]}', NULL, NULL, NULL, NULL, NULL),
('28161', '1546', '2027-01-01 02:17:24.532+00', '27969', '01a2cf04-22c7-7001-83d6-68704f79f0d1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2277-7000-a33f-a4bf2468ef8e"}', NULL, NULL, NULL, NULL, NULL),
('2817', '827', '2027-01-01 02:12:20.977+00', '2561', '01a2cf04-14d6-7000-bd67-99d4f77769bc', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1547', '2027-01-01 02:17:24.544+00', '28161', '01a2cf04-22c7-7001-83d6-68704f79f0d1', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('28289', '1547', '2027-01-01 02:17:24.546+00', '27905', '01a2cf04-22c7-7000-9229-0a35671e755b', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28353', '1548', '2027-01-01 02:17:24.559+00', '27970', '01a2cf04-22c7-7002-be2b-65c13cd91f37', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2277-7000-a33f-a4bf2468ef8e"}', NULL, NULL, NULL, NULL, NULL),
('28417', '1549', '2027-01-01 02:17:24.562+00', '28353', '01a2cf04-22c7-7002-be2b-65c13cd91f37', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28481', '1549', '2027-01-01 02:17:24.567+00', '28289', '01a2cf04-22c7-7000-9229-0a35671e755b', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28545', '1549', '2027-01-01 02:17:24.567+00', '28481', '01a2cf04-22c7-7000-9229-0a35671e755b', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28609', '1549', '2027-01-01 02:17:24.579+00', '28097', '01a2cf04-2264-7000-be02-07c84641cd3e', '11', 'default', 'job', 'Released', '{"parent":"01a2cf04-22c7-7000-9229-0a35671e755b"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1551', '2027-01-01 02:17:24.586+00', '28609', '01a2cf04-2264-7000-be02-07c84641cd3e', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf04-2277-7000-a33f-a4bf2468ef8e"}', NULL, NULL, NULL, NULL, NULL),
('28737', '1552', '2027-01-01 02:17:24.596+00', '28673', '01a2cf04-2264-7000-be02-07c84641cd3e', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28801', '1553', '2027-01-01 02:17:24.616+00', '28737', '01a2cf04-2264-7000-be02-07c84641cd3e', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2cf04-22c7-7000-9229-0a35671e755b","failed":0}', '[{"id":"01a2cf04-22c7-7001-83d6-68704f79f0d1","result":"one"},{"id":"01a2cf04-22c7-7002-be2b-65c13cd91f37","result":"two"}]', NULL, NULL, NULL, NULL),
('2881', '828', '2027-01-01 02:12:20.985+00', '2625', '01a2cf04-14b3-7000-a5f9-288c2d27339e', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('28865', '1555', '2027-01-01 02:17:24.63+00', '28801', '01a2cf04-2264-7000-be02-07c84641cd3e', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('28929', '1562', '2027-01-01 02:17:24.735+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1562', '2027-01-01 02:17:24.735+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1562', '2027-01-01 02:17:24.748+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798769480208,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1562', '2027-01-01 02:17:24.748+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798769844748,"coveredUntil":1798769844748,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1562', '2027-01-01 02:17:24.75+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798769480208,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1562', '2027-01-01 02:17:24.75+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798770144750,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29313', '1569', '2027-01-01 02:17:24.793+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798769845793,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1578', '2027-01-01 02:17:24.868+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1578', '2027-01-01 02:17:24.868+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798769904868,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('2945', '829', '2027-01-01 02:12:20.996+00', '2305', '01a2cf04-13a9-7000-8ef3-839a55d4a7d2', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('29505', '1581', '2027-01-01 02:17:24.875+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798769844748,"coveredUntil":1798769844748,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29569', '1591', '2027-01-01 02:23:24.951+00', NULL, '01a2cf04-2494-7000-a9ff-b1fae6489312', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798770204868}}', 'null', NULL, NULL, NULL, NULL),
('29633', '1591', '2027-01-01 02:23:24.946+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798769904868,"through":1798770144868,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1591', '2027-01-01 02:23:24.946+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798770204868,"jobId":"01a2cf04-2494-7000-a9ff-b1fae6489312","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1591', '2027-01-01 02:23:24.946+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798770264868,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29825', '1595', '2027-01-01 02:23:24.972+00', NULL, '01a2cf04-24ab-7000-a5a6-56a5700baaa8', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798770144750}}', 'null', NULL, NULL, NULL, NULL),
('29889', '1595', '2027-01-01 02:23:24.97+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798770144750,"jobId":"01a2cf04-24ab-7000-a5a6-56a5700baaa8","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1595', '2027-01-01 02:23:24.97+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798770444750,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1597', '2027-01-01 02:23:24.976+00', '29569', '01a2cf04-2494-7000-a9ff-b1fae6489312', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2456-7000-80e1-dc982ba22673"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1600', '2027-01-01 02:23:24.987+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798770205987,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3009', '830', '2027-01-01 02:12:21.006+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1601', '2027-01-01 02:23:24.987+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cf04-2494-7000-a9ff-b1fae6489312","nextAt":1798770324987,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30209', '1604', '2027-01-01 02:23:24.996+00', '30017', '01a2cf04-2494-7000-a9ff-b1fae6489312', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30273', '1609', '2027-01-01 02:23:25.029+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf04-2494-7000-a9ff-b1fae6489312","outcome":"succeeded","ranFor":20,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1620', '2027-01-01 02:23:25.098+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798769844748,"coveredUntil":1798769844748,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30401', '1632', '2027-01-01 02:29:25.199+00', NULL, '01a2cf04-2588-7000-a507-6b01971e6cca', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798770564987}}', 'null', NULL, NULL, NULL, NULL),
('30465', '1632', '2027-01-01 02:29:25.188+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798770324987,"through":1798770504987,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1632', '2027-01-01 02:29:25.188+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798770564987,"jobId":"01a2cf04-2588-7000-a507-6b01971e6cca","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1632', '2027-01-01 02:29:25.188+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798770624987,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30657', '1638', '2027-01-01 02:29:25.21+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1640', '2027-01-01 02:29:25.219+00', '30401', '01a2cf04-2588-7000-a507-6b01971e6cca', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2537-7000-a549-5aefd2ef6c40"}', NULL, NULL, NULL, NULL, NULL),
('3073', '832', '2027-01-01 02:12:21.017+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1642', '2027-01-01 02:29:25.226+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cf04-2588-7000-a507-6b01971e6cca","nextAt":1798770685226,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30849', '1644', '2027-01-01 02:29:25.232+00', '30721', '01a2cf04-2588-7000-a507-6b01971e6cca', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30913', '1641', '2027-01-01 02:29:25.239+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798770566239,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1653', '2027-01-01 02:29:25.269+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf04-2588-7000-a507-6b01971e6cca","outcome":"succeeded","ranFor":13,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1662', '2027-01-01 02:29:25.339+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31105', '1663', '2027-01-01 02:29:25.35+00', NULL, '01a2cf04-2624-7000-8350-1b157630e4ef', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798770565346,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('31169', '1663', '2027-01-01 02:29:25.346+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2cf04-2624-7000-8350-1b157630e4ef","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1665', '2027-01-01 02:29:25.381+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798769844748,"coveredUntil":1798769844748,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1671', '2027-01-01 02:29:25.422+00', '31105', '01a2cf04-2624-7000-8350-1b157630e4ef', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2632-7000-a588-571ef22f15eb"}', NULL, NULL, NULL, NULL, NULL),
('31361', '1675', '2027-01-01 02:29:25.444+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798770566444,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('3137', '834', '2027-01-01 02:12:21.025+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1677', '2027-01-01 02:29:25.45+00', '31297', '01a2cf04-2624-7000-8350-1b157630e4ef', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('31489', '1684', '2027-01-01 02:29:25.491+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf04-2624-7000-8350-1b157630e4ef","outcome":"succeeded","ranFor":28,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1693', '2027-01-01 02:29:25.579+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31617', '1695', '2027-01-01 02:29:25.583+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1696', '2027-01-01 02:29:25.603+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1696', '2027-01-01 02:29:25.603+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1698', '2027-01-01 02:29:25.608+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31873', '1701', '2027-01-01 02:29:25.632+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('31937', '1702', '2027-01-01 02:29:25.638+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1702', '2027-01-01 02:29:25.638+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('3201', '836', '2027-01-01 02:12:21.03+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1705', '2027-01-01 02:29:25.647+00', NULL, '1a238430-2e70-895f-8934-ee9d49e30ec6', '1', 'acme', 'key', 'Issued', '{"id":"key_9398c18ca1232f33","label":null,"hint":"sp_test_sk_…e41f","name":"e452d6ee9c6756e13748243ec2a56f21ab15be05f49fc52bbb6aefd0e47eafdd"}', NULL, NULL, NULL, NULL, NULL),
('321', '763', '2027-01-01 02:11:20.346+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798769480208,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1707', '2027-01-01 02:29:25.655+00', NULL, 'a9a48709-514b-812d-8fc8-59ed2a38748d', '1', 'acme', 'key', 'Issued', '{"id":"key_0575ed04e8a746f2","label":null,"hint":"sp_test_sk_…61a5","name":"df718ff5dee969d8ea12f34f7466166242f3edd8c70a3569b6e32ee989c495cf"}', NULL, NULL, NULL, NULL, NULL),
('32193', '1708', '2027-01-01 02:29:25.66+00', NULL, '1a238430-2e70-895f-8934-ee9d49e30ec6', '2', 'acme', 'key', 'Revoked', '{"name":"e452d6ee9c6756e13748243ec2a56f21ab15be05f49fc52bbb6aefd0e47eafdd"}', NULL, NULL, NULL, NULL, NULL),
('32257', '1709', '2027-01-01 02:29:25.666+00', NULL, 'a9a48709-514b-812d-8fc8-59ed2a38748d', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"df718ff5dee969d8ea12f34f7466166242f3edd8c70a3569b6e32ee989c495cf"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1714', '2027-01-01 02:29:25.781+00', NULL, '2d173b94-f201-86cc-8d83-f41844ec93db', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"21"}', NULL, NULL, NULL, NULL, NULL),
('32385', '1714', '2027-01-01 02:29:25.784+00', NULL, '01a2cf04-27c6-7000-ab2c-c80434d9112e', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('32449', '1719', '2027-01-01 02:29:25.849+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_0575ed04e8a746f2"}', NULL, NULL, NULL, NULL, NULL),
('32513', '1729', '2027-01-01 02:29:25.907+00', '32385', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('32577', '1737', '2027-01-01 02:29:26.424+00', '32513', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('32641', '1747', '2027-01-01 02:29:26.506+00', '32577', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_0575ed04e8a746f2"}', NULL, NULL, NULL, NULL, NULL),
('3265', '838', '2027-01-01 02:12:21.041+00', NULL, '01a2cf04-154a-7000-8f7f-de640e50d51b', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798769480208,"rules":{"banned":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('32705', '1763', '2027-01-01 02:29:26.578+00', '32641', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('32769', '1766', '2027-01-01 02:29:26.6+00', '32705', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_0575ed04e8a746f2"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1782', '2027-01-01 02:29:26.669+00', '32769', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('32897', '1783', '2027-01-01 02:29:26.679+00', '32833', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('32961', '1785', '2027-01-01 02:29:26.694+00', '32897', '01a2cf04-27c6-7000-ab2c-c80434d9112e', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_0575ed04e8a746f2"}', NULL, NULL, NULL, NULL, NULL),
('33025', '1791', '2027-01-01 02:29:26.731+00', NULL, '01a2cf04-2b82-7000-a55b-e05a0fc722af', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('33089', '1795', '2027-01-01 02:29:26.77+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798770565618,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('33153', '1795', '2027-01-01 02:29:26.773+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798770565618,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33217', '1795', '2027-01-01 02:29:26.773+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1798770566773,"coveredUntil":1798770566773,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33281', '1807', '2027-01-01 02:29:26.851+00', '33025', '01a2cf04-2b82-7000-a55b-e05a0fc722af', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2b97-7000-a473-d76546cd17cf","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('3329', '840', '2027-01-01 02:12:21.064+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798769480208,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('33345', '1807', '2027-01-01 02:29:26.851+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798856966851,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33409', '1806', '2027-01-01 02:29:26.859+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'Planned', '{"nextAt":1798856966773,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33473', '1811', '2027-01-01 02:29:26.871+00', '33281', '01a2cf04-2b82-7000-a55b-e05a0fc722af', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('33537', '1813', '2027-01-01 02:29:26.888+00', '33473', '01a2cf04-2b82-7000-a55b-e05a0fc722af', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798770626871}', NULL, NULL, NULL, NULL, NULL),
('33601', '1829', '2027-01-01 02:31:27.042+00', '33537', '01a2cf04-2b82-7000-a55b-e05a0fc722af', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('33665', '1836', '2027-01-01 02:31:27.087+00', '33601', '01a2cf04-2b82-7000-a55b-e05a0fc722af', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798770697087}', NULL, NULL, NULL, NULL, NULL),
('33729', '1844', '2027-01-01 02:31:27.161+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cf04-2d35-7000-8824-282335220c77,01a2cf04-2d35-7001-bf43-63a8f47d625e,01a2cf04-2d35-7002-aa71-07e61dc7779e,01a2cf04-2d35-7003-885f-501d00a23bd2,01a2cf04-2d35-7004-a43d-ed99ff9dabc3}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('33793', '1853', '2027-01-01 02:31:27.252+00', '33729', '01a2cf04-2d35-7000-8824-282335220c77', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2d45-7000-8eb2-9551cd186a5d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33857', '1854', '2027-01-01 02:31:27.261+00', '33793', '01a2cf04-2d35-7000-8824-282335220c77', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33921', '1854', '2027-01-01 02:31:27.261+00', '33857', '01a2cf04-2d35-7000-8824-282335220c77', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3393', '840', '2027-01-01 02:12:21.064+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798769480208,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('33985', '1854', '2027-01-01 02:31:27.261+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799375487261,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34049', '1858', '2027-01-01 02:31:27.285+00', '33730', '01a2cf04-2d35-7001-bf43-63a8f47d625e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2d45-7000-8eb2-9551cd186a5d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34113', '1859', '2027-01-01 02:31:27.29+00', '34049', '01a2cf04-2d35-7001-bf43-63a8f47d625e', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('34177', '1859', '2027-01-01 02:31:27.29+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34241', '1861', '2027-01-01 02:31:27.302+00', '33731', '01a2cf04-2d35-7002-aa71-07e61dc7779e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2d45-7000-8eb2-9551cd186a5d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34305', '1862', '2027-01-01 02:31:27.306+00', '34241', '01a2cf04-2d35-7002-aa71-07e61dc7779e', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('34369', '1862', '2027-01-01 02:31:27.306+00', '34305', '01a2cf04-2d35-7002-aa71-07e61dc7779e', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34433', '1862', '2027-01-01 02:31:27.306+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799375487306,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34497', '1865', '2027-01-01 02:31:27.314+00', '33732', '01a2cf04-2d35-7003-885f-501d00a23bd2', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2d45-7000-8eb2-9551cd186a5d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34561', '1866', '2027-01-01 02:31:27.32+00', '34497', '01a2cf04-2d35-7003-885f-501d00a23bd2', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('3457', '853', '2027-01-01 02:12:21.161+00', '3265', '01a2cf04-154a-7000-8f7f-de640e50d51b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-155c-7000-b2e3-a3d6a42d0ec6","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('34625', '1866', '2027-01-01 02:31:27.32+00', '34561', '01a2cf04-2d35-7003-885f-501d00a23bd2', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34689', '1866', '2027-01-01 02:31:27.32+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798771287320,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34753', '1868', '2027-01-01 02:31:27.332+00', '33733', '01a2cf04-2d35-7004-a43d-ed99ff9dabc3', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('34817', '1869', '2027-01-01 02:31:27.346+00', NULL, '01a2cf04-2df1-7000-86f9-7d469332b66c', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf042d3570008824282335220c77","spawnedBy":"01a2cf04-2d35-7000-8824-282335220c77"}', E'{"jobId":"01a2cf04-2d35-7000-8824-282335220c77","type":"Partner","queue":"default","at":1798770687261,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34881', '1873', '2027-01-01 02:31:27.363+00', '34817', '01a2cf04-2df1-7000-86f9-7d469332b66c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2d45-7000-8eb2-9551cd186a5d"}', NULL, NULL, NULL, NULL, NULL),
('34945', '1875', '2027-01-01 02:31:27.37+00', '34881', '01a2cf04-2df1-7000-86f9-7d469332b66c', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('35009', '1877', '2027-01-01 02:31:27.387+00', NULL, '01a2cf04-2e19-7000-8abc-64241aa37f37', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf042d357002aa7107e61dc7779e","spawnedBy":"01a2cf04-2d35-7002-aa71-07e61dc7779e"}', E'{"jobId":"01a2cf04-2d35-7002-aa71-07e61dc7779e","type":"Partner","queue":"default","at":1798770687306,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('35073', '1877', '2027-01-01 02:31:27.387+00', NULL, '01a2cf04-2e19-7001-8434-085078f9013a', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf042d357003885f501d00a23bd2","spawnedBy":"01a2cf04-2d35-7003-885f-501d00a23bd2"}', E'{"jobId":"01a2cf04-2d35-7003-885f-501d00a23bd2","type":"Partner","queue":"default","at":1798770687320,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('35137', '1879', '2027-01-01 02:31:27.394+00', '35009', '01a2cf04-2e19-7000-8abc-64241aa37f37', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2d45-7000-8eb2-9551cd186a5d"}', NULL, NULL, NULL, NULL, NULL),
('35201', '1882', '2027-01-01 02:31:27.408+00', '35137', '01a2cf04-2e19-7000-8abc-64241aa37f37', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('3521', '856', '2027-01-01 02:12:21.232+00', '3457', '01a2cf04-154a-7000-8f7f-de640e50d51b', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798855941232,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('35265', '1883', '2027-01-01 02:31:27.41+00', '35073', '01a2cf04-2e19-7001-8434-085078f9013a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2d45-7000-8eb2-9551cd186a5d"}', NULL, NULL, NULL, NULL, NULL),
('35329', '1885', '2027-01-01 02:31:27.413+00', '35265', '01a2cf04-2e19-7001-8434-085078f9013a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('35393', '1899', '2027-01-01 02:42:27.567+00', '33665', '01a2cf04-2b82-7000-a55b-e05a0fc722af', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('35457', '1905', '2027-01-01 02:42:27.61+00', '35393', '01a2cf04-2b82-7000-a55b-e05a0fc722af', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798771357610}', NULL, NULL, NULL, NULL, NULL),
('35521', '1904', '2027-01-01 02:42:27.635+00', '34753', '01a2cf04-2d35-7004-a43d-ed99ff9dabc3', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('35585', '1913', '2027-01-01 02:42:27.711+00', '35521', '01a2cf04-2d35-7004-a43d-ed99ff9dabc3', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2e95-7000-9f33-cb8b6a98a91c","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('35649', '1914', '2027-01-01 02:42:27.722+00', '35585', '01a2cf04-2d35-7004-a43d-ed99ff9dabc3', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('35713', '1914', '2027-01-01 02:42:27.722+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798771347722,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35777', '1921', '2027-01-01 02:42:27.791+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cf04-2fab-7000-89f9-8157ee2f1eba,01a2cf04-2fac-7000-a5eb-904017814da8}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('35841', '1931', '2027-01-01 02:42:27.983+00', '35777', '01a2cf04-2fab-7000-89f9-8157ee2f1eba', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2fbe-7000-bd4a-be837fcc4e36","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('35905', '1933', '2027-01-01 02:42:27.998+00', '35841', '01a2cf04-2fab-7000-89f9-8157ee2f1eba', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('35969', '1933', '2027-01-01 02:42:27.998+00', '35905', '01a2cf04-2fab-7000-89f9-8157ee2f1eba', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('36033', '1933', '2027-01-01 02:42:27.998+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799376147998,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36097', '1935', '2027-01-01 02:42:28.016+00', '35778', '01a2cf04-2fac-7000-a5eb-904017814da8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2fbe-7000-bd4a-be837fcc4e36","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36161', '1936', '2027-01-01 02:42:28.026+00', '36097', '01a2cf04-2fac-7000-a5eb-904017814da8', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('36225', '1936', '2027-01-01 02:42:28.026+00', '36161', '01a2cf04-2fac-7000-a5eb-904017814da8', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('36289', '1936', '2027-01-01 02:42:28.026+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798771948026,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36353', '1938', '2027-01-01 02:42:28.065+00', NULL, '01a2cf04-30c0-7000-87f3-700dae455afc', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf042fab700089f98157ee2f1eba","spawnedBy":"01a2cf04-2fab-7000-89f9-8157ee2f1eba"}', E'{"jobId":"01a2cf04-2fab-7000-89f9-8157ee2f1eba","type":"Partner","queue":"default","at":1798771347998,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('36417', '1938', '2027-01-01 02:42:28.065+00', NULL, '01a2cf04-30c0-7001-845d-f04317df6f6a', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf042fac7000a5eb904017814da8","spawnedBy":"01a2cf04-2fac-7000-a5eb-904017814da8"}', E'{"jobId":"01a2cf04-2fac-7000-a5eb-904017814da8","type":"Partner","queue":"default","at":1798771348026,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('36481', '1941', '2027-01-01 02:42:28.073+00', '36353', '01a2cf04-30c0-7000-87f3-700dae455afc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2fbe-7000-bd4a-be837fcc4e36"}', NULL, NULL, NULL, NULL, NULL),
('36545', '1944', '2027-01-01 02:42:28.081+00', '36481', '01a2cf04-30c0-7000-87f3-700dae455afc', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('36609', '1945', '2027-01-01 02:42:28.085+00', '36417', '01a2cf04-30c0-7001-845d-f04317df6f6a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-2fbe-7000-bd4a-be837fcc4e36"}', NULL, NULL, NULL, NULL, NULL),
('36673', '1947', '2027-01-01 02:42:28.092+00', '36609', '01a2cf04-30c0-7001-845d-f04317df6f6a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('36737', '1953', '2027-01-01 02:42:28.173+00', NULL, '01a2cf04-3129-7000-8173-9e2d6112bcd4', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('36801', '1955', '2027-01-01 02:42:28.176+00', NULL, '01a2cf04-312e-7000-a32d-429ab258df76', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('36865', '1957', '2027-01-01 02:42:28.179+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36929', '1960', '2027-01-01 02:42:28.186+00', NULL, '01a2cf04-3136-7000-8b60-6f6416e102ce', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('36993', '1962', '2027-01-01 02:42:28.194+00', NULL, '01a2cf04-313c-7000-be3e-d8dd9e6f3e66', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('37057', '1966', '2027-01-01 02:42:28.2+00', NULL, '01a2cf04-3144-7000-a6dc-7a723e93f529', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2cf04-313c-7000-be3e-d8dd9e6f3e66","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('37121', '1966', '2027-01-01 02:42:28.202+00', '36993', '01a2cf04-313c-7000-be3e-d8dd9e6f3e66', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('3713', '877', '2027-01-01 02:12:21.546+00', '3521', '01a2cf04-154a-7000-8f7f-de640e50d51b', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('37185', '1968', '2027-01-01 02:42:28.205+00', NULL, '01a2cf04-314c-7000-ade8-e8af1e5d5d26', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('37249', '1970', '2027-01-01 02:42:28.208+00', NULL, '01a2cf04-314f-7000-aeb4-35f498d5399d', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('37313', '1972', '2027-01-01 02:42:28.21+00', NULL, '01a2cf04-3151-7000-b74a-fee9d9403c92', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('37377', '1975', '2027-01-01 02:42:28.214+00', NULL, '01a2cf04-3154-7000-9b47-36f8a84b538f', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('37441', '1977', '2027-01-01 02:42:28.218+00', NULL, '01a2cf04-3157-7000-b9c6-b9f44f703203', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('37505', '1980', '2027-01-01 02:42:28.222+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798857748222,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37569', '1980', '2027-01-01 02:42:28.224+00', NULL, '01a2cf04-315b-7000-9e88-968b3b0939df', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('37633', '1982', '2027-01-01 02:42:28.229+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798857748229,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37697', '1983', '2027-01-01 02:42:28.235+00', NULL, '01a2cf04-3169-7000-8e26-bb53abe81249', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('37761', '1985', '2027-01-01 02:42:28.238+00', NULL, '01a2cf04-316c-7000-9a0d-419881e1b55c', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('3777', '880', '2027-01-01 02:12:21.585+00', '3713', '01a2cf04-154a-7000-8f7f-de640e50d51b', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf04-16dd-7000-be81-f5dbd1cf123f","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('37825', '1987', '2027-01-01 02:42:28.24+00', NULL, '01a2cf04-316f-7000-9fbf-518cfaf91bef', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('37889', '1990', '2027-01-01 02:42:28.245+00', NULL, '01a2cf04-3172-7000-9819-99e51c1b49f7', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2cf0431727000981999e51c1b49f7","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('37953', '1990', '2027-01-01 02:42:28.245+00', NULL, '01a2cf04-3172-7001-aff0-029bbec5b4d4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf0431727000981999e51c1b49f7","batches":["01a2cf04-3172-7000-9819-99e51c1b49f7"]}', '"done"', NULL, NULL, NULL, NULL),
('38017', '1990', '2027-01-01 02:42:28.245+00', NULL, '01a2cf04-3172-7002-958f-a2a3d118b27c', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2cf0431727000981999e51c1b49f7","batches":["01a2cf04-3172-7000-9819-99e51c1b49f7"]}', '"to do"', NULL, NULL, NULL, NULL),
('38081', '1990', '2027-01-01 02:42:28.245+00', NULL, '01a2cf04-3172-7003-aeec-bf42a2a40ead', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2cf0431727000981999e51c1b49f7","after":[{"id":"01a2cf04-3172-7000-9819-99e51c1b49f7","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('38145', '1992', '2027-01-01 02:42:28.253+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('38209', '1992', '2027-01-01 02:42:28.253+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798774948253,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('38273', '1995', '2027-01-01 02:42:28.257+00', NULL, '01a2cf04-3180-7000-9694-e7fd41f79e28', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798770565618,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('38337', '2006', '2027-01-01 02:42:28.347+00', '36737', '01a2cf04-3129-7000-8173-9e2d6112bcd4', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38401', '2010', '2027-01-01 02:42:28.384+00', '37185', '01a2cf04-314c-7000-ade8-e8af1e5d5d26', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424"}', NULL, NULL, NULL, NULL, NULL),
('3841', '881', '2027-01-01 02:12:21.593+00', '3777', '01a2cf04-154a-7000-8f7f-de640e50d51b', '6', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('38465', '2011', '2027-01-01 02:42:28.389+00', '38401', '01a2cf04-314c-7000-ade8-e8af1e5d5d26', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798778548389}', NULL, NULL, NULL, NULL, NULL),
('385', '763', '2027-01-01 02:11:20.346+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798769480208,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('38529', '2013', '2027-01-01 02:42:28.395+00', '37249', '01a2cf04-314f-7000-aeb4-35f498d5399d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424"}', NULL, NULL, NULL, NULL, NULL),
('38593', '2014', '2027-01-01 02:42:28.399+00', '38529', '01a2cf04-314f-7000-aeb4-35f498d5399d', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798778548399}', NULL, NULL, NULL, NULL, NULL),
('38657', '2016', '2027-01-01 02:42:28.406+00', '37313', '01a2cf04-3151-7000-b74a-fee9d9403c92', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424"}', NULL, NULL, NULL, NULL, NULL),
('38721', '2018', '2027-01-01 02:42:28.417+00', '38657', '01a2cf04-3151-7000-b74a-fee9d9403c92', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":1}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('38785', '2021', '2027-01-01 02:42:28.431+00', '38721', '01a2cf04-3151-7000-b74a-fee9d9403c92', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('38849', '2022', '2027-01-01 02:42:28.44+00', '38785', '01a2cf04-3151-7000-b74a-fee9d9403c92', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798857748431}', NULL, NULL, NULL, NULL, NULL),
('38913', '2026', '2027-01-01 02:42:28.457+00', '37377', '01a2cf04-3154-7000-9b47-36f8a84b538f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('38977', '2026', '2027-01-01 02:42:28.457+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798857748457,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39041', '2029', '2027-01-01 02:42:28.475+00', '38913', '01a2cf04-3154-7000-9b47-36f8a84b538f', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('3905', '888', '2027-01-01 02:12:21.702+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798769601702,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('39105', '2032', '2027-01-01 02:42:28.5+00', '37441', '01a2cf04-3157-7000-b9c6-b9f44f703203', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39169', '2037', '2027-01-01 02:42:28.525+00', '37569', '01a2cf04-315b-7000-9e88-968b3b0939df', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39233', '2037', '2027-01-01 02:42:28.525+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798857748525,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39297', '2038', '2027-01-01 02:42:28.531+00', '39169', '01a2cf04-315b-7000-9e88-968b3b0939df', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('39361', '2039', '2027-01-01 02:42:28.535+00', '37697', '01a2cf04-3169-7000-8e26-bb53abe81249', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424"}', NULL, NULL, NULL, NULL, NULL),
('39425', '2040', '2027-01-01 02:42:28.546+00', '39361', '01a2cf04-3169-7000-8e26-bb53abe81249', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('39489', '2043', '2027-01-01 02:42:28.573+00', '37761', '01a2cf04-316c-7000-9a0d-419881e1b55c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424"}', NULL, NULL, NULL, NULL, NULL),
('39553', '2045', '2027-01-01 02:42:28.59+00', '39489', '01a2cf04-316c-7000-9a0d-419881e1b55c', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('39617', '2047', '2027-01-01 02:42:28.601+00', '37825', '01a2cf04-316f-7000-9fbf-518cfaf91bef', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424"}', NULL, NULL, NULL, NULL, NULL),
('39681', '2048', '2027-01-01 02:42:28.612+00', NULL, '01a2cf04-32dd-7000-a096-e27ea5b80c1a', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2cf04316f70009fbf518cfaf91bef","spawnedBy":"01a2cf04-316f-7000-9fbf-518cfaf91bef"}', '"from the child"', NULL, NULL, NULL, NULL),
('3969', '897', '2027-01-01 02:13:21.776+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('39745', '2048', '2027-01-01 02:42:28.622+00', '39617', '01a2cf04-316f-7000-9fbf-518cfaf91bef', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2cf04-32dd-7000-a096-e27ea5b80c1a","count":1}', '["01a2cf04-32dd-7000-a096-e27ea5b80c1a"]', NULL, NULL, NULL, NULL),
('39809', '2052', '2027-01-01 02:42:28.646+00', '39745', '01a2cf04-316f-7000-9fbf-518cfaf91bef', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cf04-32dd-7000-a096-e27ea5b80c1a"]}', NULL, NULL, NULL, NULL, NULL),
('39873', '2052', '2027-01-01 02:42:28.666+00', '39681', '01a2cf04-32dd-7000-a096-e27ea5b80c1a', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('39937', '2055', '2027-01-01 02:42:28.679+00', '37953', '01a2cf04-3172-7001-aff0-029bbec5b4d4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424"}', NULL, NULL, NULL, NULL, NULL),
('40001', '2058', '2027-01-01 02:42:28.692+00', '39937', '01a2cf04-3172-7001-aff0-029bbec5b4d4', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('40065', '2058', '2027-01-01 02:42:28.708+00', '37889', '01a2cf04-3172-7000-9819-99e51c1b49f7', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('40129', '2061', '2027-01-01 02:42:28.739+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798770565618,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('40193', '2068', '2027-01-01 02:42:28.791+00', '38273', '01a2cf04-3180-7000-9694-e7fd41f79e28', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-318a-7000-8f40-c1a5cc4d0424","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('40257', '2071', '2027-01-01 02:42:28.803+00', '40193', '01a2cf04-3180-7000-9694-e7fd41f79e28', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('40321', '2082', '2027-01-01 02:42:29.043+00', NULL, '01a2cf04-3487-7000-99f1-6f1c9a2b01c1', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('4033', '910', '2027-01-01 02:13:21.903+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('40385', '2089', '2027-01-01 02:42:29.115+00', '40321', '01a2cf04-3487-7000-99f1-6f1c9a2b01c1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf04-3448-7000-85ab-dd013b31606a","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('40449', '2093', '2027-01-01 02:42:29.17+00', NULL, '01a2cf04-3511-7000-bc3c-e246191b5b8e', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('40513', '2097', '2027-01-01 02:42:29.201+00', '40449', '01a2cf04-3511-7000-bc3c-e246191b5b8e', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('40577', '2102', '2027-01-01 02:42:29.254+00', NULL, '01a2cf04-3564-7000-bb7a-67e41e7f560d', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('40641', '2105', '2027-01-01 02:42:29.273+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cf04-3564-7000-bb7a-67e41e7f560d","run":0,"until":1798771379273,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('40705', '2105', '2027-01-01 02:42:29.273+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cf04-3564-7000-bb7a-67e41e7f560d","run":0,"until":1798771379273,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40769', '2105', '2027-01-01 02:42:29.273+00', '40577', '01a2cf04-3564-7000-bb7a-67e41e7f560d', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798771379273}', NULL, NULL, NULL, NULL, NULL),
('40833', '2110', '2027-01-01 02:42:29.369+00', NULL, '01a2cf04-35d8-7000-b040-acbf47d1367b', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('40897', '2113', '2027-01-01 02:42:29.378+00', '40833', '01a2cf04-35d8-7000-b040-acbf47d1367b', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('40961', '2113', '2027-01-01 02:42:29.378+00', '40897', '01a2cf04-35d8-7000-b040-acbf47d1367b', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('4097', '912', '2027-01-01 02:13:21.918+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('41025', '2115', '2027-01-01 02:42:29.401+00', NULL, '337b54c8-96df-8659-8e7e-88c98fab905e', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"22"}', NULL, NULL, NULL, NULL, NULL),
('41089', '2115', '2027-01-01 02:42:29.402+00', NULL, '01a2cf04-35f4-7000-b4fb-3efb7856dda1', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('41153', '2127', '2027-01-01 02:42:29.462+00', '41089', '01a2cf04-35f4-7000-b4fb-3efb7856dda1', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('4161', '914', '2027-01-01 02:13:21.927+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('4225', '916', '2027-01-01 02:13:21.931+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('4289', '918', '2027-01-01 02:13:21.94+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('4353', '920', '2027-01-01 02:13:21.946+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('449', '763', '2027-01-01 02:11:20.346+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('513', '763', '2027-01-01 02:11:20.346+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798769480208,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('577', '763', '2027-01-01 02:11:20.346+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798769480208,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('641', '763', '2027-01-01 02:11:20.346+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798769480208,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('65', '763', '2027-01-01 02:11:20.346+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798769480208,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '763', '2027-01-01 02:11:20.346+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798769480208,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('769', '763', '2027-01-01 02:11:20.346+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL),
('833', '763', '2027-01-01 02:11:20.346+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798769480208,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('897', '763', '2027-01-01 02:11:20.346+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798769480208,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('961', '763', '2027-01-01 02:11:20.346+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798769480208,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2116:2116:', '2116', '7725656087462700476', '2027-01-01 02:42:29.41+00', '654', '41089', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 02:11:20.214+00', '2027-01-01 02:11:20.305+00', '2027-01-01 03:13:35.354+00', '{755}'),
('25', '65', '1537', '2027-01-01 02:11:20.346+00', '2027-01-01 02:11:20.401+00', '2027-01-01 03:13:35.222+00', '{763}'),
('30', '1601', '1857', '2027-01-01 02:11:20.534+00', '2027-01-01 02:11:20.649+00', '2027-01-01 03:13:35.034+00', '{779,777,786}'),
('33', '1921', '2049', '2027-01-01 02:11:20.717+00', '2027-01-01 02:12:20.824+00', '2027-01-01 02:47:29.953+00', '{796,809,798}'),
('330', '20417', '21057', '2027-01-01 02:13:22.898+00', '2027-01-01 02:13:22.932+00', '2027-01-01 03:11:32.67+00', '{1275,1265,1277,1267,1271,1273,1274,1269,1272,1276}'),
('334', '21121', '21313', '2027-01-01 02:13:22.932+00', '2027-01-01 02:13:22.964+00', '2027-01-01 03:11:32.636+00', '{1278,1282,1288,1285}'),
('336', '21377', '21441', '2027-01-01 02:13:22.961+00', '2027-01-01 02:13:22.998+00', '2027-01-01 03:11:32.607+00', '{1293,1290}'),
('345', '21505', '21825', '2027-01-01 02:13:22.995+00', '2027-01-01 02:13:23.03+00', '2027-01-01 03:11:32.573+00', '{1306,1304,1297,1302}'),
('347', '21889', '21953', '2027-01-01 02:13:23.032+00', '2027-01-01 02:13:23.063+00', '2027-01-01 03:11:32.536+00', '{1308,1311}'),
('354', '22017', '22401', '2027-01-01 02:13:23.129+00', '2027-01-01 02:13:23.202+00', '2027-01-01 03:11:32.439+00', '{1331,1329,1327,1330,1328,1324}'),
('358', '22465', '22657', '2027-01-01 02:13:23.186+00', '2027-01-01 02:13:23.235+00', '2027-01-01 03:11:32.382+00', '{1333,1338,1337}'),
('360', '22721', '22785', '2027-01-01 02:13:23.25+00', '2027-01-01 02:13:23.267+00', '2027-01-01 03:11:32.318+00', '{1343}'),
('362', '22849', '22913', '2027-01-01 02:13:23.267+00', '2027-01-01 02:13:23.301+00', '2027-01-01 03:11:32.301+00', '{1349,1346}'),
('366', '22977', '23169', '2027-01-01 02:13:23.298+00', '2027-01-01 02:13:23.336+00', '2027-01-01 03:11:32.27+00', '{1357,1350,1353}'),
('369', '23233', '23361', '2027-01-01 02:13:23.333+00', '2027-01-01 02:13:23.373+00', '2027-01-01 03:11:32.235+00', '{1364,1359,1362}'),
('372', '23425', '23553', '2027-01-01 02:13:23.367+00', '2027-01-01 02:13:23.404+00', '2027-01-01 03:11:32.201+00', '{1368,1366,1367}'),
('373', '23617', '23617', '2027-01-01 02:13:23.416+00', '2027-01-01 02:13:23.438+00', '2027-01-01 03:11:32.152+00', '{1374}'),
('374', '23681', '23681', '2027-01-01 02:13:23.44+00', '2027-01-01 02:13:23.467+00', '2027-01-01 03:11:32.128+00', '{1377}'),
('376', '23745', '23809', '2027-01-01 02:13:23.465+00', '2027-01-01 02:13:23.499+00', '2027-01-01 03:11:32.103+00', '{1380,1384}'),
('379', '23873', '24001', '2027-01-01 02:13:23.499+00', '2027-01-01 02:13:23.525+00', '2027-01-01 03:11:32.069+00', '{1391,1386,1393}'),
('380', '24065', '24065', '2027-01-01 02:13:23.594+00', '2027-01-01 02:13:23.599+00', '2027-01-01 03:11:31.974+00', '{1400}'),
('381', '24129', '24129', '2027-01-01 02:13:23.605+00', '2027-01-01 02:13:23.628+00', '2027-01-01 03:11:31.963+00', '{1402}'),
('383', '24193', '24257', '2027-01-01 02:13:23.625+00', '2027-01-01 02:15:23.657+00', '2027-01-01 03:11:31.943+00', '{1406}'),
('388', '24321', '24577', '2027-01-01 02:15:23.727+00', '2027-01-01 02:15:23.79+00', '2027-01-01 03:09:31.841+00', '{1433,1423,1429,1424,1431}'),
('392', '24641', '24833', '2027-01-01 02:15:23.785+00', '2027-01-01 02:15:23.831+00', '2027-01-01 03:09:31.783+00', '{1437,1434,1436}'),
('393', '24961', '24961', '2027-01-01 02:15:23.837+00', '2027-01-01 02:15:23.864+00', '2027-01-01 03:09:31.731+00', '{1442}'),
('400', '24897', '25281', '2027-01-01 02:15:23.821+00', '2027-01-01 02:15:23.897+00', '2027-01-01 03:09:31.747+00', '{1449,1447,1440}'),
('406', '25345', '25665', '2027-01-01 02:15:23.897+00', '2027-01-01 02:15:23.935+00', '2027-01-01 03:09:31.671+00', '{1451,1460,1459,1457,1461}'),
('411', '25729', '25985', '2027-01-01 02:15:23.938+00', '2027-01-01 02:15:23.965+00', '2027-01-01 03:09:31.63+00', '{1465,1467,1464}'),
('413', '26049', '26113', '2027-01-01 02:17:24.097+00', '2027-01-01 02:17:24.122+00', '2027-01-01 02:45:30.209+00', '{1484,1488}'),
('415', '26177', '26241', '2027-01-01 02:17:24.124+00', '2027-01-01 02:17:24.159+00', '2027-01-01 02:45:30.182+00', '{1494,1491}'),
('419', '26305', '26433', '2027-01-01 02:17:24.157+00', '2027-01-01 02:17:24.187+00', '2027-01-01 02:45:30.149+00', '{1495}'),
('424', '26497', '26753', '2027-01-01 02:17:24.18+00', '2027-01-01 02:17:24.222+00', '2027-01-01 02:45:30.126+00', '{1507,1501,1503,1504}'),
('429', '26817', '27073', '2027-01-01 02:17:24.209+00', '2027-01-01 02:17:24.254+00', '2027-01-01 02:45:30.097+00', '{1513,1508}'),
('431', '27137', '27201', '2027-01-01 02:17:24.257+00', '2027-01-01 02:17:24.283+00', '2027-01-01 02:45:30.049+00', '{1515,1518}'),
('432', '27265', '27265', '2027-01-01 02:17:24.287+00', '2027-01-01 02:17:24.297+00', '2027-01-01 02:45:30.019+00', '{1521}'),
('458', '27329', '28865', '2027-01-01 02:17:24.39+00', '2027-01-01 02:17:24.641+00', '2027-01-01 02:45:29.916+00', '{1531,1541,1555,1547,1545,1552,1539,1553,1542,1548,1549,1546,1551}'),
('465', '28929', '29313', '2027-01-01 02:17:24.735+00', '2027-01-01 02:17:24.807+00', '2027-01-01 02:45:29.571+00', '{1569,1562}'),
('479', '29377', '30209', '2027-01-01 02:17:24.868+00', '2027-01-01 02:23:25.014+00', '2027-01-01 03:07:30.7+00', '{1591,1601,1597,1578,1595,1604,1600,1581}'),
('480', '30273', '30273', '2027-01-01 02:23:25.029+00', '2027-01-01 02:23:25.043+00', '2027-01-01 03:01:30.539+00', '{1609}'),
('481', '30337', '30337', '2027-01-01 02:23:25.098+00', '2027-01-01 02:29:25.175+00', '2027-01-01 03:01:30.47+00', '{1620}'),
('486', '30401', '30657', '2027-01-01 02:29:25.188+00', '2027-01-01 02:29:25.212+00', '2027-01-01 02:55:30.38+00', '{1632,1638}'),
('490', '30721', '30913', '2027-01-01 02:29:25.219+00', '2027-01-01 02:29:25.25+00', '2027-01-01 02:55:30.349+00', '{1644,1642,1641,1640}'),
('491', '30977', '30977', '2027-01-01 02:29:25.269+00', '2027-01-01 02:29:25.279+00', '2027-01-01 02:55:30.299+00', '{1653}'),
('496', '31041', '31297', '2027-01-01 02:29:25.339+00', '2027-01-01 02:29:25.443+00', '2027-01-01 02:55:30.229+00', '{1663,1671,1662,1665}'),
('498', '31361', '31425', '2027-01-01 02:29:25.444+00', '2027-01-01 02:29:25.477+00', '2027-01-01 02:55:30.124+00', '{1677,1675}'),
('499', '31489', '31489', '2027-01-01 02:29:25.491+00', '2027-01-01 02:29:25.504+00', '2027-01-01 02:55:30.077+00', '{1684}'),
('507', '31553', '32001', '2027-01-01 02:29:25.579+00', '2027-01-01 02:29:25.645+00', '2027-01-01 02:55:29.989+00', '{1701,1696,1695,1702,1693,1698}'),
('511', '32065', '32257', '2027-01-01 02:29:25.647+00', '2027-01-01 02:29:25.765+00', '2027-01-01 02:55:29.921+00', '{1707,1705,1709,1708}'),
('513', '32321', '32385', '2027-01-01 02:29:25.781+00', '2027-01-01 02:29:25.802+00', '2027-01-01 02:55:29.787+00', '{1714}'),
('514', '32449', '32449', '2027-01-01 02:29:25.849+00', '2027-01-01 02:29:25.882+00', '2027-01-01 02:55:29.719+00', '{1719}'),
('515', '32513', '32513', '2027-01-01 02:29:25.907+00', '2027-01-01 02:29:25.914+00', '2027-01-01 02:55:29.661+00', '{1729}'),
('516', '32577', '32577', '2027-01-01 02:29:26.424+00', '2027-01-01 02:29:26.467+00', '2027-01-01 02:55:29.144+00', '{1737}'),
('517', '32641', '32641', '2027-01-01 02:29:26.506+00', '2027-01-01 02:29:26.548+00', '2027-01-01 02:55:29.062+00', '{1747}'),
('518', '32705', '32705', '2027-01-01 02:29:26.578+00', '2027-01-01 02:29:26.591+00', '2027-01-01 02:55:28.99+00', '{1763}'),
('519', '32769', '32769', '2027-01-01 02:29:26.6+00', '2027-01-01 02:29:26.626+00', '2027-01-01 02:55:28.968+00', '{1766}'),
('522', '32833', '32961', '2027-01-01 02:29:26.669+00', '2027-01-01 02:29:26.708+00', '2027-01-01 02:55:28.899+00', '{1783,1782,1785}'),
('523', '33025', '33025', '2027-01-01 02:29:26.731+00', '2027-01-01 02:29:26.752+00', '2027-01-01 02:55:28.837+00', '{1791}'),
('526', '33089', '33217', '2027-01-01 02:29:26.77+00', '2027-01-01 02:29:26.782+00', '2027-01-01 02:55:28.798+00', '{1795}'),
('529', '33281', '33409', '2027-01-01 02:29:26.851+00', '2027-01-01 02:29:26.865+00', '2027-01-01 02:55:28.717+00', '{1806,1807}'),
('531', '33473', '33537', '2027-01-01 02:29:26.871+00', '2027-01-01 02:29:26.901+00', '2027-01-01 02:55:28.697+00', '{1811,1813}'),
('532', '33601', '33601', '2027-01-01 02:31:27.042+00', '2027-01-01 02:31:27.07+00', '2027-01-01 02:53:28.526+00', '{1829}'),
('533', '33665', '33665', '2027-01-01 02:31:27.087+00', '2027-01-01 02:31:27.106+00', '2027-01-01 02:53:28.481+00', '{1836}'),
('539', '33729', '33793', '2027-01-01 02:31:27.161+00', '2027-01-01 02:31:27.273+00', '2027-01-01 02:53:28.407+00', '{1853,1844}'),
('54', '2113', '3393', '2027-01-01 02:12:20.883+00', '2027-01-01 02:12:21.099+00', '2027-01-01 03:12:34.685+00', '{834,830,825,821,840,832,829,828,827,836,838,818,823}'),
('545', '33857', '34177', '2027-01-01 02:31:27.261+00', '2027-01-01 02:31:27.303+00', '2027-01-01 02:53:28.307+00', '{1858,1859,1854}'),
('55', '3457', '3457', '2027-01-01 02:12:21.161+00', '2027-01-01 02:12:21.208+00', '2027-01-01 03:12:34.407+00', '{853}'),
('554', '34241', '34817', '2027-01-01 02:31:27.302+00', '2027-01-01 02:31:27.351+00', '2027-01-01 02:53:28.266+00', '{1866,1869,1861,1862,1865}'),
('557', '34753', '34945', '2027-01-01 02:31:27.332+00', '2027-01-01 02:31:27.387+00', '2027-01-01 02:53:28.236+00', '{1868,1875,1873}'),
('563', '35009', '35329', '2027-01-01 02:31:27.387+00', '2027-01-01 02:31:27.419+00', '2027-01-01 02:53:28.181+00', '{1877,1885,1879,1882,1883}'),
('569', '35393', '35713', '2027-01-01 02:42:27.567+00', '2027-01-01 02:42:27.738+00', '2027-01-01 02:42:27.738+00', '{1899,1913,1904,1905,1914}'),
('57', '3521', '3585', '2027-01-01 02:12:21.232+00', '2027-01-01 02:12:21.312+00', '2027-01-01 03:12:34.336+00', '{856}'),
('571', '35777', '35778', '2027-01-01 02:42:27.791+00', '2027-01-01 02:42:27.822+00', '2027-01-01 02:42:27.822+00', '{1921}'),
('579', '35841', '36289', '2027-01-01 02:42:27.983+00', '2027-01-01 02:42:28.041+00', '2027-01-01 02:42:28.041+00', '{1935,1933,1931,1936}'),
('581', '36353', '36417', '2027-01-01 02:42:28.065+00', '2027-01-01 02:42:28.069+00', '2027-01-01 02:42:28.069+00', '{1938}'),
('585', '36481', '36673', '2027-01-01 02:42:28.073+00', '2027-01-01 02:42:28.106+00', '2027-01-01 02:42:28.106+00', '{1941,1947,1944,1945}'),
('588', '36737', '36865', '2027-01-01 02:42:28.173+00', '2027-01-01 02:42:28.182+00', '2027-01-01 02:42:28.182+00', '{1955,1957,1953}'),
('595', '36929', '37313', '2027-01-01 02:42:28.186+00', '2027-01-01 02:42:28.212+00', '2027-01-01 02:42:28.212+00', '{1972,1970,1962,1960,1968,1966}'),
('602', '37377', '37761', '2027-01-01 02:42:28.214+00', '2027-01-01 02:42:28.241+00', '2027-01-01 02:42:28.241+00', '{1985,1977,1982,1980,1983,1975}'),
('61', '3713', '3841', '2027-01-01 02:12:21.546+00', '2027-01-01 02:12:21.607+00', '2027-01-01 03:12:34.022+00', '{881,880,877}'),
('610', '37825', '38273', '2027-01-01 02:42:28.24+00', '2027-01-01 02:42:28.274+00', '2027-01-01 02:42:28.274+00', '{1995,1987,1990,1992}'),
('616', '38337', '38657', '2027-01-01 02:42:28.347+00', '2027-01-01 02:42:28.418+00', '2027-01-01 02:42:28.418+00', '{2011,2016,2006,2010,2013,2014}'),
('619', '38721', '38849', '2027-01-01 02:42:28.417+00', '2027-01-01 02:42:28.447+00', '2027-01-01 02:42:28.447+00', '{2021,2018,2022}'),
('621', '38913', '38977', '2027-01-01 02:42:28.457+00', '2027-01-01 02:42:28.477+00', '2027-01-01 02:42:28.477+00', '{2026}'),
('622', '39041', '39041', '2027-01-01 02:42:28.475+00', '2027-01-01 02:42:28.512+00', '2027-01-01 02:42:28.512+00', '{2029}'),
('627', '39105', '39361', '2027-01-01 02:42:28.5+00', '2027-01-01 02:42:28.545+00', '2027-01-01 02:42:28.545+00', '{2038,2037,2039,2032}'),
('629', '39425', '39489', '2027-01-01 02:42:28.546+00', '2027-01-01 02:42:28.581+00', '2027-01-01 02:42:28.581+00', '{2040,2043}'),
('63', '3905', '3969', '2027-01-01 02:12:21.702+00', '2027-01-01 02:13:21.812+00', '2027-01-01 03:12:33.866+00', '{888,897}'),
('631', '39553', '39617', '2027-01-01 02:42:28.59+00', '2027-01-01 02:42:28.618+00', '2027-01-01 02:42:28.618+00', '{2045,2047}'),
('633', '39681', '39745', '2027-01-01 02:42:28.612+00', '2027-01-01 02:42:28.647+00', '2027-01-01 02:42:28.647+00', '{2048}'),
('636', '39809', '39937', '2027-01-01 02:42:28.646+00', '2027-01-01 02:42:28.686+00', '2027-01-01 02:42:28.686+00', '{2055,2052}'),
('639', '40001', '40129', '2027-01-01 02:42:28.692+00', '2027-01-01 02:42:28.78+00', '2027-01-01 02:42:28.78+00', '{2058,2061}'),
('641', '40193', '40257', '2027-01-01 02:42:28.791+00', '2027-01-01 02:42:28.821+00', '2027-01-01 02:42:28.821+00', '{2071,2068}'),
('643', '40321', '40385', '2027-01-01 02:42:29.043+00', '2027-01-01 02:42:29.162+00', '2027-01-01 02:42:29.162+00', '{2082,2089}'),
('644', '40449', '40449', '2027-01-01 02:42:29.17+00', '2027-01-01 02:42:29.197+00', '2027-01-01 02:42:29.197+00', '{2093}'),
('645', '40513', '40513', '2027-01-01 02:42:29.201+00', '2027-01-01 02:42:29.23+00', '2027-01-01 02:42:29.23+00', '{2097}'),
('646', '40577', '40577', '2027-01-01 02:42:29.254+00', '2027-01-01 02:42:29.266+00', '2027-01-01 02:42:29.266+00', '{2102}'),
('649', '40641', '40769', '2027-01-01 02:42:29.273+00', '2027-01-01 02:42:29.345+00', '2027-01-01 02:42:29.345+00', '{2105}'),
('650', '40833', '40833', '2027-01-01 02:42:29.369+00', '2027-01-01 02:42:29.376+00', '2027-01-01 02:42:29.376+00', '{2110}'),
('654', '40897', '41089', '2027-01-01 02:42:29.378+00', '2027-01-01 02:42:29.41+00', '2027-01-01 02:42:29.41+00', '{2113,2115}'),
('78', '4033', '4929', '2027-01-01 02:13:21.903+00', '2027-01-01 02:13:21.983+00', '2027-01-01 03:11:33.665+00', '{928,930,927,914,923,918,925,916,922,912,924,929,910,920,926}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2027-01-01 02:29:25.892+00', '2027-01-01 03:29:26.404+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 00:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 00:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":60,"wait.28":2,"wait.sum":1089679,"run.9":3,"run.sum":1116,"wait.29":4,"run.12":3,"succeeded":32,"wait.27":5,"wait.31":1,"run.10":4,"wait.32":1,"failed":9,"wait.25":4,"run.5":2,"wait.26":3,"run.16":2,"run.17":5,"run.6":4,"run.4":3,"wait.8":1,"run.8":5,"wait.13":2,"run.7":5,"run.11":2,"deadLettered":9,"wait.73":1,"wait.14":2,"run.3":4,"wait.7":2,"wait.12":1,"wait.23":3,"wait.22":1,"wait.24":2,"wait.20":5,"run.15":2,"run.13":2,"wait.17":1,"run.19":1,"wait.18":2,"run.2":1,"wait.16":1,"wait.59":3,"run.20":2,"wait.6":1,"wait.63":2,"wait.19":1,"run.22":1,"wait.21":1,"run.24":1,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":44}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":79}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":12}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":18}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":37}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":70}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":60,"waited":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.8":1,"wait.sum":396,"run.8":2,"run.sum":65,"wait.13":1,"run.7":3,"wait.14":1,"run.3":1,"wait.7":1,"run.11":1,"wait.12":1,"wait.18":1,"run.6":1,"wait.21":1,"wait.20":1,"run.4":1,"wait.24":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":635,"run.9":1,"run.sum":28,"wait.29":1,"run.12":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"succeeded":1,"wait.29":1,"wait.sum":473,"run.8":1,"run.sum":79,"enqueued":1,"wait.23":1,"run.20":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":243,"run.12":1,"run.sum":18}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":17,"succeeded":11,"wait.31":1,"wait.sum":182893,"run.10":3,"run.sum":115,"wait.32":1,"wait.20":2,"run.3":3,"wait.17":1,"wait.18":1,"run.2":1,"wait.16":1,"run.6":1,"run.7":2,"wait.19":1,"wait.59":1,"run.13":1,"failed":2,"wait.63":1,"deadLettered":2,"wait.27":2,"wait.25":1,"run.12":1,"run.8":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":179,"run.5":1,"run.sum":5}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":120,"run.16":1,"run.sum":37}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":196,"run.16":1,"run.sum":34}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120956,"run.17":1,"run.sum":70,"enqueued":2,"failed":1,"wait.27":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":361,"run.17":1,"run.sum":45}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.26":1,"wait.sum":661476,"run.11":1,"run.sum":60,"deadLettered":5,"wait.27":1,"run.9":2,"succeeded":2,"wait.73":1,"wait.23":1,"run.5":1,"wait.22":1,"run.8":1,"wait.24":1,"run.4":1,"wait.25":1,"run.6":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.20":1,"wait.sum":117,"run.15":1,"run.sum":61,"wait.13":1,"run.10":1,"wait.14":1,"run.13":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.20":1,"wait.sum":120973,"run.19":1,"run.sum":445,"succeeded":2,"wait.7":1,"run.17":2,"wait.59":2,"run.20":1,"wait.6":1,"run.22":1,"wait.29":1,"run.24":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":301,"run.6":1,"run.sum":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.4":1,"run.sum":4}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":173,"run.17":1,"run.sum":44,"deadLettered":1}'),
('2027-01-01 02:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 02:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":60,"wait.28":2,"wait.sum":1089679,"run.9":3,"run.sum":1116,"wait.29":4,"run.12":3,"succeeded":32,"wait.27":5,"wait.31":1,"run.10":4,"wait.32":1,"failed":9,"wait.25":4,"run.5":2,"wait.26":3,"run.16":2,"run.17":5,"run.6":4,"run.4":3,"wait.8":1,"run.8":5,"wait.13":2,"run.7":5,"run.11":2,"deadLettered":9,"wait.73":1,"wait.14":2,"run.3":4,"wait.7":2,"wait.12":1,"wait.23":3,"wait.22":1,"wait.24":2,"wait.20":5,"run.15":2,"run.13":2,"wait.17":1,"run.19":1,"wait.18":2,"run.2":1,"wait.16":1,"wait.59":3,"run.20":2,"wait.6":1,"wait.63":2,"wait.19":1,"run.22":1,"wait.21":1,"run.24":1,"cancelled":3}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":44}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":79}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":12}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":18}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":37}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":70}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":60,"waited":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.8":1,"wait.sum":396,"run.8":2,"run.sum":65,"wait.13":1,"run.7":3,"wait.14":1,"run.3":1,"wait.7":1,"run.11":1,"wait.12":1,"wait.18":1,"run.6":1,"wait.21":1,"wait.20":1,"run.4":1,"wait.24":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":635,"run.9":1,"run.sum":28,"wait.29":1,"run.12":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"succeeded":1,"wait.29":1,"wait.sum":473,"run.8":1,"run.sum":79,"enqueued":1,"wait.23":1,"run.20":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":243,"run.12":1,"run.sum":18}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":17,"succeeded":11,"wait.31":1,"wait.sum":182893,"run.10":3,"run.sum":115,"wait.32":1,"wait.20":2,"run.3":3,"wait.17":1,"wait.18":1,"run.2":1,"wait.16":1,"run.6":1,"run.7":2,"wait.19":1,"wait.59":1,"run.13":1,"failed":2,"wait.63":1,"deadLettered":2,"wait.27":2,"wait.25":1,"run.12":1,"run.8":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":179,"run.5":1,"run.sum":5}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":120,"run.16":1,"run.sum":37}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":196,"run.16":1,"run.sum":34}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120956,"run.17":1,"run.sum":70,"enqueued":2,"failed":1,"wait.27":1,"run.15":1,"deadLettered":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":361,"run.17":1,"run.sum":45}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.26":1,"wait.sum":661476,"run.11":1,"run.sum":60,"deadLettered":5,"wait.27":1,"run.9":2,"succeeded":2,"wait.73":1,"wait.23":1,"run.5":1,"wait.22":1,"run.8":1,"wait.24":1,"run.4":1,"wait.25":1,"run.6":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.20":1,"wait.sum":117,"run.15":1,"run.sum":61,"wait.13":1,"run.10":1,"wait.14":1,"run.13":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.20":1,"wait.sum":120973,"run.19":1,"run.sum":445,"succeeded":2,"wait.7":1,"run.17":2,"wait.59":2,"run.20":1,"wait.6":1,"run.22":1,"wait.29":1,"run.24":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":301,"run.6":1,"run.sum":6}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.4":1,"run.sum":4}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":173,"run.17":1,"run.sum":44,"deadLettered":1}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":18,"succeeded":7,"wait.21":1,"wait.sum":2114,"run.8":3,"run.sum":334,"wait.20":1,"run.4":1,"wait.24":1,"run.7":2,"wait.27":3,"wait.25":2,"run.12":1,"failed":2,"deadLettered":3,"run.15":1,"wait.29":2,"run.24":1,"run.17":1,"wait.23":1,"run.20":1,"cancelled":3}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":44}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":79}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":31}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.21":1,"wait.sum":271,"run.8":1,"run.sum":20,"wait.20":1,"run.4":1,"wait.24":1,"run.7":1}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"succeeded":1,"wait.29":1,"wait.sum":473,"run.8":1,"run.sum":79,"enqueued":1,"wait.23":1,"run.20":1}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.27":2,"wait.sum":601,"run.7":1,"run.sum":32,"wait.25":1,"run.12":1,"failed":1,"run.8":1,"deadLettered":1}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.27":1,"wait.sum":248,"run.15":1,"run.sum":31,"deadLettered":1}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":348,"run.24":1,"run.sum":128}'),
('2027-01-01 02:10:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":173,"run.17":1,"run.sum":44,"deadLettered":1}'),
('2027-01-01 02:11:20+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 02:11:20+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 02:12:20+00', '10000', 'default', 'project', '', '', '{"succeeded":1,"wait.29":1,"wait.sum":473,"run.8":1,"run.sum":79,"enqueued":3,"wait.23":1,"run.20":1,"cancelled":3}'),
('2027-01-01 02:12:20+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":79}'),
('2027-01-01 02:12:20+00', '10000', 'default', 'type', 'Banned', 'default', '{"succeeded":1,"wait.29":1,"wait.sum":473,"run.8":1,"run.sum":79,"enqueued":1,"wait.23":1,"run.20":1}'),
('2027-01-01 02:12:20+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.21":1,"wait.sum":1641,"run.8":2,"run.sum":255,"wait.20":1,"run.4":1,"wait.24":1,"run.7":2,"wait.27":3,"wait.25":2,"run.12":1,"failed":2,"deadLettered":3,"run.15":1,"wait.29":1,"run.24":1,"run.17":1}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":44}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":31}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.21":1,"wait.sum":271,"run.8":1,"run.sum":20,"wait.20":1,"run.4":1,"wait.24":1,"run.7":1}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.27":2,"wait.sum":601,"run.7":1,"run.sum":32,"wait.25":1,"run.12":1,"failed":1,"run.8":1,"deadLettered":1}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.27":1,"wait.sum":248,"run.15":1,"run.sum":31,"deadLettered":1}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":348,"run.24":1,"run.sum":128}'),
('2027-01-01 02:13:20+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.25":1,"wait.sum":173,"run.17":1,"run.sum":44,"deadLettered":1}'),
('2027-01-01 02:15:00+00', '300000', 'default', 'project', '', '', '{"enqueued":6,"succeeded":11,"wait.20":3,"wait.sum":422707,"run.3":3,"run.sum":420,"wait.17":1,"run.10":1,"run.19":1,"wait.7":1,"run.17":3,"wait.18":2,"run.2":1,"wait.16":1,"run.6":2,"wait.59":3,"run.20":1,"wait.6":1,"wait.63":2,"run.7":1,"wait.19":1,"run.13":1,"failed":1,"deadLettered":1,"run.22":1}'),
('2027-01-01 02:15:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":39}'),
('2027-01-01 02:15:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.18":1,"wait.sum":50,"run.6":1,"run.sum":6}'),
('2027-01-01 02:15:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":7,"wait.20":2,"wait.sum":181324,"run.3":3,"run.sum":58,"wait.17":1,"run.10":1,"wait.18":1,"run.2":1,"wait.16":1,"run.6":1,"run.7":1,"wait.19":1,"wait.59":1,"run.13":1,"failed":1,"wait.63":1,"deadLettered":1}'),
('2027-01-01 02:15:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120708,"run.17":1,"run.sum":39}'),
('2027-01-01 02:15:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":120625,"run.19":1,"run.sum":317,"succeeded":2,"wait.7":1,"run.17":2,"wait.59":2,"run.20":1,"wait.6":1,"run.22":1}'),
('2027-01-01 02:15:20+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.18":1,"wait.sum":362217,"run.6":1,"run.sum":184,"wait.63":2,"run.17":1,"wait.20":1,"run.7":1,"wait.19":1,"run.3":2,"wait.59":2,"run.13":1,"failed":1,"deadLettered":1,"run.22":1}'),
('2027-01-01 02:15:20+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":39}'),
('2027-01-01 02:15:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.18":1,"wait.sum":50,"run.6":1,"run.sum":6}'),
('2027-01-01 02:15:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.20":1,"wait.sum":181131,"run.7":1,"run.sum":35,"wait.19":1,"run.3":2,"wait.59":1,"run.13":1,"failed":1,"wait.63":1,"deadLettered":1}'),
('2027-01-01 02:15:20+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120708,"run.17":1,"run.sum":39}'),
('2027-01-01 02:15:20+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60328,"run.22":1,"run.sum":104}'),
('2027-01-01 02:17:20+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.20":2,"wait.sum":60490,"run.3":1,"run.sum":236,"wait.17":1,"run.10":1,"run.19":1,"wait.7":1,"run.17":2,"wait.18":1,"run.2":1,"wait.16":1,"run.6":1,"wait.59":1,"run.20":1,"wait.6":1}'),
('2027-01-01 02:17:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.20":1,"wait.sum":193,"run.3":1,"run.sum":23,"wait.17":1,"run.10":1,"wait.18":1,"run.2":1,"wait.16":1,"run.6":1}'),
('2027-01-01 02:17:20+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.20":1,"wait.sum":60297,"run.19":1,"run.sum":213,"succeeded":2,"wait.7":1,"run.17":2,"wait.59":1,"run.20":1,"wait.6":1}'),
('2027-01-01 02:20:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.14":1,"wait.sum":25,"run.13":1,"run.sum":20}'),
('2027-01-01 02:20:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 02:20:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.14":1,"wait.sum":25,"run.13":1,"run.sum":20}'),
('2027-01-01 02:23:20+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.14":1,"wait.sum":25,"run.13":1,"run.sum":20}'),
('2027-01-01 02:23:20+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 02:23:20+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.14":1,"wait.sum":25,"run.13":1,"run.sum":20}'),
('2027-01-01 02:25:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 02:25:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 02:25:00+00', '300000', 'default', 'project', '', '', '{"enqueued":3,"wait.23":1,"wait.sum":212,"run.16":1,"run.sum":78,"succeeded":2,"wait.20":1,"run.15":1,"wait.13":1,"run.10":1}'),
('2027-01-01 02:25:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":37}'),
('2027-01-01 02:25:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":120,"run.16":1,"run.sum":37}'),
('2027-01-01 02:25:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.20":1,"wait.sum":92,"run.15":1,"run.sum":41,"wait.13":1,"run.10":1}'),
('2027-01-01 02:29:20+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 02:29:20+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.23":1,"wait.sum":346,"run.32":1,"run.sum":564,"wait.25":1,"run.13":1,"cancelled":1,"wait.20":1,"run.14":1}'),
('2027-01-01 02:29:20+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"wait.23":1,"wait.sum":212,"run.16":1,"run.sum":78,"succeeded":2,"wait.20":1,"run.15":1,"wait.13":1,"run.10":1}'),
('2027-01-01 02:29:20+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":37}'),
('2027-01-01 02:29:20+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":120,"run.16":1,"run.sum":37}'),
('2027-01-01 02:29:20+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.20":1,"wait.sum":92,"run.15":1,"run.sum":41,"wait.13":1,"run.10":1}'),
('2027-01-01 02:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.14":1,"wait.sum":556,"run.3":1,"run.sum":48,"wait.7":1,"run.11":1,"wait.12":1,"run.7":1,"wait.23":1,"run.5":1,"failed":3,"wait.22":1,"run.8":1,"deadLettered":3,"wait.24":1,"run.4":1,"wait.25":1,"run.6":1}'),
('2027-01-01 02:30:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":24}'),
('2027-01-01 02:30:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.14":1,"wait.sum":47,"run.3":1,"run.sum":24,"wait.7":1,"run.11":1,"wait.12":1,"run.7":1}'),
('2027-01-01 02:30:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.23":1,"wait.sum":509,"run.5":1,"run.sum":24,"failed":3,"wait.22":1,"run.8":1,"deadLettered":3,"wait.24":1,"run.4":1,"wait.25":1,"run.6":1}'),
('2027-01-01 02:31:20+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.14":1,"wait.sum":556,"run.3":1,"run.sum":48,"wait.7":1,"run.11":1,"wait.12":1,"run.7":1,"wait.23":1,"run.5":1,"failed":3,"wait.22":1,"run.8":1,"deadLettered":3,"wait.24":1,"run.4":1,"wait.25":1,"run.6":1}'),
('2027-01-01 02:31:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":24}'),
('2027-01-01 02:31:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.14":1,"wait.sum":47,"run.3":1,"run.sum":24,"wait.7":1,"run.11":1,"wait.12":1,"run.7":1}'),
('2027-01-01 02:31:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.23":1,"wait.sum":509,"run.5":1,"run.sum":24,"failed":3,"wait.22":1,"run.8":1,"deadLettered":3,"wait.24":1,"run.4":1,"wait.25":1,"run.6":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":23,"wait.28":2,"wait.sum":664065,"run.9":3,"run.sum":216,"wait.29":2,"run.12":2,"succeeded":7,"wait.27":2,"wait.31":1,"run.10":2,"wait.32":1,"failed":3,"wait.25":1,"run.5":1,"wait.26":3,"run.16":1,"run.17":1,"run.6":1,"run.4":1,"wait.8":1,"run.8":1,"wait.13":1,"run.7":1,"run.11":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":12}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":18}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":36,"waited":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":28,"run.8":1,"run.sum":15,"wait.13":1,"run.7":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":635,"run.9":1,"run.sum":28,"wait.29":1,"run.12":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":243,"run.12":1,"run.sum":18}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.31":1,"wait.sum":968,"run.10":2,"run.sum":25,"wait.32":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":179,"run.5":1,"run.sum":5}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":196,"run.16":1,"run.sum":34}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":361,"run.17":1,"run.sum":45}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.26":1,"wait.sum":660967,"run.11":1,"run.sum":36,"deadLettered":2,"wait.27":1,"run.9":2,"succeeded":1,"wait.73":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":301,"run.6":1,"run.sum":6}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.4":1,"run.sum":4}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'project', '', '', '{"enqueued":23,"wait.28":2,"wait.sum":664065,"run.9":3,"run.sum":216,"wait.29":2,"run.12":2,"succeeded":7,"wait.27":2,"wait.31":1,"run.10":2,"wait.32":1,"failed":3,"wait.25":1,"run.5":1,"wait.26":3,"run.16":1,"run.17":1,"run.6":1,"run.4":1,"wait.8":1,"run.8":1,"wait.13":1,"run.7":1,"run.11":1,"deadLettered":2,"wait.73":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":12}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":18}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":36,"waited":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":28,"run.8":1,"run.sum":15,"wait.13":1,"run.7":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":1,"wait.sum":635,"run.9":1,"run.sum":28,"wait.29":1,"run.12":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.27":1,"wait.sum":243,"run.12":1,"run.sum":18}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.31":1,"wait.sum":968,"run.10":2,"run.sum":25,"wait.32":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.25":1,"wait.sum":179,"run.5":1,"run.sum":5}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":196,"run.16":1,"run.sum":34}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":361,"run.17":1,"run.sum":45}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.26":1,"wait.sum":660967,"run.11":1,"run.sum":36,"deadLettered":2,"wait.27":1,"run.9":2,"succeeded":1,"wait.73":1}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":301,"run.6":1,"run.sum":6}'),
('2027-01-01 02:42:20+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":187,"run.4":1,"run.sum":4}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2cf04-1caf-7000-9e07-8543f0580d9e'),
('alerted', '01a2cf04-1caf-7000-9e07-8543f0580d9e'),
('alerted', '01a2cf04-1d02-7001-bbaf-ce6286329396'),
('alerted', '01a2cf04-1d08-7000-a807-978f08aaff70'),
('alerted', '01a2cf04-2d35-7000-8824-282335220c77'),
('alerted', '01a2cf04-2d35-7002-aa71-07e61dc7779e'),
('alerted', '01a2cf04-2d35-7003-885f-501d00a23bd2'),
('alerted', '01a2cf04-2fab-7000-89f9-8157ee2f1eba'),
('alerted', '01a2cf04-2fac-7000-a5eb-904017814da8'),
('key', 'sp_test_sk_b3154da0aac4ef928d3e3ff12e8b346fde97201de68b80685ef52b870aab61a5'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_e61e9e421b775b1fce9e27b984332d7b2c99ef25f654e8ced3a1d7bb51fde41f'),
('succeeded', '01a2cf04-154a-7000-8f7f-de640e50d51b'),
('succeeded', '01a2cf04-1cb7-7000-96c8-2a222fdedf0a'),
('succeeded', '01a2cf04-1cc5-7000-8662-4d6c8ad4758a'),
('succeeded', '01a2cf04-1cdc-7000-805a-328d8fe1603f'),
('succeeded', '01a2cf04-1ce8-7000-9e70-329cce8c68f3'),
('succeeded', '01a2cf04-1ce8-7001-b6a3-95479b6a4627'),
('succeeded', '01a2cf04-1ce8-7002-b1e9-b7048b5618fd'),
('succeeded', '01a2cf04-1d02-7000-8a4d-3b4a500d7f30'),
('succeeded', '01a2cf04-1d08-7001-87c5-ab7f100b7a70'),
('succeeded', '01a2cf04-1d0d-7000-a274-50e25fc1fe8e'),
('succeeded', '01a2cf04-1ddb-7000-b54c-47fa011a1baa'),
('succeeded', '01a2cf04-1e20-7000-8e03-e2ad63a07a27'),
('succeeded', '01a2cf04-1e72-7000-8963-5805595e09b3'),
('succeeded', '01a2cf04-206b-7000-865c-5614ff3754bc'),
('succeeded', '01a2cf04-217b-7000-af97-f0a661fa5593'),
('succeeded', '01a2cf04-217b-7001-a4a6-ea0cc9cbd70a'),
('succeeded', '01a2cf04-217b-7002-a47e-d72faead983c'),
('succeeded', '01a2cf04-2264-7000-be02-07c84641cd3e'),
('succeeded', '01a2cf04-22c7-7000-9229-0a35671e755b'),
('succeeded', '01a2cf04-22c7-7001-83d6-68704f79f0d1'),
('succeeded', '01a2cf04-22c7-7002-be2b-65c13cd91f37'),
('succeeded', '01a2cf04-2494-7000-a9ff-b1fae6489312'),
('succeeded', '01a2cf04-2588-7000-a507-6b01971e6cca'),
('succeeded', '01a2cf04-2624-7000-8350-1b157630e4ef');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('40321', '01a2cf04-3487-7000-99f1-6f1c9a2b01c1', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299795094', '1798774166636', '7', 'acme', ''),
('299795224', '1798774949431', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 02:11:29.438459+00'),
('default', '62', '62', '2027-01-01 02:11:29.096643+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 02:11:20.043808+00'),
('2', 'false', '2027-01-01 02:11:20.043808+00'),
('3', 'false', '2027-01-01 02:11:20.043808+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2cf04-316c-7000-9a0d-419881e1b55c', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798771349479}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a2cf04-3448-7000-85ab-dd013b31606a', 'default', 'web-1', 'default', 'localhost', '1312', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 02:42:29.013+00', '2027-01-01 02:42:31.033+00', NULL, 'false', 'true'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 02:42:29.422+00', '2027-01-01 02:42:31.441+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2cf04-35f4-7000-b4fb-3efb7856dda1', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 03:12:29.463+00', '2027-01-01 02:42:31.463+00');

alter sequence spoor_frozen.positions restart with 41154;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
