/**
 * Parses a statement without running it, which the driver cannot ask for, and without failing the transaction. Gives
 * `{ columns }`, the result's types, or null if the statement is invalid with those parameter types. `columns` is null
 * before Postgres 16. `statement` must not hold a second statement, since that one would run.
 */
export const describe = (
  s: string
): string => `create function ${s}.describe(statement text, types integer[]) returns jsonb
language plpgsql as $$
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
end $$`
