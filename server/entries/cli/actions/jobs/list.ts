import { JobSummary } from "../../../../../shared/engine/jobs/Info.ts"
import * as Jobs from "../../../api/Jobs.ts"
import type { Action } from "../../runtime/Action.ts"
import { listAsJson } from "../../runtime/json.ts"
import * as Output from "../../runtime/Output.ts"
import * as Target from "../../runtime/Target.ts"

const HEADER = ["ID", "TYPE", "QUEUE", "STATE", "ATTEMPTS", "ENQUEUED"]

const row = (job: JobSummary) => [
  job.id,
  job.type,
  job.queue,
  job.state,
  `${job.attempt}/${job.maxAttempts}`,
  Output.time(job.enqueuedAt)
]

/** `spoor jobs list`. */
export const list: Action<{ readonly query: Jobs.Query; readonly json: boolean }> = Target.action(function* (
  { json, query },
  target
) {
  const page = yield* Jobs.list(query)
  if (json) return yield* Output.print(listAsJson(JobSummary, page.data, page.nextCursor))
  if (page.data.length === 0) {
    const { project, schema } = yield* Target.locate(target)
    return yield* Output.note(`No jobs found in project ${project} of schema ${schema}.`)
  }
  yield* Output.print(Output.table([HEADER, ...page.data.map(row)]))
  if (page.nextCursor !== null) yield* Output.note(`There are more. For the next page, add --cursor ${page.nextCursor}`)
})
