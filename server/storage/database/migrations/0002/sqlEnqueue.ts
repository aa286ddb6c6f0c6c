/** `enqueue`, the function that users call. It only stores a request, and `features/sql` makes that a job. */
import { churns } from "../0001/churns.ts"

/** The fields of `Options` in `features/sql/Request.ts`. A test keeps the two equal. */
export const OPTIONS: ReadonlyArray<string> = [
  "baggage",
  "delay_seconds",
  "id",
  "idempotency_key",
  "max_attempts",
  "on_duplicate",
  "parent_job_id",
  "priority",
  "queue",
  "run_at",
  "tags",
  "timeout_seconds",
  "traceparent",
  "tracestate"
]

const refuse = (message: string, ...values: ReadonlyArray<string>) =>
  `raise invalid_parameter_value using message = format(${[`'${message}'`, ...values].join(", ")})`

/** JavaScript counts a character beyond U+FFFF as two. */
const checkName = (name: string, most: number) => `if ${name} is null or ${name} = '' or strpos(${name}, chr(31)) > 0
    or (octet_length(${name}) > ${most} and length(${name}) + regexp_count(${name}, '[^' || chr(1) || '-' || chr(65535) || ']') > ${most}) then
    ${refuse(`${name}: Expected 1 to ${most} characters, without U+001F`)};
  end if;`

const checkJson = (name: string, bytes: number, nothing: string) => `if ${name} is null then
    ${refuse(`${name}: Expected JSON, and got NULL. For none, pass ''${nothing}'' or leave it out`)};
  elsif octet_length(${name}) > ${bytes} then
    ${refuse(`${name}: %s bytes is over the limit of ${bytes}`, `octet_length(${name})`)};
  end if;
  perform ${name}::json;`

/** A random UUID of version 4 becomes one of version 7: the time replaces its first 48 bits, and two more are set. */
const NEW_ID = `encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid())
    placing substring(int8send((extract(epoch from called_at) * 1000)::bigint) from 3) from 1), 52, 1), 53, 1), 'hex')::uuid`

/** It runs as its owner, so that a caller needs no right to any table. Postgres folds a transaction's notifications. */
const enqueue = (s: string) => `create function ${s}.enqueue(
  job_type text, payload text default 'null', options text default '{}', project text default 'default'
) returns uuid language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
  known constant text[] := '{${OPTIONS.join()}}';
  called_at constant timestamptz := ${s}.clock();
  given jsonb;
  stray text;
  job uuid;
begin
  ${checkName("job_type", 500)}
  if job_type ~ '^@(batch$|(.*[.])?on(Success|Retry|DeadLetter):)' then
    ${refuse("job_type: This name is reserved")};
  end if;
  ${checkName("project", 100)}
  ${checkJson("payload", 1024 * 1024, "null")}
  ${checkJson("options", 64 * 1024, "{}")}
  given := options::jsonb;
  if jsonb_typeof(given) <> 'object' then
    ${refuse("options: Expected a JSON object")};
  elsif given - known <> '{}' then
    stray := (select min(key) from jsonb_object_keys(given - known) as key);
    ${refuse("options.%s: Unknown field. The options are %s", "left(stray, 100)", "array_to_string(known, ', ')")};
  elsif given ->> 'id' !~* '^[0-9a-f]{8}-[0-9a-f]{4}-[47][0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{12}$' then
    ${refuse("options.id: Expected a UUID of version 4 or 7")};
  end if;
  if exists (select from ${s}.encryption_keys) then
    if exists (
      select from ${s}.entities control
      where control.project = enqueue.project and kind = 'job_type' and name = job_type
        and coalesce(state -> 'definition' ->> 'sensitive', state ->> 'marked') is not null
    ) then
      ${refuse("job_type: %s is sensitive and encryption keys are in use, but SQL cannot encrypt. Enqueue it from code or over HTTP", "job_type")};
    end if;
  end if;
  job := coalesce((given ->> 'id')::uuid, ${NEW_ID});
  insert into ${s}.enqueue_requests (id, at, project, type, payload, options)
  values (job, called_at, project, job_type, payload, given);
  perform pg_notify('${s.slice(1, -1)}', '{"from":"","wakeups":[{"_tag":"Due","at":0}]}');
  return job;
end $$`

/**
 * Postgres does not convert `json` or `jsonb` to text by itself, so each mix has an overload, which runs as its caller.
 * A literal or an untyped parameter is taken for text, and only text has a default, so no call is ambiguous.
 */
const overloads = (s: string) => {
  const types = ["text", "json", "jsonb"]
  return types
    .flatMap((payload) => types.map((options) => [payload, options] as const))
    .slice(1)
    .map(
      ([payload, options]) => `create function ${s}.enqueue(
  job_type text, payload ${payload}, options ${options}${options === "text" ? " default '{}'" : ""}, project text default 'default'
) returns uuid language sql return ${s}.enqueue(job_type, payload::text, options::text, project)`
    )
}

export const sqlEnqueue = (s: string): ReadonlyArray<string> => [
  // `id` is not unique, since a caller may choose it and send it again.
  `create table ${s}.enqueue_requests (
  seq bigint generated always as identity,
  id uuid not null,
  tx xid8 not null default pg_current_xact_id(),
  at timestamptz not null,
  project text collate "C" not null,
  type text collate "C" not null,
  payload text not null,
  options jsonb not null,
  primary key (project, seq)
) ${churns}`,
  `create index enqueue_requests_by_id on ${s}.enqueue_requests (id)`,
  enqueue(s),
  `revoke execute on function ${s}.enqueue(text, text, text, text) from public`,
  ...overloads(s)
]
