/** The time limit of a run. A wait for a connection or a thread counts towards the job's deadline, but not its timeout. */
import type { Run } from "../../engine/jobs/Claim.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import { after } from "../../storage/database/Background.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { allowance } from "./Failures.ts"

interface Pause {
  readonly from: number
  until?: number
}

/** Read only when a timer fires, so a run that never waits pays nothing. */
const pauses = new WeakMap<JobContext, ReadonlyArray<Pause>>()

/** Stops a run's timeout, and gives the function that lets it go on. */
export const pause = (job: JobContext): (() => void) => {
  const added: Pause = { from: elapsed() }
  pauses.set(job, [...(pauses.get(job) ?? []), added])
  return () => void (added.until ??= elapsed())
}

/** Calls `timeIsUp` when the run has had its time, and gives the function that stops the timer. */
export const start = (run: Run, job: JobContext, timeIsUp: () => void): (() => void) => {
  let spent = allowance(run)
  let firedAt: number | undefined
  const check = () => {
    const now = elapsed()
    spent += now - (firedAt ?? now)
    firedAt = now
    const paused = (pauses.get(job) ?? []).reduce((sum, { from, until = now }) => sum + until - from, 0)
    const left = Math.min(run.spec.timeout + paused, run.timeLeft ?? Infinity) - spent
    if (left > 0) stop = after(left, check)
    else timeIsUp()
  }
  let stop = after(spent, check)
  return () => stop()
}
