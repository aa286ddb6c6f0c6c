/** Processes with and without keys side by side, and keys that are stored in both forms. */
import { Deferred, Effect, Schema } from "effect"
import { Encryption, Job, Jobs, Throttle, Worker } from "spoor"
import { describe, expect } from "vitest"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { tablesWith } from "../../../support/dump.ts"
import {
  anotherApplication,
  listed,
  newKey,
  reaches,
  refusal,
  scenario,
  start,
  store,
  tables
} from "../../../support/spoor.ts"

const withKeys = { encryptionKeys: [newKey()] }

const ADA = "ada@example.com"
const schemas = { payload: Schema.Struct({ to: Schema.String }), success: Schema.String }
const Plain = Job.make("mail", schemas)
const Mail = Job.make("mail", { ...schemas, sensitive: true })
const Other = Job.make("other", schemas)
const unique = { unique: { key: ADA } }

describe("a unique key holds", () => {
  for (const where of ["alone", "in a transaction"])
    scenario(`against an enqueue ${where} by a process that has yet to hear of keys`, function* () {
      const { sql } = yield* tables
      const within = <A, E, R>(enqueue: Effect.Effect<A, E, R>) =>
        where === "alone" ? enqueue : sql.withTransaction(enqueue)
      yield* Other.enqueue({ to: "reads the config" })
      const keyed = yield* anotherApplication(withKeys)
      const id = yield* keyed(Mail.enqueue({ to: ADA }, unique))
      expect(yield* refusal(within(Plain.enqueue({ to: ADA }, unique)))).toContain("encryption key")
      yield* within(Other.enqueue({ to: "plain" }, { unique: true }))
      expect(yield* listed({ type: "mail" })).toEqual([id])
    })

  scenario("against a retry or a replay of a job that has its other form", function* () {
    const clear = yield* Effect.tap(Plain.enqueue({ to: ADA }, unique), (id) => Jobs.cancel(id))
    const keyed = yield* anotherApplication(withKeys)
    const hashed = yield* keyed(Mail.enqueue({ to: ADA }, unique))
    expect([yield* keyed(Jobs.retry(clear)), yield* Jobs.retry(clear)]).toEqual([false, false])

    yield* Jobs.cancel(hashed)
    expect(yield* Jobs.retry(clear)).toBe(true)
    expect([yield* keyed(Jobs.retry(hashed)), yield* Jobs.retry(hashed)]).toEqual([false, false])
    expect(yield* keyed(Effect.flip(Jobs.replay(hashed)))).toMatchObject({ _tag: "ReplayRefused" })

    yield* Jobs.cancel(clear)
    expect(yield* Jobs.retry(hashed)).toBe(true)
  })

  scenario("when a job that is unique while waiting is updated behind one that started in clear", function* () {
    const finish = yield* Deferred.make<string>()
    const options = { unique: { key: ADA, while: "waiting" } } as const
    const keyed = yield* anotherApplication(withKeys)
    const handler = Plain.toLayer(() => Deferred.await(finish))
    yield* keyed(start(handler, Worker.layer()))
    yield* reaches(yield* Plain.enqueue({ to: ADA }, options), "processing")
    const second = yield* keyed(Mail.enqueue({ to: ADA }, { ...options, delay: "1 hour" }))
    yield* keyed(Jobs.update(second, { payload: { to: "edited" }, delay: 0 }))
    yield* reaches(second, "throttled")
    yield* Deferred.succeed(finish, "done")
    yield* reaches(second, "succeeded")
  })
})

describe("a process without the keys", () => {
  scenario(
    "refuses to look for a key that may be hashed, and finds those that cannot be",
    function* () {
      const throttle = Throttle.mutex("inbox", { key: "to" })
      const id = yield* Mail.enqueue({ to: ADA }, { ...unique, idempotencyKey: ADA, throttle })
      const plain = yield* Other.enqueue({ to: "plain" }, { unique: { key: "plain" } })
      const keyless = yield* anotherApplication()
      const filters = [
        { uniqueKey: ADA },
        { idempotencyKey: ADA },
        { anyKey: ADA },
        { throttle: "inbox", throttleKey: ADA }
      ]
      for (const filter of filters)
        for (const call of [Effect.asVoid(Jobs.list(filter)), Jobs.cancelAll(filter), Jobs.erase(filter)])
          expect(yield* refusal(keyless(Effect.asVoid(call)))).toContain("lacks the encryption key")

      expect(yield* keyless(listed({ uniqueKey: (yield* Jobs.get(id)).uniqueKey ?? "" }))).toEqual([id])
      expect(yield* keyless(listed({ uniqueKey: "plain", type: "other" }))).toEqual([plain])
    },
    withKeys
  )

  scenario("says why a request from SQL has no job", function* () {
    const { schema, sql } = yield* tables
    const [request] = yield* sql<{ id: string }>`select ${schema}.enqueue('mail', '{"to":"a"}'::jsonb) as id`
    yield* (yield* anotherApplication(withKeys))(Mail.enqueue({ to: ADA }))
    expect(String((yield* Effect.flip(Jobs.get(request?.id ?? ""))).cause)).toContain("encryption keys")
  })
})

scenario("an older job's failure is encrypted while the process's config is out of date", function* () {
  const id = yield* Plain.enqueue({ to: "old" })
  const keyed = yield* anotherApplication(withKeys)
  yield* keyed(Mail.enqueue({ to: "new" }, { delay: "1 day" }))
  const own = yield* keyed(store)
  own.configs.forget("default")
  const failure = { kind: "error", name: "Refused", message: ADA } as const
  yield* execute(own, [{ id, command: { _tag: "Reject", failure } }])
  expect((yield* keyed(Jobs.get(id))).state).toBe("dead_letter")
  expect(yield* tablesWith(ADA)).toEqual([])
})

scenario("reencrypt hashes the idempotency keys of older signals, which still count", function* () {
  const id = yield* Mail.enqueue({ to: "a" }, { delay: "1 hour" })
  const send = (idempotencyKey: string) => Jobs.signal(id, "paid", 1, { idempotencyKey })
  yield* Effect.andThen(send(`${ADA} stored`), (yield* tables).sql.withTransaction(send(`${ADA} on its way`)))
  const keyed = yield* anotherApplication(withKeys)
  yield* keyed(Encryption.reencrypt())
  expect(yield* tablesWith(ADA)).toEqual([])
  for (const key of ["stored", "on its way"]) yield* keyed(send(`${ADA} ${key}`))
  expect((yield* Jobs.history(id)).filter(({ _tag }) => _tag === "SignalSent")).toHaveLength(2)
})
