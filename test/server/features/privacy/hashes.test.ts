import { Deferred, Effect, Schema } from "effect"
import { Job, Jobs, Throttle, Throttles, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { tablesWith } from "../../../support/dump.ts"
import {
  anotherApplication,
  listed,
  newKey,
  reaches,
  refusal,
  scenario,
  start,
  stateOf,
  tables
} from "../../../support/spoor.ts"

const [oldKey, nextKey] = [newKey(), newKey()]
const withKeys = { encryptionKeys: [oldKey] }

const [ADA, BOB] = ["ada@example.com", "bob@example.com"]
const payload = Schema.Struct({ to: Schema.String, shop: Schema.optional(Schema.String) })
type Payload = typeof payload.Type
const sensitive = ["to"] as const
const HASH = expect.stringMatching(/^hmac:[\w-]{32}$/)

const throttleKeysOf = (id: string) =>
  Effect.flatMap(tables, ({ schema, sql }) =>
    Effect.map(
      sql<{ gate: string }>`
        select unnest(gates) as gate from (table ${schema}.jobs union all table ${schema}.finished_jobs) job
        where id = ${id}`,
      (rows) => rows.map(({ gate }) => gate.split("\x1F")[2])
    )
  )

/** A handler that runs until `finish`. */
const blocking = Effect.map(Deferred.make<void>(), (gate) => ({
  run: () => Deferred.await(gate),
  finish: Deferred.succeed(gate, undefined)
}))

describe("unique and idempotency keys", () => {
  const Plain = Job.make("mail", { payload })
  const Mail = Job.make("mail", { payload, sensitive })

  scenario(
    "are stored as hashes, still count, and are found by their text, also after a rotation",
    function* () {
      const options = { unique: { key: `u ${BOB}` }, idempotencyKey: `i ${BOB}` }
      const id = yield* Mail.enqueue({ to: ADA }, options)
      expect(yield* Jobs.get(id)).toMatchObject({ uniqueKey: HASH, idempotencyKey: HASH })
      expect(yield* tablesWith(BOB)).toEqual([])

      yield* anotherApplication({ encryptionKeys: [nextKey, oldKey] })
      const rotated = yield* anotherApplication({ encryptionKeys: [nextKey] })
      expect(yield* rotated(Mail.enqueue({ to: ADA }, { unique: options.unique }))).toBe(id)
      const other = Job.make("other", { payload }).enqueue({ to: ADA }, { idempotencyKey: options.idempotencyKey })
      expect(yield* Effect.flip(rotated(other))).toMatchObject({ _tag: "IdempotencyConflict", jobId: id })
      for (const query of [{ uniqueKey: `u ${BOB}` }, { idempotencyKey: `i ${BOB}` }, { anyKey: `i ${BOB}` }])
        expect(yield* rotated(listed(query))).toEqual([id])
      expect(yield* Jobs.cancelAll({ uniqueKey: `u ${BOB}` })).toBe(1)
    },
    withKeys
  )

  scenario("from before there were keys keep out new jobs", function* () {
    const [named, byPayload] = [{ unique: { key: ADA } }, { unique: true }]
    const once = { idempotencyKey: ADA, onDuplicate: "skip" } as const
    const enqueueAll = (type: typeof Mail) =>
      Effect.forEach([named, byPayload, once], (options) => type.enqueue({ to: ADA }, options))
    const before = yield* enqueueAll(Plain)
    const keyed = yield* anotherApplication(withKeys)
    expect(yield* keyed(enqueueAll(Mail))).toEqual(before)
    const inTransaction = Effect.flatMap(tables, ({ sql }) => sql.withTransaction(enqueueAll(Mail)))
    expect(yield* keyed(inTransaction)).toEqual(before)
  })

  scenario(
    "follow an update's payload",
    function* () {
      const [ada, bob] = yield* Mail.enqueueAll([{ to: ADA }, { to: BOB }], { unique: true })
      expect(yield* Jobs.update(ada ?? "", { payload: { to: BOB } })).toBe(false)
      expect(yield* Jobs.update(bob ?? "", { payload: { to: "eve" } })).toBe(true)
      expect(yield* Jobs.get(bob ?? "")).toMatchObject({ uniqueKey: HASH })
      expect(yield* Mail.enqueue({ to: "eve" }, { unique: true })).toBe(bob)
    },
    withKeys
  )

  scenario(
    "make a job that is unique while waiting wait for one that started with the key in clear",
    function* () {
      const [{ finish, run }, options] = [yield* blocking, { unique: { key: ADA, while: "waiting" } } as const]
      yield* start(Plain.toLayer(run), Worker.layer())
      const first = yield* Plain.enqueue({ to: ADA }, options)
      yield* reaches(first, "processing")
      const second = yield* Mail.enqueue({ to: ADA }, options)
      yield* reaches(second, "throttled")
      yield* finish
      yield* reaches(second, "succeeded")
    },
    withKeys
  )
})

describe.each([
  ["with encryption keys", withKeys],
  ["without encryption keys", {}]
])("throttle keys, %s", (_, options) => {
  const mutex = Throttle.mutex("inbox", { key: "to" })
  const Mail = Job.make("mail", { payload, sensitive, throttle: mutex })
  const News = Job.make("news", { payload, throttle: mutex })

  scenario(
    "are hashed if they come from a sensitive path or a function, and only then",
    function* () {
      const throttle = [
        mutex,
        Throttle.semaphore("shop", { limit: 5, key: "shop" }),
        Throttle.semaphore("domain", { limit: 5, key: ({ to }: Payload) => to.slice(4) })
      ]
      const Type = Job.make("mail", { payload, sensitive, throttle })
      yield* start(Type.toLayer(() => Effect.void))
      const ids = [yield* Type.enqueue({ to: ADA, shop: "s" }), yield* Jobs.enqueue("mail", { to: ADA, shop: "s" })]
      yield* TestSpoor.drain
      const [own, byName] = yield* Effect.forEach(ids, throttleKeysOf)
      expect(own).toEqual([HASH, "s", HASH])
      expect(byName).toEqual(own)
      expect(yield* listed({ throttle: "inbox", throttleKey: ADA, throttleRole: "subject" })).toEqual(ids)
    },
    options
  )

  scenario(
    "are one limit for a sensitive type and a plain one",
    function* () {
      const { finish, run } = yield* blocking
      yield* start(Mail.toLayer(run), News.toLayer(run), Worker.layer())
      const mail = yield* Mail.enqueue({ to: ADA })
      yield* reaches(mail, "processing")
      const news = yield* News.enqueue({ to: ADA })
      yield* reaches(news, "throttled")
      expect(yield* throttleKeysOf(news)).toEqual([HASH])
      expect(yield* Throttles.get("inbox", ADA)).toMatchObject({ key: ADA, waiting: 1, holders: [{ id: mail }] })
      yield* finish
      yield* reaches(news, "succeeded")
    },
    options
  )

  scenario(
    "count the slots from before they were hashed, and strand no job that was parked then",
    function* () {
      const { finish, run } = yield* blocking
      let [running, most] = [0, 0]
      const counted = () =>
        Effect.suspend(() => {
          most = Math.max(most, ++running)
          return Effect.tap(Effect.andThen(run(), Effect.sleep(5)), () => Effect.sync(() => running--))
        })
      yield* start(Mail.toLayer(counted), News.toLayer(counted), Worker.layer())
      const news = yield* News.enqueueAll(Array.from({ length: 4 }, () => ({ to: ADA })))
      yield* reaches(news[0] ?? "", "processing")
      const mail = yield* Mail.enqueueAll([{ to: ADA }, { to: ADA }])
      for (const id of mail) yield* reaches(id, "throttled")
      yield* finish
      for (const id of [...news, ...mail]) yield* reaches(id, "succeeded")
      expect(most).toBe(1)
    },
    options
  )
})

describe("a throttle that becomes hashed", () => {
  const typesWith = (throttle: Throttle.Throttle<Payload>) => ({
    Mail: Job.make("mail", { payload, sensitive, throttle }),
    News: Job.make("news", { payload, throttle })
  })

  scenario("keeps its window, and stores no other key in clear", function* () {
    const { Mail, News } = typesWith(Throttle.slidingWindow("hourly", { limit: 2, per: "1 hour", key: "to" }))
    yield* start(
      Mail.toLayer(() => Effect.void),
      News.toLayer(() => Effect.void)
    )
    yield* News.enqueue({ to: ADA })
    yield* TestSpoor.drain
    const ids = yield* Mail.enqueueAll([{ to: ADA }, { to: ADA }, { to: BOB }])
    yield* TestSpoor.drain
    expect(yield* Effect.forEach(ids, stateOf)).toEqual(["succeeded", "throttled", "succeeded"])
    expect(yield* throttleKeysOf(ids[2] ?? "")).toEqual([HASH])
    yield* TestSpoor.advance("61 minutes")
    yield* TestSpoor.drain
    expect(yield* stateOf(ids[1] ?? "")).toBe("succeeded")
  })

  scenario("keeps the order of a serial group", function* () {
    const { Mail, News } = typesWith(Throttle.serial("order", { key: "to" }))
    const ran: Array<string> = []
    yield* start(
      Mail.toLayer(() => Effect.sync(() => void ran.push("mail"))),
      News.toLayer(() => Effect.sync(() => void ran.push("news")))
    )
    yield* News.enqueue({ to: ADA }, { delay: "1 minute" })
    yield* Mail.enqueue({ to: ADA })
    yield* TestSpoor.drain
    yield* TestSpoor.advance("2 minutes")
    yield* TestSpoor.drain
    expect(ran).toEqual(["news", "mail"])
  })

  scenario("keeps its count of enqueues", function* () {
    const rule = { limit: 2, per: "1 hour", key: "to", onLimit: "refuse" } as const
    const { Mail, News } = typesWith(Throttle.slidingWindow("resets", rule))
    yield* News.enqueue({ to: ADA })
    yield* Mail.enqueue({ to: ADA })
    expect(yield* Effect.flip(Mail.enqueue({ to: ADA }))).toMatchObject({ _tag: "ThrottleRefused" })
  })
})

describe("a hashed throttle", () => {
  const mutex = Throttle.mutex("inbox", { key: "to" })
  const Mail = Job.make("mail", { payload, sensitive, throttle: mutex })
  const News = Job.make("news", { payload, throttle: mutex })

  scenario(
    "gets no key from a process that lacks the encryption key",
    function* () {
      yield* start(
        Mail.toLayer(() => Effect.void),
        News.toLayer(() => Effect.void)
      )
      const mail = yield* Mail.enqueue({ to: ADA })
      yield* TestSpoor.drain
      const keyless = yield* anotherApplication()
      const news = yield* keyless(News.enqueue({ to: ADA }))
      expect(yield* throttleKeysOf(news)).toEqual([undefined])
      yield* TestSpoor.drain
      expect(yield* throttleKeysOf(news)).toEqual(yield* throttleKeysOf(mail))

      const own = Job.make("other", { payload }).enqueue({ to: ADA }, { throttle: mutex })
      expect(yield* refusal(keyless(own))).toMatch(/^Throttle inbox: .* lacks the encryption key/)
      expect(yield* refusal(keyless(Throttles.get("inbox", ADA)))).toMatch(/lacks the encryption key/)
    },
    withKeys
  )

  scenario("keeps its hashes when keys come into use, and the hash key is then no longer in clear", function* () {
    const before = yield* Mail.enqueue({ to: ADA })
    const keyed = yield* anotherApplication(withKeys)
    expect(yield* throttleKeysOf(yield* keyed(Mail.enqueue({ to: ADA })))).toEqual(yield* throttleKeysOf(before))
    const { schema, sql } = yield* tables
    expect(yield* sql`select name from ${schema}.secrets`).toEqual([{ name: "watch" }])
  })

  scenario("is held and released by the key's text", function* () {
    let runs = 0
    yield* start(Mail.toLayer((_, job) => (runs++ === 0 ? job.holdThrottle("inbox", "1 hour") : Effect.void)))
    const id = yield* Mail.enqueue({ to: ADA })
    yield* TestSpoor.drain
    expect(yield* stateOf(id)).toBe("throttled")
    expect(yield* Throttles.release("inbox", ADA)).toBe(true)
    yield* TestSpoor.drain
    expect(yield* stateOf(id)).toBe("succeeded")
  })

  scenario("is unfrozen by the key's text", function* () {
    const throttle = Throttle.serial("order", { key: "to", freeze: true })
    const Type = Job.make("mail", { payload, sensitive, throttle, maxAttempts: 1 })
    yield* start(Type.toLayer(({ shop }) => (shop === undefined ? Effect.void : Effect.die("closed"))))
    const [, next = ""] = yield* Type.enqueueAll([{ to: ADA, shop: "s" }, { to: ADA }])
    yield* TestSpoor.drain
    expect(yield* stateOf(next)).toBe("throttled")
    expect(yield* Throttles.unfreeze("order", ADA)).toBe(true)
    yield* TestSpoor.drain
    expect(yield* stateOf(next)).toBe("succeeded")
  })

  scenario("counts calls of many jobs under the hash", function* () {
    const Many = Job.make("many", { payload, sensitive })
    const throttle = Throttle.slidingWindow("calls", { limit: 1, per: "1 hour", key: "to" })
    const sizes: Array<number> = []
    yield* start(Many.handleMany((jobs) => Effect.sync(() => void sizes.push(jobs.length)), { size: 2, throttle }))
    const ids = yield* Many.enqueueAll(Array.from({ length: 4 }, () => ({ to: ADA })))
    yield* TestSpoor.drain
    expect(sizes).toEqual([2])
    expect((yield* Effect.forEach(ids, throttleKeysOf)).flat()).toEqual([HASH, HASH, HASH])
    yield* TestSpoor.advance("61 minutes")
    yield* TestSpoor.drain
    expect(sizes).toEqual([2, 2])
  })
})
