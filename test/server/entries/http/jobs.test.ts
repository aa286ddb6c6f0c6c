import { describe, expect, it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { FetchHttpClient } from "effect/http"
import { HttpApiClient } from "effect/http-api"
import { Job, Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { OperatorApi } from "../../../../shared/entries/http/Operator.ts"
import { eventually, reaches, start, withSpoor } from "../../../support/spoor.ts"
import { expectError, type Reply, serve } from "./server.ts"

const ISO = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/)
const NOBODY = "019a0000-0000-7000-8000-000000000000"

const Echo = Job.make("Echo", { payload: Schema.Json, success: Schema.Json, description: "Gives back its payload" })
const Fails = Job.make("Fails", { maxAttempts: 1 })
const Hangs = Job.make("Hangs")
const Talks = Job.make("Talks")

const work = start(
  Echo.toLayer(Effect.succeed),
  Fails.toLayer(() => Effect.fail("no")),
  Hangs.toLayer(() => Effect.never),
  Talks.toLayer(() => Effect.forEach([1, 2, 3, 4, 5], (n) => Effect.log(`line ${n}`), { discard: true })),
  Worker.layer({ shutdownGrace: 0 })
)

const ids = (reply: Reply) => reply.json.data.map((job) => job.id)

describe("reading a job", () => {
  it.live("names Spoor's fields in snake_case, and leaves the user's keys alone", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      yield* work
      const text = '{"orderId":1,"_tag":"A","type":"b","timeout":5,"__proto__":{"runAt":"\\u0000"},"l":[{"aB":null}]}'
      const id = yield* Jobs.enqueue("Echo", JSON.parse(text), { timeout: "1500 millis", idempotencyKey: "k" })
      yield* reaches(id, "succeeded")

      const { json: job } = yield* http.get(`/api/jobs/${id}`)
      expect(job).toMatchObject({
        id,
        job_type: "Echo",
        state: "succeeded",
        max_attempts: 3,
        timeout_seconds: 1.5,
        idempotency_key: "k",
        trace_id: id.replaceAll("-", ""),
        enqueued_at: ISO,
        finished_at: ISO,
        waiting_on: null
      })
      expect(Object.keys(job).filter((key) => /[A-Z]/.test(key))).toEqual([])
      expect([JSON.stringify(job.payload), JSON.stringify(job.result)]).toEqual([text, text])

      const { json: events } = yield* http.get(`/api/jobs/${id}/events`)
      expect(events).toMatchObject({
        data: [
          { type: "Enqueued", version: 1, at: ISO, job_type: "Echo", max_attempts: 3 },
          { type: "Started", version: 2, run: 1 },
          { type: "Succeeded", version: 3 }
        ],
        next_cursor: null
      })
      expect(JSON.stringify(events.data[0]?.payload)).toBe(text)
    }).pipe(withSpoor())
  )

  it.live("gives a client made from the contract what the Effect API gives", () =>
    Effect.gen(function* () {
      const { operator } = yield* HttpApiClient.make(OperatorApi, { baseUrl: (yield* serve()).url })
      const id = yield* Echo.enqueue({ aB: 1 }, { delay: "1 hour", deadline: "2 hours", tags: ["t"] })
      const params = { id }

      expect(yield* operator.getJob({ params })).toEqual(yield* Jobs.get(id))
      expect((yield* operator.listJobEvents({ params, query: {} })).data).toEqual(yield* Jobs.history(id))
      expect(yield* operator.listJobs({ query: { type: "Echo", createdAfter: new Date(0), limit: 5 } })).toEqual(
        yield* Jobs.list()
      )
      expect(yield* Effect.flip(operator.retryJob({ params, payload: {} }))).toMatchObject({
        _tag: "ApiError",
        status: 409,
        code: "invalid_state",
        requestId: expect.any(String)
      })
    }).pipe(Effect.provide(FetchHttpClient.layer), withSpoor())
  )

  it.live("pages through events and logs", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      yield* work
      const id = yield* Talks.enqueue()
      yield* reaches(id, "succeeded")
      yield* eventually(Jobs.logs(id), (lines) => lines.length === 5)

      const pages = Effect.fnUntraced(function* (route: string, field: string) {
        const seen = []
        for (let cursor: string | null = ""; cursor !== null;) {
          const reply: Reply = yield* http.get(`/api/jobs/${id}/${route}${cursor && `&cursor=${cursor}`}`)
          seen.push(reply.json.data.map((item) => item[field]))
          cursor = reply.json.next_cursor
        }
        return seen
      })
      expect(yield* pages("events?limit=2", "version")).toEqual([[1, 2], [3]])
      expect(yield* pages("logs?limit=2", "line")).toEqual([[1, 2], [3, 4], [5]])
      expect(yield* pages("logs?limit=5", "line")).toEqual([[1, 2, 3, 4, 5]])
      expectError(yield* http.get(`/api/jobs/${id}/logs?cursor=x`), 400, "invalid_request", "query.cursor")
    }).pipe(withSpoor())
  )

  it.live("answers 404 on every route for an id that is no job's", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      for (const job of [`/api/jobs/${NOBODY}`, "/api/jobs/not-an-id", "/api/jobs/%00"]) {
        const calls = [
          ...["", "/events", "/logs"].map((route) => http.get(job + route)),
          ...["/cancel", "/retry"].map((route) => http.post(job + route)),
          http.delete(job)
        ]
        for (const call of calls) expectError(yield* call, 404, "job_not_found", "No job has the id")
      }
    }).pipe(withSpoor())
  )
})

