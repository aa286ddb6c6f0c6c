import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Schema } from "effect"
import { Job, Jobs, Worker } from "spoor"
import { eventually, reaches, start, withSpoor } from "../../../support/spoor.ts"
import { folderWith, json, refusal, spoor } from "./terminal.ts"

const Echo = Job.make("Echo", { payload: Schema.Json, success: Schema.Json, queue: "echoes", tags: ["own"] })

const enqueue = (args: ReadonlyArray<string>, options?: Parameters<typeof json>[1]) =>
  Effect.flatMap(json<{ ids: Array<string> }>(["jobs", "enqueue", ...args], options), ({ ids }) =>
    Effect.forEach(ids, Jobs.get)
  )

const payloads = (...args: Parameters<typeof enqueue>) =>
  Effect.map(enqueue(...args), (jobs) => jobs.map(({ payload }) => payload))

describe("spoor jobs enqueue", () => {
  it.live("enqueues by name with the registered settings, and prints the id alone", () =>
    Effect.gen(function* () {
      yield* start(Layer.provide(Worker.layer(), Echo.toLayer(Effect.succeed)))
      const { code, stderr, stdout } = yield* spoor(["jobs", "enqueue", "Echo", '{"userId":7}'])
      expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
      expect(yield* Echo.await(stdout.trimEnd())).toEqual({ userId: 7 })
      expect(yield* Jobs.get(stdout.trimEnd())).toMatchObject({ queue: "echoes", tags: ["own"] })
    }).pipe(withSpoor())
  )

  it.live("passes its options on", () =>
    Effect.gen(function* () {
      const flags = "--queue q --priority -2 --max-attempts 9 --timeout 90s --tag a --tag b,c --idempotency-key k"
      const [job] = yield* enqueue(["A", ...flags.split(" "), "--run-at", "2999-01-31 09:00+01:00"])
      expect(job).toMatchObject({ queue: "q", priority: -2, maxAttempts: 9, timeout: 90_000, tags: ["a", "b,c"] })
      expect(job).toMatchObject({ payload: null, state: "scheduled", runAt: new Date("2999-01-31T08:00Z") })
      expect(yield* refusal(["jobs", "enqueue", "A", "--idempotency-key", "k"])).toContain(`Job ${job?.id} already has`)

      const [delayed] = yield* enqueue(["A", "--delay", "1.5 hours"])
      expect(Number(delayed?.runAt) - Number(delayed?.enqueuedAt)).toBe(5_400_000)
      expect(yield* refusal(["jobs", "enqueue", "A", "--max-attempts", "0"], { code: 2 })).toMatch(
        /^--max-attempts: Expected a whole/
      )
    }).pipe(withSpoor())
  )

  it.live("reads a file or a pipe", () =>
    Effect.gen(function* () {
      const cwd = folderWith({ "two.ndjson": Buffer.from('\uFEFF{"n":"é"}\r\n\r\n{"n":2}\r\n', "utf16le") })
      expect(yield* payloads(["A", "--file", "two.ndjson"], { cwd })).toEqual([{ n: "é" }, { n: 2 }])
      expect(yield* refusal(["jobs", "enqueue", "A", "two.ndjson"], { cwd, code: 2 })).toContain(
        "pass --file two.ndjson"
      )
      expect(yield* payloads(["A"], { input: "1\n2\n" })).toEqual([1, 2])
      expect(yield* payloads(["A", "-", "--each"], { input: "[\n3,\n4\n]" })).toEqual([3, 4])
    }).pipe(withSpoor())
  )

  it.live("stores nothing when any of the input is bad", () =>
    Effect.gen(function* () {
      const refused = (args: Array<string>, input: string, code = 1) =>
        refusal(["jobs", "enqueue", "A", ...args], { input, code })
      expect(yield* refused([], '{"id":1}\n\n{"id":9007199254740993}\n')).toBe(
        "Standard input line 3: payload.id: 9007199254740993 would be rounded; send it as a string"
      )
      expect(yield* refused([], "")).toBe("Standard input has no payload")
      expect(yield* refused(["--file", "gone.json"], "")).toBe("gone.json cannot be read: no such file or directory")
      expect(yield* refused(["--idempotency-key", "k"], "1\n2", 2)).toMatch(/names one job, but there are 2/)
      expect((yield* Jobs.list()).data).toEqual([])
    }).pipe(withSpoor())
  )

  it.live("warns of a type that no worker has registered, and of an array that is one job", () =>
    Effect.gen(function* () {
      const { code, stderr } = yield* spoor(["jobs", "enqueue", "Ecoh", "[1,2]"])
      expect(code).toBe(0)
      expect(stderr).toMatch(/WARN No worker has registered the job type Ecoh.*\n.*WARN .*--each/)
    }).pipe(withSpoor())
  )
})

