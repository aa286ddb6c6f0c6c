/**
 * The view `backlog`, for autoscalers. It has to be true while no process runs, so it also counts what maintenance would
 * make pending. Each part gives `project, type, queue, due, running, since`, and no job is in two of them.
 */
import { firstInGroup } from "./mailboxes.ts"

/** The state of a control, as a subquery. */
const control = (s: string, project: string, kind: string, name: string) =>
  `(select state from ${s}.entities control where control.project = ${project} and kind = ${kind} and name = ${name})`

/** True unless the queue or the type of a row has a pause that has not run out. A control's `due_at` is its pause's end. */
const isUnpaused = (s: string, row: string) => {
  const lets = (kind: string, name: string) => `coalesce((
    select state ->> 'paused' is null or (due_at <= ${s}.clock()) is true from ${s}.entities control
    where control.project = ${row}.project and kind = '${kind}' and name = ${row}.${name}), true)`
  return `${lets("queue", "queue")} and ${lets("job_type", "type")}`
}

/** The jobs whose row says that they are due. */
const ready = (s: string) => `
  select project, type, queue, count(*) as due, 0 as running, min(run_at) as since from ${s}.jobs
  where state = 'pending' and type <> '@batch' group by 1, 2, 3
  union all
  select project, type, queue, count(*), 0, min(run_at) from ${s}.jobs
  where state = 'scheduled' and run_at <= ${s}.clock() and type <> '@batch' group by 1, 2, 3`

/** A run whose worker's lease has expired is due, since another worker would take it back. */
const runs = (s: string) => `
  select job.project, type, queue, count(*) filter (where is_lost), count(*) filter (where not is_lost),
    min(coalesce(expires_at, job.started_at)) filter (where is_lost)
  from ${s}.jobs job left join ${s}.workers on workers.id = job.worker,
    lateral (select coalesce(expires_at <= ${s}.clock(), true) as is_lost) lease
  where state = 'processing' group by 1, 2, 3`

/** The limit or the burst of the throttle in `key`, as an upper bound on its capacity. It is 1 for a kind that has none. */
const limitOf = (s: string) => {
  const [kind, name] = [
    "case when key.throttle ^@ '@queue:' then 'queue' when key.throttle ^@ '@type:' then 'job_type' else 'throttle' end",
    "regexp_replace(key.throttle, '^@(queue|type):', '')"
  ]
  return `(
    select coalesce(
      case when state #>> '{override,removed}' = 'true' then 2147483647 end,
      case when coalesce(state #>> '{override,limit}', state #>> '{definition,limit}') <> '0' and state #>> '{definition,burst}' is not null
        then coalesce(state #>> '{override,burst}', state #>> '{definition,burst}')::bigint end,
      (state #>> '{override,limit}')::bigint, (state #>> '{definition,limit}')::bigint,
      (state #>> '{definition,concurrency}')::bigint, 1)
    from ${control(s, "key.project", kind, name)} as found (state) right join (select) one on true)`
}

/**
 * The parked jobs that would be woken. A key that is closed until some time has a check at that time. An open key may have
 * no check at all, since jobs that no worker serves are left parked. The keys are found by a skip scan.
 */
