/** What events do to a job. */
import * as Flows from "../../features/flows/JobPart.ts"
import * as Privacy from "../../features/privacy/JobPart.ts"
import * as Schedules from "../../features/schedules/JobPart.ts"
import * as Steps from "../../features/steps/JobPart.ts"
import * as Throttles from "../../features/throttles/JobPart.ts"
import { type ByTag, dueAt, ruleFor } from "./Core.ts"
import type * as Event from "./Event.ts"
import type { JobSpec } from "./Settings.ts"
import type { Inserted, Job } from "./State.ts"

const after = (at: number, millis: number | undefined) => (millis === undefined ? null : at + millis)

/** The fields that follow from a job's first event without a clock. The insert is sent exactly these. */
export const given = (project: string, event: JobSpec): Pick<Job, Inserted<"series" | "job">> => ({
  project,
  type: event.type,
  queue: event.queue,
  priority: event.priority,
  maxAttempts: event.maxAttempts,
  restart: event.restart ?? true,
  tags: event.tags ?? null,
  traceId: event.traceId ?? null,
  spawnedBy: event.spawnedBy ?? null,
  idempotencyKey: event.idempotencyKey ?? null,
  uniqueKey: event.uniqueKey ?? null,
  ...Throttles.given(project, event),
  ...Flows.given(event),
  ...Privacy.keyed(event),
  ...Schedules.given(event)
})

/** The fields that start the same for every job. They equal the defaults of their columns. */
const blank: Pick<Job, Inserted<"default">> = {
  attempt: 0,
  run: 0,
  worker: null,
  cancelRequested: false,
  crashes: 0,
  lostRuns: null,
  startedAt: null,
  finishedAt: null,
  ...Throttles.blank,
  ...Flows.blank,
  ...Steps.blank,
  ...Privacy.blank
}

/** How long after its enqueue a job is due, unless it has a time to run at. */
export const delayOf: (event: JobSpec) => number | undefined = Flows.delayOf

/** The state of a new job that waits for something other than time. */
export const heldBack = (event: JobSpec): Pick<Job, "state" | "reason"> | undefined =>
  Flows.heldBack(event) ?? Throttles.heldBack(event)

/** A job as its first event makes it. */
export const initial = (
  stream: Pick<Job, "id" | "project">,
  event: Event.Of<"Enqueued">,
  at: number,
  position: number
): Job => ({
  id: stream.id,
  seq: position,
  version: 1,
  enqueuedAt: at,
  deadline: event.deadline ?? after(at, event.deadlineIn),
  uniqueUntil: after(at, event.uniqueFor),
  ...dueAt(event.runAt ?? at + (delayOf(event) ?? 0), at, "delay"),
  ...heldBack(event),
  ...given(stream.project, event),
  ...blank
})

const finished = (job: Job, state: Job["state"], reason: Job["reason"], at: number): Partial<Job> => ({
  state,
  reason,
  finishedAt: at,
  worker: null,
  cancelRequested: false,
  ...Steps.finished(job),
  ...Throttles.finished(job, state)
})

const stopped = (job: Job): Partial<Job> => ({ worker: null, ...Throttles.stopped(job) })

/** Ends a run without spending an attempt. The job keeps its `runAt`, and so its place in the queue. */
const unspent = (job: Job): Partial<Job> => ({ ...stopped(job), state: "pending", attempt: job.attempt - 1 })

/** A job that is due already keeps its place, and one that waits for its parents goes on waiting. */
const rescheduled = (job: Job, runAt: number, at: number): Partial<Job> => {
  if (job.state === "waiting") return { runAt, releaseDelay: null }
  return runAt > at || job.state === "scheduled" ? dueAt(runAt, at, "delay") : {}
}

const changes: ByTag<Job, Event.Event, Partial<Job>> = {
  Enqueued: () => ({}),
  BecameDue: () => ({ state: "pending", reason: null }),
  Hastened: (job, _, at) => ({ state: "pending", reason: null, runAt: Math.min(job.runAt, at) }),
  Updated: (job, event, at) => ({
    priority: event.priority ?? job.priority,
    queue: event.queue ?? job.queue,
    uniqueKey: event.uniqueKey ?? job.uniqueKey,
    source: event.hasPayload ? job.id : job.source,
    ...Throttles.updated(job, event),
    ...(event.runAt !== undefined && rescheduled(job, event.runAt, at))
  }),
  Started: (job, event, at) => ({
    state: "processing",
    run: event.run,
    attempt: event.attempt,
    worker: event.worker,
    startedAt: at,
    ...Throttles.started(job, event)
  }),
  Succeeded: (job, _, at) => ({ ...finished(job, "succeeded", null, at), crashes: 0 }),
  Failed: (job, { retryAt }, at) => ({
    ...stopped(job),
    crashes: 0,
    ...(retryAt !== undefined && dueAt(retryAt, at, "backoff"))
  }),
  Snoozed: (job, event, at) => ({
    ...unspent(job),
    crashes: 0,
    ...dueAt(event.until, at, "snooze"),
    ...Throttles.awaitingHold(job, event, at)
  }),
  HandedBack: unspent,
  Lost: (job, { run }) => ({ ...unspent(job), crashes: job.crashes + 1, lostRuns: [...(job.lostRuns ?? []), run] }),
  OutcomeRefused: (job, event) => {
    const rest = job.lostRuns?.filter((run) => run !== event.run) ?? []
    return { lostRuns: rest.length > 0 ? rest : null }
  },
  DeadLettered: (job, { reason }, at) => finished(job, "dead_letter", reason, at),
  CancelRequested: () => ({ cancelRequested: true }),
  Cancelled: (job, { reason }, at) => finished(job, "cancelled", reason, at),
  Retried: (job, { maxAttempts }, at) => ({
    state: "pending",
    reason: null,
    runAt: at,
    maxAttempts,
    finishedAt: null,
    deadline: null,
    ...Flows.retried(job)
  }),
  Tagged: (job, { tags }) => ({ tags: [...(job.tags ?? []), ...tags] }),
  Deleted: (job, _, at) => ({ ...finished(job, "deleted", null, at), idempotencyKey: null }),

  ...Throttles.evolve,
  ...Flows.evolve,
  ...Steps.evolve,
  ...Privacy.evolve,

  // These events change the fields of more than one part.
  Opened: (job, event, at) => ({ ...Flows.evolve.Opened(job, event, at), ...Throttles.started(job, event) }),
  Released: (job, event, at) => (Steps.isSuspended(job) ? Steps.resumed(at) : Flows.evolve.Released(job, event, at)),
  Suspended: (job, event, at) => ({ ...unspent(job), crashes: 0, ...Steps.evolve.Suspended(job, event, at) })
}

/** The job after one more event, recorded at `at`. An event from a later version changes only the job's version. */
export const evolve = (job: Job, event: Event.Event, at: number): Job => ({
  ...job,
  ...(job.reason === "delay" && Throttles.placed(job, at)),
  ...(event._tag in changes && ruleFor(changes, event._tag)(job, event, at)),
  ...Privacy.keyed(event, job),
  version: job.version + 1
})

/** Continues a fold with a recorded event. A stream that does not begin with `Enqueued` folds to nothing. */
export const fold = (
  stream: Pick<Job, "id" | "project">,
  job: Job | undefined,
  event: Event.Recorded
): Job | undefined => {
  if (job !== undefined) return evolve(job, event, event.at)
  return event._tag === "Enqueued" ? initial(stream, event, event.at, event.position) : undefined
}
