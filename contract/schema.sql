create sequence spoor.positions;

create table spoor.actor_asks (
  source uuid not null,
  message uuid not null,
  holder uuid not null,
  target uuid not null,
  PRIMARY KEY (source, message)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX actor_asks_by_message ON spoor.actor_asks USING btree (message);

create table spoor.actor_expiries (
  active_at timestamp with time zone not null,
  due_at timestamp with time zone not null,
  project text collate "C" not null,
  name text collate "C" not null,
  type text collate "C" not null,
  PRIMARY KEY (project, name)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX actor_expiries_due ON spoor.actor_expiries USING btree (due_at);

create table spoor.alert_checks (
  due_at timestamp with time zone not null,
  concerns_due_at timestamp with time zone not null,
  checked_at timestamp with time zone not null,
  project text collate "C" not null,
  held_at json not null default '{}'::json,
  problem text,
  PRIMARY KEY (project)
) with (fillfactor=50);

CREATE INDEX alert_checks_done ON spoor.alert_checks USING btree (checked_at);

CREATE INDEX alert_checks_due ON spoor.alert_checks USING btree (due_at);

create table spoor.alert_destinations (
  is_retired boolean not null default false,
  project text collate "C" not null,
  name text collate "C" not null,
  kind text not null,
  url text not null,
  secret text,
  PRIMARY KEY (project, name)
);

CREATE INDEX alert_destinations_retired ON spoor.alert_destinations USING btree (project) WHERE is_retired;

create table spoor.dashboard_address (
  one boolean not null default true,
  is_guess boolean not null,
  url text not null,
  CHECK (one),
  PRIMARY KEY (one)
);

create table spoor.edges (
  parent uuid not null,
  child uuid not null,
  link text collate "C" not null,
  PRIMARY KEY (child, parent)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX edges_by_parent ON spoor.edges USING btree (parent, link, child);

create table spoor.encryption_keys (
  id text collate "C" not null,
  hash_key text not null,
  PRIMARY KEY (id)
);

create table spoor.enqueue_requests (
  seq bigint not null generated always as identity,
  id uuid not null,
  tx xid8 not null default pg_current_xact_id(),
  at timestamp with time zone not null,
  project text collate "C" not null,
  type text collate "C" not null,
  payload text not null,
  options jsonb not null,
  PRIMARY KEY (project, seq)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX enqueue_requests_by_id ON spoor.enqueue_requests USING btree (id);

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
  pruned integer not null default 0,
  PRIMARY KEY (stream),
  UNIQUE (project, kind, name)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX entities_due ON spoor.entities USING btree (kind, due_at) WHERE (due_at IS NOT NULL);

CREATE INDEX entities_expiring ON spoor.entities USING btree (expires_at) WHERE (expires_at IS NOT NULL);

CREATE INDEX entities_keys ON spoor.entities USING btree (name) WHERE (kind = 'key'::text);

CREATE INDEX entities_projects ON spoor.entities USING btree (name) WHERE (kind = 'project'::text);

CREATE INDEX entities_superseded ON spoor.entities USING btree (stream) WHERE (snapshot > pruned);

CREATE INDEX entities_unplanned ON spoor.entities USING btree (project) WHERE ((kind = 'schedule'::text) AND (due_at IS NULL));

create table spoor.erasures (
  job uuid not null,
  request uuid not null,
  PRIMARY KEY (job, request)
);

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
  costs integer[],
  key_id text,
  erased_at timestamp with time zone,
  placed_at timestamp with time zone,
  head bigint not null,
  PRIMARY KEY (id)
);

CREATE INDEX finished_jobs_aging ON spoor.finished_jobs USING btree (project, state, finished_at);

CREATE INDEX finished_jobs_batches ON spoor.finished_jobs USING btree (project, finished_at) WHERE (type = '@batch'::text);

CREATE INDEX finished_jobs_following ON spoor.finished_jobs USING btree ((parents[1]), seq) WHERE (parents IS NOT NULL);

CREATE INDEX finished_jobs_hooks ON spoor.finished_jobs USING btree (spawned_by) WHERE ((spawned_by IS NOT NULL) AND starts_with(type, '@'::text));

CREATE INDEX finished_jobs_idempotent ON spoor.finished_jobs USING btree (project, idempotency_key) WHERE (idempotency_key IS NOT NULL);

CREATE INDEX finished_jobs_listed ON spoor.finished_jobs USING btree (project, state, type, queue, enqueued_at, seq);

CREATE INDEX finished_jobs_members ON spoor.finished_jobs USING btree ((batches[cardinality(batches)]), state, seq) WHERE (batches IS NOT NULL);

CREATE INDEX finished_jobs_of_schedule ON spoor.finished_jobs USING btree (schedule, project) WHERE (schedule IS NOT NULL);

CREATE INDEX finished_jobs_retryable ON spoor.finished_jobs USING btree (project, type, finished_at) WHERE ((state = 'dead_letter'::text) AND (erased_at IS NULL));

CREATE INDEX finished_jobs_tagged ON spoor.finished_jobs USING gin (spoor.tag_hashes(tags)) WHERE (tags IS NOT NULL);

CREATE INDEX finished_jobs_traced ON spoor.finished_jobs USING btree (trace_id, num_nonnulls(batches), seq) WHERE (trace_id IS NOT NULL);

CREATE INDEX finished_jobs_unique ON spoor.finished_jobs USING btree (project, unique_key) WHERE (unique_key IS NOT NULL);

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

create table spoor.hashed_throttles (
  project text collate "C" not null,
  name text collate "C" not null,
  PRIMARY KEY (project, name)
);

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
  detail text,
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
  costs integer[],
  key_id text,
  erased_at timestamp with time zone,
  placed_at timestamp with time zone,
  head bigint not null,
  PRIMARY KEY (id)
) with (autovacuum_vacuum_scale_factor=0.02, autovacuum_vacuum_cost_limit=2000, vacuum_index_cleanup=on, vacuum_truncate=false);

CREATE INDEX jobs_batches ON spoor.jobs USING btree (seq) WHERE ((type = '@batch'::text) AND ((state = 'pending'::text) OR cancel_requested));

CREATE INDEX jobs_expiring ON spoor.jobs USING btree (deadline) WHERE ((deadline IS NOT NULL) AND (state <> 'processing'::text));

CREATE INDEX jobs_hooks ON spoor.jobs USING btree (spawned_by) WHERE ((spawned_by IS NOT NULL) AND starts_with(type, '@'::text));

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

CREATE INDEX jobs_tagged ON spoor.jobs USING gin (spoor.tag_hashes(tags)) WHERE (tags IS NOT NULL);

CREATE INDEX jobs_timers ON spoor.jobs USING btree ((gates[1]), (
CASE
    WHEN (reason = 'delay'::text) THEN run_at
    ELSE placed_at
END), seq) WHERE (((reason = 'delay'::text) OR (placed_at IS NOT NULL)) AND (state <> 'waiting'::text) AND (holds[1] = 'place'::text) AND (split_part(gates[1], chr(31), 2) = '@mailbox'::text));

CREATE INDEX jobs_traced ON spoor.jobs USING btree (trace_id, num_nonnulls(batches), seq) WHERE (trace_id IS NOT NULL);

CREATE INDEX jobs_twinned ON spoor.jobs USING btree (hash_array_extended(gates, (0)::bigint), line, seq) WHERE ((line IS NOT NULL) AND (state = ANY (ARRAY['pending'::text, 'throttled'::text])) AND (cardinality(gates) > 1));

CREATE INDEX jobs_unique ON spoor.jobs USING btree (project, unique_key, type) WHERE (unique_key IS NOT NULL);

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
  cost integer not null default 1,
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

create table spoor.secrets (
  name text collate "C" not null,
  key text not null default encode(sha256((uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()))), 'hex'::text),
  PRIMARY KEY (name)
);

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
  key_ids text[] not null default '{}'::text[],
  threads jsonb,
  PRIMARY KEY (id)
) with (fillfactor=50);

