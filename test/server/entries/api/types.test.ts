/** These hold at compile time: `test/types.test.ts` runs the compiler on them. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import { Context, Effect, Layer, Schema } from "effect"
import type { SqlError } from "effect/sql/SqlError"
import {
  CurrentJob,
  Database,
  type EnqueueRefused,
  type HandlerRegistry,
  type IdempotencyConflict,
  type InvalidFlow,
  type InvalidInput,
  Job,
  type JobCancelled,
  type JobDied,
  type JobNotFound,
  type JobTimedOut,
  Queues,
  Retry,
  Spoor,
  type PlanLimitExceeded,
  type QuotaExceeded,
  type ThrottleRefused,
  Worker
} from "spoor"
import { RemoteWorker, type SpoorClient } from "spoor/http"
import type * as Async from "spoor/promise"
import { TestSpoor } from "spoor/testing"
import { expectTypeOf, it } from "vitest"

class CardDeclined extends Schema.TaggedError<CardDeclined>()("CardDeclined", {}) {}
class Payments extends Context.Service<Payments, { charge: (id: string) => Effect.Effect<string> }>()("Payments") {}

const Charge = Job.make("Charge", {
  payload: Schema.Struct({
    orderId: Schema.String,
    currency: Schema.String.pipe(Schema.withConstructorDefault(Effect.succeed("EUR")))
  }),
  success: Schema.Struct({ receipt: Schema.String }),
  error: CardDeclined
})
const Ping = Job.make("Ping")

type Payload = { readonly orderId: string; readonly currency: string }
type NotEnqueued =
  | JobNotFound
  | InvalidFlow
  | ThrottleRefused
  | QuotaExceeded
  | PlanLimitExceeded
  | InvalidInput
  | IdempotencyConflict
  | EnqueueRefused
  | SqlError
type NoResult = JobCancelled | JobTimedOut | JobDied | JobNotFound | InvalidInput | SqlError

const Handlers = Charge.toLayer(
  Effect.fn(function* ({ orderId }, job) {
    const payments = yield* Payments
    yield* job.progress(0.5)
    return { receipt: yield* payments.charge(orderId) }
  })
)

it("makes a missing service a compile error", () => {
  const base = Layer.provideMerge(Spoor.layer(), Database.layer())
  const without = Worker.layer().pipe(Layer.provide(Handlers), Layer.provideMerge(base))
  const complete = Layer.provide(without, Layer.succeed(Payments, { charge: Effect.succeed }))
  expectTypeOf<Layer.Services<typeof without>>().toEqualTypeOf<Payments>()
  expectTypeOf<Layer.Services<typeof complete>>().toBeNever()
  expectTypeOf<Layer.Services<ReturnType<typeof Spoor.layer>>>().toEqualTypeOf<PgClient>()
  // @ts-expect-error Nothing provides Payments.
  expectTypeOf(() => Effect.runFork(Layer.launch(without))).toBeFunction()
})

it("gives a handler its scope and its job, and lets it fail with anything", () => {
  const layer = Ping.toLayer(
    Effect.fn(function* () {
      yield* Effect.addFinalizer(() => Effect.void)
      yield* Charge.enqueue({ orderId: (yield* CurrentJob).id })
    })
  )
  expectTypeOf(layer).toEqualTypeOf<Layer.Layer<never, never, HandlerRegistry | Spoor>>()
})

it("lets a remote worker take a handler, but gives it no Spoor to call", () => {
  const plain = RemoteWorker.layer(Handlers)
  const enqueuing = RemoteWorker.layer(Ping.toLayer(() => Effect.asVoid(Ping.enqueue())))
  expectTypeOf<Layer.Services<typeof plain>>().toEqualTypeOf<SpoorClient | Payments>()
  expectTypeOf<Layer.Services<typeof enqueuing>>().toEqualTypeOf<SpoorClient | Spoor>()
})

it("types results and errors", () => {
  type Receipt = { readonly receipt: string }
  expectTypeOf(Charge.enqueue({ orderId: "1" })).toEqualTypeOf<Effect.Effect<string, NotEnqueued, Spoor>>()
  expectTypeOf(Charge.await("id")).toEqualTypeOf<Effect.Effect<Receipt, CardDeclined | NoResult, Spoor>>()
  expectTypeOf(Charge.run({ orderId: "1" })).toEqualTypeOf<
    Effect.Effect<Receipt, CardDeclined | NotEnqueued | NoResult, Spoor>
  >()
  expectTypeOf(Ping.await("id")).toEqualTypeOf<Effect.Effect<void, NoResult, Spoor>>()
  // @ts-expect-error The result lacks its receipt.
  Charge.toLayer(() => Effect.succeed({}))
})

it("infers the payload, with its defaults filled in, wherever it is handed over", () => {
  Charge.toLayer((payload) => Effect.die(expectTypeOf(payload).toEqualTypeOf<Payload>()))
  Charge.enqueueAll([], (payload) => (expectTypeOf(payload).toEqualTypeOf<Payload>(), {}))
  Job.make("Remind", {
    payload: Schema.Date,
    middleware: [{ handler: (next, payload) => (expectTypeOf(payload).toEqualTypeOf<Date>(), next) }]
  })
  const found = TestSpoor.assertEnqueued(Charge, { payload: { orderId: "1" } })
  expectTypeOf<Effect.Success<typeof found>["payload"]>().toEqualTypeOf<Payload>()
})

it("refuses wrong payloads and options", () => {
  expectTypeOf(Ping.enqueue()).not.toBeAny()
  // @ts-expect-error The payload is missing.
  Charge.enqueue()
  // @ts-expect-error A field has the wrong type.
  Charge.enqueue({ orderId: 1 })
  // @ts-expect-error This job takes no payload, so these are not its options.
  Ping.enqueue({ delay: "1 hour" })
  // @ts-expect-error That is no duration.
  Ping.enqueue(undefined, { delay: "soon" })
  // @ts-expect-error A function cannot be stored with a job.
  Ping.enqueue(undefined, { retry: () => 1000 })
  // @ts-expect-error That is no duration.
  Retry.exponential("1 fortnight")
  // @ts-expect-error The payload has no such field.
  TestSpoor.assertEnqueued(Charge, { payload: { order: "1" } })
})

it("a pause takes no bare number, which would pause for ever, and can still be given to a loop", () => {
  const calls = (spoor: Async.Spoor) => {
    // @ts-expect-error The length goes in `for`.
    void Queues.pause("mail", 60_000)
    // @ts-expect-error The length goes in `for`.
    void spoor.queues.pause("mail", 60_000)
    return [
      Effect.runPromise(Effect.provide(Effect.forEach(["mail"], Queues.pause), TestSpoor.layer())),
      Promise.all(["mail"].map(spoor.queues.pause))
    ] as const
  }
  expectTypeOf(calls).returns.toEqualTypeOf<readonly [Promise<Array<boolean>>, Promise<Array<boolean>>]>()
})
