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
('01a2ce64-81ab-7000-a968-d9e3d06b1d23', '01a2ce64-81cd-7000-881e-2bac64c7ccdc', 'success'),
('01a2ce64-82b6-7000-8f71-858e1f755761', '01a2ce64-82bf-7000-b3d1-5b826b1852e4', 'success'),
('01a2ce64-88fc-7000-b063-8ea506f5f849', '01a2ce64-82a9-7000-9644-aed7e2abb006', 'any');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798759974600,"override":{},"paused":null}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-01 23:32:57.964+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798846377964,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798759977964}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-30 23:32:54.55+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798759974550,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798759974700,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798758987532,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798758987532,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798759851219,"pendingRule":null,"fault":null,"last":{"tickAt":1798759551219,"jobId":"01a2ce64-5760-7000-85b7-5d921aaff7a5","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-01 23:46:04.464+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798847164464,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798760764464}'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2026-12-31 23:46:36.262+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2ce64-8dc7-7000-a1fd-0dc831fdee7d","run":0,"until":1798760796262,"length":30000}]}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798758987532,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798760093086,"pendingRule":null,"fault":null,"last":{"tickAt":1798759972184,"jobId":"01a2ce64-5a54-7000-9bd2-d56d3b10d684","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-07 23:56:02.45+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798761362450,"spreadUntil":1798760761516,"noticedUntil":0,"changedAt":1798760762450}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-01 23:46:03.183+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798847163183,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798760763183}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 00:46:03.355+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798764363355,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2027-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798759974600,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1798761600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2026-12-31 23:46:36.262+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2ce64-8dc7-7000-a1fd-0dc831fdee7d","run":0,"until":1798760796262,"length":30000}]}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2027-01-01 23:32:57.713+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798759974600,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798846377713,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '3', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798758987532,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798760762996}}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-01 23:46:03.224+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798847163224,"changedAt":1798760763224}'),
('ba2ca93f-15a0-82ba-8884-93b62c03002e', '2', '0', NULL, NULL, 'acme', 'key', '205f4730790856dda7b5561c1e56eb48e220b9d2674f96a30a18b17f26845a0a', '{"id":"key_241c6682bc826256","label":"thumbnails","hint":"sp_test_sk_…6f21","createdAt":1798759974798,"revokedAt":null}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('c0f710f1-efa4-847d-8f14-353ae1bba969', '2', '0', NULL, NULL, 'acme', 'quota', '3', '{"used" : 2, "until" : 1798761600000}'),
('c6e359f0-6464-8c7b-87f5-018ea925bb68', '2', '0', NULL, NULL, 'acme', 'key', 'b9679924df655a606fb482944b1d19568afeeccda3d876f2197a224a94268e74', '{"id":"key_9c41eadd9ba9b343","label":null,"hint":"sp_test_sk_…0406","createdAt":1798759974747,"revokedAt":1798759974846}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-01 23:46:04.335+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798847164335,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798760764335}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798758987532,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-01-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1830297600000,2600,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798758998839}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798758987532,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798758987532,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798758987532,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798758987532,"override":{},"paused":null}');

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2ce64-234a-7000-9d6e-10998722a206', '18881', '2026-12-31 23:16:38.961+00', '2026-12-31 23:16:43.777+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:18:44.907+00', '2026-12-31 23:18:45.005+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22209'),
('01a2ce64-23d6-7000-ac6b-f5c5e69de36f', '18945', '2026-12-31 23:16:39.023+00', '2026-12-31 23:16:39.066+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:16:40.805+00', '2026-12-31 23:16:40.835+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '19905'),
('01a2ce64-246a-7000-ab7b-c4d2bec8074a', '19073', '2026-12-31 23:16:39.178+00', '2026-12-31 23:17:39.178+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:18:45.084+00', '2026-12-31 23:18:45.129+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2ce64-2492-7000-858c-4561a712f1b3', '19137', '2026-12-31 23:16:39.254+00', '2026-12-31 23:18:45.233+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2026-12-31 23:18:45.28+00', '2026-12-31 23:18:46.511+00', NULL, NULL, NULL, '01a2ce6424927000858c4561a712f1b3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-246a-7000-ab7b-c4d2bec8074a}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '23489'),
('01a2ce64-2492-7001-912d-0a3cbcab50f7', '19201', '2026-12-31 23:16:39.254+00', '2026-12-31 23:18:45.341+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:18:46.196+00', '2026-12-31 23:18:46.249+00', NULL, NULL, NULL, '01a2ce6424927000858c4561a712f1b3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-2492-7000-858c-4561a712f1b3}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23169'),
('01a2ce64-2492-7002-bdb8-acb3a9f02aa4', '19202', '2026-12-31 23:16:39.254+00', '2026-12-31 23:18:45.341+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:18:46.393+00', '2026-12-31 23:18:46.479+00', NULL, NULL, NULL, '01a2ce6424927000858c4561a712f1b3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-2492-7000-858c-4561a712f1b3}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23361'),
('01a2ce64-254f-7000-b37c-e22092418a30', '19329', '2026-12-31 23:16:39.389+00', '2026-12-31 23:16:39.389+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:16:40.967+00', '2026-12-31 23:16:41.315+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20161'),
('01a2ce64-254f-7001-b57c-429fa7de5900', '19330', '2026-12-31 23:16:39.389+00', '2026-12-31 23:16:39.389+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2026-12-31 23:16:41.678+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20289'),
('01a2ce64-2567-7000-a0b0-e3cf8e5c02bd', '19393', '2026-12-31 23:16:39.42+00', '2026-12-31 23:16:39.42+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:16:41.988+00', '2026-12-31 23:16:42.137+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21697'),
('01a2ce64-2567-7001-8d0b-1121c0f8c294', '19394', '2026-12-31 23:16:39.42+00', '2026-12-31 23:16:39.42+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:18:44.698+00', '2026-12-31 23:18:44.828+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22017'),
('01a2ce64-258e-7000-a2c0-2f85850630a1', '19457', '2026-12-31 23:16:39.457+00', '2026-12-31 23:20:48.498+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:20:48.68+00', '2026-12-31 23:20:48.899+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, '22913'),
('01a2ce64-2b85-7000-b108-30e71db34724', '19969', '2026-12-31 23:16:40.972+00', '2026-12-31 23:16:40.972+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:16:41.745+00', '2026-12-31 23:16:41.817+00', NULL, NULL, NULL, '01a2ce64234a70009d6e10998722a206', '01a2ce64-234a-7000-9d6e-10998722a206', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20417'),
('01a2ce64-2f70-7000-b855-b4ae29c19bfa', '20481', '2026-12-31 23:16:41.978+00', '2026-12-31 23:16:41.978+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:16:42.434+00', '2026-12-31 23:16:42.478+00', NULL, NULL, NULL, '01a2ce64254f7001b57c429fa7de5900', '01a2ce64-254f-7001-b57c-429fa7de5900', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20865'),
('01a2ce64-3177-7000-ab9d-2986eab4aea6', '20929', '2026-12-31 23:16:42.489+00', '2026-12-31 23:16:42.489+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:16:43.21+00', '2026-12-31 23:16:43.267+00', NULL, NULL, NULL, '01a2ce6425677000a0b0e3cf8e5c02bd', '01a2ce64-2567-7000-a0b0-e3cf8e5c02bd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21505'),
('01a2ce64-3bf8-7000-9892-d6a34ce194b9', '22401', '2026-12-31 23:18:45.181+00', '2026-12-31 23:18:45.181+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:18:46.162+00', '2026-12-31 23:18:46.186+00', NULL, NULL, NULL, '01a2ce64234a70009d6e10998722a206', '01a2ce64-234a-7000-9d6e-10998722a206', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23041'),
('01a2ce64-457d-7000-a8e1-8451df4b207d', '23809', '2026-12-31 23:20:47.64+00', '2026-12-31 23:20:47.64+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-31 23:20:48.362+00', NULL, NULL, NULL, '01a2ce64258e7000a2c02f85850630a1', '01a2ce64-258e-7000-a2c0-2f85850630a1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2ce64-457e-7000-b2d1-789a3d4a9df7', '23873', '2026-12-31 23:20:47.64+00', '2026-12-31 23:20:47.64+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:20:48.011+00', '2026-12-31 23:20:48.071+00', NULL, NULL, NULL, '01a2ce64258e7000a2c02f85850630a1', '01a2ce64-258e-7000-a2c0-2f85850630a1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-457d-7000-a8e1-8451df4b207d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24129'),
('01a2ce64-457e-7001-8de6-3d8e63458322', '23874', '2026-12-31 23:20:47.64+00', '2026-12-31 23:20:47.64+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:20:48.248+00', '2026-12-31 23:20:48.308+00', NULL, NULL, NULL, '01a2ce64258e7000a2c02f85850630a1', '01a2ce64-258e-7000-a2c0-2f85850630a1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-457d-7000-a8e1-8451df4b207d}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24321'),
('01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '24833', '2026-12-31 23:20:49.397+00', '2026-12-31 23:20:50.586+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:20:50.621+00', '2026-12-31 23:20:50.868+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2ce64-4e67-7000-8184-2519beb0eb41', '25409', '2026-12-31 23:20:49.909+00', '2026-12-31 23:20:49.909+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-31 23:20:50.494+00', NULL, NULL, NULL, '01a2ce644c707000bb703c2e1f3d2cb5', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '26049'),
('01a2ce64-4e67-7001-b643-74b3f96212de', '25473', '2026-12-31 23:20:49.909+00', '2026-12-31 23:20:49.909+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:20:50.29+00', '2026-12-31 23:20:50.334+00', NULL, NULL, NULL, '01a2ce644c707000bb703c2e1f3d2cb5', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-4e67-7000-8184-2519beb0eb41}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2ce64-4e67-7002-9539-1c63e3ad1801', '25474', '2026-12-31 23:20:49.909+00', '2026-12-31 23:20:49.909+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:20:50.441+00', '2026-12-31 23:20:50.467+00', NULL, NULL, NULL, '01a2ce644c707000bb703c2e1f3d2cb5', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-4e67-7000-8184-2519beb0eb41}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25921'),
('01a2ce64-56b2-7000-b4bd-ad0b993352c3', '27073', '2026-12-31 23:26:52.025+00', '2026-12-31 23:26:52.025+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:26:52.115+00', '2026-12-31 23:26:52.248+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27649'),
('01a2ce64-5a54-7000-9bd2-d56d3b10d684', '27905', '2026-12-31 23:32:52.973+00', '2026-12-31 23:32:52.973+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:32:53.045+00', '2026-12-31 23:32:53.15+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28417'),
('01a2ce64-5c74-7000-b598-d929f7839f6e', '28609', '2026-12-31 23:32:53.494+00', '2026-12-31 23:32:53.494+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:32:53.853+00', '2026-12-31 23:32:53.958+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28929'),
('01a2ce64-6351-7000-9d89-a2a0b8dda124', '29889', '2026-12-31 23:32:55.293+00', '2026-12-31 23:32:55.293+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2026-12-31 23:32:57.304+00', '2026-12-31 23:32:57.401+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30465'),
('01a2ce64-730b-7000-9e0c-d75b3111f4e3', '31233', '2026-12-31 23:34:59.289+00', '2026-12-31 23:34:59.289+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:34:59.645+00', '2026-12-31 23:34:59.748+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31425'),
('01a2ce64-730b-7001-ba35-5354fec3a519', '31234', '2026-12-31 23:34:59.289+00', '2026-12-31 23:34:59.289+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:34:59.901+00', '2026-12-31 23:35:00.013+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31681'),
('01a2ce64-730b-7002-b540-65cd2265e877', '31235', '2026-12-31 23:34:59.289+00', '2026-12-31 23:34:59.289+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:35:00.108+00', '2026-12-31 23:35:00.161+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31937'),
('01a2ce64-730b-7003-ac78-febb88826d65', '31236', '2026-12-31 23:34:59.289+00', '2026-12-31 23:34:59.289+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:35:00.245+00', '2026-12-31 23:35:00.302+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32321'),
('01a2ce64-730b-7004-b7eb-8eb5ae8dd7e8', '31237', '2026-12-31 23:34:59.289+00', '2026-12-31 23:34:59.289+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:46:01.411+00', '2026-12-31 23:46:01.516+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33153'),
('01a2ce64-75ad-7000-8ef9-07f2bb7fa7ae', '31617', '2026-12-31 23:34:59.952+00', '2026-12-31 23:34:59.952+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:35:00.186+00', '2026-12-31 23:35:00.21+00', NULL, NULL, NULL, '01a2ce64730b70009e0cd75b3111f4e3', '01a2ce64-730b-7000-9e0c-d75b3111f4e3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2ce64-7719-7000-b9af-bf17804592cb', '32449', '2026-12-31 23:35:00.343+00', '2026-12-31 23:35:00.343+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:35:00.507+00', '2026-12-31 23:35:00.529+00', NULL, NULL, NULL, '01a2ce64730b7002b54065cd2265e877', '01a2ce64-730b-7002-b540-65cd2265e877', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32705'),
('01a2ce64-77b8-7000-a69a-458b690f9844', '32577', '2026-12-31 23:35:00.485+00', '2026-12-31 23:35:00.485+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:35:00.536+00', '2026-12-31 23:35:00.548+00', NULL, NULL, NULL, '01a2ce64730b7003ac78febb88826d65', '01a2ce64-730b-7003-ac78-febb88826d65', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32833'),
('01a2ce64-7ced-7000-acf2-b0f034e62001', '33281', '2026-12-31 23:46:01.813+00', '2026-12-31 23:46:01.813+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:46:02.294+00', '2026-12-31 23:46:02.352+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33473'),
('01a2ce64-7ced-7001-9b18-6ac27fa9185b', '33282', '2026-12-31 23:46:01.813+00', '2026-12-31 23:46:01.813+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:46:02.431+00', '2026-12-31 23:46:02.45+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33729'),
('01a2ce64-7fe0-7000-9a7d-f997e99fb3e5', '33857', '2026-12-31 23:46:02.567+00', '2026-12-31 23:46:02.567+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:46:02.631+00', '2026-12-31 23:46:02.654+00', NULL, NULL, NULL, '01a2ce647ced7000acf2b0f034e62001', '01a2ce64-7ced-7000-acf2-b0f034e62001', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34049'),
('01a2ce64-7fe0-7001-b966-7f9264c4a686', '33921', '2026-12-31 23:46:02.567+00', '2026-12-31 23:46:02.567+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:46:02.66+00', '2026-12-31 23:46:02.671+00', NULL, NULL, NULL, '01a2ce647ced70019b186ac27fa9185b', '01a2ce64-7ced-7001-9b18-6ac27fa9185b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34177'),
('01a2ce64-8230-7000-bcfc-43702a5eed89', '34881', '2026-12-31 23:46:03.154+00', '2026-12-31 23:46:03.154+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:46:04.335+00', '2026-12-31 23:46:04.379+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36481'),
('01a2ce64-823d-7000-acfd-df211f7fa1d8', '35073', '2026-12-31 23:46:03.196+00', '2026-12-31 23:46:03.196+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:46:04.464+00', '2026-12-31 23:46:04.602+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36737'),
('01a2ce64-82b6-7001-a930-8efe96695412', '35457', '2026-12-31 23:46:03.308+00', '2026-12-31 23:46:03.308+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:46:05.026+00', '2026-12-31 23:46:05.053+00', NULL, NULL, NULL, '01a2ce6482b670008f71858e1f755761', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-82b6-7000-8f71-858e1f755761}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37441'),
('01a2ce64-8f49-7000-bbce-06620c85ac54', '38145', '2026-12-31 23:46:06.508+00', '2026-12-31 23:46:06.508+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2026-12-31 23:46:06.565+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38273');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2026-12-31 23:16:27.532+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('461', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('611', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('613', '0', '0', '2026-12-31 23:16:27.532+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2026-12-31 23:56:02.45+00', 'defaultpartner'),
('2027-01-01 23:46:04.335+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2ce64-258e-7000-a2c0-2f85850630a1', '1', '1', '2026-12-31 23:16:42.538+00', 'Info', 'Starting'),
('01a2ce64-258e-7000-a2c0-2f85850630a1', '2', '1', '2026-12-31 23:18:45.535+00', 'Info', 'Starting'),
('01a2ce64-258e-7000-a2c0-2f85850630a1', '3', '1', '2026-12-31 23:20:47.453+00', 'Info', 'Starting'),
('01a2ce64-258e-7000-a2c0-2f85850630a1', '4', '1', '2026-12-31 23:20:48.7+00', 'Info', 'Starting'),
('01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '1', '1', '2026-12-31 23:20:49.814+00', 'Info', 'Starting'),
('01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '2', '1', '2026-12-31 23:20:50.627+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value) overriding system value values
('01a2ce64-258e-7000-a2c0-2f85850630a1', '4', '0.5'),
('01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '2', '0.5');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2ce64-5760-7000-85b7-5d921aaff7a5', '27457', '2026-12-31 23:26:52.2+00', '2026-12-31 23:26:52.2+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27457'),
('01a2ce64-6c0e-7000-93f2-a34118173272', '30529', '2026-12-31 23:32:57.504+00', '2026-12-31 23:46:11.304+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2026-12-31 23:32:57.964+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, '33025'),
('01a2ce64-816f-7000-9b6b-39ea9a2c9255', '34241', '2026-12-31 23:46:02.968+00', '2026-12-31 23:46:02.968+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35777'),
('01a2ce64-8181-7000-b156-d647ee388c3f', '34305', '2026-12-31 23:46:02.984+00', '2026-12-31 23:46:02.984+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34305'),
('01a2ce64-81a0-7000-8979-a90fd8ec25c5', '34433', '2026-12-31 23:46:03.016+00', '2026-12-31 23:46:03.016+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34433'),
('01a2ce64-81ab-7000-a968-d9e3d06b1d23', '34497', '2026-12-31 23:46:03.048+00', '2027-01-01 23:46:03.048+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34625'),
('01a2ce64-81cd-7000-881e-2bac64c7ccdc', '34561', '2026-12-31 23:46:03.077+00', '2026-12-31 23:46:03.077+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-81ab-7000-a968-d9e3d06b1d23}', '{01a2ce64-81ab-7000-a968-d9e3d06b1d23:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34561'),
('01a2ce64-8208-7000-9fc0-6c4ad406a061', '34689', '2026-12-31 23:46:03.12+00', '2027-01-01 01:46:04.02+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2026-12-31 23:46:03.962+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35905'),
('01a2ce64-8212-7000-8247-10ae1416c9ef', '34753', '2026-12-31 23:46:03.128+00', '2027-01-01 01:46:04.084+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2026-12-31 23:46:04.058+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36033'),
('01a2ce64-821e-7000-828a-b115d3dcbbb1', '34817', '2026-12-31 23:46:03.148+00', '2027-01-01 23:46:04.217+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2026-12-31 23:46:04.112+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, '36289'),
('01a2ce64-8237-7000-b878-8229e7f34893', '34945', '2026-12-31 23:46:03.161+00', '2026-12-31 23:46:03.161+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36545'),
('01a2ce64-8293-7000-b443-29b0f1196948', '35201', '2026-12-31 23:46:03.252+00', '2026-12-31 23:46:03.252+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:46:04.718+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '36865'),
('01a2ce64-829e-7000-9c33-4e93a83dc0a5', '35265', '2026-12-31 23:46:03.269+00', '2026-12-31 23:46:03.269+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:46:04.806+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '36993'),
('01a2ce64-82a9-7000-9644-aed7e2abb006', '35329', '2026-12-31 23:46:03.274+00', '2026-12-31 23:46:03.274+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:46:04.877+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-88fc-7000-b063-8ea506f5f849:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2ce64-88fc-7000-b063-8ea506f5f849}', NULL, '37249'),
('01a2ce64-82b6-7000-8f71-858e1f755761', '35393', '2026-12-31 23:46:03.308+00', '2026-12-31 23:46:03.308+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2ce6482b670008f71858e1f755761', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '37505'),
('01a2ce64-82b6-7002-b9f3-e4fc523e03a6', '35521', '2026-12-31 23:46:03.308+00', '2027-01-01 23:46:03.308+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2ce6482b670008f71858e1f755761', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-82b6-7000-8f71-858e1f755761}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35521'),
('01a2ce64-82bf-7000-b3d1-5b826b1852e4', '35585', '2026-12-31 23:46:03.308+00', '2026-12-31 23:46:03.308+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2ce6482b670008f71858e1f755761', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce64-82b6-7000-8f71-858e1f755761}', '{01a2ce64-82b6-7000-8f71-858e1f755761:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35585'),
('01a2ce64-88fc-7000-b063-8ea506f5f849', '37121', '2026-12-31 23:46:04.917+00', '2027-01-01 01:46:04.917+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2ce6482a970009644aed7e2abb006', '01a2ce64-82a9-7000-9644-aed7e2abb006', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37313'),
('01a2ce64-8bc1-7000-9416-39114e49bbed', '37569', '2026-12-31 23:46:05.616+00', '2026-12-31 23:46:05.616+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2ce64-8b4f-7000-acbe-18b020542231', '2026-12-31 23:46:05.794+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37633'),
('01a2ce64-8ced-7000-8e81-6c82429f5de9', '37697', '2026-12-31 23:46:05.902+00', '2026-12-31 23:46:05.902+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37761'),
('01a2ce64-8dc7-7000-a1fd-0dc831fdee7d', '37825', '2026-12-31 23:46:06.131+00', '2026-12-31 23:46:06.131+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38081'),
('01a2ce64-907a-7000-80d7-c50e7164976d', '38337', '2026-12-31 23:46:06.818+00', '2026-12-31 23:46:06.818+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2026-12-31 23:46:07.021+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38465');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2026-12-31 23:16:38.882+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2026-12-31 23:46:03.206+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2026-12-31 23:46:06.912+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2026-12-31 23:46:03.034+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2026-12-31 23:16:38.824+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2026-12-31 23:32:54.889+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2026-12-31 23:46:03.233+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2026-12-31 23:16:27.556+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798758987532,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '763', '2026-12-31 23:16:27.926+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1089', '763', '2026-12-31 23:16:27.926+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1153', '763', '2026-12-31 23:16:27.926+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1217', '763', '2026-12-31 23:16:27.926+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1281', '763', '2026-12-31 23:16:27.926+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('129', '763', '2026-12-31 23:16:27.926+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798758987532,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '763', '2026-12-31 23:16:27.926+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1409', '763', '2026-12-31 23:16:27.926+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798758987532,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1473', '763', '2026-12-31 23:16:28.027+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798758987532,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1537', '763', '2026-12-31 23:16:28.027+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798761600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1601', '777', '2026-12-31 23:16:28.642+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1665', '779', '2026-12-31 23:16:28.7+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1729', '781', '2026-12-31 23:16:28.726+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1793', '783', '2026-12-31 23:16:28.747+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18561', '1525', '2026-12-31 23:16:38.636+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1830297600000,2560,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798758998636},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('1857', '785', '2026-12-31 23:16:28.776+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18625', '1527', '2026-12-31 23:16:38.693+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18689', '1528', '2026-12-31 23:16:38.732+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18753', '1532', '2026-12-31 23:16:38.793+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18817', '1537', '2026-12-31 23:16:38.839+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18881', '1542', '2026-12-31 23:16:38.961+00', NULL, '01a2ce64-234a-7000-9d6e-10998722a206', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('18945', '1547', '2026-12-31 23:16:39.023+00', NULL, '01a2ce64-23d6-7000-ac6b-f5c5e69de36f', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('19009', '1550', '2026-12-31 23:16:39.066+00', '18945', '01a2ce64-23d6-7000-ac6b-f5c5e69de36f', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('19073', '1554', '2026-12-31 23:16:39.178+00', NULL, '01a2ce64-246a-7000-ab7b-c4d2bec8074a', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('19137', '1557', '2026-12-31 23:16:39.254+00', NULL, '01a2ce64-2492-7000-858c-4561a712f1b3', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce6424927000858c4561a712f1b3","after":[{"id":"01a2ce64-246a-7000-ab7b-c4d2bec8074a","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('19201', '1557', '2026-12-31 23:16:39.254+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce6424927000858c4561a712f1b3","after":[{"id":"01a2ce64-2492-7000-858c-4561a712f1b3","on":"open"}],"batches":["01a2ce64-2492-7000-858c-4561a712f1b3"]}', NULL, '{01a2ce64-2492-7001-912d-0a3cbcab50f7,01a2ce64-2492-7002-bdb8-acb3a9f02aa4}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('1921', '787', '2026-12-31 23:16:28.797+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19265', '1557', '2026-12-31 23:16:39.301+00', '19073', '01a2ce64-246a-7000-ab7b-c4d2bec8074a', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('193', '763', '2026-12-31 23:16:27.926+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798758987532,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('19329', '1561', '2026-12-31 23:16:39.389+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2ce64-254f-7000-b37c-e22092418a30,01a2ce64-254f-7001-b57c-429fa7de5900}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('19393', '1563', '2026-12-31 23:16:39.42+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2ce64-2567-7000-a0b0-e3cf8e5c02bd,01a2ce64-2567-7001-8d0b-1121c0f8c294}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('19457', '1566', '2026-12-31 23:16:39.457+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('19521', '1570', '2026-12-31 23:16:39.571+00', '19457', '01a2ce64-258e-7000-a2c0-2f85850630a1', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('19585', '1576', '2026-12-31 23:16:39.741+00', '19521', '01a2ce64-258e-7000-a2c0-2f85850630a1', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('19649', '1591', '2026-12-31 23:16:40.431+00', '18881', '01a2ce64-234a-7000-9d6e-10998722a206', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb"}', NULL, NULL, NULL, NULL, NULL),
('19713', '1592', '2026-12-31 23:16:40.533+00', '19649', '01a2ce64-234a-7000-9d6e-10998722a206', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('19777', '1592', '2026-12-31 23:16:40.533+00', '19713', '01a2ce64-234a-7000-9d6e-10998722a206', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('19841', '1598', '2026-12-31 23:16:40.805+00', '19009', '01a2ce64-23d6-7000-ac6b-f5c5e69de36f', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb"}', NULL, NULL, NULL, NULL, NULL),
('1985', '789', '2026-12-31 23:16:28.818+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19905', '1599', '2026-12-31 23:16:40.835+00', '19841', '01a2ce64-23d6-7000-ac6b-f5c5e69de36f', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('19969', '1603', '2026-12-31 23:16:40.972+00', NULL, '01a2ce64-2b85-7000-b108-30e71db34724', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce64234a70009d6e10998722a206","spawnedBy":"01a2ce64-234a-7000-9d6e-10998722a206"}', E'{"jobId":"01a2ce64-234a-7000-9d6e-10998722a206","type":"Echo","queue":"default","at":1798759000533,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('20033', '1602', '2026-12-31 23:16:40.967+00', '19329', '01a2ce64-254f-7000-b37c-e22092418a30', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('20097', '1602', '2026-12-31 23:16:40.967+00', '20033', '01a2ce64-254f-7000-b37c-e22092418a30', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('20161', '1610', '2026-12-31 23:16:41.315+00', '20097', '01a2ce64-254f-7000-b37c-e22092418a30', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20225', '1617', '2026-12-31 23:16:41.678+00', '19330', '01a2ce64-254f-7001-b57c-429fa7de5900', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('20289', '1617', '2026-12-31 23:16:41.678+00', '20225', '01a2ce64-254f-7001-b57c-429fa7de5900', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('20353', '1620', '2026-12-31 23:16:41.745+00', '19969', '01a2ce64-2b85-7000-b108-30e71db34724', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb"}', NULL, NULL, NULL, NULL, NULL),
('20417', '1624', '2026-12-31 23:16:41.817+00', '20353', '01a2ce64-2b85-7000-b108-30e71db34724', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20481', '1630', '2026-12-31 23:16:41.978+00', NULL, '01a2ce64-2f70-7000-b855-b4ae29c19bfa', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce64254f7001b57c429fa7de5900","spawnedBy":"01a2ce64-254f-7001-b57c-429fa7de5900"}', E'{"jobId":"01a2ce64-254f-7001-b57c-429fa7de5900","type":"Transfer","queue":"default","at":1798759001678,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('2049', '791', '2026-12-31 23:16:28.844+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1629', '2026-12-31 23:16:41.988+00', '19393', '01a2ce64-2567-7000-a0b0-e3cf8e5c02bd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('20609', '1637', '2026-12-31 23:16:42.137+00', '20545', '01a2ce64-2567-7000-a0b0-e3cf8e5c02bd', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('20673', '1637', '2026-12-31 23:16:42.137+00', '20609', '01a2ce64-2567-7000-a0b0-e3cf8e5c02bd', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1642', '2026-12-31 23:16:42.286+00', '19394', '01a2ce64-2567-7001-8d0b-1121c0f8c294', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('20801', '1645', '2026-12-31 23:16:42.434+00', '20481', '01a2ce64-2f70-7000-b855-b4ae29c19bfa', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb"}', NULL, NULL, NULL, NULL, NULL),
('20865', '1648', '2026-12-31 23:16:42.478+00', '20801', '01a2ce64-2f70-7000-b855-b4ae29c19bfa', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20929', '1649', '2026-12-31 23:16:42.489+00', NULL, '01a2ce64-3177-7000-ab9d-2986eab4aea6', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce6425677000a0b0e3cf8e5c02bd","spawnedBy":"01a2ce64-2567-7000-a0b0-e3cf8e5c02bd"}', E'{"jobId":"01a2ce64-2567-7000-a0b0-e3cf8e5c02bd","type":"Ordered","queue":"default","at":1798759002137,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('20993', '1650', '2026-12-31 23:16:42.503+00', '19585', '01a2ce64-258e-7000-a2c0-2f85850630a1', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb"}', NULL, NULL, NULL, NULL, NULL),
('21057', '1654', '2026-12-31 23:16:42.625+00', '20993', '01a2ce64-258e-7000-a2c0-2f85850630a1', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21121', '1659', '2026-12-31 23:16:42.733+00', '21057', '01a2ce64-258e-7000-a2c0-2f85850630a1', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('2113', '793', '2026-12-31 23:16:28.87+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1663', '2026-12-31 23:16:42.866+00', '21121', '01a2ce64-258e-7000-a2c0-2f85850630a1', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('21249', '1667', '2026-12-31 23:16:42.929+00', '21185', '01a2ce64-258e-7000-a2c0-2f85850630a1', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('21313', '1669', '2026-12-31 23:16:42.978+00', '21249', '01a2ce64-258e-7000-a2c0-2f85850630a1', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('21377', '1676', '2026-12-31 23:16:43.129+00', '21313', '01a2ce64-258e-7000-a2c0-2f85850630a1', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798759062978,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('21441', '1680', '2026-12-31 23:16:43.21+00', '20929', '01a2ce64-3177-7000-ab9d-2986eab4aea6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-2726-7000-81ae-e471133f5ebb"}', NULL, NULL, NULL, NULL, NULL),
('21505', '1684', '2026-12-31 23:16:43.267+00', '21441', '01a2ce64-3177-7000-ab9d-2986eab4aea6', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('21569', '1692', '2026-12-31 23:16:43.719+00', '19777', '01a2ce64-234a-7000-9d6e-10998722a206', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('21633', '1694', '2026-12-31 23:16:43.777+00', '21569', '01a2ce64-234a-7000-9d6e-10998722a206', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('21697', '1699', '2026-12-31 23:16:43.909+00', '20673', '01a2ce64-2567-7000-a0b0-e3cf8e5c02bd', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('21761', '1699', '2026-12-31 23:16:43.981+00', '20737', '01a2ce64-2567-7001-8d0b-1121c0f8c294', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('21825', '1715', '2026-12-31 23:18:44.458+00', '19265', '01a2ce64-246a-7000-ab7b-c4d2bec8074a', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('21889', '1726', '2026-12-31 23:18:44.632+00', '21377', '01a2ce64-258e-7000-a2c0-2f85850630a1', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('21953', '1727', '2026-12-31 23:18:44.698+00', '21761', '01a2ce64-2567-7001-8d0b-1121c0f8c294', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-37d4-7000-b66a-52be04da50bd","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('22017', '1733', '2026-12-31 23:18:44.828+00', '21953', '01a2ce64-2567-7001-8d0b-1121c0f8c294', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('22081', '1737', '2026-12-31 23:18:44.907+00', '21633', '01a2ce64-234a-7000-9d6e-10998722a206', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2ce64-37d4-7000-b66a-52be04da50bd"}', NULL, NULL, NULL, NULL, NULL),
('22145', '1741', '2026-12-31 23:18:45.005+00', '22081', '01a2ce64-234a-7000-9d6e-10998722a206', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22209', '1741', '2026-12-31 23:18:45.005+00', '22145', '01a2ce64-234a-7000-9d6e-10998722a206', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22273', '1745', '2026-12-31 23:18:45.084+00', '21825', '01a2ce64-246a-7000-ab7b-c4d2bec8074a', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-37d4-7000-b66a-52be04da50bd"}', NULL, NULL, NULL, NULL, NULL),
('22337', '1747', '2026-12-31 23:18:45.129+00', '22273', '01a2ce64-246a-7000-ab7b-c4d2bec8074a', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('22401', '1749', '2026-12-31 23:18:45.181+00', NULL, '01a2ce64-3bf8-7000-9892-d6a34ce194b9', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce64234a70009d6e10998722a206","spawnedBy":"01a2ce64-234a-7000-9d6e-10998722a206"}', E'{"jobId":"01a2ce64-234a-7000-9d6e-10998722a206","type":"Echo","queue":"default","at":1798759125005,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22465', '1747', '2026-12-31 23:18:45.233+00', '19137', '01a2ce64-2492-7000-858c-4561a712f1b3', '2', 'default', 'job', 'Released', '{"parent":"01a2ce64-246a-7000-ab7b-c4d2bec8074a"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1747', '2026-12-31 23:18:45.28+00', '22465', '01a2ce64-2492-7000-858c-4561a712f1b3', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('22593', '1747', '2026-12-31 23:18:45.341+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2ce64-2492-7000-858c-4561a712f1b3"}', NULL, '{01a2ce64-2492-7001-912d-0a3cbcab50f7,01a2ce64-2492-7002-bdb8-acb3a9f02aa4}', '{19201,19202}', NULL, NULL),
('22657', '1762', '2026-12-31 23:18:45.505+00', '21889', '01a2ce64-258e-7000-a2c0-2f85850630a1', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2ce64-37d4-7000-b66a-52be04da50bd"}', NULL, NULL, NULL, NULL, NULL),
('22721', '1765', '2026-12-31 23:18:45.662+00', '22657', '01a2ce64-258e-7000-a2c0-2f85850630a1', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1771', '2026-12-31 23:18:45.778+00', '22721', '01a2ce64-258e-7000-a2c0-2f85850630a1', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('22849', '1773', '2026-12-31 23:18:45.953+00', '22785', '01a2ce64-258e-7000-a2c0-2f85850630a1', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('22913', '1778', '2026-12-31 23:18:46.115+00', '22849', '01a2ce64-258e-7000-a2c0-2f85850630a1', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798759185953}', NULL, NULL, NULL, NULL, NULL),
('22977', '1782', '2026-12-31 23:18:46.162+00', '22401', '01a2ce64-3bf8-7000-9892-d6a34ce194b9', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-37d4-7000-b66a-52be04da50bd"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1785', '2026-12-31 23:18:46.186+00', '22977', '01a2ce64-3bf8-7000-9892-d6a34ce194b9', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23105', '1786', '2026-12-31 23:18:46.196+00', '22593', '01a2ce64-2492-7001-912d-0a3cbcab50f7', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-37d4-7000-b66a-52be04da50bd"}', NULL, NULL, NULL, NULL, NULL),
('23169', '1789', '2026-12-31 23:18:46.249+00', '23105', '01a2ce64-2492-7001-912d-0a3cbcab50f7', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('23233', '1789', '2026-12-31 23:18:46.268+00', '22529', '01a2ce64-2492-7000-858c-4561a712f1b3', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23297', '1794', '2026-12-31 23:18:46.393+00', '22594', '01a2ce64-2492-7002-bdb8-acb3a9f02aa4', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-37d4-7000-b66a-52be04da50bd"}', NULL, NULL, NULL, NULL, NULL),
('23361', '1797', '2026-12-31 23:18:46.479+00', '23297', '01a2ce64-2492-7002-bdb8-acb3a9f02aa4', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('23425', '1797', '2026-12-31 23:18:46.511+00', '23233', '01a2ce64-2492-7000-858c-4561a712f1b3', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23489', '1797', '2026-12-31 23:18:46.511+00', '23425', '01a2ce64-2492-7000-858c-4561a712f1b3', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('23553', '1818', '2026-12-31 23:20:47.34+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('23617', '1821', '2026-12-31 23:20:47.444+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2ce64-4329-7000-a14d-1d4bef5a2011"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1822', '2026-12-31 23:20:47.515+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23745', '1823', '2026-12-31 23:20:47.585+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('23809', '1825', '2026-12-31 23:20:47.64+00', NULL, '01a2ce64-457d-7000-a8e1-8451df4b207d', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce64258e7000a2c02f85850630a1","spawnedBy":"01a2ce64-258e-7000-a2c0-2f85850630a1","opened":true}', 'null', NULL, NULL, NULL, NULL),
('23873', '1825', '2026-12-31 23:20:47.64+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce64258e7000a2c02f85850630a1","spawnedBy":"01a2ce64-258e-7000-a2c0-2f85850630a1","batches":["01a2ce64-457d-7000-a8e1-8451df4b207d"]}', NULL, '{01a2ce64-457e-7000-b2d1-789a3d4a9df7,01a2ce64-457e-7001-8de6-3d8e63458322}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('23937', '1825', '2026-12-31 23:20:47.669+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2ce64-457d-7000-a8e1-8451df4b207d","count":2}', '["01a2ce64-457e-7000-b2d1-789a3d4a9df7","01a2ce64-457e-7001-8de6-3d8e63458322"]', NULL, NULL, NULL, NULL),
('24001', '1834', '2026-12-31 23:20:47.79+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2ce64-457d-7000-a8e1-8451df4b207d"]}', NULL, NULL, NULL, NULL, NULL),
('24065', '1840', '2026-12-31 23:20:48.011+00', '23873', '01a2ce64-457e-7000-b2d1-789a3d4a9df7', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-4329-7000-a14d-1d4bef5a2011"}', NULL, NULL, NULL, NULL, NULL),
('24129', '1842', '2026-12-31 23:20:48.071+00', '24065', '01a2ce64-457e-7000-b2d1-789a3d4a9df7', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('24193', '1842', '2026-12-31 23:20:48.089+00', '23809', '01a2ce64-457d-7000-a8e1-8451df4b207d', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24257', '1848', '2026-12-31 23:20:48.248+00', '23874', '01a2ce64-457e-7001-8de6-3d8e63458322', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-4329-7000-a14d-1d4bef5a2011"}', NULL, NULL, NULL, NULL, NULL),
('24321', '1850', '2026-12-31 23:20:48.308+00', '24257', '01a2ce64-457e-7001-8de6-3d8e63458322', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('24385', '1850', '2026-12-31 23:20:48.362+00', '24193', '01a2ce64-457d-7000-a8e1-8451df4b207d', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24449', '1850', '2026-12-31 23:20:48.362+00', '24385', '01a2ce64-457d-7000-a8e1-8451df4b207d', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('24513', '1850', '2026-12-31 23:20:48.498+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '23', 'default', 'job', 'Released', '{"parent":"01a2ce64-457d-7000-a8e1-8451df4b207d"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1856', '2026-12-31 23:20:48.68+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2ce64-4329-7000-a14d-1d4bef5a2011"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1860', '2026-12-31 23:20:48.713+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24705', '1865', '2026-12-31 23:20:48.804+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2ce64-457d-7000-a8e1-8451df4b207d","failed":0}', '[{"id":"01a2ce64-457e-7000-b2d1-789a3d4a9df7","result":"one"},{"id":"01a2ce64-457e-7001-8de6-3d8e63458322","result":"two"}]', NULL, NULL, NULL, NULL),
('24769', '1871', '2026-12-31 23:20:48.899+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('24833', '1879', '2026-12-31 23:20:49.397+00', NULL, '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2ce64-258e-7000-a2c0-2f85850630a1","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('24897', '1879', '2026-12-31 23:20:49.414+00', NULL, '01a2ce64-258e-7000-a2c0-2f85850630a1', '28', 'default', 'job', 'Replayed', '{"as":"01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5"}', NULL, NULL, NULL, NULL, NULL),
('24961', '1879', '2026-12-31 23:20:49.414+00', '24833', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('25025', '1879', '2026-12-31 23:20:49.414+00', '24961', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('25089', '1879', '2026-12-31 23:20:49.414+00', '25025', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25153', '1879', '2026-12-31 23:20:49.414+00', '25089', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25217', '1879', '2026-12-31 23:20:49.414+00', '25153', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('25281', '1891', '2026-12-31 23:20:49.807+00', '25217', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-4cb0-7000-8883-a5a0efebc2e1"}', NULL, NULL, NULL, NULL, NULL),
('25345', '1892', '2026-12-31 23:20:49.853+00', '25281', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25409', '1893', '2026-12-31 23:20:49.909+00', NULL, '01a2ce64-4e67-7000-8184-2519beb0eb41', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce644c707000bb703c2e1f3d2cb5","spawnedBy":"01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5","opened":true}', 'null', NULL, NULL, NULL, NULL),
('25473', '1893', '2026-12-31 23:20:49.909+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce644c707000bb703c2e1f3d2cb5","spawnedBy":"01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5","batches":["01a2ce64-4e67-7000-8184-2519beb0eb41"]}', NULL, '{01a2ce64-4e67-7001-b643-74b3f96212de,01a2ce64-4e67-7002-9539-1c63e3ad1801}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('25537', '1893', '2026-12-31 23:20:49.921+00', '25345', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2ce64-4e67-7000-8184-2519beb0eb41","count":2}', '["01a2ce64-4e67-7001-b643-74b3f96212de","01a2ce64-4e67-7002-9539-1c63e3ad1801"]', NULL, NULL, NULL, NULL),
('25601', '1900', '2026-12-31 23:20:50.021+00', '25537', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2ce64-4e67-7000-8184-2519beb0eb41"]}', NULL, NULL, NULL, NULL, NULL),
('25665', '1905', '2026-12-31 23:20:50.29+00', '25473', '01a2ce64-4e67-7001-b643-74b3f96212de', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-4cb0-7000-8883-a5a0efebc2e1"}', NULL, NULL, NULL, NULL, NULL),
('257', '763', '2026-12-31 23:16:27.926+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798758987532,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1908', '2026-12-31 23:20:50.334+00', '25665', '01a2ce64-4e67-7001-b643-74b3f96212de', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25793', '1908', '2026-12-31 23:20:50.365+00', '25409', '01a2ce64-4e67-7000-8184-2519beb0eb41', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25857', '1912', '2026-12-31 23:20:50.441+00', '25474', '01a2ce64-4e67-7002-9539-1c63e3ad1801', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-4cb0-7000-8883-a5a0efebc2e1"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1915', '2026-12-31 23:20:50.467+00', '25857', '01a2ce64-4e67-7002-9539-1c63e3ad1801', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25985', '1915', '2026-12-31 23:20:50.494+00', '25793', '01a2ce64-4e67-7000-8184-2519beb0eb41', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26049', '1915', '2026-12-31 23:20:50.494+00', '25985', '01a2ce64-4e67-7000-8184-2519beb0eb41', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26113', '1915', '2026-12-31 23:20:50.586+00', '25601', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '11', 'default', 'job', 'Released', '{"parent":"01a2ce64-4e67-7000-8184-2519beb0eb41"}', NULL, NULL, NULL, NULL, NULL),
('26177', '1920', '2026-12-31 23:20:50.621+00', '26113', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2ce64-4cb0-7000-8883-a5a0efebc2e1"}', NULL, NULL, NULL, NULL, NULL),
('26241', '1923', '2026-12-31 23:20:50.671+00', '26177', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('26305', '1929', '2026-12-31 23:20:50.805+00', '26241', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2ce64-4e67-7000-8184-2519beb0eb41","failed":0}', '[{"id":"01a2ce64-4e67-7001-b643-74b3f96212de","result":"one"},{"id":"01a2ce64-4e67-7002-9539-1c63e3ad1801","result":"two"}]', NULL, NULL, NULL, NULL),
('26369', '1931', '2026-12-31 23:20:50.868+00', '26305', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('26433', '1938', '2026-12-31 23:20:51.141+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26497', '1938', '2026-12-31 23:20:51.141+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26561', '1938', '2026-12-31 23:20:51.213+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798758987532,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26625', '1938', '2026-12-31 23:20:51.213+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798759251213,"coveredUntil":1798759251213,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26689', '1938', '2026-12-31 23:20:51.219+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798758987532,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26753', '1938', '2026-12-31 23:20:51.219+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798759551219,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26817', '1946', '2026-12-31 23:20:51.394+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798759252394,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26881', '1954', '2026-12-31 23:20:51.641+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('26945', '1954', '2026-12-31 23:20:51.641+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798759311641,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27009', '1959', '2026-12-31 23:20:51.695+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798759251213,"coveredUntil":1798759251213,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27073', '1974', '2026-12-31 23:26:52.025+00', NULL, '01a2ce64-56b2-7000-b4bd-ad0b993352c3', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798759611641}}', 'null', NULL, NULL, NULL, NULL),
('27137', '1974', '2026-12-31 23:26:52.004+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798759311641,"through":1798759551641,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27201', '1974', '2026-12-31 23:26:52.004+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798759611641,"jobId":"01a2ce64-56b2-7000-b4bd-ad0b993352c3","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27265', '1974', '2026-12-31 23:26:52.004+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798759671641,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27329', '1976', '2026-12-31 23:26:52.115+00', '27073', '01a2ce64-56b2-7000-b4bd-ad0b993352c3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-559d-7000-8539-4c1a7c502b8a"}', NULL, NULL, NULL, NULL, NULL),
('27393', '1979', '2026-12-31 23:26:52.184+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2ce64-56b2-7000-b4bd-ad0b993352c3","nextAt":1798759732184,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27457', '1977', '2026-12-31 23:26:52.2+00', NULL, '01a2ce64-5760-7000-85b7-5d921aaff7a5', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798759551219}}', 'null', NULL, NULL, NULL, NULL),
('27521', '1977', '2026-12-31 23:26:52.178+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798759551219,"jobId":"01a2ce64-5760-7000-85b7-5d921aaff7a5","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27585', '1977', '2026-12-31 23:26:52.178+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798759851219,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27649', '1983', '2026-12-31 23:26:52.248+00', '27329', '01a2ce64-56b2-7000-b4bd-ad0b993352c3', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('27713', '1986', '2026-12-31 23:26:52.266+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798759613266,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27777', '1995', '2026-12-31 23:26:52.4+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce64-56b2-7000-b4bd-ad0b993352c3","outcome":"succeeded","ranFor":133,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27841', '2007', '2026-12-31 23:26:52.664+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798759251213,"coveredUntil":1798759251213,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27905', '2018', '2026-12-31 23:32:52.973+00', NULL, '01a2ce64-5a54-7000-9bd2-d56d3b10d684', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798759972184}}', 'null', NULL, NULL, NULL, NULL),
('27969', '2018', '2026-12-31 23:32:52.943+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798759732184,"through":1798759912184,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28033', '2018', '2026-12-31 23:32:52.943+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798759972184,"jobId":"01a2ce64-5a54-7000-9bd2-d56d3b10d684","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28097', '2018', '2026-12-31 23:32:52.943+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798760032184,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28161', '2021', '2026-12-31 23:32:53.025+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28225', '2023', '2026-12-31 23:32:53.045+00', '27905', '01a2ce64-5a54-7000-9bd2-d56d3b10d684', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-5957-7000-8330-5e71b45773c1"}', NULL, NULL, NULL, NULL, NULL),
('28289', '2026', '2026-12-31 23:32:53.078+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798759974078,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28353', '2028', '2026-12-31 23:32:53.086+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2ce64-5a54-7000-9bd2-d56d3b10d684","nextAt":1798760093086,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28417', '2032', '2026-12-31 23:32:53.15+00', '28225', '01a2ce64-5a54-7000-9bd2-d56d3b10d684', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('28481', '2039', '2026-12-31 23:32:53.244+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce64-5a54-7000-9bd2-d56d3b10d684","outcome":"succeeded","ranFor":105,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28545', '2051', '2026-12-31 23:32:53.475+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28609', '2052', '2026-12-31 23:32:53.494+00', NULL, '01a2ce64-5c74-7000-b598-d929f7839f6e', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798759973488,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('28673', '2052', '2026-12-31 23:32:53.488+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2ce64-5c74-7000-b598-d929f7839f6e","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28737', '2054', '2026-12-31 23:32:53.66+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798759251213,"coveredUntil":1798759251213,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28801', '2067', '2026-12-31 23:32:53.853+00', '28609', '01a2ce64-5c74-7000-b598-d929f7839f6e', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-5c92-7000-a6f4-61bfd5ba02f4"}', NULL, NULL, NULL, NULL, NULL),
('28865', '2070', '2026-12-31 23:32:53.927+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798759974927,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28929', '2073', '2026-12-31 23:32:53.958+00', '28801', '01a2ce64-5c74-7000-b598-d929f7839f6e', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('28993', '2081', '2026-12-31 23:32:54.077+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce64-5c74-7000-b598-d929f7839f6e","outcome":"succeeded","ranFor":105,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29057', '2091', '2026-12-31 23:32:54.438+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29121', '2093', '2026-12-31 23:32:54.469+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29185', '2094', '2026-12-31 23:32:54.521+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29249', '2094', '2026-12-31 23:32:54.521+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798768800000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29313', '2096', '2026-12-31 23:32:54.55+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29377', '2099', '2026-12-31 23:32:54.672+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('29441', '2101', '2026-12-31 23:32:54.7+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29505', '2101', '2026-12-31 23:32:54.7+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29569', '2105', '2026-12-31 23:32:54.747+00', NULL, 'c6e359f0-6464-8c7b-87f5-018ea925bb68', '1', 'acme', 'key', 'Issued', '{"id":"key_9c41eadd9ba9b343","label":null,"hint":"sp_test_sk_…0406","name":"b9679924df655a606fb482944b1d19568afeeccda3d876f2197a224a94268e74"}', NULL, NULL, NULL, NULL, NULL),
('29633', '2110', '2026-12-31 23:32:54.798+00', NULL, 'ba2ca93f-15a0-82ba-8884-93b62c03002e', '1', 'acme', 'key', 'Issued', '{"id":"key_241c6682bc826256","label":null,"hint":"sp_test_sk_…6f21","name":"205f4730790856dda7b5561c1e56eb48e220b9d2674f96a30a18b17f26845a0a"}', NULL, NULL, NULL, NULL, NULL),
('29697', '2112', '2026-12-31 23:32:54.846+00', NULL, 'c6e359f0-6464-8c7b-87f5-018ea925bb68', '2', 'acme', 'key', 'Revoked', '{"name":"b9679924df655a606fb482944b1d19568afeeccda3d876f2197a224a94268e74"}', NULL, NULL, NULL, NULL, NULL),
('29761', '2116', '2026-12-31 23:32:54.902+00', NULL, 'ba2ca93f-15a0-82ba-8884-93b62c03002e', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"205f4730790856dda7b5561c1e56eb48e220b9d2674f96a30a18b17f26845a0a"}', NULL, NULL, NULL, NULL, NULL),
('29825', '2122', '2026-12-31 23:32:55.285+00', NULL, 'c0f710f1-efa4-847d-8f14-353ae1bba969', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798761600000,"name":"3"}', NULL, NULL, NULL, NULL, NULL),
('29889', '2122', '2026-12-31 23:32:55.293+00', NULL, '01a2ce64-6351-7000-9d89-a2a0b8dda124', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('29953', '2127', '2026-12-31 23:32:55.637+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_241c6682bc826256"}', NULL, NULL, NULL, NULL, NULL),
('30017', '2138', '2026-12-31 23:32:55.956+00', '29889', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30081', '2145', '2026-12-31 23:32:56.402+00', '30017', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30145', '2157', '2026-12-31 23:32:56.717+00', '30081', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_241c6682bc826256"}', NULL, NULL, NULL, NULL, NULL),
('30209', '2173', '2026-12-31 23:32:57.076+00', '30145', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('30273', '2177', '2026-12-31 23:32:57.175+00', '30209', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_241c6682bc826256"}', NULL, NULL, NULL, NULL, NULL),
('30337', '2192', '2026-12-31 23:32:57.304+00', '30273', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('30401', '2194', '2026-12-31 23:32:57.353+00', '30337', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('30465', '2197', '2026-12-31 23:32:57.401+00', '30401', '01a2ce64-6351-7000-9d89-a2a0b8dda124', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_241c6682bc826256"}', NULL, NULL, NULL, NULL, NULL),
('30529', '2204', '2026-12-31 23:32:57.504+00', NULL, '01a2ce64-6c0e-7000-93f2-a34118173272', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('30593', '2209', '2026-12-31 23:32:57.681+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798759974600,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('30657', '2209', '2026-12-31 23:32:57.713+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798759974600,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30721', '2209', '2026-12-31 23:32:57.713+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1798759977713,"coveredUntil":1798759977713,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30785', '2219', '2026-12-31 23:32:57.964+00', '30529', '01a2ce64-6c0e-7000-93f2-a34118173272', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-6c57-7000-ac35-e9326678a0a5","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('30849', '2221', '2026-12-31 23:32:58.017+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'Planned', '{"nextAt":1798846377713,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30913', '2219', '2026-12-31 23:32:57.964+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798846377964,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('30977', '2227', '2026-12-31 23:32:58.129+00', '30785', '01a2ce64-6c0e-7000-93f2-a34118173272', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('31041', '2230', '2026-12-31 23:32:58.186+00', '30977', '01a2ce64-6c0e-7000-93f2-a34118173272', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798760038129}', NULL, NULL, NULL, NULL, NULL),
('31105', '2249', '2026-12-31 23:34:58.901+00', '31041', '01a2ce64-6c0e-7000-93f2-a34118173272', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('31169', '2252', '2026-12-31 23:34:58.993+00', '31105', '01a2ce64-6c0e-7000-93f2-a34118173272', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798760108993}', NULL, NULL, NULL, NULL, NULL),
('31233', '2260', '2026-12-31 23:34:59.289+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2ce64-730b-7000-9e0c-d75b3111f4e3,01a2ce64-730b-7001-ba35-5354fec3a519,01a2ce64-730b-7002-b540-65cd2265e877,01a2ce64-730b-7003-ac78-febb88826d65,01a2ce64-730b-7004-b7eb-8eb5ae8dd7e8}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('31297', '2270', '2026-12-31 23:34:59.645+00', '31233', '01a2ce64-730b-7000-9e0c-d75b3111f4e3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-733d-7000-9678-8d0645c04da0","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31361', '2273', '2026-12-31 23:34:59.748+00', '31297', '01a2ce64-730b-7000-9e0c-d75b3111f4e3', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('31425', '2273', '2026-12-31 23:34:59.748+00', '31361', '01a2ce64-730b-7000-9e0c-d75b3111f4e3', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('31489', '2273', '2026-12-31 23:34:59.748+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799364899748,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31553', '2277', '2026-12-31 23:34:59.901+00', '31234', '01a2ce64-730b-7001-ba35-5354fec3a519', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-733d-7000-9678-8d0645c04da0","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31617', '2278', '2026-12-31 23:34:59.952+00', NULL, '01a2ce64-75ad-7000-8ef9-07f2bb7fa7ae', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce64730b70009e0cd75b3111f4e3","spawnedBy":"01a2ce64-730b-7000-9e0c-d75b3111f4e3"}', E'{"jobId":"01a2ce64-730b-7000-9e0c-d75b3111f4e3","type":"Partner","queue":"default","at":1798760099748,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('31681', '2280', '2026-12-31 23:35:00.013+00', '31553', '01a2ce64-730b-7001-ba35-5354fec3a519', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('31745', '2280', '2026-12-31 23:35:00.013+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31809', '2286', '2026-12-31 23:35:00.108+00', '31235', '01a2ce64-730b-7002-b540-65cd2265e877', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-733d-7000-9678-8d0645c04da0","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31873', '2288', '2026-12-31 23:35:00.161+00', '31809', '01a2ce64-730b-7002-b540-65cd2265e877', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('31937', '2288', '2026-12-31 23:35:00.161+00', '31873', '01a2ce64-730b-7002-b540-65cd2265e877', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32001', '2288', '2026-12-31 23:35:00.161+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799364900161,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32065', '2290', '2026-12-31 23:35:00.186+00', '31617', '01a2ce64-75ad-7000-8ef9-07f2bb7fa7ae', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-733d-7000-9678-8d0645c04da0"}', NULL, NULL, NULL, NULL, NULL),
('321', '763', '2026-12-31 23:16:27.926+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798758987532,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('32129', '2293', '2026-12-31 23:35:00.21+00', '32065', '01a2ce64-75ad-7000-8ef9-07f2bb7fa7ae', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32193', '2295', '2026-12-31 23:35:00.245+00', '31236', '01a2ce64-730b-7003-ac78-febb88826d65', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-733d-7000-9678-8d0645c04da0","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('32257', '2296', '2026-12-31 23:35:00.302+00', '32193', '01a2ce64-730b-7003-ac78-febb88826d65', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('32321', '2296', '2026-12-31 23:35:00.302+00', '32257', '01a2ce64-730b-7003-ac78-febb88826d65', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32385', '2296', '2026-12-31 23:35:00.302+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798760700302,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32449', '2297', '2026-12-31 23:35:00.343+00', NULL, '01a2ce64-7719-7000-b9af-bf17804592cb', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce64730b7002b54065cd2265e877","spawnedBy":"01a2ce64-730b-7002-b540-65cd2265e877"}', E'{"jobId":"01a2ce64-730b-7002-b540-65cd2265e877","type":"Partner","queue":"default","at":1798760100161,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32513', '2299', '2026-12-31 23:35:00.376+00', '31237', '01a2ce64-730b-7004-b7eb-8eb5ae8dd7e8', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('32577', '2304', '2026-12-31 23:35:00.485+00', NULL, '01a2ce64-77b8-7000-a69a-458b690f9844', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce64730b7003ac78febb88826d65","spawnedBy":"01a2ce64-730b-7003-ac78-febb88826d65"}', E'{"jobId":"01a2ce64-730b-7003-ac78-febb88826d65","type":"Partner","queue":"default","at":1798760100302,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32641', '2306', '2026-12-31 23:35:00.507+00', '32449', '01a2ce64-7719-7000-b9af-bf17804592cb', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-733d-7000-9678-8d0645c04da0"}', NULL, NULL, NULL, NULL, NULL),
('32705', '2309', '2026-12-31 23:35:00.529+00', '32641', '01a2ce64-7719-7000-b9af-bf17804592cb', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32769', '2310', '2026-12-31 23:35:00.536+00', '32577', '01a2ce64-77b8-7000-a69a-458b690f9844', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-733d-7000-9678-8d0645c04da0"}', NULL, NULL, NULL, NULL, NULL),
('32833', '2312', '2026-12-31 23:35:00.548+00', '32769', '01a2ce64-77b8-7000-a69a-458b690f9844', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32897', '2332', '2026-12-31 23:46:01.162+00', '31169', '01a2ce64-6c0e-7000-93f2-a34118173272', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('32961', '2331', '2026-12-31 23:46:01.226+00', '32513', '01a2ce64-730b-7004-b7eb-8eb5ae8dd7e8', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('33025', '2341', '2026-12-31 23:46:01.304+00', '32897', '01a2ce64-6c0e-7000-93f2-a34118173272', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798760771304}', NULL, NULL, NULL, NULL, NULL),
('33089', '2348', '2026-12-31 23:46:01.411+00', '32961', '01a2ce64-730b-7004-b7eb-8eb5ae8dd7e8', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-7960-7000-83be-fd1e99534657","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('33153', '2350', '2026-12-31 23:46:01.516+00', '33089', '01a2ce64-730b-7004-b7eb-8eb5ae8dd7e8', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('33217', '2350', '2026-12-31 23:46:01.516+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798760761516,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33281', '2357', '2026-12-31 23:46:01.813+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2ce64-7ced-7000-acf2-b0f034e62001,01a2ce64-7ced-7001-9b18-6ac27fa9185b}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('33345', '2366', '2026-12-31 23:46:02.294+00', '33281', '01a2ce64-7ced-7000-acf2-b0f034e62001', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-7d30-7000-9801-80c75e80bd74","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33409', '2369', '2026-12-31 23:46:02.352+00', '33345', '01a2ce64-7ced-7000-acf2-b0f034e62001', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33473', '2369', '2026-12-31 23:46:02.352+00', '33409', '01a2ce64-7ced-7000-acf2-b0f034e62001', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33537', '2369', '2026-12-31 23:46:02.352+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799365562352,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33601', '2372', '2026-12-31 23:46:02.431+00', '33282', '01a2ce64-7ced-7001-9b18-6ac27fa9185b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-7d30-7000-9801-80c75e80bd74","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33665', '2374', '2026-12-31 23:46:02.45+00', '33601', '01a2ce64-7ced-7001-9b18-6ac27fa9185b', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33729', '2374', '2026-12-31 23:46:02.45+00', '33665', '01a2ce64-7ced-7001-9b18-6ac27fa9185b', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33793', '2374', '2026-12-31 23:46:02.45+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798761362450,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33857', '2376', '2026-12-31 23:46:02.567+00', NULL, '01a2ce64-7fe0-7000-9a7d-f997e99fb3e5', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce647ced7000acf2b0f034e62001","spawnedBy":"01a2ce64-7ced-7000-acf2-b0f034e62001"}', E'{"jobId":"01a2ce64-7ced-7000-acf2-b0f034e62001","type":"Partner","queue":"default","at":1798760762352,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('33921', '2376', '2026-12-31 23:46:02.567+00', NULL, '01a2ce64-7fe0-7001-b966-7f9264c4a686', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce647ced70019b186ac27fa9185b","spawnedBy":"01a2ce64-7ced-7001-9b18-6ac27fa9185b"}', E'{"jobId":"01a2ce64-7ced-7001-9b18-6ac27fa9185b","type":"Partner","queue":"default","at":1798760762450,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('33985', '2380', '2026-12-31 23:46:02.631+00', '33857', '01a2ce64-7fe0-7000-9a7d-f997e99fb3e5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-7d30-7000-9801-80c75e80bd74"}', NULL, NULL, NULL, NULL, NULL),
('34049', '2382', '2026-12-31 23:46:02.654+00', '33985', '01a2ce64-7fe0-7000-9a7d-f997e99fb3e5', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34113', '2383', '2026-12-31 23:46:02.66+00', '33921', '01a2ce64-7fe0-7001-b966-7f9264c4a686', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-7d30-7000-9801-80c75e80bd74"}', NULL, NULL, NULL, NULL, NULL),
('34177', '2385', '2026-12-31 23:46:02.671+00', '34113', '01a2ce64-7fe0-7001-b966-7f9264c4a686', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34241', '2391', '2026-12-31 23:46:02.968+00', NULL, '01a2ce64-816f-7000-9b6b-39ea9a2c9255', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('34305', '2393', '2026-12-31 23:46:02.984+00', NULL, '01a2ce64-8181-7000-b156-d647ee388c3f', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('34369', '2395', '2026-12-31 23:46:02.996+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('34433', '2397', '2026-12-31 23:46:03.016+00', NULL, '01a2ce64-81a0-7000-8979-a90fd8ec25c5', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('34497', '2399', '2026-12-31 23:46:03.048+00', NULL, '01a2ce64-81ab-7000-a968-d9e3d06b1d23', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('34561', '2401', '2026-12-31 23:46:03.077+00', NULL, '01a2ce64-81cd-7000-881e-2bac64c7ccdc', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2ce64-81ab-7000-a968-d9e3d06b1d23","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('34625', '2401', '2026-12-31 23:46:03.084+00', '34497', '01a2ce64-81ab-7000-a968-d9e3d06b1d23', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('34689', '2403', '2026-12-31 23:46:03.12+00', NULL, '01a2ce64-8208-7000-9fc0-6c4ad406a061', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('34753', '2405', '2026-12-31 23:46:03.128+00', NULL, '01a2ce64-8212-7000-8247-10ae1416c9ef', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('34817', '2407', '2026-12-31 23:46:03.148+00', NULL, '01a2ce64-821e-7000-828a-b115d3dcbbb1', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('34881', '2408', '2026-12-31 23:46:03.154+00', NULL, '01a2ce64-8230-7000-bcfc-43702a5eed89', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('34945', '2410', '2026-12-31 23:46:03.161+00', NULL, '01a2ce64-8237-7000-b878-8229e7f34893', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('35009', '2412', '2026-12-31 23:46:03.183+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798847163183,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35073', '2412', '2026-12-31 23:46:03.196+00', NULL, '01a2ce64-823d-7000-acfd-df211f7fa1d8', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('35137', '2414', '2026-12-31 23:46:03.224+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798847163224,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35201', '2415', '2026-12-31 23:46:03.252+00', NULL, '01a2ce64-8293-7000-b443-29b0f1196948', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('35265', '2417', '2026-12-31 23:46:03.269+00', NULL, '01a2ce64-829e-7000-9c33-4e93a83dc0a5', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('35329', '2418', '2026-12-31 23:46:03.274+00', NULL, '01a2ce64-82a9-7000-9644-aed7e2abb006', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('35393', '2422', '2026-12-31 23:46:03.308+00', NULL, '01a2ce64-82b6-7000-8f71-858e1f755761', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2ce6482b670008f71858e1f755761","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('35457', '2422', '2026-12-31 23:46:03.308+00', NULL, '01a2ce64-82b6-7001-a930-8efe96695412', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce6482b670008f71858e1f755761","batches":["01a2ce64-82b6-7000-8f71-858e1f755761"]}', '"done"', NULL, NULL, NULL, NULL),
('35521', '2422', '2026-12-31 23:46:03.308+00', NULL, '01a2ce64-82b6-7002-b9f3-e4fc523e03a6', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2ce6482b670008f71858e1f755761","batches":["01a2ce64-82b6-7000-8f71-858e1f755761"]}', '"to do"', NULL, NULL, NULL, NULL),
('35585', '2422', '2026-12-31 23:46:03.308+00', NULL, '01a2ce64-82bf-7000-b3d1-5b826b1852e4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2ce6482b670008f71858e1f755761","after":[{"id":"01a2ce64-82b6-7000-8f71-858e1f755761","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('35649', '2426', '2026-12-31 23:46:03.355+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('35713', '2426', '2026-12-31 23:46:03.355+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798764363355,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('35777', '2439', '2026-12-31 23:46:03.772+00', '34241', '01a2ce64-816f-7000-9b6b-39ea9a2c9255', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('35841', '2444', '2026-12-31 23:46:03.962+00', '34689', '01a2ce64-8208-7000-9fc0-6c4ad406a061', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf"}', NULL, NULL, NULL, NULL, NULL),
('35905', '2445', '2026-12-31 23:46:04.02+00', '35841', '01a2ce64-8208-7000-9fc0-6c4ad406a061', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798767964020}', NULL, NULL, NULL, NULL, NULL),
('35969', '2450', '2026-12-31 23:46:04.058+00', '34753', '01a2ce64-8212-7000-8247-10ae1416c9ef', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf"}', NULL, NULL, NULL, NULL, NULL),
('36033', '2451', '2026-12-31 23:46:04.084+00', '35969', '01a2ce64-8212-7000-8247-10ae1416c9ef', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798767964084}', NULL, NULL, NULL, NULL, NULL),
('36097', '2455', '2026-12-31 23:46:04.112+00', '34817', '01a2ce64-821e-7000-828a-b115d3dcbbb1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf"}', NULL, NULL, NULL, NULL, NULL),
('36161', '2458', '2026-12-31 23:46:04.161+00', '36097', '01a2ce64-821e-7000-828a-b115d3dcbbb1', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":14}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('36225', '2461', '2026-12-31 23:46:04.217+00', '36161', '01a2ce64-821e-7000-828a-b115d3dcbbb1', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('36289', '2464', '2026-12-31 23:46:04.268+00', '36225', '01a2ce64-821e-7000-828a-b115d3dcbbb1', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798847164217}', NULL, NULL, NULL, NULL, NULL),
('36353', '2467', '2026-12-31 23:46:04.335+00', '34881', '01a2ce64-8230-7000-bcfc-43702a5eed89', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36417', '2467', '2026-12-31 23:46:04.335+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798847164335,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36481', '2471', '2026-12-31 23:46:04.379+00', '36353', '01a2ce64-8230-7000-bcfc-43702a5eed89', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('36545', '2473', '2026-12-31 23:46:04.399+00', '34945', '01a2ce64-8237-7000-b878-8229e7f34893', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36609', '2478', '2026-12-31 23:46:04.464+00', '35073', '01a2ce64-823d-7000-acfd-df211f7fa1d8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36673', '2478', '2026-12-31 23:46:04.464+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798847164464,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36737', '2483', '2026-12-31 23:46:04.602+00', '36609', '01a2ce64-823d-7000-acfd-df211f7fa1d8', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('36801', '2487', '2026-12-31 23:46:04.718+00', '35201', '01a2ce64-8293-7000-b443-29b0f1196948', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf"}', NULL, NULL, NULL, NULL, NULL),
('36865', '2491', '2026-12-31 23:46:04.779+00', '36801', '01a2ce64-8293-7000-b443-29b0f1196948', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('36929', '2492', '2026-12-31 23:46:04.806+00', '35265', '01a2ce64-829e-7000-9c33-4e93a83dc0a5', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf"}', NULL, NULL, NULL, NULL, NULL),
('36993', '2494', '2026-12-31 23:46:04.854+00', '36929', '01a2ce64-829e-7000-9c33-4e93a83dc0a5', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('37057', '2497', '2026-12-31 23:46:04.877+00', '35329', '01a2ce64-82a9-7000-9644-aed7e2abb006', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf"}', NULL, NULL, NULL, NULL, NULL),
('37121', '2498', '2026-12-31 23:46:04.917+00', NULL, '01a2ce64-88fc-7000-b063-8ea506f5f849', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2ce6482a970009644aed7e2abb006","spawnedBy":"01a2ce64-82a9-7000-9644-aed7e2abb006"}', '"from the child"', NULL, NULL, NULL, NULL),
('37185', '2498', '2026-12-31 23:46:04.932+00', '37057', '01a2ce64-82a9-7000-9644-aed7e2abb006', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2ce64-88fc-7000-b063-8ea506f5f849","count":1}', '["01a2ce64-88fc-7000-b063-8ea506f5f849"]', NULL, NULL, NULL, NULL),
('37249', '2502', '2026-12-31 23:46:04.973+00', '37185', '01a2ce64-82a9-7000-9644-aed7e2abb006', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2ce64-88fc-7000-b063-8ea506f5f849"]}', NULL, NULL, NULL, NULL, NULL),
('37313', '2502', '2026-12-31 23:46:05+00', '37121', '01a2ce64-88fc-7000-b063-8ea506f5f849', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('37377', '2506', '2026-12-31 23:46:05.026+00', '35457', '01a2ce64-82b6-7001-a930-8efe96695412', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8332-7000-8773-1898cbdcdfcf"}', NULL, NULL, NULL, NULL, NULL),
('37441', '2508', '2026-12-31 23:46:05.053+00', '37377', '01a2ce64-82b6-7001-a930-8efe96695412', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('37505', '2508', '2026-12-31 23:46:05.071+00', '35393', '01a2ce64-82b6-7000-8f71-858e1f755761', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('37569', '2520', '2026-12-31 23:46:05.616+00', NULL, '01a2ce64-8bc1-7000-9416-39114e49bbed', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('37633', '2527', '2026-12-31 23:46:05.794+00', '37569', '01a2ce64-8bc1-7000-9416-39114e49bbed', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce64-8b4f-7000-acbe-18b020542231","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('37697', '2531', '2026-12-31 23:46:05.902+00', NULL, '01a2ce64-8ced-7000-8e81-6c82429f5de9', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('37761', '2536', '2026-12-31 23:46:05.945+00', '37697', '01a2ce64-8ced-7000-8e81-6c82429f5de9', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('37825', '2540', '2026-12-31 23:46:06.131+00', NULL, '01a2ce64-8dc7-7000-a1fd-0dc831fdee7d', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798759974600,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('37889', '2545', '2026-12-31 23:46:06.178+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798759974600,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('37953', '2550', '2026-12-31 23:46:06.262+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2ce64-8dc7-7000-a1fd-0dc831fdee7d","run":0,"until":1798760796262,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('38017', '2550', '2026-12-31 23:46:06.262+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2ce64-8dc7-7000-a1fd-0dc831fdee7d","run":0,"until":1798760796262,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('38081', '2550', '2026-12-31 23:46:06.262+00', '37825', '01a2ce64-8dc7-7000-a1fd-0dc831fdee7d', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798760796262}', NULL, NULL, NULL, NULL, NULL),
('38145', '2559', '2026-12-31 23:46:06.508+00', NULL, '01a2ce64-8f49-7000-bbce-06620c85ac54', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('38209', '2562', '2026-12-31 23:46:06.565+00', '38145', '01a2ce64-8f49-7000-bbce-06620c85ac54', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('38273', '2562', '2026-12-31 23:46:06.565+00', '38209', '01a2ce64-8f49-7000-bbce-06620c85ac54', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('38337', '2567', '2026-12-31 23:46:06.818+00', NULL, '01a2ce64-907a-7000-80d7-c50e7164976d', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('38401', '2567', '2026-12-31 23:46:06.818+00', NULL, 'c0f710f1-efa4-847d-8f14-353ae1bba969', '2', 'acme', 'quota', 'Counted', '{"count" : 1, "until" : 1798761600000, "name" : "3"}', NULL, NULL, NULL, NULL, NULL),
('38465', '2578', '2026-12-31 23:46:07.021+00', '38337', '01a2ce64-907a-7000-80d7-c50e7164976d', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('385', '763', '2026-12-31 23:16:27.926+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798758987532,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('449', '763', '2026-12-31 23:16:27.926+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('513', '763', '2026-12-31 23:16:27.926+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798758987532,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('577', '763', '2026-12-31 23:16:27.926+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798758987532,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('641', '763', '2026-12-31 23:16:27.926+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798758987532,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('65', '763', '2026-12-31 23:16:27.926+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798758987532,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '763', '2026-12-31 23:16:27.926+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798758987532,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('769', '763', '2026-12-31 23:16:27.926+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL),
('833', '763', '2026-12-31 23:16:27.926+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798758987532,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('897', '763', '2026-12-31 23:16:27.926+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798758987532,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('961', '763', '2026-12-31 23:16:27.926+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798758987532,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2580:2580:', '2580', '7725611007518020221', '2026-12-31 23:46:07.042+00', '613', '38465', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2026-12-31 23:16:27.556+00', '2026-12-31 23:16:27.774+00', '2027-01-01 00:15:36.022+00', '{755}'),
('16', '65', '961', '2026-12-31 23:16:27.926+00', '2026-12-31 23:16:28.186+00', '2027-01-01 00:15:35.652+00', '{763}'),
('25', '1025', '1537', '2026-12-31 23:16:27.926+00', '2026-12-31 23:16:28.186+00', '2027-01-01 00:15:35.652+00', '{763}'),
('291', '18433', '18561', '2026-12-31 23:16:38.578+00', '2026-12-31 23:16:38.649+00', '2027-01-01 00:15:25+00', '{1525,1522}'),
('292', '18625', '18625', '2026-12-31 23:16:38.693+00', '2026-12-31 23:16:38.735+00', '2027-01-01 00:15:24.885+00', '{1527}'),
('293', '18689', '18689', '2026-12-31 23:16:38.732+00', '2026-12-31 23:16:38.794+00', '2027-01-01 00:15:24.846+00', '{1528}'),
('294', '18753', '18753', '2026-12-31 23:16:38.793+00', '2026-12-31 23:16:38.838+00', '2027-01-01 00:15:24.785+00', '{1532}'),
('295', '18817', '18817', '2026-12-31 23:16:38.839+00', '2026-12-31 23:16:38.882+00', '2027-01-01 00:15:24.739+00', '{1537}'),
('297', '18881', '18945', '2026-12-31 23:16:38.961+00', '2026-12-31 23:16:39.056+00', '2027-01-01 00:15:24.617+00', '{1542,1547}'),
('299', '19009', '19073', '2026-12-31 23:16:39.066+00', '2026-12-31 23:16:39.211+00', '2027-01-01 00:15:24.512+00', '{1554,1550}'),
('305', '19137', '19330', '2026-12-31 23:16:39.254+00', '2026-12-31 23:16:39.421+00', '2027-01-01 00:15:24.324+00', '{1557,1561}'),
('308', '19393', '19457', '2026-12-31 23:16:39.42+00', '2026-12-31 23:16:39.531+00', '2027-01-01 00:15:24.158+00', '{1566,1563}'),
('309', '19521', '19521', '2026-12-31 23:16:39.571+00', '2026-12-31 23:16:39.666+00', '2027-01-01 00:15:24.007+00', '{1570}'),
('310', '19585', '19585', '2026-12-31 23:16:39.741+00', '2026-12-31 23:16:39.836+00', '2027-01-01 00:15:23.837+00', '{1576}'),
('311', '19649', '19649', '2026-12-31 23:16:40.431+00', '2026-12-31 23:16:40.523+00', '2027-01-01 00:15:23.147+00', '{1591}'),
('313', '19713', '19777', '2026-12-31 23:16:40.533+00', '2026-12-31 23:16:40.653+00', '2027-01-01 00:15:23.045+00', '{1592}'),
('315', '19841', '19905', '2026-12-31 23:16:40.805+00', '2026-12-31 23:16:40.906+00', '2027-01-01 00:15:22.773+00', '{1598,1599}'),
('316', '19969', '19969', '2026-12-31 23:16:40.972+00', '2026-12-31 23:16:41.126+00', '2027-01-01 00:15:22.606+00', '{1603}'),
('318', '20033', '20097', '2026-12-31 23:16:40.967+00', '2026-12-31 23:16:41.307+00', '2027-01-01 00:15:22.611+00', '{1602}'),
('319', '20161', '20161', '2026-12-31 23:16:41.315+00', '2026-12-31 23:16:41.495+00', '2027-01-01 00:15:22.263+00', '{1610}'),
('32', '1601', '1985', '2026-12-31 23:16:28.642+00', '2026-12-31 23:16:28.957+00', '2027-01-01 00:15:34.936+00', '{781,789,777,785,783,779,787}'),
('322', '20225', '20353', '2026-12-31 23:16:41.678+00', '2026-12-31 23:16:41.808+00', '2027-01-01 00:15:21.9+00', '{1617,1620}'),
('323', '20417', '20417', '2026-12-31 23:16:41.817+00', '2026-12-31 23:16:41.888+00', '2027-01-01 00:15:21.761+00', '{1624}'),
('324', '20481', '20481', '2026-12-31 23:16:41.978+00', '2026-12-31 23:16:42.037+00', '2027-01-01 00:15:21.6+00', '{1630}'),
('325', '20545', '20545', '2026-12-31 23:16:41.988+00', '2026-12-31 23:16:42.122+00', '2027-01-01 00:15:21.59+00', '{1629}'),
('327', '20609', '20673', '2026-12-31 23:16:42.137+00', '2026-12-31 23:16:42.223+00', '2027-01-01 00:15:21.441+00', '{1637}'),
('329', '20737', '20801', '2026-12-31 23:16:42.286+00', '2026-12-31 23:16:42.471+00', '2027-01-01 00:15:21.292+00', '{1642,1645}'),
('332', '20865', '20993', '2026-12-31 23:16:42.478+00', '2026-12-31 23:16:42.61+00', '2027-01-01 00:15:21.1+00', '{1650,1649,1648}'),
('333', '21057', '21057', '2026-12-31 23:16:42.625+00', '2026-12-31 23:16:42.678+00', '2027-01-01 00:15:20.953+00', '{1654}'),
('334', '21121', '21121', '2026-12-31 23:16:42.733+00', '2026-12-31 23:16:42.805+00', '2027-01-01 00:15:20.845+00', '{1659}'),
('335', '21185', '21185', '2026-12-31 23:16:42.866+00', '2026-12-31 23:16:42.897+00', '2027-01-01 00:15:20.712+00', '{1663}'),
('336', '21249', '21249', '2026-12-31 23:16:42.929+00', '2026-12-31 23:16:42.983+00', '2027-01-01 00:15:20.649+00', '{1667}'),
('337', '21313', '21313', '2026-12-31 23:16:42.978+00', '2026-12-31 23:16:43.085+00', '2027-01-01 00:15:20.6+00', '{1669}'),
('339', '21377', '21441', '2026-12-31 23:16:43.129+00', '2026-12-31 23:16:43.229+00', '2027-01-01 00:15:20.449+00', '{1680,1676}'),
('340', '21505', '21505', '2026-12-31 23:16:43.267+00', '2026-12-31 23:16:43.32+00', '2027-01-01 00:15:20.311+00', '{1684}'),
('341', '21569', '21569', '2026-12-31 23:16:43.719+00', '2026-12-31 23:16:43.761+00', '2027-01-01 00:15:19.859+00', '{1692}'),
('342', '21633', '21633', '2026-12-31 23:16:43.777+00', '2026-12-31 23:16:43.824+00', '2027-01-01 00:15:19.801+00', '{1694}'),
('344', '21697', '21761', '2026-12-31 23:16:43.909+00', '2026-12-31 23:16:44.029+00', '2027-01-01 00:15:19.669+00', '{1699}'),
('345', '21825', '21825', '2026-12-31 23:18:44.458+00', '2026-12-31 23:18:44.505+00', '2027-01-01 00:13:19.12+00', '{1715}'),
('346', '21889', '21889', '2026-12-31 23:18:44.632+00', '2026-12-31 23:18:44.734+00', '2027-01-01 00:13:18.946+00', '{1726}'),
('347', '21953', '21953', '2026-12-31 23:18:44.698+00', '2026-12-31 23:18:44.794+00', '2027-01-01 00:13:18.88+00', '{1727}'),
('348', '22017', '22017', '2026-12-31 23:18:44.828+00', '2026-12-31 23:18:44.87+00', '2027-01-01 00:13:18.75+00', '{1733}'),
('349', '22081', '22081', '2026-12-31 23:18:44.907+00', '2026-12-31 23:18:44.985+00', '2027-01-01 00:13:18.671+00', '{1737}'),
('351', '22145', '22209', '2026-12-31 23:18:45.005+00', '2026-12-31 23:18:45.073+00', '2027-01-01 00:13:18.573+00', '{1741}'),
('352', '22273', '22273', '2026-12-31 23:18:45.084+00', '2026-12-31 23:18:45.138+00', '2027-01-01 00:13:18.494+00', '{1745}'),
('353', '22401', '22401', '2026-12-31 23:18:45.181+00', '2026-12-31 23:18:45.257+00', '2027-01-01 00:13:18.397+00', '{1749}'),
('358', '22337', '22594', '2026-12-31 23:18:45.129+00', '2026-12-31 23:18:45.351+00', '2027-01-01 00:13:18.449+00', '{1747}'),
('359', '22657', '22657', '2026-12-31 23:18:45.505+00', '2026-12-31 23:18:45.607+00', '2027-01-01 00:13:18.073+00', '{1762}'),
('36', '2049', '2241', '2026-12-31 23:16:28.844+00', '2026-12-31 23:16:28.957+00', '2027-01-01 00:15:34.734+00', '{791,795,793,796}'),
('360', '22721', '22721', '2026-12-31 23:18:45.662+00', '2026-12-31 23:18:45.699+00', '2027-01-01 00:13:17.916+00', '{1765}'),
('361', '22785', '22785', '2026-12-31 23:18:45.778+00', '2026-12-31 23:18:45.942+00', '2027-01-01 00:13:17.8+00', '{1771}'),
('362', '22849', '22849', '2026-12-31 23:18:45.953+00', '2026-12-31 23:18:46.065+00', '2027-01-01 00:13:17.625+00', '{1773}'),
('363', '22913', '22913', '2026-12-31 23:18:46.115+00', '2026-12-31 23:18:46.165+00', '2027-01-01 00:13:17.463+00', '{1778}'),
('364', '22977', '22977', '2026-12-31 23:18:46.162+00', '2026-12-31 23:18:46.241+00', '2027-01-01 00:13:17.416+00', '{1782}'),
('366', '23041', '23105', '2026-12-31 23:18:46.186+00', '2026-12-31 23:18:46.241+00', '2027-01-01 00:13:17.392+00', '{1786,1785}'),
('368', '23169', '23233', '2026-12-31 23:18:46.249+00', '2026-12-31 23:18:46.352+00', '2027-01-01 00:13:17.329+00', '{1789}'),
('369', '23297', '23297', '2026-12-31 23:18:46.393+00', '2026-12-31 23:18:46.484+00', '2027-01-01 00:13:17.185+00', '{1794}'),
('372', '23361', '23489', '2026-12-31 23:18:46.479+00', '2026-12-31 23:18:46.66+00', '2027-01-01 00:13:17.099+00', '{1797}'),
('375', '23553', '23681', '2026-12-31 23:20:47.34+00', '2026-12-31 23:20:47.592+00', '2026-12-31 23:49:11.18+00', '{1818,1821,1822}'),
('376', '23745', '23745', '2026-12-31 23:20:47.585+00', '2026-12-31 23:20:47.669+00', '2026-12-31 23:49:10.935+00', '{1823}'),
('380', '23809', '23937', '2026-12-31 23:20:47.64+00', '2026-12-31 23:20:47.757+00', '2026-12-31 23:49:10.88+00', '{1825}'),
('381', '24001', '24001', '2026-12-31 23:20:47.79+00', '2026-12-31 23:20:47.887+00', '2026-12-31 23:49:10.73+00', '{1834}'),
('382', '24065', '24065', '2026-12-31 23:20:48.011+00', '2026-12-31 23:20:48.057+00', '2026-12-31 23:49:10.509+00', '{1840}'),
('384', '24129', '24193', '2026-12-31 23:20:48.071+00', '2026-12-31 23:20:48.159+00', '2026-12-31 23:49:10.449+00', '{1842}'),
('385', '24257', '24257', '2026-12-31 23:20:48.248+00', '2026-12-31 23:20:48.267+00', '2026-12-31 23:49:10.272+00', '{1848}'),
('389', '24321', '24513', '2026-12-31 23:20:48.308+00', '2026-12-31 23:20:48.627+00', '2026-12-31 23:49:10.212+00', '{1850}'),
('390', '24577', '24577', '2026-12-31 23:20:48.68+00', '2026-12-31 23:20:48.702+00', '2026-12-31 23:49:09.84+00', '{1856}'),
('391', '24641', '24641', '2026-12-31 23:20:48.713+00', '2026-12-31 23:20:48.738+00', '2026-12-31 23:49:09.807+00', '{1860}'),
('392', '24705', '24705', '2026-12-31 23:20:48.804+00', '2026-12-31 23:20:48.854+00', '2026-12-31 23:49:09.716+00', '{1865}'),
('393', '24769', '24769', '2026-12-31 23:20:48.899+00', '2026-12-31 23:20:48.966+00', '2026-12-31 23:49:09.621+00', '{1871}'),
('396', '24833', '24961', '2026-12-31 23:20:49.397+00', '2026-12-31 23:20:49.478+00', '2026-12-31 23:49:09.123+00', '{1879}'),
('400', '25025', '25217', '2026-12-31 23:20:49.414+00', '2026-12-31 23:20:49.478+00', '2026-12-31 23:49:09.106+00', '{1879}'),
('402', '25281', '25345', '2026-12-31 23:20:49.807+00', '2026-12-31 23:20:49.942+00', '2026-12-31 23:49:08.713+00', '{1892,1891}'),
('406', '25409', '25537', '2026-12-31 23:20:49.909+00', '2026-12-31 23:20:50.014+00', '2026-12-31 23:49:08.611+00', '{1893}'),
('407', '25601', '25601', '2026-12-31 23:20:50.021+00', '2026-12-31 23:20:50.236+00', '2026-12-31 23:49:08.499+00', '{1900}'),
('408', '25665', '25665', '2026-12-31 23:20:50.29+00', '2026-12-31 23:20:50.33+00', '2026-12-31 23:49:08.23+00', '{1905}'),
('410', '25729', '25793', '2026-12-31 23:20:50.334+00', '2026-12-31 23:20:50.423+00', '2026-12-31 23:49:08.186+00', '{1908}'),
('411', '25857', '25857', '2026-12-31 23:20:50.441+00', '2026-12-31 23:20:50.467+00', '2026-12-31 23:49:08.079+00', '{1912}'),
('413', '25921', '25985', '2026-12-31 23:20:50.467+00', '2026-12-31 23:20:50.656+00', '2026-12-31 23:49:08.053+00', '{1915}'),
('416', '26049', '26177', '2026-12-31 23:20:50.494+00', '2026-12-31 23:20:50.656+00', '2026-12-31 23:49:08.026+00', '{1915,1920}'),
('417', '26241', '26241', '2026-12-31 23:20:50.671+00', '2026-12-31 23:20:50.721+00', '2026-12-31 23:49:07.849+00', '{1923}'),
('419', '26305', '26369', '2026-12-31 23:20:50.805+00', '2026-12-31 23:20:50.873+00', '2026-12-31 23:49:07.715+00', '{1931,1929}'),
('426', '26433', '26817', '2026-12-31 23:20:51.141+00', '2026-12-31 23:20:51.422+00', '2026-12-31 23:49:07.379+00', '{1946,1938}'),
('428', '26881', '26945', '2026-12-31 23:20:51.641+00', '2026-12-31 23:20:51.657+00', '2026-12-31 23:49:06.879+00', '{1954}'),
('429', '27009', '27009', '2026-12-31 23:20:51.695+00', '2026-12-31 23:26:51.758+00', '2027-01-01 00:11:11.883+00', '{1959}'),
('434', '27073', '27329', '2026-12-31 23:26:52.004+00', '2026-12-31 23:26:52.193+00', '2027-01-01 00:05:11.574+00', '{1974,1976}'),
('438', '27393', '27585', '2026-12-31 23:26:52.178+00', '2026-12-31 23:26:52.274+00', '2027-01-01 00:05:11.4+00', '{1979,1977}'),
('440', '27649', '27713', '2026-12-31 23:26:52.248+00', '2026-12-31 23:26:52.37+00', '2027-01-01 00:05:11.33+00', '{1986,1983}'),
('441', '27777', '27777', '2026-12-31 23:26:52.4+00', '2026-12-31 23:26:52.437+00', '2027-01-01 00:05:11.178+00', '{1995}'),
('444', '27841', '27969', '2026-12-31 23:26:52.664+00', '2026-12-31 23:32:52.999+00', '2027-01-01 00:05:10.914+00', '{2018,2007}'),
('446', '28033', '28097', '2026-12-31 23:32:52.943+00', '2026-12-31 23:32:52.999+00', '2026-12-31 23:59:10.635+00', '{2018}'),
('448', '28161', '28225', '2026-12-31 23:32:53.025+00', '2026-12-31 23:32:53.065+00', '2026-12-31 23:59:10.553+00', '{2021,2023}'),
('450', '28289', '28353', '2026-12-31 23:32:53.078+00', '2026-12-31 23:32:53.171+00', '2026-12-31 23:59:10.5+00', '{2028,2026}'),
('451', '28417', '28417', '2026-12-31 23:32:53.15+00', '2026-12-31 23:32:53.239+00', '2026-12-31 23:59:10.428+00', '{2032}'),
('452', '28481', '28481', '2026-12-31 23:32:53.244+00', '2026-12-31 23:32:53.288+00', '2026-12-31 23:59:10.334+00', '{2039}'),
('455', '28545', '28673', '2026-12-31 23:32:53.475+00', '2026-12-31 23:32:53.652+00', '2026-12-31 23:59:10.103+00', '{2051,2052}'),
('456', '28737', '28737', '2026-12-31 23:32:53.66+00', '2026-12-31 23:32:53.703+00', '2026-12-31 23:59:09.918+00', '{2054}'),
('457', '28801', '28801', '2026-12-31 23:32:53.853+00', '2026-12-31 23:32:53.924+00', '2026-12-31 23:59:09.725+00', '{2067}'),
('458', '28865', '28865', '2026-12-31 23:32:53.927+00', '2026-12-31 23:32:54.015+00', '2026-12-31 23:59:09.651+00', '{2070}'),
('459', '28929', '28929', '2026-12-31 23:32:53.958+00', '2026-12-31 23:32:54.06+00', '2026-12-31 23:59:09.62+00', '{2073}'),
('460', '28993', '28993', '2026-12-31 23:32:54.077+00', '2026-12-31 23:32:54.128+00', '2026-12-31 23:59:09.501+00', '{2081}'),
('465', '29057', '29313', '2026-12-31 23:32:54.438+00', '2026-12-31 23:32:54.674+00', '2026-12-31 23:59:09.14+00', '{2093,2096,2094,2091}'),
('466', '29377', '29377', '2026-12-31 23:32:54.672+00', '2026-12-31 23:32:54.711+00', '2026-12-31 23:59:08.906+00', '{2099}'),
('468', '29441', '29505', '2026-12-31 23:32:54.7+00', '2026-12-31 23:32:54.753+00', '2026-12-31 23:59:08.878+00', '{2101}'),
('469', '29569', '29569', '2026-12-31 23:32:54.747+00', '2026-12-31 23:32:54.793+00', '2026-12-31 23:59:08.831+00', '{2105}'),
('470', '29633', '29633', '2026-12-31 23:32:54.798+00', '2026-12-31 23:32:54.84+00', '2026-12-31 23:59:08.78+00', '{2110}'),
('471', '29697', '29697', '2026-12-31 23:32:54.846+00', '2026-12-31 23:32:54.884+00', '2026-12-31 23:59:08.732+00', '{2112}'),
('472', '29761', '29761', '2026-12-31 23:32:54.902+00', '2026-12-31 23:32:55.157+00', '2026-12-31 23:59:08.676+00', '{2116}'),
('474', '29825', '29889', '2026-12-31 23:32:55.285+00', '2026-12-31 23:32:55.353+00', '2026-12-31 23:59:08.293+00', '{2122}'),
('475', '29953', '29953', '2026-12-31 23:32:55.637+00', '2026-12-31 23:32:55.732+00', '2026-12-31 23:59:07.941+00', '{2127}'),
('476', '30017', '30017', '2026-12-31 23:32:55.956+00', '2026-12-31 23:32:56.016+00', '2026-12-31 23:59:07.622+00', '{2138}'),
('477', '30081', '30081', '2026-12-31 23:32:56.402+00', '2026-12-31 23:32:56.473+00', '2026-12-31 23:59:07.176+00', '{2145}'),
('478', '30145', '30145', '2026-12-31 23:32:56.717+00', '2026-12-31 23:32:56.82+00', '2026-12-31 23:59:06.861+00', '{2157}'),
('479', '30209', '30209', '2026-12-31 23:32:57.076+00', '2026-12-31 23:32:57.119+00', '2026-12-31 23:59:06.502+00', '{2173}'),
('480', '30273', '30273', '2026-12-31 23:32:57.175+00', '2026-12-31 23:32:57.221+00', '2026-12-31 23:59:06.403+00', '{2177}'),
('481', '30337', '30337', '2026-12-31 23:32:57.304+00', '2026-12-31 23:32:57.342+00', '2026-12-31 23:59:06.274+00', '{2192}'),
('482', '30401', '30401', '2026-12-31 23:32:57.353+00', '2026-12-31 23:32:57.403+00', '2026-12-31 23:59:06.225+00', '{2194}'),
('483', '30465', '30465', '2026-12-31 23:32:57.401+00', '2026-12-31 23:32:57.462+00', '2026-12-31 23:59:06.177+00', '{2197}'),
('484', '30529', '30529', '2026-12-31 23:32:57.504+00', '2026-12-31 23:32:57.531+00', '2026-12-31 23:59:06.074+00', '{2204}'),
('487', '30593', '30721', '2026-12-31 23:32:57.681+00', '2026-12-31 23:32:57.795+00', '2026-12-31 23:59:05.897+00', '{2209}'),
('488', '30849', '30849', '2026-12-31 23:32:58.017+00', '2026-12-31 23:32:58.058+00', '2026-12-31 23:59:05.561+00', '{2221}'),
('490', '30785', '30913', '2026-12-31 23:32:57.964+00', '2026-12-31 23:32:58.117+00', '2026-12-31 23:59:05.614+00', '{2219}'),
('491', '30977', '30977', '2026-12-31 23:32:58.129+00', '2026-12-31 23:32:58.161+00', '2026-12-31 23:59:05.449+00', '{2227}'),
('492', '31041', '31041', '2026-12-31 23:32:58.186+00', '2026-12-31 23:32:58.234+00', '2026-12-31 23:59:05.392+00', '{2230}'),
('494', '31105', '31169', '2026-12-31 23:34:58.901+00', '2026-12-31 23:34:59.031+00', '2026-12-31 23:57:04.677+00', '{2252,2249}'),
('499', '31233', '31237', '2026-12-31 23:34:59.289+00', '2026-12-31 23:34:59.571+00', '2026-12-31 23:57:04.289+00', '{2260}'),
('500', '31297', '31297', '2026-12-31 23:34:59.645+00', '2026-12-31 23:34:59.729+00', '2026-12-31 23:57:03.933+00', '{2270}'),
('503', '31361', '31489', '2026-12-31 23:34:59.748+00', '2026-12-31 23:34:59.84+00', '2026-12-31 23:57:03.83+00', '{2273}'),
('505', '31553', '31617', '2026-12-31 23:34:59.901+00', '2026-12-31 23:35:00.008+00', '2026-12-31 23:57:03.677+00', '{2277,2278}'),
('507', '31681', '31745', '2026-12-31 23:35:00.013+00', '2026-12-31 23:35:00.058+00', '2026-12-31 23:57:03.565+00', '{2280}'),
('508', '31809', '31809', '2026-12-31 23:35:00.108+00', '2026-12-31 23:35:00.151+00', '2026-12-31 23:57:03.47+00', '{2286}'),
('510', '31873', '31937', '2026-12-31 23:35:00.161+00', '2026-12-31 23:35:00.198+00', '2026-12-31 23:57:03.417+00', '{2288}'),
('512', '32001', '32065', '2026-12-31 23:35:00.161+00', '2026-12-31 23:35:00.198+00', '2026-12-31 23:57:03.417+00', '{2290,2288}'),
('518', '32129', '32449', '2026-12-31 23:35:00.21+00', '2026-12-31 23:35:00.375+00', '2026-12-31 23:57:03.368+00', '{2295,2296,2297,2293}'),
('519', '32513', '32513', '2026-12-31 23:35:00.376+00', '2026-12-31 23:35:00.478+00', '2026-12-31 23:57:03.202+00', '{2299}'),
('521', '32577', '32641', '2026-12-31 23:35:00.485+00', '2026-12-31 23:35:00.515+00', '2026-12-31 23:57:03.093+00', '{2306,2304}'),
('524', '32705', '32833', '2026-12-31 23:35:00.529+00', '2026-12-31 23:35:00.568+00', '2026-12-31 23:57:03.049+00', '{2310,2312,2309}'),
('525', '32897', '32897', '2026-12-31 23:46:01.162+00', '2026-12-31 23:46:01.212+00', '2026-12-31 23:46:01.212+00', '{2332}'),
('526', '32961', '32961', '2026-12-31 23:46:01.226+00', '2026-12-31 23:46:01.285+00', '2026-12-31 23:46:01.285+00', '{2331}'),
('527', '33025', '33025', '2026-12-31 23:46:01.304+00', '2026-12-31 23:46:01.386+00', '2026-12-31 23:46:01.386+00', '{2341}'),
('530', '33089', '33217', '2026-12-31 23:46:01.411+00', '2026-12-31 23:46:01.557+00', '2026-12-31 23:46:01.557+00', '{2350,2348}'),
('532', '33281', '33282', '2026-12-31 23:46:01.813+00', '2026-12-31 23:46:02.149+00', '2026-12-31 23:46:02.149+00', '{2357}'),
('533', '33345', '33345', '2026-12-31 23:46:02.294+00', '2026-12-31 23:46:02.405+00', '2026-12-31 23:46:02.405+00', '{2366}'),
('540', '33409', '33793', '2026-12-31 23:46:02.352+00', '2026-12-31 23:46:02.47+00', '2026-12-31 23:46:02.47+00', '{2369,2372,2374}'),
('542', '33857', '33921', '2026-12-31 23:46:02.567+00', '2026-12-31 23:46:02.586+00', '2026-12-31 23:46:02.586+00', '{2376}'),
('543', '33985', '33985', '2026-12-31 23:46:02.631+00', '2026-12-31 23:46:02.695+00', '2026-12-31 23:46:02.695+00', '{2380}'),
('546', '34049', '34177', '2026-12-31 23:46:02.654+00', '2026-12-31 23:46:02.695+00', '2026-12-31 23:46:02.695+00', '{2383,2382,2385}'),
('558', '34241', '34945', '2026-12-31 23:46:02.968+00', '2026-12-31 23:46:03.282+00', '2026-12-31 23:46:03.282+00', '{2391,2393,2405,2395,2399,2403,2401,2407,2397,2408,2410}'),
('564', '35009', '35329', '2026-12-31 23:46:03.183+00', '2026-12-31 23:46:03.282+00', '2026-12-31 23:46:03.282+00', '{2417,2415,2418,2414,2412}'),
('568', '35393', '35585', '2026-12-31 23:46:03.308+00', '2026-12-31 23:46:03.361+00', '2026-12-31 23:46:03.361+00', '{2422}'),
('570', '35649', '35713', '2026-12-31 23:46:03.355+00', '2026-12-31 23:46:03.434+00', '2026-12-31 23:46:03.434+00', '{2426}'),
('571', '35777', '35777', '2026-12-31 23:46:03.772+00', '2026-12-31 23:46:03.908+00', '2026-12-31 23:46:03.908+00', '{2439}'),
('572', '35841', '35841', '2026-12-31 23:46:03.962+00', '2026-12-31 23:46:04.013+00', '2026-12-31 23:46:04.013+00', '{2444}'),
('573', '35905', '35905', '2026-12-31 23:46:04.02+00', '2026-12-31 23:46:04.056+00', '2026-12-31 23:46:04.056+00', '{2445}'),
('574', '35969', '35969', '2026-12-31 23:46:04.058+00', '2026-12-31 23:46:04.105+00', '2026-12-31 23:46:04.105+00', '{2450}'),
('575', '36033', '36033', '2026-12-31 23:46:04.084+00', '2026-12-31 23:46:04.105+00', '2026-12-31 23:46:04.105+00', '{2451}'),
('577', '36097', '36161', '2026-12-31 23:46:04.112+00', '2026-12-31 23:46:04.179+00', '2026-12-31 23:46:04.179+00', '{2458,2455}'),
('578', '36225', '36225', '2026-12-31 23:46:04.217+00', '2026-12-31 23:46:04.228+00', '2026-12-31 23:46:04.228+00', '{2461}'),
('579', '36289', '36289', '2026-12-31 23:46:04.268+00', '2026-12-31 23:46:04.329+00', '2026-12-31 23:46:04.329+00', '{2464}'),
('581', '36353', '36417', '2026-12-31 23:46:04.335+00', '2026-12-31 23:46:04.377+00', '2026-12-31 23:46:04.377+00', '{2467}'),
('582', '36481', '36481', '2026-12-31 23:46:04.379+00', '2026-12-31 23:46:04.419+00', '2026-12-31 23:46:04.419+00', '{2471}'),
('583', '36545', '36545', '2026-12-31 23:46:04.399+00', '2026-12-31 23:46:04.506+00', '2026-12-31 23:46:04.506+00', '{2473}'),
('585', '36609', '36673', '2026-12-31 23:46:04.464+00', '2026-12-31 23:46:04.562+00', '2026-12-31 23:46:04.562+00', '{2478}'),
('586', '36737', '36737', '2026-12-31 23:46:04.602+00', '2026-12-31 23:46:04.652+00', '2026-12-31 23:46:04.652+00', '{2483}'),
('587', '36801', '36801', '2026-12-31 23:46:04.718+00', '2026-12-31 23:46:04.731+00', '2026-12-31 23:46:04.731+00', '{2487}'),
('589', '36865', '36929', '2026-12-31 23:46:04.779+00', '2026-12-31 23:46:04.821+00', '2026-12-31 23:46:04.821+00', '{2492,2491}'),
('590', '36993', '36993', '2026-12-31 23:46:04.854+00', '2026-12-31 23:46:04.873+00', '2026-12-31 23:46:04.873+00', '{2494}'),
('591', '37057', '37057', '2026-12-31 23:46:04.877+00', '2026-12-31 23:46:04.933+00', '2026-12-31 23:46:04.933+00', '{2497}'),
('593', '37121', '37185', '2026-12-31 23:46:04.917+00', '2026-12-31 23:46:04.983+00', '2026-12-31 23:46:04.983+00', '{2498}'),
('596', '37249', '37377', '2026-12-31 23:46:04.973+00', '2026-12-31 23:46:05.068+00', '2026-12-31 23:46:05.068+00', '{2502,2506}'),
('598', '37441', '37505', '2026-12-31 23:46:05.053+00', '2026-12-31 23:46:05.189+00', '2026-12-31 23:46:05.189+00', '{2508}'),
('600', '37569', '37633', '2026-12-31 23:46:05.616+00', '2026-12-31 23:46:05.827+00', '2026-12-31 23:46:05.827+00', '{2527,2520}'),
('601', '37697', '37697', '2026-12-31 23:46:05.902+00', '2026-12-31 23:46:05.936+00', '2026-12-31 23:46:05.936+00', '{2531}'),
('602', '37761', '37761', '2026-12-31 23:46:05.945+00', '2026-12-31 23:46:06.037+00', '2026-12-31 23:46:06.037+00', '{2536}'),
('603', '37825', '37825', '2026-12-31 23:46:06.131+00', '2026-12-31 23:46:06.139+00', '2026-12-31 23:46:06.139+00', '{2540}'),
('604', '37889', '37889', '2026-12-31 23:46:06.178+00', '2026-12-31 23:46:06.268+00', '2026-12-31 23:46:06.268+00', '{2545}'),
('605', '37953', '37953', '2026-12-31 23:46:06.262+00', '2026-12-31 23:46:06.413+00', '2026-12-31 23:46:06.413+00', '{2550}'),
('607', '38017', '38081', '2026-12-31 23:46:06.262+00', '2026-12-31 23:46:06.413+00', '2026-12-31 23:46:06.413+00', '{2550}'),
('608', '38145', '38145', '2026-12-31 23:46:06.508+00', '2026-12-31 23:46:06.53+00', '2026-12-31 23:46:06.53+00', '{2559}'),
('610', '38209', '38273', '2026-12-31 23:46:06.565+00', '2026-12-31 23:46:06.682+00', '2026-12-31 23:46:06.682+00', '{2562}'),
('612', '38337', '38401', '2026-12-31 23:46:06.818+00', '2026-12-31 23:46:06.872+00', '2026-12-31 23:46:06.872+00', '{2567}'),
('613', '38465', '38465', '2026-12-31 23:46:07.021+00', '2026-12-31 23:46:07.042+00', '2026-12-31 23:46:07.042+00', '{2578}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2026-12-31 23:32:55.822+00', '2027-01-01 00:32:56.373+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2026-12-31 18:00:00+00', '21600000', 'acme', 'project', '', '', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 18:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'project', '', '', '{"enqueued":58,"cancelled":1,"succeeded":29,"wait.38":6,"wait.sum":1133150,"run.15":2,"run.sum":5508,"wait.37":1,"run.24":4,"run.22":7,"run.19":7,"run.18":3,"wait.36":2,"run.17":4,"failed":9,"wait.34":4,"wait.35":4,"run.25":1,"run.14":5,"wait.20":2,"wait.22":1,"run.9":1,"wait.31":3,"deadLettered":9,"wait.33":3,"run.12":1,"wait.73":1,"wait.18":1,"run.10":1,"wait.25":1,"run.13":1,"wait.29":2,"wait.27":1,"run.23":1,"run.27":3,"wait.21":1,"wait.16":1,"wait.30":3,"wait.32":2,"run.26":1,"wait.26":1,"wait.59":2,"run.29":2,"run.21":1,"wait.60":1,"run.33":2,"wait.63":2,"wait.42":1,"wait.41":1,"run.20":1,"wait.39":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":348}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":44}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":222}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":279}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":507,"waited":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"starts":1,"held":138,"peak":1,"limit":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.20":1,"wait.sum":3537,"run.14":3,"run.sum":289,"wait.22":1,"run.9":1,"wait.18":1,"run.10":1,"wait.25":1,"run.13":1,"wait.27":1,"wait.35":1,"wait.33":1,"run.19":1,"wait.31":1,"run.17":1,"wait.34":1,"run.20":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3003,"run.19":1,"run.sum":109,"run.18":1,"enqueued":2}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1181,"run.17":1,"run.sum":44}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"enqueued":15,"succeeded":9,"wait.38":2,"wait.sum":195762,"run.15":2,"run.sum":631,"wait.30":2,"run.17":2,"wait.32":2,"run.14":1,"run.19":2,"wait.36":1,"run.21":1,"wait.60":1,"wait.34":1,"run.18":1,"failed":2,"wait.63":1,"run.22":2,"deadLettered":2,"wait.39":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.34":1,"wait.sum":842,"run.19":1,"run.sum":58}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.31":1,"wait.sum":460,"run.27":1,"run.sum":222}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":964,"run.25":1,"run.sum":156}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":127846,"run.24":2,"run.sum":279,"failed":1,"wait.41":1,"deadLettered":1,"enqueued":2}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1603,"run.22":1,"run.sum":96,"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.31":1,"wait.sum":665964,"run.19":2,"run.sum":507,"deadLettered":5,"wait.33":2,"run.12":1,"succeeded":2,"wait.73":1,"run.22":2,"wait.29":1,"wait.35":1,"wait.34":1,"run.18":1,"run.23":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.29":1,"wait.sum":521,"run.22":2,"run.sum":343,"wait.20":1,"wait.21":1,"run.24":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"succeeded":2,"wait.16":1,"wait.sum":127691,"run.27":2,"run.sum":2262,"enqueued":2,"wait.30":1,"run.26":1,"wait.26":1,"wait.59":2,"run.29":1,"run.33":2,"wait.42":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1268,"run.24":1,"run.sum":138,"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":930,"run.14":1,"run.sum":26}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":5,"succeeded":1,"wait.38":1,"wait.sum":1578,"run.29":1,"run.sum":348,"deadLettered":1}'),
('2026-12-31 23:00:00+00', '3600000', 'acme', 'project', '', '', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 23:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'project', '', '', '{"enqueued":58,"cancelled":1,"succeeded":29,"wait.38":6,"wait.sum":1133150,"run.15":2,"run.sum":5508,"wait.37":1,"run.24":4,"run.22":7,"run.19":7,"run.18":3,"wait.36":2,"run.17":4,"failed":9,"wait.34":4,"wait.35":4,"run.25":1,"run.14":5,"wait.20":2,"wait.22":1,"run.9":1,"wait.31":3,"deadLettered":9,"wait.33":3,"run.12":1,"wait.73":1,"wait.18":1,"run.10":1,"wait.25":1,"run.13":1,"wait.29":2,"wait.27":1,"run.23":1,"run.27":3,"wait.21":1,"wait.16":1,"wait.30":3,"wait.32":2,"run.26":1,"wait.26":1,"wait.59":2,"run.29":2,"run.21":1,"wait.60":1,"run.33":2,"wait.63":2,"wait.42":1,"wait.41":1,"run.20":1,"wait.39":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":348}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":44}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":222}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":279}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":507,"waited":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"starts":1,"held":138,"peak":1,"limit":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.20":1,"wait.sum":3537,"run.14":3,"run.sum":289,"wait.22":1,"run.9":1,"wait.18":1,"run.10":1,"wait.25":1,"run.13":1,"wait.27":1,"wait.35":1,"wait.33":1,"run.19":1,"wait.31":1,"run.17":1,"wait.34":1,"run.20":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3003,"run.19":1,"run.sum":109,"run.18":1,"enqueued":2}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1181,"run.17":1,"run.sum":44}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"enqueued":15,"succeeded":9,"wait.38":2,"wait.sum":195762,"run.15":2,"run.sum":631,"wait.30":2,"run.17":2,"wait.32":2,"run.14":1,"run.19":2,"wait.36":1,"run.21":1,"wait.60":1,"wait.34":1,"run.18":1,"failed":2,"wait.63":1,"run.22":2,"deadLettered":2,"wait.39":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.34":1,"wait.sum":842,"run.19":1,"run.sum":58}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.31":1,"wait.sum":460,"run.27":1,"run.sum":222}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":964,"run.25":1,"run.sum":156}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":127846,"run.24":2,"run.sum":279,"failed":1,"wait.41":1,"deadLettered":1,"enqueued":2}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1603,"run.22":1,"run.sum":96,"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.31":1,"wait.sum":665964,"run.19":2,"run.sum":507,"deadLettered":5,"wait.33":2,"run.12":1,"succeeded":2,"wait.73":1,"run.22":2,"wait.29":1,"wait.35":1,"wait.34":1,"run.18":1,"run.23":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.29":1,"wait.sum":521,"run.22":2,"run.sum":343,"wait.20":1,"wait.21":1,"run.24":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"succeeded":2,"wait.16":1,"wait.sum":127691,"run.27":2,"run.sum":2262,"enqueued":2,"wait.30":1,"run.26":1,"wait.26":1,"wait.59":2,"run.29":1,"run.33":2,"wait.42":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1268,"run.24":1,"run.sum":138,"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":930,"run.14":1,"run.sum":26}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":5,"succeeded":1,"wait.38":1,"wait.sum":1578,"run.29":1,"run.sum":348,"deadLettered":1}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'project', '', '', '{"succeeded":10,"wait.36":1,"wait.sum":390080,"run.21":1,"run.sum":2474,"wait.60":1,"run.17":2,"wait.34":2,"run.18":1,"wait.35":1,"run.14":1,"wait.59":1,"run.33":2,"enqueued":14,"wait.63":2,"run.24":2,"failed":3,"run.22":2,"deadLettered":4,"wait.33":1,"run.19":1,"wait.31":1,"wait.42":1,"wait.41":1,"run.20":1,"wait.38":2,"run.29":1,"wait.39":1,"run.15":1}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":348}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":279}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":4,"wait.35":1,"wait.sum":2931,"run.14":1,"run.sum":197,"enqueued":4,"wait.33":1,"run.19":1,"wait.31":1,"run.17":1,"wait.34":1,"run.20":1}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":4,"wait.36":1,"wait.sum":192152,"run.21":1,"run.sum":414,"wait.60":1,"run.17":1,"wait.34":1,"run.18":1,"failed":2,"wait.63":1,"run.22":2,"deadLettered":2,"enqueued":5,"wait.39":1,"run.15":1,"wait.38":1}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":127846,"run.24":2,"run.sum":279,"failed":1,"wait.41":1,"deadLettered":1,"enqueued":2}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":65573,"run.33":2,"run.sum":1236,"wait.42":1,"enqueued":1}'),
('2026-12-31 23:15:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"succeeded":1,"wait.38":1,"wait.sum":1578,"run.29":1,"run.sum":348,"deadLettered":1,"enqueued":2}'),
('2026-12-31 23:16:30+00', '10000', 'default', 'project', '', '', '{"enqueued":10}'),
('2026-12-31 23:16:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5}'),
('2026-12-31 23:16:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2}'),
('2026-12-31 23:16:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1}'),
('2026-12-31 23:16:30+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'project', '', '', '{"succeeded":5,"wait.33":1,"wait.sum":12351,"run.19":1,"run.sum":1428,"enqueued":3,"wait.31":1,"run.17":1,"wait.42":1,"run.33":1,"failed":2,"wait.41":1,"run.24":1,"deadLettered":3,"wait.34":1,"run.20":1,"wait.38":2,"run.29":1,"wait.39":1,"run.15":1,"run.22":1}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":348}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":1,"held":149}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":3,"wait.33":1,"wait.sum":1950,"run.19":1,"run.sum":173,"enqueued":3,"wait.31":1,"run.17":1,"wait.34":1,"run.20":1}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":1,"wait.39":1,"wait.sum":3209,"run.15":1,"run.sum":132,"failed":1,"wait.38":1,"run.22":1,"deadLettered":1}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'type', 'Ordered', 'default', '{"failed":1,"wait.41":1,"wait.sum":2568,"run.24":1,"run.sum":149,"deadLettered":1}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.42":1,"wait.sum":3046,"run.33":1,"run.sum":626}'),
('2026-12-31 23:16:40+00', '10000', 'default', 'type', 'Transfer', 'default', '{"succeeded":1,"wait.38":1,"wait.sum":1578,"run.29":1,"run.sum":348,"deadLettered":1}'),
('2026-12-31 23:18:40+00', '10000', 'default', 'project', '', '', '{"succeeded":5,"wait.36":1,"wait.sum":377729,"run.21":1,"run.sum":1046,"wait.60":1,"run.17":1,"wait.34":1,"run.18":1,"wait.35":1,"run.14":1,"wait.59":1,"run.33":1,"enqueued":1,"wait.63":2,"run.24":1,"failed":1,"run.22":1,"deadLettered":1}'),
('2026-12-31 23:18:40+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":130}'),
('2026-12-31 23:18:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":1,"wait.35":1,"wait.sum":981,"run.14":1,"run.sum":24,"enqueued":1}'),
('2026-12-31 23:18:40+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.36":1,"wait.sum":188943,"run.21":1,"run.sum":282,"wait.60":1,"run.17":1,"wait.34":1,"run.18":1,"failed":1,"wait.63":1,"run.22":1,"deadLettered":1}'),
('2026-12-31 23:18:40+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":125278,"run.24":1,"run.sum":130}'),
('2026-12-31 23:18:40+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":62527,"run.33":1,"run.sum":610}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'project', '', '', '{"succeeded":6,"wait.16":1,"wait.sum":64010,"run.27":2,"run.sum":1216,"enqueued":5,"wait.30":3,"run.17":1,"wait.32":2,"run.14":1,"run.26":1,"run.19":2,"wait.26":1,"wait.59":1,"run.29":1}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.30":2,"wait.sum":1892,"run.17":1,"run.sum":190,"wait.32":2,"run.14":1,"run.19":2}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"succeeded":2,"wait.16":1,"wait.sum":62118,"run.27":2,"run.sum":1026,"enqueued":1,"wait.30":1,"run.26":1,"wait.26":1,"wait.59":1,"run.29":1}'),
('2026-12-31 23:20:40+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":3,"wait.32":1,"wait.sum":62652,"run.19":2,"run.sum":685,"wait.26":1,"run.27":1,"wait.30":1,"wait.59":1,"run.29":1}'),
('2026-12-31 23:20:40+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":2,"wait.32":1,"wait.sum":979,"run.19":2,"run.sum":120,"wait.30":1}'),
('2026-12-31 23:20:40+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"succeeded":1,"wait.26":1,"wait.sum":61673,"run.27":1,"run.sum":565,"wait.59":1,"run.29":1}'),
('2026-12-31 23:20:50+00', '10000', 'default', 'project', '', '', '{"succeeded":3,"wait.16":1,"wait.sum":1358,"run.27":1,"run.sum":531,"wait.30":2,"run.17":1,"wait.32":1,"run.14":1,"run.26":1}'),
('2026-12-31 23:20:50+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":2,"wait.30":1,"wait.sum":913,"run.17":1,"run.sum":70,"wait.32":1,"run.14":1}'),
('2026-12-31 23:20:50+00', '10000', 'default', 'type', 'Saga', 'default', '{"succeeded":1,"wait.16":1,"wait.sum":445,"run.27":1,"run.sum":461,"wait.30":1,"run.26":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.21":1,"wait.sum":90,"run.24":1,"run.sum":133}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.21":1,"wait.sum":90,"run.24":1,"run.sum":133}'),
('2026-12-31 23:26:50+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.21":1,"wait.sum":90,"run.24":1,"run.sum":133}'),
('2026-12-31 23:26:50+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:26:50+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.21":1,"wait.sum":90,"run.24":1,"run.sum":133}'),
('2026-12-31 23:30:00+00', '300000', 'acme', 'project', '', '', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 23:30:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":9,"failed":1,"wait.29":2,"wait.sum":1247,"run.22":3,"run.sum":535,"deadLettered":1,"wait.31":1,"run.27":1,"succeeded":2,"wait.20":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":222}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":2,"held":202}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.31":1,"wait.sum":460,"run.27":1,"run.sum":222}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"failed":1,"wait.29":1,"wait.sum":356,"run.22":1,"run.sum":103,"deadLettered":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.29":1,"wait.sum":431,"run.22":2,"run.sum":210,"wait.20":1}'),
('2026-12-31 23:32:50+00', '10000', 'acme', 'project', '', '', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 23:32:50+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"wait.33":2,"wait.sum":1466,"run.22":2,"run.sum":642,"cancelled":1,"wait.24":1,"enqueued":1,"lost":1,"run.31":1}'),
('2026-12-31 23:32:50+00', '10000', 'default', 'project', '', '', '{"enqueued":3,"wait.31":1,"wait.sum":891,"run.27":1,"run.sum":432,"succeeded":2,"wait.29":1,"run.22":2,"wait.20":1}'),
('2026-12-31 23:32:50+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":222}'),
('2026-12-31 23:32:50+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.31":1,"wait.sum":460,"run.27":1,"run.sum":222}'),
('2026-12-31 23:32:50+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.29":1,"wait.sum":431,"run.22":2,"run.sum":210,"wait.20":1}'),
('2026-12-31 23:34:50+00', '10000', 'default', 'project', '', '', '{"enqueued":6,"failed":1,"wait.29":1,"wait.sum":356,"run.22":1,"run.sum":103,"deadLettered":1}'),
('2026-12-31 23:34:50+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":2,"held":202}'),
('2026-12-31 23:34:50+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1}'),
('2026-12-31 23:34:50+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"failed":1,"wait.29":1,"wait.sum":356,"run.22":1,"run.sum":103,"deadLettered":1}'),
('2026-12-31 23:35:00+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":4,"wait.18":1,"wait.sum":2836,"run.10":1,"run.sum":280,"wait.25":1,"run.13":1,"wait.27":1,"run.14":1,"failed":2,"wait.35":1,"run.19":1,"deadLettered":2,"wait.34":1,"run.18":1,"wait.33":1,"run.23":1}'),
('2026-12-31 23:35:00+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":2,"held":123}'),
('2026-12-31 23:35:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":3,"wait.18":1,"wait.sum":449,"run.10":1,"run.sum":58,"wait.25":1,"run.13":1,"wait.27":1,"run.14":1}'),
('2026-12-31 23:35:00+00', '10000', 'default', 'type', 'Partner', 'default', '{"failed":2,"wait.35":1,"wait.sum":2387,"run.19":1,"run.sum":222,"deadLettered":2,"wait.34":1,"run.18":1,"succeeded":1,"wait.33":1,"run.23":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":4,"wait.18":1,"wait.sum":2836,"run.10":1,"run.sum":280,"wait.25":1,"run.13":1,"wait.27":1,"run.14":1,"failed":2,"wait.35":1,"run.19":1,"deadLettered":2,"wait.34":1,"run.18":1,"wait.33":1,"run.23":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":2,"held":123}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":3,"wait.18":1,"wait.sum":449,"run.10":1,"run.sum":58,"wait.25":1,"run.13":1,"wait.27":1,"run.14":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"failed":2,"wait.35":1,"wait.sum":2387,"run.19":1,"run.sum":222,"deadLettered":2,"wait.34":1,"run.18":1,"succeeded":1,"wait.33":1,"run.23":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'project', '', '', '{"enqueued":26,"cancelled":1,"succeeded":6,"wait.38":4,"wait.sum":674887,"run.15":1,"run.sum":870,"wait.37":1,"run.24":1,"run.22":2,"run.19":3,"run.18":1,"wait.36":1,"run.17":1,"failed":3,"wait.34":1,"wait.35":2,"run.25":1,"run.14":2,"wait.20":1,"wait.22":1,"run.9":1,"wait.31":1,"deadLettered":2,"wait.33":1,"run.12":1,"wait.73":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":44}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":182,"waited":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"starts":1,"held":138,"peak":1,"limit":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.20":1,"wait.sum":157,"run.14":1,"run.sum":34,"wait.22":1,"run.9":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3003,"run.19":1,"run.sum":109,"run.18":1,"enqueued":2}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1181,"run.17":1,"run.sum":44}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.38":1,"wait.sum":1718,"run.15":1,"run.sum":27}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.34":1,"wait.sum":842,"run.19":1,"run.sum":58}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":964,"run.25":1,"run.sum":156}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1603,"run.22":1,"run.sum":96,"enqueued":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.31":1,"wait.sum":663221,"run.19":1,"run.sum":182,"deadLettered":2,"wait.33":1,"run.12":1,"succeeded":1,"wait.73":1,"run.22":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1268,"run.24":1,"run.sum":138,"enqueued":1}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":930,"run.14":1,"run.sum":26}'),
('2026-12-31 23:45:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":3}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'project', '', '', '{"enqueued":26,"cancelled":1,"succeeded":6,"wait.38":4,"wait.sum":674887,"run.15":1,"run.sum":870,"wait.37":1,"run.24":1,"run.22":2,"run.19":3,"run.18":1,"wait.36":1,"run.17":1,"failed":3,"wait.34":1,"wait.35":2,"run.25":1,"run.14":2,"wait.20":1,"wait.22":1,"run.9":1,"wait.31":1,"deadLettered":2,"wait.33":1,"run.12":1,"wait.73":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":44}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":182,"waited":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'throttle', 'scarce', '', '{"starts":1,"held":138,"peak":1,"limit":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.20":1,"wait.sum":157,"run.14":1,"run.sum":34,"wait.22":1,"run.9":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Approval', 'default', '{"wait.38":2,"wait.sum":3003,"run.19":1,"run.sum":109,"run.18":1,"enqueued":2}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1181,"run.17":1,"run.sum":44}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":6,"succeeded":1,"wait.38":1,"wait.sum":1718,"run.15":1,"run.sum":27}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.34":1,"wait.sum":842,"run.19":1,"run.sum":58}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":2,"cancelled":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":964,"run.25":1,"run.sum":156}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Parent', 'default', '{"wait.38":1,"wait.sum":1603,"run.22":1,"run.sum":96,"enqueued":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.31":1,"wait.sum":663221,"run.19":1,"run.sum":182,"deadLettered":2,"wait.33":1,"run.12":1,"succeeded":1,"wait.73":1,"run.22":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Scarce', 'default', '{"succeeded":1,"wait.37":1,"wait.sum":1268,"run.24":1,"run.sum":138,"enqueued":1}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":930,"run.14":1,"run.sum":26}'),
('2026-12-31 23:46:00+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":3}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2ce64-234a-7000-9d6e-10998722a206'),
('alerted', '01a2ce64-234a-7000-9d6e-10998722a206'),
('alerted', '01a2ce64-254f-7001-b57c-429fa7de5900'),
('alerted', '01a2ce64-2567-7000-a0b0-e3cf8e5c02bd'),
('alerted', '01a2ce64-730b-7000-9e0c-d75b3111f4e3'),
('alerted', '01a2ce64-730b-7002-b540-65cd2265e877'),
('alerted', '01a2ce64-730b-7003-ac78-febb88826d65'),
('alerted', '01a2ce64-7ced-7000-acf2-b0f034e62001'),
('alerted', '01a2ce64-7ced-7001-9b18-6ac27fa9185b'),
('key', 'sp_test_sk_051cc9f61c0a0839eae89a061221bbb3dec1c6bfdcfad986725df7d2d39c6f21'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_1c1e210c54287023eb9187546d68f4d394166ad8ca3f3b1ec171d6165f470406'),
('succeeded', '01a2ce64-23d6-7000-ac6b-f5c5e69de36f'),
('succeeded', '01a2ce64-246a-7000-ab7b-c4d2bec8074a'),
('succeeded', '01a2ce64-2492-7000-858c-4561a712f1b3'),
('succeeded', '01a2ce64-2492-7001-912d-0a3cbcab50f7'),
('succeeded', '01a2ce64-2492-7002-bdb8-acb3a9f02aa4'),
('succeeded', '01a2ce64-254f-7000-b37c-e22092418a30'),
('succeeded', '01a2ce64-2567-7001-8d0b-1121c0f8c294'),
('succeeded', '01a2ce64-258e-7000-a2c0-2f85850630a1'),
('succeeded', '01a2ce64-2b85-7000-b108-30e71db34724'),
('succeeded', '01a2ce64-2f70-7000-b855-b4ae29c19bfa'),
('succeeded', '01a2ce64-3177-7000-ab9d-2986eab4aea6'),
('succeeded', '01a2ce64-3bf8-7000-9892-d6a34ce194b9'),
('succeeded', '01a2ce64-457d-7000-a8e1-8451df4b207d'),
('succeeded', '01a2ce64-457e-7000-b2d1-789a3d4a9df7'),
('succeeded', '01a2ce64-457e-7001-8de6-3d8e63458322'),
('succeeded', '01a2ce64-4c70-7000-bb70-3c2e1f3d2cb5'),
('succeeded', '01a2ce64-4e67-7000-8184-2519beb0eb41'),
('succeeded', '01a2ce64-4e67-7001-b643-74b3f96212de'),
('succeeded', '01a2ce64-4e67-7002-9539-1c63e3ad1801'),
('succeeded', '01a2ce64-56b2-7000-b4bd-ad0b993352c3'),
('succeeded', '01a2ce64-5a54-7000-9bd2-d56d3b10d684'),
('succeeded', '01a2ce64-5c74-7000-b598-d929f7839f6e');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate) overriding system value values
('37569', '01a2ce64-8bc1-7000-9416-39114e49bbed', 'true', 'defaultaccounta-2');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299793329', '1798763577270', '7', 'acme', ''),
('299793461', '1798764366912', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2026-12-31 23:17:06.920696+00'),
('default', '45', '45', '2026-12-31 23:17:06.246813+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2026-12-31 23:16:26.597787+00'),
('2', 'false', '2026-12-31 23:16:26.597787+00'),
('3', 'false', '2026-12-31 23:16:26.597787+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2ce64-829e-7000-9c33-4e93a83dc0a5', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798760767110}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a2ce64-8b4f-7000-acbe-18b020542231', 'default', 'web-1', 'default', 'localhost', '16829', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2026-12-31 23:46:05.551+00', '2026-12-31 23:46:09.004+00', NULL, 'false', 'true'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2026-12-31 23:46:06.877+00', '2026-12-31 23:46:08.923+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2ce64-907a-7000-80d7-c50e7164976d', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 00:16:07.027+00', '2026-12-31 23:46:09.027+00');

alter sequence spoor_frozen.positions restart with 38466;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
