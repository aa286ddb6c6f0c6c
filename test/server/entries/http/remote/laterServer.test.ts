/** The client and the remote worker against a later server, which has fields, values and tags that they do not know. */
import { it } from "@effect/vitest"
import { Context, Deferred, Effect, Layer, Schema, SchemaAST } from "effect"
import { json as readJson } from "node:stream/consumers"
import { Job, Jobs, Throttle } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { describe, expect } from "vitest"
import { lenient } from "../../../../../server/entries/http/client/Routes.ts"
import { Api } from "../../../../../shared/entries/http/Api.ts"
import { scenario, until } from "../../../../support/spoor.ts"
import { listening, serve, tenant } from "../server.ts"
import { startRelay } from "./relay.ts"

const at = "2030-01-01T00:00:00.000Z"

const pathsIn = (ast: SchemaAST.AST): ReadonlyArray<string> => {
  if (SchemaAST.isUnion(ast)) return ast.types.flatMap(pathsIn)
  if (SchemaAST.isArrays(ast)) return ast.rest.flatMap(pathsIn)
  if (!SchemaAST.isObjects(ast)) return []
  return ast.propertySignatures.flatMap(({ name, type }) =>
    ["", ...pathsIn(type)].map((path) => `${String(name)}.${path}`)
  )
}

it("the client reads each reply by the names that the server writes", () => {
  const endpoints = [Api.groups.project, Api.groups.workers].flatMap((group) =>
    Object.values<{ readonly success: ReadonlySet<Schema.Top> }>(group.endpoints)
  )
  const replies = endpoints.flatMap(({ success }) => [...success])
  const sent = ({ ast }: Schema.Top) => new Set(pathsIn(SchemaAST.toEncoded(ast)))
  expect(replies.map(sent).filter((paths) => paths.has("timeout_seconds."))).not.toEqual([])
  expect(replies.map(lenient).map(sent)).toEqual(replies.map(sent))
})

scenario("the client reads a job from a 0.1 server, which sends no unique key", function* () {
  const api = yield* tenant(yield* serve(), "default")
  const relay = yield* startRelay(api.url)
  const client = Context.get(yield* Layer.build(SpoorClient.layer({ url: relay.url, key: api.key })), SpoorClient)
  const id = yield* Jobs.enqueue("A", null, { unique: { key: "one" } })
  const [known, { json: job }] = [yield* client.get(id), yield* api.get(`/v1/jobs/${id}`)]
  expect(known.uniqueKey).toBe("one")
  const answerWithout = (field: string) =>
    relay.next("/", { status: 201, body: JSON.stringify({ ...job, [field]: undefined }) })

  answerWithout("unique_key")
  expect(yield* client.enqueue("A")).toEqual({ ...known, uniqueKey: null })
  answerWithout("idempotency_key")
  expect(yield* Effect.flip(client.enqueue("A"))).toMatchObject({ code: "unexpected_reply" })
})

