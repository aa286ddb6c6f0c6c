/**
 * The statement of `engine/jobs/Insert.ts` as it is sent, which is the body of the function `insert_jobs`. Written by
 * `npm test -- insertFunction --update`. Once this migration is released, a changed statement needs a new function.
 */
export const insertStatement = (s: string): string => `with  series as materialized (
      select given.*, clock.now, nextval($1::regclass) as position,
        greatest(clock.now, "runAt", clock.now + delay * interval '1 millisecond') as run_at,
        coalesce(deadline, clock.now + "deadlineIn" * interval '1 millisecond') as ends_at,
        clock.now + "uniqueFor" * interval '1 millisecond' as unique_until
      from (select (select ${s}.clock()) as now ) clock, json_to_recordset($2::json) as given (
        "project" text, "type" text, "queue" text, "priority" integer, "maxAttempts" integer, "restart" boolean, "tags" text[], "traceId" text, "spawnedBy" uuid, "holds" text[], "line" integer, "parents" uuid[], "awaiting" text[], "source" uuid, "releaseDelay" float8, "batches" uuid[], "watched" boolean, "schedule" text, "keyId" text, "idempotencyKey" text[], "uniqueKey" text[], "gates" text[], "costs" text[], "runAt" timestamptz, delay bigint, deadline timestamptz, "deadlineIn" bigint, "uniqueFor" bigint,
        state text, reason text, data text, ids uuid[], payloads text[], extras text[], lows integer[], highs integer[]
      )
    ), job as (
      select member.id as id, position + nth - 1 as seq, 1 as version, coalesce(state, case when run_at > now then 'scheduled' else 'pending' end) as state, case when state is not null then reason when run_at > now then 'delay' end as reason, now as enqueued_at, run_at as run_at, ends_at as deadline, unique_until as unique_until, series."project" as project, series."type" as type, series."queue" as queue, series."priority" as priority, series."maxAttempts" as max_attempts, series."restart" as restart, series."tags" as tags, series."traceId" as trace_id, series."spawnedBy" as spawned_by, series."holds" as holds, series."line" as line, series."parents" as parents, series."awaiting" as awaiting, series."source" as source, series."releaseDelay" as release_delay, series."batches" as batches, series."watched" as watched, series."schedule" as schedule, series."keyId" as key_id, member.idempotency_key::text as idempotency_key, member.unique_key::text as unique_key, member.gates::text[] as gates, member.costs::integer[] as costs from series, unnest(ids, series."idempotencyKey", series."uniqueKey", series."gates", series."costs") with ordinality as member (id, idempotency_key, unique_key, gates, costs, nth)
    ), logged as (
  insert into ${s}.log (position, at, project, kind, type, version, data, stream, previous, body)
  select position, at, project, 'job', type, version, data, stream, previous, body from (
    select position, at, project, 'Enqueued' as type, 1 as version, case when extras[1] is null then data else (left(data::text, -1) || ',' || substr(extras[1], 2))::json end as data, streams[1] as stream,
      null::bigint as previous, bodies[1] as body
    from (
    select position, now as at, project, data::json, lows, highs, ids as streams, payloads as bodies, extras from series) block) single),
    projected as (insert into ${s}.jobs (id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, key_id, idempotency_key, unique_key, gates, costs, head) select id, seq, version, state, reason, enqueued_at, run_at, deadline, unique_until, project, type, queue, priority, max_attempts, restart, tags, trace_id, spawned_by, holds, line, parents, awaiting, source, release_delay, batches, watched, schedule, key_id, idempotency_key, unique_key, gates, costs, seq from job returning id) , "also_0" as (
  insert into ${s}.permits (gate, held, seq, job)
  select gate, false, seq, id from job, unnest(gates, holds) as permit (gate, hold)
  where 'place' = any(holds) and hold = 'place' and awaiting is null
    and (run_at <= enqueued_at or (gate ~ '\\x1F.*\\x1F' and not split_part(gates[1], chr(31), 2) = '@mailbox')))
    select round(date_part('epoch', (select ${s}.clock())) * 1000) as now, 0 as value 
    where ${s}.refuse_finished(array(table projected))`
