/** The maintenance tasks that no job waits for: sealing the log, counting it into the metrics, and retention. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import { prune, sweepKeyLocks } from "../../engine/jobs/Prune.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Buckets from "../../insight/metrics/Buckets.ts"
import { project, SPAN } from "../../insight/metrics/Buckets.ts"
import { watchOldTransactions } from "../../storage/database/Diagnose.ts"
import * as Stepwise from "../../storage/database/Stepwise.ts"
import * as Backlog from "../../storage/log/Backlog.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { sweep } from "../../storage/log/Pages.ts"
import { seal, SEAL_STEP } from "../../storage/log/Seal.ts"
import type { Supervisor } from "./Supervisor.ts"

const [BUSY_PAUSE, IDLE_PAUSE] = [1000, 4000]

interface Routine {
  readonly name: string
  readonly rows: number
  /** The pause before its first round, and after each. */
  readonly after: number
  readonly every: number
  readonly round: (db: Store, step: Stepwise.Step) => Effect.Effect<unknown, SqlError>
}

const pruning: ReadonlyArray<Routine> = [
  { name: "job-retention", rows: 1000, after: 0, every: 15_000, round: prune },
  { name: "entity-retention", rows: 1000, after: 0, every: 15_000, round: Entities.prune },
  { name: "key-retention", rows: 10_000, after: 0, every: 300_000, round: sweepKeyLocks },
  { name: "page-retention", rows: 5000, after: 60_000, every: 60_000, round: sweep },
  { name: "draft-retention", rows: 10_000, after: 60_000, every: 300_000, round: Backlog.sweep },
  { name: "metric-retention", rows: 5000, after: 60_000, every: 60_000, round: Buckets.expire }
]

/** One round of all the pruning. */
export const pruneAll = (db: Store): Effect.Effect<void, SqlError> =>
  Effect.forEach(pruning, ({ round, rows }) => round(db, Stepwise.make(rows)), { discard: true })

/** Counts every event into the metrics, and prunes once. A short-lived worker is gone before these tasks come round. */
export const finish = (db: Store): Effect.Effect<void, SqlError> => Effect.andThen(Buckets.catchUp(db), pruneAll(db))

/** Runs these tasks until the scope closes. */
export const housekeeping: (db: Store, supervisor: Supervisor) => Effect.Effect<void, never, Scope.Scope> =
  Effect.fnUntraced(function* (db, { runner }) {
    const [sealed, hasCounted] = [Latch.makeUnsafe(), Latch.makeUnsafe()]
    let head = 0
    let counted = 0

    const sealing = runner({ name: "log", rows: SEAL_STEP, isUrgent: false })
    const sealOnce = Effect.gen(function* () {
      head = yield* sealing((step) => seal(db, step))
      const pause = head === counted ? IDLE_PAUSE : BUSY_PAUSE
      yield* Effect.andThen(sealed.open, Effect.sleep(pause))
    })
    // Delayed, so that a starting process can use its connections for jobs first.
    yield* Effect.forkScoped(Effect.delay(Effect.forever(sealOnce), BUSY_PAUSE))

    const counting = runner({ name: "metrics", rows: SPAN, isUrgent: false })
    const countOnce = Effect.gen(function* () {
      yield* Effect.andThen(sealed.await, sealed.close)
      const until = head
      if (until !== counted && (yield* counting((step) => project(db, until, step)))) counted = until
      yield* hasCounted.open
    })
    yield* Effect.forkScoped(Effect.forever(countOnce))

    const warnOfOld = watchOldTransactions(db)
    const watching: Routine = {
      name: "old-transactions",
      rows: 1,
      after: 0,
      every: 15_000,
      round: (_, step) => step(() => warnOfOld)
    }
    // Retention keeps what the metrics have not counted, so a round before their first would remove nothing.
    const begun = Effect.timeoutOption(hasCounted.await, IDLE_PAUSE)
    for (const { after, every, round, ...task } of [watching, ...pruning]) {
      const persist = runner({ ...task, isUrgent: false })
      const once = Effect.andThen(
        persist((step) => round(db, step)),
        Effect.sleep(every)
      )
      yield* Effect.forkScoped(Effect.andThen(begun, Effect.delay(Effect.forever(once), after)))
    }
  })
