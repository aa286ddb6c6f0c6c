import { Context, Effect, Layer, Schema } from "effect"
import { build } from "esbuild"
import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { Job as EffectJob, Jobs, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { Job, type ThreadOptions } from "spoor/promise"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import { explain } from "../../../../../shared/engine/jobs/Explain.ts"
import { databaseUrl } from "../../../../support/postgres.ts"
import { reaches, refusal, scenario, start, story } from "../../../../support/spoor.ts"
import { folderWith } from "../../../entries/cli/terminal.ts"
import { serve, tenant } from "../../../entries/http/server.ts"
import { connect } from "../../../entries/promise/connect.ts"
import { failure } from "./handler.ts"

const module = new URL("./handler.ts", import.meta.url)

const Act = Job.make("Act", {
  payload: z.object({ act: z.string(), value: z.any().optional() }),
  success: z.any(),
  error: z.object({ reason: z.string() }),
  maxAttempts: 1
})

const open = async (options: ThreadOptions = {}, workerOptions = {}) => {
  const { lines, pool, schema, spoor } = await connect()
  const worker = await spoor.work([Act.handleInThread(module, { threads: 1, ...options })], workerOptions)
  const run = (act: string, value?: unknown) => spoor.run(Act, { act, value }) as Promise<unknown>
  const tags = async (id: string) => (await spoor.jobs.history(id)).map((event) => event._tag)
  const failureOf = async (id: string) => {
    await expect.poll(() => tags(id)).toContain("Failed")
    return (await spoor.jobs.history(id)).find((event) => event._tag === "Failed")?.failure
  }
  const fail = async (act: string, value?: unknown) => failureOf(await spoor.enqueue(Act, { act, value }))
  const spin = async () => {
    const id = await spoor.enqueue(Act, { act: "spin" })
    await expect.poll(async () => (await spoor.jobs.get(id)).progress).toBeCloseTo(0.5, 2)
    return id
  }
  return { spoor, pool, schema, worker, lines, run, tags, failureOf, fail, spin }
}

describe("a handler in a thread", () => {
  it("gets its payload and context, and gives results, logs and declared errors", async () => {
    const { lines, run, spoor } = await open()
    expect(await run("echo", { a: [1, null] })).toEqual({ a: [1, null] })
    const id = await spoor.enqueue(Act, { act: "context" })
    expect(await spoor.await(Act, id)).toEqual([id, "Act", 1, expect.any(Number), null, false])
    await run("chatter")
    expect(lines.filter((line) => /^info: \d+$/i.test(line))).toHaveLength(500)
    await expect(run("throw", { reason: "a" })).rejects.toMatchObject({ error: { reason: "a" } })
    await expect(run("permanent", { reason: "b" })).rejects.toMatchObject({ error: { reason: "b" } })
  })

  it("gets a sensitive payload, and its result and its error are stored encrypted", async () => {
    const { pool, schema, spoor } = await connect({ encryptionKeys: [Buffer.alloc(32, 1).toString("base64")] })
    const schemas = { payload: z.any(), success: z.any(), error: z.object({ reason: z.string() }) }
    const Secret = Job.make("Secret", { ...schemas, maxAttempts: 1, sensitive: true })
    await spoor.work([Secret.handleInThread(module, { threads: 1 })])
    const value = { reason: "s3cr3t!" }
    expect(await spoor.run(Secret, { act: "echo", value })).toEqual(value)
    await expect(spoor.run(Secret, { act: "throw", value })).rejects.toMatchObject({ error: value })
    const { rows } = await pool.query(`select type from ${schema}.log where strpos(log::text, 's3cr3t!') > 0`)
    expect(rows).toEqual([])
  })

  it("stores an error as an ordinary handler's is stored", async () => {
    const { fail, failureOf, spoor } = await open()
    const Plain = Job.make("Plain", { maxAttempts: 1 })
    await spoor.work([Plain.handle(() => Promise.reject(failure()))])
    const [threaded, plain] = [await fail("fail"), await failureOf(await spoor.enqueue(Plain, undefined))]
    const withoutStacks = (stored: unknown): unknown =>
      JSON.parse(JSON.stringify(stored, (key, value: unknown) => (key === "stack" ? undefined : value)))
    expect(withoutStacks(threaded)).toEqual(withoutStacks(plain))
    expect(threaded).toMatchObject({ name: "TypeError", fields: { code: "E_PARTNER", response: { status: 502 } } })
    expect(threaded?.stack).toMatch(/at failure .*handler\.ts/)
    expect(threaded?.stack).not.toContain("data:")
  })

  it("snoozes even if that is caught, names its retry, and is refused what needs the database", async () => {
    const { fail, lines, spoor, tags } = await open()
    const snoozed = await spoor.enqueue(Act, { act: "snooze", value: "1 hour" })
    await expect.poll(() => tags(snoozed)).toContain("Snoozed")
    expect(lines.join()).toContain("Caught")
    expect((await fail("snooze", "soon"))?.message).toMatch(/^snooze: /)
    const retried = await spoor.enqueue(Act, { act: "retry" }, { maxAttempts: 2 })
    await expect.poll(async () => (await spoor.jobs.get(retried)).runAt.getTime()).toBeGreaterThan(Date.now() + 3e6)
    for (const member of ["step", "query", "spoor"]) {
      const refused = spoor.run(Act, { act: "use", value: member }, { maxAttempts: 9, retry: undefined })
      await expect(refused).rejects.toThrow(`job.${member} cannot be used in a thread`)
    }
  })

  it("keeps dates, buffers and transforms, and names an instance that cannot cross", async () => {
    const { fail, spoor } = await open()
    const typed = <Value extends z.ZodType, Success extends z.ZodType>(type: string, value: Value, success: Success) =>
      Job.make(type, { payload: z.object({ act: z.string(), value }), success })
    const Dates = typed("Dates", z.coerce.date(), z.coerce.date())
    const text = z.instanceof(Buffer).transform(String).or(z.string())
    const Bytes = typed(
      "Bytes",
      z.string().transform((value) => Buffer.from(value)),
      text
    )
    const Link = typed(
      "Link",
      z.string().transform((value) => new URL(value)),
      z.any()
    )
    await spoor.work([Dates, Bytes, Link].map((type) => type.handleInThread(module)))
    expect(await spoor.run(Dates, { act: "echo", value: new Date(5) })).toEqual(new Date(5))
    expect(await spoor.run(Bytes, { act: "buffer", value: "a" })).toBe("true")
    await expect(spoor.run(Link, { act: "echo", value: "https://a.test/" })).rejects.toThrow(
      "payload.value: An instance of URL cannot cross"
    )
    expect((await fail("instance"))?.message).toContain("result.links[0]: An instance of URL cannot cross")
  })

  it("is ended in a busy loop by a timeout, a cancel and a shutdown", async () => {
    const { failureOf, run, spin, spoor, tags, worker } = await open({}, { shutdownGrace: 0 })
    const first = await run("id")
    expect(await failureOf(await spoor.enqueue(Act, { act: "spin" }, { timeout: 100 }))).toMatchObject({
      kind: "timeout"
    })
    expect(await run("id")).not.toBe(first)
    const cancelled = await spin()
    await spoor.jobs.cancel(cancelled)
    await expect.poll(() => tags(cancelled)).toContain("Cancelled")
    const handedBack = await spin()
    await worker.close()
    expect(await tags(handedBack)).toEqual(["Enqueued", "Started", "HandedBack"])
  })

  it("is ended when its worker loses the lease", async () => {
    const { lines, pool, run, schema, spin, spoor } = await open({}, { lease: 3000 })
    const first = await run("id")
    const id = await spin()
    await pool.query(`delete from ${schema}.workers`)
    await expect.poll(() => lines.join()).toContain("so it has stopped the jobs")
    await spoor.jobs.cancel(id)
    expect(await run("id")).not.toBe(first)
  })

  it("fails only its own job when it crashes", async () => {
    const { fail, lines, run, spoor, tags } = await open({ threads: 2, maxHeapMb: 32 })
    const neighbour = await spoor.enqueue(Act, { act: "wait", value: 50_000 })
    await expect.poll(() => tags(neighbour)).toContain("Started")
    const messages = {
      exit: "The thread exited with code 3",
      uncaught: "The thread had an uncaught error: from a timer",
      unhandled: "The thread had an uncaught error: from a promise",
      hoard: "The thread ran out of memory: its maxHeapMb is 32"
    }
    for (const [act, message] of Object.entries(messages))
      expect(await fail(act)).toMatchObject({ name: "ThreadCrashed", message })
    expect(lines.join()).toContain("Last words")
    expect(await run("echo", 1)).toBe(1)
    expect(await tags(neighbour)).toEqual(["Enqueued", "Started"])
    await spoor.jobs.cancel(neighbour)
  })

  it("fails only its own job however it fills its heap, and is not charged for garbage", async () => {
    const { fail, run } = await open({ maxHeapMb: 32 })
    for (const act of ["arrays", "push", "strings", "map", "parse"])
      expect(await fail(act)).toMatchObject({ message: "The thread ran out of memory: its maxHeapMb is 32" })
    expect(await run("garbage")).toBe(10)
  })

  it.each([[["default"]], [["default", "other"]]])(
    "claims no more jobs than it has threads, from %j",
    async (queues) => {
      const { spoor } = await connect()
      const Light = Job.make("Light")
      const backlog = await Promise.all(
        Array.from({ length: 8 }, (_, n) =>
          spoor.enqueue(Act, { act: "wait", value: 50_000 }, { queue: queues[n % queues.length] })
        )
      )
      const running = async () =>
        (await Promise.all(backlog.map((id) => spoor.jobs.get(id)))).filter(({ state }) => state === "processing")
      const handlers = [Act.handleInThread(module, { threads: 2 }), Light.handle(() => {})]
      await spoor.work(handlers, { concurrency: 4, shutdownGrace: 0 })
      for (let round = 0; round < 2; round++) {
        await expect.poll(running).toHaveLength(2)
        await spoor.run(Light, undefined)
        expect(await running()).toHaveLength(2)
        // A cancel only asks a running job to stop, so the next round would count these until they have.
        for (const { id } of await running()) {
          await spoor.jobs.cancel(id)
          await expect.poll(async () => (await spoor.jobs.get(id)).state).toBe("cancelled")
        }
      }
      await expect.poll(async () => (await spoor.jobs.counts()).pending).toBe(2)
    }
  )

  it.each([
    { concurrency: 4, threads: 1, busyThreads: 1, words: "a free thread" },
    { concurrency: 1, threads: 2, busyThreads: undefined, words: "a free slot" }
  ])("says that a job waits for $words", async ({ busyThreads, concurrency, threads, words }) => {
    const { spoor } = await open({ threads }, { concurrency, shutdownGrace: 0 })
    const first = await spoor.enqueue(Act, { act: "wait", value: 50_000 })
    await expect.poll(async () => (await spoor.jobs.get(first)).state).toBe("processing")
    const job = await spoor.jobs.get(await spoor.enqueue(Act, { act: "id" }))
    expect(job.waitingOn).toEqual({ _tag: "FreeSlot", workers: 1, alone: false, busyThreads })
    expect(explain(job, Date.now())).toContain(`Waiting for ${words};`)
  })

  it("does not fail the next job for what an earlier one left behind, and replaces the thread", async () => {
    const { lines, run, spoor } = await open()
    for (const act of ["throwLater", "rejectLater", "exitLater", "throwSoon"]) {
      const [thread, id] = [await run("id"), await spoor.enqueue(Act, { act })]
      await spoor.await(Act, id)
      expect(act === "throwSoon" ? thread : await run("setOff")).toBe(thread)
      await expect.poll(() => lines.join()).toContain(`uncaught error from job ${id}`)
      expect(await run("id")).not.toBe(thread)
    }
  })

  it("waits for a thread outside its timeout, but not beyond its deadline", async () => {
    // Each group claims as many jobs as there are threads.
    const { run, spin, spoor, tags } = await open({}, { groups: { a: {}, b: {} } })
    const ahead = run("wait", 1500)
    expect(await spoor.run(Act, { act: "id" }, { timeout: 700, delay: 100 })).toBe(await ahead)
    const busy = await spin()
    const late = await spoor.enqueue(Act, { act: "id" }, { deadline: new Date(Date.now() + 500) })
    await expect.poll(() => tags(late)).toContain("DeadLettered")
    await spoor.jobs.cancel(busy)
  })

  it("drops a thread that is idle", async () => {
    const { run } = await open({ idleTimeout: 50 })
    const first = await run("id")
    await expect.poll(() => run("id"), { interval: 300 }).not.toBe(first)
  })

  it("reports a wrong module as the worker starts, and wrong arguments at once", async () => {
    const { spoor } = await connect()
    const folder = folderWith({ "none.mjs": "export const a = 1", "throws.mjs": "throw new Error('at load')" })
    const work = (name: string) => spoor.work([Act.handleInThread(join(folder, name))])
    await expect(work("gone.mjs")).rejects.toThrow(/^Act.handleInThread: Cannot load .*Cannot find module '\S+'$/)
    await expect(work("none.mjs")).rejects.toThrow("Its default export is not a function")
    await expect(work("throws.mjs")).rejects.toThrow("at load")
    expect(() => Act.handleInThread(module, { threads: 0 })).toThrow("Act.handleInThread.threads")
    expect(() => Act.handleInThread(new URL("https://a.test/a.js"))).toThrow("a path or a file: URL")
    expect(() => Job.make("T", { transactional: true }).handleInThread(module)).toThrow("A transactional job")
  })
})

describe("a handler in a thread, from Effect", () => {
  class Declined extends Schema.TaggedError<Declined>()("Declined", { code: Schema.String }) {}
  class Sum extends Schema.Class<Sum>("Sum")({ cents: Schema.BigInt, bytes: Schema.Uint8Array }) {}
  const Charge = EffectJob.make("Charge", {
    payload: Schema.Struct({ act: Schema.String, value: Schema.Union([Schema.Struct(Sum.fields), Schema.Json]) }),
    success: Sum,
    error: Declined,
    maxAttempts: 1
  })

  const check = Effect.gen(function* () {
    const value = { cents: 5n, bytes: Uint8Array.of(1) }
    expect(yield* Charge.run({ act: "echo", value })).toEqual(new Sum(value))
    for (const act of ["throw", "permanent"]) {
      const declined = yield* Effect.flip(Charge.run({ act, value: { _tag: "Declined", code: "a" } }))
      expect(declined).toEqual(new Declined({ code: "a" }))
    }
    expect(yield* Effect.flip(Charge.run({ act: "throw", value: { code: "ENOENT" } }))).not.toBeInstanceOf(Declined)
    const id = yield* Charge.enqueue({ act: "spin", value: null })
    yield* reaches(id, "processing")
    yield* Jobs.cancel(id)
    yield* reaches(id, "cancelled")
    expect(yield* story(id)).not.toContain("Lost")
  })

  scenario("gives results and declared errors their classes", function* () {
    yield* start(Charge.handleInThread(module), Worker.layer())
    yield* check
  })

  scenario("runs under a remote worker, which needs a thread for each slot", function* () {
    const { key, url } = yield* tenant(yield* serve(), "default")
    const work = (options: ThreadOptions) =>
      start(Layer.provide(RemoteWorker.layer(Charge.handleInThread(module, options)), SpoorClient.layer({ url, key })))
    expect(yield* refusal(work({ threads: 2 }))).toContain("a thread for each of its 10 slots")
    yield* work({})
    yield* check
  })

  scenario("gets more threads when a remote worker gets more slots", function* () {
    const { key, url } = yield* tenant(yield* serve(), "default")
    const remote = RemoteWorker.layer(Charge.handleInThread(module), { concurrency: 1, shutdownGrace: 0 })
    const services = yield* Layer.build(Layer.provide(remote, SpoorClient.layer({ url, key })))
    yield* Context.get(services, RemoteWorker).setConcurrency(2)
    const slow = yield* reaches(yield* Charge.enqueue({ act: "wait", value: 50_000 }), "processing")
    yield* reaches(yield* Charge.enqueue({ act: "fail", value: null }), "dead_letter")
    expect((yield* Jobs.get(slow.id)).state).toBe("processing")
  })
})

describe("a program with threads", () => {
  const program = join(import.meta.dirname, "program.ts")
  const run = async (args: ReadonlyArray<string>, path: string) => {
    const { schema } = await connect()
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [...args, databaseUrl, schema, path], {
      timeout: 50_000
    })
    expect(stdout).toContain("[1]\n")
    expect(stdout).toContain("no good")
    return stdout + stderr
  }

  it.each(["esm", "cjs"] as const)("runs and exits when esbuild has bundled it as %s", async (format) => {
    const outfile = join(folderWith({}), format === "esm" ? "app.mjs" : "app.cjs")
    const options = { bundle: true, minify: true, keepNames: true, platform: "node", logLevel: "silent" } as const
    await build({ ...options, entryPoints: [program], format, outfile })
    expect(await run([outfile], module.href)).not.toContain("overridden")
  })

  it("is not kept alive by an idle thread", async () => {
    const pool = new URL("../../../../../server/runtime/worker/ThreadPool.ts", import.meta.url)
    const options = JSON.stringify({ url: module.href, threads: 1, maxHeapMb: 64, idleTimeout: 600_000 })
    const source = `Promise.all([import("${pool.href}"), import("effect/Effect"), import("effect/Scope")]).then(
      ([{ make }, Effect, Scope]) => Effect.runPromise(Scope.provide(make({ type: "A" }, ${options}), Scope.makeUnsafe()))
    ).then(() => console.log("Ready"))`
    expect(await promisify(execFile)(process.execPath, ["-e", source], { timeout: 20_000 })).toEqual({
      stdout: "Ready\n",
      stderr: ""
    })
  })

  it("loads its module through tsx, and warns of a flag that overrides the room above the memory cap", async () => {
    const source = `import act from ${JSON.stringify(module.href)}\nenum OnlyTsx { a }\nexport default act`
    const path = join(folderWith({ "enum.mts": source }), "enum.mts")
    expect(await run(["--max-old-space-size=150", "--import", "tsx", program], path)).toContain("is overridden")
  })
})
