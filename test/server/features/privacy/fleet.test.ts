/** Work goes on, or waits and then goes on, while some processes lack a key. */
import { Effect, Schema } from "effect"
import { Events, Job, Jobs, Throttle, Worker } from "spoor"
import { expect } from "vitest"
import { tablesWith } from "../../../support/dump.ts"
import { anotherApplication, eventually, newKey, scenario, start, until } from "../../../support/spoor.ts"

const [OLD, NEW] = [newKey(), newKey()]
const SECRET = "s3cr3t!"

const text = { payload: Schema.String, success: Schema.String, sensitive: true } as const
const Echo = Job.make("Echo", text)
const worker = () => Worker.layer({ polling: { max: 25 } })

scenario(
  "a job whose key was removed too early waits, and runs once the key is back",
  function* () {
    const Turn = Job.make("Turn", { ...text, throttle: Throttle.mutex<string>("turn", { key: (value) => value }) })
    const id = yield* Turn.enqueue(SECRET, { unique: true })
    const early = yield* anotherApplication({ encryptionKeys: [NEW] })
    yield* early(start(Turn.toLayer(Effect.succeed), worker()))
    yield* eventually(Jobs.get(id), ({ waitingOn }) => waitingOn?._tag === "NoKey")

    const both = yield* anotherApplication({ encryptionKeys: [NEW, OLD] })
    expect(yield* both(Turn.enqueue(SECRET, { unique: true }))).toBe(id)
    yield* both(start(Turn.toLayer(Effect.succeed), worker()))
    expect(yield* Turn.await(id)).toBe(SECRET)
    expect(yield* tablesWith(SECRET)).toEqual([])
  },
  { encryptionKeys: [OLD] }
)

scenario(
  "a subscriber that has stopped in a process without keys goes on in one with them",
  function* () {
    const heard: Array<unknown> = []
    const subscriber = () =>
      Events.subscribe("results", ({ event }) => Effect.sync(() => heard.push(event.result)), { events: ["Succeeded"] })
    yield* (yield* anotherApplication())(start(subscriber(), worker()))
    const running = yield* anotherApplication({ encryptionKeys: [OLD] })
    yield* running(start(Echo.toLayer(Effect.succeed), worker()))
    yield* Echo.run(SECRET)
    yield* eventually(Events.subscribers(), (all) => JSON.stringify(all).includes("encryption key"))
    yield* start(subscriber(), worker())
    yield* until(() => heard.length > 0)
    expect(heard).toEqual([SECRET])
  },
  { encryptionKeys: [OLD] }
)
