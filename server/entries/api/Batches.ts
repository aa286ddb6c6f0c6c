/** Reading and operating on batches. A batch is a job of type `@batch`, so `Jobs.history` and the rest take its id too. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import type { BatchInfo } from "../../../shared/engine/jobs/Info.ts"
import { type InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import { find } from "../../engine/jobs/Find.ts"
import { finished } from "../../engine/jobs/Result.ts"
import { countMembers } from "../../features/flows/Members.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Jobs from "./Jobs.ts"
import { retryAndRestore } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import { type Spoor, withClient } from "./Spoor.ts"

type Lookup<A, E = never> = Effect.Effect<A, JobNotFound | SqlError | E, Spoor>

const findBatch = (id: string) =>
  withClient(({ store }, project) =>
    Effect.filterOrFail(find(store, project, id), Batch.isBatch, () => new JobNotFound({ jobId: id }))
  )

/** A batch, with its members counted by outcome. */
export const get = (id: string): Lookup<BatchInfo> =>
  withClient(
    Effect.fnUntraced(function* ({ store }) {
      const batch = yield* findBatch(id)
      return { ...Db.only(yield* describe(store, [batch])), members: yield* countMembers(store, batch.id) }
    })
  )

/** Batches, newest first. `Jobs.list({ batch })` gives the members of one. */
export const list = (
  query: Omit<Jobs.Query, "type" | "queue"> = {}
): Effect.Effect<Jobs.Page, InvalidInput | SqlError, Spoor> => Jobs.list({ ...query, type: Batch.TYPE })

const wait = (id: string): Lookup<BatchInfo, InvalidInput> =>
  Effect.flatMap(findBatch(id), (batch) => withClient((client) => Effect.andThen(finished(client, batch), get(id))))

/** Stops all members from starting at once, and then cancels them. `false` if the batch has finished. */
export const cancel = (id: string): Lookup<boolean> => Effect.andThen(findBatch(id), Jobs.cancel(id))

/**
 * Retries a batch's dead letters, in nested batches too, and gives their number. Unless `restore` is `false`,
 * continuations that were cancelled because of them or of the batch wait again. A continuation that has run does not
 * run again.
 */
export const retryFailed = (id: string, options: Optional<{ restore: boolean }> = {}): Lookup<number, InvalidInput> =>
  Effect.flatMap(findBatch(id), (batch) => withClient(({ store }) => retryAndRestore(store, batch, options)))

export {
  /** Waits for a batch to finish, with any outcome. */
  wait as await
}
