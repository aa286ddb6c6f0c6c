/** Reconstructs a job's earlier states in the browser, by folding its events. */
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Batch from "../../shared/engine/jobs/Batch.ts"
import type { StoredEntry, Recorded } from "../../shared/engine/jobs/Event.ts"
import { fold } from "../../shared/engine/jobs/Evolve.ts"
import { ownWait } from "../../shared/engine/jobs/Explain.ts"
import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
import * as Meaning from "../../shared/engine/jobs/Meaning.ts"
import type { Job, State } from "../../shared/engine/jobs/State.ts"
import { shortId } from "../ui/format.ts"
import type { WorkerNames } from "./wording.ts"

/** The job as an event left it. */
export interface Frame {
  readonly event: StoredEntry
  readonly job: Job & { readonly state: State }
}

// The rules count in milliseconds. They never read a user's value, so that is left as it is.
const recorded = (event: StoredEntry) =>
  Record.map({ ...event, position: 0 } as Record<string, unknown>, (value) =>
    Predicate.isDate(value) ? value.getTime() : value
  ) as Recorded

export const framesOf = (id: string, events: ReadonlyArray<StoredEntry>): ReadonlyArray<Frame> => {
  let job: Job | undefined
  return events.flatMap((event) => {
    job = fold({ id, project: "" }, job, recorded(event))
    return job === undefined || job.state === "deleted" ? [] : [{ event, job: job as Frame["job"] }]
  })
}

const date = (time: number | null) => (time === null ? null : new Date(time))

/** The payload that an event gave the job. A job that takes its parent's result has none of its own. */
const payloadsIn = ({ event, job }: Frame) =>
  (event._tag === "Updated" || (event._tag === "Enqueued" && job.source === null)) && event.payload !== undefined
    ? [event.payload]
    : []

/** `present` as of the last of `frames`. The events do not record progress, or the position in a wait queue. */
export const rewind = (present: JobInfo, frames: ReadonlyArray<Frame>, names: WorkerNames): JobInfo => {
  const job = frames.at(-1)?.job
  if (job === undefined) return present
  const { attempt, cancelRequested, maxAttempts, priority, queue, state, uniqueKey, version, worker } = job
  const [payload = present.payload] = frames.flatMap(payloadsIn).slice(-1)
  const failed = frames.map(({ event }) => event).findLast((event) => Meaning.has(event, "isFailure"))
  return {
    ...present,
    attempt,
    cancelRequested,
    maxAttempts,
    payload,
    priority,
    queue,
    state,
    uniqueKey,
    version,
    waitingOn: ownWait(job),
    endReason: job.finishedAt === null ? null : (job.reason as JobInfo["endReason"]),
    progress: null,
    failure: state === "succeeded" ? null : (failed?.failure ?? null),
    result: state === "succeeded" ? present.result : null,
    worker: worker === null ? null : { id: worker, name: names.get(worker) ?? `worker ${shortId(worker)}` },
    tags: job.tags ?? [],
    mailbox: job.mailbox ?? [],
    runAt: new Date(job.runAt),
    startedAt: date(job.startedAt),
    finishedAt: date(job.finishedAt),
    deadline: date(job.deadline)
  }
}

/** A batch's members as of a frame, out of those that it has now. */
export const rewindMembers = ({ total }: Batch.Members, { job }: Frame): Batch.Members => {
  const tally = Batch.fromRow(job.members)
  return { ...tally, total, unfinished: Batch.toRow(tally).reduce((left, count) => left - count, total) }
}

/** How long a job has spent in each state, in the order that it first entered them. Its final state takes no time. */
export const timeInStates = (frames: ReadonlyArray<Frame>, now: number): ReadonlyMap<State, number> => {
  const times = new Map<State, number>()
  for (const [index, { event, job }] of frames.entries()) {
    const until = frames[index + 1]?.event.at.getTime() ?? (job.finishedAt === null ? now : undefined)
    if (until !== undefined) times.set(job.state, (times.get(job.state) ?? 0) + Math.max(0, until - +event.at))
  }
  return times
}
