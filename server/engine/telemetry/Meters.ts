/** One application's metrics. Each is kept here for `/metrics`, and also sent to OpenTelemetry if that is set up. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import type * as Scope from "effect/Scope"
import { BUCKETS, type Instrument, type Labels, ofProcess } from "../../../otel/Instruments.ts"
import { globalMeter, type Reading } from "../../../otel/Meter.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Gauges from "./Gauges.ts"

/** What jobs are counted by. */
export interface Lane {
  readonly queue: string
  readonly type: string
}

export type Count = "enqueued" | "started" | "failed" | "succeeded" | "dead_letter" | "cancelled"

/** The series of one lane. Each adds an amount, or an observation. */
export type Series = Readonly<Record<Count | "active" | "duration" | "wait", (value: number) => void>>

export interface Meters {
  readonly of: (lane: Lane) => Series
  /** Opens the series that counts a task's failures. */
  readonly maintenanceFailures: (task: string) => (value: number) => void
  /** Holds this process's figures, apart from the application's own metrics. */
  readonly registry: Context.Context<never>
  readonly gauges: Effect.Effect<ReadonlyArray<Reading>>
}

/** Anyone who can enqueue can make up a name, so the lanes past this many share one set of series. */
export const MAX_LANES = 500

const newRegistry = (): Context.Context<never> => Context.make(Metric.MetricRegistry, new Map())

/** A series under the name that OpenTelemetry's Prometheus exporter gives it, so that one query serves both. */
const metricOf = ({ description, kind, name }: Instrument, attributes: Labels): Metric.Metric<number, unknown> => {
  if (kind === "counter") return Metric.counter(`${name}.total`, { description, attributes })
  if (kind === "histogram") return Metric.histogram(name, { description, attributes, boundaries: BUCKETS })
  return Metric.gauge(name, { description, attributes })
}

export const make: (db: Db) => Effect.Effect<Meters, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  const registry = newRegistry()
  const gauges = yield* Gauges.make(db)
  const meter = yield* Effect.acquireRelease(
    Effect.sync(() => globalMeter(() => Effect.runPromise(gauges))),
    ({ close }) => Effect.sync(close)
  )

  const series = (instrument: Instrument, labels: Labels) => {
    const metric = metricOf(instrument, labels)
    const record = (value: number) => {
      metric.modifyUnsafe(value, registry)
      meter.record(instrument, labels, value)
    }
    // Prometheus sees no increase in a counter that first appears at 1.
    if (instrument.kind !== "histogram") record(0)
    return record
  }

  const open = (queue: string, type: string): Series => ({
    enqueued: series(ofProcess.enqueued, { queue, type }),
    started: series(ofProcess.started, { queue, type }),
    failed: series(ofProcess.failed, { queue, type }),
    succeeded: series(ofProcess.completed, { queue, type, status: "succeeded" }),
    dead_letter: series(ofProcess.completed, { queue, type, status: "dead_letter" }),
    cancelled: series(ofProcess.completed, { queue, type, status: "cancelled" }),
    active: series(ofProcess.active, { queue, type }),
    duration: series(ofProcess.duration, { queue, type }),
    wait: series(ofProcess.wait, { queue, type })
  })

  const queues = new Map<string, Map<string, Series>>()
  let capacity = MAX_LANES
  let overflow: Series | undefined

  const add = ({ queue, type }: Lane) => {
    if (capacity === 0) return (overflow ??= open(Gauges.OTHER, Gauges.OTHER))
    capacity--
    const opened = open(queue, type)
    queues.set(queue, (queues.get(queue) ?? new Map<string, Series>()).set(type, opened))
    return opened
  }

  return {
    registry,
    gauges,
    of: (lane) => queues.get(lane.queue)?.get(lane.type) ?? add(lane),
    maintenanceFailures: (task) => series(ofProcess.maintenanceFailed, { task })
  }
})

/** Loaded on the first scrape, because it imports Effect's HTTP server. */
const loadPrometheus = Effect.promise(() => import("effect/observability/PrometheusMetrics"))

/** The process's and the cluster's figures in Prometheus's text format. Without the database, it gives the former. */
export const scrape = ({ meters }: { readonly meters: Meters }): Effect.Effect<string> =>
  Effect.zipWith(loadPrometheus, meters.gauges, (PrometheusMetrics, readings) => {
    const cluster = newRegistry()
    for (const { instrument, labels, value } of readings) metricOf(instrument, labels).updateUnsafe(value, cluster)
    return PrometheusMetrics.formatUnsafe(meters.registry) + PrometheusMetrics.formatUnsafe(cluster)
  })
