/**
 * The text of some JSON with `null` at these paths, for an operator's search. It follows `replace` in
 * shared/features/privacy/Sensitivity.ts, and a property test holds the two equal.
 */
export const masked = (s: string): string => `create function ${s}.masked(value json, paths jsonb) returns text
language plpgsql immutable as $$
begin
  if paths is null then return value::text; end if;
  if exists (select from jsonb_array_elements(paths) path where path = '[]') then return 'null'; end if;
  if json_typeof(value) = 'object' then
    return '{' || coalesce((
      select string_agg(to_json(name)::text || ':' || ${s}.masked(child,
        (select jsonb_agg(path - 0) from jsonb_array_elements(paths) path where path ->> 0 in ('*', name))), ',' order by n)
      from json_each(value) with ordinality as field (name, child, n)), '') || '}';
  end if;
  if json_typeof(value) = 'array' then
    return '[' || coalesce((
      select string_agg(${s}.masked(child, (
        select jsonb_agg(distinct rest) from jsonb_array_elements(paths) path,
          lateral (select path union all select path - 0 where path ->> 0 in ('*', (n - 1)::text)) below (rest)
      )), ',' order by n)
      from json_array_elements(value) with ordinality as element (child, n)), '') || ']';
  end if;
  return value::text;
end $$`
