/** The shop's books. An account's entries are posted in order, so one that fails holds up those behind it. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Schema from "effect/Schema"
import { Job, Jobs, type Spoor, Throttle } from "../../../index.ts"
import { LedgerRejected, money } from "./Partners.ts"

/** A refund of this much is refused the first time, so that someone looks at it. */
const LARGE_REFUND = 50_000

const PostEntry = Job.make("PostEntry", {
  displayName: "Post an entry",
  description: "A large refund is refused, which freezes its account. Retry it, and the account goes on.",
  payload: Schema.Struct({ account: Schema.String, cents: Schema.Int }),
  queue: "office",
  throttle: Throttle.serial("account", { key: "account", freeze: true })
})

const ArchiveMonth = Job.make("ArchiveMonth", {
  displayName: "Archive a month",
  description: "Waits in a queue that is paused. Resume the queue to have it run.",
  payload: Schema.Struct({ monthsAgo: Schema.Int }),
  queue: "archive",
  unique: true
})

/** Posts to each account that has nothing outstanding, so that a frozen one does not grow without end. */
export const postEntries: Effect.Effect<void, unknown, Spoor> = Effect.gen(function* () {
  for (const account of ["sales", "postage", "refunds"]) {
    if ((yield* Jobs.list({ throttle: "account", throttleKey: account, limit: 1 })).data.length > 0) continue
    const amounts = yield* Effect.replicateEffect(Random.nextIntBetween(500, 9000), 4)
    const entries = account === "refunds" ? amounts.with(1, LARGE_REFUND).map((cents) => -cents) : amounts
    yield* PostEntry.enqueueAll(entries.map((cents) => ({ account, cents })))
  }
})

/** The last quarter's months. */
export const archiveQuarter: Effect.Effect<unknown, unknown, Spoor> = ArchiveMonth.enqueueAll(
  [1, 2, 3].map((monthsAgo) => ({ monthsAgo }))
)

const post = PostEntry.toLayer(
  Effect.fnUntraced(function* ({ account, cents }, job) {
    if (cents <= -LARGE_REFUND && job.attempt === 1) {
      const message = `A refund of ${money(-cents)} needs a second look. Retrying it approves it`
      return yield* job.failPermanently(new LedgerRejected({ message }))
    }
    yield* Effect.log(`Posted ${money(cents)} to ${account}`)
  })
)

const archive = ArchiveMonth.toLayer(() => Effect.sleep("2 seconds"))

/** The handlers of both. */
export const handlers: Layer.Layer<never, never, Spoor> = Layer.merge(post, archive)
