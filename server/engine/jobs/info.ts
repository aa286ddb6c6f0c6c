/** One job in full, as it is or as it was. */
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { fold } from "../../../shared/engine/jobs/evolve.ts"
import type { JobInfo, JobSummary } from "../../../shared/engine/jobs/Info.ts"
import type { Stored, Terms } from "../../../shared/engine/jobs/Settings.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import * as Text from "../../../shared/Text.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/read.ts"
import * as Streams from "../../storage/log/streams.ts"
import { describe, describePast } from "./describe.ts"
import { latest, payloadsOf } from "./find.ts"
import type { Store } from "./Store.ts"

const parse = (text: string | undefined) => JSON.parse(text ?? "null") as Schema.Json

const rewind = Effect.fnUntraced(function* (db: Db.Db, job: Job, version: number) {
  if (version > job.version)
    return yield* new InvalidInput({ message: `options.asOf: the job has only ${Text.plural(job.version, "event")}` })
  const rows = yield* db.sql<Log.Row>`
    select ${Log.columns(db)} from ${Streams.history(db, job.id)} event
    where version <= ${version} order by version`
  const events = rows.map(Log.jobEvent)
  const past = events.reduce<Job | undefined>((before, event) => fold(job, before, event), undefined)
  return past ?? (yield* new JobNotFound({ jobId: job.id }))
})

/** The stored options that a job's row lacks. A new one is either a field of `JobInfo`, or is left out here. */
type ShownOption = Exclude<Stored, keyof JobSummary | "delay" | "retry">

/** The part of `JobInfo` that only the job's first event has. */
export const fromEnqueued = ({ replayOf, timeout }: Terms): Pick<JobInfo, "replayOf" | ShownOption> => ({
  replayOf: replayOf === undefined ? null : { from: null, ...replayOf },
  timeout
})

/** With `asOf`, the job as the event of that version left it. */
export const info: (
  store: Store,
  job: Job,
  asOf: number | undefined
) => Effect.Effect<JobInfo, JobNotFound | InvalidInput | SqlError> = Effect.fnUntraced(
  function* (store, present, asOf) {
    const job = asOf === undefined ? present : yield* rewind(store, present, asOf)
    const enqueued = yield* latest(store, job, "Enqueued")
    if (enqueued === undefined) return yield* new JobNotFound({ jobId: job.id })
    const succeeded = job.state === "succeeded" ? yield* latest(store, job, "Succeeded") : undefined
    return {
      ...(asOf === undefined ? Db.only(yield* describe(store, [job])) : yield* describePast(store, job)),
      payload: parse(job.source === null ? enqueued.payload : (yield* payloadsOf(store, [job])).get(job.id)),
      result: parse(succeeded?.result),
      ...fromEnqueued(enqueued),
      mailbox: job.mailbox ?? []
    }
  }
)
