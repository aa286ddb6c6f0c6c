/** A job that the reader is about to enqueue. */
import * as Effect from "effect/Effect"
import { api } from "../data/api.ts"
import { newId } from "../data/newId.ts"

export interface Draft {
  /** Chosen ahead, so that sending the form again after a lost reply makes no second job. */
  readonly id: string
  payload: string
  queue: string
  /** Where the payload came from, and how it is checked. */
  readonly hint: string
  /** Why a payload does not fit the type's schema, if it does not. */
  readonly check: (payload: unknown) => string
}

export const newDraft = (): Draft => ({ id: newId(), payload: "", queue: "", hint: "", check: () => "" })

const print = (payload: unknown) => (payload === null ? "" : JSON.stringify(payload, null, 2))

/** Only a job that has succeeded proves that the handler accepts its payload. */
const fromHistory = Effect.fnUntraced(function* (type: string) {
  const [job] = (yield* api.searchJobs({ query: { type, state: ["succeeded"], limit: 1 } })).data
  const found = job && (yield* Effect.orElseSucceed(api.getJob({ params: { id: job.id } }), () => undefined))
  const payload = print(found?.payload ?? null)
  const source = payload === "" ? "" : "Copied from the latest job of this type that succeeded. "
  return { payload, hint: `${source}The type has registered no schema, so any JSON is taken.` }
})

const fromSchema = Effect.fnUntraced(function* (text: string) {
  const { exampleOf, mismatchOf } = yield* Effect.tryPromise(() => import("./payloadSchema.ts"))
  const schema = JSON.parse(text) as Parameters<typeof exampleOf>[0]
  return {
    payload: print(exampleOf(schema)),
    hint:
      schema.type === "null"
        ? "This type takes no payload."
        : "It starts as an example of the type's schema, and is checked against that.",
    check: (payload: unknown) => mismatchOf(schema, payload)
  }
})

/** Gives a test of why a payload does not fit a type's registered schema. */
export const checkOf: (type: string) => Effect.Effect<Draft["check"], unknown> = Effect.fnUntraced(function* (type) {
  const { text } = yield* api.payloadSchema({ query: { type } })
  return (text === null ? newDraft() : yield* fromSchema(text)).check
})

/** A draft that starts from an example of a type's payload. */
export const draftOf: (type: string) => Effect.Effect<Draft, unknown> = Effect.fnUntraced(function* (type) {
  const { text } = yield* api.payloadSchema({ query: { type } })
  return { ...newDraft(), ...(text === null ? yield* fromHistory(type) : yield* fromSchema(text)) }
})
