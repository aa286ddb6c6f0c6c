/** `job.proposeNext`. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { change } from "./Stream.ts"

/** Parses a time or a delay into a function of the database's present time. */
const read = (when: unknown) => {
  const time = Input.read(Input.Time, "proposeNext", when)
  return Result.isSuccess(time) || Input.isZoneless(when)
    ? Result.map(time, (at) => () => at)
    : Result.map(Input.read(Input.Delay, "proposeNext", when), (delay) => (now: number) => now + delay)
}

/** A schedule, and the job of one of its ticks. */
export interface Proposer {
  readonly id: string
  readonly jobId: string
}

/** Moves a schedule's next tick and returns its new time, or `null` if this job may not move it. */
export const proposeNext = Effect.fnUntraced(function* (
  { project, store }: Client,
  { id, jobId }: Proposer,
  when: unknown
): Effect.fn.Return<Date | null, InvalidInput | SqlError> {
  const at = yield* Effect.fromResult(read(when))
  const { events } = yield* change(store, project, id, (now) => [{ _tag: "Propose", jobId, at: at(now) }])
  return events[0]?._tag === "Proposed" ? new Date(events[0].nextAt) : null
})
