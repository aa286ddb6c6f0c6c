import { describe, expect } from "@effect/vitest"
import { Context, Deferred, Effect, Layer, Result, Schema } from "effect"
import { Alerts, Batches, Events, Flow, Job, type JobContext, Jobs, Retry, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { drop } from "../../../../server/features/privacy/Drop.ts"
import { erase, Patience } from "../../../../server/features/privacy/Erase.ts"
import { rebuild } from "../../../../server/insight/projections/Audit.ts"
import { concerns } from "../../../../server/insight/views/Concerns.ts"
import * as OutputWriter from "../../../../server/runtime/worker/OutputWriter.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import * as Limits from "../../../../shared/Limits.ts"
import { rowsWith, tablesWith } from "../../../support/dump.ts"
import {
  anotherApplication,
  eventually,
  listed,
  openTransaction,
  reaches,
  refusal,
  scenario,
  start,
  stateOf,
  store,
  story,
  tables,
  until
} from "../../../support/spoor.ts"
import { request } from "../sql/calls.ts"

const MARK = "zq7marker"
const tag = `${MARK}-tag`
const { drain } = TestSpoor
const text = { payload: Schema.String, success: Schema.String }
const Echo = Job.make("Echo", text)
const echoing = Echo.toLayer(Effect.succeed)
const Locale = Context.Reference("test/Locale", { defaultValue: () => "en" })

const expectNoTrace = Effect.map(rowsWith(MARK), (rows) => expect(rows).toEqual([]))
const impatiently = Effect.provideService(Patience, { run: 100, step: 600 })

/** Stores a line as a worker does, and gives the writer. */
const logLine = Effect.fnUntraced(function* (id: string, line: string) {
  const writer = OutputWriter.make(yield* store, Limits.defaults, 30_000)
  new OutputWriter.RunOutput(writer, id, 1).log("Info", () => line)
  yield* writer.flush(writer.unwritten)
  return writer
})

describe("erasing", () => {
  scenario(
    "leaves a marker in no table, wherever it was put, and the neighbours as they were",
    function* () {
      const key = (payload: string) => payload.slice(0, 12)
      const Everything = Job.make("Everything", {
        ...text,
        error: Schema.String,
        retry: Retry.delays([0]),
        maxAttempts: 2,
        throttle: [
          Throttle.slidingWindow("window", { limit: 100, per: "1 hour", key }),
          Throttle.tokenBucket("bucket", { limit: 100, per: "1 day", key }),
          Throttle.dynamicWindow("shared", { capacity: 100, per: "1 hour", min: 1, max: 50, key }),
          Throttle.circuitBreaker("circuit", { failures: 50, openFor: "1 minute", key }),
          Throttle.fixedWindow("intake", { limit: 100, per: "1 day", key, onLimit: "refuse" }),
          Throttle.serial("order", { key, freeze: true })
        ]
      })
      yield* start(
        Everything.toLayer(
          Effect.fnUntraced(function* (payload, job) {
            yield* Effect.andThen(Effect.log(payload), job.progress(0.5, { payload }))
            yield* job.step(payload, Schema.String, Effect.succeed(payload))
            yield* Effect.ignore(job.step(`${payload} fails`, Schema.String, Effect.fail(new Error(payload))))
            yield* job.receive(payload, Schema.String)
            return job.attempt === 1 || payload.endsWith("dies") ? yield* Effect.fail(payload) : payload
          })
        ),
        Everything.onSuccess("hook", ({ payload }) => Effect.log(payload)),
        Everything.onRetry("hook", () => Effect.void),
        Everything.onDeadLetter("hook", () => Effect.void)
      )
      const enqueue = Effect.fnUntraced(function* (payload: string, tags: ReadonlyArray<string>) {
        const options = { tags, idempotencyKey: payload, unique: { key: payload }, delay: "1 day" } as const
        const id = yield* Effect.provideService(Everything.enqueue(`${payload}0`, options), Locale, payload)
        yield* Jobs.update(id, { payload, delay: 0 })
        yield* Jobs.tag(id, [payload])
        for (const value of [1, payload, payload])
          yield* Jobs.signal(id, payload, value, { idempotencyKey: `${payload}${Math.random()}` })
        return id
      })
      const [kept, succeeded, dead] = yield* Effect.all([
        enqueue("neighbour", []),
        enqueue(`${MARK}-a`, [tag]),
        enqueue(`${MARK}-b-dies`, [tag])
      ])
      yield* drain
      expect(yield* Effect.forEach([succeeded, dead], stateOf)).toEqual(["succeeded", "dead_letter"])
      yield* Jobs.replay(succeeded, { from: `${MARK}-a` })
      yield* drain
      yield* request("Echo", MARK, { tags: [tag] })
      const read = Effect.all([Jobs.get(kept), Jobs.history(kept), Jobs.logs(kept)])
      const [before, outline] = [yield* read, yield* story(dead)]
      expect(yield* tablesWith(MARK)).toEqual(
        expect.arrayContaining([
          "enqueue_requests",
          "entities",
          "finished_jobs",
          "job_logs",
          "job_progress",
          "jobs",
          "log",
          "permits"
        ])
      )

      expect(yield* Jobs.erase({ tag }, { by: "ticket 17" })).toBe(4)
      yield* expectNoTrace
      expect(yield* read).toEqual(before)
      expect(yield* story(dead)).toEqual([...outline, "Erased"])
      expect((yield* Jobs.history(dead)).at(-1)).toMatchObject({ reason: "requested", by: "ticket 17" })
      expect(yield* Jobs.get(succeeded)).toMatchObject({
        state: "succeeded",
        payload: null,
        erasedAt: expect.any(Date)
      })
      expect(yield* Jobs.erase({ id: [succeeded, dead] })).toBe(0)
      yield* Effect.andThen(rebuild(yield* store), drain)
      yield* expectNoTrace
    },
    { context: { locale: Spoor.carry(Locale, Schema.String) } }
  )

  scenario("refuses an empty filter, and a call inside a transaction", function* () {
    const { sql } = yield* tables
    const id = yield* Echo.enqueue(MARK)
    for (const filter of [{}, { tag: undefined }])
      expect(yield* refusal(Jobs.erase(filter))).toContain("at least one filter")
    expect(yield* Jobs.erase({ id: [] })).toBe(0)
    expect(yield* refusal(sql.withTransaction(Jobs.erase({ id })))).toContain("cannot run inside a transaction")
    expect(yield* Jobs.get(id)).toMatchObject({ state: "pending", payload: MARK })
  })

  scenario("leaves a job that cannot run again, take data or give a result", function* () {
    yield* start(echoing)
    const [done, waiting] = [yield* Echo.enqueue(MARK), yield* Echo.enqueue(MARK, { delay: "1 day" })]
    yield* drain
    expect(yield* Jobs.erase({ type: "Echo" })).toBe(2)
    expect(yield* story(waiting)).toEqual(["Enqueued", "Cancelled", "Erased"])
    for (const id of [done, waiting]) {
      expect(yield* Effect.flip(Echo.await(id))).toMatchObject({
        erased: true,
        message: expect.stringContaining("erased")
      })
      expect((yield* Effect.flip(Jobs.replay(id, { payload: MARK }))).message).toContain("its data has been erased")
      expect(yield* refusal(Jobs.tag(id, [tag]))).toContain("erased")
      expect([yield* Jobs.retry(id), yield* Jobs.update(id, { payload: MARK })]).toEqual([false, false])
    }
    expect(yield* Jobs.retryAll({ type: "Echo" })).toBe(0)
    yield* expectNoTrace
    expect(yield* Jobs.delete(done)).toBe(true)
  })

  scenario("finds deleted jobs, by a tag, an id or a key", function* () {
    const ids = yield* Effect.all([
      Echo.enqueue(MARK, { tags: [tag] }),
      Echo.enqueue(MARK),
      Echo.enqueue(MARK, { idempotencyKey: MARK }),
      Echo.enqueue(MARK, { unique: { key: MARK } }),
      Echo.enqueue("other", { idempotencyKey: "other" })
    ])
    yield* Effect.forEach(ids, Jobs.delete)
    for (const filter of [{ tag }, { id: ids[1] }, { idempotencyKey: MARK }, { uniqueKey: MARK }])
      expect(yield* Jobs.erase(filter)).toBe(1)
    yield* expectNoTrace
    expect(yield* tablesWith("other")).toEqual(["log"])
  })

  scenario("keeps a batch's counts, lets it end, and takes in a batch that has the tag", function* () {
    yield* start(echoing)
    const members = [
      Flow.job(Echo, MARK, { tags: [tag] }),
      Flow.job(Echo, MARK, { tags: [tag], delay: "1 day" }),
      Flow.job(Echo, "kept")
    ]
    const { id } = yield* Flow.enqueue(Flow.batch(members))
    yield* Flow.enqueue(Flow.batch([Flow.job(Echo, "kept")], { tags: [tag] }))
    yield* drain
    expect(yield* Jobs.erase({ tag })).toBe(3)
    yield* drain
    expect((yield* Batches.get(id)).members).toMatchObject({ succeeded: 2, cancelled: 1, unfinished: 0, total: 3 })
    yield* expectNoTrace
  })

  scenario("lets a subscriber that was stuck read on without the data, and calls no hook afterwards", function* () {
    yield* start(echoing)
    const [seen, called]: [Array<Events.Entry>, Array<string>] = [[], []]
    const hook = Echo.onSuccess("late", ({ payload }) => Effect.sync(() => called.push(payload)))
    yield* Effect.scoped(start(hook))
    const [id = ""] = yield* Echo.enqueueAll([MARK, "kept"])
    yield* drain
    yield* Jobs.erase({ id })
    yield* start(
      hook,
      Events.subscribe("late", (entry) => Effect.sync(() => seen.push(entry)), { from: "start" })
    )
    yield* drain
    expect(called).toEqual(["kept"])
    expect(seen.filter(({ jobId }) => jobId === id)).toMatchObject(
      ["Enqueued", "Started", "Succeeded", "Erased"].map((_tag) => ({ erased: true, event: { _tag } }))
    )
    expect(JSON.stringify(seen)).not.toContain(MARK)
    yield* expectNoTrace
  })

  scenario("follows the copies of a job whose own data has expired", function* () {
    yield* start(
      echoing,
      Echo.onSuccess("hook", () => Effect.void)
    )
    const id = yield* Echo.enqueue(MARK)
    yield* Effect.andThen(drain, drop(yield* store, [id], "expired"))
    expect(yield* tablesWith(MARK)).toEqual(["log"])
    expect(yield* Jobs.erase({ id })).toBe(0)
    yield* expectNoTrace
  })

  scenario("waits for a hook that is firing, and erases its job", function* () {
    const db = yield* store
    yield* start(echoing)
    const hook = Echo.onSuccess("racing", () => Effect.void)
    yield* Effect.scoped(start(hook))
    const id = yield* Echo.enqueue(MARK)
    yield* drain
    // The hook stores its job, and then cannot move its checkpoint and commit.
    const holder = yield* openTransaction(db.sql`select from ${db.schema}.followers where name <> '@metrics' for share`)
    yield* Effect.andThen(start(hook), holder.blocksSomeone)
    expect(yield* Effect.flip(impatiently(Jobs.erase({ id })))).toMatchObject({ _tag: "SqlError" })
    yield* holder.commit
    expect(yield* Jobs.erase({ id })).toBe(1)
    expect(yield* listed({ queue: "@hooks" })).toHaveLength(1)
    yield* expectNoTrace
  })

  scenario("takes with it a continuation whose payload is the result, and gives other readers an error", function* () {
    const errors: Array<unknown> = []
    const Reader = Job.make("Reader")
    yield* start(
      echoing,
      Reader.toLayer(() =>
        Effect.map(Effect.flip(Flow.result(Echo)), (error) => void errors.push(error)).pipe(Effect.orDie)
      )
    )
    yield* Flow.enqueue(
      Flow.job(Echo, MARK, { tags: [tag] }).pipe(Flow.andThen(Echo), Flow.andThen(Echo, { delay: "1 day" }))
    )
    const [first = "", , last = ""] = yield* listed()
    yield* Reader.enqueue(undefined, { after: first, delay: "1 day" })
    yield* drain
    expect(yield* Jobs.erase({ tag })).toBe(1)
    yield* expectNoTrace
    yield* Effect.andThen(TestSpoor.advance("25 hours"), drain)
    expect(errors).toMatchObject([{ _tag: "JobNotFound", erased: true }])
    expect(yield* listed({ id: last, event: "started" })).toEqual([])
  })

  scenario("takes a child's result out of its parent's steps, and of that one's replay", function* () {
    const outcomes: Array<unknown> = []
    const Shout = Job.make("Shout", { payload: Schema.Boolean, success: Schema.String })
    const Parent = Job.make("Parent")
    yield* start(
      Shout.toLayer((isPrivate) => Effect.succeed(isPrivate ? MARK : "kept")),
      Parent.toLayer(
        Effect.fnUntraced(function* (_, job) {
          const results = yield* Shout.children("both", [true, false], { mode: "result" })
          yield* job.sleep("pause", "1 hour")
          outcomes.push(results.map(Result.getOrElse((error) => error.message)))
        })
      )
    )
    const parent = yield* Parent.enqueue()
    yield* Effect.all([drain, TestSpoor.advance("2 hours"), drain])
    const replay = yield* Jobs.replay(parent, { from: "pause" })
    const [child = ""] = yield* listed({ type: "Shout" })
    yield* Effect.andThen(drain, Jobs.erase({ id: child }))
    yield* expectNoTrace
    yield* Effect.andThen(TestSpoor.advance("2 hours"), drain)
    expect(outcomes).toEqual([
      [MARK, "kept"],
      [expect.stringContaining("has been erased"), "kept"]
    ])
    expect(yield* stateOf(replay)).toBe("succeeded")

    // A parent that read the outcome before the erasure, and stores it afterwards.
    const late = yield* Parent.enqueue()
    const entry = { _tag: "ChildrenEnded", run: 1, name: "both", type: "Shout", child, failed: 0 } as const
    const results = yield* execute(yield* store, [
      { id: late, command: { _tag: "Start", worker: late } },
      {
        id: late,
        command: {
          _tag: "Record",
          ordinal: 1,
          entry: { ...entry, outcomes: JSON.stringify([{ id: child, result: MARK }]) }
        }
      }
    ])
    expect(results.every(Result.isSuccess)).toBe(true)
    yield* expectNoTrace
  })

  scenario(
    "takes a child's result out of a parent's encrypted steps, which needs the key",
    function* () {
      const Secret = Job.make("Secret", { ...text, sensitive: true })
      const Parent = Job.make("Parent", { success: Schema.Array(Schema.String) })
      const gather = Effect.fnUntraced(function* (_: void, job: JobContext) {
        const results = yield* Secret.children("both", [MARK, "kept"], { mode: "result" })
        yield* job.sleep("pause", "1 hour")
        return results.map(Result.getOrElse((error) => error._tag))
      })
      yield* start(Secret.toLayer(Effect.succeed), Parent.toLayer(gather))
      const parent = yield* Parent.enqueue()
      yield* drain
      const [id = ""] = yield* listed({ type: "Secret" })
      const withoutKeys = yield* anotherApplication()
      expect(yield* refusal(withoutKeys(Jobs.erase({ id })))).toContain("needs the encryption key")
      expect(yield* Jobs.erase({ id })).toBe(1)
      expect(yield* tablesWith("kept")).toEqual([])
      yield* Effect.andThen(TestSpoor.advance("2 hours"), drain)
      expect(yield* Parent.await(parent)).toEqual(["JobNotFound", "kept"])
    },
    { encryptionKeys: [Buffer.alloc(32, 7).toString("base64")] }
  )

  scenario("cancels a running job and waits for its finalizers", function* () {
    let hasEnded = false
    const Slow = Job.make("Slow", text)
    const finalizer = Effect.andThen(
      Effect.log(MARK),
      Effect.sync(() => (hasEnded = true))
    )
    yield* start(
      Slow.toLayer(() => Effect.ensuring(Effect.never, finalizer)),
      Worker.layer()
    )
    const id = yield* Slow.enqueue(MARK)
    yield* reaches(id, "processing")
    expect(yield* Jobs.erase({ id })).toBe(1)
    expect(hasEnded).toBe(true)
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "CancelRequested", "Cancelled", "Erased"])
    yield* expectNoTrace
  })

  scenario("fences off a run that does not stop, so that nothing it reports later is stored", function* () {
    const [thaw, Frozen] = [yield* Deferred.make<void>(), Job.make("Frozen", text)]
    let hasReported = false
    const handler = Frozen.toLayer((payload, job) =>
      Effect.all([Deferred.await(thaw), Effect.log(payload), job.progress(1, payload)]).pipe(
        Effect.map(() => ((hasReported = true), payload)),
        Effect.uninterruptible
      )
    )
    const id = yield* Frozen.enqueue(MARK)
    // The worker stores all that is left as it stops.
    yield* Effect.scoped(
      Effect.gen(function* () {
        yield* Effect.andThen(start(handler, Worker.layer()), reaches(id, "processing"))
        expect(yield* impatiently(Jobs.erase({ id }))).toBe(1)
        yield* Effect.andThen(
          Deferred.succeed(thaw, undefined),
          until(() => hasReported)
        )
      })
    )
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "CancelRequested", "Lost", "Cancelled", "Erased"])
    yield* expectNoTrace
  })

  scenario("waits for a write of log lines that is in flight, and for no other job's", function* () {
    const [id, other] = [yield* Echo.enqueue("x"), yield* Echo.enqueue("x")]
    const writer = yield* openTransaction(logLine(id, MARK))
    expect(yield* impatiently(Jobs.erase({ id: other }))).toBe(1)
    expect(yield* Effect.flip(impatiently(Jobs.erase({ id })))).toMatchObject({ _tag: "SqlError" })
    yield* writer.commit
    expect(yield* Jobs.erase({ id })).toBe(1)
    yield* expectNoTrace
  })

  scenario("holds up no other job's log lines, hooks or start when it freezes before its commit", function* () {
    const [db, called] = [yield* store, [] as Array<string>]
    const window = Throttle.dynamicWindow("shared", { capacity: 99, per: "1 hour", min: 1, max: 50, key: String })
    const Limited = Job.make("Limited", { ...text, throttle: window })
    const hook = Echo.onSuccess("hook", ({ payload }) => Effect.sync(() => called.push(payload)))
    yield* start(
      Limited.toLayer(Effect.succeed),
      Echo.toLayer((payload) => Effect.as(Effect.log(payload), payload)),
      hook
    )
    const id = yield* Effect.tap(Limited.enqueue(MARK), drain)
    const frozen = yield* openTransaction(Transaction.adopt(erase(db, "default", [id])))
    yield* start(Worker.layer())
    const limited = yield* Limited.enqueue("kept")
    yield* Effect.sleep(300)
    const other = yield* Echo.enqueue("kept")
    yield* Effect.timeout(
      until(() => called.length > 0),
      "5 seconds"
    )
    expect(yield* Jobs.logs(other)).toMatchObject([{ message: "kept" }])

    // A late line of the job itself is put off, and then dropped.
    const late = yield* Effect.timeout(logLine(id, MARK), "5 seconds")
    expect(late.unwritten.size).toBe(1)
    yield* Effect.all([frozen.commit, late.flush(late.unwritten), reaches(limited, "succeeded")])
    expect(late.unwritten.size).toBe(0)
    yield* expectNoTrace
  })

  scenario("holds up neither the hook nor the log of a job that was enqueued in the same write", function* () {
    const called: Array<string> = []
    const hook = Echo.onSuccess("hook", ({ payload }) => Effect.sync(() => called.push(payload)))
    yield* start(
      Echo.toLayer((payload) => Effect.as(Effect.log(payload), payload)),
      hook
    )
    const [id = "", other = ""] = yield* Echo.enqueueAll([MARK, "kept"])
    yield* Jobs.cancel(id)
    const frozen = yield* openTransaction(Transaction.adopt(erase(yield* store, "default", [id])))
    yield* Effect.andThen(
      start(Worker.layer()),
      Effect.timeout(
        until(() => called.length > 0),
        "5 seconds"
      )
    )
    expect(yield* Jobs.logs(other)).toMatchObject([{ message: "kept" }])
    yield* Effect.andThen(frozen.commit, expectNoTrace)
  })

  for (const reason of ["requested", "expired"] as const) {
    scenario(`holds up no job at a limit that it shared with one whose erasure was ${reason}`, function* () {
      const db = yield* store
      const Limited = Job.make("Limited", { ...text, throttle: Throttle.mutex("all") })
      yield* start(Limited.toLayer(Effect.succeed))
      const id = yield* Effect.tap(Limited.enqueue(MARK), drain)
      const work =
        reason === "expired" ? Effect.asVoid(drop(db, [id], reason)) : Effect.asVoid(erase(db, "default", [id]))
      const frozen = yield* openTransaction(Transaction.adopt(work))
      const other = yield* Effect.tap(Limited.enqueue("kept"), start(Worker.layer()))
      yield* Effect.timeout(reaches(other, "succeeded"), "5 seconds")
      yield* Effect.andThen(frozen.commit, expectNoTrace)
    })
  }

  scenario("lets a serial group go on that its dead letter had frozen", function* () {
    const Entry = Job.make("Entry", { ...text, maxAttempts: 1, throttle: Throttle.serial("order", { freeze: true }) })
    yield* start(Entry.toLayer((payload) => (payload === MARK ? Effect.fail("no") : Effect.succeed(payload))))
    const [id = "", behind = ""] = yield* Effect.tap(Entry.enqueueAll([MARK, "kept"]), drain)
    expect(yield* stateOf(behind)).toBe("throttled")
    yield* Effect.all([Jobs.erase({ id }), start(Worker.layer()), reaches(behind, "succeeded")])
  })

  scenario("takes the text out of a stuck subscriber's error", function* () {
    const id = yield* Echo.enqueue(MARK)
    const stuck = Events.subscribe("stuck", (entry) => Effect.fail(new Error(JSON.stringify(entry))), { from: "start" })
    const hasFailed = eventually(tablesWith(MARK), (names) => names.includes("followers"))
    yield* Effect.scoped(Effect.andThen(start(stuck), hasFailed))
    yield* Jobs.erase({ id })
    yield* expectNoTrace
    expect(yield* Events.subscribers()).toContainEqual(
      expect.objectContaining({ name: "stuck", error: expect.stringContaining("erased") })
    )
  })

  scenario("leaves a dead letter that is no concern, and keeps no alert firing", function* () {
    const db = yield* store
    const Dying = Job.make("Dying", { ...text, maxAttempts: 1 })
    yield* start(Dying.toLayer(() => Effect.fail("no")))
    yield* Alerts.set("any", { when: { concern: "DeadLetters" }, notify: { job: "Page" } })
    yield* Alerts.set("today", { when: { deadLetters: { atLeast: 1, within: "1 hour" } }, notify: { job: "Page" } })
    const [first = "", second = ""] = yield* Dying.enqueueAll(["a", "b"])
    const red = Effect.gen(function* () {
      yield* Effect.replicateEffect(Effect.all([drain, TestSpoor.advance("2 minutes"), drain]), 3)
      const found = yield* concerns(db, yield* db.configs.current(db, "default"))
      return [
        ...found.flatMap((one) => (one._tag === "FiringAlert" ? one.name : [])),
        ...found.flatMap((one) => (one._tag === "DeadLetters" ? one.count.value : []))
      ]
    })
    expect(yield* red).toEqual(["any", "today", 2])
    expect(yield* Effect.andThen(Jobs.erase({ id: first }), red)).toEqual(["any", "today", 1])
    expect(yield* Effect.andThen(Jobs.erase({ id: second }), red)).toEqual([])
  })

  scenario("refuses a reveal of what was read before it", function* () {
    const id = yield* Effect.tap(Echo.enqueue(MARK), (one) => Jobs.erase({ id: one }))
    const results = yield* execute(yield* store, [{ id, command: { _tag: "Reveal", what: "payload" } }])
    expect(results).toEqual([Result.fail("erased")])
  })

  scenario("says so when a transaction holds a job, and a repeat finishes the work", function* () {
    const ids = yield* Echo.enqueueAll(
      Array.from({ length: 450 }, () => MARK),
      { tags: [tag] }
    )
    const held = ids[100] ?? ""
    const holder = yield* openTransaction(Jobs.tag(held, ["held"]))
    expect((yield* Effect.flip(impatiently(Jobs.erase({ tag })))).message).toContain(
      `1 job, such as ${held}, could not be erased`
    )
    yield* holder.commit
    expect(yield* Jobs.erase({ tag })).toBe(51)
    yield* expectNoTrace
  })

  scenario("drops a signal that commits after it", function* () {
    const id = yield* Echo.enqueue("x", { delay: "1 day" })
    const sender = yield* openTransaction(Jobs.signal(id, "late", MARK))
    yield* Effect.all([Jobs.erase({ id }), sender.commit, drain])
    yield* expectNoTrace
  })

  scenario("leaves out the job whose handler asks, and names it as the author", function* () {
    const Forget = Job.make("Forget", { success: Schema.Int })
    yield* start(Forget.toLayer(() => Effect.orDie(Jobs.erase({ tag: "user" }))))
    const other = yield* Echo.enqueue(MARK, { tags: ["user"] })
    const id = yield* Forget.enqueue(undefined, { tags: ["user"] })
    yield* drain
    expect(yield* Forget.await(id)).toBe(1)
    expect((yield* Jobs.history(other)).at(-1)).toMatchObject({ _tag: "Erased", by: `job ${id}` })
  })
})

