/** An OTLP receiver, which decodes the protobuf that it is sent over HTTP. */
import { Effect } from "effect"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { buffer } from "node:stream/consumers"
import protobuf from "protobufjs"

/** The fields of OTLP that the tests read, under their numbers in the protocol. */
const { root } = protobuf.parse(`
  syntax = "proto3";
  message Value { oneof of { string text = 1; bool flag = 2; int64 whole = 3; double real = 4; } }
  message Pair { string key = 1; Value value = 2; }
  message Resource { repeated Pair attributes = 1; }
  message Event { string name = 2; }
  message Status { string message = 2; int32 code = 3; }
  message Point { oneof of { double real = 4; sfixed64 whole = 6; } repeated Pair attributes = 7; }
  message Points { repeated Point points = 1; }
  message Distribution { fixed64 whole = 4; repeated Pair attributes = 9; }
  message Distributions { repeated Distribution points = 1; }

  message Span {
    bytes traceId = 1; bytes spanId = 2; bytes parentId = 4; string name = 5; int32 kind = 6; fixed64 start = 7;
    repeated Pair attributes = 9; repeated Event events = 11; Status status = 15;
  }
  message Metric { string name = 1; Points gauge = 5; Points sum = 7; Distributions histogram = 9; }
  message Log { Value body = 5; bytes traceId = 9; bytes spanId = 10; }
  ${["Span", "Metric", "Log"]
    .map(
      (item) => `
        message ${item}Scope { repeated ${item} items = 2; }
        message ${item}Source { Resource resource = 1; repeated ${item}Scope scopes = 2; }
        message ${item}Request { repeated ${item}Source sources = 1; }`
    )
    .join("")}`)

type Value = Record<string, string | number | boolean>
interface Attributed {
  attributes: Array<{ key: string; value: Value }>
}
type Points = { points: Array<Attributed & { real?: number; whole?: number }> }
type Ids = Partial<Record<"traceId" | "spanId" | "parentId", Buffer>>

interface Items {
  Span: Attributed &
    Ids & { name: string; kind: number; start: number; events: Array<{ name: string }>; status?: Value }
  Metric: { name: string; gauge?: Points; sum?: Points; histogram?: Points }
  Log: Ids & { body: Value }
}

const record = ({ attributes }: Attributed) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]))

const hex = (id: Buffer | undefined) => id?.toString("hex") || undefined

const KINDS = ["unspecified", "internal", "server", "client", "producer", "consumer"]
const ERROR = 2

export const startReceiver = Effect.gen(function* () {
  const bodies: Array<{ path: string | undefined; body: Buffer }> = []
  let held: Array<() => void> | undefined
  const server = createServer((request, response) => {
    void buffer(request).then((body) => {
      bodies.push({ path: request.url, body })
      const answer = () => response.writeHead(receiver.status).end()
      if (held === undefined) answer()
      else held.push(answer)
    })
  })
  yield* Effect.promise(() => once(server.listen(0, "127.0.0.1"), "listening"))
  yield* Effect.addFinalizer(() => Effect.sync(() => server.close().closeAllConnections()))

  const items = <Item extends keyof Items>(item: Item, at: string) => {
    const type = root.lookupType(`${item}Request`)
    type Request = { sources: Array<{ resource: Attributed; scopes: Array<{ items: Array<Items[Item]> }> }> }
    return bodies
      .filter(({ path }) => path === at)
      .flatMap(({ body }) => (type.toObject(type.decode(body), { arrays: true, longs: Number }) as Request).sources)
      .flatMap(({ resource, scopes }) =>
        scopes.flatMap((scope) => scope.items.map((one) => ({ ...one, resource: record(resource) })))
      )
  }

  const spans = () =>
    items("Span", "/v1/traces")
      .toSorted((a, b) => a.start - b.start)
      .map((span) => ({
        name: span.name,
        kind: KINDS[span.kind],
        service: span.resource["service.name"],
        resource: span.resource,
        traceId: hex(span.traceId),
        spanId: hex(span.spanId),
        parentId: hex(span.parentId),
        attributes: record(span),
        events: span.events.map(({ name }) => name),
        error: span.status?.code === ERROR ? span.status.message : undefined
      }))

  /** Every span under its parent, as indented lines. One whose parent never came is left out. */
  const tree = (parentId?: string, indent = ""): Array<string> =>
    spans()
      .filter((span) => span.parentId === parentId)
      .flatMap(({ name, service, spanId }) => [`${indent}${name} (${service})`, ...tree(spanId, `${indent}  `)])

  const receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** How it answers. */
    status: 200,
    /** Answers nothing until `release`. */
    hold: () => void (held = []),
    held: () => held?.length ?? 0,
    release: () => {
      held?.forEach((answer) => answer())
      held = undefined
    },
    paths: () => bodies.map(({ path }) => path),
    spans,
    tree,
    /** The series of a metric as a service last sent them. A histogram's value is its count. */
    metric: (service: string, name: string) => {
      const last = items("Metric", "/v1/metrics").findLast(
        (one) => one.name === name && one.resource["service.name"] === service
      )
      const points = (last?.gauge ?? last?.sum ?? last?.histogram)?.points ?? []
      return points.map((point): Partial<Value> => ({ ...record(point), value: point.real ?? point.whole }))
    },
    logs: () =>
      items("Log", "/v1/logs").map((log) => ({ ...log.body, traceId: hex(log.traceId), spanId: hex(log.spanId) }))
  }
  return receiver
})
