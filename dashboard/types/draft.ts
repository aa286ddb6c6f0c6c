/** A job that the reader is about to enqueue. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { api, attempt } from "../data/api.ts"
import { newId } from "../data/newId.ts"

export interface Draft {
  /** Chosen ahead, so that sending the form again after a lost reply makes no second job. */
  readonly id: string
  payload: string
  queue: string
}

export const newDraft = (): Draft => ({ id: newId(), payload: "", queue: "" })

/** The payload of a type's latest job, as an example of its shape. */
export const latestPayload = async (type: string): Promise<string | undefined> => {
  const found = await attempt(
    Effect.gen(function* () {
      const [job] = (yield* api.searchJobs({ query: { type, limit: 1 } })).data
      return job && (yield* api.getJob({ params: { id: job.id } })).payload
    })
  )
  const payload = Result.getOrUndefined(found)
  return payload === undefined || payload === null ? undefined : JSON.stringify(payload, null, 2)
}
