/** The payload, the error and the history of a row aliased `job`, for searching. */
import type { Fragment } from "effect/sql/Statement"
import { MASK, OF_HOOK } from "../../../../shared/features/privacy/Sensitivity.ts"
import { definitions, type Occurrence } from "../../../../shared/insight/views/Occurrence.ts"
import { payloadSearch } from "../../../../shared/insight/views/Pasted.ts"
import type { Db } from "../../../storage/database/Db.ts"
import * as Streams from "../../../storage/log/Streams.ts"
import { payloadOf } from "../Find.ts"
import * as Rows from "../Rows.ts"

/**
 * Casts text to JSON that Postgres can parse. It refuses U+0000 and lone surrogates, so those become U+FFFD. Escaped
 * backslashes are rewritten first, so that the text after one is not mistaken for an escape.
 */
const readable = ({ sql }: Db, text: Fragment) => sql`(
  case when strpos(${text}, ${"\\u"}) = 0 then ${text} else regexp_replace(
    replace(${text}, ${"\\\\"}, ${"\\u005c"}), ${String.raw`\\u(0000|d[89a-f]..)`}, ${String.raw`\\ufffd`}, 'gi'
  ) end)::json`

/** The project whose sensitive values a search must not see, if it is an operator's. */
export type MaskedIn = string | undefined

/**
 * What is sensitive in the job whose first event is `first`. `own` is what its spec says. `registered` is an array of
 * what is registered today: for its type, for the type that a hook's job is about, and for a parent that gives it its
 * payload. The registrations are read once for the whole statement.
 */
export const declarations = (db: Db, project: string): Fragment => {
  const { schema, sql } = db
  const spec = readable(db, sql`first.data::text`)
  return sql`(
    select case when strpos(first.data::text, '"sensitive":') > 0 then (${spec} -> 'sensitive')::jsonb end as own,
      coalesce(types -> job.type, '[]')
      || case when starts_with(job.type, '@') and types <> '{}' then
        case when types -> (${readable(db, sql`first.body`)} ->> 'type') is not null then ${JSON.stringify([OF_HOOK])}::jsonb else '[]' end
      else '[]' end
      || coalesce(case when job.source is not null then (
        select jsonb_agg(jsonb_build_object('payload', case when one = 'true' then '[[]]' else one -> 'result' end))
        from ${Rows.all(db)} parent, jsonb_array_elements(types -> parent.type) one
        where parent.id = (${spec} ->> 'source')::uuid and (one = 'true' or one -> 'result' is not null)
      ) end, '[]') as registered
    from (select (
      select coalesce(jsonb_object_agg(name, jsonb_build_array(control #> '{definition,sensitive}', control -> 'marked')), '{}')
      from ${schema}.entities entity, lateral (select ${readable(db, sql`entity.state::text`)} as control) parsed
      where entity.project = ${project} and entity.kind = 'job_type' and entity.state::text ~ '"(sensitive|marked)":'
    ) as types offset 0) registrations)`
}

/** The payload's text, without the values that an operator may not see, so that no match can tell of them. */
const visible = (db: Db, project: MaskedIn) => {
  const { schema, sql } = db
  const whole = sql`select ${payloadOf(db, sql`body`)} as body`
  if (project === undefined) return sql`${whole} from ${Streams.firstOf(db, "job")} first`
  return sql`
    select case when paths is null then body else ${schema}.masked(${readable(db, sql`body`)}, paths) end as body from (
      ${whole}, (
        select jsonb_agg(path)
        from ${declarations(db, project)} declared, jsonb_array_elements(jsonb_build_array(own) || registered) one,
          jsonb_array_elements(case when one = 'true' then '[[]]' else one -> 'payload' end) path
      ) as paths from ${Streams.firstOf(db, "job")} first offset 0
    ) whole`
}

/** Evaluates an expression over the payload, whose JSON text it reads as `body`. */
const ofPayload = (db: Db, project: MaskedIn, question: Fragment) =>
  db.sql`(select ${question} from (${visible(db, project)} offset 0) payload)`

const mentions = ({ sql }: Db, value: string) => sql`strpos(body, ${JSON.stringify(value).slice(1, -1)}) > 0`

const hasField = (db: Db, path: string, value: string | undefined) => {
  const { sql } = db
  const field = sql`${readable(db, sql`body`)} #>> ${path.split(".")}::text[]`
  const isThere = value === undefined ? sql`${field} is not null` : sql`${field} = ${value}`
  return sql`case when ${mentions(db, value ?? "")} then ${isThere} end`
}

