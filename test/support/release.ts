/** SQL that does what version 0.1.0 does, for upgrading from it. The benchmark uses it too. `s` is a quoted schema. */
import { statements } from "../../server/storage/database/migrations/0001/index.ts"

export const emptySchema = (s: string): ReadonlyArray<string> => [
  `create schema ${s}`,
  `create table ${s}.spoor_migrations (version integer primary key, additive boolean not null default false)`,
  `insert into ${s}.spoor_migrations values (1)`,
  ...statements(s)
]

const SPEC = `{"type":"Done","queue":"default","priority":0,"maxAttempts":1,"timeout":1800000}`
const WORKER = "00000000-0000-7000-8000-000000000001"

/** Stores jobs of the project `bulk` that were enqueued together, started together and succeeded together. */
export const succeededJobs = (s: string, count: number): string => `
  with job as materialized (
    select (lpad(to_hex(seq), 12, '0') || '7000' || left(md5(seq::text), 16))::uuid as id, seq, ${s}.now() as at
    from (select nextval('${s}.positions') as seq from generate_series(1, ${count})) taken
  ), logged as (
    insert into ${s}.events (stream, position, at, version, project, kind, type, data, body)
    select id, case version when 1 then seq else nextval('${s}.positions') end, at, version, 'bulk', 'job', type, data::json,
      case version when 1 then json_build_object('n', seq)::text end
    from (
      select * from job, (values
        (1, 'Enqueued', '${SPEC}'), (2, 'Started', '{"run":1,"attempt":1,"worker":"${WORKER}"}'), (3, 'Succeeded', '{"run":1}')
      ) as event (version, type, data) order by version, seq
    ) event
  )
  insert into ${s}.finished_jobs (
    id, seq, enqueued_at, run_at, started_at, finished_at, version, priority, attempt, max_attempts, run, restart,
    project, type, queue, state
  ) select id, seq, at, at, at, at, 3, 0, 1, 1, 1, true, 'bulk', 'Done', 'default', 'succeeded' from job`

/** The part of an enqueue that writes to the log. */
export const enqueue = (s: string, id: string): string => `
  insert into ${s}.events (stream, version, at, project, kind, type, data, body)
  values ('${id}', 1, (select ${s}.now()), 'default', 'job', 'Enqueued', '${SPEC}', 'null')`

export const register = (s: string, name: string): string => `
  insert into ${s}.workers (id, project, name, "group", concurrency, types, lease, started_at, expires_at)
  select gen_random_uuid(), 'default', '${name}', 'default', 1, '{}', '1 hour', now, now + interval '1 hour' from (select ${s}.now()) clock`

export const renewLeases = (s: string): string =>
  `update ${s}.workers set grace_until = null, expires_at = greatest(expires_at, (select ${s}.now()) + lease)`
