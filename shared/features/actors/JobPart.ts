/** The actors' part of a job: what a message's success carries, and how long a stopped message waits. */
import * as Schema from "effect/Schema"

/** All that this part needs of a `NewJob`. It cannot import that, which is made of the parts. */
interface Sent {
  readonly payload: string
}

/** What a message's run has done. None of it is stored until its success is. */
export interface Commit<Job = Sent> {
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
  readonly jobs: ReadonlyArray<Job>
}

/** The actors' field of a success. */
export interface Succeed<Job = Sent> {
  readonly commit?: Commit<Job> | undefined
}

/** About how many characters that takes to write. */
export const sizeOf = ({ commit }: Succeed): number => {
  if (commit === undefined) return 0
  const { after, before, jobs } = commit
  return jobs.reduce((sum, { payload }) => sum + payload.length, after === before ? 0 : (after?.length ?? 0))
}

/** The actors' fields of `Snoozed`, if the run could not read its actor's state. */
export const Snoozed = Schema.Struct({
  /** The field that does not fit its schema, or `state` for all of it. */
  misfit: Schema.optionalKey(Schema.String),
  /** The id of the encryption key that the worker lacked, if that is why. */
  missingKey: Schema.optionalKey(Schema.String)
})

/** The actors' fields of a snooze. */
export type Snooze = typeof Snoozed.Type

/** What a snooze's event keeps of it. */
export const snoozed = ({ misfit, missingKey }: Snooze): Snooze => ({
  ...(misfit !== undefined && { misfit }),
  ...(missingKey !== undefined && { missingKey })
})

/** The longest that a message waits before it looks again at a state that does not fit its schema. */
export const LONGEST_MISFIT_PAUSE = 300_000

/** Each look adds to the message's history, so they get rarer with each run. */
export const misfitPause = (run: number): number => Math.min(LONGEST_MISFIT_PAUSE, 1000 * 2 ** run)