describe("spoor jobs list", () => {
  it.live("filters and pages, as a table and as JSON", () =>
    Effect.gen(function* () {
      const [first, second] = yield* Jobs.enqueueAll("A", [1, 2], { tags: ["t"] })
      yield* Jobs.enqueue("B", 3, { delay: "1 hour", tags: ["t"] })
      yield* Jobs.enqueue("A", 4)
      const filters = ["jobs", "list", "--state", "pending,cancelled", "--tag", "t", "--limit", "1"]

      const { stderr, stdout } = yield* spoor(filters)
      expect(stdout.split("\n").map((line) => line.split(/ +/))).toEqual([
        ["ID", "TYPE", "QUEUE", "STATE", "ATTEMPTS", "ENQUEUED"],
        [second, "A", "default", "pending", "0/3", expect.stringMatching(/^\d{4}-.*T.*Z$/)],
        [""]
      ])
      expect(yield* json([...filters, ...(/--cursor \S+/.exec(stderr)?.[0].split(" ") ?? [])])).toMatchObject({
        data: [{ id: first, job_type: "A", max_attempts: 3, waiting_on: { type: "NoWorker" } }],
        next_cursor: null
      })
    }).pipe(withSpoor())
  )
})

describe("spoor jobs show", () => {
  const nasty = "\u001b[2J\u009b\u202e\r\nforged"
  const Loud = Job.make(`Loud${nasty}`, { payload: Schema.Json, maxAttempts: 1 })
  const deadLetter = Effect.gen(function* () {
    const handler = Loud.toLayer(() => Effect.andThen(Effect.log(`said ${nasty}`), Effect.fail(new Error(nasty))))
    yield* start(Layer.provide(Worker.layer(), handler))
    const id = yield* Loud.enqueue({ camelCase: nasty }, { tags: [nasty] })
    yield* reaches(id, "dead_letter")
    yield* eventually(Jobs.logs(id), (lines) => lines.length > 0)
    return id
  })

  it.live("shows a job's story, and keeps users' text from acting on the terminal", () =>
    Effect.gen(function* () {
      const id = yield* deadLetter
      const shown = (yield* spoor(["jobs", "show", id])).stdout
      expect(shown).toMatch(
        /State +dead_letter[^]*Failed after 1 attempt[^]*camelCase[^]*DeadLettered +reason=attempts_ex/
      )
      expect(shown).toContain(String.raw`said \u001b[2J\u009b\u202e\r\nforged`)

      const asJson = (yield* spoor(["jobs", "show", id, "--json"])).stdout
      expect(JSON.parse(asJson)).toMatchObject({
        job_type: Loud.type,
        payload: { camelCase: nasty },
        enqueued_at: (yield* Jobs.get(id)).enqueuedAt.toISOString(),
        events: [{ type: "Enqueued" }, { type: "Started" }, { type: "Failed" }, { type: "DeadLettered" }],
        logs: [{ run: 1, message: `said ${nasty}` }]
      })

      const listed = (yield* spoor(["jobs", "list"])).stdout
      const refused = yield* refusal(["jobs", "show", nasty])
      expect(refused).toMatch(/^No job has the id/)
      for (const text of [shown, asJson, listed, refused]) expect(text).not.toMatch(/(?!\n)\p{Cc}|\u202e|^forged/mu)
    }).pipe(withSpoor())
  )
})

describe("spoor jobs cancel and retry", () => {
  it.live("change a job, or say why its state does not allow it", () =>
    Effect.gen(function* () {
      const id = yield* Jobs.enqueue("A", null, { unique: true })
      expect(yield* refusal(["jobs", "retry", id])).toContain("this job's state is pending")
      expect(yield* json(["jobs", "cancel", id])).toMatchObject({ id, state: "cancelled", end_reason: "requested" })
      expect(yield* refusal(["jobs", "cancel", id])).toContain("its state is cancelled")

      const rival = yield* Jobs.enqueue("A", null, { unique: true })
      expect(yield* refusal(["jobs", "retry", id])).toContain("has its unique key")
      yield* Jobs.cancel(rival)
      expect((yield* spoor(["jobs", "retry", id])).stdout).toMatch(`Job ${id} is now pending.`)
      expect((yield* Jobs.get(id)).state).toBe("pending")
    }).pipe(withSpoor())
  )
})

describe("spoor jobs watch", () => {
  it.live("prints a line for each change, and ends with the job", () =>
    Effect.gen(function* () {
      const echoing = Echo.toLayer((payload, job) => Effect.as(job.progress(0.29, "row\n29"), payload))
      yield* start(Layer.provide(Worker.layer(), echoing))
      const id = yield* Echo.enqueue(null)
      const { code, stdout } = yield* spoor(["jobs", "watch", id])
      expect([code, stdout.split("\n").at(-2)]).toEqual([0, String.raw`succeeded 29% row\n29`])
      expect(yield* json(["jobs", "watch", id])).toEqual({ state: "succeeded", progress: 0.29, detail: "row\n29" })
    }).pipe(withSpoor())
  )
})
