/** Erasing by a user's filter, for `Jobs.erase` and its route. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import type { Search } from "../../engine/jobs/search/Filter.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { Eraser } from "../../features/privacy/Erase.ts"
import * as Matches from "../../features/privacy/Matches.ts"
import { takeAll } from "../../features/sql/Capability.ts"
import { refuseUnfiltered } from "../../insight/views/Bulk.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { Author } from "../../storage/log/Append.ts"
import { withSearch } from "./Operator.ts"
import { type Spoor, withClient } from "./Spoor.ts"
import { unlessIndex } from "./UsageErrors.ts"

type Call<A> = Effect.Effect<A, InvalidInput | SqlError, Spoor>

const IN_TRANSACTION =
  "erase cannot run inside a transaction, since it commits in steps and waits for running jobs. Call it after the commit"

/** Erases the next jobs that match. The first step makes jobs of the requests from SQL, so that the filter finds them. */
export const step = (filter: unknown, cursor?: string): Call<Matches.Step> =>
  withClient(
    Effect.fnUntraced(function* (client, project) {
      const context = yield* Effect.context()
      if (Transaction.isOpen(client.store, context)) return yield* new InvalidInput({ message: IN_TRANSACTION })
      const work = Effect.fnUntraced(function* (store: Store, search: Search) {
        yield* refuseUnfiltered(search)
        if (cursor === undefined) {
          const [newest] = yield* store.sql<{ readonly id: string }>`
            select id from ${store.schema}.enqueue_requests where project = ${project} order by seq desc limit 1`
          if (newest !== undefined) yield* takeAll(client, project, newest.id)
        }
        const eraser = Context.getOrUndefined(context, CurrentJob)?.id
        return yield* Effect.provideService(Matches.step(store, search, cursor), Eraser, eraser)
      })
      return yield* withSearch(filter, work)
    })
  )

const Options = Schema.Struct({ by: Schema.optional(Input.Key) })

/** Takes every step, and gives how many jobs were erased. */
export const all: (filter: unknown, options: unknown) => Call<number> = Effect.fnUntraced(function* (filter, options) {
  const { by } = yield* Input.decode(Options, "options", unlessIndex(options))
  const job = Context.getOrUndefined(yield* Effect.context(), CurrentJob)
  const signed = Effect.provideService(Author, by ?? (yield* Author) ?? (job && `job ${job.id}`))
  let last = yield* signed(step(filter))
  let total = last.erased
  while (last.nextCursor !== null) {
    last = yield* signed(step(filter, last.nextCursor))
    total += last.erased
  }
  return total
})
