/**
 * The statement of `engine/jobs/Insert.ts` as it is sent, which is the body of the function `insert_jobs`. Written by
 * `npm test -- insertFunction --update`. Once this migration is released, a changed statement needs a new function.
 */
export const insertStatement = (s: string): string => `with  series as materialized (
      select given.*, clock.now,
        greatest(clock.now, "runAt", clock.now + delay * interval '1 millisecond') as run_at,
        coalesce(deadline, clock.now + "deadlineIn" * interval '1 millisecond') as ends_at,
        clock.now + "uniqueFor" * interval '1 millisecond' as unique_until, data::json as fields
      from (select (select ${s}.now()) as now ) clock, json_to_recordset($1::json) as given (
        "project" text, "type" text, "queue" text, "priority" integer, "maxAttempts" integer, "restart" boolean, "tags" text[], "traceId" text, "spawnedBy" uuid, "holds" text[], "line" integer, "parents" uuid[], "awaiting" text[], "source" uuid, "releaseDelay" float8, "batches" uuid[], "watched" boolean, "schedule" text, "idempotencyKey" text[], "uniqueKey" text[], "gates" text[], "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], keys text[]
      )
    ), job as materialized (
      select nextval($2::regclass) as seq, member.id as id, 1 as version, coalesce(state, case when run_at > now then 'scheduled' else 'pending' end) as state, case when state is not null then reason when run_at > now then 'delay' end as reason, now as enqueued_at, run_at as run_at, ends_at as deadline, unique_until as unique_until, series."project" as project, series."type" as type, series."queue" as queue, series."priority" as priority, series."maxAttempts" as max_attempts, series."restart" as restart, series."tags" as tags, series."traceId" as trace_id, series."spawnedBy" as spawned_by, series."holds" as holds, series."line" as line, series."parents" as parents, series."awaiting" as awaiting, series."source" as source, series."releaseDelay" as release_delay, series."batches" as batches, series."watched" as watched, series."schedule" as schedule, member.idempotency_key::text as idempotency_key, member.unique_key::text as unique_key, member.gates::text[] as gates, payload,
        case when own <> '{}' then (left(data, -1) || ',' || substr(own, 2))::json else fields end as fields
      from series, unnest(ids, payloads, keys, series."idempotencyKey", series."uniqueKey", series."gates") as member (id, payload, own, idempotency_key, unique_key, gates)
    ), logged as (
    insert into ${s}.events (stream, version, position, at, project, kind, type, data, body)
    select id, 1, seq, enqueued_at, project,
      'job', 'Enqueued', fields, payload
    from job),
    projected as (insert into ${s}.jobs (id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates) select id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, idempotency_key, unique_key, gates from job) , "also_0" as (
  insert into ${s}.permits (gate, held, seq, job)
  select gate, false, seq, id from job, unnest(gates, holds) as permit (gate, hold)
  where 'place' = any(holds) and hold = 'place' and awaiting is null and (run_at <= enqueued_at or gate ~ '\\x1F.*\\x1F'))
    select round(date_part('epoch', (select ${s}.now())) * 1000) as now, 0 as value`
