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
end $$;

grant execute on function "spoor_frozen".read_backlog to public;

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

delete from spoor_frozen.alert_checks;

insert into spoor_frozen.alert_checks (due_at, concerns_due_at, checked_at, project, held_at, problem) overriding system value values
('2027-01-01 03:14:33.8+00', '2027-01-01 03:15:13.8+00', '2027-01-01 03:14:13.8+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

delete from spoor_frozen.dashboard_address;

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2cf21-4374-7000-9986-6f50cc96e62d', '01a2cf21-4379-7000-85f6-5f8395a068f6', 'success'),
('01a2cf21-439c-7000-9de4-2cb05b376180', '01a2cf21-439c-7003-a7da-a68a48debd85', 'success'),
('01a2cf21-44ae-7000-847e-b97d1d2b10a6', '01a2cf21-439a-7000-b53c-0f85c381e425', 'any');

delete from spoor_frozen.enqueue_requests;

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('004e37b9-59e6-8e60-8853-eeb6c2d58b25', '2', '0', NULL, NULL, 'acme', 'quota', '8', '{"used" : 2, "until" : 1798848000000}'),
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798772471210,"override":{},"paused":null}'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798771446822,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 03:01:12.135+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798858872135,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798772472135}'),
('205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', '0', NULL, NULL, 'default', 'job_type', 'Priced', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 03:01:11.203+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798772471203,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798772471219,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798771385617,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798772350355,"pendingRule":null,"fault":null,"last":{"tickAt":1798772050355,"jobId":"01a2cf21-38ae-7000-95e0-0e7ceeed2e03","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 03:14:13.685+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798859653685,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798773253685}'),
('61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', '0', NULL, NULL, 'default', 'throttle', 'letters', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 03:14:43.978+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2cf21-45b3-7000-a19d-312082fe40d6","run":0,"until":1798773283978,"length":30000}]}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798772590879,"pendingRule":null,"fault":null,"last":{"tickAt":1798772470646,"jobId":"01a2cf21-397a-7000-aa16-f4d7bfb592d8","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 03:24:13.067+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798773853067,"spreadUntil":1798773252884,"noticedUntil":0,"changedAt":1798773253067}'),
('8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', '0', '2027-01-01 05:14:13.567+00', NULL, 'default', 'hold', 'defaultbanned', '{"until":1798780453567,"job":"01a2cf21-42ab-7000-8cd3-2e79ff54fb65","since":1798773253309}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 03:14:13.422+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798859653422,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798773253422}'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 02:44:06.707+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798771446707,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2cf21-2954-7000-94be-c0a118c2ecb4"}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 04:14:13.444+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798776853444,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9842a3bb-2389-81c7-8c96-de39bc3fa282', '2', '0', NULL, NULL, 'acme', 'key', '7c7081c52f0225afd4f33dfe41bc897408c1c8d1bc6eb5f9e85658860f22bc0d', '{"id":"key_a1d673daaa9c681d","label":"thumbnails","hint":"sp_test_sk_…8c79","createdAt":1798772471229,"revokedAt":null}'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798772471210,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 03:14:43.978+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2cf21-45b3-7000-a19d-312082fe40d6","run":0,"until":1798773283978,"length":30000}]}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2027-01-02 03:01:12.08+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798772471210,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798858872080,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798771385617,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798773253390}}'),
('b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', '0', NULL, NULL, 'default', 'throttle', 'memory', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 03:14:13.426+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798859653426,"changedAt":1798773253426}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 03:14:13.617+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798859653617,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798773253617}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('ce86ef88-c589-8159-8f83-fda1f143e582', '2', '0', NULL, NULL, 'acme', 'key', '887d4779bbbeaab0ba41de774017e0ac2d216088656d007bbe04241001f376c9', '{"id":"key_1adf1bbbd9fdbf58","label":null,"hint":"sp_test_sk_…408a","createdAt":1798772471224,"revokedAt":1798772471233}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798771507893}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798771385617,"override":{},"paused":null}'),
('de7602a7-619c-8af9-8526-99412f03d8b4', '2', '0', '2027-01-02 00:50:13.64+00', NULL, 'default', 'gate', 'defaultletters', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798773253648,"bucket":{"at":1798773253648,"gained":80,"per":86400000,"used":9,"fullAt":1798851013640}}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"override":{},"paused":null}'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798771385617,"override":{},"paused":null}');

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, head) overriding system value values
('01a2cf21-276b-7000-a56c-fdb96ba3f6b4', '2177', '2027-01-01 02:43:06.23+00', '2027-01-01 02:43:06.23+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 02:44:06.811+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3265'),
('01a2cf21-292c-7000-94dc-3e755c4ee4d9', '2561', '2027-01-01 02:44:06.681+00', '2027-01-01 02:44:06.681+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 02:44:06.788+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-276b-7000-a56c-fdb96ba3f6b4}', '{01a2cf21-276b-7000-a56c-fdb96ba3f6b4:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3201'),
('01a2cf21-2954-7000-94be-c0a118c2ecb4', '2881', '2027-01-01 02:44:06.719+00', '2027-01-01 02:44:06.719+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 02:44:06.776+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-292c-7000-94dc-3e755c4ee4d9}', '{01a2cf21-292c-7000-94dc-3e755c4ee4d9:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3137'),
('01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '20801', '2027-01-01 02:45:07.902+00', '2027-01-01 02:45:08.782+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:47:09.039+00', '2027-01-01 02:47:09.052+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24385'),
('01a2cf21-2e01-7000-af54-cd16bbb76bee', '20865', '2027-01-01 02:45:07.907+00', '2027-01-01 02:45:07.912+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:45:08.268+00', '2027-01-01 02:45:08.271+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2cf21-2e0f-7000-bdd6-35c85294c1c2', '20993', '2027-01-01 02:45:07.922+00', '2027-01-01 02:45:07.941+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:45:08.204+00', '2027-01-01 02:45:08.235+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2cf21-2e0f-7000-bdd6-35c85294c1c2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2cf21-2e2c-7000-9b17-16c7dff0cfcc', '21121', '2027-01-01 02:45:07.949+00', '2027-01-01 02:46:07.949+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:47:09.064+00', '2027-01-01 02:47:09.079+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24513'),
('01a2cf21-2e31-7000-a7bc-06b1cccbbac1', '21185', '2027-01-01 02:45:07.97+00', '2027-01-01 02:47:09.126+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 02:47:09.147+00', '2027-01-01 02:47:09.283+00', NULL, NULL, NULL, '01a2cf212e317000a7bc06b1cccbbac1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-2e2c-7000-9b17-16c7dff0cfcc}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25665'),
('01a2cf21-2e31-7001-a191-9e2b8015f18d', '21249', '2027-01-01 02:45:07.97+00', '2027-01-01 02:47:09.177+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:47:09.245+00', '2027-01-01 02:47:09.248+00', NULL, NULL, NULL, '01a2cf212e317000a7bc06b1cccbbac1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-2e31-7000-a7bc-06b1cccbbac1}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25345'),
('01a2cf21-2e31-7002-afed-2d560c9190ab', '21250', '2027-01-01 02:45:07.97+00', '2027-01-01 02:47:09.177+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:47:09.277+00', '2027-01-01 02:47:09.28+00', NULL, NULL, NULL, '01a2cf212e317000a7bc06b1cccbbac1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-2e31-7000-a7bc-06b1cccbbac1}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25537'),
('01a2cf21-2e56-7000-842f-0686dfedd2c6', '21377', '2027-01-01 02:45:07.995+00', '2027-01-01 02:45:07.995+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:45:08.287+00', '2027-01-01 02:45:08.379+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2cf21-2e56-7001-a7de-5126513843f0', '21378', '2027-01-01 02:45:07.995+00', '2027-01-01 02:45:07.995+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 02:45:08.393+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2cf21-2e5e-7000-9fbf-11ebba11c27b', '21441', '2027-01-01 02:45:08.001+00', '2027-01-01 02:45:08.001+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 02:45:08.419+00', '2027-01-01 02:45:08.438+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23873'),
('01a2cf21-2e5e-7001-8262-1aa4fb652fc2', '21442', '2027-01-01 02:45:08.001+00', '2027-01-01 02:45:08.001+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:47:08.948+00', '2027-01-01 02:47:08.99+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24193'),
('01a2cf21-2e62-7000-90ef-ef6de20ba770', '21505', '2027-01-01 02:45:08.004+00', '2027-01-01 02:49:09.664+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:49:09.672+00', '2027-01-01 02:49:09.731+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, '25089'),
('01a2cf21-2fd3-7000-ace9-924970330c4e', '22273', '2027-01-01 02:45:08.373+00', '2027-01-01 02:45:08.373+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:45:08.402+00', '2027-01-01 02:45:08.407+00', NULL, NULL, NULL, '01a2cf212df77000b4b2cde16fb81fc0', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22593'),
('01a2cf21-305c-7000-b75a-01fe5f5cde67', '23041', '2027-01-01 02:45:08.51+00', '2027-01-01 02:45:08.51+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:45:08.639+00', '2027-01-01 02:45:08.644+00', NULL, NULL, NULL, '01a2cf212e567001a7de5126513843f0', '01a2cf21-2e56-7001-a7de-5126513843f0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23553'),
('01a2cf21-30a3-7000-a55d-4cba13cf18fe', '23233', '2027-01-01 02:45:08.582+00', '2027-01-01 02:45:08.582+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:45:08.653+00', '2027-01-01 02:45:08.656+00', NULL, NULL, NULL, '01a2cf212e5e70009fbf11ebba11c27b', '01a2cf21-2e5e-7000-9fbf-11ebba11c27b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23681'),
('01a2cf21-32ef-7000-923b-262f9d24f26d', '24897', '2027-01-01 02:47:09.172+00', '2027-01-01 02:47:09.172+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 02:47:09.241+00', '2027-01-01 02:47:09.247+00', NULL, NULL, NULL, '01a2cf212df77000b4b2cde16fb81fc0', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25281'),
('01a2cf21-3479-7000-bca6-37ab2e60d700', '25985', '2027-01-01 02:49:09.58+00', '2027-01-01 02:49:09.58+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 02:49:09.641+00', NULL, NULL, NULL, '01a2cf212e62700090efef6de20ba770', '01a2cf21-2e62-7000-90ef-ef6de20ba770', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26625'),
('01a2cf21-3479-7001-ab25-adb2dfc1a797', '26049', '2027-01-01 02:49:09.58+00', '2027-01-01 02:49:09.58+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:49:09.622+00', '2027-01-01 02:49:09.627+00', NULL, NULL, NULL, '01a2cf212e62700090efef6de20ba770', '01a2cf21-2e62-7000-90ef-ef6de20ba770', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-3479-7000-bca6-37ab2e60d700}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26305'),
('01a2cf21-3479-7002-9750-5df3cf24b94b', '26050', '2027-01-01 02:49:09.58+00', '2027-01-01 02:49:09.58+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:49:09.638+00', '2027-01-01 02:49:09.64+00', NULL, NULL, NULL, '01a2cf212e62700090efef6de20ba770', '01a2cf21-2e62-7000-90ef-ef6de20ba770', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-3479-7000-bca6-37ab2e60d700}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26497'),
('01a2cf21-35b6-7000-8749-1493955cda7a', '27009', '2027-01-01 02:49:09.88+00', '2027-01-01 02:49:10.115+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:49:10.121+00', '2027-01-01 02:49:10.184+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, '28545'),
('01a2cf21-3638-7000-8007-376ee2027dcc', '27585', '2027-01-01 02:49:10.011+00', '2027-01-01 02:49:10.011+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 02:49:10.095+00', NULL, NULL, NULL, '01a2cf2135b6700087491493955cda7a', '01a2cf21-35b6-7000-8749-1493955cda7a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28225'),
('01a2cf21-3638-7001-af5d-3d6beaac1c83', '27649', '2027-01-01 02:49:10.011+00', '2027-01-01 02:49:10.011+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:49:10.064+00', '2027-01-01 02:49:10.073+00', NULL, NULL, NULL, '01a2cf2135b6700087491493955cda7a', '01a2cf21-35b6-7000-8749-1493955cda7a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-3638-7000-8007-376ee2027dcc}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27905'),
('01a2cf21-3638-7002-96f6-6c23949a8e48', '27650', '2027-01-01 02:49:10.011+00', '2027-01-01 02:49:10.011+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:49:10.091+00', '2027-01-01 02:49:10.094+00', NULL, NULL, NULL, '01a2cf2135b6700087491493955cda7a', '01a2cf21-35b6-7000-8749-1493955cda7a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-3638-7000-8007-376ee2027dcc}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28097'),
('01a2cf21-3891-7000-a652-3bd324d022bc', '29249', '2027-01-01 02:55:10.616+00', '2027-01-01 02:55:10.616+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 02:55:10.638+00', '2027-01-01 02:55:10.655+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29889'),
('01a2cf21-397a-7000-aa16-f4d7bfb592d8', '30081', '2027-01-01 03:01:10.847+00', '2027-01-01 03:01:10.847+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:01:10.865+00', '2027-01-01 03:01:10.898+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30593'),
('01a2cf21-3a2c-7000-815f-29195ef7662e', '30785', '2027-01-01 03:01:11.023+00', '2027-01-01 03:01:11.023+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:01:11.084+00', '2027-01-01 03:01:11.092+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31105'),
('01a2cf21-3b43-7000-af2a-956d0e199c67', '32065', '2027-01-01 03:01:11.313+00', '2027-01-01 03:01:11.313+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 03:01:12.002+00', '2027-01-01 03:01:12.024+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32641'),
('01a2cf21-3fc7-7000-86ec-1ecd9bd0947d', '33409', '2027-01-01 03:03:12.459+00', '2027-01-01 03:03:12.459+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:03:12.522+00', '2027-01-01 03:03:12.528+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33601'),
('01a2cf21-3fc7-7001-ad03-f25da073274b', '33410', '2027-01-01 03:03:12.459+00', '2027-01-01 03:03:12.459+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:03:12.545+00', '2027-01-01 03:03:12.548+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33793'),
('01a2cf21-3fc7-7002-9d93-084dcaf4d103', '33411', '2027-01-01 03:03:12.459+00', '2027-01-01 03:03:12.459+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:03:12.556+00', '2027-01-01 03:03:12.559+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34049'),
('01a2cf21-3fc7-7003-a830-65d3fb800dbb', '33412', '2027-01-01 03:03:12.459+00', '2027-01-01 03:03:12.459+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:03:12.564+00', '2027-01-01 03:03:12.567+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34305'),
('01a2cf21-3fc7-7004-9337-9d42740b0c8e', '33413', '2027-01-01 03:03:12.459+00', '2027-01-01 03:03:12.459+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:12.875+00', '2027-01-01 03:14:12.884+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35329'),
('01a2cf21-4077-7000-bb0b-c3bfad84f89a', '34497', '2027-01-01 03:03:12.633+00', '2027-01-01 03:03:12.633+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:03:12.636+00', '2027-01-01 03:03:12.64+00', NULL, NULL, NULL, '01a2cf213fc7700086ec1ecd9bd0947d', '01a2cf21-3fc7-7000-86ec-1ecd9bd0947d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34753'),
('01a2cf21-4077-7001-9ad7-ab50e3c0276b', '34561', '2027-01-01 03:03:12.633+00', '2027-01-01 03:03:12.633+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:03:12.646+00', '2027-01-01 03:03:12.65+00', NULL, NULL, NULL, '01a2cf213fc770029d93084dcaf4d103', '01a2cf21-3fc7-7002-9d93-084dcaf4d103', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34881'),
('01a2cf21-4077-7002-bb85-b50faca71044', '34625', '2027-01-01 03:03:12.633+00', '2027-01-01 03:03:12.633+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:03:12.651+00', '2027-01-01 03:03:12.655+00', NULL, NULL, NULL, '01a2cf213fc77003a83065d3fb800dbb', '01a2cf21-3fc7-7003-a830-65d3fb800dbb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35009'),
('01a2cf21-41cb-7000-9440-23a87a5ea005', '35457', '2027-01-01 03:14:12.973+00', '2027-01-01 03:14:12.973+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:14:13.043+00', '2027-01-01 03:14:13.052+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35649'),
('01a2cf21-41cb-7001-aa6f-3f1ba0611e44', '35458', '2027-01-01 03:14:12.973+00', '2027-01-01 03:14:12.973+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:14:13.063+00', '2027-01-01 03:14:13.067+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35905'),
('01a2cf21-4248-7000-b0f1-41d045320712', '36033', '2027-01-01 03:14:13.099+00', '2027-01-01 03:14:13.099+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:14:13.101+00', '2027-01-01 03:14:13.104+00', NULL, NULL, NULL, '01a2cf2141cb7000944023a87a5ea005', '01a2cf21-41cb-7000-9440-23a87a5ea005', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36225'),
('01a2cf21-4248-7001-b946-587516d6b866', '36097', '2027-01-01 03:14:13.099+00', '2027-01-01 03:14:13.099+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:14:13.107+00', '2027-01-01 03:14:13.109+00', NULL, NULL, NULL, '01a2cf2141cb7001aa6f3f1ba0611e44', '01a2cf21-41cb-7001-aa6f-3f1ba0611e44', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36353'),
('01a2cf21-4386-7000-8200-0f78973316b0', '37441', '2027-01-01 03:14:13.414+00', '2027-01-01 03:14:13.414+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:13.617+00', '2027-01-01 03:14:13.623+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39361'),
('01a2cf21-4389-7000-a704-1391fdc1a315', '37569', '2027-01-01 03:14:13.418+00', '2027-01-01 03:14:13.418+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:13.64+00', '2027-01-01 03:14:13.644+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{4,4}', '39617'),
('01a2cf21-438c-7000-9ee5-89247ed4bcad', '37697', '2027-01-01 03:14:13.423+00', '2027-01-01 03:14:13.423+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:13.685+00', '2027-01-01 03:14:13.691+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40065'),
('01a2cf21-439c-7001-8e85-a9028e1f6dad', '38081', '2027-01-01 03:14:13.439+00', '2027-01-01 03:14:13.439+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:13.73+00', '2027-01-01 03:14:13.733+00', NULL, NULL, NULL, '01a2cf21439c70009de42cb05b376180', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-439c-7000-9de4-2cb05b376180}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40769'),
('01a2cf21-43a6-7000-81fc-05783c2755bd', '38401', '2027-01-01 03:14:13.447+00', '2027-01-01 03:14:13.447+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:13.759+00', '2027-01-01 03:14:13.766+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41025'),
('01a2cf21-45e0-7000-be0f-425de929b13f', '41601', '2027-01-01 03:14:14.018+00', '2027-01-01 03:14:14.018+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 03:14:14.022+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41729');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 02:43:05.617+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('495', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('656', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('656', '0', '0', '2027-01-01 02:43:05.617+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 03:24:13.067+00', 'defaultpartner'),
('2027-01-01 05:14:13.567+00', 'defaultbanned'),
('2027-01-01 12:50:13.64+00', 'defaultletters'),
('2027-01-02 03:14:13.617+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2cf21-2e62-7000-90ef-ef6de20ba770', '1', '1', '2027-01-01 02:45:08.482+00', 'Info', 'Starting'),
('01a2cf21-2e62-7000-90ef-ef6de20ba770', '2', '1', '2027-01-01 02:47:09.098+00', 'Info', 'Starting'),
('01a2cf21-2e62-7000-90ef-ef6de20ba770', '3', '1', '2027-01-01 02:49:09.528+00', 'Info', 'Starting'),
('01a2cf21-2e62-7000-90ef-ef6de20ba770', '4', '1', '2027-01-01 02:49:09.676+00', 'Info', 'Starting'),
('01a2cf21-35b6-7000-8749-1493955cda7a', '1', '1', '2027-01-01 02:49:09.963+00', 'Info', 'Starting'),
('01a2cf21-35b6-7000-8749-1493955cda7a', '2', '1', '2027-01-01 02:49:10.124+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2cf21-2e62-7000-90ef-ef6de20ba770', '4', '0.5', NULL),
('01a2cf21-35b6-7000-8749-1493955cda7a', '2', '0.5', NULL);

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, head) overriding system value values
('01a2cf21-38ae-7000-95e0-0e7ceeed2e03', '29569', '2027-01-01 02:55:10.639+00', '2027-01-01 02:55:10.639+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29569'),
('01a2cf21-3e29-7000-a906-2dc04aac85c0', '32705', '2027-01-01 03:01:12.049+00', '2027-01-01 03:14:22.838+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 03:01:12.135+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, '35201'),
('01a2cf21-42a7-7000-b0ee-7d2739f8ae62', '36417', '2027-01-01 03:14:13.194+00', '2027-01-01 03:14:13.194+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36545'),
('01a2cf21-42ab-7000-8cd3-2e79ff54fb65', '36481', '2027-01-01 03:14:13.196+00', '2027-01-01 03:14:13.196+00', '6', '0', '0', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'throttled', NULL, NULL, '2027-01-01 03:14:13.562+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38849'),
('01a2cf21-436b-7000-8e7e-55e4084edd93', '36865', '2027-01-01 03:14:13.388+00', '2027-01-01 03:14:13.388+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36865'),
('01a2cf21-4370-7000-8636-9d15f6d1bf54', '36993', '2027-01-01 03:14:13.394+00', '2027-01-01 03:14:13.394+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36993'),
('01a2cf21-4374-7000-9986-6f50cc96e62d', '37057', '2027-01-01 03:14:13.4+00', '2027-01-02 03:14:13.4+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37185'),
('01a2cf21-4379-7000-85f6-5f8395a068f6', '37121', '2027-01-01 03:14:13.404+00', '2027-01-01 03:14:13.404+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-4374-7000-9986-6f50cc96e62d}', '{01a2cf21-4374-7000-9986-6f50cc96e62d:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37121'),
('01a2cf21-4380-7000-ae41-53a0bf837d8a', '37249', '2027-01-01 03:14:13.409+00', '2027-01-01 05:14:13.514+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 03:14:13.505+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38529'),
('01a2cf21-4382-7000-ae95-917a7eca2dfa', '37313', '2027-01-01 03:14:13.411+00', '2027-01-01 05:14:13.528+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 03:14:13.521+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38721'),
('01a2cf21-4384-7000-84e1-d350d0d276d8', '37377', '2027-01-01 03:14:13.413+00', '2027-01-02 03:14:13.6+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 03:14:13.589+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, '39169'),
('01a2cf21-4387-7000-a4bd-885b71875902', '37505', '2027-01-01 03:14:13.416+00', '2027-01-01 03:14:13.416+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39425'),
('01a2cf21-4389-7001-8ee1-c9b311a59b42', '37570', '2027-01-01 03:14:13.418+00', '2027-01-01 05:14:13.653+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 03:14:13.648+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', '39809'),
('01a2cf21-4389-7002-b34b-0c869421e5b2', '37571', '2027-01-01 03:14:13.418+00', '2027-01-01 03:14:13.418+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', '39873'),
('01a2cf21-4396-7000-90d5-947474e4d4c5', '37825', '2027-01-01 03:14:13.431+00', '2027-01-01 03:14:13.431+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 03:14:13.692+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, '40193'),
('01a2cf21-4398-7000-bfa5-48765bd7062f', '37889', '2027-01-01 03:14:13.433+00', '2027-01-01 03:14:13.433+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 03:14:13.703+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, '40321'),
('01a2cf21-439a-7000-b53c-0f85c381e425', '37953', '2027-01-01 03:14:13.435+00', '2027-01-01 03:14:13.435+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 03:14:13.709+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-44ae-7000-847e-b97d1d2b10a6:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2cf21-44ae-7000-847e-b97d1d2b10a6}', NULL, NULL, '40577'),
('01a2cf21-439c-7000-9de4-2cb05b376180', '38017', '2027-01-01 03:14:13.439+00', '2027-01-01 03:14:13.439+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2cf21439c70009de42cb05b376180', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40833'),
('01a2cf21-439c-7002-aaa3-d12d4db56805', '38145', '2027-01-01 03:14:13.439+00', '2027-01-02 03:14:13.439+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2cf21439c70009de42cb05b376180', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-439c-7000-9de4-2cb05b376180}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2cf21-439c-7003-a7da-a68a48debd85', '38209', '2027-01-01 03:14:13.439+00', '2027-01-01 03:14:13.439+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2cf21439c70009de42cb05b376180', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf21-439c-7000-9de4-2cb05b376180}', '{01a2cf21-439c-7000-9de4-2cb05b376180:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38209'),
('01a2cf21-44ae-7000-847e-b97d1d2b10a6', '40449', '2027-01-01 03:14:13.711+00', '2027-01-01 05:14:13.711+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2cf21439a7000b53c0f85c381e425', '01a2cf21-439a-7000-b53c-0f85c381e425', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40641'),
('01a2cf21-454b-7000-b999-aaf816b3b41b', '41089', '2027-01-01 03:14:13.87+00', '2027-01-01 03:14:13.87+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2cf21-4533-7000-9ad4-c8c79871faef', '2027-01-01 03:14:13.907+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41153'),
('01a2cf21-4581-7000-a5ab-7a9354c59ddf', '41217', '2027-01-01 03:14:13.923+00', '2027-01-01 03:14:13.923+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41281'),
('01a2cf21-45b3-7000-a19d-312082fe40d6', '41345', '2027-01-01 03:14:13.972+00', '2027-01-01 03:14:13.972+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41537'),
('01a2cf21-45f8-7000-a23f-7485e74bcfdf', '41793', '2027-01-01 03:14:14.044+00', '2027-01-01 03:14:14.044+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 03:14:14.081+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41921');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 02:45:07.899+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 03:14:13.426+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 03:14:14.061+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 03:14:13.397+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 02:45:07.887+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 03:01:11.236+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 03:14:13.427+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 02:43:05.628+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798771385617,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '763', '2027-01-01 02:43:05.811+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('1089', '763', '2027-01-01 02:43:05.811+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798771385617,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('1153', '763', '2027-01-01 02:43:05.811+00', NULL, '205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798771385617,"name":"Priced"}', NULL, NULL, NULL, NULL, NULL),
('1217', '763', '2027-01-01 02:43:05.811+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798771385617,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('1281', '763', '2027-01-01 02:43:05.811+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798771385617,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL),
('129', '763', '2027-01-01 02:43:05.811+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798771385617,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '763', '2027-01-01 02:43:05.811+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1409', '763', '2027-01-01 02:43:05.811+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1473', '763', '2027-01-01 02:43:05.811+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1537', '763', '2027-01-01 02:43:05.811+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1601', '763', '2027-01-01 02:43:05.811+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('1665', '763', '2027-01-01 02:43:05.811+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1729', '763', '2027-01-01 02:43:05.811+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798771385617,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1793', '763', '2027-01-01 02:43:05.836+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798771385617,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1857', '763', '2027-01-01 02:43:05.836+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1921', '777', '2027-01-01 02:43:06.038+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('193', '763', '2027-01-01 02:43:05.811+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798771385617,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '779', '2027-01-01 02:43:06.052+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20481', '1198', '2027-01-01 02:45:07.87+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798771507870},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('2049', '790', '2027-01-01 02:43:06.212+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1199', '2027-01-01 02:45:07.875+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1200', '2027-01-01 02:45:07.879+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20673', '1202', '2027-01-01 02:45:07.885+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1205', '2027-01-01 02:45:07.893+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1206', '2027-01-01 02:45:07.902+00', NULL, '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('20865', '1209', '2027-01-01 02:45:07.907+00', NULL, '01a2cf21-2e01-7000-af54-cd16bbb76bee', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('20929', '1212', '2027-01-01 02:45:07.912+00', '20865', '01a2cf21-2e01-7000-af54-cd16bbb76bee', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('20993', '1216', '2027-01-01 02:45:07.922+00', NULL, '01a2cf21-2e0f-7000-bdd6-35c85294c1c2', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21057', '1218', '2027-01-01 02:45:07.941+00', '20993', '01a2cf21-2e0f-7000-bdd6-35c85294c1c2', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798771507941}', '"edited"', NULL, NULL, NULL, NULL),
('21121', '1221', '2027-01-01 02:45:07.949+00', NULL, '01a2cf21-2e2c-7000-9b17-16c7dff0cfcc', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('2113', '790', '2027-01-01 02:43:06.212+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2cf21-276b-7000-a56c-fdb96ba3f6b4","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1223', '2027-01-01 02:45:07.97+00', NULL, '01a2cf21-2e31-7000-a7bc-06b1cccbbac1', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf212e317000a7bc06b1cccbbac1","after":[{"id":"01a2cf21-2e2c-7000-9b17-16c7dff0cfcc","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21249', '1223', '2027-01-01 02:45:07.97+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf212e317000a7bc06b1cccbbac1","after":[{"id":"01a2cf21-2e31-7000-a7bc-06b1cccbbac1","on":"open"}],"batches":["01a2cf21-2e31-7000-a7bc-06b1cccbbac1"]}', NULL, '{01a2cf21-2e31-7001-a191-9e2b8015f18d,01a2cf21-2e31-7002-afed-2d560c9190ab}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21313', '1223', '2027-01-01 02:45:07.98+00', '21121', '01a2cf21-2e2c-7000-9b17-16c7dff0cfcc', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21377', '1230', '2027-01-01 02:45:07.995+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2cf21-2e56-7000-842f-0686dfedd2c6,01a2cf21-2e56-7001-a7de-5126513843f0}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21441', '1232', '2027-01-01 02:45:08.001+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2cf21-2e5e-7000-9fbf-11ebba11c27b,01a2cf21-2e5e-7001-8262-1aa4fb652fc2}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('21505', '1233', '2027-01-01 02:45:08.004+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21569', '1237', '2027-01-01 02:45:08.019+00', '21505', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21633', '1241', '2027-01-01 02:45:08.029+00', '21569', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('21697', '1252', '2027-01-01 02:45:08.204+00', '21057', '01a2cf21-2e0f-7000-bdd6-35c85294c1c2', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1255', '2027-01-01 02:45:08.235+00', '21697', '01a2cf21-2e0f-7000-bdd6-35c85294c1c2', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('2177', '790', '2027-01-01 02:43:06.23+00', NULL, '01a2cf21-276b-7000-a56c-fdb96ba3f6b4', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T02:43:06.212Z","data":{"alert":"paused","project":"default","since":"2027-01-01T02:43:06.212Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('21825', '1256', '2027-01-01 02:45:08.254+00', '20801', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8"}', NULL, NULL, NULL, NULL, NULL),
('21889', '1257', '2027-01-01 02:45:08.262+00', '21825', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21953', '1257', '2027-01-01 02:45:08.262+00', '21889', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22017', '1258', '2027-01-01 02:45:08.268+00', '20929', '01a2cf21-2e01-7000-af54-cd16bbb76bee', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1259', '2027-01-01 02:45:08.271+00', '22017', '01a2cf21-2e01-7000-af54-cd16bbb76bee', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('22145', '1262', '2027-01-01 02:45:08.287+00', '21377', '01a2cf21-2e56-7000-842f-0686dfedd2c6', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22209', '1262', '2027-01-01 02:45:08.287+00', '22145', '01a2cf21-2e56-7000-842f-0686dfedd2c6', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22273', '1265', '2027-01-01 02:45:08.373+00', NULL, '01a2cf21-2fd3-7000-ace9-924970330c4e', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf212df77000b4b2cde16fb81fc0","spawnedBy":"01a2cf21-2df7-7000-b4b2-cde16fb81fc0"}', E'{"jobId":"01a2cf21-2df7-7000-b4b2-cde16fb81fc0","type":"Echo","queue":"default","at":1798771508262,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22337', '1268', '2027-01-01 02:45:08.379+00', '22209', '01a2cf21-2e56-7000-842f-0686dfedd2c6', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22401', '1272', '2027-01-01 02:45:08.393+00', '21378', '01a2cf21-2e56-7001-a7de-5126513843f0', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2241', '802', '2027-01-01 02:43:06.397+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798774986397,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('22465', '1272', '2027-01-01 02:45:08.393+00', '22401', '01a2cf21-2e56-7001-a7de-5126513843f0', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1273', '2027-01-01 02:45:08.402+00', '22273', '01a2cf21-2fd3-7000-ace9-924970330c4e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8"}', NULL, NULL, NULL, NULL, NULL),
('22593', '1275', '2027-01-01 02:45:08.407+00', '22529', '01a2cf21-2fd3-7000-ace9-924970330c4e', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22657', '1278', '2027-01-01 02:45:08.419+00', '21441', '01a2cf21-2e5e-7000-9fbf-11ebba11c27b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22721', '1280', '2027-01-01 02:45:08.438+00', '22657', '01a2cf21-2e5e-7000-9fbf-11ebba11c27b', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1280', '2027-01-01 02:45:08.438+00', '22721', '01a2cf21-2e5e-7000-9fbf-11ebba11c27b', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22849', '1284', '2027-01-01 02:45:08.461+00', '21442', '01a2cf21-2e5e-7001-8262-1aa4fb652fc2', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22913', '1286', '2027-01-01 02:45:08.479+00', '21633', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8"}', NULL, NULL, NULL, NULL, NULL),
('22977', '1288', '2027-01-01 02:45:08.494+00', '22913', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23041', '1289', '2027-01-01 02:45:08.51+00', NULL, '01a2cf21-305c-7000-b75a-01fe5f5cde67', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf212e567001a7de5126513843f0","spawnedBy":"01a2cf21-2e56-7001-a7de-5126513843f0"}', E'{"jobId":"01a2cf21-2e56-7001-a7de-5126513843f0","type":"Transfer","queue":"default","at":1798771508393,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('2305', '804', '2027-01-01 02:43:06.409+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('23105', '1293', '2027-01-01 02:45:08.527+00', '22977', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23169', '1295', '2027-01-01 02:45:08.563+00', '23105', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('23233', '1300', '2027-01-01 02:45:08.582+00', NULL, '01a2cf21-30a3-7000-a55d-4cba13cf18fe', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf212e5e70009fbf11ebba11c27b","spawnedBy":"01a2cf21-2e5e-7000-9fbf-11ebba11c27b"}', E'{"jobId":"01a2cf21-2e5e-7000-9fbf-11ebba11c27b","type":"Ordered","queue":"default","at":1798771508438,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('23297', '1299', '2027-01-01 02:45:08.583+00', '23169', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1302', '2027-01-01 02:45:08.591+00', '23297', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23425', '1308', '2027-01-01 02:45:08.621+00', '23361', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798771568591,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23489', '1311', '2027-01-01 02:45:08.639+00', '23041', '01a2cf21-305c-7000-b75a-01fe5f5cde67', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8"}', NULL, NULL, NULL, NULL, NULL),
('23553', '1314', '2027-01-01 02:45:08.644+00', '23489', '01a2cf21-305c-7000-b75a-01fe5f5cde67', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23617', '1316', '2027-01-01 02:45:08.653+00', '23233', '01a2cf21-30a3-7000-a55d-4cba13cf18fe', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-2ea4-7000-9b7d-0f4d180664f8"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1318', '2027-01-01 02:45:08.656+00', '23617', '01a2cf21-30a3-7000-a55d-4cba13cf18fe', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('2369', '814', '2027-01-01 02:44:06.499+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1328', '2027-01-01 02:45:08.769+00', '21953', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('23809', '1329', '2027-01-01 02:45:08.782+00', '23745', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('23873', '1331', '2027-01-01 02:45:08.798+00', '22785', '01a2cf21-2e5e-7000-9fbf-11ebba11c27b', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('23937', '1331', '2027-01-01 02:45:08.811+00', '22849', '01a2cf21-2e5e-7001-8262-1aa4fb652fc2', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24001', '1341', '2027-01-01 02:47:08.906+00', '21313', '01a2cf21-2e2c-7000-9b17-16c7dff0cfcc', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('24065', '1352', '2027-01-01 02:47:08.963+00', '23425', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('24129', '1349', '2027-01-01 02:47:08.948+00', '23937', '01a2cf21-2e5e-7001-8262-1aa4fb652fc2', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3198-7000-81f0-2440473dc2e8","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24193', '1356', '2027-01-01 02:47:08.99+00', '24129', '01a2cf21-2e5e-7001-8262-1aa4fb652fc2', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24257', '1359', '2027-01-01 02:47:09.039+00', '23809', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2cf21-3198-7000-81f0-2440473dc2e8"}', NULL, NULL, NULL, NULL, NULL),
('24321', '1361', '2027-01-01 02:47:09.052+00', '24257', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2433', '827', '2027-01-01 02:44:06.668+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1361', '2027-01-01 02:47:09.052+00', '24321', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24449', '1364', '2027-01-01 02:47:09.064+00', '24001', '01a2cf21-2e2c-7000-9b17-16c7dff0cfcc', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3198-7000-81f0-2440473dc2e8"}', NULL, NULL, NULL, NULL, NULL),
('24513', '1367', '2027-01-01 02:47:09.079+00', '24449', '01a2cf21-2e2c-7000-9b17-16c7dff0cfcc', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24577', '1369', '2027-01-01 02:47:09.089+00', '24065', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf21-3198-7000-81f0-2440473dc2e8"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1371', '2027-01-01 02:47:09.116+00', '24577', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24705', '1367', '2027-01-01 02:47:09.126+00', '21185', '01a2cf21-2e31-7000-a7bc-06b1cccbbac1', '2', 'default', 'job', 'Released', '{"parent":"01a2cf21-2e2c-7000-9b17-16c7dff0cfcc"}', NULL, NULL, NULL, NULL, NULL),
('24769', '1367', '2027-01-01 02:47:09.147+00', '24705', '01a2cf21-2e31-7000-a7bc-06b1cccbbac1', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('24833', '1374', '2027-01-01 02:47:09.161+00', '24641', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('24897', '1376', '2027-01-01 02:47:09.172+00', NULL, '01a2cf21-32ef-7000-923b-262f9d24f26d', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf212df77000b4b2cde16fb81fc0","spawnedBy":"01a2cf21-2df7-7000-b4b2-cde16fb81fc0"}', E'{"jobId":"01a2cf21-2df7-7000-b4b2-cde16fb81fc0","type":"Echo","queue":"default","at":1798771629052,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('24961', '1367', '2027-01-01 02:47:09.177+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2cf21-2e31-7000-a7bc-06b1cccbbac1"}', NULL, '{01a2cf21-2e31-7001-a191-9e2b8015f18d,01a2cf21-2e31-7002-afed-2d560c9190ab}', '{21249,21250}', NULL, NULL),
('2497', '827', '2027-01-01 02:44:06.668+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2cf21-292c-7000-94dc-3e755c4ee4d9","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1382', '2027-01-01 02:47:09.197+00', '24833', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('25089', '1388', '2027-01-01 02:47:09.233+00', '25025', '01a2cf21-2e62-7000-90ef-ef6de20ba770', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798771689197}', NULL, NULL, NULL, NULL, NULL),
('25153', '1392', '2027-01-01 02:47:09.241+00', '24897', '01a2cf21-32ef-7000-923b-262f9d24f26d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3198-7000-81f0-2440473dc2e8"}', NULL, NULL, NULL, NULL, NULL),
('25217', '1394', '2027-01-01 02:47:09.245+00', '24961', '01a2cf21-2e31-7001-a191-9e2b8015f18d', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3198-7000-81f0-2440473dc2e8"}', NULL, NULL, NULL, NULL, NULL),
('25281', '1395', '2027-01-01 02:47:09.247+00', '25153', '01a2cf21-32ef-7000-923b-262f9d24f26d', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('25345', '1396', '2027-01-01 02:47:09.248+00', '25217', '01a2cf21-2e31-7001-a191-9e2b8015f18d', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25409', '1396', '2027-01-01 02:47:09.256+00', '24769', '01a2cf21-2e31-7000-a7bc-06b1cccbbac1', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25473', '1400', '2027-01-01 02:47:09.277+00', '24962', '01a2cf21-2e31-7002-afed-2d560c9190ab', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3198-7000-81f0-2440473dc2e8"}', NULL, NULL, NULL, NULL, NULL),
('25537', '1401', '2027-01-01 02:47:09.28+00', '25473', '01a2cf21-2e31-7002-afed-2d560c9190ab', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25601', '1401', '2027-01-01 02:47:09.283+00', '25409', '01a2cf21-2e31-7000-a7bc-06b1cccbbac1', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('2561', '827', '2027-01-01 02:44:06.681+00', NULL, '01a2cf21-292c-7000-94dc-3e755c4ee4d9', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cf21-276b-7000-a56c-fdb96ba3f6b4","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T02:44:06.668Z","data":{"alert":"paused","project":"default","since":"2027-01-01T02:43:06.212Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1401', '2027-01-01 02:47:09.283+00', '25601', '01a2cf21-2e31-7000-a7bc-06b1cccbbac1', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('257', '763', '2027-01-01 02:43:05.811+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798771385617,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1424', '2027-01-01 02:49:09.517+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('25793', '1427', '2027-01-01 02:49:09.526+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2cf21-3418-7000-8ed9-d2a2fb9f524f"}', NULL, NULL, NULL, NULL, NULL),
('25857', '1429', '2027-01-01 02:49:09.54+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25921', '1431', '2027-01-01 02:49:09.557+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('25985', '1433', '2027-01-01 02:49:09.58+00', NULL, '01a2cf21-3479-7000-bca6-37ab2e60d700', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf212e62700090efef6de20ba770","spawnedBy":"01a2cf21-2e62-7000-90ef-ef6de20ba770","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26049', '1433', '2027-01-01 02:49:09.58+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf212e62700090efef6de20ba770","spawnedBy":"01a2cf21-2e62-7000-90ef-ef6de20ba770","batches":["01a2cf21-3479-7000-bca6-37ab2e60d700"]}', NULL, '{01a2cf21-3479-7001-ab25-adb2dfc1a797,01a2cf21-3479-7002-9750-5df3cf24b94b}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26113', '1433', '2027-01-01 02:49:09.588+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2cf21-3479-7000-bca6-37ab2e60d700","count":2}', '["01a2cf21-3479-7001-ab25-adb2dfc1a797","01a2cf21-3479-7002-9750-5df3cf24b94b"]', NULL, NULL, NULL, NULL),
('26177', '1440', '2027-01-01 02:49:09.603+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2cf21-3479-7000-bca6-37ab2e60d700"]}', NULL, NULL, NULL, NULL, NULL),
('26241', '1442', '2027-01-01 02:49:09.622+00', '26049', '01a2cf21-3479-7001-ab25-adb2dfc1a797', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3418-7000-8ed9-d2a2fb9f524f"}', NULL, NULL, NULL, NULL, NULL),
('2625', '827', '2027-01-01 02:44:06.688+00', '2177', '01a2cf21-276b-7000-a56c-fdb96ba3f6b4', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1443', '2027-01-01 02:49:09.627+00', '26241', '01a2cf21-3479-7001-ab25-adb2dfc1a797', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26369', '1443', '2027-01-01 02:49:09.633+00', '25985', '01a2cf21-3479-7000-bca6-37ab2e60d700', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26433', '1446', '2027-01-01 02:49:09.638+00', '26050', '01a2cf21-3479-7002-9750-5df3cf24b94b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3418-7000-8ed9-d2a2fb9f524f"}', NULL, NULL, NULL, NULL, NULL),
('26497', '1447', '2027-01-01 02:49:09.64+00', '26433', '01a2cf21-3479-7002-9750-5df3cf24b94b', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26561', '1447', '2027-01-01 02:49:09.641+00', '26369', '01a2cf21-3479-7000-bca6-37ab2e60d700', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26625', '1447', '2027-01-01 02:49:09.641+00', '26561', '01a2cf21-3479-7000-bca6-37ab2e60d700', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26689', '1447', '2027-01-01 02:49:09.664+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '23', 'default', 'job', 'Released', '{"parent":"01a2cf21-3479-7000-bca6-37ab2e60d700"}', NULL, NULL, NULL, NULL, NULL),
('26753', '1452', '2027-01-01 02:49:09.672+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2cf21-3418-7000-8ed9-d2a2fb9f524f"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1454', '2027-01-01 02:49:09.687+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('26881', '1457', '2027-01-01 02:49:09.716+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2cf21-3479-7000-bca6-37ab2e60d700","failed":0}', '[{"id":"01a2cf21-3479-7001-ab25-adb2dfc1a797","result":"one"},{"id":"01a2cf21-3479-7002-9750-5df3cf24b94b","result":"two"}]', NULL, NULL, NULL, NULL),
('2689', '830', '2027-01-01 02:44:06.707+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1462', '2027-01-01 02:49:09.731+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27009', '1473', '2027-01-01 02:49:09.88+00', NULL, '01a2cf21-35b6-7000-8749-1493955cda7a', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2cf21-2e62-7000-90ef-ef6de20ba770","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27073', '1473', '2027-01-01 02:49:09.884+00', NULL, '01a2cf21-2e62-7000-90ef-ef6de20ba770', '28', 'default', 'job', 'Replayed', '{"as":"01a2cf21-35b6-7000-8749-1493955cda7a"}', NULL, NULL, NULL, NULL, NULL),
('27137', '1473', '2027-01-01 02:49:09.884+00', '27009', '01a2cf21-35b6-7000-8749-1493955cda7a', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27201', '1473', '2027-01-01 02:49:09.884+00', '27137', '01a2cf21-35b6-7000-8749-1493955cda7a', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('27265', '1473', '2027-01-01 02:49:09.884+00', '27201', '01a2cf21-35b6-7000-8749-1493955cda7a', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27329', '1473', '2027-01-01 02:49:09.884+00', '27265', '01a2cf21-35b6-7000-8749-1493955cda7a', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27393', '1473', '2027-01-01 02:49:09.884+00', '27329', '01a2cf21-35b6-7000-8749-1493955cda7a', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27457', '1480', '2027-01-01 02:49:09.959+00', '27393', '01a2cf21-35b6-7000-8749-1493955cda7a', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-35cb-7000-aa63-0d49821aa5ac"}', NULL, NULL, NULL, NULL, NULL),
('27521', '1484', '2027-01-01 02:49:09.986+00', '27457', '01a2cf21-35b6-7000-8749-1493955cda7a', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2753', '830', '2027-01-01 02:44:06.707+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2cf21-2954-7000-94be-c0a118c2ecb4","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1488', '2027-01-01 02:49:10.011+00', NULL, '01a2cf21-3638-7000-8007-376ee2027dcc', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf2135b6700087491493955cda7a","spawnedBy":"01a2cf21-35b6-7000-8749-1493955cda7a","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27649', '1488', '2027-01-01 02:49:10.011+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf2135b6700087491493955cda7a","spawnedBy":"01a2cf21-35b6-7000-8749-1493955cda7a","batches":["01a2cf21-3638-7000-8007-376ee2027dcc"]}', NULL, '{01a2cf21-3638-7001-af5d-3d6beaac1c83,01a2cf21-3638-7002-96f6-6c23949a8e48}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('27713', '1488', '2027-01-01 02:49:10.015+00', '27521', '01a2cf21-35b6-7000-8749-1493955cda7a', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2cf21-3638-7000-8007-376ee2027dcc","count":2}', '["01a2cf21-3638-7001-af5d-3d6beaac1c83","01a2cf21-3638-7002-96f6-6c23949a8e48"]', NULL, NULL, NULL, NULL),
('27777', '1493', '2027-01-01 02:49:10.036+00', '27713', '01a2cf21-35b6-7000-8749-1493955cda7a', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cf21-3638-7000-8007-376ee2027dcc"]}', NULL, NULL, NULL, NULL, NULL),
('27841', '1497', '2027-01-01 02:49:10.064+00', '27649', '01a2cf21-3638-7001-af5d-3d6beaac1c83', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-35cb-7000-aa63-0d49821aa5ac"}', NULL, NULL, NULL, NULL, NULL),
('27905', '1499', '2027-01-01 02:49:10.073+00', '27841', '01a2cf21-3638-7001-af5d-3d6beaac1c83', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('27969', '1499', '2027-01-01 02:49:10.077+00', '27585', '01a2cf21-3638-7000-8007-376ee2027dcc', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28033', '1502', '2027-01-01 02:49:10.091+00', '27650', '01a2cf21-3638-7002-96f6-6c23949a8e48', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-35cb-7000-aa63-0d49821aa5ac"}', NULL, NULL, NULL, NULL, NULL),
('28097', '1503', '2027-01-01 02:49:10.094+00', '28033', '01a2cf21-3638-7002-96f6-6c23949a8e48', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28161', '1503', '2027-01-01 02:49:10.095+00', '27969', '01a2cf21-3638-7000-8007-376ee2027dcc', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('2817', '830', '2027-01-01 02:44:06.707+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1503', '2027-01-01 02:49:10.095+00', '28161', '01a2cf21-3638-7000-8007-376ee2027dcc', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28289', '1503', '2027-01-01 02:49:10.115+00', '27777', '01a2cf21-35b6-7000-8749-1493955cda7a', '11', 'default', 'job', 'Released', '{"parent":"01a2cf21-3638-7000-8007-376ee2027dcc"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1508', '2027-01-01 02:49:10.121+00', '28289', '01a2cf21-35b6-7000-8749-1493955cda7a', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf21-35cb-7000-aa63-0d49821aa5ac"}', NULL, NULL, NULL, NULL, NULL),
('28417', '1510', '2027-01-01 02:49:10.132+00', '28353', '01a2cf21-35b6-7000-8749-1493955cda7a', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28481', '1514', '2027-01-01 02:49:10.169+00', '28417', '01a2cf21-35b6-7000-8749-1493955cda7a', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2cf21-3638-7000-8007-376ee2027dcc","failed":0}', '[{"id":"01a2cf21-3638-7001-af5d-3d6beaac1c83","result":"one"},{"id":"01a2cf21-3638-7002-96f6-6c23949a8e48","result":"two"}]', NULL, NULL, NULL, NULL),
('28545', '1518', '2027-01-01 02:49:10.184+00', '28481', '01a2cf21-35b6-7000-8749-1493955cda7a', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('28609', '1528', '2027-01-01 02:49:10.344+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1528', '2027-01-01 02:49:10.344+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28737', '1528', '2027-01-01 02:49:10.353+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798771385617,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28801', '1528', '2027-01-01 02:49:10.353+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798771750353,"coveredUntil":1798771750353,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('2881', '830', '2027-01-01 02:44:06.719+00', NULL, '01a2cf21-2954-7000-94be-c0a118c2ecb4', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cf21-292c-7000-94dc-3e755c4ee4d9","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T02:44:06.707Z","data":{"alert":"paused","project":"default","since":"2027-01-01T02:43:06.212Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('28865', '1528', '2027-01-01 02:49:10.355+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798771385617,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1528', '2027-01-01 02:49:10.355+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798772050355,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1536', '2027-01-01 02:49:10.406+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798771751406,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1547', '2027-01-01 02:49:10.512+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1547', '2027-01-01 02:49:10.512+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798771810512,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1550', '2027-01-01 02:49:10.518+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798771750353,"coveredUntil":1798771750353,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1561', '2027-01-01 02:55:10.616+00', NULL, '01a2cf21-3891-7000-a652-3bd324d022bc', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798772110512}}', 'null', NULL, NULL, NULL, NULL),
('29313', '1561', '2027-01-01 02:55:10.608+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798771810512,"through":1798772050512,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1561', '2027-01-01 02:55:10.608+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798772110512,"jobId":"01a2cf21-3891-7000-a652-3bd324d022bc","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1561', '2027-01-01 02:55:10.608+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798772170512,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('2945', '830', '2027-01-01 02:44:06.722+00', '2561', '01a2cf21-292c-7000-94dc-3e755c4ee4d9', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('29505', '1566', '2027-01-01 02:55:10.638+00', '29249', '01a2cf21-3891-7000-a652-3bd324d022bc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-383f-7000-b9e1-2b8ffc2c5273"}', NULL, NULL, NULL, NULL, NULL),
('29569', '1565', '2027-01-01 02:55:10.639+00', NULL, '01a2cf21-38ae-7000-95e0-0e7ceeed2e03', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798772050355}}', 'null', NULL, NULL, NULL, NULL),
('29633', '1565', '2027-01-01 02:55:10.636+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798772050355,"jobId":"01a2cf21-38ae-7000-95e0-0e7ceeed2e03","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1565', '2027-01-01 02:55:10.636+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798772350355,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1567', '2027-01-01 02:55:10.644+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798772111644,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29825', '1568', '2027-01-01 02:55:10.646+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cf21-3891-7000-a652-3bd324d022bc","nextAt":1798772230646,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29889', '1572', '2027-01-01 02:55:10.655+00', '29505', '01a2cf21-3891-7000-a652-3bd324d022bc', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('29953', '1575', '2027-01-01 02:55:10.681+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf21-3891-7000-a652-3bd324d022bc","outcome":"succeeded","ranFor":17,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1588', '2027-01-01 02:55:10.792+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798771750353,"coveredUntil":1798771750353,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1598', '2027-01-01 03:01:10.847+00', NULL, '01a2cf21-397a-7000-aa16-f4d7bfb592d8', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798772470646}}', 'null', NULL, NULL, NULL, NULL),
('3009', '832', '2027-01-01 02:44:06.731+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1598', '2027-01-01 03:01:10.841+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798772230646,"through":1798772410646,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30209', '1598', '2027-01-01 03:01:10.841+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798772470646,"jobId":"01a2cf21-397a-7000-aa16-f4d7bfb592d8","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1598', '2027-01-01 03:01:10.841+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798772530646,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1603', '2027-01-01 03:01:10.865+00', '30081', '01a2cf21-397a-7000-aa16-f4d7bfb592d8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3950-7000-8b37-bf580553bc02"}', NULL, NULL, NULL, NULL, NULL),
('30401', '1604', '2027-01-01 03:01:10.877+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1605', '2027-01-01 03:01:10.879+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cf21-397a-7000-aa16-f4d7bfb592d8","nextAt":1798772590879,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1607', '2027-01-01 03:01:10.893+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798772471893,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1608', '2027-01-01 03:01:10.898+00', '30337', '01a2cf21-397a-7000-aa16-f4d7bfb592d8', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30657', '1612', '2027-01-01 03:01:10.921+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf21-397a-7000-aa16-f4d7bfb592d8","outcome":"succeeded","ranFor":33,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1624', '2027-01-01 03:01:11.015+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('3073', '834', '2027-01-01 02:44:06.736+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1625', '2027-01-01 03:01:11.023+00', NULL, '01a2cf21-3a2c-7000-815f-29195ef7662e', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798772471019,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('30849', '1625', '2027-01-01 03:01:11.019+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2cf21-3a2c-7000-815f-29195ef7662e","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30913', '1627', '2027-01-01 03:01:11.05+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798771750353,"coveredUntil":1798771750353,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1633', '2027-01-01 03:01:11.084+00', '30785', '01a2cf21-3a2c-7000-815f-29195ef7662e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3a3a-7000-8592-43808e8c149a"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1637', '2027-01-01 03:01:11.091+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798772472091,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31105', '1638', '2027-01-01 03:01:11.092+00', '30977', '01a2cf21-3a2c-7000-815f-29195ef7662e', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('31169', '1642', '2027-01-01 03:01:11.107+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf21-3a2c-7000-815f-29195ef7662e","outcome":"succeeded","ranFor":8,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1652', '2027-01-01 03:01:11.188+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1654', '2027-01-01 03:01:11.19+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31361', '1655', '2027-01-01 03:01:11.2+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('3137', '836', '2027-01-01 02:44:06.776+00', '2881', '01a2cf21-2954-7000-94be-c0a118c2ecb4', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1655', '2027-01-01 03:01:11.2+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31489', '1657', '2027-01-01 03:01:11.203+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1660', '2027-01-01 03:01:11.216+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('31617', '1661', '2027-01-01 03:01:11.219+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1661', '2027-01-01 03:01:11.219+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1664', '2027-01-01 03:01:11.224+00', NULL, 'ce86ef88-c589-8159-8f83-fda1f143e582', '1', 'acme', 'key', 'Issued', '{"id":"key_1adf1bbbd9fdbf58","label":null,"hint":"sp_test_sk_…408a","name":"887d4779bbbeaab0ba41de774017e0ac2d216088656d007bbe04241001f376c9"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1666', '2027-01-01 03:01:11.229+00', NULL, '9842a3bb-2389-81c7-8c96-de39bc3fa282', '1', 'acme', 'key', 'Issued', '{"id":"key_a1d673daaa9c681d","label":null,"hint":"sp_test_sk_…8c79","name":"7c7081c52f0225afd4f33dfe41bc897408c1c8d1bc6eb5f9e85658860f22bc0d"}', NULL, NULL, NULL, NULL, NULL),
('31873', '1667', '2027-01-01 03:01:11.233+00', NULL, 'ce86ef88-c589-8159-8f83-fda1f143e582', '2', 'acme', 'key', 'Revoked', '{"name":"887d4779bbbeaab0ba41de774017e0ac2d216088656d007bbe04241001f376c9"}', NULL, NULL, NULL, NULL, NULL),
('31937', '1668', '2027-01-01 03:01:11.237+00', NULL, '9842a3bb-2389-81c7-8c96-de39bc3fa282', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"7c7081c52f0225afd4f33dfe41bc897408c1c8d1bc6eb5f9e85658860f22bc0d"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1673', '2027-01-01 03:01:11.312+00', NULL, '004e37b9-59e6-8e60-8853-eeb6c2d58b25', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"8"}', NULL, NULL, NULL, NULL, NULL),
('3201', '837', '2027-01-01 02:44:06.788+00', '2945', '01a2cf21-292c-7000-94dc-3e755c4ee4d9', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1673', '2027-01-01 03:01:11.313+00', NULL, '01a2cf21-3b43-7000-af2a-956d0e199c67', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('321', '763', '2027-01-01 02:43:05.811+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798771385617,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1678', '2027-01-01 03:01:11.355+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_a1d673daaa9c681d"}', NULL, NULL, NULL, NULL, NULL),
('32193', '1688', '2027-01-01 03:01:11.399+00', '32065', '01a2cf21-3b43-7000-af2a-956d0e199c67', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('32257', '1696', '2027-01-01 03:01:11.898+00', '32193', '01a2cf21-3b43-7000-af2a-956d0e199c67', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1704', '2027-01-01 03:01:11.94+00', '32257', '01a2cf21-3b43-7000-af2a-956d0e199c67', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_a1d673daaa9c681d"}', NULL, NULL, NULL, NULL, NULL),
('32385', '1718', '2027-01-01 03:01:11.972+00', '32321', '01a2cf21-3b43-7000-af2a-956d0e199c67', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1721', '2027-01-01 03:01:11.983+00', '32385', '01a2cf21-3b43-7000-af2a-956d0e199c67', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_a1d673daaa9c681d"}', NULL, NULL, NULL, NULL, NULL),
('32513', '1734', '2027-01-01 03:01:12.002+00', '32449', '01a2cf21-3b43-7000-af2a-956d0e199c67', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('32577', '1736', '2027-01-01 03:01:12.01+00', '32513', '01a2cf21-3b43-7000-af2a-956d0e199c67', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('32641', '1740', '2027-01-01 03:01:12.024+00', '32577', '01a2cf21-3b43-7000-af2a-956d0e199c67', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_a1d673daaa9c681d"}', NULL, NULL, NULL, NULL, NULL),
('3265', '838', '2027-01-01 02:44:06.811+00', '2625', '01a2cf21-276b-7000-a56c-fdb96ba3f6b4', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32705', '1744', '2027-01-01 03:01:12.049+00', NULL, '01a2cf21-3e29-7000-a906-2dc04aac85c0', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('32769', '1748', '2027-01-01 03:01:12.076+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798772471210,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1748', '2027-01-01 03:01:12.08+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798772471210,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32897', '1748', '2027-01-01 03:01:12.08+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1798772472080,"coveredUntil":1798772472080,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32961', '1759', '2027-01-01 03:01:12.135+00', '32705', '01a2cf21-3e29-7000-a906-2dc04aac85c0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3e3b-7000-a68a-6520c92f15b6","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33025', '1759', '2027-01-01 03:01:12.135+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798858872135,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33089', '1764', '2027-01-01 03:01:12.151+00', '32961', '01a2cf21-3e29-7000-a906-2dc04aac85c0', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('33153', '1762', '2027-01-01 03:01:12.15+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'Planned', '{"nextAt":1798858872080,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33217', '1766', '2027-01-01 03:01:12.165+00', '33089', '01a2cf21-3e29-7000-a906-2dc04aac85c0', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798772532151}', NULL, NULL, NULL, NULL, NULL),
('33281', '1785', '2027-01-01 03:03:12.335+00', '33217', '01a2cf21-3e29-7000-a906-2dc04aac85c0', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('3329', '839', '2027-01-01 02:44:06.822+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('33345', '1790', '2027-01-01 03:03:12.362+00', '33281', '01a2cf21-3e29-7000-a906-2dc04aac85c0', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798772602362}', NULL, NULL, NULL, NULL, NULL),
('33409', '1801', '2027-01-01 03:03:12.459+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cf21-3fc7-7000-86ec-1ecd9bd0947d,01a2cf21-3fc7-7001-ad03-f25da073274b,01a2cf21-3fc7-7002-9d93-084dcaf4d103,01a2cf21-3fc7-7003-a830-65d3fb800dbb,01a2cf21-3fc7-7004-9337-9d42740b0c8e}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('33473', '1810', '2027-01-01 03:03:12.522+00', '33409', '01a2cf21-3fc7-7000-86ec-1ecd9bd0947d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3fd1-7000-8e2a-a5d201aa3632","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33537', '1811', '2027-01-01 03:03:12.528+00', '33473', '01a2cf21-3fc7-7000-86ec-1ecd9bd0947d', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33601', '1811', '2027-01-01 03:03:12.528+00', '33537', '01a2cf21-3fc7-7000-86ec-1ecd9bd0947d', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33665', '1811', '2027-01-01 03:03:12.528+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799377392528,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33729', '1813', '2027-01-01 03:03:12.545+00', '33410', '01a2cf21-3fc7-7001-ad03-f25da073274b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3fd1-7000-8e2a-a5d201aa3632","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33793', '1814', '2027-01-01 03:03:12.548+00', '33729', '01a2cf21-3fc7-7001-ad03-f25da073274b', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('33857', '1814', '2027-01-01 03:03:12.548+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33921', '1816', '2027-01-01 03:03:12.556+00', '33411', '01a2cf21-3fc7-7002-9d93-084dcaf4d103', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3fd1-7000-8e2a-a5d201aa3632","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('3393', '841', '2027-01-01 02:44:06.834+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('33985', '1817', '2027-01-01 03:03:12.559+00', '33921', '01a2cf21-3fc7-7002-9d93-084dcaf4d103', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('34049', '1817', '2027-01-01 03:03:12.559+00', '33985', '01a2cf21-3fc7-7002-9d93-084dcaf4d103', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34113', '1817', '2027-01-01 03:03:12.559+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799377392559,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34177', '1819', '2027-01-01 03:03:12.564+00', '33412', '01a2cf21-3fc7-7003-a830-65d3fb800dbb', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3fd1-7000-8e2a-a5d201aa3632","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34241', '1820', '2027-01-01 03:03:12.567+00', '34177', '01a2cf21-3fc7-7003-a830-65d3fb800dbb', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('34305', '1820', '2027-01-01 03:03:12.567+00', '34241', '01a2cf21-3fc7-7003-a830-65d3fb800dbb', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34369', '1820', '2027-01-01 03:03:12.567+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798773192567,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34433', '1822', '2027-01-01 03:03:12.573+00', '33413', '01a2cf21-3fc7-7004-9337-9d42740b0c8e', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('34497', '1825', '2027-01-01 03:03:12.633+00', NULL, '01a2cf21-4077-7000-bb0b-c3bfad84f89a', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf213fc7700086ec1ecd9bd0947d","spawnedBy":"01a2cf21-3fc7-7000-86ec-1ecd9bd0947d"}', E'{"jobId":"01a2cf21-3fc7-7000-86ec-1ecd9bd0947d","type":"Partner","queue":"default","at":1798772592528,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34561', '1825', '2027-01-01 03:03:12.633+00', NULL, '01a2cf21-4077-7001-9ad7-ab50e3c0276b', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf213fc770029d93084dcaf4d103","spawnedBy":"01a2cf21-3fc7-7002-9d93-084dcaf4d103"}', E'{"jobId":"01a2cf21-3fc7-7002-9d93-084dcaf4d103","type":"Partner","queue":"default","at":1798772592559,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('3457', '843', '2027-01-01 02:44:06.84+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('34625', '1825', '2027-01-01 03:03:12.633+00', NULL, '01a2cf21-4077-7002-bb85-b50faca71044', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf213fc77003a83065d3fb800dbb","spawnedBy":"01a2cf21-3fc7-7003-a830-65d3fb800dbb"}', E'{"jobId":"01a2cf21-3fc7-7003-a830-65d3fb800dbb","type":"Partner","queue":"default","at":1798772592567,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34689', '1827', '2027-01-01 03:03:12.636+00', '34497', '01a2cf21-4077-7000-bb0b-c3bfad84f89a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3fd1-7000-8e2a-a5d201aa3632"}', NULL, NULL, NULL, NULL, NULL),
('34753', '1829', '2027-01-01 03:03:12.64+00', '34689', '01a2cf21-4077-7000-bb0b-c3bfad84f89a', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34817', '1830', '2027-01-01 03:03:12.646+00', '34561', '01a2cf21-4077-7001-9ad7-ab50e3c0276b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3fd1-7000-8e2a-a5d201aa3632"}', NULL, NULL, NULL, NULL, NULL),
('34881', '1832', '2027-01-01 03:03:12.65+00', '34817', '01a2cf21-4077-7001-9ad7-ab50e3c0276b', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34945', '1833', '2027-01-01 03:03:12.651+00', '34625', '01a2cf21-4077-7002-bb85-b50faca71044', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-3fd1-7000-8e2a-a5d201aa3632"}', NULL, NULL, NULL, NULL, NULL),
('35009', '1835', '2027-01-01 03:03:12.655+00', '34945', '01a2cf21-4077-7002-bb85-b50faca71044', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('35073', '1854', '2027-01-01 03:14:12.8+00', '33345', '01a2cf21-3e29-7000-a906-2dc04aac85c0', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('35137', '1853', '2027-01-01 03:14:12.825+00', '34433', '01a2cf21-3fc7-7004-9337-9d42740b0c8e', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('35201', '1858', '2027-01-01 03:14:12.838+00', '35073', '01a2cf21-3e29-7000-a906-2dc04aac85c0', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798773262838}', NULL, NULL, NULL, NULL, NULL),
('3521', '845', '2027-01-01 02:44:06.845+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35265', '1865', '2027-01-01 03:14:12.875+00', '35137', '01a2cf21-3fc7-7004-9337-9d42740b0c8e', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-40f1-7000-90dd-bc16890f38e9","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('35329', '1867', '2027-01-01 03:14:12.884+00', '35265', '01a2cf21-3fc7-7004-9337-9d42740b0c8e', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('35393', '1867', '2027-01-01 03:14:12.884+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798773252884,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35457', '1877', '2027-01-01 03:14:12.973+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cf21-41cb-7000-9440-23a87a5ea005,01a2cf21-41cb-7001-aa6f-3f1ba0611e44}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('35521', '1886', '2027-01-01 03:14:13.043+00', '35457', '01a2cf21-41cb-7000-9440-23a87a5ea005', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-41d3-7000-b3a4-ab4a1db42463","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('35585', '1887', '2027-01-01 03:14:13.052+00', '35521', '01a2cf21-41cb-7000-9440-23a87a5ea005', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('35649', '1887', '2027-01-01 03:14:13.052+00', '35585', '01a2cf21-41cb-7000-9440-23a87a5ea005', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('35713', '1887', '2027-01-01 03:14:13.052+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799378053052,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35777', '1889', '2027-01-01 03:14:13.063+00', '35458', '01a2cf21-41cb-7001-aa6f-3f1ba0611e44', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-41d3-7000-b3a4-ab4a1db42463","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('35841', '1890', '2027-01-01 03:14:13.067+00', '35777', '01a2cf21-41cb-7001-aa6f-3f1ba0611e44', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('3585', '847', '2027-01-01 02:44:06.851+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798771506851,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35905', '1890', '2027-01-01 03:14:13.067+00', '35841', '01a2cf21-41cb-7001-aa6f-3f1ba0611e44', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('35969', '1890', '2027-01-01 03:14:13.067+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798773853067,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36033', '1892', '2027-01-01 03:14:13.099+00', NULL, '01a2cf21-4248-7000-b0f1-41d045320712', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf2141cb7000944023a87a5ea005","spawnedBy":"01a2cf21-41cb-7000-9440-23a87a5ea005"}', E'{"jobId":"01a2cf21-41cb-7000-9440-23a87a5ea005","type":"Partner","queue":"default","at":1798773253052,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('36097', '1892', '2027-01-01 03:14:13.099+00', NULL, '01a2cf21-4248-7001-b946-587516d6b866', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf2141cb7001aa6f3f1ba0611e44","spawnedBy":"01a2cf21-41cb-7001-aa6f-3f1ba0611e44"}', E'{"jobId":"01a2cf21-41cb-7001-aa6f-3f1ba0611e44","type":"Partner","queue":"default","at":1798773253067,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('36161', '1893', '2027-01-01 03:14:13.101+00', '36033', '01a2cf21-4248-7000-b0f1-41d045320712', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-41d3-7000-b3a4-ab4a1db42463"}', NULL, NULL, NULL, NULL, NULL),
('36225', '1897', '2027-01-01 03:14:13.104+00', '36161', '01a2cf21-4248-7000-b0f1-41d045320712', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('36289', '1898', '2027-01-01 03:14:13.107+00', '36097', '01a2cf21-4248-7001-b946-587516d6b866', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-41d3-7000-b3a4-ab4a1db42463"}', NULL, NULL, NULL, NULL, NULL),
('36353', '1901', '2027-01-01 03:14:13.109+00', '36289', '01a2cf21-4248-7001-b946-587516d6b866', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('36417', '1912', '2027-01-01 03:14:13.194+00', NULL, '01a2cf21-42a7-7000-b0ee-7d2739f8ae62', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('36481', '1914', '2027-01-01 03:14:13.196+00', NULL, '01a2cf21-42ab-7000-8cd3-2e79ff54fb65', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('3649', '856', '2027-01-01 02:45:06.932+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36545', '1925', '2027-01-01 03:14:13.263+00', '36417', '01a2cf21-42a7-7000-b0ee-7d2739f8ae62', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36609', '1932', '2027-01-01 03:14:13.303+00', '36481', '01a2cf21-42ab-7000-8cd3-2e79ff54fb65', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-42b3-7000-92ef-75e57c008a9c","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('36673', '1933', '2027-01-01 03:14:13.309+00', '36609', '01a2cf21-42ab-7000-8cd3-2e79ff54fb65', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798780453309,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36737', '1933', '2027-01-01 03:14:13.309+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '1', 'default', 'hold', 'Held', E'{"until":1798780453309,"job":"01a2cf21-42ab-7000-8cd3-2e79ff54fb65","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36801', '1943', '2027-01-01 03:14:13.384+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '2', 'default', 'hold', 'Released', E'{"name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36865', '1944', '2027-01-01 03:14:13.388+00', NULL, '01a2cf21-436b-7000-8e7e-55e4084edd93', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('36929', '1946', '2027-01-01 03:14:13.39+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36993', '1948', '2027-01-01 03:14:13.394+00', NULL, '01a2cf21-4370-7000-8636-9d15f6d1bf54', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('37057', '1950', '2027-01-01 03:14:13.4+00', NULL, '01a2cf21-4374-7000-9986-6f50cc96e62d', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('37121', '1953', '2027-01-01 03:14:13.404+00', NULL, '01a2cf21-4379-7000-85f6-5f8395a068f6', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2cf21-4374-7000-9986-6f50cc96e62d","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('3713', '871', '2027-01-01 02:45:07.081+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37185', '1953', '2027-01-01 03:14:13.406+00', '37057', '01a2cf21-4374-7000-9986-6f50cc96e62d', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('37249', '1955', '2027-01-01 03:14:13.409+00', NULL, '01a2cf21-4380-7000-ae41-53a0bf837d8a', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('37313', '1957', '2027-01-01 03:14:13.411+00', NULL, '01a2cf21-4382-7000-ae95-917a7eca2dfa', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('37377', '1959', '2027-01-01 03:14:13.413+00', NULL, '01a2cf21-4384-7000-84e1-d350d0d276d8', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('37441', '1961', '2027-01-01 03:14:13.414+00', NULL, '01a2cf21-4386-7000-8200-0f78973316b0', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('37505', '1963', '2027-01-01 03:14:13.416+00', NULL, '01a2cf21-4387-7000-a4bd-885b71875902', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('37569', '1965', '2027-01-01 03:14:13.418+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Priced","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0}', NULL, '{01a2cf21-4389-7000-a704-1391fdc1a315,01a2cf21-4389-7001-8ee1-c9b311a59b42,01a2cf21-4389-7002-b34b-0c869421e5b2}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":4},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":4}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}"}', E'{"\\"ends\\"","\\"rests\\"","\\"waits\\""}'),
('37633', '1967', '2027-01-01 03:14:13.422+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798859653422,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37697', '1967', '2027-01-01 03:14:13.423+00', NULL, '01a2cf21-438c-7000-9ee5-89247ed4bcad', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('37761', '1969', '2027-01-01 03:14:13.426+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798859653426,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('3777', '873', '2027-01-01 02:45:07.094+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37825', '1970', '2027-01-01 03:14:13.431+00', NULL, '01a2cf21-4396-7000-90d5-947474e4d4c5', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('37889', '1972', '2027-01-01 03:14:13.433+00', NULL, '01a2cf21-4398-7000-bfa5-48765bd7062f', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('37953', '1974', '2027-01-01 03:14:13.435+00', NULL, '01a2cf21-439a-7000-b53c-0f85c381e425', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('38017', '1976', '2027-01-01 03:14:13.439+00', NULL, '01a2cf21-439c-7000-9de4-2cb05b376180', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2cf21439c70009de42cb05b376180","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('38081', '1976', '2027-01-01 03:14:13.439+00', NULL, '01a2cf21-439c-7001-8e85-a9028e1f6dad', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf21439c70009de42cb05b376180","batches":["01a2cf21-439c-7000-9de4-2cb05b376180"]}', '"done"', NULL, NULL, NULL, NULL),
('38145', '1976', '2027-01-01 03:14:13.439+00', NULL, '01a2cf21-439c-7002-aaa3-d12d4db56805', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2cf21439c70009de42cb05b376180","batches":["01a2cf21-439c-7000-9de4-2cb05b376180"]}', '"to do"', NULL, NULL, NULL, NULL),
('38209', '1976', '2027-01-01 03:14:13.439+00', NULL, '01a2cf21-439c-7003-a7da-a68a48debd85', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2cf21439c70009de42cb05b376180","after":[{"id":"01a2cf21-439c-7000-9de4-2cb05b376180","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('38273', '1978', '2027-01-01 03:14:13.444+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('38337', '1978', '2027-01-01 03:14:13.444+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798776853444,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('38401', '1980', '2027-01-01 03:14:13.447+00', NULL, '01a2cf21-43a6-7000-81fc-05783c2755bd', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798772471210,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('3841', '875', '2027-01-01 02:45:07.099+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('38465', '1992', '2027-01-01 03:14:13.505+00', '37249', '01a2cf21-4380-7000-ae41-53a0bf837d8a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d"}', NULL, NULL, NULL, NULL, NULL),
('385', '763', '2027-01-01 02:43:05.811+00', NULL, '61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798771385617,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('38529', '1993', '2027-01-01 03:14:13.514+00', '38465', '01a2cf21-4380-7000-ae41-53a0bf837d8a', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798780453514}', NULL, NULL, NULL, NULL, NULL),
('38593', '1995', '2027-01-01 03:14:13.521+00', '37313', '01a2cf21-4382-7000-ae95-917a7eca2dfa', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d"}', NULL, NULL, NULL, NULL, NULL),
('38657', '1991', '2027-01-01 03:14:13.52+00', '36673', '01a2cf21-42ab-7000-8cd3-2e79ff54fb65', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38721', '1998', '2027-01-01 03:14:13.528+00', '38593', '01a2cf21-4382-7000-ae95-917a7eca2dfa', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798780453528}', NULL, NULL, NULL, NULL, NULL),
('38785', '2005', '2027-01-01 03:14:13.562+00', '38657', '01a2cf21-42ab-7000-8cd3-2e79ff54fb65', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('38849', '2006', '2027-01-01 03:14:13.567+00', '38785', '01a2cf21-42ab-7000-8cd3-2e79ff54fb65', '6', 'default', 'job', 'Snoozed', '{"run":2,"until":1798780453567,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38913', '2006', '2027-01-01 03:14:13.567+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', 'default', 'hold', 'Held', E'{"until":1798780453567,"job":"01a2cf21-42ab-7000-8cd3-2e79ff54fb65","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('38977', '2010', '2027-01-01 03:14:13.589+00', '37377', '01a2cf21-4384-7000-84e1-d350d0d276d8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d"}', NULL, NULL, NULL, NULL, NULL),
('39041', '2012', '2027-01-01 03:14:13.593+00', '38977', '01a2cf21-4384-7000-84e1-d350d0d276d8', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":0}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('3905', '877', '2027-01-01 02:45:07.103+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('39105', '2013', '2027-01-01 03:14:13.6+00', '39041', '01a2cf21-4384-7000-84e1-d350d0d276d8', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('39169', '2015', '2027-01-01 03:14:13.609+00', '39105', '01a2cf21-4384-7000-84e1-d350d0d276d8', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798859653600}', NULL, NULL, NULL, NULL, NULL),
('39233', '2019', '2027-01-01 03:14:13.617+00', '37441', '01a2cf21-4386-7000-8200-0f78973316b0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39297', '2019', '2027-01-01 03:14:13.617+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798859653617,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39361', '2020', '2027-01-01 03:14:13.623+00', '39233', '01a2cf21-4386-7000-8200-0f78973316b0', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('39425', '2022', '2027-01-01 03:14:13.627+00', '37505', '01a2cf21-4387-7000-a4bd-885b71875902', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39489', '2026', '2027-01-01 03:14:13.64+00', '37569', '01a2cf21-4389-7000-a704-1391fdc1a315', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('39553', '2026', '2027-01-01 03:14:13.64+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '1', 'default', 'gate', 'Spent', E'{"count":4,"until":1798807813640,"used":4,"limit":10,"refill":{"at":1798773253640,"gained":0,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39617', '2027', '2027-01-01 03:14:13.644+00', '39489', '01a2cf21-4389-7000-a704-1391fdc1a315', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"ends"', NULL, NULL, NULL, NULL),
('39681', '2030', '2027-01-01 03:14:13.648+00', '37570', '01a2cf21-4389-7001-8ee1-c9b311a59b42', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('3969', '879', '2027-01-01 02:45:07.106+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('39745', '2030', '2027-01-01 03:14:13.648+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '2', 'default', 'gate', 'Spent', E'{"count":5,"until":1798851013640,"used":9,"limit":10,"refill":{"at":1798773253648,"gained":80,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39809', '2031', '2027-01-01 03:14:13.653+00', '39681', '01a2cf21-4389-7001-8ee1-c9b311a59b42', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798780453653}', NULL, NULL, NULL, NULL, NULL),
('39873', '2035', '2027-01-01 03:14:13.666+00', '37571', '01a2cf21-4389-7002-b34b-0c869421e5b2', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"letters","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39937', '2039', '2027-01-01 03:14:13.685+00', '37697', '01a2cf21-438c-7000-9ee5-89247ed4bcad', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('40001', '2039', '2027-01-01 03:14:13.685+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798859653685,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40065', '2040', '2027-01-01 03:14:13.691+00', '39937', '01a2cf21-438c-7000-9ee5-89247ed4bcad', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('40129', '2042', '2027-01-01 03:14:13.692+00', '37825', '01a2cf21-4396-7000-90d5-947474e4d4c5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d"}', NULL, NULL, NULL, NULL, NULL),
('40193', '2044', '2027-01-01 03:14:13.699+00', '40129', '01a2cf21-4396-7000-90d5-947474e4d4c5', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('40257', '2045', '2027-01-01 03:14:13.703+00', '37889', '01a2cf21-4398-7000-bfa5-48765bd7062f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d"}', NULL, NULL, NULL, NULL, NULL),
('40321', '2046', '2027-01-01 03:14:13.708+00', '40257', '01a2cf21-4398-7000-bfa5-48765bd7062f', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('4033', '881', '2027-01-01 02:45:07.121+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('40385', '2047', '2027-01-01 03:14:13.709+00', '37953', '01a2cf21-439a-7000-b53c-0f85c381e425', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d"}', NULL, NULL, NULL, NULL, NULL),
('40449', '2048', '2027-01-01 03:14:13.711+00', NULL, '01a2cf21-44ae-7000-847e-b97d1d2b10a6', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2cf21439a7000b53c0f85c381e425","spawnedBy":"01a2cf21-439a-7000-b53c-0f85c381e425"}', '"from the child"', NULL, NULL, NULL, NULL),
('40513', '2048', '2027-01-01 03:14:13.714+00', '40385', '01a2cf21-439a-7000-b53c-0f85c381e425', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2cf21-44ae-7000-847e-b97d1d2b10a6","count":1}', '["01a2cf21-44ae-7000-847e-b97d1d2b10a6"]', NULL, NULL, NULL, NULL),
('40577', '2051', '2027-01-01 03:14:13.72+00', '40513', '01a2cf21-439a-7000-b53c-0f85c381e425', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cf21-44ae-7000-847e-b97d1d2b10a6"]}', NULL, NULL, NULL, NULL, NULL),
('40641', '2051', '2027-01-01 03:14:13.724+00', '40449', '01a2cf21-44ae-7000-847e-b97d1d2b10a6', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('40705', '2054', '2027-01-01 03:14:13.73+00', '38081', '01a2cf21-439c-7001-8e85-a9028e1f6dad', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d"}', NULL, NULL, NULL, NULL, NULL),
('40769', '2055', '2027-01-01 03:14:13.733+00', '40705', '01a2cf21-439c-7001-8e85-a9028e1f6dad', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('40833', '2055', '2027-01-01 03:14:13.734+00', '38017', '01a2cf21-439c-7000-9de4-2cb05b376180', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('40897', '2057', '2027-01-01 03:14:13.742+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798772471210,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('40961', '2065', '2027-01-01 03:14:13.759+00', '38401', '01a2cf21-43a6-7000-81fc-05783c2755bd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-43ae-7000-ac6d-b87d6e9f3e0d","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('41025', '2067', '2027-01-01 03:14:13.766+00', '40961', '01a2cf21-43a6-7000-81fc-05783c2755bd', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('41089', '2080', '2027-01-01 03:14:13.87+00', NULL, '01a2cf21-454b-7000-b999-aaf816b3b41b', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('41153', '2086', '2027-01-01 03:14:13.907+00', '41089', '01a2cf21-454b-7000-b999-aaf816b3b41b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf21-4533-7000-9ad4-c8c79871faef","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('41217', '2088', '2027-01-01 03:14:13.923+00', NULL, '01a2cf21-4581-7000-a5ab-7a9354c59ddf', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('41281', '2093', '2027-01-01 03:14:13.94+00', '41217', '01a2cf21-4581-7000-a5ab-7a9354c59ddf', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('41345', '2095', '2027-01-01 03:14:13.972+00', NULL, '01a2cf21-45b3-7000-a19d-312082fe40d6', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('41409', '2098', '2027-01-01 03:14:13.978+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cf21-45b3-7000-a19d-312082fe40d6","run":0,"until":1798773283978,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('41473', '2098', '2027-01-01 03:14:13.978+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cf21-45b3-7000-a19d-312082fe40d6","run":0,"until":1798773283978,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41537', '2098', '2027-01-01 03:14:13.978+00', '41345', '01a2cf21-45b3-7000-a19d-312082fe40d6', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798773283978}', NULL, NULL, NULL, NULL, NULL),
('41601', '2099', '2027-01-01 03:14:14.018+00', NULL, '01a2cf21-45e0-7000-be0f-425de929b13f', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('41665', '2101', '2027-01-01 03:14:14.022+00', '41601', '01a2cf21-45e0-7000-be0f-425de929b13f', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('41729', '2101', '2027-01-01 03:14:14.022+00', '41665', '01a2cf21-45e0-7000-be0f-425de929b13f', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('41793', '2102', '2027-01-01 03:14:14.044+00', NULL, '01a2cf21-45f8-7000-a23f-7485e74bcfdf', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('41857', '2102', '2027-01-01 03:14:14.044+00', NULL, '004e37b9-59e6-8e60-8853-eeb6c2d58b25', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1798848000000, "name" : "8"}', NULL, NULL, NULL, NULL, NULL),
('41921', '2112', '2027-01-01 03:14:14.081+00', '41793', '01a2cf21-45f8-7000-a23f-7485e74bcfdf', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('449', '763', '2027-01-01 02:43:05.811+00', NULL, 'b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798771385617,"name":"memory"}', NULL, NULL, NULL, NULL, NULL),
('513', '763', '2027-01-01 02:43:05.811+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798771385617,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('577', '763', '2027-01-01 02:43:05.811+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798771385617,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('641', '763', '2027-01-01 02:43:05.811+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('65', '763', '2027-01-01 02:43:05.811+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798771385617,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '763', '2027-01-01 02:43:05.811+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798771385617,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('769', '763', '2027-01-01 02:43:05.811+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798771385617,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('833', '763', '2027-01-01 02:43:05.811+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798771385617,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('897', '763', '2027-01-01 02:43:05.811+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798771385617,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('961', '763', '2027-01-01 02:43:05.811+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798771385617,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2069:2069:', '2069', '7725664267309553656', '2027-01-01 03:14:13.774+00', '655', '41025', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 02:43:05.628+00', '2027-01-01 02:43:05.771+00', '2027-01-01 03:45:20.31+00', '{755}'),
('124', '3713', '7873', '2027-01-01 02:45:07.081+00', '2027-01-01 02:45:07.282+00', '2027-01-01 03:43:18.857+00', '{938,928,930,942,902,913,879,898,931,885,881,871,927,915,883,935,908,886,914,923,887,933,921,918,891,903,919,888,937,925,875,894,889,916,873,917,941,907,939,922,892,906,896,893,912,884,940,936,905,911,899,924,929,909,901,895,934,890,910,897,920,877,900,926,904,932}'),
('30', '65', '1857', '2027-01-01 02:43:05.811+00', '2027-01-01 02:43:05.859+00', '2027-01-01 03:45:20.127+00', '{763}'),
('32', '1921', '1985', '2027-01-01 02:43:06.038+00', '2027-01-01 02:43:06.115+00', '2027-01-01 03:45:19.9+00', '{779,777}'),
('321', '19841', '20481', '2027-01-01 02:45:07.846+00', '2027-01-01 02:45:07.877+00', '2027-01-01 03:43:18.092+00', '{1192,1195,1187,1198,1196,1194,1190,1188,1193,1197}'),
('326', '20545', '20801', '2027-01-01 02:45:07.875+00', '2027-01-01 02:45:07.908+00', '2027-01-01 03:43:18.063+00', '{1205,1200,1199,1202,1206}'),
('329', '20865', '20993', '2027-01-01 02:45:07.907+00', '2027-01-01 02:45:07.946+00', '2027-01-01 03:43:18.031+00', '{1212,1209,1216}'),
('331', '21057', '21121', '2027-01-01 02:45:07.941+00', '2027-01-01 02:45:07.977+00', '2027-01-01 03:43:17.997+00', '{1218,1221}'),
('340', '21185', '21505', '2027-01-01 02:45:07.97+00', '2027-01-01 02:45:08.009+00', '2027-01-01 03:43:17.968+00', '{1223,1232,1230,1233}'),
('342', '21569', '21633', '2027-01-01 02:45:08.019+00', '2027-01-01 02:45:08.039+00', '2027-01-01 03:43:17.919+00', '{1237,1241}'),
('349', '21697', '22081', '2027-01-01 02:45:08.204+00', '2027-01-01 02:45:08.283+00', '2027-01-01 03:43:17.734+00', '{1259,1258,1256,1255,1257,1252}'),
('35', '2049', '2177', '2027-01-01 02:43:06.212+00', '2027-01-01 02:43:06.246+00', '2027-01-01 03:45:19.726+00', '{790}'),
('352', '22145', '22273', '2027-01-01 02:45:08.287+00', '2027-01-01 02:45:08.377+00', '2027-01-01 03:43:17.651+00', '{1265,1262}'),
('357', '22337', '22593', '2027-01-01 02:45:08.379+00', '2027-01-01 02:45:08.41+00', '2027-01-01 03:43:17.559+00', '{1275,1273,1268,1272}'),
('358', '22657', '22657', '2027-01-01 02:45:08.419+00', '2027-01-01 02:45:08.446+00', '2027-01-01 03:43:17.519+00', '{1278}'),
('360', '22721', '22785', '2027-01-01 02:45:08.438+00', '2027-01-01 02:45:08.473+00', '2027-01-01 03:43:17.5+00', '{1280}'),
('363', '22849', '22977', '2027-01-01 02:45:08.461+00', '2027-01-01 02:45:08.512+00', '2027-01-01 03:43:17.477+00', '{1286,1284,1288}'),
('365', '23041', '23105', '2027-01-01 02:45:08.51+00', '2027-01-01 02:45:08.544+00', '2027-01-01 03:43:17.428+00', '{1289,1293}'),
('366', '23169', '23169', '2027-01-01 02:45:08.563+00', '2027-01-01 02:45:08.572+00', '2027-01-01 03:43:17.375+00', '{1295}'),
('369', '23233', '23361', '2027-01-01 02:45:08.582+00', '2027-01-01 02:45:08.601+00', '2027-01-01 03:43:17.356+00', '{1299,1302,1300}'),
('370', '23425', '23425', '2027-01-01 02:45:08.621+00', '2027-01-01 02:45:08.633+00', '2027-01-01 03:43:17.317+00', '{1308}'),
('374', '23489', '23681', '2027-01-01 02:45:08.639+00', '2027-01-01 02:45:08.664+00', '2027-01-01 03:43:17.299+00', '{1316,1318,1314,1311}'),
('378', '23745', '23937', '2027-01-01 02:45:08.769+00', '2027-01-01 02:47:08.904+00', '2027-01-01 03:43:17.169+00', '{1331,1329,1328}'),
('379', '24001', '24001', '2027-01-01 02:47:08.906+00', '2027-01-01 02:47:08.942+00', '2027-01-01 03:41:17.032+00', '{1341}'),
('38', '2241', '2369', '2027-01-01 02:43:06.397+00', '2027-01-01 02:44:06.525+00', '2027-01-01 03:19:15.625+00', '{804,802,814}'),
('382', '24065', '24193', '2027-01-01 02:47:08.948+00', '2027-01-01 02:47:09.017+00', '2027-01-01 03:41:16.99+00', '{1352,1349,1356}'),
('383', '24257', '24257', '2027-01-01 02:47:09.039+00', '2027-01-01 02:47:09.056+00', '2027-01-01 03:41:16.899+00', '{1359}'),
('386', '24321', '24449', '2027-01-01 02:47:09.052+00', '2027-01-01 02:47:09.087+00', '2027-01-01 03:41:16.886+00', '{1364,1361}'),
('387', '24577', '24577', '2027-01-01 02:47:09.089+00', '2027-01-01 02:47:09.118+00', '2027-01-01 03:41:16.849+00', '{1369}'),
('388', '24641', '24641', '2027-01-01 02:47:09.116+00', '2027-01-01 02:47:09.161+00', '2027-01-01 03:41:16.822+00', '{1371}'),
('395', '24513', '24962', '2027-01-01 02:47:09.079+00', '2027-01-01 02:47:09.194+00', '2027-01-01 03:41:16.859+00', '{1376,1374,1367}'),
('396', '25025', '25025', '2027-01-01 02:47:09.197+00', '2027-01-01 02:47:09.224+00', '2027-01-01 03:41:16.741+00', '{1382}'),
('400', '25089', '25281', '2027-01-01 02:47:09.233+00', '2027-01-01 02:47:09.261+00', '2027-01-01 03:41:16.705+00', '{1394,1392,1395,1388}'),
('403', '25345', '25473', '2027-01-01 02:47:09.248+00', '2027-01-01 02:47:09.29+00', '2027-01-01 03:41:16.69+00', '{1396,1400}'),
('406', '25537', '25665', '2027-01-01 02:47:09.28+00', '2027-01-01 02:47:09.327+00', '2027-01-01 03:41:16.658+00', '{1401}'),
('409', '25729', '25857', '2027-01-01 02:49:09.517+00', '2027-01-01 02:49:09.556+00', '2027-01-01 03:17:15.389+00', '{1427,1429,1424}'),
('410', '25921', '25921', '2027-01-01 02:49:09.557+00', '2027-01-01 02:49:09.586+00', '2027-01-01 03:17:15.349+00', '{1431}'),
('415', '25985', '26177', '2027-01-01 02:49:09.58+00', '2027-01-01 02:49:09.613+00', '2027-01-01 03:17:15.326+00', '{1433,1440}'),
('419', '26241', '26433', '2027-01-01 02:49:09.622+00', '2027-01-01 02:49:09.65+00', '2027-01-01 03:17:15.284+00', '{1446,1443,1442}'),
('424', '26497', '26753', '2027-01-01 02:49:09.64+00', '2027-01-01 02:49:09.685+00', '2027-01-01 03:17:15.266+00', '{1452,1447}'),
('425', '26817', '26817', '2027-01-01 02:49:09.687+00', '2027-01-01 02:49:09.715+00', '2027-01-01 03:17:15.219+00', '{1454}'),
('427', '26881', '26945', '2027-01-01 02:49:09.716+00', '2027-01-01 02:49:09.749+00', '2027-01-01 03:17:15.19+00', '{1462,1457}'),
('435', '27009', '27457', '2027-01-01 02:49:09.88+00', '2027-01-01 02:49:09.977+00', '2027-01-01 03:17:15.026+00', '{1473,1480}'),
('436', '27521', '27521', '2027-01-01 02:49:09.986+00', '2027-01-01 02:49:10.009+00', '2027-01-01 03:17:14.92+00', '{1484}'),
('440', '27585', '27713', '2027-01-01 02:49:10.011+00', '2027-01-01 02:49:10.041+00', '2027-01-01 03:17:14.895+00', '{1488}'),
('441', '27777', '27777', '2027-01-01 02:49:10.036+00', '2027-01-01 02:49:10.07+00', '2027-01-01 03:17:14.87+00', '{1493}'),
('445', '27841', '28033', '2027-01-01 02:49:10.064+00', '2027-01-01 02:49:10.1+00', '2027-01-01 03:17:14.842+00', '{1502,1499,1497}'),
('450', '28097', '28353', '2027-01-01 02:49:10.094+00', '2027-01-01 02:49:10.13+00', '2027-01-01 03:17:14.812+00', '{1503,1508}'),
('451', '28417', '28417', '2027-01-01 02:49:10.132+00', '2027-01-01 02:49:10.16+00', '2027-01-01 03:17:14.774+00', '{1510}'),
('453', '28481', '28545', '2027-01-01 02:49:10.169+00', '2027-01-01 02:49:10.204+00', '2027-01-01 03:17:14.737+00', '{1514,1518}'),
('460', '28609', '28993', '2027-01-01 02:49:10.344+00', '2027-01-01 02:49:10.417+00', '2027-01-01 03:17:14.562+00', '{1536,1528}'),
('475', '29057', '29953', '2027-01-01 02:49:10.512+00', '2027-01-01 02:55:10.697+00', '2027-01-01 03:39:15.426+00', '{1575,1547,1566,1568,1550,1565,1567,1572,1561}'),
('486', '30017', '30657', '2027-01-01 02:55:10.792+00', '2027-01-01 03:01:10.932+00', '2027-01-01 03:33:15.146+00', '{1598,1588,1603,1607,1604,1608,1605,1612}'),
('494', '30721', '31169', '2027-01-01 03:01:11.015+00', '2027-01-01 03:01:11.115+00', '2027-01-01 03:27:14.923+00', '{1625,1642,1637,1627,1633,1624,1638}'),
('500', '31233', '31553', '2027-01-01 03:01:11.188+00', '2027-01-01 03:01:11.221+00', '2027-01-01 03:27:14.75+00', '{1654,1655,1660,1652,1657}'),
('506', '31617', '31937', '2027-01-01 03:01:11.219+00', '2027-01-01 03:01:11.297+00', '2027-01-01 03:27:14.719+00', '{1666,1661,1667,1668,1664}'),
('508', '32001', '32065', '2027-01-01 03:01:11.312+00', '2027-01-01 03:01:11.337+00', '2027-01-01 03:27:14.626+00', '{1673}'),
('509', '32129', '32129', '2027-01-01 03:01:11.355+00', '2027-01-01 03:01:11.367+00', '2027-01-01 03:27:14.583+00', '{1678}'),
('510', '32193', '32193', '2027-01-01 03:01:11.399+00', '2027-01-01 03:01:11.443+00', '2027-01-01 03:27:14.539+00', '{1688}'),
('513', '32257', '32385', '2027-01-01 03:01:11.898+00', '2027-01-01 03:01:11.981+00', '2027-01-01 03:27:14.04+00', '{1718,1696,1704}'),
('515', '32449', '32513', '2027-01-01 03:01:11.983+00', '2027-01-01 03:01:12.012+00', '2027-01-01 03:27:13.955+00', '{1721,1734}'),
('517', '32577', '32641', '2027-01-01 03:01:12.01+00', '2027-01-01 03:01:12.049+00', '2027-01-01 03:27:13.928+00', '{1736,1740}'),
('518', '32705', '32705', '2027-01-01 03:01:12.049+00', '2027-01-01 03:01:12.08+00', '2027-01-01 03:27:13.889+00', '{1744}'),
('521', '32769', '32897', '2027-01-01 03:01:12.076+00', '2027-01-01 03:01:12.113+00', '2027-01-01 03:27:13.862+00', '{1748}'),
('526', '32961', '33217', '2027-01-01 03:01:12.135+00', '2027-01-01 03:01:12.174+00', '2027-01-01 03:27:13.803+00', '{1764,1766,1759,1762}'),
('528', '33281', '33345', '2027-01-01 03:03:12.335+00', '2027-01-01 03:03:12.373+00', '2027-01-01 03:25:13.603+00', '{1785,1790}'),
('549', '33409', '34433', '2027-01-01 03:03:12.459+00', '2027-01-01 03:03:12.598+00', '2027-01-01 03:25:13.479+00', '{1819,1811,1801,1816,1817,1820,1813,1814,1822,1810}'),
('558', '34497', '35009', '2027-01-01 03:03:12.633+00', '2027-01-01 03:03:12.658+00', '2027-01-01 03:25:13.305+00', '{1829,1833,1835,1830,1827,1825,1832}'),
('564', '35073', '35393', '2027-01-01 03:14:12.8+00', '2027-01-01 03:14:12.902+00', '2027-01-01 03:14:12.902+00', '{1867,1853,1858,1854,1865}'),
('574', '35457', '35969', '2027-01-01 03:14:12.973+00', '2027-01-01 03:14:13.081+00', '2027-01-01 03:14:13.081+00', '{1877,1887,1890,1886,1889}'),
('577', '36033', '36161', '2027-01-01 03:14:13.099+00', '2027-01-01 03:14:13.102+00', '2027-01-01 03:14:13.102+00', '{1893,1892}'),
('578', '36225', '36225', '2027-01-01 03:14:13.104+00', '2027-01-01 03:14:13.107+00', '2027-01-01 03:14:13.107+00', '{1897}'),
('58', '2433', '3649', '2027-01-01 02:44:06.668+00', '2027-01-01 02:45:06.979+00', '2027-01-01 03:44:19.27+00', '{834,830,839,837,832,856,827,847,841,836,838,845,843}'),
('580', '36289', '36353', '2027-01-01 03:14:13.107+00', '2027-01-01 03:14:13.121+00', '2027-01-01 03:14:13.121+00', '{1901,1898}'),
('582', '36417', '36481', '2027-01-01 03:14:13.194+00', '2027-01-01 03:14:13.222+00', '2027-01-01 03:14:13.222+00', '{1912,1914}'),
('583', '36545', '36545', '2027-01-01 03:14:13.263+00', '2027-01-01 03:14:13.297+00', '2027-01-01 03:14:13.297+00', '{1925}'),
('586', '36609', '36737', '2027-01-01 03:14:13.303+00', '2027-01-01 03:14:13.326+00', '2027-01-01 03:14:13.326+00', '{1932,1933}'),
('614', '36801', '38401', '2027-01-01 03:14:13.384+00', '2027-01-01 03:14:13.489+00', '2027-01-01 03:14:13.489+00', '{1972,1946,1969,1967,1970,1980,1944,1955,1963,1965,1961,1950,1974,1943,1957,1948,1978,1959,1953,1976}'),
('615', '38465', '38465', '2027-01-01 03:14:13.505+00', '2027-01-01 03:14:13.519+00', '2027-01-01 03:14:13.519+00', '{1992}'),
('619', '38529', '38721', '2027-01-01 03:14:13.514+00', '2027-01-01 03:14:13.547+00', '2027-01-01 03:14:13.547+00', '{1998,1995,1993,1991}'),
('620', '38785', '38785', '2027-01-01 03:14:13.562+00', '2027-01-01 03:14:13.577+00', '2027-01-01 03:14:13.577+00', '{2005}'),
('625', '38849', '39105', '2027-01-01 03:14:13.567+00', '2027-01-01 03:14:13.605+00', '2027-01-01 03:14:13.605+00', '{2006,2010,2013,2012}'),
('629', '39169', '39361', '2027-01-01 03:14:13.609+00', '2027-01-01 03:14:13.635+00', '2027-01-01 03:14:13.635+00', '{2015,2019,2020}'),
('636', '39425', '39809', '2027-01-01 03:14:13.627+00', '2027-01-01 03:14:13.664+00', '2027-01-01 03:14:13.664+00', '{2027,2022,2026,2030,2031}'),
('639', '39873', '40001', '2027-01-01 03:14:13.666+00', '2027-01-01 03:14:13.691+00', '2027-01-01 03:14:13.691+00', '{2039,2035}'),
('647', '40065', '40513', '2027-01-01 03:14:13.691+00', '2027-01-01 03:14:13.718+00', '2027-01-01 03:14:13.718+00', '{2045,2047,2042,2040,2044,2046,2048}'),
('653', '40577', '40897', '2027-01-01 03:14:13.72+00', '2027-01-01 03:14:13.747+00', '2027-01-01 03:14:13.747+00', '{2054,2057,2051,2055}'),
('655', '40961', '41025', '2027-01-01 03:14:13.759+00', '2027-01-01 03:14:13.774+00', '2027-01-01 03:14:13.774+00', '{2067,2065}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2027-01-01 03:01:11.389+00', '2027-01-01 04:01:11.893+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 00:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 00:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":63,"wait.28":7,"wait.sum":1090319,"run.7":3,"run.sum":1072,"run.5":6,"succeeded":32,"wait.26":1,"run.6":5,"run.3":10,"wait.29":3,"failed":9,"wait.22":5,"run.8":6,"wait.25":1,"run.13":1,"run.9":1,"wait.27":3,"run.4":5,"wait.23":1,"wait.8":2,"run.2":2,"wait.2":1,"wait.20":4,"deadLettered":9,"wait.21":5,"wait.73":1,"wait.12":2,"wait.3":1,"wait.10":1,"wait.19":3,"run.15":2,"run.16":1,"wait.13":1,"run.12":2,"wait.18":1,"run.21":2,"wait.6":1,"run.19":2,"wait.17":1,"wait.59":3,"run.11":1,"wait.63":2,"run.10":1,"run.17":1,"run.24":2,"wait.24":1,"wait.15":1,"wait.30":1,"wait.31":1,"run.22":1,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":92}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":11}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":9}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":9}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":61}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":37,"waited":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.8":1,"wait.sum":342,"run.2":1,"run.sum":36,"wait.2":1,"run.3":2,"wait.12":1,"run.4":3,"wait.3":1,"wait.10":1,"wait.20":2,"run.6":1,"wait.24":1,"run.5":2,"wait.15":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":531,"run.7":1,"run.sum":12,"run.5":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":360,"run.5":1,"run.sum":11,"enqueued":1,"wait.22":1,"run.6":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.6":1,"run.sum":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":17,"succeeded":11,"wait.28":2,"wait.sum":183347,"run.3":5,"run.sum":105,"wait.29":3,"run.7":1,"wait.21":1,"wait.18":1,"run.8":2,"wait.19":1,"run.2":1,"wait.17":1,"run.5":1,"wait.20":1,"wait.59":1,"run.11":1,"wait.22":1,"failed":2,"wait.63":1,"run.10":1,"deadLettered":2,"run.15":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.22":1,"wait.sum":96,"run.8":1,"run.sum":9}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.21":1,"wait.sum":86,"run.15":1,"run.sum":30}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":176,"run.13":1,"run.sum":20}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121365,"run.17":1,"run.sum":61,"enqueued":2,"failed":1,"wait.30":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":274,"run.9":1,"run.sum":11}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.20":1,"wait.sum":660927,"run.8":2,"run.sum":37,"deadLettered":5,"wait.21":2,"run.4":1,"succeeded":2,"wait.73":1,"run.3":3,"wait.19":1,"run.6":1,"wait.22":2}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.19":1,"wait.sum":101,"run.8":1,"run.sum":58,"wait.12":1,"run.16":1,"wait.13":1,"run.12":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":452,"run.4":1,"run.sum":9,"run.5":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.21":1,"wait.sum":121395,"run.21":2,"run.sum":562,"succeeded":2,"wait.6":1,"run.19":2,"wait.59":2,"wait.8":1,"run.24":2,"wait.31":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":262,"run.6":1,"run.sum":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":110,"run.7":1,"run.sum":7}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.22":1,"run.sum":92,"deadLettered":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":25,"succeeded":18,"wait.13":1,"wait.sum":426116,"run.12":2,"run.sum":846,"wait.21":2,"run.3":5,"wait.18":1,"run.8":2,"run.21":2,"wait.6":1,"run.19":2,"wait.19":1,"run.2":1,"wait.17":1,"run.5":3,"wait.59":3,"wait.8":1,"wait.20":3,"run.6":1,"run.11":1,"wait.22":1,"failed":3,"wait.63":2,"run.10":1,"deadLettered":4,"run.17":1,"run.24":2,"wait.24":1,"wait.15":1,"wait.28":2,"run.15":1,"wait.29":2,"wait.30":1,"wait.31":1,"run.22":1,"cancelled":3}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":92}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":61}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.20":2,"wait.sum":298,"run.6":1,"run.sum":19,"wait.24":1,"run.5":2,"run.3":1,"wait.15":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":10,"succeeded":9,"wait.21":1,"wait.sum":182744,"run.3":4,"run.sum":95,"wait.18":1,"run.8":2,"wait.19":1,"run.2":1,"wait.17":1,"run.5":1,"wait.20":1,"wait.59":1,"run.11":1,"wait.22":1,"failed":2,"wait.63":1,"run.10":1,"deadLettered":2,"wait.28":1,"run.15":1,"wait.29":2}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121365,"run.17":1,"run.sum":61,"enqueued":2,"failed":1,"wait.30":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.13":1,"wait.sum":22,"run.12":1,"run.sum":17}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.21":1,"wait.sum":121395,"run.21":2,"run.sum":562,"succeeded":2,"wait.6":1,"run.19":2,"wait.59":2,"wait.8":1,"run.24":2,"wait.31":1}'),
('2027-01-01 02:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.22":1,"run.sum":92,"deadLettered":1}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 02:40:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 02:43:00+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 02:43:00+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 02:44:00+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 02:44:00+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.24":1,"wait.sum":2385,"run.5":2,"run.sum":308,"wait.20":1,"run.3":2,"wait.15":1,"wait.28":2,"run.15":1,"wait.29":2,"failed":2,"run.8":1,"deadLettered":3,"wait.30":1,"run.12":1,"wait.31":1,"run.24":1,"run.22":1}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":92}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":19}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.24":1,"wait.sum":229,"run.5":2,"run.sum":13,"wait.20":1,"run.3":1,"wait.15":1}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.28":1,"wait.sum":971,"run.15":1,"run.sum":42,"wait.29":2,"run.3":1,"failed":1,"run.8":1,"deadLettered":1}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.30":1,"wait.sum":418,"run.12":1,"run.sum":19,"deadLettered":1}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.31":1,"wait.sum":475,"run.24":1,"run.sum":142}'),
('2027-01-01 02:45:00+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.22":1,"run.sum":92,"deadLettered":1}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":20,"succeeded":17,"wait.21":2,"wait.sum":426094,"run.3":5,"run.sum":829,"wait.18":1,"run.8":2,"run.21":2,"wait.6":1,"run.19":2,"wait.19":1,"run.2":1,"wait.17":1,"run.5":3,"wait.59":3,"wait.8":1,"wait.20":3,"run.6":1,"run.11":1,"wait.22":1,"failed":3,"wait.63":2,"run.10":1,"deadLettered":4,"run.17":1,"run.24":2,"wait.24":1,"wait.15":1,"wait.28":2,"run.15":1,"wait.29":2,"wait.30":1,"run.12":1,"wait.31":1,"run.22":1}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":92}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":61}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.20":2,"wait.sum":298,"run.6":1,"run.sum":19,"wait.24":1,"run.5":2,"run.3":1,"wait.15":1}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":10,"succeeded":9,"wait.21":1,"wait.sum":182744,"run.3":4,"run.sum":95,"wait.18":1,"run.8":2,"wait.19":1,"run.2":1,"wait.17":1,"run.5":1,"wait.20":1,"wait.59":1,"run.11":1,"wait.22":1,"failed":2,"wait.63":1,"run.10":1,"deadLettered":2,"wait.28":1,"run.15":1,"wait.29":2}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121365,"run.17":1,"run.sum":61,"enqueued":2,"failed":1,"wait.30":1,"run.12":1,"deadLettered":1}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.21":1,"wait.sum":121395,"run.21":2,"run.sum":562,"succeeded":2,"wait.6":1,"run.19":2,"wait.59":2,"wait.8":1,"run.24":2,"wait.31":1}'),
('2027-01-01 02:45:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.28":1,"wait.sum":292,"run.22":1,"run.sum":92,"deadLettered":1}'),
('2027-01-01 02:47:00+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.20":2,"wait.sum":363054,"run.6":1,"run.sum":226,"run.3":2,"wait.59":2,"run.11":1,"wait.22":1,"failed":1,"wait.63":2,"run.10":1,"deadLettered":1,"run.17":1,"run.24":1}'),
('2027-01-01 02:47:00+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":42}'),
('2027-01-01 02:47:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.20":1,"wait.sum":69,"run.6":1,"run.sum":6}'),
('2027-01-01 02:47:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.20":1,"wait.sum":181540,"run.3":2,"run.sum":34,"wait.59":1,"run.11":1,"wait.22":1,"failed":1,"wait.63":1,"run.10":1,"deadLettered":1}'),
('2027-01-01 02:47:00+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":120947,"run.17":1,"run.sum":42}'),
('2027-01-01 02:47:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60498,"run.24":1,"run.sum":144}'),
('2027-01-01 02:49:00+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"succeeded":3,"wait.19":1,"wait.sum":60437,"run.2":1,"run.sum":143,"wait.17":1,"run.5":1,"wait.59":1,"run.21":1,"wait.8":1,"run.19":1}'),
('2027-01-01 02:49:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":2,"succeeded":2,"wait.19":1,"wait.sum":100,"run.2":1,"run.sum":7,"wait.17":1,"run.5":1}'),
('2027-01-01 02:49:00+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.59":1,"wait.sum":60337,"run.21":1,"run.sum":136,"succeeded":1,"wait.8":1,"run.19":1}'),
('2027-01-01 02:49:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":3,"wait.21":2,"wait.sum":218,"run.3":1,"run.sum":152,"wait.18":1,"run.8":1,"run.21":1,"wait.6":1,"run.19":1}'),
('2027-01-01 02:49:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":2,"succeeded":2,"wait.21":1,"wait.sum":133,"run.3":1,"run.sum":12,"wait.18":1,"run.8":1}'),
('2027-01-01 02:49:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.21":1,"wait.sum":85,"run.21":1,"run.sum":140,"succeeded":1,"wait.6":1,"run.19":1}'),
('2027-01-01 02:55:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.13":1,"wait.sum":22,"run.12":1,"run.sum":17}'),
('2027-01-01 02:55:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 02:55:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.13":1,"wait.sum":22,"run.12":1,"run.sum":17}'),
('2027-01-01 02:55:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.13":1,"wait.sum":22,"run.12":1,"run.sum":17}'),
('2027-01-01 02:55:10+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 02:55:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.13":1,"wait.sum":22,"run.12":1,"run.sum":17}'),
('2027-01-01 03:00:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 03:00:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 03:00:00+00', '300000', 'default', 'project', '', '', '{"enqueued":11,"succeeded":6,"wait.12":2,"wait.sum":550,"run.4":3,"run.sum":98,"wait.3":1,"wait.10":1,"wait.21":2,"run.3":3,"failed":3,"wait.19":2,"run.6":1,"deadLettered":3,"wait.22":2,"run.15":1,"run.8":1,"run.16":1}'),
('2027-01-01 03:00:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 03:00:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":15}'),
('2027-01-01 03:00:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.12":1,"wait.sum":34,"run.4":3,"run.sum":12,"wait.3":1,"wait.10":1}'),
('2027-01-01 03:00:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.21":1,"wait.sum":86,"run.15":1,"run.sum":30}'),
('2027-01-01 03:00:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.21":1,"wait.sum":351,"run.3":3,"run.sum":15,"failed":3,"wait.19":1,"run.6":1,"deadLettered":3,"wait.22":2}'),
('2027-01-01 03:00:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.19":1,"wait.sum":79,"run.8":1,"run.sum":41,"wait.12":1,"run.16":1}'),
('2027-01-01 03:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 03:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":38,"wait.28":5,"wait.sum":664203,"run.7":3,"run.sum":226,"run.5":3,"succeeded":14,"wait.26":1,"run.6":4,"run.3":5,"wait.29":1,"failed":6,"wait.22":4,"run.8":4,"wait.25":1,"run.13":1,"run.9":1,"wait.27":3,"run.4":5,"wait.23":1,"wait.8":1,"run.2":1,"wait.2":1,"wait.20":1,"deadLettered":5,"wait.21":3,"wait.73":1,"wait.12":2,"wait.3":1,"wait.10":1,"wait.19":2,"run.15":1,"run.16":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":11}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":9}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":9}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":37,"waited":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":5,"succeeded":5,"wait.8":1,"wait.sum":44,"run.2":1,"run.sum":17,"wait.2":1,"run.3":1,"wait.12":1,"run.4":3,"wait.3":1,"wait.10":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":531,"run.7":1,"run.sum":12,"run.5":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":360,"run.5":1,"run.sum":11,"enqueued":1,"wait.22":1,"run.6":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.6":1,"run.sum":6}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.28":1,"wait.sum":603,"run.3":1,"run.sum":10,"wait.29":1,"run.7":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.22":1,"wait.sum":96,"run.8":1,"run.sum":9}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.21":1,"wait.sum":86,"run.15":1,"run.sum":30}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":176,"run.13":1,"run.sum":20}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":274,"run.9":1,"run.sum":11}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.20":1,"wait.sum":660927,"run.8":2,"run.sum":37,"deadLettered":5,"wait.21":2,"run.4":1,"succeeded":2,"wait.73":1,"run.3":3,"wait.19":1,"run.6":1,"wait.22":2}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.19":1,"wait.sum":79,"run.8":1,"run.sum":41,"wait.12":1,"run.16":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":452,"run.4":1,"run.sum":9,"run.5":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":262,"run.6":1,"run.sum":6}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":110,"run.7":1,"run.sum":7}'),
('2027-01-01 03:01:10+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 03:01:10+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.21":1,"wait.sum":179,"run.31":1,"run.sum":532,"wait.20":1,"run.9":1,"cancelled":1,"wait.12":1,"run.13":1}'),
('2027-01-01 03:01:10+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"wait.21":1,"wait.sum":165,"run.15":1,"run.sum":71,"succeeded":2,"wait.19":1,"run.8":1,"wait.12":1,"run.16":1}'),
('2027-01-01 03:01:10+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":30}'),
('2027-01-01 03:01:10+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.21":1,"wait.sum":86,"run.15":1,"run.sum":30}'),
('2027-01-01 03:01:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.19":1,"wait.sum":79,"run.8":1,"run.sum":41,"wait.12":1,"run.16":1}'),
('2027-01-01 03:03:10+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.12":1,"wait.sum":385,"run.4":3,"run.sum":27,"wait.3":1,"wait.10":1,"wait.21":1,"run.3":3,"failed":3,"wait.19":1,"run.6":1,"deadLettered":3,"wait.22":2}'),
('2027-01-01 03:03:10+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":15}'),
('2027-01-01 03:03:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.12":1,"wait.sum":34,"run.4":3,"run.sum":12,"wait.3":1,"wait.10":1}'),
('2027-01-01 03:03:10+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.21":1,"wait.sum":351,"run.3":3,"run.sum":15,"failed":3,"wait.19":1,"run.6":1,"deadLettered":3,"wait.22":2}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":27,"wait.28":5,"wait.sum":663653,"run.7":3,"run.sum":128,"run.5":3,"succeeded":8,"wait.26":1,"run.6":3,"run.3":2,"wait.29":1,"failed":3,"wait.22":2,"run.8":3,"wait.25":1,"run.13":1,"run.9":1,"wait.27":3,"run.4":2,"wait.23":1,"wait.8":1,"run.2":1,"wait.2":1,"wait.20":1,"deadLettered":2,"wait.21":1,"wait.73":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":11}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":9}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":9}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":22,"waited":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":10,"run.2":1,"run.sum":5,"wait.2":1,"run.3":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":531,"run.7":1,"run.sum":12,"run.5":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":360,"run.5":1,"run.sum":11,"enqueued":1,"wait.22":1,"run.6":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.6":1,"run.sum":6}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.28":1,"wait.sum":603,"run.3":1,"run.sum":10,"wait.29":1,"run.7":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.22":1,"wait.sum":96,"run.8":1,"run.sum":9}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":176,"run.13":1,"run.sum":20}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":274,"run.9":1,"run.sum":11}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.20":1,"wait.sum":660576,"run.8":2,"run.sum":22,"deadLettered":2,"wait.21":1,"run.4":1,"succeeded":1,"wait.73":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":452,"run.4":1,"run.sum":9,"run.5":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":262,"run.6":1,"run.sum":6}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":110,"run.7":1,"run.sum":7}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'project', '', '', '{"enqueued":27,"wait.28":5,"wait.sum":663653,"run.7":3,"run.sum":128,"run.5":3,"succeeded":8,"wait.26":1,"run.6":3,"run.3":2,"wait.29":1,"failed":3,"wait.22":2,"run.8":3,"wait.25":1,"run.13":1,"run.9":1,"wait.27":3,"run.4":2,"wait.23":1,"wait.8":1,"run.2":1,"wait.2":1,"wait.20":1,"deadLettered":2,"wait.21":1,"wait.73":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":11}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":7}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":9}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":9}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":22,"waited":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.8":1,"wait.sum":10,"run.2":1,"run.sum":5,"wait.2":1,"run.3":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.28":2,"wait.sum":531,"run.7":1,"run.sum":12,"run.5":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Banned', 'default', '{"wait.27":1,"wait.sum":360,"run.5":1,"run.sum":11,"enqueued":1,"wait.22":1,"run.6":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.26":1,"wait.sum":203,"run.6":1,"run.sum":6}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.28":1,"wait.sum":603,"run.3":1,"run.sum":10,"wait.29":1,"run.7":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.22":1,"wait.sum":96,"run.8":1,"run.sum":9}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":176,"run.13":1,"run.sum":20}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":274,"run.9":1,"run.sum":11}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.20":1,"wait.sum":660576,"run.8":2,"run.sum":22,"deadLettered":2,"wait.21":1,"run.4":1,"succeeded":1,"wait.73":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.27":2,"wait.sum":452,"run.4":1,"run.sum":9,"run.5":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.28":1,"wait.sum":262,"run.6":1,"run.sum":6}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":110,"run.7":1,"run.sum":7}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0'),
('alerted', '01a2cf21-2df7-7000-b4b2-cde16fb81fc0'),
('alerted', '01a2cf21-2e56-7001-a7de-5126513843f0'),
('alerted', '01a2cf21-2e5e-7000-9fbf-11ebba11c27b'),
('alerted', '01a2cf21-3fc7-7000-86ec-1ecd9bd0947d'),
('alerted', '01a2cf21-3fc7-7002-9d93-084dcaf4d103'),
('alerted', '01a2cf21-3fc7-7003-a830-65d3fb800dbb'),
('alerted', '01a2cf21-41cb-7000-9440-23a87a5ea005'),
('alerted', '01a2cf21-41cb-7001-aa6f-3f1ba0611e44'),
('key', 'sp_test_sk_e632c6e0e36ecef8f68707208f3a681664edd063cb75b70505a2e889f5598c79'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_47b7a23581cf4012fc39ddf38d518edd7f32c993a242d98167adb2e2e82b408a'),
('succeeded', '01a2cf21-2e01-7000-af54-cd16bbb76bee'),
('succeeded', '01a2cf21-2e0f-7000-bdd6-35c85294c1c2'),
('succeeded', '01a2cf21-2e2c-7000-9b17-16c7dff0cfcc'),
('succeeded', '01a2cf21-2e31-7000-a7bc-06b1cccbbac1'),
('succeeded', '01a2cf21-2e31-7001-a191-9e2b8015f18d'),
('succeeded', '01a2cf21-2e31-7002-afed-2d560c9190ab'),
('succeeded', '01a2cf21-2e56-7000-842f-0686dfedd2c6'),
('succeeded', '01a2cf21-2e5e-7001-8262-1aa4fb652fc2'),
('succeeded', '01a2cf21-2e62-7000-90ef-ef6de20ba770'),
('succeeded', '01a2cf21-2fd3-7000-ace9-924970330c4e'),
('succeeded', '01a2cf21-305c-7000-b75a-01fe5f5cde67'),
('succeeded', '01a2cf21-30a3-7000-a55d-4cba13cf18fe'),
('succeeded', '01a2cf21-32ef-7000-923b-262f9d24f26d'),
('succeeded', '01a2cf21-3479-7000-bca6-37ab2e60d700'),
('succeeded', '01a2cf21-3479-7001-ab25-adb2dfc1a797'),
('succeeded', '01a2cf21-3479-7002-9750-5df3cf24b94b'),
('succeeded', '01a2cf21-35b6-7000-8749-1493955cda7a'),
('succeeded', '01a2cf21-3638-7000-8007-376ee2027dcc'),
('succeeded', '01a2cf21-3638-7001-af5d-3d6beaac1c83'),
('succeeded', '01a2cf21-3638-7002-96f6-6c23949a8e48'),
('succeeded', '01a2cf21-3891-7000-a652-3bd324d022bc'),
('succeeded', '01a2cf21-397a-7000-aa16-f4d7bfb592d8'),
('succeeded', '01a2cf21-3a2c-7000-815f-29195ef7662e');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('37570', '01a2cf21-4389-7001-8ee1-c9b311a59b42', 'true', 'defaultmemory', '5'),
('41089', '01a2cf21-454b-7000-b999-aaf816b3b41b', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299795411', '1798776071998', '7', 'acme', ''),
('299795542', '1798776854061', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 02:43:14.070398+00'),
('default', '59', '59', '2027-01-01 02:43:13.914285+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 02:43:05.230851+00'),
('2', 'false', '2027-01-01 02:43:05.230851+00'),
('3', 'false', '2027-01-01 02:43:05.230851+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2cf21-4398-7000-bfa5-48765bd7062f', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798773254096}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped, threads) overriding system value values
('01a2cf21-4533-7000-9ad4-c8c79871faef', 'default', 'web-1', 'default', 'localhost', '22495', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Banned,Priced,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 03:14:13.858+00', '2027-01-01 03:14:15.87+00', NULL, 'false', 'true', '{}'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 03:14:14.055+00', '2027-01-01 03:14:16.066+00', NULL, 'true', 'false', '{}');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2cf21-45f8-7000-a23f-7485e74bcfdf', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 03:44:14.083+00', '2027-01-01 03:14:16.083+00');

alter sequence spoor_frozen.positions restart with 41922;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
