import { Effect, Layer } from "effect"
import { type Job, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { tables } from "../../../support/spoor.ts"

/** Calls the function, as an application in another language would. */
export const request = Effect.fnUntraced(function* (type: string, payload: unknown = null, options: object = {}) {
  const { schema, sql } = yield* tables
  const [row] = yield* sql<{ id: string }>`
    select ${schema}.enqueue(${type}, ${JSON.stringify(payload)}, ${JSON.stringify(options)}) as id`
  return row?.id ?? ""
})

/** Registers a type as a deploy would, and leaves no worker running. */
export const register = <P extends Job.Codec>(type: Job.Job<P>) =>
  Effect.scoped(
    Layer.build(
      Layer.provide(
        Worker.layer({ queues: ["unused"] }),
        type.toLayer(() => Effect.void)
      )
    )
  )

/** Runs the jobs of a type until none is due, and gives their payloads. */
export const drain = Effect.fnUntraced(function* <P extends Job.Codec>(type: Job.Job<P>) {
  const seen: Array<P["Type"]> = []
  yield* Effect.provide(
    TestSpoor.drain,
    type.toLayer((payload) => Effect.sync(() => void seen.push(payload)))
  )
  return seen
})
