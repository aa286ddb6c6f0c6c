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
('01a2ce68-d53e-7000-9162-50b22c255426', '01a2ce68-d57a-7000-a83a-715b137bfc56', 'success'),
('01a2ce68-d725-7000-89ef-3bd6e13edc98', '01a2ce68-d728-7000-b01f-3cd1ba4e01a4', 'success'),
('01a2ce68-db9f-7000-8137-1fa43ad63d6b', '01a2ce68-d70b-7000-8647-729c45002999', 'any');

delete from spoor_frozen.entities;

insert into spoor_frozen.entities (stream, version, snapshot, expires_at, due_at, project, kind, name, state) overriding system value values
('01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', '0', NULL, NULL, 'default', 'job_type', 'Transfer', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('093c0226-1bc4-865e-83a7-cd55c8b4f5ad', '2', '0', NULL, NULL, 'acme', 'key', 'b608c4a92ba267b68c312839e371fbe306775b3fd89fbb5d7b94f88682fb8b7f', '{"id":"key_88d58871966f85a5","label":null,"hint":"sp_test_sk_…2fe1","createdAt":1798760260618,"revokedAt":1798760260667}'),
('0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', '0', NULL, NULL, 'default', 'job_type', 'Legacy', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', '0', NULL, NULL, 'default', 'job_type', 'Partner', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('0f10d884-6982-8f17-84d7-492844d5a0ec', '1', '0', NULL, NULL, 'acme', 'job_type', 'Thumbnail', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"override":{},"paused":null}'),
('1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', '0', NULL, NULL, 'default', 'throttle', 'branch', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798760260536,"override":{},"paused":null}'),
('157b5e08-8a24-8685-862f-521dad47249a', '1', '0', NULL, NULL, 'acme', 'quota', '27', '{"used":1,"until":1798761600000}'),
('1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', '0', '2027-01-01 23:37:42.326+00', NULL, 'default', 'gate', 'defaultoptional', '{"spent":[[1798846662326,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798760262326}'),
('27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', '0', NULL, NULL, 'default', 'worker', 'web-1', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('2b7bad98-b143-8889-86cd-d844e06d540d', '1', '0', NULL, NULL, '', 'plans', '', '{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}}'),
('34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', '0', NULL, NULL, 'default', 'job_type', 'Echo', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', '0', '2027-01-30 23:37:40.493+00', NULL, 'default', 'schedule', 'removed', '{"spec":null,"deployedAt":null,"declaredBy":null,"removedAt":1798760260493,"paused":false,"stalled":false,"nextAt":null,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', '0', NULL, NULL, 'default', 'job_type', '@onDeadLetter:alert', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', '0', NULL, NULL, 'acme', 'project', 'acme', '{"createdAt":1798760260587,"environment":"test","plan":"trial","overrides":{"requestsPerHour":500}}'),
('46c65dad-0ad4-8333-802a-ea174c83f65f', '1', '0', NULL, NULL, 'default', 'throttle', 'scarce', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798759264564,"override":{},"paused":null}'),
('478b8220-3970-823f-8fe4-e054dba3991b', '5', '0', NULL, NULL, 'default', 'schedule', 'Legacy', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798759264564,"declaredBy":"Legacy","removedAt":null,"paused":false,"stalled":true,"nextAt":1798760137525,"pendingRule":null,"fault":null,"last":{"tickAt":1798759837525,"jobId":"01a2ce68-b5bc-7000-b763-7300b1a69351","outcome":null},"failures":0}'),
('49d2c123-3566-8f51-8414-6a82c1cf9624', '1', '0', NULL, NULL, 'default', 'job_type', 'Scarce', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', '0', '2027-01-01 23:50:48.088+00', NULL, 'default', 'gate', 'defaultscarce', '{"spent":[[1798847448088,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798761048088}'),
('629ca45a-1ccb-8eff-8da9-0f22e7181de5', '1', '0', NULL, NULL, 'acme', 'quota', '28', '{"used":1,"until":1798761600000}'),
('69844118-ddaf-8689-8e19-5fe81d551089', '1', '0', '2026-12-31 23:51:19.549+00', NULL, 'default', 'turns', 'defaultbranch', '{"turns":[{"job":"01a2ce68-e0d6-7000-8214-f92624f842d1","run":0,"until":1798761079549,"length":30000}]}'),
('6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', '0', NULL, NULL, 'default', 'throttle', 'ordered', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798759264564,"override":{},"paused":null}'),
('6b23c125-e3db-831a-8f09-2687dcb20b53', '1', '0', NULL, NULL, 'default', 'job_type', 'Approval', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('6de472e6-2022-8ede-8b35-6e96cede7888', '17', '0', NULL, NULL, 'default', 'schedule', 'poll', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":true,"stalled":false,"nextAt":1798760379255,"pendingRule":null,"fault":null,"last":{"tickAt":1798760258536,"jobId":"01a2ce68-b86f-7000-9ab1-14e740f9c9f8","outcome":"succeeded"},"failures":0}'),
('7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', '0', NULL, NULL, 'default', 'job_type', 'Parent', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', '0', '2027-01-08 00:00:45.796+00', NULL, 'default', 'gate', 'defaultpartner', '{"spent":[],"failures":[],"openUntil":1798761645796,"spreadUntil":1798761044651,"noticedUntil":0,"changedAt":1798761045796}'),
('8ba13b66-7bca-800d-864a-54730aedb1e1', '1', '0', '2027-01-01 23:50:46.881+00', NULL, 'default', 'intake', 'defaultscarce', '{"spent":[[1798847446881,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798761046881}'),
('94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', '0', NULL, '2027-01-01 00:50:47.143+00', 'default', 'schedule', 'hourly', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"declaredBy":null,"removedAt":null,"paused":false,"stalled":false,"nextAt":1798764647143,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', '0', NULL, '2027-01-01 00:00:00+00', 'default', 'schedule', 'Yearly', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798760260536,"declaredBy":"Yearly","removedAt":null,"paused":false,"stalled":false,"nextAt":1798761600000,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', '0', '2026-12-31 23:51:19.549+00', NULL, 'default', 'turns', 'defaultaccounta-2', '{"turns":[{"job":"01a2ce68-e0d6-7000-8214-f92624f842d1","run":0,"until":1798761079549,"length":30000}]}'),
('a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', '0', NULL, '2027-01-01 23:37:42.216+00', 'default', 'schedule', 'Report', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798760260536,"declaredBy":"Report","removedAt":null,"paused":false,"stalled":false,"nextAt":1798846662216,"pendingRule":null,"fault":null,"last":null,"failures":0}'),
('aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', '0', NULL, NULL, 'default', 'job_type', 'Order', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('b15c74cb-319f-8588-8657-8511bca2e0be', '3', '0', NULL, NULL, 'default', 'queue', 'mail', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798759264564,"override":{"limit":3,"removed":false},"paused":{"reason":"requested","at":1798761046513}}'),
('b5e7278a-1249-8b7c-8a43-39086192785b', '1', '0', NULL, NULL, 'default', 'job_type', 'Report', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('b61a05c9-61cc-8fba-8874-f905106d35fa', '1', '0', NULL, NULL, 'default', 'job_type', 'Poll', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('b91543c3-b140-8225-869b-f6e1ad0b9155', '1', '0', '2027-01-01 23:50:46.951+00', NULL, 'default', 'intake', 'refusals at defaultscarce', '{"spent":[],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":1798847446951,"changedAt":1798761046951}'),
('bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', '0', NULL, NULL, 'default', 'job_type', 'Yearly', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('c8f714a2-00e1-8983-8282-eb7f43050607', '1', '0', NULL, NULL, 'default', 'job_type', 'Optional', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', '0', '2027-01-01 23:50:47.868+00', NULL, 'default', 'gate', 'defaultdaily', '{"spent":[[1798847447868,1]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798761047868}'),
('cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', '0', NULL, NULL, 'default', 'throttle', 'partner', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798759264564,"override":{},"paused":null}'),
('cf65da48-92c9-8e3f-8572-43a727916655', '261', '257', '2028-01-01 00:00:00+00', NULL, 'default', 'meter', 'tokens', '{"spent":[[1830297600000,2600,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798759287923}'),
('d2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', '0', NULL, NULL, 'default', 'throttle', 'daily', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798759264564,"override":{},"paused":null}'),
('d32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', '0', NULL, NULL, 'default', 'throttle', 'account', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798759264564,"override":{},"paused":null}'),
('d867d75b-8c3e-83dc-8a7a-f517768340e9', '1', '0', NULL, NULL, 'default', 'throttle', 'optional', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798759264564,"override":{},"paused":null}'),
('df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', '0', NULL, NULL, 'default', 'group', 'slow', '{"definition":null,"deployedAt":0,"override":{},"paused":null}'),
('e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', '0', NULL, NULL, 'default', 'job_type', 'Ordered', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', '0', NULL, NULL, 'default', 'job_type', 'Saga', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('efd48514-79d1-8899-8008-36671f71e865', '2', '0', NULL, NULL, 'acme', 'key', 'e195291f9519f778b1865f7ba3a1e11ff084ae80bc7ad8554d3f3852ef36f3a1', '{"id":"key_9acaa1ede9062c98","label":"thumbnails","hint":"sp_test_sk_…72eb","createdAt":1798760260645,"revokedAt":null}'),
('eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', '0', NULL, NULL, 'default', 'job_type', 'Snooze', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('f0dc3075-2908-8698-8db3-d70de502e1d9', '1', '0', NULL, NULL, 'default', 'job_type', 'Flaky', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"override":{},"paused":null}'),
('ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', '0', NULL, NULL, 'default', 'job_type', 'Daily', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798759264564,"override":{},"paused":null}');

delete from spoor_frozen.finished_jobs;

insert into spoor_frozen.finished_jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2ce68-8c96-7000-8a32-17fec3dc7a94', '18881', '2026-12-31 23:21:28.063+00', '2026-12-31 23:21:32.247+00', '9', '0', '2', '2', '2', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:23:33.135+00', '2026-12-31 23:23:33.215+00', NULL, NULL, '{looked-at}', NULL, NULL, NULL, 'once', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22209'),
('01a2ce68-8d3b-7000-b61e-65a29e3c5b7d', '18945', '2026-12-31 23:21:28.137+00', '2026-12-31 23:21:28.161+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:21:29.268+00', '2026-12-31 23:21:29.315+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '19905'),
('01a2ce68-8d7c-7000-b49c-a591d2234c41', '19073', '2026-12-31 23:21:28.191+00', '2026-12-31 23:22:28.191+00', '5', '0', '1', '3', '1', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:23:33.315+00', '2026-12-31 23:23:33.389+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22337'),
('01a2ce68-8d87-7000-a644-3cbceb6a8223', '19137', '2026-12-31 23:21:28.247+00', '2026-12-31 23:23:33.466+00', '6', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, '2026-12-31 23:23:33.5+00', '2026-12-31 23:23:34.24+00', NULL, NULL, NULL, '01a2ce688d877000a6443cbceb6a8223', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-8d7c-7000-b49c-a591d2234c41}', NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '23489'),
('01a2ce68-8d87-7001-9ade-ea51e47cd1fd', '19201', '2026-12-31 23:21:28.247+00', '2026-12-31 23:23:33.574+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:23:34.037+00', '2026-12-31 23:23:34.083+00', NULL, NULL, NULL, '01a2ce688d877000a6443cbceb6a8223', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-8d87-7000-a644-3cbceb6a8223}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23169'),
('01a2ce68-8d87-7002-99ec-e4254f9ede4f', '19202', '2026-12-31 23:21:28.247+00', '2026-12-31 23:23:33.574+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:23:34.159+00', '2026-12-31 23:23:34.197+00', NULL, NULL, NULL, '01a2ce688d877000a6443cbceb6a8223', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-8d87-7000-a644-3cbceb6a8223}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23361'),
('01a2ce68-8df6-7000-874e-c28674686fb2', '19329', '2026-12-31 23:21:28.325+00', '2026-12-31 23:21:28.325+00', '4', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:21:29.408+00', '2026-12-31 23:21:29.677+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-1}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20161'),
('01a2ce68-8df6-7001-ac04-5303dbb53efb', '19330', '2026-12-31 23:21:28.325+00', '2026-12-31 23:21:28.325+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'dead_letter', 'rejected', NULL, NULL, '2026-12-31 23:21:29.749+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccount}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20289'),
('01a2ce68-8e0b-7000-b0d9-130d5218f6c6', '19393', '2026-12-31 23:21:28.353+00', '2026-12-31 23:21:28.353+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:21:29.857+00', '2026-12-31 23:21:30.303+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21697'),
('01a2ce68-8e14-7000-8a64-dad84b72d02d', '19394', '2026-12-31 23:21:28.353+00', '2026-12-31 23:21:28.353+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Ordered', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:23:32.869+00', '2026-12-31 23:23:33.027+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultordered}', '{place}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '22017'),
('01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '19457', '2026-12-31 23:21:28.37+00', '2026-12-31 23:25:35.433+00', '28', '0', '1', '3', '4', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:25:35.474+00', '2026-12-31 23:25:35.743+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '13', NULL, NULL, NULL, NULL, NULL, '22913'),
('01a2ce68-9206-7000-bfe5-4b4d612603b0', '19969', '2026-12-31 23:21:29.367+00', '2026-12-31 23:21:29.367+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:21:29.785+00', '2026-12-31 23:21:29.811+00', NULL, NULL, NULL, '01a2ce688c9670008a3217fec3dc7a94', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20417'),
('01a2ce68-94a9-7000-8191-898d8d466f04', '20545', '2026-12-31 23:21:30.029+00', '2026-12-31 23:21:30.029+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:21:30.73+00', '2026-12-31 23:21:30.77+00', NULL, NULL, NULL, '01a2ce688df67001ac045303dbb53efb', '01a2ce68-8df6-7001-ac04-5303dbb53efb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '20929'),
('01a2ce68-9754-7000-a86f-d7ee9e7f89b3', '20801', '2026-12-31 23:21:30.714+00', '2026-12-31 23:21:30.714+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:21:31.57+00', '2026-12-31 23:21:31.606+00', NULL, NULL, NULL, '01a2ce688e0b7000b0d9130d5218f6c6', '01a2ce68-8e0b-7000-b0d9-130d5218f6c6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '21505'),
('01a2ce68-a203-7000-b01d-549321efaa79', '22401', '2026-12-31 23:23:33.445+00', '2026-12-31 23:23:33.445+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:23:33.991+00', '2026-12-31 23:23:34.013+00', NULL, NULL, NULL, '01a2ce688c9670008a3217fec3dc7a94', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '23041'),
('01a2ce68-a893-7000-b548-85e55e53ee6a', '23809', '2026-12-31 23:25:35.142+00', '2026-12-31 23:25:35.142+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-31 23:25:35.393+00', NULL, NULL, NULL, '01a2ce688e307000a2b23cbeb3cdf193', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '24449'),
('01a2ce68-a893-7001-862c-5eb05d5490bf', '23873', '2026-12-31 23:25:35.142+00', '2026-12-31 23:25:35.142+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:25:35.289+00', '2026-12-31 23:25:35.313+00', NULL, NULL, NULL, '01a2ce688e307000a2b23cbeb3cdf193', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-a893-7000-b548-85e55e53ee6a}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24129'),
('01a2ce68-a893-7002-b0cc-f1865894c812', '23874', '2026-12-31 23:25:35.142+00', '2026-12-31 23:25:35.142+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:25:35.373+00', '2026-12-31 23:25:35.386+00', NULL, NULL, NULL, '01a2ce688e307000a2b23cbeb3cdf193', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-a893-7000-b548-85e55e53ee6a}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '24321'),
('01a2ce68-ac6a-7000-acde-41c48f71de92', '24833', '2026-12-31 23:25:36.119+00', '2026-12-31 23:25:37.126+00', '15', '0', '1', '3', '2', '0', 'false', 'true', 'false', 'default', 'Saga', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:25:37.154+00', '2026-12-31 23:25:37.239+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '8', NULL, NULL, NULL, NULL, NULL, '26369'),
('01a2ce68-ae53-7000-bb47-db2159772ad9', '25409', '2026-12-31 23:25:36.649+00', '2026-12-31 23:25:36.649+00', '4', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', '@batch', '@batch', 'succeeded', NULL, NULL, NULL, '2026-12-31 23:25:37.083+00', NULL, NULL, NULL, '01a2ce68ac6a7000acde41c48f71de92', '01a2ce68-ac6a-7000-acde-41c48f71de92', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{2,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '26049'),
('01a2ce68-ae53-7001-8779-cdacb57473d1', '25473', '2026-12-31 23:25:36.649+00', '2026-12-31 23:25:36.649+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:25:36.986+00', '2026-12-31 23:25:37.006+00', NULL, NULL, NULL, '01a2ce68ac6a7000acde41c48f71de92', '01a2ce68-ac6a-7000-acde-41c48f71de92', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-ae53-7000-bb47-db2159772ad9}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25729'),
('01a2ce68-ae53-7002-8f16-377cd1689c35', '25474', '2026-12-31 23:25:36.649+00', '2026-12-31 23:25:36.649+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:25:37.051+00', '2026-12-31 23:25:37.074+00', NULL, NULL, NULL, '01a2ce68ac6a7000acde41c48f71de92', '01a2ce68-ac6a-7000-acde-41c48f71de92', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-ae53-7000-bb47-db2159772ad9}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '25921'),
('01a2ce68-b583-7000-89e7-51c63fd96d8c', '27073', '2026-12-31 23:31:38.443+00', '2026-12-31 23:31:38.443+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:31:38.499+00', '2026-12-31 23:31:38.625+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27713'),
('01a2ce68-b86f-7000-9ab1-14e740f9c9f8', '27905', '2026-12-31 23:37:39.19+00', '2026-12-31 23:37:39.19+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:37:39.231+00', '2026-12-31 23:37:39.34+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28417'),
('01a2ce68-ba62-7000-86c5-62195ceab4cd', '28609', '2026-12-31 23:37:39.684+00', '2026-12-31 23:37:39.684+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Poll', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:37:39.943+00', '2026-12-31 23:37:40.083+00', NULL, NULL, NULL, NULL, NULL, 'poll', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '28865'),
('01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '29889', '2026-12-31 23:37:40.937+00', '2026-12-31 23:37:40.937+00', '9', '0', '1', '3', '3', '1', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'cancelled', 'requested', NULL, '2026-12-31 23:37:42.003+00', '2026-12-31 23:37:42.081+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '30465'),
('01a2ce68-c781-7000-8d88-db32b80c1b54', '31233', '2026-12-31 23:39:43.051+00', '2026-12-31 23:39:43.051+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:39:43.226+00', '2026-12-31 23:39:43.277+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31425'),
('01a2ce68-c781-7001-a82f-59fadcb4632b', '31234', '2026-12-31 23:39:43.051+00', '2026-12-31 23:39:43.051+00', '3', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:39:43.326+00', '2026-12-31 23:39:43.341+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31617'),
('01a2ce68-c781-7002-995d-06a91ea6c007', '31235', '2026-12-31 23:39:43.051+00', '2026-12-31 23:39:43.051+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:39:43.373+00', '2026-12-31 23:39:43.385+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '31937'),
('01a2ce68-c781-7003-b932-8345b5b3b011', '31236', '2026-12-31 23:39:43.051+00', '2026-12-31 23:39:43.051+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:39:43.481+00', '2026-12-31 23:39:43.542+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32385'),
('01a2ce68-c781-7004-84f9-de5fc24763c3', '31237', '2026-12-31 23:39:43.051+00', '2026-12-31 23:39:43.051+00', '5', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:50:44.596+00', '2026-12-31 23:50:44.651+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33153'),
('01a2ce68-c8b8-7000-8196-45e88c5af089', '31745', '2026-12-31 23:39:43.355+00', '2026-12-31 23:39:43.355+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:39:43.423+00', '2026-12-31 23:39:43.453+00', NULL, NULL, NULL, '01a2ce68c78170008d88db32b80c1b54', '01a2ce68-c781-7000-8d88-db32b80c1b54', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32129'),
('01a2ce68-c93d-7000-bec6-2a196da3ceb3', '32193', '2026-12-31 23:39:43.495+00', '2026-12-31 23:39:43.495+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:39:43.77+00', '2026-12-31 23:39:43.801+00', NULL, NULL, NULL, '01a2ce68c7817002995d06a91ea6c007', '01a2ce68-c781-7002-995d-06a91ea6c007', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32705'),
('01a2ce68-c9dc-7000-ac79-33a22e0da3ba', '32577', '2026-12-31 23:39:43.648+00', '2026-12-31 23:39:43.648+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:39:43.821+00', '2026-12-31 23:39:43.853+00', NULL, NULL, NULL, '01a2ce68c7817003b9328345b5b3b011', '01a2ce68-c781-7003-b932-8345b5b3b011', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '32833'),
('01a2ce68-cf2a-7000-9d9f-0835081974f3', '33281', '2026-12-31 23:50:45.013+00', '2026-12-31 23:50:45.013+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:50:45.385+00', '2026-12-31 23:50:45.534+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33473'),
('01a2ce68-cf2a-7001-9fd7-7f658ea2070f', '33282', '2026-12-31 23:50:45.013+00', '2026-12-31 23:50:45.013+00', '4', '0', '1', '1', '1', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'dead_letter', 'attempts_exhausted', NULL, '2026-12-31 23:50:45.663+00', '2026-12-31 23:50:45.796+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33793'),
('01a2ce68-d1d8-7000-a2f9-1ad9dbafe395', '33665', '2026-12-31 23:50:45.696+00', '2026-12-31 23:50:45.696+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:50:45.914+00', '2026-12-31 23:50:45.951+00', NULL, NULL, NULL, '01a2ce68cf2a70009d9f0835081974f3', '01a2ce68-cf2a-7000-9d9f-0835081974f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '33985'),
('01a2ce68-d322-7000-8816-5044c350ef63', '34049', '2026-12-31 23:50:46.022+00', '2026-12-31 23:50:46.022+00', '3', '0', '1', '10', '1', '0', 'false', 'true', 'false', 'default', '@onDeadLetter:alert', '@hooks', 'succeeded', NULL, NULL, '2026-12-31 23:50:46.05+00', '2026-12-31 23:50:46.064+00', NULL, NULL, NULL, '01a2ce68cf2a70019fd77f658ea2070f', '01a2ce68-cf2a-7001-9fd7-7f658ea2070f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34177'),
('01a2ce68-d61d-7000-8d3b-cecb7a51d408', '34881', '2026-12-31 23:50:46.788+00', '2026-12-31 23:50:46.788+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:50:47.868+00', '2026-12-31 23:50:47.979+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36545'),
('01a2ce68-d64f-7000-b998-720d7454eb7d', '35073', '2026-12-31 23:50:46.896+00', '2026-12-31 23:50:46.896+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Scarce', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:50:48.088+00', '2026-12-31 23:50:48.1+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultscarce}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36801'),
('01a2ce68-d725-7001-b907-0c7a1a78c4a2', '35457', '2026-12-31 23:50:47.074+00', '2026-12-31 23:50:47.074+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:50:48.308+00', '2026-12-31 23:50:48.334+00', NULL, NULL, NULL, '01a2ce68d725700089ef3bd6e13edc98', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-d725-7000-89ef-3bd6e13edc98}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37505'),
('01a2ce68-d798-7000-bc6e-0d5899bcbe49', '35777', '2026-12-31 23:50:47.174+00', '2026-12-31 23:50:47.174+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'succeeded', NULL, NULL, '2026-12-31 23:50:48.606+00', '2026-12-31 23:50:48.651+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultbranch}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37761'),
('01a2ce68-e1e2-7000-8cbc-f4ab15d94aa1', '38337', '2026-12-31 23:50:49.799+00', '2026-12-31 23:50:49.799+00', '3', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'deleted', NULL, NULL, NULL, '2026-12-31 23:50:49.815+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38465');

delete from spoor_frozen.flow_notes;

delete from spoor_frozen.follower_origins;

insert into spoor_frozen.follower_origins ("position", since, project, name) overriding system value values
('0', '1970-01-01 00:00:00+00', 'default', 'ledger'),
('64', '2026-12-31 23:21:04.564+00', 'default', '@onDeadLetter:alert');

delete from spoor_frozen.followers;

insert into spoor_frozen.followers (page, "position", passed, since, retain, project, name, error) overriding system value values
('461', '0', '0', '1970-01-01 00:00:00+00', '72:00:00', 'default', 'ledger', NULL),
('603', '0', '0', '1970-01-01 00:00:00+00', '3 days', '', '@metrics', NULL),
('616', '0', '0', '2026-12-31 23:21:04.564+00', '72:00:00', 'default', '@onDeadLetter:alert', NULL);

delete from spoor_frozen.gate_checks;

insert into spoor_frozen.gate_checks (at, gate) overriding system value values
('2027-01-01 00:00:45.796+00', 'defaultpartner'),
('2027-01-01 23:50:47.868+00', 'defaultdaily');

delete from spoor_frozen.gate_reviews;

delete from spoor_frozen.job_logs;

insert into spoor_frozen.job_logs (job, run, line, at, level, message) overriding system value values
('01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '1', '1', '2026-12-31 23:21:30.821+00', 'Info', 'Starting'),
('01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '2', '1', '2026-12-31 23:23:33.654+00', 'Info', 'Starting'),
('01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '3', '1', '2026-12-31 23:25:35.009+00', 'Info', 'Starting'),
('01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '4', '1', '2026-12-31 23:25:35.494+00', 'Info', 'Starting'),
('01a2ce68-ac6a-7000-acde-41c48f71de92', '1', '1', '2026-12-31 23:25:36.493+00', 'Info', 'Starting'),
('01a2ce68-ac6a-7000-acde-41c48f71de92', '2', '1', '2026-12-31 23:25:37.158+00', 'Info', 'Starting');

delete from spoor_frozen.job_progress;

insert into spoor_frozen.job_progress (job, run, value) overriding system value values
('01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '4', '0.5'),
('01a2ce68-ac6a-7000-acde-41c48f71de92', '2', '0.5');

delete from spoor_frozen.jobs;

insert into spoor_frozen.jobs (id, seq, enqueued_at, run_at, version, priority, attempt, max_attempts, run, crashes, cancel_requested, restart, watched, project, type, queue, state, reason, worker, started_at, finished_at, deadline, lost_runs, tags, trace_id, spawned_by, schedule, idempotency_key, unique_key, unique_until, gates, holds, line, parents, awaiting, source, release_delay, batches, members, entries, mailbox, listening, wake_at, children, detached, head) overriding system value values
('01a2ce68-b5bc-7000-b763-7300b1a69351', '27329', '2026-12-31 23:31:38.493+00', '2026-12-31 23:31:38.493+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Legacy', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Legacy', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '27329'),
('01a2ce68-c404-7000-ab89-d5e3f16320f3', '30529', '2026-12-31 23:37:42.157+00', '2026-12-31 23:50:54.513+00', '8', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Optional', 'default', 'scheduled', 'postponed', NULL, '2026-12-31 23:37:42.326+00', NULL, NULL, NULL, '{postponed}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultoptional}', '{none}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, '33025'),
('01a2ce68-d4f0-7000-977e-83c607e56429', '34241', '2026-12-31 23:50:46.488+00', '2026-12-31 23:50:46.488+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'false', 'default', 'Partner', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-circuit}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultpartner}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35841'),
('01a2ce68-d4fa-7000-9d63-617fb9f5fed1', '34305', '2026-12-31 23:50:46.492+00', '2026-12-31 23:50:46.492+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Late', 'default', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{no-worker}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34305'),
('01a2ce68-d524-7000-ba4d-f718f7a738a6', '34433', '2026-12-31 23:50:46.546+00', '2026-12-31 23:50:46.546+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'mail', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, '{paused-queue}', NULL, NULL, NULL, NULL, NULL, NULL, '{default@queue:mail}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34433'),
('01a2ce68-d53e-7000-9162-50b22c255426', '34497', '2026-12-31 23:50:46.597+00', '2027-01-01 23:50:46.597+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{delayed}', NULL, NULL, NULL, NULL, 'GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34625'),
('01a2ce68-d57a-7000-a83a-715b137bfc56', '34561', '2026-12-31 23:50:46.654+00', '2026-12-31 23:50:46.654+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-parent}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-d53e-7000-9162-50b22c255426}', '{01a2ce68-d53e-7000-9162-50b22c255426:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '34561'),
('01a2ce68-d5d5-7000-a96e-c7ddd803d634', '34689', '2026-12-31 23:50:46.722+00', '2027-01-01 01:50:47.645+00', '3', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Flaky', 'default', 'scheduled', 'backoff', NULL, '2026-12-31 23:50:47.603+00', NULL, NULL, NULL, '{backing-off}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35969'),
('01a2ce68-d5f5-7000-94b5-a9b7ec16c05a', '34753', '2026-12-31 23:50:46.747+00', '2027-01-01 01:50:47.717+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Snooze', 'default', 'scheduled', 'snooze', NULL, '2026-12-31 23:50:47.675+00', NULL, NULL, NULL, '{snoozed}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36097'),
('01a2ce68-d608-7000-9327-e5144fb22d02', '34817', '2026-12-31 23:50:46.768+00', '2027-01-01 23:50:47.833+00', '5', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Order', 'default', 'scheduled', 'sleep', NULL, '2026-12-31 23:50:47.773+00', NULL, NULL, NULL, '{sleeping}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2', NULL, NULL, NULL, NULL, NULL, '36353'),
('01a2ce68-d63c-7000-a400-2d937370fe87', '34945', '2026-12-31 23:50:46.815+00', '2026-12-31 23:50:46.815+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Daily', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-window}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultdaily}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '36609'),
('01a2ce68-d6f9-7000-b585-c533fc8bb6e7', '35201', '2026-12-31 23:50:47.002+00', '2026-12-31 23:50:47.002+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:50:48.102+00', NULL, NULL, NULL, '{awaiting-signal}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '36929'),
('01a2ce68-d706-7000-97e3-27ba5d5eaf50', '35265', '2026-12-31 23:50:47.016+00', '2026-12-31 23:50:47.016+00', '3', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Approval', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:50:48.145+00', NULL, NULL, NULL, '{signal-in-transit}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '0', NULL, '{approval}', NULL, NULL, NULL, '37057'),
('01a2ce68-d70b-7000-8647-729c45002999', '35329', '2026-12-31 23:50:47.025+00', '2026-12-31 23:50:47.025+00', '4', '0', '0', '3', '1', '0', 'false', 'true', 'false', 'default', 'Parent', 'default', 'waiting', 'suspended', NULL, '2026-12-31 23:50:48.178+00', NULL, NULL, NULL, '{awaiting-child}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-db9f-7000-8137-1fa43ad63d6b:any}', NULL, NULL, NULL, NULL, '1', NULL, NULL, NULL, '{01a2ce68-db9f-7000-8137-1fa43ad63d6b}', NULL, '37313'),
('01a2ce68-d725-7000-89ef-3bd6e13edc98', '35393', '2026-12-31 23:50:47.074+00', '2026-12-31 23:50:47.074+00', '2', '0', '0', '1', '0', '0', 'false', 'true', 'true', 'default', '@batch', '@batch', 'waiting', 'members', NULL, NULL, NULL, NULL, NULL, '{open-batch}', '01a2ce68d725700089ef3bd6e13edc98', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1,0,0,0}', NULL, NULL, NULL, NULL, NULL, NULL, '37569'),
('01a2ce68-d725-7002-8f38-e4a2c2185021', '35521', '2026-12-31 23:50:47.074+00', '2027-01-01 23:50:47.074+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, '{batch-member}', '01a2ce68d725700089ef3bd6e13edc98', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-d725-7000-89ef-3bd6e13edc98}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35521'),
('01a2ce68-d728-7000-b01f-3cd1ba4e01a4', '35585', '2026-12-31 23:50:47.074+00', '2026-12-31 23:50:47.074+00', '1', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Echo', 'default', 'waiting', NULL, NULL, NULL, NULL, NULL, NULL, '{after-batch}', '01a2ce68d725700089ef3bd6e13edc98', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{01a2ce68-d725-7000-89ef-3bd6e13edc98}', '{01a2ce68-d725-7000-89ef-3bd6e13edc98:success}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '35585'),
('01a2ce68-db9f-7000-8137-1fa43ad63d6b', '37185', '2026-12-31 23:50:48.201+00', '2027-01-01 01:50:48.201+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'true', 'default', 'Echo', 'default', 'scheduled', 'delay', NULL, NULL, NULL, NULL, NULL, NULL, '01a2ce68d70b70008647729c45002999', '01a2ce68-d70b-7000-8647-729c45002999', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37377'),
('01a2ce68-df13-7000-9fd9-831d4a68568d', '37825', '2026-12-31 23:50:49.086+00', '2026-12-31 23:50:49.086+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'processing', NULL, '01a2ce68-de97-7000-abb9-55c6db4c5037', '2026-12-31 23:50:49.232+00', NULL, NULL, NULL, '{running}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{run}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '37889'),
('01a2ce68-dfeb-7000-84e2-630d385668ad', '37953', '2026-12-31 23:50:49.294+00', '2026-12-31 23:50:49.294+00', '2', '0', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, '{behind-mutex}', NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2}', '{none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38017'),
('01a2ce68-e0d6-7000-8214-f92624f842d1', '38081', '2026-12-31 23:50:49.532+00', '2026-12-31 23:50:49.532+00', '2', '1', '0', '3', '0', '0', 'false', 'true', 'false', 'default', 'Transfer', 'default', 'throttled', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{defaultaccounta-2,defaultbranch}', '{none,none}', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38273'),
('01a2ce68-e264-7000-9266-c466c033c24d', '38593', '2026-12-31 23:50:49.952+00', '2026-12-31 23:50:49.952+00', '2', '0', '1', '3', '1', '0', 'false', 'true', 'false', 'acme', 'Thumbnail', 'default', 'processing', NULL, '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '2026-12-31 23:50:50.065+00', NULL, NULL, NULL, '{remote}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '38657');

delete from spoor_frozen.key_locks;

insert into spoor_frozen.key_locks (key, locked_at) overriding system value values
('02959ba5-3c01-8bec-81c6-fef951fb9334', '2026-12-31 23:21:28.027+00'),
('1230efb0-016f-8a87-8469-9be4ec73be3a', '2026-12-31 23:50:46.942+00'),
('291e034b-30b6-4186-991f-e817e698fb9d', '2026-12-31 23:50:50.016+00'),
('55080651-9369-846a-8cf6-5e0322b9ce76', '2026-12-31 23:50:46.584+00'),
('5d89d966-ad7e-8bfb-8129-ad873aeaf293', '2026-12-31 23:21:27.904+00'),
('8ac1089f-5d10-8037-8582-0dac601dc0b2', '2026-12-31 23:37:40.702+00'),
('bb51a57a-358c-8478-8f37-a1c868bfbe37', '2026-12-31 23:50:46.975+00');

delete from spoor_frozen.log;

insert into spoor_frozen.log ("position", tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies) overriding system value values
('1', '755', '2026-12-31 23:21:04.624+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '1', 'default', 'queue', 'Defined', '{"definition":{"concurrency":5,"throttles":[]},"deployedAt":1798759264564,"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1025', '764', '2026-12-31 23:21:05.318+00', NULL, 'aa2c12aa-a9a9-8958-817d-543654b1beb0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Order"}', NULL, NULL, NULL, NULL, NULL),
('1089', '764', '2026-12-31 23:21:05.318+00', NULL, '6b23c125-e3db-831a-8f09-2687dcb20b53', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Approval"}', NULL, NULL, NULL, NULL, NULL),
('1153', '764', '2026-12-31 23:21:05.318+00', NULL, '7850573d-f36c-8ee5-8d7d-8ba74e2bf16c', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Parent"}', NULL, NULL, NULL, NULL, NULL),
('1217', '764', '2026-12-31 23:21:05.318+00', NULL, 'ee632b09-b6c4-8c58-8231-902c76cbe3fd', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Saga"}', NULL, NULL, NULL, NULL, NULL),
('1281', '764', '2026-12-31 23:21:05.318+00', NULL, 'b61a05c9-61cc-8fba-8874-f905106d35fa', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Poll"}', NULL, NULL, NULL, NULL, NULL),
('129', '764', '2026-12-31 23:21:05.318+00', NULL, '46c65dad-0ad4-8333-802a-ea174c83f65f', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"refuse"},"deployedAt":1798759264564,"name":"scarce"}', NULL, NULL, NULL, NULL, NULL),
('1345', '764', '2026-12-31 23:21:05.318+00', NULL, 'bf3ca05f-c48e-89d9-82a9-6f2b66e74d1f', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1409', '764', '2026-12-31 23:21:05.318+00', NULL, '3b56b7d9-ca04-8db0-8761-fffd681c7fbe', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"queue":"@hooks","maxAttempts":10},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"jobId\\":{\\"type\\":\\"string\\"},\\"type\\":{\\"type\\":\\"string\\"},\\"queue\\":{\\"type\\":\\"string\\"},\\"attempt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"at\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"payload\\":{\\"type\\":\\"string\\"},\\"result\\":{\\"type\\":\\"string\\"},\\"failure\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"kind\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"error\\",\\"defect\\",\\"timeout\\",\\"invalid_payload\\",\\"invalid_result\\"],\\"allOf\\":[{\\"description\\":\\"Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The stack, followed by those of the error''s causes.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]},\\"causes\\":{\\"type\\":\\"array\\",\\"items\\":{\\"type\\":\\"object\\",\\"properties\\":{\\"depth\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\",\\"allOf\\":[{\\"description\\":\\"1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run.\\"}]},\\"name\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The error''s class or tag.\\"}]},\\"message\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"The text, for people.\\"}]},\\"stack\\":{\\"type\\":\\"string\\",\\"allOf\\":[{\\"description\\":\\"Its own frames.\\"}]},\\"fields\\":{\\"type\\":\\"object\\",\\"additionalProperties\\":{\\"description\\":\\"JSON value\\"},\\"allOf\\":[{\\"description\\":\\"The error''s own fields, such as a code or a status, without credentials.\\"}]}},\\"required\\":[\\"depth\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"allOf\\":[{\\"description\\":\\"The errors behind it, each before its own causes.\\"}]}},\\"required\\":[\\"kind\\",\\"name\\",\\"message\\"],\\"additionalProperties\\":true},\\"error\\":{\\"type\\":\\"string\\"},\\"retryAt\\":{\\"type\\":\\"integer\\",\\"minimum\\":-9007199254740991,\\"maximum\\":9007199254740991,\\"description\\":\\"an integer\\"},\\"reason\\":{\\"type\\":\\"string\\",\\"enum\\":[\\"attempts_exhausted\\",\\"permanent_failure\\",\\"deadline\\",\\"crashed\\",\\"cut_off\\",\\"rejected\\",\\"members_failed\\"]}},\\"required\\":[\\"jobId\\",\\"type\\",\\"queue\\",\\"attempt\\",\\"at\\"],\\"additionalProperties\\":true}","throttles":[]},"deployedAt":1798759264564,"name":"@onDeadLetter:alert"}', NULL, NULL, NULL, NULL, NULL),
('1473', '764', '2026-12-31 23:21:05.457+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"@yearly","timezone":"UTC"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Yearly","payload":"null"},"deployedAt":1798759264564,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1537', '764', '2026-12-31 23:21:05.457+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798761600000,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('1601', '777', '2026-12-31 23:21:06.779+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '2', 'default', 'throttle', 'Overridden', '{"override":{"limit":2,"removed":false},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1665', '779', '2026-12-31 23:21:06.882+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '3', 'default', 'throttle', 'Overridden', '{"override":{},"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('1729', '781', '2026-12-31 23:21:06.99+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '2', 'default', 'queue', 'Overridden', '{"override":{"limit":3,"removed":false},"name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('1793', '783', '2026-12-31 23:21:07.051+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '2', 'default', 'job_type', 'Paused', '{"reason":"requested","name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18561', '1649', '2026-12-31 23:21:27.692+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '257', 'default', 'meter', 'Snapshot', '{"state":{"spent":[[1830297600000,2560,"2026-12"]],"failures":[],"openUntil":null,"spreadUntil":0,"noticedUntil":0,"changedAt":1798759287692},"name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('1857', '789', '2026-12-31 23:21:07.219+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '3', 'default', 'job_type', 'Resumed', '{"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('18625', '1653', '2026-12-31 23:21:27.757+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '258', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18689', '1656', '2026-12-31 23:21:27.811+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '259', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18753', '1658', '2026-12-31 23:21:27.861+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '260', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18817', '1663', '2026-12-31 23:21:27.923+00', NULL, 'cf65da48-92c9-8e3f-8572-43a727916655', '261', 'default', 'meter', 'Spent', '{"count":10,"until":1830297600000,"key":"2026-12","name":"tokens"}', NULL, NULL, NULL, NULL, NULL),
('18881', '1668', '2026-12-31 23:21:28.063+00', NULL, '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"idempotencyKey":"once"}', '"fail"', NULL, NULL, NULL, NULL),
('18945', '1671', '2026-12-31 23:21:28.137+00', NULL, '01a2ce68-8d3b-7000-b61e-65a29e3c5b7d', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000}', '"hurried"', NULL, NULL, NULL, NULL),
('19009', '1675', '2026-12-31 23:21:28.161+00', '18945', '01a2ce68-8d3b-7000-b61e-65a29e3c5b7d', '2', 'default', 'job', 'Hastened', '{}', NULL, NULL, NULL, NULL, NULL),
('19073', '1678', '2026-12-31 23:21:28.191+00', NULL, '01a2ce68-8d7c-7000-b49c-a591d2234c41', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":60000}', '"delayed"', NULL, NULL, NULL, NULL),
('19137', '1680', '2026-12-31 23:21:28.247+00', NULL, '01a2ce68-8d87-7000-a644-3cbceb6a8223', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce688d877000a6443cbceb6a8223","after":[{"id":"01a2ce68-8d7c-7000-b49c-a591d2234c41","on":"success"}]}', 'null', NULL, NULL, NULL, NULL),
('19201', '1680', '2026-12-31 23:21:28.247+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce688d877000a6443cbceb6a8223","after":[{"id":"01a2ce68-8d87-7000-a644-3cbceb6a8223","on":"open"}],"batches":["01a2ce68-8d87-7000-a644-3cbceb6a8223"]}', NULL, '{01a2ce68-8d87-7001-9ade-ea51e47cd1fd,01a2ce68-8d87-7002-99ec-e4254f9ede4f}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('1921', '794', '2026-12-31 23:21:07.281+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '1', 'default', 'worker', 'Paused', '{"reason":"requested","name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19265', '1680', '2026-12-31 23:21:28.266+00', '19073', '01a2ce68-8d7c-7000-b49c-a591d2234c41', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('193', '764', '2026-12-31 23:21:05.318+00', NULL, '6adfa9a9-e7ab-8e86-8248-4350f0634bcb', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Serial","freeze":true,"onLimit":"wait"},"deployedAt":1798759264564,"name":"ordered"}', NULL, NULL, NULL, NULL, NULL),
('19329', '1688', '2026-12-31 23:21:28.325+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', NULL, '{01a2ce68-8df6-7000-874e-c28674686fb2,01a2ce68-8df6-7001-ac04-5303dbb53efb}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}","{\\"throttles\\":[{\\"name\\":\\"account\\",\\"key\\":null}]}"}', E'{"{\\"account\\":\\"a-1\\",\\"hangs\\":false}","\\"no payload of its type\\""}'),
('19393', '1691', '2026-12-31 23:21:28.353+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Ordered","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"line":0}', NULL, '{01a2ce68-8e0b-7000-b0d9-130d5218f6c6,01a2ce68-8e14-7000-8a64-dad84b72d02d}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}","{\\"throttles\\":[{\\"name\\":\\"ordered\\",\\"key\\":\\"\\",\\"serial\\":true}]}"}', E'{"\\"fail\\"","\\"next\\""}'),
('19457', '1693', '2026-12-31 23:21:28.37+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', 'null', NULL, NULL, NULL, NULL),
('19521', '1697', '2026-12-31 23:21:28.485+00', '19457', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '2', 'default', 'job', 'SignalSent', '{"name":"amount"}', '"no number"', NULL, NULL, NULL, NULL),
('19585', '1701', '2026-12-31 23:21:28.605+00', '19521', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('19649', '1714', '2026-12-31 23:21:28.98+00', '18881', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653"}', NULL, NULL, NULL, NULL, NULL),
('19713', '1716', '2026-12-31 23:21:29.139+00', '19649', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('19777', '1716', '2026-12-31 23:21:29.139+00', '19713', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('19841', '1724', '2026-12-31 23:21:29.268+00', '19009', '01a2ce68-8d3b-7000-b61e-65a29e3c5b7d', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653"}', NULL, NULL, NULL, NULL, NULL),
('1985', '799', '2026-12-31 23:21:07.485+00', NULL, '27b33fcf-b23e-8ddc-83ef-1da097a0e8eb', '2', 'default', 'worker', 'Resumed', '{"name":"web-1"}', NULL, NULL, NULL, NULL, NULL),
('19905', '1726', '2026-12-31 23:21:29.315+00', '19841', '01a2ce68-8d3b-7000-b61e-65a29e3c5b7d', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"hurried"', NULL, NULL, NULL, NULL),
('19969', '1730', '2026-12-31 23:21:29.367+00', NULL, '01a2ce68-9206-7000-bfe5-4b4d612603b0', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce688c9670008a3217fec3dc7a94","spawnedBy":"01a2ce68-8c96-7000-8a32-17fec3dc7a94"}', E'{"jobId":"01a2ce68-8c96-7000-8a32-17fec3dc7a94","type":"Echo","queue":"default","at":1798759289139,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('20033', '1731', '2026-12-31 23:21:29.408+00', '19329', '01a2ce68-8df6-7000-874e-c28674686fb2', '2', 'default', 'job', 'Gated', '{"throttles":[{"name":"account","key":"a-1"}],"line":0}', NULL, NULL, NULL, NULL, NULL),
('20097', '1731', '2026-12-31 23:21:29.408+00', '20033', '01a2ce68-8df6-7000-874e-c28674686fb2', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('20161', '1737', '2026-12-31 23:21:29.677+00', '20097', '01a2ce68-8df6-7000-874e-c28674686fb2', '4', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20225', '1742', '2026-12-31 23:21:29.749+00', '19330', '01a2ce68-8df6-7001-ac04-5303dbb53efb', '2', 'default', 'job', 'Rejected', '{"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"}}', NULL, NULL, NULL, NULL, NULL),
('20289', '1742', '2026-12-31 23:21:29.749+00', '20225', '01a2ce68-8df6-7001-ac04-5303dbb53efb', '3', 'default', 'job', 'DeadLettered', '{"reason":"rejected"}', NULL, NULL, NULL, NULL, NULL),
('20353', '1743', '2026-12-31 23:21:29.785+00', '19969', '01a2ce68-9206-7000-bfe5-4b4d612603b0', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653"}', NULL, NULL, NULL, NULL, NULL),
('20417', '1747', '2026-12-31 23:21:29.811+00', '20353', '01a2ce68-9206-7000-bfe5-4b4d612603b0', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20481', '1750', '2026-12-31 23:21:29.857+00', '19393', '01a2ce68-8e0b-7000-b0d9-130d5218f6c6', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('2049', '803', '2026-12-31 23:21:07.617+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '1', 'default', 'group', 'Paused', '{"reason":"requested","name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('20545', '1752', '2026-12-31 23:21:30.029+00', NULL, '01a2ce68-94a9-7000-8191-898d8d466f04', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce688df67001ac045303dbb53efb","spawnedBy":"01a2ce68-8df6-7001-ac04-5303dbb53efb"}', E'{"jobId":"01a2ce68-8df6-7001-ac04-5303dbb53efb","type":"Transfer","queue":"default","at":1798759289749,"attempt":0,"failure":{"kind":"invalid_payload","name":"InvalidPayload","message":"payload: Expected object"},"reason":"rejected","payload":"\\"no payload of its type\\""}', NULL, NULL, NULL, NULL),
('20609', '1756', '2026-12-31 23:21:30.303+00', '20481', '01a2ce68-8e0b-7000-b0d9-130d5218f6c6', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('20673', '1756', '2026-12-31 23:21:30.303+00', '20609', '01a2ce68-8e0b-7000-b0d9-130d5218f6c6', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('20737', '1761', '2026-12-31 23:21:30.568+00', '19394', '01a2ce68-8e14-7000-8a64-dad84b72d02d', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('20801', '1763', '2026-12-31 23:21:30.714+00', NULL, '01a2ce68-9754-7000-a86f-d7ee9e7f89b3', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce688e0b7000b0d9130d5218f6c6","spawnedBy":"01a2ce68-8e0b-7000-b0d9-130d5218f6c6"}', E'{"jobId":"01a2ce68-8e0b-7000-b0d9-130d5218f6c6","type":"Ordered","queue":"default","at":1798759290303,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('20865', '1765', '2026-12-31 23:21:30.73+00', '20545', '01a2ce68-94a9-7000-8191-898d8d466f04', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653"}', NULL, NULL, NULL, NULL, NULL),
('20929', '1768', '2026-12-31 23:21:30.77+00', '20865', '01a2ce68-94a9-7000-8191-898d8d466f04', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('20993', '1769', '2026-12-31 23:21:30.803+00', '19585', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653"}', NULL, NULL, NULL, NULL, NULL),
('21057', '1773', '2026-12-31 23:21:30.89+00', '20993', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '5', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('21121', '1775', '2026-12-31 23:21:30.963+00', '21057', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '6', 'default', 'job', 'StepTimedOut', '{"run":1,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('2113', '806', '2026-12-31 23:21:07.751+00', NULL, 'df3b153d-571c-8dc8-8a47-62fb101fc4b6', '2', 'default', 'group', 'Resumed', '{"name":"slow"}', NULL, NULL, NULL, NULL, NULL),
('21185', '1779', '2026-12-31 23:21:31.125+00', '21121', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '7', 'default', 'job', 'SignalRejected', E'{"run":1,"name":"amount","message":"signal: Expected \\"Infinity\\" | \\"-Infinity\\" | \\"NaN\\""}', NULL, NULL, NULL, NULL, NULL),
('21249', '1784', '2026-12-31 23:21:31.3+00', '21185', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '8', 'default', 'job', 'SignalReceived', '{"run":1,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('21313', '1788', '2026-12-31 23:21:31.366+00', '21249', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '9', 'default', 'job', 'SignalAwaited', '{"run":1,"name":"never sent","nth":1,"timeout":60000}', NULL, NULL, NULL, NULL, NULL),
('21377', '1792', '2026-12-31 23:21:31.473+00', '21313', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '10', 'default', 'job', 'Suspended', '{"run":1,"until":1798759351366,"signals":["never sent"]}', NULL, NULL, NULL, NULL, NULL),
('21441', '1796', '2026-12-31 23:21:31.57+00', '20801', '01a2ce68-9754-7000-a86f-d7ee9e7f89b3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-8f81-7000-85b8-96ba3fce3653"}', NULL, NULL, NULL, NULL, NULL),
('21505', '1799', '2026-12-31 23:21:31.606+00', '21441', '01a2ce68-9754-7000-a86f-d7ee9e7f89b3', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('21569', '1808', '2026-12-31 23:21:32.188+00', '19777', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '5', 'default', 'job', 'Tagged', '{"tags":["looked-at"]}', NULL, NULL, NULL, NULL, NULL),
('21633', '1809', '2026-12-31 23:21:32.247+00', '21569', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '6', 'default', 'job', 'Retried', '{"maxAttempts":2}', NULL, NULL, NULL, NULL, NULL),
('21697', '1812', '2026-12-31 23:21:32.326+00', '20673', '01a2ce68-8e0b-7000-b0d9-130d5218f6c6', '5', 'default', 'job', 'Unfrozen', '{}', NULL, NULL, NULL, NULL, NULL),
('21761', '1812', '2026-12-31 23:21:32.38+00', '20737', '01a2ce68-8e14-7000-8a64-dad84b72d02d', '3', 'default', 'job', 'Woken', '{"gate":{"name":"ordered","key":""}}', NULL, NULL, NULL, NULL, NULL),
('21825', '1830', '2026-12-31 23:23:32.854+00', '19265', '01a2ce68-8d7c-7000-b49c-a591d2234c41', '3', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('21889', '1831', '2026-12-31 23:23:32.869+00', '21761', '01a2ce68-8e14-7000-8a64-dad84b72d02d', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-9e0e-7000-9cf0-93357ea69eac","holds":["freeze"]}', NULL, NULL, NULL, NULL, NULL),
('21953', '1834', '2026-12-31 23:23:32.936+00', '21377', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '11', 'default', 'job', 'Resumed', '{}', NULL, NULL, NULL, NULL, NULL),
('22017', '1839', '2026-12-31 23:23:33.027+00', '21889', '01a2ce68-8e14-7000-8a64-dad84b72d02d', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"next"', NULL, NULL, NULL, NULL),
('22081', '1843', '2026-12-31 23:23:33.135+00', '21633', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '7', 'default', 'job', 'Started', '{"run":2,"attempt":2,"worker":"01a2ce68-9e0e-7000-9cf0-93357ea69eac"}', NULL, NULL, NULL, NULL, NULL),
('22145', '1846', '2026-12-31 23:23:33.215+00', '22081', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '8', 'default', 'job', 'Failed', '{"run":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22209', '1846', '2026-12-31 23:23:33.215+00', '22145', '01a2ce68-8c96-7000-8a32-17fec3dc7a94', '9', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('22273', '1849', '2026-12-31 23:23:33.315+00', '21825', '01a2ce68-8d7c-7000-b49c-a591d2234c41', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-9e0e-7000-9cf0-93357ea69eac"}', NULL, NULL, NULL, NULL, NULL),
('22337', '1851', '2026-12-31 23:23:33.389+00', '22273', '01a2ce68-8d7c-7000-b49c-a591d2234c41', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"delayed"', NULL, NULL, NULL, NULL),
('22401', '1853', '2026-12-31 23:23:33.445+00', NULL, '01a2ce68-a203-7000-b01d-549321efaa79', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce688c9670008a3217fec3dc7a94","spawnedBy":"01a2ce68-8c96-7000-8a32-17fec3dc7a94"}', E'{"jobId":"01a2ce68-8c96-7000-8a32-17fec3dc7a94","type":"Echo","queue":"default","at":1798759413215,"attempt":2,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('22465', '1851', '2026-12-31 23:23:33.466+00', '19137', '01a2ce68-8d87-7000-a644-3cbceb6a8223', '2', 'default', 'job', 'Released', '{"parent":"01a2ce68-8d7c-7000-b49c-a591d2234c41"}', NULL, NULL, NULL, NULL, NULL),
('22529', '1851', '2026-12-31 23:23:33.5+00', '22465', '01a2ce68-8d87-7000-a644-3cbceb6a8223', '3', 'default', 'job', 'Opened', '{}', NULL, NULL, NULL, NULL, NULL),
('22593', '1851', '2026-12-31 23:23:33.574+00', NULL, NULL, '2', 'default', 'job', 'Released', '{"parent":"01a2ce68-8d87-7000-a644-3cbceb6a8223"}', NULL, '{01a2ce68-8d87-7001-9ade-ea51e47cd1fd,01a2ce68-8d87-7002-99ec-e4254f9ede4f}', '{19201,19202}', NULL, NULL),
('22657', '1859', '2026-12-31 23:23:33.642+00', '21953', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2ce68-9e0e-7000-9cf0-93357ea69eac"}', NULL, NULL, NULL, NULL, NULL),
('22721', '1863', '2026-12-31 23:23:33.701+00', '22657', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('22785', '1869', '2026-12-31 23:23:33.864+00', '22721', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '14', 'default', 'job', 'SignalTimedOut', '{"run":2,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('22849', '1872', '2026-12-31 23:23:33.92+00', '22785', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '15', 'default', 'job', 'SleepStarted', '{"run":2,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('22913', '1876', '2026-12-31 23:23:33.964+00', '22849', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '16', 'default', 'job', 'Suspended', '{"run":2,"until":1798759473920}', NULL, NULL, NULL, NULL, NULL),
('22977', '1879', '2026-12-31 23:23:33.991+00', '22401', '01a2ce68-a203-7000-b01d-549321efaa79', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-9e0e-7000-9cf0-93357ea69eac"}', NULL, NULL, NULL, NULL, NULL),
('23041', '1883', '2026-12-31 23:23:34.013+00', '22977', '01a2ce68-a203-7000-b01d-549321efaa79', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('23105', '1884', '2026-12-31 23:23:34.037+00', '22593', '01a2ce68-8d87-7001-9ade-ea51e47cd1fd', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-9e0e-7000-9cf0-93357ea69eac"}', NULL, NULL, NULL, NULL, NULL),
('23169', '1886', '2026-12-31 23:23:34.083+00', '23105', '01a2ce68-8d87-7001-9ade-ea51e47cd1fd', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('23233', '1886', '2026-12-31 23:23:34.113+00', '22529', '01a2ce68-8d87-7000-a644-3cbceb6a8223', '4', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23297', '1889', '2026-12-31 23:23:34.159+00', '22594', '01a2ce68-8d87-7002-99ec-e4254f9ede4f', '3', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-9e0e-7000-9cf0-93357ea69eac"}', NULL, NULL, NULL, NULL, NULL),
('23361', '1890', '2026-12-31 23:23:34.197+00', '23297', '01a2ce68-8d87-7002-99ec-e4254f9ede4f', '4', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('23425', '1890', '2026-12-31 23:23:34.24+00', '23233', '01a2ce68-8d87-7000-a644-3cbceb6a8223', '5', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('23489', '1890', '2026-12-31 23:23:34.24+00', '23425', '01a2ce68-8d87-7000-a644-3cbceb6a8223', '6', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('23553', '1910', '2026-12-31 23:25:34.947+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '17', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('23617', '1913', '2026-12-31 23:25:35+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '18', 'default', 'job', 'Started', '{"run":3,"attempt":1,"worker":"01a2ce68-a6e1-7000-8404-80d979cded98"}', NULL, NULL, NULL, NULL, NULL),
('23681', '1914', '2026-12-31 23:25:35.044+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '19', 'default', 'job', 'StepFailed', '{"run":3,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('23745', '1915', '2026-12-31 23:25:35.108+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '20', 'default', 'job', 'SleepEnded', '{"run":3,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('23809', '1916', '2026-12-31 23:25:35.142+00', NULL, '01a2ce68-a893-7000-b548-85e55e53ee6a', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce688e307000a2b23cbeb3cdf193","spawnedBy":"01a2ce68-8e30-7000-a2b2-3cbeb3cdf193","opened":true}', 'null', NULL, NULL, NULL, NULL),
('23873', '1916', '2026-12-31 23:25:35.142+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce688e307000a2b23cbeb3cdf193","spawnedBy":"01a2ce68-8e30-7000-a2b2-3cbeb3cdf193","batches":["01a2ce68-a893-7000-b548-85e55e53ee6a"]}', NULL, '{01a2ce68-a893-7001-862c-5eb05d5490bf,01a2ce68-a893-7002-b0cc-f1865894c812}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('23937', '1916', '2026-12-31 23:25:35.149+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '21', 'default', 'job', 'ChildrenStarted', '{"run":3,"name":"both","type":"Echo","child":"01a2ce68-a893-7000-b548-85e55e53ee6a","count":2}', '["01a2ce68-a893-7001-862c-5eb05d5490bf","01a2ce68-a893-7002-b0cc-f1865894c812"]', NULL, NULL, NULL, NULL),
('24001', '1919', '2026-12-31 23:25:35.194+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '22', 'default', 'job', 'Suspended', '{"run":3,"children":["01a2ce68-a893-7000-b548-85e55e53ee6a"]}', NULL, NULL, NULL, NULL, NULL),
('24065', '1921', '2026-12-31 23:25:35.289+00', '23873', '01a2ce68-a893-7001-862c-5eb05d5490bf', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-a6e1-7000-8404-80d979cded98"}', NULL, NULL, NULL, NULL, NULL),
('24129', '1923', '2026-12-31 23:25:35.313+00', '24065', '01a2ce68-a893-7001-862c-5eb05d5490bf', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('24193', '1923', '2026-12-31 23:25:35.333+00', '23809', '01a2ce68-a893-7000-b548-85e55e53ee6a', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24257', '1929', '2026-12-31 23:25:35.373+00', '23874', '01a2ce68-a893-7002-b0cc-f1865894c812', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-a6e1-7000-8404-80d979cded98"}', NULL, NULL, NULL, NULL, NULL),
('24321', '1930', '2026-12-31 23:25:35.386+00', '24257', '01a2ce68-a893-7002-b0cc-f1865894c812', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('24385', '1930', '2026-12-31 23:25:35.393+00', '24193', '01a2ce68-a893-7000-b548-85e55e53ee6a', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('24449', '1930', '2026-12-31 23:25:35.393+00', '24385', '01a2ce68-a893-7000-b548-85e55e53ee6a', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('24513', '1930', '2026-12-31 23:25:35.433+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '23', 'default', 'job', 'Released', '{"parent":"01a2ce68-a893-7000-b548-85e55e53ee6a"}', NULL, NULL, NULL, NULL, NULL),
('24577', '1937', '2026-12-31 23:25:35.474+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '24', 'default', 'job', 'Started', '{"run":4,"attempt":1,"worker":"01a2ce68-a6e1-7000-8404-80d979cded98"}', NULL, NULL, NULL, NULL, NULL),
('24641', '1940', '2026-12-31 23:25:35.535+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '25', 'default', 'job', 'StepFailed', '{"run":4,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('24705', '1945', '2026-12-31 23:25:35.68+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '26', 'default', 'job', 'ChildrenEnded', '{"run":4,"name":"both","type":"Echo","child":"01a2ce68-a893-7000-b548-85e55e53ee6a","failed":0}', '[{"id":"01a2ce68-a893-7001-862c-5eb05d5490bf","result":"one"},{"id":"01a2ce68-a893-7002-b0cc-f1865894c812","result":"two"}]', NULL, NULL, NULL, NULL),
('24769', '1947', '2026-12-31 23:25:35.743+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '27', 'default', 'job', 'Succeeded', '{"run":4}', NULL, NULL, NULL, NULL, NULL),
('24833', '1955', '2026-12-31 23:25:36.119+00', NULL, '01a2ce68-ac6a-7000-acde-41c48f71de92', '1', 'default', 'job', 'Enqueued', '{"type":"Saga","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"replayOf":{"id":"01a2ce68-8e30-7000-a2b2-3cbeb3cdf193","from":"both"}}', 'null', NULL, NULL, NULL, NULL),
('24897', '1955', '2026-12-31 23:25:36.151+00', NULL, '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193', '28', 'default', 'job', 'Replayed', '{"as":"01a2ce68-ac6a-7000-acde-41c48f71de92"}', NULL, NULL, NULL, NULL, NULL),
('24961', '1955', '2026-12-31 23:25:36.151+00', '24833', '01a2ce68-ac6a-7000-acde-41c48f71de92', '2', 'default', 'job', 'StepTimedOut', '{"run":0,"name":"hangs","timeout":10}', NULL, NULL, NULL, NULL, NULL),
('25025', '1955', '2026-12-31 23:25:36.151+00', '24961', '01a2ce68-ac6a-7000-acde-41c48f71de92', '3', 'default', 'job', 'SignalSent', '{"name":"amount"}', '5', NULL, NULL, NULL, NULL),
('25089', '1955', '2026-12-31 23:25:36.151+00', '25025', '01a2ce68-ac6a-7000-acde-41c48f71de92', '4', 'default', 'job', 'SignalReceived', '{"run":0,"name":"amount","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25153', '1955', '2026-12-31 23:25:36.151+00', '25089', '01a2ce68-ac6a-7000-acde-41c48f71de92', '5', 'default', 'job', 'SignalTimedOut', '{"run":0,"name":"never sent","nth":1}', NULL, NULL, NULL, NULL, NULL),
('25217', '1955', '2026-12-31 23:25:36.151+00', '25153', '01a2ce68-ac6a-7000-acde-41c48f71de92', '6', 'default', 'job', 'SleepEnded', '{"run":0,"name":"rest"}', NULL, NULL, NULL, NULL, NULL),
('25281', '1966', '2026-12-31 23:25:36.462+00', '25217', '01a2ce68-ac6a-7000-acde-41c48f71de92', '7', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-ace1-7000-ba48-a5299e3ed75a"}', NULL, NULL, NULL, NULL, NULL),
('25345', '1969', '2026-12-31 23:25:36.537+00', '25281', '01a2ce68-ac6a-7000-acde-41c48f71de92', '8', 'default', 'job', 'StepFailed', '{"run":1,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('25409', '1974', '2026-12-31 23:25:36.649+00', NULL, '01a2ce68-ae53-7000-bb47-db2159772ad9', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"traceId":"01a2ce68ac6a7000acde41c48f71de92","spawnedBy":"01a2ce68-ac6a-7000-acde-41c48f71de92","opened":true}', 'null', NULL, NULL, NULL, NULL),
('25473', '1974', '2026-12-31 23:25:36.649+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce68ac6a7000acde41c48f71de92","spawnedBy":"01a2ce68-ac6a-7000-acde-41c48f71de92","batches":["01a2ce68-ae53-7000-bb47-db2159772ad9"]}', NULL, '{01a2ce68-ae53-7001-8779-cdacb57473d1,01a2ce68-ae53-7002-8f16-377cd1689c35}', NULL, NULL, E'{"\\"one\\"","\\"two\\""}'),
('25537', '1974', '2026-12-31 23:25:36.676+00', '25345', '01a2ce68-ac6a-7000-acde-41c48f71de92', '9', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"both","type":"Echo","child":"01a2ce68-ae53-7000-bb47-db2159772ad9","count":2}', '["01a2ce68-ae53-7001-8779-cdacb57473d1","01a2ce68-ae53-7002-8f16-377cd1689c35"]', NULL, NULL, NULL, NULL),
('25601', '1979', '2026-12-31 23:25:36.847+00', '25537', '01a2ce68-ac6a-7000-acde-41c48f71de92', '10', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2ce68-ae53-7000-bb47-db2159772ad9"]}', NULL, NULL, NULL, NULL, NULL),
('25665', '1984', '2026-12-31 23:25:36.986+00', '25473', '01a2ce68-ae53-7001-8779-cdacb57473d1', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-ace1-7000-ba48-a5299e3ed75a"}', NULL, NULL, NULL, NULL, NULL),
('257', '764', '2026-12-31 23:21:05.318+00', NULL, 'cd5ed99f-14b7-81e3-8496-af51ea9bb686', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"CircuitBreaker","limit":2,"openFor":600000,"spread":0,"onLimit":"wait"},"deployedAt":1798759264564,"name":"partner"}', NULL, NULL, NULL, NULL, NULL),
('25729', '1987', '2026-12-31 23:25:37.006+00', '25665', '01a2ce68-ae53-7001-8779-cdacb57473d1', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"one"', NULL, NULL, NULL, NULL),
('25793', '1987', '2026-12-31 23:25:37.019+00', '25409', '01a2ce68-ae53-7000-bb47-db2159772ad9', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('25857', '1991', '2026-12-31 23:25:37.051+00', '25474', '01a2ce68-ae53-7002-8f16-377cd1689c35', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-ace1-7000-ba48-a5299e3ed75a"}', NULL, NULL, NULL, NULL, NULL),
('25921', '1992', '2026-12-31 23:25:37.074+00', '25857', '01a2ce68-ae53-7002-8f16-377cd1689c35', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"two"', NULL, NULL, NULL, NULL),
('25985', '1992', '2026-12-31 23:25:37.083+00', '25793', '01a2ce68-ae53-7000-bb47-db2159772ad9', '3', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('26049', '1992', '2026-12-31 23:25:37.083+00', '25985', '01a2ce68-ae53-7000-bb47-db2159772ad9', '4', 'default', 'job', 'Succeeded', '{"run":0}', NULL, NULL, NULL, NULL, NULL),
('26113', '1992', '2026-12-31 23:25:37.126+00', '25601', '01a2ce68-ac6a-7000-acde-41c48f71de92', '11', 'default', 'job', 'Released', '{"parent":"01a2ce68-ae53-7000-bb47-db2159772ad9"}', NULL, NULL, NULL, NULL, NULL),
('26177', '2000', '2026-12-31 23:25:37.154+00', '26113', '01a2ce68-ac6a-7000-acde-41c48f71de92', '12', 'default', 'job', 'Started', '{"run":2,"attempt":1,"worker":"01a2ce68-ace1-7000-ba48-a5299e3ed75a"}', NULL, NULL, NULL, NULL, NULL),
('26241', '2002', '2026-12-31 23:25:37.173+00', '26177', '01a2ce68-ac6a-7000-acde-41c48f71de92', '13', 'default', 'job', 'StepFailed', '{"run":2,"name":"fails","duration":0,"failure":{"kind":"error","name":"Error","message":"It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('26305', '2008', '2026-12-31 23:25:37.22+00', '26241', '01a2ce68-ac6a-7000-acde-41c48f71de92', '14', 'default', 'job', 'ChildrenEnded', '{"run":2,"name":"both","type":"Echo","child":"01a2ce68-ae53-7000-bb47-db2159772ad9","failed":0}', '[{"id":"01a2ce68-ae53-7001-8779-cdacb57473d1","result":"one"},{"id":"01a2ce68-ae53-7002-8f16-377cd1689c35","result":"two"}]', NULL, NULL, NULL, NULL),
('26369', '2012', '2026-12-31 23:25:37.239+00', '26305', '01a2ce68-ac6a-7000-acde-41c48f71de92', '15', 'default', 'job', 'Succeeded', '{"run":2}', NULL, NULL, NULL, NULL, NULL),
('26433', '2019', '2026-12-31 23:25:37.468+00', NULL, 'b5e7278a-1249-8b7c-8a43-39086192785b', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26497', '2019', '2026-12-31 23:25:37.468+00', NULL, '0a4b5541-dc3f-8a14-8a21-a4f325bef520', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26561', '2019', '2026-12-31 23:25:37.519+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":471646389},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798759264564,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26625', '2019', '2026-12-31 23:25:37.519+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '2', 'default', 'schedule', 'RuleAwaited', '{"after":1798759537519,"coveredUntil":1798759537519,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26689', '2019', '2026-12-31 23:25:37.525+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":300000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Legacy","payload":"null"},"deployedAt":1798759264564,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26753', '2019', '2026-12-31 23:25:37.525+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798759837525,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('26817', '2029', '2026-12-31 23:25:37.794+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '3', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798759538794,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('26881', '2038', '2026-12-31 23:25:38.122+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Interval","every":60000,"min":1000,"max":null},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('26945', '2038', '2026-12-31 23:25:38.122+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798759598122,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27009', '2041', '2026-12-31 23:25:38.143+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '4', 'default', 'schedule', 'RuleAwaited', '{"after":1798759537519,"coveredUntil":1798759537519,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27073', '2052', '2026-12-31 23:31:38.443+00', NULL, '01a2ce68-b583-7000-89e7-51c63fd96d8c', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798759898122}}', 'null', NULL, NULL, NULL, NULL),
('27137', '2052', '2026-12-31 23:31:38.423+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '3', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798759598122,"through":1798759838122,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27201', '2052', '2026-12-31 23:31:38.423+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '4', 'default', 'schedule', 'Fired', '{"tickAt":1798759898122,"jobId":"01a2ce68-b583-7000-89e7-51c63fd96d8c","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27265', '2052', '2026-12-31 23:31:38.423+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '5', 'default', 'schedule', 'Planned', '{"nextAt":1798759958122,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27329', '2054', '2026-12-31 23:31:38.493+00', NULL, '01a2ce68-b5bc-7000-b763-7300b1a69351', '1', 'default', 'job', 'Enqueued', '{"type":"Legacy","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"Legacy","tickAt":1798759837525}}', 'null', NULL, NULL, NULL, NULL),
('27393', '2059', '2026-12-31 23:31:38.499+00', '27073', '01a2ce68-b583-7000-89e7-51c63fd96d8c', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-b47f-7000-a0ca-b30744d5aca0"}', NULL, NULL, NULL, NULL, NULL),
('27457', '2054', '2026-12-31 23:31:38.484+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '3', 'default', 'schedule', 'Fired', '{"tickAt":1798759837525,"jobId":"01a2ce68-b5bc-7000-b763-7300b1a69351","name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27521', '2054', '2026-12-31 23:31:38.484+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '4', 'default', 'schedule', 'Planned', '{"nextAt":1798760137525,"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('27585', '2061', '2026-12-31 23:31:38.536+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '6', 'default', 'schedule', 'Proposed', '{"jobId":"01a2ce68-b583-7000-89e7-51c63fd96d8c","nextAt":1798760018536,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27649', '2064', '2026-12-31 23:31:38.588+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '5', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798759899588,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27713', '2068', '2026-12-31 23:31:38.625+00', '27393', '01a2ce68-b583-7000-89e7-51c63fd96d8c', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('27777', '2076', '2026-12-31 23:31:38.726+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '7', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce68-b583-7000-89e7-51c63fd96d8c","outcome":"succeeded","ranFor":126,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('27841', '2088', '2026-12-31 23:31:39.028+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '6', 'default', 'schedule', 'RuleAwaited', '{"after":1798759537519,"coveredUntil":1798759537519,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('27905', '2099', '2026-12-31 23:37:39.19+00', NULL, '01a2ce68-b86f-7000-9ab1-14e740f9c9f8', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798760258536}}', 'null', NULL, NULL, NULL, NULL),
('27969', '2099', '2026-12-31 23:37:39.182+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '8', 'default', 'schedule', 'Skipped', '{"reason":"missed","tickAt":1798760018536,"through":1798760198536,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28033', '2099', '2026-12-31 23:37:39.182+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '9', 'default', 'schedule', 'Fired', '{"tickAt":1798760258536,"jobId":"01a2ce68-b86f-7000-9ab1-14e740f9c9f8","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28097', '2099', '2026-12-31 23:37:39.182+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '10', 'default', 'schedule', 'Planned', '{"nextAt":1798760318536,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28161', '2102', '2026-12-31 23:37:39.223+00', NULL, '478b8220-3970-823f-8fe4-e054dba3991b', '5', 'default', 'schedule', 'Stalled', '{"name":"Legacy"}', NULL, NULL, NULL, NULL, NULL),
('28225', '2103', '2026-12-31 23:37:39.231+00', '27905', '01a2ce68-b86f-7000-9ab1-14e740f9c9f8', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-b7e9-7000-9d44-8cfdc3c4d0d9"}', NULL, NULL, NULL, NULL, NULL),
('28289', '2104', '2026-12-31 23:37:39.255+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '11', 'default', 'schedule', 'Proposed', '{"jobId":"01a2ce68-b86f-7000-9ab1-14e740f9c9f8","nextAt":1798760379255,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28353', '2105', '2026-12-31 23:37:39.314+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '7', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798760260314,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28417', '2108', '2026-12-31 23:37:39.34+00', '28225', '01a2ce68-b86f-7000-9ab1-14e740f9c9f8', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('28481', '2118', '2026-12-31 23:37:39.464+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '12', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce68-b86f-7000-9ab1-14e740f9c9f8","outcome":"succeeded","ranFor":109,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28545', '2129', '2026-12-31 23:37:39.654+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '13', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28609', '2130', '2026-12-31 23:37:39.684+00', NULL, '01a2ce68-ba62-7000-86c5-62195ceab4cd', '1', 'default', 'job', 'Enqueued', '{"type":"Poll","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"schedule":{"id":"poll","tickAt":1798760259670,"triggered":true}}', 'null', NULL, NULL, NULL, NULL),
('28673', '2130', '2026-12-31 23:37:39.67+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '14', 'default', 'schedule', 'Triggered', '{"jobId":"01a2ce68-ba62-7000-86c5-62195ceab4cd","name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('28737', '2133', '2026-12-31 23:37:39.821+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '8', 'default', 'schedule', 'RuleAwaited', '{"after":1798759537519,"coveredUntil":1798759537519,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28801', '2144', '2026-12-31 23:37:39.943+00', '28609', '01a2ce68-ba62-7000-86c5-62195ceab4cd', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-ba94-7000-a0ec-0d706bd3d39c"}', NULL, NULL, NULL, NULL, NULL),
('28865', '2150', '2026-12-31 23:37:40.083+00', '28801', '01a2ce68-ba62-7000-86c5-62195ceab4cd', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('28929', '2149', '2026-12-31 23:37:40.093+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '9', 'default', 'schedule', 'Faulted', '{"message":"Its rule threw: There is no calendar","retryAt":1798760261093,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('28993', '2158', '2026-12-31 23:37:40.184+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '15', 'default', 'schedule', 'Ended', '{"jobId":"01a2ce68-ba62-7000-86c5-62195ceab4cd","outcome":"succeeded","ranFor":140,"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29057', '2169', '2026-12-31 23:37:40.43+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '16', 'default', 'schedule', 'Resumed', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29121', '2171', '2026-12-31 23:37:40.447+00', NULL, '6de472e6-2022-8ede-8b35-6e96cede7888', '17', 'default', 'schedule', 'Paused', '{"name":"poll"}', NULL, NULL, NULL, NULL, NULL),
('29185', '2172', '2026-12-31 23:37:40.485+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '1', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Cron","expression":"0 3 * * *","timezone":"Europe/Oslo"},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Poll","payload":"null"},"deployedAt":null,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29249', '2172', '2026-12-31 23:37:40.485+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798768800000,"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29313', '2174', '2026-12-31 23:37:40.493+00', NULL, '356e2a0d-a00f-8a0e-8578-3b76a0664384', '3', 'default', 'schedule', 'Removed', '{"name":"removed"}', NULL, NULL, NULL, NULL, NULL),
('29377', '2177', '2026-12-31 23:37:40.574+00', NULL, '2b7bad98-b143-8889-86cd-d844e06d540d', '1', '', 'plans', 'Replaced', '{"plans":{"free":{"requestsPerHour":100,"requestsPerMinute":60,"jobsPerDay":1000,"runsPerMonth":10000,"concurrency":5,"schedules":5,"shortestInterval":60000,"keys":1,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"starter":{"requestsPerHour":5000,"requestsPerMinute":300,"jobsPerDay":10000,"runsPerMonth":100000,"concurrency":25,"schedules":100,"shortestInterval":10000,"keys":3,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"pro":{"requestsPerHour":50000,"requestsPerMinute":1000,"jobsPerDay":100000,"runsPerMonth":1000000,"concurrency":100,"schedules":1000,"shortestInterval":1000,"keys":10,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"business":{"requestsPerHour":500000,"requestsPerMinute":1000,"jobsPerDay":1000000,"concurrency":500,"shortestInterval":1000,"flowNodes":500,"flowEdges":1000,"flowDepth":3},"trial":{"jobsPerDay":50,"keys":2,"meters":{"tokens":1000}}},"name":""}', NULL, NULL, NULL, NULL, NULL),
('29441', '2179', '2026-12-31 23:37:40.587+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '1', 'acme', 'project', 'Created', '{"environment":"test","name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29505', '2179', '2026-12-31 23:37:40.587+00', NULL, '3d2ed324-310c-864d-8ff7-29fc4aca436e', '2', 'acme', 'project', 'PlanChanged', '{"plan":"trial","overrides":{"requestsPerHour":500},"name":"acme"}', NULL, NULL, NULL, NULL, NULL),
('29569', '2183', '2026-12-31 23:37:40.618+00', NULL, '093c0226-1bc4-865e-83a7-cd55c8b4f5ad', '1', 'acme', 'key', 'Issued', '{"id":"key_88d58871966f85a5","label":null,"hint":"sp_test_sk_…2fe1","name":"b608c4a92ba267b68c312839e371fbe306775b3fd89fbb5d7b94f88682fb8b7f"}', NULL, NULL, NULL, NULL, NULL),
('29633', '2186', '2026-12-31 23:37:40.645+00', NULL, 'efd48514-79d1-8899-8008-36671f71e865', '1', 'acme', 'key', 'Issued', '{"id":"key_9acaa1ede9062c98","label":null,"hint":"sp_test_sk_…72eb","name":"e195291f9519f778b1865f7ba3a1e11ff084ae80bc7ad8554d3f3852ef36f3a1"}', NULL, NULL, NULL, NULL, NULL),
('29697', '2188', '2026-12-31 23:37:40.667+00', NULL, '093c0226-1bc4-865e-83a7-cd55c8b4f5ad', '2', 'acme', 'key', 'Revoked', '{"name":"b608c4a92ba267b68c312839e371fbe306775b3fd89fbb5d7b94f88682fb8b7f"}', NULL, NULL, NULL, NULL, NULL),
('29761', '2190', '2026-12-31 23:37:40.704+00', NULL, 'efd48514-79d1-8899-8008-36671f71e865', '2', 'acme', 'key', 'Labelled', '{"label":"thumbnails","name":"e195291f9519f778b1865f7ba3a1e11ff084ae80bc7ad8554d3f3852ef36f3a1"}', NULL, NULL, NULL, NULL, NULL),
('29825', '2198', '2026-12-31 23:37:40.932+00', NULL, '157b5e08-8a24-8685-862f-521dad47249a', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798761600000,"name":"27"}', NULL, NULL, NULL, NULL, NULL),
('29889', '2198', '2026-12-31 23:37:40.937+00', NULL, '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '{"image":1}', NULL, NULL, NULL, NULL),
('29953', '2203', '2026-12-31 23:37:41.05+00', NULL, '0f10d884-6982-8f17-84d7-492844d5a0ec', '1', 'acme', 'job_type', 'Defined', '{"definition":{"settings":{},"throttles":[]},"deployedAt":0,"name":"Thumbnail","by":"key key_9acaa1ede9062c98"}', NULL, NULL, NULL, NULL, NULL),
('30017', '2213', '2026-12-31 23:37:41.18+00', '29889', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30081', '2220', '2026-12-31 23:37:41.67+00', '30017', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '3', 'acme', 'job', 'Lost', '{"run":1,"worker":"bc674c5b-8c08-8a16-871e-3cbdd0c5fd58"}', NULL, NULL, NULL, NULL, NULL),
('30145', '2230', '2026-12-31 23:37:41.823+00', '30081', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '4', 'acme', 'job', 'OutcomeRefused', '{"run":1,"outcome":"succeeded","by":"key key_9acaa1ede9062c98"}', NULL, NULL, NULL, NULL, NULL),
('30209', '2247', '2026-12-31 23:37:41.901+00', '30145', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '5', 'acme', 'job', 'Started', '{"run":2,"attempt":1,"worker":"6960d359-3955-8b12-8971-3ee05fd00060"}', NULL, NULL, NULL, NULL, NULL),
('30273', '2250', '2026-12-31 23:37:41.922+00', '30209', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '6', 'acme', 'job', 'HandedBack', '{"run":2,"reason":"shutdown","by":"key key_9acaa1ede9062c98"}', NULL, NULL, NULL, NULL, NULL),
('30337', '2266', '2026-12-31 23:37:42.003+00', '30273', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '7', 'acme', 'job', 'Started', '{"run":3,"attempt":1,"worker":"f4f50084-1ac0-8e09-83b9-6abbbf19498d"}', NULL, NULL, NULL, NULL, NULL),
('30401', '2268', '2026-12-31 23:37:42.022+00', '30337', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '8', 'acme', 'job', 'CancelRequested', '{}', NULL, NULL, NULL, NULL, NULL),
('30465', '2274', '2026-12-31 23:37:42.081+00', '30401', '01a2ce68-bf2d-7000-9baa-d8dd3b64faa0', '9', 'acme', 'job', 'Cancelled', '{"reason":"requested","run":3,"by":"key key_9acaa1ede9062c98"}', NULL, NULL, NULL, NULL, NULL),
('30529', '2280', '2026-12-31 23:37:42.157+00', NULL, '01a2ce68-c404-7000-ab89-d5e3f16320f3', '1', 'default', 'job', 'Enqueued', '{"type":"Optional","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["postponed"],"throttles":[{"name":"optional","key":""}]}', 'null', NULL, NULL, NULL, NULL),
('30593', '2282', '2026-12-31 23:37:42.21+00', NULL, '9ca8194a-cc57-809a-86a2-0fc4037afbb1', '3', 'default', 'schedule', 'Confirmed', '{"deployedAt":1798760260536,"name":"Yearly"}', NULL, NULL, NULL, NULL, NULL),
('30657', '2282', '2026-12-31 23:37:42.216+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '10', 'default', 'schedule', 'Defined', '{"spec":{"options":{},"timing":{"_tag":"Custom","source":944321956},"missed":"once","maxCatchUp":100,"grace":60000,"overlap":"allow","type":"Report","payload":"null"},"deployedAt":1798760260536,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30721', '2282', '2026-12-31 23:37:42.216+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '11', 'default', 'schedule', 'RuleAwaited', '{"after":1798760262216,"coveredUntil":1798760262216,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30785', '2296', '2026-12-31 23:37:42.33+00', NULL, 'a7e9d2f1-d640-815f-846b-dd6dc831046e', '12', 'default', 'schedule', 'Planned', '{"nextAt":1798846662216,"name":"Report"}', NULL, NULL, NULL, NULL, NULL),
('30849', '2295', '2026-12-31 23:37:42.326+00', '30529', '01a2ce68-c404-7000-ab89-d5e3f16320f3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c41e-7000-90b4-3210af604aca","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('30913', '2295', '2026-12-31 23:37:42.326+00', NULL, '1a7172c5-1fcf-84d8-8433-b3e066391de3', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798846662326,"used":1,"limit":1,"name":"default\\u001foptional\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('30977', '2299', '2026-12-31 23:37:42.379+00', '30849', '01a2ce68-c404-7000-ab89-d5e3f16320f3', '3', 'default', 'job', 'SleepStarted', '{"run":1,"name":"rest","duration":60000}', NULL, NULL, NULL, NULL, NULL),
('31041', '2300', '2026-12-31 23:37:42.397+00', '30977', '01a2ce68-c404-7000-ab89-d5e3f16320f3', '4', 'default', 'job', 'Suspended', '{"run":1,"until":1798760322379}', NULL, NULL, NULL, NULL, NULL),
('31105', '2318', '2026-12-31 23:39:42.805+00', '31041', '01a2ce68-c404-7000-ab89-d5e3f16320f3', '5', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('31169', '2324', '2026-12-31 23:39:42.899+00', '31105', '01a2ce68-c404-7000-ab89-d5e3f16320f3', '6', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798760392899}', NULL, NULL, NULL, NULL, NULL),
('31233', '2333', '2026-12-31 23:39:43.051+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2ce68-c781-7000-8d88-db32b80c1b54,01a2ce68-c781-7001-a82f-59fadcb4632b,01a2ce68-c781-7002-995d-06a91ea6c007,01a2ce68-c781-7003-b932-8345b5b3b011,01a2ce68-c781-7004-84f9-de5fc24763c3}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fine\\"","\\"fail\\"","\\"fail\\"","\\"probe\\""}'),
('31297', '2343', '2026-12-31 23:39:43.226+00', '31233', '01a2ce68-c781-7000-8d88-db32b80c1b54', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c7a2-7000-b5fc-ae927b204486","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31361', '2345', '2026-12-31 23:39:43.277+00', '31297', '01a2ce68-c781-7000-8d88-db32b80c1b54', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('31425', '2345', '2026-12-31 23:39:43.277+00', '31361', '01a2ce68-c781-7000-8d88-db32b80c1b54', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('31489', '2345', '2026-12-31 23:39:43.277+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '1', 'default', 'gate', 'FailureCounted', E'{"until":1799365183277,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31553', '2350', '2026-12-31 23:39:43.326+00', '31234', '01a2ce68-c781-7001-a82f-59fadcb4632b', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c7a2-7000-b5fc-ae927b204486","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31617', '2351', '2026-12-31 23:39:43.341+00', '31553', '01a2ce68-c781-7001-a82f-59fadcb4632b', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"fine"', NULL, NULL, NULL, NULL),
('31681', '2351', '2026-12-31 23:39:43.341+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '2', 'default', 'gate', 'Cleared', E'{"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('31745', '2352', '2026-12-31 23:39:43.355+00', NULL, '01a2ce68-c8b8-7000-8196-45e88c5af089', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce68c78170008d88db32b80c1b54","spawnedBy":"01a2ce68-c781-7000-8d88-db32b80c1b54"}', E'{"jobId":"01a2ce68-c781-7000-8d88-db32b80c1b54","type":"Partner","queue":"default","at":1798760383277,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('31809', '2356', '2026-12-31 23:39:43.373+00', '31235', '01a2ce68-c781-7002-995d-06a91ea6c007', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c7a2-7000-b5fc-ae927b204486","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('31873', '2357', '2026-12-31 23:39:43.385+00', '31809', '01a2ce68-c781-7002-995d-06a91ea6c007', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('31937', '2357', '2026-12-31 23:39:43.385+00', '31873', '01a2ce68-c781-7002-995d-06a91ea6c007', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32001', '2357', '2026-12-31 23:39:43.385+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '3', 'default', 'gate', 'FailureCounted', E'{"until":1799365183385,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32065', '2360', '2026-12-31 23:39:43.423+00', '31745', '01a2ce68-c8b8-7000-8196-45e88c5af089', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c7a2-7000-b5fc-ae927b204486"}', NULL, NULL, NULL, NULL, NULL),
('321', '764', '2026-12-31 23:21:05.318+00', NULL, 'd32dd9f7-1763-83d7-8ddb-4c2aecbb95bd', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798759264564,"name":"account"}', NULL, NULL, NULL, NULL, NULL),
('32129', '2362', '2026-12-31 23:39:43.453+00', '32065', '01a2ce68-c8b8-7000-8196-45e88c5af089', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32193', '2365', '2026-12-31 23:39:43.495+00', NULL, '01a2ce68-c93d-7000-bec6-2a196da3ceb3', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce68c7817002995d06a91ea6c007","spawnedBy":"01a2ce68-c781-7002-995d-06a91ea6c007"}', E'{"jobId":"01a2ce68-c781-7002-995d-06a91ea6c007","type":"Partner","queue":"default","at":1798760383385,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32257', '2364', '2026-12-31 23:39:43.481+00', '31236', '01a2ce68-c781-7003-b932-8345b5b3b011', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c7a2-7000-b5fc-ae927b204486","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('32321', '2368', '2026-12-31 23:39:43.542+00', '32257', '01a2ce68-c781-7003-b932-8345b5b3b011', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('32385', '2368', '2026-12-31 23:39:43.542+00', '32321', '01a2ce68-c781-7003-b932-8345b5b3b011', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('32449', '2368', '2026-12-31 23:39:43.542+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '4', 'default', 'gate', 'Opened', E'{"until":1798760983542,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('32513', '2372', '2026-12-31 23:39:43.607+00', '31237', '01a2ce68-c781-7004-84f9-de5fc24763c3', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('32577', '2373', '2026-12-31 23:39:43.648+00', NULL, '01a2ce68-c9dc-7000-ac79-33a22e0da3ba', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce68c7817003b9328345b5b3b011","spawnedBy":"01a2ce68-c781-7003-b932-8345b5b3b011"}', E'{"jobId":"01a2ce68-c781-7003-b932-8345b5b3b011","type":"Partner","queue":"default","at":1798760383542,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('32641', '2377', '2026-12-31 23:39:43.77+00', '32193', '01a2ce68-c93d-7000-bec6-2a196da3ceb3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c7a2-7000-b5fc-ae927b204486"}', NULL, NULL, NULL, NULL, NULL),
('32705', '2380', '2026-12-31 23:39:43.801+00', '32641', '01a2ce68-c93d-7000-bec6-2a196da3ceb3', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32769', '2381', '2026-12-31 23:39:43.821+00', '32577', '01a2ce68-c9dc-7000-ac79-33a22e0da3ba', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-c7a2-7000-b5fc-ae927b204486"}', NULL, NULL, NULL, NULL, NULL),
('32833', '2384', '2026-12-31 23:39:43.853+00', '32769', '01a2ce68-c9dc-7000-ac79-33a22e0da3ba', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('32897', '2401', '2026-12-31 23:50:44.34+00', '31169', '01a2ce68-c404-7000-ab89-d5e3f16320f3', '7', 'default', 'job', 'BecameDue', '{}', NULL, NULL, NULL, NULL, NULL),
('32961', '2402', '2026-12-31 23:50:44.455+00', '32513', '01a2ce68-c781-7004-84f9-de5fc24763c3', '3', 'default', 'job', 'Woken', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('33025', '2409', '2026-12-31 23:50:44.513+00', '32897', '01a2ce68-c404-7000-ab89-d5e3f16320f3', '8', 'default', 'job', 'Postponed', '{"gate":{"name":"optional","key":""},"until":1798761054513}', NULL, NULL, NULL, NULL, NULL),
('33089', '2418', '2026-12-31 23:50:44.596+00', '32961', '01a2ce68-c781-7004-84f9-de5fc24763c3', '4', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-cbfb-7000-b3cd-fca5609686c7","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('33153', '2420', '2026-12-31 23:50:44.651+00', '33089', '01a2ce68-c781-7004-84f9-de5fc24763c3', '5', 'default', 'job', 'Succeeded', '{"run":1}', '"probe"', NULL, NULL, NULL, NULL),
('33217', '2420', '2026-12-31 23:50:44.651+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '5', 'default', 'gate', 'Closed', E'{"spreadUntil":1798761044651,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33281', '2429', '2026-12-31 23:50:45.013+00', NULL, NULL, '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}', NULL, '{01a2ce68-cf2a-7000-9d9f-0835081974f3,01a2ce68-cf2a-7001-9fd7-7f658ea2070f}', NULL, E'{"{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}","{\\"throttles\\":[{\\"name\\":\\"partner\\",\\"key\\":\\"\\"}]}"}', E'{"\\"fail\\"","\\"fail\\""}'),
('33345', '2439', '2026-12-31 23:50:45.385+00', '33281', '01a2ce68-cf2a-7000-9d9f-0835081974f3', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-cf51-7000-9592-c664a18e2617","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33409', '2442', '2026-12-31 23:50:45.534+00', '33345', '01a2ce68-cf2a-7000-9d9f-0835081974f3', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33473', '2442', '2026-12-31 23:50:45.534+00', '33409', '01a2ce68-cf2a-7000-9d9f-0835081974f3', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33537', '2442', '2026-12-31 23:50:45.534+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '6', 'default', 'gate', 'FailureCounted', E'{"until":1799365845534,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33601', '2446', '2026-12-31 23:50:45.663+00', '33282', '01a2ce68-cf2a-7001-9fd7-7f658ea2070f', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-cf51-7000-9592-c664a18e2617","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('33665', '2447', '2026-12-31 23:50:45.696+00', NULL, '01a2ce68-d1d8-7000-a2f9-1ad9dbafe395', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce68cf2a70009d9f0835081974f3","spawnedBy":"01a2ce68-cf2a-7000-9d9f-0835081974f3"}', E'{"jobId":"01a2ce68-cf2a-7000-9d9f-0835081974f3","type":"Partner","queue":"default","at":1798761045534,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('33729', '2450', '2026-12-31 23:50:45.796+00', '33601', '01a2ce68-cf2a-7001-9fd7-7f658ea2070f', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"}}', NULL, NULL, NULL, NULL, NULL),
('33793', '2450', '2026-12-31 23:50:45.796+00', '33729', '01a2ce68-cf2a-7001-9fd7-7f658ea2070f', '4', 'default', 'job', 'DeadLettered', '{"reason":"attempts_exhausted"}', NULL, NULL, NULL, NULL, NULL),
('33857', '2450', '2026-12-31 23:50:45.796+00', NULL, '84f16f10-53a5-84e0-8277-52f6ae934cfb', '7', 'default', 'gate', 'Opened', E'{"until":1798761645796,"name":"default\\u001fpartner\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('33921', '2453', '2026-12-31 23:50:45.914+00', '33665', '01a2ce68-d1d8-7000-a2f9-1ad9dbafe395', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-cf51-7000-9592-c664a18e2617"}', NULL, NULL, NULL, NULL, NULL),
('33985', '2455', '2026-12-31 23:50:45.951+00', '33921', '01a2ce68-d1d8-7000-a2f9-1ad9dbafe395', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34049', '2457', '2026-12-31 23:50:46.022+00', NULL, '01a2ce68-d322-7000-8816-5044c350ef63', '1', 'default', 'job', 'Enqueued', '{"type":"@onDeadLetter:alert","queue":"@hooks","priority":0,"maxAttempts":10,"timeout":1800000,"traceId":"01a2ce68cf2a70019fd77f658ea2070f","spawnedBy":"01a2ce68-cf2a-7001-9fd7-7f658ea2070f"}', E'{"jobId":"01a2ce68-cf2a-7001-9fd7-7f658ea2070f","type":"Partner","queue":"default","at":1798761045796,"attempt":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"reason":"attempts_exhausted","payload":"\\"fail\\""}', NULL, NULL, NULL, NULL),
('34113', '2459', '2026-12-31 23:50:46.05+00', '34049', '01a2ce68-d322-7000-8816-5044c350ef63', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-cf51-7000-9592-c664a18e2617"}', NULL, NULL, NULL, NULL, NULL),
('34177', '2461', '2026-12-31 23:50:46.064+00', '34113', '01a2ce68-d322-7000-8816-5044c350ef63', '3', 'default', 'job', 'Succeeded', '{"run":1}', NULL, NULL, NULL, NULL, NULL),
('34241', '2469', '2026-12-31 23:50:46.488+00', NULL, '01a2ce68-d4f0-7000-977e-83c607e56429', '1', 'default', 'job', 'Enqueued', '{"type":"Partner","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["behind-circuit"],"throttles":[{"name":"partner","key":""}]}', '"waits"', NULL, NULL, NULL, NULL),
('34305', '2471', '2026-12-31 23:50:46.492+00', NULL, '01a2ce68-d4fa-7000-9d63-617fb9f5fed1', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["no-worker"]}', '"late"', NULL, NULL, NULL, NULL),
('34369', '2473', '2026-12-31 23:50:46.513+00', NULL, 'b15c74cb-319f-8588-8657-8511bca2e0be', '3', 'default', 'queue', 'Paused', '{"reason":"requested","name":"mail"}', NULL, NULL, NULL, NULL, NULL),
('34433', '2477', '2026-12-31 23:50:46.546+00', NULL, '01a2ce68-d524-7000-ba4d-f718f7a738a6', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"mail","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["paused-queue"],"line":0,"throttles":[{"name":"@queue:mail","key":""}]}', '"mail"', NULL, NULL, NULL, NULL),
('34497', '2479', '2026-12-31 23:50:46.597+00', NULL, '01a2ce68-d53e-7000-9162-50b22c255426', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["delayed"],"uniqueKey":"GBtxDzt1d7Gk69kLj1Mp2LomyQXH89Gy44fC2DTP2Ag"}', '"delayed"', NULL, NULL, NULL, NULL),
('34561', '2482', '2026-12-31 23:50:46.654+00', NULL, '01a2ce68-d57a-7000-a83a-715b137bfc56', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-parent"],"after":[{"id":"01a2ce68-d53e-7000-9162-50b22c255426","on":"success"}]}', '"follows"', NULL, NULL, NULL, NULL),
('34625', '2482', '2026-12-31 23:50:46.664+00', '34497', '01a2ce68-d53e-7000-9162-50b22c255426', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('34689', '2487', '2026-12-31 23:50:46.722+00', NULL, '01a2ce68-d5d5-7000-a96e-c7ddd803d634', '1', 'default', 'job', 'Enqueued', '{"type":"Flaky","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"retry":{"_tag":"Delays","delays":[7200000],"jitter":0},"tags":["backing-off"]}', '"second attempt"', NULL, NULL, NULL, NULL),
('34753', '2489', '2026-12-31 23:50:46.747+00', NULL, '01a2ce68-d5f5-7000-94b5-a9b7ec16c05a', '1', 'default', 'job', 'Enqueued', '{"type":"Snooze","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["snoozed"]}', 'null', NULL, NULL, NULL, NULL),
('34817', '2491', '2026-12-31 23:50:46.768+00', NULL, '01a2ce68-d608-7000-9327-e5144fb22d02', '1', 'default', 'job', 'Enqueued', '{"type":"Order","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["sleeping"]}', '"o-1"', NULL, NULL, NULL, NULL),
('34881', '2493', '2026-12-31 23:50:46.788+00', NULL, '01a2ce68-d61d-7000-8d3b-cecb7a51d408', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"daily","key":""}]}', '"today"', NULL, NULL, NULL, NULL),
('34945', '2494', '2026-12-31 23:50:46.815+00', NULL, '01a2ce68-d63c-7000-a400-2d937370fe87', '1', 'default', 'job', 'Enqueued', '{"type":"Daily","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-window"],"line":0,"throttles":[{"name":"daily","key":""}]}', '"tomorrow"', NULL, NULL, NULL, NULL),
('35009', '2497', '2026-12-31 23:50:46.881+00', NULL, '8ba13b66-7bca-800d-864a-54730aedb1e1', '1', 'default', 'intake', 'Spent', E'{"count":1,"until":1798847446881,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35073', '2497', '2026-12-31 23:50:46.896+00', NULL, '01a2ce68-d64f-7000-b998-720d7454eb7d', '1', 'default', 'job', 'Enqueued', '{"type":"Scarce","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"scarce","key":""}]}', '"taken"', NULL, NULL, NULL, NULL),
('35137', '2502', '2026-12-31 23:50:46.951+00', NULL, 'b91543c3-b140-8225-869b-f6e1ad0b9155', '1', 'default', 'intake', 'Refused', E'{"until":1798847446951,"name":"refusals at default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('35201', '2505', '2026-12-31 23:50:47.002+00', NULL, '01a2ce68-d6f9-7000-b585-c533fc8bb6e7', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-signal"]}', 'null', NULL, NULL, NULL, NULL),
('35265', '2507', '2026-12-31 23:50:47.016+00', NULL, '01a2ce68-d706-7000-97e3-27ba5d5eaf50', '1', 'default', 'job', 'Enqueued', '{"type":"Approval","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["signal-in-transit"]}', 'null', NULL, NULL, NULL, NULL),
('35329', '2509', '2026-12-31 23:50:47.025+00', NULL, '01a2ce68-d70b-7000-8647-729c45002999', '1', 'default', 'job', 'Enqueued', '{"type":"Parent","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["awaiting-child"]}', '"from the child"', NULL, NULL, NULL, NULL),
('35393', '2512', '2026-12-31 23:50:47.074+00', NULL, '01a2ce68-d725-7000-89ef-3bd6e13edc98', '1', 'default', 'job', 'Enqueued', '{"type":"@batch","queue":"@batch","priority":0,"maxAttempts":1,"timeout":1800000,"tags":["open-batch"],"traceId":"01a2ce68d725700089ef3bd6e13edc98","opened":true,"watched":true}', 'null', NULL, NULL, NULL, NULL),
('35457', '2512', '2026-12-31 23:50:47.074+00', NULL, '01a2ce68-d725-7001-b907-0c7a1a78c4a2', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"traceId":"01a2ce68d725700089ef3bd6e13edc98","batches":["01a2ce68-d725-7000-89ef-3bd6e13edc98"]}', '"done"', NULL, NULL, NULL, NULL),
('35521', '2512', '2026-12-31 23:50:47.074+00', NULL, '01a2ce68-d725-7002-8f38-e4a2c2185021', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":86400000,"tags":["batch-member"],"traceId":"01a2ce68d725700089ef3bd6e13edc98","batches":["01a2ce68-d725-7000-89ef-3bd6e13edc98"]}', '"to do"', NULL, NULL, NULL, NULL),
('35585', '2512', '2026-12-31 23:50:47.074+00', NULL, '01a2ce68-d728-7000-b01f-3cd1ba4e01a4', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["after-batch"],"traceId":"01a2ce68d725700089ef3bd6e13edc98","after":[{"id":"01a2ce68-d725-7000-89ef-3bd6e13edc98","on":"success"}]}', '"last"', NULL, NULL, NULL, NULL),
('35649', '2516', '2026-12-31 23:50:47.143+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '1', 'default', 'schedule', 'Defined', E'{"spec":{"options":{},"timing":{"_tag":"Interval","every":3600000,"min":1000,"max":null},"missed":"all","maxCatchUp":3,"grace":60000,"overlap":"allow","type":"Echo","payload":"\\"tick\\""},"deployedAt":null,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('35713', '2516', '2026-12-31 23:50:47.143+00', NULL, '94763ae3-6884-82d7-8ca3-9cadb6a6af8c', '2', 'default', 'schedule', 'Planned', '{"nextAt":1798764647143,"name":"hourly"}', NULL, NULL, NULL, NULL, NULL),
('35777', '2519', '2026-12-31 23:50:47.174+00', NULL, '01a2ce68-d798-7000-bc6e-0d5899bcbe49', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"declares":{"deployedAt":1798760260536,"rules":{"branch":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"}}},"line":0,"throttles":[{"name":"branch","key":""}]}', '"branch"', NULL, NULL, NULL, NULL),
('35841', '2531', '2026-12-31 23:50:47.525+00', '34241', '01a2ce68-d4f0-7000-977e-83c607e56429', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"partner","key":""}}', NULL, NULL, NULL, NULL, NULL),
('35905', '2534', '2026-12-31 23:50:47.603+00', '34689', '01a2ce68-d5d5-7000-a96e-c7ddd803d634', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373"}', NULL, NULL, NULL, NULL, NULL),
('35969', '2536', '2026-12-31 23:50:47.645+00', '35905', '01a2ce68-d5d5-7000-a96e-c7ddd803d634', '3', 'default', 'job', 'Failed', '{"run":1,"failure":{"kind":"error","name":"Error","message":"It was asked to fail","stack":"Error: It was asked to fail"},"retryAt":1798768247645}', NULL, NULL, NULL, NULL, NULL),
('36033', '2540', '2026-12-31 23:50:47.675+00', '34753', '01a2ce68-d5f5-7000-94b5-a9b7ec16c05a', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373"}', NULL, NULL, NULL, NULL, NULL),
('36097', '2543', '2026-12-31 23:50:47.717+00', '36033', '01a2ce68-d5f5-7000-94b5-a9b7ec16c05a', '3', 'default', 'job', 'Snoozed', '{"run":1,"until":1798768247717}', NULL, NULL, NULL, NULL, NULL),
('36161', '2547', '2026-12-31 23:50:47.773+00', '34817', '01a2ce68-d608-7000-9327-e5144fb22d02', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373"}', NULL, NULL, NULL, NULL, NULL),
('36225', '2550', '2026-12-31 23:50:47.794+00', '36161', '01a2ce68-d608-7000-9327-e5144fb22d02', '3', 'default', 'job', 'StepCompleted', '{"run":1,"name":"reserve","duration":3}', '"shelf of o-1"', NULL, NULL, NULL, NULL),
('36289', '2552', '2026-12-31 23:50:47.833+00', '36225', '01a2ce68-d608-7000-9327-e5144fb22d02', '4', 'default', 'job', 'SleepStarted', '{"run":1,"name":"cool off","duration":86400000}', NULL, NULL, NULL, NULL, NULL),
('36353', '2554', '2026-12-31 23:50:47.859+00', '36289', '01a2ce68-d608-7000-9327-e5144fb22d02', '5', 'default', 'job', 'Suspended', '{"run":1,"until":1798847447833}', NULL, NULL, NULL, NULL, NULL),
('36417', '2557', '2026-12-31 23:50:47.868+00', '34881', '01a2ce68-d61d-7000-8d3b-cecb7a51d408', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36481', '2557', '2026-12-31 23:50:47.868+00', NULL, 'cbf63935-35e1-8d4c-8c1b-4e311e79aad8', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798847447868,"used":1,"limit":1,"name":"default\\u001fdaily\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36545', '2561', '2026-12-31 23:50:47.979+00', '36417', '01a2ce68-d61d-7000-8d3b-cecb7a51d408', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"today"', NULL, NULL, NULL, NULL),
('36609', '2564', '2026-12-31 23:50:48.038+00', '34945', '01a2ce68-d63c-7000-a400-2d937370fe87', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"daily","key":""}}', NULL, NULL, NULL, NULL, NULL),
('36673', '2569', '2026-12-31 23:50:48.088+00', '35073', '01a2ce68-d64f-7000-b998-720d7454eb7d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373","holds":["none"]}', NULL, NULL, NULL, NULL, NULL),
('36737', '2569', '2026-12-31 23:50:48.088+00', NULL, '5f26dfd5-9ee0-88b8-8414-39f7ba260b9b', '1', 'default', 'gate', 'Spent', E'{"count":1,"until":1798847448088,"used":1,"limit":1,"name":"default\\u001fscarce\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('36801', '2570', '2026-12-31 23:50:48.1+00', '36673', '01a2ce68-d64f-7000-b998-720d7454eb7d', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"taken"', NULL, NULL, NULL, NULL),
('36865', '2571', '2026-12-31 23:50:48.102+00', '35201', '01a2ce68-d6f9-7000-b585-c533fc8bb6e7', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373"}', NULL, NULL, NULL, NULL, NULL),
('36929', '2573', '2026-12-31 23:50:48.132+00', '36865', '01a2ce68-d6f9-7000-b585-c533fc8bb6e7', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('36993', '2575', '2026-12-31 23:50:48.145+00', '35265', '01a2ce68-d706-7000-97e3-27ba5d5eaf50', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373"}', NULL, NULL, NULL, NULL, NULL),
('37057', '2577', '2026-12-31 23:50:48.16+00', '36993', '01a2ce68-d706-7000-97e3-27ba5d5eaf50', '3', 'default', 'job', 'Suspended', '{"run":1,"signals":["approval"]}', NULL, NULL, NULL, NULL, NULL),
('37121', '2579', '2026-12-31 23:50:48.178+00', '35329', '01a2ce68-d70b-7000-8647-729c45002999', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373"}', NULL, NULL, NULL, NULL, NULL),
('37185', '2581', '2026-12-31 23:50:48.201+00', NULL, '01a2ce68-db9f-7000-8137-1fa43ad63d6b', '1', 'default', 'job', 'Enqueued', '{"type":"Echo","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"delay":7200000,"traceId":"01a2ce68d70b70008647729c45002999","spawnedBy":"01a2ce68-d70b-7000-8647-729c45002999"}', '"from the child"', NULL, NULL, NULL, NULL),
('37249', '2581', '2026-12-31 23:50:48.214+00', '37121', '01a2ce68-d70b-7000-8647-729c45002999', '3', 'default', 'job', 'ChildrenStarted', '{"run":1,"name":"echo","type":"Echo","child":"01a2ce68-db9f-7000-8137-1fa43ad63d6b","count":1}', '["01a2ce68-db9f-7000-8137-1fa43ad63d6b"]', NULL, NULL, NULL, NULL),
('37313', '2585', '2026-12-31 23:50:48.252+00', '37249', '01a2ce68-d70b-7000-8647-729c45002999', '4', 'default', 'job', 'Suspended', '{"run":1,"children":["01a2ce68-db9f-7000-8137-1fa43ad63d6b"]}', NULL, NULL, NULL, NULL, NULL),
('37377', '2585', '2026-12-31 23:50:48.276+00', '37185', '01a2ce68-db9f-7000-8137-1fa43ad63d6b', '2', 'default', 'job', 'Watched', '{}', NULL, NULL, NULL, NULL, NULL),
('37441', '2587', '2026-12-31 23:50:48.308+00', '35457', '01a2ce68-d725-7001-b907-0c7a1a78c4a2', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373"}', NULL, NULL, NULL, NULL, NULL),
('37505', '2591', '2026-12-31 23:50:48.334+00', '37441', '01a2ce68-d725-7001-b907-0c7a1a78c4a2', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"done"', NULL, NULL, NULL, NULL),
('37569', '2591', '2026-12-31 23:50:48.351+00', '35393', '01a2ce68-d725-7000-89ef-3bd6e13edc98', '2', 'default', 'job', 'Counted', '{"succeeded":1,"failed":0,"cancelled":0,"skipped":0}', NULL, NULL, NULL, NULL, NULL),
('37633', '2595', '2026-12-31 23:50:48.435+00', NULL, '1138bd0a-bf44-8854-8aa1-1fb9cf0f9251', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"Semaphore","limit":1,"strict":false,"onLimit":"wait"},"deployedAt":1798760260536,"name":"branch"}', NULL, NULL, NULL, NULL, NULL),
('37697', '2606', '2026-12-31 23:50:48.606+00', '35777', '01a2ce68-d798-7000-bc6e-0d5899bcbe49', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-d7df-7000-a771-d7a93d722373","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('37761', '2608', '2026-12-31 23:50:48.651+00', '37697', '01a2ce68-d798-7000-bc6e-0d5899bcbe49', '3', 'default', 'job', 'Succeeded', '{"run":1}', '"branch"', NULL, NULL, NULL, NULL),
('37825', '2619', '2026-12-31 23:50:49.086+00', NULL, '01a2ce68-df13-7000-9fd9-831d4a68568d', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["running"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":true}', NULL, NULL, NULL, NULL),
('37889', '2626', '2026-12-31 23:50:49.232+00', '37825', '01a2ce68-df13-7000-9fd9-831d4a68568d', '2', 'default', 'job', 'Started', '{"run":1,"attempt":1,"worker":"01a2ce68-de97-7000-abb9-55c6db4c5037","holds":["run"]}', NULL, NULL, NULL, NULL, NULL),
('37953', '2632', '2026-12-31 23:50:49.294+00', NULL, '01a2ce68-dfeb-7000-84e2-630d385668ad', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["behind-mutex"],"line":0,"throttles":[{"name":"account","key":"a-2"}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('38017', '2638', '2026-12-31 23:50:49.4+00', '37953', '01a2ce68-dfeb-7000-84e2-630d385668ad', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"}}', NULL, NULL, NULL, NULL, NULL),
('38081', '2639', '2026-12-31 23:50:49.532+00', NULL, '01a2ce68-e0d6-7000-8214-f92624f842d1', '1', 'default', 'job', 'Enqueued', '{"type":"Transfer","queue":"default","priority":1,"maxAttempts":3,"timeout":1800000,"line":0,"throttles":[{"name":"account","key":"a-2"},{"name":"branch","key":""}]}', '{"account":"a-2","hangs":false}', NULL, NULL, NULL, NULL),
('38145', '2642', '2026-12-31 23:50:49.549+00', NULL, 'a30e7d4b-4041-8f26-82aa-6cc196d5b715', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2ce68-e0d6-7000-8214-f92624f842d1","run":0,"until":1798761079549,"length":30000}],"name":"default\\u001faccount\\u001fa-2"}', NULL, NULL, NULL, NULL, NULL),
('38209', '2642', '2026-12-31 23:50:49.549+00', NULL, '69844118-ddaf-8689-8e19-5fe81d551089', '1', 'default', 'turns', 'Kept', E'{"turns":[{"job":"01a2ce68-e0d6-7000-8214-f92624f842d1","run":0,"until":1798761079549,"length":30000}],"name":"default\\u001fbranch\\u001f"}', NULL, NULL, NULL, NULL, NULL),
('38273', '2642', '2026-12-31 23:50:49.549+00', '38081', '01a2ce68-e0d6-7000-8214-f92624f842d1', '2', 'default', 'job', 'Throttled', '{"gate":{"name":"account","key":"a-2"},"keptUntil":1798761079549}', NULL, NULL, NULL, NULL, NULL),
('38337', '2648', '2026-12-31 23:50:49.799+00', NULL, '01a2ce68-e1e2-7000-8cbc-f4ab15d94aa1', '1', 'default', 'job', 'Enqueued', '{"type":"Late","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000}', '"deleted"', NULL, NULL, NULL, NULL),
('38401', '2650', '2026-12-31 23:50:49.815+00', '38337', '01a2ce68-e1e2-7000-8cbc-f4ab15d94aa1', '2', 'default', 'job', 'Cancelled', '{"reason":"requested"}', NULL, NULL, NULL, NULL, NULL),
('38465', '2650', '2026-12-31 23:50:49.815+00', '38401', '01a2ce68-e1e2-7000-8cbc-f4ab15d94aa1', '3', 'default', 'job', 'Deleted', '{}', NULL, NULL, NULL, NULL, NULL),
('385', '764', '2026-12-31 23:21:05.318+00', NULL, 'd867d75b-8c3e-83dc-8a7a-f517768340e9', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"skip"},"deployedAt":1798759264564,"name":"optional"}', NULL, NULL, NULL, NULL, NULL),
('38529', '2653', '2026-12-31 23:50:49.944+00', NULL, '629ca45a-1ccb-8eff-8da9-0f22e7181de5', '1', 'acme', 'quota', 'Counted', '{"count":1,"until":1798761600000,"name":"28"}', NULL, NULL, NULL, NULL, NULL),
('38593', '2653', '2026-12-31 23:50:49.952+00', NULL, '01a2ce68-e264-7000-9266-c466c033c24d', '1', 'acme', 'job', 'Enqueued', '{"type":"Thumbnail","queue":"default","priority":0,"maxAttempts":3,"timeout":1800000,"tags":["remote"]}', '{"image":2}', NULL, NULL, NULL, NULL),
('38657', '2664', '2026-12-31 23:50:50.065+00', '38593', '01a2ce68-e264-7000-9266-c466c033c24d', '2', 'acme', 'job', 'Started', '{"run":1,"attempt":1,"worker":"66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed"}', NULL, NULL, NULL, NULL, NULL),
('449', '764', '2026-12-31 23:21:05.318+00', NULL, '34bee8ea-b855-82b9-85f1-a4ae81c7d860', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Echo"}', NULL, NULL, NULL, NULL, NULL),
('513', '764', '2026-12-31 23:21:05.318+00', NULL, 'ffaef4a5-5e96-8acc-831d-7e67df3ef5a2', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"daily"}]},"deployedAt":1798759264564,"name":"Daily"}', NULL, NULL, NULL, NULL, NULL),
('577', '764', '2026-12-31 23:21:05.318+00', NULL, '49d2c123-3566-8f51-8414-6a82c1cf9624', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"scarce"}]},"deployedAt":1798759264564,"name":"Scarce"}', NULL, NULL, NULL, NULL, NULL),
('641', '764', '2026-12-31 23:21:05.318+00', NULL, 'e34cecf6-95e8-8679-8840-fa0dc89e2b14', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"ordered"}]},"deployedAt":1798759264564,"name":"Ordered"}', NULL, NULL, NULL, NULL, NULL),
('65', '764', '2026-12-31 23:21:05.318+00', NULL, 'd2fe8bc0-d8a2-8ecb-8493-9e34a2c83d75', '1', 'default', 'throttle', 'Defined', '{"definition":{"_tag":"SlidingWindow","limit":1,"per":86400000,"onLimit":"wait"},"deployedAt":1798759264564,"name":"daily"}', NULL, NULL, NULL, NULL, NULL),
('705', '764', '2026-12-31 23:21:05.318+00', NULL, '0c9e2f91-9dfb-8239-83f1-1b38999327a1', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"maxAttempts":1},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[{"name":"partner"}]},"deployedAt":1798759264564,"name":"Partner"}', NULL, NULL, NULL, NULL, NULL),
('769', '764', '2026-12-31 23:21:05.318+00', NULL, 'f0dc3075-2908-8698-8db3-d70de502e1d9', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{"retry":{"_tag":"Delays","delays":[7200000],"jitter":0}},"payloadSchema":"{\\"type\\":\\"string\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Flaky"}', NULL, NULL, NULL, NULL, NULL),
('833', '764', '2026-12-31 23:21:05.318+00', NULL, 'eff4ce33-e1e6-8063-89ab-773172a6d2b0', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[]},"deployedAt":1798759264564,"name":"Snooze"}', NULL, NULL, NULL, NULL, NULL),
('897', '764', '2026-12-31 23:21:05.318+00', NULL, '01ad9cda-4f20-8d7a-8eb1-7aa10d15d177', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"object\\",\\"properties\\":{\\"account\\":{\\"type\\":\\"string\\"},\\"hangs\\":{\\"type\\":\\"boolean\\"}},\\"required\\":[\\"account\\",\\"hangs\\"],\\"additionalProperties\\":true}","throttles":[{"name":"account","byCode":true}]},"deployedAt":1798759264564,"name":"Transfer"}', NULL, NULL, NULL, NULL, NULL),
('961', '764', '2026-12-31 23:21:05.318+00', NULL, 'c8f714a2-00e1-8983-8282-eb7f43050607', '1', 'default', 'job_type', 'Defined', E'{"definition":{"settings":{},"payloadSchema":"{\\"type\\":\\"null\\"}","throttles":[{"name":"optional"}]},"deployedAt":1798759264564,"name":"Optional"}', NULL, NULL, NULL, NULL, NULL);

delete from spoor_frozen.log_backlog;

delete from spoor_frozen.log_drafts;

delete from spoor_frozen.log_head;

insert into spoor_frozen.log_head (one, snapshot, tx, cluster, sealed_at, sealed, highest, foreign_until) overriding system value values
('true', '2665:2665:', '2665', '7725612201461088254', '2026-12-31 23:50:50.095+00', '616', '38657', '0');

delete from spoor_frozen.log_pages;

insert into spoor_frozen.log_pages (id, first, last, earliest, sealed_at, check_at, txs) overriding system value values
('1', '1', '1', '2026-12-31 23:21:04.624+00', '2026-12-31 23:21:04.994+00', '2027-01-01 00:20:25.346+00', '{755}'),
('25', '65', '1537', '2026-12-31 23:21:05.318+00', '2026-12-31 23:21:05.552+00', '2027-01-01 00:20:24.652+00', '{764}'),
('28', '1601', '1729', '2026-12-31 23:21:06.779+00', '2026-12-31 23:21:07.046+00', '2027-01-01 00:20:23.191+00', '{779,781,777}'),
('29', '1793', '1793', '2026-12-31 23:21:07.051+00', '2026-12-31 23:21:07.106+00', '2027-01-01 00:20:22.919+00', '{783}'),
('291', '18497', '18561', '2026-12-31 23:21:27.692+00', '2026-12-31 23:21:27.714+00', '2027-01-01 00:20:02.278+00', '{1649}'),
('292', '18625', '18625', '2026-12-31 23:21:27.757+00', '2026-12-31 23:21:27.796+00', '2027-01-01 00:20:02.213+00', '{1653}'),
('293', '18689', '18689', '2026-12-31 23:21:27.811+00', '2026-12-31 23:21:27.864+00', '2027-01-01 00:20:02.159+00', '{1656}'),
('294', '18753', '18753', '2026-12-31 23:21:27.861+00', '2026-12-31 23:21:27.914+00', '2027-01-01 00:20:02.109+00', '{1658}'),
('295', '18817', '18817', '2026-12-31 23:21:27.923+00', '2026-12-31 23:21:28.059+00', '2027-01-01 00:20:02.047+00', '{1663}'),
('298', '18881', '19009', '2026-12-31 23:21:28.063+00', '2026-12-31 23:21:28.183+00', '2027-01-01 00:20:01.907+00', '{1675,1671,1668}'),
('299', '19073', '19073', '2026-12-31 23:21:28.191+00', '2026-12-31 23:21:28.256+00', '2027-01-01 00:20:01.779+00', '{1678}'),
('30', '1857', '1857', '2026-12-31 23:21:07.219+00', '2026-12-31 23:21:07.243+00', '2027-01-01 00:20:22.751+00', '{789}'),
('303', '19137', '19265', '2026-12-31 23:21:28.247+00', '2026-12-31 23:21:28.321+00', '2027-01-01 00:20:01.723+00', '{1680}'),
('308', '19329', '19457', '2026-12-31 23:21:28.325+00', '2026-12-31 23:21:28.406+00', '2027-01-01 00:20:01.645+00', '{1688,1691,1693}'),
('309', '19521', '19521', '2026-12-31 23:21:28.485+00', '2026-12-31 23:21:28.591+00', '2027-01-01 00:20:01.485+00', '{1697}'),
('31', '1921', '1921', '2026-12-31 23:21:07.281+00', '2026-12-31 23:21:07.442+00', '2027-01-01 00:20:22.689+00', '{794}'),
('310', '19585', '19585', '2026-12-31 23:21:28.605+00', '2026-12-31 23:21:28.669+00', '2027-01-01 00:20:01.365+00', '{1701}'),
('311', '19649', '19649', '2026-12-31 23:21:28.98+00', '2026-12-31 23:21:29.158+00', '2027-01-01 00:20:00.99+00', '{1714}'),
('313', '19713', '19777', '2026-12-31 23:21:29.139+00', '2026-12-31 23:21:29.24+00', '2027-01-01 00:20:00.831+00', '{1716}'),
('314', '19841', '19841', '2026-12-31 23:21:29.268+00', '2026-12-31 23:21:29.284+00', '2027-01-01 00:20:00.702+00', '{1724}'),
('315', '19905', '19905', '2026-12-31 23:21:29.315+00', '2026-12-31 23:21:29.357+00', '2027-01-01 00:20:00.655+00', '{1726}'),
('318', '19969', '20097', '2026-12-31 23:21:29.367+00', '2026-12-31 23:21:29.663+00', '2027-01-01 00:20:00.603+00', '{1730,1731}'),
('319', '20161', '20161', '2026-12-31 23:21:29.677+00', '2026-12-31 23:21:29.728+00', '2027-01-01 00:20:00.293+00', '{1737}'),
('32', '1985', '1985', '2026-12-31 23:21:07.485+00', '2026-12-31 23:21:07.648+00', '2027-01-01 00:20:22.485+00', '{799}'),
('323', '20225', '20417', '2026-12-31 23:21:29.749+00', '2026-12-31 23:21:29.829+00', '2027-01-01 00:20:00.221+00', '{1747,1743,1742}'),
('325', '20481', '20545', '2026-12-31 23:21:29.857+00', '2026-12-31 23:21:30.112+00', '2027-01-01 00:20:00.113+00', '{1750,1752}'),
('327', '20609', '20673', '2026-12-31 23:21:30.303+00', '2026-12-31 23:21:30.462+00', '2027-01-01 00:19:59.667+00', '{1756}'),
('328', '20737', '20737', '2026-12-31 23:21:30.568+00', '2026-12-31 23:21:30.714+00', '2027-01-01 00:19:59.402+00', '{1761}'),
('33', '2049', '2049', '2026-12-31 23:21:07.617+00', '2026-12-31 23:21:07.781+00', '2027-01-01 00:20:22.353+00', '{803}'),
('332', '20801', '20993', '2026-12-31 23:21:30.714+00', '2026-12-31 23:21:30.885+00', '2027-01-01 00:19:59.256+00', '{1763,1765,1769,1768}'),
('334', '21057', '21121', '2026-12-31 23:21:30.89+00', '2026-12-31 23:21:30.971+00', '2027-01-01 00:19:59.08+00', '{1775,1773}'),
('335', '21185', '21185', '2026-12-31 23:21:31.125+00', '2026-12-31 23:21:31.239+00', '2027-01-01 00:19:58.845+00', '{1779}'),
('336', '21249', '21249', '2026-12-31 23:21:31.3+00', '2026-12-31 23:21:31.348+00', '2027-01-01 00:19:58.67+00', '{1784}'),
('337', '21313', '21313', '2026-12-31 23:21:31.366+00', '2026-12-31 23:21:31.384+00', '2027-01-01 00:19:58.604+00', '{1788}'),
('339', '21377', '21441', '2026-12-31 23:21:31.473+00', '2026-12-31 23:21:31.592+00', '2027-01-01 00:19:58.497+00', '{1796,1792}'),
('34', '2113', '2113', '2026-12-31 23:21:07.751+00', '2026-12-31 23:21:07.957+00', '2027-01-01 00:20:22.219+00', '{806}'),
('340', '21505', '21505', '2026-12-31 23:21:31.606+00', '2026-12-31 23:21:31.744+00', '2027-01-01 00:19:58.364+00', '{1799}'),
('342', '21569', '21633', '2026-12-31 23:21:32.188+00', '2026-12-31 23:21:32.299+00', '2027-01-01 00:19:57.782+00', '{1809,1808}'),
('344', '21697', '21761', '2026-12-31 23:21:32.326+00', '2026-12-31 23:21:32.395+00', '2027-01-01 00:19:57.644+00', '{1812}'),
('346', '21825', '21889', '2026-12-31 23:23:32.854+00', '2026-12-31 23:23:32.946+00', '2027-01-01 00:17:57.116+00', '{1831,1830}'),
('347', '21953', '21953', '2026-12-31 23:23:32.936+00', '2026-12-31 23:23:33.03+00', '2027-01-01 00:17:57.034+00', '{1834}'),
('349', '22017', '22081', '2026-12-31 23:23:33.027+00', '2026-12-31 23:23:33.196+00', '2027-01-01 00:17:56.943+00', '{1839,1843}'),
('352', '22145', '22273', '2026-12-31 23:23:33.215+00', '2026-12-31 23:23:33.359+00', '2027-01-01 00:17:56.755+00', '{1849,1846}'),
('353', '22401', '22401', '2026-12-31 23:23:33.445+00', '2026-12-31 23:23:33.481+00', '2027-01-01 00:17:56.525+00', '{1853}'),
('359', '22337', '22657', '2026-12-31 23:23:33.389+00', '2026-12-31 23:23:33.666+00', '2027-01-01 00:17:56.581+00', '{1851,1859}'),
('360', '22721', '22721', '2026-12-31 23:23:33.701+00', '2026-12-31 23:23:33.784+00', '2027-01-01 00:17:56.269+00', '{1863}'),
('361', '22785', '22785', '2026-12-31 23:23:33.864+00', '2026-12-31 23:23:33.892+00', '2027-01-01 00:17:56.106+00', '{1869}'),
('362', '22849', '22849', '2026-12-31 23:23:33.92+00', '2026-12-31 23:23:33.957+00', '2027-01-01 00:17:56.05+00', '{1872}'),
('366', '22913', '23105', '2026-12-31 23:23:33.964+00', '2026-12-31 23:23:34.041+00', '2027-01-01 00:17:56.006+00', '{1883,1876,1879,1884}'),
('369', '23169', '23297', '2026-12-31 23:23:34.083+00', '2026-12-31 23:23:34.211+00', '2027-01-01 00:17:55.887+00', '{1886,1889}'),
('372', '23361', '23489', '2026-12-31 23:23:34.197+00', '2026-12-31 23:23:34.351+00', '2027-01-01 00:17:55.773+00', '{1890}'),
('381', '23553', '24001', '2026-12-31 23:25:34.947+00', '2026-12-31 23:25:35.259+00', '2026-12-31 23:53:51.121+00', '{1915,1913,1919,1914,1916,1910}'),
('382', '24065', '24065', '2026-12-31 23:25:35.289+00', '2026-12-31 23:25:35.331+00', '2026-12-31 23:53:50.779+00', '{1921}'),
('384', '24129', '24193', '2026-12-31 23:25:35.313+00', '2026-12-31 23:25:35.372+00', '2026-12-31 23:53:50.755+00', '{1923}'),
('385', '24257', '24257', '2026-12-31 23:25:35.373+00', '2026-12-31 23:25:35.406+00', '2026-12-31 23:53:50.695+00', '{1929}'),
('389', '24321', '24513', '2026-12-31 23:25:35.386+00', '2026-12-31 23:25:35.482+00', '2026-12-31 23:53:50.682+00', '{1930}'),
('391', '24577', '24641', '2026-12-31 23:25:35.474+00', '2026-12-31 23:25:35.565+00', '2026-12-31 23:53:50.594+00', '{1937,1940}'),
('393', '24705', '24769', '2026-12-31 23:25:35.68+00', '2026-12-31 23:25:35.756+00', '2026-12-31 23:53:50.388+00', '{1945,1947}'),
('400', '24833', '25217', '2026-12-31 23:25:36.119+00', '2026-12-31 23:25:36.379+00', '2026-12-31 23:53:49.949+00', '{1955}'),
('401', '25281', '25281', '2026-12-31 23:25:36.462+00', '2026-12-31 23:25:36.498+00', '2026-12-31 23:53:49.606+00', '{1966}'),
('402', '25345', '25345', '2026-12-31 23:25:36.537+00', '2026-12-31 23:25:36.573+00', '2026-12-31 23:53:49.531+00', '{1969}'),
('406', '25409', '25537', '2026-12-31 23:25:36.649+00', '2026-12-31 23:25:36.776+00', '2026-12-31 23:53:49.419+00', '{1974}'),
('407', '25601', '25601', '2026-12-31 23:25:36.847+00', '2026-12-31 23:25:36.961+00', '2026-12-31 23:53:49.221+00', '{1979}'),
('408', '25665', '25665', '2026-12-31 23:25:36.986+00', '2026-12-31 23:25:36.998+00', '2026-12-31 23:53:49.082+00', '{1984}'),
('410', '25729', '25793', '2026-12-31 23:25:37.006+00', '2026-12-31 23:25:37.034+00', '2026-12-31 23:53:49.062+00', '{1987}'),
('411', '25857', '25857', '2026-12-31 23:25:37.051+00', '2026-12-31 23:25:37.088+00', '2026-12-31 23:53:49.017+00', '{1991}'),
('415', '25921', '26113', '2026-12-31 23:25:37.074+00', '2026-12-31 23:25:37.141+00', '2026-12-31 23:53:48.994+00', '{1992}'),
('416', '26177', '26177', '2026-12-31 23:25:37.154+00', '2026-12-31 23:25:37.179+00', '2026-12-31 23:53:48.914+00', '{2000}'),
('417', '26241', '26241', '2026-12-31 23:25:37.173+00', '2026-12-31 23:25:37.215+00', '2026-12-31 23:53:48.895+00', '{2002}'),
('419', '26305', '26369', '2026-12-31 23:25:37.22+00', '2026-12-31 23:25:37.247+00', '2026-12-31 23:53:48.848+00', '{2008,2012}'),
('425', '26433', '26753', '2026-12-31 23:25:37.468+00', '2026-12-31 23:25:37.654+00', '2026-12-31 23:53:48.6+00', '{2019}'),
('426', '26817', '26817', '2026-12-31 23:25:37.794+00', '2026-12-31 23:25:37.855+00', '2026-12-31 23:53:48.274+00', '{2029}'),
('433', '26881', '27265', '2026-12-31 23:25:38.122+00', '2026-12-31 23:31:38.469+00', '2027-01-01 00:15:51.848+00', '{2038,2041,2052}'),
('434', '27393', '27393', '2026-12-31 23:31:38.499+00', '2026-12-31 23:31:38.515+00', '2027-01-01 00:09:51.471+00', '{2059}'),
('439', '27329', '27649', '2026-12-31 23:31:38.484+00', '2026-12-31 23:31:38.623+00', '2027-01-01 00:09:51.486+00', '{2054,2064,2061}'),
('440', '27713', '27713', '2026-12-31 23:31:38.625+00', '2026-12-31 23:31:38.703+00', '2027-01-01 00:09:51.345+00', '{2068}'),
('441', '27777', '27777', '2026-12-31 23:31:38.726+00', '2026-12-31 23:31:38.765+00', '2027-01-01 00:09:51.244+00', '{2076}'),
('449', '27841', '28289', '2026-12-31 23:31:39.028+00', '2026-12-31 23:37:39.277+00', '2027-01-01 00:09:50.942+00', '{2104,2103,2088,2099,2102}'),
('450', '28353', '28353', '2026-12-31 23:37:39.314+00', '2026-12-31 23:37:39.361+00', '2027-01-01 00:03:50.656+00', '{2105}'),
('451', '28417', '28417', '2026-12-31 23:37:39.34+00', '2026-12-31 23:37:39.423+00', '2027-01-01 00:03:50.63+00', '{2108}'),
('452', '28481', '28481', '2026-12-31 23:37:39.464+00', '2026-12-31 23:37:39.504+00', '2027-01-01 00:03:50.506+00', '{2118}'),
('455', '28545', '28673', '2026-12-31 23:37:39.654+00', '2026-12-31 23:37:39.752+00', '2027-01-01 00:03:50.316+00', '{2130,2129}'),
('456', '28737', '28737', '2026-12-31 23:37:39.821+00', '2026-12-31 23:37:39.845+00', '2027-01-01 00:03:50.149+00', '{2133}'),
('457', '28801', '28801', '2026-12-31 23:37:39.943+00', '2026-12-31 23:37:40.043+00', '2027-01-01 00:03:50.027+00', '{2144}'),
('458', '28865', '28865', '2026-12-31 23:37:40.083+00', '2026-12-31 23:37:40.136+00', '2027-01-01 00:03:49.887+00', '{2150}'),
('459', '28929', '28929', '2026-12-31 23:37:40.093+00', '2026-12-31 23:37:40.18+00', '2027-01-01 00:03:49.877+00', '{2149}'),
('460', '28993', '28993', '2026-12-31 23:37:40.184+00', '2026-12-31 23:37:40.209+00', '2027-01-01 00:03:49.786+00', '{2158}'),
('465', '29057', '29313', '2026-12-31 23:37:40.43+00', '2026-12-31 23:37:40.579+00', '2027-01-01 00:03:49.54+00', '{2171,2172,2174,2169}'),
('468', '29377', '29505', '2026-12-31 23:37:40.574+00', '2026-12-31 23:37:40.614+00', '2027-01-01 00:03:49.396+00', '{2179,2177}'),
('469', '29569', '29569', '2026-12-31 23:37:40.618+00', '2026-12-31 23:37:40.643+00', '2027-01-01 00:03:49.352+00', '{2183}'),
('470', '29633', '29633', '2026-12-31 23:37:40.645+00', '2026-12-31 23:37:40.678+00', '2027-01-01 00:03:49.325+00', '{2186}'),
('471', '29697', '29697', '2026-12-31 23:37:40.667+00', '2026-12-31 23:37:40.723+00', '2027-01-01 00:03:49.303+00', '{2188}'),
('472', '29761', '29761', '2026-12-31 23:37:40.704+00', '2026-12-31 23:37:40.854+00', '2027-01-01 00:03:49.266+00', '{2190}'),
('474', '29825', '29889', '2026-12-31 23:37:40.932+00', '2026-12-31 23:37:40.996+00', '2027-01-01 00:03:49.038+00', '{2198}'),
('475', '29953', '29953', '2026-12-31 23:37:41.05+00', '2026-12-31 23:37:41.084+00', '2027-01-01 00:03:48.92+00', '{2203}'),
('476', '30017', '30017', '2026-12-31 23:37:41.18+00', '2026-12-31 23:37:41.251+00', '2027-01-01 00:03:48.79+00', '{2213}'),
('477', '30081', '30081', '2026-12-31 23:37:41.67+00', '2026-12-31 23:37:41.813+00', '2027-01-01 00:03:48.3+00', '{2220}'),
('478', '30145', '30145', '2026-12-31 23:37:41.823+00', '2026-12-31 23:37:41.846+00', '2027-01-01 00:03:48.147+00', '{2230}'),
('479', '30209', '30209', '2026-12-31 23:37:41.901+00', '2026-12-31 23:37:41.921+00', '2027-01-01 00:03:48.069+00', '{2247}'),
('480', '30273', '30273', '2026-12-31 23:37:41.922+00', '2026-12-31 23:37:41.955+00', '2027-01-01 00:03:48.048+00', '{2250}'),
('481', '30337', '30337', '2026-12-31 23:37:42.003+00', '2026-12-31 23:37:42.005+00', '2027-01-01 00:03:47.967+00', '{2266}'),
('482', '30401', '30401', '2026-12-31 23:37:42.022+00', '2026-12-31 23:37:42.048+00', '2027-01-01 00:03:47.948+00', '{2268}'),
('483', '30465', '30465', '2026-12-31 23:37:42.081+00', '2026-12-31 23:37:42.124+00', '2027-01-01 00:03:47.889+00', '{2274}'),
('484', '30529', '30529', '2026-12-31 23:37:42.157+00', '2026-12-31 23:37:42.212+00', '2027-01-01 00:03:47.813+00', '{2280}'),
('487', '30593', '30721', '2026-12-31 23:37:42.21+00', '2026-12-31 23:37:42.245+00', '2027-01-01 00:03:47.76+00', '{2282}'),
('491', '30785', '30977', '2026-12-31 23:37:42.326+00', '2026-12-31 23:37:42.399+00', '2027-01-01 00:03:47.644+00', '{2295,2299,2296}'),
('492', '31041', '31041', '2026-12-31 23:37:42.397+00', '2026-12-31 23:37:42.423+00', '2027-01-01 00:03:47.573+00', '{2300}'),
('493', '31105', '31105', '2026-12-31 23:39:42.805+00', '2026-12-31 23:39:42.892+00', '2027-01-01 00:01:47.165+00', '{2318}'),
('494', '31169', '31169', '2026-12-31 23:39:42.899+00', '2026-12-31 23:39:42.947+00', '2027-01-01 00:01:47.071+00', '{2324}'),
('499', '31233', '31237', '2026-12-31 23:39:43.051+00', '2026-12-31 23:39:43.166+00', '2027-01-01 00:01:46.919+00', '{2333}'),
('500', '31297', '31297', '2026-12-31 23:39:43.226+00', '2026-12-31 23:39:43.273+00', '2027-01-01 00:01:46.744+00', '{2343}'),
('503', '31361', '31489', '2026-12-31 23:39:43.277+00', '2026-12-31 23:39:43.307+00', '2027-01-01 00:01:46.693+00', '{2345}'),
('507', '31553', '31745', '2026-12-31 23:39:43.326+00', '2026-12-31 23:39:43.372+00', '2027-01-01 00:01:46.644+00', '{2352,2351,2350}'),
('511', '31809', '32001', '2026-12-31 23:39:43.373+00', '2026-12-31 23:39:43.405+00', '2027-01-01 00:01:46.597+00', '{2356,2357}'),
('515', '32065', '32257', '2026-12-31 23:39:43.423+00', '2026-12-31 23:39:43.54+00', '2027-01-01 00:01:46.547+00', '{2362,2360,2364,2365}'),
('518', '32321', '32449', '2026-12-31 23:39:43.542+00', '2026-12-31 23:39:43.6+00', '2027-01-01 00:01:46.428+00', '{2368}'),
('519', '32577', '32577', '2026-12-31 23:39:43.648+00', '2026-12-31 23:39:43.69+00', '2027-01-01 00:01:46.322+00', '{2373}'),
('523', '32513', '32769', '2026-12-31 23:39:43.607+00', '2026-12-31 23:39:43.839+00', '2027-01-01 00:01:46.363+00', '{2372,2377,2380,2381}'),
('524', '32833', '32833', '2026-12-31 23:39:43.853+00', '2026-12-31 23:39:43.893+00', '2027-01-01 00:01:46.117+00', '{2384}'),
('525', '32897', '32897', '2026-12-31 23:50:44.34+00', '2026-12-31 23:50:44.456+00', '2026-12-31 23:50:44.456+00', '{2401}'),
('526', '32961', '32961', '2026-12-31 23:50:44.455+00', '2026-12-31 23:50:44.542+00', '2026-12-31 23:50:44.542+00', '{2402}'),
('527', '33025', '33025', '2026-12-31 23:50:44.513+00', '2026-12-31 23:50:44.586+00', '2026-12-31 23:50:44.586+00', '{2409}'),
('528', '33089', '33089', '2026-12-31 23:50:44.596+00', '2026-12-31 23:50:44.681+00', '2026-12-31 23:50:44.681+00', '{2418}'),
('530', '33153', '33217', '2026-12-31 23:50:44.651+00', '2026-12-31 23:50:44.757+00', '2026-12-31 23:50:44.757+00', '{2420}'),
('532', '33281', '33282', '2026-12-31 23:50:45.013+00', '2026-12-31 23:50:45.179+00', '2026-12-31 23:50:45.179+00', '{2429}'),
('533', '33345', '33345', '2026-12-31 23:50:45.385+00', '2026-12-31 23:50:45.509+00', '2026-12-31 23:50:45.509+00', '{2439}'),
('536', '33409', '33537', '2026-12-31 23:50:45.534+00', '2026-12-31 23:50:45.58+00', '2026-12-31 23:50:45.58+00', '{2442}'),
('538', '33601', '33665', '2026-12-31 23:50:45.663+00', '2026-12-31 23:50:45.737+00', '2026-12-31 23:50:45.737+00', '{2446,2447}'),
('541', '33729', '33857', '2026-12-31 23:50:45.796+00', '2026-12-31 23:50:45.905+00', '2026-12-31 23:50:45.905+00', '{2450}'),
('543', '33921', '33985', '2026-12-31 23:50:45.914+00', '2026-12-31 23:50:45.961+00', '2026-12-31 23:50:45.961+00', '{2453,2455}'),
('546', '34049', '34177', '2026-12-31 23:50:46.022+00', '2026-12-31 23:50:46.079+00', '2026-12-31 23:50:46.079+00', '{2459,2461,2457}'),
('548', '34241', '34305', '2026-12-31 23:50:46.488+00', '2026-12-31 23:50:46.497+00', '2026-12-31 23:50:46.497+00', '{2471,2469}'),
('550', '34369', '34433', '2026-12-31 23:50:46.513+00', '2026-12-31 23:50:46.594+00', '2026-12-31 23:50:46.594+00', '{2477,2473}'),
('551', '34497', '34497', '2026-12-31 23:50:46.597+00', '2026-12-31 23:50:46.657+00', '2026-12-31 23:50:46.657+00', '{2479}'),
('555', '34561', '34753', '2026-12-31 23:50:46.654+00', '2026-12-31 23:50:46.763+00', '2026-12-31 23:50:46.763+00', '{2482,2489,2487}'),
('558', '34817', '34945', '2026-12-31 23:50:46.768+00', '2026-12-31 23:50:46.883+00', '2026-12-31 23:50:46.883+00', '{2494,2491,2493}'),
('560', '35009', '35073', '2026-12-31 23:50:46.881+00', '2026-12-31 23:50:46.973+00', '2026-12-31 23:50:46.973+00', '{2497}'),
('564', '35137', '35329', '2026-12-31 23:50:46.951+00', '2026-12-31 23:50:47.027+00', '2026-12-31 23:50:47.027+00', '{2502,2507,2505,2509}'),
('568', '35393', '35585', '2026-12-31 23:50:47.074+00', '2026-12-31 23:50:47.132+00', '2026-12-31 23:50:47.132+00', '{2512}'),
('571', '35649', '35777', '2026-12-31 23:50:47.143+00', '2026-12-31 23:50:47.192+00', '2026-12-31 23:50:47.192+00', '{2519,2516}'),
('572', '35841', '35841', '2026-12-31 23:50:47.525+00', '2026-12-31 23:50:47.599+00', '2026-12-31 23:50:47.599+00', '{2531}'),
('573', '35905', '35905', '2026-12-31 23:50:47.603+00', '2026-12-31 23:50:47.658+00', '2026-12-31 23:50:47.658+00', '{2534}'),
('575', '35969', '36033', '2026-12-31 23:50:47.645+00', '2026-12-31 23:50:47.702+00', '2026-12-31 23:50:47.702+00', '{2536,2540}'),
('576', '36097', '36097', '2026-12-31 23:50:47.717+00', '2026-12-31 23:50:47.771+00', '2026-12-31 23:50:47.771+00', '{2543}'),
('578', '36161', '36225', '2026-12-31 23:50:47.773+00', '2026-12-31 23:50:47.811+00', '2026-12-31 23:50:47.811+00', '{2547,2550}'),
('579', '36289', '36289', '2026-12-31 23:50:47.833+00', '2026-12-31 23:50:47.856+00', '2026-12-31 23:50:47.856+00', '{2552}'),
('582', '36353', '36481', '2026-12-31 23:50:47.859+00', '2026-12-31 23:50:47.969+00', '2026-12-31 23:50:47.969+00', '{2557,2554}'),
('583', '36545', '36545', '2026-12-31 23:50:47.979+00', '2026-12-31 23:50:48.037+00', '2026-12-31 23:50:48.037+00', '{2561}'),
('588', '36609', '36865', '2026-12-31 23:50:48.038+00', '2026-12-31 23:50:48.121+00', '2026-12-31 23:50:48.121+00', '{2570,2564,2569,2571}'),
('590', '36929', '36993', '2026-12-31 23:50:48.132+00', '2026-12-31 23:50:48.152+00', '2026-12-31 23:50:48.152+00', '{2575,2573}'),
('592', '37057', '37121', '2026-12-31 23:50:48.16+00', '2026-12-31 23:50:48.199+00', '2026-12-31 23:50:48.199+00', '{2577,2579}'),
('594', '37185', '37249', '2026-12-31 23:50:48.201+00', '2026-12-31 23:50:48.239+00', '2026-12-31 23:50:48.239+00', '{2581}'),
('597', '37313', '37441', '2026-12-31 23:50:48.252+00', '2026-12-31 23:50:48.322+00', '2026-12-31 23:50:48.322+00', '{2585,2587}'),
('599', '37505', '37569', '2026-12-31 23:50:48.334+00', '2026-12-31 23:50:48.406+00', '2026-12-31 23:50:48.406+00', '{2591}'),
('600', '37633', '37633', '2026-12-31 23:50:48.435+00', '2026-12-31 23:50:48.491+00', '2026-12-31 23:50:48.491+00', '{2595}'),
('601', '37697', '37697', '2026-12-31 23:50:48.606+00', '2026-12-31 23:50:48.63+00', '2026-12-31 23:50:48.63+00', '{2606}'),
('602', '37761', '37761', '2026-12-31 23:50:48.651+00', '2026-12-31 23:50:48.696+00', '2026-12-31 23:50:48.696+00', '{2608}'),
('603', '37825', '37825', '2026-12-31 23:50:49.086+00', '2026-12-31 23:50:49.213+00', '2026-12-31 23:50:49.213+00', '{2619}'),
('604', '37889', '37889', '2026-12-31 23:50:49.232+00', '2026-12-31 23:50:49.265+00', '2026-12-31 23:50:49.265+00', '{2626}'),
('605', '37953', '37953', '2026-12-31 23:50:49.294+00', '2026-12-31 23:50:49.305+00', '2026-12-31 23:50:49.305+00', '{2632}'),
('607', '38017', '38081', '2026-12-31 23:50:49.4+00', '2026-12-31 23:50:49.549+00', '2026-12-31 23:50:49.549+00', '{2639,2638}'),
('610', '38145', '38273', '2026-12-31 23:50:49.549+00', '2026-12-31 23:50:49.656+00', '2026-12-31 23:50:49.656+00', '{2642}'),
('613', '38337', '38465', '2026-12-31 23:50:49.799+00', '2026-12-31 23:50:49.891+00', '2026-12-31 23:50:49.891+00', '{2650,2648}'),
('615', '38529', '38593', '2026-12-31 23:50:49.944+00', '2026-12-31 23:50:49.986+00', '2026-12-31 23:50:49.986+00', '{2653}'),
('616', '38657', '38657', '2026-12-31 23:50:50.065+00', '2026-12-31 23:50:50.095+00', '2026-12-31 23:50:50.095+00', '{2664}');

delete from spoor_frozen.lost_workers;

insert into spoor_frozen.lost_workers (id, project, name, "group", host, heartbeat_at, expires_at) overriding system value values
('bc674c5b-8c08-8a16-871e-3cbdd0c5fd58', 'acme', 'silent', 'default', NULL, '2026-12-31 23:37:41.146+00', '2027-01-01 00:37:41.66+00');

delete from spoor_frozen.maintenance_failures;

delete from spoor_frozen.metric_buckets;

insert into spoor_frozen.metric_buckets (at, width, project, kind, name, queue, tally) overriding system value values
('2026-12-31 18:00:00+00', '21600000', 'acme', 'project', '', '', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 18:00:00+00', '21600000', 'acme', 'type', 'Thumbnail', 'default', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'project', '', '', '{"succeeded":30,"wait.37":2,"wait.sum":1122216,"run.17":4,"run.sum":4995,"enqueued":55,"wait.36":7,"run.11":3,"run.15":3,"run.23":3,"run.14":4,"failed":9,"wait.35":4,"run.21":3,"run.20":3,"run.10":3,"wait.27":2,"run.16":4,"wait.15":2,"wait.33":2,"run.24":3,"deadLettered":9,"wait.30":4,"wait.73":1,"run.19":2,"wait.25":3,"wait.20":1,"wait.28":3,"wait.29":3,"run.18":3,"wait.17":2,"wait.19":1,"run.13":2,"run.30":1,"wait.24":1,"wait.59":3,"run.26":1,"run.28":2,"wait.32":2,"wait.31":1,"run.29":1,"wait.63":2,"run.25":2,"wait.34":1,"wait.40":1,"run.33":1,"wait.38":1,"run.31":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":269}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":45}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":111}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":604}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":476,"waited":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":12}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.27":1,"wait.sum":3283,"run.16":3,"run.sum":268,"wait.15":1,"run.11":1,"wait.25":1,"wait.20":1,"run.15":2,"wait.28":1,"wait.32":1,"run.13":1,"wait.34":1,"wait.33":1,"run.17":1,"wait.30":1,"run.14":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.36":2,"wait.sum":2229,"run.11":1,"run.sum":45,"run.15":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1080,"run.23":1,"run.sum":111}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Echo', 'default', '{"succeeded":10,"wait.37":2,"wait.sum":192867,"run.17":1,"run.sum":595,"enqueued":16,"run.14":3,"wait.29":1,"run.13":1,"wait.30":1,"wait.24":1,"wait.27":1,"run.10":1,"wait.32":1,"run.16":1,"wait.31":1,"run.18":2,"wait.59":1,"run.20":1,"failed":2,"wait.63":1,"run.21":1,"deadLettered":2,"wait.36":1,"wait.35":1,"run.25":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.35":1,"wait.sum":881,"run.17":1,"run.sum":42}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":169,"run.20":1,"run.sum":71}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":1005,"run.21":1,"run.sum":86}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":126020,"run.25":1,"run.sum":604,"failed":1,"wait.38":1,"run.31":1,"deadLettered":1,"enqueued":2}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.36":1,"wait.sum":1153,"run.20":1,"run.sum":74}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.33":1,"wait.sum":663769,"run.24":2,"run.sum":476,"deadLettered":5,"wait.30":2,"succeeded":2,"wait.73":1,"run.19":2,"wait.28":1,"run.11":1,"wait.29":1,"run.10":1,"wait.25":1,"run.18":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.28":1,"wait.sum":356,"run.24":1,"run.sum":375,"wait.17":1,"run.23":2,"wait.19":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":126201,"run.30":1,"run.sum":1925,"succeeded":2,"wait.15":1,"run.21":1,"wait.59":2,"run.26":1,"wait.17":1,"run.28":1,"run.29":1,"wait.40":1,"run.33":1}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.36":1,"wait.sum":1192,"run.10":1,"run.sum":12}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":928,"run.17":1,"run.sum":42}'),
('2026-12-31 18:00:00+00', '21600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1083,"run.28":1,"run.sum":269,"deadLettered":1}'),
('2026-12-31 23:00:00+00', '3600000', 'acme', 'project', '', '', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 23:00:00+00', '3600000', 'acme', 'type', 'Thumbnail', 'default', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'project', '', '', '{"succeeded":30,"wait.37":2,"wait.sum":1122216,"run.17":4,"run.sum":4995,"enqueued":55,"wait.36":7,"run.11":3,"run.15":3,"run.23":3,"run.14":4,"failed":9,"wait.35":4,"run.21":3,"run.20":3,"run.10":3,"wait.27":2,"run.16":4,"wait.15":2,"wait.33":2,"run.24":3,"deadLettered":9,"wait.30":4,"wait.73":1,"run.19":2,"wait.25":3,"wait.20":1,"wait.28":3,"wait.29":3,"run.18":3,"wait.17":2,"wait.19":1,"run.13":2,"run.30":1,"wait.24":1,"wait.59":3,"run.26":1,"run.28":2,"wait.32":2,"wait.31":1,"run.29":1,"wait.63":2,"run.25":2,"wait.34":1,"wait.40":1,"run.33":1,"wait.38":1,"run.31":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'account', '', '{"starts":1,"held":269}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":45}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":111}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":604}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'partner', '', '{"starts":7,"held":476,"waited":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":12}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":9,"succeeded":9,"wait.27":1,"wait.sum":3283,"run.16":3,"run.sum":268,"wait.15":1,"run.11":1,"wait.25":1,"wait.20":1,"run.15":2,"wait.28":1,"wait.32":1,"run.13":1,"wait.34":1,"wait.33":1,"run.17":1,"wait.30":1,"run.14":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.36":2,"wait.sum":2229,"run.11":1,"run.sum":45,"run.15":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1080,"run.23":1,"run.sum":111}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Echo', 'default', '{"succeeded":10,"wait.37":2,"wait.sum":192867,"run.17":1,"run.sum":595,"enqueued":16,"run.14":3,"wait.29":1,"run.13":1,"wait.30":1,"wait.24":1,"wait.27":1,"run.10":1,"wait.32":1,"run.16":1,"wait.31":1,"run.18":2,"wait.59":1,"run.20":1,"failed":2,"wait.63":1,"run.21":1,"deadLettered":2,"wait.36":1,"wait.35":1,"run.25":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.35":1,"wait.sum":881,"run.17":1,"run.sum":42}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":169,"run.20":1,"run.sum":71}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":1005,"run.21":1,"run.sum":86}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":126020,"run.25":1,"run.sum":604,"failed":1,"wait.38":1,"run.31":1,"deadLettered":1,"enqueued":2}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.36":1,"wait.sum":1153,"run.20":1,"run.sum":74}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Partner', 'default', '{"enqueued":8,"failed":5,"wait.33":1,"wait.sum":663769,"run.24":2,"run.sum":476,"deadLettered":5,"wait.30":2,"succeeded":2,"wait.73":1,"run.19":2,"wait.28":1,"run.11":1,"wait.29":1,"run.10":1,"wait.25":1,"run.18":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Poll', 'default', '{"enqueued":3,"succeeded":3,"wait.28":1,"wait.sum":356,"run.24":1,"run.sum":375,"wait.17":1,"run.23":2,"wait.19":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Saga', 'default', '{"enqueued":2,"wait.29":1,"wait.sum":126201,"run.30":1,"run.sum":1925,"succeeded":2,"wait.15":1,"run.21":1,"wait.59":2,"run.26":1,"wait.17":1,"run.28":1,"run.29":1,"wait.40":1,"run.33":1}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.36":1,"wait.sum":1192,"run.10":1,"run.sum":12}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":928,"run.17":1,"run.sum":42}'),
('2026-12-31 23:00:00+00', '3600000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1083,"run.28":1,"run.sum":269,"deadLettered":1}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'project', '', '', '{"succeeded":10,"wait.32":2,"wait.sum":383417,"run.13":1,"run.sum":2433,"run.16":2,"wait.31":1,"run.18":2,"wait.59":2,"run.29":1,"enqueued":14,"run.20":1,"failed":3,"wait.63":2,"run.21":1,"deadLettered":4,"run.25":2,"wait.34":1,"wait.40":1,"run.33":1,"wait.33":1,"run.17":1,"wait.38":1,"run.31":1,"wait.30":1,"run.14":1,"wait.36":2,"wait.35":1,"run.28":1}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'throttle', 'account', '', '{"starts":1,"held":269}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'throttle', 'ordered', '', '{"waited":1,"starts":2,"held":604}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":4,"wait.32":1,"wait.sum":2521,"run.13":1,"run.sum":124,"enqueued":4,"wait.34":1,"run.16":1,"wait.33":1,"run.17":1,"wait.30":1,"run.14":1}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":4,"wait.32":1,"wait.sum":189084,"run.16":1,"run.sum":444,"wait.31":1,"run.18":2,"wait.59":1,"run.20":1,"failed":2,"wait.63":1,"run.21":1,"deadLettered":2,"enqueued":5,"wait.36":1,"wait.35":1,"run.25":1}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":126020,"run.25":1,"run.sum":604,"failed":1,"wait.38":1,"run.31":1,"deadLettered":1,"enqueued":2}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":64709,"run.29":1,"run.sum":992,"wait.40":1,"run.33":1,"enqueued":1}'),
('2026-12-31 23:20:00+00', '300000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1083,"run.28":1,"run.sum":269,"deadLettered":1}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'project', '', '', '{"enqueued":11,"succeeded":3,"wait.30":1,"wait.sum":3525,"run.14":1,"run.sum":501,"wait.36":2,"run.18":1,"failed":1,"wait.35":1,"run.25":1,"deadLettered":2,"run.28":1}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'throttle', 'account', '', '{"starts":1,"held":269}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":143}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":1,"succeeded":1,"wait.30":1,"wait.sum":418,"run.14":1,"run.sum":26}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":5,"succeeded":1,"wait.36":1,"wait.sum":2024,"run.18":1,"run.sum":206,"failed":1,"wait.35":1,"run.25":1,"deadLettered":1}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'type', 'Ordered', 'default', '{"enqueued":2}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1}'),
('2026-12-31 23:21:20+00', '10000', 'default', 'type', 'Transfer', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1083,"run.28":1,"run.sum":269,"deadLettered":1}'),
('2026-12-31 23:21:30+00', '10000', 'default', 'project', '', '', '{"succeeded":2,"wait.34":1,"wait.sum":5494,"run.16":1,"run.sum":1192,"wait.40":1,"run.33":1,"enqueued":2,"wait.33":1,"run.17":1,"failed":1,"wait.38":1,"run.31":1,"deadLettered":1}'),
('2026-12-31 23:21:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"waited":1,"held":303}'),
('2026-12-31 23:21:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":2,"wait.34":1,"wait.sum":1557,"run.16":1,"run.sum":76,"enqueued":2,"wait.33":1,"run.17":1}'),
('2026-12-31 23:21:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"failed":1,"wait.38":1,"wait.sum":1504,"run.31":1,"run.sum":446,"deadLettered":1}'),
('2026-12-31 23:21:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.40":1,"wait.sum":2433,"run.33":1,"run.sum":670}'),
('2026-12-31 23:23:30+00', '10000', 'default', 'project', '', '', '{"succeeded":5,"wait.32":2,"wait.sum":374398,"run.13":1,"run.sum":740,"run.16":1,"wait.31":1,"run.18":1,"wait.59":2,"run.29":1,"enqueued":1,"run.20":1,"failed":1,"wait.63":2,"run.21":1,"deadLettered":1,"run.25":1}'),
('2026-12-31 23:23:30+00', '10000', 'default', 'throttle', 'ordered', '', '{"starts":1,"held":158}'),
('2026-12-31 23:23:30+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"succeeded":1,"wait.32":1,"wait.sum":546,"run.13":1,"run.sum":22,"enqueued":1}'),
('2026-12-31 23:23:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":3,"wait.32":1,"wait.sum":187060,"run.16":1,"run.sum":238,"wait.31":1,"run.18":1,"wait.59":1,"run.20":1,"failed":1,"wait.63":1,"run.21":1,"deadLettered":1}'),
('2026-12-31 23:23:30+00', '10000', 'default', 'type', 'Ordered', 'default', '{"succeeded":1,"wait.63":1,"wait.sum":124516,"run.25":1,"run.sum":158}'),
('2026-12-31 23:23:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"wait.59":1,"wait.sum":62276,"run.29":1,"run.sum":322}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.29":2,"wait.sum":62609,"run.13":1,"run.sum":1013,"wait.30":1,"run.14":2,"run.30":1,"wait.15":1,"run.21":1,"wait.24":1,"wait.27":1,"run.10":1,"wait.59":1,"run.26":1,"wait.17":1,"run.28":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.29":1,"wait.sum":1117,"run.13":1,"run.sum":80,"wait.30":1,"run.14":2,"wait.24":1,"wait.27":1,"run.10":1}'),
('2026-12-31 23:25:00+00', '300000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":61492,"run.30":1,"run.sum":933,"succeeded":2,"wait.15":1,"run.21":1,"wait.59":1,"run.26":1,"wait.17":1,"run.28":1}'),
('2026-12-31 23:25:30+00', '10000', 'default', 'project', '', '', '{"enqueued":5,"succeeded":6,"wait.29":2,"wait.sum":62609,"run.13":1,"run.sum":1013,"wait.30":1,"run.14":2,"run.30":1,"wait.15":1,"run.21":1,"wait.24":1,"wait.27":1,"run.10":1,"wait.59":1,"run.26":1,"wait.17":1,"run.28":1}'),
('2026-12-31 23:25:30+00', '10000', 'default', 'type', 'Echo', 'default', '{"enqueued":4,"succeeded":4,"wait.29":1,"wait.sum":1117,"run.13":1,"run.sum":80,"wait.30":1,"run.14":2,"wait.24":1,"wait.27":1,"run.10":1}'),
('2026-12-31 23:25:30+00', '10000', 'default', 'type', 'Saga', 'default', '{"enqueued":1,"wait.29":1,"wait.sum":61492,"run.30":1,"run.sum":933,"succeeded":2,"wait.15":1,"run.21":1,"wait.59":1,"run.26":1,"wait.17":1,"run.28":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.19":1,"wait.sum":56,"run.23":1,"run.sum":126}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:30:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.19":1,"wait.sum":56,"run.23":1,"run.sum":126}'),
('2026-12-31 23:31:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.19":1,"wait.sum":56,"run.23":1,"run.sum":126}'),
('2026-12-31 23:31:30+00', '10000', 'default', 'type', 'Legacy', 'default', '{"enqueued":1}'),
('2026-12-31 23:31:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":1,"succeeded":1,"wait.19":1,"wait.sum":56,"run.23":1,"run.sum":126}'),
('2026-12-31 23:35:00+00', '300000', 'acme', 'project', '', '', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 23:35:00+00', '300000', 'acme', 'type', 'Thumbnail', 'default', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'project', '', '', '{"enqueued":11,"succeeded":6,"wait.25":3,"wait.sum":2187,"run.16":1,"run.sum":552,"wait.20":1,"run.15":2,"wait.28":3,"run.11":1,"failed":3,"wait.29":1,"run.10":1,"deadLettered":3,"run.18":1,"wait.30":1,"run.19":1,"run.20":1,"run.24":1,"wait.17":1,"run.23":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":139}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.25":1,"wait.sum":516,"run.16":1,"run.sum":93,"wait.20":1,"run.15":2,"wait.28":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":169,"run.20":1,"run.sum":71}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.28":1,"wait.sum":1202,"run.11":1,"run.sum":139,"failed":3,"wait.29":1,"run.10":1,"deadLettered":3,"wait.25":1,"run.18":1,"wait.30":1,"run.19":1}'),
('2026-12-31 23:35:00+00', '300000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":2,"wait.28":1,"wait.sum":300,"run.24":1,"run.sum":249,"wait.17":1,"run.23":1}'),
('2026-12-31 23:37:30+00', '10000', 'default', 'project', '', '', '{"enqueued":2,"succeeded":1,"wait.17":1,"wait.sum":41,"run.23":1,"run.sum":109}'),
('2026-12-31 23:37:30+00', '10000', 'default', 'type', 'Poll', 'default', '{"enqueued":2,"succeeded":1,"wait.17":1,"wait.sum":41,"run.23":1,"run.sum":109}'),
('2026-12-31 23:37:40+00', '10000', 'acme', 'project', '', '', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 23:37:40+00', '10000', 'acme', 'type', 'Thumbnail', 'default', '{"cancelled":1,"wait.21":1,"wait.sum":555,"run.21":1,"run.sum":589,"enqueued":1,"lost":1,"wait.27":2,"run.31":1,"run.13":1}'),
('2026-12-31 23:37:40+00', '10000', 'default', 'project', '', '', '{"enqueued":1,"wait.25":1,"wait.sum":428,"run.20":1,"run.sum":211,"succeeded":1,"wait.28":1,"run.24":1}'),
('2026-12-31 23:37:40+00', '10000', 'default', 'throttle', 'optional', '', '{"peak":1,"limit":1,"starts":1,"held":71}'),
('2026-12-31 23:37:40+00', '10000', 'default', 'type', 'Optional', 'default', '{"enqueued":1,"wait.25":1,"wait.sum":169,"run.20":1,"run.sum":71}'),
('2026-12-31 23:37:40+00', '10000', 'default', 'type', 'Poll', 'default', '{"succeeded":1,"wait.28":1,"wait.sum":259,"run.24":1,"run.sum":140}'),
('2026-12-31 23:39:40+00', '10000', 'default', 'project', '', '', '{"enqueued":8,"succeeded":4,"wait.25":2,"wait.sum":1718,"run.16":1,"run.sum":232,"wait.20":1,"run.15":2,"wait.28":2,"run.11":1,"failed":3,"wait.29":1,"run.10":1,"deadLettered":3,"run.18":1,"wait.30":1,"run.19":1}'),
('2026-12-31 23:39:40+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":4,"held":139}'),
('2026-12-31 23:39:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":3,"succeeded":3,"wait.25":1,"wait.sum":516,"run.16":1,"run.sum":93,"wait.20":1,"run.15":2,"wait.28":1}'),
('2026-12-31 23:39:40+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":5,"succeeded":1,"wait.28":1,"wait.sum":1202,"run.11":1,"run.sum":139,"failed":3,"wait.29":1,"run.10":1,"deadLettered":3,"wait.25":1,"run.18":1,"wait.30":1,"run.19":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'project', '', '', '{"succeeded":7,"wait.37":2,"wait.sum":673947,"run.17":3,"run.sum":871,"enqueued":23,"wait.36":5,"run.11":2,"run.15":1,"run.23":1,"run.14":1,"failed":3,"wait.35":3,"run.21":1,"run.20":1,"run.10":1,"wait.27":1,"run.16":1,"wait.15":1,"wait.33":1,"run.24":2,"deadLettered":2,"wait.30":1,"wait.73":1,"run.19":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":45}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":111}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":337,"waited":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":12}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.27":1,"wait.sum":246,"run.16":1,"run.sum":51,"wait.15":1,"run.11":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.36":2,"wait.sum":2229,"run.11":1,"run.sum":45,"run.15":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1080,"run.23":1,"run.sum":111}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Echo', 'default', '{"succeeded":2,"wait.37":2,"wait.sum":2666,"run.17":1,"run.sum":71,"enqueued":7,"run.14":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.35":1,"wait.sum":881,"run.17":1,"run.sum":42}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":1005,"run.21":1,"run.sum":86}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.36":1,"wait.sum":1153,"run.20":1,"run.sum":74}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.33":1,"wait.sum":662567,"run.24":2,"run.sum":337,"deadLettered":2,"wait.30":1,"succeeded":1,"wait.73":1,"run.19":1}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.36":1,"wait.sum":1192,"run.10":1,"run.sum":12}'),
('2026-12-31 23:50:00+00', '300000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":928,"run.17":1,"run.sum":42}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'project', '', '', '{"succeeded":7,"wait.37":2,"wait.sum":673947,"run.17":3,"run.sum":871,"enqueued":23,"wait.36":5,"run.11":2,"run.15":1,"run.23":1,"run.14":1,"failed":3,"wait.35":3,"run.21":1,"run.20":1,"run.10":1,"wait.27":1,"run.16":1,"wait.15":1,"wait.33":1,"run.24":2,"deadLettered":2,"wait.30":1,"wait.73":1,"run.19":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'throttle', 'branch', '', '{"starts":1,"held":45}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'throttle', 'daily', '', '{"peak":1,"limit":1,"starts":1,"held":111}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'throttle', 'partner', '', '{"starts":3,"held":337,"waited":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'throttle', 'scarce', '', '{"peak":1,"limit":1,"starts":1,"held":12}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', '@onDeadLetter:alert', '@hooks', '{"enqueued":2,"succeeded":2,"wait.27":1,"wait.sum":246,"run.16":1,"run.sum":51,"wait.15":1,"run.11":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Approval', 'default', '{"enqueued":2,"wait.36":2,"wait.sum":2229,"run.11":1,"run.sum":45,"run.15":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Daily', 'default', '{"enqueued":2,"succeeded":1,"wait.36":1,"wait.sum":1080,"run.23":1,"run.sum":111}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Echo', 'default', '{"succeeded":2,"wait.37":2,"wait.sum":2666,"run.17":1,"run.sum":71,"enqueued":7,"run.14":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Echo', 'mail', '{"enqueued":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Flaky', 'default', '{"enqueued":1,"failed":1,"wait.35":1,"wait.sum":881,"run.17":1,"run.sum":42}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Late', 'default', '{"enqueued":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Order', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":1005,"run.21":1,"run.sum":86}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Parent', 'default', '{"enqueued":1,"wait.36":1,"wait.sum":1153,"run.20":1,"run.sum":74}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Partner', 'default', '{"enqueued":3,"failed":2,"wait.33":1,"wait.sum":662567,"run.24":2,"run.sum":337,"deadLettered":2,"wait.30":1,"succeeded":1,"wait.73":1,"run.19":1}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Scarce', 'default', '{"enqueued":1,"succeeded":1,"wait.36":1,"wait.sum":1192,"run.10":1,"run.sum":12}'),
('2026-12-31 23:50:40+00', '10000', 'default', 'type', 'Snooze', 'default', '{"enqueued":1,"wait.35":1,"wait.sum":928,"run.17":1,"run.sum":42}');

delete from spoor_frozen.notes;

insert into spoor_frozen.notes (topic, value) overriding system value values
('alerted', '01a2ce68-8c96-7000-8a32-17fec3dc7a94'),
('alerted', '01a2ce68-8c96-7000-8a32-17fec3dc7a94'),
('alerted', '01a2ce68-8df6-7001-ac04-5303dbb53efb'),
('alerted', '01a2ce68-8e0b-7000-b0d9-130d5218f6c6'),
('alerted', '01a2ce68-c781-7000-8d88-db32b80c1b54'),
('alerted', '01a2ce68-c781-7002-995d-06a91ea6c007'),
('alerted', '01a2ce68-c781-7003-b932-8345b5b3b011'),
('alerted', '01a2ce68-cf2a-7000-9d9f-0835081974f3'),
('alerted', '01a2ce68-cf2a-7001-9fd7-7f658ea2070f'),
('key', 'sp_test_sk_97bb1353f48be61496f3ce3ee07f4c20e64eb5b23df53be3574e44233a2272eb'),
('reserved', 'o-1'),
('revoked key', 'sp_test_sk_07cedd7acb157e82fb98ce326bcbaff3807b2e1b8790935824cf9e8696ff2fe1'),
('succeeded', '01a2ce68-8d3b-7000-b61e-65a29e3c5b7d'),
('succeeded', '01a2ce68-8d7c-7000-b49c-a591d2234c41'),
('succeeded', '01a2ce68-8d87-7000-a644-3cbceb6a8223'),
('succeeded', '01a2ce68-8d87-7001-9ade-ea51e47cd1fd'),
('succeeded', '01a2ce68-8d87-7002-99ec-e4254f9ede4f'),
('succeeded', '01a2ce68-8df6-7000-874e-c28674686fb2'),
('succeeded', '01a2ce68-8e14-7000-8a64-dad84b72d02d'),
('succeeded', '01a2ce68-8e30-7000-a2b2-3cbeb3cdf193'),
('succeeded', '01a2ce68-9206-7000-bfe5-4b4d612603b0'),
('succeeded', '01a2ce68-94a9-7000-8191-898d8d466f04'),
('succeeded', '01a2ce68-9754-7000-a86f-d7ee9e7f89b3'),
('succeeded', '01a2ce68-a203-7000-b01d-549321efaa79'),
('succeeded', '01a2ce68-a893-7000-b548-85e55e53ee6a'),
('succeeded', '01a2ce68-a893-7001-862c-5eb05d5490bf'),
('succeeded', '01a2ce68-a893-7002-b0cc-f1865894c812'),
('succeeded', '01a2ce68-ac6a-7000-acde-41c48f71de92'),
('succeeded', '01a2ce68-ae53-7000-bb47-db2159772ad9'),
('succeeded', '01a2ce68-ae53-7001-8779-cdacb57473d1'),
('succeeded', '01a2ce68-ae53-7002-8f16-377cd1689c35'),
('succeeded', '01a2ce68-b583-7000-89e7-51c63fd96d8c'),
('succeeded', '01a2ce68-b86f-7000-9ab1-14e740f9c9f8'),
('succeeded', '01a2ce68-ba62-7000-86c5-62195ceab4cd');

delete from spoor_frozen.permits;

insert into spoor_frozen.permits (seq, job, held, gate) overriding system value values
('37825', '01a2ce68-df13-7000-9fd9-831d4a68568d', 'true', 'defaultaccounta-2');

delete from spoor_frozen.receipts;

delete from spoor_frozen.replacements;

delete from spoor_frozen.requests;

insert into spoor_frozen.requests (bucket, until, count, project, holder) overriding system value values
('299793376', '1798763861977', '7', 'acme', ''),
('299793508', '1798764650016', '2', 'acme', '');

delete from spoor_frozen.retention;

insert into spoor_frozen.retention (project, rules, pruned_until) overriding system value values
('default', '{"succeeded":{"age":2592000000}}', '1970-01-01 00:00:00+00');

delete from spoor_frozen.rulebooks;

insert into spoor_frozen.rulebooks (project, revision, reviewed, reviewed_at) overriding system value values
('acme', '11', '11', '2026-12-31 23:21:50.019351+00'),
('default', '45', '45', '2026-12-31 23:21:49.199911+00');

delete from spoor_frozen.schedule_notes;

delete from spoor_frozen.spoor_migrations;

insert into spoor_frozen.spoor_migrations (version, additive, applied_at) overriding system value values
('1', 'false', '2026-12-31 23:21:03.630067+00'),
('2', 'false', '2026-12-31 23:21:03.630067+00'),
('3', 'false', '2026-12-31 23:21:03.630067+00');

delete from spoor_frozen.step_notes;

insert into spoor_frozen.step_notes (id, job, idempotency_key, command) overriding system value values
('1', '01a2ce68-d706-7000-97e3-27ba5d5eaf50', NULL, E'{"_tag":"Signal","signal":{"_tag":"SignalSent","name":"approval","value":"\\"in transit\\"","sentAt":1798761050120}}');

delete from spoor_frozen.workers;

insert into spoor_frozen.workers (id, project, name, "group", host, pid, concurrency, types, queues, lease, started_at, expires_at, grace_until, remote, capped) overriding system value values
('01a2ce68-de97-7000-abb9-55c6db4c5037', 'default', 'web-1', 'default', 'localhost', '20079', '10', '{Echo,Daily,Scarce,Ordered,Partner,Flaky,Snooze,Transfer,Optional,Order,Approval,Parent,Saga,Poll,Yearly,Report,@onDeadLetter:alert}', NULL, '00:00:02', '2026-12-31 23:50:49.04+00', '2026-12-31 23:50:51.76+00', NULL, 'false', 'true'),
('66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', 'acme', 'thumbnails-1', 'default', 'localhost', NULL, '1', '{Thumbnail}', NULL, '00:00:02', '2026-12-31 23:50:49.99+00', '2026-12-31 23:50:52.035+00', NULL, 'true', 'false');

delete from spoor_frozen.remote_runs;

insert into spoor_frozen.remote_runs (job, run, worker, delivery, ends_at, expires_at) overriding system value values
('01a2ce68-e264-7000-9266-c466c033c24d', '1', '66fc1d53-b909-8a56-80f7-c2cb4c7aa3ed', '4', '2027-01-01 00:20:50.078+00', '2026-12-31 23:50:52.078+00');

alter sequence spoor_frozen.positions restart with 38658;

alter sequence spoor_frozen.remote_runs_delivery_seq restart with 5;

alter sequence spoor_frozen.step_notes_id_seq restart with 2;

commit;
