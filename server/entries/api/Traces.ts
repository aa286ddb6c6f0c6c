/** The jobs of a trace, how they are linked, and where their time went. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { readTraceId, type TraceJob, TraceNotFound } from "../../../shared/insight/traces/Info.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import { countMembers } from "../../features/flows/Members.ts"
import { jobsOf, edgesAndRunsOf } from "../../insight/traces/Read.ts"
import type { Optional } from "./Optional.ts"
import { type Spoor, withClient } from "./Spoor.ts"

/** Which of a trace's jobs to give. */
export type Query = Optional<{
  /** With `false`, a batch stands for its members. */
  members: boolean
  /** From 1 to 1,000. Default 200. */
  limit: number
  /** The `nextCursor` of the page before. */
  cursor: string
}>

/** One page of a trace. `nextCursor` is `null` on the last. */
export interface Page {
  readonly data: ReadonlyArray<TraceJob>
  readonly nextCursor: string | null
}

const Query = Schema.Struct({
  members: Schema.optional(Schema.Boolean),
  limit: Schema.optional(Input.int(1, 1000)),
  cursor: Schema.optional(
    Schema.String.check(Schema.isPattern(/^\d{1,15}$/, { message: "Expected the cursor that the page before gave" }))
  )
})

/** A trace's jobs and batches in the order of their enqueues, so that each comes after those that lead to it. */
export const get = (
  id: string,
  query: Query = {}
): Effect.Effect<Page, TraceNotFound | InvalidInput | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { cursor, limit = 200, members = true } = yield* Input.decode(Query, "query", query)
      const traceId = readTraceId(id)
      const found = traceId
        ? yield* jobsOf(store, { project, traceId, members, after: cursor ?? "0", limit: limit + 1 })
        : []
      if (found.length === 0 && cursor === undefined) return yield* new TraceNotFound({ traceId: String(id) })

      const jobs = found.slice(0, limit)
      const storyOf = yield* edgesAndRunsOf(store, jobs)
      const data = yield* Effect.forEach(yield* describe(store, jobs), (job) =>
        Effect.map(isBatch(job) ? countMembers(store, job.id) : Effect.succeed(null), (counted) => ({
          ...job,
          ...storyOf(job.id),
          members: counted
        }))
      )
      return { data, nextCursor: found.length > limit ? String(jobs.at(-1)?.seq) : null }
    })
  )
