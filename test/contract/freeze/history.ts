/** Work that is over by the time of the freeze, and leaves every kind of event behind. */
import { Effect, Layer, Schedule, Schema } from "effect"
import { revealActor } from "../../../server/entries/api/ActorOperator.ts"
import { reveal } from "../../../server/entries/api/Reveal.ts"
import { TestSpoor } from "../../../server/entries/testing/index.ts"
import {
  Actor,
  Alerts,
  Flow,
  Job,
  Jobs,
  JobTypes,
  Meters,
  Projects,
  Queues,
  Schedules,
  Spoor,
  Throttles,
  Workers
} from "../../../server/index.ts"
import * as App from "../application.ts"
import { remoteWorkers } from "../remoteWorker.ts"

const { drain } = TestSpoor

export const pass = (minutes: number) => Effect.andThen(TestSpoor.advance({ minutes }), drain)

export const until = <E, R>(holds: Effect.Effect<boolean, E, R>) =>
  holds.pipe(Effect.repeat({ until: (held) => held, schedule: Schedule.spaced(20) }), Effect.timeout("30 seconds"))

export const jobs = Effect.gen(function* () {
  const failing = yield* App.Echo.enqueue("fail", { maxAttempts: 1, idempotencyKey: "once" })
  yield* Jobs.runNow(yield* App.Echo.enqueue("hurried", { delay: "1 day" }))
  yield* Jobs.update(yield* App.Echo.enqueue("draft", { delay: "1 day" }), { payload: "edited", delay: 0, priority: 1 })
  const delayed = yield* App.Echo.enqueue("delayed", { delay: "1 minute" })
  yield* Flow.enqueue(Flow.batch(Flow.jobs(App.Echo, ["one", "two"]), { after: delayed }))
  // Only a worker can work out the key of a job that is enqueued by name.
  yield* Jobs.enqueueAll("Transfer", [{ account: "a-1", hangs: false }, "no payload of its type"])
  yield* App.Ordered.enqueueAll(["fail", "next"])
  const saga = yield* App.Saga.enqueue()
  for (const amount of ["no number", 5]) yield* Jobs.signal(saga, "amount", amount)
  yield* drain
  yield* Jobs.tag(failing, ["looked-at"])
  yield* reveal(failing, { what: "payload" })
  yield* Jobs.retry(failing)
  yield* Throttles.unfreeze("ordered")
  yield* Effect.andThen(pass(2), pass(2))
  yield* Jobs.erase({ id: yield* App.Echo.enqueue("private", { delay: "1 day", tags: ["someone"] }) })
  yield* Jobs.replay(saga, { from: "both" })
  yield* drain
})

export const controls = Effect.gen(function* () {
  yield* Effect.andThen(Throttles.set("daily", { limit: 2 }), Throttles.restore("daily"))
  yield* Queues.setConcurrency("mail", 3)
  yield* Effect.all([Queues.pause("mail", { for: "1 minute" }), pass(1)])
  yield* Effect.andThen(JobTypes.pause("Echo"), JobTypes.resume("Echo"))
  yield* Effect.andThen(Workers.pause("web-1"), Workers.resume("web-1"))
  yield* Effect.andThen(Workers.pauseGroup("slow"), Workers.resumeGroup("slow"))
  // Enough events for a snapshot, after which the earlier ones are pruned.
  for (let n = 0; n < 260; n++) yield* Meters.add("tokens", 10)
})

const Diary = Actor.make("Diary", {
  state: Schema.Array(Schema.String),
  initial: [],
  expiresAfter: "36500 days",
  messages: { write: { payload: Schema.String } }
})

export const actors = Effect.gen(function* () {
  const diary = Diary.of("a-1")
  const write = (line: string) => Effect.andThen(diary.tell("write", line), drain)
  yield* Layer.build(Diary.toLayer({ write: (line, actor) => actor.setState([...actor.state, line]) }))
  // A deletion is a snapshot, and the lines after it keep its stream from being removed.
  yield* Effect.all([write("Gone"), diary.delete(), write("A line that a patch need not repeat"), write("Another")])
  const erased = Diary.of("a-2")
  yield* Effect.all([erased.tell("write", "Private"), drain, revealActor("Diary", "a-2", undefined), erased.erase()])
})

const BrokenReport = Job.make("Report", {
  schedule: {
    next: () => {
      throw new Error("There is no calendar")
    }
  }
})