create view spoor.backlog as  SELECT project,
    queue,
    due,
    running,
    oldest_due_seconds
   FROM spoor.read_backlog() read_backlog(project, queue, due, running, oldest_due_seconds);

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

CREATE OR REPLACE FUNCTION spoor.clock_at_call()
 RETURNS timestamp with time zone
 LANGUAGE plpgsql
AS $function$
begin
  return spoor.clock() + (date_trunc('milliseconds', clock_timestamp(), 'UTC') - date_trunc('milliseconds', statement_timestamp(), 'UTC'));
end $function$;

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

CREATE OR REPLACE FUNCTION spoor.describe(statement text, types integer[])
 RETURNS jsonb
 LANGUAGE plpgsql
AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload json, options json, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, (payload)::text, (options)::text, project);

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload json, options jsonb, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, (payload)::text, (options)::text, project);

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload json, options text DEFAULT '{}'::text, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, (payload)::text, options, project);

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload jsonb, options json, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, (payload)::text, (options)::text, project);

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload jsonb, options jsonb, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, (payload)::text, (options)::text, project);

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload jsonb, options text DEFAULT '{}'::text, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, (payload)::text, options, project);

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload text DEFAULT 'null'::text, options text DEFAULT '{}'::text, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE plpgsql
 SECURITY DEFINER
 SET search_path TO 'pg_catalog', 'pg_temp'
