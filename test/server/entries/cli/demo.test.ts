import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Layer } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { existsSync } from "node:fs"
import { join } from "node:path"
import { Database, Jobs, Schedules, Spoor } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Office from "../../../../server/entries/cli/demo/Office.ts"
import * as Orders from "../../../../server/entries/cli/demo/Orders.ts"
import { Ledger, LedgerRejected, Mail, Payments } from "../../../../server/entries/cli/demo/Partners.ts"
import { Shop } from "../../../../server/entries/cli/demo/Shop.ts"
import { createTables } from "../../../../server/entries/cli/demo/Tables.ts"
import * as Wholesale from "../../../../server/entries/cli/demo/Wholesale.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import { describeWithProgram } from "../../../support/programs.ts"
import { systemPostgres } from "../../../support/servers.ts"
import { programs } from "../../../support/settings/shares.ts"
import { eventually, start, story, tables, until, withSpoor } from "../../../support/spoor.ts"
import { clientOf } from "../http/server.ts"
import { folderWith, json, launch, refusal, spoor, unusedSchema } from "./terminal.ts"

interface Listed {
  readonly id: string
  readonly job_type: string
  readonly state: string
  readonly progress: number | null
  readonly spawned_by: string | null
}

const open = Effect.fnUntraced(function* (...[args, options]: Parameters<typeof launch>) {
  const demo = yield* launch(["demo", "--port", "0", ...args], options)
  const address = yield* demo.says("stdout", /http:\/\/127\.0\.0\.1:\d+(?=\n)/)
  const jobs = Effect.promise(async () => {
    const reply = await fetch(`${address}/api/jobs?limit=1000`)
    return ((await reply.json()) as { data: Array<Listed> }).data
  })
  const shows = (holds: (job: Listed) => boolean) => eventually(Effect.delay(jobs, 100), (all) => all.some(holds))
  return { ...demo, shows, http: clientOf(address) }
})

describeWithProgram(programs.postgres15, "spoor demo on a small hosted plan", (initdb) => {
  const PLAN = [
    "create role shop login connection limit 15",
    "alter role shop set statement_timeout = '2s'",
    "alter database postgres owner to shop",
    "create publication everything for all tables"
  ]

  it.live(
    "goes on by itself after a failover, within 15 connections",
    () =>
      Effect.gen(function* () {
        const { log, urlOf } = yield* systemPostgres(initdb, "max_connections=25")
        const url = urlOf("postgres")
        const sql = Context.get(yield* Layer.build(Database.layer({ url, maxConnections: 1 })), SqlClient)
        yield* Effect.forEach(PLAN, (statement) => sql.unsafe(statement))
        const demo = yield* open([], { env: { DATABASE_URL: url.replace("//postgres@", "//shop@") } })
        const worksAfter = (time: Date) =>
          eventually(
            sql`
            select distinct type from spoor_demo.finished_jobs
            where enqueued_at > ${time} and state = 'succeeded' and type in ('PostEntry', 'PollCarriers', 'TrackParcel')`,
            (types) => types.length === 3,
            "45 seconds"
          )
        yield* demo.shows((job) => job.job_type === "SendReceipt" && job.state === "succeeded")

        yield* sql`alter role shop set default_transaction_read_only = on`
        yield* sql`select pg_terminate_backend(pid) from pg_stat_activity where usename = 'shop'`
        yield* until(() => log.some((line) => line.includes("read-only transaction")))
        yield* sql`alter role shop reset default_transaction_read_only`
        yield* worksAfter(new Date())

        yield* demo.signal("SIGINT")
        expect((yield* demo.ended).code).toBe(0)
        expect(log.filter((line) => /too many connections|replica identity|shared memory/.test(line))).toEqual([])
      }),
    120_000
  )
})

