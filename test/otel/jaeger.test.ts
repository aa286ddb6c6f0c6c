/** Against a real Jaeger. `npm run test:jaeger` runs it. */
import { Effect, Layer, Logger } from "effect"
import { Flow, Jobs, Worker } from "spoor"
import { Otel } from "spoor/otel"
import { expect, vi } from "vitest"
import { freePort } from "../../server/storage/database/embedded/Postmaster.ts"
import { inChromium, shows } from "../browser/dashboard.ts"
import { clientOf, serve } from "../server/entries/http/server.ts"
import { spawnCommand } from "../support/children.ts"
import { findProgram } from "../support/findProgram.ts"
import { anotherApplication, eventually, listed, reaches, start } from "../support/spoor.ts"
import { handlers, Mail, Order } from "./shop.ts"

const program = findProgram("jaeger-all-in-one")
if (program === undefined)
  throw new Error(
    "jaeger-all-in-one is not on PATH. Install it with `micromamba create -p <folder> -c conda-forge jaeger-all-in-one=1.31`, and add <folder>/bin"
  )

/** Jaeger listens on every interface, unless each of its ports is given an address. */
const UNUSED = [
  "admin.http.host-port",
  "collector.http-server.host-port",
  "http-server.host-port",
  "processor.jaeger-binary.server-host-port",
  "processor.jaeger-compact.server-host-port",
  "processor.zipkin-compact.server-host-port",
  "query.grpc-server.host-port"
]

/** Starts Jaeger, has the SDK export to it, and gives the address of its pages. */
const startJaeger = Effect.gen(function* () {
  const address = Effect.promise(async () => `127.0.0.1:${await freePort()}`)
  const [zipkin, query, collector] = yield* Effect.all([address, address, address])
  const flags = [
    ...UNUSED.map((name) => `--${name}=127.0.0.1:0`),
    `--collector.zipkin.host-port=${zipkin}`,
    `--collector.grpc-server.host-port=${collector}`,
    `--reporter.grpc.host-port=${collector}`,
    `--query.http-server.host-port=${query}`
  ]
  // It would trace its own queries, to a default port.
  const jaeger = yield* spawnCommand(program, flags, { env: { JAEGER_DISABLED: "true" } })
  yield* jaeger.logged('"status":"ready"')
  vi.stubEnv("OTEL_TRACES_EXPORTER", "zipkin").stubEnv("OTEL_EXPORTER_ZIPKIN_ENDPOINT", `http://${zipkin}/api/v2/spans`)
  return `http://${query}`
})

/** Runs `effect` beside a worker, and flushes their spans. */
const exporting = <A, E, R>(effect: Effect.Effect<A, E, R>) => {
  const receipt = Order.onSuccess("receipt", () => Effect.void)
  const working = Effect.andThen(start(Layer.provide(Worker.layer(), Layer.merge(handlers, receipt))), effect)
  return Effect.flatMap(anotherApplication(), (as) => as(Effect.scoped(working))).pipe(
    Effect.scoped,
    Effect.provide(Layer.provideMerge(Otel.layer({ serviceName: "shop" }), Logger.layer([Logger.tracerLogger])))
  )
}

interface Span {
  readonly spanID: string
  readonly operationName: string
  readonly references: ReadonlyArray<{ readonly spanID: string }>
  readonly startTime: number
  readonly tags: ReadonlyArray<{ readonly key: string; readonly value: unknown }>
  readonly logs: ReadonlyArray<{ readonly fields: Span["tags"] }>
  readonly warnings: ReadonlyArray<string> | null
}

const tag = (span: Span, name: string) => span.tags.find(({ key }) => key === name)?.value

const KINDS = new Map<unknown, string>([
  ["ms", "producer"],
  ["mr", "consumer"]
])

/** Jaeger 1.31 turns these kinds into Zipkin's older events, "message sent" and "message received". */
const kindOf = ({ logs }: Span) =>
  logs.flatMap(({ fields }) => fields.flatMap(({ value }) => KINDS.get(value) ?? []))[0]

