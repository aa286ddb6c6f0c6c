/** Sealing in steps gives the pages that one statement would have given. */
import { describe, expect } from "@effect/vitest"
import { Effect, Random, type Scope } from "effect"
import type { SqlClient } from "effect/sql/SqlClient"
import { Job, Jobs, type Spoor } from "spoor"
import { pruneAll } from "../../../../server/runtime/maintenance/Housekeeping.ts"
import { background } from "../../../../server/storage/database/Background.ts"
import * as Stepwise from "../../../../server/storage/database/Stepwise.ts"
import { BLOCK } from "../../../../server/storage/log/Layout.ts"
import { eventsIn } from "../../../../server/storage/log/Pages.ts"
import { seal, sealAll } from "../../../../server/storage/log/Seal.ts"
import * as Entry from "../../../../shared/storage/log/Entry.ts"
import { unpack } from "../../../support/log.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { openTransaction, scenario, store, tables } from "../../../support/spoor.ts"
import { refuseAbove } from "../../runtime/maintenance/refusing.ts"
import { readAll, times } from "./reading.ts"

const Task = Job.make("Task")

/** Enqueues jobs whose events have a row each, since a step's size counts rows. */
const enqueueRows = (count: number) => Effect.andThen(Task.enqueueAll(times(count)), unpack)

/** Another process's seal, whose steps are large enough to need no backlog. */
const sealAtOnce = Effect.flatMap(store, (db) => sealAll(db))

/** Steps of at most `size` rows, with `between` after each. */
const stepsOf = (size: number, between: Effect.Effect<unknown> = Effect.void) =>
  Stepwise.make(size, (work) => Effect.tap(work, between))

/** Takes some steps, and is then cut short, as by the death of its process. */
const sealPartly = Effect.fnUntraced(function* (size: number, steps: number) {
  let left = steps
  const dying = Effect.suspend(() => (--left > 0 ? Effect.void : Effect.die("cut short")))
  yield* Effect.catchDefect(seal(yield* store, stepsOf(size, dying)), (defect) =>
    defect === "cut short" ? Effect.void : Effect.die(defect)
  )
})

/** Makes the log look as it does after a restore, in which its rows are written anew. */
const restore = Effect.flatMap(tables, ({ schema, sql }) =>
  Effect.forEach(["log_head", "log_backlog"], (table) => sql`update ${schema}.${sql(table)} set one = true`)
)

const keys = Effect.map(readAll(), (all) => all.map(({ event, jobId }) => `${jobId} ${event.version}`))

const byPosition = Effect.flatMap(tables, ({ schema, sql }) =>
  Effect.map(
    sql<{
      key: string
    }>`select stream || ' ' || version as key from ${schema}.events where kind = 'job' order by position`,
    (rows) => rows.map(({ key }) => key)
  )
)

