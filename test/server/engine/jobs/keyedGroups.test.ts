import { Effect, Fiber, Result, Schema } from "effect"
import { Job, Jobs, Spoor } from "spoor"
import { describe, expect } from "vitest"
import { Author } from "../../../../server/storage/log/Append.ts"
import { startPeer } from "../../../support/peers.ts"
import { databaseUrl, poolerUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { listed, openTransaction, scenario, stateOf, store, story, until } from "../../../support/spoor.ts"
import { limit, midMonth, usage } from "../../features/projects/steps.ts"

const Sync = Job.make("Sync", { payload: Schema.Number })

const range = (length: number) => Array.from({ length }, (_, n) => n)
const once = (key: string | number) => Sync.enqueue(0, { idempotencyKey: String(key) })
const unique = (key: string) => Sync.enqueue(0, { unique: { key } })
const replacing = (key: string) => Sync.enqueue(0, { unique: { key, onConflict: "replace" } })

/** Runs enqueues at once, so that they form one group. Gives each one's id, or else its error. */
const together = <E, R>(enqueues: ReadonlyArray<Effect.Effect<string, E, R>>) =>
  Effect.forEach(enqueues, (enqueue) => Effect.map(Effect.result(enqueue), Result.merge), { concurrency: "unbounded" })

/** An application behind a proxy, which has stored one job with a key and so has read its config. */
const watched = Effect.gen(function* () {
  const proxy = yield* startProxy()
  const { run } = yield* startPeer({ url: proxy.url })
  const first = yield* run(once("first"))
  proxy.forget()
  const sent = (pattern: RegExp) => proxy.statements().filter((sql) => pattern.test(sql)).length
  return { proxy, run, first, sent }
})

describe("enqueues with keys that arrive together", () => {
  scenario("share one transaction, and each has its own result", function* () {
    const [kept, old] = [yield* unique("kept"), yield* unique("old")]
    const { first, run, sent } = yield* watched
    const mixed = [once("first"), once("a"), once("a"), unique("kept"), unique("b"), unique("b")]
    const [repeat, a, twin, duplicate, b, second, middle, last, ...others] = yield* run(
      together([...mixed, replacing("old"), replacing("old"), ...range(40).map(once)])
    )
    expect([sent(/^begin/i), sent(/'Enqueued'/), sent(/^commit/i)]).toEqual([1, 1, 1])

    expect(repeat).toMatchObject({ _tag: "IdempotencyConflict", key: "first", jobId: first })
    expect(twin).toMatchObject({ _tag: "IdempotencyConflict", key: "a", jobId: a })
    expect([duplicate, second]).toEqual([kept, b])
    expect(yield* listed({ state: "pending" })).toEqual([kept, first, a, b, last, ...others])
    expect(yield* listed({ state: "cancelled" })).toEqual([old, middle])
    expect(yield* Jobs.history(old)).toMatchObject([{}, { reason: "replaced", replacedBy: middle }])
  })

  scenario("keep the keys of different projects apart", function* () {
    // Enqueues that each have to read their project's config first join the group in the order of the replies.
    const own = yield* store
    for (const project of ["default", "other"]) yield* own.configs.current(own, project)
    const both = [once("k"), unique("k")]
    const ids = yield* together([...both, ...both.map(Spoor.withProject("other"))])
    expect([...(yield* listed()), ...(yield* Spoor.withProject("other")(listed()))]).toEqual(ids)
  })

  scenario("name the author of each replacement", function* () {
    const old = [yield* unique("ada"), yield* unique("bo")]
    yield* together(["ada", "bo"].map((name) => Effect.provideService(replacing(name), Author, name)))
    expect(yield* Effect.forEach(old, (id) => Jobs.history(id))).toMatchObject([
      [{}, { by: "ada" }],
      [{}, { by: "bo" }]
    ])
  })

  scenario("share a transaction under a quota too, which counts only the jobs that are stored", function* () {
    yield* Effect.andThen(midMonth, limit({ jobsPerDay: 10_000 }))
    const { run, sent } = yield* watched
    yield* run(together([once("first"), ...range(20).map((n) => once(n % 10))]))
    expect(sent(/^commit/i)).toBe(1)
    expect((yield* usage).jobsPerDay.used).toBe(11)
  })

  scenario("get the last of a quota one by one, and a repeat is still told of its first job", function* () {
    yield* Effect.andThen(midMonth, limit({ jobsPerDay: 3 }))
    const jobId = yield* once("first")
    const [repeat, ...results] = yield* together([once("first"), ...range(5).map(once)])
    expect(repeat).toMatchObject({ _tag: "IdempotencyConflict", jobId })
    const refusals = results.filter((result) => typeof result !== "string")
    expect(refusals).toMatchObject(Array(3).fill({ _tag: "QuotaExceeded" }))
    expect(yield* listed()).toHaveLength(3)
  })

  scenario("keep their results when the reply to their commit is lost", function* () {
    const old = yield* unique("old")
    const { first, proxy, run } = yield* watched
    const dropped = proxy.dropReplyTo(/^commit/i)
    const [repeat, a, twin, b, second, middle, last] = yield* run(
      together([once("first"), once("a"), once("a"), unique("b"), unique("b"), replacing("old"), replacing("old")])
    )
    yield* dropped
    expect([repeat, twin, second]).toMatchObject([{ jobId: first }, { jobId: a }, b])
    expect(yield* listed({ state: "pending" })).toEqual([first, a, b, last])
    expect(yield* listed({ state: "cancelled" })).toEqual([old, middle])
  })

  scenario("report no duplicate of a job whose commit never arrived", function* () {
    const { first, proxy, run } = yield* watched
    const stalled = proxy.stallBefore(/^commit/i)
    const enqueuing = yield* Effect.forkChild(run(together([once("a"), once("a"), unique("b"), unique("b")])))
    yield* Effect.map(stalled, (link) => link.cut())
    const results = yield* Fiber.join(enqueuing)
    const named = results.map((result) => (typeof result !== "string" && "jobId" in result ? result.jobId : result))
    expect(new Set(yield* listed())).toEqual(new Set([first, ...named]))
    expect(new Set(named).size).toBe(2)
  })
})

const TIMEOUTS = [
  ["lock_timeout", "LockTimeoutError", "55P03"],
  ["statement_timeout", "StatementTimeoutError", "57014"]
] as const

describe("the caller's open transaction", () => {
  scenario("holds up only the enqueues of its keys, even if they outnumber the connections", function* () {
    const held = range(30).map((n) => `held ${n}`)
    const open = yield* openTransaction(Effect.forEach(held, once))
    const rivals = yield* Effect.forkChild(together(held.map(once)), { startImmediately: true })
    const beside = yield* once("beside")
    yield* open.blocksSomeone
    const later = [yield* once("later"), yield* Sync.enqueue(0)]
    expect(yield* listed()).toEqual([beside, ...later])
    expect(rivals.pollUnsafe()).toBeUndefined()

    yield* open.commit
    expect(yield* Fiber.join(rivals)).toMatchObject(open.value.map((jobId) => ({ jobId })))
  })

  scenario("does not let a replacement that has waited longer undo a later one", function* () {
    const { run, sent } = yield* watched
    const open = yield* openTransaction(unique("k"))
    const earlier = yield* Effect.forkChild(run(replacing("k")))
    yield* open.blocksSomeone
    const later = yield* Effect.forkChild(run(replacing("k")))
    const tries = sent(/take_key_locks/)
    yield* until(() => sent(/take_key_locks/) >= tries + 4)

    yield* open.commit
    expect(yield* Effect.forEach(yield* Fiber.joinAll([earlier, later]), stateOf)).toEqual(["cancelled", "pending"])
  })

  // A pooler refuses settings in the URL.
  for (const [setting, _tag, code] of poolerUrl === undefined ? TIMEOUTS : []) {
    scenario(`holds up an enqueue only for a time if there is a ${setting}`, function* () {
      const url = new URL(databaseUrl)
      url.searchParams.set("options", `--${setting}=400ms`)
      const { run } = yield* startPeer({ url: url.href })
      const open = yield* openTransaction(once("held"))
      const error = yield* Effect.timeout(Effect.flip(run(once("held"))), "15 seconds")
      expect(error).toMatchObject({ _tag: "SqlError", reason: { _tag, cause: { code } } })
      yield* open.rollback
      expect(yield* listed()).toEqual([])
    })
  }

  scenario("does not hold up a shutdown, which ends the enqueues that wait", function* () {
    const { run, stop } = yield* startPeer({ url: databaseUrl })
    const open = yield* openTransaction(once("held"))
    const waiting = yield* Effect.forkChild(run(once("held")))
    yield* open.blocksSomeone
    yield* stop
    expect(yield* Fiber.await(waiting)).toMatchObject({ _tag: "Failure" })
  })

  scenario("lets an enqueue that waits be interrupted, which then stores nothing", function* () {
    const { first, run, proxy } = yield* watched
    const open = yield* openTransaction(once("held"))
    const waiting = yield* Effect.forkChild(run(once("held")))
    yield* open.blocksSomeone
    yield* Fiber.interrupt(waiting)
    yield* until(() => proxy.links.every((link) => !link.isInTransaction))
    yield* open.rollback
    const id = yield* run(once("held"))
    expect(yield* listed()).toEqual([first, id])
  })

  scenario("holds up only the replacement of a job whose row it has locked", function* () {
    const [locked, free] = [yield* unique("locked"), yield* unique("free")]
    const open = yield* openTransaction(Jobs.cancel(locked))
    const blocked = yield* Effect.forkChild(replacing("locked"), { startImmediately: true })
    yield* together([replacing("free"), once("beside")])
    yield* open.blocksSomeone
    yield* once("later")
    expect([yield* stateOf(free), blocked.pollUnsafe()]).toEqual(["cancelled", undefined])

    yield* open.rollback
    const replacedBy = yield* Fiber.join(blocked)
    expect(yield* Jobs.history(locked)).toMatchObject([{}, { reason: "replaced", replacedBy }])
    expect(yield* story(replacedBy)).toEqual(["Enqueued"])
  })
})
