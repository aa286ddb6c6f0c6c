/** Idempotent enqueues: a request with its own id can be sent any number of times, and stores its jobs once. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { createHash } from "node:crypto"
import type { NewJob } from "../../../../shared/engine/jobs/NewJob.ts"
import { plan, type Shape } from "../../../../shared/features/flows/Plan.ts"
import { firstUnlike } from "../../../engine/jobs/ChosenIds.ts"
import type { Client } from "../../../engine/jobs/Client.ts"
import { type Enqueuer, receiptFor } from "../../../engine/jobs/Enqueuer.ts"
import { IdInUse } from "../../../engine/jobs/Guarded.ts"
import type { Db } from "../../../storage/database/Db.ts"
import * as GroupCommit from "../../../storage/database/GroupCommit.ts"
import { withTimeout } from "../../../storage/database/Timeout.ts"
import { awaitReplication } from "../../../storage/database/Transaction.ts"
import * as Streams from "../../../storage/log/Streams.ts"

/** The position, from 1, of the job whose id identifies the flow. */
const placeOfLast = (shape: Shape<unknown>) => {
  let count = 0
  const placed = plan(shape, { after: [], batches: [], isOpen: true }, () => String(++count))
  return Number(Result.getOrUndefined(placed)?.last[0])
}

/** Generates a flow's ids: `id` for the job that identifies it, and version 8 UUIDs derived from `id` for the rest. */
export const idSequence = (project: string, id: string, shape: Shape<unknown>): (() => string) => {
  const last = placeOfLast(shape)
  let count = 0
  return () => {
    if (++count === last) return id
    const hex = createHash("sha256").update(`${id} ${count} ${project}`).digest("hex")
    return `${id.slice(0, 14)}8${hex.slice(0, 3)}-8${hex.slice(3, 6)}-${hex.slice(6, 18)}`
  }
}

const TIME_LIMIT = 5000

const lookUps = memoize((db: Db) =>
  GroupCommit.make(db, {
    write: (ids: ReadonlyArray<string>) =>
      Effect.map(withTimeout(db, TIME_LIMIT, Streams.existing(db, ids)), (taken) => ids.map((id) => taken.has(id)))
  })
)

/** Whether anything, in any project, has this id. Requests that arrive together share one read. */
export const isTaken = ({ store }: Client, id: string): Effect.Effect<boolean, SqlError> => lookUps(store).submit(id)

/** The receipt for jobs that are already stored. Fails if a stored job has another type or payload. */
const recognise = (client: Client, id: string, jobs: ReadonlyArray<NewJob>) =>
  Effect.flatMap(firstUnlike(client, jobs), (unlike) =>
    unlike === undefined ? Effect.succeed(receiptFor(jobs)) : Effect.fail(new IdInUse({ key: id, jobId: id }))
  )

/** A client whose enqueue is idempotent on `id`. `isResend` comes from `isTaken`, and may be stale. */
export const clientFor = (client: Client, id: string, isResend: boolean): Client => {
  const again: Enqueuer = (_, jobs) => Effect.tap(recognise(client, id, jobs), awaitReplication(client.store))
  const first: Enqueuer = (config, jobs) =>
    Effect.matchEffect(client.enqueuer(config, jobs), {
      // An insert that hits an existing id also succeeds, so compare with the stored jobs. A skipped unique job gives
      // the id of the job that it duplicates, and needs no comparison.
      onSuccess: (receipt) =>
        receipt.at !== undefined || !receipt.ids.includes(id) ? Effect.succeed(receipt) : recognise(client, id, jobs),
      // A concurrent request with this id may have taken the id itself, the idempotency key, or the last of a quota.
      onFailure: (error) =>
        error._tag === "SqlError" && error.reason._tag !== "UniqueViolation"
          ? Effect.fail(error)
          : Effect.flatMap(isTaken(client, id), (taken): ReturnType<Enqueuer> =>
              taken ? again(config, jobs) : Effect.fail(error)
            )
    })
  return { ...client, enqueuer: isResend ? again : first }
}
