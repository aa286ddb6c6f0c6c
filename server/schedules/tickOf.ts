import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Input from "../../shared/Input.ts"
import type { Run } from "../jobs/claim.ts"
import type { Client } from "../jobs/Client.ts"
import type { Tick } from "../jobs/CurrentJob.ts"
import { change } from "./stream.ts"

/** A proposal as a time, once the database has said what time it is. */
const read = (when: unknown) => {
  const at = Result.getOrUndefined(Input.read(Input.Time, "proposeNext", when))
  return at !== undefined
    ? Result.succeed(() => at)
    : Result.map(Input.read(Input.Delay, "proposeNext", when), (delay) => (now: number) => now + delay)
}

/** What a handler knows of the schedule that made its job, if one did. */
export const tickOf = ({ project, store }: Client, { id: jobId, terms: { schedule } }: Run): Tick | null =>
  schedule === undefined
    ? null
    : {
        id: schedule.id,
        tickAt: new Date(schedule.tickAt),
        triggered: schedule.triggered ?? false,
        proposeNext: Effect.fnUntraced(function* (when) {
          const at = yield* Effect.fromResult(read(when))
          const { events } = yield* change(store, project, schedule.id, (now) => [
            { _tag: "Propose", jobId, at: at(now) }
          ])
          return events[0]?._tag === "Proposed" ? new Date(events[0].nextAt) : null
        })
      }
