import type { Statement } from "effect/sql/Statement"
import * as Db from "../database/Db.ts"

/** What a stream is the life of. */
export type Kind = "job"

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
export const split = (
  event: { readonly _tag: string },
  bodyFields: BodyFields
): { readonly data: string; readonly body: unknown } => {
  const { _tag, [bodyFields[event._tag] ?? ""]: body, ...data }: Readonly<Record<string, unknown>> = event
  return { data: JSON.stringify(data), body }
}

/** Appends events, in order. The primary key refuses a version that another writer took first. */
export const append = (
  { schema, sql }: Db.Db,
  stream: { readonly kind: Kind; readonly bodyFields: BodyFields },
  entries: ReadonlyArray<Entry>,
  at: number
): Statement<never> => {
  const rows = entries.map(({ event, project, stream: id, version }) => ({
    stream: id,
    project,
    version,
    type: event._tag,
    ...split(event, stream.bodyFields)
  }))
  // `data` travels as a string: Postgres would refuse to unpack a nested value that holds U+0000.
  return sql`
    insert into ${schema}.events (stream, version, at, project, kind, type, data, body)
    select stream, version, ${Db.timestamp(at)}::timestamptz, project, ${stream.kind}, type, data::json, body
    from json_to_recordset(${JSON.stringify(rows)}::json)
      as entry (stream uuid, version integer, project text, type text, data text, body text)`
}
