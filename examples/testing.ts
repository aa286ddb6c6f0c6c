import { Effect, Layer, Schema } from "effect"
import assert from "node:assert/strict"
import { test } from "node:test"
import { Job, Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"

const payload = Schema.Struct({ account: Schema.String })
const Welcome = Job.make("Welcome", { payload })
const Remind = Job.make("Remind", { payload, queue: "mail" })

const Handlers = Layer.mergeAll(
  Welcome.toLayer(({ account }) => Effect.asVoid(Remind.enqueue({ account }, { delay: "3 days" }))),
  Remind.toLayer(({ account }) => Effect.log(`Reminding ${account}`))
)

await test("a new account is reminded after three days", () =>
  Effect.gen(function* () {
    yield* Welcome.enqueue({ account: "a-17" })
    yield* TestSpoor.assertNotEnqueued(Remind)

    yield* TestSpoor.drain
    const reminder = yield* TestSpoor.assertEnqueued(Remind, { payload: { account: "a-17" }, state: "scheduled" })

    yield* TestSpoor.advance("3 days")
    yield* TestSpoor.drain
    assert.equal((yield* Jobs.get(reminder.id)).state, "succeeded")
  }).pipe(Effect.provide(Layer.provideMerge(Handlers, TestSpoor.layer())), Effect.runPromise))
