/** Today's code opens the database that each release left behind, and finishes its work. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Logger, Record, type Scope, Struct } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fs from "node:fs"
import { join } from "node:path"
import { Actors, Alerts, Batches, Database, Events, Jobs, Projects, Queues, Schedules, Spoor } from "spoor"
import { TestSpoor } from "spoor/testing"
import { Webhook } from "standardwebhooks"
import * as Clock from "../../server/entries/testing/Clock.ts"
import { kinds } from "../../server/insight/projections/Entities.ts"
import { TAGS } from "../../shared/engine/jobs/Event.ts"
import { receiver } from "../server/features/alerts/support.ts"
import { databaseUrl } from "../support/postgres.ts"
import { expectVerified, listed, start, story, tables } from "../support/spoor.ts"
import * as App from "./application.ts"
import { restore } from "./frozen.ts"
import { remoteWorkers } from "./remoteWorker.ts"

const folder = join(import.meta.dirname, "../../contract")
const files = fs.readdirSync(join(folder, "databases"))

const since02 = files.filter((file) => file !== "0.1.0.sql")

const withDatabase = <A, E>(test: Effect.Effect<A, E, SqlClient | PgClient | Scope.Scope>) =>
  Effect.provide(Effect.scoped(test), [Database.layer({ url: databaseUrl }), Logger.layer([])])

/** Sets the database's clock to some time after its last event, so that the day on which this runs does not matter. */
const setClock = Effect.fnUntraced(function* (gap: Duration.Input) {
  const { schema, sql } = yield* tables
  yield* start(Clock.layer)
  const back = sql`extract(epoch from (select max(at) from ${schema}.events)) - extract(epoch from now())`
  // Whole seconds, since no stored time may be finer than a millisecond.
  yield* sql`update ${schema}.test_clock set ahead = make_interval(secs => round(${back}) + ${Duration.toSeconds(gap)})`
})

/** Sends the stored alerts' webhooks to a receiver of the test's own. */
const receiveAlerts = Effect.gen(function* () {
  const [{ schema, sql }, received] = [yield* tables, yield* receiver()]
  yield* sql`update ${schema}.alert_destinations set url = ${received.url}`
  return received
})

const notes = Effect.fnUntraced(function* (topic: string) {
  const { schema, sql } = yield* tables
  const rows = yield* sql<{ value: string }>`select value from ${schema}.notes where topic = ${topic}`
  return rows.map(({ value }) => value)
})

const tagged = Effect.fnUntraced(function* (tag: string) {
  const [found] = [...(yield* Jobs.list({ tag })).data, ...(yield* Batches.list({ tag })).data]
  return yield* Jobs.get(found?.id ?? `a job tagged ${tag}`)
})

const unfinishedJobs = Effect.all(Record.map(App.unfinished, (_, tag) => tagged(tag)))

const finishLocalWork = Effect.gen(function* () {
  const before = yield* unfinishedJobs
  expect(Record.map(before, ({ state }) => state)).toEqual(App.unfinished)
  expect((yield* Events.subscribers()).find(({ name }) => name === "ledger")?.lag).toBeGreaterThan(0)

  yield* start(App.handlers, App.legacyHandler, App.reportHandler, App.lateHandler, App.ledger)
  expect(yield* App.Echo.enqueue("delayed", { unique: true })).toBe(before.delayed.id)
  yield* Jobs.signal(before["awaiting-signal"].id, "approval", "granted")
  expect(yield* Queues.resume("mail")).toBe(true)
  yield* TestSpoor.drain
  expect(yield* listed({ schedule: "hourly", state: "succeeded" })).toHaveLength(3)
  yield* Effect.andThen(TestSpoor.advance("2 days"), TestSpoor.drain)

  const after = yield* unfinishedJobs
  expect(Record.map(after, ({ state }) => state)).toEqual(Record.map(App.unfinished, () => "succeeded"))
  expect(Record.map(after, ({ result }) => result)).toMatchObject({
    "backing-off": "second attempt",
    sleeping: "shelf of o-1",
    "awaiting-signal": "granted",
    "signal-in-transit": "in transit",
    "awaiting-child": "from the child"
  })
  expect(yield* story(after.running.id)).toEqual(["Enqueued", "Started", "Lost", "Started", "Succeeded"])
  expect(yield* listed({ state: ["pending", "scheduled", "waiting", "throttled", "processing"] })).toEqual([])
  expect(yield* notes("reserved")).toEqual(["o-1"])
  expect((yield* Schedules.list()).map(({ id, status }) => `${id} ${status}`)).toEqual(
    expect.arrayContaining(["Legacy active", "Report active", "hourly active", "poll paused"])
  )

  const read = yield* notes("succeeded")
  expect(read).toEqual(expect.arrayContaining(yield* listed({ state: "succeeded" })))
  expect(new Set(read).size).toBe(read.length)
})

