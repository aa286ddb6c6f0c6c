/** Takes a schema over from Spoor 0.1, which cannot read or write the packed log. */
import { controls } from "../0001/controls.ts"
import { isNewTable } from "./grants.ts"

/** The lock keeps a worker from registering, or renewing its lease, between this check and the commit. */
export const refuseLeases = (s: string): ReadonlyArray<string> => [
  `lock table ${s}.workers in share mode`,

  `do $$ declare live record; begin
  select count(*) as count, array_agg(distinct name) as names, ceil(extract(epoch from max(expires_at) - ${s}.now())) as seconds
  into live from ${s}.workers where expires_at > ${s}.now();
  if live.count > 0 then
    raise 'Workers of Spoor 0.1 hold leases (%), and cannot run beside this version. Stop every process of 0.1, and migrate again. If they have been killed, their leases run out in % s.',
      array_to_string(live.names[:5], ', ') || case when cardinality(live.names) > 5 then ', ...' else '' end, live.seconds;
  end if;
end $$`
]

/** Whatever a user has built on the table `events` would be dropped with it, or keep it from being dropped. */
export const refuseDependents = (s: string): ReadonlyArray<string> => [
  `lock table ${s}.events`,

  `do $$ declare
  old pg_class := (select class from pg_class class where oid = '${s}.events'::regclass);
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
  if objects is not null and not (${isNewTable("old")}) then
    raise 'The table % becomes a view, and these depend on it: %. Remove them, migrate, and then make those that you need again.',
      '${s}.events', objects;
  end if;
end $$`
]

/**
 * The packed log needs positions that are unique, rise within a job, and lie behind the sequence. A database that was
 * copied without the sequence's value may have none of that. Halfway through the conversion would be too late to learn it,
 * since neither version can run then.
 */
export const checkPositions = (s: string): ReadonlyArray<string> => [
  `do $$ declare streams text; begin
  select string_agg(stream::text, ', ') into streams from (
    select stream from ${s}.events
    where position = any(array(select position from ${s}.events group by 1 having count(*) > 1 limit 5))
    union
    select stream from (
      select stream, position <= lag(position) over (partition by stream order by version) as is_early
      from ${s}.events where kind = 'job'
    ) event where is_early
    limit 10
  ) as faulty (stream);
  if streams is not null then
    raise 'Some events share a position, or are out of order, as in a database that was copied without its sequences. Their streams include %. Remove those jobs, or correct their positions in % and run "spoor rebuild" of 0.1. Then migrate again.',
      streams, '${s}.events';
  end if;
end $$`,

  `select setval('${s}.positions', last)
from (select greatest(highest, (select max(position) from ${s}.events)) as last from ${s}.log_head offset 0) used
where case when last > 0 then last >= nextval('${s}.positions') end`
]

/**
 * A process of 0.1 checks the schema's version only as it starts. But whatever it does with jobs, leases, pages or
 * metrics reads the clock, so the clock gets another name, and the old one fails. That function is immutable, so that it
 * is called as a statement is planned, whether or not any row needs it.
 */
export const fence = (s: string): ReadonlyArray<string> => [
  `alter function ${s}.now() rename to clock`,

  `create function ${s}.now() returns timestamptz language plpgsql immutable as $$
begin
  raise 'This schema has been upgraded, and Spoor 0.1 cannot use it. Upgrade the spoor package.';
end $$`,

  ...controls(s)
    .filter((statement) => statement.startsWith("create function"))
    .map((statement) => statement.replace("create", "create or replace").replaceAll(`${s}.now()`, `${s}.clock()`))
]
