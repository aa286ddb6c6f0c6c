/** The names of Spoor's metrics. Dashboards and alerts depend on them, so never rename or remove one. */

/** The instrumentation scope of all that Spoor emits. */
export const SCOPE = "spoor"

export interface Instrument {
  readonly name: string
  /** A `level` is an up-down counter. A `gauge` is observed at each collection. */
  readonly kind: "counter" | "level" | "histogram" | "gauge"
  readonly unit: string
  readonly description: string
}

export type Labels = Readonly<Record<string, string>>

/** The upper bounds of the histograms' buckets, in seconds. Jobs run, and wait, for far longer than requests do. */
export const BUCKETS: ReadonlyArray<number> = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 900, 3600]

const define = (kind: Instrument["kind"], name: string, unit: string, description: string): Instrument => ({
  name,
  kind,
  unit,
  description
})

/** Metrics of one process. Sum them for the cluster. */
export const ofProcess = {
  enqueued: define("counter", "spoor.job.enqueued", "{job}", "Jobs that were stored"),
  started: define("counter", "spoor.job.started", "{run}", "Runs that were started"),
  failed: define("counter", "spoor.job.failed", "{run}", "Runs that failed or were lost, whether or not one follows"),
  completed: define("counter", "spoor.job.completed", "{job}", "Jobs that reached a final state"),
  active: define("level", "spoor.job.active", "{run}", "Runs in progress in this process"),
  duration: define("histogram", "spoor.job.duration", "s", "Seconds from the start of a run to its recorded end"),
  wait: define("histogram", "spoor.job.wait", "s", "Seconds from when a job was due to the start of its run"),
  maintenanceFailed: define("counter", "spoor.maintenance.failed", "{try}", "Tries of a maintenance task that failed")
} as const

/** Metrics read from the database. Every process reports the same values, so do not sum them. */
export const ofCluster = {
  up: define("gauge", "spoor.database.up", "", "1 if the cluster-wide figures could be read, else 0"),
  depth: define("gauge", "spoor.queue.depth", "{job}", "Unfinished jobs, cluster-wide"),
  age: define("gauge", "spoor.queue.oldest_age", "s", "Seconds that the oldest pending job has been due, cluster-wide"),
  throttled: define("gauge", "spoor.throttle.waiting", "{job}", "Jobs parked at a throttle, cluster-wide"),
  circuit: define("gauge", "spoor.circuit.state", "{key}", "Keys of a circuit breaker in a state, cluster-wide"),
  lag: define("gauge", "spoor.projection.lag", "s", "Seconds that a follower is behind the log, cluster-wide"),
  passed: define("gauge", "spoor.projection.passed", "{job}", "Jobs pruned before a follower saw them, cluster-wide"),
  failing: define("gauge", "spoor.maintenance.failing", "", "1 while a maintenance task keeps failing, cluster-wide")
} as const