describe("a throttle key whose text has been erased", () => {
  const key = (payload: string) => payload
  const limits = {
    "a window": Throttle.slidingWindow("limit", { limit: 1, per: "1 hour", key }),
    "a bucket": Throttle.tokenBucket("limit", { limit: 1, per: "1 hour", key }),
    "a dynamic window": Throttle.dynamicWindow("limit", { capacity: 10, per: "1 hour", min: 1, max: 1, key })
  }
  for (const [name, throttle] of Object.entries(limits)) {
    scenario(`keeps its count at ${name}`, function* () {
      const Limited = Job.make("Limited", { ...text, throttle })
      yield* start(Limited.toLayer(Effect.succeed))
      yield* Effect.andThen(Limited.enqueueAll([MARK, MARK]), drain)
      expect(yield* Jobs.erase({ type: "Limited" })).toBe(2)
      yield* expectNoTrace
      const next = yield* Limited.enqueue(MARK)
      yield* drain
      expect(yield* stateOf(next)).toBe("throttled")
      yield* Effect.andThen(TestSpoor.advance("61 minutes"), drain)
      expect(yield* stateOf(next)).toBe("succeeded")
    })
  }

  scenario("stays on hold, and was never in an alert's message", function* () {
    const odd = `${MARK} "é\\😀\n`
    const Held = Job.make("Held", { ...text, throttle: Throttle.mutex("partner", { key }) })
    yield* start(Held.toLayer((_, job) => job.holdThrottle("partner", "1 hour")))
    yield* Alerts.set("held", { when: { concern: "HeldKey" }, notify: { job: "Page" } })
    yield* Effect.all([Held.enqueue(odd), drain, TestSpoor.advance("1 minute"), drain])
    yield* eventually(listed({ type: "Page" }), (ids) => ids.length > 0)
    yield* Jobs.erase({ type: "Held" })
    yield* expectNoTrace
    const next = yield* Held.enqueue(odd)
    yield* drain
    expect(yield* story(next)).toEqual(["Enqueued", "Throttled"])
  })

  scenario("is still counted by the metrics, from a row that only some of its jobs have left", function* () {
    const throttle = Throttle.slidingWindow("limit", { limit: 2, per: "1 hour", key })
    const Limited = Job.make("Limited", { ...text, throttle })
    yield* start(Limited.toLayer(Effect.succeed))
    const [, , woken = ""] = yield* Limited.enqueueAll(["a", "a", "a", "a"])
    yield* Effect.all([drain, TestSpoor.advance("61 minutes"), drain, Jobs.erase({ id: woken }), drain])
    const { schema, sql } = yield* tables
    expect(yield* sql`select from ${schema}.log where type = 'Woken' and extras is not null`).toHaveLength(1)
  })

  scenario("is still that of the jobs that wait for it, which go on", function* () {
    const Limited = Job.make("Limited", { ...text, throttle: limits["a window"] })
    yield* Layer.build(Limited.toLayer(Effect.succeed))
    const [first = "", second = ""] = yield* Limited.enqueueAll([MARK, MARK])
    yield* Effect.all([drain, Jobs.erase({ id: first }), drain])
    expect(yield* stateOf(second)).toBe("throttled")
    expect(yield* tablesWith(MARK)).toEqual(["entities", "gate_checks", "jobs", "log"])
    yield* Effect.andThen(TestSpoor.advance("61 minutes"), drain)
    expect(yield* stateOf(second)).toBe("succeeded")
  })
})
