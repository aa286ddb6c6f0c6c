import type * as Event from "./Event.ts"
import type { Job, Pause } from "./State.ts"

const dueAt = (time: number, now: number, pause: Pause): Pick<Job, "state" | "reason" | "runAt"> =>
  time > now ? { state: "scheduled", reason: pause, runAt: time } : { state: "pending", reason: null, runAt: now }

const after = (at: number, millis: number | undefined) => (millis === undefined ? null : at + millis)

/** A job as its first event makes it. */
export const initial = (
  stream: Pick<Job, "id" | "project">,
  event: Event.Of<"Enqueued">,
  at: number,
  position: number
): Job => ({
  id: stream.id,
  project: stream.project,
  type: event.type,
  queue: event.queue,
  priority: event.priority,
  seq: position,
  version: 1,
  ...dueAt(event.runAt ?? at + (event.delay ?? 0), at, "delay"),
  attempt: 0,
  maxAttempts: event.maxAttempts,
  run: 0,
  worker: null,
  cancelRequested: false,
  restart: event.restart ?? true,
  crashes: 0,
  lostRuns: null,
  enqueuedAt: at,
  startedAt: null,
  finishedAt: null,
  deadline: event.deadline ?? after(at, event.deadlineIn),
  tags: event.tags ?? null,
  traceId: event.traceId ?? null,
  spawnedBy: event.spawnedBy ?? null,
  idempotencyKey: event.idempotencyKey ?? null,
  uniqueKey: event.uniqueKey ?? null,
  uniqueUntil: after(at, event.uniqueFor)
})

const finished = (state: Job["state"], reason: Job["reason"], at: number): Partial<Job> => ({
  state,
  reason,
  finishedAt: at,
  worker: null,
  cancelRequested: false
})

/** The job keeps its `runAt`, and with it its place in the queue. */
const unspent = (job: Job): Partial<Job> => ({ state: "pending", worker: null, attempt: job.attempt - 1 })

const changes = (job: Job, event: Event.Event, at: number): Partial<Job> => {
  switch (event._tag) {
    case "Enqueued":
      return {}
    case "BecameDue":
      return { state: "pending", reason: null }
    case "Started":
      return { state: "processing", run: event.run, attempt: event.attempt, worker: event.worker, startedAt: at }
    case "Succeeded":
      return { ...finished("succeeded", null, at), crashes: 0 }
    case "Failed":
      return { worker: null, crashes: 0, ...(event.retryAt !== undefined && dueAt(event.retryAt, at, "backoff")) }
    case "Snoozed":
      return { ...unspent(job), crashes: 0, ...dueAt(event.until, at, "snooze") }
    case "HandedBack":
      return unspent(job)
    case "Lost":
      return { ...unspent(job), crashes: job.crashes + 1, lostRuns: [...(job.lostRuns ?? []), event.run] }
    case "OutcomeRefused": {
      const rest = job.lostRuns?.filter((run) => run !== event.run) ?? []
      return { lostRuns: rest.length > 0 ? rest : null }
    }
    case "DeadLettered":
      return finished("dead_letter", event.reason, at)
    case "CancelRequested":
      return { cancelRequested: true }
    case "Cancelled":
      return finished("cancelled", event.reason, at)
    case "Retried":
      return { ...dueAt(at, at, "delay"), maxAttempts: event.maxAttempts, finishedAt: null, deadline: null }
    case "Tagged":
      return { tags: [...(job.tags ?? []), ...event.tags] }
    case "Deleted":
      return { ...finished("deleted", null, at), idempotencyKey: null }
  }
}

/** The job after one more event, recorded at `at`. */
export const evolve = (job: Job, event: Event.Event, at: number): Job => ({
  ...job,
  ...changes(job, event, at),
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
