/** Appends events to the log, from values or from the rows of a query. */
import * as Context from "effect/Context"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Db from "../database/Db.ts"

/** Who is asking for a change, where that is not the application itself: an operator, say. It is stored as `by`. */
export const Author: Context.Reference<string | undefined> = Context.Reference<string | undefined>("spoor/log/Author", {
  defaultValue: () => undefined
})

/** An event with its place in a stream. */
export interface Entry {
  readonly stream: string
  readonly project: string
  readonly version: number
  readonly event: { readonly _tag: string }
}

/** For each tag, the field that is stored as the event's body. */
export type BodyFields = Readonly<Record<string, string | undefined>>

/** The stored form of an event's fields. */
const split = (
  event: { readonly _tag: string },
  bodyFields: BodyFields
): { readonly data: string; readonly body: unknown } => {
  const { _tag, [bodyFields[event._tag] ?? ""]: body, ...data }: Readonly<Record<string, unknown>> = event
  return { data: JSON.stringify(data), body }
}

/** Neighbouring events that differ only in their stream, as most of a batch do. */
interface Series extends ReturnType<typeof split> {
  readonly project: string
  readonly version: number
  readonly type: string
  readonly streams: Array<string>
}

const compress = (entries: ReadonlyArray<Entry>, bodyFields: BodyFields) => {
  const all: Array<Series> = []
  for (const { event, project, stream, version } of entries) {
    const { body, data } = split(event, bodyFields)
    const last = all.at(-1)
    const isSame = last?.data === data && last.type === event._tag && last.version === version && last.body === body
    if (isSame && last.project === project) last.streams.push(stream)
    else all.push({ project, version, type: event._tag, data, body, streams: [stream] })
  }
  return all
}

/** Appends events to streams of one kind, in order. The primary key refuses a version that another writer took first. */
export const append = (
  { schema, sql }: Db.Db,
  { bodyFields, kind }: { readonly kind: string; readonly bodyFields: BodyFields },
  entries: ReadonlyArray<Entry>,
  at: number
): Statement<never> =>
  // `data` travels as a string: Postgres would refuse to unpack a nested value that holds U+0000.
  sql`
    with series as materialized (
      select streams, version, project, type, data::json as data, body
      from json_to_recordset(${JSON.stringify(compress(entries, bodyFields))}::json)
        as series (streams uuid[], version integer, project text, type text, data text, body text)
    )
    insert into ${schema}.events (stream, version, at, project, kind, type, data, body)
    select stream, version, ${Db.timestamp(at)}::timestamptz, project, ${kind}, type, data, body
    from series, unnest(streams) as stream`

/** The fields of an event, as expressions over each row of `from`. */
interface Selected extends Record<"from" | "stream" | "version" | "at" | "project" | "data", Fragment> {
  readonly body?: Fragment
  /** From `nextPosition`, for a statement that has to know it. */
  readonly position?: Fragment
}

/** `append` for a `with` clause: one event for each row of another query. `kind` and `type` go into the SQL as they are. */
export const appending = <E extends { readonly _tag: string } = Event>(
  { schema, sql }: Db.Db,
  kind: string,
  type: NoInfer<E>["_tag"],
  event: Selected
): Fragment => {
  const { at, body, data, from, position, project, stream, version } = event
  const columns = `stream, version, ${position ? "position, " : ""}at, project, kind, type, data${body ? ", body" : ""}`
  return sql`
    insert into ${schema}.events (${sql.literal(columns)})
    select ${stream}, ${version}, ${position ? sql`${position}, ` : sql``}${at}, ${project},
      ${sql.literal(`'${kind}', '${type}'`)}, ${data}${body ? sql`, ${body}` : sql``}
    from ${from}`
}

/** Takes the position for an event that the same statement appends. */
export const nextPosition = ({ schemaName, sql }: Db.Db): Fragment =>
  sql`nextval(${`${Db.quote(schemaName)}.positions`}::regclass)`
