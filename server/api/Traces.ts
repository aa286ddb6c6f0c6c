/** The jobs of a trace, how they are linked, and where their time went. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../shared/Errors.ts"
import { isBatch } from "../../shared/job/Batch.ts"
import * as Input from "../../shared/Input.ts"
import { type TraceJob, TraceNotFound } from "../../shared/trace/Info.ts"
import type { TraceOutline } from "../../shared/trace/Outline.ts"
import { countMembers } from "../flows/members.ts"
import { describe } from "../jobs/describe.ts"
import * as Outline from "../traces/outline.ts"
import { jobsOf, storiesOf } from "../traces/read.ts"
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

const TRACE_ID = /^[\da-f]{32}$/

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
      const traceId = String(id).toLowerCase()
      const found = TRACE_ID.test(traceId)
        ? yield* jobsOf(store, { project, traceId, members, after: cursor ?? "0", limit: limit + 1 })
        : []
      if (found.length === 0 && cursor === undefined) return yield* new TraceNotFound({ traceId: String(id) })

      const jobs = found.slice(0, limit)
      const storyOf = yield* storiesOf(store, jobs)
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

const View = Schema.Struct({
  open: Schema.optional(Schema.Array(Schema.String).check(Schema.isMaxLength(100))),
  job: Schema.optional(Schema.String)
})

/**
 * A trace in at most 300 nodes: a batch stands for its members, and a group for more than five siblings of one type. Each
 * mention of such a node in `open` shows 20 of its jobs, dead letters first. `job` is shown wherever it is.
 */
export const outline = (
  id: string,
  view: Optional<{ open: ReadonlyArray<string>; job: string }> = {}
): Effect.Effect<TraceOutline, TraceNotFound | InvalidInput | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const wanted = yield* Input.decode(View, "view", view)
      const traceId = String(id).toLowerCase()
      const found = TRACE_ID.test(traceId) ? yield* Outline.outline(store, project, traceId, wanted) : undefined
      return found?.nodes.length ? found : yield* new TraceNotFound({ traceId: String(id) })
    })
  )
