/**
 * An application written against 0.1.0, which `run.test.ts` runs on a released package and on today's. It may use nothing
 * that 0.1.0 lacks. Its argument names one of `modes`.
 */
import { Console, Effect, Layer, Logger, Schedule, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import {
  Batches,
  Database,
  Events,
  Flow,
  Job,
  Jobs,
  type JobState,
  Metrics,
  Projects,
  Queues,
  Retry,
  Schedules,
  Spoor,
  Throttle,
  Throttles,
  Worker
} from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"

const note = (topic: string, value: string) =>
  SqlClient.use((sql) => sql`insert into notes values (${topic}, ${value})`)

const text = { payload: Schema.String, success: Schema.String }
const Task = Job.make("Task", { ...text, retry: Retry.delays(["1 day"]) })
const Late = Job.make("Late", text)
const Order = Job.make("Order", text)
const Thumbnail = Job.make("Thumbnail", text)

const handlers = Layer.mergeAll(
  Task.toLayer(
    Effect.fnUntraced(function* (what, job) {
      yield* note("ran", job.id)
      if (job.run > 1 || what === "ends") return what
      return yield* what === "hangs" ? Effect.never : what === "snoozes" ? job.snooze("1 day") : Effect.fail(what)
    })
  ),
  Order.toLayer(
    Effect.fnUntraced(function* (what, job) {
      yield* job.step("reserve", Schema.Void, Effect.asVoid(note("reserved", job.id)))
      if (what === "signal") return yield* job.receive("approval", Schema.String)
      if (what === "children") return (yield* Task.children("parts", ["ends", "snoozes"])).join()
      return yield* Effect.as(job.sleep("rest", "1 day"), "rested")
    })
  )
)

const followers = Layer.mergeAll(
  Events.subscribe("ledger", ({ jobId }) => note("ledger", jobId), { type: "Task", events: "Succeeded" }),
  Task.onSuccess("thank", ({ jobId }) => note("hook", jobId))
)

const once = { limit: 1, per: "30 days" } as const

/** Each throttle, with the job that fills it and the state in which that job stays. */
const throttles: ReadonlyArray<readonly [Throttle.Throttle<string>, string, JobState]> = [
  [Throttle.mutex("mutex"), "hangs", "processing"],
  [Throttle.semaphore("strict", { limit: 1, strict: true }), "snoozes", "scheduled"],
  [Throttle.serial("serial"), "snoozes", "scheduled"],
  [Throttle.serial("frozen", { freeze: true }), "fails", "dead_letter"],
  [Throttle.slidingWindow("sliding", once), "ends", "succeeded"],
  [Throttle.fixedWindow("fixed", once), "ends", "succeeded"],
  [Throttle.dynamicWindow("dynamic", { capacity: 1, per: once.per, key: () => "all" }), "ends", "succeeded"],
  [Throttle.circuitBreaker("circuit", { failures: 1, openFor: "1 day", spread: 0 }), "fails", "dead_letter"]
]

const reaches = (state: JobState) => (id: string) =>
  Effect.repeat(Jobs.get(id), { until: (job) => job.state === state, schedule: Schedule.spaced(50) })

const addThrottled = Effect.forEach(throttles, ([throttle]) =>
  Effect.flatMap(Task.enqueue("ends", { throttle, tags: ["limited"] }), reaches("throttled"))
)

const keyed = Effect.all([
  Task.enqueue("ends", { delay: "1 day", unique: true }),
  Task.enqueue("ends", { delay: "1 day", unique: { key: "nightly" } }),
  Task.enqueue("ends", { idempotencyKey: "once" }).pipe(
    Effect.catchTag("IdempotencyConflict", ({ jobId }) => Effect.succeed(jobId))
  )
])

const worker = Worker.layer({ name: "web-1", lease: "3 seconds", concurrency: 20 })

const fill = Effect.gen(function* () {
  yield* SqlClient.use((sql) => sql`create table notes (topic text, value text)`)
  // They are gone before the first job, so they lag by all of the log.
  yield* Effect.scoped(Layer.build(followers))
  yield* Projects.setPlans({ ...Projects.standardPlans, trial: { jobsPerDay: 2 } })
  yield* Projects.create("acme", { plan: "trial" })
  for (const project of ["acme", "default"]) yield* note(`key of ${project}`, (yield* Projects.createKey(project)).key)
  yield* Spoor.withProject("acme")(Thumbnail.enqueue("coast"))

  yield* Layer.build(Layer.provide(worker, handlers))
  yield* Effect.all([Queues.pause("mail"), Task.enqueue("ends", { queue: "mail" }), Late.enqueue("late"), keyed])
  yield* Task.enqueueAll(["hangs", ...Array<string>(40).fill("ends")], { queue: "fair" })
  const task = (what: string) => Flow.job(Task, what)
  const inner = Flow.batch([task("ends"), task("snoozes")], { tags: ["inner"] })
  yield* Flow.enqueue(Flow.batch([task("ends"), inner]).pipe(Flow.followedBy(task("ends"))))
  yield* Flow.enqueue(task("snoozes").pipe(Flow.andThen(Late)))
  yield* Schedules.set("weekly", { job: Task, payload: "ends", every: "7 days" })
  yield* reaches("scheduled")(yield* Task.enqueue("fails"))
  for (const what of ["signal", "children"]) yield* reaches("waiting")(yield* Order.enqueue(what, { tags: [what] }))
  yield* reaches("scheduled")(yield* Order.enqueue("sleep"))
  for (const [throttle, what, state] of throttles) {
    yield* reaches(state)(yield* Task.enqueue(what, { throttle, maxAttempts: 1 }))
  }
  yield* addThrottled
})

const allJobs = Effect.map(Jobs.list({ limit: 1000 }), ({ data }) => data.map(({ id }) => id))

const read = Effect.all({
  jobs: Effect.flatMap(
    allJobs,
    Effect.forEach((id) => Effect.all({ job: Jobs.get(id), history: Jobs.history(id) }))
  ),
  batches: Batches.list(),
  metrics: Effect.map(Metrics.summary({ over: "1 day" }), ({ queues, total, types }) => ({ queues, total, types })),
  schedules: Schedules.list(),
  throttles: Throttles.list(),
  queues: Queues.list(),
  subscribers: Effect.map(Events.subscribers(), (all) => all.map((one) => ({ ...one, lag: one.lag > 0 }))),
  project: Effect.all([Projects.get("acme"), Projects.keys("acme")])
})

const readRemotely = Effect.gen(function* () {
  const { get, list, routes } = yield* SpoorClient
  const { data } = yield* list({ limit: 100 })
  yield* Effect.all([routes.listQueues(), routes.listThrottles(), routes.listJobTypes(), routes.listRecurring()])
  yield* Effect.all([routes.getMetricsSummary(), routes.getThroughput(), routes.getUsage()])
  for (const { id } of data) yield* Effect.all([get(id), routes.listJobEvents({ params: { id } })])
  return data.map(({ id }) => id)
})

const thumbnails = Thumbnail.toLayer((name, job) =>
  job.run === 1 ? Effect.andThen(Console.log("Running"), Effect.never) : Effect.succeed(`${name}.jpg`)
)

const application = Spoor.layer({
  queues: { fair: { concurrency: 1, fair: { key: (what: string) => what } } },
  retention: { succeeded: { age: "365 days" } }
})
const local = Effect.provide(Layer.provideMerge(application, Database.layer()))
const remote = Effect.provide(SpoorClient.layer())
const print = (value: unknown) => Console.log(JSON.stringify(value))
const stay = Effect.andThen(Console.log("Ready"), Effect.never)

const modes: Readonly<Record<string, Effect.Effect<unknown, unknown>>> = {
  fill: local(Effect.scoped(Effect.andThen(fill, stay))),
  work: local(
    Effect.provide(stay, Layer.provide(worker, Layer.mergeAll(handlers, followers, Late.toLayer(Effect.succeed))))
  ),
  read: local(Effect.flatMap(read, print)),
  keyed: local(Effect.flatMap(keyed, print)),
  workRemotely: remote(Layer.launch(RemoteWorker.layer(thumbnails, { lease: "3 seconds" }))),
  readRemotely: remote(Effect.flatMap(readRemotely, print))
}

await Effect.runPromise(Effect.provide(modes[process.argv[2] ?? ""] ?? Effect.die("No such mode"), Logger.layer([])))
