import { enqueue } from "./enqueue.ts"
import { jobs } from "./jobs.ts"
import { locks } from "./locks.ts"
import { log } from "./log.ts"
import { maintenance } from "./maintenance.ts"
import { workers } from "./workers.ts"

/** A role that was granted the first schema's tables gets the same rights to those that this transaction has made. */
const extendGrants = (s: string) => `do $$ declare granted record; begin
  for granted in
    select privilege_type as privilege, made.oid::regclass as relation,
      case grantee when 0 then 'public' else grantee::regrole::text end as role
    from pg_class model, aclexplode(coalesce(model.relacl, acldefault('r', model.relowner))), pg_class made
    where model.oid = '${s}.followers'::regclass and made.relnamespace = model.relnamespace and made.relkind = 'r'
      and grantee <> made.relowner and (select xmin from pg_type where oid = made.reltype) = pg_current_xact_id()::xid
  loop
    execute format('grant %s on %s to %s', granted.privilege, granted.relation, granted.role);
  end loop;
end $$`

/** The second schema, which only adds to the first. `s` is its quoted name. */
export const statements = (s: string): ReadonlyArray<string> =>
  [maintenance(s), locks(s), jobs(s), workers(s), enqueue(s), log(s), extendGrants(s)].flat()
