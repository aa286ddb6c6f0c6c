/** The function behind `Locks.tryAll`, and one for a statement that has called it. */
export const locks = (s: string): ReadonlyArray<string> => [
  // A function, because only there can a wait that times out spare the transaction. After one such wait it only tries.
  // `missed` has the places of the locks that it did not get. `share` is an eighth of the clients' part of the table.
  `create function ${s}.take_locks(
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
end $$`,

  // Leaves a check at each of these throttle keys that has a parked job, or at all of them, and gives whether it left
  // any. A function, because it has to read under a snapshot taken after its caller got the keys' locks.
  `create function ${s}.leave_checks(keys text[], at_all boolean) returns boolean language plpgsql as $$
begin
  insert into ${s}.gate_checks (gate, at)
  select wanted, ${s}.clock() from unnest(keys) as wanted where at_all or (
    select true from ${s}.jobs where line is not null and state = 'throttled' and gates[line + 1] = wanted limit 1
  );
  return found;
end $$`
]