const finishRemoteWork = Effect.gen(function* () {
  const workerOf = yield* remoteWorkers
  const [[key = ""], [revoked = ""]] = [yield* notes("key"), yield* notes("revoked key")]
  expect((yield* workerOf(revoked, "intruder").register(30)).status).toBe(401)

  const worker = workerOf(key, "thumbnails-2")
  yield* worker.register(30)
  yield* worker.ack(yield* worker.take, "succeeded")
  const events = yield* story((yield* tagged("remote")).id)
  expect(events.filter((tag) => tag === "Started" || tag === "Succeeded")).toEqual(["Started", "Started", "Succeeded"])

  expect(yield* Projects.get(App.TENANT)).toMatchObject({ plan: "trial", limits: { requestsPerHour: 500 } })
  const tooMany = Array.from({ length: 51 }, () => null)
  expect(yield* Effect.flip(Jobs.enqueueAll("Thumbnail", tooMany))).toMatchObject({ _tag: "QuotaExceeded", limit: 50 })
}).pipe(Spoor.withProject(App.TENANT))

describe.each(files)("the database %s", (file) => {
  // Half an hour from a tick of the hourly schedule.
  const gaps = { "some hours": { hours: 6.5 }, "ten years": { days: 3650, minutes: 30 } }
  it.live.each(Record.keys(gaps))("is migrated, verified and worked off %s later", (gap) =>
    Effect.gen(function* () {
      const schema = yield* restore(file)
      yield* Effect.provide(Effect.andThen(expectVerified, setClock(gaps[gap])), Spoor.layer({ schema }))
      const work = Effect.all([receiveAlerts, finishLocalWork, finishRemoteWork, expectVerified])
      yield* Effect.provide(Effect.scoped(work), Spoor.layer({ schema }))
    }).pipe(withDatabase)
  )
})

it.live.each(since02)("the encrypted jobs of %s are read, found and run", (file) =>
  Effect.gen(function* () {
    const work = Effect.gen(function* () {
      yield* Effect.andThen(setClock("1 hour"), receiveAlerts)
      const [sent, bounced, unsent] = [yield* tagged("sent"), yield* tagged("bounced"), yield* tagged("unsent")]
      const [ada, eve] = [{ to: "ada@example.com", template: "welcome" }, "eve@example.com"]
      expect(sent).toMatchObject({ payload: ada, result: `Dear ${ada.to}, run 1`, progressDetail: { to: ada.to } })
      expect(yield* Jobs.history(sent.id)).toContainEqual(
        expect.objectContaining({ _tag: "StepCompleted", result: sent.result })
      )
      expect(yield* Effect.flip(App.Letter.await(bounced.id))).toBe("bob@example.com is unknown")
      expect(JSON.stringify(bounced.failure)).not.toContain("cannot be decrypted")
      expect(yield* Schedules.get("letters")).toMatchObject({ payload: { to: "zoe@example.com" } })

      expect(yield* listed({ idempotencyKey: eve })).toEqual([unsent.id])
      expect(yield* App.Letter.enqueue(ada, { unique: { key: eve } })).toBe(unsent.id)
      yield* Jobs.signal(unsent.id, "moved", "again", { idempotencyKey: eve })
      expect((yield* Jobs.history(unsent.id)).slice(1)).toMatchObject([{ _tag: "SignalSent", value: eve }])

      const second = yield* App.Letter.enqueue(ada)
      yield* Effect.andThen(start(App.letterHandler, App.patientHandler), TestSpoor.drain)
      expect(yield* App.Patient.of("p-1").state()).toBe(`${ada.to};${eve};`)
      expect(yield* App.Letter.await(unsent.id)).toBe(`Dear ${eve}, run 1`)
      expect((yield* Jobs.get(second)).state).toBe("throttled")
      yield* expectVerified
    })
    yield* Effect.provide(Effect.scoped(work), Spoor.layer({ schema: yield* restore(file), ...App.VAULT }))
  }).pipe(withDatabase)
)

