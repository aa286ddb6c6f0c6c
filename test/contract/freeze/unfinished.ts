/** Work of every kind that is still to be done at the freeze. */
import { Effect, Layer } from "effect"
import { TestSpoor } from "../../../server/entries/testing/index.ts"
import { Flow, Jobs, Queues, Schedules, Spoor, Throttle, Throttles, Worker } from "../../../server/index.ts"
import * as App from "../application.ts"
import { remoteWorkers } from "../remoteWorker.ts"
import { circuit, pass, until } from "./history.ts"

const as = (tag: keyof typeof App.unfinished) => ({ tags: [tag] })

/** Whoever opens the database waits this long before it takes the workers for dead. */
export const LEASE_SECONDS = 2

export const isIn = (id: string, state: string) => Effect.map(Jobs.get(id), (job) => job.state === state)

/** Leaves its workers running until the scope closes. Gives the job that a signal is to be on its way to. */
export const leaveUnfinished = Effect.fnUntraced(function* (key: string) {
  yield* App.Optional.enqueue(undefined, as("postponed"))
  yield* Effect.andThen(TestSpoor.drain, pass(2))
  yield* circuit
  yield* App.Partner.enqueue("waits", as("behind-circuit"))

  // Its key is held, released, and held again.
  yield* Effect.all([App.Banned.enqueue(), TestSpoor.drain, Throttles.release("banned")])

  yield* App.Late.enqueue("late", as("no-worker"))
  yield* Queues.pause("mail")
  yield* App.Echo.enqueue("mail", { queue: "mail", ...as("paused-queue") })
  const delayed = yield* App.Echo.enqueue("delayed", { delay: "1 day", unique: true, ...as("delayed") })
  yield* App.Echo.enqueue("follows", { after: delayed, ...as("after-parent") })
  yield* App.Flaky.enqueue("second attempt", as("backing-off"))
  yield* App.Snooze.enqueue(undefined, as("snoozed"))
  yield* App.Order.enqueue("o-1", as("sleeping"))
  yield* App.Daily.enqueue("today")
  yield* App.Daily.enqueue("tomorrow", as("behind-window"))
  // One ends, one keeps its slots while it snoozes, and one waits for tokens.
  yield* App.Priced.enqueueAll(["ends", "rests", "waits"])
  yield* App.Scarce.enqueue("taken")
  yield* Effect.flip(App.Scarce.enqueue("refused"))
  yield* App.Approval.enqueue(undefined, as("awaiting-signal"))
  const signalled = yield* App.Approval.enqueue(undefined, as("signal-in-transit"))
  yield* App.Parent.enqueue("from the child", as("awaiting-child"))
  const members = [Flow.job(App.Echo, "done"), Flow.job(App.Echo, "to do", { delay: "1 day", ...as("batch-member") })]
  yield* Flow.enqueue(
    Flow.batch(members, as("open-batch")).pipe(Flow.followedBy(Flow.job(App.Echo, "last", as("after-batch"))))
  )
  yield* Schedules.set("hourly", { job: App.Echo, payload: "tick", every: "1 hour", missed: "all", maxCatchUp: 3 })
  const branch = Throttle.mutex("branch")
  yield* App.Echo.enqueue("branch", { throttle: branch })
  yield* TestSpoor.drain

  yield* Layer.build(Worker.layer({ name: "web-1", lease: { seconds: LEASE_SECONDS }, shutdownGrace: 0 }))
  yield* until(isIn(yield* App.Transfer.enqueue({ account: "a-2", hangs: true }, as("running")), "processing"))
  yield* until(isIn(yield* App.Transfer.enqueue({ account: "a-2", hangs: false }, as("behind-mutex")), "throttled"))
  // A later job has the mutex that this one needs beside another, so its turn is kept.
  const overtaken = { priority: 1, throttle: branch }
  yield* until(isIn(yield* App.Transfer.enqueue({ account: "a-2", hangs: false }, overtaken), "throttled"))
  yield* Jobs.delete(yield* App.Late.enqueue("deleted"))

  const remote = (yield* remoteWorkers)(key, "thumbnails-1")
  yield* Spoor.withProject(App.TENANT)(Jobs.enqueue("Thumbnail", { image: 2 }, { tags: ["remote"] }))
  yield* Effect.andThen(remote.register(LEASE_SECONDS), remote.take)
  return signalled
})
