/** How an operator gets past the mask. The package does not export this, since the application sees the real values. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import type { Revealed } from "../../../shared/features/privacy/JobPart.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import { find } from "../../engine/jobs/Find.ts"
import { Viewer } from "../../engine/jobs/Masking.ts"
import * as Db from "../../storage/database/Db.ts"
import { storedHistory } from "./Dashboard.ts"
import * as Jobs from "./Jobs.ts"
import { outsideTransaction } from "./Operator.ts"
import type { Spoor } from "./Spoor.ts"

/** Reads without masks, and gives what was read only once the job's history has the event, under the operator's name. */
export const revealing = <A, E>(
  jobId: string,
  asked: Revealed,
  read: Effect.Effect<A, E, Spoor>
): Effect.Effect<A, E | JobNotFound | SqlError, Spoor> => {
  const record = outsideTransaction(
    Effect.fnUntraced(function* (store, project) {
      const { id } = yield* find(store, project, jobId)
      const results = yield* execute(store, [{ id, project, command: { ...asked, _tag: "Reveal" } }])
      if (Result.isFailure(Db.only(results))) yield* new JobNotFound({ jobId })
    })
  )
  return Effect.tap(Effect.provideService(read, Viewer, undefined), record)
}

const eventAt = Effect.fnUntraced(function* (id: string, version: number | undefined) {
  const [found] = version === undefined ? [] : yield* storedHistory(id, { after: version - 1, limit: 1 })
  if (found === undefined) return yield* new InvalidInput({ message: "body.event: Expected an event of the job" })
  return JSON.parse(JSON.stringify(found)) as Schema.Json
})

/** One value of a job: as it is now, or as it was after the `event` of that version. */
export const reveal = (
  id: string,
  asked: Revealed & { readonly what: Exclude<Revealed["what"], "job"> }
): Effect.Effect<Schema.Json, InvalidInput | JobNotFound | SqlError, Spoor> => {
  const { event, what } = asked
  const read =
    what === "event"
      ? eventAt(id, event)
      : Effect.map(Jobs.get(id, { asOf: event }), (job) => job[what === "progress" ? "progressDetail" : what] ?? null)
  return revealing(id, asked, read)
}