/** Jaeger takes any span that outlasts its parent for clock skew, and a run always outlasts its enqueue. */
const warningsOf = (spans: ReadonlyArray<Span>) =>
  spans
    .flatMap(({ warnings }) => warnings ?? [])
    .filter((warning) => !warning.startsWith("clock skew adjustment disabled"))

/** A trace's spans, once Jaeger has `count` of them. */
const spansOf = (jaeger: string, traceId: string, count: number) =>
  eventually(
    Effect.map(clientOf(jaeger).get(`/api/traces/${traceId}`), ({ status, json }) =>
      status === 200 ? (json.data[0]?.spans as ReadonlyArray<Span>) : []
    ),
    (spans) => spans.length >= count
  )

/** The spans under a parent, as an outline. One whose parent is missing is left out. */
const outline = (spans: ReadonlyArray<Span>, parent?: string): ReadonlyArray<string> =>
  spans
    .filter(({ references }) => references[0]?.spanID === parent)
    .toSorted((a, b) => a.startTime - b.startTime)
    .flatMap((span) => [
      [span.operationName, kindOf(span), tag(span, "spoor.job.status"), tag(span, "error") && "error"]
        .filter(Boolean)
        .join(", "),
      ...outline(spans, span.spanID).map((line) => `  ${line}`)
    ])

inChromium("Jaeger", (scenario) => {
  scenario("has a job's whole trace under its stored id, and the dashboard links to it", async ({ page, run }) => {
    const jaeger = await run(startJaeger)
    const order = Effect.gen(function* () {
      const id = yield* Effect.withSpan(Order.enqueue(), "checkout")
      const [call = ""] = yield* eventually(listed({ queue: "@hooks" }), (ids) => ids.length > 0)
      yield* reaches(call, "succeeded")
      return id
    })
    const { id, traceId } = await run(Effect.flatMap(exporting(order), (made) => Jobs.get(made)))
    const spans = await run(spansOf(jaeger, traceId, 9))
    expect(outline(spans)).toEqual([
      "checkout",
      "  send orders, producer",
      "    process orders, consumer, succeeded",
      "      pack",
      "        send mail, producer",
      "          process mail, consumer, retried, error",
      "          process mail, consumer, succeeded",
      "            library call",
      "    process @hooks, consumer, succeeded"
    ])
    expect(warningsOf(spans)).toEqual([])
    expect(spans.filter((span) => tag(span, "messaging.message.id") === id)).toHaveLength(2)
    expect(JSON.stringify(spans.filter((span) => tag(span, "error")))).toContain("mailbox full")
    expect(JSON.stringify(spans.flatMap(({ logs }) => logs))).toContain("Packed")

    const { url } = await run(serve({ jaegerUrl: jaeger }))
    await page.context().route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => route.abort()
    )
    await page.goto(`${url}/jobs/${id}`)
    await page.getByRole("link", { name: "Show the trace" }).click()
    const [opened] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("link", { name: "Open in Jaeger" }).click()
    ])
    await shows(opened.locator("body"), "library call")
    expect(opened.url()).toBe(`${jaeger}/trace/${traceId}`)
    expect(await opened.locator("body").innerText()).toMatch(/checkout[^]*Total Spans\s*9/)
  })

  scenario("has jobs that no span enqueued as roots, in the trace that they name", async ({ run }) => {
    const jaeger = await run(startJaeger)
    const chain = Effect.withTracerEnabled(
      Flow.enqueue(Flow.chain([Flow.job(Mail, undefined), Flow.job(Mail, undefined)])),
      false
    )
    const { traceId } = await run(exporting(Effect.flatMap(chain, ({ id }) => reaches(id, "succeeded"))))
    const spans = await run(spansOf(jaeger, traceId, 6))
    const job = ["process mail, consumer, retried, error", "process mail, consumer, succeeded", "  library call"]
    expect(outline(spans)).toEqual([...job, ...job])
    expect(warningsOf(spans)).toEqual([])
  })
})
