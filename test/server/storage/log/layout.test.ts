/** The packed log behaves as a plain list of events would, and keeps what a unique index on each event would promise. */
import { describe, expect } from "@effect/vitest"
import { Array as Arr, Effect, Fiber, Random, Schema } from "effect"
import type { Fragment } from "effect/sql/Statement"
import { Flow, Job, Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Execute from "../../../../server/engine/jobs/Execute.ts"
import { insert } from "../../../../server/engine/jobs/Insert.ts"
import * as Rows from "../../../../server/engine/jobs/Rows.ts"
import { background } from "../../../../server/storage/database/Background.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import * as Migrate from "../../../../server/storage/database/Migrate.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { continuing, continuingEach } from "../../../../server/storage/log/Append.ts"
import { sequence } from "../../../../server/storage/log/Layout.ts"
import { eventsIn, groupsIn } from "../../../../server/storage/log/Pages.ts"
import { between, findStrays, nextStrays, STEP_EVENTS } from "../../../../server/storage/log/Scan.ts"
import { sealAll } from "../../../../server/storage/log/Seal.ts"
import * as Streams from "../../../../server/storage/log/Streams.ts"
import type { NewJob } from "../../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../../shared/engine/jobs/Settings.ts"
import * as Entry from "../../../../shared/storage/log/Entry.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { listed, openTransaction, scenario, stateOf, store, tables } from "../../../support/spoor.ts"
import { claimFrom, countAll, execute, hire, prune, rebuild, succeed, verify } from "../../engine/jobs/internals.ts"
import { readAll, times } from "./reading.ts"

const Work = Job.make("Work", { payload: Schema.String, maxAttempts: 1 })

const drained = Effect.provide(
  TestSpoor.drain,
  Work.toLayer((text) => (text === "bad" ? Effect.fail("no") : Effect.void))
)

const some = (count: number) => Work.enqueueAll(times(count).map((_, n) => `secret ${n}.`))

/** The spec that an enqueue stores. */
const specOf = Effect.fnUntraced(function* (id: string) {
  const db = yield* store
  const rows = yield* db.sql<{ data: string }>`select data::text as data from ${Streams.first(db, id)} first`
  return JSON.parse(Db.only(rows).data) as JobSpec
})

const erase = Effect.fnUntraced(function* (ids: ReadonlyArray<string>) {
  const db = yield* store
  const rows = db.sql.batch([Rows.remove(db, "jobs", ids), Rows.remove(db, "finished_jobs", ids)])
  yield* Transaction.atomically(db, Effect.andThen(Streams.remove(db, ids), rows))
})

const rowsInLog = Effect.flatMap(tables, ({ schema, sql }) =>
  Effect.map(sql`select from ${schema}.log where kind = 'job'`, ({ length }) => length)
)

interface Plain {
  readonly stream: string
  readonly version: number
  readonly type: string
  readonly data: string
  readonly body: string | null
}

for (const seed of [1, 2]) {
  scenario(`the log reads as a plain model does, after any appends and removals (seed ${seed})`, function* () {
    const db = yield* store
    const { schema, sql } = db
    const sample = yield* Work.enqueue("")
    const spec = yield* specOf(sample)
    yield* erase([sample])

    const model = new Map<string, Array<Plain>>()
    const add = (stream: string, type: string, data: object, body: string | null) => {
      const events = model.get(stream) ?? []
      model.set(stream, [...events, { stream, version: events.length + 1, type, data: JSON.stringify(data), body }])
    }
    const text = Effect.map(Random.choice([0, 0, 0, 0, 3, 3, 200, 5000]), (size) => JSON.stringify('é"\\'.repeat(size)))
    const chosen = Effect.flatMap(Random.choice([0.03, 0.5, 1]), (share) =>
      Effect.filter([...model.keys()], () => Effect.map(Random.next, (drawn) => drawn < share))
    )

    const begin = Effect.gen(function* () {
      const jobs: Array<NewJob> = []
      for (const _ of times(yield* Random.choice([1, 2, 70]))) {
        const id = crypto.randomUUID()
        const own = (yield* Random.next) < 0.3 ? { ...spec, idempotencyKey: id } : spec
        const payload = yield* text
        jobs.push({ id, project: "default", spec: own, payload, replaces: false })
        add(id, "Enqueued", own, payload)
      }
      yield* insert(db, jobs)
    })
    const fromValues = Effect.gen(function* () {
      const sequels = []
      for (const stream of yield* chosen) {
        const version = model.get(stream)?.length ?? 0
        const events = []
        for (const _ of times(yield* Random.choice([1, 1, 2, 7]))) {
          const [_tag, n] = [yield* Random.choice(["Tagged", "Succeeded"]), yield* Random.choice([1, "\0"])]
          const result = _tag === "Succeeded" ? yield* text : undefined
          events.push({ _tag, n, result })
          add(stream, _tag, { n }, result ?? null)
        }
        sequels.push({ stream, project: "default", version, events })
      }
      const given = { table: Rows.table(db, "jobs"), bodyFields: { Succeeded: "result" }, at: 0 }
      const { head, queries } = continuing(db, given, sequels)
      const ids = sequels.map(({ stream }) => stream)
      yield* sql`
        with ${queries} update ${schema}.jobs set head = ${sql.literal(head)},
          version = (${ids.map((id) => model.get(id)?.length ?? 0)}::integer[])[array_position(${ids}::uuid[], id)]
        where id = any(${ids}::uuid[])`
    })
    const fromRows = Effect.gen(function* () {
      const ids = (yield* chosen).slice(0, yield* Random.choice([1, Infinity]))
      const bodies: Record<string, string> = {}
      for (const id of ids) {
        if ((yield* Random.next) < 0.8) bodies[id] = yield* text
        add(id, "Succeeded", { odd: (model.get(id)?.length ?? 0) % 2 }, bodies[id] ?? null)
      }
      const { head, queries } = continuingEach(db, "Succeeded", {
        from: sql`${schema}.jobs where id = any(${ids}::uuid[])`,
        most: ids.length,
        at: db.now,
        project: sql`project`,
        data: sql`'{"odd":' || version % 2 || '}'`,
        body: sql`((select ${JSON.stringify(bodies)}::jsonb) ->> id::text)`
      })
      yield* sql`
        with ${queries} update ${schema}.jobs set head = ${sql.literal(head)}, version = version + 1 where id = any(${ids}::uuid[])`
    })
    let removed = 0
    const remove = Effect.gen(function* () {
      const ids = yield* Effect.filter([...model.keys()], () => Effect.map(Random.next, (drawn) => drawn < 0.4))
      yield* Effect.andThen(sealAll(db), erase(ids))
      for (const id of ids) {
        removed += model.get(id)?.length ?? 0
        model.delete(id)
      }
    })

    const columns = sql`stream, version, type, data::text as data, body`
    const byStream = (rows: ReadonlyArray<Plain>) => new Map(Object.entries(Arr.groupBy(rows, ({ stream }) => stream)))
    const expectRead = Effect.fnUntraced(function* (
      read: Fragment,
      expected: (events: ReadonlyArray<Plain>) => ReadonlyArray<Plain>
    ) {
      const rows = yield* sql<Plain>`
        select event.* from ${schema}.jobs job, lateral (select ${columns} from ${read} event order by version) event`
      expect(byStream(rows)).toEqual(byStream([...model.values()].flatMap(expected)))
    })
    const [id, isSuccess] = [sql`job.id`, sql`type = 'Succeeded'`]
    const successes = (events: ReadonlyArray<Plain>) => events.filter(({ type }) => type === "Succeeded")
    const check = Effect.gen(function* () {
      yield* expectRead(Streams.history(db, id), (events) => events)
      for (const n of [3, 16, 17]) yield* expectRead(Streams.history(db, id, sql`${n}`), (events) => events.slice(n))
      yield* expectRead(Streams.firstOf(db, "job"), (events) => events.slice(0, 1))
      yield* expectRead(Streams.lastOf(db, "job"), (events) => events.slice(-1))
      yield* expectRead(Streams.newest(db, id, isSuccess, 3), (events) => successes(events).slice(-3))
      yield* expectRead(Streams.oldest(db, id, isSuccess, 9), (events) => successes(events).slice(0, 9))
      expect(byStream(yield* sql<Plain>`select ${columns} from ${schema}.events order by position`)).toEqual(model)

      const span = { from: Entry.start, to: yield* sealAll(db) }
      const paged = (from: Entry.Cursor) => sql<Plain & Entry.Cursor>`
        select ${columns}, page::float8 as page, position::float8 as position
        from ${eventsIn(db, { ...span, from })} event order by event.page, event.position`
      const all = yield* paged(span.from)
      expect(byStream(all.map(({ page: _page, position: _position, ...event }) => event))).toEqual(model)
      expect(span.to).toBe(all.length + removed)
      const nth = Math.floor(all.length / 3)
      expect(yield* paged(all[nth] ?? span.from)).toEqual(all.slice(nth + 1))
      const grouped = yield* sql`select from ${groupsIn(db, span)} events, unnest(streams)`
      expect(grouped).toHaveLength(all.length)
    })

    yield* Effect.gen(function* () {
      for (let round = 0; round < 3; round++) {
        yield* begin
        for (const _ of times(12))
          yield* Effect.flatten(Random.choice([begin, fromValues, fromValues, fromRows, fromRows]))
        yield* Effect.andThen(remove, check)
      }
    }).pipe(Random.withSeed(seed))
    expect(Math.max(...[...model.values()].map(({ length }) => length))).toBeGreaterThan(20)
    yield* erase([...model.keys()])
    expect(yield* rowsInLog).toBe(0)
  })
}

scenario("jobs that are enqueued, run and changed together share rows, which Postgres does not compress", function* () {
  const { schema, sql } = yield* tables
  const ids = yield* some(400)
  expect(yield* rowsInLog).toBeLessThan(15)
  yield* execute(ids.map((id) => ({ id, command: { _tag: "Cancel" } })))
  expect(yield* rowsInLog).toBeLessThan(25)
  yield* Work.enqueueAll(times(100).map(() => "x".repeat(300)))
  const compressed = sql`
    select from ${schema}.log where coalesce(pg_column_compression(streams), pg_column_compression(bodies)) is not null`
  expect(yield* compressed).toEqual([])
})

describe("a job in a shared row", () => {
  const mentions = (text: string) =>
    Effect.flatMap(tables, ({ schema, sql }) => sql`select from ${schema}.log where strpos(log::text, ${text}) > 0`)

  scenario("is pruned, with its payload, while a dead letter stays", function* () {
    const [, dead = ""] = yield* Work.enqueueAll(["secret", "bad", "secret"])
    yield* Effect.all([drained, TestSpoor.advance("2 days"), prune])
    expect([yield* listed(), yield* mentions("secret")]).toEqual([[dead], []])
    expect(yield* Jobs.get(dead)).toMatchObject({ payload: "bad" })
  })

  scenario("is removed at once, and its neighbours run, while a transaction has pinned the row", function* () {
    const [parent = "", erased = "", other = ""] = yield* some(3)
    const open = yield* openTransaction(Work.enqueue("child", { after: parent }))
    yield* erase([erased])
    expect([yield* mentions(erased), yield* mentions("secret 1.")]).toEqual([[], []])
    yield* Effect.all([drained, TestSpoor.advance("2 days"), prune])
    expect(yield* Effect.forEach([parent, other], stateOf)).toEqual(["succeeded", "succeeded"])
    yield* Effect.andThen(open.commit, drained)
    expect(yield* stateOf(open.value)).toBe("succeeded")
  })

  scenario("cannot become a parent once it is pruned, even in a snapshot that still has it", function* () {
    const db = yield* store
    const { sql } = yield* tables
    const [parent = ""] = yield* Work.enqueueAll(["good", "bad"])
    yield* Effect.andThen(drained, TestSpoor.advance("2 days"))
    const attach = Effect.all([
      sql`set transaction isolation level repeatable read`,
      Jobs.get(parent),
      background(db, prune),
      Work.enqueue("child", { after: parent })
    ])
    expect(yield* Effect.flip(sql.withTransaction(attach))).toMatchObject({ reason: { _tag: "SerializationError" } })
  })

  scenario("is removed while another transaction removes its neighbour", function* () {
    const [first = "", second = "", third = ""] = yield* some(3)
    const open = yield* openTransaction(erase([first]))
    const erasing = yield* Effect.forkChild(erase([second]))
    yield* Effect.all([open.blocksSomeone, open.commit, Fiber.join(erasing)])
    expect((yield* readAll()).map(({ jobId }) => jobId)).toEqual([third])
  })

  scenario("is never a batch, whose row is locked to hold it open", function* () {
    const { schema, sql } = yield* tables
    yield* Flow.enqueue(Flow.batch(times(3).map(() => Flow.batch([]))))
    const alone = sql`select from ${schema}.log where type = 'Enqueued' and data ->> 'type' = '@batch' and streams is null`
    expect(yield* alone).toHaveLength(4)
  })
})

describe("a second insert of a job", () => {
  const REFUSED = { reason: { _tag: "UniqueViolation", constraint: "jobs_pkey" } }
  const again = Effect.fnUntraced(function* (id: string) {
    const [db, spec] = [yield* store, yield* specOf(id)]
    return insert(db, [{ id, project: "default", spec, payload: '""', replaces: false }])
  })

  for (const isolation of ["read committed", "repeatable read", "serializable"]) {
    const within = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
      Effect.flatMap(tables, ({ sql }) =>
        sql.withTransaction(Effect.andThen(sql.unsafe(`set transaction isolation level ${isolation}`), effect))
      )

    scenario(`is refused under ${isolation}, before and after the job has finished`, function* () {
      const id = yield* within(Work.enqueue(""))
      const resend = Effect.flip(within(yield* again(id)))
      expect(yield* resend).toMatchObject(REFUSED)
      yield* drained
      expect(yield* resend).toMatchObject(REFUSED)
    })

    scenario(`is refused under ${isolation} if the job finishes after the statement has begun`, function* () {
      const id = yield* Work.enqueue("")
      const resend = yield* again(id)
      const finishing = yield* openTransaction(Jobs.cancel(id))
      const late = yield* Effect.forkChild(Effect.flip(within(resend)))
      yield* Effect.andThen(finishing.blocksSomeone, finishing.commit)
      expect(yield* Fiber.join(late)).toMatchObject(REFUSED)
    })
  }
})

for (const [how, change] of [
  ["changed", (id: string) => Effect.asVoid(Jobs.tag(id, ["a"]))],
  ["finished", (id: string) => Effect.asVoid(Jobs.cancel(id))]
] as const) {
  scenario(`an event is refused if its job has ${how} since it was decided`, function* () {
    const db = yield* store
    const id = yield* Work.enqueue("", { delay: "1 hour" })
    const outdated = Effect.gen(function* () {
      const locked = yield* Execute.lock(db, [id], "wait")
      yield* change(id)
      yield* Execute.apply(db, locked, [{ id, command: { _tag: "Cancel" } }])
    })
    expect(yield* Effect.flip(Transaction.atomically(db, outdated))).toMatchObject({ _tag: "SqlError" })
    expect(yield* Jobs.get(id)).toMatchObject({ version: 1 })
  })
}

scenario("a job that has lost an event is pruned with its payload, so no rebuild brings it back", function* () {
  const { schema, sql } = yield* tables
  yield* Effect.all([some(2), drained, countAll, TestSpoor.advance("2 days")])
  yield* sql`delete from ${schema}.log where type = 'Started'`
  expect(yield* prune).toBe(2)
  yield* rebuild()
  expect([yield* listed(), yield* rowsInLog]).toEqual([[], 0])
})

scenario("a copy of the schema that lacks the sequence's value is refused until that is set", function* () {
  const db = yield* store
  const [id = ""] = yield* some(3)
  yield* Jobs.tag(id, ["a"])
  yield* db.sql`select setval(${sequence(db)}, 1, false)`
  yield* Effect.flip(Migrate.check(db))
  const { message } = yield* Effect.flip(Migrate.migrate(db))
  yield* db.sql.unsafe(/Run: (.*)/.exec(message)?.[1] ?? "")
  yield* Effect.all([Migrate.check(db), drained])
  expect(yield* Jobs.history(id)).toHaveLength(4)
  yield* db.sql`select setval(${sequence(db)}, 1000000, false)`
  yield* Migrate.check(db)
})

describe("rebuild", () => {
  scenario("mends a stale row, and a head that leads nowhere or to a neighbour", function* () {
    const { schema, sql } = yield* tables
    const ids = yield* some(4)
    yield* sql`create table ${schema}.earlier as select * from ${schema}.jobs`
    yield* Effect.forEach(ids, (id) => Jobs.tag(id, ["a"]))
    const rows = sql`select job::text from ${schema}.jobs job order by seq`
    const sound = yield* rows
    yield* sql`delete from ${schema}.jobs where id = ${ids[0]}`
    yield* sql`insert into ${schema}.jobs select * from ${schema}.earlier where id = ${ids[0]}`
    yield* sql`update ${schema}.jobs set head = 1e9 where id = ${ids[1]}`
    yield* sql`update ${schema}.jobs set head = seq + 1 where id = ${ids[2]}`
    expect(yield* rebuild()).toMatchObject({ differences: 3, repaired: 3 })
    expect(yield* rows).toEqual(sound)
  })

  scenario("reports a stream that has forked, and a pointer that is wrong", function* () {
    const { schema, sql } = yield* tables
    const [forked = "", misled = ""] = yield* some(2)
    for (const id of [forked, misled]) yield* Jobs.tag(id, ["a"])
    yield* sql`update ${schema}.jobs set version = 1, head = seq where id = ${forked}`
    yield* Jobs.tag(forked, ["b"])
    yield* sql`update ${schema}.log set previous = position where stream = ${misled}`
    const { examples } = yield* verify()
    expect(new Set(examples.map(({ id, projection }) => `${projection} ${id}`))).toEqual(
      new Set([`events ${forked}`, `events ${misled}`])
    )
    yield* sql`delete from ${schema}.log where kind = 'job'`
    yield* rebuild()
  })

  scenario("looks for lost jobs in statements of a bounded number of events, however full the rows are", function* () {
    const db = yield* store
    const ids = yield* some(2 * STEP_EVENTS)
    yield* Rows.remove(db, "jobs", ids)
    const step = yield* nextStrays(db, between(db, undefined, null), -1)
    expect(Math.floor(step.length / STEP_EVENTS)).toBe(1)
    expect((yield* findStrays(db, undefined)).strays).toHaveLength(ids.length)
    yield* db.sql`delete from ${db.schema}.log where kind = 'job'`
  })

  scenario("finds lost jobs in several passes if they are more than it may remember", function* () {
    const db = yield* store
    const ids = yield* some(30)
    yield* Rows.remove(db, "jobs", ids)
    const first = yield* findStrays(db, undefined, 20)
    const second = yield* findStrays(db, first.end ?? undefined, 20)
    expect([first.strays.length <= 20, second.end]).toEqual([true, null])
    expect([...first.strays, ...second.strays].map(({ id }) => id)).toEqual(ids.toSorted())
    yield* rebuild()
  })
})

/** How many rows of the log an effect reads. */
const fetchedBy = Effect.fnUntraced(function* <A, E, R>(effect: Effect.Effect<A, E, R>) {
  const db = yield* store
  const fetched = Effect.map(
    db.sql<{ n: number }>`
      select (seq_tup_read + idx_tup_fetch)::integer as n from pg_stat_xact_user_tables
      where schemaname = ${db.schemaName} and relname = 'log'`,
    (rows) => Db.only(rows).n
  )
  const [before, , after] = yield* Transaction.atomically(db, Effect.all([fetched, effect, fetched]))
  return after - before
})

scenario(
  "a page or the latest event of a long stream is read without the rest",
  function* () {
    const id = yield* Work.enqueue("")
    yield* execute(times(1000).map((_, n) => ({ id, command: { _tag: n % 2 ? "Retry" : "Cancel" } })))
    const db = yield* store
    const latest = db.sql`select ${Streams.latest(db, id, ["Cancelled"], db.sql`version`)}`
    expect(yield* fetchedBy(latest)).toBe(2)
    for (const after of [0, 500, 990]) expect(yield* fetchedBy(Jobs.history(id, { after, limit: 10 }))).toBeLessThan(40)
  },
  { url: databaseUrl }
)

scenario(
  "the metrics count jobs that ran together without reading each event",
  function* () {
    const db = yield* store
    const [, worker] = yield* Effect.all([some(1000), hire("default")])
    const runs = yield* claimFrom("default", worker, [{ type: "Work", queue: "default" }], 1000)
    const left = yield* succeed(runs.map(({ id, run }) => ({ id, run, result: undefined })))
    expect([runs.length, left]).toEqual([1000, []])
    yield* sealAll(db)
    const fetched = yield* fetchedBy(countAll)
    expect([fetched > 0, fetched < 150]).toEqual([true, true])
  },
  { url: databaseUrl }
)
