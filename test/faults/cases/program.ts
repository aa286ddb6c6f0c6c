/** The worker process that `spawnWorker` starts. Its one argument is its settings, as JSON. */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { existsSync } from "node:fs"
import { Database, Events, Spoor, Worker, type WorkerOptions } from "../../../server/index.ts"
import { Blocking, Brief, Fatal, locked, Long, pay, paying, Planner, Quick, quick, SlowPayment } from "./jobs.ts"

export interface Settings {
  readonly url: string
  readonly schema: string
  readonly worker: WorkerOptions
  /** Runs a subscriber that pays for each event, and sends this signal to its own process after paying for this job. */
  readonly subscriber?: { readonly job: string; readonly signal: NodeJS.Signals }
}

const settings = JSON.parse(process.argv[2] ?? "") as Settings

const blockUntil = (file: string) => {
  const limit = performance.now() + 60_000
  const cell = new Int32Array(new SharedArrayBuffer(4))
  while (!existsSync(file) && performance.now() < limit) Atomics.wait(cell, 0, 0, 10)
}

const handlers = Layer.mergeAll(
  quick,
  locked,
  paying,
  Long.toLayer((_, { id }) =>
    Console.log(`started ${id}`).pipe(Effect.andThen(Effect.never), Effect.ensuring(Console.log(`finalized ${id}`)))
  ),
  Blocking.toLayer(({ until }, { id }) =>
    Console.log(`started ${id}`).pipe(
      Effect.map(() => blockUntil(until)),
      Effect.as("from the blocked run")
    )
  ),
  SlowPayment.toLayer(({ until }, job) =>
    Effect.map(Effect.andThen(pay(job), Console.log(`started ${job.id}`)), () => blockUntil(until))
  ),
  Fatal.toLayer(() => Effect.sync(() => void process.kill(process.pid, "SIGKILL"))),
  Brief.toLayer(() => Effect.sleep(50)),
  Planner.toLayer(() =>
    Effect.map(Quick.enqueue(undefined, { delay: "1 hour" }), (planned) => ({ planned, now: Date.now() }))
  )
)

const subscriber = ({ job, signal }: NonNullable<Settings["subscriber"]>) =>
  Events.subscribe(
    "ledger",
    ({ jobId: id }) => Effect.map(pay({ id, run: 0 }), () => id === job && process.kill(process.pid, signal)),
    { events: "Enqueued", timeout: "2 seconds" }
  )

Layer.effectDiscard(Console.log("ready")).pipe(
  Layer.provide(settings.subscriber ? subscriber(settings.subscriber) : Layer.empty),
  Layer.provide(Worker.layer(settings.worker)),
  Layer.provide(handlers),
  Layer.provide(Spoor.layer({ schema: settings.schema })),
  Layer.provide(Database.layer({ url: settings.url })),
  Layer.launch,
  NodeRuntime.runMain
)