describe("a later server", () => {
  scenario("is understood by the client", function* () {
    const api = yield* tenant(yield* serve(), "default")
    const relay = yield* startRelay(api.url)
    const client = Context.get(yield* Layer.build(SpoorClient.layer({ url: relay.url, key: api.key })), SpoorClient)
    const answer = (body: unknown, status = 200) => relay.next("/", { status, body: JSON.stringify(body) })
    const list = (...data: ReadonlyArray<unknown>) => answer({ data, next_cursor: null, total: 1 })
    const id = yield* Jobs.enqueue("A", { state: "x", odd_key: 1 }, { throttle: Throttle.mutex("m") })
    const { json: job } = yield* api.get(`/v1/jobs/${id}`)
    const known = yield* client.get(id)
    expect(known).toEqual(yield* Jobs.get(id))

    answer({ ...job, state: "frozen", waiting_on: { type: "Budget", cents: 3 }, region: "eu" }, 201)
    expect(yield* client.enqueue("A")).toEqual({ ...known, state: "frozen", waitingOn: { _tag: "Budget" } })

    const event = { version: 2, at, by: "operator" }
    list({ ...event, type: "Moved", to: "eu" }, { ...event, type: "Cancelled", reason: "evicted", rack: 7 })
    expect((yield* client.routes.listJobEvents({ params: { id } })).data).toEqual([
      { ...event, at: new Date(at), _tag: "Moved" },
      { ...event, at: new Date(at), _tag: "Cancelled", reason: "evicted" }
    ])

    const window = { kind: "fixed_window", limit: 1, per_seconds: 1.5, on_limit: "divert" }
    list({ name: "b", kind: "lottery", declared: { kind: "lottery", odds: 2 }, rule: window })
    expect((yield* client.routes.listThrottles()).data).toEqual([
      {
        name: "b",
        kind: "lottery",
        declared: { _tag: "Lottery" },
        rule: { _tag: "FixedWindow", limit: 1, per: 1500, onLimit: "divert" }
      }
    ])

    answer({ deleted: 1 })
    expect(yield* client.delete(id)).toBe(true)
    answer({ error: { code: "mailbox_locked", message: "Later", request_id: "r", until: at } }, 409)
    expect(yield* Effect.flip(client.signal(id, "go"))).toMatchObject({ _tag: "Conflict", code: "mailbox_locked" })

    // What is known has to be whole.
    list({ ...event, type: "Started" })
    const error = yield* Effect.flip(client.routes.listJobEvents({ params: { id } }))
    expect(error).toMatchObject({ code: "unexpected_reply", status: 200 })
  })

  it.live("has each of its jobs run once by a remote worker, and acked", () =>
    Effect.gen(function* () {
      const assign = (id: string, more: object) => ({
        id,
        job_type: "A",
        queue: "default",
        project: "default",
        priority: 0,
        payload: id,
        attempt: 1,
        max_attempts: 3,
        lease: 1,
        enqueued_at: at,
        trace_id: "a".repeat(32),
        traceparent: `00-${"a".repeat(32)}-${"b".repeat(16)}-01`,
        limited_by: "timeout",
        retry: null,
        parents: [],
        batches: [],
        schedule: null,
        context: {},
        timeout_seconds: 60,
        time_left_seconds: 60,
        region: "eu",
        ...more
      })
      const retry = { kind: "fibonacci", first_seconds: 1, factor: null }
      const jobs = [
        assign("fails", { retry }),
        assign("asks", { retry }),
        assign("decides", {}),
        assign("hangs", { limited_by: "budget", time_left_seconds: 0.01 }),
        assign("outlasts", {})
      ]
      const acks: Record<string, unknown> = {}
      const toldTwice = yield* Deferred.make<void>()
      let told = 0
      const routes: Record<string, (body: { jobs: Array<{ job_id: string }>; job_id: string }) => unknown> = {
        register: () => ({ worker_id: "w", cursor: "1", deployed_at: at, lease_seconds: 1, heartbeat_seconds: 1 }),
        poll: () => (jobs.length > 0 ? { jobs: jobs.splice(0), cursor: "2" } : undefined),
        heartbeat: (body) => {
          if (body.jobs.length > 0 && ++told === 2) Deferred.doneUnsafe(toldTwice, Effect.void)
          return { jobs: body.jobs.map(({ job_id }) => ({ job_id, lease: 1, action: "slow_down" })) }
        },
        ack: (body) => ((acks[body.job_id] = body), { job_id: body.job_id, state: "archived" }),
        deregister: () => ({})
      }
      const url = yield* listening((request, response) => {
        void readJson(request).then((body) => {
          const reply = routes[request.url?.split("/").at(-1) ?? ""]?.(body as never)
          if (reply !== undefined) response.end(JSON.stringify(reply))
        })
      })

      const runs: Array<string> = []
      const handler = Job.make("A", { payload: Schema.String, retry: () => "7 seconds" }).toLayer((what, job) => {
        runs.push(what)
        if (what === "asks") return job.retryAfter("5 seconds", "Busy")
        if (what === "hangs") return Effect.never
        return what === "outlasts" ? Deferred.await(toldTwice) : Effect.fail("Broken")
      })
      const worker = RemoteWorker.layer(handler, { lease: "1 second" })
      yield* Layer.build(Layer.provide(worker, SpoorClient.layer({ url, key: "k" })))
      yield* until(() => Object.keys(acks).length === 5)

      expect(runs).toEqual(["fails", "asks", "decides", "hangs", "outlasts"])
      expect(acks).toMatchObject({
        fails: { status: "failed" },
        asks: { status: "failed", retry_after_seconds: 5 },
        decides: { status: "failed", retry_after_seconds: 7 },
        hangs: { status: "failed", error: { kind: "timeout" } },
        outlasts: { status: "succeeded" }
      })
      expect(acks.fails).not.toHaveProperty("retry_after_seconds")
    })
  )
})
