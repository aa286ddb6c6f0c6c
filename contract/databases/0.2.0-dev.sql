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
('2027-01-01 03:41:44.471+00', '2027-01-01 03:42:24.471+00', '2027-01-01 03:41:24.471+00', 'default', '{}', NULL);

delete from spoor_frozen.alert_destinations;

delete from spoor_frozen.dashboard_address;

delete from spoor_frozen.edges;

insert into spoor_frozen.edges (parent, child, link) overriding system value values
('01a2cf3a-2259-7000-b0af-2f6eff3165f4', '01a2cf3a-2268-7000-89d7-5eafaaf4bec4', 'success'),
('01a2cf3a-22f3-7000-ae99-d02e0315f5c4', '01a2cf3a-22f3-7003-a589-a39d98b23272', 'success'),
('01a2cf3a-25b9-7000-8d58-22bd040bf716', '01a2cf3a-22ed-7000-9e88-0a090148a306', 'any');

delete from spoor_frozen.enqueue_requests;

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798774098898,"override":{},"paused":null}'),
('122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', '0', NULL, NULL, 'default', 'alert', 'flood', '{"rule":{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"}},"changedAt":1798773070821,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":null}'),
('157b5e08-8a24-8685-862f-521dad47249a', '1', '0', NULL, NULL, 'acme', 'quota', '27', '{"used":1,"until":1798848000000}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-02 03:28:20.398+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798860500398,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798774100398}'),
('205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', '0', NULL, NULL, 'default', 'job_type', 'Priced', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-31 03:28:18.887+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798774098887,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798774098925,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798773008596,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798773977227,"pendingRule":null,"fault":null,"last":{"tickAt":1798773677227,"jobId":"01a2cf3a-0c8b-7000-96fc-4c5a5c8c915b","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('515dc7be-b81e-8af9-84ea-8afc04398806', '2', '0', NULL, NULL, 'acme', 'key', 'b01c2e3da359cb8cb1ba4ffdff8e45e469e8dfbd85842e4fe3542b6271c65045', '{"id":"key_e36a61922c11d2d3","label":"thumbnails","hint":"sp_test_sk_…17e7","createdAt":1798774098937,"revokedAt":null}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-02 03:41:24.126+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798861284126,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798774884126}'),
('61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', '0', NULL, NULL, 'default', 'throttle', 'letters', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('680ed77e-5cb6-82c0-8436-49dcf6374bc0', '1', '0', NULL, NULL, 'acme', 'quota', '7', '{"used":1,"until":1798848000000}'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2027-01-01 03:41:55.082+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2cf3a-291f-7000-8527-547376dedc49","run":0,"until":1798774915082,"length":30000}]}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798774218313,"pendingRule":null,"fault":null,"last":{"tickAt":1798774097736,"jobId":"01a2cf3a-0eaf-7000-8870-5a12eec612dd","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('785997d0-fcfc-8249-88de-6b3556558ae5', '1', '0', NULL, NULL, 'default', 'job_type', 'Banned', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 03:51:22.511+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798775482511,"spreadUntil":1798774881915,"noticedUntil":0,"changedAt":1798774882511}'),
('8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', '0', '2027-01-01 05:41:23.837+00', NULL, 'default', 'hold', 'defaultbanned', '{"until":1798782083837,"job":"01a2cf3a-207c-7000-8023-0ceb5d5bcc6f","since":1798774883070}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-02 03:41:23.441+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798861283441,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798774883441}'),
('8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', '0', '2027-01-31 03:11:10.548+00', NULL, 'default', 'alert', 'paused', '{"rule":null,"changedAt":1798773070548,"silencedUntil":null,"firing":null,"told":null,"deliveries":[],"lastInOrder":"01a2cf39-f075-7000-b651-2bf96981fdb9"}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 04:41:23.495+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798778483495,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('98c38691-67a3-817e-875b-d878535da90b', '1', '0', NULL, NULL, 'default', 'throttle', 'banned', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2028-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798774098898,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1830297600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a1d361d1-0e50-8dcb-8a5c-b615c69761b8', '2', '0', NULL, NULL, 'acme', 'key', '391b4d25eb7eb2e2d52f17b5f94dc623bfebc620a30d129d0fffa90bc0f11509', '{"id":"key_acdafb39f3d2f6e7","label":null,"hint":"sp_test_sk_…d530","createdAt":1798774098932,"revokedAt":1798774098947}'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2027-01-01 03:41:55.082+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2cf3a-291f-7000-8527-547376dedc49","run":0,"until":1798774915082,"length":30000}]}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2027-01-02 03:28:20.274+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798774098898,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798860500274,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '5', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798773008596,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798774883307}}'),
('b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', '0', NULL, NULL, 'default', 'throttle', 'memory', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-02 03:41:23.451+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798861283451,"changedAt":1798774883451}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('c93e017d-d95b-8014-8965-f78ddc23cb85', '2', '0', NULL, NULL, 'default', 'queue', 'first', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-02 03:41:23.883+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798861283883,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798774883883}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-02-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1832976000000,2600,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798773134149}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798773008596,"override":{},"paused":null}'),
('de7602a7-619c-8af9-8526-99412f03d8b4', '2', '0', '2027-01-02 01:17:23.933+00', NULL, 'default', 'gate', 'defaultletters', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798774883995,"bucket":{"at":1798774883995,"gained":620,"per":86400000,"used":9,"fullAt":1798852643933}}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"override":{},"paused":null}'),
('fb126baa-1561-84a2-864f-049dd8cf51e1', '2', '0', NULL, NULL, 'default', 'queue', 'second', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798773008596,"override":{},"paused":null}');

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, head) overriding system value values
('01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2', '2177', '2027-01-01 03:10:09.592+00', '2027-01-01 03:10:09.592+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 03:11:10.772+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3265'),
('01a2cf39-f031-7000-a10f-3a4c46a7762d', '2561', '2027-01-01 03:11:10.522+00', '2027-01-01 03:11:10.522+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 03:11:10.736+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2}', '{01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3201'),
('01a2cf39-f075-7000-b651-2bf96981fdb9', '2881', '2027-01-01 03:11:10.569+00', '2027-01-01 03:11:10.569+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Page', '@hooks', 'cancelled', 'requested', NULL, NULL, '2027-01-01 03:11:10.716+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf39-f031-7000-a10f-3a4c46a7762d}', '{01a2cf39-f031-7000-a10f-3a4c46a7762d:any}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '3137'),
('01a2cf39-fe87-7000-840b-b83b08a3c04a', '20801', '2027-01-01 03:12:14.169+00', '2027-01-01 03:12:15.311+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:14:15.555+00', '2027-01-01 03:14:15.57+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24385'),
('01a2cf39-fea5-7000-a3d6-4cb8afa647a9', '20865', '2027-01-01 03:12:14.191+00', '2027-01-01 03:12:14.201+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:12:14.514+00', '2027-01-01 03:12:14.52+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22081'),
('01a2cf39-fec3-7000-9e9c-0f2d57e4ff39', '20993', '2027-01-01 03:12:14.215+00', '2027-01-01 03:12:14.225+00', '4', '1', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:12:14.396+00', '2027-01-01 03:12:14.443+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '01a2cf39-fec3-7000-9e9c-0f2d57e4ff39', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21761'),
('01a2cf39-fed4-7000-8597-b34141e26eb8', '21121', '2027-01-01 03:12:14.231+00', '2027-01-01 03:13:14.231+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:15.583+00', '2027-01-01 03:14:15.601+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24577'),
('01a2cf39-fedb-7000-b439-9a71d5edd128', '21185', '2027-01-01 03:12:14.247+00', '2027-01-01 03:14:15.624+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2027-01-01 03:14:15.635+00', '2027-01-01 03:14:15.71+00', NULL, NULL, NULL, '01a2cf39fedb7000b4399a71d5edd128', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf39-fed4-7000-8597-b34141e26eb8}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25473'),
('01a2cf39-fedb-7001-a0f2-b266b399869a', '21249', '2027-01-01 03:12:14.247+00', '2027-01-01 03:14:15.651+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:15.684+00', '2027-01-01 03:14:15.691+00', NULL, NULL, NULL, '01a2cf39fedb7000b4399a71d5edd128', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf39-fedb-7000-b439-9a71d5edd128}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25153'),
('01a2cf39-fedb-7002-b1b0-4151bb415652', '21250', '2027-01-01 03:12:14.247+00', '2027-01-01 03:14:15.651+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:15.706+00', '2027-01-01 03:14:15.708+00', NULL, NULL, NULL, '01a2cf39fedb7000b4399a71d5edd128', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf39-fedb-7000-b439-9a71d5edd128}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25345'),
('01a2cf39-feef-7000-99cc-449b63094c6e', '21377', '2027-01-01 03:12:14.265+00', '2027-01-01 03:12:14.265+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:12:14.589+00', '2027-01-01 03:12:14.674+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2cf39-feef-7001-b202-e5bddb83771f', '21378', '2027-01-01 03:12:14.265+00', '2027-01-01 03:12:14.265+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2027-01-01 03:12:14.696+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22465'),
('01a2cf39-fefc-7000-b927-00916e27567f', '21441', '2027-01-01 03:12:14.272+00', '2027-01-01 03:12:14.272+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:12:14.731+00', '2027-01-01 03:12:14.774+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23873'),
('01a2cf39-fefc-7001-9bad-86bf982e133f', '21442', '2027-01-01 03:12:14.272+00', '2027-01-01 03:12:14.272+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:14:15.473+00', '2027-01-01 03:14:15.531+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24193'),
('01a2cf39-ff05-7000-a186-8db590b73c55', '21505', '2027-01-01 03:12:14.278+00', '2027-01-01 03:16:16.262+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:16:16.285+00', '2027-01-01 03:16:16.361+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, NULL, '25025'),
('01a2cf3a-003a-7000-aebc-96bc8dbe9cdf', '22145', '2027-01-01 03:12:14.588+00', '2027-01-01 03:12:14.588+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:12:14.702+00', '2027-01-01 03:12:14.715+00', NULL, NULL, NULL, '01a2cf39fe877000840bb83b08a3c04a', '01a2cf39-fe87-7000-840b-b83b08a3c04a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22593'),
('01a2cf3a-0113-7000-b7a9-f4cd594f9b6d', '22849', '2027-01-01 03:12:14.804+00', '2027-01-01 03:12:14.804+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:12:15.163+00', '2027-01-01 03:12:15.174+00', NULL, NULL, NULL, '01a2cf39feef7001b202e5bddb83771f', '01a2cf39-feef-7001-b202-e5bddb83771f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23553'),
('01a2cf3a-017c-7000-9b62-1b0820be2dd4', '23105', '2027-01-01 03:12:14.91+00', '2027-01-01 03:12:14.91+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:12:15.177+00', '2027-01-01 03:12:15.188+00', NULL, NULL, NULL, '01a2cf39fefc7000b92700916e27567f', '01a2cf39-fefc-7000-b927-00916e27567f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23681'),
('01a2cf3a-04d6-7000-930a-14b25a604672', '25537', '2027-01-01 03:14:15.768+00', '2027-01-01 03:14:15.768+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:14:15.774+00', '2027-01-01 03:14:15.777+00', NULL, NULL, NULL, '01a2cf39fe877000840bb83b08a3c04a', '01a2cf39-fe87-7000-840b-b83b08a3c04a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25665'),
('01a2cf3a-066a-7000-a5db-12d1ceaed99d', '25985', '2027-01-01 03:16:16.181+00', '2027-01-01 03:16:16.181+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 03:16:16.253+00', NULL, NULL, NULL, '01a2cf39ff057000a1868db590b73c55', '01a2cf39-ff05-7000-a186-8db590b73c55', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26625'),
('01a2cf3a-066a-7001-9361-938834bdcce7', '26049', '2027-01-01 03:16:16.181+00', '2027-01-01 03:16:16.181+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:16:16.23+00', '2027-01-01 03:16:16.241+00', NULL, NULL, NULL, '01a2cf39ff057000a1868db590b73c55', '01a2cf39-ff05-7000-a186-8db590b73c55', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-066a-7000-a5db-12d1ceaed99d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26305'),
('01a2cf3a-066a-7002-9a4d-90c20096f71b', '26050', '2027-01-01 03:16:16.181+00', '2027-01-01 03:16:16.181+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:16:16.249+00', '2027-01-01 03:16:16.253+00', NULL, NULL, NULL, '01a2cf39ff057000a1868db590b73c55', '01a2cf39-ff05-7000-a186-8db590b73c55', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-066a-7000-a5db-12d1ceaed99d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '26497'),
('01a2cf3a-07d9-7000-84c1-eb278df1f05f', '27009', '2027-01-01 03:16:16.538+00', '2027-01-01 03:16:16.86+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:16:16.889+00', '2027-01-01 03:16:16.995+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, NULL, '28545'),
('01a2cf3a-08ab-7000-ac62-f1142061d72c', '27585', '2027-01-01 03:16:16.755+00', '2027-01-01 03:16:16.755+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2027-01-01 03:16:16.852+00', NULL, NULL, NULL, '01a2cf3a07d9700084c1eb278df1f05f', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28225'),
('01a2cf3a-08ab-7001-8802-a58092d7f58d', '27649', '2027-01-01 03:16:16.755+00', '2027-01-01 03:16:16.755+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:16:16.83+00', '2027-01-01 03:16:16.835+00', NULL, NULL, NULL, '01a2cf3a07d9700084c1eb278df1f05f', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-08ab-7000-ac62-f1142061d72c}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27905'),
('01a2cf3a-08ab-7002-adeb-ed87d4bfb7db', '27650', '2027-01-01 03:16:16.755+00', '2027-01-01 03:16:16.755+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:16:16.848+00', '2027-01-01 03:16:16.85+00', NULL, NULL, NULL, '01a2cf3a07d9700084c1eb278df1f05f', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-08ab-7000-ac62-f1142061d72c}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28097'),
('01a2cf3a-0c47-7000-84fe-748e4545631f', '29249', '2027-01-01 03:22:17.675+00', '2027-01-01 03:22:17.675+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:22:17.706+00', '2027-01-01 03:22:17.767+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29825'),
('01a2cf3a-0eaf-7000-8870-5a12eec612dd', '30081', '2027-01-01 03:28:18.291+00', '2027-01-01 03:28:18.291+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:28:18.304+00', '2027-01-01 03:28:18.317+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30593'),
('01a2cf3a-0f7e-7000-b4a4-58cf3b8108e1', '30785', '2027-01-01 03:28:18.496+00', '2027-01-01 03:28:18.496+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:28:18.604+00', '2027-01-01 03:28:18.651+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31041'),
('01a2cf3a-1218-7000-beec-ea4247a67411', '32065', '2027-01-01 03:28:19.172+00', '2027-01-01 03:28:19.172+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2027-01-01 03:28:20.117+00', '2027-01-01 03:28:20.16+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32641'),
('01a2cf3a-1958-7000-8ee9-9944561a37c8', '33409', '2027-01-01 03:30:21.034+00', '2027-01-01 03:30:21.034+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:30:21.161+00', '2027-01-01 03:30:21.181+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33601'),
('01a2cf3a-1958-7001-adb0-11a4758a2dfd', '33410', '2027-01-01 03:30:21.034+00', '2027-01-01 03:30:21.034+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:30:21.216+00', '2027-01-01 03:30:21.245+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33857'),
('01a2cf3a-1958-7002-81b2-a1a8ea9462ae', '33411', '2027-01-01 03:30:21.034+00', '2027-01-01 03:30:21.034+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:30:21.275+00', '2027-01-01 03:30:21.287+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34113'),
('01a2cf3a-1958-7003-b7ed-8b87b3b1cea9', '33412', '2027-01-01 03:30:21.034+00', '2027-01-01 03:30:21.034+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:30:21.338+00', '2027-01-01 03:30:21.364+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34561'),
('01a2cf3a-1958-7004-a7d5-b6cab2fcaf93', '33413', '2027-01-01 03:30:21.034+00', '2027-01-01 03:30:21.034+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:41:21.887+00', '2027-01-01 03:41:21.915+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35329'),
('01a2cf3a-1a35-7000-8334-bead7517974f', '33793', '2027-01-01 03:30:21.238+00', '2027-01-01 03:30:21.238+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:30:21.302+00', '2027-01-01 03:30:21.313+00', NULL, NULL, NULL, '01a2cf3a195870008ee99944561a37c8', '01a2cf3a-1958-7000-8ee9-9944561a37c8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34305'),
('01a2cf3a-1ab4-7000-b461-3d937eefa622', '34433', '2027-01-01 03:30:21.365+00', '2027-01-01 03:30:21.365+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:30:21.429+00', '2027-01-01 03:30:21.438+00', NULL, NULL, NULL, '01a2cf3a1958700281b2a1a8ea9462ae', '01a2cf3a-1958-7002-81b2-a1a8ea9462ae', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34881'),
('01a2cf3a-1ae8-7000-a301-ccd081022118', '34753', '2027-01-01 03:30:21.417+00', '2027-01-01 03:30:21.417+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:30:21.441+00', '2027-01-01 03:30:21.449+00', NULL, NULL, NULL, '01a2cf3a19587003b7ed8b87b3b1cea9', '01a2cf3a-1958-7003-b7ed-8b87b3b1cea9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35009'),
('01a2cf3a-1df0-7000-a614-3274af664140', '35457', '2027-01-01 03:41:22.223+00', '2027-01-01 03:41:22.223+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:41:22.396+00', '2027-01-01 03:41:22.412+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35649'),
('01a2cf3a-1df0-7001-b6f9-f197cc1ab11a', '35458', '2027-01-01 03:41:22.223+00', '2027-01-01 03:41:22.223+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2027-01-01 03:41:22.465+00', '2027-01-01 03:41:22.511+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35905'),
('01a2cf3a-1fa9-7000-8b36-ab674cc95b77', '36033', '2027-01-01 03:41:22.635+00', '2027-01-01 03:41:22.635+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:41:22.646+00', '2027-01-01 03:41:22.657+00', NULL, NULL, NULL, '01a2cf3a1df07000a6143274af664140', '01a2cf3a-1df0-7000-a614-3274af664140', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36289'),
('01a2cf3a-1fa9-7001-a1bc-15f73be8a9c8', '36097', '2027-01-01 03:41:22.635+00', '2027-01-01 03:41:22.635+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2027-01-01 03:41:22.656+00', '2027-01-01 03:41:22.658+00', NULL, NULL, NULL, '01a2cf3a1df07001b6f9f197cc1ab11a', '01a2cf3a-1df0-7001-b6f9-f197cc1ab11a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36353'),
('01a2cf3a-22aa-7000-8e5d-64f871ae763c', '37441', '2027-01-01 03:41:23.407+00', '2027-01-01 03:41:23.407+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:41:23.883+00', '2027-01-01 03:41:23.893+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39361'),
('01a2cf3a-22bb-7000-b5b7-091b67826bd9', '37569', '2027-01-01 03:41:23.424+00', '2027-01-01 03:41:23.424+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:41:23.933+00', '2027-01-01 03:41:23.956+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{4,4}', '39617'),
('01a2cf3a-22c2-7000-b4a2-caf42aced44a', '37697', '2027-01-01 03:41:23.444+00', '2027-01-01 03:41:23.444+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:41:24.126+00', '2027-01-01 03:41:24.132+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40065'),
('01a2cf3a-22f3-7001-bcb2-fed8e960c364', '38081', '2027-01-01 03:41:23.483+00', '2027-01-01 03:41:23.483+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:41:24.249+00', '2027-01-01 03:41:24.259+00', NULL, NULL, NULL, '01a2cf3a22f37000ae99d02e0315f5c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-22f3-7000-ae99-d02e0315f5c4}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40769'),
('01a2cf3a-230a-7000-805e-53832aa6780b', '38401', '2027-01-01 03:41:23.503+00', '2027-01-01 03:41:23.503+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2027-01-01 03:41:24.369+00', '2027-01-01 03:41:24.373+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41025'),
('01a2cf3a-29a1-7000-b739-dc374f22cce6', '41601', '2027-01-01 03:41:25.186+00', '2027-01-01 03:41:25.186+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2027-01-01 03:41:25.193+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41729');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2027-01-01 03:10:08.596+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('495', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('656', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('670', '0', '0', '2027-01-01 03:10:08.596+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 03:51:22.511+00', 'defaultpartner'),
('2027-01-01 05:41:23.837+00', 'defaultbanned'),
('2027-01-01 13:17:23.933+00', 'defaultletters'),
('2027-01-02 03:41:23.883+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2cf39-ff05-7000-a186-8db590b73c55', '1', '1', '2027-01-01 03:12:14.858+00', 'Info', 'Starting'),
('01a2cf39-ff05-7000-a186-8db590b73c55', '2', '1', '2027-01-01 03:14:15.594+00', 'Info', 'Starting'),
('01a2cf39-ff05-7000-a186-8db590b73c55', '3', '1', '2027-01-01 03:16:16.098+00', 'Info', 'Starting'),
('01a2cf39-ff05-7000-a186-8db590b73c55', '4', '1', '2027-01-01 03:16:16.29+00', 'Info', 'Starting'),
('01a2cf3a-07d9-7000-84c1-eb278df1f05f', '1', '1', '2027-01-01 03:16:16.653+00', 'Info', 'Starting'),
('01a2cf3a-07d9-7000-84c1-eb278df1f05f', '2', '1', '2027-01-01 03:16:16.896+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value, detail) overriding system value values
('01a2cf39-ff05-7000-a186-8db590b73c55', '4', '0.5', NULL),
('01a2cf3a-07d9-7000-84c1-eb278df1f05f', '2', '0.5', NULL);

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, costs, head) overriding system value values
('01a2cf3a-0c8b-7000-96fc-4c5a5c8c915b', '29569', '2027-01-01 03:22:17.74+00', '2027-01-01 03:22:17.74+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '29569'),
('01a2cf3a-1620-7000-8362-eaa4b9a29635', '32705', '2027-01-01 03:28:20.203+00', '2027-01-01 03:41:31.832+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2027-01-01 03:28:20.398+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, '35201'),
('01a2cf3a-2076-7000-9dfe-77bdeed61f40', '36417', '2027-01-01 03:41:22.841+00', '2027-01-01 03:41:22.841+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36545'),
('01a2cf3a-207c-7000-8023-0ceb5d5bcc6f', '36481', '2027-01-01 03:41:22.845+00', '2027-01-01 03:41:22.845+00', '6', '0', '0', '3', '2', '0', 'false', 'true', 'false', 'default', 'Banned', 'default', 'throttled', NULL, NULL, '2027-01-01 03:41:23.798+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbanned}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39105'),
('01a2cf3a-2246-7000-8ca0-54ee984f57b4', '36865', '2027-01-01 03:41:23.303+00', '2027-01-01 03:41:23.303+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36865'),
('01a2cf3a-224d-7000-9a23-4d34feb4f6f8', '36993', '2027-01-01 03:41:23.315+00', '2027-01-01 03:41:23.315+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36993'),
('01a2cf3a-2259-7000-b0af-2f6eff3165f4', '37057', '2027-01-01 03:41:23.329+00', '2027-01-02 03:41:23.329+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37185'),
('01a2cf3a-2268-7000-89d7-5eafaaf4bec4', '37121', '2027-01-01 03:41:23.345+00', '2027-01-01 03:41:23.345+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-2259-7000-b0af-2f6eff3165f4}', '{01a2cf3a-2259-7000-b0af-2f6eff3165f4:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37121'),
('01a2cf3a-228b-7000-a926-6dd653d32b6c', '37249', '2027-01-01 03:41:23.372+00', '2027-01-01 05:41:23.621+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2027-01-01 03:41:23.604+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38529'),
('01a2cf3a-2295-7000-85e7-e37b00e6066b', '37313', '2027-01-01 03:41:23.394+00', '2027-01-01 05:41:23.667+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 03:41:23.643+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38657'),
('01a2cf3a-22a5-7000-82ab-18b88f053cd9', '37377', '2027-01-01 03:41:23.398+00', '2027-01-02 03:41:23.715+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2027-01-01 03:41:23.689+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, NULL, '38977'),
('01a2cf3a-22b6-7000-ba70-f622d1364191', '37505', '2027-01-01 03:41:23.416+00', '2027-01-01 03:41:23.416+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '39425'),
('01a2cf3a-22bc-7000-b8ee-43835e0994cc', '37570', '2027-01-01 03:41:23.424+00', '2027-01-01 05:41:24.021+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'scheduled', 'snooze', NULL, '2027-01-01 03:41:23.995+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,job}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', '39809'),
('01a2cf3a-22bc-7001-bb27-2f58b88121da', '37571', '2027-01-01 03:41:23.424+00', '2027-01-01 03:41:23.424+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Priced', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultletters,defaultmemory}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{5,5}', '39873'),
('01a2cf3a-22e2-7000-bb0a-2dddcc5ed5ed', '37825', '2027-01-01 03:41:23.459+00', '2027-01-01 03:41:23.459+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 03:41:24.137+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, '40193'),
('01a2cf3a-22e8-7000-b106-b9b8e2826171', '37889', '2027-01-01 03:41:23.465+00', '2027-01-01 03:41:23.465+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2027-01-01 03:41:24.167+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, NULL, '40321'),
('01a2cf3a-22ed-7000-9e88-0a090148a306', '37953', '2027-01-01 03:41:23.471+00', '2027-01-01 03:41:23.471+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2027-01-01 03:41:24.181+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-25b9-7000-8d58-22bd040bf716:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2cf3a-25b9-7000-8d58-22bd040bf716}', NULL, NULL, '40577'),
('01a2cf3a-22f3-7000-ae99-d02e0315f5c4', '38017', '2027-01-01 03:41:23.483+00', '2027-01-01 03:41:23.483+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2cf3a22f37000ae99d02e0315f5c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40833'),
('01a2cf3a-22f3-7002-aca7-8ad95f0d1af5', '38145', '2027-01-01 03:41:23.483+00', '2027-01-02 03:41:23.483+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2cf3a22f37000ae99d02e0315f5c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-22f3-7000-ae99-d02e0315f5c4}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38145'),
('01a2cf3a-22f3-7003-a589-a39d98b23272', '38209', '2027-01-01 03:41:23.483+00', '2027-01-01 03:41:23.483+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2cf3a22f37000ae99d02e0315f5c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2cf3a-22f3-7000-ae99-d02e0315f5c4}', '{01a2cf3a-22f3-7000-ae99-d02e0315f5c4:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38209'),
('01a2cf3a-25b9-7000-8d58-22bd040bf716', '40449', '2027-01-01 03:41:24.191+00', '2027-01-01 05:41:24.191+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2cf3a22ed70009e880a090148a306', '01a2cf3a-22ed-7000-9e88-0a090148a306', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '40641'),
('01a2cf3a-27a5-7000-a07d-9174f4bdd120', '41089', '2027-01-01 03:41:24.699+00', '2027-01-01 03:41:24.699+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2cf3a-274c-7000-aa10-27fcbcd62d64', '2027-01-01 03:41:24.829+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41153'),
('01a2cf3a-28a1-7000-99d3-57a05abccdb0', '41217', '2027-01-01 03:41:24.93+00', '2027-01-01 03:41:24.93+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41281'),
('01a2cf3a-291f-7000-8527-547376dedc49', '41345', '2027-01-01 03:41:25.058+00', '2027-01-01 03:41:25.058+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41537'),
('01a2cf3a-29db-7000-9fae-67006d0d579b', '41857', '2027-01-01 03:41:25.253+00', '2027-01-01 03:41:25.253+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2027-01-01 03:41:25.333+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '41921');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2027-01-01 03:12:14.156+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2027-01-01 03:41:23.449+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2027-01-01 03:41:25.304+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2027-01-01 03:41:23.325+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2027-01-01 03:12:14.149+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2027-01-01 03:28:18.953+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2027-01-01 03:41:23.453+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2027-01-01 03:10:08.604+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798773008596,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '762', '2027-01-01 03:10:08.82+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('1089', '762', '2027-01-01 03:10:08.82+00', NULL, '785997d0-fcfc-8249-88de-6b3556558ae5', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"banned"}]},"deployedAt":1798773008596,"name":"Banned"}', NULL, NULL, NULL, NULL, NULL),
('1153', '762', '2027-01-01 03:10:08.82+00', NULL, '205e7f09-c8fa-8f57-81e0-a9e4bfff9ccb', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"letters","costByCode":true},{"name":"memory","costByCode":true}]},"deployedAt":1798773008596,"name":"Priced"}', NULL, NULL, NULL, NULL, NULL),
('1217', '762', '2027-01-01 03:10:08.82+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798773008596,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('1281', '762', '2027-01-01 03:10:08.82+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798773008596,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL),
('129', '762', '2027-01-01 03:10:08.82+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798773008596,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '762', '2027-01-01 03:10:08.82+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1409', '762', '2027-01-01 03:10:08.82+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1473', '762', '2027-01-01 03:10:08.82+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1537', '762', '2027-01-01 03:10:08.82+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1601', '762', '2027-01-01 03:10:08.82+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('1665', '762', '2027-01-01 03:10:08.82+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1729', '762', '2027-01-01 03:10:08.82+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798773008596,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1793', '762', '2027-01-01 03:10:08.889+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798773008596,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1857', '762', '2027-01-01 03:10:08.889+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1830297600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1921', '777', '2027-01-01 03:10:09.293+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"first"}', NULL, NULL, NULL, NULL, NULL),
('193', '762', '2027-01-01 03:10:08.82+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798773008596,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('1985', '779', '2027-01-01 03:10:09.313+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '1', 'default', 'alert', 'Defined', '{"when":{"concern":["Paused"]},"notify":{"kind":"job","target":"Page"},"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20481', '1388', '2027-01-01 03:12:14.131+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1832976000000,2560,"2027-01"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798773134131},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('2049', '790', '2027-01-01 03:10:09.572+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '2', 'default', 'alert', 'Fired', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"first\\"]","text":"Queue first is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1391', '2027-01-01 03:12:14.139+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20609', '1392', '2027-01-01 03:12:14.142+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20673', '1393', '2027-01-01 03:12:14.147+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1394', '2027-01-01 03:12:14.149+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1832976000000,"key":"2027-01","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('20801', '1396', '2027-01-01 03:12:14.169+00', NULL, '01a2cf39-fe87-7000-840b-b83b08a3c04a', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('20865', '1401', '2027-01-01 03:12:14.191+00', NULL, '01a2cf39-fea5-7000-a3d6-4cb8afa647a9', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('20929', '1404', '2027-01-01 03:12:14.201+00', '20865', '01a2cf39-fea5-7000-a3d6-4cb8afa647a9', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('20993', '1407', '2027-01-01 03:12:14.215+00', NULL, '01a2cf39-fec3-7000-9e9c-0f2d57e4ff39', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"draft"', NULL, NULL, NULL, NULL),
('21057', '1410', '2027-01-01 03:12:14.225+00', '20993', '01a2cf39-fec3-7000-9e9c-0f2d57e4ff39', '2', 'default', 'job', 'Updated', '{"priority":1,"hasPayload":true,"runAt":1798773134225}', '"edited"', NULL, NULL, NULL, NULL),
('21121', '1413', '2027-01-01 03:12:14.231+00', NULL, '01a2cf39-fed4-7000-8597-b34141e26eb8', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('2113', '790', '2027-01-01 03:10:09.572+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '3', 'default', 'alert', 'Notified', '{"kind":"firing","jobId":"01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1415', '2027-01-01 03:12:14.247+00', NULL, '01a2cf39-fedb-7000-b439-9a71d5edd128', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf39fedb7000b4399a71d5edd128","after":[{"id":"01a2cf39-fed4-7000-8597-b34141e26eb8","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('21249', '1415', '2027-01-01 03:12:14.247+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf39fedb7000b4399a71d5edd128","after":[{"id":"01a2cf39-fedb-7000-b439-9a71d5edd128","on":"open"}],"batches":["01a2cf39-fedb-7000-b439-9a71d5edd128"]}', NULL, '{01a2cf39-fedb-7001-a0f2-b266b399869a,01a2cf39-fedb-7002-b1b0-4151bb415652}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('21313', '1415', '2027-01-01 03:12:14.25+00', '21121', '01a2cf39-fed4-7000-8597-b34141e26eb8', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('21377', '1420', '2027-01-01 03:12:14.265+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2cf39-feef-7000-99cc-449b63094c6e,01a2cf39-feef-7001-b202-e5bddb83771f}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('21441', '1422', '2027-01-01 03:12:14.272+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2cf39-fefc-7000-b927-00916e27567f,01a2cf39-fefc-7001-9bad-86bf982e133f}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('21505', '1424', '2027-01-01 03:12:14.278+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('21569', '1428', '2027-01-01 03:12:14.287+00', '21505', '01a2cf39-ff05-7000-a186-8db590b73c55', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('21633', '1431', '2027-01-01 03:12:14.305+00', '21569', '01a2cf39-ff05-7000-a186-8db590b73c55', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('21697', '1442', '2027-01-01 03:12:14.396+00', '21057', '01a2cf39-fec3-7000-9e9c-0f2d57e4ff39', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8"}', NULL, NULL, NULL, NULL, NULL),
('21761', '1446', '2027-01-01 03:12:14.443+00', '21697', '01a2cf39-fec3-7000-9e9c-0f2d57e4ff39', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"edited"', NULL, NULL, NULL, NULL),
('2177', '790', '2027-01-01 03:10:09.592+00', NULL, '01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000}', '{"type":"alert.firing","timestamp":"2027-01-01T03:10:09.572Z","data":{"alert":"paused","project":"default","since":"2027-01-01T03:10:09.572Z","summary":"Queue first is paused","url":null,"findings":[{"text":"Queue first is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('21825', '1447', '2027-01-01 03:12:14.447+00', '20801', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8"}', NULL, NULL, NULL, NULL, NULL),
('21889', '1452', '2027-01-01 03:12:14.493+00', '21825', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21953', '1452', '2027-01-01 03:12:14.493+00', '21889', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22017', '1454', '2027-01-01 03:12:14.514+00', '20929', '01a2cf39-fea5-7000-a3d6-4cb8afa647a9', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8"}', NULL, NULL, NULL, NULL, NULL),
('22081', '1455', '2027-01-01 03:12:14.52+00', '22017', '01a2cf39-fea5-7000-a3d6-4cb8afa647a9', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('22145', '1460', '2027-01-01 03:12:14.588+00', NULL, '01a2cf3a-003a-7000-aebc-96bc8dbe9cdf', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf39fe877000840bb83b08a3c04a","spawnedBy":"01a2cf39-fe87-7000-840b-b83b08a3c04a"}', E'{"jobId":"01a2cf39-fe87-7000-840b-b83b08a3c04a","type":"Echo","queue":"default","at":1798773134493,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22209', '1459', '2027-01-01 03:12:14.589+00', '21377', '01a2cf39-feef-7000-99cc-449b63094c6e', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('22273', '1459', '2027-01-01 03:12:14.589+00', '22209', '01a2cf39-feef-7000-99cc-449b63094c6e', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('22337', '1466', '2027-01-01 03:12:14.674+00', '22273', '01a2cf39-feef-7000-99cc-449b63094c6e', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22401', '1469', '2027-01-01 03:12:14.696+00', '21378', '01a2cf39-feef-7001-b202-e5bddb83771f', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('2241', '802', '2027-01-01 03:10:09.942+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '4', 'default', 'alert', 'Silenced', '{"until":1798776609942,"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('22465', '1469', '2027-01-01 03:12:14.696+00', '22401', '01a2cf39-feef-7001-b202-e5bddb83771f', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1470', '2027-01-01 03:12:14.702+00', '22145', '01a2cf3a-003a-7000-aebc-96bc8dbe9cdf', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8"}', NULL, NULL, NULL, NULL, NULL),
('22593', '1472', '2027-01-01 03:12:14.715+00', '22529', '01a2cf3a-003a-7000-aebc-96bc8dbe9cdf', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('22657', '1476', '2027-01-01 03:12:14.731+00', '21441', '01a2cf39-fefc-7000-b927-00916e27567f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22721', '1479', '2027-01-01 03:12:14.774+00', '22657', '01a2cf39-fefc-7000-b927-00916e27567f', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1479', '2027-01-01 03:12:14.774+00', '22721', '01a2cf39-fefc-7000-b927-00916e27567f', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22849', '1481', '2027-01-01 03:12:14.804+00', NULL, '01a2cf3a-0113-7000-b7a9-f4cd594f9b6d', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf39feef7001b202e5bddb83771f","spawnedBy":"01a2cf39-feef-7001-b202-e5bddb83771f"}', E'{"jobId":"01a2cf39-feef-7001-b202-e5bddb83771f","type":"Transfer","queue":"default","at":1798773134696,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('22913', '1484', '2027-01-01 03:12:14.821+00', '21442', '01a2cf39-fefc-7001-9bad-86bf982e133f', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('22977', '1487', '2027-01-01 03:12:14.854+00', '21633', '01a2cf39-ff05-7000-a186-8db590b73c55', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1489', '2027-01-01 03:12:14.888+00', '22977', '01a2cf39-ff05-7000-a186-8db590b73c55', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2305', '804', '2027-01-01 03:10:09.983+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '1', 'default', 'queue', 'Paused', '{"reason":"requested","name":"second"}', NULL, NULL, NULL, NULL, NULL),
('23105', '1490', '2027-01-01 03:12:14.91+00', NULL, '01a2cf3a-017c-7000-9b62-1b0820be2dd4', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf39fefc7000b92700916e27567f","spawnedBy":"01a2cf39-fefc-7000-b927-00916e27567f"}', E'{"jobId":"01a2cf39-fefc-7000-b927-00916e27567f","type":"Ordered","queue":"default","at":1798773134774,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('23169', '1494', '2027-01-01 03:12:14.978+00', '23041', '01a2cf39-ff05-7000-a186-8db590b73c55', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('23233', '1499', '2027-01-01 03:12:15.05+00', '23169', '01a2cf39-ff05-7000-a186-8db590b73c55', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('23297', '1503', '2027-01-01 03:12:15.096+00', '23233', '01a2cf39-ff05-7000-a186-8db590b73c55', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('23361', '1507', '2027-01-01 03:12:15.124+00', '23297', '01a2cf39-ff05-7000-a186-8db590b73c55', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('23425', '1512', '2027-01-01 03:12:15.151+00', '23361', '01a2cf39-ff05-7000-a186-8db590b73c55', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798773195124,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('23489', '1515', '2027-01-01 03:12:15.163+00', '22849', '01a2cf3a-0113-7000-b7a9-f4cd594f9b6d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8"}', NULL, NULL, NULL, NULL, NULL),
('23553', '1517', '2027-01-01 03:12:15.174+00', '23489', '01a2cf3a-0113-7000-b7a9-f4cd594f9b6d', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23617', '1518', '2027-01-01 03:12:15.177+00', '23105', '01a2cf3a-017c-7000-9b62-1b0820be2dd4', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf39-ff2e-7000-a592-944e4fa028b8"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1520', '2027-01-01 03:12:15.188+00', '23617', '01a2cf3a-017c-7000-9b62-1b0820be2dd4', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('2369', '815', '2027-01-01 03:11:10.17+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '5', 'default', 'alert', 'Widened', E'{"findings":[{"subject":"[\\"Paused\\",\\"queue\\",\\"second\\"]","text":"Queue second is paused","path":"?project=default"}],"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('23745', '1532', '2027-01-01 03:12:15.304+00', '21953', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('23809', '1533', '2027-01-01 03:12:15.311+00', '23745', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('23873', '1535', '2027-01-01 03:12:15.327+00', '22785', '01a2cf39-fefc-7000-b927-00916e27567f', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('23937', '1535', '2027-01-01 03:12:15.342+00', '22913', '01a2cf39-fefc-7001-9bad-86bf982e133f', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('24001', '1546', '2027-01-01 03:14:15.442+00', '21313', '01a2cf39-fed4-7000-8597-b34141e26eb8', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('24065', '1548', '2027-01-01 03:14:15.473+00', '23937', '01a2cf39-fefc-7001-9bad-86bf982e133f', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-033e-7000-8b92-56adbb712424","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('24129', '1551', '2027-01-01 03:14:15.505+00', '23425', '01a2cf39-ff05-7000-a186-8db590b73c55', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('24193', '1553', '2027-01-01 03:14:15.531+00', '24065', '01a2cf39-fefc-7001-9bad-86bf982e133f', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('24257', '1556', '2027-01-01 03:14:15.555+00', '23809', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2cf3a-033e-7000-8b92-56adbb712424"}', NULL, NULL, NULL, NULL, NULL),
('24321', '1557', '2027-01-01 03:14:15.57+00', '24257', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2433', '827', '2027-01-01 03:11:10.481+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '6', 'default', 'alert', 'Unsilenced', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('24385', '1557', '2027-01-01 03:14:15.57+00', '24321', '01a2cf39-fe87-7000-840b-b83b08a3c04a', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('24449', '1558', '2027-01-01 03:14:15.583+00', '24001', '01a2cf39-fed4-7000-8597-b34141e26eb8', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-033e-7000-8b92-56adbb712424"}', NULL, NULL, NULL, NULL, NULL),
('24513', '1559', '2027-01-01 03:14:15.59+00', '24129', '01a2cf39-ff05-7000-a186-8db590b73c55', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf3a-033e-7000-8b92-56adbb712424"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1560', '2027-01-01 03:14:15.601+00', '24449', '01a2cf39-fed4-7000-8597-b34141e26eb8', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('24641', '1561', '2027-01-01 03:14:15.614+00', '24513', '01a2cf39-ff05-7000-a186-8db590b73c55', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24705', '1560', '2027-01-01 03:14:15.624+00', '21185', '01a2cf39-fedb-7000-b439-9a71d5edd128', '2', 'default', 'job', 'Released', '{"parent":"01a2cf39-fed4-7000-8597-b34141e26eb8"}', NULL, NULL, NULL, NULL, NULL),
('24769', '1560', '2027-01-01 03:14:15.635+00', '24705', '01a2cf39-fedb-7000-b439-9a71d5edd128', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('24833', '1562', '2027-01-01 03:14:15.65+00', '24641', '01a2cf39-ff05-7000-a186-8db590b73c55', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('24897', '1560', '2027-01-01 03:14:15.651+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2cf39-fedb-7000-b439-9a71d5edd128"}', NULL, '{01a2cf39-fedb-7001-a0f2-b266b399869a,01a2cf39-fedb-7002-b1b0-4151bb415652}', '{21249,21250}', NULL, NULL),
('24961', '1565', '2027-01-01 03:14:15.662+00', '24833', '01a2cf39-ff05-7000-a186-8db590b73c55', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('2497', '827', '2027-01-01 03:11:10.481+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '7', 'default', 'alert', 'Notified', '{"kind":"updated","jobId":"01a2cf39-f031-7000-a10f-3a4c46a7762d","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('25025', '1567', '2027-01-01 03:14:15.673+00', '24961', '01a2cf39-ff05-7000-a186-8db590b73c55', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798773315662}', NULL, NULL, NULL, NULL, NULL),
('25089', '1569', '2027-01-01 03:14:15.684+00', '24897', '01a2cf39-fedb-7001-a0f2-b266b399869a', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-033e-7000-8b92-56adbb712424"}', NULL, NULL, NULL, NULL, NULL),
('25153', '1570', '2027-01-01 03:14:15.691+00', '25089', '01a2cf39-fedb-7001-a0f2-b266b399869a', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25217', '1570', '2027-01-01 03:14:15.698+00', '24769', '01a2cf39-fedb-7000-b439-9a71d5edd128', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25281', '1571', '2027-01-01 03:14:15.706+00', '24898', '01a2cf39-fedb-7002-b1b0-4151bb415652', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-033e-7000-8b92-56adbb712424"}', NULL, NULL, NULL, NULL, NULL),
('25345', '1572', '2027-01-01 03:14:15.708+00', '25281', '01a2cf39-fedb-7002-b1b0-4151bb415652', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25409', '1572', '2027-01-01 03:14:15.71+00', '25217', '01a2cf39-fedb-7000-b439-9a71d5edd128', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25473', '1572', '2027-01-01 03:14:15.71+00', '25409', '01a2cf39-fedb-7000-b439-9a71d5edd128', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('25537', '1575', '2027-01-01 03:14:15.768+00', NULL, '01a2cf3a-04d6-7000-930a-14b25a604672', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf39fe877000840bb83b08a3c04a","spawnedBy":"01a2cf39-fe87-7000-840b-b83b08a3c04a"}', E'{"jobId":"01a2cf39-fe87-7000-840b-b83b08a3c04a","type":"Echo","queue":"default","at":1798773255570,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('25601', '1577', '2027-01-01 03:14:15.774+00', '25537', '01a2cf3a-04d6-7000-930a-14b25a604672', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-033e-7000-8b92-56adbb712424"}', NULL, NULL, NULL, NULL, NULL),
('2561', '827', '2027-01-01 03:11:10.522+00', NULL, '01a2cf39-f031-7000-a10f-3a4c46a7762d', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2","on":"any"}]}', '{"type":"alert.updated","timestamp":"2027-01-01T03:11:10.481Z","data":{"alert":"paused","project":"default","since":"2027-01-01T03:10:09.572Z","summary":"Queue second is paused","url":null,"findings":[{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('25665', '1579', '2027-01-01 03:14:15.777+00', '25601', '01a2cf3a-04d6-7000-930a-14b25a604672', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('257', '762', '2027-01-01 03:10:08.82+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798773008596,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1598', '2027-01-01 03:16:16.078+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('25793', '1600', '2027-01-01 03:16:16.092+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2cf3a-0583-7000-868c-22c57e56521c"}', NULL, NULL, NULL, NULL, NULL),
('25857', '1604', '2027-01-01 03:16:16.124+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25921', '1605', '2027-01-01 03:16:16.163+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('25985', '1606', '2027-01-01 03:16:16.181+00', NULL, '01a2cf3a-066a-7000-a5db-12d1ceaed99d', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf39ff057000a1868db590b73c55","spawnedBy":"01a2cf39-ff05-7000-a186-8db590b73c55","opened":true}', 'null', NULL, NULL, NULL, NULL),
('26049', '1606', '2027-01-01 03:16:16.181+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf39ff057000a1868db590b73c55","spawnedBy":"01a2cf39-ff05-7000-a186-8db590b73c55","batches":["01a2cf3a-066a-7000-a5db-12d1ceaed99d"]}', NULL, '{01a2cf3a-066a-7001-9361-938834bdcce7,01a2cf3a-066a-7002-9a4d-90c20096f71b}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('26113', '1606', '2027-01-01 03:16:16.203+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2cf3a-066a-7000-a5db-12d1ceaed99d","count":2}', '["01a2cf3a-066a-7001-9361-938834bdcce7","01a2cf3a-066a-7002-9a4d-90c20096f71b"]', NULL, NULL, NULL, NULL),
('26177', '1609', '2027-01-01 03:16:16.218+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2cf3a-066a-7000-a5db-12d1ceaed99d"]}', NULL, NULL, NULL, NULL, NULL),
('26241', '1610', '2027-01-01 03:16:16.23+00', '26049', '01a2cf3a-066a-7001-9361-938834bdcce7', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-0583-7000-868c-22c57e56521c"}', NULL, NULL, NULL, NULL, NULL),
('2625', '827', '2027-01-01 03:11:10.528+00', '2177', '01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('26305', '1611', '2027-01-01 03:16:16.241+00', '26241', '01a2cf3a-066a-7001-9361-938834bdcce7', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('26369', '1611', '2027-01-01 03:16:16.242+00', '25985', '01a2cf3a-066a-7000-a5db-12d1ceaed99d', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26433', '1612', '2027-01-01 03:16:16.249+00', '26050', '01a2cf3a-066a-7002-9a4d-90c20096f71b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-0583-7000-868c-22c57e56521c"}', NULL, NULL, NULL, NULL, NULL),
('26497', '1613', '2027-01-01 03:16:16.253+00', '26433', '01a2cf3a-066a-7002-9a4d-90c20096f71b', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('26561', '1613', '2027-01-01 03:16:16.253+00', '26369', '01a2cf3a-066a-7000-a5db-12d1ceaed99d', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26625', '1613', '2027-01-01 03:16:16.253+00', '26561', '01a2cf3a-066a-7000-a5db-12d1ceaed99d', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26689', '1613', '2027-01-01 03:16:16.262+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '23', 'default', 'job', 'Released', '{"parent":"01a2cf3a-066a-7000-a5db-12d1ceaed99d"}', NULL, NULL, NULL, NULL, NULL),
('26753', '1618', '2027-01-01 03:16:16.285+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2cf3a-0583-7000-868c-22c57e56521c"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1621', '2027-01-01 03:16:16.31+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('26881', '1626', '2027-01-01 03:16:16.351+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2cf3a-066a-7000-a5db-12d1ceaed99d","failed":0}', '[{"id":"01a2cf3a-066a-7001-9361-938834bdcce7","result":"one"},{"id":"01a2cf3a-066a-7002-9a4d-90c20096f71b","result":"two"}]', NULL, NULL, NULL, NULL),
('2689', '830', '2027-01-01 03:11:10.548+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '8', 'default', 'alert', 'Resolved', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1628', '2027-01-01 03:16:16.361+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('27009', '1639', '2027-01-01 03:16:16.538+00', NULL, '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2cf39-ff05-7000-a186-8db590b73c55","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('27073', '1639', '2027-01-01 03:16:16.542+00', NULL, '01a2cf39-ff05-7000-a186-8db590b73c55', '28', 'default', 'job', 'Replayed', '{"as":"01a2cf3a-07d9-7000-84c1-eb278df1f05f"}', NULL, NULL, NULL, NULL, NULL),
('27137', '1639', '2027-01-01 03:16:16.542+00', '27009', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('27201', '1639', '2027-01-01 03:16:16.542+00', '27137', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('27265', '1639', '2027-01-01 03:16:16.542+00', '27201', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27329', '1639', '2027-01-01 03:16:16.542+00', '27265', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('27393', '1639', '2027-01-01 03:16:16.542+00', '27329', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('27457', '1649', '2027-01-01 03:16:16.646+00', '27393', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-07f2-7000-a6fa-7b716165b711"}', NULL, NULL, NULL, NULL, NULL),
('27521', '1654', '2027-01-01 03:16:16.704+00', '27457', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('2753', '830', '2027-01-01 03:11:10.548+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '9', 'default', 'alert', 'Notified', '{"kind":"resolved","jobId":"01a2cf39-f075-7000-b651-2bf96981fdb9","name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1659', '2027-01-01 03:16:16.755+00', NULL, '01a2cf3a-08ab-7000-ac62-f1142061d72c', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2cf3a07d9700084c1eb278df1f05f","spawnedBy":"01a2cf3a-07d9-7000-84c1-eb278df1f05f","opened":true}', 'null', NULL, NULL, NULL, NULL),
('27649', '1659', '2027-01-01 03:16:16.755+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf3a07d9700084c1eb278df1f05f","spawnedBy":"01a2cf3a-07d9-7000-84c1-eb278df1f05f","batches":["01a2cf3a-08ab-7000-ac62-f1142061d72c"]}', NULL, '{01a2cf3a-08ab-7001-8802-a58092d7f58d,01a2cf3a-08ab-7002-adeb-ed87d4bfb7db}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('27713', '1659', '2027-01-01 03:16:16.763+00', '27521', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2cf3a-08ab-7000-ac62-f1142061d72c","count":2}', '["01a2cf3a-08ab-7001-8802-a58092d7f58d","01a2cf3a-08ab-7002-adeb-ed87d4bfb7db"]', NULL, NULL, NULL, NULL),
('27777', '1662', '2027-01-01 03:16:16.795+00', '27713', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cf3a-08ab-7000-ac62-f1142061d72c"]}', NULL, NULL, NULL, NULL, NULL),
('27841', '1666', '2027-01-01 03:16:16.83+00', '27649', '01a2cf3a-08ab-7001-8802-a58092d7f58d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-07f2-7000-a6fa-7b716165b711"}', NULL, NULL, NULL, NULL, NULL),
('27905', '1667', '2027-01-01 03:16:16.835+00', '27841', '01a2cf3a-08ab-7001-8802-a58092d7f58d', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('27969', '1667', '2027-01-01 03:16:16.843+00', '27585', '01a2cf3a-08ab-7000-ac62-f1142061d72c', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('28033', '1670', '2027-01-01 03:16:16.848+00', '27650', '01a2cf3a-08ab-7002-adeb-ed87d4bfb7db', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-07f2-7000-a6fa-7b716165b711"}', NULL, NULL, NULL, NULL, NULL),
('28097', '1671', '2027-01-01 03:16:16.85+00', '28033', '01a2cf3a-08ab-7002-adeb-ed87d4bfb7db', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('28161', '1671', '2027-01-01 03:16:16.852+00', '27969', '01a2cf3a-08ab-7000-ac62-f1142061d72c', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('2817', '830', '2027-01-01 03:11:10.548+00', NULL, '8dbd7ce3-21b3-8136-83cc-01fd7be92ebe', '10', 'default', 'alert', 'Removed', '{"name":"paused"}', NULL, NULL, NULL, NULL, NULL),
('28225', '1671', '2027-01-01 03:16:16.852+00', '28161', '01a2cf3a-08ab-7000-ac62-f1142061d72c', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('28289', '1671', '2027-01-01 03:16:16.86+00', '27777', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '11', 'default', 'job', 'Released', '{"parent":"01a2cf3a-08ab-7000-ac62-f1142061d72c"}', NULL, NULL, NULL, NULL, NULL),
('28353', '1674', '2027-01-01 03:16:16.889+00', '28289', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf3a-07f2-7000-a6fa-7b716165b711"}', NULL, NULL, NULL, NULL, NULL),
('28417', '1678', '2027-01-01 03:16:16.916+00', '28353', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('28481', '1682', '2027-01-01 03:16:16.974+00', '28417', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2cf3a-08ab-7000-ac62-f1142061d72c","failed":0}', '[{"id":"01a2cf3a-08ab-7001-8802-a58092d7f58d","result":"one"},{"id":"01a2cf3a-08ab-7002-adeb-ed87d4bfb7db","result":"two"}]', NULL, NULL, NULL, NULL),
('28545', '1687', '2027-01-01 03:16:16.995+00', '28481', '01a2cf3a-07d9-7000-84c1-eb278df1f05f', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('28609', '1697', '2027-01-01 03:16:17.21+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28673', '1697', '2027-01-01 03:16:17.21+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28737', '1697', '2027-01-01 03:16:17.224+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798773008596,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28801', '1697', '2027-01-01 03:16:17.224+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798773377224,"coveredUntil":1798773377224,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('2881', '830', '2027-01-01 03:11:10.569+00', NULL, '01a2cf39-f075-7000-b651-2bf96981fdb9', '1', 'default', 'job', 'Enqueued', '{"type":"Page","queue":"@hooks","priority":0,"maxAttempts":3,"timeout":1800000,"after":[{"id":"01a2cf39-f031-7000-a10f-3a4c46a7762d","on":"any"}]}', '{"type":"alert.resolved","timestamp":"2027-01-01T03:11:10.548Z","data":{"alert":"paused","project":"default","since":"2027-01-01T03:10:09.572Z","summary":"Its rule was removed after 1 min. It was: Queue first is paused, and 1 more","url":null,"findings":[{"text":"Queue first is paused","url":null},{"text":"Queue second is paused","url":null}]}}', NULL, NULL, NULL, NULL),
('28865', '1697', '2027-01-01 03:16:17.227+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798773008596,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28929', '1697', '2027-01-01 03:16:17.227+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798773677227,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28993', '1705', '2027-01-01 03:16:17.288+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798773378288,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29057', '1716', '2027-01-01 03:16:17.491+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29121', '1716', '2027-01-01 03:16:17.491+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798773437491,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29185', '1719', '2027-01-01 03:16:17.513+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798773377224,"coveredUntil":1798773377224,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29249', '1734', '2027-01-01 03:22:17.675+00', NULL, '01a2cf3a-0c47-7000-84fe-748e4545631f', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798773737491}}', 'null', NULL, NULL, NULL, NULL),
('29313', '1734', '2027-01-01 03:22:17.667+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798773437491,"through":1798773677491,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29377', '1734', '2027-01-01 03:22:17.667+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798773737491,"jobId":"01a2cf3a-0c47-7000-84fe-748e4545631f","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29441', '1734', '2027-01-01 03:22:17.667+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798773797491,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('2945', '830', '2027-01-01 03:11:10.58+00', '2561', '01a2cf39-f031-7000-a10f-3a4c46a7762d', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('29505', '1738', '2027-01-01 03:22:17.706+00', '29249', '01a2cf3a-0c47-7000-84fe-748e4545631f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-0bbe-7000-b5b5-46ff553f798a"}', NULL, NULL, NULL, NULL, NULL),
('29569', '1737', '2027-01-01 03:22:17.74+00', NULL, '01a2cf3a-0c8b-7000-96fc-4c5a5c8c915b', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798773677227}}', 'null', NULL, NULL, NULL, NULL),
('29633', '1737', '2027-01-01 03:22:17.718+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798773677227,"jobId":"01a2cf3a-0c8b-7000-96fc-4c5a5c8c915b","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29697', '1737', '2027-01-01 03:22:17.718+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798773977227,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('29761', '1739', '2027-01-01 03:22:17.736+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cf3a-0c47-7000-84fe-748e4545631f","nextAt":1798773857736,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29825', '1744', '2027-01-01 03:22:17.767+00', '29505', '01a2cf3a-0c47-7000-84fe-748e4545631f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('29889', '1743', '2027-01-01 03:22:17.771+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798773738771,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('29953', '1752', '2027-01-01 03:22:17.858+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf3a-0c47-7000-84fe-748e4545631f","outcome":"succeeded","ranFor":61,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30017', '1767', '2027-01-01 03:22:18.115+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798773377224,"coveredUntil":1798773377224,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30081', '1782', '2027-01-01 03:28:18.291+00', NULL, '01a2cf3a-0eaf-7000-8870-5a12eec612dd', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798774097736}}', 'null', NULL, NULL, NULL, NULL),
('3009', '832', '2027-01-01 03:11:10.626+00', NULL, 'c93e017d-d95b-8014-8965-f78ddc23cb85', '2', 'default', 'queue', 'Resumed', '{"name":"first"}', NULL, NULL, NULL, NULL, NULL),
('30145', '1782', '2027-01-01 03:28:18.287+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798773857736,"through":1798774037736,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30209', '1782', '2027-01-01 03:28:18.287+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798774097736,"jobId":"01a2cf3a-0eaf-7000-8870-5a12eec612dd","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30273', '1782', '2027-01-01 03:28:18.287+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798774157736,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30337', '1785', '2027-01-01 03:28:18.302+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('30401', '1786', '2027-01-01 03:28:18.304+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798774099304,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30465', '1787', '2027-01-01 03:28:18.304+00', '30081', '01a2cf3a-0eaf-7000-8870-5a12eec612dd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-0e25-7000-b4a0-3b9cdfd8a87b"}', NULL, NULL, NULL, NULL, NULL),
('30529', '1789', '2027-01-01 03:28:18.313+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2cf3a-0eaf-7000-8870-5a12eec612dd","nextAt":1798774218313,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30593', '1791', '2027-01-01 03:28:18.317+00', '30465', '01a2cf3a-0eaf-7000-8870-5a12eec612dd', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('30657', '1794', '2027-01-01 03:28:18.33+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf3a-0eaf-7000-8870-5a12eec612dd","outcome":"succeeded","ranFor":13,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30721', '1806', '2027-01-01 03:28:18.489+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('3073', '834', '2027-01-01 03:11:10.634+00', NULL, 'fb126baa-1561-84a2-864f-049dd8cf51e1', '2', 'default', 'queue', 'Resumed', '{"name":"second"}', NULL, NULL, NULL, NULL, NULL),
('30785', '1807', '2027-01-01 03:28:18.496+00', NULL, '01a2cf3a-0f7e-7000-b4a4-58cf3b8108e1', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798774098492,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('30849', '1807', '2027-01-01 03:28:18.492+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2cf3a-0f7e-7000-b4a4-58cf3b8108e1","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('30913', '1815', '2027-01-01 03:28:18.569+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798773377224,"coveredUntil":1798773377224,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30977', '1820', '2027-01-01 03:28:18.604+00', '30785', '01a2cf3a-0f7e-7000-b4a4-58cf3b8108e1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-0fa0-7000-8dc7-5e7ae763509b"}', NULL, NULL, NULL, NULL, NULL),
('31041', '1826', '2027-01-01 03:28:18.651+00', '30977', '01a2cf3a-0f7e-7000-b4a4-58cf3b8108e1', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('31105', '1827', '2027-01-01 03:28:18.654+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798774099654,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('31169', '1833', '2027-01-01 03:28:18.702+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2cf3a-0f7e-7000-b4a4-58cf3b8108e1","outcome":"succeeded","ranFor":47,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31233', '1846', '2027-01-01 03:28:18.87+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31297', '1848', '2027-01-01 03:28:18.872+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('31361', '1849', '2027-01-01 03:28:18.882+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('3137', '840', '2027-01-01 03:11:10.716+00', '2881', '01a2cf39-f075-7000-b651-2bf96981fdb9', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('31425', '1849', '2027-01-01 03:28:18.882+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798855200000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31489', '1851', '2027-01-01 03:28:18.887+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('31553', '1854', '2027-01-01 03:28:18.913+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('31617', '1856', '2027-01-01 03:28:18.925+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('31681', '1856', '2027-01-01 03:28:18.925+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('31745', '1859', '2027-01-01 03:28:18.932+00', NULL, 'a1d361d1-0e50-8dcb-8a5c-b615c69761b8', '1', 'acme', 'key', 'Issued', '{"id":"key_acdafb39f3d2f6e7","label":null,"hint":"sp_test_sk_…d530","name":"391b4d25eb7eb2e2d52f17b5f94dc623bfebc620a30d129d0fffa90bc0f11509"}', NULL, NULL, NULL, NULL, NULL),
('31809', '1860', '2027-01-01 03:28:18.937+00', NULL, '515dc7be-b81e-8af9-84ea-8afc04398806', '1', 'acme', 'key', 'Issued', '{"id":"key_e36a61922c11d2d3","label":null,"hint":"sp_test_sk_…17e7","name":"b01c2e3da359cb8cb1ba4ffdff8e45e469e8dfbd85842e4fe3542b6271c65045"}', NULL, NULL, NULL, NULL, NULL),
('31873', '1861', '2027-01-01 03:28:18.947+00', NULL, 'a1d361d1-0e50-8dcb-8a5c-b615c69761b8', '2', 'acme', 'key', 'Revoked', '{"name":"391b4d25eb7eb2e2d52f17b5f94dc623bfebc620a30d129d0fffa90bc0f11509"}', NULL, NULL, NULL, NULL, NULL),
('31937', '1864', '2027-01-01 03:28:18.953+00', NULL, '515dc7be-b81e-8af9-84ea-8afc04398806', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"b01c2e3da359cb8cb1ba4ffdff8e45e469e8dfbd85842e4fe3542b6271c65045"}', NULL, NULL, NULL, NULL, NULL),
('32001', '1869', '2027-01-01 03:28:19.17+00', NULL, '157b5e08-8a24-8685-862f-521dad47249a', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"27"}', NULL, NULL, NULL, NULL, NULL),
('3201', '842', '2027-01-01 03:11:10.736+00', '2945', '01a2cf39-f031-7000-a10f-3a4c46a7762d', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32065', '1869', '2027-01-01 03:28:19.172+00', NULL, '01a2cf3a-1218-7000-beec-ea4247a67411', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('321', '762', '2027-01-01 03:10:08.82+00', NULL, '98c38691-67a3-817e-875b-d878535da90b', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798773008596,"name":"banned"}', NULL, NULL, NULL, NULL, NULL),
('32129', '1874', '2027-01-01 03:28:19.277+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_e36a61922c11d2d3"}', NULL, NULL, NULL, NULL, NULL),
('32193', '1885', '2027-01-01 03:28:19.359+00', '32065', '01a2cf3a-1218-7000-beec-ea4247a67411', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('32257', '1893', '2027-01-01 03:28:19.874+00', '32193', '01a2cf3a-1218-7000-beec-ea4247a67411', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('32321', '1903', '2027-01-01 03:28:19.979+00', '32257', '01a2cf3a-1218-7000-beec-ea4247a67411', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_e36a61922c11d2d3"}', NULL, NULL, NULL, NULL, NULL),
('32385', '1919', '2027-01-01 03:28:20.047+00', '32321', '01a2cf3a-1218-7000-beec-ea4247a67411', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('32449', '1922', '2027-01-01 03:28:20.068+00', '32385', '01a2cf3a-1218-7000-beec-ea4247a67411', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_e36a61922c11d2d3"}', NULL, NULL, NULL, NULL, NULL),
('32513', '1938', '2027-01-01 03:28:20.117+00', '32449', '01a2cf3a-1218-7000-beec-ea4247a67411', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('32577', '1940', '2027-01-01 03:28:20.137+00', '32513', '01a2cf3a-1218-7000-beec-ea4247a67411', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('32641', '1943', '2027-01-01 03:28:20.16+00', '32577', '01a2cf3a-1218-7000-beec-ea4247a67411', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_e36a61922c11d2d3"}', NULL, NULL, NULL, NULL, NULL),
('3265', '846', '2027-01-01 03:11:10.772+00', '2625', '01a2cf39-ecaf-7000-9ae3-c3d53f9f38f2', '3', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('32705', '1950', '2027-01-01 03:28:20.203+00', NULL, '01a2cf3a-1620-7000-8362-eaa4b9a29635', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('32769', '1954', '2027-01-01 03:28:20.264+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798774098898,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('32833', '1954', '2027-01-01 03:28:20.274+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798774098898,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32897', '1954', '2027-01-01 03:28:20.274+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1798774100274,"coveredUntil":1798774100274,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('32961', '1964', '2027-01-01 03:28:20.398+00', '32705', '01a2cf3a-1620-7000-8362-eaa4b9a29635', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-163b-7000-bb08-6639d36e6f9d","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33025', '1964', '2027-01-01 03:28:20.398+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798860500398,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33089', '1969', '2027-01-01 03:28:20.454+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'Planned', '{"nextAt":1798860500274,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('33153', '1972', '2027-01-01 03:28:20.465+00', '32961', '01a2cf3a-1620-7000-8362-eaa4b9a29635', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('33217', '1974', '2027-01-01 03:28:20.48+00', '33153', '01a2cf3a-1620-7000-8362-eaa4b9a29635', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798774160465}', NULL, NULL, NULL, NULL, NULL),
('33281', '1993', '2027-01-01 03:30:20.789+00', '33217', '01a2cf3a-1620-7000-8362-eaa4b9a29635', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('3329', '849', '2027-01-01 03:11:10.821+00', NULL, '122292ff-36a2-8e08-8d07-be92a5c1d72b', '1', 'default', 'alert', 'Defined', '{"when":{"deadLetters":{"atLeast":1000,"within":3600000}},"notify":{"kind":"job","target":"Page"},"name":"flood"}', NULL, NULL, NULL, NULL, NULL),
('33345', '1999', '2027-01-01 03:30:20.843+00', '33281', '01a2cf3a-1620-7000-8362-eaa4b9a29635', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798774230843}', NULL, NULL, NULL, NULL, NULL),
('33409', '2010', '2027-01-01 03:30:21.034+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cf3a-1958-7000-8ee9-9944561a37c8,01a2cf3a-1958-7001-adb0-11a4758a2dfd,01a2cf3a-1958-7002-81b2-a1a8ea9462ae,01a2cf3a-1958-7003-b7ed-8b87b3b1cea9,01a2cf3a-1958-7004-a7d5-b6cab2fcaf93}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('33473', '2021', '2027-01-01 03:30:21.161+00', '33409', '01a2cf3a-1958-7000-8ee9-9944561a37c8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-197d-7000-8cfe-cfc043c7b26c","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33537', '2022', '2027-01-01 03:30:21.181+00', '33473', '01a2cf3a-1958-7000-8ee9-9944561a37c8', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33601', '2022', '2027-01-01 03:30:21.181+00', '33537', '01a2cf3a-1958-7000-8ee9-9944561a37c8', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33665', '2022', '2027-01-01 03:30:21.181+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799379021181,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33729', '2025', '2027-01-01 03:30:21.216+00', '33410', '01a2cf3a-1958-7001-adb0-11a4758a2dfd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-197d-7000-8cfe-cfc043c7b26c","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33793', '2026', '2027-01-01 03:30:21.238+00', NULL, '01a2cf3a-1a35-7000-8334-bead7517974f', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf3a195870008ee99944561a37c8","spawnedBy":"01a2cf3a-1958-7000-8ee9-9944561a37c8"}', E'{"jobId":"01a2cf3a-1958-7000-8ee9-9944561a37c8","type":"Partner","queue":"default","at":1798774221181,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('33857', '2027', '2027-01-01 03:30:21.245+00', '33729', '01a2cf3a-1958-7001-adb0-11a4758a2dfd', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('33921', '2027', '2027-01-01 03:30:21.245+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('3393', '855', '2027-01-01 03:11:10.88+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('33985', '2032', '2027-01-01 03:30:21.275+00', '33411', '01a2cf3a-1958-7002-81b2-a1a8ea9462ae', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-197d-7000-8cfe-cfc043c7b26c","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34049', '2033', '2027-01-01 03:30:21.287+00', '33985', '01a2cf3a-1958-7002-81b2-a1a8ea9462ae', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('34113', '2033', '2027-01-01 03:30:21.287+00', '34049', '01a2cf3a-1958-7002-81b2-a1a8ea9462ae', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('34177', '2033', '2027-01-01 03:30:21.287+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799379021287,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34241', '2036', '2027-01-01 03:30:21.302+00', '33793', '01a2cf3a-1a35-7000-8334-bead7517974f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-197d-7000-8cfe-cfc043c7b26c"}', NULL, NULL, NULL, NULL, NULL),
('34305', '2038', '2027-01-01 03:30:21.313+00', '34241', '01a2cf3a-1a35-7000-8334-bead7517974f', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34369', '2041', '2027-01-01 03:30:21.338+00', '33412', '01a2cf3a-1958-7003-b7ed-8b87b3b1cea9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-197d-7000-8cfe-cfc043c7b26c","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('34433', '2043', '2027-01-01 03:30:21.365+00', NULL, '01a2cf3a-1ab4-7000-b461-3d937eefa622', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf3a1958700281b2a1a8ea9462ae","spawnedBy":"01a2cf3a-1958-7002-81b2-a1a8ea9462ae"}', E'{"jobId":"01a2cf3a-1958-7002-81b2-a1a8ea9462ae","type":"Partner","queue":"default","at":1798774221287,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34497', '2042', '2027-01-01 03:30:21.364+00', '34369', '01a2cf3a-1958-7003-b7ed-8b87b3b1cea9', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('34561', '2042', '2027-01-01 03:30:21.364+00', '34497', '01a2cf3a-1958-7003-b7ed-8b87b3b1cea9', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('3457', '860', '2027-01-01 03:11:10.897+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('34625', '2042', '2027-01-01 03:30:21.364+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798774821364,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('34689', '2047', '2027-01-01 03:30:21.397+00', '33413', '01a2cf3a-1958-7004-a7d5-b6cab2fcaf93', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('34753', '2048', '2027-01-01 03:30:21.417+00', NULL, '01a2cf3a-1ae8-7000-a301-ccd081022118', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf3a19587003b7ed8b87b3b1cea9","spawnedBy":"01a2cf3a-1958-7003-b7ed-8b87b3b1cea9"}', E'{"jobId":"01a2cf3a-1958-7003-b7ed-8b87b3b1cea9","type":"Partner","queue":"default","at":1798774221364,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34817', '2050', '2027-01-01 03:30:21.429+00', '34433', '01a2cf3a-1ab4-7000-b461-3d937eefa622', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-197d-7000-8cfe-cfc043c7b26c"}', NULL, NULL, NULL, NULL, NULL),
('34881', '2054', '2027-01-01 03:30:21.438+00', '34817', '01a2cf3a-1ab4-7000-b461-3d937eefa622', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34945', '2055', '2027-01-01 03:30:21.441+00', '34753', '01a2cf3a-1ae8-7000-a301-ccd081022118', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-197d-7000-8cfe-cfc043c7b26c"}', NULL, NULL, NULL, NULL, NULL),
('35009', '2057', '2027-01-01 03:30:21.449+00', '34945', '01a2cf3a-1ae8-7000-a301-ccd081022118', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('35073', '2075', '2027-01-01 03:41:21.7+00', '33345', '01a2cf3a-1620-7000-8362-eaa4b9a29635', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('35137', '2080', '2027-01-01 03:41:21.779+00', '34689', '01a2cf3a-1958-7004-a7d5-b6cab2fcaf93', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('35201', '2084', '2027-01-01 03:41:21.832+00', '35073', '01a2cf3a-1620-7000-8362-eaa4b9a29635', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798774891832}', NULL, NULL, NULL, NULL, NULL),
('3521', '863', '2027-01-01 03:11:10.912+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35265', '2089', '2027-01-01 03:41:21.887+00', '35137', '01a2cf3a-1958-7004-a7d5-b6cab2fcaf93', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-1bbf-7000-9339-f6ad16bec19b","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('35329', '2090', '2027-01-01 03:41:21.915+00', '35265', '01a2cf3a-1958-7004-a7d5-b6cab2fcaf93', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('35393', '2090', '2027-01-01 03:41:21.915+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798774881915,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35457', '2100', '2027-01-01 03:41:22.223+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2cf3a-1df0-7000-a614-3274af664140,01a2cf3a-1df0-7001-b6f9-f197cc1ab11a}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('35521', '2109', '2027-01-01 03:41:22.396+00', '35457', '01a2cf3a-1df0-7000-a614-3274af664140', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-1e45-7000-9b9b-0edf34ff79a6","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('35585', '2110', '2027-01-01 03:41:22.412+00', '35521', '01a2cf3a-1df0-7000-a614-3274af664140', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('35649', '2110', '2027-01-01 03:41:22.412+00', '35585', '01a2cf3a-1df0-7000-a614-3274af664140', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('35713', '2110', '2027-01-01 03:41:22.412+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799379682412,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35777', '2112', '2027-01-01 03:41:22.465+00', '35458', '01a2cf3a-1df0-7001-b6f9-f197cc1ab11a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-1e45-7000-9b9b-0edf34ff79a6","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('35841', '2113', '2027-01-01 03:41:22.511+00', '35777', '01a2cf3a-1df0-7001-b6f9-f197cc1ab11a', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('3585', '866', '2027-01-01 03:11:10.916+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","until":1798773130916,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('35905', '2113', '2027-01-01 03:41:22.511+00', '35841', '01a2cf3a-1df0-7001-b6f9-f197cc1ab11a', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('35969', '2113', '2027-01-01 03:41:22.511+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798775482511,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36033', '2115', '2027-01-01 03:41:22.635+00', NULL, '01a2cf3a-1fa9-7000-8b36-ab674cc95b77', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf3a1df07000a6143274af664140","spawnedBy":"01a2cf3a-1df0-7000-a614-3274af664140"}', E'{"jobId":"01a2cf3a-1df0-7000-a614-3274af664140","type":"Partner","queue":"default","at":1798774882412,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('36097', '2115', '2027-01-01 03:41:22.635+00', NULL, '01a2cf3a-1fa9-7001-a1bc-15f73be8a9c8', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2cf3a1df07001b6f9f197cc1ab11a","spawnedBy":"01a2cf3a-1df0-7001-b6f9-f197cc1ab11a"}', E'{"jobId":"01a2cf3a-1df0-7001-b6f9-f197cc1ab11a","type":"Partner","queue":"default","at":1798774882511,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('36161', '2117', '2027-01-01 03:41:22.646+00', '36033', '01a2cf3a-1fa9-7000-8b36-ab674cc95b77', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-1e45-7000-9b9b-0edf34ff79a6"}', NULL, NULL, NULL, NULL, NULL),
('36225', '2119', '2027-01-01 03:41:22.656+00', '36097', '01a2cf3a-1fa9-7001-a1bc-15f73be8a9c8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-1e45-7000-9b9b-0edf34ff79a6"}', NULL, NULL, NULL, NULL, NULL),
('36289', '2120', '2027-01-01 03:41:22.657+00', '36161', '01a2cf3a-1fa9-7000-8b36-ab674cc95b77', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('36353', '2122', '2027-01-01 03:41:22.658+00', '36225', '01a2cf3a-1fa9-7001-a1bc-15f73be8a9c8', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('36417', '2131', '2027-01-01 03:41:22.841+00', NULL, '01a2cf3a-2076-7000-9dfe-77bdeed61f40', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('36481', '2133', '2027-01-01 03:41:22.845+00', NULL, '01a2cf3a-207c-7000-8023-0ceb5d5bcc6f', '1', 'default', 'job', 'Enqueued', '{"type":"Banned","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"banned","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('3649', '880', '2027-01-01 03:12:11.122+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '4', 'default', 'queue', 'Resumed', '{"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36545', '2141', '2027-01-01 03:41:22.969+00', '36417', '01a2cf3a-2076-7000-9dfe-77bdeed61f40', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36609', '2146', '2027-01-01 03:41:23.038+00', '36481', '01a2cf3a-207c-7000-8023-0ceb5d5bcc6f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2094-7000-9e12-c7ab5ef526d6","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('36673', '2149', '2027-01-01 03:41:23.07+00', '36609', '01a2cf3a-207c-7000-8023-0ceb5d5bcc6f', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798782083070,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36737', '2149', '2027-01-01 03:41:23.07+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '1', 'default', 'hold', 'Held', E'{"until":1798782083070,"job":"01a2cf3a-207c-7000-8023-0ceb5d5bcc6f","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36801', '2159', '2027-01-01 03:41:23.289+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '2', 'default', 'hold', 'Released', E'{"name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36865', '2160', '2027-01-01 03:41:23.303+00', NULL, '01a2cf3a-2246-7000-8ca0-54ee984f57b4', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('36929', '2162', '2027-01-01 03:41:23.307+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '5', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('36993', '2164', '2027-01-01 03:41:23.315+00', NULL, '01a2cf3a-224d-7000-9a23-4d34feb4f6f8', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('37057', '2166', '2027-01-01 03:41:23.329+00', NULL, '01a2cf3a-2259-7000-b0af-2f6eff3165f4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('37121', '2169', '2027-01-01 03:41:23.345+00', NULL, '01a2cf3a-2268-7000-89d7-5eafaaf4bec4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2cf3a-2259-7000-b0af-2f6eff3165f4","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('3713', '895', '2027-01-01 03:12:11.57+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37185', '2169', '2027-01-01 03:41:23.347+00', '37057', '01a2cf3a-2259-7000-b0af-2f6eff3165f4', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('37249', '2171', '2027-01-01 03:41:23.372+00', NULL, '01a2cf3a-228b-7000-a926-6dd653d32b6c', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('37313', '2173', '2027-01-01 03:41:23.394+00', NULL, '01a2cf3a-2295-7000-85e7-e37b00e6066b', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('37377', '2175', '2027-01-01 03:41:23.398+00', NULL, '01a2cf3a-22a5-7000-82ab-18b88f053cd9', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('37441', '2177', '2027-01-01 03:41:23.407+00', NULL, '01a2cf3a-22aa-7000-8e5d-64f871ae763c', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('37505', '2179', '2027-01-01 03:41:23.416+00', NULL, '01a2cf3a-22b6-7000-ba70-f622d1364191', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('37569', '2181', '2027-01-01 03:41:23.424+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Priced","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0}', NULL, '{01a2cf3a-22bb-7000-b5b7-091b67826bd9,01a2cf3a-22bc-7000-b8ee-43835e0994cc,01a2cf3a-22bc-7001-bb27-2f58b88121da}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":4},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":4}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}","{\\"throttles\\":[{\\"name\\":\\"letters\\",\\"key\\":\\"\\",\\"cost\\":5},{\\"name\\":\\"memory\\",\\"key\\":\\"\\",\\"cost\\":5}]}"}', E'{"\\"ends\\"","\\"rests\\"","\\"waits\\""}'),
('37633', '2183', '2027-01-01 03:41:23.441+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798861283441,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('37697', '2183', '2027-01-01 03:41:23.444+00', NULL, '01a2cf3a-22c2-7000-b4a2-caf42aced44a', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('37761', '2185', '2027-01-01 03:41:23.451+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798861283451,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('3777', '897', '2027-01-01 03:12:11.593+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('37825', '2186', '2027-01-01 03:41:23.459+00', NULL, '01a2cf3a-22e2-7000-bb0a-2dddcc5ed5ed', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('37889', '2188', '2027-01-01 03:41:23.465+00', NULL, '01a2cf3a-22e8-7000-b106-b9b8e2826171', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('37953', '2191', '2027-01-01 03:41:23.471+00', NULL, '01a2cf3a-22ed-7000-9e88-0a090148a306', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('38017', '2194', '2027-01-01 03:41:23.483+00', NULL, '01a2cf3a-22f3-7000-ae99-d02e0315f5c4', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2cf3a22f37000ae99d02e0315f5c4","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('38081', '2194', '2027-01-01 03:41:23.483+00', NULL, '01a2cf3a-22f3-7001-bcb2-fed8e960c364', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2cf3a22f37000ae99d02e0315f5c4","batches":["01a2cf3a-22f3-7000-ae99-d02e0315f5c4"]}', '"done"', NULL, NULL, NULL, NULL),
('38145', '2194', '2027-01-01 03:41:23.483+00', NULL, '01a2cf3a-22f3-7002-aca7-8ad95f0d1af5', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2cf3a22f37000ae99d02e0315f5c4","batches":["01a2cf3a-22f3-7000-ae99-d02e0315f5c4"]}', '"to do"', NULL, NULL, NULL, NULL),
('38209', '2194', '2027-01-01 03:41:23.483+00', NULL, '01a2cf3a-22f3-7003-a589-a39d98b23272', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2cf3a22f37000ae99d02e0315f5c4","after":[{"id":"01a2cf3a-22f3-7000-ae99-d02e0315f5c4","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('38273', '2196', '2027-01-01 03:41:23.495+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('38337', '2196', '2027-01-01 03:41:23.495+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798778483495,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('38401', '2199', '2027-01-01 03:41:23.503+00', NULL, '01a2cf3a-230a-7000-805e-53832aa6780b', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"declares":{"deployedAt":1798774098898,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('3841', '899', '2027-01-01 03:12:11.609+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('38465', '2209', '2027-01-01 03:41:23.604+00', '37249', '01a2cf3a-228b-7000-a926-6dd653d32b6c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9"}', NULL, NULL, NULL, NULL, NULL),
('385', '762', '2027-01-01 03:10:08.82+00', NULL, '61afcaf7-c050-8b73-8e95-d9e3e7481873', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"TokenBucket","limit":10,"per":86400000,"burst":10,"onLimit":"wait"},"deployedAt":1798773008596,"name":"letters"}', NULL, NULL, NULL, NULL, NULL),
('38529', '2211', '2027-01-01 03:41:23.621+00', '38465', '01a2cf3a-228b-7000-a926-6dd653d32b6c', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798782083621}', NULL, NULL, NULL, NULL, NULL),
('38593', '2215', '2027-01-01 03:41:23.643+00', '37313', '01a2cf3a-2295-7000-85e7-e37b00e6066b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9"}', NULL, NULL, NULL, NULL, NULL),
('38657', '2219', '2027-01-01 03:41:23.667+00', '38593', '01a2cf3a-2295-7000-85e7-e37b00e6066b', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798782083667}', NULL, NULL, NULL, NULL, NULL),
('38721', '2222', '2027-01-01 03:41:23.689+00', '37377', '01a2cf3a-22a5-7000-82ab-18b88f053cd9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9"}', NULL, NULL, NULL, NULL, NULL),
('38785', '2226', '2027-01-01 03:41:23.711+00', '38721', '01a2cf3a-22a5-7000-82ab-18b88f053cd9', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":4}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('38849', '2217', '2027-01-01 03:41:23.702+00', '36673', '01a2cf3a-207c-7000-8023-0ceb5d5bcc6f', '4', 'default', 'job', 'Woken', '{"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('38913', '2227', '2027-01-01 03:41:23.715+00', '38785', '01a2cf3a-22a5-7000-82ab-18b88f053cd9', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('38977', '2231', '2027-01-01 03:41:23.756+00', '38913', '01a2cf3a-22a5-7000-82ab-18b88f053cd9', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798861283715}', NULL, NULL, NULL, NULL, NULL),
('39041', '2236', '2027-01-01 03:41:23.798+00', '38849', '01a2cf3a-207c-7000-8023-0ceb5d5bcc6f', '5', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('3905', '901', '2027-01-01 03:12:11.614+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('39105', '2239', '2027-01-01 03:41:23.837+00', '39041', '01a2cf3a-207c-7000-8023-0ceb5d5bcc6f', '6', 'default', 'job', 'Snoozed', '{"run":2,"until":1798782083837,"gate":{"name":"banned","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39169', '2239', '2027-01-01 03:41:23.837+00', NULL, '8a7ea1f9-ff5e-8e95-8e98-cc7d6cfa39e0', '3', 'default', 'hold', 'Held', E'{"until":1798782083837,"job":"01a2cf3a-207c-7000-8023-0ceb5d5bcc6f","name":"default\\u001fbanned\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39233', '2243', '2027-01-01 03:41:23.883+00', '37441', '01a2cf3a-22aa-7000-8e5d-64f871ae763c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('39297', '2243', '2027-01-01 03:41:23.883+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798861283883,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39361', '2244', '2027-01-01 03:41:23.893+00', '39233', '01a2cf3a-22aa-7000-8e5d-64f871ae763c', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('39425', '2248', '2027-01-01 03:41:23.92+00', '37505', '01a2cf3a-22b6-7000-ba70-f622d1364191', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39489', '2252', '2027-01-01 03:41:23.933+00', '37569', '01a2cf3a-22bb-7000-b5b7-091b67826bd9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('39553', '2252', '2027-01-01 03:41:23.933+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '1', 'default', 'gate', 'Spent', E'{"count":4,"until":1798809443933,"used":4,"limit":10,"refill":{"at":1798774883933,"gained":0,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39617', '2253', '2027-01-01 03:41:23.956+00', '39489', '01a2cf3a-22bb-7000-b5b7-091b67826bd9', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"ends"', NULL, NULL, NULL, NULL),
('39681', '2257', '2027-01-01 03:41:23.995+00', '37570', '01a2cf3a-22bc-7000-b8ee-43835e0994cc', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9","holds":["none","job"]}', NULL, NULL, NULL, NULL, NULL),
('3969', '903', '2027-01-01 03:12:11.623+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('39745', '2257', '2027-01-01 03:41:23.995+00', NULL, 'de7602a7-619c-8af9-8526-99412f03d8b4', '2', 'default', 'gate', 'Spent', E'{"count":5,"until":1798852643933,"used":9,"limit":10,"refill":{"at":1798774883995,"gained":620,"per":86400000},"name":"default\\u001fletters\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('39809', '2260', '2027-01-01 03:41:24.021+00', '39681', '01a2cf3a-22bc-7000-b8ee-43835e0994cc', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798782084021}', NULL, NULL, NULL, NULL, NULL),
('39873', '2265', '2027-01-01 03:41:24.096+00', '37571', '01a2cf3a-22bc-7001-bb27-2f58b88121da', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"letters","key":""}}', NULL, NULL, NULL, NULL, NULL),
('39937', '2269', '2027-01-01 03:41:24.126+00', '37697', '01a2cf3a-22c2-7000-b4a2-caf42aced44a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('40001', '2269', '2027-01-01 03:41:24.126+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798861284126,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('40065', '2270', '2027-01-01 03:41:24.132+00', '39937', '01a2cf3a-22c2-7000-b4a2-caf42aced44a', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('40129', '2271', '2027-01-01 03:41:24.137+00', '37825', '01a2cf3a-22e2-7000-bb0a-2dddcc5ed5ed', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9"}', NULL, NULL, NULL, NULL, NULL),
('40193', '2272', '2027-01-01 03:41:24.161+00', '40129', '01a2cf3a-22e2-7000-bb0a-2dddcc5ed5ed', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('40257', '2275', '2027-01-01 03:41:24.167+00', '37889', '01a2cf3a-22e8-7000-b106-b9b8e2826171', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9"}', NULL, NULL, NULL, NULL, NULL),
('40321', '2276', '2027-01-01 03:41:24.178+00', '40257', '01a2cf3a-22e8-7000-b106-b9b8e2826171', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('4033', '905', '2027-01-01 03:12:11.636+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('40385', '2277', '2027-01-01 03:41:24.181+00', '37953', '01a2cf3a-22ed-7000-9e88-0a090148a306', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9"}', NULL, NULL, NULL, NULL, NULL),
('40449', '2279', '2027-01-01 03:41:24.191+00', NULL, '01a2cf3a-25b9-7000-8d58-22bd040bf716', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2cf3a22ed70009e880a090148a306","spawnedBy":"01a2cf3a-22ed-7000-9e88-0a090148a306"}', '"from the child"', NULL, NULL, NULL, NULL),
('40513', '2279', '2027-01-01 03:41:24.199+00', '40385', '01a2cf3a-22ed-7000-9e88-0a090148a306', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2cf3a-25b9-7000-8d58-22bd040bf716","count":1}', '["01a2cf3a-25b9-7000-8d58-22bd040bf716"]', NULL, NULL, NULL, NULL),
('40577', '2282', '2027-01-01 03:41:24.215+00', '40513', '01a2cf3a-22ed-7000-9e88-0a090148a306', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2cf3a-25b9-7000-8d58-22bd040bf716"]}', NULL, NULL, NULL, NULL, NULL),
('40641', '2282', '2027-01-01 03:41:24.23+00', '40449', '01a2cf3a-25b9-7000-8d58-22bd040bf716', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('40705', '2286', '2027-01-01 03:41:24.249+00', '38081', '01a2cf3a-22f3-7001-bcb2-fed8e960c364', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9"}', NULL, NULL, NULL, NULL, NULL),
('40769', '2288', '2027-01-01 03:41:24.259+00', '40705', '01a2cf3a-22f3-7001-bcb2-fed8e960c364', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('40833', '2288', '2027-01-01 03:41:24.26+00', '38017', '01a2cf3a-22f3-7000-ae99-d02e0315f5c4', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('40897', '2291', '2027-01-01 03:41:24.322+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798774098898,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('40961', '2297', '2027-01-01 03:41:24.369+00', '38401', '01a2cf3a-230a-7000-805e-53832aa6780b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-2319-7000-94ed-551bb38766d9","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('41025', '2300', '2027-01-01 03:41:24.373+00', '40961', '01a2cf3a-230a-7000-805e-53832aa6780b', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('41089', '2317', '2027-01-01 03:41:24.699+00', NULL, '01a2cf3a-27a5-7000-a07d-9174f4bdd120', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('41153', '2323', '2027-01-01 03:41:24.829+00', '41089', '01a2cf3a-27a5-7000-a07d-9174f4bdd120', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2cf3a-274c-7000-aa10-27fcbcd62d64","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('41217', '2326', '2027-01-01 03:41:24.93+00', NULL, '01a2cf3a-28a1-7000-99d3-57a05abccdb0', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('41281', '2330', '2027-01-01 03:41:25+00', '41217', '01a2cf3a-28a1-7000-99d3-57a05abccdb0', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('41345', '2331', '2027-01-01 03:41:25.058+00', NULL, '01a2cf3a-291f-7000-8527-547376dedc49', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"attached":[{"name":"branch"}],"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('41409', '2334', '2027-01-01 03:41:25.082+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cf3a-291f-7000-8527-547376dedc49","run":0,"until":1798774915082,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('41473', '2334', '2027-01-01 03:41:25.082+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2cf3a-291f-7000-8527-547376dedc49","run":0,"until":1798774915082,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('41537', '2334', '2027-01-01 03:41:25.082+00', '41345', '01a2cf3a-291f-7000-8527-547376dedc49', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798774915082}', NULL, NULL, NULL, NULL, NULL),
('41601', '2335', '2027-01-01 03:41:25.186+00', NULL, '01a2cf3a-29a1-7000-b739-dc374f22cce6', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('41665', '2337', '2027-01-01 03:41:25.193+00', '41601', '01a2cf3a-29a1-7000-b739-dc374f22cce6', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('41729', '2337', '2027-01-01 03:41:25.193+00', '41665', '01a2cf3a-29a1-7000-b739-dc374f22cce6', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('41793', '2340', '2027-01-01 03:41:25.251+00', NULL, '680ed77e-5cb6-82c0-8436-49dcf6374bc0', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798848000000,"name":"7"}', NULL, NULL, NULL, NULL, NULL),
('41857', '2340', '2027-01-01 03:41:25.253+00', NULL, '01a2cf3a-29db-7000-9fae-67006d0d579b', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('41921', '2352', '2027-01-01 03:41:25.333+00', '41857', '01a2cf3a-29db-7000-9fae-67006d0d579b', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('449', '762', '2027-01-01 03:10:08.82+00', NULL, 'b1819f80-f7af-8034-89bf-80e4fb0a41cf', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":20,"strict":true,"onLimit":"wait"},"deployedAt":1798773008596,"name":"memory"}', NULL, NULL, NULL, NULL, NULL),
('513', '762', '2027-01-01 03:10:08.82+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798773008596,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('577', '762', '2027-01-01 03:10:08.82+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798773008596,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('641', '762', '2027-01-01 03:10:08.82+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('65', '762', '2027-01-01 03:10:08.82+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798773008596,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '762', '2027-01-01 03:10:08.82+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798773008596,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('769', '762', '2027-01-01 03:10:08.82+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798773008596,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('833', '762', '2027-01-01 03:10:08.82+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798773008596,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('897', '762', '2027-01-01 03:10:08.82+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798773008596,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('961', '762', '2027-01-01 03:10:08.82+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798773008596,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2353:2353:', '2353', '7725671241316211559', '2027-01-01 03:41:25.36+00', '669', '41921', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2027-01-01 03:10:08.604+00', '2027-01-01 03:10:08.764+00', '2027-01-01 04:12:35.74+00', '{755}'),
('30', '65', '1857', '2027-01-01 03:10:08.82+00', '2027-01-01 03:10:08.953+00', '2027-01-01 04:12:35.524+00', '{762}'),
('32', '1921', '1985', '2027-01-01 03:10:09.293+00', '2027-01-01 03:10:09.466+00', '2027-01-01 04:12:35.051+00', '{779,777}'),
('325', '20353', '20737', '2027-01-01 03:12:14.125+00', '2027-01-01 03:12:14.158+00', '2027-01-01 04:10:30.219+00', '{1391,1394,1392,1386,1388,1393}'),
('327', '20801', '20865', '2027-01-01 03:12:14.169+00', '2027-01-01 03:12:14.193+00', '2027-01-01 04:10:30.175+00', '{1401,1396}'),
('329', '20929', '20993', '2027-01-01 03:12:14.201+00', '2027-01-01 03:12:14.225+00', '2027-01-01 04:10:30.143+00', '{1407,1404}'),
('335', '21057', '21313', '2027-01-01 03:12:14.225+00', '2027-01-01 03:12:14.255+00', '2027-01-01 04:10:30.119+00', '{1415,1410,1413}'),
('341', '21377', '21569', '2027-01-01 03:12:14.265+00', '2027-01-01 03:12:14.293+00', '2027-01-01 04:10:30.079+00', '{1420,1422,1424,1428}'),
('342', '21633', '21633', '2027-01-01 03:12:14.305+00', '2027-01-01 03:12:14.328+00', '2027-01-01 04:10:30.039+00', '{1431}'),
('343', '21697', '21697', '2027-01-01 03:12:14.396+00', '2027-01-01 03:12:14.409+00', '2027-01-01 04:10:29.948+00', '{1442}'),
('347', '21761', '21953', '2027-01-01 03:12:14.443+00', '2027-01-01 03:12:14.504+00', '2027-01-01 04:10:29.901+00', '{1452,1447,1446}'),
('35', '2049', '2177', '2027-01-01 03:10:09.572+00', '2027-01-01 03:10:09.631+00', '2027-01-01 04:12:34.772+00', '{790}'),
('350', '22017', '22145', '2027-01-01 03:12:14.514+00', '2027-01-01 03:12:14.605+00', '2027-01-01 04:10:29.83+00', '{1460,1455,1454}'),
('353', '22209', '22337', '2027-01-01 03:12:14.589+00', '2027-01-01 03:12:14.69+00', '2027-01-01 04:10:29.755+00', '{1459,1466}'),
('357', '22401', '22593', '2027-01-01 03:12:14.696+00', '2027-01-01 03:12:14.733+00', '2027-01-01 04:10:29.648+00', '{1469,1470,1472}'),
('360', '22657', '22785', '2027-01-01 03:12:14.731+00', '2027-01-01 03:12:14.797+00', '2027-01-01 04:10:29.613+00', '{1479,1476}'),
('361', '22849', '22849', '2027-01-01 03:12:14.804+00', '2027-01-01 03:12:14.842+00', '2027-01-01 04:10:29.54+00', '{1481}'),
('364', '22913', '23041', '2027-01-01 03:12:14.821+00', '2027-01-01 03:12:14.916+00', '2027-01-01 04:10:29.523+00', '{1489,1484,1487}'),
('365', '23105', '23105', '2027-01-01 03:12:14.91+00', '2027-01-01 03:12:14.989+00', '2027-01-01 04:10:29.434+00', '{1490}'),
('366', '23169', '23169', '2027-01-01 03:12:14.978+00', '2027-01-01 03:12:15.061+00', '2027-01-01 04:10:29.366+00', '{1494}'),
('367', '23233', '23233', '2027-01-01 03:12:15.05+00', '2027-01-01 03:12:15.1+00', '2027-01-01 04:10:29.294+00', '{1499}'),
('369', '23297', '23361', '2027-01-01 03:12:15.096+00', '2027-01-01 03:12:15.131+00', '2027-01-01 04:10:29.248+00', '{1507,1503}'),
('370', '23425', '23425', '2027-01-01 03:12:15.151+00', '2027-01-01 03:12:15.163+00', '2027-01-01 04:10:29.193+00', '{1512}'),
('374', '23489', '23681', '2027-01-01 03:12:15.163+00', '2027-01-01 03:12:15.2+00', '2027-01-01 04:10:29.181+00', '{1520,1515,1518,1517}'),
('38', '2241', '2369', '2027-01-01 03:10:09.942+00', '2027-01-01 03:11:10.213+00', '2027-01-01 03:46:27.022+00', '{804,802,815}'),
('403', '23745', '25473', '2027-01-01 03:12:15.304+00', '2027-01-01 03:14:15.735+00', '2027-01-01 04:10:29.04+00', '{1556,1560,1558,1565,1559,1569,1532,1570,1567,1557,1533,1571,1553,1535,1572,1548,1562,1546,1561,1551}'),
('406', '25537', '25665', '2027-01-01 03:14:15.768+00', '2027-01-01 03:14:15.784+00', '2027-01-01 04:08:28.576+00', '{1579,1575,1577}'),
('419', '25729', '26433', '2027-01-01 03:16:16.078+00', '2027-01-01 03:16:16.256+00', '2027-01-01 03:44:25.95+00', '{1598,1609,1604,1611,1600,1605,1606,1610,1612}'),
('424', '26497', '26753', '2027-01-01 03:16:16.253+00', '2027-01-01 03:16:16.293+00', '2027-01-01 03:44:25.775+00', '{1613,1618}'),
('425', '26817', '26817', '2027-01-01 03:16:16.31+00', '2027-01-01 03:16:16.331+00', '2027-01-01 03:44:25.718+00', '{1621}'),
('427', '26881', '26945', '2027-01-01 03:16:16.351+00', '2027-01-01 03:16:16.363+00', '2027-01-01 03:44:25.677+00', '{1628,1626}'),
('434', '27009', '27393', '2027-01-01 03:16:16.538+00', '2027-01-01 03:16:16.594+00', '2027-01-01 03:44:25.49+00', '{1639}'),
('435', '27457', '27457', '2027-01-01 03:16:16.646+00', '2027-01-01 03:16:16.677+00', '2027-01-01 03:44:25.382+00', '{1649}'),
('436', '27521', '27521', '2027-01-01 03:16:16.704+00', '2027-01-01 03:16:16.719+00', '2027-01-01 03:44:25.324+00', '{1654}'),
('440', '27585', '27713', '2027-01-01 03:16:16.755+00', '2027-01-01 03:16:16.81+00', '2027-01-01 03:44:25.273+00', '{1659}'),
('442', '27777', '27841', '2027-01-01 03:16:16.795+00', '2027-01-01 03:16:16.842+00', '2027-01-01 03:44:25.233+00', '{1662,1666}'),
('445', '27905', '28033', '2027-01-01 03:16:16.835+00', '2027-01-01 03:16:16.871+00', '2027-01-01 03:44:25.193+00', '{1670,1667}'),
('450', '28097', '28353', '2027-01-01 03:16:16.85+00', '2027-01-01 03:16:16.92+00', '2027-01-01 03:44:25.178+00', '{1674,1671}'),
('452', '28417', '28481', '2027-01-01 03:16:16.916+00', '2027-01-01 03:16:16.98+00', '2027-01-01 03:44:25.112+00', '{1682,1678}'),
('453', '28545', '28545', '2027-01-01 03:16:16.995+00', '2027-01-01 03:16:17.003+00', '2027-01-01 03:44:25.033+00', '{1687}'),
('460', '28609', '28993', '2027-01-01 03:16:17.21+00', '2027-01-01 03:16:17.299+00', '2027-01-01 03:44:24.818+00', '{1705,1697}'),
('463', '29057', '29185', '2027-01-01 03:16:17.491+00', '2027-01-01 03:22:17.556+00', '2027-01-01 04:06:26.853+00', '{1716,1719}'),
('472', '29249', '29761', '2027-01-01 03:22:17.667+00', '2027-01-01 03:22:17.752+00', '2027-01-01 04:00:26.677+00', '{1737,1738,1734,1739}'),
('474', '29825', '29889', '2027-01-01 03:22:17.767+00', '2027-01-01 03:22:17.811+00', '2027-01-01 04:00:26.577+00', '{1743,1744}'),
('475', '29953', '29953', '2027-01-01 03:22:17.858+00', '2027-01-01 03:22:17.886+00', '2027-01-01 04:00:26.486+00', '{1752}'),
('476', '30017', '30017', '2027-01-01 03:22:18.115+00', '2027-01-01 03:28:18.127+00', '2027-01-01 04:00:26.229+00', '{1767}'),
('48', '2433', '3009', '2027-01-01 03:11:10.481+00', '2027-01-01 03:11:10.63+00', '2027-01-01 04:11:33.863+00', '{830,832,827}'),
('486', '30081', '30657', '2027-01-01 03:28:18.287+00', '2027-01-01 03:28:18.338+00', '2027-01-01 03:54:26.057+00', '{1787,1782,1786,1794,1789,1785,1791}'),
('487', '30721', '30721', '2027-01-01 03:28:18.489+00', '2027-01-01 03:28:18.496+00', '2027-01-01 03:54:25.855+00', '{1806}'),
('489', '30785', '30849', '2027-01-01 03:28:18.492+00', '2027-01-01 03:28:18.531+00', '2027-01-01 03:54:25.852+00', '{1807}'),
('49', '3073', '3073', '2027-01-01 03:11:10.634+00', '2027-01-01 03:11:10.702+00', '2027-01-01 04:11:33.71+00', '{834}'),
('491', '30913', '30977', '2027-01-01 03:28:18.569+00', '2027-01-01 03:28:18.619+00', '2027-01-01 03:54:25.775+00', '{1820,1815}'),
('493', '31041', '31105', '2027-01-01 03:28:18.651+00', '2027-01-01 03:28:18.697+00', '2027-01-01 03:54:25.693+00', '{1826,1827}'),
('494', '31169', '31169', '2027-01-01 03:28:18.702+00', '2027-01-01 03:28:18.729+00', '2027-01-01 03:54:25.642+00', '{1833}'),
('499', '31233', '31489', '2027-01-01 03:28:18.87+00', '2027-01-01 03:28:18.917+00', '2027-01-01 03:54:25.474+00', '{1849,1851,1846,1848}'),
('50', '3137', '3137', '2027-01-01 03:11:10.716+00', '2027-01-01 03:11:10.746+00', '2027-01-01 04:11:33.628+00', '{840}'),
('504', '31553', '31809', '2027-01-01 03:28:18.913+00', '2027-01-01 03:28:18.946+00', '2027-01-01 03:54:25.431+00', '{1856,1859,1854,1860}'),
('506', '31873', '31937', '2027-01-01 03:28:18.947+00', '2027-01-01 03:28:19.096+00', '2027-01-01 03:54:25.397+00', '{1864,1861}'),
('508', '32001', '32065', '2027-01-01 03:28:19.17+00', '2027-01-01 03:28:19.23+00', '2027-01-01 03:54:25.174+00', '{1869}'),
('509', '32129', '32129', '2027-01-01 03:28:19.277+00', '2027-01-01 03:28:19.319+00', '2027-01-01 03:54:25.067+00', '{1874}'),
('51', '3201', '3201', '2027-01-01 03:11:10.736+00', '2027-01-01 03:11:10.793+00', '2027-01-01 04:11:33.608+00', '{842}'),
('510', '32193', '32193', '2027-01-01 03:28:19.359+00', '2027-01-01 03:28:19.397+00', '2027-01-01 03:54:24.985+00', '{1885}'),
('511', '32257', '32257', '2027-01-01 03:28:19.874+00', '2027-01-01 03:28:19.952+00', '2027-01-01 03:54:24.47+00', '{1893}'),
('512', '32321', '32321', '2027-01-01 03:28:19.979+00', '2027-01-01 03:28:19.984+00', '2027-01-01 03:54:24.365+00', '{1903}'),
('513', '32385', '32385', '2027-01-01 03:28:20.047+00', '2027-01-01 03:28:20.063+00', '2027-01-01 03:54:24.297+00', '{1919}'),
('514', '32449', '32449', '2027-01-01 03:28:20.068+00', '2027-01-01 03:28:20.094+00', '2027-01-01 03:54:24.276+00', '{1922}'),
('515', '32513', '32513', '2027-01-01 03:28:20.117+00', '2027-01-01 03:28:20.135+00', '2027-01-01 03:54:24.227+00', '{1938}'),
('516', '32577', '32577', '2027-01-01 03:28:20.137+00', '2027-01-01 03:28:20.165+00', '2027-01-01 03:54:24.207+00', '{1940}'),
('517', '32641', '32641', '2027-01-01 03:28:20.16+00', '2027-01-01 03:28:20.196+00', '2027-01-01 03:54:24.184+00', '{1943}'),
('518', '32705', '32705', '2027-01-01 03:28:20.203+00', '2027-01-01 03:28:20.229+00', '2027-01-01 03:54:24.141+00', '{1950}'),
('52', '3265', '3265', '2027-01-01 03:11:10.772+00', '2027-01-01 03:11:10.833+00', '2027-01-01 04:11:33.572+00', '{846}'),
('521', '32769', '32897', '2027-01-01 03:28:20.264+00', '2027-01-01 03:28:20.312+00', '2027-01-01 03:54:24.08+00', '{1954}'),
('523', '32961', '33025', '2027-01-01 03:28:20.398+00', '2027-01-01 03:28:20.432+00', '2027-01-01 03:54:23.946+00', '{1964}'),
('524', '33089', '33089', '2027-01-01 03:28:20.454+00', '2027-01-01 03:28:20.468+00', '2027-01-01 03:54:23.89+00', '{1969}'),
('526', '33153', '33217', '2027-01-01 03:28:20.465+00', '2027-01-01 03:28:20.508+00', '2027-01-01 03:54:23.879+00', '{1972,1974}'),
('528', '33281', '33345', '2027-01-01 03:30:20.789+00', '2027-01-01 03:30:20.88+00', '2027-01-01 03:52:23.555+00', '{1993,1999}'),
('53', '3329', '3329', '2027-01-01 03:11:10.821+00', '2027-01-01 03:11:10.879+00', '2027-01-01 04:11:33.523+00', '{849}'),
('533', '33409', '33413', '2027-01-01 03:30:21.034+00', '2027-01-01 03:30:21.069+00', '2027-01-01 03:52:23.31+00', '{2010}'),
('537', '33473', '33665', '2027-01-01 03:30:21.161+00', '2027-01-01 03:30:21.199+00', '2027-01-01 03:52:23.183+00', '{2021,2022}'),
('539', '33729', '33793', '2027-01-01 03:30:21.216+00', '2027-01-01 03:30:21.246+00', '2027-01-01 03:52:23.128+00', '{2025,2026}'),
('542', '33857', '33985', '2027-01-01 03:30:21.245+00', '2027-01-01 03:30:21.286+00', '2027-01-01 03:52:23.099+00', '{2027,2032}'),
('547', '34049', '34305', '2027-01-01 03:30:21.287+00', '2027-01-01 03:30:21.323+00', '2027-01-01 03:52:23.057+00', '{2038,2033,2036}'),
('55', '3393', '3457', '2027-01-01 03:11:10.88+00', '2027-01-01 03:11:10.914+00', '2027-01-01 04:11:33.464+00', '{855,860}'),
('552', '34369', '34625', '2027-01-01 03:30:21.338+00', '2027-01-01 03:30:21.382+00', '2027-01-01 03:52:23.006+00', '{2041,2042,2043}'),
('555', '34689', '34817', '2027-01-01 03:30:21.397+00', '2027-01-01 03:30:21.437+00', '2027-01-01 03:52:22.947+00', '{2050,2047,2048}'),
('558', '34881', '35009', '2027-01-01 03:30:21.438+00', '2027-01-01 03:30:21.456+00', '2027-01-01 03:52:22.906+00', '{2054,2057,2055}'),
('564', '35073', '35393', '2027-01-01 03:41:21.7+00', '2027-01-01 03:41:21.969+00', '2027-01-01 03:41:21.969+00', '{2080,2075,2084,2089,2090}'),
('57', '3521', '3585', '2027-01-01 03:11:10.912+00', '2027-01-01 03:12:10.947+00', '2027-01-01 04:11:33.432+00', '{866,863}'),
('574', '35457', '35969', '2027-01-01 03:41:22.223+00', '2027-01-01 03:41:22.582+00', '2027-01-01 03:41:22.582+00', '{2113,2110,2112,2100,2109}'),
('58', '3649', '3649', '2027-01-01 03:12:11.122+00', '2027-01-01 03:12:11.222+00', '2027-01-01 04:10:33.222+00', '{880}'),
('580', '36033', '36353', '2027-01-01 03:41:22.635+00', '2027-01-01 03:41:22.665+00', '2027-01-01 03:41:22.665+00', '{2117,2122,2119,2115,2120}'),
('586', '36417', '36737', '2027-01-01 03:41:22.841+00', '2027-01-01 03:41:23.1+00', '2027-01-01 03:41:23.1+00', '{2146,2141,2133,2149,2131}'),
('606', '36801', '37889', '2027-01-01 03:41:23.289+00', '2027-01-01 03:41:23.467+00', '2027-01-01 03:41:23.467+00', '{2179,2166,2160,2169,2173,2171,2185,2162,2188,2159,2164,2177,2183,2175,2186,2181}'),
('613', '37953', '38337', '2027-01-01 03:41:23.471+00', '2027-01-01 03:41:23.496+00', '2027-01-01 03:41:23.496+00', '{2194,2191,2196}'),
('614', '38401', '38401', '2027-01-01 03:41:23.503+00', '2027-01-01 03:41:23.528+00', '2027-01-01 03:41:23.528+00', '{2199}'),
('615', '38465', '38465', '2027-01-01 03:41:23.604+00', '2027-01-01 03:41:23.615+00', '2027-01-01 03:41:23.615+00', '{2209}'),
('617', '38529', '38593', '2027-01-01 03:41:23.621+00', '2027-01-01 03:41:23.65+00', '2027-01-01 03:41:23.65+00', '{2215,2211}'),
('619', '38657', '38721', '2027-01-01 03:41:23.667+00', '2027-01-01 03:41:23.691+00', '2027-01-01 03:41:23.691+00', '{2219,2222}'),
('622', '38785', '38913', '2027-01-01 03:41:23.702+00', '2027-01-01 03:41:23.738+00', '2027-01-01 03:41:23.738+00', '{2227,2217,2226}'),
('623', '38977', '38977', '2027-01-01 03:41:23.756+00', '2027-01-01 03:41:23.78+00', '2027-01-01 03:41:23.78+00', '{2231}'),
('624', '39041', '39041', '2027-01-01 03:41:23.798+00', '2027-01-01 03:41:23.819+00', '2027-01-01 03:41:23.819+00', '{2236}'),
('628', '39105', '39297', '2027-01-01 03:41:23.837+00', '2027-01-01 03:41:23.894+00', '2027-01-01 03:41:23.894+00', '{2239,2243}'),
('630', '39361', '39425', '2027-01-01 03:41:23.893+00', '2027-01-01 03:41:23.932+00', '2027-01-01 03:41:23.932+00', '{2244,2248}'),
('633', '39489', '39617', '2027-01-01 03:41:23.933+00', '2027-01-01 03:41:23.978+00', '2027-01-01 03:41:23.978+00', '{2252,2253}'),
('635', '39681', '39745', '2027-01-01 03:41:23.995+00', '2027-01-01 03:41:24.014+00', '2027-01-01 03:41:24.014+00', '{2257}'),
('636', '39809', '39809', '2027-01-01 03:41:24.021+00', '2027-01-01 03:41:24.082+00', '2027-01-01 03:41:24.082+00', '{2260}'),
('64', '3713', '4033', '2027-01-01 03:12:11.57+00', '2027-01-01 03:12:11.656+00', '2027-01-01 04:10:32.774+00', '{903,905,899,901,895,897}'),
('641', '39873', '40129', '2027-01-01 03:41:24.096+00', '2027-01-01 03:41:24.156+00', '2027-01-01 03:41:24.156+00', '{2271,2269,2270,2265}'),
('645', '40193', '40385', '2027-01-01 03:41:24.161+00', '2027-01-01 03:41:24.188+00', '2027-01-01 03:41:24.188+00', '{2272,2276,2275,2277}'),
('647', '40449', '40513', '2027-01-01 03:41:24.191+00', '2027-01-01 03:41:24.219+00', '2027-01-01 03:41:24.219+00', '{2279}'),
('650', '40577', '40705', '2027-01-01 03:41:24.215+00', '2027-01-01 03:41:24.253+00', '2027-01-01 03:41:24.253+00', '{2282,2286}'),
('652', '40769', '40833', '2027-01-01 03:41:24.259+00', '2027-01-01 03:41:24.293+00', '2027-01-01 03:41:24.293+00', '{2288}'),
('654', '40897', '40961', '2027-01-01 03:41:24.322+00', '2027-01-01 03:41:24.371+00', '2027-01-01 03:41:24.371+00', '{2291,2297}'),
('655', '41025', '41025', '2027-01-01 03:41:24.373+00', '2027-01-01 03:41:24.402+00', '2027-01-01 03:41:24.402+00', '{2300}'),
('666', '41089', '41729', '2027-01-01 03:41:24.699+00', '2027-01-01 03:41:25.229+00', '2027-01-01 03:41:25.229+00', '{2326,2331,2334,2323,2317,2337,2335,2330}'),
('668', '41793', '41857', '2027-01-01 03:41:25.251+00', '2027-01-01 03:41:25.261+00', '2027-01-01 03:41:25.261+00', '{2340}'),
('669', '41921', '41921', '2027-01-01 03:41:25.333+00', '2027-01-01 03:41:25.36+00', '2027-01-01 03:41:25.36+00', '{2352}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2027-01-01 03:28:19.342+00', '2027-01-01 04:28:19.857+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2027-01-01 00:00:00+00', '21600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":409,"run.32":1,"run.sum":579,"wait.25":1,"run.13":1,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 00:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":409,"run.32":1,"run.sum":579,"wait.25":1,"run.13":1,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":63,"wait.33":4,"wait.sum":1097399,"run.14":5,"run.sum":1972,"run.9":8,"succeeded":32,"wait.31":3,"wait.34":2,"wait.35":1,"run.4":2,"failed":9,"wait.27":4,"run.12":3,"wait.28":4,"run.20":2,"run.16":2,"wait.32":2,"run.6":2,"run.17":2,"wait.26":3,"wait.9":1,"wait.13":1,"run.2":3,"wait.25":2,"deadLettered":9,"run.18":4,"wait.73":1,"run.15":2,"wait.14":2,"run.8":2,"wait.20":4,"wait.23":4,"run.13":1,"run.10":3,"run.21":3,"wait.10":1,"wait.15":2,"run.19":2,"wait.22":1,"run.5":1,"run.24":1,"run.22":1,"wait.18":1,"wait.59":3,"run.23":1,"wait.6":1,"run.3":1,"wait.16":1,"run.7":1,"wait.19":1,"wait.63":2,"run.11":1,"wait.29":3,"run.28":1,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":85}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":71}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":10}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":49}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":49}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":82}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":101}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":177,"waited":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.9":1,"wait.sum":930,"run.9":4,"run.sum":79,"wait.13":1,"run.2":1,"wait.14":1,"run.8":2,"wait.20":2,"wait.6":1,"run.3":1,"wait.29":1,"wait.28":1,"wait.23":1,"run.10":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1380,"run.14":1,"run.sum":35,"run.9":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Banned', 'default', '{"wait.34":1,"wait.sum":921,"run.17":1,"run.sum":71,"enqueued":1,"wait.26":1,"run.16":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.31":1,"wait.sum":476,"run.9":1,"run.sum":10}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":17,"succeeded":11,"wait.34":1,"wait.sum":184363,"run.9":2,"run.sum":177,"wait.35":1,"run.4":2,"wait.22":1,"run.2":2,"wait.20":2,"run.5":1,"wait.18":1,"wait.16":1,"run.7":1,"wait.19":1,"wait.59":1,"run.12":1,"failed":2,"wait.63":1,"run.11":1,"deadLettered":2,"wait.29":1,"run.6":1,"wait.25":1,"run.18":2,"wait.28":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.27":1,"wait.sum":232,"run.12":1,"run.sum":17}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":195,"run.21":1,"run.sum":82}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":291,"run.20":1,"run.sum":67}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121660,"run.19":1,"run.sum":101,"enqueued":2,"failed":1,"wait.31":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":710,"run.16":1,"run.sum":34}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.25":1,"wait.sum":662122,"run.12":1,"run.sum":177,"deadLettered":5,"wait.27":2,"run.18":1,"succeeded":2,"wait.73":1,"run.15":2,"wait.26":1,"wait.23":1,"run.13":1,"run.10":1,"wait.28":1,"run.14":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.23":1,"wait.sum":152,"run.18":1,"run.sum":121,"wait.10":1,"run.10":1,"wait.15":1,"run.19":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.31":1,"wait.sum":1080,"run.14":2,"run.sum":49,"wait.32":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.23":1,"wait.sum":121632,"run.24":1,"run.sum":837,"succeeded":2,"wait.15":1,"run.22":1,"wait.59":2,"run.23":1,"wait.14":1,"run.20":1,"run.21":1,"wait.32":1,"run.28":1}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":682,"run.6":1,"run.sum":6}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":249,"run.14":1,"run.sum":24}'),
('2027-01-01 00:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":324,"run.21":1,"run.sum":85,"deadLettered":1}'),
('2027-01-01 03:00:00+00', '3600000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":409,"run.32":1,"run.sum":579,"wait.25":1,"run.13":1,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 03:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":409,"run.32":1,"run.sum":579,"wait.25":1,"run.13":1,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":63,"wait.33":4,"wait.sum":1097399,"run.14":5,"run.sum":1972,"run.9":8,"succeeded":32,"wait.31":3,"wait.34":2,"wait.35":1,"run.4":2,"failed":9,"wait.27":4,"run.12":3,"wait.28":4,"run.20":2,"run.16":2,"wait.32":2,"run.6":2,"run.17":2,"wait.26":3,"wait.9":1,"wait.13":1,"run.2":3,"wait.25":2,"deadLettered":9,"run.18":4,"wait.73":1,"run.15":2,"wait.14":2,"run.8":2,"wait.20":4,"wait.23":4,"run.13":1,"run.10":3,"run.21":3,"wait.10":1,"wait.15":2,"run.19":2,"wait.22":1,"run.5":1,"run.24":1,"run.22":1,"wait.18":1,"wait.59":3,"run.23":1,"wait.6":1,"run.3":1,"wait.16":1,"run.7":1,"wait.19":1,"wait.63":2,"run.11":1,"wait.29":3,"run.28":1,"cancelled":3}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":85}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":71}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":10}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":49}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":49}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":82}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":101}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":177,"waited":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.9":1,"wait.sum":930,"run.9":4,"run.sum":79,"wait.13":1,"run.2":1,"wait.14":1,"run.8":2,"wait.20":2,"wait.6":1,"run.3":1,"wait.29":1,"wait.28":1,"wait.23":1,"run.10":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1380,"run.14":1,"run.sum":35,"run.9":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Banned', 'default', '{"wait.34":1,"wait.sum":921,"run.17":1,"run.sum":71,"enqueued":1,"wait.26":1,"run.16":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.31":1,"wait.sum":476,"run.9":1,"run.sum":10}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":17,"succeeded":11,"wait.34":1,"wait.sum":184363,"run.9":2,"run.sum":177,"wait.35":1,"run.4":2,"wait.22":1,"run.2":2,"wait.20":2,"run.5":1,"wait.18":1,"wait.16":1,"run.7":1,"wait.19":1,"wait.59":1,"run.12":1,"failed":2,"wait.63":1,"run.11":1,"deadLettered":2,"wait.29":1,"run.6":1,"wait.25":1,"run.18":2,"wait.28":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.27":1,"wait.sum":232,"run.12":1,"run.sum":17}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":195,"run.21":1,"run.sum":82}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":291,"run.20":1,"run.sum":67}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121660,"run.19":1,"run.sum":101,"enqueued":2,"failed":1,"wait.31":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":710,"run.16":1,"run.sum":34}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.25":1,"wait.sum":662122,"run.12":1,"run.sum":177,"deadLettered":5,"wait.27":2,"run.18":1,"succeeded":2,"wait.73":1,"run.15":2,"wait.26":1,"wait.23":1,"run.13":1,"run.10":1,"wait.28":1,"run.14":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.23":1,"wait.sum":152,"run.18":1,"run.sum":121,"wait.10":1,"run.10":1,"wait.15":1,"run.19":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.31":1,"wait.sum":1080,"run.14":2,"run.sum":49,"wait.32":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.23":1,"wait.sum":121632,"run.24":1,"run.sum":837,"succeeded":2,"wait.15":1,"run.22":1,"wait.59":2,"run.23":1,"wait.14":1,"run.20":1,"run.21":1,"wait.32":1,"run.28":1}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":682,"run.6":1,"run.sum":6}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":249,"run.14":1,"run.sum":24}'),
('2027-01-01 03:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":324,"run.21":1,"run.sum":85,"deadLettered":1}'),
('2027-01-01 03:10:00+00', '10000', 'default', 'project', '', '', '{"enqueued":1}'),
('2027-01-01 03:10:00+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'project', '', '', '{"enqueued":18,"succeeded":11,"wait.6":1,"wait.sum":366218,"run.3":1,"run.sum":745,"wait.16":1,"run.7":1,"wait.19":1,"run.2":1,"wait.59":2,"run.12":1,"failed":3,"wait.63":2,"run.11":1,"deadLettered":4,"run.19":1,"run.21":2,"wait.29":3,"run.9":2,"wait.28":2,"wait.23":1,"run.10":1,"run.6":1,"wait.25":1,"run.18":2,"wait.31":1,"run.17":1,"wait.32":1,"run.28":1,"cancelled":3}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":85}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":101}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":4,"succeeded":4,"wait.6":1,"wait.sum":746,"run.3":1,"run.sum":38,"wait.29":1,"run.9":2,"wait.28":1,"wait.23":1,"run.10":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":5,"wait.16":1,"wait.sum":182446,"run.7":1,"run.sum":141,"wait.19":1,"run.2":1,"wait.59":1,"run.12":1,"failed":2,"wait.63":1,"run.11":1,"deadLettered":2,"enqueued":6,"wait.29":1,"run.6":1,"wait.25":1,"run.18":2,"wait.28":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121660,"run.19":1,"run.sum":101,"enqueued":2,"failed":1,"wait.31":1,"run.17":1,"deadLettered":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Page', '@hooks', '{"enqueued":3,"cancelled":3}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":61042,"run.21":1,"run.sum":380,"enqueued":1,"wait.32":1,"run.28":1}'),
('2027-01-01 03:10:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":324,"run.21":1,"run.sum":85,"deadLettered":1}'),
('2027-01-01 03:11:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 03:11:10+00', '10000', 'default', 'type', 'Page', '@hooks', '{"enqueued":2,"cancelled":3}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'project', '', '', '{"enqueued":14,"succeeded":6,"wait.29":3,"wait.sum":2861,"run.9":2,"run.sum":559,"wait.28":2,"wait.23":1,"run.10":1,"run.6":1,"wait.25":1,"run.18":2,"failed":2,"deadLettered":3,"wait.31":1,"run.17":1,"wait.32":1,"run.28":1,"run.21":1}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":85}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":43}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.29":1,"wait.sum":740,"run.9":2,"run.sum":35,"wait.28":1,"wait.23":1,"run.10":1}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":2,"wait.29":1,"wait.sum":762,"run.6":1,"run.sum":99,"wait.25":1,"run.18":2,"failed":1,"wait.28":1,"deadLettered":1}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2,"failed":1,"wait.31":1,"wait.sum":459,"run.17":1,"run.sum":43,"deadLettered":1}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.32":1,"wait.sum":576,"run.28":1,"run.sum":297}'),
('2027-01-01 03:12:10+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.29":1,"wait.sum":324,"run.21":1,"run.sum":85,"deadLettered":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"succeeded":5,"wait.6":1,"wait.sum":363357,"run.3":1,"run.sum":186,"wait.16":1,"run.7":1,"wait.19":1,"run.2":1,"wait.59":2,"run.12":1,"failed":1,"wait.63":2,"run.11":1,"deadLettered":1,"run.19":1,"run.21":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":58}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.6":1,"wait.sum":6,"run.3":1,"run.sum":3}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.16":1,"wait.sum":181684,"run.7":1,"run.sum":42,"wait.19":1,"run.2":1,"wait.59":1,"run.12":1,"failed":1,"wait.63":1,"run.11":1,"deadLettered":1}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":121201,"run.19":1,"run.sum":58}'),
('2027-01-01 03:14:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":60466,"run.21":1,"run.sum":83}'),
('2027-01-01 03:15:00+00', '300000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.22":1,"wait.sum":60875,"run.2":1,"run.sum":479,"wait.20":2,"run.5":1,"wait.23":1,"run.24":1,"wait.15":1,"run.22":1,"wait.18":1,"run.9":1,"run.4":1,"wait.59":1,"run.23":1,"wait.14":1,"run.20":1}'),
('2027-01-01 03:15:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.22":1,"wait.sum":285,"run.2":1,"run.sum":22,"wait.20":2,"run.5":1,"wait.18":1,"run.9":1,"run.4":1}'),
('2027-01-01 03:15:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":60590,"run.24":1,"run.sum":457,"succeeded":2,"wait.15":1,"run.22":1,"wait.59":1,"run.23":1,"wait.14":1,"run.20":1}'),
('2027-01-01 03:16:10+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.22":1,"wait.sum":60875,"run.2":1,"run.sum":479,"wait.20":2,"run.5":1,"wait.23":1,"run.24":1,"wait.15":1,"run.22":1,"wait.18":1,"run.9":1,"run.4":1,"wait.59":1,"run.23":1,"wait.14":1,"run.20":1}'),
('2027-01-01 03:16:10+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.22":1,"wait.sum":285,"run.2":1,"run.sum":22,"wait.20":2,"run.5":1,"wait.18":1,"run.9":1,"run.4":1}'),
('2027-01-01 03:16:10+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.23":1,"wait.sum":60590,"run.24":1,"run.sum":457,"succeeded":2,"wait.15":1,"run.22":1,"wait.59":1,"run.23":1,"wait.14":1,"run.20":1}'),
('2027-01-01 03:20:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.15":1,"wait.sum":31,"run.19":1,"run.sum":61}'),
('2027-01-01 03:20:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 03:20:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.15":1,"wait.sum":31,"run.19":1,"run.sum":61}'),
('2027-01-01 03:22:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.15":1,"wait.sum":31,"run.19":1,"run.sum":61}'),
('2027-01-01 03:22:10+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2027-01-01 03:22:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.15":1,"wait.sum":31,"run.19":1,"run.sum":61}'),
('2027-01-01 03:25:00+00', '300000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":409,"run.32":1,"run.sum":579,"wait.25":1,"run.13":1,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 03:25:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":409,"run.32":1,"run.sum":579,"wait.25":1,"run.13":1,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 03:25:00+00', '300000', 'default', 'project', '', '', '{"enqueued":3,"wait.26":1,"wait.sum":316,"run.21":1,"run.sum":142,"succeeded":2,"wait.23":1,"run.18":1,"wait.10":1,"run.10":1}'),
('2027-01-01 03:25:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":82}'),
('2027-01-01 03:25:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":195,"run.21":1,"run.sum":82}'),
('2027-01-01 03:25:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":121,"run.18":1,"run.sum":60,"wait.10":1,"run.10":1}'),
('2027-01-01 03:28:10+00', '10000', 'acme', 'project', '', '', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":187,"run.32":1,"run.sum":515}'),
('2027-01-01 03:28:10+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"enqueued":1,"lost":1,"wait.26":1,"wait.sum":187,"run.32":1,"run.sum":515}'),
('2027-01-01 03:28:10+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":121,"run.18":1,"run.sum":60,"wait.10":1,"run.10":1}'),
('2027-01-01 03:28:10+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.23":1,"wait.sum":121,"run.18":1,"run.sum":60,"wait.10":1,"run.10":1}'),
('2027-01-01 03:28:20+00', '10000', 'acme', 'project', '', '', '{"wait.25":1,"wait.sum":222,"run.13":1,"run.sum":64,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 03:28:20+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.25":1,"wait.sum":222,"run.13":1,"run.sum":64,"cancelled":1,"wait.18":1,"run.17":1}'),
('2027-01-01 03:28:20+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"wait.26":1,"wait.sum":195,"run.21":1,"run.sum":82}'),
('2027-01-01 03:28:20+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":82}'),
('2027-01-01 03:28:20+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.26":1,"wait.sum":195,"run.21":1,"run.sum":82}'),
('2027-01-01 03:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.14":1,"wait.sum":1006,"run.8":2,"run.sum":115,"wait.20":2,"run.9":1,"wait.26":1,"run.15":1,"failed":3,"wait.23":1,"run.13":1,"deadLettered":3,"wait.27":1,"run.10":1,"wait.28":1,"run.14":1}'),
('2027-01-01 03:30:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":87}'),
('2027-01-01 03:30:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.14":1,"wait.sum":152,"run.8":2,"run.sum":28,"wait.20":2,"run.9":1}'),
('2027-01-01 03:30:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.26":1,"wait.sum":854,"run.15":1,"run.sum":87,"failed":3,"wait.23":1,"run.13":1,"deadLettered":3,"wait.27":1,"run.10":1,"wait.28":1,"run.14":1}'),
('2027-01-01 03:30:20+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.14":1,"wait.sum":1006,"run.8":2,"run.sum":115,"wait.20":2,"run.9":1,"wait.26":1,"run.15":1,"failed":3,"wait.23":1,"run.13":1,"deadLettered":3,"wait.27":1,"run.10":1,"wait.28":1,"run.14":1}'),
('2027-01-01 03:30:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":87}'),
('2027-01-01 03:30:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.14":1,"wait.sum":152,"run.8":2,"run.sum":28,"wait.20":2,"run.9":1}'),
('2027-01-01 03:30:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.26":1,"wait.sum":854,"run.15":1,"run.sum":87,"failed":3,"wait.23":1,"run.13":1,"deadLettered":3,"wait.27":1,"run.10":1,"wait.28":1,"run.14":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'project', '', '', '{"enqueued":27,"wait.33":4,"wait.sum":668953,"run.14":4,"run.sum":430,"run.9":4,"succeeded":8,"wait.31":2,"wait.34":2,"wait.35":1,"run.4":1,"failed":3,"wait.27":3,"run.12":2,"wait.28":1,"run.20":1,"run.16":2,"wait.32":1,"run.6":1,"run.17":1,"wait.26":1,"wait.9":1,"wait.13":1,"run.2":1,"wait.25":1,"deadLettered":2,"run.18":1,"wait.73":1,"run.15":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":71}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":10}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":49}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":49}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":90,"waited":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.9":1,"wait.sum":32,"run.9":1,"run.sum":13,"wait.13":1,"run.2":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1380,"run.14":1,"run.sum":35,"run.9":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Banned', 'default', '{"wait.34":1,"wait.sum":921,"run.17":1,"run.sum":71,"enqueued":1,"wait.26":1,"run.16":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.31":1,"wait.sum":476,"run.9":1,"run.sum":10}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.34":1,"wait.sum":1632,"run.9":1,"run.sum":14,"wait.35":1,"run.4":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.27":1,"wait.sum":232,"run.12":1,"run.sum":17}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":291,"run.20":1,"run.sum":67}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":710,"run.16":1,"run.sum":34}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.25":1,"wait.sum":661268,"run.12":1,"run.sum":90,"deadLettered":2,"wait.27":1,"run.18":1,"succeeded":1,"wait.73":1,"run.15":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.31":1,"wait.sum":1080,"run.14":2,"run.sum":49,"wait.32":1}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":682,"run.6":1,"run.sum":6}'),
('2027-01-01 03:40:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":249,"run.14":1,"run.sum":24}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'project', '', '', '{"enqueued":27,"wait.33":4,"wait.sum":668953,"run.14":4,"run.sum":430,"run.9":4,"succeeded":8,"wait.31":2,"wait.34":2,"wait.35":1,"run.4":1,"failed":3,"wait.27":3,"run.12":2,"wait.28":1,"run.20":1,"run.16":2,"wait.32":1,"run.6":1,"run.17":1,"wait.26":1,"wait.9":1,"wait.13":1,"run.2":1,"wait.25":1,"deadLettered":2,"run.18":1,"wait.73":1,"run.15":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'throttle', 'banned', '', '{"waited":1,"starts":2,"held":71}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":4}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":10}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'throttle', 'letters', '', '{"peak":9,"limit":10,"starts":2,"held":49}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'throttle', 'memory', '', '{"starts":2,"held":49}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":90,"waited":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":6}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.9":1,"wait.sum":32,"run.9":1,"run.sum":13,"wait.13":1,"run.2":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.33":2,"wait.sum":1380,"run.14":1,"run.sum":35,"run.9":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Banned', 'default', '{"wait.34":1,"wait.sum":921,"run.17":1,"run.sum":71,"enqueued":1,"wait.26":1,"run.16":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.31":1,"wait.sum":476,"run.9":1,"run.sum":10}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":7,"succeeded":2,"wait.34":1,"wait.sum":1632,"run.9":1,"run.sum":14,"wait.35":1,"run.4":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.27":1,"wait.sum":232,"run.12":1,"run.sum":17}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.28":1,"wait.sum":291,"run.20":1,"run.sum":67}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.33":1,"wait.sum":710,"run.16":1,"run.sum":34}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.25":1,"wait.sum":661268,"run.12":1,"run.sum":90,"deadLettered":2,"wait.27":1,"run.18":1,"succeeded":1,"wait.73":1,"run.15":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Priced', 'default', '{"enqueued":3,"succeeded":1,"wait.31":1,"wait.sum":1080,"run.14":2,"run.sum":49,"wait.32":1}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.33":1,"wait.sum":682,"run.6":1,"run.sum":6}'),
('2027-01-01 03:41:20+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.27":1,"wait.sum":249,"run.14":1,"run.sum":24}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2cf39-fe87-7000-840b-b83b08a3c04a'),
('alerted', '01a2cf39-fe87-7000-840b-b83b08a3c04a'),
('alerted', '01a2cf39-feef-7001-b202-e5bddb83771f'),
('alerted', '01a2cf39-fefc-7000-b927-00916e27567f'),
('alerted', '01a2cf3a-1958-7000-8ee9-9944561a37c8'),
('alerted', '01a2cf3a-1958-7002-81b2-a1a8ea9462ae'),
('alerted', '01a2cf3a-1958-7003-b7ed-8b87b3b1cea9'),
('alerted', '01a2cf3a-1df0-7000-a614-3274af664140'),
('alerted', '01a2cf3a-1df0-7001-b6f9-f197cc1ab11a'),
('key', 'sp_test_sk_5a494670f2088b033f70d8aa0847f880fce88b5ef58cc8d156d36016293417e7'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_9cca351b96badad5a67e6b5fb6ed9ed00acd02c97d2909edbe21191b9e57d530'),
('succeeded', '01a2cf39-fea5-7000-a3d6-4cb8afa647a9'),
('succeeded', '01a2cf39-fec3-7000-9e9c-0f2d57e4ff39'),
('succeeded', '01a2cf39-fed4-7000-8597-b34141e26eb8'),
('succeeded', '01a2cf39-fedb-7000-b439-9a71d5edd128'),
('succeeded', '01a2cf39-fedb-7001-a0f2-b266b399869a'),
('succeeded', '01a2cf39-fedb-7002-b1b0-4151bb415652'),
('succeeded', '01a2cf39-feef-7000-99cc-449b63094c6e'),
('succeeded', '01a2cf39-fefc-7001-9bad-86bf982e133f'),
('succeeded', '01a2cf39-ff05-7000-a186-8db590b73c55'),
('succeeded', '01a2cf3a-003a-7000-aebc-96bc8dbe9cdf'),
('succeeded', '01a2cf3a-0113-7000-b7a9-f4cd594f9b6d'),
('succeeded', '01a2cf3a-017c-7000-9b62-1b0820be2dd4'),
('succeeded', '01a2cf3a-04d6-7000-930a-14b25a604672'),
('succeeded', '01a2cf3a-066a-7000-a5db-12d1ceaed99d'),
('succeeded', '01a2cf3a-066a-7001-9361-938834bdcce7'),
('succeeded', '01a2cf3a-066a-7002-9a4d-90c20096f71b'),
('succeeded', '01a2cf3a-07d9-7000-84c1-eb278df1f05f'),
('succeeded', '01a2cf3a-08ab-7000-ac62-f1142061d72c'),
('succeeded', '01a2cf3a-08ab-7001-8802-a58092d7f58d'),
('succeeded', '01a2cf3a-08ab-7002-adeb-ed87d4bfb7db'),
('succeeded', '01a2cf3a-0c47-7000-84fe-748e4545631f'),
('succeeded', '01a2cf3a-0eaf-7000-8870-5a12eec612dd'),
('succeeded', '01a2cf3a-0f7e-7000-b4a4-58cf3b8108e1');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate, cost) overriding system value values
('37570', '01a2cf3a-22bc-7000-b8ee-43835e0994cc', 'true', 'defaultmemory', '5'),
('41089', '01a2cf3a-27a5-7000-a07d-9174f4bdd120', 'true', 'defaultaccounta-2', '1');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299795683', '1798777700105', '7', 'acme', ''),
('299795814', '1798778485304', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2027-01-01 03:10:25.313129+00'),
('default', '59', '59', '2027-01-01 03:10:24.816257+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.secrets;

insert into spoor_frozen.secrets (name, key) overriding system value values
('watch', '0000000000000000000000000000000000000000000000000000000000000000');

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2027-01-01 03:10:08.391725+00'),
('2', 'false', '2027-01-01 03:10:08.391725+00'),
('3', 'false', '2027-01-01 03:10:08.391725+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2cf3a-22e8-7000-b106-b9b8e2826171', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798774885387}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped, threads) overriding system value values
('01a2cf3a-274c-7000-aa10-27fcbcd62d64', 'default', 'web-1', 'default', 'localhost', '27461', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Banned,Priced,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2027-01-01 03:41:24.657+00', '2027-01-01 03:41:26.698+00', NULL, 'false', 'true', '{}'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2027-01-01 03:41:25.286+00', '2027-01-01 03:41:27.31+00', NULL, 'true', 'false', '{}');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2cf3a-29db-7000-9fae-67006d0d579b', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 04:11:25.335+00', '2027-01-01 03:41:27.335+00');

alter sequence spoor_frozen.positions restart with 41922;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