AS $function$
declare
  known constant text[] := '{baggage,delay_seconds,id,idempotency_key,max_attempts,on_duplicate,parent_job_id,priority,queue,run_at,tags,timeout_seconds,traceparent,tracestate}';
  called_at constant timestamptz := spoor.clock();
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
  if exists (select from spoor.encryption_keys) then
    if exists (
      select from spoor.entities control
      where control.project = enqueue.project and kind = 'job_type' and name = job_type
        and coalesce(state -> 'definition' ->> 'sensitive', state ->> 'marked') is not null
    ) then
      raise invalid_parameter_value using message = format('job_type: %s is sensitive and encryption keys are in use, but SQL cannot encrypt. Enqueue it from code or over HTTP', job_type);
    end if;
  end if;
  job := coalesce((given ->> 'id')::uuid, encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid())
    placing substring(int8send((extract(epoch from called_at) * 1000)::bigint) from 3) from 1), 52, 1), 53, 1), 'hex')::uuid);
  insert into spoor.enqueue_requests (id, at, project, type, payload, options)
  values (job, called_at, project, job_type, payload, given);
  perform pg_notify('spoor', '{"from":"","wakeups":[{"_tag":"Due","at":0}]}');
  return job;
end $function$;

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload text, options json, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, payload, (options)::text, project);

CREATE OR REPLACE FUNCTION spoor.enqueue(job_type text, payload text, options jsonb, project text DEFAULT 'default'::text)
 RETURNS uuid
 LANGUAGE sql
