/** The actors' part of a job: what a message's success carries, and how long a stopped message waits. */
import type { NewJob } from "../../engine/jobs/NewJob.ts"

/** What a message's run has done. None of it is stored until its success is. */
export interface Commit {
  readonly project: string
  readonly address: { readonly actor: string; readonly key: string }
  readonly message: string
  /** The stored text of the state that the run began with, and the one that it leaves. `null` is no state. */
  readonly before: string | null
  readonly after: string | null
  /** The `version` and the `keptFrom` of the state that it began with. */
  readonly version: number
  readonly keptFrom: number
  readonly history: number
  readonly expiresAfter: number | undefined
  /** The jobs that it has sent, none of which can be refused. */
  readonly jobs: ReadonlyArray<NewJob>
}

/** About how many characters it takes to write. */
export const sizeOfCommit = ({ after, before, jobs }: Commit): number =>
  jobs.reduce((sum, { payload }) => sum + payload.length, after === before ? 0 : (after?.length ?? 0))

/** The longest that a message waits before it looks again at a state that does not fit its schema. */
export const LONGEST_MISFIT_PAUSE = 300_000

/** Each look adds to the message's history, so they get rarer with each run. */
export const misfitPause = (run: number): number => Math.min(LONGEST_MISFIT_PAUSE, 1000 * 2 ** run)
