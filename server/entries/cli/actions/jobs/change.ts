/** `spoor jobs retry`, `retry-all` and `cancel`. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { explain } from "../../../../../shared/engine/jobs/explain.ts"
import { JobInfo } from "../../../../../shared/engine/jobs/Info.ts"
import { whyNoCancel, whyNoRetry } from "../../../../../shared/insight/views/refusals.ts"
import { plural } from "../../../../../shared/Text.ts"
import * as Db from "../../../../storage/database/Db.ts"
import * as Jobs from "../../../api/Jobs.ts"
import { withClient } from "../../../api/Spoor.ts"
import type { Action } from "../../runtime/Action.ts"
import { CommandFailed } from "../../runtime/Failure.ts"
import { asJson } from "../../runtime/json.ts"
import * as Output from "../../runtime/Output.ts"
import * as Target from "../../runtime/Target.ts"

type OneJob = { readonly id: string; readonly json: boolean }

interface Restore {
  readonly restore: boolean | undefined
}

const Retried = Schema.Struct({ retried: Schema.Int })

const report = Effect.fnUntraced(function* (
  { id, json }: OneJob,
  isDone: boolean,
  verb: string,
  whyNot: (job: JobInfo) => string
) {
  const job = yield* Jobs.get(id)
  if (!isDone) return yield* new CommandFailed({ message: `Cannot ${verb} ${job.id}. ${whyNot(job)}` })
  const now = yield* withClient(({ store }) => Db.now(store))
  yield* Output.print(json ? asJson(JobInfo, job) : [`Job ${job.id} is now ${job.state}. ${explain(job, now)}`])
})

/** Fails if the job's state does not allow it. */
export const retry: Action<OneJob & Restore> = Target.action(function* ({ restore, ...job }) {
  yield* report(job, yield* Jobs.retry(job.id, { restore }), "retry", whyNoRetry)
})

/** Fails without a filter. */
export const retryAll: Action<{ readonly filter: Jobs.Filter; readonly json: boolean } & Restore> = Target.action(
  function* ({ filter, json, restore }) {
    const retried = yield* Jobs.retryAll(filter, { restore })
    yield* Output.print(json ? asJson(Retried, { retried }) : [`Retried ${plural(retried, "job")}.`])
  }
)

/** Fails if the job has finished. */
export const cancel: Action<OneJob> = Target.action(function* (job) {
  yield* report(job, yield* Jobs.cancel(job.id), "cancel", whyNoCancel)
})