describe("spoor demo", () => {
  it.live("runs the shop on its own Postgres, stops it at Ctrl-C, and keeps the data", () =>
    Effect.gen(function* () {
      const options = { cwd: folderWith({}), env: { DATABASE_URL: "", NODE_ENV: "production" } }
      const demo = yield* open([], options)
      yield* demo.shows((job) => job.job_type === "SendReceipt" && job.state === "succeeded" && job.spawned_by !== null)
      yield* demo.shows((job) => job.job_type === "BuildSalesReport" && job.progress !== null)
      const before = yield* demo.shows((job) => job.job_type === "SyncLedger" && job.state === "dead_letter")

      const get = (path: string) => Effect.map(demo.http.get(`/api/${path}`), ({ json: body }) => body.data)
      const kinds = Effect.map(get("dashboard/concerns"), (concerns) => concerns.map(({ type }) => type))
      expect(yield* eventually(kinds, (all) => all.includes("FrozenGroup"))).toEqual(
        expect.arrayContaining(["DeadLetters", "Unserved", "Paused"])
      )
      for (const page of ["job-types", "queues", "throttles", "schedules", "batches", "workers", "projects"]) {
        expect([page, (yield* get(`dashboard/${page}`)).length > 1]).toEqual([page, true])
      }
      const [customer] = yield* eventually(get("dashboard/actors?type=Customer"), (all) =>
        all.some((one) => one.has_state)
      ).pipe(Effect.map((all) => all.filter((one) => one.has_state)))
      const address = { actor_type: "Customer", key: String(customer?.key) }
      expect((yield* demo.http.get(`/api/actors/state?${new URLSearchParams(address).toString()}`)).text).not.toContain(
        "@example.com"
      )
      expect((yield* demo.http.post("/api/dashboard/actors/reveal", address)).text).toContain("@example.com")
      expect(yield* get("projects/kiosk/keys")).toHaveLength(1)
      for (const type of ["SyncLedger", "PostEntry"]) {
        const isDead = (job: Listed) => job.job_type === type && job.state === "dead_letter"
        const dead = (yield* demo.shows(isDead)).find(isDead)?.id
        yield* demo.http.post(`/api/jobs/${dead}/retry`)
        yield* demo.shows((job) => job.id === dead && job.state === "succeeded")
      }

      yield* demo.signal("SIGINT")
      const { code, stderr } = yield* demo.ended
      expect(code).toBe(0)
      expect(stderr).not.toMatch(/WARN|ERROR|job=/)
      expect(existsSync(join(options.cwd, ".spoor/postgres/postmaster.pid"))).toBe(false)

      const again = { ...options, env: { DATABASE_URL: "" } }
      expect((yield* spoor(["jobs", "list"], again)).stderr).toMatch(
        /Creating Spoor's tables in schema spoor\n.*No jobs found in project default of schema spoor/s
      )
      const after = yield* json<{ data: Array<Listed> }>("jobs list --schema spoor_demo --limit 1000".split(" "), again)
      expect(after.data.map(({ id }) => id)).toEqual(expect.arrayContaining(before.map(({ id }) => id)))
    })
  )

  it.live("leaves an application's jobs alone", () =>
    Effect.gen(function* () {
      const { sql } = yield* tables
      yield* Effect.addFinalizer(() => Effect.orDie(sql`drop schema if exists spoor_demo cascade`))
      const id = yield* Jobs.enqueue("ChargeOrder", { orderId: 1001 }, { queue: "billing" })

      // SPOOR_SCHEMA names the application's schema here.
      const demo = yield* open([])
      yield* demo.shows((job) => job.job_type === "ChargeOrder" && job.state === "succeeded")
      expect(yield* refusal(["demo", "--port", "0", "--schema", (yield* Spoor).schema])).toContain("not the demo's")
      expect((yield* Jobs.list()).data).toHaveLength(1)
      expect(yield* story(id)).toEqual(["Enqueued"])
    }).pipe(withSpoor())
  )
})

