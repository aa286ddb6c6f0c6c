/**
 * The application whose jobs are in the frozen databases. It has to go on reading what they hold, so add to it and change
 * nothing. Plain Node runs it too, where the name "spoor" would mean the build.
 */
import { Effect, Layer, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Actor, Alerts, Events, Job, Retry, Spoor, Throttle } from "../../server/index.ts"

/** The schema's name in the frozen files. */
export const FROZEN_SCHEMA = "spoor_frozen"

/** The project whose jobs a remote worker runs. */
export const TENANT = "acme"

/** The project whose jobs are encrypted, under a key that is for these tests alone. */
export const VAULT = { project: "vault", encryptionKeys: [Buffer.alloc(32, "frozen").toString("base64")] }

/** The unfinished jobs, by their tags, with the state in which each is frozen. */
export const unfinished = {
  "no-worker": "pending",
  "paused-queue": "pending",
  delayed: "scheduled",
  "backing-off": "scheduled",
  snoozed: "scheduled",
  sleeping: "scheduled",
  postponed: "scheduled",
  running: "processing",
  "behind-mutex": "throttled",
  "behind-window": "throttled",
  "behind-circuit": "throttled",
  "after-parent": "waiting",
  "open-batch": "waiting",
  "batch-member": "scheduled",
  "after-batch": "waiting",
  "awaiting-signal": "waiting",
  "signal-in-transit": "waiting",
  "awaiting-child": "waiting"
} as const

/** The project with the kinds of work that 0.2 added. */
export const SHOP = "shop"

export const WEBHOOK_SECRET = `whsec_${Buffer.alloc(32, "frozen").toString("base64")}`

/** Its unfinished jobs, as `unfinished` has them. */
export const unfinishedInShop = {
  "in-call": "processing",
  "awaiting-call": "pending",
  "running-message": "processing",
  "in-mailbox": "throttled",
  "behind-frozen": "throttled",
  timer: "scheduled",
  "asking-job": "waiting",
  "asking-actor": "waiting",
  "timed-pause": "pending",
  "held-key": "throttled",
  "behind-bucket": "throttled",
  replaced: "processing",
  replacing: "pending"
} as const

/** Adds a row to the application's own table, which shows how often something was done. */
export const note = Effect.fnUntraced(function* (topic: string, value: string) {
  const sql = yield* SqlClient
  yield* sql`insert into ${sql((yield* Spoor).schema)}.notes values (${topic}, ${value})`
})

const text = { payload: Schema.String, success: Schema.String }
const once = { limit: 1, per: "1 day" } as const
const account = Throttle.mutex<{ readonly account: string }>("account", { key: (payload) => payload.account })

export const Echo = Job.make("Echo", text)
export const Late = Job.make("Late", text)
export const Flaky = Job.make("Flaky", { ...text, retry: Retry.delays(["2 hours"]) })
export const Snooze = Job.make("Snooze")
export const Transfer = Job.make("Transfer", {
  payload: Schema.Struct({ account: Schema.String, hangs: Schema.Boolean }),
  throttle: account
})
export const Daily = Job.make("Daily", { ...text, throttle: Throttle.slidingWindow("daily", once) })
export const Scarce = Job.make("Scarce", {
  ...text,
  throttle: Throttle.slidingWindow("scarce", { ...once, onLimit: "refuse" })
})
export const Optional = Job.make("Optional", {
  throttle: Throttle.slidingWindow("optional", { ...once, onLimit: "skip" })
})
export const Ordered = Job.make("Ordered", {
  ...text,
  maxAttempts: 1,
  throttle: Throttle.serial("ordered", { freeze: true })
})
export const Partner = Job.make("Partner", {
  ...text,
  maxAttempts: 1,
  throttle: Throttle.circuitBreaker("partner", { failures: 2, openFor: "10 minutes", spread: 0 })
})
export const Banned = Job.make("Banned", { throttle: Throttle.mutex("banned") })
const cost = (value: string) => value.length
export const Priced = Job.make("Priced", {
  ...text,
  throttle: [
    Throttle.tokenBucket("letters", { limit: 10, per: "1 day", cost }),
    Throttle.semaphore("memory", { limit: 20, strict: true, cost })
  ]
})
export const Order = Job.make("Order", text)
export const Approval = Job.make("Approval", { success: Schema.String })
export const Parent = Job.make("Parent", text)
export const Saga = Job.make("Saga")
export const Poll = Job.make("Poll")
export const Yearly = Job.make("Yearly", { schedule: { cron: "@yearly" } })
export const Legacy = Job.make("Legacy", { schedule: { every: "5 minutes" } })
export const Report = Job.make("Report", { schedule: { next: (last) => new Date(+last + 86_400_000) } })

export const Letter = Job.make("Letter", {
  payload: Schema.Struct({ to: Schema.String, template: Schema.String }),
  success: Schema.String,
  error: Schema.String,
  maxAttempts: 1,
  sensitive: ["to"],
  throttle: Throttle.slidingWindow("recipient", { limit: 1, per: "365 days", key: "to" })
})

