import { Deferred, Effect, Fiber, Schema } from "effect"
import { Flow, Job, Jobs, Metrics, Queues, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { find } from "../../../../server/engine/jobs/Find.ts"
import { definitionOf } from "../../../../server/entries/api/JobType.ts"
import { host } from "../../../../server/entries/api/Spoor.ts"
import { rebuild } from "../../../../server/insight/projections/Audit.ts"
import * as Admission from "../../../../server/runtime/worker/Admission.ts"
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

const { drain } = TestSpoor

const Mail = Schema.Struct({ to: Schema.String })
type Mail = typeof Mail.Type
const Echo = Job.make("Echo", { payload: Mail, success: Schema.String, maxAttempts: 1 })
const echo = Echo.toLayer(({ to }, job) =>
  to === "bad" ? Effect.fail(new Error(to)) : Effect.succeed(`${to} in ${job.queue}`)
)

scenario("is an event that the run, hooks, search, replay, the past and a rebuild all follow", function* () {
  const hooked: Array<string> = []
  yield* start(
    echo,
    Echo.onSuccess("note", ({ payload }) => Effect.sync(() => void hooked.push(payload.to)))
  )
  const id = yield* Echo.enqueue({ to: "a" }, { delay: "1 day" })
  expect(yield* Jobs.update(id, { payload: { to: "b" } })).toBe(true)
  yield* Jobs.update(id, { payload: { to: "c" }, queue: "mail" })
  yield* Jobs.update(id, { priority: 7, delay: 0 })
  expect(yield* story(id)).toEqual(["Enqueued", "Updated", "Updated", "Updated"])
  expect(yield* Effect.forEach([1, 2, 3, 4], (asOf) => Jobs.get(id, { asOf }))).toMatchObject([
    { payload: { to: "a" }, queue: "default", state: "scheduled" },
    { payload: { to: "b" }, queue: "default" },
    { payload: { to: "c" }, queue: "mail", priority: 0, state: "scheduled" },
    { payload: { to: "c" }, queue: "mail", priority: 7, state: "pending" }
  ])
  expect([yield* listed({ payloadText: "to = c" }), yield* listed({ payloadText: "to = a" })]).toEqual([[id], []])
  yield* rebuild(yield* store)
  yield* drain
  expect([yield* Echo.await(id), hooked]).toEqual(["c in mail", ["c"]])
  expect(yield* Jobs.update(id, { priority: 1 })).toBe(false)
  expect(yield* Jobs.get(yield* Jobs.replay(id))).toMatchObject({ payload: { to: "c" }, queue: "mail", priority: 7 })
})

scenario("is counted as enqueued in its first queue, and as run in its last", function* () {
  yield* start(echo)
  const ids = yield* Echo.enqueueAll([{ to: "a" }, { to: "b" }, { to: "bad" }], { queue: 'o"ld' })
  for (const id of ids) yield* Jobs.update(id, { queue: "new" })
  yield* drain
  const totalIn = (queue: string) => Effect.map(Metrics.summary({ queue }), ({ total }) => total)
  expect(yield* eventually(totalIn("new"), ({ failed }) => failed > 0)).toMatchObject({
    enqueued: 0,
    succeeded: 2,
    failed: 1
  })
  expect(yield* totalIn('o"ld')).toMatchObject({ enqueued: 3, succeeded: 0, failed: 0 })
})

scenario("refuses what an enqueue would, by the schema where the code is at hand", function* () {
  const id = yield* Echo.enqueue({ to: "a" })
  expect(yield* refusal(Jobs.update(id, { payload: { to: 1 } }))).toMatch(/^changes.payload.to/)
  expect(yield* refusal(Jobs.update(id, {}))).toMatch(/at least one/)
  expect(yield* refusal(Jobs.update(id, { delay: 1, runAt: new Date() }))).toMatch(/not both/)
  expect(yield* refusal(Jobs.update(id, { tags: [] } as never))).toMatch(/^changes.tags/)
  const elsewhere = yield* anotherApplication({ project: "other" })
  expect(yield* Effect.flip(elsewhere(Jobs.update(id, { priority: 1 })))).toMatchObject({ _tag: "JobNotFound" })
  expect(yield* (yield* anotherApplication())(Jobs.update(id, { payload: { to: 1 } }))).toBe(true)

  const Dated = Job.make("Dated", { payload: Schema.Struct({ at: Schema.Date }) })
  const dated = yield* Dated.enqueue({ at: new Date(0) })
  for (const at of [new Date(1000), new Date(2000).toISOString()]) {
    yield* Jobs.update(dated, { payload: { at } })
    expect((yield* Jobs.get(dated)).payload).toEqual({ at: new Date(at).toISOString() })
  }
})

scenario("makes a dead letter of a bad payload that it could not check, which another update mends", function* () {
  yield* start(echo)
  const id = yield* Echo.enqueue({ to: "a" }, { maxAttempts: 5 })
  const withoutCode = yield* anotherApplication()
  yield* withoutCode(Jobs.update(id, { payload: { to: 1 } }))
  yield* drain
  expect(yield* Jobs.get(id)).toMatchObject({ state: "dead_letter", failure: { kind: "invalid_payload" } })
  yield* withoutCode(Jobs.update(id, { payload: (yield* Jobs.get(id, { asOf: 1 })).payload }))
  yield* Jobs.retry(id)
  yield* drain
  expect(yield* Echo.await(id)).toBe("a in default")
})

scenario("leaves none of its payloads in the log once the job is pruned", function* () {
  yield* start(echo)
  const id = yield* Echo.enqueue({ to: "a" })
  for (let n = 0; n < 20; n++) yield* Jobs.update(id, { payload: { to: `edit ${n}` } })
  yield* drain
  expect(yield* Echo.await(id)).toBe("edit 19 in default")
  const { schema, sql } = yield* tables
  const edits = sql`select from ${schema}.log row where row::text like '%edit %'`
  expect((yield* edits).length).toBeGreaterThanOrEqual(20)
  yield* TestSpoor.advance("400 days")
  yield* start(Worker.layer())
  yield* eventually(edits, (rows) => rows.length === 0)
})

scenario("does in each state what that allows", function* () {
  const Nap = Job.make("Nap", { payload: Schema.String, success: Schema.String })
  const Piped = Job.make("Piped", { payload: Schema.String, success: Schema.String })
  yield* start(
    echo,
    Piped.toLayer(Effect.succeed),
    Nap.toLayer((text, job) => Effect.as(job.sleep("nap", "1 hour"), text))
  )
  const [dead, asleep, put] = [
    yield* Echo.enqueue({ to: "bad" }),
    yield* Nap.enqueue("a"),
    yield* Echo.enqueue({ to: "a" })
  ]
  yield* Jobs.update(put, { delay: "30 minutes" })
  const child = yield* Echo.enqueue({ to: "a" }, { after: put, delay: "1 day" })
  const batch = yield* Flow.enqueue(Flow.batch([Flow.job(Echo, { to: "a" }, { delay: "1 day" })]))
  const chain = yield* Flow.enqueue(Flow.job(Echo, { to: "a" }).pipe(Flow.andThen(Piped)))
  yield* Jobs.update(chain.ids[0] ?? "", { payload: { to: "b" } })
  expect((yield* Jobs.get(chain.id)).payload).toBeNull()
  yield* drain
  expect(yield* stateOf(put)).toBe("scheduled")

  const later = { delay: 0 }
  expect(yield* Effect.forEach([dead, asleep, batch.id, child], (id) => Jobs.update(id, later))).toEqual([
    false,
    false,
    false,
    true
  ])
  expect(yield* stateOf(child)).toBe("waiting")
  yield* Jobs.update(dead, { payload: { to: "fixed" } })
  expect(yield* stateOf(dead)).toBe("dead_letter")
  yield* Jobs.retry(dead)
  yield* Jobs.update(asleep, { payload: "b" })
  yield* TestSpoor.advance("61 minutes")
  yield* drain
  const results = yield* Effect.forEach([dead, asleep, child, chain.id], (id) => Jobs.get(id))
  expect(results.map(({ result }) => result)).toEqual(["fixed in default", "b", "a in default", "b in default"])
})

scenario("moves a unique key that comes from the payload, unless another job has the new one", function* () {
  const [a, b] = yield* Echo.enqueueAll([{ to: "a" }, { to: "b" }], { unique: true })
  const named = yield* Echo.enqueue({ to: "a" }, { unique: { key: "k" } })
  expect(yield* Jobs.update(a ?? "", { payload: { to: "b" } })).toBe(false)
  for (const id of [b ?? "", named]) expect(yield* Jobs.update(id, { payload: { to: "c" } })).toBe(true)
  expect(yield* Echo.enqueue({ to: "c" }, { unique: true })).toBe(b)
  expect(yield* Echo.enqueue({ to: "b" }, { unique: true })).not.toBe(b)
  expect((yield* Jobs.get(named)).uniqueKey).toBe("k")
})

scenario("keeps a retry that saw the old unique key from taking the new one", function* () {
  const [id = ""] = yield* Echo.enqueueAll([{ to: "a" }, { to: "b" }], { unique: true })
  yield* Jobs.cancel(id)
  const open = yield* openTransaction(Jobs.update(id, { payload: { to: "b" } }))
  const retry = yield* Effect.forkChild(Jobs.retry(id))
  yield* open.blocksSomeone
  yield* open.commit
  expect([open.value, yield* Fiber.join(retry), yield* stateOf(id)]).toEqual([true, false, "cancelled"])
})

const byPath = Throttle.mutex<Mail>("inbox", { key: "to" })
const byCode = Throttle.mutex<Mail>("inbox", { key: ({ to }) => to })

for (const [title, ofType, ofCall, hasCode] of [
  ["a path", byPath, undefined, false],
  ["a function", byCode, undefined, true],
  ["a function that the process lacks", byCode, undefined, false],
  ["a path that the enqueue gave", undefined, byPath, false]
] as const) {
  scenario(`moves a throttle key that comes from ${title}`, function* () {
    const Send = Job.make("Send", { payload: Mail, throttle: ofType })
    yield* start(
      Send.toLayer(() => Effect.never),
      Worker.layer({ shutdownGrace: 0 })
    )
    const update = hasCode
      ? Jobs.update
      : (
          (as) => (id: string, changes: Jobs.Changes) =>
            as(Jobs.update(id, changes))
        )(yield* anotherApplication())
    const send = (to: string) => Send.enqueue({ to }, { throttle: ofCall })
    const running = yield* reaches(yield* send("a"), "processing")
    yield* reaches(yield* send("b"), "processing")
    expect(yield* update(running.id, { priority: 1 })).toBe(false)
    const { id } = yield* reaches(yield* send("a"), "throttled")
    yield* update(id, { payload: { to: "b" } })
    expect((yield* reaches(id, "throttled")).waitingOn).toMatchObject({ name: "inbox", key: "b" })
    yield* update(id, { payload: { to: "c" } })
    yield* reaches(id, "processing")
  })
}

scenario("refuses a payload whose throttle key only its enqueue could work out", function* () {
  const id = yield* Echo.enqueue({ to: "a" }, { throttle: byCode })
  expect(yield* refusal(Jobs.update(id, { payload: { to: "b" } }))).toMatch(/the key of throttle inbox/)
  expect(yield* Jobs.update(id, { queue: "mail" })).toBe(true)
  expect(yield* listed({ throttle: "inbox", throttleKey: "a" })).toEqual([id])
})

scenario("counts a job against the enqueue limit of a key that it moves to", function* () {
  const throttle = Throttle.slidingWindow<Mail>("daily", { key: "to", limit: 1, per: "1 day", onLimit: "refuse" })
  const [id = ""] = yield* Echo.enqueueAll([{ to: "a" }, { to: "b" }], { throttle })
  expect(yield* Effect.flip(Jobs.update(id, { payload: { to: "b" } }))).toMatchObject({ _tag: "ThrottleRefused" })
  expect(yield* Jobs.update(id, { payload: { to: "c" } })).toBe(true)
  expect(yield* Effect.flip(Echo.enqueue({ to: "c" }, { throttle }))).toMatchObject({ _tag: "ThrottleRefused" })
})

scenario("counts it against that limit as the latest deploy has it, not as the job's enqueue did", function* () {
  const daily = (limit: number) =>
    Throttle.slidingWindow<Mail>("daily", { key: "to", limit, per: "1 day", onLimit: "refuse" })
  yield* start(echo)
  const id = yield* Echo.enqueue({ to: "a" }, { throttle: daily(5), delay: "1 hour" })
  const later = yield* anotherApplication({ deployedAt: new Date(Date.now() + 1000) })
  yield* later(Echo.enqueue({ to: "b" }, { throttle: daily(1) }))
  yield* drain
  expect(yield* Effect.flip(Jobs.update(id, { payload: { to: "b" } }))).toMatchObject({ _tag: "ThrottleRefused" })
})

scenario("works its keys out again if another update gets in first", function* () {
  const id = yield* Echo.enqueue({ to: "a" }, { throttle: byPath })
  yield* Queues.setConcurrency("capped", 1)
  const open = yield* openTransaction(Jobs.update(id, { payload: { to: "b" } }))
  const moving = yield* Effect.forkChild(Jobs.update(id, { queue: "capped" }))
  yield* open.blocksSomeone
  yield* open.commit
  expect(yield* Fiber.join(moving)).toBe(true)
  expect(yield* listed({ throttle: "inbox", throttleKey: "b", throttleRole: "subject", queue: "capped" })).toEqual([id])
})

scenario("keeps a serial group frozen while its dead letter is fixed without the code", function* () {
  const throttle = Throttle.serial<Mail>("ledger", { key: () => "one", freeze: true })
  const Post = Job.make("Post", { payload: Mail, throttle, maxAttempts: 1 })
  const posted: Array<string> = []
  yield* start(
    Post.toLayer(({ to }) => (to === "bad" ? Effect.fail(new Error(to)) : Effect.sync(() => void posted.push(to))))
  )
  const [dead = ""] = yield* Post.enqueueAll([{ to: "bad" }, { to: "next" }])
  yield* drain
  yield* (yield* anotherApplication())(Jobs.update(dead, { payload: { to: "fixed" } }))
  yield* drain
  expect(posted).toEqual([])
  yield* Jobs.retry(dead)
  yield* drain
  expect(posted).toEqual(["fixed", "next"])
})

scenario("brings a job under its new queue's limits, and out of the old one's", function* () {
  yield* start(echo)
  yield* Queues.setConcurrency("closed", 0)
  const id = yield* Echo.enqueue({ to: "a" })
  yield* Jobs.update(id, { queue: "closed" })
  yield* drain
  expect(yield* listed({ throttle: "@queue:closed", throttleRole: "waiting" })).toEqual([id])
  yield* Jobs.update(id, { queue: "open" })
  yield* drain
  expect(yield* Echo.await(id)).toBe("a in open")
})

scenario("holds a job back until the caller's transaction ends, and locks no running job", function* () {
  const release = yield* Deferred.make<void>()
  const [kept = "", undone = ""] = yield* Echo.enqueueAll([{ to: "a" }, { to: "a" }])
  const edit = (id: string) => openTransaction(Jobs.update(id, { payload: { to: "b" } }))
  const [first, second] = [yield* edit(kept), yield* edit(undone)]
  yield* start(
    Echo.toLayer(({ to }) => Effect.as(Deferred.await(release), to)),
    Worker.layer()
  )
  const running = yield* reaches(yield* Echo.enqueue({ to: "c" }), "processing")
  expect((yield* edit(running.id)).value).toBe(false)
  yield* Deferred.succeed(release, undefined)
  expect(yield* Echo.await(running.id)).toBe("c")
  yield* Effect.all([first.commit, second.rollback])
  expect([yield* Echo.await(kept), yield* Echo.await(undone)]).toEqual(["b", "a"])
})

scenario("keeps admission from starting a job with the payload that its claim saw", function* () {
  const Capped = Job.make("Capped", { payload: Mail, concurrency: 5 })
  yield* start(Capped.toLayer(() => Effect.void))
  yield* drain
  const id = yield* Capped.enqueue({ to: "a" })
  const { client } = yield* host
  const { gates, version, ...job } = yield* find(client.store, client.project, id)
  const spec = { type: job.type, queue: job.queue, priority: 0, maxAttempts: 1, timeout: 1000 }
  yield* Jobs.update(id, { payload: { to: "b" } })
  const config = yield* client.store.configs.current(client.store, client.project)
  const admission = Admission.make(client.store, client, () => definitionOf(Capped))
  const started: Array<string> = []
  for (const seen of [
    { version, payload: "old" },
    { version: version + 1, payload: "new" }
  ])
    yield* admission.admit(config, id, [{ id, gates, costs: null, spec, suspect: false, ...seen }], (run) =>
      started.push(run.payload)
    )
  expect(started).toEqual(["new"])
})

scenario("races with claims, so that a job runs with the last payload that was accepted", function* () {
  const Race = Job.make("Race", { payload: Schema.Int, success: Schema.Int })
  const ids = yield* Race.enqueueAll(
    Array.from({ length: 16 }, () => 0),
    (_, n) => ({
      throttle: n % 2 === 0 ? Throttle.semaphore("few", { limit: 4 }) : undefined
    })
  )
  let updates = 0
  const edit = Effect.fnUntraced(function* (id: string) {
    let accepted = 0
    while (accepted < 8 && (yield* Jobs.update(id, { payload: accepted + 1 })))
      [accepted, updates] = [accepted + 1, updates + 1]
    return accepted
  })
  const editing = yield* Effect.forkChild(Effect.forEach(ids, edit, { concurrency: 8 }))
  yield* until(() => updates > 0)
  yield* start(Race.toLayer(Effect.succeed), Worker.layer())
  expect(yield* Effect.forEach(ids, (id) => Race.await(id))).toEqual(yield* Fiber.join(editing))
})
