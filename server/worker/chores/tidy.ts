import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type * as Db from "../../database/Db.ts"
import { prune } from "../../jobs/prune.ts"
import * as Entities from "../../log/Entities.ts"
import { sweep } from "../../log/pages.ts"
import { seal } from "../../log/seal.ts"
import * as Buckets from "../../projections/metrics/buckets.ts"
import { project } from "../../projections/metrics/project.ts"

/** Removes whatever has outlived its use. The metrics go first, since retention waits for them. */
export const tidy = (db: Db.Db): Effect.Effect<void, SqlError> =>
  Effect.all(
    [
      Effect.flatMap(seal(db), (head) => project(db, head)),
      prune(db),
      Entities.prune(db),
      sweep(db),
      Buckets.expire(db)
    ],
    { discard: true }
  )
