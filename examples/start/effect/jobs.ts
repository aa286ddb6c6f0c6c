import { Effect, Schema } from "effect"
import { Job, Retry } from "spoor"

export const SendWelcome = Job.make("SendWelcome", {
  payload: Schema.Struct({ to: Schema.String }),
  success: Schema.String,
  maxAttempts: 2,
  retry: Retry.delays(["2 seconds"])
})

export const sendWelcome = SendWelcome.toLayer(
  Effect.fn(function* ({ to }, job) {
    // Stands for a mail server that has a bad moment.
    if (job.attempt === 1) return yield* Effect.fail(new Error("The mail server is busy"))
    return `Welcomed ${to} on attempt ${job.attempt}`
  })
)
