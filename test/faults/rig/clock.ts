/** The database's clock. Namespaces share the time of day, so a step replaces `clock()`, which Spoor reads it from. */
import { Effect } from "effect"
import type { ClockStep } from "../History.ts"
import type { Postgres } from "./postgres.ts"

/** Sessions learn of a new function at different times. So it names a moment this far ahead, when all of them step. */
const NOTICE = 500

export const makeClock = (postgres: Postgres) => {
  const steps: Array<ClockStep> = []
  let offset = 0
  return {
    steps,
    now: () => Date.now() + offset,
    /** Moves it by some milliseconds, which may be negative. */
    step: Effect.fnUntraced(function* (by: number) {
      const at = yield* postgres.use((sql) => {
        const moment = Date.now() + NOTICE
        const replace = sql.unsafe(`
          create or replace function spoor.clock() returns timestamptz language sql stable parallel safe
          return date_trunc('milliseconds', statement_timestamp(), 'UTC') + interval '1 ms'
            * case when statement_timestamp() < '${new Date(moment).toISOString()}' then ${offset} else ${offset + by} end`)
        return Effect.as(replace, moment)
      })
      const until = Math.max(at, Date.now() + 1)
      yield* Effect.sleep(Math.max(0, at - Date.now()))
      steps.push({ at, until, by, reached: until + offset })
      offset += by
    })
  }
}