describe("the list", () => {
  it.live("filters, pages and counts", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      const first = yield* Echo.enqueue(1, { tags: ["a&b=c"] })
      yield* TestSpoor.advance("1 minute")
      const between = yield* TestSpoor.now
      yield* TestSpoor.advance("1 minute")
      const second = yield* Hangs.enqueue(undefined, { queue: "slow", delay: "1 hour" })
      const third = yield* Echo.enqueue(3)
      yield* Jobs.cancel(third)

      const list = (query: string) => Effect.map(http.get(`/api/jobs?${query}`), ids)
      const inParis = new Date(+between + 3_600_000).toISOString().replace("T", "%20").replace("Z", "%2B01:00")
      expect(yield* list("")).toEqual([third, second, first])
      expect(yield* list("state=pending")).toEqual([first])
      expect(yield* list("state=cancelled&state=scheduled")).toEqual([third, second])
      expect(yield* list("job_type=Echo")).toEqual([third, first])
      expect(yield* list("queue=slow")).toEqual([second])
      expect(yield* list("tag=a%26b%3Dc")).toEqual([first])
      expect(yield* list(`created_after=${between.toISOString()}`)).toEqual([third, second])
      expect(yield* list(`created_before=${inParis}`)).toEqual([first])

      const page = yield* http.get("/api/jobs?limit=2")
      expect(page.json.data[1]?.waiting_on).toEqual({ type: "Time", until: ISO, cause: "delay" })
      const last = yield* http.get(`/api/jobs?limit=2&cursor=${page.json.next_cursor}`)
      expect([ids(page), ids(last), last.json.next_cursor]).toEqual([[third, second], [first], null])

      const counts = yield* http.get("/api/jobs/counts")
      const [none, one] = [0, 1].map((value) => ({ value, precision: "exact" }))
      expect(counts.json).toMatchObject({ pending: one, scheduled: one, cancelled: one, dead_letter: none })
      expect((yield* http.get("/api/jobs/counts?state=pending")).json).toMatchObject({ pending: one, scheduled: none })
    }).pipe(withSpoor())
  )

  it.live("names the parameter that it cannot read", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      const cases = {
        "state=done": "query.state",
        "jobtype=Echo": "query.jobtype: Unknown field",
        "job_type=": "query.job_type: Expected 1 to 500 characters",
        "queue=a&queue=b": "query.queue",
        "tag=%00": "query.tag: Expected text without U+0000",
        "limit=0": "query.limit: Expected a whole number from 1 to 1000",
        "limit=1001": "query.limit: Expected a whole number from 1 to 1000",
        "limit=many": "query.limit: Expected a whole number from 1 to 1000",
        "cursor=x": "query.cursor",
        "created_after=2030-01-01T09:00:00": "query.created_after: A time without a zone is ambiguous",
        "created_after=1969-01-01T09:00:00Z": "query.created_after: Expected an ISO 8601 time",
        "created_before=2030-02-30T09:00:00Z": "query.created_before: Expected an ISO 8601 time"
      }
      for (const [query, message] of Object.entries(cases)) {
        expectError(yield* http.get(`/api/jobs?${query}`), 400, "invalid_request", message)
      }
    }).pipe(withSpoor())
  )

  it.live("has the job types that workers registered, page by page, and names a parameter that is wrong", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      yield* work
      const { json } = yield* eventually(http.get("/api/job-types"), (reply) => reply.json.data.length === 4)
      expect(json.data[0]).toMatchObject({ name: "Echo", display_name: null, description: "Gives back its payload" })
      expect(json.next_cursor).toBeNull()

      const { json: first } = yield* http.get("/api/job-types?limit=3&project=default")
      const { json: rest } = yield* http.get(`/api/job-types?limit=3&cursor=${first.next_cursor}`)
      expect([first.data, rest.data, rest.next_cursor]).toEqual([json.data.slice(0, 3), json.data.slice(3), null])
      expectError(yield* http.get("/api/job-types?limt=3"), 400, "invalid_request", "Did you mean limit?")
      expectError(yield* http.post(`/api/jobs/${NOBODY}/retry?restore=true`), 400, "invalid_request", "query.restore")
      expectError(
        yield* http.get("/api/metrics/summary?over_seconds=2592001"),
        400,
        "invalid_request",
        "query.over_seconds"
      )
    }).pipe(withSpoor())
  )
})

describe("operations", () => {
  it.live("cancels a running job, which can only then be deleted", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      yield* work
      const id = yield* Hangs.enqueue()
      const job = `/api/jobs/${id}`
      yield* reaches(id, "processing")

      expectError(yield* http.delete(job), 409, "invalid_state", "running")
      expectError(yield* http.post(`${job}/retry`), 409, "invalid_state", "state is processing")
      expect(yield* http.post(`${job}/cancel`)).toMatchObject({ status: 200, json: { id } })
      yield* reaches(id, "cancelled")
      expectError(yield* http.post(`${job}/cancel`), 409, "invalid_state", "already finished")
      expect(yield* http.delete(job)).toMatchObject({ status: 204, text: "" })
      expect((yield* http.get(job)).status).toBe(404)
    }).pipe(withSpoor())
  )

  it.live("retries a dead letter", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      yield* work
      const id = yield* Fails.enqueue()
      yield* reaches(id, "dead_letter")
      expect(yield* http.post(`/api/jobs/${id}/retry`)).toMatchObject({ status: 200, json: { max_attempts: 2 } })
      yield* eventually(Jobs.get(id), (job) => job.state === "dead_letter" && job.attempt === 2)
    }).pipe(withSpoor())
  )

  it.live("says so when a unique key stands in the way of a retry", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      const id = yield* Echo.enqueue(1, { unique: true })
      yield* Jobs.cancel(id)
      yield* Echo.enqueue(1, { unique: true })
      expectError(yield* http.post(`/api/jobs/${id}/retry`), 409, "invalid_state", "unique key")
    }).pipe(withSpoor())
  )
})