describe("a backlog", () => {
  scenario(
    "of one huge transaction among small ones is sealed in order, in statements that Postgres takes",
    function* () {
      const first = yield* Task.enqueue()
      const open = yield* openTransaction(Task.enqueue())
      yield* Effect.andThen(Task.enqueueAll(times(5500)), Effect.replicateEffect(Task.enqueue(), 20))
      yield* Jobs.tag(first, ["a"])
      for (const table of ["log_pages", "log_drafts"]) yield* refuseAbove(table, "insert", 2)

      const committed = yield* byPosition
      expect(yield* keys).toEqual(committed)
      yield* open.commit
      expect(yield* keys).toEqual([...committed, `${open.value} 1`])
    }
  )

  scenario("is taken up by another process where one has left it, and shows nothing until it is whole", function* () {
    const { schema, sql } = yield* tables
    yield* enqueueRows(100)
    yield* sealPartly(10, 10)
    expect(yield* sql`select size::integer from ${schema}.log_drafts`).toEqual([{ size: 80 }])
    expect(yield* sql`select from ${schema}.log_pages`).toEqual([])
    let steps = 0
    yield* sealAll(
      yield* store,
      stepsOf(
        10,
        Effect.sync(() => steps++)
      )
    )
    expect(steps).toBeLessThan(10)
    expect(yield* keys).toEqual(yield* byPosition)
  })

  for (const steps of [4, 9]) {
    scenario(`is dropped when another process seals after ${steps} of its steps`, function* () {
      const db = yield* store
      yield* Effect.all([enqueueRows(60), sealPartly(10, steps), Task.enqueue(), sealAtOnce])
      yield* Effect.andThen(enqueueRows(30), sealAll(db, stepsOf(10)))
      expect(yield* keys).toEqual(yield* byPosition)
    })
  }

  scenario("leaves no drafts once it has been dropped, and keeps them until then", function* () {
    const db = yield* store
    const { schema, sql } = db
    const rows = sql`select from ${schema}.log_drafts`
    yield* Effect.all([enqueueRows(60), sealPartly(10, 4), pruneAll(db)])
    expect(yield* rows).not.toEqual([])
    yield* Effect.andThen(sealAll(db), pruneAll(db))
    expect(yield* rows).toEqual([])
  })

  scenario("after a restore has each event once, though the old transaction ids come round again", function* () {
    const { schema, sql } = yield* tables
    const db = yield* store
    yield* Effect.all([
      Effect.replicateEffect(Task.enqueue(), 15),
      sealAll(db),
      Effect.replicateEffect(Task.enqueue(), 25)
    ])
    // The unsealed events get the ids of transactions that are yet to begin here.
    yield* sql`
      update ${schema}.log set tx = (pg_current_xact_id()::text::bigint + position / ${BLOCK}::integer * 3)::text::xid8
      where position > (select highest from ${schema}.log_head)`
    yield* Effect.all([restore, sealPartly(4, 5), Task.enqueue(), sealAll(db, stepsOf(4))])
    for (let round = 0; round < 40; round++) yield* Effect.andThen(Task.enqueue(), sealAll(db, stepsOf(1)))
    expect(yield* keys).toEqual(yield* byPosition)
  })

  scenario(
    "keeps the order beside open transactions, deaths, restores, and other processes",
    function* () {
      const { sql } = yield* tables
      const db = yield* store
      const shared = yield* Task.enqueueAll(times(2))
      const tag = (id = "") => Effect.suspend(() => Jobs.tag(id, [crypto.randomUUID()]))
      const open: Array<Effect.Effect<unknown, unknown>> = []
      const hold = Effect.map(openTransaction(Task.enqueueAll(times(3))), ({ commit }) => open.push(commit))
      const commit = Effect.suspend(() => open.shift() ?? Effect.void)
      // The job's later event is in the older transaction.
      const overtaken = sql.withTransaction(
        Effect.all([sql`select pg_current_xact_id()::text`, background(db, tag(shared[0])), tag(shared[0])])
      )
      const moves: ReadonlyArray<Effect.Effect<unknown, unknown, Spoor | SqlClient | Scope.Scope>> = [
        Task.enqueueAll(times(9)),
        Effect.andThen(Effect.replicateEffect(Task.enqueueAll(times(2)), 9), sealPartly(4, 3)),
        sealAll(db, stepsOf(8)),
        tag(shared[1]),
        overtaken,
        Effect.suspend(() => (open.length < 3 ? hold : commit)),
        commit,
        ...[4, 12].map((steps) => sealPartly(4, steps)),
        sealAtOnce,
        Effect.andThen(restore, sealPartly(50, 4))
      ]
      const paged = sql`
        select page::integer, stream, version from ${eventsIn(db, { from: Entry.start, to: 1e9 })} event order by page, position`

      let seen: ReadonlyArray<unknown> = []
      for (const move of yield* Effect.replicateEffect(Random.choice(moves), 120).pipe(Random.withSeed(7))) {
        yield* move
        const now = yield* paged
        expect(now.slice(0, seen.length)).toEqual(seen)
        seen = now
      }
      yield* Effect.andThen(Effect.all(open), sealAll(db, stepsOf(20)))
      const all = yield* keys
      const stored = yield* byPosition
      expect(all.toSorted()).toEqual(stored.toSorted())
      for (const id of shared)
        expect(all.filter((key) => key.startsWith(id))).toEqual(stored.filter((key) => key.startsWith(id)))
    },
    { url: databaseUrl }
  )
})
