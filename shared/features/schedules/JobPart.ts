/** The schedules' part of a job: which schedule made it. A schedule's own events are a stream of their own. */
import * as Schema from "effect/Schema"
import type { Columns } from "../../engine/jobs/Core.ts"

export interface Fields {
  /** The id of the schedule that made it. */
  readonly schedule: string | null
}

export const columns = {
  schedule: { type: "text", insert: "series", fixed: true }
} as const satisfies Columns<Fields>

/** Its fields of `Enqueued`. They are a stored format. */
export const Enqueued = Schema.Struct({
  /** The schedule that made it, for a tick or because it was triggered. */
  schedule: Schema.optionalKey(
    Schema.Struct({
      id: Schema.String,
      tickAt: Schema.DateFromMillis,
      triggered: Schema.optionalKey(Schema.Literal(true))
    })
  )
})

export const given = ({ schedule }: typeof Enqueued.Encoded): Fields => ({ schedule: schedule?.id ?? null })
