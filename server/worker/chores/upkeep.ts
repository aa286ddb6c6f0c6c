/** The chores that no job waits for: counting the log into the metrics, and removing what has outlived its use. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type { Db } from "../../database/Db.ts"
import { supervise } from "../../database/supervise.ts"
import { within } from "../../database/within.ts"
import { prune } from "../../jobs/prune.ts"
import * as Entities from "../../log/Entities.ts"
import { sweep } from "../../log/pages.ts"
import { seal } from "../../log/seal.ts"
import * as Buckets from "../../metrics/buckets.ts"
import { project } from "../../metrics/project.ts"
import { watchOldTransactions } from "./oldTransaction.ts"

export const UPKEEP_EVERY = 15_000

const [BUSY_PAUSE, IDLE_PAUSE] = [1000, 4000]

/** All of these commit batch by batch, so a round that is cut short has lost nothing. */
const LONGEST_ROUND = 600_000

const pruneStreams = (db: Db) => Effect.andThen(prune(db), Entities.prune(db))
const pruneBookkeeping = (db: Db) => Effect.andThen(sweep(db), Buckets.expire(db))

/** One round of all the pruning. */
export const tidy = (db: Db): Effect.Effect<void, SqlError> => Effect.andThen(pruneStreams(db), pruneBookkeeping(db))

/** Runs them until the scope closes. */
export const upkeep: (db: Db) => Effect.Effect<void, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  const repeat = (part: string, round: Effect.Effect<number, SqlError>) =>
    supervise(part, Effect.flatMap(within(db, LONGEST_ROUND, round), Effect.sleep), UPKEEP_EVERY)

  const begun = Latch.makeUnsafe()
  let counted = 0
  const count = Effect.gen(function* () {
    const head = yield* seal(db)
    if (head === counted) return IDLE_PAUSE
    if (yield* project(db, head)) counted = head
    return BUSY_PAUSE
  })
  // Not at once, so that a process that starts has its connections for the jobs.
  yield* Effect.forkScoped(Effect.delay(repeat("metrics counter", Effect.ensuring(count, begun.open)), BUSY_PAUSE))

  // Retention waits for the metrics, so a first round before theirs would remove nothing.
  const streams = Effect.as(Effect.andThen(watchOldTransactions(db), pruneStreams(db)), UPKEEP_EVERY)
  yield* Effect.forkScoped(begun.whenOpen(repeat("pruner", streams)))
  yield* Effect.forkScoped(Effect.delay(repeat("sweeper", Effect.as(pruneBookkeeping(db), 60_000)), 60_000))
})