const woken = (s: string) => {
  const parkedAt = `select gates[line + 1] as gate from ${s}.jobs where line is not null and state = 'throttled'`
  return `
  select front.id, coalesce(checked.at, front.run_at) from (
    with recursive parked as (
      (${parkedAt} order by 1 limit 1)
      union all
      select next.gate from parked, lateral (${parkedAt} and gates[line + 1] > parked.gate order by 1 limit 1) next
    ) select gate, split_part(gate, chr(31), 1) as project, split_part(gate, chr(31), 2) as throttle from parked
  ) key,
  lateral (select min(at) as at from ${s}.gate_checks where gate = key.gate) checked,
  lateral (
    select most, most - (select coalesce(sum(cost), 0) from ${s}.permits where gate = key.gate and held) as free
    from (select ${limitOf(s)} as most offset 0) rule offset 0
  ) capacity,
  lateral (${firstInGroup(s, "key.gate")} offset 0) first,
  lateral (
    select id, state, run_at,
      sum(greatest(costs[line + 1], 1)) over (order by state, -priority, run_at, seq rows unbounded preceding) as needed
    from ${s}.jobs job
    where line is not null and state in ('pending', 'throttled') and gates[line + 1] = key.gate
      and greatest(costs[line + 1], 1) <= most and coalesce(checked.at <= ${s}.clock(), true) and ${isUnpaused(s, "job")}
      and coalesce((
        select expires_at <= ${s}.clock() from ${s}.entities where project = key.project and kind = 'hold' and name = key.gate), true)
      -- A serial group waits for its first job, wherever that is.
      and job.seq = coalesce(first.seq, job.seq)
    order by state, -priority, run_at, seq
    limit greatest(0, free)
  ) front where front.state = 'throttled' and needed <= free`
}

/** The other jobs that maintenance has to change. A batch counts in the queue of its first member. */
const awaitingMaintenance = (s: string) => `
  select job.project, coalesce(member.type, job.type), coalesce(member.queue, job.queue), 1, 0, found.since from (
    select id, min(since) as since from (
      select id, wake_at from ${s}.jobs where wake_at <= ${s}.clock()
      union all
      select id, deadline from ${s}.jobs where deadline <= ${s}.clock() and state <> 'processing'
      union all
      select id, run_at from ${s}.jobs where type = '@batch' and (state = 'pending' or cancel_requested)
      union all
      select id, run_at from ${s}.jobs where state = 'scheduled' and run_at <= ${s}.clock() and type = '@batch'
      union all
      select job, null from ${s}.step_notes
      union all
      select job, null from ${s}.flow_notes
      union all
      select child, null from (select distinct job from ${s}.flow_notes) note,
        lateral (select child from ${s}.edges where parent = note.job offset 0) edge
      union all ${woken(s)}
    ) cause (id, since) group by id
  ) found,
  lateral (select * from ${s}.jobs where id = found.id offset 0) job
  left join lateral (
    select type, queue from ${s}.jobs
    where job.type = '@batch' and batches is not null and batches[cardinality(batches)] = job.id order by seq limit 1
  ) member on true
  where job.state <> 'processing' and (job.type = '@batch'
    or not (job.state = 'pending' or (job.state = 'scheduled' and job.run_at <= ${s}.clock())))`

/** The jobs that do not exist yet: requests from SQL, and one for each schedule that is due. Their queue is predicted. */
const unmade = (s: string) => `
  select project, type, coalesce(
    queue,
    case when coalesce(seconds, (settings ->> 'timeout')::numeric / 1000) > (settings #>> '{longJobs,over}')::numeric / 1000
      then settings #>> '{longJobs,queue}' end,
    settings ->> 'queue', 'default'), due, 0, since
  from (
    select project, type, options ->> 'queue' as queue,
      case when jsonb_typeof(options -> 'timeout_seconds') = 'number' then (options ->> 'timeout_seconds')::numeric end as seconds,
      count(*) as due, min(at) as since
    from ${s}.enqueue_requests group by 1, 2, 3, 4
    union all
    select project, state #>> '{spec,type}', state #>> '{spec,options,queue}', (state #>> '{spec,options,timeout}')::numeric / 1000, 1, due_at
    from (
      select project, state, due_at from ${s}.entities where kind = 'schedule' and due_at <= ${s}.clock()
      union all
      -- Its next tick is yet to be planned: by its custom rule, or after the end of its last job.
      select project, state, null from ${s}.entities schedule
      where kind = 'schedule' and due_at is null and state ->> 'paused' = 'false' and state ->> 'spec' is not null and (
        (state ->> 'pendingRule' is not null
          and coalesce(to_timestamp((state #>> '{fault,retryAt}')::float8 / 1000) <= ${s}.clock(), true))
        or exists (select from ${s}.schedule_notes note where note.project = schedule.project and note.schedule = name))
    ) schedule
  ) wanted,
  lateral (select ${control(s, "wanted.project", "'job_type'", "wanted.type")} #> '{definition,settings}' as settings offset 0) registered`

