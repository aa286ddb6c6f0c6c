/** Gives the roles that use the first schema their rights to what is made later. */

/** Copies the grants on the table `model`, or those of one `privilege`, to the relations `made` that meet a condition. */
export const copyGrants = (
  model: string,
  condition: string,
  privilege: string = "%"
): string => `do $$ declare granted record; begin
  for granted in
    select privilege_type as privilege, columns, made.oid::regclass as relation,
      case grantee when 0 then 'public' else grantee::regrole::text end as role,
      case when is_grantable then 'with grant option' end as option
    from pg_class model, pg_class made, lateral (
      select coalesce(model.relacl, acldefault('r', model.relowner)) as acl, null as columns
      union all
      select attacl, format('(%I)', attname) from pg_attribute where attrelid = model.oid and made.relkind = 'v'
    ) part, aclexplode(acl)
    where model.oid = '${model}'::regclass and made.relnamespace = model.relnamespace and grantee <> made.relowner
      and privilege_type like '${privilege}' and ${condition}
  loop
    execute format('grant %s %s on %s to %s %s', granted.privilege, granted.columns, granted.relation, granted.role, granted.option);
  end loop;
end $$`

/**
 * Lets the roles that may call the clock call the functions that this transaction has made or changed. One that runs as
 * its owner goes only to those that can enqueue already, and never to everybody.
 */
export const copyFunctionGrants = (s: string): string => `do $$ declare granted record; begin
  for granted in
    select made.oid::regprocedure as function, case grantee when 0 then 'public' else grantee::regrole::text end as role,
      case when is_grantable then 'with grant option' end as option
    from pg_proc model, aclexplode(coalesce(model.proacl, acldefault('f', model.proowner))), pg_proc made
    where model.oid = '${s}.clock()'::regprocedure and made.pronamespace = model.pronamespace and made.oid <> model.oid
      and grantee <> made.proowner and made.xmin = pg_current_xact_id()::xid
      and case when not made.prosecdef then true when grantee <> 0 then has_table_privilege(grantee, '${s}.jobs', 'insert') end
  loop
    execute format('grant execute on function %s to %s %s', granted.function, granted.role, granted.option);
  end loop;
end $$`

/** True for a row of `pg_class` that is a table which this transaction has made or renamed. */
export const isNewTable = (alias: string): string =>
  `${alias}.relkind = 'r' and (select xmin from pg_type where oid = ${alias}.reltype) = pg_current_xact_id()::xid`