RETURN spoor.enqueue(job_type, payload, (options)::text, project);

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
        "project" text, "type" text, "queue" text, "priority" integer, "maxAttempts" integer, "restart" boolean, "tags" text[], "traceId" text, "spawnedBy" uuid, "holds" text[], "line" integer, "parents" uuid[], "awaiting" text[], "source" uuid, "releaseDelay" float8, "batches" uuid[], "watched" boolean, "schedule" text, "keyId" text, "idempotencyKey" text[], "uniqueKey" text[], "gates" text[], "costs" text[], "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], extras text[], lows integer[], highs integer[]
      )
    ), job as (
      select member.id as id, position + nth - 1 as seq, 1 as version, coalesce(state, case when run_at > now then 'scheduled' else 'pending' end) as state, case when state is not null then reason when run_at > now then 'delay' end as reason, now as enqueued_at, run_at as run_at, ends_at as deadline, unique_until as unique_until, series."project" as project, series."type" as type, series."queue" as queue, series."priority" as priority, series."maxAttempts" as max_attempts, series."restart" as restart, series."tags" as tags, series."traceId" as trace_id, series."spawnedBy" as spawned_by, series."holds" as holds, series."line" as line, series."parents" as parents, series."awaiting" as awaiting, series."source" as source, series."releaseDelay" as release_delay, series."batches" as batches, series."watched" as watched, series."schedule" as schedule, series."keyId" as key_id, member.idempotency_key::text as idempotency_key, member.unique_key::text as unique_key, member.gates::text[] as gates, member.costs::integer[] as costs from series, unnest(ids, series."idempotencyKey", series."uniqueKey", series."gates", series."costs") with ordinality as member (id, idempotency_key, unique_key, gates, costs, nth)
    ), logged as (
  insert into spoor.log (position, at, project, kind, type, version, data, stream, previous, body)
  select position, at, project, 'job', type, version, data, stream, previous, body from (
    select position, at, project, 'Enqueued' as type, 1 as version, case when extras[1] is null then data else (left(data::text, -1) || ',' || substr(extras[1], 2))::json end as data, streams[1] as stream,
      null::bigint as previous, bodies[1] as body
    from (
    select position, now as at, project, data::json, lows, highs, ids as streams, payloads as bodies, extras from series) block) single),
    projected as (insert into spoor.jobs (id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, key_id, idempotency_key, unique_key, gates, costs, head) select id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, key_id, idempotency_key, unique_key, gates, costs, seq from job returning id) , "also_0" as (
  insert into spoor.permits (gate, held, seq, job)
  select gate, false, seq, id from job, unnest(gates, holds) as permit (gate, hold)
  where 'place' = any(holds) and hold = 'place' and awaiting is null
    and (run_at <= enqueued_at or (gate ~ '\x1F.*\x1F' and not split_part(gates[1], chr(31), 2) = '@mailbox')))
    select round(date_part('epoch', (select spoor.clock())) * 1000) as now, 0 as value 
    where spoor.refuse_finished(array(table projected))
  into statement_row;
  return json_build_object('id', pg_current_xact_id()::text, 'row', statement_row)::text;
end $function$;

CREATE OR REPLACE FUNCTION spoor.leave_checks(keys text[], at_all boolean)
 RETURNS boolean
 LANGUAGE plpgsql
AS $function$
begin
  insert into spoor.gate_checks (gate, at)
  select wanted, spoor.clock() from unnest(keys) as wanted where at_all or (
    select true from spoor.jobs where line is not null and state = 'throttled' and gates[line + 1] = wanted limit 1
  );
  return found;
end $function$;

CREATE OR REPLACE FUNCTION spoor.masked(value json, paths jsonb)
 RETURNS text
 LANGUAGE plpgsql
 IMMUTABLE
AS $function$
begin
  if paths is null then return value::text; end if;
  if exists (select from jsonb_array_elements(paths) path where path = '[]') then return 'null'; end if;
  if json_typeof(value) = 'object' then
    return '{' || coalesce((
      select string_agg(to_json(name)::text || ':' || spoor.masked(child,
        (select jsonb_agg(path - 0) from jsonb_array_elements(paths) path where path ->> 0 in ('*', name))), ',' order by n)
      from json_each(value) with ordinality as field (name, child, n)), '') || '}';
  end if;
  if json_typeof(value) = 'array' then
    return '[' || coalesce((
      select string_agg(spoor.masked(child, (
        select jsonb_agg(distinct rest) from jsonb_array_elements(paths) path,
          lateral (select path union all select path - 0 where path ->> 0 in ('*', (n - 1)::text)) below (rest)
      )), ',' order by n)
      from json_array_elements(value) with ordinality as element (child, n)), '') || ']';
  end if;
  return value::text;
end $function$;

CREATE OR REPLACE FUNCTION spoor.next_in_groups(keys text[], hold_streams uuid[], of_project text, seen_revision double precision)
 RETURNS uuid[]
 LANGUAGE plpgsql
