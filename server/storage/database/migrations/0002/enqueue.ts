/** The functions that enqueues call. */
import { insertStatement } from "./insertStatement.ts"

/** The function behind `Locks.tryRows`. Only in a function can a wait that times out spare the transaction. */
const takeKeyLocks = (s: string) => {
  const lock = (keys: string) => `insert into ${s}.key_locks (key, locked_at)
      select distinct key, moment from unnest(${keys}) as key order by 1
      on conflict (key) do update set locked_at = excluded.locked_at`
  // An insert cannot skip a row that another transaction has inserted, so the shortest timeout stands in for a try.
  return `create function ${s}.take_key_locks(keys uuid[], moment timestamptz, patience integer, out missed uuid[])
language plpgsql set lock_timeout = 1 as $$
declare
  one uuid;
begin
  missed := '{}';
  begin
    ${lock("keys")};
    return;
  exception when lock_not_available then null;
  end;
  for one in select distinct unnest(keys) order by 1 loop
    begin
      perform set_config('lock_timeout', case when missed = '{}' then patience else 1 end::text, true);
      ${lock("array[one]")};
    exception when lock_not_available then missed := missed || one;
    end;
  end loop;
end $$`
}

/**
 * The enqueue's insert for drivers that prepare nothing, since Postgres keeps the plans of a function. It gives the
 * transaction's id and the statement's row, as JSON. If the transaction has no id yet, it may be this statement's own,
 * so the function only assigns one and gives null, unless its last argument says that a transaction is open.
 */
const insertJobs = (s: string) => {
  const parameters = [...new Set(insertStatement(s).match(/\$\d+/g))].map(() => "text")
  return `create function ${s}.insert_jobs(${parameters.join(", ")}, is_known_open boolean) returns text
language plpgsql set plan_cache_mode = force_generic_plan as $$
declare
  statement_row record;
begin
  if not is_known_open and pg_current_xact_id_if_assigned() is null then
    perform pg_current_xact_id();
    return null;
  end if;
  ${insertStatement(s)}
  into statement_row;
  return json_build_object('id', pg_current_xact_id()::text, 'row', statement_row)::text;
end $$`
}

export const enqueue = (s: string): ReadonlyArray<string> => [takeKeyLocks(s), insertJobs(s)]
