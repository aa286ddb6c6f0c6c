/**
 * Copies the first schema's events into the packed log, and then gives each job its `head`. Every event keeps its
 * position and its transaction id, so pages, checkpoints and cursors mean what they did. The events are the only source:
 * nothing here trusts a projection, or what a transaction id means.
 *
 * It is in SQL so that the printed script can run it too, and so that a step is one statement: that commits or does not,
 * and leaves no lock with a process that freezes.
 */
import { copyGrants } from "./grants.ts"
import { indexes, table } from "./log.ts"

/** A job's events up to this version are chained, and may share a row. */
const CHAINED = 16

/** A row's room is counted in this many parts. An event takes at least a 64th of them, as a row has 64 slots. */
const ROOM = 1024

/** A step ends early once its events are this large. */
const STEP_BYTES = 16_000_000

/** The position of a job's latest event below a version. */
const latestBelow = (s: string, job: string, version: string) => `(
      select earlier.position from ${s}.events_unpacked earlier where earlier.stream = ${job} and earlier.version < ${version}
      order by earlier.version desc limit 1
    )`

/**
 * Neighbouring events share a row if they differ only in stream and body, and lie in one page. A row also ends wherever
 * the running total of `parts` passes a multiple of `ROOM`, which keeps it at about 1,800 bytes, and so not toasted.
 */
const copyEvents = (s: string) => `with next as (
    select *, data::text collate "C" as text, octet_length(data::text) as shared, 32 + coalesce(octet_length(body), 0) as own
    from ${s}.events_unpacked where (tx, position) > (place.after_tx, place.after_position) order by tx, position limit size
  ), weighed as (
    select *, case when kind <> 'job' or version > ${CHAINED} or shared + 2 * own > 1800 or (version = 1 and text like '%"@batch"%')
      then ${ROOM} else greatest(${ROOM / 64}, ${ROOM} * own / (1800 - shared - own)) end as parts
    from next
  ), compared as (
    select *, sum(shared + own) over log - shared - own as bytes_before, coalesce(
      parts < ${ROOM} and lag(parts) over log < ${ROOM} and (sum(parts) over log - 1) % ${ROOM} >= parts
      and position = lag(position) over log + 1 and position % 1000 <> 0 and tx = lag(tx) over log and at = lag(at) over log
      and version = lag(version) over log and project = lag(project) over log and type = lag(type) over log
      and text = lag(text) over log, false
    ) as joins
    from weighed window log as (order by tx, position rows unbounded preceding)
  ), event as materialized (
    select position, tx, at, stream, version, project, kind, type, text, body,
      count(*) filter (where not joins) over log as nth, joins or lead(joins, 1, false) over log as is_packed,
      case when kind = 'job' and version between 2 and ${CHAINED} then ${latestBelow(s, "compared.stream", "compared.version")} end as previous
    from compared where bytes_before < ${STEP_BYTES} window log as (order by tx, position rows unbounded preceding)
  ), single as (
    insert into ${s}.log (position, tx, at, version, project, kind, type, data, stream, previous, body)
    select position, tx, at, version, project, kind, type, text::json, stream, previous, body from event where not is_packed
  ), packed as (
    insert into ${s}.log (position, tx, at, version, project, kind, type, data, streams, predecessors, bodies)
    select min(position), tx, at, version, project, kind, type, text::json, array_agg(stream order by position),
      case when count(previous) > 0 then array_agg(previous order by position) end,
      case when count(body) > 0 then array_agg(body order by position) end
    from event where is_packed group by nth, tx, at, version, project, kind, type, text
  )
  select tx, position, (select count(*) from event) into place.after_tx, place.after_position, moved
  from event order by tx desc, position desc limit 1`

/** A job whose events have been lost points to where its first one was. */
const setHeads = (s: string, jobs: string) => `update ${s}.${jobs} job
    set head = coalesce(${latestBelow(s, "job.id", `${CHAINED + 1}`)}, seq)
    where id > place.after_job and id <= last_job`

/** Takes one step of about `size` rows. `state` is 'busy' if another process is taking one, or 'more', or 'done'. */
const step = (
  s: string
) => `create function ${s}.convert_log(size integer, out state text, out done bigint, out total bigint) language plpgsql
set enable_seqscan = off set enable_bitmapscan = off set jit = off set work_mem = '32MB' as $$
declare
  place ${s}.log_conversion;
  moved bigint;
  last_job uuid;
begin
  select * into place from ${s}.log_conversion for update skip locked;
  if not found then
    select 'busy', progress.done, progress.total into state, done, total from ${s}.log_conversion progress;
    return;
  end if;

  if place.stage = 'events' then
  ${copyEvents(s)};
    if not found then place.stage := 'jobs'; end if;
  elsif place.stage = 'jobs' then
    select count(*), (array_agg(id order by id desc))[1] into moved, last_job from (
      (select id from ${s}.jobs where id > place.after_job order by id limit size)
      union all
      (select id from ${s}.finished_jobs where id > place.after_job order by id limit size)
      order by id limit size
    ) next;
    ${setHeads(s, "jobs")};
    ${setHeads(s, "finished_jobs")};
    place.after_job := last_job;
    if moved = 0 then place.stage := 'done'; end if;
  end if;

  update ${s}.log_conversion progress set stage = place.stage, after_tx = place.after_tx,
    after_position = place.after_position, after_job = place.after_job, done = place.done + coalesce(moved, 0)
  returning case stage when 'done' then 'done' else 'more' end, progress.done, progress.total into state, done, total;
end $$`

/** Sets the old events aside, and makes what the steps need. The third migration ends the conversion. */
export const conversion = (s: string): ReadonlyArray<string> => [
  `alter table ${s}.events rename to events_unpacked`,
  ...table(s),
  ...indexes(s),

  // With a default, adding a column rewrites no row.
  ...["jobs", "finished_jobs"].flatMap((jobs) => [
    `alter table ${s}.${jobs} add head bigint not null default 0`,
    `alter table ${s}.${jobs} alter head drop default`
  ]),

  `create table ${s}.log_conversion (
  one boolean primary key default true check (one),
  stage text not null default 'events',
  after_tx xid8 default '0',
  after_position bigint default 0,
  after_job uuid default '00000000-0000-0000-0000-000000000000',
  done bigint not null default 0,
  total bigint not null
)`,
  // An estimate, since counting would read the tables. A restore loses the first figure, and a crash the second.
  `insert into ${s}.log_conversion (total) select sum(greatest(reltuples::bigint, pg_stat_get_live_tuples(oid))) from pg_class
where oid in ('${s}.events_unpacked'::regclass, '${s}.jobs'::regclass, '${s}.finished_jobs'::regclass)`,

  step(s),
  copyGrants(`${s}.events_unpacked`, "made.relname in ('log', 'log_conversion')")
]
