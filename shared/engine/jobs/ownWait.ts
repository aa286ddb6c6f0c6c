import { isSuspended } from "../../features/steps/JobPart.ts"
import * as Batch from "./Batch.ts"
import type { WaitingOn } from "./Info.ts"
import * as Link from "./Link.ts"
import type { Job, Pause } from "./State.ts"

const MAX_SHOWN = 10

/** What a job waits for, where its own events say so: while it is `scheduled` or `waiting`. */
export const ownWait = (job: Job): WaitingOn | null => {
  if (job.state === "scheduled") return { _tag: "Time", until: new Date(job.runAt), cause: job.reason as Pause }
  if (job.state !== "waiting") return null
  if (Batch.isOpen(job)) return { _tag: "Members" }
  const count = job.awaiting?.length ?? 0
  const links = (job.awaiting ?? []).slice(0, MAX_SHOWN).map(Link.decode)
  if (!isSuspended(job)) return { _tag: "Parents", count, parents: links }
  const until = job.wakeAt === null ? null : new Date(job.wakeAt)
  return job.listening === null
    ? { _tag: "Children", count, ids: links.map(({ id }) => id), until }
    : { _tag: "Signal", names: job.listening, until }
}