const finishShopWork = Effect.gen(function* () {
  yield* setClock("1 hour")
  const webhook = yield* receiveAlerts
  const jobs = Effect.all(Record.map(App.unfinishedInShop, (_, tag) => tagged(tag)))
  const states = Effect.map(
    jobs,
    Record.map(({ state }) => state)
  )
  expect(yield* states).toEqual(App.unfinishedInShop)
  expect(yield* listed({ tag: "from-sql" })).toEqual([])

  // What waits for a time, or for an operator, goes on waiting.
  yield* Effect.andThen(start(App.shopHandlers, App.pageHandler), TestSpoor.drain)
  const waiting = ["behind-frozen", "timer", "timed-pause", "held-key", "behind-bucket"] as const
  const finished = { ...Record.map(App.unfinishedInShop, () => "succeeded"), replaced: "cancelled" }
  expect(yield* states).toEqual({ ...finished, ...Struct.pick(App.unfinishedInShop, waiting) })
  const requested = yield* Effect.forEach(yield* listed({ tag: "from-sql" }), (id) => Jobs.get(id))
  expect(requested.map(({ endReason, result }) => endReason ?? JSON.stringify(result)).toSorted()).toEqual([
    '"in transit"',
    "duplicate",
    "rejected"
  ])
  expect([webhook.types(), yield* notes("paged")]).toEqual([["alert.firing"], ["alert.firing"]])
  const signed = webhook.requests.map(({ body, headers }) =>
    new Webhook(App.WEBHOOK_SECRET).verify(body, headers as Record<string, string>)
  )
  expect(signed).toMatchObject([{ data: { url: expect.stringContaining("https://jobs.test/") } }])

  expect(yield* Actors.unfreeze("Till", "frozen")).toBe(true)
  for (const time of ["2 days", "5 minutes"] as const) yield* Effect.andThen(TestSpoor.advance(time), TestSpoor.drain)
  expect(yield* states).toEqual(finished)
  const after = yield* jobs
  expect([after["asking-job"].result, after["asking-actor"].result]).toEqual(["audited", "relayed"])
  expect(yield* story(after["in-call"].id)).toEqual(["Enqueued", "Started", "Lost", "Started", "Succeeded"])
  expect(yield* App.Till.of("busy").state()).toEqual(["first", "hangs", "next", "audited", "relayed", "later"])
  expect(yield* App.Till.of("frozen").state()).toEqual(["thawed"])
  expect(webhook.types()).toEqual(["alert.firing", "alert.resolved"])
  expect((yield* Alerts.list()).map(({ state }) => state)).toEqual(["ok", "ok"])
  expect(yield* listed({ state: ["pending", "scheduled", "waiting", "throttled", "processing"] })).toEqual([])
  yield* expectVerified
})

it.live.each(since02)("the calls, actors, pauses, holds, alerts and requests of %s are finished", (file) =>
  Effect.flatMap(restore(file), (schema) =>
    Effect.provide(
      Effect.scoped(finishShopWork),
      Spoor.layer({
        schema,
        project: App.SHOP,
        retention: { succeeded: { age: "30 days" }, cancelled: { age: "30 days" } }
      })
    )
  ).pipe(withDatabase)
)

/** Tables that have rows only during a step of maintenance or of an erasure, or while a task fails. */
const passing = ["erasures", "gate_reviews", "log_backlog", "log_drafts", "maintenance_failures"]

it('every table has rows in a frozen database, or else "npm run freeze" has to give it some', () => {
  const dumps = files.map((file) => fs.readFileSync(join(folder, "databases", file), "utf8")).join("")
  const names = fs.readFileSync(join(folder, "schema.sql"), "utf8").match(/(?<=^create table spoor\.)\w+/gm) ?? []
  const isFilled = (name: string) => dumps.includes(`delete from ${App.FROZEN_SCHEMA}.${name};\n\ninsert into`)
  expect(names).toContain("jobs")
  expect(names.filter((name) => !isFilled(name) && !passing.includes(name))).toEqual([])
})

/** The kinds of stream whose events events.txt lists under another name. */
const families: Readonly<Record<string, string>> = {
  ...Record.fromIterableWith(["throttle", "queue", "job_type", "worker", "group"], (kind) => [kind, "control"]),
  ...Record.fromIterableWith(["gate", "intake", "meter"], (kind) => [kind, "usage"])
}

it.live('every kind of stream and of event is in a frozen database, or else "npm run freeze" has to make one', () =>
  Effect.gen(function* () {
    const sql = yield* SqlClient
    const held = yield* Effect.forEach(files, (file) =>
      Effect.flatMap(
        restore(file),
        (schema) => sql<{ kind: string; type: string }>`select distinct kind, type from ${sql(schema)}.events`
      )
    )
    const found = held.flat().flatMap(({ kind, type }) => [kind, type, `${families[kind] ?? kind}.${type}`])
    // The listing is itself held to the events' schemas and types.
    const events = fs.readFileSync(join(folder, "events.txt"), "utf8").match(/^\w+\.\w+/gm) ?? []
    expect(events).toEqual(expect.arrayContaining(TAGS.map((tag) => `job.${tag}`)))
    const wanted = [...events, ...kinds.map(({ kind }) => kind), "Snapshot"]
    expect(wanted.filter((one) => !found.includes(one))).toEqual([])
  }).pipe(withDatabase)
)
