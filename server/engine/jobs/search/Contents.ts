/** The payload, the error and the history of a row aliased `job`, for searching. */
import type { Fragment } from "effect/sql/Statement"
import { definitions, type Occurrence } from "../../../../shared/insight/views/Occurrence.ts"
import { payloadSearch } from "../../../../shared/insight/views/Pasted.ts"
import type { Db } from "../../../storage/database/Db.ts"
import * as Streams from "../../../storage/log/Streams.ts"
import { payloadOf } from "../Find.ts"

/**
 * Casts text to JSON that Postgres can parse. It refuses U+0000 and lone surrogates, so those become U+FFFD. Escaped
 * backslashes are rewritten first, so that the text after one is not mistaken for an escape.
 */
const readable = ({ sql }: Db, text: Fragment) => sql`(
  case when strpos(${text}, ${"\\u"}) = 0 then ${text} else regexp_replace(
    replace(${text}, ${"\\\\"}, ${"\\u005c"}), ${String.raw`\\u(0000|d[89a-f]..)`}, ${String.raw`\\ufffd`}, 'gi'
  ) end)::json`

/** Evaluates an expression over the payload, whose JSON text it reads as `body`. */
const ofPayload = (db: Db, question: Fragment) => db.sql`(
  select ${question} from (
    select ${payloadOf(db, db.sql`body`)} as body
    from ${Streams.firstOf(db, "job")} first offset 0
  ) payload)`

const mentions = ({ sql }: Db, value: string) => sql`strpos(body, ${JSON.stringify(value).slice(1, -1)}) > 0`

const hasField = (db: Db, path: string, value: string | undefined) => {
  const { sql } = db
  const field = sql`${readable(db, sql`body`)} #>> ${path.split(".")}::text[]`
  const isThere = value === undefined ? sql`${field} is not null` : sql`${field} = ${value}`
  return sql`case when ${mentions(db, value ?? "")} then ${isThere} end`
}

/** Without a path, the value may be any part of the payload's text. Without a value, the field only has to be there. */
export const hasInPayload = (db: Db, path: string | undefined, value: string | undefined): Fragment =>
  ofPayload(db, path === undefined ? mentions(db, value ?? "") : hasField(db, path, value))

/** Whether the payload matches any interpretation of some pasted text. */
export const hasPasted = (db: Db, text: string): Fragment => {
  const { fields, pieces } = payloadSearch(text)
  return ofPayload(
    db,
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

/**
 * A query for the `name` of the job's latest failure, and the `summary` that groups similar failures. A summary always
 * has a colon, since the bare name is the filter for every failure of that name.
 */
const latestFailure = (db: Db) => db.sql`
  select name, line, case when line in (name, '') then name || ':'
    else name || ': ' || regexp_replace(line, ${String.raw`\S*\d\S*`}, '…', 'g') end as summary
  from (
    select failure ->> 'name' as name, left(split_part(failure ->> 'message', chr(10), 1), 120) as line
    from ${Streams.lastFailure(db, db.sql`job.id`, db.sql`${readable(db, db.sql`data::text`)} -> 'failure' as failure`)} latest
    offset 0
  ) failure`

/** What the job is grouped under: its latest failure without the words that have digits, or else why it died. */
export const errorOf = (db: Db): Fragment => db.sql`coalesce(
  (select summary from (${latestFailure(db)}) failure), case when job.state = 'dead_letter' then job.reason end)`

/** `error` is that of a group, the name of a failure, or its name and first line as a page shows them. */
export const hasError = (db: Db, error: string): Fragment => db.sql`coalesce(
  (select ${error} in (name, summary, name || ': ' || line) from (${latestFailure(db)}) failure),
  job.state = 'dead_letter' and job.reason = ${error})`