/** The most rows of the log that are read for one hook. One that is further behind counts as due. */
const UNREAD = 1000

/**
 * One for each hook whose unread events, sealed or not, may call it, since only a process that has the hook makes its
 * jobs. The job's type is not checked, so this can start a worker that then finds no call to make.
 */
const hooks = (s: string) => `
  select follower.project, follower.name, '@hooks', 1, 0, since.at
  from ${s}.followers follower, substring(follower.name from '^@(?:.*[.])?on(Success|Retry|DeadLetter):') as moment, lateral (
    select min(at) filter (where calls) as at from (
      select at, project = follower.project and kind = 'job' and type = any(case moment
        when 'Success' then '{Succeeded}' when 'Retry' then '{Failed,Lost}' else '{DeadLettered}'::text[] end) as calls
      from (
        select event.* from (select * from ${s}.log_pages where id >= follower.page order by id) page, lateral (
          select at, project, kind, type from ${s}.log where tx = any(page.txs) and position between page.first and page.last offset 0
        ) event
        union all
        select event.* from ${s}.log_head head, lateral (
          select open, (open::text::bigint + 1)::text::xid8 from pg_snapshot_xip(head.snapshot) as open
          union all select pg_snapshot_xmax(head.snapshot), pg_snapshot_xmax(pg_current_snapshot())
        ) range (low, high), lateral (
          select at, project, kind, type from ${s}.log where tx >= low and tx < high and position > head.foreign_until offset 0
        ) event
      ) event limit ${UNREAD}
    ) unread having bool_or(calls) or count(*) = ${UNREAD}
  ) since where moment is not null`

export const backlog = (s: string): ReadonlyArray<string> => [
  `create index entities_unplanned on ${s}.entities (project) where kind = 'schedule' and due_at is null`
]

const totals = (s: string) => `
select project, queue, sum(due)::integer as due, sum(running)::integer as running,
  greatest(0, extract(epoch from ${s}.clock() - min(since)))::float8 as oldest_due_seconds
from (
  select project, queue, case when is_unpaused then due else 0 end as due, running, case when is_unpaused then since end as since
  from (
    select project, type, queue, sum(due) as due, sum(running) as running, min(since) as since
    from (${[ready, runs, awaitingMaintenance, unmade, hooks].map((part) => part(s)).join("\n  union all")}
    ) part group by 1, 2, 3
  ) lane, lateral (select ${isUnpaused(s, "lane")} as is_unpaused offset 0) controls
) lane group by 1, 2 having sum(due + running) > 0`

/**
 * Postgres would spend seconds compiling a query of this size on each read, and only a function can turn that off. It
 * runs as its owner, as a view's query does, so it checks that the caller may read the view.
 */
const reader = (s: string) => `create function ${s}.read_backlog()
returns table (project text, queue text, due integer, running integer, oldest_due_seconds float8)
language plpgsql stable security definer set search_path = pg_catalog, pg_temp set jit = off as $$
#variable_conflict use_column
begin
  if not has_any_column_privilege(coalesce(nullif(current_setting('role'), 'none'), session_user), '${s}.backlog', 'select') then
    raise insufficient_privilege using message = 'permission denied for view backlog';
  end if;
  return query ${totals(s)};
end $$`

/** It reads the converted log, so the third migration makes it. */
export const backlogView = (s: string): ReadonlyArray<string> => [
  reader(s),
  `create view ${s}.backlog as select * from ${s}.read_backlog()`
]
