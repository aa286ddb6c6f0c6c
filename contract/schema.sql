create sequence spoor.positions;

create table spoor.edges (
  parent uuid not null,
  child uuid not null,
  link text collate "C" not null,
  PRIMARY KEY (child, parent)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX edges_by_parent ON spoor.edges USING btree (parent, link, child);

create table spoor.entities (
  stream uuid not null,
  version integer not null,
  snapshot integer not null,
  expires_at timestamp with time zone,
  due_at timestamp with time zone,
  project text collate "C" not null,
  kind text collate "C" not null,
  name text collate "C" not null,
  state json not null,
  PRIMARY KEY (stream),
  UNIQUE (project, kind, name)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX entities_due ON spoor.entities USING btree (kind, due_at) WHERE (due_at IS NOT NULL);

CREATE INDEX entities_expiring ON spoor.entities USING btree (expires_at) WHERE (expires_at IS NOT NULL);

CREATE INDEX entities_keys ON spoor.entities USING btree (name) WHERE (kind = 'key'::text);

CREATE INDEX entities_projects ON spoor.entities USING btree (name) WHERE (kind = 'project'::text);

CREATE INDEX entities_snapshotted ON spoor.entities USING btree (stream) WHERE (snapshot > 0);

create table spoor.finished_jobs (
  id uuid not null,
  seq bigint not null,
  enqueued_at timestamp with time zone not null,
  run_at timestamp(3) with time zone not null,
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
  started_at timestamp with time zone,
  finished_at timestamp with time zone,
  deadline timestamp with time zone,
  lost_runs integer[],
  tags text[],
  trace_id text collate "C",
  spawned_by uuid,
  schedule text collate "C",
  idempotency_key text collate "C",
  unique_key text collate "C",
  unique_until timestamp with time zone,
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
  wake_at timestamp with time zone,
  children uuid[],
  detached uuid[],
  head bigint not null,
  PRIMARY KEY (id)
);

CREATE INDEX finished_jobs_aging ON spoor.finished_jobs USING btree (project, state, finished_at);

CREATE INDEX finished_jobs_batches ON spoor.finished_jobs USING btree (project, finished_at) WHERE (type = '@batch'::text);

CREATE INDEX finished_jobs_following ON spoor.finished_jobs USING btree ((parents[1]), seq) WHERE (parents IS NOT NULL);

CREATE INDEX finished_jobs_idempotent ON spoor.finished_jobs USING btree (project, idempotency_key) WHERE (idempotency_key IS NOT NULL);

CREATE INDEX finished_jobs_listed ON spoor.finished_jobs USING btree (project, state, type, queue, enqueued_at, seq);

CREATE INDEX finished_jobs_members ON spoor.finished_jobs USING btree ((batches[cardinality(batches)]), state, seq) WHERE (batches IS NOT NULL);

CREATE INDEX finished_jobs_of_schedule ON spoor.finished_jobs USING btree (schedule, project) WHERE (schedule IS NOT NULL);

CREATE INDEX finished_jobs_tagged ON spoor.finished_jobs USING gin (tags) WHERE (tags IS NOT NULL);

CREATE INDEX finished_jobs_traced ON spoor.finished_jobs USING btree (trace_id, num_nonnulls(batches), seq) WHERE (trace_id IS NOT NULL);

create table spoor.flow_notes (
  id bigint not null generated always as identity,
  job uuid not null,
  tally integer[] not null,
  PRIMARY KEY (id)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX flow_notes_by_job ON spoor.flow_notes USING btree (job);

create table spoor.follower_origins (
  "position" bigint not null,
  since timestamp with time zone not null,
  project text collate "C" not null,
  name text collate "C" not null,
  PRIMARY KEY (project, name)
);

create table spoor.followers (
  page bigint not null default 1,
  "position" bigint not null default 0,
  passed bigint not null default 0,
  since timestamp with time zone not null default '1970-01-01 00:00:00+00'::timestamp with time zone,
  retain interval not null,
  project text collate "C" not null,
  name text collate "C" not null,
  error text,
  PRIMARY KEY (project, name)
) with (fillfactor=10);

create table spoor.gate_checks (
  at timestamp with time zone not null,
  gate text collate "C" not null
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX gate_checks_by_gate ON spoor.gate_checks USING btree (gate, at);

CREATE INDEX gate_checks_due ON spoor.gate_checks USING btree (at);

alter table spoor.gate_checks replica identity full;

create table spoor.gate_reviews (
  revision bigint,
  project text collate "C" not null,
  next_gate text collate "C" not null,
  PRIMARY KEY (project)
) with (fillfactor=50);

create table spoor.job_logs (
  job uuid not null,
  run integer not null,
  line integer not null,
  at timestamp with time zone not null,
  level text not null,
  message text not null,
  PRIMARY KEY (job, run, line)
);

create table spoor.job_progress (
  job uuid not null,
  run integer not null,
  value double precision not null,
  PRIMARY KEY (job)
) with (fillfactor=50);

create table spoor.jobs (
  id uuid not null,
  seq bigint not null,
  enqueued_at timestamp with time zone not null,
  run_at timestamp(3) with time zone not null,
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
  started_at timestamp with time zone,
  finished_at timestamp with time zone,
  deadline timestamp with time zone,
  lost_runs integer[],
  tags text[],
  trace_id text collate "C",
  spawned_by uuid,
  schedule text collate "C",
  idempotency_key text collate "C",
  unique_key text collate "C",
  unique_until timestamp with time zone,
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
  wake_at timestamp with time zone,
  children uuid[],
  detached uuid[],
  head bigint not null,
  PRIMARY KEY (id)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX jobs_batches ON spoor.jobs USING btree (seq) WHERE ((type = '@batch'::text) AND ((state = 'pending'::text) OR cancel_requested));

CREATE INDEX jobs_expiring ON spoor.jobs USING btree (deadline) WHERE ((deadline IS NOT NULL) AND (state <> 'processing'::text));

CREATE INDEX jobs_idempotent ON spoor.jobs USING btree (project, idempotency_key) WHERE (idempotency_key IS NOT NULL);

CREATE INDEX jobs_lined ON spoor.jobs USING btree ((gates[(line + 1)]), state, ((- priority)), run_at, seq) WHERE ((line IS NOT NULL) AND (state = ANY (ARRAY['pending'::text, 'throttled'::text])));

CREATE INDEX jobs_listed ON spoor.jobs USING btree (project, state, type, queue, enqueued_at, seq) WHERE ((worker IS NULL) AND ((state <> 'pending'::text) OR (run_at <> enqueued_at) OR (priority <> 0)));

CREATE INDEX jobs_members ON spoor.jobs USING btree ((batches[cardinality(batches)]), seq) WHERE (batches IS NOT NULL);

CREATE INDEX jobs_of_schedule ON spoor.jobs USING btree (schedule, project) WHERE (schedule IS NOT NULL);

CREATE INDEX jobs_parked ON spoor.jobs USING btree ((gates[(line + 1)]), hash_array_extended((((gates || holds) || type) || queue), (0)::bigint), seq) WHERE ((line IS NOT NULL) AND (state = 'throttled'::text));

CREATE INDEX jobs_ready ON spoor.jobs USING btree (project, type, queue, ((- priority)), run_at, seq) WHERE (state = 'pending'::text);

CREATE INDEX jobs_running ON spoor.jobs USING btree (worker) WHERE (state = 'processing'::text);

CREATE INDEX jobs_scheduled ON spoor.jobs USING btree (run_at) WHERE (state = 'scheduled'::text);

CREATE INDEX jobs_stopping ON spoor.jobs USING btree (worker) WHERE cancel_requested;

CREATE INDEX jobs_tagged ON spoor.jobs USING gin (tags) WHERE (tags IS NOT NULL);

CREATE INDEX jobs_traced ON spoor.jobs USING btree (trace_id, num_nonnulls(batches), seq) WHERE (trace_id IS NOT NULL);

CREATE INDEX jobs_twinned ON spoor.jobs USING btree (hash_array_extended(gates, (0)::bigint), line, seq) WHERE ((line IS NOT NULL) AND (state = ANY (ARRAY['pending'::text, 'throttled'::text])) AND (cardinality(gates) > 1));

CREATE INDEX jobs_unique ON spoor.jobs USING btree (project, type, unique_key) WHERE (unique_key IS NOT NULL);

CREATE INDEX jobs_waking ON spoor.jobs USING btree (wake_at) WHERE (wake_at IS NOT NULL);

create table spoor.key_locks (
  key uuid not null,
  locked_at timestamp with time zone not null,
  PRIMARY KEY (key)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

create table spoor.log (
  "position" bigint not null,
  tx xid8 not null default pg_current_xact_id(),
  at timestamp with time zone not null,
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
  bodies text[],
  PRIMARY KEY ("position")
);

CREATE INDEX log_by_transaction ON spoor.log USING btree (tx, "position");

CREATE UNIQUE INDEX log_by_stream ON spoor.log USING btree (stream, version, kind) WHERE ((kind <> 'job'::text) OR (version > 16));

create table spoor.log_backlog (
  one boolean not null default true,
  tx xid8 not null default pg_current_xact_id(),
  cluster bigint not null,
  head_tx xid8 not null,
  snapshot pg_snapshot,
  foreign_until bigint not null,
  after_tx xid8 not null,
  after_position bigint not null default 0,
  drafted boolean not null default false,
  CHECK (one),
  PRIMARY KEY (one)
) with (fillfactor=10);

create table spoor.log_drafts (
  slot bigint not null,
  size bigint not null,
  first bigint not null,
  last bigint not null,
  earliest timestamp with time zone not null,
  txs xid8[] not null,
  PRIMARY KEY (slot)
);

create table spoor.log_head (
  one boolean not null default true,
  snapshot pg_snapshot not null default '1:1:'::pg_snapshot,
  tx xid8 not null default pg_current_xact_id(),
  cluster bigint not null,
  sealed_at timestamp with time zone not null default '1970-01-01 00:00:00+00'::timestamp with time zone,
  sealed bigint not null default 0,
  highest bigint not null default 0,
  foreign_until bigint not null default 0,
  CHECK (one),
  PRIMARY KEY (one)
) with (fillfactor=10);

create table spoor.log_pages (
  id bigint not null,
  first bigint not null,
  last bigint not null,
  earliest timestamp with time zone not null,
  sealed_at timestamp with time zone not null,
  check_at timestamp with time zone not null,
  txs xid8[] not null,
  PRIMARY KEY (id)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX log_pages_due ON spoor.log_pages USING btree (check_at);

CREATE INDEX log_pages_late ON spoor.log_pages USING btree (id) WHERE ((sealed_at - earliest) > '00:00:10'::interval);

create table spoor.lost_workers (
  id uuid not null,
  project text collate "C" not null,
  name text not null,
  "group" text not null,
  host text,
  heartbeat_at timestamp with time zone not null,
  expires_at timestamp with time zone not null,
  PRIMARY KEY (id)
);

create table spoor.maintenance_failures (
  task text collate "C" not null,
  process uuid not null,
  host text not null,
  reason text not null,
  since timestamp with time zone not null,
  expires_at timestamp with time zone not null,
  PRIMARY KEY (task, process)
);

create table spoor.metric_buckets (
  at timestamp with time zone not null,
  width integer not null,
  project text collate "C" not null,
  kind text collate "C" not null,
  name text collate "C" not null,
  queue text collate "C" not null,
  tally json not null,
  PRIMARY KEY (project, kind, width, at, name, queue)
) with (fillfactor=70);

CREATE INDEX metric_buckets_aging ON spoor.metric_buckets USING btree (width, at);

create table spoor.permits (
  seq bigint not null,
  job uuid not null,
  held boolean not null,
  gate text collate "C" not null,
  PRIMARY KEY (gate, held, seq)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

create table spoor.receipts (
  key uuid not null,
  at timestamp with time zone not null,
  reply text,
  PRIMARY KEY (key)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX receipts_at ON spoor.receipts USING btree (at);

create table spoor.remote_runs (
  job uuid not null,
  run integer not null,
  worker uuid not null,
  delivery bigint not null generated always as identity,
  ends_at timestamp with time zone not null,
  expires_at timestamp with time zone not null,
  FOREIGN KEY (worker) REFERENCES spoor.workers(id) ON DELETE CASCADE,
  PRIMARY KEY (job, run)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX remote_runs_ending ON spoor.remote_runs USING btree (ends_at);

CREATE INDEX remote_runs_held ON spoor.remote_runs USING btree (worker, delivery);

create table spoor.replacements (
  job uuid not null,
  successor uuid not null,
  PRIMARY KEY (job)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

create table spoor.requests (
  bucket bigint not null,
  until bigint not null,
  count integer not null,
  project text collate "C" not null,
  holder text collate "C" not null,
  PRIMARY KEY (project, holder, bucket)
) with (fillfactor=50);

create table spoor.retention (
  project text collate "C" not null,
  rules json not null default '{}'::json,
  pruned_until timestamp with time zone not null default '1970-01-01 00:00:00+00'::timestamp with time zone,
  PRIMARY KEY (project)
);

create table spoor.rulebooks (
  project text collate "C" not null,
  revision bigint not null,
  reviewed bigint not null default 0,
  reviewed_at timestamp with time zone not null default now(),
  PRIMARY KEY (project)
) with (fillfactor=50);

create table spoor.schedule_notes (
  job uuid not null,
  at timestamp with time zone not null,
  ran_for double precision not null,
  project text collate "C" not null,
  schedule text collate "C" not null,
  outcome text not null
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX schedule_notes_by_schedule ON spoor.schedule_notes USING btree (project, schedule);

CREATE INDEX schedule_notes_due ON spoor.schedule_notes USING btree (at);

alter table spoor.schedule_notes replica identity full;

create table spoor.spoor_migrations (
  version integer not null,
  additive boolean not null default false,
  applied_at timestamp with time zone not null default now(),
  PRIMARY KEY (version)
);

create table spoor.step_notes (
  id bigint not null generated always as identity,
  job uuid not null,
  idempotency_key text collate "C",
  command text not null,
  PRIMARY KEY (id)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX step_notes_by_job ON spoor.step_notes USING btree (job, id);

create table spoor.workers (
  id uuid not null,
  project text collate "C" not null,
  name text not null,
  "group" text not null,
  host text,
  pid integer,
  concurrency integer not null,
  types text[] not null,
  queues text[],
  lease interval not null,
  started_at timestamp with time zone not null,
  expires_at timestamp with time zone not null,
  grace_until timestamp with time zone,
  remote boolean not null default false,
  capped boolean not null default true,
  PRIMARY KEY (id)
) with (fillfactor=50);

create view spoor.events as  SELECT member.stream,
    ((log."position" + member.nth) - 1) AS "position",
    log.tx,
    log.at,
    log.version,
    log.project,
    log.kind,
    log.type,
        CASE
            WHEN (member.extra IS NULL) THEN log.data
            ELSE ((("left"((log.data)::text, '-1'::integer) || ','::text) || substr(member.extra, 2)))::json
        END AS data,
    COALESCE(member.body, log.body) AS body
   FROM spoor.log,
    LATERAL UNNEST(COALESCE(log.streams, ARRAY[log.stream]), log.extras, log.bodies) WITH ORDINALITY member(stream, extra, body, nth)
  WHERE (member.stream IS NOT NULL);

CREATE OR REPLACE FUNCTION spoor.clock()
 RETURNS timestamp with time zone
 LANGUAGE sql
 STABLE PARALLEL SAFE
RETURN date_trunc('milliseconds'::text, statement_timestamp(), 'UTC'::text);

CREATE OR REPLACE FUNCTION spoor.count_requests(owner text, asked json, wanted integer, OUT now bigint, OUT granted integer, OUT windows json)
 RETURNS record
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_bitmapscan TO 'off'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
declare
  w record;
  used bigint[] := '{}';
  opens bigint[] := '{}';
  total bigint;
  earliest bigint;
begin
  now := round(date_part('epoch', spoor.clock()) * 1000);
  granted := wanted;
  if wanted > 0 then
    insert into spoor.key_locks (key, locked_at)
    values (left(encode(sha256(convert_to('requests ' || owner, 'UTF8')), 'hex'), 32)::uuid, spoor.clock())
    on conflict (key) do update set locked_at = excluded.locked_at;
  end if;
  for w in select * from json_to_recordset(asked) as given (holder text, most bigint) loop
    select coalesce(sum(count), 0), min(until) into total, earliest from spoor.requests
    where project = owner and holder = w.holder and until > now and count > 0;
    if total > w.most or w.most = 0 then
      select min(until) into earliest from (
        select until, sum(count) over (order by bucket) as gone from spoor.requests
        where project = owner and holder = w.holder and until > now
      ) leaving where total - gone < w.most;
    end if;
    granted := least(granted, greatest(0, w.most - total));
    used := used || total;
    opens := opens || earliest;
  end loop;
  for w in select * from json_to_recordset(asked) as given (holder text, length bigint, step bigint) where granted > 0 loop
    update spoor.requests set count = count + granted, until = greatest(until, now + w.length)
    where project = owner and holder = w.holder and bucket = now / w.step;
    if not found then
      delete from spoor.requests where project = owner and holder = w.holder and bucket < (now - w.length) / w.step;
      insert into spoor.requests values (now / w.step, now + w.length, granted, owner, w.holder);
    end if;
  end loop;
  select coalesce(json_agg(json_build_array(one.used + granted, one.opens)), '[]') into windows
  from unnest(used, opens) as one (used, opens);
end $function$;

CREATE OR REPLACE FUNCTION spoor.insert_jobs(text, text, is_known_open boolean)
 RETURNS text
 LANGUAGE plpgsql
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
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
      from (select (select spoor.clock()) as now ) clock, json_to_recordset($2::json) as given (
        "project" text, "type" text, "queue" text, "priority" integer, "maxAttempts" integer, "restart" boolean, "tags" text[], "traceId" text, "spawnedBy" uuid, "holds" text[], "line" integer, "parents" uuid[], "awaiting" text[], "source" uuid, "releaseDelay" float8, "batches" uuid[], "watched" boolean, "schedule" text, "idempotencyKey" text[], "uniqueKey" text[], "gates" text[], "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], extras text[], lows integer[], highs integer[]
      )
    ), job as (
      select member.id as id, position + nth - 1 as seq, 1 as version, coalesce(state, case when run_at > now then 'scheduled' else 'pending' end) as state, case when state is not null then reason when run_at > now then 'delay' end as reason, now as enqueued_at, run_at as run_at, ends_at as deadline, unique_until as unique_until, series."project" as project, series."type" as type, series."queue" as queue, series."priority" as priority, series."maxAttempts" as max_attempts, series."restart" as restart, series."tags" as tags, series."traceId" as trace_id, series."spawnedBy" as spawned_by, series."holds" as holds, series."line" as line, series."parents" as parents, series."awaiting" as awaiting, series."source" as source, series."releaseDelay" as release_delay, series."batches" as batches, series."watched" as watched, series."schedule" as schedule, member.idempotency_key::text as idempotency_key, member.unique_key::text as unique_key, member.gates::text[] as gates from series, unnest(ids, series."idempotencyKey", series."uniqueKey", series."gates") with ordinality as member (id, idempotency_key, unique_key, gates, nth)
    ), logged as (
  insert into spoor.log (position, at, project, kind, type, version, data, stream, previous, body)
  select position, at, project, 'job', type, version, data, stream, previous, body from (
    select position, at, project, 'Enqueued' as type, 1 as version, case when extras[1] is null then data else (left(data::text, -1) || ',' || substr(extras[1], 2))::json end as data, streams[1] as stream,
      null::bigint as previous, bodies[1] as body
    from (
    select position, now as at, project, data::json, lows, highs, ids as streams, payloads as bodies, extras from series) block) single),
    projected as (insert into spoor.jobs (id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates, head) select id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates, seq from job returning id) , "also_0" as (
  insert into spoor.permits (gate, held, seq, job)
  select gate, false, seq, id from job, unnest(gates, holds) as permit (gate, hold)
  where 'place' = any(holds) and hold = 'place' and awaiting is null and (run_at <= enqueued_at or gate ~ '\x1F.*\x1F'))
    select round(date_part('epoch', (select spoor.clock())) * 1000) as now, 0 as value 
    where spoor.refuse_finished(array(table projected))
  into statement_row;
  return json_build_object('id', pg_current_xact_id()::text, 'row', statement_row)::text;
end $function$;

CREATE OR REPLACE FUNCTION spoor.now()
 RETURNS timestamp with time zone
 LANGUAGE plpgsql
 IMMUTABLE
AS $function$
begin
  raise 'This schema has been upgraded, and Spoor 0.1 cannot use it. Upgrade the spoor package.';
end $function$;

CREATE OR REPLACE FUNCTION spoor.refuse_finished(ids uuid[])
 RETURNS boolean
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET plan_cache_mode TO 'force_generic_plan'
AS $function$
begin
  if current_setting('transaction_isolation') = 'read committed' then
    if not exists (select from spoor.finished_jobs where id = any(ids)) then return true; end if;
  else
    begin
      insert into spoor.finished_jobs (id, seq, head, enqueued_at, run_at, version, priority, max_attempts, restart, project, type, queue, state)
      select unnest(ids), 0, 0, 'epoch', 'epoch', 0, 0, 0, false, '', '', '', '';
      raise no_data_found;
    exception when no_data_found then return true; when unique_violation then null;
    end;
  end if;
  raise unique_violation using constraint = 'jobs_pkey', message = 'A job with this id has already finished';
end $function$;

CREATE OR REPLACE FUNCTION spoor.take_key_locks(keys uuid[], moment timestamp with time zone, patience integer, OUT missed uuid[])
 RETURNS uuid[]
 LANGUAGE plpgsql
 SET lock_timeout TO '1'
AS $function$
declare
  one uuid;
begin
  missed := '{}';
  begin
    insert into spoor.key_locks (key, locked_at)
      select distinct key, moment from unnest(keys) as key order by 1
      on conflict (key) do update set locked_at = excluded.locked_at;
    return;
  exception when lock_not_available then null;
  end;
  for one in select distinct unnest(keys) order by 1 loop
    begin
      perform set_config('lock_timeout', case when missed = '{}' then patience else 1 end::text, true);
      insert into spoor.key_locks (key, locked_at)
      select distinct key, moment from unnest(array[one]) as key order by 1
      on conflict (key) do update set locked_at = excluded.locked_at;
    exception when lock_not_available then missed := missed || one;
    end;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION spoor.take_locks(names text[], shared boolean[], essential boolean[], patience integer, OUT missed integer[], OUT share integer)
 RETURNS record
 LANGUAGE plpgsql
 SET lock_timeout TO '0'
AS $function$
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
end $function$;
