/** Jobs as JSON, in the shapes of the HTTP API. */
import * as Schema from "effect/Schema"
import { Members } from "../../../shared/flow/Batch.ts"
import { page, type Page, wire } from "../../../shared/http/wire.ts"
import { HistoryEntry } from "../../../shared/job/Event.ts"
import { JobInfo, JobSummary, LogLine } from "../../../shared/job/Info.ts"
import * as Output from "../Output.ts"

const lines =
  <A>(schema: Schema.Codec<A, unknown>) =>
  (value: A) =>
    Output.json(Schema.encodeSync(Schema.toCodecJson(schema))(value))

const Story = Schema.Struct({
  ...JobInfo.fields,
  members: Schema.optionalKey(Members),
  events: Schema.Array(HistoryEntry),
  logs: Schema.Array(LogLine)
})

/** A job with its events and logs. */
export type Story = typeof Story.Type

/** As `GET /jobs/{id}` gives it. */
export const job: (job: JobInfo) => ReadonlyArray<string> = lines(wire(JobInfo))

/** As `GET /jobs` gives them. */
export const jobs: (page: Page<JobSummary>) => ReadonlyArray<string> = lines(page(JobSummary))

/** The job's fields, with `events` and `logs`, and for a batch `members`. */
export const story: (story: Story) => ReadonlyArray<string> = lines(wire(Story))
