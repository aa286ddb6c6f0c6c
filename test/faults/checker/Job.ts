/** A history, sorted by job. */
import type { Event, History, HandlerRecord, Payload } from "../History.ts"

export interface Job {
  readonly id: string
  readonly type: string
  /** The fields of its `Enqueued` event. */
  readonly spec: Event["data"]
  /** Empty for the jobs of schedules and hooks, and for batches. */
  readonly payload: Partial<Payload>
  readonly events: ReadonlyArray<Event>
  readonly records: ReadonlyArray<HandlerRecord>
  /** The event that finished it, unless it has been retried since. */
  readonly end: Event | undefined
}

export type Jobs = ReadonlyMap<string, Job>

/** What a rule gives: a sentence for each violation. */
export type Violations = Generator<string, void>

export const ENDS_JOB: ReadonlySet<string> = new Set(["Succeeded", "DeadLettered", "Cancelled"])

const ENDS_RUN = new Set(["Succeeded", "Failed", "Lost", "HandedBack", "Snoozed", "Suspended", "Cancelled"])

/** A job that is not running can be cancelled too, and a batch succeeds without a run. */
export const endsRun = ({ data, tag }: Event) => ENDS_RUN.has(tag) && (data.run ?? 0) > 0

export const tagged = (job: Job, tag: string) => job.events.filter((event) => event.tag === tag)

export const jobsOf = ({ log, orders, records }: History): Jobs => {
  // An erased job has lost its payload, but its order still says which it was.
  const erased = new Set(log.flatMap(({ job, tag }) => (tag === "Erased" ? [job] : [])))
  const refs = new Map(
    orders.flatMap(({ ids, name }) => ids.flatMap((id, n) => (erased.has(id) ? [[id, { ref: `${name}.${n}` }]] : [])))
  )
  const recordsOf = Map.groupBy(records, ({ job }) => job)
  return new Map(
    [...Map.groupBy(log, ({ job }) => job)].map(([id, events]) => {
      const { body, data: spec = {} } = events.find(({ tag }) => tag === "Enqueued") ?? {}
      const last = events.findLast(({ tag }) => ENDS_JOB.has(tag) || tag === "Retried")
      const { type = "" } = spec
      const payload = (type.startsWith("@") ? undefined : (body as Payload | null)) ?? refs.get(id) ?? {}
      const end = last?.tag === "Retried" ? undefined : last
      return [id, { id, type, spec, payload, events, records: recordsOf.get(id) ?? [], end }]
    })
  )
}

/** The jobs that have each `ref`. */
export const byRef = (jobs: Jobs) => Map.groupBy(jobs.values(), ({ payload }) => payload.ref)

/** The name of the order that a job came from. */
export const orderOf = ({ payload }: Job) => payload.ref?.split(".")[0]