export const schedules = Effect.gen(function* () {
  yield* Layer.build(BrokenReport.toLayer(() => Effect.void))
  // Its handler is then gone, so its schedule stalls.
  yield* Effect.provide(drain, App.legacyHandler)
  yield* Schedules.set("poll", { job: App.Poll, every: "1 minute" })
  yield* Effect.andThen(pass(6), pass(6))
  yield* Schedules.pause("poll")
  yield* Schedules.trigger("poll")
  yield* drain
  yield* Effect.andThen(Schedules.resume("poll"), Schedules.pause("poll"))
  yield* Schedules.set("removed", { job: App.Poll, cron: "0 3 * * *", timezone: "Europe/Oslo" })
  yield* Schedules.remove("removed")
})

/** Its messages are for a job type that nothing runs, so that opening the database calls no one. */
export const alerts = Effect.gen(function* () {
  const notify = { job: "Page" }
  yield* Effect.all([Queues.pause("first"), Alerts.set("paused", { when: { concern: "Paused" }, notify }), drain])
  yield* Effect.all([Alerts.silence("paused", { for: "1 hour" }), Queues.pause("second"), pass(1)])
  yield* Effect.all([
    Alerts.unsilence("paused"),
    Alerts.remove("paused"),
    Queues.resume("first"),
    Queues.resume("second")
  ])
  for (const { id } of (yield* Jobs.list({ type: "Page" })).data) yield* Jobs.cancel(id)
  yield* Alerts.set("flood", { when: { deadLetters: { atLeast: 1000, within: "1 hour" } }, notify })
})

/** A success, a dead letter, a job with hashed keys and a signal that has yet to run, a schedule, and an actor with mail. */
export const encrypted = Effect.gen(function* () {
  const letter = (to: string, template = "welcome") => ({ to: `${to}@example.com`, template })
  // No worker has registered the type yet, so this marks it as sensitive.
  yield* App.Letter.enqueue(letter("ada"), { tags: ["sent"] })
  yield* App.Letter.enqueue(letter("bob", "bounces"), { tags: ["bounced"] })
  yield* App.Patient.of("p-1").tell("move", "ada@example.com")
  yield* Effect.provide(drain, [App.letterHandler, App.patientHandler])
  yield* App.Patient.of("p-1").tell("move", "eve@example.com")
  const keys = { unique: { key: "eve@example.com" }, idempotencyKey: "eve@example.com" }
  const id = yield* App.Letter.enqueue(letter("eve"), { ...keys, tags: ["unsent"] })
  yield* Jobs.signal(id, "moved", "eve@example.com", { idempotencyKey: "eve@example.com" })
  yield* Schedules.set("letters", { job: App.Letter, payload: letter("zoe"), cron: "@yearly" })
  yield* Schedules.pause("letters")
})

/** Gives the project's key that still works. */
export const tenant = Effect.gen(function* () {
  yield* Projects.setPlans({ ...Projects.standardPlans, trial: { jobsPerDay: 50, keys: 2, meters: { tokens: 1000 } } })
  yield* Projects.create(App.TENANT, { plan: "trial", environment: "test", limits: { requestsPerHour: 500 } })
  const [old, { id, key }] = [yield* Projects.createKey(App.TENANT), yield* Projects.createKey(App.TENANT)]
  yield* Projects.revokeKey(App.TENANT, old.id)
  yield* Projects.updateKey(App.TENANT, id, { name: "thumbnails" })
  yield* Effect.andThen(App.note("key", key), App.note("revoked key", old.key))
  return key
})

export const remoteRuns = Effect.fnUntraced(
  function* (key: string) {
    const workerOf = yield* remoteWorkers
    const [silent, leaving, stopping] = [workerOf(key, "silent"), workerOf(key, "leaving"), workerOf(key, "stopping")]
    const id = yield* Jobs.enqueue("Thumbnail", { image: 1 })

    const lost = yield* Effect.andThen(silent.register(0.5), silent.take)
    yield* until(Effect.map(Jobs.get(id), ({ state }) => state === "pending"))
    yield* Effect.andThen(silent.register(30), silent.ack(lost, "succeeded"))
    yield* silent.deregister

    yield* Effect.all([leaving.register(30), leaving.take, leaving.deregister])

    const cancelled = yield* Effect.andThen(stopping.register(30), stopping.take)
    yield* Jobs.cancel(id)
    yield* Effect.andThen(stopping.ack(cancelled, "stopped"), stopping.deregister)
  },
  Effect.scoped,
  Spoor.withProject(App.TENANT)
)

/** It leaves the circuit open, since the stream of a closed one is soon pruned. */
export const circuit = Effect.gen(function* () {
  yield* App.Partner.enqueueAll(["fail", "fine", "fail", "fail", "probe"])
  yield* Effect.andThen(drain, pass(11))
  yield* App.Partner.enqueueAll(["fail", "fail"])
  yield* drain
})
