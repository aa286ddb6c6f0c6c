import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Jobs, Spoor } from "spoor"

const SendInvoice = Job.make("SendInvoice", { payload: Schema.Struct({ number: Schema.Int }) })

const sendOnce = (number: number) =>
  SendInvoice.enqueue({ number }, { idempotencyKey: `invoice:${number}` }).pipe(
    Effect.catchTag("IdempotencyConflict", ({ jobId }) => Effect.succeed(jobId))
  )

const Reindex = Job.make("Reindex", { payload: Schema.Struct({ page: Schema.String }), unique: true })

// Runs once the page has gone ten seconds without an edit.
const reindexWhenQuiet = (page: string) =>
  Reindex.enqueue({ page }, { delay: "10 seconds", unique: { onConflict: "replace" } })

const program = Effect.gen(function* () {
  const invoices = [yield* sendOnce(1042), yield* sendOnce(1042)]
  yield* Console.log(`Idempotent: ${new Set(invoices).size} job`)

  const skipped = yield* Reindex.enqueueAll([{ page: "home" }, { page: "home" }, { page: "about" }])
  yield* Console.log(`Unique: ${new Set(skipped).size} jobs`)

  const edits = yield* Effect.forEach(["news", "news", "news"], reindexWhenQuiet)
  const jobs = yield* Effect.forEach(edits, Jobs.get)
  yield* Console.log(`Debounced: ${jobs.map((job) => job.state).join(", ")}`)
})

// With no worker, this program only enqueues.
const Live = Layer.provide(Spoor.layer(), Database.layerEmbedded({ temporary: true }))

await Effect.runPromise(Effect.provide(program, Live))
