import { Effect } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Job } from "spoor"
import { describe, expect } from "vitest"
import { host } from "../../../../server/entries/api/Spoor.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { describeWithProgram } from "../../../support/programs.ts"
import { startPgBouncer } from "../../../support/servers.ts"
import { scenario, tables } from "../../../support/spoor.ts"

const ROWS = 5000

/** An application whose pools have one connection each, so that a cached plan is met again. */
const startApplication = Effect.fnUntraced(function* (options: { url?: string; prepare?: boolean } = {}) {
  const peer = yield* startPeer({ url: databaseUrl, maxConnections: 1, ...options })
  const { client, connections } = yield* peer.run(host)
  const { work } = yield* connections.forWorker(client.store.schemaName, 1)
  return { peer, db: client.store, work, users: yield* peer.run(SqlClient.useSync((sql) => sql)) }
})

const lookUp = (sql: SqlClient, { schema }: Db.Db) =>
  sql`select from ${schema}.growing where ${schema}.counts() and id = ${1}`

/** Runs `read` while its table is empty and analysed, and gives the number of rows that it reads once that is large. */
const rowsRead = Effect.fnUntraced(function* <E>(read: Effect.Effect<unknown, E>) {
  const { schema, sql } = yield* tables
  yield* sql`create table ${schema}.growing (id integer primary key) with (autovacuum_enabled = false)`
  yield* sql`create table ${schema}.counted ()`
  // So cheap that it is the first filter of a scan, and sees every row.
  yield* sql`
    create function ${schema}.counts() returns boolean language sql cost 0.001
    begin atomic insert into ${schema}.counted default values returning true; end`
  yield* sql`vacuum analyze ${schema}.growing`
  // Postgres settles on a plan after five uses.
  yield* Effect.replicateEffect(read, 7)
  yield* sql`insert into ${schema}.growing select generate_series(1, ${ROWS}::integer)`
  yield* read
  const counted = yield* sql`select from ${schema}.counted`
  yield* sql`drop table ${schema}.growing, ${schema}.counted cascade`
  return counted.length
})

const setting = (sql: SqlClient) =>
  sql<{ readonly on: boolean }>`select current_setting('enable_seqscan')::boolean as on`

const mayScan = (sql: SqlClient) => Effect.map(setting(sql), (rows) => Db.only(rows).on)

/** One statement and a batch, alone and in each kind of transaction. */
const expectNoScan = Effect.fnUntraced(function* (db: Db.Db) {
  const one = lookUp(db.sql, db)
  const batch = db.sql.batch([setting(db.sql), one])
  const ways = {
    alone: one,
    batch,
    "first in Spoor's transaction": Transaction.atomically(db, one),
    "later in Spoor's transaction": Transaction.atomically(db, Effect.andThen(setting(db.sql), one)),
    "batch in Spoor's transaction": Transaction.atomically(db, batch),
    "in the caller's transaction": Transaction.forUser(db, one),
    "batch in the caller's transaction": Transaction.forUser(db, batch)
  }
  for (const [way, read] of Object.entries(ways)) expect({ way, rows: yield* rowsRead(read) }).toEqual({ way, rows: 1 })
  expect(yield* mayScan(db.sql)).toBe(false)
})

describe("a statement that was first run on an empty table", () => {
  scenario("would scan it for good, if it were simply prepared", function* () {
    const { db } = yield* startApplication()
    expect(yield* rowsRead(lookUp(db.direct, db))).toBe(ROWS)
  })

  scenario("does not scan it on the application's pool", function* () {
    yield* expectNoScan((yield* startApplication()).db)
  })

  scenario("does not scan it on a worker's connection", function* () {
    const { work } = yield* startApplication()
    expect(work.tuned).toBe(true)
    yield* expectNoScan(work)
  })

  scenario("does not scan it under the free planner", function* () {
    const free = Db.withFreePlanner((yield* startApplication()).db)
    expect(yield* rowsRead(lookUp(free.sql, free))).toBe(1)
    expect(yield* mayScan(free.sql)).toBe(true)
  })

  describeWithProgram("pgbouncer", "behind a pooler in transaction mode", (program) => {
    scenario("does not scan it, and leaves no setting to the pooler's next client", function* () {
      const { users, work } = yield* startApplication({ url: yield* startPgBouncer(program, 1), prepare: false })
      expect(work.tuned).toBe(false)
      yield* expectNoScan(work)
      expect(yield* mayScan(users)).toBe(true)
    })
  })
})

describe("the application's connections", () => {
  scenario("keep their settings, in the caller's transaction and after Spoor's", function* () {
    const { db, users } = yield* startApplication()
    const statements = Effect.all([setting(db.sql), db.sql.batch([setting(db.sql), setting(db.sql)])])
    yield* Effect.all([statements, Transaction.atomically(db, statements)])
    expect(yield* mayScan(users)).toBe(true)
    expect(yield* users.withTransaction(Effect.andThen(statements, mayScan(users)))).toBe(true)
  })

  scenario("prepare the insert of an enqueue, in the caller's transaction too", function* () {
    const { peer, users } = yield* startApplication()
    const enqueue = peer.run(Job.make("Work").enqueue())
    yield* Effect.all([enqueue, users.withTransaction(enqueue)])
    const uses = yield* users`
      select (generic_plans + custom_plans)::integer as uses from pg_prepared_statements where statement like ${"%'Enqueued'%"}`
    expect(uses).toEqual([{ uses: 2 }])
  })
})
