/** What has happened over time, from buckets that outlive the jobs. They follow the log by a few seconds. */
import * as Arr from "effect/Array"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Input from "../../../shared/Input.ts"
import * as Bucket from "../../../shared/insight/metrics/Bucket.ts"
import * as Info from "../../../shared/insight/metrics/Info.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import * as Read from "../../insight/metrics/Read.ts"
import { type Call, outsideTransaction } from "./Operator.ts"
import type { Optional } from "./Optional.ts"

/** Which jobs, and how far back. */
export type Query = Optional<{
  /** Up to 30 days. Default 1 hour. */
  over: Duration.Input
  type: string
  queue: string
}>

const over = Schema.optional(
  Input.Period.check(Schema.isLessThanOrEqualTo(Bucket.COARSEST.range, { message: "Metrics are kept for 30 days" }))
)
const Query = Schema.Struct({ over, type: Schema.optional(Input.JobType), queue: Schema.optional(Input.QueueName) })
const UsageQuery = Schema.Struct({ over, throttle: Input.name(600) })

const total = (buckets: ReadonlyArray<Bucket.Bucket>) => Tally.sum(buckets.map(({ tally }) => tally))

const by = (buckets: ReadonlyArray<Bucket.Bucket>, field: "name" | "queue") => {
  const sorted = buckets.toSorted((a, b) => (a[field] < b[field] ? -1 : 1))
  const groups = Arr.isArrayNonEmpty(sorted) ? Arr.groupWith(sorted, (a, b) => a[field] === b[field]) : []
  return groups.map((group) => ({ name: group[0][field], ...Info.figuresOf(total(group)) }))
}

/** Counts by outcome and times of a whole range: in all, by job type and by queue. */
export const summary: (query?: Query) => Call<Info.MetricsSummary> = Effect.fnUntraced(function* (query = {}) {
  const { over: length, queue, type } = yield* Input.decode(Query, "query", query)
  const { buckets, from, to } = yield* outsideTransaction((store, project) =>
    Read.covering(store, { project, kind: "type", name: type, queue }, length)
  )
  const figures = { total: Info.figuresOf(total(buckets)), types: by(buckets, "name"), queues: by(buckets, "queue") }
  return { from: new Date(from), to: new Date(to), ...figures }
})

/**
 * The same figures as a time series. A step is 10 seconds for a range of up to an hour, 5 minutes for a day, an hour
 * for a week, else 6 hours.
 */
export const throughput: (query?: Query) => Call<Info.Throughput> = Effect.fnUntraced(function* (query = {}) {
  const { over: length, queue, type } = yield* Input.decode(Query, "query", query)
  const kind = (type ?? queue) === undefined ? "project" : "type"
  const { points, step } = yield* outsideTransaction((store, project) =>
    Read.series(store, { project, kind, name: type, queue }, length)
  )
  return { step, points: points.map(({ at, tally }) => ({ at: new Date(at), ...Info.figuresOf(tally) })) }
})

/** A throttle's use as a time series, over all of its keys. */
export const throttle: (name: string, query?: Pick<Query, "over">) => Call<Info.ThrottleUsage> = Effect.fnUntraced(
  function* (name, query = {}) {
    const read = yield* Input.decode(UsageQuery, "query", { ...query, throttle: name })
    const { points, step } = yield* outsideTransaction((store, project) =>
      Read.series(store, { project, kind: "throttle", name }, read.over)
    )
    return { step, points: points.map(({ at, tally }) => ({ at: new Date(at), ...Info.usageOf(tally, step) })) }
  }
)
