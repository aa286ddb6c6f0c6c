/** `spoor jobs retry` and `spoor jobs cancel`. */
import * as Effect from "effect/Effect"
import { isBatch } from "../../../shared/flow/Batch.ts"
import { explain } from "../../../shared/job/explain.ts"
import type { JobInfo } from "../../../shared/job/Info.ts"
import * as Jobs from "../../api/Jobs.ts"
import { withClient } from "../../api/Spoor.ts"
import * as Db from "../../database/Db.ts"
import type { Action } from "../commands/root.ts"
import { CommandFailed } from "../Failure.ts"
import * as Output from "../Output.ts"
import * as Target from "../Target.ts"
import * as AsJson from "./asJson.ts"

type Change = Action<{ readonly id: string; readonly json: boolean }>

const change =
  (send: typeof Jobs.cancel, refusal: (job: JobInfo) => string): Change =>
  ({ id, json }, target) =>
    Effect.gen(function* () {
      const isDone = yield* send(id)
      const job = yield* Jobs.get(id)
      if (!isDone) return yield* new CommandFailed({ message: refusal(job) })
      const now = yield* withClient(({ store }) => Db.now(store))
      yield* Output.print(json ? AsJson.job(job) : [`Job ${job.id} is now ${job.state}. ${explain(job, now)}`])
    }).pipe(Effect.provide(Target.layer(target, "create")))

/** Fails if the job's state does not allow it. */
export const retry: Change = change(Jobs.retry, ({ id, state, type }) => {
  if (isBatch({ type })) return `Cannot retry batch ${id}: it has no dead letter that can be retried`
  return state === "dead_letter" || state === "cancelled"
    ? `Cannot retry job ${id}: another unfinished job has its unique key`
    : `Cannot retry job ${id}: its state is ${state}, not dead_letter or cancelled`
})

/** Fails if the job has finished. */
export const cancel: Change = change(Jobs.cancel, ({ id, state }) => `Cannot cancel job ${id}: its state is ${state}`)