/** Without a path, the value may be any part of the payload's text. Without a value, the field only has to be there. */
export const hasInPayload = (
  db: Db,
  project: MaskedIn,
  path: string | undefined,
  value: string | undefined
): Fragment => ofPayload(db, project, path === undefined ? mentions(db, value ?? "") : hasField(db, path, value))

/** Whether the payload matches any interpretation of some pasted text. */
export const hasPasted = (db: Db, project: MaskedIn, text: string): Fragment => {
  const { fields, pieces } = payloadSearch(text)
  return ofPayload(
    db,
    project,
    db.sql.or([
      ...pieces.map((piece) => db.sql`strpos(body, ${piece}) > 0`),
      ...fields.map(({ path, value }) => hasField(db, path, value))
    ])
  )
}

/** Counts the job's events of these kinds that meet `where`. With a throttle, `woken` counts only at that throttle. */
export const countEvents = (
  db: Db,
  kinds: ReadonlyArray<Occurrence>,
  { throttle }: { readonly throttle?: string | undefined },
  where: ReadonlyArray<Fragment>
): Fragment => {
  const { sql } = db
  const isOf = (kind: Occurrence) => {
    const hasTag = sql`type = any(${definitions[kind].tags}::text[])`
    // A job that is cancelled while it waits ends no run.
    if (kind === "run_ended")
      return sql`case when type in ${Streams.tags(db, "Cancelled")} then data ->> 'run' is not null else ${hasTag} end`
    const andData = (condition: Fragment) =>
      sql`case when ${hasTag} then ${readable(db, sql`data::text`)} ${condition} end`
    if (kind === "handler_failed") return andData(sql`#>> '{failure,kind}' <> 'invalid_payload'`)
    return kind === "woken" && throttle !== undefined ? andData(sql`#>> '{gate,name}' = ${throttle}`) : hasTag
  }
  return sql`(
    select count(*) from ${Streams.history(db, sql`job.id`)} event where ${sql.and([sql.or(kinds.map(isOf)), ...where])})`
}

/** Whether the job is a dead letter, or has a failure that no success has followed. A duplicate has not failed. */
export const isFailing = (db: Db): Fragment => db.sql`(
  case when job.state = 'dead_letter' then true
    when job.state = 'succeeded' or job.version < 3 or job.reason = 'duplicate' then false
    else ${Streams.lastFailure(db, db.sql`job.id`, db.sql`true`)} is not null end)`

/** The message of `failure`. An operator gets none if it was stored before its values were declared sensitive. */
const messageOf = (db: Db, project: MaskedIn) =>
  project === undefined
    ? db.sql`failure ->> 'message'`
    : db.sql`case when exists (
        select from ${Streams.firstOf(db, "job")} first, lateral ${declarations(db, project)} declared,
          jsonb_array_elements(registered) one
        where one <> 'null' and not coalesce(own = 'true' or own @> one, false)
      ) then ${MASK} else failure ->> 'message' end`

/**
 * A query for the `name` of the job's latest failure, and the `summary` that groups similar failures. A summary always
 * has a colon, since the bare name is the filter for every failure of that name.
 */
const latestFailure = (db: Db, project: MaskedIn) => db.sql`
  select name, line, case when line in (name, '') then name || ':'
    else name || ': ' || regexp_replace(line, ${String.raw`\S*\d\S*`}, '…', 'g') end as summary
  from (
    select failure ->> 'name' as name, left(split_part(${messageOf(db, project)}, chr(10), 1), 120) as line
    from ${Streams.lastFailure(db, db.sql`job.id`, db.sql`${readable(db, db.sql`data::text`)} -> 'failure' as failure`)} latest
    offset 0
  ) failure`

/** What the job is grouped under: its latest failure without the words that have digits, or else why it died. */
export const errorOf = (db: Db, project: MaskedIn): Fragment => db.sql`coalesce(
  (select summary from (${latestFailure(db, project)}) failure), case when job.state = 'dead_letter' then job.reason end)`

/** `error` is that of a group, the name of a failure, or its name and first line as a page shows them. */
export const hasError = (db: Db, project: MaskedIn, error: string): Fragment => db.sql`coalesce(
  (select ${error} in (name, summary, name || ': ' || line) from (${latestFailure(db, project)}) failure),
  job.state = 'dead_letter' and job.reason = ${error})`
