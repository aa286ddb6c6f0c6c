/** Erasing the jobs that a user's filter matches, or an actor. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Input from "../../../shared/Input.ts"
import { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import { findAll } from "../../engine/jobs/Find.ts"
import { Viewer } from "../../engine/jobs/Masking.ts"
import type { Search } from "../../engine/jobs/search/Filter.ts"
import { refusePartial } from "../../engine/jobs/search/Hidden.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Actor from "../../features/actors/Erase.ts"
import { addressOf } from "../../features/actors/Tell.ts"
import { Eraser } from "../../features/privacy/Erase.ts"
import * as Matches from "../../features/privacy/Matches.ts"
import { takeAll } from "../../features/sql/Capability.ts"
import { refuseUnfiltered } from "../../insight/views/Bulk.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { Author } from "../../storage/log/Append.ts"
import { type Call, outsideTransaction, withSearch } from "./Operator.ts"
import { withClient } from "./Spoor.ts"
import { unlessIndex } from "./UsageErrors.ts"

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
        yield* refusePartial(store, search)
        if (cursor === undefined) {
          const [newest] = yield* store.sql<{ readonly id: string }>`
            select id from ${store.schema}.enqueue_requests where project = ${project} order by seq desc limit 1`
          if (newest !== undefined) yield* takeAll(client, project, newest.id)
        }
        const eraser = Context.getOrUndefined(context, CurrentJob)?.id
        return yield* Effect.provideService(Matches.step(store, search, cursor), Eraser, eraser)
      })
      // An operator who may reveal may also match sensitive values: each match is recorded, as an erasure.
      const viewer = yield* Viewer
      return yield* Effect.provideService(withSearch(filter, work), Viewer, viewer?.canReveal ? undefined : viewer)
    })
  )

const Options = Schema.Struct({ by: Schema.optional(Input.Key) })

/** Runs an erasure under the name of who asked: `options.by`, else the operator, else the job whose handler this is. */
const signer = Effect.fnUntraced(function* (options: unknown) {
  const { by } = yield* Input.decode(Options, "options", unlessIndex(options))
  const job = Context.getOrUndefined(yield* Effect.context(), CurrentJob)
  return Effect.provideService(Author, by ?? (yield* Author) ?? (job && `job ${job.id}`))
})

/** Takes every step, and gives how many jobs were erased. */
export const all: (filter: unknown, options: unknown) => Call<number> = Effect.fnUntraced(function* (filter, options) {
  const signed = yield* signer(options)
  let last = yield* signed(step(filter))
  let total = last.erased
  while (last.nextCursor !== null) {
    last = yield* signed(step(filter, last.nextCursor))
    total += last.erased
  }
  return total
})

const OWN_MESSAGE =
  "An actor cannot be erased by its own message, which that would cancel. Enqueue a job that erases it"

/** Erases an actor, and gives how many messages that erased. */
export const actor = (type: string, key: string, options: unknown = {}): Call<number> =>
  withClient(
    Effect.fnUntraced(function* (client, project) {
      const [address, signed, context] = [yield* addressOf(type, key), yield* signer(options), yield* Effect.context()]
      if (Transaction.isOpen(client.store, context)) return yield* new InvalidInput({ message: IN_TRANSACTION })
      const eraser = Context.getOrUndefined(context, CurrentJob)?.id
      const [own] = eraser === undefined ? [] : yield* findAll(client.store, [eraser])
      if (own?.gates?.[0] === Mailbox.idOf(project, address)) return yield* new InvalidInput({ message: OWN_MESSAGE })
      const work = outsideTransaction((store) => Actor.erase(store, project, address))
      return yield* signed(Effect.provideService(work, Eraser, eraser))
    })
  )
