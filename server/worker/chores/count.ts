import * as Effect from "effect/Effect"
import type * as Db from "../../database/Db.ts"
import { supervise } from "../../database/supervise.ts"
import { within } from "../../database/within.ts"
import { seal } from "../../log/seal.ts"
import { SEAL_PATIENCE } from "../../log/Tail.ts"
import { project } from "../../projections/metrics/project.ts"

const [BUSY_PAUSE, IDLE_PAUSE] = [1000, 3000]

/** Seals the log and counts it into the metrics, for ever. An idle round is one statement. */
export const count = (db: Db.Db): Effect.Effect<never> => {
  let counted = 0
  const round = Effect.gen(function* () {
    const head = yield* seal(db)
    if (head === counted) return IDLE_PAUSE
    if (yield* project(db, head)) counted = head
    return BUSY_PAUSE
  })
  const step = Effect.flatMap(within(db, SEAL_PATIENCE, round), Effect.sleep)
  return Effect.delay(supervise("metrics counter", step), BUSY_PAUSE)
}
