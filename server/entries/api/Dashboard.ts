/** Reads that only the dashboard needs. The package does not export them. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { StoredEntry } from "../../../shared/engine/jobs/Event.ts"
import type { InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { readTraceId, TraceNotFound } from "../../../shared/insight/traces/Info.ts"
import type { TraceOutline } from "../../../shared/insight/traces/Outline.ts"
import type { Found } from "../../../shared/insight/views/Search.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import { isPartial, refuseAimed } from "../../engine/jobs/search/Hidden.ts"
import * as List from "../../engine/jobs/search/List.ts"
import * as Outline from "../../insight/traces/Outline.ts"
import type * as Jobs from "./Jobs.ts"
import { readHistory } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import { type Spoor, withClient } from "./Spoor.ts"

/** `Jobs.list` with bounded work: it stops after reading about 5,000 jobs, and `searched` says whether it did. */
export const searchJobs = (query: Jobs.Query = {}): Effect.Effect<Found, InvalidInput | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const filters = yield* Input.decode(List.Query, "query", query)
      yield* refuseAimed(store, { ...filters, project })
      const { jobs, ...rest } = yield* List.search(store, project, filters)
      const skipsSensitive = yield* isPartial(store, { ...filters, project })
      return { data: yield* describe(store, jobs), ...rest, ...(skipsSensitive && { skipsSensitive }) }
    })
  )

/** `Jobs.history` with all that is stored, which the dashboard needs to fold the events. */
export const storedHistory = (
  id: string,
  page: Optional<{ after: number; limit: number }>
): Effect.Effect<ReadonlyArray<StoredEntry>, InvalidInput | JobNotFound | SqlError, Spoor> =>
  Effect.map(readHistory(id, page), Schema.decodeUnknownSync(Schema.Array(StoredEntry)))

const View = Schema.Struct({
  open: Schema.optional(Schema.Array(Schema.String).check(Schema.isMaxLength(100))),
  job: Schema.optional(Schema.String)
})

/**
 * A trace in at most 300 nodes. A batch's members collapse into one node, and so do more than five siblings of one
 * type. Each mention of such a node in `open` expands 20 more of its jobs, dead letters first. `job` is always shown.
 */
export const traceOutline = (
  id: string,
  view: Optional<{ open: ReadonlyArray<string>; job: string }> = {}
): Effect.Effect<TraceOutline, TraceNotFound | InvalidInput | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const wanted = yield* Input.decode(View, "view", view)
      const traceId = readTraceId(id)
      const found = traceId ? yield* Outline.outline(store, project, traceId, wanted) : undefined
      return found?.nodes.length ? found : yield* new TraceNotFound({ traceId: String(id) })
    })
  )