AS $function$
begin
  return array(
    select first.job from unnest(keys, hold_streams) as wanted (gate, hold),
      lateral (
  select coalesce(timer.id, placed.job) as job, coalesce(timer.seq, placed.seq) as seq, (
    select seq from spoor.permits
    where gate = split_part(wanted.gate, chr(31), 1) || chr(31) || split_part(wanted.gate, chr(31), 2) and not held order by seq limit 1
  ) as unkeyed
  from (select) one
  left join (select job, seq from spoor.permits where gate = wanted.gate and not held order by seq limit 1) placed on true
  left join lateral (
    select id, seq from (
      select id, seq, (case when reason = 'delay' then run_at else placed_at end) as at from spoor.jobs where (reason = 'delay' or placed_at is not null) and state <> 'waiting' and holds[1] = 'place' and split_part(gates[1], chr(31), 2) = '@mailbox' and gates[1] = wanted.gate order by (case when reason = 'delay' then run_at else placed_at end), seq limit 1
    ) earliest
    where placed.job is null or (at, seq) < ((select enqueued_at from spoor.jobs where id = placed.job), placed.seq)
  ) timer on true offset 0) first
    where coalesce((select revision from spoor.rulebooks where project = of_project), 0) = seen_revision
      and first.seq < coalesce(first.unkeyed, first.seq + 1)
      and (select true from spoor.permits where gate = wanted.gate and held limit 1) is null
      and (select expires_at > spoor.clock() from spoor.entities where stream = wanted.hold) is not true
  );
end $function$;

CREATE OR REPLACE FUNCTION spoor.now()
 RETURNS timestamp with time zone
 LANGUAGE plpgsql
 IMMUTABLE
AS $function$
begin
  raise 'This schema has been upgraded, and Spoor 0.1 cannot use it. Upgrade the spoor package.';
end $function$;

CREATE OR REPLACE FUNCTION spoor.read_backlog()
 RETURNS TABLE(project text, queue text, due integer, running integer, oldest_due_seconds double precision)
 LANGUAGE plpgsql
 STABLE SECURITY DEFINER
 SET search_path TO 'pg_catalog', 'pg_temp'
 SET jit TO 'off'
AS $function$
#variable_conflict use_column
begin
  if not has_any_column_privilege(coalesce(nullif(current_setting('role'), 'none'), session_user), 'spoor.backlog', 'select') then
    raise insufficient_privilege using message = 'permission denied for view backlog';
  end if;
  return query 
select project, queue, sum(due)::integer as due, sum(running)::integer as running,
  greatest(0, extract(epoch from spoor.clock() - min(since)))::float8 as oldest_due_seconds
