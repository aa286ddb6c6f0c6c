/** Unfinished work of the kinds that 0.2 added. Run it in the project `App.SHOP`. */
import { Effect, Layer } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { withClient } from "../../../server/entries/api/Spoor.ts"
import * as Server from "../../../server/entries/http/Server.ts"
import { TestSpoor } from "../../../server/entries/testing/index.ts"
import { Alerts, Flow, Jobs, Queues, Schedules, Worker } from "../../../server/index.ts"
import * as Receipts from "../../../server/storage/database/Receipts.ts"
import * as App from "../application.ts"
import { until } from "./history.ts"
import { isIn, LEASE_SECONDS } from "./unfinished.ts"

const as = (tag: keyof typeof App.unfinishedInShop) => ({ tags: [tag] })

/** The address of a webhook that is down until the scope closes. */
const brokenWebhook = Effect.gen(function* () {
  const server = createServer((_, response) => response.writeHead(503, { connection: "close" }).end())
  yield* Effect.acquireRelease(
    Effect.promise(() => once(server.listen(0, "127.0.0.1"), "listening")),
    () => Effect.sync(() => server.close())
  )
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})

/** Each request makes another kind of job: one that runs, a duplicate and a rejected one. */
const request = Effect.fnUntraced(function* (payload: string, tag: string) {
  const sql = yield* SqlClient
  const trace = { traceparent: `00-${"a".repeat(32)}-${"b".repeat(16)}-01`, tracestate: "shop=1", baggage: "till=1" }
  for (const options of [{ idempotency_key: tag, ...trace }, { idempotency_key: tag }, { max_attempts: -1 }]) {
    const [body, all] = [JSON.stringify(payload), JSON.stringify({ ...options, tags: [tag] })]
    yield* sql`select ${sql(App.FROZEN_SCHEMA)}.enqueue('Echo', ${body}::text, ${all}::text, ${App.SHOP}::text)`
  }
})

const sync = { unique: { key: "catalogue", onConflict: "replace" } } as const

/** Leaves its worker running until the scope closes. */
export const leaveUnfinished = Effect.gen(function* () {
  yield* Layer.build(App.shopHandlers)
  yield* Server.make({ adminToken: crypto.randomUUID(), listen: false, publicUrl: "https://jobs.test" })
  const when = { concern: "Paused" } as const
  yield* Alerts.set("webhook", { when, notify: { webhook: yield* brokenWebhook, secret: App.WEBHOOK_SECRET } })
  yield* Alerts.set("page", { when, notify: { job: App.Page.type } })
  yield* Queues.pause("night", { for: "1 day" })
  yield* App.Echo.enqueue("at dawn", { queue: "night", ...as("timed-pause") })

  const [busy, frozen] = [App.Till.of("busy"), App.Till.of("frozen")]
  yield* Effect.all([busy.tell("ring", "first"), frozen.tell("ring", "fail"), request("taken in", "taken-in")])
  yield* frozen.tell("ring", "thawed", as("behind-frozen"))
  yield* busy.tell("ring", "later", { delay: "1 day", ...as("timer") })
  yield* Effect.all([App.Fetch.enqueue("banned"), App.Metered.enqueue("spends")])
  yield* TestSpoor.drain

  yield* Layer.build(Worker.layer({ name: "shop-1", lease: { seconds: LEASE_SECONDS }, shutdownGrace: 0 }))
  const reach = (tag: keyof typeof App.unfinishedInShop, id: string) => until(isIn(id, App.unfinishedInShop[tag]))
  yield* reach("held-key", yield* App.Fetch.enqueue("waits", as("held-key")))
  yield* reach("behind-bucket", yield* App.Metered.enqueue("waits", as("behind-bucket")))
  yield* reach("running-message", yield* busy.tell("ring", "hangs", as("running-message")))
  yield* reach("in-mailbox", yield* busy.tell("ring", "next", as("in-mailbox")))
  yield* reach("asking-job", yield* App.Audit.enqueue("busy", as("asking-job")))
  yield* reach("asking-actor", yield* App.Till.of("other").tell("relay", "busy", as("asking-actor")))
  yield* App.Index.enqueue("shares the call")
  yield* reach("in-call", yield* App.Index.enqueue("hangs", as("in-call")))
  yield* App.Index.enqueue("alone", as("awaiting-call"))
  yield* reach("replaced", yield* App.Sync.enqueue("hangs", { ...sync, ...as("replaced") }))

  const members = [Flow.job(App.Late, "cancelled", { tags: ["to-cancel"] }), Flow.job(App.Echo, "", { delay: "1 day" })]
  yield* Flow.enqueue(Flow.batch(members))
  yield* Schedules.set("yearly", { job: App.Late, payload: "", cron: "@yearly", tags: ["to-cancel"] })
  yield* Effect.andThen(Schedules.trigger("yearly"), Schedules.pause("yearly"))
})

/** Fills the outboxes. Run it in the dump's transaction, so that no worker empties them. */
export const leaveInTransit = Effect.gen(function* () {
  yield* request("in transit", "from-sql")
  yield* App.Sync.enqueue("newer", { ...sync, ...as("replacing") })
  for (const { id } of (yield* Jobs.list({ tag: "to-cancel" })).data) yield* Jobs.cancel(id)
  yield* withClient(({ store }) => Receipts.once(store, ["an operator's action"], Effect.succeed({ changed: 1 })))
})
