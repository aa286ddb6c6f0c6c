/** A process that freezes while it changes the project config has that project's row. */
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { Job, Queues, Worker } from "spoor"
import { revise } from "../../../../server/engine/controls/Change.ts"
import { startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, openTransaction, reaches, scenario, store } from "../../../support/spoor.ts"

const Task = Job.make("Task")

describe.concurrent("a frozen holder of the project config's row", () => {
  scenario("is ended by Postgres, even on the application's connection", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    const stalled = proxy.stallReplyTo(/insert into \S+\.rulebooks/)
    yield* Effect.forkChild(Effect.ignore(peer.run(Queues.pause("mail"))))
    const link = yield* stalled
    yield* Effect.addFinalizer(() => Effect.sync(() => link.cut()))
    const { sql } = yield* store
    const holder = sql`
      select from pg_stat_activity where client_port = ${link.server.localPort} and backend_xid is not null`
    yield* eventually(holder, (rows) => rows.length > 0)
    expect(yield* Queues.pause("mail")).toBe(true)
  })

  scenario("is not waited for by maintenance, which may have the worker's only connection", function* () {
    const proxy = yield* startProxy(databaseUrl)
    const task = Task.toLayer(() => Effect.void)
    const peer = yield* startPeer({ url: proxy.url, connections: 5 }, task, Worker.layer({ polling: { max: 100 } }))
    yield* reaches(yield* Task.enqueue(), "succeeded")
    const db = yield* store
    const { schema, sql } = db
    const reviewed = sql`select from ${schema}.rulebooks where reviewed = revision`
    const dead = sql`select from ${schema}.workers where name = 'dead'`

    // There is a review to do and a worker to remove, and both need the row.
    proxy.stall()
    yield* revise(db, "default")
    yield* sql`
      insert into ${schema}.workers
        (id, project, name, "group", host, pid, concurrency, types, lease, started_at, expires_at, grace_until)
      values (gen_random_uuid(), 'default', 'dead', 'default', 'host', 1, 1, '{}', '1 second', 'epoch', 'epoch', 'epoch')`
    const frozen = yield* openTransaction(revise(db, "default"))
    proxy.resume()

    const waiters = sql`select from pg_stat_activity where query like ${`%${db.schemaName}%`} and wait_event_type = 'Lock'`
    const seen: Array<unknown> = []
    yield* Effect.forkChild(
      Effect.forever(
        Effect.delay(
          Effect.map(waiters, (rows) => seen.push(...rows)),
          20
        )
      )
    )
    for (let n = 0; n < 3; n++) yield* reaches(yield* Task.enqueue(undefined, { delay: 300 }), "succeeded")
    expect(seen).toEqual([])
    expect(peer.log).toEqual([])

    yield* frozen.rollback
    yield* eventually(dead, (rows) => rows.length === 0)
    yield* eventually(reviewed, (rows) => rows.length > 0)
  })
})
