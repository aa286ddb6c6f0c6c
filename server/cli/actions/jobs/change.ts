/** `spoor jobs retry` and `spoor jobs cancel`. */
import * as Effect from "effect/Effect"
import { explain } from "../../../../shared/job/explain.ts"
import { JobInfo } from "../../../../shared/job/Info.ts"
import { whyNoCancel, whyNoRetry } from "../../../../shared/view/refusals.ts"
import * as Jobs from "../../../api/Jobs.ts"
import { withClient } from "../../../api/Spoor.ts"
import * as Db from "../../../database/Db.ts"
import type { Action } from "../../runtime/Action.ts"
import { CommandFailed } from "../../runtime/Failure.ts"
import { asJson } from "../../runtime/json.ts"
import * as Output from "../../runtime/Output.ts"
import * as Target from "../../runtime/Target.ts"

type Change = Action<{ readonly id: string; readonly json: boolean }>

const change =
  (verb: string, send: typeof Jobs.cancel, whyNot: (job: JobInfo) => string): Change =>
  ({ id, json }, target) =>
    Effect.gen(function* () {
      const isDone = yield* send(id)
      const job = yield* Jobs.get(id)
      if (!isDone) return yield* new CommandFailed({ message: `Cannot ${verb} ${job.id}. ${whyNot(job)}` })
      const now = yield* withClient(({ store }) => Db.now(store))
      yield* Output.print(json ? asJson(JobInfo, job) : [`Job ${job.id} is now ${job.state}. ${explain(job, now)}`])
    }).pipe(Target.provide(target))

/** Fails if the job's state does not allow it. */
export const retry: Change = change("retry", Jobs.retry, whyNoRetry)

/** Fails if the job has finished. */
export const cancel: Change = change("cancel", Jobs.cancel, whyNoCancel)
