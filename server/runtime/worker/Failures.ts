/** Outcomes that no handler reports, for local and remote runs alike: lost, handed back and timed out. */
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import * as Backoff from "../../../shared/engine/jobs/Backoff.ts"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { Failure } from "../../../shared/engine/jobs/Failure.ts"
import * as Text from "../../../shared/Text.ts"
import type { Run } from "../../engine/jobs/Claim.ts"

/** One run of one job. */
export type RunId = Pick<Run, "id" | "run">

export const keyOf = ({ id, run }: RunId): string => `${id}/${run}`

/** A request to record how a run ended. */
export interface EndRequest {
  readonly id: string
  readonly command: Outcome
}

/** For a run whose worker has gone silent. It counts as a crash. */
export const lose = ({ id, run }: RunId): EndRequest => ({ id, command: { _tag: "Lose", run } })

/** For a run that never reached its worker, so its handler did not start. */
export const handBackUnseen = ({ id, run }: RunId): EndRequest => ({
  id,
  command: { _tag: "HandBack", run, reason: "claim_unseen" }
})

/** The time that a run may take. */
export const allowance = ({ spec, timeLeft }: Run): number => Math.min(spec.timeout, timeLeft ?? Infinity)

/** The failure of a run that took too long. */
export const tooLong = (run: Run): Failure => {
  const limit =
    allowance(run) < run.spec.timeout ? "the job's deadline" : `its timeout of ${Text.span(run.spec.timeout)}`
  return { kind: "timeout", name: "Timeout", message: `The attempt reached ${limit}` }
}

/** The wait before the next attempt. */
export const byPolicy = ({ attempt, spec }: Run): Effect.Effect<number> =>
  Effect.map(Random.next, (random) => Backoff.delay(spec.retry ?? Backoff.standard, attempt, random))
