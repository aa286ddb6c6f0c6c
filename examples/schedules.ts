import { Console, Effect, Layer, Schema } from "effect"
import { Job, Schedules } from "spoor"
import { TestSpoor } from "spoor/testing"

const CloseBooks = Job.make("CloseBooks", {
  schedule: { cron: "0 18 L * *", timezone: "Europe/Paris" }
})

const closing = CloseBooks.toLayer((_, job) => Effect.logDebug("Closing the books as of", job.schedule?.tickAt))

const SendDigest = Job.make("SendDigest", { payload: Schema.Struct({ account: Schema.String }) })

const subscribe = (account: string, timezone: string) =>
  Schedules.set(`digest:${account}`, { job: SendDigest, payload: { account }, cron: "0 8 * * MON", timezone })

const inbox = ["a question"]

const PollInbox = Job.make("PollInbox", {
  schedule: { every: "5 minutes", min: "1 minute", max: "1 hour", overlap: "skip" }
})

const polling = PollInbox.toLayer(
  Effect.fn(function* (_, job) {
    const messages = inbox.splice(0)
    yield* Console.log(`${messages.length} new in the inbox`)
    if (job.schedule) yield* job.schedule.proposeNext(messages.length > 0 ? "1 minute" : "30 minutes")
  })
)

const program = Effect.gen(function* () {
  for (const wait of ["5 minutes", "1 minute", "1 minute"] as const) {
    yield* TestSpoor.advance(wait)
    yield* TestSpoor.drain
  }

  yield* subscribe("a-17", "Asia/Tokyo")
  yield* subscribe("a-18", "Tokyo").pipe(Effect.catchTag("InvalidTimeZone", ({ message }) => Console.log(message)))
  yield* Console.log((yield* Schedules.list()).map(({ id }) => id).join(", "))

  const from = new Date("2030-02-01")
  const runs = yield* Schedules.preview("0 18 L * *", { timezone: "Europe/Paris", from, count: 2 })
  yield* Console.log(runs.map((run) => run.toISOString()).join(", "))
})

await Effect.runPromise(Effect.provide(program, Layer.provideMerge(Layer.merge(closing, polling), TestSpoor.layer())))
