import * as Api from "@opentelemetry/api"
import { Effect, Layer } from "effect"
import { CurrentJob, Flow, Job, Message, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { Otel } from "spoor/otel"
import { Job as AsyncJob } from "spoor/promise"
import { TestSpoor } from "spoor/testing"
import { expect, it, vi } from "vitest"
import { carried } from "../../../../shared/engine/jobs/Trace.ts"
import { scenario, start, tables, until } from "../../../support/spoor.ts"
import { listening, serve, tenant } from "../../entries/http/server.ts"
import { connect } from "../../entries/promise/connect.ts"

const traceparent = `00-${"a".repeat(32)}-${"b".repeat(16)}-01`
const headers = { tracestate: "vendor=1,other=2", baggage: "tenant=acme%20inc;ttl=1" }

const list = (count: number, value: string) => Array.from({ length: count }, (_, n) => `k${n}=${value}`).join()

it.each([
  ["a=1 , Bad=2,,b=x=y,c=,a=3,t@v=o k", "a=1,t@v=o k"],
  [list(40, "v"), list(32, "v")],
  [`long=${"x".repeat(200)},${list(4, "v".repeat(100))}`, list(4, "v".repeat(100))],
  [list(6, "v".repeat(100)), list(4, "v".repeat(100))],
  ["a=\r\nb,c=é", undefined]
])("keeps the valid members of a tracestate (%#)", (tracestate, kept) => {
  expect(carried({ tracestate })).toEqual({ tracestate: kept })
})

it.each([
  ['a = 1;p;q=2, no value,b="x",c=,d=x=y,e=é,=f', "a = 1;p;q=2,c=,d=x=y"],
  [list(200, "v"), list(180, "v")],
  [`big=${"x".repeat(9000)},a=1`, "a=1"],
  [list(30, "v".repeat(1000)), list(8, "v".repeat(1000))],
  ["a=1\r\nHost: b", undefined]
])("keeps the valid members of baggage (%#)", (baggage, kept) => {
  expect(carried({ baggage })).toEqual({ baggage: kept })
})

const [Parent, Child] = [Job.make("Parent"), Job.make("Child")]

/** Notes the headers that each run has. */
const noting = () => {
  const seen: Array<object> = []
  const note = (_: unknown, { baggage, tracestate }: Partial<Record<keyof typeof headers, string | undefined>>) =>
    Effect.sync(() => void seen.push({ baggage, tracestate }))
  return { seen, note }
}

scenario("without a tracer, they reach children, flows, messages and hooks", function* () {
  const { note, seen } = noting()
  const Placed = Message.make("Placed")
  yield* start(
    Parent.toLayer(() => Effect.asVoid(Effect.all([Child.child("child", undefined), Child.enqueue()]))),
    Child.toLayer(note),
    Placed.subscriber("Receipt").toLayer(note),
    Parent.onSuccess("hook", () => Effect.flatMap(CurrentJob, (job) => note(undefined, job)))
  )
  yield* TestSpoor.drain
  yield* Parent.enqueue(undefined, { traceparent, ...headers })
  yield* Flow.enqueue(Flow.job(Child, undefined), { traceparent, ...headers })
  yield* Placed.publish(undefined, { traceparent, ...headers })
  yield* TestSpoor.drain
  expect(seen).toEqual(Array(5).fill(headers))
})

scenario("a child in another trace keeps only the baggage, and a plain job stores neither", function* () {
  const { note, seen } = noting()
  const elsewhere = { traceparent: traceparent.replaceAll("a", "c") }
  yield* start(
    Parent.toLayer(() => Effect.asVoid(Child.enqueue(undefined, elsewhere))),
    Child.toLayer(note)
  )
  yield* Effect.andThen(Parent.enqueue(), TestSpoor.drain)
  const { schema, sql } = yield* tables
  expect(yield* sql`select from ${schema}.events where data::text ~ 'baggage|tracestate'`).toEqual([])
  yield* Effect.andThen(Parent.enqueue(undefined, { traceparent, ...headers }), TestSpoor.drain)
  yield* sql`select ${schema}.enqueue('Child', '{}', ${JSON.stringify({ traceparent, ...headers })}::jsonb)`
  yield* TestSpoor.drain
  expect(seen).toEqual([{}, { baggage: headers.baggage }, headers])
})

scenario("they go from a request's headers to a remote worker, and on to what that enqueues", function* () {
  const { note, seen } = noting()
  const { key, post, url } = yield* tenant(yield* serve(), "shop")
  const parent = Parent.toLayer(() => Effect.asVoid(SpoorClient.use((client) => client.enqueue(Child, undefined))))
  yield* start(
    Layer.provide(RemoteWorker.layer(Layer.merge(parent, Child.toLayer(note))), SpoorClient.layer({ url, key }))
  )
  yield* post("/v1/jobs", { job_type: "Parent" }, { traceparent, ...headers, baggage: `${headers.baggage},no good` })
  yield* until(() => seen.length === 1)
  yield* post("/v1/jobs", { job_type: "Child" }, { traceparent: "malformed", ...headers })
  yield* until(() => seen.length === 2)
  expect(seen).toEqual([headers, { baggage: headers.baggage }])
})

const exporting = Effect.gen(function* () {
  const url = yield* listening((request, response) => void request.resume().on("end", () => response.end()))
  vi.stubEnv("OTEL_TRACES_EXPORTER", "zipkin").stubEnv("OTEL_EXPORTER_ZIPKIN_ENDPOINT", url)
})

/** Calls `f` as an instrumented server would, within a request that had the headers. */
const inRequest = <A>(f: () => A) =>
  Api.context.with(Api.propagation.extract(Api.ROOT_CONTEXT, { traceparent, ...headers }), f)

/** The headers that an instrumented client would send. */
const outgoing = async () => {
  await new Promise((resolve) => setTimeout(resolve, 1))
  const sent: Record<string, string> = {}
  Api.propagation.inject(Api.context.active(), sent)
  return { tracestate: sent.tracestate, baggage: sent.baggage }
}

scenario("with the SDK, Effect code passes them on from OpenTelemetry's context, and back into it", function* () {
  yield* exporting
  const seen: Array<object> = []
  const program = Effect.gen(function* () {
    yield* start(
      Parent.toLayer(() => Effect.andThen(Effect.sleep(1), Effect.asVoid(Child.enqueue()))),
      Child.toLayer(() =>
        Effect.andThen(
          Effect.sleep(1),
          Effect.promise(async () => void seen.push(await outgoing()))
        )
      ),
      Worker.layer()
    )
    const run = Effect.runPromiseWith(yield* Effect.context<Effect.Services<ReturnType<typeof Parent.enqueue>>>())
    yield* Effect.promise(() => inRequest(() => run(Effect.andThen(Effect.sleep(1), Parent.enqueue()))))
    yield* until(() => seen.length === 1)
    yield* Parent.enqueue()
    yield* until(() => seen.length === 2)
  })
  yield* Effect.provide(Effect.scoped(program), Otel.layer())
  expect(seen).toEqual([headers, {}])
})

it("with the SDK, so does async code, which can change the baggage", () =>
  Effect.gen(function* () {
    yield* exporting
    yield* Effect.promise(async () => {
      await using _otel = await Otel.start()
      const { spoor } = await connect()
      const [First, Second] = [AsyncJob.make("First"), AsyncJob.make("Second")]
      const seen: Array<object> = []
      const first = First.handle(async (_, job) => {
        seen.push(await outgoing())
        const more = Api.propagation.getActiveBaggage()?.setEntry("step", { value: "a,é" })
        const context = Api.propagation.setBaggage(Api.context.active(), more ?? Api.propagation.createBaggage())
        await Api.context.with(context, () => job.spoor.enqueue(Second, undefined))
      })
      await using _ = await spoor.work([first, Second.handle((__, job) => void seen.push({ baggage: job.baggage }))])
      await inRequest(() => spoor.enqueue(First, undefined))
      await expect.poll(() => seen).toEqual([headers, { baggage: `${headers.baggage},step=a%2C%C3%A9` }])
    })
  }).pipe(Effect.scoped, Effect.runPromise))
