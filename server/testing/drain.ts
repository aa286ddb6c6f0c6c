import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../shared/Errors.ts"
import { host, type Spoor } from "../api/Spoor.ts"
import { Worker } from "../api/Worker.ts"
import { inRealTime } from "../database/background.ts"
import type { Host } from "../worker/run.ts"

const isBusy = ({ client: { project, store }, handlers }: Host) => {
  const { now, schema, sql } = store
  return Effect.map(
    sql`
      select from ${schema}.jobs where project = ${project} and (
        state = 'processing' or deadline <= ${now} or (state = 'scheduled' and run_at <= ${now})
        or (state = 'pending' and type = any(${[...handlers.byType.keys()]}::text[]))
      ) limit 1`,
    (rows) => rows.length > 0
  )
}

/**
 * Runs every job that is due and has a handler, one at a time, with those that they enqueue, until none is left. It
 * brings its own worker. Jobs that are scheduled for later stay until the clock is advanced.
 */
export const drain: Effect.Effect<void, InvalidInput | SqlError, Spoor> = Effect.gen(function* () {
  const application = yield* host
  yield* Layer.build(Worker.layer({ name: "drain", concurrency: 1, listen: false, polling: { max: 25 } }))
  yield* inRealTime(Effect.repeat(isBusy(application), { while: (busy) => busy, schedule: Schedule.spaced(5) }))
}).pipe(Effect.scoped)
