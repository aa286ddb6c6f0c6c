/** Turns stored rows back into events. */
import type { Fragment } from "effect/sql/Statement"
import type * as Event from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import * as Db from "../database/Db.ts"
import type { BodyFields } from "./Append.ts"

/** An event as it is stored. */
export interface Row {
  readonly stream: string
  readonly project: string
  readonly kind: string
  readonly version: number
  readonly position: number
  readonly at: number
  readonly type: string
  readonly data: string
  readonly body?: string | null
}

/** The columns of a `Row` but its body, which folds have no use for. */
export const columns = (db: Db.Db): Fragment =>
  db.sql`stream, project, kind, version, position::float8 as position, ${Db.millis(db, "at")} as at, type, data::text as data`

/**
 * The fields of an event, from their stored form. Spoor wrote them, so they are not validated again; the caller names
 * the type that it wrote.
 */
export const join = <E>(row: Pick<Row, "type" | "data" | "body">, bodyFields: BodyFields): E => {
  const event = JSON.parse(row.data) as Record<string, unknown>
  const field = bodyFields[row.type]
  event._tag = row.type
  if (field !== undefined && typeof row.body === "string") event[field] = row.body
  return event as E
}

/** An event with its version, position and time. */
export const recorded = <E>(row: Row, bodyFields: BodyFields): E & Pick<Row, "version" | "position" | "at"> => ({
  ...join<E>(row, bodyFields),
  version: row.version,
  position: row.position,
  at: row.at
})

/** `join`, for an event of a job. */
export const jobFields = <Tag extends Meaning.Tag = Meaning.Tag>(
  row: Pick<Row, "type" | "data" | "body">
): Event.Of<Tag> => join(row, Meaning.bodyField)

/** `recorded`, for an event of a job. */
export const jobEvent = (row: Row): Event.Recorded => recorded<Event.Event>(row, Meaning.bodyField)