from (
  select project, queue, case when is_unpaused then due else 0 end as due, running, case when is_unpaused then since end as since
  from (
    select project, type, queue, sum(due) as due, sum(running) as running, min(since) as since
    from (
  select project, type, queue, count(*) as due, 0 as running, min(run_at) as since from spoor.jobs
  where state = 'pending' and type <> '@batch' group by 1, 2, 3
  union all
  select project, type, queue, count(*), 0, min(run_at) from spoor.jobs
  where state = 'scheduled' and run_at <= spoor.clock() and type <> '@batch' group by 1, 2, 3
  union all
  select job.project, type, queue, count(*) filter (where is_lost), count(*) filter (where not is_lost),
    min(coalesce(expires_at, job.started_at)) filter (where is_lost)
  from spoor.jobs job left join spoor.workers on workers.id = job.worker,
    lateral (select coalesce(expires_at <= spoor.clock(), true) as is_lost) lease
  where state = 'processing' group by 1, 2, 3
  union all
  select job.project, coalesce(member.type, job.type), coalesce(member.queue, job.queue), 1, 0, found.since from (
    select id, min(since) as since from (
      select id, wake_at from spoor.jobs where wake_at <= spoor.clock()
      union all
      select id, deadline from spoor.jobs where deadline <= spoor.clock() and state <> 'processing'
      union all
      select id, run_at from spoor.jobs where type = '@batch' and (state = 'pending' or cancel_requested)
      union all
      select id, run_at from spoor.jobs where state = 'scheduled' and run_at <= spoor.clock() and type = '@batch'
      union all
      select job, null from spoor.step_notes
      union all
      select job, null from spoor.flow_notes
      union all
      select child, null from (select distinct job from spoor.flow_notes) note,
        lateral (select child from spoor.edges where parent = note.job offset 0) edge
      union all 
  select front.id, coalesce(checked.at, front.run_at) from (
    with recursive parked as (
      (select gates[line + 1] as gate from spoor.jobs where line is not null and state = 'throttled' order by 1 limit 1)
      union all
      select next.gate from parked, lateral (select gates[line + 1] as gate from spoor.jobs where line is not null and state = 'throttled' and gates[line + 1] > parked.gate order by 1 limit 1) next
    ) select gate, split_part(gate, chr(31), 1) as project, split_part(gate, chr(31), 2) as throttle from parked
  ) key,
  lateral (select min(at) as at from spoor.gate_checks where gate = key.gate) checked,
  lateral (
    select most, most - (select coalesce(sum(cost), 0) from spoor.permits where gate = key.gate and held) as free
    from (select (
    select coalesce(
      case when state #>> '{override,removed}' = 'true' then 2147483647 end,
      case when coalesce(state #>> '{override,limit}', state #>> '{definition,limit}') <> '0' and state #>> '{definition,burst}' is not null
        then coalesce(state #>> '{override,burst}', state #>> '{definition,burst}')::bigint end,
      (state #>> '{override,limit}')::bigint, (state #>> '{definition,limit}')::bigint,
      (state #>> '{definition,concurrency}')::bigint, 1)
    from (select state from spoor.entities control where control.project = key.project and kind = case when key.throttle ^@ '@queue:' then 'queue' when key.throttle ^@ '@type:' then 'job_type' else 'throttle' end and name = regexp_replace(key.throttle, '^@(queue|type):', '')) as found (state) right join (select) one on true) as most offset 0) rule offset 0
  ) capacity,
  lateral (
  select coalesce(timer.id, placed.job) as job, coalesce(timer.seq, placed.seq) as seq, (
    select seq from spoor.permits
    where gate = split_part(key.gate, chr(31), 1) || chr(31) || split_part(key.gate, chr(31), 2) and not held order by seq limit 1
  ) as unkeyed
  from (select) one
  left join (select job, seq from spoor.permits where gate = key.gate and not held order by seq limit 1) placed on true
  left join lateral (
    select id, seq from (
      select id, seq, (case when reason = 'delay' then run_at else placed_at end) as at from spoor.jobs where (reason = 'delay' or placed_at is not null) and state <> 'waiting' and holds[1] = 'place' and split_part(gates[1], chr(31), 2) = '@mailbox' and gates[1] = key.gate order by (case when reason = 'delay' then run_at else placed_at end), seq limit 1
    ) earliest
    where placed.job is null or (at, seq) < ((select enqueued_at from spoor.jobs where id = placed.job), placed.seq)
  ) timer on true offset 0) first,
  lateral (
    select id, state, run_at,
      sum(greatest(costs[line + 1], 1)) over (order by state, -priority, run_at, seq rows unbounded preceding) as needed
    from spoor.jobs job
    where line is not null and state in ('pending', 'throttled') and gates[line + 1] = key.gate
      and greatest(costs[line + 1], 1) <= most and coalesce(checked.at <= spoor.clock(), true) and coalesce((
    select state ->> 'paused' is null or (due_at <= spoor.clock()) is true from spoor.entities control
    where control.project = job.project and kind = 'queue' and name = job.queue), true) and coalesce((
    select state ->> 'paused' is null or (due_at <= spoor.clock()) is true from spoor.entities control
    where control.project = job.project and kind = 'job_type' and name = job.type), true)
      and coalesce((
        select expires_at <= spoor.clock() from spoor.entities where project = key.project and kind = 'hold' and name = key.gate), true)
      -- A serial group waits for its first job, wherever that is.
      and job.seq = coalesce(first.seq, job.seq)
    order by state, -priority, run_at, seq
    limit greatest(0, free)
  ) front where front.state = 'throttled' and needed <= free
    ) cause (id, since) group by id
  ) found,
  lateral (select * from spoor.jobs where id = found.id offset 0) job
  left join lateral (
    select type, queue from spoor.jobs
    where job.type = '@batch' and batches is not null and batches[cardinality(batches)] = job.id order by seq limit 1
  ) member on true
  where job.state <> 'processing' and (job.type = '@batch'
    or not (job.state = 'pending' or (job.state = 'scheduled' and job.run_at <= spoor.clock())))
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
    from spoor.enqueue_requests group by 1, 2, 3, 4
    union all
    select project, state #>> '{spec,type}', state #>> '{spec,options,queue}', (state #>> '{spec,options,timeout}')::numeric / 1000, 1, due_at
    from (
      select project, state, due_at from spoor.entities where kind = 'schedule' and due_at <= spoor.clock()
      union all
      -- Its next tick is yet to be planned: by its custom rule, or after the end of its last job.
      select project, state, null from spoor.entities schedule
      where kind = 'schedule' and due_at is null and state ->> 'paused' = 'false' and state ->> 'spec' is not null and (
        (state ->> 'pendingRule' is not null
          and coalesce(to_timestamp((state #>> '{fault,retryAt}')::float8 / 1000) <= spoor.clock(), true))
        or exists (select from spoor.schedule_notes note where note.project = schedule.project and note.schedule = name))
    ) schedule
  ) wanted,
  lateral (select (select state from spoor.entities control where control.project = wanted.project and kind = 'job_type' and name = wanted.type) #> '{definition,settings}' as settings offset 0) registered
  union all
  select follower.project, follower.name, '@hooks', 1, 0, since.at
  from spoor.followers follower, substring(follower.name from '^@(?:.*[.])?on(Success|Retry|DeadLetter):') as moment, lateral (
    select min(at) filter (where calls) as at from (
      select at, project = follower.project and kind = 'job' and type = any(case moment
        when 'Success' then '{Succeeded}' when 'Retry' then '{Failed,Lost}' else '{DeadLettered}'::text[] end) as calls
      from (
        select event.* from (select * from spoor.log_pages where id >= follower.page order by id) page, lateral (
          select at, project, kind, type from spoor.log where tx = any(page.txs) and position between page.first and page.last offset 0
        ) event
        union all
        select event.* from spoor.log_head head, lateral (
          select open, (open::text::bigint + 1)::text::xid8 from pg_snapshot_xip(head.snapshot) as open
          union all select pg_snapshot_xmax(head.snapshot), pg_snapshot_xmax(pg_current_snapshot())
        ) range (low, high), lateral (
          select at, project, kind, type from spoor.log where tx >= low and tx < high and position > head.foreign_until offset 0
        ) event
      ) event limit 1000
    ) unread having bool_or(calls) or count(*) = 1000
  ) since where moment is not null
    ) part group by 1, 2, 3
  ) lane, lateral (select coalesce((
    select state ->> 'paused' is null or (due_at <= spoor.clock()) is true from spoor.entities control
    where control.project = lane.project and kind = 'queue' and name = lane.queue), true) and coalesce((
    select state ->> 'paused' is null or (due_at <= spoor.clock()) is true from spoor.entities control
    where control.project = lane.project and kind = 'job_type' and name = lane.type), true) as is_unpaused offset 0) controls
) lane group by 1, 2 having sum(due + running) > 0;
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

CREATE OR REPLACE FUNCTION spoor.tag_hashes(tags text[])
 RETURNS integer[]
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE STRICT
AS $function$
declare
  tag text;
  hashes integer[] := '{}';
begin
  foreach tag in array tags loop
    hashes := hashes || array[hashtext(tag) & 65535, (hashtext(tag) >> 16) & 65535];
  end loop;
  return hashes;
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
