import { describe, expect } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { Events, Job, Jobs, Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { PAGES_AHEAD } from "../../../../server/storage/log/Followers.ts"
import { startPeer } from "../../../support/peers.ts"
import {
  collectLogs,
  eventually,
  listed,
  openTransaction,
  refusal,
  scenario,
  start,
  tables,
  until
} from "../../../support/spoor.ts"
import { countAll, prune } from "../../engine/jobs/internals.ts"
import { readAll, times } from "../../storage/log/reading.ts"

const Task = Job.make("Task")

/** A user's projection, in a table that has no key to hide a second write. */
const projection = Effect.gen(function* () {
  const { schema, sql } = yield* tables
  yield* sql`create table ${schema}.seen (n serial, id text)`
  const rows = Effect.map(sql<{ id: string }>`select id from ${schema}.seen order by n`, (all) =>
    all.map(({ id }) => id)
  )
  return {
    rows,
    has: (count: number) => eventually(rows, ({ length }) => length >= count),
    empty: sql`delete from ${schema}.seen`,
    write: ({ jobId }: Events.Entry) =>
      Effect.flatMap(tables, (own) => own.sql`insert into ${schema}.seen (id) values (${jobId})`)
  }
})

const status = (name: string) => Effect.map(Events.subscribers(), (all) => all.find((one) => one.name === name))

describe("a subscriber", () => {
  scenario("is one consumer across processes, and another goes on where it stopped", function* () {
    const { has, write } = yield* projection
    const consumers = { now: 0, most: 0, used: new Set<number>() }
    const subscriber = (n: number) =>
      Events.subscribe("seen", (entry) =>
        Effect.acquireUseRelease(
          Effect.sync(() => ((consumers.most = Math.max(consumers.most, ++consumers.now)), consumers.used.add(n))),
          () => write(entry),
          () => Effect.sync(() => consumers.now--)
        )
      )
    const ids = [...(yield* Task.enqueueAll(times(150)))]
    const first = yield* startPeer({}, subscriber(1))
    yield* until(() => consumers.used.has(1))
    yield* Effect.all([startPeer({}, subscriber(2)), startPeer({}, subscriber(3)), first.stop])
    for (let round = 0; round < 10; round++) ids.push(...(yield* Task.enqueueAll(times(10))))

    expect(yield* has(ids.length)).toEqual(ids)
    expect(consumers.most).toBe(1)
    expect(consumers.used.size).toBeGreaterThan(1)
  })

  scenario("stops just before an event that it fails on, says why, and goes on once it can", function* () {
    const { has, rows, write } = yield* projection
    const ids = yield* Task.enqueueAll(times(5))
    let fault: Effect.Effect<void, unknown> = Effect.fail(new Error("no \0 good"))
    const handler = (entry: Events.Entry) => Effect.andThen(write(entry), entry.jobId === ids[3] ? fault : Effect.void)
    const peer = yield* startPeer({}, Events.subscribe("seen", handler, { timeout: "1 second" }))

    yield* eventually(status("seen"), (one) => one?.error === "Error: no \uFFFD good")
    expect(yield* rows).toEqual(ids.slice(0, 3))
    yield* peer.logged(`subscriber "seen" failed`)
    fault = Effect.never
    yield* eventually(status("seen"), (one) => one?.error === "TimeoutError: The handler took longer than 1 s")
    yield* TestSpoor.advance("1 hour")
    expect((yield* status("seen"))?.lag).toBeGreaterThanOrEqual(3_600_000)

    fault = Effect.void
    expect(yield* has(5)).toEqual(ids)
    expect(yield* status("seen")).toEqual({ name: "seen", lag: 0, passed: 0, error: null })
  })

  scenario("also stops at an event whose commit is refused, or whose SQL error it has caught", function* () {
    const { schema, sql } = yield* tables
    const { has, rows, write } = yield* projection
    const ids = yield* Task.enqueueAll(times(7))
    yield* sql`create table ${schema}.once (n integer unique deferrable initially deferred)`
    const twice = sql`insert into ${schema}.once values (1), (1)`
    const faults = new Map<string | undefined, Effect.Effect<unknown, unknown>>([
      [ids[2], twice],
      [ids[5], Effect.ignore(sql`select 1 / 0`)]
    ])
    yield* start(
      Events.subscribe("seen", (entry) => Effect.andThen(write(entry), faults.get(entry.jobId) ?? Effect.void))
    )

    yield* eventually(status("seen"), (one) => one?.error?.includes("once_n_key") === true)
    expect(yield* rows).toEqual(ids.slice(0, 2))
    faults.delete(ids[2])
    yield* eventually(status("seen"), (one) => one?.error?.includes("transaction is aborted") === true)
    expect(yield* rows).toEqual(ids.slice(0, 5))
    faults.clear()
    expect(yield* has(7)).toEqual(ids)
  })

  scenario(
    "leaves the application half of its pool, and its finalizers have run when that has shut down",
    function* () {
      const handlers = { begun: 0, ended: 0 }
      const hang = Effect.acquireRelease(
        Effect.sync(() => handlers.begun++),
        () =>
          Effect.delay(
            Effect.sync(() => handlers.ended++),
            50
          )
      ).pipe(Effect.andThen(Effect.never))
      const peer = yield* startPeer({ maxConnections: 2 })
      yield* Effect.gen(function* () {
        const scope = yield* Effect.scope
        yield* peer.run(
          Layer.buildWithScope(
            Layer.merge(
              Events.subscribe("a", () => hang),
              Events.subscribe("b", () => hang)
            ),
            scope
          )
        )
        yield* Effect.andThen(
          Task.enqueue(),
          until(() => handlers.begun > 0)
        )
        yield* peer.run(Effect.replicateEffect(Effect.flatMap(Task.enqueue(), Jobs.get), 10))
        expect(handlers).toEqual({ begun: 1, ended: 0 })
      }).pipe(Effect.scoped)
      expect(handlers.ended).toBe(handlers.begun)
    }
  )

  scenario("can be filtered, begin now, enqueue, be rewound and be forgotten", function* () {
    const { empty, rows, write } = yield* projection
    const { sql } = yield* tables
    const Follow = Job.make("Follow")
    const old = yield* Task.enqueue()
    yield* Effect.andThen(Jobs.cancel(old), TestSpoor.advance("1 second"))
    const handler = (entry: Events.Entry<"Cancelled">) => Effect.andThen(write(entry), Follow.enqueue())
    const subscriber = Events.subscribe("seen", handler, { from: "now", events: "Cancelled", type: "Task" })
    const drained = Effect.scoped(Effect.flatMap(startPeer({}, subscriber), ({ run }) => run(TestSpoor.drain)))

    yield* drained
    const recent = yield* Task.enqueue()
    yield* Effect.andThen(Jobs.cancel(recent), drained)
    expect(yield* rows).toEqual([recent])
    expect(yield* listed({ type: "Follow" })).toHaveLength(1)

    expect(yield* sql.withTransaction(Effect.andThen(empty, Events.rewind("seen")))).toBe(true)
    yield* drained
    expect(yield* rows).toEqual([old, recent])

    expect(yield* Events.unsubscribe("seen").pipe(Spoor.withProject("other"))).toBe(false)
    expect(yield* Effect.forEach(["seen", "seen", "@metrics"], Events.unsubscribe)).toEqual([true, false, false])
    expect(yield* Events.subscribers()).toMatchObject([{ name: "@metrics" }])
  })

  scenario("needs a name of its own", function* () {
    const named = (name: string, options = {}) => Layer.fresh(Events.subscribe(name, () => Effect.void, options))
    expect(yield* refusal(start(named("a"), named("a")))).toBe("Two subscribers are named a")
    expect(yield* refusal(start(named("@metrics")))).toBe("subscribe.name: @ begins Spoor's own names")
    expect(yield* refusal(start(named("b", { retian: 1 })))).toBe(
      "subscribe.options.retian: Unknown field. Did you mean retain?"
    )
  })
})

describe("retention", () => {
  const finish = Effect.tap(Task.enqueue(), Jobs.cancel)

  scenario(
    "waits for a subscriber that is away, up to its bound, and reports what it then passes",
    function* () {
      const { has, write } = yield* projection
      const subscriber = Events.subscribe("seen", write, { events: "Cancelled", retain: "1 hour" })
      const [read, tagged] = [yield* finish, yield* finish]
      yield* Effect.scoped(Effect.andThen(startPeer({}, subscriber), has(2)))
      yield* TestSpoor.advance("1 second")
      yield* Jobs.tag(tagged, ["late"])
      const missed = yield* finish
      yield* Effect.all([finish.pipe(Spoor.withProject("other")), TestSpoor.advance("30 minutes")])
      const kept = yield* finish

      yield* prune
      expect(yield* listed()).toEqual([tagged, missed, kept])
      expect(yield* status("seen")).toMatchObject({ passed: 0 })

      const log: Array<string> = []
      yield* Effect.andThen(TestSpoor.advance("31 minutes"), Effect.provide(prune, collectLogs(log)))
      expect(yield* listed()).toEqual([kept])
      expect(log).toEqual([
        `Warn: Retention has stopped waiting for "seen", and removed 2 jobs whose events it had not read`
      ])
      expect(yield* status("seen")).toMatchObject({ passed: 2 })

      yield* start(subscriber)
      expect(yield* has(3)).toEqual([read, tagged, kept])
    },
    { retention: { cancelled: { age: "1 minute" } } }
  )

  scenario("and the lag see an old event that commits far ahead of a follower", function* () {
    const { schema, sql } = yield* tables
    const open = yield* openTransaction(Task.enqueue())
    yield* Effect.andThen(countAll, TestSpoor.advance("1 hour"))
    yield* sql`
      with head as (update ${schema}.log_head set sealed = sealed + ${PAGES_AHEAD}, tx = pg_current_xact_id() returning sealed)
      insert into ${schema}.log_pages
      select sealed - n + 1, 0, 0, ${schema}.clock(), ${schema}.clock(), ${schema}.clock(), '{}' from head, generate_series(1, ${PAGES_AHEAD}::integer) n`
    expect((yield* status("@metrics"))?.lag).toBeLessThan(3_600_000)
    yield* Effect.andThen(open.commit, readAll())
    expect((yield* status("@metrics"))?.lag).toBeGreaterThanOrEqual(3_600_000)
  })

  scenario("leaves no page of the log behind its events, and followers cross the gap", function* () {
    const { schema, sql } = yield* tables
    const { has, write } = yield* projection
    const pages = Effect.map(sql`select from ${schema}.log_pages`, ({ length }) => length)
    const Unserved = Job.make("Unserved")
    const first = yield* Effect.tap(Unserved.enqueue(), countAll)
    yield* Effect.all([start(Task.toLayer(() => Effect.void)), Task.enqueueAll(times(700))])
    yield* Effect.scoped(
      Effect.andThen(
        start(Worker.layer({ concurrency: 200 })),
        eventually(Jobs.counts(), ({ succeeded }) => succeeded === 700)
      )
    )
    yield* countAll
    const last = yield* Effect.tap(Unserved.enqueue(), countAll)
    const before = yield* pages

    yield* Effect.andThen(TestSpoor.advance("2 days"), TestSpoor.drain)
    // The one in the middle has the job type's definition.
    expect([before > 3, yield* pages]).toEqual([true, 3])
    yield* start(Events.subscribe("seen", write))
    expect(yield* has(2)).toEqual([first, last])
  })
})
