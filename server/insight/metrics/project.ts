/** Keeps the metric buckets up to date, as a follower of every project's events. */
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import * as Bucket from "../../../shared/insight/metrics/Bucket.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import * as Cursor from "../../../shared/storage/log/Cursor.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Stepwise from "../../storage/database/stepwise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Followers from "../../storage/log/followers.ts"
import { spanFrom } from "../../storage/log/pages.ts"
import { sealAll } from "../../storage/log/seal.ts"
import * as Buckets from "./buckets.ts"
import { samplesIn } from "./samples.ts"

/** The first migration enrols it. */
export const follower: Followers.Follower = { project: "", name: "@metrics" }

/** The most events that are counted in one step. The fewest are those of one page. */
export const SPAN = 20_000

const SILENCE = 10_000

const countSome = Effect.fnUntraced(
  function* (db: Db.Db, head: number, size: number) {
    if (!(yield* Followers.tryLock(db, follower, SILENCE))) return "busy"
    const from = yield* Followers.checkpoint(db, follower)
    if (from === undefined || from.page > head) return "done"
    const span = yield* spanFrom(db, from, head, size)
    const filling = Bucket.fill(new Map(), yield* samplesIn(db, span), yield* Db.now(db))
    for (const before of yield* Buckets.stored(db, [...filling.values()])) {
      Tally.addTo(filling.get(Bucket.keyOf(before))?.tally ?? {}, before.tally)
    }
    yield* Buckets.write(db, [...filling.values()])
    yield* Followers.advance(db, follower, Cursor.past(span.to))
    return span.to < head ? "behind" : "done"
  },
  (effect, db) => Transaction.atomically(db, effect)
)

/** Counts the events up to the page `head`. Gives `false` if another process is at it. */
export const project = (db: Db.Db, head: number, step: Stepwise.Step): Effect.Effect<boolean, SqlError> =>
  step((size) => countSome(db, head, size)).pipe(
    Effect.repeat({ while: (state) => state === "behind" }),
    Effect.map((state) => state === "done")
  )

/** Waits until all that has committed is counted, by this process or another. */
export const catchUp = (db: Db.Db): Effect.Effect<void, SqlError> =>
  Effect.flatMap(sealAll(db), (head) =>
    project(db, head, Stepwise.make(SPAN)).pipe(
      Effect.repeat({ until: (isDone) => isDone, schedule: Schedule.spaced(5) }),
      Effect.asVoid
    )
  )
