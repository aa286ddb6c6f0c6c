/** The packed log. `storage/log/Layout.ts` says how it is read and written. */

/** The table, without its indexes. Its toast settings are the defaults, under which a row of 2 KB stays as it is. */
export const table = (s: string): ReadonlyArray<string> => [
  `create table ${s}.log (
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
)`
]

export const indexes = (s: string): ReadonlyArray<string> => [
  `alter table ${s}.log add primary key (position)`,
  `create index log_by_transaction on ${s}.log (tx, position)`,
  `create unique index log_by_stream on ${s}.log (stream, version, kind) where kind <> 'job' or version > 16`
]

/** What takes the place of the table `events`, once that has been dropped. */
export const successors = (s: string): ReadonlyArray<string> => [
  `alter sequence ${s}.positions increment by 64`,

  `create view ${s}.events as
select member.stream, position + nth - 1 as position, tx, at, version, project, kind, type,
  case when extra is null then data else (left(data::text, -1) || ',' || substr(extra, 2))::json end as data,
  coalesce(member.body, log.body) as body
from ${s}.log, unnest(coalesce(streams, array[stream]), extras, bodies) with ordinality as member (stream, extra, body, nth)
where member.stream is not null`,

  // A job may have finished while the calling statement ran, so this is volatile and takes a snapshot of its own. Under
  // a stricter isolation it gets none. Then only the primary key can tell, by an insert that is rolled back.
  `create function ${s}.refuse_finished(ids uuid[]) returns boolean language plpgsql volatile
set enable_seqscan = off set plan_cache_mode = force_generic_plan as $$
begin
  if current_setting('transaction_isolation') = 'read committed' then
    if not exists (select from ${s}.finished_jobs where id = any(ids)) then return true; end if;
  else
    begin
      insert into ${s}.finished_jobs (id, seq, head, enqueued_at, run_at, version, priority, max_attempts, restart, project, type, queue, state)
      select unnest(ids), 0, 0, 'epoch', 'epoch', 0, 0, 0, false, '', '', '', '';
      raise no_data_found;
    exception when no_data_found then return true; when unique_violation then null;
    end;
  end if;
  raise unique_violation using constraint = 'jobs_pkey', message = 'A job with this id has already finished';
end $$`
]
