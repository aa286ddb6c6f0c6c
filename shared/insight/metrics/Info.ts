/** Metrics as the API and the dashboard show them. */
import * as Schema from "effect/Schema"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import { FractionalMillis, Millis } from "../../Millis.ts"
import * as Tally from "./Tally.ts"

const nullable = Schema.NullOr

/** A distribution of times. The mean is exact, and the percentiles are within 20%. */
const Spread = Schema.Struct({
  mean: described(FractionalMillis, "The mean, which is exact."),
  p50: described(FractionalMillis, "The median, to within a fifth."),
  p95: described(FractionalMillis, "The 95th percentile, to within a fifth."),
  p99: described(FractionalMillis, "The 99th percentile, to within a fifth.")
})

/** What happened to some jobs in a span of time. `failed` and `lost` count runs, and the others jobs. */
export const Figures = Schema.Struct({
  enqueued: described(Schema.Int, "How many jobs were enqueued."),
  succeeded: described(Schema.Int, "How many jobs succeeded."),
  failed: described(Schema.Int, "How many runs failed."),
  lost: described(Schema.Int, "How many runs were lost with their workers."),
  deadLettered: described(Schema.Int, "How many jobs became dead letters."),
  cancelled: described(Schema.Int, "How many jobs were cancelled."),
  /** How long the runs that ended had waited to start, or `null` if none ended. */
  wait: described(nullable(Spread), "How long the runs that ended had waited to start."),
  run: described(nullable(Spread), "How long the runs that ended took.")
})
export type Figures = typeof Figures.Type

export const figuresOf = (tally: Tally.Tally): Figures => {
  const { cancelled = 0, deadLettered = 0, enqueued = 0, failed = 0, lost = 0, succeeded = 0 } = tally
  const [wait, run] = [Tally.spread(tally, "wait"), Tally.spread(tally, "run")]
  return { enqueued, succeeded, failed, lost, deadLettered, cancelled, wait, run }
}

/** The figures of a range: in all, and for each job type and queue that had any. */
export const MetricsSummary = Schema.Struct({
  from: described(Schema.Date, "The start of the range."),
  to: described(Schema.Date, "The end of the range."),
  total: described(Figures, "The figures of all jobs together."),
  types: described(
    Schema.Array(Schema.Struct({ name: Field.name, ...Figures.fields })),
    "The figures of each job type that had any."
  ),
  queues: described(
    Schema.Array(Schema.Struct({ name: Field.name, ...Figures.fields })),
    "The figures of each queue that had any."
  )
})
export type MetricsSummary = typeof MetricsSummary.Type

const series = <const Fields extends Schema.Struct.Fields>(fields: Fields) =>
  Schema.Struct({
    step: described(Millis, "The length of each step."),
    points: described(
      Schema.Array(Schema.Struct({ at: described(Schema.Date, "The start of the step."), ...fields })),
      "The steps, oldest first and with no gaps. The last is still filling."
    )
  })

/** The figures of a range in steps of `step`, oldest first. */
export const Throughput = series(Figures.fields)
export type Throughput = typeof Throughput.Type

/** The use of a throttle in steps of `step`, oldest first. */
export const ThrottleUsage = series({
  starts: Schema.Int,
  /** How many jobs were woken from the wait queue. */
  waited: Schema.Int,
  /** How many of its jobs were running, on average. */
  running: Schema.Finite,
  /** A window's highest use by any key, and its limit then. `null` if nothing started, and for other kinds. */
  peak: nullable(Schema.Int),
  limit: nullable(Schema.Int)
})
export type ThrottleUsage = typeof ThrottleUsage.Type

export const usageOf = (tally: Tally.Tally, step: number): Omit<ThrottleUsage["points"][number], "at"> => {
  const { held = 0, limit = null, peak = null, starts = 0, waited = 0 } = tally
  return { starts, waited, running: held / step, peak, limit }
}