describe("the shop", () => {
  const partners = Layer.mergeAll(
    Layer.succeed(Payments, { charge: Effect.succeed }),
    Layer.succeed(Mail, { send: () => Effect.void }),
    Layer.succeed(Ledger, { upload: () => new LedgerRejected({ message: "No" }) })
  )

  /** The handlers on the test's clock, with partners that answer at once. */
  const openShop = Effect.gen(function* () {
    const { sql } = yield* tables
    const schema = yield* unusedSchema
    yield* createTables(Db.make(sql, schema))
    const shop = yield* Effect.provide(Shop, Shop.layer).pipe(Effect.updateService(Spoor, (it) => ({ ...it, schema })))
    const services = Layer.merge(partners, Layer.succeed(Shop, shop))
    yield* start(Layer.provide(Layer.mergeAll(Orders.handlers, Wholesale.handlers, Office.handlers), services))
    return { shop, sql, orders: sql`${sql(schema)}.demo_orders` }
  })

  const later = Effect.andThen(TestSpoor.advance("3 minutes"), TestSpoor.drain)

  it.live("holds an order while its product is sold out, and ships it once", () =>
    Effect.gen(function* () {
      const { shop } = yield* openShop
      const orders = [yield* shop.placeOrder("PCK-28", 3), yield* shop.placeOrder("PCK-28", 3)]
      yield* Orders.ChargeOrder.enqueueAll([...orders, ...orders].map((orderId) => ({ orderId })))
      yield* TestSpoor.drain
      expect(yield* shop.salesOf("PCK-28")).toMatchObject({ units: 3 })

      yield* Effect.replicateEffect(later, 3)
      expect(yield* shop.salesOf("PCK-28")).toEqual({ units: 6, cents: 53_400 })
      expect((yield* Jobs.list({ type: "SendReceipt" })).data).toHaveLength(2)
      expect((yield* Jobs.list({ type: "AwardPoints" })).data).toHaveLength(2)
      expect(yield* Jobs.counts()).toMatchObject({ scheduled: 0, pending: 0, dead_letter: 0 })
    }).pipe(withSpoor())
  )

  it.live("ships a wholesale order once its last parcel is packed, and the torn one retried", () =>
    Effect.gen(function* () {
      const { shop } = yield* openShop
      const orderId = yield* shop.placeOrder("MUG-EN", 8)
      yield* Effect.andThen(Wholesale.TakeWholesaleOrder.enqueue({ orderId, parcels: 8, torn: 3 }), TestSpoor.drain)
      expect(yield* shop.salesOf("MUG-EN")).toMatchObject({ units: 0 })
      yield* later
      expect(yield* shop.salesOf("MUG-EN")).toMatchObject({ units: 0 })
      expect(yield* Jobs.retryAll({ type: "@batch" })).toBe(1)
      yield* TestSpoor.drain
      expect(yield* shop.salesOf("MUG-EN")).toMatchObject({ units: 8 })
    }).pipe(withSpoor())
  )

  it.live("ships an engraved order if its proof is approved, and lets it lapse if not", () =>
    Effect.gen(function* () {
      const { shop } = yield* openShop
      const place = Effect.flatMap(shop.placeOrder("MUG-EN", 1), (orderId) => Orders.EngraveOrder.enqueue({ orderId }))
      const [approved, ignored] = [yield* place, yield* place]
      yield* Effect.all([TestSpoor.drain, Jobs.signal(approved, "approval"), TestSpoor.drain])
      yield* Effect.andThen(TestSpoor.advance("10 minutes"), TestSpoor.drain)
      expect(yield* Effect.forEach([approved, ignored], (id) => Orders.EngraveOrder.await(id))).toEqual([
        "shipped",
        "lapsed"
      ])
      expect(yield* shop.salesOf("MUG-EN")).toMatchObject({ units: 1 })
    }).pipe(withSpoor())
  )

  it.live("keeps its orders and dead letters bounded", () =>
    Effect.gen(function* () {
      const { orders, sql } = yield* openShop
      yield* sql`insert into ${orders} (sku, quantity, cents) select 'MUG-EN', 1, 1100 from generate_series(1, 5010)`
      yield* Office.SyncLedger.enqueueAll(Array.from<void>({ length: 30 }), { unique: false, maxAttempts: 1 })
      const id = yield* Office.TidyUp.enqueue()
      yield* TestSpoor.drain
      expect(yield* Office.TidyUp.await(id)).toEqual({ orders: 10, deadLetters: 5 })
      expect(yield* Jobs.counts()).toMatchObject({ dead_letter: 25 })

      yield* later
      expect(yield* Schedules.get("TidyUp")).toMatchObject({ lastRun: { outcome: "succeeded" } })
    }).pipe(withSpoor())
  )
})