const echo = (value: string) => (value === "fail" ? Effect.fail("It was asked to fail") : Effect.succeed(value))

/** The handlers of every deploy. */
export const handlers = Layer.mergeAll(
  Echo.toLayer(echo),
  ...[Daily, Scarce, Ordered, Partner].map((type) => type.toLayer(echo)),
  Flaky.toLayer((value, job) => echo(job.attempt === 1 ? "fail" : value)),
  Snooze.toLayer((_, job) => (job.run === 1 ? job.snooze("2 hours") : Effect.void)),
  Banned.toLayer((_, job) => (job.run <= 2 ? job.holdThrottle("banned", "2 hours") : Effect.void)),
  Priced.toLayer((value, job) => (value === "rests" && job.run === 1 ? job.snooze("2 hours") : echo(value))),
  Transfer.toLayer(({ hangs }, job) => (hangs && job.run === 1 ? Effect.never : Effect.void)),
  Optional.toLayer((_, job) => job.sleep("rest", "1 minute")),
  Order.toLayer(
    Effect.fnUntraced(function* (order, job) {
      const shelf = yield* job.step("reserve", Schema.String, Effect.as(note("reserved", order), `shelf of ${order}`))
      yield* job.sleep("cool off", "1 day")
      return shelf
    })
  ),
  Approval.toLayer((_, job) => job.receive("approval", Schema.String)),
  Parent.toLayer((value) => Echo.child("echo", value, { delay: "2 hours" })),
  Saga.toLayer(
    Effect.fnUntraced(function* (_, job) {
      yield* Effect.andThen(Effect.log("Starting"), job.progress(0.5))
      yield* Effect.ignore(job.step("fails", Schema.String, echo("fail")))
      yield* Effect.ignore(job.step("hangs", Schema.Void, Effect.never, { timeout: 10 }))
      yield* job.receive("amount", Schema.Number)
      yield* Effect.ignore(job.receive("never sent", Schema.Void, { timeout: "1 minute" }))
      yield* job.sleep("rest", "1 minute")
      yield* Echo.children("both", ["one", "two"])
    })
  ),
  Poll.toLayer((_, job) => (job.schedule ? Effect.asVoid(job.schedule.proposeNext("2 minutes")) : Effect.void)),
  Yearly.toLayer(() => Effect.void),
  Events.onDeadLetter("alert", ({ jobId }) => note("alerted", jobId))
)

/** It stores every kind of encrypted value. */
export const letterHandler = Letter.toLayer(
  Effect.fnUntraced(function* ({ template, to }, job) {
    const draft = yield* job.step("draft", Schema.String, Effect.succeed(`Dear ${to}, run ${job.run}`))
    yield* job.progress(0.5, { to })
    return template === "bounces" ? yield* Effect.fail(`${to} is unknown`) : draft
  })
)

export const Patient = Actor.make("Patient", {
  state: Schema.String,
  initial: "",
  sensitive: true,
  messages: { move: { payload: Schema.String } }
})
export const patientHandler = Patient.toLayer({ move: (to, actor) => actor.setState(`${actor.state}${to};`) })

export const Till = Actor.make("Till", {
  state: Schema.Array(Schema.String),
  initial: [],
  freeze: true,
  messages: { ring: { ...text, maxAttempts: 1 }, relay: text }
})
export const Audit = Job.make("Audit", text)
export const Index = Job.make("Index", text)
export const Sync = Job.make("Sync", text)
export const Fetch = Job.make("Fetch", { ...text, throttle: Throttle.mutex("site") })
export const Metered = Job.make("Metered", { ...text, throttle: Throttle.tokenBucket("credits", once) })
export const Page = Job.make("Page", { payload: Alerts.Message })

const hangsOnce = (value: string, run: number) => (value === "hangs" && run === 1 ? Effect.never : echo(value))

const askTill = (key: string, item: string) => Till.of(key).ask("ring", item, { step: "ring" })

export const shopHandlers = Layer.mergeAll(
  Echo.toLayer(echo),
  Metered.toLayer(echo),
  Till.toLayer({
    ring: (item, actor) => Effect.tap(hangsOnce(item, actor.run), actor.setState([...actor.state, item])),
    relay: (key) => askTill(key, "relayed")
  }),
  Audit.toLayer((key) => askTill(key, "audited")),
  Index.handleMany((items) => Effect.forEach(items, ({ job, payload }) => hangsOnce(payload, job.run)), {
    size: 2,
    wait: "1 day"
  }),
  Sync.toLayer((value, job) => hangsOnce(value, job.run)),
  Fetch.toLayer((value, job) => (value === "banned" && job.run === 1 ? job.holdThrottle("site", "1 day") : echo(value)))
)

export const pageHandler = Page.toLayer(({ type }) => note("paged", type))

export const legacyHandler = Legacy.toLayer(() => Effect.void)
export const reportHandler = Report.toLayer(() => Effect.void)
export const lateHandler = Late.toLayer(echo)

/** The subscriber that is behind when the database is frozen. */
export const ledger = Events.subscribe("ledger", ({ jobId }) => note("succeeded", jobId), { events: "Succeeded" })
