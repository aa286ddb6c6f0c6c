import { Deferred, Effect, Exit, Layer, Schema, Scope } from "effect"
import { Encryption, Flow, Job, Jobs, Schedules, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { tablesWith } from "../../../support/dump.ts"
import {
  anotherApplication,
  eventually,
  newKey,
  openTransaction,
  reaches,
  refusal,
  scenario,
  start,
  store,
  tables
} from "../../../support/spoor.ts"

const [OLD, NEW] = [newKey(), newKey()]
const withOld = { encryptionKeys: [OLD] }

const SECRET = "s3cr3t-marker"
const payload = Schema.Struct({ to: Schema.String, fails: Schema.optional(Schema.Boolean) })
const schemas = { payload, success: Schema.String, error: Schema.String, maxAttempts: 1 }
const Plain = Job.make("Mail", schemas)
const Mail = Job.make("Mail", { ...schemas, sensitive: true })

const firstId = Effect.map(store, ({ keyring }) => keyring?.ids[0] ?? "")

const stored = (status: Encryption.Status) => status.keys.map((key) => key.stored)

/** A handler that stores every kind of value, and two hooks that copy them. */
const serving = (type: typeof Mail, heard: Array<unknown> = []) =>
  Layer.mergeAll(
    type.toLayer(
      Effect.fnUntraced(function* ({ fails, to }, job) {
        const step = yield* job.step("one", Schema.String, Effect.succeed(`step ${to}`))
        yield* job.progress(0.5, { to })
        return fails ? yield* Effect.fail(`error ${to}`) : `result of ${step}`
      })
    ),
    type.onSuccess("note", (call) => Effect.sync(() => heard.push(call.result))),
    type.onDeadLetter("note", (call) => Effect.sync(() => heard.push(call.error)))
  )

/** A job that has succeeded, a dead letter, a job that waits with an update and a signal, and a schedule. */
const plant = Effect.fnUntraced(function* (type: typeof Mail) {
  const to = SECRET
  const scope = yield* Scope.fork(yield* Effect.scope)
  yield* Scope.provide(start(serving(type)), scope)
  yield* TestSpoor.drain
  const [done, dead] = [yield* type.enqueue({ to }), yield* type.enqueue({ to, fails: true })]
  const later = yield* type.enqueue({ to: "first" }, { delay: "1 hour", unique: { key: to }, idempotencyKey: to })
  yield* Jobs.update(later, { payload: { to } })
  yield* Jobs.signal(later, "note", to)
  for (const every of ["2 days", "1 day"] as const) yield* Schedules.set("daily", { job: type, payload: { to }, every })
  yield* TestSpoor.drain
  yield* Scope.close(scope, Exit.void)
  // From a transaction it goes to the outbox, where it stays while no worker runs.
  yield* (yield* tables).sql.withTransaction(Jobs.signal(later, "note", to))
  return { done, dead, later }
})

/** Reads and runs what `plant` has left. */
const expectWhole = Effect.fnUntraced(function* ({ dead, done, later }: Effect.Success<ReturnType<typeof plant>>) {
  expect(yield* Jobs.get(done)).toMatchObject({ payload: { to: SECRET }, result: `result of step ${SECRET}` })
  expect(JSON.stringify(yield* Jobs.history(dead))).toContain(`error ${SECRET}`)
  expect(yield* Schedules.get("daily")).toMatchObject({ payload: { to: SECRET } })
  expect(yield* Mail.enqueue({ to: "again" }, { unique: { key: SECRET } })).toBe(later)
  const heard: Array<unknown> = []
  yield* start(serving(Mail, heard))
  const [hook] = (yield* Jobs.list({ type: "@Mail.onDeadLetter:note" })).data
  yield* Jobs.replay(hook?.id ?? "")
  yield* Jobs.update(later, { delay: 0 })
  yield* Jobs.retry(dead)
  yield* TestSpoor.drain
  const signals = (yield* Jobs.history(later)).filter(({ _tag }) => _tag === "SignalSent")
  expect(signals).toMatchObject([{ value: SECRET }, { value: SECRET }])
  expect(heard.toSorted((a, b) => String(a).localeCompare(String(b)))).toEqual([
    `error ${SECRET}`,
    `error ${SECRET}`,
    `result of step ${SECRET}`
  ])
})

describe("reencrypt", () => {
  scenario(
    "leaves nothing under the old key, and all can be read and run with the new one alone",
    function* () {
      const ids = yield* plant(Mail)
      const both = yield* anotherApplication({ encryptionKeys: [NEW, OLD] })
      // Three jobs, two hooks' jobs and the schedule.
      expect(stored(yield* both(Encryption.status()))).toEqual([0, 6])
      const report = yield* both(Encryption.reencrypt())
      expect([report.rewritten, report.clear, stored(report)]).toEqual([6, 0, [6, 0]])
      expect(yield* tablesWith(yield* firstId)).toEqual([])
      expect(yield* both(Encryption.reencrypt())).toMatchObject({ rewritten: 0 })
      yield* (yield* anotherApplication({ encryptionKeys: [NEW] }))(Effect.scoped(expectWhole(ids)))
    },
    withOld
  )

  scenario(
    "covers a result that is piped to a plain job, and a plain parent's copy of its children's outcomes",
    function* () {
      const Length = Job.make("Length", { payload: Schema.String, success: Schema.Int })
      const Parent = Job.make("Parent", { success: Schema.String })
      const parent = Parent.toLayer(
        Effect.fnUntraced(function* (_, job) {
          const [result = ""] = yield* Effect.orDie(Mail.children("one", [{ to: SECRET }]))
          yield* job.sleep("rest", "1 hour")
          return result
        })
      )
      yield* start(serving(Mail), parent)
      const { id: piped } = yield* Flow.enqueue(Flow.job(Mail, { to: SECRET }).pipe(Flow.andThen(Length)))
      const waiting = yield* Parent.enqueue()
      yield* TestSpoor.drain
      yield* (yield* anotherApplication({ encryptionKeys: [NEW, OLD] }))(Encryption.reencrypt())
      expect(yield* tablesWith(yield* firstId)).toEqual([])

      const rotated = yield* anotherApplication({ encryptionKeys: [NEW] })
      yield* TestSpoor.advance("2 hours")
      const length = Length.toLayer((text) => Effect.succeed(text.length))
      yield* rotated(start(Layer.fresh(parent), length, Worker.layer()))
      const result = `result of step ${SECRET}`
      expect(yield* rotated(Effect.all([Length.await(piped), Parent.await(waiting)]))).toEqual([result.length, result])
    },
    withOld
  )

  scenario("encrypts what was stored before the type was sensitive and there were keys", function* () {
    const ids = yield* plant(Plain)
    const other = yield* Job.make("Other", { payload }).enqueue({ to: "public" })
    const keyed = yield* anotherApplication(withOld)
    yield* keyed(Mail.enqueue({ to: "new" }, { delay: "1 day" }))
    expect(yield* keyed(Encryption.status())).toMatchObject({ inUse: true, clear: 6 })
    expect(yield* keyed(Encryption.reencrypt())).toMatchObject({ rewritten: 6, clear: 0 })
    expect(yield* tablesWith(SECRET)).toEqual([])
    expect(yield* Jobs.get(other)).toMatchObject({ payload: { to: "public" } })
    yield* keyed(Effect.scoped(expectWhole(ids)))
  })

  scenario(
    "leaves running, locked and damaged jobs, counts them, and takes more than one step",
    function* () {
      const finish = yield* Deferred.make<string>()
      const both = yield* anotherApplication({ encryptionKeys: [NEW, OLD] })
      const many = Array.from({ length: 250 }, () => ({ to: SECRET }))
      const [locked = ""] = yield* Mail.enqueueAll(many, { delay: "1 hour" })
      const damaged = yield* Mail.enqueue({ to: SECRET }, { delay: "1 hour" })
      const running = yield* Mail.enqueue({ to: SECRET })
      const { schema, sql } = yield* tables
      yield* sql`update ${schema}.log set body = overlay(body placing '0000' from 30) where stream = ${damaged}`
      yield* both(
        start(
          Mail.toLayer(() => Deferred.await(finish)),
          Worker.layer()
        )
      )
      yield* reaches(running, "processing")
      const transaction = yield* openTransaction(Jobs.tag(locked, ["held"]))

      expect(stored(yield* both(Encryption.reencrypt()))).toEqual([249, 3])
      yield* Effect.andThen(transaction.commit, Deferred.succeed(finish, "done"))
      yield* reaches(running, "succeeded")
      expect(stored(yield* both(Encryption.reencrypt()))).toEqual([251, 1])
    },
    withOld
  )

  scenario(
    "is refused without keys, with unrelated ones, and with a key that a worker lacks",
    function* () {
      const attempt = (encryptionKeys: ReadonlyArray<string>) =>
        Effect.flatMap(anotherApplication({ encryptionKeys }), (as) => refusal(as(Encryption.reencrypt())))
      expect(yield* attempt([])).toMatch(/has no encryption keys/)
      expect(yield* attempt([NEW])).toMatch(/^None of this process's encryption keys/)
      yield* start(serving(Mail), Worker.layer({ name: "w" }))
      yield* eventually(Encryption.status(), ({ keys }) => keys[0]?.workers === 1)
      expect(yield* attempt([NEW, OLD])).toMatch(/^Worker w lacks the first key/)
      expect(yield* refusal(Encryption.disable())).toMatch(/^Worker w still encrypts/)
    },
    withOld
  )
})

scenario("the manual's rolling rotation loses no job, runs none twice, and keeps a limit and uniqueness", function* () {
  const throttle = Throttle.mutex("inbox", { key: "to" })
  const Send = Job.make("Send", { payload, sensitive: ["to"], throttle })
  const [ran, enqueued]: [Array<string>, Array<string>] = [[], []]
  let [running, most] = [0, 0]
  const handler = () =>
    Send.toLayer(
      Effect.fnUntraced(function* (_, job) {
        most = Math.max(most, ++running)
        yield* Effect.sleep(2)
        ran.push(job.id)
        running--
      })
    )

  /** Starts a process, which enqueues some jobs. */
  const launch = Effect.fnUntraced(function* (encryptionKeys: ReadonlyArray<string>) {
    const scope = yield* Scope.fork(yield* Effect.scope)
    const as = yield* Scope.provide(anotherApplication({ encryptionKeys }), scope)
    yield* as(Scope.provide(start(handler(), Worker.layer()), scope))
    enqueued.push(...(yield* as(Send.enqueueAll([{ to: SECRET }, { to: SECRET }, { to: SECRET }]))))
    const unique = yield* as(Send.enqueue({ to: SECRET }, { unique: true, delay: "1 hour" }))
    return { as, unique, stop: Scope.close(scope, Exit.void) }
  })

  let process = yield* launch([OLD])
  const { unique } = process
  const deploy = Effect.fnUntraced(function* (encryptionKeys: ReadonlyArray<string>) {
    const next = yield* launch(encryptionKeys)
    expect(next.unique).toBe(unique)
    yield* process.stop
    process = next
  })
  yield* deploy([OLD, NEW])
  yield* deploy([NEW, OLD])
  yield* eventually(process.as(Encryption.reencrypt()), ({ keys: [, old] }) => old?.stored === 0 && old.workers === 0)
  yield* deploy([NEW])

  yield* process.as(Jobs.update(unique, { delay: 0 }))
  for (const id of [...enqueued, unique]) yield* reaches(id, "succeeded")
  expect(ran.toSorted()).toEqual([...enqueued, unique].toSorted())
  expect(most).toBe(1)
  expect(yield* tablesWith(SECRET)).toEqual([])
})

scenario(
  "disable decrypts what is stored, and processes without keys then carry on, with the same unique keys",
  function* () {
    const ids = yield* plant(Mail)
    expect(yield* Encryption.disable()).toMatchObject({ inUse: false, rewritten: 6 })
    expect(yield* tablesWith("$encrypted")).toEqual([])
    yield* (yield* anotherApplication({ encryptionKeys: [] }))(Effect.scoped(expectWhole(ids)))
  },
  withOld
)

scenario("a signal's idempotency key is hashed, and one from before there were keys still counts", function* () {
  const id = yield* Mail.enqueue({ to: "a" }, { delay: "1 hour" })
  yield* Jobs.signal(id, "paid", 1, { idempotencyKey: "before" })
  const keyed = yield* anotherApplication(withOld)
  for (const idempotencyKey of ["before", SECRET, SECRET]) yield* keyed(Jobs.signal(id, "paid", 1, { idempotencyKey }))
  expect((yield* Jobs.history(id)).filter(({ _tag }) => _tag === "SignalSent")).toHaveLength(2)
  expect(yield* tablesWith(SECRET)).toEqual([])
})
